# Polish. This translation is model-made, and no native speaker has checked it.

language-name = Polski
language-quotes = „ ”
language-decimal-mark = ,
language-capital-nouns = no

## Glossary
##
## label: etykieta
## row (of a label, of a table): wiersz
## line (production line): linia
## field: pole
## prompt: zmienna (date prompt: zmienna daty)
## value: wartość
## pack: opakowanie
## packaging: materiał opakowaniowy
## case: karton zbiorczy
## lot, batch: partia
## batch date: data partii
## live date: data dynamiczna
## shelf life: okres trwałości
## use by: należy spożyć do
## best before: najlepiej spożyć przed
## expiry date: data ważności
## production date: data produkcji
## production day: doba produkcyjna
## day change: zmiana doby
## offset: przesunięcie
## shift: zmiana
## counter: licznik
## count: stan licznika
## serial number: numer seryjny
## coder, printer: drukarka
## print head: głowica
## print (on a pack): nadruk
## dot: punkt
## stroke: kolumna (punktów)
## font: czcionka
## bold: pogrubienie
## barcode: kod kreskowy
## readable text: tekst czytelny
## print area: obszar nadruku
## print format: format druku
## profile: profil
## download (to the printer): wgrać, wgranie
## verified: zweryfikowano
## accepted (by the printer): przyjęto
## accept (a finding): zaakceptować
## sent: wysłano
## failed: niepowodzenie
## needs attention: wymaga uwagi
## read back: odczyt zwrotny
## online (a label): aktywna
## plant: zakład
## library: biblioteka
## revision: rewizja
## draft: wersja robocza
## approve: zatwierdzić
## withdraw: wycofać
## run: cykl (produkcyjny)
## changeover: przezbrojenie
## pack check: kontrola opakowania
## due: wymagany
## overdue: zaległy
## missed: pominięty
## hold: blokada
## release: zwolnić
## pause: pauza
## gap (in a run): luka
## suspect packs: podejrzane opakowania
## in doubt: niepewny
## trace: zidentyfikować (kod)
## records: zapisy
## log: dziennik
## proof: wzór nadruku
## commissioning: testy odbiorcze
## ink: atrament
## make-up: rozpuszczalnik
## jet: struga
## fault: usterka
## stream: strumień
## pool: pula
## fix: poprawka, poprawić
## backup: kopia zapasowa
## digest: skrót
## quality (the role): dział jakości
## practice plant: zakład szkoleniowy
## drawn text: tekst rysowany
## typeface: krój pisma
## script (writing system): pismo
## wording, standard wording: zwrot, standardowe zwroty
## column (of a message): kolumna
## message (in a printer): komunikat
## item (of a message): element
## user pattern: wzór użytkownika
## substitution rule: reguła zastępowania
## time count: licznik czasu
## standby: tryb czuwania
##
## Form of address: as in Polish professional software, the imperative on buttons and in instructions (Zapisz, Sprawdź), and impersonal forms for what happened (Zapisano).

## analysis::approval

ApprovalProblem-OnSavedPrinter = W profilu zapisanej drukarki: {$problem}

## analysis::changes

ChangePlace-More = jeszcze {$products} {$products ->
        [one] się różni
        [few] się różnią
       *[many] się różni
    }
ChangePlace-Product = Produkt {$key}
ChangePlace-Row = Wiersz {$number}
text-e1f79758cc42 = usunięto
text-279b8a60f444 = dodano
text-024eac5b1a63 = Drukarka
text-47ccb97a79f5 = wyrównanie
text-87242af6cd6f = Inne ustawienia, np. nazwa wartości: skrót
text-0e66373f45dc = Etykieta
text-085d858e44b0 = Dalsze produkty

## analysis::clock

ClockFinding-DatePastClock = Data {QUOTE($date)} wykracza poza zakres zegara drukarki: zegar drukarki {$printer} kończy się na roku {$year} i nie wiadomo, co drukuje ona później. Data partii nie wymaga zegara.
ClockFinding-DayPastClock = Ten dzień wykracza poza zakres zegara drukarki: zegar drukarki {$printer} kończy się na roku {$year} i nie wiadomo, co drukuje ona później. Data partii nie wymaga zegara.
ClockFinding-LiveAndBatch = Daty dynamiczne są pomieszane z datami partii: o {$change} data {QUOTE($live)} się zmienia, a {QUOTE($batch)} pozostaje do następnego wgrania. Jeśli data {QUOTE($batch)} liczy się od innego dnia, np. dnia zniesienia, licz ją od zmiennej daty.
ClockFinding-MonthEnd = {$from_leap_day ->
        [true] Licząc od dnia przestępnego
       *[false] Licząc od końca miesiąca
    }, przesunięcie {$offset} wypada w dniu, którego ten miesiąc nie ma, a drukarki postępują różnie: {$results}. Użyto reguły końca miesiąca z profilu: {$rule}. Potwierdź ją lub wybierz inną.
ClockFinding-RepeatedHour = Jeśli zegar drukarki zostanie cofnięty, godzina od {$from} się powtórzy, a opakowania wyprodukowane w odstępie godziny będą miały ten sam czas.
ClockFinding-SplitBatchShift = Zmiana {$shift} jest podzielona na dwie daty: wgranie przed {$change} daje jej opakowaniom {QUOTE($before)}, a późniejsze daje {QUOTE($after)}, co otrzyma też następna zmiana {$shift}.
ClockFinding-SplitShift = Zmiana {$shift} jest podzielona na dwie daty: o {$change} jej opakowania przechodzą z {QUOTE($before)} na {QUOTE($after)}.
ClockFinding-SummerTimeEnds = Kończy się czas letni.
ClockFinding-SummerTimeEndsIn = W strefie {$zone} kończy się czas letni.
ClockFindingFix-BeginDayEarly = Zaczynaj następną dobę o {$time}
ClockFindingFix-ChangeDayAt = Zmieniaj dobę o {$time}
text-d071b83723e3 = Niech czas biegnie
text-19b0493eeac0 = Zmień na datę dynamiczną
text-92193916a3f1 = Zmień wszystkie na daty partii
text-82b58e92d90b = Licz od zmiennej daty

## analysis::convert

ConversionDifference-LostOption = Ustawienie starej drukarki „{$title}” ({$value}) nie zostanie przeniesione.
ConversionDifference-OtherPrint = W dniu {$day} opakowanie {$pack} ma nadruk {QUOTE($new)} zamiast {QUOTE($old)}.
text-2ef277315190 = Zrezygnuj z tego
text-c8760d048d7d = Drukuj tak

## analysis::facts

FactName-Code = kod dla: {$part} {$value}
FactName-Column = kolumna dla {QUOTE($prompt)}
FactName-Font = czcionka {$font}
FactName-FontNumber = numer czcionki {$font}
FactName-Head = głowica {$number}
FactName-Repeated = {$what} nr {$number}
FactName-Row = wiersz {$number}
FactValue-Digits = {$count} {$count ->
        [one] cyfra
        [few] cyfry
       *[many] cyfr
    }
FactValue-Head = {$dots}, {$offset} mil od fotokomórki, {$side}
FactValue-LogicalLine = numer {$number}, punkty od {$first} do {$last}
FactValue-Millimetres = {$length} mm
FactValue-Mils = {$mils} mil
FactValue-Offset = {$x} mm w prawo, {$y} mm w dół
FactValue-Picture = szerokość {$width} {$width ->
        [one] punkt
        [few] punkty
       *[many] punktów
    }, skrót {$digest}
text-140bedbf9c3f = brak
text-9372c470eead = model
text-70ae56a233c9 = format druku
text-f02a8c4a79a0 = reguła końca miesiąca
text-911bd041722c = jeden wiersz
text-f320119eda6d = rozmiar czcionki
text-e0007a5bca8d = pogrubienie
text-d93bcabfad59 = odbicie lustrzane
text-88e45d9b2a56 = do góry nogami
text-5a452459503b = pozycja
text-82a3537ff0db = nazwa
text-d2e0affda6a5 = tabela produktów
text-f94d1ab1dfcc = obszar nadruku
text-34e39f662ff5 = margines
text-c1d60fe5815f = przesunięcie
text-a050fab45be0 = opakowań na minutę
text-ff1815755b4e = rozstaw opakowań
text-b919972ddb5e = długość opakowania
text-5588c07d8de5 = dozwolony okres trwałości
text-b4dc66dde806 = wył.
text-b8d31e852725 = wł.
text-982d9e3eb996 = tekst
text-efe899c74558 = licznik
text-d44d8a25ad86 = szerokość licznika
text-a664fa96ca95 = zera wiodące
text-28a3e74e800b = symbolika
text-3a6eb0790f39 = dane
text-f46f7ab6c3e9 = tekst czytelny
text-53e0ff348c9b = automatyczny
text-a140ff7ea908 = krój pisma
text-a8d986fbc5cd = po retuszu
text-3598ce6f965b = logo
text-5e41f2fe7080 = przechowywane w drukarce
text-2cea274d0bed = obraz
text-20fc68762254 = nazwa daty
text-a26a85232afd = zapis
text-a4ef304ba42a = język
text-7ad8dbe5dbed = litery
text-6b8deed2fcb3 = forma miesiąca
text-cc6b6bad31a0 = cyfry
text-5152790e278e = kalendarz
text-0e87632cd46b = data
text-247610f4dedd = dynamiczna
text-4bb24efc9641 = partia
text-684f996dafbb = rodzaj daty
text-cf07194ee232 = zmienna
text-88eacc3c63d5 = treść pytania
text-801fa9d549f9 = dozwolone dni
text-0ebf48e40af2 = wartość domyślna
text-37da812f6d7e = najkrótsza wartość
text-35e7ab0f2c40 = najdłuższa wartość
text-53d528be53da = dozwolone znaki wartości
text-65be50fb4628 = lista wyboru

## analysis::given_dates

GivenDateWords-One = {$title} {$day}
GivenDateWords-Several = {$title} od {$first} do {$last}

## analysis::limits

LimitFinding-Outgrows = Kod z tego dnia nie mieści się w drukarce lub w swoim miejscu. {$why}

## analysis::lots

LotFinding-CalendarYearWithIsoWeek = Rok kalendarzowy stoi obok tygodnia ISO, a na przełomie roku oba lata się różnią. W tym dniu drukuje się {QUOTE($code)}, z błędem o rok, więc kod się cofa i może powtórzyć inną partię.
LotFinding-CounterRunsOut = Po {$packs} {$packs ->
        [one] opakowaniu
       *[many] opakowaniach
    } {$wraps ->
        [true] licznik przechodzi z {$last} na {$first}
       *[false] licznik zatrzymuje się na {$last}
    }, więc dwa opakowania mogą mieć ten sam numer. Poszerz go, jeśli muszą się różnić.
LotFinding-GoesBack = Kod partii się cofa, z {QUOTE($before)} na {QUOTE($after)}, więc zapas sortowany według niego zostanie wydany w złej kolejności.
LotFinding-IsoYearWithCalendarDate = Rok tygodnia ISO stoi obok daty kalendarzowej, a na przełomie roku oba lata się różnią. W tym dniu drukuje się {QUOTE($code)}, z błędem o rok, więc kod się cofa i może powtórzyć inną partię.
LotFinding-Repeats = {$is_expiry ->
        [true] Data
       *[false] Kod partii
    } {QUOTE($code)} z dnia {$first_made} powtarza się po {$days} {$days ->
        [one] dniu
       *[many] dniach
    }, w okresie trwałości, więc występuje na dwóch partiach w sprzedaży. Dodaj większą część daty, np. rok.
text-24a263e77874 = Użyj roku kalendarzowego
text-af48b90f367d = Użyj roku tygodnia ISO

## analysis::offsets

OffsetFinding-MonthsFirst = Miesiące i lata są zawsze dodawane najpierw, więc {$offset} drukuje {QUOTE($printed)}. W zapisanej kolejności byłoby to {QUOTE($in_order)}. Jeśli o to chodzi, zapisz miesiące jako pierwsze.
OffsetFinding-SummerTime = {$ends ->
        [true] Czas letni kończy się
       *[false] Czas letni zaczyna się
    } w okresie {$offset} od wyprodukowania opakowania ({$made}). Przesunięcie jest dodawane do wskazania zegara, więc do {QUOTE($printed)} na opakowaniu faktycznie upływa: {$real}. Skoryguj okres trwałości na tę noc.
text-e28525458751 = Zapisz miesiące jako pierwsze

## analysis::read

StretchWords-AcrossDays = {$day}, {$from} – {$last_day}, {$to}
StretchWords-AllDay = {$day}, cały dzień
StretchWords-Day = {$weekday ->
        [1] pon.
        [2] wt.
        [3] śr.
        [4] czw.
        [5] pt.
        [6] sob.
       *[7] niedz.
    }, {$date}
StretchWords-InShifts = {$when}, zmiana {$shifts}
StretchWords-Minute = {$day}, {$time}
StretchWords-WholeDays = {$day} – {$last_day}
StretchWords-WithDates = {$when}, przy czym {$given}
StretchWords-WithinDay = {$day}, od {$from} do {$to}
TraceError-Length = Wpisz to, co jest na opakowaniu, najwyżej {$most} {$most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }.
TraceError-NoMatch = Ta etykieta nie drukuje niczego podobnego. Wpisz kod lub jego fragment tak, jak wygląda, wstawiając ? w miejsce nieczytelnego znaku.
TraceError-TellsNoTime = Ta część kodu nie mówi, kiedy wyprodukowano opakowanie, albo jej data zależy od wartości podanej przy wgrywaniu. Wpisz dłuższy fragment.

## analysis::readable

ReadablePlacementError-CodeHasError = Kod zawiera błąd, który trzeba najpierw poprawić. {$why}
ReadablePlacementError-NoRowUnder = Ten format druku nie ma pustego wiersza pod kodem i wymaganym wokół niego pustym polem. Zmniejsz wysokość kodu, opróżnij wiersz lub wybierz format z większą liczbą wierszy.
ReadablePlacementError-NotACode = Tekst czytelny ma tylko kod kreskowy lub kod 2D. Zaznacz taki kod.
ReadablePlacementError-Overlaps = W tej drukarce tekst zostałby nadrukowany na kodzie. Wybierz inny format druku.
ReadablePlacementError-Refused = Drukarka nie może tam wydrukować tekstu. {$why}
text-412ca23b94fe = Obok kodu
text-d2e2ec6714ca = Pod kodem

## analysis::report

ReportFix-WithBatchDates = {$fix}, z datami partii
ReportNote-WithValue = Tak jest, gdy {QUOTE($title)} to {$day}, na co pozwala zakres.

## analysis::rules

CounterRuleStep-Begins = zaczyna od {$number}
CounterRuleStep-Carried = zmienia się, gdy {QUOTE($carrier)} się przewinie
CounterRuleStep-NoCodeNoRun = ma włączone „No Code No Run”
CounterRuleStep-Range = Liczy od {$first} do {$last} z krokiem {$step}
CounterRuleStep-Repeats = podaje każdy numer {$times} {$times ->
        [one] raz
       *[many] razy
    }
CounterRuleStep-Restarts = zaczyna od nowa po sygnale na wejściu {$input}
CounterRuleStep-RestartsEachShift = zaczyna od nowa na każdej zmianie
CounterRuleStep-Stays = potem pozostaje na ostatnim numerze.
CounterRuleStep-Steps = zmienia się po sygnale na wejściu {$input}
CounterRuleStep-VariesInLength = zajmuje tylko tyle miejsc, ile ma cyfr
CounterRuleStep-Wraps = potem zaczyna od nowa.
DateRuleStep-Avoid = {$back ->
        [true] cofana, jeśli wypada: {$days}
       *[false] przesuwana naprzód, jeśli wypada: {$days}
    }
DateRuleStep-EarlyDayChange = doba produkcyjna zaczyna się o {$time} dnia poprzedniego
DateRuleStep-FirstDayCounts = licząc dzień produkcji jako dzień 1
DateRuleStep-GivenDate = data podana jako {QUOTE($prompt)}
DateRuleStep-GivenDateOffset = data podana jako {QUOTE($prompt)} plus {$amounts}
DateRuleStep-GivenDayCounts = licząc ten dzień jako dzień 1
DateRuleStep-LateDayChange = doba produkcyjna trwa do {$time} dnia następnego
DateRuleStep-MonthEnd = gdy miesiąc jest za krótki: {$rule}
DateRuleStep-MonthsFirst = przy czym najpierw dodaje się miesiące
DateRuleStep-Offset = data produkcji plus {$amounts}
DateRuleStep-ProductionDate = data produkcji
DateRuleStep-RoundToDay = {$back ->
        [true] zaokrąglona wstecz do {$day}. dnia miesiąca
       *[false] zaokrąglona naprzód do {$day}. dnia miesiąca
    }
DateRuleStep-RoundToFirst = zaokrąglona do pierwszego dnia miesiąca
DateRuleStep-RoundToLast = zaokrąglona do ostatniego dnia miesiąca
DateRuleStep-RoundToNearestDay = zaokrąglona do najbliższego {$day}. dnia miesiąca
DateRuleStep-RoundToNearestWeekday = zaokrąglona do najbliższego dnia: {$weekday}
DateRuleStep-RoundToWeekday = {$back ->
        [true] zaokrąglona wstecz do dnia: {$weekday}
       *[false] zaokrąglona naprzód do dnia: {$weekday}
    }
FieldRule-Caption = Napis {QUOTE($caption)}.
FieldRule-Code = {$symbology}, który zawiera:
FieldRule-Date = {$name}: {$rule}.
FieldRule-Drawn = Tekst {QUOTE($words)}, narysowany punktami.
FieldRule-Gap = Odstęp {$width} {$width ->
        [one] punktu
       *[many] punktów
    }.
FieldRule-IsBatch = Data partii: nie zmienia się sama.
FieldRule-IsLive = Uzupełnia to zegar drukarki.
FieldRule-Logo = Logo.
FieldRule-Prompt = Wartość „{$title}”, podawana przy wgrywaniu.
FieldRule-PromptWithChoices = Wartość „{$title}”, podawana przy wgrywaniu: {$choices}.
FieldRule-Shifts = Zmiana {$shifts}.
FieldRule-ShowsCode = Dane kodu ({$code}).
FieldRule-ShowsElement = Wartość ({$ai}) w kodzie ({$code}).
FieldRule-Text = Tekst „{$text}”.
FieldRule-TimeOfDay = Godzina.
FieldRule-WrittenAs = Zapis: {$parts}.
FieldRulePhrase-CodedPart = [{$title}, kodem]
FieldRulePhrase-DayOfYear = {$month} (dzień {$day})
FieldRulePhrase-EveryWeekday = {$weekday}
FieldRulePhrase-ImpossibleDay = dzień {$day} miesiąca {$month}
FieldRulePhrase-InCalendar = kalendarz: {$calendar}
FieldRulePhrase-InLanguage = język: {$language}
FieldRulePhrase-PartAsCode = {$title} jako kod ({$codes})
FieldRulePhrase-PromptedAmount = liczba ({$units}) podana jako {QUOTE($prompt)}
FieldRulePhrase-Shift = {$code} od {$from}

## analysis::sighting

SightingWords-CountingFrom = {$source}, licząc od {$counts}
SightingWords-Downloaded = {$printer}, z etykietą {$label} wgraną {$when}
SightingWords-InDoubt = {$printer}, z etykietą {$label} wgraną {$when} ({$result})
SightingWords-LabelForProduct = {$label} dla produktu {$product}
SightingWords-Selected = {$printer}, z etykietą {$label} wgraną {$when} i wybraną {$selected}
SightingWords-Wrong = {$line}, {$coder}, blokada z powodu błędnego kodu {QUOTE($code)}
text-9b569cd06235 = niedokończone

## analysis::speed

SpeedProblem-LongerThanPack = W najszerszej postaci kod ma {$length} mm długości, a opakowanie {$room} mm. Skróć kod.
SpeedProblem-LongerThanSpacing = W najszerszej postaci kod ma {$length} mm długości, a opakowanie nadjeżdża co {$room} mm. Skróć kod lub zwiększ rozstaw opakowań.
SpeedProblem-TooFast = Linia pracuje z prędkością {$speed} m/min, a maksymalna prędkość drukarki to {$top} m/min. Nie przekraczaj {$packs} opak. na minutę lub zmniejsz rozstaw opakowań.

## analysis::table

TableCheckError-More = dalsze wiersze zawierają jeszcze {$errors} {$errors ->
        [one] błąd
        [few] błędy
       *[many] błędów
    }.
TableCheckError-MoreShort = {$rows ->
        [one] jeszcze jeden wiersz ma
        [few] jeszcze {$rows} wiersze mają
       *[many] jeszcze {$rows} wierszy ma
    } mniej komórek niż nagłówek.

## analysis::versions

VersionError-NoneApproved = Dziennik nie zawiera zatwierdzonej wersji {QUOTE($label)}. Wskaż wersję do porównania.
VersionTitle-Approved = Zatwierdzono {$when} ({$who})
VersionTitle-Sent = Wysłano {$when} do drukarki {$printer}
VersionTitle-Withdrawn = Stan z chwili wycofania zatwierdzenia, {$when}

## analysis::writing

WritingFinding-CodeDisagrees = Kod kreskowy i tekst podają różne daty: {$in_code} w kodzie, {$in_text} w tekście. Niech oba pokazują {QUOTE($name)}.
WritingFinding-MinuteForMonth = Minuty stoją tam, gdzie zapewne miał być miesiąc: o 12:34 drukuje się {QUOTE($printed)}.
WritingFinding-MinuteWithoutHour = Minuty stoją bez godziny, być może tam, gdzie miał być miesiąc lub godzina: o 12:34 drukuje się {QUOTE($printed)}.
WritingFinding-Misread = Dzień i miesiąc można pomylić: {QUOTE($printed)} oznacza {$meant}, ale można to też odczytać jako {$other}.
WritingFinding-MonthForMinute = Miesiąc stoi tam, gdzie zapewne miały być minuty: o 12:34 drukuje się {QUOTE($printed)}.
WritingFinding-TableRepeats = W tabeli kodów dla „{$part}” powtarza się wpis: {QUOTE($code)} oznacza {$values}. Nadaj każdej wartości osobny kod.
text-ce6669c8c583 = Użyj miesiąca
text-3ae1a1458f0f = Użyj minut
text-780302832c72 = Zapisz nazwę miesiąca

## cli

CommandError-LabelAndSubcommand = umieść {$label} po podpoleceniu. Zobacz „dotmark --help”.
CommandError-Unknown = {$word} nie jest ani podpoleceniem, ani plikiem. Zobacz „dotmark --help”.

## cli::approve

ApproveWords-Digest = Skrót {$digest}.
ApproveWords-FileOnly = Zakład ma użytkowników, więc drukarka tylko do zatwierdzonych etykiet przyjmuje wyłącznie te zatwierdzone w bibliotece.
ApproveWords-NoSuchPrompt = --column {$name}: etykieta nie ma takiej zmiennej.
ApproveWords-NoTable = Etykieta nie ma tabeli produktów. Dodaj ją za pomocą --use FILE.
ApproveWords-NotCovered = Drukarka {$printer} ma inny profil. Aby ją uwzględnić, dodaj --printer {QUOTE($printer)}.
ApproveWords-StillInLibrary = Zatwierdzenie tej etykiety w bibliotece nadal obowiązuje. Zobacz „dotmark library withdraw”.
ApproveWords-StillWithdrawn = Tę etykietę wycofano w bibliotece. Pozostaje zablokowana, dopóki nie zostanie tam ponownie zatwierdzona.
ApproveWords-Tied = {$products} {$products ->
        [one] produkt
        [few] produkty
       *[many] produktów
    }, z wartościami dla: {$prompts}.

## cli::check

CheckResult-Accepted = accepted: {$finding} Powód: {$reason}
CheckResult-Faulty = {$labels} {$labels ->
        [one] etykieta
        [few] etykiety
       *[many] etykiet
    } z błędami
CheckResult-NoColumn = {$missing} Albo podawaj wartość przy każdym wgraniu.
CheckResult-NoReason = Opcja --reason jest pusta. Podaj, dlaczego to zastrzeżenie można zaakceptować.
CheckResult-NotOneWarning = {QUOTE($words)} występuje w {$warnings} {$warnings ->
        [one] ostrzeżeniu
       *[many] ostrzeżeniach
    }. Podaj słowa, które występują tylko w jednym.
CheckResult-Sound = ok

## cli::commission

CommissionWords-Ask = Wydrukuj ją. Wpisz „yes”, jeśli wygląda jak pokazano, opisz różnicę, jeśli nie, albo nic nie wpisuj, aby przejść dalej.
CommissionWords-Done = Wgraj ponownie etykietę produktu. Raport jest w {$report}.
CommissionWords-Heading = Etykieta testowa {$number}, {$title}
CommissionWords-LeftOut = Pominięto: {$why}
CommissionWords-NoAnswer = Niczego nie zmieniono. Raport jest w {$report}.
CommissionWords-OnlyQueries = Wykonano tylko zapytania. Dodaj --yes, aby wgrać etykiety testowe. Raport jest w {$report}.
CommissionWords-Stopped = Przerwano. Wgraj ponownie etykietę produktu. Raport jest w {$report}.
CommissionWords-WentWrong = Raport jest w {$report}.
CommissionWords-WrongClock = Zegar drukarki wskazuje zły czas. Dodaj --set-clock.
text-ce8990f68e0f = Ta drukarka pracuje w cyklu. Najpierw zakończ ten cykl.

## cli::compare

CompareWords-New = nowa: {$value}
CompareWords-NoProduct = --product {$key}: tabela żadnej z wersji nie ma dla niego poprawnego wiersza.
CompareWords-Old = stara: {$value}
CompareWords-Totals = {$differences} {$differences ->
        [one] różnica
        [few] różnice
       *[many] różnic
    }; {$dots} {$dots ->
        [one] zmieniony punkt
        [few] zmienione punkty
       *[many] zmienionych punktów
    } w chwili {$at}.

## cli::convert

ConvertWords-Chosen = {$fix} (wybrano)
ConvertWords-Difference = różnica {$number}: {$what}
ConvertWords-NoSuchFix = --choose: różnica {$difference} nie ma poprawki {$fix}.
ConvertWords-Occupied = {$cause} Pozostawiono bez zmian.
ConvertWords-Same = oznacza to samo w drukarce {$model}
ConvertWords-Undecided = {$count} {$count ->
        [one] różnica
        [few] różnice
       *[many] różnic
    } w drukarce {$model}. Niczego nie zapisano. Podaj dla każdej numer poprawki opcją --choose albo przyjmij wszędzie pierwszą opcją --yes.
ConvertWords-Unprintable = Drukarka {$model} nie wydrukuje tej etykiety bez jej edycji. Niczego nie zapisano.
ConvertWords-Written = zapisano dla drukarki {$model}, z {$count} {$count ->
        [one] różnicą
       *[many] różnicami
    }

## cli::counts

CountFlagError-GivenTwice = Opcję --count podano dwa razy dla {QUOTE($name)}. Zostaw jedną.
CountFlagError-NeedsName = Opcja --count wymaga nazwy licznika, bo ta etykieta ma: {$known}. Użyj --count NAME=N.

## cli::database

DatabaseWords-Contents = schemat {$schema}, {$events} {$events ->
        [one] zdarzenie
        [few] zdarzenia
       *[many] zdarzeń
    }, {$printers} {$printers ->
        [one] drukarka
        [few] drukarki
       *[many] drukarek
    }
DatabaseWords-Local = SQLite, na tym komputerze: {$name}
DatabaseWords-Saved = Kopię zapasową zapisano jako {$path}.
DatabaseWords-Server = PostgreSQL: {$name}
DatabaseWords-Snapshot = Migawka na tym komputerze ma {$minutes} {$minutes ->
        [one] minutę
        [few] minuty
       *[many] minut
    }.
DatabaseWords-Sound = ok: baza danych przechodzi wszystkie testy.
DatabaseWords-Unsound = baza danych nie przechodzi testów. Przywróć kopię zapasową.
    {$problems}
DatabaseWords-Waiting = {$count} {$count ->
        [one] wpis czeka
        [few] wpisy czekają
       *[many] wpisów czeka
    } w skrzynce nadawczej tego komputera.

## cli::design

DesignError-NoDatePrompt = --days-ago {$name}: żaden wiersz nie ma zmiennej daty o tej nazwie.
DesignError-NoPlcForm = Sterownik PLC wysyła do drukarki {$model} jej zwykłe bajty. Pomiń --plc.
DesignError-Occupied = {$cause} Pozostawiono bez zmian; --force zastępuje plik.
DesignError-OutputIsLabel = to jest sama etykieta. Zapisz do innego pliku.
DesignError-TwoRanges = Opcję --days-ago {$name} podano dwa razy, z różnymi zakresami. Zostaw jedną.
DesignNote-UsualRange = Zmienna daty {QUOTE($name)} dopuszcza: {$range}. Inny zakres ustaw np. tak: --days-ago {$name}=0..4.

## cli::draft

DraftError-InField = {$field}: {$why}
DraftError-InRow = wiersz {$row}: {$why}
DraftNote-Drawn = {$field}: tekst {QUOTE($words)} jest rysowany punktami, ma wysokość {$height} i jest wysyłany jako grafika.
DraftNote-Turned = Wiersz {$row} biegnie od prawej do lewej, więc jego pierwsze pole stoi po prawej.

## cli::field_style

FieldStyleError-Malformed = podaj wiersz, pole i jedno ustawienie, np. 1.2:invert=on
FieldStyleError-NoSuchField = --field: w etykiecie nie istnieje {$field}. Pola wiersza to jego teksty i części w nawiasach klamrowych, liczone od 1.
FieldStyleError-NotADate = --field: {$field} nie jest datą, więc nie ma nazw do wyboru.
FieldStyleError-NotAHeight = height przyjmuje liczbę punktów
FieldStyleError-NotALettering = lettering przyjmuje capitals, no-accents lub first-capital
FieldStyleError-NotALogo = --field: {$field} to nie logo, więc nie ma logo-name.
FieldStyleError-NotAMonthForm = month-form przyjmuje automatic, alone lub with-day
FieldStyleError-NotASwitch = {$name} przyjmuje on lub off
FieldStyleError-NotAText = --field: {$field} nie jest stałym tekstem, więc nie ma kroju pisma.

## cli::fill

FillListing-Field = Wartość {$number}: wiersz {$row}, {$room}
FillListing-Label = Etykieta: {$name}
FillListing-Unreadable = Drukarka nie podaje pól tej etykiety. Wskaż ich separator opcją --delimiter.

## cli::fonts

FontsWords-Described = {$cell}, {$characters} {$characters ->
        [one] znak
        [few] znaki
       *[many] znaków
    }
FontsWords-Taken = Czcionka {QUOTE($name)} już istnieje. Użyj --name lub --replace.
FontsWords-Unknown = Zakład nie ma czcionki {QUOTE($name)}. Zobacz „dotmark fonts list”.
text-f549542e3475 = z programu Dotmark

## cli::import

ImportUsage-OtherModel = Drukarka {$printer} jest zapisana jako {$model}. Użyj tego modelu.
ImportedCount-Stands = Licznik {QUOTE($name)} ma stan {$count}, który nie jest częścią etykiety. Aby liczyć dalej od tego miejsca, wyślij ją z --count {$flag} albo do tej samej drukarki z --resume-counters

## cli::inputs

ArgumentError-Backwards = --to {$to} jest przed --from {$from}. Podaj obie daty, wcześniejszą jako --from.
ArgumentError-Font = {$why} Zobacz „dotmark fonts list --model {$model}”.
ArgumentError-FromTable = --set {$name}: każdy produkt ma tu własną wartość. Pomiń tę opcję.
ArgumentError-GivenTwice = Opcję --set {$name} podano dwa razy, z różnymi wartościami. Zostaw jedną.
ArgumentError-MonthEnd = użyj last-day, first-of-next lub overflow
ArgumentError-NoColumn = {$missing} Albo użyj --set {$name}=VALUE.
ArgumentError-NoProduct = Wartość {QUOTE($name)} pochodzi z tabeli produktów etykiety. Dodaj --product KEY.
ArgumentError-NoProducts = Etykieta ma tabelę produktów. Dodaj --product KEY lub --all-products.
ArgumentError-NoPrompts = --set {$name}: etykieta nie ma takiej zmiennej. O nic nie pyta.
ArgumentError-NoSuchPrompt = --set {$name}: etykieta nie ma takiej zmiennej. Pyta o: {$known}.
ArgumentError-NoTable = etykieta nie ma tabeli produktów. Dodaj --table FILE.
ArgumentError-NotAPair = zapisz to jako NAME=VALUE
ArgumentError-RowDiffers = --set {$name}: wiersz produktu ma tu wartość {QUOTE($own)}. Pomiń jedną z nich.
ArgumentNote-DefaultUsed = {$missing} Użyto wartości domyślnej {QUOTE($default)}.
ArgumentNote-EveryDayShown = Opcja --batch-date nie ma wpływu, bo pokazywany jest każdy dzień produkcji.
ArgumentNote-FutureDate = data produkcji jest w przyszłości: {$day}. Sprawdź --batch-date.
ArgumentNote-LiveDatesStay = Opcja --batch-date nie ma wpływu na daty dynamiczne tej etykiety. Idą one za zegarem drukarki. Dla daty liczonej od wcześniejszego dnia, np. dnia zniesienia, użyj zmiennej daty.
ArgumentNote-NoBatchDate = Opcja --batch-date nie ma wpływu, bo etykieta nie pokazuje dnia żadnej daty partii. Daty dynamiczne idą za zegarem drukarki.
ArgumentNote-OneProduct = Opcja --all-products nie ma wpływu, bo etykieta nie ma tabeli produktów.
ArgumentNote-UseSet = Użyj --set {$name}=VALUE.

## cli::library::deciding

DecisionCommandWords-Against = {$new} a {$old}: {$count} {$count ->
        [one] różnica
        [few] różnice
       *[many] różnic
    }.
DecisionCommandWords-First = To pierwsza rewizja etykiety.
DecisionCommandWords-HasErrors = zawiera błędy, więc nie można jej zatwierdzić.
DecisionCommandWords-New = nowa: {$value}
DecisionCommandWords-NotCovered = Drukarka {$printer} ma inny profil. Aby ją uwzględnić, dodaj --printer {QUOTE($printer)}.
DecisionCommandWords-Old = stara: {$value}

## cli::library::listing

LibraryListWords-InUse = w użyciu jest rewizja {$number}
LibraryListWords-OnlyInUse = Lista obejmuje tylko etykiety w użyciu, w stanie ostatnio znanym temu komputerowi.
LibraryListWords-Revision = rewizja {$number}, {$state}
LibraryListWords-Saved = Zapisano {$when} ({$who})

## cli::library::product_list

ProductListWords-InUse = w użyciu jest rewizja {$revision}
ProductListWords-Revision = rewizja {$revision}, {$state}
ProductListWords-Saved = Zapisano
ProductListWords-Signed = {$what}: {$who}, {$when}

## cli::library::products

ProductCommandWords-Approved = Zatwierdzono {$count} {$count ->
        [one] produkt
        [few] produkty
       *[many] produktów
    }.
ProductCommandWords-AsInUse = tak samo jak w używanej rewizji
ProductCommandWords-Changed = zmieniono ({$changes})
ProductCommandWords-Imported = {$counts}. To, co nowe lub zmienione, czeka na zatwierdzenie.
ProductCommandWords-New = nowy
ProductCommandWords-NotApproved = {$count ->
        [one] Nie zatwierdzono jednego produktu. Popraw go
       *[many] Nie zatwierdzono {$count} produktów. Popraw je
    } i zatwierdź ponownie.
ProductCommandWords-NothingAwaits = Nic nie czeka na zatwierdzenie.
ProductCommandWords-Previewed = {$counts}. Niczego nie zapisano.
ProductCommandWords-Rejected = rewizja {$revision} została odrzucona.
ProductCommandWords-RowsLeftOut = {$count ->
        [one] Pominięto jeden wiersz. Popraw go
        [few] Pominięto {$count} wiersze. Popraw je
       *[many] Pominięto {$count} wierszy. Popraw je
    } i zaimportuj plik ponownie. Nie wstrzymuje to pozostałych wierszy.
ProductCommandWords-Saved = rewizja {$revision} została zapisana i czeka na zatwierdzenie.
ProductCommandWords-Unchanged = nic się nie różni od rewizji {$revision}.
ProductCommandWords-Withdrawn = zatwierdzenie zostało wycofane.

## cli::library::revisions

RevisionCommandWords-Conflict = Niczego nie zapisano, a Twój plik pozostał bez zmian. Aby zobaczyć konflikt, zapisz najnowszą rewizję do innego pliku poleceniem „dotmark library get” i użyj „dotmark compare”. Potem wprowadź tam swoją zmianę albo dodaj --anyway, aby zapisać swoją wersję jako następną rewizję {QUOTE($name)}.
RevisionCommandWords-Incomplete = niektóre pliki pominięto.
RevisionCommandWords-NotMarked = {$cause} Dlatego ponowne dodanie tego pliku zostanie uznane za konflikt.
RevisionCommandWords-Written = rewizja {$number} etykiety {QUOTE($name)}.

## cli::log

LogError-Ambiguous = Dwa wpisy mają ID {$id}. Użyj {$one} lub {$other}.
LogError-Exists = już istnieje. Zapisz do innego pliku.
LogError-NoEntry = W dzienniku nie ma wpisu {QUOTE($id)}. Polecenie „dotmark log” zaczyna każdy wiersz od ID wpisu.
LogError-NoLabel = Wpis {$id} nie zawiera etykiety.
LogError-NotPrinted = Wpis {$id} ({$kind}) nie naniósł żadnej etykiety na opakowanie.
text-6e187657d169 = Pierwszy stan licznika
text-66243fc592df = Czas uniwersalny
text-e355105cd30a = Zegar drukarki
text-4d8662e5e7a2 = ID drukarki
text-6d18dfe892c5 = ID etykiety

## cli::logo

LogoChoiceError-NameIsShared = zawiera różne logo o nazwie {QUOTE($name)}. Nadaj każdemu osobną nazwę.
LogoChoiceError-NoLogo = nie zawiera logo.
LogoChoiceError-NoSuchLogo = nie zawiera logo {QUOTE($name)}. Wybierz {$names}.
LogoChoiceError-Several = zawiera kilka logo. Wybierz {$names} opcją --name.
LogoExportResult-Saved = Logo {QUOTE($name)}: {$width} na {$height} pkt.

## cli::outcomes

CliOutcome-CountStood = Stan licznika wynosił {$counts}. Dodaj --resume-counters, aby liczyć dalej, --count, aby go ustawić, albo --restart-counters.
CliOutcome-CountUnknown = Aby zamiast tego liczyć dalej, odczytaj numer z ostatniego opakowania i ustaw następny opcją --count.
CliOutcome-Crashed = Operacja zatrzymała się w połowie. Skontroluj opakowanie.
CliOutcome-DownloadNeedsBoth = Niczego nie zmieniono i nadal drukuje się stara etykieta. Dodaj --yes, aby potwierdzić, oraz --set-clock lub --keep-clock.
CliOutcome-DownloadNeedsClock = Niczego nie zmieniono i nadal drukuje się stara etykieta. Dodaj --set-clock lub --keep-clock.
CliOutcome-DownloadNeedsYes = Niczego nie zmieniono i nadal drukuje się stara etykieta. Dodaj --yes, aby potwierdzić.
CliOutcome-FollowUp = {$title}: dotmark do {$task} --label LABEL --to PRINTER
CliOutcome-NeedsInterrupt = Niczego nie zmieniono. Dodaj --interrupt-run, aby przerwać cykl; --yes nie wystarczy.
CliOutcome-NeedsYes = Niczego nie zmieniono. Dodaj --yes, aby potwierdzić.
CliOutcome-PutBack = Aby przywrócić {QUOTE($name)}: dotmark stored put-back "{$path}" --to PRINTER
CliOutcome-SomeFailed = Drukarki, dla których operacja nie zakończyła się dobrze: {$failed} z {$total}. Aby ponowić dla nich próbę: {$flags}

## cli::output

OutputWords-Error = błąd: {$why}
OutputWords-Lost = nie udało się zapisać wyniku ({$cause}). Samo polecenie zostało wykonane.
OutputWords-Note = uwaga: {$what}
OutputWords-Warning = ostrzeżenie: {$what}

## cli::pack

PackArgumentError-Length = podaj długość od 0.1 do 10000 mm
PackArgumentError-Margin = podaj długość od 0 do 10000 mm
PackArgumentError-Offset = podaj mm w prawo i w dół, np. 2,-1.5
PackArgumentError-Rate = podaj od 0.1 do 100000 opakowań na minutę
PackArgumentError-Rectangle = podaj szerokość i wysokość w mm, np. 60x20

## cli::paper

PaperUsage-NotPdf = to jest zapisywane jako PDF. Zakończ nazwę na .pdf.

## cli::plant

PlantWords-Clock = {$reads} ({$rule}), {$error}
PlantWords-ClockError = zegar: {$error}
PlantWords-Crashed = odpytywanie drukarki {$printer} zatrzymało się w połowie. Spróbuj ponownie.
PlantWords-Label = etykieta {$name}
PlantWords-Troubled = {$printers} {$printers ->
        [one] drukarka
        [few] drukarki
       *[many] drukarek
    }.
text-0b99ccdd6ddb = nieodpytywana; aby ją odpytać, wskaż ją opcją --to
text-6e4d413a842e = sama prowadzi swój zegar
text-d9ff4f396c2f = nie można odczytać jej zegara

## cli::pools

PoolsWords-Described = użyto: {$used}; etykiety: {$labels}

## cli::printers

PrinterFact-ApprovedOnly = tylko zatwierdzone etykiety
PrinterFact-Clock = zegar: {$rule}
PrinterFact-Line = linia {QUOTE($line)}
PrinterFact-Main = {$name}: {$model} {$format} pod adresem {$address}
PrinterFact-NotPolled = nieodpytywana
PrinterFact-Position = pozycja {QUOTE($position)}
SaveWarning-LeftLine = Drukarka {QUOTE($name)} nie stoi już na linii {$line}, więc przezbrojenie tej linii nie zmieni jej etykiety. Aby tam została, zapisz ją ponownie z --line i --position.

## cli::read

TraceResult-InRun = Było to w cyklu {$id}. Jego raport: dotmark run report {$id} -o FILE.pdf
TraceResult-NotFound = Nic nie drukuje {QUOTE($code)} w okresie od {$from} do {$to}.

## cli::replace

ReplaceWords-Fix = {$difference} Poprawka: {$fix}
ReplaceWords-Listed = Dotyczy to {$count} {$count ->
        [one] etykiety
       *[many] etykiet
    }. Niczego nie zapisano. Dodaj --yes, aby zapisać konwersje jako rewizje do przeglądu.
ReplaceWords-NoLabels = Żadna etykieta z biblioteki nie wymaga z tego powodu konwersji.
ReplaceWords-NoSuchFormat = Drukarka {$model} nie ma formatu druku {QUOTE($format)}. Ma: {$known}.
ReplaceWords-Same = W nowej drukarce oznacza to samo.

## cli::run::downloads

RunDownloadWords-Date = Data produkcji to {$day}.
RunDownloadWords-NotReady = {$line}: linia nie jest gotowa. Aby wysłać tylko to, czego brakuje: dotmark run retry --line "{$line}"
RunDownloadWords-Running = Cykl {$id}: {$product} na linii {$line}.
text-cf0cc7bc34c9 = Niczego nie wysłano do żadnej drukarki, a linia pozostaje bez zmian.

## cli::run::evidence

RunListWords-Tally = {$line}, zmiana {$shift}: pominięte: {$missed}, niezgodne: {$failed}, zgodne: {$good}
text-eb188d884de1 = nie jest nazwą pliku PDF. Zakończ ją na .pdf.

## cli::run::line

LineWords-Ended = Cykl {$id} na linii {$line} został zakończony. Drukarki zachowują swoje etykiety.
LineWords-Failed = Zapisano niezgodną kontrolę. {$line}: linia jest zablokowana.
LineWords-Released = {$line}: linia została zwolniona.
text-0217011a6bc5 = Teraz wymagana jest kontrola opakowania.
text-05152db16296 = Opakowanie zgadza się z tym, co wgrano. Kontrolę zapisano.
text-70f765e0b6bb = Zmieniła się doba. Wgraj teraz nową datę.

## cli::run::settings

PlantSettingWords-Code = kod {QUOTE($code)}
PlantSettingWords-NotAShift = zapisz to jako CODE=TIME, np. A=06:00
text-c08cc470e55a = brak kodu

## cli::run::status

RunStatusWords-Attention = needs attention: {$lines} {$lines ->
        [one] linia
        [few] linie
       *[many] linii
    }
RunStatusWords-Dated = Data produkcji {$date}
RunStatusWords-Looked = stan na {$at}
RunStatusWords-NextCheck = Termin następnej kontroli: {$at}.
RunStatusWords-Packs = {$count} {$count ->
        [one] opakowanie
        [few] opakowania
       *[many] opakowań
    }
RunStatusWords-Running = {$product}, cykl {$id}, od {$since}
RunStatusWords-Watched = Ten cykl nadzoruje komputer {$computer}; ostatnie sprawdzenie: {$at}.
text-c80e100833f9 = Zakład nie ma jeszcze linii. Zapisz każdą drukarkę z opcjami --line i --position.
text-16c5111e22cd = Nic nie wymaga uwagi.
text-43dc5bd50ccd = Ten komputer nie nadzoruje żadnego cyklu. Nadal na jakiś czeka.
text-2c913c7159fe = brak cyklu
text-330010f40240 = Niegotowa
text-2e3e5f8262d2 = od tego czasu niesprawdzana

## cli::send

SendWords-BatchDay = Daty partii dotyczą dnia {$day}. Nie zmieniają się same.
SendWords-NoPrinters = ta etykieta nie pamięta żadnych drukarek. Dodaj --to PRINTER.
SendWords-NotForPrinter = Dotyczy to drukarki {$printer}. Niczego nie wysłano do żadnej drukarki.
text-ac6e46ca2335 = Każda drukarka dostaje ten sam stan licznika, więc będą drukować te same numery.

## cli::settings

SettingsWords-Differs = Różni się od {$path} albo nie podaje ustawień.
SettingsWords-Explained = {$title}: {$range}. {$help}
SettingsWords-NothingToSave = Drukarka {$printer} nie podaje żadnych ustawień, więc nie ma czego zapisać.
SettingsWords-Same = Ma ustawienia z {$path}.
SettingsWords-Saved = Ustawienia drukarki {$printer} zapisano w {$path}.
text-68df2a53863f = (nie podano)

## cli::simulate

SimulateError-CannotListen = nie można nasłuchiwać na {$address}: {$cause}. Wybierz inny port.
SimulateError-PortLost = Utracono {$address}: {$cause}. Uruchom ponownie.
SimulateError-UnknownQuirk = drukarka {$model} nie ma osobliwości {QUOTE($name)}. Użyj {$known}.

## cli::status

StatusLine-Alert = Alert: {$alert}
StatusLine-Clock = Zegar: {$reads}
StatusLine-Count = Następny stan licznika: {$counts}
StatusLine-Label = Etykieta: {$name}

## cli::stored

StoredWords-Copy = {$name}, zachowano {$when}: {$path}
StoredWords-NoCopies = Nie zachowano żadnej kopii etykiety z drukarki {$printer}.
StoredWords-NoSuchCopy = {QUOTE($name)} nie jest ani plikiem, ani etykietą zachowaną z tej drukarki. Zobacz „dotmark stored copies”.
StoredWords-Printing = {$name}  (drukowana)

## cli::stream

StreamWords-InDoubt = niepewne: {$row}
StreamWords-NoSuchPrompt = --column {$name}: etykieta nie ma takiej zmiennej z wartością dla każdego opakowania.
StreamWords-PartlyUsed = Pominięto {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }, bo jeden z numerów seryjnych ma już inne opakowanie.
StreamWords-Progress = wydrukowane: {$printed}, w drukarce: {$in_printer}, niewysłane: {$unsent}
StreamWords-Usage = W tym pliku wydrukowane: {$printed}, niepewne: {$in_doubt}, nieużyte: {$unused}.

## cli::takeover

TakeoverWords-AddNames = Każdą inną etykietę dodaj opcją --name, w pisowni z ekranu drukarki.
TakeoverWords-Address = Jej adres to {$address}
TakeoverWords-AlsoAsked = Ta drukarka nie potrafi wyświetlić listy wszystkich etykiet. Znane tu nazwy to: {$names}.
TakeoverWords-Incomplete = Kopia zapasowa jest niepełna. Usuń przyczynę i uruchom ją ponownie.
TakeoverWords-MaySearch = Aby wyszukać szybkość transmisji, zatrzymaj linię i dodaj --find-baud.
TakeoverWords-NameTaken = jako {QUOTE($name)} zapisano już inną drukarkę. Wybierz inną nazwę.
TakeoverWords-NeedsYes = Niczego nie wysłano. Po zatrzymaniu linii dodaj --yes.
TakeoverWords-NotRead = Poza kopią zapasową: {$what}
TakeoverWords-NothingToImport = Nie udało się odczytać żadnej etykiety. Zaprojektuj ją od nowa lub zobacz „dotmark import --capture”.
TakeoverWords-SavedAs = Zapisano ją jako {QUOTE($name)}.
TakeoverWords-Step = Krok {$number} z 4: {$title}
text-116501767e87 = Opcja --save wymaga zapisanej drukarki. Zobacz „dotmark printers save”.
text-1a2303ede074 = Połącz
text-0054e707d5a9 = Zrób kopię
text-2cff9baabf56 = Importuj
text-3d41e1a66a7d = Wykonaj testy
text-2cc2530b53ed = Port jest otwarty. Ta drukarka nigdy nie odpowiada.
text-f14179560e89 = Drukarka odpowiada.

## cli::target

TargetArgumentError-BadAddress = {$why}.
TargetArgumentError-NoModel = podaj opcją --model, jaka drukarka jest pod adresem {$to}, np. --model ax350i.
TargetArgumentError-NoneOnLine = dla linii {QUOTE($line)} nie zapisano żadnej drukarki. Zobacz „dotmark printers list” i „dotmark printers save”.
TargetArgumentError-NoneSaved = nie zapisano żadnej drukarki. Zobacz „dotmark printers list” i „dotmark printers save”.

## cli::task

TaskUsage-NeedsHead = podaj opcją --head, której głowicy dotyczy {$task}.
TaskUsage-NoModel = podaj opcją --model lub --label, jaka drukarka jest pod adresem {$to}.
TaskUsage-NoSuchTask = ta drukarka nie ma zadania {QUOTE($task)}. Pomiń je, aby wyświetlić listę zadań.
TaskUsage-OtherModel = drukarka pod adresem {$to} jest zapisana z modelem {$known}, a nie {$given}. Pomiń --model lub go popraw.
TaskUsage-TakesNoHead = zadanie {$task} nie dotyczy pojedynczej głowicy. Pomiń --head.

## cli::users

UsersWords-Code = Kod odzyskiwania: {$code}
    Zapisz go i trzymaj pod kluczem. Nie zostanie pokazany ponownie. Z jego pomocą „dotmark users recover” nadaje administratorowi nowe hasło.
UsersWords-Differ = Hasła się różnią. Niczego nie zmieniono.
UsersWords-DisabledUser = {$name}: {$roles} (konto wyłączone)
UsersWords-First = {$name} to pierwszy użytkownik, a więc administrator. Od teraz każda zmiana wymaga zalogowania: ustaw DOTMARK_USER i DOTMARK_PASSWORD.
UsersWords-NoName = przedstaw się opcją --by.
UsersWords-NoTerminal = Brak terminala, w którym można zapytać. Ustaw {$variable}.
UsersWords-NotRead = Nie udało się niczego odczytać z terminala ({$cause}).
UsersWords-User = {$name}: {$roles}
UsersWords-Whose = wskaż użytkownika lub zaloguj się, aby zmienić własne hasło.
text-cbc62eddd974 = Twoje hasło:
text-38ba3bbe585a = Nowe hasło lub PIN:
text-c5c806e38f3b = Powtórz:
text-eca8aec8dcb3 = Kod odzyskiwania:

## cli::wording

WordingWords-Checked = Źródło: {$title}, {$address}
WordingWords-Unchecked = Niesprawdzone: napisał to model AI. Przed drukiem uzyskaj potwierdzenie.
WordingWords-UnknownPhrase = użyj: {$known}

## editor::arrange

text-adcbf60c01c9 = wyrównanie
text-c2ef5060da5b = rozmieszczenie

## editor::edit

UndoStepName-Add = dodanie: {$kind}
UndoStepName-Fix = „{$title}”
text-d70bb3c5b49b = dodanie wiersza
text-6197595503f0 = usunięcie
text-e24a5a32c9b8 = powielenie
text-a2c183d5a12a = wklejenie
text-683a62ce15fb = przeniesienie
text-625dbdd35aab = zmiana kolejności

## editor::fitting

UnavailableTool-No2dCodes = Drukarka {$printer} nie drukuje kodów 2D.
UnavailableTool-NoBarcodes = Drukarka {$printer} nie drukuje kodów kreskowych.
UnavailableTool-NoLogos = Dotmark nie może wysłać logo do drukarki {$printer}.
UnavailableTool-NoRoom = W tym formacie druku nie ma na to miejsca. Wybierz format z wyższym nadrukiem.

## editor::kind

text-71988c4d8e08 = Tekst
text-99c40ab40592 = Data
text-33b93476cf59 = Czas
text-a78cfdf4acfc = Licznik
text-2e544a292f69 = Zmiana
text-5c39123805ff = Zmienna
text-62a822a58309 = Odstęp
text-a401f372102d = Kod kreskowy
text-bc408ca38d22 = Kod 2D
text-d707dc2f1936 = Logo
text-9d5d5499dbb8 = Słowa, które nigdy się nie zmieniają
text-11ebb0a28514 = Termin przydatności lub data w kodzie partii
text-cb09ea24f8cd = Godzina z zegara drukarki
text-4fd1ffd85a78 = Numer, który zmienia się z każdym opakowaniem
text-8f2930e962e8 = Kod dla każdej zmiany w ciągu doby
text-d40e4884b793 = Wartość podawana przy wgrywaniu, np. numer partii
text-895b908fec4f = Pusty odstęp o dowolnej szerokości
text-64b1615368bd = Kreski, np. Code 128, EAN-13 lub ITF-14
text-66732c358ac4 = Data Matrix, GS1 DataMatrix, QR Code lub DotCode
text-915650431dcf = Obraz z punktów

## editor::readable

text-ab843e402f56 = (01) (17) (10) (21)
text-84257f743784 = PC SN LOT EXP

## editor::travel

JumpError-NoDayChange = Każda data zmienia się o północy.
JumpError-NoShifts = Ta etykieta nie ma zmian roboczych.
JumpError-NoWrappingCounter = Ta etykieta nie ma licznika, który zaczyna od nowa.
JumpError-PastLastYear = Podgląd kończy się na roku 2199.
text-aa996cf21f0d = Północ
text-9ea8258c7538 = Zmiana doby
text-6f8974b8258a = Nowa zmiana
text-3c212afd0959 = Koniec miesiąca
text-611f9fee17f9 = Nowy rok
text-b0521baee0cc = Dzień przestępny
text-c9dadfb2b1a4 = Przewinięcie licznika

## export::calendar

CodeCalendarError-NotAMonth = podaj miesiąc, np. 2027-02, lub rok, np. 2027, od 1970 do 2199
CodeCalendarWords-Footer = Sporządzono w programie Dotmark {$today}. Obowiązuje do zmiany etykiety.
CodeCalendarWords-Purpose = Kod każdego dnia produkcji w drukarce {$printer}.
CodeCalendarWords-Title = Kalendarz kodów: {$label}, {$months}
text-234f0d0740e2 = Kalendarz kodów
text-a913bc44cce5 = | oddziela wiersze.
text-20b5f01afb70 = Dzień produkcji
text-340f463033e0 = Kod
text-0efd92a33590 = Sprawdzono

## export::changes

ChangesExportError-NotPng = nie jest nazwą pliku PNG. Zakończ ją na .png.

## export::dates

PaperDate-Month = {$month} {$year}
PaperDate-Range = {$from} – {$to}
PaperDate-Short = {$weekday ->
        [1] pon.
        [2] wt.
        [3] śr.
        [4] czw.
        [5] pt.
        [6] sob.
       *[7] niedz.
    }, {$day} {$month ->
        [1] sty
        [2] lut
        [3] mar
        [4] kwi
        [5] maj
        [6] cze
        [7] lip
        [8] sie
        [9] wrz
        [10] paź
        [11] lis
       *[12] gru
    } {$year}

## export::expected

ExpectedCodeError-NotPrintable = Nie można tego wydrukować w dniu {$day}. {$why}
ExpectedCodeWords-Adjusted = {$name}, patrz wyżej
ExpectedCodeWords-AskedAmount = {$prompt} ({$units})
ExpectedCodeWords-DayChange = {$date}: {$change}.
ExpectedCodeWords-GivenDay = Dzień podany dla {QUOTE($prompt)} jest używany tam, gdzie pozwala na to zakres: {$range}.
ExpectedCodeWords-OpenDate = {$name} to {$rule}, w zapisie {$form}.
ExpectedCodeWords-SameValue = {QUOTE($prompt)} ma każdego dnia wartość {$value}.
text-ea0890697a77 = produkcja
text-547f8b9e3748 = # oznacza licznik.
text-4d2a96f5a8ce = * oznacza zmianę.
text-9cd5283e749f = Kod z punktów pokazuje przykład każdej wartości podawanej przy wgrywaniu.
text-a8af810d6bc1 = Nazwa w < > oznacza wartość podawaną przy wgrywaniu.
text-5d82d446cadb = hh, mm, ss lub t oznacza czas.

## export::logo

LogoExportError-UnknownEnding = nie jest rodzajem pliku, w którym Dotmark zapisuje logo. Zakończ nazwę na .bmp, .png lub .pbm.

## export::page

PaperSizeError-Unknown = wpisz a4 lub letter
text-4e808094851f = A4
text-164f6c3ca069 = US Letter

## export::paper

PaperWords-Lacking = PDF nie ma czcionki dla znaków: {$characters}. W tekście każdy z nich zapisano jako jego numer Unicode. Nie wpływa to na punkty kodu.
PaperWords-PageNumber = Strona {$page} z {$pages}
text-b63b4835fa46 = <U+…> oznacza znak, dla którego ten komputer nie miał czcionki.

## export::pdf

PdfError-BadFont = Czcionki {QUOTE($name)} nie można osadzić w pliku PDF. Zainstaluj inną dla tego pisma.
PdfError-NotWritten = Nie udało się utworzyć pliku PDF ({$cause}).

## export::picture

PictureExportError-NotDrawn = nie można narysować: {$cause}.
PictureExportError-UnknownEnding = nie jest rodzajem obrazu, który Dotmark zapisuje. Zakończ nazwę na .png, .svg lub .pbm.

## export::proof

ProofWarning-ApprovalUnknown = Wzór nadruku nie wskazuje zatwierdzenia, bo nie udało się otworzyć tabeli produktów. {$why}
ProofWarning-NoArtwork = Wzór nadruku pokazuje opakowanie bez grafiki. {$why}
ProofWarning-NotPrintable = Wzór nadruku oznaczono jako roboczy, bo etykiety nie można wydrukować. {$why}
ProofWords-BatchDate = Jego partię wyprodukowano {$day}.
ProofWords-Footer = Oznaczenie projektu {$reference}  ·  Sporządzono w programie Dotmark
ProofWords-PackShown = To pierwsze opakowanie, z nadrukiem wykonanym {$at}.
ProofWords-Title = Wzór nadruku: {$label}
text-176475f9aacb = Wzór nadruku
text-d93fa622887f = Wersja robocza, nie do zatwierdzenia. Ta drukarka nie wydrukuje kodu w obecnej postaci.
text-bf3763383aaf = Klient
text-fb9ef894175c = Produkt
text-2e516d68f42f = Rewizja
text-ee8daa8206c3 = Akceptacja
text-da48f713d216 = Decyzja o wzorze
text-283fdc33c4c8 = Zatwierdzono ze zmianami
text-87b42e40c2a2 = Zatwierdzono
text-ad2815011b06 = Nie zatwierdzono
text-bc99343587d0 = W imieniu klienta
text-c38347735e92 = W imieniu producenta
text-f13a64ba2fea = Imię i nazwisko
text-f1a73e2204a1 = Podpis
text-cbf2ff2604ab = Zapis producenta:

## export::proof::edges

EdgeWords-FirstPackAt = {$date}, {$time}
EdgeWords-PackAt = {$date}, {$time}, opakowanie {$pack}
EdgeWords-ReachesLeapDay = {$date} osiąga 29 lutego
EdgeWords-ReachesNewYear = {$date} osiąga nowy rok
text-2d4b3e2813c6 = Załącznik
text-988aa7e1c177 = Kod w datach granicznych
text-692066978273 = Nic w tym kodzie nie zmienia się wraz z datą ani stanem licznika.
text-d144eb42be76 = Każdy wiersz pokazuje opakowanie sprzed zmiany kodu i opakowanie po niej.
text-e253946140ba = Daty partii dotyczą partii rozpoczętej w danej chwili.
text-15c7c0ca7293 = Za datę podawaną przyjęto dozwolony dzień najbliższy tej chwili.
text-816dd3febf09 = Wartości jeszcze nieznane zastąpiono przykładami.
text-f854dbac8400 = Wtedy nie można tego wydrukować.
text-b14479e05b78 = Po dniu przestępnym

## export::proof::pack

ProofPackWords-Area = Obszar nadruku: {$area}.
ProofPackWords-Form = {$form}.
ProofPackWords-Margin = Margines {$margin} mm pozostaje pusty.
ProofPackWords-Scale = Pokazano w {$percent}% rzeczywistego rozmiaru
text-7e446d3f2b0a = Kod na opakowaniu

## export::proof::rules

ProofRuleWords-Calendar = Używany kalendarz: {$calendar}.
ProofRuleWords-Choices = Jest to {$choices}.
ProofRuleWords-Code = {$code} dla {$value}
ProofRuleWords-Coded = {$part} jako kod ({$codes})
ProofRuleWords-Element = ({$identifier}) {$name}
ProofRuleWords-GivenDate = Podawaną datę ustala się dla każdej partii: {$range}.
ProofRuleWords-Language = Język nazw: {$language}.
ProofRuleWords-Part = {$title} ({$detail})
ProofRuleWords-Row = Wiersz {$row}
ProofRuleWords-Sentence = {$words}.
ProofRuleWords-WrittenAs = Zapis: {$parts}.
text-b9d4392a2830 = Dane drukarki
text-8fa8e286d850 = Drukarka uzupełnia to na każdym opakowaniu.
text-1e53e266a8f9 = Jak go czytać
text-366322386f86 = Jednakowe na każdym opakowaniu.
text-3d7b862f690d = Stały tekst
text-0fa8f3af72f8 = Pokazana data jest przykładowa.
text-c61095e932b4 = Każde opakowanie ma własną wartość.
text-9f875353053d = Ustalane dla każdego produktu.
text-ccdc1f32dc5f = Ustalane dla każdej partii.
text-b8f1915e1a0b = Pokazana wartość jest przykładowa.
text-85e965e98180 = Czas nadruku
text-d0267c2ae701 = Nie zmienia się przez całą partię.
text-4ff28b038f22 = Koduje te dane oraz ewentualne znaki kontrolne i dopełnienie.

## export::proof::true_size

TrueSizeWords-Part = Mieści się tu tylko pierwsze {$width} × {$height} mm.
TrueSizeWords-Size = Kod ma {$width} × {$height} mm.
TrueSizeWords-Strips = Podzielono go tu na {$strips} {$strips ->
        [one] pasek
        [few] paski
       *[many] pasków
    }.
text-635176e8f068 = Rzeczywisty rozmiar
text-0949b1b30058 = 50 mm przy wydruku w skali 100%. Prędkość linii i odległość mogą zmienić rozmiar na opakowaniu.

## export::run_report

RunReportWords-By = {$at}, {$who}
RunReportWords-Checks = zgodne: {$good}, niezgodne: {$failed}, pominięte: {$missed}
RunReportWords-Count = Licznik drukarki: {$packs}
RunReportWords-Counts = Pierwszy stan licznika: {$counts}
RunReportWords-Date = Data produkcji {$date}
RunReportWords-Download = Wgranie do drukarki {$coder}: {$result}
RunReportWords-Expected = Oczekiwano: {$code}
RunReportWords-FirstTry = Pierwsza próba: {$saw}
RunReportWords-Footer = Cykl {$id}. Sporządzono w programie Dotmark {$made}.
RunReportWords-Holds = niezwolnione: {$open}, zwolnione: {$released}
RunReportWords-OnlyRevision = Rewizja {$revision}
RunReportWords-Overridden = Poza limitami zakładu, w drodze odstępstwa: {$reason}
RunReportWords-Packaging = Zeskanowany materiał opakowaniowy: {$scan}
RunReportWords-Packs = zliczono {$count}
RunReportWords-Printer = {$name} ({$model})
RunReportWords-Released = Zwolniono {$at} ({$who}): {$reason}
RunReportWords-Revision = Rewizja {$revision}, zatwierdzona {$at} ({$who})
RunReportWords-Title = Cykl {$id}
RunReportWords-Typed = {$saw} ({$scope})
text-6b5c209e013b = Raport z cyklu
text-82dae5c5bd60 = Raport z cyklu (SZKOLENIE, to nie jest prawdziwa produkcja)
text-d7852cd0d245 = Linia
text-ecbc89cd37a0 = Początek
text-3b82aae1ed24 = jeszcze nie
text-7cdc804e6996 = Koniec
text-f44fad234051 = GTIN
text-16981505e904 = Skan materiału opak.
text-43fe83af4688 = Kontrole opakowań
text-7f1d4110839d = Blokady
text-ddea8344ebfe = Dotmark nie może zatrzymać przenośnika.
text-79f4c529bf1b = Nie zwolniono
text-c6417c53fb2e = Drukarki i etykiety
text-3e784fc40cfb = Opakowania
text-52e950d533d2 = Drukarka tego nie podała.
text-97032f53159f = Nie można było jej nadzorować. Tylko kontrole opakowań pokazują, co drukowała.
text-7897a7df38bf = Kody i wgrania
text-9ea711e3e222 = Są to punkty oczekiwane na pierwszym opakowaniu.
text-d56939232feb = Ekran cyklu ukrywa kod, dopóki kontrola nie zostanie wykonana.
text-b2121e031d33 = POMINIĘTA
text-40bd81237b6c = Nie skontrolowano żadnego opakowania.
text-02bd34929917 = NIEZGODNA
text-c939327ca16d = Zgodna
text-f39853cc1726 = Nie można odczytać jej zdjęcia.
text-4e134813796e = Luki
text-f53d15ecbcc4 = Nie wiadomo, czy opakowania z tych okresów są prawidłowe.
text-f1c9bb84903f = Żadnej nie zapisano.

## export::viewer

ViewerError-NotOpened = Żaden program nie otworzył pliku PDF, który zapisano jako {$path}. Zainstaluj przeglądarkę PDF lub wydrukuj plik na innym komputerze. Komunikat systemu: {$cause}

## export::wall_sheet::draw

WallSheetError-InProduct = Produkt {QUOTE($key)}: {$why}
WallSheetError-NoProducts = Tabela produktów jest pusta. Najpierw dodaj produkt.
WallSheetError-TooLarge = To {$codes} {$codes ->
        [one] kod
        [few] kody
       *[many] kodów
    }, a arkusz mieści najwyżej {$most}. Wybierz mniej dni lub jeden produkt.
WallSheetWords-FixedRows = {$count ->
        [one] Wiersz {$rows} kodu znajduje się
       *[many] Wiersze {$rows} kodu znajdują się
    } pod nazwą każdego produktu.
WallSheetWords-Footer = Sporządzono w programie Dotmark {$today}. Obowiązuje do zmiany etykiety lub jej produktów.
WallSheetWords-Purpose = Kod każdego dnia produkcji w drukarce {$printer}.
WallSheetWords-SeveralPages = Te kody nie mieszczą się na jednej stronie w czytelnym rozmiarze, więc arkusz ma {$pages} {$pages ->
        [one] stronę
        [few] strony
       *[many] stron
    }.
WallSheetWords-SharedRows = {$count ->
        [one] Wiersz {$rows} kodu jest taki sam dla wszystkich produktów i znajduje się
       *[many] Wiersze {$rows} kodu są takie same dla wszystkich produktów i znajdują się
    } w pierwszej kolumnie.
WallSheetWords-Title = Oczekiwane kody: {$label}, {$days}
text-718622df41f1 = Wszystkie produkty
text-7723fe80eb51 = Wydał(a), data
text-80e67cec6bc8 = Zatwierdził(a), data
text-41c5ad4f4392 = Oczekiwane kody

## families

PlacementProblem-NoFreePosition = W drukarce {$printer} każde pole następuje po poprzednim. Aby je przesunąć, użyj odstępu.
PlacementProblem-UnknownModel = {QUOTE($id)} nie jest modelem drukarki. Użyj {$known}.
text-8e6155c414cc = Umieść za poprzednim

## families::codenet

text-058e0e0a60ae = W drukarce otwórz Setup > Printer network > Protocol settings: wybierz Codenet i TCP, sprawdź port, zaznacz „Protocol enabled” i uruchom ją ponownie.
text-ccdeac1ce368 = Etykiety, których nazw nie podano. Ax wymienia tylko etykietę aktywną oraz te o nazwach od 001 do 255.
text-70df4d7d5f42 = Punkty logo oraz skrypty. Etykiety zachowują ich nazwy, a one same pozostają w drukarce.
text-cbea1f4f506f = Format druku i wszystko inne, do czego Codenet nie ma dostępu, np. użytkownicy i ustawienia sieci.

## families::codenet::compile

AxLabelCommand-LoadTable = wczytać {$table}, wspólne dla wszystkich etykiet
AxLabelCommand-PutOnline = uaktywnić {QUOTE($name)}
AxLabelCommand-Store = zapisać etykietę {QUOTE($name)}
text-61f615d1fe62 = ustawić druk ciągły, wspólny dla wszystkich etykiet

## families::codenet::driver::alerts

text-ae8834711953 = drukarka zgłasza usterkę
text-b5827049d74c = awaria obwodu ładowania
text-0d3bd84e2b52 = mało rozpuszczalnika
text-9621f70ab301 = brak rozpuszczalnika
text-b08ff4782942 = mało atramentu
text-1ddf6a607cd6 = ważność zbiornika atramentu upływa w ciągu 24 godzin
text-cb2a0807257c = ważność zbiornika atramentu upływa w ciągu 2 godzin
text-78fd20797942 = trwa przepłukiwanie głowicy
text-ea6ef724fcb1 = linia jest za szybka
text-85b22cc4f155 = brak drugiego zestawu znaków
text-4c2f21d4f207 = drugi zestaw znaków nie pasuje
text-7e64c0502e95 = pominięto kolumny, bo linia jest za szybka
text-6d1407d2c4b8 = worek z atramentem jest pusty
text-438e6418c53a = monitor atramentu zgłasza usterkę
text-24835a7cd34b = lepkość atramentu jest poza zakresem
text-de55af2c3b0c = upłynął limit czasu wiskozymetru
text-9a24239f0c79 = założono niewłaściwy zbiornik atramentu
text-fb7f8f11e077 = zbiornik atramentu jest pusty
text-c4b7419b6516 = upłynęła ważność zbiornika atramentu
text-e5dd8386fe01 = awaria zasilacza wysokiego napięcia
text-b8c43af4dd22 = na elektrodzie ładującej jest atrament
text-1ce50136cf78 = utracono synchronizację fazy
text-23d1c4531ecf = zadziałało zabezpieczenie obwodu ładowania
text-2c4a2d2a7642 = awaria modulacji
text-76652cdb5a03 = struga jest źle ustawiona
text-ce1b69e229ca = temperatura jest poza zakresem
text-695c801bf077 = ciśnienie jest poza zakresem
text-b6f0952604d8 = drukarka jest w nieznanym stanie
text-ae2031c21c2b = obudowa jest za gorąca
text-748c026a3fbe = wentylacja się zatrzymała
text-6c637c348afd = konfiguracja modułu drukującego jest błędna
text-6247ccdb665b = punkt rozpadu strugi jest nisko
text-c52fe966db13 = punkt rozpadu strugi jest wysoko
text-3eae13d3a6e1 = kolumny są opóźnione
text-4b786c36b9a1 = awaria wykrywania ładunku
text-13fb68178ba7 = fazowanie jest opóźnione
text-6f01bcf79a78 = nie wykryto nadruku
text-c5dc38e779b4 = zadziałało zabezpieczenie wysokiego napięcia
text-824ffe6542ec = usterka wiskozymetru
text-2b759907170e = mało płynu płuczącego
text-c8d3e8a7f2f2 = pierwsze ostrzeżenie zbiornika atramentu
text-ed5bbcc08ddc = drugie ostrzeżenie zbiornika atramentu
text-7f9426fc0978 = rynienka jest sucha
text-1030c55f9a64 = głowica jest za gorąca
text-fe047d5b3079 = głowica jest za zimna
text-7e593cd0b5e1 = plik rastra jest nieprawidłowy
text-ea10523e4b9b = plik czcionki jest nieprawidłowy
text-718820549322 = nie udało się zaktualizować etykiety
text-750d3980245d = nie udało się wybrać etykiety
text-80e0abe46cce = nie udało się wyczyścić kolejki etykiety
text-a6508ae1f72b = dane nadeszły za późno
text-af08b946f6ee = brak danych do druku
text-4a1b34dba801 = etykieta nadeszła za wcześnie
text-a2f23a09fc02 = etykieta zawiera błąd
text-577f0f7b5aa3 = etykiety nie można zapisać w protokole Codenet
text-00037e32c834 = nadruk zakończył się za wcześnie
text-6525447f1a09 = generator kolumn pracuje
text-84b58f82277b = kolejka jest pełna
text-cc7081fb1ced = poziom atramentu jest wysoki
text-a14b76bb0177 = upłynął limit czasu grzania
text-7949463e40d1 = upłynął czas czuwania
text-4eb31f97fd5e = zmodyfikowano okres przydatności atramentu
text-9319cda5cd1c = układ watchdog zresetował drukarkę
text-ad9e5b5f681c = poziom rozpuszczalnika jest wysoki
text-5f37606255a0 = ciśnienie jest wysokie
text-f58fd3d7311d = ciśnienie jest niskie
text-2bafc72b7b6a = podciśnienie jest poza zakresem
text-28fbb3248afa = trwa programowanie sterownika kropel
text-a9cbe03c86fc = modulacja przeszła w tryb zastępczy
text-78e4c776885a = ważność zbiornika atramentu wkrótce upłynie
text-81384dd0cda0 = wymieniono zbiornik
text-7c08b70ad950 = atrament jest przeterminowany
text-6f8273431129 = atrament jest nieznany
text-d09902784821 = materiał eksploatacyjny był już używany
text-4511568ac804 = zmienił się okres przydatności atramentu
text-b735073b1d5d = atrament jest niewłaściwego rodzaju
text-69046bc5849f = bateria płyty jest słaba
text-e62682a5d6b0 = zmieniła się konfiguracja modułu drukującego
text-8a322f959e9f = zmieniła się wersja modułu drukującego
text-0edeffaf7e08 = prędkość pompy jest poza zakresem
text-d739e7f50cf1 = pompa pracuje za szybko
text-fb1c595dfd1c = pompa pracuje za wolno
text-9f1d7544ce04 = atrament jest za zimny
text-95e3d68ffa8f = atrament jest za gorący
text-2b3736ef528d = nie można zmierzyć ciśnienia
text-6ebfd815acfe = nie można zmierzyć poziomu rozpuszczalnika
text-ccd1c117a0c6 = nie można zmierzyć poziomu atramentu
text-bfb9a90bdc30 = nie można zmierzyć temperatury atramentu
text-608848fde6db = nie można zmierzyć temperatury głowicy
text-3bf7d7f05f56 = nie można zmierzyć temperatury obudowy
text-e6dbb2849b80 = dane zawierają błąd
text-60212158031b = trwa odpowietrzanie tłumika
text-b1601f694b9d = żółta
text-b1f51a511f1d = czerwona
text-f2d4d476c256 = zielona, miga
text-950d7a346071 = żółta, miga
text-016a1cc9f090 = czerwona, miga
text-5a1a15acfe36 = zobacz ekran drukarki
text-ba4788b226aa = zielona

## families::codenet::driver::copy

AxCopyRefusal-GlobalsDiffer = Formaty globalne drukarki zmieniły się od wykonania kopii, więc etykieta drukowałaby się inaczej. Najpierw przywróć ich poprzednie ustawienia.

## families::codenet::driver::counts

AxCounterNote-Behind = Licznik {QUOTE($name)} liczy dalej od {$next}, ale przeszło więcej opakowań, niż zliczył. Dotmark nie wie, czy pozostały one bez kodu, czy też inny nadawca uruchomił licznik od nowa.
AxCounterNote-Differs = Licznik {QUOTE($name)} ma stan {$read} zamiast {$sent}. Ustaw go w drukarce.
AxCounterNote-Untold = Licznika {QUOTE($name)} nie zmieniano i Dotmark nie zna jego stanu. Albo w drukarce nie zaznaczono „Counter persistence on”, albo inny nadawca uruchomił go od nowa.
AxCounterNote-Untraced = Licznik {QUOTE($name)} liczy dalej od {$next}. Dotmark nie ma zapisu, jaki powinien być jego stan, więc nie wie, czy inny nadawca nie uruchomił go od nowa.

## families::codenet::driver::download

AxPlanResult-GlobalsDiffer = Drukarka ma dla wszystkich etykiet ustawiony styl: {$printer}, a podgląd pokazuje: {$preview}. Zmień formaty globalne w drukarce albo opcje global-bold, global-reverse i global-invert w jej profilu.
AxPlanResult-MayReplace = Drukarka nie podaje, czy ma etykietę o nazwie {QUOTE($name)}. Jeśli ma, zostanie ona zastąpiona.
text-1477c7683158 = Pokaż tak, jak drukuje ta drukarka

## families::codenet::driver::fill

AxFillRefusal-BadDelimiter = Separator to jeden zwykły znak, np. przecinek.
AxFillRefusal-MixedFields = Pola etykiety rozdzielają dane na różne sposoby. Nadaj im w drukarce jeden separator.
AxFillRefusal-NeedsDelimiter = Drukarka nie podaje pól tej etykiety. Wskaż używany przez nie separator.
AxFillRefusal-NoFields = Drukowana etykieta nie ma tekstu aktualizowanego. Wybierz taką, która go ma, lub dodaj go w drukarce.
AxFillRefusal-NoLabel = Żadna etykieta nie jest aktywna. Najpierw wybierz jakąś w drukarce.
AxFillRefusal-OtherDelimiter = Pola etykiety nie używają separatora {$given}. Pomiń go.
AxFillRefusal-OtherPort = Jedno z pól etykiety pobiera dane z innego portu niż codenet-port w profilu, czyli {$port}. Zmień pole w drukarce albo profil.
AxFillRefusal-TooLong = Ax przyjmuje łącznie {$longest} {$longest ->
        [one] znak
        [few] znaki
       *[many] znaków
    } na opakowanie. Skróć wartości.
AxFillResult-LabelChanged = W międzyczasie uaktywniono inną etykietę i może ona wydrukować te wartości.
AxFillResult-QueueChanged = Oczekujące wartości odrzucono, a z nowych mogła dotrzeć tylko część.
AxFillResult-Short = Drukarka ma wartości tylko dla {$taken} z {$packs} opakowań.
AxFillResult-Taken = Wartości wystarczą na {$packs} {$packs ->
        [one] opakowanie
        [few] opakowania
       *[many] opakowań
    }. Wyślij kolejne, zanim się skończą.
AxFillResult-Unchecked = Nie udało się odczytać pól etykiety, więc wartość za długa dla pola zostanie obcięta.
text-73a16fc8a90b = Układ pozostaje w drukarce, a wysyłane są tylko wartości jego pól tekstu aktualizowanego. Najpierw wybierz tam etykietę.
text-5e68e284e7f5 = Wartości oczekujące w drukarce zostaną odrzucone, a następne opakowania otrzymają te. Każde opakowanie zużywa jedną kopię, a po ostatniej opakowania mogą przechodzić bez kodu.

## families::codenet::driver::online

AxOnlineResult-Interrupted = Podczas przełączania drukarka zgłosiła, że się zatrzymała: {$alerts}.
AxOnlineResult-NotOnline = Drukarka przyjęła {QUOTE($name)}, ale nie zgłasza tej etykiety jako aktywnej.
AxOnlineResult-PrintingDiffers = Odczyt zwrotny drukowanej etykiety różni się w wierszu {$row}.
AxOnlineResult-Reported = Podczas przełączania drukarka zgłosiła: {$alert}
AxOnlineResult-WiresSelect = Drukarka pozwala wybierać etykietę sygnałami z wejść, więc sterownik PLC może wydrukować inną.
AxSwitchRisk-EitherMayPrint = Może się drukować stara albo nowa etykieta.

## families::codenet::driver::read_back

AxReadBackResult-CheckFormat = Sprawdź, czy format druku jest tu taki sam jak „Label Format” w drukarce.
AxReadBackResult-NotStored = Drukarka potwierdziła odbiór etykiety, ale jej nie zapisała.
AxReadBackResult-StoredDiffers = Odczyt zwrotny zapisanej etykiety różni się w wierszu {$row}.

## families::codenet::driver::repeat

text-f1bc53eee734 = zapytać, czy drukuje w sposób ciągły

## families::codenet::driver::settings

AxTaskResult-CountReset = Drukarka przyjęła polecenie liczenia od zera.
AxTaskResult-Disabled = Drukowanie jest wyłączone.
AxTaskResult-Enabled = Drukowanie jest włączone.
AxTaskResult-JetStarting = Drukarka przyjęła polecenie. Jej stan pokaże, kiedy będzie gotowa.
AxTaskResult-JetStopping = Drukarka przyjęła polecenie. Jej stan pokaże, kiedy struga będzie wyłączona.
AxTaskResult-NoSecondCount = Drukarka nie pozwala odczytać ani wyzerować drugiego licznika. Ustaw go w drukarce na „Resettable counter 2”.
AxTaskResult-NotDisabled = Drukarka nie wyłączyła drukowania. Zrób to w drukarce.
AxTaskResult-NotEnabled = Drukarka nie włączyła drukowania. Zrób to w drukarce.
AxTaskResult-PrintSignalled = Drukarka przyjęła sygnał druku.
text-3418e7300c58 = Opóźnienie druku
text-f06470b21a0f = Droga opakowania od sygnału czujnika do pierwszego punktu. 0 i 1 działają jak 2.
text-6e89d7055502 = Czas przelotu
text-f785c3ce1d58 = ms
text-5ac84988a433 = Utrzymuje kod w miejscu, gdy zmienia się prędkość linii.
text-d65d0f8ef6a0 = Źródło prędkości
text-7195e286dadf = Własny takt drukarki
text-f130cd5dfaf4 = Enkoder
text-dcc12be4cc61 = Enkoder utrzymuje szerokość kodu przy każdej prędkości.
text-e2f75cf9102d = Dzielnik własnego taktu
text-cfa4466a507c = Bez enkodera większa liczba daje mniej kolumn na sekundę i szerszy kod.
text-636dacab625f = imp.
text-bd95860ee18d = Dzielnik enkodera
text-39997337b484 = Impulsy enkodera na kolumnę. Więcej impulsów daje szerszy kod.
text-48e367007d9f = Drukuje, gdy sygnał jest
text-c4ebc6d4a583 = Wysoki
text-f793de205ead = Niski
text-e83683589607 = Zależy od rodzaju czujnika.
text-325e563c5f59 = Najkrótszy sygnał
text-35e5d4b3d901 = Krótszy sygnał jest ignorowany, więc migoczący czujnik nie wyzwala druku.
text-c6001339668d = Druk ciągły
text-a6b47f2c7802 = Do kabli i rur. Zegary i liczniki zmieniają się za każdym razem.
text-117a41647939 = Rozstaw druku ciągłego
text-7cefa9c6f858 = Od początku jednego kodu do następnego. 0 i 1 działają jak 2.
text-ec04bac35c47 = Dodatkowe nadruki
text-0c1646da4835 = Na każde opakowanie, w etykietach wgranych później; 99 oznacza bez końca. Nowsze drukarki tego nie mają.
text-f12f55f1c868 = Rozstaw dodatkowych nadruków
text-d9fc09feaf89 = Od jednego nadruku do następnego. 0 i 1 działają jak 2.
text-d25b648f46b6 = Wysokość nadruku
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
text-65cc1c1d1edf = Zbliża punkty do siebie. Ich liczba się nie zmienia.
text-3352a9d468fe = Wszystkie etykiety w odbiciu
text-53bc4214267a = Do opakowań jadących w przeciwną stronę.
text-73ce748fe374 = Wszystkie etykiety do góry nogami
text-735a717a7ac5 = Do głowicy zamontowanej odwrotnie.
text-26f81116e963 = Dodaje się do własnego pogrubienia pola.
text-95a1fb981c46 = Wszystkie etykiety pogrubione
text-a83e6871dace = Nazwy miesięcy
text-e944cf34f72d = Od stycznia.
text-ef24a65bc453 = Nazwy dni
text-3205e9841a1a = Od poniedziałku.
text-18242f40d86f = Litery godzin
text-c6aa118bd99f = Od północy.
text-554a9ba72b81 = Wybór etykiety z wejść
text-775983354fcb = Sterownik PLC wybiera wtedy zapisaną etykietę, która może nie być tą wgraną.
text-ef61f574b986 = Podgląd na jej ekranie
text-3594c5c58059 = Wyłączenie go pomaga przy najwyższych prędkościach.
text-3a2d74670843 = Włącz drukowanie
text-d89ad4f988b5 = Drukarka znakuje każde opakowanie aktywną etykietą.
text-5f4df37fbca5 = Wyłącz drukowanie
text-72cdc7a1add5 = Opakowania przechodzą bez kodu do ponownego włączenia drukowania.
text-3a598db9f49a = Drukuj raz teraz
text-a822110b62e1 = wydrukować raz
text-86d4847d23f3 = Uruchom strugę
text-652d9229d93e = Atrament zacznie płynąć. Osłona głowicy musi być założona.
text-efacd2f41abf = uruchomić strugę
text-b386401225ef = Zatrzymaj strugę
text-93c351669810 = Opakowania przechodzą bez kodu do ponownego uruchomienia strugi.
text-646905c14d10 = zatrzymać strugę
text-5806b2fb5cbb = Wyzeruj licznik opakowań
text-35c9b6cf42b0 = wyzerować licznik opakowań
text-5427b2eaab68 = Wyzeruj drugi licznik opakowań
text-1a6788732b96 = wyzerować drugi licznik opakowań
text-12f162e1a8c7 = wyłączyć drukowanie
text-6f32fc91dedc = włączyć drukowanie

## families::codenet::driver::spare

AxSpareNote-PutOnline = Część opakowań mogła otrzymać ten tekst. Następnie jako {QUOTE($spare)} uaktywniono kopię nowej etykiety, której odczyt zwrotny był poprawny. Jeśli ma ona licznik, numery mogą się wydrukować ponownie.

## families::codenet::driver::status

AxAlert-Alert = {$alert} (alert {$number})
AxAlert-Condition = {$condition} (stan {$code})
AxAlert-NoLabel = żadna etykieta nie jest aktywna
AxAlert-PrintingDisabled = drukowanie jest wyłączone
AxIdentity-OtherType = Typ Codenet {$code}
text-1aaa05e3c840 = 0–12%
text-8f4b6bf23e8b = 13–24%
text-a83806f8c583 = 25–37%
text-e26cbe57b455 = 38–49%
text-d5639ee6407d = 50–62%
text-3cef57590088 = 63–74%
text-994104b046e0 = 75–87%
text-a44f62d49407 = 88–99%
text-c071cf5f5ed6 = pracuje
text-ef69065fbf7a = pracuje, drukowanie wyłączone
text-59dbf36d9930 = uruchamia się
text-9ea90488b5c8 = zatrzymuje się
text-76a3c07a725f = w trybie serwisowym
text-2570aa9d35d0 = zatrzymana przez usterkę
text-2087cb5f8b63 = nie podano
text-999f23fcd7be = Identyfikacja
text-f68bff1e6a6b = Etykieta zaczyna się od
text-79bdd4f1783e = odczytać poziomy atramentu
text-372d0be0c5eb = czujnik odłączony
text-c24cf6854716 = Drugi licznik opakowań
text-106d4cdbe531 = odczytać alert i lampki
text-4960826c0390 = Lampki
text-45d6278e9258 = odczytać stan
text-b6bd965cec5c = odczytać stan strugi
text-fd2fb60fc7df = Struga

## families::codenet::driver::status_history

AxHistoryWords-Entry = {$time} {$what} (stan {$code})
AxHistoryWords-Heading = Zmiany stanu drukarki, od najstarszej aż do stanu obecnego:
AxHistoryWords-Incomplete = Drukarka podała tylko te zmiany stanu, od najstarszej:
AxHistoryWords-Over = ustąpiło: {$condition}
text-b0b079316226 = odczytać następną zmianę stanu
text-5876b2db0a3d = Odczytaj historię stanów
text-c3f0125ff40a = Drukarka podaje 16 ostatnich zmian stanu, a potem je zapomina, więc sterownik PLC ich nie otrzyma.
text-b24d6d33736e = gotowa

## families::codenet::driver::stored

AxSelectDoubt-CountersMayRestart = Jej liczniki mogły wrócić do początku, więc numery mogą się wydrukować ponownie.
text-060c8763c924 = Domino Ax nie potrafi wyświetlać listy etykiet ani ich usuwać. Lista pokazuje etykietę aktywną oraz te o nazwach od 001 do 255; każdą inną odczytuje się lub wybiera po nazwie.
text-50508c84c78b = Następne opakowanie otrzyma tę etykietę. Jej liczniki liczą dalej od poprzedniego stanu tylko wtedy, gdy w drukarce zaznaczono „Counter persistence on”.

## families::codenet::driver::stream

AxStreamRefusal-AcknowledgesEverything = potwierdza wszystko. Ustaw w drukarce „Send Response” na „On Processed”.
AxStreamRefusal-ExtraPrints = jest ustawiona na drukowanie każdej etykiety więcej niż raz. Ustaw jej dodatkowe nadruki na 0.
AxStreamRefusal-LabelChanged = w trakcie strumienia uaktywniono inną etykietę. Sprawdź, czy na opakowaniach od tej chwili wartości nie brakuje i czy się nie powtarzają.
AxStreamRefusal-PrintedWithoutValue = wydrukowała, nie pobierając wartości. Sprawdź, czy na ostatnich opakowaniach wartość się nie powtarza i która etykieta jest aktywna.
AxStreamRefusal-PrintsNotReported = jej kolejka jest pusta, ale nie zgłoszono każdego nadruku. Sprawdź opcję codenet-port w profilu i czy nikt nie zmienił etykiety.
AxStreamRefusal-QueueNotEmpty = jej kolejka się nie opróżnia. Zatrzymaj inny program, który wysyła do niej wartości.
text-21ac25b431f3 = przyjąć wartość dla każdego produktu
text-0eab9bea816c = odczytać dodatkowe nadruki
text-53f7d8330bd0 = odczytać zgłoszenie nadruku
text-46da24c51d68 = policzyć oczekujące wartości
text-31697585e67e = zgłaszać każdy nadruk
text-9244ff6a3e85 = przestać zgłaszać nadruki

## families::codenet::driver::switch

AxDownloadNote-LogoNotReadBack = Punktów logo nie można odczytać zwrotnie. Obejrzyj pierwsze opakowanie.
AxDownloadNote-LookAlikeRuns = Drukowaną etykietę pozostawiono, bo ma ten sam projekt. Drukarka nie podaje jej pełnej nazwy, więc może to być inna etykieta z własnym stanem licznika.
AxDownloadNote-NumbersMayRepeat = Podczas przełączania {$packs ->
        [one] przeszło {$packs} opakowanie
        [few] przeszły {$packs} opakowania
       *[many] przeszło {$packs} opakowań
    }, więc tyle samo numerów może się wydrukować dwukrotnie.
AxDownloadResult-CountLost = Drukarka nie pokazuje już licznika, który miał liczyć dalej.

## families::codenet::driver::tables

AxTableChange-Differs = Odczytane zwrotnie {$table} drukarki są inne. Ustaw je w drukarce.
AxTableChange-Planned = W drukarce {$table} zmienią się z {$from} na {$to}. Są wspólne dla wszystkich jej etykiet, więc zmienią się też kody innych produktów, począwszy od właśnie drukowanego.
AxTableChange-PutBack = W drukarce {$table} zmieniono na chwilę, a potem je przywrócono.
AxTableChange-Risk = Mogły się zmienić {$table}, więc stara etykieta może się drukować z nowymi.
text-d1baca4d609c = formaty globalne

## families::codenet::driver::test_labels

AxTestLabelError-NoLeapDay = W zasięgu tego zegara nie ma żadnego 29 lutego.
text-bb516c64330a = czcionki i wiersze
text-93eec385eb73 = Każda litera ma mniej więcej pokazaną szerokość, a drugi wiersz zaczyna się od E z akcentem.
text-e3031a5e0942 = Oba wiersze dzieli odstęp jednego punktu.
text-cf3ab37a51f4 = Jeśli 8 w pierwszym wierszu jest wysoka, wszystkie cyfry drugiego wiersza stoją za nią.
text-92e735ea3ff9 = Pierwsze FL jest pogrubione, drugie w odbiciu lustrzanym, a trzecie do góry nogami. W każdym F jest po lewej.
text-f18e48678b72 = daty
text-5c04a647242e = Zaczyna się od 29/02 060 366 i 01/03 061 060.
text-9488169ae923 = Pierwsza data z rokiem jest taka, jak pokazano, co do dnia.
text-4b498c05a19c = Kończy się dzisiejszą datą, dniem roku i tygodniem, jak pokazano.
text-f5fed7358bc7 = kalendarze
text-17fd1bc8b0b8 = Data dżalali po J i data hidżry po H są takie, jak pokazano, co do dnia.
text-1de7035e512e = Bieżący rok stoi po A cyframi arabskimi wschodnimi, a po F cyframi perskimi.
text-2bd68923a340 = liczniki i zmiany
text-0320d4a83472 = Pierwszy licznik pokazuje 1, 5 i 1.
text-5b64ce640d10 = Drugi licznik pokazuje A9, A9 i B8.
text-794bc59d49ec = Po S stoi jedna litera: A od 06:00, B od 14:00 i C od 22:00.
text-f5508a814530 = Kończy się dniem i godziną, jakie będą za 23 i pół godziny.
text-609bf59d4b49 = cztery zmiany i niski kod kreskowy
text-8d29cd047c4f = Litera po S jest taka, jak pokazano.
text-99634b09de45 = Kod kreskowy ma wysokość liter.
text-33ab2ebaeb7c = kody kreskowe
text-6213632b5cd2 = Skaner odczytuje z pierwszych czterech kodów kreskowych A, 0123, 95200002 i A.
text-26d999649379 = Z ostatniego odczytuje dzisiejszy dzień roku, a potem 2B.
text-5dbdefacc19c = Najcieńsze kreski każdego kodu mają szerokość jednego punktu.
text-a34ddb578552 = kody kwadratowe i logo
text-39219eeda31e = Skaner odczytuje pokazaną datę i numer z pierwszego kodu każdego opakowania.
text-994f156c21ba = Skaner odczytuje 1234 z drugiego kodu.
text-9d92841da3f4 = Logo na końcu to małe ciemne L, nieodwrócone i wyrównane do góry wiersza.

## families::codenet::import::capture

AxCaptureGap-OtherCommand = Polecenie {$command} nie jest częścią etykiety i zostaje pominięte.

## families::codenet::import::codes

AxCodeImportGap-AutomaticSize = Drukarka powiększa kod 2D na tyle, na ile się mieści. Tutaj jest on najmniejszy: wybierz jego rozmiar.
AxCodeImportGap-DoubledSpaces = Drukarka podwaja przerwy w Interleaved 2 of 5. Tutaj mają one szerokość kresek.
AxCodeImportGap-ObsoleteCorrection = Kod Data Matrix ma przestarzałą korekcję błędów. Tutaj ma ECC 200.
AxCodeImportGap-OtherDotCodeSize = Kod DotCode ma tu inny rozmiar niż w drukarce. Zawiera te same dane.

## families::codenet::import::context

AxTableNote-Factory = Przechwycone dane nie ustawiają tabeli ({$table}), więc przyjęto wartości fabryczne.

## families::codenet::import::label

AxImportGap-BlankShift = Od {$from} drukarka zostawia kod zmiany pusty. Nadaj tej zmianie kod.
AxImportGap-MissingFontSize = Używa rozmiaru czcionki {$size}, którego ten format druku nie ma. Zastępuje go najmniejszy: wybierz format drukarki i zaimportuj ponownie.
AxImportNote-Delimited = Jej dane rozdziela {$delimiter}. Wgranie przydziela natomiast każdej wartości stałe miejsce, więc dane innego nadawcy przestałyby pasować. Aby zachować etykietę bez zmian, wypełnij ją.
AxImportNote-FormatFromProfile = Ax nie podaje swojego formatu druku, więc rozmiary czcionek odpowiadają formatowi z profilu: {$format}.
AxNotImported-IncompleteCode = kod bez początku lub końca
AxNotImported-Script = skrypt {$name}
AxNotImported-UnknownCode = kod nieznanego rodzaju {$kind}
AxNotImported-UnknownCommand = nieznane lub uszkodzone polecenie {$command}
AxNotImported-UnknownDatePart = nieznany element daty {$letter}

## families::codenet::layout

AxLayoutProblem-FieldTooTall = Pole o wysokości {$height} zajmuje {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }, a ma miejsce na {$room}. Najbliższa pasująca wysokość to {$nearest}.
AxLayoutProblem-NoSuchFont = Ten format druku nie ma czcionki o wysokości {$height}, tylko {$known}. Najbliższa pasująca to {$nearest}.
AxLayoutProblem-RowTooLong = Ten wiersz ma ponad {$longest} pkt długości. Skróć go.
AxLayoutProblem-TooManyRows = Ten format druku ma {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }. Przenieś pole wyżej lub wybierz format z większą liczbą wierszy.

## families::codenet::layout::clocks

AxClockProblem-TooManyClocks = Domino Ax ma cztery zegary na etykietę, po jednym na każde przesunięcie lub powtórzoną część, a ta data wymaga piątego.
AxClockProblem-TooManyParts = Domino Ax drukuje w etykiecie najwyżej 16 dynamicznych części daty i czasu, a to pole przekracza ten limit.

## families::codenet::layout::codes

AxBarWidths-Description = moduł {$module}, proporcja 2,{$tenths} do 1 i odstęp {$gap}
AxCodeProblem-BoldBarcode = W Domino Ax kod kreskowy poszerza się rozmiarem modułu, a nie pogrubieniem.
AxCodeProblem-LiveRetailCode = Domino Ax przyjmuje w EAN i UPC tylko stały numer.
AxCodeProblem-NotTallestFont = Instrukcja wymaga w kodzie kreskowym najwyższego rozmiaru czcionki, choć jej przykłady używają niższego. Jeśli drukarka go odrzuci, przenieś kod do pierwszego wiersza i nadaj mu najwyższy rozmiar.
AxCodeProblem-OtherBarWidths = Domino Ax ma tylko jeden zestaw ({$table}), a wcześniejszy kod używa innego. Ustaw je jednakowo.
AxCodeProblem-StreamedValue = W kodzie w Domino Ax wartość dla każdego produktu ma jedną stałą długość i nie może trafić do EAN ani UPC. Nadaj jej jedną długość lub ją usuń.
AxCodeProblem-TooMany2dCodes = Domino Ax drukuje w etykiecie najwyżej cztery kody 2D. Usuń jeden.
AxCodeProblem-TooTall = Ma {$height} pkt wysokości, a miejsca jest na {$room}. Zmniejsz go, przenieś wyżej lub wybierz wyższy rozmiar czcionki albo format druku.
text-101dce3118a7 = Szeroka do wąskiej
text-cabebc49909f = Szeroka kreska jest zaokrąglana w górę do pełnych punktów. Szerokości kresek danego rodzaju kodu są wspólne dla wszystkich etykiet w drukarce.
text-4d4cd7845ba2 = 2,0 do 1
text-f3e52a431585 = 2,1 do 1
text-9c71e929cff0 = 2,2 do 1
text-5481ac15261c = 2,3 do 1
text-5b5c3caa17dc = 2,4 do 1
text-b14b2bd5d969 = 2,5 do 1
text-36aae7d8cd93 = 2,6 do 1
text-30940e694dad = 2,7 do 1
text-51d5d8b82ff1 = 2,8 do 1
text-ab628605603f = Podwójny odstęp
text-289b3416bbab = Dwa moduły zamiast jednego między znakami.
text-1b29aa983b3c = Najkrótsza kombinacja
text-3dd02eb0a962 = B: litery i cyfry
text-fff9cc91b922 = Na dole
text-c39ce7215217 = Jeśli kod jest niższy niż jego rozmiar czcionki, stoi na dole zamiast u góry.
text-c2195fd2e06e = Najmniejszy
text-89992538a24b = 21 × 21
text-5d01a3ea8313 = 25 × 25
text-c04b82816858 = 29 × 29

## families::codenet::layout::counters

AxCounterProblem-CannotStop = Licznik Domino Ax nie może zatrzymać się na końcu: zawsze zaczyna od nowa.
AxCounterProblem-CarrierNotShown = W Domino Ax licznikiem może sterować tylko drugie pole licznika tej etykiety. Pokaż także je.
AxCounterProblem-LettersWithStep = Domino Ax zmieniałaby o krok także litery. Użyj kroku 1.
AxCounterProblem-OppositeDirections = Domino Ax liczy litery i numer w tym samym kierunku. Zamień pierwsze litery z ostatnimi.
AxCounterProblem-StepTooWide = Domino Ax nie przyjmuje kroku szerszego niż licznik. Zmniejsz krok.
AxCounterProblem-TooMany = Domino Ax drukuje w etykiecie najwyżej dwa pola licznika. Usuń to lub jedno z pozostałych.
AxCounterProblem-TooManyLetters = Domino Ax liczy najwyżej dwiema literami. Użyj mniejszej ich liczby.
AxCounterProblem-TooManyRepeats = Domino Ax drukuje jedną wartość najwyżej na 50 001 opakowaniach. Zmniejsz liczbę powtórzeń.
AxCounterProblem-TooWide = Domino Ax liczy najwyżej 16 cyframi. Zwęź licznik.

## families::codenet::layout::dates

AxDateFix-UseOffset = Użyj zamiast tego {$offset}
AxDateProblem-CodeLength = W Domino Ax {$table} mają dokładnie po {$length ->
        [one] jednym znaku
       *[many] trzy znaki
    }.
AxDateProblem-LateDayChange = Przesunięcia w Domino Ax działają tylko naprzód, więc po północy nie wydrukuje ona wczorajszej daty.
AxDateProblem-NearestOffset = Najbliższe przesunięcie dynamiczne to {$offset}, które dla niektórych dat daje inny wynik.
AxDateProblem-NoSuchPart = Domino Ax nie ma pola dynamicznego dla „{$part}”.
AxDateProblem-NoTableForCalendar = Domino Ax ma tabelę kodów tylko dla miesięcy gregoriańskich.
AxDateProblem-NoTableForPart = Domino Ax ma tabele kodów tylko dla miesiąca, dnia tygodnia i godziny.
AxDateProblem-OtherTable = Domino Ax przechowuje tylko jeden zestaw ({$table}), a wcześniejsze pole używa innego.
AxDateProblem-TableCharacter = W Domino Ax {$table} nie mogą zawierać „{$character}”.
AxDateProblem-UnclearHijri = Kalendarze hidżry różnią się nawet o dwa dni, a instrukcja żadnego nie wskazuje. Skontroluj pierwsze opakowanie.
AxDateProblem-UnclearJalali = Tabela w instrukcji i jej przykład są sprzeczne co do kalendarza dżalali. Skontroluj pierwsze opakowanie.
AxDateProblem-UnclearLeapDay = Instrukcja Domino niejasno opisuje 29 lutego jako dzień 366. Skontroluj opakowanie w tym dniu i w następnym.
AxDateProblem-YearsWithDayChange = Przy jednoczesnym użyciu lat i zmiany doby Domino Ax myliłaby się o dzień w okolicy 29 lutego.

## families::codenet::layout::logos

AxLogoCommand-Store = zapisać logo jako {$name}
AxLogoProblem-BadName = W Domino Ax nazwa logo ma od 1 do 5 liter lub cyfr. Wpisz ją tak, jak w drukarce.
AxLogoProblem-TooMany = Domino Ax drukuje w etykiecie najwyżej 16 logo. Usuń jedno.
AxLogoProblem-TooWide = Do Domino Ax można wysłać logo o wysokości {$height} pkt i szerokości do {$widest}, a to ma {$width}. Zwęź je.
text-5fe637905f4b = od 1 do 5 liter lub cyfr

## families::codenet::layout::record

AxStreamProblem-NotAscii = W Domino Ax wartość dla każdego produktu nie może mieć znaków diakrytycznych ani specjalnych. Usuń je.
AxStreamProblem-TooLong = Domino Ax przyjmuje najwyżej {$longest} {$longest ->
        [one] znak
        [few] znaki
       *[many] znaków
    } na produkt. Dopuść mniej.
text-4415c080c11f = wysłać wartości produktu
text-e934f5a5740a = odrzucić oczekujące wartości

## families::codenet::layout::shifts

AxShiftProblem-BadCode = Kod zmiany w Domino Ax ma najwyżej pięć znaków, bez znaków diakrytycznych. Zmień kod.
AxShiftProblem-PastMidnight = Instrukcja nie mówi, czy jedna z czterech zmian może trwać po północy. Skontroluj opakowanie z nocy.
AxShiftProblem-TooMany = Domino Ax drukuje w etykiecie najwyżej cztery kody zmian. Użyj mniejszej ich liczby lub tabeli kodów dla godziny.

## families::codenet::profile

text-3f8c67a52de8 = Pogrubia wszystkie etykiety
text-775ed3a546f5 = Zaznacz, jeśli w drukarce włączono globalne pogrubienie. Dodaje się ono do własnego pogrubienia pola.
text-a7c61318d73c = Drukuje wszystkie etykiety w odbiciu
text-1dda2632625f = Zaznacz, jeśli w drukarce włączono globalne odbicie (reverse).
text-7cc0459a9ee2 = Drukuje wszystkie etykiety do góry nogami
text-4bb5a68b4e20 = Zaznacz, jeśli w drukarce włączono globalne odwrócenie (invert).
text-0f9cb26f7b4f = Port protokołu Codenet
text-5af5626b6df5 = Drukarka ma kolejkę dla każdego portu. Ma to znaczenie tylko dla etykiety z wartością dla każdego produktu.
text-9bf9ebcaf9fc = Port Ethernet
text-a2e3c61a5789 = Port RS-232
text-a116c9ed46d6 = zwykły

## families::codenet::profile::format

AxFormatError-Unknown = {QUOTE($text)} nie jest formatem druku Domino Ax. Podaj wiersze i rosnące wysokości, np. {$example} lub 2x7, spośród {$heights} pkt, łącznie najwyżej {$tallest}.
AxFormatTitle-FontSize = {$height}, {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }
AxFormatTitle-Format = {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }: {$heights} pkt

## families::codenet::protocol::client

AxRefusal-Ignored = nie odpowiedziała, choć odpowiada na inne polecenia. Zapytaj serwis Domino o jej oprogramowanie.
AxRefusal-OnlyAcknowledged = potwierdziła odbiór, ale nie odpowiedziała. Ustaw w drukarce „Send Response” na „On Processed”.
text-107459e232e2 = zsynchronizować się
text-3d5b20c93352 = zidentyfikować drukarkę

## families::codenet::protocol::message

text-b93fdcce5fa6 = nazwy miesięcy
text-df01820ede4b = nazwy dni
text-19e8fea95305 = litery godzin
text-12f1d56a83d1 = szerokości kresek Code 39
text-b3b4266b7721 = szerokości kresek Interleaved 2 of 5
text-f6810a246d5b = szerokości kresek EAN i UPC

## families::codenet::protocol::nak

AxNak-Listed = {$cause} (NAK {$code}). {$remedy}
AxNak-Unlisted = podała przyczynę, której nie ma w jej instrukcji (NAK {$code}). Poszukaj alertu na ekranie drukarki.
text-c5da95de1855 = Bajty prawdopodobnie uległy uszkodzeniu po drodze: sprawdź kabel i ustawienia portu, a potem spróbuj ponownie.
text-3f7231c20367 = Spróbuj ponownie, a jeśli to się powtórzy, uruchom drukarkę od nowa.
text-5df2f765ca62 = Ustaw w programie Dotmark taki sam format druku jak „Label Format” w ustawieniach protokołu drukarki.
text-7c1e28a17b8b = Skróć etykietę lub usuń z drukarki nieużywane już etykiety.
text-289e28964d55 = Oprogramowanie drukarki może być na to za stare: zapytaj serwis Domino.
text-0f30c8dcc337 = Sprawdź w drukarce, który magazyn etykiet jest wybrany, i wgraj ponownie.
text-db3e4da401bc = Użyj prostszych znaków lub zleć serwisowi Domino instalację czcionki.
text-e1628fa499b3 = Użyj mniej dat dynamicznych lub zmień jedną na datę partii.
text-be608d7eacfd = Sprawdź początek, koniec, krok i litery licznika.
text-aac10cee7304 = Użyj najwyżej czterech zmian z własnymi godzinami i kodami do pięciu znaków.
text-58b26bcedeea = Sprawdź rodzaj, rozmiar i dane kodu.
text-8e09db13a39f = w jej oprogramowaniu wystąpił błąd albo jej kolejka danych jest pełna
text-32a829601380 = nie ma tego zestawu znaków
text-0731041768a8 = brakowało pierwszego bajtu polecenia
text-a11ce19381b5 = nie zna tego polecenia
text-33a14985d0d8 = polecenie zawierało zbędne znaki
text-ff24b6aaff56 = nie ma takiej głowicy
text-2e87f89ce999 = Wybierz od 1 do 4 lub od A do Z.
text-78a400fc9071 = nie może potwierdzać nadruków tym znakiem
text-50ea0db234b9 = Sprawdź przesunięcia w etykiecie i zegar komputera.
text-e29506b7e7d3 = wartość jest poza zakresem
text-c6b9168a02a1 = numer etykiety jest poza zakresem
text-dec8e4269a7f = Nadaj etykiecie inną nazwę.
text-5a4c37d5a72b = nie mogła odczytać polecenia
text-44865293e883 = etykieta jest za długa, aby ją zapisać
text-0ae4428bf1e4 = etykieta jest za długa, aby ją wydrukować
text-561c80aadef7 = Skróć etykietę.
text-562ecbe59e4b = nie zna polecenia wewnątrz etykiety
text-e5eee0ca499b = nie może wydrukować jednego ze znaków etykiety
text-a3a6860e3861 = etykieta ma więcej wierszy niż format druku
text-bdb02281b120 = jej format druku nie ma rozmiaru czcionki użytego w etykiecie
text-1def25427bbf = nie mogła wczytać etykiety
text-a51ebed7dc65 = nie ma takiej etykiety
text-7fdf14108d59 = etykieta należy do innego czujnika produktu
text-468b4e6f0e36 = Usuń logo.
text-cca808854322 = jej jednowierszowa głowica nie przyjmuje logo
text-d9c77f85acaa = nie wykonuje tego polecenia
text-ce112f9db63b = logo nie pasuje do zestawu znaków
text-e51051f72444 = Sprawdź nazwę i wysokość logo.
text-ee4cad1b87af = nie przyjmuje tego zestawu znaków
text-39e11b1982fc = suma kontrolna miała zły format
text-cfed0036b723 = suma kontrolna była błędna
text-7ca74591d2ac = Zleć usunięcie nieużywanych czcionek z drukarki.
text-ead01e773389 = nie ma już pamięci na zestawy znaków
text-9b1b97b15c99 = nie udało się wczytać zestawu znaków
text-e5b1ad9fb424 = drukowanie jest wyłączone
text-f3a93d3858e2 = Włącz drukowanie w drukarce i spróbuj ponownie.
text-cc392f8a804f = nie ma takiego zegara
text-8d99db2939f9 = nie zna jednej z części daty
text-a030b1315645 = jeden zegar pokazuje tę samą część dwa razy
text-2d218551667b = dwie zmiany mają tę samą godzinę
text-8ad4c874a12e = wartość licznika jest poza zakresem
text-2eed9d1f3fd8 = krok licznika jest za duży
text-13ca67969062 = nie ma takiego licznika
text-9558964950e8 = Użyj najwyżej dwóch liczników.
text-3884812046eb = licznik ma za dużo cyfr
text-d8a6dc5b75ce = Użyj najwyżej 16 cyfr.
text-6297f0b5fc31 = liczba zawierała coś innego niż cyfry
text-0ee96a6a861b = licznik nie ma ani cyfr, ani liter
text-6a88857cb70b = litery licznika zawierały coś innego niż litery
text-da3e1099607f = nie zna kolejności liczenia tego licznika
text-56dd3bc83950 = nie ma takiego czujnika produktu
text-077fecf596f0 = etykieta ma za dużo zmian roboczych
text-2f1b6e9d6962 = numer zmiany jest poza zakresem
text-263a5c177fac = godzina zmiany wykracza poza dobę
text-ad8dfd2b5f1a = kod zmiany jest za długi
text-e410ebffacb2 = nie zna tego rodzaju kodu kreskowego
text-3db02d0b31da = kod kreskowy zawiera pole, którego nie może zakodować
text-6b264b6b1667 = Użyj w kodzie kreskowym zwykłego tekstu lub daty partii.
text-2ef994c4b264 = kod kreskowy wymaga najwyższego rozmiaru czcionki
text-4750cde26233 = kod kreskowy zawiera znak, którego ten rodzaj kodu nie ma
text-4cc6ebb0ca85 = dane kodu kreskowego mają złą długość
text-91731677d013 = Odsłoń czujnik produktu i spróbuj ponownie.
text-f2356ba2116d = jest zajęta powtarzaniem nadruku
text-1bc8a1f7f457 = zatrzymał ją błąd wewnętrzny
text-051f12c0799f = nie ma tej etykiety, logo ani skryptu
text-ae761753a640 = Użyj najwyżej czterech kodów 2D.
text-cdb5f17a5e6c = etykieta ma za dużo kodów
text-37936e1d0b81 = Użyj cyfr łacińskich (0–9) lub daty partii.
text-6684064f4bde = nie zna języka daty
text-9df4988ab73e = zignorowała potwierdzenie
text-709d3c01fa23 = kod jest za szeroki
text-b3c8b5cd0772 = Skróć dane kodu lub zwęź jego kreski.
text-6906a681e601 = nie zna tego rodzaju kodu 2D
text-b296eaba3462 = nie przyjmuje typu danych kodu 2D
text-831cae9f46c4 = nie przyjmuje korekcji błędów kodu 2D
text-2f0777f50ddb = nie przyjmuje liczby wierszy kodu 2D
text-9264ef7000b2 = nie przyjmuje liczby kolumn kodu 2D
text-c89c3c6da880 = nie przyjmuje powiększenia kodu 2D
text-e1b321540dc1 = nie przyjmuje wyrównania kodu 2D

## families::codenet::protocol::queries

AxClockRefusal-YearOutOfRange = jej zegar obejmuje lata od 2001 do 2038. Sprawdź zegar tego komputera.
AxQuery-StoredLabel = odczytać zapisaną etykietę {QUOTE($name)}
AxQuery-Table = odczytać {$table}
text-fb4c296fe00b = ustawić zegar
text-e96a18d3a897 = odczytać zegar
text-c2220b79dfa6 = odczytać formaty globalne
text-64db40985fa6 = zapytać, która etykieta jest aktywna
text-63e0e255672c = zapytać, czy etykietę wybierają wejścia
text-e2112c8fe2d3 = odczytać drukowaną etykietę
text-a2e760a1a6a6 = odczytać licznik opakowań
text-bed46a4ecda2 = odczytać drugi licznik opakowań
text-8a6ed09cc4a2 = zapytać, czy drukowanie jest włączone

## families::codenet::quirks

text-0737dd66d164 = ACK ma cztery bajty.
text-2e9beff14982 = Potwierdza każde polecenie przy odbiorze i nigdy żadnego nie odrzuca.
text-0a2dc25ee14e = Przedstawia się jako starsza drukarka.
text-0eda9099b5a6 = Etykieta zapisana pod nazwą aktywnej drukuje się dopiero po ponownym uaktywnieniu.
text-bf7ac7ed6ec1 = Licznik zaczyna od pierwszej granicy, niezależnie od wartości początkowej.
text-8e0a132dcd4a = Odczyt zwrotny licznika daje wartość początkową, do której licznik wraca po uaktywnieniu etykiety.
text-e5f8219308c7 = Jej kolejka mieści wartości jednego opakowania.
text-42a00081a379 = Podaje tylko trzy pierwsze litery nazwy aktywnej etykiety.
text-13c382dfee4d = Nie podaje drukowanej etykiety w postaci, którą da się odczytać.
text-52ad76ef73f4 = Etykieta staje się aktywna 750 ms po potwierdzeniu polecenia.
text-77afd459138e = Niczego nie odbiera przez 750 ms po potwierdzeniu etykiety.
text-de3a0a387185 = Odczyt nazwy, której nie ma, daje pustą etykietę.
text-c88ad70aee26 = Odczyt zwrotny etykiety pomija spacje na jej końcu.
text-5e014e389834 = Rozstaw lub opóźnienie 0 jest odczytywane jako 0, a nie 2.

## families::esi

text-8e2e07ba95a9 = W drukarce otwórz Tools > Communications > LAN1 > Connection i dodaj protokół „ESI (Main)” z tym numerem portu.
text-52076be17e27 = Zleceń drukarki Videojet nie można przez ESI wyświetlać, odczytywać po nazwie, wybierać ani usuwać. Podaje ona tylko tekst ostatniego nadruku, który można zaimportować i porównać. Przechwycone polecenia importują się w całości.
text-4d2b7e93bbb1 = Jej zapisane zlecenia, z regułami dat, licznikami i logo. ESI podaje tylko tekst ostatniego nadruku, więc spisz każde zlecenie z ekranu drukarki.
text-25a515c48933 = Wszystko, do czego ESI nie ma dostępu, np. użytkownicy i ustawienia sieci.

## families::esi::compile::dates

EsiDateCommand-LoadHourCodes = wczytać kody godzin {$codes}, od północy
EsiDateCommand-LoadWeekdayCodes = wczytać kody dni tygodnia {$codes}, od niedzieli
EsiDateCommand-OffsetPullWeek = dodać {$weeks} {$weeks ->
        [one] tydzień
        [few] tygodnie
       *[many] tygodni
    } do tygodnia wycofania (pull week)
EsiDateCommand-RollPullMonth = zmieniać miesiąc wycofania (pull month) w dniu {$day} i dodać {$months} {$months ->
        [one] miesiąc
        [few] miesiące
       *[many] miesięcy
    }
EsiDateCommand-RollPullWeek = zmieniać tydzień wycofania (pull week) w dniu: {$weekday}
EsiDateCommand-StartWeek = zaczynać tydzień w dniu: {$weekday}
EsiDateProblem-InvalidHourCode = Kody godzin w drukarce Videojet mają najwyżej {$longest} {$longest ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, bez znaków diakrytycznych.
EsiDateProblem-InvalidWeekdayCode = Videojet drukuje dzień tygodnia jako MON–SUN albo jako jeden znak, inny niż diakrytyczny.
EsiDateProblem-MonthRoundingOffset = Videojet zaokrągla do dnia miesiąca tylko po przesunięciu od 0 do 99 miesięcy.
EsiDateProblem-NoCodeTable = Videojet ma tabele kodów tylko dla godziny i dnia tygodnia, poza własnymi postaciami timera.
EsiDateProblem-NoInsert = Videojet nie ma pola dynamicznego dla „{$part}”.
EsiDateProblem-OnlyForToday = Videojet drukuje „{$part}” tylko dla dnia dzisiejszego, bez przesunięcia.
EsiDateProblem-OnlyLatinDigits = Zegar drukarki Videojet drukuje tylko cyfry od 0 do 9.
EsiDateProblem-OwnMonthNames = Nazwy miesięcy w drukarce Videojet to zawsze JAN–DEC.
EsiDateProblem-TimeOffset = Videojet nie może dodać tego przesunięcia do godziny.
EsiDateProblem-WeekdayCodeAfterMonths = Videojet nie ma kodu dnia tygodnia dla daty liczonej w miesiącach.
EsiDateProblem-WeekdayRoundingOffset = Videojet zaokrągla do dnia tygodnia tylko po przesunięciu od 0 do 99 pełnych tygodni.
EsiDateWarning-MirroredOrder = Instrukcja Videojet nie mówi jasno, w jakiej kolejności stoją części daty w odbiciu lustrzanym. Skontroluj pierwsze opakowanie.
EsiDateWarning-OwnLettersAfterTable = Instrukcja Videojet nie mówi, czy własne litery drukarki pozostają po wczytaniu tabeli przez inną etykietę. Skontroluj pierwsze opakowanie.
EsiDateWarning-RoundingDay = Instrukcja Videojet nie mówi dokładnie, w którym dniu zmienia się zaokrąglona data. Skontroluj opakowanie w tym dniu i w następnym.
EsiDateWarning-ThursdaySpelling = Instrukcja Videojet nie mówi, czy czwartek drukuje się tu jako THU, czy THR. Skontroluj opakowanie, na którym jest czwartek.
EsiDateWarning-TimerForm = Instrukcja Videojet nie mówi dokładnie, co timer drukuje w postaci czterech cyfr lub liter. Skontroluj pierwsze opakowanie.
EsiDateWarning-TimerStart = Instrukcja Videojet nie mówi, czy timer liczy od 00, czy od 01. Skontroluj pierwsze opakowanie.
EsiDateWarning-WeekNumbering = Instrukcja Videojet nie mówi, od jakiego numeru liczy się tygodnie i ich godziny. Skontroluj pierwsze opakowanie.
EsiDateWarning-WeekdayTableStart = Instrukcja Videojet nie mówi jasno, od którego dnia zaczyna się tabela kodów dni tygodnia. Skontroluj pierwsze opakowanie.
text-2fcca3d5d006 = Licz kwadranse od 00
text-0778267c6126 = ustawić krok timera

## families::esi::compile::graphics

EsiLogoCommand-SendPart = wysłać część logo {$number}
EsiLogoProblem-TooLarge = Do drukarki Videojet można wysłać logo o rozmiarze do {$widest} na 24 pkt, a nie {$width} na {$height}. Zmniejsz je.
EsiLogoProblem-TooMany = Do drukarki Videojet można wysłać dwa logo na etykietę, a to jest trzecie. Usuń jedno.
text-538d12122148 = zapowiedzieć część logo

## families::esi::compile::message

text-667690ea6437 = wysłać komunikat produktu
text-8086549a0af3 = wysłać komunikat

## families::esi::compile::record

EsiRemoteProblem-DoesNotFit = Dane zdalne wypełniają do {$fields} pól tekstowych po {$characters} {$characters ->
        [one] znaku
        [few] znaki
       *[many] znaków
    } i żadnego kodu. Dlatego każde opakowanie dostaje cały komunikat, co wymaga szybszego łącza.

## families::esi::compile::setup

EsiCounterFix-CountFrom = Licz od {$first} w każdym obiegu
EsiCounterProblem-BeginsMidRound = Licznik drukarki Videojet zawsze zaczyna od pierwszej wartości, więc nie może zacząć w środku obiegu.
EsiCounterProblem-CarrierNotShown = W drukarce Videojet innym licznikiem może sterować tylko licznik pokazany w etykiecie. Pokaż także jego.
EsiCounterProblem-HasLetters = Licznik drukarki Videojet nie ma liter. Usuń je lub umieść obok tekst.
EsiCounterProblem-NeedsWiring = Instrukcja Videojet nie mówi, które zaciski są wejściami A i B. Wypróbuj sygnał przed produkcją: bez niego licznik nie podąża za linią.
EsiCounterProblem-NoCodeNoRun = Instrukcja Videojet nie mówi, co robi „No Code No Run”. Dotmark zakłada, że drukarka zatrzyma się po ostatniej wartości licznika, który nie zaczyna od nowa. Wypróbuj to na linii.
EsiCounterProblem-StepTooLarge = Licznik drukarki Videojet przyjmuje krok najwyżej 255. Zmniejsz krok.
EsiCounterProblem-TooMany = Videojet ma trzy liczniki na etykietę, a ten jest czwarty. Usuń jeden.
EsiCounterProblem-TooManyRepeats = Licznik drukarki Videojet drukuje jedną wartość najwyżej na 65 000 opakowań. Zmniejsz liczbę powtórzeń.
EsiCounterProblem-TooWide = Licznik drukarki Videojet ma najwyżej 8 cyfr. Zwęź go.
EsiSetupCommand-ExpiryInDays = ustawić datę ważności {$number} na {$amount} {$amount ->
        [one] dzień
       *[many] dni
    }
EsiSetupCommand-ExpiryInMonths = ustawić datę ważności {$number} na {$amount} {$amount ->
        [one] miesiąc
        [few] miesiące
       *[many] miesięcy
    }
EsiSetupCommand-ExpiryInWeeks = ustawić datę ważności {$number} na {$amount} {$amount ->
        [one] tydzień
        [few] tygodnie
       *[many] tygodni
    }
EsiSetupCommand-ExpiryInYears = ustawić datę ważności {$number} na {$amount} {$amount ->
        [one] rok
        [few] lata
       *[many] lat
    }
EsiSetupCommand-SetUpCounter = skonfigurować licznik {QUOTE($name)}
EsiSetupCommand-StartCounter = uruchomić licznik {QUOTE($name)}
EsiSetupProblem-InvalidShiftCode = Kod zmiany w drukarce Videojet to jeden znak, inny niż diakrytyczny. Zmień {QUOTE($code)}.
EsiSetupProblem-SettingInUse = Videojet przechowuje tylko jedno takie ustawienie ({$setting}), a wcześniejsze pole używa innego.
EsiSetupProblem-ShiftsDiffer = Videojet przechowuje jedną tabelę zmian, a wcześniejsze pole używa innej. Użyj w obu tych samych zmian.
EsiSetupProblem-TooManyOffsets = Videojet ma trzy przesunięcia dynamiczne na etykietę, a ta data wymaga czwartego.
EsiSetupProblem-TooManyShifts = Videojet ma najwyżej {$most} {$most ->
        [one] zmianę
        [few] zmiany
       *[many] zmian
    }. Użyj mniejszej ich liczby.
text-c4b962daad02 = pierwszy dzień tygodnia
text-cd94ec90364d = timer
text-ae627d2b3bc8 = data zaokrąglona do dnia tygodnia
text-c935545da847 = data zaokrąglona do dnia miesiąca
text-a94eaea12392 = tabela zmian
text-a7ae3decf607 = tabela kodów godzin
text-f69c7565e7fd = tabela kodów dni tygodnia
text-64330525d6aa = logo
text-0dfd1a622800 = odległość powtarzania
text-251efa31547c = wczytać tabelę zmian
text-df4d66a202b0 = włączyć druk ciągły
text-00b0091af2fa = ustawić odległość między nadrukami
text-803caf87df7c = wyłączyć druk ciągły

## families::esi::compile::style

EsiStyleCommand-SetSpacing = ustawić odstęp znaków {$spacing}
EsiStyleCommand-SetStrokes = ustawić powielanie kolumn {$strokes}
text-4c10b0efe512 = włączyć odbicie lustrzane znaków
text-2e9d856b2240 = wyłączyć odbicie lustrzane znaków
text-023c2aa0fa99 = włączyć druk do góry nogami
text-dd605b3af1c5 = wyłączyć druk do góry nogami
text-1f1e9f2e5395 = wyłączyć druk wieżowy
text-89902f0c8213 = włączyć druk wieżowy
text-76b6c7c17e72 = włączyć druk w odbiciu lustrzanym
text-9d3c1c7d7c29 = wyłączyć druk w odbiciu lustrzanym
text-9de6968c0872 = drukować kreski kodów kreskowych
text-fabe89664ad1 = drukować przerwy kodów kreskowych
text-439ac5c44d1e = ustawić rozmiar tekstu kodu kreskowego

## families::esi::compile::timer

text-bea7200b83d0 = Czas kwadransa
text-ffa7516a5f14 = Czas półgodziny
text-33f622f884ec = Godzina i minuta, literami
text-2d194bee9419 = Czas kwadransa, literami
text-8999879f2ba6 = Czas półgodziny, literami
text-853f5fb2977c = Kwadrans, literami
text-75f265fb6404 = Półgodzina, literami

## families::esi::driver::counters

EsiCounterNote-Behind = Licznik {QUOTE($name)} ma niższy stan, niż wynika z liczby nadruków drukarki. Inny nadawca lub zanik zasilania mógł uruchomić go od nowa, więc numery mogą się wydrukować ponownie.
EsiCounterNote-Seen = Licznik {QUOTE($name)} został zachowany, a ostatnie opakowanie otrzymało {$last}. Dotmark nie wie, czy od tego czasu ktoś nie uruchomił go od nowa.
EsiCounterNote-Unknown = Licznik {QUOTE($name)} pracuje dalej. Dotmark nie wie, czy jego stan został zachowany, bo drukarka go nie podaje.
EsiCounterNote-Untraced = Licznik {QUOTE($name)} pracuje dalej i powinien liczyć od {$next}. Dotmark nie wie, czy ktoś nie uruchomił go od nowa.
text-5edd75332b18 = odczytać ustawienia licznika

## families::esi::driver::download

EsiEffect-ChangesStyle = Styl druku wszystkich etykiet zostanie ustawiony według profilu: {$style}. Obecnie: {$current}.
EsiEffect-InvertsBarcodes = Drukarka zostanie ustawiona na drukowanie przerw kodów kreskowych, także w etykietach wysłanych później przez inne programy.
EsiEffect-LoadsSharedTable = Wszystkie zlecenia w drukarce mają wspólne ustawienie ({$table}), którego nie można odczytać. Wgranie ma {$command}.
EsiEffect-LocksOperatorOut = Drukarka pobiera etykietę z tego komputera, więc operator nie może na niej wybierać ani edytować zleceń. Cofa to zadanie „Oddaj drukarkę operatorowi”.
EsiEffect-MixesPrints = Drukarka przechowuje te ustawienia osobno od etykiety: {$settings}. Opakowanie, które przejdzie podczas przełączania, może otrzymać starą etykietę z nowymi wartościami.
EsiEffect-OverridesLightBars = Inny nadawca ustawił drukarkę na drukowanie przerw kodów kreskowych. Strumień to wyłącza i później nie przywraca.
EsiEffect-OverridesPrintOnce = Inny nadawca każe drukarce drukować każdy komunikat raz. Jego komunikaty zostaną odrzucone, a druk jednokrotny wyłączony, więc jego późniejsze komunikaty będą się powtarzać, chyba że ustawi to ponownie.
EsiEffect-PausesForStyle = Drukowanie zatrzyma się na chwilę, aby ustawić styl druku, więc opakowania mogą przejść bez kodu.
EsiEffect-SetsStyle = Styl druku wszystkich etykiet zostanie ustawiony według profilu: {$style}.
EsiEffect-StartsPrinting = Drukowanie jest wyłączone w drukarce. Zostanie włączone.
EsiModelError-NoInputs = Drukarka to {$model}, która nie ma wejść dla sygnałów licznika.
EsiModelError-TooManyStrokes = Drukarka to {$model}, która nie może drukować {$strokes} {$strokes ->
        [one] kolumny
       *[many] kolumn
    }.
EsiModelError-Unknown = Drukarka przedstawia się jako {QUOTE($name)}, a to nie jest Videojet 1580, 1860 ani 1880. Sprawdź jej adres.
EsiModelFix-DesignFor = Projektuj dla {$model}
EsiNote-OtherModel = Drukarka to {$model}, a nie model z profilu. Tę etykietę drukuje tak samo.
EsiNote-StyleUnreadable = Drukarka nie podaje, czy drukuje do góry nogami, odbija znaki, rozsuwa je lub drukuje wieżowo. Obejrzyj pierwsze opakowanie.
text-332daf8d957f = liczniki

## families::esi::driver::fill

EsiFillRefusal-MainPort = Ten port jest ustawiony na „ESI (Main)”, gdzie wartości wydrukowałyby się jako osobna etykieta. Wyłącz w profilu opcję remote-data-port.
EsiFillResult-FieldsUnknown = Jej pola zmienne mogą być puste lub błędne.
EsiFillResult-LocalJob = Może się drukować zlecenie wczytane w drukarce, a żadna etykieta z komputera.
EsiFillResult-Unchecked = Videojet nie podaje pól swojego zlecenia, więc wartość może zostać obcięta lub nie mieć pola.
text-cdc32fba0f1a = Układ pozostaje w drukarce, a wysyłane są tylko wartości pól wypełnianych przez użytkownika. Najpierw wczytaj tam zlecenie, a wartości podaj w kolejności, w jakiej dodano jego pola.
text-fb1d62fcd037 = Każde opakowanie otrzyma te wartości w polach zmiennych, dopóki nie zostaną wysłane inne.
text-2d3d51db3eea = Zlecenie wczytane w drukarce drukuje się z tymi wartościami, dopóki nie zostaną wysłane inne. Etykieta z komputera przestanie się drukować, a opakowanie przechodzące w tej chwili może mieć puste pola.
text-9b53cb420a8a = wysłać wartości

## families::esi::driver::last_print

EsiPrintCheck-Differs = Ostatni nadruk to „{$printed}”, a podgląd to „{$expected}”. Jeśli od wgrania i w ciągu ostatnich {$minutes} min przeszedł produkt, zatrzymaj linię i wgraj ponownie.
EsiPrintCheck-HasCodeOrLogo = Instrukcja nie mówi, jak drukarka zgłasza kod lub logo. Zamiast tego zeskanuj opakowanie.
EsiPrintCheck-Matches = Ostatni nadruk, „{$printed}”, ma tekst zgodny z podglądem.
EsiPrintCheck-NeedsLabel = Wymaga to etykiety dla drukarki Videojet.
EsiPrintCheck-NothingPrinted = Drukarka jeszcze niczego nie wydrukowała. Przepuść produkt i sprawdź ponownie.
EsiPrintCheck-WrongClock = Ostatni nadruk, „{$printed}”, to ta etykieta, ale według błędnego zegara. Ustaw zegar drukarki.
EsiPrintPlace-Row = wiersz {$number}
text-1785cfc3bc6a = nic

## families::esi::driver::remote

EsiDecline-NoRemoteQueue = Drukarka nie pokazuje kolejki danych zdalnych. Wyłącz w profilu opcję remote-data.
EsiDecline-QueueFull = Kolejka drukarki jest pełna.
EsiDecline-Stopped = Strumień jest zatrzymany.
EsiRemoteNote-BlanksLeft = Drukarka przyjęła dwa puste rekordy danych zdalnych. Jeśli stara etykieta pokazuje dane zdalne, skontroluj opakowanie.
text-5c9fb36588fd = policzyć nadruki

## families::esi::driver::serializers

EsiStartNote-Carries = Licznik drukarki Videojet zaczyna od nowa od ustawionej wartości, więc {QUOTE($name)} przestawiłby następny licznik za wcześnie. Ustaw go na {$first}.
EsiStartNote-WrapsThere = Licznik drukarki Videojet zaczyna od nowa od ustawionej wartości. Po {$last} licznik {QUOTE($name)} wydrukowałby {$start}, a nie {$first}, więc wcześniej uruchom go od nowa.

## families::esi::driver::settings

EsiSettingError-PrintingStaysOff = Po pauzie drukowanie pozostaje wyłączone, więc opakowania przechodzą bez kodu. Uruchom strugę i drukowanie w drukarce.
text-dfc522e5704c = Odległość od czujnika produktu do szczeliny głowicy.
text-6fff298389de = Opóźnienie przy powrocie
text-0b450edbd28d = Do głowicy na trawersie.
text-2bf63d817630 = Margines
text-0e0793f7c4b2 = Od krawędzi opakowania do kodu, w etykietach wgranych później. Odrzucane, gdy zlecenia wybiera operator.
text-0cbd27c99273 = Odległość wyrzutu
text-99435a3f2fbe = Od głowicy do opakowania. Korzysta z niej kompensacja prędkości.
text-d34794cbe219 = Kompensacja prędkości
text-2c647ff4d0e8 = Prędkość linii
text-36a2b10d3edc = ft/min
text-178b24c4da3d = Używana bez enkodera. Prędkość wyższa niż prędkość linii daje węższy kod. Drukarka z ekranem w jednostkach metrycznych może ją podawać w m/min: porównaj ją tam przed zapisaniem lub przywróceniem.
text-2bb20ab64d5e = Impulsy enkodera
text-9c9ed91e5dc7 = na obrót
text-9d28c5ff5aca = Według oznaczenia na enkoderze.
text-6c7d4757718a = Obwód koła
text-406dc2845fda = Mniejsza liczba daje szerszy kod.
text-e0273560c232 = Enkoder kwadraturowy
text-231c70fc1a4a = Ma dwa sygnały, A i B.
text-8acf84922af9 = Kierunek enkodera
text-7eda74784f24 = A wyprzedza B
text-dccafe55abe3 = Nieużywany
text-95803f576c8a = B wyprzedza A
text-1b4509215664 = Który sygnał jest pierwszy, gdy linia jedzie do przodu.
text-07e4469f34eb = Do kabli i rur.
text-cabeb7f737f3 = Od początku jednego kodu do następnego. Musi być włączony druk ciągły według odległości.
text-340efd063ec8 = Nadruki na opakowanie
text-d519af454a67 = Powrót do jednego nadruku ustawia się w drukarce.
text-5c461fc4ae66 = Rozstaw tych nadruków
text-5c67ce1ce852 = Od początku jednego nadruku do następnego.
text-c72a2a48b63e = Do opakowań jadących w przeciwną stronę, w etykietach wgranych później.
text-e2a323e702c2 = Powielanie kolumn
text-4e07408562be = 3
text-6b86b273ff34 = 1
text-d4735e3a265e = 2
text-4b227777d4dd = 4
text-aa52734cbce1 = Powtarza każdą kolumnę punktów, w etykietach wgranych później.
text-3fd226c84248 = Głowica zamontowana odwrotnie
text-e7ea952391fe = Obraca etykiety wgrane później, aby znów stały prosto.
text-213e6e1fc710 = Jednostki na jej ekranie
text-2d275a74912c = Metryczne
text-9eb5a39899c3 = Cale
text-8833a3c4c677 = Tylko dla operatora.
text-40ad529b3b65 = odczytać ustawienia linii

## families::esi::driver::shared

EsiSharedSetting-Expiry = przesunięcie daty ważności {$number}
EsiSharedSetting-Left = Inne programy wysyłające do tej drukarki mogą teraz zastać te ustawienia takie, jak ustawił je Dotmark: {$settings}. Drukarka nie podaje ich poprzednich wartości, więc nie są one przywracane.
EsiSharedSetting-OverridesExpiry = Inny nadawca ustawił przesunięcie daty ważności {$number}. Zostanie ono zastąpione i nie da się go przywrócić, więc następna etykieta tego nadawcy wydrukuje błędną datę, chyba że ustawi on je ponownie.
text-0eac108e2bc2 = odczytać przesunięcia dat ważności
text-0d77dfd6c903 = wybór raportów stanu
text-1d261016d84c = druk jednokrotny wył.
text-33cfc64cc0ab = druk jednokrotny wł.
text-761abf1fcf3d = tekst jako ASCII
text-bc0218a2647d = rozmiar tekstu kodu kreskowego
text-afb92cea183a = liczniki (serializery)

## families::esi::driver::status

text-6c1ff09db3a7 = mało
text-3998e655e2b2 = brak wkładu z rozpuszczalnikiem
text-fcf41b1da993 = brak wkładu z atramentem
text-ffa63583dfa6 = brak wkładu
text-2e1cfa82b035 = pusty
text-dd905246e2a6 = brak atramentu
text-9e68a938d921 = wkład z rozpuszczalnikiem wkładano zbyt często
text-ca8a5d95c152 = wkładany zbyt często
text-cb7b40bf0500 = wkład z atramentem wkładano zbyt często
text-26a20674d899 = rozpuszczalnik jest niewłaściwego rodzaju
text-c629af6c71ae = niewłaściwy rodzaj
text-dbde3bc7dac1 = atrament jest niewłaściwego rodzaju
text-254d9fe089ca = rozpuszczalnik jest przeterminowany
text-722897b3fd0f = atrament jest przeterminowany
text-fa64ea1e82e1 = przeterminowany
text-2966426e9723 = błąd ładowania
text-5d212a86a62f = usterka rynienki
text-b47ace4fe495 = zbiornik mieszalnika jest pusty
text-9b6f74a8d871 = usterka pompy
text-bffd3aa267ce = elektronika jest za gorąca
text-a26e744f98ac = minął termin serwisu układu atramentowego
text-cdeb1757da04 = lepkość nie jest regulowana
text-343afdd47dea = wadliwa dysza
text-9f28ff4f28f7 = sterownik modulacji jest za gorący
text-e543d2f48094 = brak danych fazy
text-68f3f8c7709c = brak fazy przy dolnym progu
text-edd4fa420015 = brak fazy przy górnym progu
text-e29a6dea9008 = zła faza
text-ffb1e35cd5d3 = brak poprawnej fazy przy rozruchu
text-7158c8c51969 = błąd odczytu zwrotnego modulacji
text-fec16f75b97d = pamięć rastrów jest pełna
text-02f095a4ef0f = błąd zaworu
text-6665ba099bf5 = napełnianie układu nie powiodło się
text-6131462ecba0 = układ wymaga ponownego napełnienia
text-2f911d016cdf = zegar jest nieprawidłowy
text-853a637af451 = wymieniono rdzeń atramentowy
text-916f3331f0f1 = wysokie napięcie nie jest skalibrowane
text-1b1f6edced19 = czas przelotu kropel jest za długi
text-ff6817ad8160 = czas przelotu kropel jest za krótki
text-e1057513e04d = wykrywanie w rynience jest wyłączone
text-2467f18208b7 = osłona głowicy jest zdjęta
text-a1f8b4f93f2e = próg fazy osiągnął granicę
text-27633c0c2f33 = lepkość jest za wysoka
text-9ccb643c47f1 = lepkość jest za niska
text-fa3aec53bfbd = ciśnienie jest wysokie
text-f884c2f7c864 = ciśnienie jest niskie
text-fb79741880fa = wysoki poziom w zbiorniku mieszalnika
text-f2e81e4408f6 = niski poziom w zbiorniku mieszalnika
text-9a70da19f2b4 = termin serwisu układu atramentowego jest bardzo blisko
text-c437e3c59c92 = pompa pracuje blisko granicy
text-c740f97b50e6 = obudowa jest gorąca
text-bb268f57e5d7 = opóźnienie produktu jest za krótkie
text-2730d7190c1e = nadruki nakładają się
text-786457829b65 = brak czasu na fazowanie
text-092bf2f634a2 = brak czasu na pomiar przelotu kropel
text-09ca9d2d318b = nadmierna prędkość
text-d154e43e7d9a = produkty nadjeżdżają za często
text-0856eda7e148 = brak parametrów atramentu
text-ea7eeb0967ac = zaktualizowano współczynniki atramentu
text-fb6021a0e090 = urządzenie USB pobiera za duży prąd
text-351f179c505c = awaria grzałki
text-18a471584aa9 = zbiornik się nie napełnia
text-f75a53c9ac65 = przepełnienie przetwornika ładunku
text-8716cddc2bff = przetwornik ładunku nie odpowiada
text-01e9a8806abf = ładunek nie jest dostrojony
text-482f039fdf72 = błąd odległości wyrzutu
text-347a268f3f77 = brak tabeli oprogramowania układowego
text-8a6e25434307 = oprogramowanie układowe nie ma rastrów
text-c0c0f6523a8c = trwa przetwarzanie katalogu rastrów
text-419ffad49ac9 = tabela rastrów ma złą nazwę
text-ead6009c5ffe = usterka pompy rynienki
text-9734cd1d6ecb = wykrywanie osłony jest wyłączone
text-a55b0acd4b32 = nie można dostroić ładunku
text-e97a8e8803ef = błąd czujnika niskiego poziomu
text-5642d78012fb = błąd czujnika średniego poziomu
text-2801e1b2f9e9 = błąd czujnika wysokiego poziomu
text-b448098d10c9 = błąd rynienki
text-7562fd534639 = opóźnienie produktu było za krótkie
text-2fa7ccad15b3 = linia była za szybka
text-3b3b69065b15 = nadruki nakładały się
text-d875e883dda1 = produkty nadjeżdżały za często
text-a27f3efc9f9a = nie można otworzyć dziennika
text-80ccd9ac8a86 = brak pamięci USB
text-cd8d02a19d69 = nie można zapisać dziennika
text-0c8a51d0c1ac = zbliża się termin serwisu układu atramentowego
text-218b983c55a4 = modulacja jest niska
text-3e36ded7ed1b = modulacja jest wysoka
text-1590abe4fb3c = struga wymaga dostrojenia
text-8840953808c5 = pominięto nadruk, bo struga była wyłączona
text-7a7953014b86 = pominięto nadruk, bo drukowanie było wyłączone
text-d944917c75f3 = wysokie napięcie jest zablokowane
text-52589fd7bbad = napełnianie układu przerwano
text-e2a3db668a9a = błąd pamięci flash
text-6cabea074210 = błąd monitora zaworów
text-5e2c614c23f0 = Model
text-8b60e2feba06 = Tryb druku
text-0b84d3d9f6bc = jej ostatnia usterka to „No Code No Run”, więc licznik mógł się wyczerpać
text-bd43a3c5bc8f = odczytać stan licznika
text-966ea1854c04 = odczytać ostatnią usterkę
text-c9adc76e42bb = odczytać poziom atramentu
text-ad7e9e8b5315 = odczytać poziom rozpuszczalnika
text-5146aa994b06 = wystarczy
text-862848afdea3 = odczytać usterki i ostrzeżenia

## families::esi::driver::stored

EsiReadGap-OnlyText = Videojet podaje tylko tekst ostatniego nadruku. Każda data, godzina, zmiana i licznik są w nim teraz stałym tekstem, który nigdy się nie zmieni: zastąp je polami odpowiedniego rodzaju i wybierz rozmiary czcionek.

## families::esi::driver::stream

EsiInterference-Alarm = Drukarka zgłosiła alarm w trakcie strumienia. Skontroluj opakowania, które przeszły w tym czasie.
EsiInterference-EndedEarly = Drukarka zgłosiła więcej nadruków, niż zliczyła, więc ostatnie wartości mogły nie zostać wydrukowane. Skontroluj ostatnie opakowania.
EsiInterference-OtherSender = Inny nadawca wysłał do drukarki komunikat lub wyczyścił jej kolejkę. Sprawdź ostatnie opakowania pod kątem utraconych i powtórzonych wartości.
EsiInterference-OtherText = Drukarka wydrukowała „{$printed}”, a nie wartość, na którą była kolej. Inny nadawca lub operator zmienił etykietę. Sprawdź ostatnie opakowania pod kątem utraconych i powtórzonych wartości.
EsiInterference-ReportsStopped = Drukarka przestała zgłaszać nadruki, więc zapewne przejął ją inny nadawca. Sprawdź ostatnie opakowania pod kątem utraconych i powtórzonych wartości.
EsiStreamNote-CountOnly = Drukarka nie podaje tekstu ostatniego nadruku, więc tylko jej licznik pokazuje, co wydrukowano.

## families::esi::driver::switch

EsiRisk-LabelUnknown = Może się drukować stara etykieta, nowa albo żadna.
EsiRisk-LocalJobStopped = Zlecenie wybrane w drukarce mogło przestać się drukować.
EsiRisk-NewCounters = Stara etykieta może się drukować z nowymi licznikami.
EsiRisk-NewSetting = Stara etykieta może się drukować z nowym ustawieniem: {$setting}.
EsiRisk-NewStyle = Styl druku późniejszych etykiet mógł się zmienić.
EsiRisk-PrintingOff = Drukowanie może być wyłączone, więc opakowania mogą przechodzić bez kodu.
EsiRisk-StreamDropped = Wartości pozostałe ze strumienia zostają odrzucone.
EsiSwitchNote-BarsLeft = Nie udało się przywrócić ustawienia jasnych kresek (kodów w negatywie), więc kody kreskowe innych programów mogą się drukować w negatywie. {$fault}
EsiSwitchNote-NotResumed = Nie udało się włączyć drukowania. {$fault}
EsiSwitchNote-PausesForBarcodes = Drukowanie zatrzyma się na chwilę, aby ustawić styl kodów kreskowych, więc opakowania mogą przejść bez kodu.
EsiSwitchNote-PrintCanBeChecked = Gdy przejdzie produkt, będzie można sprawdzić jego nadruk.
EsiSwitchNote-StartTheJet = Drukowanie pozostaje wyłączone. Uruchom strugę i drukowanie w drukarce.
EsiSwitchNote-StyleNotShown = Drukarka nie pokazuje jeszcze nowego stylu druku.
EsiSwitchNote-StyleNotTaken = Drukarka przyjęła etykietę, ale drukuje ją tak: {$style}. Ustaw to w drukarce lub w jej profilu.
EsiSwitchNote-UnicodeLeft = Drukarka może nadal przyjmować tekst jako Unicode, co zniekształca etykiety innych programów do następnego wgrania. {$fault}

## families::esi::driver::tasks

EsiTaskResult-CountsReset = Opakowania i nadruki są liczone od zera.
EsiTaskResult-JetStopping = Drukarka przyjęła polecenie zatrzymania strugi.
EsiTaskResult-LocalMode = Operator może znów wybierać zlecenia w drukarce. Wczytaj tam teraz jedno z nich.
EsiTaskResult-PrintTriggered = Drukarka przyjęła sygnał druku.
EsiTaskResult-PrintingOff = Drukowanie jest wyłączone.
EsiTaskResult-PrintingOn = Drukowanie jest włączone.
EsiTaskResult-PrintingStaysOff = Drukowanie pozostaje wyłączone, więc opakowania przechodzą bez kodu. Uruchom strugę w drukarce.
EsiTaskResult-StyleNotShown = Drukarka przyjęła styl druku, ale nadal zgłasza: {$style}. Może się on pokazać dopiero z następną etykietą, więc wgraj ją, a styl zostanie sprawdzony ponownie.
EsiTaskResult-StyleRead = Drukuje tak: {$style}. Reszty stylu druku nie podaje.
EsiTaskResult-StyleSet = Obecny styl druku: {$style}. Wgraj etykietę ponownie, aby tak ją drukować.
EsiTaskResult-WarningCleared = Skasowano ostatnie ostrzeżenie.
text-cd45d5c62b0e = Porównaj ostatni nadruk z podglądem
text-e5f0e7c18f04 = Oddaj drukarkę operatorowi
text-db90f7fe7ff9 = Operator będzie mógł znów wybierać i edytować zlecenia w drukarce. Etykieta z tego komputera przestanie się drukować, więc wczytaj tam zlecenie przed następnym opakowaniem.
text-e6b2c5e8b378 = Włącz drukowanie
text-a97c5fd6e5cb = Drukarka zacznie znakować każde opakowanie etykietą, którą ma.
text-321987bc1544 = Odczytaj do profilu odbicie i powielanie kolumn
text-76bc0b5a101e = Ustaw styl druku według profilu
text-998846dc697d = Drukowanie zatrzyma się na chwilę, więc opakowania mogą przejść bez kodu. Odbicie lustrzane, druk do góry nogami, powielanie kolumn, odstęp znaków i druk wieżowy zmienią się dla każdej etykiety wgranej później.
text-c18a6deec790 = Wyłącz drukowanie
text-43cc51f4dc71 = Opakowania przechodzą bez kodu do ponownego włączenia.
text-8df774fbad53 = Opakowania przechodzą bez kodu. Strugę można uruchomić tylko w drukarce.
text-f5d3883a4bc3 = Wyzeruj liczniki opakowań
text-e70b6d0f58aa = wyzerować licznik
text-c2ac87f68110 = Skasuj ostatnie ostrzeżenie
text-6711fac4acb6 = Zniknie z ekranu drukarki, ale jego przyczyna pozostanie.
text-792e40dc9ce6 = skasować ostatnie ostrzeżenie

## families::esi::driver::test_labels

EsiTestLabelError-NotMonthEnd = Pokazuje, co krótki miesiąc robi z datą, więc uruchom ten test 29., 30. lub 31. dnia miesiąca.
text-e7d2237ce1b0 = Odstępy między literami są mniej więcej takie, jak pokazano, a oba wiersze dzieli odstęp dwóch punktów.
text-48d496944c57 = Pierwszy wiersz kończy się literą E z akcentem i nie jest pogrubiony, odbity ani odwrócony, chyba że tak pokazano.
text-58be22b7cd49 = BOLD ma pokazaną szerokość, a TURN stoi w drugim wierszu do góry nogami.
text-b6ba9205cf37 = W lustrze ostatnia data ma najpierw miesiąc, a potem rok.
text-227ff658ec42 = Dzisiejsza data, dzień roku i tydzień są takie, jak pokazano.
text-f46074dfa72a = Czwartek jest zapisany jako THU.
text-211e64428617 = 29 lutego to dzień 060, a następujący po nim 1 marca to dzień 061.
text-7e9810f5ffa2 = koniec miesiąca
text-3b75d735fc6c = Druga data jest taka, jak pokazano. Jeśli nie, wybierz w profilu pasującą do niej regułę końca miesiąca.
text-3bcd6b2fe656 = tygodnie i daty zaokrąglone
text-51fc1b19e09d = Tydzień po W i godzina tygodnia po H są takie, jak pokazano.
text-187fbeba8da6 = Kwadrans po Q jest taki, jak pokazano, o ile zgadza się godzina.
text-f81da527e13e = Data po R wypada za tydzień, a data po M jest taka, jak pokazano.
text-fa9515624acf = Jeśli na obrazie jest L, litery po nim są takie, jak pokazano.
text-93369c859b11 = Tydzień w drukarce zaczyna się teraz w poniedziałek. Przywróć to w drukarce, jeśli jej własne zlecenia wymagają innego dnia.
text-33648606490a = Pierwszy licznik liczy w dół i zatrzymuje się na 01.
text-7c0d484b2236 = Drugi po 9 zaczyna znów od 8 i dopiero wtedy zmienia się trzeci.
text-f1878818d5c7 = Zmiana po S to B, która zaczęła się wczoraj wieczorem.
text-6af086627302 = Znaki stoją prosto lub leżą na boku, jak pokazano.
text-5ed363ff5742 = Nadruk jest długi, więc użyj kartki papieru. Każdy kod kreskowy ma mniej więcej pokazaną szerokość i wysokość.
text-fa9ab3bc98c5 = Tekst pod każdym kodem kreskowym jest taki, jak pokazano, z tymi samymi zerami i ostatnim znakiem.
text-5f7fb8110fa2 = Skaner odczytuje wszystkie cztery, a ostatni rozpoznaje jako DataBar Expanded.
text-725f562ee8ec = logo i kody kwadratowe
text-973ca9401fc9 = TOP od MID dzieli odstęp jednego punktu, a MID od LOW odstęp dwóch.
text-6bd68a9c27f0 = Oba kody i duże F zaczynają się od górnego punktu. F stoi prosto i nie jest odbite.
text-4ce1341ba5c4 = Skaner odczytuje z pierwszego kodu partię A1, dzisiejszą datę i numer seryjny 01, a potem 02.
text-814ee297759a = Drugi kod odczytuje jako A1.

## families::esi::import

EsiCaptureGap-EndsInCommand = Przechwycone dane urywają się w środku polecenia.
EsiCaptureGap-UnknownCommand = Polecenie {$bytes} jest nieznane lub nie jest częścią etykiety i zostaje pominięte.
EsiCaptureGap-UnterminatedText = Następuje po nim tekst bez znaku zakończenia.
EsiCaptureGap-WrongChecksum = Część logo ma błędną sumę kontrolną.

## families::esi::import::codes

EsiCodeGap-GraphicsMissing = znak graficzny {$number}, którego punktów brak w przechwyconych danych
EsiCodeGap-ItfCheckDigit = Drukarka dodaje do {$digits} cyfrę kontrolną i zero. Etykieta drukuje to jako ITF-14, bez nich.
EsiCodeGap-MatrixText = Drukarka jest ustawiona na dopisywanie tekstu do kodu Data Matrix w sposób, którego instrukcja nie pokazuje. Etykieta ma zamiast tego dane kodu jako tekst czytelny. Porównaj podgląd z opakowaniem.

## families::esi::import::inserts

EsiInsertGap-OffsetNotSet = Przechwycone dane nie ustawiają przesunięcia daty ważności {$number}, więc etykieta o nie pyta.
EsiInsertNote-WeekStartsOnSunday = Przechwycone dane nie ustawiają pierwszego dnia tygodnia, więc jest nim niedziela.
EsiSkippedInsert-NoSetup = {$insert} (brak konfiguracji, jest ona uszkodzona lub wykracza poza etykietę)
EsiSkippedInsert-Unknown = nieznana wstawka 1B 84 {$code}
text-8b2b0d20e72c = licznik
text-cbcbf1bebc4b = kod dnia tygodnia
text-b44c7f64c978 = data zaokrąglona lub data ważności
text-bac8b1dc32f7 = unikatowy numer kodu (UCN)
text-1defeb57d3cb = tydzień
text-b85c47edb850 = godzina tygodnia
text-46591a3eb4a2 = timer
text-bb66d3d946b5 = kod zmiany
text-62739f1d0003 = własna litera godziny drukarki
text-3d37ce941c4a = własna litera dnia tygodnia drukarki
text-36ea6e6be935 = kod godziny

## families::esi::import::message

EsiMessageGap-FieldsMoved = Niektóre pola stoją o kilka punktów od miejsca, które mają w komunikacie. Sprawdź podgląd.
EsiMessageGap-MatrixChanges = Komunikat zmienia w trakcie matrycę, a etykieta ma jeden format druku. Sprawdź rozmiar każdego pola.
EsiMessageGap-StrayByte = Zbędny bajt {$byte} zostaje pominięty.
EsiMessageGap-UnknownCommand = polecenie {$bytes}
EsiMessageNote-NoMatrix = Przechwycone dane nie wybierają matrycy, więc przyjęto {$format}.

## families::esi::layout::figure

EsiCodeProblem-InvalidLogoName = W drukarce Videojet nazwa logo ma od 1 do 255 zwykłych znaków. Wpisz ją tak, jak w drukarce.
EsiCodeProblem-MixedInverse = Videojet drukuje przerwy we wszystkich kodach etykiety albo w żadnym. Ustaw je jednakowo.
EsiCodeProblem-MixedTextSizes = Videojet ma jeden rozmiar tekstu dla wszystkich kodów kreskowych etykiety. Ustaw je jednakowo.
EsiCodeProblem-TooTall = Zajmuje {$needed} pkt, a jego rozmiar czcionki ma {$available}. Zmniejsz go lub wybierz wyższy rozmiar.
text-2b338ebba40b = Rozmiar tekstu
text-4c26187fa9a0 = Wspólne dla wszystkich kodów kreskowych etykiety.
text-5bcb1d333d92 = 5x5
text-87b436f062c2 = 7x9
text-bc4a005b34ef = 5x7
text-b2a58c787e05 = Drukuj przerwy
text-dedbc8c670a0 = Do jasnego atramentu na ciemnym opakowaniu. Wspólne dla wszystkich kodów kreskowych etykiety.
text-5ab7e004d14d = C: pary cyfr
text-365e8de61986 = 33 × 33
text-b0c9452f8367 = Jego nazwa w File Manager

## families::esi::layout::placed

EsiLabelProblem-RemoteDataPort = Według profilu port drukarki to „ESI (Remote Data)”, który przyjmuje wartości, ale nie etykietę. Wgraj do portu ustawionego na „ESI (Main)”.
EsiLabelProblem-TooLong = Etykieta drukarki Videojet ma najwyżej {$most} pkt długości. Skróć ją.
EsiLabelProblem-TowerNeedsOneRow = Videojet ma druk wieżowy tylko w formacie druku 1 wiersz 5x7.
text-293eac0e2037 = Wyłącz druk wieżowy

## families::esi::layout::placer

EsiLayoutFix-JoinRows = Użyj formatu {$format} i dołącz niższe wiersze do wiersza {$row}
EsiLayoutFix-UseFormat = Użyj formatu {$format}
EsiLayoutFix-UseSpacing = Użyj {$dots} pkt
EsiLayoutProblem-CharacterIsCommand = Videojet uznałaby znak z zakresu od U+1B00 do U+1BFF za polecenie. Usuń go.
EsiLayoutProblem-NarrowNeedsSevenDots = Videojet ma wąskie znaki tylko w czcionce 7-punktowej.
EsiLayoutProblem-NoRoomForFont = Pole o wysokości {$wanted} zajmuje {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }, a ma miejsce na {$room}. Najbliższa pasująca wysokość to {$nearest}.
EsiLayoutProblem-NoSuchFont = Ten format druku nie ma czcionki o wysokości {$wanted}. Najbliższa pasująca to {$nearest}.
EsiLayoutProblem-RowBelowEveryFormat = Ten format druku ma {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }. Przenieś pole wyżej, bo żaden format nie ma więcej niż 5.
EsiLayoutProblem-RowBelowFormat = Ten format druku ma {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }. Przenieś pole wyżej lub wybierz format z większą liczbą wierszy.
EsiLayoutProblem-SpacingNotWhole = Videojet tworzy odstęp z całych spacji, tutaj po {$space} pkt. Najbliższy to {$nearest} pkt.
EsiLayoutProblem-TooManyCharacters = Etykieta drukarki Videojet ma najwyżej {$most} {$most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Skróć ją.
EsiLayoutProblem-TooManyStrokes = Razem z powielaniem kolumn dla wszystkich etykiet to pole ma powielenie {$total}. Ten model drukuje najwyżej {$most}; Videojet 1880 drukuje więcej.
text-dbd832305b9f = Usuń własne powielanie kolumn pola
text-941e65e54c3d = Użyj normalnej szerokości

## families::esi::profile

EsiStyleWords-Mirrored = w odbiciu, z powielaniem kolumn {$strokes}
EsiStyleWords-NotMirrored = bez odbicia, z powielaniem kolumn {$strokes}
EsiStyleWords-Spacing = odstęp znaków {$spacing}
EsiStyleWords-Strokes = powielanie kolumn {$strokes}
text-cb94e1a97aa5 = Do produktów jadących w przeciwną stronę. Zmiana jednorazowo wstrzymuje drukowanie.
text-2a987e5d280a = Odbija każdy znak
text-3d3a5eb8d47e = Znaki zachowują kolejność. Zmiana jednorazowo wstrzymuje drukowanie.
text-09efb4e6d9a5 = Do głowicy zamontowanej odwrotnie. Zmiana jednorazowo wstrzymuje drukowanie.
text-c3a746a65dbc = Powielanie kolumn we wszystkich etykietach
text-793d1cd814e3 = Powtarza każdą kolumnę punktów: ciemniej i szerzej. Zmiana jednorazowo wstrzymuje drukowanie.
text-1cf43c8d781b = kol.
text-554c30602e94 = Odstęp znaków
text-d3e0b2ff8e09 = Odstęp między znakami, dla całej etykiety. Zmiana jednorazowo wstrzymuje drukowanie.
text-0517cf1abcfd = pkt
text-c5b11097cf0a = Druk wieżowy
text-6d339ca8e566 = Kładzie każdy znak na boku. Tylko dla jednego wiersza 5x7. Zmiana jednorazowo wstrzymuje drukowanie.
text-e46d2cfbcd0a = Własne litery godzin
text-67a0dd37a2dd = To, co drukuje „alpha hour” drukarki. Etykieta z tymi samymi literami nie wczytuje wtedy tabeli.
text-117adf013b85 = Nie wiadomo
text-0342f3c2b069 = Od A do X
text-bbed5fc11738 = Od A do Z, bez I i O
text-ea549b10cc69 = Własne litery dni tygodnia
text-5df15606e3f5 = To, co drukuje „alpha day” drukarki. Etykieta z tymi samymi literami nie wczytuje wtedy tabeli.
text-6287a52862fe = A–G od niedzieli
text-c8ac8f426bf1 = A–G od poniedziałku
text-0669b3ccc14f = Jej port to „ESI (Remote Data)”
text-d5cb80b45a6c = Taki port przyjmuje tylko wartości do zlecenia utworzonego w drukarce, a nie etykietę.
text-2fedd7401908 = Powtarza każdą kolumnę punktów: ciemniej i szerzej. Pogrubienie to to samo co 2.
text-ba227109ba7e = Wąskie
text-fd47ab56b346 = Znaki o szerokości czterech punktów zamiast pięciu. Tylko dla czcionki 7-punktowej.
text-600b21886a6d = każdy znak w odbiciu
text-60f99d0df2be = druk wieżowy

## families::esi::profile::matrix

MatrixError-Unknown = {QUOTE($id)} nie jest formatem druku drukarki Videojet. Użyj {$known}.
MatrixTitle-FontSize = {$height}, {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }
MatrixTitle-HighQuality = {$plain}, wysoka jakość
MatrixTitle-Mixed = {$plain}, mieszany z {$tall_fonts}
MatrixTitle-Plain = {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    } {$font}

## families::esi::protocol::client

text-43e729dc74f6 = zapytać, czy drukowanie jest włączone
text-484d19a55174 = wyczyścić częściowo wysłany tekst
text-0d60ff23567f = odczytać styl druku
text-ac34a97bdcf2 = odczytać ostatni nadruk

## families::esi::protocol::clock

EsiClockError-YearOutOfRange = jej zegar obejmuje lata od 2000 do 2099. Sprawdź zegar tego komputera.
text-8bee10772898 = odczytać datę
text-80c1e09bbb15 = odczytać godzinę
text-0f2d6dc889b2 = ustawić godzinę
text-d9e7a46358a5 = ustawić datę

## families::esi::protocol::commands

text-ded4001a147f = przyjmować zlecenia z tego komputera (message mode)
text-68784fa1c6c1 = przyjmować zlecenia od operatora (local mode)
text-df1ac2d4578c = wyłączyć drukowanie
text-6a4e26b9bfd2 = włączyć drukowanie
text-e54cbc3d618c = drukować każdy komunikat raz
text-7743eaaaf208 = odrzucić wszystkie komunikaty
text-79030c345a25 = zgłaszać każdy odebrany komunikat
text-1e61b5998cc4 = drukować każdy komunikat aż do następnego
text-1cf6e88c4513 = przyjmować tekst jako ASCII
text-9133d3244160 = przyjmować tekst jako Unicode
text-a95793d2200e = odrzucić oczekujące komunikaty

## families::esi::protocol::reports

EsiRefusal-BufferFull = jej bufor jest pełny. Zatrzymaj inny program, który do niej wysyła, i spróbuj ponownie.
EsiRefusal-IllegalCounter = uznaje wartości licznika za niedozwolone. Sprawdź pierwszą i ostatnią wartość licznika.
EsiRefusal-IllegalValue = uznaje jedną z wartości za niedozwoloną. Sprawdź daty, zmiany i kody w etykiecie.
EsiRefusal-LogoDamaged = logo nie dotarło w całości. Sprawdź kabel i spróbuj ponownie.
EsiRefusal-OutOfContext = nie może tego teraz zrobić. Może to wymagać wyłączenia drukowania lub trybu message mode, wartość może być poza zakresem albo na jej ekranie może być otwarty edytor.
EsiRefusal-TooManyCharacters = komunikat ma za dużo znaków. Skróć etykietę.
EsiRefusal-TooManyLiveFields = komunikat ma za dużo pól dynamicznych. Usuń część z nich lub zmień jedną datę na datę partii.
EsiRefusal-UnknownCommand = nie zna tego polecenia. Sprawdź, czy jej port jest ustawiony na „ESI (Main)”.
EsiReport-Alarm = Drukarka zgłosiła alarm: {$alarm}.
EsiReport-InkWarning = Drukarka ostrzega, że ma mało atramentu.
EsiReport-Unknown = Drukarka wysłała odpowiedź {$bytes}, której Dotmark nie oczekiwał.
EsiReport-UnknownAlarm = Drukarka zgłosiła alarm {$code}. Spójrz na jej ekran.
text-9288d04dce22 = poziomy płynów są za niskie
text-731b6198f96d = rdzeń atramentowy jest przepełniony
text-5e366d45770e = skończył się atrament
text-4e53c8dff52e = usterka zasilacza 300 V
text-7b32cf3e2410 = usterka wysokiego napięcia (EHT)
text-de055172da9a = usterka zegara
text-a1f83b406cdb = usterka fazowania
text-46fa3e9fce7e = brak sygnału
text-e04f9bb33eb8 = czas przepływu jest za krótki
text-4920deb79dfd = czas przepływu jest za długi
text-c787910f1aec = licznik się przepełnił

## families::esi::quirks

text-133ec0e00bbf = Nowy styl druku da się odczytać dopiero po nadejściu następnego komunikatu.
text-ab19da81cdd0 = Ponowna inicjalizacja interfejsu zamyka połączenie.
text-698f415c5535 = Styl kodów kreskowych jest odrzucany, gdy drukowanie jest włączone.
text-ac0c33112d8f = Wadliwy komunikat jest najpierw zgłaszany jako odebrany, a potem odrzucany.
text-53c0d64807bd = Odstęp znaków i przesunięcie tygodnia wycofania (pull week) są potwierdzane raz, a nie dwa razy.

## families::g20i

text-4215b5cad0bf = Sama G20i nasłuchuje na porcie UDP 8080. TCP dociera do niej tylko przez adapter RS-485: sprawdź, czy adapter jest serwerem TCP na tym porcie.
text-9b5bbf386ed9 = Domino G20i nigdy nie odpowiada, więc jej etykiet nie można stąd wyświetlać, odczytywać, porównywać ani usuwać. Można wybrać etykietę po numerze, od 1 do 100, oraz zaimportować przechwycone polecenia.
text-5c91e1928717 = Wszystkie jej komunikaty i logo, bo G20i nigdy nie odpowiada. Spisz lub sfotografuj każdy komunikat z jej ekranu.
text-68fc101f83fc = Adres na magistrali
text-31ecb5e00f95 = Odpowiedzi
text-b591dfce1639 = brak. G20i nigdy nie odpowiada, więc jej stan i zegar odczytaj z jej ekranu.

## families::g20i::compile

G20iCommand-ChooseSize = wybrać rozmiar czcionki dla {$rows} {$rows ->
        [one] wiersza
       *[many] wierszy
    }
G20iCommand-NameMessage = nazwać komunikat {QUOTE($name)}
G20iCommand-SetDate = ustawić datę {$number} na {$format}
G20iCommand-SetExpiry = ustawić datę ważności {$number} na {$offset}, jako {$format}
G20iCommand-SetRollover = zmieniać dobę o {$time}
G20iCommand-SetShifts = ustawić tabelę zmian {$number}
G20iCommand-SetTimeFormat = ustawić format czasu na {$format}
text-fd837e228ab2 = drukować w sposób ciągły
text-5db47ccd361d = drukować raz na opakowanie
text-0185e1ee4b87 = wybrać czcionkę wielkich liter
text-94eedef9f65b = wybrać czcionkę normalną
text-5bd6d4b4b795 = ustawić komunikat podczas drukowania
text-9666b0ca99b6 = ustawić komunikat

## families::g20i::compile::counters

G20iCounterCommand-SetBoxAndLotCounter = ustawić licznik kartonów i partii {QUOTE($name)}
G20iCounterCommand-SetCounter = ustawić licznik {QUOTE($name)}
G20iCounterCommand-SetCountingBarcode = ustawić kod kreskowy z licznikiem {QUOTE($name)}
G20iCounterCommand-SetRepeats = drukować każdy numer na {$packs} {$packs ->
        [one] opakowaniu
       *[many] opakowaniach
    }
text-422604637d33 = ustawić kod kreskowy

## families::g20i::driver::download

G20iDownloadNote-CounterNotSent = Dotmark nie może ustalić stanu licznika {QUOTE($name)} i go nie ustawił. Stan jest zachowany tylko wtedy, gdy ostatnie wgranie dotarło i nikt go od tego czasu nie zmienił. Jeśli pierwsze opakowanie ma zły numer, wgraj ponownie i uruchom liczniki od nowa.
G20iDownloadNote-CountersLeft = Jej liczników nie wysłano ponownie, więc są poprawne tylko wtedy, gdy ostatnie wgranie dotarło.
G20iDownloadNote-NotListedForUdp = Ta etykieta zależy od funkcji, których poradnik Domino nie wymienia dla UDP: {$features}. Sprawdź na opakowaniu.
G20iDownloadNote-StyleWaits = Drukarka może nadać czcionkę i nazwę tej etykiety następnemu komunikatowi ustawionemu przez innego nadawcę.
G20iDownloadRefusal-NeedsUdp = Ta etykieta jest za długa dla RS-485, także przez adapter. Połącz się z drukarką przez UDP albo wyłącz „Długie etykiety” i skróć etykietę.
G20iEffect-ChangesSharedSettings = Inne komunikaty zapisane w drukarce mogą się potem drukować z ustawieniami tej etykiety: {$settings}.
G20iEffect-CountsUnknown = Dotmark nie może ustalić stanu liczników drukarki. Zaczną od nowa, więc wydrukowane już numery mogą się wydrukować ponownie.
G20iEffect-MixesPrints = Komunikat jest przesyłany osobno od swoich ustawień ({$settings}), więc opakowania znakowane podczas wgrywania mogą mieć mieszankę starej i nowej etykiety.
G20iEffect-StopsPrinting = Drukowanie zatrzyma się na kilka sekund, a potem zostanie uruchomione, nawet jeśli wcześniej było zatrzymane. Opakowania przechodzące w tym czasie nie dostaną kodu.
G20iRisk-EitherMayPrint = Może się drukować stara albo nowa etykieta.
G20iRisk-MayBeMixed = Stara etykieta może być pomieszana z nowymi ustawieniami: {$settings}.
G20iRisk-MayBeStopped = Drukowanie może być nadal zatrzymane, przez co opakowania przechodzą bez kodu.
text-e63683b0aa82 = godzina zmiany daty
text-9ae76d504e1e = formaty dat
text-3bc715911cc3 = przesunięcia i formaty dat ważności
text-aabd63ca2688 = format czasu
text-2da3a789df29 = zmiany
text-90c155110575 = kod kreskowy
text-615e24115468 = powtórzenia licznika
text-6ececdc08b7c = odstępy kodu kreskowego
text-60af7c32a6a0 = zegar
text-a45ce761c72c = liczniki kartonów i partii
text-450910e6a3ea = powtarzane numery

## families::g20i::driver::settings

text-17dcb74aceef = Od sygnału czujnika do pierwszego punktu.
text-a40b44346617 = Opóźnienie po nadruku
text-7296a01ee7dd = Od ostatniego punktu do gotowości do kolejnego nadruku.
text-7129d608cf3d = Prędkość ustawiona tutaj
text-51100bbafa46 = Używana bez enkodera.
text-162cc64ca1e4 = Czujnik
text-68c114ea9c8c = Zewnętrzny
text-78a6a8fe9be5 = Wbudowany
text-67903f1e68e6 = Ten, który wykrywa opakowanie.
text-ef3df4fec289 = Do kabli, rur i arkuszy.
text-1821fc547575 = Nieużywane w druku ciągłym.
text-ef6fab9369cc = Odstęp między nadrukami
text-7221e558fd24 = Do powtórzeń i druku ciągłego.
text-1279aaa4e151 = Tylko gdy czujnik wykrywa
text-5002bc5859c5 = W przeciwnym razie jeden sygnał uruchamia druk ciągły na stałe.
text-9c8a9579abe5 = Kierunek
text-909fb836633b = Od prawej do lewej
text-d6c332630f19 = Od lewej do prawej
text-6d7718d2555b = Od lewej do prawej, do góry nogami
text-d59e275861b8 = Od prawej do lewej, do góry nogami
text-04ae3b20ea3b = Wybierz ten, przy którym kod wygląda jak w podglądzie.
text-d4055fafa379 = Rozdzielczość
text-07b5145a7f1a = 300 x 200 dpi
text-c806428e5719 = 300 x 150 dpi
text-ba414afc94b3 = 300 x 100 dpi
text-752bca13d30a = Niższa pozwala na szybszą linię.
text-77a283d69258 = Gęstość
text-d79a673ce005 = Ile atramentu dostaje nadruk.
text-c676db617fb1 = Równomiernie zużywa oba rzędy dysz wkładu.
text-f05d143f5d2d = Przełączaj rzędy dysz
text-1d194d10c76d = Rząd dysz
text-859bc154ada2 = Nieparzysty
text-8c29bf34483d = Parzysty
text-8800ecaf11bc = Używane, gdy rzędy nie są przełączane.
text-98c276add696 = nadr.
text-9b43d1aa47db = Przełączaj co
text-cfa6db849aba = Używane, gdy rzędy są przełączane.
text-ea52645611e8 = Samoczynne przepłukiwanie
text-f246a5417bf8 = Chroni dysze przed zasychaniem podczas postoju linii.
text-043a718774c5 = s
text-b0ffba35ab24 = Przepłukuj co
text-01724c21e08a = Używane przy samoczynnym przepłukiwaniu.
text-57b2f880cda7 = Nazwa drukarki
text-622e1be570cf = litery i cyfry
text-28e1377e74eb = Widoczna na jej ekranie.
text-b10596cd3b3b = Ekran zwrócony ku
text-2b18072e9ca0 = Górze
text-4abacab17f8a = Stronie drukującej
text-0b885ef1623d = Dołowi
text-a4fe8b822d92 = Portom
text-199135237cd4 = Bez zmian
text-3ae660c8454d = Obraca się sam
text-4b13675413ba = Milimetry

## families::g20i::driver::stored

G20iSelectCommand-UseMessage = użyć komunikatu {$number}
G20iSelectResult-InDoubt = Może się drukować stara etykieta, ta wybrana albo żadna.
G20iSelectResult-NotANumber = Domino G20i wybiera etykietę po jej numerze na liście drukarki, od 1 do 100.
G20iSelectResult-SharedStateUnknown = Dotmark nie może ustalić, czy formaty dat, przesunięcia, zmiany, liczniki i kod kreskowy w drukarce należą do tej etykiety, czy do innej.
text-c194e5d09307 = Drukowanie zatrzyma się na chwilę, a potem ruszy z tą etykietą. Opakowania przechodzące w tym czasie nie dostaną kodu. Etykieta drukuje się z ostatnio ustawionymi formatami dat, przesunięciami, zmianami, licznikami i kodem kreskowym, które mogą należeć do innej etykiety.

## families::g20i::driver::tasks

G20iTaskResult-CheckScreen = G20i nigdy nie odpowiada, więc sprawdź jej ekran.
G20iTaskResult-PurgeSent = Wysłano polecenie przepłukania głowicy.
G20iTaskResult-RestartSent = Wysłano polecenie uruchomienia liczników od nowa.
G20iTaskResult-StartSent = Wysłano polecenie rozpoczęcia drukowania.
G20iTaskResult-StopSent = Wysłano polecenie zatrzymania drukowania.
text-f29ecec1fdb4 = Rozpocznij druk
text-414d7f9753b2 = Drukarka zacznie znakować opakowania etykietą, którą ma.
text-fc83a5b052c8 = Zatrzymaj druk
text-357dc9845126 = Drukarka się zatrzyma, a opakowania będą przechodzić bez kodu do jej ponownego uruchomienia.
text-d98292ef9e2d = Przepłucz głowicę
text-13dd007868e7 = przepłukać głowicę
text-c9d96bfd3836 = Uruchom liczniki od nowa
text-c7d9a6b7ff23 = Przy następnym zatrzymaniu drukowania liczniki etykiety wrócą do początku i ponownie wydrukują swoje numery.
text-4809318e41c0 = uruchomić liczniki od nowa

## families::g20i::driver::test_labels

G20iTestLabelError-NoLotCounter = Nie ma licznika partii.
G20iTestLabelError-TooEarlyInMonth = Widać to tylko 29., 30. lub 31. dnia miesiąca.
G20iTestLabelError-TooLateInDay = Pokazuje wczorajszą datę tylko do 23:00. Uruchom ten test o wcześniejszej porze.
text-4ea136115d39 = ramki poleceń i czcionki
text-183dda9cd304 = Drukarka w ogóle przyjęła etykietę, a jej ekran pokazuje nazwę DMTEST. Jeśli nie, nie kontynuuj i zapisz raport.
text-48dc18243510 = Oba wiersze dzielą po równo około 13 mm (0,5 cala). Małe litery pozostają małe i drukuje się każdy znak.
text-543527fe6a25 = zmiana doby
text-14f30d4fa4ee = Pierwszy wiersz ma wczorajszą datę i godzinę z AM lub PM. Drugi ma dzisiejszą datę.
text-54a804244a6b = Przejdź do etykiety testowej „daty”: do tego czasu każda etykieta w drukarce ma tę błędną datę.
text-176aced05371 = Pierwszy wiersz ma dzisiejszą datę i godzinę, więc zegar został ustawiony.
text-c57852518600 = Drugi wiersz ma 3.2. i ostatnią cyfrę roku, a potem 034 i FEB wielkimi literami.
text-cda97b0e448e = koniec miesiąca
text-c7905e97f560 = Data jest taka, jak pokazano. Jeśli jest inna, wybierz regułę dla krótkich miesięcy w profilu drukarki.
text-b1afc0da4431 = U liczy 0009, 0010, 0009. D liczy 10, 09, 10. N liczy 9, 10, 9, bez odstępu po N.
text-d34d04b2b2a0 = Drugi wiersz zaczyna się od 1T1, 2T1, 1T2, a kończy pokazaną zmianą.
text-4170d7536599 = stały kod kreskowy
text-0f458163e57b = Skaner odczytuje 012345, jako Interleaved 2 of 5.
text-a8e1d7b56874 = Kreski mają około 13 mm (0,5 cala) wysokości, a ich szerokość i odległość od A i B są mniej więcej takie, jak pokazano.
text-b4340471e76b = kod kreskowy z licznikiem
text-092c8d4a9a62 = Skaner odczytuje pokazane 13 cyfr, które stoją też pod kreskami.
text-023f379bcf60 = Pierwsze dwa opakowania mają ten sam numer, a trzecie następny.

## families::g20i::import

G20iImportGap-OtherCommand = Polecenie {$command} jest uszkodzone lub nie jest częścią etykiety i zostaje pominięte.
G20iImportNote-AmbiguousMonth = W poradniku Domino MM drukuje nazwę miesiąca. Przyjęto, że to numer: skontroluj opakowanie.
G20iImportNote-NoFontSize = Przechwycone dane nie ustawiają rozmiaru czcionki, więc przyjęto największy, który mieści wiersze.
G20iImportNote-NoRolloverHour = Przechwycone dane nie ustawiają godziny zmiany daty, więc data zmienia się o północy.
G20iNotImported-NoSetup = {$kind} {$name} (brak konfiguracji lub jest ona uszkodzona)
G20iNotImported-UnclosedItem = niezamknięty element {$item}
G20iNotImported-UnknownItem = nieznany element {$item}
text-336074805fc8 = czas
text-5e608bb1f26a = data ważności
text-a98e752d7113 = kod zmiany
text-8be00ca8f7d5 = licznik kartonów
text-3b85152b9d5f = licznik partii

## families::g20i::layout

G20iLayoutFix-UseGap = Użyj {$dots} pkt
G20iLayoutFix-UseSize = Użyj rozmiaru {$size}
G20iLayoutProblem-LabelTooLong = Domino G20i przyjmuje w etykiecie najwyżej {$limit} {$limit ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, a to pole przekracza limit o {$excess}. Data dynamiczna, licznik lub zmiana liczą się jako około czterech. Skróć etykietę. W drukarce na UDP włącz zamiast tego opcję „Długie etykiety” (long-labels).
G20iLayoutProblem-OwnFontSize = Domino G20i drukuje całą etykietę jednym rozmiarem czcionki, tutaj {$height}.
G20iLayoutProblem-PartialSpace = Domino G20i zostawia odstępy tylko z całych spacji, tutaj po {$space} pkt.
G20iLayoutProblem-RowTooLong = Domino G20i przyjmuje w wierszu najwyżej {$limit} {$limit ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, a to pole przekracza limit o {$excess}. Data dynamiczna, licznik lub zmiana liczą się jako około czterech. Skróć wiersz.
G20iLayoutProblem-ShiftCodeTooLong = Kod zmiany w Domino G20i ma najwyżej dwa znaki. Skróć kod.
G20iLayoutProblem-SizeTooLarge = Ten rozmiar czcionki mieści {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }. Wybierz mniejszy.
G20iLayoutProblem-Style = Domino G20i nie może drukować pola pogrubionego, w odbiciu lustrzanym ani do góry nogami.
G20iLayoutProblem-TextLikeItem = W wierszu {$row} sam tekst {QUOTE($text)} jest też nazwą jednego z własnych elementów drukarki. Skontroluj pierwsze opakowanie.
G20iLayoutProblem-TooManyRows = Domino G20i drukuje najwyżej sześć wierszy. Przenieś to pole wyżej.
G20iLayoutProblem-TooManyShiftTables = Domino G20i przechowuje trzy tabele zmian, a ta jest czwarta. Użyj jednej z pozostałych.
G20iLayoutProblem-TooManyShifts = Tabela zmian w Domino G20i ma najwyżej pięć zmian. Użyj mniejszej ich liczby.
text-d077c3a598de = Użyj rozmiaru etykiety
text-ffab44cd35d9 = Drukuj zwykłym stylem

## families::g20i::layout::codes

G20iCodeProblem-AffixTooLong = Domino G20i przyjmuje najwyżej dziesięć znaków przed licznikiem kodu kreskowego i dziesięć po nim. Skróć je.
G20iCodeProblem-DataTooLong = Domino G20i przyjmuje w kodzie kreskowym najwyżej 30 znaków. Skróć go.
G20iCodeProblem-LinkedCounter = Domino G20i nie wiąże licznika w kodzie kreskowym z innym. Nadaj kodowi własny licznik.
G20iCodeProblem-LiveDate = Domino G20i nie uzupełnia daty wewnątrz kodu kreskowego.
G20iCodeProblem-LogoName = Domino G20i nazywa swoje cztery logo L0, L1, L2 i L3. Wybierz jedno.
G20iCodeProblem-LogoTooTall = To logo ma {$height} pkt wysokości, a wiersz ma {$room}. Zmniejsz je.
G20iCodeProblem-OtherRepeats = Domino G20i powtarza wszystkie liczniki jednakowo. Nadaj temu liczbę powtórzeń pierwszego.
G20iCodeProblem-SecondBarcode = Domino G20i przechowuje jeden kod kreskowy, a wcześniejsze pole ma inny. Usuń jeden.
G20iCodeProblem-SecondCounter = Domino G20i ma w kodzie kreskowym jeden licznik. Usuń drugi.
text-71f46b146ed0 = Szerokość kreski
text-1d9c17a2f12f = Cztery szerokości drukarki, od najwęższej.
text-0c405ca13ef4 = z 4
text-dc2bb72ffaa4 = Wysokość kresek
text-8bf61ed74fcf = Trzy wysokości drukarki, od najniższej.
text-d08d62282644 = z 3
text-a09ff23b301c = Puste pole po bokach
text-60b3215d9580 = Skaner potrzebuje szerokości dziesięciu wąskich kresek.
text-c54a061dfcc1 = pkt
text-90eb0048a828 = L0, L1, L2 lub L3

## families::g20i::layout::counters

G20iCounterProblem-CannotStop = Domino G20i nie może zatrzymać licznika na końcu: zawsze zaczyna on od nowa.
G20iCounterProblem-ChainTooLong = Domino G20i wiąże liczniki tylko parami, jako karton i partię. Niech licznik sterujący zmienia się z każdym produktem.
G20iCounterProblem-Letters = Domino G20i liczy tylko cyframi.
G20iCounterProblem-LinkedWithRepeats = Domino G20i nie może powtarzać numerów powiązanych liczników. Ustaw powtórzenia obu na 1.
G20iCounterProblem-OtherRepeats = Domino G20i powtarza wszystkie liczniki jednakowo. Nadaj temu liczbę powtórzeń pierwszego.
G20iCounterProblem-StepTooLarge = Domino G20i liczy z krokiem najwyżej 250. Zmniejsz krok.
G20iCounterProblem-TooHigh = Domino G20i liczy do 2 000 000 000. Obniż koniec licznika.
G20iCounterProblem-TooMany = Domino G20i ma sześć liczników. Usuń jeden.
G20iCounterProblem-TooManyPairs = Domino G20i ma dwie pary liczników kartonów i partii. Usuń jedną.
G20iCounterProblem-TooManyRepeats = Domino G20i drukuje jeden numer najwyżej na 10 000 000 opakowań. Zmniejsz liczbę powtórzeń.
G20iCounterProblem-WidthVaries = Bez zer wiodących Domino G20i nie zachowuje szerokości licznika: to, co po nim następuje, przesuwa się.
G20iCounterProblem-Zero = Domino G20i liczy od 1, nigdy od 0.
text-7a1e1099d2cf = Dopełnij zerami
text-05cd8b248dc6 = Użyj 1 zamiast 0
text-24d416a60ba0 = Usuń litery

## families::g20i::layout::dates

G20iDatePart-Quoted = „{$title}”
G20iDateProblem-CodeTable = Domino G20i nie ma tabel kodów.
G20iDateProblem-Digits = Domino G20i ma tylko cyfry od 0 do 9.
G20iDateProblem-EarlyDayChangeWithMonths = Domino G20i nie może jednocześnie wcześniej zmieniać doby i liczyć w miesiącach lub latach.
G20iDateProblem-GuessedLetters = Poradnik Domino nie pokazuje, jak uzyskać: {$parts}. Skontroluj pierwsze opakowanie.
G20iDateProblem-Language = Domino G20i podaje nazwy miesięcy tylko po angielsku.
G20iDateProblem-NoSuchPart = Domino G20i nie ma pola dynamicznego dla „{$part}”.
G20iDateProblem-OtherRolloverHour = Domino G20i zmienia dobę o jednej godzinie dla wszystkich dat, a wcześniejsze pole używa innej.
G20iDateProblem-SecondTimeFormat = Domino G20i przechowuje jeden format czasu do 12 znaków, a ta etykieta wymaga drugiego.
G20iDateProblem-TooManyDates = Domino G20i przechowuje pięć formatów daty produkcji, a ta etykieta wymaga szóstego.
G20iDateProblem-TooManyExpiries = Domino G20i przechowuje pięć dat ważności, a ta etykieta wymaga szóstej.
G20iDateProblem-UnclearRollover = Poradnik Domino nie mówi, który dzień G20i drukuje w okolicy godziny zmiany daty. Skontroluj jedno opakowanie sprzed niej i jedno po niej.

## families::g20i::layout::text

G20iTextFix-Remove = Usuń {$character}
G20iTextFix-Rename = Nazwij ją {QUOTE($name)}
G20iTextFix-Replace = Wpisz zamiast tego {$text}
G20iTextProblem-CapitalMonthInNormalFont = Domino G20i drukuje dynamiczny miesiąc wielkimi literami tylko czcionką wielkich liter, a wybrano czcionkę normalną.
G20iTextProblem-CapitalMonthWithSmallLetters = Domino G20i drukuje dynamiczny miesiąc wielkimi literami tylko czcionką wielkich liter, a ta etykieta ma małe litery.
G20iTextProblem-CommandCharacter = Domino G20i uznaje {$character} za polecenie i nie może tego wydrukować. Użyj innego znaku.
G20iTextProblem-MissingCharacter = Domino G20i nie ma znaku {$character}: drukuje zwykłe litery, cyfry i znaki interpunkcyjne. Użyj innego znaku.
G20iTextProblem-NameCharacter = Nazwa etykiety zawiera {$character}. Domino G20i przyjmuje od 1 do {$longest} zwykłych znaków.
G20iTextProblem-NameLength = Nazwa etykiety ma {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Domino G20i przyjmuje od 1 do {$longest} zwykłych znaków.
G20iTextProblem-SmallLetters = Czcionka wielkich liter wydrukowałaby małe litery tego pola jako wielkie.
text-6ae8cbefc9d6 = Niech etykieta wybiera typ czcionki
text-9d4b1c3ec6db = Zapisz całą etykietę wielkimi literami
text-13ffe913a854 = Zapisz jak Sep
text-4ff2b222fe18 = Zapisz wielkimi literami

## families::g20i::profile

text-65e41f2a128d = Wybierz to, co ustawiono w drukarce. Wpływa to tylko na długości w podglądzie.
text-1af4d7f62a70 = Typ czcionki
text-ae6e00046de1 = Czcionka wielkich liter nie ma małych liter. Wymaga jej dynamiczna nazwa miesiąca wielkimi literami, np. SEP.
text-46e040b4b3f4 = Według potrzeb etykiety
text-a7248eeb45eb = Normalna
text-b463d6908c1c = Wielkie litery
text-b6001a4b03e3 = Zatrzymuj druk na czas wgrywania
text-35a6228d4e22 = Opakowania przechodzą wtedy przez kilka sekund bez kodu, zamiast dostać mieszankę starej i nowej etykiety.
text-2b8b4c90f1c7 = Zachowaj własny zegar drukarki
text-622aee0ebb44 = Jej zegara nie można odczytać, więc wgranie z datą dynamiczną ustawia go według tego komputera, chyba że to zaznaczono.
text-5094dc3dba88 = Długie etykiety (tylko UDP)
text-8e4dbb9e159c = Przez UDP każdy z sześciu wierszy może mieć 100 znaków. Przez RS-485 lub adapter cała etykieta ma ich 111.

## families::g20i::profile::size

G20iFormatError-Unknown = {QUOTE($text)} nie jest formatem druku Domino G20i. Użyj {$known}.
G20iSizeTitle-FontSize = {$height}, jak cała etykieta
G20iSizeTitle-Format = {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    } po {$millimetres} mm

## families::g20i::protocol::client

G20iLinkDoubt-UnexpectedReply = Coś odesłało {$bytes}, choć poradnik Domino nie przewiduje odpowiedzi. Sprawdź, czy to G20i i czy nic innego nie nadaje na jej kablu.
text-75652929eca0 = poczekać, aż drukarka przejmie komunikat

## families::g20i::protocol::command

G20iRefusal-YearTooLate = jej zegar kończy się na roku {$last_year}. Sprawdź datę tego komputera.
text-afbc66cb344b = rozpocząć drukowanie
text-76c82abf9e16 = zatrzymać drukowanie

## families::g20i::quirks

text-4ba8693865d1 = Komunikat wysłany podczas drukowania zaczyna się drukować dopiero po pełnych pięciu sekundach.
text-2af2b139fd57 = Drukarka ignoruje polecenie, które następuje po innym bez półsekundowej przerwy.
text-41978a6e444e = Formaty dat, przesunięcia, zmiany, liczniki i kod kreskowy zmieniają się dopiero z następnym komunikatem.
text-f40c36f3514a = Zatrzymana drukarka ignoruje polecenie ustawiające komunikat podczas drukowania.

## families::hitachi

text-3ead148a9596 = W drukarce, w „communication environment setup”, ustaw funkcję LAN na „Modbus communication” i sprawdź numer portu jej modułu LAN.
text-b7d8a0c6d572 = Zapisane komunikaty inne niż drukowany. Skopiuj je w drukarce na pamięć USB.
text-03354d251a35 = Wzory użytkownika i reguły zastępowania, których nie używa drukowany komunikat, oraz użytkownicy.

## families::hitachi::compile

HitachiCommand-DeleteColumn = usunąć kolumnę {$number}
HitachiCommand-Recall = wywołać komunikat {$number}
HitachiCommand-SetCalendar = ustawić blok kalendarza {$number}
HitachiCommand-SetCount = ustawić blok licznika {$number}
HitachiCommand-SetUpColumn = skonfigurować kolumnę {$number}
HitachiCommand-Store = zapisać komunikat jako {QUOTE($name)}, numer {$number}
HitachiCommand-StorePattern = zapisać logo jako wzór użytkownika {$number}
HitachiCommand-WriteItem = zapisać element {$number}
HitachiCommand-WriteRule = zapisać regułę zastępowania {$number}
text-25dfcf4860ff = przełączyć drukarkę w gotowość do druku
text-cd97eab42b5b = przełączyć drukarkę w tryb czuwania
text-4dd41f1cb863 = skasować usterkę
text-bc96119a915f = ułożyć komunikat w kolumnach
text-b01d5f86bc8b = wyczyścić komunikat
text-81e8e9a5cbd0 = ustawić zmiany
text-4b800fba6282 = ustawić licznik czasu
text-d32191649e01 = zmienić ustawienia druku
text-5108638be28f = ustawić druk ciągły

## families::hitachi::driver::copy

text-71e636e34037 = jego elementy są rozmieszczone swobodnie, czego Dotmark nie potrafi zapisać. Zapisz go w drukarce.
text-52152e7cafe4 = skopiować komunikat

## families::hitachi::driver::directory

text-8811aba46a59 = odczytać nazwę komunikatu
text-9c172b1eb32a = wybrać komunikat do wglądu
text-f252df7daa8c = zapytać, który komunikat pokazuje
text-06d6fbda87b9 = pobrać listę zapisanych komunikatów

## families::hitachi::driver::download

HitachiClockRefusal-Stopped = Kalendarz drukarki jest zatrzymany, więc data dynamiczna nigdy by się nie zmieniła. Wyłącz jej ustawienie „Kalendarz zatrzymany”.
HitachiClockRefusal-TwelveHours = Drukarka liczy godziny do 12, a etykieta do 24. Zmień jej ustawienie „Godziny liczone do”.

## families::hitachi::driver::plan

HitachiEffect-Parameter = Ustawienie drukarki „{$setting}” zostanie dopasowane do etykiety. Mogą z niego korzystać też inne komunikaty.
HitachiEffect-ReplacesUnread = W drukarce jest komunikat o nazwie {QUOTE($name)}, którego nie wysłano stąd. Zostanie zastąpiony, a nie można go odczytać, aby zachować kopię.
HitachiEffect-Resumes = Wcześniejsze wgrywanie zostało przerwane i pozostawiło drukarkę w trybie czuwania. Zostanie przełączona w gotowość do druku.
HitachiEffect-Table = W drukarce {$table} zmienią się z {QUOTE($held)} na {QUOTE($wanted)}. Każdy komunikat używający tej reguły będzie drukować nowe.
HitachiPlanRefusal-Blocks = Liczba bloków kalendarza w tej drukarce to {$most} i tyle samo jest liczników, a etykieta potrzebuje {$needed}. Użyj mniej wartości dynamicznych albo dat partii.
HitachiPlanRefusal-Characters = Limit znaków w komunikacie tej drukarki to {$most}, a etykieta ma ich {$needed}. Skróć ją.
HitachiPlanRefusal-Lacks = Tę drukarkę kupiono bez opcji: {$what}. Zmień etykietę lub zapytaj Hitachi o tę opcję.
HitachiPlanRefusal-PatternsFull = Wszystkie 50 wzorów użytkownika o dowolnym rozmiarze jest zajętych. Usuń jeden w drukarce.
HitachiPlanRefusal-Rows = Ta drukarka drukuje {$most} {$most ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }, a etykieta ma ich {$needed}. Zmniejsz ich liczbę.
HitachiPlanRefusal-Rule = Liczba reguł zastępowania w tej drukarce to {$most}. Wybierz jedną z nich w ustawieniu profilu „Reguła zastępowania”.
HitachiPlanRefusal-StoreFull = Pamięć komunikatów drukarki jest pełna. Usuń komunikat, który nie jest już potrzebny.
HitachiTableWords-Title = kody dla „{$part}” w regule zastępowania {$rule}
text-0c4e4e4fd3c9 = Przesunięcia liczone od
text-66255aac49fb = Osobny prefiks EAN
text-790e9cf5433b = Kody w negatywie
text-c39dfdaff9b7 = Korekcja błędów kodów QR
text-550f311f0797 = zapytać o możliwości drukarki
text-b88f3cacdff5 = kody 2D
text-8f3813e8879b = kody zmian i liczniki czasu
text-b9c9ba385396 = odczytać ustawienia druku

## families::hitachi::driver::settings

text-337a2b34dcf8 = Droga, jaką opakowanie pokonuje między sygnałem czujnika a pierwszym punktem.
text-735e0a404b73 = Opóźnienie druku wstecz
text-3b526494aaf4 = Dla głowicy, która drukuje także w drodze powrotnej.
text-72d77b238902 = Odległość od opakowania
text-328c20ec8f6c = Na niej opiera się kompensacja prędkości.
text-f268441a98fe = Czas przejścia opakowania
text-76039c50cb24 = Dla prędkości wyznaczanej z czasu przejścia opakowania.
text-30c16aa1af29 = Długość opakowania
text-3812ffd474bd = W drukarce nazywa się „print target width”.
text-5a2c5044708b = Długość nadruku
text-6c45e572b144 = W drukarce nazywa się „actual print width”.
text-2469d97ff35c = Najdłuższy sygnał
text-cf5f4917ef99 = Dłuższy sygnał z czujnika oznacza usterkę. Przy 0 nigdy.
text-6d2074dc057e = Ignoruje czujnik
text-308c26e4c954 = Do końca nadruku
text-a075ac2e3b49 = Przez ustalony czas
text-4bedf0fc5b96 = Dzięki temu migający czujnik nie wyzwala drugiego nadruku.
text-3ad9578dfad8 = Czas ignorowania
text-7c99109a746a = Liczy się tylko wtedy, gdy czujnik jest ignorowany przez ustalony czas.
text-04753bbf256f = Nadruki na opakowanie
text-10983069b423 = 0 i 1 drukują raz, a 9999 bez końca.
text-511367b94203 = Od końca jednego nadruku do początku następnego.
text-0fcad0ee4b1f = Mniejsza liczba zbliża punkty do siebie. Ich liczba się nie zmienia.
text-6d8191533909 = Szerokość znaków
text-bea412525fc1 = Bez enkodera większa liczba daje szerszy kod.
text-95f58d0ab5f8 = Kierunek znaków
text-48020650ce3b = 1: prosto, dla opakowań jadących w przeciwną stronę
text-4a586f99c74d = 0: prosto
text-2636af274fa2 = 2: do góry nogami
text-29592314ab7e = 3: do góry nogami, w przeciwną stronę
text-900ee8400f91 = Zależy od montażu głowicy i kierunku linii. Podgląd go nie uwzględnia.
text-3271dff4aa65 = Używa jednej kropli na
text-d1d27e35a150 = Większa liczba daje czystszy, ale wolniejszy druk.
text-7a0b46970b48 = Kolejność kropli
text-0e865583f74c = Pojedynczy skan i przeplot, mieszane
text-ef6691545d2c = Standardowa
text-591e4f894eab = Mieszane punkty, z przeplotem
text-ee22b43e69b3 = W drukarce nazywa się „ink drop charge rule”.
text-ecb9aa515cf7 = Tryb dużej prędkości
text-9232b4ae1070 = 0 to HM, 1 NM, 2 QM, a 3 SM, którego nie ma w RX. Dysza 55 µm ma wartości od 0 do 6 dla M1–M7.
text-f624f33689a6 = Drukuje przerwy zamiast kresek. Wgranie etykiety z kodem wyłącza to ustawienie.
text-4ac0c32f3696 = Wysoka, 25%
text-db324a1a8ace = Średnia, 15%
text-1c4299bd8616 = Wgranie ustawia to zgodnie z etykietą.
text-8078c64bc473 = Liczba opakowań
text-db1e6909df25 = Własne liczniki etykiety od niej nie zależą.
text-2b065c7c9ce4 = Dziś
text-566181254b29 = Wczoraj
text-13a81d668a93 = Wgranie etykiety z przesunięciem ustawia to na dziś.
text-6222568a9f34 = Wgranie etykiety z kodem EAN-13 wyłącza to ustawienie.
text-a0a7c7c602d9 = Kalendarz zatrzymany
text-464dc3fa6032 = Daty stoją wtedy w miejscu, więc etykieta z datą dynamiczną jest odrzucana.
text-c9037c1c83a0 = Godziny liczone do
text-6b51d431df5d = 12
text-c2356069e9d1 = 24
text-6dbd58ddb9d7 = Etykieta pokazująca godzinę wymaga 24, nawet jeśli drukuje od 01 do 12.
text-9d9fd01c0e51 = odczytać ustawienia

## families::hitachi::driver::status

HitachiAlert-ClockStopped = jej kalendarz jest zatrzymany, więc daty się nie zmieniają
HitachiAlert-Condition = {$condition} (kod {$code})
HitachiAlert-Offline = Jej komunikacja jest wyłączona, więc nie można sprawdzić komunikatu. Włącz ją w drukarce.
text-8734b7390029 = bateria jest słaba
text-7a71da3d7dc1 = ciśnienie atramentu jest wysokie
text-025210ba83b3 = nie nadąża za prędkością linii
text-ccaf66a2920c = polecenie z zewnątrz było błędne
text-e856a36e899a = w pomieszczeniu jest za ciepło
text-6664a7564d34 = w pomieszczeniu jest za zimno
text-7deda3ec32db = ciśnienie atramentu jest niskie
text-93bf23e7b44d = atrament jest za gęsty
text-2a0729bcf803 = atrament jest za rzadki
text-17e9638c2a1a = jej kalendarz może być błędny
text-bc322c2fb440 = awaria napięcia odchylającego
text-548d469697bc = zbiornik atramentu jest przepełniony
text-81e13587e4f4 = jej komunikat jest pusty
text-59bb823b73d3 = ładunek kropli jest za niski
text-4e7a77c57fa9 = ładunek kropli jest za wysoki
text-94ca3d9c9504 = osłona głowicy jest otwarta
text-5cde8001846c = awaria czujnika produktu
text-c977c7ef43a9 = opakowania są zbyt blisko siebie
text-9bc8c37bbeed = w kodzie kreskowym brakuje cyfr
text-e2c65e08b245 = dwa nadruki nałożyły się na siebie
text-237e1e758de3 = skończył się rozpuszczalnik
text-e923b444cdc0 = opakowanie nadeszło w trakcie zmiany komunikatu
text-c1613b14a327 = krople nie są ładowane
text-083c854de824 = awaria pompy
text-2113690f73b7 = licznik się przepełnił
text-c7357831666a = w trybie czuwania lub w trakcie uruchamiania
text-3981a2b9c1ef = Komunikacja
text-8e2c7ac50813 = offline
text-f6fc84c9f21c = online

## families::hitachi::driver::stored

HitachiStoreResult-Changed = To już nie jest komunikat, który wgrano pod tą nazwą.
HitachiStoreResult-Deleted = Usunięto {QUOTE($name)}.
HitachiStoreResult-EitherMayPrint = Drukowany może być stary albo wybrany komunikat.
HitachiStoreResult-IsPrinting = Trwa drukowanie {QUOTE($name)}. Najpierw wybierz lub wgraj inną etykietę.
HitachiStoreResult-OnlyPrinting = Hitachi podaje tylko komunikat, który drukuje. Najpierw wybierz ten komunikat, przy zatrzymanej linii.
HitachiStoreResult-Read = odczytać {QUOTE($name)}
HitachiStoreResult-StoredCounts = Jego liczniki mają stan z chwili zapisania, więc numery mogą zostać wydrukowane ponownie.
HitachiStoreResult-UnknownRules = Drukuje z regułami zastępowania wspólnymi dla wszystkich komunikatów, a ten komputer nie ma zapisu, czego on wymaga.
text-f7a1a1644360 = Hitachi podaje listę zapisanych komunikatów, wybiera je i usuwa, ale ujawnia treść tylko tego, który drukuje.
text-aacf41f53aad = Następne opakowanie otrzyma ten komunikat, z opóźnieniami i wysokością, z jakimi go zapisano. Opakowanie, które nadejdzie w ciągu pół sekundy, może zatrzymać drukarkę z usterką.
text-914da2483155 = Komunikat zostanie utracony. Jego wzory użytkownika pozostaną.
text-83799e3ea7b9 = usunąć komunikat
text-c574e3293715 = Ponownie pobierz listę komunikatów drukarki.

## families::hitachi::driver::switch

HitachiPause-Asked = Na czas zapisu komunikatu Hitachi przechodzi w tryb czuwania, więc przez kilka sekund opakowania przechodzą bez kodu. Zatrzymaj linię lub usuń te opakowania.
HitachiRisk-HalfWritten = Jej komunikat może być zapisany tylko częściowo. Nie przełączaj jej w gotowość, dopóki wgrywanie nie zakończy się pomyślnie.
HitachiRisk-Paused = Drukarka może być w trybie czuwania, przez co opakowania przechodzą bez kodu.
HitachiRisk-Replaced = Nowy komunikat jest w drukarce i może być drukowany.
HitachiSwitchResult-ChangedMeanwhile = W międzyczasie ktoś inny zmienił komunikat drukarki.
HitachiSwitchResult-NotPaused = Drukarka nie przeszła w tryb czuwania, więc jej komunikat pozostał bez zmian.
HitachiSwitchResult-OldIsBack = Stary komunikat jest znów w drukarce, a odczyt zwrotny jest taki jak wcześniej.
HitachiSwitchResult-PrintedMeanwhile = Drukarkę przełączono w gotowość w trakcie zapisu komunikatu. Znajdź {$packs ->
        [one] ostatnie opakowanie, które może
        [few] ostatnie {$packs} opakowania, które mogą
       *[many] ostatnie {$packs} opakowań, które mogą
    } mieć tylko część etykiety.
HitachiSwitchResult-ReadsBackDifferently = Odczyt zwrotny komunikatu różni się od tego, co wysłano.
HitachiSwitchResult-StateUnknown = Drukarka nie podaje, czy drukuje, więc jej komunikat pozostał bez zmian. Poczekaj, aż będzie gotowa lub w trybie czuwania, i spróbuj ponownie.
text-c8284dd84d52 = zakończyć przerwane operacje zapisu

## families::hitachi::driver::tasks

HitachiTaskResult-CountReset = Drukarka przyjęła polecenie liczenia od zera.
HitachiTaskResult-FaultCleared = Drukarka nie zgłasza teraz usterki.
HitachiTaskResult-FaultStays = Drukarka nadal zgłasza usterkę. Najpierw usuń jej przyczynę.
HitachiTaskResult-JetStarting = Drukarka przyjęła polecenie. Jej stan pokaże, kiedy będzie gotowa.
HitachiTaskResult-JetStopping = Drukarka przyjęła polecenie. Jej stan pokaże, kiedy struga będzie wyłączona.
HitachiTaskResult-NotPrinting = Drukarka nie drukuje.
HitachiTaskResult-NotReady = Drukarka nie osiągnęła gotowości. Sprawdź, czy struga jest włączona, i spójrz na ekran drukarki.
HitachiTaskResult-Ready = Drukarka jest gotowa do druku.
HitachiTaskResult-StillPrinting = Drukarka jest nadal gotowa do druku. Zatrzymaj ją na jej panelu.
text-71c3137fc4aa = Przełącz w gotowość
text-1b407d10b599 = Drukarka znakuje każde opakowanie swoim komunikatem. Po przerwanym wgrywaniu zamiast tego wgraj ponownie.
text-ceb058d3a2e4 = Przełącz w czuwanie
text-149ddf0be3de = Opakowania przechodzą bez kodu do ponownego przełączenia drukarki w gotowość.
text-f3111cb8c72d = Skasuj usterkę
text-47073abf6e8f = Okno usterki w drukarce zamknie się, chyba że jej przyczyna nadal występuje.

## families::hitachi::driver::test_labels

text-3ca60690f73f = czcionki i kolumny
text-88ad72f7e818 = Litery pierwszego wiersza mają 7 punktów wysokości i żaden wiersz nie ma odstępu, którego brak w podglądzie.
text-5df73d2fe332 = Pierwsze FL jest pogrubione, z odstępem dwóch punktów. Drugie ma odstęp czterech.
text-93df7f45a8e2 = Wysoka cyfra 8 jest na końcu, a drugi wiersz jest wyrównany do jej dołu.
text-7efa9f1bae0c = Pierwszy wiersz zaczyna się od najbliższego 31 grudnia, jego dnia roku i tygodnia, w którym wypada 1 stycznia, jak pokazano.
text-12f9d509fbf3 = Kończy się dzisiejszym dniem tygodnia, gdzie poniedziałek to 1, i ostatnią cyfrą roku.
text-f5817dd3ff91 = Drugi wiersz ma pokazaną datę, co do dnia. Dalej są wczorajszy dzień miesiąca i godzina.
text-0a255bc0b3b0 = Data jest taka, jak pokazano. 29., 30. lub 31. dnia miesiąca inna data oznacza inną regułę końca miesiąca.
text-e238c5669386 = nazwy i zera
text-385280897ee2 = Pierwszy wiersz ma nazwę bieżącego miesiąca, dwie pierwsze litery nazwy dzisiejszego dnia oraz <1> bez odstępu.
text-eddf12d6e9fd = Kod zmiany jest taki, jak pokazano, z odstępem przed ukośnikiem, chyba że to BB.
text-4f51cbc1803a = Po Q następuje kwadrans, od 01 o północy do 96.
text-4cd87b6d089c = Pierwszy licznik pokazuje 08, 11 i 08, a drugi 1, 1 i 2.
text-981ff354a292 = Drugi wiersz pokazuje 100, 99 i 98, ze spacją w miejscu brakującego zera.
text-74f5d6955a08 = EAN-13
text-2030500b988f = Skaner odczytuje 9521234543213, a te cyfry są pod kreskami.
text-df9198fbd163 = Codabar
text-d9d74650961d = Skaner odczytuje 1234, być może między dwiema literami A. Szerokie kreski mają trzy punkty szerokości.
text-ca01569e57b1 = Code 39
text-42988f55a8be = Skaner odczytuje AB1 i nic więcej.
text-725352548e39 = Data Matrix i logo
text-05ac04727fe7 = Skaner odczytuje kod jako dane GS1, z partią A7 i numerem seryjnym 1.
text-e6567324eeae = Logo na końcu to litera L, nieodwrócona i wyrównana do dołu kodu.

## families::hitachi::import::label

HitachiImportGap-EanPrefix = Drukarka dodaje własny prefiks przed cyframi EAN-13. Dodaj go do kodu.
HitachiImportGap-FreeLayout = W drukarce elementy są rozmieszczone swobodnie. Tutaj następują po sobie w jednym wierszu.
HitachiImportGap-FromYesterday = Drukarka liczy przesunięcia od wczoraj, a ta etykieta od dziś. Porównaj każdą datę z opakowaniem.
HitachiImportGap-Moved = Niektóre pola są przesunięte o kilka punktów względem położenia w drukarce. Porównaj podgląd z opakowaniem.
HitachiImportGap-Punctuation = Używa wąskich znaków interpunkcyjnych drukarki. Tutaj są tak szerokie jak inne znaki.
HitachiImportGap-Reversed = Drukarka drukuje kody w negatywie, z atramentem w miejscu przerw. Ta etykieta tego nie robi.
HitachiImportGap-UnknownSize = Używa rozmiaru znaków {$code}, którego Dotmark nie ma. Zastępuje go 5 × 7.
HitachiNotImported-Character = znak o kodzie {$code}
HitachiNotImported-Code = kod rodzaju {$kind} według drukarki lub jego dane
HitachiNotImported-Pattern = wzór użytkownika {$number}, którego punkty nie są znane

## families::hitachi::import::values

HitachiUnimported-Count = licznik od {QUOTE($lower)} do {QUOTE($upper)} na każdej pozycji
HitachiUnimported-TimeCount = licznik czasu, który nie zmienia się ani co kwadrans, ani co pół godziny
HitachiUnimported-Year = rok {$digits}-cyfrowy lub rok bez zer
HitachiValueGap-BlankCode = Reguła zastępowania nie ma kodu dla niektórych dat albo przechwycone dane jej nie ustawiają. Uzupełnij tabelę kodów.
HitachiValueGap-Extras = W drukarce {$name} ma wartość resetowania, sygnał zewnętrzny, mnożnik lub pomijane cyfry. Tutaj nie ma żadnej z tych rzeczy.
HitachiValueGap-Skips = W drukarce {$name} przeskakuje z {$from} na {$to}. Tutaj liczy także przez te liczby.

## families::hitachi::layout

HitachiLayoutProblem-ColumnTooTall = Z wierszami powyżej i poniżej to pole ma wysokość {$height} pkt, a Hitachi drukuje 32. Użyj niższej czcionki lub przenieś je do pierwszego wiersza, aby stało obok pozostałych.
HitachiLayoutProblem-RowsTooTall = Wiersze z odstępami mają wysokość {$height} pkt, a Hitachi drukuje 32.
HitachiLayoutProblem-TooManyCalendars = Hitachi drukuje najwyżej 8 bloków dat, godzin i zmian. Usuń jeden lub zmień go na datę partii.
HitachiLayoutProblem-TooManyCharacters = Hitachi drukuje najwyżej 1000 znaków w etykiecie. Skróć ją.
HitachiLayoutProblem-TooManyCounts = Hitachi drukuje najwyżej 8 pól licznika. Usuń jedno.
HitachiLayoutProblem-TooManyItems = Hitachi drukuje najwyżej 100 elementów, a każda zmiana czcionki lub wartość dynamiczna zajmuje po jednym w każdym wierszu. Zmniejsz ich liczbę.
HitachiLayoutProblem-TooManyRows = Ten format druku ma {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }, a Hitachi drukuje najwyżej 5. Przenieś pole wyżej lub wybierz format z większą liczbą wierszy.
HitachiLayoutProblem-UnknownFormat = {QUOTE($format)} nie jest formatem Hitachi. Użyj: {$known}.
text-0412d3f1b0b9 = Użyj pięciu wierszy po 5 punktów
text-3ea1afa5eb4a = Użyj odstępu jednego punktu

## families::hitachi::layout::cells

HitachiFieldFix-UseSpacing = Ustaw szerokość {$width} pkt
HitachiFieldProblem-Character = Dotmark nie może wysłać znaku {$character} do Hitachi. Użyj liter bez znaków diakrytycznych, cyfr i typowych znaków interpunkcyjnych.
HitachiFieldProblem-GapInCode = W Hitachi kod nie ma odstępu między znakami.
HitachiFieldProblem-LogoTooLarge = Hitachi przyjmuje logo do 320 na 32 punkty, a to ma {$width} na {$height}. Zmniejsz je.
HitachiFieldProblem-NoSuchFace = W Hitachi wąska może być tylko czcionka 5-punktowa, a szeroka tylko 7-punktowa.
HitachiFieldProblem-NoSuchFont = Hitachi nie ma czcionki o wysokości {$height}, tylko: {$known}. Najbliższa to {$nearest}.
HitachiFieldProblem-Spacing = W Hitachi odstęp składa się ze spacji, które w tej czcionce mają szerokość {$step} pkt.
HitachiFieldProblem-TooLow = Ma wysokość {$height} pkt, czyli więcej niż jego rozmiar czcionki, który wynosi {$font}.
HitachiFieldProblem-TooManyLogos = Hitachi mieści najwyżej 50 logo. Usuń to logo.
HitachiFieldProblem-Turned = Hitachi obraca tylko całą etykietę, ustawieniem „Kierunek znaków”.
text-ee37705741fe = Użyj zwykłej szerokości
text-36953eff3e0c = Pomiń odstęp

## families::hitachi::layout::codes

HitachiCodeProblem-Live = Przez Modbus Hitachi nie wstawia daty ani licznika do kodu.
HitachiCodeProblem-OtherKind = Hitachi drukuje w etykiecie kody jednego rodzaju i rozmiaru, a wcześniejszy kod jest inny.
HitachiCodeProblem-TakeCounterOut = Usuń licznik z kodu.
HitachiCodeProblem-UnclearGs1 = Instrukcje Hitachi wymieniają FNC1 tylko dla Code 128. Zeskanuj pierwsze opakowanie.
text-de73173823f1 = 16 × 16
text-9b27d04dfae5 = 18 × 18
text-4a747061bbc4 = 20 × 20
text-ce3ff1eebe0c = 22 × 22
text-15c742357f01 = 24 × 24
text-c56dc3e8f2b7 = 8 × 32
text-7ebef66684f1 = 16 × 36
text-cf6667bad2cd = 16 × 48
text-7c78c08c80d3 = Czcionka tekstu czytelnego
text-5d86d409aa05 = Niższa czcionka zostawia więcej miejsca na kreski.
text-26d380547f2a = 5 × 7
text-94614565a13d = 5 × 5

## families::hitachi::layout::counters

HitachiCounterProblem-CannotStop = Licznik Hitachi nie może zatrzymać się na końcu: zawsze zaczyna od nowa.
HitachiCounterProblem-CarrierNotShown = W Hitachi licznik może otrzymywać przeniesienie tylko z licznika widocznego na etykiecie. Pokaż także tamten licznik.
HitachiCounterProblem-Letters = W Hitachi litery licznika stoją na początku i biegną w tę samą stronę co jego liczba, która przechodzi co jeden przez wszystkie wartości od samych zer do samych dziewiątek. Zmień licznik lub pomiń litery.
HitachiCounterProblem-StepTooLarge = Hitachi liczy z krokiem najwyżej 99. Zmniejsz krok.
HitachiCounterProblem-TooManyPacks = Hitachi drukuje jedną wartość na najwyżej 999 999 opakowaniach. Zmniejsz liczbę powtórzeń lub skróć licznik, z którego ten otrzymuje przeniesienie.
HitachiCounterProblem-TooWide = Licznik Hitachi ma najwyżej 20 cyfr i liter. Zmniejsz liczbę jego pozycji.
HitachiShiftProblem-CodeTooLong = Kod zmiany w Hitachi ma najwyżej 10 znaków. Skróć go.
HitachiShiftProblem-Second = Hitachi drukuje jedno pole zmiany w etykiecie. Usuń to pole lub użyj tabeli kodów dla godziny.
HitachiShiftProblem-TooMany = Hitachi ma 48 kodów zmian, a zmiana przechodząca przez północ zajmuje dwa. Zmniejsz ich liczbę.

## families::hitachi::layout::dates

HitachiDateProblem-CodeLength = W Hitachi wszystkie kody dla „{$part}” mają tę samą długość, najwyżej {$longest} {$longest ->
        [one] znak
        [few] znaki
       *[many] znaków
    }.
HitachiDateProblem-MonthsWithDayChange = Przy jednoczesnym użyciu miesięcy i zmiany doby Hitachi myliłaby się o dzień na końcu miesiąca.
HitachiDateProblem-NoSuchPart = Hitachi nie ma pola dynamicznego dla „{$part}”.
HitachiDateProblem-NoTable = Hitachi nie ma tabeli kodów dla „{$part}”.
HitachiDateProblem-NoTimeCount = Kody kwadransów i półgodzin w Hitachi rosną co jeden i mają najwyżej trzy cyfry lub wielkie litery.
HitachiDateProblem-OtherDigits = Hitachi zapisuje datę dynamiczną tylko cyframi od 0 do 9.
HitachiDateProblem-OtherTable = Do Hitachi wysyłana jest jedna tabela dla „{$part}”, a wcześniejsze pole używa innej.
HitachiDateProblem-SecondTimeCount = Hitachi drukuje w etykiecie jedno pole kwadransa lub półgodziny.
HitachiDateProblem-TimeCountOffset = Hitachi nie może dodać godzin ani minut do kwadransa lub półgodziny.
HitachiDateProblem-TooManyYears = Tabela lat w Hitachi ma najwyżej 25 kodów, począwszy od roku między 2000 a 2099.
HitachiDateProblem-UnclearShortCodes = Instrukcje Hitachi nie podają, które dwa z trzech znaków reguły są drukowane. Sprawdź pierwsze opakowanie.
HitachiDateProblem-UnclearWeek = Instrukcje Hitachi nie podają, czy jej tydzień to tydzień ISO. Sprawdź opakowanie w okolicach Nowego Roku.

## families::hitachi::profile

text-31d0250275e2 = Do 4 wierszy po 7 punktów lub wyższe czcionki
text-ec548b3d668d = Do 5 wierszy po 5 punktów lub wyższe czcionki
text-f1a1f7e46368 = Odstęp między wierszami
text-a1821a2260da = Wiersze kolumny wraz z odstępami mają najwyżej 32 punkty wysokości.
text-c1d1644cfafa = Reguła zastępowania
text-6bcf05f2ec23 = Nazwy i tabele kodów są zapisywane w tej regule. Wybierz taką, której nie używa żaden inny komunikat.
text-3101268e1e9c = Odstęp między znakami
text-dd88bc9cde42 = W punktach. W drukarce nazywa się „inter-character space”.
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
text-c9c52c19253d = Jak w czcionce
text-e629fa6598d7 = 15
text-e7f6c011776e = 6
text-ef2d127de37b = 5
text-f5ca38f748a1 = 20
text-63f646ec82a0 = Stopień pogrubienia
text-9e80639557d2 = Ile razy pogrubione pole drukuje każdą kolumnę punktów.
text-0b4026827145 = Szerokość czcionki
text-0d04675f2a48 = Czcionka 5-punktowa ma odmianę wąską, a 7-punktowa szeroką.
text-0f42435b74b4 = Zwykła
text-d307ff2ff2cc = Wąska, 4 × 5
text-6fba03af1115 = Szeroka, 9 × 7
text-b2b518257f92 = Położenie
text-2c72759b7ff8 = Dla pola w pierwszym wierszu. Wysoki kod, logo lub czcionka samoczynnie staje obok pozostałych wierszy.
text-8ba294da30a7 = Zależnie od wysokości
text-c27b8c2a59ed = Obok pozostałych wierszy
text-c3f72de53c99 = Nad pozostałymi wierszami

## families::hitachi::protocol::client

HitachiRefusal-Address = nie ma takiego rejestru. Sprawdź, czy to adres drukarki Hitachi UX lub RX.
HitachiRefusal-Data = nie przyjmuje tych wartości. Sprawdź, czy ma czcionki i opcje używane przez etykietę, i zamknij otwarte okna dialogowe na jej ekranie.
HitachiRefusal-Function = nie zna tej funkcji Modbus. Sprawdź, czy to adres drukarki Hitachi.
HitachiRefusal-JetOff = przyjmuje to tylko przy włączonej strudze. Uruchom strugę.
HitachiRefusal-Offline = jest offline. Zamknij otwarte okna dialogowe na jej ekranie i włącz jej komunikację.
HitachiRefusal-Other = zwróciła wyjątek Modbus {$code}. Sprawdź jej ekran i moduł LAN.
HitachiRefusal-Repeating = drukuje komunikat z powtórzeniami. Najpierw przełącz ją w tryb czuwania.
text-25b4a8fdbb0b = zapytać o powód odmowy

## families::hitachi::protocol::frame

text-b5e60903bbbd = przełączyć drukarkę w tryb online

## families::hitachi::protocol::read

text-2cb0b81cd2d2 = policzyć elementy
text-dde152a91b1f = policzyć kolumny
text-92550b94bfa7 = odczytać rodzaj układu
text-86a6483d2f9e = odczytać format elementu
text-f40722df02dc = odczytać długości elementów
text-fab945b42d2b = odczytać znaki komunikatu
text-528dd93e7659 = odczytać licznik czasu
text-d6c4051d69a8 = odczytać blok kalendarza
text-e8700482eb69 = odczytać blok licznika
text-cbb12c037297 = odczytać zmianę
text-555483d7d4be = wybrać regułę zastępowania
text-3b538a0d1539 = odczytać regułę zastępowania
text-a19cdcaf4b69 = pobrać listę wzorów użytkownika
text-0bc53a9a91c9 = odczytać wzór użytkownika

## families::hitachi::quirks

text-4b82a1a35d5e = Odczyt w ciągu 10 ms od zapisu zatrzymuje ją z usterką.
text-89fec50ef58d = Odrzuca nawet pojedynczy zapis bez flagi startu i stopu.
text-51a35dd09f2a = Odpowiada tylko na identyfikator jednostki 1.
text-6be14b244bbb = Druga flaga startu zachowuje zapisy wstrzymane przez pierwszą.
text-1fcb37230b8f = Potrzebuje 100 ms na przejście w tryb czuwania i 3 s na powrót do gotowości.
text-d0967c5d9ed6 = Nowy element ma czcionkę i kod kreskowy poprzedniego.
text-82ad9ed7e515 = Drukowany komunikat przyjmuje nazwę, pod którą go zapisano, dopiero po wywołaniu.
text-dbdfb2e33759 = Spacja w stanie licznika, kodzie zmiany lub nazwie daje w odczycie zwrotnym 0.

## families::imaje

text-c98d93911092 = Sprawdź numer portu opcji sieciowej lub adaptera szeregowego drukarki i czy nie jest z nią połączony inny program.
text-cafb5b5befb4 = Komunikaty w bibliotece drukarki. Wybierz każdy z nich w drukarce i zrób jego kopię, gdy się drukuje.
text-d436fce082d4 = Czcionki i pliki wczytane do drukarki oraz konfiguracja jej obiegu atramentu.

## families::imaje::compile

text-6aa598368adb = wybrać komunikat
text-cba042dd5a06 = zapisać komunikat w bibliotece

## families::imaje::driver::counts

ImajeCountResult-MayBeWrong = Licznik może mieć inny stan, niż powinien.
ImajeCountResult-NotTaken = Licznik {QUOTE($name)} ma stan {$read} zamiast {$sent}. Ustaw go w drukarce.

## families::imaje::driver::download

ImajePlanResult-ExampleSetUp = Drukarka nie miała komunikatu, z którego można by wziąć marginesy i prędkość, więc ma teraz te z przykładu w instrukcji. Sprawdź je w jej ustawieniach.
ImajePlanResult-MarginsInStrokes = Drukarka mierzy marginesy w kolumnach, więc nie może powtarzać w odległości podanej w milimetrach. Najpierw ustaw marginesy i interwał w jej ustawieniach.
ImajePlanResult-NeedsTwinJet = Ten format druku wymaga głowicy dwustrugowej, a głowica drukarki ma jedną strugę. Wybierz format o najwyżej 24 punktach.
ImajePlanResult-ReplacesLibraryMessage = Etykieta zajmie miejsce komunikatu {$name} w bibliotece drukarki. Drukarka nie podaje jego treści, więc nie można zachować kopii.

## families::imaje::driver::settings

ImajeSettingRefusal-NoMessage = te ustawienia należą do komunikatu, a drukarka żadnego nie ma. Najpierw wgraj etykietę.
text-1428a8718f04 = Margines w przód
text-1bea35f032f1 = Droga opakowania od sygnału czujnika do pierwszego punktu.
text-0d4fe65c37cd = To samo dla opakowania jadącego w przeciwną stronę.
text-12285c98565e = Margines powrotny
text-6f45b0005e3b = Interwał
text-bb0706387358 = Odstęp między dwoma powtarzanymi nadrukami.
text-b15b658ebc84 = mm/s
text-b38d152d6a32 = Prędkość druku
text-827ca7140d81 = Prędkość linii. Z enkoderem: jej najwyższa prędkość.
text-893076042c26 = × 0,1 ms
text-60b90f0d6756 = Funkcja multi-top drukarki. 0 ją wyłącza.
text-fd2f5348d9a3 = Od ostatniej kolumny
text-41b99244764d = Znaki w odbiciu
text-9a9538329dc0 = Do nadruku czytanego przez opakowanie.
text-f07f0eef1105 = Do góry nogami
text-8094b39cd05e = O tej godzinie zmienia się drukowana data.
text-307aab93362b = Od pierwszego okresu doby.
text-aa86153a82b3 = Litery kodu czasu
text-78eecf6936b3 = Cyfry kodu czasu

## families::imaje::driver::status

text-e9830a9e63a4 = awaria płyty procesora
text-06fc3b52a3a4 = utracono zawartość pamięci
text-18d012c50565 = awaria cyklu silnika
text-a5b1c75e348c = awaria obiegu atramentu pigmentowego
text-657605a15895 = awaria zegara
text-88d3894defae = awaria pamięci RAM
text-34b3fadc9315 = awaria pamięci ROM
text-f0a9b0026722 = wystąpił błąd łącza szeregowego
text-9545124484b3 = zbiornik odzysku jest przepełniony
text-4cccc5c53f68 = akumulator ciśnienia jest pusty
text-ca4e057a4e30 = awaria wentylatora
text-cec1826ec8d4 = dodatek (rozpuszczalnik) wymaga uwagi
text-04e2ba6eecd2 = awaria układu drukującego
text-1edbb2bef463 = awaria generatora ramek
text-9483ec9ac809 = awaria generatora znaków
text-d53311817e46 = struga nie trafia w rynienkę
text-090fa503c7cb = awaria wykrywania fazy
text-f3f95c836e6b = procesor utracił łączność z głowicą
text-1edc0a31127f = sygnał czujnika był za krótki
text-e17226ff26d9 = brak komunikatu do druku
text-0229bf71c12e = komunikat wskazuje czcionkę, której drukarka nie ma
text-c57f3ac4e123 = wykryto opakowanie w trakcie nadruku
text-4b1c3a1fe9a8 = drukarka nie ma takiej głowicy
text-464a81ca4895 = głowica zgłasza usterkę

## families::imaje::driver::stored

ImajeSelectResult-NoNumber = Markem-Imaje wybiera komunikat po numerze od 001 do 127, a {QUOTE($name)} takim numerem nie jest.
ImajeSelectResult-SharedState = Drukuje się z tabelami, które drukarka ma teraz, a jego liczniki mogą mieć inny stan niż poprzednio.
text-ca7905b8f8b1 = Markem-Imaje zwraca tylko komunikat, który drukuje, a pozostałych nie potrafi wyświetlić ani usunąć. Komunikat z jej biblioteki wybiera się po numerze, od 001 do 127.
text-19a2481e5aa0 = Następne opakowanie otrzyma ten komunikat, z marginesami i prędkością, z jakimi go zapisano.

## families::imaje::driver::switch

ImajeSwitchEffect-CounterFollows = Licznik jest ustawiany tuż po wysłaniu komunikatu. Opakowanie, które przejdzie w międzyczasie, otrzyma nową etykietę z innym numerem.
ImajeSwitchResult-EitherMayPrint = Może się drukować stara albo nowa etykieta.
ImajeSwitchResult-ReadsBackDifferently = Komunikat zwracany przez drukarkę nie jest tym, który wysłano.

## families::imaje::driver::tables

ImajeTableChange-Changes = Wgranie zmieni w drukarce {$table} z {QUOTE($held)} na {QUOTE($wanted)}. Jej pozostałe komunikaty też będą się tak drukować, na obu głowicach.
ImajeTableChange-MayHaveChanged = Tabele wspólne dla wszystkich komunikatów mogły się zmienić.

## families::imaje::driver::tasks

text-c07a55d7d7f0 = Drukarka przyjęła polecenie. Jej stan pokaże, kiedy będzie gotowa.
text-8756b69c070c = Drukarka przyjęła polecenie. Jej stan pokaże, kiedy struga będzie wyłączona.
text-7cca81a0d71e = Atrament zacznie płynąć, a drukarka będzie znakować każde opakowanie. Osłona głowicy musi być założona.
text-648fe91a4713 = Uruchom drukarkę
text-3ae00d5e93dc = Atrament zacznie płynąć we wszystkich głowicach, a drukarka będzie znakować każde opakowanie. Osłony głowic muszą być założone.
text-ef439549be40 = uruchomić drukarkę
text-58a1281afe9e = Wyłącz na krótko
text-c94fe63df816 = Wszystkie głowice się zatrzymają, a opakowania będą przechodzić bez kodu.
text-28141126b5be = wyłączyć drukarkę
text-34d20a170bd0 = Wyłącz na długo
text-5b07b9fd0b93 = Skasuj usterki
text-d0d89bc69e32 = Drukarka zapomni usterki i może znów zacząć drukować.
text-be763143e899 = Drukarka przyjęła polecenie. Jej stan pokaże, które usterki pozostały.
text-5052f5d5cf98 = skasować usterki

## families::imaje::driver::test_labels

text-1ea9c7288e97 = Każde H ma tyle punktów wysokości, ile podaje jego liczba, a wszystkie są wyrównane do góry.
text-9085c5052a77 = Żaden tekst nie nachodzi na następny, a ostatni jest trzy razy szerszy niż zwykle.
text-b2c70f3438c1 = Kod stoi na opakowaniu tam, gdzie stała poprzednia etykieta.
text-b18138b938cd = Obie daty pierwszego wiersza są takie, jak pokazano, wraz z dniem roku i tygodniem.
text-a95468fe66eb = Drugi wiersz ma dzisiejszą datę, ostatnią cyfrę roku i dzień tygodnia, przy czym poniedziałek to 1.
text-db4bae4f858f = miesiące i nazwy
text-cd4ee33f6d2e = Kończy się nazwą dzisiejszego dnia tygodnia.
text-fe14fb53d183 = Data jest taka, jak pokazano, co do dnia.
text-a521868b9317 = Ma datę wczorajszą, datę jutrzejszą i właściwą godzinę.
text-a8b4314498f6 = Pierwszy licznik pokazuje 11, 11, 01 i 01.
text-38b06adf501b = Drugi licznik pokazuje 9, 9, 8 i 8.
text-0cf628d4a399 = Po S stoi jedna litera: X od 05:30, Y od 13:30 i Z od 19:30.
text-272f2f419d5a = Skaner odczytuje z każdego kodu kreskowego to, co pokazano, ze znakiem kontrolnym.
text-b13c454c965c = Code 128
text-7d6f552ea605 = Skaner odczytuje Ab i dzisiejszy dzień roku. Jeśli nie, zmień w profilu „Code 128 wysyłany jako”.
text-8c4d55e83429 = Drugi kod kreskowy odczytuje jako dane GS1: (10)7.
text-529e311cbb48 = kod kwadratowy i logo
text-d24ece015326 = Kod jest kwadratowy, a skaner odczytuje z każdego opakowania pokazaną datę i numer.
text-f269c9a86f98 = Logo to F o wysokości 12 punktów, nieodwrócone i wyrównane do góry kodu.

## families::imaje::import::capture

ImajeCaptureGap-ChangedLater = Późniejsze polecenia w przechwyconych danych zastępują część jego tekstu. To jest tekst wysłany na początku.
ImajeCaptureGap-Damaged = Jego ramka jest ucięta lub ma błędny bajt kontrolny, więc drukarka by go nie przyjęła. Sprawdź każde pole.

## families::imaje::import::label

ImajeImportGap-CodeLook = Kod ma wysokość, ramkę ochronną, negatyw lub tekst jawny, których Dotmark nie może wysłać. Zeskanuj pierwsze opakowanie.
ImajeImportGap-Expansion = Blok ma poszerzenie {$expansion}, spoza zakresu od 1 do 9.
ImajeImportGap-IntervalInStrokes = Powtarza się z interwałem podanym w kolumnach. Ustaw odległość w profilu etykiety.
ImajeImportGap-Misplaced = Jego bloki nie pasują do żadnego formatu druku, więc niektóre pola stoją o kilka punktów od miejsca, które mają w drukarce.
ImajeImportGap-OtherFont = Czcionka {$number} nie należy do standardowych czcionek łacińskich drukarki. Jej tekst pokazano czcionką o wysokości {$height} i może on mieć inne znaki.
ImajeImportGap-Variable = Inny nadawca może zastępować część jego tekstu. Tutaj ta część jest stała, więc po wgraniu nie będzie to już możliwe.
ImajeUnimportedItem-Character = znak {$code}h
ImajeUnimportedItem-Code = kod typu {$code}h
ImajeUnimportedItem-DateItem = element autodatowania {$code}h
text-9c6f4484f9d4 = odstęp wewnątrz kodu
text-0c0ef59b026c = pusta lub za szeroka grafika
text-bf7e856940b7 = nieskonfigurowany kod

## families::imaje::import::values

ImajeUnimportedValue-Counter = licznik {$number}, nieskonfigurowany albo zmieniany lub zerowany sygnałem z wejścia
ImajeUnimportedValue-UnknownTable = wpis z tabeli drukarki ({$table}), która jest nieznana lub nie da się jej wydrukować
ImajeValueNote-CountsPacks = Licznik zmienia się z każdym opakowaniem, choć opakowanie dostaje kilka nadruków. Tutaj zmienia się z każdym nadrukiem.
ImajeValueNote-FactoryTable = Przechwycone dane nie ustawiają tabeli ({$table}), więc przyjęto wartości fabryczne.
text-5e11e9ef7ef2 = data przesunięta, która nie jest skonfigurowana lub nie jest liczona w dniach ani miesiącach
text-0c30a9fe1964 = data, której zmiana doby nie jest godziną
text-a2fd4a597a98 = kod czasu, który nie jest skonfigurowany lub ma więcej okresów niż kodów

## families::imaje::layout

ImajeLayoutProblem-TooLarge = Ta etykieta zajmuje {$bytes} {$bytes ->
        [one] bajt
        [few] bajty
       *[many] bajtów
    }, a Markem-Imaje przyjmuje {$most}. Skróć ją lub użyj mniejszego logo.
ImajeLayoutProblem-TooManyCodes = Markem-Imaje drukuje w etykiecie najwyżej cztery kody. Usuń jeden.
ImajeLayoutProblem-UnknownFormat = {QUOTE($format)} nie jest formatem druku. Użyj {$known}.
text-097d4449f5ff = Użyj zwykłego formatu

## families::imaje::layout::codes

ImajeCodeProblem-LengthVaries = Przy tych szerokościach długość kodu zmieniałaby się wraz ze znakiem kontrolnym i przesuwała następne pola. Ustaw jednakowe kreski i przerwy.
ImajeCodeProblem-LiveCheckDigit = Markem-Imaje sama oblicza cyfrę kontrolną, więc pomiń ją w numerze, który się zmienia.
ImajeCodeProblem-MatrixHeight = Data Matrix w Markem-Imaje ma 16 lub 24 punkty wysokości.
ImajeCodeProblem-MatrixTooSmall = W najdłuższej postaci dane tego kodu mają {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, czego Data Matrix o wysokości {$height} nie mieści przy tym rozmiarze modułu.
ImajeCodeProblem-NarrowNotNarrower = Każda wąska kreska i przerwa musi być węższa od każdej szerokiej.
ImajeCodeProblem-NoSeparator = Instrukcja nie podaje sposobu zakończenia wartości GS1 o zmiennej długości. Umieść taką wartość na końcu i użyj tylko jednej.
ImajeCodeProblem-Unclear128 = Instrukcja niejasno opisuje wysyłanie znaków Code 128. Zeskanuj pierwsze opakowanie.
text-9e2f5fc3cf24 = Cienka kreska
text-f54e75781189 = Szerokość wąskiej kreski.
text-56ad6f67479d = Gruba kreska
text-699bb1a67fba = Szerokość szerokiej kreski.
text-85e97c0ae7d2 = Szerokość wąskiej przerwy.
text-e14f6dc6ae97 = Cienka przerwa
text-e35782fb7643 = Gruba przerwa
text-e9a08b34f58a = Szerokość szerokiej przerwy.
text-92cbefb3fd1c = Drukuj zamiast niego dane jako tekst
text-6b928a3cfee1 = Użyj najmniejszego modułu
text-8618bae0f289 = Użyj zwykłych szerokości

## families::imaje::layout::counters

ImajeCounterProblem-CannotStop = Licznik Markem-Imaje nie może zatrzymać się na końcu: zawsze zaczyna od nowa.
ImajeCounterProblem-Letters = Markem-Imaje liczy bez liter. Usuń je.
ImajeCounterProblem-StepTooLarge = Markem-Imaje liczy z krokiem najwyżej 99. Zmniejsz krok.
ImajeCounterProblem-TooMany = Markem-Imaje ma w etykiecie dwa liczniki, wliczając ten, który steruje innym. Usuń jeden.
ImajeCounterProblem-TooManyRepeats = Markem-Imaje drukuje jedną wartość najwyżej na 99 999 opakowaniach. Zmniejsz liczbę powtórzeń.
ImajeCounterProblem-TooWide = Markem-Imaje liczy najwyżej 9 cyframi. Zwęź licznik.

## families::imaje::layout::dates

ImajeDateProblem-Accent = Nazwy i kody w Markem-Imaje nie mogą mieć znaków diakrytycznych ani specjalnych.
ImajeDateProblem-CodeLength = Nazwy i kody w Markem-Imaje mają od jednego do trzech znaków, wszystkie po tyle samo.
ImajeDateProblem-NoSuchPart = Markem-Imaje nie ma pola dynamicznego dla „{$part}”.
ImajeDateProblem-NotInPostdate = Markem-Imaje nie może dodać przesunięcia do „{$part}” w tej postaci.
ImajeDateProblem-OtherDayChange = Markem-Imaje zmienia wszystkie daty o tej samej godzinie, a wcześniejsza data ma inną.
ImajeDateProblem-OtherDigits = Markem-Imaje drukuje datę dynamiczną tylko cyframi łacińskimi (0–9).
ImajeDateProblem-OtherTable = Markem-Imaje przechowuje tylko jeden zestaw ({$table}), a wcześniejsze pole używa innego.
ImajeDateProblem-ThirdPostdate = Markem-Imaje ma w etykiecie dwa przesunięcia, a wcześniejsze daty używają obu.
ImajeDateProblem-UnclearDayChange = Instrukcja nie mówi, czy zmiana doby następuje przed północą, czy po niej. Skontroluj opakowanie z nocy.

## families::imaje::layout::slot

ImajeFieldFix-UseFormat = Użyj formatu {$format}
ImajeFieldProblem-ExpandedCode = W Markem-Imaje kod poszerza się jego własnymi opcjami, a nie pogrubieniem ani poszerzeniem.
ImajeFieldProblem-LogoTallerThanSize = Logo ma {$height} pkt wysokości, a jego rozmiar to {$size}.
ImajeFieldProblem-NoSuchFont = Markem-Imaje nie ma czcionki o wysokości {$height}, tylko {$known}.
ImajeFieldProblem-NotAscii = Instrukcja nie podaje kodu znaku {$character}. Użyj liter bez znaków diakrytycznych, cyfr i znaków interpunkcyjnych.
ImajeFieldProblem-RowTooLong = Ten wiersz ma ponad {$longest} pkt długości. Skróć go.
ImajeFieldProblem-TooExpanded = Markem-Imaje drukuje każdą kolumnę najwyżej 9 razy, a pogrubienie podwaja poszerzenie.
ImajeFieldProblem-TooManyRows = Ten format druku ma {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }. Przenieś pole wyżej lub wybierz format z większą liczbą wierszy.
ImajeFieldProblem-TooTall = Sięga {$height} pkt w dół, a ma miejsce na {$room}. Zmniejsz je, przenieś wyżej lub wybierz inny format druku.
ImajeFieldProblem-Turned = Markem-Imaje odbija lub obraca tylko cały komunikat, w ustawieniach drukarki.
text-7c301f4675c5 = Użyj własnej wysokości logo
text-a00b7ab973d9 = Drukuj bez odwracania
text-ab79cce5127c = Przenieś na górę wiersza

## families::imaje::layout::time_code

ImajeTimeCodeProblem-BadCode = Kod czasu w Markem-Imaje ma jeden lub dwa znaki, bez znaków diakrytycznych. Zmień kody.
ImajeTimeCodeProblem-OnlyOne = Markem-Imaje ma jeden kod czasu dla zmian i kwadransów, a wcześniejsze pole używa innego. Ustaw je jednakowo lub usuń jeden.
ImajeTimeCodeProblem-TooFine = Markem-Imaje dzieli dobę najwyżej na 96 równych okresów. Niech każda zmiana zaczyna się o pełnym kwadransie.

## families::imaje::profile

text-228c5bd592e8 = Code 128 wysyłany jako
text-20204258f6aa = Instrukcję można rozumieć na dwa sposoby. Zmień to, jeśli skaner odczytuje inne znaki niż wpisane.
text-b4499a49bd66 = ASCII plus 20h
text-f16f2c4b1855 = Zwykłe ASCII
text-0447fe78ffb9 = Poszerzenie
text-ec54a22fe09e = Ile razy drukowana jest każda kolumna tekstu lub logo. Pogrubienie to podwaja.
text-070313f5c685 = Przesuwa pole w dół od góry jego wiersza.
text-8b5c2b0c2177 = Obniż o

## families::imaje::profile::format

ImajeFormatTitle-Rows = {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    } po {$height} pkt{$twin ->
        [true] , głowica dwustrugowa
       *[false] {""}
    }

## families::imaje::protocol::client

ImajeRefusal-Locked = w drukarce trwa edycja menu albo łącze blokuje kod zabezpieczający. Wróć do menu głównego lub usuń kod.
ImajeRefusal-NoReason = nie podaje przyczyny. Zostaw ekran drukarki w menu głównym i spróbuj ponownie.
ImajeRefusal-NoSuchHead = Markem-Imaje ma głowicę 1 i głowicę 2. Jako adres podaj 1 lub 2.
text-f4825bb99821 = zapytać, czy drukarka jest gotowa do komunikacji

## families::imaje::protocol::queries

ImajeQuery-ReadTable = odczytać {$table}
ImajeQueryError-TableNotKept = Drukarka nie zwraca tego, co do niej wysłano: {$table}.
ImajeQueryError-YearOutOfRange = jej zegar obejmuje tylko lata od 2000 do 2099. Sprawdź zegar tego komputera.
text-e876200e0295 = ustawić licznik
text-193ea135831a = odczytać usterki
text-43f184e23d3d = odczytać licznik
text-54445d0f50f7 = odczytać komunikat

## families::imaje::protocol::tables

ImajeTableCommand-Load = wczytać {$table}
text-7130c552f01e = czas zmiany doby
text-362c3c592063 = cyfry kodu czasu
text-becf3bff4189 = litery kodu czasu
text-783dbe9539a4 = kody godziny
text-597615865e67 = kody minuty
text-22fdb706dee6 = kody dnia tygodnia
text-2c4dc8d03ba1 = kody dnia roku
text-f57ef1a05ea1 = kody dnia
text-9703da2f7754 = kody tygodnia
text-f00f4818310f = kody miesiąca
text-329fa09ef50e = kody roku

## families::imaje::quirks

text-2e27275a2950 = Nowy komunikat nie zmienia stanu liczników.
text-dda4ab360821 = Komunikat zaczyna działać 600 ms po potwierdzeniu.
text-6d616dfd4a4d = Nie wysyła ACK przy odczycie ani wczytywaniu tabeli autodatowania.
text-6d776bf5a1da = Odpowiedź zegara ma identyfikator D6h zamiast 9Ch.
text-a7e14c8161f8 = Dopóki nie ma komunikatu, odmawia podania nawet parametrów.
text-7435a32cb300 = Odczyt zwrotny komunikatu ma własny numer algorytmu.
text-18d6008ca532 = Nie ma opcji Pay Per Print, więc nie liczy opakowań.
text-9e5d154d9794 = Jej głowica ma jedną strugę, więc drukuje najwyżej 24 punkty wysokości.
text-76ad1ffe145c = Inny nadawca kazał jej zgłaszać każdy nadruk jednym bajtem.

## families::series2

text-c54879ef1bd1 = Series 2 nie ma własnego portu sieciowego. Sprawdź numer portu adaptera szeregowego i czy jest on ustawiony na surowy TCP, 9600 bodów, 8N1.

## families::series2::compile::counts

Series2CountProblem-CannotCount = Series 2 nie może liczyć tak jak {QUOTE($name)}. Najbliższy jest jej {$count}, który {$step ->
        [1] liczy od {$first} do {$last},
       *[other] liczy od {$first} do {$last} z krokiem {$step},
    } {$begins_later ->
        [true] zaczyna od {$beginning}, nie ma liter i na końcu zaczyna od nowa.
       *[false] nie ma liter i na końcu zaczyna od nowa.
    }
Series2CountProblem-NoCountLeft = Series 2 nie ma już wolnego licznika, który mógłby drukować licznik {QUOTE($name)}. Usuń go.
Series2CountProblem-WidthUnknown = Instrukcja nie mówi, jaką szerokość ma w druku {$count}. Skontroluj pierwszy karton.
Series2CountWords-SetCommand = ustawić {$count}
Series2CountWords-UseRangeFix = Licz od {$first} do {$last}

## families::series2::compile::dates

Series2DateFix-UseCodes = Użyj kodów od {$first} do {$last}
Series2DateFix-UseDigits = Użyj „{$part}” zwykłymi cyframi
Series2DateFix-UseMonthNames = Użyj JAN–DEC
Series2DateProblem-DayLetterUncertain = Instrukcja Series 2 nie mówi, którą literę dnia drukarka pomija. Skontroluj kartony z 18. i 24. dnia miesiąca i ustaw w profilu „Pomijana litera dnia”.
Series2DateProblem-OffsetWeek = Series 2 drukuje tylko dzisiejszy tydzień i dzień tygodnia, bez przesunięcia.
Series2DateProblem-OtherShiftCodes = Series 2 drukuje zmiany tylko jako 1–9 lub A–X, w kolejności godzin.
Series2DateProblem-OtherSpelling = Series 2 nie może drukować z zegara „{$part}” w takim zapisie.
Series2DateProblem-OwnCodes = Series 2 nie może drukować z zegara „{$part}” z własnymi kodami.
Series2DateProblem-RolloverUncertain = Instrukcja nie mówi, który dzień Series 2 drukuje w okolicy godziny zmiany daty. Skontroluj jeden karton sprzed niej i jeden po niej.
Series2DateProblem-SecondRollover = Series 2 zmienia wszystkie daty o jednej godzinie, a wcześniejsze pole ma {$earlier}.
Series2DateProblem-SecondShiftTable = Series 2 ma jedną tabelę zmian. Nadaj temu polu godziny z wcześniejszego.
Series2DateProblem-TooManyShifts = Series 2 ma najwyżej {$most} {$most ->
        [one] zmianę
        [few] zmiany
       *[many] zmian
    }. Usuń część z nich.
Series2DateProblem-WeekUncertain = Series 2 liczy tygodnie tylko od 01 do 52, więc podgląd pokazuje tydzień 53 jako 52. Skontroluj karton na przełomie roku lub użyj daty partii.
text-79ce691fba95 = Ta drukarka ma takie litery dni
text-0be9c54969e7 = Ponumeruj je 1, 2, 3
text-110c202d96b9 = Oznacz je A, B, C

## families::series2::compile::filled

Series2FilledProblem-InGlobalString = Pola przechowywanego w tekście globalnym nie może jednocześnie wypełniać kontroler.
Series2FilledProblem-Macro = Kontroler drukuje tu wynik swojego makra. Podgląd pokazuje znaki zapytania, więc skontroluj pierwszy karton.
Series2FilledProblem-NoRoom = Wpisz tyle znaków, ile kontroler może wstawić, aby było na nie miejsce.
Series2FilledProblem-NotText = Kontroler może wypełniać tylko pole tekstowe.
Series2FilledProblem-OutsideData = Kontroler drukuje tu ostatnio odebrane dane albo nic, jeśli ich nie ma. Podgląd pokazuje znaki zapytania. Dane dłuższe niż {$room} nachodzą na to, co następuje dalej.
text-8f7ce86707f5 = Drukuj własną treść pola

## families::series2::compile::text

Series2TextFix-KeepPrintable = Użyj tylko znaków, które drukuje
Series2TextFix-Write = Wpisz „{$text}”
Series2TextFix-WriteCapitals = Zapisz wielkimi literami
Series2TextProblem-CommandCharacter = Series 2 uznaje {$typed} za część polecenia. Użyj wielkich liter, cyfr i zwykłych znaków.
Series2TextProblem-LowerCase = Series 2 nie ma małych liter, więc nie ma {$typed}. Użyj wielkich liter, cyfr i zwykłych znaków.
Series2TextProblem-MissingCharacter = Series 2 nie ma znaku {$typed}. Użyj wielkich liter, cyfr i zwykłych znaków.
Series2TextProblem-PrintsAsOther = Series 2 drukuje {$typed} jako „{$printed}”. Użyj wielkich liter, cyfr i zwykłych znaków.

## families::series2::driver::copy

Series2CopyCommand-SetCount = przywrócić {$count}
Series2CopyResult-CountMayHaveChanged = W drukarce mógł się zmienić {$count}.
Series2CopyResult-Differs = Odczyt zwrotny kopii różni się od tego, co wysłano. Sprawdź kabel i ustawienia portu.
Series2CopyResult-SettingGoesBack = Ustawienie drukarki ({$setting}) wróci z {$old} na {$new}. Jest wspólne dla wszystkich jej etykiet.
Series2CopyResult-StoredLabelGone = Zapisana etykieta {QUOTE($name)} mogła zostać utracona.

## families::series2::driver::counters

Series2CountEffect-ResetsPrintingCount = W drukarce {$count} zostanie ustawiony na nowo. Pokazuje go drukowana etykieta, więc ostatni karton może otrzymać nowy stan.
Series2CountEffect-ResetsSharedCount = W drukarce {$count} zostanie ustawiony na nowo. Inne etykiety, które go pokazują, utracą swój stan licznika.
Series2CountEffect-SetBack = Licznik {QUOTE($name)} nie nadąża za kartonami wydrukowanymi od ostatniego wgrania, więc ktoś inny mógł uruchomić go od nowa. Liczy dalej od obecnego stanu, a numery mogą się wydrukować ponownie.
Series2CountNote-GoesOn = Licznik {QUOTE($name)} liczy dalej od {$next}. Dotmark nie może ustalić, czy ten numer był już drukowany.

## families::series2::driver::download

Series2DownloadCommand-NameLabel = nadać nowej etykiecie nazwę {$name}
Series2DownloadResult-BoxLengthChanged = Własna długość kartonu w kontrolerze mogła się zmienić z {$old} na długość z tej etykiety.
Series2DownloadResult-BoxLengthNotPutBack = Nie udało się przywrócić własnej długości kartonu w kontrolerze. {$fault}
Series2DownloadResult-ClockInDoubt = Kontroler zgłosił usterkę zegara, z którego drukuje etykieta.
Series2DownloadResult-LabelDiffers = Odczyt zwrotny etykiety różni się od tego, co wysłano. Sprawdź kabel i ustawienia portu.
Series2DownloadResult-NotPermanent = Etykieta {QUOTE($name)} miała być PERMANENT, ale kontroler przechowuje ją jako NORMAL.
Series2DownloadResult-StoredLabelGone = Zapisana etykieta {QUOTE($name)} mogła zostać utracona.
text-5ad32461ca0d = przywrócić długość kartonu

## families::series2::driver::inspect

Series2DownloadNote-LongerData = Kontroler pobiera z wagi {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, a etykieta ma miejsce na {$room}. Wpisz w to pole dłuższy tekst lub zmień ustawienie.
Series2DownloadNote-OtherBoxLength = Długość kartonu w etykiecie to {$own}, a własna długość kontrolera wynosiła {$held}.
Series2DownloadNote-OtherDotPitch = Rozstaw punktów w kontrolerze to {$pitch}, a nie {$usual}, więc długości różnią się od podglądu.
Series2DownloadNote-OtherHeadsFit = W kontrolerze: {$heads}. Etykieta się mieści; odczytaj głowice, aby zobaczyć ją tak, jak ją drukują.
Series2DownloadNote-PreparesAhead = Kontroler przygotowuje każdy nadruk przed nadejściem kartonu, więc pierwszy karton po przerwie może mieć starą datę, godzinę lub zmianę. Aby temu zapobiec, wyłącz ustawienie „Przygotuj przed kartonem”.
Series2DownloadNote-TakesBoxLength = Etykieta nie podaje długości kartonu, więc ma długość z kontrolera: {$held}.
Series2Effect-ChangesSetting = Ustawienie drukarki ({$setting}) zmieni się z {$old} na {$new}. Jest wspólne dla wszystkich jej etykiet, począwszy od właśnie drukowanej.
Series2Effect-LongerThanBox = Kontroler jest ustawiony na kartony {$held}, a etykieta się na nich nie mieści. Nie podaje ona długości kartonu, więc zostanie zapisana z domyślną: {$usual}.
Series2Effect-StopsAfterOneBox = Etykieta wydrukuje się tylko na jednym kartonie. Potem drukowanie się zatrzyma, a kolejne kartony przejdą bez kodu.
Series2Refusal-MissingFont = Kontroler nie ma czcionki {$font}. Wybierz inny rozmiar lub szerokość albo zleć jej wczytanie.
Series2Refusal-MissingOwnFont = Kontroler nie ma czcionki ani logo o nazwie {QUOTE($font)}. Poza czcionkami standardowymi ma: {$held}. Popraw nazwę lub zleć wczytanie.
Series2Refusal-NoHeads = Kontroler nie ma skonfigurowanych głowic. Wpisz je w profilu drukarki, a potem zapisz je w kontrolerze.
Series2Refusal-OtherHeads = W kontrolerze: {$heads}, inaczej niż w podglądzie. Odczytaj głowice z kontrolera lub zapisz w nim głowice z profilu.
text-5cce078cd00b = odczytać rozstaw punktów
text-6d2260226911 = zapytać, kiedy przygotowuje nadruk
text-463138f81e7f = Użyj głowic z kontrolera
text-658e6e6b7d4b = Użyj tylko czcionek kontrolera

## families::series2::driver::settings

text-25d939ffd0d7 = zn.
text-55490a4bf3a8 = W górę
text-b86d11af7918 = W dół
text-6c0126a94055 = wielkie litery, cyfry i zwykłe znaki
text-fbae349fd928 = Tekst, który może pokazać każda etykieta.
text-081c9a295099 = Długość kartonu
text-beab7315e2d3 = Dla etykiet, które jej nie podają. Własne opóźnienie głowicy to jej odległość w profilu.
text-92c66526e9f0 = 0 oznacza pobieranie z enkodera.
text-4999573c2c3f = na cal
text-310fe2bbedec = Własna wartość enkodera. Dotmark uwzględnia mnożnik sprzętowy.
text-272dae16ea8a = Ignoruj dalsze sygnały
text-fbacf43f5f3f = Do kartonów z klapami lub otworami, które ponownie wyzwalają fotokomórkę.
text-9ca357e0821d = Ignoruj je przez
text-d059f58c7166 = Liczone od pierwszego sygnału.
text-e56da8e3ff35 = Wstęga: stop od razu
text-83f1cac171e0 = W przeciwnym razie ostatnia etykieta jest dokańczana, gdy arkusz się kończy.
text-bd105648d588 = Wstęga: licz arkusze
text-de72c23e0481 = W przeciwnym razie liczniki zmieniają się z każdą etykietą.
text-f518361fb3fa = Odstęp znaków (HMI)
text-829c55b57861 = Między wszystkimi znakami.
text-f5098ed6510e = Najmniejszy rozstaw punktów
text-1e78b491b484 = Czcionki mają własny. Wartość inna niż 0,010 cala może je uczynić nieczytelnymi.
text-bbdf82e9d216 = Zmiana daty o
text-7db455580181 = Dla każdej daty dynamicznej.
text-362261cb5474 = Początki zmian
text-95589fe48a57 = Od zmiany 1.
text-2e614f56cfb4 = Tekst globalny 1
text-fbfe2ae1fb4d = Tekst globalny 2
text-2404e0e16c32 = Tekst globalny 3
text-ad95881dac03 = Tekst globalny 4
text-9e8d389597d4 = Tekst globalny 5
text-2fd698012bce = Tekst globalny 6
text-16918af048d9 = Tekst globalny 7
text-1d563b9563a6 = Tekst globalny 8
text-5dbad240cb62 = Tekst globalny 9
text-29793b68a4e9 = Tekst globalny 10
text-9d767739f20b = Licznik sekwencji
text-d57dc76b48c5 = Ostatnio wydrukowany numer.
text-9b61ab46683f = Koniec sekwencji
text-96d925468aa6 = Potem wraca do 1. Przy 000 liczy od 000 do 999.
text-979b58a678e6 = Licznik produktów
text-c90388b06dc0 = Oznakowane kartony.
text-84499ba22dcd = Licznik zmiany
text-55afd8d9fb76 = Kartony oznakowane na tej zmianie.
text-61714f6a2679 = Pominięte kartony
text-ffe90cc09bfb = Wyzwoliły fotokomórkę, ale nie dostały nadruku.
text-0fe122a4ced5 = Kartony na tej palecie
text-d9fa77913d62 = Dotychczas.
text-82f87561dbd1 = Pełne palety
text-b887ed331089 = Potem zaczyna się następna paleta.
text-e31ff0992717 = Kartonów na paletę
text-c60eab41fc38 = Licznik użytkownika 1
text-2495c345833c = Licznik użytk. 1 liczy
text-56e781d6686e = Z każdym kartonem.
text-8741e61d8aa7 = Krok licznika użytk. 1
text-4aad7a4a367e = Jego najwyższy numer.
text-5b025ce9407b = Koniec licznika użytk. 1
text-a15666845b2f = Licznik użytkownika 2
text-6dc8016052f8 = Licznik użytk. 2 liczy
text-b87968a22a3c = Krok licznika użytk. 2
text-2f7ae7d43316 = Koniec licznika użytk. 2
text-c6cb1088d6f1 = Początek danych z wagi
text-617f4af55cb0 = Kod ASCII znaku, który je poprzedza. 1 to SOH.
text-95113b497930 = Długość danych z wagi
text-8ab253e4aab6 = Stała
text-e57e99872603 = Zmienna
text-e4637e71ed7e = Czy każdy komunikat wagi ma tę samą długość.
text-6973e4471016 = Komunikat wagi ma
text-a1958a5785a0 = W całości, drukowany czy nie.
text-a395fb421839 = Drukuj dane z wagi od
text-a14d50306455 = Pozycja pierwszego drukowanego znaku.
text-2f81bfa23aca = Drukowane dane z wagi
text-c74a1acbe17f = Reszta jest pomijana.
text-ae47363bafa8 = Przygotuj przed kartonem
text-0bf76f9207a0 = Pozwala na szybszą linię, ale godzina pochodzi wtedy z poprzedniego kartonu.
text-faf14a1af7f7 = Scalaj obrazy
text-f98534fe8202 = Używane przy druku na każdym kartonie.
text-443e1f603fe6 = Wznów po zaniku zasilania
text-6937183bead2 = W przeciwnym razie czeka na wgranie.

## families::series2::driver::shared_state

Series2PutBackCommand-Count = przywrócić {$count}
Series2SharedResult-DateJumped = Data kontrolera przesunęła się o dzień po zmianie godziny zmiany daty. Sprawdź jego zegar.
Series2SharedResult-Differs = Odczyt zwrotny ustawienia drukarki ({$setting}) jest inny.
Series2SharedResult-MayHaveChanged = Ustawienie drukarki ({$setting}) mogło się zmienić.
Series2SharedResult-NotPutBack = Nie udało się przywrócić ustawienia drukarki ({$setting}). {$fault}
Series2SharedResult-PutBack = Ustawienie drukarki ({$setting}) zmieniono na chwilę i jest znów takie jak wcześniej.
Series2SharedResult-RollsOverOtherWay = Przy zmianie daty o {$wanted} kontroler drukowałby inny dzień niż w podglądzie. Użyj daty partii.

## families::series2::driver::status

Series2Alert-NoHeads = nie skonfigurowano głowic
Series2Alert-UnfinishedDownload = wgrywanie nie zostało ukończone; wgraj etykietę ponownie
Series2StatusQuery-Read = odczytać „{$detail}”
text-dbc8fc9ee2d3 = Prędkość linii, ft/min
text-c2a314c3b32b = Oprogramowanie
text-5358c18ccb0f = tylko na jednym kartonie
text-12b339a764a0 = na każdym kartonie
text-d5b96d6efcec = w trybie wstęgi
text-15b5c3054c0c = w nieznanym trybie
text-ab1fa2dc4ed8 = Drukuje
text-efe43c5a2b1c = Maks. prędkość, ft/min
text-b909fd558952 = Głowice
text-20dc826b3625 = Odstęp znaków
text-f8d65e8cb9cd = Zapisane etykiety
text-f5c7734b0279 = sprawdź baterię
text-770e607624d6 = dobra
text-dfcb7c1619d5 = Bateria
text-5488d837f5f6 = Ostatni błąd
text-923db1dfbdc1 = pozostawiony w kontrolerze; pobiera go zadanie „Odczytaj ostatni błąd”

## families::series2::driver::stored

Series2StoredResult-CountOfOtherLabel = Pokazuje {$count}, który ostatnio ustawiono dla innej etykiety, więc numery mogą się wydrukować ponownie.
Series2StoredResult-Deleted = Usunięto {QUOTE($name)}.
Series2StoredResult-InUse = Etykieta {QUOTE($name)} jest drukowana. Najpierw wybierz inną.
text-c2b5c37304cf = Series 2 wyświetla, odczytuje, wybiera i usuwa swoje etykiety, ale nie usuwa tej, którą drukuje.
text-bd842dcf13b7 = Każdy karton, począwszy od następnego, otrzyma tę etykietę, z licznikami i zmianami wspólnymi dla wszystkich etykiet.
text-3e89fc2ab0a7 = Etykieta zniknie z drukarki bezpowrotnie. Aby ją zachować, najpierw ją zaimportuj.
text-b1225c0e6725 = Czcionki, logo i makra wczytane do kontrolera. Pozostają w nim.
text-92bbf90c2bce = Odległość powtarzania każdej etykiety, której kontroler nie zwraca.
text-8b5a6f5b5765 = Wyświetl listę etykiet, aby sprawdzić, czy została usunięta.

## families::series2::driver::switch

Series2SwitchResult-NotPrinting = Drukarka przyjęła {QUOTE($name)}, ale nie zgłasza, że ją drukuje.
Series2SwitchResult-OldLabelGone = Kontroler nie zgłasza już, że drukuje starą etykietę.
Series2SwitchResult-TooFast = Kontroler może drukować tę etykietę z prędkością do {$top} ft/min, a linia pracuje z prędkością {$speed} ft/min. Zmniejsz prędkość przenośnika lub skróć etykietę.
Series2SwitchResult-TopSpeed = Kontroler może drukować tę etykietę z prędkością do {$top} ft/min.
Series2SwitchRisk-EitherLabel = Może się drukować stara albo nowa etykieta.
Series2SwitchRisk-MaybeStopped = Drukowanie mogło się zatrzymać.
Series2SwitchRisk-NewLabel = Nowa etykieta się drukowała, ale przełączanie nie zostało ukończone.
text-0c98819d82c3 = zapytać o maksymalną prędkość etykiety
text-907b9c23f2da = odczytać prędkość linii

## families::series2::driver::tasks

Series2HeadCommand-Purge = przepłukać głowicę {$position}
Series2HeadCommand-RemoveHead = usunąć głowicę {$position}
Series2HeadCommand-SetHead = skonfigurować głowicę {$position}
Series2HeadCommand-SetLine = skonfigurować wiersz logiczny {$number}
Series2TaskResult-BusyPrinting = Niczego nie zmieniono. Kontroler drukuje, a karton mógłby dostać po połowie każdej konfiguracji. Najpierw zatrzymaj drukowanie.
Series2TaskResult-HeadAtPhotocell = Niczego nie zmieniono. Głowica nie może być w zerowej odległości od fotokomórki. Wpisz jej zmierzoną odległość.
Series2TaskResult-HeadsDiffer = Odczyt zwrotny kontrolera jest inny: {$heads}. Zapisz je ponownie.
Series2TaskResult-HeadsInvalid = Niczego nie zmieniono. {$why}
Series2TaskResult-HeadsNotListed = Niczego nie zmieniono. Najpierw wpisz głowice, każdą ze zmierzoną odległością od fotokomórki.
Series2TaskResult-HeadsRead = W kontrolerze: {$heads}.
Series2TaskResult-HeadsUnusable = W kontrolerze: {$heads}. Nie można ich użyć, więc profil pozostaje bez zmian. {$why}
Series2TaskResult-HeadsWritten = Zapisano: {$heads}. Odczyt zwrotny jest zgodny.
Series2TaskResult-HmiLeftOut = Jego HMI równe {$hmi} przekracza zakres profilu i zostało pominięte.
Series2TaskResult-LastError = {$error} Kontroler nie poda go ponownie.
Series2TaskResult-LastLabelGone = Kontroler nie ma już ostatnio drukowanej etykiety. Wgraj etykietę.
Series2TaskResult-NoError = Od ostatniego zapytania w kontrolerze nie wystąpił błąd.
Series2TaskResult-NoHeadChosen = Niczego nie przepłukano. Wybierz głowicę.
Series2TaskResult-NoHeads = Kontroler nie ma skonfigurowanych głowic. Wpisz je w profilu, a potem zapisz je w kontrolerze.
Series2TaskResult-Printing = Drukuje się {QUOTE($name)}.
Series2TaskResult-Purging = Wszystkie głowice przepłukują się przez trzy sekundy.
Series2TaskResult-PurgingHead = Głowica {$head} przepłukuje się przez trzy sekundy.
Series2TaskResult-PurgingOnBox = Głowica {$head} przepłucze się przez trzy sekundy na następnym kartonie.
Series2TaskResult-SplitLinesLeftOut = Pominięto wiersze logiczne złożone z kilku ciągów punktów: {$lines}.
Series2TaskResult-StillPrinting = Nadal drukuje się {QUOTE($name)}. Zatrzymaj to na kontrolerze.
Series2TaskResult-Stopped = Drukowanie zostało zatrzymane.
text-e25582244a43 = Odczytaj głowice z kontrolera
text-ca329b66aea6 = Zapisz głowice w kontrolerze
text-624be1002740 = Głowice i wiersze logiczne kontrolera zostaną zastąpione tymi z profilu. Przesunie to nadruk każdej zapisanej w nim etykiety.
text-5bb88212e7ae = Kontroler przestanie drukować, więc kartony będą przechodzić bez kodu do następnego wgrania.
text-005bfc8a6c38 = Znów będzie się drukować etykieta z ostatniego kartonu, nawet jeśli od tego czasu wgrano inną.
text-b361d079d2c2 = Przepłucz wszystkie głowice
text-f7d4cbfc52ff = Przepłucz jedną głowicę
text-77ee5ac477b0 = Przepłucz jedną głowicę na następnym kartonie
text-da220b459964 = Wszystkie dysze głowicy wystrzelą na następny karton, który wyzwoli fotokomórkę. Przepuść zbędny karton.
text-27f426b1366a = Odczytaj ostatni błąd
text-62e33d787bbd = przepłukać wszystkie głowice

## families::series2::driver::test_labels

Series2TestLabelError-NoCounter = Nie ma licznika {QUOTE($name)}.
text-c964a8105bbc = czcionki i położenie
text-9cb023da684d = Pierwszy wiersz zaczyna się około 51 mm (2 cale) od lewej krawędzi kartonu.
text-661142fe1316 = Litery mają pokazaną wysokość i mniej więcej pokazaną szerokość, a pierwszy wiersz zawiera znak centa i R w kółku.
text-5d2f2fcb854d = Górne krawędzie TALL i LOW są na jednym poziomie.
text-5f4585d7d3c5 = Data jest wczorajsza przed południem i jutrzejsza po południu, a dzień tygodnia po D jest taki, jak pokazano.
text-285cdc6b8119 = Dopóki nie podasz, jak się wydrukowała, każda etykieta w kontrolerze ma tę błędną datę.
text-edfd8421a14c = Pierwszy wiersz ma dzisiejszą datę z czterocyfrowym rokiem, pokazany tydzień i godzinę.
text-28004f6f6a66 = Drugi wiersz ma 29 lutego jako dzień 060.
text-da36512123e7 = litery i odległe daty
text-102611bbd12d = Pierwsza litera, dla 31. dnia, oraz pozostałe litery są takie, jak pokazano.
text-f97a87634229 = Data za 9999 dni jest taka, jak pokazano.
text-cdd93696b72b = liczniki
text-32771ccfccf8 = N liczy 0499, 0500, 0001, a U liczy 0010, 0005, 5000, z tymi zerami.
text-4b9c78d7ef23 = P ma dziewięć cyfr i na pierwszym kartonie wynosi 1.
text-7af96f1197ee = palety i zmiany
text-865584989e88 = B liczy 1, 2, 1. P wynosi 999999 na dwóch kartonach, a potem 1, bez zer z przodu.
text-2f896ceb2357 = Litera zmiany jest taka, jak pokazano, a S liczy 1, 2, 3 bez zer z przodu.
text-3977d1654683 = Skaner odczytuje 012345 z pierwszego kodu kreskowego i A-1 z drugiego.
text-185ebfea32ed = Pierwszy ma około 57 mm (2,25 cala) od pierwszej do ostatniej kreski oraz cienką linię u góry i u dołu.
text-546b007cfd1f = do góry nogami i wzór testowy
text-41f31ecbf5f4 = F7L stoi do góry nogami, jak pokazano, z F po lewej. Każde UP stoi prosto.
text-0e765f89eac8 = Między A i B stoi jedna pionowa linia punktów o wysokości wiersza logicznego.

## families::series2::import::capture

Series2CaptureGap-CommandLeftOut = Polecenie {$excerpt} jest uszkodzone lub nie jest częścią etykiety i zostaje pominięte.

## families::series2::import::label

Series2ImportGap-Attribute = Atrybut ^{$code} przed {QUOTE($text)} zostaje pominięty: instrukcja nie pokazuje, co on drukuje.
Series2ImportGap-MissingLine = Wiersza logicznego {$number} brakuje lub jest podzielony między głowice. Jego pola stoją na końcu.
Series2ImportNote-CountMovesText = W drukarce to, co następuje po liczniku, przesuwa się, gdy licznik rośnie. Tutaj pozostaje na miejscu.
Series2ImportNote-CountUnknown = Przechwycone dane nie ustawiają licznika ({$count}), więc zaczyna on od wartości fabrycznej.
Series2ImportNote-DataMovesText = W drukarce to, co następuje po danych z wagi, skanera lub makra, przesuwa się zależnie od ich długości. Tutaj pozostaje na miejscu.
Series2ImportNote-HmiUnknown = Przechwycone dane nie ustawiają odstępu między znakami, więc przyjęto odstęp z profilu.
Series2ImportNote-RolloverUnknown = Przechwycone dane nie ustawiają godziny zmiany daty, więc data zmienia się o północy.
Series2NotImported-DamagedField = uszkodzone pole {$excerpt}
Series2NotImported-GlobalString = tekst globalny o nieznanej treści, {$autocode}
Series2NotImported-Macro = makro z uszkodzonym numerem lub długością, {$autocode}
Series2NotImported-Shift = zmiana o nieznanych godzinach, {$autocode}
Series2NotImported-UnclosedBrace = tekst {$excerpt} z niezamkniętym nawiasem klamrowym
Series2NotImported-UnknownAutocode = nieznany autokod {$autocode}
Series2NotImported-UserCount = licznik użytkownika o różnych obiegach, {$autocode}

## families::series2::import::style

Series2FontImport-Special = {QUOTE($font)} to czcionka specjalna lub logo. Etykieta ją wskazuje, ale kontroler nie podaje jej kształtów, więc podgląd ma czcionkę standardową.
Series2FontImport-Unknown = Czcionka {$font} nie należy do standardowych i może być logo. Zastępuje ją inna.

## families::series2::layout::codes

Series2BarcodeFix-ThinBearers = Ustaw ich grubość na {$hundredths} × 0,01 cala
Series2BarcodeProblem-BearersTooThick = Jego ramka ochronna zakrywa cały wiersz logiczny o wysokości {$height}.
Series2BarcodeProblem-Bold = W Series 2 kod kreskowy poszerza się szerokościami kresek, a nie pogrubieniem.
Series2BarcodeProblem-LiveValue = Series 2 niczego nie uzupełnia wewnątrz kodu kreskowego.
Series2BarcodeProblem-OwnHeight = W Series 2 kod kreskowy ma wysokość swojego wiersza logicznego.
Series2BarcodeProblem-WideNotWider = Jego szerokie kreski i przerwy muszą być szersze od wąskich. Zmień szerokości.
text-2c678cc90039 = × 0,01 cala
text-91e2a5be59e1 = Atrament rozlewa się na tekturze, więc kreski często ustawia się węższe niż przerwy.
text-d866a1b1db27 = Szeroka kreska
text-769061228d55 = Wąska kreska
text-c8800007ccad = Szeroka przerwa
text-eeb5c70655a5 = Wąska przerwa
text-acb1bfebfc2a = U góry i u dołu; nie pozwala skanerowi odczytać połowy kodu.
text-eabd746e21e6 = Ramka ochronna
text-ea2ff6860d47 = Wypełnij wiersz

## families::series2::layout::faces

Series2FontFix-UseFont = {$bold ->
        [true] Użyj: {$height}, pogrubienie, kolumny co 0,0{$pitch} cala
       *[false] Użyj: {$height}, kolumny co 0,0{$pitch} cala
    }
Series2FontProblem-FontTooTall = Czcionka o wysokości {$height} nie mieści się w tym wierszu logicznym o wysokości {$room}.
Series2FontProblem-Mirrored = Tekst w odbiciu lustrzanym nie jest dostępny w Series 2.
Series2FontProblem-NoFontFits = Ta drukarka nie ma czcionki dla wiersza logicznego o wysokości {$room}. Zwiększ wysokość wiersza.
Series2FontProblem-NoSuchFont = {$bold ->
        [true] Ta drukarka nie ma pogrubionej czcionki o wysokości {$height} z kolumnami co 0,0{$pitch} cala.
       *[false] Ta drukarka nie ma czcionki o wysokości {$height} z kolumnami co 0,0{$pitch} cala.
    }
Series2FontProblem-UpsideDown = Instrukcja nie pokazuje, jak Series 2 odwraca tekst do góry nogami. Skontroluj pierwszy karton.
text-fafa42212554 = Nie odbijaj

## families::series2::layout::global_strings

Series2GlobalStringProblem-NotText = W tekście globalnym można przechowywać tylko tekst, wartość zmiennej lub datę partii.
Series2GlobalStringProblem-Taken = Wcześniejsze pole przechowuje w tekście globalnym {$number} inny tekst.
Series2GlobalStringProblem-TooLong = Tekst globalny ma najwyżej {$longest} {$longest ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, a ten drukarka by obcięła.
text-8809b908f58b = Przechowuj w etykiecie

## families::series2::layout::logos

Series2LogoProblem-BadName = Series 2 przechowuje logo jako czcionkę. Podaj nazwę tej czcionki, dwukropek i od 1 do {$most} znaków, które je drukują, np. LOGO:A.
Series2LogoProblem-Bold = Series 2 nie może drukować pogrubionego logo.
Series2LogoProblem-TooTall = To logo ma {$height} pkt wysokości, a jego wiersz logiczny ma {$room}. Zmniejsz je.
text-ad0aabb0f554 = jego czcionka i znaki, np. LOGO:A

## families::series2::layout::own_fonts

Series2OwnFontFix-UseReverse = Użyj czcionki odwróconej {$name}, jeśli kontroler ją ma
Series2OwnFontProblem-BadList = „Własne czcionki i logo” wymagają dla każdej pozycji numeru do {$last} i nazwy, np. 19:9BFD60R, 20:LOGO. Żaden numer ani nazwa nie może się powtarzać.
Series2OwnFontProblem-NotListed = Profil nie ma numeru czcionki {QUOTE($name)}. Wgranie pyta o niego kontroler. Do innych celów odczytaj głowice lub wpisz ją w „Własne czcionki i logo”.
Series2OwnFontProblem-OtherLook = Czcionka {$name} ma własny rozmiar, grubość i szerokość, inne niż w tym polu.
Series2OwnFontProblem-ShapesUnknown = Kontroler drukuje to swoją czcionką {QUOTE($name)}. Podgląd ma czcionkę standardową o wybranym tu rozmiarze, więc skontroluj pierwszy karton.
Series2OwnFontProblem-TooTall = Czcionka {$name} nie mieści się w tym wierszu logicznym o wysokości {$room}.
text-cffd8ceef708 = Użyj własnego wyglądu czcionki
text-c1d16f85476f = Użyj czcionki standardowej

## families::series2::layout::placement

Series2LayoutFix-LengthenBox = Karton ma co najmniej {$millimetres} mm długości
Series2LayoutFix-MoveTo = Przenieś na {$position}
Series2LayoutProblem-Overlap = Nachodzi na inne pole ({$other}), które kończy się na {$end}. Przenieś jedno z nich.
Series2LayoutProblem-PastEndOfBox = Kończy się na {$end}, za końcem kartonu na {$length}. Przenieś je, skróć lub użyj węższej czcionki.
Series2LayoutProblem-ReservedName = Ta nazwa jest używana wewnętrznie przy wgrywaniu. Nadaj etykiecie inną.
Series2LayoutProblem-TooManyRows = Ta drukarka ma {$lines} {$lines ->
        [one] wiersz logiczny
        [few] wiersze logiczne
       *[many] wierszy logicznych
    }. Przenieś pole wyżej lub dodaj drukarce wiersze.

## families::series2::profile

text-b134c13f5288 = Zmierz znakowany bok wzdłuż przenośnika. Każde pole musi się kończyć w jego obrębie.
text-8fa1dddd5360 = mm
text-6580ddec49f6 = Zapisz jako PERMANENT
text-cd1333f60437 = Kontroler trzyma etykietę w pamięci niewymagającej baterii. Etykieta zastępująca etykietę PERMANENT jest zawsze PERMANENT.
text-f6c2b39ed328 = Własne czcionki i logo
text-7d17b34165cf = Numer i nazwa każdej pozycji wczytanej do kontrolera. Odczyt głowic też je znajduje. Potrzebują ich eksportowane polecenia i drukarka wirtualna; wgranie pyta kontroler.
text-648500d5e515 = W setnych cala. Wspólny dla wszystkich etykiet w kontrolerze, więc wgranie pyta przed jego zmianą.
text-3a1b0ea67f43 = /100 cala
text-9527183a3add = Tryb wstęgi powtarza etykietę wzdłuż arkusza lub rury, dopóki widzi je fotokomórka.
text-0a448d9b2776 = Na każdym kartonie
text-515d7d8842a0 = Tylko na jednym kartonie
text-574d520f3344 = Wielokrotnie (wstęga)
text-94a7a4f611ba = Odstęp w trybie wstęgi
text-e532b7f16963 = 18 punktów ma
text-214835411dee = Zmierz to na kartonie. Wpływa tylko na wysokości w podglądzie.
text-3474db56317e = 2 cale wysokości
text-6faa1dac199d = 1 cal wysokości
text-b95cfa3e4f77 = Zostaw błędy dla PLC
text-8ffc4393afba = Kontroler podaje błąd tylko raz. Z tą opcją odczyt stanu o niego nie pyta, więc go nie pokazuje.
text-46f0d62176cf = Pomijana litera dnia
text-0d702b66d1da = Dni biegną od 1 do 9, a potem od A do W, bez jednej litery. Sprawdź 18. i 24. dzień.
text-fa3aa3328bd8 = Litera I
text-36d0ff02b94d = Litera O
text-b64994ec1f27 = Litera Q
text-26b0fbf716e5 = Żadna: kończą się na V
text-b8bdc80f03f3 = Szerokość liter
text-267b14e9f8ef = Odległość między kolumnami punktów znaku. Nie każdy rozmiar czcionki ma wszystkie trzy.
text-c49fef3bd790 = Normalna (0,060 cala)
text-b12db337fbca = Wąska (0,040 cala)
text-2dfe7fa01798 = Szeroka (0,080 cala)
text-a9e102d27fd9 = Własna czcionka
text-6c7221081b2b = Nazwa czcionki odwróconej lub specjalnej wczytanej do kontrolera. Dla czcionek standardowych zostaw puste.
text-9462cc48d9d6 = Wypełnienie
text-ef6f669bf3df = Kontroler drukuje to zamiast tekstu pola. Dla danych lub makra wpisz tyle znaków, ile mogą mieć.
text-3b59b2e682ba = Własna treść
text-29cc4ed1c8ef = Prędkość linii
text-737b8f4192c2 = Dane z wagi
text-d44494a19e77 = Dane z wagi lub skanera
text-b3c5d38d4217 = Wynik makra
text-50bab2cb22b1 = Wzór testowy
text-cdf16ec115ad = Makro
text-e19032e9416d = Dla pola wypełnianego wynikiem makra. Kontroler musi je już mieć.
text-73b95b781c50 = (jego numer)
text-66473525d6dc = Tekst globalny
text-91607b6cacf8 = Tekst globalny to tekst do 25 znaków wspólny dla wszystkich etykiet w kontrolerze, np. kod zakładu. Wgranie ustawia go na tekst tego pola.
text-17334c260699 = Brak: w etykiecie

## families::series2::protocol::client

text-4de6c36896c8 = odczytać ostatni błąd

## families::series2::protocol::counts

Series2CountName-UserCount = licznik użytkownika {$number}
text-43f57dfe8d58 = licznik sekwencji
text-1c8d7121ddab = licznik produktów
text-2344529d2366 = licznik palet
text-a5e455f275cf = licznik zmiany

## families::series2::protocol::errors

Series2ControllerError-Detailed = {$what}: {$detail} (błąd {$primary},{$secondary}). {$remedy}
Series2ControllerError-Plain = {$what} (błąd {$primary},{$secondary}). {$remedy}
Series2SerialError-BufferFull = pełny bufor na porcie {$port}
Series2SerialError-Framing = błąd ramki na porcie {$port}
Series2SerialError-Overrun = przepełnienie na porcie {$port}
Series2SerialError-Parity = błąd parzystości na porcie {$port}
text-cd3ed7b56b98 = Jego oprogramowanie może się różnić od opisanego w instrukcji: przekaż ten komunikat osobie, która go serwisuje.
text-ee73e65e099d = Wyłącz go i włącz. Jeśli błąd wróci, wezwij serwis.
text-ee8838e2536b = Popraw lub wczytaj ponownie makro albo drukuj etykietę bez makra.
text-1455b075b030 = Zleć usunięcie z niego nieużywanych czcionek, makr lub logo.
text-1ac54c14ce5e = Usuń na kontrolerze nieużywane już etykiety.
text-44ae0d530e5c = Zleć wymianę baterii, a potem sprawdź zegar i zapisane etykiety.
text-912348c8e914 = Odczytaj głowice z kontrolera lub zapisz w nim głowice z profilu.
text-c2241de0de4a = Zatrzymaj drukowanie i spróbuj ponownie.
text-b796ace9806f = Zmniejsz prędkość przenośnika lub skróć etykietę.
text-5a6df90576b1 = Sprawdź konfigurację grupy na każdym z jej kontrolerów.
text-58a83537dc8c = Podał kod, którego nie ma w instrukcji
text-6650ab439839 = Data, licznik lub inny kod automatyczny jest błędny
text-ad8bb7d3fdf3 = jest nieznany
text-b6fe40a55a7b = Wybierz inny rozmiar czcionki lub zleć jej ponowne wczytanie.
text-e393ae2c5d7a = Czcionka jest nieprawidłowa
text-ccaaa9dceb90 = Makro jest nieprawidłowe
text-7a05a93ca9e5 = błędny znak
text-53a14733ced4 = błędny argument
text-2bc124600496 = dzielenie przez zero
text-3e7da3643df9 = tekst jest za długi
text-fac950a410c0 = liczba jest za duża
text-280018535ec6 = konwersja się nie powiodła
text-147afcee6c00 = stała jest za długa
text-01f166253095 = brak pamięci
text-426cc023734e = pamięć zwolniono nieprawidłowo
text-2cffe8d14de3 = brak pamięci na argument
text-cbeaa65dc90b = funkcje są zbyt głęboko zagnieżdżone
text-921c47540dba = brak pamięci na tekst
text-4bb8a5d99dfb = za dużo symboli
text-08698b67266c = za dużo wartości
text-872ec7b4ea64 = brak pamięci na makro
text-5b00207774c1 = błędny indeks
text-4cc343bb87b9 = etykietę skoku zdefiniowano dwa razy
text-0ea34c5441cf = brak etykiety skoku
text-336fa3a13c88 = tablicę zdefiniowano dwa razy
text-88a47938a4b8 = brak tablicy
text-926db9514d67 = tablica ma błędny rozmiar
text-ef882c826dfe = Usterka łącza ARCnet
text-8f19823a487f = Sprawdź kabel ARCnet i czy każdy węzeł ma własny adres.
text-91dd24937b11 = bufor odbiorczy jest pełny
text-fa02f4dd56b2 = bufor nadawczy jest pełny
text-2f331ea9a677 = za dużo ponowień
text-f3e8a0bdda05 = za dużo odmów
text-dac8a4859813 = jego pamięć nie przeszła testu
text-e3f7bcd10127 = dwa węzły mają ten sam adres
text-d40655019fb5 = Port szeregowy utracił dane
text-f51310cf193f = Sprawdź kabel i czy oba końce mają tę samą szybkość i parzystość.
text-5bdeb2224c38 = Bateria podtrzymująca jest wyczerpana
text-23197c91b82d = Wykonanie makra się nie powiodło
text-62ac2b4ecb79 = Było za mało czasu na przygotowanie etykiety
text-5fa47c5a77bc = Zmniejsz prędkość przenośnika lub odsuń fotokomórkę dalej przed głowicę.
text-384de9fccf66 = Skróć wiersz.
text-ca0cce651899 = Wiersz etykiety jest za długi
text-ef70c69daf07 = Brak miejsca na czcionkę
text-06001ccfdab6 = Brak miejsca na makro
text-13779abba0c8 = Brak miejsca na obraz
text-3588f0081173 = Etykiety nie ma w kontrolerze
text-6c79b59c00b4 = Wgraj ją ponownie.
text-98bdd3e63d61 = Jednej z czcionek etykiety nie ma w kontrolerze
text-34dbf7b62612 = Wybierz inny rozmiar czcionki lub zleć jej wczytanie.
text-576fb71b5800 = Jednego z makr etykiety nie ma w kontrolerze
text-c6722ad7626e = Jednego z obrazów etykiety nie ma w kontrolerze
text-f4e44adbb251 = Zleć jego wczytanie lub usuń ten element z etykiety.
text-644b17554dca = Polecenie miało zły format
text-8f79f149a756 = Sprawdź kabel i spróbuj ponownie. Jeśli błąd wróci, zanotuj wersję oprogramowania.
text-de5439530b3d = Makro jest błędnie zapisane
text-92febe840147 = Atrybut tekstu jest błędnie zapisany
text-be587a1d9ad6 = Usuń z etykiety kody „^”.
text-0403f0148180 = błędna czcionka
text-5e84aff829f1 = jeden kod odwrócenia wewnątrz drugiego
text-342d7616d58b = część odwrócona jest za długa
text-5a0aa77c0c42 = nieznany atrybut
text-dd9cb41b0b08 = Nazwa etykiety jest nieprawidłowa
text-efc4a290e4b5 = Zmień nazwę na złożoną z najwyżej 25 wielkich liter i cyfr.
text-28f25e3bb911 = Zleć ponowne wczytanie czcionki pod jej standardową nazwą.
text-a41a3143def1 = Nazwa czcionki jest nieprawidłowa
text-a328825be184 = W czcionce brakuje znaku użytego w etykiecie
text-d786db681b15 = Użyj innego znaku lub rozmiaru czcionki.
text-07012f425707 = Usterka zegara
text-4c32f270c956 = Ustaw zegar. Jeśli błąd wróci, zleć sprawdzenie baterii.
text-3015ada0dd9d = Ma już największą możliwą liczbę etykiet
text-3d194a448b27 = Brak miejsca na etykietę
text-bb1c3897b101 = Etykieta o tej nazwie już istnieje
text-b02c74279b41 = Wgraj ponownie, gdy nikt inny nie wysyła do tego kontrolera.
text-7f7d2da5ce92 = Zabrakło mu pamięci
text-93642a7eba63 = Nie można usunąć etykiety, gdy jest drukowana
text-1b222a899a03 = Nie ma takiego wiersza logicznego
text-a5616aa6cb66 = Nie ma takiej głowicy
text-a434e8cd7714 = Użyj najwyżej 36 wierszy logicznych.
text-d496ccc21691 = Ma już największą możliwą liczbę wierszy logicznych
text-27b649191684 = Popraw pierwszy i ostatni punkt wiersza.
text-36d8d775ae65 = Wiersz logiczny ma punkty, których nie ma żadna głowica
text-40c096e4ade2 = Zapisane w nim dane są uszkodzone
text-d683c2873f05 = Zleć sprawdzenie baterii, a potem zapisz głowice i wgraj ponownie.
text-60cb97ebb509 = Nie zna tego polecenia
text-9c8b2f6bf63b = Głowic nie można przepłukiwać podczas drukowania
text-4611c44a67ec = Nie skonfigurowano głowic, więc żadnej nie można przepłukać
text-3587b70e965c = Zapisz w kontrolerze głowice z profilu.
text-ff43c613df08 = Bateria podtrzymująca jest słaba
text-8ac1954ff1dc = Sprawdź dane kodu kreskowego i szerokości kresek.
text-fa0e069ccd1e = Kod kreskowy jest błędnie zapisany
text-1db7dfc1c777 = Usterka pamięci flash
text-b18f0117054d = Usterka układu obrazu
text-56b14b3da38a = Kartony jadą za szybko, aby je znakować
text-c9ee12ab5428 = Z tego portu nie wolno wydać tego polecenia
text-807eec78c53a = Podłącz się do portu skonfigurowanego dla hosta.
text-46713ac6a25f = port szeregowy 1
text-16be119ca6ad = port szeregowy 2
text-201c2c9936f9 = port szeregowy 3
text-26f9af4f9452 = port szeregowy 4
text-bb3d95db8c12 = LC 100
text-7fa189042918 = inny kontroler
text-b96f1f0e8adc = Grupa kontrolerów ma dwa kontrolery nadrzędne
text-49cb6213714c = Grupa kontrolerów nie ma kontrolera nadrzędnego
text-f06f89f470f9 = Kontrolery w grupie utraciły synchronizację
text-779910006e39 = karton nadjechał przed sygnałem synchronizacji
text-a10559aec3ea = kolejka się opróżniła
text-747d35291c51 = kolejka się przepełniła
text-a1b251ce6d55 = Wczytywanie do urządzenia się nie powiodło
text-d1e90f471f70 = Sprawdź urządzenie i jego kabel, a potem wczytaj ponownie.
text-7f8d9dc5df4e = błędny port
text-0128fd98065f = błędna suma kontrolna
text-83b945fcc9ac = błędna metoda
text-21f8305740d2 = błędny rodzaj urządzenia
text-98d65dad4195 = nie udało się go zaprogramować
text-6927c176f1a9 = Nie można tego zrobić podczas drukowania
text-ca1f96ad6a14 = Nie można śledzić kartonów
text-ba3bb7774f60 = Sprawdź długość kartonu, odstęp między kartonami oraz położenie i ustawienia fotokomórki.
text-e7805365aa3f = formatowanie wstępne jest wyłączone
text-5869dad42d9c = blokowanie fotokomórki jest wyłączone
text-47f4fb5aaa16 = strefa druku jest dłuższa niż karton
text-f56e70528845 = fotokomórka jest za daleko od pierwszej głowicy
text-1126131df8d3 = okno druku jest za duże
text-fc9d5a684c70 = w oknie druku jest za dużo kartonów
text-fe2b3485b588 = karton nadjechał za wcześnie jak na swoją długość
text-a56f4059fbbd = następny obraz nie był gotowy
text-0af2f131c0c1 = scalanie jest niedozwolone
text-255bc3174c65 = obraz zmienił się w trakcie obliczania
text-4bafd9b93e05 = Podał kod zarezerwowany w instrukcji
text-acf41736c13a = Głowica nie może być w zerowej odległości od fotokomórki
text-5154335ce1f9 = Wpisz zmierzoną odległość każdej głowicy.
text-2f5496d878ff = Nie można użyć karty pamięci
text-794630123aef = Włóż sformatowaną, zapisywalną kartę SRAM 150 ns.
text-37d30768375b = nieznany wpis w jej opisie
text-61a71d03d499 = nieznany rozmiar
text-808e4aede704 = nieznany producent
text-ff75a812a941 = to nie jest zapisywalna pamięć SRAM
text-525d443a71f3 = ma niewłaściwą szybkość
text-2896eb8c2c3e = nie jest w wersji 2.1
text-8ed4ed413608 = została wyjęta
text-5e7d3ae8f82c = jej sektor DOS jest uszkodzony
text-a8d8ccb68dc1 = jej blok parametrów jest uszkodzony
text-022a6dfcc707 = jej tablica plików jest uszkodzona
text-9f026fbbc57c = jej folder główny jest uszkodzony
text-3967af10b445 = jest chroniona przed zapisem
text-660a9a90e47f = zapis na niej się nie powiódł
text-08b915a0c5f8 = zapis jest błędny
text-2a52ab339403 = tekst jest za długi
text-09a266b983d8 = nie ma opisu

## families::series2::protocol::heads

Series2HeadsError-LineOutsideHeads = Wiersz logiczny {$line} biegnie od punktu {$first} do {$last}, a głowice mają punkty od 1 do {$dots}. Popraw go.
Series2HeadsError-TooFarFromPhotocell = Głowica {$head} jest dalej niż {$furthest} od fotokomórki. Popraw to.
Series2HeadsError-TooManyHeads = Series 2 obsługuje najwyżej {$most} {$most ->
        [one] głowicę
        [few] głowice
       *[many] głowic
    }. Usuń część z nich.
Series2HeadsError-UnknownFormat = {QUOTE($format)} nie jest formatem Series 2. Podaj od 1 do {$most} głowic i liczbę punktów każdej, np. 4x18.
Series2HeadsError-WrongDotCount = Głowica {$head} ma {$dots}. Nadaj jej od 1 do {$most}.
Series2HeadsError-WrongLineNumber = Każdy wiersz logiczny musi mieć własny numer od 1 do {$most}. Zmień numer {$line}.
Series2HeadsWords-Format = {$heads ->
        [one] {$heads} głowica, {$dots}
        [few] {$heads} głowice × {$dots}
       *[many] {$heads} głowic × {$dots}
    }
Series2HeadsWords-Summary = {$heads} {$heads ->
        [one] głowica
        [few] głowice
       *[many] głowic
    } ({$dots} pkt) i {$lines} {$lines ->
        [one] wiersz logiczny
        [few] wiersze logiczne
       *[many] wierszy logicznych
    }
Series2IllegibleFont-SpansBothSides = W wierszu logicznym {$line} ta czcionka obejmuje głowice po obu stronach przenośnika. Użyj mniejszej czcionki.
Series2IllegibleFont-SpansOddHead = W wierszu logicznym {$line} ta czcionka obejmuje głowicę o nieparzystej liczbie punktów i następną, co daje nieczytelny nadruk. Użyj mniejszej czcionki.
Series2IllegibleFont-StartsOnEvenDot = Wiersz logiczny {$line} zaczyna się od parzystego punktu głowicy, gdzie czcionki drukują się nieczytelnie. Zacznij go o jeden punkt wyżej lub niżej.
Series2IllegibleFont-StartsOnOddDot = Wiersz logiczny {$line} zaczyna się od nieparzystego punktu głowicy, gdzie czcionka odwrócona drukuje się nieczytelnie. Użyj czcionki normalnej.
text-0b19d4a5737b = Własna lista głowic
Series2Length-Inches = {$inches} in ({$millimetres} mm)

## families::series2::protocol::meaning

Series2LabelWords-Barcode = kod kreskowy {$parameters}
Series2LabelWords-BoxLength = karton {$length}/1000 cala
Series2LabelWords-Field = {QUOTE($text)} na {$offset}/1000 cala w wierszu logicznym {$line}

## families::series2::protocol::message

Series2LabelCommand-AddField = dodać pole czcionką {$font} do wiersza logicznego {$line}
Series2LabelCommand-Close = zapisać etykietę {$name}
Series2LabelCommand-Open = rozpocząć etykietę {$name}
Series2LabelCommand-PrintContinuously = drukować {$name} na każdym kartonie
Series2LabelCommand-PrintOnce = wydrukować {$name} na następnym kartonie
Series2LabelCommand-PrintWeb = drukować {$name} bez przerwy
Series2LabelCommand-SetShared = ustawić: {$setting}
Series2SettingWords-GlobalString = tekst globalny {$number}
Series2SettingWords-Inches = {$inches} in
text-0f74b50b3ace = dodać kod kreskowy
text-c30a890a854b = odstęp między znakami (HMI)
text-4c1f64b7ed08 = godzina zmiany daty
text-08d2244c8695 = tabela zmian

## families::series2::protocol::queries

Series2ClientCommand-DeleteLabel = usunąć etykietę {$name}
Series2ClientCommand-FindLabel = wyszukać etykietę {$name}
Series2ClientCommand-ReadCount = odczytać {$count}
Series2ClientCommand-ReadLabel = odczytać etykietę {$name}
Series2ClockError-YearOutOfRange = jej zegar kończy się na roku {$last}. Sprawdź datę tego komputera.
text-e1820592ff46 = zapytać, co się drukuje
text-c7fdc17ca11a = zapytać, co wydrukowano ostatnio
text-f9be3b20dd32 = wyświetlić listę etykiet
text-2d7a77c4edd1 = odczytać długość kartonu
text-e7ea1b9cd6f3 = odczytać, ile danych z wagi się drukuje
text-aa5474d55d2f = policzyć etykiety
text-1f085c6b5ae2 = odczytać listę czcionek
text-aba4aa171fd6 = odczytać głowice
text-dcf202ab7099 = odczytać wiersze logiczne
text-2129d8fa563d = odczytać odstęp między znakami
text-9048105b7b78 = odczytać, kiedy zmienia się data
text-d9d86dfa3262 = odczytać zmiany
text-23b3b30b1893 = odczytać teksty globalne

## families::series2::quirks

text-76b6369cfb47 = Każda odpowiedź zaczyna się od ESC i ma spację po nazwie.
text-cd0cb9fcd1a0 = Szukanie nieistniejącej etykiety daje błąd 13 zamiast 0.
text-ae4b4c203e58 = Pierwsza liczba w GLAB to liczba etykiet do pominięcia, a nie numer pierwszej.
text-92987a60b713 = Odczyt zwrotny etykiety podaje odległości w pełnych setnych cala.
text-c10165207f5a = Stan wskazuje starą etykietę przez pół sekundy po poleceniu druku.
text-1747b6f2b308 = Nowa etykieta dziedziczy pola tej, której nigdy nie zamknięto.
text-e02b4d2c79e9 = Kopia etykiety PERMANENT jest NORMAL.
text-95af66f72902 = Zapisanie etykiety czyni jej długość kartonu własną długością kontrolera.
text-ff89559e4c40 = Godzina zmiany daty przed południem daje datę jutrzejszą, zamiast zatrzymywać wczorajszą.
text-5d1ba7f88a8e = Sprzęt podwaja impulsy enkodera, więc GENC podaje połowę tego, co ustawiło SENC.

## label::alignment

AlignmentError-Unknown = wiersz wyrównuje się wartością left, centre lub right
text-58eb9032e3bb = Do lewej
text-45c19322f7b9 = Do środka
text-883361d5d682 = Do prawej

## label::checks::copies

CopyDiffers-Value = Tekst i kod podają różne {$what}: {$in_text} w tekście, {$in_code} w kodzie. Niech tekst pokazuje wartość z kodu.
text-5ed8d9d5d91e = partie
text-d5d7d89be187 = numery seryjne
text-9c64fb984351 = numery produktu
text-89445ea08b55 = wartości
text-d7752dff372d = Pokaż tu wartość z kodu

## label::checks::fixed_dates

FixedDateFix-FieldAs = Zmień na pole daty {$pattern}
FixedDateFix-Later = Zmień na pole daty, +{$span}
FixedDateFix-LaterAs = Zmień na {$pattern}, +{$span}
FixedDateFix-PromptAs = Zmień na zmienną daty {$pattern}
FixedDateWarning-InCode = Data ({$ai}){$typed} już minęła. W tym kodzie jest stałym tekstem i nigdy się nie zmieni. Zmień ją na pole daty.
FixedDateWarning-InText = {QUOTE($typed)} wygląda jak data, ale jest stałym tekstem i nigdy się nie zmieni. Zmień to na pole daty.
text-b597be2b0940 = Zmień na pole daty
text-870d220d1fe4 = Zmień na zmienną daty

## label::checks::meaning

MisleadingDate-ExpiresBeforeMade = Opakowanie wyprodukowane {$made} jest już przeterminowane, z datą {$expires}. Sprawdź okres trwałości i regułę daty.
MisleadingDate-ExpiresWhenMade = Opakowanie wyprodukowane {$made} traci ważność tego samego dnia, w dniu produkcji. Sprawdź okres trwałości.
MisleadingDate-FrozenTime = Godzina jest zamrożona: {QUOTE($name)} to data partii, więc każde opakowanie ma tę samą godzinę do następnego wgrania. Dla godziny użyj daty dynamicznej.

## label::checks::settings

ShelfLifeProblem-OutsideRange = Opakowanie wyprodukowane {$made} ma datę {$expires}: okres trwałości wynosi {$days} {$days ->
        [one] dzień
       *[many] dni
    }, a ta etykieta dopuszcza {$allowed}. Popraw datę lub zakres dopuszczany przez etykietę.
ShelfLifeProblem-OutsideRangeFromPrompt = Licząc od {$given}, opakowanie ma datę {$expires}: okres trwałości wynosi {$days} {$days ->
        [one] dzień
       *[many] dni
    }, a ta etykieta dopuszcza {$allowed}. Popraw datę lub zakres dopuszczany przez etykietę.
ShelfLifeWords-Range = od {$least} do {$most} {$most ->
        [one] dnia
       *[many] dni
    }

## label::code_data

CodeDataError-Empty = Ten kod niczego nie zawiera. Podaj jego dane.
CodeDataError-TooLong = {$symbology} mieści najwyżej {$most} {$most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, a nie {$length}. Skróć dane.
CodeDataError-UpcEWithoutZero = Numer UPC-E zaczyna się od 0.
CodeDataError-WrongCharacter = {$symbology} nie może zawierać znaku {$character}. Dozwolone są tylko: {$allowed}.
CodeDataError-WrongCheckDigit = Cyfrą kontrolną {$data} powinno być {$digit}. Wpisz {$corrected}.
CodeDataError-WrongLength = {$symbology} przyjmuje {$whole} {$whole ->
        [one] cyfrę
        [few] cyfry
       *[many] cyfr
    } lub {$without_check} bez cyfry kontrolnej, a {$data} ma ich {$length}.
text-efdf71d9849e = wielkie litery, cyfry, spacje oraz - . $ / + %
text-734f2e0d8de9 = cyfry oraz - $ : / . +
text-c0cc8da9f096 = cyfry i łączniki
text-93c26d149d01 = litery bez znaków diakrytycznych, cyfry i znaki interpunkcyjne

## label::content

text-a079c3bbe23a = Data i czas
text-4934fee6aaee = Tekst rysowany
text-d33ce86357a9 = Tekst czytelny

## label::count

CountError-NoCounter = Ta etykieta nie ma licznika, więc nie ma czego ustawić.
CountError-NoSuchCounter = Ta etykieta nie ma licznika o nazwie {QUOTE($name)}. Ma: {$known}.
CountError-NotReached = Licznik {QUOTE($name)} nigdy nie drukuje {QUOTE($count)}. Podaj stan od {$first} do {$last}{$step ->
        [1] .
       *[other] , z krokiem {$step}.
    }
CountWords-Named = {$name}: {$count}
text-b99520f7c4ef = nie wiadomo

## label::counter

CounterError-BeginningNotReached = Liczenie od {$first} do {$last} z krokiem {$step} nigdy nie osiąga {$begin}. Zacznij od liczby, którą osiąga.
CounterError-NeverMoves = Krok i liczba powtórzeń licznika wynoszą co najmniej 1.
CounterError-TooNarrow = {$highest} nie mieści się w {$width} {$width ->
        [one] cyfrze
       *[many] cyfrach
    }. Poszerz licznik lub obniż jego koniec.
CounterError-WrongLetters = Pierwsze i ostatnie litery licznika to od 1 do {$most} wielkich liter, w obu tyle samo, np. AA i ZZ.
CounterError-WrongWidth = Licznik ma od 1 do {$most} cyfr. Zmień jego szerokość.

## label::date::calendar

text-d9d4f456ceca = Gregoriański
text-e5bda68953d6 = Dżalali (Iran)
text-ae1ffdfc3f53 = Hidżra (tabelaryczny)
text-4b5b8d2672aa = Łacińskie (0–9)
text-19e420569edb = Arabskie wschodnie
text-e4d40d318e99 = Perskie

## label::date::format

DateFormatError-NoCode = Tabela kodów dla „{$part}” nie ma kodu dla {$value}. Uzupełnij go.
DateFormatError-NoParts = Ta data niczego nie pokazuje. Dodaj część, np. dzień.
DateFormatError-NotInCalendar = Ten kalendarz ({$calendar}) nie ma części „{$part}”. Użyj zamiast niej liczby.
DateFormatError-PatternWithoutParts = {QUOTE($pattern)} nie zawiera żadnej części daty. Zapisz to np. jako DD/MM/YY
DateFormatError-UnknownLetters = {QUOTE($letters)} nie jest częścią daty. Użyj {$known}, a słowa umieść poza nawiasami klamrowymi

## label::date::names

LanguageError-Unknown = {QUOTE($given)} nie jest żadnym z języków. Użyj: {$known}
text-1695df456eeb = Zgodnie ze wzorcem
text-692457b59dd6 = Jak bez dnia
text-722b6ba43b00 = Jak z dniem
text-ba118bf7fc9c = Angielski
text-bafb66f32cd7 = Arabski
text-ecd986094baf = Bułgarski
text-754787c2f88c = Chorwacki
text-8b463ea23a7e = Czeski
text-fe4338ad620c = Duński
text-45f16144c18c = Niderlandzki
text-4d8bdb8972a2 = Estoński
text-5710b435f90a = Fiński
text-7458199fe97a = Francuski
text-a659b60d246d = Niemiecki
text-5c74e5b8100c = Grecki
text-58801e6907f0 = Węgierski
text-d65819e43e55 = Irlandzki
text-fe1d9c7db376 = Włoski
text-28fa038bb8bc = Łotewski
text-8625f6a2065b = Litewski
text-b0e05b8c6e0c = Maltański
text-71f4cf5c7a23 = Norweski
text-770341d6e89e = Polski
text-98b01b890687 = Portugalski
text-096b861df653 = Rumuński
text-5bcc40adf6e0 = Rosyjski
text-e2922f6751d4 = Słowacki
text-dea070feef80 = Słoweński
text-3411059cb8e0 = Hiszpański
text-a89a9329d3d4 = Szwedzki
text-6e7aac65db01 = Turecki
text-6f424303fa12 = Ukraiński
text-c75d7517fabc = WIELKIE LITERY
text-93c8e933f247 = WIELKIE, bez diakrytyków
text-ffdd52930e93 = Pierwsza litera wielka

## label::date::part

text-8f2364e11b8b = Dzień
text-5d4d2dd078ca = Dzień, bez zera wiodącego
text-310ca503ef36 = Miesiąc
text-b6ec3accb30b = Miesiąc, bez zera wiodącego
text-f122a5e3a1a6 = Nazwa miesiąca
text-a90195093316 = Pełna nazwa miesiąca
text-43da0ab1bafb = Rok, 4 cyfry
text-38ed64937a3a = Rok, 2 cyfry
text-271b8cc4aa6e = Ostatnia cyfra roku
text-00343a0f11c4 = Dzień roku
text-ed3ff6e76054 = Dzień roku, 29 lutego jako 366
text-bfae8e174ad2 = Tydzień ISO
text-8308d37f2ccf = Rok tygodnia ISO
text-e99cd422c3e5 = Dzień tygodnia, pon. = 1
text-e533bd028122 = Nazwa dnia tygodnia
text-ccf4666c3c4e = Pełna nazwa dnia tygodnia
text-f0063b808736 = Godzina
text-4b78665bec78 = Minuta
text-8b88a8508956 = Sekunda
text-b00480310a03 = Kwadrans, 01–96
text-f8cacdf5bbbc = Kwadrans, 00–95
text-6a5c5634d368 = Godzina, 01–12
text-b4887fd552b7 = AM lub PM
text-e632405bad9f = Półgodzina, 00–47
text-d22f8666424d = Godzina tygodnia, od poniedziałku
text-495e56edf838 = Godzina tygodnia, od niedzieli
text-16466a589f6e = Tydzień od 1 sty, nowy co poniedziałek
text-2fd880473d4e = Tydzień od 1 sty, nowy co wtorek
text-5884bb873ce9 = Tydzień od 1 sty, nowy co środę
text-8681eff9cdb6 = Tydzień od 1 sty, nowy co czwartek
text-1d9f17050c5b = Tydzień od 1 sty, nowy co piątek
text-06a4e519ea1b = Tydzień od 1 sty, nowy co sobotę
text-85167f51a2fc = Tydzień od 1 sty, nowy co niedzielę

## label::date::range

DaysAgoError-Backwards = Jej zakres to od {$least} do {$most} dni temu. Podaj najpierw mniejszą liczbę.
DaysAgoError-Malformed = zapisz liczbę dni wstecz np. jako 0..10, a dla dni naprzód jako -30..-1
DaysAgoError-TooFar = Jej zakres sięga dalej niż {$most} dni od dziś. Zawęź go.
DaysAgoWords-Ago = od {$least} do {$most} {$most ->
        [one] dnia
       *[many] dni
    } temu
DaysAgoWords-Ahead = od {$least} do {$most} {$most ->
        [one] dnia
       *[many] dni
    } naprzód
DaysAgoWords-Around = od {$ago} {$ago ->
        [one] dnia
       *[many] dni
    } wstecz do {$ahead} {$ahead ->
        [one] dnia
       *[many] dni
    } naprzód
DaysAgoWords-Outside = {$day} – to poza zakresem: {$range}. Podaj datę od {$first} do {$last}.
DaysAgoWords-Today = tylko dziś

## label::date::rule

OffsetWords-Days = {$count} {$count ->
        [one] dzień
       *[many] dni
    }
OffsetWords-Hours = {$count} {$count ->
        [one] godzina
        [few] godziny
       *[many] godzin
    }
OffsetWords-Minutes = {$count} {$count ->
        [one] minuta
        [few] minuty
       *[many] minut
    }
OffsetWords-Months = {$count} {$count ->
        [one] miesiąc
        [few] miesiące
       *[many] miesięcy
    }
OffsetWords-Weeks = {$count} {$count ->
        [one] tydzień
        [few] tygodnie
       *[many] tygodni
    }
OffsetWords-Years = {$count} {$count ->
        [one] rok
        [few] lata
       *[many] lat
    }
text-90e63d85fa1a = min
text-404314b1f4bd = godz.
text-ab51004e9d71 = dni
text-eb0d2375b518 = tyg.
text-168374334431 = mies.
text-1c50993b009c = lata
text-28cdd20eaf13 = minuta
text-9ac0add475dd = godzina
text-944c27e5b97a = dzień
text-6df37daaa46c = tydzień
text-a5c7d1719e28 = miesiąc
text-4cb4ea25583c = rok
text-cd56af2368ed = ostatni dzień miesiąca (28 lut)
text-c8b60ffda3c8 = pierwszy dzień następnego (1 mar)
text-eb8d201b1d92 = nadmiar dni przechodzi dalej (3 mar)
text-6a00dfc1dc86 = poniedziałek
text-7d8af1de1262 = wtorek
text-c0a6cc829cd0 = środa
text-fc2662062ffd = czwartek
text-e21f3f372a46 = piątek
text-dbe35c7363c2 = sobota
text-873fef760e5d = niedziela

## label::date::span

SpanError-Empty = Brak liczby. Wpisz ją, np. 21, 3w lub 18m.
SpanError-MinutesOrMonths = {QUOTE($text)} może oznaczać minuty lub miesiące, gdy oczekiwana jednostka to „{$units}”. Wpisz min lub months.
SpanError-NoNumber = {QUOTE($text)} nie zaczyna się od cyfr 0–9. Wpisz liczbę całkowitą, np. 21, 3w lub 18m.
SpanError-Separator = {QUOTE($text)} zawiera znak {$separator}, który może oddzielać ułamek lub tysiące. Wpisz liczbę całkowitą samymi cyframi, w razie potrzeby w mniejszej jednostce.
SpanError-TooLarge = {QUOTE($text)} to za dużo. Wpisz mniejszą liczbę.
SpanError-UnknownUnit = W {QUOTE($text)} zapis {QUOTE($unit)} nie jest jednostką czasu. Wpisz jedną liczbę całkowitą z min, h, d, w, m lub y, np. 18m.

## label::date::spelling

DateSpellingError-Ambiguous = Zapis {QUOTE($text)} jest niejednoznaczny: może oznaczać {$one} lub {$other}. Zacznij od roku, np. 2027-03-01, albo użyj nazwy miesiąca.
DateSpellingError-AmbiguousName = Zapis {QUOTE($text)} jest niejednoznaczny: w jednym języku oznacza {$one}, a w innym {$other}. Zacznij od roku, np. 2027-03-01.
DateSpellingError-NotADate = {QUOTE($text)} nie jest datą z lat 1970–2199. Zacznij od roku, np. 2027-03-01.
DateSpellingError-ShortYear = Zapis {QUOTE($text)} jest niejednoznaczny, bo rok nie jest podany w całości. Zacznij od roku, np. 2027-03-01.
DateSpellingError-WrongWeekday = Dzień tygodnia w {QUOTE($text)} nie pasuje do tej daty. Popraw jedno z nich.

## label::date_prompts

DatePromptProblem-OutOfRange = Zmienna {QUOTE($title)}: {$why}

## label::field

FieldWords-Place = wiersz {$row}, pole {$field}

## label::gs1::advice

Gs1Doubt-Coupon = nie odpowiada układowi kuponu w części: {$part}. Sprawdź tam cyfry.
Gs1Doubt-DayZero = dzień 00 jest niedozwolony na lekach. Ostatni dzień miesiąca oznacza to samo i pasuje do każdego produktu.
Gs1Doubt-NotAPlace = {$value} nie jest pozycją i liczbą łączną. Zapisz to np. jako 1/2.
Gs1Doubt-NotAnIndex = ostatnim znakiem nie może być =. Użyj litery, cyfry, - lub _.
Gs1Doubt-NotListed = {$value} nie występuje na liście: {$list}. Sprawdź kod.
Gs1Doubt-OnlyDigits = wymaga co najmniej jednego znaku, który nie jest cyfrą.
Gs1Doubt-ShortAccount = {$value} to za mało znaków na numer konta. Sprawdź go.
Gs1Doubt-WrongPadding = znak = może stać tylko na końcu, raz lub dwa razy, jako dopełnienie do wielokrotności trzech znaków.
Gs1Doubt-Zero = GS1 nie dopuszcza 0. Zacznij od 1.
text-cc8d490a4978 = numery krajów (ISO 3166)
text-efd8afbfff31 = kody literowe krajów (ISO 3166)
text-14e49a359b94 = numery walut (ISO 4217)
text-b07412ec4269 = typy opakowań GS1
text-8e13526788c7 = rodzaje nośników danych GS1

## label::gs1::component

Gs1RuleError-BrokenEscape = {$value} wymaga dwóch cyfr szesnastkowych po każdym %.
Gs1RuleError-DayZero = wymaga rzeczywistego dnia, a nie 00.
Gs1RuleError-LeadingZero = {$value} nie może zaczynać się od 0.
Gs1RuleError-NoCompanyPrefix = {$value} musi zaczynać się od cyfr prefiksu firmy GS1.
Gs1RuleError-NoRoomForCheckPair = {$value} nie składa się z prefiksu firmy GS1, oznaczenia i pary znaków kontrolnych.
Gs1RuleError-NoSuchDay = {$month} {$year} nie ma dnia {$day}: ten miesiąc ma {$days} dni.
Gs1RuleError-NoSuchMonth = nie ma miesiąca {$month}. Kolejność to rok, miesiąc, dzień.
Gs1RuleError-NotAPiece = {$value} nie jest numerem sztuki od 1 i następującą po nim liczbą łączną.
Gs1RuleError-NotATime = {$value} nie jest godziną.
Gs1RuleError-NotAnIban = {$value} nie jest numerem konta o zgodnych cyfrach kontrolnych.
Gs1RuleError-NotListed = zamiast {$value} musi być {$choices}.
Gs1RuleError-TooLarge = {$value} to więcej niż {$most}.
Gs1RuleError-WrongCheckDigit = cyfrą kontrolną powinno być {$right}, a nie {$given}.
Gs1RuleError-WrongCheckPair = parą znaków kontrolnych powinno być {$right}, a nie {$given}.
Gs1RuleError-Zero = wartość {$value} musi być większa od zera.
text-ad94fdfa9a16 = tylko cyfry
text-485c1d5423e6 = tylko wielkie litery
text-a6ff07e71d9f = cyfry, litery A–Z i a–z oraz ! " % & ' ( ) * + , - . / : ; < = > ? _
text-d16ed8660145 = cyfry, wielkie litery oraz # - /
text-ee976c33e9c1 = cyfry, litery A–Z i a–z oraz - _ =

## label::gs1::coupon

text-27592ce8068d = prefiks firmy
text-f96993c77c8f = kod oferty
text-36876258fa59 = numer seryjny
text-59dc273752cc = koniec
text-9f03d48cdb62 = kwota rabatu
text-12574957c034 = pierwszy zakup
text-fa820573bf7b = drugi zakup
text-355f2f5c4b5a = trzeci zakup
text-924ea8a6f474 = data ważności
text-899bd93cff34 = data początkowa
text-20f7be2d6743 = sprzedawca
text-2e13bb0a2b2a = cztery końcowe flagi
text-48567de7462c = pierwsza cyfra

## label::gs1::format

Gs1Advice-AddCheckDigit = Z cyfrą kontrolną jest to {$corrected}.
Gs1Advice-AddZeros = Z zerami z przodu jest to {$corrected}.
Gs1Advice-Write = Wpisz {$corrected}.
Gs1LengthWords-CharacterRange = od {$least} do {$most} znaków
Gs1LengthWords-Characters = {$count} {$count ->
        [one] znak
        [few] znaki
       *[many] znaków
    }
Gs1LengthWords-DigitRange = od {$least} do {$most} cyfr
Gs1LengthWords-Digits = {$count} {$count ->
        [one] cyfra
        [few] cyfry
       *[many] cyfr
    }
Gs1ValueError-Empty = wymagana długość to {$needs}, a wartość jest pusta.
Gs1ValueError-StopsInGroup = „{$value}” urywa się w środku grupy o długości {$group}.
Gs1ValueError-WrongCharacter = nie może zawierać znaku {$character}. Dozwolone: {$allowed}.
Gs1ValueError-WrongLength = wymagana długość to {$needs}, a „{$value}” ma {$length}.

## label::gs1::identifier

Gs1Error-UnknownIdentifier = GS1 nie ma identyfikatora ({$ai}). Wybierz jakiś z listy.
Gs1Error-WrongValue = ({$ai}) {$title}: {$why}

## label::gs1::pairing

Gs1Pairing-Excludes = GS1 nie dopuszcza ({$ai}) i ({$other}) na jednym opakowaniu. Usuń jeden z nich.
Gs1Pairing-Needs = GS1 dopuszcza ({$ai}) tylko wtedy, gdy występuje też {$others}, czego nie zawiera żaden kod tej etykiety. Dodaj to, chyba że ma to inny kod na opakowaniu.
Gs1PairingWords-Starting = identyfikator zaczynający się od {$digits}

## label::logo

LogoError-MalformedRow = Wiersz {$row} logo nie składa się z {$width} znaków „#” i „.”
LogoError-WrongSize = Logo ma od 1 do {$widest} punktów szerokości i od 1 do {$tallest} wysokości, a nie {$width} na {$height}

## label::notation

NotationError-AlignmentNotFirst = wpisz to raz, na początku wiersza
NotationError-InField = W {"{"}{$field}{"}"}: {$why}
NotationError-LoneBackslash = Wpisz \\, aby wydrukować ukośnik wsteczny
NotationError-MalformedColumn = podaj kolumnę i jej długość, np. {"{serial:code:12}"}
NotationError-MalformedCounter = podaj pierwszą i ostatnią wartość, najwyżej po {$most} cyfr, np. 0001..9999
NotationError-MalformedDatePrompt = podaj zmienną i sposób zapisu daty, np. {"{askdate:laid+28d:DD/MM}"}
NotationError-MalformedOffset = zapisz przesunięcie np. jako +21d, w d (dniach), w (tygodniach), m (miesiącach), y (latach), h (godzinach) lub min (minutach)
NotationError-MalformedPromptName = nazwij zmienną zwykłymi słowami, bez „=”, np. {"{ask:batch}"}
NotationError-MalformedReadable = podaj identyfikator do pokazania, np. {"{readable:10}"}, lub pomiń go, aby pokazać wszystkie dane
NotationError-MalformedShift = podaj każdy kod z godziną początku, np. A=06:00,B=14:00
NotationError-MalformedSpace = podaj szerokość w punktach, np. {"{space:12}"}
NotationError-NoDateFormat = podaj sposób zapisu daty, np. {"{"}{$kind}:DD/MM/YY{"}"}
NotationError-NoIdentifier = zacznij dane GS1 od identyfikatora w nawiasie, np. (01)09521234543213
NotationError-NotAllowedInCode = kod zawiera tylko tekst, daty, liczniki i zmienne
NotationError-UnclosedBrace = Nawias „{"{"}” nie został zamknięty. Wpisz \{"{"}, aby go wydrukować
NotationError-UnescapedBrace = Wpisz \{$brace}, aby wydrukować tu nawias klamrowy
NotationError-UnknownKind = {QUOTE($kind)} nie jest rodzajem pola. Użyj {$known}
NotationError-UnknownLogo = etykieta nie ma logo o tej nazwie. Dodaj je jako pole
NotationError-UnopenedBrace = Nawias „{"}"}” niczego nie zamyka. Wpisz \{"}"}, aby go wydrukować

## label::pack

ColourError-Malformed = {QUOTE($text)} nie jest kolorem. Zapisz go np. jako #1A2B3C
PackLengthError-OutOfRange = długość wynosi od 0,1 do 10000 mm
PackWords-Rectangle = {$width} x {$height} mm
PackWords-Round = okrągły, o średnicy {$diameter} mm
text-4bb05973ffa7 = Czarny na białym
text-ef3a50c5ff83 = Żółty na ciemnym
text-c2320cda83eb = Czarny na brązowej tekturze
text-72febe1d327d = Niebieski na metalu
text-c7f11de3dc86 = Czerwony na skorupce jajka
text-0024dafb30d6 = Gładka powierzchnia
text-ee8b7b92f0f4 = Dno puszki
text-eea3f22e5366 = Wieczko
text-e27e3cb00ef8 = Butelka
text-debaef418bf1 = Kartonik
text-15f86e24ed25 = Karton zbiorczy

## label::problem

text-ca00fccfb408 = błąd
text-4bd9354bb652 = ostrzeżenie

## label::prompt

AllowedWords-Only = znaki {QUOTE($characters)}
PromptError-DateForEachPack = Zmienna daty ma jedną wartość na partię. Dla wartości na każde opakowanie użyj zmiennej tekstowej.
PromptError-DateWithDefault = Zmienna daty nie ma wartości domyślnej ani listy wyboru. Usuń je.
PromptError-DefaultRefused = Jej wartość domyślna zostałaby odrzucona. {$why}
PromptError-EmptyChoice = Jej lista wyboru ma pustą pozycję. Uzupełnij ją lub usuń.
PromptError-NoCharacters = Nie dopuszcza żadnego znaku. Wymień znaki, które może zawierać wartość.
PromptError-NoLongestLength = Wartość dla każdego produktu wymaga miejsca o stałym rozmiarze. Podaj jej największą długość.
PromptError-Range = {$why}
PromptError-ShortestAboveLongest = Jej najmniejsza długość przekracza największą. Popraw jedną z nich.
PromptValueError-Missing = Nie ma jeszcze wartości. Podaj ją.
PromptValueError-NotADate = {$why}
PromptValueError-NotListed = {QUOTE($value)} nie jest żadną z wartości: {$choices}.
PromptValueError-TooLong = {QUOTE($value)} ma {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Dozwolone jest najwyżej {$longest}.
PromptValueError-TooShort = {QUOTE($value)} ma {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Wymagane jest co najmniej {$shortest}.
PromptValueError-WrongCharacter = {QUOTE($value)} zawiera znak {$character}. Dozwolone są tylko: {$allowed}.
PromptValueError-WrongLength = {QUOTE($value)} ma {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Wymagane jest dokładnie {$exactly}.
text-0382b1f37a3f = dowolne znaki
text-0037d69005d4 = wielkie litery
text-0d7d893ccdd3 = wielkie litery i cyfry

## label::readable

ReadableTextError-NoCode = Ten tekst pokazuje dane kodu, którego etykieta nie ma. Usuń go lub dodaj kod.
ReadableTextError-NoElement = Ten tekst pokazuje ({$ai}), czego jego kod nie zawiera. Usuń go lub dodaj ({$ai}).
ReadableTextError-SeveralCodes = Ten tekst mógłby pokazywać dane kilku kodów. Usuń go i dodaj od nowa z poziomu jego kodu.

## label::resolve::codes

CodeContentProblem-CounterWithoutZeros = W kodzie licznik zachowuje zera wiodące.
CodeContentProblem-DateNotNumeric = W kodzie drukarka uzupełnia tylko daty ze zwykłych liczb z zerami wiodącymi. Datę partii można zapisać dowolnie, ale nie zmienia się ona sama.
CodeContentProblem-FixedCheckDigit = Cyfra kontrolna {$symbology} zmienia się wraz z pozostałymi cyframi. Pomiń ostatnią cyfrę.
CodeContentProblem-LongestValueTooLong = ({$ai}) {$title}: dozwolona długość to {$takes}, a najdłuższa wartość daje {$length}. Dopuść mniej.
CodeContentProblem-NeedsIdentifiers = {$symbology} zawiera identyfikatory GS1, a nie zwykłe dane. Dodaj je.
CodeContentProblem-RepeatedIdentifier = Identyfikator ({$ai}) występuje w tym kodzie dwa razy. Usuń jeden.
CodeContentProblem-TakesNoIdentifiers = {$symbology} nie zawiera identyfikatorów GS1. Wybierz kod rodzaju GS1.
CodeContentProblem-TooManyParts = Kod ma najwyżej {$most} części. Usuń niektóre.
CodeContentProblem-WrongDateFormat = ({$ai}) {$title}: GS1 zapisuje tę datę jako {$pattern}. Zmień format daty.
CodeContentProblem-WrongKindOfPart = Kod zawiera tekst, daty, liczniki i zmienne, ale nie takie pole: {$kind}. Usuń je.
CodeContentProblem-WrongLater = Późniejszy produkt miałby tu błędną wartość. {$why}

## label::resolve::readable

text-9d643b460de4 = Usuń ten tekst

## label::resolve::resolved

text-a96aa944a9f9 = Zmień na datę partii, z jedną godziną dla wszystkich opakowań
text-7cb4fc16c5bb = Zmień na datę partii

## label::resolve::rows

LabelSizeProblem-Empty = Etykieta jest pusta, więc opakowania przechodziłyby bez kodu. Dodaj pole.
LabelSizeProblem-SpacingTooWide = Odstęp ma najwyżej {$most} pkt szerokości. Zwęź go.
LabelSizeProblem-TooLarge = Etykieta ma najwyżej {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    } i {$fields} {$fields ->
        [one] pole
        [few] pola
       *[many] pól
    }.

## label::resolve::values

text-d1e59c333919 = Potwierdź tę regułę
DateRuleProblem-EveryDayAvoided = Każdy dzień jest dniem do omijania. Dopuść co najmniej jeden.
DateRuleProblem-MonthEndDiffers = Reguła końca miesiąca tej daty to: {$own}, a tej drukarki: {$printers}. Data partii może stosować dowolną regułę.
DateRuleProblem-MonthEndOpen = Licząc od {$whole_years ->
        [true] 29 lutego
       *[false] końca miesiąca
    }, przesunięcie {$offset} może wypaść w dniu, którego miesiąc nie ma, a drukarki postępują wtedy różnie. Użyto reguły końca miesiąca z profilu: {$rule}. Potwierdź ją lub wybierz inną.
DateRuleProblem-MonthsInOtherCalendar = Miesiące i lata liczy się w kalendarzu gregoriańskim. Dla tego kalendarza ({$calendar}) użyj dni.
DateRuleProblem-NegativeOffset = Jej wartość to {QUOTE($value)}, a okres trwałości nie może być mniejszy od 0.
DateRuleProblem-NoSuchDayToAvoid = Miesiąc {$month} nie ma dnia {$day}. Popraw dzień do omijania.
DateRuleProblem-NoSuchDayToRoundTo = Żaden miesiąc nie ma dnia {$day}. Zaokrąglij do dnia od 1 do 31.
DateRuleProblem-OffsetNotANumber = Jej wartość to {QUOTE($value)}, a data wymaga liczby całkowitej ({$units}).
DateRuleProblem-OffsetTooLong = Przesunięcie przekracza 100 lat. Skróć je.
DateRuleProblem-PrintedOffset = Etykieta także drukuje tę wartość, więc {QUOTE($value)} nie może mieć jednostki. Podaj liczbę całkowitą ({$units}).
DateRuleProblem-StreamedOffset = Przesunięcie daty nie może się zmieniać z każdym produktem. Nadaj {QUOTE($name)} jedną wartość na partię.
FieldValueProblem-ControlCharacter = Zawiera znak {$character}, który drukarka uznałaby za polecenie. Usuń go.
FieldValueProblem-CounterCircle = Te liczniki czekają na siebie nawzajem. Niech jeden zmienia się z każdym produktem.
FieldValueProblem-InPrompt = Zmienna {QUOTE($title)}: {$why}
FieldValueProblem-IsDatePrompt = {QUOTE($name)} to zmienna daty, od której może się liczyć tylko data. Użyj pola daty lub innej zmiennej.
FieldValueProblem-NoDatePrompt = Ta data liczy się od {QUOTE($name)}, a to nie jest zmienna daty. Wybierz, od czego ma się liczyć.
FieldValueProblem-TooLong = Pole ma najwyżej {$most} {$most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Skróć je.
FieldValueProblem-UnknownCounter = Etykieta nie ma licznika o nazwie {QUOTE($name)}. Usuń to pole i dodaj je od nowa.
FieldValueProblem-UnknownDate = Etykieta nie ma daty o nazwie {QUOTE($name)}. Usuń to pole i dodaj je od nowa.
FieldValueProblem-UnknownPrompt = Etykieta nie ma zmiennej o nazwie {QUOTE($name)}. Usuń to pole i dodaj je od nowa.
FieldValueProblem-UnknownShifts = Etykieta nie ma tabeli zmian o nazwie {QUOTE($name)}. Usuń to pole i dodaj je od nowa.
text-30ed518f8109 = Użyj reguły drukarki

## label::shift

ShiftError-NoCode = Zmiana od {$from} nie ma kodu. Wpisz go.
ShiftError-NoShifts = Nie ma żadnych zmian roboczych. Dodaj co najmniej jedną.
ShiftError-SameStart = Dwie zmiany zaczynają się o {$from}. Nadaj każdej osobną godzinę.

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

TimeOfDayError-Malformed = {QUOTE($text)} nie jest godziną. Zapisz ją np. jako 06:00, od 00:00 do 23:59
UnitWords-Dots = {$count} pkt

## label::wording::phrase

text-e7437d203e12 = Najlepiej przed
text-cb9ef6b18930 = Spożyć do
text-23ea1b1beb55 = Partia
text-070066424b34 = Zapakowano
text-958341cba7de = Cytat z rozporządzenia (UE) nr 1169/2011, art. 24 i załącznik X
text-370917c50681 = Kopia rozporządzenia (UE) nr 1169/2011, załącznik X
text-4bce05726f54 = Cytat z projektu zmiany rozporządzenia (UE) nr 1169/2011 z 2023 r., załącznik X
text-9d8c2482999b = Kopia rozporządzenia (WE) nr 2295/2003, załącznik I, starszego przepisu o opakowaniach jaj
text-0cfa1a4516ab = Broszura francuskiego krajowego instytutu konsumenckiego
text-ea77ba8bebba = Izba Handlowa w Turynie o rozporządzeniu (UE) nr 1169/2011, załącznik X
text-c38e6d858568 = Wytyczne prefektury Tokushima dotyczące znakowania żywności
text-ea9bbcb9d32f = Wytyczne rządu Luksemburga dotyczące znakowania żywności
text-b0f8d9518326 = Organizacja branżowa SpiritsNL o rozporządzeniu (UE) nr 1169/2011, załącznik X
text-86923315aa8f = Polska inspekcja sanitarna o rozporządzeniu (UE) nr 1169/2011, załącznik X
text-8c150a24c038 = Miasto San Roque o hiszpańskim dekrecie królewskim 1334/1999
text-b54f27681c42 = Wykaz dat na opakowaniach według GS1 Sweden

## label::wording::table

text-8a9779f42128 = Chiński
text-be4ee906d3ef = Japoński

## label::words

TypedDateError-NotADate = {QUOTE($text)} nie jest datą z lat 1970–2199. Zacznij od roku, np. 2028-02-29
TypedDateError-NotAMoment = {QUOTE($text)} nie jest chwilą z lat 1970–2199. Zapisz ją np. jako 2028-02-29T23:59:30, bez strefy czasowej

## link::address

AddressError-Baud = {QUOTE($text)} nie jest adresem drukarki: baud to liczba od 75 do 921600
AddressError-Choice = {QUOTE($text)} nie jest adresem drukarki: {$key} to jedna z wartości {$choices}
AddressError-Host = {QUOTE($text)} nie jest adresem drukarki: host to nazwa lub adres IP
AddressError-NoHostAndPort = {QUOTE($text)} nie jest adresem drukarki: podaj host i port, np. tcp://printer:7000
AddressError-Port = {QUOTE($text)} nie jest adresem drukarki: port to liczba do 65535
AddressError-Scheme = {QUOTE($text)} nie jest adresem drukarki: wpisz tcp://HOST:PORT, udp://HOST:PORT lub serial:PORT?baud=9600
AddressError-Station = {QUOTE($text)} nie jest adresem drukarki: address to liczba od 1 do 255
AddressError-UnknownKey = {QUOTE($text)} nie jest adresem drukarki: klucz {QUOTE($key)} jest nieznany. Użyj address, a na porcie szeregowym baud, data, parity, stop, flow

## link::fault

Fault-Broken = Połączenie zostało zerwane przy poleceniu „{$command}”. Sprawdź kabel i spróbuj ponownie.
Fault-Cancelled = Anulowano.
Fault-ClockNotKept = Zegar drukarki po ustawieniu nadal wskazuje zły czas. Ustaw go w drukarce.
Fault-Garbled = Odpowiedź na polecenie „{$command}” była niezrozumiała. {$medium ->
        [serial] Sprawdź szybkość transmisji, pozostałe ustawienia portu i model drukarki.
       *[other] Sprawdź numer portu i model drukarki. Jeśli po drodze jest adapter szeregowy, sprawdź też jego ustawienia.
    }
Fault-HeldBack = Port nie wysłał polecenia „{$command}”. Sprawdź, czy sterowanie przepływem jest takie samo jak w drukarce i czy kabel przenosi jego sygnały.
Fault-LeftChanged = {$why}
Fault-NoAnswer = Brak odpowiedzi na polecenie „{$command}”. {$medium ->
        [serial] Sprawdź kabel, szybkość transmisji, sterowanie przepływem, model i czy protokół drukarki jest włączony.
        [udp] Sprawdź kabel, adres IP, numer portu i model.
       *[tcp] Sprawdź kabel, numer portu, model i czy protokół drukarki jest włączony. Jeśli po drodze jest adapter szeregowy, sprawdź też jego ustawienia.
    }
Fault-PortClosed = {$port}: odmowa połączenia.
Fault-Refused = Drukarka odrzuciła polecenie „{$command}”: {$why}
Fault-Unreachable = {$why}
OpenError-InUse = Brak połączenia z {$port}: port jest zajęty lub zniknął. Zamknij program, który go zajmuje, i sprawdź adapter.
OpenError-Network = Brak połączenia z {$port}: {$cause}. Sprawdź kabel sieciowy i adres IP.
OpenError-NoSuchPort = Brak połączenia z {$port}: nie ma takiego portu. Podłącz adapter lub wybierz inny port.
OpenError-NotPermitted = Brak połączenia z {$port}: nie masz uprawnień do tego portu. Poproś dział IT o dodanie Cię do grupy, do której należy port, zwykle „dialout”.
OpenError-Serial = Brak połączenia z {$port}: {$cause}. Sprawdź, czy to port szeregowy.
OpenError-TimedOut = Brak połączenia z {$port}: nic nie odpowiedziało. Sprawdź, czy drukarka jest włączona, oraz jej kabel i adres IP.
OpenError-UnknownHost = Brak połączenia z {$port}: ta nazwa jest nieznana w tej sieci. Sprawdź ją lub użyj adresu IP.

## link::net

NetworkError-Multicast = to adres grupy, a nie jednej drukarki

## link::search

SerialWords-Settings = {$baud} bodów, {$data} bitów danych, {$parity ->
        [even] bit parzystości (even)
        [odd] bit nieparzystości (odd)
       *[none] bez parzystości
    }, {$stop ->
        [one] 1 bit stopu
       *[other] 2 bity stopu
    }

## link::traffic

TrafficWords-After = po: {$command}
text-7afbb3347fb7 = wysłano
text-318c5ad51e9b = odebrano
text-edb465624291 = uwaga

## link::wire

LinkRefusal-NeedsEightBits = port z 7 bitami danych nie może tego przesłać. Ustaw 8 zarówno w porcie, jak i w drukarce.
LinkRefusal-NothingListens = nic nie nasłuchuje na tym porcie UDP. Sprawdź adres IP i port.
text-5a638a128ca6 = połączyć się

## message::words

CharacterWords-Invisible = {$code} (znak niewidoczny)
DateWords-Ago = {$days ->
        [1] wczoraj
       *[other] {$days} dni temu
    }
DateWords-Ahead = {$days ->
        [0] dziś
        [1] jutro
       *[other] za {$days} dni
    }
DateWords-Date = {$day} {$month ->
        [1] stycznia
        [2] lutego
        [3] marca
        [4] kwietnia
        [5] maja
        [6] czerwca
        [7] lipca
        [8] sierpnia
        [9] września
        [10] października
        [11] listopada
       *[12] grudnia
    } {$year}
DateWords-Moment = {$date}, {$time}
DateWords-MonthName = {$month ->
        [1] styczeń
        [2] luty
        [3] marzec
        [4] kwiecień
        [5] maj
        [6] czerwiec
        [7] lipiec
        [8] sierpień
        [9] wrzesień
        [10] październik
        [11] listopad
       *[12] grudzień
    }
DateWords-WithDistance = {$weekday ->
        [1] poniedziałek
        [2] wtorek
        [3] środa
        [4] czwartek
        [5] piątek
        [6] sobota
       *[7] niedziela
    }, {$date}, {$distance}
DurationWords-Days = {$count} {$count ->
        [one] dzień
       *[many] dni
    }
DurationWords-Hours = {$count} {$count ->
        [one] godzina
        [few] godziny
       *[many] godzin
    }
DurationWords-Minutes = {$count} {$count ->
        [one] minuta
        [few] minuty
       *[many] minut
    }
DurationWords-Seconds = {$count} {$count ->
        [one] sekunda
        [few] sekundy
       *[many] sekund
    }
ListWords-And = {$others} i {$last}
ListWords-Or = {$others} lub {$last}
text-42e29598411c = (spacja)

## operations::approval

ApprovalNote-Withdrawn = Zatwierdzenie z {$when} ({$who}) zostało wycofane.

## operations::clock

ClockResult-InDoubt = {$fault} Jej zegar mógł się zmienić.
ClockResult-InDoubtBeforeDownload = {$fault} Nadal drukuje się stara etykieta, ale zegar drukarki mógł się zmienić.
ClockResult-ReadBefore = Wcześniej wskazywał {$from}.
ClockResult-Refused = {$fault} Sprawdź jej zegar.
ClockResult-Sent = Wysłano {$to}. Sprawdź zegar na jej ekranie.
ClockResult-Set = Jej zegar ustawiono na {$to}.
ClockResult-SetFrom = Zegar drukarki przestawiono z {$from} na {$to}.
ClockResult-SetToComputer = Zegar drukarki ustawiono według tego komputera.
ClockResult-SetToRule = Zegar drukarki ustawiono na: {$rule}.
text-8eb51bd40011 = Jej zegara nie zmieniono.

## operations::commission

ReportWords-Check = Sprawdź: {$check}
ReportWords-Clock = Zegar: {$at}, {$error}
ReportWords-Label = Etykieta: {$name}
ReportWords-Made = {$at}, wykonawca: {$actor}
ReportWords-Note = Uwaga: {$note}
ReportWords-Option = Opcja {$key}={$value}
ReportWords-Pack = Opakowanie {$number} w chwili {$at} powinno mieć nadruk:
ReportWords-Profile = Model {$model}, format {$format}, zegar: {$clock}; w krótkim miesiącu: {$month_end}
ReportWords-Quirk = {$name}: {$finding}. {$about}
ReportWords-Step = Etykieta testowa {$number}, {$title}: {$finding}
ReportWords-Title = Testy odbiorcze: {$printer}
text-28f1e808af11 = Etykieta testowa zastępuje etykietę drukowaną i może zmienić to, co wspólne dla etykiet, np. liczniki, zmiany i szerokości kresek. Ustawienia podawane przez drukarkę są przywracane po każdej z nich. Użyj opakowań odpadowych, a potem wgraj ponownie etykietę produktu.
text-d12276c2c1ea = pominięto
text-b4a984371bc5 = nie wykonano
text-e231ef208edd = wgranie się nie powiodło
text-b96544320c84 = nadruku nie sprawdzono
text-04f7b43230b0 = wydrukowano jak pokazano
text-efdb8dea4bba = wydrukowano inaczej
text-78c2a5ee9ae0 = Nie wykonano.
text-80d2e18c7da9 = Zapytania
text-e1686b072848 = Niejasne miejsca instrukcji
text-8a798890fe93 = tak
text-9390298f3fb0 = nie
text-bcef63bc7eb9 = nie zaobserwowano
text-c8043890c7e3 = To było ćwiczenie: nic nie mówi o prawdziwej drukarce.

## operations::confirmation

SettingWords-Changes = {$setting}: {$old} → {$new}
text-e069d6e4f0bb = Ustawienia tej drukarki są wspólne dla wszystkich jej etykiet, więc drukowana etykieta też może się zmienić.
text-14f7c00a7cd2 = Drukowanie zatrzyma się na chwilę, więc opakowania mogą przejść bez kodu.
text-951529350bf2 = Cofnięty licznik ponownie drukuje swoje numery.

## operations::counts

CountResult-CannotResume = Dotmark nie zna poprzedniego stanu licznika {QUOTE($name)}, więc nie może liczyć dalej. Odczytaj numer z ostatniego opakowania i ustaw następny albo uruchom licznik od nowa.
CountResult-CountedOn = Drukarka liczyła dalej i jej następny stan licznika {QUOTE($name)} to {$live}. Ustawienie {$set} spowoduje ponowny druk tych numerów. Zatrzymaj linię i ustaw {$live}.
CountResult-Left = Najpierw odczytano stan licznika etykiety {QUOTE($label)}, aby później liczyć od niego dalej: {$counts}.
CountResult-NothingToResume = Ta etykieta nie miała w tej drukarce stanu licznika, od którego można liczyć dalej, więc zaczyna od {$counts}. Stan z innej drukarki trzeba ustawić.

## operations::database

DatabaseChange-Disconnected = Ten komputer odłączył się od serwera bazy danych {$server}.
DatabaseChange-NotLogged = Brakuje tego w dzienniku. {$cause}
DatabaseChange-NotUnpacked = Nie udało się zapisać plików etykiet z kopii zapasowej. {$cause}
DatabaseChange-Restored = Zapisy przywrócono z kopii zapasowej {$path}.
DatabaseChange-Unpacked = {$count ->
        [one] Plik etykiety z kopii zapasowej jest
        [few] {$count} pliki etykiet z kopii zapasowej są
       *[many] {$count} plików etykiet z kopii zapasowej jest
    } w {$folder}.

## operations::download

DownloadNote-ClockKept = {$reading} Zegar pozostawiono, więc opakowania mają jego datę.
DownloadNote-DatedByComputer = {$reading} Data partii jest według zegara tego komputera.
DownloadNote-NeedsStream = Ta etykieta przyjmuje wartość dla każdego opakowania, więc samo wgranie zostawiłoby opakowania bez kodu. Użyj przycisku „Numery seryjne” w oknie lub polecenia „dotmark stream”.
DownloadNote-OnlyClockChanged = Nadal drukuje się stara etykieta, ale według nowego zegara.
DownloadNote-PrintsOnce = Kod otrzyma tylko następne opakowanie. Kolejne przejdą bez kodu aż do następnego wgrania.
text-129525357732 = Nadal drukuje się stara etykieta.

## operations::fill

FillRefusal-NotOffered = Drukarka {$model} nie przyjmuje wartości do etykiety utworzonej na niej samej. Zaimportuj etykietę i ją wgraj.
FillRefusal-NotRead = Drukarka {$model} nie podaje pól swojej etykiety. Podaj wartości w kolejności, w jakiej dodano pola.
FillRefusal-SerialNumbers = {QUOTE($name)} drukuje numery seryjne, które nie mogą się powtarzać. Wyślij je strumieniem.
text-54ca5460e942 = Niczego nie zmieniono.

## operations::fonts

FontChange-Removed = Usunięto czcionkę {QUOTE($name)}.
FontChange-Saved = Zapisano czcionkę {QUOTE($name)}.

## operations::interruption

InterruptionWords-Interrupts = Ta drukarka bierze udział w cyklu produktu {$product} na linii {$line}. Jej zmiana przerwie cykl i zablokuje linię do czasu zwolnienia przez dział jakości.
InterruptionWords-OnHold = Cykl został przerwany, więc linia ({$line}) jest zablokowana.
InterruptionWords-Sent = Etykietę {QUOTE($label)} wysłano do niej bezpośrednio.

## operations::journal

ChangeWords-ChangingSettings = Zmiana ustawień
ChangeWords-Deleting = Usuwanie {QUOTE($name)}
ChangeWords-FillingIn = Wypełnianie: {$values}
ChangeWords-PuttingBack = Przywracanie {QUOTE($name)}
ChangeWords-Selecting = Wybieranie {QUOTE($name)}
ChangeWords-SettingClock = Ustawianie zegara
ChangeWords-Unfinished = {$change}: rozpoczęto, ale nie zapisano wyniku. Sprawdź drukarkę.
LogNote-Missing = Brakuje tego w dzienniku. {$cause}

## operations::keep

KeptNote-Copy = Kopię starej etykiety drukarki {QUOTE($name)} zachowano w {$path} i można ją przywrócić.
KeptNote-NoCopy = Nie można zachować kopii etykiety drukarki {QUOTE($name)}, więc po zastąpieniu zostanie utracona. {$why}
KeptNote-NoCopyOfPrinting = Nie udało się zachować kopii etykiety, która była drukowana. {$why}
KeptNote-Text = Tekst ostatniego nadruku drukarki zachowano w {$path}. Jego daty są stałym tekstem, więc nie można go przywrócić. Aby znów drukować stare zlecenie, oddaj drukarkę operatorowi.

## operations::library::deciding

DecisionError-Errors = Rewizja {$number} etykiety {QUOTE($name)} zawiera błędy, więc nie została zatwierdzona. Popraw je w nowej rewizji. {$errors}
DecisionError-InUse = Rewizja {$number} etykiety {QUOTE($name)} jest już zatwierdzona i w użyciu.
DecisionError-NoReason = Podaj powód. Zostanie zapisany razem z decyzją.
DecisionError-NoSuchRevision = Etykieta {QUOTE($name)} nie ma rewizji {$number}. Zobacz jej historię.
DecisionError-NoneInUse = Etykieta {QUOTE($name)} nie ma zatwierdzonej rewizji, więc nie ma czego wycofać.
DecisionError-NotADraft = Rewizja {$number} etykiety {QUOTE($name)} nie jest wersją roboczą, więc nie można jej zgłosić. Zobacz jej historię.
DecisionError-NotAwaiting = Żadna taka rewizja etykiety {QUOTE($name)} nie czeka na zatwierdzenie. Zobacz jej historię.
DecisionError-Overtaken = Ktoś właśnie podjął decyzję w sprawie {QUOTE($name)}, więc niczego nie zatwierdzono. Przejrzyj ją ponownie.
DecisionWords-Approved = Zatwierdzono rewizję {$number} etykiety {QUOTE($name)} ({$who}). Od teraz jest w użyciu.
DecisionWords-Reason = Powód: {$reason}
DecisionWords-Rejected = Odrzucono rewizję {$number} etykiety {QUOTE($name)} ({$who}).
DecisionWords-Submitted = Rewizja {$number} etykiety {QUOTE($name)} czeka na zatwierdzenie.
DecisionWords-Withdrawn = Wycofano zatwierdzenie rewizji {$number} etykiety {QUOTE($name)} ({$who}). Drukarka, która ją ma, drukuje ją dalej, dopóki nie dostanie innej etykiety.

## operations::library::import

FolderImportWords-NameTaken = w bibliotece jest inna etykieta o nazwie {QUOTE($name)}. Zmień nazwę tej albo dodaj ją osobno, aby stała się następną rewizją tamtej.
FolderImportWords-NoLabels = nie zawiera plików etykiet (.ron). Wybierz inny folder.
FolderImportWords-Note = Zaimportowano z {$file}
FolderImportWords-TooMany = zawiera ponad {$most} plików i folderów. Wybierz sam folder z etykietami.
FolderImportWords-Totals = Zaimportowano {$added} {$added ->
        [one] etykietę
        [few] etykiety
       *[many] etykiet
    }. Już w bibliotece: {$known}. Pominięto: {$skipped}.

## operations::library::reading

ReviewWords-NoTable = {$cause} Dlatego zatwierdzenie obejmuje etykietę, ale żadnego wiersza jej tabeli produktów.
ReviewWords-Revision = Rewizja {$number}

## operations::library::saving

RevisionChange-Added = Zapisano rewizję {$number} etykiety {QUOTE($name)}.
RevisionChange-BadName = Etykieta zachowuje nazwę, bo drukarka odrzuciłaby nową. {$why}
RevisionChange-NameInUse = W bibliotece jest już etykieta o nazwie {QUOTE($name)}, a ta nie została z niej pobrana. Jej rewizję {$number} zapisano {$when} ({$who}).
RevisionChange-Note = Uwaga: {$note}
RevisionChange-Overtaken = Rewizję {$number} etykiety {QUOTE($name)} zapisano {$when} ({$who}), już po pobraniu tej kopii z biblioteki.
RevisionChange-Renamed = Nazwę etykiety {QUOTE($old)} zmieniono na {QUOTE($new)}.
RevisionChange-Restored = Przywrócono z rewizji {$number}
RevisionChange-Submitted = Czeka na zatwierdzenie.
RevisionChange-TooLong = Skróć uwagę lub powód do {$most} znaków.

## operations::line_state

LineError-NoLines = Zakład nie ma jeszcze linii. Najpierw zapisz każdą drukarkę z jej linią i pozycją.
LineError-NoPosition = Cykl na linii {$line} nie ma drukarki na pozycji {QUOTE($position)}. Ma: {$known}.
LineError-NoRun = {$line}: brak cyklu. Rozpocznij go przezbrojeniem.
LineError-Offline = Gdy serwer jest niedostępny, na linii {$line} może pracować tylko komputer, który rozpoczął jej ostatni cykl. {$cause}
LineError-Unknown = Zakład nie ma linii o nazwie {QUOTE($name)}. Ma: {$known}.
LineWarning-Strangers = Drukarki linii zmieniły się od przezbrojenia: {$printers}. Wykonaj przezbrojenie ponownie.

## operations::perform

OperationNote-Confirmed = Potwierdzono: {$effect}
OperationNote-Crashed = Błąd w programie Dotmark zatrzymał to w połowie. Skontroluj opakowanie.
OperationNote-HistoryNotSaved = Dotmark nie mógł zanotować, co wysyła do tej drukarki, więc następne wgranie ustawi wszystko od nowa i może uruchomić od nowa liczniki. {$cause}
OperationNote-HistoryStuck = Zapisu o drukarce nie można zmienić, a zakłóciłby on następne wgranie. {$cause}
OperationNote-HistoryUnknown = Nie wiadomo, co wcześniej wysłano do tej drukarki. {$cause}
OperationNote-Practice = To było ćwiczenie na drukarce wirtualnej: na żadnej linii nic się nie zmieniło.
OperationNote-Withheld = Niczego do niej nie wysłano.

## operations::permission

ApprovalRule-ApprovedOnly = Ta drukarka przyjmuje tylko zatwierdzone etykiety.
ApprovalRule-Role = {$why}
ApprovalRule-Unknown = Nie wiadomo, czy ta drukarka przyjmuje tylko zatwierdzone etykiety. {$cause}
NotPermitted-ChangesPrint = {$rule} Zmieniłoby to nadruk zatwierdzonej etykiety. Wgraj zatwierdzoną etykietę lub najpierw poproś dział jakości o wyłączenie opcji „tylko zatwierdzone etykiety”.
NotPermitted-LoadedLabel = {$rule} Nie wiadomo, czy etykieta, którą ma, jest zatwierdzona. Najpierw wgraj zatwierdzoną.
NotPermitted-NoProduct = Wartość {QUOTE($prompt)} pochodzi z tabeli produktów etykiety. Najpierw wybierz produkt.
NotPermitted-NotApproved = {$rule} {$status} Najpierw uzyskaj jej zatwierdzenie.
NotPermitted-Product = {$rule} {$why}
NotPermitted-StoredLabel = {$rule} Etykieta zapisana w drukarce nie ma zatwierdzenia. Wgraj zatwierdzoną.

## operations::plant_rules

PlantChange-LineCode = Kod linii {$line} to teraz {QUOTE($code)}.
PlantChange-Renamed = {$old} nazywa się teraz {$new}.
PlantChange-Rule = {$title}: {$old} → {$new}.
PlantValueProblem-NoName = Nazwa linii to jeden wiersz, od 1 do 100 znaków.
PlantValueProblem-OtherCode = {QUOTE($prompt)} ma dla tej drukarki wartość {QUOTE($code)}, a we wgraniu jest {QUOTE($given)}.
PlantValueProblem-Outdated = Ta etykieta bierze zmianę doby i zmiany robocze z zakładu, a te w zakładzie są teraz inne.
PlantValueProblem-Taken = Inna linia nazywa się lub nazywała {QUOTE($name)}. Wybierz inną nazwę.
text-c00247a163ae = Przyjmij zakładowe

## operations::pools

PoolChange-Assigned = Etykieta {QUOTE($label)} używa teraz puli {QUOTE($pool)}.
PoolChange-BadName = Pula wymaga nazwy od 1 do {$most} znaków, w jednym wierszu.
PoolChange-LeftBehind = Wartości użytych przez nią wcześniej nie przeniesiono i mogą się wydrukować ponownie.
PoolChange-NoValues = Etykieta {QUOTE($label)} nie ma zmiennej z wartością dla każdego opakowania, więc nie potrzebuje puli.
PoolChange-NotFresh = Etykieta ma już pulę {QUOTE($pool)}, a pula nigdy nie zapomina wartości. Aby zacząć od nowa, wybierz inną nazwę.
PoolChange-TakenAlong = Przeniesiono {$count} {$count ->
        [one] użytą wartość
        [few] użyte wartości
       *[many] użytych wartości
    }.

## operations::practice_plant

PracticePlantError-NoFolder = Zakład szkoleniowy wymaga folderu tymczasowego, a nie udało się go utworzyć ({$cause}).

## operations::printers

PrinterListChange-Added = Zapisano {QUOTE($name)}, model {$model} pod adresem {$address}.
PrinterListChange-ApprovedOnlyOff = {QUOTE($name)} przyjmuje teraz każdą etykietę: wyłączono opcję „tylko zatwierdzone etykiety”.
PrinterListChange-ApprovedOnlyOn = {QUOTE($name)} przyjmuje teraz tylko zatwierdzone etykiety.
PrinterListChange-Changed = Zmieniono {QUOTE($name)}: {$changes}.
PrinterListChange-Detail = {$what} z {$old} na {$new}
PrinterListChange-Removed = Usunięto {QUOTE($name)} z listy.
PrinterListChange-Renamed = Nazwę {QUOTE($old)} zmieniono na {QUOTE($new)}.
PrinterListChange-Shared = Lista drukarek jest teraz udostępniana w {$path}.
PrinterListChange-Unshared = Lista drukarek jest teraz przechowywana tylko na tym komputerze.
text-d80c9bf910f1 = adres
text-38a9c1e72158 = linia
text-d8198efa3604 = zegar
text-34fcd7b19518 = odpytywanie

## operations::products

ProductEvent-Added = Dodano produkt {QUOTE($product)}.
ProductEvent-Approved = Zatwierdzono rewizję {$revision} produktu {QUOTE($product)}: {QUOTE($reason)}.
ProductEvent-Changed = Zapisano rewizję {$revision} produktu {QUOTE($product)}. {$changes}
ProductEvent-FileNote = Zaimportowano z {$file}
ProductEvent-Imported = Zaimportowano produkty z {$file}: {$counts}. Nowe lub zmienione: {$numbers}.
ProductEvent-ManyApproved = Zatwierdzono {$count} {$count ->
        [one] produkt
        [few] produkty
       *[many] produktów
    }: {QUOTE($reason)}. Są to: {$numbers}.
ProductEvent-More = jeszcze {$count}
ProductEvent-Rejected = Odrzucono rewizję {$revision} produktu {QUOTE($product)}: {QUOTE($reason)}.
ProductEvent-Withdrawn = Wycofano zatwierdzenie produktu {QUOTE($product)}, rewizja {$revision}: {QUOTE($reason)}.
ProductRule-Conflict = W międzyczasie zapisano rewizję {$revision} produktu {QUOTE($product)} ({$author}). Twoich zmian nie zapisano. Najpierw przejrzyj tamtą zmianę.
ProductRule-NoReason = Podaj powód, do zapisów.
ProductRule-NotAwaiting = Żadna rewizja produktu {QUOTE($product)} nie czeka na zatwierdzenie.
ProductRule-NotInUse = Produkt {QUOTE($product)} nie ma zatwierdzenia, które można wycofać.

## operations::put_back

PutBackResult-Done = Przywrócono ustawienia zmienione przez etykietę testową. {$result}
PutBackResult-Failed = Nie udało się przywrócić ustawień zmienionych przez etykietę testową. {$result}
PutBackResult-NotKept = Nie można przywrócić ustawień. {$cause}

## operations::queries::backup

BackupWords-Heading = Kopia zapasowa drukarki {$printer}, model {$model}, wykonana {$when}.
BackupWords-Printing = {$name} (drukowana)
BackupWords-Saved = Zapisano {$labels} {$labels ->
        [one] etykietę
        [few] etykiety
       *[many] etykiet
    } i {$settings} {$settings ->
        [one] ustawienie
        [few] ustawienia
       *[many] ustawień
    } w {$folder}.
NotBackedUp-AllSettings = Ustawienia. {$why}
NotBackedUp-BrokeOff = Wszystko od miejsca, w którym kopia się urwała. {$why}
NotBackedUp-Label = Etykieta {QUOTE($name)}. {$why}
NotBackedUp-List = Lista etykiet. {$why}
NotBackedUp-Missing = Etykieta {QUOTE($name)}. Drukarka nie ma etykiety o tej nazwie: sprawdź pisownię i wielkość liter.
NotBackedUp-NotByName = Etykiety {$names}. Ta drukarka nie zwraca etykiet po nazwie.
NotBackedUp-Printing = Drukowana etykieta. {$why}
NotBackedUp-Settings = Te ustawienia, które można spisać z ekranu drukarki: {$titles}.
text-934b8899c3d9 = Etykiety
text-74a883a037bc = Ustawienia
text-4f7729d27cae = Poza tą kopią zapasową

## operations::queries::comparison

ComparisonResult-Differs = Nie. Różni się w {$places} {$places ->
        [one] miejscu
       *[many] miejscach
    }.
ComparisonResult-HasError = Etykiety nie można jeszcze porównać. {$error}
ComparisonResult-NoLabel = Nie. {$why}
ComparisonResult-NotPrinting = Nie. Ma tę etykietę, ale jej stan to: {$state}.
ComparisonResult-OnlyLastPrint = Drukarka podaje tylko tekst ostatniego nadruku, więc rozmiary i reguły nie są porównywane.
ComparisonResult-OnlyText = Ta drukarka podaje tylko tekst, więc kodu ani logo nie można porównać. Zeskanuj opakowanie.
ComparisonResult-OtherName = W drukarce nazywa się {QUOTE($name)}.
ComparisonResult-Same = Tak, drukuje tę etykietę.
ComparisonResult-Unreadable = Etykieta: {$why}
ComparisonResult-WrongClock = Drukuje tę etykietę, ale według błędnego zegara. {$reading}
text-685adafbc232 = nie porównano
text-6ab8b5d35ae5 = nic podobnego

## operations::queries::earlier_batches

EarlierBatchWords-Label = etykieta {QUOTE($name)}
EarlierBatchWords-LabelWith = etykieta {QUOTE($name)} z {$values}
EarlierBatchWords-Product = produkt {QUOTE($key)}
EarlierBatchWords-Reused = Wartości {QUOTE($value)} ({$prompt}) użyto już {$day} dla: {$product}{$others ->
        [0] .
        [one] , a także dla 1 innego produktu.
       *[other] , a także dla {$others} innych produktów.
    } Sprawdź, czy ma dotyczyć również tego produktu.

## operations::queries::port

PortSearchResult-Found = Drukarka odpowiada przy ustawieniach: {$settings}.
PortSearchResult-NeedsEightBits = Drukarka odpowiada przy ustawieniach: {$settings}, ale {$model} wymaga 8 bitów danych. Zmień to w drukarce.
PortSearchResult-NeverAnswers = Drukarka {$model} nigdy nie odpowiada, więc nie można znaleźć jej szybkości transmisji. Odczytaj ją z ekranu drukarki.
PortSearchResult-NoAnswer = Żadna drukarka {$model} nie odpowiedziała na porcie {$port} przy żadnym z {$tried} ustawień. Sprawdź port, model, czy protokół drukarki jest włączony i czy nie potrzeba kabla null-modem.
PortSearchResult-NotSerial = Szybkość transmisji ma tylko port szeregowy. Adapter szeregowy w sieci ma własną, ustawianą na jego stronie WWW.
PortSearchResult-WithoutFlow = Sterowanie przepływem wyłączono, bo wybrane nie działa z tą drukarką lub tym kablem.
PortSearchStep-Trying = wypróbować {$settings} ({$number} z {$total})
text-3e45058721db = Najpierw zatrzymaj linię. Zapytanie niczego nie zmienia, ale przy złej szybkości transmisji dociera jako szum, który drukarka może wziąć za polecenie lub tekst. Skontroluj opakowanie, zanim linia znów ruszy.

## operations::queries::read

ImportResult-NoLabel = nie zawiera etykiety dla drukarki {$model}. Sprawdź model i czy są to dane wysłane do drukarki.
ImportResult-NoSuchLabel = nie zawiera etykiety o nazwie {QUOTE($name)}, tylko {$names}.
ImportResult-NothingPrinting = Drukarka nie zgłasza żadnej drukowanej etykiety.
ImportResult-Several = Przechwycone dane zawierają {$count} {$count ->
        [one] etykietę
        [few] etykiety
       *[many] etykiet
    } ({$names}). Ta drukuje się jako ostatnia.

## operations::queries::snapshot

Concern-Forgotten = W chwili {$at} zgłosiła: {$alert}
Concern-HistoryUnknown = Nie wiadomo, co do niej stąd wysłano. {$cause}
Concern-NeedsStream = Jej etykieta przyjmuje wartość dla każdego opakowania, więc bez działającego strumienia opakowania nie dostają nowego kodu.
Concern-OldBatch = Nadal ma datę partii z dnia {$day}.
Concern-OldDate = Jej {QUOTE($title)} to nadal {$day}, co jest już poza zakresem.
Concern-Overwritten = Jej etykieta nie jest już taka, jaką stąd wysłano. Skontroluj opakowanie lub wgraj ponownie.
Concern-TestLabel = Nadal ma etykietę testową. Wgraj etykietę produktu.
SnapshotWords-LastSent = {$name} (ostatnio wysłana)
text-e9cb7c5d2cd2 = brak połączenia

## operations::replacement

ReplacementWords-Drafts = To są wersje robocze, bo wymagają najpierw edycji: {$names}.
ReplacementWords-HasDraft = Konwertowana jest jej najnowsza rewizja, {$newest}. Zawiera ona zmiany, których nie ma używana rewizja {$in_use}.
ReplacementWords-Next = Do tego czasu używane rewizje pozostają w użyciu. Po podłączeniu nowej drukarki zmień model i adres zapisanej drukarki {QUOTE($printer)}.
ReplacementWords-Note = Przekonwertowano dla drukarki {$model}, która zastępuje {QUOTE($printer)}.
ReplacementWords-Saved = {$count ->
        [0] Żadna nowa rewizja nie czeka na zatwierdzenie.
        [one] Jedna nowa rewizja czeka w bibliotece na zatwierdzenie.
        [few] {$count} nowe rewizje czekają w bibliotece na zatwierdzenie.
       *[many] {$count} nowych rewizji czeka w bibliotece na zatwierdzenie.
    }
ReplacementWords-Shared = Trafia też do: {$printers}. Zatwierdź nową rewizję także dla nich albo pomiń tę etykietę i przekonwertuj jej kopię.
text-32b872730918 = Produkty wysyłają ją do tej drukarki.
text-4a8dad348b43 = Wskazuje tę drukarkę.
text-a8b8741ce150 = Jest przeznaczona dla modelu tej drukarki.

## operations::restore

RestoreEffect-OtherPrinter = Kopię odczytano z innej drukarki, {$printer}. Jej format druku, czcionki i logo mogą być inne.
RestoreEffect-Prints = Etykieta {QUOTE($name)} wróci w stanie z {$when}, w miejsce każdej etykiety o tej nazwie, i otrzyma ją następne opakowanie. Sprawdź każdy numer partii i datę, które zawiera jako stały tekst.
RestoreRefusal-OnlyText = Ta kopia zawiera tylko tekst jednego nadruku, z ówczesnymi datami. Otwórz jej etykietę, zastąp każdą datę polem daty i wgraj wynik.
RestoreRefusal-OtherModel = Kopia pochodzi z drukarki modelu {QUOTE($found)}, a nie {$wanted}. Otwórz jej etykietę i ją przekonwertuj.

## operations::rights

NotAllowed-Disabled = Konto użytkownika {QUOTE($name)} jest wyłączone. Administrator może je ponownie włączyć.
NotAllowed-InPractice = Zakład szkoleniowy jest oddzielony od prawdziwych zapisów, więc jego zapisów nie można przenosić ani udostępniać.
NotAllowed-OtherName = Zalogowany użytkownik {$name} nie może działać w imieniu {QUOTE($other)}. Pomiń --by.
NotAllowed-Outdated = Hasło użytkownika {QUOTE($name)} zmieniło się od zalogowania. Zaloguj się ponownie.
NotAllowed-OwnWork = Autorem jest {$name}, a ten zakład wymaga zatwierdzenia przez inną osobę. Poproś współpracownika.
NotAllowed-Role = {$name} nie ma uprawnień, aby {$deed}. Wymaga to roli: {$roles}.
NotAllowed-ScriptsSignIn = {$why} Skrypt loguje się za pomocą DOTMARK_USER i DOTMARK_PASSWORD.
NotAllowed-SignedOut = Zaloguj się, aby {$deed}.
text-e2d0e356fbff = pracować na linii
text-50fbde87d6b8 = wysłać niezatwierdzoną etykietę
text-1f40b544a22b = zmieniać etykiety, produkty lub czcionki
text-987430878ec0 = udzielać zatwierdzeń lub je wycofywać
text-363151a161b4 = zarządzać drukarkami
text-e42bd3419aff = zwolnić blokadę lub zezwolić na odstępstwo od daty produkcji
text-4dd78f114550 = opuścić ekran cyklu
text-1ad886041d69 = zmieniać reguły zakładu
text-390d57d055da = zarządzać użytkownikami
text-54037e7bd5a5 = zarządzać zapisami

## operations::run_log

RunEventWords-CheckAsked = Wymagana kontrola: {$kind}.
RunEventWords-Downloaded = Wynik wgrania na pozycji {$coder}: {$result}.
RunEventWords-Ended = Cykl produktu {$product} został zakończony.
RunEventWords-Failed = Opakowanie na pozycji {$coder} było NIEZGODNE: {QUOTE($saw)}, a oczekiwano {QUOTE($expected)}.
RunEventWords-GapClosed = Na pozycji {$coder} ustąpił stan: {$cause}.
RunEventWords-GapOpened = Na pozycji {$coder}, od {$since}: {$cause}.
RunEventWords-Good = Opakowanie na pozycji {$coder} było zgodne: {QUOTE($saw)}.
RunEventWords-Held = {$line}: linia jest zablokowana. Na pozycji {$coder}: {$cause}.
RunEventWords-Missed = Pominięte kontrole opakowań: {$checks}.
RunEventWords-Overridden = Data jest poza limitami zakładu. Powód: {$reason}
RunEventWords-Released = Zwolniono blokadę. Powód: {$reason}
RunEventWords-Renewed = Data produkcji to teraz {$date}, a partia {QUOTE($lot)}.
RunEventWords-Started = Rozpoczęto produkt {$product} na linii {$line}, z datą produkcji {$date}.
RunEventWords-Tried = Dla opakowania na pozycji {$coder} wpisano {QUOTE($saw)}, co się nie zgadzało.

## operations::run_printer

RunPrinterNote-CheckDue = Drukarka jest w trakcie cyklu, więc na linii {$line} trzeba teraz skontrolować opakowanie.
RunPrinterNote-WrongDate = Drukarka wydrukowała błędną datę w trakcie cyklu, więc linia {$line} jest zablokowana.

## operations::runs::changeover

ChangeoverRefusal-Changed = Produkt, etykieta lub linia zmieniły się od pokazania kodów. Obejrzyj je ponownie.
ChangeoverRefusal-DateDue = Wymagana jest nowa data, więc stara nie zostanie wysłana ponownie. Wgraj nową datę.
ChangeoverRefusal-NothingNew = Data i wartości są takie same jak wcześniej, więc nie ma czego wgrywać.
ChangeoverRefusal-NothingToRetry = O ile wiadomo, każda drukarka na linii {$line} ma etykietę cyklu. Aby mimo to wgrać ją ponownie, wybierz drukarkę.
ChangeoverWords-ChangedOver = Linię przezbrojono na produkt {$product}.

## operations::runs::checking

CheckRefusal-Empty = Wpisz to, co jest na opakowaniu. Jeśli nie ma ono kodu, naciśnij „Brak kodu” lub wpisz „brak”.
CheckRefusal-NotReady = Drukarka na pozycji {$coder} nie ma jeszcze etykiety cyklu. Najpierw ponów wgranie.
CheckRefusal-SamePerson = Pierwsze opakowanie zostało już skontrolowane ({$name}). Kontrolę musi wykonać także druga osoba.
CheckRefusal-TooLong = Kod ma najwyżej {$most} {$most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Wpisz tylko to, co jest na opakowaniu.
CheckRefusal-Undated = Ten kod kreskowy nie zawiera daty z opakowania, więc niczego nie dowodzi. Wpisz nadrukowany kod.
CheckWords-Differs = Na opakowaniu jest {QUOTE($saw)}, a powinno być {QUOTE($expected)}.
CheckWords-OldDate = Opakowanie ma starą datę, choć nowa jest wymagana od {$since}.

## operations::runs::ending

text-ee85a99fc7d7 = Dotmark nie może zatrzymać przenośnika. Zatrzymaj linię i odstaw podejrzane opakowania.
EndRefusal-CheckMissing = Nie skontrolowano ostatniego opakowania na pozycji: {$coders}. Skontroluj je lub podaj powód zakończenia bez kontroli.
EndRefusal-LongReason = Powód ma najwyżej {$most} {$most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Skróć go.
EndRefusal-NewHold = {$line}: w międzyczasie pojawiła się kolejna blokada. Zapoznaj się z nią przed zwolnieniem linii.
EndRefusal-NoHold = {$line}: linia nie jest zablokowana.
EndRefusal-NoReason = Zwolnienie wymaga podania powodu. Napisz, co zrobiono z podejrzanymi opakowaniami.

## operations::runs::evidence

RunLookupError-NoneYet = {$line}: nie było jeszcze żadnego cyklu.
RunLookupError-Unknown = Żaden cykl nie ma identyfikatora {QUOTE($id)}. Poszukaj go na liście cykli.

## operations::runs::sending

SendingProblem-PortBusy = Jej port jest zajęty przez inną operację w tym oknie. Poczekaj na jej koniec i spróbuj ponownie.

## operations::runs::setup

SetupRefusal-DayChanges = Etykieta {QUOTE($label)} zmienia datę o innej godzinie niż zakład lub pozostałe etykiety linii. Nadaj im jedną zmianę doby.
SetupRefusal-InOtherRun = Drukarka {QUOTE($printer)} nadal pracuje w cyklu na linii {$line}. Najpierw zakończ ten cykl.
SetupRefusal-LabelNotInUse = Etykieta dla pozycji {QUOTE($position)} nie ma zatwierdzonej rewizji. Najpierw uzyskaj jej zatwierdzenie.
SetupRefusal-NoCode = Etykieta {QUOTE($label)} drukuje {QUOTE($prompt)}, a nie ustawiono tej wartości. Ustaw ją w ustawieniach zakładu.
SetupRefusal-NoGtin = Produkt {$product} nie ma numeru GTIN, więc nie można sprawdzić jego materiału opakowaniowego.
SetupRefusal-NoLabel = Produkt {$product} nie ma etykiety dla pozycji {QUOTE($position)}, więc ta drukarka drukowałaby dalej kod poprzedniego produktu. Przypisz produktowi etykietę dla tej pozycji.
SetupRefusal-NoPosition = Drukarka {QUOTE($printer)} nie ma pozycji, więc jej etykieta nie jest znana. Nadaj jej pozycję, np. kubek lub karton.
SetupRefusal-NoPrinters = Na linii {$line} nie ma żadnej drukarki. Zapisz jej drukarki z linią i pozycją.
SetupRefusal-NotApproved = Etykieta {QUOTE($label)} nie jest zatwierdzona dla drukarki {QUOTE($printer)}. {$status}
SetupRefusal-OtherLine = Produktu {$product} nie wolno produkować na linii {$line}. Jest zatwierdzony dla: {$lines}.
SetupRefusal-OtherPackaging = Kod kreskowy materiału opakowaniowego {QUOTE($scan)} nie należy do produktu {$product}. Sprawdź materiał opakowaniowy.
SetupRefusal-Outdated = {$why} Aby kontynuować, ponownie przezbrój linię na ten produkt.
SetupRefusal-SameMachine = {QUOTE($one)} i {QUOTE($other)} mają ten sam adres, więc jedna etykieta zastąpiłaby drugą.
SetupRefusal-Streams = Etykieta {QUOTE($label)} przyjmuje wartość dla każdego opakowania, czego cykl nie może wysłać. Użyj dla niej funkcji „Numery seryjne”.
SetupWarning-LiveDayChange = Data dynamiczna etykiety {QUOTE($label)} zmienia się o innej godzinie niż doba produkcyjna.
SetupWarning-UnusedLabel = Ta linia nie ma drukarki dla etykiety produktu z pozycji {QUOTE($position)}.

## operations::runs::values

EntryProblem-AtCoder = {$coder}: {$why}
EntryProblem-Barcode = Pole {QUOTE($title)} zawiera kod kreskowy samego produktu. Wyczyść je i podaj partię.
EntryProblem-Date = Data produkcji {$date} jest poza limitami zakładu. Doba produkcyjna to {$today}. Użyj jej lub poproś dział jakości o odstępstwo z podaniem powodu.
EntryProblem-Given = {QUOTE($name)} ma dla tego produktu na tej linii wartość {QUOTE($value)} i nie można jej zmienić w cyklu.
EntryProblem-NewLot = {QUOTE($title)} wymaga nowej wartości. Podaj ją.
EntryProblem-NothingAsked = Żadna etykieta tego produktu nie pyta o {QUOTE($name)}. Nie potrzebują one żadnych wartości.
EntryProblem-SameLot = {QUOTE($lot)} to partia poprzedniej daty. Podaj nową partię albo wybierz zachowanie tej.
EntryProblem-Twice = {QUOTE($name)} podano dwa razy, z różnymi wartościami. Zostaw jedną.
EntryProblem-Unknown = Żadna etykieta tego produktu nie pyta o {QUOTE($name)}. Pytają o: {$known}.

## operations::runs::watch

WatchFinding-LastPrint = Jej ostatni nadruk to {QUOTE($printed)}, a powinien wyglądać jak {QUOTE($expected)}.
WatchFinding-NoLabel = Nie ma aktywnej etykiety.
WatchFinding-OtherLabel = Drukuje etykietę {QUOTE($name)}.

## operations::settings

SettingsResult-Accepted = Drukarka przyjęła {$count} {$count ->
        [one] ustawienie
        [few] ustawienia
       *[many] ustawień
    }. Nie wszystko udało się odczytać zwrotnie.
SettingsResult-Already = Drukarka ma już te ustawienia.
SettingsResult-CountMoved = {$setting} wynosi już {$value}.
SettingsResult-Differs = {$settings}. Ustaw to w drukarce.
SettingsResult-InDoubt = {$fault} Mogło się zmienić: {$settings}. {$pauses ->
        [true] Odczytaj ustawienia ponownie i sprawdź, czy drukowanie jest włączone.
       *[false] Odczytaj ustawienia ponownie.
    }
SettingsResult-Named = {$title} ({$key})
SettingsResult-ProfileDiffers = Profil drukarki nadal różni się opcją „{$option}”. Przed wgraniem zmień ją także tam.
SettingsResult-ReadsBack = {$setting}: odczyt zwrotny to {$value}
SettingsResult-Sent = Wysłano {$count} {$count ->
        [one] ustawienie
        [few] ustawienia
       *[many] ustawień
    }. Ta drukarka nigdy nie odpowiada, więc sprawdź jej ekran.
SettingsResult-SetTogether = {$settings} ustawia się razem, a drukarka ich nie podaje. Podaj wartość każdego z nich.
SettingsResult-Verified = Zmieniono {$count} {$count ->
        [one] ustawienie
        [few] ustawienia
       *[many] ustawień
    }; odczyt zwrotny jest zgodny.
text-64db5aba607f = Nie zmieniono żadnego ustawienia.

## operations::stored

StoredLabelNote-AfterTestLabel = Etykieta testowa mogła zmienić godzinę zmiany doby i zmiany robocze. Skontroluj opakowanie.
StoredLabelNote-Changed = {$title} ({QUOTE($now)}, a nie {QUOTE($then)})
StoredLabelNote-Held = {$title} ({QUOTE($now)})
StoredLabelNote-SharedStateDiffers = Etykieta {QUOTE($name)} nie wydrukowałaby się zgodnie z projektem, bo od jej wysłania zmieniły się ustawienia wspólne dla wszystkich etykiet: {$values}. Zamiast tego ją wgraj.
StoredLabelNote-SharedStateUnknown = Drukuje się z ustawieniami wspólnymi dla wszystkich etykiet, a ten komputer nie ma zapisu, jakich wymaga: {$values}.

## operations::stream

StreamEffect-Repeats = Opakowania przechodzą bez kodu do nadejścia pierwszej wartości oraz po wyczerpaniu wartości lub zatrzymaniu strumienia. Przy danych zdalnych opakowania powtarzają ostatnią wartość, gdy żadna nie czeka, a po zerwaniu połączenia aż do następnego wgrania.
StreamEffect-Uncoded = Opakowania przechodzą bez kodu do nadejścia pierwszej wartości oraz po wyczerpaniu wartości, zatrzymaniu strumienia lub zerwaniu połączenia.
StreamRefusal-AllUsed = Każdy wiersz tego pliku został już wysłany. Wybierz plik z nowymi wartościami.
StreamRefusal-NoQueue = Drukarka {$model} nie ma kolejki.
StreamRefusal-NoRoom = Nie udało się zapisać używanych wartości, więc żadna nie zostanie wysłana. {$cause}
StreamRefusal-Unchanged = {$why} Niczego nie zmieniono.

## operations::stream::feeder

StreamResult-CountAstray = Liczba nadruków drukarki nie zgadza się z wysłanymi do niej wartościami. Sprawdź, czy na ostatnich opakowaniach wartość się nie powtarza i czy nic innego nie używa drukarki.
StreamResult-LeftRepeating = Drukarka może nanosić ostatnią wartość na każde opakowanie. Zatrzymaj linię, a potem ponownie uruchom strumień lub wgraj etykietę.
StreamResult-LeftUncoded = Opakowania przechodzą bez kodu do następnego strumienia lub wgrania.
StreamResult-NotNoted = Komputer z innymi zapisami nie zostanie ostrzeżony, że ten plik jest użyty. {$cause}
StreamResult-NotRecorded = Strumień się zakończył, bo nie można zapisywać używanych przez niego wartości. {$cause}
StreamResult-PrintsNotRecorded = Drukarka zgłosiła jeszcze {$count} {$count ->
        [one] nadruk
        [few] nadruki
       *[many] nadruków
    }, czego nie udało się zapisać. Taka wartość pozostaje niepewna i nie jest wysyłana ponownie.
StreamResult-RanDry = Kolejka drukarki opróżniła się {$times} {$times ->
        [one] raz
       *[many] razy
    }, więc opakowania mogły {$repeats ->
        [true] powtórzyć wartość
       *[false] przejść bez kodu
    }.
StreamResult-Repeated = Żadna wartość nie czekała, więc {$packs} {$packs ->
        [one] opakowanie powtórzyło
        [few] opakowania powtórzyły
       *[many] opakowań powtórzyło
    } poprzednią. Skontroluj ostatnie opakowania.
StreamResult-Stopped = Zatrzymano.
StreamResult-TakenByOthers = Inny strumień tej samej puli pobrał w międzyczasie {$rows} {$rows ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    } tego pliku.
StreamResult-Totals = Wydrukowano {$printed} {$printed ->
        [one] wartość
       *[many] wartości
    }; niepewne: {$in_doubt}, niewysłane: {$unsent}.
text-c2e2608f5ef4 = wysłać wartość dla każdego opakowania

## operations::stream::standing

PoolStanding-Damaged = Część użytych wartości puli {QUOTE($pool)} jest nieznana, bo rejestr na komputerze {$computer} jest uszkodzony: {$finding} Przywróć ten plik z kopii zapasowej. Jeśli jej nie ma, przypisz etykiecie inną pulę i wysyłaj tylko nowe wartości.
PoolStanding-New = Pula {QUOTE($pool)} jest nowa w tych zapisach, więc każdy numer seryjny uchodzi za nieużyty. Jeśli niektóre wydrukowano wcześniej, na innym koncie lub komputerze, wydrukują się ponownie.
PoolStanding-NoteUnreadable = Nie wiadomo, czy tego pliku użyto z innymi zapisami. {$cause}
PoolStanding-Renamed = Ten plik zawierał wcześniej etykietę {QUOTE($former)}, więc zachowuje pulę {QUOTE($pool)}. Jeśli to inna etykieta, przypisz jej własną pulę.
PoolStanding-UsedElsewhere = W tych zapisach nie ma informacji, że wartość {QUOTE($value)} z tego pliku wysłano dla {QUOTE($label)} {$when}. Zapisał to komputer {$computer} w {$database}.
PoolStanding-UsedInOther = Pula {QUOTE($other)} użyła już wartości z tego pliku. Jeśli nie wolno ich wydrukować ponownie, przypisz tej etykiecie tamtą pulę.
PoolStanding-WouldRepeat = Numery seryjne wydrukowałyby się dwukrotnie. Użyj tamtych zapisów, przywróć ich kopię zapasową lub usuń z pliku użyte wiersze. Jeśli wolno je wydrukować ponownie, usuń {$note}.

## operations::stream::values

StreamValueError-CannotShow = Etykieta nie może tego pokazać: {$row}. {$why}

## operations::target

TargetError-Framing = Drukarka {$model} wymaga 8 bitów danych i wyłączonego XON/XOFF, inaczej części etykiety giną po drodze. Zmień to dla portu i w drukarce.
TargetError-Held = Z tej drukarki korzysta {$holder}. Spróbuj ponownie, gdy się zwolni.
TargetError-HeldByUnknown = Z tej drukarki korzysta inny Dotmark. Spróbuj ponownie, gdy się zwolni.
TargetError-Holder = {$actor}, od {$since}
TargetError-NoPracticePrinter = Nie odpowiada tam żadna drukarka wirtualna. Zakład szkoleniowy nigdy nie otwiera prawdziwego portu.
TargetError-OtherComputer = Ta drukarka jest podłączona do portu szeregowego komputera {QUOTE($computer)}. Używaj jej stamtąd.

## operations::task

TaskError-NeedsLabel = Wymaga to etykiety bez błędów, z wartością każdej zmiennej.

## operations::users::manage

UserChange-Added = Dodano użytkownika {QUOTE($name)} z rolą: {$roles}.
UserChange-AnyApprover = Autor może zatwierdzać własną pracę.
UserChange-Disabled = Wyłączono konto użytkownika {QUOTE($name)}.
UserChange-Enabled = Włączono konto użytkownika {QUOTE($name)}.
UserChange-IdleTime = {$minutes ->
        [0] Nikt nie jest wylogowywany z powodu bezczynności.
        [one] Użytkownicy są wylogowywani po 1 minucie bezczynności.
       *[other] Użytkownicy są wylogowywani po {$minutes} minutach bezczynności.
    }
UserChange-OtherApprover = Zatwierdzający nie może być autorem.
UserChange-Roles = Użytkownik {QUOTE($name)} ma teraz rolę: {$new}, a miał: {$old}.
UserError-BadName = Nazwa użytkownika zawiera literę lub cyfrę i ma najwyżej 60 znaków.
UserError-IdleTime = Czas bezczynności wynosi najwyżej {$most} min.
UserError-LastAdmin = {$name} to ostatni administrator. Najpierw uczyń administratorem kogoś innego.
UserError-NameTaken = Użytkownik o nazwie {QUOTE($name)} już istnieje. Wybierz inną nazwę.
UserError-NoRole = Użytkownik musi mieć co najmniej jedną rolę.
UserError-NoUsers = Ten zakład nie ma jeszcze użytkowników. Najpierw dodaj pierwszego.
UserError-Unknown = Nie ma użytkownika o nazwie {QUOTE($name)}.

## operations::users::passwords

PasswordChange-AfterClearing = Hasło użytkownika {QUOTE($name)} wyczyszczono w bazie danych i ustawiono na nowo.
PasswordChange-Changed = Zmieniono hasło użytkownika {QUOTE($name)}.
PasswordChange-NewCode = Utworzono nowy kod odzyskiwania.
PasswordChange-Recovered = Hasło użytkownika {QUOTE($name)} ustawiono na nowo kodem odzyskiwania.
RecoveryError-NotAnAdmin = {$name} nie jest aktywnym administratorem, więc kod odzyskiwania nie pomoże. Poproś administratora o nowe hasło.
RecoveryError-WrongCode = Kod odzyskiwania jest błędny lub zastąpił go nowszy.

## operations::users::sign_in

SignInError-Wait = Podano zbyt wiele błędnych haseł dla {QUOTE($name)}. Czas do następnej próby: {$time}.
SignInError-Wrong = Nazwa lub hasło są błędne.
SignInEvent-WrongTries = Hasło użytkownika {QUOTE($name)} podano błędnie {$count} razy z rzędu.

## plant::backup

BackupFileError-CutShort = jest niekompletny: ma {$found} z {$whole} B. Niczego nie zmieniono. Skopiuj go ponownie lub wybierz inną kopię zapasową.
BackupFileError-InUse = to sama baza danych. Wybierz inną nazwę kopii zapasowej.
BackupFileError-NotABackup = nie jest kopią zapasową programu Dotmark lub jest uszkodzony. Niczego nie zmieniono. Wybierz inną kopię.
BackupFileError-OtherFile = już istnieje i nie jest kopią zapasową programu Dotmark. Wybierz inną nazwę.
BackupFileError-Unsound = nie przechodzi testów, więc niczego nie zmieniono. Wybierz inną kopię zapasową. {$problems}
RestoreNote-Before = Poprzednia zawartość bazy danych jest w {$path}.
RestoreNote-NotSalvaged = Nie udało się odczytać całości, więc może brakować numerów seryjnych użytych po wykonaniu kopii. Nie wysyłaj ponownie tych plików strumieniem.
RestoreNote-Restored = Zapisy są takie jak w kopii zapasowej. Zachowano też dziennik, użyte numery seryjne, użytkowników i wycofania.
RestoreNote-SetAside = Uszkodzoną bazę danych zachowano jako {$path}.

## plant::database::server

ServerAddressError-Malformed = To nie jest adres serwera PostgreSQL. Zapisz go jako postgresql://USER:PASSWORD@HOST:PORT/DATABASE, z %40 zamiast @ w haśle i %2F zamiast /.
ServerAddressError-UnknownMode = Adres zawiera sslmode, którego Dotmark nie zna. Użyj verify-full, require lub disable.

## plant::database::tls

AuthorityFileError-NoCertificate = nie zawiera certyfikatu w formacie PEM. Poproś dział IT o certyfikat główny serwera bazy danych.

## plant::error

PlantError-Busy = Inny Dotmark zbyt długo zmienia bazę danych {$database}. Niczego nie zapisano. Spróbuj ponownie.
PlantError-Damaged = Baza danych {$database} jest uszkodzona ({$cause}). Pozostawiono ją bez zmian. Przywróć kopię zapasową w Ustawieniach lub poleceniem „dotmark database restore”.
PlantError-Failed = Baza danych {$database} nie mogła tego wykonać ({$cause}). Niczego nie zmieniono. Jeśli to się powtórzy, wyślij nam diagnostykę.
PlantError-File = {$cause}
PlantError-InDoubt = Połączenie z {$database} zostało zerwane podczas zapisywania zmiany ({$cause}). Gdy serwer wróci, sprawdź, czy zmiana tam jest.
PlantError-Newer = Baza danych {$database} należy do nowszej wersji programu Dotmark. Zaktualizuj program, aby z niej korzystać.
PlantError-Refused = {$why}
PlantError-Rejected = Serwer bazy danych {$database} odrzucił ten komputer ({$cause}). Sprawdź z działem IT jego adres, użytkownika, hasło i certyfikat.
PlantError-Storage = Bazy danych {$database} nie można odczytać lub zapisać ({$cause}). Sprawdź, czy na jej dysku jest miejsce i czy nie jest chroniona.
PlantError-Unreachable = Serwer bazy danych {$database} jest nieosiągalny ({$cause}). Do jego powrotu wgrywanie działa, ale dziennik i wszelkie zmiany muszą poczekać.

## plant::fonts

FontTableRefusal-CannotBeSaved = Nie można zapisać czcionki {QUOTE($name)}: {$why}.
FontTableRefusal-TooMany = Czcionka {QUOTE($name)} przekroczyłaby limit {$most} czcionek. Najpierw usuń jedną.
FontTableRefusal-Unknown = Zakład nie ma czcionki o nazwie {QUOTE($name)}.
FontTableRefusal-Unreadable = Czcionka {QUOTE($name)}: {$why}

## plant::import::ledgers

LedgerDamage-Line = nie można odczytać wiersza {$line}.

## plant::library::changes

LabelNameError-Malformed = Nadaj etykiecie nazwę od 1 do {$longest} znaków, w jednym wierszu.
LabelNameError-Taken = W bibliotece jest już etykieta o nazwie {QUOTE($name)}. Wybierz inną nazwę.

## plant::library::decisions

DecisionStep-Approved = Zatwierdzono {$when} ({$who})
DecisionStep-Rejected = Odrzucono {$when} ({$who})
DecisionStep-Submitted = Zgłoszono {$when} ({$who})
DecisionStep-Withdrawn = Wycofano {$when} ({$who})

## plant::library::integrity

LibraryIntegrityProblem-Decisions = Zmieniono {$count} {$count ->
        [one] decyzję dotyczącą etykiety
        [few] decyzje dotyczące etykiet
       *[many] decyzji dotyczących etykiet
    }.
LibraryIntegrityProblem-Fonts = Zmieniono {$count} {$count ->
        [one] czcionkę zawartą
        [few] czcionki zawarte
       *[many] czcionek zawartych
    } w rewizjach.
LibraryIntegrityProblem-Label = Etykieta {QUOTE($name)} nie zgadza się ze swoimi rewizjami i decyzjami. Jedną z nich usunięto lub zmieniono stan etykiety.
LibraryIntegrityProblem-Revisions = Zmieniono {$count} {$count ->
        [one] rewizję etykiety
        [few] rewizje etykiet
       *[many] rewizji etykiet
    }.

## plant::library::labels

LabelLookupError-Unknown = W bibliotece nie ma etykiety o nazwie {QUOTE($name)}. Poszukaj jej na liście biblioteki.

## plant::library::revisions

RevisionLookupError-Unknown = Etykieta {QUOTE($name)} nie ma rewizji {$number}. Najnowsza to rewizja {$newest}.

## plant::library::state

text-ebf12ef47cf5 = Wersja robocza
text-7ee5690fdbd5 = Do zatwierdzenia
text-27386b1c065f = Zastąpiono
text-00c0b03fcfa2 = Wycofano

## plant::log

LogDelay-AwaitsServer = Zachowano to na tym komputerze; trafi do dziennika, gdy wróci serwer bazy danych.
LogDelay-FolderBehind = Wspólny dziennik ma zaległości i zostanie uzupełniony z dziennika tego komputera. {$cause}
LogDelay-InOutbox = Zachowano to na tym komputerze; zostanie dodane do zapisów później. {$cause}

## plant::log_folder

LogFolderGap-OtherComputers = Brakuje wpisów z innych komputerów. {$cause}

## plant::moving

MoveNote-Copied = Połączono z {$server}. Serwer był pusty, więc skopiowano do niego zapisy tego komputera. Podłącz teraz pozostałe komputery.
MoveNote-Disconnected = Ten komputer odłączył się od {$server} i znów używa własnych zapisów, w stanie sprzed połączenia. Zachowuje użytkowników z serwera.
MoveNote-Joined = Połączono z {$server}.
MoveNote-MayBeOutdated = Jego etykiety i produkty mogą być starsze niż na serwerze. Sprawdź je przed drukowaniem. {$cause}
MoveNote-NotConnected = Ten komputer nie jest połączony z serwerem.
MoveNote-NotMerged = Serwer ma już zapisy i nic nie jest scalane. Własne zapisy tego komputera pozostają w jego pliku i wrócą po odłączeniu. Dodano tylko jego użyte numery seryjne.
MoveNote-SerialsUnknown = Numery seryjne użyte na serwerze nie są tu znane, więc nie wysyłaj ponownie tych samych plików strumieniem. {$cause}
MoveNote-SetUp = Połączono z serwerem {$server}, który zaczyna bez zapisów.
MoveNote-Unencrypted = Adres dopuszcza połączenie bez szyfrowania.

## plant::printer_list

PrinterListNote-FileOutOfReach = Wspólna lista drukarek jest nieosiągalna, więc używana jest ostatnia kopia. {$cause}
PrinterListNote-ServerOutOfReach = {$cause} Używana jest kopia zapisów z tego komputera, sprzed {$minutes} {$minutes ->
        [one] minuty
       *[many] minut
    }.
PrinterListNote-SharedByServer = Serwer bazy danych już daje każdemu komputerowi te same drukarki. Plik nie jest potrzebny.

## plant::products::changes

ProductChangeWords-Changed = {$what}: {$old} → {$new}
ProductChangeWords-Jump = Okres trwałości {QUOTE($name)} zmienia się skokowo z {$old} na {$new}. Sprawdź, czy to zamierzone.
ProductChangeWords-Label = Etykieta ({$position})
text-7f7873444b44 = Wszystkie linie
text-bd82cf16699b = Numer
text-dcd1d5223f73 = Nazwa
text-3b26a5427458 = Linie

## plant::products::file

ProductFileError-NoNumber = żadna kolumna nie zawiera numerów produktów. Wybierz ją.
ProductFileError-NoPosition = kolumna {QUOTE($column)} wskazuje etykiety, ale nie pozycję. Podaj ją, np. label:pot.
ProductFileError-NoPositionForAll = etykieta dla wszystkich jego produktów wymaga pozycji, np. kubek lub karton. Podaj ją.
ProductFileError-Total = Wygląda na wiersz sum. Usuń go, a jeśli to produkt, nadaj mu nazwę.
ProductFileError-Twice = kolumny {QUOTE($one)} i {QUOTE($other)} oznaczają to samo. Zmień nazwę jednej z nich lub ją pomiń.
ProductFileError-Units = Ma słowa tam, gdzie wiersze poniżej mają liczby, więc wygląda na wiersz jednostek. Usuń go, a jeśli to produkt, przenieś go niżej.
ProductFileError-UnknownRole = użyj number, name, gtin, lines, label:POSITION, value, value:PROMPT lub ignore

## plant::products::gtin

GtinError-CheckDigit = GTIN {$text} ma błędną cyfrę kontrolną: te cyfry powinny kończyć się na {$expected}. Przepisz go z kodu kreskowego opakowania.
GtinError-Length = GTIN {$text} ma {$length} {$length ->
        [one] cyfrę
        [few] cyfry
       *[many] cyfr
    }, a GTIN ma ich 8, 12, 13 lub 14. Arkusz kalkulacyjny mógł usunąć początkowe zera: sformatuj kolumnę jako tekst i wpisz go ponownie.
GtinError-NotDigits = GTIN {QUOTE($text)} zawiera nie tylko cyfry. Przepisz go z kodu kreskowego opakowania.

## plant::products::import

ProductImportWords-Counts = nowe: {$new}, zmienione: {$changed}, bez zmian: {$same}, pominięte: {$refused}
ProductImportWords-OnlyNumber = Zawiera tylko numer, więc nie jest produktem. Uzupełnij go lub usuń.
ProductImportWords-Repeated = Jego numer występuje w wierszach {$rows}. Zostaw jeden z nich.
ProductImportWords-Similar = To nowy produkt, choć w bibliotece jest {QUOTE($other)}. Sprawdź, czy arkusz kalkulacyjny nie zmienił jego numeru.
ProductImportWords-Unasked = Żadna etykieta tych produktów nie pyta o {$names}. Jeśli któraś powinna, sprawdź nagłówki.

## plant::products::in_use

ProductRefusal-NoShelfLife = Etykieta pyta o okres trwałości {QUOTE($prompt)}, ale produkt {QUOTE($product)} ma wartości pod innymi nazwami. Nadaj mu wartość tej zmiennej i zatwierdź go.
ProductRefusal-NonePicked = Etykieta {QUOTE($label)} bierze wartości z produktów w bibliotece. Wybierz zatwierdzony produkt (--product KEY).
ProductRefusal-NotApproved = Żaden zatwierdzony produkt nie ma numeru ani GTIN {QUOTE($key)}. Sprawdź go lub uzyskaj zatwierdzenie produktu.
ProductRefusal-OtherLabel = Produkt {QUOTE($product)} nie jest zatwierdzony z etykietą {QUOTE($label)}. Użyj jednej z jego własnych etykiet.
ProductRefusal-OtherLine = Produkt {QUOTE($product)} jest zatwierdzony dla: {$lines}, a ta drukarka stoi na linii {QUOTE($line)}.
ProductRefusal-OtherPosition = Produkt {QUOTE($product)} ma dla pozycji tej drukarki, {QUOTE($position)}, inną etykietę niż {QUOTE($label)}. Użyj tamtej.
ProductRefusal-OtherValue = Produkt {QUOTE($product)} jest zatwierdzony z wartością {QUOTE($approved)} dla {QUOTE($prompt)}, a to wgranie ma inną. Wybierz go ponownie.
ProductRefusal-Outdated = Produkt {QUOTE($product)} zmienił się od chwili wybrania. Wybierz go ponownie.

## plant::products::labels

ProductLabelWords-Count = {$count ->
        [0] Brak produktów
        [one] 1 produkt
        [few] {$count} produkty
       *[many] {$count} produktów
    }
ProductLabelWords-Unknown = W bibliotece nie ma etykiety o nazwie {QUOTE($name)}. Najpierw ją dodaj lub popraw nazwę.

## plant::products::read

UnknownProduct-Gone = Tego produktu nie ma już w bibliotece. Wyszukaj go ponownie.
UnknownProduct-Key = W bibliotece nie ma produktu o numerze ani GTIN {QUOTE($key)}. Sprawdź go lub zaimportuj produkt.
text-aea4a04a8042 = Odrzucono

## plant::products::review

ProductFinding-DefaultLife = Nie ma wartości dla {QUOTE($prompt)}, więc data na etykiecie {QUOTE($label)} liczy się z wartością domyślną, {$default}.
ProductFinding-FirstGtin = Ma kilka numerów GTIN, a {QUOTE($label)} drukuje pierwszy, {$gtin}.
ProductFinding-LabelGone = Jego etykiety dla pozycji {QUOTE($position)} nie ma w bibliotece. Wybierz inną.
ProductFinding-LabelNotApproved = Jego etykieta {QUOTE($label)} nie jest jeszcze zatwierdzona.
ProductFinding-NoLabel = Nie ma etykiety, więc nie można go jeszcze drukować.
ProductFinding-OnLabel = Na etykiecie {QUOTE($label)}: {$problem}
ProductFinding-OwnTable = Jego etykieta {QUOTE($label)} bierze produkty z własnej tabeli. Usuń tabelę z tej etykiety lub wybierz inną.
ProductFinding-TypedLife = Nie ma wartości dla {QUOTE($prompt)}, więc okres trwałości na etykiecie {QUOTE($label)} trzeba wpisywać przy każdym wgraniu.
ProductFinding-UnknownLine = Na jego linii {QUOTE($line)} nie ma żadnej zapisanej drukarki. Sprawdź pisownię.

## plant::products::spec

ProductSpecError-BadNumber = Numer produktu to jeden wiersz, najwyżej {$most} {$most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }. Skróć go.
ProductSpecError-KeepDate = Dla „keep date” wpisz yes lub no, a nie {QUOTE($value)}.
ProductSpecError-NoNumber = Produkt nie ma numeru. Nadaj mu go.
ProductSpecError-NoPosition = Jedna z etykiet nie ma pozycji. Podaj miejsce drukarki na linii, np. kubek lub karton.
ProductSpecError-NoValueName = Jedna z wartości nie ma nazwy. Nadaj jej nazwę zmiennej z etykiety.
ProductSpecError-RepeatedValue = Dla {QUOTE($name)} są dwie wartości. Zostaw jedną.
ProductSpecError-TooLarge = Produkt zawiera za dużo tekstu. Pomiń kolumny, o które nie pyta żadna etykieta.

## plant::products::verify

ProductIntegrity-Approvals = To, co jest w użyciu, nie jest tym, co zatwierdzono. Liczba produktów, których to dotyczy: {$count}.
ProductIntegrity-Revisions = Brakuje rewizji. Liczba produktów, których to dotyczy: {$count}.

## plant::products::write

ProductClash-ApprovedGtin = GTIN {$gtin} jest nadal w użyciu dla produktu {QUOTE($other)}. Zatwierdź także zmianę tamtego produktu lub najpierw go wycofaj.
ProductClash-ApprovedNumber = Jego numer jest nadal w użyciu dla produktu {QUOTE($other)}. Zatwierdź także zmianę tamtego produktu lub najpierw go wycofaj.
ProductClash-Gtin = GTIN {$gtin} należy do produktu {QUOTE($other)}. GTIN oznacza jeden produkt, więc popraw jeden z nich.
ProductClash-Number = Jego numer należy do produktu {QUOTE($other)}. Nadaj mu inny.

## plant::safeguards

SafeguardNote-Labels = Te etykiety miały w użyciu nowszą rewizję, której brak w starszych zapisach. Aby stara nie wydrukowała się ponownie, są wycofane, dopóki ktoś ich nie zatwierdzi: {$names}.
SafeguardNote-Products = Te produkty miały w użyciu nowszą rewizję, której brak w starszych zapisach. Aby stare wartości nie wydrukowały się ponownie, są wycofane, dopóki ktoś ich nie zatwierdzi: {$numbers}.
text-2c6d30929931 = Przed przywróceniem zapisów w użyciu była nowsza rewizja.

## plant::users::password

PasswordError-Length = Hasło lub PIN ma od {$least} do {$most} znaków.
PasswordError-NotHashed = Nie udało się przygotować hasła do zapisu ({$cause}). Spróbuj ponownie.
PasswordError-Untypable = Hasło nie może składać się z samych spacji ani zawierać tabulatora lub znaku nowego wiersza.

## plant::users::role

RoleError-Unknown = role to operator, designer, quality i admin
text-291101a07fe9 = Operator
text-8b6d8e40753a = Projektant
text-1b2c08a8733d = Jakość
text-c1c224b03cd9 = Administrator

## plant::verify

IntegrityProblem-EventsChanged = Zmieniono {$count} {$count ->
        [one] zdarzenie
        [few] zdarzenia
       *[many] zdarzeń
    }.
IntegrityProblem-EventsMissing = Usunięto {$count} {$count ->
        [one] zdarzenie
        [few] zdarzenia
       *[many] zdarzeń
    }.
IntegrityProblem-File = Plik bazy danych jest uszkodzony: {$finding}.
IntegrityProblem-NoAdmin = Zakład ma użytkowników, ale żadnego administratora z włączonym kontem.
IntegrityProblem-Reference = Wiersz tabeli {QUOTE($table)} odwołuje się do wiersza, którego brakuje.
IntegrityProblem-SerialsMissing = Z puli {QUOTE($pool)} usunięto użyte numery seryjne.
IntegrityProblem-Unguarded = Wyzwalacza {QUOTE($trigger)}, który blokuje zmiany, brakuje lub jest wyłączony.

## printer::area

AreaProblem-AlignmentSlips = Wiersz {$row} nie zachowa wyrównania na każdym opakowaniu, bo długość tego pola zmienia się po wgraniu. Wiersz jest wyrównany dla najdłuższej wartości. Nadaj polu stałą długość.
AreaProblem-InMargin = W najszerszej postaci kod wychodzi {$excess} mm poza margines obszaru nadruku ({$area}). Skróć kod, przesuń go lub zmniejsz margines.
AreaProblem-LargerThanArea = W najszerszej postaci kod ma {$width} na {$height} mm, a obszar nadruku {$area_width} na {$area_height} mm. Skróć kod, użyj mniejszej czcionki lub powiększ obszar.
AreaProblem-PastEdge = W najszerszej postaci kod wychodzi {$excess} mm poza krawędź obszaru nadruku ({$area}). Skróć kod, przesuń go lub powiększ obszar.
text-26cc9b585f5b = Drukuj zera wiodące

## printer::checks

PrinterCheckFix-Rename = Nazwij ją {$name}
PrinterCheckProblem-BatchDateInstead = Data partii drukuje to dokładnie, ale nie zmienia się sama: wgrywaj ją na każdy dzień produkcji.
PrinterCheckProblem-MissingGlyph = Czcionka o wysokości {$height} nie ma znaku {$character}. Użyj innego znaku lub rozmiaru czcionki.
PrinterCheckProblem-NameHasCharacter = Nazwa etykiety zawiera znak {$character}.
PrinterCheckProblem-NameHasOuterSpace = Nazwa etykiety zaczyna się lub kończy spacją.
PrinterCheckProblem-NameLength = Nazwa etykiety ma {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }.
PrinterCheckProblem-NameRule = Drukarka {$printer} przyjmuje od 1 do {$longest} liter, cyfr, spacji oraz znaków „-” i „_”.
PrinterCheckProblem-NoQueue = Drukarka {$printer} nie ma kolejki na wartość dla każdego produktu. Użyj zamiast tego licznika.
PrinterCheckProblem-NoShiftRestart = Drukarka {$printer} nie może zaczynać licznika {QUOTE($counter)} od nowa na każdej zmianie.
PrinterCheckProblem-ShowsSample = Pokazuje przykład. Każde opakowanie dostaje własną wartość z pliku, przez strumień.
PrinterCheckProblem-UnlistedLetters = Instrukcja drukarki nie podaje, czy jej czcionki mają litery greckie i cyrylicę. Sprawdź je na pierwszym opakowaniu.
text-a37f24806aa8 = Licz dalej mimo nowej zmiany
text-c5cab2c1f0ab = Pytaj raz na partię

## printer::code

text-a8b1be1bf38a = Drukarka wypisuje dane pod kreskami.
text-262e23588e1e = Dodaj znak kontrolny
text-2c2ac10bd668 = Drukarka go oblicza i dodaje po danych.
text-c7bdad567af2 = Korekcja błędów
text-9297913e1653 = Jaka część kodu może być uszkodzona. Więcej wymaga większego kodu.
text-af11b62de575 = Niska, 7%
text-3c5d81b8c62c = Najwyższa, 30%
text-c061c34eedac = Wiersze na kolumny. Najmniejszy to najmniejszy z tych, które mieszczą najdłuższą wartość, jaką może wydrukować ta etykieta.
text-484c5bab4f43 = Rozmiar symbolu
text-ce7ee7e59fcc = Skaner odczytuje z każdego te same dane. Zestaw C mieści dwie cyfry w miejscu jednej.
text-6be6b81c7a5d = Zestaw kodowy
text-101f2ff3de22 = Wiersze
text-c3007a640d20 = DotCode o mniejszej liczbie wierszy staje się za to szerszy.
text-42e549e8ace7 = Według potrzeb danych
text-01dd2e669b84 = Najwęższa kreska lub jeden kwadrat kodu 2D.
text-2e4ba47bdb18 = Rozmiar modułu
text-bd073f0ef12e = 10 × 10
text-c23dbcd7f40b = 12 × 12
text-6a949c1b07a1 = 14 × 14
text-5e79d38caa65 = 26 × 26
text-67cfed317b42 = 32 × 32
text-174252560a55 = 8 × 18
text-a936b92f73e9 = 12 × 26
text-16782ed41713 = 12 × 36

## printer::code_checks

SharedCodeFix-UseHeldLogo = Drukuj własne logo drukarki {$name}
SharedCodeFix-UseSymbology = Użyj {$symbology}
SharedCodeProblem-CounterInCode = Usuń licznik z kodu.
SharedCodeProblem-DataIsCompleted = Z dodanymi znakami kontrolnymi i dopełnieniem ten kod zawiera {$whole}, a nie {$typed}.
SharedCodeProblem-HeldLogo = Drukarka drukuje logo, które ma zapisane jako {QUOTE($name)}. Obraz tutaj służy tylko do podglądu, więc skontroluj pierwsze opakowanie.
SharedCodeProblem-InQuietZone = Skaner potrzebuje pustego pola wokół tego kodu, a znajduje się w nim: {$other}. Rozsuń je.
SharedCodeProblem-Itf14CheckDigit = Jeśli to ITF-14, jego cyfrą kontrolną powinno być {$digit}: {$body}{$digit}.
SharedCodeProblem-MarkupCharacter = W tym kodzie drukarka uznaje znak {$character} za polecenie. Usuń go.
SharedCodeProblem-NoLogoUpload = Do drukarki {$printer} nie można wysłać logo. Wczytaj je w drukarce i podaj tu jego nazwę.
SharedCodeProblem-NoRoomForText = Kod kreskowy o wysokości {$height} pkt nie ma miejsca na tekst czytelny o wysokości {$font}. Zwiększ jego wysokość.
SharedCodeProblem-NoSuchLogo = Drukarka {$printer} nie drukuje takiego logo. Usuń je.
SharedCodeProblem-NoSuchSymbology = Drukarka {$printer} nie ma kodu {$symbology}. Ma: {$known}.
SharedCodeProblem-ReadableTextLacks = Czcionka tekstu czytelnego nie ma znaku {$character}.
SharedCodeProblem-Styled = Kodu ani logo nie można odbić ani odwrócić, a kodu 2D nie można pogrubić.
SharedCodeProblem-TooLongForAnySize = W najdłuższej postaci dane tego kodu mają {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, czego nie mieści żaden {$symbology} w tej drukarce. Skróć je.
SharedCodeProblem-TooLongForSize = W najdłuższej postaci dane tego kodu mają {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, czego rozmiar {$rows} na {$columns} nie mieści.
SharedCodeProblem-UndocumentedLiveValue = Instrukcja nie pokazuje daty dynamicznej ani licznika wewnątrz takiego kodu. Zeskanuj pierwsze opakowanie.
text-6637e81e4e8c = Pomiń tekst
text-f9397fb86615 = Użyj najmniejszego wystarczającego rozmiaru
text-6d61e07d4f31 = Wstaw między nie spacje

## printer::code_mistakes

CodeMistake-Brackets = {$symbology} koduje nawiasy w ({$ai}) jako nawiasy, więc skaner nie odczyta tego jako danych GS1. Użyj kodu rodzaju GS1.
CodeMistake-BracketsInValue = Wartość ({$ai}) zawiera „({$inner})”, co jest kodowane jako część tej wartości. Jeśli to identyfikator, dodaj go jako identyfikator.
CodeMistake-WholeNumber = {$data} to pełny {$kind}, ale {$symbology} dodaje kolejną cyfrę kontrolną. Kod zawiera wtedy {$encoded}, czyli numer innego produktu. Jeśli {$data} to cały numer, dopisz przed nim 0.
CodeMistakeFix-UseSymbology = Zmień na {$symbology}
CodeMistakeFix-Write = Wpisz {$number}

## printer::code_size

CodeSizeWords-Bars = Wąska kreska ma {$bar} {$unit} szerokości, a kod ma {$width} na {$height} {$unit}.
CodeSizeWords-Modules = Moduł ma {$across} na {$down} {$unit}, a kod ma {$width} na {$height} {$unit}.
text-582967534d0f = in

## printer::copy

CopyResult-CheckCount = Jej liczniki ustawiono tak jak w kopii.
CopyResult-CountsGoBack = Jej liczniki liczą dalej od stanu z chwili wykonania kopii. Numery wydrukowane od tego czasu wydrukują się ponownie.
CopyResult-Damaged = Kopia jest uszkodzona lub zawiera znaki, których nie można wysłać. Otwórz zamiast niej jej plik etykiety.

## printer::counter_features

CounterFeatureProblem-Inputs = Drukarka {$printer} nie może zmieniać licznika {QUOTE($counter)} ani uruchamiać go od nowa sygnałem z zewnątrz.
CounterFeatureProblem-NoCodeNoRun = Drukarka {$printer} nie ma funkcji „No Code No Run” dla licznika {QUOTE($counter)}.
CounterFeatureProblem-TwoTriggers = Licznik {QUOTE($counter)} zmienia się zarówno po sygnale, jak i wtedy, gdy inny zaczyna od nowa. Wybierz jedno.
CounterFeatureProblem-VariableLength = Drukarka {$printer} nie ma ustawienia, które pozwala licznikowi {QUOTE($counter)} zmieniać długość.
text-3734a031687b = Użyj zwykłej długości drukarki
text-563c41e1a642 = Licz bez sygnałów
text-8781bb96c4f7 = Zmieniaj po sygnale
text-66390118434b = Wyłącz „No Code No Run”

## printer::date_limits

DateLimit-Calendar = Drukarka {$printer} zna tylko kalendarz gregoriański.
DateLimit-CountsBack = Przesunięcia w drukarce {$printer} działają tylko naprzód, więc nie może ona liczyć wstecz.
DateLimit-DayChange = Drukarka {$printer} zawsze zmienia datę o północy.
DateLimit-DayChangeOffHour = Drukarka {$printer} zmienia datę tylko o pełnej godzinie.
DateLimit-DaysAndMonths = Drukarka {$printer} liczy w dniach albo w miesiącach, nigdy w obu naraz.
DateLimit-DaysToAvoid = Drukarka {$printer} nie może omijać wybranych dni w dacie dynamicznej.
DateLimit-Minutes = Drukarka {$printer} dodaje tu tylko pełne dni, a nie godziny ani minuty.
DateLimit-Months = Drukarka {$printer} nie może liczyć w miesiącach.
DateLimit-MonthsOrYears = Drukarka {$printer} nie może liczyć w miesiącach ani latach, tylko w dniach.
DateLimit-Rounding = Drukarka {$printer} nie może zaokrąglać daty dynamicznej.
DateLimit-TooManyDays = Drukarka {$printer} liczy najwyżej {$most} dni.
DateLimit-TooManyYears = Drukarka {$printer} liczy najwyżej {$most} {$most ->
        [one] rok
        [few] lata
       *[many] lat
    }.

## printer::date_names

DateNameProblem-Joined = Nazwy w tym języku ({$language}) biegną od prawej do lewej i mają łączone litery, a drukarka składa datę litera po literze od lewej. Zapisz datę liczbami lub z nazwami angielskimi.
text-c9496860cc9c = Zapisz liczbami
text-a6a0337050c6 = Zapisz nazwy po angielsku

## printer::difference

FieldDescription-Avoiding = przeniesiona na {$way} dzień inny niż {$days}
FieldDescription-Calendar = {$calendar}, cyfry: {$digits}
FieldDescription-Carried = {$counter} po każdym obiegu: {$carrier}
FieldDescription-Code = {$symbology} z danymi {$data}
FieldDescription-CodedPart = [{$title}: {$codes}]
FieldDescription-CodesFrom = [{$title} od {$first}: {$codes}]
FieldDescription-Counter = licznik od „{$first}” do „{$last}”
FieldDescription-CounterWithStep = licznik od „{$first}” do „{$last}” z krokiem {$step}
FieldDescription-Date = data {$format}
FieldDescription-DayChange = zmieniana o {$time}
FieldDescription-DayOfMonth = {$day}. dzień miesiąca
FieldDescription-Drawn = tekst rysowany „{$words}”
FieldDescription-EarlyDayChange = zmieniana wcześniej, o {$time}
FieldDescription-Element = ({$identifier}) {$value}
FieldDescription-Logo = logo „{$name}”
FieldDescription-MonthEnd = przy brakującym dniu: {$rule}
FieldDescription-NamedPart = [{$title}]
FieldDescription-Names = język nazw: {$language} ({$lettering})
FieldDescription-Nothing = nic
FieldDescription-Offset = {$date} plus {$amount}
FieldDescription-Position = na {$millimetres} mm
FieldDescription-Prompt = „{$title}”
FieldDescription-Repeats = każdy {$times} {$times ->
        [one] raz
       *[many] razy
    }
FieldDescription-RoundedTo = zaokrąglona na {$way} termin: {$day}
FieldDescription-Shift = {$code} od {$from}
FieldDescription-Shifts = zmiany {$shifts}
FieldDescription-Spacing = odstęp {$width} {$width ->
        [one] punktu
       *[many] punktów
    }
FieldDescription-Text = tekst „{$text}”
FieldDescription-Time = godzina {$format}
FieldDescription-Yearly = dzień {$day} miesiąca {$month}
text-22bb265b92cb = wliczając pierwszy dzień
text-6da0633528de = poprzedni
text-c6c1c9a9c854 = następny
text-4ad71c2c3eca = najbliższy
text-9924abe1715b = od nowa na każdej zmianie

## printer::drawn

DrawnTextFix-DrawAt = Narysuj o wysokości {$height}
DrawnTextProblem-Backwards = Ten tekst biegnie od prawej do lewej, a własna czcionka drukarki wydrukowałaby go wspak.
DrawnTextProblem-BackwardsField = To pole ma litery biegnące od prawej do lewej, a własna czcionka drukarki wydrukowałaby je wspak. Zapisz je cyframi lub literami łacińskimi, a słowa umieść obok jako stały tekst.
DrawnTextProblem-BackwardsValue = Ta wartość biegnie od prawej do lewej, a własna czcionka drukarki wydrukowałaby ją wspak. Punktami można narysować tylko stały tekst. Podaj wartość cyframi lub literami łacińskimi.
DrawnTextProblem-Empty = Ten tekst rysowany jest pusty. Wpisz jego treść lub go usuń.
DrawnTextProblem-IsLogo = Tekst rysowany jest wysyłany jako logo.
DrawnTextProblem-NoDots = Ten tekst nie ma jeszcze punktów. Aby go narysować, ten komputer potrzebuje czcionki z jego literami.
DrawnTextProblem-NoGraphic = Do drukarki {$printer} nie można wysyłać punktów, więc nie wydrukuje ona tekstu rysowanego. Użyj jej własnych liter lub zamień tekst na logo i wczytaj je w drukarce.
DrawnTextProblem-NoGraphicEither = Do drukarki {$printer} nie można wysyłać punktów, więc narysowanie tekstu nie pomoże.
DrawnTextProblem-SideBySide = Teksty rysowane w wierszach {$one} i {$other} wydrukowałyby się obok siebie, z dala od swoich dat. Narysuj je niższe albo wybierz format z wyższymi wierszami.
DrawnTextProblem-TooSmall = Litery tego pisma ({$script}) są słabo czytelne przy wysokości {$height} pkt. Potrzebują co najmniej {$least}.
DrawnTextProblem-TwoDates = W wierszu czytanym od prawej stoją obok siebie dwie daty. Nadaj każdej własny opis albo sprawdź, czy czytana jako pierwsza jest właściwa.
text-bb9094b9d76a = Użyj czcionki drukarki
text-b18e8ca169e6 = Narysuj
text-9ce1ed911173 = Narysuj punktami
text-c7b54f50eea5 = Narysuj punktami, od prawej do lewej

## printer::effect

SharedEffect-MayRestartCounter = Dotmark nie może ustalić stanu licznika {QUOTE($name)}. Zacznie on od nowa od {$first}, więc wydrukowane już numery mogą się wydrukować ponownie.
SharedEffect-ReadsBackDifferently = Drukarka ma ten sam tekst z innymi odstępami lub zaokrągleniem. Wysłano: {$sent}. Odczyt zwrotny: {$read}.
SharedEffect-ReplacesForeignLabel = Drukarka ma inną etykietę o nazwie {QUOTE($name)}, której nie wysłano stąd. Zostanie ona zastąpiona po zachowaniu kopii.
SharedEffect-RestartsCounter = Licznik {QUOTE($name)} zacznie od nowa od {$first}, więc wydrukowane już numery wydrukują się ponownie.

## printer::fill

PlaceWords-Exactly = dokładnie {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }
PlaceWords-UpTo = do {$length} {$length ->
        [one] znaku
       *[many] znaków
    }
ValueError-Backwards = Wartość {$number} jest pisana od prawej do lewej, a czcionka drukarki wydrukowałaby ją od tyłu. Podaj ją cyframi lub literami łacińskimi.
ValueError-Character = Wartość {$number} zawiera znak {$character}, którego nie można wysłać do tej drukarki. Usuń go.
ValueError-Empty = Wartość {$number} jest pusta. Podaj wartość każdego pola.
ValueError-NeedsPacks = Ta drukarka zużywa wartości, opakowanie po opakowaniu. Podaj, na ile opakowań są przeznaczone, od 1 do {$most}.
ValueError-NoDelimiter = Ta drukarka nie przyjmuje separatora. Pomiń go.
ValueError-NoName = Ta drukarka nie podaje, którą etykietę drukuje. Pomiń nazwę etykiety.
ValueError-NoPacks = Ta drukarka drukuje wartości, dopóki nie dostanie innych. Pomiń liczbę opakowań.
ValueError-NoValues = Brak wartości do wysłania. Podaj po jednej dla każdego pola etykiety.
ValueError-OtherLabel = Drukarka nie zgłasza {QUOTE($wanted)} jako drukowanej etykiety. Odczytaj jej pola ponownie.
ValueError-TooLong = Wartość {$number} ma {$length} {$length ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, a jej pole przyjmuje najwyżej {$longest}. Skróć ją.
ValueError-TooMany = Ta drukarka przyjmuje najwyżej {$most} wartości na etykietę.
ValueError-WrongCount = Etykieta przyjmuje {$fields} {$fields ->
        [one] wartość
       *[many] wartości
    }, a nie {$given}. Podaj po jednej dla każdego jej pola.
ValueError-WrongLength = Wartość {$number} trafia do kodu, więc musi mieć dokładnie {$longest} {$longest ->
        [one] znak
        [few] znaki
       *[many] znaków
    }, a nie {$length}.

## printer::font

FontHeightWords-Range = od {$least} do {$most}
FontMismatch-Height = Ma wysokość {$height}, a czcionka drukarki ma {$needed}.
FontMismatch-Width = Ma szerokość {$width} pkt, a czcionka drukarki ma {$needed}.
PlantFontError-Height = Czcionka {QUOTE($name)} ma wysokość {$height}, a czcionka drukarki ma {$needed}.
PlantFontError-Missing = Czcionki {QUOTE($name)} nie ma na tym komputerze.
PlantFontError-Unreadable = Czcionki {QUOTE($name)} nie można odczytać ({$why}).
PlantFontError-Width = Czcionka {QUOTE($name)} ma szerokość {$width} pkt, a czcionka drukarki ma {$needed}.

## printer::font_set

FontSetProblem-Height = Czcionka {QUOTE($name)} ma wysokość {$height}, a czcionka drukarki ma {$needed}, więc podgląd używa czcionki programu Dotmark. Zobacz Drukarka > Czcionki.
FontSetProblem-LacksCharacter = Czcionka {QUOTE($name)} nie ma znaku {$character}, więc podgląd używa dla niego czcionki programu Dotmark.
FontSetProblem-Missing = Czcionki {QUOTE($name)} nie ma na tym komputerze, więc podgląd używa czcionki programu Dotmark. Zobacz Drukarka > Czcionki.
FontSetProblem-NoSuchFont = Ta drukarka nie ma czcionki {QUOTE($id)}. Ma: {$known}.
FontSetProblem-Unreadable = Czcionki {QUOTE($name)} nie można odczytać ({$why}), więc podgląd używa czcionki programu Dotmark. Zobacz Drukarka > Czcionki.
FontSetProblem-Width = Czcionka {QUOTE($name)} ma szerokość {$width} pkt, a czcionka drukarki ma {$needed}, więc podgląd używa czcionki programu Dotmark. Zobacz Drukarka > Czcionki.
text-61830235ccce = Drukuje przekreślone zero
text-43e00988f0d6 = Zaznacz, jeśli zera na Twoich opakowaniach są przekreślone. Zmienia to podgląd, a nie drukarkę.
text-18c8a8f8514b = Zostań przy czcionce programu Dotmark

## printer::heads

text-7d852e658818 = od lewej do prawej
text-752fa095e782 = od prawej do lewej

## printer::import

SharedImportNote-CounterOutsideSteps = {$name} ma stan {$next}, poza swoimi krokami. Tutaj zaczyna od {$first}.
SharedImportNote-Fed = Wartość {QUOTE($name)} jest podawana drukarce dla każdego produktu. Tutaj wartości są wysyłane strumieniem z pliku, w kolejności czytania: inny nadawca może wymagać innego ich układu.
SharedImportNote-MoreUnlisted = Jest więcej takich przypadków, niewymienionych.
SharedImportNote-NotImported = Nie zaimportowano: {$what}. To miejsce zajmuje zmienna: zastąp lub usuń to pole.
SharedImportNote-TooManyRows = Ma więcej niż {$most} {$most ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    }. Reszta stoi w ostatnim.
UnimportedItem-Counter = {$name}, od {$first} do {$last} ({$why})
text-7545bb8cd3dd = reszta etykiety, ucięta w przechwyconych danych

## printer::import_codes

CodeImportNote-LogoOnlyNamed = Drukarka podaje tylko nazwę logo {QUOTE($name)} i drukuje własne. Dopóki nie wybierzesz jego obrazu, podgląd pokazuje w tym miejscu pierścień, więc długości się różnią.
CodeImportNote-UnknownIdentifiers = kod {$symbology}, którego identyfikatory nie należą do GS1

## printer::option

OptionProblem-NoOptions = Ta drukarka nie ma opcji {QUOTE($key)}. Nie ma żadnych.
OptionProblem-NotAChoice = Opcja {$key} przyjmuje {$choices}, a nie {QUOTE($value)}.
OptionProblem-NotASwitch = Opcja {$key} przyjmuje on lub off, a nie {QUOTE($value)}.
OptionProblem-OutOfRange = Opcja {$key} przyjmuje od {$least} do {$most} {$unit}, a nie {QUOTE($value)}.
OptionProblem-Unknown = Ta drukarka nie ma opcji {QUOTE($key)}. Ma: {$known}.
text-0b7e51c260b1 = Maks. prędkość
text-fac5a38a2ac5 = Największa prędkość linii, przy której dobrze drukuje ten format, z karty katalogowej lub z próby. Jeśli jej nie znasz, zostaw 0. Służy tylko do sprawdzania prędkości linii.
text-0cb274c33e00 = m/min
text-b7d2ad12e3b8 = Rozstaw punktów wzdłuż
text-b8a8495218c6 = Zmierz go na opakowaniu: zależy od prędkości linii. Od niego zależą długości, które pokazuje Dotmark.
text-3b1ec3966462 = µm
text-9d2178d16afb = Rozstaw punktów w pionie
text-942fbcc06162 = Zmierz go na opakowaniu: zależy od odległości głowicy. Wpływa tylko na długości w podglądzie.
text-b09eeb6eb9c8 = Usuń opcję

## printer::outcome

text-1c34f88707b5 = zweryfikowano
text-070c160a6299 = przyjęto
text-5d28a90f4498 = niepowodzenie
text-ca25baf7ebfd = wymaga uwagi

## printer::quirk

text-8f97e83dcb33 = Port odsyła każdy bajt przed odpowiedzią.
text-8949f4347f84 = Pierwsza odpowiedź w połączeniu trwa cztery sekundy.

## printer::remedy

SharedFix-UseHeight = Użyj {$height}
text-b36dd2cab156 = Niech zaczyna od nowa
text-047992d075ff = Zapisz nazwy bez znaków diakrytycznych
text-d7b3580ab2f9 = Drukuj godzinę zwykłymi cyframi

## printer::repeat

RepeatChange-MayHaveChanged = Druk ciągły mógł zostać włączony lub wyłączony.
RepeatChange-NotTaken = Drukarka nie przyjęła ustawienia druku ciągłego.
RepeatChange-Starts = Wgranie ustawi drukarkę na druk ciągły, co {$every} mm. Jest to wspólne dla wszystkich jej etykiet.
RepeatChange-Stops = Drukarka była ustawiona na powtarzanie wcześniejszej etykiety. Wgranie ustawi ją na jeden nadruk na opakowanie.
RepeatFix-Use = Powtarzaj co {$every} mm
RepeatProblem-LengthVaries = Ta drukarka utrzymuje odstęp między nadrukami, a długość etykiety się zmienia, więc zmienia się też odległość od nadruku do nadruku. Użyj zer wiodących.
RepeatProblem-Rounded = Ta drukarka nie może powtarzać dokładnie co {$every} mm. Powtarza co {$nearest} mm.
RepeatProblem-TooLong = Ta drukarka może powtarzać tę etykietę najrzadziej co {$most} mm. Powtarzaj ją częściej.
RepeatProblem-TooShort = Ta drukarka może powtarzać tę etykietę najczęściej co {$least} mm. Powtarzaj ją rzadziej lub ją skróć.
text-b04f27d83b68 = Powtarzaj co
text-8a723406ba6f = Do kabli i rur: od początku jednego nadruku do początku następnego. 0 oznacza jeden nadruk na opakowanie.

## printer::setting

PrinterSettingError-Unknown = Ta drukarka nie ma ustawienia {QUOTE($key)}. Ma: {$known}.
PrinterSettingError-WrongValue = {$title} przyjmuje: {$range}, a nie {QUOTE($value)}.
RegisterCommand-Read = odczytać: {$settings}
RegisterCommand-Set = ustawić: {$settings}
SettingRange-Letters = {$count} {$count ->
        [one] litera
        [few] litery
       *[many] liter
    }, ze spacjami między nimi
SettingRange-Names = {$count} {$count ->
        [one] nazwa
        [few] nazwy
       *[many] nazw
    } po {$width} {$width ->
        [one] literze
        [few] litery
       *[many] liter
    }, ze spacjami między nimi
SettingRange-Number = od {$least} do {$most}
SettingRange-NumberWithUnit = od {$least} do {$most} {$unit}
SettingRange-Switch = on lub off
SettingRange-Text = do {$longest} znaków ({$characters})
SettingRange-Times = {$most ->
        [one] godzina, np. 06:00
       *[other] do {$most} godzin, np. 06:00, 14:00
    }
text-6e87fa00e54a = Położenie na opakowaniu
text-65563fea486a = Prędkość i enkoder
text-543f79ba986c = Czujnik produktu
text-92ee0233f013 = Powtórzenia
text-d6390a6bf59e = Rozmiar i kierunek
text-de7cca7a272d = Nazwy i tabele
text-c3ea5bf706e4 = Liczniki
text-153368ce58be = Sama drukarka
text-24439e155b2c = in/min

## printer::setting_units

ConvertedSettingWords-Ambiguous = To może oznaczać tysiące lub ułamek. Wpisz liczbę bez separatora lub z mniejszą liczbą miejsc po przecinku.
ConvertedSettingWords-Range = od {$least} do {$most} {$unit}
ConvertedSettingWords-Takes = Przyjmuje: {$range}.

## printer::status

text-f089d6229593 = Atrament
text-e9cd7b5c00b5 = Rozpuszczalnik
text-f2e156b4dfdc = Zliczone produkty
text-8f1e931c339d = Oznakowane produkty
text-24fd5fd640fc = gotowa do druku
text-7bdd39057c47 = nie drukuje
text-f1c562eae32f = usterka
text-46da5a742c34 = stan nieznany
PrinterReport-Alert = Drukarka zgłasza: {$alert}

## printer::stored

DifferenceWords-Both = {$place}: w etykiecie: {$label}; w drukarce: {$printer}
StoredLabelResult-NoSuchLabel = Drukarka nie ma etykiety o nazwie {QUOTE($name)}. Sprawdź pisownię i wielkość liter.
StoredLabelResult-NotShown = Drukarka to przyjęła, ale tego nie pokazuje.
StoredNameError-Character = Nazwa etykiety w tej drukarce nie może zawierać znaku {$character}.
StoredNameError-Length = Nazwa etykiety w tej drukarce ma od 1 do {$longest} znaków.

## printer::stream

text-6e10429ee827 = Strumień przez dane zdalne
text-fba557c7098d = Do długiej etykiety na wolnym łączu. Zerwanie połączenia powtarza wtedy ostatnią wartość, więc numery seryjne nigdy nie idą tą drogą.

## printer::task

text-8f7a786a9ed3 = Drukarka wydrukuje od razu, na tym, co jest przed głowicą, a jej liczniki pójdą dalej.
text-7d32d2832d2d = Wszystkie dysze wystrzelą od razu, na to, co jest przed głowicą. Przytrzymaj tam kartkę.
text-00ef1a611abb = Dotychczasowy stan zostanie utracony. Własne liczniki etykiety pozostaną bez zmian.

## printer::test_label

TestLabelError-ClockTooFarAhead = Zegar drukarki za bardzo się spieszy.
TestLabelError-NoOffset = Nie ma przesunięcia.

## printer::transaction

CounterNote-IsSet = Licznik {QUOTE($name)} ustawiono; liczy dalej od {$next}.
CounterNote-Kept = Licznik {QUOTE($name)} zachowano; liczy dalej od {$next}.
CounterNote-Restarts = Licznik {QUOTE($name)} zaczyna od nowa od {$next}.
SwitchResult-CheckAndRepeat = Skontroluj opakowanie i spróbuj ponownie.
SwitchResult-CheckFirstPack = Skontroluj pierwsze opakowanie.
SwitchResult-InFault = Drukarka nie drukuje, bo zgłasza usterkę: {$alerts}.
SwitchResult-NotPrinting = Drukarka nie drukuje, więc opakowania przechodzą bez kodu.
SwitchResult-NotReadBack = Nie można jej odczytać zwrotnie.
SwitchResult-OnlineUnknown = Drukarka nie podaje jednoznacznie, która etykieta jest aktywna.
SwitchResult-Selected = Etykieta {QUOTE($name)} jest aktywna.
SwitchResult-Sent = Wysłano {QUOTE($name)}, ale ta drukarka nigdy niczego nie potwierdza.
SwitchResult-StateUnknown = Drukarka nie podała, czy drukuje.
SwitchResult-StoppedMeanwhile = Zatrzymała się podczas przełączania. Podejdź do drukarki.
SwitchResult-Taken = Drukarka przyjęła {QUOTE($name)}.
SwitchResult-ValuesSent = Wartości wysłano, ale ten port niczego nie potwierdza.
SwitchResult-ValuesTaken = Drukarka przyjęła wartości.
SwitchResult-Verified = Etykieta {QUOTE($name)} jest aktywna, a jej odczyt zwrotny zgadza się z projektem.
SwitchResult-VerifiedAsConfirmed = Etykieta {QUOTE($name)} jest aktywna, a jej odczyt zwrotny zgadza się z tym, co potwierdzono.

## raster::bdf

BdfError-CharacterTooLarge = wiersz {$line}: znak ma najwyżej {$largest} na {$largest} pkt
BdfError-CutShort = kończy się przed ENDFONT, więc został ucięty
BdfError-EndsInCharacter = wiersz {$line}: plik kończy się w środku tego znaku
BdfError-ExpectedNumbers = wiersz {$line}: oczekiwano {$count} {$count ->
        [one] liczby całkowitej
       *[many] liczb całkowitych
    } po {$keyword}
BdfError-ExpectedRow = wiersz {$line}: oczekiwano rzędu {$width} punktów w zapisie szesnastkowym
BdfError-NoBitmap = wiersz {$line}: ten znak nie ma BITMAP
BdfError-NoBoundingBox = nie ma FONTBOUNDINGBOX
BdfError-NoBounds = wiersz {$line}: ten znak nie ma BBX
BdfError-OutsideCharacter = wiersz {$line}: {$keyword} stoi poza znakiem
BdfError-RepeatedCharacter = wiersz {$line}: ten znak powtarza się dalej
BdfError-ShadesOfGrey = wiersz {$line}: jego punkty mają odcienie szarości, a atrament ich nie ma
BdfError-UnknownEncoding = jego znaki są numerowane według {$name}, a Dotmark wymaga Unicode (ISO10646-1)
BdfError-WrongHeight = wiersz {$line}: ten znak ma {$rows} {$rows ->
        [one] rząd
        [few] rzędy
       *[many] rzędów
    }, a jego BBX podaje {$stated}
BdfNote-LeftOut = Pominięto {$count} {$count ->
        [one] kształt
        [few] kształty
       *[many] kształtów
    } bez znaku, który można wysłać do drukarki.
BdfNote-TooLarge = Pominięto: {$count} {$count ->
        [one] znak większy
        [few] znaki większe
       *[many] znaków większych
    } od wszystkich pozostałych, np. {$first}.
BdfNote-UnevenWidths = Jej znaki mają różne szerokości. Każdy zajmuje teraz {$dots} pkt, tak jak najszerszy.

## raster::code::bars

BarcodeError-NotDigitPairs = Zestaw kodowy C zawiera tylko pary cyfr. Użyj zestawu B lub parzystej liczby cyfr.
BarcodeError-TooLong = To więcej, niż mieści {$symbology}. Skróć dane.

## raster::code::encoder

SymbolError-DoesNotFit = Dane nie mieszczą się w symbolu {$rows} na {$columns}.

## raster::font

FontError-ExpectedDigits = wiersz {$line}: oczekiwano {$digits} cyfr szesnastkowych po dwukropku
FontError-ExpectedHeading = wiersz {$line}: oczekiwano nagłówka takiego jak „U+0041 A”
FontError-ExpectedRow = wiersz {$line}: oczekiwano rzędu {$width} znaków „#” lub „.”
FontError-ExpectedSize = wiersz {$line}: oczekiwano „{$key}” i liczby od {$least} do {$largest}
FontError-NoCharacters = nie ma żadnych znaków
FontError-RepeatedCharacter = wiersz {$line}: ten znak jest już w tabeli
FontError-TooManyDots = jej znaki mają łącznie ponad {$millions} mln punktów
FontError-WrongCell = jej znaki zajmują {$cell}, a każda z tych liczb musi wynosić od 1 do {$largest}
FontWords-Cell = {$width} × {$height} pkt z odstępem {$gap}

## raster::typeset::dots

DrawingError-NoSuchFont = Czcionki {QUOTE($name)} nie ma na tym komputerze albo nie ma ona konturów. Zainstaluj ją lub wybierz inną.
DrawingError-TooLong = Tekst rysowany może mieć szerokość najwyżej {$widest} pkt. Skróć go.
DrawingError-Undrawable = Tekst rysowany nie może zawierać znaku {$character}. Usuń go.
DrawingError-WrongHeight = Tekst rysowany ma wysokość od {$lowest} do {$tallest} pkt.

## raster::typeset::script

MissingFont-Character = Żadna czcionka na tym komputerze nie ma znaku {$character}. Zainstaluj taką, która go ma, i uruchom Dotmark ponownie.
MissingFont-Letters = Żadna czcionka na tym komputerze nie ma liter tego pisma: {$scripts}. Zainstaluj {$fonts} i uruchom Dotmark ponownie.
text-04656c6fe003 = Koreański
text-33e00df2aac3 = Hebrajski
text-ad705ee19c04 = Tajski
text-c2ce0b675d60 = Cyrylica
text-2d38c456a2ec = Łaciński

## store::approval::status

ApprovalWords-Approved = Zatwierdzono {$when} ({$who}).
ApprovalWords-Draft = Ta etykieta to rewizja {$revision} w bibliotece, która nie została zatwierdzona.
ApprovalWords-FileOnly = Zatwierdzenie z {$when} ({$who}) jest tylko w pliku etykiety. Zakład ma użytkowników, więc liczy się tylko zatwierdzenie w bibliotece.
ApprovalWords-FileWithdrawn = Zatwierdzenie z {$when} ({$who}) wycofano {$withdrawn}.
ApprovalWords-LabelChanged = Zatwierdzenie z {$when} ({$who}) jest nieważne: etykieta od tego czasu się zmieniła.
ApprovalWords-Library = Zatwierdzono {$when} ({$who}), jako rewizję {$revision} w bibliotece.
ApprovalWords-Never = Ta etykieta nie została zatwierdzona.
ApprovalWords-NoProduct = Zatwierdzenie z {$when} ({$who}) dotyczy produktów z tabeli, a żadnego nie wybrano.
ApprovalWords-OtherProfile = Zatwierdzenie z {$when} ({$who}) nie obejmuje profilu tej drukarki.
ApprovalWords-OtherValues = Zatwierdzenie z {$when} ({$who}) nie obejmuje wartości innych niż wartości produktu.
ApprovalWords-Replaced = Ta etykieta to rewizja {$revision} w bibliotece, którą zastąpiła inna rewizja.
ApprovalWords-TableChanged = Zatwierdzenie z {$when} ({$who}) jest nieważne: tabela produktów nie jest tą, którą zatwierdzono.
ApprovalWords-Withdrawn = Zatwierdzenie w bibliotece wycofano {$when} ({$who}; {$reason}).

## store::bundle

BundleNote-BadName = ma nazwę, której nie może mieć żaden plik.
BundleNote-LeftOut = Jednego z plików nie ma w kopii zapasowej. {$cause}

## store::capture

CaptureFileError-Empty = jest pusty. Przechwyć polecenia ponownie.
CaptureFileError-NotAscii = zawiera znak {$character}, którego bajty są nieznane. Zapisz je szesnastkowo.
CaptureFileError-NotHex = wiersz {$line}: {QUOTE($word)} nie jest bajtem w zapisie szesnastkowym. Zostaw tylko bajty wysłane do drukarki, jako pary, np. 1B 4F.
CaptureFileError-Packets = zawiera pakiety sieciowe. Prześledź w programie Wireshark strumień do drukarki i zapisz go jako dane surowe (raw).
CaptureFileError-WrongOffset = wiersz {$line}: {QUOTE($word)} nie jest przesunięciem wynikającym z poprzednich wierszy. Zostaw tylko bajty wysłane do drukarki, jako pary, np. 1B 4F.

## store::clock

ClockRuleError-Unknown = {QUOTE($text)} nie jest regułą zegara. Wpisz local lub przesunięcie, np. UTC+01:00
ClockWords-Ahead = Zegar drukarki wskazuje {$reads} i spieszy się względem tego komputera (różnica: {$error}).
ClockWords-Behind = Zegar drukarki wskazuje {$reads} i spóźnia się względem tego komputera (różnica: {$error}).
ClockWords-Fast = spieszy się ({$error})
ClockWords-HasChanged = W dniu {$day} o {$time} przestawiono czas {$forward ->
        [true] do przodu
       *[false] do tyłu
    } ({$shift}). Drukarki nie przestawiają się same. Ustaw wszystkie zegary, jeśli jeszcze tego nie zrobiono.
ClockWords-Right = z dokładnością do minuty
ClockWords-Slow = spóźnia się ({$error})
ClockWords-WhichIsRight = Jeśli to drukarka ma dobry czas, najpierw popraw zegar tego komputera.
ClockWords-WillChange = W dniu {$day} o {$time} czas zostanie przestawiony {$forward ->
        [true] do przodu
       *[false] do tyłu
    } ({$shift}). Drukarki nie przestawiają się same. Ustaw potem wszystkie zegary.

## store::disk

Cause-DiskFull = dysk jest pełny. Zwolnij miejsce lub wybierz inną lokalizację.
Cause-Missing = plik lub jego folder nie istnieje. Sprawdź nazwę i czy dysk jest podłączony.
Cause-NoAnswer = jego dysk nie odpowiada. Sprawdź, czy jest podłączony.
Cause-Other = {$error}. Sprawdź nazwę lub wybierz inną lokalizację.
Cause-Protected = jest chroniony lub używany. Wybierz inną lokalizację lub zapytaj dział IT.
DiskError-NotAFile = to folder lub urządzenie. Wybierz plik.
DiskError-NotText = wiersz {$line} nie jest tekstem {$encoding}. Jeśli plik edytowano, zapisz go ponownie jako UTF-8.
DiskError-Open = nie można otworzyć: {$cause}
DiskError-Read = nie można odczytać: {$cause}
DiskError-Save = nie można zapisać: {$cause}
DiskError-ShareLog = nie można użyć na dziennik: {$cause}
DiskError-TooLarge = przekracza {$megabytes} MB, limit dla plików tego rodzaju. Sprawdź, czy to właściwy plik.
DiskError-WriteInto = nie można do niego zapisywać: {$cause}

## store::error

InFile-At = {$path}: {$why}

## store::fonts

FontFileError-DamagedBdf = {$why}. Wyeksportuj go ponownie z edytora czcionek.
FontFileError-DamagedTable = {$why}. Popraw to miejsce lub wybierz plik BDF albo tabelę czcionki.
FontFileError-Empty = jest pusty. Sprawdź, czy to właściwy plik.
FontFileError-UnknownEnding = nie jest rodzajem czcionki, który Dotmark zapisuje. Zakończ nazwę na .bdf lub .txt.
FontNameError-Malformed = Nadaj czcionce nazwę złożoną z od 1 do {$longest} liter, cyfr, spacji, znaków - lub _.
FontNameError-Reserved = Nazwa {QUOTE($name)} jest zarezerwowana. Użyj innej, np. „Firmowa {$name}”.

## store::label_file

LabelFileError-ChangedMeanwhile = ktoś inny właśnie go zmienił. Obejrzyj go i spróbuj ponownie.

## store::lock

LockError-Busy = jest zmieniany przez inny Dotmark, który jeszcze nie skończył. Niczego nie zapisano. Spróbuj ponownie lub zamknij tamten program.

## store::log::actor

ActorWords-Account = {$login} na {$computer}
ActorWords-Signed = {$initials} ({$account})
InitialsError-Invalid = wpisz swoje inicjały lub imię i nazwisko, najwyżej 60 znaków

## store::log::export

LogExportError-Workbook = nie można utworzyć jako skoroszytu ({$cause}). Wyeksportuj zamiast tego do CSV.
LogExportError-WrongEnding = to nazwa dziennika lub etykiety. Zakończ ją na {$ending}.
text-cf9c7aa24a26 = Kiedy
text-6e7d50e84f47 = Wynik
text-5ece6fffd3c3 = Data produkcji
text-4ad0a0a6ae56 = Wartości
text-999f69958337 = Oczekiwany tekst
text-314bf1e4823c = Inicjały
text-9d6322c1f4d9 = Login
text-76ed42d22129 = Komputer
text-147fb813a251 = Zatwierdzenie
text-3bcbbf9134d8 = Pierwsze opak.
text-45989de49fb7 = Szczegóły
text-3843971dcfde = ID
text-bfa93eb4d4fe = Nazwa produktu

## store::log::read

LogGap-Newer = Nowszy Dotmark zapisał {$lines} {$lines ->
        [one] wiersz
        [few] wiersze
       *[many] wierszy
    } dziennika. Zaktualizuj program, aby zobaczyć wszystko.
LogGap-Torn = {$path}: {$lines} {$lines ->
        [one] wiersz ucięty lub uszkodzony
        [few] wiersze ucięte lub uszkodzone
       *[many] wierszy uciętych lub uszkodzonych
    }, np. przez zanik zasilania.
LogGap-Unreadable = Nie można odczytać {$lines} {$lines ->
        [one] wiersza
       *[many] wierszy
    } dziennika.

## store::log::record

RecordWords-ApprovedBy = Zatwierdzono: {$who}
RecordWords-PackRight = zgodne, {$actor}, {$at}
RecordWords-PackWrong = NIEZGODNE, {$actor}, {$at}
text-d367853ac9ef = najpierw zapytano
text-bcee7fd46bca = zmiana zegara
text-8b8dcce5b2a5 = wybrano etykietę
text-f786a7f46ccf = zmiana drukarki
text-9deb65b8788f = zatwierdzenie
text-45f9c202fb5c = wycofano zatwierdzenie
text-e13336fca391 = zmieniono zapisy
text-acba25512100 = cykl

## store::output

OutputFileError-IsLabel = to etykieta i pozostawiono ją bez zmian. Zapisz do innego pliku.

## store::picture::errors

PictureError-CutOff = jest ucięty, więc brakuje części obrazu. Skopiuj go lub pobierz ponownie.
PictureError-Damaged = jest uszkodzony lub ucięty ({$cause}). Zapisz go ponownie jako PNG.
PictureError-LogoTooLarge = miałby {$width} na {$height} pkt, a logo ma od 1 do {$widest} szerokości i od 1 do {$tallest} wysokości. Wybierz inną wysokość lub przytnij obraz.
PictureError-NoDots = nie daje żadnych punktów, więc nic by się nie wydrukowało. Użyj ciemniejszego lub wyrazistszego obrazu albo większej liczby punktów.
PictureError-NoPixels = nie ma pikseli. Sprawdź, czy to właściwy plik.
PictureError-TooLargeToDecode = ma za dużo pikseli, a limit to {$millions} mln. Zapisz mniejszą kopię.
PictureError-TooManyParts = ma ponad {$parts} elementów lub grupy zagnieżdżone głębiej niż do poziomu {$depth}. Zapisz go jako PNG.
PictureError-TooManyPixels = ma {$width} na {$height} pikseli, a limit to {$millions} mln. Zapisz mniejszą kopię.
PictureError-TooMuchWork = rysowałby się dłużej niż kilka sekund z powodu kształtów, wzorów lub efektów. Zapisz go jako PNG.
PictureError-Unreadable = jest uszkodzony i nie można go odczytać. Zapisz go ponownie jako PNG.
PictureError-Unsupported = nie jest plikiem PNG, SVG, BMP, JPEG, GIF, TIFF ani WebP, który Dotmark odczytuje. Zapisz go ponownie jako PNG.
PictureError-UnsupportedPixels = nie jest plikiem JPEG, PNG, BMP, GIF, TIFF ani WebP, który Dotmark odczytuje. Zapisz go ponownie jako JPEG lub PNG.
PictureWarning-PartLost = jego jasna lub cienka część nie dostaje punktów. Sprawdź podgląd. Użyj obrazu w jednym ciemnym kolorze lub większej liczby punktów.
PictureWarning-PictureLeftOut = obraz osadzony w nim lub z nim połączony zostaje pominięty. Zapisz go jako PNG.
PictureWarning-TextLeftOut = jego tekst zostaje pominięty, bo Dotmark nie ma czcionek, którymi mógłby go narysować. Zamień tekst na krzywe (ścieżki) lub zapisz plik jako PNG.
PictureWarning-WhitePartLost = jego biała część nie dostaje punktów, bo biel jest uznawana za opakowanie. Jeśli ta część ma się drukować, użyj obrazu w jednym ciemnym kolorze.

## store::printer_settings

SettingsFileError-OtherModel = zawiera ustawienia modelu {QUOTE($found)}, a nie {$wanted}. Wybierz inny plik.

## store::products

CatalogueError-AmbiguousNumber = {QUOTE($scanned)} występuje w dwóch miejscach: {$one} i {$other}.
CatalogueError-NoColumnUsed = żadna z jego kolumn nie daje wartości zmiennej etykiety. Wybierz kolumnę lub nie używaj tabeli.
CatalogueError-UnknownNumber = żaden produkt nie ma numeru {QUOTE($scanned)}.

## store::ron_file

RonError-Damaged = wiersz {$line}, kolumna {$column}: plik jest uszkodzony lub nie pochodzi z programu Dotmark ({$cause}). Popraw to miejsce lub użyj kopii zapasowej.
RonError-Empty = wiersz 1: plik jest pusty. Użyj kopii zapasowej.
RonError-Newer = wiersz {$line}, kolumna {$column}: plik zapisał nowszy Dotmark (wersja pliku {$found}). Zaktualizuj program, aby go otworzyć.
RonError-TooDeep = wiersz {$line}, kolumna {$column}: zbyt głębokie zagnieżdżenie. Sprawdź, czy to właściwy plik.
RonError-TooLarge = przekroczyłby 4 MB, czyli byłby za duży, aby go znów otworzyć. Usuń coś.
RonError-Unwritable = nie można zapisać: {$cause}.

## store::run::alerts

AlertWords-CheckDue = Teraz wymagana jest kontrola opakowania na pozycji: {$coders}.
AlertWords-CheckOverdue = Kontrola opakowania na pozycji: {$coders} jest zaległa od {$since}.
AlertWords-DateDue = Nowa data wymagana od {$since}.
AlertWords-DateOverdue = Nowa data zaległa od {$since}. Opakowania od tej chwili mają starą datę i są podejrzane.
AlertWords-Differs = Drukarka na pozycji {$coder} nie drukuje etykiety cyklu. Wgraj ją ponownie.
AlertWords-Fault = Drukarka na pozycji {$coder} ma usterkę. Opakowania mogą przechodzić bez kodu.
AlertWords-Hold = {$line}: linia jest zablokowana. {$reason}
AlertWords-NoAnswer = Drukarka na pozycji {$coder} nie odpowiada, więc nie wiadomo, co drukuje.
AlertWords-NotPrinting = Drukarka na pozycji {$coder} nie drukuje. Opakowania przechodzą bez kodu.
AlertWords-NotReady = Linia nie jest gotowa: {$coder} nie ma etykiety cyklu. Ponów wgranie.
AlertWords-SecondCheckDue = Druga osoba musi skontrolować opakowanie na pozycji: {$coders}.
AlertWords-Unwatched = Nikt nie nadzoruje drukarek. Za ten cykl odpowiada komputer {$computer}, który nie sprawdzał ich od {$since}.
AlertWords-Withdrawn = Produkt lub etykieta na pozycji {$coder} nie ma już zatwierdzenia. Zapytaj dział jakości.
AlertWords-WrongClock = Zegar drukarki na pozycji {$coder} wskazuje zły czas. Wgraj ponownie i ustaw go.
AlertWords-WrongTry = Opakowanie na pozycji {$coder} się nie zgadzało. Popraw wpis, inaczej linia zostanie zablokowana.
text-ebe7db36e495 = Blokada
text-cc88d45ac764 = Drukuje coś innego
text-6e1b39a05861 = Kontrola niezgodna
text-37e123fb74f9 = Bez zatwierdzenia
text-a7062659b6b6 = Nowa data zaległa
text-bd9dcad667d6 = Zły zegar
text-e9f7ebf06631 = Usterka
text-4203cccde43a = Kontrola zaległa
text-d3a297653cfe = Czas na nową datę
text-566ce2bfcca9 = Czas na kontrolę
text-ac7c246bcb00 = Nie drukuje
text-7e49c68db30e = Brak odpowiedzi
text-48a91de207a0 = Bez nadzoru

## store::run::events

text-b58e662eca4b = Rozruch
text-0b5baf309897 = Rutynowa
text-2e4a6733546d = Nowy materiał opak.
text-6b983a81e5e8 = Restart
text-c6918d9406a7 = Nowa data
text-3654e04a95fa = Po blokadzie
text-e74f6124ffa0 = Ostatnie opak.
text-2e4aaf05df1c = Dodatkowa
text-e4d91ece29ef = cały kod
text-ef7fa6e424d7 = data i partia
text-3d38c383fda5 = kontrola opakowania wykazała niezgodność
text-000d77c83899 = zmieniono etykietę drukarki
text-7a6b30e1a82c = zegar drukarki wskazuje inny dzień
text-9c021971cdee = cykl został przerwany
text-4a5713cda220 = drukarka nie miała etykiety cyklu
text-c3040381d2e9 = drukarka zachowała starą datę po zmianie doby
text-a23e397bf71a = drukarka drukowała coś innego
text-bf43e4c13ac9 = do drukarki wysłano coś innego
text-7d4ded64633c = zegar drukarki wskazywał zły czas
text-bbd00eb317a0 = wycofano zatwierdzenie
text-8b7e6206096c = drukarka miała usterkę
text-23e186db76c8 = drukarka nie drukowała
text-ea276b390cd3 = drukarka nie odpowiadała
text-4a3e5eb8a24a = żaden komputer nie nadzorował drukarki
text-b50ea615ea3d = tych opakowań nie potwierdziła żadna kontrola ani odczyt
text-5aca24442207 = po blokadzie nie było jeszcze poprawnej kontroli
text-c48f36b3a267 = wyzerowano licznik opakowań

## store::run::rules

PlantRuleError-Code = Kod to jeden wiersz, najwyżej {$most} {$most ->
        [one] znak
        [few] znaki
       *[many] znaków
    }.
PlantRuleError-Days = Datę produkcji można dopuścić najwyżej {$most} dni od doby produkcyjnej.
PlantRuleError-Grace = Czas na wykonanie kontroli wynosi co najmniej 1 minutę i mniej niż odstęp między kontrolami, czyli {$interval} min.
PlantRuleError-Interval = Odstęp między kontrolami opakowań wynosi od {$least} do {$most} minut.
PlantRuleError-UnknownZone = {QUOTE($name)} nie jest strefą czasową. Zapisz ją np. jako Europe/Berlin lub America/Chicago.
PlantRuleWords-Dates = od {$back} {$back ->
        [one] dnia
       *[many] dni
    } przed dobą produkcyjną do {$ahead} po niej
PlantRuleWords-Early = {$time}; od tej godziny jest już jutro
PlantRuleWords-Late = {$time}; do tej godziny jest jeszcze wczoraj
PlantRuleWords-Minutes = {$count} {$count ->
        [one] minuta
        [few] minuty
       *[many] minut
    }
text-693a2d49208e = według każdej etykiety
text-cfaffd36d064 = o północy
text-076787d5912d = tylko doba produkcyjna
text-5a430f16d398 = data i partia
text-e51b471f1985 = cały kod
text-4e9a7d393494 = własna każdego komputera
text-b9fe1464783e = Strefa czasowa
text-3c653dabeef2 = Zmiany
text-93a5db7bfd7b = Kod zakładu
text-a0b9aa23865d = Kontrola co
text-37908c79cad3 = Zaległa po
text-357a3f064b89 = Zakres kontroli
text-2288c3a6613d = Kontrola przy rozruchu
text-2ab339c13cd3 = jedna osoba
text-e193c048bccd = dwie osoby

## store::run::sheet

text-218197693424 = Od
text-f4b06ef6d3c8 = Do
text-125466b821c6 = Kto
text-53b09e104f60 = Wartości
text-69e19dc58e02 = Kontrole zgodne
text-c23d5373de79 = Kontrole niezgodne
text-33c9957d6184 = Kontrole pominięte
text-1e6189b26d74 = Odstępstwo daty
text-00d60e31a4e6 = Cykl

## store::run::suspects

SuspectWords-Carried = Ich kod wygląda jak {QUOTE($code)}.
SuspectWords-Count = {$at} (licznik {$packs})
SuspectWords-Found = Stwierdzony kod to {QUOTE($code)}.
SuspectWords-Gap = Na pozycji {$coder}: {$cause}.
SuspectWords-LastGood = Ostatni dobry kod to {QUOTE($code)}.
SuspectWords-Many = To {$count} {$count ->
        [one] opakowanie
        [few] opakowania
       *[many] opakowań
    }.
SuspectWords-Packs = Podejrzane opakowania na pozycji {$coder}: od {$from} do {$to}.
text-ed5eb9a37e2d = teraz

## store::run::watch

text-ae94d29da049 = Drukuje ten kod
text-01482858cabc = Ostatnie opakowanie miało ten kod
text-0fc9b1136d1f = Jeszcze bez nadruku
text-70b9aa8ef5a6 = Nadzór niemożliwy
text-933cda037ef7 = Nie podaje swojej etykiety. Zmianę ujawni tylko kontrola opakowania.
text-8d6892341bf5 = Nigdy nie odpowiada. Zmienioną etykietę, zły zegar lub usterkę ujawni tylko kontrola opakowania.
text-b21e00cf2481 = Nigdy nie jest odpytywana. Zmienioną etykietę lub usterkę ujawni tylko kontrola opakowania.

## store::settings

SavedPrinterError-Ambiguous = Adres {$address} jest zapisany jako {$names}, z różnymi profilami lub zegarami. Użyj jednej z tych nazw.
SavedPrinterError-BadName = nadaj drukarce krótką nazwę, która nie jest adresem, np. „Linia 3”
SavedPrinterError-Gone = Ktoś w międzyczasie zmienił nazwę drukarki {QUOTE($name)} lub ją usunął. Spójrz na listę ponownie.
SavedPrinterError-OtherMeaning = Na tym komputerze {QUOTE($name)} oznaczało drukarkę pod adresem {$before}, a na liście zakładu jest to drukarka pod adresem {$now}. Wybierz drukarkę po innej nazwie lub po adresie albo zmień jej nazwę.
SavedPrinterError-Taken = Inna drukarka nazywa się {QUOTE($name)}. Wybierz inną nazwę.
SavedPrinterError-Unknown = Żadna zapisana drukarka nie nazywa się {QUOTE($name)}. Najpierw ją zapisz lub podaj adres, np. tcp://HOST:PORT.

## store::shared_list

SharedListNote-Renamed = Na liście jest inna drukarka {QUOTE($old)}, więc ta z tego komputera nazywa się teraz {QUOTE($new)}.

## store::stream_rows

StreamRowWords-BadValue = wiersz {$number}, {$prompt}: {$why}
StreamRowWords-MoreShortRows = {$count ->
        [one] jeszcze jeden wiersz ma
        [few] jeszcze {$count} wiersze mają
       *[many] jeszcze {$count} wierszy ma
    } mniej komórek niż nagłówek.
StreamRowWords-NothingToStream = etykieta nie ma zmiennej z wartością dla każdego opakowania. Dodaj ją.
StreamRowWords-Repeated = {QUOTE($value)} występuje też w wierszu {$earlier}. Usuń jeden z nich.
StreamRowWords-Row = wiersz {$number}: {$values}

## store::table::encoding

EncodingError-Unknown = {QUOTE($name)} nie jest kodowaniem, które zna Dotmark. Użyj nazwy takiej jak utf-8, windows-1250, windows-1252, iso-8859-2 lub shift_jis.
text-078f37fa49e2 = Zachodnioeuropejskie (Windows)
text-9c124a0f008c = Środkowoeuropejskie (Windows)
text-0e34d40557e9 = Cyrylica (Windows)
text-b11052353327 = Greckie (Windows)
text-6dd15243b978 = Tureckie (Windows)
text-b4aed869ae95 = Bałtyckie (Windows)
text-059d1626ade0 = Hebrajskie (Windows)
text-64cc9f84b01a = Arabskie (Windows)
text-22c9320e7e70 = Wietnamskie (Windows)
text-0336094df0ba = Tajskie (Windows)
text-539512383167 = Zachodnioeuropejskie (ISO)
text-0a417cd8647f = Środkowoeuropejskie (ISO)
text-33d4278da1a7 = Zachodnioeuropejskie (Mac)
text-d560cfcd35da = Chińskie uproszczone
text-45dc8924548e = Chińskie tradycyjne

## store::table::errors

TableCellError-DateOrTime = {$place}: komórka w kolumnie {$column} jest datą lub godziną, którą każdy komputer zapisuje po swojemu. Sformatuj kolumnę jako tekst i wpisz wartość tak, jak ma być drukowana.
TableCellError-Empty = {$place}: komórka w kolumnie {$column} jest pusta. Uzupełnij ją.
TableCellError-ErrorText = {$place}: komórka w kolumnie {$column} zawiera {$text}, co oznacza błąd formuły lub brak wartości. Popraw formułę lub wpisz wartość.
TableCellError-Formatted = {$place}: komórka w kolumnie {$column} ma format, który ukrywa jej wartość lub którego Dotmark nie potrafi pokazać tak jak arkusz. Sformatuj kolumnę jako tekst i wpisz wartość tak, jak ma być drukowana.
TableCellError-NotADay = {$place}, kolumna {$column}: {$why}
TableCellError-Shifted = {$place}: komórka w kolumnie {$column} może należeć do innej kolumny, bo wiersz ma więcej komórek niż nagłówek. Ujmij w cudzysłów komórkę zawierającą separator lub usuń separator z końca wiersza.
TableCellError-Shortened = {$place}: komórka w kolumnie {$column} to długa liczba skrócona przez arkusz kalkulacyjny, więc utracono cyfry. Sformatuj kolumnę jako tekst i wpisz liczbę ponownie.
TableCellError-TooManyDigits = {$place}: komórka w kolumnie {$column} to liczba mająca ponad 15 cyfr, z których arkusz kalkulacyjny zachowuje tylko pierwsze 15. Sformatuj kolumnę jako tekst i wpisz liczbę ponownie.
TableCellError-Uncalculated = {$place}: komórka w kolumnie {$column} to formuła, której nigdy nie obliczono. Otwórz plik w arkuszu kalkulacyjnym, pozwól mu przeliczyć i zapisz jako XLSX.
TableCellError-UnknownFormat = {$place}: komórka w kolumnie {$column} jest liczbą, a Dotmark nie może ustalić, jak pokazuje ją plik XLS lub ODS. Zapisz plik jako XLSX albo sformatuj kolumnę jako tekst i wpisz liczbę ponownie.
TableError-InSheet = arkusz {$sheet}: {$why}
TableError-KeyInOtherSheet = żaden wiersz nie zawiera {$key}, ale zawiera to arkusz {$sheet}. Wybierz ten arkusz (--sheet {$sheet}).
TableError-NoColumn = nie ma kolumny {$wanted}. Wiersz {$header} wymienia: {$names}. Dodaj kolumnę lub zmień jej nazwę.
TableError-NoKey = żaden wiersz nie zawiera {$key} w pierwszej kolumnie, {$column}. Sprawdź numer lub dodaj jego wiersz.
TableError-NoKeyButFlawed = żaden wiersz nie zawiera {$key} w pierwszej kolumnie, {$column}. Możliwa przyczyna: {$flaw}
TableError-NoKeyButSimilar = żaden wiersz nie zawiera {$key} w pierwszej kolumnie, {$column}. Najbliższy to {$nearest}.
TableError-NoRows = nie ma wierszy. Potrzebny jest wiersz z nazwami kolumn, a pod nim wiersze wartości.
TableError-NoSuchSheet = nie ma arkusza {$name}. Ma: {$sheets}. Wybierz jeden z nich (--sheet NAME).
TableError-NotInEncoding = wiersz {$line} nie jest tekstem {$encoding}. Podaj inne kodowanie (--encoding) lub zapisz plik jako „CSV UTF-8”.
TableError-NotUnicode = wiersz {$line} nie jest tekstem Unicode. Podaj kodowanie pliku, np. --encoding windows-1250, lub zapisz go jako „CSV UTF-8”.
TableError-RepeatedColumn = dwie kolumny nazywają się {$name}. Zmień nazwę jednej z nich.
TableError-RepeatedKey = {$key} występuje więcej niż raz, w wierszach {$rows}. Zostaw jeden z nich.
TableError-SheetsDisagree = każdy z arkuszy {$sheets} ma kolumny etykiety, z różnymi wartościami. Wybierz ten, z którego drukować (--sheet NAME).
TableNote-GuessedEncoding = nie podaje kodowania i został odczytany jako zachodnioeuropejski. Jeśli {$value} wygląda źle, podaj kodowanie, np. --encoding windows-1250, lub zapisz go jako „CSV UTF-8”.
TableNote-HiddenRows = {$count ->
        [one] wiersz {$rows} jest ukryty lub odfiltrowany, a jest wysyłany jak pozostałe. Usuń go, aby go pominąć.
        [few] {$count} wiersze są ukryte lub odfiltrowane, począwszy od {$rows}, a są wysyłane jak pozostałe. Usuń je, aby je pominąć.
       *[many] {$count} wierszy jest ukrytych lub odfiltrowanych, począwszy od {$rows}, a są wysyłane jak pozostałe. Usuń je, aby je pominąć.
    }
TableNote-HiddenRowsUnknown = Dotmark nie widzi, które wiersze pliku XLS są ukryte, i wysyła wszystkie. Sprawdź, czy żaden nie jest ukryty ani odfiltrowany, lub zapisz plik jako XLSX.
TableNote-SheetRead = odczytano arkusz {$sheet}.
TableNote-ShortRow = {$place} ma mniej komórek niż nagłówek ({$cells} z {$header}), więc jego wartości mogą stać w złych kolumnach. Sprawdź ten wiersz.
TableRowWords-Number = wiersz {$number}
TableRowWords-WithKey = wiersz {$number} ({$key})

## store::table::grid

GridError-CellsOutOfOrder = wiersz {$row} jest uszkodzony. Otwórz plik w arkuszu kalkulacyjnym i zapisz go ponownie.
GridError-PastLimits = jest za duży, począwszy od wiersza {$row}. Tabela ma najwyżej {$rows} wierszy, {$millions} mln komórek i {$megabytes} MB tekstu. Podziel go lub usuń kolumny, których nie używa żadna etykieta.
GridError-TooManyColumns = wiersz {$row} ma więcej niż {$most} {$most ->
        [one] kolumnę
        [few] kolumny
       *[many] kolumn
    }. Usuń te, których nie używa żadna etykieta.

## store::table::text

CsvError-NotText = nie jest tabelą. Zapisz go z arkusza kalkulacyjnego jako CSV lub XLSX.
CsvError-UnclosedQuote = wiersz {$row} otwiera cudzysłów (") i go nie zamyka. Zamknij go lub usuń.
CsvError-Unreadable = {$cause}.

## store::table::workbook

WorkbookError-Damaged = jest uszkodzony lub nie jest skoroszytem ({$cause}). Zapisz go ponownie z arkusza kalkulacyjnego jako XLSX lub CSV.
WorkbookError-Locked = ma hasło lub jest uszkodzony ({$cause}). Zapisz go jako XLSX lub CSV, bez hasła.
WorkbookError-TooLarge = po rozpakowaniu przekracza {$megabytes} MB. Zapisz sam arkusz produktów.
WorkbookError-TooManyCells = ma ponad {$millions} mln komórek. Zapisz sam arkusz produktów.
text-7f916400fdee = nie można go przetworzyć

## store::templates

text-c3c417ec266c = Według branży
text-4df53aabf480 = Reguły terminów przydatności
text-c1be4c746796 = Kody partii
text-60f9e4ebaa65 = W innych pismach
text-0d878b428fb3 = Dzień przestępny jako 366
text-127383df960f = UE: należy spożyć do, 10 dni
text-255002758073 = Mięso: data pakowania, termin i partia
text-2e70195e5c1d = Nabiał: termin, godzina i nalewarka
text-371864d161e9 = Leki: produkt, nr seryjny, partia i ważność
text-45f25acfac93 = Japonia: najlepiej spożyć przed, z partią
text-46da303a33e2 = Litery dla miesiąca i dnia
text-6142772a07ba = Dwuliterowe miesiące (Kanada)
text-7844053544dd = Data poniedziałku cały tydzień
text-84c19b3eb8ff = Cyfra roku, dzień roku, zakład
text-84ed5fc1c4d3 = Grecja: należy spożyć do, z partią
text-947674144312 = Jaja w USA: pakowanie i termin sprzedaży
text-9e372164454d = Kabel: typ, rok i znacznik metrów
text-ab00da4407f5 = Napoje: trwałość, partia i godzina
text-abf42eb75f88 = Zmiany; nowa doba o 06:00
text-abfbb799b925 = Sześć miesięcy, z regułą końca miesiąca
text-b92ed0688b01 = Chiny: data i godzina produkcji
text-bdf35d18d8ab = Kartony: produkt, data i licznik
text-c344fbcba4ca = Puszki: okresy czterogodzinne
text-c51c8fd453d8 = Zatoka Perska: data produkcji i ważności, po arabsku
text-e0aeac11f10a = Nowa doba o 23:50
text-e441a5ad2cc4 = Najlepiej spożyć przed końcem, z partią
text-e646bfa11c86 = Termin przydatności i partia
text-ea7f73f69d0d = Rok i tydzień ISO
text-fe19c3dbe176 = Nigdy 25 ani 26 grudnia

## store::time_zone

ZoneError-Unknown = Strefa czasowa tego komputera jest nieznana, więc nie można ufać jego dacie i godzinie. Wybierz strefę czasową w ustawieniach systemu lub popraw zmienną TZ.

## ui::check::accept

text-526f55a4b1a7 = Zaakceptuj to zastrzeżenie
text-13988e967b84 = Dlaczego dla Twojego produktu jest to w porządku
text-f81ab834de5f = Powód
text-1f3abe69712b = Powód zostanie zapisany w etykiecie. Test kalendarza może zgłosić to ponownie.
text-40260e15465b = Najpierw wpisz powód.
text-19766ed6ccb2 = Anuluj
text-89713b9c9c1b = Akceptuj
text-156f87d7957f = akceptacja zastrzeżenia

## ui::check::calendar_check

CalendarCheckWords-NothingOpen = {$days ->
        [one] W tym dniu
       *[other] W żadnym z {$days} dni
    } nie ma już problemów.
text-2571bbeecf61 = Test kalendarza
text-d1a001be0b74 = Po każdej edycji etykieta jest sprawdzana dla każdego dnia i każdej zmiany kodu w ciągu dnia.
text-7d9eb7acb13e = Zamknij
text-9f360268e404 = zmiana dozwolonego okresu trwałości
text-13b362174a78 = Etykieta nie została jeszcze sprawdzona.

## ui::check::code_calendar

CalendarDialogWords-AllProducts = {$count ->
        [one] 1 produkt
        [few] Wszystkie {$count} produkty
       *[many] Wszystkie produkty ({$count})
    }
CalendarDialogWords-Value = {$prompt} na każdy dzień
text-8d809697c498 = Odczyt jeszcze trwa. Spróbuj ponownie za chwilę.
text-9b48d286facc = Arkusz wymaga tabeli produktów
text-5ed74aaed21d = Zapisz kalendarz kodów
text-6c21a8df9f03 = Miesiąc lub rok
text-dcedaaba9acc = Dowolne dni
text-4edc8bfafc6b = Produkty
text-d3c25bca0ec2 = Wartości obowiązujące każdego dnia
text-8c1a7031d82a = Pokazana jako nazwa
text-e2bd16d9057b = Ten i następny tydzień
text-21fbde19cfb0 = Następny tydzień
text-8c4eef5ab253 = Ten tydzień
text-977172961e33 = Pierwsza data produkcji
text-0fdfc2d336de = Ostatnia data produkcji
text-604e6bd4158e = Rok kalendarzowy
text-89f6832560de = Rok
text-c7a332dcaec1 = Cały rok
text-9d0aa7fff657 = Miesiąc kalendarzowy

## ui::check::comparison

ComparisonWords-Differences = {$count} {$count ->
        [one] różnica
        [few] różnice
       *[many] różnic
    }
ComparisonWords-Dots = {$count} {$count ->
        [one] zmieniony punkt
        [few] zmienione punkty
       *[many] zmienionych punktów
    } w chwili {$at}. Czerwone punkty zniknęły, a niebieskie są nowe.
text-c633e63469be = Wcześniejszy nadruk
text-20f5de2f98ea = Obecny nadruk
text-09e68ed809b9 = Obie są takie same we wszystkim, co wpływa na nadruk.

## ui::check::convert

ConvertDialogWords-Same = Oznacza to samo w drukarce {$model}.
text-8f8cd4d15c8d = Trwa konwersja.
text-0df84f782227 = Konwertuj dla innej drukarki
text-5a4ccfe0420f = Przed konwersją
text-9bb725005055 = Przed
text-0ff19396731e = Po konwersji
text-7b68fe551085 = Po
text-d754b6852561 = Otworzy się jako nowa etykieta. Ta pozostanie bez zmian i nic nie zostanie zapisane, dopóki tego nie zrobisz.
text-23ae535e43e8 = Otwórz etykietę po konwersji
text-987211d012b9 = Nowa drukarka
text-3a13444803ba = Nowy format druku
text-8bd77d213399 = Po konwersji wymaga to edycji.

## ui::check::entry

ProblemEntryWords-Accepted = Zaakceptowano: {$reason}
ProblemEntryWords-GoToField = Przejdź do: {$field}
ProblemEntryWords-Show = Pokaż {$day}
text-46d2b758705b = Pokaż pierwszy dzień, w którym to występuje
text-8b42fc5c72a6 = Zgłoś ponownie
text-41ce9c58c280 = ponowne zgłoszenie zastrzeżenia
text-e71a3cc4eed7 = Akceptuj…
text-2c0b231b8818 = Etykieta i opakowanie
text-4f5f0cf6c5f3 = Do etykiety

## ui::check::page_view

PageViewWords-Page = Strona {$number}: {$words}
PageViewWords-Pages = {$count} {$count ->
        [one] strona
        [few] strony
       *[many] stron
    }
text-324b134f57c7 = Podgląd
text-217fbef16da6 = Szerokość strony
text-d9799e4c1374 = Cała strona

## ui::check::paper_output

text-df0fe79898ef = Drukuj
text-e6a345939eeb = Zapisz jako PDF…
text-884615ac9676 = Nie otwarto do druku
text-06dc0251d48f = Otworzy się w przeglądarce PDF. Wydrukuj go stamtąd w skali 100%.

## ui::check::proof

ProofDialogWords-FileName = {$label} – wzór nadruku
text-23e74fa8dca8 = Wzór nadruku
text-e06e12e0e049 = Zapisz wzór nadruku
text-5e6d90b80b1a = Puste pole zostawia miejsce do wpisania na papierze.
text-9046da16aea9 = Strony
text-fe40f1b36052 = Dodaj załącznik z datami granicznymi
text-8172ddb4e119 = Pokazuje kod po obu stronach północy, nowego roku itp.

## ui::check::rows

text-a9663726b9fb = Ogranicz zakres okresu trwałości
text-8f0fb44692b7 = Data spoza niego, np. z błędnie wpisanej wartości, nigdy nie zostanie wysłana.
text-436e7d41e276 = Dozwolone dni
text-118cc68b5c50 = Najkrótszy okres trwałości
text-663ea1bfffe5 = do
text-518ec5842329 = Najdłuższy okres trwałości
text-57e5855d97a5 = Produkcja od
text-35045eff549e = Papier

## ui::check::run_report

RunReportDialogWords-FileName = Cykl {$id}
text-aae7fb9945b0 = Zapisz raport z cyklu

## ui::check::table_source

TableSourceWords-SheetFound = {$sheet} (znaleziony po kolumnach)
TableSourceWords-SheetGone = Plik nie ma arkusza {QUOTE($sheet)}. Wybierz inny.
TableSourceWords-SheetsDisagree = Arkusze {$sheets} mają te kolumny, z różnymi wartościami. Wybierz ten, z którego drukować.
text-838dadd2abf1 = Znajdź po kolumnach
text-54bf0ebbfb3e = Arkusz
text-ddf6a20ed279 = Ten plik nie jest w Unicode. Wybierz kodowanie, w którym jego litery wyglądają poprawnie.
text-d2ff0157bebb = Ten plik nie jest w tym kodowaniu. Wybierz inne.
text-629a26eb35f4 = Brak: plik jest w Unicode
text-4d25a47625ce = Kodowanie

## ui::check::trace

TraceDialogWords-More = I jeszcze {$count} {$count ->
        [one] wcześniejszy
        [few] wcześniejsze
       *[many] wcześniejszych
    }. Wpisz dłuższy fragment kodu lub wybierz mniej dni.
TraceDialogWords-Source = źródło: {$source}
text-df52c531a8ed = Zidentyfikuj kod
text-fabd5b70ad2e = Wpisz kod z opakowania lub jego fragment, np. partię. W miejsce rozmazanego znaku wstaw ?.
text-a8debee24c6b = Na opakowaniu
text-2d4abb6f826d = Według dziennika wgrań
text-b3175bb5601c = Tu pojawią się drukarki i wgrania, które go wydrukowały.
text-be4b034ffb10 = Według tej etykiety
text-e008bdef170c = Tu pojawią się chwile, w których drukuje go otwarta etykieta.
text-b0dba6d393d0 = Żadne wgranie z dziennika nie drukowało tego w tych dniach.
text-e3f004c4b665 = Pokaż wgranie
text-729f6b287c00 = Wcześniejsze wgrania też mogły to drukować. Wpisz dłuższy fragment kodu lub wybierz mniej dni.
text-d781d10688d2 = Nie drukuje tego w żadnym z tych dni.
text-285f6aca0dce = Pokaż w podglądzie

## ui::design::bar::count

CountButtonWords-Count = Licznik {$counts}
CountButtonWords-Name = {$count}. {$next}
CountButtonWords-Restarts = Od nowa od {$counts}
CountButtonWords-Sets = Ustaw na {$counts}
CountButtonWords-Starts = Zaczyna od {$counts}
text-d73ad305079d = Wgranie zapyta
text-6ad7dffbc624 = Liczy dalej
text-de58e730faa6 = Brak stanu
text-4083e52b6365 = Wybierz stan licznika

## ui::design::bar::device

DeviceWords-More = jeszcze {$count}
DeviceWords-OtherClock = Jej zegar: {$rule}, czyli {$at}. Obszar roboczy pokazuje czas tego komputera.
DeviceWords-Pack = Opakowanie {$number}
DeviceWords-Usual = Ta etykieta zwykle trafia do: {$printers}.
text-639a40e82b9a = Połączenie
text-a3b50c476732 = Stan
text-5cfb11b3c883 = Drukarka wirtualna
text-9bcbb3bc11e2 = Wyślij do
text-f5997a71c392 = Działa w tym oknie, więc na żadnej linii nic się nie zmienia. Dla prawdziwej drukarki wybierz sieć lub port szeregowy.
text-228e0e9c0b83 = Zapisz tę drukarkę…
text-040c966d3ffe = Strony drukarki
text-339c81ea10c6 = Oraz do
text-3688e66be81f = Żadnych innych
text-cb88567a71a3 = Wybierz kilka drukarek
text-e54f77d6acd4 = Zapamiętaj z tą etykietą
text-7bcb776a0c76 = zmiana drukarek
text-3f4ffb5912e3 = Więcej o tej drukarce
text-56ef8f20955f = Adres
text-2970680001cb = Pozostałe ustawienia są w „Strony drukarki”.
text-27832fcb365f = zmiana drukarki
text-45ad3283266c = Obecny kod
text-07ca0a0fa283 = Po wgraniu
text-2924d04c7075 = Następny kod
text-c162a8cb3c95 = Jeszcze niczego nie wydrukowała. Kliknij Wgraj, aby wysłać jej etykietę.
text-62d8dc15a2e1 = Nadruk wirtualny
text-28108ed715c6 = To opakowanie przeszło bez kodu.
text-16c78275f0e6 = Drukuj następne opakowanie

## ui::design::bar::drawer

text-6609be677a61 = Zamknij panel

## ui::design::bar::several

SeveralWords-Line = Całość: {$line}
SeveralWords-Ticked = Zaznaczono {$count} {$count ->
        [one] drukarkę
        [few] drukarki
       *[many] drukarek
    }.
text-b4535b867525 = Wyślij do kilku drukarek
text-fc56e2c30f65 = Najpierw zaznacz drukarkę.
text-3afcd2e48fe1 = Użyj tych drukarek

## ui::design::bar::strip

BarWords-Several = {$first} i jeszcze {$more}
BarWords-Troubled = {$count} {$count ->
        [one] wymaga
        [few] wymagają
       *[many] wymaga
    } uwagi
text-10ecbaffdd79 = Brak drukarki
text-f9ffb731106f = Wybierz, dokąd wysłać
text-dbe1f3d78e89 = Wybierz drukarkę
text-beb27932cb03 = Wszystkie drukują
text-d83fb7cddb91 = Brak znanych usterek
text-cb25f95da200 = Stan nieodczytany
text-2b9cf77b6794 = Zajęta
text-ba88aa28e4a2 = Ostatnio wysłano
text-f3c2506841f9 = Teraz drukuje
text-a1668e078a39 = Numery seryjne
text-f9b6c9f2a3d9 = Rozpoczęte przełączanie zostanie najpierw dokończone.
text-b5d2509bcc41 = Odrzuć
text-e0c223f6cf15 = Odrzuć wpisany tekst
text-c4427d1cf241 = Jeszcze nie wgrano

## ui::design::batch

BatchWords-Old = Ta partia zaczęła się {$day}. Przycisk Wgraj wysyła ją ponownie bez zmian.
BatchWords-OtherDay = Data produkcji to {$day}. Nie zmienia się sama.
text-68be7332a716 = Wróć do dzisiejszej daty i wyczyść wartości
text-e7866b782add = Wymaga wartości
text-7c6fc32abb18 = Twoje inicjały
text-22ba4139ab18 = Do dziennika
text-06f3aec8a3de = Zatwierdz. nieważne
text-4b00dc04c36d = Niezatwierdzona w bibliotece

## ui::design::canvas::marks

CanvasCaption-EmptyRow = Wiersz {$number} jest pusty. Kliknij dwukrotnie, aby pisać.
text-af2bdbe1aa9b = przykład

## ui::design::canvas::pack

PackCaption-Code = Kod {$size}
PackCaption-Head = Głowica {$number}, {$side}
PackCaption-Rectangle = Obszar nadruku {$size}
PackCaption-Round = Obszar nadruku Ø {$diameter}
text-bb59b09859e1 = Koniec kartonu

## ui::design::canvas::pointer

text-9df8de892007 = Nie przeniesiono.

## ui::design::canvas::surface

CanvasWords-Dots = Punkty pola {$row}.{$field}
CanvasWords-Moment = {$side}, {$at}, opakowanie {$pack}
CanvasWords-NoArtwork = Grafika nie jest pokazana. {$cause}
CanvasWords-Percent = {$percent}%
CanvasWords-Preview = Podgląd: {$code}
CanvasWords-Sample = Punkty pola {$row}.{$field}, przykład
text-50fc310bec38 = Ta etykieta nie wskazuje znanej drukarki
text-958a6a2f5eac = Wybierz model, a pojawią się tu jego punkty.
text-a790174e3fc3 = Jeszcze nie można drukować
text-1f5e52c9b3b9 = Podgląd innej chwili
text-07a48c2f2a84 = To partia z tamtego dnia. Przycisk Wgraj nadal wysyła Twoją.
text-2a71446eb83d = Wróć do obszaru roboczego

## ui::design::canvas::typing

text-127c4162cf29 = Tekst w obszarze roboczym
text-f8fd8e84e5d0 = pisanie

## ui::design::date_prompt

DatePickerWords-Allowed = Dozwolone: {$range}
text-e6346cbfa06f = Wybierz dzień
text-c8007a4d6a1b = poza zakresem

## ui::design::download::count_dialog

CountDialogWords-BoxName = Stan licznika {$name}
CountDialogWords-Fresh = Ta etykieta nie ma jeszcze stanu licznika w drukarce {$printer}.
CountDialogWords-Left = Ta etykieta liczyła już w drukarce {$printer}. Następny stan: {$counts}
CountDialogWords-Restarts = Następne opakowanie otrzyma {$counts}. Wydrukowane już numery mogą się wydrukować ponownie.
CountDialogWords-Running = Następny stan w drukarce {$printer}: {$counts}
text-2d88291aa4c5 = Stan licznika dla następnego wgrania
text-58e9f81bd99c = Użyj tego stanu
text-2448b98e7b64 = Wgraj z tym stanem
text-e4127aaaeb4b = Od którego numeru liczyć dalej?
text-7c50a180ca3d = Dotmark nie zna poprzedniego stanu licznika. Spójrz na ostatnie opakowanie i ustaw numer, który po nim następuje.
text-f0a07e47a708 = Najpierw wpisz stan licznika.
text-97903f19edf6 = Kontynuuj
text-f30a1773c5ce = Ustaw licznik
text-076f3d97d37c = Licznik liczy dalej od obecnego stanu.
text-9e0a222aad68 = Co otrzyma następne opakowanie
text-9a987805f49f = Każda drukarka dostanie ten sam stan.
text-f80763185ee4 = Licznik z pustym polem liczy dalej.
text-8001423fc365 = Etykieta i jej zatwierdzenie pozostają bez zmian.

## ui::design::download::delivery

text-9e8b18c81907 = Zatrzymano w połowie. Skontroluj opakowanie.
text-793d3b676c18 = Niczego nie zmieniono i nadal drukuje się stara etykieta.
text-fe8ba9afe7a1 = Wymaga potwierdzenia
text-913eb7bc9f66 = Niepewne
text-bf96e8421ac7 = Późniejsze wgranie nie zakończyło się dobrze. Skontroluj opakowanie.
text-169d750b8207 = Wgrano, nie drukuje
text-8577ed180784 = Już niepotwierdzone
text-3681cacfa345 = Po wgraniu drukarka przestała odpowiadać.
text-c1f7a7e8eb5b = Wczytana, zły zegar
text-b36da880b2ec = Drukarka ma teraz inną etykietę.

## ui::design::download::details

DetailsWords-Retry = Ponów dla {$count} {$count ->
        [one] drukarki
       *[many] drukarek
    }
text-284a1e42ba66 = Kliknij drukarkę, aby zobaczyć jej wynik.
text-0f64e9439378 = Potwierdź…
text-7c6685bcd4c0 = Wysyła tę samą etykietę i partię co poprzednio
text-c0da519eef49 = To, co teraz widzisz, nie jest tym, co wysłano.
text-538c91d0cef2 = Kontrola pierwszego opakowania…

## ui::design::download::flow

DownloadWords-Count = {$state}: {$count}
DownloadWords-Good = Drukuje {$good} z {$all}
DownloadWords-Unsuited = {$printer}: {$why} Niczego nie wysłano do żadnej drukarki.
text-16ae247faa53 = Sprawdzanie etykiety…
text-cd5f943d5863 = Nie wysłano
text-c3aafadff560 = Zmieniono po wgraniu
text-9476cd5cbf8a = czeka na potwierdzenie
text-edce70cca8ad = w toku

## ui::design::download::preflight

PreflightWords-Conflict = Plik {$path} zmienił się na dysku, a etykieta w tym oknie ma własne zmiany.
PreflightWords-Future = Data produkcji jest w przyszłości: {$day}.
PreflightWords-Reloaded = Plik {$path} zmienił się na dysku, więc etykietę odczytano ponownie. Niczego nie wysłano. Obejrzyj ją i wgraj ponownie.
PreflightWords-Unreadable = Nie można odczytać pliku etykiety, więc mogła zostać zastąpiona lub wycofana. {$cause}
text-7cc5ef25fd14 = Wiersz produktu zmienił się w tabeli, a to wyśle jego stare wartości.
text-983c9dad3d31 = Zmieniła się na dysku, więc niczego nie wysłano. Obejrzyj kod i wgraj ponownie.
text-42b722f5120f = Sprawdź tabelę produktów
text-f65b60e04ce5 = Plik etykiety się zmienił
text-a8176b36e66b = Wgraj wersję z tego okna
text-95f689f37482 = Porzuć moje zmiany i wczytaj
text-4de70bc09d5a = Tak, kontynuuj
text-7fca5649fb11 = Czy o to chodzi?

## ui::design::earlier

OfferWords-Last = Ostatnia: {$value}
OfferWords-LastTip = {QUOTE($value)} wysłano {$day}. Kliknij, aby użyć ponownie.
OfferWords-Next = Następna: {$value}
OfferWords-NextTip = Kliknij, aby użyć {QUOTE($value)}.
OfferWords-UseLast = Użyj ostatniej wartości ({$prompt}): {$value}
OfferWords-UseNext = Użyj następnej wartości ({$prompt}): {$value}

## ui::design::field_list

FieldListWords-Field = Pole {$row}.{$field}: {$title}
FieldListWords-Row = Wiersz {$number}
text-616f48c1db19 = Pola
text-4ae8bb3f9d75 = do środka
text-27042f4e6eca = do prawej

## ui::design::gallery

GalleryWords-Introduction = Wybierz najbardziej podobny kod. Każdy wygląda tak, jak drukuje go dziś {$model}.
text-2bda0a8b2753 = Nowa etykieta
text-915f023ed15d = Znajdź szablon
text-775a71548bc5 = Pusta etykieta
text-e29c9398edb6 = Ostatnie pliki
text-ed21d9bfae78 = Żaden szablon nie ma tych słów w nazwie.
text-d3aeefcd76ab = Wymaga zmian dla tej drukarki
text-c3a5b6f803cb = Data partii: nie zmienia się sama
text-f843857a08e8 = Dostosowano do tej drukarki

## ui::design::inspector::artwork

text-0d3b749aa038 = wybór grafiki
text-d5fbb86add39 = Grafika
text-867116de3c86 = Plik obrazu
text-090bdd86af3f = Wskaż plik grafiki…
text-f9d808a270ee = Wybierz grafikę
text-890c77af442f = Jej szerokość

## ui::design::inspector::code

text-db4be7915bdc = Rodzaj kodu
text-cec3a9b89b2e = Dane
text-ba0e4afa9340 = Symbol
text-f64e6231741d = Jego rozmiar będzie znany, gdy nie będzie miał błędów.
text-c460659f8e24 = Obejmuje znaki kontrolne i dopełnienie dodawane przez drukarkę.
text-74e879bfbc26 = Skaner odczyta
text-95a2f1edb08a = Przykład

## ui::design::inspector::code_data

CodePartWords-Date = {$written}, dla {$date}
CodePartWords-Part = część {$number} – {$of}
CodePartWords-Source = Źródło: {$part}
CodePartWords-Text = Tekst: {$part}
text-191b6ae24a30 = Nowa data
text-6793dc7a3b05 = Nowy licznik
text-d5dd828b7b47 = Nowa zmienna
text-eb2ea6de1a7a = dane
text-a6168c000c3c = Dalszy tekst, data, licznik lub zmienna
text-38fc9c1cf72d = Dodaj część
text-4a5722e5a407 = Ustaw datę
text-129101614780 = Ustaw licznik
text-a1c852648ac8 = Ustaw zmienną

## ui::design::inspector::code_table

CodeTableWords-All = Wszystkie kody: {$part}
CodeTableWords-One = Kod: {$part} {$value}
CodeTableWords-TooFew = To {$count} z {$values} kodów. Wpisz po jednym dla każdej wartości.
text-2e2b6c46649f = Wszystkie kody
text-279576688423 = Pierwszy rok

## ui::design::inspector::counter

CounterInspectorWords-CarriedBy = Gdy {QUOTE($other)} zaczyna od nowa
CounterInspectorWords-NotInRange = Wpisz liczbę całkowitą od {$least} do {$most}.
CounterInspectorWords-OnSignal = Po sygnale na wejściu {$input}
CounterInspectorWords-Packs = {$count ->
        [one] opakowaniu
       *[many] opakowaniach
    }
CounterInspectorWords-StartsAgain = Potem od nowa od {$first}
text-de86fcdef9e3 = Nieprawidłowy licznik
text-484844f3e110 = Przyczynę podaje lista problemów.
text-04f0945a097a = Potem drukarka się zatrzymuje
text-218759263161 = Potem stoi w miejscu
text-e4bb9f1ece9a = Początek
text-f4db1e48476f = Koniec
text-8e6a6cca7aae = Krok
text-9cd500d3d69f = Cyfry
text-cf43ab8b9ddc = Zera wiodące
text-20e0ffecd0e4 = Tylko na długość liczby
text-b3aada7872f9 = Dopełnianie spacjami
text-adc95605a1b3 = Długość
text-98b45b4f6902 = Od nowa
text-9eb45a3a4cdb = Stoi w miejscu
text-dcf981d5805f = Na końcu
text-8955c8ecc274 = No Code No Run
text-692cbca2fcaa = Powtórzenia, litery i restarty
text-fb0e857d6803 = Każda wartość na
text-a0968dde33cc = Opakowań z każdą wartością
text-2a4ea17bc2f1 = Z każdym opakowaniem
text-19fb01fd4bb3 = Zmienia się
text-595f212bcd15 = Nigdy po sygnale
text-4fdc8b18ae87 = Od nowa
text-346cb702d83e = Liczy dalej
text-43375c07e051 = Na nowej zmianie
text-b61275a68a4e = Zacznij od
text-fc1b40120d9f = Po każdym starcie od nowa. Aby liczyć dalej od danego stanu, ustaw go obok przycisku Wgraj.
text-103ebee11bcf = Po liczbie
text-44a52928ae44 = Przed liczbą
text-dc937b598926 = Brak
text-0b438c8abb4d = Litery
text-c6358c212402 = Litery od
text-0e244c5c0a0d = Litery do

## ui::design::inspector::date

DateInspectorWords-After = {$span} po produkcji
DateInspectorWords-AfterGiven = {$span} po dacie: {$day}
DateInspectorWords-Avoided = Ten dzień jest omijany, więc wychodzi {$day}.
DateInspectorWords-Before = {$span} przed produkcją
DateInspectorWords-BeforeGiven = {$span} przed datą: {$day}
DateInspectorWords-Day = {$weekday}, {$date}
DateInspectorWords-DayAndTime = {$day}, {$time}
DateInspectorWords-Given = Podany dzień to {$day}.
DateInspectorWords-Made = Produkcja: {$day}.
DateInspectorWords-Plus = Plus {$span}, czyli {$day}.
DateInspectorWords-Rounded = Po zaokrągleniu: {$day}.
text-347d3069439c = Jeszcze nie wiadomo
text-b88e5eb9ad93 = Jej okres trwałości lub zmienna nie ma prawidłowej wartości.
text-33e64e7bde68 = Jej zmienna nie ma jeszcze wartości.
text-bc613e98d4d1 = Dzień produkcji
text-6361a00038f0 = Dzień podawany przy wgrywaniu
text-5f9fbe3c9c4e = Naprzód o
text-c6b7bfac23d1 = Trwałość
text-f1f3839c16f5 = Zaokrąglanie i zmiana doby
text-320b5d80f8cf = Partia
text-a91c24ee7796 = Zegar drukarki
text-bd6cc9a4cf4b = Źródło
text-bb3ba37e42b9 = Nie zmienia się sama. Wgrywaj ją na każdy dzień produkcji.

## ui::design::inspector::date_choices

text-90bffa0ecd38 = Koniec miesiąca
text-4fda8eaf07fc = Data przesuwa się na ostatni dzień swojego miesiąca.
text-4155f534d29a = Nigdy w niedzielę
text-1efb11606be6 = Niedziela staje się poprzedzającą sobotą, chyba że dni omijane przesuwają datę na później.
text-75efc3dfe86d = Dodaj literę dnia tygodnia
text-310fdd73c787 = Od A dla poniedziałku do G dla niedzieli

## ui::design::inspector::date_format

DatePartWords-Part = część {$number}
DatePartWords-Separator = Separator {$number}
text-32e3defd0ca4 = dzień, miesiąc, rok
text-5a1dba2472ea = rok, miesiąc, dzień
text-edfafa7ce2c4 = rok, dzień roku
text-9297a2b00698 = miesiąc, rok
text-632199ec3eab = dzień, miesiąc
text-788fa50005e4 = miesiąc, dzień, rok
text-97a344741624 = miesiąc, dzień
text-02040158705e = rok, miesiąc
text-4aa65bfb92cd = dzień roku
text-b89b6292449a = godzina, minuta
text-4b37cd5ce9ac = data i czas
text-5b6a5819b513 = litera dnia tygodnia
text-4288ade73ff9 = Wzorzec
text-a4fe65264ef7 = Język
text-2010033ce53a = Złóż z części
text-92d98b624540 = Pisownia
text-bd34477bd6c9 = Cyfry
text-d5d0a30b517e = Kalendarz
text-26881e8529ee = Forma miesiąca
text-be237eda7fff = Separator
text-9bf2589f24b0 = Usuń własne kody
text-b1c71be74517 = Użyj własnych kodów
text-b564962fc85c = Drukuj własny kod dla każdej wartości, np. literę dla każdego miesiąca

## ui::design::inspector::date_rules

AvoidedDayWords-Date = Omijana data {$number}
AvoidedDayWords-Day = Omijany dzień {$number}
AvoidedDayWords-HowOften = Jak często {$number}
AvoidedDayWords-Month = Omijany miesiąc {$number}
AvoidedDayWords-Remove = Usuń omijany dzień {$number}
AvoidedDayWords-Weekday = Omijany dzień tygodnia {$number}
text-16cfa7717233 = Podany dzień liczy się jako dzień 1
text-e46b69514ef3 = Dzień produkcji liczy się jako dzień 1
text-40bc2447c347 = Dodaj kolejne przesunięcie
text-93a00d07ebb9 = Wcale
text-9129f9a05d8d = Do pierwszego dnia miesiąca
text-f5ee09892c3f = Do ostatniego dnia miesiąca
text-eafb3a8ab4a0 = Wstecz do dnia tygodnia
text-4f9c705900d9 = Naprzód do dnia tygodnia
text-1a31501df112 = Do najbliższego dnia tygodnia
text-3e46b9862ca7 = Wstecz do dnia miesiąca
text-3737a1dd0756 = Naprzód do dnia miesiąca
text-a288c30f38f1 = Do najbliższego dnia miesiąca
text-3cd2f4711cba = Zaokrąglanie
text-6ff81986ead1 = Dzień tyg.
text-0d3c19009f3f = Dzień miesiąca
text-223a08544350 = O północy
text-721553b8fde9 = Po północy
text-62fbd57cbd8b = Przed północą
text-0988de649726 = Zmiana doby
text-c9bd5dfbb17a = Wczoraj do
text-b7024d3aa0cd = Jutro od
text-3352eadfd5a0 = Zmiana doby o
text-bb9b8a5237fa = Tak jak drukarka
text-f94761405a05 = Krótki miesiąc
text-0674fe864cf4 = Co daje 31 sierpnia plus sześć miesięcy
text-736612d4d0a9 = Na wcześniej
text-d6e856081ebe = Na później
text-0b58d5b8da5a = W te dni
text-452f376b7a89 = Dodaj omijany dzień
text-d6700f911683 = Co roku
text-c5eb116313af = Co tydzień
text-d88f6d8372f4 = Raz
text-5cf9734d8a0f = Omijaj
text-ba4cd87e9760 = Który dzień

## ui::design::inspector::date_start

DateStartWords-Range = {$range}. Liczba poniżej 0 oznacza przyszłość.
text-13a7c655a7d4 = Produkcja
text-5b28b6410871 = Liczona od
text-9094d255242b = Dzień wybierany przy wgrywaniu, np. dzień zniesienia lub połowu
text-653080fa253e = Nowa zmienna daty
text-b8c209cdead6 = Pytanie
text-19a736cc5d77 = Wpisz całkowitą liczbę dni, w granicach trzydziestu lat.
text-2fe6209432f3 = Dni temu
text-51f73551c960 = Najmniej dni temu
text-8845692613bd = Najwięcej dni temu

## ui::design::inspector::drawn

DrawnInspectorWords-FontIsMissing = Czcionki {QUOTE($name)} nie ma na tym komputerze. Punkty drukują się bez zmian, a po zmianie zostaną narysowane inną czcionką.
DrawnInspectorWords-Size = Jego punkty ({$width} na {$height}) są zapisane w etykiecie, więc każdy komputer drukuje to samo.
text-4329cb4534f6 = Rysowane
text-e294def0794c = Z drukarki
text-f02a49a4fd62 = Wyszukiwanie czcionek na tym komputerze…
text-0a8be89a52a8 = Treść
text-64d0b3adcd2d = Czcionka
text-d461a493a375 = Automatycznie
text-3a8c10765dd5 = Krój pisma
text-bfe2eca40179 = Wysokość
text-6de335fa213a = Punkty
text-6936a38a8810 = Punkty zostały wyretuszowane. Zmiana treści, kroju pisma lub wysokości narysuje je od nowa.
text-38a936125398 = Retuszuj…
text-5b7d06e6f23c = Zmień punkt po punkcie
text-1e67541400c2 = Zachowuje punkty i zapomina treść. Logo można wyeksportować i wczytać w drukarce
text-15a932587a85 = Zamień na logo

## ui::design::inspector::field

SharingWords-Shared = Tę wartość {$count ->
        [one] ma {$count} pole
        [few] mają {$count} pola
       *[many] ma {$count} pól
    }; zmieniają się razem.
text-3c92c4527341 = „Najlepiej spożyć przed”, „należy spożyć do”, „partia” i „zapakowano” w innych językach
text-e0468b3ff7de = Standardowe zwroty…
text-3019947b6daf = Szerokość
text-2f343666aaa8 = Format
text-37bac4952bec = Liczenie
text-0cbd98b266d3 = Każda zmiana trwa do początku następnej, według zegara drukarki.
text-8e37953d23da = Wartość

## ui::design::inspector::gs1

Gs1BuilderWords-More = I jeszcze {$count}. Wpisz kolejne słowo.
text-d4c62b21b185 = Dodaj identyfikator
text-830e418db5e7 = Szukaj identyfikatorów
text-9d2a5a4cd3a0 = Żaden identyfikator nie ma tych słów ani tego numeru.
text-0ec4997caa19 = Kod już go zawiera.

## ui::design::inspector::head

text-f8d46c2570e7 = Więcej działań
text-6fa62b3dba2f = Zmień nazwę…
text-d28b616c3093 = Zmień nazwę zmiennej daty…
text-ed5876eeeb66 = Żadne inne pole nie ma tej samej wartości.
text-c803967519bb = Nadaj temu polu własną
text-0ccf1cae0fa1 = Użyj innego licznika
text-004a3356f649 = Użyj innej tabeli zmian
text-aea031e5a8a6 = Użyj innej zmiennej
text-5f06160a5246 = Użyj innej daty

## ui::design::inspector::inputs

ItemMenuWords-Actions = Działania: {$item}
text-28221450e4f1 = Jest już na początku.
text-c3812fc4acb8 = Usuń

## ui::design::inspector::lacking

LackingWords-Cannot = Drukarka {$model} tego nie potrafi.
LackingWords-OthersCan = Potrafi to {$models}.
text-9b1b777bf746 = Czego ta drukarka nie potrafi

## ui::design::inspector::line_speed

LineSpeedWords-Belt = {$speed} m/min
LineSpeedWords-Entered = Maksymalna prędkość w profilu to {$speed} m/min, czyli {$packs} opak. na minutę.
LineSpeedWords-Fits = W najszerszej postaci kod zajmuje {$length} z {$room}.
LineSpeedWords-Headroom = {$percent}% zapasu
LineSpeedWords-NotARate = Wpisz liczbę od {$least} do {$most}, bez separatora tysięcy.
LineSpeedWords-Reported = Drukarka zgłasza maksymalną prędkość {$speed} m/min, czyli {$packs} opak. na minutę.
LineSpeedWords-Strokes = {$rate} kolumn/s
LineSpeedWords-TooFast = {$percent}% za szybko
text-9b9278df1991 = Sprawdź, czy drukarka nadąża
text-8229305e01ca = Opak. na minutę
text-e20b0878a9be = na minutę
text-ea74c6e49ba4 = Od przedniej krawędzi opakowania do przedniej krawędzi następnego
text-e36b21f67c96 = Długość opak.
text-663a2e406807 = Mieści się
text-ee4153769226 = Kod za długi
text-ec2d61b9d3e8 = Czy kod kończy się na swoim opakowaniu, zanim nadjedzie następne
text-a49773b5080b = O ile szybciej mogłaby pracować linia
text-a05c21494793 = Prędkość taśmy
text-a9cba088724c = Kolumny punktów, które drukarka musi wydrukować w ciągu sekundy
text-b55f0ac80d09 = Maksymalna prędkość drukarki nie jest znana. Weź ją z karty katalogowej lub z próby.
text-778c4649b4a8 = Wpisz ją w profilu
text-3edca5adb9d7 = Brak maks. prędkości

## ui::design::inspector::logo

LogoInspectorWords-Held = Drukarka dostaje tylko tę nazwę ({$names}) i drukuje logo, które ma. Obraz tutaj służy wyłącznie do podglądu.
LogoInspectorWords-Size = {$width} na {$height} pkt, zapisane w etykiecie
text-e77721876dca = Nie zaimportowano obrazu
text-16a6151dd458 = skalowanie logo
text-e5a65eafdcb9 = Nie przeskalowano logo
text-9a1c54f55e7c = Obraz
text-e4c2a5ba3325 = PNG, SVG, JPEG, BMP, GIF, TIFF lub WebP
text-ea94509e38cf = Importuj…
text-223e8d923bc8 = Importuj obraz…
text-f5a4fc464421 = Importuj obraz
text-b96b4f9d147c = Obraz z pikselem na każdy punkt, do wczytania w drukarce
text-4639adc80315 = Eksportuj punkty logo…
text-4a4c59c5208e = Eksportuj…
text-db75b1aefe81 = Eksportuj punkty logo
text-058dc8e5f366 = Skalowanie…
text-158f750d72a1 = Inna wysokość…
text-a43f849b67f6 = W drukarce
text-61e56845ce05 = Wysyłane do niej
text-725b2de831c5 = Już w niej
text-a86b62131616 = Logo jest
text-756c7be89098 = Nazwa logo
text-41167fef4622 = Skaluj logo
text-586808bbf31d = Wysokość w punktach
text-f102986b39ef = Skaluj

## ui::design::inspector::logo_field

text-bc4185ed6cd8 = W międzyczasie je przeniesiono lub zmieniono. Zaznacz je i spróbuj ponownie.
text-03229a1ac0b3 = Nie zmieniono logo
text-4c104b5e7d1b = Obraz

## ui::design::inspector::logo_import

LogoImportWords-High = wysokość {$dots} pkt
LogoImportWords-Size = {$width} na {$height} pkt, z zachowaniem proporcji na opakowaniu.
text-a89656df8e4d = pkt lub jak czcionka:
text-42f2eebc123d = Rastrowanie, do odcieni
text-56989bd5fce4 = Próg, do grafiki kreskowej
text-8acf1d5f9dea = Szarości
text-0da627ada476 = Próg
text-18076e5d5430 = mniej atramentu
text-61ae79019e52 = więcej atramentu
text-cd7cb6621f44 = Przytnij białe marginesy
text-e45423b474bd = Drukuj jasne części
text-116841c8a92c = Obliczanie punktów…
text-a7972672053a = Logo w punktach
text-688a59458cea = Użyj tych punktów
text-3aed20ba1bf5 = import obrazu

## ui::design::inspector::logo_touch_up

text-81ceb9553a81 = Szerokość w punktach
text-ed60328c386d = Klikaj lub przeciągaj, aby dodawać lub usuwać punkty. To samo robią strzałki i spacja.
text-1c65672e4269 = Zachowaj te punkty
text-1e6240aa14c5 = Retuszuj tekst
text-a04d07dbe27d = Retuszuj logo
text-4f886119a33a = retusz logo

## ui::design::inspector::names

FieldTagWords-Later = +{$span}
text-eee2ad7a1182 = Sprzedać do
text-7d62294c3082 = Pusty tekst
text-20eac5aae274 = Spacja
text-70a46a7ef904 = Data ważności
text-9bf8ed3c0a61 = Data kodu partii

## ui::design::inspector::pack

PackInspectorWords-PickColour = {$of}: wybierz dowolny kolor
text-80dc21673e55 = Opakowanie
text-8ae8facbf8d8 = Rodzaj opakowania
text-0306996228eb = Prostokąt
text-b93d3bcecff5 = Koło
text-f7fcff0d8fea = Bez limitu
text-52d1ca57994d = Obszar nadruku
text-f92c5b70e555 = Szer. obszaru
text-87c1a46442d7 = Wys. obszaru
text-54a7193484e0 = Średnica
text-f34cafecf867 = Margines i przesunięcie
text-03adce3c5f45 = Przesuń w prawo
text-06aa45b8e53d = Przesuń w dół
text-9352ddbd971c = Przesunięcie nie jest wysyłane. O miejscu kodu na opakowaniu decydują opóźnienie i montaż drukarki.
text-00e2c4fb0d3c = Własne kolory
text-88f20221cac1 = Kolory
text-a3eb63623849 = Dowolny atrament i podłoże
text-c2217e6455d4 = Kolor atramentu
text-095e413e9b22 = Kolor podłoża

## ui::design::inspector::panel

InspectorWords-Change = zmiana: {$what}
InspectorWords-Fields = {$count} {$count ->
        [one] pole
        [few] pola
       *[many] pól
    }
text-1aca80e8b55c = etykieta
text-634768dae147 = wiersz
text-815d83807cee = Zmiana tutaj obejmie je wszystkie.
text-bfe5d697162d = pola
text-c171a33551a1 = Nazwa etykiety
text-97b666cd148f = Drukarka zapisuje etykietę pod tą nazwą.
text-e1c84b5acc3a = Kable i rury

## ui::design::inspector::plant

text-d3d63b0a8a51 = Z zakładu
text-413f41384021 = Zmiana doby i zmiany według zakładu
text-58d9ba9fa585 = Dodaj kod linii
text-60fb190f6328 = Dodaj kod zakładu
text-445defa37b9e = Trafi na koniec ostatniego wiersza.
text-db8dd69397d6 = Ta etykieta używa zakładowej zmiany doby i zmian roboczych. Zmienia się je w Ustawieniach.

## ui::design::inspector::prompt

PromptInspectorWords-Choice = Pozycja {$number}
PromptInspectorWords-FromColumn = Z kolumny {QUOTE($name)} w pliku. Wartość może się powtarzać.
PromptInspectorWords-RemoveChoice = Usuń pozycję {$number}
PromptInspectorWords-SerialsFromColumn = Z kolumny {QUOTE($name)} w pliku. Żadna nie drukuje się dwa razy.
text-21b111cbfe6e = Domyślna
text-6adf784496d2 = Wybierana z listy
text-bff482dbe92b = Wpisywana
text-f3c3316e32a5 = Wartość jest
text-86ba0f881998 = Raz na partię
text-aaa9a8513dd9 = Na każde opakowanie, z pliku
text-a8b1bf42f6e9 = Numerem seryjnym, z pliku
text-08ec9b629ea3 = Wypełniana
text-6aae783040ef = Jej wartość wpisuje się nad paskiem drukarki.
text-d0612297b610 = Dodaj pozycję
text-fb7c3ca99b6d = Min. długość
text-ac282bde1943 = Maks. długość
text-c3e1058466bb = Dowolne znaki
text-93d9e5a7d4fd = Tylko cyfry
text-231b7999d086 = Wielkie litery
text-e21a6d0a77f4 = Wielkie litery i cyfry
text-b080141d6840 = Tylko te…
text-1bb201d18835 = Dozwolone
text-6fac39e2845b = Znaki

## ui::design::inspector::readable

ReadableInspectorWords-Follows = Pokazuje to, co zawiera {$symbology}, więc oba nie mogą się różnić.
ReadableInspectorWords-GoTo = Edytuj {$symbology}
text-6b15877ed30d = Odśwież tekst czytelny
text-8e3a1ac24740 = Dodaj tekst czytelny
text-b359d12378ac = dodanie tekstu czytelnego
text-472c6497be87 = Usuń tekst
text-5002cedaa36d = usunięcie tekstu czytelnego
text-644b369c35d1 = Podąża za danymi kodu. Odśwież go, aby uwzględnić nowy identyfikator.
text-6275af0b03c5 = Podąża za danymi kodu, więc oba nie mogą się różnić.
text-87d296ec9489 = Napis
text-3c42f25c6c37 = Zapisz datę czytelnie dla ludzi

## ui::design::inspector::rename

text-e3876e53a096 = Wpisz nazwę zwykłymi słowami.
text-b5bd8b15a757 = Inna wartość ma już tę nazwę.
text-6a681f676fd2 = Zmień nazwę wartości
text-1752663af2c0 = Nazwa nie jest drukowana.
text-3064d79a295c = Zmień nazwę
text-9e84869d369b = zmiana nazwy

## ui::design::inspector::row

RowInspectorWords-Title = Wiersz {$number}
text-771160cec291 = Dodaj do niego pola narzędziami z sekcji Wstaw.
text-a511909161e1 = Układ
text-b1b1b4e5e8d7 = Wyrównaj
text-1eea0e7d186e = Wpisz cały wiersz
text-7e45816f4de9 = Wiersz jako jeden tekst
text-e6a601237434 = Ten wiersz ma rozmiary czcionek lub reguły, których tekst nie wyrazi. Pisanie tutaj je usunie.
text-1be1f9fa32d5 = Wpisuj słowa tak, jak są drukowane, a wartości w nawiasach klamrowych:

## ui::design::inspector::shelf_life

ShelfLifeBoxWords-Further = Kolejne przesunięcie {$number}
ShelfLifeBoxWords-Remove = Usuń kolejne przesunięcie {$number}
ShelfLifeBoxWords-TooLarge = Wpisz liczbę do {$most}.
ShelfLifeBoxWords-Unit = {$of}: jednostka
text-6201111b83a0 = i
text-f788de5d2efe = Jednostka
text-22b36764a723 = Pytaj przy wgrywaniu

## ui::design::inspector::style

text-94fee62e68e2 = Pogrubienie
text-a5cb3a13841a = Odwrócenie (do góry nogami)
text-8b1e6dabc812 = Odbicie (lustrzane)
text-a0de5719f595 = Wygląd
text-7e744141b40e = Styl
text-6d784d95c638 = Rozmiar czcionki
text-1af851907331 = Rozmiar
text-df2f012d1c40 = Wymaga innego formatu druku. Wybierz go w panelu drukarki.
text-a5e508c3709e = Wpisz długość od 0 lub zostaw puste.
text-1b3a6b60406f = Od krawędzi
text-0ada3383d8ab = Następuje po poprzednim polu.
text-35588dba7e77 = Położenie wzdłuż kartonu

## ui::design::operator

text-710abd2e9272 = Otwórz etykietę…
text-9d2aef1983e6 = Ta etykieta ma zmiany, których nie ma w jej pliku.
text-3fbe12758f48 = Zeskanuj lub wybierz produkt
text-5eb2d7a44145 = Jego kod pojawi się wtedy tutaj.
text-e2715e8651c7 = Kod wymaga wartości
text-13eb03ed4da4 = Nic tutaj nie może zmienić etykiety.
text-df6aa4b9c771 = Otwórz etykietę, którą ma drukować ta linia

## ui::design::problems

ProblemCount-Errors = {$count} {$count ->
        [one] błąd
        [few] błędy
       *[many] błędów
    }
ProblemCount-More = I jeszcze {$count}.
ProblemCount-Warnings = {$count} {$count ->
        [one] ostrzeżenie
        [few] ostrzeżenia
       *[many] ostrzeżeń
    }
text-d16948e73a68 = Nie sprawdzono
text-940167a2e33a = Test kalendarza w toku…
text-2b98e3c08f52 = Okres bez problemów
text-875cc2b5a603 = 10 lat bez problemów

## ui::design::product

ProductWords-Diverted = Ten skan to produkt {$key}, więc został wybrany, a nie wpisany.
ProductWords-Entry = Produkt {$key}
ProductWords-NonePicked = Nie wybrano żadnego z {$count} {$count ->
        [one] produktu
       *[many] produktów
    }.
ProductWords-Tile = Wybierz {$key}
text-de8c12831d17 = Skan nadszedł w trakcie wgrywania. Zeskanuj ponownie.
text-413bb43136c7 = Inny produkt
text-c7311d5f466e = Wybierz, skanuj lub szukaj
text-e5c263b400d5 = Żaden produkt nie zawiera tych słów.
text-d748698e0ba5 = Ostatnio wysłany
text-6221b8ff023d = Odczyt tabeli produktów…
text-2359d4345f57 = Przed użyciem tabeli trzeba dokonać wyboru.
text-948ae8cbbcfc = Niektóre produkty w tabeli mają błędy.
text-fbbc84b48b1f = Pokaż tabelę
text-0f1f5db27039 = Użyj obecnej treści wiersza
text-26321a905464 = Wiersz tego produktu zmienił się od wysłania partii.

## ui::design::serials::flow

SerialWords-Printed = Wydrukowano {$printed} z {$all}
text-b8880a6c0d72 = Wartości trafiają tylko do jednej drukarki. Wybierz jedną.
text-a4886486a8c9 = Najpierw wybierz plik.
text-1ea86422eff5 = Plik nie jest gotowy.
text-dceccff6fdad = Wierszy tego pliku użyto z innymi zapisami.
text-64ad1c7aa38a = Wszystkie wiersze są użyte. Wybierz plik z nowymi wartościami.
text-7804f7a79a9e = Zakończono
text-e159b06187d3 = Pauza
text-038fd5f03665 = Pauza nastąpi po wydrukowaniu wartości, które są w drukarce.
text-427f8e0e881a = Nie usypiaj tego komputera.

## ui::design::serials::panel

SerialPanelWords-Column = Kolumna dla: {$prompt}
SerialPanelWords-NoQueue = Drukarka {$model} nie ma kolejki wartości. Do numerów seryjnych użyj licznika.
SerialPanelWords-Usage = nieużyte: {$unused}, wydrukowane: {$printed}, niepewne: {$in_doubt}
text-c226faed3731 = 1. Plik i kolumny
text-ff1a003f9707 = 2. Wiersze
text-5a386e738e74 = 3. Druk
text-e56832c96b84 = Wybierz plik…
text-4a2f97c4aa3c = Wiersz na opakowanie
text-41aa03fc0a7a = Arkusz kalkulacyjny lub plik CSV, z nagłówkiem i wierszem na każde opakowanie. Żaden wiersz nigdy nie jest wysyłany dwa razy.
text-59cff1932c7e = Wiersze pojawią się tu, gdy plik będzie pasował do etykiety.
text-dad593ee7baa = W stanie z chwili rozpoczęcia.
text-febe1d741b49 = nieużyty
text-dda3af6e69b6 = wydrukowany
text-30b33e3c551a = pominięty: częściowo użyty
text-bb863f1bf91b = niepewny
text-fb7099ad8e81 = Sprawdź znowu
text-7350dac94e59 = Pula…
text-98a738ab90f2 = Etykiety ze wspólną pulą nigdy nie drukują tego samego numeru seryjnego
text-8fc925dbde06 = Wysyłane na zapas
text-ea500577b17d = Te wartości czekają w drukarce, więc krótkie opóźnienie nie zatrzymuje druku. Jeśli połączenie zostanie zerwane, nie będzie wiadomo, czy je wydrukowano.
text-a5549752f4fe = Trwa uruchamianie.
text-5a9396ccead8 = Drukuj dalej
text-dab5559040ce = Eksportuj wydrukowane…
text-8db777326894 = Nie użyto jeszcze żadnego wiersza.
text-ba55a0c51dee = Eksportuj wydrukowane
text-ae985f71a7b7 = Wiersz niepewny trafił do drukarki, która nie zgłosiła jego nadruku. Jest na jednym opakowaniu albo na żadnym i nie jest wysyłany ponownie.
text-5beceebdcca4 = Jeszcze nic
text-b0bd1246557d = Ostatni nadruk
text-c8922f4dac2b = W drukarce
text-4cceeae99e78 = Nie wysyła więcej wartości i żadnej nie traci
text-858e4ba7a29f = Pauza
text-6ebe38635e62 = Stop teraz
text-5fb9780fa5f7 = Wartości w drukarce będą wtedy niepewne
text-f24aba5e1630 = Po pauzie lub zatrzymaniu opakowania przechodzą bez kodu.

## ui::design::serials::pools

PoolDialogWords-Labels = Etykiety: {$labels}
PoolDialogWords-Present = W puli żaden numer seryjny nie drukuje się dwa razy. Etykieta {QUOTE($label)} używa puli {QUOTE($pool)}. Wybierz inną, aby ją współdzielić, lub wpisz nową nazwę.
PoolDialogWords-Used = użyto: {$used}
text-ee57a5608091 = Nazwa puli
text-4971a4cde182 = Nie przenoś użytych numerów seryjnych
text-a69c2c9b9081 = Numery seryjne wydrukowane przez tę etykietę będą mogły wydrukować się ponownie.
text-fe86503fb408 = Nie odczytano pul.
text-3067335ed47c = Trwa zapisywanie.
text-7f935de78b40 = Najpierw wybierz inną pulę.
text-abf88a9a719c = Pule numerów seryjnych
text-e755660ef824 = Odczyt pul…
text-9bb3ae989515 = Użyj tej puli

## ui::design::time_bar

text-19aa2d062b57 = Podgląd na
text-6a209a599c2a = Data podglądu
text-256fd7cb4915 = Godzina podglądu
text-45de18a8b288 = Wpisz liczbę całkowitą od 1.
text-28e32000fc9e = Numer opakowania
text-fe18013d93d2 = Teraz
text-f42af74b69d5 = Wróć do chwili obecnej. Inny dzień nigdy nie zmienia tego, co jest wysyłane.
text-33376357b518 = Podgląd pokazuje chwilę obecną.
text-d7b5e6cfb403 = Zmiana kodu
text-c2d67b2d8c10 = Dni naprzód
text-44fda23a34f7 = Przeciągaj przez nadchodzący rok

## ui::design::toolbar

TabWords-Close = Zamknij {$title}
TabWords-Tab = Karta {$title}
TabWords-UnsavedTab = Karta {$title}, niezapisana
text-a451588cb341 = Otwórz test kalendarza

## ui::design::tools

text-8aa318eb7eaa = Wstaw

## ui::design::wording

WordingDialogWords-Pick = Wybierz „{$phrase}”
WordingDialogWords-Source = {$title} ({$site})
text-b93243dfb9e5 = Te słowa dotyczą daty z podanym dniem. W UE sam miesiąc wymaga zwrotu „najlepiej spożyć przed końcem”. Każdy zwrot sprawdź z przepisami swojego rynku.
text-c36d819e7bc6 = Użyj
text-01f6b6958c83 = Niesprawdzone: napisał to model AI. Przed drukiem uzyskaj potwierdzenie.
text-8875280895e5 = zmiana zwrotu
text-8e4751dba381 = Standardowe zwroty

## ui::fonts::characters

CharacterTileWords-Name = Znak {$character}

## ui::fonts::dialog

FontsDialogWords-Delete = Usuń {$name}
FontsDialogWords-DeleteForGood = Czcionki {QUOTE($name)} nie da się odzyskać. Etykiety, które ją wskazują, będą pokazywane czcionką programu Dotmark.
FontsDialogWords-Edit = Edytuj {$name}
FontsDialogWords-Export = Eksportuj {$name}
FontsDialogWords-Facts = {$width} na {$height} pkt, {$characters} {$characters ->
        [one] znak
        [few] znaki
       *[many] znaków
    }
FontsDialogWords-InPlaceOf = Z programu Dotmark, zamiast {$name}
FontsDialogWords-OfModel = Czcionki drukarki {$model}
FontsDialogWords-SpecimenOf = Próbka czcionki {$font}
FontsDialogWords-TableFor = Tabela dla {$font}
text-3680fcad01f4 = Czcionki
text-c00283300605 = Producenci nie publikują układów punktów, więc kształty w programie Dotmark są zbliżone, ale nie dokładne. Odwzoruj prawdziwy nadruk we własnej czcionce, a podgląd go pokaże. Czcionki drukarki się nie zmienią.
text-dd0e6df304ac = Nie usunięto czcionki
text-a4e6777f66d5 = Nie zaimportowano czcionki
text-9c795bea1b99 = Te wybory są przechowywane z zapisaną drukarką, dla każdej etykiety.
text-10b8272192c2 = Edytuj kopię
text-464c4ffd019e = Edycja
text-1b227557a1ed = Własne zakładu
text-5e28c9704bf1 = Jeszcze żadnych nie ma. Edytuj kopię jednej z powyższych lub zaimportuj czcionkę.
text-4c7162048212 = Importuj czcionkę…
text-4662b9cba92b = Plik BDF lub tabela czcionki
text-2ab6e0fc4360 = Importuj czcionkę
text-2fac7d57bc13 = Usuń
text-31c89453bb87 = Usunąć tę czcionkę?
text-50e1754c0bf7 = Eksportuj czcionkę

## ui::fonts::editor

FontEditorWords-Cuts = Ten rozmiar obcina punkty znaku {$character}.
FontEditorWords-Lacks = Nie ma znaku {$character}, więc podgląd używa znaku z programu Dotmark.
FontEditorWords-TooLarge = Jest za duża: {$why}.
text-3df4b2022fff = Inna czcionka ma już tę nazwę.
text-1d0503c0b9f2 = Zapisz czcionkę
text-2cd8f5c06234 = Nazwa czcionki
text-19422b24d326 = Pod inną nazwą zostanie zapisana jako kopia.
text-6e98e2f91065 = Odstęp w punktach
text-cb129306bc6f = Odstęp
text-b9a69eade325 = Przejdź do znaku lub go dodaj
text-2078d2e0c701 = Wpisz znak.
text-1405a63e8a78 = Znak
text-8d170e4022b8 = Czcionka musi mieć co najmniej jeden znak.
text-ee6b15a3e6ca = Usuń ten znak
text-f02bd0fcea9c = Próbka
text-68e3e0f0730d = Tekst próbki
text-2c502459c4a5 = Nie zapisano czcionki
text-5387aa1d67e9 = Edytor czcionek
text-7cd97c3b45ca = To, co narysowano, nie zostało zapisane.
text-bb1316326851 = Porzucić zmiany w tej czcionce?
text-ed7c09e69e8f = Porzuć

## ui::library::decision

DecisionDialogWords-Reject = Rewizja {$number} etykiety {QUOTE($name)} znów stanie się wersją roboczą. Napisz, co autor powinien zmienić.
DecisionDialogWords-Rename = Etykieta {QUOTE($name)} zachowa rewizje i zatwierdzenie. Od następnego wgrania drukarki będą ją zapisywać pod nową nazwą.
DecisionDialogWords-Restore = Rewizja {$number} etykiety {QUOTE($name)} zostanie zapisana ponownie jako nowa wersja robocza. Do jej zatwierdzenia nadruk się nie zmieni.
DecisionDialogWords-Submit = Rewizja {$number} etykiety {QUOTE($name)} trafi na listę czekających na zatwierdzenie. Do jej zatwierdzenia nadruk się nie zmieni.
DecisionDialogWords-Withdraw = Żadna drukarka tylko do zatwierdzonych etykiet nie przyjmie {QUOTE($name)} ani żadnej jej kopii. Drukarka, która ją ma, drukuje ją dalej, dopóki nie dostanie innej etykiety.
text-562a99aac114 = Poproś o zatwierdzenie
text-beec6c108c00 = Zgłoś do zatwierdzenia
text-061d6891a2c8 = Odrzuć tę rewizję
text-1f882c625ae6 = Odrzuć rewizję
text-c3c2b3470bbf = Wycofaj tę etykietę
text-f846710c43cc = Wycofaj zatwierdzenie
text-e0a9d24c3b5e = Przywróć tę rewizję
text-f92b45dfd4dd = Przywróć jako roboczą
text-04eea2a4ae80 = Nowa nazwa
text-07c550f8be75 = Zmień nazwę tej etykiety
text-f342dd0b0078 = Zmień nazwę etykiety
text-4d4dd21184e4 = Najpierw podaj powód.
text-792001e109b0 = Najpierw wpisz nazwę.

## ui::library::labels::cards

LabelCardWords-Approved = Zatwierdzona, rew. {$number}
LabelCardWords-Awaits = Rew. {$number} do zatwierdzenia
LabelCardWords-Draft = Robocza, rew. {$number}

## ui::library::labels::page

LabelsPageWords-Count = {$count} {$count ->
        [one] etykieta
        [few] etykiety
       *[many] etykiet
    }
text-0c050155203b = Nie otwarto etykiety
text-ff2b44469fb3 = Niczego nie zaimportowano
text-812b6fbe822f = Trwa import folderu.
text-ee8f8c578280 = Importuj folder…
text-f04098bdef6f = Importuj folder etykiet
text-fd862afd434c = Odczyt biblioteki…
text-d8b8392e2c54 = Ponów próbę
text-9cbb534a8fac = Bez serwera lista obejmuje tylko etykiety w użyciu.
text-2117b48530fc = Spróbuj mniejszej liczby słów albo innego stanu lub drukarki.
text-85eb928011ac = Żadna etykieta nie pasuje
text-f189411452ed = Każdy stan
text-cd933e6e797c = Każda drukarka
text-cff431a44325 = Dla drukarki
text-8e5687c72436 = Biblioteka przechowuje każdą rewizję Twoich etykiet i wskazuje, która jest zatwierdzona. Zaimportuj pliki etykiet lub użyj polecenia Plik > Zapisz w bibliotece w widoku Projekt.
text-745be40ac81f = Brak etykiet
text-ef3d572a0fe4 = Importuj pliki etykiet…
text-c6b9da359bb1 = Niektóre pliki pominięto

## ui::library::labels::revisions

RevisionPanelWords-Action = {$action}: rewizja {$number}
RevisionPanelWords-Approved = Zatwierdzono: {$who} · {$when}
RevisionPanelWords-Rejected = Odrzucono: {$who} · {$when}
RevisionPanelWords-Revision = Rewizja {$number}
RevisionPanelWords-Saved = {$who} · {$when}
RevisionPanelWords-Today = dziś, {$time}
RevisionPanelWords-Withdrawn = Wycofano: {$who} · {$when}
text-dc5867e76fc2 = Otwórz najnowszą rewizję w widoku Projekt
text-ed077f3d8125 = Otwórz
text-e828b3f1a423 = Pokaż starsze rewizje
text-d1ca3ebed36f = Odczyt rewizji…
text-750af77aa42e = W użyciu
text-29bbb3551e65 = Przejrzyj i zatwierdź
text-ab604a360777 = Odrzuć
text-155f816c0407 = Zgłoś
text-33c0aa8b5603 = Zobacz jej zmianę lub zatwierdź ją dla kolejnych drukarek
text-aff0766a5290 = Przejrzyj
text-164546a9c548 = Wycofaj
text-e888155d8c7d = Porównaj
text-a76e13b98392 = Przywróć
text-f01b8b0a3a5d = Nadruk rewizji

## ui::library::products::approve

ProductReviewWords-Approved = Zatwierdzono {$count} {$count ->
        [one] produkt
        [few] produkty
       *[many] produktów
    }.
ProductReviewWords-Blocked = nie można zatwierdzić: {$count}
ProductReviewWords-Jumps = ze skokiem okresu trwałości: {$count}
ProductReviewWords-JumpsMeant = {$count ->
        [one] Skok okresu trwałości jest zamierzony
       *[many] Skoki okresu trwałości tych {$count} produktów są zamierzone
    }
ProductReviewWords-Ready = gotowe: {$count}
ProductReviewWords-Refused = Nie zatwierdzono {$count} {$count ->
        [one] produktu
       *[many] produktów
    }:
text-820d391ee442 = Przejrzyj i zatwierdź produkty
text-6007acbe30b2 = Zatwierdź
text-a93184e302da = Produkty nie są jeszcze sprawdzone.
text-7bf58304c796 = Żadnego z nich nie można zatwierdzić.
text-276177c72a92 = Najpierw potwierdź okres trwałości.
text-e9f4c74fcf1e = Sprawdzanie produktów z ich etykietami…
text-0ce2507bbc5e = Te produkty są już zatwierdzone.
text-3340a9a09482 = Nie można zatwierdzić
text-18fdd549b2ed = Nowy
text-2ae5b221ca4f = Jak w użyciu
text-2a6141e43be0 = Zmieniony
text-68a3f2ff3d37 = Niektórych produktów nie zatwierdzono

## ui::library::products::decide

ProductDecisionWords-Reject = Rewizja {$revision} produktu {QUOTE($product)} nie będzie używana. Rewizja w użyciu pozostaje w użyciu.
ProductDecisionWords-Withdraw = Produktu {QUOTE($product)} nie będzie już można wybrać do wgrania. Drukarka, która go drukuje, robi to dalej, dopóki nie dostanie innej etykiety.
text-1477b1f4acac = Do zapisów
text-e35bf1afc763 = Odrzucić rewizję?
text-f6ab1114560a = Wycofać produkt?

## ui::library::products::detail

ProductDetailWords-Open = Otwórz {$label}
ProductDetailWords-Restore = Przywróć rewizję {$revision}
ProductDetailWords-Revision = Rewizja {$revision}
ProductDetailWords-Saved = Rewizja {$revision} została zapisana i czeka na zatwierdzenie.
ProductDetailWords-Signed = {$what}: {$who} · {$when}
text-44e14c8d2170 = Nowy produkt
text-874bfa5bedd7 = Odczyt…
text-715e67dbd2e4 = Zamknij produkt
text-82f45ae09c62 = Co się zmieniło
text-d8da2c49df39 = Uwaga
text-1509f561f241 = Zapisz
text-54cee90bb43d = Zapisz moją po niej
text-eb1a70e39274 = Odrzuć
text-b5c120b316c2 = Zapisano
text-67fc1a7877b2 = Wycofaj…
text-bbc97e7e4902 = Odrzuć…
text-828cee532850 = Otwórz etykietę z tym produktem, gotową do wgrania
text-4c452b1d2c08 = Ta etykieta nie jest jeszcze zatwierdzona.

## ui::library::products::entries

ProductEntryWords-Part = {$first}–{$last} z {$count}
text-42e9b6e7eb9e = Poprzednie produkty
text-7db2c71c17c6 = Te są pierwsze.
text-bf8f14300add = Następne produkty
text-c7851b0eb061 = Te są ostatnie.

## ui::library::products::form

ProductFormWords-AddAsked = Dodaj {$name}
ProductFormWords-Label = Etykieta {$number}
ProductFormWords-Position = Pozycja {$number}
ProductFormWords-Prompt = Zmienna {$number}
ProductFormWords-RemoveLabel = Usuń etykietę {$number}
ProductFormWords-RemoveValue = Usuń wartość {$number}
ProductFormWords-Twice = {QUOTE($name)} występuje dwa razy. Zostaw jedno.
ProductFormWords-Value = Wartość: {$name}
text-e7320adf1752 = Np. 4711
text-61fb80c3a496 = Np. Jogurt brzoskwiniowy
text-0c3192ba4e77 = Nr GTIN
text-c4970f4f191b = Rozdzielone przecinkami
text-43db67d6db0d = Dodaj etykietę
text-6d031af10da7 = Pozycja
text-e2f9f33fe2df = Dodaj wartość
text-b608f156e3b3 = Zachowuje datę do końca cyklu
text-39d6ed2eabc6 = Wpisywane przy wgrywaniu:

## ui::library::products::import

ProductImportDialogWords-Done = Zaimportowano produkty: {$counts}.
ProductImportDialogWords-Prompts = Etykiety mają te zmienne: {$prompts}.
ProductImportDialogWords-Title = Importuj produkty z {$file}
text-5f55e1fcefdb = Najpierw wybierz, jak odczytać plik.
text-4e6d9a594a46 = Plik nie jest jeszcze odczytany.
text-5a9b7e2f524d = Nie ma nic nowego ani zmienionego.
text-d905ae652ee4 = Odczyt pliku…
text-a8b3d1322f74 = Zatwierdzone produkty pozostają w użyciu bez zmian, dopóki ich zmiany nie zostaną zatwierdzone.
text-53aade77cd69 = Kolumny

## ui::library::products::label_box

text-d672877375b3 = Brak etykiety
text-fa24aa1337c0 = Wpisz nazwę etykiety

## ui::library::products::mapping

ProductMappingWords-Position = Pozycja dla kolumny {$column}
ProductMappingWords-Prompt = Zmienna dla kolumny {$column}
ProductMappingWords-Role = Kolumna {$column}
text-3fdc9a587693 = Kolumna
text-e0ae7a1f3f51 = Co zawiera
text-f85c1f8a053b = Na przykład
text-142f0d2d8e44 = Numer produktu
text-0de8639e4cee = Nazwa etykiety
text-e40e68f1d1f8 = Wartość zmiennej
text-c4497f32c8e5 = Nic do importu
text-6fa7553fc572 = Pozycja, np. kubek
text-b0b6fda780b5 = Wspólna etykieta
text-69f992b38071 = Wspólna pozycja

## ui::library::products::page

ProductsPageWords-Count = {$count} {$count ->
        [one] produkt
        [few] produkty
       *[many] produktów
    }
ProductsPageWords-ReviewAwaiting = Przejrzyj do zatwierdzenia ({$count})
ProductsPageWords-ReviewTicked = Przejrzyj zaznaczone ({$count})
text-99cdc0b2ee78 = Importuj produkty
text-ce098a874cf0 = Odczyt produktów…
text-14a0debba898 = Spróbuj mniejszej liczby słów lub innego stanu.
text-41acf6003b48 = Nie znaleziono produktu
text-affe39772e68 = Pokaż wszystkie produkty
text-2e93bce8ee44 = Produkt ma numer, nazwę, swoje etykiety i wartości, np. okres trwałości. Zaimportuj produkty z arkusza kalkulacyjnego i zatwierdź każdy z osobna.
text-1fafe2f6db9a = Brak produktów
text-b6cd94c1c8ce = Importuj plik produktów…

## ui::library::products::table

ProductRowWords-Approved = Zatwierdzony, rew. {$revision}
ProductRowWords-Awaits = Rew. {$revision} do zatwierdzenia
ProductRowWords-Rejected = Rew. {$revision} odrzucona
ProductRowWords-Row = Produkt {$product}
ProductRowWords-Tick = Zaznacz {$number}
text-072c293fd12f = Zaznacz wszystkie
text-22b3467c1ba9 = Nie zapisano

## ui::library::review

ReviewDialogWords-Approve = Zatwierdź rewizję {$number} etykiety {QUOTE($name)}
ReviewDialogWords-By = {$title}, autor: {$who}
ReviewDialogWords-Compare = Porównaj rewizję {$number} etykiety {QUOTE($name)}
ReviewDialogWords-InUse = {$title}, w użyciu
text-4032128f9a4a = To pierwsza rewizja etykiety, tak jak wydrukowałaby się teraz.
text-56ac0866f135 = To pierwsza rewizja etykiety. Wartości jej zmiennych są przykładowe.
text-d753da6bf6f8 = Porównywanie…
text-d88a8c55cf1d = Dziś nie ma błędów.
text-45568483fe0e = Powód zatwierdzenia
text-3743530ba301 = Nie jest jeszcze sprawdzona.
text-c1348c32c23a = Najpierw popraw jej błędy.
text-12f2ff6561f9 = Zatwierdź i oddaj do użycia
text-e66f29150621 = Także dla tych drukarek, których profil jest inny niż w etykiecie

## ui::library::save

LibrarySaveWords-Theirs = Cudza: rewizja {$number}
text-54b26f7d3d0d = Twoja
text-18092389be96 = Rewizja innej osoby
text-1d54fe609ad6 = Zapisz w bibliotece
text-3d10083e6fba = Zostanie zapisana jako nowa rewizja. Nadruk zmieni się dopiero po jej zatwierdzeniu.
text-cf99f121aa61 = Co się zmieniło i dlaczego
text-f7cb51a0783e = Nazwa w bibliotece
text-6ddb2e44d070 = Zapisz rewizję
text-7b50d7ea3cf3 = Nic nie ginie: tamta rewizja pozostaje w historii, a Twoja jest nadal otwarta.
text-76900f1bfd16 = Wstecz
text-b50501d67308 = Otwórz tamtą obok mojej
text-8ad347127c77 = Zapisz moją jako następną rewizję

## ui::library::screen

text-dc20b3d5d2cd = Biblioteka
text-fddd613850ea = Etykieta, produkt, GTIN lub drukowany tekst
text-78c64741068b = Numer, nazwa, GTIN lub linia

## ui::library::signer

text-2c6b2e253c01 = Imię i nazwisko
text-9f56a1f73f04 = Twoje inicjały lub nazwisko
text-c3f8cfd30aff = Najpierw wpisz swoje inicjały.

## ui::plant

PlantScreenWords-ClocksSet = Ustawiono {$set} z {$count} {$count ->
        [one] zegara
       *[many] zegarów
    }.
PlantScreenWords-Down = {$count} {$count ->
        [one] nie działa
        [few] nie działają
       *[many] nie działa
    }
PlantScreenWords-NeedAttention = {$count} {$count ->
        [one] wymaga
        [few] wymagają
       *[many] wymaga
    } uwagi
PlantScreenWords-Printing = {$count} {$count ->
        [one] drukuje
        [few] drukują
       *[many] drukuje
    }
text-badf5374848e = Więcej dla zakładu
text-1cac74ff01bf = Dodaj drukarkę
text-16d1c9050a0b = Tabela
text-a52fcbbc3364 = Karty
text-551dd5871893 = Znajdź linię lub drukarkę
text-93d312e2dee3 = Sprawdź wszystkie
text-45793b36ae99 = Wyłącz, aby zostawić wszystkie porty sterownikowi PLC. Wgrywanie nadal działa.
text-b48a362ae52e = Wspólna lista…
text-bdb551848970 = Strony drukarki wirtualnej
text-e4c61aec1445 = Dodaj drukarki swoich linii, a zobaczysz tu, co każda drukuje i która wymaga uwagi.
text-74e2cc358b84 = Nie zapisano jeszcze drukarki
text-25b6acc688a3 = Użyj listy od współpracownika
text-eeca005bd6a0 = Żadna linia, drukarka ani model nie ma tego w nazwie.
text-9f5cac3cf2ed = Nic nie znaleziono
text-7b4147ca3687 = Pokaż wszystkie drukarki
text-0bd287f6ce17 = Zakład
text-6bfb98898f72 = Stan na żywo jest wyłączony, więc wiadomo tylko, co ostatnio wysłano.

## ui::plant::cards

CardWords-Code = Kod drukarki {$printer}
CardWords-Printers = {$count} {$count ->
        [one] drukarka
        [few] drukarki
       *[many] drukarek
    }
text-1032c397bbdc = Ukryty do kontroli opakowania
text-6466579275e4 = Nigdy nie jest odpytywana, bo jej portu używa sterownik PLC.

## ui::plant::entry

PlantEntryWords-Name = Drukarka {$printer}
PlantEntryWords-Open = Otwórz ekran cyklu: {$line}
text-565339bc4d33 = OK

## ui::plant::shared_list

SharedListWords-KeptIn = Lista drukarek jest przechowywana w {$path}.
text-5834c203cfef = Lista jest wspólna
text-9fc22ce89ce6 = Lista nie jest wspólna
text-6f47fe798781 = Wspólna lista
text-5d50d85d5c76 = Lista drukarek jest przechowywana tylko na tym komputerze.
text-9dfdc5e3ba17 = Dzięki plikowi na dysku wspólnym wszystkie komputery widzą te same drukarki, a drukarki tego komputera dołączają do tej listy. Gdy dysk jest nieosiągalny, używana jest ostatnia kopia.
text-13702a53a6e8 = Użyj istniejącej listy…
text-1c0b7ebf1e3c = Otwórz wspólną listę drukarek
text-7ffa84b30fcb = Utwórz nową wspólną listę…
text-96b2c282f9cc = Zapisz wspólną listę drukarek
text-d8b8a1996d15 = Zamiast tego trzymaj kopię na tym komputerze

## ui::plant::table

PlantTableWords-LastSent = {$name} (ostatnio wysłana)
PlantTableWords-SetClock = Ustaw zegar drukarki {$printer}
text-51c9af05c264 = Atrament, rozp.
text-93ff9273de4b = Zegar
text-a1fccd7587da = Do sprawdzenia
text-c0bcbf0d0cab = Ustawianie…
text-42e3a5bbeb74 = Brak odczytu

## ui::printer

text-b3a60e61a523 = Zadania
text-e9f3b012f215 = Zapisane etykiety
text-cd8a65c384d0 = Wypełnij
text-d696a35bdd18 = Profil
text-4876efb7ff7c = Transmisja
text-66abfef02cd8 = Przejęcie
text-166e4688ca99 = Testy odbiorcze
text-45314e97b0c2 = Symulacja
text-18e7c18acb71 = Nie porównano
text-274ffe4aabbf = Brak drukarki do pokazania
text-0be016c84bd5 = Wybierz ją w widoku Zakład
text-7ca41615c19b = Wybierz…
text-6aee96e01a75 = Pokazywana drukarka
text-8fcb29c74504 = Ustawienia drukarki

## ui::printer::commissioning

CommissioningWords-AsShown = Nadruk jak pokazano {$number}
CommissioningWords-Differently = Nadruk inny {$number}
CommissioningWords-Download = Wgraj etykietę testową {$number}
CommissioningWords-Note = Uwaga {$number}
CommissioningWords-Pack = Opakowanie {$pack} etykiety testowej {$number}
CommissioningWords-PrintPacks = Wydrukuj {$count} {$count ->
        [one] opakowanie
        [few] opakowania
       *[many] opakowań
    }.
CommissioningWords-Scans = Skan opakowania {$pack} daje {$codes}.
CommissioningWords-Title = Etykieta testowa {$number}: {$title}
text-8d7dcaa5809e = 1. Odpytaj drukarkę
text-3f765931721c = 2. Wydrukuj etykiety testowe
text-6428d2c99eed = 3. Zachowaj raport
text-cf1984602eae = Sterowniki programu Dotmark napisano na podstawie instrukcji i nie były jeszcze używane z prawdziwą drukarką. Ten test trwa około dziesięciu minut i pokazuje, czy Twoja drukarka działa tak, jak one zakładają.
text-9e29fa6e6880 = Wykonaj nieszkodliwe zapytania
text-d2e46942d580 = Nic nie jest produkowane, więc można wgrywać etykiety testowe
text-1305210d22c6 = Najpierw zaznacz pole powyżej.
text-ebc541df76de = Zawiera odpowiedzi, Twoje obserwacje i całą transmisję. Jeśli coś się różniło, przekaż go osobie opiekującej się programem Dotmark.
text-298d6df0dccb = Zapisz raport…
text-c7ca9b29e3a8 = Zapisz raport
text-b580092626fd = Wydrukuj ją i podaj, jak wyszła. Zmienione przez nią ustawienia zostaną wtedy przywrócone.
text-6b3a6e2da6b5 = Nadruk jak pokazano
text-e36022a1368a = Nadruk inny
text-ddafb4f2856a = Co się różniło

## ui::printer::comparison

ComparisonDialogWords-Subject = {QUOTE($label)} w drukarce {$printer}
text-1daaa38f33cd = Gdzie
text-2439c214f4ac = W etykiecie
text-8be9ac2a6fa2 = W drukarce

## ui::printer::copies

KeptCopiesWords-Folder = Zanim wgranie zastąpi etykietę, której nie wysłano stąd, Dotmark zachowuje jej kopię w {$folder}.
KeptCopiesWords-Open = Otwórz kopię {$name} z {$when}
KeptCopiesWords-PutBack = Przywróć kopię {$name} z {$when}
text-2c0ce38d5752 = Zachowane kopie
text-77bafcf20a1c = Przywróć z kopii zapasowej…
text-55d6e2b52e79 = Przywróć etykietę
text-5e83ae6048e7 = Tekst ostatniego nadruku
text-18957fa41177 = Przywróć…

## ui::printer::fill

FillPageWords-Ask = Wysłać te wartości do drukarki {$printer}?
FillPageWords-Packs = Opakowania: {$packs}
FillPageWords-Printing = Drukarka drukuje {QUOTE($name)}.
FillPageWords-Room = Wiersz {$row}, {$room}
FillPageWords-Value = Wartość {$number}
text-63977a321b39 = Nie odczytano
text-3ce36464a23f = Etykieta utworzona w drukarce
text-3f30ba45abb4 = Odczytaj jej pola
text-0d568ef870a0 = Drukarka nie podaje pól tej etykiety. Sprawdź je w drukarce, razem z ich separatorem.
text-ceea9db3b2e4 = Liczba pól
text-4b4eb3b88e85 = Separator
text-d2ad591d6047 = Liczba opakowań
text-773bfc77f9ec = Separator to jeden znak.
text-14b5bdfa9edd = Wyślij wartości
text-4a6d4a7f29ab = Wykonaj

## ui::printer::import

ImportPageWords-Count = Następny stan licznika to {$counts}. Nie jest częścią etykiety, ale jej następne wgranie może liczyć od niego dalej.
ImportPageWords-Imported = Zaimportowano {$name}
text-321f179c80ba = Zaimportowano
text-7358994e7bc8 = Import częściowy
text-a0e63d7c7125 = Nie teraz
text-b6ce2013ffef = Licz dalej od tego stanu
text-5fe21d950cc5 = Otwórz przechwycone polecenia
text-58dbfdfa8441 = Importuj przechwycone polecenia
text-b8ad9ee001e9 = Wybierz plik…
text-78657d2e7d2f = Otwórz to, co sterownik PLC lub inny program wysłał do drukarki, jako bajty lub zapis szesnastkowy.
text-c8e86edff96c = Wysłane do

## ui::printer::profile

ProfilePageWords-KeptInLabel = Ta drukarka nie jest zapisana, więc jej profil jest przechowywany w etykiecie {QUOTE($label)}.
text-54b44e0b5c05 = Na liście
text-5dfa99a6fa76 = Potwierdzenia
text-75d1c5786a38 = Czas jej zegara
text-8043aa58ae92 = Stan na żywo
text-ad9e6d77f96d = Nieodpytywana
text-1a0e049be4dd = Tylko zatwierdzone etykiety
text-42cd916e53d4 = Zmień nazwę, model lub łącze…
text-59b9abd4bfb8 = Opisz drukarkę tak, jak jest skonfigurowana. Zmiany są zapisywane od razu i dotyczą każdej etykiety. Nic nie jest do niej wysyłane.
text-d6e1f8047763 = Etykieta utworzona dla drukarki tego rodzaju ma własny wybór dla pozycji widocznych w panelu urządzenia.
text-8e2a8703ee4a = Cofa to każde „Nie pytaj o to ponownie” dla tej drukarki.
text-3506e8846b19 = Pytaj znów przed każdym wgraniem
text-293b05c36444 = Nie udało się tego zapomnieć
text-a68ff64a8147 = Program znów będzie pytać o każdy skutek wgrania do tej drukarki.

## ui::printer::setting_row

SettingRowWords-Both = {$converted} ({$own})
SettingRowWords-Change = {$setting}: {$old} → {$new}
SettingRowWords-Changed = Zmieniono. W drukarce: {$old}
SettingRowWords-Equals = = {$own}
SettingRowWords-Takes = Przyjmuje: {$range}.
text-130011756125 = Wł.
text-ca7981b46ecf = Wył.

## ui::printer::settings

SettingsPageWords-FileDiffers = Plik różni się {$count} {$count ->
        [one] ustawieniem
       *[many] ustawieniami
    }. Wyślij zmiany, aby go przywrócić.
SettingsPageWords-Stroke = Długości przyjmują kolumnę jako {$length} mm, według profilu. Zmierz to na opakowaniu, zanim zaczniesz na nich polegać.
SettingsPageWords-Unchanged = W drukarce {$printer}. Jeszcze niczego nie zmieniono.
text-a925e690add4 = Tak samo jak w pliku
text-f0fcedad0993 = Żadne ustawienie się nie różni.
text-e9cdbd4dd56c = Inne
text-4a05e9a5e95b = Przeglądaj i zmieniaj opóźnienie druku, prędkość i inne ustawienia w drukarce. Odczyt niczego nie zmienia.
text-2cfccbd52cbb = Nie odczytano ustawień
text-23ff698c6499 = Odczytaj z drukarki
text-ecfb0165ffa3 = Ta drukarka nie podaje żadnych swoich ustawień.
text-18b0e96a9cf5 = Najpierw zmień ustawienie.
text-d8cb92fa7b9e = Odczytaj znowu
text-c19d051709e9 = Zapisz do pliku…
text-62be6e431438 = Porównaj z plikiem…
text-7fc2b9598449 = Wyślij zmiany…
text-f9bfa3dc7c8f = Odrzuć zmiany
text-f214f24c1421 = Nic nie jest zmienione.
text-10c2c4183566 = Zapisz ustawienia drukarki
text-ee530c85870b = Porównaj z zapisanymi ustawieniami
text-f2eae9c690d2 = W drukarce nic się nie zmieni, dopóki tego nie wyślesz.
text-26bb368353b5 = Jednostki drukarki
text-94c8520ff54e = Zmień ustawienia drukarki
text-e8bda37a8bcb = Potwierdź i wyślij

## ui::printer::simulation

SimulationWords-Baud = {$baud} bodów
SimulationWords-CannotListen = Nie można nasłuchiwać na {$address}: {$cause}. Wybierz inny port.
SimulationWords-Listening = Nasłuch na {$address}
SimulationWords-Pack = Opakowanie {$number}
SimulationWords-Signal = Sygnał na wejściu {$input}
text-07fc7ecb8ab3 = Od razu
text-066de1c73236 = Po pół sekundy
text-2e286d634b0f = Po 2 sekundach
text-6c05422da225 = Za późno
text-a6b48d9a9a3a = Dokładny
text-ce9f4f54a366 = 5 minut do przodu
text-38f16af83f8f = 1 godz. do tyłu
text-b6f1d8f43d0d = 1 dzień do tyłu
text-68c03f03763c = 1 rok do przodu
text-90efdd77b5c5 = Drukarka wirtualna wydrukowała
text-283f8747a7fe = Wywołaj nieprawidłowości
text-6b07a0fa9336 = Pozwól łączyć się innym programom
text-c683812a1bc1 = Nasłuchuje, dopóki jej nie zatrzymasz lub nie zamkniesz programu Dotmark. Inny profil ma inną drukarkę wirtualną.
text-94fa9b236332 = Zakończ nasłuch
text-c96d34c766c4 = Sterownik PLC lub Twój własny program może się wtedy z nią komunikować jak z prawdziwą drukarką.
text-2e9430507b92 = TCP
text-cf0883343f4a = Protokół
text-dc4030f9688d = UDP
text-72e9a59f5a1d = Port
text-34c6ca2c5fc8 = Także z innych komputerów
text-4c15103c8011 = Rozpocznij nasłuch
text-05b1b2744f3e = Jeszcze nic. Wgraj do niej etykietę: na żadnej linii nic się nie zmieni.
text-a1e8178155c8 = Milcz, jak po wyjęciu kabla
text-9f3c156d5001 = Odrzucaj każdą etykietę
text-89e24d45fa9f = Zgłaszaj usterkę i nic nie drukuj
text-c9dde5c048c0 = Ostrzegaj: mało atramentu
text-b2a3aa602762 = Odpowiedź
text-1c87a82df981 = Szybkość kabla
text-fda3718a6ae8 = Zerwij łącze po
text-2989b88d2d28 = bajtach; puste oznacza nigdy
text-fc3acf5c8818 = Jej zegar
text-8820b11e0b75 = Zmień etykietę na jej panelu
text-095b2e6294ce = Utwórz na jej panelu etykietę z dwoma polami
text-097cd766adc3 = Inne interpretacje instrukcji

## ui::printer::stored

StoredPageWords-AskDelete = Usunąć {QUOTE($name)}?
StoredPageWords-AskSelect = Wybrać {QUOTE($name)}?
StoredPageWords-Delete = Usuń {$name}
StoredPageWords-Import = Importuj {$name}
StoredPageWords-OpenLabel = Otwarta etykieta to {QUOTE($name)}.
StoredPageWords-Select = Wybierz {$name}
text-e2dcbd032854 = Brak listy
text-a37f7e6bfe00 = Nie zaimportowano
text-f3ed9eaad176 = Z innego programu
text-1c4276197b04 = Polecenia wysłane do drukarki przez sterownik PLC lub inny program można otworzyć jako etykietę.
text-a82bc2f9ed40 = Importuj to, co się drukuje
text-4e41b85f61a8 = Pokaż listę etykiet
text-57fd7a0cf33f = Wybrana
text-13387f9b2af9 = Drukarka nie podała żadnych etykiet.
text-f04d2dc6b8d0 = Numer etykiety
text-297a24aad451 = Ta etykieta jest drukowana.
text-2a78025de6aa = Wybierz
text-e2d0a54968ea = Usuń

## ui::printer::takeover

TakeoverPageWords-Import = Importuj {$name}
TakeoverPageWords-LeaveOut = Pomiń {$name}
TakeoverPageWords-PutBack = Przywróć {$name}
TakeoverPageWords-Reached = {$model} pod adresem {$address}.
text-9cb4bac0d495 = Brak kopii
text-6f9b6fa5f577 = Odpowiada
text-e72c932aa918 = Port otwarty
text-c9e1a2004384 = Brak połączenia
text-818ae2eda297 = Nic do odczytu
text-2f2ccea17e57 = Kopia gotowa
text-75f33cdfc8e5 = Niepełna
text-e803bc37d79b = 1. Połącz
text-a47c54a6126b = 2. Zrób kopię
text-84f2bb8c51df = 3. Importuj
text-2adae2c8cbeb = 4. Wykonaj testy
text-fc7346b152b2 = Znajdź szybkość transmisji…
text-38d25b04a145 = Zmień połączenie…
text-617078c5e2a2 = Zapisuje każdą etykietę i ustawienie, które drukarka podaje. Nic się w niej nie zmienia.
text-74ccd4330384 = Folder
text-9f4caa619b7d = Wybierz folder kopii zapasowej
text-a2d32d5dfe38 = Nazwij folder kopii zapasowej
text-9de100ec500a = Odczyt dziennika…
text-02a2840b598b = Zrób kopię teraz
text-c2e6b30cb652 = Poza kopią zapasową
text-44468a54cbaf = Ta drukarka nie potrafi podać nazw swoich etykiet. Dodaj te, które pokazuje jej ekran.
text-3281d68080dc = Nazwa etykiety
text-9fd728c66c9a = Dodaj
text-b602c6efdc3a = Dodaj nazwę
text-57265cedc084 = Zapytaj też o
text-045eae1a1a8b = Po wykonaniu kopii każdą etykietę można tu otworzyć i edytować.
text-b6b927f961be = Nie udało się odczytać żadnej etykiety. Zaprojektuj ją od nowa lub zaimportuj to, co wysyła do drukarki sterownik PLC.
text-b99abd146782 = Otwórz każdą etykietę, której nadal używasz, sprawdź jej daty i zapisz ją razem z pozostałymi.
text-1751b826dfb9 = Etykiety testowe na odpadach pokazują, czy ta drukarka drukuje tak jak podgląd w programie Dotmark.
text-44ab3fc89b79 = Do testów odbiorczych
text-4204ce7b6a03 = Najpierw zrób kopię: etykiety testowe zastępują to, co się drukuje.
text-d28d23f40940 = Była drukowana
text-d15433cd3904 = Import częściowy

## ui::printer::tasks

TaskPageWords-UsesLabel = Używa otwartej etykiety, {QUOTE($label)}.
text-5bcf311b19d8 = Testuj połączenie
text-2937cffb37ab = Sprawdź teraz
text-d6f546ee5df4 = Drukarki jeszcze nie odpytano.
text-dececcf3b5d9 = Co zgłasza drukarka

## ui::printer::traffic

TrafficPageWords-Dropped = Usunięto {$count} {$count ->
        [one] starszy wpis
        [few] starsze wpisy
       *[many] starszych wpisów
    }.
text-84f4d40d4715 = Zapisz dziennik…
text-36ab178c797a = Zapisz dziennik transmisji
text-83b12c2216ef = Wyczyść
text-e12da69cd864 = Każde wgranie i każde zadanie tej drukarki jest tu rejestrowane do zamknięcia programu Dotmark.
text-aaef1f948807 = Brak transmisji
text-156674c3b747 = Rejestruj też stan na żywo

## ui::printer::visit

text-7f6999d66db7 = Ukryj wynik

## ui::printing::baud_search

BaudSearchWords-About = Dotmark szuka drukarki {$model} na porcie {$port}, próbując kolejnych ustawień. Nie otwiera żadnego innego portu. Trwa to kilka sekund albo minutę lub dwie, jeśli nic nie odpowiada.
text-e3755fa4f532 = Znajdź szybkość transmisji
text-b51bf7306bfe = Użyj tych ustawień
text-c31723ab3302 = Szukanie…
text-0a41ff26b295 = Linia jest zatrzymana: szukaj

## ui::printing::confirmation

ConfirmationWords-Clock = {$reading} Daty dynamiczne i zmiany idą za zegarem drukarki, a daty partii za zegarem tego komputera.
ConfirmationWords-Unchanged = Do drukarki {$printer}. Jeszcze niczego nie zmieniono.
text-95801842815c = Przed wgraniem
text-7692610583f2 = Nie pytaj o to ponownie dla tej drukarki
text-05fa5d6ef91c = Nie pytaj o to ponownie dla tych drukarek
text-c243f027a28b = Przerwij cykl
text-d581e1f02b6d = Potwierdź i wgraj
text-b23cf77644a6 = Zostaw zegar i wgraj
text-ba4576660e05 = Ustaw zegar i wgraj
text-149cecae9dfd = Ustaw zegary i wgraj
text-f8c9e8aaaa5b = Zostaw je i wgraj

## ui::printing::connection

text-0aeef2c0d96e = Sieć (TCP)
text-d65940f35c38 = Port szeregowy
text-dba93f013b15 = Sieć (UDP)
text-4a823118b9ba = Host
text-a250a02320e5 = Adres IP lub nazwa
text-abacd8c8cc10 = Wykryte porty
text-3e8e615a6d71 = Szukaj portów ponownie
text-9b5637dc4d45 = Szybkość
text-6724f69a6eeb = Bity danych
text-717ef1d1505c = Parzystość
text-b1d13416f4ae = Bity stopu
text-86cfd1a46a06 = RTS/CTS
text-3c938f95f646 = DTR/DSR
text-be2bb9109a01 = XON/XOFF
text-d38b5fe3eb10 = Ster. przepływem

## ui::printing::first_pack

FirstPackDialogWords-NotRecorded = Kontroli nie ma w dzienniku. {$why}
FirstPackDialogWords-TakeOne = Weź opakowanie z drukarki {$printer} i porównaj je z tym kodem. Obraz dotyczy chwili {$at}.
text-9fa39269adf6 = Nie można pokazać opakowania
text-52a4708a2c92 = Liczniki mogły pójść dalej. Znaki zapytania oznaczają nieznany stan licznika.
text-ca99b7f1b14e = Oczekiwany
text-caa6baa509c9 = Kontrolujący
text-70dff9e5b254 = Jeśli jest coś do dodania
text-24e32f251842 = Opakowanie niezgodne
text-a053c6eaf73d = Opakowanie zgodne
text-4f992a4a0ab7 = Drukarka znakuje dalej. Zatrzymaj linię, zablokuj opakowania i powiadom dział jakości.
text-174f34ca0506 = Zapisano niezgodną kontrolę
text-0e4398ce6581 = Kontrola pierwszego opakowania jest w dzienniku.
text-145421490855 = Kontrola pierwszego opakowania

## ui::printing::heads

HeadWords-Distance = Odległość głowicy {$number}
HeadWords-Dots = Punkty głowicy {$number}
HeadWords-FirstDot = Pierwszy punkt wiersza {$number}
HeadWords-Fits = {QUOTE($label)} się mieści. Kontroler zmieni się dopiero wtedy, gdy zapiszesz w nim głowice.
HeadWords-LastDot = Ostatni punkt wiersza {$number}
HeadWords-Number = Numer wiersza {$number}
HeadWords-RemoveHead = Usuń głowicę {$number}
HeadWords-RemoveLine = Usuń wiersz {$number}
HeadWords-Side = Strona głowicy {$number}
HeadWords-Span = {$first}–{$last}
text-9374d18fa6a0 = Głowice i wiersze…
text-2d5e9ce63114 = Głowice i wiersze
text-a25e897093ab = Użyj tych głowic
text-0f912e24a625 = Potrzebna jest co najmniej jedna pozycja.
text-195c983e6bcf = Lista jest pełna.
text-cbcb1009539e = Głowice, w kolejności podłączenia
text-9bb0aacc6d51 = Głowica
text-c8518c2036da = Od fotokomórki
text-e7b44dfc9ca3 = Ruch kartonów, patrząc od tyłu
text-cfc8b1ed3d83 = Numery punktów
text-baeaf87cf425 = Dodaj głowicę
text-cf379ace5f1f = Wiersze logiczne
text-f7f2b9eafba2 = Każdy wiersz etykiety drukuje się na ciągu punktów, który może być częścią głowicy lub obejmować kilka.
text-885270356127 = Wiersz etykiety
text-4e8122e1a775 = Numer w kontrolerze
text-25f387f9393f = Pierwszy pkt
text-eacbec7d0b4c = Ostatni pkt
text-d87fc6f45ed8 = Dodaj wiersz
text-4267f244df47 = Każda głowica ma już własny wiersz.
text-1c718411ace9 = Jeden wiersz na głowicę

## ui::printing::printer_editor

PrinterEditorWords-FixedClock = {$offset} przez cały rok
PrinterEditorWords-NameTaken = Inna drukarka nazywa się {QUOTE($name)}.
text-5f7788154607 = Czas lokalny, z czasem letnim
text-9aa18075f19f = Zmień drukarkę
text-55b4911329c9 = Którą drukarkę przejmujesz?
text-a32d16a88858 = Dodaj drukarkę
text-23e39291d613 = Zapisywanie…
text-4344f0645405 = Zapisz drukarkę
text-e532cbe76702 = Drukarka wieczek 3
text-19691186b505 = Linia 3
text-d30688517408 = Linia produkcyjna
text-47b8c7b203d5 = kubek, wieczko lub karton
text-8d5e142eb7f2 = Co znakuje
text-9952ce521b78 = Połączenie
text-8f837ce76829 = Nigdy nie odpytuj: jej portu używa PLC
text-a7f9f94a002e = Wpisz jej krótką nazwę.

## ui::printing::printer_menu

PrinterMenuWords-Leaves = {$is_shared ->
        [true] Drukarka {$printer} zniknie z listy u wszystkich.
       *[false] Drukarka {$printer} zniknie z listy tego komputera.
    } Sama drukarka działa dalej bez zmian.
PrinterMenuWords-Name = Więcej: {$printer}
PrinterMenuWords-Use = Użyj dla tej etykiety: {$label}
text-3bb4004fd906 = Trwa ustawianie jej zegara.
text-61f792698688 = Ustaw jej zegar
text-a6b4705c6883 = Zmień…
text-f11d658b1b9a = Wymień tę drukarkę…
text-708d25234a50 = Usuń…
text-4790f6d413ac = Usunąć drukarkę?

## ui::printing::profile

ProfileRowWords-Prints = Drukuje: {$day}
text-2b60a18bae15 = Format druku
text-60cfc040ed83 = Za krótki miesiąc

## ui::printing::put_back

PutBackWords-Offer = Przywróć {QUOTE($name)}…
PutBackWords-Unchanged = Do drukarki {$printer}. Jeszcze niczego nie zmieniono.
text-c1ebc7817870 = Wymaga uwagi
text-aae383a4601e = Przywróć i drukuj

## ui::printing::replacement

ReplacementDialogWords-Differences = {$count} {$count ->
        [one] różnica
        [few] różnice
       *[many] różnic
    }
ReplacementDialogWords-More = Pokaż więcej z {$count} etykiet
ReplacementDialogWords-Title = Wymień drukarkę {$printer}
text-304ef48de12a = Etykiety przekonwertowano
text-feacb0eba52e = Etykiety nie są jeszcze przekonwertowane.
text-0fdee012f2dd = Nie zaznaczono żadnej etykiety.
text-f503b1e18466 = Szukanie jej etykiet…
text-f7379bd3ceb6 = Każda zaznaczona etykieta dostanie nową rewizję do przeglądu. Do jej zatwierdzenia nic w użyciu się nie zmieni.
text-b682890fb3c2 = Konwertuj do przeglądu
text-0431d424b95d = Stara drukarka
text-9bd339154527 = Format dopasowany do etykiety
text-6ae3814b347e = Żadna etykieta z biblioteki nie wymaga konwersji dla tej drukarki.
text-830dc30290d1 = Wymaga edycji
text-c99bde0dd272 = Znaczy to samo

## ui::printing::report

JobReportWords-Clock = Zegar: {$at}
JobReportWords-Label = Etykieta: {$name}
JobReportWords-Step = W toku: {$step}…

## ui::printing::status

LoadedWords-Count = Następny stan licznika: {$counts}.
LoadedWords-Other = Drukuje etykietę {$name}, która nie jest ostatnią wysłaną przez Dotmark.
LoadedWords-Sent = {$name}, wysłana {$when}.
text-8846ca16a570 = Dotmark nie wie, którą etykietę ma ta drukarka.
text-7e519bf94219 = Wartość każdego opakowania zastąpiono przykładem.

## ui::printing::task

TaskHead-Number = Głowica {$head}

## ui::records::approve

ApproveDialogWords-Scope = Zatwierdzasz wszystko, co wpływa na nadruk etykiety {QUOTE($label)}. Każda zmiana tego unieważnia zatwierdzenie.
ApproveDialogWords-ScopeWithRows = Zatwierdzasz wszystko, co wpływa na nadruk etykiety {QUOTE($label)}, oraz {$products ->
        [one] wiersz 1 produktu
       *[many] wiersze {$products} produktów
    }. Każda zmiana tego unieważnia zatwierdzenie.
text-ef4c81400f04 = Nie zmieniono zatwierdzenia
text-59cac828b296 = Zatwierdź tę etykietę
text-9ca72276fae7 = Sprawdzono na dziś
text-8e838c460986 = Zatwierdza
text-7653f80a43d4 = Zatwierdzenie chroni przed pomyłkami. Nie jest podpisem elektronicznym.
text-f67194f43e7f = Zobacz zmiany…
text-1b9b961ef4ce = Zatwierdź i zapisz
text-be4661805ecc = Zatwierdzenie jest w dzienniku.
text-38515a22d7f4 = Wycofanie jest w dzienniku.
text-41c53dce6b26 = zmiana zatwierdzenia
text-5324ca9485f0 = Problem z dziennikiem

## ui::records::approved_only

text-9d1e4d8cb764 = Drukarki przyjmujące tylko zatwierdzone etykiety
text-86e07079b0ae = Dotmark nie wysyła do zaznaczonej drukarki etykiety bez zatwierdzenia ani z nieważnym zatwierdzeniem.
text-11a6767d5674 = Gotowe

## ui::records::compare

CompareDialogWords-Now = Teraz: {$title}
CompareDialogWords-Open = Otwarta: {$title}
text-b4d76189224c = Wersja zapisana
text-a484c8c9974f = Otwarta etykieta
text-9e053092b7f3 = Porównaj wersje
text-7ad451f376d1 = Szukanie wcześniejszych wersji…
text-614b55c1cf05 = Żadna wcześniejsza wersja tej etykiety nie jest zapisana ani ujęta w dzienniku. Wybierz plik do porównania.
text-86f8ca0d0827 = Nie ma z czym porównać
text-643b0a9f5fb2 = Wybierz wcześniejszą wersję
text-e12fd2a25b0d = Wcześniejsza wersja

## ui::records::detail

text-528f7d55fd32 = Etykieta z dziennika
text-844e3336363d = Raport z cyklu…
text-b6296d070f90 = Otwórz kopię
text-bb91e9dd8662 = Otwórz tę wersję etykiety, z jej partią
text-219ddc366d9d = Porównaj…
text-e502be51bde3 = Pokaż obok otwartej etykiety
text-4086e6db68cd = Nadruk według zegara drukarki
text-8b17b5bee3e6 = To wgranie nie ma wyniku: jest w toku albo Dotmark został zatrzymany. Skontroluj opakowanie.

## ui::records::filters

text-e8895952bdcd = Szukaj w dzienniku
text-8fd0cc02b93b = Partia, produkt, drukarka, etykieta lub inicjały
text-cf3b7a6e361a = Numer lub nazwa produktu
text-4a1288f2f187 = Kod do identyfikacji
text-f9dcd29742f9 = Zidentyfikuj kod z opakowania
text-25a7047652d9 = Wszyscy
text-6007db63e18e = Osoba
text-737fd50c4f1b = Od dnia
text-7caf856e8015 = Do
text-d7d9160df9f3 = Do dnia

## ui::records::list

LogListWords-Entry = Wpis {$when} {$result} {$gist}
text-d27cf830e732 = Niezgodne pierwsze opak.
text-f3b679573579 = Alarm

## ui::records::problems

text-ec963ffc911b = Sprawdzanie…

## ui::records::product_table

ProductTableWords-ColumnFor = Kolumna dla: {$prompt}
ProductTableWords-Example = np. {$value}
ProductTableWords-Summary = {$count} {$count ->
        [one] produkt
        [few] produkty
       *[many] produktów
    }. Pierwsza kolumna, {QUOTE($key)}, to numer, po którym wybiera się produkt.
text-e1ce945c1b73 = Tabela produktów
text-69d507fb8d46 = Wybierz tabelę produktów
text-27a2872a1920 = Nie otwarto tabeli
text-b2423e68f601 = Tabela dla tej etykiety
text-bddced0243e3 = Tabela ma wiersz dla każdego produktu i wypełnia zmienne etykiety.
text-c6464f17a852 = Dotmark odczytuje pliki XLSX, XLS, ODS i CSV.
text-4de86aa2d590 = Odczyt…
text-5c388c201bfa = Która kolumna wypełnia którą zmienną
text-fcd95857ed61 = Każdy wiersz, sprawdzony na dziś
text-6704a09319d3 = Wybierz kolumnę dla zmiennej.
text-f96987851eed = Wiersze zostaną sprawdzone, gdy odpowiesz na pytanie powyżej.
text-2c4d2abe5106 = W żadnym wierszu nie ma problemu.
text-1dac8cb66ce1 = Bez tabeli
text-698230899b66 = Wybierz inną tabelę…
text-1c524f04ac5a = Brak: pytaj przy każdym wgraniu

## ui::records::runs

RunListPageWords-Missed = pominięte: {$count}
RunListPageWords-Report = Raport z cyklu {$id}
text-0df5cc2040c3 = Partie
text-3d86eb082e36 = Pominięta
text-031a8f0f659d = Niezgodna
text-01cab99d398c = Znajdź partię lub produkt
text-625b2b23cda4 = Eksportuj do Excela…
text-8d22a71282b2 = Eksportuj do CSV…
text-a2dafffc8ce9 = Żaden cykl nie pasuje. Wybierz więcej dni lub inną linię.
text-a38b863ed563 = Blokada zwolniona
text-f4ccae29e1bb = W toku
text-39aaf33d9d02 = Kontrole opakowań według linii i zmiany
text-dbbda310cfc5 = Jeden wiersz na każdą partię z tych dni
text-9f9fbac95318 = Nie ma czego eksportować.
text-848f54e89660 = Cykle
text-cbc185b53d8e = Eksportuj cykle

## ui::records::screen

RecordsScreenWords-Count = {$found} z {$all} {$all ->
        [one] zapisu
       *[many] zapisów
    }
RecordsScreenWords-SharedIn = Udostępniony w {$folder}
text-30816b6bdbbb = Udostępnij…
text-0e9161011702 = Odśwież
text-5e6c6c9926e3 = W miejsce rozmazanego znaku wstaw ? lub wybierz więcej dni.
text-a5463207fc0b = Żadne wgranie nie drukowało tego kodu
text-7e6b38641281 = Spróbuj mniejszej liczby słów lub większej liczby dni.
text-c0ec6b2f8499 = Żaden wpis nie pasuje
text-155b1af205f4 = Wyczyść wyszukiwanie
text-5dad54e0a304 = Wszystko, co znaleziono
text-671ede9e2459 = Eksportuj dziennik
text-7b8c8adf4591 = Dziennik wgrań
text-47a84e92d5b2 = Zapisy
text-21e49eb2b299 = Dziennik
text-744248b96113 = Na serwerze zakładu
text-ad97aaeb319a = Tylko na tym komputerze
text-f09faa7625d9 = Tu zapisywane jest każde wgranie, zatwierdzenie i zmiana drukarki. Ćwiczenia na drukarce wirtualnej nie zostawiają wpisów.
text-3110ffd7e9bd = Dziennik jest jeszcze pusty
text-19c9b3320323 = Przejdź do etykiety

## ui::records::share

ShareDialogWords-NotMoved = Dziennik pozostaje tam, gdzie był. {$why}
text-9ef28841d07c = Udostępnij dziennik
text-c1259c85ec0f = Wskaż każdemu komputerowi ten sam folder na dysku wspólnym, a każdy zobaczy wgrania pozostałych. Ten komputer prowadzi też własny dziennik i nadrabia zaległości, gdy dysk był niedostępny.
text-42683445c773 = Wspólny folder
text-673f00a4b7d8 = Kopiowanie dziennika…
text-fd3b08240d3e = Wpisz lub wklej ścieżkę folderu.
text-601b7ae9d3a9 = Tylko ten komputer
text-30cbaeca91c8 = Użyj tego folderu

## ui::run::changeover

ChangeoverPageWords-Clock = {$reading} Potwierdzenie ustawi zegar drukarki.
ChangeoverPageWords-Date = Data produkcji: {$day}
ChangeoverPageWords-Unchecked = Nie skontrolowano ostatniego opakowania produktu {$product} na pozycji: {$coders}. Zostanie to zapisane jako pominięta kontrola.
text-472b3ae444ed = Dlaczego ta data jest właściwa?
text-b2a655c69c3d = Powód (dz. jakości)
text-0d62bb01df4e = Materiał opak.
text-527d84854408 = Zeskanuj jego kod kreskowy, jeśli to sprawdzasz
text-f07b4e68a6b3 = Zobacz kody
text-3d7c72c06e32 = Zachowaj partię
text-1d7ee90be3bf = Wybierz inny produkt
text-23c6ae11bcff = Niczego nie zmieniono
text-6dfde88a2c29 = Poczekaj na drukarki.
text-a778d3492af2 = Wgrywanie…
text-3fdd7fec5f1d = Odpytywanie drukarek…
text-31b3fa7b49ab = Niczego nie wysłano do żadnej drukarki.

## ui::run::check

CheckPageWords-Right = {$coder}: opakowanie jest zgodne.
text-74e79222e709 = Data i partia albo skan kodu kreskowego
text-93f89cd80318 = Cały kod albo skan kodu kreskowego
text-51fe6ecba622 = Na opakowaniu jest
text-7ce83d453683 = Chwileczkę…
text-3d342b164b6a = Dodano zdjęcie
text-d84eebada93e = Zdjęcie
text-9d60841e0a78 = Sprawdź
text-13e69bbb6d30 = Naprawdę tak jest
text-18756e1616d6 = Brak kodu
text-439c01b6021c = To się nie zgadza. Spójrz na świeże opakowanie i popraw wpis. Obie próby zostaną zachowane.
text-8e384889314c = Weź opakowanie z
text-53db24449922 = Najpierw dokończ tę kontrolę.
text-1c1f8b50591b = Ćwiczenie: opakowanie w Twojej ręce
text-347ddcb06d78 = Opak. ćwiczebne
text-4d08f7d902d3 = Nie ma kodu
text-032447cbc7fb = Zdjęcie opakowania

## ui::run::choose

text-c8a1730fa878 = Przy której linii stoi ten komputer?
text-38c810f877ef = Bez linii: użyj plików etykiet
text-3ca1c16e6eec = Zeskanuj go lub wpisz numer albo nazwę
text-d8bd2790e9d0 = Klawiatura
text-49dea994019b = Żaden produkt nie jest jeszcze zatwierdzony dla tej linii. Zapytaj dział jakości.
text-c01bda22c05a = Żaden zatwierdzony produkt tej linii nie ma takiego numeru ani nazwy.
text-4f247d46a7ba = Jest ich więcej. Wpisz część nazwy.

## ui::run::fields

FieldButtonWords-Earlier = {$name}: dzień wcześniej
FieldButtonWords-Later = {$name}: dzień później
text-0f8064201926 = Do zapisów
text-8749f83d005b = Naciśnij przycisk, aby wybrać dzień

## ui::run::header

RunHeaderWords-Shift = Zmiana {$code} · {$now}
text-fc6e4a408d56 = Wyjdź
text-bfd402b2f6f3 = Zaloguj

## ui::run::overview

OverviewWords-Ink = Atrament {$percent}%
OverviewWords-NotReady = {$coders ->
        [one] Ponów wgranie
       *[many] Ponów wgrania
    }
OverviewWords-Packs = {$number} {$count ->
        [one] opakowanie
        [few] opakowania
       *[many] opakowań
    }
OverviewWords-Product = Produkt {$number}
OverviewWords-Watched = Ten cykl nadzoruje komputer {$computer}; ostatnie sprawdzenie: {$at}.
text-9f88e18da1c5 = Rozpocznij cykl
text-08b40c152142 = Zeskanuj produkt lub naciśnij przycisk. Drukarki nadal mają swoje ostatnie etykiety.
text-767f5754daa9 = Nic nie jest produkowane
text-1a768a4358c8 = Nie ma etykiety tego produktu
text-856dd18d72d9 = Nie drukuje kodu tego cyklu
text-e49aa9751787 = Nie można narysować kodu
text-8c4bda5b0ee8 = Nie sprawdzano
text-6bac8d0f245d = Mało atramentu
text-47d96bae4df7 = Zobacz blokadę
text-869855f6d4c3 = Kontrola opak.
text-9d7e7c6b42a4 = Wgraj nową datę
text-a6a6795c875e = Zmień produkt
text-967cc71dea75 = Zakończ cykl
text-d47d7cb0e4f8 = Więcej
text-7e6fefff0f0a = Ukryte
text-9625086a3d4f = Nast. kontrola
text-9071738f1459 = Wymagana

## ui::run::page

RunPageWords-Coder = drukarka: {$position}

## ui::run::reasons

ReasonPageWords-Again = Wgraj ponownie: {$coder}
ReasonPageWords-End = Zakończyć cykl produktu {$product}?
ReasonPageWords-OnHold = {$line}: linia zablokowana
ReasonPageWords-Unchecked = Nie skontrolowano ostatniego opakowania na pozycji: {$coders}.
text-573466af8bb4 = Co zrobiono z podejrzanymi opakowaniami?
text-d4abb944f114 = Dlaczego cykl kończy się bez kontroli?
text-8f4acff3c753 = Linia nie jest zablokowana
text-05b9649c45d3 = Kto jest przy linii?
text-1f185cb12502 = Zwolnij linię
text-23634e6697ad = Jakość: zwolnij…
text-b6ce788d9786 = Raport
text-3f05b7c0032f = Skontroluj ostatnie opak.
text-3ba9dd69e041 = Zakończ bez kontroli…
text-6a971cfa3269 = Zakończ cykl
text-9166dd17eec2 = Zmieniono materiał opak.
text-d176e0ceef56 = Raport pokazuje kod. Najpierw skontroluj opakowanie.
text-6907366092b3 = Drukarki zachowują swoje etykiety, a po cyklu nikt ich nie nadzoruje.
text-87f9ab770384 = Nowa partia
text-b17ba14d9c75 = Linię uruchomiono ponownie
text-89974707c2b3 = Raport z tego cyklu

## ui::run::screen

text-cf80cd7889e1 = Pokazane tu dane mogą być nieaktualne.
text-91f7e848d281 = Nie stoi już przy niej żadna drukarka. Wybierz inną linię.
text-2e964145ba84 = Tej linii już nie ma

## ui::settings::actual_size

CalibrationWords-Ruler = Linijka o długości {$length}
CalibrationWords-Unlikely = Żaden ekran nie pokazuje linijki o takiej długości. Zmierz ją ponownie: powinna mieć około {$length}.
text-d6022ec185a7 = Przyłóż do ekranu linijkę lub kartę płatniczą i przesuwaj suwak, aż odpowiedni pasek będzie pasował.
text-84eb74811285 = Wróć do zwykłego rozmiaru
text-ed0b112db01c = Albo zmierz linijkę
text-dcce21807f43 = Zmierzona długość
text-07822583645e = Użyj tej długości
text-3deba4ef1911 = Krócej
text-998cf8cdc717 = Długość pasków
text-4630d87bbd22 = Dłużej
text-672d51d1fd79 = Okno jest za wąskie, aby pokazać kartę płatniczą.
text-8b789f4d2561 = Dłuższy bok karty płatniczej

## ui::settings::database

DatabaseCardWords-Waiting = Na tym komputerze {$count ->
        [one] czeka {$count} wpis
        [few] czekają {$count} wpisy
       *[many] czeka {$count} wpisów
    }.
text-29ce2108ec60 = Szukanie zapisów…
text-f1142965d0e6 = Odłącz…
text-f82a9190bb73 = Połącz z serwerem…
text-dcef9f696ff6 = Zrób kopię…
text-8ff03437c77a = Przywróć…
text-5761bab478df = Sprawdź
text-93e7936b8956 = Zmień adres…
text-dac5af10ff8d = Bez serwera
text-22965568d22a = Połączono
text-602105be1286 = Nieosiągalny
text-ad117215059b = Nie można użyć
text-e6af7ee2bde2 = Na tym komputerze
text-ee1271b6517b = Na serwerze
text-c503895aa49c = Drukarki, biblioteka i dziennik. Dzięki serwerowi są wspólne dla kilku komputerów.

## ui::settings::database_dialog

DatabaseDialogWords-Saved = Kopię zapasową zapisano jako {$file}.
DatabaseDialogWords-WillRestore = Drukarki i biblioteka zostaną zastąpione tymi z {$file}, na każdym komputerze, który używa tych zapisów. Wszystko, co od tego czasu dostało nowsze zatwierdzenie, zostanie wycofane. Dziennik, użytkownicy i użyte numery seryjne zostaną zachowane, podobnie jak kopia zastępowanych danych.
text-b8a97f3f51c4 = Połącz z serwerem bazy danych
text-58575a5b8a1c = Odłącz od serwera
text-294ed4886fdc = Zrób kopię zapasową zapisów
text-96276c8b3a4b = Przywróć kopię zapasową
text-9bfa83719cff = Sprawdź zapisy
text-882bbd278295 = Zapisz kopię zapasową
text-d7b290aa7a1b = Otwórz kopię zapasową
text-db8bb2a011e9 = Zapisy przechodzą wszystkie testy.
text-c52708b708a3 = Zapisy nie przechodzą testów. Przywróć kopię zapasową.
text-bf91d266ea9b = Trwa praca… Przy wielu zapisach może to zająć kilka minut.
text-cf13aefdaa39 = Wklej adres otrzymany od działu IT. Zrób to raz na każdym komputerze.
text-7fb9bf17b617 = Adres serwera
text-7e5612859563 = Jeśli serwer jest pusty, skopiuj na niego zapisy tego komputera
text-1535f7b1f366 = Ten komputer wróci do własnych zapisów, w stanie sprzed połączenia. Etykiety i produkty, które od tego czasu dostały nowsze zatwierdzenie, zostaną tu wycofane. Serwer zachowa wszystko, co ma.
text-acfc5be785a9 = Odłącz
text-690022423f3a = Jeden plik zawiera wszystkie zapisy. W tym czasie wszyscy mogą dalej pracować.
text-1e4ceb584c46 = Dołącz ostatnie pliki etykiet i ich tabele
text-519d5b6f0116 = Zapisz kopię…
text-570db5ca15c3 = Wybierz kopię zapasową. Nic się nie zmieni, dopóki nie potwierdzisz.
text-27b9789e5035 = Wybierz kopię…
text-2ff3b676c16c = Przywróć

## ui::settings::plant_rules

PlantRulesDialogWords-LineCode = Kod linii {$line}
PlantRulesDialogWords-LineName = Nazwa linii {$line}
text-63791c269333 = Reguły zakładu
text-cb44dab9cb9e = Doba produkcyjna
text-1f005ea8ddab = Własna każdego komputera
text-2e84abfd64a7 = Zapisz ją np. jako Europe/Berlin lub America/Chicago.
text-ca3ffd44dda4 = Taka sama dla wszystkich etykiet
text-b8b3c63ff866 = Data wstecz do
text-d33b475c2540 = Data naprzód do
text-66f259fc2abf = Każda inna data produkcji wymaga uzasadnienia działu jakości.
text-4ed3ab2db79a = Wystarczy wpisać datę i partię
text-d20a613101f1 = Przy rozruchu kontroluje druga osoba
text-bc7a5a63944c = Kody, które mogą drukować etykiety
text-fcd0680efdec = Nazwa i kod każdej linii
text-ea1f612a24bd = Kod linii

## ui::settings::screen

SettingsScreenWords-Guarded = Włączone dla {$guarded} z {$all} {$all ->
        [one] zapisanej drukarki
       *[many] zapisanych drukarek
    }.
text-3907fa7f8072 = Wygląd
text-74cdbe70e394 = Rozmiar rzeczywisty
text-fa7fe67124e9 = Baza danych
text-60acc53f13a5 = Ciemny
text-7b863af39ad4 = Systemowy
text-dbcd5e7bb7a0 = Jasny
text-efb52e7172b7 = Motyw
text-00a4e80c08c5 = 150%
text-38cb31c410c6 = 125%
text-d68761cc1eb2 = Rozmiar tekstu
text-2362e0f93e5f = Tekst jest mniejszy, aby wszystko zmieściło się w tym oknie.
text-9fb6669a77ea = Jednostki
text-cafd62297660 = Drukarki
text-910003032ef6 = Dotmark stale pyta drukarki o ich stan, atrament i etykietę.
text-9a6dabf9b6c6 = Narysuj lub zaimportuj czcionki punktowe, które mają drukarki tego zakładu.
text-04ed182a2dc2 = Czcionki zakładu
text-965f30ac4467 = Zabezpieczenia
text-a217126f3253 = Drukarka może odrzucać każdą niezatwierdzoną etykietę.
text-2bfc3471571e = Zatwierdzenia
text-19c6aa35853a = Operator zmienia produkt i kontroluje opakowania, a nie może zmienić etykiety.
text-84a6f45797eb = Przy linii
text-f2fd3d7aef76 = Zmiana doby, zmiany robocze, kody i kontrole opakowań wszystkich linii.
text-bb5d713a0259 = Cykle produkcyjne
text-6b0cc904d081 = Użytkownicy
text-26f9f95a152f = Ten komputer
text-e6c3ef4ad63a = Folder ustawień
text-8a9d74e0b782 = Kopiuj ścieżkę folderu
text-3987189c33bc = Skopiowano ścieżkę.
text-405568da6b34 = Jeden plik do wysłania ze zgłoszeniem błędu.
text-268f14bbfe11 = Diagnostyka

## ui::settings::users

UsersCardWords-Active = Zalogować się może {$count} {$count ->
        [one] użytkownik
       *[many] użytkowników
    }.
text-1c81c4b75daa = Nikt się nie loguje. Gdy są użytkownicy, role decydują, kto może projektować, zatwierdzać i wgrywać.
text-8dee5f3cc256 = Nie można teraz odczytać użytkowników.
text-8bfb57c701cf = Dodaj pierwszego użytkownika…
text-e9d4466be8e6 = Użytkownicy…

## ui::shell::account

AccountNews-Idle = Użytkownika {$name} wylogowano z powodu bezczynności. Niczego nie utracono ani nie zatrzymano.
text-db21c9821f60 = Zaloguj się, aby kontynuować…

## ui::shell::actions

text-844d382292c8 = Tabela produktów się zmieniła
text-5821c5b556d9 = Zapisane drukarki są nieosiągalne
text-422406c05023 = Nie zmieniono zapisanych drukarek

## ui::shell::commands

text-a54e5ae7789b = Przygotowywanie zakładu szkoleniowego…

## ui::shell::database_watch

DatabaseBannerWords-Offline = Serwer bazy danych jest nieosiągalny. Wgrywanie działa na kopii z tego komputera, sprzed {$minutes ->
        [0] niespełna minuty
        [one] minuty
       *[other] {$minutes} minut
    }. Zmiany i zatwierdzenia muszą poczekać.
text-3569199ccd83 = Ustawienia bazy danych

## ui::shell::documents

DocumentWords-Changed = Ktoś inny zmienił plik {$path} po jego otwarciu przez Ciebie.
DocumentWords-NotReopened = Nie udało się otworzyć etykiety otwartej poprzednim razem. {$cause}
DocumentWords-NotSaved = {$cause} Stary plik i otwarta etykieta pozostały bez zmian.
DocumentWords-Reloaded = Etykieta {QUOTE($title)} zmieniła się na dysku i jest teraz pokazana w tamtej postaci.
DocumentWords-Saved = Zapisano {$path}
DocumentWords-Unsaved = Etykieta {QUOTE($title)} ma niezapisane zmiany.
text-5abd475b34bf = Otwórz etykietę
text-0ae116515f98 = Nie zapisano etykiety
text-2111f7c28a9e = Zapisz etykietę
text-18ee7bf87b4a = zmiana folderu etykiety
text-97b825b72232 = Zastąp tamtą
text-ab58dfb9293a = Zapisz moją pod inną nazwą
text-8f9b6d28e47f = Plik się zmienił
text-31799451ec9f = Drukarka jest zajęta
text-734c373c3b7f = Przed zamknięciem etykiety poczekaj na jej koniec lub ją anuluj.
text-03782fd816ef = Porzuć zmiany
text-dd0ae7a5cbcf = Zapisz zmiany
text-ca66b71d31af = Zapisać pracę?
text-2e67e60fc108 = Przed wyjściem poczekaj na jej koniec lub ją anuluj.

## ui::shell::export

text-3596ccb241f9 = Eksportuj obraz
text-a3887d05c162 = Eksportuj polecenia drukarki
text-d8c0da635cb7 = Eksportuj dla PLC

## ui::shell::file_dialog

PathWords-Endings = Wpisz folder i nazwę pliku ({$endings}).
PathWords-Exists = Plik {$path} już istnieje. Zastąp go lub wpisz inną nazwę.
PathWords-Folder = {$path} to folder. Dodaj nazwę pliku.
PathWords-Missing = Nie ma pliku {$path}. Sprawdź folder i nazwę.
PathWords-NoFolder = Nie ma folderu {$path}. Sprawdź jego nazwę.
PathWords-Saved = Zapisano {$path}
PathWords-WholeFolder = Wpisz nazwę folderu.
text-d616bb9d7e1c = Okno wyboru pliku jest już otwarte.
text-3df0c14a1826 = Niczego nie zapisano
text-3efed3de9d4b = Nazwa pliku
text-95e154398a4b = Zastąp

## ui::shell::frame

FrameWords-Crashed = Zadanie zatrzymało się w połowie. Zapisz pracę i wyślij {$log} ze zgłoszeniem.
FrameWords-Title = {$label} - Dotmark
FrameWords-UnsavedTitle = {$label} (niezapisana) - Dotmark
text-ab827e3fe17d = Coś poszło nie tak
text-6ddd9db65588 = Nie otwarto zakładu szkoleniowego
text-70e4129cabc0 = Zakład szkoleniowy

## ui::shell::guide::manual

text-e8d00a9b9ef4 = Krok po kroku
text-1777007be95b = Dla działu jakości
text-69c1c83e4407 = Dla działu IT

## ui::shell::guide::reader

text-8dd65d0952ed = Poradnik
text-437aea62a5bd = Spis treści
text-5a7b7451f803 = Zamknij poradnik
text-a1c1212619a3 = Powiększ
text-e94329ff84cf = Pokaż obok ekranu
text-c3d778b03550 = To pierwsza otwarta strona.
text-1208ec01f223 = Poprzednia strona

## ui::shell::help

HelpWords-About = Dotmark {$version}, program do projektowania etykiet dla przemysłowych drukarek atramentowych. Używa kroju pisma Inter i ikon Lucide.
text-5bb376feacdd = O programie Dotmark
text-52fe7bd9f8db = Zapisz diagnostykę

## ui::shell::keeping

KeepingNote-Failing = Autozapis nie działa; próba zostanie ponowiona. {$cause}
KeepingNote-NotRecovered = Nie udało się odzyskać niezapisanej pracy. {$cause}
KeepingNote-Recovered = Odzyskano {$count} {$count ->
        [one] etykietę niezapisaną
        [few] etykiety niezapisane
       *[many] etykiet niezapisanych
    } przy ostatnim zakończeniu programu Dotmark.
KeepingNote-Working = Autozapis znów działa.

## ui::shell::line_watch

LineBannerWords-More = Jeszcze {$count} {$count ->
        [one] linia wymaga
        [few] linie wymagają
       *[many] linii wymaga
    } uwagi. Zobacz widok Zakład.
LineBannerWords-Show = Pokaż: {$line}

## ui::shell::menus

text-50009ce1da4d = Plik
text-dcc839a4015c = Widok
text-b79cac926e0b = Pomoc

## ui::shell::news

text-48845bff334a = Ukryj

## ui::shell::palette

text-9752cb06c11b = Znajdź polecenie
text-713166971d73 = Polecenie
text-52785856c8a0 = Żadne polecenie nie ma tych słów w nazwie.

## ui::shell::practice

PracticeWords-Password = Nic tu nie jest prawdziwe. Każde hasło to {QUOTE($password)}.
PracticeWords-Tampered = Zrobiono to z drukarką {$printer}.
text-a7bb7eb51e65 = Zmień jej etykietę na panelu
text-ee555356480a = Cofnij jej zegar o godzinę
text-1d0023fcf374 = Wywołaj w niej usterkę
text-7ff8c6f33a84 = Wyjmij jej kabel
text-d0d465a554ad = Usuń usterkę i podłącz kabel
text-4dfd1513cc38 = Zakończ szkolenie
text-d74655f38039 = Zakłóć

## ui::shell::typefaces

text-3423dfa27976 = Do tego czasu każdy znak jest pokazywany jako jego numer w ramce.

## ui::start

WindowError-NotOpened = nie udało się otworzyć okna. {$needs} Podpolecenia działają bez niego.{$causes}
WindowError-Stopped = okno przestało działać: {$cause}. Niezapisane etykiety wrócą przy następnym uruchomieniu.
text-0627247dbfcc = Wymaga systemu Windows 10 lub nowszego albo sterownika grafiki z OpenGL 2.
text-044f937950f9 = Wymaga pulpitu X11 lub Wayland, z libxkbcommon-x11 i OpenGL z pakietu Mesa.

## ui::state::account

text-62dd065c76bf = Nikt nie jest zalogowany

## ui::state::availability

Unavailable-Errors = Popraw {$count} {$count ->
        [one] błąd
        [few] błędy
       *[many] błędów
    }, aby wgrać.
Unavailable-SameForPlc = Sterownik PLC wysyła do drukarki {$model} jej zwykłe polecenia. Wyeksportuj je.
Unavailable-Unanswered = Najpierw wypełnij: {$prompts}.
text-82dca19b75aa = Najpierw opuść ekran cyklu.
text-9a0242deea5f = Najpierw wróć do widoku Projekt.
text-ea2e02bace65 = Ten komputer nadzoruje prawdziwy cykl, który szkolenie by zasłoniło.
text-924e7b74c024 = Nie odczytano zapisów.
text-9f3ece294a88 = Nie ma czego cofnąć.
text-002471848141 = Nie ma czego ponowić.
text-42098d899df2 = Najpierw zaznacz pole.
text-c0704cd6ad6b = Najpierw zaznacz pole lub wiersz.
text-d14fcc5fa014 = Najpierw zaznacz pole tekstowe.
text-0564efd6319d = Ta drukarka nie rozmieszcza pól dowolnie.
text-2d0d73031d83 = Najpierw zaznacz co najmniej trzy pola.
text-b698bab704b5 = Otwarta jest tylko jedna etykieta.
text-4290677d290f = Etykietę z biblioteki zatwierdza się w widoku Biblioteka.
text-f184e11fc9ef = Nie zapisano jeszcze żadnej drukarki.
text-f750f595a8d8 = Trwa ustawianie zegarów.
text-f53d562fd6bf = Tabela wypełnia zmienne etykiety. Najpierw dodaj zmienną lub ustaw datę tak, aby pytała o okres trwałości.
text-12902568551f = Najpierw wybierz produkt.
text-3b037d34c1de = Drukarka jest zajęta poprzednim żądaniem.
text-1dff3edfecc9 = Trwa otwieranie etykiety.
text-3ab139bb1386 = Najpierw otwórz etykietę.
text-242c7ad6fa9d = Ta drukarka przyjmuje tylko zatwierdzone etykiety.

## ui::state::buttons

UndoTitle-Redo = Ponów: {$step}
UndoTitle-Undo = Cofnij: {$step}

## ui::state::command

CommandTitle-Insert = Wstaw: {$kind}
CommandTitle-TextSize = Rozmiar tekstu {$percent}%
text-d16fba620e45 = Nowa…
text-1f1d592bdd1a = Otwórz…
text-359106c66bc1 = Importuj przechwycone polecenia…
text-06359c03b085 = Zapisz jako…
text-370f354cacb7 = Zapisz w bibliotece…
text-d377c8258ea5 = Eksportuj obraz…
text-b95454d64645 = Eksportuj polecenia drukarki…
text-183aca5c0796 = Eksportuj dla PLC…
text-505fabcdd135 = Zamknij etykietę
text-be746df3b6ca = Następna etykieta
text-b3eb37acb66b = Zakończ
text-a8283ade3185 = Cofnij
text-74273989b096 = Ponów
text-1f45f02561f4 = Wytnij
text-e21f935f11d7 = Kopiuj
text-f3380f7b44bd = Wklej
text-02cdaabfca80 = Powiel
text-1fc9a387654d = Zaznacz wszystko
text-39f3f3e7d74e = Pisz w wierszu
text-91665800bcc8 = Przesuń wcześniej w wierszu
text-47054b45ccc2 = Przesuń dalej w wierszu
text-4b92e8cd37e5 = Przenieś o wiersz wyżej
text-64404a2dfd84 = Przenieś o wiersz niżej
text-eac0f9c3da59 = Wyrównaj do lewej
text-8f4f8efcbee1 = Wyrównaj do prawej
text-0d2773032bbb = Rozmieść równo
text-3408d84760b0 = Wstaw kod 2D
text-36bb92777fd7 = Wstaw standardowy zwrot…
text-c8cecf030efc = Wstaw wiersz
text-0e47f09a748f = Powiększ
text-bc7b631a689b = Pomniejsz
text-cd320a9804e0 = Całe opakowanie
text-578a03939c98 = Cały kod
text-a73b60386b39 = Siatka punktów
text-a4071234e63b = Język systemu
text-353a0bc98457 = Motyw systemu
text-3669a1b2770f = Jasny motyw
text-3f11a5cc643a = Ciemny motyw
text-0072e6b93494 = Projekt
text-54901bb59fc2 = Strony tej drukarki
text-ee6568a6913b = Przejdź do pól
text-b6e2de6e0e05 = Przejdź do obszaru roboczego
text-3cac76c9b2fa = Przejdź do właściwości
text-5325ac13a542 = Przejdź do daty podglądu
text-9be158a0ac8b = Przejdź do paska drukarki
text-77bba482f3b6 = Test kalendarza…
text-afda8ea3015e = Zidentyfikuj kod…
text-b1f95d2381cd = Konwertuj dla innej drukarki…
text-a1d6184ac2c2 = Wzór nadruku…
text-7a92e248ba27 = Kalendarz kodów…
text-40c92f8313de = Wybierz drukarkę…
text-0fb5f6816d0c = Czy ta drukarka drukuje tę etykietę?
text-1c7dcaee5509 = Przejmij używaną drukarkę…
text-e5f53200dfbc = Nowa partia
text-d6eafe823591 = Wgraj
text-6d040b22c0ce = Czcionki…
text-e96fe9adb2e4 = Ustaw wszystkie zegary
text-7a96eee42384 = Tabela produktów…
text-762215fe4cbd = Porównaj wersje…
text-3f5d487fdf90 = Zatwierdź…
text-0553dcc923f4 = Tylko zatwierdzone etykiety…
text-00a08c0aec83 = Reguły zakładu…
text-b0d666bb06c4 = Wypróbuj zakład szkoleniowy
text-77d2c21988dc = Zapisz diagnostykę…

## ui::state::connection

text-697b907557fb = Wybierz port szeregowy.
text-7c6d1398eb83 = Wpisz adres IP lub nazwę drukarki, bez portu.

## ui::state::job

text-fdd53da71d56 = poczekać na port

## ui::state::lines

LineGlanceWords-NextCheck = Nast. kontrola {$at}
text-1c8caebcd1aa = Brak cyklu

## ui::state::prefs

PrefsNote-SetAside = Nie udało się otworzyć preferencji okna, więc zaczyna ono od nowa. Stary plik zachowano jako {$kept}. {$cause}

## ui::state::printers

DestinationError-Gone = Drukarki {QUOTE($name)} nie ma już na liście. Wybierz drukarkę.

## ui::state::tab

text-4bd206d84443 = zmiana nazwy etykiety
text-fcfda3d253a1 = zmiana tabeli produktów
text-3b66ef4dae1a = Najpierw wybierz kodowanie tabeli w Zapisy > Tabela produktów.
text-6fa2110646fd = Najpierw wybierz arkusz tabeli w Zapisy > Tabela produktów.
text-a3513cae8ceb = Produkt nie jest już zatwierdzony dla tej etykiety. Wybierz inny.
text-73ecde80e6a6 = Produkt ma teraz inne wartości. Obejrzyj kod przed wgraniem.

## ui::state::watched

WatchedWords-ClockNotSet = Nie ustawiono jej zegara. {$why}
WatchedWords-Earlier = {$state} ({$at})
text-3bab00728e04 = Opakowania przechodzą bez kodu, więc usuń usterkę w drukarce. Do tego czasu zatrzymaj linię.
text-d35276bd2754 = Opakowania przechodzą bez kodu, więc uruchom drukowanie w drukarce. Potem skontroluj opakowanie.
text-0b832840c9ff = Pytanie…
text-c1ecc35a8296 = Nie odpowiada
text-5fa7aac5375c = Gotowa
text-5fcbf73a6f9b = Stan nieznany
text-57f342c86c28 = Mało atramentu
text-c0f169737344 = Drukuje

## ui::units

LengthWords-Ambiguous = To może oznaczać tysiące lub ułamek. Wpisz liczbę bez separatora lub z mniejszą liczbą miejsc po przecinku.
LengthWords-Length = {$number} {$unit}
LengthWords-NotALength = Wpisz długość w {$unit}.
LengthWords-Size = {$width} × {$height} {$unit}

## ui::users::button

AccountButtonWords-SignedIn = Zalogowano jako {$name}
text-a6a5723d5af9 = Zaloguj…
text-550dc1e95ed1 = Zmień moje hasło…
text-a1c127df71cf = Zmień użytkownika…
text-48f0d3d397d4 = Wyloguj

## ui::users::editor

UserEditorWords-Change = Zmień: {$name}
text-6b8026bb906e = Dodaj pierwszego użytkownika
text-ac856d227536 = Dodaj użytkownika
text-038128ec4d37 = Zapisz konto
text-8e865f6375b3 = Od teraz każdy loguje się, aby wgrywać lub cokolwiek zmieniać. Pierwszy użytkownik jest administratorem i dodaje pozostałych.
text-0362743cbbdf = Tak, jak ma widnieć w zapisach
text-25c94ba18468 = Hasło lub PIN
text-d333ae86f535 = Puste zachowuje stare
text-c25337055464 = Role
text-7ddf27b03715 = Zaznacz co najmniej jedną rolę.
text-493c6ba466ce = Używa zatwierdzonych etykiet i produktów
text-1538876224c2 = Edytuje etykiety, produkty i czcionki
text-adb4104fdf56 = Zatwierdza i wycofuje
text-c8e59f3ad83c = Zarządza drukarkami, użytkownikami i bazą danych

## ui::users::form

text-3dd9df4441fb = Nowe hasło
text-8cd797d87f22 = Powtórz
text-6a489d48b3a8 = Wpisz to samo hasło w obu polach.

## ui::users::list

UserListWords-Change = Zmień: {$name}…
UserListWords-Disable = Wyłącz konto: {$name}
UserListWords-Enable = Włącz konto: {$name}
text-60cdf6b11eff = Dodaj użytkownika…
text-75081b593d15 = Wyłączone
text-4228aeb07c41 = Reguły
text-6300ef800bb8 = Nigdy
text-c62f583957bd = Wyloguj po bezczynności
text-d82c627fd31f = Zatwierdzający nie może być autorem
text-19853ae68959 = Nowy kod odzyskiwania…
text-9da45228f582 = Wcześniej zapisany kod przestanie działać.
text-376157296fe4 = Utworzyć nowy kod odzyskiwania?
text-4ce7dbfb9284 = Utwórz

## ui::users::passwords

text-a28ecc92789d = Twoje hasło zostało zmienione.
text-3f9c991f63a9 = Zmień hasło
text-f83c38fa23a3 = Zmień moje hasło
text-f1184ea263f3 = Stare hasło
text-6ffa30a79e1e = Nie pamiętasz hasła?
text-8c109c6f185e = Ustaw hasło
text-0e2819f93890 = Poproś administratora o nowe. Jeśli jesteś administratorem, możesz ustawić je tutaj kodem odzyskiwania zakładu, pokazanym przy dodawaniu pierwszego użytkownika.
text-39dbfa94d2db = Nazwa admina
text-5bda8302b5ec = Kod odzyskiwania
text-b4eb99bfbf78 = Kod odzyskiwania zakładu
text-2e649c8b0a71 = Zapisz go i trzymaj pod kluczem. Z jego pomocą administrator, który utracił hasło, może ustawić nowe. Kod nie zostanie pokazany ponownie, a żaden wcześniejszy już nie działa.
text-ea8c66625807 = Mam go zapisany

## ui::users::sign_in

text-9c6cc35a7071 = Wpisz hasło
text-abb2e69e83bd = Wpisz nazwę
text-92ba37f64b26 = Hasło lub PIN
text-68bb09a436ff = Najpierw wpisz nazwę i hasło.

## ui::widgets::calendar

CalendarDayWords-Weekday = {$number ->
        [1] Pn
        [2] Wt
        [3] Śr
        [4] Cz
        [5] Pt
        [6] So
       *[7] Nd
    }
text-6a2769502a5d = Poprzedni miesiąc
text-74e53211fef4 = Następny miesiąc
text-a21a5dc62ee1 = Następny rok
text-91e33e3ba5c1 = Poprzedni rok
text-5d98f37aab9d = Żaden dzień nie jest tam dozwolony.

## ui::widgets::dot_editor

text-d59d7fb13343 = Przesuń punkty w lewo
text-4b722d7cfccb = Przesuń punkty w prawo
text-b43754495ac6 = Przesuń punkty w górę
text-21b65dc3a0f8 = Przesuń punkty w dół
text-fc754d19ba60 = Cofnij rysowanie
text-9f7bdabb344d = Negatyw
text-f7af31177dca = Zamień punkty z tłem

## ui::widgets::shifts

ShiftTableWords-Code = Kod zmiany {$number}
ShiftTableWords-Remove = Usuń zmianę {$number}
ShiftTableWords-Start = Początek zmiany {$number}
text-db3917036516 = Dodaj zmianę
text-75857a458999 = od

## ui::widgets::touch

text-511a2da097fa = Kasuj
text-a8e7235d2ce0 = Małe litery i znaki

## ui::widgets::typed

TypedError-LengthNotInRange = Wpisz długość od {$least} do {$most} {$unit}.
TypedError-NotANumber = Wpisz liczbę całkowitą lub zostaw puste.
TypedError-NotInRange = Wpisz liczbę całkowitą od {$least} do {$most}.
TypedError-Unreadable = {$name} nie może mieć wartości {QUOTE($text)}. {$why}
