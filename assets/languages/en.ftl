# The tests write this file from the code. Copy it to begin a language.

language-name = English
language-quotes = " "
language-decimal-mark = .
language-capital-nouns = no

## analysis::approval

ApprovalProblem-OnSavedPrinter = On a saved printer's profile: {$problem}

## analysis::changes

ChangePlace-More = {$products} more {$products ->
    [one] differs
    *[other] differ
    }
ChangePlace-Product = Product {$key}
ChangePlace-Row = Row {$number}
text-e1f79758cc42 = removed
text-279b8a60f444 = added
text-024eac5b1a63 = Printer
text-47ccb97a79f5 = alignment
text-87242af6cd6f = Other settings, such as a value's name: digest
text-0e66373f45dc = Label
text-085d858e44b0 = Further products

## analysis::clock

ClockFinding-DatePastClock = The date {QUOTE($date)} is past the end of the printer's clock: that of a {$printer} ends with {$year}, and what it prints beyond is not known. A batch date needs no clock.
ClockFinding-DayPastClock = This day is past the end of the printer's clock: that of a {$printer} ends with {$year}, and what it prints beyond is not known. A batch date needs no clock.
ClockFinding-LiveAndBatch = Live and batch dates are mixed: at {$change} {QUOTE($live)} rolls over, while {QUOTE($batch)} stays until the next download. If {QUOTE($batch)} counts from another day, such as that of laying, let it count from a date prompt.
ClockFinding-MonthEnd = {$from_leap_day ->
    [true] From the leap day
    *[false] From the month's end
    }, {$offset} lands on a day that the month lacks, and printers differ: {$results}. The profile's month-end rule is used: {$rule}. Confirm it or choose another.
ClockFinding-RepeatedHour = If the printer's clock is put back, the hour from {$from} is repeated, and packs made an hour apart carry the same time.
ClockFinding-SplitBatchShift = Shift {$shift} is split over two dates: a download before {$change} gives its packs {QUOTE($before)}, and one after that gives them {QUOTE($after)}, which the next shift {$shift} gets too.
ClockFinding-SplitShift = Shift {$shift} is split over two dates: at {$change} its packs go from {QUOTE($before)} to {QUOTE($after)}.
ClockFinding-SummerTimeEnds = Summer time ends.
ClockFinding-SummerTimeEndsIn = Summer time ends in {$zone}.
ClockFindingFix-BeginDayEarly = Begin the next day at {$time}
ClockFindingFix-ChangeDayAt = Change the day at {$time}
text-d071b83723e3 = Let the time run
text-19b0493eeac0 = Make it a live date
text-92193916a3f1 = Make them all batch dates
text-82b58e92d90b = Count it from a date prompt

## analysis::convert

ConversionDifference-LostOption = The old printer's setting "{$title}" ({$value}) does not carry over.
ConversionDifference-OtherPrint = On {$day}, pack {$pack} reads {QUOTE($new)} instead of {QUOTE($old)}.
text-2ef277315190 = Do without it
text-c8760d048d7d = Print it so

## analysis::facts

FactName-Code = code for {$part} {$value}
FactName-Column = column for {QUOTE($prompt)}
FactName-Font = font {$font}
FactName-FontNumber = number of font {$font}
FactName-Head = head {$number}
FactName-Repeated = {$what} #{$number}
FactName-Row = row {$number}
FactValue-Digits = {$count} {$count ->
    [one] digit
    *[other] digits
    }
FactValue-Head = {$dots}, {$offset} mils from the photocell, {$side}
FactValue-LogicalLine = number {$number}, dots {$first} to {$last}
FactValue-Millimetres = {$length} mm
FactValue-Mils = {$mils} mils
FactValue-Offset = {$x} mm right, {$y} mm down
FactValue-Picture = {$width} dots wide, digest {$digest}
text-140bedbf9c3f = none
text-9372c470eead = model
text-70ae56a233c9 = print format
text-f02a8c4a79a0 = month-end rule
text-911bd041722c = one row
text-f320119eda6d = font size
text-e0007a5bca8d = bold
text-d93bcabfad59 = mirrored
text-88e45d9b2a56 = upside down
text-5a452459503b = position
text-82a3537ff0db = name
text-d2e0affda6a5 = product table
text-f94d1ab1dfcc = print area
text-34e39f662ff5 = margin
text-c1d60fe5815f = offset
text-a050fab45be0 = packs a minute
text-ff1815755b4e = spacing of packs
text-b919972ddb5e = length of a pack
text-5588c07d8de5 = allowed shelf life
text-b4dc66dde806 = off
text-b8d31e852725 = on
text-982d9e3eb996 = text
text-efe899c74558 = counter
text-d44d8a25ad86 = counter's width
text-a664fa96ca95 = leading zeros
text-28a3e74e800b = symbology
text-3a6eb0790f39 = data
text-f46f7ab6c3e9 = readable text
text-53e0ff348c9b = automatic
text-a140ff7ea908 = typeface
text-a8d986fbc5cd = touched up
text-3598ce6f965b = logo
text-5e41f2fe7080 = held by the printer
text-2cea274d0bed = picture
text-20fc68762254 = date's name
text-a26a85232afd = written as
text-a4ef304ba42a = language
text-7ad8dbe5dbed = letters
text-6b8deed2fcb3 = month's form
text-cc6b6bad31a0 = digits
text-5152790e278e = calendar
text-0e87632cd46b = date
text-247610f4dedd = live
text-4bb24efc9641 = batch
text-684f996dafbb = kind of date
text-cf07194ee232 = prompt
text-88eacc3c63d5 = asked as
text-801fa9d549f9 = allowed days
text-0ebf48e40af2 = default value
text-37da812f6d7e = shortest value
text-35e7ab0f2c40 = longest value
text-53d528be53da = value may hold
text-65be50fb4628 = pick list

## analysis::given_dates

GivenDateWords-One = {$title} {$day}
GivenDateWords-Several = {$title} {$first} to {$last}

## analysis::limits

LimitFinding-Outgrows = This day's code does not fit the printer or its place. {$why}

## analysis::lots

LotFinding-CalendarYearWithIsoWeek = The calendar year stands with the ISO week, and around New Year the two years differ. This day prints {QUOTE($code)}, a year out, so the code goes backwards and can repeat another lot.
LotFinding-CounterRunsOut = After {$packs} {$packs ->
    [one] pack
    *[other] packs
    } {$wraps ->
    [true] the counter wraps from {$last} to {$first}
    *[false] the counter stays at {$last}
    }, so two packs can carry the same number. Widen it if they must differ.
LotFinding-GoesBack = The lot code goes backwards, from {QUOTE($before)} to {QUOTE($after)}, so stock that is sorted by it leaves in the wrong order.
LotFinding-IsoYearWithCalendarDate = The ISO week's year stands with a calendar date, and around New Year the two years differ. This day prints {QUOTE($code)}, a year out, so the code goes backwards and can repeat another lot.
LotFinding-Repeats = {$is_expiry ->
    [true] The date
    *[false] The lot code
    } {QUOTE($code)} of {$first_made} comes back after {$days} {$days ->
    [one] day
    *[other] days
    }, within the shelf life, so two lots on sale carry it. Add a larger part of the date, such as the year.
text-24a263e77874 = Use the calendar year
text-af48b90f367d = Use the ISO week's year

## analysis::offsets

OffsetFinding-MonthsFirst = Months and years are always added first, so {$offset} prints {QUOTE($printed)}. In the order as written it would be {QUOTE($in_order)}. Write the months first if that is meant.
OffsetFinding-SummerTime = {$ends ->
    [true] Summer time ends
    *[false] Summer time begins
    } within the {$offset} of a pack made at {$made}. The offset is added to the clock's reading, so the pack's {QUOTE($printed)} comes after {$real}. Correct the shelf life for that night.
text-e28525458751 = Write the months first

## analysis::read

StretchWords-AcrossDays = {$day}, {$from} to {$last_day}, {$to}
StretchWords-AllDay = {$day}, all day
StretchWords-Day = {$weekday ->
    [1] Mon
    [2] Tue
    [3] Wed
    [4] Thu
    [5] Fri
    [6] Sat
    *[7] Sun
    } {$date}
StretchWords-InShifts = {$when}, shift {$shifts}
StretchWords-Minute = {$day}, {$time}
StretchWords-WholeDays = {$day} to {$last_day}
StretchWords-WithDates = {$when}, with {$given}
StretchWords-WithinDay = {$day}, {$from} to {$to}
TraceError-Length = Type what is on the pack, in up to {$most} characters.
TraceError-NoMatch = This label prints nothing like that. Type the code, or a part of it, as it stands, with ? for a character that you cannot make out.
TraceError-TellsNoTime = That part of the code does not tell when the pack was made, or its date depends on a value given at download. Type more of it.

## analysis::readable

ReadablePlacementError-CodeHasError = The code has an error, which must be fixed first. {$why}
ReadablePlacementError-NoRowUnder = This print format has no empty row under the code and the blank surface that it needs. Make the code lower, empty a row, or choose a format with more rows.
ReadablePlacementError-NotACode = Only a barcode or a 2D code has readable text. Select one.
ReadablePlacementError-Overlaps = On this printer, the text would be printed over the code. Choose another print format.
ReadablePlacementError-Refused = The printer cannot print the text there. {$why}
text-412ca23b94fe = Beside the code
text-d2e2ec6714ca = Under the code

## analysis::report

ReportFix-WithBatchDates = {$fix}, with batch dates
ReportNote-WithValue = That is with {$day} for {QUOTE($title)}, which its range allows.

## analysis::rules

CounterRuleStep-Begins = begins at {$number}
CounterRuleStep-Carried = moves on when {QUOTE($carrier)} wraps
CounterRuleStep-NoCodeNoRun = has "No Code No Run" on
CounterRuleStep-Range = Counts from {$first} to {$last} in steps of {$step}
CounterRuleStep-Repeats = gives each number {$times} times
CounterRuleStep-Restarts = starts again at a signal on input {$input}
CounterRuleStep-RestartsEachShift = starts again with each shift
CounterRuleStep-Stays = then stays at its last number.
CounterRuleStep-Steps = moves on at a signal on input {$input}
CounterRuleStep-VariesInLength = takes only as many places as it has digits
CounterRuleStep-Wraps = then starts again.
DateRuleStep-Avoid = {$back ->
    [true] moved back from {$days}
    *[false] moved forward from {$days}
    }
DateRuleStep-EarlyDayChange = the production day begins at {$time} the day before
DateRuleStep-FirstDayCounts = counting the production day as day 1
DateRuleStep-GivenDate = the date given as {QUOTE($prompt)}
DateRuleStep-GivenDateOffset = the date given as {QUOTE($prompt)} plus {$amounts}
DateRuleStep-GivenDayCounts = counting that day as day 1
DateRuleStep-LateDayChange = the production day lasts until {$time} the next day
DateRuleStep-MonthEnd = where the month is too short, {$rule}
DateRuleStep-MonthsFirst = with the months added first
DateRuleStep-Offset = the production date plus {$amounts}
DateRuleStep-ProductionDate = the production date
DateRuleStep-RoundToDay = {$back ->
    [true] rounded back to day {$day} of a month
    *[false] rounded forward to day {$day} of a month
    }
DateRuleStep-RoundToFirst = rounded to the month's first day
DateRuleStep-RoundToLast = rounded to the month's last day
DateRuleStep-RoundToNearestDay = rounded to the nearest day {$day} of a month
DateRuleStep-RoundToNearestWeekday = rounded to the nearest {$weekday}
DateRuleStep-RoundToWeekday = {$back ->
    [true] rounded back to a {$weekday}
    *[false] rounded forward to a {$weekday}
    }
FieldRule-Caption = The caption {QUOTE($caption)}.
FieldRule-Code = {$symbology} that holds:
FieldRule-Date = {$name}: {$rule}.
FieldRule-Drawn = The text {QUOTE($words)}, drawn as dots.
FieldRule-Gap = A gap of {$width} {$width ->
    [one] dot
    *[other] dots
    }.
FieldRule-IsBatch = A batch date: it does not roll over.
FieldRule-IsLive = The printer's clock fills it in.
FieldRule-Logo = A logo.
FieldRule-Prompt = The value of "{$title}", given at download.
FieldRule-PromptWithChoices = The value of "{$title}", given at download: {$choices}.
FieldRule-Shifts = Shift {$shifts}.
FieldRule-ShowsCode = The data of the code in {$code}.
FieldRule-ShowsElement = The value of ({$ai}) in the code in {$code}.
FieldRule-Text = The text "{$text}".
FieldRule-TimeOfDay = The time of day.
FieldRule-WrittenAs = Written as: {$parts}.
FieldRulePhrase-CodedPart = [{$title}, coded]
FieldRulePhrase-DayOfYear = {$day} {$month}
FieldRulePhrase-EveryWeekday = a {$weekday}
FieldRulePhrase-ImpossibleDay = day {$day} of month {$month}
FieldRulePhrase-InCalendar = in the {$calendar} calendar
FieldRulePhrase-InLanguage = in {$language}
FieldRulePhrase-PartAsCode = {$title} as a code ({$codes})
FieldRulePhrase-PromptedAmount = the {$units} given as {QUOTE($prompt)}
FieldRulePhrase-Shift = {$code} from {$from}

## analysis::sighting

SightingWords-CountingFrom = {$source}, counting from {$counts}
SightingWords-Downloaded = {$printer}, with {$label} as downloaded on {$when}
SightingWords-InDoubt = {$printer}, with {$label} as downloaded on {$when} ({$result})
SightingWords-LabelForProduct = {$label} for {$product}
SightingWords-Selected = {$printer}, with {$label} as downloaded on {$when} and selected on {$selected}
SightingWords-Wrong = {$line}, {$coder}, put on hold for the wrong code {QUOTE($code)}
text-9b569cd06235 = unfinished

## analysis::speed

SpeedProblem-LongerThanPack = At its widest the code is {$length} mm long, and a pack is {$room} mm long. Shorten the code.
SpeedProblem-LongerThanSpacing = At its widest the code is {$length} mm long, and a pack arrives every {$room} mm. Shorten the code, or space the packs further apart.
SpeedProblem-TooFast = The line runs at {$speed} m/min, and the printer's top speed is {$top} m/min. Run at most {$packs} packs a minute, or bring the packs closer together.

## analysis::table

TableCheckError-More = its later rows have {$errors} more {$errors ->
    [one] error
    *[other] errors
    }.
TableCheckError-MoreShort = {$rows ->
    [one] one more row has
    *[other] {$rows} more rows have
    } fewer cells than the header.

## analysis::versions

VersionError-NoneApproved = The log holds no approved version of {QUOTE($label)}. Name the version to compare it with.
VersionTitle-Approved = Approved by {$who} on {$when}
VersionTitle-Sent = Sent on {$when} to {$printer}
VersionTitle-Withdrawn = As it was when its approval was withdrawn, on {$when}

## analysis::writing

WritingFinding-CodeDisagrees = The barcode and the text state different dates: {$in_code} in the barcode, {$in_text} in the text. Let both show {QUOTE($name)}.
WritingFinding-MinuteForMonth = The minutes stand where the month was probably meant: at 12:34 it prints {QUOTE($printed)}.
WritingFinding-MinuteWithoutHour = The minutes stand without an hour, perhaps where the month or the hour was meant: at 12:34 it prints {QUOTE($printed)}.
WritingFinding-Misread = Day and month can be misread: {QUOTE($printed)} means {$meant}, but also reads as {$other}.
WritingFinding-MonthForMinute = The month stands where the minutes were probably meant: at 12:34 it prints {QUOTE($printed)}.
WritingFinding-TableRepeats = The code table for "{$part}" has a repeated entry: {QUOTE($code)} stands for {$values}. Give each its own code.
text-ce6669c8c583 = Use the month
text-3ae1a1458f0f = Use the minutes
text-780302832c72 = Write the month's name

## cli

CommandError-LabelAndSubcommand = put {$label} after the subcommand. See "dotmark --help".
CommandError-Unknown = {$word} is neither a subcommand nor a file. See "dotmark --help".

## cli::approve

ApproveWords-Digest = Digest {$digest}.
ApproveWords-FileOnly = The plant has users, so a printer for approved labels takes only those approved in the library.
ApproveWords-NoSuchPrompt = --column {$name}: the label has no such prompt.
ApproveWords-NoTable = The label has no product table. Give it one with --use FILE.
ApproveWords-NotCovered = {$printer} has another profile. To cover it, add --printer {QUOTE($printer)}.
ApproveWords-StillInLibrary = The library's approval of this label still holds. See "dotmark library withdraw".
ApproveWords-StillWithdrawn = This label was withdrawn in the library. It stays stopped until it is approved there again.
ApproveWords-Tied = {$products} {$products ->
    [one] product
    *[other] products
    }, with values for {$prompts}.

## cli::check

CheckResult-Accepted = accepted: {$finding} Reason: {$reason}
CheckResult-Faulty = {$labels} {$labels ->
    [one] label
    *[other] labels
    } with errors
CheckResult-NoColumn = {$missing} Or give its value at each download.
CheckResult-NoReason = --reason is empty. Say why the finding is acceptable.
CheckResult-NotOneWarning = {QUOTE($words)} stands in {$warnings} {$warnings ->
    [one] warning
    *[other] warnings
    }. Give words that stand in one.
CheckResult-Sound = ok

## cli::commission

CommissionWords-Ask = Print it. Type "yes" if it is as shown, what differs if it is not, or nothing to go on.
CommissionWords-Done = Download the product's label again. The report is in {$report}.
CommissionWords-Heading = Test label {$number}, {$title}
CommissionWords-LeftOut = Left out: {$why}
CommissionWords-NoAnswer = Nothing was changed. The report is in {$report}.
CommissionWords-OnlyQueries = Only the queries were run. Add --yes to download the test labels. The report is in {$report}.
CommissionWords-Stopped = It was stopped. Download the product's label again. The report is in {$report}.
CommissionWords-WentWrong = The report is in {$report}.
CommissionWords-WrongClock = The printer's clock is wrong. Add --set-clock.
text-ce8990f68e0f = This printer is in a run. End that run first.

## cli::compare

CompareWords-New = new: {$value}
CompareWords-NoProduct = --product {$key}: neither version's table has a sound row for it.
CompareWords-Old = old: {$value}
CompareWords-Totals = {$differences} {$differences ->
    [one] difference
    *[other] differences
    }; {$dots} {$dots ->
    [one] changed dot
    *[other] changed dots
    } at {$at}.

## cli::convert

ConvertWords-Chosen = {$fix} (chosen)
ConvertWords-Difference = difference {$number}: {$what}
ConvertWords-NoSuchFix = --choose: difference {$difference} has no fix {$fix}.
ConvertWords-Occupied = {$cause} It was left as it is.
ConvertWords-Same = means the same on a {$model}
ConvertWords-Undecided = {$count} {$count ->
    [one] difference
    *[other] differences
    } on a {$model}. Nothing was written. Give a fix's number for each with --choose, or take each first fix with --yes.
ConvertWords-Unprintable = A {$model} cannot print this label until it is edited. Nothing was written.
ConvertWords-Written = written for a {$model}, with {$count} {$count ->
    [one] difference
    *[other] differences
    }

## cli::counts

CountFlagError-GivenTwice = --count is given twice for {QUOTE($name)}. Keep one.
CountFlagError-NeedsName = --count needs a counter's name, because this label has {$known}. Use --count NAME=N.

## cli::database

DatabaseWords-Contents = schema {$schema}, {$events} {$events ->
    [one] event
    *[other] events
    }, {$printers} {$printers ->
    [one] printer
    *[other] printers
    }
DatabaseWords-Local = SQLite, on this computer: {$name}
DatabaseWords-Saved = The backup is saved as {$path}.
DatabaseWords-Server = PostgreSQL: {$name}
DatabaseWords-Snapshot = This computer's snapshot is {$minutes} {$minutes ->
    [one] minute
    *[other] minutes
    } old.
DatabaseWords-Sound = ok: the database passes every check.
DatabaseWords-Unsound = the database fails its checks. Restore a backup.
    {$problems}
DatabaseWords-Waiting = {$count} {$count ->
    [one] entry waits
    *[other] entries wait
    } in this computer's outbox.

## cli::design

DesignError-NoDatePrompt = --days-ago {$name}: no row has a date prompt of that name.
DesignError-NoPlcForm = A PLC sends a {$model} its usual bytes. Leave out --plc.
DesignError-Occupied = {$cause} It was left as it is; --force replaces it.
DesignError-OutputIsLabel = that is the label itself. Write to another file.
DesignError-TwoRanges = --days-ago {$name} is given twice, with different ranges. Keep one.
DesignNote-UsualRange = The date prompt {QUOTE($name)} allows {$range}. Set another range like --days-ago {$name}=0..4.

## cli::draft

DraftError-InField = {$field}: {$why}
DraftError-InRow = row {$row}: {$why}
DraftNote-Drawn = {$field}: {QUOTE($words)} is drawn as dots, {$height} high, and sent as a graphic.
DraftNote-Turned = Row {$row} runs from right to left, so its first field stands at the right.

## cli::field_style

FieldStyleError-Malformed = write the row, the field and one setting, like 1.2:invert=on
FieldStyleError-NoSuchField = --field: the label has no {$field}. A row's fields are its texts and its parts in braces, counted from 1.
FieldStyleError-NotADate = --field: {$field} is no date, so it has no names to choose.
FieldStyleError-NotAHeight = height takes a number of dots
FieldStyleError-NotALettering = lettering takes capitals, no-accents or first-capital
FieldStyleError-NotALogo = --field: {$field} is no logo, so it has no logo-name.
FieldStyleError-NotAMonthForm = month-form takes automatic, alone or with-day
FieldStyleError-NotASwitch = {$name} takes on or off
FieldStyleError-NotAText = --field: {$field} is no fixed text, so it has no typeface.

## cli::fill

FillListing-Field = Value {$number}: row {$row}, {$room}
FillListing-Label = Label: {$name}
FillListing-Unreadable = The printer does not tell this label's fields. Name their delimiter with --delimiter.

## cli::fonts

FontsWords-Described = {$cell}, {$characters} {$characters ->
    [one] character
    *[other] characters
    }
FontsWords-Taken = There is a font {QUOTE($name)} already. Use --name or --replace.
FontsWords-Unknown = The plant has no font {QUOTE($name)}. See "dotmark fonts list".
text-f549542e3475 = Dotmark's

## cli::import

ImportUsage-OtherModel = {$printer} is saved as a {$model}. Use that model.
ImportedCount-Stands = Counter {QUOTE($name)} stands at {$count}, which is not part of the label. To go on from there, send it with --count {$flag}, or to the same printer with --resume-counters

## cli::inputs

ArgumentError-Backwards = --to {$to} is before --from {$from}. Give both, the earlier as --from.
ArgumentError-Font = {$why} See "dotmark fonts list --model {$model}".
ArgumentError-FromTable = --set {$name}: each product has its own value for that. Leave it out.
ArgumentError-GivenTwice = --set {$name} is given twice, with different values. Keep one.
ArgumentError-MonthEnd = use last-day, first-of-next or overflow
ArgumentError-NoColumn = {$missing} Or use --set {$name}=VALUE.
ArgumentError-NoProduct = The label's product table gives the value of {QUOTE($name)}. Add --product KEY.
ArgumentError-NoProducts = The label has a product table. Add --product KEY or --all-products.
ArgumentError-NoPrompts = --set {$name}: the label has no such prompt. It asks nothing.
ArgumentError-NoSuchPrompt = --set {$name}: the label has no such prompt. It asks for {$known}.
ArgumentError-NoTable = the label has no product table. Add --table FILE.
ArgumentError-NotAPair = write it as NAME=VALUE
ArgumentError-RowDiffers = --set {$name}: the product's row has the value {QUOTE($own)} for that. Leave one out.
ArgumentNote-DefaultUsed = {$missing} The default, {QUOTE($default)}, is used.
ArgumentNote-EveryDayShown = --batch-date has no effect, because every production day is shown.
ArgumentNote-FutureDate = the production date is in the future: {$day}. Check --batch-date.
ArgumentNote-LiveDatesStay = --batch-date has no effect on this label's live dates. They follow the printer's clock. For a date that counts from an earlier day, such as that of laying, use a date prompt.
ArgumentNote-NoBatchDate = --batch-date has no effect, because the label shows no day of a batch date. Live dates follow the printer's clock.
ArgumentNote-OneProduct = --all-products has no effect, because the label has no product table.
ArgumentNote-UseSet = Use --set {$name}=VALUE.

## cli::library::deciding

DecisionCommandWords-Against = {$new} against {$old}: {$count} {$count ->
    [one] difference
    *[other] differences
    }.
DecisionCommandWords-First = This is the label's first revision.
DecisionCommandWords-HasErrors = it has errors, so it cannot be approved.
DecisionCommandWords-New = new: {$value}
DecisionCommandWords-NotCovered = {$printer} has another profile. To cover it, add --printer {QUOTE($printer)}.
DecisionCommandWords-Old = old: {$value}

## cli::library::listing

LibraryListWords-InUse = revision {$number} is in use
LibraryListWords-OnlyInUse = Only the labels in use are listed, as this computer last saw them.
LibraryListWords-Revision = revision {$number}, {$state}
LibraryListWords-Saved = Saved by {$who} on {$when}

## cli::library::product_list

ProductListWords-InUse = revision {$revision} is in use
ProductListWords-Revision = revision {$revision}, {$state}
ProductListWords-Saved = Saved
ProductListWords-Signed = {$what} by {$who} on {$when}

## cli::library::products

ProductCommandWords-Approved = {$count} {$count ->
    [one] product is
    *[other] products are
    } approved.
ProductCommandWords-AsInUse = the same as the revision in use
ProductCommandWords-Changed = changed ({$changes})
ProductCommandWords-Imported = {$counts}. What is new or changed awaits approval.
ProductCommandWords-New = new
ProductCommandWords-NotApproved = {$count ->
    [one] One product was not approved. Fix it
    *[other] {$count} products were not approved. Fix them
    } and approve again.
ProductCommandWords-NothingAwaits = Nothing awaits approval.
ProductCommandWords-Previewed = {$counts}. Nothing was saved.
ProductCommandWords-Rejected = revision {$revision} is rejected.
ProductCommandWords-RowsLeftOut = {$count ->
    [one] One row was left out. Fix it
    *[other] {$count} rows were left out. Fix them
    } and import the file again. The other rows are not held up.
ProductCommandWords-Saved = revision {$revision} is saved, and awaits approval.
ProductCommandWords-Unchanged = nothing differs from revision {$revision}.
ProductCommandWords-Withdrawn = its approval is withdrawn.

## cli::library::revisions

RevisionCommandWords-Conflict = Nothing was saved, and your file is as it was. To see the conflict, write the newest revision to another file with "dotmark library get", and use "dotmark compare". Then make your change there, or add --anyway to save yours as the next revision of {QUOTE($name)}.
RevisionCommandWords-Incomplete = some files were left out.
RevisionCommandWords-NotMarked = {$cause} So adding this file again will be taken for a conflict.
RevisionCommandWords-Written = revision {$number} of {QUOTE($name)}.

## cli::log

LogError-Ambiguous = Two entries are called {$id}. Use {$one} or {$other}.
LogError-Exists = it exists already. Write to another file.
LogError-NoEntry = The log has no entry {QUOTE($id)}. "dotmark log" starts each line with an entry's ID.
LogError-NoLabel = Entry {$id} holds no label.
LogError-NotPrinted = Entry {$id} ({$kind}) put no label on a pack.
text-6e187657d169 = First count
text-66243fc592df = Universal time
text-e355105cd30a = Printer's clock
text-4d8662e5e7a2 = Printer ID
text-6d18dfe892c5 = Label ID

## cli::logo

LogoChoiceError-NameIsShared = it has different logos called {QUOTE($name)}. Give each its own name.
LogoChoiceError-NoLogo = it has no logo.
LogoChoiceError-NoSuchLogo = it has no logo {QUOTE($name)}. Choose {$names}.
LogoChoiceError-Several = it has several logos. Choose {$names} with --name.
LogoExportResult-Saved = Logo {QUOTE($name)}: {$width} by {$height} dots.

## cli::outcomes

CliOutcome-CountStood = The count stood at {$counts}. Add --resume-counters to go on from there, --count to set it, or --restart-counters.
CliOutcome-CountUnknown = To go on instead, read the count off the last pack and set the next one with --count.
CliOutcome-Crashed = The operation stopped halfway. Check a pack.
CliOutcome-DownloadNeedsBoth = Nothing was changed, and the old label still prints. Add --yes to confirm, and --set-clock or --keep-clock.
CliOutcome-DownloadNeedsClock = Nothing was changed, and the old label still prints. Add --set-clock or --keep-clock.
CliOutcome-DownloadNeedsYes = Nothing was changed, and the old label still prints. Add --yes to confirm.
CliOutcome-FollowUp = {$title}: dotmark do {$task} --label LABEL --to PRINTER
CliOutcome-NeedsInterrupt = Nothing was changed. Add --interrupt-run to interrupt the run; --yes is not enough.
CliOutcome-NeedsYes = Nothing was changed. Add --yes to confirm.
CliOutcome-PutBack = To put {QUOTE($name)} back: dotmark stored put-back "{$path}" --to PRINTER
CliOutcome-SomeFailed = {$failed} of {$total} printers did not end well. To try those again: {$flags}

## cli::output

OutputWords-Error = error: {$why}
OutputWords-Lost = the output could not be written ({$cause}). The command itself was carried out.
OutputWords-Note = note: {$what}
OutputWords-Warning = warning: {$what}

## cli::pack

PackArgumentError-Length = give a length of 0.1 to 10000 mm
PackArgumentError-Margin = give a length of 0 to 10000 mm
PackArgumentError-Offset = give the mm to the right and down, like 2,-1.5
PackArgumentError-Rate = give 0.1 to 100000 packs a minute
PackArgumentError-Rectangle = give the width and the height in mm, like 60x20

## cli::paper

PaperUsage-NotPdf = this is written as a PDF. End it in .pdf.

## cli::plant

PlantWords-Clock = {$reads} ({$rule}), {$error}
PlantWords-ClockError = clock {$error}
PlantWords-Crashed = asking {$printer} stopped halfway. Try again.
PlantWords-Label = label {$name}
PlantWords-Troubled = {$printers} {$printers ->
    [one] printer
    *[other] printers
    }.
text-0b99ccdd6ddb = not polled; name it with --to to ask it
text-6e4d413a842e = it keeps its own clock
text-d9ff4f396c2f = its clock cannot be read

## cli::pools

PoolsWords-Described = {$used} used; labels: {$labels}

## cli::printers

PrinterFact-ApprovedOnly = approved labels only
PrinterFact-Clock = clock {$rule}
PrinterFact-Line = line {QUOTE($line)}
PrinterFact-Main = {$name}: {$model} {$format} at {$address}
PrinterFact-NotPolled = not polled
PrinterFact-Position = position {QUOTE($position)}
SaveWarning-LeftLine = {QUOTE($name)} no longer stands at {$line}, so a changeover there leaves its label as it is. To keep it there, save it again with --line and --position.

## cli::read

TraceResult-InRun = That was in run {$id}. For its report: dotmark run report {$id} -o FILE.pdf
TraceResult-NotFound = Nothing prints {QUOTE($code)} from {$from} to {$to}.

## cli::replace

ReplaceWords-Fix = {$difference} Fix: {$fix}
ReplaceWords-Listed = {$count} {$count ->
    [one] label is
    *[other] labels are
    } affected. Nothing was saved. Add --yes to save the conversions as revisions for review.
ReplaceWords-NoLabels = No label of the library has to be converted for that.
ReplaceWords-NoSuchFormat = A {$model} has no print format {QUOTE($format)}. It has {$known}.
ReplaceWords-Same = It means the same on the new printer.

## cli::run::downloads

RunDownloadWords-Date = The production date is {$day}.
RunDownloadWords-NotReady = {$line} is not ready. To send only what is missing: dotmark run retry --line "{$line}"
RunDownloadWords-Running = Run {$id}: {$product} on {$line}.
text-cf0cc7bc34c9 = Nothing was sent to any printer, and the line is as it was.

## cli::run::evidence

RunListWords-Tally = {$line}, shift {$shift}: {$missed} missed, {$failed} failed, {$good} good
text-eb188d884de1 = is no name for a PDF. End it in .pdf.

## cli::run::line

LineWords-Ended = Run {$id} on {$line} has ended. The printers keep their labels.
LineWords-Failed = Failed check recorded. {$line} is on hold.
LineWords-Released = {$line} is released.
text-0217011a6bc5 = A pack check is due now.
text-05152db16296 = The pack matches its download. The check is recorded.
text-70f765e0b6bb = The day has changed. Download the new date now.

## cli::run::settings

PlantSettingWords-Code = code {QUOTE($code)}
PlantSettingWords-NotAShift = write it as CODE=TIME, like A=06:00
text-c08cc470e55a = no code

## cli::run::status

RunStatusWords-Attention = needs attention: {$lines} {$lines ->
    [one] line
    *[other] lines
    }
RunStatusWords-Dated = Production date {$date}
RunStatusWords-Looked = as of {$at}
RunStatusWords-NextCheck = The next check is due at {$at}.
RunStatusWords-Packs = {$count} {$count ->
    [one] pack
    *[other] packs
    }
RunStatusWords-Running = {$product}, run {$id}, since {$since}
RunStatusWords-Watched = {$computer} looks after this run, and last looked at {$at}.
text-c80e100833f9 = The plant has no lines yet. Save each printer with --line and --position.
text-16c5111e22cd = Nothing needs attention.
text-43dc5bd50ccd = This computer looks after no run. It goes on waiting for one.
text-2c913c7159fe = no run
text-330010f40240 = Not ready
text-2e3e5f8262d2 = not looked at since

## cli::send

SendWords-BatchDay = Batch dates are for {$day}. They do not roll over.
SendWords-NoPrinters = this label remembers no printers. Add --to PRINTER.
SendWords-NotForPrinter = That is for {$printer}. Nothing was sent to any printer.
text-ac6e46ca2335 = Each printer gets the same count, so they will print the same numbers.

## cli::settings

SettingsWords-Differs = It differs from {$path}, or does not tell.
SettingsWords-Explained = {$title}: {$range}. {$help}
SettingsWords-NothingToSave = {$printer} tells none of its settings, so there is nothing to save.
SettingsWords-Same = It has the settings of {$path}.
SettingsWords-Saved = The settings of {$printer} are saved in {$path}.
text-68df2a53863f = (not told)

## cli::simulate

SimulateError-CannotListen = cannot listen on {$address}: {$cause}. Choose another port.
SimulateError-PortLost = {$address} was lost: {$cause}. Start again.
SimulateError-UnknownQuirk = a {$model} has no quirk {QUOTE($name)}. Use {$known}.

## cli::status

StatusLine-Alert = Alert: {$alert}
StatusLine-Clock = Clock: {$reads}
StatusLine-Count = Next count: {$counts}
StatusLine-Label = Label: {$name}

## cli::stored

StoredWords-Copy = {$name}, kept on {$when}: {$path}
StoredWords-NoCopies = No copy of a label has been kept from {$printer}.
StoredWords-NoSuchCopy = {QUOTE($name)} is neither a file nor a label that was kept from this printer. See "dotmark stored copies".
StoredWords-Printing = {$name}  (printing)

## cli::stream

StreamWords-InDoubt = in doubt: {$row}
StreamWords-NoSuchPrompt = --column {$name}: the label has no such prompt with a value for each pack.
StreamWords-PartlyUsed = {$rows} {$rows ->
    [one] row is
    *[other] rows are
    } skipped, because another pack has one of the serial numbers.
StreamWords-Progress = printed {$printed}, in the printer {$in_printer}, unsent {$unsent}
StreamWords-Usage = This file has {$printed} printed, {$in_doubt} in doubt and {$unused} unused.

## cli::takeover

TakeoverWords-AddNames = Add any other label with --name, spelt as on the printer's screen.
TakeoverWords-Address = Its address is {$address}
TakeoverWords-AlsoAsked = This printer cannot list all its labels. The names known here are: {$names}.
TakeoverWords-Incomplete = The backup is incomplete. Deal with the cause, and run it again.
TakeoverWords-MaySearch = To search for the baud rate, stop the line and add --find-baud.
TakeoverWords-NameTaken = another printer is saved as {QUOTE($name)}. Choose another name.
TakeoverWords-NeedsYes = Nothing was sent. Once the line is stopped, add --yes.
TakeoverWords-NotRead = Not in the backup: {$what}
TakeoverWords-NothingToImport = No label could be read. Design it anew, or see "dotmark import --capture".
TakeoverWords-SavedAs = It is saved as {QUOTE($name)}.
TakeoverWords-Step = Step {$number} of 4: {$title}
text-116501767e87 = --save needs a saved printer. See "dotmark printers save".
text-1a2303ede074 = Connect
text-0054e707d5a9 = Back up
text-2cff9baabf56 = Import
text-3d41e1a66a7d = Commission
text-2cc2530b53ed = The port is open. This printer never answers.
text-f14179560e89 = The printer answers.

## cli::target

TargetArgumentError-BadAddress = {$why}.
TargetArgumentError-NoModel = say which printer is at {$to} with --model, like --model ax350i.
TargetArgumentError-NoneOnLine = no printer is saved for the line {QUOTE($line)}. See "dotmark printers list" and "dotmark printers save".
TargetArgumentError-NoneSaved = no printer is saved. See "dotmark printers list" and "dotmark printers save".

## cli::task

TaskUsage-NeedsHead = say which head {$task} is for with --head.
TaskUsage-NoModel = say which printer is at {$to} with --model or --label.
TaskUsage-NoSuchTask = this printer has no task {QUOTE($task)}. Leave it out to list them.
TaskUsage-OtherModel = the printer at {$to} is saved with the model {$known}, not {$given}. Leave out --model, or correct it.
TaskUsage-TakesNoHead = the task {$task} is not for one head. Leave out --head.

## cli::users

UsersWords-Code = Recovery code: {$code}
    Write it down, and lock it away. It is not shown again. With it, "dotmark users recover" gives an admin a new password.
UsersWords-Differ = The two passwords differ. Nothing was changed.
UsersWords-DisabledUser = {$name}: {$roles} (disabled)
UsersWords-First = {$name} is the first user, and so an admin. From now on every change needs a sign-in: set DOTMARK_USER and DOTMARK_PASSWORD.
UsersWords-NoName = say who you are with --by.
UsersWords-NoTerminal = There is no terminal to ask on. Set {$variable}.
UsersWords-NotRead = Nothing could be read from the terminal ({$cause}).
UsersWords-User = {$name}: {$roles}
UsersWords-Whose = name the user, or sign in to change your own password.
text-cbc62eddd974 = Your password:
text-38ba3bbe585a = New password or PIN:
text-c5c806e38f3b = The same again:
text-eca8aec8dcb3 = Recovery code:

## cli::wording

WordingWords-Checked = Source: {$title}, {$address}
WordingWords-Unchecked = Unchecked: an AI model wrote it. Have it confirmed before you print it.
WordingWords-UnknownPhrase = use {$known}

## editor::arrange

text-adcbf60c01c9 = align
text-c2ef5060da5b = distribute

## editor::edit

UndoStepName-Add = add {$kind}
UndoStepName-Fix = "{$title}"
text-d70bb3c5b49b = add row
text-6197595503f0 = delete
text-e24a5a32c9b8 = duplicate
text-a2c183d5a12a = paste
text-683a62ce15fb = move
text-625dbdd35aab = reorder

## editor::fitting

UnavailableTool-No2dCodes = A {$printer} prints no 2D codes.
UnavailableTool-NoBarcodes = A {$printer} prints no barcodes.
UnavailableTool-NoLogos = Dotmark cannot send a logo to a {$printer}.
UnavailableTool-NoRoom = This print format has no room for it. Choose a format with taller print.

## editor::kind

text-71988c4d8e08 = Text
text-99c40ab40592 = Date
text-33b93476cf59 = Time
text-a78cfdf4acfc = Counter
text-2e544a292f69 = Shift
text-5c39123805ff = Prompt
text-62a822a58309 = Spacing
text-a401f372102d = Barcode
text-bc408ca38d22 = 2D code
text-d707dc2f1936 = Logo
text-9d5d5499dbb8 = Words that never change
text-11ebb0a28514 = A use-by date or a lot date
text-cb09ea24f8cd = The time of day, from the printer's clock
text-4fd1ffd85a78 = A number that moves on with each pack
text-8f2930e962e8 = A code for each shift of the day
text-d40e4884b793 = A value that is asked for at download, such as the batch number
text-895b908fec4f = An empty gap of any width
text-64b1615368bd = Bars, such as Code 128, EAN-13 or ITF-14
text-66732c358ac4 = A Data Matrix, GS1 DataMatrix, QR Code or DotCode
text-915650431dcf = A picture in dots

## editor::readable

text-ab843e402f56 = (01) (17) (10) (21)
text-84257f743784 = PC SN LOT EXP

## editor::travel

JumpError-NoDayChange = Every date changes at midnight.
JumpError-NoShifts = This label has no shifts.
JumpError-NoWrappingCounter = This label has no counter that starts again.
JumpError-PastLastYear = The preview ends in 2199.
text-aa996cf21f0d = Midnight
text-9ea8258c7538 = Day change
text-6f8974b8258a = Shift change
text-3c212afd0959 = Month's end
text-611f9fee17f9 = New year
text-b0521baee0cc = Leap day
text-c9dadfb2b1a4 = Counter wrap

## export::calendar

CodeCalendarError-NotAMonth = write a month like 2027-02 or a year like 2027, from 1970 to 2199
CodeCalendarWords-Footer = Made with Dotmark on {$today}. It holds until the label changes.
CodeCalendarWords-Purpose = The code of each production day on a {$printer}.
CodeCalendarWords-Title = Code calendar: {$label}, {$months}
text-234f0d0740e2 = Code calendar
text-a913bc44cce5 = | stands between rows.
text-20b5f01afb70 = Made on
text-340f463033e0 = Code
text-0efd92a33590 = Checked

## export::changes

ChangesExportError-NotPng = is not a PNG file's name. End it in .png.

## export::dates

PaperDate-Month = {$month} {$year}
PaperDate-Range = {$from} to {$to}
PaperDate-Short = {$weekday ->
    [1] Mon
    [2] Tue
    [3] Wed
    [4] Thu
    [5] Fri
    [6] Sat
    *[7] Sun
    } {$day} {$month ->
    [1] Jan
    [2] Feb
    [3] Mar
    [4] Apr
    [5] May
    [6] Jun
    [7] Jul
    [8] Aug
    [9] Sep
    [10] Oct
    [11] Nov
    *[12] Dec
    } {$year}

## export::expected

ExpectedCodeError-NotPrintable = It cannot be printed on {$day}. {$why}
ExpectedCodeWords-Adjusted = {$name}, see above
ExpectedCodeWords-AskedAmount = {$prompt} in {$units}
ExpectedCodeWords-DayChange = {$date}: {$change}.
ExpectedCodeWords-GivenDay = The day that was given for {QUOTE($prompt)} is used where its range allows it: {$range}.
ExpectedCodeWords-OpenDate = {$name} is {$rule}, written as {$form}.
ExpectedCodeWords-SameValue = {QUOTE($prompt)} is {$value} on every day.
text-ea0890697a77 = made
text-547f8b9e3748 = # stands for the counter.
text-4d2a96f5a8ce = * stands for the shift.
text-9cd5283e749f = A code in dots shows a sample of each value that is given at download.
text-a8af810d6bc1 = A name in < > stands for a value that is given at download.
text-5d82d446cadb = hh, mm, ss or t stands for the time.

## export::logo

LogoExportError-UnknownEnding = is no kind of file that Dotmark writes a logo to. End it in .bmp, .png or .pbm.

## export::page

PaperSizeError-Unknown = write a4 or letter
text-4e808094851f = A4
text-164f6c3ca069 = US Letter

## export::paper

PaperWords-Lacking = The PDF has no font for {$characters}. In text each is written as its Unicode number. The dots of the code are not affected.
PaperWords-PageNumber = Page {$page} of {$pages}
text-b63b4835fa46 = <U+…> stands for a character for which this computer had no font.

## export::pdf

PdfError-BadFont = The font {QUOTE($name)} cannot be put into a PDF. Install another for its script.
PdfError-NotWritten = The PDF could not be made ({$cause}).

## export::picture

PictureExportError-NotDrawn = cannot be drawn: {$cause}.
PictureExportError-UnknownEnding = is no kind of picture that Dotmark writes. End it in .png, .svg or .pbm.

## export::proof

ProofWarning-ApprovalUnknown = The proof names no approval, because the product table did not open. {$why}
ProofWarning-NoArtwork = The proof shows the pack without its artwork. {$why}
ProofWarning-NotPrintable = The proof is marked as a draft, because the label cannot be printed. {$why}
ProofWords-BatchDate = Its batch was made on {$day}.
ProofWords-Footer = Design reference {$reference}  ·  Made with Dotmark
ProofWords-PackShown = This is the first pack, printed on {$at}.
ProofWords-Title = Code proof: {$label}
text-176475f9aacb = Code proof
text-d93fa622887f = Draft, not for approval. This printer cannot print the code as it stands.
text-bf3763383aaf = Customer
text-fb9ef894175c = Product
text-2e516d68f42f = Revision
text-ee8daa8206c3 = Sign-off
text-da48f713d216 = This proof is
text-283fdc33c4c8 = Approved with changes
text-87b42e40c2a2 = Approved
text-ad2815011b06 = Not approved
text-bc99343587d0 = For the customer
text-c38347735e92 = For the producer
text-f13a64ba2fea = Full name
text-f1a73e2204a1 = Signature
text-cbf2ff2604ab = The producer's record:

## export::proof::edges

EdgeWords-FirstPackAt = {$date}, {$time}
EdgeWords-PackAt = {$date}, {$time}, pack {$pack}
EdgeWords-ReachesLeapDay = {$date} reaches 29 February
EdgeWords-ReachesNewYear = {$date} reaches a new year
text-2d4b3e2813c6 = Appendix
text-988aa7e1c177 = The code at its edge dates
text-692066978273 = Nothing in this code changes with the date or the count.
text-d144eb42be76 = Each line shows a pack before a change, and a pack after it.
text-e253946140ba = Batch dates are those of a batch begun at that moment.
text-15c7c0ca7293 = A date that is asked for is the allowed day nearest to that moment.
text-816dd3febf09 = Samples stand in for values that are not known yet.
text-f854dbac8400 = It cannot be printed then.
text-b14479e05b78 = After the leap day

## export::proof::pack

ProofPackWords-Area = Print area: {$area}.
ProofPackWords-Form = {$form}.
ProofPackWords-Margin = A margin of {$margin} mm stays clear.
ProofPackWords-Scale = Shown at {$percent}% of true size
text-7e446d3f2b0a = The code on its pack

## export::proof::rules

ProofRuleWords-Calendar = It uses the {$calendar} calendar.
ProofRuleWords-Choices = It is {$choices}.
ProofRuleWords-Code = {$code} for {$value}
ProofRuleWords-Coded = {$part} in code ({$codes})
ProofRuleWords-Element = ({$identifier}) {$name}
ProofRuleWords-GivenDate = The given date is set for each batch: {$range}.
ProofRuleWords-Language = Names are in {$language}.
ProofRuleWords-Part = {$title} ({$detail})
ProofRuleWords-Row = Row {$row}
ProofRuleWords-Sentence = {$words}.
ProofRuleWords-WrittenAs = Written as {$parts}.
text-b9d4392a2830 = Printer's data
text-8fa8e286d850 = The printer fills it in on each pack.
text-1e53e266a8f9 = How to read it
text-366322386f86 = The same on every pack.
text-3d7b862f690d = Fixed text
text-0fa8f3af72f8 = The date shown is a sample.
text-c61095e932b4 = Each pack has its own value.
text-9f875353053d = Set for each product.
text-ccdc1f32dc5f = Set for each batch.
text-b8f1915e1a0b = The value shown is a sample.
text-85e965e98180 = The time of printing
text-d0267c2ae701 = It stays the same for the whole batch.
text-4ff28b038f22 = It encodes this data, plus any check characters and padding.

## export::proof::true_size

TrueSizeWords-Part = Only its first {$width} × {$height} mm fit here.
TrueSizeWords-Size = The code is {$width} × {$height} mm.
TrueSizeWords-Strips = It is cut into {$strips} strips here.
text-635176e8f068 = True size
text-0949b1b30058 = 50 mm when printed at 100%. Line speed and distance can change the size on a pack.

## export::run_report

RunReportWords-By = {$at}, by {$who}
RunReportWords-Checks = {$good} good, {$failed} failed, {$missed} missed
RunReportWords-Count = Printer's count: {$packs}
RunReportWords-Counts = First count: {$counts}
RunReportWords-Date = Production date {$date}
RunReportWords-Download = Download to {$coder}: {$result}
RunReportWords-Expected = Expected: {$code}
RunReportWords-FirstTry = First try: {$saw}
RunReportWords-Footer = Run {$id}. Made by Dotmark on {$made}.
RunReportWords-Holds = {$open} not released, {$released} released
RunReportWords-OnlyRevision = Revision {$revision}
RunReportWords-Overridden = Outside the plant's limits, by an override: {$reason}
RunReportWords-Packaging = Packaging scanned: {$scan}
RunReportWords-Packs = {$count} counted
RunReportWords-Printer = {$name} ({$model})
RunReportWords-Released = Released on {$at} by {$who}: {$reason}
RunReportWords-Revision = Revision {$revision}, approved on {$at} by {$who}
RunReportWords-Title = Run {$id}
RunReportWords-Typed = {$saw} ({$scope})
text-6b5c209e013b = Run report
text-82dae5c5bd60 = Run report (PRACTICE, not real production)
text-d7852cd0d245 = Line
text-ecbc89cd37a0 = Started
text-3b82aae1ed24 = not yet
text-7cdc804e6996 = Ended
text-f44fad234051 = GTIN
text-16981505e904 = Packaging scanned
text-43fe83af4688 = Pack checks
text-7f1d4110839d = Holds
text-ddea8344ebfe = Dotmark cannot stop a conveyor.
text-79f4c529bf1b = Not released
text-c6417c53fb2e = Printers and labels
text-3e784fc40cfb = Packs
text-52e950d533d2 = The printer did not tell.
text-97032f53159f = It could not be watched. Only the pack checks show what it printed.
text-7897a7df38bf = Codes and downloads
text-9ea711e3e222 = The dots are those expected on the first pack.
text-d56939232feb = The Run screen hides the code while a check is due.
text-b2121e031d33 = MISSED
text-40bd81237b6c = No pack was checked.
text-02bd34929917 = FAILED
text-c939327ca16d = Good
text-f39853cc1726 = Its photo cannot be read.
text-4e134813796e = Gaps
text-f53d15ecbcc4 = The packs of these times are not known to be right.
text-f1c9bb84903f = None was recorded.

## export::viewer

ViewerError-NotOpened = No program opened the PDF, which is saved as {$path}. Install a PDF viewer, or print the file on another computer. The system says: {$cause}

## export::wall_sheet::draw

WallSheetError-InProduct = Product {QUOTE($key)}: {$why}
WallSheetError-NoProducts = The product table has no products. Add one first.
WallSheetError-TooLarge = That is {$codes} codes, and a sheet holds at most {$most}. Choose fewer days, or one product.
WallSheetWords-FixedRows = {$count ->
    [one] Row {$rows} of the code stands
    *[other] Rows {$rows} of the code stand
    } under each product's name.
WallSheetWords-Footer = Made with Dotmark on {$today}. It holds until the label or its products change.
WallSheetWords-Purpose = The code of each production day on a {$printer}.
WallSheetWords-SeveralPages = These codes do not fit one page at a size that can be read, so the sheet has {$pages} pages.
WallSheetWords-SharedRows = {$count ->
    [one] Row {$rows} of the code is the same for all products, and stands
    *[other] Rows {$rows} of the code are the same for all products, and stand
    } in the first column.
WallSheetWords-Title = Expected codes: {$label}, {$days}
text-718622df41f1 = All products
text-7723fe80eb51 = Issued by, date
text-80e67cec6bc8 = Approved by, date
text-41c5ad4f4392 = Expected codes

## families

PlacementProblem-NoFreePosition = On a {$printer}, each field follows the one before it. Use a spacing to move it.
PlacementProblem-UnknownModel = {QUOTE($id)} is no printer model. Use {$known}.
text-8e6155c414cc = Let it follow

## families::codenet

text-058e0e0a60ae = At the printer, open Setup > Printer network > Protocol settings: choose Codenet and TCP, check the port, tick "Protocol enabled" and restart it.
text-ccdeac1ce368 = Labels whose names were not given. An Ax lists only the one that is online and those named 001 to 255.
text-70df4d7d5f42 = The dots of logos, and scripts. Labels keep their names, and they stay in the printer.
text-cbea1f4f506f = The print format, and whatever else Codenet does not reach, such as users and network settings.

## families::codenet::compile

AxLabelCommand-LoadTable = load the {$table}, which all labels share
AxLabelCommand-PutOnline = put {QUOTE($name)} online
AxLabelCommand-Store = store the label {QUOTE($name)}
text-61f615d1fe62 = set continuous printing, which all labels share

## families::codenet::driver::alerts

text-ae8834711953 = the printer reports a fault
text-b5827049d74c = the charge circuit has failed
text-0d3bd84e2b52 = make-up is low
text-9621f70ab301 = make-up is empty
text-b08ff4782942 = ink is low
text-1ddf6a607cd6 = the ink sump expires within 24 hours
text-cb2a0807257c = the ink sump expires within 2 hours
text-78fd20797942 = the head is being purged
text-ea6ef724fcb1 = the line is too fast
text-85b22cc4f155 = the second character set is missing
text-4c2f21d4f207 = the second character set does not fit
text-7e64c0502e95 = strokes were missed because the line is too fast
text-6d1407d2c4b8 = the ink bag is empty
text-438e6418c53a = the ink monitor reports a fault
text-24835a7cd34b = the ink's viscosity is out of range
text-de55af2c3b0c = the viscometer timed out
text-9a24239f0c79 = the wrong ink sump is fitted
text-fb7f8f11e077 = the ink sump is empty
text-c4b7419b6516 = the ink sump has expired
text-e5dd8386fe01 = the high-voltage supply has failed
text-b8c43af4dd22 = there is ink on the charge electrode
text-1ce50136cf78 = phase lock is lost
text-23d1c4531ecf = the charge circuit has tripped
text-2c4a2d2a7642 = modulation has failed
text-76652cdb5a03 = the jet is out of line
text-ce1b69e229ca = the temperature is out of range
text-695c801bf077 = the pressure is out of range
text-b6f0952604d8 = the printer is in no known state
text-ae2031c21c2b = the cabinet is too hot
text-748c026a3fbe = the ventilation has stopped
text-6c637c348afd = the print engine's configuration is wrong
text-6247ccdb665b = the jet's break-off is low
text-c52fe966db13 = the jet's break-off is high
text-3eae13d3a6e1 = strokes are late
text-4b786c36b9a1 = charge detection has failed
text-13fb68178ba7 = phasing is late
text-6f01bcf79a78 = a print was not detected
text-c5dc38e779b4 = the high voltage has tripped
text-824ffe6542ec = the viscometer has a fault
text-2b759907170e = the flush fluid is low
text-c8d3e8a7f2f2 = the ink sump has its first warning
text-ed5bbcc08ddc = the ink sump has its second warning
text-7f9426fc0978 = the gutter is dry
text-1030c55f9a64 = the head is too hot
text-fe047d5b3079 = the head is too cold
text-7e593cd0b5e1 = a raster file is invalid
text-ea10523e4b9b = a font file is invalid
text-718820549322 = the label could not be updated
text-750d3980245d = the label could not be selected
text-80e0abe46cce = the label's queue could not be cleared
text-a6508ae1f72b = data came too late
text-af08b946f6ee = there is no data to print
text-4a1b34dba801 = a label came too early
text-a2f23a09fc02 = the label has an error
text-577f0f7b5aa3 = the label cannot be written in Codenet
text-00037e32c834 = a print ended too early
text-6525447f1a09 = the stroke generator is running
text-84b58f82277b = the queue is full
text-cc7081fb1ced = the ink level is high
text-a14b76bb0177 = heating has timed out
text-7949463e40d1 = the standby time has run out
text-4eb31f97fd5e = the ink's life was altered
text-9319cda5cd1c = the watchdog has reset the printer
text-ad9e5b5f681c = the make-up level is high
text-5f37606255a0 = the pressure is high
text-f58fd3d7311d = the pressure is low
text-2bafc72b7b6a = the vacuum is out of range
text-28fbb3248afa = the drop controller is being programmed
text-a9cbe03c86fc = modulation has fallen back
text-78e4c776885a = the ink sump is about to expire
text-81384dd0cda0 = the reservoir was changed
text-7c08b70ad950 = the ink has expired
text-6f8273431129 = the ink is unknown
text-d09902784821 = the consumable has been used before
text-4511568ac804 = the ink's life has changed
text-b735073b1d5d = the ink is the wrong kind
text-69046bc5849f = the board's battery is low
text-e62682a5d6b0 = the print engine's configuration has changed
text-8a322f959e9f = the print engine's build has changed
text-0edeffaf7e08 = the pump's speed is out of range
text-d739e7f50cf1 = the pump is too fast
text-fb1c595dfd1c = the pump is too slow
text-9f1d7544ce04 = the ink is too cold
text-95e3d68ffa8f = the ink is too hot
text-2b3736ef528d = the pressure cannot be measured
text-6ebfd815acfe = the make-up level cannot be measured
text-ccd1c117a0c6 = the ink level cannot be measured
text-bfb9a90bdc30 = the ink's temperature cannot be measured
text-608848fde6db = the head's temperature cannot be measured
text-3bf7d7f05f56 = the cabinet's temperature cannot be measured
text-e6dbb2849b80 = the data has an error
text-60212158031b = the damper is being bled
text-b1601f694b9d = amber
text-b1f51a511f1d = red
text-f2d4d476c256 = green, flashing
text-950d7a346071 = amber, flashing
text-016a1cc9f090 = red, flashing
text-5a1a15acfe36 = see the printer's screen
text-ba4788b226aa = green

## families::codenet::driver::copy

AxCopyRefusal-GlobalsDiffer = The printer's global formats have changed since the copy was made, so the label would print differently. Set them as they were first.

## families::codenet::driver::counts

AxCounterNote-Behind = Counter {QUOTE($name)} goes on from {$next}, but more packs have passed than it has counted. Dotmark does not know whether they were uncoded, or whether another sender has restarted it.
AxCounterNote-Differs = Counter {QUOTE($name)} stands at {$read} instead of {$sent}. Set it at the printer.
AxCounterNote-Untold = Counter {QUOTE($name)} was left alone, and Dotmark does not know where it stands. Either "Counter persistence on" is not ticked at the printer, or another sender has restarted it.
AxCounterNote-Untraced = Counter {QUOTE($name)} goes on from {$next}. Dotmark has no record of how far it should be, so it does not know whether another sender has restarted it.

## families::codenet::driver::download

AxPlanResult-GlobalsDiffer = The printer is set to print every label {$printer}, but the preview shows it {$preview}. Change the global formats at the printer, or the options global-bold, global-reverse and global-invert of its profile.
AxPlanResult-MayReplace = The printer does not tell whether it holds a label called {QUOTE($name)}. If it does, that is replaced.
text-1477c7683158 = Preview it as this printer prints

## families::codenet::driver::fill

AxFillRefusal-BadDelimiter = A delimiter is one plain character, such as a comma.
AxFillRefusal-MixedFields = The label's fields part their data in different ways. Give them one delimiter at the printer.
AxFillRefusal-NeedsDelimiter = The printer does not tell this label's fields. Name the delimiter that they use.
AxFillRefusal-NoFields = The label that is printing has no updatable text. Select one that has, or add it at the printer.
AxFillRefusal-NoLabel = No label is online. Select one at the printer first.
AxFillRefusal-OtherDelimiter = The label's fields do not use the delimiter {$given}. Leave it out.
AxFillRefusal-OtherPort = A field of the label takes its data from another port than the profile's codenet-port, which is {$port}. Change the field at the printer, or the profile.
AxFillRefusal-TooLong = An Ax takes {$longest} characters for a pack in all. Shorten the values.
AxFillResult-LabelChanged = Another label went online meanwhile, and may print these values.
AxFillResult-QueueChanged = The values that waited are dropped, and only some of the new ones may have arrived.
AxFillResult-Short = The printer has the values for only {$taken} of {$packs} packs.
AxFillResult-Taken = The values are for {$packs ->
    [one] {$packs} pack
    *[other] {$packs} packs
    }. Send more before they run out.
AxFillResult-Unchecked = The label's fields could not be read, so a value that is too long for one is cut off.
text-73a16fc8a90b = The layout stays at the printer, and only the values of its updatable text fields are sent. Select the label there first.
text-5e68e284e7f5 = The values that wait in the printer are dropped, and the next packs get these. Each pack uses one copy up, and after the last one packs may pass uncoded.

## families::codenet::driver::online

AxOnlineResult-Interrupted = The printer reported during the switch that it had stopped: {$alerts}.
AxOnlineResult-NotOnline = The printer took {QUOTE($name)}, but does not report it as online.
AxOnlineResult-PrintingDiffers = The printing label reads back differently on row {$row}.
AxOnlineResult-Reported = During the switch the printer reported: {$alert}
AxOnlineResult-WiresSelect = The printer is set to let wires choose the label, so a PLC may print another.
AxSwitchRisk-EitherMayPrint = The old label or the new one may be printing.

## families::codenet::driver::read_back

AxReadBackResult-CheckFormat = Check that the print format here is the printer's "Label Format".
AxReadBackResult-NotStored = The printer acknowledged the label, but did not store it.
AxReadBackResult-StoredDiffers = The stored label reads back differently on row {$row}.

## families::codenet::driver::repeat

text-f1bc53eee734 = ask whether it prints continuously

## families::codenet::driver::settings

AxTaskResult-CountReset = The printer took the command to count from zero.
AxTaskResult-Disabled = Printing is disabled.
AxTaskResult-Enabled = Printing is enabled.
AxTaskResult-JetStarting = The printer took the command. Its status tells when it is ready.
AxTaskResult-JetStopping = The printer took the command. Its status tells when the jet is off.
AxTaskResult-NoSecondCount = The printer does not let its second count be read or reset. Set it to "Resettable counter 2" at the printer.
AxTaskResult-NotDisabled = The printer did not disable printing. Do it at the printer.
AxTaskResult-NotEnabled = The printer did not enable printing. Do it at the printer.
AxTaskResult-PrintSignalled = The printer took the signal to print.
text-3418e7300c58 = Print delay
text-f06470b21a0f = How far the pack travels between the detector's signal and the first dot. 0 and 1 act as 2.
text-6e89d7055502 = Flight time
text-f785c3ce1d58 = ms
text-5ac84988a433 = Keeps the code in its place when the line's speed changes.
text-d65d0f8ef6a0 = Speed comes from
text-7195e286dadf = The printer's own rate
text-f130cd5dfaf4 = The encoder
text-dcc12be4cc61 = An encoder keeps the code's width at any speed.
text-e2f75cf9102d = Own rate's divider
text-cfa4466a507c = Without an encoder, a higher number gives fewer strokes a second, and a wider code.
text-636dacab625f = pulses
text-bd95860ee18d = Encoder's divider
text-39997337b484 = Encoder pulses for each stroke. More give a wider code.
text-48e367007d9f = Prints when the signal is
text-c4ebc6d4a583 = High
text-f793de205ead = Low
text-e83683589607 = Depends on the kind of sensor.
text-325e563c5f59 = Shortest signal
text-35e5d4b3d901 = A shorter signal is ignored, so a flickering sensor sets off no print.
text-c6001339668d = Continuous printing
text-a6b47f2c7802 = For cable and pipe. Clocks and counters move on each time.
text-117a41647939 = Continuous pitch
text-7cefa9c6f858 = From one code's start to the next. 0 and 1 act as 2.
text-ec04bac35c47 = Extra prints
text-0c1646da4835 = For each pack, in labels downloaded afterwards; 99 never ends. Newer printers lack it.
text-f12f55f1c868 = Pitch of extra prints
text-d9fc09feaf89 = From one print to the next. 0 and 1 act as 2.
text-d25b648f46b6 = Print height
text-70c533bae274 = 55%
text-a5643728520f = 65%
text-f35864389230 = 60%
text-10963ac2db22 = 75%
text-af0a163978e0 = 70%
text-f39dda09980e = 80%
text-821343c8782b = 85%
text-883caeb7ca11 = 90%
text-e747bb4115cd = 95%
text-32e48995f98c = 100%
text-65cc1c1d1edf = Moves the dots closer together. Their number stays.
text-3352a9d468fe = All labels mirrored
text-53bc4214267a = For packs that pass the other way.
text-73ce748fe374 = All labels upside down
text-735a717a7ac5 = For a head that is mounted the other way up.
text-26f81116e963 = Adds to a field's own bold.
text-95a1fb981c46 = All labels bold
text-a83e6871dace = Month names
text-e944cf34f72d = From January.
text-ef24a65bc453 = Day names
text-3205e9841a1a = From Monday.
text-18242f40d86f = Hour letters
text-c6aa118bd99f = From midnight.
text-554a9ba72b81 = Label chosen by wires
text-775983354fcb = A PLC then picks a stored label, which may not be the one that was downloaded.
text-ef61f574b986 = Preview on its screen
text-3594c5c58059 = Switching it off helps at the highest speeds.
text-3a2d74670843 = Enable printing
text-d89ad4f988b5 = The printer codes each pack with the label that is online.
text-5f4df37fbca5 = Disable printing
text-72cdc7a1add5 = Packs pass uncoded until printing is enabled again.
text-3a598db9f49a = Print once now
text-a822110b62e1 = print once
text-86d4847d23f3 = Start the jet
text-652d9229d93e = Ink starts to flow. The head's cover must be on.
text-efacd2f41abf = start the jet
text-b386401225ef = Stop the jet
text-93c351669810 = Packs pass uncoded until the jet has started again.
text-646905c14d10 = stop the jet
text-5806b2fb5cbb = Reset the pack count
text-35c9b6cf42b0 = reset the pack count
text-5427b2eaab68 = Reset the second pack count
text-1a6788732b96 = reset the second pack count
text-12f162e1a8c7 = disable printing
text-6f32fc91dedc = enable printing

## families::codenet::driver::spare

AxSpareNote-PutOnline = Some packs may have got that text. A copy of the new label that read back rightly was then put online as {QUOTE($spare)}. If it has a counter, numbers may print again.

## families::codenet::driver::status

AxAlert-Alert = {$alert} (alert {$number})
AxAlert-Condition = {$condition} (status {$code})
AxAlert-NoLabel = no label is online
AxAlert-PrintingDisabled = printing is disabled
AxIdentity-OtherType = Codenet type {$code}
text-1aaa05e3c840 = 0 to 12%
text-8f4b6bf23e8b = 13 to 24%
text-a83806f8c583 = 25 to 37%
text-e26cbe57b455 = 38 to 49%
text-d5639ee6407d = 50 to 62%
text-3cef57590088 = 63 to 74%
text-994104b046e0 = 75 to 87%
text-a44f62d49407 = 88 to 99%
text-c071cf5f5ed6 = running
text-ef69065fbf7a = running, with printing disabled
text-59dbf36d9930 = starting
text-9ea90488b5c8 = stopping
text-76a3c07a725f = in service mode
text-2570aa9d35d0 = stopped by a fault
text-2087cb5f8b63 = not reported
text-999f23fcd7be = Identity
text-f68bff1e6a6b = Label starts with
text-79bdd4f1783e = read the ink levels
text-372d0be0c5eb = sensor unplugged
text-c24cf6854716 = Second pack count
text-106d4cdbe531 = read the alert and the lamps
text-4960826c0390 = Lamps
text-45d6278e9258 = read the status
text-b6bd965cec5c = read the jet's state
text-fd2fb60fc7df = Jet

## families::codenet::driver::status_history

AxHistoryWords-Entry = {$time} {$what} (status {$code})
AxHistoryWords-Heading = The printer's changes of status, oldest first, ending with its present one:
AxHistoryWords-Incomplete = The printer told only these changes of status, oldest first:
AxHistoryWords-Over = over: {$condition}
text-b0b079316226 = read the next change of status
text-5876b2db0a3d = Read the status history
text-c3f0125ff40a = The printer tells its last 16 changes of status and then forgets them, so a PLC will not get them.
text-b24d6d33736e = ready

## families::codenet::driver::stored

AxSelectDoubt-CountersMayRestart = Its counters may have gone back to their start, so numbers may print again.
text-060c8763c924 = A Domino Ax cannot list or delete labels. The list shows the one that is online and those named 001 to 255; any other is read or selected by its name.
text-50508c84c78b = The next pack carries that label. Its counters go on from where they stood only if "Counter persistence on" is ticked at the printer.

## families::codenet::driver::stream

AxStreamRefusal-AcknowledgesEverything = it acknowledges everything. Set "Send Response" to "On Processed" at the printer.
AxStreamRefusal-ExtraPrints = it is set to print each label more than once. Set its extra prints to 0.
AxStreamRefusal-LabelChanged = another label went online during the stream. Check the packs since then for values that are missing or repeated.
AxStreamRefusal-PrintedWithoutValue = it printed without taking one. Check the last packs for a repeated value, and which label is online.
AxStreamRefusal-PrintsNotReported = its queue is empty, but not every print was reported. Check the profile's option codenet-port, and that nobody changed the label.
AxStreamRefusal-QueueNotEmpty = its queue does not empty. Stop the other program that sends values to it.
text-21ac25b431f3 = take a value for each product
text-0eab9bea816c = read the extra prints
text-53f7d8330bd0 = read the print report
text-46da24c51d68 = count the waiting values
text-31697585e67e = report each print
text-9244ff6a3e85 = stop reporting prints

## families::codenet::driver::switch

AxDownloadNote-LogoNotReadBack = A logo's dots cannot be read back. Look at the first pack.
AxDownloadNote-LookAlikeRuns = The label that is printing was left running, as it has the same design. The printer does not tell its whole name, so it may be another label with a count of its own.
AxDownloadNote-NumbersMayRepeat = {$packs} {$packs ->
    [one] pack
    *[other] packs
    } passed during the switch, so as many numbers may print twice.
AxDownloadResult-CountLost = The printer no longer shows the counter that was to go on.

## families::codenet::driver::tables

AxTableChange-Differs = The printer's {$table} read back differently. Set them at the printer.
AxTableChange-Planned = The printer's {$table} change from {$from} to {$to}. All its labels share them, so the codes of other products change too, starting with the one that is printing.
AxTableChange-PutBack = The printer's {$table} were changed for a moment, and have been put back.
AxTableChange-Risk = The {$table} may have changed, so the old label may print with the new ones.
text-d1baca4d609c = global formats

## families::codenet::driver::test_labels

AxTestLabelError-NoLeapDay = No 29 February is within reach of this clock.
text-bb516c64330a = fonts and rows
text-93eec385eb73 = Each letter is about as wide as shown, and the second row begins with an accented E.
text-e3031a5e0942 = A gap of one dot parts the two rows.
text-cf3ab37a51f4 = If the 8 of the first row is tall, the digits of the second row all follow it.
text-92e735ea3ff9 = The first FL is bold, the second mirrored and the third upside down. Each has its F on the left.
text-f18e48678b72 = dates
text-5c04a647242e = It begins 29/02 060 366 and 01/03 061 060.
text-9488169ae923 = The first date with a year is as shown, to the day.
text-4b498c05a19c = It ends with today's date, the day of the year and the week, as shown.
text-f5fed7358bc7 = calendars
text-17fd1bc8b0b8 = The Jalali date after J and the Hijri date after H are as shown, to the day.
text-1de7035e512e = This year follows A in Arabic digits, and F in Farsi digits.
text-2bd68923a340 = counters and shifts
text-0320d4a83472 = The first counter reads 1, 5 and 1.
text-5b64ce640d10 = The second counter reads A9, A9 and B8.
text-794bc59d49ec = One letter follows the S: A from 06:00, B from 14:00 and C from 22:00.
text-f5508a814530 = It ends with the day and the time that it will be in 23 and a half hours.
text-609bf59d4b49 = four shifts and a low barcode
text-8d29cd047c4f = The letter after the S is as shown.
text-99634b09de45 = The barcode is as high as the letters.
text-33ab2ebaeb7c = barcodes
text-6213632b5cd2 = A scanner reads A, 0123, 95200002 and A from the first four barcodes.
text-26d999649379 = From the last it reads today's day of the year, and then 2B.
text-5dbdefacc19c = The thinnest bars of each barcode are one dot wide.
text-a34ddb578552 = square codes and a logo
text-39219eeda31e = A scanner reads the date and the number shown from the first code of each pack.
text-994f156c21ba = A scanner reads 1234 from the second code.
text-9d92841da3f4 = The logo at the end is a small dark L, the right way round and level with the top of the row.

## families::codenet::import::capture

AxCaptureGap-OtherCommand = The command {$command} is no part of a label, and is left out.

## families::codenet::import::codes

AxCodeImportGap-AutomaticSize = The printer makes a 2D code as large as it fits. Here it is the smallest: choose its size.
AxCodeImportGap-DoubledSpaces = The printer doubles the spaces of Interleaved 2 of 5. Here they are as wide as its bars.
AxCodeImportGap-ObsoleteCorrection = A Data Matrix has an obsolete error correction. Here it has ECC 200.
AxCodeImportGap-OtherDotCodeSize = A DotCode has another size here than on the printer. It holds the same data.

## families::codenet::import::context

AxTableNote-Factory = The capture does not set the {$table}, so they are the factory's.

## families::codenet::import::label

AxImportGap-BlankShift = From {$from} the printer leaves the shift code blank. Give that shift a code.
AxImportGap-MissingFontSize = It uses font size {$size}, which this print format lacks. The smallest stands in: choose the printer's format and import again.
AxImportNote-Delimited = Its data is parted by {$delimiter}. A download gives each value a fixed place instead, so another sender's data would no longer fit. To keep the label as it is, fill it in.
AxImportNote-FormatFromProfile = An Ax does not tell its print format, so font sizes follow the profile's: {$format}.
AxNotImported-IncompleteCode = a code that lacks its start or its end
AxNotImported-Script = the script {$name}
AxNotImported-UnknownCode = a code of the unknown kind {$kind}
AxNotImported-UnknownCommand = the unknown or damaged command {$command}
AxNotImported-UnknownDatePart = the unknown part of a date {$letter}

## families::codenet::layout

AxLayoutProblem-FieldTooTall = A field of {$height} takes {$rows} rows, and has room for {$room}. The nearest that fits is {$nearest}.
AxLayoutProblem-NoSuchFont = This print format has no font of {$height}, only {$known}. The nearest that fits is {$nearest}.
AxLayoutProblem-RowTooLong = This row is more than {$longest} dots long. Shorten it.
AxLayoutProblem-TooManyRows = This print format has {$rows} {$rows ->
    [one] row
    *[other] rows
    }. Move the field up, or choose a format with more.

## families::codenet::layout::clocks

AxClockProblem-TooManyClocks = A Domino Ax has four clocks for a label, one for each offset or repeated part, and this date needs a fifth.
AxClockProblem-TooManyParts = A Domino Ax prints at most 16 live date and time parts in a label, and this field goes past that.

## families::codenet::layout::codes

AxBarWidths-Description = module {$module}, wide 2.{$tenths} to 1 and gap {$gap}
AxCodeProblem-BoldBarcode = On a Domino Ax, a barcode is widened by its module size, not by bold.
AxCodeProblem-LiveRetailCode = A Domino Ax takes only a fixed number in EAN and UPC.
AxCodeProblem-NotTallestFont = The manual asks for the tallest font size in a barcode, though its examples use a lower one. If the printer refuses it, move the code to the first row and give it the tallest.
AxCodeProblem-OtherBarWidths = A Domino Ax has one set of {$table}, and an earlier code uses another. Make them alike.
AxCodeProblem-StreamedValue = In a code on a Domino Ax, a value for each product has one fixed length, and none goes into EAN or UPC. Give it one length, or take it out.
AxCodeProblem-TooMany2dCodes = A Domino Ax prints at most four 2D codes in a label. Remove one.
AxCodeProblem-TooTall = It is {$height} dots high, and has room for {$room}. Make it smaller, move it up, or choose a taller font size or print format.
text-101dce3118a7 = Wide to narrow
text-cabebc49909f = A wide bar is rounded up to whole dots. All labels on the printer share the bar widths of a kind of code.
text-4d4cd7845ba2 = 2.0 to 1
text-f3e52a431585 = 2.1 to 1
text-9c71e929cff0 = 2.2 to 1
text-5481ac15261c = 2.3 to 1
text-5b5c3caa17dc = 2.4 to 1
text-b14b2bd5d969 = 2.5 to 1
text-36aae7d8cd93 = 2.6 to 1
text-30940e694dad = 2.7 to 1
text-51d5d8b82ff1 = 2.8 to 1
text-ab628605603f = Double gap
text-289b3416bbab = Two modules instead of one between the characters.
text-1b29aa983b3c = The shortest mix
text-3dd02eb0a962 = B: letters and digits
text-fff9cc91b922 = At the bottom
text-c39ce7215217 = Where the code is lower than its font size, it stands at the bottom instead of the top.
text-c2195fd2e06e = The smallest
text-89992538a24b = 21 × 21
text-5d01a3ea8313 = 25 × 25
text-c04b82816858 = 29 × 29

## families::codenet::layout::counters

AxCounterProblem-CannotStop = A Domino Ax's counter cannot stop at its end: it always starts again.
AxCounterProblem-CarrierNotShown = On a Domino Ax, a counter can only be carried by the label's other counter field. Show that one too.
AxCounterProblem-LettersWithStep = A Domino Ax would move the letters by the step too. Use a step of 1.
AxCounterProblem-OppositeDirections = A Domino Ax counts letters and number in the same direction. Swap the first and last letters.
AxCounterProblem-StepTooWide = A Domino Ax takes no step wider than the counter. Lower the step.
AxCounterProblem-TooMany = A Domino Ax prints at most two counter fields in a label. Remove this one, or one of the others.
AxCounterProblem-TooManyLetters = A Domino Ax counts with at most two letters. Use fewer.
AxCounterProblem-TooManyRepeats = A Domino Ax prints a value on at most 50,001 packs. Lower the repeats.
AxCounterProblem-TooWide = A Domino Ax counts with at most 16 digits. Narrow the counter.

## families::codenet::layout::dates

AxDateFix-UseOffset = Use {$offset} instead
AxDateProblem-CodeLength = A Domino Ax's {$table} have exactly {$length ->
    [one] one character
    *[other] three characters
    } each.
AxDateProblem-LateDayChange = A Domino Ax's offsets only go forward, so it cannot print yesterday's date after midnight.
AxDateProblem-NearestOffset = The nearest live offset is {$offset}, which differs on some dates.
AxDateProblem-NoSuchPart = A Domino Ax has no live field for "{$part}".
AxDateProblem-NoTableForCalendar = A Domino Ax has a code table only for Gregorian months.
AxDateProblem-NoTableForPart = A Domino Ax has code tables only for the month, weekday and hour.
AxDateProblem-OtherTable = A Domino Ax holds one set of {$table}, and an earlier field uses another.
AxDateProblem-TableCharacter = A Domino Ax's {$table} cannot hold "{$character}".
AxDateProblem-UnclearHijri = Hijri calendars differ by up to two days, and the manual names none. Check the first pack.
AxDateProblem-UnclearJalali = The manual's table and its example disagree on the Jalali calendar. Check the first pack.
AxDateProblem-UnclearLeapDay = Domino's manual is unclear on 29 February as day 366. Check a pack on that day and the next.
AxDateProblem-YearsWithDayChange = A Domino Ax would be a day out around 29 February with both years and a day change.

## families::codenet::layout::logos

AxLogoCommand-Store = store a logo as {$name}
AxLogoProblem-BadName = On a Domino Ax, a logo's name has 1 to 5 letters or digits. Type it as the printer has it.
AxLogoProblem-TooMany = A Domino Ax prints at most 16 logos in a label. Remove one.
AxLogoProblem-TooWide = A Domino Ax can be sent a logo of {$height} dots up to {$widest} wide, and this one is {$width}. Narrow it.
text-5fe637905f4b = 1 to 5 letters or digits

## families::codenet::layout::record

AxStreamProblem-NotAscii = On a Domino Ax, a value for each product has no accents or special signs. Remove them.
AxStreamProblem-TooLong = A Domino Ax takes at most {$longest} characters for each product. Allow fewer.
text-4415c080c11f = send a product's values
text-e934f5a5740a = drop the waiting values

## families::codenet::layout::shifts

AxShiftProblem-BadCode = A Domino Ax's shift code has at most five characters, none with an accent. Change the code.
AxShiftProblem-PastMidnight = The manual does not say that one of four shifts may run past midnight. Check a pack from the night.
AxShiftProblem-TooMany = A Domino Ax prints at most four shift codes in a label. Use fewer, or a code table on the hour.

## families::codenet::profile

text-3f8c67a52de8 = Prints all labels bold
text-775ed3a546f5 = Tick it if global bold is on at the printer. It adds to a field's own bold.
text-a7c61318d73c = Prints all labels mirrored
text-1dda2632625f = Tick it if global reverse is on at the printer.
text-7cc0459a9ee2 = Prints all labels upside down
text-4bb5a68b4e20 = Tick it if global invert is on at the printer.
text-0f9cb26f7b4f = Codenet is on its
text-5af5626b6df5 = The printer has a queue for each port. Only a label with a value for each product needs to know.
text-9bf9ebcaf9fc = Ethernet port
text-a2e3c61a5789 = RS-232 port
text-a116c9ed46d6 = plain

## families::codenet::profile::format

AxFormatError-Unknown = {QUOTE($text)} is no print format of a Domino Ax. Write the rows and the rising heights, like {$example} or 2x7, from {$heights} dots and at most {$tallest} in all.
AxFormatTitle-FontSize = {$height}, {$rows} {$rows ->
    [one] row
    *[other] rows
    }
AxFormatTitle-Format = {$rows} {$rows ->
    [one] row
    *[other] rows
    }: {$heights} dots

## families::codenet::protocol::client

AxRefusal-Ignored = it gave no answer, though it answers other commands. Ask Domino's service about its software.
AxRefusal-OnlyAcknowledged = it acknowledged, but gave no answer. Set "Send Response" to "On Processed" at the printer.
text-107459e232e2 = get in step
text-3d5b20c93352 = identify the printer

## families::codenet::protocol::message

text-b93fdcce5fa6 = month names
text-df01820ede4b = day names
text-19e8fea95305 = hour letters
text-12f1d56a83d1 = Code 39 bar widths
text-b3b4266b7721 = Interleaved 2 of 5 bar widths
text-f6810a246d5b = EAN and UPC bar widths

## families::codenet::protocol::nak

AxNak-Listed = {$cause} (NAK {$code}). {$remedy}
AxNak-Unlisted = it gave a reason that its manual does not list (NAK {$code}). Look for an alert on the printer's screen.
text-c5da95de1855 = Bytes were probably damaged on the way: check the cable and the port's settings, then try again.
text-3f7231c20367 = Try again, and restart the printer if it happens again.
text-5df2f765ca62 = Make the print format in Dotmark the same as "Label Format" in the printer's protocol settings.
text-7c1e28a17b8b = Shorten the label, or delete labels that are no longer used from the printer.
text-289e28964d55 = The printer's software may be too old for this: ask Domino's service.
text-0f30c8dcc337 = Check at the printer which label store is selected, then download again.
text-db3e4da401bc = Use plainer characters, or have Domino's service install the font.
text-e1628fa499b3 = Use fewer live dates, or make one a batch date.
text-be608d7eacfd = Check the counter's start, end, step and letters.
text-aac10cee7304 = Use at most four shifts with their own times and codes of up to five characters.
text-58b26bcedeea = Check the code's kind, size and data.
text-8e09db13a39f = its software met an error, or its data queue is full
text-32a829601380 = it lacks the character set
text-0731041768a8 = the command's first byte was missing
text-a11ce19381b5 = it does not know the command
text-33a14985d0d8 = the command held stray characters
text-ff24b6aaff56 = it has no such print head
text-2e87f89ce999 = Choose 1 to 4 or A to Z.
text-78a400fc9071 = it cannot confirm prints with that character
text-50ea0db234b9 = Check the label's offsets and the computer's clock.
text-e29506b7e7d3 = a value is outside its range
text-c6b9168a02a1 = the label's number is outside its range
text-dec8e4269a7f = Give the label another name.
text-5a4c37d5a72b = it could not read the command
text-44865293e883 = the label is too long to store
text-0ae4428bf1e4 = the label is too long to print
text-561c80aadef7 = Shorten the label.
text-562ecbe59e4b = it does not know a command inside the label
text-e5eee0ca499b = it cannot print a character of the label
text-a3a6860e3861 = the label has more rows than its print format
text-bdb02281b120 = its print format lacks a font size of the label
text-1def25427bbf = it could not load the label
text-a51ebed7dc65 = it holds no such label
text-7fdf14108d59 = the label belongs to another product detector
text-468b4e6f0e36 = Remove the logo.
text-cca808854322 = its one-line head takes no logo
text-d9c77f85acaa = it does not carry out this command
text-ce112f9db63b = the logo does not go with the character set
text-e51051f72444 = Check the logo's name and height.
text-ee4cad1b87af = it does not take that character set
text-39e11b1982fc = a checksum was malformed
text-cfed0036b723 = a checksum was wrong
text-7ca74591d2ac = Have unused fonts removed from the printer.
text-ead01e773389 = it has no memory left for character sets
text-9b1b97b15c99 = a character set failed to load
text-e5b1ad9fb424 = printing is switched off
text-f3a93d3858e2 = Enable printing at the printer, then try again.
text-cc392f8a804f = it has no such clock
text-8d99db2939f9 = it does not know a part of a date
text-a030b1315645 = one clock shows the same part twice
text-2d218551667b = two shifts have the same time
text-8ad4c874a12e = a counter's value is outside its range
text-2eed9d1f3fd8 = a counter's step is too large
text-13ca67969062 = it has no such counter
text-9558964950e8 = Use at most two counters.
text-3884812046eb = a counter has too many digits
text-d8a6dc5b75ce = Use at most 16 digits.
text-6297f0b5fc31 = a number held something other than digits
text-0ee96a6a861b = a counter has neither digits nor letters
text-6a88857cb70b = a counter's letters held something other than letters
text-da3e1099607f = it does not know the counter's order of counting
text-56dd3bc83950 = it has no such product detector
text-077fecf596f0 = the label has too many shifts
text-2f1b6e9d6962 = a shift's number is outside its range
text-263a5c177fac = a shift's time is outside the day
text-ad8dfd2b5f1a = a shift's code is too long
text-e410ebffacb2 = it does not know the kind of barcode
text-3db02d0b31da = a barcode holds a field that it cannot encode
text-6b264b6b1667 = Use plain text or a batch date inside the barcode.
text-2ef994c4b264 = a barcode needs the tallest font size
text-4750cde26233 = a barcode holds a character that its kind lacks
text-4cc6ebb0ca85 = a barcode's data has the wrong length
text-91731677d013 = Clear the product detector, then try again.
text-f2356ba2116d = it is busy repeating a print
text-1bc8a1f7f457 = an internal error stopped it
text-051f12c0799f = it does not hold that label, logo or script
text-ae761753a640 = Use at most four 2D codes.
text-cdb5f17a5e6c = the label has too many codes
text-37936e1d0b81 = Use Latin digits, or a batch date.
text-6684064f4bde = it does not know the date's language
text-9df4988ab73e = it ignored an acknowledgement
text-709d3c01fa23 = a code is too wide
text-b3c8b5cd0772 = Shorten the code's data, or narrow its bars.
text-6906a681e601 = it does not know the kind of 2D code
text-b296eaba3462 = it does not take the 2D code's data type
text-831cae9f46c4 = it does not take the 2D code's error correction
text-2f0777f50ddb = it does not take the 2D code's rows
text-9264ef7000b2 = it does not take the 2D code's columns
text-c89c3c6da880 = it does not take the 2D code's magnification
text-e1b321540dc1 = it does not take the 2D code's alignment

## families::codenet::protocol::queries

AxClockRefusal-YearOutOfRange = its clock runs from 2001 to 2038. Check this computer's clock.
AxQuery-StoredLabel = read the stored label {QUOTE($name)}
AxQuery-Table = read the {$table}
text-fb4c296fe00b = set the clock
text-e96a18d3a897 = read the clock
text-c2220b79dfa6 = read the global formats
text-64db40985fa6 = ask which label is online
text-63e0e255672c = ask whether wires choose the label
text-e2112c8fe2d3 = read the label that is printing
text-a2e760a1a6a6 = read the pack count
text-bed46a4ecda2 = read the second pack count
text-8a6ed09cc4a2 = ask whether printing is enabled

## families::codenet::quirks

text-0737dd66d164 = An ACK has four bytes.
text-2e9beff14982 = It acknowledges every command on receipt, and never refuses one.
text-0a2dc25ee14e = It gives the identity of an older printer.
text-0eda9099b5a6 = A label stored under the online name prints only once it is put online again.
text-bf7ac7ed6ec1 = A counter starts at its first limit, whatever its start value.
text-8e0a132dcd4a = A counter reads back at its start value, and returns to it when its label goes online.
text-e5f8219308c7 = Its queue holds the values of one pack.
text-42a00081a379 = It tells only the first three letters of the online label's name.
text-13c382dfee4d = It does not tell the printing label in a form that can be read.
text-52ad76ef73f4 = A label goes online 750 ms after the command was acknowledged.
text-77afd459138e = It hears nothing for 750 ms after it has acknowledged a label.
text-de3a0a387185 = A name that it does not hold reads back as an empty label.
text-c88ad70aee26 = A label reads back without the spaces at its end.
text-5e014e389834 = A pitch or a delay of 0 reads back as 0, not as 2.

## families::esi

text-8e2e07ba95a9 = At the printer, open Tools > Communications > LAN1 > Connection, and add the protocol "ESI (Main)" with this port number.
text-52076be17e27 = A Videojet's jobs cannot be listed, read by name, selected or deleted over ESI. It tells only the text of its last print, which can be imported and compared. Captured commands import in full.
text-4d2b7e93bbb1 = Its stored jobs, with their date rules, counters and logos. ESI tells only the text of the last print, so note each job from the printer's screen.
text-25a515c48933 = Whatever ESI does not reach, such as users and network settings.

## families::esi::compile::dates

EsiDateCommand-LoadHourCodes = load the hour codes {$codes}, from midnight
EsiDateCommand-LoadWeekdayCodes = load the weekday codes {$codes}, from Sunday
EsiDateCommand-OffsetPullWeek = add {$weeks ->
    [one] {$weeks} week
    *[other] {$weeks} weeks
    } to the pull week
EsiDateCommand-RollPullMonth = roll the pull month on day {$day}, and add {$months ->
    [one] {$months} month
    *[other] {$months} months
    }
EsiDateCommand-RollPullWeek = roll the pull week on {$weekday}
EsiDateCommand-StartWeek = start the week on {$weekday}
EsiDateProblem-InvalidHourCode = A Videojet's hour codes have at most {$longest} characters, with no accent.
EsiDateProblem-InvalidWeekdayCode = A Videojet prints a weekday as MON to SUN, or as one character with no accent.
EsiDateProblem-MonthRoundingOffset = A Videojet rounds to a day of the month only after an offset of 0 to 99 months.
EsiDateProblem-NoCodeTable = A Videojet has code tables only for the hour and the weekday, besides its timer's own forms.
EsiDateProblem-NoInsert = A Videojet has no live field for "{$part}".
EsiDateProblem-OnlyForToday = A Videojet prints "{$part}" only for today, with no offset.
EsiDateProblem-OnlyLatinDigits = A Videojet's clock prints only the digits 0 to 9.
EsiDateProblem-OwnMonthNames = A Videojet's month names are always JAN to DEC.
EsiDateProblem-TimeOffset = A Videojet cannot add this offset to a time.
EsiDateProblem-WeekdayCodeAfterMonths = A Videojet has no weekday code for a date that is counted in months.
EsiDateProblem-WeekdayRoundingOffset = A Videojet rounds to a weekday only after an offset of 0 to 99 whole weeks.
EsiDateWarning-MirroredOrder = Videojet's manual does not say clearly how the parts of a mirrored date are ordered. Check the first pack.
EsiDateWarning-OwnLettersAfterTable = Videojet's manual does not say whether its own letters outlast a table that another label loaded. Check the first pack.
EsiDateWarning-RoundingDay = Videojet's manual does not say exactly on which day a rounded date moves on. Check a pack on that day and the next.
EsiDateWarning-ThursdaySpelling = Videojet's manual does not say whether Thursday prints as THU or THR here. Check a pack that shows a Thursday.
EsiDateWarning-TimerForm = Videojet's manual does not say exactly what its timer prints in four digits or in letters. Check the first pack.
EsiDateWarning-TimerStart = Videojet's manual does not say whether its timer counts from 00 or from 01. Check the first pack.
EsiDateWarning-WeekNumbering = Videojet's manual does not say from which number weeks and their hours count. Check the first pack.
EsiDateWarning-WeekdayTableStart = Videojet's manual does not say clearly with which day its table of weekday codes starts. Check the first pack.
text-2fcca3d5d006 = Count the quarter hours from 00
text-0778267c6126 = set the timer's step

## families::esi::compile::graphics

EsiLogoCommand-SendPart = send a part of logo {$number}
EsiLogoProblem-TooLarge = A Videojet can be sent a logo of up to {$widest} by 24 dots, not {$width} by {$height}. Make it smaller.
EsiLogoProblem-TooMany = A Videojet can be sent two logos for a label, and this is a third. Remove one.
text-538d12122148 = announce a part of a logo

## families::esi::compile::message

text-667690ea6437 = send a product's message
text-8086549a0af3 = send the message

## families::esi::compile::record

EsiRemoteProblem-DoesNotFit = Remote data fills up to {$fields} text fields of {$characters} characters, and no code. So each pack gets a whole message, which needs a faster link.

## families::esi::compile::setup

EsiCounterFix-CountFrom = Count from {$first} in every round
EsiCounterProblem-BeginsMidRound = A Videojet's counter always begins at its first value, so it cannot begin in the middle of a round.
EsiCounterProblem-CarrierNotShown = On a Videojet, only a counter that the label shows can carry another. Show it too.
EsiCounterProblem-HasLetters = A Videojet's counter has no letters. Remove them, or put a text beside it.
EsiCounterProblem-NeedsWiring = Videojet's manual does not say which terminals are the inputs A and B. Try the signal before production: without it, the counter does not follow the line.
EsiCounterProblem-NoCodeNoRun = Videojet's manual does not say what "No Code No Run" does. Dotmark expects the printer to stop after the last value of a counter that does not start again. Try it on the line.
EsiCounterProblem-StepTooLarge = A Videojet's counter takes steps of at most 255. Lower the step.
EsiCounterProblem-TooMany = A Videojet has three counters for a label, and this is a fourth. Remove one.
EsiCounterProblem-TooManyRepeats = A Videojet's counter prints a value on at most 65,000 packs. Lower the repeats.
EsiCounterProblem-TooWide = A Videojet's counter has at most 8 digits. Narrow it.
EsiSetupCommand-ExpiryInDays = set expiry date {$number} to {$amount ->
    [one] {$amount} day
    *[other] {$amount} days
    }
EsiSetupCommand-ExpiryInMonths = set expiry date {$number} to {$amount ->
    [one] {$amount} month
    *[other] {$amount} months
    }
EsiSetupCommand-ExpiryInWeeks = set expiry date {$number} to {$amount ->
    [one] {$amount} week
    *[other] {$amount} weeks
    }
EsiSetupCommand-ExpiryInYears = set expiry date {$number} to {$amount ->
    [one] {$amount} year
    *[other] {$amount} years
    }
EsiSetupCommand-SetUpCounter = set up counter {QUOTE($name)}
EsiSetupCommand-StartCounter = start counter {QUOTE($name)}
EsiSetupProblem-InvalidShiftCode = A Videojet's shift code is one character with no accent. Change {QUOTE($code)}.
EsiSetupProblem-SettingInUse = A Videojet holds one {$setting}, and an earlier field uses another.
EsiSetupProblem-ShiftsDiffer = A Videojet holds one shift table, and an earlier field uses another. Use the same shifts in both.
EsiSetupProblem-TooManyOffsets = A Videojet has three live offsets for a label, and this date needs a fourth.
EsiSetupProblem-TooManyShifts = A Videojet has at most {$most} shifts. Use fewer.
text-c4b962daad02 = first day of the week
text-cd94ec90364d = timer
text-ae627d2b3bc8 = date rounded to a weekday
text-c935545da847 = date rounded to a day of the month
text-a94eaea12392 = shift table
text-a7ae3decf607 = table of hour codes
text-f69c7565e7fd = table of weekday codes
text-64330525d6aa = logos
text-0dfd1a622800 = repeat distance
text-251efa31547c = load the shift table
text-df4d66a202b0 = switch continuous printing on
text-00b0091af2fa = set the distance between prints
text-803caf87df7c = switch continuous printing off

## families::esi::compile::style

EsiStyleCommand-SetSpacing = set character spacing {$spacing}
EsiStyleCommand-SetStrokes = set multi-stroke {$strokes}
text-4c10b0efe512 = switch mirrored characters on
text-2e9d856b2240 = switch mirrored characters off
text-023c2aa0fa99 = switch upside-down print on
text-dd605b3af1c5 = switch upside-down print off
text-1f1e9f2e5395 = switch tower print off
text-89902f0c8213 = switch tower print on
text-76b6c7c17e72 = switch mirrored print on
text-9d3c1c7d7c29 = switch mirrored print off
text-9de6968c0872 = print the bars of barcodes
text-fabe89664ad1 = print the spaces of barcodes
text-439ac5c44d1e = set the size of a barcode's text

## families::esi::compile::timer

text-bea7200b83d0 = Time of the quarter hour
text-ffa7516a5f14 = Time of the half hour
text-33f622f884ec = Hour and minute, in letters
text-2d194bee9419 = Time of the quarter hour, in letters
text-8999879f2ba6 = Time of the half hour, in letters
text-853f5fb2977c = Quarter hour, in letters
text-75f265fb6404 = Half hour, in letters

## families::esi::driver::counters

EsiCounterNote-Behind = Counter {QUOTE($name)} stands lower than the printer's count of prints calls for. Another sender or a power cut may have restarted it, so numbers may print again.
EsiCounterNote-Seen = Counter {QUOTE($name)} is kept, and the last pack got {$last}. Dotmark does not know whether anyone has restarted it since.
EsiCounterNote-Unknown = Counter {QUOTE($name)} is left running. Dotmark does not know whether its count was kept, because the printer does not tell where it stands.
EsiCounterNote-Untraced = Counter {QUOTE($name)} is left running, and should go on from {$next}. Dotmark does not know whether anyone has restarted it.
text-5edd75332b18 = read a counter's settings

## families::esi::driver::download

EsiEffect-ChangesStyle = The print style of all labels is set to the profile's: {$style}. Now it is {$current}.
EsiEffect-InvertsBarcodes = The printer is set to print the spaces of barcodes, also in labels that other programs send later.
EsiEffect-LoadsSharedTable = All jobs on the printer share its {$table}, which cannot be read. The download will {$command}.
EsiEffect-LocksOperatorOut = The printer takes its label from this computer, so the operator cannot pick or edit jobs at it. The task "Hand the printer back to the operator" undoes that.
EsiEffect-MixesPrints = The printer keeps the {$settings} apart from the label. A pack that passes during the switch may carry the old label with the new values.
EsiEffect-OverridesLightBars = Another sender has set the printer to print the spaces of barcodes. A stream switches that off, and does not put it back.
EsiEffect-OverridesPrintOnce = Another sender has the printer print each message once. Its messages are dropped, and print-once is switched off, so its later messages repeat unless it sets that again.
EsiEffect-PausesForStyle = Printing stops for a moment to set the print style, so packs may pass uncoded.
EsiEffect-SetsStyle = The print style of all labels is set to the profile's: {$style}.
EsiEffect-StartsPrinting = Printing is off at the printer. It is switched on.
EsiModelError-NoInputs = The printer is a {$model}, which has no inputs for a counter's signals.
EsiModelError-TooManyStrokes = The printer is a {$model}, which cannot print {$strokes} strokes.
EsiModelError-Unknown = The printer calls itself {QUOTE($name)}, which is no Videojet 1580, 1860 or 1880. Check its address.
EsiModelFix-DesignFor = Design for the {$model}
EsiNote-OtherModel = The printer is a {$model}, not the profile's model. It prints this label alike.
EsiNote-StyleUnreadable = The printer does not tell whether it prints upside down, mirrors characters, spaces them or prints towers. Look at the first pack.
text-332daf8d957f = counters

## families::esi::driver::fill

EsiFillRefusal-MainPort = This port is set to "ESI (Main)", where the values would print as a label of their own. Switch the profile's option remote-data-port off.
EsiFillResult-FieldsUnknown = Its prompted fields may be empty or wrong.
EsiFillResult-LocalJob = The job that is loaded at the printer may be printing, and no label from a computer.
EsiFillResult-Unchecked = A Videojet does not tell its job's fields, so a value may be cut off or have no field.
text-cdc32fba0f1a = The layout stays at the printer, and only the values of its user-prompted fields are sent. Load the job there first, and give the values in the order in which its fields were added.
text-fb1d62fcd037 = Every pack gets these values in its prompted fields, until others are sent.
text-2d3d51db3eea = The job that is loaded at the printer prints with these values, until others are sent. A label from a computer stops printing, and a pack that passes at that moment may have empty fields.
text-9b53cb420a8a = send the values

## families::esi::driver::last_print

EsiPrintCheck-Differs = The last print was "{$printed}", but the preview is "{$expected}". If a product has passed since the download and in the last {$minutes} minutes, stop the line and download again.
EsiPrintCheck-HasCodeOrLogo = The manual does not say how the printer reports a code or a logo. Scan a pack instead.
EsiPrintCheck-Matches = The last print, "{$printed}", has the preview's text.
EsiPrintCheck-NeedsLabel = This needs a label for a Videojet.
EsiPrintCheck-NothingPrinted = The printer has printed nothing yet. Let a product pass, then check again.
EsiPrintCheck-WrongClock = The last print, "{$printed}", is this label, but by a wrong clock. Set the printer's clock.
EsiPrintPlace-Row = row {$number}
text-1785cfc3bc6a = nothing

## families::esi::driver::remote

EsiDecline-NoRemoteQueue = The printer shows no queue for remote data. Switch the profile's option remote-data off.
EsiDecline-QueueFull = The printer's queue is full.
EsiDecline-Stopped = The stream is stopped.
EsiRemoteNote-BlanksLeft = The printer took two blank records of remote data. If the old label shows remote data, check a pack.
text-5c9fb36588fd = count the prints

## families::esi::driver::serializers

EsiStartNote-Carries = A Videojet's counter starts again where it was set, so {QUOTE($name)} would carry the next counter too soon. Set it to {$first}.
EsiStartNote-WrapsThere = A Videojet's counter starts again where it was set. After {$last}, counter {QUOTE($name)} would print {$start} and not {$first}, so restart it before then.

## families::esi::driver::settings

EsiSettingError-PrintingStaysOff = Printing stays off after the pause, so packs pass uncoded. Start the jet and printing at the printer.
text-dfc522e5704c = The distance from the product detector to the head's slot.
text-6fff298389de = Delay on the way back
text-0b450edbd28d = For a head that traverses.
text-2bf63d817630 = Margin
text-0e0793f7c4b2 = From the pack's edge to the code, in labels downloaded afterwards. Refused while the operator picks the jobs.
text-0cbd27c99273 = Throw distance
text-99435a3f2fbe = From the head to the pack. Speed compensation uses it.
text-d34794cbe219 = Speed compensation
text-2c647ff4d0e8 = Line speed
text-36a2b10d3edc = ft/min
text-178b24c4da3d = Used without an encoder. A higher speed than the line's gives a narrower code. A printer with a metric screen may tell it in m/min: compare it there before you save or restore it.
text-2bb20ab64d5e = Encoder pulses
text-9c9ed91e5dc7 = a turn
text-9d28c5ff5aca = As marked on the encoder.
text-6c7d4757718a = Wheel circumference
text-406dc2845fda = A smaller number gives a wider code.
text-e0273560c232 = Quadrature encoder
text-231c70fc1a4a = It has two signals, A and B.
text-8acf84922af9 = Encoder direction
text-7eda74784f24 = A leads B
text-dccafe55abe3 = Not used
text-95803f576c8a = B leads A
text-1b4509215664 = Which signal comes first while the line runs forward.
text-07e4469f34eb = For cable and pipe.
text-cabeb7f737f3 = From one code's start to the next. Continuous printing must be on, by distance.
text-340efd063ec8 = Prints for each pack
text-d519af454a67 = Going back to one print is done at the printer.
text-5c461fc4ae66 = Pitch of these prints
text-5c67ce1ce852 = From one print's start to the next.
text-c72a2a48b63e = For packs that pass the other way, in labels downloaded afterwards.
text-e2a323e702c2 = Multi-stroke
text-4e07408562be = 3
text-6b86b273ff34 = 1
text-d4735e3a265e = 2
text-4b227777d4dd = 4
text-aa52734cbce1 = Repeats each column of dots, in labels downloaded afterwards.
text-3fd226c84248 = Head mounted upside down
text-e7ea952391fe = Turns the labels that are downloaded afterwards, so that they stand upright again.
text-213e6e1fc710 = Units on its screen
text-2d275a74912c = Metric
text-9eb5a39899c3 = Inches
text-8833a3c4c677 = Only for the operator.
text-40ad529b3b65 = read the line's settings

## families::esi::driver::shared

EsiSharedSetting-Expiry = the offset of expiry date {$number}
EsiSharedSetting-Left = Other programs that send to this printer may now find these as Dotmark set them: {$settings}. The printer does not tell what they were, so they are not put back.
EsiSharedSetting-OverridesExpiry = Another sender has set the offset of expiry date {$number}. It is replaced and cannot be put back, so that sender's next label prints a wrong date unless it sets it again.
text-0eac108e2bc2 = read the expiry offsets
text-0d77dfd6c903 = the choice of status reports
text-1d261016d84c = print-once off
text-33cfc64cc0ab = print-once on
text-761abf1fcf3d = text as ASCII
text-bc0218a2647d = the size of a barcode's text
text-afb92cea183a = the serializers

## families::esi::driver::status

text-6c1ff09db3a7 = low
text-3998e655e2b2 = make-up is missing
text-fcf41b1da993 = ink is missing
text-ffa63583dfa6 = missing
text-2e1cfa82b035 = empty
text-dd905246e2a6 = ink is empty
text-9e68a938d921 = make-up is inserted too often
text-ca8a5d95c152 = inserted too often
text-cb7b40bf0500 = ink is inserted too often
text-26a20674d899 = make-up is the wrong kind
text-c629af6c71ae = the wrong kind
text-dbde3bc7dac1 = ink is the wrong kind
text-254d9fe089ca = make-up is expired
text-722897b3fd0f = ink is expired
text-fa64ea1e82e1 = expired
text-2966426e9723 = charge error
text-5d212a86a62f = gutter fault
text-b47ace4fe495 = the mixer tank is empty
text-9b6f74a8d871 = pump fault
text-bffd3aa267ce = the electronics are too hot
text-a26e744f98ac = the ink system's service is overdue
text-cdeb1757da04 = viscosity is not controlled
text-343afdd47dea = bad nozzle
text-9f28ff4f28f7 = the modulation driver is too hot
text-e543d2f48094 = no phase data
text-68f3f8c7709c = no phase at the low threshold
text-edd4fa420015 = no phase at the high threshold
text-e29a6dea9008 = bad phase
text-ffb1e35cd5d3 = no good phase at start-up
text-7158c8c51969 = modulation read-back error
text-fec16f75b97d = the raster memory is full
text-02f095a4ef0f = valve error
text-6665ba099bf5 = filling the system failed
text-6131462ecba0 = the system needs filling again
text-2f911d016cdf = the clock is invalid
text-853a637af451 = the ink core was changed
text-916f3331f0f1 = the high voltage is not calibrated
text-1b1f6edced19 = the drops' flight time is too long
text-ff6817ad8160 = the drops' flight time is too short
text-e1057513e04d = gutter detection is off
text-2467f18208b7 = the head's cover is off
text-a1f8b4f93f2e = the phase threshold is at its limit
text-27633c0c2f33 = viscosity is too high
text-9ccb643c47f1 = viscosity is too low
text-fa3aec53bfbd = pressure is high
text-f884c2f7c864 = pressure is low
text-fb79741880fa = the mixer tank is high
text-f2e81e4408f6 = the mixer tank is low
text-9a70da19f2b4 = the ink system's service is due very soon
text-c437e3c59c92 = the pump is near its limit
text-c740f97b50e6 = the cabinet is hot
text-bb268f57e5d7 = the product delay is too short
text-2730d7190c1e = prints overlap
text-786457829b65 = no time for phasing
text-092bf2f634a2 = no time to measure the drops' flight
text-09ca9d2d318b = overspeed
text-d154e43e7d9a = products come too often
text-0856eda7e148 = the ink's parameters are missing
text-ea7eeb0967ac = the ink's coefficients were updated
text-fb6021a0e090 = a USB device draws too much current
text-351f179c505c = the heater has failed
text-18a471584aa9 = the tank is not filling
text-f75a53c9ac65 = the charge converter overflows
text-8716cddc2bff = the charge converter does not answer
text-01e9a8806abf = the charge is not trimmed
text-482f039fdf72 = throw distance error
text-347a268f3f77 = a firmware table is missing
text-8a6e25434307 = the firmware has no rasters
text-c0c0f6523a8c = the raster catalogue is being processed
text-419ffad49ac9 = a raster table has the wrong name
text-ead6009c5ffe = gutter pump fault
text-9734cd1d6ecb = cover detection is off
text-a55b0acd4b32 = the charge cannot be trimmed
text-e97a8e8803ef = low level sensor error
text-5642d78012fb = middle level sensor error
text-2801e1b2f9e9 = high level sensor error
text-b448098d10c9 = gutter error
text-7562fd534639 = the product delay has been too short
text-2fa7ccad15b3 = the line has been too fast
text-3b3b69065b15 = prints have overlapped
text-d875e883dda1 = products have come too often
text-a27f3efc9f9a = the log cannot be opened
text-80ccd9ac8a86 = no USB stick
text-cd8d02a19d69 = the log cannot be written
text-0c8a51d0c1ac = the ink system's service is due soon
text-218b983c55a4 = modulation is low
text-3e36ded7ed1b = modulation is high
text-1590abe4fb3c = the jet needs tuning
text-8840953808c5 = a print was missed because the jet was off
text-7a7953014b86 = a print was missed because printing was off
text-d944917c75f3 = the high voltage is inhibited
text-52589fd7bbad = filling the system was aborted
text-e2a3db668a9a = flash memory error
text-6cabea074210 = valve monitor error
text-5e2c614c23f0 = Model
text-8b60e2feba06 = Print mode
text-0b84d3d9f6bc = its last fault was "No Code No Run", so a counter may have run out
text-bd43a3c5bc8f = read a count
text-966ea1854c04 = read the last fault
text-c9adc76e42bb = read the ink level
text-ad7e9e8b5315 = read the make-up level
text-5146aa994b06 = not low
text-862848afdea3 = read the faults and warnings

## families::esi::driver::stored

EsiReadGap-OnlyText = A Videojet tells only the text of its last print. Any date, time, shift or counter in it is now fixed text that never moves on: replace each with a field of its kind, and choose the font sizes.

## families::esi::driver::stream

EsiInterference-Alarm = The printer reported an alarm during the stream. Check the packs that passed around that time.
EsiInterference-EndedEarly = The printer reported more prints than it counted, so the last values may not have been printed. Check the last packs.
EsiInterference-OtherSender = Another sender has sent the printer a message or cleared its queue. Check the last packs for lost and repeated values.
EsiInterference-OtherText = The printer printed "{$printed}", which is not the value that was due. Another sender or the operator has changed the label. Check the last packs for lost and repeated values.
EsiInterference-ReportsStopped = The printer has stopped reporting its prints, so another sender has probably taken it over. Check the last packs for lost and repeated values.
EsiStreamNote-CountOnly = The printer does not tell the text of its last print, so only its count shows what was printed.

## families::esi::driver::switch

EsiRisk-LabelUnknown = The old label, the new one or none may be printing.
EsiRisk-LocalJobStopped = A job that was picked at the printer may have stopped printing.
EsiRisk-NewCounters = The old label may print with the new counters.
EsiRisk-NewSetting = The old label may print with the new {$setting}.
EsiRisk-NewStyle = The print style of later labels may have changed.
EsiRisk-PrintingOff = Printing may be off, so packs may pass uncoded.
EsiRisk-StreamDropped = The values that were left from a stream are dropped.
EsiSwitchNote-BarsLeft = The setting for light bars (reverse barcodes) could not be put back, so the barcodes of other programs may print reversed. {$fault}
EsiSwitchNote-NotResumed = Printing could not be switched on. {$fault}
EsiSwitchNote-PausesForBarcodes = Printing stops for a moment to set the style of barcodes, so packs may pass uncoded.
EsiSwitchNote-PrintCanBeChecked = Once a product has passed, its print can be checked.
EsiSwitchNote-StartTheJet = Printing stays off. Start the jet and printing at the printer.
EsiSwitchNote-StyleNotShown = The printer does not show the new print style yet.
EsiSwitchNote-StyleNotTaken = The printer took the label, but prints it {$style}. Set that at the printer, or in its profile.
EsiSwitchNote-UnicodeLeft = The printer may still take text as Unicode, which garbles the labels of other programs until the next download. {$fault}

## families::esi::driver::tasks

EsiTaskResult-CountsReset = Packs and prints are counted from zero.
EsiTaskResult-JetStopping = The printer took the command to stop its jet.
EsiTaskResult-LocalMode = The operator can pick jobs at the printer again. Load one there now.
EsiTaskResult-PrintTriggered = The printer took the signal to print.
EsiTaskResult-PrintingOff = Printing is off.
EsiTaskResult-PrintingOn = Printing is on.
EsiTaskResult-PrintingStaysOff = Printing stays off, so packs pass uncoded. Start the jet at the printer.
EsiTaskResult-StyleNotShown = The printer took the print style, but still reports: {$style}. It may show only with the next label, so download that, which checks the style again.
EsiTaskResult-StyleRead = It prints {$style}. It does not tell the rest of its print style.
EsiTaskResult-StyleSet = The print style is now: {$style}. Download the label again to print it so.
EsiTaskResult-WarningCleared = The last warning was cleared.
text-cd45d5c62b0e = Check the last print against the preview
text-e5f0e7c18f04 = Hand the printer back to the operator
text-db90f7fe7ff9 = The operator can pick and edit jobs at the printer again. The label from this computer stops printing, so load a job there before the next pack.
text-e6b2c5e8b378 = Switch printing on
text-a97c5fd6e5cb = The printer starts to code each pack with the label that it holds.
text-321987bc1544 = Read mirroring and multi-stroke into the profile
text-76bc0b5a101e = Set the print style from the profile
text-998846dc697d = Printing stops for a moment, so packs may pass uncoded. Mirroring, upside-down print, multi-stroke, character spacing and tower print change for every label that is downloaded afterwards.
text-c18a6deec790 = Switch printing off
text-43cc51f4dc71 = Packs pass uncoded until it is on again.
text-8df774fbad53 = Packs pass uncoded. The jet can only be started at the printer.
text-f5d3883a4bc3 = Reset the pack counts
text-e70b6d0f58aa = reset a count
text-c2ac87f68110 = Clear the last warning
text-6711fac4acb6 = It leaves the printer's screen, but its cause stays.
text-792e40dc9ce6 = clear the last warning

## families::esi::driver::test_labels

EsiTestLabelError-NotMonthEnd = It shows what a short month does to a date, so run it on the 29th, 30th or 31st.
text-e7d2237ce1b0 = The gaps between letters are about as shown, and a gap of two dots parts the two rows.
text-48d496944c57 = The first row ends in an E with an accent, and is not bold, mirrored or upside down unless shown so.
text-58be22b7cd49 = BOLD is as wide as shown, and TURN is upside down within the second row.
text-b6ba9205cf37 = In a mirror, the last date reads month first, then year.
text-227ff658ec42 = Today's date, day of the year and week are as shown.
text-f46074dfa72a = Thursday is spelt THU.
text-211e64428617 = 29 February is day 060, and 1 March after it is day 061.
text-7e9810f5ffa2 = a month's end
text-3b75d735fc6c = The second date is as shown. If not, choose the month-end rule that fits it in the profile.
text-3bcd6b2fe656 = weeks and rounded dates
text-51fc1b19e09d = The week after W and the hour of the week after H are as shown.
text-187fbeba8da6 = The quarter hour after Q is as shown, if the time is.
text-f81da527e13e = The date after R is a week from today, and the one after M is as shown.
text-fa9515624acf = If the picture has an L, the letters after it are as shown.
text-93369c859b11 = The printer's week now starts on Monday. Set that back at the printer if its own jobs need another day.
text-33648606490a = The first counter counts down, and stays at 01.
text-7c0d484b2236 = The second starts again at 8 after 9, and only then does the third move on.
text-f1878818d5c7 = The shift after S is B, which began last night.
text-6af086627302 = The characters are upright or on their side, as shown.
text-5ed363ff5742 = The print is long, so use a sheet of paper. Each barcode is about as wide and as tall as shown.
text-fa9ab3bc98c5 = The text under each barcode is as shown, with the same zeros and last character.
text-5f7fb8110fa2 = A scanner reads all four, and calls the last one DataBar Expanded.
text-725f562ee8ec = logo and square codes
text-973ca9401fc9 = A gap of one dot parts TOP from MID, and a gap of two parts MID from LOW.
text-6bd68a9c27f0 = Both codes and the large F start at the top dot. The F is upright and not mirrored.
text-4ce1341ba5c4 = A scanner reads the first code as batch A1, today's date, and serial number 01, then 02.
text-814ee297759a = It reads the second code as A1.

## families::esi::import

EsiCaptureGap-EndsInCommand = The capture ends in the middle of a command.
EsiCaptureGap-UnknownCommand = The command {$bytes} is unknown or no part of a label, and is left out.
EsiCaptureGap-UnterminatedText = Text that no terminator ends follows it.
EsiCaptureGap-WrongChecksum = A part of a logo has a wrong checksum.

## families::esi::import::codes

EsiCodeGap-GraphicsMissing = graphics character {$number}, whose dots the capture lacks
EsiCodeGap-ItfCheckDigit = The printer adds a check digit and a zero to {$digits}. A label prints it as an ITF-14, without.
EsiCodeGap-MatrixText = The printer is set up to write text for its Data Matrix, in a way that its manual does not show. The label has the code's data as readable text instead. Compare the preview with a pack.

## families::esi::import::inserts

EsiInsertGap-OffsetNotSet = The capture does not set the offset of expiry date {$number}, so the label asks for it.
EsiInsertNote-WeekStartsOnSunday = The capture does not set the first day of the week, so it is Sunday.
EsiSkippedInsert-NoSetup = {$insert}, whose setup is missing, damaged or beyond a label
EsiSkippedInsert-Unknown = the unknown insert 1B 84 {$code}
text-8b2b0d20e72c = a counter
text-cbcbf1bebc4b = the weekday's code
text-b44c7f64c978 = a rounded date or an expiry date
text-bac8b1dc32f7 = the unique code number (UCN)
text-1defeb57d3cb = the week
text-b85c47edb850 = the hour of the week
text-46591a3eb4a2 = the timer
text-bb66d3d946b5 = the shift code
text-62739f1d0003 = the printer's own hour letter
text-3d37ce941c4a = the printer's own weekday letter
text-36ea6e6be935 = the hour's code

## families::esi::import::message

EsiMessageGap-FieldsMoved = Some fields stand a few dots from where the message has them. Check the preview.
EsiMessageGap-MatrixChanges = The message changes its matrix halfway, but a label has one print format. Check each field's size.
EsiMessageGap-StrayByte = The stray byte {$byte} is left out.
EsiMessageGap-UnknownCommand = the command {$bytes}
EsiMessageNote-NoMatrix = The capture chooses no matrix, so it is {$format}.

## families::esi::layout::figure

EsiCodeProblem-InvalidLogoName = On a Videojet, a logo's name has 1 to 255 plain characters. Type it as the printer has it.
EsiCodeProblem-MixedInverse = A Videojet prints the spaces of all codes in a label, or of none. Make them alike.
EsiCodeProblem-MixedTextSizes = A Videojet has one size of text for all barcodes in a label. Make them alike.
EsiCodeProblem-TooTall = It takes {$needed} dots, and its font size has {$available}. Make it smaller, or choose a taller size.
text-2b338ebba40b = Size of the text
text-4c26187fa9a0 = All barcodes of a label share it.
text-5bcb1d333d92 = 5x5
text-87b436f062c2 = 7x9
text-bc4a005b34ef = 5x7
text-b2a58c787e05 = Print the spaces
text-dedbc8c670a0 = For light ink on a dark pack. All barcodes of a label share it.
text-5ab7e004d14d = C: pairs of digits
text-365e8de61986 = 33 × 33
text-b0c9452f8367 = Its name in the File Manager

## families::esi::layout::placed

EsiLabelProblem-RemoteDataPort = The profile says that the printer's port is "ESI (Remote Data)", which takes values but no label. Download to a port that is set to "ESI (Main)".
EsiLabelProblem-TooLong = A Videojet's label is at most {$most} dots long. Shorten it.
EsiLabelProblem-TowerNeedsOneRow = A Videojet has tower print only in the print format of 1 row of 5x7.
text-293eac0e2037 = Switch tower print off

## families::esi::layout::placer

EsiLayoutFix-JoinRows = Use {$format}, and join the lower rows to row {$row}
EsiLayoutFix-UseFormat = Use {$format}
EsiLayoutFix-UseSpacing = Use {$dots} dots
EsiLayoutProblem-CharacterIsCommand = A Videojet would take a character from U+1B00 to U+1BFF as a command. Remove it.
EsiLayoutProblem-NarrowNeedsSevenDots = A Videojet has narrow characters only in the font of 7 dots.
EsiLayoutProblem-NoRoomForFont = A field of {$wanted} takes {$rows} rows, and has room for {$room}. The nearest that fits is {$nearest}.
EsiLayoutProblem-NoSuchFont = This print format has no font of {$wanted}. The nearest that fits is {$nearest}.
EsiLayoutProblem-RowBelowEveryFormat = This print format has {$rows ->
    [one] {$rows} row
    *[other] {$rows} rows
    }. Move the field up, as no format has more than 5.
EsiLayoutProblem-RowBelowFormat = This print format has {$rows ->
    [one] {$rows} row
    *[other] {$rows} rows
    }. Move the field up, or choose a format with more.
EsiLayoutProblem-SpacingNotWhole = A Videojet makes a spacing of whole spaces, here {$space} dots each. The nearest is {$nearest} dots.
EsiLayoutProblem-TooManyCharacters = A Videojet's label has at most {$most} characters. Shorten it.
EsiLayoutProblem-TooManyStrokes = With the multi-stroke for all labels, this field comes to {$total} strokes. This model prints at most {$most}; a Videojet 1880 prints more.
text-dbd832305b9f = Remove the field's own multi-stroke
text-941e65e54c3d = Use the normal width

## families::esi::profile

EsiStyleWords-Mirrored = mirrored, with multi-stroke {$strokes}
EsiStyleWords-NotMirrored = not mirrored, with multi-stroke {$strokes}
EsiStyleWords-Spacing = character spacing {$spacing}
EsiStyleWords-Strokes = multi-stroke {$strokes}
text-cb94e1a97aa5 = For products that pass the other way. A change pauses printing once.
text-2a987e5d280a = Mirrors each character
text-3d3a5eb8d47e = The characters keep their order. A change pauses printing once.
text-09efb4e6d9a5 = For a head that is mounted the other way up. A change pauses printing once.
text-c3a746a65dbc = Multi-stroke for all labels
text-793d1cd814e3 = Repeats each column of dots: darker and wider. A change pauses printing once.
text-1cf43c8d781b = strokes
text-554c30602e94 = Character spacing
text-d3e0b2ff8e09 = The gap between characters, for the whole label. A change pauses printing once.
text-0517cf1abcfd = dots
text-c5b11097cf0a = Tower print
text-6d339ca8e566 = Lays each character on its side. Only for one row of 5x7. A change pauses printing once.
text-e46d2cfbcd0a = Its own hour letters
text-67a0dd37a2dd = What the printer's "alpha hour" prints. A label with the same letters then loads no table.
text-117adf013b85 = Not known
text-0342f3c2b069 = A to X
text-bbed5fc11738 = A to Z, without I and O
text-ea549b10cc69 = Its own weekday letters
text-5df15606e3f5 = What the printer's "alpha day" prints. A label with the same letters then loads no table.
text-6287a52862fe = A to G from Sunday
text-c8ac8f426bf1 = A to G from Monday
text-0669b3ccc14f = Its port is "ESI (Remote Data)"
text-d5cb80b45a6c = Such a port takes only values for a job that was built at the printer, and no label.
text-2fedd7401908 = Repeats each column of dots: darker and wider. Bold is the same as 2.
text-ba227109ba7e = Narrow
text-fd47ab56b346 = Characters four dots wide instead of five. Only for the font of 7 dots.
text-600b21886a6d = each character mirrored
text-60f99d0df2be = tower print

## families::esi::profile::matrix

MatrixError-Unknown = {QUOTE($id)} is no print format of a Videojet. Use {$known}.
MatrixTitle-FontSize = {$height}, {$rows ->
    [one] {$rows} row
    *[other] {$rows} rows
    }
MatrixTitle-HighQuality = {$plain}, high quality
MatrixTitle-Mixed = {$plain}, mixed with {$tall_fonts}
MatrixTitle-Plain = {$rows ->
    [one] {$rows} row
    *[other] {$rows} rows
    } of {$font}

## families::esi::protocol::client

text-43e729dc74f6 = ask whether printing is on
text-484d19a55174 = clear half-sent text
text-0d60ff23567f = read the print style
text-ac34a97bdcf2 = read the last print

## families::esi::protocol::clock

EsiClockError-YearOutOfRange = its clock runs from 2000 to 2099. Check this computer's clock.
text-8bee10772898 = read the date
text-80c1e09bbb15 = read the time
text-0f2d6dc889b2 = set the time
text-d9e7a46358a5 = set the date

## families::esi::protocol::commands

text-ded4001a147f = take jobs from this computer (message mode)
text-68784fa1c6c1 = take jobs from the operator (local mode)
text-df1ac2d4578c = switch printing off
text-6a4e26b9bfd2 = switch printing on
text-e54cbc3d618c = print each message once
text-7743eaaaf208 = drop all messages
text-79030c345a25 = report each message received
text-1e61b5998cc4 = print each message until the next
text-1cf6e88c4513 = take text as ASCII
text-9133d3244160 = take text as Unicode
text-a95793d2200e = drop the waiting messages

## families::esi::protocol::reports

EsiRefusal-BufferFull = its buffer is full. Stop the other program that sends to it, then try again.
EsiRefusal-IllegalCounter = it takes a counter's values for illegal. Check the counter's first and last value.
EsiRefusal-IllegalValue = it takes a value in it for illegal. Check the label's dates, shifts and codes.
EsiRefusal-LogoDamaged = a logo did not arrive whole. Check the cable, then try again.
EsiRefusal-OutOfContext = it cannot do this now. It may need printing off or message mode for it, a value may be out of its range, or an editor may be open on its screen.
EsiRefusal-TooManyCharacters = the message has too many characters. Shorten the label.
EsiRefusal-TooManyLiveFields = the message has too many live fields. Remove some, or make a date a batch date.
EsiRefusal-UnknownCommand = it does not know this command. Check that its port is set to "ESI (Main)".
EsiReport-Alarm = The printer raised an alarm: {$alarm}.
EsiReport-InkWarning = The printer warns that its ink is low.
EsiReport-Unknown = The printer sent the reply {$bytes}, which Dotmark did not expect.
EsiReport-UnknownAlarm = The printer raised the alarm {$code}. Look at its screen.
text-9288d04dce22 = fluid levels are too low
text-731b6198f96d = the ink core is too full
text-5e366d45770e = the ink has run out
text-4e53c8dff52e = 300 volt power supply fault
text-7b32cf3e2410 = high voltage (EHT) fault
text-de055172da9a = clock fault
text-a1f83b406cdb = phasing fault
text-46fa3e9fce7e = no signal
text-e04f9bb33eb8 = the flow time is too short
text-4920deb79dfd = the flow time is too long
text-c787910f1aec = a counter has overflowed

## families::esi::quirks

text-133ec0e00bbf = A new print style reads back only after the next message has arrived.
text-ab19da81cdd0 = Reinitializing the interface closes the connection.
text-698f415c5535 = The style of barcodes is refused while printing is on.
text-ac0c33112d8f = A faulty message is first reported as received, and then refused.
text-53c0d64807bd = Character spacing and the pull week's offset are acknowledged once, not twice.

## families::g20i

text-4215b5cad0bf = A G20i itself listens on UDP port 8080. TCP reaches it only through an RS-485 adapter: check that the adapter is a TCP server on this port.
text-9b5bbf386ed9 = A Domino G20i never answers, so its labels cannot be listed, read, compared or deleted from here. One can be selected by its number, 1 to 100, and captured commands can be imported.
text-5c91e1928717 = All its messages and logos, because a G20i never answers. Note or photograph each message on its screen.
text-68fc101f83fc = Bus address
text-31ecb5e00f95 = Replies
text-b591dfce1639 = none. A G20i never answers, so read its state and its clock on its screen.

## families::g20i::compile

G20iCommand-ChooseSize = choose the font size for {$rows} {$rows ->
    [one] row
    *[other] rows
    }
G20iCommand-NameMessage = name the message {QUOTE($name)}
G20iCommand-SetDate = set date {$number} to {$format}
G20iCommand-SetExpiry = set expiry date {$number} to {$offset}, as {$format}
G20iCommand-SetRollover = change the day at {$time}
G20iCommand-SetShifts = set shift table {$number}
G20iCommand-SetTimeFormat = set the time format to {$format}
text-fd837e228ab2 = print continuously
text-5db47ccd361d = print once for each pack
text-0185e1ee4b87 = choose the uppercase font
text-94eedef9f65b = choose the normal font
text-5bd6d4b4b795 = set the message while printing
text-9666b0ca99b6 = set the message

## families::g20i::compile::counters

G20iCounterCommand-SetBoxAndLotCounter = set box and lot counter {QUOTE($name)}
G20iCounterCommand-SetCounter = set counter {QUOTE($name)}
G20iCounterCommand-SetCountingBarcode = set the barcode with counter {QUOTE($name)}
G20iCounterCommand-SetRepeats = print each number on {$packs} {$packs ->
    [one] pack
    *[other] packs
    }
text-422604637d33 = set the barcode

## families::g20i::driver::download

G20iDownloadNote-CounterNotSent = Dotmark cannot tell where counter {QUOTE($name)} stands, and did not set it. Its count is kept only if the last download arrived and nobody has changed it since. If the first pack has a wrong number, download again and restart the counters.
G20iDownloadNote-CountersLeft = Its counters were not sent again, so they are right only if the last download arrived.
G20iDownloadNote-NotListedForUdp = This label depends on {$features}, which Domino's guide does not list for UDP. Check on a pack.
G20iDownloadNote-StyleWaits = The printer may give this label's font and name to the next message that another sender sets.
G20iDownloadRefusal-NeedsUdp = This label is too long for RS-485, also behind an adapter. Connect to the printer over UDP, or switch off "Long labels" and shorten the label.
G20iEffect-ChangesSharedSettings = Other messages stored on the printer may then print with this label's {$settings}.
G20iEffect-CountsUnknown = Dotmark cannot tell where the printer's counters stand. They restart, so any numbers that they have printed may print again.
G20iEffect-MixesPrints = The message travels apart from its {$settings}, so packs printed during the download may carry a mix of the old and the new label.
G20iEffect-StopsPrinting = Printing stops for some seconds and is then started, even if it was stopped before. Packs that pass meanwhile are not coded.
G20iRisk-EitherMayPrint = The old label or the new one may be printing.
G20iRisk-MayBeMixed = The old label may be mixed with the new {$settings}.
G20iRisk-MayBeStopped = Printing may still be stopped, so that packs pass uncoded.
text-e63683b0aa82 = rollover hour
text-9ae76d504e1e = date formats
text-3bc715911cc3 = expiry offsets and formats
text-aabd63ca2688 = time format
text-2da3a789df29 = shifts
text-90c155110575 = barcode
text-615e24115468 = counter repeats
text-6ececdc08b7c = barcode spacing
text-60af7c32a6a0 = the clock
text-a45ce761c72c = box and lot counters
text-450910e6a3ea = repeated numbers

## families::g20i::driver::settings

text-17dcb74aceef = From the sensor's signal to the first dot.
text-a40b44346617 = Delay after a print
text-7296a01ee7dd = From the last dot until it can print again.
text-7129d608cf3d = The speed set here
text-51100bbafa46 = Used without an encoder.
text-162cc64ca1e4 = Sensor
text-68c114ea9c8c = External
text-78a6a8fe9be5 = Built in
text-67903f1e68e6 = The one that sees the pack.
text-ef3df4fec289 = For cable, pipe and sheet.
text-1821fc547575 = Not used in continuous printing.
text-ef6fab9369cc = Gap between prints
text-7221e558fd24 = For repeats and continuous printing.
text-1279aaa4e151 = Only while the sensor sees
text-5002bc5859c5 = Otherwise one signal starts continuous printing for good.
text-9c8a9579abe5 = Direction
text-909fb836633b = Right to left
text-d6c332630f19 = Left to right
text-6d7718d2555b = Left to right, upside down
text-d59e275861b8 = Right to left, upside down
text-04ae3b20ea3b = Choose the one with which the code reads as in the preview.
text-d4055fafa379 = Resolution
text-07b5145a7f1a = 300 x 200 dpi
text-c806428e5719 = 300 x 150 dpi
text-ba414afc94b3 = 300 x 100 dpi
text-752bca13d30a = A lower one allows a faster line.
text-77a283d69258 = Density
text-d79a673ce005 = How much ink a print gets.
text-c676db617fb1 = Wears the cartridge's two rows evenly.
text-f05d143f5d2d = Swap nozzle rows
text-1d194d10c76d = Nozzle row
text-859bc154ada2 = Odd
text-8c29bf34483d = Even
text-8800ecaf11bc = Used while they are not swapped.
text-98c276add696 = prints
text-9b43d1aa47db = Swap after
text-cfa6db849aba = Used while they are swapped.
text-ea52645611e8 = Purge by itself
text-f246a5417bf8 = Keeps the nozzles from drying while the line stands.
text-043a718774c5 = s
text-b0ffba35ab24 = Purge every
text-01724c21e08a = Used while it purges by itself.
text-57b2f880cda7 = Printer's name
text-622e1be570cf = letters and digits
text-28e1377e74eb = As shown on its screen.
text-b10596cd3b3b = Its screen faces
text-2b18072e9ca0 = The top
text-4abacab17f8a = The printing side
text-0b885ef1623d = The bottom
text-a4fe8b822d92 = The ports
text-199135237cd4 = Stays as it is
text-3ae660c8454d = Turns by itself
text-4b13675413ba = Millimetres

## families::g20i::driver::stored

G20iSelectCommand-UseMessage = use message {$number}
G20iSelectResult-InDoubt = The old label, that one or none may be printing.
G20iSelectResult-NotANumber = A Domino G20i selects a label by its number in the printer's list, from 1 to 100.
G20iSelectResult-SharedStateUnknown = Dotmark cannot tell whether the printer's date formats, offsets, shifts, counters and barcode are that label's or another's.
text-c194e5d09307 = Printing stops for a moment and is then started with that label. Packs that pass meanwhile are not coded. It prints with the date formats, offsets, shifts, counters and barcode that were set last, which may be another label's.

## families::g20i::driver::tasks

G20iTaskResult-CheckScreen = A G20i never answers, so check its screen.
G20iTaskResult-PurgeSent = The command to purge the head was sent.
G20iTaskResult-RestartSent = The command to restart the counters was sent.
G20iTaskResult-StartSent = The command to start printing was sent.
G20iTaskResult-StopSent = The command to stop printing was sent.
text-f29ecec1fdb4 = Start printing
text-414d7f9753b2 = The printer starts to code packs with the label that it holds.
text-fc83a5b052c8 = Stop printing
text-357dc9845126 = The printer stops, and packs pass uncoded until it is started again.
text-d98292ef9e2d = Purge the head
text-13dd007868e7 = purge the head
text-c9d96bfd3836 = Restart the counters
text-c7d9a6b7ff23 = When printing next stops, the label's counters go back to their start and print their numbers again.
text-4809318e41c0 = restart the counters

## families::g20i::driver::test_labels

G20iTestLabelError-NoLotCounter = It has no lot counter.
G20iTestLabelError-TooEarlyInMonth = It shows only on the 29th, 30th or 31st.
G20iTestLabelError-TooLateInDay = It shows yesterday's date only until 23:00. Run it earlier in the day.
text-4ea136115d39 = framing and fonts
text-183dda9cd304 = The printer took the label at all, and its screen calls it DMTEST. If not, go no further, and save the report.
text-48dc18243510 = The two rows share about 13 mm (0.5 in) evenly. Small letters stay small, and every sign prints.
text-543527fe6a25 = day change
text-14f30d4fa4ee = The first row has yesterday's date, and the time with AM or PM. The second has today's date.
text-54a804244a6b = Go on to the test label "dates": until then, every label on the printer has this wrong date.
text-176aced05371 = The first row has today's date and the time, so the clock was set.
text-c57852518600 = The second row has 3.2. and the year's last digit, then 034 and FEB in capitals.
text-cda97b0e448e = month's end
text-c7905e97f560 = The date is as shown. If it is another, choose the rule for short months in the printer's profile.
text-b1afc0da4431 = U counts 0009, 0010, 0009. D counts 10, 09, 10. N counts 9, 10, 9, with no gap after the N.
text-d34d04b2b2a0 = The second row begins 1T1, 2T1, 1T2, and ends with the shift shown.
text-4170d7536599 = fixed barcode
text-0f458163e57b = A scanner reads 012345, as Interleaved 2 of 5.
text-a8e1d7b56874 = The bars are about 13 mm (0.5 in) high, and about as wide and as far from A and B as shown.
text-b4340471e76b = counting barcode
text-092c8d4a9a62 = A scanner reads the 13 digits shown, and they stand under the bars.
text-023f379bcf60 = The first two packs have the same number, and the third has the next.

## families::g20i::import

G20iImportGap-OtherCommand = The command {$command} is damaged or no part of a label, and is left out.
G20iImportNote-AmbiguousMonth = Domino's guide shows MM printing the month's name. It is taken as the number: check a pack.
G20iImportNote-NoFontSize = The capture sets no font size, so it is the largest that holds the rows.
G20iImportNote-NoRolloverHour = The capture sets no rollover hour, so the date changes at midnight.
G20iNotImported-NoSetup = the {$kind} {$name}, whose setup is missing or damaged
G20iNotImported-UnclosedItem = the unclosed item {$item}
G20iNotImported-UnknownItem = the unknown item {$item}
text-336074805fc8 = time
text-5e608bb1f26a = expiry date
text-a98e752d7113 = shift code
text-8be00ca8f7d5 = box counter
text-3b85152b9d5f = lot counter

## families::g20i::layout

G20iLayoutFix-UseGap = Use {$dots} dots
G20iLayoutFix-UseSize = Use {$size}
G20iLayoutProblem-LabelTooLong = A Domino G20i takes at most {$limit} characters in a label, and this field goes {$excess} past that. A live date, counter or shift counts as about four. Shorten the label. For a printer on UDP, switch on its option "Long labels" (long-labels) instead.
G20iLayoutProblem-OwnFontSize = A Domino G20i prints the whole label in one font size, here {$height}.
G20iLayoutProblem-PartialSpace = A Domino G20i leaves gaps only in whole spaces, here of {$space} dots.
G20iLayoutProblem-RowTooLong = A Domino G20i takes at most {$limit} characters in a row, and this field goes {$excess} past that. A live date, counter or shift counts as about four. Shorten the row.
G20iLayoutProblem-ShiftCodeTooLong = A Domino G20i's shift code has at most two characters. Shorten the code.
G20iLayoutProblem-SizeTooLarge = This font size has room for {$rows} {$rows ->
    [one] row
    *[other] rows
    }. Choose a smaller one.
G20iLayoutProblem-Style = A Domino G20i cannot print a field bold, mirrored or upside down.
G20iLayoutProblem-TextLikeItem = On row {$row}, the text {QUOTE($text)} on its own is also the name of one of the printer's own items. Check the first pack.
G20iLayoutProblem-TooManyRows = A Domino G20i prints at most six rows. Move this field up.
G20iLayoutProblem-TooManyShiftTables = A Domino G20i holds three shift tables, and this is a fourth. Use one of the others.
G20iLayoutProblem-TooManyShifts = A Domino G20i's shift table has at most five shifts. Use fewer.
text-d077c3a598de = Use the label's size
text-ffab44cd35d9 = Print it plain

## families::g20i::layout::codes

G20iCodeProblem-AffixTooLong = A Domino G20i takes at most ten characters before a barcode's counter, and ten after it. Shorten them.
G20iCodeProblem-DataTooLong = A Domino G20i takes at most 30 characters in a barcode. Shorten it.
G20iCodeProblem-LinkedCounter = A Domino G20i links no counter in a barcode to another. Give the barcode a counter of its own.
G20iCodeProblem-LiveDate = A Domino G20i fills in no date inside a barcode.
G20iCodeProblem-LogoName = A Domino G20i calls its four logos L0, L1, L2 and L3. Choose one.
G20iCodeProblem-LogoTooTall = This logo is {$height} dots high, and a row has {$room}. Make it smaller.
G20iCodeProblem-OtherRepeats = A Domino G20i repeats all its counters alike. Give this one the repeats of the first.
G20iCodeProblem-SecondBarcode = A Domino G20i holds one barcode, and an earlier field has another. Remove one.
G20iCodeProblem-SecondCounter = A Domino G20i has one counter in a barcode. Remove the other.
text-71f46b146ed0 = Bar width
text-1d9c17a2f12f = The printer's four widths, from the narrowest.
text-0c405ca13ef4 = of 4
text-dc2bb72ffaa4 = Bar height
text-8bf61ed74fcf = The printer's three heights, from the lowest.
text-d08d62282644 = of 3
text-a09ff23b301c = Blank on each side
text-60b3215d9580 = A scanner needs ten narrow bars' worth.
text-c54a061dfcc1 = points
text-90eb0048a828 = L0, L1, L2 or L3

## families::g20i::layout::counters

G20iCounterProblem-CannotStop = A Domino G20i cannot stop a counter at its end: it always starts again.
G20iCounterProblem-ChainTooLong = A Domino G20i links counters only in twos, as box and lot. Let the carrying one move with each product.
G20iCounterProblem-Letters = A Domino G20i counts only in digits.
G20iCounterProblem-LinkedWithRepeats = A Domino G20i cannot repeat the numbers of linked counters. Set the repeats of both to 1.
G20iCounterProblem-OtherRepeats = A Domino G20i repeats all its counters alike. Give this one the repeats of the first.
G20iCounterProblem-StepTooLarge = A Domino G20i counts in steps of at most 250. Lower the step.
G20iCounterProblem-TooHigh = A Domino G20i counts up to 2,000,000,000. Lower the counter's end.
G20iCounterProblem-TooMany = A Domino G20i has six counters. Remove one.
G20iCounterProblem-TooManyPairs = A Domino G20i has two box and lot pairs. Remove one.
G20iCounterProblem-TooManyRepeats = A Domino G20i prints a number on at most 10,000,000 packs. Lower the repeats.
G20iCounterProblem-WidthVaries = Without leading zeros, a Domino G20i does not keep a counter's width: what follows it moves.
G20iCounterProblem-Zero = A Domino G20i counts from 1, never 0.
text-7a1e1099d2cf = Fill with zeros
text-05cd8b248dc6 = Use 1 instead of 0
text-24d416a60ba0 = Remove the letters

## families::g20i::layout::dates

G20iDatePart-Quoted = "{$title}"
G20iDateProblem-CodeTable = A Domino G20i has no code tables.
G20iDateProblem-Digits = A Domino G20i has only the digits 0 to 9.
G20iDateProblem-EarlyDayChangeWithMonths = A Domino G20i cannot change the day early and count in months or years too.
G20iDateProblem-GuessedLetters = Domino's guide does not show how to ask for {$parts}. Check the first pack.
G20iDateProblem-Language = A Domino G20i names the months only in English.
G20iDateProblem-NoSuchPart = A Domino G20i has no live field for "{$part}".
G20iDateProblem-OtherRolloverHour = A Domino G20i changes the day at one hour for all its dates, and an earlier field uses another.
G20iDateProblem-SecondTimeFormat = A Domino G20i holds one time format of up to 12 characters, and this label needs a second.
G20iDateProblem-TooManyDates = A Domino G20i holds five production date formats, and this label needs a sixth.
G20iDateProblem-TooManyExpiries = A Domino G20i holds five expiry dates, and this label needs a sixth.
G20iDateProblem-UnclearRollover = Domino's guide does not say which day a G20i prints around its rollover hour. Check a pack from before it and one from after.

## families::g20i::layout::text

G20iTextFix-Remove = Remove {$character}
G20iTextFix-Rename = Call it {QUOTE($name)}
G20iTextFix-Replace = Write {$text} instead
G20iTextProblem-CapitalMonthInNormalFont = A Domino G20i prints a live month in capitals only with its uppercase font, but the normal font is chosen.
G20iTextProblem-CapitalMonthWithSmallLetters = A Domino G20i prints a live month in capitals only with its uppercase font, but this label has small letters.
G20iTextProblem-CommandCharacter = A Domino G20i takes {$character} as a command, and cannot print it. Use another character.
G20iTextProblem-MissingCharacter = A Domino G20i has no {$character}: it prints plain letters, digits and punctuation. Use another character.
G20iTextProblem-NameCharacter = The label's name holds {$character}. A Domino G20i takes 1 to {$longest} plain characters.
G20iTextProblem-NameLength = The label's name has {$length} {$length ->
    [one] character
    *[other] characters
    }. A Domino G20i takes 1 to {$longest} plain characters.
G20iTextProblem-SmallLetters = The uppercase font would print this field's small letters as capitals.
text-6ae8cbefc9d6 = Let the label choose the font type
text-9d4b1c3ec6db = Write the whole label in capitals
text-13ffe913a854 = Write it like Sep
text-4ff2b222fe18 = Write it in capitals

## families::g20i::profile

text-65e41f2a128d = Choose what is set at the printer. Only the preview's lengths use it.
text-1af4d7f62a70 = Font type
text-ae6e00046de1 = The uppercase font has no small letters. A live month name in capitals, like SEP, needs it.
text-46e040b4b3f4 = As the label needs
text-a7248eeb45eb = Normal
text-b463d6908c1c = Uppercase
text-b6001a4b03e3 = Stop printing during a download
text-35a6228d4e22 = Packs then pass uncoded for some seconds, instead of carrying a mix of the old and the new label.
text-2b8b4c90f1c7 = Keep the printer's own clock
text-622aee0ebb44 = Its clock cannot be read, so a download with a live date sets it to this computer's unless this is ticked.
text-5094dc3dba88 = Long labels (UDP only)
text-8e4dbb9e159c = Over UDP, each of the six rows can have 100 characters. Over RS-485 or an adapter, a whole label has 111.

## families::g20i::profile::size

G20iFormatError-Unknown = {QUOTE($text)} is no print format of a Domino G20i. Use {$known}.
G20iSizeTitle-FontSize = {$height}, as the whole label
G20iSizeTitle-Format = {$rows} {$rows ->
    [one] row
    *[other] rows
    } of {$millimetres} mm

## families::g20i::protocol::client

G20iLinkDoubt-UnexpectedReply = Something sent {$bytes} back, though Domino's guide has no replies. Check that this is a G20i, and that nothing else sends on its cable.
text-75652929eca0 = wait for the printer to take the message up

## families::g20i::protocol::command

G20iRefusal-YearTooLate = its clock ends in {$last_year}. Check this computer's date.
text-afbc66cb344b = start printing
text-76c82abf9e16 = stop printing

## families::g20i::quirks

text-4ba8693865d1 = A message that is sent while printing takes the whole five seconds to print.
text-2af2b139fd57 = The printer ignores a command that follows another without the pause of half a second.
text-41978a6e444e = Date formats, offsets, shifts, counters and the barcode change only with the next message.
text-f40c36f3514a = A printer that is stopped ignores the command that sets the message while printing.

## families::hitachi

text-3ead148a9596 = At the printer, set the LAN function to "Modbus communication" in the communication environment setup, and check the port number of its LAN unit.
text-b7d8a0c6d572 = Stored messages other than the one that is printing. Copy them to a USB stick at the printer.
text-03354d251a35 = User patterns and substitution rules that the printing message does not use, and the users.

## families::hitachi::compile

HitachiCommand-DeleteColumn = delete column {$number}
HitachiCommand-Recall = recall message {$number}
HitachiCommand-SetCalendar = set calendar block {$number}
HitachiCommand-SetCount = set count block {$number}
HitachiCommand-SetUpColumn = set up column {$number}
HitachiCommand-Store = store the message as {QUOTE($name)}, number {$number}
HitachiCommand-StorePattern = store a logo as user pattern {$number}
HitachiCommand-WriteItem = write item {$number}
HitachiCommand-WriteRule = write substitution rule {$number}
text-25dfcf4860ff = make the printer ready to print
text-cd97eab42b5b = put the printer in standby
text-4dd41f1cb863 = clear the fault
text-bc96119a915f = lay the message out in columns
text-b01d5f86bc8b = erase the message
text-81e8e9a5cbd0 = set the shifts
text-4b800fba6282 = set the time count
text-d32191649e01 = change the print setup
text-5108638be28f = set continuous printing

## families::hitachi::driver::copy

text-71e636e34037 = its items are placed freely, which Dotmark cannot write. Save it at the printer.
text-52152e7cafe4 = copy the message

## families::hitachi::driver::directory

text-8811aba46a59 = read a message's name
text-9c172b1eb32a = choose a message to look at
text-f252df7daa8c = ask which message it shows
text-06d6fbda87b9 = list the stored messages

## families::hitachi::driver::download

HitachiClockRefusal-Stopped = The printer's calendar is stopped, so a live date would never move on. Switch its setting "Calendar is stopped" off.
HitachiClockRefusal-TwelveHours = The printer counts its hours to 12, and the label counts them to 24. Change its setting "Hours count to".

## families::hitachi::driver::plan

HitachiEffect-Parameter = The printer's setting "{$setting}" is changed to suit the label. Other messages may share it.
HitachiEffect-ReplacesUnread = The printer holds a message called {QUOTE($name)}, which was not sent from here. It will be replaced, and it cannot be read to keep a copy.
HitachiEffect-Resumes = An earlier download broke off and left the printer in standby. It will be made ready to print.
HitachiEffect-Table = The printer's {$table} change from {QUOTE($held)} to {QUOTE($wanted)}. Every message that uses this rule prints the new ones.
HitachiPlanRefusal-Blocks = This printer has {$most} calendar blocks and as many counts, and the label needs {$needed}. Use fewer live values, or batch dates.
HitachiPlanRefusal-Characters = This printer takes {$most} characters in a message, and the label has {$needed}. Shorten it.
HitachiPlanRefusal-Lacks = This printer was bought without {$what}. Change the label, or ask Hitachi for the option.
HitachiPlanRefusal-PatternsFull = All 50 of the printer's user patterns of free size are taken. Delete one at the printer.
HitachiPlanRefusal-Rows = This printer prints {$most} rows, and the label has {$needed}. Use fewer.
HitachiPlanRefusal-Rule = This printer has {$most} substitution rules. Choose one of them as the profile's "Substitution rule".
HitachiPlanRefusal-StoreFull = The printer's store of messages is full. Delete one that is no longer needed.
HitachiTableWords-Title = codes for "{$part}" in substitution rule {$rule}
text-0c4e4e4fd3c9 = Offsets count from
text-66255aac49fb = EAN prefix is set apart
text-790e9cf5433b = Codes in reverse
text-c39dfdaff9b7 = Error correction of QR codes
text-550f311f0797 = ask what the printer can do
text-b88f3cacdff5 = 2D codes
text-8f3813e8879b = shift codes and time counts
text-b9c9ba385396 = read the print setup

## families::hitachi::driver::settings

text-337a2b34dcf8 = How far the pack travels between the sensor's signal and the first dot.
text-735e0a404b73 = Print delay in reverse
text-3b526494aaf4 = For a head that prints on its way back too.
text-72d77b238902 = Distance to the pack
text-328c20ec8f6c = Speed compensation works from it.
text-f268441a98fe = The time that a pack takes to pass
text-76039c50cb24 = For a speed that comes from the time that a pack takes to pass.
text-30c16aa1af29 = Length of a pack
text-3812ffd474bd = The printer calls it the print target width.
text-5a2c5044708b = Length of the print
text-6c45e572b144 = The printer calls it the actual print width.
text-2469d97ff35c = Longest signal
text-cf5f4917ef99 = A longer signal from the sensor is a fault. 0 never is.
text-6d2074dc057e = Ignores the sensor
text-308c26e4c954 = Until the print ends
text-a075ac2e3b49 = For a set time
text-4bedf0fc5b96 = So a flickering sensor sets off no second print.
text-3ad9578dfad8 = Time to ignore it
text-7c99109a746a = It counts only where the sensor is ignored for a set time.
text-04753bbf256f = Prints on each pack
text-10983069b423 = 0 and 1 print once, and 9999 never ends.
text-511367b94203 = From the end of one print to the start of the next.
text-0fcad0ee4b1f = A lower number moves the dots closer together. Their number stays.
text-6d8191533909 = Character width
text-bea412525fc1 = Without an encoder, a higher number gives a wider code.
text-95f58d0ab5f8 = Direction of the characters
text-48020650ce3b = 1: upright, for packs that pass the other way
text-4a586f99c74d = 0: upright
text-2636af274fa2 = 2: upside down
text-29592314ab7e = 3: upside down, the other way
text-900ee8400f91 = It suits the head's mounting and the line's direction. The preview does not follow it.
text-3271dff4aa65 = Uses one drop in
text-d1d27e35a150 = A higher number prints more cleanly, and more slowly.
text-7a0b46970b48 = Order of the drops
text-0e865583f74c = Single scan and interlaced, mixed
text-ef6691545d2c = Standard
text-591e4f894eab = Dot mixed, interlaced
text-ee22b43e69b3 = The printer calls it the ink drop charge rule.
text-ecb9aa515cf7 = High-speed mode
text-9232b4ae1070 = 0 is HM, 1 NM, 2 QM and 3 SM, which an RX lacks. A nozzle of 55 µm has 0 to 6 for M1 to M7.
text-f624f33689a6 = Prints the spaces instead of the bars. A download of a label with a code switches it off.
text-4ac0c32f3696 = High, 25%
text-db324a1a8ace = Medium, 15%
text-1c4299bd8616 = A download sets it as the label has it.
text-8078c64bc473 = Pack count
text-db1e6909df25 = A label's own counters do not depend on it.
text-2b065c7c9ce4 = Today
text-566181254b29 = Yesterday
text-13a81d668a93 = A download of a label with an offset sets it to today.
text-6222568a9f34 = A download of a label with an EAN-13 switches it off.
text-a0a7c7c602d9 = Calendar is stopped
text-464dc3fa6032 = Dates then stand still, so a label with a live date is refused.
text-c9037c1c83a0 = Hours count to
text-6b51d431df5d = 12
text-c2356069e9d1 = 24
text-6dbd58ddb9d7 = A label that shows the hour needs 24, even if it prints 01 to 12.
text-9d9fd01c0e51 = read the settings

## families::hitachi::driver::status

HitachiAlert-ClockStopped = its calendar is stopped, so dates do not move on
HitachiAlert-Condition = {$condition} (code {$code})
HitachiAlert-Offline = Its communication is switched off, so its message cannot be checked. Switch it on at the printer.
text-8734b7390029 = a battery is low
text-7a71da3d7dc1 = the ink pressure is high
text-025210ba83b3 = it cannot follow the line's speed
text-ccaf66a2920c = a command from outside was wrong
text-e856a36e899a = the room is too warm
text-6664a7564d34 = the room is too cold
text-7deda3ec32db = the ink pressure is low
text-93bf23e7b44d = the ink is too thick
text-2a0729bcf803 = the ink is too thin
text-17e9638c2a1a = its calendar may be wrong
text-bc322c2fb440 = the deflection voltage has failed
text-548d469697bc = the ink tank is too full
text-81e13587e4f4 = its message is blank
text-59bb823b73d3 = the drops' charge is too low
text-4e7a77c57fa9 = the drops' charge is too high
text-94ca3d9c9504 = the print head's cover is open
text-5cde8001846c = the product sensor has failed
text-c977c7ef43a9 = the packs are too close together
text-9bc8c37bbeed = a barcode lacks digits
text-e2c65e08b245 = two prints overlapped
text-237e1e758de3 = the make-up has run out
text-e923b444cdc0 = a pack came while its message was changing
text-c1613b14a327 = the drops get no charge
text-083c854de824 = the pump has failed
text-2113690f73b7 = a count has overflowed
text-c7357831666a = in standby, or starting
text-3981a2b9c1ef = Communication
text-8e2c7ac50813 = offline
text-f6fc84c9f21c = online

## families::hitachi::driver::stored

HitachiStoreResult-Changed = It is no longer the message that was downloaded under this name.
HitachiStoreResult-Deleted = {QUOTE($name)} is deleted.
HitachiStoreResult-EitherMayPrint = The old or the selected message may be printing.
HitachiStoreResult-IsPrinting = {QUOTE($name)} is printing. Select or download another label first.
HitachiStoreResult-OnlyPrinting = a Hitachi tells only the message that it is printing. Select this one first, with the line stopped.
HitachiStoreResult-Read = read {QUOTE($name)}
HitachiStoreResult-StoredCounts = Its counters stand where they did when it was stored, so numbers may print again.
HitachiStoreResult-UnknownRules = It prints with substitution rules that all messages share, and this computer has no record of what it needs.
text-f7a1a1644360 = A Hitachi lists, selects and deletes its stored messages, but tells the contents of only the one that is printing.
text-aacf41f53aad = The next pack carries that message, with the delays and the height that were stored with it. A pack that comes within half a second can stop the printer with a fault.
text-914da2483155 = The message is lost. Its user patterns stay.
text-83799e3ea7b9 = delete the message
text-c574e3293715 = List the printer's messages again.

## families::hitachi::driver::switch

HitachiPause-Asked = A Hitachi is put in standby while its message is written, so packs pass uncoded for some seconds. Stop the line, or remove those packs.
HitachiRisk-HalfWritten = Its message may be half written. Do not make it ready before a download has ended well.
HitachiRisk-Paused = The printer may be in standby, so that packs pass uncoded.
HitachiRisk-Replaced = The new message is in the printer, and may be printing.
HitachiSwitchResult-ChangedMeanwhile = The printer's message was changed by someone else meanwhile.
HitachiSwitchResult-NotPaused = The printer did not go into standby, so its message was left alone.
HitachiSwitchResult-OldIsBack = The old message is in the printer again, and reads back as it was.
HitachiSwitchResult-PrintedMeanwhile = The printer was made ready while its message was being written. Find the last {$packs ->
    [one] pack, which
    *[other] {$packs} packs, which
    } may carry half a label.
HitachiSwitchResult-ReadsBackDifferently = The message reads back differently from what was sent.
HitachiSwitchResult-StateUnknown = The printer does not tell whether it is printing, so its message was left alone. Wait until it is ready or in standby, and try again.
text-c8284dd84d52 = end the writes that broke off

## families::hitachi::driver::tasks

HitachiTaskResult-CountReset = The printer took the command to count from zero.
HitachiTaskResult-FaultCleared = The printer reports no fault now.
HitachiTaskResult-FaultStays = The printer still reports a fault. Remove its cause first.
HitachiTaskResult-JetStarting = The printer took the command. Its status tells when it is ready.
HitachiTaskResult-JetStopping = The printer took the command. Its status tells when the jet is off.
HitachiTaskResult-NotPrinting = The printer is not printing.
HitachiTaskResult-NotReady = The printer did not become ready. Check that its jet is running, and look at its screen.
HitachiTaskResult-Ready = The printer is ready to print.
HitachiTaskResult-StillPrinting = The printer is still ready to print. Stop it at the printer.
text-71c3137fc4aa = Make it ready
text-1b407d10b599 = The printer codes each pack with its message. After a download that broke off, download again instead.
text-ceb058d3a2e4 = Put it in standby
text-149ddf0be3de = Packs pass uncoded until the printer is made ready again.
text-f3111cb8c72d = Clear the fault
text-47073abf6e8f = The fault's window closes at the printer, unless its cause is still there.

## families::hitachi::driver::test_labels

text-3ca60690f73f = fonts and columns
text-88ad72f7e818 = The letters of the first row are 7 dots high, and no row has a gap that the preview lacks.
text-5df73d2fe332 = The first FL is bold, with a gap of two dots. The second has a gap of four.
text-93df7f45a8e2 = The tall 8 comes last, and the second row is level with its foot.
text-7efa9f1bae0c = The first row begins with the next 31 December, its day of the year and the week of 1 January, as shown.
text-12f9d509fbf3 = It ends with today's weekday, where Monday is 1, and the year's last digit.
text-f5817dd3ff91 = The second row has the date shown, to the day. Then come yesterday's day of the month and the time.
text-0a255bc0b3b0 = The date is as shown. On the 29th, 30th or 31st, another one means another month-end rule.
text-e238c5669386 = names and zeros
text-385280897ee2 = The first row has this month's name, the first two letters of today's, and <1> with no gap.
text-eddf12d6e9fd = The shift code is as shown, with a gap before the stroke unless it is BB.
text-4f51cbc1803a = After Q comes the quarter hour, from 01 at midnight to 96.
text-4cd87b6d089c = The first counter reads 08, 11 and 08, and the second 1, 1 and 2.
text-981ff354a292 = The second row reads 100, 99 and 98, with a space for the missing zero.
text-74f5d6955a08 = EAN-13
text-2030500b988f = A scanner reads 9521234543213, and those digits stand under the bars.
text-df9198fbd163 = Codabar
text-d9d74650961d = A scanner reads 1234, perhaps between two As. The wide bars are three dots wide.
text-ca01569e57b1 = Code 39
text-42988f55a8be = A scanner reads AB1, and nothing more.
text-725352548e39 = Data Matrix and a logo
text-05ac04727fe7 = A scanner reads the code as GS1 data, with the lot A7 and the serial number 1.
text-e6567324eeae = The logo at the end is an L, the right way round and level with the code's foot.

## families::hitachi::import::label

HitachiImportGap-EanPrefix = The printer puts a prefix of its own before the digits of EAN-13. Add it to the code.
HitachiImportGap-FreeLayout = Its items are placed freely at the printer. Here they follow each other on one row.
HitachiImportGap-FromYesterday = The printer counts its offsets from yesterday, and this label counts from today. Compare each date with a pack.
HitachiImportGap-Moved = Some fields stand a few dots from where the printer has them. Compare the preview with a pack.
HitachiImportGap-Punctuation = It uses the printer's narrow punctuation marks. Here they are as wide as other characters.
HitachiImportGap-Reversed = The printer prints its codes in reverse, with ink for the spaces. This label does not.
HitachiImportGap-UnknownSize = It uses character size {$code}, which Dotmark lacks. 5 × 7 stands in.
HitachiNotImported-Character = the character with the code {$code}
HitachiNotImported-Code = a code of the printer's kind {$kind}, or its data
HitachiNotImported-Pattern = user pattern {$number}, whose dots are not known

## families::hitachi::import::values

HitachiUnimported-Count = a count from {QUOTE($lower)} to {QUOTE($upper)} in each digit
HitachiUnimported-TimeCount = a time count that moves on neither each quarter nor each half hour
HitachiUnimported-Year = a year of {$digits} digits, or one without its zeros
HitachiValueGap-BlankCode = The substitution rule has no code for some dates, or the capture does not set it. Fill in the code table.
HitachiValueGap-Extras = The printer's {$name} has a reset value, an external signal, a multiplier or skipped digits. Here it has none of them.
HitachiValueGap-Skips = The printer's {$name} jumps from {$from} to {$to}. Here it counts through those numbers.

## families::hitachi::layout

HitachiLayoutProblem-ColumnTooTall = With the rows above and below it, this field is {$height} dots high, and a Hitachi prints 32. Use a lower font, or move it to the first row to stand beside the others.
HitachiLayoutProblem-RowsTooTall = The rows and their gaps are {$height} dots high, and a Hitachi prints 32.
HitachiLayoutProblem-TooManyCalendars = A Hitachi prints at most 8 blocks of dates, times and shifts. Remove one, or make it a batch date.
HitachiLayoutProblem-TooManyCharacters = A Hitachi prints at most 1,000 characters in a label. Shorten it.
HitachiLayoutProblem-TooManyCounts = A Hitachi prints at most 8 counter fields. Remove one.
HitachiLayoutProblem-TooManyItems = A Hitachi prints at most 100 items, and each change of font or live value takes one in every row. Use fewer.
HitachiLayoutProblem-TooManyRows = This print format has {$rows} rows, and a Hitachi prints at most 5. Move the field up, or choose a format with more.
HitachiLayoutProblem-UnknownFormat = {QUOTE($format)} is no format of a Hitachi. Use {$known}.
text-0412d3f1b0b9 = Use five rows of 5 dots
text-3ea1afa5eb4a = Use a gap of one dot

## families::hitachi::layout::cells

HitachiFieldFix-UseSpacing = Make it {$width} dots wide
HitachiFieldProblem-Character = Dotmark cannot send {$character} to a Hitachi. Use letters without accents, digits and common punctuation.
HitachiFieldProblem-GapInCode = On a Hitachi, a code has no gap between characters.
HitachiFieldProblem-LogoTooLarge = A Hitachi takes a logo of up to 320 by 32 dots, and this one is {$width} by {$height}. Make it smaller.
HitachiFieldProblem-NoSuchFace = On a Hitachi, only the font of 5 dots can be narrow, and only that of 7 dots wide.
HitachiFieldProblem-NoSuchFont = A Hitachi has no font of {$height}, only {$known}. The nearest is {$nearest}.
HitachiFieldProblem-Spacing = On a Hitachi, a spacing is made of spaces, which are {$step} dots wide in this font.
HitachiFieldProblem-TooLow = It is {$height} dots high, which is more than its font size of {$font}.
HitachiFieldProblem-TooManyLogos = A Hitachi holds at most 50 logos. Remove this one.
HitachiFieldProblem-Turned = A Hitachi turns only the whole label, by its setting "Direction of the characters".
text-ee37705741fe = Use the usual width
text-36953eff3e0c = Leave the gap out

## families::hitachi::layout::codes

HitachiCodeProblem-Live = Over Modbus, a Hitachi fills in no date or counter inside a code.
HitachiCodeProblem-OtherKind = A Hitachi prints one kind and size of code in a label, and an earlier code is of another.
HitachiCodeProblem-TakeCounterOut = Take the counter out of the code.
HitachiCodeProblem-UnclearGs1 = Hitachi's manuals name FNC1 only for Code 128. Scan the first pack.
text-de73173823f1 = 16 × 16
text-9b27d04dfae5 = 18 × 18
text-4a747061bbc4 = 20 × 20
text-ce3ff1eebe0c = 22 × 22
text-15c742357f01 = 24 × 24
text-c56dc3e8f2b7 = 8 × 32
text-7ebef66684f1 = 16 × 36
text-cf6667bad2cd = 16 × 48
text-7c78c08c80d3 = Font of the readable text
text-5d86d409aa05 = A lower font leaves more room for the bars.
text-26d380547f2a = 5 × 7
text-94614565a13d = 5 × 5

## families::hitachi::layout::counters

HitachiCounterProblem-CannotStop = A Hitachi's counter cannot stop at its end: it always starts again.
HitachiCounterProblem-CarrierNotShown = On a Hitachi, a counter can only be carried by one that the label shows. Show that one too.
HitachiCounterProblem-Letters = On a Hitachi, a counter's letters come first and run the same way as its number, which runs one by one through all values from zeros to nines. Change the counter, or leave the letters out.
HitachiCounterProblem-StepTooLarge = A Hitachi counts in steps of at most 99. Lower the step.
HitachiCounterProblem-TooManyPacks = A Hitachi prints a value on at most 999,999 packs. Lower the repeats, or shorten the counter that carries this one.
HitachiCounterProblem-TooWide = A Hitachi counts with at most 20 digits and letters. Narrow the counter.
HitachiShiftProblem-CodeTooLong = A Hitachi's shift code has at most 10 characters. Shorten it.
HitachiShiftProblem-Second = A Hitachi prints one shift field in a label. Remove this one, or use a code table on the hour.
HitachiShiftProblem-TooMany = A Hitachi has 48 shift codes, and a shift across midnight takes two. Use fewer.

## families::hitachi::layout::dates

HitachiDateProblem-CodeLength = On a Hitachi, the codes for "{$part}" are all equally long, with at most {$longest} characters.
HitachiDateProblem-MonthsWithDayChange = A Hitachi would be a day out at a month's end with both months and a day change.
HitachiDateProblem-NoSuchPart = A Hitachi has no live field for "{$part}".
HitachiDateProblem-NoTable = A Hitachi has no code table for "{$part}".
HitachiDateProblem-NoTimeCount = A Hitachi's codes for quarter and half hours count up one by one, in at most three digits or capitals.
HitachiDateProblem-OtherDigits = A Hitachi writes a live date only in the digits 0 to 9.
HitachiDateProblem-OtherTable = A Hitachi is sent one table for "{$part}", and an earlier field uses another.
HitachiDateProblem-SecondTimeCount = A Hitachi prints one quarter or half hour in a label.
HitachiDateProblem-TimeCountOffset = A Hitachi cannot add hours or minutes to a quarter or half hour.
HitachiDateProblem-TooManyYears = A Hitachi's table of years has at most 25 codes, from a year between 2000 and 2099.
HitachiDateProblem-UnclearShortCodes = Hitachi's manuals do not say which two of a rule's three characters print. Check the first pack.
HitachiDateProblem-UnclearWeek = Hitachi's manuals do not say that its week is the ISO week. Check a pack around New Year.

## families::hitachi::profile

text-31d0250275e2 = Up to 4 rows of 7 dots, or taller fonts
text-ec548b3d668d = Up to 5 rows of 5 dots, or taller fonts
text-f1a1f7e46368 = Gap between rows
text-a1821a2260da = The rows of a column and their gaps are at most 32 dots high.
text-c1d1644cfafa = Substitution rule
text-6bcf05f2ec23 = Names and code tables are written to this rule. Choose one that no other message uses.
text-3101268e1e9c = Gap between characters
text-dd88bc9cde42 = In dots. The printer calls it the inter-character space.
text-19581e27de7c = 9
text-2c624232cdd2 = 8
text-3fdba35f04dc = 13
text-4523540f1504 = 17
text-4a44dc153642 = 10
text-4ec9599fc203 = 18
text-4fc82b26aecb = 11
text-535fa30d7e25 = 23
text-59e19706d51d = 28
text-5f9c4ab08cac = 26
text-5feceb66ffc8 = 0
text-670671cd9740 = 27
text-6f4b6612125f = 21
text-785f3ec7eb32 = 22
text-7902699be42c = 7
text-8527a891e224 = 14
text-9400f1b21cb5 = 19
text-b17ef6d19c7a = 16
text-b7a56873cd77 = 25
text-c9c52c19253d = As the font has it
text-e629fa6598d7 = 15
text-e7f6c011776e = 6
text-ef2d127de37b = 5
text-f5ca38f748a1 = 20
text-63f646ec82a0 = Weight of bold
text-9e80639557d2 = How many times a bold field prints each stroke.
text-0b4026827145 = Width of the font
text-0d04675f2a48 = The font of 5 dots has a narrow form, and that of 7 dots a wide one.
text-0f42435b74b4 = Usual
text-d307ff2ff2cc = Narrow, 4 × 5
text-6fba03af1115 = Wide, 9 × 7
text-b2b518257f92 = Stands
text-2c72759b7ff8 = For a field on the first row. A tall code, logo or font stands beside the other rows by itself.
text-8ba294da30a7 = As its height suggests
text-c27b8c2a59ed = Beside the other rows
text-c3f72de53c99 = Above the other rows

## families::hitachi::protocol::client

HitachiRefusal-Address = it has no such register. Check that the address is that of a Hitachi UX or RX.
HitachiRefusal-Data = it does not take these values. Check that it has the fonts and options that the label uses, and close any open dialog on its screen.
HitachiRefusal-Function = it does not know this Modbus function. Check that the address is a Hitachi's.
HitachiRefusal-JetOff = it takes this only while its jet is running. Start the jet.
HitachiRefusal-Offline = it is offline. Close any open dialog on its screen, and switch its communication on.
HitachiRefusal-Other = it gave Modbus exception {$code}. Check its screen and its LAN unit.
HitachiRefusal-Repeating = it is printing a message repeatedly. Put it in standby first.
text-25b4a8fdbb0b = ask why it refused

## families::hitachi::protocol::frame

text-b5e60903bbbd = switch the printer online

## families::hitachi::protocol::read

text-2cb0b81cd2d2 = count the items
text-dde152a91b1f = count the columns
text-92550b94bfa7 = read the kind of layout
text-86a6483d2f9e = read an item's format
text-f40722df02dc = read the items' lengths
text-fab945b42d2b = read the message's characters
text-528dd93e7659 = read the time count
text-d6c4051d69a8 = read a calendar block
text-e8700482eb69 = read a count block
text-cbb12c037297 = read a shift
text-555483d7d4be = choose a substitution rule
text-3b538a0d1539 = read a substitution rule
text-a19cdcaf4b69 = list the user patterns
text-0bc53a9a91c9 = read a user pattern

## families::hitachi::quirks

text-4b82a1a35d5e = A read within 10 ms of a write stops it with a fault.
text-89fec50ef58d = It refuses even a single write without the start and stop flag.
text-51a35dd09f2a = It answers only to unit id 1.
text-6be14b244bbb = A second start flag keeps the writes that the first one holds.
text-1fcb37230b8f = It takes 100 ms to reach standby, and 3 s to be ready again.
text-d0967c5d9ed6 = A new item has the font and the barcode of the one before it.
text-82ad9ed7e515 = The printing message takes the name under which it was stored only once it is recalled.
text-dbdfb2e33759 = A blank in a count, a shift code or a name reads back as 0.

## families::imaje

text-c98d93911092 = Check the port number of the printer's network option or serial adapter, and that no other program is connected to it.
text-cafb5b5befb4 = The messages in the printer's library. Select each at the printer, and back it up while it prints.
text-d436fce082d4 = Fonts and files that were loaded into the printer, and the set-up of its ink circuit.

## families::imaje::compile

text-6aa598368adb = select the message
text-cba042dd5a06 = store the message in the library

## families::imaje::driver::counts

ImajeCountResult-MayBeWrong = A counter may stand at another number than it should.
ImajeCountResult-NotTaken = Counter {QUOTE($name)} stands at {$read} instead of {$sent}. Set it at the printer.

## families::imaje::driver::download

ImajePlanResult-ExampleSetUp = The printer had no message to take the margins and the speed from, so it now has those of the manual's example. Check them in its settings.
ImajePlanResult-MarginsInStrokes = The printer measures its margins in strokes, so it cannot repeat at a distance in millimetres. Set the margins and the interval in its settings first.
ImajePlanResult-NeedsTwinJet = This print format needs a twin-jet head, and the printer's has one jet. Choose a format of at most 24 dots.
ImajePlanResult-ReplacesLibraryMessage = The label takes the place of message {$name} in the printer's library. The printer does not tell what that is, so no copy can be kept.

## families::imaje::driver::settings

ImajeSettingRefusal-NoMessage = these settings belong to a message, and it has none. Download a label first.
text-1428a8718f04 = Forward margin
text-1bea35f032f1 = How far the pack travels between the detector's signal and the first dot.
text-0d4fe65c37cd = The same, for a pack that passes the other way.
text-12285c98565e = Return margin
text-6f45b0005e3b = Interval
text-bb0706387358 = The gap between two prints that repeat.
text-b15b658ebc84 = mm/s
text-b38d152d6a32 = Printing speed
text-827ca7140d81 = The speed of the line. With an encoder, its highest speed.
text-893076042c26 = × 0.1 ms
text-60b90f0d6756 = The printer's multi-top. 0 switches it off.
text-fd2f5348d9a3 = Last stroke first
text-41b99244764d = Characters mirrored
text-9a9538329dc0 = For print that is read through the pack.
text-f07f0eef1105 = Upside down
text-8094b39cd05e = The printed date moves on at this time.
text-307aab93362b = From the first period of the day.
text-aa86153a82b3 = Time code letters
text-78eecf6936b3 = Time code digits

## families::imaje::driver::status

text-e9830a9e63a4 = the processor board has failed
text-06fc3b52a3a4 = the memory was lost
text-18d012c50565 = the motor's cycle has failed
text-a5b1c75e348c = the pigmented ink circuit has failed
text-657605a15895 = the clock has failed
text-88d3894defae = the RAM has failed
text-34b3fadc9315 = the ROM has failed
text-f0a9b0026722 = the serial link has had an error
text-9545124484b3 = the recovery tank is too full
text-4cccc5c53f68 = the accumulator is empty
text-ca4e057a4e30 = the fan has failed
text-cec1826ec8d4 = the additive needs attention
text-04e2ba6eecd2 = the printing hardware has failed
text-1edbb2bef463 = the frame generator has failed
text-9483ec9ac809 = the character generator has failed
text-d53311817e46 = the jet misses the gutter
text-090fa503c7cb = phase detection has failed
text-f3f95c836e6b = the processor has lost contact with the head
text-1edc0a31127f = a signal of the detector was too short
text-e17226ff26d9 = there is no message to print
text-0229bf71c12e = the message names a font that the printer lacks
text-c57f3ac4e123 = a pack was detected during a print
text-4b1c3a1fe9a8 = the printer has no such head
text-464a81ca4895 = the head reports a fault

## families::imaje::driver::stored

ImajeSelectResult-NoNumber = A Markem-Imaje selects a message by its number from 001 to 127, and {QUOTE($name)} is none.
ImajeSelectResult-SharedState = It prints with the tables that the printer has now, and its counters may not be where they stood.
text-ca7905b8f8b1 = A Markem-Imaje gives back only the message that it is printing, and cannot list or delete the others. A message in its library is selected by its number, from 001 to 127.
text-19a2481e5aa0 = The next pack carries that message, with the margins and the speed that it was stored with.

## families::imaje::driver::switch

ImajeSwitchEffect-CounterFollows = A counter is set just after the message is sent. A pack that passes in between gets the new label with another number.
ImajeSwitchResult-EitherMayPrint = The old label or the new one may be printing.
ImajeSwitchResult-ReadsBackDifferently = The message that the printer gives back is not the one that was sent.

## families::imaje::driver::tables

ImajeTableChange-Changes = The download changes the printer's {$table} from {QUOTE($held)} to {QUOTE($wanted)}. Its other messages print with that too, on both heads.
ImajeTableChange-MayHaveChanged = Tables that all messages share may have changed.

## families::imaje::driver::tasks

text-c07a55d7d7f0 = The printer took the command. Its status tells when it is ready.
text-8756b69c070c = The printer took the command. Its status tells when the jet is off.
text-7cca81a0d71e = Ink starts to flow, and the printer then codes each pack. The head's cover must be on.
text-648fe91a4713 = Start the printer up
text-3ae00d5e93dc = Ink starts to flow in all its heads, and it then codes each pack. The heads' covers must be on.
text-ef439549be40 = start the printer up
text-58a1281afe9e = Shut down for a short time
text-c94fe63df816 = All its heads stop, and packs pass uncoded.
text-28141126b5be = shut the printer down
text-34d20a170bd0 = Shut down for a long time
text-5b07b9fd0b93 = Reset the faults
text-d0d89bc69e32 = The printer forgets its faults, and may print again.
text-be763143e899 = The printer took the command. Its status tells which faults remain.
text-5052f5d5cf98 = reset the faults

## families::imaje::driver::test_labels

text-1ea9c7288e97 = Each H is as many dots high as its number says, and all are level at the top.
text-9085c5052a77 = No text overlaps the next, and the last is three times as wide as usual.
text-b2c70f3438c1 = The code stands on the pack where the label before it stood.
text-b18138b938cd = Both dates of the first row are as shown, with the day of the year and the week.
text-a95468fe66eb = The second row has today's date, the year's last digit and the weekday, with Monday as 1.
text-db4bae4f858f = months and names
text-cd4ee33f6d2e = It ends with the name of today's weekday.
text-fe14fb53d183 = The date is as shown, to the day.
text-a521868b9317 = It has yesterday's date, tomorrow's date and the right time of day.
text-a8b4314498f6 = The first counter reads 11, 11, 01 and 01.
text-38b06adf501b = The second counter reads 9, 9, 8 and 8.
text-0cf628d4a399 = One letter follows the S: X from 05:30, Y from 13:30 and Z from 19:30.
text-272f2f419d5a = A scanner reads from each barcode what is shown, with its check character.
text-b13c454c965c = Code 128
text-7d6f552ea605 = A scanner reads Ab and today's day of the year. If not, change "Code 128 is sent as" in the profile.
text-8c4d55e83429 = It reads the second barcode as GS1 data: (10)7.
text-529e311cbb48 = a square code and a logo
text-d24ece015326 = The code is square, and a scanner reads the date and the number shown from each pack.
text-f269c9a86f98 = The logo is an F of 12 dots, the right way round and level with the top of the code.

## families::imaje::import::capture

ImajeCaptureGap-ChangedLater = Later commands in the capture replace a part of its text. This is the text as it was first sent.
ImajeCaptureGap-Damaged = Its frame is cut off or has a wrong check byte, so the printer would not have taken it. Check each field.

## families::imaje::import::label

ImajeImportGap-CodeLook = A code has a height, bearer bars, reverse video or plain text that Dotmark cannot send. Scan the first pack.
ImajeImportGap-Expansion = A block has an expansion of {$expansion}, which is not from 1 to 9.
ImajeImportGap-IntervalInStrokes = It repeats at an interval in strokes. Set the distance in the label's profile.
ImajeImportGap-Misplaced = Its blocks fit no print format, so some fields stand a few dots from where the printer has them.
ImajeImportGap-OtherFont = Font {$number} is none of the printer's standard Latin fonts. Its text is shown in the one of {$height}, and may have other characters.
ImajeImportGap-Variable = Another sender can replace a part of its text. Here that part is fixed, so after a download it no longer can.
ImajeUnimportedItem-Character = the character {$code}h
ImajeUnimportedItem-Code = a code of type {$code}h
ImajeUnimportedItem-DateItem = the autodating item {$code}h
text-9c6f4484f9d4 = a gap within a code
text-0c0ef59b026c = a graphic that is empty or too wide
text-bf7e856940b7 = a code that is not set up

## families::imaje::import::values

ImajeUnimportedValue-Counter = counter {$number}, which is not set up, or which a wire moves or resets
ImajeUnimportedValue-UnknownTable = one of the printer's {$table}, which are not known or cannot be printed
ImajeValueNote-CountsPacks = A counter moves on with each pack, though a pack gets several prints. Here it moves on with each print.
ImajeValueNote-FactoryTable = The capture does not set the {$table}, so the factory's are taken.
text-5e11e9ef7ef2 = a postdate that is not set up, or not in days or months
text-0c30a9fe1964 = a date whose day change is no time of day
text-a2fd4a597a98 = a time code that is not set up, or has more periods than codes

## families::imaje::layout

ImajeLayoutProblem-TooLarge = This label takes {$bytes} bytes, and a Markem-Imaje takes {$most}. Shorten it, or use a smaller logo.
ImajeLayoutProblem-TooManyCodes = A Markem-Imaje prints at most four codes in a label. Remove one.
ImajeLayoutProblem-UnknownFormat = {QUOTE($format)} is no print format. Use {$known}.
text-097d4449f5ff = Use the usual format

## families::imaje::layout::codes

ImajeCodeProblem-LengthVaries = With these widths, the code's length would change with its check character, and move the fields after it. Make the bars and the spaces alike.
ImajeCodeProblem-LiveCheckDigit = A Markem-Imaje works the check digit out, so leave it off a number that changes.
ImajeCodeProblem-MatrixHeight = A Data Matrix on a Markem-Imaje is 16 or 24 dots high.
ImajeCodeProblem-MatrixTooSmall = At its longest, this code's data has {$length} characters, which a Data Matrix of {$height} does not hold at this module size.
ImajeCodeProblem-NarrowNotNarrower = Each narrow bar and space must be narrower than each wide one.
ImajeCodeProblem-NoSeparator = The manual gives no way to end a GS1 value of variable length. Put that value last, and use only one.
ImajeCodeProblem-Unclear128 = The manual is unclear on how the characters of Code 128 are sent. Scan the first pack.
text-9e2f5fc3cf24 = Thin bar
text-f54e75781189 = The width of a narrow bar.
text-56ad6f67479d = Thick bar
text-699bb1a67fba = The width of a wide bar.
text-85e97c0ae7d2 = The width of a narrow space.
text-e14f6dc6ae97 = Thin space
text-e35782fb7643 = Thick space
text-e9a08b34f58a = The width of a wide space.
text-92cbefb3fd1c = Print its data as text instead
text-6b928a3cfee1 = Use the smallest module
text-8618bae0f289 = Use the usual widths

## families::imaje::layout::counters

ImajeCounterProblem-CannotStop = A Markem-Imaje's counter cannot stop at its end: it always starts again.
ImajeCounterProblem-Letters = A Markem-Imaje counts without letters. Remove them.
ImajeCounterProblem-StepTooLarge = A Markem-Imaje counts in steps of at most 99. Lower the step.
ImajeCounterProblem-TooMany = A Markem-Imaje has two counters in a label, including one that carries another. Remove one.
ImajeCounterProblem-TooManyRepeats = A Markem-Imaje prints a value on at most 99,999 packs. Lower the repeats.
ImajeCounterProblem-TooWide = A Markem-Imaje counts with at most 9 digits. Narrow the counter.

## families::imaje::layout::dates

ImajeDateProblem-Accent = A Markem-Imaje's names and codes have no accents or special signs.
ImajeDateProblem-CodeLength = A Markem-Imaje's names and codes have one to three characters, and all as many.
ImajeDateProblem-NoSuchPart = A Markem-Imaje has no live field for "{$part}".
ImajeDateProblem-NotInPostdate = A Markem-Imaje cannot add an offset to "{$part}" in this form.
ImajeDateProblem-OtherDayChange = A Markem-Imaje changes all its dates at the same time, and an earlier date has another.
ImajeDateProblem-OtherDigits = A Markem-Imaje prints a live date only in Latin digits.
ImajeDateProblem-OtherTable = A Markem-Imaje holds one set of {$table}, and an earlier field uses another.
ImajeDateProblem-ThirdPostdate = A Markem-Imaje has two offsets in a label, and earlier dates use both.
ImajeDateProblem-UnclearDayChange = The manual does not say whether the day change comes before or after midnight. Check a pack from the night.

## families::imaje::layout::slot

ImajeFieldFix-UseFormat = Use the format {$format}
ImajeFieldProblem-ExpandedCode = On a Markem-Imaje, a code is widened by its own options, and not by bold or expansion.
ImajeFieldProblem-LogoTallerThanSize = The logo is {$height} dots high, and its size is {$size}.
ImajeFieldProblem-NoSuchFont = A Markem-Imaje has no font of {$height}, only {$known}.
ImajeFieldProblem-NotAscii = The manual gives the code of no {$character}. Use letters without accents, digits and punctuation.
ImajeFieldProblem-RowTooLong = This row is more than {$longest} dots long. Shorten it.
ImajeFieldProblem-TooExpanded = A Markem-Imaje prints each stroke at most 9 times, and bold doubles the expansion.
ImajeFieldProblem-TooManyRows = This print format has {$rows} {$rows ->
    [one] row
    *[other] rows
    }. Move the field up, or choose a format with more.
ImajeFieldProblem-TooTall = It reaches down {$height} dots, and has room for {$room}. Make it smaller, move it up, or choose another print format.
ImajeFieldProblem-Turned = A Markem-Imaje mirrors or turns only a whole message, in the printer's settings.
text-7c301f4675c5 = Use the logo's own height
text-a00b7ab973d9 = Print it the right way round
text-ab79cce5127c = Move it to the top of its row

## families::imaje::layout::time_code

ImajeTimeCodeProblem-BadCode = A Markem-Imaje's time code has one or two characters, none with an accent. Change the codes.
ImajeTimeCodeProblem-OnlyOne = A Markem-Imaje has one time code for shifts and quarter hours, and an earlier field uses another. Make them alike, or remove one.
ImajeTimeCodeProblem-TooFine = A Markem-Imaje divides the day into at most 96 equal periods. Let each shift begin on a quarter hour.

## families::imaje::profile

text-228c5bd592e8 = Code 128 is sent as
text-20204258f6aa = The manual can be read in two ways. Change it if a scanner reads other characters than you typed.
text-b4499a49bd66 = ASCII plus 20h
text-f16f2c4b1855 = Plain ASCII
text-0447fe78ffb9 = Expansion
text-ec54a22fe09e = How many times each stroke of a text or a logo is printed. Bold doubles it.
text-070313f5c685 = Moves the field down from the top of its row.
text-8b5c2b0c2177 = Lower by

## families::imaje::profile::format

ImajeFormatTitle-Rows = {$rows} {$rows ->
    [one] row
    *[other] rows
    } of {$height} dots{$twin ->
    [true] , twin-jet head
    *[false] {""}
    }

## families::imaje::protocol::client

ImajeRefusal-Locked = a menu is being edited at the printer, or a security code locks the link. Return to the main menu, or clear the code.
ImajeRefusal-NoReason = it gives no reason. Leave the printer's screen on its main menu, and try again.
ImajeRefusal-NoSuchHead = A Markem-Imaje has head 1 and head 2. Give 1 or 2 as the address.
text-f4825bb99821 = ask whether the printer is ready to talk

## families::imaje::protocol::queries

ImajeQuery-ReadTable = read the {$table}
ImajeQueryError-TableNotKept = The printer does not give back the {$table} that it was sent.
ImajeQueryError-YearOutOfRange = its clock runs only from 2000 to 2099. Check this computer's clock.
text-e876200e0295 = set a counter
text-193ea135831a = read the faults
text-43f184e23d3d = read a counter
text-54445d0f50f7 = read the message

## families::imaje::protocol::tables

ImajeTableCommand-Load = load the {$table}
text-7130c552f01e = time of the day change
text-362c3c592063 = time code digits
text-becf3bff4189 = time code letters
text-783dbe9539a4 = codes for the hour
text-597615865e67 = codes for the minute
text-22fdb706dee6 = codes for the weekday
text-2c4dc8d03ba1 = codes for the day of the year
text-f57ef1a05ea1 = codes for the day
text-9703da2f7754 = codes for the week
text-f00f4818310f = codes for the month
text-329fa09ef50e = codes for the year

## families::imaje::quirks

text-2e27275a2950 = A new message leaves the counters where they stood.
text-dda4ab360821 = A message takes effect 600 ms after it was acknowledged.
text-6d616dfd4a4d = It sends no ACK when an autodating table is read or loaded.
text-6d776bf5a1da = The clock's reply has the identifier D6h instead of 9Ch.
text-a7e14c8161f8 = While it has no message, it refuses to tell even the parameters.
text-7435a32cb300 = A message reads back with an algorithm number of its own.
text-18d6008ca532 = It lacks the Pay Per Print option, so it counts no packs.
text-9e5d154d9794 = Its head has one jet, so it prints at most 24 dots high.
text-76ad1ffe145c = Another sender has asked it to report each print with one byte.

## families::series2

text-c54879ef1bd1 = A Series 2 has no network port of its own. Check the serial adapter's port number, and that it is set to raw TCP at 9600 baud, 8N1.

## families::series2::compile::counts

Series2CountProblem-CannotCount = A Series 2 cannot count as {QUOTE($name)} does. The nearest is its {$count}, which {$step ->
    [1] counts {$first} to {$last},
    *[other] counts {$first} to {$last}, steps by {$step},
    } {$begins_later ->
    [true] begins at {$beginning}, has no letters and starts again at its end.
    *[false] has no letters and starts again at its end.
    }
Series2CountProblem-NoCountLeft = The Series 2 has no count left that could print counter {QUOTE($name)}. Remove it.
Series2CountProblem-WidthUnknown = The manual does not say how wide the {$count} prints. Check the first box.
Series2CountWords-SetCommand = set the {$count}
Series2CountWords-UseRangeFix = Count {$first} to {$last}

## families::series2::compile::dates

Series2DateFix-UseCodes = Use the codes {$first} to {$last}
Series2DateFix-UseDigits = Use "{$part}" in plain digits
Series2DateFix-UseMonthNames = Use JAN to DEC
Series2DateProblem-DayLetterUncertain = A Series 2's manual does not say which day letter it skips. Check boxes from the 18th and the 24th, and set the profile's "Day letters skip".
Series2DateProblem-OffsetWeek = A Series 2 prints only today's week and weekday, with no offset.
Series2DateProblem-OtherShiftCodes = A Series 2 prints its shifts only as 1 to 9 or A to X, in the order of the clock.
Series2DateProblem-OtherSpelling = A Series 2 cannot print "{$part}" written this way from its clock.
Series2DateProblem-OwnCodes = A Series 2 cannot print "{$part}" with codes of your own from its clock.
Series2DateProblem-RolloverUncertain = The manual does not say which day a Series 2 prints around its rollover time. Check a box from before it and one from after.
Series2DateProblem-SecondRollover = A Series 2 changes all dates at one time of day, and an earlier field has {$earlier}.
Series2DateProblem-SecondShiftTable = A Series 2 has one table of shifts. Give this field the times of the earlier one.
Series2DateProblem-TooManyShifts = A Series 2 has at most {$most} shifts. Remove some.
Series2DateProblem-WeekUncertain = A Series 2 counts weeks only from 01 to 52, so the preview shows week 53 as 52. Check a box at New Year, or use a batch date.
text-79ce691fba95 = This printer has these day letters
text-0be9c54969e7 = Number them 1, 2, 3
text-110c202d96b9 = Letter them A, B, C

## families::series2::compile::filled

Series2FilledProblem-InGlobalString = A field that is kept in a global string cannot be filled by the controller too.
Series2FilledProblem-Macro = The controller prints the result of its macro here. The preview shows question marks, so check the first box.
Series2FilledProblem-NoRoom = Type as many characters as the controller can fill in, so that they have room.
Series2FilledProblem-NotText = Only a text field can be filled by the controller.
Series2FilledProblem-OutsideData = The controller prints the data that it received last here, or nothing if it has none. The preview shows question marks. Data longer than {$room} runs into what follows.
text-8f7ce86707f5 = Print its own content

## families::series2::compile::text

Series2TextFix-KeepPrintable = Use only characters that it prints
Series2TextFix-Write = Write "{$text}"
Series2TextFix-WriteCapitals = Write it in capitals
Series2TextProblem-CommandCharacter = A Series 2 takes {$typed} as part of a command. Use capitals, digits and plain signs.
Series2TextProblem-LowerCase = A Series 2 has no lower case, so no {$typed}. Use capitals, digits and plain signs.
Series2TextProblem-MissingCharacter = A Series 2 has no {$typed}. Use capitals, digits and plain signs.
Series2TextProblem-PrintsAsOther = A Series 2 prints {$typed} as "{$printed}". Use capitals, digits and plain signs.

## families::series2::driver::copy

Series2CopyCommand-SetCount = put back the {$count}
Series2CopyResult-CountMayHaveChanged = The printer's {$count} may have changed.
Series2CopyResult-Differs = The copy reads back differently from what was sent. Check the cable and the port's settings.
Series2CopyResult-SettingGoesBack = The printer's {$setting} goes back from {$old} to {$new}. All its labels share it.
Series2CopyResult-StoredLabelGone = The stored label {QUOTE($name)} may be gone.

## families::series2::driver::counters

Series2CountEffect-ResetsPrintingCount = The printer's {$count} is set anew. The label that is printing shows it, so a last box may get the new count.
Series2CountEffect-ResetsSharedCount = The printer's {$count} is set anew. Other labels that show it lose their count.
Series2CountEffect-SetBack = Counter {QUOTE($name)} is behind the boxes printed since the last download, so someone else may have restarted it. It goes on from where it stands, and numbers may print again.
Series2CountNote-GoesOn = Counter {QUOTE($name)} goes on from {$next}. Dotmark cannot tell whether that number has been printed before.

## families::series2::driver::download

Series2DownloadCommand-NameLabel = give the new label the name {$name}
Series2DownloadResult-BoxLengthChanged = The controller's own box length may have changed from {$old} to this label's.
Series2DownloadResult-BoxLengthNotPutBack = The controller's own box length could not be put back. {$fault}
Series2DownloadResult-ClockInDoubt = The controller has reported a fault of its clock, which the label prints from.
Series2DownloadResult-LabelDiffers = The label reads back differently from what was sent. Check the cable and the port's settings.
Series2DownloadResult-NotPermanent = {QUOTE($name)} was to be PERMANENT, but the controller holds it as NORMAL.
Series2DownloadResult-StoredLabelGone = The stored label {QUOTE($name)} may be gone.
text-5ad32461ca0d = put back the box length

## families::series2::driver::inspect

Series2DownloadNote-LongerData = The controller takes {$length} characters from the scale, and the label has room for {$room}. Type a longer text into that field, or change the setting.
Series2DownloadNote-OtherBoxLength = The label's box length is {$own}, and the controller's own was {$held}.
Series2DownloadNote-OtherDotPitch = The controller's dot pitch is {$pitch}, not {$usual}, so lengths differ from the preview's.
Series2DownloadNote-OtherHeadsFit = The controller has {$heads}. The label fits; read the heads to see it as they print it.
Series2DownloadNote-PreparesAhead = The controller prepares each print before its box comes, so the first box after a pause may carry an old date, time or shift. Switch off the setting "Prepare before the box" to prevent that.
Series2DownloadNote-TakesBoxLength = The label states no box length, so it has the controller's: {$held}.
Series2Effect-ChangesSetting = The printer's {$setting} changes from {$old} to {$new}. All its labels share it, starting with the one that is printing.
Series2Effect-LongerThanBox = The controller is set up for boxes of {$held}, and the label does not fit them. It states no box length, so it is stored with the default of {$usual}.
Series2Effect-StopsAfterOneBox = The label prints on one box only. Printing then stops, and later boxes pass uncoded.
Series2Refusal-MissingFont = The controller lacks the font {$font}. Choose another size or width, or have it loaded.
Series2Refusal-MissingOwnFont = The controller has no font or logo called {QUOTE($font)}. Besides the standard fonts it has {$held}. Correct the name, or have it loaded.
Series2Refusal-NoHeads = The controller has no print heads set up. List them in the printer's profile, then write them to it.
Series2Refusal-OtherHeads = The controller has {$heads}, which differ from those of the preview. Read the heads from the controller, or write the profile's to it.
text-5cce078cd00b = read the dot pitch
text-6d2260226911 = ask when it prepares a print
text-463138f81e7f = Use the controller's heads
text-658e6e6b7d4b = Use only the controller's fonts

## families::series2::driver::settings

text-25d939ffd0d7 = characters
text-55490a4bf3a8 = Up
text-b86d11af7918 = Down
text-6c0126a94055 = capitals, digits and plain signs
text-fbae349fd928 = A text that any label can show.
text-081c9a295099 = Box length
text-beab7315e2d3 = For labels that state none. A head's own delay is its distance in the profile.
text-92c66526e9f0 = 0 takes it from the encoder.
text-4999573c2c3f = an inch
text-310fe2bbedec = The encoder's own. Dotmark allows for the hardware's multiplier.
text-272dae16ea8a = Ignore further signals
text-fbacf43f5f3f = For boxes with flaps or holes that trip the photocell again.
text-9ca357e0821d = Ignore them for
text-d059f58c7166 = Counted from the first signal.
text-e56da8e3ff35 = Web stops at once
text-83f1cac171e0 = Otherwise the last label is finished when the sheet ends.
text-bd105648d588 = Web counts sheets
text-de72c23e0481 = Otherwise the counts move with each label.
text-f518361fb3fa = Character gap (HMI)
text-829c55b57861 = Between all characters.
text-f5098ed6510e = Least dot pitch
text-1e78b491b484 = Fonts bring their own. Any value but 0.010 in can make them unreadable.
text-bbdf82e9d216 = Date changes at
text-7db455580181 = For every live date.
text-362261cb5474 = Shifts start at
text-95589fe48a57 = From shift 1.
text-2e614f56cfb4 = Global string 1
text-fbfe2ae1fb4d = Global string 2
text-2404e0e16c32 = Global string 3
text-ad95881dac03 = Global string 4
text-9e8d389597d4 = Global string 5
text-2fd698012bce = Global string 6
text-16918af048d9 = Global string 7
text-1d563b9563a6 = Global string 8
text-5dbad240cb62 = Global string 9
text-29793b68a4e9 = Global string 10
text-9d767739f20b = Sequence count
text-d57dc76b48c5 = The number that was printed last.
text-9b61ab46683f = Sequence ends at
text-96d925468aa6 = Then it goes back to 1. With 000 it counts from 000 to 999.
text-979b58a678e6 = Product count
text-c90388b06dc0 = Boxes printed.
text-84499ba22dcd = Shift count
text-55afd8d9fb76 = Boxes printed in this shift.
text-61714f6a2679 = Boxes missed
text-ffe90cc09bfb = They tripped the photocell and got no print.
text-0fe122a4ced5 = Boxes on this pallet
text-d9fa77913d62 = So far.
text-82f87561dbd1 = Full pallets
text-b887ed331089 = Then the next pallet begins.
text-e31ff0992717 = Boxes to a pallet
text-c60eab41fc38 = User count 1
text-2495c345833c = User count 1 counts
text-56e781d6686e = With each box.
text-8741e61d8aa7 = User count 1's step
text-4aad7a4a367e = Its highest number.
text-5b025ce9407b = User count 1 wraps at
text-a15666845b2f = User count 2
text-6dc8016052f8 = User count 2 counts
text-b87968a22a3c = User count 2's step
text-2f7ae7d43316 = User count 2 wraps at
text-c6cb1088d6f1 = Scale data begins with
text-617f4af55cb0 = The ASCII code of the character before it. 1 is SOH.
text-95113b497930 = Scale data's length
text-8ab253e4aab6 = Constant
text-e57e99872603 = Variable
text-e4637e71ed7e = Whether every message of the scale is equally long.
text-6973e4471016 = Scale's message has
text-a1958a5785a0 = All of it, printed or not.
text-a395fb421839 = Print scale data from
text-a14d50306455 = The place of the first character that prints.
text-2f81bfa23aca = Scale data printed
text-c74a1acbe17f = The rest is left out.
text-ae47363bafa8 = Prepare before the box
text-0bf76f9207a0 = Allows a faster line, but a time is then that of the box before.
text-faf14a1af7f7 = Merge images
text-f98534fe8202 = Used when printing on every box.
text-443e1f603fe6 = Resume after a power cut
text-6937183bead2 = Otherwise it waits for a download.

## families::series2::driver::shared_state

Series2PutBackCommand-Count = put back the {$count}
Series2SharedResult-DateJumped = The controller's date moved by a day when its rollover time changed. Check its clock.
Series2SharedResult-Differs = The printer's {$setting} reads back differently.
Series2SharedResult-MayHaveChanged = The printer's {$setting} may have changed.
Series2SharedResult-NotPutBack = The printer's {$setting} could not be put back. {$fault}
Series2SharedResult-PutBack = The printer's {$setting} was changed for a moment, and is as it was again.
Series2SharedResult-RollsOverOtherWay = With the date changing at {$wanted}, the controller would print another day than the preview. Use a batch date.

## families::series2::driver::status

Series2Alert-NoHeads = no print heads are set up
Series2Alert-UnfinishedDownload = a download did not finish; download the label again
Series2StatusQuery-Read = read "{$detail}"
text-dbc8fc9ee2d3 = Line speed, ft/min
text-c2a314c3b32b = Firmware
text-5358c18ccb0f = on one box only
text-12b339a764a0 = on every box
text-d5b96d6efcec = in web mode
text-15b5c3054c0c = in an unknown mode
text-ab1fa2dc4ed8 = Prints
text-efe43c5a2b1c = Top speed, ft/min
text-b909fd558952 = Heads
text-20dc826b3625 = Character gap
text-f8d65e8cb9cd = Labels stored
text-f5c7734b0279 = check the battery
text-770e607624d6 = good
text-dfcb7c1619d5 = Battery
text-5488d837f5f6 = Last error
text-923db1dfbdc1 = left in the controller; the task "Read the last error" takes it

## families::series2::driver::stored

Series2StoredResult-CountOfOtherLabel = It shows the {$count}, which was last set for another label, so numbers may print again.
Series2StoredResult-Deleted = {QUOTE($name)} is deleted.
Series2StoredResult-InUse = {QUOTE($name)} is printing. Select another label first.
text-c2b5c37304cf = A Series 2 lists, reads, selects and deletes its labels, but deletes none while printing it.
text-bd842dcf13b7 = Every box from the next one on carries that label, with the counts and shifts that all labels share.
text-3e89fc2ab0a7 = The label is gone from the printer for good. Import it first to keep it.
text-b1225c0e6725 = Fonts, logos and macros that were loaded into the controller. They stay in it.
text-92bbf90c2bce = Each label's repeat distance, which the controller does not give back.
text-8b5a6f5b5765 = List the labels to see whether it is gone.

## families::series2::driver::switch

Series2SwitchResult-NotPrinting = The printer took {QUOTE($name)}, but does not report it as printing.
Series2SwitchResult-OldLabelGone = The controller no longer reports the old label as printing.
Series2SwitchResult-TooFast = The controller can print this label at up to {$top} ft/min, and the line runs at {$speed} ft/min. Slow the conveyor, or shorten the label.
Series2SwitchResult-TopSpeed = The controller can print this label at up to {$top} ft/min.
Series2SwitchRisk-EitherLabel = The old label or the new one may be printing.
Series2SwitchRisk-MaybeStopped = Printing may have stopped.
Series2SwitchRisk-NewLabel = The new label was printing, but the switch did not finish.
text-0c98819d82c3 = ask for the label's top speed
text-907b9c23f2da = read the line speed

## families::series2::driver::tasks

Series2HeadCommand-Purge = purge head {$position}
Series2HeadCommand-RemoveHead = remove head {$position}
Series2HeadCommand-SetHead = set up head {$position}
Series2HeadCommand-SetLine = set up logical line {$number}
Series2TaskResult-BusyPrinting = Nothing was changed. The controller is printing, and a box could get half of each set-up. Stop printing first.
Series2TaskResult-HeadAtPhotocell = Nothing was changed. A head cannot be at no distance from the photocell. Enter its measured distance.
Series2TaskResult-HeadsDiffer = The controller reads back differently, with {$heads}. Write them again.
Series2TaskResult-HeadsInvalid = Nothing was changed. {$why}
Series2TaskResult-HeadsNotListed = Nothing was changed. List the heads first, each with its measured distance from the photocell.
Series2TaskResult-HeadsRead = The controller has {$heads}.
Series2TaskResult-HeadsUnusable = The controller has {$heads}. They cannot be used, so the profile stays as it is. {$why}
Series2TaskResult-HeadsWritten = {$heads} were written, and read back the same.
Series2TaskResult-HmiLeftOut = Its HMI of {$hmi} is more than a profile takes, and was left out.
Series2TaskResult-LastError = {$error} The controller does not tell it again.
Series2TaskResult-LastLabelGone = The controller no longer holds the label that it printed last. Download one.
Series2TaskResult-NoError = The controller has had no error since it was last asked.
Series2TaskResult-NoHeadChosen = Nothing was purged. Choose a head.
Series2TaskResult-NoHeads = The controller has no heads set up. List them in the profile, then write them to it.
Series2TaskResult-Printing = {QUOTE($name)} is printing.
Series2TaskResult-Purging = All heads purge for three seconds.
Series2TaskResult-PurgingHead = Head {$head} purges for three seconds.
Series2TaskResult-PurgingOnBox = Head {$head} purges for three seconds on the next box.
Series2TaskResult-SplitLinesLeftOut = Logical lines made of several runs of dots were left out: {$lines}.
Series2TaskResult-StillPrinting = {QUOTE($name)} is still printing. Stop it at the controller.
Series2TaskResult-Stopped = Printing has stopped.
text-e25582244a43 = Read the heads from the controller
text-ca329b66aea6 = Write the heads to the controller
text-624be1002740 = The controller's heads and logical lines are replaced by this profile's. That moves the print of every label on it.
text-5bb88212e7ae = The controller stops printing, so boxes pass uncoded until the next download.
text-005bfc8a6c38 = The label that was on the last box prints again, even if another was downloaded since.
text-b361d079d2c2 = Purge all heads
text-f7d4cbfc52ff = Purge one head
text-77ee5ac477b0 = Purge one head on the next box
text-da220b459964 = Every nozzle of the head fires on the next box that trips the photocell. Send a spare one through.
text-27f426b1366a = Read the last error
text-62e33d787bbd = purge all heads

## families::series2::driver::test_labels

Series2TestLabelError-NoCounter = It has no counter {QUOTE($name)}.
text-c964a8105bbc = fonts and placing
text-9cb023da684d = The first row begins about 51 mm (2 in) from the box's left edge.
text-661142fe1316 = The letters are as high and about as wide as shown, and the first row has a cent sign and an R in a ring.
text-5d2f2fcb854d = The tops of TALL and LOW are level.
text-5f4585d7d3c5 = The date is yesterday's before noon and tomorrow's after it, and the weekday after D is as shown.
text-285cdc6b8119 = Until you say how it printed, every label on the controller has this wrong date.
text-edfd8421a14c = The first row has today's date with a year of four digits, the week shown and the time.
text-28004f6f6a66 = The second row has 29 February, as day 060.
text-da36512123e7 = letters and far dates
text-102611bbd12d = The first letter, for the 31st, and the other letters are as shown.
text-f97a87634229 = The date 9,999 days ahead is as shown.
text-cdd93696b72b = counts
text-32771ccfccf8 = N counts 0499, 0500, 0001 and U counts 0010, 0005, 5000, with these zeros.
text-4b9c78d7ef23 = P has nine digits, and is 1 on the first box.
text-7af96f1197ee = pallets and shifts
text-865584989e88 = B counts 1, 2, 1. P is 999999 on two boxes and then 1, with no zeros before it.
text-2f896ceb2357 = The shift's letter is as shown, and S counts 1, 2, 3 with no zeros before it.
text-3977d1654683 = A scanner reads 012345 from the first barcode and A-1 from the second.
text-185ebfea32ed = The first is about 57 mm (2.25 in) from its first bar to its last, and has a thin bar above and below.
text-546b007cfd1f = upside down and test pattern
text-41f31ecbf5f4 = F7L is upside down as shown, with the F on the left. Each UP is upright.
text-0e765f89eac8 = Between A and B stands one upright line of dots, as high as its logical line.

## families::series2::import::capture

Series2CaptureGap-CommandLeftOut = The command {$excerpt} is damaged or no part of a label, and is left out.

## families::series2::import::label

Series2ImportGap-Attribute = The attribute ^{$code} before {QUOTE($text)} is left out: the manual does not show what it prints.
Series2ImportGap-MissingLine = Logical line {$number} is missing or split over the heads. Its fields stand last.
Series2ImportNote-CountMovesText = On the printer, what follows a count moves as the count grows. Here it keeps its place.
Series2ImportNote-CountUnknown = The capture does not set the {$count}, so it begins as from the factory.
Series2ImportNote-DataMovesText = On the printer, what follows the data of a scale, a scanner or a macro moves with its length. Here it keeps its place.
Series2ImportNote-HmiUnknown = The capture does not set the gap between characters, so it is the profile's.
Series2ImportNote-RolloverUnknown = The capture sets no rollover time, so the date changes at midnight.
Series2NotImported-DamagedField = the damaged field {$excerpt}
Series2NotImported-GlobalString = the global string, whose text is unknown, {$autocode}
Series2NotImported-Macro = the macro, whose number or length is damaged, {$autocode}
Series2NotImported-Shift = the shift, whose times are unknown, {$autocode}
Series2NotImported-UnclosedBrace = the text {$excerpt}, with its unclosed brace
Series2NotImported-UnknownAutocode = the unknown autocode {$autocode}
Series2NotImported-UserCount = the user count, whose rounds differ, {$autocode}

## families::series2::import::style

Series2FontImport-Special = {QUOTE($font)} is a special font or a logo. The label names it, but the controller does not tell its shapes, so the preview has a standard font.
Series2FontImport-Unknown = Font {$font} is none of the standard fonts, and may be a logo. Another stands in.

## families::series2::layout::codes

Series2BarcodeFix-ThinBearers = Make them {$hundredths} × 0.01 in thick
Series2BarcodeProblem-BearersTooThick = Its bearer bars cover the whole logical line of {$height}.
Series2BarcodeProblem-Bold = On a Series 2, a barcode is widened by its bar widths, not by bold.
Series2BarcodeProblem-LiveValue = A Series 2 fills in nothing inside a barcode.
Series2BarcodeProblem-OwnHeight = On a Series 2, a barcode is as tall as its logical line.
Series2BarcodeProblem-WideNotWider = Its wide bars and spaces must be wider than its narrow ones. Change the widths.
text-2c678cc90039 = × 0.01 in
text-91e2a5be59e1 = Ink spreads on board, so bars are often set narrower than spaces.
text-d866a1b1db27 = Wide bar
text-769061228d55 = Narrow bar
text-c8800007ccad = Wide space
text-eeb5c70655a5 = Narrow space
text-acb1bfebfc2a = Above and below, they keep a scanner from reading half.
text-eabd746e21e6 = Bearer bars
text-ea2ff6860d47 = Fill the line

## families::series2::layout::faces

Series2FontFix-UseFont = {$bold ->
    [true] Use {$height}, bold, columns 0.0{$pitch} in apart
    *[false] Use {$height}, columns 0.0{$pitch} in apart
    }
Series2FontProblem-FontTooTall = A font of {$height} does not fit this logical line of {$room}.
Series2FontProblem-Mirrored = Mirrored text is not available on a Series 2.
Series2FontProblem-NoFontFits = This printer has no font for a logical line of {$room}. Make the line taller.
Series2FontProblem-NoSuchFont = {$bold ->
    [true] This printer has no bold font of {$height} with columns 0.0{$pitch} in apart.
    *[false] This printer has no font of {$height} with columns 0.0{$pitch} in apart.
    }
Series2FontProblem-UpsideDown = The manual does not show how a Series 2 turns text upside down. Check the first box.
text-fafa42212554 = Do not mirror it

## families::series2::layout::global_strings

Series2GlobalStringProblem-NotText = Only a text, a prompt's value or a batch date can be kept in a global string.
Series2GlobalStringProblem-Taken = An earlier field keeps another text in global string {$number}.
Series2GlobalStringProblem-TooLong = A global string has at most {$longest} characters, and the printer would cut this one.
text-8809b908f58b = Keep it in the label

## families::series2::layout::logos

Series2LogoProblem-BadName = A Series 2 holds a logo as a font. Name it by that font, a colon and the 1 to {$most} characters that print it, like LOGO:A.
Series2LogoProblem-Bold = A Series 2 cannot print a logo bold.
Series2LogoProblem-TooTall = This logo is {$height} dots high, and its logical line has {$room}. Make it smaller.
text-ad0aabb0f554 = its font and characters, like LOGO:A

## families::series2::layout::own_fonts

Series2OwnFontFix-UseReverse = Use the reverse font {$name}, if the controller has it
Series2OwnFontProblem-BadList = "Own fonts and logos" takes a number up to {$last} and a name for each, like 19:9BFD60R, 20:LOGO. No number or name may come twice.
Series2OwnFontProblem-NotListed = The profile has no number for the font {QUOTE($name)}. A download asks the controller for it. For anything else, read the heads, or list it under "Own fonts and logos".
Series2OwnFontProblem-OtherLook = The font {$name} has a size, weight and width of its own, which differ from this field's.
Series2OwnFontProblem-ShapesUnknown = The controller prints this in its font {QUOTE($name)}. The preview has a standard font of the size chosen here, so check the first box.
Series2OwnFontProblem-TooTall = The font {$name} does not fit this logical line of {$room}.
text-cffd8ceef708 = Use the font's own look
text-c1d16f85476f = Use a standard font

## families::series2::layout::placement

Series2LayoutFix-LengthenBox = The box is at least {$millimetres} mm long
Series2LayoutFix-MoveTo = Move it to {$position}
Series2LayoutProblem-Overlap = It overlaps {$other}, which ends at {$end}. Move one of them.
Series2LayoutProblem-PastEndOfBox = It ends at {$end}, past the end of the box at {$length}. Move it, shorten it or use a narrower font.
Series2LayoutProblem-ReservedName = Downloads use this name for themselves. Give the label another.
Series2LayoutProblem-TooManyRows = This printer has {$lines ->
    [one] {$lines} logical line
    *[other] {$lines} logical lines
    }. Move the field up, or give the printer more.

## families::series2::profile

text-b134c13f5288 = Measure the printed side, along the conveyor. Every field has to end within it.
text-8fa1dddd5360 = mm
text-6580ddec49f6 = Store it as PERMANENT
text-cd1333f60437 = The controller keeps the label in memory that needs no battery. A label that replaces a PERMANENT one is always PERMANENT.
text-f6c2b39ed328 = Own fonts and logos
text-7d17b34165cf = The number and name of each that was loaded into the controller. Reading the heads finds them too. Exported commands and the virtual printer need them; a download asks the controller.
text-648500d5e515 = In hundredths of an inch. All labels on the controller share it, so a download asks before changing it.
text-3a1b0ea67f43 = /100 in
text-9527183a3add = Web mode repeats the label along a sheet or a pipe, for as long as the photocell sees it.
text-0a448d9b2776 = On every box
text-515d7d8842a0 = On one box only
text-574d520f3344 = Repeatedly (web)
text-94a7a4f611ba = Gap in web mode
text-e532b7f16963 = 18 dots print
text-214835411dee = Measure it on a box. Only the preview's heights use it.
text-3474db56317e = 2 inches high
text-6faa1dac199d = 1 inch high
text-b95cfa3e4f77 = Leave errors for a PLC
text-8ffc4393afba = The controller tells an error once. With this, a status does not ask for it, and so does not show it.
text-46f0d62176cf = Day letters skip
text-0d702b66d1da = The days run from 1 to 9 and then from A to W, less one letter. See the 18th and the 24th.
text-fa3aa3328bd8 = The letter I
text-36d0ff02b94d = The letter O
text-b64994ec1f27 = The letter Q
text-26b0fbf716e5 = No letter: they end at V
text-b8bdc80f03f3 = Letter width
text-267b14e9f8ef = The distance between a character's columns of dots. Not every font size has all three.
text-c49fef3bd790 = Normal (0.060 in)
text-b12db337fbca = Narrow (0.040 in)
text-2dfe7fa01798 = Wide (0.080 in)
text-a9e102d27fd9 = Own font
text-6c7221081b2b = The name of a reverse or special font that was loaded into the controller. Leave it empty for the standard fonts.
text-9462cc48d9d6 = Filled with
text-ef6f669bf3df = The controller prints this in place of the field's text. For data or a macro, type as many characters as it can have.
text-3b59b2e682ba = Its own content
text-29cc4ed1c8ef = The line speed
text-737b8f4192c2 = Data from a scale
text-d44494a19e77 = Data from a scale or scanner
text-b3c5d38d4217 = The result of a macro
text-50bab2cb22b1 = A test pattern
text-cdf16ec115ad = Macro
text-e19032e9416d = For a field that is filled with the result of a macro. The controller must hold it already.
text-73b95b781c50 = (its number)
text-66473525d6dc = Global string
text-91607b6cacf8 = A global string is a text of up to 25 characters that all labels on the controller share, such as the plant's code. A download sets it to this field's text.
text-17334c260699 = None: kept in the label

## families::series2::protocol::client

text-4de6c36896c8 = read the last error

## families::series2::protocol::counts

Series2CountName-UserCount = user count {$number}
text-43f57dfe8d58 = sequence count
text-1c8d7121ddab = product count
text-2344529d2366 = pallet count
text-a5e455f275cf = shift count

## families::series2::protocol::errors

Series2ControllerError-Detailed = {$what}: {$detail} (error {$primary},{$secondary}). {$remedy}
Series2ControllerError-Plain = {$what} (error {$primary},{$secondary}). {$remedy}
Series2SerialError-BufferFull = a full buffer on port {$port}
Series2SerialError-Framing = wrong framing on port {$port}
Series2SerialError-Overrun = an overrun on port {$port}
Series2SerialError-Parity = wrong parity on port {$port}
text-cd3ed7b56b98 = Its firmware may differ from the manual's: give this message to whoever maintains it.
text-ee73e65e099d = Switch it off and on. If the error returns, call for service.
text-ee8838e2536b = Correct or reload the macro, or print a label without one.
text-1455b075b030 = Have unused fonts, macros or logos removed from it.
text-1ac54c14ce5e = Delete labels that are no longer used at the controller.
text-44ae0d530e5c = Have the battery replaced, then check the clock and the stored labels.
text-912348c8e914 = Read the heads from the controller, or write the profile's heads to it.
text-c2241de0de4a = Stop printing, then try again.
text-b796ace9806f = Slow the conveyor, or shorten the label.
text-5a6df90576b1 = Check the group's set-up on each of its controllers.
text-58a83537dc8c = It gave a code that the manual lacks
text-6650ab439839 = A date, count or other automatic code is wrong
text-ad8bb7d3fdf3 = it is unknown
text-b6fe40a55a7b = Choose another font size, or have the font loaded again.
text-e393ae2c5d7a = The font is not valid
text-ccaaa9dceb90 = A macro is not valid
text-7a05a93ca9e5 = a wrong character
text-53a14733ced4 = a wrong argument
text-2bc124600496 = division by zero
text-3e7da3643df9 = a text is too long
text-fac950a410c0 = a number is too large
text-280018535ec6 = a conversion failed
text-147afcee6c00 = a constant is too long
text-01f166253095 = out of memory
text-426cc023734e = memory was freed wrongly
text-2cffe8d14de3 = no memory for an argument
text-cbeaa65dc90b = functions nest too deeply
text-921c47540dba = no memory for a text
text-4bb8a5d99dfb = too many symbols
text-08698b67266c = too many values
text-872ec7b4ea64 = no memory for the macro
text-5b00207774c1 = a wrong subscript
text-4cc343bb87b9 = a jump label is defined twice
text-0ea34c5441cf = a jump label is missing
text-336fa3a13c88 = an array is defined twice
text-88a47938a4b8 = an array is missing
text-926db9514d67 = an array has a wrong size
text-ef882c826dfe = The ARCnet link has a fault
text-8f19823a487f = Check the ARCnet cable, and that each node has its own address.
text-91dd24937b11 = the receive buffer is full
text-fa02f4dd56b2 = the send buffer is full
text-2f331ea9a677 = too many retries
text-f3e8a0bdda05 = too many refusals
text-dac8a4859813 = its memory failed a test
text-e3f7bcd10127 = two nodes share an address
text-d40655019fb5 = A serial port lost data
text-f51310cf193f = Check the cable, and that both ends have the same speed and parity.
text-5bdeb2224c38 = The backup battery is dead
text-23197c91b82d = A macro failed while running
text-62ac2b4ecb79 = There was too little time to prepare the label
text-5fa47c5a77bc = Slow the conveyor, or move the photocell further ahead.
text-384de9fccf66 = Shorten the row.
text-ca0cce651899 = A row of the label is too long
text-ef70c69daf07 = There is no room for the font
text-06001ccfdab6 = There is no room for the macro
text-13779abba0c8 = There is no room for the picture
text-3588f0081173 = The label is not on the controller
text-6c79b59c00b4 = Download it again.
text-98bdd3e63d61 = A font of the label is not on the controller
text-34dbf7b62612 = Choose another font size, or have the font loaded.
text-576fb71b5800 = A macro of the label is not on the controller
text-c6722ad7626e = A picture of the label is not on the controller
text-f4e44adbb251 = Have it loaded, or remove it from the label.
text-644b17554dca = A command was malformed
text-8f79f149a756 = Check the cable and try again. If it returns, note the firmware's version.
text-de5439530b3d = A macro is written wrongly
text-92febe840147 = A text attribute is written wrongly
text-be587a1d9ad6 = Remove the "^" codes from the label.
text-0403f0148180 = a wrong font
text-5e84aff829f1 = one upside-down code inside another
text-342d7616d58b = the upside-down part is too long
text-5a0aa77c0c42 = an unknown attribute
text-dd9cb41b0b08 = The label's name is not valid
text-efc4a290e4b5 = Rename it with up to 25 capitals and digits.
text-28f25e3bb911 = Have the font loaded again under its standard name.
text-a41a3143def1 = The font's name is not valid
text-a328825be184 = The font lacks a character of the label
text-d786db681b15 = Use another character or font size.
text-07012f425707 = The clock has a fault
text-4c32f270c956 = Set the clock. If the error returns, have the battery checked.
text-3015ada0dd9d = It holds as many labels as it can
text-3d194a448b27 = There is no room for the label
text-bb1c3897b101 = A label of that name exists
text-b02c74279b41 = Download again, while nobody else is sending to this controller.
text-7f7d2da5ce92 = It ran out of memory
text-93642a7eba63 = A label cannot be deleted while it prints
text-1b222a899a03 = It has no such logical line
text-a5616aa6cb66 = It has no such print head
text-a434e8cd7714 = Use at most 36 logical lines.
text-d496ccc21691 = It holds as many logical lines as it can
text-27b649191684 = Correct the line's first and last dot.
text-36d8d775ae65 = A logical line has dots that no head has
text-40c096e4ade2 = Its stored data is damaged
text-d683c2873f05 = Have the battery checked, then write the heads and download again.
text-60cb97ebb509 = It does not know the command
text-9c8b2f6bf63b = Heads cannot be purged while printing
text-4611c44a67ec = No heads are set up, so none can be purged
text-3587b70e965c = Write the profile's heads to the controller.
text-ff43c613df08 = The backup battery is low
text-8ac1954ff1dc = Check the barcode's data and bar widths.
text-fa0e069ccd1e = A barcode is written wrongly
text-1db7dfc1c777 = Its flash memory has a fault
text-b18f0117054d = Its image chip has a fault
text-56b14b3da38a = Boxes move too fast to be printed
text-c9ee12ab5428 = This port may not give that command
text-807eec78c53a = Connect to the port that is set up for the host.
text-46713ac6a25f = serial port 1
text-16be119ca6ad = serial port 2
text-201c2c9936f9 = serial port 3
text-26f9af4f9452 = serial port 4
text-bb3d95db8c12 = the LC 100
text-7fa189042918 = another controller
text-b96f1f0e8adc = A group of controllers has two leaders
text-49cb6213714c = A group of controllers has no leader
text-f06f89f470f9 = Grouped controllers are out of step
text-779910006e39 = a box came before the signal to synchronise
text-a10559aec3ea = the queue ran empty
text-747d35291c51 = the queue ran over
text-a1b251ce6d55 = Loading a device failed
text-d1e90f471f70 = Check the device and its cable, then load it again.
text-7f8d9dc5df4e = a wrong port
text-0128fd98065f = a wrong checksum
text-83b945fcc9ac = a wrong method
text-21f8305740d2 = a wrong kind of device
text-98d65dad4195 = it could not be programmed
text-6927c176f1a9 = That cannot be done while printing
text-ca1f96ad6a14 = Boxes cannot be tracked
text-ba3bb7774f60 = Check the box length, the gap between boxes and the photocell's place and settings.
text-e7805365aa3f = pre-formatting is off
text-5869dad42d9c = the photocell's inhibit is off
text-47f4fb5aaa16 = the print zone is longer than the box
text-f56e70528845 = the photocell is too far from the first head
text-1126131df8d3 = the print window is too large
text-fc9d5a684c70 = too many boxes are in the print window
text-fe2b3485b588 = a box came too soon for its length
text-a56f4059fbbd = the next image was not ready
text-0af2f131c0c1 = merging is not allowed
text-255bc3174c65 = the image changed while it was worked out
text-4bafd9b93e05 = It gave a code that the manual reserves
text-acf41736c13a = A head cannot be at no distance from the photocell
text-5154335ce1f9 = Enter each head's measured distance.
text-2f5496d878ff = The memory card cannot be used
text-794630123aef = Put in a formatted, writable 150 ns SRAM card.
text-37d30768375b = an unknown entry in its description
text-61a71d03d499 = an unknown size
text-808e4aede704 = an unknown maker
text-ff75a812a941 = it is not writable SRAM
text-525d443a71f3 = it has the wrong speed
text-2896eb8c2c3e = it is not of version 2.1
text-8ed4ed413608 = it was pulled out
text-5e7d3ae8f82c = its DOS sector is damaged
text-a8d8ccb68dc1 = its parameter block is damaged
text-022a6dfcc707 = its file table is damaged
text-9f026fbbc57c = its root folder is damaged
text-3967af10b445 = it is write-protected
text-660a9a90e47f = writing to it failed
text-08b915a0c5f8 = it is written wrongly
text-2a52ab339403 = its text is too long
text-09a266b983d8 = it has no description

## families::series2::protocol::heads

Series2HeadsError-LineOutsideHeads = Logical line {$line} runs from dot {$first} to {$last}, but the heads have 1 to {$dots}. Correct it.
Series2HeadsError-TooFarFromPhotocell = Head {$head} is more than {$furthest} from the photocell. Correct it.
Series2HeadsError-TooManyHeads = A Series 2 drives at most {$most} heads. Remove some.
Series2HeadsError-UnknownFormat = {QUOTE($format)} is no format of a Series 2. Write 1 to {$most} heads and the dots of each, like 4x18.
Series2HeadsError-WrongDotCount = Head {$head} has {$dots}. Give it 1 to {$most}.
Series2HeadsError-WrongLineNumber = Each logical line needs its own number from 1 to {$most}. Renumber {$line}.
Series2HeadsWords-Format = {$heads ->
    [one] {$heads} head of {$dots}
    *[other] {$heads} heads of {$dots}
    }
Series2HeadsWords-Summary = {$heads ->
    [one] {$heads} head
    *[other] {$heads} heads
    } ({$dots} dots) and {$lines ->
    [one] {$lines} logical line
    *[other] {$lines} logical lines
    }
Series2IllegibleFont-SpansBothSides = On logical line {$line}, this font spans heads on both sides of the conveyor. Use a smaller font.
Series2IllegibleFont-SpansOddHead = On logical line {$line}, this font spans a head with an odd number of dots and the next, which prints illegibly. Use a smaller font.
Series2IllegibleFont-StartsOnEvenDot = Logical line {$line} starts on an even dot of its head, where the fonts print illegibly. Start it one dot higher or lower.
Series2IllegibleFont-StartsOnOddDot = Logical line {$line} starts on an odd dot of its head, where a reverse font prints illegibly. Use the normal font.
text-0b19d4a5737b = Its own list of heads
Series2Length-Inches = {$inches} in ({$millimetres} mm)

## families::series2::protocol::meaning

Series2LabelWords-Barcode = the barcode {$parameters}
Series2LabelWords-BoxLength = a box of {$length}/1000 in
Series2LabelWords-Field = {QUOTE($text)} at {$offset}/1000 in on logical line {$line}

## families::series2::protocol::message

Series2LabelCommand-AddField = add a field in {$font} to logical line {$line}
Series2LabelCommand-Close = store label {$name}
Series2LabelCommand-Open = begin label {$name}
Series2LabelCommand-PrintContinuously = print {$name} on every box
Series2LabelCommand-PrintOnce = print {$name} on the next box
Series2LabelCommand-PrintWeb = print {$name} over and over
Series2LabelCommand-SetShared = set the {$setting}
Series2SettingWords-GlobalString = global string {$number}
Series2SettingWords-Inches = {$inches} in
text-0f74b50b3ace = add a barcode
text-c30a890a854b = gap between characters (HMI)
text-4c1f64b7ed08 = time for a new date
text-08d2244c8695 = table of shifts

## families::series2::protocol::queries

Series2ClientCommand-DeleteLabel = delete label {$name}
Series2ClientCommand-FindLabel = look for label {$name}
Series2ClientCommand-ReadCount = read the {$count}
Series2ClientCommand-ReadLabel = read label {$name}
Series2ClockError-YearOutOfRange = its clock ends with {$last}. Check this computer's date.
text-e1820592ff46 = ask what is printing
text-c7fdc17ca11a = ask what was printed last
text-f9be3b20dd32 = list the labels
text-2d7a77c4edd1 = read the box length
text-e7ea1b9cd6f3 = read how much of the scale's data prints
text-aa5474d55d2f = count the labels
text-1f085c6b5ae2 = read the list of fonts
text-aba4aa171fd6 = read the heads
text-dcf202ab7099 = read the logical lines
text-2129d8fa563d = read the gap between characters
text-9048105b7b78 = read when the date changes
text-d9d86dfa3262 = read the shifts
text-23b3b30b1893 = read the global strings

## families::series2::quirks

text-76b6369cfb47 = Each answer begins with ESC, and has a space after its name.
text-cd0cb9fcd1a0 = Looking for a label that is not there gives error 13 instead of a 0.
text-ae4b4c203e58 = The first number of GLAB is how many labels to skip, not the number of the first.
text-92987a60b713 = A label reads back with its distances in whole hundredths of an inch.
text-c10165207f5a = The status names the old label for half a second after a print command.
text-1747b6f2b308 = A new label inherits the fields of one that was never closed.
text-e02b4d2c79e9 = The copy of a PERMANENT label is NORMAL.
text-95af66f72902 = Storing a label makes its box length the controller's own.
text-ff89559e4c40 = A rollover time before noon brings tomorrow's date, instead of holding yesterday's.
text-5d1ba7f88a8e = The hardware doubles the encoder's pulses, so GENC tells half of what SENC set.

## label::alignment

AlignmentError-Unknown = a row is aligned left, centre or right
text-58eb9032e3bb = Left
text-45c19322f7b9 = Centre
text-883361d5d682 = Right

## label::checks::copies

CopyDiffers-Value = The text and the code state different {$what}: {$in_text} in the text, {$in_code} in the code. Let the text show the code's value.
text-5ed8d9d5d91e = lots
text-d5d7d89be187 = serial numbers
text-9c64fb984351 = product numbers
text-89445ea08b55 = values
text-d7752dff372d = Show the code's value here

## label::checks::fixed_dates

FixedDateFix-FieldAs = Make it a {$pattern} date field
FixedDateFix-Later = Make it a date field, +{$span}
FixedDateFix-LaterAs = Make it {$pattern}, +{$span}
FixedDateFix-PromptAs = Make it a {$pattern} date prompt
FixedDateWarning-InCode = The date ({$ai}){$typed} is past. It is fixed text in this code, and will never change. Make it a date field.
FixedDateWarning-InText = {QUOTE($typed)} looks like a date, but it is fixed text and will never change. Make it a date field.
text-b597be2b0940 = Make it a date field
text-870d220d1fe4 = Make it a date prompt

## label::checks::meaning

MisleadingDate-ExpiresBeforeMade = A pack made on {$made} has expired already, on {$expires}. Check the shelf life and the date's rule.
MisleadingDate-ExpiresWhenMade = A pack made on {$made} expires on the same day, its production day. Check the shelf life.
MisleadingDate-FrozenTime = The time of day is frozen: {QUOTE($name)} is a batch date, so every pack carries the same time until the next download. Use a live date for the time.

## label::checks::settings

ShelfLifeProblem-OutsideRange = A pack made on {$made} is dated {$expires}: a shelf life of {$days} {$days ->
    [one] day
    *[other] days
    }, where this label allows {$allowed}. Correct the date, or the range that the label allows.
ShelfLifeProblem-OutsideRangeFromPrompt = Counted from {$given}, a pack is dated {$expires}: a shelf life of {$days} {$days ->
    [one] day
    *[other] days
    }, where this label allows {$allowed}. Correct the date, or the range that the label allows.
ShelfLifeWords-Range = {$least} to {$most} {$most ->
    [one] day
    *[other] days
    }

## label::code_data

CodeDataError-Empty = This code holds nothing. Give it some data.
CodeDataError-TooLong = {$symbology} holds at most {$most} characters, not {$length}. Shorten it.
CodeDataError-UpcEWithoutZero = A UPC-E number starts with 0.
CodeDataError-WrongCharacter = {$symbology} cannot hold {$character}. Use only {$allowed}.
CodeDataError-WrongCheckDigit = The check digit of {$data} should be {$digit}. Write {$corrected}.
CodeDataError-WrongLength = {$symbology} takes {$whole} digits, or {$without_check} without the check digit, and {$data} has {$length}.
text-efdf71d9849e = capitals, digits, spaces and - . $ / + %
text-734f2e0d8de9 = digits and - $ : / . +
text-c0cc8da9f096 = digits and hyphens
text-93c26d149d01 = letters without accents, digits and punctuation

## label::content

text-a079c3bbe23a = Date and time
text-4934fee6aaee = Drawn text
text-d33ce86357a9 = Readable text

## label::count

CountError-NoCounter = This label has no counter, so it has no count to set.
CountError-NoSuchCounter = This label has no counter called {QUOTE($name)}. It has {$known}.
CountError-NotReached = Counter {QUOTE($name)} never prints {QUOTE($count)}. Give a count from {$first} to {$last}{$step ->
    [1] .
    *[other] , in steps of {$step}.
    }
CountWords-Named = {$name}: {$count}
text-b99520f7c4ef = not known

## label::counter

CounterError-BeginningNotReached = Counting from {$first} to {$last} in steps of {$step} never reaches {$begin}. Begin at a number that it does reach.
CounterError-NeverMoves = A counter's step and repeats are at least 1.
CounterError-TooNarrow = {$highest} does not fit in {$width} {$width ->
    [one] digit
    *[other] digits
    }. Widen the counter or lower its end.
CounterError-WrongLetters = A counter's first and last letters are 1 to {$most} capitals, as many in both, like AA and ZZ.
CounterError-WrongWidth = A counter has 1 to {$most} digits. Change its width.

## label::date::calendar

text-d9d4f456ceca = Gregorian
text-e5bda68953d6 = Jalali (Iran)
text-ae1ffdfc3f53 = Hijri (tabular)
text-4b5b8d2672aa = Latin (0 to 9)
text-19e420569edb = Eastern Arabic
text-e4d40d318e99 = Farsi

## label::date::format

DateFormatError-NoCode = The code table for "{$part}" has no code for {$value}. Fill it in.
DateFormatError-NoParts = This date shows nothing. Add a part, such as the day.
DateFormatError-NotInCalendar = The {$calendar} calendar has no "{$part}". Use a number instead.
DateFormatError-PatternWithoutParts = {QUOTE($pattern)} holds no part of a date. Write it like DD/MM/YY
DateFormatError-UnknownLetters = {QUOTE($letters)} is no part of a date. Use {$known}, and put words outside the braces

## label::date::names

LanguageError-Unknown = {QUOTE($given)} is none of the languages. Use {$known}
text-1695df456eeb = To suit the pattern
text-692457b59dd6 = As without a day
text-722b6ba43b00 = As with a day
text-ba118bf7fc9c = English
text-bafb66f32cd7 = Arabic
text-ecd986094baf = Bulgarian
text-754787c2f88c = Croatian
text-8b463ea23a7e = Czech
text-fe4338ad620c = Danish
text-45f16144c18c = Dutch
text-4d8bdb8972a2 = Estonian
text-5710b435f90a = Finnish
text-7458199fe97a = French
text-a659b60d246d = German
text-5c74e5b8100c = Greek
text-58801e6907f0 = Hungarian
text-d65819e43e55 = Irish
text-fe1d9c7db376 = Italian
text-28fa038bb8bc = Latvian
text-8625f6a2065b = Lithuanian
text-b0e05b8c6e0c = Maltese
text-71f4cf5c7a23 = Norwegian
text-770341d6e89e = Polish
text-98b01b890687 = Portuguese
text-096b861df653 = Romanian
text-5bcc40adf6e0 = Russian
text-e2922f6751d4 = Slovak
text-dea070feef80 = Slovenian
text-3411059cb8e0 = Spanish
text-a89a9329d3d4 = Swedish
text-6e7aac65db01 = Turkish
text-6f424303fa12 = Ukrainian
text-c75d7517fabc = CAPITALS
text-93c8e933f247 = CAPITALS, no accents
text-ffdd52930e93 = First letter capital

## label::date::part

text-8f2364e11b8b = Day
text-5d4d2dd078ca = Day, no leading zero
text-310ca503ef36 = Month
text-b6ec3accb30b = Month, no leading zero
text-f122a5e3a1a6 = Month's name
text-a90195093316 = Month's full name
text-43da0ab1bafb = Year, 4 digits
text-38ed64937a3a = Year, 2 digits
text-271b8cc4aa6e = Year's last digit
text-00343a0f11c4 = Day of the year
text-ed3ff6e76054 = Day of the year, 29 Feb as 366
text-bfae8e174ad2 = ISO week
text-8308d37f2ccf = ISO week's year
text-e99cd422c3e5 = Weekday, Monday is 1
text-e533bd028122 = Weekday's name
text-ccf4666c3c4e = Weekday's full name
text-f0063b808736 = Hour
text-4b78665bec78 = Minute
text-8b88a8508956 = Second
text-b00480310a03 = Quarter hour, 01 to 96
text-f8cacdf5bbbc = Quarter hour, 00 to 95
text-6a5c5634d368 = Hour, 01 to 12
text-b4887fd552b7 = AM or PM
text-e632405bad9f = Half hour, 00 to 47
text-d22f8666424d = Hour of the week, from Monday
text-495e56edf838 = Hour of the week, from Sunday
text-16466a589f6e = Week from 1 Jan, new each Monday
text-2fd880473d4e = Week from 1 Jan, new each Tuesday
text-5884bb873ce9 = Week from 1 Jan, new each Wednesday
text-8681eff9cdb6 = Week from 1 Jan, new each Thursday
text-1d9f17050c5b = Week from 1 Jan, new each Friday
text-06a4e519ea1b = Week from 1 Jan, new each Saturday
text-85167f51a2fc = Week from 1 Jan, new each Sunday

## label::date::range

DaysAgoError-Backwards = Its range runs from {$least} to {$most} days ago. Put the smaller number first.
DaysAgoError-Malformed = write the days ago like 0..10, or like -30..-1 for days ahead
DaysAgoError-TooFar = Its range reaches more than {$most} days from today. Narrow it.
DaysAgoWords-Ago = {$least} to {$most} {$most ->
    [one] day
    *[other] days
    } ago
DaysAgoWords-Ahead = {$least} to {$most} {$most ->
    [one] day
    *[other] days
    } ahead
DaysAgoWords-Around = {$ago} {$ago ->
    [one] day
    *[other] days
    } ago to {$ahead} {$ahead ->
    [one] day
    *[other] days
    } ahead
DaysAgoWords-Outside = {$day}, is outside its range: {$range}. Give a date from {$first} to {$last}.
DaysAgoWords-Today = only today

## label::date::rule

OffsetWords-Days = {$count} {$count ->
    [one] day
    *[other] days
    }
OffsetWords-Hours = {$count} {$count ->
    [one] hour
    *[other] hours
    }
OffsetWords-Minutes = {$count} {$count ->
    [one] minute
    *[other] minutes
    }
OffsetWords-Months = {$count} {$count ->
    [one] month
    *[other] months
    }
OffsetWords-Weeks = {$count} {$count ->
    [one] week
    *[other] weeks
    }
OffsetWords-Years = {$count} {$count ->
    [one] year
    *[other] years
    }
text-90e63d85fa1a = minutes
text-404314b1f4bd = hours
text-ab51004e9d71 = days
text-eb0d2375b518 = weeks
text-168374334431 = months
text-1c50993b009c = years
text-28cdd20eaf13 = minute
text-9ac0add475dd = hour
text-944c27e5b97a = day
text-6df37daaa46c = week
text-a5c7d1719e28 = month
text-4cb4ea25583c = year
text-cd56af2368ed = the month's last day (28 Feb)
text-c8b60ffda3c8 = the next month's first (1 Mar)
text-eb8d201b1d92 = the extra days run on (3 Mar)
text-6a00dfc1dc86 = Monday
text-7d8af1de1262 = Tuesday
text-c0a6cc829cd0 = Wednesday
text-fc2662062ffd = Thursday
text-e21f3f372a46 = Friday
text-dbe35c7363c2 = Saturday
text-873fef760e5d = Sunday

## label::date::span

SpanError-Empty = There is no number. Write one, like 21, 3w or 18m.
SpanError-MinutesOrMonths = {QUOTE($text)} can mean minutes or months where {$units} are asked for. Write min or months.
SpanError-NoNumber = {QUOTE($text)} does not begin with the digits 0 to 9. Write a whole number, like 21, 3w or 18m.
SpanError-Separator = {QUOTE($text)} holds {$separator}, which can mark a fraction or thousands. Write a whole number in digits only, in a smaller unit if need be.
SpanError-TooLarge = {QUOTE($text)} is too large. Write a smaller number.
SpanError-UnknownUnit = In {QUOTE($text)}, {QUOTE($unit)} is no unit of time. Write one whole number with min, h, d, w, m or y, like 18m.

## label::date::spelling

DateSpellingError-Ambiguous = {QUOTE($text)} is ambiguous: it can mean {$one} or {$other}. Write it year first, like 2027-03-01, or with the month's name.
DateSpellingError-AmbiguousName = {QUOTE($text)} is ambiguous: it means {$one} in one language and {$other} in another. Write it year first, like 2027-03-01.
DateSpellingError-NotADate = {QUOTE($text)} is not a date from 1970 to 2199. Write it year first, like 2027-03-01.
DateSpellingError-ShortYear = {QUOTE($text)} is ambiguous, because its year is not written in full. Write it year first, like 2027-03-01.
DateSpellingError-WrongWeekday = The weekday in {QUOTE($text)} is not that date's. Correct one of them.

## label::date_prompts

DatePromptProblem-OutOfRange = Prompt {QUOTE($title)}: {$why}

## label::field

FieldWords-Place = row {$row}, field {$field}

## label::gs1::advice

Gs1Doubt-Coupon = it does not follow the coupon's layout at {$part}. Check the digits there.
Gs1Doubt-DayZero = day 00 is not allowed on drugs. The month's last day means the same, and suits any product.
Gs1Doubt-NotAPlace = {$value} is not a place and a total. Write it like 1/2.
Gs1Doubt-NotAnIndex = its last character cannot be =. Use a letter, a digit, - or _.
Gs1Doubt-NotListed = {$value} is not in the list of {$list}. Check the code.
Gs1Doubt-OnlyDigits = it needs at least one character that is not a digit.
Gs1Doubt-ShortAccount = {$value} is too short for an account number. Check it.
Gs1Doubt-WrongPadding = = may stand only at its end, once or twice, to fill it to a multiple of three characters.
Gs1Doubt-Zero = GS1 does not allow 0. Begin at 1.
text-cc8d490a4978 = country numbers (ISO 3166)
text-efd8afbfff31 = country letters (ISO 3166)
text-14e49a359b94 = currency numbers (ISO 4217)
text-b07412ec4269 = GS1's package types
text-8e13526788c7 = GS1's kinds of data carrier

## label::gs1::component

Gs1RuleError-BrokenEscape = {$value} needs two hexadecimal digits after each %.
Gs1RuleError-DayZero = it needs a real day, not 00.
Gs1RuleError-LeadingZero = {$value} must not begin with 0.
Gs1RuleError-NoCompanyPrefix = {$value} must begin with the digits of a GS1 company prefix.
Gs1RuleError-NoRoomForCheckPair = {$value} is not a GS1 company prefix, a reference and a check pair.
Gs1RuleError-NoSuchDay = there is no {$day} {$month} {$year}: that month has {$days} days.
Gs1RuleError-NoSuchMonth = there is no month {$month}. The order is year, month, day.
Gs1RuleError-NotAPiece = {$value} is not a piece from 1, then the total.
Gs1RuleError-NotATime = {$value} is not a time of day.
Gs1RuleError-NotAnIban = {$value} is not an account number whose check digits agree.
Gs1RuleError-NotListed = {$value} must be {$choices}.
Gs1RuleError-TooLarge = {$value} is more than {$most}.
Gs1RuleError-WrongCheckDigit = the check digit should be {$right}, not {$given}.
Gs1RuleError-WrongCheckPair = the check pair should be {$right}, not {$given}.
Gs1RuleError-Zero = {$value} must be more than zero.
text-ad94fdfa9a16 = digits only
text-485c1d5423e6 = capitals only
text-a6ff07e71d9f = digits, the letters A to Z and a to z, and ! " % & ' ( ) * + , - . / : ; < = > ? _
text-d16ed8660145 = digits, capitals and # - /
text-ee976c33e9c1 = digits, the letters A to Z and a to z, and - _ =

## label::gs1::coupon

text-27592ce8068d = the company prefix
text-f96993c77c8f = the offer code
text-36876258fa59 = the serial number
text-59dc273752cc = its end
text-9f03d48cdb62 = the amount saved
text-12574957c034 = the first purchase
text-fa820573bf7b = the second purchase
text-355f2f5c4b5a = the third purchase
text-924ea8a6f474 = the expiry date
text-899bd93cff34 = the start date
text-20f7be2d6743 = the retailer
text-2e13bb0a2b2a = the four closing flags
text-48567de7462c = its first digit

## label::gs1::format

Gs1Advice-AddCheckDigit = With a check digit it is {$corrected}.
Gs1Advice-AddZeros = With zeros in front it is {$corrected}.
Gs1Advice-Write = Write {$corrected}.
Gs1LengthWords-CharacterRange = {$least} to {$most} characters
Gs1LengthWords-Characters = {$count} {$count ->
    [one] character
    *[other] characters
    }
Gs1LengthWords-DigitRange = {$least} to {$most} digits
Gs1LengthWords-Digits = {$count} {$count ->
    [one] digit
    *[other] digits
    }
Gs1ValueError-Empty = it needs {$needs}, and it is empty.
Gs1ValueError-StopsInGroup = "{$value}" stops in the middle of a group of {$group}.
Gs1ValueError-WrongCharacter = it cannot hold {$character}. Use {$allowed}.
Gs1ValueError-WrongLength = it needs {$needs}, and "{$value}" has {$length}.

## label::gs1::identifier

Gs1Error-UnknownIdentifier = GS1 has no identifier ({$ai}). Pick one from the list.
Gs1Error-WrongValue = ({$ai}) {$title}: {$why}

## label::gs1::pairing

Gs1Pairing-Excludes = GS1 does not allow ({$ai}) and ({$other}) on one pack. Remove one.
Gs1Pairing-Needs = GS1 allows ({$ai}) only with {$others}, which no code on this label holds. Add it, unless another code on the pack has it.
Gs1PairingWords-Starting = one that begins with {$digits}

## label::logo

LogoError-MalformedRow = Row {$row} of the logo is not {$width} of "#" and "."
LogoError-WrongSize = A logo is 1 to {$widest} dots wide and 1 to {$tallest} high, not {$width} by {$height}

## label::notation

NotationError-AlignmentNotFirst = write it once, at the start of the row
NotationError-InField = In {"{"}{$field}{"}"}: {$why}
NotationError-LoneBackslash = Write \\ to print a backslash
NotationError-MalformedColumn = name the column and its length, like {"{serial:code:12}"}
NotationError-MalformedCounter = write the first and last value in up to {$most} digits, like 0001..9999
NotationError-MalformedDatePrompt = name the prompt and say how the date is written, like {"{askdate:laid+28d:DD/MM}"}
NotationError-MalformedOffset = write an offset like +21d, in d(ays), w(eeks), m(onths), y(ears), h(ours) or min(utes)
NotationError-MalformedPromptName = name the prompt in plain words with no "=", like {"{ask:batch}"}
NotationError-MalformedReadable = name the identifier to show, like {"{readable:10}"}, or leave it out for all the data
NotationError-MalformedShift = write each code with its start, like A=06:00,B=14:00
NotationError-MalformedSpace = write the width in dots, like {"{space:12}"}
NotationError-NoDateFormat = say how the date is written, like {"{"}{$kind}:DD/MM/YY{"}"}
NotationError-NoIdentifier = begin GS1 data with an identifier in brackets, like (01)09521234543213
NotationError-NotAllowedInCode = a code holds only text, dates, counters and prompts
NotationError-UnclosedBrace = A "{"{"}" is never closed. Write \{"{"} to print one
NotationError-UnescapedBrace = Write \{$brace} to print a brace here
NotationError-UnknownKind = {QUOTE($kind)} is no kind of field. Use {$known}
NotationError-UnknownLogo = the label has no logo of this name. Add one as a field
NotationError-UnopenedBrace = A "{"}"}" closes nothing. Write \{"}"} to print one

## label::pack

ColourError-Malformed = {QUOTE($text)} is not a colour. Write it like #1A2B3C
PackLengthError-OutOfRange = a length is 0.1 to 10000 mm
PackWords-Rectangle = {$width} x {$height} mm
PackWords-Round = round, {$diameter} mm across
text-4bb05973ffa7 = Black on white
text-ef3a50c5ff83 = Yellow on dark
text-c2320cda83eb = Black on brown board
text-72febe1d327d = Blue on metal
text-c7f11de3dc86 = Red on eggshell
text-0024dafb30d6 = Plain surface
text-ee8b7b92f0f4 = Can bottom
text-eea3f22e5366 = Lid
text-e27e3cb00ef8 = Bottle
text-debaef418bf1 = Carton
text-15f86e24ed25 = Case

## label::problem

text-ca00fccfb408 = error
text-4bd9354bb652 = warning

## label::prompt

AllowedWords-Only = the characters {QUOTE($characters)}
PromptError-DateForEachPack = A date prompt has one value for each batch. Use a text prompt for a value for each pack.
PromptError-DateWithDefault = A date prompt has no default and no pick list. Remove them.
PromptError-DefaultRefused = Its default would be refused. {$why}
PromptError-EmptyChoice = Its pick list has an empty entry. Fill it in or remove it.
PromptError-NoCharacters = It allows no character. List the characters that a value may hold.
PromptError-NoLongestLength = A value for each product needs room of a fixed size. Give its longest length.
PromptError-Range = {$why}
PromptError-ShortestAboveLongest = Its shortest length is above its longest. Correct one of them.
PromptValueError-Missing = It has no value yet. Give one.
PromptValueError-NotADate = {$why}
PromptValueError-NotListed = {QUOTE($value)} is not one of {$choices}.
PromptValueError-TooLong = {QUOTE($value)} has {$length} {$length ->
    [one] character
    *[other] characters
    }. It takes at most {$longest}.
PromptValueError-TooShort = {QUOTE($value)} has {$length} {$length ->
    [one] character
    *[other] characters
    }. It takes at least {$shortest}.
PromptValueError-WrongCharacter = {QUOTE($value)} holds {$character}. Use only {$allowed}.
PromptValueError-WrongLength = {QUOTE($value)} has {$length} {$length ->
    [one] character
    *[other] characters
    }. It takes exactly {$exactly}.
text-0382b1f37a3f = any character
text-0037d69005d4 = capital letters
text-0d7d893ccdd3 = capital letters and digits

## label::readable

ReadableTextError-NoCode = This text shows the data of a code that the label does not have. Remove it, or add the code.
ReadableTextError-NoElement = This text shows ({$ai}), which its code does not hold. Remove it, or add ({$ai}).
ReadableTextError-SeveralCodes = This text could show the data of several codes. Remove it, and add it anew from its code.

## label::resolve::codes

CodeContentProblem-CounterWithoutZeros = In a code, a counter keeps its leading zeros.
CodeContentProblem-DateNotNumeric = In a code, a printer fills in only dates of plain numbers with leading zeros. A batch date can be written in any way, but does not roll over.
CodeContentProblem-FixedCheckDigit = The check digit of {$symbology} moves with its other digits. Leave the last digit out.
CodeContentProblem-LongestValueTooLong = ({$ai}) {$title} takes {$takes}, and the longest value makes {$length}. Allow fewer.
CodeContentProblem-NeedsIdentifiers = {$symbology} holds GS1's identifiers, not plain data. Add some.
CodeContentProblem-RepeatedIdentifier = The identifier ({$ai}) is in this code twice. Remove one.
CodeContentProblem-TakesNoIdentifiers = {$symbology} holds no GS1 identifiers. Choose a GS1 kind of code.
CodeContentProblem-TooManyParts = A code has at most {$most} parts. Remove some.
CodeContentProblem-WrongDateFormat = ({$ai}) {$title}: GS1 writes this date as {$pattern}. Change the date's format.
CodeContentProblem-WrongKindOfPart = A code holds text, dates, counters and prompts, but no {$kind}. Remove it.
CodeContentProblem-WrongLater = A later product would carry a wrong value here. {$why}

## label::resolve::readable

text-9d643b460de4 = Remove this text

## label::resolve::resolved

text-a96aa944a9f9 = Make it a batch date, with one time for all packs
text-7cb4fc16c5bb = Make it a batch date

## label::resolve::rows

LabelSizeProblem-Empty = The label is empty, so packs would pass uncoded. Add a field.
LabelSizeProblem-SpacingTooWide = A spacing is at most {$most} dots wide. Narrow it.
LabelSizeProblem-TooLarge = A label has at most {$rows} rows and {$fields} fields.

## label::resolve::values

text-d1e59c333919 = Confirm this rule
DateRuleProblem-EveryDayAvoided = Every day is a day to avoid. Allow at least one.
DateRuleProblem-MonthEndDiffers = This date's month-end rule is {$own}, but this printer's is {$printers}. A batch date can follow any rule.
DateRuleProblem-MonthEndOpen = From {$whole_years ->
    [true] 29 February
    *[false] a month's end
    }, {$offset} can land on a day that the month lacks, and printers differ on that. The profile's month-end rule is used: {$rule}. Confirm it or choose another.
DateRuleProblem-MonthsInOtherCalendar = Months and years are counted in the Gregorian calendar. For {$calendar}, use days.
DateRuleProblem-NegativeOffset = Its value is {QUOTE($value)}, but a shelf life cannot be below 0.
DateRuleProblem-NoSuchDayToAvoid = Month {$month} has no day {$day}. Correct the day to avoid.
DateRuleProblem-NoSuchDayToRoundTo = No month has a day {$day}. Round to a day from 1 to 31.
DateRuleProblem-OffsetNotANumber = Its value is {QUOTE($value)}, but the date needs a whole number of {$units}.
DateRuleProblem-OffsetTooLong = The offset is more than 100 years. Shorten it.
DateRuleProblem-PrintedOffset = The label prints this value too, so {QUOTE($value)} cannot have a unit. Give a whole number of {$units}.
DateRuleProblem-StreamedOffset = A date's offset cannot change with each product. Give {QUOTE($name)} one value for each batch.
FieldValueProblem-ControlCharacter = It holds {$character}, which a printer would take as a command. Remove it.
FieldValueProblem-CounterCircle = These counters wait for each other in a circle. Let one move with each product.
FieldValueProblem-InPrompt = Prompt {QUOTE($title)}: {$why}
FieldValueProblem-IsDatePrompt = {QUOTE($name)} is a date prompt, which only a date can count from. Use a date field, or another prompt.
FieldValueProblem-NoDatePrompt = This date counts from {QUOTE($name)}, which is no date prompt. Choose what it counts from.
FieldValueProblem-TooLong = A field has at most {$most} characters. Shorten it.
FieldValueProblem-UnknownCounter = The label has no counter called {QUOTE($name)}. Delete this field and add it anew.
FieldValueProblem-UnknownDate = The label has no date called {QUOTE($name)}. Delete this field and add it anew.
FieldValueProblem-UnknownPrompt = The label has no prompt called {QUOTE($name)}. Delete this field and add it anew.
FieldValueProblem-UnknownShifts = The label has no shift table called {QUOTE($name)}. Delete this field and add it anew.
text-30ed518f8109 = Use the printer's rule

## label::shift

ShiftError-NoCode = The shift from {$from} has no code. Type one.
ShiftError-NoShifts = There are no shifts. Add at least one.
ShiftError-SameStart = Two shifts start at {$from}. Give each its own time.

## label::symbology

text-bc1ebdc79cbc = Code 93
text-a3bed3e54956 = GS1-128
text-e802cec26f87 = Interleaved 2 of 5
text-47d048447a3b = EAN-8
text-a722a5cf428c = UPC-A
text-0feaca04aa81 = UPC-E
text-46d5fe116fa1 = GS1 DataBar
text-7543b1774cd1 = Code 11
text-ebad98832bcc = Data Matrix
text-3da01e367ec0 = GS1 DataMatrix
text-5a779155eada = QR Code
text-ca69f26d1e5b = DotCode

## label::units

TimeOfDayError-Malformed = {QUOTE($text)} is not a time of day. Write it like 06:00, from 00:00 to 23:59
UnitWords-Dots = {$count} {$count ->
    [one] dot
    *[other] dots
    }

## label::wording::phrase

text-e7437d203e12 = Best before
text-cb9ef6b18930 = Use by
text-23ea1b1beb55 = Lot
text-070066424b34 = Packed on
text-958341cba7de = A quotation of Regulation (EU) 1169/2011, Article 24 and Annex X
text-370917c50681 = A copy of Regulation (EU) 1169/2011, Annex X
text-4bce05726f54 = A quotation of a 2023 draft to amend Regulation (EU) 1169/2011, Annex X
text-9d8c2482999b = A copy of Regulation (EC) 2295/2003, Annex I, an older rule for packs of eggs
text-0cfa1a4516ab = A fact sheet of France's national consumer institute
text-ea77ba8bebba = The Turin Chamber of Commerce, on Regulation (EU) 1169/2011, Annex X
text-c38e6d858568 = Tokushima Prefecture's guidance on food labels
text-ea9bbcb9d32f = The Luxembourg government's guidance on food labels
text-b0f8d9518326 = The trade body SpiritsNL, on Regulation (EU) 1169/2011, Annex X
text-86923315aa8f = Poland's sanitary inspectorate, on Regulation (EU) 1169/2011, Annex X
text-8c150a24c038 = The town of San Roque, on Spain's Royal Decree 1334/1999
text-b54f27681c42 = GS1 Sweden's list of the dates on packs

## label::wording::table

text-8a9779f42128 = Chinese
text-be4ee906d3ef = Japanese

## label::words

TypedDateError-NotADate = {QUOTE($text)} is not a date from 1970 to 2199. Write it year first, like 2028-02-29
TypedDateError-NotAMoment = {QUOTE($text)} is not a time from 1970 to 2199. Write it like 2028-02-29T23:59:30, with no time zone

## link::address

AddressError-Baud = {QUOTE($text)} is not a printer's address: baud is a number from 75 to 921600
AddressError-Choice = {QUOTE($text)} is not a printer's address: {$key} is one of {$choices}
AddressError-Host = {QUOTE($text)} is not a printer's address: the host is a name or an IP address
AddressError-NoHostAndPort = {QUOTE($text)} is not a printer's address: give the host and the port, like tcp://printer:7000
AddressError-Port = {QUOTE($text)} is not a printer's address: the port is a number up to 65535
AddressError-Scheme = {QUOTE($text)} is not a printer's address: write tcp://HOST:PORT, udp://HOST:PORT or serial:PORT?baud=9600
AddressError-Station = {QUOTE($text)} is not a printer's address: address is a number from 1 to 255
AddressError-UnknownKey = {QUOTE($text)} is not a printer's address: {QUOTE($key)} is unknown. Use address, or on a serial port baud, data, parity, stop, flow

## link::fault

Fault-Broken = The connection broke at "{$command}". Check the cable, then try again.
Fault-Cancelled = It was cancelled.
Fault-ClockNotKept = The printer's clock is still wrong after it was set. Set it at the printer.
Fault-Garbled = The answer to "{$command}" made no sense. {$medium ->
    [serial] Check the baud rate, the port's other settings and the printer's model.
    *[other] Check the port number and the printer's model. With a serial adapter on the way, check its settings too.
    }
Fault-HeldBack = The port would not send "{$command}". Check that the flow control is the same as at the printer, and that the cable carries its signals.
Fault-LeftChanged = {$why}
Fault-NoAnswer = No answer came to "{$command}". {$medium ->
    [serial] Check the cable, the baud rate, the flow control, the model, and that the printer's protocol is switched on.
    [udp] Check the cable, the IP address, the port number and the model.
    *[tcp] Check the cable, the port number, the model, and that the printer's protocol is switched on. With a serial adapter on the way, check its settings too.
    }
Fault-PortClosed = {$port} refused the connection.
Fault-Refused = The printer refused "{$command}": {$why}
Fault-Unreachable = {$why}
OpenError-InUse = Cannot reach {$port}: the port is in use or gone. Close the program that holds it, and check the adapter.
OpenError-Network = Cannot reach {$port}: {$cause}. Check the network cable and the IP address.
OpenError-NoSuchPort = Cannot reach {$port}: there is no such port. Plug the adapter in, or pick another port.
OpenError-NotPermitted = Cannot reach {$port}: you may not use this port. Ask IT to add you to the group that owns it, usually "dialout".
OpenError-Serial = Cannot reach {$port}: {$cause}. Check that this is a serial port.
OpenError-TimedOut = Cannot reach {$port}: nothing answered. Check that the printer is on, its cable and its IP address.
OpenError-UnknownHost = Cannot reach {$port}: that name is unknown on this network. Check it, or use the IP address.

## link::net

NetworkError-Multicast = that is a group's address, not one printer's

## link::search

SerialWords-Settings = {$baud} baud, {$data} data bits, {$parity ->
    [even] even parity
    [odd] odd parity
    *[none] no parity
    }, {$stop ->
    [one] 1 stop bit
    *[other] 2 stop bits
    }

## link::traffic

TrafficWords-After = after: {$command}
text-7afbb3347fb7 = sent
text-318c5ad51e9b = received
text-edb465624291 = note

## link::wire

LinkRefusal-NeedsEightBits = a port with 7 data bits cannot carry it. Set both the port and the printer to 8.
LinkRefusal-NothingListens = nothing listens on this UDP port. Check the IP address and the port.
text-5a638a128ca6 = connect

## message::words

CharacterWords-Invisible = {$code} (an invisible character)
DateWords-Ago = {$days ->
    [1] yesterday
    *[other] {$days} days ago
    }
DateWords-Ahead = {$days ->
    [0] today
    [1] tomorrow
    *[other] {$days} days from today
    }
DateWords-Date = {$day} {$month ->
    [1] January
    [2] February
    [3] March
    [4] April
    [5] May
    [6] June
    [7] July
    [8] August
    [9] September
    [10] October
    [11] November
    *[12] December
    } {$year}
DateWords-Moment = {$date}, {$time}
DateWords-MonthName = {$month ->
    [1] January
    [2] February
    [3] March
    [4] April
    [5] May
    [6] June
    [7] July
    [8] August
    [9] September
    [10] October
    [11] November
    *[12] December
    }
DateWords-WithDistance = {$weekday ->
    [1] Monday
    [2] Tuesday
    [3] Wednesday
    [4] Thursday
    [5] Friday
    [6] Saturday
    *[7] Sunday
    } {$date}, {$distance}
DurationWords-Days = {$count} {$count ->
    [one] day
    *[other] days
    }
DurationWords-Hours = {$count} {$count ->
    [one] hour
    *[other] hours
    }
DurationWords-Minutes = {$count} {$count ->
    [one] minute
    *[other] minutes
    }
DurationWords-Seconds = {$count} {$count ->
    [one] second
    *[other] seconds
    }
ListWords-And = {$others} and {$last}
ListWords-Or = {$others} or {$last}
text-42e29598411c = a space

## operations::approval

ApprovalNote-Withdrawn = The approval by {$who} on {$when} was withdrawn.

## operations::clock

ClockResult-InDoubt = {$fault} Its clock may have changed.
ClockResult-InDoubtBeforeDownload = {$fault} The old label still prints, but the printer's clock may have changed.
ClockResult-ReadBefore = Before that it read {$from}.
ClockResult-Refused = {$fault} Check its clock.
ClockResult-Sent = {$to} was sent. Check the clock on its screen.
ClockResult-Set = Its clock was set to {$to}.
ClockResult-SetFrom = The printer's clock was set from {$from} to {$to}.
ClockResult-SetToComputer = The printer's clock was set to this computer's.
ClockResult-SetToRule = The printer's clock was set to {$rule}.
text-8eb51bd40011 = Its clock was not changed.

## operations::commission

ReportWords-Check = Check: {$check}
ReportWords-Clock = Clock: {$at}, {$error}
ReportWords-Label = Label: {$name}
ReportWords-Made = On {$at}, from {$actor}
ReportWords-Note = Note: {$note}
ReportWords-Option = Option {$key}={$value}
ReportWords-Pack = Pack {$number} at {$at} should read:
ReportWords-Profile = Model {$model}, format {$format}, clock {$clock}; a short month prints {$month_end}
ReportWords-Quirk = {$name}: {$finding}. {$about}
ReportWords-Step = Test label {$number}, {$title}: {$finding}
ReportWords-Title = Commissioning of {$printer}
text-28f1e808af11 = A test label takes the place of the label that is printing, and may change what labels share, such as counters, shifts and bar widths. Settings that the printer tells are put back after each. Use scrap packs, and download the product's label again afterwards.
text-d12276c2c1ea = left out
text-b4a984371bc5 = not run
text-e231ef208edd = the download went wrong
text-b96544320c84 = print not checked
text-04f7b43230b0 = printed as shown
text-efdb8dea4bba = printed differently
text-78c2a5ee9ae0 = Not run.
text-80d2e18c7da9 = Queries
text-e1686b072848 = Unclear points of the manual
text-8a798890fe93 = yes
text-9390298f3fb0 = no
text-bcef63bc7eb9 = not seen
text-c8043890c7e3 = This was practice: it says nothing about a real printer.

## operations::confirmation

SettingWords-Changes = {$setting}: {$old} → {$new}
text-e069d6e4f0bb = All labels on this printer share its settings, so the one that is printing may change too.
text-14f7c00a7cd2 = Printing stops for a moment, so packs may pass uncoded.
text-951529350bf2 = A count that is set back prints its numbers again.

## operations::counts

CountResult-CannotResume = Dotmark does not know where counter {QUOTE($name)} stood, so it cannot go on. Read the count off the last pack and set the next one, or restart it.
CountResult-CountedOn = The printer has counted on, and its next count of {QUOTE($name)} is {$live}. Setting {$set} prints those numbers again. Stop the line, and set {$live}.
CountResult-Left = The count of {QUOTE($label)} was read first, to go on from later: {$counts}.
CountResult-NothingToResume = This label had no count on this printer to go on from, so it starts at {$counts}. A count from another printer has to be set.

## operations::database

DatabaseChange-Disconnected = This computer left the database server {$server}.
DatabaseChange-NotLogged = This is missing from the log. {$cause}
DatabaseChange-NotUnpacked = The backup's label files could not be written. {$cause}
DatabaseChange-Restored = The records were restored from the backup {$path}.
DatabaseChange-Unpacked = The backup's {$count ->
    [one] label file is
    *[other] {$count} label files are
    } in {$folder}.

## operations::download

DownloadNote-ClockKept = {$reading} It was kept, so the packs carry its date.
DownloadNote-DatedByComputer = {$reading} The batch date is by this computer's clock.
DownloadNote-NeedsStream = This label takes a value for each pack, so a download alone would leave packs uncoded. Use "Serial numbers" in the window, or "dotmark stream".
DownloadNote-OnlyClockChanged = The old label still prints, but by the new clock.
DownloadNote-PrintsOnce = Only the next pack is coded. Later ones pass uncoded until the next download.
text-129525357732 = The old label still prints.

## operations::fill

FillRefusal-NotOffered = A {$model} takes no values for a label that was built at it. Import the label, and download it.
FillRefusal-NotRead = A {$model} does not tell its label's fields. Give the values in the order in which the fields were added.
FillRefusal-SerialNumbers = {QUOTE($name)} prints serial numbers, which must not repeat. Stream them.
text-54ca5460e942 = Nothing was changed.

## operations::fonts

FontChange-Removed = The font {QUOTE($name)} was removed.
FontChange-Saved = The font {QUOTE($name)} was saved.

## operations::interruption

InterruptionWords-Interrupts = This printer is in the run of {$product} on {$line}. Changing it interrupts the run, and puts the line on hold until quality releases it.
InterruptionWords-OnHold = The run was interrupted, so {$line} is on hold.
InterruptionWords-Sent = The label {QUOTE($label)} was sent to it directly.

## operations::journal

ChangeWords-ChangingSettings = Changing settings
ChangeWords-Deleting = Deleting {QUOTE($name)}
ChangeWords-FillingIn = Filling in {$values}
ChangeWords-PuttingBack = Putting back {QUOTE($name)}
ChangeWords-Selecting = Selecting {QUOTE($name)}
ChangeWords-SettingClock = Setting the clock
ChangeWords-Unfinished = {$change}: it was begun, but no result was recorded. Check the printer.
LogNote-Missing = This is missing from the log. {$cause}

## operations::keep

KeptNote-Copy = A copy of the printer's old label {QUOTE($name)} is kept in {$path}, and can be put back.
KeptNote-NoCopy = No copy of the printer's label {QUOTE($name)} can be kept, so it is lost once it is replaced. {$why}
KeptNote-NoCopyOfPrinting = No copy of the label that was printing could be kept. {$why}
KeptNote-Text = The text of the printer's last print is kept in {$path}. Its dates are fixed text, so it cannot be put back. To print the old job again, hand the printer back to the operator.

## operations::library::deciding

DecisionError-Errors = Revision {$number} of {QUOTE($name)} has errors, so it is not approved. Fix them in a new revision. {$errors}
DecisionError-InUse = Revision {$number} of {QUOTE($name)} is approved and in use already.
DecisionError-NoReason = Give a reason. It is kept with the decision.
DecisionError-NoSuchRevision = {QUOTE($name)} has no revision {$number}. See its history.
DecisionError-NoneInUse = {QUOTE($name)} has no approved revision, so there is nothing to withdraw.
DecisionError-NotADraft = Revision {$number} of {QUOTE($name)} is no draft, so it cannot be submitted. See its history.
DecisionError-NotAwaiting = No such revision of {QUOTE($name)} awaits approval. See its history.
DecisionError-Overtaken = Someone has just decided on {QUOTE($name)}, so nothing was approved. Review it again.
DecisionWords-Approved = {$who} approved revision {$number} of {QUOTE($name)}. It is in use from now on.
DecisionWords-Reason = Reason: {$reason}
DecisionWords-Rejected = {$who} rejected revision {$number} of {QUOTE($name)}.
DecisionWords-Submitted = Revision {$number} of {QUOTE($name)} awaits approval.
DecisionWords-Withdrawn = {$who} withdrew the approval of revision {$number} of {QUOTE($name)}. A printer that holds it goes on printing it until it gets another label.

## operations::library::import

FolderImportWords-NameTaken = the library has another label called {QUOTE($name)}. Rename this one, or add it by itself to make it that label's next revision.
FolderImportWords-NoLabels = holds no label files (.ron). Choose another folder.
FolderImportWords-Note = Imported from {$file}
FolderImportWords-TooMany = holds more than {$most} files and folders. Choose the folder of the labels itself.
FolderImportWords-Totals = {$added} {$added ->
    [one] label was
    *[other] labels were
    } imported. Already in the library: {$known}. Left out: {$skipped}.

## operations::library::reading

ReviewWords-NoTable = {$cause} So an approval covers the label, but no row of its product table.
ReviewWords-Revision = Revision {$number}

## operations::library::saving

RevisionChange-Added = Revision {$number} of {QUOTE($name)} was saved.
RevisionChange-BadName = The label keeps its name, because a printer would refuse the new one. {$why}
RevisionChange-NameInUse = The library has a label called {QUOTE($name)} already, and this one was not taken from it. {$who} saved its revision {$number} on {$when}.
RevisionChange-Note = Note: {$note}
RevisionChange-Overtaken = {$who} saved revision {$number} of {QUOTE($name)} on {$when}, after this copy was taken from the library.
RevisionChange-Renamed = The label {QUOTE($old)} was renamed to {QUOTE($new)}.
RevisionChange-Restored = Restored from revision {$number}
RevisionChange-Submitted = It awaits approval.
RevisionChange-TooLong = Shorten the note or the reason to {$most} characters.

## operations::line_state

LineError-NoLines = The plant has no lines yet. Save each printer with its line and its position first.
LineError-NoPosition = The run on {$line} has no printer at {QUOTE($position)}. It has {$known}.
LineError-NoRun = {$line} has no run. Start one with a changeover.
LineError-Offline = Only the computer that started the last run on {$line} can work on it while the server is away. {$cause}
LineError-Unknown = The plant has no line called {QUOTE($name)}. It has {$known}.
LineWarning-Strangers = The line's printers have changed since the changeover: {$printers}. Change over to the product again.

## operations::perform

OperationNote-Confirmed = Confirmed: {$effect}
OperationNote-Crashed = A fault in Dotmark stopped this halfway. Check a pack.
OperationNote-HistoryNotSaved = Dotmark could not note what it sends to this printer, so the next download sets everything afresh and may restart counters. {$cause}
OperationNote-HistoryStuck = The record of the printer cannot be changed, and would spoil the next download. {$cause}
OperationNote-HistoryUnknown = What was sent to this printer before is unknown. {$cause}
OperationNote-Practice = This was practice on the virtual printer: no line changed.
OperationNote-Withheld = Nothing was sent to it.

## operations::permission

ApprovalRule-ApprovedOnly = This printer takes approved labels only.
ApprovalRule-Role = {$why}
ApprovalRule-Unknown = Whether this printer takes approved labels only is unknown. {$cause}
NotPermitted-ChangesPrint = {$rule} This would change what an approved label prints. Download an approved label, or have quality staff turn off "approved labels only" first.
NotPermitted-LoadedLabel = {$rule} The label that it holds is not known to be approved. Download an approved one first.
NotPermitted-NoProduct = The label's product table gives the value of {QUOTE($prompt)}. Pick the product first.
NotPermitted-NotApproved = {$rule} {$status} Have it approved first.
NotPermitted-Product = {$rule} {$why}
NotPermitted-StoredLabel = {$rule} A stored label carries no approval. Download an approved one.

## operations::plant_rules

PlantChange-LineCode = The code of {$line} is now {QUOTE($code)}.
PlantChange-Renamed = {$old} is now called {$new}.
PlantChange-Rule = {$title}: {$old} → {$new}.
PlantValueProblem-NoName = A line's name is one row of 1 to 100 characters.
PlantValueProblem-OtherCode = {QUOTE($prompt)} is {QUOTE($code)} for this printer, but the download has {QUOTE($given)}.
PlantValueProblem-Outdated = This label takes its day change and shifts from the plant, and the plant's are now different.
PlantValueProblem-Taken = Another line is or was called {QUOTE($name)}. Choose another name.
text-c00247a163ae = Take the plant's

## operations::pools

PoolChange-Assigned = The label {QUOTE($label)} now uses the pool {QUOTE($pool)}.
PoolChange-BadName = A pool needs a name of 1 to {$most} characters, on one row.
PoolChange-LeftBehind = The values that it used before were left behind, and can print again.
PoolChange-NoValues = The label {QUOTE($label)} has no prompt that gets a value for each pack, so it needs no pool.
PoolChange-NotFresh = The label has the pool {QUOTE($pool)} already, and a pool never forgets a value. To start afresh, choose another name.
PoolChange-TakenAlong = {$count} used {$count ->
    [one] value was
    *[other] values were
    } taken along.

## operations::practice_plant

PracticePlantError-NoFolder = The practice plant needs a temporary folder, and none could be made ({$cause}).

## operations::printers

PrinterListChange-Added = {QUOTE($name)} was saved, with the model {$model} at {$address}.
PrinterListChange-ApprovedOnlyOff = {QUOTE($name)} now takes any label: "approved labels only" was turned off.
PrinterListChange-ApprovedOnlyOn = {QUOTE($name)} now takes approved labels only.
PrinterListChange-Changed = {QUOTE($name)} was changed: {$changes}.
PrinterListChange-Detail = {$what} from {$old} to {$new}
PrinterListChange-Removed = {QUOTE($name)} was removed from the list.
PrinterListChange-Renamed = {QUOTE($old)} was renamed to {QUOTE($new)}.
PrinterListChange-Shared = The list of printers is now shared in {$path}.
PrinterListChange-Unshared = The list of printers is now kept on this computer only.
text-d80c9bf910f1 = address
text-38a9c1e72158 = line
text-d8198efa3604 = clock
text-34fcd7b19518 = polling

## operations::products

ProductEvent-Added = The product {QUOTE($product)} was added.
ProductEvent-Approved = Revision {$revision} of the product {QUOTE($product)} was approved: {QUOTE($reason)}.
ProductEvent-Changed = Revision {$revision} of the product {QUOTE($product)} was saved. {$changes}
ProductEvent-FileNote = Imported from {$file}
ProductEvent-Imported = Products were imported from {$file}: {$counts}. New or changed: {$numbers}.
ProductEvent-ManyApproved = {$count} products were approved: {QUOTE($reason)}. They are {$numbers}.
ProductEvent-More = {$count} more
ProductEvent-Rejected = Revision {$revision} of the product {QUOTE($product)} was rejected: {QUOTE($reason)}.
ProductEvent-Withdrawn = The approval of the product {QUOTE($product)}, revision {$revision}, was withdrawn: {QUOTE($reason)}.
ProductRule-Conflict = {$author} has saved revision {$revision} of {QUOTE($product)} meanwhile. Nothing was saved. Look at that change first.
ProductRule-NoReason = Give a reason, for the records.
ProductRule-NotAwaiting = No revision of {QUOTE($product)} awaits approval.
ProductRule-NotInUse = The product {QUOTE($product)} has no approval to withdraw.

## operations::put_back

PutBackResult-Done = The settings that a test label changed are put back. {$result}
PutBackResult-Failed = The settings that a test label changed could not be put back. {$result}
PutBackResult-NotKept = The settings cannot be put back. {$cause}

## operations::queries::backup

BackupWords-Heading = Backup of {$printer}, a {$model}, made on {$when}.
BackupWords-Printing = {$name} (printing)
BackupWords-Saved = {$labels ->
    [one] 1 label
    *[other] {$labels} labels
    } and {$settings ->
    [one] 1 setting
    *[other] {$settings} settings
    } are saved in {$folder}.
NotBackedUp-AllSettings = The settings. {$why}
NotBackedUp-BrokeOff = Everything after the point where the backup broke off. {$why}
NotBackedUp-Label = The label {QUOTE($name)}. {$why}
NotBackedUp-List = The list of labels. {$why}
NotBackedUp-Missing = The label {QUOTE($name)}. The printer holds none of that name: check its spelling and capitals.
NotBackedUp-NotByName = The labels {$names}. This printer gives no label back by its name.
NotBackedUp-Printing = The label that is printing. {$why}
NotBackedUp-Settings = These settings, which you can note from the printer's screen: {$titles}.
text-934b8899c3d9 = Labels
text-74a883a037bc = Settings
text-4f7729d27cae = Not in this backup

## operations::queries::comparison

ComparisonResult-Differs = No. It differs in {$places} {$places ->
    [one] place
    *[other] places
    }.
ComparisonResult-HasError = The label cannot be compared yet. {$error}
ComparisonResult-NoLabel = No. {$why}
ComparisonResult-NotPrinting = No. It holds this label, but its state is: {$state}.
ComparisonResult-OnlyLastPrint = The printer tells only the text of its last print, so sizes and rules are not compared.
ComparisonResult-OnlyText = This printer tells only text, so a code or a logo cannot be compared. Scan a pack.
ComparisonResult-OtherName = The printer calls it {QUOTE($name)}.
ComparisonResult-Same = Yes, it is printing this label.
ComparisonResult-Unreadable = The label {$why}
ComparisonResult-WrongClock = It prints this label, but by a wrong clock. {$reading}
text-685adafbc232 = not compared
text-6ab8b5d35ae5 = nothing like it

## operations::queries::earlier_batches

EarlierBatchWords-Label = the label {QUOTE($name)}
EarlierBatchWords-LabelWith = the label {QUOTE($name)} with {$values}
EarlierBatchWords-Product = product {QUOTE($key)}
EarlierBatchWords-Reused = The {$prompt} {QUOTE($value)} was already used for {$product} on {$day}{$others ->
    [0] .
    [one] , and for 1 more product.
    *[other] , and for {$others} more products.
    } Check that it is meant for this product too.

## operations::queries::port

PortSearchResult-Found = The printer answers at {$settings}.
PortSearchResult-NeedsEightBits = The printer answers at {$settings}, but a {$model} needs 8 data bits. Change that at the printer.
PortSearchResult-NeverAnswers = A {$model} never answers, so its baud rate cannot be found. Read it from the printer's own screen.
PortSearchResult-NoAnswer = No {$model} answered on {$port} at any of {$tried} settings. Check the port, the model, that the printer's protocol is switched on, and whether it needs a null-modem cable.
PortSearchResult-NotSerial = Only a serial port has a baud rate. A serial adapter on the network keeps its own, which is set on the adapter's web page.
PortSearchResult-WithoutFlow = Flow control is turned off, because the one that was chosen does not work with this printer or cable.
PortSearchStep-Trying = try {$settings} ({$number} of {$total})
text-3e45058721db = Stop the line first. The request changes nothing, but at a wrong baud rate it arrives as noise, which a printer could take for a command or for text. Check a pack before the line runs again.

## operations::queries::read

ImportResult-NoLabel = holds no label for a {$model}. Check the model, and that it is what was sent to the printer.
ImportResult-NoSuchLabel = holds no label called {QUOTE($name)}, only {$names}.
ImportResult-NothingPrinting = The printer tells of no label that it is printing.
ImportResult-Several = The capture holds {$count} labels ({$names}). This is the last to print.

## operations::queries::snapshot

Concern-Forgotten = On {$at} it reported: {$alert}
Concern-HistoryUnknown = What was sent to it from here is unknown. {$cause}
Concern-NeedsStream = Its label takes a value for each pack, so packs get no new code unless a stream runs.
Concern-OldBatch = It still holds the batch date of {$day}.
Concern-OldDate = Its {QUOTE($title)} is still {$day}, which is now out of range.
Concern-Overwritten = Its label is no longer as it was sent from here. Check a pack, or download again.
Concern-TestLabel = It still holds a test label. Download the product's label.
SnapshotWords-LastSent = {$name} (last sent)
text-e9cb7c5d2cd2 = no connection

## operations::replacement

ReplacementWords-Drafts = These are drafts, because they need an edit first: {$names}.
ReplacementWords-HasDraft = Its newest revision, {$newest}, is converted. That has changes which revision {$in_use}, in use, lacks.
ReplacementWords-Next = The revisions in use stay so until then. When the new printer is connected, change the model and the address of the saved printer {QUOTE($printer)}.
ReplacementWords-Note = Converted for the {$model} that replaces {QUOTE($printer)}.
ReplacementWords-Saved = {$count ->
    [0] No new revision awaits approval.
    [one] One new revision awaits approval in the library.
    *[other] {$count} new revisions await approval in the library.
    }
ReplacementWords-Shared = It also goes to {$printers}. Approve the new revision for those too, or leave this label out and convert a copy of it.
text-32b872730918 = Products send it to this printer.
text-4a8dad348b43 = It names this printer.
text-a8b8741ce150 = It is for this printer's model.

## operations::restore

RestoreEffect-OtherPrinter = The copy was read from another printer, {$printer}. Its print format, fonts and logos may differ.
RestoreEffect-Prints = {QUOTE($name)} goes back as it was on {$when}, in place of any label of that name, and the next pack carries it. Check any lot or date that it holds as fixed text.
RestoreRefusal-OnlyText = This copy holds only the text of one print, with its dates as they were then. Open its label, replace each date with a date field, and download that.
RestoreRefusal-OtherModel = The copy is from a printer of model {QUOTE($found)}, not from a {$wanted}. Open its label and convert it.

## operations::rights

NotAllowed-Disabled = The user {QUOTE($name)} is disabled. An admin can enable them again.
NotAllowed-InPractice = The practice plant stays apart from real records, so its own cannot be moved or shared.
NotAllowed-OtherName = {$name} is signed in, and cannot act in the name of {QUOTE($other)}. Leave out --by.
NotAllowed-Outdated = The password of {QUOTE($name)} has changed since the sign-in. Sign in again.
NotAllowed-OwnWork = {$name} is its author, and this plant requires that someone else approves it. Ask a colleague.
NotAllowed-Role = {$name} may not {$deed}. That needs the role {$roles}.
NotAllowed-ScriptsSignIn = {$why} A script signs in with DOTMARK_USER and DOTMARK_PASSWORD.
NotAllowed-SignedOut = Sign in to {$deed}.
text-e2d0e356fbff = work on a line
text-50fbde87d6b8 = send a label that is not approved
text-1f40b544a22b = change labels, products or fonts
text-987430878ec0 = give or withdraw approvals
text-363151a161b4 = manage printers
text-e42bd3419aff = release a hold or override a production date
text-4dd78f114550 = leave the Run screen
text-1ad886041d69 = change the plant's rules
text-390d57d055da = manage users
text-54037e7bd5a5 = manage the records

## operations::run_log

RunEventWords-CheckAsked = A check is due: {$kind}.
RunEventWords-Downloaded = The download to {$coder} ended as {$result}.
RunEventWords-Ended = The run of {$product} has ended.
RunEventWords-Failed = A pack at {$coder} was WRONG: {QUOTE($saw)}, where {QUOTE($expected)} was expected.
RunEventWords-GapClosed = It is over at {$coder} that {$cause}.
RunEventWords-GapOpened = At {$coder}, since {$since}, {$cause}.
RunEventWords-Good = A pack at {$coder} was right: {QUOTE($saw)}.
RunEventWords-Held = {$line} is on hold. At {$coder}, {$cause}.
RunEventWords-Missed = Missed pack checks: {$checks}.
RunEventWords-Overridden = The date is outside the plant's limits. Reason: {$reason}
RunEventWords-Released = A hold was released. Reason: {$reason}
RunEventWords-Renewed = The production date is now {$date}, and the lot {QUOTE($lot)}.
RunEventWords-Started = {$product} was started on {$line}, with the production date {$date}.
RunEventWords-Tried = {QUOTE($saw)} was typed for a pack at {$coder}, and did not match.

## operations::run_printer

RunPrinterNote-CheckDue = It is in a run, so a pack check is due now on {$line}.
RunPrinterNote-WrongDate = It has printed a wrong date in a run, so {$line} is on hold.

## operations::runs::changeover

ChangeoverRefusal-Changed = The product, a label or the line has changed since the codes were shown. Look at them again.
ChangeoverRefusal-DateDue = A new date is due, so the old one is not sent again. Download the new date.
ChangeoverRefusal-NothingNew = The date and the values are the same as before, so there is nothing to download.
ChangeoverRefusal-NothingToRetry = Every printer on {$line} has the run's label, as far as is known. To send one again all the same, choose that printer.
ChangeoverWords-ChangedOver = The line was changed over to {$product}.

## operations::runs::checking

CheckRefusal-Empty = Type what the pack says. If it has no code, press "No code", or type "none".
CheckRefusal-NotReady = The printer at {$coder} does not have the run's label yet. Retry its download first.
CheckRefusal-SamePerson = {$name} has checked the first pack already. A second person must check one too.
CheckRefusal-TooLong = A code has at most {$most} characters. Type only what is on the pack.
CheckRefusal-Undated = That barcode does not hold the pack's date, so it proves nothing. Type the printed code.
CheckWords-Differs = The pack says {QUOTE($saw)}, and should say {QUOTE($expected)}.
CheckWords-OldDate = The pack has the old date, although a new one has been due since {$since}.

## operations::runs::ending

text-ee85a99fc7d7 = Dotmark cannot stop the conveyor. Stop the line, and set the suspect packs aside.
EndRefusal-CheckMissing = The last pack has not been checked at {$coders}. Check it, or give a reason for ending without that.
EndRefusal-LongReason = A reason has at most {$most} characters. Shorten it.
EndRefusal-NewHold = {$line} has got another hold meanwhile. Look at it before you release the line.
EndRefusal-NoHold = {$line} is not on hold.
EndRefusal-NoReason = A release needs a reason. Say what was done with the suspect packs.

## operations::runs::evidence

RunLookupError-NoneYet = {$line} has had no run yet.
RunLookupError-Unknown = No run has the id {QUOTE($id)}. Look for it in the list of runs.

## operations::runs::sending

SendingProblem-PortBusy = Its port is in use by other work in this window. Let that finish, and try again.

## operations::runs::setup

SetupRefusal-DayChanges = The label {QUOTE($label)} changes its date at another time than the plant or the line's other labels. Give them one day change.
SetupRefusal-InOtherRun = The printer {QUOTE($printer)} is still in the run on {$line}. End that run first.
SetupRefusal-LabelNotInUse = The label for {QUOTE($position)} has no approved revision. Have it approved first.
SetupRefusal-NoCode = The label {QUOTE($label)} prints the {QUOTE($prompt)}, and none is set. Set it in the plant's settings.
SetupRefusal-NoGtin = {$product} has no GTIN, so its packaging cannot be checked.
SetupRefusal-NoLabel = {$product} has no label for the position {QUOTE($position)}, so that printer would go on with the last product's code. Give the product a label for it.
SetupRefusal-NoPosition = The printer {QUOTE($printer)} has no position, so its label is not known. Give it one, such as pot or case.
SetupRefusal-NoPrinters = No printer stands at {$line}. Save its printers with their line and position.
SetupRefusal-NotApproved = The label {QUOTE($label)} is not approved for the printer {QUOTE($printer)}. {$status}
SetupRefusal-OtherLine = {$product} may not run on {$line}. It is approved for {$lines}.
SetupRefusal-OtherPackaging = The packaging's barcode {QUOTE($scan)} is not that of {$product}. Check the packaging.
SetupRefusal-Outdated = {$why} To go on, change over to the product again.
SetupRefusal-SameMachine = {QUOTE($one)} and {QUOTE($other)} have the same address, so one label would replace the other.
SetupRefusal-Streams = The label {QUOTE($label)} takes a value for each pack, which a run cannot send. Use "Serial numbers" for it.
SetupWarning-LiveDayChange = The live date of {QUOTE($label)} changes at another time than the production day.
SetupWarning-UnusedLabel = This line has no printer for the product's {QUOTE($position)} label.

## operations::runs::values

EntryProblem-AtCoder = {$coder}: {$why}
EntryProblem-Barcode = {QUOTE($title)} holds the product's own barcode. Clear it, and give the lot.
EntryProblem-Date = The production date {$date} is outside the plant's limits. The production day is {$today}. Use that, or have quality override it with a reason.
EntryProblem-Given = {QUOTE($name)} is {QUOTE($value)} for this product on this line, and cannot be changed in a run.
EntryProblem-NewLot = {QUOTE($title)} needs its new value. Give one.
EntryProblem-NothingAsked = No label of this product asks for {QUOTE($name)}. They need no values.
EntryProblem-SameLot = {QUOTE($lot)} is the lot of the old date. Give the new lot, or choose to keep this one.
EntryProblem-Twice = {QUOTE($name)} is given twice, with different values. Keep one.
EntryProblem-Unknown = No label of this product asks for {QUOTE($name)}. They ask for {$known}.

## operations::runs::watch

WatchFinding-LastPrint = Its last print was {QUOTE($printed)}, and should be like {QUOTE($expected)}.
WatchFinding-NoLabel = It has no label online.
WatchFinding-OtherLabel = It is printing the label {QUOTE($name)}.

## operations::settings

SettingsResult-Accepted = The printer took {$count} {$count ->
    [one] setting
    *[other] settings
    }. Not all could be read back.
SettingsResult-Already = The printer has these settings already.
SettingsResult-CountMoved = {$setting} stands at {$value} by now.
SettingsResult-Differs = {$settings}. Set that at the printer.
SettingsResult-InDoubt = {$fault} {$settings} may have changed. {$pauses ->
    [true] Read the settings again, and check that printing is on.
    *[false] Read the settings again.
    }
SettingsResult-Named = {$title} ({$key})
SettingsResult-ProfileDiffers = The printer's profile still differs in "{$option}". Change it there too before a download.
SettingsResult-ReadsBack = {$setting} reads back as {$value}
SettingsResult-Sent = Sent {$count} {$count ->
    [one] setting
    *[other] settings
    }. This printer never answers, so check its screen.
SettingsResult-SetTogether = {$settings} are set together, and the printer does not tell them. Give a value for each.
SettingsResult-Verified = Changed {$count} {$count ->
    [one] setting
    *[other] settings
    }, and read back the same.
text-64db5aba607f = No setting was changed.

## operations::stored

StoredLabelNote-AfterTestLabel = A test label may have changed the day change and the shifts. Check a pack.
StoredLabelNote-Changed = {$title} ({QUOTE($now)}, not {QUOTE($then)})
StoredLabelNote-Held = {$title} ({QUOTE($now)})
StoredLabelNote-SharedStateDiffers = {QUOTE($name)} would not print as designed, because settings that all labels share have changed since it was sent: {$values}. Download it instead.
StoredLabelNote-SharedStateUnknown = It prints with settings that all labels share, and this computer has no record of what it needs: {$values}.

## operations::stream

StreamEffect-Repeats = Packs pass uncoded until the first value has arrived, and again once the values end or the stream is stopped. With remote data, packs repeat the last value while none waits, and after a cut until the next download.
StreamEffect-Uncoded = Packs pass uncoded until the first value has arrived, and again once the values end, the stream is stopped or the link is cut.
StreamRefusal-AllUsed = Every row of this file has been sent before. Choose a file of new values.
StreamRefusal-NoQueue = A {$model} has no queue.
StreamRefusal-NoRoom = The values that are used could not be recorded, so none is sent. {$cause}
StreamRefusal-Unchanged = {$why} Nothing was changed.

## operations::stream::feeder

StreamResult-CountAstray = The printer's count of prints does not fit the values that it was sent. Check the last packs for a repeated value, and that nothing else uses the printer.
StreamResult-LeftRepeating = The printer may put its last value on every pack. Stop the line, then stream or download again.
StreamResult-LeftUncoded = Packs pass uncoded until the next stream or download.
StreamResult-NotNoted = A computer with other records will not be warned that this file is used. {$cause}
StreamResult-NotRecorded = The stream has ended, because the values that it uses cannot be recorded. {$cause}
StreamResult-PrintsNotRecorded = The printer reported {$count} more {$count ->
    [one] print
    *[other] prints
    }, which could not be recorded. Such a value stays in doubt, and is not sent again.
StreamResult-RanDry = The printer's queue ran empty {$times} {$times ->
    [one] time
    *[other] times
    }, so packs may have {$repeats ->
    [true] repeated a value
    *[false] passed uncoded
    }.
StreamResult-Repeated = No value waited, so {$packs} {$packs ->
    [one] pack
    *[other] packs
    } repeated the one before. Check the last packs.
StreamResult-Stopped = It was stopped.
StreamResult-TakenByOthers = Another stream of the same pool took {$rows} {$rows ->
    [one] row
    *[other] rows
    } of this file meanwhile.
StreamResult-Totals = Printed {$printed} {$printed ->
    [one] value
    *[other] values
    }, with {$in_doubt} in doubt and {$unsent} unsent.
text-c2e2608f5ef4 = send a value for each pack

## operations::stream::standing

PoolStanding-Damaged = Some used values of the pool {QUOTE($pool)} are unknown, because a ledger on {$computer} is damaged: {$finding} Put that file back from a backup. Without one, give the label another pool, and stream only new values.
PoolStanding-New = The pool {QUOTE($pool)} is new to these records, so every serial number counts as unused. If some were printed before, under another login or on another computer, they will print again.
PoolStanding-NoteUnreadable = Whether other records have used this file is unknown. {$cause}
PoolStanding-Renamed = This file held the label {QUOTE($former)} before, so it keeps the pool {QUOTE($pool)}. If it is another label, give it a pool of its own.
PoolStanding-UsedElsewhere = These records do not know that {QUOTE($value)} of this file was sent for {QUOTE($label)} on {$when}. It was recorded by {$computer} in {$database}.
PoolStanding-UsedInOther = The pool {QUOTE($other)} has used values of this file already. If they must not print again, give this label that pool.
PoolStanding-WouldRepeat = Serial numbers would print twice. Use those records, restore their backup, or take the used rows out of the file. If they may print again, delete {$note}.

## operations::stream::values

StreamValueError-CannotShow = The label cannot show {$row}. {$why}

## operations::target

TargetError-Framing = A {$model} needs 8 data bits and no XON/XOFF, or parts of a label get lost on the way. Change that for the port, and at the printer.
TargetError-Held = This printer is in use by {$holder}. Try again when that has finished.
TargetError-HeldByUnknown = Another Dotmark is using this printer. Try again when that has finished.
TargetError-Holder = {$actor}, since {$since}
TargetError-NoPracticePrinter = No virtual printer answers there. The practice plant never opens a real port.
TargetError-OtherComputer = This printer is on a serial port of the computer {QUOTE($computer)}. Use it from there.

## operations::task

TaskError-NeedsLabel = This needs a label without errors, with a value for each of its prompts.

## operations::users::manage

UserChange-Added = The user {QUOTE($name)} was added as {$roles}.
UserChange-AnyApprover = An author may approve their own work.
UserChange-Disabled = The user {QUOTE($name)} was disabled.
UserChange-Enabled = The user {QUOTE($name)} was enabled.
UserChange-IdleTime = {$minutes ->
    [0] Nobody is signed out for being idle.
    [one] Users are signed out after 1 idle minute.
    *[other] Users are signed out after {$minutes} idle minutes.
    }
UserChange-OtherApprover = The approver must not be the author.
UserChange-Roles = The user {QUOTE($name)} is now {$new}, and was {$old}.
UserError-BadName = A user's name has a letter or a digit, and at most 60 characters.
UserError-IdleTime = The idle time is at most {$most} minutes.
UserError-LastAdmin = {$name} is the last admin. Make someone else an admin first.
UserError-NameTaken = There is a user called {QUOTE($name)} already. Choose another name.
UserError-NoRole = A user needs at least one role.
UserError-NoUsers = This plant has no users yet. Add the first one before.
UserError-Unknown = There is no user called {QUOTE($name)}.

## operations::users::passwords

PasswordChange-AfterClearing = The password of {QUOTE($name)} was cleared in the database, and set anew.
PasswordChange-Changed = The password of {QUOTE($name)} was changed.
PasswordChange-NewCode = A new recovery code was made.
PasswordChange-Recovered = The password of {QUOTE($name)} was set anew with the recovery code.
RecoveryError-NotAnAdmin = {$name} is no active admin, so the recovery code does not help. Ask an admin for a new password.
RecoveryError-WrongCode = The recovery code is wrong, or a newer one has replaced it.

## operations::users::sign_in

SignInError-Wait = There were too many wrong passwords for {QUOTE($name)}. Try again in {$time}.
SignInError-Wrong = The name or the password is wrong.
SignInEvent-WrongTries = The password of {QUOTE($name)} was wrong {$count} times in a row.

## plant::backup

BackupFileError-CutShort = is cut short: it has {$found} of its {$whole} bytes. Nothing was changed. Copy it again, or choose another backup.
BackupFileError-InUse = is the database itself. Choose another name for the backup.
BackupFileError-NotABackup = is no backup of Dotmark, or is damaged. Nothing was changed. Choose another backup.
BackupFileError-OtherFile = exists already, and is no backup of Dotmark. Choose another name.
BackupFileError-Unsound = fails its checks, so nothing was changed. Choose another backup. {$problems}
RestoreNote-Before = What the database held before is in {$path}.
RestoreNote-NotSalvaged = Not all of it could be read, so serial numbers that were used after the backup may be missing. Do not stream those files again.
RestoreNote-Restored = The records are as the backup has them. The log, the used serial numbers, the users and the withdrawals were kept as well.
RestoreNote-SetAside = The damaged database was kept as {$path}.

## plant::database::server

ServerAddressError-Malformed = That is no address of a PostgreSQL server. Write it as postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with %40 for an @ in the password and %2F for a /.
ServerAddressError-UnknownMode = The address has an sslmode that Dotmark does not know. Use verify-full, require or disable.

## plant::database::tls

AuthorityFileError-NoCertificate = holds no certificate in PEM format. Ask your IT for the database server's root certificate.

## plant::error

PlantError-Busy = Another Dotmark has been changing the database {$database} for too long. Nothing was saved. Try again.
PlantError-Damaged = The database {$database} is damaged ({$cause}). It is left as it is. Restore a backup, under Settings or with "dotmark database restore".
PlantError-Failed = The database {$database} could not do this ({$cause}). Nothing was changed. If it happens again, send us the diagnostics.
PlantError-File = {$cause}
PlantError-InDoubt = The connection to {$database} broke while a change was being saved ({$cause}). When the server is back, look whether the change is there.
PlantError-Newer = The database {$database} belongs to a newer Dotmark. Update Dotmark to use it.
PlantError-Refused = {$why}
PlantError-Rejected = The database server {$database} refused this computer ({$cause}). Check its address, user, password and certificate with your IT.
PlantError-Storage = The database {$database} cannot be read or saved ({$cause}). Check that its disk has room and that it is not protected.
PlantError-Unreachable = The database server {$database} is out of reach ({$cause}). Until it is back, downloads go on, but the log and any change have to wait.

## plant::fonts

FontTableRefusal-CannotBeSaved = The font {QUOTE($name)} cannot be saved: {$why}.
FontTableRefusal-TooMany = The font {QUOTE($name)} would be one more than {$most} fonts. Remove one first.
FontTableRefusal-Unknown = The plant has no font called {QUOTE($name)}.
FontTableRefusal-Unreadable = The font {QUOTE($name)} {$why}

## plant::import::ledgers

LedgerDamage-Line = line {$line} cannot be read.

## plant::library::changes

LabelNameError-Malformed = Give the label a name of 1 to {$longest} characters, on one line.
LabelNameError-Taken = The library has a label called {QUOTE($name)} already. Choose another name.

## plant::library::decisions

DecisionStep-Approved = Approved by {$who} on {$when}
DecisionStep-Rejected = Rejected by {$who} on {$when}
DecisionStep-Submitted = Submitted by {$who} on {$when}
DecisionStep-Withdrawn = Withdrawn by {$who} on {$when}

## plant::library::integrity

LibraryIntegrityProblem-Decisions = {$count} {$count ->
    [one] decision on a label has
    *[other] decisions on labels have
    } been changed.
LibraryIntegrityProblem-Fonts = {$count} {$count ->
    [one] font that revisions hold has
    *[other] fonts that revisions hold have
    } been changed.
LibraryIntegrityProblem-Label = The label {QUOTE($name)} does not agree with its revisions and decisions. One of them has been removed, or its state has been changed.
LibraryIntegrityProblem-Revisions = {$count} {$count ->
    [one] revision of a label has
    *[other] revisions of labels have
    } been changed.

## plant::library::labels

LabelLookupError-Unknown = The library has no label called {QUOTE($name)}. Look for it in the library's list.

## plant::library::revisions

RevisionLookupError-Unknown = {QUOTE($name)} has no revision {$number}. Its newest is revision {$newest}.

## plant::library::state

text-ebf12ef47cf5 = Draft
text-7ee5690fdbd5 = Awaits approval
text-27386b1c065f = Replaced
text-00c0b03fcfa2 = Withdrawn

## plant::log

LogDelay-AwaitsServer = This is kept on this computer, and goes into the log when the database server is back.
LogDelay-FolderBehind = The shared log is behind, and will catch up from this computer's. {$cause}
LogDelay-InOutbox = This is kept on this computer, and will be added to the records later. {$cause}

## plant::log_folder

LogFolderGap-OtherComputers = Other computers' entries are missing. {$cause}

## plant::moving

MoveNote-Copied = Connected to {$server}. It was empty, so this computer's records were copied into it. Connect the other computers now.
MoveNote-Disconnected = This computer has left {$server}, and uses its own records again, as they were before it connected. It keeps the server's users.
MoveNote-Joined = Connected to {$server}.
MoveNote-MayBeOutdated = Its labels and products may be older than the server's. Check them before you print. {$cause}
MoveNote-NotConnected = This computer is not connected to a server.
MoveNote-NotMerged = The server has records already, and nothing is merged. This computer's own stay in its file, and come back if you disconnect. Only its used serial numbers were added.
MoveNote-SerialsUnknown = The serial numbers that were used on the server are unknown here, so do not stream the same files again. {$cause}
MoveNote-SetUp = Connected to {$server}, which starts with no records.
MoveNote-Unencrypted = The address allows a connection without encryption.

## plant::printer_list

PrinterListNote-FileOutOfReach = The shared list of printers is out of reach, so the last copy is used. {$cause}
PrinterListNote-ServerOutOfReach = {$cause} This computer's copy of the records is used, which is {$minutes} {$minutes ->
    [one] minute
    *[other] minutes
    } old.
PrinterListNote-SharedByServer = The database server already gives every computer the same printers. No file is needed.

## plant::products::changes

ProductChangeWords-Changed = {$what}: {$old} → {$new}
ProductChangeWords-Jump = The shelf life {QUOTE($name)} jumps from {$old} to {$new}. Check that this is meant.
ProductChangeWords-Label = Label ({$position})
text-7f7873444b44 = All lines
text-bd82cf16699b = Number
text-dcd1d5223f73 = Name
text-3b26a5427458 = Lines

## plant::products::file

ProductFileError-NoNumber = no column holds the products' numbers. Choose one.
ProductFileError-NoPosition = the column {QUOTE($column)} names labels, but no position. Give it one, as in label:pot.
ProductFileError-NoPositionForAll = the label for all its products needs a position, such as pot or case. Give it one.
ProductFileError-Total = It looks like a row of totals. Remove it or, if it is a product, give it a name.
ProductFileError-Twice = the columns {QUOTE($one)} and {QUOTE($other)} mean the same. Rename one of them, or leave it out.
ProductFileError-Units = It has words where the rows below have numbers, so it looks like a row of units. Remove it or, if it is a product, move it down.
ProductFileError-UnknownRole = use number, name, gtin, lines, label:POSITION, value, value:PROMPT or ignore

## plant::products::gtin

GtinError-CheckDigit = The GTIN {$text} has a wrong check digit: these digits would end in {$expected}. Copy it from the pack's barcode.
GtinError-Length = The GTIN {$text} has {$length} digits, and a GTIN has 8, 12, 13 or 14. A spreadsheet may have dropped its first zeros: format the column as text, and enter it again.
GtinError-NotDigits = The GTIN {QUOTE($text)} holds more than digits. Copy it from the pack's barcode.

## plant::products::import

ProductImportWords-Counts = {$new} new, {$changed} changed, {$same} unchanged, {$refused} left out
ProductImportWords-OnlyNumber = It holds nothing but a number, so it is no product. Fill it in, or remove it.
ProductImportWords-Repeated = Its number stands in rows {$rows}. Keep one of them.
ProductImportWords-Similar = It is a new product, although the library has {QUOTE($other)}. Check whether a spreadsheet has changed its number.
ProductImportWords-Unasked = No label of these products asks for {$names}. Check the headings, if one should.

## plant::products::in_use

ProductRefusal-NoShelfLife = The label asks for the shelf life {QUOTE($prompt)}, but the product {QUOTE($product)} has its values under other names. Give it one for that prompt, and approve it.
ProductRefusal-NonePicked = The label {QUOTE($label)} takes its values from the library's products. Pick an approved one (--product KEY).
ProductRefusal-NotApproved = No approved product has the number or GTIN {QUOTE($key)}. Check it, or have the product approved.
ProductRefusal-OtherLabel = The product {QUOTE($product)} is not approved with the label {QUOTE($label)}. Use one of its own labels.
ProductRefusal-OtherLine = The product {QUOTE($product)} is approved for {$lines}, and this printer stands at {QUOTE($line)}.
ProductRefusal-OtherPosition = The product {QUOTE($product)} has another label than {QUOTE($label)} for this printer's position, {QUOTE($position)}. Use that one.
ProductRefusal-OtherValue = The product {QUOTE($product)} is approved with the value {QUOTE($approved)} for {QUOTE($prompt)}, and this download has another. Pick it again.
ProductRefusal-Outdated = The product {QUOTE($product)} has changed since it was picked. Pick it again.

## plant::products::labels

ProductLabelWords-Count = {$count ->
    [0] No products
    [one] 1 product
    *[other] {$count} products
    }
ProductLabelWords-Unknown = The library has no label called {QUOTE($name)}. Add it first, or correct the name.

## plant::products::read

UnknownProduct-Gone = The library no longer has this product. Look for it again.
UnknownProduct-Key = The library has no product with the number or GTIN {QUOTE($key)}. Check it, or import the product.
text-aea4a04a8042 = Rejected

## plant::products::review

ProductFinding-DefaultLife = It has no value for {QUOTE($prompt)}, so the date on {QUOTE($label)} counts with the default, {$default}.
ProductFinding-FirstGtin = It has several GTINs, and {QUOTE($label)} prints the first, {$gtin}.
ProductFinding-LabelGone = Its label for {QUOTE($position)} is not in the library. Choose another.
ProductFinding-LabelNotApproved = Its label {QUOTE($label)} is not approved yet.
ProductFinding-NoLabel = It has no label, so it cannot be printed yet.
ProductFinding-OnLabel = On the label {QUOTE($label)}: {$problem}
ProductFinding-OwnTable = Its label {QUOTE($label)} takes its products from a table of its own. Remove the table from that label, or choose another.
ProductFinding-TypedLife = It has no value for {QUOTE($prompt)}, so the shelf life on {QUOTE($label)} has to be typed at each download.
ProductFinding-UnknownLine = No saved printer stands at its line {QUOTE($line)}. Check the spelling.

## plant::products::spec

ProductSpecError-BadNumber = A product's number is one row of at most {$most} characters. Shorten it.
ProductSpecError-KeepDate = Write yes or no for "keep date", and not {QUOTE($value)}.
ProductSpecError-NoNumber = The product has no number. Give it one.
ProductSpecError-NoPosition = A label has no position. Name the printer's place on the line, such as pot or case.
ProductSpecError-NoValueName = A value has no name. Give it the name of the label's prompt.
ProductSpecError-RepeatedValue = There are two values for {QUOTE($name)}. Keep one.
ProductSpecError-TooLarge = The product holds too much text. Leave out the columns that no label asks for.

## plant::products::verify

ProductIntegrity-Approvals = What is in use is not what was approved. Products affected: {$count}.
ProductIntegrity-Revisions = Revisions are missing. Products affected: {$count}.

## plant::products::write

ProductClash-ApprovedGtin = The GTIN {$gtin} is still in use for the product {QUOTE($other)}. Approve that product's change too, or withdraw it first.
ProductClash-ApprovedNumber = Its number is still in use for the product {QUOTE($other)}. Approve that product's change too, or withdraw it first.
ProductClash-Gtin = The GTIN {$gtin} belongs to the product {QUOTE($other)}. A GTIN names one product, so correct one of them.
ProductClash-Number = Its number is that of the product {QUOTE($other)}. Give it another.

## plant::safeguards

SafeguardNote-Labels = These labels had a newer revision in use, which the older records lack. So that the old one does not print again, they are withdrawn until someone approves them: {$names}.
SafeguardNote-Products = These products had a newer revision in use, which the older records lack. So that old values do not print again, they are withdrawn until someone approves them: {$numbers}.
text-2c6d30929931 = A newer revision was in use before the records were put back.

## plant::users::password

PasswordError-Length = A password or PIN has from {$least} to {$most} characters.
PasswordError-NotHashed = The password could not be prepared for saving ({$cause}). Try again.
PasswordError-Untypable = A password needs more than spaces, and cannot hold a tab or a line break.

## plant::users::role

RoleError-Unknown = the roles are operator, designer, quality and admin
text-291101a07fe9 = Operator
text-8b6d8e40753a = Designer
text-1b2c08a8733d = Quality
text-c1c224b03cd9 = Admin

## plant::verify

IntegrityProblem-EventsChanged = {$count} {$count ->
    [one] event has
    *[other] events have
    } been changed.
IntegrityProblem-EventsMissing = {$count} {$count ->
    [one] event has
    *[other] events have
    } been removed.
IntegrityProblem-File = The database's file is damaged: {$finding}.
IntegrityProblem-NoAdmin = The plant has users, but no admin who is enabled.
IntegrityProblem-Reference = A row of the table {QUOTE($table)} refers to one that is missing.
IntegrityProblem-SerialsMissing = Used serial numbers have been removed from the pool {QUOTE($pool)}.
IntegrityProblem-Unguarded = The trigger {QUOTE($trigger)}, which refuses changes, is missing or off.

## printer::area

AreaProblem-AlignmentSlips = Row {$row} cannot keep its alignment on every pack, because this field's length changes after the download. The row is aligned for its longest value. Give it a fixed length.
AreaProblem-InMargin = At its widest the code goes {$excess} mm past the margin of the print area ({$area}). Shorten the code, move it, or narrow the margin.
AreaProblem-LargerThanArea = At its widest the code is {$width} by {$height} mm, and the print area is {$area_width} by {$area_height} mm. Shorten the code, use a smaller font, or enlarge the area.
AreaProblem-PastEdge = At its widest the code goes {$excess} mm past the edge of the print area ({$area}). Shorten the code, move it, or enlarge the area.
text-26cc9b585f5b = Print leading zeros

## printer::checks

PrinterCheckFix-Rename = Call it {$name}
PrinterCheckProblem-BatchDateInstead = A batch date prints it exactly, but does not roll over: download it for each production day.
PrinterCheckProblem-MissingGlyph = The font of {$height} has no {$character}. Use another character or font size.
PrinterCheckProblem-NameHasCharacter = The label's name holds {$character}.
PrinterCheckProblem-NameHasOuterSpace = The label's name starts or ends with a space.
PrinterCheckProblem-NameLength = The label's name has {$length} {$length ->
    [one] character
    *[other] characters
    }.
PrinterCheckProblem-NameRule = A {$printer} takes 1 to {$longest} letters, digits, spaces, "-" and "_".
PrinterCheckProblem-NoQueue = A {$printer} has no queue for a value for each product. Use a counter instead.
PrinterCheckProblem-NoShiftRestart = A {$printer} cannot start counter {QUOTE($counter)} again with each shift.
PrinterCheckProblem-ShowsSample = It shows a sample. Each pack gets its own value from a file, through a stream.
PrinterCheckProblem-UnlistedLetters = The printer's manual does not say whether its fonts have Greek and Cyrillic letters. Check them on the first pack.
text-a37f24806aa8 = Count on through shifts
text-c5cab2c1f0ab = Ask once for each batch

## printer::code

text-a8b1be1bf38a = The printer writes the data under the bars.
text-262e23588e1e = Add a check character
text-2c2ac10bd668 = The printer works it out and adds it after the data.
text-c7bdad567af2 = Error correction
text-9297913e1653 = How much of the code may be damaged. More needs a larger code.
text-af11b62de575 = Low, 7%
text-3c5d81b8c62c = Highest, 30%
text-c061c34eedac = Rows by columns. The smallest is the smallest that holds the longest value this label can print.
text-484c5bab4f43 = Symbol size
text-ce7ee7e59fcc = A scanner reads the same data from each. Set C packs two digits into the room of one.
text-6be6b81c7a5d = Code set
text-101f2ff3de22 = Rows
text-c3007a640d20 = A DotCode of fewer rows grows wider instead.
text-42e549e8ace7 = As the data needs
text-01dd2e669b84 = The narrowest bar, or one square of a 2D code.
text-2e4ba47bdb18 = Module size
text-bd073f0ef12e = 10 × 10
text-c23dbcd7f40b = 12 × 12
text-6a949c1b07a1 = 14 × 14
text-5e79d38caa65 = 26 × 26
text-67cfed317b42 = 32 × 32
text-174252560a55 = 8 × 18
text-a936b92f73e9 = 12 × 26
text-16782ed41713 = 12 × 36

## printer::code_checks

SharedCodeFix-UseHeldLogo = Print the printer's own logo {$name}
SharedCodeFix-UseSymbology = Use {$symbology}
SharedCodeProblem-CounterInCode = Take the counter out of the code.
SharedCodeProblem-DataIsCompleted = With the check characters and padding that are added, this code holds {$whole}, not {$typed}.
SharedCodeProblem-HeldLogo = The printer prints the logo that it holds as {QUOTE($name)}. The picture here is only for the preview, so check the first pack.
SharedCodeProblem-InQuietZone = A scanner needs blank surface around this code, and {$other} stands in it. Move them apart.
SharedCodeProblem-Itf14CheckDigit = If this is an ITF-14, its check digit should be {$digit}: {$body}{$digit}.
SharedCodeProblem-MarkupCharacter = In this code, the printer takes {$character} as a command. Remove it.
SharedCodeProblem-NoLogoUpload = A {$printer} cannot be sent a logo. Load it at the printer, and give its name here.
SharedCodeProblem-NoRoomForText = A barcode of {$height} dots has no room for a readable text of {$font}. Make it taller.
SharedCodeProblem-NoSuchLogo = A {$printer} prints no such logo. Remove it.
SharedCodeProblem-NoSuchSymbology = A {$printer} has no {$symbology}. It has {$known}.
SharedCodeProblem-ReadableTextLacks = The font of the readable text has no {$character}.
SharedCodeProblem-Styled = A code or a logo cannot be mirrored or turned over, nor a 2D code be bold.
SharedCodeProblem-TooLongForAnySize = At its longest, this code's data has {$length} characters, which no {$symbology} on this printer holds. Shorten it.
SharedCodeProblem-TooLongForSize = At its longest, this code's data has {$length} characters, which {$rows} by {$columns} does not hold.
SharedCodeProblem-UndocumentedLiveValue = The manual shows no live date or counter inside such a code. Scan the first pack.
text-6637e81e4e8c = Leave the text out
text-f9397fb86615 = Use the smallest size that holds it
text-6d61e07d4f31 = Put spaces between them

## printer::code_mistakes

CodeMistake-Brackets = {$symbology} encodes the brackets of ({$ai}) as brackets, so a scanner will not read this as GS1 data. Use a GS1 kind of code.
CodeMistake-BracketsInValue = The value of ({$ai}) holds "({$inner})", which is encoded as part of that value. If it is an identifier, add it as one.
CodeMistake-WholeNumber = {$data} is a complete {$kind}, but {$symbology} adds another check digit. The code then holds {$encoded}, which is another product's number. If {$data} is the whole number, put a 0 in front of it.
CodeMistakeFix-UseSymbology = Make it a {$symbology}
CodeMistakeFix-Write = Write {$number}

## printer::code_size

CodeSizeWords-Bars = The narrow bar is {$bar} {$unit} wide, and the code is {$width} by {$height} {$unit}.
CodeSizeWords-Modules = A module is {$across} by {$down} {$unit}, and the code is {$width} by {$height} {$unit}.
text-582967534d0f = in

## printer::copy

CopyResult-CheckCount = Its counters were set as the copy has them.
CopyResult-CountsGoBack = Its counters go on from where they stood when the copy was made. Numbers that were printed since will print again.
CopyResult-Damaged = The copy is damaged, or holds characters that cannot be sent. Open its label file instead.

## printer::counter_features

CounterFeatureProblem-Inputs = A {$printer} cannot move counter {QUOTE($counter)} on or restart it by a signal from outside.
CounterFeatureProblem-NoCodeNoRun = A {$printer} has no "No Code No Run" for counter {QUOTE($counter)}.
CounterFeatureProblem-TwoTriggers = Counter {QUOTE($counter)} moves on both by a signal and when another starts again. Choose one.
CounterFeatureProblem-VariableLength = A {$printer} has no setting that lets counter {QUOTE($counter)} vary in length.
text-3734a031687b = Use the printer's usual length
text-563c41e1a642 = Count without signals
text-8781bb96c4f7 = Move on by the signal
text-66390118434b = Turn "No Code No Run" off

## printer::date_limits

DateLimit-Calendar = A {$printer} knows only the Gregorian calendar.
DateLimit-CountsBack = A {$printer}'s offsets only go forward, so it cannot count back.
DateLimit-DayChange = A {$printer} always changes the date at midnight.
DateLimit-DayChangeOffHour = A {$printer} changes the date only on the hour.
DateLimit-DaysAndMonths = A {$printer} counts in days or in months, never in both.
DateLimit-DaysToAvoid = A {$printer} cannot steer a live date around days to avoid.
DateLimit-Minutes = A {$printer} adds only whole days here, not hours or minutes.
DateLimit-Months = A {$printer} cannot count in months.
DateLimit-MonthsOrYears = A {$printer} cannot count in months or years, only in days.
DateLimit-Rounding = A {$printer} cannot round a live date.
DateLimit-TooManyDays = A {$printer} counts at most {$most} days.
DateLimit-TooManyYears = A {$printer} counts at most {$most} years.

## printer::date_names

DateNameProblem-Joined = {$language} names run from right to left with joined letters, and a printer sets a date letter by letter from the left. Write the date in numbers, or with English names.
text-c9496860cc9c = Write it in numbers
text-a6a0337050c6 = Write the names in English

## printer::difference

FieldDescription-Avoiding = moved to the {$way} day that is not {$days}
FieldDescription-Calendar = {$calendar} in {$digits} digits
FieldDescription-Carried = {$counter} after each round of {$carrier}
FieldDescription-Code = {$symbology} of {$data}
FieldDescription-CodedPart = [{$title}: {$codes}]
FieldDescription-CodesFrom = [{$title} from {$first}: {$codes}]
FieldDescription-Counter = a counter from "{$first}" to "{$last}"
FieldDescription-CounterWithStep = a counter from "{$first}" to "{$last}" in steps of {$step}
FieldDescription-Date = the date {$format}
FieldDescription-DayChange = changing at {$time}
FieldDescription-DayOfMonth = day {$day} of a month
FieldDescription-Drawn = the drawn text "{$words}"
FieldDescription-EarlyDayChange = changing early, at {$time}
FieldDescription-Element = ({$identifier}) {$value}
FieldDescription-Logo = the logo "{$name}"
FieldDescription-MonthEnd = a missing day giving {$rule}
FieldDescription-NamedPart = [{$title}]
FieldDescription-Names = names in {$language} ({$lettering})
FieldDescription-Nothing = nothing
FieldDescription-Offset = {$date} plus {$amount}
FieldDescription-Position = at {$millimetres} mm
FieldDescription-Prompt = "{$title}"
FieldDescription-Repeats = each {$times} times
FieldDescription-RoundedTo = rounded to the {$way} {$day}
FieldDescription-Shift = {$code} from {$from}
FieldDescription-Shifts = the shifts {$shifts}
FieldDescription-Spacing = a spacing of {$width} {$width ->
    [one] dot
    *[other] dots
    }
FieldDescription-Text = the text "{$text}"
FieldDescription-Time = the time {$format}
FieldDescription-Yearly = day {$day} of month {$month}
text-22bb265b92cb = counting the first day
text-6da0633528de = previous
text-c6c1c9a9c854 = next
text-4ad71c2c3eca = nearest
text-9924abe1715b = anew each shift

## printer::drawn

DrawnTextFix-DrawAt = Draw it {$height} high
DrawnTextProblem-Backwards = This text runs from right to left, and a printer's own font would print it backwards.
DrawnTextProblem-BackwardsField = This field has letters that run from right to left, and a printer's own font would print them backwards. Write it in digits or Latin letters, and put the words beside it as fixed text.
DrawnTextProblem-BackwardsValue = This value runs from right to left, and a printer's own font would print it backwards. Only fixed text can be drawn as dots. Give a value in digits or Latin letters.
DrawnTextProblem-Empty = This drawn text is empty. Type its words, or remove it.
DrawnTextProblem-IsLogo = Drawn text is sent as a logo.
DrawnTextProblem-NoDots = This text has no dots yet. To draw it, this computer needs a font that has its letters.
DrawnTextProblem-NoGraphic = A {$printer} cannot be sent dots, so it cannot print drawn text. Use its own letters, or turn the text into a logo and load that at the printer.
DrawnTextProblem-NoGraphicEither = A {$printer} cannot be sent dots, so drawing the text is no help.
DrawnTextProblem-SideBySide = The drawn texts of rows {$one} and {$other} would print side by side, away from their dates. Draw them lower, or choose a format with higher rows.
DrawnTextProblem-TooSmall = {$script} letters are hard to read at {$height} dots. They need {$least} or more.
DrawnTextProblem-TwoDates = Two dates stand side by side in a row that is read from the right. Give each its own caption, or check that the first to be read is the right one.
text-bb9094b9d76a = Use the printer's font
text-b18e8ca169e6 = Draw it
text-9ce1ed911173 = Draw it as dots
text-c7b54f50eea5 = Draw it as dots, right to left

## printer::effect

SharedEffect-MayRestartCounter = Dotmark cannot tell where counter {QUOTE($name)} stands. It restarts at {$first}, so numbers that it has printed may print again.
SharedEffect-ReadsBackDifferently = The printer holds the same text with other spacing or rounding. Sent: {$sent}. Read back: {$read}.
SharedEffect-ReplacesForeignLabel = The printer holds a different label called {QUOTE($name)}, which was not sent from here. It will be replaced, after a copy has been kept.
SharedEffect-RestartsCounter = Counter {QUOTE($name)} restarts at {$first}, so numbers that it has printed will print again.

## printer::fill

PlaceWords-Exactly = exactly {$length ->
    [one] {$length} character
    *[other] {$length} characters
    }
PlaceWords-UpTo = up to {$length ->
    [one] {$length} character
    *[other] {$length} characters
    }
ValueError-Backwards = Value {$number} runs from right to left, and a printer's own font would print it backwards. Give it in digits or Latin letters.
ValueError-Character = Value {$number} holds {$character}, which cannot be sent to this printer. Remove it.
ValueError-Empty = Value {$number} is empty. Give every field a value.
ValueError-NeedsPacks = This printer uses the values up, pack by pack. Say for how many packs they are, from 1 to {$most}.
ValueError-NoDelimiter = This printer takes no delimiter. Leave it out.
ValueError-NoName = This printer does not tell which label it prints. Leave out the label's name.
ValueError-NoPacks = This printer prints the values until it gets others. Leave out the number of packs.
ValueError-NoValues = There are no values to send. Give one for each of the label's fields.
ValueError-OtherLabel = The printer does not report {QUOTE($wanted)} as the label that it prints. Read its fields again.
ValueError-TooLong = Value {$number} has {$length} characters, and its field takes at most {$longest}. Shorten it.
ValueError-TooMany = This printer takes at most {$most} values for a label.
ValueError-WrongCount = The label takes {$fields ->
    [one] {$fields} value
    *[other] {$fields} values
    }, not {$given}. Give one for each of its fields.
ValueError-WrongLength = Value {$number} goes into a code, so it must have exactly {$longest} characters, not {$length}.

## printer::font

FontHeightWords-Range = {$least} to {$most}
FontMismatch-Height = It is {$height} high, where the printer's font has {$needed}.
FontMismatch-Width = It is {$width} dots wide, where the printer's font has {$needed}.
PlantFontError-Height = The font {QUOTE($name)} is {$height} high, where the printer's font has {$needed}.
PlantFontError-Missing = The font {QUOTE($name)} is not on this computer.
PlantFontError-Unreadable = The font {QUOTE($name)} does not read ({$why}).
PlantFontError-Width = The font {QUOTE($name)} is {$width} dots wide, where the printer's font has {$needed}.

## printer::font_set

FontSetProblem-Height = The font {QUOTE($name)} is {$height} high, where the printer's font has {$needed}, so the preview uses Dotmark's. See Printer > Fonts.
FontSetProblem-LacksCharacter = The font {QUOTE($name)} has no {$character}, so the preview uses Dotmark's for it.
FontSetProblem-Missing = The font {QUOTE($name)} is not on this computer, so the preview uses Dotmark's. See Printer > Fonts.
FontSetProblem-NoSuchFont = This printer has no font {QUOTE($id)}. It has {$known}.
FontSetProblem-Unreadable = The font {QUOTE($name)} does not read ({$why}), so the preview uses Dotmark's. See Printer > Fonts.
FontSetProblem-Width = The font {QUOTE($name)} is {$width} dots wide, where the printer's font has {$needed}, so the preview uses Dotmark's. See Printer > Fonts.
text-61830235ccce = Prints a slashed zero
text-43e00988f0d6 = Tick it if the zeros on your packs have a slash. It changes the preview, and not the printer.
text-18c8a8f8514b = Keep to Dotmark's font

## printer::heads

text-7d852e658818 = left to right
text-752fa095e782 = right to left

## printer::import

SharedImportNote-CounterOutsideSteps = {$name} stands at {$next}, outside its steps. Here it begins at {$first}.
SharedImportNote-Fed = {QUOTE($name)} is fed to the printer for each product. Here its values are streamed from a file, in reading order: another sender may need them laid out otherwise.
SharedImportNote-MoreUnlisted = There is more of this kind, left unlisted.
SharedImportNote-NotImported = Not imported: {$what}. A prompt holds its place: replace or delete that field.
SharedImportNote-TooManyRows = It has more than {$most} rows. The rest stands on the last.
UnimportedItem-Counter = {$name}, from {$first} to {$last} ({$why})
text-7545bb8cd3dd = the rest of the label, which the capture cuts off

## printer::import_codes

CodeImportNote-LogoOnlyNamed = The printer only names the logo {QUOTE($name)}, and prints its own. The preview shows a ring in its place until you choose its picture, so lengths differ.
CodeImportNote-UnknownIdentifiers = a {$symbology} code whose identifiers are none of GS1's

## printer::option

OptionProblem-NoOptions = This printer has no option {QUOTE($key)}. It has none.
OptionProblem-NotAChoice = The option {$key} takes {$choices}, not {QUOTE($value)}.
OptionProblem-NotASwitch = The option {$key} takes on or off, not {QUOTE($value)}.
OptionProblem-OutOfRange = The option {$key} takes {$least} to {$most} {$unit}, not {QUOTE($value)}.
OptionProblem-Unknown = This printer has no option {QUOTE($key)}. It has {$known}.
text-0b7e51c260b1 = Top speed
text-fac5a38a2ac5 = The fastest line on which it prints this format well, from its data sheet or a trial. Leave it at 0 if you do not know. Only the check of the line speed uses it.
text-0cb274c33e00 = m/min
text-b7d2ad12e3b8 = Dot to dot, along
text-b8a8495218c6 = Measure it on a pack: it depends on the line's speed. The lengths that Dotmark shows follow it.
text-3b1ec3966462 = µm
text-9d2178d16afb = Dot to dot, upright
text-942fbcc06162 = Measure it on a pack: it depends on the head's distance. Only the preview's lengths use it.
text-b09eeb6eb9c8 = Remove the option

## printer::outcome

text-1c34f88707b5 = verified
text-070c160a6299 = accepted
text-5d28a90f4498 = failed
text-ca25baf7ebfd = needs attention

## printer::quirk

text-8f97e83dcb33 = The port sends every byte back before the answer.
text-8949f4347f84 = The first answer on a connection takes four seconds.

## printer::remedy

SharedFix-UseHeight = Use {$height}
text-b36dd2cab156 = Let it start again
text-047992d075ff = Write the names without accents
text-d7b3580ab2f9 = Print the time in plain digits

## printer::repeat

RepeatChange-MayHaveChanged = Continuous printing may have been switched on or off.
RepeatChange-NotTaken = The printer did not take the setting for continuous printing.
RepeatChange-Starts = The download sets the printer to print continuously, every {$every} mm. All its labels share that.
RepeatChange-Stops = The printer was set to repeat an earlier label. The download sets it to print once for each pack.
RepeatFix-Use = Repeat every {$every} mm
RepeatProblem-LengthVaries = This printer keeps the gap between prints, and the label's length varies, so the distance from one print to the next varies too. Use leading zeros.
RepeatProblem-Rounded = This printer cannot repeat exactly every {$every} mm. It repeats every {$nearest} mm.
RepeatProblem-TooLong = This printer can repeat this label every {$most} mm at the farthest. Repeat it more often.
RepeatProblem-TooShort = This printer can repeat this label every {$least} mm at the closest. Repeat it less often, or shorten it.
text-b04f27d83b68 = Repeat every
text-8a723406ba6f = For cable and pipe: from the start of one print to the start of the next. 0 prints once for each pack.

## printer::setting

PrinterSettingError-Unknown = This printer has no setting {QUOTE($key)}. It has {$known}.
PrinterSettingError-WrongValue = {$title} takes {$range}, not {QUOTE($value)}.
RegisterCommand-Read = read {$settings}
RegisterCommand-Set = set {$settings}
SettingRange-Letters = {$count} letters, with spaces between them
SettingRange-Names = {$count} names of {$width} letters, with spaces between them
SettingRange-Number = {$least} to {$most}
SettingRange-NumberWithUnit = {$least} to {$most} {$unit}
SettingRange-Switch = on or off
SettingRange-Text = up to {$longest} {$characters}
SettingRange-Times = {$most ->
    [one] a time like 06:00
    *[other] up to {$most} times, like 06:00, 14:00
    }
text-6e87fa00e54a = Position on the pack
text-65563fea486a = Speed and encoder
text-543f79ba986c = Product detector
text-92ee0233f013 = Repeats
text-d6390a6bf59e = Size and direction
text-de7cca7a272d = Names and tables
text-c3ea5bf706e4 = Counts
text-153368ce58be = The printer itself
text-24439e155b2c = in/min

## printer::setting_units

ConvertedSettingWords-Ambiguous = That could mean thousands or a fraction. Type it without the separator, or with fewer decimals.
ConvertedSettingWords-Range = {$least} to {$most} {$unit}
ConvertedSettingWords-Takes = It takes {$range}.

## printer::status

text-f089d6229593 = Ink
text-e9cd7b5c00b5 = Make-up
text-f2e156b4dfdc = Products counted
text-8f1e931c339d = Products printed
text-24fd5fd640fc = ready to print
text-7bdd39057c47 = not printing
text-f1c562eae32f = fault
text-46da5a742c34 = state unknown
PrinterReport-Alert = The printer reports: {$alert}

## printer::stored

DifferenceWords-Both = {$place}: the label has {$label}; the printer has {$printer}
StoredLabelResult-NoSuchLabel = The printer holds no label called {QUOTE($name)}. Check its spelling and capitals.
StoredLabelResult-NotShown = The printer took it, but does not show it.
StoredNameError-Character = A label's name on this printer cannot hold {$character}.
StoredNameError-Length = A label's name on this printer has 1 to {$longest} characters.

## printer::stream

text-6e10429ee827 = Streams by remote data
text-fba557c7098d = For a long label on a slow link. A cut then repeats the last value, so serial numbers never go this way.

## printer::task

text-8f7a786a9ed3 = The printer prints at once, on whatever is before its head, and its counters move on.
text-7d32d2832d2d = Every nozzle fires at once, on whatever is before the head. Hold a card there.
text-00ef1a611abb = The count so far is lost. A label's own counters stay as they are.

## printer::test_label

TestLabelError-ClockTooFarAhead = The printer's clock is too far ahead.
TestLabelError-NoOffset = It has no offset.

## printer::transaction

CounterNote-IsSet = Counter {QUOTE($name)} is set, and goes on from {$next}.
CounterNote-Kept = Counter {QUOTE($name)} is kept and goes on from {$next}.
CounterNote-Restarts = Counter {QUOTE($name)} restarts at {$next}.
SwitchResult-CheckAndRepeat = Check a pack, then try again.
SwitchResult-CheckFirstPack = Check the first pack.
SwitchResult-InFault = The printer is not printing, because it reports a fault: {$alerts}.
SwitchResult-NotPrinting = The printer is not printing, so packs pass uncoded.
SwitchResult-NotReadBack = It cannot be read back.
SwitchResult-OnlineUnknown = The printer does not tell for certain which label is online.
SwitchResult-Selected = {QUOTE($name)} is online.
SwitchResult-Sent = {QUOTE($name)} was sent, but this printer never confirms anything.
SwitchResult-StateUnknown = The printer did not tell whether it is printing.
SwitchResult-StoppedMeanwhile = It stopped during the switch. Go to the printer.
SwitchResult-Taken = The printer took {QUOTE($name)}.
SwitchResult-ValuesSent = The values were sent, but this port confirms nothing.
SwitchResult-ValuesTaken = The printer took the values.
SwitchResult-Verified = {QUOTE($name)} is online, and reads back as designed.
SwitchResult-VerifiedAsConfirmed = {QUOTE($name)} is online, and reads back as you confirmed.

## raster::bdf

BdfError-CharacterTooLarge = line {$line}: a character is at most {$largest} by {$largest} dots
BdfError-CutShort = it ends before ENDFONT, so it was cut short
BdfError-EndsInCharacter = line {$line}: the file ends inside this character
BdfError-ExpectedNumbers = line {$line}: expected {$count} whole {$count ->
    [one] number
    *[other] numbers
    } after {$keyword}
BdfError-ExpectedRow = line {$line}: expected a row of {$width} dots in hexadecimal
BdfError-NoBitmap = line {$line}: this character has no BITMAP
BdfError-NoBoundingBox = it has no FONTBOUNDINGBOX
BdfError-NoBounds = line {$line}: this character has no BBX
BdfError-OutsideCharacter = line {$line}: {$keyword} stands outside a character
BdfError-RepeatedCharacter = line {$line}: this character comes again further down
BdfError-ShadesOfGrey = line {$line}: its dots have shades of grey, and ink has none
BdfError-UnknownEncoding = its characters are numbered as in {$name}, where Dotmark needs Unicode (ISO10646-1)
BdfError-WrongHeight = line {$line}: this character has {$rows} {$rows ->
    [one] row
    *[other] rows
    }, and its BBX says {$stated}
BdfNote-LeftOut = Left out: {$count} {$count ->
    [one] shape
    *[other] shapes
    } with no character that a printer could be sent.
BdfNote-TooLarge = Left out: {$count} {$count ->
    [one] character that is
    *[other] characters that are
    } larger than all the others, such as {$first}.
BdfNote-UnevenWidths = Its characters differ in width. Each now takes {$dots} dots, as the widest does.

## raster::code::bars

BarcodeError-NotDigitPairs = Code set C holds only pairs of digits. Use set B, or an even number of digits.
BarcodeError-TooLong = This is more than {$symbology} holds. Shorten it.

## raster::code::encoder

SymbolError-DoesNotFit = The data does not fit a symbol of {$rows} by {$columns}.

## raster::font

FontError-ExpectedDigits = line {$line}: expected {$digits} hexadecimal digits after the colon
FontError-ExpectedHeading = line {$line}: expected a heading like "U+0041 A"
FontError-ExpectedRow = line {$line}: expected a row of {$width} "#" or "."
FontError-ExpectedSize = line {$line}: expected "{$key}" and a number from {$least} to {$largest}
FontError-NoCharacters = it has no characters
FontError-RepeatedCharacter = line {$line}: this character is in the table already
FontError-TooManyDots = its characters have over {$millions} million dots in all
FontError-WrongCell = its characters take {$cell}, and each of those must be within 1 to {$largest}
FontWords-Cell = {$width} × {$height} dots with a gap of {$gap}

## raster::typeset::dots

DrawingError-NoSuchFont = The font {QUOTE($name)} is not on this computer, or has no outlines. Install it, or choose another.
DrawingError-TooLong = Drawn text is at most {$widest} dots wide. Shorten it.
DrawingError-Undrawable = Drawn text cannot hold {$character}. Remove it.
DrawingError-WrongHeight = Drawn text is {$lowest} to {$tallest} dots high.

## raster::typeset::script

MissingFont-Character = No font on this computer has {$character}. Install one that does, and start Dotmark again.
MissingFont-Letters = No font on this computer has {$scripts} letters. Install {$fonts}, and start Dotmark again.
text-04656c6fe003 = Korean
text-33e00df2aac3 = Hebrew
text-ad705ee19c04 = Thai
text-c2ce0b675d60 = Cyrillic
text-2d38c456a2ec = Latin

## store::approval::status

ApprovalWords-Approved = Approved by {$who} on {$when}.
ApprovalWords-Draft = This label is revision {$revision} in the library, which has not been approved.
ApprovalWords-FileOnly = The approval by {$who} on {$when} is only in the label's file. The plant has users, so only an approval in the library counts.
ApprovalWords-FileWithdrawn = The approval by {$who} on {$when} was withdrawn on {$withdrawn}.
ApprovalWords-LabelChanged = The approval by {$who} on {$when} is void: the label has changed since.
ApprovalWords-Library = Approved by {$who} on {$when}, as revision {$revision} in the library.
ApprovalWords-Never = This label has not been approved.
ApprovalWords-NoProduct = The approval by {$who} on {$when} is for the products of a table, and none is picked.
ApprovalWords-OtherProfile = The approval by {$who} on {$when} does not cover this printer's profile.
ApprovalWords-OtherValues = The approval by {$who} on {$when} does not cover values that differ from the product's.
ApprovalWords-Replaced = This label is revision {$revision} in the library, which another revision has replaced.
ApprovalWords-TableChanged = The approval by {$who} on {$when} is void: the product table is not the one approved.
ApprovalWords-Withdrawn = The approval in the library was withdrawn by {$who} on {$when} ({$reason}).

## store::bundle

BundleNote-BadName = has a name that no file may have.
BundleNote-LeftOut = A file is not in the backup. {$cause}

## store::capture

CaptureFileError-Empty = is empty. Capture the commands again.
CaptureFileError-NotAscii = holds {$character}, whose bytes are unknown. Write them in hex.
CaptureFileError-NotHex = line {$line}: {QUOTE($word)} is no byte in hex. Keep only the bytes sent to the printer, as pairs like 1B 4F.
CaptureFileError-Packets = holds network packets. Follow the stream to the printer in Wireshark, and save it as raw.
CaptureFileError-WrongOffset = line {$line}: {QUOTE($word)} is not the offset that the rows before it come to. Keep only the bytes sent to the printer, as pairs like 1B 4F.

## store::clock

ClockRuleError-Unknown = {QUOTE($text)} is no clock rule. Write local, or an offset like UTC+01:00
ClockWords-Ahead = The printer's clock reads {$reads}, which is {$error} ahead of the time by this computer.
ClockWords-Behind = The printer's clock reads {$reads}, which is {$error} behind the time by this computer.
ClockWords-Fast = {$error} fast
ClockWords-HasChanged = Clocks went {$forward ->
    [true] forward
    *[false] back
    } {$shift} on {$day} at {$time}. Printers do not change by themselves. Set all clocks, unless that was done.
ClockWords-Right = within a minute
ClockWords-Slow = {$error} slow
ClockWords-WhichIsRight = If the printer is right, correct this computer's clock first.
ClockWords-WillChange = Clocks go {$forward ->
    [true] forward
    *[false] back
    } {$shift} on {$day} at {$time}. Printers do not change by themselves. Set all clocks after that.

## store::disk

Cause-DiskFull = the disk is full. Free some space, or choose another place.
Cause-Missing = it or its folder does not exist. Check the name, and that its drive is connected.
Cause-NoAnswer = its drive does not answer. Check that it is connected.
Cause-Other = {$error}. Check the name, or choose another place.
Cause-Protected = it is protected or in use. Choose another place, or ask IT.
DiskError-NotAFile = is a folder or a device. Choose a file.
DiskError-NotText = line {$line} is not {$encoding} text. If it was edited, save it again as UTF-8.
DiskError-Open = cannot be opened: {$cause}
DiskError-Read = cannot be read: {$cause}
DiskError-Save = cannot be saved: {$cause}
DiskError-ShareLog = cannot be used for the log: {$cause}
DiskError-TooLarge = is larger than {$megabytes} MB, the limit for its kind. Check that it is the right file.
DiskError-WriteInto = cannot be written to: {$cause}

## store::error

InFile-At = {$path}: {$why}

## store::fonts

FontFileError-DamagedBdf = {$why}. Export it again from a font editor.
FontFileError-DamagedTable = {$why}. Fix that place, or choose a BDF file or a font table.
FontFileError-Empty = is empty. Check that it is the right file.
FontFileError-UnknownEnding = is no kind of font that Dotmark writes. End it in .bdf or .txt.
FontNameError-Malformed = Give the font a name of 1 to {$longest} letters, digits, spaces, - or _.
FontNameError-Reserved = The name {QUOTE($name)} is reserved. Use another, like "Plant {$name}".

## store::label_file

LabelFileError-ChangedMeanwhile = someone else has just changed it. Look at it, and try again.

## store::lock

LockError-Busy = is being changed by another Dotmark, which has not finished. Nothing was saved. Try again, or close the other one.

## store::log::actor

ActorWords-Account = {$login} on {$computer}
ActorWords-Signed = {$initials} ({$account})
InitialsError-Invalid = type your initials or your name, in at most 60 characters

## store::log::export

LogExportError-Workbook = cannot be made as a workbook ({$cause}). Export to CSV instead.
LogExportError-WrongEnding = is the name of a log or a label. End it in {$ending}.
text-cf9c7aa24a26 = When
text-6e7d50e84f47 = Result
text-5ece6fffd3c3 = Production date
text-4ad0a0a6ae56 = Answers
text-999f69958337 = Expected text
text-314bf1e4823c = Initials
text-9d6322c1f4d9 = Login
text-76ed42d22129 = Computer
text-147fb813a251 = Approval
text-3bcbbf9134d8 = First pack
text-45989de49fb7 = Details
text-3843971dcfde = ID
text-bfa93eb4d4fe = Product name

## store::log::read

LogGap-Newer = A newer Dotmark wrote {$lines} {$lines ->
    [one] line
    *[other] lines
    } of the log. Update to see all.
LogGap-Torn = {$path}: {$lines} {$lines ->
    [one] line
    *[other] lines
    } cut short or damaged, as by a power cut.
LogGap-Unreadable = {$lines} {$lines ->
    [one] line
    *[other] lines
    } of the log cannot be read.

## store::log::record

RecordWords-ApprovedBy = Approved by {$who}
RecordWords-PackRight = right, {$actor} at {$at}
RecordWords-PackWrong = WRONG, {$actor} at {$at}
text-d367853ac9ef = asked first
text-bcee7fd46bca = clock change
text-8b8dcce5b2a5 = label selected
text-f786a7f46ccf = printer change
text-9deb65b8788f = approval
text-45f9c202fb5c = approval withdrawn
text-e13336fca391 = records changed
text-acba25512100 = run

## store::output

OutputFileError-IsLabel = is a label, and was left as it is. Write to another file.

## store::picture::errors

PictureError-CutOff = is cut short, so a part of the picture is missing. Copy or download it again.
PictureError-Damaged = is damaged or cut short ({$cause}). Save it again as PNG.
PictureError-LogoTooLarge = it would be {$width} by {$height} dots, and a logo is 1 to {$widest} wide and 1 to {$tallest} high. Choose another height, or crop the picture.
PictureError-NoDots = it comes to no dots, so nothing would be printed. Use a darker or bolder picture, or more dots.
PictureError-NoPixels = has no pixels. Check that it is the right file.
PictureError-TooLargeToDecode = has too many pixels, and the limit is {$millions} million. Save a smaller copy.
PictureError-TooManyParts = has more than {$parts} parts, or groups that are nested more than {$depth} deep. Save it as PNG.
PictureError-TooManyPixels = has {$width} by {$height} pixels, and the limit is {$millions} million. Save a smaller copy.
PictureError-TooMuchWork = would take more than a few seconds to draw, because of its shapes, patterns or effects. Save it as PNG.
PictureError-Unreadable = is damaged, and cannot be read. Save it again as PNG.
PictureError-Unsupported = is no PNG, SVG, BMP, JPEG, GIF, TIFF or WebP that Dotmark reads. Save it again as PNG.
PictureError-UnsupportedPixels = is no JPEG, PNG, BMP, GIF, TIFF or WebP that Dotmark reads. Save it again as JPEG or PNG.
PictureWarning-PartLost = a light or thin part of it gets no dots. Check the preview. Use a picture in one dark colour, or more dots.
PictureWarning-PictureLeftOut = a picture inside it, or one that it links to, is left out. Save it as PNG.
PictureWarning-TextLeftOut = its text is left out, because Dotmark has no fonts to draw it with. Convert the text to outlines (paths), or save it as PNG.
PictureWarning-WhitePartLost = its white part gets no dots, since white is taken for the pack. Use a picture in one dark colour if that part is to be printed.

## store::printer_settings

SettingsFileError-OtherModel = holds the settings of model {QUOTE($found)}, not of a {$wanted}. Choose another file.

## store::products

CatalogueError-AmbiguousNumber = {QUOTE($scanned)} stands in {$one} and in {$other}.
CatalogueError-NoColumnUsed = none of its columns gives a value to a prompt of the label. Choose one, or use no table.
CatalogueError-UnknownNumber = no product has the number {QUOTE($scanned)}.

## store::ron_file

RonError-Damaged = line {$line}, column {$column}: it is damaged or not Dotmark's ({$cause}). Fix that place, or use a backup.
RonError-Empty = line 1: the file is empty. Use a backup.
RonError-Newer = line {$line}, column {$column}: it was saved by a newer Dotmark (file version {$found}). Update Dotmark to open it.
RonError-TooDeep = line {$line}, column {$column}: it is nested too deeply. Check that it is the right file.
RonError-TooLarge = would be larger than 4 MB, too large to open again. Remove something.
RonError-Unwritable = cannot be written: {$cause}.

## store::run::alerts

AlertWords-CheckDue = A pack check is due now at {$coders}.
AlertWords-CheckOverdue = A pack check is overdue at {$coders}, since {$since}.
AlertWords-DateDue = New date due since {$since}.
AlertWords-DateOverdue = New date overdue since {$since}. The packs since then have the old date, and are suspect.
AlertWords-Differs = The printer at {$coder} is not printing the run's label. Download it again.
AlertWords-Fault = The printer at {$coder} has a fault. Packs may pass uncoded.
AlertWords-Hold = {$line} is on hold. {$reason}
AlertWords-NoAnswer = The printer at {$coder} does not answer, so what it prints is not known.
AlertWords-NotPrinting = The printer at {$coder} is not printing. Packs pass uncoded.
AlertWords-NotReady = The line is not ready: {$coder} does not have the run's label. Retry its download.
AlertWords-SecondCheckDue = A second person must check a pack at {$coders}.
AlertWords-Unwatched = Nobody is watching the printers. {$computer} looks after this run, and has not looked since {$since}.
AlertWords-Withdrawn = The product, or the label at {$coder}, is no longer approved. Ask quality.
AlertWords-WrongClock = The clock of the printer at {$coder} is wrong. Download again, and set it.
AlertWords-WrongTry = A pack at {$coder} did not match. Correct the typing, or the line goes on hold.
text-ebe7db36e495 = On hold
text-cc88d45ac764 = Printing something else
text-6e1b39a05861 = Check did not match
text-37e123fb74f9 = No longer approved
text-a7062659b6b6 = New date overdue
text-bd9dcad667d6 = Wrong clock
text-e9f7ebf06631 = Fault
text-4203cccde43a = Check overdue
text-d3a297653cfe = New date due
text-566ce2bfcca9 = Check due
text-ac7c246bcb00 = Not printing
text-7e49c68db30e = No answer
text-48a91de207a0 = Not watched

## store::run::events

text-b58e662eca4b = Start-up
text-0b5baf309897 = Routine
text-2e4a6733546d = New packaging
text-6b983a81e5e8 = Restart
text-c6918d9406a7 = New date
text-3654e04a95fa = After a hold
text-e74f6124ffa0 = Last pack
text-2e4aaf05df1c = Extra
text-e4d91ece29ef = whole code
text-ef7fa6e424d7 = date and lot
text-3d38c383fda5 = a pack check failed
text-000d77c83899 = its label was changed
text-7a6b30e1a82c = its clock is on another day
text-9c021971cdee = the run was interrupted
text-4a5713cda220 = it did not have the run's label
text-c3040381d2e9 = it kept the old date after the day change
text-a23e397bf71a = it printed something else
text-bf43e4c13ac9 = it was sent something else
text-7d4ded64633c = its clock was wrong
text-bbd00eb317a0 = an approval was withdrawn
text-8b7e6206096c = it had a fault
text-23e186db76c8 = it was not printing
text-ea276b390cd3 = it did not answer
text-4a3e5eb8a24a = no computer was watching it
text-b50ea615ea3d = no check or look confirmed these packs
text-5aca24442207 = no good check had followed the hold
text-c48f36b3a267 = its count of packs was reset

## store::run::rules

PlantRuleError-Code = A code is one row of at most {$most} characters.
PlantRuleError-Days = A production date can be allowed up to {$most} days from the production day.
PlantRuleError-Grace = The time allowed for a check is at least 1 minute, and less than the {$interval} minutes between checks.
PlantRuleError-Interval = Pack checks are from {$least} to {$most} minutes apart.
PlantRuleError-UnknownZone = {QUOTE($name)} is no time zone. Write it like Europe/Berlin or America/Chicago.
PlantRuleWords-Dates = from {$back} days before the production day to {$ahead} after it
PlantRuleWords-Early = {$time}; from then it is already tomorrow
PlantRuleWords-Late = {$time}; until then it is still yesterday
PlantRuleWords-Minutes = {$count} {$count ->
    [one] minute
    *[other] minutes
    }
text-693a2d49208e = as each label says
text-cfaffd36d064 = at midnight
text-076787d5912d = the production day only
text-5a430f16d398 = the date and the lot
text-e51b471f1985 = the whole code
text-4e9a7d393494 = each computer's own
text-b9fe1464783e = Time zone
text-3c653dabeef2 = Shifts
text-93a5db7bfd7b = Plant code
text-a0b9aa23865d = Check every
text-37908c79cad3 = Overdue after
text-357a3f064b89 = A check covers
text-2288c3a6613d = Start-up check by
text-2ab339c13cd3 = one person
text-e193c048bccd = two people

## store::run::sheet

text-218197693424 = From
text-f4b06ef6d3c8 = To
text-125466b821c6 = By
text-53b09e104f60 = Values
text-69e19dc58e02 = Good checks
text-c23d5373de79 = Failed checks
text-33c9957d6184 = Missed checks
text-1e6189b26d74 = Date override
text-00d60e31a4e6 = Run

## store::run::suspects

SuspectWords-Carried = Their code is like {QUOTE($code)}.
SuspectWords-Count = {$at} (count {$packs})
SuspectWords-Found = The code found was {QUOTE($code)}.
SuspectWords-Gap = At {$coder}, {$cause}.
SuspectWords-LastGood = The last good code was {QUOTE($code)}.
SuspectWords-Many = That is {$count} {$count ->
    [one] pack
    *[other] packs
    }.
SuspectWords-Packs = Suspect packs at {$coder}: from {$from} to {$to}.
text-ed5eb9a37e2d = now

## store::run::watch

text-ae94d29da049 = Printing this code
text-01482858cabc = Last pack had this code
text-0fc9b1136d1f = No pack printed yet
text-70b9aa8ef5a6 = Cannot be watched
text-933cda037ef7 = It does not tell its label. Only a pack check shows a change.
text-8d6892341bf5 = It never answers. Only a pack check shows a changed label, a wrong clock or a fault.
text-b21e00cf2481 = It is never polled. Only a pack check shows a changed label or a fault.

## store::settings

SavedPrinterError-Ambiguous = {$address} is saved as {$names}, with different profiles or clocks. Use one of those names.
SavedPrinterError-BadName = give the printer a short name that is not an address, like "Line 3"
SavedPrinterError-Gone = Someone has renamed or removed {QUOTE($name)} meanwhile. Look at the list again.
SavedPrinterError-OtherMeaning = On this computer {QUOTE($name)} used to be the printer at {$before}, but in the plant's list it is the one at {$now}. Choose the printer by another name or by its address, or rename it.
SavedPrinterError-Taken = Another printer is called {QUOTE($name)}. Choose another name.
SavedPrinterError-Unknown = No saved printer is called {QUOTE($name)}. Save one first, or give an address like tcp://HOST:PORT.

## store::shared_list

SharedListNote-Renamed = The list has another {QUOTE($old)}, so this computer's is now {QUOTE($new)}.

## store::stream_rows

StreamRowWords-BadValue = row {$number}, {$prompt}: {$why}
StreamRowWords-MoreShortRows = {$count ->
    [one] one more row has
    *[other] {$count} more rows have
    } fewer cells than the header.
StreamRowWords-NothingToStream = the label has no prompt that gets a value for each pack. Add one.
StreamRowWords-Repeated = {QUOTE($value)} stands in row {$earlier} too. Remove one of them.
StreamRowWords-Row = row {$number}: {$values}

## store::table::encoding

EncodingError-Unknown = {QUOTE($name)} is no encoding that Dotmark knows. Use a name such as utf-8, windows-1250, windows-1252, iso-8859-2 or shift_jis.
text-078f37fa49e2 = Western European (Windows)
text-9c124a0f008c = Central European (Windows)
text-0e34d40557e9 = Cyrillic (Windows)
text-b11052353327 = Greek (Windows)
text-6dd15243b978 = Turkish (Windows)
text-b4aed869ae95 = Baltic (Windows)
text-059d1626ade0 = Hebrew (Windows)
text-64cc9f84b01a = Arabic (Windows)
text-22c9320e7e70 = Vietnamese (Windows)
text-0336094df0ba = Thai (Windows)
text-539512383167 = Western European (ISO)
text-0a417cd8647f = Central European (ISO)
text-33d4278da1a7 = Western European (Mac)
text-d560cfcd35da = Simplified Chinese
text-45dc8924548e = Traditional Chinese

## store::table::errors

TableCellError-DateOrTime = {$place}: the cell in column {$column} is a date or a time, which each computer writes in its own way. Format the column as text and type it as it is to be printed.
TableCellError-Empty = {$place}: the cell in column {$column} is empty. Fill it in.
TableCellError-ErrorText = {$place}: the cell in column {$column} holds {$text}, which marks a formula's error or a missing value. Fix the formula, or enter the value.
TableCellError-Formatted = {$place}: the cell in column {$column} has a format that hides its value, or that Dotmark cannot show as the spreadsheet does. Format the column as text and type it as it is to be printed.
TableCellError-NotADay = {$place}, column {$column}: {$why}
TableCellError-Shifted = {$place}: the cell in column {$column} may be another column's, as the row has more cells than the header. Put quotation marks round a cell that holds the separator, or remove the separator at the row's end.
TableCellError-Shortened = {$place}: the cell in column {$column} is a long number that a spreadsheet has shortened, so digits are lost. Format the column as text and enter the number again.
TableCellError-TooManyDigits = {$place}: the cell in column {$column} is a number of more than 15 digits, of which a spreadsheet keeps only the first 15. Format the column as text and enter the number again.
TableCellError-Uncalculated = {$place}: the cell in column {$column} is a formula that was never calculated. Open the file in a spreadsheet, let it calculate, and save it as XLSX.
TableCellError-UnknownFormat = {$place}: the cell in column {$column} is a number, and Dotmark cannot tell how an XLS or ODS file shows it. Save the file as XLSX, or format the column as text and enter the number again.
TableError-InSheet = sheet {$sheet}: {$why}
TableError-KeyInOtherSheet = no row has {$key}, but the sheet {$sheet} has. Choose that sheet (--sheet {$sheet}).
TableError-NoColumn = there is no column {$wanted}. Row {$header} names {$names}. Add or rename a column.
TableError-NoKey = no row has {$key} in the first column, {$column}. Check the number, or add its row.
TableError-NoKeyButFlawed = no row has {$key} in the first column, {$column}. Perhaps because {$flaw}
TableError-NoKeyButSimilar = no row has {$key} in the first column, {$column}. The nearest is {$nearest}.
TableError-NoRows = has no rows. It needs a row of column names, and rows of values below that.
TableError-NoSuchSheet = has no sheet {$name}. It has {$sheets}. Choose one of those (--sheet NAME).
TableError-NotInEncoding = line {$line} is not {$encoding} text. Name another encoding (--encoding), or save it as "CSV UTF-8".
TableError-NotUnicode = line {$line} is not Unicode text. Name the file's encoding, as in --encoding windows-1250, or save it as "CSV UTF-8".
TableError-RepeatedColumn = two columns are called {$name}. Rename one of them.
TableError-RepeatedKey = {$key} stands more than once, in rows {$rows}. Keep one of them.
TableError-SheetsDisagree = the sheets {$sheets} each have the label's columns, with different values. Choose the one to print from (--sheet NAME).
TableNote-GuessedEncoding = it does not state its encoding, and was read as Western European. If {$value} is not right, name the encoding, as in --encoding windows-1250, or save it as "CSV UTF-8".
TableNote-HiddenRows = {$count ->
    [one] row {$rows} is hidden or filtered out, and is streamed like the others. Delete it to leave it out.
    *[other] {$count} rows are hidden or filtered out, starting with {$rows}, and are streamed like the others. Delete them to leave them out.
    }
TableNote-HiddenRowsUnknown = Dotmark cannot see which rows of an XLS file are hidden, and streams them all. Check that none is hidden or filtered out, or save it as XLSX.
TableNote-SheetRead = the sheet {$sheet} was read.
TableNote-ShortRow = {$place} has fewer cells than the header ({$cells} of {$header}), so its values may stand in the wrong columns. Check that row.
TableRowWords-Number = row {$number}
TableRowWords-WithKey = row {$number} ({$key})

## store::table::grid

GridError-CellsOutOfOrder = row {$row} is damaged. Open it in a spreadsheet and save it again.
GridError-PastLimits = is too large from row {$row} on. A table has at most {$rows} rows, {$millions} million cells and {$megabytes} MB of text. Split it, or remove columns that no label uses.
GridError-TooManyColumns = row {$row} has more than {$most} columns. Remove those that no label uses.

## store::table::text

CsvError-NotText = is not a table. Save it from a spreadsheet as CSV or XLSX.
CsvError-UnclosedQuote = row {$row} opens a quotation mark (") and does not close it. Close or remove it.
CsvError-Unreadable = {$cause}.

## store::table::workbook

WorkbookError-Damaged = is damaged or is no workbook ({$cause}). Save it again from a spreadsheet as XLSX or CSV.
WorkbookError-Locked = has a password, or is damaged ({$cause}). Save it as XLSX or CSV, without one.
WorkbookError-TooLarge = unpacks to more than {$megabytes} MB. Save the products' sheet alone.
WorkbookError-TooManyCells = has more than {$millions} million cells. Save the products' sheet alone.
text-7f916400fdee = it cannot be parsed

## store::templates

text-c3c417ec266c = By trade
text-4df53aabf480 = Use-by and best-before rules
text-c1be4c746796 = Lot codes
text-60f9e4ebaa65 = In other scripts
text-0d878b428fb3 = Leap day counted as 366
text-127383df960f = EU use-by, 10 days
text-255002758073 = Meat: packed on, use-by and batch
text-2e70195e5c1d = Dairy: use-by, time and filler
text-371864d161e9 = Drugs: product, serial, lot and expiry
text-45f25acfac93 = Japan: best before, with a lot
text-46da303a33e2 = Letters for month and day
text-6142772a07ba = Canada's two-letter months
text-7844053544dd = Monday's date all week
text-84c19b3eb8ff = Year digit, day of the year, plant
text-84ed5fc1c4d3 = Greece: use by, with a lot
text-947674144312 = US eggs: pack day and sell-by
text-9e372164454d = Cable: type, year and metre mark
text-ab00da4407f5 = Drinks: best before, lot and time
text-abf42eb75f88 = Shifts; the day changes at 06:00
text-abfbb799b925 = Six months, with a month-end rule
text-b92ed0688b01 = China: production date and time
text-bdf35d18d8ab = Cases: product, date and count
text-c344fbcba4ca = Cans: four-hour periods
text-c51c8fd453d8 = Gulf: production and expiry, in Arabic
text-e0aeac11f10a = The day changes at 23:50
text-e441a5ad2cc4 = Best before end, with a lot
text-e646bfa11c86 = Use-by date and lot
text-ea7f73f69d0d = ISO year and week
text-fe19c3dbe176 = Never 25 or 26 December

## store::time_zone

ZoneError-Unknown = This computer's time zone is unknown, so its date and time cannot be trusted. Choose a time zone in the system's settings, or correct the variable TZ.

## ui::check::accept

text-526f55a4b1a7 = Accept this finding
text-13988e967b84 = Why this is right for your product
text-f81ab834de5f = Reason
text-1f3abe69712b = The reason is saved in the label. The calendar check can raise it again.
text-40260e15465b = Type the reason first.
text-19766ed6ccb2 = Cancel
text-89713b9c9c1b = Accept
text-156f87d7957f = accepting a finding

## ui::check::calendar_check

CalendarCheckWords-NothingOpen = No problem remains on {$days ->
    [one] this day
    *[other] any of {$days} days
    }.
text-2571bbeecf61 = Calendar check
text-d1a001be0b74 = After each edit, the label is run through every day and every change in a day.
text-7d9eb7acb13e = Close
text-9f360268e404 = change to the shelf life allowed
text-13b362174a78 = The label has not been checked yet.

## ui::check::code_calendar

CalendarDialogWords-AllProducts = {$count ->
    [one] The 1 product
    *[other] All {$count} products
    }
CalendarDialogWords-Value = {$prompt} on every day
text-8d809697c498 = It is still being read. Try again in a moment.
text-9b48d286facc = The sheet needs the product table
text-5ed74aaed21d = Save the code calendar
text-6c21a8df9f03 = A month or a year
text-dcedaaba9acc = Any days
text-4edc8bfafc6b = Products
text-d3c25bca0ec2 = Values that hold on every day
text-8c1a7031d82a = Shown by its name
text-e2bd16d9057b = This week and next
text-21fbde19cfb0 = Next week
text-8c4eef5ab253 = This week
text-977172961e33 = First production date
text-0fdfc2d336de = Last production date
text-604e6bd4158e = Calendar year
text-89f6832560de = Year
text-c7a332dcaec1 = The whole year
text-9d0aa7fff657 = Calendar month

## ui::check::comparison

ComparisonWords-Differences = {$count ->
    [one] 1 difference
    *[other] {$count} differences
    }
ComparisonWords-Dots = {$count ->
    [one] 1 changed dot
    *[other] {$count} changed dots
    } on {$at}. Red dots have gone, and blue dots are new.
text-c633e63469be = Earlier print
text-20f5de2f98ea = Print now
text-09e68ed809b9 = The two are the same in all that affects the print.

## ui::check::convert

ConvertDialogWords-Same = It means the same on a {$model}.
text-8f8cd4d15c8d = It is being converted.
text-0df84f782227 = Convert for another printer
text-5a4ccfe0420f = Before converting
text-9bb725005055 = Before
text-0ff19396731e = After converting
text-7b68fe551085 = After
text-d754b6852561 = It opens as a new label. This one stays as it is, and nothing is written until you save.
text-23ae535e43e8 = Open the converted label
text-987211d012b9 = New printer
text-3a13444803ba = New print format
text-8bd77d213399 = This needs an edit after converting.

## ui::check::entry

ProblemEntryWords-Accepted = Accepted: {$reason}
ProblemEntryWords-GoToField = Go to {$field}
ProblemEntryWords-Show = Show {$day}
text-46d2b758705b = Preview the first day on which it happens
text-8b42fc5c72a6 = Raise it again
text-41ce9c58c280 = raising a finding again
text-e71a3cc4eed7 = Accept…
text-2c0b231b8818 = Label and pack
text-4f5f0cf6c5f3 = Go to label

## ui::check::page_view

PageViewWords-Page = Page {$number}: {$words}
PageViewWords-Pages = {$count ->
    [one] 1 page
    *[other] {$count} pages
    }
text-324b134f57c7 = Preview
text-217fbef16da6 = Page width
text-d9799e4c1374 = Whole page

## ui::check::paper_output

text-df0fe79898ef = Print
text-e6a345939eeb = Save as PDF…
text-884615ac9676 = It did not open for printing
text-06dc0251d48f = It opens in your PDF viewer. Print it from there, at a size of 100%.

## ui::check::proof

ProofDialogWords-FileName = {$label} proof
text-23e74fa8dca8 = Proof sheet
text-e06e12e0e049 = Save the proof sheet
text-5e6d90b80b1a = An empty box leaves room to write on the paper.
text-9046da16aea9 = Pages
text-fe40f1b36052 = Add an appendix of edge dates
text-8172ddb4e119 = It shows the code on each side of midnight, a new year and the like.

## ui::check::rows

text-a9663726b9fb = Allow only a range of shelf lives
text-8f0fb44692b7 = A date outside it, such as from a mistyped value, is never sent.
text-436e7d41e276 = Days allowed
text-118cc68b5c50 = Shortest shelf life
text-663ea1bfffe5 = to
text-518ec5842329 = Longest shelf life
text-57e5855d97a5 = Made from
text-35045eff549e = Paper

## ui::check::run_report

RunReportDialogWords-FileName = Run {$id}
text-aae7fb9945b0 = Save the run's report

## ui::check::table_source

TableSourceWords-SheetFound = {$sheet} (found by its columns)
TableSourceWords-SheetGone = The file has no sheet {QUOTE($sheet)}. Choose another.
TableSourceWords-SheetsDisagree = The sheets {$sheets} have these columns, with different values. Choose the one to print from.
text-838dadd2abf1 = Find it by its columns
text-54bf0ebbfb3e = Sheet
text-ddf6a20ed279 = This file is not Unicode. Choose the encoding in which its letters read right.
text-d2ff0157bebb = This file is not in that encoding. Choose another.
text-629a26eb35f4 = None: the file is Unicode
text-4d25a47625ce = Encoding

## ui::check::trace

TraceDialogWords-More = And {$count ->
    [one] 1 earlier one
    *[other] {$count} earlier ones
    }. Type more of the code, or choose fewer days.
TraceDialogWords-Source = on {$source}
text-df52c531a8ed = Trace a code
text-fabd5b70ad2e = Type the code on the pack, or a part of it such as the lot. Use ? for a smudged character.
text-a8debee24c6b = On the pack
text-2d4abb6f826d = By the download log
text-b3175bb5601c = The printers and downloads that printed it are listed here.
text-be4b034ffb10 = By this label
text-e008bdef170c = The times at which the open label prints it are listed here.
text-b0dba6d393d0 = No download in the log printed that on these days.
text-e3f004c4b665 = Show the download
text-729f6b287c00 = Earlier downloads may have printed it too. Type more of the code, or choose fewer days.
text-d781d10688d2 = It prints that on none of these days.
text-285f6aca0dce = Show it in the preview

## ui::design::bar::count

CountButtonWords-Count = Count {$counts}
CountButtonWords-Name = {$count}. {$next}
CountButtonWords-Restarts = Restart at {$counts}
CountButtonWords-Sets = Set to {$counts}
CountButtonWords-Starts = Starts at {$counts}
text-d73ad305079d = Download will ask
text-6ad7dffbc624 = Goes on
text-de58e730faa6 = No count yet
text-4083e52b6365 = Choose the count

## ui::design::bar::device

DeviceWords-More = {$count} more
DeviceWords-OtherClock = It keeps {$rule}, where it is {$at}. The canvas shows this computer's time.
DeviceWords-Pack = Pack {$number}
DeviceWords-Usual = This label usually goes to {$printers}.
text-639a40e82b9a = Connection
text-a3b50c476732 = State
text-5cfb11b3c883 = Virtual printer
text-9bcbb3bc11e2 = Send to
text-f5997a71c392 = It runs inside this window, so no line changes. Choose a network or a serial port for a real one.
text-228e0e9c0b83 = Save this printer…
text-040c966d3ffe = Printer pages
text-339c81ea10c6 = And to
text-3688e66be81f = No others
text-cb88567a71a3 = Choose several printers
text-e54f77d6acd4 = Remember with this label
text-7bcb776a0c76 = change to printers
text-3f4ffb5912e3 = More about this printer
text-56ef8f20955f = Address
text-2970680001cb = Its other settings are under Printer pages.
text-27832fcb365f = change to printer
text-45ad3283266c = Current code
text-07ca0a0fa283 = After the download
text-2924d04c7075 = Next code
text-c162a8cb3c95 = It has printed nothing yet. Click Download to send it the label.
text-62d8dc15a2e1 = Virtual print
text-28108ed715c6 = This pack passed uncoded.
text-16c78275f0e6 = Print the next pack

## ui::design::bar::drawer

text-6609be677a61 = Close the panel

## ui::design::bar::several

SeveralWords-Line = All of {$line}
SeveralWords-Ticked = {$count} {$count ->
    [one] printer
    *[other] printers
    } ticked.
text-b4535b867525 = Send to several printers
text-fc56e2c30f65 = Tick a printer first.
text-3afcd2e48fe1 = Use these printers

## ui::design::bar::strip

BarWords-Several = {$first} and {$more} more
BarWords-Troubled = {$count} {$count ->
    [one] needs
    *[other] need
    } attention
text-10ecbaffdd79 = No printer
text-f9ffb731106f = Choose where to send
text-dbe1f3d78e89 = Choose the printer
text-beb27932cb03 = All printing
text-d83fb7cddb91 = No fault is known
text-cb25f95da200 = Status not read
text-2b9cf77b6794 = Busy
text-ba88aa28e4a2 = Last sent
text-f3c2506841f9 = Printing now
text-a1668e078a39 = Serial numbers
text-f9b6c9f2a3d9 = A switch that has begun is finished first.
text-b5d2509bcc41 = Discard it
text-e0c223f6cf15 = Discard what was typed
text-c4427d1cf241 = Not downloaded yet

## ui::design::batch

BatchWords-Old = This batch began on {$day}. Download sends it again as it is.
BatchWords-OtherDay = The production date is {$day}. It does not roll over.
text-68be7332a716 = Go back to today's date, and clear the values
text-e7866b782add = Needs a value
text-7c6fc32abb18 = Your initials
text-22ba4139ab18 = For the log
text-06f3aec8a3de = Approval void
text-4b00dc04c36d = Not approved in the library

## ui::design::canvas::marks

CanvasCaption-EmptyRow = Row {$number} is empty. Double-click to type.
text-af2bdbe1aa9b = sample

## ui::design::canvas::pack

PackCaption-Code = Code {$size}
PackCaption-Head = Head {$number}, {$side}
PackCaption-Rectangle = Print area {$size}
PackCaption-Round = Print area Ø {$diameter}
text-bb59b09859e1 = End of the box

## ui::design::canvas::pointer

text-9df8de892007 = Not moved.

## ui::design::canvas::surface

CanvasWords-Dots = Dots of field {$row}.{$field}
CanvasWords-Moment = {$side}, on {$at}, pack {$pack}
CanvasWords-NoArtwork = The artwork is not shown. {$cause}
CanvasWords-Percent = {$percent}%
CanvasWords-Preview = Preview: {$code}
CanvasWords-Sample = Dots of field {$row}.{$field}, a sample
text-50fc310bec38 = This label names no known printer
text-958a6a2f5eac = Choose a model, and its dots show here.
text-a790174e3fc3 = Cannot be printed yet
text-1f5e52c9b3b9 = Preview of another time
text-07a48c2f2a84 = This is a batch of that day. Download still sends yours.
text-2a71446eb83d = Back to the canvas

## ui::design::canvas::typing

text-127c4162cf29 = Text on the canvas
text-f8fd8e84e5d0 = typing

## ui::design::date_prompt

DatePickerWords-Allowed = Allowed: {$range}
text-e6346cbfa06f = Choose a day
text-c8007a4d6a1b = out of range

## ui::design::download::count_dialog

CountDialogWords-BoxName = Count of {$name}
CountDialogWords-Fresh = This label has no count on {$printer} yet.
CountDialogWords-Left = This label has counted on {$printer} before. Next count: {$counts}
CountDialogWords-Restarts = The next pack gets {$counts}. Numbers that were printed may print again.
CountDialogWords-Running = Next count on {$printer}: {$counts}
text-2d88291aa4c5 = Count for the next download
text-58e9f81bd99c = Use this count
text-2448b98e7b64 = Download with this count
text-e4127aaaeb4b = Where does the count go on?
text-7c50a180ca3d = Dotmark does not know where the count stood. Look at the last pack, and set the count that comes after it.
text-f0a07e47a708 = Type the count first.
text-97903f19edf6 = Go on
text-f30a1773c5ce = Set the count
text-076f3d97d37c = The count goes on from where it stands.
text-9e0a222aad68 = What the next pack gets
text-9a987805f49f = Each printer gets this same count.
text-f80763185ee4 = A counter whose box is empty goes on.
text-8001423fc365 = The label and its approval stay as they are.

## ui::design::download::delivery

text-9e8b18c81907 = It stopped halfway. Check a pack.
text-793d3b676c18 = Nothing was changed, and the old label still prints.
text-fe8ba9afe7a1 = Needs confirmation
text-913eb7bc9f66 = In doubt
text-bf96e8421ac7 = A later download did not end well. Check a pack.
text-169d750b8207 = Loaded, not printing
text-8577ed180784 = No longer confirmed
text-3681cacfa345 = The printer has stopped answering since the download.
text-c1f7a7e8eb5b = Loaded, clock wrong
text-b36da880b2ec = The printer holds another label now.

## ui::design::download::details

DetailsWords-Retry = Retry {$count} {$count ->
    [one] printer
    *[other] printers
    }
text-284a1e42ba66 = Click a printer to see its result.
text-0f64e9439378 = Confirm…
text-7c6685bcd4c0 = Sends the same label and batch as before
text-c0da519eef49 = What you see now is not what was sent.
text-538c91d0cef2 = Check the first pack…

## ui::design::download::flow

DownloadWords-Count = {$count} {$state}
DownloadWords-Good = {$good} of {$all} printing
DownloadWords-Unsuited = {$printer}: {$why} Nothing was sent to any printer.
text-16ae247faa53 = Checking the label…
text-cd5f943d5863 = Not sent
text-c3aafadff560 = Changed since the download
text-9476cd5cbf8a = waiting for confirmation
text-edce70cca8ad = under way

## ui::design::download::preflight

PreflightWords-Conflict = {$path} has changed on disk, and the label in this window has changes of its own.
PreflightWords-Future = The production date is in the future: {$day}.
PreflightWords-Reloaded = {$path} has changed on disk, so the label has been read again. Nothing was sent. Look at it, and download again.
PreflightWords-Unreadable = The label's file cannot be read, so it may have been replaced or withdrawn. {$cause}
text-7cc5ef25fd14 = The product's row has changed in the table, and this sends its old values.
text-983c9dad3d31 = It has changed on disk, so nothing was sent. Look at the code, and download again.
text-42b722f5120f = Check the product table
text-f65b60e04ce5 = The label's file has changed
text-a8176b36e66b = Download the one in this window
text-95f689f37482 = Drop my changes and reload
text-4de70bc09d5a = Yes, go on
text-7fca5649fb11 = Is this what you mean?

## ui::design::earlier

OfferWords-Last = Last: {$value}
OfferWords-LastTip = {QUOTE($value)} was sent on {$day}. Click to use it again.
OfferWords-Next = Next: {$value}
OfferWords-NextTip = Click to use {QUOTE($value)}.
OfferWords-UseLast = Use the last {$prompt}, {$value}
OfferWords-UseNext = Use the next {$prompt}, {$value}

## ui::design::field_list

FieldListWords-Field = Field {$row}.{$field}: {$title}
FieldListWords-Row = Row {$number}
text-616f48c1db19 = Fields
text-4ae8bb3f9d75 = centred
text-27042f4e6eca = right

## ui::design::gallery

GalleryWords-Introduction = Pick the nearest code. Each is shown as the {$model} prints it today.
text-2bda0a8b2753 = New label
text-915f023ed15d = Find a template
text-775a71548bc5 = Empty label
text-e29c9398edb6 = Recent files
text-ed21d9bfae78 = No template has these words in its name.
text-d3aeefcd76ab = Needs changes for this printer
text-c3a5b6f803cb = Batch date: does not roll over
text-f843857a08e8 = Adjusted for this printer

## ui::design::inspector::artwork

text-0d3b749aa038 = choose the artwork
text-d5fbb86add39 = Artwork
text-867116de3c86 = A picture's file
text-090bdd86af3f = Browse for the artwork…
text-f9d808a270ee = Choose the artwork
text-890c77af442f = Its width

## ui::design::inspector::code

text-db4be7915bdc = Kind of code
text-cec3a9b89b2e = Data
text-ba0e4afa9340 = Symbol
text-f64e6231741d = Its size is known once it has no error.
text-c460659f8e24 = It includes any check characters and padding that the printer adds.
text-74e879bfbc26 = A scanner reads
text-95a2f1edb08a = Sample

## ui::design::inspector::code_data

CodePartWords-Date = {$written}, for {$date}
CodePartWords-Part = part {$number} of {$of}
CodePartWords-Source = Source of {$part}
CodePartWords-Text = Text of {$part}
text-191b6ae24a30 = A new date
text-6793dc7a3b05 = A new counter
text-d5dd828b7b47 = A new prompt
text-eb2ea6de1a7a = the data
text-a6168c000c3c = More text, a date, a counter or a prompt
text-38fc9c1cf72d = Add a part
text-4a5722e5a407 = Set up the date
text-129101614780 = Set up the counter
text-a1c852648ac8 = Set up the prompt

## ui::design::inspector::code_table

CodeTableWords-All = All codes for {$part}
CodeTableWords-One = Code for {$part} {$value}
CodeTableWords-TooFew = That is {$count} of {$values} codes. Type one for each value.
text-2e2b6c46649f = All codes
text-279576688423 = First year

## ui::design::inspector::counter

CounterInspectorWords-CarriedBy = When {QUOTE($other)} starts again
CounterInspectorWords-NotInRange = Type a whole number from {$least} to {$most}.
CounterInspectorWords-OnSignal = On a signal at input {$input}
CounterInspectorWords-Packs = {$count ->
    [one] pack
    *[other] packs
    }
CounterInspectorWords-StartsAgain = Then it starts again at {$first}
text-de86fcdef9e3 = Not a valid count
text-484844f3e110 = The list of problems says why.
text-04f0945a097a = Then the printer stops
text-218759263161 = Then it stays there
text-e4bb9f1ece9a = Start
text-f4db1e48476f = End
text-8e6a6cca7aae = Step
text-9cd500d3d69f = Digits
text-cf43ab8b9ddc = Leading zeros
text-20e0ffecd0e4 = Only as long as the number
text-b3aada7872f9 = Spaces keep the width
text-adc95605a1b3 = Length
text-98b45b4f6902 = Starts again
text-9eb45a3a4cdb = Stays there
text-dcf981d5805f = At its end
text-8955c8ecc274 = No Code No Run
text-692cbca2fcaa = Repeats, letters and restarts
text-fb0e857d6803 = Each value on
text-a0968dde33cc = Packs with each value
text-2a4ea17bc2f1 = With each pack
text-19fb01fd4bb3 = Moves on
text-595f212bcd15 = Never by a signal
text-4fdc8b18ae87 = Restarts
text-346cb702d83e = Counts on
text-43375c07e051 = At a new shift
text-b61275a68a4e = Begin at
text-fc1b40120d9f = After each restart. To go on from a count, set it beside Download.
text-103ebee11bcf = After the number
text-44a52928ae44 = Before the number
text-dc937b598926 = None
text-0b438c8abb4d = Letters
text-c6358c212402 = Letters from
text-0e244c5c0a0d = Letters to

## ui::design::inspector::date

DateInspectorWords-After = {$span} after production
DateInspectorWords-AfterGiven = {$span} after {$day}
DateInspectorWords-Avoided = That day is avoided, so it is {$day}.
DateInspectorWords-Before = {$span} before production
DateInspectorWords-BeforeGiven = {$span} before {$day}
DateInspectorWords-Day = {$weekday} {$date}
DateInspectorWords-DayAndTime = {$day}, {$time}
DateInspectorWords-Given = The given day is {$day}.
DateInspectorWords-Made = Made on {$day}.
DateInspectorWords-Plus = Plus {$span}, that is {$day}.
DateInspectorWords-Rounded = Rounded, that is {$day}.
text-347d3069439c = Not known yet
text-b88e5eb9ad93 = Its shelf life or its prompt has no valid value.
text-33e64e7bde68 = Its prompt has no value yet.
text-bc613e98d4d1 = The day of production
text-6361a00038f0 = The day that is given at download
text-5f9fbe3c9c4e = Ahead by
text-c6b7bfac23d1 = Shelf life
text-f1f3839c16f5 = Rounding and day change
text-320b5d80f8cf = Batch
text-a91c24ee7796 = Printer clock
text-bd6cc9a4cf4b = Set by
text-bb3ba37e42b9 = It does not roll over. Download it for each production day.

## ui::design::inspector::date_choices

text-90bffa0ecd38 = End of the month
text-4fda8eaf07fc = The date moves on to the last day of its month.
text-4155f534d29a = Never on a Sunday
text-1efb11606be6 = A Sunday becomes the Saturday before, unless days to avoid move later.
text-75efc3dfe86d = Add a weekday letter
text-310fdd73c787 = A for Monday, up to G for Sunday

## ui::design::inspector::date_format

DatePartWords-Part = part {$number}
DatePartWords-Separator = Separator {$number}
text-32e3defd0ca4 = day, month, year
text-5a1dba2472ea = year, month, day
text-edfafa7ce2c4 = year, day of the year
text-9297a2b00698 = month, year
text-632199ec3eab = day, month
text-788fa50005e4 = month, day, year
text-97a344741624 = month, day
text-02040158705e = year, month
text-4aa65bfb92cd = day of the year
text-b89b6292449a = hour, minute
text-4b37cd5ce9ac = date and time
text-5b6a5819b513 = weekday letter
text-4288ade73ff9 = Pattern
text-a4fe65264ef7 = Language
text-2010033ce53a = Compose it from parts
text-92d98b624540 = Lettering
text-bd34477bd6c9 = Numerals
text-d5d0a30b517e = Calendar
text-26881e8529ee = Month's form
text-be237eda7fff = Separator
text-9bf2589f24b0 = Drop the own codes
text-b1c71be74517 = Use own codes
text-b564962fc85c = Print a code of your own for each value, such as a letter for each month

## ui::design::inspector::date_rules

AvoidedDayWords-Date = Avoided date {$number}
AvoidedDayWords-Day = Avoided day {$number}
AvoidedDayWords-HowOften = How often {$number}
AvoidedDayWords-Month = Avoided month {$number}
AvoidedDayWords-Remove = Remove day to avoid {$number}
AvoidedDayWords-Weekday = Avoided weekday {$number}
text-16cfa7717233 = The given day counts as day 1
text-e46b69514ef3 = The production day counts as day 1
text-40bc2447c347 = Add a further offset
text-93a00d07ebb9 = Not at all
text-9129f9a05d8d = To the month's first day
text-f5ee09892c3f = To the month's last day
text-eafb3a8ab4a0 = Back to a weekday
text-4f9c705900d9 = On to a weekday
text-1a31501df112 = To the nearest weekday
text-3e46b9862ca7 = Back to a day of the month
text-3737a1dd0756 = On to a day of the month
text-a288c30f38f1 = To the nearest day of the month
text-3cd2f4711cba = Rounding
text-6ff81986ead1 = Weekday
text-0d3c19009f3f = Day of the month
text-223a08544350 = At midnight
text-721553b8fde9 = After midnight
text-62fbd57cbd8b = Before midnight
text-0988de649726 = Day changes
text-c9bd5dfbb17a = Yesterday until
text-b7024d3aa0cd = Tomorrow from
text-3352eadfd5a0 = Day changes at
text-bb9b8a5237fa = As the printer does
text-f94761405a05 = Short month
text-0674fe864cf4 = What 31 August plus six months becomes
text-736612d4d0a9 = Move earlier
text-d6e856081ebe = Move later
text-0b58d5b8da5a = On those days
text-452f376b7a89 = Add a day to avoid
text-d6700f911683 = Each year
text-c5eb116313af = Each week
text-d88f6d8372f4 = Once
text-5cf9734d8a0f = Avoid
text-ba4cd87e9760 = Which day

## ui::design::inspector::date_start

DateStartWords-Range = {$range}. A number below 0 lies ahead.
text-13a7c655a7d4 = Production
text-5b28b6410871 = Counts from
text-9094d255242b = A day that is chosen at download, such as the day of laying or of the catch
text-653080fa253e = A new date prompt
text-b8c209cdead6 = Ask
text-19a736cc5d77 = Type a whole number of days, within thirty years.
text-2fe6209432f3 = Days ago
text-51f73551c960 = Fewest days ago
text-8845692613bd = Most days ago

## ui::design::inspector::drawn

DrawnInspectorWords-FontIsMissing = The font {QUOTE($name)} is not on this computer. The dots print as they are, and a change draws them in another font.
DrawnInspectorWords-Size = Its {$width} by {$height} dots are kept in the label, so every computer prints the same.
text-4329cb4534f6 = Drawn
text-e294def0794c = Printer's
text-f02a49a4fd62 = Looking for this computer's fonts…
text-0a8be89a52a8 = Words
text-64d0b3adcd2d = Font
text-d461a493a375 = Automatic
text-3a8c10765dd5 = Typeface
text-bfe2eca40179 = Height
text-6de335fa213a = Dots
text-6936a38a8810 = The dots were touched up. Changing the words, the typeface or the height draws them anew.
text-38a936125398 = Touch up…
text-5b7d06e6f23c = Change it dot by dot
text-1e67541400c2 = Keeps the dots and forgets the words. A logo can be exported, and loaded at the printer
text-15a932587a85 = Turn into a logo

## ui::design::inspector::field

SharingWords-Shared = {$count} fields share this value, and change together.
text-3c92c4527341 = "Best before", "use by", "lot" and "packed on" in other languages
text-e0468b3ff7de = Standard wording…
text-3019947b6daf = Width
text-2f343666aaa8 = Format
text-37bac4952bec = Count
text-0cbd98b266d3 = Each shift lasts until the next one starts, by the printer's clock.
text-8e37953d23da = Value

## ui::design::inspector::gs1

Gs1BuilderWords-More = And {$count} more. Type another word.
text-d4c62b21b185 = Add an identifier
text-830e418db5e7 = Search the identifiers
text-9d2a5a4cd3a0 = No identifier has these words or this number.
text-0ec4997caa19 = The code has it already.

## ui::design::inspector::head

text-f8d46c2570e7 = More actions
text-6fa62b3dba2f = Rename…
text-d28b616c3093 = Rename its date prompt…
text-ed5876eeeb66 = No other field shares its value.
text-c803967519bb = Give this field its own
text-0ccf1cae0fa1 = Use another counter
text-004a3356f649 = Use another shift table
text-aea031e5a8a6 = Use another prompt
text-5f06160a5246 = Use another date

## ui::design::inspector::inputs

ItemMenuWords-Actions = Actions for {$item}
text-28221450e4f1 = It is the first already.
text-c3812fc4acb8 = Remove

## ui::design::inspector::lacking

LackingWords-Cannot = A {$model} cannot do this.
LackingWords-OthersCan = A {$models} can.
text-9b1b777bf746 = What this printer cannot do

## ui::design::inspector::line_speed

LineSpeedWords-Belt = {$speed} m/min
LineSpeedWords-Entered = The profile's top speed is {$speed} m/min, which is {$packs} packs a minute.
LineSpeedWords-Fits = At its widest the code takes {$length} of {$room}.
LineSpeedWords-Headroom = {$percent}% headroom
LineSpeedWords-NotARate = Type a number from {$least} to {$most}, with no mark for thousands.
LineSpeedWords-Reported = The printer reports a top speed of {$speed} m/min, which is {$packs} packs a minute.
LineSpeedWords-Strokes = {$rate} strokes/s
LineSpeedWords-TooFast = {$percent}% too fast
text-9b9278df1991 = Check that the printer keeps up
text-8229305e01ca = Packs a minute
text-e20b0878a9be = a minute
text-ea74c6e49ba4 = From one pack's leading edge to that of the next
text-e36b21f67c96 = Pack length
text-663a2e406807 = Length fits
text-ee4153769226 = Code too long
text-ec2d61b9d3e8 = Whether the code ends on its pack, before the next one arrives
text-a49773b5080b = How much faster the line could run
text-a05c21494793 = The speed of the belt
text-a9cba088724c = The columns of dots that the printer must print each second
text-b55f0ac80d09 = The printer's top speed is not known. Take it from the data sheet or from a trial.
text-778c4649b4a8 = Enter it in the profile
text-3edca5adb9d7 = No top speed

## ui::design::inspector::logo

LogoInspectorWords-Held = The printer is told only this name ({$names}), and prints the logo that it holds. The picture here is for the preview alone.
LogoInspectorWords-Size = {$width} by {$height} dots, kept inside the label
text-e77721876dca = The picture was not imported
text-16a6151dd458 = scale logo
text-e5a65eafdcb9 = The logo was not scaled
text-9a1c54f55e7c = Picture
text-e4c2a5ba3325 = PNG, SVG, JPEG, BMP, GIF, TIFF or WebP
text-ea94509e38cf = Import…
text-223e8d923bc8 = Import a picture…
text-f5a4fc464421 = Import a picture
text-b96b4f9d147c = A picture with a pixel for each dot, to load at the printer
text-4639adc80315 = Export the logo's dots…
text-4a4c59c5208e = Export…
text-db75b1aefe81 = Export the logo's dots
text-058dc8e5f366 = Scaling…
text-158f750d72a1 = Another height…
text-a43f849b67f6 = On the printer
text-61e56845ce05 = Sent to it
text-725b2de831c5 = Already on it
text-a86b62131616 = The logo is
text-756c7be89098 = Logo name
text-41167fef4622 = Scale the logo
text-586808bbf31d = Height in dots
text-f102986b39ef = Scale

## ui::design::inspector::logo_field

text-bc4185ed6cd8 = It was moved or changed meanwhile. Select it and try again.
text-03229a1ac0b3 = The logo was not changed
text-4c104b5e7d1b = The picture

## ui::design::inspector::logo_import

LogoImportWords-High = {$dots} dots high
LogoImportWords-Size = {$width} by {$height} dots, in proportion on the pack.
text-a89656df8e4d = dots, or as a font:
text-42f2eebc123d = Dithering, for shades
text-56989bd5fce4 = Threshold, for line art
text-8acf1d5f9dea = Greys
text-0da627ada476 = Threshold
text-18076e5d5430 = less ink
text-61ae79019e52 = more ink
text-cd7cb6621f44 = Trim white margins
text-e45423b474bd = Ink the light parts
text-116841c8a92c = Working out the dots…
text-a7972672053a = The logo in dots
text-688a59458cea = Use these dots
text-3aed20ba1bf5 = import picture

## ui::design::inspector::logo_touch_up

text-81ceb9553a81 = Width in dots
text-ed60328c386d = Click or drag to add or remove dots. The arrow keys and Space do the same.
text-1c65672e4269 = Keep these dots
text-1e6240aa14c5 = Touch up the text
text-a04d07dbe27d = Touch up the logo
text-4f886119a33a = touch up logo

## ui::design::inspector::names

FieldTagWords-Later = +{$span}
text-eee2ad7a1182 = Sell by
text-7d62294c3082 = Empty text
text-20eac5aae274 = Space
text-70a46a7ef904 = Expiry date
text-9bf8ed3c0a61 = Lot date

## ui::design::inspector::pack

PackInspectorWords-PickColour = {$of}: pick any colour
text-80dc21673e55 = Pack
text-8ae8facbf8d8 = Kind of pack
text-0306996228eb = Rectangle
text-b93d3bcecff5 = Circle
text-f7fcff0d8fea = No limit
text-52d1ca57994d = Print area
text-f92c5b70e555 = Area's width
text-87c1a46442d7 = Area's height
text-54a7193484e0 = Diameter
text-f34cafecf867 = Margin and offset
text-03adce3c5f45 = Offset right
text-06aa45b8e53d = Offset down
text-9352ddbd971c = The offset is not sent. The printer's delay and mounting put the code on the pack.
text-00e2c4fb0d3c = Own colours
text-88f20221cac1 = Colours
text-a3eb63623849 = Any ink and surface
text-c2217e6455d4 = Ink colour
text-095e413e9b22 = Surface colour

## ui::design::inspector::panel

InspectorWords-Change = change to {$what}
InspectorWords-Fields = {$count} fields
text-1aca80e8b55c = label
text-634768dae147 = row
text-815d83807cee = A change here reaches all of them.
text-bfe5d697162d = fields
text-c171a33551a1 = Label name
text-97b666cd148f = The printer stores the label under this name.
text-e1c84b5acc3a = Cable and pipe

## ui::design::inspector::plant

text-d3d63b0a8a51 = From the plant
text-413f41384021 = Use the plant's day change and shifts
text-58d9ba9fa585 = Add the line code
text-60fb190f6328 = Add the plant code
text-445defa37b9e = It goes at the end of the last row.
text-db8dd69397d6 = This label uses the plant's day change and shifts. They are changed under Settings.

## ui::design::inspector::prompt

PromptInspectorWords-Choice = Choice {$number}
PromptInspectorWords-FromColumn = From the file's column {QUOTE($name)}. A value may repeat.
PromptInspectorWords-RemoveChoice = Remove choice {$number}
PromptInspectorWords-SerialsFromColumn = From the file's column {QUOTE($name)}. None is printed twice.
text-21b111cbfe6e = Default
text-6adf784496d2 = Picked from a list
text-bff482dbe92b = Typed
text-f3c3316e32a5 = The value is
text-86ba0f881998 = Once for each batch
text-aaa9a8513dd9 = For each pack, from a file
text-a8b1bf42f6e9 = By a serial number, from a file
text-08ec9b629ea3 = Filled in
text-6aae783040ef = Its value is entered above the printer bar.
text-d0612297b610 = Add a choice
text-fb7c3ca99b6d = Shortest value
text-ac282bde1943 = Longest value
text-c3e1058466bb = Any character
text-93d9e5a7d4fd = Digits only
text-231b7999d086 = Capital letters
text-e21a6d0a77f4 = Capital letters and digits
text-b080141d6840 = Only these…
text-1bb201d18835 = Allowed
text-6fac39e2845b = Characters

## ui::design::inspector::readable

ReadableInspectorWords-Follows = It shows what the {$symbology} holds, so the two cannot disagree.
ReadableInspectorWords-GoTo = Edit the {$symbology}
text-6b15877ed30d = Refresh the readable text
text-8e3a1ac24740 = Add readable text
text-b359d12378ac = add readable text
text-472c6497be87 = Remove the text
text-5002cedaa36d = remove readable text
text-644b369c35d1 = It follows the code's data. Refresh it to bring in a new identifier.
text-6275af0b03c5 = It follows the code's data, so the two cannot disagree.
text-87d296ec9489 = Caption
text-3c42f25c6c37 = Write the date for people

## ui::design::inspector::rename

text-e3876e53a096 = Type a name in plain words.
text-b5bd8b15a757 = Another value has this name.
text-6a681f676fd2 = Rename the value
text-1752663af2c0 = The name is not printed.
text-3064d79a295c = Rename
text-9e84869d369b = rename

## ui::design::inspector::row

RowInspectorWords-Title = Row {$number}
text-771160cec291 = Add fields to it with the tools under Insert.
text-a511909161e1 = Layout
text-b1b1b4e5e8d7 = Align
text-1eea0e7d186e = Type the whole row
text-7e45816f4de9 = Row as one text
text-e6a601237434 = This row has font sizes or rules that the text cannot state. Typing here drops them.
text-1be1f9fa32d5 = Type words as they are printed, and values in braces:

## ui::design::inspector::shelf_life

ShelfLifeBoxWords-Further = Further offset {$number}
ShelfLifeBoxWords-Remove = Remove further offset {$number}
ShelfLifeBoxWords-TooLarge = Type a number up to {$most}.
ShelfLifeBoxWords-Unit = {$of} unit
text-6201111b83a0 = and
text-f788de5d2efe = Asked in
text-22b36764a723 = Ask for it at download

## ui::design::inspector::style

text-94fee62e68e2 = Bold
text-a5cb3a13841a = Invert (upside down)
text-8b1e6dabc812 = Reverse (mirrored)
text-a0de5719f595 = Look
text-7e744141b40e = Style
text-6d784d95c638 = Font size
text-1af851907331 = Size
text-df2f012d1c40 = It needs another print format. Choose one in the printer's panel.
text-a5e508c3709e = Type a length from 0, or leave it empty.
text-1b3a6b60406f = From the edge
text-0ada3383d8ab = It follows the field before it.
text-35588dba7e77 = Position along the box

## ui::design::operator

text-710abd2e9272 = Open a label…
text-9d2aef1983e6 = This label has changes that are not in its file.
text-3fbe12758f48 = Scan or pick the product
text-5eb2d7a44145 = Its code then shows here.
text-e2715e8651c7 = The code needs a value
text-13eb03ed4da4 = Nothing here can change a label.
text-df6aa4b9c771 = Open the label that this line is to print

## ui::design::problems

ProblemCount-Errors = {$count} {$count ->
    [one] error
    *[other] errors
    }
ProblemCount-More = And {$count} more.
ProblemCount-Warnings = {$count} {$count ->
    [one] warning
    *[other] warnings
    }
text-d16948e73a68 = Not checked
text-940167a2e33a = Checking the calendar…
text-2b98e3c08f52 = No problems in the period
text-875cc2b5a603 = No problems in 10 years

## ui::design::product

ProductWords-Diverted = That scan is the product {$key}, so it was picked and not typed.
ProductWords-Entry = Product {$key}
ProductWords-NonePicked = None of {$count} {$count ->
    [one] product
    *[other] products
    } is picked.
ProductWords-Tile = Pick {$key}
text-de8c12831d17 = The scan came during a download. Scan again.
text-413bb43136c7 = Another product
text-c7311d5f466e = Pick, scan or search
text-e5c263b400d5 = No product has these words.
text-d748698e0ba5 = Sent last
text-6221b8ff023d = Reading the product table…
text-2359d4345f57 = The table needs a choice before it is used.
text-948ae8cbbcfc = Some of the table's products have errors.
text-fbbc84b48b1f = Show the table
text-0f1f5db27039 = Use the row as it is now
text-26321a905464 = This product's row has changed since the batch was sent.

## ui::design::serials::flow

SerialWords-Printed = Printed {$printed} of {$all}
text-b8880a6c0d72 = Values go to one printer only. Choose one.
text-a4886486a8c9 = Choose a file first.
text-1ea86422eff5 = The file is not ready.
text-dceccff6fdad = Rows of this file were used with other records.
text-64ad1c7aa38a = Every row is used. Choose a file of new values.
text-7804f7a79a9e = Finished
text-e159b06187d3 = Paused
text-038fd5f03665 = It pauses once the values in the printer have been printed.
text-427f8e0e881a = Keep this computer awake.

## ui::design::serials::panel

SerialPanelWords-Column = Column for {$prompt}
SerialPanelWords-NoQueue = A {$model} has no queue for values. Use a counter for serial numbers.
SerialPanelWords-Usage = {$unused} unused, {$printed} printed, {$in_doubt} in doubt
text-c226faed3731 = 1. File and columns
text-ff1a003f9707 = 2. Rows
text-5a386e738e74 = 3. Print
text-e56832c96b84 = Choose a file…
text-4a2f97c4aa3c = A row for each pack
text-41aa03fc0a7a = A spreadsheet or a CSV file, with a header and a row for each pack. No row is ever sent twice.
text-59cff1932c7e = The rows show here once the file fits the label.
text-dad593ee7baa = As they stood at the start.
text-febe1d741b49 = unused
text-dda3af6e69b6 = printed
text-30b33e3c551a = skipped: partly used
text-bb863f1bf91b = in doubt
text-fb7099ad8e81 = Check again
text-7350dac94e59 = Pool…
text-98a738ab90f2 = Labels that share a pool never print the same serial number
text-8fc925dbde06 = Sent ahead
text-ea500577b17d = These values wait in the printer, so a short delay does not stop printing. If the connection drops, they may or may not have been printed.
text-a5549752f4fe = It is starting.
text-5a9396ccead8 = Go on printing
text-dab5559040ce = Export what was printed…
text-8db777326894 = No row has been used yet.
text-ba55a0c51dee = Export what was printed
text-ae985f71a7b7 = A row in doubt went to a printer, which never reported its print. It is on one pack or none, and is not sent again.
text-5beceebdcca4 = Nothing yet
text-b0bd1246557d = Printed last
text-c8922f4dac2b = In the printer
text-4cceeae99e78 = Sends no more values, and loses none
text-858e4ba7a29f = Pause
text-6ebe38635e62 = Stop now
text-5fb9780fa5f7 = The values in the printer are then in doubt
text-f24aba5e1630 = Packs pass uncoded after a pause or a stop.

## ui::design::serials::pools

PoolDialogWords-Labels = Labels: {$labels}
PoolDialogWords-Present = No serial number prints twice in a pool. The label {QUOTE($label)} uses the pool {QUOTE($pool)}. Choose another to share it, or type a new name.
PoolDialogWords-Used = {$used} used
text-ee57a5608091 = Pool name
text-4971a4cde182 = Leave the used serial numbers behind
text-a69c2c9b9081 = Serial numbers that this label has printed can then print again.
text-fe86503fb408 = The pools have not been read.
text-3067335ed47c = It is being saved.
text-7f935de78b40 = Choose another pool first.
text-abf88a9a719c = Pools of serial numbers
text-e755660ef824 = Reading the pools…
text-9bb3ae989515 = Use this pool

## ui::design::time_bar

text-19aa2d062b57 = Preview on
text-6a209a599c2a = Preview date
text-256fd7cb4915 = Preview time
text-45de18a8b288 = Type a whole number from 1.
text-28e32000fc9e = Pack number
text-fe18013d93d2 = Now
text-f42af74b69d5 = Back to now. Another day never changes what is sent.
text-33376357b518 = The preview shows now.
text-d7b5e6cfb403 = Next change
text-c2d67b2d8c10 = Days ahead
text-44fda23a34f7 = Drag through the year ahead

## ui::design::toolbar

TabWords-Close = Close {$title}
TabWords-Tab = Tab {$title}
TabWords-UnsavedTab = Tab {$title}, not saved
text-a451588cb341 = Open the calendar check

## ui::design::tools

text-8aa318eb7eaa = Insert

## ui::design::wording

WordingDialogWords-Pick = Pick "{$phrase}"
WordingDialogWords-Source = {$title} ({$site})
text-b93243dfb9e5 = These words are for a date that shows the day. In the EU, a month alone needs "best before end". Confirm any wording against your market's rules.
text-c36d819e7bc6 = Use
text-01f6b6958c83 = Unchecked: an AI model wrote it. Have it confirmed before you print it.
text-8875280895e5 = change wording
text-8e4751dba381 = Standard wording

## ui::fonts::characters

CharacterTileWords-Name = Character {$character}

## ui::fonts::dialog

FontsDialogWords-Delete = Delete {$name}
FontsDialogWords-DeleteForGood = {QUOTE($name)} cannot be brought back. Labels that name it will be shown in Dotmark's font.
FontsDialogWords-Edit = Edit {$name}
FontsDialogWords-Export = Export {$name}
FontsDialogWords-Facts = {$width} by {$height} dots, {$characters ->
    [one] one character
    *[other] {$characters} characters
    }
FontsDialogWords-InPlaceOf = Dotmark's, in place of {$name}
FontsDialogWords-OfModel = Fonts of the {$model}
FontsDialogWords-SpecimenOf = Specimen of {$font}
FontsDialogWords-TableFor = Table for {$font}
text-3680fcad01f4 = Fonts
text-c00283300605 = Makers do not publish their dot patterns, so Dotmark's shapes are close but not exact. Copy a real print into a font of your own, and the preview shows it. The printer's fonts do not change.
text-dd0e6df304ac = The font was not deleted
text-a4e6777f66d5 = The font was not imported
text-9c795bea1b99 = These choices are kept with the saved printer, for every label.
text-10b8272192c2 = Edit a copy
text-464c4ffd019e = Edit
text-1b227557a1ed = The plant's own
text-5e28c9704bf1 = There are none yet. Edit a copy of one above, or import one.
text-4c7162048212 = Import a font…
text-4662b9cba92b = A BDF file or a font table
text-2ab6e0fc4360 = Import a font
text-2fac7d57bc13 = Delete it
text-31c89453bb87 = Delete this font?
text-50e1754c0bf7 = Export a font

## ui::fonts::editor

FontEditorWords-Cuts = This size cuts dots off {$character}.
FontEditorWords-Lacks = It has no {$character}, so a preview uses Dotmark's.
FontEditorWords-TooLarge = It is too large: {$why}.
text-3df4b2022fff = Another font has this name.
text-1d0503c0b9f2 = Save font
text-2cd8f5c06234 = Font name
text-19422b24d326 = Under another name it is saved as a copy.
text-6e98e2f91065 = Gap in dots
text-cb129306bc6f = Gap
text-b9a69eade325 = Go to or add a character
text-2078d2e0c701 = Type the character.
text-1405a63e8a78 = Character
text-8d170e4022b8 = A font needs at least one character.
text-ee6b15a3e6ca = Remove this character
text-f02bd0fcea9c = Specimen
text-68e3e0f0730d = Specimen text
text-2c502459c4a5 = The font was not saved
text-5387aa1d67e9 = Font editor
text-7cd97c3b45ca = What you drew has not been saved.
text-bb1316326851 = Drop your changes to this font?
text-ed7c09e69e8f = Drop them

## ui::library::decision

DecisionDialogWords-Reject = Revision {$number} of {QUOTE($name)} becomes a draft again. Say what its author should change.
DecisionDialogWords-Rename = {QUOTE($name)} keeps its revisions and its approval. Printers store it under the new name from its next download on.
DecisionDialogWords-Restore = Revision {$number} of {QUOTE($name)} is saved again as a new draft. Nothing that is printed changes until that is approved.
DecisionDialogWords-Submit = Revision {$number} of {QUOTE($name)} will be listed as awaiting approval. Nothing that is printed changes until it is approved.
DecisionDialogWords-Withdraw = No printer for approved labels will take {QUOTE($name)} or any copy of it. A printer that holds it goes on printing it until it gets another label.
text-562a99aac114 = Ask for approval
text-beec6c108c00 = Submit for approval
text-061d6891a2c8 = Reject this revision
text-1f882c625ae6 = Reject the revision
text-c3c2b3470bbf = Withdraw this label
text-f846710c43cc = Withdraw the approval
text-e0a9d24c3b5e = Restore this revision
text-f92b45dfd4dd = Restore as a draft
text-04eea2a4ae80 = New name
text-07c550f8be75 = Rename this label
text-f342dd0b0078 = Rename the label
text-4d4dd21184e4 = Give a reason first.
text-792001e109b0 = Type a name first.

## ui::library::labels::cards

LabelCardWords-Approved = Approved, rev. {$number}
LabelCardWords-Awaits = Rev. {$number} awaits approval
LabelCardWords-Draft = Draft, rev. {$number}

## ui::library::labels::page

LabelsPageWords-Count = {$count ->
    [one] 1 label
    *[other] {$count} labels
    }
text-0c050155203b = The label did not open
text-ff2b44469fb3 = Nothing was imported
text-812b6fbe822f = A folder is being imported.
text-ee8f8c578280 = Import a folder…
text-f04098bdef6f = Import a folder of labels
text-fd862afd434c = Reading the library…
text-d8b8392e2c54 = Try again
text-9cbb534a8fac = Without the server, only the labels in use are listed.
text-2117b48530fc = Try fewer words, or another state or printer.
text-85eb928011ac = No label matches
text-f189411452ed = All states
text-cd933e6e797c = All printers
text-cff431a44325 = For printer
text-8e5687c72436 = The library keeps every revision of your labels, and says which one is approved. Import your label files, or use File > Save to the library in Design.
text-745be40ac81f = No labels yet
text-ef3d572a0fe4 = Import label files…
text-c6b9da359bb1 = Some files were left out

## ui::library::labels::revisions

RevisionPanelWords-Action = {$action}: revision {$number}
RevisionPanelWords-Approved = Approved by {$who} · {$when}
RevisionPanelWords-Rejected = Rejected by {$who} · {$when}
RevisionPanelWords-Revision = Revision {$number}
RevisionPanelWords-Saved = {$who} · {$when}
RevisionPanelWords-Today = today, {$time}
RevisionPanelWords-Withdrawn = Withdrawn by {$who} · {$when}
text-dc5867e76fc2 = Open the newest revision in Design
text-ed077f3d8125 = Open
text-e828b3f1a423 = Show older revisions
text-d1ca3ebed36f = Reading its revisions…
text-750af77aa42e = In use
text-29bbb3551e65 = Review and approve
text-ab604a360777 = Reject
text-155f816c0407 = Submit
text-33c0aa8b5603 = See its change, or approve it for more printers
text-aff0766a5290 = Review
text-164546a9c548 = Withdraw
text-e888155d8c7d = Compare
text-a76e13b98392 = Restore
text-f01b8b0a3a5d = Revision's print

## ui::library::products::approve

ProductReviewWords-Approved = {$count} {$count ->
    [one] product is
    *[other] products are
    } approved.
ProductReviewWords-Blocked = {$count} cannot be approved
ProductReviewWords-Jumps = {$count} with a jump in shelf life
ProductReviewWords-JumpsMeant = {$count ->
    [one] The jump in shelf life is meant
    *[other] The jumps in the shelf lives of these {$count} products are meant
    }
ProductReviewWords-Ready = {$count} ready
ProductReviewWords-Refused = {$count} {$count ->
    [one] is
    *[other] are
    } not:
text-820d391ee442 = Review and approve products
text-6007acbe30b2 = Approve
text-a93184e302da = The products are not checked yet.
text-7bf58304c796 = None of these can be approved.
text-276177c72a92 = Confirm the shelf life first.
text-e9f4c74fcf1e = Checking the products against their labels…
text-0ce2507bbc5e = These products are approved already.
text-3340a9a09482 = Cannot be approved
text-18fdd549b2ed = New
text-2ae5b221ca4f = Same as in use
text-2a6141e43be0 = Changed
text-68a3f2ff3d37 = Some products are not approved

## ui::library::products::decide

ProductDecisionWords-Reject = Revision {$revision} of {QUOTE($product)} will not be used. A revision that is in use stays so.
ProductDecisionWords-Withdraw = {QUOTE($product)} can no longer be picked for a download. A printer that is printing it goes on until it gets another label.
text-1477b1f4acac = For the records
text-e35bf1afc763 = Reject the revision?
text-f6ab1114560a = Withdraw the product?

## ui::library::products::detail

ProductDetailWords-Open = Open {$label}
ProductDetailWords-Restore = Restore revision {$revision}
ProductDetailWords-Revision = Revision {$revision}
ProductDetailWords-Saved = Revision {$revision} is saved, and awaits approval.
ProductDetailWords-Signed = {$what} by {$who} · {$when}
text-44e14c8d2170 = New product
text-874bfa5bedd7 = Reading…
text-715e67dbd2e4 = Close the product
text-82f45ae09c62 = What has changed
text-d8da2c49df39 = Note
text-1509f561f241 = Save
text-54cee90bb43d = Save mine after it
text-eb1a70e39274 = Discard
text-b5c120b316c2 = Saved
text-67fc1a7877b2 = Withdraw…
text-bbc97e7e4902 = Reject…
text-828cee532850 = Open the label with this product, ready to download
text-4c452b1d2c08 = This label is not approved yet.

## ui::library::products::entries

ProductEntryWords-Part = {$first} to {$last} of {$count}
text-42e9b6e7eb9e = Previous products
text-7db2c71c17c6 = These are the first.
text-bf8f14300add = Next products
text-c7851b0eb061 = These are the last.

## ui::library::products::form

ProductFormWords-AddAsked = Add {$name}
ProductFormWords-Label = Label {$number}
ProductFormWords-Position = Position {$number}
ProductFormWords-Prompt = Prompt {$number}
ProductFormWords-RemoveLabel = Remove label {$number}
ProductFormWords-RemoveValue = Remove value {$number}
ProductFormWords-Twice = {QUOTE($name)} stands twice. Keep one.
ProductFormWords-Value = Value of {$name}
text-e7320adf1752 = Such as 4711
text-61fb80c3a496 = Such as Peach yogurt
text-0c3192ba4e77 = GTINs
text-c4970f4f191b = With commas between them
text-43db67d6db0d = Add a label
text-6d031af10da7 = Position
text-e2f9f33fe2df = Add a value
text-b608f156e3b3 = It keeps its date until its run ends
text-39d6ed2eabc6 = Typed at download:

## ui::library::products::import

ProductImportDialogWords-Done = Products imported: {$counts}.
ProductImportDialogWords-Prompts = The labels have these prompts: {$prompts}.
ProductImportDialogWords-Title = Import products from {$file}
text-5f55e1fcefdb = Choose how the file is to be read first.
text-4e6d9a594a46 = The file is not read yet.
text-5a9b7e2f524d = Nothing is new or changed.
text-d905ae652ee4 = Reading the file…
text-a8b3d1322f74 = Approved products stay in use as they are, until their changes are approved.
text-53aade77cd69 = Columns

## ui::library::products::label_box

text-d672877375b3 = No label
text-fa24aa1337c0 = Type the label's name

## ui::library::products::mapping

ProductMappingWords-Position = Position of {$column}
ProductMappingWords-Prompt = Prompt of {$column}
ProductMappingWords-Role = Column {$column}
text-3fdc9a587693 = Column
text-e0ae7a1f3f51 = What it holds
text-f85c1f8a053b = For example
text-142f0d2d8e44 = Product number
text-0de8639e4cee = A label's name
text-e40e68f1d1f8 = A prompt's value
text-c4497f32c8e5 = Nothing to import
text-6fa7553fc572 = Position, such as pot
text-b0b6fda780b5 = Label for all
text-69f992b38071 = Position for all

## ui::library::products::page

ProductsPageWords-Count = {$count} {$count ->
    [one] product
    *[other] products
    }
ProductsPageWords-ReviewAwaiting = Review {$count} awaiting approval
ProductsPageWords-ReviewTicked = Review {$count} ticked
text-99cdc0b2ee78 = Import products
text-ce098a874cf0 = Reading the products…
text-14a0debba898 = Try fewer words, or another state.
text-41acf6003b48 = No product is found
text-affe39772e68 = Show all products
text-2e93bce8ee44 = A product has a number, a name, its labels and values such as a shelf life. Import them from a spreadsheet, and approve each on its own.
text-1fafe2f6db9a = No products yet
text-b6cd94c1c8ce = Import a product file…

## ui::library::products::table

ProductRowWords-Approved = Approved, rev. {$revision}
ProductRowWords-Awaits = Rev. {$revision} awaits approval
ProductRowWords-Rejected = Rev. {$revision} rejected
ProductRowWords-Row = Product {$product}
ProductRowWords-Tick = Tick {$number}
text-072c293fd12f = Tick all
text-22b3467c1ba9 = Not saved

## ui::library::review

ReviewDialogWords-Approve = Approve revision {$number} of {QUOTE($name)}
ReviewDialogWords-By = {$title}, by {$who}
ReviewDialogWords-Compare = Compare revision {$number} of {QUOTE($name)}
ReviewDialogWords-InUse = {$title}, in use
text-4032128f9a4a = This is the label's first revision, as it would print now.
text-56ac0866f135 = This is the label's first revision. Samples stand for the values of its prompts.
text-d753da6bf6f8 = Comparing…
text-d88a8c55cf1d = It has no errors today.
text-45568483fe0e = Why it is approved
text-3743530ba301 = It is not checked yet.
text-c1348c32c23a = Fix its errors first.
text-12f2ff6561f9 = Approve and put in use
text-e66f29150621 = Also for these printers, whose profile is not the label's

## ui::library::save

LibrarySaveWords-Theirs = Theirs: revision {$number}
text-54b26f7d3d0d = Yours
text-18092389be96 = Someone else's revision
text-1d54fe609ad6 = Save to the library
text-3d10083e6fba = It is saved as a new revision. What is printed changes only once that is approved.
text-cf99f121aa61 = What has changed, and why
text-f7cb51a0783e = Name in the library
text-6ddb2e44d070 = Save the revision
text-7b50d7ea3cf3 = Nothing is lost: their revision stays in the history, and yours stays open.
text-76900f1bfd16 = Back
text-b50501d67308 = Open theirs beside mine
text-8ad347127c77 = Save mine as the next revision

## ui::library::screen

text-dc20b3d5d2cd = Library
text-fddd613850ea = Label, product, GTIN or printed text
text-78c64741068b = Number, name, GTIN or line

## ui::library::signer

text-2c6b2e253c01 = Your name
text-9f56a1f73f04 = Your initials or name
text-c3f8cfd30aff = Type your initials first.

## ui::plant

PlantScreenWords-ClocksSet = {$set} of {$count} {$count ->
    [one] clock
    *[other] clocks
    } set.
PlantScreenWords-Down = {$count} down
PlantScreenWords-NeedAttention = {$count ->
    [one] 1 needs attention
    *[other] {$count} need attention
    }
PlantScreenWords-Printing = {$count} printing
text-badf5374848e = More for the plant
text-1cac74ff01bf = Add printer
text-16d1c9050a0b = Table
text-a52fcbbc3364 = Cards
text-551dd5871893 = Find a line or printer
text-93d312e2dee3 = Check all now
text-45793b36ae99 = Switch it off to leave all ports to a PLC. Downloads still work.
text-b48a362ae52e = Shared list…
text-bdb551848970 = Virtual printer's pages
text-e4c61aec1445 = Add the printers of your lines, and see here what each prints and which needs attention.
text-74e2cc358b84 = No printer is saved yet
text-25b6acc688a3 = Use a list that a colleague shares
text-eeca005bd6a0 = No line, printer or model has that in its name.
text-9f5cac3cf2ed = Nothing found
text-7b4147ca3687 = Show all printers
text-0bd287f6ce17 = Plant
text-6bfb98898f72 = Live status is off, so only what was last sent is known.

## ui::plant::cards

CardWords-Code = Code of {$printer}
CardWords-Printers = {$count ->
    [one] 1 printer
    *[other] {$count} printers
    }
text-1032c397bbdc = Hidden until a pack is checked
text-6466579275e4 = It is never polled, because a PLC uses its port.

## ui::plant::entry

PlantEntryWords-Name = Printer {$printer}
PlantEntryWords-Open = Open the Run screen of {$line}
text-565339bc4d33 = OK

## ui::plant::shared_list

SharedListWords-KeptIn = The list of printers is kept in {$path}.
text-5834c203cfef = The list is shared
text-9fc22ce89ce6 = The list is not shared
text-6f47fe798781 = Shared list
text-5d50d85d5c76 = The list of printers is kept on this computer only.
text-9dfdc5e3ba17 = With a file on a shared drive, all computers see the same printers, and this computer's printers join that list. While the drive is out of reach, the last copy is used.
text-13702a53a6e8 = Use a list that exists…
text-1c0b7ebf1e3c = Open the shared list of printers
text-7ffa84b30fcb = Start a new shared list…
text-96b2c282f9cc = Save the shared list of printers
text-d8b8a1996d15 = Keep a copy on this computer instead

## ui::plant::table

PlantTableWords-LastSent = {$name} (last sent)
PlantTableWords-SetClock = Set the clock of {$printer}
text-51c9af05c264 = Ink, make-up
text-93ff9273de4b = Clock
text-a1fccd7587da = To look at
text-c0bcbf0d0cab = Setting…
text-42e3a5bbeb74 = Cannot be read

## ui::printer

text-b3a60e61a523 = Tasks
text-e9f3b012f215 = Stored labels
text-cd8a65c384d0 = Fill in
text-d696a35bdd18 = Profile
text-4876efb7ff7c = Traffic
text-66abfef02cd8 = Take over
text-166e4688ca99 = Commissioning
text-45314e97b0c2 = Simulation
text-18e7c18acb71 = Not compared
text-274ffe4aabbf = No printer to show
text-0be016c84bd5 = Choose one in Plant
text-7ca41615c19b = Choose…
text-6aee96e01a75 = Printer to show
text-8fcb29c74504 = Printer settings

## ui::printer::commissioning

CommissioningWords-AsShown = Printed as shown {$number}
CommissioningWords-Differently = Printed differently {$number}
CommissioningWords-Download = Download test label {$number}
CommissioningWords-Note = Note {$number}
CommissioningWords-Pack = Pack {$pack} of test label {$number}
CommissioningWords-PrintPacks = Print {$count} packs.
CommissioningWords-Scans = Pack {$pack} scans as {$codes}.
CommissioningWords-Title = Test label {$number}: {$title}
text-8d7dcaa5809e = 1. Ask the printer
text-3f765931721c = 2. Print the test labels
text-6428d2c99eed = 3. Keep the report
text-cf1984602eae = Dotmark's drivers are written from the manuals, and have not met a real printer. This check takes about ten minutes, and shows whether yours does what they assume.
text-9e29fa6e6880 = Run the harmless queries
text-d2e46942d580 = No product is running, so test labels may be downloaded
text-1305210d22c6 = Tick the box above first.
text-ebc541df76de = It holds the answers, your findings and all the traffic. If anything differed, give it to whoever maintains Dotmark.
text-298d6df0dccb = Save the report…
text-c7ca9b29e3a8 = Save the report
text-b580092626fd = Print it, and say how it came out. Any settings that it changed then go back.
text-6b3a6e2da6b5 = Printed as shown
text-e36022a1368a = Printed differently
text-ddafb4f2856a = What differed

## ui::printer::comparison

ComparisonDialogWords-Subject = {QUOTE($label)} on {$printer}
text-1daaa38f33cd = Where
text-2439c214f4ac = The label has
text-8be9ac2a6fa2 = The printer has

## ui::printer::copies

KeptCopiesWords-Folder = Before a download replaces a label that was not sent from here, Dotmark keeps a copy in {$folder}.
KeptCopiesWords-Open = Open the copy of {$name} from {$when}
KeptCopiesWords-PutBack = Put back the copy of {$name} from {$when}
text-2c0ce38d5752 = Kept copies
text-77bafcf20a1c = Put back from a backup…
text-55d6e2b52e79 = Put a label back
text-5e83ae6048e7 = Text of the last print
text-18957fa41177 = Put back…

## ui::printer::fill

FillPageWords-Ask = Send these values to {$printer}?
FillPageWords-Packs = Packs: {$packs}
FillPageWords-Printing = The printer prints {QUOTE($name)}.
FillPageWords-Room = Row {$row}, {$room}
FillPageWords-Value = Value {$number}
text-63977a321b39 = Not read
text-3ce36464a23f = A label that was built at the printer
text-3f30ba45abb4 = Read its fields
text-0d568ef870a0 = The printer does not tell this label's fields. Look them up there, with their delimiter.
text-ceea9db3b2e4 = Number of fields
text-4b4eb3b88e85 = Delimiter
text-d2ad591d6047 = Number of packs
text-773bfc77f9ec = A delimiter is one character.
text-14b5bdfa9edd = Send the values
text-4a6d4a7f29ab = Go ahead

## ui::printer::import

ImportPageWords-Count = The next count is {$counts}. It is not part of the label, but its next download can go on from there.
ImportPageWords-Imported = Imported {$name}
text-321f179c80ba = Imported
text-7358994e7bc8 = Imported in part
text-a0e63d7c7125 = Not now
text-b6ce2013ffef = Go on from this count
text-5fe21d950cc5 = Open captured commands
text-58dbfdfa8441 = Import captured commands
text-b8ad9ee001e9 = Choose the file…
text-78657d2e7d2f = Open what a PLC or another program sent to a printer, as bytes or hex.
text-c8e86edff96c = Sent to a

## ui::printer::profile

ProfilePageWords-KeptInLabel = This printer is not saved, so its profile is kept in the label {QUOTE($label)}.
text-54b44e0b5c05 = In the list
text-5dfa99a6fa76 = Confirmations
text-75d1c5786a38 = Its clock keeps
text-8043aa58ae92 = Live status
text-ad9e6d77f96d = Never polled
text-1a0e049be4dd = Approved labels only
text-42cd916e53d4 = Change its name, model or link…
text-59b9abd4bfb8 = Describe the printer as it is set up. Changes are saved at once and count for every label. Nothing is sent to it.
text-d6e1f8047763 = A label made for this kind of printer brings its own choice for the rows that the device panel shows.
text-8e2a8703ee4a = This takes back each "Do not ask about this again" for this printer.
text-3506e8846b19 = Ask me again before each download
text-293b05c36444 = It could not be forgotten
text-a68ff64a8147 = Each effect of a download to this printer will be asked about again.

## ui::printer::setting_row

SettingRowWords-Both = {$converted} ({$own})
SettingRowWords-Change = {$setting}: {$old} → {$new}
SettingRowWords-Changed = Changed. At the printer: {$old}
SettingRowWords-Equals = = {$own}
SettingRowWords-Takes = It takes {$range}.
text-130011756125 = On
text-ca7981b46ecf = Off

## ui::printer::settings

SettingsPageWords-FileDiffers = The file differs in {$count} {$count ->
    [one] setting
    *[other] settings
    }. Send the changes to restore it.
SettingsPageWords-Stroke = Lengths take a stroke as {$length} mm, from the profile. Measure that on a pack before you rely on them.
SettingsPageWords-Unchanged = On {$printer}. Nothing has been changed yet.
text-a925e690add4 = The same as the file
text-f0fcedad0993 = No setting differs.
text-e9cdbd4dd56c = Different
text-4a05e9a5e95b = See and change the print delay, the speed and the other settings in the printer. Reading changes nothing.
text-2cfccbd52cbb = The settings have not been read
text-23ff698c6499 = Read from the printer
text-ecfb0165ffa3 = This printer tells none of its settings.
text-18b0e96a9cf5 = Change a setting first.
text-d8cb92fa7b9e = Read again
text-c19d051709e9 = Save to a file…
text-62be6e431438 = Compare with a file…
text-7fc2b9598449 = Send changes…
text-f9bfa3dc7c8f = Discard changes
text-f214f24c1421 = Nothing is changed.
text-10c2c4183566 = Save the printer's settings
text-ee530c85870b = Compare with saved settings
text-f2eae9c690d2 = Nothing changes at the printer until you send it.
text-26bb368353b5 = Printer's own units
text-94c8520ff54e = Change the printer's settings
text-e8bda37a8bcb = Confirm and send

## ui::printer::simulation

SimulationWords-Baud = {$baud} baud
SimulationWords-CannotListen = Cannot listen on {$address}: {$cause}. Choose another port.
SimulationWords-Listening = Listening on {$address}
SimulationWords-Pack = Pack {$number}
SimulationWords-Signal = Signal on input {$input}
text-07fc7ecb8ab3 = At once
text-066de1c73236 = After half a second
text-2e286d634b0f = After 2 seconds
text-6c05422da225 = Too late
text-a6b48d9a9a3a = On time
text-ce9f4f54a366 = 5 minutes fast
text-38f16af83f8f = 1 hour slow
text-b6f1d8f43d0d = 1 day slow
text-68c03f03763c = 1 year fast
text-90efdd77b5c5 = The virtual printer printed
text-283f8747a7fe = Make it misbehave
text-6b07a0fa9336 = Let other programs connect
text-c683812a1bc1 = It listens until you stop it or close Dotmark. Another profile has another virtual printer.
text-94fa9b236332 = Stop listening
text-c96d34c766c4 = A PLC or a program of your own can then talk to it as to the real printer.
text-2e9430507b92 = TCP
text-cf0883343f4a = Protocol
text-dc4030f9688d = UDP
text-72e9a59f5a1d = Port
text-34c6ca2c5fc8 = From other computers too
text-4c15103c8011 = Start listening
text-05b1b2744f3e = Nothing yet. Download a label to it: no line changes.
text-a1e8178155c8 = Stay silent, as with a pulled cable
text-9f3c156d5001 = Refuse every label
text-89e24d45fa9f = Report a fault, and print nothing
text-c9dde5c048c0 = Warn of low ink
text-b2a3aa602762 = Answer
text-1c87a82df981 = Cable speed
text-fda3718a6ae8 = Drop the link after
text-2989b88d2d28 = bytes; empty for never
text-fc3acf5c8818 = Its clock is
text-8820b11e0b75 = Change the label at its panel
text-095b2e6294ce = Build a label with two fields at its panel
text-097cd766adc3 = Other readings of the manual

## ui::printer::stored

StoredPageWords-AskDelete = Delete {QUOTE($name)}?
StoredPageWords-AskSelect = Select {QUOTE($name)}?
StoredPageWords-Delete = Delete {$name}
StoredPageWords-Import = Import {$name}
StoredPageWords-OpenLabel = The open label is {QUOTE($name)}.
StoredPageWords-Select = Select {$name}
text-e2dcbd032854 = Not listed
text-a37f7e6bfe00 = Not imported
text-f3ed9eaad176 = From another program
text-1c4276197b04 = Commands that a PLC or another program sent to a printer can be opened as a label.
text-a82bc2f9ed40 = Import what is printing
text-4e41b85f61a8 = List the labels
text-57fd7a0cf33f = Selected
text-13387f9b2af9 = The printer listed no labels.
text-f04d2dc6b8d0 = A label's number
text-297a24aad451 = This label is printing.
text-2a78025de6aa = Select
text-e2d0a54968ea = Delete

## ui::printer::takeover

TakeoverPageWords-Import = Import {$name}
TakeoverPageWords-LeaveOut = Leave out {$name}
TakeoverPageWords-PutBack = Put back {$name}
TakeoverPageWords-Reached = A {$model} at {$address}.
text-9cb4bac0d495 = No backup
text-6f9b6fa5f577 = It answers
text-e72c932aa918 = Port is open
text-c9e1a2004384 = No connection
text-818ae2eda297 = Nothing to read
text-2f2ccea17e57 = Backed up
text-75f33cdfc8e5 = Incomplete
text-e803bc37d79b = 1. Connect
text-a47c54a6126b = 2. Back up
text-84f2bb8c51df = 3. Import
text-2adae2c8cbeb = 4. Commission
text-fc7346b152b2 = Find the baud rate…
text-38d25b04a145 = Change the connection…
text-617078c5e2a2 = Saves every label and setting that the printer tells. Nothing in it changes.
text-74ccd4330384 = Folder
text-9f4caa619b7d = Choose the backup's folder
text-a2d32d5dfe38 = Name the backup's folder
text-9de100ec500a = Reading the log…
text-02a2840b598b = Back up now
text-c2e6b30cb652 = Not in the backup
text-44468a54cbaf = This printer cannot list its labels by name. Add those that its screen shows.
text-3281d68080dc = Label's name
text-9fd728c66c9a = Add
text-b602c6efdc3a = Add the name
text-57265cedc084 = Also ask for
text-045eae1a1a8b = After the backup, each label can be opened here and edited.
text-b6b927f961be = No label could be read. Design it anew, or import what a PLC sends the printer.
text-b99abd146782 = Open each label that you still use, check its dates, and save it with your others.
text-1751b826dfb9 = Test labels on scrap show whether this printer prints as Dotmark's preview does.
text-44ab3fc89b79 = Go to commissioning
text-4204ce7b6a03 = Back up first: the test labels replace what is printing.
text-d28d23f40940 = Was printing
text-d15433cd3904 = Imports in part

## ui::printer::tasks

TaskPageWords-UsesLabel = It uses the open label, {QUOTE($label)}.
text-5bcf311b19d8 = Test connection
text-2937cffb37ab = Check now
text-d6f546ee5df4 = The printer has not been asked yet.
text-dececcf3b5d9 = What the printer says

## ui::printer::traffic

TrafficPageWords-Dropped = {$count ->
    [one] 1 older entry was
    *[other] {$count} older entries were
    } dropped.
text-84f4d40d4715 = Save the log…
text-36ab178c797a = Save the traffic log
text-83b12c2216ef = Clear
text-e12da69cd864 = Each download and each task for this printer is logged here until Dotmark is closed.
text-aaef1f948807 = No traffic yet
text-156674c3b747 = Log the live status too

## ui::printer::visit

text-7f6999d66db7 = Dismiss the result

## ui::printing::baud_search

BaudSearchWords-About = Dotmark asks for a {$model} on {$port} at one setting after another. It opens no other port. This takes a few seconds, or a minute or two if nothing answers.
text-e3755fa4f532 = Find the baud rate
text-b51bf7306bfe = Use these settings
text-c31723ab3302 = Searching…
text-0a41ff26b295 = The line is stopped: search

## ui::printing::confirmation

ConfirmationWords-Clock = {$reading} Live dates and shifts follow the printer's clock, and batch dates this computer's.
ConfirmationWords-Unchanged = To {$printer}. Nothing has been changed yet.
text-95801842815c = Before the download
text-7692610583f2 = Do not ask about this again for this printer
text-05fa5d6ef91c = Do not ask about this again for these printers
text-c243f027a28b = Interrupt the run
text-d581e1f02b6d = Confirm and download
text-b23cf77644a6 = Keep its clock and download
text-ba4576660e05 = Set its clock and download
text-149cecae9dfd = Set the clocks and download
text-f8c9e8aaaa5b = Keep them and download

## ui::printing::connection

text-0aeef2c0d96e = Network (TCP)
text-d65940f35c38 = Serial port
text-dba93f013b15 = Network (UDP)
text-4a823118b9ba = Host
text-a250a02320e5 = IP address or name
text-abacd8c8cc10 = Ports found
text-3e8e615a6d71 = Look for ports again
text-9b5637dc4d45 = Baud rate
text-6724f69a6eeb = Data bits
text-717ef1d1505c = Parity
text-b1d13416f4ae = Stop bits
text-86cfd1a46a06 = RTS/CTS
text-3c938f95f646 = DTR/DSR
text-be2bb9109a01 = XON/XOFF
text-d38b5fe3eb10 = Flow control

## ui::printing::first_pack

FirstPackDialogWords-NotRecorded = The check is not in the log. {$why}
FirstPackDialogWords-TakeOne = Take a pack from {$printer}, and compare it with this code. The picture is for {$at}.
text-9fa39269adf6 = The pack cannot be shown
text-52a4708a2c92 = Counters may have moved on. Question marks stand for a count that is not known.
text-ca99b7f1b14e = Expected
text-caa6baa509c9 = Checked by
text-70dff9e5b254 = If there is anything to say
text-24e32f251842 = The pack is wrong
text-a053c6eaf73d = The pack is right
text-4f992a4a0ab7 = The printer goes on coding. Stop the line, hold the packs and tell quality staff.
text-174f34ca0506 = Failed check recorded
text-0e4398ce6581 = The first-pack check is in the log.
text-145421490855 = Check the first pack

## ui::printing::heads

HeadWords-Distance = Distance of head {$number}
HeadWords-Dots = Dots of head {$number}
HeadWords-FirstDot = First dot of line {$number}
HeadWords-Fits = {QUOTE($label)} fits. The controller changes only when you write the heads to it.
HeadWords-LastDot = Last dot of line {$number}
HeadWords-Number = Number of line {$number}
HeadWords-RemoveHead = Remove head {$number}
HeadWords-RemoveLine = Remove line {$number}
HeadWords-Side = Side of head {$number}
HeadWords-Span = {$first} to {$last}
text-9374d18fa6a0 = Heads and lines…
text-2d5e9ce63114 = Heads and lines
text-a25e897093ab = Use these heads
text-0f912e24a625 = At least one is needed.
text-195c983e6bcf = The list is full.
text-cbcb1009539e = Heads, in the order of their wiring
text-9bb0aacc6d51 = Head
text-c8518c2036da = From photocell
text-e7b44dfc9ca3 = Boxes pass, seen from behind
text-cfc8b1ed3d83 = Dot numbers
text-baeaf87cf425 = Add a head
text-cf379ace5f1f = Logical lines
text-f7f2b9eafba2 = Each row of the label prints on a run of dots, which may be part of a head or span several.
text-885270356127 = Label's row
text-4e8122e1a775 = Number on the controller
text-25f387f9393f = First dot
text-eacbec7d0b4c = Last dot
text-d87fc6f45ed8 = Add a line
text-4267f244df47 = Each head has its own line already.
text-1c718411ace9 = One line for each head

## ui::printing::printer_editor

PrinterEditorWords-FixedClock = {$offset} all year
PrinterEditorWords-NameTaken = Another printer is called {QUOTE($name)}.
text-5f7788154607 = Local time, with summer time
text-9aa18075f19f = Change the printer
text-55b4911329c9 = Which printer do you take over?
text-a32d16a88858 = Add a printer
text-23e39291d613 = Saving…
text-4344f0645405 = Save printer
text-e532cbe76702 = Lid coder 3
text-19691186b505 = Line 3
text-d30688517408 = Production line
text-47b8c7b203d5 = pot, lid or case
text-8d5e142eb7f2 = What it codes
text-9952ce521b78 = Connected by
text-8f837ce76829 = Never poll it: a PLC uses its port
text-a7f9f94a002e = Type a short name for it.

## ui::printing::printer_menu

PrinterMenuWords-Leaves = {$is_shared ->
    [true] {$printer} leaves everyone's list.
    *[false] {$printer} leaves this computer's list.
    } The printer itself goes on as it is.
PrinterMenuWords-Name = More for {$printer}
PrinterMenuWords-Use = Use for this label: {$label}
text-3bb4004fd906 = Its clock is being set.
text-61f792698688 = Set its clock
text-a6b4705c6883 = Change…
text-f11d658b1b9a = Replace this printer…
text-708d25234a50 = Remove…
text-4790f6d413ac = Remove the printer?

## ui::printing::profile

ProfileRowWords-Prints = Prints {$day}
text-2b60a18bae15 = Print format
text-60cfc040ed83 = Month too short

## ui::printing::put_back

PutBackWords-Offer = Put back {QUOTE($name)}…
PutBackWords-Unchanged = To {$printer}. Nothing has been changed yet.
text-c1ebc7817870 = Needs attention
text-aae383a4601e = Put back and print

## ui::printing::replacement

ReplacementDialogWords-Differences = {$count} {$count ->
    [one] difference
    *[other] differences
    }
ReplacementDialogWords-More = Show more of the {$count} labels
ReplacementDialogWords-Title = Replace {$printer}
text-304ef48de12a = The labels are converted
text-feacb0eba52e = The labels are not converted yet.
text-0fdee012f2dd = No label is ticked.
text-f503b1e18466 = Looking for its labels…
text-f7379bd3ceb6 = Each ticked label gets a new revision for review. Nothing in use changes until it is approved.
text-b682890fb3c2 = Convert for review
text-0431d424b95d = Old printer
text-9bd339154527 = The format that suits each label
text-6ae3814b347e = No label of the library has to be converted for this printer.
text-830dc30290d1 = Needs an edit
text-c99bde0dd272 = Means the same

## ui::printing::report

JobReportWords-Clock = Clock: {$at}
JobReportWords-Label = Label: {$name}
JobReportWords-Step = {$step}…

## ui::printing::status

LoadedWords-Count = Next count: {$counts}.
LoadedWords-Other = It prints the label {$name}, which is not the last one that Dotmark sent.
LoadedWords-Sent = {$name}, as sent on {$when}.
text-8846ca16a570 = Dotmark does not know which label it holds.
text-7e519bf94219 = A sample stands for each pack's value.

## ui::printing::task

TaskHead-Number = Head {$head}

## ui::records::approve

ApproveDialogWords-Scope = You approve all that affects the print of {QUOTE($label)}. Any change to that voids the approval.
ApproveDialogWords-ScopeWithRows = You approve all that affects the print of {QUOTE($label)}, and {$products ->
    [one] the row of 1 product
    *[other] the rows of {$products} products
    }. Any change to that voids the approval.
text-ef4c81400f04 = The approval was not changed
text-59cac828b296 = Approve this label
text-9ca72276fae7 = Checked for today
text-8e838c460986 = Approved by
text-7653f80a43d4 = An approval guards against mistakes. It is not an electronic signature.
text-f67194f43e7f = See what changed…
text-1b9b961ef4ce = Approve and save
text-be4661805ecc = The approval is in the log.
text-38515a22d7f4 = The withdrawal is in the log.
text-41c53dce6b26 = change to the approval
text-5324ca9485f0 = The log has trouble

## ui::records::approved_only

text-9d1e4d8cb764 = Printers that take approved labels only
text-86e07079b0ae = Dotmark sends a ticked printer no label whose approval is missing or void.
text-11a6767d5674 = Done

## ui::records::compare

CompareDialogWords-Now = Now: {$title}
CompareDialogWords-Open = Open: {$title}
text-b4d76189224c = As it is saved
text-a484c8c9974f = The open label
text-9e053092b7f3 = Compare versions
text-7ad451f376d1 = Looking for earlier versions…
text-614b55c1cf05 = No earlier version of this label is saved or in the log. Choose a file to compare.
text-86f8ca0d0827 = Nothing to compare with
text-643b0a9f5fb2 = Choose the earlier version
text-e12fd2a25b0d = Earlier version

## ui::records::detail

text-528f7d55fd32 = Logged label
text-844e3336363d = Report of its run…
text-b6296d070f90 = Open a copy
text-bb91e9dd8662 = Open this version of the label, with its batch
text-219ddc366d9d = Compare…
text-e502be51bde3 = Show it beside the open label
text-4086e6db68cd = Printed, by the printer's clock
text-8b17b5bee3e6 = This download has no result: it is under way, or Dotmark was stopped. Check a pack.

## ui::records::filters

text-e8895952bdcd = Search the log
text-8fd0cc02b93b = A lot, product, printer, label or initials
text-cf3b7a6e361a = Product number or name
text-4a1288f2f187 = Code to trace
text-f9dcd29742f9 = Trace a code from a pack
text-25a7047652d9 = Everybody
text-6007db63e18e = Person
text-737fd50c4f1b = From day
text-7caf856e8015 = Until
text-d7d9160df9f3 = Until day

## ui::records::list

LogListWords-Entry = Entry {$when} {$result} {$gist}
text-d27cf830e732 = Wrong first pack
text-f3b679573579 = Alarm

## ui::records::problems

text-ec963ffc911b = Checking…

## ui::records::product_table

ProductTableWords-ColumnFor = Column for {$prompt}
ProductTableWords-Example = such as {$value}
ProductTableWords-Summary = {$count ->
    [one] 1 product
    *[other] {$count} products
    }. The first column, {QUOTE($key)}, is the number that picks one.
text-e1ce945c1b73 = Product table
text-69d507fb8d46 = Choose the product table
text-27a2872a1920 = The table did not open
text-b2423e68f601 = A table for this label
text-bddced0243e3 = A table has a row for each product, and fills in the label's prompts.
text-c6464f17a852 = Dotmark reads XLSX, XLS, ODS and CSV files.
text-4de86aa2d590 = Reading it…
text-5c388c201bfa = Which column fills in each prompt
text-fcd95857ed61 = Every row, checked for today
text-6704a09319d3 = Choose a column for a prompt.
text-f96987851eed = The rows are checked once you have answered the question above.
text-2c4d2abe5106 = No row has a problem.
text-1dac8cb66ce1 = Use no table
text-698230899b66 = Choose another table…
text-1c524f04ac5a = None: ask at each download

## ui::records::runs

RunListPageWords-Missed = {$count} missed
RunListPageWords-Report = Report of run {$id}
text-0df5cc2040c3 = Lots
text-3d86eb082e36 = Missed
text-031a8f0f659d = Failed
text-01cab99d398c = Find a lot or product
text-625b2b23cda4 = Export to Excel…
text-8d22a71282b2 = Export to CSV…
text-a2dafffc8ce9 = No run fits. Try more days, or another line.
text-a38b863ed563 = Hold released
text-f4ccae29e1bb = Running
text-39aaf33d9d02 = Pack checks by line and shift
text-dbbda310cfc5 = One row for each lot of these days
text-9f9fbac95318 = There is nothing to export.
text-848f54e89660 = Runs
text-cbc185b53d8e = Export the runs

## ui::records::screen

RecordsScreenWords-Count = {$found} of {$all ->
    [one] 1 record
    *[other] {$all} records
    }
RecordsScreenWords-SharedIn = Shared in {$folder}
text-30816b6bdbbb = Share it…
text-0e9161011702 = Refresh
text-5e6c6c9926e3 = Use ? for a smudged character, or try more days.
text-a5463207fc0b = No download printed that code
text-7e6b38641281 = Try fewer words, or more days.
text-c0ec6b2f8499 = No entry fits the search
text-155b1af205f4 = Clear the search
text-5dad54e0a304 = All that the search has found
text-671ede9e2459 = Export the log
text-7b8c8adf4591 = Download log
text-47a84e92d5b2 = Records
text-21e49eb2b299 = Log
text-744248b96113 = On the plant's server
text-ad97aaeb319a = On this computer only
text-f09faa7625d9 = Each download, approval and change to a printer is recorded here. Practice on the virtual printer leaves no entry.
text-3110ffd7e9bd = Nothing is in the log yet
text-19c9b3320323 = Go to the label

## ui::records::share

ShareDialogWords-NotMoved = The log stays where it was. {$why}
text-9ef28841d07c = Share the log
text-c1259c85ec0f = Give each computer the same folder on a shared drive, and each sees the others' downloads. This computer keeps its own log too, and catches up when the drive has been away.
text-42683445c773 = Shared folder
text-673f00a4b7d8 = Copying the log…
text-fd3b08240d3e = Type or paste the folder's path.
text-601b7ae9d3a9 = This computer only
text-30cbaeca91c8 = Use this folder

## ui::run::changeover

ChangeoverPageWords-Clock = {$reading} Confirming sets the printer's clock.
ChangeoverPageWords-Date = Production date: {$day}
ChangeoverPageWords-Unchecked = The last pack of {$product} has not been checked at {$coders}. That will be recorded as a missed check.
text-472b3ae444ed = Why is this date right?
text-b2a655c69c3d = Quality's reason
text-0d62bb01df4e = Packaging
text-527d84854408 = Scan its barcode, if you check that
text-f07b4e68a6b3 = See the codes
text-3d7c72c06e32 = Keep the lot
text-1d7ee90be3bf = Pick another product
text-23c6ae11bcff = Nothing was changed
text-6dfde88a2c29 = Wait for the printers.
text-a778d3492af2 = Downloading…
text-3fdd7fec5f1d = Asking the printers…
text-31b3fa7b49ab = Nothing was sent to any printer.

## ui::run::check

CheckPageWords-Right = {$coder}: the pack is right.
text-74e79222e709 = Its date and its lot, or scan its barcode
text-93f89cd80318 = The whole code, or scan its barcode
text-51fe6ecba622 = The pack says
text-7ce83d453683 = One moment…
text-3d342b164b6a = Photo added
text-d84eebada93e = Photo
text-9d60841e0a78 = Check
text-13e69bbb6d30 = It really says that
text-18756e1616d6 = No code
text-439c01b6021c = That does not match. Look at a fresh pack and correct it. Both tries are kept.
text-8e384889314c = Take a pack from
text-53db24449922 = Finish this check first.
text-1c1f8b50591b = Practice: the pack in your hand
text-347ddcb06d78 = Practice pack
text-4d08f7d902d3 = It has no code
text-032447cbc7fb = A photo of the pack

## ui::run::choose

text-c8a1730fa878 = Which line does this computer stand at?
text-38c810f877ef = No line: use label files
text-3ca1c16e6eec = Scan it, or type its number or name
text-d8bd2790e9d0 = Keypad
text-49dea994019b = No product is approved for this line yet. Ask quality.
text-c01bda22c05a = No approved product of this line has that number or name.
text-4f247d46a7ba = There are more. Type a part of the name.

## ui::run::fields

FieldButtonWords-Earlier = {$name}: a day earlier
FieldButtonWords-Later = {$name}: a day later
text-0f8064201926 = For the record
text-8749f83d005b = Press a button to choose the day

## ui::run::header

RunHeaderWords-Shift = Shift {$code} · {$now}
text-fc6e4a408d56 = Leave
text-bfd402b2f6f3 = Sign in

## ui::run::overview

OverviewWords-Ink = Ink {$percent}%
OverviewWords-NotReady = {$coders ->
    [one] Retry the download
    *[other] Retry the downloads
    }
OverviewWords-Packs = {$number} {$count ->
    [one] pack
    *[other] packs
    }
OverviewWords-Product = Product {$number}
OverviewWords-Watched = {$computer} looks after this run, and last looked at {$at}.
text-9f88e18da1c5 = Start a run
text-08b40c152142 = Scan the product, or press the button. The printers still hold their last labels.
text-767f5754daa9 = No product is running
text-1a768a4358c8 = It does not have this product's label
text-856dd18d72d9 = It is not printing the run's code
text-e49aa9751787 = The code cannot be drawn
text-8c4bda5b0ee8 = Not looked at
text-6bac8d0f245d = Ink is low
text-47d96bae4df7 = See the hold
text-869855f6d4c3 = Check a pack
text-9d7e7c6b42a4 = Download the new date
text-a6a6795c875e = Change product
text-967cc71dea75 = End run
text-d47d7cb0e4f8 = More
text-7e6fefff0f0a = Hidden
text-9625086a3d4f = Next check
text-9071738f1459 = Due

## ui::run::page

RunPageWords-Coder = {$position} coder

## ui::run::reasons

ReasonPageWords-Again = Download again: {$coder}
ReasonPageWords-End = End the run of {$product}?
ReasonPageWords-OnHold = {$line} is on hold
ReasonPageWords-Unchecked = The last pack has not been checked at {$coders}.
text-573466af8bb4 = What was done with the suspect packs?
text-d4abb944f114 = Why does it end without the check?
text-8f4acff3c753 = The line is not on hold
text-05b9649c45d3 = Who is at the line?
text-1f185cb12502 = Release the line
text-23634e6697ad = Quality: release…
text-b6ce788d9786 = Report
text-3f05b7c0032f = Check the last pack
text-3ba9dd69e041 = End without the check…
text-6a971cfa3269 = End the run
text-9166dd17eec2 = The packaging is changed
text-d176e0ceef56 = The report shows the code. Check a pack first.
text-6907366092b3 = The printers keep their labels, and nobody watches them after the run.
text-87f9ab770384 = New lot
text-b17ba14d9c75 = The line was restarted
text-89974707c2b3 = Report of this run

## ui::run::screen

text-cf80cd7889e1 = What is shown here may be out of date.
text-91f7e848d281 = No printer stands at it any more. Choose another line.
text-2e964145ba84 = This line is gone

## ui::settings::actual_size

CalibrationWords-Ruler = A ruler of {$length}
CalibrationWords-Unlikely = No screen shows the ruler that long. Measure it again: it should be near {$length}.
text-d6022ec185a7 = Hold a ruler or a bank card to the screen, and move the slider until its bar matches.
text-84eb74811285 = Go back to the usual size
text-ed0b112db01c = Or measure the ruler
text-dcce21807f43 = Measured length
text-07822583645e = Use this length
text-3deba4ef1911 = Shorter
text-998cf8cdc717 = Length of the bars
text-4630d87bbd22 = Longer
text-672d51d1fd79 = The window is too narrow to show a bank card.
text-8b789f4d2561 = The long side of a bank card

## ui::settings::database

DatabaseCardWords-Waiting = {$count} {$count ->
    [one] entry waits
    *[other] entries wait
    } on this computer.
text-29ce2108ec60 = Looking for the records…
text-f1142965d0e6 = Disconnect…
text-f82a9190bb73 = Connect to a server…
text-dcef9f696ff6 = Back up…
text-8ff03437c77a = Restore…
text-5761bab478df = Check it
text-93e7936b8956 = Change the address…
text-dac5af10ff8d = No server
text-22965568d22a = Connected
text-602105be1286 = Out of reach
text-ad117215059b = Cannot be used
text-e6af7ee2bde2 = On this computer
text-ee1271b6517b = On a server
text-c503895aa49c = The printers, the library and the log. With a server, several computers share them.

## ui::settings::database_dialog

DatabaseDialogWords-Saved = The backup is saved as {$file}.
DatabaseDialogWords-WillRestore = The printers and the library become those of {$file}, for every computer that uses these records. Whatever has had a newer approval since is withdrawn. The log, the users and the used serial numbers are kept, and so is a copy of what is replaced.
text-b8a97f3f51c4 = Connect to a database server
text-58575a5b8a1c = Disconnect from the server
text-294ed4886fdc = Back up the records
text-96276c8b3a4b = Restore a backup
text-9bfa83719cff = Check the records
text-882bbd278295 = Save the backup
text-d7b290aa7a1b = Open a backup
text-db8bb2a011e9 = The records pass every check.
text-c52708b708a3 = The records fail their checks. Restore a backup.
text-bf91d266ea9b = Working… With many records this can take some minutes.
text-cf13aefdaa39 = Paste the address that your IT gave you. Do that once on each computer.
text-7fb9bf17b617 = Server's address
text-7e5612859563 = If the server is empty, copy this computer's records to it
text-1535f7b1f366 = This computer goes back to its own records, as they were before it connected. Labels and products that have had a newer approval since are withdrawn here. The server keeps all that it has.
text-acfc5be785a9 = Disconnect
text-690022423f3a = One file holds all the records. Everybody can go on working meanwhile.
text-1e4ceb584c46 = Include recent label files and their tables
text-519d5b6f0116 = Save the backup…
text-570db5ca15c3 = Choose a backup. Nothing changes until you confirm it.
text-27b9789e5035 = Choose a backup…
text-2ff3b676c16c = Restore it

## ui::settings::plant_rules

PlantRulesDialogWords-LineCode = Code of {$line}
PlantRulesDialogWords-LineName = Name of {$line}
text-63791c269333 = The plant's rules
text-cb44dab9cb9e = The production day
text-1f005ea8ddab = Each computer's own
text-2e84abfd64a7 = Write it like Europe/Berlin or America/Chicago.
text-ca3ffd44dda4 = The same for all labels
text-b8b3c63ff866 = Date may lie back
text-d33b475c2540 = Date may lie ahead
text-66f259fc2abf = Any other production date needs quality's reason.
text-4ed3ab2db79a = Only the date and the lot need to be typed
text-d20a613101f1 = A second person checks at start-up
text-bc7a5a63944c = Codes that labels can print
text-fcd0680efdec = Each line's name and code
text-ea1f612a24bd = Line code

## ui::settings::screen

SettingsScreenWords-Guarded = It is on for {$guarded} of {$all ->
    [one] 1 saved printer
    *[other] {$all} saved printers
    }.
text-3907fa7f8072 = Appearance
text-74cdbe70e394 = Actual size
text-fa7fe67124e9 = Database
text-60acc53f13a5 = Dark
text-7b863af39ad4 = Desktop's
text-dbcd5e7bb7a0 = Light
text-efb52e7172b7 = Theme
text-00a4e80c08c5 = 150%
text-38cb31c410c6 = 125%
text-d68761cc1eb2 = Text size
text-2362e0f93e5f = The text is smaller than that, so that everything fits this window.
text-9fb6669a77ea = Units
text-cafd62297660 = Printers
text-910003032ef6 = Dotmark keeps asking the printers for their state, their ink and their label.
text-9a6dabf9b6c6 = Draw or import the dot fonts that this plant's printers have.
text-04ed182a2dc2 = The plant's fonts
text-965f30ac4467 = Safeguards
text-a217126f3253 = A printer can refuse every label that is not approved.
text-2bfc3471571e = Approvals
text-19c6aa35853a = An operator changes the product and checks packs, and cannot change a label.
text-84a6f45797eb = At the line
text-f2fd3d7aef76 = The day change, shifts, codes and pack checks of all lines.
text-bb5d713a0259 = Production runs
text-6b0cc904d081 = Users
text-26f9f95a152f = This computer
text-e6c3ef4ad63a = Settings folder
text-8a9d74e0b782 = Copy the folder's path
text-3987189c33bc = The path is copied.
text-405568da6b34 = One file to send with the report of a fault.
text-268f14bbfe11 = Diagnostics

## ui::settings::users

UsersCardWords-Active = {$count ->
    [one] 1 user can
    *[other] {$count} users can
    } sign in.
text-1c81c4b75daa = Nobody signs in. With users, roles decide who may design, approve and download.
text-8dee5f3cc256 = The users cannot be read just now.
text-8bfb57c701cf = Add the first user…
text-e9d4466be8e6 = Manage users…

## ui::shell::account

AccountNews-Idle = {$name} was signed out for being idle. Nothing was lost or stopped.
text-db21c9821f60 = Sign in to go on…

## ui::shell::actions

text-844d382292c8 = The product table has changed
text-5821c5b556d9 = The saved printers are out of reach
text-422406c05023 = The saved printers were not changed

## ui::shell::commands

text-a54e5ae7789b = The practice plant is being set up…

## ui::shell::database_watch

DatabaseBannerWords-Offline = The database server is out of reach. Downloads go on with this computer's copy, which is {$minutes ->
    [0] less than a minute
    [one] one minute
    *[other] {$minutes} minutes
    } old. Changes and approvals have to wait.
text-3569199ccd83 = Database settings

## ui::shell::documents

DocumentWords-Changed = Someone else has changed {$path} since you opened it.
DocumentWords-NotReopened = A label that was open last time did not open. {$cause}
DocumentWords-NotSaved = {$cause} The old file and the open label are as they were.
DocumentWords-Reloaded = {QUOTE($title)} has changed on disk, and now shows as it is there.
DocumentWords-Saved = Saved {$path}
DocumentWords-Unsaved = {QUOTE($title)} has changes that are not saved.
text-5abd475b34bf = Open a label
text-0ae116515f98 = The label was not saved
text-2111f7c28a9e = Save the label
text-18ee7bf87b4a = change to the label's folder
text-97b825b72232 = Replace theirs
text-ab58dfb9293a = Save mine under another name
text-8f9b6d28e47f = The file has changed
text-31799451ec9f = A printer is busy
text-734c373c3b7f = Wait for it to end, or cancel it, before you close the label.
text-03782fd816ef = Drop the changes
text-dd0ae7a5cbcf = Save changes
text-ca66b71d31af = Save your work?
text-2e67e60fc108 = Wait for it to end, or cancel it, before you quit.

## ui::shell::export

text-3596ccb241f9 = Export a picture
text-a3887d05c162 = Export the printer's commands
text-d8c0da635cb7 = Export for a PLC

## ui::shell::file_dialog

PathWords-Endings = Type the folder and the name of the file ({$endings}).
PathWords-Exists = {$path} is there already. Replace it, or type another name.
PathWords-Folder = {$path} is a folder. Add the file's name.
PathWords-Missing = There is no file {$path}. Check the folder and the name.
PathWords-NoFolder = There is no folder {$path}. Check its name.
PathWords-Saved = Saved {$path}
PathWords-WholeFolder = Type the name of the folder.
text-d616bb9d7e1c = A file dialog is open already.
text-3df0c14a1826 = Nothing was saved
text-3efed3de9d4b = File name
text-95e154398a4b = Replace

## ui::shell::frame

FrameWords-Crashed = A task stopped halfway. Save your work, and send {$log} with your report.
FrameWords-Title = {$label} - Dotmark
FrameWords-UnsavedTitle = {$label} (not saved) - Dotmark
text-ab827e3fe17d = Something went wrong
text-6ddd9db65588 = The practice plant did not open
text-70e4129cabc0 = Practice plant

## ui::shell::guide::manual

text-e8d00a9b9ef4 = Step by step
text-1777007be95b = For quality staff
text-69c1c83e4407 = For plant IT

## ui::shell::guide::reader

text-8dd65d0952ed = Guide
text-437aea62a5bd = Contents
text-5a7b7451f803 = Close the guide
text-a1c1212619a3 = Enlarge
text-e94329ff84cf = Show it beside the screen
text-c3d778b03550 = This is the first page that you opened.
text-1208ec01f223 = Previous page

## ui::shell::help

HelpWords-About = Dotmark {$version}, a label designer for industrial inkjet coders. Its type is Inter, and its icons are Lucide.
text-5bb376feacdd = About Dotmark
text-52fe7bd9f8db = Save diagnostics

## ui::shell::keeping

KeepingNote-Failing = Autosave is not working, and will be tried again. {$cause}
KeepingNote-NotRecovered = Unsaved work could not be recovered. {$cause}
KeepingNote-Recovered = Recovered {$count ->
    [one] 1 label
    *[other] {$count} labels
    } that had not been saved when Dotmark last stopped.
KeepingNote-Working = Autosave is working again.

## ui::shell::line_watch

LineBannerWords-More = {$count} more {$count ->
    [one] line needs
    *[other] lines need
    } attention. See Plant.
LineBannerWords-Show = Show {$line}

## ui::shell::menus

text-50009ce1da4d = File
text-dcc839a4015c = View
text-b79cac926e0b = Help

## ui::shell::news

text-48845bff334a = Dismiss

## ui::shell::palette

text-9752cb06c11b = Find a command
text-713166971d73 = Command
text-52785856c8a0 = No command has these words in its name.

## ui::shell::practice

PracticeWords-Password = Nothing here is real. Every password is {QUOTE($password)}.
PracticeWords-Tampered = That was done to {$printer}.
text-a7bb7eb51e65 = Change its label at the panel
text-ee555356480a = Put its clock an hour back
text-1d0023fcf374 = Give it a fault
text-7ff8c6f33a84 = Pull its cable
text-d0d465a554ad = Fix its fault and its cable
text-4dfd1513cc38 = Leave practice
text-d74655f38039 = Tamper

## ui::shell::typefaces

text-3423dfa27976 = Until then, each shows as its number in a box.

## ui::start

WindowError-NotOpened = the window could not open. {$needs} The subcommands work without one.{$causes}
WindowError-Stopped = the window stopped: {$cause}. Unsaved labels come back at the next start.
text-0627247dbfcc = It needs Windows 10 or later, or a graphics driver with OpenGL 2.
text-044f937950f9 = It needs an X11 or Wayland desktop, with libxkbcommon-x11 and Mesa's OpenGL.

## ui::state::account

text-62dd065c76bf = Nobody is signed in

## ui::state::availability

Unavailable-Errors = Fix {$count ->
    [one] 1 error
    *[other] {$count} errors
    } to download.
Unavailable-SameForPlc = A PLC sends a {$model} its usual commands. Export those.
Unavailable-Unanswered = Fill in {$prompts} first.
text-82dca19b75aa = Leave the Run screen first.
text-9a0242deea5f = Go back to Design first.
text-ea2e02bace65 = This computer looks after a real run, which practice would hide.
text-924e7b74c024 = The records have not been read.
text-9f3ece294a88 = There is nothing to undo.
text-002471848141 = There is nothing to redo.
text-42098d899df2 = Select a field first.
text-c0704cd6ad6b = Select a field or a row first.
text-d14fcc5fa014 = Select a text field first.
text-0564efd6319d = This printer does not place fields freely.
text-2d0d73031d83 = Select three fields or more first.
text-b698bab704b5 = Only one label is open.
text-4290677d290f = A label of the library is approved on the Library screen.
text-f184e11fc9ef = No printer is saved yet.
text-f750f595a8d8 = Clocks are being set.
text-f53d562fd6bf = A table fills in the label's prompts. Add a prompt first, or let a date ask for its shelf life.
text-12902568551f = Pick the product first.
text-3b037d34c1de = The printer is busy with the last request.
text-1dff3edfecc9 = A label is being opened.
text-3ab139bb1386 = Open a label first.
text-242c7ad6fa9d = This printer takes approved labels only.

## ui::state::buttons

UndoTitle-Redo = Redo {$step}
UndoTitle-Undo = Undo {$step}

## ui::state::command

CommandTitle-Insert = Insert {$kind}
CommandTitle-TextSize = Text size {$percent}%
text-d16fba620e45 = New…
text-1f1d592bdd1a = Open…
text-359106c66bc1 = Import captured commands…
text-06359c03b085 = Save as…
text-370f354cacb7 = Save to the library…
text-d377c8258ea5 = Export a picture…
text-b95454d64645 = Export the printer's commands…
text-183aca5c0796 = Export for a PLC…
text-505fabcdd135 = Close label
text-be746df3b6ca = Next label
text-b3eb37acb66b = Quit
text-a8283ade3185 = Undo
text-74273989b096 = Redo
text-1f45f02561f4 = Cut
text-e21f935f11d7 = Copy
text-f3380f7b44bd = Paste
text-02cdaabfca80 = Duplicate
text-1fc9a387654d = Select all
text-39f3f3e7d74e = Type on the row
text-91665800bcc8 = Move earlier in its row
text-47054b45ccc2 = Move later in its row
text-4b92e8cd37e5 = Move a row up
text-64404a2dfd84 = Move a row down
text-eac0f9c3da59 = Align left
text-8f4f8efcbee1 = Align right
text-0d2773032bbb = Distribute evenly
text-3408d84760b0 = Insert 2D code
text-36bb92777fd7 = Insert standard wording…
text-c8cecf030efc = Insert row
text-0e47f09a748f = Zoom in
text-bc7b631a689b = Zoom out
text-cd320a9804e0 = Fit the pack
text-578a03939c98 = Fit the code
text-a73b60386b39 = Dot grid
text-a4071234e63b = Language of the system
text-353a0bc98457 = Theme of the desktop
text-3669a1b2770f = Light theme
text-3f11a5cc643a = Dark theme
text-0072e6b93494 = Design
text-54901bb59fc2 = This printer's pages
text-ee6568a6913b = Go to the fields
text-b6e2de6e0e05 = Go to the canvas
text-3cac76c9b2fa = Go to the properties
text-5325ac13a542 = Go to the preview date
text-9be158a0ac8b = Go to the printer bar
text-77bba482f3b6 = Calendar check…
text-afda8ea3015e = Trace a code…
text-b1f95d2381cd = Convert for another printer…
text-a1d6184ac2c2 = Proof sheet…
text-7a92e248ba27 = Code calendar…
text-40c92f8313de = Choose the printer…
text-0fb5f6816d0c = Is this printer printing this label?
text-1c7dcaee5509 = Take over a printer in use…
text-e5f53200dfbc = New batch
text-d6eafe823591 = Download
text-6d040b22c0ce = Fonts…
text-e96fe9adb2e4 = Set all clocks
text-7a96eee42384 = Product table…
text-762215fe4cbd = Compare versions…
text-3f5d487fdf90 = Approve…
text-0553dcc923f4 = Approved labels only…
text-00a08c0aec83 = The plant's rules…
text-b0d666bb06c4 = Try a practice plant
text-77d2c21988dc = Save diagnostics…

## ui::state::connection

text-697b907557fb = Choose the serial port.
text-7c6d1398eb83 = Type the printer's IP address or name, without the port.

## ui::state::job

text-fdd53da71d56 = wait for the port

## ui::state::lines

LineGlanceWords-NextCheck = Next check {$at}
text-1c8caebcd1aa = No run

## ui::state::prefs

PrefsNote-SetAside = The window's preferences did not open, so it starts afresh. The old file is kept as {$kept}. {$cause}

## ui::state::printers

DestinationError-Gone = {QUOTE($name)} is no longer in the list. Choose a printer.

## ui::state::tab

text-4bd206d84443 = change to the label's name
text-fcfda3d253a1 = change to the product table
text-3b66ef4dae1a = Choose the table's encoding first, in Records > Product table.
text-6fa2110646fd = Choose the table's sheet first, in Records > Product table.
text-a3513cae8ceb = The product is no longer approved for this label. Pick another.
text-73ecde80e6a6 = The product has other values now. Look at the code before you download.

## ui::state::watched

WatchedWords-ClockNotSet = Its clock was not set. {$why}
WatchedWords-Earlier = {$state} at {$at}
text-3bab00728e04 = Packs pass uncoded, so clear the fault at the printer. Stop the line until then.
text-d35276bd2754 = Packs pass uncoded, so start printing at the printer. Then check a pack.
text-0b832840c9ff = Asking…
text-c1ecc35a8296 = Not answering
text-5fa7aac5375c = Ready
text-5fcbf73a6f9b = State unknown
text-57f342c86c28 = Ink low
text-c0f169737344 = Printing

## ui::units

LengthWords-Ambiguous = That could mean thousands or a fraction. Type it without the separator, or with fewer decimals.
LengthWords-Length = {$number} {$unit}
LengthWords-NotALength = Type a length in {$unit}.
LengthWords-Size = {$width} × {$height} {$unit}

## ui::users::button

AccountButtonWords-SignedIn = Signed in as {$name}
text-a6a5723d5af9 = Sign in…
text-550dc1e95ed1 = Change my password…
text-a1c127df71cf = Switch user…
text-48f0d3d397d4 = Sign out

## ui::users::editor

UserEditorWords-Change = Change {$name}
text-6b8026bb906e = Add the first user
text-ac856d227536 = Add a user
text-038128ec4d37 = Save user
text-8e865f6375b3 = From now on, everybody signs in to download or to change anything. The first user is an admin, who adds the others.
text-0362743cbbdf = As the records should show it
text-25c94ba18468 = A password or a PIN
text-d333ae86f535 = Empty keeps the old one
text-c25337055464 = Roles
text-7ddf27b03715 = Tick at least one role.
text-493c6ba466ce = Runs approved labels and products
text-1538876224c2 = Edits labels, products and fonts
text-adb4104fdf56 = Approves and withdraws
text-c8e59f3ad83c = Manages printers, users and the database

## ui::users::form

text-3dd9df4441fb = New password
text-8cd797d87f22 = The same again
text-6a489d48b3a8 = Type the same password in both boxes.

## ui::users::list

UserListWords-Change = Change {$name}…
UserListWords-Disable = Disable {$name}
UserListWords-Enable = Enable {$name}
text-60cdf6b11eff = Add a user…
text-75081b593d15 = Disabled
text-4228aeb07c41 = Rules
text-6300ef800bb8 = Never
text-c62f583957bd = Sign out when idle
text-d82c627fd31f = The approver must not be the author
text-19853ae68959 = New recovery code…
text-9da45228f582 = The code that was written down before will no longer work.
text-376157296fe4 = Make a new recovery code?
text-4ce7dbfb9284 = Make it

## ui::users::passwords

text-a28ecc92789d = Your password is changed.
text-3f9c991f63a9 = Change password
text-f83c38fa23a3 = Change my password
text-f1184ea263f3 = Old password
text-6ffa30a79e1e = Lost your password?
text-8c109c6f185e = Set the password
text-0e2819f93890 = Ask an admin to give you a new one. If you are an admin, you can set one here with the plant's recovery code, which was shown when the first user was added.
text-39dbfa94d2db = Admin's name
text-5bda8302b5ec = Recovery code
text-b4eb99bfbf78 = The plant's recovery code
text-2e649c8b0a71 = Write it down, and lock it away. With it, an admin who has lost the password can set a new one. It is not shown again, and no earlier code works any more.
text-ea8c66625807 = I have written it down

## ui::users::sign_in

text-9c6cc35a7071 = Type the password
text-abb2e69e83bd = Type the name
text-92ba37f64b26 = Password or PIN
text-68bb09a436ff = Type your name and your password first.

## ui::widgets::calendar

CalendarDayWords-Weekday = {$number ->
    [1] Mo
    [2] Tu
    [3] We
    [4] Th
    [5] Fr
    [6] Sa
    *[7] Su
    }
text-6a2769502a5d = Previous month
text-74e53211fef4 = Next month
text-a21a5dc62ee1 = Next year
text-91e33e3ba5c1 = Previous year
text-5d98f37aab9d = No day there is allowed.

## ui::widgets::dot_editor

text-d59d7fb13343 = Shift the dots left
text-4b722d7cfccb = Shift the dots right
text-b43754495ac6 = Shift the dots up
text-21b65dc3a0f8 = Shift the dots down
text-fc754d19ba60 = Undo drawing
text-9f7bdabb344d = Negative
text-f7af31177dca = Swap ink and blank

## ui::widgets::shifts

ShiftTableWords-Code = Code of shift {$number}
ShiftTableWords-Remove = Remove shift {$number}
ShiftTableWords-Start = Start of shift {$number}
text-db3917036516 = Add a shift
text-75857a458999 = from

## ui::widgets::touch

text-511a2da097fa = Erase
text-a8e7235d2ce0 = Small letters and signs

## ui::widgets::typed

TypedError-LengthNotInRange = Type a length from {$least} to {$most} {$unit}.
TypedError-NotANumber = Type a whole number, or leave it empty.
TypedError-NotInRange = Type a whole number from {$least} to {$most}.
TypedError-Unreadable = {$name} cannot be {QUOTE($text)}. {$why}
