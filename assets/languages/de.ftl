# German. This translation is model-made, and no native speaker has checked it.

language-name = Deutsch
language-quotes = „ “
language-decimal-mark = ,
language-capital-nouns = yes

## Glossary
##
## label: Layout (das; never Etikett)
## row (of a label): Zeile
## line (production line): Linie
## field: Feld
## prompt: Abfrage
## value: Wert
## pack: Packung
## packaging: Verpackung
## lot: Los
## batch: Charge
## batch date: Chargendatum
## live date: Live-Datum
## offset (of a date): Offset
## shelf life: Haltbarkeit
## use by: Verbrauchsdatum (zu verbrauchen bis)
## best before: Mindesthaltbarkeitsdatum (MHD)
## production date: Produktionsdatum
## day change: Tageswechsel
## shift: Schicht
## counter: Zähler
## count: Zählerstand
## wrap (of a counter): Überlauf
## coder: Codierer
## printer: Drucker
## print head: Druckkopf
## product detector: Produktsensor
## encoder: Drehgeber
## dot: Punkt
## stroke: Druckspalte
## font: Schrift
## readable text: Klarschrift
## spacing (field): Abstand
## print area: Druckbereich
## download (to the printer): übertragen, Übertragung
## verified: verifiziert
## accepted (by the printer): angenommen
## accept (a warning): akzeptieren
## sent: gesendet
## failed: fehlgeschlagen (a pack check: nicht bestanden)
## needs attention: Handlungsbedarf
## read back: zurücklesen
## fault: Störung
## alert: Meldung
## plant: Werk
## library: Bibliothek
## revision: Revision
## approve: freigeben, Freigabe
## reject: ablehnen
## withdraw: zurückziehen
## run: Lauf (Produktionslauf)
## changeover: Produktwechsel
## pack check: Packungsprüfung
## due: fällig
## overdue: überfällig
## missed: versäumt
## hold: Sperre, gesperrt
## release (a hold): entsperren, Sperre aufheben
## gap: Lücke
## suspect packs: verdächtige Packungen
## in doubt: ungewiss
## watch: überwachen
## trace: rückverfolgen
## records: Nachweise
## log: Protokoll
## digest: Prüfwert
## proof: Korrekturabzug
## commissioning: Inbetriebnahme
## make-up: Make-up
## jet: Strahl
## stream: Seriendruck
## pool: Pool
## fix: beheben, Korrektur
## profile: Profil
## print format: Druckformat
## task (of a printer): Aktion
## capture: Mitschnitt
## backup: Sicherung
## Settings (the screen): Optionen; otherwise Einstellungen
## operator: Bediener
## quality (the role): QS
## sign in: anmelden
## practice plant: Übungswerk
## drawn text: gezeichneter Text
## typeface: Schriftart
## script (writing system): Schriftsystem
## wording, standard wording: Wortlaut, Standardwortlaut
## column (of a message): Spalte
## message (in a printer): Nachricht
## item (of a message): Element
## user pattern: Benutzermuster
## substitution rule: Ersetzungsregel
## time count: Zeitzähler
## standby: Standby
##
## Address: formal "Sie" in sentences, infinitives on buttons and in menus.

## analysis::approval

ApprovalProblem-OnSavedPrinter = Mit dem Profil eines gespeicherten Druckers: {$problem}

## analysis::changes

ChangePlace-More = {$products} {$products ->
        [one] weiteres weicht ab
       *[other] weitere weichen ab
    }
ChangePlace-Product = Produkt {$key}
ChangePlace-Row = Zeile {$number}
text-e1f79758cc42 = entfernt
text-279b8a60f444 = hinzugefügt
text-024eac5b1a63 = Drucker
text-47ccb97a79f5 = Ausrichtung
text-87242af6cd6f = Sonstige Einstellungen, etwa der Name eines Werts: Prüfwert
text-0e66373f45dc = Layout
text-085d858e44b0 = Weitere Produkte

## analysis::clock

ClockFinding-DatePastClock = Das Datum {QUOTE($date)} liegt jenseits des Bereichs der Druckeruhr: Die Uhr eines {$printer} endet mit {$year}, und was er danach druckt, ist unbekannt. Ein Chargendatum braucht keine Uhr.
ClockFinding-DayPastClock = Dieser Tag liegt jenseits des Bereichs der Druckeruhr: Die Uhr eines {$printer} endet mit {$year}, und was er danach druckt, ist unbekannt. Ein Chargendatum braucht keine Uhr.
ClockFinding-LiveAndBatch = Live-Datum und Chargendatum sind gemischt: Um {$change} schaltet {QUOTE($live)} weiter, während {QUOTE($batch)} bis zur nächsten Übertragung bleibt. Wenn {QUOTE($batch)} ab einem anderen Tag zählt, etwa dem Legetag, lassen Sie es ab einer Datumsabfrage zählen.
ClockFinding-MonthEnd = {$from_leap_day ->
        [true] Vom Schalttag aus
       *[false] Vom Monatsende aus
    } führt {$offset} auf einen Tag, den der Monat nicht hat, und die Drucker verhalten sich unterschiedlich: {$results}. Es gilt die Monatsende-Regel des Profils: {$rule}. Bestätigen Sie sie oder wählen Sie eine andere.
ClockFinding-RepeatedHour = Wird die Druckeruhr zurückgestellt, wiederholt sich die Stunde ab {$from}, und Packungen, die im Abstand einer Stunde hergestellt werden, tragen dieselbe Uhrzeit.
ClockFinding-SplitBatchShift = Schicht {$shift} verteilt sich auf zwei Daten: Eine Übertragung vor {$change} gibt ihren Packungen {QUOTE($before)}, eine spätere {QUOTE($after)}, was auch die nächste Schicht {$shift} erhält.
ClockFinding-SplitShift = Schicht {$shift} verteilt sich auf zwei Daten: Um {$change} wechseln ihre Packungen von {QUOTE($before)} auf {QUOTE($after)}.
ClockFinding-SummerTimeEnds = Die Sommerzeit endet.
ClockFinding-SummerTimeEndsIn = Die Sommerzeit endet in {$zone}.
ClockFindingFix-BeginDayEarly = Nächsten Tag um {$time} beginnen
ClockFindingFix-ChangeDayAt = Tag um {$time} wechseln
text-d071b83723e3 = Uhrzeit mitlaufen lassen
text-19b0493eeac0 = In Live-Datum umwandeln
text-92193916a3f1 = Alle in Chargendaten umwandeln
text-82b58e92d90b = Ab einer Datumsabfrage zählen

## analysis::convert

ConversionDifference-LostOption = Die Einstellung „{$title}“ ({$value}) des alten Druckers wird nicht übernommen.
ConversionDifference-OtherPrint = Am {$day} steht auf Packung {$pack} {QUOTE($new)} statt {QUOTE($old)}.
text-2ef277315190 = Darauf verzichten
text-c8760d048d7d = So drucken

## analysis::facts

FactName-Code = Code für {$part} {$value}
FactName-Column = Spalte für {QUOTE($prompt)}
FactName-Font = Schrift {$font}
FactName-FontNumber = Nummer der Schrift {$font}
FactName-Head = Kopf {$number}
FactName-Repeated = {$what} Nr. {$number}
FactName-Row = Zeile {$number}
FactValue-Digits = {$count} {$count ->
        [one] Stelle
       *[other] Stellen
    }
FactValue-Head = {$dots}, {$offset} mil von der Lichtschranke, {$side}
FactValue-LogicalLine = Nummer {$number}, Punkte {$first} bis {$last}
FactValue-Millimetres = {$length} mm
FactValue-Mils = {$mils} mil
FactValue-Offset = {$x} mm nach rechts, {$y} mm nach unten
FactValue-Picture = {$width} Punkte breit, Prüfwert {$digest}
text-140bedbf9c3f = keine
text-9372c470eead = Modell
text-70ae56a233c9 = Druckformat
text-f02a8c4a79a0 = Monatsende-Regel
text-911bd041722c = eine Zeile
text-f320119eda6d = Schriftgröße
text-e0007a5bca8d = fett
text-d93bcabfad59 = gespiegelt
text-88e45d9b2a56 = kopfstehend
text-5a452459503b = Position
text-82a3537ff0db = Name
text-d2e0affda6a5 = Produkttabelle
text-f94d1ab1dfcc = Druckbereich
text-34e39f662ff5 = Rand
text-c1d60fe5815f = Versatz
text-a050fab45be0 = Packungen pro Minute
text-ff1815755b4e = Packungsabstand
text-b919972ddb5e = Packungslänge
text-5588c07d8de5 = zulässige Haltbarkeit
text-b4dc66dde806 = aus
text-b8d31e852725 = ein
text-982d9e3eb996 = Text
text-efe899c74558 = Zähler
text-d44d8a25ad86 = Zählerbreite
text-a664fa96ca95 = führende Nullen
text-28a3e74e800b = Codeart
text-3a6eb0790f39 = Daten
text-f46f7ab6c3e9 = Klarschrift
text-53e0ff348c9b = automatisch
text-a140ff7ea908 = Schriftart
text-a8d986fbc5cd = retuschiert
text-3598ce6f965b = Logo
text-5e41f2fe7080 = im Drucker gespeichert
text-2cea274d0bed = Bild
text-20fc68762254 = Name des Datums
text-a26a85232afd = Schreibweise
text-a4ef304ba42a = Sprache
text-7ad8dbe5dbed = Buchstaben
text-6b8deed2fcb3 = Monatsform
text-cc6b6bad31a0 = Ziffern
text-5152790e278e = Kalender
text-0e87632cd46b = Datum
text-247610f4dedd = live
text-4bb24efc9641 = Charge
text-684f996dafbb = Datumsart
text-cf07194ee232 = Abfrage
text-88eacc3c63d5 = abgefragt als
text-801fa9d549f9 = zulässige Tage
text-0ebf48e40af2 = Standardwert
text-37da812f6d7e = kürzester Wert
text-35e7ab0f2c40 = längster Wert
text-53d528be53da = zulässige Zeichen
text-65be50fb4628 = Auswahlliste

## analysis::given_dates

GivenDateWords-One = {$title} {$day}
GivenDateWords-Several = {$title} {$first} bis {$last}

## analysis::limits

LimitFinding-Outgrows = Der Code dieses Tages passt nicht zum Drucker oder nicht an seinen Platz. {$why}

## analysis::lots

LotFinding-CalendarYearWithIsoWeek = Das Kalenderjahr steht bei der ISO-Woche, und um Neujahr weichen die beiden Jahre voneinander ab. An diesem Tag wird {QUOTE($code)} gedruckt, um ein Jahr versetzt. Der Code springt also zurück und kann ein anderes Los wiederholen.
LotFinding-CounterRunsOut = Nach {$packs} {$packs ->
        [one] Packung
       *[other] Packungen
    } {$wraps ->
        [true] springt der Zähler von {$last} auf {$first}
       *[false] bleibt der Zähler bei {$last} stehen
    }, sodass zwei Packungen dieselbe Nummer tragen können. Geben Sie ihm mehr Stellen, wenn sie sich unterscheiden müssen.
LotFinding-GoesBack = Der Loscode springt zurück, von {QUOTE($before)} auf {QUOTE($after)}, sodass danach sortierte Ware das Lager in falscher Reihenfolge verlässt.
LotFinding-IsoYearWithCalendarDate = Das Jahr der ISO-Woche steht bei einem Kalenderdatum, und um Neujahr weichen die beiden Jahre voneinander ab. An diesem Tag wird {QUOTE($code)} gedruckt, um ein Jahr versetzt. Der Code springt also zurück und kann ein anderes Los wiederholen.
LotFinding-Repeats = {$is_expiry ->
        [true] Das Datum
       *[false] Der Loscode
    } {QUOTE($code)} vom {$first_made} kehrt nach {$days} {$days ->
        [one] Tag
       *[other] Tagen
    } wieder, innerhalb der Haltbarkeit, sodass zwei Lose im Handel gleich gekennzeichnet sind. Ergänzen Sie einen größeren Datumsteil, etwa das Jahr.
text-24a263e77874 = Kalenderjahr verwenden
text-af48b90f367d = Jahr der ISO-Woche verwenden

## analysis::offsets

OffsetFinding-MonthsFirst = Monate und Jahre werden immer zuerst addiert, daher ergibt {$offset} den Druck {QUOTE($printed)}. In der geschriebenen Reihenfolge wäre es {QUOTE($in_order)}. Schreiben Sie die Monate zuerst, wenn das gemeint ist.
OffsetFinding-SummerTime = {$ends ->
        [true] Die Sommerzeit endet
       *[false] Die Sommerzeit beginnt
    } innerhalb der Frist ({$offset}) einer um {$made} hergestellten Packung. Der Offset wird zur angezeigten Uhrzeit addiert, daher vergehen bis zur Angabe {QUOTE($printed)} auf der Packung {$real}. Korrigieren Sie die Haltbarkeit für diese Nacht.
text-e28525458751 = Monate zuerst schreiben

## analysis::read

StretchWords-AcrossDays = {$day}, {$from} bis {$last_day}, {$to}
StretchWords-AllDay = {$day}, ganztägig
StretchWords-Day = {$weekday ->
        [1] Mo.
        [2] Di.
        [3] Mi.
        [4] Do.
        [5] Fr.
        [6] Sa.
       *[7] So.
    }, {$date}
StretchWords-InShifts = {$when}, Schicht {$shifts}
StretchWords-Minute = {$day}, {$time}
StretchWords-WholeDays = {$day} bis {$last_day}
StretchWords-WithDates = {$when}, mit {$given}
StretchWords-WithinDay = {$day}, {$from} bis {$to}
TraceError-Length = Geben Sie ein, was auf der Packung steht, mit höchstens {$most} Zeichen.
TraceError-NoMatch = Dieses Layout druckt nichts dergleichen. Geben Sie den Code oder einen zusammenhängenden Teil davon genau so ein, wie er dasteht, mit ? für ein unleserliches Zeichen.
TraceError-TellsNoTime = Dieser Teil des Codes verrät nicht, wann die Packung hergestellt wurde, oder sein Datum hängt von einem bei der Übertragung angegebenen Wert ab. Geben Sie mehr davon ein.

## analysis::readable

ReadablePlacementError-CodeHasError = Der Code hat einen Fehler, der zuerst behoben werden muss. {$why}
ReadablePlacementError-NoRowUnder = Dieses Druckformat hat unter dem Code und seiner nötigen Ruhezone keine leere Zeile. Machen Sie den Code niedriger, leeren Sie eine Zeile oder wählen Sie ein Format mit mehr Zeilen.
ReadablePlacementError-NotACode = Nur ein Barcode oder 2D-Code hat Klarschrift. Wählen Sie einen aus.
ReadablePlacementError-Overlaps = Auf diesem Drucker würde der Text über den Code gedruckt. Wählen Sie ein anderes Druckformat.
ReadablePlacementError-Refused = Der Drucker kann den Text dort nicht drucken. {$why}
text-412ca23b94fe = Neben dem Code
text-d2e2ec6714ca = Unter dem Code

## analysis::report

ReportFix-WithBatchDates = {$fix}, mit Chargendaten
ReportNote-WithValue = Das gilt mit {$day} für {QUOTE($title)}, was im zulässigen Bereich liegt.

## analysis::rules

CounterRuleStep-Begins = beginnt bei {$number}
CounterRuleStep-Carried = zählt weiter, wenn {QUOTE($carrier)} überläuft
CounterRuleStep-NoCodeNoRun = hat „No Code No Run“ eingeschaltet
CounterRuleStep-Range = Zählt von {$first} bis {$last} in Schritten von {$step}
CounterRuleStep-Repeats = gibt jede Nummer {$times}-mal aus
CounterRuleStep-Restarts = beginnt bei einem Signal an Eingang {$input} von vorn
CounterRuleStep-RestartsEachShift = beginnt mit jeder Schicht von vorn
CounterRuleStep-Stays = bleibt dann bei der letzten Nummer stehen.
CounterRuleStep-Steps = zählt bei einem Signal an Eingang {$input} weiter
CounterRuleStep-VariesInLength = belegt nur so viele Stellen, wie er Ziffern hat
CounterRuleStep-Wraps = beginnt dann von vorn.
DateRuleStep-Avoid = {$back ->
        [true] vorverlegt, wenn es auf {$days} fällt
       *[false] nach hinten verschoben, wenn es auf {$days} fällt
    }
DateRuleStep-EarlyDayChange = der Produktionstag beginnt am Vortag um {$time}
DateRuleStep-FirstDayCounts = wobei der Produktionstag als Tag 1 zählt
DateRuleStep-GivenDate = das als {QUOTE($prompt)} angegebene Datum
DateRuleStep-GivenDateOffset = das als {QUOTE($prompt)} angegebene Datum plus {$amounts}
DateRuleStep-GivenDayCounts = wobei dieser Tag als Tag 1 zählt
DateRuleStep-LateDayChange = der Produktionstag dauert bis {$time} am Folgetag
DateRuleStep-MonthEnd = bei zu kurzem Monat: {$rule}
DateRuleStep-MonthsFirst = wobei die Monate zuerst addiert werden
DateRuleStep-Offset = das Produktionsdatum plus {$amounts}
DateRuleStep-ProductionDate = das Produktionsdatum
DateRuleStep-RoundToDay = {$back ->
        [true] abgerundet auf den {$day}. eines Monats
       *[false] aufgerundet auf den {$day}. eines Monats
    }
DateRuleStep-RoundToFirst = auf den Monatsersten gerundet
DateRuleStep-RoundToLast = auf den Monatsletzten gerundet
DateRuleStep-RoundToNearestDay = auf den nächstgelegenen {$day}. eines Monats gerundet
DateRuleStep-RoundToNearestWeekday = auf den nächstgelegenen {$weekday} gerundet
DateRuleStep-RoundToWeekday = {$back ->
        [true] abgerundet auf einen {$weekday}
       *[false] aufgerundet auf einen {$weekday}
    }
FieldRule-Caption = Die Beschriftung {QUOTE($caption)}.
FieldRule-Code = {$symbology} mit dem Inhalt:
FieldRule-Date = {$name}: {$rule}.
FieldRule-Drawn = Der Text {QUOTE($words)}, als Punkte gezeichnet.
FieldRule-Gap = Ein Abstand von {$width} {$width ->
        [one] Punkt
       *[other] Punkten
    }.
FieldRule-IsBatch = Ein Chargendatum: Es schaltet nicht weiter.
FieldRule-IsLive = Die Druckeruhr setzt es ein.
FieldRule-Logo = Ein Logo.
FieldRule-Prompt = Der Wert von „{$title}“, bei der Übertragung angegeben.
FieldRule-PromptWithChoices = Der Wert von „{$title}“, bei der Übertragung angegeben: {$choices}.
FieldRule-Shifts = Schicht {$shifts}.
FieldRule-ShowsCode = Die Daten des Codes in {$code}.
FieldRule-ShowsElement = Der Wert von ({$ai}) im Code in {$code}.
FieldRule-Text = Der Text „{$text}“.
FieldRule-TimeOfDay = Die Uhrzeit.
FieldRule-WrittenAs = Schreibweise: {$parts}.
FieldRulePhrase-CodedPart = [{$title}, codiert]
FieldRulePhrase-DayOfYear = {$day}. {$month}
FieldRulePhrase-EveryWeekday = einen {$weekday}
FieldRulePhrase-ImpossibleDay = Tag {$day} von Monat {$month}
FieldRulePhrase-InCalendar = im Kalender „{$calendar}“
FieldRulePhrase-InLanguage = auf {$language}
FieldRulePhrase-PartAsCode = {$title} als Code ({$codes})
FieldRulePhrase-PromptedAmount = die als {QUOTE($prompt)} angegebenen {$units}
FieldRulePhrase-Shift = {$code} ab {$from}

## analysis::sighting

SightingWords-CountingFrom = {$source}, gezählt ab {$counts}
SightingWords-Downloaded = {$printer}, mit {$label} wie am {$when} übertragen
SightingWords-InDoubt = {$printer}, mit {$label} wie am {$when} übertragen ({$result})
SightingWords-LabelForProduct = {$label} für {$product}
SightingWords-Selected = {$printer}, mit {$label} wie am {$when} übertragen und am {$selected} ausgewählt
SightingWords-Wrong = {$line}, {$coder}, gesperrt wegen des falschen Codes {QUOTE($code)}
text-9b569cd06235 = nicht abgeschlossen

## analysis::speed

SpeedProblem-LongerThanPack = Der Code ist im breitesten Fall {$length} mm lang, eine Packung {$room} mm. Kürzen Sie den Code.
SpeedProblem-LongerThanSpacing = Der Code ist im breitesten Fall {$length} mm lang, und alle {$room} mm kommt eine Packung. Kürzen Sie den Code oder vergrößern Sie den Packungsabstand.
SpeedProblem-TooFast = Die Linie läuft mit {$speed} m/min, der Drucker schafft höchstens {$top} m/min. Fahren Sie höchstens {$packs} Packungen pro Minute oder verringern Sie den Packungsabstand.

## analysis::table

TableCheckError-More = die späteren Zeilen haben {$errors} {$errors ->
        [one] weiteren Fehler
       *[other] weitere Fehler
    }.
TableCheckError-MoreShort = {$rows ->
        [one] eine weitere Zeile hat
       *[other] {$rows} weitere Zeilen haben
    } weniger Zellen als die Kopfzeile.

## analysis::versions

VersionError-NoneApproved = Das Protokoll enthält keine freigegebene Version von {QUOTE($label)}. Geben Sie die Version an, mit der verglichen werden soll.
VersionTitle-Approved = Freigegeben von {$who} am {$when}
VersionTitle-Sent = Am {$when} an {$printer} gesendet
VersionTitle-Withdrawn = Stand beim Zurückziehen der Freigabe am {$when}

## analysis::writing

WritingFinding-CodeDisagrees = Barcode und Text nennen verschiedene Daten: {$in_code} im Barcode, {$in_text} im Text. Lassen Sie beide {QUOTE($name)} zeigen.
WritingFinding-MinuteForMonth = Die Minuten stehen dort, wo vermutlich der Monat gemeint war: Um 12:34 wird {QUOTE($printed)} gedruckt.
WritingFinding-MinuteWithoutHour = Die Minuten stehen ohne Stunde, vielleicht dort, wo der Monat oder die Stunde gemeint war: Um 12:34 wird {QUOTE($printed)} gedruckt.
WritingFinding-Misread = Tag und Monat sind verwechselbar: {QUOTE($printed)} bedeutet {$meant}, lässt sich aber auch als {$other} lesen.
WritingFinding-MonthForMinute = Der Monat steht dort, wo vermutlich die Minuten gemeint waren: Um 12:34 wird {QUOTE($printed)} gedruckt.
WritingFinding-TableRepeats = Die Codetabelle für „{$part}“ hat einen doppelten Eintrag: {QUOTE($code)} steht für {$values}. Geben Sie jedem einen eigenen Code.
text-ce6669c8c583 = Monat verwenden
text-3ae1a1458f0f = Minuten verwenden
text-780302832c72 = Monatsnamen schreiben

## cli

CommandError-LabelAndSubcommand = setzen Sie {$label} hinter den Unterbefehl. Siehe "dotmark --help".
CommandError-Unknown = {$word} ist weder ein Unterbefehl noch eine Datei. Siehe "dotmark --help".

## cli::approve

ApproveWords-Digest = Prüfwert {$digest}.
ApproveWords-FileOnly = Das Werk hat Benutzer, daher nimmt ein Drucker für freigegebene Layouts nur solche an, die in der Bibliothek freigegeben sind.
ApproveWords-NoSuchPrompt = --column {$name}: Das Layout hat keine solche Abfrage.
ApproveWords-NoTable = Das Layout hat keine Produkttabelle. Weisen Sie ihm mit --use FILE eine zu.
ApproveWords-NotCovered = {$printer} hat ein anderes Profil. Um es einzubeziehen, ergänzen Sie --printer {QUOTE($printer)}.
ApproveWords-StillInLibrary = Die Freigabe dieses Layouts in der Bibliothek gilt weiterhin. Siehe "dotmark library withdraw".
ApproveWords-StillWithdrawn = Dieses Layout wurde in der Bibliothek zurückgezogen. Es bleibt gestoppt, bis es dort erneut freigegeben wird.
ApproveWords-Tied = {$products} {$products ->
        [one] Produkt
       *[other] Produkte
    }, mit Werten für {$prompts}.

## cli::check

CheckResult-Accepted = accepted: {$finding} Grund: {$reason}
CheckResult-Faulty = {$labels} {$labels ->
        [one] Layout
       *[other] Layouts
    } mit Fehlern
CheckResult-NoColumn = {$missing} Oder geben Sie den Wert bei jeder Übertragung an.
CheckResult-NoReason = --reason ist leer. Geben Sie an, warum der Befund akzeptabel ist.
CheckResult-NotOneWarning = {QUOTE($words)} steht in {$warnings} {$warnings ->
        [one] Warnung
       *[other] Warnungen
    }. Geben Sie Wörter an, die in genau einer stehen.
CheckResult-Sound = ok

## cli::commission

CommissionWords-Ask = Drucken Sie es. Geben Sie "yes" ein, wenn es wie gezeigt aussieht, sonst die Abweichung, oder nichts, um fortzufahren.
CommissionWords-Done = Übertragen Sie das Layout des Produkts erneut. Der Bericht steht in {$report}.
CommissionWords-Heading = Testlayout {$number}, {$title}
CommissionWords-LeftOut = Ausgelassen: {$why}
CommissionWords-NoAnswer = Es wurde nichts geändert. Der Bericht steht in {$report}.
CommissionWords-OnlyQueries = Nur die Anfragen wurden ausgeführt. Ergänzen Sie --yes, um die Testlayouts zu übertragen. Der Bericht steht in {$report}.
CommissionWords-Stopped = Der Vorgang wurde gestoppt. Übertragen Sie das Layout des Produkts erneut. Der Bericht steht in {$report}.
CommissionWords-WentWrong = Der Bericht steht in {$report}.
CommissionWords-WrongClock = Die Druckeruhr geht falsch. Ergänzen Sie --set-clock.
text-ce8990f68e0f = Dieser Drucker ist in einem Lauf. Beenden Sie zuerst diesen Lauf.

## cli::compare

CompareWords-New = neu: {$value}
CompareWords-NoProduct = --product {$key}: Die Tabelle keiner der beiden Versionen hat dafür eine gültige Zeile.
CompareWords-Old = alt: {$value}
CompareWords-Totals = {$differences} {$differences ->
        [one] Unterschied
       *[other] Unterschiede
    }; {$dots} {$dots ->
        [one] geänderter Punkt
       *[other] geänderte Punkte
    } am {$at}.

## cli::convert

ConvertWords-Chosen = {$fix} (gewählt)
ConvertWords-Difference = Unterschied {$number}: {$what}
ConvertWords-NoSuchFix = --choose: Unterschied {$difference} hat keine Korrektur {$fix}.
ConvertWords-Occupied = {$cause} Die Datei blieb unverändert.
ConvertWords-Same = bedeutet auf einem {$model} dasselbe
ConvertWords-Undecided = {$count} {$count ->
        [one] Unterschied
       *[other] Unterschiede
    } auf einem {$model}. Es wurde nichts geschrieben. Geben Sie mit --choose jeweils die Nummer einer Korrektur an oder nehmen Sie mit --yes jeweils die erste.
ConvertWords-Unprintable = Ein {$model} kann dieses Layout erst drucken, wenn es bearbeitet wurde. Es wurde nichts geschrieben.
ConvertWords-Written = für einen {$model} geschrieben, mit {$count} {$count ->
        [one] Unterschied
       *[other] Unterschieden
    }

## cli::counts

CountFlagError-GivenTwice = --count ist für {QUOTE($name)} zweimal angegeben. Behalten Sie eine Angabe.
CountFlagError-NeedsName = --count braucht einen Zählernamen, denn dieses Layout hat {$known}. Verwenden Sie --count NAME=N.

## cli::database

DatabaseWords-Contents = Schema {$schema}, {$events} {$events ->
        [one] Ereignis
       *[other] Ereignisse
    }, {$printers} Drucker
DatabaseWords-Local = SQLite, auf diesem Computer: {$name}
DatabaseWords-Saved = Die Sicherung ist als {$path} gespeichert.
DatabaseWords-Server = PostgreSQL: {$name}
DatabaseWords-Snapshot = Die Momentaufnahme dieses Computers ist {$minutes} {$minutes ->
        [one] Minute
       *[other] Minuten
    } alt.
DatabaseWords-Sound = ok: Die Datenbank besteht alle Prüfungen.
DatabaseWords-Unsound = die Datenbank besteht ihre Prüfungen nicht. Stellen Sie eine Sicherung wieder her.
    {$problems}
DatabaseWords-Waiting = {$count} {$count ->
        [one] Eintrag wartet
       *[other] Einträge warten
    } im Ausgang dieses Computers.

## cli::design

DesignError-NoDatePrompt = --days-ago {$name}: Keine Zeile hat eine Datumsabfrage dieses Namens.
DesignError-NoPlcForm = Eine SPS sendet einem {$model} seine üblichen Bytes. Lassen Sie --plc weg.
DesignError-Occupied = {$cause} Die Datei blieb unverändert; --force ersetzt sie.
DesignError-OutputIsLabel = das ist das Layout selbst. Schreiben Sie in eine andere Datei.
DesignError-TwoRanges = --days-ago {$name} ist zweimal mit verschiedenen Bereichen angegeben. Behalten Sie eine Angabe.
DesignNote-UsualRange = Die Datumsabfrage {QUOTE($name)} erlaubt {$range}. Einen anderen Bereich legen Sie so fest: --days-ago {$name}=0..4.

## cli::draft

DraftError-InField = {$field}: {$why}
DraftError-InRow = Zeile {$row}: {$why}
DraftNote-Drawn = {$field}: {QUOTE($words)} wird als Punkte gezeichnet, {$height} hoch, und als Grafik gesendet.
DraftNote-Turned = Zeile {$row} läuft von rechts nach links, daher steht ihr erstes Feld rechts.

## cli::field_style

FieldStyleError-Malformed = geben Sie die Zeile, das Feld und eine Einstellung an, etwa 1.2:invert=on
FieldStyleError-NoSuchField = --field: {$field} gibt es im Layout nicht. Die Felder einer Zeile sind ihre Texte und ihre Teile in geschweiften Klammern, gezählt ab 1.
FieldStyleError-NotADate = --field: {$field} ist kein Datum und hat daher keine Namen zur Auswahl.
FieldStyleError-NotAHeight = height erwartet eine Anzahl von Punkten
FieldStyleError-NotALettering = lettering erwartet capitals, no-accents oder first-capital
FieldStyleError-NotALogo = --field: {$field} ist kein Logo und hat daher keinen logo-name.
FieldStyleError-NotAMonthForm = month-form erwartet automatic, alone oder with-day
FieldStyleError-NotASwitch = {$name} erwartet on oder off
FieldStyleError-NotAText = --field: {$field} ist kein fester Text und hat daher keine Schriftart.

## cli::fill

FillListing-Field = Wert {$number}: Zeile {$row}, {$room}
FillListing-Label = Layout: {$name}
FillListing-Unreadable = Der Drucker meldet die Felder dieses Layouts nicht. Geben Sie ihr Trennzeichen mit --delimiter an.

## cli::fonts

FontsWords-Described = {$cell}, {$characters} Zeichen
FontsWords-Taken = Es gibt bereits eine Schrift {QUOTE($name)}. Verwenden Sie --name oder --replace.
FontsWords-Unknown = Das Werk hat keine Schrift {QUOTE($name)}. Siehe "dotmark fonts list".
text-f549542e3475 = von Dotmark

## cli::import

ImportUsage-OtherModel = {$printer} ist als {$model} gespeichert. Verwenden Sie dieses Modell.
ImportedCount-Stands = Zähler {QUOTE($name)} steht bei {$count}, was nicht zum Layout gehört. Um dort weiterzuzählen, senden Sie es mit --count {$flag} oder an denselben Drucker mit --resume-counters

## cli::inputs

ArgumentError-Backwards = --to {$to} liegt vor --from {$from}. Geben Sie beide an, das frühere als --from.
ArgumentError-Font = {$why} Siehe "dotmark fonts list --model {$model}".
ArgumentError-FromTable = --set {$name}: Jedes Produkt hat dafür seinen eigenen Wert. Lassen Sie die Angabe weg.
ArgumentError-GivenTwice = --set {$name} ist zweimal mit verschiedenen Werten angegeben. Behalten Sie eine Angabe.
ArgumentError-MonthEnd = verwenden Sie last-day, first-of-next oder overflow
ArgumentError-NoColumn = {$missing} Oder verwenden Sie --set {$name}=VALUE.
ArgumentError-NoProduct = Die Produkttabelle des Layouts liefert den Wert von {QUOTE($name)}. Ergänzen Sie --product KEY.
ArgumentError-NoProducts = Das Layout hat eine Produkttabelle. Ergänzen Sie --product KEY oder --all-products.
ArgumentError-NoPrompts = --set {$name}: Das Layout hat keine solche Abfrage. Es fragt nichts ab.
ArgumentError-NoSuchPrompt = --set {$name}: Das Layout hat keine solche Abfrage. Es fragt nach {$known}.
ArgumentError-NoTable = das Layout hat keine Produkttabelle. Ergänzen Sie --table FILE.
ArgumentError-NotAPair = schreiben Sie es als NAME=VALUE
ArgumentError-RowDiffers = --set {$name}: Die Zeile des Produkts hat dafür den Wert {QUOTE($own)}. Lassen Sie eines von beiden weg.
ArgumentNote-DefaultUsed = {$missing} Der Standardwert {QUOTE($default)} wird verwendet.
ArgumentNote-EveryDayShown = --batch-date hat keine Wirkung, da jeder Produktionstag gezeigt wird.
ArgumentNote-FutureDate = das Produktionsdatum liegt in der Zukunft: {$day}. Prüfen Sie --batch-date.
ArgumentNote-LiveDatesStay = --batch-date hat keine Wirkung auf die Live-Daten dieses Layouts. Sie folgen der Druckeruhr. Verwenden Sie eine Datumsabfrage für ein Datum, das ab einem früheren Tag zählt, etwa dem Legetag.
ArgumentNote-NoBatchDate = --batch-date hat keine Wirkung, da das Layout keinen Tag eines Chargendatums zeigt. Live-Daten folgen der Druckeruhr.
ArgumentNote-OneProduct = --all-products hat keine Wirkung, da das Layout keine Produkttabelle hat.
ArgumentNote-UseSet = Verwenden Sie --set {$name}=VALUE.

## cli::library::deciding

DecisionCommandWords-Against = {$new} gegenüber {$old}: {$count} {$count ->
        [one] Unterschied
       *[other] Unterschiede
    }.
DecisionCommandWords-First = Dies ist die erste Revision des Layouts.
DecisionCommandWords-HasErrors = es hat Fehler und kann daher nicht freigegeben werden.
DecisionCommandWords-New = neu: {$value}
DecisionCommandWords-NotCovered = {$printer} hat ein anderes Profil. Um es einzubeziehen, ergänzen Sie --printer {QUOTE($printer)}.
DecisionCommandWords-Old = alt: {$value}

## cli::library::listing

LibraryListWords-InUse = Revision {$number} ist in Gebrauch
LibraryListWords-OnlyInUse = Aufgeführt sind nur die Layouts in Gebrauch, wie dieser Computer sie zuletzt gesehen hat.
LibraryListWords-Revision = Revision {$number}, {$state}
LibraryListWords-Saved = Gespeichert von {$who} am {$when}

## cli::library::product_list

ProductListWords-InUse = Revision {$revision} ist in Gebrauch
ProductListWords-Revision = Revision {$revision}, {$state}
ProductListWords-Saved = Gespeichert
ProductListWords-Signed = {$what} von {$who} am {$when}

## cli::library::products

ProductCommandWords-Approved = {$count} {$count ->
        [one] Produkt ist
       *[other] Produkte sind
    } freigegeben.
ProductCommandWords-AsInUse = gleich der Revision in Gebrauch
ProductCommandWords-Changed = geändert ({$changes})
ProductCommandWords-Imported = {$counts}. Neues und Geändertes wartet auf Freigabe.
ProductCommandWords-New = neu
ProductCommandWords-NotApproved = {$count ->
        [one] Ein Produkt wurde nicht freigegeben. Korrigieren Sie es
       *[other] {$count} Produkte wurden nicht freigegeben. Korrigieren Sie sie
    } und geben Sie erneut frei.
ProductCommandWords-NothingAwaits = Nichts wartet auf Freigabe.
ProductCommandWords-Previewed = {$counts}. Es wurde nichts gespeichert.
ProductCommandWords-Rejected = Revision {$revision} ist abgelehnt.
ProductCommandWords-RowsLeftOut = {$count ->
        [one] Eine Zeile wurde ausgelassen.
       *[other] {$count} Zeilen wurden ausgelassen.
    } Korrigieren Sie sie und importieren Sie die Datei erneut. Die übrigen Zeilen werden dadurch nicht aufgehalten.
ProductCommandWords-Saved = Revision {$revision} ist gespeichert und wartet auf Freigabe.
ProductCommandWords-Unchanged = nichts weicht von Revision {$revision} ab.
ProductCommandWords-Withdrawn = die Freigabe ist zurückgezogen.

## cli::library::revisions

RevisionCommandWords-Conflict = Es wurde nichts gespeichert, und Ihre Datei ist unverändert. Um den Konflikt zu sehen, schreiben Sie die neueste Revision mit "dotmark library get" in eine andere Datei und verwenden Sie "dotmark compare". Nehmen Sie Ihre Änderung dann dort vor oder ergänzen Sie --anyway, um Ihre Fassung als nächste Revision von {QUOTE($name)} zu speichern.
RevisionCommandWords-Incomplete = einige Dateien wurden ausgelassen.
RevisionCommandWords-NotMarked = {$cause} Wird diese Datei erneut hinzugefügt, gilt das daher als Konflikt.
RevisionCommandWords-Written = Revision {$number} von {QUOTE($name)}.

## cli::log

LogError-Ambiguous = Zwei Einträge heißen {$id}. Verwenden Sie {$one} oder {$other}.
LogError-Exists = die Datei existiert bereits. Schreiben Sie in eine andere.
LogError-NoEntry = Das Protokoll hat keinen Eintrag {QUOTE($id)}. Bei "dotmark log" beginnt jede Zeile mit der ID eines Eintrags.
LogError-NoLabel = Eintrag {$id} enthält kein Layout.
LogError-NotPrinted = Eintrag {$id} ({$kind}) hat kein Layout auf eine Packung gebracht.
text-6e187657d169 = Erster Zählerstand
text-66243fc592df = Weltzeit
text-e355105cd30a = Druckeruhr
text-4d8662e5e7a2 = Drucker-ID
text-6d18dfe892c5 = Layout-ID

## cli::logo

LogoChoiceError-NameIsShared = es hat verschiedene Logos namens {QUOTE($name)}. Geben Sie jedem einen eigenen Namen.
LogoChoiceError-NoLogo = es hat kein Logo.
LogoChoiceError-NoSuchLogo = es hat kein Logo {QUOTE($name)}. Wählen Sie {$names}.
LogoChoiceError-Several = es hat mehrere Logos. Wählen Sie {$names} mit --name.
LogoExportResult-Saved = Logo {QUOTE($name)}: {$width} × {$height} Punkte.

## cli::outcomes

CliOutcome-CountStood = Der Zählerstand war {$counts}. Ergänzen Sie --resume-counters, um dort weiterzuzählen, --count, um ihn zu setzen, oder --restart-counters.
CliOutcome-CountUnknown = Um stattdessen weiterzuzählen, lesen Sie den Zählerstand von der letzten Packung ab und setzen Sie den nächsten mit --count.
CliOutcome-Crashed = Der Vorgang wurde mittendrin abgebrochen. Prüfen Sie eine Packung.
CliOutcome-DownloadNeedsBoth = Es wurde nichts geändert, und das alte Layout wird weiter gedruckt. Ergänzen Sie --yes zum Bestätigen sowie --set-clock oder --keep-clock.
CliOutcome-DownloadNeedsClock = Es wurde nichts geändert, und das alte Layout wird weiter gedruckt. Ergänzen Sie --set-clock oder --keep-clock.
CliOutcome-DownloadNeedsYes = Es wurde nichts geändert, und das alte Layout wird weiter gedruckt. Ergänzen Sie --yes zum Bestätigen.
CliOutcome-FollowUp = {$title}: dotmark do {$task} --label LABEL --to PRINTER
CliOutcome-NeedsInterrupt = Es wurde nichts geändert. Ergänzen Sie --interrupt-run, um den Lauf zu unterbrechen; --yes genügt nicht.
CliOutcome-NeedsYes = Es wurde nichts geändert. Ergänzen Sie --yes zum Bestätigen.
CliOutcome-PutBack = Um {QUOTE($name)} zurückzuspielen: dotmark stored put-back "{$path}" --to PRINTER
CliOutcome-SomeFailed = Bei {$failed} von {$total} Druckern gab es Probleme. Um es bei diesen erneut zu versuchen: {$flags}

## cli::output

OutputWords-Error = Fehler: {$why}
OutputWords-Lost = die Ausgabe konnte nicht geschrieben werden ({$cause}). Der Befehl selbst wurde ausgeführt.
OutputWords-Note = Hinweis: {$what}
OutputWords-Warning = Warnung: {$what}

## cli::pack

PackArgumentError-Length = geben Sie eine Länge von 0.1 bis 10000 mm an
PackArgumentError-Margin = geben Sie eine Länge von 0 bis 10000 mm an
PackArgumentError-Offset = geben Sie die mm nach rechts und nach unten an, etwa 2,-1.5
PackArgumentError-Rate = geben Sie 0.1 bis 100000 Packungen pro Minute an
PackArgumentError-Rectangle = geben Sie Breite und Höhe in mm an, etwa 60x20

## cli::paper

PaperUsage-NotPdf = dies wird als PDF geschrieben. Verwenden Sie die Endung .pdf.

## cli::plant

PlantWords-Clock = {$reads} ({$rule}), {$error}
PlantWords-ClockError = Uhr {$error}
PlantWords-Crashed = die Anfrage an {$printer} wurde mittendrin abgebrochen. Versuchen Sie es erneut.
PlantWords-Label = Layout {$name}
PlantWords-Troubled = {$printers} Drucker.
text-0b99ccdd6ddb = nicht abgefragt; nennen Sie ihn mit --to, um ihn abzufragen
text-6e4d413a842e = er führt seine eigene Uhr
text-d9ff4f396c2f = seine Uhr lässt sich nicht lesen

## cli::pools

PoolsWords-Described = {$used} verbraucht; Layouts: {$labels}

## cli::printers

PrinterFact-ApprovedOnly = nur freigegebene Layouts
PrinterFact-Clock = Uhr {$rule}
PrinterFact-Line = Linie {QUOTE($line)}
PrinterFact-Main = {$name}: {$model} {$format} an {$address}
PrinterFact-NotPolled = nicht abgefragt
PrinterFact-Position = Position {QUOTE($position)}
SaveWarning-LeftLine = {QUOTE($name)} steht nicht mehr an {$line}, daher lässt ein Produktwechsel dort sein Layout unverändert. Damit er dort bleibt, speichern Sie ihn erneut mit --line und --position.

## cli::read

TraceResult-InRun = Das war in Lauf {$id}. Für dessen Bericht: dotmark run report {$id} -o FILE.pdf
TraceResult-NotFound = Nichts druckt {QUOTE($code)} von {$from} bis {$to}.

## cli::replace

ReplaceWords-Fix = {$difference} Korrektur: {$fix}
ReplaceWords-Listed = {$count} {$count ->
        [one] Layout ist
       *[other] Layouts sind
    } betroffen. Es wurde nichts gespeichert. Ergänzen Sie --yes, um die Konvertierungen als Revisionen zur Prüfung zu speichern.
ReplaceWords-NoLabels = Dafür muss kein Layout der Bibliothek konvertiert werden.
ReplaceWords-NoSuchFormat = Ein {$model} hat kein Druckformat {QUOTE($format)}. Er hat {$known}.
ReplaceWords-Same = Es bedeutet auf dem neuen Drucker dasselbe.

## cli::run::downloads

RunDownloadWords-Date = Das Produktionsdatum ist der {$day}.
RunDownloadWords-NotReady = {$line} ist nicht bereit. Um nur das Fehlende zu senden: dotmark run retry --line "{$line}"
RunDownloadWords-Running = Lauf {$id}: {$product} auf {$line}.
text-cf0cc7bc34c9 = An keinen Drucker wurde etwas gesendet, und die Linie ist unverändert.

## cli::run::evidence

RunListWords-Tally = {$line}, Schicht {$shift}: {$missed} versäumt, {$failed} nicht bestanden, {$good} bestanden
text-eb188d884de1 = ist kein Name für ein PDF. Verwenden Sie die Endung .pdf.

## cli::run::line

LineWords-Ended = Lauf {$id} auf {$line} ist beendet. Die Drucker behalten ihre Layouts.
LineWords-Failed = Nicht bestandene Prüfung erfasst. {$line} ist gesperrt.
LineWords-Released = {$line} ist entsperrt.
text-0217011a6bc5 = Eine Packungsprüfung ist jetzt fällig.
text-05152db16296 = Die Packung stimmt mit der Übertragung überein. Die Prüfung ist erfasst.
text-70f765e0b6bb = Der Tag hat gewechselt. Übertragen Sie jetzt das neue Datum.

## cli::run::settings

PlantSettingWords-Code = Code {QUOTE($code)}
PlantSettingWords-NotAShift = schreiben Sie es als CODE=TIME, etwa A=06:00
text-c08cc470e55a = kein Code

## cli::run::status

RunStatusWords-Attention = needs attention: {$lines} {$lines ->
        [one] Linie
       *[other] Linien
    }
RunStatusWords-Dated = Produktionsdatum {$date}
RunStatusWords-Looked = Stand {$at}
RunStatusWords-NextCheck = Nächste Prüfung fällig: {$at}.
RunStatusWords-Packs = {$count} {$count ->
        [one] Packung
       *[other] Packungen
    }
RunStatusWords-Running = {$product}, Lauf {$id}, seit {$since}
RunStatusWords-Watched = {$computer} betreut diesen Lauf. Letzte Kontrolle: {$at}.
text-c80e100833f9 = Das Werk hat noch keine Linien. Speichern Sie jeden Drucker mit --line und --position.
text-16c5111e22cd = Kein Handlungsbedarf.
text-43dc5bd50ccd = Dieser Computer betreut keinen Lauf. Er wartet weiter auf einen.
text-2c913c7159fe = kein Lauf
text-330010f40240 = Nicht bereit
text-2e3e5f8262d2 = seither nicht kontrolliert

## cli::send

SendWords-BatchDay = Die Chargendaten gelten für den {$day}. Sie schalten nicht weiter.
SendWords-NoPrinters = dieses Layout hat sich keine Drucker gemerkt. Ergänzen Sie --to PRINTER.
SendWords-NotForPrinter = Das betrifft {$printer}. An keinen Drucker wurde etwas gesendet.
text-ac6e46ca2335 = Jeder Drucker erhält denselben Zählerstand, daher drucken alle dieselben Nummern.

## cli::settings

SettingsWords-Differs = Er weicht von {$path} ab oder meldet es nicht.
SettingsWords-Explained = {$title}: {$range}. {$help}
SettingsWords-NothingToSave = {$printer} meldet keine seiner Einstellungen, daher gibt es nichts zu speichern.
SettingsWords-Same = Er hat die Einstellungen von {$path}.
SettingsWords-Saved = Die Einstellungen von {$printer} sind in {$path} gespeichert.
text-68df2a53863f = (nicht gemeldet)

## cli::simulate

SimulateError-CannotListen = an {$address} können keine Verbindungen angenommen werden: {$cause}. Wählen Sie einen anderen Port.
SimulateError-PortLost = {$address} ging verloren: {$cause}. Starten Sie erneut.
SimulateError-UnknownQuirk = ein {$model} hat keine Eigenheit {QUOTE($name)}. Verwenden Sie {$known}.

## cli::status

StatusLine-Alert = Meldung: {$alert}
StatusLine-Clock = Uhr: {$reads}
StatusLine-Count = Nächster Zählerstand: {$counts}
StatusLine-Label = Layout: {$name}

## cli::stored

StoredWords-Copy = {$name}, gesichert am {$when}: {$path}
StoredWords-NoCopies = Von {$printer} wurde keine Kopie eines Layouts aufbewahrt.
StoredWords-NoSuchCopy = {QUOTE($name)} ist weder eine Datei noch ein von diesem Drucker aufbewahrtes Layout. Siehe "dotmark stored copies".
StoredWords-Printing = {$name}  (wird gedruckt)

## cli::stream

StreamWords-InDoubt = ungewiss: {$row}
StreamWords-NoSuchPrompt = --column {$name}: Das Layout hat keine solche Abfrage mit einem Wert pro Packung.
StreamWords-PartlyUsed = {$rows} {$rows ->
        [one] Zeile wird
       *[other] Zeilen werden
    } übersprungen, weil eine andere Packung eine der Seriennummern trägt.
StreamWords-Progress = gedruckt {$printed}, im Drucker {$in_printer}, nicht gesendet {$unsent}
StreamWords-Usage = In dieser Datei: {$printed} gedruckt, {$in_doubt} ungewiss und {$unused} unbenutzt.

## cli::takeover

TakeoverWords-AddNames = Ergänzen Sie jedes weitere Layout mit --name, geschrieben wie auf dem Display des Druckers.
TakeoverWords-Address = Seine Adresse ist {$address}
TakeoverWords-AlsoAsked = Dieser Drucker kann nicht alle seine Layouts auflisten. Hier bekannte Namen: {$names}.
TakeoverWords-Incomplete = Die Sicherung ist unvollständig. Beheben Sie die Ursache und führen Sie sie erneut aus.
TakeoverWords-MaySearch = Um die Baudrate zu suchen, halten Sie die Linie an und ergänzen Sie --find-baud.
TakeoverWords-NameTaken = ein anderer Drucker ist als {QUOTE($name)} gespeichert. Wählen Sie einen anderen Namen.
TakeoverWords-NeedsYes = Es wurde nichts gesendet. Ergänzen Sie --yes, sobald die Linie steht.
TakeoverWords-NotRead = Nicht in der Sicherung: {$what}
TakeoverWords-NothingToImport = Es konnte kein Layout gelesen werden. Entwerfen Sie es neu, oder siehe "dotmark import --capture".
TakeoverWords-SavedAs = Er ist als {QUOTE($name)} gespeichert.
TakeoverWords-Step = Schritt {$number} von 4: {$title}
text-116501767e87 = --save braucht einen gespeicherten Drucker. Siehe "dotmark printers save".
text-1a2303ede074 = Verbinden
text-0054e707d5a9 = Sichern
text-2cff9baabf56 = Importieren
text-3d41e1a66a7d = In Betrieb nehmen
text-2cc2530b53ed = Der Port ist offen. Dieser Drucker antwortet nie.
text-f14179560e89 = Der Drucker antwortet.

## cli::target

TargetArgumentError-BadAddress = {$why}.
TargetArgumentError-NoModel = geben Sie mit --model an, welcher Drucker an {$to} ist, etwa --model ax350i.
TargetArgumentError-NoneOnLine = für die Linie {QUOTE($line)} ist kein Drucker gespeichert. Siehe "dotmark printers list" und "dotmark printers save".
TargetArgumentError-NoneSaved = es ist kein Drucker gespeichert. Siehe "dotmark printers list" und "dotmark printers save".

## cli::task

TaskUsage-NeedsHead = geben Sie mit --head an, für welchen Kopf {$task} gilt.
TaskUsage-NoModel = geben Sie mit --model oder --label an, welcher Drucker an {$to} ist.
TaskUsage-NoSuchTask = dieser Drucker hat keine Aktion {QUOTE($task)}. Lassen Sie sie weg, um alle aufzulisten.
TaskUsage-OtherModel = der Drucker unter {$to} ist mit dem Modell {$known} gespeichert, nicht mit {$given}. Lassen Sie --model weg oder korrigieren Sie es.
TaskUsage-TakesNoHead = die Aktion {$task} gilt nicht für einen einzelnen Kopf. Lassen Sie --head weg.

## cli::users

UsersWords-Code = Wiederherstellungscode: {$code}
    Notieren Sie ihn und schließen Sie ihn weg. Er wird nicht noch einmal angezeigt. Mit ihm gibt "dotmark users recover" einem Admin ein neues Passwort.
UsersWords-Differ = Die beiden Passwörter stimmen nicht überein. Es wurde nichts geändert.
UsersWords-DisabledUser = {$name}: {$roles} (deaktiviert)
UsersWords-First = {$name} ist der erste Benutzer und damit Admin. Ab jetzt erfordert jede Änderung eine Anmeldung: Setzen Sie DOTMARK_USER und DOTMARK_PASSWORD.
UsersWords-NoName = geben Sie mit --by an, wer Sie sind.
UsersWords-NoTerminal = Es gibt kein Terminal für die Eingabe. Setzen Sie {$variable}.
UsersWords-NotRead = Vom Terminal konnte nichts gelesen werden ({$cause}).
UsersWords-User = {$name}: {$roles}
UsersWords-Whose = nennen Sie den Benutzer oder melden Sie sich an, um Ihr eigenes Passwort zu ändern.
text-cbc62eddd974 = Ihr Passwort:
text-38ba3bbe585a = Neues Passwort oder neue PIN:
text-c5c806e38f3b = Wiederholen:
text-eca8aec8dcb3 = Wiederherstellungscode:

## cli::wording

WordingWords-Checked = Quelle: {$title}, {$address}
WordingWords-Unchecked = Ungeprüft: von einem KI-Modell verfasst. Lassen Sie den Wortlaut vor dem Drucken bestätigen.
WordingWords-UnknownPhrase = verwenden Sie {$known}

## editor::arrange

text-adcbf60c01c9 = Ausrichten
text-c2ef5060da5b = Verteilen

## editor::edit

UndoStepName-Add = {$kind} hinzufügen
UndoStepName-Fix = „{$title}“
text-d70bb3c5b49b = Zeile hinzufügen
text-6197595503f0 = Löschen
text-e24a5a32c9b8 = Duplizieren
text-a2c183d5a12a = Einfügen
text-683a62ce15fb = Verschieben
text-625dbdd35aab = Umordnen

## editor::fitting

UnavailableTool-No2dCodes = Ein {$printer} druckt keine 2D-Codes.
UnavailableTool-NoBarcodes = Ein {$printer} druckt keine Barcodes.
UnavailableTool-NoLogos = Dotmark kann an einen {$printer} kein Logo senden.
UnavailableTool-NoRoom = Dieses Druckformat hat dafür keinen Platz. Wählen Sie ein Format mit höherem Druck.

## editor::kind

text-71988c4d8e08 = Text
text-99c40ab40592 = Datum
text-33b93476cf59 = Uhrzeit
text-a78cfdf4acfc = Zähler
text-2e544a292f69 = Schicht
text-5c39123805ff = Abfrage
text-62a822a58309 = Abstand
text-a401f372102d = Barcode
text-bc408ca38d22 = 2D-Code
text-d707dc2f1936 = Logo
text-9d5d5499dbb8 = Wörter, die sich nie ändern
text-11ebb0a28514 = Ein Verbrauchsdatum oder ein Losdatum
text-cb09ea24f8cd = Die Uhrzeit, von der Druckeruhr
text-4fd1ffd85a78 = Eine Nummer, die mit jeder Packung weiterzählt
text-8f2930e962e8 = Ein Code für jede Schicht des Tages
text-d40e4884b793 = Ein Wert, der bei der Übertragung abgefragt wird, etwa die Chargennummer
text-895b908fec4f = Ein Leerraum beliebiger Breite
text-64b1615368bd = Striche, etwa Code 128, EAN-13 oder ITF-14
text-66732c358ac4 = Ein Data Matrix, GS1 DataMatrix, QR-Code oder DotCode
text-915650431dcf = Ein Bild aus Punkten

## editor::readable

text-ab843e402f56 = (01) (17) (10) (21)
text-84257f743784 = PC SN LOT EXP

## editor::travel

JumpError-NoDayChange = Jedes Datum wechselt um Mitternacht.
JumpError-NoShifts = Dieses Layout hat keine Schichten.
JumpError-NoWrappingCounter = Dieses Layout hat keinen Zähler, der von vorn beginnt.
JumpError-PastLastYear = Die Vorschau endet im Jahr 2199.
text-aa996cf21f0d = Mitternacht
text-9ea8258c7538 = Tageswechsel
text-6f8974b8258a = Schichtwechsel
text-3c212afd0959 = Monatsende
text-611f9fee17f9 = Jahreswechsel
text-b0521baee0cc = Schalttag
text-c9dadfb2b1a4 = Zählerüberlauf

## export::calendar

CodeCalendarError-NotAMonth = schreiben Sie einen Monat wie 2027-02 oder ein Jahr wie 2027, von 1970 bis 2199
CodeCalendarWords-Footer = Erstellt mit Dotmark am {$today}. Gültig, bis sich das Layout ändert.
CodeCalendarWords-Purpose = Der Code jedes Produktionstags auf einem {$printer}.
CodeCalendarWords-Title = Codekalender: {$label}, {$months}
text-234f0d0740e2 = Codekalender
text-a913bc44cce5 = | trennt die Zeilen.
text-20b5f01afb70 = Hergestellt am
text-340f463033e0 = Code
text-0efd92a33590 = Geprüft

## export::changes

ChangesExportError-NotPng = ist kein Name einer PNG-Datei. Verwenden Sie die Endung .png.

## export::dates

PaperDate-Month = {$month} {$year}
PaperDate-Range = {$from} bis {$to}
PaperDate-Short = {$weekday ->
        [1] Mo.
        [2] Di.
        [3] Mi.
        [4] Do.
        [5] Fr.
        [6] Sa.
       *[7] So.
    } {$day}. {$month ->
        [1] Jan.
        [2] Feb.
        [3] März
        [4] Apr.
        [5] Mai
        [6] Juni
        [7] Juli
        [8] Aug.
        [9] Sept.
        [10] Okt.
        [11] Nov.
       *[12] Dez.
    } {$year}

## export::expected

ExpectedCodeError-NotPrintable = Am {$day} kann es nicht gedruckt werden. {$why}
ExpectedCodeWords-Adjusted = {$name}, siehe oben
ExpectedCodeWords-AskedAmount = {$prompt} ({$units})
ExpectedCodeWords-DayChange = {$date}: {$change}.
ExpectedCodeWords-GivenDay = Der für {QUOTE($prompt)} angegebene Tag wird verwendet, wo der Bereich es zulässt: {$range}.
ExpectedCodeWords-OpenDate = {$name} ist {$rule}, geschrieben als {$form}.
ExpectedCodeWords-SameValue = {QUOTE($prompt)} ist an jedem Tag {$value}.
text-ea0890697a77 = Herstelltag
text-547f8b9e3748 = # steht für den Zähler.
text-4d2a96f5a8ce = * steht für die Schicht.
text-9cd5283e749f = Ein Code in Punkten zeigt für jeden bei der Übertragung angegebenen Wert ein Beispiel.
text-a8af810d6bc1 = Ein Name in < > steht für einen Wert, der bei der Übertragung angegeben wird.
text-5d82d446cadb = hh, mm, ss oder t steht für die Uhrzeit.

## export::logo

LogoExportError-UnknownEnding = ist kein Dateityp, in den Dotmark ein Logo schreibt. Verwenden Sie die Endung .bmp, .png oder .pbm.

## export::page

PaperSizeError-Unknown = schreiben Sie a4 oder letter
text-4e808094851f = A4
text-164f6c3ca069 = US Letter

## export::paper

PaperWords-Lacking = Das PDF hat keine Schrift für {$characters}. Im Text steht für jedes Zeichen seine Unicode-Nummer. Die Punkte des Codes sind nicht betroffen.
PaperWords-PageNumber = Seite {$page} von {$pages}
text-b63b4835fa46 = <U+…> steht für ein Zeichen, für das dieser Computer keine Schrift hatte.

## export::pdf

PdfError-BadFont = Die Schrift {QUOTE($name)} lässt sich nicht in ein PDF einbetten. Installieren Sie eine andere für ihr Schriftsystem.
PdfError-NotWritten = Das PDF konnte nicht erstellt werden ({$cause}).

## export::picture

PictureExportError-NotDrawn = kann nicht gezeichnet werden: {$cause}.
PictureExportError-UnknownEnding = ist kein Bildtyp, den Dotmark schreibt. Verwenden Sie die Endung .png, .svg oder .pbm.

## export::proof

ProofWarning-ApprovalUnknown = Der Korrekturabzug nennt keine Freigabe, weil sich die Produkttabelle nicht öffnen ließ. {$why}
ProofWarning-NoArtwork = Der Korrekturabzug zeigt die Packung ohne ihr Motiv. {$why}
ProofWarning-NotPrintable = Der Korrekturabzug ist als Entwurf gekennzeichnet, weil das Layout nicht gedruckt werden kann. {$why}
ProofWords-BatchDate = Ihre Charge wurde am {$day} hergestellt.
ProofWords-Footer = Layoutreferenz {$reference}  ·  Erstellt mit Dotmark
ProofWords-PackShown = Dies ist die erste Packung, gedruckt am {$at}.
ProofWords-Title = Code-Korrekturabzug: {$label}
text-176475f9aacb = Code-Korrekturabzug
text-d93fa622887f = Entwurf, nicht zur Freigabe. Dieser Drucker kann den Code so nicht drucken.
text-bf3763383aaf = Kunde
text-fb9ef894175c = Produkt
text-2e516d68f42f = Revision
text-ee8daa8206c3 = Abzeichnung
text-da48f713d216 = Dieser Abzug ist
text-283fdc33c4c8 = Mit Änderungen freigegeben
text-87b42e40c2a2 = Freigegeben
text-ad2815011b06 = Nicht freigegeben
text-bc99343587d0 = Für den Kunden
text-c38347735e92 = Für den Hersteller
text-f13a64ba2fea = Vor- und Nachname
text-f1a73e2204a1 = Unterschrift
text-cbf2ff2604ab = Nachweis des Herstellers:

## export::proof::edges

EdgeWords-FirstPackAt = {$date}, {$time}
EdgeWords-PackAt = {$date}, {$time}, Packung {$pack}
EdgeWords-ReachesLeapDay = {$date} erreicht den 29. Februar
EdgeWords-ReachesNewYear = {$date} erreicht ein neues Jahr
text-2d4b3e2813c6 = Anhang
text-988aa7e1c177 = Der Code an seinen Grenzdaten
text-692066978273 = Nichts in diesem Code ändert sich mit dem Datum oder dem Zählerstand.
text-d144eb42be76 = Jede Zeile zeigt eine Packung vor einem Wechsel und eine danach.
text-e253946140ba = Chargendaten sind die einer Charge, die in diesem Moment beginnt.
text-15c7c0ca7293 = Ein abgefragtes Datum ist der zulässige Tag, der diesem Moment am nächsten liegt.
text-816dd3febf09 = Beispiele stehen für Werte, die noch nicht bekannt sind.
text-f854dbac8400 = Zu diesem Zeitpunkt kann er nicht gedruckt werden.
text-b14479e05b78 = Nach dem Schalttag

## export::proof::pack

ProofPackWords-Area = Druckbereich: {$area}.
ProofPackWords-Form = {$form}.
ProofPackWords-Margin = Ein Rand von {$margin} mm bleibt frei.
ProofPackWords-Scale = Dargestellt in {$percent} % der Originalgröße
text-7e446d3f2b0a = Der Code auf seiner Packung

## export::proof::rules

ProofRuleWords-Calendar = Verwendeter Kalender: {$calendar}.
ProofRuleWords-Choices = Er ist {$choices}.
ProofRuleWords-Code = {$code} für {$value}
ProofRuleWords-Coded = {$part} codiert ({$codes})
ProofRuleWords-Element = ({$identifier}) {$name}
ProofRuleWords-GivenDate = Das angegebene Datum wird für jede Charge festgelegt: {$range}.
ProofRuleWords-Language = Die Namen sind auf {$language}.
ProofRuleWords-Part = {$title} ({$detail})
ProofRuleWords-Row = Zeile {$row}
ProofRuleWords-Sentence = {$words}.
ProofRuleWords-WrittenAs = Schreibweise: {$parts}.
text-b9d4392a2830 = Daten des Druckers
text-8fa8e286d850 = Der Drucker setzt es auf jeder Packung ein.
text-1e53e266a8f9 = So ist er zu lesen
text-366322386f86 = Auf jeder Packung gleich.
text-3d7b862f690d = Fester Text
text-0fa8f3af72f8 = Das gezeigte Datum ist ein Beispiel.
text-c61095e932b4 = Jede Packung hat ihren eigenen Wert.
text-9f875353053d = Für jedes Produkt festgelegt.
text-ccdc1f32dc5f = Für jede Charge festgelegt.
text-b8f1915e1a0b = Der gezeigte Wert ist ein Beispiel.
text-85e965e98180 = Die Uhrzeit des Drucks
text-d0267c2ae701 = Es bleibt für die ganze Charge gleich.
text-4ff28b038f22 = Er codiert diese Daten, dazu etwaige Prüf- und Füllzeichen.

## export::proof::true_size

TrueSizeWords-Part = Nur die ersten {$width} × {$height} mm passen hierher.
TrueSizeWords-Size = Der Code misst {$width} × {$height} mm.
TrueSizeWords-Strips = Er ist hier in {$strips} Streifen geteilt.
text-635176e8f068 = Originalgröße
text-0949b1b30058 = 50 mm bei Ausdruck mit 100 %. Liniengeschwindigkeit und Abstand können die Größe auf der Packung verändern.

## export::run_report

RunReportWords-By = {$at}, von {$who}
RunReportWords-Checks = {$good} bestanden, {$failed} nicht bestanden, {$missed} versäumt
RunReportWords-Count = Zählung des Druckers: {$packs}
RunReportWords-Counts = Erster Zählerstand: {$counts}
RunReportWords-Date = Produktionsdatum {$date}
RunReportWords-Download = Übertragung an {$coder}: {$result}
RunReportWords-Expected = Erwartet: {$code}
RunReportWords-FirstTry = Erster Versuch: {$saw}
RunReportWords-Footer = Lauf {$id}. Erstellt von Dotmark am {$made}.
RunReportWords-Holds = {$open} nicht aufgehoben, {$released} aufgehoben
RunReportWords-OnlyRevision = Revision {$revision}
RunReportWords-Overridden = Außerhalb der Grenzen des Werks, per Ausnahme: {$reason}
RunReportWords-Packaging = Verpackung gescannt: {$scan}
RunReportWords-Packs = {$count} gezählt
RunReportWords-Printer = {$name} ({$model})
RunReportWords-Released = Aufgehoben am {$at} von {$who}: {$reason}
RunReportWords-Revision = Revision {$revision}, freigegeben am {$at} von {$who}
RunReportWords-Title = Lauf {$id}
RunReportWords-Typed = {$saw} ({$scope})
text-6b5c209e013b = Laufbericht
text-82dae5c5bd60 = Laufbericht (ÜBUNG, keine echte Produktion)
text-d7852cd0d245 = Linie
text-ecbc89cd37a0 = Begonnen
text-3b82aae1ed24 = noch nicht
text-7cdc804e6996 = Beendet
text-f44fad234051 = GTIN
text-16981505e904 = Verpackung gescannt
text-43fe83af4688 = Packungsprüfungen
text-7f1d4110839d = Sperren
text-ddea8344ebfe = Dotmark kann kein Förderband anhalten.
text-79f4c529bf1b = Nicht aufgehoben
text-c6417c53fb2e = Drucker und Layouts
text-3e784fc40cfb = Packungen
text-52e950d533d2 = Der Drucker hat es nicht gemeldet.
text-97032f53159f = Er konnte nicht überwacht werden. Nur die Packungsprüfungen zeigen, was er gedruckt hat.
text-7897a7df38bf = Codes und Übertragungen
text-9ea711e3e222 = Die Punkte sind die auf der ersten Packung erwarteten.
text-d56939232feb = Der Bildschirm „Lauf“ verbirgt den Code, solange eine Prüfung fällig ist.
text-b2121e031d33 = VERSÄUMT
text-40bd81237b6c = Es wurde keine Packung geprüft.
text-02bd34929917 = NICHT BESTANDEN
text-c939327ca16d = Bestanden
text-f39853cc1726 = Das Foto lässt sich nicht lesen.
text-4e134813796e = Lücken
text-f53d15ecbcc4 = Für die Packungen aus diesen Zeiträumen ist nicht belegt, dass sie korrekt sind.
text-f1c9bb84903f = Es wurde keine erfasst.

## export::viewer

ViewerError-NotOpened = Kein Programm hat das PDF geöffnet, das als {$path} gespeichert ist. Installieren Sie einen PDF-Betrachter oder drucken Sie die Datei auf einem anderen Computer. Das System meldet: {$cause}

## export::wall_sheet::draw

WallSheetError-InProduct = Produkt {QUOTE($key)}: {$why}
WallSheetError-NoProducts = Die Produkttabelle enthält keine Produkte. Fügen Sie zuerst eines hinzu.
WallSheetError-TooLarge = Das sind {$codes} Codes, und ein Aushang fasst höchstens {$most}. Wählen Sie weniger Tage oder ein einzelnes Produkt.
WallSheetWords-FixedRows = {$count ->
        [one] Zeile {$rows} des Codes steht
       *[other] Die Zeilen {$rows} des Codes stehen
    } unter dem Namen jedes Produkts.
WallSheetWords-Footer = Erstellt mit Dotmark am {$today}. Gültig, bis sich das Layout oder seine Produkte ändern.
WallSheetWords-Purpose = Der Code jedes Produktionstags auf einem {$printer}.
WallSheetWords-SeveralPages = Diese Codes passen in lesbarer Größe nicht auf eine Seite, daher hat der Aushang {$pages} Seiten.
WallSheetWords-SharedRows = {$count ->
        [one] Zeile {$rows} des Codes ist für alle Produkte gleich und steht
       *[other] Die Zeilen {$rows} des Codes sind für alle Produkte gleich und stehen
    } in der ersten Spalte.
WallSheetWords-Title = Sollcodes: {$label}, {$days}
text-718622df41f1 = Alle Produkte
text-7723fe80eb51 = Ausgestellt von, Datum
text-80e67cec6bc8 = Freigegeben von, Datum
text-41c5ad4f4392 = Sollcodes

## families

PlacementProblem-NoFreePosition = Auf einem {$printer} folgt jedes Feld auf das vorige. Verschieben Sie es mit einem Abstand.
PlacementProblem-UnknownModel = {QUOTE($id)} ist kein Druckermodell. Verwenden Sie {$known}.
text-8e6155c414cc = Direkt folgen lassen

## families::codenet

text-058e0e0a60ae = Öffnen Sie am Drucker Setup > Printer network > Protocol settings: Wählen Sie Codenet und TCP, prüfen Sie den Port, aktivieren Sie „Protocol enabled“ und starten Sie ihn neu.
text-ccdeac1ce368 = Layouts, deren Namen nicht angegeben wurden. Ein Ax listet nur das Layout auf, das online ist, und die mit den Namen 001 bis 255.
text-70df4d7d5f42 = Die Punkte von Logos sowie Skripte. Die Layouts behalten deren Namen, und sie bleiben im Drucker.
text-cbea1f4f506f = Das Druckformat und alles, was Codenet sonst nicht erreicht, etwa Benutzer und Netzwerkeinstellungen.

## families::codenet::compile

AxLabelCommand-LoadTable = die {$table} laden, die für alle Layouts gelten
AxLabelCommand-PutOnline = {QUOTE($name)} online setzen
AxLabelCommand-Store = das Layout {QUOTE($name)} speichern
text-61f615d1fe62 = den Dauerdruck einstellen, der für alle Layouts gilt

## families::codenet::driver::alerts

text-ae8834711953 = der Drucker meldet eine Störung
text-b5827049d74c = der Ladekreis ist ausgefallen
text-0d3bd84e2b52 = Make-up ist knapp
text-9621f70ab301 = Make-up ist leer
text-b08ff4782942 = Tinte ist knapp
text-1ddf6a607cd6 = der Tintentank läuft innerhalb von 24 Stunden ab
text-cb2a0807257c = der Tintentank läuft innerhalb von 2 Stunden ab
text-78fd20797942 = der Kopf wird gespült
text-ea6ef724fcb1 = die Linie ist zu schnell
text-85b22cc4f155 = der zweite Zeichensatz fehlt
text-4c2f21d4f207 = der zweite Zeichensatz passt nicht
text-7e64c0502e95 = Druckspalten wurden ausgelassen, weil die Linie zu schnell ist
text-6d1407d2c4b8 = der Tintenbeutel ist leer
text-438e6418c53a = die Tintenüberwachung meldet eine Störung
text-24835a7cd34b = die Tintenviskosität liegt außerhalb des Bereichs
text-de55af2c3b0c = Zeitüberschreitung am Viskosimeter
text-9a24239f0c79 = der falsche Tintentank ist eingesetzt
text-fb7f8f11e077 = der Tintentank ist leer
text-c4b7419b6516 = der Tintentank ist abgelaufen
text-e5dd8386fe01 = die Hochspannungsversorgung ist ausgefallen
text-b8c43af4dd22 = auf der Ladeelektrode ist Tinte
text-1ce50136cf78 = die Phasensynchronisation ist verloren
text-23d1c4531ecf = der Ladekreis hat abgeschaltet
text-2c4a2d2a7642 = die Modulation ist ausgefallen
text-76652cdb5a03 = der Strahl ist dejustiert
text-ce1b69e229ca = die Temperatur liegt außerhalb des Bereichs
text-695c801bf077 = der Druck liegt außerhalb des Bereichs
text-b6f0952604d8 = der Drucker ist in keinem bekannten Zustand
text-ae2031c21c2b = das Gehäuse ist zu heiß
text-748c026a3fbe = die Lüftung steht
text-6c637c348afd = die Konfiguration des Druckwerks ist falsch
text-6247ccdb665b = der Tropfenabriss des Strahls liegt tief
text-c52fe966db13 = der Tropfenabriss des Strahls liegt hoch
text-3eae13d3a6e1 = Druckspalten kommen zu spät
text-4b786c36b9a1 = die Ladungserkennung ist ausgefallen
text-13fb68178ba7 = der Phasenabgleich kommt zu spät
text-6f01bcf79a78 = ein Druck wurde nicht erkannt
text-c5dc38e779b4 = die Hochspannung hat abgeschaltet
text-824ffe6542ec = das Viskosimeter hat eine Störung
text-2b759907170e = die Spülflüssigkeit ist knapp
text-c8d3e8a7f2f2 = erste Warnung für den Tintentank
text-ed5bbcc08ddc = zweite Warnung für den Tintentank
text-7f9426fc0978 = das Fangrohr ist trocken
text-1030c55f9a64 = der Kopf ist zu heiß
text-fe047d5b3079 = der Kopf ist zu kalt
text-7e593cd0b5e1 = eine Rasterdatei ist ungültig
text-ea10523e4b9b = eine Schriftdatei ist ungültig
text-718820549322 = das Layout konnte nicht aktualisiert werden
text-750d3980245d = das Layout konnte nicht ausgewählt werden
text-80e0abe46cce = die Warteschlange des Layouts konnte nicht geleert werden
text-a6508ae1f72b = Daten kamen zu spät
text-af08b946f6ee = es gibt keine Daten zum Drucken
text-4a1b34dba801 = ein Layout kam zu früh
text-a2f23a09fc02 = das Layout hat einen Fehler
text-577f0f7b5aa3 = das Layout lässt sich nicht in Codenet schreiben
text-00037e32c834 = ein Druck endete zu früh
text-6525447f1a09 = der Spaltengenerator läuft
text-84b58f82277b = die Warteschlange ist voll
text-cc7081fb1ced = der Tintenstand ist hoch
text-a14b76bb0177 = Zeitüberschreitung beim Heizen
text-7949463e40d1 = die Standby-Zeit ist abgelaufen
text-4eb31f97fd5e = die Lebensdauer der Tinte wurde verändert
text-9319cda5cd1c = der Watchdog hat den Drucker zurückgesetzt
text-ad9e5b5f681c = der Make-up-Stand ist hoch
text-5f37606255a0 = der Druck ist hoch
text-f58fd3d7311d = der Druck ist niedrig
text-2bafc72b7b6a = das Vakuum liegt außerhalb des Bereichs
text-28fbb3248afa = die Tropfensteuerung wird programmiert
text-a9cbe03c86fc = die Modulation ist auf den Ersatzwert zurückgefallen
text-78e4c776885a = der Tintentank läuft demnächst ab
text-81384dd0cda0 = der Vorratsbehälter wurde gewechselt
text-7c08b70ad950 = die Tinte ist abgelaufen
text-6f8273431129 = die Tinte ist unbekannt
text-d09902784821 = das Verbrauchsmaterial wurde schon einmal verwendet
text-4511568ac804 = die Lebensdauer der Tinte hat sich geändert
text-b735073b1d5d = die Tinte ist von der falschen Sorte
text-69046bc5849f = die Batterie der Platine ist schwach
text-e62682a5d6b0 = die Konfiguration des Druckwerks hat sich geändert
text-8a322f959e9f = der Build des Druckwerks hat sich geändert
text-0edeffaf7e08 = die Pumpendrehzahl liegt außerhalb des Bereichs
text-d739e7f50cf1 = die Pumpe ist zu schnell
text-fb1c595dfd1c = die Pumpe ist zu langsam
text-9f1d7544ce04 = die Tinte ist zu kalt
text-95e3d68ffa8f = die Tinte ist zu heiß
text-2b3736ef528d = der Druck lässt sich nicht messen
text-6ebfd815acfe = der Make-up-Stand lässt sich nicht messen
text-ccd1c117a0c6 = der Tintenstand lässt sich nicht messen
text-bfb9a90bdc30 = die Tintentemperatur lässt sich nicht messen
text-608848fde6db = die Kopftemperatur lässt sich nicht messen
text-3bf7d7f05f56 = die Gehäusetemperatur lässt sich nicht messen
text-e6dbb2849b80 = die Daten haben einen Fehler
text-60212158031b = der Dämpfer wird entlüftet
text-b1601f694b9d = gelb
text-b1f51a511f1d = rot
text-f2d4d476c256 = grün, blinkend
text-950d7a346071 = gelb, blinkend
text-016a1cc9f090 = rot, blinkend
text-5a1a15acfe36 = siehe Display des Druckers
text-ba4788b226aa = grün

## families::codenet::driver::copy

AxCopyRefusal-GlobalsDiffer = Die globalen Formate des Druckers haben sich seit der Kopie geändert, daher würde das Layout anders gedruckt. Stellen Sie sie zuerst wieder wie zuvor ein.

## families::codenet::driver::counts

AxCounterNote-Behind = Zähler {QUOTE($name)} zählt ab {$next} weiter, aber es sind mehr Packungen durchgelaufen, als er gezählt hat. Dotmark weiß nicht, ob sie uncodiert blieben oder ob ein anderer Absender ihn neu gestartet hat.
AxCounterNote-Differs = Zähler {QUOTE($name)} steht bei {$read} statt bei {$sent}. Stellen Sie ihn am Drucker ein.
AxCounterNote-Untold = Zähler {QUOTE($name)} blieb unangetastet, und Dotmark weiß nicht, wo er steht. Entweder ist „Counter persistence on“ am Drucker nicht aktiviert, oder ein anderer Absender hat ihn neu gestartet.
AxCounterNote-Untraced = Zähler {QUOTE($name)} zählt ab {$next} weiter. Dotmark hat keine Aufzeichnung, wie weit er sein sollte, und weiß daher nicht, ob ein anderer Absender ihn neu gestartet hat.

## families::codenet::driver::download

AxPlanResult-GlobalsDiffer = Der Drucker ist so eingestellt, dass er jedes Layout {$printer} druckt, die Vorschau zeigt es aber {$preview}. Ändern Sie die globalen Formate am Drucker oder die Optionen global-bold, global-reverse und global-invert seines Profils.
AxPlanResult-MayReplace = Der Drucker meldet nicht, ob er ein Layout namens {QUOTE($name)} enthält. Falls ja, wird es ersetzt.
text-1477c7683158 = So anzeigen, wie dieser Drucker druckt

## families::codenet::driver::fill

AxFillRefusal-BadDelimiter = Ein Trennzeichen ist ein einzelnes einfaches Zeichen, etwa ein Komma.
AxFillRefusal-MixedFields = Die Felder des Layouts trennen ihre Daten unterschiedlich. Geben Sie ihnen am Drucker ein gemeinsames Trennzeichen.
AxFillRefusal-NeedsDelimiter = Der Drucker meldet die Felder dieses Layouts nicht. Geben Sie das Trennzeichen an, das sie verwenden.
AxFillRefusal-NoFields = Das gerade gedruckte Layout hat keinen aktualisierbaren Text. Wählen Sie eines, das ihn hat, oder fügen Sie ihn am Drucker hinzu.
AxFillRefusal-NoLabel = Kein Layout ist online. Wählen Sie zuerst am Drucker eines aus.
AxFillRefusal-OtherDelimiter = Die Felder des Layouts verwenden das Trennzeichen {$given} nicht. Lassen Sie es weg.
AxFillRefusal-OtherPort = Ein Feld des Layouts bezieht seine Daten von einem anderen Port als dem codenet-port des Profils ({$port}). Ändern Sie das Feld am Drucker oder das Profil.
AxFillRefusal-TooLong = Ein Ax nimmt pro Packung insgesamt {$longest} Zeichen an. Kürzen Sie die Werte.
AxFillResult-LabelChanged = Inzwischen ging ein anderes Layout online, das diese Werte drucken könnte.
AxFillResult-QueueChanged = Die wartenden Werte sind verworfen, und von den neuen sind möglicherweise nur einige angekommen.
AxFillResult-Short = Der Drucker hat die Werte nur für {$taken} von {$packs} Packungen.
AxFillResult-Taken = Die Werte reichen für {$packs ->
        [one] {$packs} Packung
       *[other] {$packs} Packungen
    }. Senden Sie weitere, bevor sie ausgehen.
AxFillResult-Unchecked = Die Felder des Layouts konnten nicht gelesen werden, daher wird ein für sein Feld zu langer Wert abgeschnitten.
text-73a16fc8a90b = Der Aufbau bleibt im Drucker, und nur die Werte seiner aktualisierbaren Textfelder werden gesendet. Wählen Sie das Layout zuerst dort aus.
text-5e68e284e7f5 = Die im Drucker wartenden Werte werden verworfen, und die nächsten Packungen erhalten diese. Jede Packung verbraucht eine Kopie, und nach der letzten können Packungen uncodiert durchlaufen.

## families::codenet::driver::online

AxOnlineResult-Interrupted = Der Drucker meldete während des Umschaltens, dass er gestoppt hat: {$alerts}.
AxOnlineResult-NotOnline = Der Drucker hat {QUOTE($name)} angenommen, meldet es aber nicht als online.
AxOnlineResult-PrintingDiffers = Das gedruckte Layout weicht beim Zurücklesen in Zeile {$row} ab.
AxOnlineResult-Reported = Während des Umschaltens meldete der Drucker: {$alert}
AxOnlineResult-WiresSelect = Der Drucker ist auf Layoutwahl über Signalleitungen eingestellt, daher kann eine SPS ein anderes drucken lassen.
AxSwitchRisk-EitherMayPrint = Es kann das alte oder das neue Layout gedruckt werden.

## families::codenet::driver::read_back

AxReadBackResult-CheckFormat = Prüfen Sie, ob das Druckformat hier dem „Label Format“ des Druckers entspricht.
AxReadBackResult-NotStored = Der Drucker hat das Layout quittiert, aber nicht gespeichert.
AxReadBackResult-StoredDiffers = Das gespeicherte Layout weicht beim Zurücklesen in Zeile {$row} ab.

## families::codenet::driver::repeat

text-f1bc53eee734 = fragen, ob er im Dauerdruck druckt

## families::codenet::driver::settings

AxTaskResult-CountReset = Der Drucker hat den Befehl angenommen, ab null zu zählen.
AxTaskResult-Disabled = Das Drucken ist deaktiviert.
AxTaskResult-Enabled = Das Drucken ist aktiviert.
AxTaskResult-JetStarting = Der Drucker hat den Befehl angenommen. Sein Status zeigt, wann er bereit ist.
AxTaskResult-JetStopping = Der Drucker hat den Befehl angenommen. Sein Status zeigt, wann der Strahl aus ist.
AxTaskResult-NoSecondCount = Der zweite Zählerstand des Druckers lässt sich weder lesen noch zurücksetzen. Stellen Sie ihn am Drucker auf „Resettable counter 2“.
AxTaskResult-NotDisabled = Der Drucker hat das Drucken nicht deaktiviert. Tun Sie es am Drucker.
AxTaskResult-NotEnabled = Der Drucker hat das Drucken nicht aktiviert. Tun Sie es am Drucker.
AxTaskResult-PrintSignalled = Der Drucker hat das Drucksignal angenommen.
text-3418e7300c58 = Druckverzögerung
text-f06470b21a0f = Der Weg der Packung zwischen dem Sensorsignal und dem ersten Punkt. 0 und 1 wirken wie 2.
text-6e89d7055502 = Flugzeit
text-f785c3ce1d58 = ms
text-5ac84988a433 = Hält den Code an seinem Platz, wenn sich die Liniengeschwindigkeit ändert.
text-d65d0f8ef6a0 = Geschwindigkeitsquelle
text-7195e286dadf = Eigener Takt des Druckers
text-f130cd5dfaf4 = Drehgeber
text-dcc12be4cc61 = Ein Drehgeber hält die Codebreite bei jeder Geschwindigkeit konstant.
text-e2f75cf9102d = Teiler des eigenen Takts
text-cfa4466a507c = Ohne Drehgeber ergibt eine höhere Zahl weniger Druckspalten pro Sekunde und einen breiteren Code.
text-636dacab625f = Impulse
text-bd95860ee18d = Teiler des Drehgebers
text-39997337b484 = Drehgeberimpulse pro Druckspalte. Mehr ergeben einen breiteren Code.
text-48e367007d9f = Druckt bei Signalpegel
text-c4ebc6d4a583 = Hoch
text-f793de205ead = Niedrig
text-e83683589607 = Hängt von der Art des Sensors ab.
text-325e563c5f59 = Kürzestes Signal
text-35e5d4b3d901 = Ein kürzeres Signal wird ignoriert, sodass ein flatternder Sensor keinen Druck auslöst.
text-c6001339668d = Dauerdruck
text-a6b47f2c7802 = Für Kabel und Rohre. Uhren und Zähler laufen jedes Mal weiter.
text-117a41647939 = Abstand im Dauerdruck
text-7cefa9c6f858 = Vom Anfang eines Codes bis zum nächsten. 0 und 1 wirken wie 2.
text-ec04bac35c47 = Zusatzdrucke
text-0c1646da4835 = Pro Packung, in danach übertragenen Layouts; 99 endet nie. Neuere Drucker haben dies nicht.
text-f12f55f1c868 = Abstand der Zusatzdrucke
text-d9fc09feaf89 = Von einem Druck zum nächsten. 0 und 1 wirken wie 2.
text-d25b648f46b6 = Druckhöhe
text-70c533bae274 = 55 %
text-a5643728520f = 65 %
text-f35864389230 = 60 %
text-10963ac2db22 = 75 %
text-af0a163978e0 = 70 %
text-f39dda09980e = 80 %
text-821343c8782b = 85 %
text-883caeb7ca11 = 90 %
text-e747bb4115cd = 95 %
text-32e48995f98c = 100 %
text-65cc1c1d1edf = Rückt die Punkte enger zusammen. Ihre Anzahl bleibt gleich.
text-3352a9d468fe = Alle Layouts gespiegelt
text-53bc4214267a = Für Packungen, die in Gegenrichtung laufen.
text-73ce748fe374 = Alle Layouts kopfstehend
text-735a717a7ac5 = Für einen umgekehrt montierten Kopf.
text-26f81116e963 = Kommt zum Fettdruck eines Felds hinzu.
text-95a1fb981c46 = Alle Layouts fett
text-a83e6871dace = Monatsnamen
text-e944cf34f72d = Ab Januar.
text-ef24a65bc453 = Tagesnamen
text-3205e9841a1a = Ab Montag.
text-18242f40d86f = Stundenbuchstaben
text-c6aa118bd99f = Ab Mitternacht.
text-554a9ba72b81 = Layoutwahl über Signalleitungen
text-775983354fcb = Eine SPS wählt dann ein gespeichertes Layout, das nicht das übertragene sein muss.
text-ef61f574b986 = Vorschau auf dem Display
text-3594c5c58059 = Ausschalten hilft bei den höchsten Geschwindigkeiten.
text-3a2d74670843 = Drucken aktivieren
text-d89ad4f988b5 = Der Drucker codiert jede Packung mit dem Layout, das online ist.
text-5f4df37fbca5 = Drucken deaktivieren
text-72cdc7a1add5 = Packungen laufen uncodiert durch, bis das Drucken wieder aktiviert wird.
text-3a598db9f49a = Jetzt einmal drucken
text-a822110b62e1 = einmal drucken
text-86d4847d23f3 = Strahl starten
text-652d9229d93e = Die Tinte beginnt zu fließen. Die Kopfabdeckung muss aufgesetzt sein.
text-efacd2f41abf = den Strahl starten
text-b386401225ef = Strahl stoppen
text-93c351669810 = Packungen laufen uncodiert durch, bis der Strahl wieder gestartet ist.
text-646905c14d10 = den Strahl stoppen
text-5806b2fb5cbb = Packungszähler zurücksetzen
text-35c9b6cf42b0 = den Packungszähler zurücksetzen
text-5427b2eaab68 = Zweiten Packungszähler zurücksetzen
text-1a6788732b96 = den zweiten Packungszähler zurücksetzen
text-12f162e1a8c7 = das Drucken deaktivieren
text-6f32fc91dedc = das Drucken aktivieren

## families::codenet::driver::spare

AxSpareNote-PutOnline = Einige Packungen haben möglicherweise diesen Text erhalten. Danach wurde eine korrekt zurückgelesene Kopie des neuen Layouts als {QUOTE($spare)} online gesetzt. Wenn es einen Zähler hat, können Nummern erneut gedruckt werden.

## families::codenet::driver::status

AxAlert-Alert = {$alert} (Meldung {$number})
AxAlert-Condition = {$condition} (Status {$code})
AxAlert-NoLabel = kein Layout ist online
AxAlert-PrintingDisabled = das Drucken ist deaktiviert
AxIdentity-OtherType = Codenet-Typ {$code}
text-1aaa05e3c840 = 0 bis 12 %
text-8f4b6bf23e8b = 13 bis 24 %
text-a83806f8c583 = 25 bis 37 %
text-e26cbe57b455 = 38 bis 49 %
text-d5639ee6407d = 50 bis 62 %
text-3cef57590088 = 63 bis 74 %
text-994104b046e0 = 75 bis 87 %
text-a44f62d49407 = 88 bis 99 %
text-c071cf5f5ed6 = läuft
text-ef69065fbf7a = läuft, Drucken deaktiviert
text-59dbf36d9930 = startet
text-9ea90488b5c8 = stoppt
text-76a3c07a725f = im Servicemodus
text-2570aa9d35d0 = durch eine Störung gestoppt
text-2087cb5f8b63 = nicht gemeldet
text-999f23fcd7be = Kennung
text-f68bff1e6a6b = Layout beginnt mit
text-79bdd4f1783e = die Tintenstände lesen
text-372d0be0c5eb = Sensor nicht angeschlossen
text-c24cf6854716 = Zweiter Packungszähler
text-106d4cdbe531 = die Meldung und die Leuchten lesen
text-4960826c0390 = Leuchten
text-45d6278e9258 = den Status lesen
text-b6bd965cec5c = den Zustand des Strahls lesen
text-fd2fb60fc7df = Strahl

## families::codenet::driver::status_history

AxHistoryWords-Entry = {$time} {$what} (Status {$code})
AxHistoryWords-Heading = Die Statuswechsel des Druckers, älteste zuerst, am Ende der aktuelle Status:
AxHistoryWords-Incomplete = Der Drucker hat nur diese Statuswechsel gemeldet, älteste zuerst:
AxHistoryWords-Over = vorbei: {$condition}
text-b0b079316226 = den nächsten Statuswechsel lesen
text-5876b2db0a3d = Statusverlauf lesen
text-c3f0125ff40a = Der Drucker meldet seine letzten 16 Statuswechsel und vergisst sie dann, sodass eine SPS sie nicht mehr erhält.
text-b24d6d33736e = bereit

## families::codenet::driver::stored

AxSelectDoubt-CountersMayRestart = Seine Zähler sind möglicherweise auf den Anfang zurückgesprungen, sodass Nummern erneut gedruckt werden können.
text-060c8763c924 = Ein Domino Ax kann Layouts weder auflisten noch löschen. Die Liste zeigt das Layout, das online ist, und die mit den Namen 001 bis 255; jedes andere wird über seinen Namen gelesen oder ausgewählt.
text-50508c84c78b = Die nächste Packung trägt dieses Layout. Seine Zähler zählen nur dann vom bisherigen Stand weiter, wenn am Drucker „Counter persistence on“ aktiviert ist.

## families::codenet::driver::stream

AxStreamRefusal-AcknowledgesEverything = er quittiert alles. Stellen Sie am Drucker „Send Response“ auf „On Processed“.
AxStreamRefusal-ExtraPrints = er ist so eingestellt, dass er jedes Layout mehrmals druckt. Stellen Sie seine Zusatzdrucke auf 0.
AxStreamRefusal-LabelChanged = während des Seriendrucks ging ein anderes Layout online. Prüfen Sie die Packungen seither auf fehlende oder doppelte Werte.
AxStreamRefusal-PrintedWithoutValue = er hat gedruckt, ohne einen Wert zu entnehmen. Prüfen Sie die letzten Packungen auf einen doppelten Wert, und prüfen Sie, welches Layout online ist.
AxStreamRefusal-PrintsNotReported = seine Warteschlange ist leer, aber nicht jeder Druck wurde gemeldet. Prüfen Sie die Option codenet-port des Profils und ob niemand das Layout geändert hat.
AxStreamRefusal-QueueNotEmpty = seine Warteschlange leert sich nicht. Beenden Sie das andere Programm, das ihm Werte sendet.
text-21ac25b431f3 = einen Wert pro Produkt annehmen
text-0eab9bea816c = die Zusatzdrucke lesen
text-53f7d8330bd0 = die Druckmeldung lesen
text-46da24c51d68 = die wartenden Werte zählen
text-31697585e67e = jeden Druck melden
text-9244ff6a3e85 = keine Drucke mehr melden

## families::codenet::driver::switch

AxDownloadNote-LogoNotReadBack = Die Punkte eines Logos lassen sich nicht zurücklesen. Sehen Sie sich die erste Packung an.
AxDownloadNote-LookAlikeRuns = Das gerade gedruckte Layout läuft weiter, da es gleich aufgebaut ist. Der Drucker meldet nicht dessen vollen Namen, daher kann es ein anderes Layout mit eigenem Zählerstand sein.
AxDownloadNote-NumbersMayRepeat = Während des Umschaltens {$packs ->
        [one] lief {$packs} Packung
       *[other] liefen {$packs} Packungen
    } durch, daher können ebenso viele Nummern doppelt gedruckt werden.
AxDownloadResult-CountLost = Der Drucker zeigt den Zähler nicht mehr, der weiterzählen sollte.

## families::codenet::driver::tables

AxTableChange-Differs = Die {$table} des Druckers weichen beim Zurücklesen ab. Stellen Sie sie am Drucker ein.
AxTableChange-Planned = Die {$table} des Druckers ändern sich von {$from} auf {$to}. Sie gelten für alle seine Layouts, daher ändern sich auch die Codes anderer Produkte, angefangen mit dem gerade gedruckten.
AxTableChange-PutBack = Die {$table} des Druckers wurden kurz geändert und sind wiederhergestellt.
AxTableChange-Risk = Die {$table} haben sich möglicherweise geändert, daher kann das alte Layout mit den neuen gedruckt werden.
text-d1baca4d609c = globalen Formate

## families::codenet::driver::test_labels

AxTestLabelError-NoLeapDay = Kein 29. Februar liegt in Reichweite dieser Uhr.
text-bb516c64330a = Schriften und Zeilen
text-93eec385eb73 = Jeder Buchstabe ist etwa so breit wie gezeigt, und die zweite Zeile beginnt mit einem E mit Akzent.
text-e3031a5e0942 = Ein Abstand von einem Punkt trennt die beiden Zeilen.
text-cf3ab37a51f4 = Wenn die 8 der ersten Zeile hoch ist, folgen alle Ziffern der zweiten Zeile erst nach ihr.
text-92e735ea3ff9 = Das erste FL ist fett, das zweite gespiegelt und das dritte kopfstehend. Bei jedem steht das F links.
text-f18e48678b72 = Datumsangaben
text-5c04a647242e = Es beginnt mit 29/02 060 366 und 01/03 061 060.
text-9488169ae923 = Das erste Datum mit Jahr ist auf den Tag genau wie gezeigt.
text-4b498c05a19c = Es endet mit dem heutigen Datum, dem Tag des Jahres und der Woche, wie gezeigt.
text-f5fed7358bc7 = Kalender
text-17fd1bc8b0b8 = Das Jalali-Datum nach J und das Hidschra-Datum nach H sind auf den Tag genau wie gezeigt.
text-1de7035e512e = Das aktuelle Jahr folgt auf A in arabischen und auf F in persischen Ziffern.
text-2bd68923a340 = Zähler und Schichten
text-0320d4a83472 = Der erste Zähler zeigt 1, 5 und 1.
text-5b64ce640d10 = Der zweite Zähler zeigt A9, A9 und B8.
text-794bc59d49ec = Auf das S folgt ein Buchstabe: A ab 06:00, B ab 14:00 und C ab 22:00.
text-f5508a814530 = Es endet mit dem Tag und der Uhrzeit, die es in 23,5 Stunden sein wird.
text-609bf59d4b49 = vier Schichten und ein niedriger Barcode
text-8d29cd047c4f = Der Buchstabe nach dem S ist wie gezeigt.
text-99634b09de45 = Der Barcode ist so hoch wie die Buchstaben.
text-33ab2ebaeb7c = Barcodes
text-6213632b5cd2 = Ein Scanner liest aus den ersten vier Barcodes A, 0123, 95200002 und A.
text-26d999649379 = Aus dem letzten liest er den heutigen Tag des Jahres und dann 2B.
text-5dbdefacc19c = Die dünnsten Striche jedes Barcodes sind einen Punkt breit.
text-a34ddb578552 = quadratische Codes und ein Logo
text-39219eeda31e = Ein Scanner liest aus dem ersten Code jeder Packung das gezeigte Datum und die gezeigte Nummer.
text-994f156c21ba = Ein Scanner liest aus dem zweiten Code 1234.
text-9d92841da3f4 = Das Logo am Ende ist ein kleines dunkles L, seitenrichtig und bündig mit der Oberkante der Zeile.

## families::codenet::import::capture

AxCaptureGap-OtherCommand = Der Befehl {$command} gehört zu keinem Layout und wird ausgelassen.

## families::codenet::import::codes

AxCodeImportGap-AutomaticSize = Der Drucker macht einen 2D-Code so groß, wie er passt. Hier ist er am kleinsten: Wählen Sie seine Größe.
AxCodeImportGap-DoubledSpaces = Der Drucker verdoppelt die Lücken von Interleaved 2 of 5. Hier sind sie so breit wie die Striche.
AxCodeImportGap-ObsoleteCorrection = Ein Data Matrix hat eine veraltete Fehlerkorrektur. Hier hat er ECC 200.
AxCodeImportGap-OtherDotCodeSize = Ein DotCode hat hier eine andere Größe als auf dem Drucker. Er enthält dieselben Daten.

## families::codenet::import::context

AxTableNote-Factory = Der Mitschnitt legt die {$table} nicht fest, daher gelten die Werkseinstellungen.

## families::codenet::import::label

AxImportGap-BlankShift = Ab {$from} lässt der Drucker den Schichtcode leer. Geben Sie dieser Schicht einen Code.
AxImportGap-MissingFontSize = Es verwendet Schriftgröße {$size}, die diesem Druckformat fehlt. Ersatzweise gilt die kleinste: Wählen Sie das Format des Druckers und importieren Sie erneut.
AxImportNote-Delimited = Seine Daten werden durch {$delimiter} getrennt. Eine Übertragung gibt stattdessen jedem Wert einen festen Platz, sodass die Daten eines anderen Absenders nicht mehr passen würden. Um das Layout unverändert zu lassen, füllen Sie es aus.
AxImportNote-FormatFromProfile = Ein Ax meldet sein Druckformat nicht, daher folgen die Schriftgrößen dem des Profils: {$format}.
AxNotImported-IncompleteCode = ein Code, dem Anfang oder Ende fehlt
AxNotImported-Script = das Skript {$name}
AxNotImported-UnknownCode = ein Code der unbekannten Art {$kind}
AxNotImported-UnknownCommand = der unbekannte oder beschädigte Befehl {$command}
AxNotImported-UnknownDatePart = der unbekannte Datumsteil {$letter}

## families::codenet::layout

AxLayoutProblem-FieldTooTall = Ein Feld der Höhe {$height} belegt {$rows} Zeilen und hat Platz für {$room}. Die nächste passende Höhe: {$nearest}.
AxLayoutProblem-NoSuchFont = Dieses Druckformat hat keine Schrift der Höhe {$height}, nur {$known}. Die nächste passende Höhe: {$nearest}.
AxLayoutProblem-RowTooLong = Diese Zeile ist länger als {$longest} Punkte. Kürzen Sie sie.
AxLayoutProblem-TooManyRows = Dieses Druckformat hat {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    }. Verschieben Sie das Feld nach oben oder wählen Sie ein Format mit mehr Zeilen.

## families::codenet::layout::clocks

AxClockProblem-TooManyClocks = Ein Domino Ax hat vier Uhren pro Layout, eine für jeden Offset oder wiederholten Teil, und dieses Datum braucht eine fünfte.
AxClockProblem-TooManyParts = Ein Domino Ax druckt pro Layout höchstens 16 Live-Teile von Datum und Uhrzeit, und dieses Feld überschreitet das.

## families::codenet::layout::codes

AxBarWidths-Description = Modul {$module}, breit 2,{$tenths} zu 1 und Lücke {$gap}
AxCodeProblem-BoldBarcode = Auf einem Domino Ax wird ein Barcode über die Modulgröße verbreitert, nicht durch Fettdruck.
AxCodeProblem-LiveRetailCode = Ein Domino Ax nimmt in EAN und UPC nur eine feste Nummer an.
AxCodeProblem-NotTallestFont = Das Handbuch verlangt für einen Barcode die größte Schriftgröße, obwohl seine Beispiele eine kleinere verwenden. Wenn der Drucker ihn ablehnt, verschieben Sie den Code in die erste Zeile und geben Sie ihm die größte.
AxCodeProblem-OtherBarWidths = Ein Domino Ax hat nur einen Satz {$table}, und ein früherer Code verwendet einen anderen. Gleichen Sie sie an.
AxCodeProblem-StreamedValue = In einem Code auf einem Domino Ax hat ein Wert pro Produkt eine feste Länge, und in EAN oder UPC ist keiner möglich. Geben Sie ihm eine feste Länge oder nehmen Sie ihn heraus.
AxCodeProblem-TooMany2dCodes = Ein Domino Ax druckt pro Layout höchstens vier 2D-Codes. Entfernen Sie einen.
AxCodeProblem-TooTall = Es ist {$height} Punkte hoch und hat Platz für {$room}. Verkleinern Sie es, verschieben Sie es nach oben oder wählen Sie eine größere Schriftgröße oder ein höheres Druckformat.
text-101dce3118a7 = Breit zu schmal
text-cabebc49909f = Ein breiter Strich wird auf ganze Punkte aufgerundet. Die Strichbreiten einer Codeart gelten für alle Layouts im Drucker.
text-4d4cd7845ba2 = 2,0 zu 1
text-f3e52a431585 = 2,1 zu 1
text-9c71e929cff0 = 2,2 zu 1
text-5481ac15261c = 2,3 zu 1
text-5b5c3caa17dc = 2,4 zu 1
text-b14b2bd5d969 = 2,5 zu 1
text-36aae7d8cd93 = 2,6 zu 1
text-30940e694dad = 2,7 zu 1
text-51d5d8b82ff1 = 2,8 zu 1
text-ab628605603f = Doppelte Lücke
text-289b3416bbab = Zwei Module statt einem zwischen den Zeichen.
text-1b29aa983b3c = Kürzeste Mischung
text-3dd02eb0a962 = B: Buchstaben und Ziffern
text-fff9cc91b922 = Unten
text-c39ce7215217 = Ist der Code niedriger als seine Schriftgröße, steht er unten statt oben.
text-c2195fd2e06e = Kleinstmöglich
text-89992538a24b = 21 × 21
text-5d01a3ea8313 = 25 × 25
text-c04b82816858 = 29 × 29

## families::codenet::layout::counters

AxCounterProblem-CannotStop = Der Zähler eines Domino Ax kann am Ende nicht stehen bleiben: Er beginnt immer von vorn.
AxCounterProblem-CarrierNotShown = Auf einem Domino Ax kann ein Zähler seinen Übertrag nur vom anderen Zählerfeld des Layouts erhalten. Zeigen Sie auch dieses an.
AxCounterProblem-LettersWithStep = Ein Domino Ax würde auch die Buchstaben um die Schrittweite weiterschalten. Verwenden Sie die Schrittweite 1.
AxCounterProblem-OppositeDirections = Ein Domino Ax zählt Buchstaben und Nummer in dieselbe Richtung. Tauschen Sie die ersten und letzten Buchstaben.
AxCounterProblem-StepTooWide = Ein Domino Ax nimmt keine Schrittweite mit mehr Stellen als der Zähler an. Verringern Sie die Schrittweite.
AxCounterProblem-TooMany = Ein Domino Ax druckt pro Layout höchstens zwei Zählerfelder. Entfernen Sie dieses oder eines der anderen.
AxCounterProblem-TooManyLetters = Ein Domino Ax zählt mit höchstens zwei Buchstaben. Verwenden Sie weniger.
AxCounterProblem-TooManyRepeats = Ein Domino Ax druckt einen Wert auf höchstens 50.001 Packungen. Verringern Sie die Wiederholungen.
AxCounterProblem-TooWide = Ein Domino Ax zählt mit höchstens 16 Stellen. Geben Sie dem Zähler weniger Stellen.

## families::codenet::layout::dates

AxDateFix-UseOffset = Stattdessen {$offset} verwenden
AxDateProblem-CodeLength = Die {$table} eines Domino Ax haben jeweils genau {$length ->
        [one] ein Zeichen
       *[other] drei Zeichen
    }.
AxDateProblem-LateDayChange = Die Offsets eines Domino Ax gehen nur vorwärts, daher kann er nach Mitternacht nicht das gestrige Datum drucken.
AxDateProblem-NearestOffset = Der nächstliegende Live-Offset ist {$offset}, was an manchen Tagen abweicht.
AxDateProblem-NoSuchPart = Ein Domino Ax hat kein Live-Feld für „{$part}“.
AxDateProblem-NoTableForCalendar = Ein Domino Ax hat eine Codetabelle nur für gregorianische Monate.
AxDateProblem-NoTableForPart = Ein Domino Ax hat Codetabellen nur für Monat, Wochentag und Stunde.
AxDateProblem-OtherTable = Ein Domino Ax speichert nur einen Satz {$table}, und ein früheres Feld verwendet einen anderen.
AxDateProblem-TableCharacter = Die {$table} eines Domino Ax können „{$character}“ nicht enthalten.
AxDateProblem-UnclearHijri = Hidschra-Kalender weichen um bis zu zwei Tage voneinander ab, und das Handbuch nennt keinen. Prüfen Sie die erste Packung.
AxDateProblem-UnclearJalali = Tabelle und Beispiel im Handbuch widersprechen sich beim Jalali-Kalender. Prüfen Sie die erste Packung.
AxDateProblem-UnclearLeapDay = Dominos Handbuch ist beim 29. Februar als Tag 366 unklar. Prüfen Sie an diesem Tag und am nächsten eine Packung.
AxDateProblem-YearsWithDayChange = Ein Domino Ax läge um den 29. Februar einen Tag daneben, wenn Jahre und ein Tageswechsel zusammenkommen.

## families::codenet::layout::logos

AxLogoCommand-Store = ein Logo als {$name} speichern
AxLogoProblem-BadName = Auf einem Domino Ax hat ein Logoname 1 bis 5 Buchstaben oder Ziffern. Geben Sie ihn so ein, wie er im Drucker steht.
AxLogoProblem-TooMany = Ein Domino Ax druckt pro Layout höchstens 16 Logos. Entfernen Sie eines.
AxLogoProblem-TooWide = An einen Domino Ax kann ein Logo von {$height} Punkten Höhe bis zur Breite {$widest} gesendet werden, und dieses hat {$width}. Machen Sie es schmaler.
text-5fe637905f4b = 1 bis 5 Buchstaben oder Ziffern

## families::codenet::layout::record

AxStreamProblem-NotAscii = Auf einem Domino Ax darf ein Wert pro Produkt keine Akzente, Umlaute oder Sonderzeichen haben. Entfernen Sie sie.
AxStreamProblem-TooLong = Ein Domino Ax nimmt pro Produkt höchstens {$longest} Zeichen an. Lassen Sie weniger zu.
text-4415c080c11f = die Werte eines Produkts senden
text-e934f5a5740a = die wartenden Werte verwerfen

## families::codenet::layout::shifts

AxShiftProblem-BadCode = Der Schichtcode eines Domino Ax hat höchstens fünf Zeichen, keines mit Akzent oder Umlaut. Ändern Sie den Code.
AxShiftProblem-PastMidnight = Das Handbuch sagt nicht, dass eine von vier Schichten über Mitternacht gehen darf. Prüfen Sie eine Packung aus der Nacht.
AxShiftProblem-TooMany = Ein Domino Ax druckt pro Layout höchstens vier Schichtcodes. Verwenden Sie weniger oder eine Codetabelle für die Stunde.

## families::codenet::profile

text-3f8c67a52de8 = Druckt alle Layouts fett
text-775ed3a546f5 = Aktivieren, wenn am Drucker „global bold“ eingeschaltet ist. Es kommt zum Fettdruck eines Felds hinzu.
text-a7c61318d73c = Druckt alle Layouts gespiegelt
text-1dda2632625f = Aktivieren, wenn am Drucker „global reverse“ eingeschaltet ist.
text-7cc0459a9ee2 = Druckt alle Layouts kopfstehend
text-4bb5a68b4e20 = Aktivieren, wenn am Drucker „global invert“ eingeschaltet ist.
text-0f9cb26f7b4f = Codenet läuft über
text-5af5626b6df5 = Der Drucker hat für jeden Port eine Warteschlange. Das ist nur für ein Layout mit einem Wert pro Produkt von Belang.
text-9bf9ebcaf9fc = Ethernet-Port
text-a2e3c61a5789 = RS-232-Port
text-a116c9ed46d6 = normal

## families::codenet::profile::format

AxFormatError-Unknown = {QUOTE($text)} ist kein Druckformat eines Domino Ax. Schreiben Sie die Zeilen und die aufsteigenden Höhen, etwa {$example} oder 2x7, aus {$heights} Punkten und insgesamt höchstens {$tallest}.
AxFormatTitle-FontSize = {$height}, {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    }
AxFormatTitle-Format = {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    }: {$heights} Punkte

## families::codenet::protocol::client

AxRefusal-Ignored = er gab keine Antwort, obwohl er andere Befehle beantwortet. Fragen Sie den Domino-Service nach seiner Software.
AxRefusal-OnlyAcknowledged = er hat quittiert, aber nicht geantwortet. Stellen Sie am Drucker „Send Response“ auf „On Processed“.
text-107459e232e2 = sich synchronisieren
text-3d5b20c93352 = den Drucker identifizieren

## families::codenet::protocol::message

text-b93fdcce5fa6 = Monatsnamen
text-df01820ede4b = Tagesnamen
text-19e8fea95305 = Stundenbuchstaben
text-12f1d56a83d1 = Code-39-Strichbreiten
text-b3b4266b7721 = Strichbreiten für Interleaved 2 of 5
text-f6810a246d5b = EAN- und UPC-Strichbreiten

## families::codenet::protocol::nak

AxNak-Listed = {$cause} (NAK {$code}). {$remedy}
AxNak-Unlisted = er nannte einen Grund, den sein Handbuch nicht aufführt (NAK {$code}). Sehen Sie auf dem Display des Druckers nach einer Meldung.
text-c5da95de1855 = Vermutlich wurden unterwegs Bytes beschädigt: Prüfen Sie das Kabel und die Porteinstellungen und versuchen Sie es dann erneut.
text-3f7231c20367 = Versuchen Sie es erneut und starten Sie den Drucker neu, wenn es wieder passiert.
text-5df2f765ca62 = Gleichen Sie das Druckformat in Dotmark an „Label Format“ in den Protokolleinstellungen des Druckers an.
text-7c1e28a17b8b = Kürzen Sie das Layout oder löschen Sie nicht mehr verwendete Layouts aus dem Drucker.
text-289e28964d55 = Die Software des Druckers ist dafür möglicherweise zu alt: Fragen Sie den Domino-Service.
text-0f30c8dcc337 = Prüfen Sie am Drucker, welcher Layoutspeicher ausgewählt ist, und übertragen Sie dann erneut.
text-db3e4da401bc = Verwenden Sie einfachere Zeichen oder lassen Sie die Schrift vom Domino-Service installieren.
text-e1628fa499b3 = Verwenden Sie weniger Live-Daten oder wandeln Sie eines in ein Chargendatum um.
text-be608d7eacfd = Prüfen Sie Anfang, Ende, Schrittweite und Buchstaben des Zählers.
text-aac10cee7304 = Verwenden Sie höchstens vier Schichten mit eigenen Zeiten und Codes von bis zu fünf Zeichen.
text-58b26bcedeea = Prüfen Sie Art, Größe und Daten des Codes.
text-8e09db13a39f = in seiner Software trat ein Fehler auf, oder seine Datenwarteschlange ist voll
text-32a829601380 = ihm fehlt der Zeichensatz
text-0731041768a8 = das erste Byte des Befehls fehlte
text-a11ce19381b5 = er kennt den Befehl nicht
text-33a14985d0d8 = der Befehl enthielt überzählige Zeichen
text-ff24b6aaff56 = er hat keinen solchen Druckkopf
text-2e87f89ce999 = Wählen Sie 1 bis 4 oder A bis Z.
text-78a400fc9071 = er kann Drucke nicht mit diesem Zeichen bestätigen
text-50ea0db234b9 = Prüfen Sie die Offsets des Layouts und die Uhr des Computers.
text-e29506b7e7d3 = ein Wert liegt außerhalb seines Bereichs
text-c6b9168a02a1 = die Nummer des Layouts liegt außerhalb ihres Bereichs
text-dec8e4269a7f = Geben Sie dem Layout einen anderen Namen.
text-5a4c37d5a72b = er konnte den Befehl nicht lesen
text-44865293e883 = das Layout ist zu lang zum Speichern
text-0ae4428bf1e4 = das Layout ist zu lang zum Drucken
text-561c80aadef7 = Kürzen Sie das Layout.
text-562ecbe59e4b = er kennt einen Befehl im Layout nicht
text-e5eee0ca499b = er kann ein Zeichen des Layouts nicht drucken
text-a3a6860e3861 = das Layout hat mehr Zeilen als sein Druckformat
text-bdb02281b120 = seinem Druckformat fehlt eine Schriftgröße des Layouts
text-1def25427bbf = er konnte das Layout nicht laden
text-a51ebed7dc65 = er enthält kein solches Layout
text-7fdf14108d59 = das Layout gehört zu einem anderen Produktsensor
text-468b4e6f0e36 = Entfernen Sie das Logo.
text-cca808854322 = sein einzeiliger Kopf nimmt kein Logo an
text-d9c77f85acaa = er führt diesen Befehl nicht aus
text-ce112f9db63b = das Logo passt nicht zum Zeichensatz
text-e51051f72444 = Prüfen Sie Name und Höhe des Logos.
text-ee4cad1b87af = er nimmt diesen Zeichensatz nicht an
text-39e11b1982fc = eine Prüfsumme war fehlerhaft aufgebaut
text-cfed0036b723 = eine Prüfsumme war falsch
text-7ca74591d2ac = Lassen Sie ungenutzte Schriften aus dem Drucker entfernen.
text-ead01e773389 = er hat keinen Speicher mehr für Zeichensätze
text-9b1b97b15c99 = ein Zeichensatz ließ sich nicht laden
text-e5b1ad9fb424 = das Drucken ist ausgeschaltet
text-f3a93d3858e2 = Aktivieren Sie das Drucken am Drucker und versuchen Sie es dann erneut.
text-cc392f8a804f = er hat keine solche Uhr
text-8d99db2939f9 = er kennt einen Datumsteil nicht
text-a030b1315645 = eine Uhr zeigt denselben Teil zweimal
text-2d218551667b = zwei Schichten haben dieselbe Uhrzeit
text-8ad4c874a12e = ein Zählerwert liegt außerhalb seines Bereichs
text-2eed9d1f3fd8 = die Schrittweite eines Zählers ist zu groß
text-13ca67969062 = er hat keinen solchen Zähler
text-9558964950e8 = Verwenden Sie höchstens zwei Zähler.
text-3884812046eb = ein Zähler hat zu viele Stellen
text-d8a6dc5b75ce = Verwenden Sie höchstens 16 Stellen.
text-6297f0b5fc31 = eine Zahl enthielt etwas anderes als Ziffern
text-0ee96a6a861b = ein Zähler hat weder Ziffern noch Buchstaben
text-6a88857cb70b = die Buchstaben eines Zählers enthielten etwas anderes als Buchstaben
text-da3e1099607f = er kennt die Zählreihenfolge des Zählers nicht
text-56dd3bc83950 = er hat keinen solchen Produktsensor
text-077fecf596f0 = das Layout hat zu viele Schichten
text-2f1b6e9d6962 = die Nummer einer Schicht liegt außerhalb ihres Bereichs
text-263a5c177fac = die Uhrzeit einer Schicht liegt außerhalb des Tages
text-ad8dfd2b5f1a = ein Schichtcode ist zu lang
text-e410ebffacb2 = er kennt die Barcodeart nicht
text-3db02d0b31da = ein Barcode enthält ein Feld, das er nicht codieren kann
text-6b264b6b1667 = Verwenden Sie im Barcode einfachen Text oder ein Chargendatum.
text-2ef994c4b264 = ein Barcode braucht die größte Schriftgröße
text-4750cde26233 = ein Barcode enthält ein Zeichen, das seine Codeart nicht kennt
text-4cc6ebb0ca85 = die Daten eines Barcodes haben die falsche Länge
text-91731677d013 = Machen Sie den Produktsensor frei und versuchen Sie es dann erneut.
text-f2356ba2116d = er wiederholt gerade einen Druck
text-1bc8a1f7f457 = ein interner Fehler hat ihn gestoppt
text-051f12c0799f = er enthält dieses Layout, Logo oder Skript nicht
text-ae761753a640 = Verwenden Sie höchstens vier 2D-Codes.
text-cdb5f17a5e6c = das Layout hat zu viele Codes
text-37936e1d0b81 = Verwenden Sie lateinische Ziffern oder ein Chargendatum.
text-6684064f4bde = er kennt die Sprache des Datums nicht
text-9df4988ab73e = er hat eine Quittung ignoriert
text-709d3c01fa23 = ein Code ist zu breit
text-b3c8b5cd0772 = Kürzen Sie die Daten des Codes oder machen Sie seine Striche schmaler.
text-6906a681e601 = er kennt die Art des 2D-Codes nicht
text-b296eaba3462 = er nimmt den Datentyp des 2D-Codes nicht an
text-831cae9f46c4 = er nimmt die Fehlerkorrektur des 2D-Codes nicht an
text-2f0777f50ddb = er nimmt die Zeilen des 2D-Codes nicht an
text-9264ef7000b2 = er nimmt die Spalten des 2D-Codes nicht an
text-c89c3c6da880 = er nimmt die Vergrößerung des 2D-Codes nicht an
text-e1b321540dc1 = er nimmt die Ausrichtung des 2D-Codes nicht an

## families::codenet::protocol::queries

AxClockRefusal-YearOutOfRange = seine Uhr reicht von 2001 bis 2038. Prüfen Sie die Uhr dieses Computers.
AxQuery-StoredLabel = das gespeicherte Layout {QUOTE($name)} lesen
AxQuery-Table = die {$table} lesen
text-fb4c296fe00b = die Uhr stellen
text-e96a18d3a897 = die Uhr lesen
text-c2220b79dfa6 = die globalen Formate lesen
text-64db40985fa6 = fragen, welches Layout online ist
text-63e0e255672c = fragen, ob Signalleitungen das Layout wählen
text-e2112c8fe2d3 = das gerade gedruckte Layout lesen
text-a2e760a1a6a6 = den Packungszähler lesen
text-bed46a4ecda2 = den zweiten Packungszähler lesen
text-8a6ed09cc4a2 = fragen, ob das Drucken aktiviert ist

## families::codenet::quirks

text-0737dd66d164 = Ein ACK hat vier Bytes.
text-2e9beff14982 = Er quittiert jeden Befehl beim Empfang und lehnt nie einen ab.
text-0a2dc25ee14e = Er nennt die Kennung eines älteren Druckers.
text-0eda9099b5a6 = Ein unter dem Online-Namen gespeichertes Layout wird erst gedruckt, wenn es erneut online gesetzt wird.
text-bf7ac7ed6ec1 = Ein Zähler beginnt bei seiner ersten Grenze, unabhängig vom Startwert.
text-8e0a132dcd4a = Ein Zähler wird mit seinem Startwert zurückgelesen und kehrt zu ihm zurück, wenn sein Layout online geht.
text-e5f8219308c7 = Seine Warteschlange fasst die Werte einer Packung.
text-42a00081a379 = Er meldet nur die ersten drei Buchstaben des Namens des Online-Layouts.
text-13c382dfee4d = Er meldet das gedruckte Layout nicht in lesbarer Form.
text-52ad76ef73f4 = Ein Layout geht 750 ms nach der Quittung des Befehls online.
text-77afd459138e = Er empfängt 750 ms lang nichts, nachdem er ein Layout quittiert hat.
text-de3a0a387185 = Ein Name, den er nicht enthält, wird als leeres Layout zurückgelesen.
text-c88ad70aee26 = Ein Layout wird ohne die Leerzeichen am Ende zurückgelesen.
text-5e014e389834 = Ein Abstand oder eine Verzögerung von 0 wird als 0 zurückgelesen, nicht als 2.

## families::esi

text-8e2e07ba95a9 = Öffnen Sie am Drucker Tools > Communications > LAN1 > Connection und fügen Sie das Protokoll „ESI (Main)“ mit dieser Portnummer hinzu.
text-52076be17e27 = Die Jobs eines Videojet lassen sich über ESI nicht auflisten, nach Namen lesen, auswählen oder löschen. Er meldet nur den Text seines letzten Drucks, der importiert und verglichen werden kann. Mitgeschnittene Befehle werden vollständig importiert.
text-4d2b7e93bbb1 = Seine gespeicherten Jobs mit ihren Datumsregeln, Zählern und Logos. ESI meldet nur den Text des letzten Drucks, notieren Sie daher jeden Job vom Display des Druckers.
text-25a515c48933 = Alles, was ESI nicht erreicht, etwa Benutzer und Netzwerkeinstellungen.

## families::esi::compile::dates

EsiDateCommand-LoadHourCodes = die Stundencodes {$codes} laden, ab Mitternacht
EsiDateCommand-LoadWeekdayCodes = die Wochentagscodes {$codes} laden, ab Sonntag
EsiDateCommand-OffsetPullWeek = {$weeks ->
        [one] {$weeks} Woche
       *[other] {$weeks} Wochen
    } zur Pull-Woche addieren
EsiDateCommand-RollPullMonth = den Pull-Monat am Tag {$day} weiterschalten und {$months ->
        [one] {$months} Monat
       *[other] {$months} Monate
    } addieren
EsiDateCommand-RollPullWeek = die Pull-Woche am {$weekday} weiterschalten
EsiDateCommand-StartWeek = die Woche am {$weekday} beginnen
EsiDateProblem-InvalidHourCode = Die Stundencodes eines Videojet haben höchstens {$longest} Zeichen, ohne Akzent oder Umlaut.
EsiDateProblem-InvalidWeekdayCode = Ein Videojet druckt einen Wochentag als MON bis SUN oder als ein Zeichen ohne Akzent oder Umlaut.
EsiDateProblem-MonthRoundingOffset = Ein Videojet rundet nur nach einem Offset von 0 bis 99 Monaten auf einen Tag des Monats.
EsiDateProblem-NoCodeTable = Ein Videojet hat außer den eigenen Formen seines Timers Codetabellen nur für Stunde und Wochentag.
EsiDateProblem-NoInsert = Ein Videojet hat kein Live-Feld für „{$part}“.
EsiDateProblem-OnlyForToday = Ein Videojet druckt „{$part}“ nur für heute, ohne Offset.
EsiDateProblem-OnlyLatinDigits = Die Uhr eines Videojet druckt nur die Ziffern 0 bis 9.
EsiDateProblem-OwnMonthNames = Die Monatsnamen eines Videojet sind immer JAN bis DEC.
EsiDateProblem-TimeOffset = Ein Videojet kann diesen Offset nicht zu einer Uhrzeit addieren.
EsiDateProblem-WeekdayCodeAfterMonths = Ein Videojet hat keinen Wochentagscode für ein Datum, das in Monaten gerechnet wird.
EsiDateProblem-WeekdayRoundingOffset = Ein Videojet rundet nur nach einem Offset von 0 bis 99 ganzen Wochen auf einen Wochentag.
EsiDateWarning-MirroredOrder = Videojets Handbuch sagt nicht klar, wie die Teile eines gespiegelten Datums angeordnet sind. Prüfen Sie die erste Packung.
EsiDateWarning-OwnLettersAfterTable = Videojets Handbuch sagt nicht, ob die eigenen Buchstaben eine Tabelle überdauern, die ein anderes Layout geladen hat. Prüfen Sie die erste Packung.
EsiDateWarning-RoundingDay = Videojets Handbuch sagt nicht genau, an welchem Tag ein gerundetes Datum weiterschaltet. Prüfen Sie an diesem Tag und am nächsten eine Packung.
EsiDateWarning-ThursdaySpelling = Videojets Handbuch sagt nicht, ob Donnerstag hier als THU oder THR gedruckt wird. Prüfen Sie eine Packung, die einen Donnerstag zeigt.
EsiDateWarning-TimerForm = Videojets Handbuch sagt nicht genau, was der Timer vierstellig oder in Buchstaben druckt. Prüfen Sie die erste Packung.
EsiDateWarning-TimerStart = Videojets Handbuch sagt nicht, ob der Timer ab 00 oder ab 01 zählt. Prüfen Sie die erste Packung.
EsiDateWarning-WeekNumbering = Videojets Handbuch sagt nicht, ab welcher Zahl Wochen und ihre Stunden zählen. Prüfen Sie die erste Packung.
EsiDateWarning-WeekdayTableStart = Videojets Handbuch sagt nicht klar, mit welchem Tag die Tabelle der Wochentagscodes beginnt. Prüfen Sie die erste Packung.
text-2fcca3d5d006 = Viertelstunden ab 00 zählen
text-0778267c6126 = die Schrittweite des Timers einstellen

## families::esi::compile::graphics

EsiLogoCommand-SendPart = einen Teil von Logo {$number} senden
EsiLogoProblem-TooLarge = An einen Videojet kann ein Logo von bis zu {$widest} × 24 Punkten gesendet werden, nicht {$width} × {$height}. Verkleinern Sie es.
EsiLogoProblem-TooMany = An einen Videojet können pro Layout zwei Logos gesendet werden, und dies ist ein drittes. Entfernen Sie eines.
text-538d12122148 = einen Teil eines Logos ankündigen

## families::esi::compile::message

text-667690ea6437 = die Nachricht eines Produkts senden
text-8086549a0af3 = die Nachricht senden

## families::esi::compile::record

EsiRemoteProblem-DoesNotFit = Remote-Daten füllen bis zu {$fields} Textfelder mit {$characters} Zeichen und keinen Code. Daher erhält jede Packung eine ganze Nachricht, was eine schnellere Verbindung erfordert.

## families::esi::compile::setup

EsiCounterFix-CountFrom = In jeder Runde ab {$first} zählen
EsiCounterProblem-BeginsMidRound = Der Zähler eines Videojet beginnt immer bei seinem ersten Wert und kann daher nicht mitten in einer Runde beginnen.
EsiCounterProblem-CarrierNotShown = Auf einem Videojet kann nur ein Zähler, den das Layout zeigt, einen Übertrag an einen anderen geben. Zeigen Sie auch ihn an.
EsiCounterProblem-HasLetters = Der Zähler eines Videojet hat keine Buchstaben. Entfernen Sie sie oder setzen Sie einen Text daneben.
EsiCounterProblem-NeedsWiring = Videojets Handbuch sagt nicht, welche Klemmen die Eingänge A und B sind. Testen Sie das Signal vor der Produktion: Ohne es folgt der Zähler der Linie nicht.
EsiCounterProblem-NoCodeNoRun = Videojets Handbuch sagt nicht, was „No Code No Run“ bewirkt. Dotmark erwartet, dass der Drucker nach dem letzten Wert eines Zählers stoppt, der nicht von vorn beginnt. Testen Sie es an der Linie.
EsiCounterProblem-StepTooLarge = Der Zähler eines Videojet nimmt Schrittweiten bis höchstens 255 an. Verringern Sie die Schrittweite.
EsiCounterProblem-TooMany = Ein Videojet hat drei Zähler pro Layout, und dies ist ein vierter. Entfernen Sie einen.
EsiCounterProblem-TooManyRepeats = Der Zähler eines Videojet druckt einen Wert auf höchstens 65.000 Packungen. Verringern Sie die Wiederholungen.
EsiCounterProblem-TooWide = Der Zähler eines Videojet hat höchstens 8 Stellen. Geben Sie ihm weniger Stellen.
EsiSetupCommand-ExpiryInDays = Ablaufdatum {$number} auf {$amount ->
        [one] {$amount} Tag
       *[other] {$amount} Tage
    } einstellen
EsiSetupCommand-ExpiryInMonths = Ablaufdatum {$number} auf {$amount ->
        [one] {$amount} Monat
       *[other] {$amount} Monate
    } einstellen
EsiSetupCommand-ExpiryInWeeks = Ablaufdatum {$number} auf {$amount ->
        [one] {$amount} Woche
       *[other] {$amount} Wochen
    } einstellen
EsiSetupCommand-ExpiryInYears = Ablaufdatum {$number} auf {$amount ->
        [one] {$amount} Jahr
       *[other] {$amount} Jahre
    } einstellen
EsiSetupCommand-SetUpCounter = Zähler {QUOTE($name)} einrichten
EsiSetupCommand-StartCounter = Zähler {QUOTE($name)} starten
EsiSetupProblem-InvalidShiftCode = Der Schichtcode eines Videojet ist ein Zeichen ohne Akzent oder Umlaut. Ändern Sie {QUOTE($code)}.
EsiSetupProblem-SettingInUse = Ein Videojet speichert für „{$setting}“ nur eine Einstellung, und ein früheres Feld verwendet eine andere.
EsiSetupProblem-ShiftsDiffer = Ein Videojet speichert nur eine Schichttabelle, und ein früheres Feld verwendet eine andere. Verwenden Sie in beiden dieselben Schichten.
EsiSetupProblem-TooManyOffsets = Ein Videojet hat drei Live-Offsets pro Layout, und dieses Datum braucht einen vierten.
EsiSetupProblem-TooManyShifts = Ein Videojet hat höchstens {$most} Schichten. Verwenden Sie weniger.
text-c4b962daad02 = erster Tag der Woche
text-cd94ec90364d = Timer
text-ae627d2b3bc8 = auf einen Wochentag gerundetes Datum
text-c935545da847 = auf einen Tag des Monats gerundetes Datum
text-a94eaea12392 = Schichttabelle
text-a7ae3decf607 = Tabelle der Stundencodes
text-f69c7565e7fd = Tabelle der Wochentagscodes
text-64330525d6aa = Logos
text-0dfd1a622800 = Wiederholabstand
text-251efa31547c = die Schichttabelle laden
text-df4d66a202b0 = den Dauerdruck einschalten
text-00b0091af2fa = den Abstand zwischen den Drucken einstellen
text-803caf87df7c = den Dauerdruck ausschalten

## families::esi::compile::style

EsiStyleCommand-SetSpacing = Zeichenabstand {$spacing} einstellen
EsiStyleCommand-SetStrokes = Mehrfachspalten {$strokes} einstellen
text-4c10b0efe512 = gespiegelte Zeichen einschalten
text-2e9d856b2240 = gespiegelte Zeichen ausschalten
text-023c2aa0fa99 = kopfstehenden Druck einschalten
text-dd605b3af1c5 = kopfstehenden Druck ausschalten
text-1f1e9f2e5395 = den Turmdruck ausschalten
text-89902f0c8213 = den Turmdruck einschalten
text-76b6c7c17e72 = gespiegelten Druck einschalten
text-9d3c1c7d7c29 = gespiegelten Druck ausschalten
text-9de6968c0872 = die Striche von Barcodes drucken
text-fabe89664ad1 = die Lücken von Barcodes drucken
text-439ac5c44d1e = die Größe des Barcodetexts einstellen

## families::esi::compile::timer

text-bea7200b83d0 = Uhrzeit der Viertelstunde
text-ffa7516a5f14 = Uhrzeit der halben Stunde
text-33f622f884ec = Stunde und Minute, in Buchstaben
text-2d194bee9419 = Uhrzeit der Viertelstunde, in Buchstaben
text-8999879f2ba6 = Uhrzeit der halben Stunde, in Buchstaben
text-853f5fb2977c = Viertelstunde, in Buchstaben
text-75f265fb6404 = Halbe Stunde, in Buchstaben

## families::esi::driver::counters

EsiCounterNote-Behind = Zähler {QUOTE($name)} steht niedriger, als es die Druckanzahl des Druckers erwarten lässt. Ein anderer Absender oder ein Stromausfall kann ihn neu gestartet haben, sodass Nummern erneut gedruckt werden können.
EsiCounterNote-Seen = Zähler {QUOTE($name)} bleibt erhalten, und die letzte Packung erhielt {$last}. Dotmark weiß nicht, ob ihn seither jemand neu gestartet hat.
EsiCounterNote-Unknown = Zähler {QUOTE($name)} läuft weiter. Dotmark weiß nicht, ob sein Stand erhalten blieb, da der Drucker ihn nicht meldet.
EsiCounterNote-Untraced = Zähler {QUOTE($name)} läuft weiter und sollte ab {$next} weiterzählen. Dotmark weiß nicht, ob ihn jemand neu gestartet hat.
text-5edd75332b18 = die Einstellungen eines Zählers lesen

## families::esi::driver::download

EsiEffect-ChangesStyle = Der Druckstil aller Layouts wird auf den des Profils gesetzt: {$style}. Derzeit ist er {$current}.
EsiEffect-InvertsBarcodes = Der Drucker wird so eingestellt, dass er die Lücken von Barcodes druckt, auch in Layouts, die andere Programme später senden.
EsiEffect-LoadsSharedTable = Die Einstellung „{$table}“ gilt für alle Jobs im Drucker und lässt sich nicht lesen. Die Übertragung wird {$command}.
EsiEffect-LocksOperatorOut = Der Drucker bezieht sein Layout von diesem Computer, daher kann der Bediener dort keine Jobs auswählen oder bearbeiten. Die Aktion „Drucker an den Bediener zurückgeben“ macht das rückgängig.
EsiEffect-MixesPrints = Der Drucker speichert Folgendes getrennt vom Layout: {$settings}. Eine Packung, die während des Umschaltens durchläuft, kann das alte Layout mit den neuen Werten tragen.
EsiEffect-OverridesLightBars = Ein anderer Absender hat den Drucker so eingestellt, dass er die Lücken von Barcodes druckt. Ein Seriendruck schaltet das aus und stellt es nicht wieder her.
EsiEffect-OverridesPrintOnce = Ein anderer Absender lässt den Drucker jede Nachricht einmal drucken. Seine Nachrichten werden verworfen, und der Einmaldruck wird ausgeschaltet. Seine späteren Nachrichten wiederholen sich daher, sofern er das nicht erneut einstellt.
EsiEffect-PausesForStyle = Das Drucken stoppt kurz, um den Druckstil einzustellen, daher können Packungen uncodiert durchlaufen.
EsiEffect-SetsStyle = Der Druckstil aller Layouts wird auf den des Profils gesetzt: {$style}.
EsiEffect-StartsPrinting = Das Drucken ist am Drucker ausgeschaltet. Es wird eingeschaltet.
EsiModelError-NoInputs = Der Drucker ist ein {$model}, der keine Eingänge für Zählersignale hat.
EsiModelError-TooManyStrokes = Der Drucker ist ein {$model}, der keine {$strokes} Druckspalten drucken kann.
EsiModelError-Unknown = Der Drucker nennt sich {QUOTE($name)} und ist kein Videojet 1580, 1860 oder 1880. Prüfen Sie seine Adresse.
EsiModelFix-DesignFor = Für den {$model} entwerfen
EsiNote-OtherModel = Der Drucker ist ein {$model}, nicht das Modell des Profils. Er druckt dieses Layout genauso.
EsiNote-StyleUnreadable = Der Drucker meldet nicht, ob er kopfstehend druckt, Zeichen spiegelt, sie mit Abstand setzt oder im Turmdruck druckt. Sehen Sie sich die erste Packung an.
text-332daf8d957f = Zähler

## families::esi::driver::fill

EsiFillRefusal-MainPort = Dieser Port ist auf „ESI (Main)“ eingestellt, wo die Werte als eigenes Layout gedruckt würden. Schalten Sie die Option remote-data-port des Profils aus.
EsiFillResult-FieldsUnknown = Seine Abfragefelder können leer oder falsch sein.
EsiFillResult-LocalJob = Möglicherweise wird der am Drucker geladene Job gedruckt und kein Layout von einem Computer.
EsiFillResult-Unchecked = Ein Videojet meldet die Felder seines Jobs nicht, daher kann ein Wert abgeschnitten werden oder kein Feld haben.
text-cdc32fba0f1a = Der Aufbau bleibt im Drucker, und nur die Werte seiner Abfragefelder werden gesendet. Laden Sie den Job zuerst dort und geben Sie die Werte in der Reihenfolge an, in der seine Felder angelegt wurden.
text-fb1d62fcd037 = Jede Packung erhält diese Werte in ihren Abfragefeldern, bis andere gesendet werden.
text-2d3d51db3eea = Der am Drucker geladene Job wird mit diesen Werten gedruckt, bis andere gesendet werden. Ein Layout von einem Computer wird nicht mehr gedruckt, und eine Packung, die in diesem Moment durchläuft, kann leere Felder haben.
text-9b53cb420a8a = die Werte senden

## families::esi::driver::last_print

EsiPrintCheck-Differs = Der letzte Druck war „{$printed}“, die Vorschau ist aber „{$expected}“. Wenn seit der Übertragung und in den letzten {$minutes} Minuten ein Produkt durchgelaufen ist, halten Sie die Linie an und übertragen Sie erneut.
EsiPrintCheck-HasCodeOrLogo = Das Handbuch sagt nicht, wie der Drucker einen Code oder ein Logo meldet. Scannen Sie stattdessen eine Packung.
EsiPrintCheck-Matches = Der letzte Druck, „{$printed}“, hat den Text der Vorschau.
EsiPrintCheck-NeedsLabel = Dafür ist ein Layout für einen Videojet nötig.
EsiPrintCheck-NothingPrinted = Der Drucker hat noch nichts gedruckt. Lassen Sie ein Produkt durchlaufen und prüfen Sie dann erneut.
EsiPrintCheck-WrongClock = Der letzte Druck, „{$printed}“, ist dieses Layout, aber nach einer falsch gehenden Uhr. Stellen Sie die Druckeruhr.
EsiPrintPlace-Row = Zeile {$number}
text-1785cfc3bc6a = nichts

## families::esi::driver::remote

EsiDecline-NoRemoteQueue = Der Drucker zeigt keine Warteschlange für Remote-Daten. Schalten Sie die Option remote-data des Profils aus.
EsiDecline-QueueFull = Die Warteschlange des Druckers ist voll.
EsiDecline-Stopped = Der Seriendruck ist gestoppt.
EsiRemoteNote-BlanksLeft = Der Drucker hat zwei leere Remote-Datensätze angenommen. Wenn das alte Layout Remote-Daten zeigt, prüfen Sie eine Packung.
text-5c9fb36588fd = die Drucke zählen

## families::esi::driver::serializers

EsiStartNote-Carries = Der Zähler eines Videojet beginnt dort von vorn, wo er gesetzt wurde, daher würde {QUOTE($name)} den nächsten Zähler zu früh weiterschalten. Setzen Sie ihn auf {$first}.
EsiStartNote-WrapsThere = Der Zähler eines Videojet beginnt dort von vorn, wo er gesetzt wurde. Nach {$last} würde Zähler {QUOTE($name)} {$start} und nicht {$first} drucken, starten Sie ihn daher vorher neu.

## families::esi::driver::settings

EsiSettingError-PrintingStaysOff = Das Drucken bleibt nach der Pause aus, daher laufen Packungen uncodiert durch. Starten Sie Strahl und Druck am Drucker.
text-dfc522e5704c = Der Abstand vom Produktsensor zum Schlitz des Kopfs.
text-6fff298389de = Verzögerung auf dem Rückweg
text-0b450edbd28d = Für einen traversierenden Kopf.
text-2bf63d817630 = Rand
text-0e0793f7c4b2 = Von der Packungskante bis zum Code, in danach übertragenen Layouts. Wird abgelehnt, solange der Bediener die Jobs auswählt.
text-0cbd27c99273 = Druckabstand
text-99435a3f2fbe = Vom Kopf bis zur Packung. Die Geschwindigkeitskompensation verwendet ihn.
text-d34794cbe219 = Geschwindigkeitskompensation
text-2c647ff4d0e8 = Liniengeschwindigkeit
text-36a2b10d3edc = ft/min
text-178b24c4da3d = Wird ohne Drehgeber verwendet. Eine höhere Geschwindigkeit als die der Linie ergibt einen schmaleren Code. Ein Drucker mit metrischer Anzeige meldet sie eventuell in m/min: Vergleichen Sie sie dort, bevor Sie sie speichern oder wiederherstellen.
text-2bb20ab64d5e = Drehgeberimpulse
text-9c9ed91e5dc7 = pro Umdrehung
text-9d28c5ff5aca = Wie auf dem Drehgeber angegeben.
text-6c7d4757718a = Radumfang
text-406dc2845fda = Eine kleinere Zahl ergibt einen breiteren Code.
text-e0273560c232 = Quadratur-Drehgeber
text-231c70fc1a4a = Er hat zwei Signale, A und B.
text-8acf84922af9 = Drehgeberrichtung
text-7eda74784f24 = A vor B
text-dccafe55abe3 = Nicht verwendet
text-95803f576c8a = B vor A
text-1b4509215664 = Welches Signal zuerst kommt, wenn die Linie vorwärts läuft.
text-07e4469f34eb = Für Kabel und Rohre.
text-cabeb7f737f3 = Vom Anfang eines Codes bis zum nächsten. Der Dauerdruck muss eingeschaltet sein, nach Strecke.
text-340efd063ec8 = Drucke pro Packung
text-d519af454a67 = Die Rückkehr zu einem Druck erfolgt am Drucker.
text-5c461fc4ae66 = Abstand dieser Drucke
text-5c67ce1ce852 = Vom Anfang eines Drucks bis zum nächsten.
text-c72a2a48b63e = Für Packungen, die in Gegenrichtung laufen, in danach übertragenen Layouts.
text-e2a323e702c2 = Mehrfachspalten
text-4e07408562be = 3
text-6b86b273ff34 = 1
text-d4735e3a265e = 2
text-4b227777d4dd = 4
text-aa52734cbce1 = Wiederholt jede Punktspalte, in danach übertragenen Layouts.
text-3fd226c84248 = Kopf umgekehrt montiert
text-e7ea952391fe = Dreht die danach übertragenen Layouts, sodass sie wieder aufrecht stehen.
text-213e6e1fc710 = Einheiten auf dem Display
text-2d275a74912c = Metrisch
text-9eb5a39899c3 = Zoll
text-8833a3c4c677 = Nur für den Bediener.
text-40ad529b3b65 = die Linieneinstellungen lesen

## families::esi::driver::shared

EsiSharedSetting-Expiry = der Offset von Ablaufdatum {$number}
EsiSharedSetting-Left = Andere Programme, die an diesen Drucker senden, finden Folgendes jetzt eventuell so vor, wie Dotmark es eingestellt hat: {$settings}. Der Drucker meldet die früheren Werte nicht, daher werden sie nicht wiederhergestellt.
EsiSharedSetting-OverridesExpiry = Ein anderer Absender hat den Offset von Ablaufdatum {$number} eingestellt. Er wird ersetzt und lässt sich nicht wiederherstellen. Das nächste Layout dieses Absenders druckt daher ein falsches Datum, sofern er ihn nicht erneut einstellt.
text-0eac108e2bc2 = die Ablauf-Offsets lesen
text-0d77dfd6c903 = die Auswahl der Statusmeldungen
text-1d261016d84c = Einmaldruck aus
text-33cfc64cc0ab = Einmaldruck ein
text-761abf1fcf3d = Text als ASCII
text-bc0218a2647d = die Größe des Barcodetexts
text-afb92cea183a = die Zähler (Serializer)

## families::esi::driver::status

text-6c1ff09db3a7 = knapp
text-3998e655e2b2 = Make-up fehlt
text-fcf41b1da993 = Tinte fehlt
text-ffa63583dfa6 = fehlt
text-2e1cfa82b035 = leer
text-dd905246e2a6 = Tinte ist leer
text-9e68a938d921 = Make-up wurde zu oft eingesetzt
text-ca8a5d95c152 = zu oft eingesetzt
text-cb7b40bf0500 = Tinte wurde zu oft eingesetzt
text-26a20674d899 = Make-up ist von der falschen Sorte
text-c629af6c71ae = falsche Sorte
text-dbde3bc7dac1 = Tinte ist von der falschen Sorte
text-254d9fe089ca = Make-up ist abgelaufen
text-722897b3fd0f = Tinte ist abgelaufen
text-fa64ea1e82e1 = abgelaufen
text-2966426e9723 = Ladefehler
text-5d212a86a62f = Störung am Fangrohr
text-b47ace4fe495 = der Mischtank ist leer
text-9b6f74a8d871 = Pumpenstörung
text-bffd3aa267ce = die Elektronik ist zu heiß
text-a26e744f98ac = die Wartung des Tintensystems ist überfällig
text-cdeb1757da04 = die Viskosität wird nicht geregelt
text-343afdd47dea = Düse fehlerhaft
text-9f28ff4f28f7 = der Modulationstreiber ist zu heiß
text-e543d2f48094 = keine Phasendaten
text-68f3f8c7709c = keine Phase an der unteren Schwelle
text-edd4fa420015 = keine Phase an der oberen Schwelle
text-e29a6dea9008 = Phase fehlerhaft
text-ffb1e35cd5d3 = keine gute Phase beim Start
text-7158c8c51969 = Fehler beim Zurücklesen der Modulation
text-fec16f75b97d = der Rasterspeicher ist voll
text-02f095a4ef0f = Ventilfehler
text-6665ba099bf5 = das Befüllen des Systems ist fehlgeschlagen
text-6131462ecba0 = das System muss erneut befüllt werden
text-2f911d016cdf = die Uhr ist ungültig
text-853a637af451 = das Tintenmodul wurde gewechselt
text-916f3331f0f1 = die Hochspannung ist nicht kalibriert
text-1b1f6edced19 = die Flugzeit der Tropfen ist zu lang
text-ff6817ad8160 = die Flugzeit der Tropfen ist zu kurz
text-e1057513e04d = die Fangrohrüberwachung ist aus
text-2467f18208b7 = die Kopfabdeckung ist abgenommen
text-a1f8b4f93f2e = die Phasenschwelle ist an ihrer Grenze
text-27633c0c2f33 = die Viskosität ist zu hoch
text-9ccb643c47f1 = die Viskosität ist zu niedrig
text-fa3aec53bfbd = der Druck ist hoch
text-f884c2f7c864 = der Druck ist niedrig
text-fb79741880fa = der Stand im Mischtank ist hoch
text-f2e81e4408f6 = der Stand im Mischtank ist niedrig
text-9a70da19f2b4 = die Wartung des Tintensystems ist sehr bald fällig
text-c437e3c59c92 = die Pumpe ist nahe ihrer Grenze
text-c740f97b50e6 = das Gehäuse ist heiß
text-bb268f57e5d7 = die Produktverzögerung ist zu kurz
text-2730d7190c1e = Drucke überlappen sich
text-786457829b65 = keine Zeit für den Phasenabgleich
text-092bf2f634a2 = keine Zeit zum Messen des Tropfenflugs
text-09ca9d2d318b = Geschwindigkeit zu hoch
text-d154e43e7d9a = Produkte kommen zu dicht
text-0856eda7e148 = die Tintenparameter fehlen
text-ea7eeb0967ac = die Tintenkoeffizienten wurden aktualisiert
text-fb6021a0e090 = ein USB-Gerät zieht zu viel Strom
text-351f179c505c = die Heizung ist ausgefallen
text-18a471584aa9 = der Tank füllt sich nicht
text-f75a53c9ac65 = der Ladungswandler läuft über
text-8716cddc2bff = der Ladungswandler antwortet nicht
text-01e9a8806abf = die Ladung ist nicht abgeglichen
text-482f039fdf72 = Fehler beim Druckabstand
text-347a268f3f77 = eine Firmware-Tabelle fehlt
text-8a6e25434307 = die Firmware hat keine Raster
text-c0c0f6523a8c = der Rasterkatalog wird verarbeitet
text-419ffad49ac9 = eine Rastertabelle hat den falschen Namen
text-ead6009c5ffe = Störung der Absaugpumpe
text-9734cd1d6ecb = die Abdeckungserkennung ist aus
text-a55b0acd4b32 = die Ladung lässt sich nicht abgleichen
text-e97a8e8803ef = Fehler am unteren Füllstandssensor
text-5642d78012fb = Fehler am mittleren Füllstandssensor
text-2801e1b2f9e9 = Fehler am oberen Füllstandssensor
text-b448098d10c9 = Fangrohrfehler
text-7562fd534639 = die Produktverzögerung war zu kurz
text-2fa7ccad15b3 = die Linie war zu schnell
text-3b3b69065b15 = Drucke haben sich überlappt
text-d875e883dda1 = Produkte kamen zu dicht
text-a27f3efc9f9a = das Protokoll lässt sich nicht öffnen
text-80ccd9ac8a86 = kein USB-Stick
text-cd8d02a19d69 = das Protokoll lässt sich nicht schreiben
text-0c8a51d0c1ac = die Wartung des Tintensystems ist bald fällig
text-218b983c55a4 = die Modulation ist niedrig
text-3e36ded7ed1b = die Modulation ist hoch
text-1590abe4fb3c = der Strahl muss abgestimmt werden
text-8840953808c5 = ein Druck wurde ausgelassen, weil der Strahl aus war
text-7a7953014b86 = ein Druck wurde ausgelassen, weil das Drucken aus war
text-d944917c75f3 = die Hochspannung ist gesperrt
text-52589fd7bbad = das Befüllen des Systems wurde abgebrochen
text-e2a3db668a9a = Flash-Speicherfehler
text-6cabea074210 = Fehler der Ventilüberwachung
text-5e2c614c23f0 = Modell
text-8b60e2feba06 = Druckmodus
text-0b84d3d9f6bc = seine letzte Störung war „No Code No Run“, daher ist möglicherweise ein Zähler abgelaufen
text-bd43a3c5bc8f = einen Zählerstand lesen
text-966ea1854c04 = die letzte Störung lesen
text-c9adc76e42bb = den Tintenstand lesen
text-ad7e9e8b5315 = den Make-up-Stand lesen
text-5146aa994b06 = nicht knapp
text-862848afdea3 = die Störungen und Warnungen lesen

## families::esi::driver::stored

EsiReadGap-OnlyText = Ein Videojet meldet nur den Text seines letzten Drucks. Datum, Uhrzeit, Schicht oder Zähler darin sind jetzt fester Text, der nie weiterschaltet: Ersetzen Sie jeden durch ein Feld seiner Art und wählen Sie die Schriftgrößen.

## families::esi::driver::stream

EsiInterference-Alarm = Der Drucker hat während des Seriendrucks einen Alarm gemeldet. Prüfen Sie die Packungen, die um diese Zeit durchgelaufen sind.
EsiInterference-EndedEarly = Der Drucker hat mehr Drucke gemeldet als gezählt, daher wurden die letzten Werte möglicherweise nicht gedruckt. Prüfen Sie die letzten Packungen.
EsiInterference-OtherSender = Ein anderer Absender hat dem Drucker eine Nachricht gesendet oder seine Warteschlange geleert. Prüfen Sie die letzten Packungen auf verlorene und doppelte Werte.
EsiInterference-OtherText = Der Drucker hat „{$printed}“ gedruckt, was nicht der anstehende Wert war. Ein anderer Absender oder der Bediener hat das Layout geändert. Prüfen Sie die letzten Packungen auf verlorene und doppelte Werte.
EsiInterference-ReportsStopped = Der Drucker meldet seine Drucke nicht mehr, daher hat ihn vermutlich ein anderer Absender übernommen. Prüfen Sie die letzten Packungen auf verlorene und doppelte Werte.
EsiStreamNote-CountOnly = Der Drucker meldet den Text seines letzten Drucks nicht, daher zeigt nur sein Zählerstand, was gedruckt wurde.

## families::esi::driver::switch

EsiRisk-LabelUnknown = Es kann das alte Layout, das neue oder gar keines gedruckt werden.
EsiRisk-LocalJobStopped = Ein am Drucker ausgewählter Job wird möglicherweise nicht mehr gedruckt.
EsiRisk-NewCounters = Das alte Layout wird möglicherweise mit den neuen Zählern gedruckt.
EsiRisk-NewSetting = Das alte Layout wird möglicherweise mit der neuen Einstellung „{$setting}“ gedruckt.
EsiRisk-NewStyle = Der Druckstil späterer Layouts hat sich möglicherweise geändert.
EsiRisk-PrintingOff = Das Drucken ist möglicherweise aus, daher können Packungen uncodiert durchlaufen.
EsiRisk-StreamDropped = Die von einem Seriendruck übrig gebliebenen Werte werden verworfen.
EsiSwitchNote-BarsLeft = Die Einstellung für helle Striche (invertierte Barcodes) ließ sich nicht wiederherstellen, daher können die Barcodes anderer Programme invertiert gedruckt werden. {$fault}
EsiSwitchNote-NotResumed = Das Drucken ließ sich nicht einschalten. {$fault}
EsiSwitchNote-PausesForBarcodes = Das Drucken stoppt kurz, um den Barcodestil einzustellen, daher können Packungen uncodiert durchlaufen.
EsiSwitchNote-PrintCanBeChecked = Sobald ein Produkt durchgelaufen ist, lässt sich sein Druck prüfen.
EsiSwitchNote-StartTheJet = Das Drucken bleibt aus. Starten Sie Strahl und Druck am Drucker.
EsiSwitchNote-StyleNotShown = Der Drucker zeigt den neuen Druckstil noch nicht.
EsiSwitchNote-StyleNotTaken = Der Drucker hat das Layout angenommen, druckt es aber so: {$style}. Stellen Sie das am Drucker oder in seinem Profil ein.
EsiSwitchNote-UnicodeLeft = Der Drucker liest Text möglicherweise noch als Unicode, was die Layouts anderer Programme bis zur nächsten Übertragung verstümmelt. {$fault}

## families::esi::driver::tasks

EsiTaskResult-CountsReset = Packungen und Drucke werden ab null gezählt.
EsiTaskResult-JetStopping = Der Drucker hat den Befehl angenommen, seinen Strahl zu stoppen.
EsiTaskResult-LocalMode = Der Bediener kann am Drucker wieder Jobs auswählen. Laden Sie dort jetzt einen.
EsiTaskResult-PrintTriggered = Der Drucker hat das Drucksignal angenommen.
EsiTaskResult-PrintingOff = Das Drucken ist aus.
EsiTaskResult-PrintingOn = Das Drucken ist ein.
EsiTaskResult-PrintingStaysOff = Das Drucken bleibt aus, daher laufen Packungen uncodiert durch. Starten Sie den Strahl am Drucker.
EsiTaskResult-StyleNotShown = Der Drucker hat den Druckstil angenommen, meldet aber noch: {$style}. Er zeigt sich eventuell erst mit dem nächsten Layout. Übertragen Sie dieses, dabei wird der Stil erneut geprüft.
EsiTaskResult-StyleRead = Er druckt {$style}. Den Rest seines Druckstils meldet er nicht.
EsiTaskResult-StyleSet = Der Druckstil ist jetzt: {$style}. Übertragen Sie das Layout erneut, um es so zu drucken.
EsiTaskResult-WarningCleared = Die letzte Warnung wurde gelöscht.
text-cd45d5c62b0e = Letzten Druck mit der Vorschau vergleichen
text-e5f0e7c18f04 = Drucker an den Bediener zurückgeben
text-db90f7fe7ff9 = Der Bediener kann am Drucker wieder Jobs auswählen und bearbeiten. Das Layout von diesem Computer wird nicht mehr gedruckt, laden Sie daher vor der nächsten Packung dort einen Job.
text-e6b2c5e8b378 = Drucken einschalten
text-a97c5fd6e5cb = Der Drucker beginnt, jede Packung mit dem geladenen Layout zu codieren.
text-321987bc1544 = Spiegelung und Mehrfachspalten ins Profil einlesen
text-76bc0b5a101e = Druckstil aus dem Profil einstellen
text-998846dc697d = Das Drucken stoppt kurz, daher können Packungen uncodiert durchlaufen. Spiegelung, kopfstehender Druck, Mehrfachspalten, Zeichenabstand und Turmdruck ändern sich für jedes danach übertragene Layout.
text-c18a6deec790 = Drucken ausschalten
text-43cc51f4dc71 = Packungen laufen uncodiert durch, bis es wieder eingeschaltet ist.
text-8df774fbad53 = Packungen laufen uncodiert durch. Der Strahl lässt sich nur am Drucker starten.
text-f5d3883a4bc3 = Alle Packungszähler zurücksetzen
text-e70b6d0f58aa = einen Zählerstand zurücksetzen
text-c2ac87f68110 = Letzte Warnung löschen
text-6711fac4acb6 = Sie verschwindet vom Display des Druckers, ihre Ursache bleibt aber.
text-792e40dc9ce6 = die letzte Warnung löschen

## families::esi::driver::test_labels

EsiTestLabelError-NotMonthEnd = Es zeigt, was ein kurzer Monat mit einem Datum macht. Führen Sie es daher am 29., 30. oder 31. aus.
text-e7d2237ce1b0 = Die Buchstabenabstände sind etwa wie gezeigt, und ein Abstand von zwei Punkten trennt die beiden Zeilen.
text-48d496944c57 = Die erste Zeile endet mit einem E mit Akzent und ist nicht fett, gespiegelt oder kopfstehend, sofern nicht so gezeigt.
text-58be22b7cd49 = BOLD ist so breit wie gezeigt, und TURN steht innerhalb der zweiten Zeile auf dem Kopf.
text-b6ba9205cf37 = Im Spiegel zeigt das letzte Datum zuerst den Monat, dann das Jahr.
text-227ff658ec42 = Heutiges Datum, Tag des Jahres und Woche sind wie gezeigt.
text-f46074dfa72a = Donnerstag wird THU geschrieben.
text-211e64428617 = Der 29. Februar ist Tag 060 und der 1. März danach Tag 061.
text-7e9810f5ffa2 = ein Monatsende
text-3b75d735fc6c = Das zweite Datum ist wie gezeigt. Falls nicht, wählen Sie im Profil die dazu passende Monatsende-Regel.
text-3bcd6b2fe656 = Wochen und gerundete Daten
text-51fc1b19e09d = Die Woche nach W und die Stunde der Woche nach H sind wie gezeigt.
text-187fbeba8da6 = Die Viertelstunde nach Q ist wie gezeigt, sofern die Uhrzeit es ist.
text-f81da527e13e = Das Datum nach R ist heute in einer Woche, und das nach M ist wie gezeigt.
text-fa9515624acf = Wenn das Bild ein L enthält, sind die Buchstaben danach wie gezeigt.
text-93369c859b11 = Die Woche des Druckers beginnt jetzt am Montag. Stellen Sie das am Drucker zurück, wenn seine eigenen Jobs einen anderen Tag brauchen.
text-33648606490a = Der erste Zähler zählt abwärts und bleibt bei 01 stehen.
text-7c0d484b2236 = Der zweite beginnt nach 9 wieder bei 8, und erst dann zählt der dritte weiter.
text-f1878818d5c7 = Die Schicht nach S ist B, die gestern Abend begann.
text-6af086627302 = Die Zeichen stehen aufrecht oder liegen auf der Seite, wie gezeigt.
text-5ed363ff5742 = Der Druck ist lang, verwenden Sie daher ein Blatt Papier. Jeder Barcode ist etwa so breit und so hoch wie gezeigt.
text-fa9ab3bc98c5 = Der Text unter jedem Barcode ist wie gezeigt, mit denselben Nullen und demselben letzten Zeichen.
text-5f7fb8110fa2 = Ein Scanner liest alle vier und erkennt den letzten als DataBar Expanded.
text-725f562ee8ec = Logo und quadratische Codes
text-973ca9401fc9 = Ein Abstand von einem Punkt trennt TOP von MID und einer von zwei Punkten MID von LOW.
text-6bd68a9c27f0 = Beide Codes und das große F beginnen am obersten Punkt. Das F steht aufrecht und ist nicht gespiegelt.
text-4ce1341ba5c4 = Ein Scanner liest den ersten Code als Charge A1, heutiges Datum und Seriennummer 01, dann 02.
text-814ee297759a = Den zweiten Code liest er als A1.

## families::esi::import

EsiCaptureGap-EndsInCommand = Der Mitschnitt endet mitten in einem Befehl.
EsiCaptureGap-UnknownCommand = Der Befehl {$bytes} ist unbekannt oder gehört zu keinem Layout und wird ausgelassen.
EsiCaptureGap-UnterminatedText = Darauf folgt Text ohne Endezeichen.
EsiCaptureGap-WrongChecksum = Ein Teil eines Logos hat eine falsche Prüfsumme.

## families::esi::import::codes

EsiCodeGap-GraphicsMissing = Grafikzeichen {$number}, dessen Punkte im Mitschnitt fehlen
EsiCodeGap-ItfCheckDigit = Der Drucker ergänzt {$digits} um eine Prüfziffer und eine Null. Ein Layout druckt es als ITF-14, ohne diese.
EsiCodeGap-MatrixText = Der Drucker ist so eingerichtet, dass er Text zu seinem Data Matrix schreibt, auf eine Weise, die sein Handbuch nicht zeigt. Das Layout hat stattdessen die Daten des Codes als Klarschrift. Vergleichen Sie die Vorschau mit einer Packung.

## families::esi::import::inserts

EsiInsertGap-OffsetNotSet = Der Mitschnitt legt den Offset von Ablaufdatum {$number} nicht fest, daher fragt das Layout ihn ab.
EsiInsertNote-WeekStartsOnSunday = Der Mitschnitt legt den ersten Tag der Woche nicht fest, daher ist es der Sonntag.
EsiSkippedInsert-NoSetup = {$insert} (die Einrichtung fehlt, ist beschädigt oder in einem Layout nicht möglich)
EsiSkippedInsert-Unknown = die unbekannte Einfügung 1B 84 {$code}
text-8b2b0d20e72c = ein Zähler
text-cbcbf1bebc4b = der Wochentagscode
text-b44c7f64c978 = ein gerundetes Datum oder ein Ablaufdatum
text-bac8b1dc32f7 = die eindeutige Codenummer (UCN)
text-1defeb57d3cb = die Woche
text-b85c47edb850 = die Stunde der Woche
text-46591a3eb4a2 = der Timer
text-bb66d3d946b5 = der Schichtcode
text-62739f1d0003 = der druckereigene Stundenbuchstabe
text-3d37ce941c4a = der druckereigene Wochentagsbuchstabe
text-36ea6e6be935 = der Stundencode

## families::esi::import::message

EsiMessageGap-FieldsMoved = Einige Felder stehen um wenige Punkte anders als in der Nachricht. Prüfen Sie die Vorschau.
EsiMessageGap-MatrixChanges = Die Nachricht wechselt mittendrin ihre Matrix, ein Layout hat aber nur ein Druckformat. Prüfen Sie die Größe jedes Felds.
EsiMessageGap-StrayByte = Das überzählige Byte {$byte} wird ausgelassen.
EsiMessageGap-UnknownCommand = der Befehl {$bytes}
EsiMessageNote-NoMatrix = Der Mitschnitt wählt keine Matrix, daher gilt {$format}.

## families::esi::layout::figure

EsiCodeProblem-InvalidLogoName = Auf einem Videojet hat ein Logoname 1 bis 255 einfache Zeichen. Geben Sie ihn so ein, wie er im Drucker steht.
EsiCodeProblem-MixedInverse = Ein Videojet druckt die Lücken aller Codes eines Layouts oder die keines Codes. Gleichen Sie sie an.
EsiCodeProblem-MixedTextSizes = Ein Videojet hat eine Textgröße für alle Barcodes eines Layouts. Gleichen Sie sie an.
EsiCodeProblem-TooTall = Es braucht {$needed} Punkte, und seine Schriftgröße hat {$available}. Verkleinern Sie es oder wählen Sie eine größere Schriftgröße.
text-2b338ebba40b = Textgröße
text-4c26187fa9a0 = Gilt für alle Barcodes eines Layouts.
text-5bcb1d333d92 = 5x5
text-87b436f062c2 = 7x9
text-bc4a005b34ef = 5x7
text-b2a58c787e05 = Lücken drucken
text-dedbc8c670a0 = Für helle Tinte auf dunkler Packung. Gilt für alle Barcodes eines Layouts.
text-5ab7e004d14d = C: Ziffernpaare
text-365e8de61986 = 33 × 33
text-b0c9452f8367 = Sein Name im File Manager

## families::esi::layout::placed

EsiLabelProblem-RemoteDataPort = Laut Profil ist der Port des Druckers „ESI (Remote Data)“, der Werte, aber kein Layout annimmt. Übertragen Sie an einen Port, der auf „ESI (Main)“ eingestellt ist.
EsiLabelProblem-TooLong = Das Layout eines Videojet ist höchstens {$most} Punkte lang. Kürzen Sie es.
EsiLabelProblem-TowerNeedsOneRow = Ein Videojet hat den Turmdruck nur im Druckformat mit 1 Zeile 5x7.
text-293eac0e2037 = Turmdruck ausschalten

## families::esi::layout::placer

EsiLayoutFix-JoinRows = {$format} verwenden und die unteren Zeilen an Zeile {$row} anhängen
EsiLayoutFix-UseFormat = {$format} verwenden
EsiLayoutFix-UseSpacing = {$dots} Punkte verwenden
EsiLayoutProblem-CharacterIsCommand = Ein Videojet würde ein Zeichen von U+1B00 bis U+1BFF als Befehl auffassen. Entfernen Sie es.
EsiLayoutProblem-NarrowNeedsSevenDots = Ein Videojet hat schmale Zeichen nur in der Schrift mit 7 Punkten.
EsiLayoutProblem-NoRoomForFont = Ein Feld der Höhe {$wanted} belegt {$rows} Zeilen und hat Platz für {$room}. Die nächste passende Höhe: {$nearest}.
EsiLayoutProblem-NoSuchFont = Dieses Druckformat hat keine Schrift der Höhe {$wanted}. Die nächste passende Höhe: {$nearest}.
EsiLayoutProblem-RowBelowEveryFormat = Dieses Druckformat hat {$rows ->
        [one] {$rows} Zeile
       *[other] {$rows} Zeilen
    }. Verschieben Sie das Feld nach oben, denn kein Format hat mehr als 5.
EsiLayoutProblem-RowBelowFormat = Dieses Druckformat hat {$rows ->
        [one] {$rows} Zeile
       *[other] {$rows} Zeilen
    }. Verschieben Sie das Feld nach oben oder wählen Sie ein Format mit mehr Zeilen.
EsiLayoutProblem-SpacingNotWhole = Ein Videojet bildet einen Abstand aus ganzen Leerzeichen, hier je {$space} Punkte. Am nächsten liegen {$nearest} Punkte.
EsiLayoutProblem-TooManyCharacters = Das Layout eines Videojet hat höchstens {$most} Zeichen. Kürzen Sie es.
EsiLayoutProblem-TooManyStrokes = Mit den Mehrfachspalten für alle Layouts kommt dieses Feld auf {$total} Druckspalten. Dieses Modell druckt höchstens {$most}; ein Videojet 1880 druckt mehr.
text-dbd832305b9f = Eigene Mehrfachspalten des Felds entfernen
text-941e65e54c3d = Normale Breite verwenden

## families::esi::profile

EsiStyleWords-Mirrored = gespiegelt, mit Mehrfachspalten {$strokes}
EsiStyleWords-NotMirrored = nicht gespiegelt, mit Mehrfachspalten {$strokes}
EsiStyleWords-Spacing = Zeichenabstand {$spacing}
EsiStyleWords-Strokes = Mehrfachspalten {$strokes}
text-cb94e1a97aa5 = Für Produkte, die in Gegenrichtung laufen. Eine Änderung unterbricht das Drucken einmal.
text-2a987e5d280a = Spiegelt jedes Zeichen
text-3d3a5eb8d47e = Die Zeichen behalten ihre Reihenfolge. Eine Änderung unterbricht das Drucken einmal.
text-09efb4e6d9a5 = Für einen umgekehrt montierten Kopf. Eine Änderung unterbricht das Drucken einmal.
text-c3a746a65dbc = Mehrfachspalten für alle Layouts
text-793d1cd814e3 = Wiederholt jede Punktspalte: dunkler und breiter. Eine Änderung unterbricht das Drucken einmal.
text-1cf43c8d781b = Spalten
text-554c30602e94 = Zeichenabstand
text-d3e0b2ff8e09 = Der Abstand zwischen den Zeichen, für das ganze Layout. Eine Änderung unterbricht das Drucken einmal.
text-0517cf1abcfd = Punkte
text-c5b11097cf0a = Turmdruck
text-6d339ca8e566 = Legt jedes Zeichen auf die Seite. Nur für eine Zeile 5x7. Eine Änderung unterbricht das Drucken einmal.
text-e46d2cfbcd0a = Eigene Stundenbuchstaben
text-67a0dd37a2dd = Was „alpha hour“ des Druckers druckt. Ein Layout mit denselben Buchstaben lädt dann keine Tabelle.
text-117adf013b85 = Unbekannt
text-0342f3c2b069 = A bis X
text-bbed5fc11738 = A bis Z, ohne I und O
text-ea549b10cc69 = Eigene Wochentagsbuchstaben
text-5df15606e3f5 = Was „alpha day“ des Druckers druckt. Ein Layout mit denselben Buchstaben lädt dann keine Tabelle.
text-6287a52862fe = A bis G ab Sonntag
text-c8ac8f426bf1 = A bis G ab Montag
text-0669b3ccc14f = Sein Port ist „ESI (Remote Data)“
text-d5cb80b45a6c = Ein solcher Port nimmt nur Werte für einen am Drucker erstellten Job an und kein Layout.
text-2fedd7401908 = Wiederholt jede Punktspalte: dunkler und breiter. Fett entspricht 2.
text-ba227109ba7e = Schmal
text-fd47ab56b346 = Zeichen mit vier statt fünf Punkten Breite. Nur für die Schrift mit 7 Punkten.
text-600b21886a6d = jedes Zeichen gespiegelt
text-60f99d0df2be = Turmdruck

## families::esi::profile::matrix

MatrixError-Unknown = {QUOTE($id)} ist kein Druckformat eines Videojet. Verwenden Sie {$known}.
MatrixTitle-FontSize = {$height}, {$rows ->
        [one] {$rows} Zeile
       *[other] {$rows} Zeilen
    }
MatrixTitle-HighQuality = {$plain}, hohe Qualität
MatrixTitle-Mixed = {$plain}, gemischt mit {$tall_fonts}
MatrixTitle-Plain = {$rows ->
        [one] {$rows} Zeile
       *[other] {$rows} Zeilen
    } {$font}

## families::esi::protocol::client

text-43e729dc74f6 = fragen, ob das Drucken eingeschaltet ist
text-484d19a55174 = halb gesendeten Text löschen
text-0d60ff23567f = den Druckstil lesen
text-ac34a97bdcf2 = den letzten Druck lesen

## families::esi::protocol::clock

EsiClockError-YearOutOfRange = seine Uhr reicht von 2000 bis 2099. Prüfen Sie die Uhr dieses Computers.
text-8bee10772898 = das Datum lesen
text-80c1e09bbb15 = die Uhrzeit lesen
text-0f2d6dc889b2 = die Uhrzeit einstellen
text-d9e7a46358a5 = das Datum einstellen

## families::esi::protocol::commands

text-ded4001a147f = Jobs von diesem Computer annehmen (message mode)
text-68784fa1c6c1 = Jobs vom Bediener annehmen (local mode)
text-df1ac2d4578c = das Drucken ausschalten
text-6a4e26b9bfd2 = das Drucken einschalten
text-e54cbc3d618c = jede Nachricht einmal drucken
text-7743eaaaf208 = alle Nachrichten verwerfen
text-79030c345a25 = jede empfangene Nachricht melden
text-1e61b5998cc4 = jede Nachricht bis zur nächsten drucken
text-1cf6e88c4513 = Text als ASCII lesen
text-9133d3244160 = Text als Unicode lesen
text-a95793d2200e = die wartenden Nachrichten verwerfen

## families::esi::protocol::reports

EsiRefusal-BufferFull = sein Puffer ist voll. Beenden Sie das andere Programm, das an ihn sendet, und versuchen Sie es dann erneut.
EsiRefusal-IllegalCounter = er hält die Werte eines Zählers für unzulässig. Prüfen Sie den ersten und letzten Wert des Zählers.
EsiRefusal-IllegalValue = er hält einen Wert darin für unzulässig. Prüfen Sie die Datumsangaben, Schichten und Codes des Layouts.
EsiRefusal-LogoDamaged = ein Logo kam nicht vollständig an. Prüfen Sie das Kabel und versuchen Sie es dann erneut.
EsiRefusal-OutOfContext = er kann dies jetzt nicht tun. Möglicherweise muss dafür das Drucken aus oder der „message mode“ aktiv sein, ein Wert liegt außerhalb seines Bereichs, oder auf seinem Display ist ein Editor geöffnet.
EsiRefusal-TooManyCharacters = die Nachricht hat zu viele Zeichen. Kürzen Sie das Layout.
EsiRefusal-TooManyLiveFields = die Nachricht hat zu viele Live-Felder. Entfernen Sie einige oder wandeln Sie ein Datum in ein Chargendatum um.
EsiRefusal-UnknownCommand = er kennt diesen Befehl nicht. Prüfen Sie, ob sein Port auf „ESI (Main)“ eingestellt ist.
EsiReport-Alarm = Der Drucker hat einen Alarm ausgelöst: {$alarm}.
EsiReport-InkWarning = Der Drucker warnt, dass seine Tinte knapp ist.
EsiReport-Unknown = Der Drucker hat die Antwort {$bytes} gesendet, die Dotmark nicht erwartet hat.
EsiReport-UnknownAlarm = Der Drucker hat den Alarm {$code} ausgelöst. Sehen Sie auf sein Display.
text-9288d04dce22 = die Füllstände sind zu niedrig
text-731b6198f96d = das Tintenmodul ist zu voll
text-5e366d45770e = die Tinte ist aufgebraucht
text-4e53c8dff52e = Störung der 300-Volt-Versorgung
text-7b32cf3e2410 = Störung der Hochspannung (EHT)
text-de055172da9a = Störung der Uhr
text-a1f83b406cdb = Störung des Phasenabgleichs
text-46fa3e9fce7e = kein Signal
text-e04f9bb33eb8 = die Durchflusszeit ist zu kurz
text-4920deb79dfd = die Durchflusszeit ist zu lang
text-c787910f1aec = ein Zähler ist übergelaufen

## families::esi::quirks

text-133ec0e00bbf = Ein neuer Druckstil lässt sich erst zurücklesen, wenn die nächste Nachricht angekommen ist.
text-ab19da81cdd0 = Das Neuinitialisieren der Schnittstelle schließt die Verbindung.
text-698f415c5535 = Der Barcodestil wird abgelehnt, solange das Drucken eingeschaltet ist.
text-ac0c33112d8f = Eine fehlerhafte Nachricht wird erst als empfangen gemeldet und dann abgelehnt.
text-53c0d64807bd = Zeichenabstand und Offset der Pull-Woche werden einmal quittiert, nicht zweimal.

## families::g20i

text-4215b5cad0bf = Ein G20i selbst empfängt auf UDP-Port 8080. TCP erreicht ihn nur über einen RS-485-Adapter: Prüfen Sie, ob der Adapter ein TCP-Server auf diesem Port ist.
text-9b5bbf386ed9 = Ein Domino G20i antwortet nie, daher lassen sich seine Layouts von hier aus nicht auflisten, lesen, vergleichen oder löschen. Eines kann über seine Nummer (1 bis 100) ausgewählt werden, und mitgeschnittene Befehle lassen sich importieren.
text-5c91e1928717 = Alle seine Nachrichten und Logos, da ein G20i nie antwortet. Notieren oder fotografieren Sie jede Nachricht auf seinem Display.
text-68fc101f83fc = Busadresse
text-31ecb5e00f95 = Antworten
text-b591dfce1639 = keine. Ein G20i antwortet nie, lesen Sie daher Zustand und Uhr auf seinem Display ab.

## families::g20i::compile

G20iCommand-ChooseSize = die Schriftgröße für {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    } wählen
G20iCommand-NameMessage = die Nachricht {QUOTE($name)} nennen
G20iCommand-SetDate = Datum {$number} auf {$format} einstellen
G20iCommand-SetExpiry = Ablaufdatum {$number} auf {$offset} einstellen, als {$format}
G20iCommand-SetRollover = den Tag um {$time} wechseln
G20iCommand-SetShifts = Schichttabelle {$number} einstellen
G20iCommand-SetTimeFormat = das Zeitformat auf {$format} einstellen
text-fd837e228ab2 = im Dauerdruck drucken
text-5db47ccd361d = einmal pro Packung drucken
text-0185e1ee4b87 = die Großbuchstabenschrift wählen
text-94eedef9f65b = die normale Schrift wählen
text-5bd6d4b4b795 = die Nachricht während des Druckens setzen
text-9666b0ca99b6 = die Nachricht setzen

## families::g20i::compile::counters

G20iCounterCommand-SetBoxAndLotCounter = Karton- und Loszähler {QUOTE($name)} einstellen
G20iCounterCommand-SetCounter = Zähler {QUOTE($name)} einstellen
G20iCounterCommand-SetCountingBarcode = den Barcode mit Zähler {QUOTE($name)} einstellen
G20iCounterCommand-SetRepeats = jede Nummer auf {$packs} {$packs ->
        [one] Packung
       *[other] Packungen
    } drucken
text-422604637d33 = den Barcode einstellen

## families::g20i::driver::download

G20iDownloadNote-CounterNotSent = Dotmark kann nicht feststellen, wo Zähler {QUOTE($name)} steht, und hat ihn nicht gesetzt. Sein Stand bleibt nur erhalten, wenn die letzte Übertragung ankam und ihn seither niemand geändert hat. Hat die erste Packung eine falsche Nummer, übertragen Sie erneut und starten Sie die Zähler neu.
G20iDownloadNote-CountersLeft = Seine Zähler wurden nicht erneut gesendet und stimmen daher nur, wenn die letzte Übertragung ankam.
G20iDownloadNote-NotListedForUdp = Dieses Layout braucht Funktionen, die Dominos Anleitung für UDP nicht aufführt: {$features}. Prüfen Sie es an einer Packung.
G20iDownloadNote-StyleWaits = Der Drucker gibt Schrift und Namen dieses Layouts möglicherweise der nächsten Nachricht, die ein anderer Absender setzt.
G20iDownloadRefusal-NeedsUdp = Dieses Layout ist zu lang für RS-485, auch hinter einem Adapter. Verbinden Sie den Drucker über UDP oder schalten Sie „Lange Layouts“ aus und kürzen Sie das Layout.
G20iEffect-ChangesSharedSettings = Andere im Drucker gespeicherte Nachrichten werden dann möglicherweise mit diesen Einstellungen des Layouts gedruckt: {$settings}.
G20iEffect-CountsUnknown = Dotmark kann nicht feststellen, wo die Zähler des Druckers stehen. Sie starten neu, daher können bereits gedruckte Nummern erneut gedruckt werden.
G20iEffect-MixesPrints = Die Nachricht wird getrennt von ihren Einstellungen ({$settings}) gesendet, daher können während der Übertragung bedruckte Packungen eine Mischung aus altem und neuem Layout tragen.
G20iEffect-StopsPrinting = Das Drucken stoppt für einige Sekunden und wird dann gestartet, auch wenn es vorher gestoppt war. Packungen, die inzwischen durchlaufen, werden nicht codiert.
G20iRisk-EitherMayPrint = Es kann das alte oder das neue Layout gedruckt werden.
G20iRisk-MayBeMixed = Das alte Layout ist möglicherweise mit neuen Einstellungen vermischt: {$settings}.
G20iRisk-MayBeStopped = Das Drucken ist möglicherweise noch gestoppt, sodass Packungen uncodiert durchlaufen.
text-e63683b0aa82 = Stunde des Tageswechsels
text-9ae76d504e1e = Datumsformate
text-3bc715911cc3 = Ablauf-Offsets und -Formate
text-aabd63ca2688 = Zeitformat
text-2da3a789df29 = Schichten
text-90c155110575 = Barcode
text-615e24115468 = Zählerwiederholungen
text-6ececdc08b7c = Barcodeabstand
text-60af7c32a6a0 = die Uhr
text-a45ce761c72c = Karton- und Loszähler
text-450910e6a3ea = wiederholte Nummern

## families::g20i::driver::settings

text-17dcb74aceef = Vom Sensorsignal bis zum ersten Punkt.
text-a40b44346617 = Verzögerung nach dem Druck
text-7296a01ee7dd = Vom letzten Punkt, bis er wieder drucken kann.
text-7129d608cf3d = Hier eingestellte Geschwindigkeit
text-51100bbafa46 = Wird ohne Drehgeber verwendet.
text-162cc64ca1e4 = Sensor
text-68c114ea9c8c = Extern
text-78a6a8fe9be5 = Eingebaut
text-67903f1e68e6 = Der Sensor, der die Packung erkennt.
text-ef3df4fec289 = Für Kabel, Rohre und Bahnen.
text-1821fc547575 = Im Dauerdruck nicht verwendet.
text-ef6fab9369cc = Abstand zwischen Drucken
text-7221e558fd24 = Für Wiederholungen und Dauerdruck.
text-1279aaa4e151 = Nur bei belegtem Sensor
text-5002bc5859c5 = Andernfalls startet ein Signal den Dauerdruck auf Dauer.
text-9c8a9579abe5 = Richtung
text-909fb836633b = Von rechts nach links
text-d6c332630f19 = Von links nach rechts
text-6d7718d2555b = Von links nach rechts, kopfstehend
text-d59e275861b8 = Von rechts nach links, kopfstehend
text-04ae3b20ea3b = Wählen Sie die, bei der sich der Code wie in der Vorschau liest.
text-d4055fafa379 = Auflösung
text-07b5145a7f1a = 300 x 200 dpi
text-c806428e5719 = 300 x 150 dpi
text-ba414afc94b3 = 300 x 100 dpi
text-752bca13d30a = Eine niedrigere erlaubt eine schnellere Linie.
text-77a283d69258 = Dichte
text-d79a673ce005 = Wie viel Tinte ein Druck erhält.
text-c676db617fb1 = Nutzt die beiden Düsenreihen der Kartusche gleichmäßig ab.
text-f05d143f5d2d = Düsenreihen wechseln
text-1d194d10c76d = Düsenreihe
text-859bc154ada2 = Ungerade
text-8c29bf34483d = Gerade
text-8800ecaf11bc = Wird verwendet, solange nicht gewechselt wird.
text-98c276add696 = Drucke
text-9b43d1aa47db = Wechsel nach
text-cfa6db849aba = Wird verwendet, solange gewechselt wird.
text-ea52645611e8 = Automatisch spülen
text-f246a5417bf8 = Verhindert, dass die Düsen bei stehender Linie eintrocknen.
text-043a718774c5 = s
text-b0ffba35ab24 = Spülen alle
text-01724c21e08a = Wird beim automatischen Spülen verwendet.
text-57b2f880cda7 = Druckername
text-622e1be570cf = Buchstaben und Ziffern
text-28e1377e74eb = Wie auf seinem Display angezeigt.
text-b10596cd3b3b = Display zeigt zur
text-2b18072e9ca0 = Oberseite
text-4abacab17f8a = Druckseite
text-0b885ef1623d = Unterseite
text-a4fe8b822d92 = Anschlussseite
text-199135237cd4 = Bleibt unverändert
text-3ae660c8454d = Dreht sich automatisch
text-4b13675413ba = Millimeter

## families::g20i::driver::stored

G20iSelectCommand-UseMessage = Nachricht {$number} verwenden
G20iSelectResult-InDoubt = Es kann das alte Layout, dieses oder gar keines gedruckt werden.
G20iSelectResult-NotANumber = Ein Domino G20i wählt ein Layout über dessen Nummer in der Liste des Druckers aus, von 1 bis 100.
G20iSelectResult-SharedStateUnknown = Dotmark kann nicht feststellen, ob Datumsformate, Offsets, Schichten, Zähler und Barcode im Drucker zu diesem Layout oder zu einem anderen gehören.
text-c194e5d09307 = Das Drucken stoppt kurz und wird dann mit diesem Layout gestartet. Packungen, die inzwischen durchlaufen, werden nicht codiert. Es wird mit den zuletzt eingestellten Datumsformaten, Offsets, Schichten, Zählern und dem letzten Barcode gedruckt, die zu einem anderen Layout gehören können.

## families::g20i::driver::tasks

G20iTaskResult-CheckScreen = Ein G20i antwortet nie, prüfen Sie daher sein Display.
G20iTaskResult-PurgeSent = Der Befehl zum Spülen des Kopfs wurde gesendet.
G20iTaskResult-RestartSent = Der Befehl zum Neustart der Zähler wurde gesendet.
G20iTaskResult-StartSent = Der Befehl zum Starten des Druckens wurde gesendet.
G20iTaskResult-StopSent = Der Befehl zum Stoppen des Druckens wurde gesendet.
text-f29ecec1fdb4 = Drucken starten
text-414d7f9753b2 = Der Drucker beginnt, Packungen mit dem geladenen Layout zu codieren.
text-fc83a5b052c8 = Drucken stoppen
text-357dc9845126 = Der Drucker stoppt, und Packungen laufen uncodiert durch, bis er wieder gestartet wird.
text-d98292ef9e2d = Kopf spülen
text-13dd007868e7 = den Kopf spülen
text-c9d96bfd3836 = Zähler neu starten
text-c7d9a6b7ff23 = Beim nächsten Druckstopp springen die Zähler des Layouts auf ihren Anfang zurück und drucken ihre Nummern erneut.
text-4809318e41c0 = die Zähler neu starten

## families::g20i::driver::test_labels

G20iTestLabelError-NoLotCounter = Es hat keinen Loszähler.
G20iTestLabelError-TooEarlyInMonth = Es zeigt sich nur am 29., 30. oder 31.
G20iTestLabelError-TooLateInDay = Es zeigt das gestrige Datum nur bis 23:00. Führen Sie es früher am Tag aus.
text-4ea136115d39 = Datenrahmen und Schriften
text-183dda9cd304 = Der Drucker hat das Layout überhaupt angenommen, und sein Display nennt es DMTEST. Falls nicht, brechen Sie hier ab und speichern Sie den Bericht.
text-48dc18243510 = Die beiden Zeilen teilen sich gleichmäßig etwa 13 mm (0,5 in). Kleinbuchstaben bleiben klein, und jedes Zeichen wird gedruckt.
text-543527fe6a25 = Tageswechsel
text-14f30d4fa4ee = Die erste Zeile hat das gestrige Datum und die Uhrzeit mit AM oder PM. Die zweite hat das heutige Datum.
text-54a804244a6b = Fahren Sie mit dem Testlayout „Datumsangaben“ fort: Bis dahin hat jedes Layout im Drucker dieses falsche Datum.
text-176aced05371 = Die erste Zeile hat das heutige Datum und die Uhrzeit, die Uhr wurde also gestellt.
text-c57852518600 = Die zweite Zeile hat 3.2. und die letzte Ziffer des Jahres, dann 034 und FEB in Großbuchstaben.
text-cda97b0e448e = Monatsende
text-c7905e97f560 = Das Datum ist wie gezeigt. Ist es ein anderes, wählen Sie im Profil des Druckers die Regel für kurze Monate.
text-b1afc0da4431 = U zählt 0009, 0010, 0009. D zählt 10, 09, 10. N zählt 9, 10, 9, ohne Lücke nach dem N.
text-d34d04b2b2a0 = Die zweite Zeile beginnt mit 1T1, 2T1, 1T2 und endet mit der gezeigten Schicht.
text-4170d7536599 = fester Barcode
text-0f458163e57b = Ein Scanner liest 012345, als Interleaved 2 of 5.
text-a8e1d7b56874 = Die Striche sind etwa 13 mm (0,5 in) hoch und etwa so breit und so weit von A und B entfernt wie gezeigt.
text-b4340471e76b = zählender Barcode
text-092c8d4a9a62 = Ein Scanner liest die gezeigten 13 Ziffern, und sie stehen unter den Strichen.
text-023f379bcf60 = Die ersten beiden Packungen haben dieselbe Nummer, die dritte hat die nächste.

## families::g20i::import

G20iImportGap-OtherCommand = Der Befehl {$command} ist beschädigt oder gehört zu keinem Layout und wird ausgelassen.
G20iImportNote-AmbiguousMonth = Laut Dominos Anleitung druckt MM den Monatsnamen. Es wird als Zahl aufgefasst: Prüfen Sie eine Packung.
G20iImportNote-NoFontSize = Der Mitschnitt legt keine Schriftgröße fest, daher gilt die größte, in die die Zeilen passen.
G20iImportNote-NoRolloverHour = Der Mitschnitt legt keine Stunde für den Tageswechsel fest, daher wechselt das Datum um Mitternacht.
G20iNotImported-NoSetup = {$kind} {$name} (die Einrichtung fehlt oder ist beschädigt)
G20iNotImported-UnclosedItem = das nicht geschlossene Element {$item}
G20iNotImported-UnknownItem = das unbekannte Element {$item}
text-336074805fc8 = Uhrzeit
text-5e608bb1f26a = Ablaufdatum
text-a98e752d7113 = Schichtcode
text-8be00ca8f7d5 = Kartonzähler
text-3b85152b9d5f = Loszähler

## families::g20i::layout

G20iLayoutFix-UseGap = {$dots} Punkte verwenden
G20iLayoutFix-UseSize = {$size} verwenden
G20iLayoutProblem-LabelTooLong = Ein Domino G20i nimmt pro Layout höchstens {$limit} Zeichen an, und dieses Feld überschreitet das um {$excess}. Ein Live-Datum, ein Zähler oder eine Schicht zählt etwa als vier. Kürzen Sie das Layout. Schalten Sie bei einem Drucker an UDP stattdessen seine Option „Lange Layouts“ (long-labels) ein.
G20iLayoutProblem-OwnFontSize = Ein Domino G20i druckt das ganze Layout in einer Schriftgröße, hier {$height}.
G20iLayoutProblem-PartialSpace = Ein Domino G20i lässt Abstände nur in ganzen Leerzeichen, hier von {$space} Punkten.
G20iLayoutProblem-RowTooLong = Ein Domino G20i nimmt pro Zeile höchstens {$limit} Zeichen an, und dieses Feld überschreitet das um {$excess}. Ein Live-Datum, ein Zähler oder eine Schicht zählt etwa als vier. Kürzen Sie die Zeile.
G20iLayoutProblem-ShiftCodeTooLong = Der Schichtcode eines Domino G20i hat höchstens zwei Zeichen. Kürzen Sie den Code.
G20iLayoutProblem-SizeTooLarge = Diese Schriftgröße hat Platz für {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    }. Wählen Sie eine kleinere.
G20iLayoutProblem-Style = Ein Domino G20i kann ein Feld nicht fett, gespiegelt oder kopfstehend drucken.
G20iLayoutProblem-TextLikeItem = In Zeile {$row} ist der allein stehende Text {QUOTE($text)} zugleich der Name eines druckereigenen Elements. Prüfen Sie die erste Packung.
G20iLayoutProblem-TooManyRows = Ein Domino G20i druckt höchstens sechs Zeilen. Verschieben Sie dieses Feld nach oben.
G20iLayoutProblem-TooManyShiftTables = Ein Domino G20i speichert drei Schichttabellen, und dies ist eine vierte. Verwenden Sie eine der anderen.
G20iLayoutProblem-TooManyShifts = Die Schichttabelle eines Domino G20i hat höchstens fünf Schichten. Verwenden Sie weniger.
text-d077c3a598de = Größe des Layouts verwenden
text-ffab44cd35d9 = Normal drucken

## families::g20i::layout::codes

G20iCodeProblem-AffixTooLong = Ein Domino G20i nimmt höchstens zehn Zeichen vor dem Zähler eines Barcodes an und zehn danach. Kürzen Sie sie.
G20iCodeProblem-DataTooLong = Ein Domino G20i nimmt in einem Barcode höchstens 30 Zeichen an. Kürzen Sie ihn.
G20iCodeProblem-LinkedCounter = Ein Domino G20i verknüpft einen Zähler in einem Barcode mit keinem anderen. Geben Sie dem Barcode einen eigenen Zähler.
G20iCodeProblem-LiveDate = Ein Domino G20i setzt in einem Barcode kein Datum ein.
G20iCodeProblem-LogoName = Ein Domino G20i nennt seine vier Logos L0, L1, L2 und L3. Wählen Sie eines.
G20iCodeProblem-LogoTooTall = Dieses Logo ist {$height} Punkte hoch, und eine Zeile hat {$room}. Verkleinern Sie es.
G20iCodeProblem-OtherRepeats = Ein Domino G20i wiederholt alle seine Zähler gleich oft. Geben Sie diesem die Wiederholungen des ersten.
G20iCodeProblem-SecondBarcode = Ein Domino G20i speichert einen Barcode, und ein früheres Feld hat einen anderen. Entfernen Sie einen.
G20iCodeProblem-SecondCounter = Ein Domino G20i hat in einem Barcode nur einen Zähler. Entfernen Sie den anderen.
text-71f46b146ed0 = Strichbreite
text-1d9c17a2f12f = Die vier Breiten des Druckers, ab der schmalsten.
text-0c405ca13ef4 = von 4
text-dc2bb72ffaa4 = Strichhöhe
text-8bf61ed74fcf = Die drei Höhen des Druckers, ab der niedrigsten.
text-d08d62282644 = von 3
text-a09ff23b301c = Ruhezone je Seite
text-60b3215d9580 = Ein Scanner braucht die Breite von zehn schmalen Strichen.
text-c54a061dfcc1 = Punkte
text-90eb0048a828 = L0, L1, L2 oder L3

## families::g20i::layout::counters

G20iCounterProblem-CannotStop = Ein Domino G20i kann einen Zähler am Ende nicht anhalten: Er beginnt immer von vorn.
G20iCounterProblem-ChainTooLong = Ein Domino G20i verknüpft Zähler nur paarweise, als Karton und Los. Lassen Sie den Zähler, der den Übertrag gibt, mit jedem Produkt weiterzählen.
G20iCounterProblem-Letters = Ein Domino G20i zählt nur in Ziffern.
G20iCounterProblem-LinkedWithRepeats = Ein Domino G20i kann die Nummern verknüpfter Zähler nicht wiederholen. Setzen Sie die Wiederholungen beider auf 1.
G20iCounterProblem-OtherRepeats = Ein Domino G20i wiederholt alle seine Zähler gleich oft. Geben Sie diesem die Wiederholungen des ersten.
G20iCounterProblem-StepTooLarge = Ein Domino G20i zählt in Schritten von höchstens 250. Verringern Sie die Schrittweite.
G20iCounterProblem-TooHigh = Ein Domino G20i zählt bis 2.000.000.000. Verringern Sie den Endwert des Zählers.
G20iCounterProblem-TooMany = Ein Domino G20i hat sechs Zähler. Entfernen Sie einen.
G20iCounterProblem-TooManyPairs = Ein Domino G20i hat zwei Karton-Los-Paare. Entfernen Sie eines.
G20iCounterProblem-TooManyRepeats = Ein Domino G20i druckt eine Nummer auf höchstens 10.000.000 Packungen. Verringern Sie die Wiederholungen.
G20iCounterProblem-WidthVaries = Ohne führende Nullen hält ein Domino G20i die Breite eines Zählers nicht ein: Was folgt, verschiebt sich.
G20iCounterProblem-Zero = Ein Domino G20i zählt ab 1, nie ab 0.
text-7a1e1099d2cf = Mit Nullen auffüllen
text-05cd8b248dc6 = 1 statt 0 verwenden
text-24d416a60ba0 = Buchstaben entfernen

## families::g20i::layout::dates

G20iDatePart-Quoted = „{$title}“
G20iDateProblem-CodeTable = Ein Domino G20i hat keine Codetabellen.
G20iDateProblem-Digits = Ein Domino G20i hat nur die Ziffern 0 bis 9.
G20iDateProblem-EarlyDayChangeWithMonths = Ein Domino G20i kann nicht den Tag vorzeitig wechseln und zugleich in Monaten oder Jahren rechnen.
G20iDateProblem-GuessedLetters = Dominos Anleitung zeigt nicht, wie man {$parts} anfordert. Prüfen Sie die erste Packung.
G20iDateProblem-Language = Ein Domino G20i nennt die Monate nur auf Englisch.
G20iDateProblem-NoSuchPart = Ein Domino G20i hat kein Live-Feld für „{$part}“.
G20iDateProblem-OtherRolloverHour = Ein Domino G20i wechselt den Tag für alle Datumsangaben zur selben Stunde, und ein früheres Feld verwendet eine andere.
G20iDateProblem-SecondTimeFormat = Ein Domino G20i speichert ein Zeitformat von bis zu 12 Zeichen, und dieses Layout braucht ein zweites.
G20iDateProblem-TooManyDates = Ein Domino G20i speichert fünf Formate für das Produktionsdatum, und dieses Layout braucht ein sechstes.
G20iDateProblem-TooManyExpiries = Ein Domino G20i speichert fünf Ablaufdaten, und dieses Layout braucht ein sechstes.
G20iDateProblem-UnclearRollover = Dominos Anleitung sagt nicht, welchen Tag ein G20i um die Stunde des Tageswechsels druckt. Prüfen Sie eine Packung von davor und eine von danach.

## families::g20i::layout::text

G20iTextFix-Remove = {$character} entfernen
G20iTextFix-Rename = {QUOTE($name)} nennen
G20iTextFix-Replace = Stattdessen {$text} schreiben
G20iTextProblem-CapitalMonthInNormalFont = Ein Domino G20i druckt einen Live-Monat nur mit seiner Großbuchstabenschrift in Großbuchstaben, gewählt ist aber die normale Schrift.
G20iTextProblem-CapitalMonthWithSmallLetters = Ein Domino G20i druckt einen Live-Monat nur mit seiner Großbuchstabenschrift in Großbuchstaben, dieses Layout hat aber Kleinbuchstaben.
G20iTextProblem-CommandCharacter = Ein Domino G20i fasst {$character} als Befehl auf und kann es nicht drucken. Verwenden Sie ein anderes Zeichen.
G20iTextProblem-MissingCharacter = Einem Domino G20i fehlt {$character}: Er druckt einfache Buchstaben, Ziffern und Satzzeichen. Verwenden Sie ein anderes Zeichen.
G20iTextProblem-NameCharacter = Der Name des Layouts enthält {$character}. Ein Domino G20i nimmt 1 bis {$longest} einfache Zeichen an.
G20iTextProblem-NameLength = Der Name des Layouts hat {$length} Zeichen. Ein Domino G20i nimmt 1 bis {$longest} einfache Zeichen an.
G20iTextProblem-SmallLetters = Die Großbuchstabenschrift würde die Kleinbuchstaben dieses Felds als Großbuchstaben drucken.
text-6ae8cbefc9d6 = Schriftart vom Layout wählen lassen
text-9d4b1c3ec6db = Ganzes Layout in Großbuchstaben schreiben
text-13ffe913a854 = Wie Sep schreiben
text-4ff2b222fe18 = In Großbuchstaben schreiben

## families::g20i::profile

text-65e41f2a128d = Wählen Sie, was am Drucker eingestellt ist. Es wirkt nur auf die Längen der Vorschau.
text-1af4d7f62a70 = Schriftart
text-ae6e00046de1 = Die Großbuchstabenschrift hat keine Kleinbuchstaben. Ein Live-Monatsname in Großbuchstaben, etwa SEP, braucht sie.
text-46e040b4b3f4 = Je nach Layout
text-a7248eeb45eb = Normal
text-b463d6908c1c = Großbuchstaben
text-b6001a4b03e3 = Drucken während der Übertragung stoppen
text-35a6228d4e22 = Packungen laufen dann einige Sekunden uncodiert durch, statt eine Mischung aus altem und neuem Layout zu tragen.
text-2b8b4c90f1c7 = Eigene Uhr des Druckers beibehalten
text-622aee0ebb44 = Seine Uhr lässt sich nicht lesen. Eine Übertragung mit Live-Datum stellt sie daher auf die dieses Computers, sofern dies nicht aktiviert ist.
text-5094dc3dba88 = Lange Layouts (nur UDP)
text-8e4dbb9e159c = Über UDP kann jede der sechs Zeilen 100 Zeichen haben. Über RS-485 oder einen Adapter hat ein ganzes Layout 111.

## families::g20i::profile::size

G20iFormatError-Unknown = {QUOTE($text)} ist kein Druckformat eines Domino G20i. Verwenden Sie {$known}.
G20iSizeTitle-FontSize = {$height}, wie das ganze Layout
G20iSizeTitle-Format = {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    } à {$millimetres} mm

## families::g20i::protocol::client

G20iLinkDoubt-UnexpectedReply = Etwas hat {$bytes} zurückgesendet, obwohl Dominos Anleitung keine Antworten kennt. Prüfen Sie, ob dies ein G20i ist und ob nichts anderes auf seinem Kabel sendet.
text-75652929eca0 = warten, bis der Drucker die Nachricht übernimmt

## families::g20i::protocol::command

G20iRefusal-YearTooLate = seine Uhr endet im Jahr {$last_year}. Prüfen Sie das Datum dieses Computers.
text-afbc66cb344b = das Drucken starten
text-76c82abf9e16 = das Drucken stoppen

## families::g20i::quirks

text-4ba8693865d1 = Eine während des Druckens gesendete Nachricht braucht die vollen fünf Sekunden, bis sie gedruckt wird.
text-2af2b139fd57 = Der Drucker ignoriert einen Befehl, der ohne die Pause von einer halben Sekunde auf einen anderen folgt.
text-41978a6e444e = Datumsformate, Offsets, Schichten, Zähler und der Barcode ändern sich erst mit der nächsten Nachricht.
text-f40c36f3514a = Ein gestoppter Drucker ignoriert den Befehl, der die Nachricht während des Druckens setzt.

## families::hitachi

text-3ead148a9596 = Stellen Sie am Drucker in „communication environment setup“ die LAN-Funktion auf „Modbus communication“, und prüfen Sie die Portnummer seiner LAN-Einheit.
text-b7d8a0c6d572 = Gespeicherte Nachrichten außer der, die gerade gedruckt wird. Kopieren Sie sie am Drucker auf einen USB-Stick.
text-03354d251a35 = Benutzermuster und Ersetzungsregeln, die die gedruckte Nachricht nicht verwendet, sowie die Benutzer.

## families::hitachi::compile

HitachiCommand-DeleteColumn = Spalte {$number} löschen
HitachiCommand-Recall = Nachricht {$number} aufrufen
HitachiCommand-SetCalendar = Kalenderblock {$number} einstellen
HitachiCommand-SetCount = Zählerblock {$number} einstellen
HitachiCommand-SetUpColumn = Spalte {$number} einrichten
HitachiCommand-Store = die Nachricht als {QUOTE($name)} unter Nummer {$number} speichern
HitachiCommand-StorePattern = ein Logo als Benutzermuster {$number} speichern
HitachiCommand-WriteItem = Element {$number} schreiben
HitachiCommand-WriteRule = Ersetzungsregel {$number} schreiben
text-25dfcf4860ff = den Drucker druckbereit machen
text-cd97eab42b5b = den Drucker in Standby versetzen
text-4dd41f1cb863 = die Störung quittieren
text-bc96119a915f = die Nachricht in Spalten anordnen
text-b01d5f86bc8b = die Nachricht leeren
text-81e8e9a5cbd0 = die Schichten einstellen
text-4b800fba6282 = den Zeitzähler einstellen
text-d32191649e01 = die Druckeinstellungen ändern
text-5108638be28f = den Dauerdruck einstellen

## families::hitachi::driver::copy

text-71e636e34037 = ihre Elemente sind frei platziert, was Dotmark nicht schreiben kann. Sichern Sie sie am Drucker.
text-52152e7cafe4 = die Nachricht kopieren

## families::hitachi::driver::directory

text-8811aba46a59 = den Namen einer Nachricht lesen
text-9c172b1eb32a = eine Nachricht zum Ansehen wählen
text-f252df7daa8c = abfragen, welche Nachricht er zeigt
text-06d6fbda87b9 = die gespeicherten Nachrichten auflisten

## families::hitachi::driver::download

HitachiClockRefusal-Stopped = Der Kalender des Druckers ist angehalten, daher würde ein Live-Datum nie weiterlaufen. Schalten Sie seine Einstellung „Kalender angehalten“ aus.
HitachiClockRefusal-TwelveHours = Der Drucker zählt die Stunden bis 12, das Layout bis 24. Ändern Sie seine Einstellung „Stunden zählen bis“.

## families::hitachi::driver::plan

HitachiEffect-Parameter = Die Druckereinstellung „{$setting}“ wird passend zum Layout geändert. Sie kann auch für andere Nachrichten gelten.
HitachiEffect-ReplacesUnread = Der Drucker enthält eine Nachricht namens {QUOTE($name)}, die nicht von hier gesendet wurde. Sie wird ersetzt und lässt sich nicht lesen, um eine Kopie aufzubewahren.
HitachiEffect-Resumes = Eine frühere Übertragung brach ab und ließ den Drucker im Standby. Er wird druckbereit gemacht.
HitachiEffect-Table = Im Drucker ändern sich die {$table} von {QUOTE($held)} zu {QUOTE($wanted)}. Jede Nachricht, die diese Regel verwendet, druckt die neuen.
HitachiPlanRefusal-Blocks = Dieser Drucker hat {$most} Kalenderblöcke und ebenso viele Zähler, und das Layout braucht {$needed}. Verwenden Sie weniger Live-Werte oder stattdessen Chargendaten.
HitachiPlanRefusal-Characters = Dieser Drucker erlaubt {$most} Zeichen in einer Nachricht, und das Layout hat {$needed}. Kürzen Sie es.
HitachiPlanRefusal-Lacks = Dieser Drucker wurde ohne {$what} gekauft. Ändern Sie das Layout, oder fragen Sie Hitachi nach der Option.
HitachiPlanRefusal-PatternsFull = Alle 50 Benutzermuster freier Größe im Drucker sind belegt. Löschen Sie eines am Drucker.
HitachiPlanRefusal-Rows = Dieser Drucker druckt {$most} {$most ->
        [one] Zeile
       *[other] Zeilen
    }, und das Layout hat {$needed}. Verwenden Sie weniger.
HitachiPlanRefusal-Rule = Dieser Drucker hat {$most} Ersetzungsregeln. Wählen Sie eine davon als „Ersetzungsregel“ des Profils.
HitachiPlanRefusal-StoreFull = Der Nachrichtenspeicher des Druckers ist voll. Löschen Sie eine nicht mehr benötigte Nachricht.
HitachiTableWords-Title = Codes für „{$part}“ in Ersetzungsregel {$rule}
text-0c4e4e4fd3c9 = Offsets zählen ab
text-66255aac49fb = EAN-Präfix separat
text-790e9cf5433b = Codes invertiert
text-c39dfdaff9b7 = Fehlerkorrektur von QR-Codes
text-550f311f0797 = abfragen, was der Drucker kann
text-b88f3cacdff5 = 2D-Codes
text-8f3813e8879b = Schichtcodes und Zeitzähler
text-b9c9ba385396 = die Druckeinstellungen lesen

## families::hitachi::driver::settings

text-337a2b34dcf8 = Wie weit die Packung zwischen dem Sensorsignal und dem ersten Punkt läuft.
text-735e0a404b73 = Druckverzögerung rückwärts
text-3b526494aaf4 = Für einen Kopf, der auch auf dem Rückweg druckt.
text-72d77b238902 = Abstand zur Packung
text-328c20ec8f6c = Die Geschwindigkeitskompensation rechnet damit.
text-f268441a98fe = Durchlaufzeit einer Packung
text-76039c50cb24 = Für eine Geschwindigkeit, die aus der Durchlaufzeit einer Packung ermittelt wird.
text-30c16aa1af29 = Packungslänge
text-3812ffd474bd = Am Drucker heißt sie „print target width“.
text-5a2c5044708b = Drucklänge
text-6c45e572b144 = Am Drucker heißt sie „actual print width“.
text-2469d97ff35c = Längstes Signal
text-cf5f4917ef99 = Ein längeres Sensorsignal gilt als Störung. Bei 0 nie.
text-6d2074dc057e = Ignoriert den Sensor
text-308c26e4c954 = Bis zum Druckende
text-a075ac2e3b49 = Für eine feste Zeit
text-4bedf0fc5b96 = So löst ein flatternder Sensor keinen zweiten Druck aus.
text-3ad9578dfad8 = Ignorierdauer
text-7c99109a746a = Gilt nur, wenn der Sensor für eine feste Zeit ignoriert wird.
text-04753bbf256f = Drucke je Packung
text-10983069b423 = 0 und 1 drucken einmal, 9999 endet nie.
text-511367b94203 = Vom Ende eines Drucks bis zum Anfang des nächsten.
text-0fcad0ee4b1f = Eine kleinere Zahl rückt die Punkte enger zusammen. Ihre Anzahl bleibt gleich.
text-6d8191533909 = Zeichenbreite
text-bea412525fc1 = Ohne Drehgeber ergibt eine höhere Zahl einen breiteren Code.
text-95f58d0ab5f8 = Zeichenausrichtung
text-48020650ce3b = 1: aufrecht, für Packungen in Gegenrichtung
text-4a586f99c74d = 0: aufrecht
text-2636af274fa2 = 2: kopfstehend
text-29592314ab7e = 3: kopfstehend, in Gegenrichtung
text-900ee8400f91 = Sie richtet sich nach der Montage des Kopfs und der Laufrichtung der Linie. Die Vorschau folgt ihr nicht.
text-3271dff4aa65 = Nutzt einen Tropfen von
text-d1d27e35a150 = Eine höhere Zahl druckt sauberer, aber langsamer.
text-7a0b46970b48 = Tropfenreihenfolge
text-0e865583f74c = Einzelscan und verschachtelt, gemischt
text-ef6691545d2c = Standard
text-591e4f894eab = Punktgemischt, verschachtelt
text-ee22b43e69b3 = Am Drucker heißt sie „ink drop charge rule“.
text-ecb9aa515cf7 = Schnelldruckmodus
text-9232b4ae1070 = 0 ist HM, 1 NM, 2 QM und 3 SM, das einem RX fehlt. Eine Düse mit 55 µm hat 0 bis 6 für M1 bis M7.
text-f624f33689a6 = Druckt die Lücken statt der Striche. Die Übertragung eines Layouts mit einem Code schaltet es aus.
text-4ac0c32f3696 = Hoch, 25 %
text-db324a1a8ace = Mittel, 15 %
text-1c4299bd8616 = Eine Übertragung stellt es so ein wie im Layout.
text-8078c64bc473 = Packungszählerstand
text-db1e6909df25 = Die eigenen Zähler eines Layouts hängen nicht davon ab.
text-2b065c7c9ce4 = Heute
text-566181254b29 = Gestern
text-13a81d668a93 = Die Übertragung eines Layouts mit einem Offset stellt es auf heute.
text-6222568a9f34 = Die Übertragung eines Layouts mit einem EAN-13 schaltet es aus.
text-a0a7c7c602d9 = Kalender angehalten
text-464dc3fa6032 = Das Datum steht dann still, daher wird ein Layout mit Live-Datum abgelehnt.
text-c9037c1c83a0 = Stunden zählen bis
text-6b51d431df5d = 12
text-c2356069e9d1 = 24
text-6dbd58ddb9d7 = Ein Layout, das die Stunde zeigt, braucht 24, auch wenn es 01 bis 12 druckt.
text-9d9fd01c0e51 = die Einstellungen lesen

## families::hitachi::driver::status

HitachiAlert-ClockStopped = sein Kalender ist angehalten, daher läuft das Datum nicht weiter
HitachiAlert-Condition = {$condition} (Code {$code})
HitachiAlert-Offline = Seine Kommunikation ist ausgeschaltet, daher lässt sich seine Nachricht nicht prüfen. Schalten Sie sie am Drucker ein.
text-8734b7390029 = eine Batterie ist schwach
text-7a71da3d7dc1 = der Tintendruck ist hoch
text-025210ba83b3 = er kann der Liniengeschwindigkeit nicht folgen
text-ccaf66a2920c = ein externer Befehl war falsch
text-e856a36e899a = der Raum ist zu warm
text-6664a7564d34 = der Raum ist zu kalt
text-7deda3ec32db = der Tintendruck ist niedrig
text-93bf23e7b44d = die Tinte ist zu dickflüssig
text-2a0729bcf803 = die Tinte ist zu dünnflüssig
text-17e9638c2a1a = sein Kalender ist möglicherweise falsch
text-bc322c2fb440 = die Ablenkspannung ist ausgefallen
text-548d469697bc = der Tintentank ist zu voll
text-81e13587e4f4 = seine Nachricht ist leer
text-59bb823b73d3 = die Tropfenladung ist zu niedrig
text-4e7a77c57fa9 = die Tropfenladung ist zu hoch
text-94ca3d9c9504 = die Abdeckung des Druckkopfs ist offen
text-5cde8001846c = der Produktsensor ist ausgefallen
text-c977c7ef43a9 = die Packungen folgen zu dicht aufeinander
text-9bc8c37bbeed = einem Barcode fehlen Ziffern
text-e2c65e08b245 = zwei Drucke haben sich überlappt
text-237e1e758de3 = das Make-up ist aufgebraucht
text-e923b444cdc0 = eine Packung kam, während seine Nachricht geändert wurde
text-c1613b14a327 = die Tropfen werden nicht geladen
text-083c854de824 = die Pumpe ist ausgefallen
text-2113690f73b7 = ein Zähler ist übergelaufen
text-c7357831666a = im Standby oder beim Starten
text-3981a2b9c1ef = Kommunikation
text-8e2c7ac50813 = offline
text-f6fc84c9f21c = online

## families::hitachi::driver::stored

HitachiStoreResult-Changed = Es ist nicht mehr die Nachricht, die unter diesem Namen übertragen wurde.
HitachiStoreResult-Deleted = {QUOTE($name)} ist gelöscht.
HitachiStoreResult-EitherMayPrint = Es kann die alte oder die ausgewählte Nachricht gedruckt werden.
HitachiStoreResult-IsPrinting = {QUOTE($name)} wird gerade gedruckt. Wählen oder übertragen Sie zuerst ein anderes Layout.
HitachiStoreResult-OnlyPrinting = ein Hitachi gibt nur die Nachricht aus, die er gerade druckt. Wählen Sie diese zuerst aus, bei angehaltener Linie.
HitachiStoreResult-Read = {QUOTE($name)} lesen
HitachiStoreResult-StoredCounts = Ihre Zähler stehen dort, wo sie beim Speichern standen, daher können Nummern erneut gedruckt werden.
HitachiStoreResult-UnknownRules = Sie druckt mit Ersetzungsregeln, die sich alle Nachrichten teilen, und dieser Computer hat keinen Nachweis darüber, was sie braucht.
text-f7a1a1644360 = Ein Hitachi kann seine gespeicherten Nachrichten auflisten, auswählen und löschen, gibt aber nur den Inhalt der gerade gedruckten aus.
text-aacf41f53aad = Die nächste Packung trägt diese Nachricht, mit den Verzögerungen und der Höhe, die mit ihr gespeichert wurden. Eine Packung, die innerhalb einer halben Sekunde kommt, kann den Drucker mit einer Störung stoppen.
text-914da2483155 = Die Nachricht geht verloren. Ihre Benutzermuster bleiben erhalten.
text-83799e3ea7b9 = die Nachricht löschen
text-c574e3293715 = Listen Sie die Nachrichten des Druckers erneut auf.

## families::hitachi::driver::switch

HitachiPause-Asked = Ein Hitachi wird in Standby versetzt, während seine Nachricht geschrieben wird, daher laufen Packungen einige Sekunden lang uncodiert durch. Halten Sie die Linie an, oder entfernen Sie diese Packungen.
HitachiRisk-HalfWritten = Seine Nachricht ist möglicherweise nur halb geschrieben. Machen Sie ihn nicht druckbereit, bevor eine Übertragung erfolgreich beendet ist.
HitachiRisk-Paused = Der Drucker ist möglicherweise im Standby, sodass Packungen uncodiert durchlaufen.
HitachiRisk-Replaced = Die neue Nachricht ist im Drucker und wird möglicherweise gedruckt.
HitachiSwitchResult-ChangedMeanwhile = Die Nachricht des Druckers wurde inzwischen von jemand anderem geändert.
HitachiSwitchResult-NotPaused = Der Drucker ging nicht in Standby, daher blieb seine Nachricht unverändert.
HitachiSwitchResult-OldIsBack = Die alte Nachricht ist wieder im Drucker und wird unverändert zurückgelesen.
HitachiSwitchResult-PrintedMeanwhile = Der Drucker wurde druckbereit gemacht, während seine Nachricht geschrieben wurde. Suchen Sie {$packs ->
        [one] die letzte Packung, die ein halbes Layout tragen kann.
       *[other] die letzten {$packs} Packungen, die ein halbes Layout tragen können.
    }
HitachiSwitchResult-ReadsBackDifferently = Die zurückgelesene Nachricht weicht von der gesendeten ab.
HitachiSwitchResult-StateUnknown = Der Drucker meldet nicht, ob er druckt, daher blieb seine Nachricht unverändert. Warten Sie, bis er bereit oder im Standby ist, und versuchen Sie es erneut.
text-c8284dd84d52 = die abgebrochenen Schreibvorgänge beenden

## families::hitachi::driver::tasks

HitachiTaskResult-CountReset = Der Drucker hat den Befehl angenommen, ab null zu zählen.
HitachiTaskResult-FaultCleared = Der Drucker meldet jetzt keine Störung.
HitachiTaskResult-FaultStays = Der Drucker meldet weiterhin eine Störung. Beseitigen Sie zuerst ihre Ursache.
HitachiTaskResult-JetStarting = Der Drucker hat den Befehl angenommen. Sein Status zeigt, wann er bereit ist.
HitachiTaskResult-JetStopping = Der Drucker hat den Befehl angenommen. Sein Status zeigt, wann der Strahl aus ist.
HitachiTaskResult-NotPrinting = Der Drucker druckt nicht.
HitachiTaskResult-NotReady = Der Drucker wurde nicht bereit. Prüfen Sie, ob sein Strahl läuft, und sehen Sie auf seinen Bildschirm.
HitachiTaskResult-Ready = Der Drucker ist druckbereit.
HitachiTaskResult-StillPrinting = Der Drucker ist noch druckbereit. Stoppen Sie ihn am Gerät.
text-71c3137fc4aa = Druckbereit machen
text-1b407d10b599 = Der Drucker codiert jede Packung mit seiner Nachricht. Übertragen Sie nach einer abgebrochenen Übertragung stattdessen erneut.
text-ceb058d3a2e4 = In Standby versetzen
text-149ddf0be3de = Packungen laufen uncodiert durch, bis der Drucker wieder druckbereit gemacht wird.
text-f3111cb8c72d = Störung quittieren
text-47073abf6e8f = Das Störungsfenster am Drucker schließt sich, sofern die Ursache nicht mehr besteht.

## families::hitachi::driver::test_labels

text-3ca60690f73f = Schriften und Spalten
text-88ad72f7e818 = Die Buchstaben der ersten Zeile sind 7 Punkte hoch, und keine Zeile hat eine Lücke, die in der Vorschau fehlt.
text-5df73d2fe332 = Das erste FL ist fett, mit zwei Punkten Abstand. Das zweite hat vier Punkte Abstand.
text-93df7f45a8e2 = Die hohe 8 kommt zuletzt, und die zweite Zeile schließt mit ihrer Unterkante ab.
text-7efa9f1bae0c = Die erste Zeile beginnt mit dem nächsten 31. Dezember, seinem Tag des Jahres und der Woche des 1. Januar, wie gezeigt.
text-12f9d509fbf3 = Sie endet mit dem heutigen Wochentag (Montag ist 1) und der letzten Ziffer des Jahres.
text-f5817dd3ff91 = Die zweite Zeile hat das gezeigte Datum, auf den Tag genau. Dann folgen der gestrige Tag des Monats und die Uhrzeit.
text-0a255bc0b3b0 = Das Datum ist wie gezeigt. Am 29., 30. oder 31. bedeutet ein anderes Datum eine andere Monatsende-Regel.
text-e238c5669386 = Namen und Nullen
text-385280897ee2 = Die erste Zeile hat den Namen dieses Monats, die ersten zwei Buchstaben des heutigen Wochentags und <1> ohne Lücke.
text-eddf12d6e9fd = Der Schichtcode ist wie gezeigt, mit einer Lücke vor dem Schrägstrich, außer bei BB.
text-4f51cbc1803a = Nach Q folgt die Viertelstunde, von 01 um Mitternacht bis 96.
text-4cd87b6d089c = Der erste Zähler zeigt 08, 11 und 08, der zweite 1, 1 und 2.
text-981ff354a292 = Die zweite Zeile zeigt 100, 99 und 98, mit einem Leerzeichen für die fehlende Null.
text-74f5d6955a08 = EAN-13
text-2030500b988f = Ein Scanner liest 9521234543213, und diese Ziffern stehen unter den Strichen.
text-df9198fbd163 = Codabar
text-d9d74650961d = Ein Scanner liest 1234, eventuell zwischen zwei A. Die breiten Striche sind drei Punkte breit.
text-ca01569e57b1 = Code 39
text-42988f55a8be = Ein Scanner liest AB1 und sonst nichts.
text-725352548e39 = Data Matrix und ein Logo
text-05ac04727fe7 = Ein Scanner liest den Code als GS1-Daten, mit dem Los A7 und der Seriennummer 1.
text-e6567324eeae = Das Logo am Ende ist ein L, richtig herum und bündig mit der Unterkante des Codes.

## families::hitachi::import::label

HitachiImportGap-EanPrefix = Der Drucker setzt ein eigenes Präfix vor die Ziffern des EAN-13. Fügen Sie es dem Code hinzu.
HitachiImportGap-FreeLayout = Ihre Elemente sind am Drucker frei platziert. Hier folgen sie in einer Zeile aufeinander.
HitachiImportGap-FromYesterday = Der Drucker zählt seine Offsets ab gestern, dieses Layout ab heute. Vergleichen Sie jedes Datum mit einer Packung.
HitachiImportGap-Moved = Einige Felder stehen wenige Punkte neben ihrer Position im Drucker. Vergleichen Sie die Vorschau mit einer Packung.
HitachiImportGap-Punctuation = Die schmalen Satzzeichen des Druckers werden verwendet. Hier sind sie so breit wie andere Zeichen.
HitachiImportGap-Reversed = Der Drucker druckt seine Codes invertiert, mit Tinte für die Lücken. Dieses Layout tut das nicht.
HitachiImportGap-UnknownSize = Die Zeichengröße {$code} wird verwendet, die Dotmark nicht hat. Ersatzweise wird 5 × 7 verwendet.
HitachiNotImported-Character = das Zeichen mit dem Code {$code}
HitachiNotImported-Code = ein Code der druckereigenen Art {$kind} oder seine Daten
HitachiNotImported-Pattern = Benutzermuster {$number}, dessen Punkte nicht bekannt sind

## families::hitachi::import::values

HitachiUnimported-Count = ein Zähler von {QUOTE($lower)} bis {QUOTE($upper)} an jeder Stelle
HitachiUnimported-TimeCount = ein Zeitzähler, der weder viertel- noch halbstündlich weiterzählt
HitachiUnimported-Year = ein Jahr mit {$digits} Ziffern oder eines ohne seine Nullen
HitachiValueGap-BlankCode = Die Ersetzungsregel hat für manche Daten keinen Code, oder der Mitschnitt legt sie nicht fest. Füllen Sie die Codetabelle aus.
HitachiValueGap-Extras = {$name} hat im Drucker einen Rücksetzwert, ein externes Signal, einen Multiplikator oder übersprungene Stellen. Hier gibt es nichts davon.
HitachiValueGap-Skips = {$name} springt im Drucker von {$from} auf {$to}. Hier werden diese Zahlen durchgezählt.

## families::hitachi::layout

HitachiLayoutProblem-ColumnTooTall = Mit den Zeilen darüber und darunter ist dieses Feld {$height} Punkte hoch, und ein Hitachi druckt 32. Verwenden Sie eine niedrigere Schrift, oder verschieben Sie es in die erste Zeile, damit es neben den anderen steht.
HitachiLayoutProblem-RowsTooTall = Die Zeilen und ihre Abstände sind {$height} Punkte hoch, und ein Hitachi druckt 32.
HitachiLayoutProblem-TooManyCalendars = Ein Hitachi druckt höchstens 8 Blöcke mit Datum, Uhrzeit und Schicht. Entfernen Sie einen, oder machen Sie ihn zum Chargendatum.
HitachiLayoutProblem-TooManyCharacters = Ein Hitachi druckt höchstens 1.000 Zeichen in einem Layout. Kürzen Sie es.
HitachiLayoutProblem-TooManyCounts = Ein Hitachi druckt höchstens 8 Zählerfelder. Entfernen Sie eines.
HitachiLayoutProblem-TooManyItems = Ein Hitachi druckt höchstens 100 Elemente, und jeder Schriftwechsel oder Live-Wert belegt eines in jeder Zeile. Verwenden Sie weniger.
HitachiLayoutProblem-TooManyRows = Dieses Druckformat hat {$rows} Zeilen, und ein Hitachi druckt höchstens 5. Verschieben Sie das Feld nach oben, oder wählen Sie ein Format mit mehr Zeilen.
HitachiLayoutProblem-UnknownFormat = {QUOTE($format)} ist kein Format eines Hitachi. Verwenden Sie {$known}.
text-0412d3f1b0b9 = Fünf Zeilen mit 5 Punkten verwenden
text-3ea1afa5eb4a = Einen Punkt Abstand verwenden

## families::hitachi::layout::cells

HitachiFieldFix-UseSpacing = {$width} Punkte breit machen
HitachiFieldProblem-Character = Dotmark kann {$character} nicht an einen Hitachi senden. Verwenden Sie Buchstaben ohne Akzente, Ziffern und übliche Satzzeichen.
HitachiFieldProblem-GapInCode = Auf einem Hitachi hat ein Code keinen Zeichenabstand.
HitachiFieldProblem-LogoTooLarge = Ein Hitachi nimmt ein Logo mit bis zu 320 mal 32 Punkten an, und dieses hat {$width} mal {$height}. Verkleinern Sie es.
HitachiFieldProblem-NoSuchFace = Auf einem Hitachi kann nur die Schrift mit 5 Punkten schmal und nur die mit 7 Punkten breit sein.
HitachiFieldProblem-NoSuchFont = Ein Hitachi hat keine Schrift der Höhe {$height}, nur {$known}. Am nächsten liegt die Höhe {$nearest}.
HitachiFieldProblem-Spacing = Auf einem Hitachi besteht ein Abstand aus Leerzeichen, die in dieser Schrift {$step} Punkte breit sind.
HitachiFieldProblem-TooLow = Es ist {$height} Punkte hoch und damit höher als seine Schriftgröße von {$font}.
HitachiFieldProblem-TooManyLogos = Ein Hitachi speichert höchstens 50 Logos. Entfernen Sie dieses.
HitachiFieldProblem-Turned = Ein Hitachi dreht nur das ganze Layout, mit seiner Einstellung „Zeichenausrichtung“.
text-ee37705741fe = Normale Breite verwenden
text-36953eff3e0c = Abstand weglassen

## families::hitachi::layout::codes

HitachiCodeProblem-Live = Über Modbus setzt ein Hitachi kein Datum und keinen Zähler in einen Code ein.
HitachiCodeProblem-OtherKind = Ein Hitachi druckt in einem Layout nur Codes einer Art und Größe, und ein früherer Code weicht davon ab.
HitachiCodeProblem-TakeCounterOut = Nehmen Sie den Zähler aus dem Code.
HitachiCodeProblem-UnclearGs1 = Die Handbücher von Hitachi nennen FNC1 nur für Code 128. Scannen Sie die erste Packung.
text-de73173823f1 = 16 × 16
text-9b27d04dfae5 = 18 × 18
text-4a747061bbc4 = 20 × 20
text-ce3ff1eebe0c = 22 × 22
text-15c742357f01 = 24 × 24
text-c56dc3e8f2b7 = 8 × 32
text-7ebef66684f1 = 16 × 36
text-cf6667bad2cd = 16 × 48
text-7c78c08c80d3 = Schrift der Klarschrift
text-5d86d409aa05 = Eine niedrigere Schrift lässt mehr Platz für die Striche.
text-26d380547f2a = 5 × 7
text-94614565a13d = 5 × 5

## families::hitachi::layout::counters

HitachiCounterProblem-CannotStop = Der Zähler eines Hitachi kann an seinem Ende nicht anhalten: Er beginnt immer von vorn.
HitachiCounterProblem-CarrierNotShown = Auf einem Hitachi kann ein Zähler seinen Übertrag nur von einem erhalten, den das Layout zeigt. Zeigen Sie auch diesen.
HitachiCounterProblem-Letters = Auf einem Hitachi stehen die Buchstaben eines Zählers vorn und laufen in dieselbe Richtung wie seine Zahl, die in Einerschritten alle Werte von lauter Nullen bis lauter Neunen durchläuft. Ändern Sie den Zähler, oder lassen Sie die Buchstaben weg.
HitachiCounterProblem-StepTooLarge = Ein Hitachi zählt in Schritten von höchstens 99. Verringern Sie die Schrittweite.
HitachiCounterProblem-TooManyPacks = Ein Hitachi druckt einen Wert auf höchstens 999.999 Packungen. Verringern Sie die Wiederholungen, oder kürzen Sie den Zähler, der diesem den Übertrag liefert.
HitachiCounterProblem-TooWide = Ein Hitachi zählt mit höchstens 20 Ziffern und Buchstaben. Verringern Sie die Stellen des Zählers.
HitachiShiftProblem-CodeTooLong = Der Schichtcode eines Hitachi hat höchstens 10 Zeichen. Kürzen Sie ihn.
HitachiShiftProblem-Second = Ein Hitachi druckt nur ein Schichtfeld in einem Layout. Entfernen Sie dieses, oder verwenden Sie eine Codetabelle für die Stunde.
HitachiShiftProblem-TooMany = Ein Hitachi hat 48 Schichtcodes, und eine Schicht über Mitternacht belegt zwei. Verwenden Sie weniger.

## families::hitachi::layout::dates

HitachiDateProblem-CodeLength = Auf einem Hitachi sind die Codes für „{$part}“ alle gleich lang, mit höchstens {$longest} Zeichen.
HitachiDateProblem-MonthsWithDayChange = Mit Monaten und einem Tageswechsel zugleich läge ein Hitachi am Monatsende um einen Tag daneben.
HitachiDateProblem-NoSuchPart = Ein Hitachi hat kein Live-Feld für „{$part}“.
HitachiDateProblem-NoTable = Ein Hitachi hat keine Codetabelle für „{$part}“.
HitachiDateProblem-NoTimeCount = Die Codes eines Hitachi für viertel und halbe Stunden zählen in Einerschritten aufwärts, mit höchstens drei Ziffern oder Großbuchstaben.
HitachiDateProblem-OtherDigits = Ein Hitachi schreibt ein Live-Datum nur mit den Ziffern 0 bis 9.
HitachiDateProblem-OtherTable = An einen Hitachi wird nur eine Tabelle für „{$part}“ gesendet, und ein früheres Feld verwendet eine andere.
HitachiDateProblem-SecondTimeCount = Ein Hitachi druckt in einem Layout nur eine viertel oder halbe Stunde.
HitachiDateProblem-TimeCountOffset = Ein Hitachi kann zu einer viertel oder halben Stunde keine Stunden oder Minuten addieren.
HitachiDateProblem-TooManyYears = Die Jahrestabelle eines Hitachi hat höchstens 25 Codes, ab einem Jahr zwischen 2000 und 2099.
HitachiDateProblem-UnclearShortCodes = Die Handbücher von Hitachi sagen nicht, welche zwei der drei Zeichen einer Regel gedruckt werden. Prüfen Sie die erste Packung.
HitachiDateProblem-UnclearWeek = Die Handbücher von Hitachi sagen nicht, dass seine Woche die ISO-Woche ist. Prüfen Sie um Neujahr eine Packung.

## families::hitachi::profile

text-31d0250275e2 = Bis zu 4 Zeilen mit 7 Punkten, oder höhere Schriften
text-ec548b3d668d = Bis zu 5 Zeilen mit 5 Punkten, oder höhere Schriften
text-f1a1f7e46368 = Zeilenabstand
text-a1821a2260da = Die Zeilen einer Spalte und ihre Abstände sind höchstens 32 Punkte hoch.
text-c1d1644cfafa = Ersetzungsregel
text-6bcf05f2ec23 = Namen und Codetabellen werden in diese Regel geschrieben. Wählen Sie eine, die keine andere Nachricht verwendet.
text-3101268e1e9c = Zeichenabstand
text-dd88bc9cde42 = In Punkten. Am Drucker heißt er „inter-character space“.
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
text-c9c52c19253d = Wie in der Schrift
text-e629fa6598d7 = 15
text-e7f6c011776e = 6
text-ef2d127de37b = 5
text-f5ca38f748a1 = 20
text-63f646ec82a0 = Stärke der Fettschrift
text-9e80639557d2 = Wie oft ein fettes Feld jede Druckspalte druckt.
text-0b4026827145 = Schriftbreite
text-0d04675f2a48 = Die Schrift mit 5 Punkten hat eine schmale Form, die mit 7 Punkten eine breite.
text-0f42435b74b4 = Normal
text-d307ff2ff2cc = Schmal, 4 × 5
text-6fba03af1115 = Breit, 9 × 7
text-b2b518257f92 = Anordnung
text-2c72759b7ff8 = Für ein Feld in der ersten Zeile. Hohe Codes, Logos oder Schriften stehen von selbst neben den anderen Zeilen.
text-8ba294da30a7 = Je nach Höhe
text-c27b8c2a59ed = Neben den anderen Zeilen
text-c3f72de53c99 = Über den anderen Zeilen

## families::hitachi::protocol::client

HitachiRefusal-Address = er hat kein solches Register. Prüfen Sie, ob die Adresse die eines Hitachi UX oder RX ist.
HitachiRefusal-Data = er nimmt diese Werte nicht an. Prüfen Sie, ob er die Schriften und Optionen hat, die das Layout verwendet, und schließen Sie offene Dialoge auf seinem Bildschirm.
HitachiRefusal-Function = er kennt diese Modbus-Funktion nicht. Prüfen Sie, ob die Adresse die eines Hitachi ist.
HitachiRefusal-JetOff = er nimmt dies nur bei laufendem Strahl an. Starten Sie den Strahl.
HitachiRefusal-Offline = er ist offline. Schließen Sie offene Dialoge auf seinem Bildschirm, und schalten Sie seine Kommunikation ein.
HitachiRefusal-Other = er meldete die Modbus-Ausnahme {$code}. Prüfen Sie seinen Bildschirm und seine LAN-Einheit.
HitachiRefusal-Repeating = er druckt eine Nachricht wiederholt. Versetzen Sie ihn zuerst in Standby.
text-25b4a8fdbb0b = den Grund der Ablehnung abfragen

## families::hitachi::protocol::frame

text-b5e60903bbbd = den Drucker online schalten

## families::hitachi::protocol::read

text-2cb0b81cd2d2 = die Elemente zählen
text-dde152a91b1f = die Spalten zählen
text-92550b94bfa7 = die Art der Anordnung lesen
text-86a6483d2f9e = das Format eines Elements lesen
text-f40722df02dc = die Längen der Elemente lesen
text-fab945b42d2b = die Zeichen der Nachricht lesen
text-528dd93e7659 = den Zeitzähler lesen
text-d6c4051d69a8 = einen Kalenderblock lesen
text-e8700482eb69 = einen Zählerblock lesen
text-cbb12c037297 = eine Schicht lesen
text-555483d7d4be = eine Ersetzungsregel wählen
text-3b538a0d1539 = eine Ersetzungsregel lesen
text-a19cdcaf4b69 = die Benutzermuster auflisten
text-0bc53a9a91c9 = ein Benutzermuster lesen

## families::hitachi::quirks

text-4b82a1a35d5e = Ein Lesezugriff innerhalb von 10 ms nach einem Schreibzugriff stoppt ihn mit einer Störung.
text-89fec50ef58d = Ohne Start- und Stopp-Flag lehnt er selbst einen einzelnen Schreibzugriff ab.
text-51a35dd09f2a = Er antwortet nur auf Unit-ID 1.
text-6be14b244bbb = Ein zweites Start-Flag behält die Schreibzugriffe, die das erste zurückhält.
text-1fcb37230b8f = Er braucht 100 ms bis zum Standby und 3 s, bis er wieder bereit ist.
text-d0967c5d9ed6 = Ein neues Element hat die Schrift und den Barcode des vorherigen.
text-82ad9ed7e515 = Die gedruckte Nachricht erhält den Namen, unter dem sie gespeichert wurde, erst nach ihrem Aufruf.
text-dbdfb2e33759 = Ein Leerzeichen in einem Zählerstand, einem Schichtcode oder einem Namen wird als 0 zurückgelesen.

## families::imaje

text-c98d93911092 = Prüfen Sie die Portnummer der Netzwerkoption oder des seriellen Adapters des Druckers und ob kein anderes Programm mit ihm verbunden ist.
text-cafb5b5befb4 = Die Nachrichten in der Bibliothek des Druckers. Wählen Sie jede am Drucker aus und sichern Sie sie, während sie gedruckt wird.
text-d436fce082d4 = In den Drucker geladene Schriften und Dateien sowie die Einrichtung seines Tintenkreislaufs.

## families::imaje::compile

text-6aa598368adb = die Nachricht auswählen
text-cba042dd5a06 = die Nachricht in der Bibliothek speichern

## families::imaje::driver::counts

ImajeCountResult-MayBeWrong = Ein Zähler steht möglicherweise auf einer anderen Nummer, als er sollte.
ImajeCountResult-NotTaken = Zähler {QUOTE($name)} steht bei {$read} statt bei {$sent}. Stellen Sie ihn am Drucker ein.

## families::imaje::driver::download

ImajePlanResult-ExampleSetUp = Der Drucker hatte keine Nachricht, von der sich Ränder und Geschwindigkeit übernehmen ließen, und hat daher jetzt die des Beispiels im Handbuch. Prüfen Sie sie in seinen Einstellungen.
ImajePlanResult-MarginsInStrokes = Der Drucker misst seine Ränder in Druckspalten und kann daher nicht in einem Millimeterabstand wiederholen. Stellen Sie zuerst Ränder und Intervall in seinen Einstellungen ein.
ImajePlanResult-NeedsTwinJet = Dieses Druckformat braucht einen Zweistrahlkopf, und der Kopf des Druckers hat einen Strahl. Wählen Sie ein Format mit höchstens 24 Punkten.
ImajePlanResult-ReplacesLibraryMessage = Das Layout ersetzt die Nachricht {$name} in der Bibliothek des Druckers. Der Drucker meldet deren Inhalt nicht, daher kann keine Kopie aufbewahrt werden.

## families::imaje::driver::settings

ImajeSettingRefusal-NoMessage = diese Einstellungen gehören zu einer Nachricht, und er hat keine. Übertragen Sie zuerst ein Layout.
text-1428a8718f04 = Rand im Vorlauf
text-1bea35f032f1 = Der Weg der Packung zwischen dem Sensorsignal und dem ersten Punkt.
text-0d4fe65c37cd = Dasselbe für eine Packung, die in Gegenrichtung läuft.
text-12285c98565e = Rand im Rücklauf
text-6f45b0005e3b = Intervall
text-bb0706387358 = Der Abstand zwischen zwei wiederholten Drucken.
text-b15b658ebc84 = mm/s
text-b38d152d6a32 = Druckgeschwindigkeit
text-827ca7140d81 = Die Geschwindigkeit der Linie. Mit Drehgeber ihre Höchstgeschwindigkeit.
text-893076042c26 = × 0,1 ms
text-60b90f0d6756 = Das „multi-top“ des Druckers. 0 schaltet es aus.
text-fd2f5348d9a3 = Letzte Druckspalte zuerst
text-41b99244764d = Zeichen gespiegelt
text-9a9538329dc0 = Für Druck, der durch die Packung hindurch gelesen wird.
text-f07f0eef1105 = Kopfstehend
text-8094b39cd05e = Das gedruckte Datum schaltet zu dieser Uhrzeit weiter.
text-307aab93362b = Ab dem ersten Zeitabschnitt des Tages.
text-aa86153a82b3 = Zeitcode-Buchstaben
text-78eecf6936b3 = Zeitcode-Ziffern

## families::imaje::driver::status

text-e9830a9e63a4 = die Prozessorplatine ist ausgefallen
text-06fc3b52a3a4 = der Speicherinhalt ging verloren
text-18d012c50565 = der Motorzyklus ist fehlgeschlagen
text-a5b1c75e348c = der Kreislauf für pigmentierte Tinte ist ausgefallen
text-657605a15895 = die Uhr ist ausgefallen
text-88d3894defae = das RAM ist ausgefallen
text-34b3fadc9315 = das ROM ist ausgefallen
text-f0a9b0026722 = die serielle Verbindung hatte einen Fehler
text-9545124484b3 = der Rücklauftank ist zu voll
text-4cccc5c53f68 = der Druckspeicher ist leer
text-ca4e057a4e30 = der Lüfter ist ausgefallen
text-cec1826ec8d4 = beim Additiv besteht Handlungsbedarf
text-04e2ba6eecd2 = die Druckhardware ist ausgefallen
text-1edbb2bef463 = der Rastergenerator ist ausgefallen
text-9483ec9ac809 = der Zeichengenerator ist ausgefallen
text-d53311817e46 = der Strahl verfehlt das Fangrohr
text-090fa503c7cb = die Phasenerkennung ist ausgefallen
text-f3f95c836e6b = der Prozessor hat den Kontakt zum Kopf verloren
text-1edc0a31127f = ein Sensorsignal war zu kurz
text-e17226ff26d9 = es gibt keine Nachricht zum Drucken
text-0229bf71c12e = die Nachricht nennt eine Schrift, die dem Drucker fehlt
text-c57f3ac4e123 = während eines Drucks wurde eine Packung erkannt
text-4b1c3a1fe9a8 = der Drucker hat keinen solchen Kopf
text-464a81ca4895 = der Kopf meldet eine Störung

## families::imaje::driver::stored

ImajeSelectResult-NoNumber = Ein Markem-Imaje wählt eine Nachricht über ihre Nummer von 001 bis 127 aus, und {QUOTE($name)} ist keine solche.
ImajeSelectResult-SharedState = Es wird mit den Tabellen gedruckt, die der Drucker jetzt hat, und seine Zähler stehen möglicherweise nicht mehr wie zuvor.
text-ca7905b8f8b1 = Ein Markem-Imaje gibt nur die Nachricht zurück, die er gerade druckt, und kann die anderen weder auflisten noch löschen. Eine Nachricht in seiner Bibliothek wird über ihre Nummer ausgewählt, von 001 bis 127.
text-19a2481e5aa0 = Die nächste Packung trägt diese Nachricht, mit den Rändern und der Geschwindigkeit, mit denen sie gespeichert wurde.

## families::imaje::driver::switch

ImajeSwitchEffect-CounterFollows = Ein Zähler wird kurz nach dem Senden der Nachricht gesetzt. Eine Packung, die dazwischen durchläuft, erhält das neue Layout mit einer anderen Nummer.
ImajeSwitchResult-EitherMayPrint = Es kann das alte oder das neue Layout gedruckt werden.
ImajeSwitchResult-ReadsBackDifferently = Die Nachricht, die der Drucker zurückgibt, ist nicht die gesendete.

## families::imaje::driver::tables

ImajeTableChange-Changes = Die Übertragung ändert die Tabelle „{$table}“ des Druckers von {QUOTE($held)} auf {QUOTE($wanted)}. Auch seine anderen Nachrichten werden damit gedruckt, auf beiden Köpfen.
ImajeTableChange-MayHaveChanged = Tabellen, die für alle Nachrichten gelten, haben sich möglicherweise geändert.

## families::imaje::driver::tasks

text-c07a55d7d7f0 = Der Drucker hat den Befehl angenommen. Sein Status zeigt, wann er bereit ist.
text-8756b69c070c = Der Drucker hat den Befehl angenommen. Sein Status zeigt, wann der Strahl aus ist.
text-7cca81a0d71e = Die Tinte beginnt zu fließen, und der Drucker codiert dann jede Packung. Die Kopfabdeckung muss aufgesetzt sein.
text-648fe91a4713 = Drucker hochfahren
text-3ae00d5e93dc = In allen seinen Köpfen beginnt die Tinte zu fließen, und er codiert dann jede Packung. Die Kopfabdeckungen müssen aufgesetzt sein.
text-ef439549be40 = den Drucker hochfahren
text-58a1281afe9e = Für kurze Zeit herunterfahren
text-c94fe63df816 = Alle seine Köpfe stoppen, und Packungen laufen uncodiert durch.
text-28141126b5be = den Drucker herunterfahren
text-34d20a170bd0 = Für lange Zeit herunterfahren
text-5b07b9fd0b93 = Störungen zurücksetzen
text-d0d89bc69e32 = Der Drucker vergisst seine Störungen und druckt möglicherweise wieder.
text-be763143e899 = Der Drucker hat den Befehl angenommen. Sein Status zeigt, welche Störungen bleiben.
text-5052f5d5cf98 = die Störungen zurücksetzen

## families::imaje::driver::test_labels

text-1ea9c7288e97 = Jedes H ist so viele Punkte hoch, wie seine Zahl angibt, und alle sind oben bündig.
text-9085c5052a77 = Kein Text überlappt den nächsten, und der letzte ist dreimal so breit wie üblich.
text-b2c70f3438c1 = Der Code steht auf der Packung dort, wo das vorige Layout stand.
text-b18138b938cd = Beide Daten der ersten Zeile sind wie gezeigt, mit dem Tag des Jahres und der Woche.
text-a95468fe66eb = Die zweite Zeile hat das heutige Datum, die letzte Ziffer des Jahres und den Wochentag, mit Montag als 1.
text-db4bae4f858f = Monate und Namen
text-cd4ee33f6d2e = Es endet mit dem Namen des heutigen Wochentags.
text-fe14fb53d183 = Das Datum ist auf den Tag genau wie gezeigt.
text-a521868b9317 = Es hat das gestrige Datum, das morgige Datum und die richtige Uhrzeit.
text-a8b4314498f6 = Der erste Zähler zeigt 11, 11, 01 und 01.
text-38b06adf501b = Der zweite Zähler zeigt 9, 9, 8 und 8.
text-0cf628d4a399 = Auf das S folgt ein Buchstabe: X ab 05:30, Y ab 13:30 und Z ab 19:30.
text-272f2f419d5a = Ein Scanner liest aus jedem Barcode das Gezeigte, mit seinem Prüfzeichen.
text-b13c454c965c = Code 128
text-7d6f552ea605 = Ein Scanner liest Ab und den heutigen Tag des Jahres. Falls nicht, ändern Sie im Profil „Code 128 senden als“.
text-8c4d55e83429 = Den zweiten Barcode liest er als GS1-Daten: (10)7.
text-529e311cbb48 = ein quadratischer Code und ein Logo
text-d24ece015326 = Der Code ist quadratisch, und ein Scanner liest von jeder Packung das gezeigte Datum und die gezeigte Nummer.
text-f269c9a86f98 = Das Logo ist ein F von 12 Punkten, seitenrichtig und bündig mit der Oberkante des Codes.

## families::imaje::import::capture

ImajeCaptureGap-ChangedLater = Spätere Befehle im Mitschnitt ersetzen einen Teil des Texts. Dies ist der Text, wie er zuerst gesendet wurde.
ImajeCaptureGap-Damaged = Sein Datenrahmen ist abgeschnitten oder hat ein falsches Prüfbyte, daher hätte der Drucker es nicht angenommen. Prüfen Sie jedes Feld.

## families::imaje::import::label

ImajeImportGap-CodeLook = Ein Code hat eine Höhe, Trägerbalken, eine Invertierung oder Klarschrift, die Dotmark nicht senden kann. Scannen Sie die erste Packung.
ImajeImportGap-Expansion = Ein Block hat die Dehnung {$expansion}, die nicht zwischen 1 und 9 liegt.
ImajeImportGap-IntervalInStrokes = Es wiederholt sich in einem Intervall in Druckspalten. Legen Sie den Abstand im Profil des Layouts fest.
ImajeImportGap-Misplaced = Seine Blöcke passen zu keinem Druckformat, daher stehen einige Felder um wenige Punkte anders als im Drucker.
ImajeImportGap-OtherFont = Schrift {$number} ist keine der lateinischen Standardschriften des Druckers. Ihr Text wird in der Schrift der Höhe {$height} gezeigt und kann andere Zeichen haben.
ImajeImportGap-Variable = Ein anderer Absender kann einen Teil des Texts ersetzen. Hier ist dieser Teil fest, daher geht das nach einer Übertragung nicht mehr.
ImajeUnimportedItem-Character = das Zeichen {$code}h
ImajeUnimportedItem-Code = ein Code vom Typ {$code}h
ImajeUnimportedItem-DateItem = das Autodatierungselement {$code}h
text-9c6f4484f9d4 = eine Lücke innerhalb eines Codes
text-0c0ef59b026c = eine leere oder zu breite Grafik
text-bf7e856940b7 = ein nicht eingerichteter Code

## families::imaje::import::values

ImajeUnimportedValue-Counter = Zähler {$number}, der nicht eingerichtet ist oder über eine Signalleitung weitergeschaltet oder zurückgesetzt wird
ImajeUnimportedValue-UnknownTable = ein Eintrag der Druckertabelle „{$table}“, die unbekannt ist oder nicht gedruckt werden kann
ImajeValueNote-CountsPacks = Ein Zähler zählt mit jeder Packung weiter, obwohl eine Packung mehrere Drucke erhält. Hier zählt er mit jedem Druck weiter.
ImajeValueNote-FactoryTable = Der Mitschnitt legt die Tabelle „{$table}“ nicht fest, daher gilt die Werkseinstellung.
text-5e11e9ef7ef2 = ein Folgedatum, das nicht eingerichtet oder nicht in Tagen oder Monaten angegeben ist
text-0c30a9fe1964 = ein Datum, dessen Tageswechsel keine Uhrzeit ist
text-a2fd4a597a98 = ein Zeitcode, der nicht eingerichtet ist oder mehr Zeitabschnitte als Codes hat

## families::imaje::layout

ImajeLayoutProblem-TooLarge = Dieses Layout braucht {$bytes} Bytes, und ein Markem-Imaje nimmt {$most} an. Kürzen Sie es oder verwenden Sie ein kleineres Logo.
ImajeLayoutProblem-TooManyCodes = Ein Markem-Imaje druckt pro Layout höchstens vier Codes. Entfernen Sie einen.
ImajeLayoutProblem-UnknownFormat = {QUOTE($format)} ist kein Druckformat. Verwenden Sie {$known}.
text-097d4449f5ff = Übliches Format verwenden

## families::imaje::layout::codes

ImajeCodeProblem-LengthVaries = Bei diesen Breiten würde sich die Länge des Codes mit seinem Prüfzeichen ändern und die folgenden Felder verschieben. Gleichen Sie Striche und Lücken an.
ImajeCodeProblem-LiveCheckDigit = Ein Markem-Imaje berechnet die Prüfziffer selbst. Lassen Sie sie daher bei einer veränderlichen Nummer weg.
ImajeCodeProblem-MatrixHeight = Ein Data Matrix ist auf einem Markem-Imaje 16 oder 24 Punkte hoch.
ImajeCodeProblem-MatrixTooSmall = Im längsten Fall haben die Daten dieses Codes {$length} Zeichen, die ein Data Matrix der Höhe {$height} bei dieser Modulgröße nicht fasst.
ImajeCodeProblem-NarrowNotNarrower = Jeder schmale Strich und jede schmale Lücke muss schmaler sein als alle breiten.
ImajeCodeProblem-NoSeparator = Das Handbuch nennt keinen Weg, einen GS1-Wert variabler Länge zu beenden. Setzen Sie diesen Wert ans Ende und verwenden Sie nur einen.
ImajeCodeProblem-Unclear128 = Das Handbuch ist unklar darin, wie die Zeichen von Code 128 gesendet werden. Scannen Sie die erste Packung.
text-9e2f5fc3cf24 = Dünner Strich
text-f54e75781189 = Die Breite eines schmalen Strichs.
text-56ad6f67479d = Dicker Strich
text-699bb1a67fba = Die Breite eines breiten Strichs.
text-85e97c0ae7d2 = Die Breite einer schmalen Lücke.
text-e14f6dc6ae97 = Dünne Lücke
text-e35782fb7643 = Dicke Lücke
text-e9a08b34f58a = Die Breite einer breiten Lücke.
text-92cbefb3fd1c = Daten stattdessen als Text drucken
text-6b928a3cfee1 = Kleinstes Modul verwenden
text-8618bae0f289 = Übliche Breiten verwenden

## families::imaje::layout::counters

ImajeCounterProblem-CannotStop = Der Zähler eines Markem-Imaje kann am Ende nicht stehen bleiben: Er beginnt immer von vorn.
ImajeCounterProblem-Letters = Ein Markem-Imaje zählt ohne Buchstaben. Entfernen Sie sie.
ImajeCounterProblem-StepTooLarge = Ein Markem-Imaje zählt in Schritten von höchstens 99. Verringern Sie die Schrittweite.
ImajeCounterProblem-TooMany = Ein Markem-Imaje hat zwei Zähler pro Layout, einschließlich eines Zählers, der einen anderen weiterschaltet. Entfernen Sie einen.
ImajeCounterProblem-TooManyRepeats = Ein Markem-Imaje druckt einen Wert auf höchstens 99.999 Packungen. Verringern Sie die Wiederholungen.
ImajeCounterProblem-TooWide = Ein Markem-Imaje zählt mit höchstens 9 Stellen. Geben Sie dem Zähler weniger Stellen.

## families::imaje::layout::dates

ImajeDateProblem-Accent = Die Namen und Codes eines Markem-Imaje haben keine Akzente, Umlaute oder Sonderzeichen.
ImajeDateProblem-CodeLength = Die Namen und Codes eines Markem-Imaje haben ein bis drei Zeichen, und alle gleich viele.
ImajeDateProblem-NoSuchPart = Ein Markem-Imaje hat kein Live-Feld für „{$part}“.
ImajeDateProblem-NotInPostdate = Ein Markem-Imaje kann zu „{$part}“ in dieser Form keinen Offset addieren.
ImajeDateProblem-OtherDayChange = Ein Markem-Imaje wechselt alle Datumsangaben zur selben Uhrzeit, und ein früheres Datum hat eine andere.
ImajeDateProblem-OtherDigits = Ein Markem-Imaje druckt ein Live-Datum nur in lateinischen Ziffern.
ImajeDateProblem-OtherTable = Ein Markem-Imaje speichert nur eine Tabelle „{$table}“, und ein früheres Feld verwendet eine andere.
ImajeDateProblem-ThirdPostdate = Ein Markem-Imaje hat zwei Offsets pro Layout, und frühere Datumsangaben verwenden beide.
ImajeDateProblem-UnclearDayChange = Das Handbuch sagt nicht, ob der Tageswechsel vor oder nach Mitternacht liegt. Prüfen Sie eine Packung aus der Nacht.

## families::imaje::layout::slot

ImajeFieldFix-UseFormat = Format {$format} verwenden
ImajeFieldProblem-ExpandedCode = Auf einem Markem-Imaje wird ein Code über seine eigenen Optionen verbreitert, nicht durch Fettdruck oder Dehnung.
ImajeFieldProblem-LogoTallerThanSize = Das Logo ist {$height} Punkte hoch, und seine Größe ist {$size}.
ImajeFieldProblem-NoSuchFont = Ein Markem-Imaje hat keine Schrift der Höhe {$height}, nur {$known}.
ImajeFieldProblem-NotAscii = Das Handbuch nennt keinen Code für {$character}. Verwenden Sie Buchstaben ohne Akzente und Umlaute, Ziffern und Satzzeichen.
ImajeFieldProblem-RowTooLong = Diese Zeile ist länger als {$longest} Punkte. Kürzen Sie sie.
ImajeFieldProblem-TooExpanded = Ein Markem-Imaje druckt jede Druckspalte höchstens 9-mal, und Fettdruck verdoppelt die Dehnung.
ImajeFieldProblem-TooManyRows = Dieses Druckformat hat {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    }. Verschieben Sie das Feld nach oben oder wählen Sie ein Format mit mehr Zeilen.
ImajeFieldProblem-TooTall = Es reicht {$height} Punkte nach unten und hat Platz für {$room}. Verkleinern Sie es, verschieben Sie es nach oben oder wählen Sie ein anderes Druckformat.
ImajeFieldProblem-Turned = Ein Markem-Imaje spiegelt oder dreht nur eine ganze Nachricht, in den Einstellungen des Druckers.
text-7c301f4675c5 = Eigene Höhe des Logos verwenden
text-a00b7ab973d9 = Seitenrichtig drucken
text-ab79cce5127c = An die Oberkante der Zeile verschieben

## families::imaje::layout::time_code

ImajeTimeCodeProblem-BadCode = Der Zeitcode eines Markem-Imaje hat ein oder zwei Zeichen, keines mit Akzent oder Umlaut. Ändern Sie die Codes.
ImajeTimeCodeProblem-OnlyOne = Ein Markem-Imaje hat einen Zeitcode für Schichten und Viertelstunden, und ein früheres Feld verwendet einen anderen. Gleichen Sie sie an oder entfernen Sie einen.
ImajeTimeCodeProblem-TooFine = Ein Markem-Imaje teilt den Tag in höchstens 96 gleiche Zeitabschnitte. Lassen Sie jede Schicht zu einer vollen Viertelstunde beginnen.

## families::imaje::profile

text-228c5bd592e8 = Code 128 senden als
text-20204258f6aa = Das Handbuch lässt zwei Lesarten zu. Ändern Sie dies, wenn ein Scanner andere Zeichen liest, als Sie eingegeben haben.
text-b4499a49bd66 = ASCII plus 20h
text-f16f2c4b1855 = Reines ASCII
text-0447fe78ffb9 = Dehnung
text-ec54a22fe09e = Wie oft jede Druckspalte eines Texts oder Logos gedruckt wird. Fettdruck verdoppelt dies.
text-070313f5c685 = Verschiebt das Feld von der Oberkante seiner Zeile nach unten.
text-8b5c2b0c2177 = Tiefer um

## families::imaje::profile::format

ImajeFormatTitle-Rows = {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    } à {$height} Punkte{$twin ->
        [true] , Zweistrahlkopf
       *[false] {""}
    }

## families::imaje::protocol::client

ImajeRefusal-Locked = am Drucker wird ein Menü bearbeitet, oder ein Sicherheitscode sperrt die Verbindung. Kehren Sie zum Hauptmenü zurück oder löschen Sie den Code.
ImajeRefusal-NoReason = er nennt keinen Grund. Lassen Sie das Display des Druckers im Hauptmenü und versuchen Sie es erneut.
ImajeRefusal-NoSuchHead = Ein Markem-Imaje hat Kopf 1 und Kopf 2. Geben Sie 1 oder 2 als Adresse an.
text-f4825bb99821 = fragen, ob der Drucker kommunikationsbereit ist

## families::imaje::protocol::queries

ImajeQuery-ReadTable = die Tabelle „{$table}“ lesen
ImajeQueryError-TableNotKept = Der Drucker gibt die Tabelle „{$table}“ nicht so zurück, wie sie gesendet wurde.
ImajeQueryError-YearOutOfRange = seine Uhr reicht nur von 2000 bis 2099. Prüfen Sie die Uhr dieses Computers.
text-e876200e0295 = einen Zähler setzen
text-193ea135831a = die Störungen lesen
text-43f184e23d3d = einen Zähler lesen
text-54445d0f50f7 = die Nachricht lesen

## families::imaje::protocol::tables

ImajeTableCommand-Load = die Tabelle „{$table}“ laden
text-7130c552f01e = Uhrzeit des Tageswechsels
text-362c3c592063 = Zeitcode-Ziffern
text-becf3bff4189 = Zeitcode-Buchstaben
text-783dbe9539a4 = Codes für die Stunde
text-597615865e67 = Codes für die Minute
text-22fdb706dee6 = Codes für den Wochentag
text-2c4dc8d03ba1 = Codes für den Tag des Jahres
text-f57ef1a05ea1 = Codes für den Tag
text-9703da2f7754 = Codes für die Woche
text-f00f4818310f = Codes für den Monat
text-329fa09ef50e = Codes für das Jahr

## families::imaje::quirks

text-2e27275a2950 = Eine neue Nachricht lässt die Zähler, wo sie standen.
text-dda4ab360821 = Eine Nachricht wird 600 ms nach ihrer Quittung wirksam.
text-6d616dfd4a4d = Er sendet kein ACK, wenn eine Autodatierungstabelle gelesen oder geladen wird.
text-6d776bf5a1da = Die Antwort der Uhr hat die Kennung D6h statt 9Ch.
text-a7e14c8161f8 = Solange er keine Nachricht hat, meldet er nicht einmal die Parameter.
text-7435a32cb300 = Eine Nachricht wird mit einer eigenen Algorithmusnummer zurückgelesen.
text-18d6008ca532 = Ihm fehlt die Option Pay Per Print, daher zählt er keine Packungen.
text-9e5d154d9794 = Sein Kopf hat einen Strahl, daher druckt er höchstens 24 Punkte hoch.
text-76ad1ffe145c = Ein anderer Absender hat ihn angewiesen, jeden Druck mit einem Byte zu melden.

## families::series2

text-c54879ef1bd1 = Ein Series 2 hat keinen eigenen Netzwerkanschluss. Prüfen Sie die Portnummer des seriellen Adapters und ob er auf Raw TCP mit 9600 Baud, 8N1 eingestellt ist.

## families::series2::compile::counts

Series2CountProblem-CannotCount = Ein Series 2 kann nicht so zählen wie {QUOTE($name)}. Am nächsten kommt sein {$count}: Er {$step ->
        [1] zählt von {$first} bis {$last},
       *[other] zählt von {$first} bis {$last} in Schritten von {$step},
    } {$begins_later ->
        [true] beginnt bei {$beginning}, hat keine Buchstaben und fängt am Ende von vorn an.
       *[false] hat keine Buchstaben und fängt am Ende von vorn an.
    }
Series2CountProblem-NoCountLeft = Der Series 2 hat keinen Zähler mehr frei, der Zähler {QUOTE($name)} drucken könnte. Entfernen Sie ihn.
Series2CountProblem-WidthUnknown = Das Handbuch sagt nicht, wie breit der {$count} gedruckt wird. Prüfen Sie den ersten Karton.
Series2CountWords-SetCommand = den {$count} setzen
Series2CountWords-UseRangeFix = Von {$first} bis {$last} zählen

## families::series2::compile::dates

Series2DateFix-UseCodes = Codes {$first} bis {$last} verwenden
Series2DateFix-UseDigits = „{$part}“ in einfachen Ziffern verwenden
Series2DateFix-UseMonthNames = JAN bis DEC verwenden
Series2DateProblem-DayLetterUncertain = Das Handbuch des Series 2 sagt nicht, welchen Tagesbuchstaben er auslässt. Prüfen Sie Kartons vom 18. und vom 24. und stellen Sie im Profil „Tagesbuchstaben ohne“ ein.
Series2DateProblem-OffsetWeek = Ein Series 2 druckt nur die heutige Woche und den heutigen Wochentag, ohne Offset.
Series2DateProblem-OtherShiftCodes = Ein Series 2 druckt seine Schichten nur als 1 bis 9 oder A bis X, in zeitlicher Reihenfolge.
Series2DateProblem-OtherSpelling = Ein Series 2 kann „{$part}“ in dieser Schreibweise nicht von seiner Uhr drucken.
Series2DateProblem-OwnCodes = Ein Series 2 kann „{$part}“ nicht mit eigenen Codes von seiner Uhr drucken.
Series2DateProblem-RolloverUncertain = Das Handbuch sagt nicht, welchen Tag ein Series 2 um die Zeit des Tageswechsels druckt. Prüfen Sie einen Karton von davor und einen von danach.
Series2DateProblem-SecondRollover = Ein Series 2 wechselt alle Datumsangaben zur selben Uhrzeit, und ein früheres Feld hat {$earlier}.
Series2DateProblem-SecondShiftTable = Ein Series 2 hat nur eine Schichttabelle. Geben Sie diesem Feld die Zeiten des früheren.
Series2DateProblem-TooManyShifts = Ein Series 2 hat höchstens {$most} Schichten. Entfernen Sie einige.
Series2DateProblem-WeekUncertain = Ein Series 2 zählt Wochen nur von 01 bis 52, daher zeigt die Vorschau Woche 53 als 52. Prüfen Sie zum Jahreswechsel einen Karton oder verwenden Sie ein Chargendatum.
text-79ce691fba95 = Dieser Drucker hat diese Tagesbuchstaben
text-0be9c54969e7 = Mit 1, 2, 3 nummerieren
text-110c202d96b9 = Mit A, B, C bezeichnen

## families::series2::compile::filled

Series2FilledProblem-InGlobalString = Ein Feld, das in einem globalen Text gespeichert ist, kann nicht zugleich von der Steuerung gefüllt werden.
Series2FilledProblem-Macro = Die Steuerung druckt hier das Ergebnis ihres Makros. Die Vorschau zeigt Fragezeichen, prüfen Sie daher den ersten Karton.
Series2FilledProblem-NoRoom = Geben Sie so viele Zeichen ein, wie die Steuerung einsetzen kann, damit sie Platz haben.
Series2FilledProblem-NotText = Nur ein Textfeld kann von der Steuerung gefüllt werden.
Series2FilledProblem-OutsideData = Die Steuerung druckt hier die zuletzt empfangenen Daten oder nichts, wenn sie keine hat. Die Vorschau zeigt Fragezeichen. Daten, die länger als {$room} sind, laufen in das Folgende hinein.
text-8f7ce86707f5 = Eigenen Inhalt drucken

## families::series2::compile::text

Series2TextFix-KeepPrintable = Nur druckbare Zeichen verwenden
Series2TextFix-Write = „{$text}“ schreiben
Series2TextFix-WriteCapitals = In Großbuchstaben schreiben
Series2TextProblem-CommandCharacter = Ein Series 2 fasst {$typed} als Teil eines Befehls auf. Verwenden Sie Großbuchstaben, Ziffern und einfache Zeichen.
Series2TextProblem-LowerCase = Ein Series 2 hat keine Kleinbuchstaben, daher fehlt ihm {$typed}. Verwenden Sie Großbuchstaben, Ziffern und einfache Zeichen.
Series2TextProblem-MissingCharacter = Einem Series 2 fehlt {$typed}. Verwenden Sie Großbuchstaben, Ziffern und einfache Zeichen.
Series2TextProblem-PrintsAsOther = Ein Series 2 druckt {$typed} als „{$printed}“. Verwenden Sie Großbuchstaben, Ziffern und einfache Zeichen.

## families::series2::driver::copy

Series2CopyCommand-SetCount = den {$count} wiederherstellen
Series2CopyResult-CountMayHaveChanged = Der {$count} des Druckers hat sich möglicherweise geändert.
Series2CopyResult-Differs = Die Kopie weicht beim Zurücklesen vom Gesendeten ab. Prüfen Sie das Kabel und die Porteinstellungen.
Series2CopyResult-SettingGoesBack = Die Druckereinstellung „{$setting}“ geht von {$old} zurück auf {$new}. Sie gilt für alle seine Layouts.
Series2CopyResult-StoredLabelGone = Das gespeicherte Layout {QUOTE($name)} ist möglicherweise nicht mehr vorhanden.

## families::series2::driver::counters

Series2CountEffect-ResetsPrintingCount = Der {$count} des Druckers wird neu gesetzt. Das gerade gedruckte Layout zeigt ihn, daher kann ein letzter Karton den neuen Stand erhalten.
Series2CountEffect-ResetsSharedCount = Der {$count} des Druckers wird neu gesetzt. Andere Layouts, die ihn zeigen, verlieren ihren Zählerstand.
Series2CountEffect-SetBack = Zähler {QUOTE($name)} liegt hinter den seit der letzten Übertragung bedruckten Kartons zurück, daher hat ihn möglicherweise jemand anderes neu gestartet. Er zählt vom jetzigen Stand weiter, und Nummern können erneut gedruckt werden.
Series2CountNote-GoesOn = Zähler {QUOTE($name)} zählt ab {$next} weiter. Dotmark kann nicht feststellen, ob diese Nummer schon gedruckt wurde.

## families::series2::driver::download

Series2DownloadCommand-NameLabel = dem neuen Layout den Namen {$name} geben
Series2DownloadResult-BoxLengthChanged = Die eigene Kartonlänge der Steuerung hat sich möglicherweise von {$old} auf die dieses Layouts geändert.
Series2DownloadResult-BoxLengthNotPutBack = Die eigene Kartonlänge der Steuerung ließ sich nicht wiederherstellen. {$fault}
Series2DownloadResult-ClockInDoubt = Die Steuerung hat eine Störung ihrer Uhr gemeldet, nach der das Layout druckt.
Series2DownloadResult-LabelDiffers = Das Layout weicht beim Zurücklesen vom Gesendeten ab. Prüfen Sie das Kabel und die Porteinstellungen.
Series2DownloadResult-NotPermanent = {QUOTE($name)} sollte PERMANENT sein, die Steuerung speichert es aber als NORMAL.
Series2DownloadResult-StoredLabelGone = Das gespeicherte Layout {QUOTE($name)} ist möglicherweise nicht mehr vorhanden.
text-5ad32461ca0d = die Kartonlänge wiederherstellen

## families::series2::driver::inspect

Series2DownloadNote-LongerData = Die Steuerung übernimmt {$length} Zeichen von der Waage, und das Layout hat Platz für {$room}. Geben Sie in dieses Feld einen längeren Text ein oder ändern Sie die Einstellung.
Series2DownloadNote-OtherBoxLength = Die Kartonlänge des Layouts ist {$own}, die eigene der Steuerung war {$held}.
Series2DownloadNote-OtherDotPitch = Der Punktabstand der Steuerung ist {$pitch}, nicht {$usual}, daher weichen die Längen von der Vorschau ab.
Series2DownloadNote-OtherHeadsFit = Die Steuerung hat {$heads}. Das Layout passt; lesen Sie die Köpfe ein, um zu sehen, wie sie es drucken.
Series2DownloadNote-PreparesAhead = Die Steuerung bereitet jeden Druck vor, bevor sein Karton kommt. Der erste Karton nach einer Pause kann daher ein altes Datum, eine alte Uhrzeit oder Schicht tragen. Schalten Sie die Einstellung „Vor dem Karton vorbereiten“ aus, um das zu verhindern.
Series2DownloadNote-TakesBoxLength = Das Layout nennt keine Kartonlänge und hat daher die der Steuerung: {$held}.
Series2Effect-ChangesSetting = Die Druckereinstellung „{$setting}“ ändert sich von {$old} auf {$new}. Sie gilt für alle seine Layouts, angefangen mit dem gerade gedruckten.
Series2Effect-LongerThanBox = Die Steuerung ist für Kartons von {$held} eingerichtet, und das Layout passt nicht darauf. Es nennt keine Kartonlänge und wird daher mit dem Standardwert {$usual} gespeichert.
Series2Effect-StopsAfterOneBox = Das Layout wird nur auf einen Karton gedruckt. Danach stoppt das Drucken, und spätere Kartons laufen uncodiert durch.
Series2Refusal-MissingFont = Der Steuerung fehlt die Schrift {$font}. Wählen Sie eine andere Größe oder Breite oder lassen Sie sie laden.
Series2Refusal-MissingOwnFont = Die Steuerung hat keine Schrift und kein Logo namens {QUOTE($font)}. Außer den Standardschriften hat sie: {$held}. Korrigieren Sie den Namen oder lassen Sie das Fehlende laden.
Series2Refusal-NoHeads = In der Steuerung sind keine Druckköpfe eingerichtet. Tragen Sie sie im Profil des Druckers ein und schreiben Sie sie dann in die Steuerung.
Series2Refusal-OtherHeads = Die Steuerung hat {$heads}, abweichend von der Vorschau. Lesen Sie die Köpfe aus der Steuerung ein oder schreiben Sie die des Profils hinein.
text-5cce078cd00b = den Punktabstand lesen
text-6d2260226911 = fragen, wann ein Druck vorbereitet wird
text-463138f81e7f = Köpfe der Steuerung verwenden
text-658e6e6b7d4b = Nur Schriften der Steuerung verwenden

## families::series2::driver::settings

text-25d939ffd0d7 = Zeichen
text-55490a4bf3a8 = Aufwärts
text-b86d11af7918 = Abwärts
text-6c0126a94055 = Großbuchstaben, Ziffern und einfache Zeichen
text-fbae349fd928 = Ein Text, den jedes Layout zeigen kann.
text-081c9a295099 = Kartonlänge
text-beab7315e2d3 = Für Layouts, die keine nennen. Die Verzögerung eines Kopfs ist sein Abstand im Profil.
text-92c66526e9f0 = Bei 0 kommt sie vom Drehgeber.
text-4999573c2c3f = pro Zoll
text-310fe2bbedec = Die des Drehgebers selbst. Dotmark berücksichtigt den Multiplikator der Hardware.
text-272dae16ea8a = Weitere Signale ignorieren
text-fbacf43f5f3f = Für Kartons mit Laschen oder Löchern, die die Lichtschranke erneut auslösen.
text-9ca357e0821d = Ignorieren für
text-d059f58c7166 = Ab dem ersten Signal gerechnet.
text-e56da8e3ff35 = Bahndruck stoppt sofort
text-83f1cac171e0 = Andernfalls wird das letzte Layout fertig gedruckt, wenn die Bahn endet.
text-bd105648d588 = Bahndruck zählt Bahnen
text-de72c23e0481 = Andernfalls zählen die Zähler mit jedem Layout weiter.
text-f518361fb3fa = Zeichenabstand (HMI)
text-829c55b57861 = Zwischen allen Zeichen.
text-f5098ed6510e = Kleinster Punktabstand
text-1e78b491b484 = Schriften bringen ihren eigenen mit. Jeder andere Wert als 0,010 in kann sie unlesbar machen.
text-bbdf82e9d216 = Datum wechselt um
text-7db455580181 = Für jedes Live-Datum.
text-362261cb5474 = Schichten beginnen um
text-95589fe48a57 = Ab Schicht 1.
text-2e614f56cfb4 = Globaler Text 1
text-fbfe2ae1fb4d = Globaler Text 2
text-2404e0e16c32 = Globaler Text 3
text-ad95881dac03 = Globaler Text 4
text-9e8d389597d4 = Globaler Text 5
text-2fd698012bce = Globaler Text 6
text-16918af048d9 = Globaler Text 7
text-1d563b9563a6 = Globaler Text 8
text-5dbad240cb62 = Globaler Text 9
text-29793b68a4e9 = Globaler Text 10
text-9d767739f20b = Folgezähler
text-d57dc76b48c5 = Die zuletzt gedruckte Nummer.
text-9b61ab46683f = Folge endet bei
text-96d925468aa6 = Dann springt er auf 1 zurück. Mit 000 zählt er von 000 bis 999.
text-979b58a678e6 = Produktzähler
text-c90388b06dc0 = Bedruckte Kartons.
text-84499ba22dcd = Schichtzähler
text-55afd8d9fb76 = In dieser Schicht bedruckte Kartons.
text-61714f6a2679 = Verpasste Kartons
text-ffe90cc09bfb = Sie haben die Lichtschranke ausgelöst und keinen Druck erhalten.
text-0fe122a4ced5 = Kartons auf dieser Palette
text-d9fa77913d62 = Bisher.
text-82f87561dbd1 = Volle Paletten
text-b887ed331089 = Dann beginnt die nächste Palette.
text-e31ff0992717 = Kartons pro Palette
text-c60eab41fc38 = Benutzerzähler 1
text-2495c345833c = Benutzerzähler 1 zählt
text-56e781d6686e = Mit jedem Karton.
text-8741e61d8aa7 = Schritt von Benutzerzähler 1
text-4aad7a4a367e = Seine höchste Nummer.
text-5b025ce9407b = Benutzerzähler 1 läuft über bei
text-a15666845b2f = Benutzerzähler 2
text-6dc8016052f8 = Benutzerzähler 2 zählt
text-b87968a22a3c = Schritt von Benutzerzähler 2
text-2f7ae7d43316 = Benutzerzähler 2 läuft über bei
text-c6cb1088d6f1 = Waagendaten beginnen mit
text-617f4af55cb0 = Der ASCII-Code des Zeichens davor. 1 ist SOH.
text-95113b497930 = Länge der Waagendaten
text-8ab253e4aab6 = Konstant
text-e57e99872603 = Variabel
text-e4637e71ed7e = Ob jede Nachricht der Waage gleich lang ist.
text-6973e4471016 = Waagennachricht hat
text-a1958a5785a0 = Insgesamt, ob gedruckt oder nicht.
text-a395fb421839 = Waagendaten drucken ab
text-a14d50306455 = Die Stelle des ersten gedruckten Zeichens.
text-2f81bfa23aca = Gedruckte Waagendaten
text-c74a1acbe17f = Der Rest wird ausgelassen.
text-ae47363bafa8 = Vor dem Karton vorbereiten
text-0bf76f9207a0 = Erlaubt eine schnellere Linie, eine Uhrzeit ist dann aber die des vorigen Kartons.
text-faf14a1af7f7 = Druckbilder zusammenführen
text-f98534fe8202 = Wird beim Druck auf jeden Karton verwendet.
text-443e1f603fe6 = Nach Stromausfall fortsetzen
text-6937183bead2 = Andernfalls wartet er auf eine Übertragung.

## families::series2::driver::shared_state

Series2PutBackCommand-Count = den {$count} wiederherstellen
Series2SharedResult-DateJumped = Das Datum der Steuerung hat sich um einen Tag verschoben, als die Zeit ihres Tageswechsels geändert wurde. Prüfen Sie ihre Uhr.
Series2SharedResult-Differs = Die Druckereinstellung „{$setting}“ weicht beim Zurücklesen ab.
Series2SharedResult-MayHaveChanged = Die Druckereinstellung „{$setting}“ hat sich möglicherweise geändert.
Series2SharedResult-NotPutBack = Die Druckereinstellung „{$setting}“ ließ sich nicht wiederherstellen. {$fault}
Series2SharedResult-PutBack = Die Druckereinstellung „{$setting}“ wurde kurz geändert und ist wieder wie zuvor.
Series2SharedResult-RollsOverOtherWay = Bei einem Datumswechsel um {$wanted} würde die Steuerung einen anderen Tag drucken als die Vorschau. Verwenden Sie ein Chargendatum.

## families::series2::driver::status

Series2Alert-NoHeads = es sind keine Druckköpfe eingerichtet
Series2Alert-UnfinishedDownload = eine Übertragung wurde nicht abgeschlossen; übertragen Sie das Layout erneut
Series2StatusQuery-Read = „{$detail}“ lesen
text-dbc8fc9ee2d3 = Liniengeschwindigkeit, ft/min
text-c2a314c3b32b = Firmware
text-5358c18ccb0f = nur auf einen Karton
text-12b339a764a0 = auf jeden Karton
text-d5b96d6efcec = im Bahndruck
text-15b5c3054c0c = in einem unbekannten Modus
text-ab1fa2dc4ed8 = Druckt
text-efe43c5a2b1c = Höchstgeschwindigkeit, ft/min
text-b909fd558952 = Köpfe
text-20dc826b3625 = Zeichenabstand
text-f8d65e8cb9cd = Gespeicherte Layouts
text-f5c7734b0279 = Batterie prüfen
text-770e607624d6 = gut
text-dfcb7c1619d5 = Batterie
text-5488d837f5f6 = Letzter Fehler
text-923db1dfbdc1 = in der Steuerung belassen; die Aktion „Letzten Fehler lesen“ holt ihn ab

## families::series2::driver::stored

Series2StoredResult-CountOfOtherLabel = Es zeigt den {$count}, der zuletzt für ein anderes Layout gesetzt wurde, daher können Nummern erneut gedruckt werden.
Series2StoredResult-Deleted = {QUOTE($name)} ist gelöscht.
Series2StoredResult-InUse = {QUOTE($name)} wird gerade gedruckt. Wählen Sie zuerst ein anderes Layout aus.
text-c2b5c37304cf = Ein Series 2 kann seine Layouts auflisten, lesen, auswählen und löschen, löscht aber keines, während er es druckt.
text-bd842dcf13b7 = Ab dem nächsten trägt jeder Karton dieses Layout, mit den Zählerständen und Schichten, die für alle Layouts gelten.
text-3e89fc2ab0a7 = Das Layout wird endgültig aus dem Drucker gelöscht. Importieren Sie es zuerst, um es zu behalten.
text-b1225c0e6725 = In die Steuerung geladene Schriften, Logos und Makros. Sie bleiben darin.
text-92bbf90c2bce = Der Wiederholabstand jedes Layouts, den die Steuerung nicht zurückgibt.
text-8b5a6f5b5765 = Listen Sie die Layouts auf, um zu sehen, ob es gelöscht ist.

## families::series2::driver::switch

Series2SwitchResult-NotPrinting = Der Drucker hat {QUOTE($name)} angenommen, meldet aber nicht, dass er es druckt.
Series2SwitchResult-OldLabelGone = Die Steuerung meldet nicht mehr, dass sie das alte Layout druckt.
Series2SwitchResult-TooFast = Die Steuerung kann dieses Layout mit bis zu {$top} ft/min drucken, und die Linie läuft mit {$speed} ft/min. Verlangsamen Sie das Förderband oder kürzen Sie das Layout.
Series2SwitchResult-TopSpeed = Die Steuerung kann dieses Layout mit bis zu {$top} ft/min drucken.
Series2SwitchRisk-EitherLabel = Es kann das alte oder das neue Layout gedruckt werden.
Series2SwitchRisk-MaybeStopped = Das Drucken hat möglicherweise gestoppt.
Series2SwitchRisk-NewLabel = Das neue Layout wurde gedruckt, aber das Umschalten wurde nicht abgeschlossen.
text-0c98819d82c3 = die Höchstgeschwindigkeit des Layouts erfragen
text-907b9c23f2da = die Liniengeschwindigkeit lesen

## families::series2::driver::tasks

Series2HeadCommand-Purge = Kopf {$position} spülen
Series2HeadCommand-RemoveHead = Kopf {$position} entfernen
Series2HeadCommand-SetHead = Kopf {$position} einrichten
Series2HeadCommand-SetLine = logische Zeile {$number} einrichten
Series2TaskResult-BusyPrinting = Es wurde nichts geändert. Die Steuerung druckt, und ein Karton könnte je eine Hälfte beider Einrichtungen erhalten. Stoppen Sie zuerst das Drucken.
Series2TaskResult-HeadAtPhotocell = Es wurde nichts geändert. Ein Kopf kann nicht den Abstand null zur Lichtschranke haben. Geben Sie seinen gemessenen Abstand ein.
Series2TaskResult-HeadsDiffer = Die Steuerung weicht beim Zurücklesen ab: {$heads}. Schreiben Sie sie erneut.
Series2TaskResult-HeadsInvalid = Es wurde nichts geändert. {$why}
Series2TaskResult-HeadsNotListed = Es wurde nichts geändert. Tragen Sie zuerst die Köpfe ein, jeden mit seinem gemessenen Abstand zur Lichtschranke.
Series2TaskResult-HeadsRead = Die Steuerung hat {$heads}.
Series2TaskResult-HeadsUnusable = Die Steuerung hat {$heads}. Sie sind nicht verwendbar, daher bleibt das Profil unverändert. {$why}
Series2TaskResult-HeadsWritten = Geschrieben und unverändert zurückgelesen: {$heads}.
Series2TaskResult-HmiLeftOut = Ihr HMI von {$hmi} ist mehr, als ein Profil annimmt, und wurde ausgelassen.
Series2TaskResult-LastError = {$error} Die Steuerung meldet ihn nicht noch einmal.
Series2TaskResult-LastLabelGone = Die Steuerung enthält das zuletzt gedruckte Layout nicht mehr. Übertragen Sie eines.
Series2TaskResult-NoError = Die Steuerung hatte seit der letzten Anfrage keinen Fehler.
Series2TaskResult-NoHeadChosen = Es wurde nichts gespült. Wählen Sie einen Kopf.
Series2TaskResult-NoHeads = In der Steuerung sind keine Köpfe eingerichtet. Tragen Sie sie im Profil ein und schreiben Sie sie dann in die Steuerung.
Series2TaskResult-Printing = {QUOTE($name)} wird gedruckt.
Series2TaskResult-Purging = Alle Köpfe spülen drei Sekunden lang.
Series2TaskResult-PurgingHead = Kopf {$head} spült drei Sekunden lang.
Series2TaskResult-PurgingOnBox = Kopf {$head} spült beim nächsten Karton drei Sekunden lang.
Series2TaskResult-SplitLinesLeftOut = Logische Zeilen aus mehreren Punktbereichen wurden ausgelassen: {$lines}.
Series2TaskResult-StillPrinting = {QUOTE($name)} wird noch gedruckt. Stoppen Sie es an der Steuerung.
Series2TaskResult-Stopped = Das Drucken ist gestoppt.
text-e25582244a43 = Köpfe aus der Steuerung lesen
text-ca329b66aea6 = Köpfe in die Steuerung schreiben
text-624be1002740 = Die Köpfe und logischen Zeilen der Steuerung werden durch die dieses Profils ersetzt. Das verschiebt den Druck jedes Layouts darin.
text-5bb88212e7ae = Die Steuerung stoppt das Drucken, daher laufen Kartons bis zur nächsten Übertragung uncodiert durch.
text-005bfc8a6c38 = Das Layout des letzten Kartons wird wieder gedruckt, auch wenn seither ein anderes übertragen wurde.
text-b361d079d2c2 = Alle Köpfe spülen
text-f7d4cbfc52ff = Einen Kopf spülen
text-77ee5ac477b0 = Einen Kopf beim nächsten Karton spülen
text-da220b459964 = Jede Düse des Kopfs spritzt auf den nächsten Karton, der die Lichtschranke auslöst. Lassen Sie einen Ausschusskarton durchlaufen.
text-27f426b1366a = Letzten Fehler lesen
text-62e33d787bbd = alle Köpfe spülen

## families::series2::driver::test_labels

Series2TestLabelError-NoCounter = Es hat keinen Zähler {QUOTE($name)}.
text-c964a8105bbc = Schriften und Platzierung
text-9cb023da684d = Die erste Zeile beginnt etwa 51 mm (2 in) von der linken Kartonkante.
text-661142fe1316 = Die Buchstaben sind so hoch und etwa so breit wie gezeigt, und die erste Zeile hat ein Centzeichen und ein R im Kreis.
text-5d2f2fcb854d = TALL und LOW sind oben bündig.
text-5f4585d7d3c5 = Das Datum ist vormittags das gestrige und nachmittags das morgige, und der Wochentag nach D ist wie gezeigt.
text-285cdc6b8119 = Bis Sie angeben, wie es gedruckt wurde, hat jedes Layout in der Steuerung dieses falsche Datum.
text-edfd8421a14c = Die erste Zeile hat das heutige Datum mit vierstelligem Jahr, die gezeigte Woche und die Uhrzeit.
text-28004f6f6a66 = Die zweite Zeile hat den 29. Februar, als Tag 060.
text-da36512123e7 = Buchstaben und ferne Daten
text-102611bbd12d = Der erste Buchstabe, für den 31., und die anderen Buchstaben sind wie gezeigt.
text-f97a87634229 = Das Datum in 9.999 Tagen ist wie gezeigt.
text-cdd93696b72b = Zählerstände
text-32771ccfccf8 = N zählt 0499, 0500, 0001 und U zählt 0010, 0005, 5000, mit diesen Nullen.
text-4b9c78d7ef23 = P hat neun Stellen und ist auf dem ersten Karton 1.
text-7af96f1197ee = Paletten und Schichten
text-865584989e88 = B zählt 1, 2, 1. P ist auf zwei Kartons 999999 und dann 1, ohne Nullen davor.
text-2f896ceb2357 = Der Schichtbuchstabe ist wie gezeigt, und S zählt 1, 2, 3 ohne Nullen davor.
text-3977d1654683 = Ein Scanner liest 012345 aus dem ersten Barcode und A-1 aus dem zweiten.
text-185ebfea32ed = Der erste misst vom ersten bis zum letzten Strich etwa 57 mm (2,25 in) und hat oben und unten einen dünnen Balken.
text-546b007cfd1f = kopfstehend und Testmuster
text-41f31ecbf5f4 = F7L steht wie gezeigt auf dem Kopf, mit dem F links. Jedes UP steht aufrecht.
text-0e765f89eac8 = Zwischen A und B steht eine senkrechte Punktreihe, so hoch wie ihre logische Zeile.

## families::series2::import::capture

Series2CaptureGap-CommandLeftOut = Der Befehl {$excerpt} ist beschädigt oder gehört zu keinem Layout und wird ausgelassen.

## families::series2::import::label

Series2ImportGap-Attribute = Das Attribut ^{$code} vor {QUOTE($text)} wird ausgelassen: Das Handbuch zeigt nicht, was es druckt.
Series2ImportGap-MissingLine = Die logische Zeile {$number} fehlt oder ist über die Köpfe verteilt. Ihre Felder stehen am Ende.
Series2ImportNote-CountMovesText = Auf dem Drucker verschiebt sich das, was auf einen Zähler folgt, wenn dieser wächst. Hier behält es seinen Platz.
Series2ImportNote-CountUnknown = Der Mitschnitt setzt den {$count} nicht, daher beginnt er wie ab Werk.
Series2ImportNote-DataMovesText = Auf dem Drucker verschiebt sich das, was auf die Daten einer Waage, eines Scanners oder eines Makros folgt, mit deren Länge. Hier behält es seinen Platz.
Series2ImportNote-HmiUnknown = Der Mitschnitt legt den Zeichenabstand nicht fest, daher gilt der des Profils.
Series2ImportNote-RolloverUnknown = Der Mitschnitt legt keine Zeit für den Tageswechsel fest, daher wechselt das Datum um Mitternacht.
Series2NotImported-DamagedField = das beschädigte Feld {$excerpt}
Series2NotImported-GlobalString = der globale Text {$autocode}, dessen Inhalt unbekannt ist
Series2NotImported-Macro = das Makro {$autocode}, dessen Nummer oder Länge beschädigt ist
Series2NotImported-Shift = die Schicht {$autocode}, deren Zeiten unbekannt sind
Series2NotImported-UnclosedBrace = der Text {$excerpt} mit seiner nicht geschlossenen Klammer
Series2NotImported-UnknownAutocode = der unbekannte Autocode {$autocode}
Series2NotImported-UserCount = der Benutzerzähler {$autocode}, dessen Runden sich unterscheiden

## families::series2::import::style

Series2FontImport-Special = {QUOTE($font)} ist eine Sonderschrift oder ein Logo. Das Layout nennt sie, aber die Steuerung meldet ihre Formen nicht, daher zeigt die Vorschau eine Standardschrift.
Series2FontImport-Unknown = Schrift {$font} ist keine der Standardschriften und kann ein Logo sein. Ersatzweise wird eine andere verwendet.

## families::series2::layout::codes

Series2BarcodeFix-ThinBearers = {$hundredths} × 0,01 in dick machen
Series2BarcodeProblem-BearersTooThick = Seine Trägerbalken bedecken die ganze logische Zeile ({$height}).
Series2BarcodeProblem-Bold = Auf einem Series 2 wird ein Barcode über seine Strichbreiten verbreitert, nicht durch Fettdruck.
Series2BarcodeProblem-LiveValue = Ein Series 2 setzt in einem Barcode nichts ein.
Series2BarcodeProblem-OwnHeight = Auf einem Series 2 ist ein Barcode so hoch wie seine logische Zeile.
Series2BarcodeProblem-WideNotWider = Seine breiten Striche und Lücken müssen breiter sein als die schmalen. Ändern Sie die Breiten.
text-2c678cc90039 = × 0,01 in
text-91e2a5be59e1 = Tinte verläuft auf Pappe, daher werden Striche oft schmaler eingestellt als Lücken.
text-d866a1b1db27 = Breiter Strich
text-769061228d55 = Schmaler Strich
text-c8800007ccad = Breite Lücke
text-eeb5c70655a5 = Schmale Lücke
text-acb1bfebfc2a = Oben und unten verhindern sie, dass ein Scanner nur die Hälfte liest.
text-eabd746e21e6 = Trägerbalken
text-ea2ff6860d47 = Zeile ausfüllen

## families::series2::layout::faces

Series2FontFix-UseFont = {$bold ->
        [true] {$height}, fett, Spaltenabstand 0,0{$pitch} in verwenden
       *[false] {$height}, Spaltenabstand 0,0{$pitch} in verwenden
    }
Series2FontProblem-FontTooTall = Eine Schrift der Höhe {$height} passt nicht in diese logische Zeile ({$room}).
Series2FontProblem-Mirrored = Gespiegelter Text ist auf einem Series 2 nicht verfügbar.
Series2FontProblem-NoFontFits = Dieser Drucker hat keine Schrift für eine logische Zeile der Höhe {$room}. Machen Sie die Zeile höher.
Series2FontProblem-NoSuchFont = {$bold ->
        [true] Dieser Drucker hat keine fette Schrift der Höhe {$height} mit Spaltenabstand 0,0{$pitch} in.
       *[false] Dieser Drucker hat keine Schrift der Höhe {$height} mit Spaltenabstand 0,0{$pitch} in.
    }
Series2FontProblem-UpsideDown = Das Handbuch zeigt nicht, wie ein Series 2 Text auf den Kopf stellt. Prüfen Sie den ersten Karton.
text-fafa42212554 = Nicht spiegeln

## families::series2::layout::global_strings

Series2GlobalStringProblem-NotText = Nur ein Text, der Wert einer Abfrage oder ein Chargendatum kann in einem globalen Text gespeichert werden.
Series2GlobalStringProblem-Taken = Ein früheres Feld speichert einen anderen Inhalt im globalen Text {$number}.
Series2GlobalStringProblem-TooLong = Ein globaler Text hat höchstens {$longest} Zeichen, und der Drucker würde diesen abschneiden.
text-8809b908f58b = Im Layout speichern

## families::series2::layout::logos

Series2LogoProblem-BadName = Ein Series 2 speichert ein Logo als Schrift. Benennen Sie es mit dieser Schrift, einem Doppelpunkt und den 1 bis {$most} Zeichen, die es drucken, etwa LOGO:A.
Series2LogoProblem-Bold = Ein Series 2 kann ein Logo nicht fett drucken.
Series2LogoProblem-TooTall = Dieses Logo ist {$height} Punkte hoch, und seine logische Zeile hat {$room}. Verkleinern Sie es.
text-ad0aabb0f554 = Schrift und Zeichen, etwa LOGO:A

## families::series2::layout::own_fonts

Series2OwnFontFix-UseReverse = Umkehrschrift {$name} verwenden, falls die Steuerung sie hat
Series2OwnFontProblem-BadList = „Eigene Schriften und Logos“ erwartet je eine Nummer bis {$last} und einen Namen, etwa 19:9BFD60R, 20:LOGO. Keine Nummer und kein Name darf doppelt vorkommen.
Series2OwnFontProblem-NotListed = Das Profil hat keine Nummer für die Schrift {QUOTE($name)}. Eine Übertragung erfragt sie bei der Steuerung. Für alles andere lesen Sie die Köpfe ein oder tragen Sie sie unter „Eigene Schriften und Logos“ ein.
Series2OwnFontProblem-OtherLook = Die Schrift {$name} hat eine eigene Größe, Stärke und Breite, die von denen dieses Felds abweichen.
Series2OwnFontProblem-ShapesUnknown = Die Steuerung druckt dies in ihrer Schrift {QUOTE($name)}. Die Vorschau zeigt eine Standardschrift der hier gewählten Größe, prüfen Sie daher den ersten Karton.
Series2OwnFontProblem-TooTall = Die Schrift {$name} passt nicht in diese logische Zeile ({$room}).
text-cffd8ceef708 = Eigenes Aussehen der Schrift verwenden
text-c1d16f85476f = Standardschrift verwenden

## families::series2::layout::placement

Series2LayoutFix-LengthenBox = Der Karton ist mindestens {$millimetres} mm lang
Series2LayoutFix-MoveTo = Auf {$position} verschieben
Series2LayoutProblem-Overlap = Es überlappt {$other}, das bei {$end} endet. Verschieben Sie eines von beiden.
Series2LayoutProblem-PastEndOfBox = Es endet bei {$end}, hinter dem Kartonende bei {$length}. Verschieben oder kürzen Sie es oder verwenden Sie eine schmalere Schrift.
Series2LayoutProblem-ReservedName = Übertragungen verwenden diesen Namen für sich selbst. Geben Sie dem Layout einen anderen.
Series2LayoutProblem-TooManyRows = Dieser Drucker hat {$lines ->
        [one] {$lines} logische Zeile
       *[other] {$lines} logische Zeilen
    }. Verschieben Sie das Feld nach oben oder geben Sie dem Drucker mehr.

## families::series2::profile

text-b134c13f5288 = Messen Sie die bedruckte Seite in Förderrichtung. Jedes Feld muss innerhalb davon enden.
text-8fa1dddd5360 = mm
text-6580ddec49f6 = Als PERMANENT speichern
text-cd1333f60437 = Die Steuerung hält das Layout in einem Speicher, der keine Batterie braucht. Ein Layout, das ein PERMANENT gespeichertes ersetzt, ist immer PERMANENT.
text-f6c2b39ed328 = Eigene Schriften und Logos
text-7d17b34165cf = Nummer und Name von allem, was in die Steuerung geladen wurde. Das Einlesen der Köpfe findet sie ebenfalls. Exportierte Befehle und der virtuelle Drucker brauchen sie; eine Übertragung fragt die Steuerung.
text-648500d5e515 = In Hundertstel Zoll. Gilt für alle Layouts in der Steuerung, daher fragt eine Übertragung vor einer Änderung nach.
text-3a1b0ea67f43 = /100 in
text-9527183a3add = Der Bahndruck wiederholt das Layout entlang einer Bahn oder eines Rohrs, solange die Lichtschranke belegt ist.
text-0a448d9b2776 = Auf jeden Karton
text-515d7d8842a0 = Nur auf einen Karton
text-574d520f3344 = Wiederholt (Bahn)
text-94a7a4f611ba = Abstand im Bahndruck
text-e532b7f16963 = 18 Punkte drucken
text-214835411dee = Messen Sie es an einem Karton. Es wirkt nur auf die Höhen der Vorschau.
text-3474db56317e = 2 Zoll hoch
text-6faa1dac199d = 1 Zoll hoch
text-b95cfa3e4f77 = Fehler einer SPS überlassen
text-8ffc4393afba = Die Steuerung meldet einen Fehler nur einmal. Hiermit fragt eine Statusanfrage ihn nicht ab und zeigt ihn daher nicht.
text-46f0d62176cf = Tagesbuchstaben ohne
text-0d702b66d1da = Die Tage laufen von 1 bis 9 und dann von A bis W, abzüglich eines Buchstabens. Sehen Sie sich den 18. und den 24. an.
text-fa3aa3328bd8 = Buchstabe I
text-36d0ff02b94d = Buchstabe O
text-b64994ec1f27 = Buchstabe Q
text-26b0fbf716e5 = Keiner fehlt: Sie enden bei V
text-b8bdc80f03f3 = Buchstabenbreite
text-267b14e9f8ef = Der Abstand zwischen den Punktspalten eines Zeichens. Nicht jede Schriftgröße hat alle drei.
text-c49fef3bd790 = Normal (0,060 in)
text-b12db337fbca = Schmal (0,040 in)
text-2dfe7fa01798 = Breit (0,080 in)
text-a9e102d27fd9 = Eigene Schrift
text-6c7221081b2b = Der Name einer in die Steuerung geladenen Umkehr- oder Sonderschrift. Für die Standardschriften leer lassen.
text-9462cc48d9d6 = Gefüllt mit
text-ef6f669bf3df = Die Steuerung druckt dies anstelle des Feldtexts. Geben Sie für Daten oder ein Makro so viele Zeichen ein, wie es haben kann.
text-3b59b2e682ba = Eigener Inhalt
text-29cc4ed1c8ef = Liniengeschwindigkeit
text-737b8f4192c2 = Daten einer Waage
text-d44494a19e77 = Daten von Waage oder Scanner
text-b3c5d38d4217 = Ergebnis eines Makros
text-50bab2cb22b1 = Testmuster
text-cdf16ec115ad = Makro
text-e19032e9416d = Für ein Feld, das mit dem Ergebnis eines Makros gefüllt wird. Die Steuerung muss es bereits enthalten.
text-73b95b781c50 = (seine Nummer)
text-66473525d6dc = Globaler Text
text-91607b6cacf8 = Ein globaler Text hat bis zu 25 Zeichen und gilt für alle Layouts in der Steuerung, etwa der Werkscode. Eine Übertragung setzt ihn auf den Text dieses Felds.
text-17334c260699 = Keiner: im Layout gespeichert

## families::series2::protocol::client

text-4de6c36896c8 = den letzten Fehler lesen

## families::series2::protocol::counts

Series2CountName-UserCount = Benutzerzähler {$number}
text-43f57dfe8d58 = Folgezähler
text-1c8d7121ddab = Produktzähler
text-2344529d2366 = Palettenzähler
text-a5e455f275cf = Schichtzähler

## families::series2::protocol::errors

Series2ControllerError-Detailed = {$what}: {$detail} (Fehler {$primary},{$secondary}). {$remedy}
Series2ControllerError-Plain = {$what} (Fehler {$primary},{$secondary}). {$remedy}
Series2SerialError-BufferFull = voller Puffer an Port {$port}
Series2SerialError-Framing = Rahmenfehler an Port {$port}
Series2SerialError-Overrun = Überlauf an Port {$port}
Series2SerialError-Parity = falsche Parität an Port {$port}
text-cd3ed7b56b98 = Die Firmware weicht möglicherweise von der des Handbuchs ab: Geben Sie diese Meldung an die zuständige Wartung weiter.
text-ee73e65e099d = Schalten Sie die Steuerung aus und ein. Tritt der Fehler erneut auf, rufen Sie den Service.
text-ee8838e2536b = Korrigieren Sie das Makro, laden Sie es neu oder drucken Sie ein Layout ohne Makro.
text-1455b075b030 = Lassen Sie ungenutzte Schriften, Makros oder Logos daraus entfernen.
text-1ac54c14ce5e = Löschen Sie an der Steuerung nicht mehr verwendete Layouts.
text-44ae0d530e5c = Lassen Sie die Batterie ersetzen und prüfen Sie dann die Uhr und die gespeicherten Layouts.
text-912348c8e914 = Lesen Sie die Köpfe aus der Steuerung ein oder schreiben Sie die Köpfe des Profils hinein.
text-c2241de0de4a = Stoppen Sie das Drucken und versuchen Sie es dann erneut.
text-b796ace9806f = Verlangsamen Sie das Förderband oder kürzen Sie das Layout.
text-5a6df90576b1 = Prüfen Sie die Einrichtung der Gruppe an jeder ihrer Steuerungen.
text-58a83537dc8c = Die Steuerung nannte einen Code, der im Handbuch fehlt
text-6650ab439839 = Ein Datum, ein Zähler oder ein anderer automatischer Code ist falsch
text-ad8bb7d3fdf3 = unbekannt
text-b6fe40a55a7b = Wählen Sie eine andere Schriftgröße oder lassen Sie die Schrift erneut laden.
text-e393ae2c5d7a = Die Schrift ist ungültig
text-ccaaa9dceb90 = Ein Makro ist ungültig
text-7a05a93ca9e5 = ein falsches Zeichen
text-53a14733ced4 = ein falsches Argument
text-2bc124600496 = Division durch null
text-3e7da3643df9 = ein Text ist zu lang
text-fac950a410c0 = eine Zahl ist zu groß
text-280018535ec6 = eine Umwandlung ist fehlgeschlagen
text-147afcee6c00 = eine Konstante ist zu lang
text-01f166253095 = kein Speicher mehr
text-426cc023734e = Speicher wurde falsch freigegeben
text-2cffe8d14de3 = kein Speicher für ein Argument
text-cbeaa65dc90b = Funktionen sind zu tief verschachtelt
text-921c47540dba = kein Speicher für einen Text
text-4bb8a5d99dfb = zu viele Symbole
text-08698b67266c = zu viele Werte
text-872ec7b4ea64 = kein Speicher für das Makro
text-5b00207774c1 = ein falscher Index
text-4cc343bb87b9 = eine Sprungmarke ist doppelt definiert
text-0ea34c5441cf = eine Sprungmarke fehlt
text-336fa3a13c88 = ein Array ist doppelt definiert
text-88a47938a4b8 = ein Array fehlt
text-926db9514d67 = ein Array hat eine falsche Größe
text-ef882c826dfe = Die ARCnet-Verbindung hat eine Störung
text-8f19823a487f = Prüfen Sie das ARCnet-Kabel und ob jeder Knoten eine eigene Adresse hat.
text-91dd24937b11 = der Empfangspuffer ist voll
text-fa02f4dd56b2 = der Sendepuffer ist voll
text-2f331ea9a677 = zu viele Wiederholungen
text-f3e8a0bdda05 = zu viele Ablehnungen
text-dac8a4859813 = der Speicher hat einen Test nicht bestanden
text-e3f7bcd10127 = zwei Knoten haben dieselbe Adresse
text-d40655019fb5 = Ein serieller Port hat Daten verloren
text-f51310cf193f = Prüfen Sie das Kabel und ob beide Seiten dieselbe Geschwindigkeit und Parität haben.
text-5bdeb2224c38 = Die Pufferbatterie ist leer
text-23197c91b82d = Ein Makro ist bei der Ausführung fehlgeschlagen
text-62ac2b4ecb79 = Die Zeit zum Vorbereiten des Layouts war zu kurz
text-5fa47c5a77bc = Verlangsamen Sie das Förderband oder versetzen Sie die Lichtschranke weiter nach vorn.
text-384de9fccf66 = Kürzen Sie die Zeile.
text-ca0cce651899 = Eine Zeile des Layouts ist zu lang
text-ef70c69daf07 = Für die Schrift ist kein Platz
text-06001ccfdab6 = Für das Makro ist kein Platz
text-13779abba0c8 = Für das Bild ist kein Platz
text-3588f0081173 = Das Layout ist nicht in der Steuerung
text-6c79b59c00b4 = Übertragen Sie es erneut.
text-98bdd3e63d61 = Eine Schrift des Layouts ist nicht in der Steuerung
text-34dbf7b62612 = Wählen Sie eine andere Schriftgröße oder lassen Sie die Schrift laden.
text-576fb71b5800 = Ein Makro des Layouts ist nicht in der Steuerung
text-c6722ad7626e = Ein Bild des Layouts ist nicht in der Steuerung
text-f4e44adbb251 = Lassen Sie es laden oder entfernen Sie es aus dem Layout.
text-644b17554dca = Ein Befehl war fehlerhaft aufgebaut
text-8f79f149a756 = Prüfen Sie das Kabel und versuchen Sie es erneut. Tritt es wieder auf, notieren Sie die Firmware-Version.
text-de5439530b3d = Ein Makro ist falsch geschrieben
text-92febe840147 = Ein Textattribut ist falsch geschrieben
text-be587a1d9ad6 = Entfernen Sie die „^“-Codes aus dem Layout.
text-0403f0148180 = eine falsche Schrift
text-5e84aff829f1 = ein Code für kopfstehenden Druck innerhalb eines anderen
text-342d7616d58b = der kopfstehende Teil ist zu lang
text-5a0aa77c0c42 = ein unbekanntes Attribut
text-dd9cb41b0b08 = Der Name des Layouts ist ungültig
text-efc4a290e4b5 = Benennen Sie es mit bis zu 25 Großbuchstaben und Ziffern um.
text-28f25e3bb911 = Lassen Sie die Schrift erneut unter ihrem Standardnamen laden.
text-a41a3143def1 = Der Name der Schrift ist ungültig
text-a328825be184 = Der Schrift fehlt ein Zeichen des Layouts
text-d786db681b15 = Verwenden Sie ein anderes Zeichen oder eine andere Schriftgröße.
text-07012f425707 = Die Uhr hat eine Störung
text-4c32f270c956 = Stellen Sie die Uhr. Tritt der Fehler erneut auf, lassen Sie die Batterie prüfen.
text-3015ada0dd9d = Die Steuerung enthält die Höchstzahl an Layouts
text-3d194a448b27 = Für das Layout ist kein Platz
text-bb1c3897b101 = Ein Layout dieses Namens existiert bereits
text-b02c74279b41 = Übertragen Sie erneut, während niemand sonst an diese Steuerung sendet.
text-7f7d2da5ce92 = Die Steuerung hat keinen Speicher mehr
text-93642a7eba63 = Ein Layout kann nicht gelöscht werden, während es gedruckt wird
text-1b222a899a03 = Die Steuerung hat keine solche logische Zeile
text-a5616aa6cb66 = Die Steuerung hat keinen solchen Druckkopf
text-a434e8cd7714 = Verwenden Sie höchstens 36 logische Zeilen.
text-d496ccc21691 = Die Steuerung enthält die Höchstzahl an logischen Zeilen
text-27b649191684 = Korrigieren Sie den ersten und letzten Punkt der Zeile.
text-36d8d775ae65 = Eine logische Zeile hat Punkte, die kein Kopf hat
text-40c096e4ade2 = Die gespeicherten Daten sind beschädigt
text-d683c2873f05 = Lassen Sie die Batterie prüfen, schreiben Sie dann die Köpfe und übertragen Sie erneut.
text-60cb97ebb509 = Die Steuerung kennt den Befehl nicht
text-9c8b2f6bf63b = Köpfe können während des Druckens nicht gespült werden
text-4611c44a67ec = Es sind keine Köpfe eingerichtet, daher kann keiner gespült werden
text-3587b70e965c = Schreiben Sie die Köpfe des Profils in die Steuerung.
text-ff43c613df08 = Die Pufferbatterie ist schwach
text-8ac1954ff1dc = Prüfen Sie die Daten und Strichbreiten des Barcodes.
text-fa0e069ccd1e = Ein Barcode ist falsch geschrieben
text-1db7dfc1c777 = Der Flash-Speicher hat eine Störung
text-b18f0117054d = Der Bildchip hat eine Störung
text-56b14b3da38a = Die Kartons laufen zu schnell, um bedruckt zu werden
text-c9ee12ab5428 = Dieser Port darf diesen Befehl nicht geben
text-807eec78c53a = Verbinden Sie sich mit dem Port, der für den Host eingerichtet ist.
text-46713ac6a25f = serieller Port 1
text-16be119ca6ad = serieller Port 2
text-201c2c9936f9 = serieller Port 3
text-26f9af4f9452 = serieller Port 4
text-bb3d95db8c12 = der LC 100
text-7fa189042918 = eine andere Steuerung
text-b96f1f0e8adc = Eine Gruppe von Steuerungen hat zwei führende
text-49cb6213714c = Eine Gruppe von Steuerungen hat keine führende
text-f06f89f470f9 = Gruppierte Steuerungen sind nicht synchron
text-779910006e39 = ein Karton kam vor dem Synchronisationssignal
text-a10559aec3ea = die Warteschlange lief leer
text-747d35291c51 = die Warteschlange lief über
text-a1b251ce6d55 = Das Laden eines Geräts ist fehlgeschlagen
text-d1e90f471f70 = Prüfen Sie das Gerät und sein Kabel und laden Sie es dann erneut.
text-7f8d9dc5df4e = ein falscher Port
text-0128fd98065f = eine falsche Prüfsumme
text-83b945fcc9ac = eine falsche Methode
text-21f8305740d2 = eine falsche Geräteart
text-98d65dad4195 = es ließ sich nicht programmieren
text-6927c176f1a9 = Das ist während des Druckens nicht möglich
text-ca1f96ad6a14 = Die Kartons lassen sich nicht verfolgen
text-ba3bb7774f60 = Prüfen Sie die Kartonlänge, den Abstand zwischen den Kartons sowie Position und Einstellungen der Lichtschranke.
text-e7805365aa3f = die Vorformatierung ist aus
text-5869dad42d9c = die Signalsperre der Lichtschranke ist aus
text-47f4fb5aaa16 = die Druckzone ist länger als der Karton
text-f56e70528845 = die Lichtschranke ist zu weit vom ersten Kopf entfernt
text-1126131df8d3 = das Druckfenster ist zu groß
text-fc9d5a684c70 = im Druckfenster sind zu viele Kartons
text-fe2b3485b588 = ein Karton kam für seine Länge zu früh
text-a56f4059fbbd = das nächste Druckbild war nicht bereit
text-0af2f131c0c1 = das Zusammenführen ist nicht erlaubt
text-255bc3174c65 = das Druckbild hat sich während der Berechnung geändert
text-4bafd9b93e05 = Die Steuerung nannte einen Code, der im Handbuch reserviert ist
text-acf41736c13a = Ein Kopf kann nicht den Abstand null zur Lichtschranke haben
text-5154335ce1f9 = Geben Sie den gemessenen Abstand jedes Kopfs ein.
text-2f5496d878ff = Die Speicherkarte ist nicht verwendbar
text-794630123aef = Setzen Sie eine formatierte, beschreibbare SRAM-Karte mit 150 ns ein.
text-37d30768375b = ein unbekannter Eintrag in ihrer Beschreibung
text-61a71d03d499 = eine unbekannte Größe
text-808e4aede704 = ein unbekannter Hersteller
text-ff75a812a941 = sie ist kein beschreibbares SRAM
text-525d443a71f3 = sie hat die falsche Geschwindigkeit
text-2896eb8c2c3e = sie hat nicht die Version 2.1
text-8ed4ed413608 = sie wurde herausgezogen
text-5e7d3ae8f82c = ihr DOS-Sektor ist beschädigt
text-a8d8ccb68dc1 = ihr Parameterblock ist beschädigt
text-022a6dfcc707 = ihre Dateitabelle ist beschädigt
text-9f026fbbc57c = ihr Stammordner ist beschädigt
text-3967af10b445 = sie ist schreibgeschützt
text-660a9a90e47f = das Schreiben darauf ist fehlgeschlagen
text-08b915a0c5f8 = falsch geschrieben
text-2a52ab339403 = der Text ist zu lang
text-09a266b983d8 = sie hat keine Beschreibung

## families::series2::protocol::heads

Series2HeadsError-LineOutsideHeads = Die logische Zeile {$line} reicht von Punkt {$first} bis {$last}, die Köpfe haben aber 1 bis {$dots}. Korrigieren Sie sie.
Series2HeadsError-TooFarFromPhotocell = Kopf {$head} ist mehr als {$furthest} von der Lichtschranke entfernt. Korrigieren Sie das.
Series2HeadsError-TooManyHeads = Ein Series 2 steuert höchstens {$most} Köpfe. Entfernen Sie einige.
Series2HeadsError-UnknownFormat = {QUOTE($format)} ist kein Format eines Series 2. Schreiben Sie 1 bis {$most} Köpfe und die Punkte je Kopf, etwa 4x18.
Series2HeadsError-WrongDotCount = Kopf {$head} hat {$dots}. Geben Sie ihm 1 bis {$most}.
Series2HeadsError-WrongLineNumber = Jede logische Zeile braucht eine eigene Nummer von 1 bis {$most}. Nummerieren Sie {$line} um.
Series2HeadsWords-Format = {$heads ->
        [one] {$heads} Kopf à {$dots}
       *[other] {$heads} Köpfe à {$dots}
    }
Series2HeadsWords-Summary = {$heads ->
        [one] {$heads} Kopf
       *[other] {$heads} Köpfe
    } ({$dots} Punkte) und {$lines ->
        [one] {$lines} logische Zeile
       *[other] {$lines} logische Zeilen
    }
Series2IllegibleFont-SpansBothSides = In der logischen Zeile {$line} reicht diese Schrift über Köpfe auf beiden Seiten des Förderbands. Verwenden Sie eine kleinere Schrift.
Series2IllegibleFont-SpansOddHead = In der logischen Zeile {$line} reicht diese Schrift über einen Kopf mit ungerader Punktzahl und den nächsten, was unleserlich druckt. Verwenden Sie eine kleinere Schrift.
Series2IllegibleFont-StartsOnEvenDot = Die logische Zeile {$line} beginnt auf einem geraden Punkt ihres Kopfs, wo die Schriften unleserlich drucken. Beginnen Sie sie einen Punkt höher oder tiefer.
Series2IllegibleFont-StartsOnOddDot = Die logische Zeile {$line} beginnt auf einem ungeraden Punkt ihres Kopfs, wo eine Umkehrschrift unleserlich druckt. Verwenden Sie die normale Schrift.
text-0b19d4a5737b = Eigene Liste von Köpfen
Series2Length-Inches = {$inches} in ({$millimetres} mm)

## families::series2::protocol::meaning

Series2LabelWords-Barcode = der Barcode {$parameters}
Series2LabelWords-BoxLength = ein Karton von {$length}/1000 in
Series2LabelWords-Field = {QUOTE($text)} bei {$offset}/1000 in, logische Zeile {$line}

## families::series2::protocol::message

Series2LabelCommand-AddField = der logischen Zeile {$line} ein Feld in {$font} hinzufügen
Series2LabelCommand-Close = Layout {$name} speichern
Series2LabelCommand-Open = Layout {$name} beginnen
Series2LabelCommand-PrintContinuously = {$name} auf jeden Karton drucken
Series2LabelCommand-PrintOnce = {$name} auf den nächsten Karton drucken
Series2LabelCommand-PrintWeb = {$name} fortlaufend drucken
Series2LabelCommand-SetShared = „{$setting}“ einstellen
Series2SettingWords-GlobalString = globaler Text {$number}
Series2SettingWords-Inches = {$inches} in
text-0f74b50b3ace = einen Barcode hinzufügen
text-c30a890a854b = Zeichenabstand (HMI)
text-4c1f64b7ed08 = Uhrzeit des Datumswechsels
text-08d2244c8695 = Schichttabelle

## families::series2::protocol::queries

Series2ClientCommand-DeleteLabel = Layout {$name} löschen
Series2ClientCommand-FindLabel = Layout {$name} suchen
Series2ClientCommand-ReadCount = den {$count} lesen
Series2ClientCommand-ReadLabel = Layout {$name} lesen
Series2ClockError-YearOutOfRange = seine Uhr endet mit {$last}. Prüfen Sie das Datum dieses Computers.
text-e1820592ff46 = fragen, was gerade gedruckt wird
text-c7fdc17ca11a = fragen, was zuletzt gedruckt wurde
text-f9be3b20dd32 = die Layouts auflisten
text-2d7a77c4edd1 = die Kartonlänge lesen
text-e7ea1b9cd6f3 = lesen, wie viel der Waagendaten gedruckt wird
text-aa5474d55d2f = die Layouts zählen
text-1f085c6b5ae2 = die Liste der Schriften lesen
text-aba4aa171fd6 = die Köpfe lesen
text-dcf202ab7099 = die logischen Zeilen lesen
text-2129d8fa563d = den Zeichenabstand lesen
text-9048105b7b78 = lesen, wann das Datum wechselt
text-d9d86dfa3262 = die Schichten lesen
text-23b3b30b1893 = die globalen Texte lesen

## families::series2::quirks

text-76b6369cfb47 = Jede Antwort beginnt mit ESC und hat ein Leerzeichen nach ihrem Namen.
text-cd0cb9fcd1a0 = Die Suche nach einem nicht vorhandenen Layout ergibt Fehler 13 statt einer 0.
text-ae4b4c203e58 = Die erste Zahl von GLAB ist die Anzahl der zu überspringenden Layouts, nicht die Nummer des ersten.
text-92987a60b713 = Ein Layout wird mit Abständen in ganzen Hundertstel Zoll zurückgelesen.
text-c10165207f5a = Der Status nennt nach einem Druckbefehl noch eine halbe Sekunde lang das alte Layout.
text-1747b6f2b308 = Ein neues Layout erbt die Felder eines nie abgeschlossenen.
text-e02b4d2c79e9 = Die Kopie eines PERMANENT gespeicherten Layouts ist NORMAL.
text-95af66f72902 = Das Speichern eines Layouts macht dessen Kartonlänge zur eigenen der Steuerung.
text-ff89559e4c40 = Ein Tageswechsel vor Mittag bringt das morgige Datum, statt das gestrige zu halten.
text-5d1ba7f88a8e = Die Hardware verdoppelt die Drehgeberimpulse, daher meldet GENC die Hälfte dessen, was SENC eingestellt hat.

## label::alignment

AlignmentError-Unknown = eine Zeile wird mit left, centre oder right ausgerichtet
text-58eb9032e3bb = Links
text-45c19322f7b9 = Mitte
text-883361d5d682 = Rechts

## label::checks::copies

CopyDiffers-Value = Text und Code nennen verschiedene {$what}: {$in_text} im Text, {$in_code} im Code. Lassen Sie den Text den Wert des Codes zeigen.
text-5ed8d9d5d91e = Lose
text-d5d7d89be187 = Seriennummern
text-9c64fb984351 = Produktnummern
text-89445ea08b55 = Werte
text-d7752dff372d = Hier den Wert des Codes zeigen

## label::checks::fixed_dates

FixedDateFix-FieldAs = In Datumsfeld {$pattern} umwandeln
FixedDateFix-Later = In Datumsfeld umwandeln, +{$span}
FixedDateFix-LaterAs = In {$pattern} umwandeln, +{$span}
FixedDateFix-PromptAs = In Datumsabfrage {$pattern} umwandeln
FixedDateWarning-InCode = Das Datum ({$ai}){$typed} ist vorbei. Es ist fester Text in diesem Code und ändert sich nie. Wandeln Sie es in ein Datumsfeld um.
FixedDateWarning-InText = {QUOTE($typed)} sieht wie ein Datum aus, ist aber fester Text und ändert sich nie. Wandeln Sie es in ein Datumsfeld um.
text-b597be2b0940 = In Datumsfeld umwandeln
text-870d220d1fe4 = In Datumsabfrage umwandeln

## label::checks::meaning

MisleadingDate-ExpiresBeforeMade = Eine am {$made} hergestellte Packung ist bereits abgelaufen, am {$expires}. Prüfen Sie die Haltbarkeit und die Datumsregel.
MisleadingDate-ExpiresWhenMade = Eine am {$made} hergestellte Packung läuft am selben Tag ab, ihrem Produktionstag. Prüfen Sie die Haltbarkeit.
MisleadingDate-FrozenTime = Die Uhrzeit steht still: {QUOTE($name)} ist ein Chargendatum, daher trägt jede Packung bis zur nächsten Übertragung dieselbe Uhrzeit. Verwenden Sie für die Uhrzeit ein Live-Datum.

## label::checks::settings

ShelfLifeProblem-OutsideRange = Eine am {$made} hergestellte Packung trägt das Datum {$expires}: eine Haltbarkeit von {$days} {$days ->
        [one] Tag
       *[other] Tagen
    }, während dieses Layout {$allowed} zulässt. Korrigieren Sie das Datum oder den Bereich, den das Layout zulässt.
ShelfLifeProblem-OutsideRangeFromPrompt = Ab {$given} gerechnet trägt eine Packung das Datum {$expires}: eine Haltbarkeit von {$days} {$days ->
        [one] Tag
       *[other] Tagen
    }, während dieses Layout {$allowed} zulässt. Korrigieren Sie das Datum oder den Bereich, den das Layout zulässt.
ShelfLifeWords-Range = {$least} bis {$most} {$most ->
        [one] Tag
       *[other] Tage
    }

## label::code_data

CodeDataError-Empty = Dieser Code ist leer. Geben Sie ihm Daten.
CodeDataError-TooLong = {$symbology} fasst höchstens {$most} Zeichen, nicht {$length}. Kürzen Sie die Daten.
CodeDataError-UpcEWithoutZero = Eine UPC-E-Nummer beginnt mit 0.
CodeDataError-WrongCharacter = {$symbology} kann {$character} nicht enthalten. Verwenden Sie nur {$allowed}.
CodeDataError-WrongCheckDigit = Die Prüfziffer von {$data} müsste {$digit} sein. Schreiben Sie {$corrected}.
CodeDataError-WrongLength = {$symbology} erwartet {$whole} Ziffern oder {$without_check} ohne Prüfziffer, und {$data} hat {$length}.
text-efdf71d9849e = Großbuchstaben, Ziffern, Leerzeichen und - . $ / + %
text-734f2e0d8de9 = Ziffern und - $ : / . +
text-c0cc8da9f096 = Ziffern und Bindestriche
text-93c26d149d01 = Buchstaben ohne Akzente und Umlaute, Ziffern und Satzzeichen

## label::content

text-a079c3bbe23a = Datum und Uhrzeit
text-4934fee6aaee = Gezeichneter Text
text-d33ce86357a9 = Klarschrift

## label::count

CountError-NoCounter = Dieses Layout hat keinen Zähler, daher gibt es keinen Zählerstand zu setzen.
CountError-NoSuchCounter = Dieses Layout hat keinen Zähler namens {QUOTE($name)}. Es hat {$known}.
CountError-NotReached = Zähler {QUOTE($name)} druckt nie {QUOTE($count)}. Geben Sie einen Stand von {$first} bis {$last} an{$step ->
        [1] .
       *[other] , in Schritten von {$step}.
    }
CountWords-Named = {$name}: {$count}
text-b99520f7c4ef = unbekannt

## label::counter

CounterError-BeginningNotReached = Beim Zählen von {$first} bis {$last} in Schritten von {$step} wird {$begin} nie erreicht. Beginnen Sie bei einer Nummer, die erreicht wird.
CounterError-NeverMoves = Schrittweite und Wiederholungen eines Zählers sind mindestens 1.
CounterError-TooNarrow = {$highest} passt nicht in {$width} {$width ->
        [one] Stelle
       *[other] Stellen
    }. Geben Sie dem Zähler mehr Stellen oder verringern Sie seinen Endwert.
CounterError-WrongLetters = Die ersten und letzten Buchstaben eines Zählers sind 1 bis {$most} Großbuchstaben, bei beiden gleich viele, etwa AA und ZZ.
CounterError-WrongWidth = Ein Zähler hat 1 bis {$most} Stellen. Ändern Sie seine Breite.

## label::date::calendar

text-d9d4f456ceca = Gregorianisch
text-e5bda68953d6 = Jalali (Iran)
text-ae1ffdfc3f53 = Hidschra (tabellarisch)
text-4b5b8d2672aa = Lateinisch (0 bis 9)
text-19e420569edb = Ostarabisch
text-e4d40d318e99 = Persisch

## label::date::format

DateFormatError-NoCode = Die Codetabelle für „{$part}“ hat keinen Code für {$value}. Tragen Sie ihn ein.
DateFormatError-NoParts = Dieses Datum zeigt nichts. Fügen Sie einen Teil hinzu, etwa den Tag.
DateFormatError-NotInCalendar = Im Kalender „{$calendar}“ gibt es „{$part}“ nicht. Verwenden Sie stattdessen eine Zahl.
DateFormatError-PatternWithoutParts = {QUOTE($pattern)} enthält keinen Datumsteil. Schreiben Sie es wie DD/MM/YY
DateFormatError-UnknownLetters = {QUOTE($letters)} ist kein Datumsteil. Verwenden Sie {$known} und setzen Sie Wörter außerhalb der geschweiften Klammern

## label::date::names

LanguageError-Unknown = {QUOTE($given)} ist keine der Sprachen. Verwenden Sie {$known}
text-1695df456eeb = Passend zum Muster
text-692457b59dd6 = Wie ohne Tag
text-722b6ba43b00 = Wie mit Tag
text-ba118bf7fc9c = Englisch
text-bafb66f32cd7 = Arabisch
text-ecd986094baf = Bulgarisch
text-754787c2f88c = Kroatisch
text-8b463ea23a7e = Tschechisch
text-fe4338ad620c = Dänisch
text-45f16144c18c = Niederländisch
text-4d8bdb8972a2 = Estnisch
text-5710b435f90a = Finnisch
text-7458199fe97a = Französisch
text-a659b60d246d = Deutsch
text-5c74e5b8100c = Griechisch
text-58801e6907f0 = Ungarisch
text-d65819e43e55 = Irisch
text-fe1d9c7db376 = Italienisch
text-28fa038bb8bc = Lettisch
text-8625f6a2065b = Litauisch
text-b0e05b8c6e0c = Maltesisch
text-71f4cf5c7a23 = Norwegisch
text-770341d6e89e = Polnisch
text-98b01b890687 = Portugiesisch
text-096b861df653 = Rumänisch
text-5bcc40adf6e0 = Russisch
text-e2922f6751d4 = Slowakisch
text-dea070feef80 = Slowenisch
text-3411059cb8e0 = Spanisch
text-a89a9329d3d4 = Schwedisch
text-6e7aac65db01 = Türkisch
text-6f424303fa12 = Ukrainisch
text-c75d7517fabc = GROSSBUCHSTABEN
text-93c8e933f247 = GROSS, ohne Akzente
text-ffdd52930e93 = Erster Buchstabe groß

## label::date::part

text-8f2364e11b8b = Tag
text-5d4d2dd078ca = Tag, ohne führende Null
text-310ca503ef36 = Monat
text-b6ec3accb30b = Monat, ohne führende Null
text-f122a5e3a1a6 = Monatsname
text-a90195093316 = Voller Monatsname
text-43da0ab1bafb = Jahr, 4-stellig
text-38ed64937a3a = Jahr, 2-stellig
text-271b8cc4aa6e = Letzte Ziffer des Jahres
text-00343a0f11c4 = Tag des Jahres
text-ed3ff6e76054 = Tag des Jahres, 29. Feb. als 366
text-bfae8e174ad2 = ISO-Woche
text-8308d37f2ccf = Jahr der ISO-Woche
text-e99cd422c3e5 = Wochentag, Montag ist 1
text-e533bd028122 = Wochentagsname
text-ccf4666c3c4e = Voller Wochentagsname
text-f0063b808736 = Stunde
text-4b78665bec78 = Minute
text-8b88a8508956 = Sekunde
text-b00480310a03 = Viertelstunde, 01 bis 96
text-f8cacdf5bbbc = Viertelstunde, 00 bis 95
text-6a5c5634d368 = Stunde, 01 bis 12
text-b4887fd552b7 = AM oder PM
text-e632405bad9f = Halbe Stunde, 00 bis 47
text-d22f8666424d = Stunde der Woche, ab Montag
text-495e56edf838 = Stunde der Woche, ab Sonntag
text-16466a589f6e = Woche ab 1. Jan., Wechsel montags
text-2fd880473d4e = Woche ab 1. Jan., Wechsel dienstags
text-5884bb873ce9 = Woche ab 1. Jan., Wechsel mittwochs
text-8681eff9cdb6 = Woche ab 1. Jan., Wechsel donnerstags
text-1d9f17050c5b = Woche ab 1. Jan., Wechsel freitags
text-06a4e519ea1b = Woche ab 1. Jan., Wechsel samstags
text-85167f51a2fc = Woche ab 1. Jan., Wechsel sonntags

## label::date::range

DaysAgoError-Backwards = Der Bereich reicht von vor {$least} bis vor {$most} Tagen. Setzen Sie die kleinere Zahl zuerst.
DaysAgoError-Malformed = schreiben Sie die zurückliegenden Tage wie 0..10 oder künftige Tage wie -30..-1
DaysAgoError-TooFar = Der Bereich reicht mehr als {$most} Tage von heute weg. Grenzen Sie ihn ein.
DaysAgoWords-Ago = vor {$least} bis {$most} {$most ->
        [one] Tag
       *[other] Tagen
    }
DaysAgoWords-Ahead = in {$least} bis {$most} {$most ->
        [one] Tag
       *[other] Tagen
    }
DaysAgoWords-Around = {$ago} {$ago ->
        [one] Tag
       *[other] Tage
    } zurück bis {$ahead} {$ahead ->
        [one] Tag
       *[other] Tage
    } voraus
DaysAgoWords-Outside = {$day}, liegt außerhalb des Bereichs: {$range}. Geben Sie ein Datum vom {$first} bis {$last} an.
DaysAgoWords-Today = nur heute

## label::date::rule

OffsetWords-Days = {$count} {$count ->
        [one] Tag
       *[other] Tage
    }
OffsetWords-Hours = {$count} {$count ->
        [one] Stunde
       *[other] Stunden
    }
OffsetWords-Minutes = {$count} {$count ->
        [one] Minute
       *[other] Minuten
    }
OffsetWords-Months = {$count} {$count ->
        [one] Monat
       *[other] Monate
    }
OffsetWords-Weeks = {$count} {$count ->
        [one] Woche
       *[other] Wochen
    }
OffsetWords-Years = {$count} {$count ->
        [one] Jahr
       *[other] Jahre
    }
text-90e63d85fa1a = Minuten
text-404314b1f4bd = Stunden
text-ab51004e9d71 = Tage
text-eb0d2375b518 = Wochen
text-168374334431 = Monate
text-1c50993b009c = Jahre
text-28cdd20eaf13 = Minute
text-9ac0add475dd = Stunde
text-944c27e5b97a = Tag
text-6df37daaa46c = Woche
text-a5c7d1719e28 = Monat
text-4cb4ea25583c = Jahr
text-cd56af2368ed = der Monatsletzte (28. Feb.)
text-c8b60ffda3c8 = der Erste des Folgemonats (1. März)
text-eb8d201b1d92 = überzählige Tage zählen weiter (3. März)
text-6a00dfc1dc86 = Montag
text-7d8af1de1262 = Dienstag
text-c0a6cc829cd0 = Mittwoch
text-fc2662062ffd = Donnerstag
text-e21f3f372a46 = Freitag
text-dbe35c7363c2 = Samstag
text-873fef760e5d = Sonntag

## label::date::span

SpanError-Empty = Die Zahl fehlt. Schreiben Sie eine, etwa 21, 3w oder 18m.
SpanError-MinutesOrMonths = {QUOTE($text)} kann Minuten oder Monate bedeuten, wo {$units} abgefragt werden. Schreiben Sie min oder months.
SpanError-NoNumber = {QUOTE($text)} beginnt nicht mit den Ziffern 0 bis 9. Schreiben Sie eine ganze Zahl, etwa 21, 3w oder 18m.
SpanError-Separator = {QUOTE($text)} enthält {$separator}, was Dezimalstellen oder Tausender abtrennen kann. Schreiben Sie eine ganze Zahl nur aus Ziffern, notfalls in einer kleineren Einheit.
SpanError-TooLarge = {QUOTE($text)} ist zu groß. Schreiben Sie eine kleinere Zahl.
SpanError-UnknownUnit = In {QUOTE($text)} ist {QUOTE($unit)} keine Zeiteinheit. Schreiben Sie eine ganze Zahl mit min, h, d, w, m oder y, etwa 18m.

## label::date::spelling

DateSpellingError-Ambiguous = {QUOTE($text)} ist mehrdeutig: Es kann {$one} oder {$other} bedeuten. Schreiben Sie das Jahr zuerst, etwa 2027-03-01, oder verwenden Sie den Monatsnamen.
DateSpellingError-AmbiguousName = {QUOTE($text)} ist mehrdeutig: Es bedeutet in einer Sprache {$one} und in einer anderen {$other}. Schreiben Sie das Jahr zuerst, etwa 2027-03-01.
DateSpellingError-NotADate = {QUOTE($text)} ist kein Datum von 1970 bis 2199. Schreiben Sie das Jahr zuerst, etwa 2027-03-01.
DateSpellingError-ShortYear = {QUOTE($text)} ist mehrdeutig, weil das Jahr nicht ausgeschrieben ist. Schreiben Sie das Jahr zuerst, etwa 2027-03-01.
DateSpellingError-WrongWeekday = Der Wochentag in {QUOTE($text)} passt nicht zu diesem Datum. Korrigieren Sie eines von beiden.

## label::date_prompts

DatePromptProblem-OutOfRange = Abfrage {QUOTE($title)}: {$why}

## label::field

FieldWords-Place = Zeile {$row}, Feld {$field}

## label::gs1::advice

Gs1Doubt-Coupon = es weicht vom Aufbau des Coupons ab (Stelle: {$part}). Prüfen Sie dort die Ziffern.
Gs1Doubt-DayZero = Tag 00 ist auf Arzneimitteln nicht zulässig. Der Monatsletzte bedeutet dasselbe und passt für jedes Produkt.
Gs1Doubt-NotAPlace = {$value} ist keine Position mit Gesamtzahl. Schreiben Sie es wie 1/2.
Gs1Doubt-NotAnIndex = das letzte Zeichen darf nicht = sein. Verwenden Sie einen Buchstaben, eine Ziffer, - oder _.
Gs1Doubt-NotListed = {$value} steht nicht in der Liste der {$list}. Prüfen Sie den Code.
Gs1Doubt-OnlyDigits = es braucht mindestens ein Zeichen, das keine Ziffer ist.
Gs1Doubt-ShortAccount = {$value} ist zu kurz für eine Kontonummer. Prüfen Sie sie.
Gs1Doubt-WrongPadding = Das Zeichen = darf nur am Ende stehen, ein- oder zweimal, um auf ein Vielfaches von drei Zeichen aufzufüllen.
Gs1Doubt-Zero = GS1 lässt 0 nicht zu. Beginnen Sie bei 1.
text-cc8d490a4978 = Ländernummern (ISO 3166)
text-efd8afbfff31 = Länderkürzel (ISO 3166)
text-14e49a359b94 = Währungsnummern (ISO 4217)
text-b07412ec4269 = GS1-Verpackungsarten
text-8e13526788c7 = GS1-Datenträgerarten

## label::gs1::component

Gs1RuleError-BrokenEscape = {$value} braucht nach jedem % zwei Hexadezimalziffern.
Gs1RuleError-DayZero = es braucht einen echten Tag, nicht 00.
Gs1RuleError-LeadingZero = {$value} darf nicht mit 0 beginnen.
Gs1RuleError-NoCompanyPrefix = {$value} muss mit den Ziffern einer GS1-Basisnummer beginnen.
Gs1RuleError-NoRoomForCheckPair = {$value} besteht nicht aus GS1-Basisnummer, Referenz und Prüfzeichenpaar.
Gs1RuleError-NoSuchDay = es gibt keinen {$day}. {$month} {$year}: Dieser Monat hat {$days} Tage.
Gs1RuleError-NoSuchMonth = es gibt keinen Monat {$month}. Die Reihenfolge ist Jahr, Monat, Tag.
Gs1RuleError-NotAPiece = {$value} ist keine Teilenummer ab 1 mit folgender Gesamtzahl.
Gs1RuleError-NotATime = {$value} ist keine Uhrzeit.
Gs1RuleError-NotAnIban = {$value} ist keine Kontonummer mit stimmigen Prüfziffern.
Gs1RuleError-NotListed = {$value} muss {$choices} sein.
Gs1RuleError-TooLarge = {$value} ist mehr als {$most}.
Gs1RuleError-WrongCheckDigit = die Prüfziffer müsste {$right} sein, nicht {$given}.
Gs1RuleError-WrongCheckPair = das Prüfzeichenpaar müsste {$right} sein, nicht {$given}.
Gs1RuleError-Zero = {$value} muss größer als null sein.
text-ad94fdfa9a16 = nur Ziffern
text-485c1d5423e6 = nur Großbuchstaben
text-a6ff07e71d9f = Ziffern, die Buchstaben A bis Z und a bis z sowie ! " % & ' ( ) * + , - . / : ; < = > ? _
text-d16ed8660145 = Ziffern, Großbuchstaben und # - /
text-ee976c33e9c1 = Ziffern, die Buchstaben A bis Z und a bis z sowie - _ =

## label::gs1::coupon

text-27592ce8068d = die Basisnummer
text-f96993c77c8f = der Angebotscode
text-36876258fa59 = die Seriennummer
text-59dc273752cc = das Ende
text-9f03d48cdb62 = der Sparbetrag
text-12574957c034 = der erste Kauf
text-fa820573bf7b = der zweite Kauf
text-355f2f5c4b5a = der dritte Kauf
text-924ea8a6f474 = das Ablaufdatum
text-899bd93cff34 = das Anfangsdatum
text-20f7be2d6743 = der Händler
text-2e13bb0a2b2a = die vier abschließenden Kennzeichen
text-48567de7462c = die erste Ziffer

## label::gs1::format

Gs1Advice-AddCheckDigit = Mit Prüfziffer lautet es {$corrected}.
Gs1Advice-AddZeros = Mit führenden Nullen lautet es {$corrected}.
Gs1Advice-Write = Schreiben Sie {$corrected}.
Gs1LengthWords-CharacterRange = {$least} bis {$most} Zeichen
Gs1LengthWords-Characters = {$count} Zeichen
Gs1LengthWords-DigitRange = {$least} bis {$most} Ziffern
Gs1LengthWords-Digits = {$count} {$count ->
        [one] Ziffer
       *[other] Ziffern
    }
Gs1ValueError-Empty = es braucht {$needs} und ist leer.
Gs1ValueError-StopsInGroup = „{$value}“ endet mitten in einer Gruppe von {$group}.
Gs1ValueError-WrongCharacter = es kann {$character} nicht enthalten. Verwenden Sie {$allowed}.
Gs1ValueError-WrongLength = es braucht {$needs}, und „{$value}“ hat {$length}.

## label::gs1::identifier

Gs1Error-UnknownIdentifier = GS1 hat keinen Datenbezeichner ({$ai}). Wählen Sie einen aus der Liste.
Gs1Error-WrongValue = ({$ai}) {$title}: {$why}

## label::gs1::pairing

Gs1Pairing-Excludes = GS1 lässt ({$ai}) und ({$other}) nicht auf derselben Packung zu. Entfernen Sie einen davon.
Gs1Pairing-Needs = GS1 lässt ({$ai}) nur zusammen mit {$others} zu, was kein Code dieses Layouts enthält. Ergänzen Sie es, sofern kein anderer Code auf der Packung es enthält.
Gs1PairingWords-Starting = einem, der mit {$digits} beginnt

## label::logo

LogoError-MalformedRow = Zeile {$row} des Logos besteht nicht aus {$width} Zeichen „#“ und „.“
LogoError-WrongSize = Ein Logo ist 1 bis {$widest} Punkte breit und 1 bis {$tallest} hoch, nicht {$width} × {$height}

## label::notation

NotationError-AlignmentNotFirst = schreiben Sie es einmal, am Anfang der Zeile
NotationError-InField = In {"{"}{$field}{"}"}: {$why}
NotationError-LoneBackslash = Schreiben Sie \\, um einen Backslash zu drucken
NotationError-MalformedColumn = nennen Sie die Spalte und ihre Länge, etwa {"{serial:code:12}"}
NotationError-MalformedCounter = schreiben Sie den ersten und letzten Wert mit bis zu {$most} Stellen, etwa 0001..9999
NotationError-MalformedDatePrompt = nennen Sie die Abfrage und die Schreibweise des Datums, etwa {"{askdate:laid+28d:DD/MM}"}
NotationError-MalformedOffset = schreiben Sie einen Offset wie +21d, in d (Tage), w (Wochen), m (Monate), y (Jahre), h (Stunden) oder min (Minuten)
NotationError-MalformedPromptName = benennen Sie die Abfrage mit einfachen Wörtern ohne „=“, etwa {"{ask:batch}"}
NotationError-MalformedReadable = nennen Sie den anzuzeigenden Datenbezeichner, etwa {"{readable:10}"}, oder lassen Sie ihn für alle Daten weg
NotationError-MalformedShift = schreiben Sie jeden Code mit seinem Beginn, etwa A=06:00,B=14:00
NotationError-MalformedSpace = schreiben Sie die Breite in Punkten, etwa {"{space:12}"}
NotationError-NoDateFormat = geben Sie die Schreibweise des Datums an, etwa {"{"}{$kind}:DD/MM/YY{"}"}
NotationError-NoIdentifier = beginnen Sie GS1-Daten mit einem Datenbezeichner in Klammern, etwa (01)09521234543213
NotationError-NotAllowedInCode = ein Code enthält nur Text, Datumsangaben, Zähler und Abfragen
NotationError-UnclosedBrace = Eine „{"{"}“ wird nie geschlossen. Schreiben Sie \{"{"}, um eine zu drucken
NotationError-UnescapedBrace = Schreiben Sie \{$brace}, um hier eine geschweifte Klammer zu drucken
NotationError-UnknownKind = {QUOTE($kind)} ist keine Feldart. Verwenden Sie {$known}
NotationError-UnknownLogo = das Layout hat kein Logo dieses Namens. Fügen Sie eines als Feld hinzu
NotationError-UnopenedBrace = Eine „{"}"}“ schließt nichts. Schreiben Sie \{"}"}, um eine zu drucken

## label::pack

ColourError-Malformed = {QUOTE($text)} ist keine Farbe. Schreiben Sie sie wie #1A2B3C
PackLengthError-OutOfRange = eine Länge beträgt 0,1 bis 10000 mm
PackWords-Rectangle = {$width} x {$height} mm
PackWords-Round = rund, {$diameter} mm Durchmesser
text-4bb05973ffa7 = Schwarz auf Weiß
text-ef3a50c5ff83 = Gelb auf Dunkel
text-c2320cda83eb = Schwarz auf brauner Pappe
text-72febe1d327d = Blau auf Metall
text-c7f11de3dc86 = Rot auf Eierschale
text-0024dafb30d6 = Einfache Fläche
text-ee8b7b92f0f4 = Dosenboden
text-eea3f22e5366 = Deckel
text-e27e3cb00ef8 = Flasche
text-debaef418bf1 = Schachtel
text-15f86e24ed25 = Umkarton

## label::problem

text-ca00fccfb408 = Fehler
text-4bd9354bb652 = Warnung

## label::prompt

AllowedWords-Only = die Zeichen {QUOTE($characters)}
PromptError-DateForEachPack = Eine Datumsabfrage hat einen Wert pro Charge. Verwenden Sie für einen Wert pro Packung eine Textabfrage.
PromptError-DateWithDefault = Eine Datumsabfrage hat keinen Standardwert und keine Auswahlliste. Entfernen Sie sie.
PromptError-DefaultRefused = Ihr Standardwert würde abgelehnt. {$why}
PromptError-EmptyChoice = Ihre Auswahlliste hat einen leeren Eintrag. Füllen Sie ihn aus oder entfernen Sie ihn.
PromptError-NoCharacters = Sie lässt kein Zeichen zu. Geben Sie die Zeichen an, die ein Wert enthalten darf.
PromptError-NoLongestLength = Ein Wert pro Produkt braucht Platz von fester Größe. Geben Sie seine Höchstlänge an.
PromptError-Range = {$why}
PromptError-ShortestAboveLongest = Ihre Mindestlänge liegt über ihrer Höchstlänge. Korrigieren Sie eine von beiden.
PromptValueError-Missing = Sie hat noch keinen Wert. Geben Sie einen an.
PromptValueError-NotADate = {$why}
PromptValueError-NotListed = {QUOTE($value)} ist keiner der Werte {$choices}.
PromptValueError-TooLong = {QUOTE($value)} hat {$length} Zeichen. Zulässig sind höchstens {$longest}.
PromptValueError-TooShort = {QUOTE($value)} hat {$length} Zeichen. Nötig sind mindestens {$shortest}.
PromptValueError-WrongCharacter = {QUOTE($value)} enthält {$character}. Verwenden Sie nur {$allowed}.
PromptValueError-WrongLength = {QUOTE($value)} hat {$length} Zeichen. Nötig sind genau {$exactly}.
text-0382b1f37a3f = beliebige Zeichen
text-0037d69005d4 = Großbuchstaben
text-0d7d893ccdd3 = Großbuchstaben und Ziffern

## label::readable

ReadableTextError-NoCode = Dieser Text zeigt die Daten eines Codes, den das Layout nicht hat. Entfernen Sie ihn oder fügen Sie den Code hinzu.
ReadableTextError-NoElement = Dieser Text zeigt ({$ai}), was sein Code nicht enthält. Entfernen Sie ihn oder ergänzen Sie ({$ai}).
ReadableTextError-SeveralCodes = Dieser Text könnte die Daten mehrerer Codes zeigen. Entfernen Sie ihn und fügen Sie ihn von seinem Code aus neu hinzu.

## label::resolve::codes

CodeContentProblem-CounterWithoutZeros = In einem Code behält ein Zähler seine führenden Nullen.
CodeContentProblem-DateNotNumeric = In einem Code setzt ein Drucker nur Datumsangaben aus einfachen Zahlen mit führenden Nullen ein. Ein Chargendatum kann beliebig geschrieben werden, schaltet aber nicht weiter.
CodeContentProblem-FixedCheckDigit = Die Prüfziffer von {$symbology} ändert sich mit den übrigen Ziffern. Lassen Sie die letzte Ziffer weg.
CodeContentProblem-LongestValueTooLong = ({$ai}) {$title} erwartet {$takes}, und der längste Wert ergibt {$length}. Lassen Sie weniger zu.
CodeContentProblem-NeedsIdentifiers = {$symbology} enthält GS1-Datenbezeichner, keine einfachen Daten. Fügen Sie welche hinzu.
CodeContentProblem-RepeatedIdentifier = Der Datenbezeichner ({$ai}) steht zweimal in diesem Code. Entfernen Sie einen.
CodeContentProblem-TakesNoIdentifiers = {$symbology} enthält keine GS1-Datenbezeichner. Wählen Sie eine GS1-Codeart.
CodeContentProblem-TooManyParts = Ein Code hat höchstens {$most} Teile. Entfernen Sie einige.
CodeContentProblem-WrongDateFormat = ({$ai}) {$title}: GS1 schreibt dieses Datum als {$pattern}. Ändern Sie das Datumsformat.
CodeContentProblem-WrongKindOfPart = Ein Code enthält Text, Datumsangaben, Zähler und Abfragen, aber kein Feld der Art „{$kind}“. Entfernen Sie es.
CodeContentProblem-WrongLater = Ein späteres Produkt würde hier einen falschen Wert tragen. {$why}

## label::resolve::readable

text-9d643b460de4 = Diesen Text entfernen

## label::resolve::resolved

text-a96aa944a9f9 = In Chargendatum umwandeln, mit einer Uhrzeit für alle Packungen
text-7cb4fc16c5bb = In Chargendatum umwandeln

## label::resolve::rows

LabelSizeProblem-Empty = Das Layout ist leer, daher würden Packungen uncodiert durchlaufen. Fügen Sie ein Feld hinzu.
LabelSizeProblem-SpacingTooWide = Ein Abstand ist höchstens {$most} Punkte breit. Machen Sie ihn schmaler.
LabelSizeProblem-TooLarge = Ein Layout hat höchstens {$rows} Zeilen und {$fields} Felder.

## label::resolve::values

text-d1e59c333919 = Diese Regel bestätigen
DateRuleProblem-EveryDayAvoided = Jeder Tag ist ein zu meidender Tag. Lassen Sie mindestens einen zu.
DateRuleProblem-MonthEndDiffers = Die Monatsende-Regel dieses Datums ist „{$own}“, die dieses Druckers aber „{$printers}“. Ein Chargendatum kann jeder Regel folgen.
DateRuleProblem-MonthEndOpen = Vom {$whole_years ->
        [true] 29. Februar
       *[false] Monatsende
    } aus kann {$offset} auf einen Tag führen, den der Monat nicht hat, und die Drucker verhalten sich dabei unterschiedlich. Es gilt die Monatsende-Regel des Profils: {$rule}. Bestätigen Sie sie oder wählen Sie eine andere.
DateRuleProblem-MonthsInOtherCalendar = Monate und Jahre werden im gregorianischen Kalender gerechnet. Verwenden Sie für „{$calendar}“ Tage.
DateRuleProblem-NegativeOffset = Der Wert ist {QUOTE($value)}, eine Haltbarkeit kann aber nicht unter 0 liegen.
DateRuleProblem-NoSuchDayToAvoid = Monat {$month} hat keinen Tag {$day}. Korrigieren Sie den zu meidenden Tag.
DateRuleProblem-NoSuchDayToRoundTo = Kein Monat hat einen Tag {$day}. Runden Sie auf einen Tag von 1 bis 31.
DateRuleProblem-OffsetNotANumber = Der Wert ist {QUOTE($value)}, das Datum braucht aber eine ganze Zahl ({$units}).
DateRuleProblem-OffsetTooLong = Der Offset beträgt mehr als 100 Jahre. Verkürzen Sie ihn.
DateRuleProblem-PrintedOffset = Das Layout druckt auch diesen Wert, daher darf {QUOTE($value)} keine Einheit haben. Geben Sie eine ganze Zahl an ({$units}).
DateRuleProblem-StreamedOffset = Der Offset eines Datums kann sich nicht mit jedem Produkt ändern. Geben Sie {QUOTE($name)} einen Wert pro Charge.
FieldValueProblem-ControlCharacter = Es enthält {$character}, was ein Drucker als Befehl auffassen würde. Entfernen Sie es.
FieldValueProblem-CounterCircle = Diese Zähler warten im Kreis aufeinander. Lassen Sie einen mit jedem Produkt weiterzählen.
FieldValueProblem-InPrompt = Abfrage {QUOTE($title)}: {$why}
FieldValueProblem-IsDatePrompt = {QUOTE($name)} ist eine Datumsabfrage, ab der nur ein Datum zählen kann. Verwenden Sie ein Datumsfeld oder eine andere Abfrage.
FieldValueProblem-NoDatePrompt = Dieses Datum zählt ab {QUOTE($name)}, was keine Datumsabfrage ist. Wählen Sie, ab wann es zählt.
FieldValueProblem-TooLong = Ein Feld hat höchstens {$most} Zeichen. Kürzen Sie es.
FieldValueProblem-UnknownCounter = Das Layout hat keinen Zähler namens {QUOTE($name)}. Löschen Sie dieses Feld und fügen Sie es neu hinzu.
FieldValueProblem-UnknownDate = Das Layout hat kein Datum namens {QUOTE($name)}. Löschen Sie dieses Feld und fügen Sie es neu hinzu.
FieldValueProblem-UnknownPrompt = Das Layout hat keine Abfrage namens {QUOTE($name)}. Löschen Sie dieses Feld und fügen Sie es neu hinzu.
FieldValueProblem-UnknownShifts = Das Layout hat keine Schichttabelle namens {QUOTE($name)}. Löschen Sie dieses Feld und fügen Sie es neu hinzu.
text-30ed518f8109 = Regel des Druckers verwenden

## label::shift

ShiftError-NoCode = Die Schicht ab {$from} hat keinen Code. Geben Sie einen ein.
ShiftError-NoShifts = Es gibt keine Schichten. Fügen Sie mindestens eine hinzu.
ShiftError-SameStart = Zwei Schichten beginnen um {$from}. Geben Sie jeder eine eigene Uhrzeit.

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
text-5a779155eada = QR-Code
text-ca69f26d1e5b = DotCode

## label::units

TimeOfDayError-Malformed = {QUOTE($text)} ist keine Uhrzeit. Schreiben Sie sie wie 06:00, von 00:00 bis 23:59
UnitWords-Dots = {$count} {$count ->
        [one] Punkt
       *[other] Punkte
    }

## label::wording::phrase

text-e7437d203e12 = MHD
text-cb9ef6b18930 = Verbrauchsdatum
text-23ea1b1beb55 = Los
text-070066424b34 = Abgepackt am
text-958341cba7de = Ein Zitat aus der Verordnung (EU) Nr. 1169/2011, Artikel 24 und Anhang X
text-370917c50681 = Eine Kopie der Verordnung (EU) Nr. 1169/2011, Anhang X
text-4bce05726f54 = Ein Zitat aus einem Entwurf von 2023 zur Änderung der Verordnung (EU) Nr. 1169/2011, Anhang X
text-9d8c2482999b = Eine Kopie der Verordnung (EG) Nr. 2295/2003, Anhang I, einer älteren Vorschrift für Eierpackungen
text-0cfa1a4516ab = Ein Merkblatt des nationalen Verbraucherinstituts Frankreichs
text-ea77ba8bebba = Die Handelskammer Turin zur Verordnung (EU) Nr. 1169/2011, Anhang X
text-c38e6d858568 = Leitfaden der Präfektur Tokushima zur Lebensmittelkennzeichnung
text-ea9bbcb9d32f = Leitfaden der luxemburgischen Regierung zur Lebensmittelkennzeichnung
text-b0f8d9518326 = Der Branchenverband SpiritsNL zur Verordnung (EU) Nr. 1169/2011, Anhang X
text-86923315aa8f = Polens Gesundheitsinspektion zur Verordnung (EU) Nr. 1169/2011, Anhang X
text-8c150a24c038 = Die Stadt San Roque zu Spaniens Königlichem Dekret 1334/1999
text-b54f27681c42 = Liste der Datumsangaben auf Packungen von GS1 Sweden

## label::wording::table

text-8a9779f42128 = Chinesisch
text-be4ee906d3ef = Japanisch

## label::words

TypedDateError-NotADate = {QUOTE($text)} ist kein Datum von 1970 bis 2199. Schreiben Sie das Jahr zuerst, etwa 2028-02-29
TypedDateError-NotAMoment = {QUOTE($text)} ist kein Zeitpunkt von 1970 bis 2199. Schreiben Sie ihn wie 2028-02-29T23:59:30, ohne Zeitzone

## link::address

AddressError-Baud = {QUOTE($text)} ist keine Druckeradresse: baud ist eine Zahl von 75 bis 921600
AddressError-Choice = {QUOTE($text)} ist keine Druckeradresse: {$key} ist einer der Werte {$choices}
AddressError-Host = {QUOTE($text)} ist keine Druckeradresse: Der Host ist ein Name oder eine IP-Adresse
AddressError-NoHostAndPort = {QUOTE($text)} ist keine Druckeradresse: Geben Sie Host und Port an, etwa tcp://printer:7000
AddressError-Port = {QUOTE($text)} ist keine Druckeradresse: Der Port ist eine Zahl bis 65535
AddressError-Scheme = {QUOTE($text)} ist keine Druckeradresse: Schreiben Sie tcp://HOST:PORT, udp://HOST:PORT oder serial:PORT?baud=9600
AddressError-Station = {QUOTE($text)} ist keine Druckeradresse: address ist eine Zahl von 1 bis 255
AddressError-UnknownKey = {QUOTE($text)} ist keine Druckeradresse: {QUOTE($key)} ist unbekannt. Verwenden Sie address oder an einem seriellen Port baud, data, parity, stop, flow

## link::fault

Fault-Broken = Die Verbindung brach bei „{$command}“ ab. Prüfen Sie das Kabel und versuchen Sie es dann erneut.
Fault-Cancelled = Der Vorgang wurde abgebrochen.
Fault-ClockNotKept = Die Druckeruhr geht nach dem Stellen immer noch falsch. Stellen Sie sie am Drucker.
Fault-Garbled = Die Antwort auf „{$command}“ ergab keinen Sinn. {$medium ->
        [serial] Prüfen Sie die Baudrate, die übrigen Porteinstellungen und das Druckermodell.
       *[other] Prüfen Sie die Portnummer und das Druckermodell. Liegt ein serieller Adapter dazwischen, prüfen Sie auch dessen Einstellungen.
    }
Fault-HeldBack = Der Port hat „{$command}“ nicht gesendet. Prüfen Sie, ob die Flusssteuerung der am Drucker entspricht und ob das Kabel ihre Signale führt.
Fault-LeftChanged = {$why}
Fault-NoAnswer = Auf „{$command}“ kam keine Antwort. {$medium ->
        [serial] Prüfen Sie Kabel, Baudrate, Flusssteuerung und Modell und ob das Kommunikationsprotokoll des Druckers eingeschaltet ist.
        [udp] Prüfen Sie Kabel, IP-Adresse, Portnummer und Modell.
       *[tcp] Prüfen Sie Kabel, Portnummer und Modell und ob das Kommunikationsprotokoll des Druckers eingeschaltet ist. Liegt ein serieller Adapter dazwischen, prüfen Sie auch dessen Einstellungen.
    }
Fault-PortClosed = {$port} hat die Verbindung abgelehnt.
Fault-Refused = Der Drucker hat „{$command}“ abgelehnt: {$why}
Fault-Unreachable = {$why}
OpenError-InUse = {$port} ist nicht erreichbar: Der Port ist belegt oder nicht mehr vorhanden. Schließen Sie das Programm, das ihn belegt, und prüfen Sie den Adapter.
OpenError-Network = {$port} ist nicht erreichbar: {$cause}. Prüfen Sie das Netzwerkkabel und die IP-Adresse.
OpenError-NoSuchPort = {$port} ist nicht erreichbar: Diesen Port gibt es nicht. Stecken Sie den Adapter ein oder wählen Sie einen anderen Port.
OpenError-NotPermitted = {$port} ist nicht erreichbar: Sie dürfen diesen Port nicht verwenden. Bitten Sie die IT, Sie in die Gruppe aufzunehmen, der er gehört, meist „dialout“.
OpenError-Serial = {$port} ist nicht erreichbar: {$cause}. Prüfen Sie, ob dies ein serieller Port ist.
OpenError-TimedOut = {$port} ist nicht erreichbar: Nichts hat geantwortet. Prüfen Sie, ob der Drucker eingeschaltet ist, sowie sein Kabel und seine IP-Adresse.
OpenError-UnknownHost = {$port} ist nicht erreichbar: Dieser Name ist in diesem Netzwerk unbekannt. Prüfen Sie ihn oder verwenden Sie die IP-Adresse.

## link::net

NetworkError-Multicast = das ist die Adresse einer Gruppe, nicht die eines einzelnen Druckers

## link::search

SerialWords-Settings = {$baud} Baud, {$data} Datenbits, {$parity ->
        [even] gerade Parität
        [odd] ungerade Parität
       *[none] keine Parität
    }, {$stop ->
        [one] 1 Stoppbit
       *[other] 2 Stoppbits
    }

## link::traffic

TrafficWords-After = nach: {$command}
text-7afbb3347fb7 = gesendet
text-318c5ad51e9b = empfangen
text-edb465624291 = Hinweis

## link::wire

LinkRefusal-NeedsEightBits = ein Port mit 7 Datenbits kann es nicht übermitteln. Stellen Sie Port und Drucker auf 8.
LinkRefusal-NothingListens = auf diesem UDP-Port empfängt nichts. Prüfen Sie die IP-Adresse und den Port.
text-5a638a128ca6 = verbinden

## message::words

CharacterWords-Invisible = {$code} (ein unsichtbares Zeichen)
DateWords-Ago = {$days ->
        [1] gestern
       *[other] vor {$days} Tagen
    }
DateWords-Ahead = {$days ->
        [0] heute
        [1] morgen
       *[other] in {$days} Tagen
    }
DateWords-Date = {$day}. {$month ->
        [1] Januar
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    } {$year}
DateWords-Moment = {$date}, {$time}
DateWords-MonthName = {$month ->
        [1] Januar
        [2] Februar
        [3] März
        [4] April
        [5] Mai
        [6] Juni
        [7] Juli
        [8] August
        [9] September
        [10] Oktober
        [11] November
       *[12] Dezember
    }
DateWords-WithDistance = {$weekday ->
        [1] Montag
        [2] Dienstag
        [3] Mittwoch
        [4] Donnerstag
        [5] Freitag
        [6] Samstag
       *[7] Sonntag
    }, {$date}, {$distance}
DurationWords-Days = {$count} {$count ->
        [one] Tag
       *[other] Tage
    }
DurationWords-Hours = {$count} {$count ->
        [one] Stunde
       *[other] Stunden
    }
DurationWords-Minutes = {$count} {$count ->
        [one] Minute
       *[other] Minuten
    }
DurationWords-Seconds = {$count} {$count ->
        [one] Sekunde
       *[other] Sekunden
    }
ListWords-And = {$others} und {$last}
ListWords-Or = {$others} oder {$last}
text-42e29598411c = ein Leerzeichen

## operations::approval

ApprovalNote-Withdrawn = Die Freigabe von {$who} vom {$when} wurde zurückgezogen.

## operations::clock

ClockResult-InDoubt = {$fault} Seine Uhr hat sich möglicherweise geändert.
ClockResult-InDoubtBeforeDownload = {$fault} Das alte Layout wird weiter gedruckt, aber die Druckeruhr hat sich möglicherweise geändert.
ClockResult-ReadBefore = Zuvor zeigte sie {$from}.
ClockResult-Refused = {$fault} Prüfen Sie seine Uhr.
ClockResult-Sent = {$to} wurde gesendet. Prüfen Sie die Uhr auf seinem Display.
ClockResult-Set = Seine Uhr wurde auf {$to} gestellt.
ClockResult-SetFrom = Die Druckeruhr wurde von {$from} auf {$to} gestellt.
ClockResult-SetToComputer = Die Druckeruhr wurde auf die Zeit dieses Computers gestellt.
ClockResult-SetToRule = Die Druckeruhr wurde gestellt: {$rule}.
text-8eb51bd40011 = Seine Uhr wurde nicht geändert.

## operations::commission

ReportWords-Check = Prüfen: {$check}
ReportWords-Clock = Uhr: {$at}, {$error}
ReportWords-Label = Layout: {$name}
ReportWords-Made = Am {$at}, von {$actor}
ReportWords-Note = Notiz: {$note}
ReportWords-Option = Option {$key}={$value}
ReportWords-Pack = Packung {$number} sollte am {$at} so lauten:
ReportWords-Profile = Modell {$model}, Format {$format}, Uhr {$clock}; bei kurzem Monat: {$month_end}
ReportWords-Quirk = {$name}: {$finding}. {$about}
ReportWords-Step = Testlayout {$number}, {$title}: {$finding}
ReportWords-Title = Inbetriebnahme von {$printer}
text-28f1e808af11 = Ein Testlayout ersetzt das gerade gedruckte Layout und kann ändern, was für alle Layouts gilt, etwa Zähler, Schichten und Strichbreiten. Einstellungen, die der Drucker meldet, werden nach jedem wiederhergestellt. Verwenden Sie Ausschusspackungen und übertragen Sie danach das Layout des Produkts erneut.
text-d12276c2c1ea = ausgelassen
text-b4a984371bc5 = nicht ausgeführt
text-e231ef208edd = die Übertragung ist misslungen
text-b96544320c84 = Druck nicht geprüft
text-04f7b43230b0 = wie gezeigt gedruckt
text-efdb8dea4bba = abweichend gedruckt
text-78c2a5ee9ae0 = Nicht ausgeführt.
text-80d2e18c7da9 = Anfragen
text-e1686b072848 = Unklare Punkte des Handbuchs
text-8a798890fe93 = ja
text-9390298f3fb0 = nein
text-bcef63bc7eb9 = nicht beobachtet
text-c8043890c7e3 = Dies war eine Übung: Sie sagt nichts über einen echten Drucker aus.

## operations::confirmation

SettingWords-Changes = {$setting}: {$old} → {$new}
text-e069d6e4f0bb = Die Einstellungen dieses Druckers gelten für alle seine Layouts, daher kann sich auch das gerade gedruckte ändern.
text-14f7c00a7cd2 = Das Drucken stoppt kurz, daher können Packungen uncodiert durchlaufen.
text-951529350bf2 = Ein zurückgestellter Zähler druckt seine Nummern erneut.

## operations::counts

CountResult-CannotResume = Dotmark weiß nicht, wo Zähler {QUOTE($name)} stand, und kann daher nicht weiterzählen. Lesen Sie den Stand von der letzten Packung ab und setzen Sie den nächsten, oder starten Sie ihn neu.
CountResult-CountedOn = Der Drucker hat weitergezählt, und sein nächster Stand von {QUOTE($name)} ist {$live}. Das Setzen von {$set} druckt diese Nummern erneut. Halten Sie die Linie an und setzen Sie {$live}.
CountResult-Left = Der Zählerstand von {QUOTE($label)} wurde zuerst gelesen, um später dort weiterzuzählen: {$counts}.
CountResult-NothingToResume = Dieses Layout hatte auf diesem Drucker keinen Zählerstand zum Weiterzählen und beginnt daher bei {$counts}. Ein Stand von einem anderen Drucker muss gesetzt werden.

## operations::database

DatabaseChange-Disconnected = Dieser Computer hat sich vom Datenbankserver {$server} getrennt.
DatabaseChange-NotLogged = Dies fehlt im Protokoll. {$cause}
DatabaseChange-NotUnpacked = Die Layoutdateien der Sicherung konnten nicht geschrieben werden. {$cause}
DatabaseChange-Restored = Die Nachweise wurden aus der Sicherung {$path} wiederhergestellt.
DatabaseChange-Unpacked = Die {$count ->
        [one] Layoutdatei der Sicherung liegt
       *[other] {$count} Layoutdateien der Sicherung liegen
    } in {$folder}.

## operations::download

DownloadNote-ClockKept = {$reading} Sie wurde beibehalten, daher tragen die Packungen ihr Datum.
DownloadNote-DatedByComputer = {$reading} Das Chargendatum richtet sich nach der Uhr dieses Computers.
DownloadNote-NeedsStream = Dieses Layout braucht einen Wert pro Packung, daher blieben Packungen bei einer bloßen Übertragung uncodiert. Verwenden Sie „Seriennummern“ im Fenster oder "dotmark stream".
DownloadNote-OnlyClockChanged = Das alte Layout wird weiter gedruckt, aber nach der neuen Uhrzeit.
DownloadNote-PrintsOnce = Nur die nächste Packung wird codiert. Spätere laufen bis zur nächsten Übertragung uncodiert durch.
text-129525357732 = Das alte Layout wird weiter gedruckt.

## operations::fill

FillRefusal-NotOffered = Ein {$model} nimmt keine Werte für ein an ihm erstelltes Layout an. Importieren Sie das Layout und übertragen Sie es.
FillRefusal-NotRead = Ein {$model} meldet die Felder seines Layouts nicht. Geben Sie die Werte in der Reihenfolge an, in der die Felder angelegt wurden.
FillRefusal-SerialNumbers = {QUOTE($name)} druckt Seriennummern, die sich nicht wiederholen dürfen. Senden Sie sie per Seriendruck.
text-54ca5460e942 = Es wurde nichts geändert.

## operations::fonts

FontChange-Removed = Die Schrift {QUOTE($name)} wurde entfernt.
FontChange-Saved = Die Schrift {QUOTE($name)} wurde gespeichert.

## operations::interruption

InterruptionWords-Interrupts = Dieser Drucker gehört zum Lauf von {$product} auf {$line}. Eine Änderung unterbricht den Lauf und sperrt die Linie, bis die QS sie entsperrt.
InterruptionWords-OnHold = Der Lauf wurde unterbrochen, daher ist {$line} gesperrt.
InterruptionWords-Sent = Das Layout {QUOTE($label)} wurde direkt an ihn gesendet.

## operations::journal

ChangeWords-ChangingSettings = Ändern von Einstellungen
ChangeWords-Deleting = Löschen von {QUOTE($name)}
ChangeWords-FillingIn = Ausfüllen mit {$values}
ChangeWords-PuttingBack = Zurückspielen von {QUOTE($name)}
ChangeWords-Selecting = Auswählen von {QUOTE($name)}
ChangeWords-SettingClock = Stellen der Uhr
ChangeWords-Unfinished = {$change}: Es wurde begonnen, aber kein Ergebnis erfasst. Prüfen Sie den Drucker.
LogNote-Missing = Dies fehlt im Protokoll. {$cause}

## operations::keep

KeptNote-Copy = Eine Kopie des alten Druckerlayouts {QUOTE($name)} liegt in {$path} und kann zurückgespielt werden.
KeptNote-NoCopy = Vom Druckerlayout {QUOTE($name)} kann keine Kopie aufbewahrt werden, daher geht es beim Ersetzen verloren. {$why}
KeptNote-NoCopyOfPrinting = Vom zuvor gedruckten Layout konnte keine Kopie aufbewahrt werden. {$why}
KeptNote-Text = Der Text des letzten Drucks liegt in {$path}. Seine Datumsangaben sind fester Text, daher kann er nicht zurückgespielt werden. Um den alten Job wieder zu drucken, geben Sie den Drucker an den Bediener zurück.

## operations::library::deciding

DecisionError-Errors = Revision {$number} von {QUOTE($name)} hat Fehler und wird daher nicht freigegeben. Beheben Sie sie in einer neuen Revision. {$errors}
DecisionError-InUse = Revision {$number} von {QUOTE($name)} ist bereits freigegeben und in Gebrauch.
DecisionError-NoReason = Geben Sie einen Grund an. Er wird mit der Entscheidung gespeichert.
DecisionError-NoSuchRevision = {QUOTE($name)} hat keine Revision {$number}. Siehe den Verlauf.
DecisionError-NoneInUse = {QUOTE($name)} hat keine freigegebene Revision, daher gibt es nichts zurückzuziehen.
DecisionError-NotADraft = Revision {$number} von {QUOTE($name)} ist kein Entwurf und kann daher nicht eingereicht werden. Siehe den Verlauf.
DecisionError-NotAwaiting = Keine solche Revision von {QUOTE($name)} wartet auf Freigabe. Siehe den Verlauf.
DecisionError-Overtaken = Jemand hat gerade über {QUOTE($name)} entschieden, daher wurde nichts freigegeben. Prüfen Sie es erneut.
DecisionWords-Approved = {$who} hat Revision {$number} von {QUOTE($name)} freigegeben. Sie ist ab jetzt in Gebrauch.
DecisionWords-Reason = Grund: {$reason}
DecisionWords-Rejected = {$who} hat Revision {$number} von {QUOTE($name)} abgelehnt.
DecisionWords-Submitted = Revision {$number} von {QUOTE($name)} wartet auf Freigabe.
DecisionWords-Withdrawn = {$who} hat die Freigabe von Revision {$number} von {QUOTE($name)} zurückgezogen. Ein Drucker, der sie geladen hat, druckt sie weiter, bis er ein anderes Layout erhält.

## operations::library::import

FolderImportWords-NameTaken = die Bibliothek hat ein anderes Layout namens {QUOTE($name)}. Benennen Sie dieses um oder fügen Sie es einzeln hinzu, um es zur nächsten Revision jenes Layouts zu machen.
FolderImportWords-NoLabels = enthält keine Layoutdateien (.ron). Wählen Sie einen anderen Ordner.
FolderImportWords-Note = Importiert aus {$file}
FolderImportWords-TooMany = enthält mehr als {$most} Dateien und Ordner. Wählen Sie den Ordner der Layouts selbst.
FolderImportWords-Totals = {$added} {$added ->
        [one] Layout wurde
       *[other] Layouts wurden
    } importiert. Bereits in der Bibliothek: {$known}. Ausgelassen: {$skipped}.

## operations::library::reading

ReviewWords-NoTable = {$cause} Eine Freigabe gilt daher für das Layout, aber für keine Zeile seiner Produkttabelle.
ReviewWords-Revision = Revision {$number}

## operations::library::saving

RevisionChange-Added = Revision {$number} von {QUOTE($name)} wurde gespeichert.
RevisionChange-BadName = Das Layout behält seinen Namen, weil ein Drucker den neuen ablehnen würde. {$why}
RevisionChange-NameInUse = Die Bibliothek hat bereits ein Layout namens {QUOTE($name)}, und dieses stammt nicht daraus. {$who} hat dessen Revision {$number} am {$when} gespeichert.
RevisionChange-Note = Notiz: {$note}
RevisionChange-Overtaken = {$who} hat Revision {$number} von {QUOTE($name)} am {$when} gespeichert, nachdem diese Kopie aus der Bibliothek geholt wurde.
RevisionChange-Renamed = Das Layout {QUOTE($old)} wurde in {QUOTE($new)} umbenannt.
RevisionChange-Restored = Aus Revision {$number} wiederhergestellt
RevisionChange-Submitted = Sie wartet auf Freigabe.
RevisionChange-TooLong = Kürzen Sie die Notiz oder den Grund auf {$most} Zeichen.

## operations::line_state

LineError-NoLines = Das Werk hat noch keine Linien. Speichern Sie zuerst jeden Drucker mit seiner Linie und seiner Position.
LineError-NoPosition = Der Lauf auf {$line} hat keinen Drucker an Position {QUOTE($position)}. Er hat {$known}.
LineError-NoRun = {$line} hat keinen Lauf. Starten Sie einen mit einem Produktwechsel.
LineError-Offline = Solange der Server nicht erreichbar ist, kann nur der Computer an {$line} arbeiten, der dort den letzten Lauf gestartet hat. {$cause}
LineError-Unknown = Das Werk hat keine Linie namens {QUOTE($name)}. Es hat {$known}.
LineWarning-Strangers = Die Drucker der Linie haben sich seit dem Produktwechsel geändert: {$printers}. Wechseln Sie erneut auf das Produkt.

## operations::perform

OperationNote-Confirmed = Bestätigt: {$effect}
OperationNote-Crashed = Ein Fehler in Dotmark hat dies mittendrin abgebrochen. Prüfen Sie eine Packung.
OperationNote-HistoryNotSaved = Dotmark konnte nicht vermerken, was es an diesen Drucker sendet. Die nächste Übertragung stellt daher alles neu ein und kann Zähler neu starten. {$cause}
OperationNote-HistoryStuck = Die Aufzeichnung zum Drucker lässt sich nicht ändern und würde die nächste Übertragung verfälschen. {$cause}
OperationNote-HistoryUnknown = Was zuvor an diesen Drucker gesendet wurde, ist unbekannt. {$cause}
OperationNote-Practice = Dies war eine Übung auf dem virtuellen Drucker: Keine Linie wurde geändert.
OperationNote-Withheld = An ihn wurde nichts gesendet.

## operations::permission

ApprovalRule-ApprovedOnly = Dieser Drucker nimmt nur freigegebene Layouts an.
ApprovalRule-Role = {$why}
ApprovalRule-Unknown = Ob dieser Drucker nur freigegebene Layouts annimmt, ist unbekannt. {$cause}
NotPermitted-ChangesPrint = {$rule} Dies würde ändern, was ein freigegebenes Layout druckt. Übertragen Sie ein freigegebenes Layout oder lassen Sie die QS zuerst „Nur freigegebene Layouts“ ausschalten.
NotPermitted-LoadedLabel = {$rule} Für das geladene Layout ist keine Freigabe bekannt. Übertragen Sie zuerst ein freigegebenes.
NotPermitted-NoProduct = Die Produkttabelle des Layouts liefert den Wert von {QUOTE($prompt)}. Wählen Sie zuerst das Produkt.
NotPermitted-NotApproved = {$rule} {$status} Lassen Sie es zuerst freigeben.
NotPermitted-Product = {$rule} {$why}
NotPermitted-StoredLabel = {$rule} Ein im Drucker gespeichertes Layout trägt keine Freigabe. Übertragen Sie ein freigegebenes.

## operations::plant_rules

PlantChange-LineCode = Der Code von {$line} ist jetzt {QUOTE($code)}.
PlantChange-Renamed = {$old} heißt jetzt {$new}.
PlantChange-Rule = {$title}: {$old} → {$new}.
PlantValueProblem-NoName = Der Name einer Linie ist eine Zeile mit 1 bis 100 Zeichen.
PlantValueProblem-OtherCode = {QUOTE($prompt)} ist für diesen Drucker {QUOTE($code)}, die Übertragung hat aber {QUOTE($given)}.
PlantValueProblem-Outdated = Dieses Layout übernimmt Tageswechsel und Schichten vom Werk, und die des Werks sind jetzt anders.
PlantValueProblem-Taken = Eine andere Linie heißt oder hieß {QUOTE($name)}. Wählen Sie einen anderen Namen.
text-c00247a163ae = Vom Werk übernehmen

## operations::pools

PoolChange-Assigned = Das Layout {QUOTE($label)} verwendet jetzt den Pool {QUOTE($pool)}.
PoolChange-BadName = Ein Pool braucht einen einzeiligen Namen mit 1 bis {$most} Zeichen.
PoolChange-LeftBehind = Die zuvor verbrauchten Werte wurden nicht mitgenommen und können erneut gedruckt werden.
PoolChange-NoValues = Das Layout {QUOTE($label)} hat keine Abfrage mit einem Wert pro Packung und braucht daher keinen Pool.
PoolChange-NotFresh = Das Layout hat bereits den Pool {QUOTE($pool)}, und ein Pool vergisst nie einen Wert. Wählen Sie für einen Neuanfang einen anderen Namen.
PoolChange-TakenAlong = {$count} {$count ->
        [one] verbrauchter Wert wurde
       *[other] verbrauchte Werte wurden
    } mitgenommen.

## operations::practice_plant

PracticePlantError-NoFolder = Das Übungswerk braucht einen temporären Ordner, und es konnte keiner angelegt werden ({$cause}).

## operations::printers

PrinterListChange-Added = {QUOTE($name)} wurde gespeichert, mit dem Modell {$model} an {$address}.
PrinterListChange-ApprovedOnlyOff = {QUOTE($name)} nimmt jetzt jedes Layout an: „Nur freigegebene Layouts“ wurde ausgeschaltet.
PrinterListChange-ApprovedOnlyOn = {QUOTE($name)} nimmt jetzt nur freigegebene Layouts an.
PrinterListChange-Changed = {QUOTE($name)} wurde geändert: {$changes}.
PrinterListChange-Detail = {$what} von {$old} auf {$new}
PrinterListChange-Removed = {QUOTE($name)} wurde aus der Liste entfernt.
PrinterListChange-Renamed = {QUOTE($old)} wurde in {QUOTE($new)} umbenannt.
PrinterListChange-Shared = Die Druckerliste wird jetzt in {$path} gemeinsam genutzt.
PrinterListChange-Unshared = Die Druckerliste wird jetzt nur auf diesem Computer geführt.
text-d80c9bf910f1 = Adresse
text-38a9c1e72158 = Linie
text-d8198efa3604 = Uhr
text-34fcd7b19518 = Statusabfrage

## operations::products

ProductEvent-Added = Das Produkt {QUOTE($product)} wurde hinzugefügt.
ProductEvent-Approved = Revision {$revision} des Produkts {QUOTE($product)} wurde freigegeben: {QUOTE($reason)}.
ProductEvent-Changed = Revision {$revision} des Produkts {QUOTE($product)} wurde gespeichert. {$changes}
ProductEvent-FileNote = Importiert aus {$file}
ProductEvent-Imported = Produkte wurden aus {$file} importiert: {$counts}. Neu oder geändert: {$numbers}.
ProductEvent-ManyApproved = {$count} Produkte wurden freigegeben: {QUOTE($reason)}. Es sind {$numbers}.
ProductEvent-More = {$count} weitere
ProductEvent-Rejected = Revision {$revision} des Produkts {QUOTE($product)} wurde abgelehnt: {QUOTE($reason)}.
ProductEvent-Withdrawn = Die Freigabe des Produkts {QUOTE($product)}, Revision {$revision}, wurde zurückgezogen: {QUOTE($reason)}.
ProductRule-Conflict = {$author} hat inzwischen Revision {$revision} von {QUOTE($product)} gespeichert. Es wurde nichts gespeichert. Sehen Sie sich zuerst diese Änderung an.
ProductRule-NoReason = Geben Sie für die Nachweise einen Grund an.
ProductRule-NotAwaiting = Keine Revision von {QUOTE($product)} wartet auf Freigabe.
ProductRule-NotInUse = Das Produkt {QUOTE($product)} hat keine Freigabe, die sich zurückziehen ließe.

## operations::put_back

PutBackResult-Done = Die von einem Testlayout geänderten Einstellungen werden wiederhergestellt. {$result}
PutBackResult-Failed = Die von einem Testlayout geänderten Einstellungen ließen sich nicht wiederherstellen. {$result}
PutBackResult-NotKept = Die Einstellungen lassen sich nicht wiederherstellen. {$cause}

## operations::queries::backup

BackupWords-Heading = Sicherung von {$printer}, einem {$model}, erstellt am {$when}.
BackupWords-Printing = {$name} (wird gedruckt)
BackupWords-Saved = {$labels ->
        [one] 1 Layout
       *[other] {$labels} Layouts
    } und {$settings ->
        [one] 1 Einstellung
       *[other] {$settings} Einstellungen
    } sind in {$folder} gespeichert.
NotBackedUp-AllSettings = Die Einstellungen. {$why}
NotBackedUp-BrokeOff = Alles nach der Stelle, an der die Sicherung abbrach. {$why}
NotBackedUp-Label = Das Layout {QUOTE($name)}. {$why}
NotBackedUp-List = Die Liste der Layouts. {$why}
NotBackedUp-Missing = Das Layout {QUOTE($name)}. Der Drucker enthält keines dieses Namens: Prüfen Sie Schreibweise und Großschreibung.
NotBackedUp-NotByName = Die Layouts {$names}. Dieser Drucker gibt kein Layout über seinen Namen zurück.
NotBackedUp-Printing = Das gerade gedruckte Layout. {$why}
NotBackedUp-Settings = Diese Einstellungen, die Sie vom Display des Druckers notieren können: {$titles}.
text-934b8899c3d9 = Layouts
text-74a883a037bc = Optionen
text-4f7729d27cae = Nicht in dieser Sicherung

## operations::queries::comparison

ComparisonResult-Differs = Nein. Es weicht an {$places} {$places ->
        [one] Stelle
       *[other] Stellen
    } ab.
ComparisonResult-HasError = Das Layout lässt sich noch nicht vergleichen. {$error}
ComparisonResult-NoLabel = Nein. {$why}
ComparisonResult-NotPrinting = Nein. Er hat dieses Layout geladen, aber sein Zustand ist: {$state}.
ComparisonResult-OnlyLastPrint = Der Drucker meldet nur den Text seines letzten Drucks, daher werden Größen und Regeln nicht verglichen.
ComparisonResult-OnlyText = Dieser Drucker meldet nur Text, daher lässt sich ein Code oder Logo nicht vergleichen. Scannen Sie eine Packung.
ComparisonResult-OtherName = Der Drucker nennt es {QUOTE($name)}.
ComparisonResult-Same = Ja, er druckt dieses Layout.
ComparisonResult-Unreadable = Das Layout {$why}
ComparisonResult-WrongClock = Er druckt dieses Layout, aber nach einer falsch gehenden Uhr. {$reading}
text-685adafbc232 = nicht verglichen
text-6ab8b5d35ae5 = nichts dergleichen

## operations::queries::earlier_batches

EarlierBatchWords-Label = das Layout {QUOTE($name)}
EarlierBatchWords-LabelWith = das Layout {QUOTE($name)} mit {$values}
EarlierBatchWords-Product = Produkt {QUOTE($key)}
EarlierBatchWords-Reused = Der Wert {QUOTE($value)} ({$prompt}) wurde am {$day} bereits für {$product} verwendet{$others ->
        [0] .
        [one] , außerdem für 1 weiteres Produkt.
       *[other] , außerdem für {$others} weitere Produkte.
    } Prüfen Sie, ob er auch für dieses Produkt gedacht ist.

## operations::queries::port

PortSearchResult-Found = Der Drucker antwortet mit {$settings}.
PortSearchResult-NeedsEightBits = Der Drucker antwortet mit {$settings}, ein {$model} braucht aber 8 Datenbits. Ändern Sie das am Drucker.
PortSearchResult-NeverAnswers = Ein {$model} antwortet nie, daher lässt sich seine Baudrate nicht ermitteln. Lesen Sie sie auf dem Display des Druckers ab.
PortSearchResult-NoAnswer = An {$port} hat bei keiner von {$tried} Einstellungen ein {$model} geantwortet. Prüfen Sie Port und Modell, ob das Kommunikationsprotokoll des Druckers eingeschaltet ist und ob er ein Nullmodemkabel braucht.
PortSearchResult-NotSerial = Nur ein serieller Port hat eine Baudrate. Ein serieller Adapter im Netzwerk hat seine eigene, die auf der Webseite des Adapters eingestellt wird.
PortSearchResult-WithoutFlow = Die Flusssteuerung wird ausgeschaltet, weil die gewählte mit diesem Drucker oder Kabel nicht funktioniert.
PortSearchStep-Trying = {$settings} versuchen ({$number} von {$total})
text-3e45058721db = Halten Sie zuerst die Linie an. Die Anfrage ändert nichts, kommt bei falscher Baudrate aber als Störsignal an, das ein Drucker für einen Befehl oder für Text halten könnte. Prüfen Sie eine Packung, bevor die Linie wieder läuft.

## operations::queries::read

ImportResult-NoLabel = enthält kein Layout für einen {$model}. Prüfen Sie das Modell und ob es das ist, was an den Drucker gesendet wurde.
ImportResult-NoSuchLabel = enthält kein Layout namens {QUOTE($name)}, nur {$names}.
ImportResult-NothingPrinting = Der Drucker meldet kein Layout, das er gerade druckt.
ImportResult-Several = Der Mitschnitt enthält {$count} Layouts ({$names}). Dies ist das zuletzt gedruckte.

## operations::queries::snapshot

Concern-Forgotten = Am {$at} meldete er: {$alert}
Concern-HistoryUnknown = Was von hier an ihn gesendet wurde, ist unbekannt. {$cause}
Concern-NeedsStream = Sein Layout braucht einen Wert pro Packung, daher erhalten Packungen nur bei laufendem Seriendruck einen neuen Code.
Concern-OldBatch = Er hat noch das Chargendatum vom {$day}.
Concern-OldDate = {QUOTE($title)} steht bei ihm noch auf {$day}, was jetzt außerhalb des Bereichs liegt.
Concern-Overwritten = Sein Layout ist nicht mehr so, wie es von hier gesendet wurde. Prüfen Sie eine Packung oder übertragen Sie erneut.
Concern-TestLabel = Er hat noch ein Testlayout geladen. Übertragen Sie das Layout des Produkts.
SnapshotWords-LastSent = {$name} (zuletzt gesendet)
text-e9cb7c5d2cd2 = keine Verbindung

## operations::replacement

ReplacementWords-Drafts = Diese sind Entwürfe, weil sie erst bearbeitet werden müssen: {$names}.
ReplacementWords-HasDraft = Konvertiert wird die neueste Revision, {$newest}. Sie hat Änderungen, die der Revision {$in_use} in Gebrauch fehlen.
ReplacementWords-Next = Die Revisionen in Gebrauch bleiben es bis dahin. Wenn der neue Drucker angeschlossen ist, ändern Sie Modell und Adresse des gespeicherten Druckers {QUOTE($printer)}.
ReplacementWords-Note = Konvertiert für den {$model}, der {QUOTE($printer)} ersetzt.
ReplacementWords-Saved = {$count ->
        [0] Keine neue Revision wartet auf Freigabe.
        [one] Eine neue Revision wartet in der Bibliothek auf Freigabe.
       *[other] {$count} neue Revisionen warten in der Bibliothek auf Freigabe.
    }
ReplacementWords-Shared = Es geht auch an {$printers}. Geben Sie die neue Revision auch für diese frei oder lassen Sie dieses Layout aus und konvertieren Sie eine Kopie.
text-32b872730918 = Produkte senden es an diesen Drucker.
text-4a8dad348b43 = Es nennt diesen Drucker.
text-a8b8741ce150 = Es ist für das Modell dieses Druckers.

## operations::restore

RestoreEffect-OtherPrinter = Die Kopie wurde von einem anderen Drucker gelesen, {$printer}. Dessen Druckformat, Schriften und Logos können abweichen.
RestoreEffect-Prints = {QUOTE($name)} wird mit dem Stand vom {$when} zurückgespielt, ersetzt ein etwaiges Layout dieses Namens, und die nächste Packung trägt es. Prüfen Sie jedes Los und Datum, das es als festen Text enthält.
RestoreRefusal-OnlyText = Diese Kopie enthält nur den Text eines Drucks, mit den damaligen Datumsangaben. Öffnen Sie ihr Layout, ersetzen Sie jedes Datum durch ein Datumsfeld und übertragen Sie das.
RestoreRefusal-OtherModel = Die Kopie stammt von einem Drucker des Modells {QUOTE($found)}, nicht von einem {$wanted}. Öffnen Sie ihr Layout und konvertieren Sie es.

## operations::rights

NotAllowed-Disabled = Der Benutzer {QUOTE($name)} ist deaktiviert. Ein Admin kann ihn wieder aktivieren.
NotAllowed-InPractice = Das Übungswerk bleibt von echten Nachweisen getrennt, daher lassen sich seine eigenen weder verschieben noch gemeinsam nutzen.
NotAllowed-OtherName = {$name} ist angemeldet und kann nicht im Namen von {QUOTE($other)} handeln. Lassen Sie --by weg.
NotAllowed-Outdated = Das Passwort von {QUOTE($name)} hat sich seit der Anmeldung geändert. Melden Sie sich erneut an.
NotAllowed-OwnWork = {$name} hat es erstellt, und dieses Werk verlangt die Freigabe durch eine andere Person. Bitten Sie jemanden aus dem Team.
NotAllowed-Role = {$name} darf Folgendes nicht: {$deed}. Dafür ist die Rolle {$roles} nötig.
NotAllowed-ScriptsSignIn = {$why} Ein Skript meldet sich mit DOTMARK_USER und DOTMARK_PASSWORD an.
NotAllowed-SignedOut = Melden Sie sich an, wenn Sie {$deed} möchten.
text-e2d0e356fbff = an einer Linie arbeiten
text-50fbde87d6b8 = ein nicht freigegebenes Layout senden
text-1f40b544a22b = Layouts, Produkte oder Schriften ändern
text-987430878ec0 = Freigaben erteilen oder zurückziehen
text-363151a161b4 = Drucker verwalten
text-e42bd3419aff = eine Sperre aufheben oder ein abweichendes Produktionsdatum genehmigen
text-4dd78f114550 = den Bildschirm „Lauf“ verlassen
text-1ad886041d69 = die Regeln des Werks ändern
text-390d57d055da = Benutzer verwalten
text-54037e7bd5a5 = die Nachweise verwalten

## operations::run_log

RunEventWords-CheckAsked = Eine Prüfung ist fällig: {$kind}.
RunEventWords-Downloaded = Die Übertragung an {$coder} endete mit dem Ergebnis: {$result}.
RunEventWords-Ended = Der Lauf von {$product} ist beendet.
RunEventWords-Failed = Eine Packung bei {$coder} war FALSCH: {QUOTE($saw)}, erwartet war {QUOTE($expected)}.
RunEventWords-GapClosed = Bei {$coder} gilt nicht mehr: {$cause}.
RunEventWords-GapOpened = Bei {$coder}, seit {$since}: {$cause}.
RunEventWords-Good = Eine Packung bei {$coder} war richtig: {QUOTE($saw)}.
RunEventWords-Held = {$line} ist gesperrt. Bei {$coder}: {$cause}.
RunEventWords-Missed = Versäumte Packungsprüfungen: {$checks}.
RunEventWords-Overridden = Das Datum liegt außerhalb der Grenzen des Werks. Grund: {$reason}
RunEventWords-Released = Eine Sperre wurde aufgehoben. Grund: {$reason}
RunEventWords-Renewed = Das Produktionsdatum ist jetzt der {$date} und das Los {QUOTE($lot)}.
RunEventWords-Started = {$product} wurde auf {$line} gestartet, mit dem Produktionsdatum {$date}.
RunEventWords-Tried = Für eine Packung bei {$coder} wurde {QUOTE($saw)} eingegeben, was nicht übereinstimmte.

## operations::run_printer

RunPrinterNote-CheckDue = Er ist in einem Lauf, daher ist an {$line} jetzt eine Packungsprüfung fällig.
RunPrinterNote-WrongDate = Er hat in einem Lauf ein falsches Datum gedruckt, daher ist {$line} gesperrt.

## operations::runs::changeover

ChangeoverRefusal-Changed = Das Produkt, ein Layout oder die Linie hat sich geändert, seit die Codes gezeigt wurden. Sehen Sie sie sich erneut an.
ChangeoverRefusal-DateDue = Ein neues Datum ist fällig, daher wird das alte nicht erneut gesendet. Übertragen Sie das neue Datum.
ChangeoverRefusal-NothingNew = Datum und Werte sind dieselben wie zuvor, daher gibt es nichts zu übertragen.
ChangeoverRefusal-NothingToRetry = Soweit bekannt, hat jeder Drucker auf {$line} das Layout des Laufs. Um es trotzdem erneut zu übertragen, wählen Sie den Drucker.
ChangeoverWords-ChangedOver = Die Linie wurde auf {$product} umgestellt.

## operations::runs::checking

CheckRefusal-Empty = Geben Sie ein, was auf der Packung steht. Hat sie keinen Code, drücken Sie „Kein Code“ oder geben Sie „none“ ein.
CheckRefusal-NotReady = Der Drucker bei {$coder} hat das Layout des Laufs noch nicht. Wiederholen Sie zuerst seine Übertragung.
CheckRefusal-SamePerson = {$name} hat die erste Packung bereits geprüft. Eine zweite Person muss ebenfalls eine prüfen.
CheckRefusal-TooLong = Ein Code hat höchstens {$most} Zeichen. Geben Sie nur ein, was auf der Packung steht.
CheckRefusal-Undated = Dieser Barcode enthält nicht das Datum der Packung und belegt daher nichts. Geben Sie den gedruckten Code ein.
CheckWords-Differs = Auf der Packung steht {QUOTE($saw)}, es müsste aber {QUOTE($expected)} dort stehen.
CheckWords-OldDate = Die Packung hat das alte Datum, obwohl seit {$since} ein neues fällig ist.

## operations::runs::ending

text-ee85a99fc7d7 = Dotmark kann das Förderband nicht anhalten. Halten Sie die Linie an und sondern Sie die verdächtigen Packungen aus.
EndRefusal-CheckMissing = Die letzte Packung wurde bei {$coders} nicht geprüft. Prüfen Sie sie oder geben Sie einen Grund an, ohne Prüfung zu beenden.
EndRefusal-LongReason = Ein Grund hat höchstens {$most} Zeichen. Kürzen Sie ihn.
EndRefusal-NewHold = {$line} hat inzwischen eine weitere Sperre erhalten. Sehen Sie sich diese an, bevor Sie die Linie entsperren.
EndRefusal-NoHold = {$line} ist nicht gesperrt.
EndRefusal-NoReason = Das Entsperren erfordert einen Grund. Geben Sie an, was mit den verdächtigen Packungen geschehen ist.

## operations::runs::evidence

RunLookupError-NoneYet = {$line} hatte noch keinen Lauf.
RunLookupError-Unknown = Kein Lauf hat die ID {QUOTE($id)}. Suchen Sie ihn in der Liste der Läufe.

## operations::runs::sending

SendingProblem-PortBusy = Sein Port ist durch einen anderen Vorgang in diesem Fenster belegt. Warten Sie dessen Ende ab und versuchen Sie es erneut.

## operations::runs::setup

SetupRefusal-DayChanges = Das Layout {QUOTE($label)} wechselt sein Datum zu einer anderen Zeit als das Werk oder die anderen Layouts der Linie. Geben Sie ihnen denselben Tageswechsel.
SetupRefusal-InOtherRun = Der Drucker {QUOTE($printer)} ist noch im Lauf auf {$line}. Beenden Sie zuerst diesen Lauf.
SetupRefusal-LabelNotInUse = Das Layout für {QUOTE($position)} hat keine freigegebene Revision. Lassen Sie es zuerst freigeben.
SetupRefusal-NoCode = Das Layout {QUOTE($label)} druckt {QUOTE($prompt)}, und dafür ist nichts festgelegt. Legen Sie es in den Einstellungen des Werks fest.
SetupRefusal-NoGtin = {$product} hat keine GTIN, daher lässt sich seine Verpackung nicht prüfen.
SetupRefusal-NoLabel = {$product} hat kein Layout für die Position {QUOTE($position)}, daher würde dieser Drucker den Code des letzten Produkts weiterdrucken. Geben Sie dem Produkt ein Layout dafür.
SetupRefusal-NoPosition = Der Drucker {QUOTE($printer)} hat keine Position, daher ist sein Layout unbekannt. Geben Sie ihm eine, etwa Becher oder Umkarton.
SetupRefusal-NoPrinters = An {$line} steht kein Drucker. Speichern Sie ihre Drucker mit Linie und Position.
SetupRefusal-NotApproved = Das Layout {QUOTE($label)} ist für den Drucker {QUOTE($printer)} nicht freigegeben. {$status}
SetupRefusal-OtherLine = {$product} darf nicht auf {$line} laufen. Es ist für {$lines} freigegeben.
SetupRefusal-OtherPackaging = Der Barcode {QUOTE($scan)} der Verpackung gehört nicht zu {$product}. Prüfen Sie die Verpackung.
SetupRefusal-Outdated = {$why} Um fortzufahren, wechseln Sie erneut auf das Produkt.
SetupRefusal-SameMachine = {QUOTE($one)} und {QUOTE($other)} haben dieselbe Adresse, daher würde ein Layout das andere ersetzen.
SetupRefusal-Streams = Das Layout {QUOTE($label)} braucht einen Wert pro Packung, den ein Lauf nicht senden kann. Verwenden Sie dafür „Seriennummern“.
SetupWarning-LiveDayChange = Das Live-Datum von {QUOTE($label)} wechselt zu einer anderen Zeit als der Produktionstag.
SetupWarning-UnusedLabel = Diese Linie hat keinen Drucker für das Layout des Produkts an Position {QUOTE($position)}.

## operations::runs::values

EntryProblem-AtCoder = {$coder}: {$why}
EntryProblem-Barcode = {QUOTE($title)} enthält den Barcode des Produkts selbst. Leeren Sie das Feld und geben Sie das Los an.
EntryProblem-Date = Das Produktionsdatum {$date} liegt außerhalb der Grenzen des Werks. Der Produktionstag ist der {$today}. Verwenden Sie diesen oder lassen Sie die QS mit Begründung eine Ausnahme genehmigen.
EntryProblem-Given = {QUOTE($name)} ist für dieses Produkt auf dieser Linie {QUOTE($value)} und kann in einem Lauf nicht geändert werden.
EntryProblem-NewLot = {QUOTE($title)} braucht einen neuen Wert. Geben Sie einen an.
EntryProblem-NothingAsked = Kein Layout dieses Produkts fragt {QUOTE($name)} ab. Sie brauchen keine Werte.
EntryProblem-SameLot = {QUOTE($lot)} ist das Los des alten Datums. Geben Sie das neue Los an, oder behalten Sie dieses ausdrücklich bei.
EntryProblem-Twice = {QUOTE($name)} ist zweimal mit verschiedenen Werten angegeben. Behalten Sie einen.
EntryProblem-Unknown = Kein Layout dieses Produkts fragt {QUOTE($name)} ab. Sie fragen nach {$known}.

## operations::runs::watch

WatchFinding-LastPrint = Sein letzter Druck war {QUOTE($printed)}, müsste aber wie {QUOTE($expected)} aussehen.
WatchFinding-NoLabel = Er hat kein Layout online.
WatchFinding-OtherLabel = Er druckt das Layout {QUOTE($name)}.

## operations::settings

SettingsResult-Accepted = Der Drucker hat {$count} {$count ->
        [one] Einstellung
       *[other] Einstellungen
    } angenommen. Nicht alles ließ sich zurücklesen.
SettingsResult-Already = Der Drucker hat diese Einstellungen bereits.
SettingsResult-CountMoved = {$setting} steht inzwischen auf {$value}.
SettingsResult-Differs = {$settings}. Stellen Sie das am Drucker ein.
SettingsResult-InDoubt = {$fault} Möglicherweise geändert: {$settings}. {$pauses ->
        [true] Lesen Sie die Einstellungen erneut und prüfen Sie, ob das Drucken eingeschaltet ist.
       *[false] Lesen Sie die Einstellungen erneut.
    }
SettingsResult-Named = {$title} ({$key})
SettingsResult-ProfileDiffers = Das Profil des Druckers weicht bei „{$option}“ noch ab. Ändern Sie es vor einer Übertragung auch dort.
SettingsResult-ReadsBack = {$setting} wird als {$value} zurückgelesen
SettingsResult-Sent = {$count} {$count ->
        [one] Einstellung
       *[other] Einstellungen
    } gesendet. Dieser Drucker antwortet nie, prüfen Sie daher sein Display.
SettingsResult-SetTogether = {$settings} werden gemeinsam eingestellt, und der Drucker meldet sie nicht. Geben Sie für jede Einstellung einen Wert an.
SettingsResult-Verified = {$count} {$count ->
        [one] Einstellung
       *[other] Einstellungen
    } geändert und übereinstimmend zurückgelesen.
text-64db5aba607f = Es wurde keine Einstellung geändert.

## operations::stored

StoredLabelNote-AfterTestLabel = Ein Testlayout hat möglicherweise den Tageswechsel und die Schichten geändert. Prüfen Sie eine Packung.
StoredLabelNote-Changed = {$title} ({QUOTE($now)}, nicht {QUOTE($then)})
StoredLabelNote-Held = {$title} ({QUOTE($now)})
StoredLabelNote-SharedStateDiffers = {QUOTE($name)} würde nicht wie entworfen gedruckt, weil sich seit dem Senden Einstellungen geändert haben, die für alle Layouts gelten: {$values}. Übertragen Sie es stattdessen.
StoredLabelNote-SharedStateUnknown = Es wird mit Einstellungen gedruckt, die für alle Layouts gelten, und dieser Computer hat keine Aufzeichnung, welche es braucht: {$values}.

## operations::stream

StreamEffect-Repeats = Packungen laufen uncodiert durch, bis der erste Wert angekommen ist, und wieder, sobald die Werte enden oder der Seriendruck gestoppt wird. Mit Remote-Daten wiederholen Packungen den letzten Wert, solange keiner wartet, und nach einem Verbindungsabbruch bis zur nächsten Übertragung.
StreamEffect-Uncoded = Packungen laufen uncodiert durch, bis der erste Wert angekommen ist, und wieder, sobald die Werte enden, der Seriendruck gestoppt wird oder die Verbindung abbricht.
StreamRefusal-AllUsed = Jede Zeile dieser Datei wurde schon einmal gesendet. Wählen Sie eine Datei mit neuen Werten.
StreamRefusal-NoQueue = Ein {$model} hat keine Warteschlange.
StreamRefusal-NoRoom = Die verbrauchten Werte konnten nicht erfasst werden, daher wird keiner gesendet. {$cause}
StreamRefusal-Unchanged = {$why} Es wurde nichts geändert.

## operations::stream::feeder

StreamResult-CountAstray = Die Druckanzahl des Druckers passt nicht zu den gesendeten Werten. Prüfen Sie die letzten Packungen auf einen doppelten Wert und ob nichts anderes den Drucker verwendet.
StreamResult-LeftRepeating = Der Drucker bringt möglicherweise seinen letzten Wert auf jede Packung. Halten Sie die Linie an und starten Sie dann den Seriendruck oder die Übertragung erneut.
StreamResult-LeftUncoded = Packungen laufen bis zum nächsten Seriendruck oder zur nächsten Übertragung uncodiert durch.
StreamResult-NotNoted = Ein Computer mit anderen Nachweisen wird nicht gewarnt, dass diese Datei verbraucht ist. {$cause}
StreamResult-NotRecorded = Der Seriendruck ist beendet, weil die verbrauchten Werte nicht erfasst werden können. {$cause}
StreamResult-PrintsNotRecorded = Der Drucker meldete {$count} {$count ->
        [one] weiteren Druck, der nicht erfasst werden konnte
       *[other] weitere Drucke, die nicht erfasst werden konnten
    }. Ein solcher Wert bleibt ungewiss und wird nicht erneut gesendet.
StreamResult-RanDry = Die Warteschlange des Druckers lief {$times}-mal leer, daher {$repeats ->
        [true] haben Packungen möglicherweise einen Wert wiederholt
       *[false] sind Packungen möglicherweise uncodiert durchgelaufen
    }.
StreamResult-Repeated = Es wartete kein Wert, daher {$packs ->
        [one] hat {$packs} Packung
       *[other] haben {$packs} Packungen
    } den vorigen wiederholt. Prüfen Sie die letzten Packungen.
StreamResult-Stopped = Er wurde gestoppt.
StreamResult-TakenByOthers = Ein anderer Seriendruck desselben Pools hat inzwischen {$rows} {$rows ->
        [one] Zeile
       *[other] Zeilen
    } dieser Datei verbraucht.
StreamResult-Totals = {$printed} {$printed ->
        [one] Wert
       *[other] Werte
    } gedruckt, {$in_doubt} ungewiss und {$unsent} nicht gesendet.
text-c2e2608f5ef4 = einen Wert pro Packung senden

## operations::stream::standing

PoolStanding-Damaged = Einige verbrauchte Werte des Pools {QUOTE($pool)} sind unbekannt, weil ein Register auf {$computer} beschädigt ist: {$finding} Stellen Sie diese Datei aus einer Sicherung wieder her. Gibt es keine, geben Sie dem Layout einen anderen Pool und senden Sie nur neue Werte.
PoolStanding-New = Der Pool {QUOTE($pool)} ist in diesen Nachweisen neu, daher gilt jede Seriennummer als unbenutzt. Wurden einige schon unter einem anderen Konto oder auf einem anderen Computer gedruckt, werden sie erneut gedruckt.
PoolStanding-NoteUnreadable = Ob diese Datei unter anderen Nachweisen verwendet wurde, ist unbekannt. {$cause}
PoolStanding-Renamed = Diese Datei enthielt zuvor das Layout {QUOTE($former)} und behält daher den Pool {QUOTE($pool)}. Ist es ein anderes Layout, geben Sie ihm einen eigenen Pool.
PoolStanding-UsedElsewhere = In diesen Nachweisen fehlt, dass {QUOTE($value)} aus dieser Datei am {$when} für {QUOTE($label)} gesendet wurde. Es wurde von {$computer} in {$database} erfasst.
PoolStanding-UsedInOther = Der Pool {QUOTE($other)} hat bereits Werte dieser Datei verbraucht. Dürfen sie nicht erneut gedruckt werden, geben Sie diesem Layout jenen Pool.
PoolStanding-WouldRepeat = Seriennummern würden doppelt gedruckt. Verwenden Sie jene Nachweise, stellen Sie deren Sicherung wieder her oder nehmen Sie die verbrauchten Zeilen aus der Datei. Dürfen sie erneut gedruckt werden, löschen Sie {$note}.

## operations::stream::values

StreamValueError-CannotShow = Das Layout kann {$row} nicht darstellen. {$why}

## operations::target

TargetError-Framing = Ein {$model} braucht 8 Datenbits und kein XON/XOFF, sonst gehen unterwegs Teile eines Layouts verloren. Ändern Sie das für den Port und am Drucker.
TargetError-Held = Dieser Drucker ist belegt durch {$holder}. Versuchen Sie es erneut, wenn das beendet ist.
TargetError-HeldByUnknown = Ein anderes Dotmark verwendet diesen Drucker. Versuchen Sie es erneut, wenn das beendet ist.
TargetError-Holder = {$actor}, seit {$since}
TargetError-NoPracticePrinter = Dort antwortet kein virtueller Drucker. Das Übungswerk öffnet nie einen echten Port.
TargetError-OtherComputer = Dieser Drucker hängt an einem seriellen Port des Computers {QUOTE($computer)}. Verwenden Sie ihn von dort aus.

## operations::task

TaskError-NeedsLabel = Dafür ist ein fehlerfreies Layout mit einem Wert für jede seiner Abfragen nötig.

## operations::users::manage

UserChange-Added = Der Benutzer {QUOTE($name)} wurde als {$roles} hinzugefügt.
UserChange-AnyApprover = Ersteller dürfen ihre eigene Arbeit freigeben.
UserChange-Disabled = Der Benutzer {QUOTE($name)} wurde deaktiviert.
UserChange-Enabled = Der Benutzer {QUOTE($name)} wurde aktiviert.
UserChange-IdleTime = {$minutes ->
        [0] Niemand wird wegen Inaktivität abgemeldet.
        [one] Benutzer werden nach 1 Minute Inaktivität abgemeldet.
       *[other] Benutzer werden nach {$minutes} Minuten Inaktivität abgemeldet.
    }
UserChange-OtherApprover = Wer freigibt, darf nicht der Ersteller sein.
UserChange-Roles = Der Benutzer {QUOTE($name)} ist jetzt {$new} und war {$old}.
UserError-BadName = Ein Benutzername enthält einen Buchstaben oder eine Ziffer und hat höchstens 60 Zeichen.
UserError-IdleTime = Die Inaktivitätszeit beträgt höchstens {$most} Minuten.
UserError-LastAdmin = {$name} ist der letzte Admin. Machen Sie zuerst jemand anderen zum Admin.
UserError-NameTaken = Es gibt bereits einen Benutzer namens {QUOTE($name)}. Wählen Sie einen anderen Namen.
UserError-NoRole = Ein Benutzer braucht mindestens eine Rolle.
UserError-NoUsers = Dieses Werk hat noch keine Benutzer. Fügen Sie zuvor den ersten hinzu.
UserError-Unknown = Es gibt keinen Benutzer namens {QUOTE($name)}.

## operations::users::passwords

PasswordChange-AfterClearing = Das Passwort von {QUOTE($name)} wurde in der Datenbank gelöscht und neu gesetzt.
PasswordChange-Changed = Das Passwort von {QUOTE($name)} wurde geändert.
PasswordChange-NewCode = Ein neuer Wiederherstellungscode wurde erzeugt.
PasswordChange-Recovered = Das Passwort von {QUOTE($name)} wurde mit dem Wiederherstellungscode neu gesetzt.
RecoveryError-NotAnAdmin = {$name} ist kein aktiver Admin, daher hilft der Wiederherstellungscode nicht. Bitten Sie einen Admin um ein neues Passwort.
RecoveryError-WrongCode = Der Wiederherstellungscode ist falsch oder wurde durch einen neueren ersetzt.

## operations::users::sign_in

SignInError-Wait = Für {QUOTE($name)} wurden zu viele falsche Passwörter eingegeben. Warten Sie {$time} und versuchen Sie es erneut.
SignInError-Wrong = Der Name oder das Passwort ist falsch.
SignInEvent-WrongTries = Das Passwort von {QUOTE($name)} war {$count}-mal hintereinander falsch.

## plant::backup

BackupFileError-CutShort = ist unvollständig: Die Datei hat {$found} von {$whole} Bytes. Nichts wurde geändert. Kopieren Sie sie erneut oder wählen Sie eine andere Sicherung.
BackupFileError-InUse = ist die Datenbank selbst. Wählen Sie für die Sicherung einen anderen Namen.
BackupFileError-NotABackup = ist keine Sicherung von Dotmark oder ist beschädigt. Es wurde nichts geändert. Wählen Sie eine andere Sicherung.
BackupFileError-OtherFile = existiert bereits und ist keine Sicherung von Dotmark. Wählen Sie einen anderen Namen.
BackupFileError-Unsound = besteht die Prüfungen nicht, daher wurde nichts geändert. Wählen Sie eine andere Sicherung. {$problems}
RestoreNote-Before = Der frühere Inhalt der Datenbank liegt in {$path}.
RestoreNote-NotSalvaged = Nicht alles davon ließ sich lesen, daher können Seriennummern fehlen, die nach der Sicherung verbraucht wurden. Verwenden Sie diese Dateien nicht erneut für einen Seriendruck.
RestoreNote-Restored = Die Nachweise entsprechen der Sicherung. Das Protokoll, die verbrauchten Seriennummern, die Benutzer und die zurückgezogenen Freigaben wurden zusätzlich beibehalten.
RestoreNote-SetAside = Die beschädigte Datenbank wurde als {$path} aufbewahrt.

## plant::database::server

ServerAddressError-Malformed = Das ist keine Adresse eines PostgreSQL-Servers. Schreiben Sie sie als postgresql://USER:PASSWORD@HOST:PORT/DATABASE, mit %40 für ein @ im Passwort und %2F für einen /.
ServerAddressError-UnknownMode = Die Adresse hat einen sslmode, den Dotmark nicht kennt. Verwenden Sie verify-full, require oder disable.

## plant::database::tls

AuthorityFileError-NoCertificate = enthält kein Zertifikat im PEM-Format. Bitten Sie Ihre IT um das Stammzertifikat des Datenbankservers.

## plant::error

PlantError-Busy = Ein anderes Dotmark ändert die Datenbank {$database} schon zu lange. Es wurde nichts gespeichert. Versuchen Sie es erneut.
PlantError-Damaged = Die Datenbank {$database} ist beschädigt ({$cause}). Sie bleibt unverändert. Stellen Sie eine Sicherung wieder her, unter „Optionen“ oder mit "dotmark database restore".
PlantError-Failed = Die Datenbank {$database} konnte dies nicht ausführen ({$cause}). Es wurde nichts geändert. Wenn es wieder passiert, senden Sie uns die Diagnosedaten.
PlantError-File = {$cause}
PlantError-InDoubt = Die Verbindung zu {$database} brach ab, während eine Änderung gespeichert wurde ({$cause}). Sehen Sie nach, ob die Änderung vorhanden ist, sobald der Server wieder erreichbar ist.
PlantError-Newer = Die Datenbank {$database} gehört zu einem neueren Dotmark. Aktualisieren Sie Dotmark, um sie zu verwenden.
PlantError-Refused = {$why}
PlantError-Rejected = Der Datenbankserver {$database} hat diesen Computer abgewiesen ({$cause}). Prüfen Sie mit Ihrer IT Adresse, Benutzer, Passwort und Zertifikat.
PlantError-Storage = Die Datenbank {$database} lässt sich nicht lesen oder speichern ({$cause}). Prüfen Sie, ob ihr Datenträger Platz hat und sie nicht geschützt ist.
PlantError-Unreachable = Der Datenbankserver {$database} ist nicht erreichbar ({$cause}). Bis er wieder da ist, laufen Übertragungen weiter, aber das Protokoll und jede Änderung müssen warten.

## plant::fonts

FontTableRefusal-CannotBeSaved = Die Schrift {QUOTE($name)} lässt sich nicht speichern: {$why}.
FontTableRefusal-TooMany = Mit der Schrift {QUOTE($name)} wären es mehr als {$most} Schriften. Entfernen Sie zuerst eine.
FontTableRefusal-Unknown = Das Werk hat keine Schrift namens {QUOTE($name)}.
FontTableRefusal-Unreadable = Die Schrift {QUOTE($name)} {$why}

## plant::import::ledgers

LedgerDamage-Line = Zeile {$line} lässt sich nicht lesen.

## plant::library::changes

LabelNameError-Malformed = Geben Sie dem Layout einen einzeiligen Namen mit 1 bis {$longest} Zeichen.
LabelNameError-Taken = Die Bibliothek hat bereits ein Layout namens {QUOTE($name)}. Wählen Sie einen anderen Namen.

## plant::library::decisions

DecisionStep-Approved = Freigegeben von {$who} am {$when}
DecisionStep-Rejected = Abgelehnt von {$who} am {$when}
DecisionStep-Submitted = Eingereicht von {$who} am {$when}
DecisionStep-Withdrawn = Zurückgezogen von {$who} am {$when}

## plant::library::integrity

LibraryIntegrityProblem-Decisions = {$count} {$count ->
        [one] Entscheidung zu einem Layout wurde
       *[other] Entscheidungen zu Layouts wurden
    } verändert.
LibraryIntegrityProblem-Fonts = {$count} {$count ->
        [one] in Revisionen enthaltene Schrift wurde
       *[other] in Revisionen enthaltene Schriften wurden
    } verändert.
LibraryIntegrityProblem-Label = Das Layout {QUOTE($name)} stimmt nicht mit seinen Revisionen und Entscheidungen überein. Eine davon wurde entfernt, oder sein Status wurde verändert.
LibraryIntegrityProblem-Revisions = {$count} {$count ->
        [one] Revision eines Layouts wurde
       *[other] Revisionen von Layouts wurden
    } verändert.

## plant::library::labels

LabelLookupError-Unknown = Die Bibliothek hat kein Layout namens {QUOTE($name)}. Suchen Sie es in der Liste der Bibliothek.

## plant::library::revisions

RevisionLookupError-Unknown = {QUOTE($name)} hat keine Revision {$number}. Die neueste ist Revision {$newest}.

## plant::library::state

text-ebf12ef47cf5 = Entwurf
text-7ee5690fdbd5 = Wartet auf Freigabe
text-27386b1c065f = Ersetzt
text-00c0b03fcfa2 = Zurückgezogen

## plant::log

LogDelay-AwaitsServer = Dies wird auf diesem Computer aufbewahrt und kommt ins Protokoll, sobald der Datenbankserver wieder erreichbar ist.
LogDelay-FolderBehind = Das gemeinsame Protokoll ist im Rückstand und wird aus dem dieses Computers nachgeführt. {$cause}
LogDelay-InOutbox = Dies wird auf diesem Computer aufbewahrt und später in die Nachweise aufgenommen. {$cause}

## plant::log_folder

LogFolderGap-OtherComputers = Die Einträge anderer Computer fehlen. {$cause}

## plant::moving

MoveNote-Copied = Mit {$server} verbunden. Er war leer, daher wurden die Nachweise dieses Computers hineinkopiert. Verbinden Sie jetzt die anderen Computer.
MoveNote-Disconnected = Dieser Computer hat sich von {$server} getrennt und verwendet wieder seine eigenen Nachweise mit dem Stand vor der Verbindung. Er behält die Benutzer des Servers.
MoveNote-Joined = Mit {$server} verbunden.
MoveNote-MayBeOutdated = Seine Layouts und Produkte können älter sein als die des Servers. Prüfen Sie sie, bevor Sie drucken. {$cause}
MoveNote-NotConnected = Dieser Computer ist mit keinem Server verbunden.
MoveNote-NotMerged = Der Server hat bereits Nachweise, und es wird nichts zusammengeführt. Die eigenen dieses Computers bleiben in seiner Datei und kehren zurück, wenn Sie die Verbindung trennen. Nur seine verbrauchten Seriennummern wurden hinzugefügt.
MoveNote-SerialsUnknown = Die auf dem Server verbrauchten Seriennummern sind hier unbekannt. Verwenden Sie daher dieselben Dateien nicht erneut für einen Seriendruck. {$cause}
MoveNote-SetUp = Mit {$server} verbunden, der ohne Nachweise beginnt.
MoveNote-Unencrypted = Die Adresse erlaubt eine unverschlüsselte Verbindung.

## plant::printer_list

PrinterListNote-FileOutOfReach = Die gemeinsame Druckerliste ist nicht erreichbar, daher wird die letzte Kopie verwendet. {$cause}
PrinterListNote-ServerOutOfReach = {$cause} Es wird die Kopie der Nachweise auf diesem Computer verwendet, die {$minutes} {$minutes ->
        [one] Minute
       *[other] Minuten
    } alt ist.
PrinterListNote-SharedByServer = Der Datenbankserver gibt bereits jedem Computer dieselben Drucker. Eine Datei ist nicht nötig.

## plant::products::changes

ProductChangeWords-Changed = {$what}: {$old} → {$new}
ProductChangeWords-Jump = Die Haltbarkeit {QUOTE($name)} springt von {$old} auf {$new}. Prüfen Sie, ob das so gewollt ist.
ProductChangeWords-Label = Layout ({$position})
text-7f7873444b44 = Alle Linien
text-bd82cf16699b = Nummer
text-dcd1d5223f73 = Name
text-3b26a5427458 = Linien

## plant::products::file

ProductFileError-NoNumber = keine Spalte enthält die Produktnummern. Wählen Sie eine.
ProductFileError-NoPosition = die Spalte {QUOTE($column)} nennt Layouts, aber keine Position. Geben Sie ihr eine, etwa label:pot.
ProductFileError-NoPositionForAll = das Layout für alle ihre Produkte braucht eine Position, etwa Becher oder Umkarton. Geben Sie ihm eine.
ProductFileError-Total = Sie sieht wie eine Summenzeile aus. Entfernen Sie sie oder geben Sie ihr einen Namen, falls es ein Produkt ist.
ProductFileError-Twice = die Spalten {QUOTE($one)} und {QUOTE($other)} bedeuten dasselbe. Benennen Sie eine um oder lassen Sie sie aus.
ProductFileError-Units = Sie hat Wörter, wo die Zeilen darunter Zahlen haben, und sieht daher wie eine Zeile mit Einheiten aus. Entfernen Sie sie oder verschieben Sie sie nach unten, falls es ein Produkt ist.
ProductFileError-UnknownRole = verwenden Sie number, name, gtin, lines, label:POSITION, value, value:PROMPT oder ignore

## plant::products::gtin

GtinError-CheckDigit = Die GTIN {$text} hat eine falsche Prüfziffer: Diese Ziffern würden auf {$expected} enden. Übernehmen Sie sie vom Barcode der Packung.
GtinError-Length = Die GTIN {$text} hat {$length} Ziffern, eine GTIN hat aber 8, 12, 13 oder 14. Eine Tabellenkalkulation hat vielleicht die führenden Nullen entfernt: Formatieren Sie die Spalte als Text und geben Sie sie erneut ein.
GtinError-NotDigits = Die GTIN {QUOTE($text)} enthält nicht nur Ziffern. Übernehmen Sie sie vom Barcode der Packung.

## plant::products::import

ProductImportWords-Counts = {$new} neu, {$changed} geändert, {$same} unverändert, {$refused} ausgelassen
ProductImportWords-OnlyNumber = Sie enthält nur eine Nummer und ist daher kein Produkt. Füllen Sie sie aus oder entfernen Sie sie.
ProductImportWords-Repeated = Seine Nummer steht in den Zeilen {$rows}. Behalten Sie eine davon.
ProductImportWords-Similar = Es ist ein neues Produkt, obwohl die Bibliothek {QUOTE($other)} hat. Prüfen Sie, ob eine Tabellenkalkulation seine Nummer verändert hat.
ProductImportWords-Unasked = Kein Layout dieser Produkte fragt nach {$names}. Prüfen Sie die Überschriften, falls eines das sollte.

## plant::products::in_use

ProductRefusal-NoShelfLife = Das Layout fragt die Haltbarkeit {QUOTE($prompt)} ab, das Produkt {QUOTE($product)} hat seine Werte aber unter anderen Namen. Geben Sie ihm einen für diese Abfrage und geben Sie es frei.
ProductRefusal-NonePicked = Das Layout {QUOTE($label)} bezieht seine Werte von den Produkten der Bibliothek. Wählen Sie ein freigegebenes (--product KEY).
ProductRefusal-NotApproved = Kein freigegebenes Produkt hat die Nummer oder GTIN {QUOTE($key)}. Prüfen Sie sie oder lassen Sie das Produkt freigeben.
ProductRefusal-OtherLabel = Das Produkt {QUOTE($product)} ist nicht mit dem Layout {QUOTE($label)} freigegeben. Verwenden Sie eines seiner eigenen Layouts.
ProductRefusal-OtherLine = Das Produkt {QUOTE($product)} ist für {$lines} freigegeben, und dieser Drucker steht an {QUOTE($line)}.
ProductRefusal-OtherPosition = Das Produkt {QUOTE($product)} hat für die Position dieses Druckers, {QUOTE($position)}, ein anderes Layout als {QUOTE($label)}. Verwenden Sie jenes.
ProductRefusal-OtherValue = Das Produkt {QUOTE($product)} ist mit dem Wert {QUOTE($approved)} für {QUOTE($prompt)} freigegeben, und diese Übertragung hat einen anderen. Wählen Sie es erneut aus.
ProductRefusal-Outdated = Das Produkt {QUOTE($product)} hat sich seit der Auswahl geändert. Wählen Sie es erneut aus.

## plant::products::labels

ProductLabelWords-Count = {$count ->
        [0] Keine Produkte
        [one] 1 Produkt
       *[other] {$count} Produkte
    }
ProductLabelWords-Unknown = Die Bibliothek hat kein Layout namens {QUOTE($name)}. Fügen Sie es zuerst hinzu oder korrigieren Sie den Namen.

## plant::products::read

UnknownProduct-Gone = Die Bibliothek hat dieses Produkt nicht mehr. Suchen Sie es erneut.
UnknownProduct-Key = Die Bibliothek hat kein Produkt mit der Nummer oder GTIN {QUOTE($key)}. Prüfen Sie sie oder importieren Sie das Produkt.
text-aea4a04a8042 = Abgelehnt

## plant::products::review

ProductFinding-DefaultLife = Es hat keinen Wert für {QUOTE($prompt)}, daher rechnet das Datum auf {QUOTE($label)} mit dem Standardwert {$default}.
ProductFinding-FirstGtin = Es hat mehrere GTINs, und {QUOTE($label)} druckt die erste, {$gtin}.
ProductFinding-LabelGone = Sein Layout für {QUOTE($position)} ist nicht in der Bibliothek. Wählen Sie ein anderes.
ProductFinding-LabelNotApproved = Sein Layout {QUOTE($label)} ist noch nicht freigegeben.
ProductFinding-NoLabel = Es hat kein Layout und kann daher noch nicht gedruckt werden.
ProductFinding-OnLabel = Im Layout {QUOTE($label)}: {$problem}
ProductFinding-OwnTable = Sein Layout {QUOTE($label)} bezieht seine Produkte aus einer eigenen Tabelle. Entfernen Sie die Tabelle aus diesem Layout oder wählen Sie ein anderes.
ProductFinding-TypedLife = Es hat keinen Wert für {QUOTE($prompt)}, daher muss die Haltbarkeit auf {QUOTE($label)} bei jeder Übertragung eingegeben werden.
ProductFinding-UnknownLine = An seiner Linie {QUOTE($line)} steht kein gespeicherter Drucker. Prüfen Sie die Schreibweise.

## plant::products::spec

ProductSpecError-BadNumber = Eine Produktnummer ist eine Zeile mit höchstens {$most} Zeichen. Kürzen Sie sie.
ProductSpecError-KeepDate = Schreiben Sie für „keep date“ yes oder no, nicht {QUOTE($value)}.
ProductSpecError-NoNumber = Das Produkt hat keine Nummer. Geben Sie ihm eine.
ProductSpecError-NoPosition = Ein Layout hat keine Position. Nennen Sie den Platz des Druckers an der Linie, etwa Becher oder Umkarton.
ProductSpecError-NoValueName = Ein Wert hat keinen Namen. Geben Sie ihm den Namen der Abfrage im Layout.
ProductSpecError-RepeatedValue = Es gibt zwei Werte für {QUOTE($name)}. Behalten Sie einen.
ProductSpecError-TooLarge = Das Produkt enthält zu viel Text. Lassen Sie die Spalten aus, die kein Layout abfragt.

## plant::products::verify

ProductIntegrity-Approvals = Was in Gebrauch ist, entspricht nicht dem Freigegebenen. Betroffene Produkte: {$count}.
ProductIntegrity-Revisions = Es fehlen Revisionen. Betroffene Produkte: {$count}.

## plant::products::write

ProductClash-ApprovedGtin = Die GTIN {$gtin} ist noch für das Produkt {QUOTE($other)} in Gebrauch. Geben Sie auch dessen Änderung frei oder ziehen Sie es zuerst zurück.
ProductClash-ApprovedNumber = Seine Nummer ist noch für das Produkt {QUOTE($other)} in Gebrauch. Geben Sie auch dessen Änderung frei oder ziehen Sie es zuerst zurück.
ProductClash-Gtin = Die GTIN {$gtin} gehört zum Produkt {QUOTE($other)}. Eine GTIN bezeichnet genau ein Produkt, korrigieren Sie daher eines von beiden.
ProductClash-Number = Seine Nummer ist die des Produkts {QUOTE($other)}. Geben Sie ihm eine andere.

## plant::safeguards

SafeguardNote-Labels = Bei diesen Layouts war eine neuere Revision in Gebrauch, die den älteren Nachweisen fehlt. Damit die alte nicht wieder gedruckt wird, sind sie zurückgezogen, bis jemand sie freigibt: {$names}.
SafeguardNote-Products = Bei diesen Produkten war eine neuere Revision in Gebrauch, die den älteren Nachweisen fehlt. Damit alte Werte nicht wieder gedruckt werden, sind sie zurückgezogen, bis jemand sie freigibt: {$numbers}.
text-2c6d30929931 = Vor der Wiederherstellung der Nachweise war eine neuere Revision in Gebrauch.

## plant::users::password

PasswordError-Length = Ein Passwort oder eine PIN hat {$least} bis {$most} Zeichen.
PasswordError-NotHashed = Das Passwort konnte nicht zum Speichern vorbereitet werden ({$cause}). Versuchen Sie es erneut.
PasswordError-Untypable = Ein Passwort darf nicht nur aus Leerzeichen bestehen und keinen Tabulator oder Zeilenumbruch enthalten.

## plant::users::role

RoleError-Unknown = die Rollen sind operator, designer, quality und admin
text-291101a07fe9 = Bediener
text-8b6d8e40753a = Designer
text-1b2c08a8733d = QS
text-c1c224b03cd9 = Admin

## plant::verify

IntegrityProblem-EventsChanged = {$count} {$count ->
        [one] Ereignis wurde
       *[other] Ereignisse wurden
    } verändert.
IntegrityProblem-EventsMissing = {$count} {$count ->
        [one] Ereignis wurde
       *[other] Ereignisse wurden
    } entfernt.
IntegrityProblem-File = Die Datenbankdatei ist beschädigt: {$finding}.
IntegrityProblem-NoAdmin = Das Werk hat Benutzer, aber keinen aktivierten Admin.
IntegrityProblem-Reference = Eine Zeile der Tabelle {QUOTE($table)} verweist auf eine fehlende.
IntegrityProblem-SerialsMissing = Aus dem Pool {QUOTE($pool)} wurden verbrauchte Seriennummern entfernt.
IntegrityProblem-Unguarded = Der Trigger {QUOTE($trigger)}, der Änderungen abweist, fehlt oder ist ausgeschaltet.

## printer::area

AreaProblem-AlignmentSlips = Zeile {$row} kann ihre Ausrichtung nicht auf jeder Packung halten, weil sich die Länge dieses Felds nach der Übertragung ändert. Die Zeile ist für den längsten Wert ausgerichtet. Geben Sie dem Feld eine feste Länge.
AreaProblem-InMargin = Im breitesten Fall ragt der Code {$excess} mm in den Rand des Druckbereichs ({$area}). Kürzen oder verschieben Sie den Code oder verkleinern Sie den Rand.
AreaProblem-LargerThanArea = Im breitesten Fall misst der Code {$width} × {$height} mm, der Druckbereich {$area_width} × {$area_height} mm. Kürzen Sie den Code, verwenden Sie eine kleinere Schrift oder vergrößern Sie den Bereich.
AreaProblem-PastEdge = Im breitesten Fall ragt der Code {$excess} mm über die Kante des Druckbereichs hinaus ({$area}). Kürzen oder verschieben Sie den Code oder vergrößern Sie den Bereich.
text-26cc9b585f5b = Führende Nullen drucken

## printer::checks

PrinterCheckFix-Rename = {$name} nennen
PrinterCheckProblem-BatchDateInstead = Ein Chargendatum druckt es exakt, schaltet aber nicht weiter: Übertragen Sie es für jeden Produktionstag.
PrinterCheckProblem-MissingGlyph = Der Schrift der Höhe {$height} fehlt {$character}. Verwenden Sie ein anderes Zeichen oder eine andere Schriftgröße.
PrinterCheckProblem-NameHasCharacter = Der Name des Layouts enthält {$character}.
PrinterCheckProblem-NameHasOuterSpace = Der Name des Layouts beginnt oder endet mit einem Leerzeichen.
PrinterCheckProblem-NameLength = Der Name des Layouts hat {$length} Zeichen.
PrinterCheckProblem-NameRule = Ein {$printer} nimmt 1 bis {$longest} Buchstaben, Ziffern, Leerzeichen, „-“ und „_“ an.
PrinterCheckProblem-NoQueue = Ein {$printer} hat keine Warteschlange für einen Wert pro Produkt. Verwenden Sie stattdessen einen Zähler.
PrinterCheckProblem-NoShiftRestart = Ein {$printer} kann Zähler {QUOTE($counter)} nicht mit jeder Schicht von vorn beginnen.
PrinterCheckProblem-ShowsSample = Es zeigt ein Beispiel. Jede Packung erhält per Seriendruck ihren eigenen Wert aus einer Datei.
PrinterCheckProblem-UnlistedLetters = Das Handbuch des Druckers sagt nicht, ob seine Schriften griechische und kyrillische Buchstaben haben. Prüfen Sie sie auf der ersten Packung.
text-a37f24806aa8 = Über Schichten hinweg weiterzählen
text-c5cab2c1f0ab = Einmal pro Charge abfragen

## printer::code

text-a8b1be1bf38a = Der Drucker schreibt die Daten unter die Striche.
text-262e23588e1e = Prüfzeichen anhängen
text-2c2ac10bd668 = Der Drucker berechnet es und hängt es an die Daten an.
text-c7bdad567af2 = Fehlerkorrektur
text-9297913e1653 = Wie viel vom Code beschädigt sein darf. Mehr erfordert einen größeren Code.
text-af11b62de575 = Niedrig, 7 %
text-3c5d81b8c62c = Am höchsten, 30 %
text-c061c34eedac = Zeilen mal Spalten. „Kleinstmöglich“ ist die kleinste Größe, die den längsten Wert fasst, den dieses Layout drucken kann.
text-484c5bab4f43 = Symbolgröße
text-ce7ee7e59fcc = Ein Scanner liest aus jedem dieselben Daten. Satz C bringt zwei Ziffern auf dem Platz von einer unter.
text-6be6b81c7a5d = Zeichensatz
text-101f2ff3de22 = Zeilen
text-c3007a640d20 = Ein DotCode mit weniger Zeilen wird dafür breiter.
text-42e549e8ace7 = Je nach Daten
text-01dd2e669b84 = Der schmalste Strich oder ein Quadrat eines 2D-Codes.
text-2e4ba47bdb18 = Modulgröße
text-bd073f0ef12e = 10 × 10
text-c23dbcd7f40b = 12 × 12
text-6a949c1b07a1 = 14 × 14
text-5e79d38caa65 = 26 × 26
text-67cfed317b42 = 32 × 32
text-174252560a55 = 8 × 18
text-a936b92f73e9 = 12 × 26
text-16782ed41713 = 12 × 36

## printer::code_checks

SharedCodeFix-UseHeldLogo = Druckereigenes Logo {$name} drucken
SharedCodeFix-UseSymbology = {$symbology} verwenden
SharedCodeProblem-CounterInCode = Nehmen Sie den Zähler aus dem Code.
SharedCodeProblem-DataIsCompleted = Mit den hinzugefügten Prüf- und Füllzeichen enthält dieser Code {$whole}, nicht {$typed}.
SharedCodeProblem-HeldLogo = Der Drucker druckt das Logo, das er als {QUOTE($name)} gespeichert hat. Das Bild hier dient nur der Vorschau, prüfen Sie daher die erste Packung.
SharedCodeProblem-InQuietZone = Ein Scanner braucht eine Ruhezone um diesen Code, und {$other} steht darin. Rücken Sie beide auseinander.
SharedCodeProblem-Itf14CheckDigit = Wenn dies ein ITF-14 ist, müsste seine Prüfziffer {$digit} sein: {$body}{$digit}.
SharedCodeProblem-MarkupCharacter = In diesem Code fasst der Drucker {$character} als Befehl auf. Entfernen Sie es.
SharedCodeProblem-NoLogoUpload = An einen {$printer} kann kein Logo gesendet werden. Laden Sie es am Drucker und geben Sie hier seinen Namen an.
SharedCodeProblem-NoRoomForText = Ein Barcode von {$height} Punkten hat keinen Platz für eine Klarschrift der Größe {$font}. Machen Sie ihn höher.
SharedCodeProblem-NoSuchLogo = Ein {$printer} druckt kein solches Logo. Entfernen Sie es.
SharedCodeProblem-NoSuchSymbology = Ein {$printer} hat keinen {$symbology}. Er hat {$known}.
SharedCodeProblem-ReadableTextLacks = In der Schrift der Klarschrift fehlt {$character}.
SharedCodeProblem-Styled = Ein Code oder Logo kann nicht gespiegelt oder gedreht werden, und ein 2D-Code kann nicht fett sein.
SharedCodeProblem-TooLongForAnySize = Im längsten Fall haben die Daten dieses Codes {$length} Zeichen, die kein {$symbology} auf diesem Drucker fasst. Kürzen Sie sie.
SharedCodeProblem-TooLongForSize = Im längsten Fall haben die Daten dieses Codes {$length} Zeichen, die {$rows} × {$columns} nicht fasst.
SharedCodeProblem-UndocumentedLiveValue = Das Handbuch zeigt kein Live-Datum und keinen Zähler in einem solchen Code. Scannen Sie die erste Packung.
text-6637e81e4e8c = Text weglassen
text-f9397fb86615 = Kleinste passende Größe verwenden
text-6d61e07d4f31 = Leerzeichen dazwischen setzen

## printer::code_mistakes

CodeMistake-Brackets = {$symbology} codiert die Klammern von ({$ai}) als Klammern, daher liest ein Scanner dies nicht als GS1-Daten. Verwenden Sie eine GS1-Codeart.
CodeMistake-BracketsInValue = Der Wert von ({$ai}) enthält „({$inner})“, was als Teil dieses Werts codiert wird. Ist es ein Datenbezeichner, fügen Sie es als solchen hinzu.
CodeMistake-WholeNumber = {$data} ist bereits vollständig ({$kind}), aber {$symbology} hängt eine weitere Prüfziffer an. Der Code enthält dann {$encoded}, die Nummer eines anderen Produkts. Ist {$data} die ganze Nummer, setzen Sie eine 0 davor.
CodeMistakeFix-UseSymbology = In {$symbology} umwandeln
CodeMistakeFix-Write = {$number} schreiben

## printer::code_size

CodeSizeWords-Bars = Der schmale Strich ist {$bar} {$unit} breit, und der Code misst {$width} × {$height} {$unit}.
CodeSizeWords-Modules = Ein Modul misst {$across} × {$down} {$unit}, der Code {$width} × {$height} {$unit}.
text-582967534d0f = in

## printer::copy

CopyResult-CheckCount = Seine Zähler wurden wie in der Kopie gesetzt.
CopyResult-CountsGoBack = Seine Zähler zählen von dem Stand weiter, den sie beim Erstellen der Kopie hatten. Seither gedruckte Nummern werden erneut gedruckt.
CopyResult-Damaged = Die Kopie ist beschädigt oder enthält Zeichen, die sich nicht senden lassen. Öffnen Sie stattdessen ihre Layoutdatei.

## printer::counter_features

CounterFeatureProblem-Inputs = Ein {$printer} kann Zähler {QUOTE($counter)} nicht durch ein externes Signal weiterschalten oder neu starten.
CounterFeatureProblem-NoCodeNoRun = Ein {$printer} hat kein „No Code No Run“ für Zähler {QUOTE($counter)}.
CounterFeatureProblem-TwoTriggers = Zähler {QUOTE($counter)} zählt sowohl bei einem Signal weiter als auch dann, wenn ein anderer von vorn beginnt. Wählen Sie eines von beiden.
CounterFeatureProblem-VariableLength = Ein {$printer} hat keine Einstellung, mit der Zähler {QUOTE($counter)} seine Länge ändern kann.
text-3734a031687b = Übliche Länge des Druckers verwenden
text-563c41e1a642 = Ohne Signale zählen
text-8781bb96c4f7 = Mit dem Signal weiterzählen
text-66390118434b = „No Code No Run“ ausschalten

## printer::date_limits

DateLimit-Calendar = Ein {$printer} kennt nur den gregorianischen Kalender.
DateLimit-CountsBack = Die Offsets eines {$printer} gehen nur vorwärts, daher kann er nicht zurückrechnen.
DateLimit-DayChange = Ein {$printer} wechselt das Datum immer um Mitternacht.
DateLimit-DayChangeOffHour = Ein {$printer} wechselt das Datum nur zur vollen Stunde.
DateLimit-DaysAndMonths = Ein {$printer} rechnet in Tagen oder in Monaten, nie in beiden.
DateLimit-DaysToAvoid = Ein {$printer} kann ein Live-Datum nicht um zu meidende Tage herumführen.
DateLimit-Minutes = Ein {$printer} addiert hier nur ganze Tage, keine Stunden oder Minuten.
DateLimit-Months = Ein {$printer} kann nicht in Monaten rechnen.
DateLimit-MonthsOrYears = Ein {$printer} kann nicht in Monaten oder Jahren rechnen, nur in Tagen.
DateLimit-Rounding = Ein {$printer} kann ein Live-Datum nicht runden.
DateLimit-TooManyDays = Ein {$printer} rechnet höchstens {$most} Tage.
DateLimit-TooManyYears = Ein {$printer} rechnet höchstens {$most} Jahre.

## printer::date_names

DateNameProblem-Joined = Namen auf {$language} laufen mit verbundenen Buchstaben von rechts nach links, und ein Drucker setzt ein Datum Buchstabe für Buchstabe von links. Schreiben Sie das Datum in Zahlen oder mit englischen Namen.
text-c9496860cc9c = In Zahlen schreiben
text-a6a0337050c6 = Namen auf Englisch schreiben

## printer::difference

FieldDescription-Avoiding = auf den {$way} Tag verschoben, der nicht auf {$days} fällt
FieldDescription-Calendar = {$calendar}, Ziffern: {$digits}
FieldDescription-Carried = {$counter} nach jeder Runde von {$carrier}
FieldDescription-Code = {$symbology} mit {$data}
FieldDescription-CodedPart = [{$title}: {$codes}]
FieldDescription-CodesFrom = [{$title} ab {$first}: {$codes}]
FieldDescription-Counter = ein Zähler von „{$first}“ bis „{$last}“
FieldDescription-CounterWithStep = ein Zähler von „{$first}“ bis „{$last}“ in Schritten von {$step}
FieldDescription-Date = das Datum {$format}
FieldDescription-DayChange = Wechsel um {$time}
FieldDescription-DayOfMonth = {$day}. eines Monats
FieldDescription-Drawn = der gezeichnete Text „{$words}“
FieldDescription-EarlyDayChange = vorzeitiger Wechsel um {$time}
FieldDescription-Element = ({$identifier}) {$value}
FieldDescription-Logo = das Logo „{$name}“
FieldDescription-MonthEnd = bei fehlendem Tag: {$rule}
FieldDescription-NamedPart = [{$title}]
FieldDescription-Names = Namen auf {$language} ({$lettering})
FieldDescription-Nothing = nichts
FieldDescription-Offset = {$date} plus {$amount}
FieldDescription-Position = bei {$millimetres} mm
FieldDescription-Prompt = „{$title}“
FieldDescription-Repeats = je {$times}-mal
FieldDescription-RoundedTo = auf den {$way} {$day} gerundet
FieldDescription-Shift = {$code} ab {$from}
FieldDescription-Shifts = die Schichten {$shifts}
FieldDescription-Spacing = ein Abstand von {$width} {$width ->
        [one] Punkt
       *[other] Punkten
    }
FieldDescription-Text = der Text „{$text}“
FieldDescription-Time = die Uhrzeit {$format}
FieldDescription-Yearly = Tag {$day} von Monat {$month}
text-22bb265b92cb = erster Tag mitgezählt
text-6da0633528de = vorigen
text-c6c1c9a9c854 = nächsten
text-4ad71c2c3eca = nächstgelegenen
text-9924abe1715b = jede Schicht neu

## printer::drawn

DrawnTextFix-DrawAt = {$height} hoch zeichnen
DrawnTextProblem-Backwards = Dieser Text läuft von rechts nach links, und die eigene Schrift eines Druckers würde ihn rückwärts drucken.
DrawnTextProblem-BackwardsField = Dieses Feld hat Buchstaben, die von rechts nach links laufen, und die eigene Schrift eines Druckers würde sie rückwärts drucken. Schreiben Sie es mit Ziffern oder lateinischen Buchstaben, und setzen Sie die Wörter als festen Text daneben.
DrawnTextProblem-BackwardsValue = Dieser Wert läuft von rechts nach links, und die eigene Schrift eines Druckers würde ihn rückwärts drucken. Nur fester Text kann als Punkte gezeichnet werden. Geben Sie einen Wert aus Ziffern oder lateinischen Buchstaben an.
DrawnTextProblem-Empty = Dieser gezeichnete Text ist leer. Geben Sie seine Wörter ein, oder entfernen Sie ihn.
DrawnTextProblem-IsLogo = Gezeichneter Text wird als Logo gesendet.
DrawnTextProblem-NoDots = Dieser Text hat noch keine Punkte. Um ihn zu zeichnen, braucht dieser Computer eine Schrift mit seinen Buchstaben.
DrawnTextProblem-NoGraphic = An einen {$printer} lassen sich keine Punkte senden, daher kann er keinen gezeichneten Text drucken. Verwenden Sie seine eigenen Buchstaben, oder wandeln Sie den Text in ein Logo um und laden Sie dieses am Drucker.
DrawnTextProblem-NoGraphicEither = An einen {$printer} lassen sich keine Punkte senden, daher hilft es nicht, den Text zu zeichnen.
DrawnTextProblem-SideBySide = Die gezeichneten Texte der Zeilen {$one} und {$other} würden nebeneinander gedruckt, getrennt von ihren Daten. Zeichnen Sie sie niedriger, oder wählen Sie ein Format mit höheren Zeilen.
DrawnTextProblem-TooSmall = Buchstaben des Schriftsystems {$script} sind bei {$height} Punkten schwer lesbar. Sie brauchen {$least} oder mehr.
DrawnTextProblem-TwoDates = Zwei Daten stehen nebeneinander in einer Zeile, die von rechts gelesen wird. Geben Sie jedem eine eigene Beschriftung, oder prüfen Sie, ob das zuerst gelesene das richtige ist.
text-bb9094b9d76a = Schrift des Druckers verwenden
text-b18e8ca169e6 = Zeichnen
text-9ce1ed911173 = Als Punkte zeichnen
text-c7b54f50eea5 = Als Punkte zeichnen, von rechts nach links

## printer::effect

SharedEffect-MayRestartCounter = Dotmark kann nicht feststellen, wo Zähler {QUOTE($name)} steht. Er startet neu bei {$first}, daher können bereits gedruckte Nummern erneut gedruckt werden.
SharedEffect-ReadsBackDifferently = Der Drucker enthält denselben Text mit anderen Abständen oder anderer Rundung. Gesendet: {$sent}. Zurückgelesen: {$read}.
SharedEffect-ReplacesForeignLabel = Der Drucker enthält ein anderes Layout namens {QUOTE($name)}, das nicht von hier gesendet wurde. Es wird ersetzt, nachdem eine Kopie aufbewahrt wurde.
SharedEffect-RestartsCounter = Zähler {QUOTE($name)} startet neu bei {$first}, daher werden bereits gedruckte Nummern erneut gedruckt.

## printer::fill

PlaceWords-Exactly = genau {$length} Zeichen
PlaceWords-UpTo = bis zu {$length} Zeichen
ValueError-Backwards = Wert {$number} läuft von rechts nach links, und die Schrift des Druckers würde ihn rückwärts drucken. Geben Sie ihn in Ziffern oder lateinischen Buchstaben an.
ValueError-Character = Wert {$number} enthält {$character}, was sich an diesen Drucker nicht senden lässt. Entfernen Sie es.
ValueError-Empty = Wert {$number} ist leer. Geben Sie jedem Feld einen Wert.
ValueError-NeedsPacks = Dieser Drucker verbraucht die Werte Packung für Packung. Geben Sie an, für wie viele Packungen sie gelten, von 1 bis {$most}.
ValueError-NoDelimiter = Dieser Drucker nimmt kein Trennzeichen an. Lassen Sie es weg.
ValueError-NoName = Dieser Drucker meldet nicht, welches Layout er druckt. Lassen Sie den Layoutnamen weg.
ValueError-NoPacks = Dieser Drucker druckt die Werte, bis er andere erhält. Lassen Sie die Anzahl der Packungen weg.
ValueError-NoValues = Es gibt keine Werte zum Senden. Geben Sie für jedes Feld des Layouts einen an.
ValueError-OtherLabel = Der Drucker meldet {QUOTE($wanted)} nicht als das Layout, das er druckt. Lesen Sie seine Felder erneut.
ValueError-TooLong = Wert {$number} hat {$length} Zeichen, und sein Feld fasst höchstens {$longest}. Kürzen Sie ihn.
ValueError-TooMany = Dieser Drucker nimmt pro Layout höchstens {$most} Werte an.
ValueError-WrongCount = Das Layout erwartet {$fields ->
        [one] {$fields} Wert
       *[other] {$fields} Werte
    }, nicht {$given}. Geben Sie für jedes seiner Felder einen an.
ValueError-WrongLength = Wert {$number} kommt in einen Code und muss daher genau {$longest} Zeichen haben, nicht {$length}.

## printer::font

FontHeightWords-Range = {$least} bis {$most}
FontMismatch-Height = Sie ist {$height} hoch, die Schrift des Druckers dagegen {$needed}.
FontMismatch-Width = Sie ist {$width} Punkte breit, die Schrift des Druckers dagegen {$needed}.
PlantFontError-Height = Die Schrift {QUOTE($name)} ist {$height} hoch, die Schrift des Druckers dagegen {$needed}.
PlantFontError-Missing = Die Schrift {QUOTE($name)} ist nicht auf diesem Computer.
PlantFontError-Unreadable = Die Schrift {QUOTE($name)} lässt sich nicht lesen ({$why}).
PlantFontError-Width = Die Schrift {QUOTE($name)} ist {$width} Punkte breit, die Schrift des Druckers dagegen {$needed}.

## printer::font_set

FontSetProblem-Height = Die Schrift {QUOTE($name)} ist {$height} hoch, die Schrift des Druckers dagegen {$needed}. Die Vorschau verwendet daher die von Dotmark. Siehe Drucker > Schriften.
FontSetProblem-LacksCharacter = Der Schrift {QUOTE($name)} fehlt {$character}, daher verwendet die Vorschau dafür die von Dotmark.
FontSetProblem-Missing = Die Schrift {QUOTE($name)} ist nicht auf diesem Computer, daher verwendet die Vorschau die von Dotmark. Siehe Drucker > Schriften.
FontSetProblem-NoSuchFont = Dieser Drucker hat keine Schrift {QUOTE($id)}. Er hat {$known}.
FontSetProblem-Unreadable = Die Schrift {QUOTE($name)} lässt sich nicht lesen ({$why}), daher verwendet die Vorschau die von Dotmark. Siehe Drucker > Schriften.
FontSetProblem-Width = Die Schrift {QUOTE($name)} ist {$width} Punkte breit, die Schrift des Druckers dagegen {$needed}. Die Vorschau verwendet daher die von Dotmark. Siehe Drucker > Schriften.
text-61830235ccce = Druckt die Null mit Schrägstrich
text-43e00988f0d6 = Aktivieren, wenn die Nullen auf Ihren Packungen einen Schrägstrich haben. Das ändert die Vorschau, nicht den Drucker.
text-18c8a8f8514b = Bei Dotmarks Schrift bleiben

## printer::heads

text-7d852e658818 = von links nach rechts
text-752fa095e782 = von rechts nach links

## printer::import

SharedImportNote-CounterOutsideSteps = {$name} steht bei {$next}, außerhalb seiner Schritte. Hier beginnt er bei {$first}.
SharedImportNote-Fed = {QUOTE($name)} wird dem Drucker für jedes Produkt zugeführt. Hier kommen die Werte per Seriendruck aus einer Datei, in Lesereihenfolge: Ein anderer Absender braucht sie möglicherweise anders angeordnet.
SharedImportNote-MoreUnlisted = Es gibt mehr dieser Art, das nicht aufgeführt ist.
SharedImportNote-NotImported = Nicht importiert: {$what}. Eine Abfrage hält den Platz frei: Ersetzen oder löschen Sie dieses Feld.
SharedImportNote-TooManyRows = Es hat mehr als {$most} Zeilen. Der Rest steht in der letzten.
UnimportedItem-Counter = {$name}, von {$first} bis {$last} ({$why})
text-7545bb8cd3dd = der Rest des Layouts, den der Mitschnitt abschneidet

## printer::import_codes

CodeImportNote-LogoOnlyNamed = Der Drucker nennt das Logo {QUOTE($name)} nur und druckt sein eigenes. Die Vorschau zeigt an seiner Stelle einen Ring, bis Sie sein Bild wählen, daher weichen die Längen ab.
CodeImportNote-UnknownIdentifiers = ein {$symbology}-Code, dessen Datenbezeichner keine von GS1 sind

## printer::option

OptionProblem-NoOptions = Dieser Drucker hat keine Option {QUOTE($key)}. Er hat gar keine.
OptionProblem-NotAChoice = Die Option {$key} erwartet {$choices}, nicht {QUOTE($value)}.
OptionProblem-NotASwitch = Die Option {$key} erwartet on oder off, nicht {QUOTE($value)}.
OptionProblem-OutOfRange = Die Option {$key} erwartet {$least} bis {$most} {$unit}, nicht {QUOTE($value)}.
OptionProblem-Unknown = Dieser Drucker hat keine Option {QUOTE($key)}. Er hat {$known}.
text-0b7e51c260b1 = Höchsttempo
text-fac5a38a2ac5 = Die höchste Liniengeschwindigkeit, bei der er dieses Format gut druckt, laut Datenblatt oder Versuch. Lassen Sie 0 stehen, wenn Sie sie nicht kennen. Nur die Prüfung der Liniengeschwindigkeit verwendet sie.
text-0cb274c33e00 = m/min
text-b7d2ad12e3b8 = Punktabstand längs
text-b8a8495218c6 = Messen Sie ihn an einer Packung: Er hängt von der Liniengeschwindigkeit ab. Die Längen, die Dotmark zeigt, richten sich danach.
text-3b1ec3966462 = µm
text-9d2178d16afb = Punktabstand senkrecht
text-942fbcc06162 = Messen Sie ihn an einer Packung: Er hängt vom Abstand des Kopfs ab. Er wirkt nur auf die Längen der Vorschau.
text-b09eeb6eb9c8 = Option entfernen

## printer::outcome

text-1c34f88707b5 = verifiziert
text-070c160a6299 = angenommen
text-5d28a90f4498 = fehlgeschlagen
text-ca25baf7ebfd = Handlungsbedarf

## printer::quirk

text-8f97e83dcb33 = Der Port sendet vor der Antwort jedes Byte zurück.
text-8949f4347f84 = Die erste Antwort auf einer Verbindung dauert vier Sekunden.

## printer::remedy

SharedFix-UseHeight = {$height} verwenden
text-b36dd2cab156 = Von vorn beginnen lassen
text-047992d075ff = Namen ohne Akzente und Umlaute schreiben
text-d7b3580ab2f9 = Uhrzeit in einfachen Ziffern drucken

## printer::repeat

RepeatChange-MayHaveChanged = Der Dauerdruck wurde möglicherweise ein- oder ausgeschaltet.
RepeatChange-NotTaken = Der Drucker hat die Einstellung für den Dauerdruck nicht angenommen.
RepeatChange-Starts = Die Übertragung stellt den Drucker auf Dauerdruck, alle {$every} mm. Das gilt für alle seine Layouts.
RepeatChange-Stops = Der Drucker war auf die Wiederholung eines früheren Layouts eingestellt. Die Übertragung stellt ihn auf einen Druck pro Packung.
RepeatFix-Use = Alle {$every} mm wiederholen
RepeatProblem-LengthVaries = Dieser Drucker hält den Zwischenraum zwischen den Drucken konstant, und die Länge des Layouts schwankt. Daher schwankt auch der Abstand von einem Druck zum nächsten. Verwenden Sie führende Nullen.
RepeatProblem-Rounded = Dieser Drucker kann nicht genau alle {$every} mm wiederholen. Er wiederholt alle {$nearest} mm.
RepeatProblem-TooLong = Dieser Drucker kann dieses Layout im Abstand von höchstens {$most} mm wiederholen. Wiederholen Sie es häufiger.
RepeatProblem-TooShort = Dieser Drucker kann dieses Layout im Abstand von mindestens {$least} mm wiederholen. Wiederholen Sie es seltener oder kürzen Sie es.
text-b04f27d83b68 = Wiederholen alle
text-8a723406ba6f = Für Kabel und Rohre: vom Anfang eines Drucks bis zum Anfang des nächsten. 0 druckt einmal pro Packung.

## printer::setting

PrinterSettingError-Unknown = Dieser Drucker hat keine Einstellung {QUOTE($key)}. Er hat {$known}.
PrinterSettingError-WrongValue = {$title} erwartet {$range}, nicht {QUOTE($value)}.
RegisterCommand-Read = {$settings} lesen
RegisterCommand-Set = {$settings} einstellen
SettingRange-Letters = {$count} Buchstaben, durch Leerzeichen getrennt
SettingRange-Names = {$count} Namen mit je {$width} Buchstaben, durch Leerzeichen getrennt
SettingRange-Number = {$least} bis {$most}
SettingRange-NumberWithUnit = {$least} bis {$most} {$unit}
SettingRange-Switch = on oder off
SettingRange-Text = bis zu {$longest} {$characters}
SettingRange-Times = {$most ->
        [one] eine Uhrzeit wie 06:00
       *[other] bis zu {$most} Uhrzeiten wie 06:00, 14:00
    }
text-6e87fa00e54a = Position auf der Packung
text-65563fea486a = Geschwindigkeit und Drehgeber
text-543f79ba986c = Produktsensor
text-92ee0233f013 = Wiederholungen
text-d6390a6bf59e = Größe und Richtung
text-de7cca7a272d = Namen und Tabellen
text-c3ea5bf706e4 = Zählerstände
text-153368ce58be = Der Drucker selbst
text-24439e155b2c = in/min

## printer::setting_units

ConvertedSettingWords-Ambiguous = Das könnte Tausender oder Dezimalstellen bedeuten. Geben Sie es ohne Trennzeichen oder mit weniger Dezimalstellen ein.
ConvertedSettingWords-Range = {$least} bis {$most} {$unit}
ConvertedSettingWords-Takes = Zulässig: {$range}.

## printer::status

text-f089d6229593 = Tinte
text-e9cd7b5c00b5 = Make-up
text-f2e156b4dfdc = Gezählte Produkte
text-8f1e931c339d = Bedruckte Produkte
text-24fd5fd640fc = druckbereit
text-7bdd39057c47 = druckt nicht
text-f1c562eae32f = Störung
text-46da5a742c34 = Zustand unbekannt
PrinterReport-Alert = Der Drucker meldet: {$alert}

## printer::stored

DifferenceWords-Both = {$place}: im Layout {$label}; im Drucker {$printer}
StoredLabelResult-NoSuchLabel = Der Drucker enthält kein Layout namens {QUOTE($name)}. Prüfen Sie Schreibweise und Großschreibung.
StoredLabelResult-NotShown = Der Drucker hat es angenommen, zeigt es aber nicht.
StoredNameError-Character = Ein Layoutname darf auf diesem Drucker {$character} nicht enthalten.
StoredNameError-Length = Ein Layoutname hat auf diesem Drucker 1 bis {$longest} Zeichen.

## printer::stream

text-6e10429ee827 = Seriendruck über Remote-Daten
text-fba557c7098d = Für ein langes Layout auf langsamer Verbindung. Ein Verbindungsabbruch wiederholt dann den letzten Wert, daher gehen Seriennummern nie diesen Weg.

## printer::task

text-8f7a786a9ed3 = Der Drucker druckt sofort auf das, was sich vor seinem Kopf befindet, und seine Zähler zählen weiter.
text-7d32d2832d2d = Jede Düse spritzt sofort auf das, was sich vor dem Kopf befindet. Halten Sie ein Stück Pappe davor.
text-00ef1a611abb = Der bisherige Zählerstand geht verloren. Die eigenen Zähler eines Layouts bleiben unverändert.

## printer::test_label

TestLabelError-ClockTooFarAhead = Die Druckeruhr geht zu weit vor.
TestLabelError-NoOffset = Es hat keinen Offset.

## printer::transaction

CounterNote-IsSet = Zähler {QUOTE($name)} ist gesetzt und zählt ab {$next} weiter.
CounterNote-Kept = Zähler {QUOTE($name)} bleibt erhalten und zählt ab {$next} weiter.
CounterNote-Restarts = Zähler {QUOTE($name)} startet neu bei {$next}.
SwitchResult-CheckAndRepeat = Prüfen Sie eine Packung und versuchen Sie es dann erneut.
SwitchResult-CheckFirstPack = Prüfen Sie die erste Packung.
SwitchResult-InFault = Der Drucker druckt nicht, weil er eine Störung meldet: {$alerts}.
SwitchResult-NotPrinting = Der Drucker druckt nicht, daher laufen Packungen uncodiert durch.
SwitchResult-NotReadBack = Es lässt sich nicht zurücklesen.
SwitchResult-OnlineUnknown = Der Drucker meldet nicht sicher, welches Layout online ist.
SwitchResult-Selected = {QUOTE($name)} ist online.
SwitchResult-Sent = {QUOTE($name)} wurde gesendet, aber dieser Drucker bestätigt nie etwas.
SwitchResult-StateUnknown = Der Drucker hat nicht gemeldet, ob er druckt.
SwitchResult-StoppedMeanwhile = Er hat während des Umschaltens gestoppt. Gehen Sie zum Drucker.
SwitchResult-Taken = Der Drucker hat {QUOTE($name)} angenommen.
SwitchResult-ValuesSent = Die Werte wurden gesendet, aber dieser Port bestätigt nichts.
SwitchResult-ValuesTaken = Der Drucker hat die Werte angenommen.
SwitchResult-Verified = {QUOTE($name)} ist online und wird wie entworfen zurückgelesen.
SwitchResult-VerifiedAsConfirmed = {QUOTE($name)} ist online und wird wie von Ihnen bestätigt zurückgelesen.

## raster::bdf

BdfError-CharacterTooLarge = Zeile {$line}: Ein Zeichen hat höchstens {$largest} × {$largest} Punkte
BdfError-CutShort = die Datei endet vor ENDFONT, wurde also abgeschnitten
BdfError-EndsInCharacter = Zeile {$line}: Die Datei endet mitten in diesem Zeichen
BdfError-ExpectedNumbers = Zeile {$line}: {$count} ganze {$count ->
        [one] Zahl
       *[other] Zahlen
    } nach {$keyword} erwartet
BdfError-ExpectedRow = Zeile {$line}: eine Reihe von {$width} Punkten in Hexadezimalschreibweise erwartet
BdfError-NoBitmap = Zeile {$line}: Dieses Zeichen hat keine BITMAP
BdfError-NoBoundingBox = die Datei hat keine FONTBOUNDINGBOX
BdfError-NoBounds = Zeile {$line}: Dieses Zeichen hat keine BBX
BdfError-OutsideCharacter = Zeile {$line}: {$keyword} steht außerhalb eines Zeichens
BdfError-RepeatedCharacter = Zeile {$line}: Dieses Zeichen kommt weiter unten noch einmal vor
BdfError-ShadesOfGrey = Zeile {$line}: Die Punkte haben Graustufen, Tinte hat aber keine
BdfError-UnknownEncoding = die Zeichen sind nach {$name} nummeriert, Dotmark braucht aber Unicode (ISO10646-1)
BdfError-WrongHeight = Zeile {$line}: Dieses Zeichen hat {$rows} {$rows ->
        [one] Reihe
       *[other] Reihen
    }, seine BBX nennt aber {$stated}
BdfNote-LeftOut = Ausgelassen: {$count} {$count ->
        [one] Form
       *[other] Formen
    } ohne ein Zeichen, das sich an einen Drucker senden ließe.
BdfNote-TooLarge = Ausgelassen: {$count} Zeichen, {$count ->
        [one] das größer ist
       *[other] die größer sind
    } als alle anderen, etwa {$first}.
BdfNote-UnevenWidths = Die Zeichen sind unterschiedlich breit. Jedes belegt jetzt {$dots} Punkte, wie das breiteste.

## raster::code::bars

BarcodeError-NotDigitPairs = Zeichensatz C enthält nur Ziffernpaare. Verwenden Sie Satz B oder eine gerade Anzahl von Ziffern.
BarcodeError-TooLong = Das ist mehr, als {$symbology} fasst. Kürzen Sie es.

## raster::code::encoder

SymbolError-DoesNotFit = Die Daten passen nicht in ein Symbol von {$rows} × {$columns}.

## raster::font

FontError-ExpectedDigits = Zeile {$line}: {$digits} Hexadezimalziffern nach dem Doppelpunkt erwartet
FontError-ExpectedHeading = Zeile {$line}: eine Überschrift wie „U+0041 A“ erwartet
FontError-ExpectedRow = Zeile {$line}: eine Reihe aus {$width} Zeichen „#“ oder „.“ erwartet
FontError-ExpectedSize = Zeile {$line}: „{$key}“ und eine Zahl von {$least} bis {$largest} erwartet
FontError-NoCharacters = sie hat keine Zeichen
FontError-RepeatedCharacter = Zeile {$line}: Dieses Zeichen steht bereits in der Tabelle
FontError-TooManyDots = ihre Zeichen haben insgesamt über {$millions} Millionen Punkte
FontError-WrongCell = ihre Zeichen belegen {$cell}, und jedes dieser Maße muss zwischen 1 und {$largest} liegen
FontWords-Cell = {$width} × {$height} Punkte mit Abstand {$gap}

## raster::typeset::dots

DrawingError-NoSuchFont = Die Schrift {QUOTE($name)} ist nicht auf diesem Computer oder hat keine Konturen. Installieren Sie sie, oder wählen Sie eine andere.
DrawingError-TooLong = Gezeichneter Text ist höchstens {$widest} Punkte breit. Kürzen Sie ihn.
DrawingError-Undrawable = Gezeichneter Text kann {$character} nicht enthalten. Entfernen Sie das Zeichen.
DrawingError-WrongHeight = Gezeichneter Text ist {$lowest} bis {$tallest} Punkte hoch.

## raster::typeset::script

MissingFont-Character = Keine Schrift auf diesem Computer hat {$character}. Installieren Sie eine, die das Zeichen hat, und starten Sie Dotmark neu.
MissingFont-Letters = Keine Schrift auf diesem Computer hat Buchstaben für {$scripts}. Installieren Sie {$fonts}, und starten Sie Dotmark neu.
text-04656c6fe003 = Koreanisch
text-33e00df2aac3 = Hebräisch
text-ad705ee19c04 = Thailändisch
text-c2ce0b675d60 = Kyrillisch
text-2d38c456a2ec = Lateinisch

## store::approval::status

ApprovalWords-Approved = Freigegeben von {$who} am {$when}.
ApprovalWords-Draft = Dieses Layout ist Revision {$revision} in der Bibliothek, die nicht freigegeben ist.
ApprovalWords-FileOnly = Die Freigabe von {$who} vom {$when} steht nur in der Layoutdatei. Das Werk hat Benutzer, daher zählt nur eine Freigabe in der Bibliothek.
ApprovalWords-FileWithdrawn = Die Freigabe von {$who} vom {$when} wurde am {$withdrawn} zurückgezogen.
ApprovalWords-LabelChanged = Die Freigabe von {$who} vom {$when} ist ungültig: Das Layout hat sich seither geändert.
ApprovalWords-Library = Freigegeben von {$who} am {$when}, als Revision {$revision} in der Bibliothek.
ApprovalWords-Never = Dieses Layout ist nicht freigegeben.
ApprovalWords-NoProduct = Die Freigabe von {$who} vom {$when} gilt für die Produkte einer Tabelle, und keines ist ausgewählt.
ApprovalWords-OtherProfile = Die Freigabe von {$who} vom {$when} gilt nicht für das Profil dieses Druckers.
ApprovalWords-OtherValues = Die Freigabe von {$who} vom {$when} gilt nicht für Werte, die von denen des Produkts abweichen.
ApprovalWords-Replaced = Dieses Layout ist Revision {$revision} in der Bibliothek, die durch eine andere Revision ersetzt wurde.
ApprovalWords-TableChanged = Die Freigabe von {$who} vom {$when} ist ungültig: Die Produkttabelle ist nicht die freigegebene.
ApprovalWords-Withdrawn = Die Freigabe in der Bibliothek wurde von {$who} am {$when} zurückgezogen ({$reason}).

## store::bundle

BundleNote-BadName = hat einen Namen, den keine Datei haben darf.
BundleNote-LeftOut = Eine Datei ist nicht in der Sicherung. {$cause}

## store::capture

CaptureFileError-Empty = ist leer. Schneiden Sie die Befehle erneut mit.
CaptureFileError-NotAscii = enthält {$character}, dessen Bytes unbekannt sind. Schreiben Sie sie hexadezimal.
CaptureFileError-NotHex = Zeile {$line}: {QUOTE($word)} ist kein hexadezimales Byte. Behalten Sie nur die an den Drucker gesendeten Bytes, als Paare wie 1B 4F.
CaptureFileError-Packets = enthält Netzwerkpakete. Folgen Sie in Wireshark dem Stream zum Drucker und speichern Sie ihn als Rohdaten.
CaptureFileError-WrongOffset = Zeile {$line}: {QUOTE($word)} ist nicht der Offset, der sich aus den Zeilen davor ergibt. Behalten Sie nur die an den Drucker gesendeten Bytes, als Paare wie 1B 4F.

## store::clock

ClockRuleError-Unknown = {QUOTE($text)} ist keine Uhrregel. Schreiben Sie local oder einen Offset wie UTC+01:00
ClockWords-Ahead = Die Druckeruhr zeigt {$reads} und geht gegenüber diesem Computer {$error} vor.
ClockWords-Behind = Die Druckeruhr zeigt {$reads} und geht gegenüber diesem Computer {$error} nach.
ClockWords-Fast = geht {$error} vor
ClockWords-HasChanged = Die Uhren wurden am {$day} um {$time} um {$shift} {$forward ->
        [true] vorgestellt
       *[false] zurückgestellt
    }. Drucker stellen sich nicht selbst um. Stellen Sie alle Uhren, falls noch nicht geschehen.
ClockWords-Right = auf eine Minute genau
ClockWords-Slow = geht {$error} nach
ClockWords-WhichIsRight = Geht der Drucker richtig, korrigieren Sie zuerst die Uhr dieses Computers.
ClockWords-WillChange = Die Uhren werden am {$day} um {$time} um {$shift} {$forward ->
        [true] vorgestellt
       *[false] zurückgestellt
    }. Drucker stellen sich nicht selbst um. Stellen Sie danach alle Uhren.

## store::disk

Cause-DiskFull = der Datenträger ist voll. Geben Sie Speicherplatz frei oder wählen Sie einen anderen Ort.
Cause-Missing = die Datei oder ihr Ordner existiert nicht. Prüfen Sie den Namen und ob das Laufwerk verbunden ist.
Cause-NoAnswer = das Laufwerk antwortet nicht. Prüfen Sie, ob es verbunden ist.
Cause-Other = {$error}. Prüfen Sie den Namen oder wählen Sie einen anderen Ort.
Cause-Protected = die Datei ist geschützt oder in Verwendung. Wählen Sie einen anderen Ort oder fragen Sie die IT.
DiskError-NotAFile = ist ein Ordner oder ein Gerät. Wählen Sie eine Datei.
DiskError-NotText = Zeile {$line} ist kein Text in {$encoding}. Wurde die Datei bearbeitet, speichern Sie sie erneut als UTF-8.
DiskError-Open = lässt sich nicht öffnen: {$cause}
DiskError-Read = lässt sich nicht lesen: {$cause}
DiskError-Save = lässt sich nicht speichern: {$cause}
DiskError-ShareLog = lässt sich nicht für das Protokoll verwenden: {$cause}
DiskError-TooLarge = ist größer als {$megabytes} MB, die Grenze für diese Dateiart. Prüfen Sie, ob es die richtige Datei ist.
DiskError-WriteInto = lässt sich nicht beschreiben: {$cause}

## store::error

InFile-At = {$path}: {$why}

## store::fonts

FontFileError-DamagedBdf = {$why}. Exportieren Sie sie erneut aus einem Schrifteditor.
FontFileError-DamagedTable = {$why}. Korrigieren Sie diese Stelle oder wählen Sie eine BDF-Datei oder eine Schrifttabelle.
FontFileError-Empty = ist leer. Prüfen Sie, ob es die richtige Datei ist.
FontFileError-UnknownEnding = ist kein Schriftformat, das Dotmark schreibt. Verwenden Sie die Endung .bdf oder .txt.
FontNameError-Malformed = Geben Sie der Schrift einen Namen aus 1 bis {$longest} Buchstaben, Ziffern, Leerzeichen, - oder _.
FontNameError-Reserved = Der Name {QUOTE($name)} ist reserviert. Verwenden Sie einen anderen, etwa „Werk {$name}“.

## store::label_file

LabelFileError-ChangedMeanwhile = jemand anderes hat die Datei gerade geändert. Sehen Sie sie sich an und versuchen Sie es erneut.

## store::lock

LockError-Busy = wird von einem anderen Dotmark geändert, das noch nicht fertig ist. Es wurde nichts gespeichert. Versuchen Sie es erneut oder schließen Sie das andere.

## store::log::actor

ActorWords-Account = {$login} auf {$computer}
ActorWords-Signed = {$initials} ({$account})
InitialsError-Invalid = geben Sie Ihr Kürzel oder Ihren Namen ein, mit höchstens 60 Zeichen

## store::log::export

LogExportError-Workbook = lässt sich nicht als Arbeitsmappe erstellen ({$cause}). Exportieren Sie stattdessen als CSV.
LogExportError-WrongEnding = ist der Name eines Protokolls oder eines Layouts. Verwenden Sie die Endung {$ending}.
text-cf9c7aa24a26 = Wann
text-6e7d50e84f47 = Ergebnis
text-5ece6fffd3c3 = Produktionsdatum
text-4ad0a0a6ae56 = Antworten
text-999f69958337 = Erwarteter Text
text-314bf1e4823c = Kürzel
text-9d6322c1f4d9 = Konto
text-76ed42d22129 = Computer
text-147fb813a251 = Freigabe
text-3bcbbf9134d8 = Erste Packung
text-45989de49fb7 = Details
text-3843971dcfde = ID
text-bfa93eb4d4fe = Produktname

## store::log::read

LogGap-Newer = Ein neueres Dotmark hat {$lines} {$lines ->
        [one] Zeile
       *[other] Zeilen
    } des Protokolls geschrieben. Aktualisieren Sie Dotmark, um alles zu sehen.
LogGap-Torn = {$path}: {$lines} {$lines ->
        [one] Zeile
       *[other] Zeilen
    } abgeschnitten oder beschädigt, etwa durch einen Stromausfall.
LogGap-Unreadable = {$lines} {$lines ->
        [one] Zeile des Protokolls lässt
       *[other] Zeilen des Protokolls lassen
    } sich nicht lesen.

## store::log::record

RecordWords-ApprovedBy = Freigegeben von {$who}
RecordWords-PackRight = richtig, {$actor}, {$at}
RecordWords-PackWrong = FALSCH, {$actor}, {$at}
text-d367853ac9ef = vorher nachgefragt
text-bcee7fd46bca = Uhr gestellt
text-8b8dcce5b2a5 = Layout ausgewählt
text-f786a7f46ccf = Druckeränderung
text-9deb65b8788f = Freigabe
text-45f9c202fb5c = Freigabe zurückgezogen
text-e13336fca391 = Nachweise geändert
text-acba25512100 = Lauf

## store::output

OutputFileError-IsLabel = ist ein Layout und blieb unverändert. Schreiben Sie in eine andere Datei.

## store::picture::errors

PictureError-CutOff = ist abgeschnitten, daher fehlt ein Teil des Bilds. Kopieren Sie es erneut oder laden Sie es erneut herunter.
PictureError-Damaged = ist beschädigt oder abgeschnitten ({$cause}). Speichern Sie es erneut als PNG.
PictureError-LogoTooLarge = es wäre {$width} × {$height} Punkte groß, und ein Logo ist 1 bis {$widest} breit und 1 bis {$tallest} hoch. Wählen Sie eine andere Höhe oder schneiden Sie das Bild zu.
PictureError-NoDots = es ergibt keine Punkte, daher würde nichts gedruckt. Verwenden Sie ein dunkleres oder kräftigeres Bild oder mehr Punkte.
PictureError-NoPixels = hat keine Pixel. Prüfen Sie, ob es die richtige Datei ist.
PictureError-TooLargeToDecode = hat zu viele Pixel, die Grenze liegt bei {$millions} Millionen. Speichern Sie eine kleinere Kopie.
PictureError-TooManyParts = hat mehr als {$parts} Teile oder Gruppen, die tiefer als {$depth} Ebenen verschachtelt sind. Speichern Sie die Datei als PNG.
PictureError-TooManyPixels = hat {$width} × {$height} Pixel, die Grenze liegt bei {$millions} Millionen. Speichern Sie eine kleinere Kopie.
PictureError-TooMuchWork = bräuchte wegen der Formen, Muster oder Effekte mehr als einige Sekunden zum Zeichnen. Speichern Sie die Datei als PNG.
PictureError-Unreadable = ist beschädigt und kann nicht gelesen werden. Speichern Sie die Datei erneut als PNG.
PictureError-Unsupported = ist kein PNG, SVG, BMP, JPEG, GIF, TIFF oder WebP, das Dotmark liest. Speichern Sie es erneut als PNG.
PictureError-UnsupportedPixels = ist kein JPEG, PNG, BMP, GIF, TIFF oder WebP, das Dotmark liest. Speichern Sie die Datei erneut als JPEG oder PNG.
PictureWarning-PartLost = ein heller oder dünner Teil davon erhält keine Punkte. Prüfen Sie die Vorschau. Verwenden Sie ein Bild in einer dunklen Farbe oder mehr Punkte.
PictureWarning-PictureLeftOut = ein eingebettetes oder verknüpftes Bild wird ausgelassen. Speichern Sie es als PNG.
PictureWarning-TextLeftOut = der Text wird ausgelassen, weil Dotmark keine Schriften hat, um ihn zu zeichnen. Wandeln Sie den Text in Konturen (Pfade) um oder speichern Sie es als PNG.
PictureWarning-WhitePartLost = der weiße Teil erhält keine Punkte, da Weiß als Packung gilt. Verwenden Sie ein Bild in einer dunklen Farbe, wenn dieser Teil gedruckt werden soll.

## store::printer_settings

SettingsFileError-OtherModel = enthält die Einstellungen des Modells {QUOTE($found)}, nicht die eines {$wanted}. Wählen Sie eine andere Datei.

## store::products

CatalogueError-AmbiguousNumber = {QUOTE($scanned)} steht in {$one} und in {$other}.
CatalogueError-NoColumnUsed = keine ihrer Spalten liefert einer Abfrage des Layouts einen Wert. Wählen Sie eine oder verwenden Sie keine Tabelle.
CatalogueError-UnknownNumber = kein Produkt hat die Nummer {QUOTE($scanned)}.

## store::ron_file

RonError-Damaged = Zeile {$line}, Spalte {$column}: Die Datei ist beschädigt oder nicht von Dotmark ({$cause}). Korrigieren Sie diese Stelle oder verwenden Sie eine Sicherung.
RonError-Empty = Zeile 1: Die Datei ist leer. Verwenden Sie eine Sicherung.
RonError-Newer = Zeile {$line}, Spalte {$column}: Die Datei wurde von einem neueren Dotmark gespeichert (Dateiversion {$found}). Aktualisieren Sie Dotmark, um sie zu öffnen.
RonError-TooDeep = Zeile {$line}, Spalte {$column}: Der Inhalt ist zu tief verschachtelt. Prüfen Sie, ob es die richtige Datei ist.
RonError-TooLarge = wäre größer als 4 MB und damit zu groß, um wieder geöffnet zu werden. Entfernen Sie etwas.
RonError-Unwritable = lässt sich nicht schreiben: {$cause}.

## store::run::alerts

AlertWords-CheckDue = Bei {$coders} ist jetzt eine Packungsprüfung fällig.
AlertWords-CheckOverdue = Bei {$coders} ist eine Packungsprüfung überfällig, seit {$since}.
AlertWords-DateDue = Neues Datum fällig seit {$since}.
AlertWords-DateOverdue = Neues Datum überfällig seit {$since}. Die Packungen seither haben das alte Datum und sind verdächtig.
AlertWords-Differs = Der Drucker bei {$coder} druckt nicht das Layout des Laufs. Übertragen Sie es erneut.
AlertWords-Fault = Der Drucker bei {$coder} hat eine Störung. Packungen können uncodiert durchlaufen.
AlertWords-Hold = {$line} ist gesperrt. {$reason}
AlertWords-NoAnswer = Der Drucker bei {$coder} antwortet nicht, daher ist unbekannt, was er druckt.
AlertWords-NotPrinting = Der Drucker bei {$coder} druckt nicht. Packungen laufen uncodiert durch.
AlertWords-NotReady = Die Linie ist nicht bereit: {$coder} hat das Layout des Laufs nicht. Wiederholen Sie die Übertragung.
AlertWords-SecondCheckDue = Eine zweite Person muss bei {$coders} eine Packung prüfen.
AlertWords-Unwatched = Niemand überwacht die Drucker. {$computer} betreut diesen Lauf und hat seit {$since} nicht mehr kontrolliert.
AlertWords-Withdrawn = Das Produkt oder das Layout bei {$coder} ist nicht mehr freigegeben. Fragen Sie die QS.
AlertWords-WrongClock = Die Uhr des Druckers bei {$coder} geht falsch. Übertragen Sie erneut und stellen Sie sie.
AlertWords-WrongTry = Eine Packung bei {$coder} stimmte nicht überein. Korrigieren Sie die Eingabe, sonst wird die Linie gesperrt.
text-ebe7db36e495 = Gesperrt
text-cc88d45ac764 = Druckt etwas anderes
text-6e1b39a05861 = Prüfung weicht ab
text-37e123fb74f9 = Nicht mehr freigegeben
text-a7062659b6b6 = Neues Datum überfällig
text-bd9dcad667d6 = Uhr falsch
text-e9f7ebf06631 = Störung
text-4203cccde43a = Prüfung überfällig
text-d3a297653cfe = Neues Datum fällig
text-566ce2bfcca9 = Prüfung fällig
text-ac7c246bcb00 = Druckt nicht
text-7e49c68db30e = Keine Antwort
text-48a91de207a0 = Nicht überwacht

## store::run::events

text-b58e662eca4b = Anlauf
text-0b5baf309897 = Routine
text-2e4a6733546d = Neue Verpackung
text-6b983a81e5e8 = Neustart
text-c6918d9406a7 = Neues Datum
text-3654e04a95fa = Nach einer Sperre
text-e74f6124ffa0 = Letzte Packung
text-2e4aaf05df1c = Zusätzlich
text-e4d91ece29ef = ganzer Code
text-ef7fa6e424d7 = Datum und Los
text-3d38c383fda5 = eine Packungsprüfung wurde nicht bestanden
text-000d77c83899 = das Layout wurde geändert
text-7a6b30e1a82c = die Uhr steht auf einem anderen Tag
text-9c021971cdee = der Lauf wurde unterbrochen
text-4a5713cda220 = der Drucker hatte das Layout des Laufs nicht
text-c3040381d2e9 = der Drucker behielt nach dem Tageswechsel das alte Datum
text-a23e397bf71a = der Drucker druckte etwas anderes
text-bf43e4c13ac9 = dem Drucker wurde etwas anderes gesendet
text-7d4ded64633c = die Uhr ging falsch
text-bbd00eb317a0 = eine Freigabe wurde zurückgezogen
text-8b7e6206096c = der Drucker hatte eine Störung
text-23e186db76c8 = der Drucker druckte nicht
text-ea276b390cd3 = der Drucker antwortete nicht
text-4a3e5eb8a24a = kein Computer überwachte den Drucker
text-b50ea615ea3d = keine Prüfung oder Kontrolle hat diese Packungen bestätigt
text-5aca24442207 = auf die Sperre war noch keine gute Prüfung gefolgt
text-c48f36b3a267 = sein Packungszähler wurde zurückgesetzt

## store::run::rules

PlantRuleError-Code = Ein Code ist eine Zeile mit höchstens {$most} Zeichen.
PlantRuleError-Days = Ein Produktionsdatum kann bis zu {$most} Tage vom Produktionstag entfernt zugelassen werden.
PlantRuleError-Grace = Die Frist für eine Prüfung beträgt mindestens 1 Minute und weniger als die {$interval} Minuten zwischen den Prüfungen.
PlantRuleError-Interval = Packungsprüfungen liegen {$least} bis {$most} Minuten auseinander.
PlantRuleError-UnknownZone = {QUOTE($name)} ist keine Zeitzone. Schreiben Sie sie wie Europe/Berlin oder America/Chicago.
PlantRuleWords-Dates = von {$back} {$back ->
        [one] Tag
       *[other] Tagen
    } vor dem Produktionstag bis {$ahead} danach
PlantRuleWords-Early = {$time}; ab dann ist schon morgen
PlantRuleWords-Late = {$time}; bis dahin ist noch gestern
PlantRuleWords-Minutes = {$count} {$count ->
        [one] Minute
       *[other] Minuten
    }
text-693a2d49208e = wie im jeweiligen Layout
text-cfaffd36d064 = um Mitternacht
text-076787d5912d = nur der Produktionstag
text-5a430f16d398 = Datum und Los
text-e51b471f1985 = den ganzen Code
text-4e9a7d393494 = die des jeweiligen Computers
text-b9fe1464783e = Zeitzone
text-3c653dabeef2 = Schichten
text-93a5db7bfd7b = Werkscode
text-a0b9aa23865d = Prüfung alle
text-37908c79cad3 = Überfällig nach
text-357a3f064b89 = Prüfung umfasst
text-2288c3a6613d = Anlaufprüfung durch
text-2ab339c13cd3 = eine Person
text-e193c048bccd = zwei Personen

## store::run::sheet

text-218197693424 = Von
text-f4b06ef6d3c8 = Bis
text-125466b821c6 = Durch
text-53b09e104f60 = Werte
text-69e19dc58e02 = Bestandene Prüfungen
text-c23d5373de79 = Nicht bestandene Prüfungen
text-33c9957d6184 = Versäumte Prüfungen
text-1e6189b26d74 = Datumsausnahme
text-00d60e31a4e6 = Lauf

## store::run::suspects

SuspectWords-Carried = Ihr Code lautet etwa {QUOTE($code)}.
SuspectWords-Count = {$at} (Zählerstand {$packs})
SuspectWords-Found = Der vorgefundene Code war {QUOTE($code)}.
SuspectWords-Gap = Bei {$coder}: {$cause}.
SuspectWords-LastGood = Der letzte korrekte Code war {QUOTE($code)}.
SuspectWords-Many = Das {$count ->
        [one] ist {$count} Packung
       *[other] sind {$count} Packungen
    }.
SuspectWords-Packs = Verdächtige Packungen bei {$coder}: von {$from} bis {$to}.
text-ed5eb9a37e2d = jetzt

## store::run::watch

text-ae94d29da049 = Druckt diesen Code
text-01482858cabc = Letzte Packung hatte diesen Code
text-0fc9b1136d1f = Noch keine Packung bedruckt
text-70b9aa8ef5a6 = Nicht überwachbar
text-933cda037ef7 = Er meldet sein Layout nicht. Nur eine Packungsprüfung zeigt eine Änderung.
text-8d6892341bf5 = Er antwortet nie. Nur eine Packungsprüfung zeigt ein geändertes Layout, eine falsche Uhr oder eine Störung.
text-b21e00cf2481 = Er wird nie abgefragt. Nur eine Packungsprüfung zeigt ein geändertes Layout oder eine Störung.

## store::settings

SavedPrinterError-Ambiguous = {$address} ist als {$names} gespeichert, mit verschiedenen Profilen oder Uhren. Verwenden Sie einen dieser Namen.
SavedPrinterError-BadName = geben Sie dem Drucker einen kurzen Namen, der keine Adresse ist, etwa „Linie 3“
SavedPrinterError-Gone = Jemand hat {QUOTE($name)} inzwischen umbenannt oder entfernt. Sehen Sie sich die Liste erneut an.
SavedPrinterError-OtherMeaning = Auf diesem Computer war {QUOTE($name)} bisher der Drucker an {$before}, in der Liste des Werks ist es aber der an {$now}. Wählen Sie den Drucker über einen anderen Namen oder seine Adresse oder benennen Sie ihn um.
SavedPrinterError-Taken = Ein anderer Drucker heißt {QUOTE($name)}. Wählen Sie einen anderen Namen.
SavedPrinterError-Unknown = Kein gespeicherter Drucker heißt {QUOTE($name)}. Speichern Sie zuerst einen oder geben Sie eine Adresse wie tcp://HOST:PORT an.

## store::shared_list

SharedListNote-Renamed = Die Liste hat einen anderen Drucker {QUOTE($old)}, daher heißt der dieses Computers jetzt {QUOTE($new)}.

## store::stream_rows

StreamRowWords-BadValue = Zeile {$number}, {$prompt}: {$why}
StreamRowWords-MoreShortRows = {$count ->
        [one] eine weitere Zeile hat
       *[other] {$count} weitere Zeilen haben
    } weniger Zellen als die Kopfzeile.
StreamRowWords-NothingToStream = das Layout hat keine Abfrage mit einem Wert pro Packung. Fügen Sie eine hinzu.
StreamRowWords-Repeated = {QUOTE($value)} steht auch in Zeile {$earlier}. Entfernen Sie eines von beiden.
StreamRowWords-Row = Zeile {$number}: {$values}

## store::table::encoding

EncodingError-Unknown = {QUOTE($name)} ist keine Zeichencodierung, die Dotmark kennt. Verwenden Sie einen Namen wie utf-8, windows-1250, windows-1252, iso-8859-2 oder shift_jis.
text-078f37fa49e2 = Westeuropäisch (Windows)
text-9c124a0f008c = Mitteleuropäisch (Windows)
text-0e34d40557e9 = Kyrillisch (Windows)
text-b11052353327 = Griechisch (Windows)
text-6dd15243b978 = Türkisch (Windows)
text-b4aed869ae95 = Baltisch (Windows)
text-059d1626ade0 = Hebräisch (Windows)
text-64cc9f84b01a = Arabisch (Windows)
text-22c9320e7e70 = Vietnamesisch (Windows)
text-0336094df0ba = Thailändisch (Windows)
text-539512383167 = Westeuropäisch (ISO)
text-0a417cd8647f = Mitteleuropäisch (ISO)
text-33d4278da1a7 = Westeuropäisch (Mac)
text-d560cfcd35da = Chinesisch (vereinfacht)
text-45dc8924548e = Chinesisch (traditionell)

## store::table::errors

TableCellError-DateOrTime = {$place}: Die Zelle in Spalte {$column} ist ein Datum oder eine Uhrzeit, was jeder Computer anders schreibt. Formatieren Sie die Spalte als Text und geben Sie den Wert so ein, wie er gedruckt werden soll.
TableCellError-Empty = {$place}: Die Zelle in Spalte {$column} ist leer. Füllen Sie sie aus.
TableCellError-ErrorText = {$place}: Die Zelle in Spalte {$column} enthält {$text}, was einen Formelfehler oder einen fehlenden Wert anzeigt. Korrigieren Sie die Formel oder geben Sie den Wert ein.
TableCellError-Formatted = {$place}: Die Zelle in Spalte {$column} hat ein Format, das ihren Wert verbirgt oder das Dotmark nicht wie die Tabellenkalkulation darstellen kann. Formatieren Sie die Spalte als Text und geben Sie den Wert so ein, wie er gedruckt werden soll.
TableCellError-NotADay = {$place}, Spalte {$column}: {$why}
TableCellError-Shifted = {$place}: Die Zelle in Spalte {$column} gehört möglicherweise zu einer anderen Spalte, da die Zeile mehr Zellen als die Kopfzeile hat. Setzen Sie eine Zelle, die das Trennzeichen enthält, in Anführungszeichen oder entfernen Sie das Trennzeichen am Zeilenende.
TableCellError-Shortened = {$place}: Die Zelle in Spalte {$column} ist eine lange Zahl, die eine Tabellenkalkulation gekürzt hat, sodass Ziffern verloren sind. Formatieren Sie die Spalte als Text und geben Sie die Zahl erneut ein.
TableCellError-TooManyDigits = {$place}: Die Zelle in Spalte {$column} ist eine Zahl mit mehr als 15 Ziffern, von denen eine Tabellenkalkulation nur die ersten 15 behält. Formatieren Sie die Spalte als Text und geben Sie die Zahl erneut ein.
TableCellError-Uncalculated = {$place}: Die Zelle in Spalte {$column} ist eine nie berechnete Formel. Öffnen Sie die Datei in einer Tabellenkalkulation, lassen Sie sie berechnen und speichern Sie sie als XLSX.
TableCellError-UnknownFormat = {$place}: Die Zelle in Spalte {$column} ist eine Zahl, und Dotmark kann nicht erkennen, wie eine XLS- oder ODS-Datei sie darstellt. Speichern Sie die Datei als XLSX oder formatieren Sie die Spalte als Text und geben Sie die Zahl erneut ein.
TableError-InSheet = Blatt {$sheet}: {$why}
TableError-KeyInOtherSheet = keine Zeile hat {$key}, wohl aber das Blatt {$sheet}. Wählen Sie dieses Blatt (--sheet {$sheet}).
TableError-NoColumn = es gibt keine Spalte {$wanted}. Zeile {$header} nennt {$names}. Fügen Sie eine Spalte hinzu oder benennen Sie eine um.
TableError-NoKey = keine Zeile hat {$key} in der ersten Spalte, {$column}. Prüfen Sie die Nummer oder ergänzen Sie ihre Zeile.
TableError-NoKeyButFlawed = keine Zeile hat {$key} in der ersten Spalte, {$column}. Mögliche Ursache: {$flaw}
TableError-NoKeyButSimilar = keine Zeile hat {$key} in der ersten Spalte, {$column}. Am nächsten kommt {$nearest}.
TableError-NoRows = hat keine Zeilen. Nötig sind eine Zeile mit Spaltennamen und darunter Zeilen mit Werten.
TableError-NoSuchSheet = hat kein Blatt {$name}, sondern {$sheets}. Wählen Sie eines davon (--sheet NAME).
TableError-NotInEncoding = Zeile {$line} ist kein Text in {$encoding}. Nennen Sie eine andere Zeichencodierung (--encoding) oder speichern Sie die Datei als „CSV UTF-8“.
TableError-NotUnicode = Zeile {$line} ist kein Unicode-Text. Nennen Sie die Zeichencodierung der Datei, etwa --encoding windows-1250, oder speichern Sie sie als „CSV UTF-8“.
TableError-RepeatedColumn = zwei Spalten heißen {$name}. Benennen Sie eine davon um.
TableError-RepeatedKey = {$key} kommt mehrfach vor, in den Zeilen {$rows}. Behalten Sie eine davon.
TableError-SheetsDisagree = die Blätter {$sheets} haben jeweils die Spalten des Layouts, mit verschiedenen Werten. Wählen Sie das Blatt, von dem gedruckt werden soll (--sheet NAME).
TableNote-GuessedEncoding = die Datei nennt ihre Zeichencodierung nicht und wurde als westeuropäisch gelesen. Stimmt {$value} nicht, nennen Sie die Codierung, etwa --encoding windows-1250, oder speichern Sie die Datei als „CSV UTF-8“.
TableNote-HiddenRows = {$count ->
        [one] Zeile {$rows} ist ausgeblendet oder ausgefiltert und wird im Seriendruck wie die anderen gesendet. Löschen Sie sie, um sie auszulassen.
       *[other] {$count} Zeilen sind ausgeblendet oder ausgefiltert, beginnend mit {$rows}, und werden im Seriendruck wie die anderen gesendet. Löschen Sie sie, um sie auszulassen.
    }
TableNote-HiddenRowsUnknown = Dotmark kann nicht erkennen, welche Zeilen einer XLS-Datei ausgeblendet sind, und sendet im Seriendruck alle. Prüfen Sie, dass keine ausgeblendet oder ausgefiltert ist, oder speichern Sie die Datei als XLSX.
TableNote-SheetRead = das Blatt {$sheet} wurde gelesen.
TableNote-ShortRow = {$place} hat weniger Zellen als die Kopfzeile ({$cells} von {$header}), daher stehen die Werte möglicherweise in den falschen Spalten. Prüfen Sie diese Zeile.
TableRowWords-Number = Zeile {$number}
TableRowWords-WithKey = Zeile {$number} ({$key})

## store::table::grid

GridError-CellsOutOfOrder = Zeile {$row} ist beschädigt. Öffnen Sie die Datei in einer Tabellenkalkulation und speichern Sie sie erneut.
GridError-PastLimits = ist ab Zeile {$row} zu groß. Eine Tabelle hat höchstens {$rows} Zeilen, {$millions} Millionen Zellen und {$megabytes} MB Text. Teilen Sie die Datei auf oder entfernen Sie Spalten, die kein Layout verwendet.
GridError-TooManyColumns = Zeile {$row} hat mehr als {$most} Spalten. Entfernen Sie die, die kein Layout verwendet.

## store::table::text

CsvError-NotText = ist keine Tabelle. Speichern Sie die Datei aus einer Tabellenkalkulation als CSV oder XLSX.
CsvError-UnclosedQuote = Zeile {$row} öffnet ein Anführungszeichen (") und schließt es nicht. Schließen oder entfernen Sie es.
CsvError-Unreadable = {$cause}.

## store::table::workbook

WorkbookError-Damaged = ist beschädigt oder keine Arbeitsmappe ({$cause}). Speichern Sie die Datei erneut aus einer Tabellenkalkulation als XLSX oder CSV.
WorkbookError-Locked = hat ein Passwort oder ist beschädigt ({$cause}). Speichern Sie die Datei ohne Passwort als XLSX oder CSV.
WorkbookError-TooLarge = ist entpackt größer als {$megabytes} MB. Speichern Sie nur das Blatt mit den Produkten.
WorkbookError-TooManyCells = hat mehr als {$millions} Millionen Zellen. Speichern Sie nur das Blatt mit den Produkten.
text-7f916400fdee = sie lässt sich nicht auswerten

## store::templates

text-c3c417ec266c = Nach Branche
text-4df53aabf480 = Regeln für Verbrauchsdatum und MHD
text-c1be4c746796 = Loscodes
text-60f9e4ebaa65 = In anderen Schriftsystemen
text-0d878b428fb3 = Schalttag als 366 gezählt
text-127383df960f = EU-Verbrauchsdatum, 10 Tage
text-255002758073 = Fleisch: Packtag, Verbrauchsdatum, Charge
text-2e70195e5c1d = Molkerei: Verbrauchsdatum, Zeit, Füller
text-371864d161e9 = Pharma: Produkt, Serie, Charge, Verfall
text-45f25acfac93 = Japan: MHD, mit Los
text-46da303a33e2 = Buchstaben für Monat und Tag
text-6142772a07ba = Kanadas Monatskürzel (2 Zeichen)
text-7844053544dd = Montagsdatum die ganze Woche
text-84c19b3eb8ff = Jahresziffer, Tag des Jahres, Werk
text-84ed5fc1c4d3 = Griechenland: Verbrauchsdatum, mit Los
text-947674144312 = US-Eier: Packtag und Verkaufsfrist
text-9e372164454d = Kabel: Typ, Jahr und Metermarke
text-ab00da4407f5 = Getränke: MHD, Los und Uhrzeit
text-abf42eb75f88 = Schichten; Tageswechsel um 06:00
text-abfbb799b925 = Sechs Monate, mit Monatsende-Regel
text-b92ed0688b01 = China: Produktionsdatum und Uhrzeit
text-bdf35d18d8ab = Umkartons: Produkt, Datum, Zähler
text-c344fbcba4ca = Dosen: Vier-Stunden-Abschnitte
text-c51c8fd453d8 = Golfstaaten: Produktion und Verfall, auf Arabisch
text-e0aeac11f10a = Tageswechsel um 23:50
text-e441a5ad2cc4 = Mindestens haltbar bis Ende, mit Los
text-e646bfa11c86 = Verbrauchsdatum und Los
text-ea7f73f69d0d = ISO-Jahr und -Woche
text-fe19c3dbe176 = Nie 25. oder 26. Dezember

## store::time_zone

ZoneError-Unknown = Die Zeitzone dieses Computers ist unbekannt, daher sind sein Datum und seine Uhrzeit nicht verlässlich. Wählen Sie in den Systemeinstellungen eine Zeitzone oder korrigieren Sie die Variable TZ.

## ui::check::accept

text-526f55a4b1a7 = Diesen Befund akzeptieren
text-13988e967b84 = Warum das für Ihr Produkt richtig ist
text-f81ab834de5f = Grund
text-1f3abe69712b = Der Grund wird im Layout gespeichert. Die Kalenderprüfung kann den Befund wieder öffnen.
text-40260e15465b = Geben Sie zuerst den Grund ein.
text-19766ed6ccb2 = Abbrechen
text-89713b9c9c1b = Akzeptieren
text-156f87d7957f = Befund akzeptieren

## ui::check::calendar_check

CalendarCheckWords-NothingOpen = {$days ->
        [one] An diesem Tag bleibt kein Problem.
       *[other] An keinem der {$days} Tage bleibt ein Problem.
    }
text-2571bbeecf61 = Kalenderprüfung
text-d1a001be0b74 = Nach jeder Änderung wird das Layout für jeden Tag und jeden Wechsel innerhalb eines Tages durchgerechnet.
text-7d9eb7acb13e = Schließen
text-9f360268e404 = Zulässige Haltbarkeit ändern
text-13b362174a78 = Das Layout wurde noch nicht geprüft.

## ui::check::code_calendar

CalendarDialogWords-AllProducts = {$count ->
        [one] Das eine Produkt
       *[other] Alle {$count} Produkte
    }
CalendarDialogWords-Value = {$prompt} an jedem Tag
text-8d809697c498 = Sie wird noch gelesen. Versuchen Sie es gleich noch einmal.
text-9b48d286facc = Der Aushang braucht die Produkttabelle
text-5ed74aaed21d = Codekalender speichern
text-6c21a8df9f03 = Monat oder Jahr
text-dcedaaba9acc = Beliebige Tage
text-4edc8bfafc6b = Produkte
text-d3c25bca0ec2 = Werte, die an jedem Tag gelten
text-8c1a7031d82a = Als Name gezeigt
text-e2bd16d9057b = Diese und nächste Woche
text-21fbde19cfb0 = Nächste Woche
text-8c4eef5ab253 = Diese Woche
text-977172961e33 = Erstes Produktionsdatum
text-0fdfc2d336de = Letztes Produktionsdatum
text-604e6bd4158e = Kalenderjahr
text-89f6832560de = Jahr
text-c7a332dcaec1 = Ganzes Jahr
text-9d0aa7fff657 = Kalendermonat

## ui::check::comparison

ComparisonWords-Differences = {$count ->
        [one] 1 Unterschied
       *[other] {$count} Unterschiede
    }
ComparisonWords-Dots = {$count ->
        [one] 1 geänderter Punkt
       *[other] {$count} geänderte Punkte
    } am {$at}. Rote Punkte sind entfallen, blaue sind neu.
text-c633e63469be = Früherer Druck
text-20f5de2f98ea = Jetziger Druck
text-09e68ed809b9 = Beide sind in allem gleich, was den Druck betrifft.

## ui::check::convert

ConvertDialogWords-Same = Es bedeutet auf einem {$model} dasselbe.
text-8f8cd4d15c8d = Es wird konvertiert.
text-0df84f782227 = Für anderen Drucker konvertieren
text-5a4ccfe0420f = Vor dem Konvertieren
text-9bb725005055 = Vorher
text-0ff19396731e = Nach dem Konvertieren
text-7b68fe551085 = Nachher
text-d754b6852561 = Es öffnet sich als neues Layout. Dieses bleibt unverändert, und bis Sie speichern, wird nichts geschrieben.
text-23ae535e43e8 = Konvertiertes Layout öffnen
text-987211d012b9 = Neuer Drucker
text-3a13444803ba = Neues Druckformat
text-8bd77d213399 = Dies muss nach dem Konvertieren bearbeitet werden.

## ui::check::entry

ProblemEntryWords-Accepted = Akzeptiert: {$reason}
ProblemEntryWords-GoToField = Zu {$field}
ProblemEntryWords-Show = {$day} zeigen
text-46d2b758705b = Vorschau des ersten Tags, an dem es auftritt
text-8b42fc5c72a6 = Wieder öffnen
text-41ce9c58c280 = Befund wieder öffnen
text-e71a3cc4eed7 = Akzeptieren…
text-2c0b231b8818 = Layout und Packung
text-4f5f0cf6c5f3 = Zum Layout

## ui::check::page_view

PageViewWords-Page = Seite {$number}: {$words}
PageViewWords-Pages = {$count ->
        [one] 1 Seite
       *[other] {$count} Seiten
    }
text-324b134f57c7 = Vorschau
text-217fbef16da6 = Seitenbreite
text-d9799e4c1374 = Ganze Seite

## ui::check::paper_output

text-df0fe79898ef = Drucken
text-e6a345939eeb = Als PDF speichern…
text-884615ac9676 = Öffnen zum Drucken fehlgeschlagen
text-06dc0251d48f = Es öffnet sich in Ihrem PDF-Betrachter. Drucken Sie es von dort in der Größe 100 %.

## ui::check::proof

ProofDialogWords-FileName = Korrekturabzug {$label}
text-23e74fa8dca8 = Korrekturabzug
text-e06e12e0e049 = Korrekturabzug speichern
text-5e6d90b80b1a = Ein leeres Feld lässt Platz zum Schreiben auf dem Papier.
text-9046da16aea9 = Seiten
text-fe40f1b36052 = Anhang mit Grenzdaten hinzufügen
text-8172ddb4e119 = Er zeigt den Code vor und nach Mitternacht, dem Jahreswechsel und Ähnlichem.

## ui::check::rows

text-a9663726b9fb = Haltbarkeit auf einen Bereich begrenzen
text-8f0fb44692b7 = Ein Datum außerhalb davon, etwa durch einen Tippfehler, wird nie gesendet.
text-436e7d41e276 = Zulässige Tage
text-118cc68b5c50 = Kürzeste Haltbarkeit
text-663ea1bfffe5 = bis
text-518ec5842329 = Längste Haltbarkeit
text-57e5855d97a5 = Hergestellt ab
text-35045eff549e = Papier

## ui::check::run_report

RunReportDialogWords-FileName = Lauf {$id}
text-aae7fb9945b0 = Laufbericht speichern

## ui::check::table_source

TableSourceWords-SheetFound = {$sheet} (an den Spalten erkannt)
TableSourceWords-SheetGone = Die Datei hat kein Blatt {QUOTE($sheet)}. Wählen Sie ein anderes.
TableSourceWords-SheetsDisagree = Die Blätter {$sheets} haben diese Spalten, mit verschiedenen Werten. Wählen Sie das Blatt, von dem gedruckt werden soll.
text-838dadd2abf1 = An den Spalten erkennen
text-54bf0ebbfb3e = Blatt
text-ddf6a20ed279 = Diese Datei ist nicht in Unicode. Wählen Sie die Zeichencodierung, in der ihre Buchstaben richtig erscheinen.
text-d2ff0157bebb = Diese Datei hat nicht diese Zeichencodierung. Wählen Sie eine andere.
text-629a26eb35f4 = Keine: Die Datei ist Unicode
text-4d25a47625ce = Codierung

## ui::check::trace

TraceDialogWords-More = Und {$count ->
        [one] 1 frühere
       *[other] {$count} frühere
    }. Geben Sie mehr vom Code ein oder wählen Sie weniger Tage.
TraceDialogWords-Source = auf {$source}
text-df52c531a8ed = Code rückverfolgen
text-fabd5b70ad2e = Geben Sie den Code auf der Packung ein oder einen zusammenhängenden Teil davon, etwa das Los. Verwenden Sie ? für ein verwischtes Zeichen.
text-a8debee24c6b = Auf der Packung
text-2d4abb6f826d = Laut Übertragungsprotokoll
text-b3175bb5601c = Hier stehen die Drucker und Übertragungen, die ihn gedruckt haben.
text-be4b034ffb10 = Laut diesem Layout
text-e008bdef170c = Hier stehen die Zeiten, zu denen das geöffnete Layout ihn druckt.
text-b0dba6d393d0 = Keine Übertragung im Protokoll hat das an diesen Tagen gedruckt.
text-e3f004c4b665 = Übertragung zeigen
text-729f6b287c00 = Auch frühere Übertragungen können ihn gedruckt haben. Geben Sie mehr vom Code ein oder wählen Sie weniger Tage.
text-d781d10688d2 = Es druckt das an keinem dieser Tage.
text-285f6aca0dce = In der Vorschau zeigen

## ui::design::bar::count

CountButtonWords-Count = Stand {$counts}
CountButtonWords-Name = {$count}. {$next}
CountButtonWords-Restarts = Neustart bei {$counts}
CountButtonWords-Sets = Setzen auf {$counts}
CountButtonWords-Starts = Beginnt bei {$counts}
text-d73ad305079d = Übertragung fragt nach
text-6ad7dffbc624 = Zählt weiter
text-de58e730faa6 = Noch kein Stand
text-4083e52b6365 = Zählerstand wählen

## ui::design::bar::device

DeviceWords-More = {$count} weitere
DeviceWords-OtherClock = Seine Uhr läuft nach {$rule}, dort ist es {$at}. Die Arbeitsfläche zeigt die Zeit dieses Computers.
DeviceWords-Pack = Packung {$number}
DeviceWords-Usual = Dieses Layout geht üblicherweise an {$printers}.
text-639a40e82b9a = Verbindung
text-a3b50c476732 = Status
text-5cfb11b3c883 = Virtueller Drucker
text-9bcbb3bc11e2 = Senden an
text-f5997a71c392 = Er läuft in diesem Fenster, daher ändert sich keine Linie. Wählen Sie für einen echten Drucker ein Netzwerk oder einen seriellen Port.
text-228e0e9c0b83 = Drucker speichern…
text-040c966d3ffe = Druckerseiten
text-339c81ea10c6 = Und an
text-3688e66be81f = Keine weiteren
text-cb88567a71a3 = Mehrere Drucker wählen
text-e54f77d6acd4 = Mit diesem Layout merken
text-7bcb776a0c76 = Druckerauswahl ändern
text-3f4ffb5912e3 = Mehr zu diesem Drucker
text-56ef8f20955f = Adresse
text-2970680001cb = Die übrigen Einstellungen finden Sie unter „Druckerseiten“.
text-27832fcb365f = Drucker ändern
text-45ad3283266c = Aktueller Code
text-07ca0a0fa283 = Nach der Übertragung
text-2924d04c7075 = Nächster Code
text-c162a8cb3c95 = Er hat noch nichts gedruckt. Klicken Sie auf „Übertragen“, um ihm das Layout zu senden.
text-62d8dc15a2e1 = Virtueller Druck
text-28108ed715c6 = Diese Packung lief uncodiert durch.
text-16c78275f0e6 = Nächste Packung drucken

## ui::design::bar::drawer

text-6609be677a61 = Bereich schließen

## ui::design::bar::several

SeveralWords-Line = Alle von {$line}
SeveralWords-Ticked = {$count} Drucker markiert.
text-b4535b867525 = An mehrere Drucker senden
text-fc56e2c30f65 = Markieren Sie zuerst einen Drucker.
text-3afcd2e48fe1 = Diese Drucker verwenden

## ui::design::bar::strip

BarWords-Several = {$first} und {$more} weitere
BarWords-Troubled = {$count} mit Handlungsbedarf
text-10ecbaffdd79 = Kein Drucker
text-f9ffb731106f = Ziel wählen
text-dbe1f3d78e89 = Drucker wählen
text-beb27932cb03 = Alle drucken
text-d83fb7cddb91 = Keine Störung bekannt
text-cb25f95da200 = Status nicht gelesen
text-2b9cf77b6794 = Belegt
text-ba88aa28e4a2 = Zuletzt gesendet
text-f3c2506841f9 = Druckt gerade
text-a1668e078a39 = Seriennummern
text-f9b6c9f2a3d9 = Ein begonnenes Umschalten wird zuerst abgeschlossen.
text-b5d2509bcc41 = Verwerfen
text-e0c223f6cf15 = Eingabe verwerfen
text-c4427d1cf241 = Noch nicht übertragen

## ui::design::batch

BatchWords-Old = Diese Charge begann am {$day}. „Übertragen“ sendet sie unverändert erneut.
BatchWords-OtherDay = Das Produktionsdatum ist {$day}. Es schaltet nicht weiter.
text-68be7332a716 = Zum heutigen Datum zurückkehren und die Werte leeren
text-e7866b782add = Wert fehlt
text-7c6fc32abb18 = Ihr Kürzel
text-22ba4139ab18 = Fürs Protokoll
text-06f3aec8a3de = Freigabe ungültig
text-4b00dc04c36d = In der Bibliothek nicht freigegeben

## ui::design::canvas::marks

CanvasCaption-EmptyRow = Zeile {$number} ist leer. Zum Schreiben doppelklicken.
text-af2bdbe1aa9b = Beispiel

## ui::design::canvas::pack

PackCaption-Code = Code {$size}
PackCaption-Head = Kopf {$number}, {$side}
PackCaption-Rectangle = Druckbereich {$size}
PackCaption-Round = Druckbereich Ø {$diameter}
text-bb59b09859e1 = Kartonende

## ui::design::canvas::pointer

text-9df8de892007 = Nicht verschoben.

## ui::design::canvas::surface

CanvasWords-Dots = Punkte von Feld {$row}.{$field}
CanvasWords-Moment = {$side}, am {$at}, Packung {$pack}
CanvasWords-NoArtwork = Das Motiv wird nicht gezeigt. {$cause}
CanvasWords-Percent = {$percent} %
CanvasWords-Preview = Vorschau: {$code}
CanvasWords-Sample = Punkte von Feld {$row}.{$field}, ein Beispiel
text-50fc310bec38 = Dieses Layout nennt keinen bekannten Drucker
text-958a6a2f5eac = Wählen Sie ein Modell, dann erscheinen hier seine Punkte.
text-a790174e3fc3 = Noch nicht druckbar
text-1f5e52c9b3b9 = Vorschau einer anderen Zeit
text-07a48c2f2a84 = Dies ist eine Charge jenes Tags. „Übertragen“ sendet weiterhin Ihre.
text-2a71446eb83d = Zur Arbeitsfläche

## ui::design::canvas::typing

text-127c4162cf29 = Text auf der Arbeitsfläche
text-f8fd8e84e5d0 = Eingabe

## ui::design::date_prompt

DatePickerWords-Allowed = Zulässig: {$range}
text-e6346cbfa06f = Tag wählen
text-c8007a4d6a1b = nicht im Bereich

## ui::design::download::count_dialog

CountDialogWords-BoxName = Stand von {$name}
CountDialogWords-Fresh = Dieses Layout hat auf {$printer} noch keinen Zählerstand.
CountDialogWords-Left = Dieses Layout hat auf {$printer} schon gezählt. Nächster Zählerstand: {$counts}
CountDialogWords-Restarts = Die nächste Packung erhält {$counts}. Bereits gedruckte Nummern können erneut gedruckt werden.
CountDialogWords-Running = Nächster Zählerstand auf {$printer}: {$counts}
text-2d88291aa4c5 = Zählerstand für die nächste Übertragung
text-58e9f81bd99c = Stand verwenden
text-2448b98e7b64 = Mit diesem Stand übertragen
text-e4127aaaeb4b = Wo soll weitergezählt werden?
text-7c50a180ca3d = Dotmark weiß nicht, wo der Zähler stand. Sehen Sie sich die letzte Packung an und setzen Sie den darauf folgenden Stand.
text-f0a07e47a708 = Geben Sie zuerst den Zählerstand ein.
text-97903f19edf6 = Fortsetzen
text-f30a1773c5ce = Stand setzen
text-076f3d97d37c = Der Zähler zählt vom jetzigen Stand weiter.
text-9e0a222aad68 = Was die nächste Packung erhält
text-9a987805f49f = Jeder Drucker erhält diesen selben Zählerstand.
text-f80763185ee4 = Ein Zähler, dessen Feld leer ist, zählt weiter.
text-8001423fc365 = Das Layout und seine Freigabe bleiben unverändert.

## ui::design::download::delivery

text-9e8b18c81907 = Der Vorgang wurde mittendrin abgebrochen. Prüfen Sie eine Packung.
text-793d3b676c18 = Es wurde nichts geändert, und das alte Layout wird weiter gedruckt.
text-fe8ba9afe7a1 = Bestätigung nötig
text-913eb7bc9f66 = Ungewiss
text-bf96e8421ac7 = Bei einer späteren Übertragung gab es Probleme. Prüfen Sie eine Packung.
text-169d750b8207 = Geladen, druckt nicht
text-8577ed180784 = Nicht mehr bestätigt
text-3681cacfa345 = Der Drucker antwortet seit der Übertragung nicht mehr.
text-c1f7a7e8eb5b = Geladen, Uhr falsch
text-b36da880b2ec = Der Drucker hat jetzt ein anderes Layout geladen.

## ui::design::download::details

DetailsWords-Retry = {$count} Drucker wiederholen
text-284a1e42ba66 = Klicken Sie auf einen Drucker, um sein Ergebnis zu sehen.
text-0f64e9439378 = Bestätigen…
text-7c6685bcd4c0 = Sendet dasselbe Layout und dieselbe Charge wie zuvor
text-c0da519eef49 = Was Sie jetzt sehen, ist nicht das Gesendete.
text-538c91d0cef2 = Erste Packung prüfen…

## ui::design::download::flow

DownloadWords-Count = {$count} {$state}
DownloadWords-Good = {$good} von {$all} {$good ->
        [one] druckt
       *[other] drucken
    }
DownloadWords-Unsuited = {$printer}: {$why} An keinen Drucker wurde etwas gesendet.
text-16ae247faa53 = Layout wird geprüft…
text-cd5f943d5863 = Nicht gesendet
text-c3aafadff560 = Seit der Übertragung geändert
text-9476cd5cbf8a = wartet auf Bestätigung
text-edce70cca8ad = in Arbeit

## ui::design::download::preflight

PreflightWords-Conflict = {$path} hat sich auf dem Datenträger geändert, und das Layout in diesem Fenster hat eigene Änderungen.
PreflightWords-Future = Das Produktionsdatum liegt in der Zukunft: {$day}.
PreflightWords-Reloaded = {$path} hat sich auf dem Datenträger geändert, daher wurde das Layout neu gelesen. Es wurde nichts gesendet. Sehen Sie es sich an und übertragen Sie erneut.
PreflightWords-Unreadable = Die Layoutdatei lässt sich nicht lesen, sie wurde also möglicherweise ersetzt oder zurückgezogen. {$cause}
text-7cc5ef25fd14 = Die Zeile des Produkts hat sich in der Tabelle geändert, und hiermit werden die alten Werte gesendet.
text-983c9dad3d31 = Sie hat sich auf dem Datenträger geändert, daher wurde nichts gesendet. Sehen Sie sich den Code an und übertragen Sie erneut.
text-42b722f5120f = Produkttabelle prüfen
text-f65b60e04ce5 = Die Layoutdatei hat sich geändert
text-a8176b36e66b = Layout aus diesem Fenster übertragen
text-95f689f37482 = Änderungen verwerfen, neu laden
text-4de70bc09d5a = Ja, fortfahren
text-7fca5649fb11 = Ist das so gewollt?

## ui::design::earlier

OfferWords-Last = Zuletzt: {$value}
OfferWords-LastTip = {QUOTE($value)} wurde am {$day} gesendet. Klicken Sie, um den Wert erneut zu verwenden.
OfferWords-Next = Nächster: {$value}
OfferWords-NextTip = Klicken Sie, um {QUOTE($value)} zu verwenden.
OfferWords-UseLast = Letzten Wert für {$prompt} verwenden, {$value}
OfferWords-UseNext = Nächsten Wert für {$prompt} verwenden, {$value}

## ui::design::field_list

FieldListWords-Field = Feld {$row}.{$field}: {$title}
FieldListWords-Row = Zeile {$number}
text-616f48c1db19 = Felder
text-4ae8bb3f9d75 = zentriert
text-27042f4e6eca = rechts

## ui::design::gallery

GalleryWords-Introduction = Wählen Sie den ähnlichsten Code. Jeder wird so gezeigt, wie der {$model} ihn heute druckt.
text-2bda0a8b2753 = Neues Layout
text-915f023ed15d = Vorlage suchen
text-775a71548bc5 = Leeres Layout
text-e29c9398edb6 = Letzte Dateien
text-ed21d9bfae78 = Keine Vorlage hat diese Wörter im Namen.
text-d3aeefcd76ab = Für diesen Drucker anzupassen
text-c3a5b6f803cb = Chargendatum: schaltet nicht weiter
text-f843857a08e8 = An diesen Drucker angepasst

## ui::design::inspector::artwork

text-0d3b749aa038 = Motiv wählen
text-d5fbb86add39 = Motiv
text-867116de3c86 = Eine Bilddatei
text-090bdd86af3f = Motiv suchen…
text-f9d808a270ee = Motiv wählen
text-890c77af442f = Seine Breite

## ui::design::inspector::code

text-db4be7915bdc = Codeart
text-cec3a9b89b2e = Daten
text-ba0e4afa9340 = Symbol
text-f64e6231741d = Seine Größe ist bekannt, sobald er keinen Fehler hat.
text-c460659f8e24 = Einschließlich etwaiger Prüf- und Füllzeichen, die der Drucker ergänzt.
text-74e879bfbc26 = Ein Scanner liest
text-95a2f1edb08a = Beispiel

## ui::design::inspector::code_data

CodePartWords-Date = {$written}, für {$date}
CodePartWords-Part = Teil {$number} von {$of}
CodePartWords-Source = Quelle von {$part}
CodePartWords-Text = Text von {$part}
text-191b6ae24a30 = Neues Datum
text-6793dc7a3b05 = Neuer Zähler
text-d5dd828b7b47 = Neue Abfrage
text-eb2ea6de1a7a = Daten
text-a6168c000c3c = Weiterer Text, ein Datum, ein Zähler oder eine Abfrage
text-38fc9c1cf72d = Teil hinzufügen
text-4a5722e5a407 = Datum einrichten
text-129101614780 = Zähler einrichten
text-a1c852648ac8 = Abfrage einrichten

## ui::design::inspector::code_table

CodeTableWords-All = Alle Codes für {$part}
CodeTableWords-One = Code für {$part} {$value}
CodeTableWords-TooFew = Das sind {$count} von {$values} Codes. Geben Sie für jeden Wert einen ein.
text-2e2b6c46649f = Alle Codes
text-279576688423 = Erstes Jahr

## ui::design::inspector::counter

CounterInspectorWords-CarriedBy = Wenn {QUOTE($other)} neu beginnt
CounterInspectorWords-NotInRange = Geben Sie eine ganze Zahl von {$least} bis {$most} ein.
CounterInspectorWords-OnSignal = Bei Signal an Eingang {$input}
CounterInspectorWords-Packs = {$count ->
        [one] Packung
       *[other] Packungen
    }
CounterInspectorWords-StartsAgain = Dann beginnt er wieder bei {$first}
text-de86fcdef9e3 = Keine gültige Zählung
text-484844f3e110 = Die Problemliste nennt den Grund.
text-04f0945a097a = Dann stoppt der Drucker
text-218759263161 = Dann bleibt er stehen
text-e4bb9f1ece9a = Start
text-f4db1e48476f = Ende
text-8e6a6cca7aae = Schritt
text-9cd500d3d69f = Ziffern
text-cf43ab8b9ddc = Führende Nullen
text-20e0ffecd0e4 = Nur so lang wie die Zahl
text-b3aada7872f9 = Leerzeichen halten Breite
text-adc95605a1b3 = Länge
text-98b45b4f6902 = Beginnt neu
text-9eb45a3a4cdb = Bleibt stehen
text-dcf981d5805f = Am Ende
text-8955c8ecc274 = No Code No Run
text-692cbca2fcaa = Wiederholung, Buchstaben, Neustart
text-fb0e857d6803 = Jeder Wert auf
text-a0968dde33cc = Packungen pro Wert
text-2a4ea17bc2f1 = Mit jeder Packung
text-19fb01fd4bb3 = Zählt weiter
text-595f212bcd15 = Nie durch Signal
text-4fdc8b18ae87 = Neustart
text-346cb702d83e = Zählt weiter
text-43375c07e051 = Bei neuer Schicht
text-b61275a68a4e = Beginn bei
text-fc1b40120d9f = Nach jedem Neustart. Um ab einem Stand weiterzuzählen, setzen Sie ihn neben „Übertragen“.
text-103ebee11bcf = Nach der Nummer
text-44a52928ae44 = Vor der Nummer
text-dc937b598926 = Keine
text-0b438c8abb4d = Buchstaben
text-c6358c212402 = Buchstaben von
text-0e244c5c0a0d = Buchstaben bis

## ui::design::inspector::date

DateInspectorWords-After = {$span} nach Produktion
DateInspectorWords-AfterGiven = {$span} nach {$day}
DateInspectorWords-Avoided = Dieser Tag wird gemieden, daher gilt {$day}.
DateInspectorWords-Before = {$span} vor Produktion
DateInspectorWords-BeforeGiven = {$span} vor {$day}
DateInspectorWords-Day = {$weekday}, {$date}
DateInspectorWords-DayAndTime = {$day}, {$time}
DateInspectorWords-Given = Der angegebene Tag ist {$day}.
DateInspectorWords-Made = Hergestellt am {$day}.
DateInspectorWords-Plus = Plus {$span} ergibt {$day}.
DateInspectorWords-Rounded = Gerundet ergibt das {$day}.
text-347d3069439c = Noch unbekannt
text-b88e5eb9ad93 = Seine Haltbarkeit oder seine Abfrage hat keinen gültigen Wert.
text-33e64e7bde68 = Seine Abfrage hat noch keinen Wert.
text-bc613e98d4d1 = Der Produktionstag
text-6361a00038f0 = Der bei der Übertragung angegebene Tag
text-5f9fbe3c9c4e = Voraus um
text-c6b7bfac23d1 = Haltbarkeit
text-f1f3839c16f5 = Rundung und Tageswechsel
text-320b5d80f8cf = Charge
text-a91c24ee7796 = Druckeruhr
text-bd6cc9a4cf4b = Quelle
text-bb3ba37e42b9 = Es schaltet nicht weiter. Übertragen Sie es für jeden Produktionstag.

## ui::design::inspector::date_choices

text-90bffa0ecd38 = Ende des Monats
text-4fda8eaf07fc = Das Datum rückt auf den letzten Tag seines Monats vor.
text-4155f534d29a = Nie an einem Sonntag
text-1efb11606be6 = Aus einem Sonntag wird der Samstag davor, sofern zu meidende Tage nicht nach hinten verschoben werden.
text-75efc3dfe86d = Mit Wochentagsbuchstabe
text-310fdd73c787 = A für Montag bis G für Sonntag

## ui::design::inspector::date_format

DatePartWords-Part = Teil {$number}
DatePartWords-Separator = Trennzeichen {$number}
text-32e3defd0ca4 = Tag, Monat, Jahr
text-5a1dba2472ea = Jahr, Monat, Tag
text-edfafa7ce2c4 = Jahr, Tag des Jahres
text-9297a2b00698 = Monat, Jahr
text-632199ec3eab = Tag, Monat
text-788fa50005e4 = Monat, Tag, Jahr
text-97a344741624 = Monat, Tag
text-02040158705e = Jahr, Monat
text-4aa65bfb92cd = Tag des Jahres
text-b89b6292449a = Stunde, Minute
text-4b37cd5ce9ac = Datum und Uhrzeit
text-5b6a5819b513 = Wochentagsbuchstabe
text-4288ade73ff9 = Muster
text-a4fe65264ef7 = Sprache
text-2010033ce53a = Aus Teilen zusammensetzen
text-92d98b624540 = Schreibung
text-bd34477bd6c9 = Ziffern
text-d5d0a30b517e = Kalender
text-26881e8529ee = Monatsform
text-be237eda7fff = Trennzeichen
text-9bf2589f24b0 = Eigene Codes verwerfen
text-b1c71be74517 = Eigene Codes nutzen
text-b564962fc85c = Für jeden Wert einen eigenen Code drucken, etwa einen Buchstaben pro Monat

## ui::design::inspector::date_rules

AvoidedDayWords-Date = Gemiedenes Datum {$number}
AvoidedDayWords-Day = Gemiedener Tag {$number}
AvoidedDayWords-HowOften = Wie oft {$number}
AvoidedDayWords-Month = Gemiedener Monat {$number}
AvoidedDayWords-Remove = Zu meidenden Tag {$number} entfernen
AvoidedDayWords-Weekday = Gemiedener Wochentag {$number}
text-16cfa7717233 = Angegebener Tag zählt als Tag 1
text-e46b69514ef3 = Produktionstag zählt als Tag 1
text-40bc2447c347 = Weiterer Offset
text-93a00d07ebb9 = Gar nicht
text-9129f9a05d8d = Auf den Monatsersten
text-f5ee09892c3f = Auf den Monatsletzten
text-eafb3a8ab4a0 = Zurück auf Wochentag
text-4f9c705900d9 = Vor auf Wochentag
text-1a31501df112 = Nächstgelegener Wochentag
text-3e46b9862ca7 = Zurück auf Tag im Monat
text-3737a1dd0756 = Vor auf Tag im Monat
text-a288c30f38f1 = Nächstgelegener Tag im Monat
text-3cd2f4711cba = Rundung
text-6ff81986ead1 = Wochentag
text-0d3c19009f3f = Tag im Monat
text-223a08544350 = Um Mitternacht
text-721553b8fde9 = Nach Mitternacht
text-62fbd57cbd8b = Vor Mitternacht
text-0988de649726 = Tag wechselt
text-c9bd5dfbb17a = Gestern bis
text-b7024d3aa0cd = Morgen ab
text-3352eadfd5a0 = Tag wechselt um
text-bb9b8a5237fa = Wie der Drucker
text-f94761405a05 = Kurzer Monat
text-0674fe864cf4 = Was aus dem 31. August plus sechs Monate wird
text-736612d4d0a9 = Früher legen
text-d6e856081ebe = Später legen
text-0b58d5b8da5a = An diesen Tagen
text-452f376b7a89 = Einen Tag meiden
text-d6700f911683 = Jährlich
text-c5eb116313af = Wöchentlich
text-d88f6d8372f4 = Einmal
text-5cf9734d8a0f = Meiden
text-ba4cd87e9760 = Welcher Tag

## ui::design::inspector::date_start

DateStartWords-Range = {$range}. Eine Zahl unter 0 liegt in der Zukunft.
text-13a7c655a7d4 = Produktion
text-5b28b6410871 = Zählt ab
text-9094d255242b = Ein bei der Übertragung gewählter Tag, etwa der Lege- oder Fangtag
text-653080fa253e = Neue Datumsabfrage
text-b8c209cdead6 = Frage
text-19a736cc5d77 = Geben Sie eine ganze Zahl von Tagen ein, innerhalb von dreißig Jahren.
text-2fe6209432f3 = Tage zurück
text-51f73551c960 = Min. Tage zurück
text-8845692613bd = Max. Tage zurück

## ui::design::inspector::drawn

DrawnInspectorWords-FontIsMissing = Die Schrift {QUOTE($name)} ist nicht auf diesem Computer. Die Punkte werden unverändert gedruckt, und eine Änderung zeichnet sie in einer anderen Schrift.
DrawnInspectorWords-Size = Seine {$width} mal {$height} Punkte sind im Layout gespeichert, daher druckt jeder Computer dasselbe.
text-4329cb4534f6 = Gezeichnet
text-e294def0794c = Drucker
text-f02a49a4fd62 = Schriften dieses Computers werden gesucht…
text-0a8be89a52a8 = Wortlaut
text-64d0b3adcd2d = Schrift
text-d461a493a375 = Automatisch
text-3a8c10765dd5 = Schriftart
text-bfe2eca40179 = Höhe
text-6de335fa213a = Punkte
text-6936a38a8810 = Die Punkte wurden retuschiert. Eine Änderung der Wörter, der Schriftart oder der Höhe zeichnet sie neu.
text-38a936125398 = Retusche…
text-5b7d06e6f23c = Punkt für Punkt ändern
text-1e67541400c2 = Behält die Punkte und verwirft die Wörter. Ein Logo lässt sich exportieren und am Drucker laden
text-15a932587a85 = In Logo umwandeln

## ui::design::inspector::field

SharingWords-Shared = {$count} Felder teilen sich diesen Wert und ändern sich gemeinsam.
text-3c92c4527341 = „Mindestens haltbar bis“, „zu verbrauchen bis“, „Los“ und „abgepackt am“ in anderen Sprachen
text-e0468b3ff7de = Standardwortlaut…
text-3019947b6daf = Breite
text-2f343666aaa8 = Format
text-37bac4952bec = Zählung
text-0cbd98b266d3 = Jede Schicht dauert bis zum Beginn der nächsten, nach der Druckeruhr.
text-8e37953d23da = Wert

## ui::design::inspector::gs1

Gs1BuilderWords-More = Und {$count} weitere. Geben Sie ein weiteres Wort ein.
text-d4c62b21b185 = Bezeichner hinzufügen
text-830e418db5e7 = Datenbezeichner suchen
text-9d2a5a4cd3a0 = Kein Datenbezeichner hat diese Wörter oder diese Nummer.
text-0ec4997caa19 = Der Code hat ihn bereits.

## ui::design::inspector::head

text-f8d46c2570e7 = Weitere Aktionen
text-6fa62b3dba2f = Umbenennen…
text-d28b616c3093 = Datumsabfrage umbenennen…
text-ed5876eeeb66 = Kein anderes Feld teilt seinen Wert.
text-c803967519bb = Eigenen Wert für dieses Feld
text-0ccf1cae0fa1 = Anderen Zähler nutzen
text-004a3356f649 = Andere Schichttabelle nutzen
text-aea031e5a8a6 = Andere Abfrage nutzen
text-5f06160a5246 = Anderes Datum nutzen

## ui::design::inspector::inputs

ItemMenuWords-Actions = Aktionen für {$item}
text-28221450e4f1 = Es steht bereits an erster Stelle.
text-c3812fc4acb8 = Entfernen

## ui::design::inspector::lacking

LackingWords-Cannot = Ein {$model} kann das nicht.
LackingWords-OthersCan = Ein {$models} kann es.
text-9b1b777bf746 = Was dieser Drucker nicht kann

## ui::design::inspector::line_speed

LineSpeedWords-Belt = {$speed} m/min
LineSpeedWords-Entered = Das Höchsttempo laut Profil ist {$speed} m/min, also {$packs} Packungen pro Minute.
LineSpeedWords-Fits = Im breitesten Fall belegt der Code {$length} von {$room}.
LineSpeedWords-Headroom = {$percent} % Reserve
LineSpeedWords-NotARate = Geben Sie eine Zahl von {$least} bis {$most} ein, ohne Tausendertrennzeichen.
LineSpeedWords-Reported = Der Drucker meldet ein Höchsttempo von {$speed} m/min, also {$packs} Packungen pro Minute.
LineSpeedWords-Strokes = {$rate} Spalten/s
LineSpeedWords-TooFast = {$percent} % zu schnell
text-9b9278df1991 = Prüfen, ob der Drucker mitkommt
text-8229305e01ca = Packungen/min
text-e20b0878a9be = pro Minute
text-ea74c6e49ba4 = Von der Vorderkante einer Packung bis zu der der nächsten
text-e36b21f67c96 = Packungslänge
text-663a2e406807 = Länge passt
text-ee4153769226 = Code zu lang
text-ec2d61b9d3e8 = Ob der Code auf seiner Packung endet, bevor die nächste kommt
text-a49773b5080b = Wie viel schneller die Linie laufen könnte
text-a05c21494793 = Die Bandgeschwindigkeit
text-a9cba088724c = Die Punktspalten, die der Drucker pro Sekunde drucken muss
text-b55f0ac80d09 = Das Höchsttempo des Druckers ist unbekannt. Entnehmen Sie es dem Datenblatt oder einem Versuch.
text-778c4649b4a8 = Im Profil eintragen
text-3edca5adb9d7 = Kein Höchsttempo

## ui::design::inspector::logo

LogoInspectorWords-Held = Der Drucker erhält nur diesen Namen ({$names}) und druckt das Logo, das er gespeichert hat. Das Bild hier dient allein der Vorschau.
LogoInspectorWords-Size = {$width} × {$height} Punkte, im Layout gespeichert
text-e77721876dca = Das Bild wurde nicht importiert
text-16a6151dd458 = Logo skalieren
text-e5a65eafdcb9 = Das Logo wurde nicht skaliert
text-9a1c54f55e7c = Bild
text-e4c2a5ba3325 = PNG, SVG, JPEG, BMP, GIF, TIFF oder WebP
text-ea94509e38cf = Import…
text-223e8d923bc8 = Bild importieren…
text-f5a4fc464421 = Bild importieren
text-b96b4f9d147c = Ein Bild mit einem Pixel pro Punkt, zum Laden am Drucker
text-4639adc80315 = Logopunkte exportieren…
text-4a4c59c5208e = Export…
text-db75b1aefe81 = Logopunkte exportieren
text-058dc8e5f366 = Wird skaliert…
text-158f750d72a1 = Andere Höhe…
text-a43f849b67f6 = Im Drucker
text-61e56845ce05 = Wird gesendet
text-725b2de831c5 = Schon im Drucker
text-a86b62131616 = Das Logo
text-756c7be89098 = Logoname
text-41167fef4622 = Logo skalieren
text-586808bbf31d = Höhe in Punkten
text-f102986b39ef = Skalieren

## ui::design::inspector::logo_field

text-bc4185ed6cd8 = Es wurde inzwischen verschoben oder geändert. Wählen Sie es aus und versuchen Sie es erneut.
text-03229a1ac0b3 = Das Logo wurde nicht geändert
text-4c104b5e7d1b = Das Bild

## ui::design::inspector::logo_import

LogoImportWords-High = {$dots} Punkte hoch
LogoImportWords-Size = {$width} × {$height} Punkte, auf der Packung proportional.
text-a89656df8e4d = Punkte oder wie Schrift:
text-42f2eebc123d = Rasterung, für Halbtöne
text-56989bd5fce4 = Schwelle, für Strichgrafik
text-8acf1d5f9dea = Grautöne
text-0da627ada476 = Schwelle
text-18076e5d5430 = weniger Tinte
text-61ae79019e52 = mehr Tinte
text-cd7cb6621f44 = Weiße Ränder kürzen
text-e45423b474bd = Helle Teile drucken
text-116841c8a92c = Punkte werden berechnet…
text-a7972672053a = Das Logo in Punkten
text-688a59458cea = Punkte verwenden
text-3aed20ba1bf5 = Bild importieren

## ui::design::inspector::logo_touch_up

text-81ceb9553a81 = Breite in Punkten
text-ed60328c386d = Klicken oder ziehen Sie, um Punkte zu setzen oder zu entfernen. Pfeiltasten und Leertaste tun dasselbe.
text-1c65672e4269 = Punkte übernehmen
text-1e6240aa14c5 = Text retuschieren
text-a04d07dbe27d = Logo retuschieren
text-4f886119a33a = Logo retuschieren

## ui::design::inspector::names

FieldTagWords-Later = +{$span}
text-eee2ad7a1182 = Verkaufsfrist
text-7d62294c3082 = Leerer Text
text-20eac5aae274 = Leerzeichen
text-70a46a7ef904 = Ablaufdatum
text-9bf8ed3c0a61 = Losdatum

## ui::design::inspector::pack

PackInspectorWords-PickColour = {$of}: beliebige Farbe wählen
text-80dc21673e55 = Packung
text-8ae8facbf8d8 = Packungsart
text-0306996228eb = Rechteck
text-b93d3bcecff5 = Kreis
text-f7fcff0d8fea = Unbegrenzt
text-52d1ca57994d = Druckbereich
text-f92c5b70e555 = Bereichsbreite
text-87c1a46442d7 = Bereichshöhe
text-54a7193484e0 = Durchmesser
text-f34cafecf867 = Rand und Versatz
text-03adce3c5f45 = Versatz rechts
text-06aa45b8e53d = Versatz unten
text-9352ddbd971c = Der Versatz wird nicht gesendet. Verzögerung und Montage des Druckers bestimmen die Lage des Codes auf der Packung.
text-00e2c4fb0d3c = Eigene Farben
text-88f20221cac1 = Farben
text-a3eb63623849 = Tinte und Untergrund frei
text-c2217e6455d4 = Tintenfarbe
text-095e413e9b22 = Untergrundfarbe

## ui::design::inspector::panel

InspectorWords-Change = {$what} ändern
InspectorWords-Fields = {$count} Felder
text-1aca80e8b55c = Layout
text-634768dae147 = Zeile
text-815d83807cee = Eine Änderung hier gilt für alle.
text-bfe5d697162d = Felder
text-c171a33551a1 = Layoutname
text-97b666cd148f = Der Drucker speichert das Layout unter diesem Namen.
text-e1c84b5acc3a = Kabel und Rohre

## ui::design::inspector::plant

text-d3d63b0a8a51 = Vom Werk
text-413f41384021 = Tageswechsel und Schichten des Werks nutzen
text-58d9ba9fa585 = Liniencode hinzufügen
text-60fb190f6328 = Werkscode hinzufügen
text-445defa37b9e = Er kommt ans Ende der letzten Zeile.
text-db8dd69397d6 = Dieses Layout verwendet Tageswechsel und Schichten des Werks. Sie werden unter „Optionen“ geändert.

## ui::design::inspector::prompt

PromptInspectorWords-Choice = Auswahl {$number}
PromptInspectorWords-FromColumn = Aus der Dateispalte {QUOTE($name)}. Ein Wert darf sich wiederholen.
PromptInspectorWords-RemoveChoice = Auswahl {$number} entfernen
PromptInspectorWords-SerialsFromColumn = Aus der Dateispalte {QUOTE($name)}. Keiner wird doppelt gedruckt.
text-21b111cbfe6e = Standard
text-6adf784496d2 = Aus Liste gewählt
text-bff482dbe92b = Getippt
text-f3c3316e32a5 = Der Wert wird
text-86ba0f881998 = Einmal pro Charge
text-aaa9a8513dd9 = Pro Packung, aus Datei
text-a8b1bf42f6e9 = Mit Seriennummer, aus Datei
text-08ec9b629ea3 = Ausgefüllt
text-6aae783040ef = Ihr Wert wird über der Druckerleiste eingegeben.
text-d0612297b610 = Auswahl ergänzen
text-fb7c3ca99b6d = Kürzester Wert
text-ac282bde1943 = Längster Wert
text-c3e1058466bb = Alle Zeichen
text-93d9e5a7d4fd = Nur Ziffern
text-231b7999d086 = Großbuchstaben
text-e21a6d0a77f4 = Großbuchstaben und Ziffern
text-b080141d6840 = Nur diese…
text-1bb201d18835 = Zulässig
text-6fac39e2845b = Zeichen

## ui::design::inspector::readable

ReadableInspectorWords-Follows = Sie zeigt, was der {$symbology} enthält, sodass beide nicht voneinander abweichen können.
ReadableInspectorWords-GoTo = {$symbology} bearbeiten
text-6b15877ed30d = Klarschrift aktualisieren
text-8e3a1ac24740 = Klarschrift hinzufügen
text-b359d12378ac = Klarschrift hinzufügen
text-472c6497be87 = Text entfernen
text-5002cedaa36d = Klarschrift entfernen
text-644b369c35d1 = Sie folgt den Daten des Codes. Aktualisieren Sie sie, um einen neuen Datenbezeichner aufzunehmen.
text-6275af0b03c5 = Sie folgt den Daten des Codes, sodass beide nicht voneinander abweichen können.
text-87d296ec9489 = Vortext
text-3c42f25c6c37 = Datum lesbar schreiben

## ui::design::inspector::rename

text-e3876e53a096 = Geben Sie einen Namen in einfachen Wörtern ein.
text-b5bd8b15a757 = Ein anderer Wert hat diesen Namen.
text-6a681f676fd2 = Wert umbenennen
text-1752663af2c0 = Der Name wird nicht gedruckt.
text-3064d79a295c = Umbenennen
text-9e84869d369b = Umbenennen

## ui::design::inspector::row

RowInspectorWords-Title = Zeile {$number}
text-771160cec291 = Fügen Sie ihr mit den Werkzeugen unter „Einfügen“ Felder hinzu.
text-a511909161e1 = Anordnung
text-b1b1b4e5e8d7 = Ausrichten
text-1eea0e7d186e = Ganze Zeile eingeben
text-7e45816f4de9 = Zeile als ein Text
text-e6a601237434 = Diese Zeile hat Schriftgrößen oder Regeln, die der Text nicht ausdrücken kann. Eine Eingabe hier verwirft sie.
text-1be1f9fa32d5 = Geben Sie Wörter so ein, wie sie gedruckt werden, und Werte in geschweiften Klammern:

## ui::design::inspector::shelf_life

ShelfLifeBoxWords-Further = Weiterer Offset {$number}
ShelfLifeBoxWords-Remove = Weiteren Offset {$number} entfernen
ShelfLifeBoxWords-TooLarge = Geben Sie eine Zahl bis {$most} ein.
ShelfLifeBoxWords-Unit = Einheit für {$of}
text-6201111b83a0 = und
text-f788de5d2efe = Abfrage in
text-22b36764a723 = Beim Übertragen abfragen

## ui::design::inspector::style

text-94fee62e68e2 = Fett
text-a5cb3a13841a = Kopfstehend
text-8b1e6dabc812 = Gespiegelt
text-a0de5719f595 = Aussehen
text-7e744141b40e = Stil
text-6d784d95c638 = Schriftgröße
text-1af851907331 = Größe
text-df2f012d1c40 = Dafür ist ein anderes Druckformat nötig. Wählen Sie eines im Druckerbereich.
text-a5e508c3709e = Geben Sie eine Länge ab 0 ein oder lassen Sie das Feld leer.
text-1b3a6b60406f = Ab der Kante
text-0ada3383d8ab = Es folgt auf das Feld davor.
text-35588dba7e77 = Position längs des Kartons

## ui::design::operator

text-710abd2e9272 = Layout öffnen…
text-9d2aef1983e6 = Dieses Layout hat Änderungen, die nicht in seiner Datei stehen.
text-3fbe12758f48 = Produkt scannen oder wählen
text-5eb2d7a44145 = Sein Code erscheint dann hier.
text-e2715e8651c7 = Der Code braucht einen Wert
text-13eb03ed4da4 = Hier lässt sich kein Layout ändern.
text-df6aa4b9c771 = Layout öffnen, das diese Linie drucken soll

## ui::design::problems

ProblemCount-Errors = {$count} Fehler
ProblemCount-More = Und {$count} weitere.
ProblemCount-Warnings = {$count} {$count ->
        [one] Warnung
       *[other] Warnungen
    }
text-d16948e73a68 = Nicht geprüft
text-940167a2e33a = Kalender wird geprüft…
text-2b98e3c08f52 = Zeitraum ohne Befund
text-875cc2b5a603 = 10 Jahre ohne Befund

## ui::design::product

ProductWords-Diverted = Dieser Scan ist das Produkt {$key}, daher wurde es ausgewählt und nicht eingetragen.
ProductWords-Entry = Produkt {$key}
ProductWords-NonePicked = Von {$count} {$count ->
        [one] Produkt
       *[other] Produkten
    } ist keines ausgewählt.
ProductWords-Tile = {$key} wählen
text-de8c12831d17 = Der Scan kam während einer Übertragung. Scannen Sie erneut.
text-413bb43136c7 = Anderes Produkt
text-c7311d5f466e = Wählen, scannen, suchen
text-e5c263b400d5 = Kein Produkt enthält diese Wörter.
text-d748698e0ba5 = Zuletzt gesendet
text-6221b8ff023d = Produkttabelle wird gelesen…
text-2359d4345f57 = Vor der Verwendung der Tabelle ist eine Auswahl nötig.
text-948ae8cbbcfc = Einige Produkte der Tabelle haben Fehler.
text-fbbc84b48b1f = Tabelle zeigen
text-0f1f5db27039 = Aktuelle Zeile verwenden
text-26321a905464 = Die Zeile dieses Produkts hat sich seit dem Senden der Charge geändert.

## ui::design::serials::flow

SerialWords-Printed = {$printed} von {$all} gedruckt
text-b8880a6c0d72 = Werte gehen nur an einen Drucker. Wählen Sie einen.
text-a4886486a8c9 = Wählen Sie zuerst eine Datei.
text-1ea86422eff5 = Die Datei ist nicht bereit.
text-dceccff6fdad = Zeilen dieser Datei wurden unter anderen Nachweisen verbraucht.
text-64ad1c7aa38a = Jede Zeile ist verbraucht. Wählen Sie eine Datei mit neuen Werten.
text-7804f7a79a9e = Fertig
text-e159b06187d3 = Pausiert
text-038fd5f03665 = Er pausiert, sobald die Werte im Drucker gedruckt sind.
text-427f8e0e881a = Lassen Sie diesen Computer nicht in den Ruhezustand gehen.

## ui::design::serials::panel

SerialPanelWords-Column = Spalte für {$prompt}
SerialPanelWords-NoQueue = Ein {$model} hat keine Warteschlange für Werte. Verwenden Sie für Seriennummern einen Zähler.
SerialPanelWords-Usage = {$unused} unbenutzt, {$printed} gedruckt, {$in_doubt} ungewiss
text-c226faed3731 = 1. Datei und Spalten
text-ff1a003f9707 = 2. Zeilen
text-5a386e738e74 = 3. Drucken
text-e56832c96b84 = Datei wählen…
text-4a2f97c4aa3c = Eine Zeile pro Packung
text-41aa03fc0a7a = Eine Arbeitsmappe oder CSV-Datei mit Kopfzeile und einer Zeile pro Packung. Keine Zeile wird je doppelt gesendet.
text-59cff1932c7e = Die Zeilen erscheinen hier, sobald die Datei zum Layout passt.
text-dad593ee7baa = Stand beim Start.
text-febe1d741b49 = unbenutzt
text-dda3af6e69b6 = gedruckt
text-30b33e3c551a = übersprungen: teils verbraucht
text-bb863f1bf91b = ungewiss
text-fb7099ad8e81 = Erneut prüfen
text-7350dac94e59 = Pool…
text-98a738ab90f2 = Layouts mit gemeinsamem Pool drucken nie dieselbe Seriennummer
text-8fc925dbde06 = Vorab gesendet
text-ea500577b17d = Diese Werte warten im Drucker, sodass eine kurze Verzögerung das Drucken nicht stoppt. Bricht die Verbindung ab, ist ungewiss, ob sie gedruckt wurden.
text-a5549752f4fe = Er wird gestartet.
text-5a9396ccead8 = Weiterdrucken
text-dab5559040ce = Gedrucktes exportieren…
text-8db777326894 = Es wurde noch keine Zeile verbraucht.
text-ba55a0c51dee = Gedrucktes exportieren
text-ae985f71a7b7 = Eine ungewisse Zeile ging an einen Drucker, der ihren Druck nie gemeldet hat. Sie steht auf einer Packung oder auf keiner und wird nicht erneut gesendet.
text-5beceebdcca4 = Noch nichts
text-b0bd1246557d = Zuletzt gedruckt
text-c8922f4dac2b = Im Drucker
text-4cceeae99e78 = Sendet keine Werte mehr und verliert keinen
text-858e4ba7a29f = Pause
text-6ebe38635e62 = Sofort stoppen
text-5fb9780fa5f7 = Die Werte im Drucker sind dann ungewiss
text-f24aba5e1630 = Nach einer Pause oder einem Stopp laufen Packungen uncodiert durch.

## ui::design::serials::pools

PoolDialogWords-Labels = Layouts: {$labels}
PoolDialogWords-Present = In einem Pool wird keine Seriennummer doppelt gedruckt. Das Layout {QUOTE($label)} verwendet den Pool {QUOTE($pool)}. Wählen Sie einen anderen, um ihn mitzunutzen, oder geben Sie einen neuen Namen ein.
PoolDialogWords-Used = {$used} verbraucht
text-ee57a5608091 = Poolname
text-4971a4cde182 = Verbrauchte Seriennummern nicht mitnehmen
text-a69c2c9b9081 = Seriennummern, die dieses Layout gedruckt hat, können dann erneut gedruckt werden.
text-fe86503fb408 = Die Pools wurden nicht gelesen.
text-3067335ed47c = Es wird gespeichert.
text-7f935de78b40 = Wählen Sie zuerst einen anderen Pool.
text-abf88a9a719c = Seriennummern-Pools
text-e755660ef824 = Pools werden gelesen…
text-9bb3ae989515 = Pool verwenden

## ui::design::time_bar

text-19aa2d062b57 = Vorschau am
text-6a209a599c2a = Vorschaudatum
text-256fd7cb4915 = Vorschauzeit
text-45de18a8b288 = Geben Sie eine ganze Zahl ab 1 ein.
text-28e32000fc9e = Packungsnummer
text-fe18013d93d2 = Jetzt
text-f42af74b69d5 = Zurück zu jetzt. Ein anderer Tag ändert nie, was gesendet wird.
text-33376357b518 = Die Vorschau zeigt den jetzigen Zeitpunkt.
text-d7b5e6cfb403 = Nächster Wechsel
text-c2d67b2d8c10 = Tage voraus
text-44fda23a34f7 = Durch das kommende Jahr ziehen

## ui::design::toolbar

TabWords-Close = {$title} schließen
TabWords-Tab = Tab {$title}
TabWords-UnsavedTab = Tab {$title}, nicht gespeichert
text-a451588cb341 = Kalenderprüfung öffnen

## ui::design::tools

text-8aa318eb7eaa = Einfügen

## ui::design::wording

WordingDialogWords-Pick = „{$phrase}“ wählen
WordingDialogWords-Source = {$title} ({$site})
text-b93243dfb9e5 = Dieser Wortlaut gilt für ein Datum mit Tagesangabe. In der EU erfordert ein Monat allein „mindestens haltbar bis Ende“. Prüfen Sie jeden Wortlaut anhand der Vorschriften Ihres Markts.
text-c36d819e7bc6 = Verwenden
text-01f6b6958c83 = Ungeprüft: von einem KI-Modell verfasst. Lassen Sie den Wortlaut vor dem Drucken bestätigen.
text-8875280895e5 = Wortlaut ändern
text-8e4751dba381 = Standardwortlaut

## ui::fonts::characters

CharacterTileWords-Name = Zeichen {$character}

## ui::fonts::dialog

FontsDialogWords-Delete = {$name} löschen
FontsDialogWords-DeleteForGood = {QUOTE($name)} lässt sich nicht wiederherstellen. Layouts, die diese Schrift nennen, werden in Dotmarks Schrift gezeigt.
FontsDialogWords-Edit = {$name} bearbeiten
FontsDialogWords-Export = {$name} exportieren
FontsDialogWords-Facts = {$width} × {$height} Punkte, {$characters ->
        [one] ein Zeichen
       *[other] {$characters} Zeichen
    }
FontsDialogWords-InPlaceOf = Von Dotmark, statt {$name}
FontsDialogWords-OfModel = Schriften des {$model}
FontsDialogWords-SpecimenOf = Schriftprobe von {$font}
FontsDialogWords-TableFor = Tabelle für {$font}
text-3680fcad01f4 = Schriften
text-c00283300605 = Die Hersteller veröffentlichen ihre Punktmuster nicht, daher sind Dotmarks Formen ähnlich, aber nicht exakt. Zeichnen Sie einen echten Druck in einer eigenen Schrift nach, dann zeigt die Vorschau ihn. Die Schriften des Druckers ändern sich nicht.
text-dd0e6df304ac = Die Schrift wurde nicht gelöscht
text-a4e6777f66d5 = Die Schrift wurde nicht importiert
text-9c795bea1b99 = Diese Auswahl wird beim gespeicherten Drucker abgelegt, für jedes Layout.
text-10b8272192c2 = Kopie bearbeiten
text-464c4ffd019e = Bearbeiten
text-1b227557a1ed = Werkseigene
text-5e28c9704bf1 = Es gibt noch keine. Bearbeiten Sie eine Kopie einer Schrift oben oder importieren Sie eine.
text-4c7162048212 = Schrift importieren…
text-4662b9cba92b = Eine BDF-Datei oder eine Schrifttabelle
text-2ab6e0fc4360 = Schrift importieren
text-2fac7d57bc13 = Löschen
text-31c89453bb87 = Diese Schrift löschen?
text-50e1754c0bf7 = Schrift exportieren

## ui::fonts::editor

FontEditorWords-Cuts = Diese Größe schneidet bei {$character} Punkte ab.
FontEditorWords-Lacks = Ihr fehlt {$character}, daher verwendet eine Vorschau das von Dotmark.
FontEditorWords-TooLarge = Sie ist zu groß: {$why}.
text-3df4b2022fff = Eine andere Schrift hat diesen Namen.
text-1d0503c0b9f2 = Schrift speichern
text-2cd8f5c06234 = Schriftname
text-19422b24d326 = Unter einem anderen Namen wird sie als Kopie gespeichert.
text-6e98e2f91065 = Abstand in Punkten
text-cb129306bc6f = Abstand
text-b9a69eade325 = Zeichen suchen oder anlegen
text-2078d2e0c701 = Geben Sie das Zeichen ein.
text-1405a63e8a78 = Zeichen
text-8d170e4022b8 = Eine Schrift braucht mindestens ein Zeichen.
text-ee6b15a3e6ca = Dieses Zeichen entfernen
text-f02bd0fcea9c = Schriftprobe
text-68e3e0f0730d = Probetext
text-2c502459c4a5 = Die Schrift wurde nicht gespeichert
text-5387aa1d67e9 = Schrifteditor
text-7cd97c3b45ca = Ihre Zeichnung wurde nicht gespeichert.
text-bb1316326851 = Änderungen an dieser Schrift verwerfen?
text-ed7c09e69e8f = Verwerfen

## ui::library::decision

DecisionDialogWords-Reject = Revision {$number} von {QUOTE($name)} wird wieder zum Entwurf. Geben Sie an, was der Ersteller ändern soll.
DecisionDialogWords-Rename = {QUOTE($name)} behält seine Revisionen und seine Freigabe. Drucker speichern es ab der nächsten Übertragung unter dem neuen Namen.
DecisionDialogWords-Restore = Revision {$number} von {QUOTE($name)} wird erneut als neuer Entwurf gespeichert. Am Druck ändert sich nichts, bis dieser freigegeben ist.
DecisionDialogWords-Submit = Revision {$number} von {QUOTE($name)} wird als auf Freigabe wartend geführt. Am Druck ändert sich nichts, bis sie freigegeben ist.
DecisionDialogWords-Withdraw = Kein Drucker für freigegebene Layouts nimmt {QUOTE($name)} oder eine Kopie davon noch an. Ein Drucker, der es geladen hat, druckt es weiter, bis er ein anderes Layout erhält.
text-562a99aac114 = Freigabe anfordern
text-beec6c108c00 = Zur Freigabe einreichen
text-061d6891a2c8 = Diese Revision ablehnen
text-1f882c625ae6 = Revision ablehnen
text-c3c2b3470bbf = Dieses Layout zurückziehen
text-f846710c43cc = Freigabe zurückziehen
text-e0a9d24c3b5e = Diese Revision zurückholen
text-f92b45dfd4dd = Als Entwurf zurückholen
text-04eea2a4ae80 = Neuer Name
text-07c550f8be75 = Dieses Layout umbenennen
text-f342dd0b0078 = Layout umbenennen
text-4d4dd21184e4 = Geben Sie zuerst einen Grund an.
text-792001e109b0 = Geben Sie zuerst einen Namen ein.

## ui::library::labels::cards

LabelCardWords-Approved = Freigegeben, Rev. {$number}
LabelCardWords-Awaits = Rev. {$number} wartet auf Freigabe
LabelCardWords-Draft = Entwurf, Rev. {$number}

## ui::library::labels::page

LabelsPageWords-Count = {$count ->
        [one] 1 Layout
       *[other] {$count} Layouts
    }
text-0c050155203b = Das Layout ließ sich nicht öffnen
text-ff2b44469fb3 = Es wurde nichts importiert
text-812b6fbe822f = Ein Ordner wird gerade importiert.
text-ee8f8c578280 = Ordner importieren…
text-f04098bdef6f = Ordner mit Layouts importieren
text-fd862afd434c = Bibliothek wird gelesen…
text-d8b8392e2c54 = Wiederholen
text-9cbb534a8fac = Ohne den Server werden nur die Layouts in Gebrauch aufgeführt.
text-2117b48530fc = Versuchen Sie weniger Wörter, einen anderen Status oder einen anderen Drucker.
text-85eb928011ac = Kein Layout passt
text-f189411452ed = Jeder Status
text-cd933e6e797c = Alle Drucker
text-cff431a44325 = Für Drucker
text-8e5687c72436 = Die Bibliothek bewahrt jede Revision Ihrer Layouts auf und zeigt, welche freigegeben ist. Importieren Sie Ihre Layoutdateien oder verwenden Sie unter „Design“ Datei > In Bibliothek speichern.
text-745be40ac81f = Noch keine Layouts
text-ef3d572a0fe4 = Layouts importieren…
text-c6b9da359bb1 = Einige Dateien wurden ausgelassen

## ui::library::labels::revisions

RevisionPanelWords-Action = {$action}: Revision {$number}
RevisionPanelWords-Approved = Freigegeben von {$who} · {$when}
RevisionPanelWords-Rejected = Abgelehnt von {$who} · {$when}
RevisionPanelWords-Revision = Revision {$number}
RevisionPanelWords-Saved = {$who} · {$when}
RevisionPanelWords-Today = heute, {$time}
RevisionPanelWords-Withdrawn = Zurückgezogen von {$who} · {$when}
text-dc5867e76fc2 = Neueste Revision in „Design“ öffnen
text-ed077f3d8125 = Öffnen
text-e828b3f1a423 = Ältere Revisionen zeigen
text-d1ca3ebed36f = Revisionen werden gelesen…
text-750af77aa42e = In Gebrauch
text-29bbb3551e65 = Prüfen und freigeben
text-ab604a360777 = Ablehnen
text-155f816c0407 = Einreichen
text-33c0aa8b5603 = Änderung ansehen oder für weitere Drucker freigeben
text-aff0766a5290 = Prüfen
text-164546a9c548 = Zurückziehen
text-e888155d8c7d = Vergleichen
text-a76e13b98392 = Zurückholen
text-f01b8b0a3a5d = Druck der Revision

## ui::library::products::approve

ProductReviewWords-Approved = {$count} {$count ->
        [one] Produkt ist
       *[other] Produkte sind
    } freigegeben.
ProductReviewWords-Blocked = {$count} nicht freigebbar
ProductReviewWords-Jumps = {$count} mit Sprung in der Haltbarkeit
ProductReviewWords-JumpsMeant = {$count ->
        [one] Der Sprung in der Haltbarkeit ist gewollt
       *[other] Die Sprünge in der Haltbarkeit dieser {$count} Produkte sind gewollt
    }
ProductReviewWords-Ready = {$count} bereit
ProductReviewWords-Refused = {$count} {$count ->
        [one] ist
       *[other] sind
    } es nicht:
text-820d391ee442 = Produkte prüfen und freigeben
text-6007acbe30b2 = Freigeben
text-a93184e302da = Die Produkte sind noch nicht geprüft.
text-7bf58304c796 = Keines davon lässt sich freigeben.
text-276177c72a92 = Bestätigen Sie zuerst die Haltbarkeit.
text-e9f4c74fcf1e = Produkte werden gegen ihre Layouts geprüft…
text-0ce2507bbc5e = Diese Produkte sind bereits freigegeben.
text-3340a9a09482 = Nicht freigebbar
text-18fdd549b2ed = Neu
text-2ae5b221ca4f = Wie in Gebrauch
text-2a6141e43be0 = Geändert
text-68a3f2ff3d37 = Einige Produkte sind nicht freigegeben

## ui::library::products::decide

ProductDecisionWords-Reject = Revision {$revision} von {QUOTE($product)} wird nicht verwendet. Eine Revision in Gebrauch bleibt in Gebrauch.
ProductDecisionWords-Withdraw = {QUOTE($product)} kann nicht mehr für eine Übertragung gewählt werden. Ein Drucker, der es gerade druckt, druckt weiter, bis er ein anderes Layout erhält.
text-1477b1f4acac = Für die Nachweise
text-e35bf1afc763 = Revision ablehnen?
text-f6ab1114560a = Produkt zurückziehen?

## ui::library::products::detail

ProductDetailWords-Open = {$label} öffnen
ProductDetailWords-Restore = Revision {$revision} zurückholen
ProductDetailWords-Revision = Revision {$revision}
ProductDetailWords-Saved = Revision {$revision} ist gespeichert und wartet auf Freigabe.
ProductDetailWords-Signed = {$what} von {$who} · {$when}
text-44e14c8d2170 = Neues Produkt
text-874bfa5bedd7 = Wird gelesen…
text-715e67dbd2e4 = Produkt schließen
text-82f45ae09c62 = Was sich geändert hat
text-d8da2c49df39 = Notiz
text-1509f561f241 = Speichern
text-54cee90bb43d = Meine danach speichern
text-eb1a70e39274 = Verwerfen
text-b5c120b316c2 = Gespeichert
text-67fc1a7877b2 = Zurückziehen…
text-bbc97e7e4902 = Ablehnen…
text-828cee532850 = Layout mit diesem Produkt öffnen, bereit zum Übertragen
text-4c452b1d2c08 = Dieses Layout ist noch nicht freigegeben.

## ui::library::products::entries

ProductEntryWords-Part = {$first} bis {$last} von {$count}
text-42e9b6e7eb9e = Vorige Produkte
text-7db2c71c17c6 = Dies sind die ersten.
text-bf8f14300add = Nächste Produkte
text-c7851b0eb061 = Dies sind die letzten.

## ui::library::products::form

ProductFormWords-AddAsked = {$name} hinzufügen
ProductFormWords-Label = Layout {$number}
ProductFormWords-Position = Position {$number}
ProductFormWords-Prompt = Abfrage {$number}
ProductFormWords-RemoveLabel = Layout {$number} entfernen
ProductFormWords-RemoveValue = Wert {$number} entfernen
ProductFormWords-Twice = {QUOTE($name)} kommt doppelt vor. Behalten Sie einen Eintrag.
ProductFormWords-Value = Wert von {$name}
text-e7320adf1752 = Z. B. 4711
text-61fb80c3a496 = Z. B. Pfirsichjoghurt
text-0c3192ba4e77 = GTINs
text-c4970f4f191b = Durch Kommas getrennt
text-43db67d6db0d = Layout ergänzen
text-6d031af10da7 = Position
text-e2f9f33fe2df = Wert ergänzen
text-b608f156e3b3 = Behält sein Datum bis zum Ende des Laufs
text-39d6ed2eabc6 = Eingabe beim Übertragen:

## ui::library::products::import

ProductImportDialogWords-Done = Produkte importiert: {$counts}.
ProductImportDialogWords-Prompts = Die Layouts haben diese Abfragen: {$prompts}.
ProductImportDialogWords-Title = Produkte aus {$file} importieren
text-5f55e1fcefdb = Wählen Sie zuerst, wie die Datei gelesen werden soll.
text-4e6d9a594a46 = Die Datei ist noch nicht gelesen.
text-5a9b7e2f524d = Nichts ist neu oder geändert.
text-d905ae652ee4 = Datei wird gelesen…
text-a8b3d1322f74 = Freigegebene Produkte bleiben unverändert in Gebrauch, bis ihre Änderungen freigegeben sind.
text-53aade77cd69 = Spalten

## ui::library::products::label_box

text-d672877375b3 = Kein Layout
text-fa24aa1337c0 = Layoutnamen eingeben

## ui::library::products::mapping

ProductMappingWords-Position = Position von {$column}
ProductMappingWords-Prompt = Abfrage von {$column}
ProductMappingWords-Role = Spalte {$column}
text-3fdc9a587693 = Spalte
text-e0ae7a1f3f51 = Inhalt
text-f85c1f8a053b = Zum Beispiel
text-142f0d2d8e44 = Produktnummer
text-0de8639e4cee = Ein Layoutname
text-e40e68f1d1f8 = Wert einer Abfrage
text-c4497f32c8e5 = Nichts zu importieren
text-6fa7553fc572 = Position, z. B. Becher
text-b0b6fda780b5 = Layout für alle
text-69f992b38071 = Position für alle

## ui::library::products::page

ProductsPageWords-Count = {$count} {$count ->
        [one] Produkt
       *[other] Produkte
    }
ProductsPageWords-ReviewAwaiting = {$count} zur Freigabe prüfen
ProductsPageWords-ReviewTicked = {$count} {$count ->
        [one] markiertes
       *[other] markierte
    } prüfen
text-99cdc0b2ee78 = Produkte importieren
text-ce098a874cf0 = Produkte werden gelesen…
text-14a0debba898 = Versuchen Sie weniger Wörter oder einen anderen Status.
text-41acf6003b48 = Kein Produkt gefunden
text-affe39772e68 = Alle Produkte zeigen
text-2e93bce8ee44 = Ein Produkt hat eine Nummer, einen Namen, seine Layouts und Werte wie eine Haltbarkeit. Importieren Sie Produkte aus einer Tabelle und geben Sie jedes einzeln frei.
text-1fafe2f6db9a = Noch keine Produkte
text-b6cd94c1c8ce = Produktdatei importieren…

## ui::library::products::table

ProductRowWords-Approved = Freigegeben, Rev. {$revision}
ProductRowWords-Awaits = Rev. {$revision} wartet auf Freigabe
ProductRowWords-Rejected = Rev. {$revision} abgelehnt
ProductRowWords-Row = Produkt {$product}
ProductRowWords-Tick = {$number} markieren
text-072c293fd12f = Alle markieren
text-22b3467c1ba9 = Nicht gespeichert

## ui::library::review

ReviewDialogWords-Approve = Revision {$number} von {QUOTE($name)} freigeben
ReviewDialogWords-By = {$title}, von {$who}
ReviewDialogWords-Compare = Revision {$number} von {QUOTE($name)} vergleichen
ReviewDialogWords-InUse = {$title}, in Gebrauch
text-4032128f9a4a = Dies ist die erste Revision des Layouts, wie sie jetzt gedruckt würde.
text-56ac0866f135 = Dies ist die erste Revision des Layouts. Für die Werte seiner Abfragen stehen Beispiele.
text-d753da6bf6f8 = Vergleich läuft…
text-d88a8c55cf1d = Heute gibt es keine Fehler.
text-45568483fe0e = Grund der Freigabe
text-3743530ba301 = Sie ist noch nicht geprüft.
text-c1348c32c23a = Beheben Sie zuerst ihre Fehler.
text-12f2ff6561f9 = Freigeben und einsetzen
text-e66f29150621 = Auch für diese Drucker, deren Profil nicht das des Layouts ist

## ui::library::save

LibrarySaveWords-Theirs = Die andere: Revision {$number}
text-54b26f7d3d0d = Ihre
text-18092389be96 = Revision einer anderen Person
text-1d54fe609ad6 = In Bibliothek speichern
text-3d10083e6fba = Es wird als neue Revision gespeichert. Der Druck ändert sich erst, wenn diese freigegeben ist.
text-cf99f121aa61 = Was sich geändert hat und warum
text-f7cb51a0783e = Name in der Bibliothek
text-6ddb2e44d070 = Revision speichern
text-7b50d7ea3cf3 = Nichts geht verloren: Die andere Revision bleibt im Verlauf, und Ihre bleibt geöffnet.
text-76900f1bfd16 = Zurück
text-b50501d67308 = Andere neben meiner öffnen
text-8ad347127c77 = Meine als nächste Revision speichern

## ui::library::screen

text-dc20b3d5d2cd = Bibliothek
text-fddd613850ea = Layout, Produkt, GTIN oder Drucktext
text-78c64741068b = Nummer, Name, GTIN oder Linie

## ui::library::signer

text-2c6b2e253c01 = Ihr Name
text-9f56a1f73f04 = Ihr Kürzel oder Name
text-c3f8cfd30aff = Geben Sie zuerst Ihr Kürzel ein.

## ui::plant

PlantScreenWords-ClocksSet = {$set} von {$count} {$count ->
        [one] Uhr
       *[other] Uhren
    } gestellt.
PlantScreenWords-Down = {$count} ausgefallen
PlantScreenWords-NeedAttention = {$count} mit Handlungsbedarf
PlantScreenWords-Printing = {$count} {$count ->
        [one] druckt
       *[other] drucken
    }
text-badf5374848e = Mehr zum Werk
text-1cac74ff01bf = Neuer Drucker
text-16d1c9050a0b = Tabelle
text-a52fcbbc3364 = Karten
text-551dd5871893 = Linie oder Drucker suchen
text-93d312e2dee3 = Alle jetzt prüfen
text-45793b36ae99 = Schalten Sie ihn aus, um alle Ports einer SPS zu überlassen. Übertragungen funktionieren weiterhin.
text-b48a362ae52e = Gemeinsame Liste…
text-bdb551848970 = Seiten des virtuellen Druckers
text-e4c61aec1445 = Fügen Sie die Drucker Ihrer Linien hinzu und sehen Sie hier, was jeder druckt und wo Handlungsbedarf besteht.
text-74e2cc358b84 = Noch kein Drucker gespeichert
text-25b6acc688a3 = Gemeinsame Liste aus dem Team verwenden
text-eeca005bd6a0 = Keine Linie, kein Drucker und kein Modell hat das im Namen.
text-9f5cac3cf2ed = Nichts gefunden
text-7b4147ca3687 = Alle Drucker zeigen
text-0bd287f6ce17 = Werk
text-6bfb98898f72 = Der Live-Status ist aus, daher ist nur bekannt, was zuletzt gesendet wurde.

## ui::plant::cards

CardWords-Code = Code von {$printer}
CardWords-Printers = {$count} Drucker
text-1032c397bbdc = Verborgen bis zur Packungsprüfung
text-6466579275e4 = Er wird nie abgefragt, weil eine SPS seinen Port verwendet.

## ui::plant::entry

PlantEntryWords-Name = Drucker {$printer}
PlantEntryWords-Open = Bildschirm „Lauf“ von {$line} öffnen
text-565339bc4d33 = OK

## ui::plant::shared_list

SharedListWords-KeptIn = Die Druckerliste wird in {$path} geführt.
text-5834c203cfef = Die Liste wird gemeinsam genutzt
text-9fc22ce89ce6 = Die Liste wird nicht gemeinsam genutzt
text-6f47fe798781 = Gemeinsame Liste
text-5d50d85d5c76 = Die Druckerliste wird nur auf diesem Computer geführt.
text-9dfdc5e3ba17 = Mit einer Datei auf einem Netzlaufwerk sehen alle Computer dieselben Drucker, und die Drucker dieses Computers kommen in diese Liste. Solange das Laufwerk nicht erreichbar ist, wird die letzte Kopie verwendet.
text-13702a53a6e8 = Vorhandene Liste verwenden…
text-1c0b7ebf1e3c = Gemeinsame Druckerliste öffnen
text-7ffa84b30fcb = Neue gemeinsame Liste anlegen…
text-96b2c282f9cc = Gemeinsame Druckerliste speichern
text-d8b8a1996d15 = Stattdessen Kopie auf diesem Computer führen

## ui::plant::table

PlantTableWords-LastSent = {$name} (zuletzt gesendet)
PlantTableWords-SetClock = Uhr von {$printer} stellen
text-51c9af05c264 = Tinte, Make-up
text-93ff9273de4b = Uhr
text-a1fccd7587da = Zu beachten
text-c0bcbf0d0cab = Wird gestellt…
text-42e3a5bbeb74 = Nicht lesbar

## ui::printer

text-b3a60e61a523 = Aktionen
text-e9f3b012f215 = Layoutspeicher
text-cd8a65c384d0 = Ausfüllen
text-d696a35bdd18 = Profil
text-4876efb7ff7c = Verkehr
text-66abfef02cd8 = Übernahme
text-166e4688ca99 = Inbetriebnahme
text-45314e97b0c2 = Simulation
text-18e7c18acb71 = Nicht verglichen
text-274ffe4aabbf = Kein Drucker anzuzeigen
text-0be016c84bd5 = Unter „Werk“ einen wählen
text-7ca41615c19b = Wählen…
text-6aee96e01a75 = Angezeigter Drucker
text-8fcb29c74504 = Druckereinstellungen

## ui::printer::commissioning

CommissioningWords-AsShown = Wie gezeigt gedruckt {$number}
CommissioningWords-Differently = Abweichend gedruckt {$number}
CommissioningWords-Download = Testlayout {$number} übertragen
CommissioningWords-Note = Notiz {$number}
CommissioningWords-Pack = Packung {$pack} von Testlayout {$number}
CommissioningWords-PrintPacks = Bedrucken Sie {$count} Packungen.
CommissioningWords-Scans = Der Scan von Packung {$pack} ergibt {$codes}.
CommissioningWords-Title = Testlayout {$number}: {$title}
text-8d7dcaa5809e = 1. Drucker abfragen
text-3f765931721c = 2. Testlayouts drucken
text-6428d2c99eed = 3. Bericht aufbewahren
text-cf1984602eae = Dotmarks Treiber sind nach den Handbüchern geschrieben und wurden an keinem echten Drucker erprobt. Diese Prüfung dauert etwa zehn Minuten und zeigt, ob Ihrer sich so verhält, wie sie annehmen.
text-9e29fa6e6880 = Harmlose Anfragen ausführen
text-d2e46942d580 = Es läuft kein Produkt, daher dürfen Testlayouts übertragen werden
text-1305210d22c6 = Setzen Sie zuerst oben das Häkchen.
text-ebc541df76de = Er enthält die Antworten, Ihre Befunde und den gesamten Datenverkehr. Gab es Abweichungen, geben Sie ihn an die Betreuer von Dotmark weiter.
text-298d6df0dccb = Bericht speichern…
text-c7ca9b29e3a8 = Bericht speichern
text-b580092626fd = Drucken Sie es und geben Sie an, wie es ausgefallen ist. Dadurch geänderte Einstellungen werden dann zurückgesetzt.
text-6b3a6e2da6b5 = Wie gezeigt gedruckt
text-e36022a1368a = Abweichend gedruckt
text-ddafb4f2856a = Was abwich

## ui::printer::comparison

ComparisonDialogWords-Subject = {QUOTE($label)} auf {$printer}
text-1daaa38f33cd = Wo
text-2439c214f4ac = Im Layout
text-8be9ac2a6fa2 = Im Drucker

## ui::printer::copies

KeptCopiesWords-Folder = Bevor eine Übertragung ein Layout ersetzt, das nicht von hier gesendet wurde, bewahrt Dotmark eine Kopie in {$folder} auf.
KeptCopiesWords-Open = Kopie von {$name} vom {$when} öffnen
KeptCopiesWords-PutBack = Kopie von {$name} vom {$when} zurückspielen
text-2c0ce38d5752 = Aufbewahrte Kopien
text-77bafcf20a1c = Aus Sicherung zurückspielen…
text-55d6e2b52e79 = Layout zurückspielen
text-5e83ae6048e7 = Text des letzten Drucks
text-18957fa41177 = Zurückspielen…

## ui::printer::fill

FillPageWords-Ask = Diese Werte an {$printer} senden?
FillPageWords-Packs = Packungen: {$packs}
FillPageWords-Printing = Der Drucker druckt {QUOTE($name)}.
FillPageWords-Room = Zeile {$row}, {$room}
FillPageWords-Value = Wert {$number}
text-63977a321b39 = Nicht gelesen
text-3ce36464a23f = Ein am Drucker erstelltes Layout
text-3f30ba45abb4 = Felder lesen
text-0d568ef870a0 = Der Drucker meldet die Felder dieses Layouts nicht. Sehen Sie sie dort nach, samt Trennzeichen.
text-ceea9db3b2e4 = Anzahl der Felder
text-4b4eb3b88e85 = Trennzeichen
text-d2ad591d6047 = Anzahl Packungen
text-773bfc77f9ec = Ein Trennzeichen ist ein einzelnes Zeichen.
text-14b5bdfa9edd = Werte senden
text-4a6d4a7f29ab = Fortfahren

## ui::printer::import

ImportPageWords-Count = Der nächste Zählerstand ist {$counts}. Er gehört nicht zum Layout, aber dessen nächste Übertragung kann dort weiterzählen.
ImportPageWords-Imported = {$name} importiert
text-321f179c80ba = Importiert
text-7358994e7bc8 = Teilweise importiert
text-a0e63d7c7125 = Nicht jetzt
text-b6ce2013ffef = Ab diesem Stand fortsetzen
text-5fe21d950cc5 = Befehlsmitschnitt öffnen
text-58dbfdfa8441 = Befehlsmitschnitt importieren
text-b8ad9ee001e9 = Datei wählen…
text-78657d2e7d2f = Öffnen Sie, was eine SPS oder ein anderes Programm an einen Drucker gesendet hat, als Bytes oder hexadezimal.
text-c8e86edff96c = Gesendet an

## ui::printer::profile

ProfilePageWords-KeptInLabel = Dieser Drucker ist nicht gespeichert, daher liegt sein Profil im Layout {QUOTE($label)}.
text-54b44e0b5c05 = In der Liste
text-5dfa99a6fa76 = Bestätigungen
text-75d1c5786a38 = Uhr läuft nach
text-8043aa58ae92 = Live-Status
text-ad9e6d77f96d = Nie abgefragt
text-1a0e049be4dd = Nur freigegebene Layouts
text-42cd916e53d4 = Name, Modell oder Verbindung ändern…
text-59b9abd4bfb8 = Beschreiben Sie den Drucker so, wie er eingerichtet ist. Änderungen werden sofort gespeichert und gelten für jedes Layout. An ihn wird nichts gesendet.
text-d6e1f8047763 = Ein für diese Druckerart erstelltes Layout bringt für die Zeilen, die der Druckerbereich zeigt, seine eigene Auswahl mit.
text-8e2a8703ee4a = Dies nimmt jedes „Nicht mehr nachfragen“ für diesen Drucker zurück.
text-3506e8846b19 = Vor jeder Übertragung wieder fragen
text-293b05c36444 = Es ließ sich nicht zurücksetzen
text-a68ff64a8147 = Zu jeder Auswirkung einer Übertragung an diesen Drucker wird wieder nachgefragt.

## ui::printer::setting_row

SettingRowWords-Both = {$converted} ({$own})
SettingRowWords-Change = {$setting}: {$old} → {$new}
SettingRowWords-Changed = Geändert. Im Drucker: {$old}
SettingRowWords-Equals = = {$own}
SettingRowWords-Takes = Zulässig: {$range}.
text-130011756125 = Ein
text-ca7981b46ecf = Aus

## ui::printer::settings

SettingsPageWords-FileDiffers = Die Datei weicht in {$count} {$count ->
        [one] Einstellung
       *[other] Einstellungen
    } ab. Senden Sie die Änderungen, um sie wiederherzustellen.
SettingsPageWords-Stroke = Für Längen gilt eine Druckspalte laut Profil als {$length} mm. Messen Sie das an einer Packung nach, bevor Sie sich darauf verlassen.
SettingsPageWords-Unchanged = Auf {$printer}. Es wurde noch nichts geändert.
text-a925e690add4 = Wie in der Datei
text-f0fcedad0993 = Keine Einstellung weicht ab.
text-e9cdbd4dd56c = Abweichend
text-4a05e9a5e95b = Hier sehen und ändern Sie Druckverzögerung, Geschwindigkeit und die übrigen Einstellungen im Drucker. Das Lesen ändert nichts.
text-2cfccbd52cbb = Die Einstellungen wurden nicht gelesen
text-23ff698c6499 = Vom Drucker lesen
text-ecfb0165ffa3 = Dieser Drucker meldet keine seiner Einstellungen.
text-18b0e96a9cf5 = Ändern Sie zuerst eine Einstellung.
text-d8cb92fa7b9e = Erneut lesen
text-c19d051709e9 = In Datei speichern…
text-62be6e431438 = Mit Datei vergleichen…
text-7fc2b9598449 = Änderungen senden…
text-f9bfa3dc7c8f = Änderungen verwerfen
text-f214f24c1421 = Nichts ist geändert.
text-10c2c4183566 = Druckereinstellungen speichern
text-ee530c85870b = Mit gespeicherten Einstellungen vergleichen
text-f2eae9c690d2 = Am Drucker ändert sich nichts, bis Sie es senden.
text-26bb368353b5 = Einheiten des Druckers
text-94c8520ff54e = Druckereinstellungen ändern
text-e8bda37a8bcb = Bestätigen und senden

## ui::printer::simulation

SimulationWords-Baud = {$baud} Baud
SimulationWords-CannotListen = An {$address} können keine Verbindungen angenommen werden: {$cause}. Wählen Sie einen anderen Port.
SimulationWords-Listening = Empfängt auf {$address}
SimulationWords-Pack = Packung {$number}
SimulationWords-Signal = Signal an Eingang {$input}
text-07fc7ecb8ab3 = Sofort
text-066de1c73236 = Nach einer halben Sekunde
text-2e286d634b0f = Nach 2 Sekunden
text-6c05422da225 = Zu spät
text-a6b48d9a9a3a = Geht richtig
text-ce9f4f54a366 = 5 Minuten vor
text-38f16af83f8f = 1 Stunde nach
text-b6f1d8f43d0d = 1 Tag nach
text-68c03f03763c = 1 Jahr vor
text-90efdd77b5c5 = Der virtuelle Drucker druckte
text-283f8747a7fe = Fehler simulieren
text-6b07a0fa9336 = Andere Programme zulassen
text-c683812a1bc1 = Er empfängt, bis Sie ihn stoppen oder Dotmark schließen. Ein anderes Profil hat einen anderen virtuellen Drucker.
text-94fa9b236332 = Empfang beenden
text-c96d34c766c4 = Eine SPS oder ein eigenes Programm kann ihn dann wie den echten Drucker ansprechen.
text-2e9430507b92 = TCP
text-cf0883343f4a = Protokoll
text-dc4030f9688d = UDP
text-72e9a59f5a1d = Port
text-34c6ca2c5fc8 = Auch von anderen Computern
text-4c15103c8011 = Empfang starten
text-05b1b2744f3e = Noch nichts. Übertragen Sie ein Layout an ihn: Keine Linie ändert sich.
text-a1e8178155c8 = Schweigen, wie bei gezogenem Kabel
text-9f3c156d5001 = Jedes Layout ablehnen
text-89e24d45fa9f = Störung melden und nichts drucken
text-c9dde5c048c0 = Vor knapper Tinte warnen
text-b2a3aa602762 = Antwort
text-1c87a82df981 = Kabeltempo
text-fda3718a6ae8 = Verbindung trennen nach
text-2989b88d2d28 = Bytes; leer für nie
text-fc3acf5c8818 = Seine Uhr
text-8820b11e0b75 = Layout am Bedienfeld ändern
text-095b2e6294ce = Am Bedienfeld ein Layout mit zwei Feldern erstellen
text-097cd766adc3 = Andere Lesarten des Handbuchs

## ui::printer::stored

StoredPageWords-AskDelete = {QUOTE($name)} löschen?
StoredPageWords-AskSelect = {QUOTE($name)} auswählen?
StoredPageWords-Delete = {$name} löschen
StoredPageWords-Import = {$name} importieren
StoredPageWords-OpenLabel = Das geöffnete Layout ist {QUOTE($name)}.
StoredPageWords-Select = {$name} auswählen
text-e2dcbd032854 = Nicht aufgelistet
text-a37f7e6bfe00 = Nicht importiert
text-f3ed9eaad176 = Von anderem Programm
text-1c4276197b04 = Befehle, die eine SPS oder ein anderes Programm an einen Drucker gesendet hat, lassen sich als Layout öffnen.
text-a82bc2f9ed40 = Aktuellen Druck importieren
text-4e41b85f61a8 = Layouts auflisten
text-57fd7a0cf33f = Ausgewählt
text-13387f9b2af9 = Der Drucker hat keine Layouts aufgelistet.
text-f04d2dc6b8d0 = Layoutnummer
text-297a24aad451 = Dieses Layout wird gerade gedruckt.
text-2a78025de6aa = Auswählen
text-e2d0a54968ea = Löschen

## ui::printer::takeover

TakeoverPageWords-Import = {$name} importieren
TakeoverPageWords-LeaveOut = {$name} auslassen
TakeoverPageWords-PutBack = {$name} zurückspielen
TakeoverPageWords-Reached = Ein {$model} an {$address}.
text-9cb4bac0d495 = Keine Sicherung
text-6f9b6fa5f577 = Er antwortet
text-e72c932aa918 = Port ist offen
text-c9e1a2004384 = Keine Verbindung
text-818ae2eda297 = Nichts zu lesen
text-2f2ccea17e57 = Gesichert
text-75f33cdfc8e5 = Unvollständig
text-e803bc37d79b = 1. Verbinden
text-a47c54a6126b = 2. Sichern
text-84f2bb8c51df = 3. Importieren
text-2adae2c8cbeb = 4. Inbetriebnahme
text-fc7346b152b2 = Baudrate suchen…
text-38d25b04a145 = Verbindung ändern…
text-617078c5e2a2 = Speichert jedes Layout und jede Einstellung, die der Drucker meldet. In ihm ändert sich nichts.
text-74ccd4330384 = Ordner
text-9f4caa619b7d = Sicherungsordner wählen
text-a2d32d5dfe38 = Sicherungsordner benennen
text-9de100ec500a = Protokoll wird gelesen…
text-02a2840b598b = Jetzt sichern
text-c2e6b30cb652 = Nicht in der Sicherung
text-44468a54cbaf = Dieser Drucker kann seine Layouts nicht nach Namen auflisten. Ergänzen Sie die, die sein Display zeigt.
text-3281d68080dc = Layoutname
text-9fd728c66c9a = Hinzufügen
text-b602c6efdc3a = Namen hinzufügen
text-57265cedc084 = Auch abfragen
text-045eae1a1a8b = Nach der Sicherung lässt sich jedes Layout hier öffnen und bearbeiten.
text-b6b927f961be = Es konnte kein Layout gelesen werden. Entwerfen Sie es neu oder importieren Sie, was eine SPS an den Drucker sendet.
text-b99abd146782 = Öffnen Sie jedes Layout, das Sie noch verwenden, prüfen Sie seine Datumsangaben und speichern Sie es bei Ihren anderen.
text-1751b826dfb9 = Testlayouts auf Ausschuss zeigen, ob dieser Drucker so druckt wie Dotmarks Vorschau.
text-44ab3fc89b79 = Zur Inbetriebnahme
text-4204ce7b6a03 = Sichern Sie zuerst: Die Testlayouts ersetzen, was gerade gedruckt wird.
text-d28d23f40940 = Wurde gedruckt
text-d15433cd3904 = Teils importierbar

## ui::printer::tasks

TaskPageWords-UsesLabel = Dafür wird das geöffnete Layout {QUOTE($label)} verwendet.
text-5bcf311b19d8 = Verbindung testen
text-2937cffb37ab = Jetzt prüfen
text-d6f546ee5df4 = Der Drucker wurde noch nicht abgefragt.
text-dececcf3b5d9 = Was der Drucker meldet

## ui::printer::traffic

TrafficPageWords-Dropped = {$count ->
        [one] 1 älterer Eintrag wurde
       *[other] {$count} ältere Einträge wurden
    } verworfen.
text-84f4d40d4715 = Protokoll speichern…
text-36ab178c797a = Datenverkehr speichern
text-83b12c2216ef = Leeren
text-e12da69cd864 = Jede Übertragung und jede Aktion für diesen Drucker wird hier protokolliert, bis Dotmark geschlossen wird.
text-aaef1f948807 = Noch kein Datenverkehr
text-156674c3b747 = Auch Live-Status protokollieren

## ui::printer::visit

text-7f6999d66db7 = Ergebnis ausblenden

## ui::printing::baud_search

BaudSearchWords-About = Dotmark fragt an {$port} mit einer Einstellung nach der anderen nach einem {$model}. Es öffnet keinen anderen Port. Das dauert einige Sekunden oder ein bis zwei Minuten, wenn nichts antwortet.
text-e3755fa4f532 = Baudrate suchen
text-b51bf7306bfe = Einstellungen verwenden
text-c31723ab3302 = Suche läuft…
text-0a41ff26b295 = Die Linie steht: suchen

## ui::printing::confirmation

ConfirmationWords-Clock = {$reading} Live-Daten und Schichten folgen der Druckeruhr, Chargendaten der Uhr dieses Computers.
ConfirmationWords-Unchanged = An {$printer}. Es wurde noch nichts geändert.
text-95801842815c = Vor der Übertragung
text-7692610583f2 = Nicht mehr nachfragen (für diesen Drucker)
text-05fa5d6ef91c = Nicht mehr nachfragen (für diese Drucker)
text-c243f027a28b = Lauf unterbrechen
text-d581e1f02b6d = Bestätigen und übertragen
text-b23cf77644a6 = Uhr lassen und übertragen
text-ba4576660e05 = Uhr stellen und übertragen
text-149cecae9dfd = Uhren stellen und übertragen
text-f8c9e8aaaa5b = Uhren lassen und übertragen

## ui::printing::connection

text-0aeef2c0d96e = Netzwerk (TCP)
text-d65940f35c38 = Serieller Port
text-dba93f013b15 = Netzwerk (UDP)
text-4a823118b9ba = Host
text-a250a02320e5 = IP-Adresse oder Name
text-abacd8c8cc10 = Gefundene Ports
text-3e8e615a6d71 = Ports erneut suchen
text-9b5637dc4d45 = Baudrate
text-6724f69a6eeb = Datenbits
text-717ef1d1505c = Parität
text-b1d13416f4ae = Stoppbits
text-86cfd1a46a06 = RTS/CTS
text-3c938f95f646 = DTR/DSR
text-be2bb9109a01 = XON/XOFF
text-d38b5fe3eb10 = Flusssteuerung

## ui::printing::first_pack

FirstPackDialogWords-NotRecorded = Die Prüfung steht nicht im Protokoll. {$why}
FirstPackDialogWords-TakeOne = Entnehmen Sie bei {$printer} eine Packung und vergleichen Sie sie mit diesem Code. Das Bild gilt für {$at}.
text-9fa39269adf6 = Die Packung lässt sich nicht zeigen
text-52a4708a2c92 = Zähler können weitergezählt haben. Fragezeichen stehen für einen unbekannten Zählerstand.
text-ca99b7f1b14e = Erwartet
text-caa6baa509c9 = Geprüft von
text-70dff9e5b254 = Falls es etwas anzumerken gibt
text-24e32f251842 = Packung ist falsch
text-a053c6eaf73d = Packung ist richtig
text-4f992a4a0ab7 = Der Drucker codiert weiter. Halten Sie die Linie an, sperren Sie die Packungen und informieren Sie die QS.
text-174f34ca0506 = Nicht bestandene Prüfung erfasst
text-0e4398ce6581 = Die Prüfung der ersten Packung steht im Protokoll.
text-145421490855 = Erste Packung prüfen

## ui::printing::heads

HeadWords-Distance = Abstand von Kopf {$number}
HeadWords-Dots = Punkte von Kopf {$number}
HeadWords-FirstDot = Erster Punkt von Zeile {$number}
HeadWords-Fits = {QUOTE($label)} passt. Die Steuerung ändert sich erst, wenn Sie die Köpfe hineinschreiben.
HeadWords-LastDot = Letzter Punkt von Zeile {$number}
HeadWords-Number = Nummer von Zeile {$number}
HeadWords-RemoveHead = Kopf {$number} entfernen
HeadWords-RemoveLine = Zeile {$number} entfernen
HeadWords-Side = Seite von Kopf {$number}
HeadWords-Span = {$first} bis {$last}
text-9374d18fa6a0 = Köpfe und Zeilen…
text-2d5e9ce63114 = Köpfe und Zeilen
text-a25e897093ab = Köpfe verwenden
text-0f912e24a625 = Mindestens ein Eintrag ist nötig.
text-195c983e6bcf = Die Liste ist voll.
text-cbcb1009539e = Köpfe, in Reihenfolge der Verdrahtung
text-9bb0aacc6d51 = Kopf
text-c8518c2036da = Ab Lichtschranke
text-e7b44dfc9ca3 = Kartonlauf, von hinten gesehen
text-cfc8b1ed3d83 = Punktnummern
text-baeaf87cf425 = Kopf hinzufügen
text-cf379ace5f1f = Logische Zeilen
text-f7f2b9eafba2 = Jede Zeile des Layouts wird auf einem Punktbereich gedruckt, der Teil eines Kopfs sein oder über mehrere reichen kann.
text-885270356127 = Layoutzeile
text-4e8122e1a775 = Nummer in der Steuerung
text-25f387f9393f = Erster Punkt
text-eacbec7d0b4c = Letzter Punkt
text-d87fc6f45ed8 = Zeile hinzufügen
text-4267f244df47 = Jeder Kopf hat bereits seine eigene Zeile.
text-1c718411ace9 = Eine Zeile pro Kopf

## ui::printing::printer_editor

PrinterEditorWords-FixedClock = {$offset} ganzjährig
PrinterEditorWords-NameTaken = Ein anderer Drucker heißt {QUOTE($name)}.
text-5f7788154607 = Ortszeit, mit Sommerzeit
text-9aa18075f19f = Drucker ändern
text-55b4911329c9 = Welchen Drucker übernehmen Sie?
text-a32d16a88858 = Drucker hinzufügen
text-23e39291d613 = Speichert…
text-4344f0645405 = Drucker speichern
text-e532cbe76702 = Deckelcodierer 3
text-19691186b505 = Linie 3
text-d30688517408 = Produktionslinie
text-47b8c7b203d5 = Becher, Deckel, Umkarton
text-8d5e142eb7f2 = Was er codiert
text-9952ce521b78 = Verbunden über
text-8f837ce76829 = Nie abfragen: Eine SPS nutzt seinen Port
text-a7f9f94a002e = Geben Sie einen kurzen Namen für ihn ein.

## ui::printing::printer_menu

PrinterMenuWords-Leaves = {$is_shared ->
        [true] {$printer} wird für alle aus der Liste entfernt.
       *[false] {$printer} wird aus der Liste dieses Computers entfernt.
    } Der Drucker selbst läuft unverändert weiter.
PrinterMenuWords-Name = Mehr zu {$printer}
PrinterMenuWords-Use = Für dieses Layout nutzen: {$label}
text-3bb4004fd906 = Seine Uhr wird gerade gestellt.
text-61f792698688 = Uhr stellen
text-a6b4705c6883 = Ändern…
text-f11d658b1b9a = Diesen Drucker ersetzen…
text-708d25234a50 = Entfernen…
text-4790f6d413ac = Drucker entfernen?

## ui::printing::profile

ProfileRowWords-Prints = Druckt {$day}
text-2b60a18bae15 = Druckformat
text-60cfc040ed83 = Monat zu kurz

## ui::printing::put_back

PutBackWords-Offer = {QUOTE($name)} zurückspielen…
PutBackWords-Unchanged = An {$printer}. Es wurde noch nichts geändert.
text-c1ebc7817870 = Handlungsbedarf
text-aae383a4601e = Zurückspielen, drucken

## ui::printing::replacement

ReplacementDialogWords-Differences = {$count} {$count ->
        [one] Unterschied
       *[other] Unterschiede
    }
ReplacementDialogWords-More = Mehr der {$count} Layouts zeigen
ReplacementDialogWords-Title = {$printer} ersetzen
text-304ef48de12a = Die Layouts sind konvertiert
text-feacb0eba52e = Die Layouts sind noch nicht konvertiert.
text-0fdee012f2dd = Kein Layout ist markiert.
text-f503b1e18466 = Layouts werden gesucht…
text-f7379bd3ceb6 = Jedes markierte Layout erhält eine neue Revision zur Prüfung. Was in Gebrauch ist, ändert sich erst mit ihrer Freigabe.
text-b682890fb3c2 = Zur Prüfung konvertieren
text-0431d424b95d = Alter Drucker
text-9bd339154527 = Das je Layout passende Format
text-6ae3814b347e = Für diesen Drucker muss kein Layout der Bibliothek konvertiert werden.
text-830dc30290d1 = Zu bearbeiten
text-c99bde0dd272 = Bedeutet dasselbe

## ui::printing::report

JobReportWords-Clock = Uhr: {$at}
JobReportWords-Label = Layout: {$name}
JobReportWords-Step = {$step}…

## ui::printing::status

LoadedWords-Count = Nächster Zählerstand: {$counts}.
LoadedWords-Other = Er druckt das Layout {$name}, das nicht das zuletzt von Dotmark gesendete ist.
LoadedWords-Sent = {$name}, wie am {$when} gesendet.
text-8846ca16a570 = Dotmark weiß nicht, welches Layout er enthält.
text-7e519bf94219 = Ein Beispiel steht für den Wert jeder Packung.

## ui::printing::task

TaskHead-Number = Kopf {$head}

## ui::records::approve

ApproveDialogWords-Scope = Sie geben alles frei, was den Druck von {QUOTE($label)} betrifft. Jede Änderung daran macht die Freigabe ungültig.
ApproveDialogWords-ScopeWithRows = Sie geben alles frei, was den Druck von {QUOTE($label)} betrifft, sowie {$products ->
        [one] die Zeile von 1 Produkt
       *[other] die Zeilen von {$products} Produkten
    }. Jede Änderung daran macht die Freigabe ungültig.
text-ef4c81400f04 = Die Freigabe wurde nicht geändert
text-59cac828b296 = Dieses Layout freigeben
text-9ca72276fae7 = Für heute geprüft
text-8e838c460986 = Freigegeben von
text-7653f80a43d4 = Eine Freigabe schützt vor Versehen. Sie ist keine elektronische Signatur.
text-f67194f43e7f = Änderungen ansehen…
text-1b9b961ef4ce = Freigeben, speichern
text-be4661805ecc = Die Freigabe steht im Protokoll.
text-38515a22d7f4 = Das Zurückziehen steht im Protokoll.
text-41c53dce6b26 = Freigabe ändern
text-5324ca9485f0 = Problem mit dem Protokoll

## ui::records::approved_only

text-9d1e4d8cb764 = Drucker, die nur freigegebene Layouts annehmen
text-86e07079b0ae = Dotmark sendet einem markierten Drucker kein Layout, dessen Freigabe fehlt oder ungültig ist.
text-11a6767d5674 = Fertig

## ui::records::compare

CompareDialogWords-Now = Jetzt: {$title}
CompareDialogWords-Open = Geöffnet: {$title}
text-b4d76189224c = Wie gespeichert
text-a484c8c9974f = Geöffnetes Layout
text-9e053092b7f3 = Versionen vergleichen
text-7ad451f376d1 = Frühere Versionen werden gesucht…
text-614b55c1cf05 = Keine frühere Version dieses Layouts ist gespeichert oder im Protokoll. Wählen Sie eine Datei zum Vergleichen.
text-86f8ca0d0827 = Nichts zum Vergleichen
text-643b0a9f5fb2 = Frühere Version wählen
text-e12fd2a25b0d = Frühere Version

## ui::records::detail

text-528f7d55fd32 = Layout im Protokoll
text-844e3336363d = Bericht des Laufs…
text-b6296d070f90 = Kopie öffnen
text-bb91e9dd8662 = Diese Version des Layouts mit ihrer Charge öffnen
text-219ddc366d9d = Vergleichen…
text-e502be51bde3 = Neben dem geöffneten Layout zeigen
text-4086e6db68cd = Gedruckt, laut Druckeruhr
text-8b17b5bee3e6 = Diese Übertragung hat kein Ergebnis: Sie läuft noch, oder Dotmark wurde beendet. Prüfen Sie eine Packung.

## ui::records::filters

text-e8895952bdcd = Im Protokoll suchen
text-8fd0cc02b93b = Los, Produkt, Drucker, Layout oder Kürzel
text-cf3b7a6e361a = Produktnummer oder -name
text-4a1288f2f187 = Gesuchter Code
text-f9dcd29742f9 = Code einer Packung rückverfolgen
text-25a7047652d9 = Alle
text-6007db63e18e = Person
text-737fd50c4f1b = Ab Tag
text-7caf856e8015 = Bis
text-d7d9160df9f3 = Bis Tag

## ui::records::list

LogListWords-Entry = Eintrag {$when} {$result} {$gist}
text-d27cf830e732 = Erste Packung falsch
text-f3b679573579 = Alarm

## ui::records::problems

text-ec963ffc911b = Wird geprüft…

## ui::records::product_table

ProductTableWords-ColumnFor = Spalte für {$prompt}
ProductTableWords-Example = z. B. {$value}
ProductTableWords-Summary = {$count ->
        [one] 1 Produkt
       *[other] {$count} Produkte
    }. Die erste Spalte, {QUOTE($key)}, ist die Nummer, über die eines gewählt wird.
text-e1ce945c1b73 = Produkttabelle
text-69d507fb8d46 = Produkttabelle wählen
text-27a2872a1920 = Die Tabelle ließ sich nicht öffnen
text-b2423e68f601 = Eine Tabelle für dieses Layout
text-bddced0243e3 = Eine Tabelle hat eine Zeile pro Produkt und füllt die Abfragen des Layouts aus.
text-c6464f17a852 = Dotmark liest XLSX-, XLS-, ODS- und CSV-Dateien.
text-4de86aa2d590 = Wird gelesen…
text-5c388c201bfa = Welche Spalte welche Abfrage ausfüllt
text-fcd95857ed61 = Jede Zeile, für heute geprüft
text-6704a09319d3 = Wählen Sie eine Spalte für eine Abfrage.
text-f96987851eed = Die Zeilen werden geprüft, sobald Sie die Frage oben beantwortet haben.
text-2c4d2abe5106 = Keine Zeile hat ein Problem.
text-1dac8cb66ce1 = Ohne Tabelle
text-698230899b66 = Andere Tabelle wählen…
text-1c524f04ac5a = Keine: bei jeder Übertragung fragen

## ui::records::runs

RunListPageWords-Missed = {$count} versäumt
RunListPageWords-Report = Bericht von Lauf {$id}
text-0df5cc2040c3 = Lose
text-3d86eb082e36 = Versäumt
text-031a8f0f659d = Nicht OK
text-01cab99d398c = Los oder Produkt suchen
text-625b2b23cda4 = Export nach Excel…
text-8d22a71282b2 = Export als CSV…
text-a2dafffc8ce9 = Kein Lauf passt. Versuchen Sie mehr Tage oder eine andere Linie.
text-a38b863ed563 = Sperre aufgehoben
text-f4ccae29e1bb = Läuft
text-39aaf33d9d02 = Packungsprüfungen nach Linie und Schicht
text-dbbda310cfc5 = Eine Zeile pro Los dieser Tage
text-9f9fbac95318 = Es gibt nichts zu exportieren.
text-848f54e89660 = Läufe
text-cbc185b53d8e = Läufe exportieren

## ui::records::screen

RecordsScreenWords-Count = {$found} von {$all ->
        [one] 1 Eintrag
       *[other] {$all} Einträgen
    }
RecordsScreenWords-SharedIn = Gemeinsam in {$folder}
text-30816b6bdbbb = Teilen…
text-0e9161011702 = Neu laden
text-5e6c6c9926e3 = Verwenden Sie ? für ein verwischtes Zeichen oder versuchen Sie mehr Tage.
text-a5463207fc0b = Keine Übertragung hat diesen Code gedruckt
text-7e6b38641281 = Versuchen Sie weniger Wörter oder mehr Tage.
text-c0ec6b2f8499 = Kein Eintrag passt zur Suche
text-155b1af205f4 = Suche leeren
text-5dad54e0a304 = Alles, was die Suche gefunden hat
text-671ede9e2459 = Protokoll exportieren
text-7b8c8adf4591 = Übertragungsprotokoll
text-47a84e92d5b2 = Nachweise
text-21e49eb2b299 = Protokoll
text-744248b96113 = Auf dem Server des Werks
text-ad97aaeb319a = Nur auf diesem Computer
text-f09faa7625d9 = Jede Übertragung, Freigabe und Änderung an einem Drucker wird hier erfasst. Übungen auf dem virtuellen Drucker hinterlassen keinen Eintrag.
text-3110ffd7e9bd = Das Protokoll ist noch leer
text-19c9b3320323 = Zum Layout

## ui::records::share

ShareDialogWords-NotMoved = Das Protokoll bleibt, wo es war. {$why}
text-9ef28841d07c = Protokoll teilen
text-c1259c85ec0f = Geben Sie jedem Computer denselben Ordner auf einem Netzlaufwerk, dann sieht jeder die Übertragungen der anderen. Dieser Computer führt zusätzlich sein eigenes Protokoll und gleicht ab, wenn das Laufwerk nicht erreichbar war.
text-42683445c773 = Gemeinsamer Ordner
text-673f00a4b7d8 = Protokoll wird kopiert…
text-fd3b08240d3e = Geben Sie den Ordnerpfad ein oder fügen Sie ihn ein.
text-601b7ae9d3a9 = Nur dieser Computer
text-30cbaeca91c8 = Ordner verwenden

## ui::run::changeover

ChangeoverPageWords-Clock = {$reading} Das Bestätigen stellt die Druckeruhr.
ChangeoverPageWords-Date = Produktionsdatum: {$day}
ChangeoverPageWords-Unchecked = Die letzte Packung von {$product} wurde bei {$coders} nicht geprüft. Das wird als versäumte Prüfung erfasst.
text-472b3ae444ed = Warum ist dieses Datum richtig?
text-b2a655c69c3d = Begründung der QS
text-0d62bb01df4e = Verpackung
text-527d84854408 = Barcode scannen, falls Sie ihn prüfen
text-f07b4e68a6b3 = Codes ansehen
text-3d7c72c06e32 = Los beibehalten
text-1d7ee90be3bf = Anderes Produkt wählen
text-23c6ae11bcff = Nichts wurde geändert
text-6dfde88a2c29 = Warten Sie auf die Drucker.
text-a778d3492af2 = Wird übertragen…
text-3fdd7fec5f1d = Drucker werden abgefragt…
text-31b3fa7b49ab = An keinen Drucker wurde etwas gesendet.

## ui::run::check

CheckPageWords-Right = {$coder}: Die Packung ist richtig.
text-74e79222e709 = Datum und Los, oder Barcode scannen
text-93f89cd80318 = Ganzer Code, oder Barcode scannen
text-51fe6ecba622 = Auf der Packung steht
text-7ce83d453683 = Einen Moment…
text-3d342b164b6a = Foto hinzugefügt
text-d84eebada93e = Foto
text-9d60841e0a78 = Prüfen
text-13e69bbb6d30 = Das steht wirklich da
text-18756e1616d6 = Kein Code
text-439c01b6021c = Das stimmt nicht überein. Sehen Sie sich eine frische Packung an und korrigieren Sie die Eingabe. Beide Versuche werden gespeichert.
text-8e384889314c = Packung nehmen von
text-53db24449922 = Schließen Sie zuerst diese Prüfung ab.
text-1c1f8b50591b = Übung: die Packung in Ihrer Hand
text-347ddcb06d78 = Übungspackung
text-4d08f7d902d3 = Sie hat keinen Code
text-032447cbc7fb = Ein Foto der Packung

## ui::run::choose

text-c8a1730fa878 = An welcher Linie steht dieser Computer?
text-38c810f877ef = Keine Linie: Layoutdateien nutzen
text-3ca1c16e6eec = Scannen oder Nummer oder Namen eingeben
text-d8bd2790e9d0 = Tastatur
text-49dea994019b = Für diese Linie ist noch kein Produkt freigegeben. Fragen Sie die QS.
text-c01bda22c05a = Kein freigegebenes Produkt dieser Linie hat diese Nummer oder diesen Namen.
text-4f247d46a7ba = Es gibt weitere. Geben Sie einen Teil des Namens ein.

## ui::run::fields

FieldButtonWords-Earlier = {$name}: einen Tag früher
FieldButtonWords-Later = {$name}: einen Tag später
text-0f8064201926 = Für den Nachweis
text-8749f83d005b = Tag per Schaltfläche wählen

## ui::run::header

RunHeaderWords-Shift = Schicht {$code} · {$now}
text-fc6e4a408d56 = Verlassen
text-bfd402b2f6f3 = Anmelden

## ui::run::overview

OverviewWords-Ink = Tinte {$percent} %
OverviewWords-NotReady = {$coders ->
        [one] Übertragung wiederholen
       *[other] Übertragungen wiederholen
    }
OverviewWords-Packs = {$number} {$count ->
        [one] Packung
       *[other] Packungen
    }
OverviewWords-Product = Produkt {$number}
OverviewWords-Watched = {$computer} betreut diesen Lauf. Letzte Kontrolle: {$at}.
text-9f88e18da1c5 = Lauf starten
text-08b40c152142 = Scannen Sie das Produkt oder drücken Sie die Schaltfläche. Die Drucker haben noch ihre letzten Layouts geladen.
text-767f5754daa9 = Es läuft kein Produkt
text-1a768a4358c8 = Er hat das Layout dieses Produkts nicht
text-856dd18d72d9 = Er druckt nicht den Code des Laufs
text-e49aa9751787 = Der Code lässt sich nicht darstellen
text-8c4bda5b0ee8 = Nicht kontrolliert
text-6bac8d0f245d = Tinte ist knapp
text-47d96bae4df7 = Sperre ansehen
text-869855f6d4c3 = Packung prüfen
text-9d7e7c6b42a4 = Neues Datum übertragen
text-a6a6795c875e = Produkt wechseln
text-967cc71dea75 = Lauf beenden
text-d47d7cb0e4f8 = Mehr
text-7e6fefff0f0a = Verborgen
text-9625086a3d4f = Nächste Prüfung
text-9071738f1459 = Fällig

## ui::run::page

RunPageWords-Coder = Codierer {$position}

## ui::run::reasons

ReasonPageWords-Again = Erneut übertragen: {$coder}
ReasonPageWords-End = Lauf von {$product} beenden?
ReasonPageWords-OnHold = {$line} ist gesperrt
ReasonPageWords-Unchecked = Die letzte Packung wurde bei {$coders} nicht geprüft.
text-573466af8bb4 = Was ist mit den verdächtigen Packungen geschehen?
text-d4abb944f114 = Warum endet er ohne die Prüfung?
text-8f4acff3c753 = Die Linie ist nicht gesperrt
text-05b9649c45d3 = Wer ist an der Linie?
text-1f185cb12502 = Linie entsperren
text-23634e6697ad = QS: entsperren…
text-b6ce788d9786 = Bericht
text-3f05b7c0032f = Letzte Packung prüfen
text-3ba9dd69e041 = Ohne Prüfung beenden…
text-6a971cfa3269 = Lauf beenden
text-9166dd17eec2 = Verpackung wurde gewechselt
text-d176e0ceef56 = Der Bericht zeigt den Code. Prüfen Sie zuerst eine Packung.
text-6907366092b3 = Die Drucker behalten ihre Layouts, und nach dem Lauf überwacht sie niemand.
text-87f9ab770384 = Neues Los
text-b17ba14d9c75 = Linie wurde neu gestartet
text-89974707c2b3 = Bericht dieses Laufs

## ui::run::screen

text-cf80cd7889e1 = Was hier angezeigt wird, ist möglicherweise veraltet.
text-91f7e848d281 = An ihr steht kein Drucker mehr. Wählen Sie eine andere Linie.
text-2e964145ba84 = Diese Linie gibt es nicht mehr

## ui::settings::actual_size

CalibrationWords-Ruler = Ein Lineal von {$length}
CalibrationWords-Unlikely = Kein Bildschirm zeigt das Lineal so lang. Messen Sie erneut: Es müsste etwa {$length} lang sein.
text-d6022ec185a7 = Halten Sie ein Lineal oder eine Bankkarte an den Bildschirm und bewegen Sie den Regler, bis der Balken passt.
text-84eb74811285 = Zurück zur üblichen Größe
text-ed0b112db01c = Oder das Lineal messen
text-dcce21807f43 = Gemessene Länge
text-07822583645e = Länge verwenden
text-3deba4ef1911 = Kürzer
text-998cf8cdc717 = Länge der Balken
text-4630d87bbd22 = Länger
text-672d51d1fd79 = Das Fenster ist zu schmal, um eine Bankkarte zu zeigen.
text-8b789f4d2561 = Die lange Seite einer Bankkarte

## ui::settings::database

DatabaseCardWords-Waiting = {$count} {$count ->
        [one] Eintrag wartet
       *[other] Einträge warten
    } auf diesem Computer.
text-29ce2108ec60 = Nachweise werden gesucht…
text-f1142965d0e6 = Trennen…
text-f82a9190bb73 = Mit Server verbinden…
text-dcef9f696ff6 = Sichern…
text-8ff03437c77a = Wiederherstellen…
text-5761bab478df = Prüfen
text-93e7936b8956 = Adresse ändern…
text-dac5af10ff8d = Kein Server
text-22965568d22a = Verbunden
text-602105be1286 = Nicht erreichbar
text-ad117215059b = Nicht verwendbar
text-e6af7ee2bde2 = Auf diesem Computer
text-ee1271b6517b = Auf einem Server
text-c503895aa49c = Die Drucker, die Bibliothek und das Protokoll. Mit einem Server nutzen mehrere Computer sie gemeinsam.

## ui::settings::database_dialog

DatabaseDialogWords-Saved = Die Sicherung ist als {$file} gespeichert.
DatabaseDialogWords-WillRestore = Die Drucker und die Bibliothek werden durch die aus {$file} ersetzt, für jeden Computer, der diese Nachweise verwendet. Was seither eine neuere Freigabe erhalten hat, wird zurückgezogen. Das Protokoll, die Benutzer und die verbrauchten Seriennummern bleiben erhalten, ebenso eine Kopie des Ersetzten.
text-b8a97f3f51c4 = Mit Datenbankserver verbinden
text-58575a5b8a1c = Vom Server trennen
text-294ed4886fdc = Nachweise sichern
text-96276c8b3a4b = Sicherung wiederherstellen
text-9bfa83719cff = Nachweise prüfen
text-882bbd278295 = Sicherung speichern
text-d7b290aa7a1b = Sicherung öffnen
text-db8bb2a011e9 = Die Nachweise bestehen alle Prüfungen.
text-c52708b708a3 = Die Nachweise bestehen ihre Prüfungen nicht. Stellen Sie eine Sicherung wieder her.
text-bf91d266ea9b = In Arbeit… Bei vielen Nachweisen kann das einige Minuten dauern.
text-cf13aefdaa39 = Fügen Sie die Adresse ein, die Sie von Ihrer IT erhalten haben. Tun Sie das einmal auf jedem Computer.
text-7fb9bf17b617 = Serveradresse
text-7e5612859563 = Ist der Server leer, die Nachweise dieses Computers dorthin kopieren
text-1535f7b1f366 = Dieser Computer kehrt zu seinen eigenen Nachweisen zurück, mit dem Stand vor der Verbindung. Layouts und Produkte, die seither eine neuere Freigabe erhalten haben, werden hier zurückgezogen. Der Server behält alles, was er hat.
text-acfc5be785a9 = Trennen
text-690022423f3a = Eine Datei enthält alle Nachweise. Alle können währenddessen weiterarbeiten.
text-1e4ceb584c46 = Letzte Layoutdateien und ihre Tabellen einschließen
text-519d5b6f0116 = Sicherung speichern…
text-570db5ca15c3 = Wählen Sie eine Sicherung. Nichts ändert sich, bis Sie bestätigen.
text-27b9789e5035 = Sicherung wählen…
text-2ff3b676c16c = Wiederherstellen

## ui::settings::plant_rules

PlantRulesDialogWords-LineCode = Code von {$line}
PlantRulesDialogWords-LineName = Name von {$line}
text-63791c269333 = Regeln des Werks
text-cb44dab9cb9e = Der Produktionstag
text-1f005ea8ddab = Je nach Computer
text-2e84abfd64a7 = Schreiben Sie sie wie Europe/Berlin oder America/Chicago.
text-ca3ffd44dda4 = Für alle Layouts gleich
text-b8b3c63ff866 = Datum max. zurück
text-d33b475c2540 = Datum max. voraus
text-66f259fc2abf = Jedes andere Produktionsdatum braucht eine Begründung der QS.
text-4ed3ab2db79a = Nur Datum und Los müssen eingegeben werden
text-d20a613101f1 = Beim Anlauf prüft eine zweite Person
text-bc7a5a63944c = Codes, die Layouts drucken können
text-fcd0680efdec = Name und Code jeder Linie
text-ea1f612a24bd = Liniencode

## ui::settings::screen

SettingsScreenWords-Guarded = Eingeschaltet für {$guarded} von {$all ->
        [one] 1 gespeicherten Drucker
       *[other] {$all} gespeicherten Druckern
    }.
text-3907fa7f8072 = Darstellung
text-74cdbe70e394 = Originalgröße
text-fa7fe67124e9 = Datenbank
text-60acc53f13a5 = Dunkel
text-7b863af39ad4 = Wie System
text-dbcd5e7bb7a0 = Hell
text-efb52e7172b7 = Farbschema
text-00a4e80c08c5 = 150 %
text-38cb31c410c6 = 125 %
text-d68761cc1eb2 = Textgröße
text-2362e0f93e5f = Der Text ist kleiner als eingestellt, damit alles in dieses Fenster passt.
text-9fb6669a77ea = Einheiten
text-cafd62297660 = Drucker
text-910003032ef6 = Dotmark fragt die Drucker laufend nach Zustand, Tinte und Layout.
text-9a6dabf9b6c6 = Zeichnen oder importieren Sie die Punktschriften, die die Drucker dieses Werks haben.
text-04ed182a2dc2 = Schriften des Werks
text-965f30ac4467 = Schutz
text-a217126f3253 = Ein Drucker kann jedes nicht freigegebene Layout ablehnen.
text-2bfc3471571e = Freigaben
text-19c6aa35853a = Ein Bediener wechselt das Produkt und prüft Packungen, kann aber kein Layout ändern.
text-84a6f45797eb = An der Linie
text-f2fd3d7aef76 = Tageswechsel, Schichten, Codes und Packungsprüfungen aller Linien.
text-bb5d713a0259 = Produktionsläufe
text-6b0cc904d081 = Benutzer
text-26f9f95a152f = Dieser Computer
text-e6c3ef4ad63a = Einstellungsordner
text-8a9d74e0b782 = Ordnerpfad kopieren
text-3987189c33bc = Der Pfad ist kopiert.
text-405568da6b34 = Eine Datei zum Mitsenden bei einer Fehlermeldung.
text-268f14bbfe11 = Diagnose

## ui::settings::users

UsersCardWords-Active = {$count ->
        [one] 1 Benutzer kann
       *[other] {$count} Benutzer können
    } sich anmelden.
text-1c81c4b75daa = Niemand meldet sich an. Mit Benutzern bestimmen Rollen, wer entwerfen, freigeben und übertragen darf.
text-8dee5f3cc256 = Die Benutzer lassen sich gerade nicht lesen.
text-8bfb57c701cf = Ersten Benutzer anlegen…
text-e9d4466be8e6 = Benutzer verwalten…

## ui::shell::account

AccountNews-Idle = {$name} wurde wegen Inaktivität abgemeldet. Nichts ging verloren oder wurde gestoppt.
text-db21c9821f60 = Zum Fortfahren anmelden…

## ui::shell::actions

text-844d382292c8 = Die Produkttabelle hat sich geändert
text-5821c5b556d9 = Die gespeicherten Drucker sind nicht erreichbar
text-422406c05023 = Die gespeicherten Drucker wurden nicht geändert

## ui::shell::commands

text-a54e5ae7789b = Das Übungswerk wird eingerichtet…

## ui::shell::database_watch

DatabaseBannerWords-Offline = Der Datenbankserver ist nicht erreichbar. Übertragungen laufen mit der Kopie dieses Computers weiter, die {$minutes ->
        [0] weniger als eine Minute
        [one] eine Minute
       *[other] {$minutes} Minuten
    } alt ist. Änderungen und Freigaben müssen warten.
text-3569199ccd83 = Datenbankoptionen

## ui::shell::documents

DocumentWords-Changed = Jemand anderes hat {$path} geändert, seit Sie die Datei geöffnet haben.
DocumentWords-NotReopened = Ein beim letzten Mal geöffnetes Layout ließ sich nicht öffnen. {$cause}
DocumentWords-NotSaved = {$cause} Die alte Datei und das geöffnete Layout sind unverändert.
DocumentWords-Reloaded = {QUOTE($title)} hat sich auf dem Datenträger geändert und wird jetzt so gezeigt, wie es dort steht.
DocumentWords-Saved = {$path} gespeichert
DocumentWords-Unsaved = {QUOTE($title)} hat nicht gespeicherte Änderungen.
text-5abd475b34bf = Layout öffnen
text-0ae116515f98 = Das Layout wurde nicht gespeichert
text-2111f7c28a9e = Layout speichern
text-18ee7bf87b4a = Ordner des Layouts ändern
text-97b825b72232 = Andere ersetzen
text-ab58dfb9293a = Meine unter anderem Namen speichern
text-8f9b6d28e47f = Die Datei hat sich geändert
text-31799451ec9f = Ein Drucker ist beschäftigt
text-734c373c3b7f = Warten Sie das Ende ab oder brechen Sie ab, bevor Sie das Layout schließen.
text-03782fd816ef = Änderungen verwerfen
text-dd0ae7a5cbcf = Änderungen speichern
text-ca66b71d31af = Ihre Arbeit speichern?
text-2e67e60fc108 = Warten Sie das Ende ab oder brechen Sie ab, bevor Sie Dotmark beenden.

## ui::shell::export

text-3596ccb241f9 = Bild exportieren
text-a3887d05c162 = Druckerbefehle exportieren
text-d8c0da635cb7 = Für SPS exportieren

## ui::shell::file_dialog

PathWords-Endings = Geben Sie den Ordner und den Namen der Datei ein ({$endings}).
PathWords-Exists = {$path} ist bereits vorhanden. Ersetzen Sie die Datei oder geben Sie einen anderen Namen ein.
PathWords-Folder = {$path} ist ein Ordner. Ergänzen Sie den Dateinamen.
PathWords-Missing = Es gibt keine Datei {$path}. Prüfen Sie den Ordner und den Namen.
PathWords-NoFolder = Es gibt keinen Ordner {$path}. Prüfen Sie seinen Namen.
PathWords-Saved = {$path} gespeichert
PathWords-WholeFolder = Geben Sie den Namen des Ordners ein.
text-d616bb9d7e1c = Es ist bereits ein Dateidialog geöffnet.
text-3df0c14a1826 = Nichts wurde gespeichert
text-3efed3de9d4b = Dateiname
text-95e154398a4b = Ersetzen

## ui::shell::frame

FrameWords-Crashed = Ein Vorgang wurde mittendrin abgebrochen. Speichern Sie Ihre Arbeit und senden Sie {$log} mit Ihrer Meldung.
FrameWords-Title = {$label} - Dotmark
FrameWords-UnsavedTitle = {$label} (nicht gespeichert) - Dotmark
text-ab827e3fe17d = Etwas ist schiefgelaufen
text-6ddd9db65588 = Das Übungswerk ließ sich nicht öffnen
text-70e4129cabc0 = Übungswerk

## ui::shell::guide::manual

text-e8d00a9b9ef4 = Schritt für Schritt
text-1777007be95b = Für die QS
text-69c1c83e4407 = Für die Werks-IT

## ui::shell::guide::reader

text-8dd65d0952ed = Anleitung
text-437aea62a5bd = Inhalt
text-5a7b7451f803 = Anleitung schließen
text-a1c1212619a3 = Vergrößern
text-e94329ff84cf = Neben der Ansicht zeigen
text-c3d778b03550 = Dies ist die erste Seite, die Sie geöffnet haben.
text-1208ec01f223 = Vorherige Seite

## ui::shell::help

HelpWords-About = Dotmark {$version}, ein Layoutdesigner für industrielle Inkjet-Codierer. Seine Schrift ist Inter, seine Symbole stammen von Lucide.
text-5bb376feacdd = Über Dotmark
text-52fe7bd9f8db = Diagnose speichern

## ui::shell::keeping

KeepingNote-Failing = Das automatische Speichern funktioniert nicht und wird erneut versucht. {$cause}
KeepingNote-NotRecovered = Nicht gespeicherte Arbeit konnte nicht wiederhergestellt werden. {$cause}
KeepingNote-Recovered = {$count ->
        [one] 1 Layout wurde wiederhergestellt, das beim letzten Beenden von Dotmark nicht gespeichert war.
       *[other] {$count} Layouts wurden wiederhergestellt, die beim letzten Beenden von Dotmark nicht gespeichert waren.
    }
KeepingNote-Working = Das automatische Speichern funktioniert wieder.

## ui::shell::line_watch

LineBannerWords-More = Bei {$count} weiteren {$count ->
        [one] Linie
       *[other] Linien
    } besteht Handlungsbedarf. Siehe „Werk“.
LineBannerWords-Show = {$line} zeigen

## ui::shell::menus

text-50009ce1da4d = Datei
text-dcc839a4015c = Ansicht
text-b79cac926e0b = Hilfe

## ui::shell::news

text-48845bff334a = Ausblenden

## ui::shell::palette

text-9752cb06c11b = Befehl suchen
text-713166971d73 = Befehl
text-52785856c8a0 = Kein Befehl hat diese Wörter im Namen.

## ui::shell::practice

PracticeWords-Password = Nichts hier ist echt. Jedes Passwort lautet {QUOTE($password)}.
PracticeWords-Tampered = Das wurde an {$printer} ausgeführt.
text-a7bb7eb51e65 = Layout am Bedienfeld ändern
text-ee555356480a = Uhr eine Stunde zurückstellen
text-1d0023fcf374 = Störung auslösen
text-7ff8c6f33a84 = Kabel ziehen
text-d0d465a554ad = Störung und Kabel reparieren
text-4dfd1513cc38 = Übung verlassen
text-d74655f38039 = Eingreifen

## ui::shell::typefaces

text-3423dfa27976 = Bis dahin erscheint jedes Zeichen als seine Nummer in einem Kästchen.

## ui::start

WindowError-NotOpened = das Fenster ließ sich nicht öffnen. {$needs} Die Unterbefehle funktionieren auch ohne Fenster.{$causes}
WindowError-Stopped = das Fenster wurde beendet: {$cause}. Nicht gespeicherte Layouts kehren beim nächsten Start zurück.
text-0627247dbfcc = Es braucht Windows 10 oder neuer oder einen Grafiktreiber mit OpenGL 2.
text-044f937950f9 = Es braucht einen X11- oder Wayland-Desktop mit libxkbcommon-x11 und OpenGL von Mesa.

## ui::state::account

text-62dd065c76bf = Niemand ist angemeldet

## ui::state::availability

Unavailable-Errors = Beheben Sie {$count} Fehler, um zu übertragen.
Unavailable-SameForPlc = Eine SPS sendet einem {$model} seine üblichen Befehle. Exportieren Sie diese.
Unavailable-Unanswered = Füllen Sie zuerst {$prompts} aus.
text-82dca19b75aa = Verlassen Sie zuerst den Bildschirm „Lauf“.
text-9a0242deea5f = Kehren Sie zuerst zu „Design“ zurück.
text-ea2e02bace65 = Dieser Computer betreut einen echten Lauf, den die Übung verdecken würde.
text-924e7b74c024 = Die Nachweise wurden nicht gelesen.
text-9f3ece294a88 = Es gibt nichts rückgängig zu machen.
text-002471848141 = Es gibt nichts zu wiederholen.
text-42098d899df2 = Wählen Sie zuerst ein Feld aus.
text-c0704cd6ad6b = Wählen Sie zuerst ein Feld oder eine Zeile aus.
text-d14fcc5fa014 = Wählen Sie zuerst ein Textfeld aus.
text-0564efd6319d = Dieser Drucker platziert Felder nicht frei.
text-2d0d73031d83 = Wählen Sie zuerst mindestens drei Felder aus.
text-b698bab704b5 = Es ist nur ein Layout geöffnet.
text-4290677d290f = Ein Layout der Bibliothek wird auf dem Bildschirm „Bibliothek“ freigegeben.
text-f184e11fc9ef = Es ist noch kein Drucker gespeichert.
text-f750f595a8d8 = Die Uhren werden gerade gestellt.
text-f53d562fd6bf = Eine Tabelle füllt die Abfragen des Layouts aus. Fügen Sie zuerst eine Abfrage hinzu oder lassen Sie ein Datum seine Haltbarkeit abfragen.
text-12902568551f = Wählen Sie zuerst das Produkt.
text-3b037d34c1de = Der Drucker ist mit der letzten Anfrage beschäftigt.
text-1dff3edfecc9 = Ein Layout wird gerade geöffnet.
text-3ab139bb1386 = Öffnen Sie zuerst ein Layout.
text-242c7ad6fa9d = Dieser Drucker nimmt nur freigegebene Layouts an.

## ui::state::buttons

UndoTitle-Redo = Wiederholen: {$step}
UndoTitle-Undo = Rückgängig: {$step}

## ui::state::command

CommandTitle-Insert = {$kind} einfügen
CommandTitle-TextSize = Textgröße {$percent} %
text-d16fba620e45 = Neu…
text-1f1d592bdd1a = Öffnen…
text-359106c66bc1 = Befehlsmitschnitt importieren…
text-06359c03b085 = Speichern unter…
text-370f354cacb7 = In Bibliothek speichern…
text-d377c8258ea5 = Bild exportieren…
text-b95454d64645 = Druckerbefehle exportieren…
text-183aca5c0796 = Für SPS exportieren…
text-505fabcdd135 = Layout schließen
text-be746df3b6ca = Nächstes Layout
text-b3eb37acb66b = Beenden
text-a8283ade3185 = Rückgängig
text-74273989b096 = Wiederholen
text-1f45f02561f4 = Ausschneiden
text-e21f935f11d7 = Kopieren
text-f3380f7b44bd = Einfügen
text-02cdaabfca80 = Duplizieren
text-1fc9a387654d = Alles auswählen
text-39f3f3e7d74e = In der Zeile schreiben
text-91665800bcc8 = In der Zeile nach vorn
text-47054b45ccc2 = In der Zeile nach hinten
text-4b92e8cd37e5 = Eine Zeile nach oben
text-64404a2dfd84 = Eine Zeile nach unten
text-eac0f9c3da59 = Linksbündig
text-8f4f8efcbee1 = Rechtsbündig
text-0d2773032bbb = Gleichmäßig verteilen
text-3408d84760b0 = 2D-Code einfügen
text-36bb92777fd7 = Standardwortlaut einfügen…
text-c8cecf030efc = Zeile einfügen
text-0e47f09a748f = Vergrößern
text-bc7b631a689b = Verkleinern
text-cd320a9804e0 = Packung einpassen
text-578a03939c98 = Code einpassen
text-a73b60386b39 = Punktraster
text-a4071234e63b = Sprache des Systems
text-353a0bc98457 = Farbschema des Systems
text-3669a1b2770f = Helles Farbschema
text-3f11a5cc643a = Dunkles Farbschema
text-0072e6b93494 = Design
text-54901bb59fc2 = Seiten dieses Druckers
text-ee6568a6913b = Zu den Feldern
text-b6e2de6e0e05 = Zur Arbeitsfläche
text-3cac76c9b2fa = Zu den Eigenschaften
text-5325ac13a542 = Zum Vorschaudatum
text-9be158a0ac8b = Zur Druckerleiste
text-77bba482f3b6 = Kalenderprüfung…
text-afda8ea3015e = Code rückverfolgen…
text-b1f95d2381cd = Für anderen Drucker konvertieren…
text-a1d6184ac2c2 = Korrekturabzug…
text-7a92e248ba27 = Codekalender…
text-40c92f8313de = Drucker wählen…
text-0fb5f6816d0c = Druckt dieser Drucker dieses Layout?
text-1c7dcaee5509 = Laufenden Drucker übernehmen…
text-e5f53200dfbc = Neue Charge
text-d6eafe823591 = Übertragen
text-6d040b22c0ce = Schriften…
text-e96fe9adb2e4 = Alle Uhren stellen
text-7a96eee42384 = Produkttabelle…
text-762215fe4cbd = Versionen vergleichen…
text-3f5d487fdf90 = Freigeben…
text-0553dcc923f4 = Nur freigegebene Layouts…
text-00a08c0aec83 = Regeln des Werks…
text-b0d666bb06c4 = Übungswerk ausprobieren
text-77d2c21988dc = Diagnose speichern…

## ui::state::connection

text-697b907557fb = Wählen Sie den seriellen Port.
text-7c6d1398eb83 = Geben Sie die IP-Adresse oder den Namen des Druckers ein, ohne den Port.

## ui::state::job

text-fdd53da71d56 = auf den Port warten

## ui::state::lines

LineGlanceWords-NextCheck = Nächste Prüfung {$at}
text-1c8caebcd1aa = Kein Lauf

## ui::state::prefs

PrefsNote-SetAside = Die Fenstereinstellungen ließen sich nicht öffnen, daher startet es mit den Standardwerten. Die alte Datei wird als {$kept} aufbewahrt. {$cause}

## ui::state::printers

DestinationError-Gone = {QUOTE($name)} ist nicht mehr in der Liste. Wählen Sie einen Drucker.

## ui::state::tab

text-4bd206d84443 = Layoutnamen ändern
text-fcfda3d253a1 = Produkttabelle ändern
text-3b66ef4dae1a = Wählen Sie zuerst unter Nachweise > Produkttabelle die Zeichencodierung der Tabelle.
text-6fa2110646fd = Wählen Sie zuerst unter Nachweise > Produkttabelle das Blatt der Tabelle.
text-a3513cae8ceb = Das Produkt ist für dieses Layout nicht mehr freigegeben. Wählen Sie ein anderes.
text-73ecde80e6a6 = Das Produkt hat jetzt andere Werte. Sehen Sie sich den Code an, bevor Sie übertragen.

## ui::state::watched

WatchedWords-ClockNotSet = Seine Uhr wurde nicht gestellt. {$why}
WatchedWords-Earlier = {$state}, Stand {$at}
text-3bab00728e04 = Packungen laufen uncodiert durch. Beheben Sie daher die Störung am Drucker. Halten Sie die Linie bis dahin an.
text-d35276bd2754 = Packungen laufen uncodiert durch. Starten Sie daher das Drucken am Drucker. Prüfen Sie dann eine Packung.
text-0b832840c9ff = Fragt ab…
text-c1ecc35a8296 = Antwortet nicht
text-5fa7aac5375c = Bereit
text-5fcbf73a6f9b = Zustand unbekannt
text-57f342c86c28 = Tinte knapp
text-c0f169737344 = Druckt

## ui::units

LengthWords-Ambiguous = Das könnte Tausender oder Dezimalstellen bedeuten. Geben Sie es ohne Trennzeichen oder mit weniger Dezimalstellen ein.
LengthWords-Length = {$number} {$unit}
LengthWords-NotALength = Geben Sie eine Länge ein ({$unit}).
LengthWords-Size = {$width} × {$height} {$unit}

## ui::users::button

AccountButtonWords-SignedIn = Angemeldet als {$name}
text-a6a5723d5af9 = Anmelden…
text-550dc1e95ed1 = Mein Passwort ändern…
text-a1c127df71cf = Benutzer wechseln…
text-48f0d3d397d4 = Abmelden

## ui::users::editor

UserEditorWords-Change = {$name} ändern
text-6b8026bb906e = Ersten Benutzer anlegen
text-ac856d227536 = Benutzer anlegen
text-038128ec4d37 = Speichern
text-8e865f6375b3 = Ab jetzt melden sich alle an, um zu übertragen oder etwas zu ändern. Der erste Benutzer ist Admin und legt die anderen an.
text-0362743cbbdf = Wie er in den Nachweisen stehen soll
text-25c94ba18468 = Passwort oder PIN
text-d333ae86f535 = Leer behält das alte
text-c25337055464 = Rollen
text-7ddf27b03715 = Markieren Sie mindestens eine Rolle.
text-493c6ba466ce = Fährt freigegebene Layouts und Produkte
text-1538876224c2 = Bearbeitet Layouts, Produkte und Schriften
text-adb4104fdf56 = Gibt frei und zieht zurück
text-c8e59f3ad83c = Verwaltet Drucker, Benutzer und die Datenbank

## ui::users::form

text-3dd9df4441fb = Neues Passwort
text-8cd797d87f22 = Wiederholen
text-6a489d48b3a8 = Geben Sie in beide Felder dasselbe Passwort ein.

## ui::users::list

UserListWords-Change = {$name} ändern…
UserListWords-Disable = {$name} deaktivieren
UserListWords-Enable = {$name} aktivieren
text-60cdf6b11eff = Benutzer anlegen…
text-75081b593d15 = Deaktiviert
text-4228aeb07c41 = Regeln
text-6300ef800bb8 = Nie
text-c62f583957bd = Bei Inaktivität abmelden
text-d82c627fd31f = Wer freigibt, darf nicht der Ersteller sein
text-19853ae68959 = Neuer Wiederherstellungscode…
text-9da45228f582 = Der zuvor notierte Code funktioniert dann nicht mehr.
text-376157296fe4 = Neuen Wiederherstellungscode erzeugen?
text-4ce7dbfb9284 = Erzeugen

## ui::users::passwords

text-a28ecc92789d = Ihr Passwort ist geändert.
text-3f9c991f63a9 = Passwort ändern
text-f83c38fa23a3 = Mein Passwort ändern
text-f1184ea263f3 = Altes Passwort
text-6ffa30a79e1e = Passwort vergessen?
text-8c109c6f185e = Passwort setzen
text-0e2819f93890 = Bitten Sie einen Admin um ein neues. Als Admin können Sie hier mit dem Wiederherstellungscode des Werks eines setzen, der beim Anlegen des ersten Benutzers angezeigt wurde.
text-39dbfa94d2db = Name des Admins
text-5bda8302b5ec = Wiederherst.-Code
text-b4eb99bfbf78 = Wiederherstellungscode des Werks
text-2e649c8b0a71 = Notieren Sie ihn und schließen Sie ihn weg. Mit ihm kann ein Admin, der sein Passwort verloren hat, ein neues setzen. Er wird nicht noch einmal angezeigt, und kein früherer Code funktioniert mehr.
text-ea8c66625807 = Ich habe ihn notiert

## ui::users::sign_in

text-9c6cc35a7071 = Passwort eingeben
text-abb2e69e83bd = Namen eingeben
text-92ba37f64b26 = Passwort oder PIN
text-68bb09a436ff = Geben Sie zuerst Ihren Namen und Ihr Passwort ein.

## ui::widgets::calendar

CalendarDayWords-Weekday = {$number ->
        [1] Mo
        [2] Di
        [3] Mi
        [4] Do
        [5] Fr
        [6] Sa
       *[7] So
    }
text-6a2769502a5d = Voriger Monat
text-74e53211fef4 = Nächster Monat
text-a21a5dc62ee1 = Nächstes Jahr
text-91e33e3ba5c1 = Voriges Jahr
text-5d98f37aab9d = Dort ist kein Tag zulässig.

## ui::widgets::dot_editor

text-d59d7fb13343 = Punkte nach links schieben
text-4b722d7cfccb = Punkte nach rechts schieben
text-b43754495ac6 = Punkte nach oben schieben
text-21b65dc3a0f8 = Punkte nach unten schieben
text-fc754d19ba60 = Zeichnen rückgängig
text-9f7bdabb344d = Negativ
text-f7af31177dca = Tinte und Leerfläche tauschen

## ui::widgets::shifts

ShiftTableWords-Code = Code von Schicht {$number}
ShiftTableWords-Remove = Schicht {$number} entfernen
ShiftTableWords-Start = Beginn von Schicht {$number}
text-db3917036516 = Neue Schicht
text-75857a458999 = ab

## ui::widgets::touch

text-511a2da097fa = Löschen
text-a8e7235d2ce0 = Kleinbuchstaben und Zeichen

## ui::widgets::typed

TypedError-LengthNotInRange = Geben Sie eine Länge von {$least} bis {$most} {$unit} ein.
TypedError-NotANumber = Geben Sie eine ganze Zahl ein oder lassen Sie das Feld leer.
TypedError-NotInRange = Geben Sie eine ganze Zahl von {$least} bis {$most} ein.
TypedError-Unreadable = {$name} kann nicht {QUOTE($text)} sein. {$why}
