# French. This translation is model-made, and no native speaker has checked it.

language-name = Français
language-quotes = «_ _»
language-decimal-mark = ,
language-capital-nouns = no

## Glossary
##
## form of address: vous; infinitives on buttons and in menus; a no-break space before : ; ? ! %
## label: message
## row (of a label): rangée
## row (of a table or a file): ligne
## line (production line): ligne
## field: champ
## prompt: invite
## value: valeur
## pack: emballage
## packaging: conditionnement
## case, box: caisse
## lot, batch: lot
## batch date: date de lot
## live date: date dynamique
## shelf life: durée de vie
## use by: date limite de consommation (DLC)
## best before: date de durabilité minimale (DDM)
## production date: date de production
## day change: changement de jour
## offset: décalage
## shift: équipe
## counter: compteur
## count: comptage
## coder: codeur
## printer: imprimante
## print head: tête d'impression
## dot: point
## stroke: trame
## encoder: encodeur
## font: police
## barcode: code-barres
## readable text: texte en clair
## download (to the printer): transférer, transfert
## verified: vérifié
## accepted: accepté
## sent: envoyé
## failed: échec
## needs attention: attention requise
## read back: relire, relecture
## fault: défaut
## plant: usine
## station: poste
## library: bibliothèque
## revision: révision
## approve: approuver
## reject: rejeter
## withdraw: retirer
## run: production
## changeover: changement de produit
## pack check: contrôle d'emballage
## due: à faire
## overdue: en retard
## missed: manqué
## hold: blocage, bloquée
## release: libérer (a line), lever (a hold)
## gap (in a run): lacune
## suspect packs: emballages suspects
## in doubt: incertain
## trace: tracer
## records: registres
## log: journal
## proof: bon à tirer (BAT)
## commissioning: mise en service
## make-up: additif
## jet: jet
## stream: flux
## pool: réserve
## fix: corriger, correction
## profile: profil
## print format: format d'impression
## product table: table de produits
## finding: constat
## digest: empreinte
## setting: réglage
## backup: sauvegarde
## sign in: se connecter
## practice plant: usine d'essai
## drawn text: texte dessiné
## typeface: police (de caractères)
## script (of writing): écriture
## column: colonne
## wording: mention
## standard wording: mention type
## item (of a Hitachi message): élément
## user pattern: motif utilisateur
## substitution rule: règle de substitution
## time count: comptage horaire
## standby: veille

## analysis::approval

ApprovalProblem-OnSavedPrinter = Sur le profil d'une imprimante enregistrée : {$problem}

## analysis::changes

ChangePlace-More = {$products} {$products ->
        [one] autre diffère
       *[other] autres diffèrent
    }
ChangePlace-Product = Produit {$key}
ChangePlace-Row = Rangée {$number}
text-e1f79758cc42 = supprimé
text-279b8a60f444 = ajouté
text-024eac5b1a63 = Imprimante
text-47ccb97a79f5 = alignement
text-87242af6cd6f = Autres réglages, comme le nom d'une valeur : empreinte
text-0e66373f45dc = Message
text-085d858e44b0 = Autres produits

## analysis::clock

ClockFinding-DatePastClock = La date {QUOTE($date)} dépasse la fin de l'horloge de l'imprimante : celle d'une {$printer} s'arrête fin {$year}, et on ignore ce qu'elle imprime au-delà. Une date de lot n'a pas besoin d'horloge.
ClockFinding-DayPastClock = Ce jour dépasse la fin de l'horloge de l'imprimante : celle d'une {$printer} s'arrête fin {$year}, et on ignore ce qu'elle imprime au-delà. Une date de lot n'a pas besoin d'horloge.
ClockFinding-LiveAndBatch = Dates dynamiques et dates de lot sont mélangées : à {$change}, {QUOTE($live)} avance, alors que {QUOTE($batch)} reste jusqu'au prochain transfert. Si {QUOTE($batch)} part d'un autre jour, comme celui de la ponte, faites-la partir d'une invite de date.
ClockFinding-MonthEnd = {$from_leap_day ->
        [true] Depuis le 29 février
       *[false] Depuis la fin du mois
    }, {$offset} tombe sur un jour que le mois n'a pas, et les imprimantes diffèrent : {$results}. La règle de fin de mois du profil s'applique : {$rule}. Confirmez-la ou choisissez-en une autre.
ClockFinding-RepeatedHour = Si l'horloge de l'imprimante est reculée, l'heure qui commence à {$from} se répète, et des emballages produits à une heure d'écart portent la même heure.
ClockFinding-SplitBatchShift = L'équipe {$shift} est à cheval sur deux dates : un transfert avant {$change} donne {QUOTE($before)} à ses emballages, et un transfert ultérieur leur donne {QUOTE($after)}, que reçoit aussi l'équipe {$shift} suivante.
ClockFinding-SplitShift = L'équipe {$shift} est à cheval sur deux dates : à {$change}, ses emballages passent de {QUOTE($before)} à {QUOTE($after)}.
ClockFinding-SummerTimeEnds = L'heure d'été prend fin.
ClockFinding-SummerTimeEndsIn = L'heure d'été prend fin dans le fuseau {$zone}.
ClockFindingFix-BeginDayEarly = Commencer le jour suivant à {$time}
ClockFindingFix-ChangeDayAt = Changer de jour à {$time}
text-d071b83723e3 = Laisser l'heure avancer
text-19b0493eeac0 = En faire une date dynamique
text-92193916a3f1 = Tout passer en dates de lot
text-82b58e92d90b = La faire partir d'une invite de date

## analysis::convert

ConversionDifference-LostOption = Le réglage « {$title} » ({$value}) de l'ancienne imprimante n'est pas repris.
ConversionDifference-OtherPrint = Le {$day}, l'emballage {$pack} porte {QUOTE($new)} au lieu de {QUOTE($old)}.
text-2ef277315190 = S'en passer
text-c8760d048d7d = L'imprimer ainsi

## analysis::facts

FactName-Code = code pour {$part} {$value}
FactName-Column = colonne pour {QUOTE($prompt)}
FactName-Font = police {$font}
FactName-FontNumber = numéro de la police {$font}
FactName-Head = tête {$number}
FactName-Repeated = {$what} n° {$number}
FactName-Row = rangée {$number}
FactValue-Digits = {$count} {$count ->
        [one] chiffre
       *[other] chiffres
    }
FactValue-Head = {$dots}, à {$offset} mils de la cellule, {$side}
FactValue-LogicalLine = numéro {$number}, points {$first} à {$last}
FactValue-Millimetres = {$length} mm
FactValue-Mils = {$mils} mils
FactValue-Offset = {$x} mm à droite, {$y} mm vers le bas
FactValue-Picture = {$width} points de large, empreinte {$digest}
text-140bedbf9c3f = aucun
text-9372c470eead = modèle
text-70ae56a233c9 = format d'impression
text-f02a8c4a79a0 = règle de fin de mois
text-911bd041722c = une rangée
text-f320119eda6d = taille de police
text-e0007a5bca8d = gras
text-d93bcabfad59 = en miroir
text-88e45d9b2a56 = à l'envers
text-5a452459503b = position
text-82a3537ff0db = nom
text-d2e0affda6a5 = table de produits
text-f94d1ab1dfcc = zone d'impression
text-34e39f662ff5 = marge
text-c1d60fe5815f = décalage
text-a050fab45be0 = emballages par minute
text-ff1815755b4e = espacement des emballages
text-b919972ddb5e = longueur d'un emballage
text-5588c07d8de5 = durée de vie autorisée
text-b4dc66dde806 = désactivé
text-b8d31e852725 = activé
text-982d9e3eb996 = texte
text-efe899c74558 = compteur
text-d44d8a25ad86 = largeur du compteur
text-a664fa96ca95 = zéros de tête
text-28a3e74e800b = symbologie
text-3a6eb0790f39 = données
text-f46f7ab6c3e9 = texte en clair
text-53e0ff348c9b = automatique
text-a140ff7ea908 = police de caractères
text-a8d986fbc5cd = retouché
text-3598ce6f965b = logo
text-5e41f2fe7080 = stocké dans l'imprimante
text-2cea274d0bed = image
text-20fc68762254 = nom de la date
text-a26a85232afd = écriture
text-a4ef304ba42a = langue
text-7ad8dbe5dbed = lettres
text-6b8deed2fcb3 = forme du mois
text-cc6b6bad31a0 = chiffres
text-5152790e278e = calendrier
text-0e87632cd46b = date
text-247610f4dedd = dynamique
text-4bb24efc9641 = lot
text-684f996dafbb = type de date
text-cf07194ee232 = invite
text-88eacc3c63d5 = intitulé de l'invite
text-801fa9d549f9 = jours autorisés
text-0ebf48e40af2 = valeur par défaut
text-37da812f6d7e = valeur la plus courte
text-35e7ab0f2c40 = valeur la plus longue
text-53d528be53da = caractères autorisés
text-65be50fb4628 = liste de choix

## analysis::given_dates

GivenDateWords-One = {$title} {$day}
GivenDateWords-Several = {$title} du {$first} au {$last}

## analysis::limits

LimitFinding-Outgrows = Le code de ce jour ne tient pas dans l'imprimante ou à son emplacement. {$why}

## analysis::lots

LotFinding-CalendarYearWithIsoWeek = L'année civile accompagne la semaine ISO, et les deux années diffèrent autour du Nouvel An. Ce jour imprime {QUOTE($code)}, avec un an d'écart : le code recule et peut répéter un autre lot.
LotFinding-CounterRunsOut = Après {$packs} {$packs ->
        [one] emballage
       *[other] emballages
    }, {$wraps ->
        [true] le compteur reboucle de {$last} à {$first}
       *[false] le compteur reste à {$last}
    } : deux emballages peuvent donc porter le même numéro. Élargissez-le s'ils doivent différer.
LotFinding-GoesBack = Le code de lot recule, de {QUOTE($before)} à {QUOTE($after)} : un stock trié d'après lui sort donc dans le mauvais ordre.
LotFinding-IsoYearWithCalendarDate = L'année de la semaine ISO accompagne une date civile, et les deux années diffèrent autour du Nouvel An. Ce jour imprime {QUOTE($code)}, avec un an d'écart : le code recule et peut répéter un autre lot.
LotFinding-Repeats = {$is_expiry ->
        [true] La date
       *[false] Le code de lot
    } {QUOTE($code)} du {$first_made} revient après {$days} {$days ->
        [one] jour
       *[other] jours
    }, pendant la durée de vie : deux lots en vente portent donc la même mention. Ajoutez un élément de date plus grand, comme l'année.
text-24a263e77874 = Utiliser l'année civile
text-af48b90f367d = Utiliser l'année de la semaine ISO

## analysis::offsets

OffsetFinding-MonthsFirst = Les mois et les années sont toujours ajoutés en premier : {$offset} imprime donc {QUOTE($printed)}. Dans l'ordre écrit, ce serait {QUOTE($in_order)}. Écrivez les mois en premier si c'est voulu.
OffsetFinding-SummerTime = {$ends ->
        [true] L'heure d'été prend fin
       *[false] L'heure d'été commence
    } pendant le délai ({$offset}) d'un emballage produit à {$made}. Le décalage s'ajoute à l'heure de l'horloge : la mention {QUOTE($printed)} de l'emballage est donc atteinte après {$real}. Corrigez la durée de vie pour cette nuit-là.
text-e28525458751 = Écrire les mois en premier

## analysis::read

StretchWords-AcrossDays = du {$day}, {$from} au {$last_day}, {$to}
StretchWords-AllDay = {$day}, toute la journée
StretchWords-Day = {$weekday ->
        [1] lun.
        [2] mar.
        [3] mer.
        [4] jeu.
        [5] ven.
        [6] sam.
       *[7] dim.
    } {$date}
StretchWords-InShifts = {$when}, équipe {$shifts}
StretchWords-Minute = {$day}, {$time}
StretchWords-WholeDays = du {$day} au {$last_day}
StretchWords-WithDates = {$when}, avec {$given}
StretchWords-WithinDay = {$day}, de {$from} à {$to}
TraceError-Length = Saisissez ce qui figure sur l'emballage, en {$most} caractères au plus.
TraceError-NoMatch = Ce message n'imprime rien de tel. Saisissez le code, ou une partie du code, tel quel, avec un « ? » pour chaque caractère illisible.
TraceError-TellsNoTime = Cette partie du code n'indique pas quand l'emballage a été produit, ou sa date dépend d'une valeur donnée au transfert. Saisissez-en davantage.

## analysis::readable

ReadablePlacementError-CodeHasError = Le code a une erreur, à corriger d'abord. {$why}
ReadablePlacementError-NoRowUnder = Ce format d'impression n'a pas de rangée vide sous le code et la surface vierge dont il a besoin. Réduisez la hauteur du code, videz une rangée ou choisissez un format à plus de rangées.
ReadablePlacementError-NotACode = Seul un code-barres ou un code 2D a un texte en clair. Sélectionnez-en un.
ReadablePlacementError-Overlaps = Sur cette imprimante, le texte serait imprimé par-dessus le code. Choisissez un autre format d'impression.
ReadablePlacementError-Refused = L'imprimante ne peut pas imprimer le texte à cet endroit. {$why}
text-412ca23b94fe = À côté du code
text-d2e2ec6714ca = Sous le code

## analysis::report

ReportFix-WithBatchDates = {$fix}, avec des dates de lot
ReportNote-WithValue = C'est avec le {$day} pour {QUOTE($title)}, ce que sa plage autorise.

## analysis::rules

CounterRuleStep-Begins = commence à {$number}
CounterRuleStep-Carried = avance quand {QUOTE($carrier)} reboucle
CounterRuleStep-NoCodeNoRun = a « No Code No Run » activé
CounterRuleStep-Range = Compte de {$first} à {$last} par pas de {$step}
CounterRuleStep-Repeats = donne chaque numéro {$times} fois
CounterRuleStep-Restarts = recommence sur un signal à l'entrée {$input}
CounterRuleStep-RestartsEachShift = recommence à chaque équipe
CounterRuleStep-Stays = puis reste à son dernier numéro.
CounterRuleStep-Steps = avance sur un signal à l'entrée {$input}
CounterRuleStep-VariesInLength = n'occupe qu'autant de positions qu'il a de chiffres
CounterRuleStep-Wraps = puis recommence.
DateRuleStep-Avoid = {$back ->
        [true] ramenée plus tôt pour éviter : {$days}
       *[false] repoussée pour éviter : {$days}
    }
DateRuleStep-EarlyDayChange = le jour de production commence la veille à {$time}
DateRuleStep-FirstDayCounts = en comptant le jour de production comme jour 1
DateRuleStep-GivenDate = la date donnée pour {QUOTE($prompt)}
DateRuleStep-GivenDateOffset = la date donnée pour {QUOTE($prompt)} plus {$amounts}
DateRuleStep-GivenDayCounts = en comptant ce jour comme jour 1
DateRuleStep-LateDayChange = le jour de production dure jusqu'au lendemain à {$time}
DateRuleStep-MonthEnd = si le mois est trop court, {$rule}
DateRuleStep-MonthsFirst = les mois étant ajoutés en premier
DateRuleStep-Offset = la date de production plus {$amounts}
DateRuleStep-ProductionDate = la date de production
DateRuleStep-RoundToDay = {$back ->
        [true] arrondie au précédent {$day} du mois
       *[false] arrondie au prochain {$day} du mois
    }
DateRuleStep-RoundToFirst = arrondie au premier jour du mois
DateRuleStep-RoundToLast = arrondie au dernier jour du mois
DateRuleStep-RoundToNearestDay = arrondie au {$day} du mois le plus proche
DateRuleStep-RoundToNearestWeekday = arrondie au {$weekday} le plus proche
DateRuleStep-RoundToWeekday = {$back ->
        [true] arrondie au {$weekday} précédent
       *[false] arrondie au {$weekday} suivant
    }
FieldRule-Caption = La mention {QUOTE($caption)}.
FieldRule-Code = {$symbology} qui contient :
FieldRule-Date = {$name} : {$rule}.
FieldRule-Drawn = Le texte {QUOTE($words)}, dessiné en points.
FieldRule-Gap = Un espace de {$width} {$width ->
        [one] point
       *[other] points
    }.
FieldRule-IsBatch = Une date de lot : elle n'avance pas d'elle-même.
FieldRule-IsLive = L'horloge de l'imprimante la renseigne.
FieldRule-Logo = Un logo.
FieldRule-Prompt = La valeur de « {$title} », donnée au transfert.
FieldRule-PromptWithChoices = La valeur de « {$title} », donnée au transfert : {$choices}.
FieldRule-Shifts = Équipe {$shifts}.
FieldRule-ShowsCode = Les données du code dans {$code}.
FieldRule-ShowsElement = La valeur de ({$ai}) du code dans {$code}.
FieldRule-Text = Le texte « {$text} ».
FieldRule-TimeOfDay = L'heure.
FieldRule-WrittenAs = Écriture : {$parts}.
FieldRulePhrase-CodedPart = [{$title}, en code]
FieldRulePhrase-DayOfYear = {$day} {$month}
FieldRulePhrase-EveryWeekday = un {$weekday}
FieldRulePhrase-ImpossibleDay = le jour {$day} du mois {$month}
FieldRulePhrase-InCalendar = dans le calendrier {$calendar}
FieldRulePhrase-InLanguage = en {$language}
FieldRulePhrase-PartAsCode = {$title} en code ({$codes})
FieldRulePhrase-PromptedAmount = les {$units} selon {QUOTE($prompt)}
FieldRulePhrase-Shift = {$code} à partir de {$from}

## analysis::sighting

SightingWords-CountingFrom = {$source}, en comptant à partir de {$counts}
SightingWords-Downloaded = {$printer}, avec {$label} tel que transféré le {$when}
SightingWords-InDoubt = {$printer}, avec {$label} tel que transféré le {$when} ({$result})
SightingWords-LabelForProduct = {$label} pour {$product}
SightingWords-Selected = {$printer}, avec {$label} tel que transféré le {$when} et sélectionné le {$selected}
SightingWords-Wrong = {$line}, {$coder}, bloquée pour le code erroné {QUOTE($code)}
text-9b569cd06235 = inachevé

## analysis::speed

SpeedProblem-LongerThanPack = À sa plus grande largeur, le code mesure {$length} mm, et un emballage {$room} mm. Raccourcissez le code.
SpeedProblem-LongerThanSpacing = À sa plus grande largeur, le code mesure {$length} mm, et un emballage arrive tous les {$room} mm. Raccourcissez le code ou espacez davantage les emballages.
SpeedProblem-TooFast = La ligne avance à {$speed} m/min, et la vitesse maximale de l'imprimante est de {$top} m/min. Ne dépassez pas {$packs} emballages par minute, ou rapprochez les emballages.

## analysis::table

TableCheckError-More = ses lignes suivantes ont {$errors} {$errors ->
        [one] autre erreur
       *[other] autres erreurs
    }.
TableCheckError-MoreShort = {$rows ->
        [one] {$rows} autre ligne a
       *[other] {$rows} autres lignes ont
    } moins de cellules que l'en-tête.

## analysis::versions

VersionError-NoneApproved = Le journal ne contient aucune version approuvée de {QUOTE($label)}. Indiquez la version à laquelle le comparer.
VersionTitle-Approved = Approuvé par {$who} le {$when}
VersionTitle-Sent = Envoyé le {$when} à {$printer}
VersionTitle-Withdrawn = Tel qu'il était au retrait de son approbation, le {$when}

## analysis::writing

WritingFinding-CodeDisagrees = Le code-barres et le texte indiquent des dates différentes : {$in_code} dans le code-barres, {$in_text} dans le texte. Faites afficher {QUOTE($name)} par les deux.
WritingFinding-MinuteForMonth = Les minutes figurent là où le mois était sans doute voulu : à 12:34, cela imprime {QUOTE($printed)}.
WritingFinding-MinuteWithoutHour = Les minutes figurent sans heure, peut-être là où le mois ou l'heure était voulu : à 12:34, cela imprime {QUOTE($printed)}.
WritingFinding-Misread = Le jour et le mois peuvent être confondus : {QUOTE($printed)} signifie {$meant}, mais se lit aussi {$other}.
WritingFinding-MonthForMinute = Le mois figure là où les minutes étaient sans doute voulues : à 12:34, cela imprime {QUOTE($printed)}.
WritingFinding-TableRepeats = La table de codes pour « {$part} » a une entrée en double : {QUOTE($code)} représente {$values}. Donnez à chaque valeur son propre code.
text-ce6669c8c583 = Utiliser le mois
text-3ae1a1458f0f = Utiliser les minutes
text-780302832c72 = Écrire le nom du mois

## cli

CommandError-LabelAndSubcommand = placez {$label} après la sous-commande. Voir « dotmark --help ».
CommandError-Unknown = {$word} n'est ni une sous-commande ni un fichier. Voir « dotmark --help ».

## cli::approve

ApproveWords-Digest = Empreinte {$digest}.
ApproveWords-FileOnly = L'usine a des utilisateurs : une imprimante réservée aux messages approuvés n'accepte donc que ceux approuvés dans la bibliothèque.
ApproveWords-NoSuchPrompt = --column {$name} : le message n'a pas cette invite.
ApproveWords-NoTable = Le message n'a pas de table de produits. Donnez-lui-en une avec --use FILE.
ApproveWords-NotCovered = {$printer} a un autre profil. Pour la couvrir, ajoutez --printer {QUOTE($printer)}.
ApproveWords-StillInLibrary = L'approbation de ce message dans la bibliothèque reste valable. Voir « dotmark library withdraw ».
ApproveWords-StillWithdrawn = Ce message a été retiré dans la bibliothèque. Il reste interdit jusqu'à ce qu'il y soit de nouveau approuvé.
ApproveWords-Tied = {$products} {$products ->
        [one] produit
       *[other] produits
    }, avec des valeurs pour {$prompts}.

## cli::check

CheckResult-Accepted = accepted: {$finding} Motif : {$reason}
CheckResult-Faulty = {$labels} {$labels ->
        [one] message
       *[other] messages
    } avec des erreurs
CheckResult-NoColumn = {$missing} Ou donnez sa valeur à chaque transfert.
CheckResult-NoReason = --reason est vide. Dites pourquoi le constat est acceptable.
CheckResult-NotOneWarning = {QUOTE($words)} figure dans {$warnings} {$warnings ->
        [one] avertissement
       *[other] avertissements
    }. Donnez des mots qui figurent dans un seul.
CheckResult-Sound = ok

## cli::commission

CommissionWords-Ask = Imprimez-le. Tapez « yes » s'il est conforme, ce qui diffère sinon, ou rien pour continuer.
CommissionWords-Done = Transférez de nouveau le message du produit. Le rapport est dans {$report}.
CommissionWords-Heading = Message de test {$number}, {$title}
CommissionWords-LeftOut = Omis : {$why}
CommissionWords-NoAnswer = Rien n'a été modifié. Le rapport est dans {$report}.
CommissionWords-OnlyQueries = Seules les requêtes ont été exécutées. Ajoutez --yes pour transférer les messages de test. Le rapport est dans {$report}.
CommissionWords-Stopped = L'opération a été arrêtée. Transférez de nouveau le message du produit. Le rapport est dans {$report}.
CommissionWords-WentWrong = Le rapport est dans {$report}.
CommissionWords-WrongClock = L'horloge de l'imprimante est fausse. Ajoutez --set-clock.
text-ce8990f68e0f = Cette imprimante est dans une production. Terminez d'abord cette production.

## cli::compare

CompareWords-New = nouveau : {$value}
CompareWords-NoProduct = --product {$key} : aucune des deux versions n'a de ligne valide pour ce produit dans sa table.
CompareWords-Old = ancien : {$value}
CompareWords-Totals = {$differences} {$differences ->
        [one] différence
       *[other] différences
    } ; {$dots} {$dots ->
        [one] point modifié
       *[other] points modifiés
    } au {$at}.

## cli::convert

ConvertWords-Chosen = {$fix} (choisi)
ConvertWords-Difference = différence {$number} : {$what}
ConvertWords-NoSuchFix = --choose : la différence {$difference} n'a pas de correction {$fix}.
ConvertWords-Occupied = {$cause} Il a été laissé tel quel.
ConvertWords-Same = a le même sens sur une {$model}
ConvertWords-Undecided = {$count} {$count ->
        [one] différence
       *[other] différences
    } sur une {$model}. Rien n'a été écrit. Donnez pour chacune le numéro d'une correction avec --choose, ou prenez chaque première correction avec --yes.
ConvertWords-Unprintable = Une {$model} ne peut pas imprimer ce message tant qu'il n'est pas modifié. Rien n'a été écrit.
ConvertWords-Written = écrit pour une {$model}, avec {$count} {$count ->
        [one] différence
       *[other] différences
    }

## cli::counts

CountFlagError-GivenTwice = --count est donné deux fois pour {QUOTE($name)}. Gardez-en un seul.
CountFlagError-NeedsName = --count demande le nom d'un compteur, car ce message a {$known}. Utilisez --count NAME=N.

## cli::database

DatabaseWords-Contents = schéma {$schema}, {$events} {$events ->
        [one] événement
       *[other] événements
    }, {$printers} {$printers ->
        [one] imprimante
       *[other] imprimantes
    }
DatabaseWords-Local = SQLite, sur cet ordinateur : {$name}
DatabaseWords-Saved = La sauvegarde est enregistrée sous {$path}.
DatabaseWords-Server = PostgreSQL : {$name}
DatabaseWords-Snapshot = L'instantané de cet ordinateur date de {$minutes} {$minutes ->
        [one] minute
       *[other] minutes
    }.
DatabaseWords-Sound = ok: la base de données passe tous les contrôles.
DatabaseWords-Unsound = la base de données échoue aux contrôles. Restaurez une sauvegarde.
    {$problems}
DatabaseWords-Waiting = {$count} {$count ->
        [one] entrée attend
       *[other] entrées attendent
    } dans la boîte d'envoi de cet ordinateur.

## cli::design

DesignError-NoDatePrompt = --days-ago {$name} : aucune rangée n'a d'invite de date de ce nom.
DesignError-NoPlcForm = Un automate envoie à une {$model} ses octets habituels. Omettez --plc.
DesignError-Occupied = {$cause} Il a été laissé tel quel ; --force le remplace.
DesignError-OutputIsLabel = c'est le message lui-même. Écrivez dans un autre fichier.
DesignError-TwoRanges = --days-ago {$name} est donné deux fois, avec des plages différentes. Gardez-en un seul.
DesignNote-UsualRange = L'invite de date {QUOTE($name)} autorise : {$range}. Définissez une autre plage, par exemple --days-ago {$name}=0..4.

## cli::draft

DraftError-InField = {$field} : {$why}
DraftError-InRow = rangée {$row} : {$why}
DraftNote-Drawn = {$field} : {QUOTE($words)} est dessiné en points, sur une hauteur de {$height}, et envoyé comme graphique.
DraftNote-Turned = La rangée {$row} se lit de droite à gauche : son premier champ se trouve donc à droite.

## cli::field_style

FieldStyleError-Malformed = écrivez la rangée, le champ et un réglage, par exemple 1.2:invert=on
FieldStyleError-NoSuchField = --field : le message n'a pas de {$field}. Les champs d'une rangée sont ses textes et ses éléments entre accolades, comptés à partir de 1.
FieldStyleError-NotADate = --field : {$field} n'est pas une date et n'a donc pas de noms à choisir.
FieldStyleError-NotAHeight = height attend un nombre de points
FieldStyleError-NotALettering = lettering accepte capitals, no-accents ou first-capital
FieldStyleError-NotALogo = --field : {$field} n'est pas un logo et n'a donc pas de logo-name.
FieldStyleError-NotAMonthForm = month-form accepte automatic, alone ou with-day
FieldStyleError-NotASwitch = {$name} attend on ou off
FieldStyleError-NotAText = --field : {$field} n'est pas un texte fixe et n'a donc pas de police de caractères.

## cli::fill

FillListing-Field = Valeur {$number} : rangée {$row}, {$room}
FillListing-Label = Message : {$name}
FillListing-Unreadable = L'imprimante n'indique pas les champs de ce message. Indiquez leur séparateur avec --delimiter.

## cli::fonts

FontsWords-Described = {$cell}, {$characters} {$characters ->
        [one] caractère
       *[other] caractères
    }
FontsWords-Taken = Il existe déjà une police {QUOTE($name)}. Utilisez --name ou --replace.
FontsWords-Unknown = L'usine n'a pas de police {QUOTE($name)}. Voir « dotmark fonts list ».
text-f549542e3475 = Celle de Dotmark

## cli::import

ImportUsage-OtherModel = {$printer} est enregistrée comme {$model}. Utilisez ce modèle.
ImportedCount-Stands = Le compteur {QUOTE($name)} est à {$count}, ce qui ne fait pas partie du message. Pour continuer à partir de là, envoyez-le avec --count {$flag}, ou à la même imprimante avec --resume-counters

## cli::inputs

ArgumentError-Backwards = --to {$to} précède --from {$from}. Donnez les deux, la date la plus ancienne dans --from.
ArgumentError-Font = {$why} Voir « dotmark fonts list --model {$model} ».
ArgumentError-FromTable = --set {$name} : chaque produit a sa propre valeur pour cela. Omettez-le.
ArgumentError-GivenTwice = --set {$name} est donné deux fois, avec des valeurs différentes. Gardez-en un seul.
ArgumentError-MonthEnd = utilisez last-day, first-of-next ou overflow
ArgumentError-NoColumn = {$missing} Ou utilisez --set {$name}=VALUE.
ArgumentError-NoProduct = La table de produits du message donne la valeur de {QUOTE($name)}. Ajoutez --product KEY.
ArgumentError-NoProducts = Le message a une table de produits. Ajoutez --product KEY ou --all-products.
ArgumentError-NoPrompts = --set {$name} : le message n'a pas cette invite. Il ne demande rien.
ArgumentError-NoSuchPrompt = --set {$name} : le message n'a pas cette invite. Il demande {$known}.
ArgumentError-NoTable = le message n'a pas de table de produits. Ajoutez --table FILE.
ArgumentError-NotAPair = écrivez-le sous la forme NAME=VALUE
ArgumentError-RowDiffers = --set {$name} : la ligne du produit a la valeur {QUOTE($own)} pour cela. Omettez l'une des deux.
ArgumentNote-DefaultUsed = {$missing} La valeur par défaut, {QUOTE($default)}, est utilisée.
ArgumentNote-EveryDayShown = --batch-date est sans effet, car tous les jours de production sont affichés.
ArgumentNote-FutureDate = la date de production est dans le futur : {$day}. Vérifiez --batch-date.
ArgumentNote-LiveDatesStay = --batch-date est sans effet sur les dates dynamiques de ce message. Elles suivent l'horloge de l'imprimante. Pour une date qui part d'un jour antérieur, comme celui de la ponte, utilisez une invite de date.
ArgumentNote-NoBatchDate = --batch-date est sans effet, car le message n'affiche le jour d'aucune date de lot. Les dates dynamiques suivent l'horloge de l'imprimante.
ArgumentNote-OneProduct = --all-products est sans effet, car le message n'a pas de table de produits.
ArgumentNote-UseSet = Utilisez --set {$name}=VALUE.

## cli::library::deciding

DecisionCommandWords-Against = {$new} par rapport à {$old} : {$count} {$count ->
        [one] différence
       *[other] différences
    }.
DecisionCommandWords-First = C'est la première révision du message.
DecisionCommandWords-HasErrors = il a des erreurs et ne peut donc pas être approuvé.
DecisionCommandWords-New = nouveau : {$value}
DecisionCommandWords-NotCovered = {$printer} a un autre profil. Pour la couvrir, ajoutez --printer {QUOTE($printer)}.
DecisionCommandWords-Old = ancien : {$value}

## cli::library::listing

LibraryListWords-InUse = la révision {$number} est en vigueur
LibraryListWords-OnlyInUse = Seuls les messages en vigueur sont listés, tels que cet ordinateur les a vus en dernier.
LibraryListWords-Revision = révision {$number}, {$state}
LibraryListWords-Saved = Enregistré par {$who} le {$when}

## cli::library::product_list

ProductListWords-InUse = la révision {$revision} est en vigueur
ProductListWords-Revision = révision {$revision}, {$state}
ProductListWords-Saved = Enregistré
ProductListWords-Signed = {$what} par {$who} le {$when}

## cli::library::products

ProductCommandWords-Approved = {$count} {$count ->
        [one] produit est approuvé
       *[other] produits sont approuvés
    }.
ProductCommandWords-AsInUse = identique à la révision en vigueur
ProductCommandWords-Changed = modifié ({$changes})
ProductCommandWords-Imported = {$counts}. Ce qui est nouveau ou modifié attend l'approbation.
ProductCommandWords-New = nouveau
ProductCommandWords-NotApproved = {$count ->
        [one] {$count} produit n'a pas été approuvé. Corrigez-le
       *[other] {$count} produits n'ont pas été approuvés. Corrigez-les
    } et approuvez de nouveau.
ProductCommandWords-NothingAwaits = Rien n'attend d'approbation.
ProductCommandWords-Previewed = {$counts}. Rien n'a été enregistré.
ProductCommandWords-Rejected = la révision {$revision} est rejetée.
ProductCommandWords-RowsLeftOut = {$count ->
        [one] {$count} ligne a été omise. Corrigez-la
       *[other] {$count} lignes ont été omises. Corrigez-les
    } et réimportez le fichier. Les autres lignes ne sont pas retenues pour autant.
ProductCommandWords-Saved = la révision {$revision} est enregistrée et attend l'approbation.
ProductCommandWords-Unchanged = rien ne diffère de la révision {$revision}.
ProductCommandWords-Withdrawn = son approbation est retirée.

## cli::library::revisions

RevisionCommandWords-Conflict = Rien n'a été enregistré, et votre fichier est inchangé. Pour voir le conflit, écrivez la dernière révision dans un autre fichier avec « dotmark library get », puis utilisez « dotmark compare ». Faites-y ensuite votre modification, ou ajoutez --anyway pour enregistrer la vôtre comme révision suivante de {QUOTE($name)}.
RevisionCommandWords-Incomplete = certains fichiers ont été omis.
RevisionCommandWords-NotMarked = {$cause} Un nouvel ajout de ce fichier sera donc pris pour un conflit.
RevisionCommandWords-Written = révision {$number} de {QUOTE($name)}.

## cli::log

LogError-Ambiguous = Deux entrées s'appellent {$id}. Utilisez {$one} ou {$other}.
LogError-Exists = il existe déjà. Écrivez dans un autre fichier.
LogError-NoEntry = Le journal n'a pas d'entrée {QUOTE($id)}. « dotmark log » commence chaque ligne par l'ID d'une entrée.
LogError-NoLabel = L'entrée {$id} ne contient aucun message.
LogError-NotPrinted = L'entrée {$id} ({$kind}) n'a mis aucun message sur un emballage.
text-6e187657d169 = Comptage initial
text-66243fc592df = Temps universel
text-e355105cd30a = Horloge de l'imprimante
text-4d8662e5e7a2 = ID de l'imprimante
text-6d18dfe892c5 = ID du message

## cli::logo

LogoChoiceError-NameIsShared = il a plusieurs logos différents nommés {QUOTE($name)}. Donnez à chacun son propre nom.
LogoChoiceError-NoLogo = il n'a pas de logo.
LogoChoiceError-NoSuchLogo = il n'a pas de logo {QUOTE($name)}. Choisissez {$names}.
LogoChoiceError-Several = il a plusieurs logos. Choisissez {$names} avec --name.
LogoExportResult-Saved = Logo {QUOTE($name)} : {$width} sur {$height} points.

## cli::outcomes

CliOutcome-CountStood = Le comptage était à {$counts}. Ajoutez --resume-counters pour continuer à partir de là, --count pour le régler, ou --restart-counters.
CliOutcome-CountUnknown = Pour continuer plutôt, relevez le comptage sur le dernier emballage et réglez le suivant avec --count.
CliOutcome-Crashed = L'opération s'est arrêtée à mi-chemin. Contrôlez un emballage.
CliOutcome-DownloadNeedsBoth = Rien n'a été modifié, et l'ancien message s'imprime toujours. Ajoutez --yes pour confirmer, ainsi que --set-clock ou --keep-clock.
CliOutcome-DownloadNeedsClock = Rien n'a été modifié, et l'ancien message s'imprime toujours. Ajoutez --set-clock ou --keep-clock.
CliOutcome-DownloadNeedsYes = Rien n'a été modifié, et l'ancien message s'imprime toujours. Ajoutez --yes pour confirmer.
CliOutcome-FollowUp = {$title} : dotmark do {$task} --label LABEL --to PRINTER
CliOutcome-NeedsInterrupt = Rien n'a été modifié. Ajoutez --interrupt-run pour interrompre la production ; --yes ne suffit pas.
CliOutcome-NeedsYes = Rien n'a été modifié. Ajoutez --yes pour confirmer.
CliOutcome-PutBack = Pour rétablir {QUOTE($name)} : dotmark stored put-back "{$path}" --to PRINTER
CliOutcome-SomeFailed = L'opération s'est mal terminée sur {$failed} des {$total} imprimantes. Pour réessayer sur celles-ci : {$flags}

## cli::output

OutputWords-Error = erreur : {$why}
OutputWords-Lost = la sortie n'a pas pu être écrite ({$cause}). La commande elle-même a été exécutée.
OutputWords-Note = remarque : {$what}
OutputWords-Warning = avertissement : {$what}

## cli::pack

PackArgumentError-Length = donnez une longueur de 0.1 à 10000 mm
PackArgumentError-Margin = donnez une longueur de 0 à 10000 mm
PackArgumentError-Offset = donnez les mm vers la droite et vers le bas, par exemple 2,-1.5
PackArgumentError-Rate = donnez de 0.1 à 100000 emballages par minute
PackArgumentError-Rectangle = donnez la largeur et la hauteur en mm, par exemple 60x20

## cli::paper

PaperUsage-NotPdf = ce document est écrit en PDF. Terminez son nom par .pdf.

## cli::plant

PlantWords-Clock = {$reads} ({$rule}), {$error}
PlantWords-ClockError = horloge {$error}
PlantWords-Crashed = l'interrogation de {$printer} s'est arrêtée à mi-chemin. Réessayez.
PlantWords-Label = message {$name}
PlantWords-Troubled = {$printers} {$printers ->
        [one] imprimante
       *[other] imprimantes
    }.
text-0b99ccdd6ddb = non interrogée ; nommez-la avec --to pour l'interroger
text-6e4d413a842e = elle gère sa propre horloge
text-d9ff4f396c2f = son horloge ne peut pas être lue

## cli::pools

PoolsWords-Described = utilisés : {$used} ; messages : {$labels}

## cli::printers

PrinterFact-ApprovedOnly = messages approuvés uniquement
PrinterFact-Clock = horloge {$rule}
PrinterFact-Line = ligne {QUOTE($line)}
PrinterFact-Main = {$name} : {$model} {$format} à l'adresse {$address}
PrinterFact-NotPolled = non interrogée
PrinterFact-Position = position {QUOTE($position)}
SaveWarning-LeftLine = {QUOTE($name)} n'est plus sur {$line} : un changement de produit y laisse donc son message tel quel. Pour l'y garder, enregistrez-la de nouveau avec --line et --position.

## cli::read

TraceResult-InRun = C'était pendant la production {$id}. Pour son rapport : dotmark run report {$id} -o FILE.pdf
TraceResult-NotFound = Rien n'imprime {QUOTE($code)} du {$from} au {$to}.

## cli::replace

ReplaceWords-Fix = {$difference} Correction : {$fix}
ReplaceWords-Listed = {$count} {$count ->
        [one] message est concerné
       *[other] messages sont concernés
    }. Rien n'a été enregistré. Ajoutez --yes pour enregistrer les conversions comme révisions à examiner.
ReplaceWords-NoLabels = Aucun message de la bibliothèque n'a besoin d'être converti pour cela.
ReplaceWords-NoSuchFormat = Une {$model} n'a pas de format d'impression {QUOTE($format)}. Elle a {$known}.
ReplaceWords-Same = Il a le même sens sur la nouvelle imprimante.

## cli::run::downloads

RunDownloadWords-Date = La date de production est le {$day}.
RunDownloadWords-NotReady = La ligne {$line} n'est pas prête. Pour n'envoyer que ce qui manque : dotmark run retry --line "{$line}"
RunDownloadWords-Running = Production {$id} : {$product} sur {$line}.
text-cf0cc7bc34c9 = Rien n'a été envoyé à aucune imprimante, et la ligne est inchangée.

## cli::run::evidence

RunListWords-Tally = {$line}, équipe {$shift} : {$missed} manqué(s), {$failed} en échec, {$good} conforme(s)
text-eb188d884de1 = n'est pas un nom de PDF. Terminez-le par .pdf.

## cli::run::line

LineWords-Ended = La production {$id} sur {$line} est terminée. Les imprimantes gardent leurs messages.
LineWords-Failed = Contrôle en échec enregistré. {$line} est bloquée.
LineWords-Released = {$line} est libérée.
text-0217011a6bc5 = Un contrôle d'emballage est à faire maintenant.
text-05152db16296 = L'emballage correspond à son transfert. Le contrôle est enregistré.
text-70f765e0b6bb = Le jour a changé. Transférez la nouvelle date maintenant.

## cli::run::settings

PlantSettingWords-Code = code {QUOTE($code)}
PlantSettingWords-NotAShift = écrivez-le sous la forme CODE=TIME, par exemple A=06:00
text-c08cc470e55a = pas de code

## cli::run::status

RunStatusWords-Attention = needs attention: {$lines} {$lines ->
        [one] ligne
       *[other] lignes
    }
RunStatusWords-Dated = Date de production {$date}
RunStatusWords-Looked = état à {$at}
RunStatusWords-NextCheck = Le prochain contrôle est à faire à {$at}.
RunStatusWords-Packs = {$count} {$count ->
        [one] emballage
       *[other] emballages
    }
RunStatusWords-Running = {$product}, production {$id}, depuis {$since}
RunStatusWords-Watched = {$computer} surveille cette production ; dernier relevé : {$at}.
text-c80e100833f9 = L'usine n'a pas encore de lignes. Enregistrez chaque imprimante avec --line et --position.
text-16c5111e22cd = Rien ne requiert d'attention.
text-43dc5bd50ccd = Cet ordinateur ne surveille aucune production. Il continue d'en attendre une.
text-2c913c7159fe = aucune production
text-330010f40240 = Non prête
text-2e3e5f8262d2 = aucun relevé depuis

## cli::send

SendWords-BatchDay = Les dates de lot sont celles du {$day}. Elles n'avancent pas d'elles-mêmes.
SendWords-NoPrinters = ce message ne mémorise aucune imprimante. Ajoutez --to PRINTER.
SendWords-NotForPrinter = Cela concerne {$printer}. Rien n'a été envoyé à aucune imprimante.
text-ac6e46ca2335 = Chaque imprimante reçoit le même comptage : elles imprimeront donc les mêmes numéros.

## cli::settings

SettingsWords-Differs = Elle diffère de {$path}, ou ne l'indique pas.
SettingsWords-Explained = {$title} : {$range}. {$help}
SettingsWords-NothingToSave = {$printer} n'indique aucun de ses réglages : il n'y a donc rien à enregistrer.
SettingsWords-Same = Elle a les réglages de {$path}.
SettingsWords-Saved = Les réglages de {$printer} sont enregistrés dans {$path}.
text-68df2a53863f = (non indiqué)

## cli::simulate

SimulateError-CannotListen = écoute impossible sur {$address} : {$cause}. Choisissez un autre port.
SimulateError-PortLost = {$address} a été perdu : {$cause}. Recommencez.
SimulateError-UnknownQuirk = une {$model} n'a pas de particularité {QUOTE($name)}. Utilisez {$known}.

## cli::status

StatusLine-Alert = Alerte : {$alert}
StatusLine-Clock = Horloge : {$reads}
StatusLine-Count = Prochain comptage : {$counts}
StatusLine-Label = Message : {$name}

## cli::stored

StoredWords-Copy = {$name}, conservé le {$when} : {$path}
StoredWords-NoCopies = Aucune copie d'un message de {$printer} n'a été conservée.
StoredWords-NoSuchCopy = {QUOTE($name)} n'est ni un fichier ni un message conservé de cette imprimante. Voir « dotmark stored copies ».
StoredWords-Printing = {$name}  (en impression)

## cli::stream

StreamWords-InDoubt = incertain : {$row}
StreamWords-NoSuchPrompt = --column {$name} : le message n'a pas d'invite de ce nom avec une valeur par emballage.
StreamWords-PartlyUsed = {$rows} {$rows ->
        [one] ligne est ignorée
       *[other] lignes sont ignorées
    }, car un autre emballage porte l'un des numéros de série.
StreamWords-Progress = imprimées : {$printed}, dans l'imprimante : {$in_printer}, non envoyées : {$unsent}
StreamWords-Usage = Lignes de ce fichier : {$printed} imprimée(s), {$in_doubt} incertaine(s) et {$unused} inutilisée(s).

## cli::takeover

TakeoverWords-AddNames = Ajoutez tout autre message avec --name, écrit comme sur l'écran de l'imprimante.
TakeoverWords-Address = Son adresse est {$address}
TakeoverWords-AlsoAsked = Cette imprimante ne peut pas lister tous ses messages. Les noms connus ici sont : {$names}.
TakeoverWords-Incomplete = La sauvegarde est incomplète. Remédiez à la cause et relancez-la.
TakeoverWords-MaySearch = Pour rechercher le débit en bauds, arrêtez la ligne et ajoutez --find-baud.
TakeoverWords-NameTaken = une autre imprimante est enregistrée sous {QUOTE($name)}. Choisissez un autre nom.
TakeoverWords-NeedsYes = Rien n'a été envoyé. Une fois la ligne arrêtée, ajoutez --yes.
TakeoverWords-NotRead = Absent de la sauvegarde : {$what}
TakeoverWords-NothingToImport = Aucun message n'a pu être lu. Concevez-le à nouveau, ou voir « dotmark import --capture ».
TakeoverWords-SavedAs = Elle est enregistrée sous {QUOTE($name)}.
TakeoverWords-Step = Étape {$number} sur 4 : {$title}
text-116501767e87 = --save demande une imprimante enregistrée. Voir « dotmark printers save ».
text-1a2303ede074 = Connecter
text-0054e707d5a9 = Sauvegarder
text-2cff9baabf56 = Importer
text-3d41e1a66a7d = Mettre en service
text-2cc2530b53ed = Le port est ouvert. Cette imprimante ne répond jamais.
text-f14179560e89 = L'imprimante répond.

## cli::target

TargetArgumentError-BadAddress = {$why}.
TargetArgumentError-NoModel = indiquez quelle imprimante est à l'adresse {$to} avec --model, par exemple --model ax350i.
TargetArgumentError-NoneOnLine = aucune imprimante n'est enregistrée pour la ligne {QUOTE($line)}. Voir « dotmark printers list » et « dotmark printers save ».
TargetArgumentError-NoneSaved = aucune imprimante n'est enregistrée. Voir « dotmark printers list » et « dotmark printers save ».

## cli::task

TaskUsage-NeedsHead = indiquez avec --head à quelle tête {$task} s'applique.
TaskUsage-NoModel = indiquez quelle imprimante est à l'adresse {$to} avec --model ou --label.
TaskUsage-NoSuchTask = cette imprimante n'a pas de tâche {QUOTE($task)}. Omettez-la pour lister les tâches.
TaskUsage-OtherModel = l'imprimante à l'adresse {$to} est enregistrée avec le modèle {$known}, et non {$given}. Omettez --model, ou corrigez-le.
TaskUsage-TakesNoHead = la tâche {$task} ne concerne pas une tête en particulier. Omettez --head.

## cli::users

UsersWords-Code = Code de récupération : {$code}
    Notez-le et mettez-le sous clé. Il ne sera plus affiché. Avec lui, « dotmark users recover » donne un nouveau mot de passe à un administrateur.
UsersWords-Differ = Les deux mots de passe diffèrent. Rien n'a été modifié.
UsersWords-DisabledUser = {$name} : {$roles} (désactivé)
UsersWords-First = {$name} est le premier utilisateur, et donc administrateur. Désormais, toute modification exige une connexion : définissez DOTMARK_USER et DOTMARK_PASSWORD.
UsersWords-NoName = indiquez qui vous êtes avec --by.
UsersWords-NoTerminal = Il n'y a pas de terminal pour poser la question. Définissez {$variable}.
UsersWords-NotRead = Rien n'a pu être lu sur le terminal ({$cause}).
UsersWords-User = {$name} : {$roles}
UsersWords-Whose = nommez l'utilisateur, ou connectez-vous pour changer votre propre mot de passe.
text-cbc62eddd974 = Votre mot de passe :
text-38ba3bbe585a = Nouveau mot de passe ou PIN :
text-c5c806e38f3b = Confirmation :
text-eca8aec8dcb3 = Code de récupération :

## cli::wording

WordingWords-Checked = Source : {$title}, {$address}
WordingWords-Unchecked = Non contrôlé : ce texte a été écrit par un modèle d'IA. Faites-le confirmer avant de l'imprimer.
WordingWords-UnknownPhrase = utilisez {$known}

## editor::arrange

text-adcbf60c01c9 = aligner
text-c2ef5060da5b = répartir

## editor::edit

UndoStepName-Add = ajouter {$kind}
UndoStepName-Fix = « {$title} »
text-d70bb3c5b49b = ajouter une rangée
text-6197595503f0 = supprimer
text-e24a5a32c9b8 = dupliquer
text-a2c183d5a12a = coller
text-683a62ce15fb = déplacer
text-625dbdd35aab = réordonner

## editor::fitting

UnavailableTool-No2dCodes = Une {$printer} n'imprime pas de codes 2D.
UnavailableTool-NoBarcodes = Une {$printer} n'imprime pas de codes-barres.
UnavailableTool-NoLogos = Dotmark ne peut pas envoyer de logo à une {$printer}.
UnavailableTool-NoRoom = Ce format d'impression n'a pas la place nécessaire. Choisissez un format plus haut.

## editor::kind

text-71988c4d8e08 = Texte
text-99c40ab40592 = Date
text-33b93476cf59 = Heure
text-a78cfdf4acfc = Compteur
text-2e544a292f69 = Équipe
text-5c39123805ff = Invite
text-62a822a58309 = Espacement
text-a401f372102d = Code-barres
text-bc408ca38d22 = Code 2D
text-d707dc2f1936 = Logo
text-9d5d5499dbb8 = Des mots qui ne changent jamais
text-11ebb0a28514 = Une DLC ou la date d'un lot
text-cb09ea24f8cd = L'heure, d'après l'horloge de l'imprimante
text-4fd1ffd85a78 = Un numéro qui avance à chaque emballage
text-8f2930e962e8 = Un code pour chaque équipe de la journée
text-d40e4884b793 = Une valeur demandée au transfert, comme le numéro de lot
text-895b908fec4f = Un espace vide de la largeur voulue
text-64b1615368bd = Des barres, comme Code 128, EAN-13 ou ITF-14
text-66732c358ac4 = Un Data Matrix, GS1 DataMatrix, QR Code ou DotCode
text-915650431dcf = Une image en points

## editor::readable

text-ab843e402f56 = (01) (17) (10) (21)
text-84257f743784 = PC SN LOT EXP

## editor::travel

JumpError-NoDayChange = Toutes les dates changent à minuit.
JumpError-NoShifts = Ce message n'a pas d'équipes.
JumpError-NoWrappingCounter = Ce message n'a pas de compteur qui recommence.
JumpError-PastLastYear = L'aperçu s'arrête en 2199.
text-aa996cf21f0d = Minuit
text-9ea8258c7538 = Changement de jour
text-6f8974b8258a = Changement d'équipe
text-3c212afd0959 = Fin du mois
text-611f9fee17f9 = Nouvel An
text-b0521baee0cc = 29 février
text-c9dadfb2b1a4 = Rebouclage du compteur

## export::calendar

CodeCalendarError-NotAMonth = écrivez un mois comme 2027-02 ou une année comme 2027, de 1970 à 2199
CodeCalendarWords-Footer = Créé avec Dotmark le {$today}. Valable tant que le message ne change pas.
CodeCalendarWords-Purpose = Le code de chaque jour de production sur une {$printer}.
CodeCalendarWords-Title = Calendrier des codes : {$label}, {$months}
text-234f0d0740e2 = Calendrier des codes
text-a913bc44cce5 = | sépare les rangées.
text-20b5f01afb70 = Produit le
text-340f463033e0 = Code
text-0efd92a33590 = Contrôlé

## export::changes

ChangesExportError-NotPng = n'est pas un nom de fichier PNG. Terminez-le par .png.

## export::dates

PaperDate-Month = {$month} {$year}
PaperDate-Range = {$from} – {$to}
PaperDate-Short = {$weekday ->
        [1] lun.
        [2] mar.
        [3] mer.
        [4] jeu.
        [5] ven.
        [6] sam.
       *[7] dim.
    } {$day} {$month ->
        [1] janv.
        [2] févr.
        [3] mars
        [4] avr.
        [5] mai
        [6] juin
        [7] juil.
        [8] août
        [9] sept.
        [10] oct.
        [11] nov.
       *[12] déc.
    } {$year}

## export::expected

ExpectedCodeError-NotPrintable = Impression impossible le {$day}. {$why}
ExpectedCodeWords-Adjusted = {$name}, voir plus haut
ExpectedCodeWords-AskedAmount = {$prompt} en {$units}
ExpectedCodeWords-DayChange = {$date} : {$change}.
ExpectedCodeWords-GivenDay = Le jour donné pour {QUOTE($prompt)} est utilisé là où sa plage l'autorise : {$range}.
ExpectedCodeWords-OpenDate = {$name} est {$rule}, sous la forme {$form}.
ExpectedCodeWords-SameValue = {QUOTE($prompt)} vaut {$value} tous les jours.
text-ea0890697a77 = production
text-547f8b9e3748 = # représente le compteur.
text-4d2a96f5a8ce = * représente l'équipe.
text-9cd5283e749f = Un code en points montre un exemple de chaque valeur donnée au transfert.
text-a8af810d6bc1 = Un nom entre < > représente une valeur donnée au transfert.
text-5d82d446cadb = hh, mm, ss ou t représente l'heure.

## export::logo

LogoExportError-UnknownEnding = n'est pas un type de fichier dans lequel Dotmark écrit un logo. Terminez son nom par .bmp, .png ou .pbm.

## export::page

PaperSizeError-Unknown = écrivez a4 ou letter
text-4e808094851f = A4
text-164f6c3ca069 = Lettre US

## export::paper

PaperWords-Lacking = Le PDF n'a pas de police pour {$characters}. Dans le texte, chaque caractère est remplacé par son numéro Unicode. Les points du code ne sont pas affectés.
PaperWords-PageNumber = Page {$page} sur {$pages}
text-b63b4835fa46 = <U+…> représente un caractère pour lequel cet ordinateur n'avait pas de police.

## export::pdf

PdfError-BadFont = La police {QUOTE($name)} ne peut pas être intégrée à un PDF. Installez-en une autre pour son écriture.
PdfError-NotWritten = Le PDF n'a pas pu être créé ({$cause}).

## export::picture

PictureExportError-NotDrawn = ne peut pas être dessiné : {$cause}.
PictureExportError-UnknownEnding = n'est pas un type d'image que Dotmark écrit. Terminez son nom par .png, .svg ou .pbm.

## export::proof

ProofWarning-ApprovalUnknown = Le BAT ne mentionne aucune approbation, car la table de produits ne s'est pas ouverte. {$why}
ProofWarning-NoArtwork = Le BAT montre l'emballage sans son visuel. {$why}
ProofWarning-NotPrintable = Le BAT est marqué comme brouillon, car le message ne peut pas être imprimé. {$why}
ProofWords-BatchDate = Son lot a été produit le {$day}.
ProofWords-Footer = Référence de conception {$reference}  ·  Créé avec Dotmark
ProofWords-PackShown = Voici le premier emballage, imprimé le {$at}.
ProofWords-Title = Bon à tirer du code : {$label}
text-176475f9aacb = Bon à tirer du code
text-d93fa622887f = Brouillon, à ne pas approuver. Cette imprimante ne peut pas imprimer le code en l'état.
text-bf3763383aaf = Client
text-fb9ef894175c = Produit
text-2e516d68f42f = Révision
text-ee8daa8206c3 = Validation
text-da48f713d216 = Ce BAT est
text-283fdc33c4c8 = Approuvé sous réserve
text-87b42e40c2a2 = Approuvé
text-ad2815011b06 = Non approuvé
text-bc99343587d0 = Pour le client
text-c38347735e92 = Pour le fabricant
text-f13a64ba2fea = Nom complet
text-f1a73e2204a1 = Signature
text-cbf2ff2604ab = Enregistrement du fabricant :

## export::proof::edges

EdgeWords-FirstPackAt = {$date}, {$time}
EdgeWords-PackAt = {$date}, {$time}, emballage {$pack}
EdgeWords-ReachesLeapDay = {$date} atteint le 29 février
EdgeWords-ReachesNewYear = {$date} atteint une nouvelle année
text-2d4b3e2813c6 = Annexe
text-988aa7e1c177 = Le code à ses dates charnières
text-692066978273 = Rien dans ce code ne change avec la date ou le comptage.
text-d144eb42be76 = Chaque ligne montre un emballage avant un changement, et un emballage après.
text-e253946140ba = Les dates de lot sont celles d'un lot commencé à cet instant.
text-15c7c0ca7293 = Une date demandée est le jour autorisé le plus proche de cet instant.
text-816dd3febf09 = Des exemples remplacent les valeurs qui ne sont pas encore connues.
text-f854dbac8400 = Il ne peut pas être imprimé à ce moment-là.
text-b14479e05b78 = Après le 29 février

## export::proof::pack

ProofPackWords-Area = Zone d'impression : {$area}.
ProofPackWords-Form = {$form}.
ProofPackWords-Margin = Une marge de {$margin} mm reste libre.
ProofPackWords-Scale = Représenté à {$percent} % de la taille réelle
text-7e446d3f2b0a = Le code sur son emballage

## export::proof::rules

ProofRuleWords-Calendar = Elle utilise le calendrier {$calendar}.
ProofRuleWords-Choices = Sa valeur est {$choices}.
ProofRuleWords-Code = {$code} pour {$value}
ProofRuleWords-Coded = {$part} en code ({$codes})
ProofRuleWords-Element = ({$identifier}) {$name}
ProofRuleWords-GivenDate = La date donnée est définie pour chaque lot : {$range}.
ProofRuleWords-Language = Les noms sont en {$language}.
ProofRuleWords-Part = {$title} ({$detail})
ProofRuleWords-Row = Rangée {$row}
ProofRuleWords-Sentence = {$words}.
ProofRuleWords-WrittenAs = Écriture : {$parts}.
text-b9d4392a2830 = Données de l'imprimante
text-8fa8e286d850 = L'imprimante renseigne ce champ sur chaque emballage.
text-1e53e266a8f9 = Comment le lire
text-366322386f86 = Identique sur chaque emballage.
text-3d7b862f690d = Texte fixe
text-0fa8f3af72f8 = La date affichée est un exemple.
text-c61095e932b4 = Chaque emballage a sa propre valeur.
text-9f875353053d = Défini pour chaque produit.
text-ccdc1f32dc5f = Défini pour chaque lot.
text-b8f1915e1a0b = La valeur affichée est un exemple.
text-85e965e98180 = L'heure d'impression
text-d0267c2ae701 = Reste identique pour tout le lot.
text-4ff28b038f22 = Il encode ces données, plus les éventuels caractères de contrôle et de remplissage.

## export::proof::true_size

TrueSizeWords-Part = Seuls ses premiers {$width} × {$height} mm tiennent ici.
TrueSizeWords-Size = Le code mesure {$width} × {$height} mm.
TrueSizeWords-Strips = Il est ici découpé en {$strips} bandes.
text-635176e8f068 = Taille réelle
text-0949b1b30058 = 50 mm si imprimé à 100 %. La vitesse de ligne et la distance peuvent modifier la taille sur un emballage.

## export::run_report

RunReportWords-By = {$at}, par {$who}
RunReportWords-Checks = {$good} conforme(s), {$failed} en échec, {$missed} manqué(s)
RunReportWords-Count = Comptage de l'imprimante : {$packs}
RunReportWords-Counts = Comptage initial : {$counts}
RunReportWords-Date = Date de production {$date}
RunReportWords-Download = Transfert vers {$coder} : {$result}
RunReportWords-Expected = Attendu : {$code}
RunReportWords-FirstTry = Premier essai : {$saw}
RunReportWords-Footer = Production {$id}. Créé par Dotmark le {$made}.
RunReportWords-Holds = {$open} non levé(s), {$released} levé(s)
RunReportWords-OnlyRevision = Révision {$revision}
RunReportWords-Overridden = Hors des limites de l'usine, par dérogation : {$reason}
RunReportWords-Packaging = Conditionnement scanné : {$scan}
RunReportWords-Packs = {$count} compté(s)
RunReportWords-Printer = {$name} ({$model})
RunReportWords-Released = Levé le {$at} par {$who} : {$reason}
RunReportWords-Revision = Révision {$revision}, approuvée le {$at} par {$who}
RunReportWords-Title = Production {$id}
RunReportWords-Typed = {$saw} ({$scope})
text-6b5c209e013b = Rapport de production
text-82dae5c5bd60 = Rapport de production (ESSAI, pas une production réelle)
text-d7852cd0d245 = Ligne
text-ecbc89cd37a0 = Début
text-3b82aae1ed24 = pas encore
text-7cdc804e6996 = Fin
text-f44fad234051 = GTIN
text-16981505e904 = Conditionnement scanné
text-43fe83af4688 = Contrôles d'emballage
text-7f1d4110839d = Blocages
text-ddea8344ebfe = Dotmark ne peut pas arrêter un convoyeur.
text-79f4c529bf1b = Non levé
text-c6417c53fb2e = Imprimantes et messages
text-3e784fc40cfb = Emballages
text-52e950d533d2 = L'imprimante ne l'a pas indiqué.
text-97032f53159f = Elle n'a pas pu être surveillée. Seuls les contrôles d'emballage montrent ce qu'elle a imprimé.
text-7897a7df38bf = Codes et transferts
text-9ea711e3e222 = Les points sont ceux attendus sur le premier emballage.
text-d56939232feb = L'écran Production masque le code tant qu'un contrôle est à faire.
text-b2121e031d33 = MANQUÉ
text-40bd81237b6c = Aucun emballage n'a été contrôlé.
text-02bd34929917 = ÉCHEC
text-c939327ca16d = Conforme
text-f39853cc1726 = Sa photo est illisible.
text-4e134813796e = Lacunes
text-f53d15ecbcc4 = On ne sait pas si les emballages de ces périodes sont conformes.
text-f1c9bb84903f = Rien n'a été enregistré.

## export::viewer

ViewerError-NotOpened = Aucun programme n'a ouvert le PDF, qui est enregistré sous {$path}. Installez un lecteur PDF, ou imprimez le fichier sur un autre ordinateur. Le système indique : {$cause}

## export::wall_sheet::draw

WallSheetError-InProduct = Produit {QUOTE($key)} : {$why}
WallSheetError-NoProducts = La table de produits n'a aucun produit. Ajoutez-en un d'abord.
WallSheetError-TooLarge = Cela fait {$codes} codes, et une fiche en contient au plus {$most}. Choisissez moins de jours, ou un seul produit.
WallSheetWords-FixedRows = {$count ->
        [one] La rangée {$rows} du code figure
       *[other] Les rangées {$rows} du code figurent
    } sous le nom de chaque produit.
WallSheetWords-Footer = Créé avec Dotmark le {$today}. Valable tant que le message et ses produits ne changent pas.
WallSheetWords-Purpose = Le code de chaque jour de production sur une {$printer}.
WallSheetWords-SeveralPages = Ces codes ne tiennent pas sur une page dans une taille lisible : la fiche a donc {$pages} pages.
WallSheetWords-SharedRows = {$count ->
        [one] La rangée {$rows} du code est identique pour tous les produits et figure
       *[other] Les rangées {$rows} du code sont identiques pour tous les produits et figurent
    } dans la première colonne.
WallSheetWords-Title = Codes attendus : {$label}, {$days}
text-718622df41f1 = Tous les produits
text-7723fe80eb51 = Émis par, date
text-80e67cec6bc8 = Approuvé par, date
text-41c5ad4f4392 = Codes attendus

## families

PlacementProblem-NoFreePosition = Sur une {$printer}, chaque champ suit le précédent. Utilisez un espacement pour le déplacer.
PlacementProblem-UnknownModel = {QUOTE($id)} n'est pas un modèle d'imprimante. Utilisez {$known}.
text-8e6155c414cc = Le mettre à la suite

## families::codenet

text-058e0e0a60ae = Sur l'imprimante, ouvrez Setup > Printer network > Protocol settings : choisissez Codenet et TCP, vérifiez le port, cochez « Protocol enabled » et redémarrez-la.
text-ccdeac1ce368 = Les messages dont le nom n'a pas été donné. Une Ax ne liste que celui qui est en ligne et ceux nommés 001 à 255.
text-70df4d7d5f42 = Les points des logos, et les scripts. Les messages gardent leurs noms, et ils restent dans l'imprimante.
text-cbea1f4f506f = Le format d'impression, et tout ce à quoi Codenet n'a pas accès, comme les utilisateurs et les réglages réseau.

## families::codenet::compile

AxLabelCommand-LoadTable = charger les {$table}, que tous les messages partagent
AxLabelCommand-PutOnline = mettre {QUOTE($name)} en ligne
AxLabelCommand-Store = stocker le message {QUOTE($name)}
text-61f615d1fe62 = régler l'impression continue, que tous les messages partagent

## families::codenet::driver::alerts

text-ae8834711953 = l'imprimante signale un défaut
text-b5827049d74c = le circuit de charge est en panne
text-0d3bd84e2b52 = le niveau d'additif est bas
text-9621f70ab301 = l'additif est épuisé
text-b08ff4782942 = le niveau d'encre est bas
text-1ddf6a607cd6 = le réservoir d'encre expire dans les 24 heures
text-cb2a0807257c = le réservoir d'encre expire dans les 2 heures
text-78fd20797942 = la tête est en cours de purge
text-ea6ef724fcb1 = la ligne est trop rapide
text-85b22cc4f155 = le second jeu de caractères est absent
text-4c2f21d4f207 = le second jeu de caractères ne convient pas
text-7e64c0502e95 = des trames ont été manquées, car la ligne est trop rapide
text-6d1407d2c4b8 = la poche d'encre est vide
text-438e6418c53a = la surveillance de l'encre signale un défaut
text-24835a7cd34b = la viscosité de l'encre est hors plage
text-de55af2c3b0c = le viscosimètre a dépassé son délai
text-9a24239f0c79 = le réservoir d'encre installé n'est pas le bon
text-fb7f8f11e077 = le réservoir d'encre est vide
text-c4b7419b6516 = le réservoir d'encre a expiré
text-e5dd8386fe01 = l'alimentation haute tension est en panne
text-b8c43af4dd22 = il y a de l'encre sur l'électrode de charge
text-1ce50136cf78 = le verrouillage de phase est perdu
text-23d1c4531ecf = le circuit de charge a disjoncté
text-2c4a2d2a7642 = la modulation a échoué
text-76652cdb5a03 = le jet est désaligné
text-ce1b69e229ca = la température est hors plage
text-695c801bf077 = la pression est hors plage
text-b6f0952604d8 = l'imprimante n'est dans aucun état connu
text-ae2031c21c2b = l'armoire est trop chaude
text-748c026a3fbe = la ventilation s'est arrêtée
text-6c637c348afd = la configuration du moteur d'impression est incorrecte
text-6247ccdb665b = le point de brisure du jet est bas
text-c52fe966db13 = le point de brisure du jet est haut
text-3eae13d3a6e1 = des trames sont en retard
text-4b786c36b9a1 = la détection de charge a échoué
text-13fb68178ba7 = la mise en phase est en retard
text-6f01bcf79a78 = une impression n'a pas été détectée
text-c5dc38e779b4 = la haute tension a disjoncté
text-824ffe6542ec = le viscosimètre est en défaut
text-2b759907170e = le niveau du liquide de rinçage est bas
text-c8d3e8a7f2f2 = le réservoir d'encre en est à son premier avertissement
text-ed5bbcc08ddc = le réservoir d'encre en est à son second avertissement
text-7f9426fc0978 = la gouttière est sèche
text-1030c55f9a64 = la tête est trop chaude
text-fe047d5b3079 = la tête est trop froide
text-7e593cd0b5e1 = un fichier de trame n'est pas valide
text-ea10523e4b9b = un fichier de police n'est pas valide
text-718820549322 = le message n'a pas pu être mis à jour
text-750d3980245d = le message n'a pas pu être sélectionné
text-80e0abe46cce = la file d'attente du message n'a pas pu être vidée
text-a6508ae1f72b = des données sont arrivées trop tard
text-af08b946f6ee = il n'y a pas de données à imprimer
text-4a1b34dba801 = un message est arrivé trop tôt
text-a2f23a09fc02 = le message a une erreur
text-577f0f7b5aa3 = le message ne peut pas être écrit en Codenet
text-00037e32c834 = une impression s'est terminée trop tôt
text-6525447f1a09 = le générateur de trames est en marche
text-84b58f82277b = la file d'attente est pleine
text-cc7081fb1ced = le niveau d'encre est haut
text-a14b76bb0177 = le chauffage a dépassé son délai
text-7949463e40d1 = le temps de veille est écoulé
text-4eb31f97fd5e = la durée de vie de l'encre a été modifiée
text-9319cda5cd1c = le chien de garde a réinitialisé l'imprimante
text-ad9e5b5f681c = le niveau d'additif est haut
text-5f37606255a0 = la pression est haute
text-f58fd3d7311d = la pression est basse
text-2bafc72b7b6a = la dépression est hors plage
text-28fbb3248afa = le contrôleur de gouttes est en cours de programmation
text-a9cbe03c86fc = la modulation est passée en mode de repli
text-78e4c776885a = le réservoir d'encre va bientôt expirer
text-81384dd0cda0 = le réservoir a été changé
text-7c08b70ad950 = l'encre est périmée
text-6f8273431129 = l'encre est inconnue
text-d09902784821 = le consommable a déjà servi
text-4511568ac804 = la durée de vie de l'encre a changé
text-b735073b1d5d = l'encre n'est pas du bon type
text-69046bc5849f = la pile de la carte est faible
text-e62682a5d6b0 = la configuration du moteur d'impression a changé
text-8a322f959e9f = la version du moteur d'impression a changé
text-0edeffaf7e08 = la vitesse de la pompe est hors plage
text-d739e7f50cf1 = la pompe est trop rapide
text-fb1c595dfd1c = la pompe est trop lente
text-9f1d7544ce04 = l'encre est trop froide
text-95e3d68ffa8f = l'encre est trop chaude
text-2b3736ef528d = la pression ne peut pas être mesurée
text-6ebfd815acfe = le niveau d'additif ne peut pas être mesuré
text-ccd1c117a0c6 = le niveau d'encre ne peut pas être mesuré
text-bfb9a90bdc30 = la température de l'encre ne peut pas être mesurée
text-608848fde6db = la température de la tête ne peut pas être mesurée
text-3bf7d7f05f56 = la température de l'armoire ne peut pas être mesurée
text-e6dbb2849b80 = les données ont une erreur
text-60212158031b = l'amortisseur est en cours de purge
text-b1601f694b9d = orange
text-b1f51a511f1d = rouge
text-f2d4d476c256 = vert clignotant
text-950d7a346071 = orange clignotant
text-016a1cc9f090 = rouge clignotant
text-5a1a15acfe36 = voir l'écran de l'imprimante
text-ba4788b226aa = vert

## families::codenet::driver::copy

AxCopyRefusal-GlobalsDiffer = Les formats globaux de l'imprimante ont changé depuis la copie : le message s'imprimerait donc différemment. Remettez-les d'abord comme ils étaient.

## families::codenet::driver::counts

AxCounterNote-Behind = Le compteur {QUOTE($name)} continue à partir de {$next}, mais il est passé plus d'emballages qu'il n'en a compté. Dotmark ne sait pas s'ils sont passés sans code, ou si un autre émetteur l'a réinitialisé.
AxCounterNote-Differs = Le compteur {QUOTE($name)} est à {$read} au lieu de {$sent}. Réglez-le sur l'imprimante.
AxCounterNote-Untold = Le compteur {QUOTE($name)} n'a pas été touché, et Dotmark ne sait pas où il en est. Soit « Counter persistence on » n'est pas coché sur l'imprimante, soit un autre émetteur l'a réinitialisé.
AxCounterNote-Untraced = Le compteur {QUOTE($name)} continue à partir de {$next}. Dotmark n'a aucune trace de la valeur qu'il devrait avoir, et ne sait donc pas si un autre émetteur l'a réinitialisé.

## families::codenet::driver::download

AxPlanResult-GlobalsDiffer = L'imprimante est réglée pour imprimer tous les messages ainsi : {$printer}, mais l'aperçu montre : {$preview}. Modifiez les formats globaux sur l'imprimante, ou les options global-bold, global-reverse et global-invert de son profil.
AxPlanResult-MayReplace = L'imprimante n'indique pas si elle contient un message nommé {QUOTE($name)}. Si c'est le cas, il est remplacé.
text-1477c7683158 = L'afficher comme cette imprimante l'imprime

## families::codenet::driver::fill

AxFillRefusal-BadDelimiter = Un séparateur est un seul caractère simple, comme une virgule.
AxFillRefusal-MixedFields = Les champs du message séparent leurs données de façons différentes. Donnez-leur un même séparateur sur l'imprimante.
AxFillRefusal-NeedsDelimiter = L'imprimante n'indique pas les champs de ce message. Indiquez le séparateur qu'ils utilisent.
AxFillRefusal-NoFields = Le message en cours d'impression n'a pas de texte actualisable. Sélectionnez-en un qui en a, ou ajoutez-en sur l'imprimante.
AxFillRefusal-NoLabel = Aucun message n'est en ligne. Sélectionnez-en un d'abord sur l'imprimante.
AxFillRefusal-OtherDelimiter = Les champs du message n'utilisent pas le séparateur {$given}. Omettez-le.
AxFillRefusal-OtherPort = Un champ du message prend ses données sur un autre port que le codenet-port du profil, qui est {$port}. Modifiez le champ sur l'imprimante, ou le profil.
AxFillRefusal-TooLong = Une Ax accepte en tout {$longest} caractères par emballage. Raccourcissez les valeurs.
AxFillResult-LabelChanged = Un autre message a été mis en ligne entre-temps, et peut imprimer ces valeurs.
AxFillResult-QueueChanged = Les valeurs en attente sont abandonnées, et il se peut que seule une partie des nouvelles soit arrivée.
AxFillResult-Short = L'imprimante n'a les valeurs que pour {$taken} des {$packs} emballages.
AxFillResult-Taken = Les valeurs couvrent {$packs ->
        [one] {$packs} emballage
       *[other] {$packs} emballages
    }. Envoyez-en d'autres avant leur épuisement.
AxFillResult-Unchecked = Les champs du message n'ont pas pu être lus : une valeur trop longue pour l'un d'eux sera donc tronquée.
text-73a16fc8a90b = La mise en page reste dans l'imprimante, et seules les valeurs de ses champs de texte actualisable sont envoyées. Sélectionnez-y d'abord le message.
text-5e68e284e7f5 = Les valeurs en attente dans l'imprimante sont abandonnées, et les prochains emballages reçoivent celles-ci. Chaque emballage consomme une copie ; après la dernière, des emballages peuvent passer sans code.

## families::codenet::driver::online

AxOnlineResult-Interrupted = L'imprimante a signalé pendant le basculement qu'elle s'était arrêtée : {$alerts}.
AxOnlineResult-NotOnline = L'imprimante a accepté {QUOTE($name)}, mais ne le signale pas comme étant en ligne.
AxOnlineResult-PrintingDiffers = La relecture du message en cours d'impression diffère à la rangée {$row}.
AxOnlineResult-Reported = Pendant le basculement, l'imprimante a signalé : {$alert}
AxOnlineResult-WiresSelect = L'imprimante est réglée pour que des entrées câblées choisissent le message : un automate peut donc en imprimer un autre.
AxSwitchRisk-EitherMayPrint = Le message en cours d'impression peut être l'ancien ou le nouveau.

## families::codenet::driver::read_back

AxReadBackResult-CheckFormat = Vérifiez que le format d'impression choisi ici est le « Label Format » de l'imprimante.
AxReadBackResult-NotStored = L'imprimante a acquitté le message, mais ne l'a pas stocké.
AxReadBackResult-StoredDiffers = La relecture du message stocké diffère à la rangée {$row}.

## families::codenet::driver::repeat

text-f1bc53eee734 = demander si elle imprime en continu

## families::codenet::driver::settings

AxTaskResult-CountReset = L'imprimante a accepté la commande de remise à zéro du comptage.
AxTaskResult-Disabled = L'impression est désactivée.
AxTaskResult-Enabled = L'impression est activée.
AxTaskResult-JetStarting = L'imprimante a accepté la commande. Son état indique quand elle est prête.
AxTaskResult-JetStopping = L'imprimante a accepté la commande. Son état indique quand le jet est arrêté.
AxTaskResult-NoSecondCount = L'imprimante ne permet ni de lire ni de remettre à zéro son second comptage. Réglez-le sur « Resettable counter 2 » sur l'imprimante.
AxTaskResult-NotDisabled = L'imprimante n'a pas désactivé l'impression. Faites-le sur l'imprimante.
AxTaskResult-NotEnabled = L'imprimante n'a pas activé l'impression. Faites-le sur l'imprimante.
AxTaskResult-PrintSignalled = L'imprimante a accepté le signal d'impression.
text-3418e7300c58 = Retard d'impression
text-f06470b21a0f = Distance parcourue par l'emballage entre le signal du détecteur et le premier point. 0 et 1 valent 2.
text-6e89d7055502 = Temps de vol
text-f785c3ce1d58 = ms
text-5ac84988a433 = Maintient le code à sa place quand la vitesse de la ligne change.
text-d65d0f8ef6a0 = Source de la vitesse
text-7195e286dadf = La cadence interne
text-f130cd5dfaf4 = L'encodeur
text-dcc12be4cc61 = Un encodeur maintient la largeur du code à toute vitesse.
text-e2f75cf9102d = Diviseur de cadence interne
text-cfa4466a507c = Sans encodeur, un nombre plus élevé donne moins de trames par seconde, et un code plus large.
text-636dacab625f = impulsions
text-bd95860ee18d = Diviseur de l'encodeur
text-39997337b484 = Impulsions d'encodeur par trame. Plus il y en a, plus le code est large.
text-48e367007d9f = Imprime quand le signal est
text-c4ebc6d4a583 = Haut
text-f793de205ead = Bas
text-e83683589607 = Dépend du type de capteur.
text-325e563c5f59 = Signal le plus court
text-35e5d4b3d901 = Un signal plus court est ignoré : un capteur instable ne déclenche donc pas d'impression.
text-c6001339668d = Impression continue
text-a6b47f2c7802 = Pour câbles et tubes. Horloges et compteurs avancent à chaque fois.
text-117a41647939 = Intervalle en continu
text-7cefa9c6f858 = Du début d'un code au suivant. 0 et 1 valent 2.
text-ec04bac35c47 = Impressions en plus
text-0c1646da4835 = Par emballage, dans les messages transférés ensuite ; 99 ne s'arrête jamais. Absent des imprimantes récentes.
text-f12f55f1c868 = Intervalle des impressions en plus
text-d9fc09feaf89 = D'une impression à la suivante. 0 et 1 valent 2.
text-d25b648f46b6 = Hauteur d'impression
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
text-65cc1c1d1edf = Rapproche les points. Leur nombre ne change pas.
text-3352a9d468fe = Tous les messages en miroir
text-53bc4214267a = Pour les emballages qui passent dans l'autre sens.
text-73ce748fe374 = Tous les messages à l'envers
text-735a717a7ac5 = Pour une tête montée à l'envers.
text-26f81116e963 = S'ajoute au gras propre à un champ.
text-95a1fb981c46 = Tous les messages en gras
text-a83e6871dace = Noms des mois
text-e944cf34f72d = À partir de janvier.
text-ef24a65bc453 = Noms des jours
text-3205e9841a1a = À partir du lundi.
text-18242f40d86f = Lettres des heures
text-c6aa118bd99f = À partir de minuit.
text-554a9ba72b81 = Message choisi par câblage
text-775983354fcb = Un automate choisit alors un message stocké, qui peut ne pas être celui qui a été transféré.
text-ef61f574b986 = Aperçu sur son écran
text-3594c5c58059 = Le désactiver aide aux vitesses les plus élevées.
text-3a2d74670843 = Activer l'impression
text-d89ad4f988b5 = L'imprimante code chaque emballage avec le message en ligne.
text-5f4df37fbca5 = Désactiver l'impression
text-72cdc7a1add5 = Les emballages passent sans code jusqu'à la réactivation de l'impression.
text-3a598db9f49a = Imprimer une fois
text-a822110b62e1 = imprimer une fois
text-86d4847d23f3 = Démarrer le jet
text-652d9229d93e = L'encre commence à circuler. Le capot de la tête doit être en place.
text-efacd2f41abf = démarrer le jet
text-b386401225ef = Arrêter le jet
text-93c351669810 = Les emballages passent sans code jusqu'au redémarrage du jet.
text-646905c14d10 = arrêter le jet
text-5806b2fb5cbb = Remettre à zéro le comptage d'emballages
text-35c9b6cf42b0 = remettre à zéro le comptage d'emballages
text-5427b2eaab68 = Remettre à zéro le second comptage d'emballages
text-1a6788732b96 = remettre à zéro le second comptage d'emballages
text-12f162e1a8c7 = désactiver l'impression
text-6f32fc91dedc = activer l'impression

## families::codenet::driver::spare

AxSpareNote-PutOnline = Certains emballages ont pu recevoir ce texte. Une copie du nouveau message, dont la relecture était correcte, a ensuite été mise en ligne sous le nom {QUOTE($spare)}. S'il a un compteur, des numéros peuvent être réimprimés.

## families::codenet::driver::status

AxAlert-Alert = {$alert} (alerte {$number})
AxAlert-Condition = {$condition} (état {$code})
AxAlert-NoLabel = aucun message n'est en ligne
AxAlert-PrintingDisabled = l'impression est désactivée
AxIdentity-OtherType = Type Codenet {$code}
text-1aaa05e3c840 = 0 à 12 %
text-8f4b6bf23e8b = 13 à 24 %
text-a83806f8c583 = 25 à 37 %
text-e26cbe57b455 = 38 à 49 %
text-d5639ee6407d = 50 à 62 %
text-3cef57590088 = 63 à 74 %
text-994104b046e0 = 75 à 87 %
text-a44f62d49407 = 88 à 99 %
text-c071cf5f5ed6 = en marche
text-ef69065fbf7a = en marche, impression désactivée
text-59dbf36d9930 = en démarrage
text-9ea90488b5c8 = en cours d'arrêt
text-76a3c07a725f = en mode maintenance
text-2570aa9d35d0 = arrêté par un défaut
text-2087cb5f8b63 = non indiqué
text-999f23fcd7be = Identité
text-f68bff1e6a6b = Début du nom du message
text-79bdd4f1783e = lire les niveaux d'encre
text-372d0be0c5eb = capteur débranché
text-c24cf6854716 = Second comptage d'emballages
text-106d4cdbe531 = lire l'alerte et les voyants
text-4960826c0390 = Voyants
text-45d6278e9258 = lire l'état
text-b6bd965cec5c = lire l'état du jet
text-fd2fb60fc7df = Jet

## families::codenet::driver::status_history

AxHistoryWords-Entry = {$time} {$what} (état {$code})
AxHistoryWords-Heading = Les changements d'état de l'imprimante, du plus ancien à l'état actuel :
AxHistoryWords-Incomplete = L'imprimante n'a indiqué que ces changements d'état, en commençant par le plus ancien :
AxHistoryWords-Over = terminé : {$condition}
text-b0b079316226 = lire le changement d'état suivant
text-5876b2db0a3d = Lire l'historique des états
text-c3f0125ff40a = L'imprimante indique ses 16 derniers changements d'état puis les oublie : un automate ne les recevra donc pas.
text-b24d6d33736e = prête

## families::codenet::driver::stored

AxSelectDoubt-CountersMayRestart = Ses compteurs ont pu revenir à leur début : des numéros peuvent donc être réimprimés.
text-060c8763c924 = Une Domino Ax ne peut ni lister ni supprimer les messages. La liste montre celui qui est en ligne et ceux nommés 001 à 255 ; tout autre se lit ou se sélectionne par son nom.
text-50508c84c78b = Le prochain emballage porte ce message. Ses compteurs ne reprennent là où ils en étaient que si « Counter persistence on » est coché sur l'imprimante.

## families::codenet::driver::stream

AxStreamRefusal-AcknowledgesEverything = elle acquitte tout. Réglez « Send Response » sur « On Processed » sur l'imprimante.
AxStreamRefusal-ExtraPrints = elle est réglée pour imprimer chaque message plusieurs fois. Réglez ses impressions en plus sur 0.
AxStreamRefusal-LabelChanged = un autre message a été mis en ligne pendant le flux. Cherchez des valeurs manquantes ou répétées sur les emballages passés depuis.
AxStreamRefusal-PrintedWithoutValue = elle a imprimé sans en prendre. Cherchez une valeur répétée sur les derniers emballages, et vérifiez quel message est en ligne.
AxStreamRefusal-PrintsNotReported = sa file d'attente est vide, mais toutes les impressions n'ont pas été signalées. Vérifiez l'option codenet-port du profil, et que personne n'a changé le message.
AxStreamRefusal-QueueNotEmpty = sa file d'attente ne se vide pas. Arrêtez l'autre programme qui lui envoie des valeurs.
text-21ac25b431f3 = prendre une valeur par produit
text-0eab9bea816c = lire les impressions en plus
text-53f7d8330bd0 = lire le compte rendu d'impression
text-46da24c51d68 = compter les valeurs en attente
text-31697585e67e = signaler chaque impression
text-9244ff6a3e85 = cesser de signaler les impressions

## families::codenet::driver::switch

AxDownloadNote-LogoNotReadBack = Les points d'un logo ne peuvent pas être relus. Regardez le premier emballage.
AxDownloadNote-LookAlikeRuns = Le message en cours d'impression a été laissé en place, car sa conception est la même. L'imprimante n'indique pas son nom entier : ce peut donc être un autre message, avec son propre comptage.
AxDownloadNote-NumbersMayRepeat = {$packs} {$packs ->
        [one] emballage est passé
       *[other] emballages sont passés
    } pendant le basculement : autant de numéros peuvent être imprimés deux fois.
AxDownloadResult-CountLost = L'imprimante n'affiche plus le compteur qui devait continuer.

## families::codenet::driver::tables

AxTableChange-Differs = La relecture des {$table} de l'imprimante diffère. Réglez-les sur l'imprimante.
AxTableChange-Planned = Les {$table} de l'imprimante passent de {$from} à {$to}. Tous ses messages les partagent : les codes d'autres produits changent donc aussi, à commencer par celui en cours d'impression.
AxTableChange-PutBack = Les {$table} de l'imprimante ont changé un instant, puis ont retrouvé leur état initial.
AxTableChange-Risk = Les {$table} ont peut-être changé : l'ancien message peut donc s'imprimer avec les nouvelles valeurs.
text-d1baca4d609c = formats globaux

## families::codenet::driver::test_labels

AxTestLabelError-NoLeapDay = Aucun 29 février n'est à la portée de cette horloge.
text-bb516c64330a = polices et rangées
text-93eec385eb73 = Chaque lettre a à peu près la largeur affichée, et la deuxième rangée commence par un E accentué.
text-e3031a5e0942 = Un espace d'un point sépare les deux rangées.
text-cf3ab37a51f4 = Si le 8 de la première rangée est haut, les chiffres de la deuxième rangée viennent tous après lui.
text-92e735ea3ff9 = Le premier FL est en gras, le deuxième en miroir et le troisième à l'envers. Chacun a son F à gauche.
text-f18e48678b72 = dates
text-5c04a647242e = Il commence par 29/02 060 366 et 01/03 061 060.
text-9488169ae923 = La première date avec une année est celle affichée, au jour près.
text-4b498c05a19c = Il se termine par la date du jour, le quantième et la semaine, comme affiché.
text-f5fed7358bc7 = calendriers
text-17fd1bc8b0b8 = La date jalali après J et la date hégirienne après H sont celles affichées, au jour près.
text-1de7035e512e = L'année en cours suit A en chiffres arabes orientaux, et F en chiffres persans.
text-2bd68923a340 = compteurs et équipes
text-0320d4a83472 = Le premier compteur indique 1, 5 et 1.
text-5b64ce640d10 = Le second compteur indique A9, A9 et B8.
text-794bc59d49ec = Une lettre suit le S : A à partir de 06:00, B à partir de 14:00 et C à partir de 22:00.
text-f5508a814530 = Il se termine par le jour et l'heure qu'il sera dans 23 heures et demie.
text-609bf59d4b49 = quatre équipes et un code-barres bas
text-8d29cd047c4f = La lettre après le S est celle affichée.
text-99634b09de45 = Le code-barres est aussi haut que les lettres.
text-33ab2ebaeb7c = codes-barres
text-6213632b5cd2 = Un scanner lit A, 0123, 95200002 et A dans les quatre premiers codes-barres.
text-26d999649379 = Dans le dernier, il lit le quantième du jour, puis 2B.
text-5dbdefacc19c = Les barres les plus fines de chaque code-barres font un point de large.
text-a34ddb578552 = codes carrés et un logo
text-39219eeda31e = Un scanner lit la date et le numéro affichés dans le premier code de chaque emballage.
text-994f156c21ba = Un scanner lit 1234 dans le second code.
text-9d92841da3f4 = Le logo à la fin est un petit L foncé, dans le bon sens et aligné sur le haut de la rangée.

## families::codenet::import::capture

AxCaptureGap-OtherCommand = La commande {$command} ne fait pas partie d'un message ; elle est omise.

## families::codenet::import::codes

AxCodeImportGap-AutomaticSize = L'imprimante fait un code 2D aussi grand que la place le permet. Ici, c'est le plus petit : choisissez sa taille.
AxCodeImportGap-DoubledSpaces = L'imprimante double les espaces du 2 parmi 5 entrelacé. Ici, ils sont aussi larges que ses barres.
AxCodeImportGap-ObsoleteCorrection = Un Data Matrix a une correction d'erreurs obsolète. Ici, il a ECC 200.
AxCodeImportGap-OtherDotCodeSize = Un DotCode n'a pas la même taille ici que sur l'imprimante. Il contient les mêmes données.

## families::codenet::import::context

AxTableNote-Factory = La capture ne définit pas les {$table} : les valeurs d'usine s'appliquent donc.

## families::codenet::import::label

AxImportGap-BlankShift = À partir de {$from}, l'imprimante laisse le code d'équipe vide. Donnez un code à cette équipe.
AxImportGap-MissingFontSize = Il utilise la taille de police {$size}, absente de ce format d'impression. La plus petite la remplace : choisissez le format de l'imprimante et réimportez.
AxImportNote-Delimited = Ses données sont séparées par {$delimiter}. Un transfert donne au contraire une place fixe à chaque valeur : les données d'un autre émetteur ne conviendraient donc plus. Pour garder le message tel quel, remplissez-le.
AxImportNote-FormatFromProfile = Une Ax n'indique pas son format d'impression : les tailles de police suivent donc celui du profil, {$format}.
AxNotImported-IncompleteCode = un code sans début ou sans fin
AxNotImported-Script = le script {$name}
AxNotImported-UnknownCode = un code du type inconnu {$kind}
AxNotImported-UnknownCommand = la commande inconnue ou endommagée {$command}
AxNotImported-UnknownDatePart = l'élément de date inconnu {$letter}

## families::codenet::layout

AxLayoutProblem-FieldTooTall = Un champ de {$height} occupe {$rows} rangées, et il n'y a de place que pour {$room}. La taille la plus proche qui convient est {$nearest}.
AxLayoutProblem-NoSuchFont = Ce format d'impression n'a pas de police de {$height}, seulement {$known}. La plus proche qui convient est {$nearest}.
AxLayoutProblem-RowTooLong = Cette rangée fait plus de {$longest} points de long. Raccourcissez-la.
AxLayoutProblem-TooManyRows = Ce format d'impression a {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    }. Remontez le champ, ou choisissez un format qui en a plus.

## families::codenet::layout::clocks

AxClockProblem-TooManyClocks = Une Domino Ax a quatre horloges par message, une par décalage ou élément répété, et cette date en demande une cinquième.
AxClockProblem-TooManyParts = Une Domino Ax imprime au plus 16 éléments de date et d'heure dynamiques par message, et ce champ dépasse cette limite.

## families::codenet::layout::codes

AxBarWidths-Description = module {$module}, rapport 2,{$tenths} pour 1 et espace {$gap}
AxCodeProblem-BoldBarcode = Sur une Domino Ax, un code-barres s'élargit par la taille de son module, pas par le gras.
AxCodeProblem-LiveRetailCode = Une Domino Ax n'accepte qu'un numéro fixe en EAN et UPC.
AxCodeProblem-NotTallestFont = Le manuel demande la plus grande taille de police dans un code-barres, bien que ses exemples en utilisent une plus petite. Si l'imprimante le refuse, placez le code sur la première rangée et donnez-lui la plus grande.
AxCodeProblem-OtherBarWidths = Une Domino Ax n'a qu'un jeu de {$table}, et un code précédent en utilise un autre. Rendez-les identiques.
AxCodeProblem-StreamedValue = Dans un code sur une Domino Ax, une valeur par produit a une seule longueur fixe, et aucune n'entre dans un EAN ou un UPC. Donnez-lui une seule longueur, ou retirez-la.
AxCodeProblem-TooMany2dCodes = Une Domino Ax imprime au plus quatre codes 2D par message. Supprimez-en un.
AxCodeProblem-TooTall = Sa hauteur est de {$height} points, pour une place de {$room}. Réduisez-le, remontez-le, ou choisissez une taille de police ou un format d'impression plus haut.
text-101dce3118a7 = Rapport large/étroit
text-cabebc49909f = Une barre large est arrondie au point entier supérieur. Tous les messages de l'imprimante partagent les largeurs de barres d'un type de code.
text-4d4cd7845ba2 = 2,0 pour 1
text-f3e52a431585 = 2,1 pour 1
text-9c71e929cff0 = 2,2 pour 1
text-5481ac15261c = 2,3 pour 1
text-5b5c3caa17dc = 2,4 pour 1
text-b14b2bd5d969 = 2,5 pour 1
text-36aae7d8cd93 = 2,6 pour 1
text-30940e694dad = 2,7 pour 1
text-51d5d8b82ff1 = 2,8 pour 1
text-ab628605603f = Espace double
text-289b3416bbab = Deux modules au lieu d'un entre les caractères.
text-1b29aa983b3c = Le mélange le plus court
text-3dd02eb0a962 = B : lettres et chiffres
text-fff9cc91b922 = En bas
text-c39ce7215217 = Si le code est moins haut que sa taille de police, il se place en bas plutôt qu'en haut.
text-c2195fd2e06e = La plus petite
text-89992538a24b = 21 × 21
text-5d01a3ea8313 = 25 × 25
text-c04b82816858 = 29 × 29

## families::codenet::layout::counters

AxCounterProblem-CannotStop = Le compteur d'une Domino Ax ne peut pas s'arrêter à sa fin : il recommence toujours.
AxCounterProblem-CarrierNotShown = Sur une Domino Ax, un compteur ne peut être entraîné que par l'autre champ compteur du message. Affichez aussi celui-ci.
AxCounterProblem-LettersWithStep = Une Domino Ax ferait aussi avancer les lettres de la valeur du pas. Utilisez un pas de 1.
AxCounterProblem-OppositeDirections = Une Domino Ax compte les lettres et le numéro dans le même sens. Inversez la première et la dernière lettre.
AxCounterProblem-StepTooWide = Une Domino Ax n'accepte pas de pas plus large que le compteur. Réduisez le pas.
AxCounterProblem-TooMany = Une Domino Ax imprime au plus deux champs compteur par message. Supprimez celui-ci, ou l'un des autres.
AxCounterProblem-TooManyLetters = Une Domino Ax compte avec deux lettres au plus. Utilisez-en moins.
AxCounterProblem-TooManyRepeats = Une Domino Ax imprime une valeur sur 50 001 emballages au plus. Réduisez les répétitions.
AxCounterProblem-TooWide = Une Domino Ax compte avec 16 chiffres au plus. Réduisez la largeur du compteur.

## families::codenet::layout::dates

AxDateFix-UseOffset = Utiliser plutôt {$offset}
AxDateProblem-CodeLength = Les {$table} d'une Domino Ax ont exactement {$length ->
        [one] un caractère
       *[other] trois caractères
    } par entrée.
AxDateProblem-LateDayChange = Les décalages d'une Domino Ax ne vont que vers le futur : elle ne peut donc pas imprimer la date de la veille après minuit.
AxDateProblem-NearestOffset = Le décalage dynamique le plus proche est {$offset}, qui diffère à certaines dates.
AxDateProblem-NoSuchPart = Une Domino Ax n'a pas de champ dynamique pour « {$part} ».
AxDateProblem-NoTableForCalendar = Une Domino Ax n'a de table de codes que pour les mois grégoriens.
AxDateProblem-NoTableForPart = Une Domino Ax n'a de tables de codes que pour le mois, le jour de la semaine et l'heure.
AxDateProblem-OtherTable = Une Domino Ax ne contient qu'un jeu de {$table}, et un champ précédent en utilise un autre.
AxDateProblem-TableCharacter = Les {$table} d'une Domino Ax ne peuvent pas contenir « {$character} ».
AxDateProblem-UnclearHijri = Les calendriers hégiriens diffèrent jusqu'à deux jours, et le manuel n'en désigne aucun. Contrôlez le premier emballage.
AxDateProblem-UnclearJalali = Le tableau du manuel et son exemple se contredisent sur le calendrier jalali. Contrôlez le premier emballage.
AxDateProblem-UnclearLeapDay = Le manuel de Domino n'est pas clair sur le 29 février comme jour 366. Contrôlez un emballage ce jour-là et le lendemain.
AxDateProblem-YearsWithDayChange = Avec à la fois des années et un changement de jour, une Domino Ax se tromperait d'un jour autour du 29 février.

## families::codenet::layout::logos

AxLogoCommand-Store = stocker un logo sous le nom {$name}
AxLogoProblem-BadName = Sur une Domino Ax, le nom d'un logo a 1 à 5 lettres ou chiffres. Saisissez-le tel qu'il est dans l'imprimante.
AxLogoProblem-TooMany = Une Domino Ax imprime au plus 16 logos par message. Supprimez-en un.
AxLogoProblem-TooWide = Une Domino Ax peut recevoir un logo de {$height} points jusqu'à {$widest} de large, et celui-ci en fait {$width}. Réduisez sa largeur.
text-5fe637905f4b = 1 à 5 lettres ou chiffres

## families::codenet::layout::record

AxStreamProblem-NotAscii = Sur une Domino Ax, une valeur par produit n'a ni accents ni signes spéciaux. Supprimez-les.
AxStreamProblem-TooLong = Une Domino Ax accepte au plus {$longest} caractères par produit. Autorisez-en moins.
text-4415c080c11f = envoyer les valeurs d'un produit
text-e934f5a5740a = abandonner les valeurs en attente

## families::codenet::layout::shifts

AxShiftProblem-BadCode = Le code d'équipe d'une Domino Ax a au plus cinq caractères, sans accent. Modifiez le code.
AxShiftProblem-PastMidnight = Le manuel ne dit pas que l'une de quatre équipes peut dépasser minuit. Contrôlez un emballage de la nuit.
AxShiftProblem-TooMany = Une Domino Ax imprime au plus quatre codes d'équipe par message. Utilisez-en moins, ou une table de codes sur l'heure.

## families::codenet::profile

text-3f8c67a52de8 = Imprime tout en gras
text-775ed3a546f5 = À cocher si « global bold » est activé sur l'imprimante. Il s'ajoute au gras propre à un champ.
text-a7c61318d73c = Imprime tout en miroir
text-1dda2632625f = À cocher si « global reverse » est activé sur l'imprimante.
text-7cc0459a9ee2 = Imprime tout à l'envers
text-4bb5a68b4e20 = À cocher si « global invert » est activé sur l'imprimante.
text-0f9cb26f7b4f = Codenet est sur son
text-5af5626b6df5 = L'imprimante a une file d'attente par port. Cela ne compte que pour un message avec une valeur par produit.
text-9bf9ebcaf9fc = Port Ethernet
text-a2e3c61a5789 = Port RS-232
text-a116c9ed46d6 = normal

## families::codenet::profile::format

AxFormatError-Unknown = {QUOTE($text)} n'est pas un format d'impression d'une Domino Ax. Écrivez les rangées et les hauteurs croissantes, par exemple {$example} ou 2x7, parmi {$heights} points et au plus {$tallest} en tout.
AxFormatTitle-FontSize = {$height}, {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    }
AxFormatTitle-Format = {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    } : {$heights} points

## families::codenet::protocol::client

AxRefusal-Ignored = elle n'a pas répondu, alors qu'elle répond à d'autres commandes. Interrogez le service Domino sur son logiciel.
AxRefusal-OnlyAcknowledged = elle a acquitté, mais n'a pas répondu. Réglez « Send Response » sur « On Processed » sur l'imprimante.
text-107459e232e2 = se synchroniser
text-3d5b20c93352 = identifier l'imprimante

## families::codenet::protocol::message

text-b93fdcce5fa6 = noms des mois
text-df01820ede4b = noms des jours
text-19e8fea95305 = lettres des heures
text-12f1d56a83d1 = largeurs de barres Code 39
text-b3b4266b7721 = largeurs de barres 2 parmi 5 entrelacé
text-f6810a246d5b = largeurs de barres EAN et UPC

## families::codenet::protocol::nak

AxNak-Listed = {$cause} (NAK {$code}). {$remedy}
AxNak-Unlisted = elle a donné un motif absent de son manuel (NAK {$code}). Cherchez une alerte sur l'écran de l'imprimante.
text-c5da95de1855 = Des octets ont sans doute été altérés en route : vérifiez le câble et les réglages du port, puis réessayez.
text-3f7231c20367 = Réessayez, et redémarrez l'imprimante si cela se reproduit.
text-5df2f765ca62 = Choisissez dans Dotmark le même format d'impression que « Label Format » dans les réglages de protocole de l'imprimante.
text-7c1e28a17b8b = Raccourcissez le message, ou supprimez de l'imprimante les messages qui ne servent plus.
text-289e28964d55 = Le logiciel de l'imprimante est peut-être trop ancien pour cela : interrogez le service Domino.
text-0f30c8dcc337 = Vérifiez sur l'imprimante quelle mémoire de messages est sélectionnée, puis transférez de nouveau.
text-db3e4da401bc = Utilisez des caractères plus simples, ou faites installer la police par le service Domino.
text-e1628fa499b3 = Utilisez moins de dates dynamiques, ou faites de l'une d'elles une date de lot.
text-be608d7eacfd = Vérifiez le début, la fin, le pas et les lettres du compteur.
text-aac10cee7304 = Utilisez au plus quatre équipes, avec leurs propres horaires et des codes de cinq caractères au plus.
text-58b26bcedeea = Vérifiez le type, la taille et les données du code.
text-8e09db13a39f = son logiciel a rencontré une erreur, ou sa file de données est pleine
text-32a829601380 = elle n'a pas le jeu de caractères
text-0731041768a8 = le premier octet de la commande manquait
text-a11ce19381b5 = elle ne connaît pas la commande
text-33a14985d0d8 = la commande contenait des caractères parasites
text-ff24b6aaff56 = elle n'a pas cette tête d'impression
text-2e87f89ce999 = Choisissez de 1 à 4 ou de A à Z.
text-78a400fc9071 = elle ne peut pas confirmer les impressions avec ce caractère
text-50ea0db234b9 = Vérifiez les décalages du message et l'horloge de l'ordinateur.
text-e29506b7e7d3 = une valeur est hors de sa plage
text-c6b9168a02a1 = le numéro du message est hors de sa plage
text-dec8e4269a7f = Donnez un autre nom au message.
text-5a4c37d5a72b = elle n'a pas pu lire la commande
text-44865293e883 = le message est trop long pour être stocké
text-0ae4428bf1e4 = le message est trop long pour être imprimé
text-561c80aadef7 = Raccourcissez le message.
text-562ecbe59e4b = elle ne connaît pas une commande contenue dans le message
text-e5eee0ca499b = elle ne peut pas imprimer un caractère du message
text-a3a6860e3861 = le message a plus de rangées que son format d'impression
text-bdb02281b120 = son format d'impression n'a pas une taille de police du message
text-1def25427bbf = elle n'a pas pu charger le message
text-a51ebed7dc65 = elle ne contient pas ce message
text-7fdf14108d59 = le message appartient à un autre détecteur de produit
text-468b4e6f0e36 = Supprimez le logo.
text-cca808854322 = sa tête à une rangée n'accepte pas de logo
text-d9c77f85acaa = elle n'exécute pas cette commande
text-ce112f9db63b = le logo n'est pas compatible avec le jeu de caractères
text-e51051f72444 = Vérifiez le nom et la hauteur du logo.
text-ee4cad1b87af = elle n'accepte pas ce jeu de caractères
text-39e11b1982fc = une somme de contrôle était mal formée
text-cfed0036b723 = une somme de contrôle était fausse
text-7ca74591d2ac = Faites supprimer de l'imprimante les polices inutilisées.
text-ead01e773389 = elle n'a plus de mémoire pour les jeux de caractères
text-9b1b97b15c99 = le chargement d'un jeu de caractères a échoué
text-e5b1ad9fb424 = l'impression est désactivée
text-f3a93d3858e2 = Activez l'impression sur l'imprimante, puis réessayez.
text-cc392f8a804f = elle n'a pas cette horloge
text-8d99db2939f9 = elle ne connaît pas un élément d'une date
text-a030b1315645 = une horloge affiche deux fois le même élément
text-2d218551667b = deux équipes ont la même heure
text-8ad4c874a12e = la valeur d'un compteur est hors de sa plage
text-2eed9d1f3fd8 = le pas d'un compteur est trop grand
text-13ca67969062 = elle n'a pas ce compteur
text-9558964950e8 = Utilisez deux compteurs au plus.
text-3884812046eb = un compteur a trop de chiffres
text-d8a6dc5b75ce = Utilisez 16 chiffres au plus.
text-6297f0b5fc31 = un nombre contenait autre chose que des chiffres
text-0ee96a6a861b = un compteur n'a ni chiffres ni lettres
text-6a88857cb70b = les lettres d'un compteur contenaient autre chose que des lettres
text-da3e1099607f = elle ne connaît pas l'ordre de comptage du compteur
text-56dd3bc83950 = elle n'a pas ce détecteur de produit
text-077fecf596f0 = le message a trop d'équipes
text-2f1b6e9d6962 = le numéro d'une équipe est hors de sa plage
text-263a5c177fac = l'heure d'une équipe est hors de la journée
text-ad8dfd2b5f1a = le code d'une équipe est trop long
text-e410ebffacb2 = elle ne connaît pas le type de code-barres
text-3db02d0b31da = un code-barres contient un champ qu'elle ne peut pas encoder
text-6b264b6b1667 = Utilisez du texte simple ou une date de lot dans le code-barres.
text-2ef994c4b264 = un code-barres exige la plus grande taille de police
text-4750cde26233 = un code-barres contient un caractère absent de son type
text-4cc6ebb0ca85 = les données d'un code-barres n'ont pas la bonne longueur
text-91731677d013 = Dégagez le détecteur de produit, puis réessayez.
text-f2356ba2116d = elle est occupée à répéter une impression
text-1bc8a1f7f457 = une erreur interne l'a arrêtée
text-051f12c0799f = elle ne contient pas ce message, ce logo ou ce script
text-ae761753a640 = Utilisez quatre codes 2D au plus.
text-cdb5f17a5e6c = le message a trop de codes
text-37936e1d0b81 = Utilisez des chiffres latins, ou une date de lot.
text-6684064f4bde = elle ne connaît pas la langue de la date
text-9df4988ab73e = elle a ignoré un acquittement
text-709d3c01fa23 = un code est trop large
text-b3c8b5cd0772 = Raccourcissez les données du code, ou affinez ses barres.
text-6906a681e601 = elle ne connaît pas le type de code 2D
text-b296eaba3462 = elle n'accepte pas le type de données du code 2D
text-831cae9f46c4 = elle n'accepte pas la correction d'erreurs du code 2D
text-2f0777f50ddb = elle n'accepte pas les rangées du code 2D
text-9264ef7000b2 = elle n'accepte pas les colonnes du code 2D
text-c89c3c6da880 = elle n'accepte pas l'agrandissement du code 2D
text-e1b321540dc1 = elle n'accepte pas l'alignement du code 2D

## families::codenet::protocol::queries

AxClockRefusal-YearOutOfRange = son horloge va de 2001 à 2038. Vérifiez l'horloge de cet ordinateur.
AxQuery-StoredLabel = lire le message stocké {QUOTE($name)}
AxQuery-Table = lire les {$table}
text-fb4c296fe00b = régler l'horloge
text-e96a18d3a897 = lire l'horloge
text-c2220b79dfa6 = lire les formats globaux
text-64db40985fa6 = demander quel message est en ligne
text-63e0e255672c = demander si le message est choisi par câblage
text-e2112c8fe2d3 = lire le message en cours d'impression
text-a2e760a1a6a6 = lire le comptage d'emballages
text-bed46a4ecda2 = lire le second comptage d'emballages
text-8a6ed09cc4a2 = demander si l'impression est activée

## families::codenet::quirks

text-0737dd66d164 = Un ACK a quatre octets.
text-2e9beff14982 = Elle acquitte chaque commande dès réception, et n'en refuse jamais.
text-0a2dc25ee14e = Elle donne l'identité d'une imprimante plus ancienne.
text-0eda9099b5a6 = Un message stocké sous le nom de celui en ligne ne s'imprime qu'une fois remis en ligne.
text-bf7ac7ed6ec1 = Un compteur démarre à sa première limite, quelle que soit sa valeur de départ.
text-8e0a132dcd4a = Un compteur est relu à sa valeur de départ, et y revient quand son message est mis en ligne.
text-e5f8219308c7 = Sa file d'attente contient les valeurs d'un seul emballage.
text-42a00081a379 = Elle n'indique que les trois premières lettres du nom du message en ligne.
text-13c382dfee4d = Elle n'indique pas le message en cours d'impression sous une forme lisible.
text-52ad76ef73f4 = Un message est mis en ligne 750 ms après l'acquittement de la commande.
text-77afd459138e = Elle n'entend rien pendant 750 ms après avoir acquitté un message.
text-de3a0a387185 = Un nom qu'elle ne contient pas est relu comme un message vide.
text-c88ad70aee26 = Un message est relu sans ses espaces de fin.
text-5e014e389834 = Un intervalle ou un retard de 0 est relu comme 0, et non comme 2.

## families::esi

text-8e2e07ba95a9 = Sur l'imprimante, ouvrez Tools > Communications > LAN1 > Connection, et ajoutez le protocole « ESI (Main) » avec ce numéro de port.
text-52076be17e27 = Par ESI, les travaux d'une Videojet ne peuvent être ni listés, ni lus par leur nom, ni sélectionnés, ni supprimés. Elle n'indique que le texte de sa dernière impression, qui peut être importé et comparé. Les commandes capturées s'importent en entier.
text-4d2b7e93bbb1 = Ses travaux stockés, avec leurs règles de date, compteurs et logos. ESI n'indique que le texte de la dernière impression : relevez donc chaque travail sur l'écran de l'imprimante.
text-25a515c48933 = Tout ce à quoi ESI n'a pas accès, comme les utilisateurs et les réglages réseau.

## families::esi::compile::dates

EsiDateCommand-LoadHourCodes = charger les codes d'heure {$codes}, à partir de minuit
EsiDateCommand-LoadWeekdayCodes = charger les codes de jour {$codes}, à partir du dimanche
EsiDateCommand-OffsetPullWeek = ajouter {$weeks ->
        [one] {$weeks} semaine
       *[other] {$weeks} semaines
    } à la semaine de retrait
EsiDateCommand-RollPullMonth = faire avancer le mois de retrait le {$day}, et ajouter {$months} mois
EsiDateCommand-RollPullWeek = faire avancer la semaine de retrait le {$weekday}
EsiDateCommand-StartWeek = commencer la semaine le {$weekday}
EsiDateProblem-InvalidHourCode = Les codes d'heure d'une Videojet ont au plus {$longest} caractères, sans accent.
EsiDateProblem-InvalidWeekdayCode = Une Videojet imprime le jour de la semaine de MON à SUN, ou en un seul caractère sans accent.
EsiDateProblem-MonthRoundingOffset = Une Videojet n'arrondit à un jour du mois qu'après un décalage de 0 à 99 mois.
EsiDateProblem-NoCodeTable = Une Videojet n'a de tables de codes que pour l'heure et le jour de la semaine, outre les formes propres à sa minuterie.
EsiDateProblem-NoInsert = Une Videojet n'a pas de champ dynamique pour « {$part} ».
EsiDateProblem-OnlyForToday = Une Videojet n'imprime « {$part} » que pour aujourd'hui, sans décalage.
EsiDateProblem-OnlyLatinDigits = L'horloge d'une Videojet n'imprime que les chiffres 0 à 9.
EsiDateProblem-OwnMonthNames = Les noms de mois d'une Videojet vont toujours de JAN à DEC.
EsiDateProblem-TimeOffset = Une Videojet ne peut pas ajouter ce décalage à une heure.
EsiDateProblem-WeekdayCodeAfterMonths = Une Videojet n'a pas de code de jour de la semaine pour une date comptée en mois.
EsiDateProblem-WeekdayRoundingOffset = Une Videojet n'arrondit à un jour de la semaine qu'après un décalage de 0 à 99 semaines entières.
EsiDateWarning-MirroredOrder = Le manuel de Videojet ne dit pas clairement dans quel ordre sont les éléments d'une date en miroir. Contrôlez le premier emballage.
EsiDateWarning-OwnLettersAfterTable = Le manuel de Videojet ne dit pas si ses propres lettres subsistent après une table chargée par un autre message. Contrôlez le premier emballage.
EsiDateWarning-RoundingDay = Le manuel de Videojet ne dit pas exactement quel jour une date arrondie avance. Contrôlez un emballage ce jour-là et le lendemain.
EsiDateWarning-ThursdaySpelling = Le manuel de Videojet ne dit pas si jeudi s'imprime ici THU ou THR. Contrôlez un emballage qui affiche un jeudi.
EsiDateWarning-TimerForm = Le manuel de Videojet ne dit pas exactement ce que sa minuterie imprime en quatre chiffres ou en lettres. Contrôlez le premier emballage.
EsiDateWarning-TimerStart = Le manuel de Videojet ne dit pas si sa minuterie compte à partir de 00 ou de 01. Contrôlez le premier emballage.
EsiDateWarning-WeekNumbering = Le manuel de Videojet ne dit pas à partir de quel nombre se comptent les semaines et leurs heures. Contrôlez le premier emballage.
EsiDateWarning-WeekdayTableStart = Le manuel de Videojet ne dit pas clairement par quel jour commence sa table des codes de jour. Contrôlez le premier emballage.
text-2fcca3d5d006 = Compter les quarts d'heure à partir de 00
text-0778267c6126 = régler le pas de la minuterie

## families::esi::compile::graphics

EsiLogoCommand-SendPart = envoyer une partie du logo {$number}
EsiLogoProblem-TooLarge = Une Videojet peut recevoir un logo de {$widest} sur 24 points au plus, pas de {$width} sur {$height}. Réduisez-le.
EsiLogoProblem-TooMany = Une Videojet peut recevoir deux logos par message, et celui-ci est le troisième. Supprimez-en un.
text-538d12122148 = annoncer une partie d'un logo

## families::esi::compile::message

text-667690ea6437 = envoyer le message d'un produit
text-8086549a0af3 = envoyer le message

## families::esi::compile::record

EsiRemoteProblem-DoesNotFit = Les données distantes remplissent jusqu'à {$fields} champs de texte de {$characters} caractères, et aucun code. Chaque emballage reçoit donc un message entier, ce qui demande une liaison plus rapide.

## families::esi::compile::setup

EsiCounterFix-CountFrom = Compter à partir de {$first} à chaque tour
EsiCounterProblem-BeginsMidRound = Le compteur d'une Videojet commence toujours à sa première valeur : il ne peut donc pas commencer au milieu d'un tour.
EsiCounterProblem-CarrierNotShown = Sur une Videojet, seul un compteur affiché par le message peut en entraîner un autre. Affichez-le aussi.
EsiCounterProblem-HasLetters = Le compteur d'une Videojet n'a pas de lettres. Supprimez-les, ou placez un texte à côté.
EsiCounterProblem-NeedsWiring = Le manuel de Videojet ne dit pas quelles bornes sont les entrées A et B. Essayez le signal avant la production : sans lui, le compteur ne suit pas la ligne.
EsiCounterProblem-NoCodeNoRun = Le manuel de Videojet ne dit pas ce que fait « No Code No Run ». Dotmark s'attend à ce que l'imprimante s'arrête après la dernière valeur d'un compteur qui ne recommence pas. Essayez-le sur la ligne.
EsiCounterProblem-StepTooLarge = Le compteur d'une Videojet accepte un pas de 255 au plus. Réduisez le pas.
EsiCounterProblem-TooMany = Une Videojet a trois compteurs par message, et celui-ci est le quatrième. Supprimez-en un.
EsiCounterProblem-TooManyRepeats = Le compteur d'une Videojet imprime une valeur sur 65 000 emballages au plus. Réduisez les répétitions.
EsiCounterProblem-TooWide = Le compteur d'une Videojet a 8 chiffres au plus. Réduisez sa largeur.
EsiSetupCommand-ExpiryInDays = régler la date de péremption {$number} sur {$amount ->
        [one] {$amount} jour
       *[other] {$amount} jours
    }
EsiSetupCommand-ExpiryInMonths = régler la date de péremption {$number} sur {$amount} mois
EsiSetupCommand-ExpiryInWeeks = régler la date de péremption {$number} sur {$amount ->
        [one] {$amount} semaine
       *[other] {$amount} semaines
    }
EsiSetupCommand-ExpiryInYears = régler la date de péremption {$number} sur {$amount ->
        [one] {$amount} an
       *[other] {$amount} ans
    }
EsiSetupCommand-SetUpCounter = configurer le compteur {QUOTE($name)}
EsiSetupCommand-StartCounter = démarrer le compteur {QUOTE($name)}
EsiSetupProblem-InvalidShiftCode = Le code d'équipe d'une Videojet est un seul caractère sans accent. Modifiez {QUOTE($code)}.
EsiSetupProblem-SettingInUse = Une Videojet n'a qu'un seul réglage « {$setting} », et un champ précédent en utilise un autre.
EsiSetupProblem-ShiftsDiffer = Une Videojet n'a qu'une table des équipes, et un champ précédent en utilise une autre. Utilisez les mêmes équipes dans les deux.
EsiSetupProblem-TooManyOffsets = Une Videojet a trois décalages dynamiques par message, et cette date en demande un quatrième.
EsiSetupProblem-TooManyShifts = Une Videojet a {$most} équipes au plus. Utilisez-en moins.
text-c4b962daad02 = premier jour de la semaine
text-cd94ec90364d = minuterie
text-ae627d2b3bc8 = date arrondie à un jour de la semaine
text-c935545da847 = date arrondie à un jour du mois
text-a94eaea12392 = table des équipes
text-a7ae3decf607 = table des codes d'heure
text-f69c7565e7fd = table des codes de jour
text-64330525d6aa = logos
text-0dfd1a622800 = distance de répétition
text-251efa31547c = charger la table des équipes
text-df4d66a202b0 = activer l'impression continue
text-00b0091af2fa = régler la distance entre les impressions
text-803caf87df7c = désactiver l'impression continue

## families::esi::compile::style

EsiStyleCommand-SetSpacing = régler l'espacement des caractères sur {$spacing}
EsiStyleCommand-SetStrokes = régler le multitrame sur {$strokes}
text-4c10b0efe512 = activer les caractères en miroir
text-2e9d856b2240 = désactiver les caractères en miroir
text-023c2aa0fa99 = activer l'impression à l'envers
text-dd605b3af1c5 = désactiver l'impression à l'envers
text-1f1e9f2e5395 = désactiver l'impression en colonne
text-89902f0c8213 = activer l'impression en colonne
text-76b6c7c17e72 = activer l'impression en miroir
text-9d3c1c7d7c29 = désactiver l'impression en miroir
text-9de6968c0872 = imprimer les barres des codes-barres
text-fabe89664ad1 = imprimer les espaces des codes-barres
text-439ac5c44d1e = régler la taille du texte d'un code-barres

## families::esi::compile::timer

text-bea7200b83d0 = Heure au quart d'heure
text-ffa7516a5f14 = Heure à la demi-heure
text-33f622f884ec = Heure et minute, en lettres
text-2d194bee9419 = Heure au quart d'heure, en lettres
text-8999879f2ba6 = Heure à la demi-heure, en lettres
text-853f5fb2977c = Quart d'heure, en lettres
text-75f265fb6404 = Demi-heure, en lettres

## families::esi::driver::counters

EsiCounterNote-Behind = Le compteur {QUOTE($name)} est plus bas que ne l'implique le nombre d'impressions de l'imprimante. Un autre émetteur ou une coupure de courant a pu le réinitialiser : des numéros peuvent donc être réimprimés.
EsiCounterNote-Seen = Le compteur {QUOTE($name)} est conservé, et le dernier emballage a reçu {$last}. Dotmark ne sait pas si quelqu'un l'a réinitialisé depuis.
EsiCounterNote-Unknown = Le compteur {QUOTE($name)} est laissé en marche. Dotmark ne sait pas si son comptage a été conservé, car l'imprimante n'indique pas où il en est.
EsiCounterNote-Untraced = Le compteur {QUOTE($name)} est laissé en marche, et devrait continuer à partir de {$next}. Dotmark ne sait pas si quelqu'un l'a réinitialisé.
text-5edd75332b18 = lire les réglages d'un compteur

## families::esi::driver::download

EsiEffect-ChangesStyle = Le style d'impression de tous les messages devient celui du profil : {$style}. Style actuel : {$current}.
EsiEffect-InvertsBarcodes = L'imprimante est réglée pour imprimer les espaces des codes-barres, y compris dans les messages que d'autres programmes enverront ensuite.
EsiEffect-LoadsSharedTable = Tous les travaux de l'imprimante partagent son réglage « {$table} », qui ne peut pas être lu. Le transfert va {$command}.
EsiEffect-LocksOperatorOut = L'imprimante reçoit son message de cet ordinateur : l'opérateur ne peut donc ni y choisir ni y modifier de travaux. La tâche « Rendre l'imprimante à l'opérateur » annule cela.
EsiEffect-MixesPrints = L'imprimante conserve ces éléments à part du message : {$settings}. Un emballage qui passe pendant le basculement peut porter l'ancien message avec les nouvelles valeurs.
EsiEffect-OverridesLightBars = Un autre émetteur a réglé l'imprimante pour imprimer les espaces des codes-barres. Un flux désactive cela, et ne le rétablit pas.
EsiEffect-OverridesPrintOnce = Un autre émetteur fait imprimer chaque message une seule fois. Ses messages sont abandonnés et l'impression unique est désactivée : ses messages suivants se répéteront donc, sauf s'il la réactive.
EsiEffect-PausesForStyle = L'impression s'arrête un instant pour régler le style d'impression : des emballages peuvent donc passer sans code.
EsiEffect-SetsStyle = Le style d'impression de tous les messages devient celui du profil : {$style}.
EsiEffect-StartsPrinting = L'impression est désactivée sur l'imprimante. Elle va être activée.
EsiModelError-NoInputs = L'imprimante est une {$model}, qui n'a pas d'entrées pour les signaux d'un compteur.
EsiModelError-TooManyStrokes = L'imprimante est une {$model}, qui ne peut pas imprimer {$strokes} trames.
EsiModelError-Unknown = L'imprimante se nomme {QUOTE($name)}, ce qui n'est pas une Videojet 1580, 1860 ou 1880. Vérifiez son adresse.
EsiModelFix-DesignFor = Concevoir pour la {$model}
EsiNote-OtherModel = L'imprimante est une {$model}, et non le modèle du profil. Elle imprime ce message de la même façon.
EsiNote-StyleUnreadable = L'imprimante n'indique pas si elle imprime à l'envers, met les caractères en miroir, les espace ou imprime en colonne. Regardez le premier emballage.
text-332daf8d957f = compteurs

## families::esi::driver::fill

EsiFillRefusal-MainPort = Ce port est réglé sur « ESI (Main) », où les valeurs s'imprimeraient comme un message à part entière. Désactivez l'option remote-data-port du profil.
EsiFillResult-FieldsUnknown = Ses champs à invite peuvent être vides ou faux.
EsiFillResult-LocalJob = Il se peut que le travail chargé sur l'imprimante s'imprime, et non un message venu d'un ordinateur.
EsiFillResult-Unchecked = Une Videojet n'indique pas les champs de son travail : une valeur peut donc être tronquée ou sans champ.
text-cdc32fba0f1a = La mise en page reste dans l'imprimante, et seules les valeurs de ses champs à invite sont envoyées. Chargez-y d'abord le travail, et donnez les valeurs dans l'ordre où ses champs ont été ajoutés.
text-fb1d62fcd037 = Chaque emballage reçoit ces valeurs dans ses champs à invite, jusqu'à l'envoi d'autres valeurs.
text-2d3d51db3eea = Le travail chargé sur l'imprimante s'imprime avec ces valeurs, jusqu'à l'envoi d'autres valeurs. Un message venu d'un ordinateur cesse de s'imprimer, et un emballage qui passe à cet instant peut avoir des champs vides.
text-9b53cb420a8a = envoyer les valeurs

## families::esi::driver::last_print

EsiPrintCheck-Differs = La dernière impression était « {$printed} », mais l'aperçu est « {$expected} ». Si un produit est passé depuis le transfert et dans les {$minutes} dernières minutes, arrêtez la ligne et transférez de nouveau.
EsiPrintCheck-HasCodeOrLogo = Le manuel ne dit pas comment l'imprimante rend compte d'un code ou d'un logo. Scannez plutôt un emballage.
EsiPrintCheck-Matches = La dernière impression, « {$printed} », a le texte de l'aperçu.
EsiPrintCheck-NeedsLabel = Il faut pour cela un message pour une Videojet.
EsiPrintCheck-NothingPrinted = L'imprimante n'a encore rien imprimé. Laissez passer un produit, puis contrôlez de nouveau.
EsiPrintCheck-WrongClock = La dernière impression, « {$printed} », est bien ce message, mais avec une horloge fausse. Réglez l'horloge de l'imprimante.
EsiPrintPlace-Row = rangée {$number}
text-1785cfc3bc6a = rien

## families::esi::driver::remote

EsiDecline-NoRemoteQueue = L'imprimante ne présente aucune file d'attente pour les données distantes. Désactivez l'option remote-data du profil.
EsiDecline-QueueFull = La file d'attente de l'imprimante est pleine.
EsiDecline-Stopped = Le flux est arrêté.
EsiRemoteNote-BlanksLeft = L'imprimante a reçu deux enregistrements vides de données distantes. Si l'ancien message affiche des données distantes, contrôlez un emballage.
text-5c9fb36588fd = compter les impressions

## families::esi::driver::serializers

EsiStartNote-Carries = Le compteur d'une Videojet recommence là où il a été réglé : {QUOTE($name)} entraînerait donc trop tôt le compteur suivant. Réglez-le sur {$first}.
EsiStartNote-WrapsThere = Le compteur d'une Videojet recommence là où il a été réglé. Après {$last}, le compteur {QUOTE($name)} imprimerait {$start} et non {$first} : réinitialisez-le donc avant.

## families::esi::driver::settings

EsiSettingError-PrintingStaysOff = L'impression reste désactivée après la pause : les emballages passent donc sans code. Démarrez le jet et l'impression sur l'imprimante.
text-dfc522e5704c = La distance entre le détecteur de produit et la fente de la tête.
text-6fff298389de = Retard au retour
text-0b450edbd28d = Pour une tête en va-et-vient.
text-2bf63d817630 = Marge
text-0e0793f7c4b2 = Du bord de l'emballage au code, dans les messages transférés ensuite. Refusé tant que l'opérateur choisit les travaux.
text-0cbd27c99273 = Distance de projection
text-99435a3f2fbe = De la tête à l'emballage. La compensation de vitesse l'utilise.
text-d34794cbe219 = Compensation de vitesse
text-2c647ff4d0e8 = Vitesse de ligne
text-36a2b10d3edc = pi/min
text-178b24c4da3d = Utilisée sans encodeur. Une vitesse supérieure à celle de la ligne donne un code plus étroit. Une imprimante à écran métrique peut l'indiquer en m/min : comparez-la sur cet écran avant de l'enregistrer ou de la restaurer.
text-2bb20ab64d5e = Impulsions d'encodeur
text-9c9ed91e5dc7 = par tour
text-9d28c5ff5aca = Comme indiqué sur l'encodeur.
text-6c7d4757718a = Circonférence de la roue
text-406dc2845fda = Un nombre plus petit donne un code plus large.
text-e0273560c232 = Encodeur en quadrature
text-231c70fc1a4a = Il a deux signaux, A et B.
text-8acf84922af9 = Sens de l'encodeur
text-7eda74784f24 = A précède B
text-dccafe55abe3 = Non utilisé
text-95803f576c8a = B précède A
text-1b4509215664 = Le signal qui arrive en premier quand la ligne avance.
text-07e4469f34eb = Pour câbles et tubes.
text-cabeb7f737f3 = Du début d'un code au suivant. L'impression continue doit être activée, par distance.
text-340efd063ec8 = Impressions par emballage
text-d519af454a67 = Le retour à une seule impression se fait sur l'imprimante.
text-5c461fc4ae66 = Intervalle de ces impressions
text-5c67ce1ce852 = Du début d'une impression à la suivante.
text-c72a2a48b63e = Pour les emballages qui passent dans l'autre sens, dans les messages transférés ensuite.
text-e2a323e702c2 = Multitrame
text-4e07408562be = 3
text-6b86b273ff34 = 1
text-d4735e3a265e = 2
text-4b227777d4dd = 4
text-aa52734cbce1 = Répète chaque colonne de points, dans les messages transférés ensuite.
text-3fd226c84248 = Tête montée à l'envers
text-e7ea952391fe = Retourne les messages transférés ensuite, pour qu'ils soient de nouveau à l'endroit.
text-213e6e1fc710 = Unités sur son écran
text-2d275a74912c = Métriques
text-9eb5a39899c3 = Pouces
text-8833a3c4c677 = Pour l'opérateur seulement.
text-40ad529b3b65 = lire les réglages de la ligne

## families::esi::driver::shared

EsiSharedSetting-Expiry = le décalage de la date de péremption {$number}
EsiSharedSetting-Left = Les autres programmes qui envoient à cette imprimante peuvent désormais trouver ces éléments tels que Dotmark les a réglés : {$settings}. L'imprimante n'indique pas leurs anciennes valeurs : ils ne sont donc pas rétablis.
EsiSharedSetting-OverridesExpiry = Un autre émetteur a réglé le décalage de la date de péremption {$number}. Ce décalage est remplacé et ne peut pas être rétabli : le prochain message de cet émetteur imprimera donc une date fausse, sauf s'il le règle de nouveau.
text-0eac108e2bc2 = lire les décalages de péremption
text-0d77dfd6c903 = le choix des comptes rendus d'état
text-1d261016d84c = impression unique désactivée
text-33cfc64cc0ab = impression unique activée
text-761abf1fcf3d = texte en ASCII
text-bc0218a2647d = la taille du texte d'un code-barres
text-afb92cea183a = les sérialiseurs

## families::esi::driver::status

text-6c1ff09db3a7 = bas
text-3998e655e2b2 = l'additif est absent
text-fcf41b1da993 = l'encre est absente
text-ffa63583dfa6 = absent
text-2e1cfa82b035 = vide
text-dd905246e2a6 = l'encre est épuisée
text-9e68a938d921 = l'additif a été inséré trop souvent
text-ca8a5d95c152 = inséré trop souvent
text-cb7b40bf0500 = l'encre a été insérée trop souvent
text-26a20674d899 = l'additif n'est pas du bon type
text-c629af6c71ae = mauvais type
text-dbde3bc7dac1 = l'encre n'est pas du bon type
text-254d9fe089ca = l'additif est périmé
text-722897b3fd0f = l'encre est périmée
text-fa64ea1e82e1 = périmé
text-2966426e9723 = erreur de charge
text-5d212a86a62f = défaut de gouttière
text-b47ace4fe495 = le réservoir de mélange est vide
text-9b6f74a8d871 = défaut de pompe
text-bffd3aa267ce = l'électronique est trop chaude
text-a26e744f98ac = l'entretien du circuit d'encre est en retard
text-cdeb1757da04 = la viscosité n'est pas régulée
text-343afdd47dea = buse défectueuse
text-9f28ff4f28f7 = le pilote de modulation est trop chaud
text-e543d2f48094 = pas de données de phase
text-68f3f8c7709c = pas de phase au seuil bas
text-edd4fa420015 = pas de phase au seuil haut
text-e29a6dea9008 = mauvaise phase
text-ffb1e35cd5d3 = pas de phase correcte au démarrage
text-7158c8c51969 = erreur de relecture de la modulation
text-fec16f75b97d = la mémoire de trames est pleine
text-02f095a4ef0f = erreur de vanne
text-6665ba099bf5 = le remplissage du circuit a échoué
text-6131462ecba0 = le circuit doit être rempli de nouveau
text-2f911d016cdf = l'horloge n'est pas valide
text-853a637af451 = le module d'encre a été changé
text-916f3331f0f1 = la haute tension n'est pas étalonnée
text-1b1f6edced19 = le temps de vol des gouttes est trop long
text-ff6817ad8160 = le temps de vol des gouttes est trop court
text-e1057513e04d = la détection de gouttière est désactivée
text-2467f18208b7 = le capot de la tête est retiré
text-a1f8b4f93f2e = le seuil de phase est à sa limite
text-27633c0c2f33 = la viscosité est trop élevée
text-9ccb643c47f1 = la viscosité est trop faible
text-fa3aec53bfbd = la pression est haute
text-f884c2f7c864 = la pression est basse
text-fb79741880fa = le niveau du réservoir de mélange est haut
text-f2e81e4408f6 = le niveau du réservoir de mélange est bas
text-9a70da19f2b4 = l'entretien du circuit d'encre est à faire très bientôt
text-c437e3c59c92 = la pompe est proche de sa limite
text-c740f97b50e6 = l'armoire est chaude
text-bb268f57e5d7 = le retard produit est trop court
text-2730d7190c1e = les impressions se chevauchent
text-786457829b65 = pas de temps pour la mise en phase
text-092bf2f634a2 = pas de temps pour mesurer le vol des gouttes
text-09ca9d2d318b = survitesse
text-d154e43e7d9a = les produits arrivent trop souvent
text-0856eda7e148 = les paramètres de l'encre sont absents
text-ea7eeb0967ac = les coefficients de l'encre ont été mis à jour
text-fb6021a0e090 = un périphérique USB consomme trop de courant
text-351f179c505c = le chauffage est en panne
text-18a471584aa9 = le réservoir ne se remplit pas
text-f75a53c9ac65 = le convertisseur de charge sature
text-8716cddc2bff = le convertisseur de charge ne répond pas
text-01e9a8806abf = la charge n'est pas ajustée
text-482f039fdf72 = erreur de distance de projection
text-347a268f3f77 = une table du micrologiciel est absente
text-8a6e25434307 = le micrologiciel n'a pas de trames
text-c0c0f6523a8c = le catalogue de trames est en cours de traitement
text-419ffad49ac9 = une table de trames n'a pas le bon nom
text-ead6009c5ffe = défaut de la pompe de gouttière
text-9734cd1d6ecb = la détection du capot est désactivée
text-a55b0acd4b32 = la charge ne peut pas être ajustée
text-e97a8e8803ef = erreur du capteur de niveau bas
text-5642d78012fb = erreur du capteur de niveau intermédiaire
text-2801e1b2f9e9 = erreur du capteur de niveau haut
text-b448098d10c9 = erreur de gouttière
text-7562fd534639 = le retard produit a été trop court
text-2fa7ccad15b3 = la ligne a été trop rapide
text-3b3b69065b15 = des impressions se sont chevauchées
text-d875e883dda1 = les produits sont arrivés trop souvent
text-a27f3efc9f9a = le journal ne peut pas être ouvert
text-80ccd9ac8a86 = pas de clé USB
text-cd8d02a19d69 = le journal ne peut pas être écrit
text-0c8a51d0c1ac = l'entretien du circuit d'encre est à faire bientôt
text-218b983c55a4 = la modulation est basse
text-3e36ded7ed1b = la modulation est haute
text-1590abe4fb3c = le jet doit être réglé
text-8840953808c5 = une impression a été manquée, car le jet était arrêté
text-7a7953014b86 = une impression a été manquée, car l'impression était désactivée
text-d944917c75f3 = la haute tension est inhibée
text-52589fd7bbad = le remplissage du circuit a été interrompu
text-e2a3db668a9a = erreur de mémoire flash
text-6cabea074210 = erreur de surveillance des vannes
text-5e2c614c23f0 = Modèle
text-8b60e2feba06 = Mode d'impression
text-0b84d3d9f6bc = son dernier défaut était « No Code No Run » : un compteur est donc peut-être épuisé
text-bd43a3c5bc8f = lire un comptage
text-966ea1854c04 = lire le dernier défaut
text-c9adc76e42bb = lire le niveau d'encre
text-ad7e9e8b5315 = lire le niveau d'additif
text-5146aa994b06 = suffisant
text-862848afdea3 = lire les défauts et les avertissements

## families::esi::driver::stored

EsiReadGap-OnlyText = Une Videojet n'indique que le texte de sa dernière impression. Toute date, heure, équipe ou tout compteur y est désormais un texte fixe qui n'avance jamais : remplacez chacun par un champ de son type, et choisissez les tailles de police.

## families::esi::driver::stream

EsiInterference-Alarm = L'imprimante a signalé une alarme pendant le flux. Contrôlez les emballages passés à ce moment-là.
EsiInterference-EndedEarly = L'imprimante a signalé plus d'impressions qu'elle n'en a compté : les dernières valeurs n'ont donc peut-être pas été imprimées. Contrôlez les derniers emballages.
EsiInterference-OtherSender = Un autre émetteur a envoyé un message à l'imprimante ou vidé sa file d'attente. Cherchez des valeurs perdues ou répétées sur les derniers emballages.
EsiInterference-OtherText = L'imprimante a imprimé « {$printed} », qui n'est pas la valeur attendue. Un autre émetteur ou l'opérateur a changé le message. Cherchez des valeurs perdues ou répétées sur les derniers emballages.
EsiInterference-ReportsStopped = L'imprimante a cessé de signaler ses impressions : un autre émetteur en a sans doute pris le contrôle. Cherchez des valeurs perdues ou répétées sur les derniers emballages.
EsiStreamNote-CountOnly = L'imprimante n'indique pas le texte de sa dernière impression : seul son comptage montre ce qui a été imprimé.

## families::esi::driver::switch

EsiRisk-LabelUnknown = L'imprimante peut imprimer l'ancien message, le nouveau ou aucun.
EsiRisk-LocalJobStopped = Un travail choisi sur l'imprimante a peut-être cessé de s'imprimer.
EsiRisk-NewCounters = L'ancien message peut s'imprimer avec les nouveaux compteurs.
EsiRisk-NewSetting = L'ancien message peut s'imprimer avec le nouveau réglage « {$setting} ».
EsiRisk-NewStyle = Le style d'impression des messages suivants a peut-être changé.
EsiRisk-PrintingOff = L'impression est peut-être désactivée : des emballages peuvent donc passer sans code.
EsiRisk-StreamDropped = Les valeurs qui restaient d'un flux sont abandonnées.
EsiSwitchNote-BarsLeft = Le réglage des barres claires (codes-barres inversés) n'a pas pu être rétabli : les codes-barres d'autres programmes peuvent donc s'imprimer inversés. {$fault}
EsiSwitchNote-NotResumed = L'impression n'a pas pu être activée. {$fault}
EsiSwitchNote-PausesForBarcodes = L'impression s'arrête un instant pour régler le style des codes-barres : des emballages peuvent donc passer sans code.
EsiSwitchNote-PrintCanBeChecked = Dès qu'un produit sera passé, son impression pourra être contrôlée.
EsiSwitchNote-StartTheJet = L'impression reste désactivée. Démarrez le jet et l'impression sur l'imprimante.
EsiSwitchNote-StyleNotShown = L'imprimante n'affiche pas encore le nouveau style d'impression.
EsiSwitchNote-StyleNotTaken = L'imprimante a accepté le message, mais l'imprime ainsi : {$style}. Réglez cela sur l'imprimante, ou dans son profil.
EsiSwitchNote-UnicodeLeft = L'imprimante reçoit peut-être encore le texte en Unicode, ce qui brouille les messages des autres programmes jusqu'au prochain transfert. {$fault}

## families::esi::driver::tasks

EsiTaskResult-CountsReset = Les emballages et les impressions sont comptés à partir de zéro.
EsiTaskResult-JetStopping = L'imprimante a accepté la commande d'arrêt de son jet.
EsiTaskResult-LocalMode = L'opérateur peut de nouveau choisir des travaux sur l'imprimante. Chargez-en un maintenant.
EsiTaskResult-PrintTriggered = L'imprimante a accepté le signal d'impression.
EsiTaskResult-PrintingOff = L'impression est désactivée.
EsiTaskResult-PrintingOn = L'impression est activée.
EsiTaskResult-PrintingStaysOff = L'impression reste désactivée : les emballages passent donc sans code. Démarrez le jet sur l'imprimante.
EsiTaskResult-StyleNotShown = L'imprimante a accepté le style d'impression, mais indique toujours : {$style}. Il n'apparaîtra peut-être qu'avec le prochain message : transférez-le donc, ce qui contrôle de nouveau le style.
EsiTaskResult-StyleRead = Elle imprime ainsi : {$style}. Elle n'indique pas le reste de son style d'impression.
EsiTaskResult-StyleSet = Le style d'impression est maintenant : {$style}. Transférez de nouveau le message pour l'imprimer ainsi.
EsiTaskResult-WarningCleared = Le dernier avertissement a été effacé.
text-cd45d5c62b0e = Comparer la dernière impression à l'aperçu
text-e5f0e7c18f04 = Rendre l'imprimante à l'opérateur
text-db90f7fe7ff9 = L'opérateur peut de nouveau choisir et modifier des travaux sur l'imprimante. Le message de cet ordinateur cesse de s'imprimer : chargez-y donc un travail avant le prochain emballage.
text-e6b2c5e8b378 = Activer l'impression
text-a97c5fd6e5cb = L'imprimante commence à coder chaque emballage avec le message qu'elle contient.
text-321987bc1544 = Lire le miroir et le multitrame dans le profil
text-76bc0b5a101e = Régler le style d'impression d'après le profil
text-998846dc697d = L'impression s'arrête un instant : des emballages peuvent donc passer sans code. Le miroir, l'impression à l'envers, le multitrame, l'espacement des caractères et l'impression en colonne changent pour tous les messages transférés ensuite.
text-c18a6deec790 = Désactiver l'impression
text-43cc51f4dc71 = Les emballages passent sans code jusqu'à sa réactivation.
text-8df774fbad53 = Les emballages passent sans code. Le jet ne peut être démarré que sur l'imprimante.
text-f5d3883a4bc3 = Remettre à zéro les comptages d'emballages
text-e70b6d0f58aa = remettre un comptage à zéro
text-c2ac87f68110 = Effacer le dernier avertissement
text-6711fac4acb6 = Il disparaît de l'écran de l'imprimante, mais sa cause demeure.
text-792e40dc9ce6 = effacer le dernier avertissement

## families::esi::driver::test_labels

EsiTestLabelError-NotMonthEnd = Il montre l'effet d'un mois court sur une date : lancez-le donc le 29, le 30 ou le 31.
text-e7d2237ce1b0 = Les espaces entre les lettres sont à peu près ceux affichés, et un espace de deux points sépare les deux rangées.
text-48d496944c57 = La première rangée se termine par un E accentué, et n'est ni en gras, ni en miroir, ni à l'envers, sauf si elle est affichée ainsi.
text-58be22b7cd49 = BOLD a la largeur affichée, et TURN est à l'envers dans la deuxième rangée.
text-b6ba9205cf37 = Dans un miroir, la dernière date se lit mois d'abord, puis année.
text-227ff658ec42 = La date du jour, le quantième et la semaine sont ceux affichés.
text-f46074dfa72a = Jeudi s'écrit THU.
text-211e64428617 = Le 29 février est le jour 060, et le 1er mars qui suit est le jour 061.
text-7e9810f5ffa2 = une fin de mois
text-3b75d735fc6c = La deuxième date est celle affichée. Sinon, choisissez dans le profil la règle de fin de mois qui lui correspond.
text-3bcd6b2fe656 = semaines et dates arrondies
text-51fc1b19e09d = La semaine après W et l'heure de la semaine après H sont celles affichées.
text-187fbeba8da6 = Le quart d'heure après Q est celui affiché, si l'heure l'est aussi.
text-f81da527e13e = La date après R tombe dans une semaine, et celle après M est celle affichée.
text-fa9515624acf = Si l'image a un L, les lettres qui le suivent sont celles affichées.
text-93369c859b11 = La semaine de l'imprimante commence maintenant le lundi. Rétablissez cela sur l'imprimante si ses propres travaux demandent un autre jour.
text-33648606490a = Le premier compteur décompte, et reste à 01.
text-7c0d484b2236 = Le deuxième recommence à 8 après 9, et c'est alors seulement que le troisième avance.
text-f1878818d5c7 = L'équipe après S est B, qui a commencé la nuit dernière.
text-6af086627302 = Les caractères sont droits ou couchés, comme affiché.
text-5ed363ff5742 = L'impression est longue : utilisez une feuille de papier. Chaque code-barres a à peu près la largeur et la hauteur affichées.
text-fa9ab3bc98c5 = Le texte sous chaque code-barres est celui affiché, avec les mêmes zéros et le même dernier caractère.
text-5f7fb8110fa2 = Un scanner lit les quatre, et identifie le dernier comme DataBar Expanded.
text-725f562ee8ec = logo et codes carrés
text-973ca9401fc9 = Un espace d'un point sépare TOP de MID, et un espace de deux points sépare MID de LOW.
text-6bd68a9c27f0 = Les deux codes et le grand F commencent au point du haut. Le F est à l'endroit et non en miroir.
text-4ce1341ba5c4 = Un scanner lit dans le premier code le lot A1, la date du jour et le numéro de série 01, puis 02.
text-814ee297759a = Il lit A1 dans le second code.

## families::esi::import

EsiCaptureGap-EndsInCommand = La capture se termine au milieu d'une commande.
EsiCaptureGap-UnknownCommand = La commande {$bytes} est inconnue ou ne fait pas partie d'un message ; elle est omise.
EsiCaptureGap-UnterminatedText = Elle est suivie d'un texte sans caractère de fin.
EsiCaptureGap-WrongChecksum = Une partie d'un logo a une somme de contrôle fausse.

## families::esi::import::codes

EsiCodeGap-GraphicsMissing = le caractère graphique {$number}, dont les points manquent dans la capture
EsiCodeGap-ItfCheckDigit = L'imprimante ajoute une clé de contrôle et un zéro à {$digits}. Un message l'imprime en ITF-14, sans ces ajouts.
EsiCodeGap-MatrixText = L'imprimante est configurée pour écrire un texte avec son Data Matrix, d'une façon que son manuel ne montre pas. Le message a, à la place, les données du code en texte en clair. Comparez l'aperçu à un emballage.

## families::esi::import::inserts

EsiInsertGap-OffsetNotSet = La capture ne définit pas le décalage de la date de péremption {$number} : le message le demande donc.
EsiInsertNote-WeekStartsOnSunday = La capture ne définit pas le premier jour de la semaine : c'est donc le dimanche.
EsiSkippedInsert-NoSetup = {$insert}, dont la configuration est absente, endommagée ou hors de portée d'un message
EsiSkippedInsert-Unknown = l'insertion inconnue 1B 84 {$code}
text-8b2b0d20e72c = un compteur
text-cbcbf1bebc4b = le code du jour de la semaine
text-b44c7f64c978 = une date arrondie ou une date de péremption
text-bac8b1dc32f7 = le numéro de code unique (UCN)
text-1defeb57d3cb = la semaine
text-b85c47edb850 = l'heure de la semaine
text-46591a3eb4a2 = la minuterie
text-bb66d3d946b5 = le code d'équipe
text-62739f1d0003 = la lettre d'heure propre à l'imprimante
text-3d37ce941c4a = la lettre de jour propre à l'imprimante
text-36ea6e6be935 = le code de l'heure

## families::esi::import::message

EsiMessageGap-FieldsMoved = Certains champs sont décalés de quelques points par rapport au message d'origine. Vérifiez l'aperçu.
EsiMessageGap-MatrixChanges = Le message d'origine change de matrice en cours de route, mais un message n'a ici qu'un format d'impression. Vérifiez la taille de chaque champ.
EsiMessageGap-StrayByte = L'octet parasite {$byte} est omis.
EsiMessageGap-UnknownCommand = la commande {$bytes}
EsiMessageNote-NoMatrix = La capture ne choisit aucune matrice : c'est donc {$format}.

## families::esi::layout::figure

EsiCodeProblem-InvalidLogoName = Sur une Videojet, le nom d'un logo a 1 à 255 caractères simples. Saisissez-le tel qu'il est dans l'imprimante.
EsiCodeProblem-MixedInverse = Une Videojet imprime les espaces de tous les codes d'un message, ou d'aucun. Rendez-les identiques.
EsiCodeProblem-MixedTextSizes = Une Videojet a une seule taille de texte pour tous les codes-barres d'un message. Rendez-les identiques.
EsiCodeProblem-TooTall = Il occupe {$needed} points, et sa taille de police en a {$available}. Réduisez-le, ou choisissez une taille plus haute.
text-2b338ebba40b = Taille du texte
text-4c26187fa9a0 = Tous les codes-barres d'un message la partagent.
text-5bcb1d333d92 = 5x5
text-87b436f062c2 = 7x9
text-bc4a005b34ef = 5x7
text-b2a58c787e05 = Imprimer les espaces
text-dedbc8c670a0 = Pour une encre claire sur un emballage foncé. Vaut pour tous les codes-barres d'un message.
text-5ab7e004d14d = C : paires de chiffres
text-365e8de61986 = 33 × 33
text-b0c9452f8367 = Son nom dans le File Manager

## families::esi::layout::placed

EsiLabelProblem-RemoteDataPort = D'après le profil, le port de l'imprimante est « ESI (Remote Data) », qui accepte des valeurs mais pas de message. Transférez vers un port réglé sur « ESI (Main) ».
EsiLabelProblem-TooLong = Le message d'une Videojet fait au plus {$most} points de long. Raccourcissez-le.
EsiLabelProblem-TowerNeedsOneRow = Une Videojet n'imprime en colonne que dans le format d'impression à 1 rangée de 5x7.
text-293eac0e2037 = Désactiver l'impression en colonne

## families::esi::layout::placer

EsiLayoutFix-JoinRows = Utiliser {$format}, et joindre les rangées inférieures à la rangée {$row}
EsiLayoutFix-UseFormat = Utiliser {$format}
EsiLayoutFix-UseSpacing = Utiliser {$dots} points
EsiLayoutProblem-CharacterIsCommand = Une Videojet prendrait un caractère de U+1B00 à U+1BFF pour une commande. Supprimez-le.
EsiLayoutProblem-NarrowNeedsSevenDots = Une Videojet n'a de caractères étroits que dans la police de 7 points.
EsiLayoutProblem-NoRoomForFont = Un champ de {$wanted} occupe {$rows} rangées, et il n'y a de place que pour {$room}. La taille la plus proche qui convient est {$nearest}.
EsiLayoutProblem-NoSuchFont = Ce format d'impression n'a pas de police de {$wanted}. La plus proche qui convient est {$nearest}.
EsiLayoutProblem-RowBelowEveryFormat = Ce format d'impression a {$rows ->
        [one] {$rows} rangée
       *[other] {$rows} rangées
    }. Remontez le champ, car aucun format n'en a plus de 5.
EsiLayoutProblem-RowBelowFormat = Ce format d'impression a {$rows ->
        [one] {$rows} rangée
       *[other] {$rows} rangées
    }. Remontez le champ, ou choisissez un format qui en a plus.
EsiLayoutProblem-SpacingNotWhole = Une Videojet fait un espacement avec des espaces entiers, ici de {$space} points chacun. Le plus proche est de {$nearest} points.
EsiLayoutProblem-TooManyCharacters = Le message d'une Videojet a au plus {$most} caractères. Raccourcissez-le.
EsiLayoutProblem-TooManyStrokes = Avec le multitrame de tous les messages, ce champ atteint {$total} trames. Ce modèle en imprime au plus {$most} ; une Videojet 1880 en imprime davantage.
text-dbd832305b9f = Supprimer le multitrame propre au champ
text-941e65e54c3d = Utiliser la largeur normale

## families::esi::profile

EsiStyleWords-Mirrored = en miroir, avec multitrame {$strokes}
EsiStyleWords-NotMirrored = sans miroir, avec multitrame {$strokes}
EsiStyleWords-Spacing = espacement des caractères {$spacing}
EsiStyleWords-Strokes = multitrame {$strokes}
text-cb94e1a97aa5 = Pour les produits qui passent dans l'autre sens. Un changement suspend une fois l'impression.
text-2a987e5d280a = Chaque caractère en miroir
text-3d3a5eb8d47e = Les caractères gardent leur ordre. Un changement suspend une fois l'impression.
text-09efb4e6d9a5 = Pour une tête montée à l'envers. Un changement suspend une fois l'impression.
text-c3a746a65dbc = Multitrame pour tous les messages
text-793d1cd814e3 = Répète chaque colonne de points : plus foncé et plus large. Un changement suspend une fois l'impression.
text-1cf43c8d781b = trames
text-554c30602e94 = Espacement des caractères
text-d3e0b2ff8e09 = L'espace entre les caractères, pour tout le message. Un changement suspend une fois l'impression.
text-0517cf1abcfd = points
text-c5b11097cf0a = Impression en colonne
text-6d339ca8e566 = Couche chaque caractère sur le côté. Seulement pour une rangée de 5x7. Un changement suspend une fois l'impression.
text-e46d2cfbcd0a = Ses lettres d'heure
text-67a0dd37a2dd = Ce qu'imprime « alpha hour » sur l'imprimante. Un message avec les mêmes lettres ne charge alors aucune table.
text-117adf013b85 = Inconnu
text-0342f3c2b069 = A à X
text-bbed5fc11738 = A à Z, sans I ni O
text-ea549b10cc69 = Ses lettres de jour
text-5df15606e3f5 = Ce qu'imprime « alpha day » sur l'imprimante. Un message avec les mêmes lettres ne charge alors aucune table.
text-6287a52862fe = A à G à partir du dimanche
text-c8ac8f426bf1 = A à G à partir du lundi
text-0669b3ccc14f = Son port est « ESI (Remote Data) »
text-d5cb80b45a6c = Un tel port n'accepte que des valeurs pour un travail créé sur l'imprimante, et aucun message.
text-2fedd7401908 = Répète chaque colonne de points : plus foncé et plus large. Le gras équivaut à 2.
text-ba227109ba7e = Étroit
text-fd47ab56b346 = Caractères de quatre points de large au lieu de cinq. Seulement pour la police de 7 points.
text-600b21886a6d = chaque caractère en miroir
text-60f99d0df2be = impression en colonne

## families::esi::profile::matrix

MatrixError-Unknown = {QUOTE($id)} n'est pas un format d'impression d'une Videojet. Utilisez {$known}.
MatrixTitle-FontSize = {$height}, {$rows ->
        [one] {$rows} rangée
       *[other] {$rows} rangées
    }
MatrixTitle-HighQuality = {$plain}, haute qualité
MatrixTitle-Mixed = {$plain}, mixte avec {$tall_fonts}
MatrixTitle-Plain = {$rows ->
        [one] {$rows} rangée
       *[other] {$rows} rangées
    } de {$font}

## families::esi::protocol::client

text-43e729dc74f6 = demander si l'impression est activée
text-484d19a55174 = effacer le texte à moitié envoyé
text-0d60ff23567f = lire le style d'impression
text-ac34a97bdcf2 = lire la dernière impression

## families::esi::protocol::clock

EsiClockError-YearOutOfRange = son horloge va de 2000 à 2099. Vérifiez l'horloge de cet ordinateur.
text-8bee10772898 = lire la date
text-80c1e09bbb15 = lire l'heure
text-0f2d6dc889b2 = régler l'heure
text-d9e7a46358a5 = régler la date

## families::esi::protocol::commands

text-ded4001a147f = recevoir les travaux de cet ordinateur (mode message)
text-68784fa1c6c1 = recevoir les travaux de l'opérateur (mode local)
text-df1ac2d4578c = désactiver l'impression
text-6a4e26b9bfd2 = activer l'impression
text-e54cbc3d618c = imprimer chaque message une fois
text-7743eaaaf208 = abandonner tous les messages
text-79030c345a25 = signaler chaque message reçu
text-1e61b5998cc4 = imprimer chaque message jusqu'au suivant
text-1cf6e88c4513 = recevoir le texte en ASCII
text-9133d3244160 = recevoir le texte en Unicode
text-a95793d2200e = abandonner les messages en attente

## families::esi::protocol::reports

EsiRefusal-BufferFull = sa mémoire tampon est pleine. Arrêtez l'autre programme qui lui envoie des données, puis réessayez.
EsiRefusal-IllegalCounter = elle juge les valeurs d'un compteur non valides. Vérifiez la première et la dernière valeur du compteur.
EsiRefusal-IllegalValue = elle y juge une valeur non valide. Vérifiez les dates, les équipes et les codes du message.
EsiRefusal-LogoDamaged = un logo n'est pas arrivé en entier. Vérifiez le câble, puis réessayez.
EsiRefusal-OutOfContext = elle ne peut pas le faire maintenant. Il faut peut-être désactiver l'impression ou passer en mode message, une valeur est peut-être hors plage, ou un éditeur est ouvert sur son écran.
EsiRefusal-TooManyCharacters = le message a trop de caractères. Raccourcissez-le.
EsiRefusal-TooManyLiveFields = le message a trop de champs dynamiques. Supprimez-en, ou faites d'une date une date de lot.
EsiRefusal-UnknownCommand = elle ne connaît pas cette commande. Vérifiez que son port est réglé sur « ESI (Main) ».
EsiReport-Alarm = L'imprimante a déclenché une alarme : {$alarm}.
EsiReport-InkWarning = L'imprimante avertit que son niveau d'encre est bas.
EsiReport-Unknown = L'imprimante a envoyé la réponse {$bytes}, que Dotmark n'attendait pas.
EsiReport-UnknownAlarm = L'imprimante a déclenché l'alarme {$code}. Regardez son écran.
text-9288d04dce22 = les niveaux de fluides sont trop bas
text-731b6198f96d = le module d'encre est trop plein
text-5e366d45770e = l'encre est épuisée
text-4e53c8dff52e = défaut de l'alimentation 300 volts
text-7b32cf3e2410 = défaut de haute tension (EHT)
text-de055172da9a = défaut d'horloge
text-a1f83b406cdb = défaut de mise en phase
text-46fa3e9fce7e = pas de signal
text-e04f9bb33eb8 = le temps d'écoulement est trop court
text-4920deb79dfd = le temps d'écoulement est trop long
text-c787910f1aec = un compteur a dépassé sa capacité

## families::esi::quirks

text-133ec0e00bbf = Un nouveau style d'impression n'est relu qu'après l'arrivée du message suivant.
text-ab19da81cdd0 = La réinitialisation de l'interface ferme la connexion.
text-698f415c5535 = Le style des codes-barres est refusé tant que l'impression est activée.
text-ac0c33112d8f = Un message incorrect est d'abord signalé comme reçu, puis refusé.
text-53c0d64807bd = L'espacement des caractères et le décalage de la semaine de retrait sont acquittés une fois, et non deux.

## families::g20i

text-4215b5cad0bf = Une G20i écoute elle-même sur le port UDP 8080. TCP ne l'atteint que par un adaptateur RS-485 : vérifiez que l'adaptateur est un serveur TCP sur ce port.
text-9b5bbf386ed9 = Une Domino G20i ne répond jamais : ses messages ne peuvent donc être ni listés, ni lus, ni comparés, ni supprimés d'ici. On peut en sélectionner un par son numéro, de 1 à 100, et importer des commandes capturées.
text-5c91e1928717 = Tous ses messages et logos, car une G20i ne répond jamais. Notez ou photographiez chaque message sur son écran.
text-68fc101f83fc = Adresse de bus
text-31ecb5e00f95 = Réponses
text-b591dfce1639 = aucune. Une G20i ne répond jamais : lisez donc son état et son horloge sur son écran.

## families::g20i::compile

G20iCommand-ChooseSize = choisir la taille de police pour {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    }
G20iCommand-NameMessage = nommer le message {QUOTE($name)}
G20iCommand-SetDate = régler la date {$number} sur {$format}
G20iCommand-SetExpiry = régler la date de péremption {$number} sur {$offset}, au format {$format}
G20iCommand-SetRollover = changer de jour à {$time}
G20iCommand-SetShifts = régler la table des équipes {$number}
G20iCommand-SetTimeFormat = régler le format de l'heure sur {$format}
text-fd837e228ab2 = imprimer en continu
text-5db47ccd361d = imprimer une fois par emballage
text-0185e1ee4b87 = choisir la police majuscule
text-94eedef9f65b = choisir la police normale
text-5bd6d4b4b795 = définir le message pendant l'impression
text-9666b0ca99b6 = définir le message

## families::g20i::compile::counters

G20iCounterCommand-SetBoxAndLotCounter = régler le compteur de caisses et de lots {QUOTE($name)}
G20iCounterCommand-SetCounter = régler le compteur {QUOTE($name)}
G20iCounterCommand-SetCountingBarcode = définir le code-barres avec le compteur {QUOTE($name)}
G20iCounterCommand-SetRepeats = imprimer chaque numéro sur {$packs} {$packs ->
        [one] emballage
       *[other] emballages
    }
text-422604637d33 = définir le code-barres

## families::g20i::driver::download

G20iDownloadNote-CounterNotSent = Dotmark ne peut pas savoir où en est le compteur {QUOTE($name)}, et ne l'a pas réglé. Son comptage n'est conservé que si le dernier transfert est arrivé et que personne ne l'a modifié depuis. Si le premier emballage a un numéro faux, transférez de nouveau et réinitialisez les compteurs.
G20iDownloadNote-CountersLeft = Ses compteurs n'ont pas été renvoyés : ils ne sont donc justes que si le dernier transfert est arrivé.
G20iDownloadNote-NotListedForUdp = Ce message dépend de fonctions que le guide de Domino ne mentionne pas pour UDP : {$features}. Vérifiez sur un emballage.
G20iDownloadNote-StyleWaits = L'imprimante peut donner la police et le nom de ce message au prochain message défini par un autre émetteur.
G20iDownloadRefusal-NeedsUdp = Ce message est trop long pour RS-485, même derrière un adaptateur. Connectez-vous à l'imprimante en UDP, ou désactivez « Messages longs » et raccourcissez le message.
G20iEffect-ChangesSharedSettings = D'autres messages stockés dans l'imprimante peuvent alors s'imprimer avec ces réglages de ce message : {$settings}.
G20iEffect-CountsUnknown = Dotmark ne peut pas savoir où en sont les compteurs de l'imprimante. Ils sont réinitialisés : les numéros déjà imprimés peuvent donc l'être de nouveau.
G20iEffect-MixesPrints = Le message est transmis séparément de ses réglages ({$settings}) : les emballages imprimés pendant le transfert peuvent donc porter un mélange de l'ancien et du nouveau message.
G20iEffect-StopsPrinting = L'impression s'arrête quelques secondes puis démarre, même si elle était arrêtée avant. Les emballages qui passent entre-temps ne sont pas codés.
G20iRisk-EitherMayPrint = Le message en cours d'impression peut être l'ancien ou le nouveau.
G20iRisk-MayBeMixed = L'ancien message peut être mélangé aux nouveaux réglages : {$settings}.
G20iRisk-MayBeStopped = L'impression est peut-être encore arrêtée, si bien que des emballages passent sans code.
text-e63683b0aa82 = heure de changement de jour
text-9ae76d504e1e = formats de date
text-3bc715911cc3 = décalages et formats de péremption
text-aabd63ca2688 = format de l'heure
text-2da3a789df29 = équipes
text-90c155110575 = code-barres
text-615e24115468 = répétitions des compteurs
text-6ececdc08b7c = espacement du code-barres
text-60af7c32a6a0 = l'horloge
text-a45ce761c72c = compteurs de caisses et de lots
text-450910e6a3ea = numéros répétés

## families::g20i::driver::settings

text-17dcb74aceef = Du signal du capteur au premier point.
text-a40b44346617 = Retard après une impression
text-7296a01ee7dd = Du dernier point jusqu'à ce qu'elle puisse de nouveau imprimer.
text-7129d608cf3d = La vitesse réglée ici
text-51100bbafa46 = Utilisée sans encodeur.
text-162cc64ca1e4 = Capteur
text-68c114ea9c8c = Externe
text-78a6a8fe9be5 = Intégré
text-67903f1e68e6 = Celui qui voit l'emballage.
text-ef3df4fec289 = Pour câbles, tubes et feuilles.
text-1821fc547575 = Non utilisé en impression continue.
text-ef6fab9369cc = Écart entre impressions
text-7221e558fd24 = Pour les répétitions et l'impression continue.
text-1279aaa4e151 = Seulement si le capteur détecte
text-5002bc5859c5 = Sinon, un seul signal lance définitivement l'impression continue.
text-9c8a9579abe5 = Sens
text-909fb836633b = De droite à gauche
text-d6c332630f19 = De gauche à droite
text-6d7718d2555b = De gauche à droite, à l'envers
text-d59e275861b8 = De droite à gauche, à l'envers
text-04ae3b20ea3b = Choisissez celui avec lequel le code se lit comme dans l'aperçu.
text-d4055fafa379 = Résolution
text-07b5145a7f1a = 300 x 200 ppp
text-c806428e5719 = 300 x 150 ppp
text-ba414afc94b3 = 300 x 100 ppp
text-752bca13d30a = Une résolution plus basse permet une ligne plus rapide.
text-77a283d69258 = Densité
text-d79a673ce005 = La quantité d'encre d'une impression.
text-c676db617fb1 = Use uniformément les deux rangées de la cartouche.
text-f05d143f5d2d = Alterner les rangées de buses
text-1d194d10c76d = Rangée de buses
text-859bc154ada2 = Impaire
text-8c29bf34483d = Paire
text-8800ecaf11bc = Utilisée quand elles n'alternent pas.
text-98c276add696 = impressions
text-9b43d1aa47db = Alterner après
text-cfa6db849aba = Utilisé quand elles alternent.
text-ea52645611e8 = Purge automatique
text-f246a5417bf8 = Empêche les buses de sécher quand la ligne est à l'arrêt.
text-043a718774c5 = s
text-b0ffba35ab24 = Purger toutes les
text-01724c21e08a = Utilisé avec la purge automatique.
text-57b2f880cda7 = Nom de l'imprimante
text-622e1be570cf = lettres et chiffres
text-28e1377e74eb = Tel qu'affiché sur son écran.
text-b10596cd3b3b = Écran orienté vers
text-2b18072e9ca0 = Le haut
text-4abacab17f8a = Le côté impression
text-0b885ef1623d = Le bas
text-a4fe8b822d92 = Les ports
text-199135237cd4 = Reste tel quel
text-3ae660c8454d = Pivote tout seul
text-4b13675413ba = Millimètres

## families::g20i::driver::stored

G20iSelectCommand-UseMessage = utiliser le message {$number}
G20iSelectResult-InDoubt = L'imprimante peut imprimer l'ancien message, celui-là ou aucun.
G20iSelectResult-NotANumber = Une Domino G20i sélectionne un message par son numéro dans la liste de l'imprimante, de 1 à 100.
G20iSelectResult-SharedStateUnknown = Dotmark ne peut pas savoir si les formats de date, décalages, équipes, compteurs et code-barres de l'imprimante sont ceux de ce message ou d'un autre.
text-c194e5d09307 = L'impression s'arrête un instant puis démarre avec ce message. Les emballages qui passent entre-temps ne sont pas codés. Il s'imprime avec les derniers formats de date, décalages, équipes, compteurs et code-barres réglés, qui peuvent être ceux d'un autre message.

## families::g20i::driver::tasks

G20iTaskResult-CheckScreen = Une G20i ne répond jamais : vérifiez donc son écran.
G20iTaskResult-PurgeSent = La commande de purge de la tête a été envoyée.
G20iTaskResult-RestartSent = La commande de réinitialisation des compteurs a été envoyée.
G20iTaskResult-StartSent = La commande de démarrage de l'impression a été envoyée.
G20iTaskResult-StopSent = La commande d'arrêt de l'impression a été envoyée.
text-f29ecec1fdb4 = Lancer l'impression
text-414d7f9753b2 = L'imprimante commence à coder les emballages avec le message qu'elle contient.
text-fc83a5b052c8 = Arrêter l'impression
text-357dc9845126 = L'imprimante s'arrête, et les emballages passent sans code jusqu'à son redémarrage.
text-d98292ef9e2d = Purger la tête
text-13dd007868e7 = purger la tête
text-c9d96bfd3836 = Réinitialiser les compteurs
text-c7d9a6b7ff23 = Au prochain arrêt de l'impression, les compteurs du message reviennent à leur début et réimpriment leurs numéros.
text-4809318e41c0 = réinitialiser les compteurs

## families::g20i::driver::test_labels

G20iTestLabelError-NoLotCounter = Il n'a pas de compteur de lots.
G20iTestLabelError-TooEarlyInMonth = Cela ne se voit que le 29, le 30 ou le 31.
G20iTestLabelError-TooLateInDay = Il n'affiche la date de la veille que jusqu'à 23:00. Lancez-le plus tôt dans la journée.
text-4ea136115d39 = format des échanges et polices
text-183dda9cd304 = L'imprimante a bien reçu le message, et son écran l'appelle DMTEST. Sinon, n'allez pas plus loin, et enregistrez le rapport.
text-48dc18243510 = Les deux rangées se partagent à parts égales environ 13 mm (0,5 po). Les minuscules restent en minuscules, et tous les signes s'impriment.
text-543527fe6a25 = changement de jour
text-14f30d4fa4ee = La première rangée a la date de la veille, et l'heure avec AM ou PM. La deuxième a la date du jour.
text-54a804244a6b = Passez au message de test « dates » : d'ici là, tous les messages de l'imprimante ont cette date fausse.
text-176aced05371 = La première rangée a la date du jour et l'heure : l'horloge a donc été réglée.
text-c57852518600 = La deuxième rangée a 3.2. et le dernier chiffre de l'année, puis 034 et FEB en majuscules.
text-cda97b0e448e = fin de mois
text-c7905e97f560 = La date est celle affichée. Si c'en est une autre, choisissez la règle des mois courts dans le profil de l'imprimante.
text-b1afc0da4431 = U compte 0009, 0010, 0009. D compte 10, 09, 10. N compte 9, 10, 9, sans espace après le N.
text-d34d04b2b2a0 = La deuxième rangée commence par 1T1, 2T1, 1T2, et se termine par l'équipe affichée.
text-4170d7536599 = code-barres fixe
text-0f458163e57b = Un scanner lit 012345, en 2 parmi 5 entrelacé.
text-a8e1d7b56874 = Les barres font environ 13 mm (0,5 po) de haut, avec à peu près la largeur et la distance à A et B affichées.
text-b4340471e76b = code-barres à compteur
text-092c8d4a9a62 = Un scanner lit les 13 chiffres affichés, qui figurent sous les barres.
text-023f379bcf60 = Les deux premiers emballages ont le même numéro, et le troisième a le suivant.

## families::g20i::import

G20iImportGap-OtherCommand = La commande {$command} est endommagée ou ne fait pas partie d'un message ; elle est omise.
G20iImportNote-AmbiguousMonth = Dans le guide de Domino, MM imprime le nom du mois. Il est pris ici pour le numéro : contrôlez un emballage.
G20iImportNote-NoFontSize = La capture ne définit pas de taille de police : c'est donc la plus grande qui contient les rangées.
G20iImportNote-NoRolloverHour = La capture ne définit pas d'heure de changement de jour : la date change donc à minuit.
G20iNotImported-NoSetup = l'élément {$name} ({$kind}), dont la configuration est absente ou endommagée
G20iNotImported-UnclosedItem = l'élément non fermé {$item}
G20iNotImported-UnknownItem = l'élément inconnu {$item}
text-336074805fc8 = heure
text-5e608bb1f26a = date de péremption
text-a98e752d7113 = code d'équipe
text-8be00ca8f7d5 = compteur de caisses
text-3b85152b9d5f = compteur de lots

## families::g20i::layout

G20iLayoutFix-UseGap = Utiliser {$dots} points
G20iLayoutFix-UseSize = Utiliser {$size}
G20iLayoutProblem-LabelTooLong = Une Domino G20i accepte au plus {$limit} caractères par message, et ce champ dépasse de {$excess}. Une date dynamique, un compteur ou une équipe compte pour quatre environ. Raccourcissez le message. Pour une imprimante en UDP, activez plutôt son option « Messages longs » (long-labels).
G20iLayoutProblem-OwnFontSize = Une Domino G20i imprime tout le message dans une seule taille de police, ici {$height}.
G20iLayoutProblem-PartialSpace = Une Domino G20i ne laisse de blancs qu'en espaces entiers, ici de {$space} points.
G20iLayoutProblem-RowTooLong = Une Domino G20i accepte au plus {$limit} caractères par rangée, et ce champ dépasse de {$excess}. Une date dynamique, un compteur ou une équipe compte pour quatre environ. Raccourcissez la rangée.
G20iLayoutProblem-ShiftCodeTooLong = Le code d'équipe d'une Domino G20i a deux caractères au plus. Raccourcissez le code.
G20iLayoutProblem-SizeTooLarge = Cette taille de police laisse la place à {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    }. Choisissez-en une plus petite.
G20iLayoutProblem-Style = Une Domino G20i ne peut pas imprimer un champ en gras, en miroir ou à l'envers.
G20iLayoutProblem-TextLikeItem = À la rangée {$row}, le texte {QUOTE($text)}, pris seul, est aussi le nom d'un élément propre à l'imprimante. Contrôlez le premier emballage.
G20iLayoutProblem-TooManyRows = Une Domino G20i imprime six rangées au plus. Remontez ce champ.
G20iLayoutProblem-TooManyShiftTables = Une Domino G20i contient trois tables des équipes, et celle-ci est la quatrième. Utilisez l'une des autres.
G20iLayoutProblem-TooManyShifts = La table des équipes d'une Domino G20i a cinq équipes au plus. Utilisez-en moins.
text-d077c3a598de = Utiliser la taille du message
text-ffab44cd35d9 = L'imprimer en normal

## families::g20i::layout::codes

G20iCodeProblem-AffixTooLong = Une Domino G20i accepte au plus dix caractères avant le compteur d'un code-barres, et dix après. Raccourcissez-les.
G20iCodeProblem-DataTooLong = Une Domino G20i accepte au plus 30 caractères dans un code-barres. Raccourcissez-le.
G20iCodeProblem-LinkedCounter = Une Domino G20i ne lie aucun compteur d'un code-barres à un autre. Donnez au code-barres son propre compteur.
G20iCodeProblem-LiveDate = Une Domino G20i ne renseigne aucune date dans un code-barres.
G20iCodeProblem-LogoName = Une Domino G20i nomme ses quatre logos L0, L1, L2 et L3. Choisissez-en un.
G20iCodeProblem-LogoTooTall = Ce logo fait {$height} points de haut, et une rangée en a {$room}. Réduisez-le.
G20iCodeProblem-OtherRepeats = Une Domino G20i répète tous ses compteurs de la même façon. Donnez à celui-ci les répétitions du premier.
G20iCodeProblem-SecondBarcode = Une Domino G20i contient un seul code-barres, et un champ précédent en a un autre. Supprimez-en un.
G20iCodeProblem-SecondCounter = Une Domino G20i a un seul compteur par code-barres. Supprimez l'autre.
text-71f46b146ed0 = Largeur des barres
text-1d9c17a2f12f = Les quatre largeurs de l'imprimante, à partir de la plus étroite.
text-0c405ca13ef4 = sur 4
text-dc2bb72ffaa4 = Hauteur des barres
text-8bf61ed74fcf = Les trois hauteurs de l'imprimante, à partir de la plus basse.
text-d08d62282644 = sur 3
text-a09ff23b301c = Blanc de chaque côté
text-60b3215d9580 = Un scanner a besoin de la largeur de dix barres étroites.
text-c54a061dfcc1 = points
text-90eb0048a828 = L0, L1, L2 ou L3

## families::g20i::layout::counters

G20iCounterProblem-CannotStop = Une Domino G20i ne peut pas arrêter un compteur à sa fin : il recommence toujours.
G20iCounterProblem-ChainTooLong = Une Domino G20i ne lie les compteurs que par deux, comme caisse et lot. Faites avancer à chaque produit celui qui entraîne l'autre.
G20iCounterProblem-Letters = Une Domino G20i ne compte qu'en chiffres.
G20iCounterProblem-LinkedWithRepeats = Une Domino G20i ne peut pas répéter les numéros de compteurs liés. Réglez les répétitions des deux sur 1.
G20iCounterProblem-OtherRepeats = Une Domino G20i répète tous ses compteurs de la même façon. Donnez à celui-ci les répétitions du premier.
G20iCounterProblem-StepTooLarge = Une Domino G20i compte par pas de 250 au plus. Réduisez le pas.
G20iCounterProblem-TooHigh = Une Domino G20i compte jusqu'à 2 000 000 000. Abaissez la fin du compteur.
G20iCounterProblem-TooMany = Une Domino G20i a six compteurs. Supprimez-en un.
G20iCounterProblem-TooManyPairs = Une Domino G20i a deux paires caisse et lot. Supprimez-en une.
G20iCounterProblem-TooManyRepeats = Une Domino G20i imprime un numéro sur 10 000 000 emballages au plus. Réduisez les répétitions.
G20iCounterProblem-WidthVaries = Sans zéros de tête, une Domino G20i ne conserve pas la largeur d'un compteur : ce qui le suit se déplace.
G20iCounterProblem-Zero = Une Domino G20i compte à partir de 1, jamais de 0.
text-7a1e1099d2cf = Compléter par des zéros
text-05cd8b248dc6 = Utiliser 1 au lieu de 0
text-24d416a60ba0 = Supprimer les lettres

## families::g20i::layout::dates

G20iDatePart-Quoted = « {$title} »
G20iDateProblem-CodeTable = Une Domino G20i n'a pas de tables de codes.
G20iDateProblem-Digits = Une Domino G20i n'a que les chiffres 0 à 9.
G20iDateProblem-EarlyDayChangeWithMonths = Une Domino G20i ne peut pas à la fois changer de jour en avance et compter en mois ou en années.
G20iDateProblem-GuessedLetters = Le guide de Domino ne montre pas comment demander {$parts}. Contrôlez le premier emballage.
G20iDateProblem-Language = Une Domino G20i ne nomme les mois qu'en anglais.
G20iDateProblem-NoSuchPart = Une Domino G20i n'a pas de champ dynamique pour « {$part} ».
G20iDateProblem-OtherRolloverHour = Une Domino G20i change de jour à une seule heure pour toutes ses dates, et un champ précédent en utilise une autre.
G20iDateProblem-SecondTimeFormat = Une Domino G20i contient un seul format d'heure de 12 caractères au plus, et ce message en demande un second.
G20iDateProblem-TooManyDates = Une Domino G20i contient cinq formats de date de production, et ce message en demande un sixième.
G20iDateProblem-TooManyExpiries = Une Domino G20i contient cinq dates de péremption, et ce message en demande une sixième.
G20iDateProblem-UnclearRollover = Le guide de Domino ne dit pas quel jour une G20i imprime autour de son heure de changement de jour. Contrôlez un emballage d'avant et un d'après.

## families::g20i::layout::text

G20iTextFix-Remove = Supprimer {$character}
G20iTextFix-Rename = Le nommer {QUOTE($name)}
G20iTextFix-Replace = Écrire plutôt {$text}
G20iTextProblem-CapitalMonthInNormalFont = Une Domino G20i n'imprime un mois dynamique en majuscules qu'avec sa police majuscule, mais la police normale est choisie.
G20iTextProblem-CapitalMonthWithSmallLetters = Une Domino G20i n'imprime un mois dynamique en majuscules qu'avec sa police majuscule, mais ce message a des minuscules.
G20iTextProblem-CommandCharacter = Une Domino G20i prend {$character} pour une commande, et ne peut pas l'imprimer. Utilisez un autre caractère.
G20iTextProblem-MissingCharacter = Une Domino G20i n'a pas de {$character} : elle imprime les lettres simples, les chiffres et la ponctuation. Utilisez un autre caractère.
G20iTextProblem-NameCharacter = Le nom du message contient {$character}. Une Domino G20i accepte 1 à {$longest} caractères simples.
G20iTextProblem-NameLength = Le nom du message a {$length} {$length ->
        [one] caractère
       *[other] caractères
    }. Une Domino G20i accepte 1 à {$longest} caractères simples.
G20iTextProblem-SmallLetters = La police majuscule imprimerait les minuscules de ce champ en majuscules.
text-6ae8cbefc9d6 = Laisser le message choisir le type de police
text-9d4b1c3ec6db = Écrire tout le message en majuscules
text-13ffe913a854 = L'écrire comme Sep
text-4ff2b222fe18 = L'écrire en majuscules

## families::g20i::profile

text-65e41f2a128d = Choisissez ce qui est réglé sur l'imprimante. Cela ne sert qu'aux longueurs de l'aperçu.
text-1af4d7f62a70 = Type de police
text-ae6e00046de1 = La police majuscule n'a pas de minuscules. Un nom de mois dynamique en majuscules, comme SEP, en a besoin.
text-46e040b4b3f4 = Selon le message
text-a7248eeb45eb = Normal
text-b463d6908c1c = Majuscules
text-b6001a4b03e3 = Arrêter l'impression pendant un transfert
text-35a6228d4e22 = Les emballages passent alors sans code pendant quelques secondes, au lieu de porter un mélange de l'ancien et du nouveau message.
text-2b8b4c90f1c7 = Garder l'horloge de l'imprimante
text-622aee0ebb44 = Son horloge ne peut pas être lue : un transfert avec une date dynamique la règle donc sur celle de cet ordinateur, sauf si cette case est cochée.
text-5094dc3dba88 = Messages longs (UDP seulement)
text-8e4dbb9e159c = En UDP, chacune des six rangées peut avoir 100 caractères. En RS-485 ou par un adaptateur, un message entier en a 111.

## families::g20i::profile::size

G20iFormatError-Unknown = {QUOTE($text)} n'est pas un format d'impression d'une Domino G20i. Utilisez {$known}.
G20iSizeTitle-FontSize = {$height}, comme tout le message
G20iSizeTitle-Format = {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    } de {$millimetres} mm

## families::g20i::protocol::client

G20iLinkDoubt-UnexpectedReply = Quelque chose a renvoyé {$bytes}, alors que le guide de Domino ne prévoit aucune réponse. Vérifiez qu'il s'agit d'une G20i, et que rien d'autre n'émet sur son câble.
text-75652929eca0 = attendre que l'imprimante prenne le message en compte

## families::g20i::protocol::command

G20iRefusal-YearTooLate = son horloge s'arrête en {$last_year}. Vérifiez la date de cet ordinateur.
text-afbc66cb344b = lancer l'impression
text-76c82abf9e16 = arrêter l'impression

## families::g20i::quirks

text-4ba8693865d1 = Un message envoyé pendant l'impression met les cinq secondes complètes à s'imprimer.
text-2af2b139fd57 = L'imprimante ignore une commande qui en suit une autre sans la pause d'une demi-seconde.
text-41978a6e444e = Les formats de date, décalages, équipes, compteurs et le code-barres ne changent qu'avec le message suivant.
text-f40c36f3514a = Une imprimante arrêtée ignore la commande qui définit le message pendant l'impression.

## families::hitachi

text-3ead148a9596 = Sur l'imprimante, réglez la fonction LAN sur « Modbus communication » dans la configuration de l'environnement de communication, et vérifiez le numéro de port de son module LAN.
text-b7d8a0c6d572 = Les messages enregistrés autres que celui en cours d'impression. Copiez-les sur une clé USB depuis l'imprimante.
text-03354d251a35 = Les motifs utilisateur et les règles de substitution que le message en cours d'impression n'utilise pas, ainsi que les utilisateurs.

## families::hitachi::compile

HitachiCommand-DeleteColumn = supprimer la colonne {$number}
HitachiCommand-Recall = rappeler le message {$number}
HitachiCommand-SetCalendar = régler le bloc calendrier {$number}
HitachiCommand-SetCount = régler le bloc de comptage {$number}
HitachiCommand-SetUpColumn = configurer la colonne {$number}
HitachiCommand-Store = enregistrer le message sous {QUOTE($name)}, numéro {$number}
HitachiCommand-StorePattern = enregistrer un logo comme motif utilisateur {$number}
HitachiCommand-WriteItem = écrire l'élément {$number}
HitachiCommand-WriteRule = écrire la règle de substitution {$number}
text-25dfcf4860ff = rendre l'imprimante prête à imprimer
text-cd97eab42b5b = mettre l'imprimante en veille
text-4dd41f1cb863 = acquitter le défaut
text-bc96119a915f = disposer le message en colonnes
text-b01d5f86bc8b = effacer le message
text-81e8e9a5cbd0 = régler les équipes
text-4b800fba6282 = régler le comptage horaire
text-d32191649e01 = modifier la configuration d'impression
text-5108638be28f = régler l'impression continue

## families::hitachi::driver::copy

text-71e636e34037 = ses éléments sont placés librement, ce que Dotmark ne sait pas écrire. Enregistrez-le sur l'imprimante.
text-52152e7cafe4 = copier le message

## families::hitachi::driver::directory

text-8811aba46a59 = lire le nom d'un message
text-9c172b1eb32a = choisir un message à consulter
text-f252df7daa8c = demander quel message elle affiche
text-06d6fbda87b9 = lister les messages enregistrés

## families::hitachi::driver::download

HitachiClockRefusal-Stopped = Le calendrier de l'imprimante est arrêté : une date dynamique n'avancerait donc jamais. Désactivez son réglage « Calendrier arrêté ».
HitachiClockRefusal-TwelveHours = L'imprimante compte les heures jusqu'à 12, et le message jusqu'à 24. Modifiez son réglage « Heures comptées jusqu'à ».

## families::hitachi::driver::plan

HitachiEffect-Parameter = Le réglage « {$setting} » de l'imprimante est modifié pour convenir au message. D'autres messages peuvent le partager.
HitachiEffect-ReplacesUnread = L'imprimante contient un message nommé {QUOTE($name)}, qui n'a pas été envoyé d'ici. Il sera remplacé, et il ne peut pas être lu pour en garder une copie.
HitachiEffect-Resumes = Un transfert précédent s'est interrompu et a laissé l'imprimante en veille. Elle sera rendue prête à imprimer.
HitachiEffect-Table = Les {$table} de l'imprimante passent de {QUOTE($held)} à {QUOTE($wanted)}. Tout message qui utilise cette règle imprime les nouveaux.
HitachiPlanRefusal-Blocks = Cette imprimante a {$most} blocs calendrier et autant de blocs de comptage, et il en faut {$needed} au message. Utilisez moins de valeurs dynamiques, ou des dates de lot.
HitachiPlanRefusal-Characters = Cette imprimante accepte {$most} caractères par message, et celui-ci en a {$needed}. Raccourcissez-le.
HitachiPlanRefusal-Lacks = Cette imprimante a été achetée sans {$what}. Modifiez le message, ou demandez l'option à Hitachi.
HitachiPlanRefusal-PatternsFull = Les 50 motifs utilisateur de taille libre de l'imprimante sont tous pris. Supprimez-en un sur l'imprimante.
HitachiPlanRefusal-Rows = Cette imprimante imprime {$most} {$most ->
        [one] rangée
       *[other] rangées
    }, et le message en a {$needed}. Utilisez-en moins.
HitachiPlanRefusal-Rule = Cette imprimante a {$most} règles de substitution. Choisissez-en une comme « Règle de substitution » du profil.
HitachiPlanRefusal-StoreFull = La mémoire de messages de l'imprimante est pleine. Supprimez-en un qui ne sert plus.
HitachiTableWords-Title = codes pour « {$part} » dans la règle de substitution {$rule}
text-0c4e4e4fd3c9 = Origine des décalages
text-66255aac49fb = Préfixe EAN réglé à part
text-790e9cf5433b = Codes en négatif
text-c39dfdaff9b7 = Correction d'erreurs des codes QR
text-550f311f0797 = demander ce que l'imprimante sait faire
text-b88f3cacdff5 = codes 2D
text-8f3813e8879b = codes d'équipe ni comptages horaires
text-b9c9ba385396 = lire la configuration d'impression

## families::hitachi::driver::settings

text-337a2b34dcf8 = La distance que parcourt l'emballage entre le signal du capteur et le premier point.
text-735e0a404b73 = Retard d'impression au retour
text-3b526494aaf4 = Pour une tête qui imprime aussi au retour.
text-72d77b238902 = Distance à l'emballage
text-328c20ec8f6c = La compensation de vitesse s'en sert.
text-f268441a98fe = Le temps de passage d'un emballage
text-76039c50cb24 = Pour une vitesse déduite du temps de passage d'un emballage.
text-30c16aa1af29 = Longueur d'un emballage
text-3812ffd474bd = L'imprimante l'appelle « print target width ».
text-5a2c5044708b = Longueur de l'impression
text-6c45e572b144 = L'imprimante l'appelle « actual print width ».
text-2469d97ff35c = Signal le plus long
text-cf5f4917ef99 = Un signal plus long du capteur est un défaut. Avec 0, ce n'en est jamais un.
text-6d2074dc057e = Ignore le capteur
text-308c26e4c954 = Jusqu'à la fin de l'impression
text-a075ac2e3b49 = Pendant une durée fixée
text-4bedf0fc5b96 = Pour qu'un capteur instable ne déclenche pas une deuxième impression.
text-3ad9578dfad8 = Durée où il est ignoré
text-7c99109a746a = Ne compte que si le capteur est ignoré pendant une durée fixée.
text-04753bbf256f = Impressions par emballage
text-10983069b423 = 0 et 1 impriment une fois, et 9999 ne s'arrête jamais.
text-511367b94203 = De la fin d'une impression au début de la suivante.
text-0fcad0ee4b1f = Une valeur plus basse rapproche les points. Leur nombre ne change pas.
text-6d8191533909 = Largeur des caractères
text-bea412525fc1 = Sans encodeur, une valeur plus haute donne un code plus large.
text-95f58d0ab5f8 = Sens des caractères
text-48020650ce3b = 1 : à l'endroit, pour des emballages qui passent dans l'autre sens
text-4a586f99c74d = 0 : à l'endroit
text-2636af274fa2 = 2 : à l'envers
text-29592314ab7e = 3 : à l'envers, dans l'autre sens
text-900ee8400f91 = Il s'adapte au montage de la tête et au sens de la ligne. L'aperçu n'en tient pas compte.
text-3271dff4aa65 = Utilise une goutte sur
text-d1d27e35a150 = Une valeur plus haute imprime plus nettement, et plus lentement.
text-7a0b46970b48 = Ordre des gouttes
text-0e865583f74c = Balayage simple et entrelacé, mélangés
text-ef6691545d2c = Standard
text-591e4f894eab = Points mélangés, entrelacé
text-ee22b43e69b3 = L'imprimante l'appelle « ink drop charge rule ».
text-ecb9aa515cf7 = Mode haute vitesse
text-9232b4ae1070 = 0 correspond à HM, 1 à NM, 2 à QM et 3 à SM, absent sur une RX. Une buse de 55 µm a 0 à 6 pour M1 à M7.
text-f624f33689a6 = Imprime les espaces au lieu des barres. Le transfert d'un message contenant un code le désactive.
text-4ac0c32f3696 = Élevée, 25 %
text-db324a1a8ace = Moyenne, 15 %
text-1c4299bd8616 = Un transfert applique la valeur du message.
text-8078c64bc473 = Comptage des emballages
text-db1e6909df25 = Les compteurs propres à un message n'en dépendent pas.
text-2b065c7c9ce4 = Aujourd'hui
text-566181254b29 = Hier
text-13a81d668a93 = Le transfert d'un message contenant un décalage la règle sur aujourd'hui.
text-6222568a9f34 = Le transfert d'un message contenant un EAN-13 le désactive.
text-a0a7c7c602d9 = Calendrier arrêté
text-464dc3fa6032 = Les dates restent alors figées : un message avec une date dynamique est donc refusé.
text-c9037c1c83a0 = Heures comptées jusqu'à
text-6b51d431df5d = 12
text-c2356069e9d1 = 24
text-6dbd58ddb9d7 = Un message qui affiche l'heure exige 24, même s'il imprime de 01 à 12.
text-9d9fd01c0e51 = lire les réglages

## families::hitachi::driver::status

HitachiAlert-ClockStopped = son calendrier est arrêté, donc les dates n'avancent pas
HitachiAlert-Condition = {$condition} (code {$code})
HitachiAlert-Offline = Sa communication est désactivée : son message ne peut donc pas être contrôlé. Activez-la sur l'imprimante.
text-8734b7390029 = une pile est faible
text-7a71da3d7dc1 = la pression d'encre est élevée
text-025210ba83b3 = elle ne peut pas suivre la vitesse de la ligne
text-ccaf66a2920c = une commande externe était incorrecte
text-e856a36e899a = la température ambiante est trop élevée
text-6664a7564d34 = la température ambiante est trop basse
text-7deda3ec32db = la pression d'encre est basse
text-93bf23e7b44d = l'encre est trop épaisse
text-2a0729bcf803 = l'encre est trop fluide
text-17e9638c2a1a = son calendrier est peut-être faux
text-bc322c2fb440 = la tension de déflexion est en défaut
text-548d469697bc = le réservoir d'encre est trop plein
text-81e13587e4f4 = son message est vide
text-59bb823b73d3 = la charge des gouttes est trop faible
text-4e7a77c57fa9 = la charge des gouttes est trop forte
text-94ca3d9c9504 = le capot de la tête d'impression est ouvert
text-5cde8001846c = le capteur de produit est en panne
text-c977c7ef43a9 = les emballages sont trop rapprochés
text-9bc8c37bbeed = il manque des chiffres à un code-barres
text-e2c65e08b245 = deux impressions se sont chevauchées
text-237e1e758de3 = l'additif est épuisé
text-e923b444cdc0 = un emballage est arrivé pendant le changement de son message
text-c1613b14a327 = les gouttes ne reçoivent aucune charge
text-083c854de824 = la pompe est en panne
text-2113690f73b7 = un comptage a dépassé sa limite
text-c7357831666a = en veille, ou en démarrage
text-3981a2b9c1ef = Communication
text-8e2c7ac50813 = hors ligne
text-f6fc84c9f21c = en ligne

## families::hitachi::driver::stored

HitachiStoreResult-Changed = Ce n'est plus le message qui a été transféré sous ce nom.
HitachiStoreResult-Deleted = {QUOTE($name)} est supprimé.
HitachiStoreResult-EitherMayPrint = L'ancien message ou le message choisi peut être en cours d'impression.
HitachiStoreResult-IsPrinting = {QUOTE($name)} est en cours d'impression. Choisissez ou transférez d'abord un autre message.
HitachiStoreResult-OnlyPrinting = une Hitachi ne communique que le message qu'elle imprime. Choisissez d'abord celui-ci, ligne à l'arrêt.
HitachiStoreResult-Read = lire {QUOTE($name)}
HitachiStoreResult-StoredCounts = Ses compteurs sont restés aux valeurs de son enregistrement : des numéros peuvent donc être réimprimés.
HitachiStoreResult-UnknownRules = Il s'imprime avec des règles de substitution communes à tous les messages, et cet ordinateur n'a aucune trace de ce qu'il lui faut.
text-f7a1a1644360 = Une Hitachi permet de lister, de choisir et de supprimer ses messages enregistrés, mais ne communique que le contenu de celui qu'elle imprime.
text-aacf41f53aad = Le prochain emballage porte ce message, avec les retards et la hauteur enregistrés avec lui. Un emballage qui arrive dans la demi-seconde peut arrêter l'imprimante sur un défaut.
text-914da2483155 = Le message est perdu. Ses motifs utilisateur sont conservés.
text-83799e3ea7b9 = supprimer le message
text-c574e3293715 = Listez à nouveau les messages de l'imprimante.

## families::hitachi::driver::switch

HitachiPause-Asked = Une Hitachi est mise en veille pendant l'écriture de son message : des emballages passent donc sans code pendant quelques secondes. Arrêtez la ligne, ou retirez ces emballages.
HitachiRisk-HalfWritten = Son message n'est peut-être écrit qu'à moitié. Ne la rendez pas prête avant qu'un transfert ait abouti.
HitachiRisk-Paused = L'imprimante est peut-être en veille, et les emballages passent alors sans code.
HitachiRisk-Replaced = Le nouveau message est dans l'imprimante, et peut être en cours d'impression.
HitachiSwitchResult-ChangedMeanwhile = Quelqu'un d'autre a modifié le message de l'imprimante entre-temps.
HitachiSwitchResult-NotPaused = L'imprimante ne s'est pas mise en veille : son message n'a donc pas été modifié.
HitachiSwitchResult-OldIsBack = L'ancien message est de nouveau dans l'imprimante, et sa relecture le montre inchangé.
HitachiSwitchResult-PrintedMeanwhile = L'imprimante a été rendue prête pendant l'écriture de son message. Retrouvez {$packs ->
        [one] le dernier emballage, qui peut
       *[other] les {$packs} derniers emballages, qui peuvent
    } porter un message à moitié écrit.
HitachiSwitchResult-ReadsBackDifferently = La relecture du message diffère de ce qui a été envoyé.
HitachiSwitchResult-StateUnknown = L'imprimante n'indique pas si elle imprime : son message n'a donc pas été modifié. Attendez qu'elle soit prête ou en veille, puis réessayez.
text-c8284dd84d52 = clore les écritures interrompues

## families::hitachi::driver::tasks

HitachiTaskResult-CountReset = L'imprimante a accepté la commande de compter à partir de zéro.
HitachiTaskResult-FaultCleared = L'imprimante ne signale plus de défaut.
HitachiTaskResult-FaultStays = L'imprimante signale toujours un défaut. Éliminez-en d'abord la cause.
HitachiTaskResult-JetStarting = L'imprimante a accepté la commande. Son état indique quand elle est prête.
HitachiTaskResult-JetStopping = L'imprimante a accepté la commande. Son état indique quand le jet est arrêté.
HitachiTaskResult-NotPrinting = L'imprimante n'imprime pas.
HitachiTaskResult-NotReady = L'imprimante n'est pas passée à l'état prêt. Vérifiez que son jet est en marche, et regardez son écran.
HitachiTaskResult-Ready = L'imprimante est prête à imprimer.
HitachiTaskResult-StillPrinting = L'imprimante est toujours prête à imprimer. Arrêtez-la directement sur l'imprimante.
text-71c3137fc4aa = La rendre prête
text-1b407d10b599 = L'imprimante marque chaque emballage avec son message. Après un transfert interrompu, refaites plutôt le transfert.
text-ceb058d3a2e4 = La mettre en veille
text-149ddf0be3de = Les emballages passent sans code jusqu'à ce que l'imprimante soit de nouveau rendue prête.
text-f3111cb8c72d = Acquitter le défaut
text-47073abf6e8f = La fenêtre du défaut se ferme sur l'imprimante, sauf si sa cause persiste.

## families::hitachi::driver::test_labels

text-3ca60690f73f = polices et colonnes
text-88ad72f7e818 = Les lettres de la première rangée font 7 points de haut, et aucune rangée n'a d'espace absent de l'aperçu.
text-5df73d2fe332 = Le premier FL est en gras, avec un espace de deux points. Le second a un espace de quatre.
text-93df7f45a8e2 = Le grand 8 vient en dernier, et la deuxième rangée est alignée sur sa base.
text-7efa9f1bae0c = La première rangée commence par le prochain 31 décembre, son jour de l'année et la semaine du 1er janvier, comme affiché.
text-12f9d509fbf3 = Elle se termine par le jour de la semaine actuel, lundi valant 1, et le dernier chiffre de l'année.
text-f5817dd3ff91 = La deuxième rangée porte la date affichée, au jour près. Viennent ensuite le jour du mois d'hier et l'heure.
text-0a255bc0b3b0 = La date est celle affichée. Le 29, le 30 ou le 31, une autre date indique une autre règle de fin de mois.
text-e238c5669386 = noms et zéros
text-385280897ee2 = La première rangée porte le nom du mois en cours, les deux premières lettres du jour actuel, et <1> sans espace.
text-eddf12d6e9fd = Le code d'équipe est celui affiché, avec un espace avant la barre oblique sauf s'il vaut BB.
text-4f51cbc1803a = Après Q vient le quart d'heure, de 01 à minuit jusqu'à 96.
text-4cd87b6d089c = Le premier compteur indique 08, 11 et 08, et le second 1, 1 et 2.
text-981ff354a292 = La deuxième rangée indique 100, 99 et 98, avec un espace à la place du zéro manquant.
text-74f5d6955a08 = EAN-13
text-2030500b988f = Un scanner lit 9521234543213, et ces chiffres figurent sous les barres.
text-df9198fbd163 = Codabar
text-d9d74650961d = Un scanner lit 1234, peut-être entre deux A. Les barres larges font trois points de large.
text-ca01569e57b1 = Code 39
text-42988f55a8be = Un scanner lit AB1, et rien de plus.
text-725352548e39 = Data Matrix et un logo
text-05ac04727fe7 = Un scanner lit le code comme des données GS1, avec le lot A7 et le numéro de série 1.
text-e6567324eeae = Le logo à la fin est un L, dans le bon sens et aligné sur la base du code.

## families::hitachi::import::label

HitachiImportGap-EanPrefix = L'imprimante place son propre préfixe devant les chiffres de l'EAN-13. Ajoutez-le au code.
HitachiImportGap-FreeLayout = Sur l'imprimante, ses éléments sont placés librement. Ici, ils se suivent sur une seule rangée.
HitachiImportGap-FromYesterday = L'imprimante compte ses décalages à partir d'hier, et ce message à partir d'aujourd'hui. Comparez chaque date avec un emballage.
HitachiImportGap-Moved = Certains champs sont à quelques points de leur position dans l'imprimante. Comparez l'aperçu avec un emballage.
HitachiImportGap-Punctuation = Il utilise les signes de ponctuation étroits de l'imprimante. Ici, ils sont aussi larges que les autres caractères.
HitachiImportGap-Reversed = L'imprimante imprime ses codes en négatif, avec de l'encre pour les espaces. Ce message ne le fait pas.
HitachiImportGap-UnknownSize = Il utilise la taille de caractère {$code}, que Dotmark n'a pas. 5 × 7 la remplace.
HitachiNotImported-Character = le caractère de code {$code}
HitachiNotImported-Code = un code du type {$kind} de l'imprimante, ou ses données
HitachiNotImported-Pattern = le motif utilisateur {$number}, dont les points sont inconnus

## families::hitachi::import::values

HitachiUnimported-Count = un comptage de {QUOTE($lower)} à {QUOTE($upper)} sur chaque chiffre
HitachiUnimported-TimeCount = un comptage horaire qui n'avance ni à chaque quart d'heure ni à chaque demi-heure
HitachiUnimported-Year = une année à {$digits} chiffres, ou une année sans ses zéros
HitachiValueGap-BlankCode = La règle de substitution n'a pas de code pour certaines dates, ou la capture ne la définit pas. Complétez la table de codes.
HitachiValueGap-Extras = Dans l'imprimante, {$name} a une valeur de réinitialisation, un signal externe, un multiplicateur ou des chiffres sautés. Ici, il n'a rien de cela.
HitachiValueGap-Skips = Dans l'imprimante, {$name} saute de {$from} à {$to}. Ici, il passe par ces numéros.

## families::hitachi::layout

HitachiLayoutProblem-ColumnTooTall = Avec les rangées au-dessus et au-dessous, ce champ fait {$height} points de haut, et une Hitachi en imprime 32. Utilisez une police plus basse, ou déplacez-le sur la première rangée pour qu'il soit à côté des autres.
HitachiLayoutProblem-RowsTooTall = Les rangées et leurs espaces font {$height} points de haut, et une Hitachi en imprime 32.
HitachiLayoutProblem-TooManyCalendars = Une Hitachi imprime au plus 8 blocs de dates, d'heures et d'équipes. Supprimez-en un, ou faites-en une date de lot.
HitachiLayoutProblem-TooManyCharacters = Une Hitachi imprime au plus 1 000 caractères par message. Raccourcissez-le.
HitachiLayoutProblem-TooManyCounts = Une Hitachi imprime au plus 8 champs compteur. Supprimez-en un.
HitachiLayoutProblem-TooManyItems = Une Hitachi imprime au plus 100 éléments, et chaque changement de police ou valeur dynamique en prend un dans chaque rangée. Utilisez-en moins.
HitachiLayoutProblem-TooManyRows = Ce format d'impression a {$rows} rangées, et une Hitachi en imprime 5 au plus. Remontez le champ, ou choisissez un format qui en a davantage.
HitachiLayoutProblem-UnknownFormat = {QUOTE($format)} n'est pas un format d'une Hitachi. Utilisez {$known}.
text-0412d3f1b0b9 = Utiliser cinq rangées de 5 points
text-3ea1afa5eb4a = Utiliser un espace d'un point

## families::hitachi::layout::cells

HitachiFieldFix-UseSpacing = Lui donner {$width} points de large
HitachiFieldProblem-Character = Dotmark ne peut pas envoyer {$character} à une Hitachi. Utilisez des lettres sans accents, des chiffres et la ponctuation courante.
HitachiFieldProblem-GapInCode = Sur une Hitachi, un code n'a pas d'espace entre les caractères.
HitachiFieldProblem-LogoTooLarge = Une Hitachi accepte un logo de 320 sur 32 points au plus, et celui-ci fait {$width} sur {$height}. Réduisez-le.
HitachiFieldProblem-NoSuchFace = Sur une Hitachi, seule la police de 5 points peut être étroite, et seule celle de 7 points peut être large.
HitachiFieldProblem-NoSuchFont = Une Hitachi n'a pas de police de {$height}, seulement de {$known}. La plus proche est celle de {$nearest}.
HitachiFieldProblem-Spacing = Sur une Hitachi, un espacement est fait d'espaces, larges de {$step} points dans cette police.
HitachiFieldProblem-TooLow = Il fait {$height} points de haut, soit plus que sa taille de police de {$font}.
HitachiFieldProblem-TooManyLogos = Une Hitachi contient au plus 50 logos. Supprimez celui-ci.
HitachiFieldProblem-Turned = Une Hitachi ne retourne que le message entier, par son réglage « Sens des caractères ».
text-ee37705741fe = Utiliser la largeur normale
text-36953eff3e0c = Omettre l'espace

## families::hitachi::layout::codes

HitachiCodeProblem-Live = Par Modbus, une Hitachi n'insère ni date ni compteur dans un code.
HitachiCodeProblem-OtherKind = Une Hitachi imprime un seul type et une seule taille de code par message, et un code précédent est différent.
HitachiCodeProblem-TakeCounterOut = Retirez le compteur du code.
HitachiCodeProblem-UnclearGs1 = Les manuels d'Hitachi ne citent FNC1 que pour le Code 128. Scannez le premier emballage.
text-de73173823f1 = 16 × 16
text-9b27d04dfae5 = 18 × 18
text-4a747061bbc4 = 20 × 20
text-ce3ff1eebe0c = 22 × 22
text-15c742357f01 = 24 × 24
text-c56dc3e8f2b7 = 8 × 32
text-7ebef66684f1 = 16 × 36
text-cf6667bad2cd = 16 × 48
text-7c78c08c80d3 = Police du texte en clair
text-5d86d409aa05 = Une police plus basse laisse plus de place aux barres.
text-26d380547f2a = 5 × 7
text-94614565a13d = 5 × 5

## families::hitachi::layout::counters

HitachiCounterProblem-CannotStop = Le compteur d'une Hitachi ne peut pas s'arrêter à sa fin : il recommence toujours.
HitachiCounterProblem-CarrierNotShown = Sur une Hitachi, un compteur ne peut être entraîné que par un compteur que le message affiche. Affichez aussi celui-là.
HitachiCounterProblem-Letters = Sur une Hitachi, les lettres d'un compteur viennent en premier et vont dans le même sens que son nombre, qui parcourt une à une toutes les valeurs, des zéros aux neuf. Modifiez le compteur, ou omettez les lettres.
HitachiCounterProblem-StepTooLarge = Une Hitachi compte par pas de 99 au plus. Réduisez le pas.
HitachiCounterProblem-TooManyPacks = Une Hitachi imprime une valeur sur 999 999 emballages au plus. Réduisez les répétitions, ou raccourcissez le compteur qui entraîne celui-ci.
HitachiCounterProblem-TooWide = Une Hitachi compte avec 20 chiffres et lettres au plus. Réduisez la largeur du compteur.
HitachiShiftProblem-CodeTooLong = Le code d'équipe d'une Hitachi a 10 caractères au plus. Raccourcissez-le.
HitachiShiftProblem-Second = Une Hitachi imprime un seul champ équipe par message. Supprimez celui-ci, ou utilisez une table de codes sur l'heure.
HitachiShiftProblem-TooMany = Une Hitachi a 48 codes d'équipe, et une équipe qui passe minuit en prend deux. Utilisez-en moins.

## families::hitachi::layout::dates

HitachiDateProblem-CodeLength = Sur une Hitachi, les codes pour « {$part} » ont tous la même longueur, de {$longest} caractères au plus.
HitachiDateProblem-MonthsWithDayChange = Avec à la fois des mois et un changement de jour, une Hitachi se tromperait d'un jour en fin de mois.
HitachiDateProblem-NoSuchPart = Une Hitachi n'a pas de champ dynamique pour « {$part} ».
HitachiDateProblem-NoTable = Une Hitachi n'a pas de table de codes pour « {$part} ».
HitachiDateProblem-NoTimeCount = Les codes d'une Hitachi pour les quarts d'heure et les demi-heures croissent un par un, sur trois chiffres ou majuscules au plus.
HitachiDateProblem-OtherDigits = Une Hitachi n'écrit une date dynamique qu'avec les chiffres 0 à 9.
HitachiDateProblem-OtherTable = Une Hitachi reçoit une seule table pour « {$part} », et un champ précédent en utilise une autre.
HitachiDateProblem-SecondTimeCount = Une Hitachi imprime un seul quart d'heure ou une seule demi-heure par message.
HitachiDateProblem-TimeCountOffset = Une Hitachi ne peut pas ajouter d'heures ni de minutes à un quart d'heure ou à une demi-heure.
HitachiDateProblem-TooManyYears = La table des années d'une Hitachi a 25 codes au plus, à partir d'une année entre 2000 et 2099.
HitachiDateProblem-UnclearShortCodes = Les manuels d'Hitachi ne disent pas quels sont les deux caractères imprimés sur les trois d'une règle. Contrôlez le premier emballage.
HitachiDateProblem-UnclearWeek = Les manuels d'Hitachi ne disent pas que sa semaine est la semaine ISO. Contrôlez un emballage autour du Nouvel An.

## families::hitachi::profile

text-31d0250275e2 = Jusqu'à 4 rangées de 7 points, ou des polices plus hautes
text-ec548b3d668d = Jusqu'à 5 rangées de 5 points, ou des polices plus hautes
text-f1a1f7e46368 = Espace entre rangées
text-a1821a2260da = Les rangées d'une colonne et leurs espaces font au plus 32 points de haut.
text-c1d1644cfafa = Règle de substitution
text-6bcf05f2ec23 = Les noms et les tables de codes sont écrits dans cette règle. Choisissez-en une qu'aucun autre message n'utilise.
text-3101268e1e9c = Espace entre caractères
text-dd88bc9cde42 = En points. L'imprimante l'appelle « inter-character space ».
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
text-c9c52c19253d = Selon la police
text-e629fa6598d7 = 15
text-e7f6c011776e = 6
text-ef2d127de37b = 5
text-f5ca38f748a1 = 20
text-63f646ec82a0 = Épaisseur du gras
text-9e80639557d2 = Le nombre de fois qu'un champ en gras imprime chaque trame.
text-0b4026827145 = Largeur de la police
text-0d04675f2a48 = La police de 5 points a une forme étroite, et celle de 7 points une forme large.
text-0f42435b74b4 = Normale
text-d307ff2ff2cc = Étroite, 4 × 5
text-6fba03af1115 = Large, 9 × 7
text-b2b518257f92 = Position
text-2c72759b7ff8 = Pour un champ de la première rangée. Un code, un logo ou une police de grande hauteur se place de lui-même à côté des autres rangées.
text-8ba294da30a7 = Selon sa hauteur
text-c27b8c2a59ed = À côté des autres rangées
text-c3f72de53c99 = Au-dessus des autres rangées

## families::hitachi::protocol::client

HitachiRefusal-Address = elle n'a pas ce registre. Vérifiez que l'adresse est celle d'une Hitachi UX ou RX.
HitachiRefusal-Data = elle n'accepte pas ces valeurs. Vérifiez qu'elle a les polices et les options qu'utilise le message, et fermez toute boîte de dialogue ouverte sur son écran.
HitachiRefusal-Function = elle ne connaît pas cette fonction Modbus. Vérifiez que l'adresse est celle d'une Hitachi.
HitachiRefusal-JetOff = elle ne l'accepte que si son jet est en marche. Démarrez le jet.
HitachiRefusal-Offline = elle est hors ligne. Fermez toute boîte de dialogue ouverte sur son écran, et activez sa communication.
HitachiRefusal-Other = elle a renvoyé l'exception Modbus {$code}. Vérifiez son écran et son module LAN.
HitachiRefusal-Repeating = elle imprime un message en répétition. Mettez-la d'abord en veille.
text-25b4a8fdbb0b = demander la raison de son refus

## families::hitachi::protocol::frame

text-b5e60903bbbd = mettre l'imprimante en ligne

## families::hitachi::protocol::read

text-2cb0b81cd2d2 = compter les éléments
text-dde152a91b1f = compter les colonnes
text-92550b94bfa7 = lire le type de disposition
text-86a6483d2f9e = lire le format d'un élément
text-f40722df02dc = lire la longueur des éléments
text-fab945b42d2b = lire les caractères du message
text-528dd93e7659 = lire le comptage horaire
text-d6c4051d69a8 = lire un bloc calendrier
text-e8700482eb69 = lire un bloc de comptage
text-cbb12c037297 = lire une équipe
text-555483d7d4be = choisir une règle de substitution
text-3b538a0d1539 = lire une règle de substitution
text-a19cdcaf4b69 = lister les motifs utilisateur
text-0bc53a9a91c9 = lire un motif utilisateur

## families::hitachi::quirks

text-4b82a1a35d5e = Une lecture dans les 10 ms qui suivent une écriture l'arrête sur un défaut.
text-89fec50ef58d = Elle refuse même une écriture isolée sans l'indicateur de début et de fin.
text-51a35dd09f2a = Elle ne répond qu'à l'identifiant d'unité 1.
text-6be14b244bbb = Un second indicateur de début conserve les écritures que retient le premier.
text-1fcb37230b8f = Il lui faut 100 ms pour passer en veille, et 3 s pour être de nouveau prête.
text-d0967c5d9ed6 = Un nouvel élément a la police et le code-barres du précédent.
text-82ad9ed7e515 = Le message en cours d'impression ne prend le nom sous lequel il a été enregistré qu'une fois rappelé.
text-dbdfb2e33759 = Un blanc dans un comptage, un code d'équipe ou un nom est relu comme 0.

## families::imaje

text-c98d93911092 = Vérifiez le numéro de port de l'option réseau ou de l'adaptateur série de l'imprimante, et qu'aucun autre programme n'y est connecté.
text-cafb5b5befb4 = Les messages de la bibliothèque de l'imprimante. Sélectionnez chacun sur l'imprimante, et sauvegardez-le pendant qu'il s'imprime.
text-d436fce082d4 = Les polices et fichiers chargés dans l'imprimante, et la configuration de son circuit d'encre.

## families::imaje::compile

text-6aa598368adb = sélectionner le message
text-cba042dd5a06 = stocker le message dans la bibliothèque

## families::imaje::driver::counts

ImajeCountResult-MayBeWrong = Un compteur n'est peut-être pas au numéro où il devrait être.
ImajeCountResult-NotTaken = Le compteur {QUOTE($name)} est à {$read} au lieu de {$sent}. Réglez-le sur l'imprimante.

## families::imaje::driver::download

ImajePlanResult-ExampleSetUp = L'imprimante n'avait aucun message d'où reprendre les marges et la vitesse : elle a donc maintenant celles de l'exemple du manuel. Vérifiez-les dans ses réglages.
ImajePlanResult-MarginsInStrokes = L'imprimante mesure ses marges en trames : elle ne peut donc pas répéter à une distance en millimètres. Définissez d'abord les marges et l'intervalle dans ses réglages.
ImajePlanResult-NeedsTwinJet = Ce format d'impression demande une tête bijet, et celle de l'imprimante n'a qu'un jet. Choisissez un format de 24 points au plus.
ImajePlanResult-ReplacesLibraryMessage = Le message prend la place du message {$name} dans la bibliothèque de l'imprimante. L'imprimante n'en indique pas le contenu : aucune copie ne peut donc être conservée.

## families::imaje::driver::settings

ImajeSettingRefusal-NoMessage = ces réglages appartiennent à un message, et elle n'en a aucun. Transférez d'abord un message.
text-1428a8718f04 = Marge aller
text-1bea35f032f1 = Distance parcourue par l'emballage entre le signal du détecteur et le premier point.
text-0d4fe65c37cd = Idem, pour un emballage qui passe dans l'autre sens.
text-12285c98565e = Marge retour
text-6f45b0005e3b = Intervalle
text-bb0706387358 = L'écart entre deux impressions répétées.
text-b15b658ebc84 = mm/s
text-b38d152d6a32 = Vitesse d'impression
text-827ca7140d81 = La vitesse de la ligne. Avec un encodeur, sa vitesse maximale.
text-893076042c26 = × 0,1 ms
text-60b90f0d6756 = Le multi-top de l'imprimante. 0 le désactive.
text-fd2f5348d9a3 = Dernière trame en premier
text-41b99244764d = Caractères en miroir
text-9a9538329dc0 = Pour une impression qui se lit à travers l'emballage.
text-f07f0eef1105 = À l'envers
text-8094b39cd05e = La date imprimée avance à cette heure.
text-307aab93362b = À partir de la première période de la journée.
text-aa86153a82b3 = Lettres du code horaire
text-78eecf6936b3 = Chiffres du code horaire

## families::imaje::driver::status

text-e9830a9e63a4 = la carte processeur est en panne
text-06fc3b52a3a4 = la mémoire a été perdue
text-18d012c50565 = le cycle du moteur a échoué
text-a5b1c75e348c = le circuit d'encre pigmentée est en panne
text-657605a15895 = l'horloge est en panne
text-88d3894defae = la RAM est en panne
text-34b3fadc9315 = la ROM est en panne
text-f0a9b0026722 = la liaison série a eu une erreur
text-9545124484b3 = le réservoir de récupération est trop plein
text-4cccc5c53f68 = l'accumulateur est vide
text-ca4e057a4e30 = le ventilateur est en panne
text-cec1826ec8d4 = l'additif requiert votre attention
text-04e2ba6eecd2 = le matériel d'impression est en panne
text-1edbb2bef463 = le générateur de trames est en panne
text-9483ec9ac809 = le générateur de caractères est en panne
text-d53311817e46 = le jet manque la gouttière
text-090fa503c7cb = la détection de phase a échoué
text-f3f95c836e6b = le processeur a perdu le contact avec la tête
text-1edc0a31127f = un signal du détecteur était trop court
text-e17226ff26d9 = il n'y a pas de message à imprimer
text-0229bf71c12e = le message désigne une police que l'imprimante n'a pas
text-c57f3ac4e123 = un emballage a été détecté pendant une impression
text-4b1c3a1fe9a8 = l'imprimante n'a pas cette tête
text-464a81ca4895 = la tête signale un défaut

## families::imaje::driver::stored

ImajeSelectResult-NoNumber = Une Markem-Imaje sélectionne un message par son numéro, de 001 à 127, et {QUOTE($name)} n'en est pas un.
ImajeSelectResult-SharedState = Il s'imprime avec les tables actuelles de l'imprimante, et ses compteurs ne sont peut-être plus là où ils en étaient.
text-ca7905b8f8b1 = Une Markem-Imaje ne restitue que le message qu'elle imprime, et ne peut ni lister ni supprimer les autres. Un message de sa bibliothèque se sélectionne par son numéro, de 001 à 127.
text-19a2481e5aa0 = Le prochain emballage porte ce message, avec les marges et la vitesse avec lesquelles il a été stocké.

## families::imaje::driver::switch

ImajeSwitchEffect-CounterFollows = Un compteur est réglé juste après l'envoi du message. Un emballage qui passe entre les deux reçoit le nouveau message avec un autre numéro.
ImajeSwitchResult-EitherMayPrint = Le message en cours d'impression peut être l'ancien ou le nouveau.
ImajeSwitchResult-ReadsBackDifferently = Le message que l'imprimante restitue n'est pas celui qui a été envoyé.

## families::imaje::driver::tables

ImajeTableChange-Changes = Le transfert fait passer le réglage « {$table} » de l'imprimante de {QUOTE($held)} à {QUOTE($wanted)}. Ses autres messages s'impriment aussi avec cela, sur les deux têtes.
ImajeTableChange-MayHaveChanged = Des tables communes à tous les messages ont peut-être changé.

## families::imaje::driver::tasks

text-c07a55d7d7f0 = L'imprimante a accepté la commande. Son état indique quand elle est prête.
text-8756b69c070c = L'imprimante a accepté la commande. Son état indique quand le jet est arrêté.
text-7cca81a0d71e = L'encre commence à circuler, puis l'imprimante code chaque emballage. Le capot de la tête doit être en place.
text-648fe91a4713 = Mettre l'imprimante en marche
text-3ae00d5e93dc = L'encre commence à circuler dans toutes ses têtes, puis elle code chaque emballage. Les capots des têtes doivent être en place.
text-ef439549be40 = mettre l'imprimante en marche
text-58a1281afe9e = Arrêt de courte durée
text-c94fe63df816 = Toutes ses têtes s'arrêtent, et les emballages passent sans code.
text-28141126b5be = arrêter l'imprimante
text-34d20a170bd0 = Arrêt de longue durée
text-5b07b9fd0b93 = Acquitter les défauts
text-d0d89bc69e32 = L'imprimante oublie ses défauts, et peut se remettre à imprimer.
text-be763143e899 = L'imprimante a accepté la commande. Son état indique quels défauts subsistent.
text-5052f5d5cf98 = acquitter les défauts

## families::imaje::driver::test_labels

text-1ea9c7288e97 = Chaque H a la hauteur en points qu'indique son nombre, et tous sont alignés en haut.
text-9085c5052a77 = Aucun texte ne chevauche le suivant, et le dernier est trois fois plus large que d'habitude.
text-b2c70f3438c1 = Le code se trouve sur l'emballage à la place du message précédent.
text-b18138b938cd = Les deux dates de la première rangée sont celles affichées, avec le quantième et la semaine.
text-a95468fe66eb = La deuxième rangée a la date du jour, le dernier chiffre de l'année et le jour de la semaine, lundi valant 1.
text-db4bae4f858f = mois et noms
text-cd4ee33f6d2e = Il se termine par le nom du jour de la semaine d'aujourd'hui.
text-fe14fb53d183 = La date est celle affichée, au jour près.
text-a521868b9317 = Il a la date d'hier, la date de demain et la bonne heure.
text-a8b4314498f6 = Le premier compteur indique 11, 11, 01 et 01.
text-38b06adf501b = Le second compteur indique 9, 9, 8 et 8.
text-0cf628d4a399 = Une lettre suit le S : X à partir de 05:30, Y à partir de 13:30 et Z à partir de 19:30.
text-272f2f419d5a = Un scanner lit dans chaque code-barres ce qui est affiché, avec son caractère de contrôle.
text-b13c454c965c = Code 128
text-7d6f552ea605 = Un scanner lit Ab et le quantième du jour. Sinon, modifiez « Code 128 envoyé en » dans le profil.
text-8c4d55e83429 = Il lit le second code-barres comme des données GS1 : (10)7.
text-529e311cbb48 = un code carré et un logo
text-d24ece015326 = Le code est carré, et un scanner lit sur chaque emballage la date et le numéro affichés.
text-f269c9a86f98 = Le logo est un F de 12 points, dans le bon sens et aligné sur le haut du code.

## families::imaje::import::capture

ImajeCaptureGap-ChangedLater = Des commandes ultérieures de la capture remplacent une partie de son texte. Voici le texte tel qu'il a d'abord été envoyé.
ImajeCaptureGap-Damaged = Son bloc de données est tronqué ou a un octet de contrôle faux : l'imprimante ne l'aurait donc pas accepté. Vérifiez chaque champ.

## families::imaje::import::label

ImajeImportGap-CodeLook = Un code a une hauteur, des barres porteuses, une vidéo inverse ou un texte en clair que Dotmark ne peut pas envoyer. Scannez le premier emballage.
ImajeImportGap-Expansion = Un bloc a une dilatation de {$expansion}, qui n'est pas comprise entre 1 et 9.
ImajeImportGap-IntervalInStrokes = Il se répète à un intervalle en trames. Définissez la distance dans le profil du message.
ImajeImportGap-Misplaced = Ses blocs ne correspondent à aucun format d'impression : certains champs sont donc décalés de quelques points par rapport à l'imprimante.
ImajeImportGap-OtherFont = La police {$number} n'est pas une police latine standard de l'imprimante. Son texte est affiché dans celle de {$height}, et peut avoir d'autres caractères.
ImajeImportGap-Variable = Un autre émetteur peut remplacer une partie de son texte. Ici, cette partie est fixe : après un transfert, il ne le pourra plus.
ImajeUnimportedItem-Character = le caractère {$code}h
ImajeUnimportedItem-Code = un code de type {$code}h
ImajeUnimportedItem-DateItem = l'élément d'horodatage {$code}h
text-9c6f4484f9d4 = un espace à l'intérieur d'un code
text-0c0ef59b026c = un graphique vide ou trop large
text-bf7e856940b7 = un code non configuré

## families::imaje::import::values

ImajeUnimportedValue-Counter = le compteur {$number}, qui n'est pas configuré, ou qu'une entrée câblée fait avancer ou remet à zéro
ImajeUnimportedValue-UnknownTable = une entrée des {$table} de l'imprimante, dont les valeurs sont inconnues ou non imprimables
ImajeValueNote-CountsPacks = Un compteur avance à chaque emballage, bien qu'un emballage reçoive plusieurs impressions. Ici, il avance à chaque impression.
ImajeValueNote-FactoryTable = La capture ne définit pas le réglage « {$table} » : les valeurs d'usine sont donc prises.
text-5e11e9ef7ef2 = une postdate non configurée, ou qui n'est ni en jours ni en mois
text-0c30a9fe1964 = une date dont le changement de jour n'est pas une heure valide
text-a2fd4a597a98 = un code horaire non configuré, ou qui a plus de périodes que de codes

## families::imaje::layout

ImajeLayoutProblem-TooLarge = Ce message occupe {$bytes} octets, et une Markem-Imaje en accepte {$most}. Raccourcissez-le, ou utilisez un logo plus petit.
ImajeLayoutProblem-TooManyCodes = Une Markem-Imaje imprime au plus quatre codes par message. Supprimez-en un.
ImajeLayoutProblem-UnknownFormat = {QUOTE($format)} n'est pas un format d'impression. Utilisez {$known}.
text-097d4449f5ff = Utiliser le format habituel

## families::imaje::layout::codes

ImajeCodeProblem-LengthVaries = Avec ces largeurs, la longueur du code varierait avec son caractère de contrôle, et déplacerait les champs suivants. Rendez les barres et les espaces identiques.
ImajeCodeProblem-LiveCheckDigit = Une Markem-Imaje calcule la clé de contrôle : omettez-la donc dans un numéro qui change.
ImajeCodeProblem-MatrixHeight = Sur une Markem-Imaje, un Data Matrix fait 16 ou 24 points de haut.
ImajeCodeProblem-MatrixTooSmall = Au plus long, les données de ce code ont {$length} caractères, ce qu'un Data Matrix de {$height} ne peut pas contenir à cette taille de module.
ImajeCodeProblem-NarrowNotNarrower = Chaque barre et espace étroit doit être plus étroit que chacun des larges.
ImajeCodeProblem-NoSeparator = Le manuel ne donne aucun moyen de terminer une valeur GS1 de longueur variable. Placez cette valeur en dernier, et n'en utilisez qu'une.
ImajeCodeProblem-Unclear128 = Le manuel n'est pas clair sur la façon d'envoyer les caractères du Code 128. Scannez le premier emballage.
text-9e2f5fc3cf24 = Barre fine
text-f54e75781189 = La largeur d'une barre étroite.
text-56ad6f67479d = Barre épaisse
text-699bb1a67fba = La largeur d'une barre large.
text-85e97c0ae7d2 = La largeur d'un espace étroit.
text-e14f6dc6ae97 = Espace fin
text-e35782fb7643 = Espace épais
text-e9a08b34f58a = La largeur d'un espace large.
text-92cbefb3fd1c = Imprimer plutôt ses données en texte
text-6b928a3cfee1 = Utiliser le plus petit module
text-8618bae0f289 = Utiliser les largeurs habituelles

## families::imaje::layout::counters

ImajeCounterProblem-CannotStop = Le compteur d'une Markem-Imaje ne peut pas s'arrêter à sa fin : il recommence toujours.
ImajeCounterProblem-Letters = Une Markem-Imaje compte sans lettres. Supprimez-les.
ImajeCounterProblem-StepTooLarge = Une Markem-Imaje compte par pas de 99 au plus. Réduisez le pas.
ImajeCounterProblem-TooMany = Une Markem-Imaje a deux compteurs par message, y compris celui qui en entraîne un autre. Supprimez-en un.
ImajeCounterProblem-TooManyRepeats = Une Markem-Imaje imprime une valeur sur 99 999 emballages au plus. Réduisez les répétitions.
ImajeCounterProblem-TooWide = Une Markem-Imaje compte avec 9 chiffres au plus. Réduisez la largeur du compteur.

## families::imaje::layout::dates

ImajeDateProblem-Accent = Les noms et codes d'une Markem-Imaje n'ont ni accents ni signes spéciaux.
ImajeDateProblem-CodeLength = Les noms et codes d'une Markem-Imaje ont un à trois caractères, et tous le même nombre.
ImajeDateProblem-NoSuchPart = Une Markem-Imaje n'a pas de champ dynamique pour « {$part} ».
ImajeDateProblem-NotInPostdate = Une Markem-Imaje ne peut pas ajouter de décalage à « {$part} » sous cette forme.
ImajeDateProblem-OtherDayChange = Une Markem-Imaje change toutes ses dates à la même heure, et une date précédente en a une autre.
ImajeDateProblem-OtherDigits = Une Markem-Imaje n'imprime une date dynamique qu'en chiffres latins.
ImajeDateProblem-OtherTable = Une Markem-Imaje ne contient qu'un jeu de {$table}, et un champ précédent en utilise un autre.
ImajeDateProblem-ThirdPostdate = Une Markem-Imaje a deux décalages par message, et des dates précédentes utilisent les deux.
ImajeDateProblem-UnclearDayChange = Le manuel ne dit pas si le changement de jour a lieu avant ou après minuit. Contrôlez un emballage de la nuit.

## families::imaje::layout::slot

ImajeFieldFix-UseFormat = Utiliser le format {$format}
ImajeFieldProblem-ExpandedCode = Sur une Markem-Imaje, un code s'élargit par ses propres options, pas par le gras ou la dilatation.
ImajeFieldProblem-LogoTallerThanSize = Le logo fait {$height} points de haut, et sa taille est {$size}.
ImajeFieldProblem-NoSuchFont = Une Markem-Imaje n'a pas de police de {$height}, seulement {$known}.
ImajeFieldProblem-NotAscii = Le manuel ne donne pas le code de {$character}. Utilisez des lettres sans accent, des chiffres et de la ponctuation.
ImajeFieldProblem-RowTooLong = Cette rangée fait plus de {$longest} points de long. Raccourcissez-la.
ImajeFieldProblem-TooExpanded = Une Markem-Imaje imprime chaque trame 9 fois au plus, et le gras double la dilatation.
ImajeFieldProblem-TooManyRows = Ce format d'impression a {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    }. Remontez le champ, ou choisissez un format qui en a plus.
ImajeFieldProblem-TooTall = Il descend sur {$height} points, pour une place de {$room}. Réduisez-le, remontez-le, ou choisissez un autre format d'impression.
ImajeFieldProblem-Turned = Une Markem-Imaje ne met en miroir ou ne retourne qu'un message entier, dans les réglages de l'imprimante.
text-7c301f4675c5 = Utiliser la hauteur propre du logo
text-a00b7ab973d9 = L'imprimer dans le bon sens
text-ab79cce5127c = Le placer en haut de sa rangée

## families::imaje::layout::time_code

ImajeTimeCodeProblem-BadCode = Le code horaire d'une Markem-Imaje a un ou deux caractères, sans accent. Modifiez les codes.
ImajeTimeCodeProblem-OnlyOne = Une Markem-Imaje a un seul code horaire pour les équipes et les quarts d'heure, et un champ précédent en utilise un autre. Rendez-les identiques, ou supprimez-en un.
ImajeTimeCodeProblem-TooFine = Une Markem-Imaje divise la journée en 96 périodes égales au plus. Faites commencer chaque équipe sur un quart d'heure.

## families::imaje::profile

text-228c5bd592e8 = Code 128 envoyé en
text-20204258f6aa = Le manuel peut se lire de deux façons. Changez ce choix si un scanner lit d'autres caractères que ceux saisis.
text-b4499a49bd66 = ASCII plus 20h
text-f16f2c4b1855 = ASCII simple
text-0447fe78ffb9 = Dilatation
text-ec54a22fe09e = Le nombre de fois que chaque trame d'un texte ou d'un logo est imprimée. Le gras le double.
text-070313f5c685 = Descend le champ par rapport au haut de sa rangée.
text-8b5c2b0c2177 = Abaisser de

## families::imaje::profile::format

ImajeFormatTitle-Rows = {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    } de {$height} points{$twin ->
        [true] , tête bijet
       *[false] {""}
    }

## families::imaje::protocol::client

ImajeRefusal-Locked = un menu est en cours de modification sur l'imprimante, ou un code de sécurité verrouille la liaison. Revenez au menu principal, ou effacez le code.
ImajeRefusal-NoReason = elle ne donne aucun motif. Laissez l'écran de l'imprimante sur son menu principal, et réessayez.
ImajeRefusal-NoSuchHead = Une Markem-Imaje a une tête 1 et une tête 2. Donnez 1 ou 2 comme adresse.
text-f4825bb99821 = demander si l'imprimante est prête à dialoguer

## families::imaje::protocol::queries

ImajeQuery-ReadTable = lire le réglage « {$table} »
ImajeQueryError-TableNotKept = L'imprimante ne restitue pas le réglage « {$table} » qui lui a été envoyé.
ImajeQueryError-YearOutOfRange = son horloge ne va que de 2000 à 2099. Vérifiez l'horloge de cet ordinateur.
text-e876200e0295 = régler un compteur
text-193ea135831a = lire les défauts
text-43f184e23d3d = lire un compteur
text-54445d0f50f7 = lire le message

## families::imaje::protocol::tables

ImajeTableCommand-Load = charger le réglage « {$table} »
text-7130c552f01e = heure du changement de jour
text-362c3c592063 = chiffres du code horaire
text-becf3bff4189 = lettres du code horaire
text-783dbe9539a4 = codes de l'heure
text-597615865e67 = codes de la minute
text-22fdb706dee6 = codes du jour de la semaine
text-2c4dc8d03ba1 = codes du quantième
text-f57ef1a05ea1 = codes du jour
text-9703da2f7754 = codes de la semaine
text-f00f4818310f = codes du mois
text-329fa09ef50e = codes de l'année

## families::imaje::quirks

text-2e27275a2950 = Un nouveau message laisse les compteurs là où ils en étaient.
text-dda4ab360821 = Un message prend effet 600 ms après son acquittement.
text-6d616dfd4a4d = Elle n'envoie pas d'ACK quand une table d'horodatage est lue ou chargée.
text-6d776bf5a1da = La réponse de l'horloge a l'identifiant D6h au lieu de 9Ch.
text-a7e14c8161f8 = Tant qu'elle n'a pas de message, elle refuse d'indiquer même les paramètres.
text-7435a32cb300 = Un message est relu avec un numéro d'algorithme qui lui est propre.
text-18d6008ca532 = Elle n'a pas l'option Pay Per Print, et ne compte donc pas les emballages.
text-9e5d154d9794 = Sa tête n'a qu'un jet : elle imprime donc sur 24 points de haut au plus.
text-76ad1ffe145c = Un autre émetteur lui a demandé de signaler chaque impression par un octet.

## families::series2

text-c54879ef1bd1 = Une Series 2 n'a pas de port réseau propre. Vérifiez le numéro de port de l'adaptateur série, et qu'il est réglé en TCP brut à 9600 bauds, 8N1.

## families::series2::compile::counts

Series2CountProblem-CannotCount = Une Series 2 ne peut pas compter comme {QUOTE($name)}. Le plus proche est son {$count}, qui {$step ->
        [1] compte de {$first} à {$last},
       *[other] compte de {$first} à {$last}, par pas de {$step},
    } {$begins_later ->
        [true] commence à {$beginning}, n'a pas de lettres et recommence à sa fin.
       *[false] n'a pas de lettres et recommence à sa fin.
    }
Series2CountProblem-NoCountLeft = La Series 2 n'a plus de comptage libre qui puisse imprimer le compteur {QUOTE($name)}. Supprimez-le.
Series2CountProblem-WidthUnknown = Le manuel ne dit pas sur quelle largeur le {$count} s'imprime. Contrôlez la première caisse.
Series2CountWords-SetCommand = régler le {$count}
Series2CountWords-UseRangeFix = Compter de {$first} à {$last}

## families::series2::compile::dates

Series2DateFix-UseCodes = Utiliser les codes {$first} à {$last}
Series2DateFix-UseDigits = Utiliser « {$part} » en chiffres simples
Series2DateFix-UseMonthNames = Utiliser JAN à DEC
Series2DateProblem-DayLetterUncertain = Le manuel d'une Series 2 ne dit pas quelle lettre de jour elle saute. Contrôlez des caisses du 18 et du 24, et réglez « Lettre de jour sautée » dans le profil.
Series2DateProblem-OffsetWeek = Une Series 2 n'imprime que la semaine et le jour de la semaine d'aujourd'hui, sans décalage.
Series2DateProblem-OtherShiftCodes = Une Series 2 n'imprime ses équipes que de 1 à 9 ou de A à X, dans l'ordre horaire.
Series2DateProblem-OtherSpelling = Une Series 2 ne peut pas imprimer « {$part} » sous cette forme à partir de son horloge.
Series2DateProblem-OwnCodes = Une Series 2 ne peut pas imprimer « {$part} » avec vos propres codes à partir de son horloge.
Series2DateProblem-RolloverUncertain = Le manuel ne dit pas quel jour une Series 2 imprime autour de son heure de changement de jour. Contrôlez une caisse d'avant et une d'après.
Series2DateProblem-SecondRollover = Une Series 2 change toutes les dates à une même heure, et un champ précédent a {$earlier}.
Series2DateProblem-SecondShiftTable = Une Series 2 n'a qu'une table des équipes. Donnez à ce champ les horaires du précédent.
Series2DateProblem-TooManyShifts = Une Series 2 a {$most} équipes au plus. Supprimez-en.
Series2DateProblem-WeekUncertain = Une Series 2 ne compte les semaines que de 01 à 52 : l'aperçu affiche donc 52 pour la semaine 53. Contrôlez une caisse au Nouvel An, ou utilisez une date de lot.
text-79ce691fba95 = Cette imprimante a ces lettres de jour
text-0be9c54969e7 = Les numéroter 1, 2, 3
text-110c202d96b9 = Les nommer A, B, C

## families::series2::compile::filled

Series2FilledProblem-InGlobalString = Un champ conservé dans une chaîne globale ne peut pas être aussi rempli par le contrôleur.
Series2FilledProblem-Macro = Le contrôleur imprime ici le résultat de sa macro. L'aperçu affiche des points d'interrogation : contrôlez donc la première caisse.
Series2FilledProblem-NoRoom = Saisissez autant de caractères que le contrôleur peut en insérer, pour leur réserver la place.
Series2FilledProblem-NotText = Seul un champ de texte peut être rempli par le contrôleur.
Series2FilledProblem-OutsideData = Le contrôleur imprime ici les dernières données reçues, ou rien s'il n'en a pas. L'aperçu affiche des points d'interrogation. Les données plus longues que {$room} empiètent sur la suite.
text-8f7ce86707f5 = Imprimer son propre contenu

## families::series2::compile::text

Series2TextFix-KeepPrintable = N'utiliser que des caractères qu'elle imprime
Series2TextFix-Write = Écrire « {$text} »
Series2TextFix-WriteCapitals = L'écrire en majuscules
Series2TextProblem-CommandCharacter = Une Series 2 prend {$typed} pour une partie de commande. Utilisez des majuscules, des chiffres et des signes simples.
Series2TextProblem-LowerCase = Une Series 2 n'a pas de minuscules, donc pas de {$typed}. Utilisez des majuscules, des chiffres et des signes simples.
Series2TextProblem-MissingCharacter = Une Series 2 n'a pas de {$typed}. Utilisez des majuscules, des chiffres et des signes simples.
Series2TextProblem-PrintsAsOther = Une Series 2 imprime « {$printed} » pour {$typed}. Utilisez des majuscules, des chiffres et des signes simples.

## families::series2::driver::copy

Series2CopyCommand-SetCount = rétablir le {$count}
Series2CopyResult-CountMayHaveChanged = Le {$count} de l'imprimante a peut-être changé.
Series2CopyResult-Differs = La relecture de la copie diffère de ce qui a été envoyé. Vérifiez le câble et les réglages du port.
Series2CopyResult-SettingGoesBack = Le réglage « {$setting} » de l'imprimante revient de {$old} à {$new}. Tous ses messages le partagent.
Series2CopyResult-StoredLabelGone = Le message stocké {QUOTE($name)} a peut-être disparu.

## families::series2::driver::counters

Series2CountEffect-ResetsPrintingCount = Le {$count} de l'imprimante est réglé à nouveau. Le message en cours d'impression l'affiche : une dernière caisse peut donc recevoir le nouveau comptage.
Series2CountEffect-ResetsSharedCount = Le {$count} de l'imprimante est réglé à nouveau. Les autres messages qui l'affichent perdent leur comptage.
Series2CountEffect-SetBack = Le compteur {QUOTE($name)} est en retard sur les caisses imprimées depuis le dernier transfert : quelqu'un d'autre l'a peut-être réinitialisé. Il continue là où il en est, et des numéros peuvent être réimprimés.
Series2CountNote-GoesOn = Le compteur {QUOTE($name)} continue à partir de {$next}. Dotmark ne peut pas savoir si ce numéro a déjà été imprimé.

## families::series2::driver::download

Series2DownloadCommand-NameLabel = donner au nouveau message le nom {$name}
Series2DownloadResult-BoxLengthChanged = La longueur de caisse propre au contrôleur est peut-être passée de {$old} à celle de ce message.
Series2DownloadResult-BoxLengthNotPutBack = La longueur de caisse propre au contrôleur n'a pas pu être rétablie. {$fault}
Series2DownloadResult-ClockInDoubt = Le contrôleur a signalé un défaut de son horloge, dont le message se sert pour imprimer.
Series2DownloadResult-LabelDiffers = La relecture du message diffère de ce qui a été envoyé. Vérifiez le câble et les réglages du port.
Series2DownloadResult-NotPermanent = {QUOTE($name)} devait être PERMANENT, mais le contrôleur le conserve comme NORMAL.
Series2DownloadResult-StoredLabelGone = Le message stocké {QUOTE($name)} a peut-être disparu.
text-5ad32461ca0d = rétablir la longueur de caisse

## families::series2::driver::inspect

Series2DownloadNote-LongerData = Le contrôleur prend {$length} caractères de la balance, et le message a de la place pour {$room}. Saisissez un texte plus long dans ce champ, ou modifiez le réglage.
Series2DownloadNote-OtherBoxLength = La longueur de caisse du message est {$own}, et celle du contrôleur était {$held}.
Series2DownloadNote-OtherDotPitch = Le pas des points du contrôleur est {$pitch}, et non {$usual} : les longueurs diffèrent donc de celles de l'aperçu.
Series2DownloadNote-OtherHeadsFit = Le contrôleur a {$heads}. Le message tient ; lisez les têtes pour le voir tel qu'elles l'impriment.
Series2DownloadNote-PreparesAhead = Le contrôleur prépare chaque impression avant l'arrivée de sa caisse : la première caisse après une pause peut donc porter une date, une heure ou une équipe périmée. Désactivez le réglage « Préparer avant la caisse » pour l'éviter.
Series2DownloadNote-TakesBoxLength = Le message n'indique pas de longueur de caisse : il a donc celle du contrôleur, {$held}.
Series2Effect-ChangesSetting = Le réglage « {$setting} » de l'imprimante passe de {$old} à {$new}. Tous ses messages le partagent, à commencer par celui en cours d'impression.
Series2Effect-LongerThanBox = Le contrôleur est configuré pour des caisses de {$held}, et le message n'y tient pas. Il n'indique pas de longueur de caisse : il est donc stocké avec la valeur par défaut de {$usual}.
Series2Effect-StopsAfterOneBox = Le message ne s'imprime que sur une caisse. L'impression s'arrête ensuite, et les caisses suivantes passent sans code.
Series2Refusal-MissingFont = Le contrôleur n'a pas la police {$font}. Choisissez une autre taille ou largeur, ou faites-la charger.
Series2Refusal-MissingOwnFont = Le contrôleur n'a ni police ni logo du nom de {QUOTE($font)}. Outre les polices standard, il a : {$held}. Corrigez le nom, ou faites charger cet élément.
Series2Refusal-NoHeads = Aucune tête d'impression n'est configurée sur le contrôleur. Listez-les dans le profil de l'imprimante, puis écrivez-les dans le contrôleur.
Series2Refusal-OtherHeads = Le contrôleur a {$heads}, ce qui diffère de l'aperçu. Lisez les têtes du contrôleur, ou écrivez-y celles du profil.
text-5cce078cd00b = lire le pas des points
text-6d2260226911 = demander quand il prépare une impression
text-463138f81e7f = Utiliser les têtes du contrôleur
text-658e6e6b7d4b = N'utiliser que les polices du contrôleur

## families::series2::driver::settings

text-25d939ffd0d7 = caractères
text-55490a4bf3a8 = Vers le haut
text-b86d11af7918 = Vers le bas
text-6c0126a94055 = majuscules, chiffres et signes simples
text-fbae349fd928 = Un texte que tout message peut afficher.
text-081c9a295099 = Longueur de caisse
text-beab7315e2d3 = Pour les messages qui n'en indiquent pas. Le retard propre à une tête est sa distance dans le profil.
text-92c66526e9f0 = 0 la prend sur l'encodeur.
text-4999573c2c3f = par pouce
text-310fe2bbedec = Celles de l'encodeur lui-même. Dotmark tient compte du multiplicateur du matériel.
text-272dae16ea8a = Ignorer les signaux suivants
text-fbacf43f5f3f = Pour les caisses à rabats ou à trous qui redéclenchent la cellule.
text-9ca357e0821d = Les ignorer sur
text-d059f58c7166 = Compté à partir du premier signal.
text-e56da8e3ff35 = Arrêt immédiat en bande
text-83f1cac171e0 = Sinon, le dernier message est achevé quand la feuille se termine.
text-bd105648d588 = Compter les feuilles en bande
text-de72c23e0481 = Sinon, les comptages avancent à chaque message.
text-f518361fb3fa = Espace entre caractères (HMI)
text-829c55b57861 = Entre tous les caractères.
text-f5098ed6510e = Pas des points minimal
text-1e78b491b484 = Les polices ont le leur. Toute valeur autre que 0,010 po peut les rendre illisibles.
text-bbdf82e9d216 = La date change à
text-7db455580181 = Pour toutes les dates dynamiques.
text-362261cb5474 = Début des équipes
text-95589fe48a57 = À partir de l'équipe 1.
text-2e614f56cfb4 = Chaîne globale 1
text-fbfe2ae1fb4d = Chaîne globale 2
text-2404e0e16c32 = Chaîne globale 3
text-ad95881dac03 = Chaîne globale 4
text-9e8d389597d4 = Chaîne globale 5
text-2fd698012bce = Chaîne globale 6
text-16918af048d9 = Chaîne globale 7
text-1d563b9563a6 = Chaîne globale 8
text-5dbad240cb62 = Chaîne globale 9
text-29793b68a4e9 = Chaîne globale 10
text-9d767739f20b = Comptage séquentiel
text-d57dc76b48c5 = Le dernier numéro imprimé.
text-9b61ab46683f = Fin de la séquence
text-96d925468aa6 = Il revient ensuite à 1. Avec 000, il compte de 000 à 999.
text-979b58a678e6 = Comptage de produits
text-c90388b06dc0 = Caisses imprimées.
text-84499ba22dcd = Comptage d'équipe
text-55afd8d9fb76 = Caisses imprimées pendant cette équipe.
text-61714f6a2679 = Caisses manquées
text-ffe90cc09bfb = Elles ont déclenché la cellule sans être imprimées.
text-0fe122a4ced5 = Caisses sur cette palette
text-d9fa77913d62 = Jusqu'à présent.
text-82f87561dbd1 = Palettes complètes
text-b887ed331089 = La palette suivante commence ensuite.
text-e31ff0992717 = Caisses par palette
text-c60eab41fc38 = Comptage utilisateur 1
text-2495c345833c = Sens du comptage utilisateur 1
text-56e781d6686e = À chaque caisse.
text-8741e61d8aa7 = Pas du comptage utilisateur 1
text-4aad7a4a367e = Son numéro le plus élevé.
text-5b025ce9407b = Fin du comptage utilisateur 1
text-a15666845b2f = Comptage utilisateur 2
text-6dc8016052f8 = Sens du comptage utilisateur 2
text-b87968a22a3c = Pas du comptage utilisateur 2
text-2f7ae7d43316 = Fin du comptage utilisateur 2
text-c6cb1088d6f1 = Début des données de balance
text-617f4af55cb0 = Le code ASCII du caractère qui les précède. 1 est SOH.
text-95113b497930 = Longueur des données de balance
text-8ab253e4aab6 = Constante
text-e57e99872603 = Variable
text-e4637e71ed7e = Indique si tous les messages de la balance ont la même longueur.
text-6973e4471016 = Le message de la balance a
text-a1958a5785a0 = En entier, imprimé ou non.
text-a395fb421839 = Imprimer les données de balance dès
text-a14d50306455 = La position du premier caractère imprimé.
text-2f81bfa23aca = Données de balance imprimées
text-c74a1acbe17f = Le reste est omis.
text-ae47363bafa8 = Préparer avant la caisse
text-0bf76f9207a0 = Permet une ligne plus rapide, mais l'heure est alors celle de la caisse précédente.
text-faf14a1af7f7 = Fusionner les images
text-f98534fe8202 = Utilisé pour l'impression sur chaque caisse.
text-443e1f603fe6 = Reprendre après une coupure
text-6937183bead2 = Sinon, il attend un transfert.

## families::series2::driver::shared_state

Series2PutBackCommand-Count = rétablir le {$count}
Series2SharedResult-DateJumped = La date du contrôleur a bougé d'un jour quand son heure de changement de jour a été modifiée. Vérifiez son horloge.
Series2SharedResult-Differs = La relecture du réglage « {$setting} » de l'imprimante diffère.
Series2SharedResult-MayHaveChanged = Le réglage « {$setting} » de l'imprimante a peut-être changé.
Series2SharedResult-NotPutBack = Le réglage « {$setting} » de l'imprimante n'a pas pu être rétabli. {$fault}
Series2SharedResult-PutBack = Le réglage « {$setting} » de l'imprimante a été modifié un instant, puis rétabli.
Series2SharedResult-RollsOverOtherWay = Avec un changement de date à {$wanted}, le contrôleur imprimerait un autre jour que l'aperçu. Utilisez une date de lot.

## families::series2::driver::status

Series2Alert-NoHeads = aucune tête d'impression n'est configurée
Series2Alert-UnfinishedDownload = un transfert ne s'est pas terminé ; transférez de nouveau le message
Series2StatusQuery-Read = lire « {$detail} »
text-dbc8fc9ee2d3 = Vitesse de ligne, pi/min
text-c2a314c3b32b = Micrologiciel
text-5358c18ccb0f = sur une seule caisse
text-12b339a764a0 = sur chaque caisse
text-d5b96d6efcec = en mode bande
text-15b5c3054c0c = dans un mode inconnu
text-ab1fa2dc4ed8 = Imprime
text-efe43c5a2b1c = Vitesse maximale, pi/min
text-b909fd558952 = Têtes
text-20dc826b3625 = Espace entre caractères
text-f8d65e8cb9cd = Messages stockés
text-f5c7734b0279 = vérifiez la pile
text-770e607624d6 = bonne
text-dfcb7c1619d5 = Pile
text-5488d837f5f6 = Dernière erreur
text-923db1dfbdc1 = laissée dans le contrôleur ; la tâche « Lire la dernière erreur » la récupère

## families::series2::driver::stored

Series2StoredResult-CountOfOtherLabel = Il affiche le {$count}, réglé en dernier pour un autre message : des numéros peuvent donc être réimprimés.
Series2StoredResult-Deleted = {QUOTE($name)} est supprimé.
Series2StoredResult-InUse = {QUOTE($name)} est en cours d'impression. Sélectionnez d'abord un autre message.
text-c2b5c37304cf = Une Series 2 liste, lit, sélectionne et supprime ses messages, mais n'en supprime aucun pendant qu'elle l'imprime.
text-bd842dcf13b7 = Dès la prochaine, chaque caisse porte ce message, avec les comptages et les équipes communs à tous les messages.
text-3e89fc2ab0a7 = Le message disparaît définitivement de l'imprimante. Importez-le d'abord pour le conserver.
text-b1225c0e6725 = Les polices, logos et macros chargés dans le contrôleur. Ils y restent.
text-92bbf90c2bce = La distance de répétition de chaque message, que le contrôleur ne restitue pas.
text-8b5a6f5b5765 = Listez les messages pour voir s'il a disparu.

## families::series2::driver::switch

Series2SwitchResult-NotPrinting = L'imprimante a accepté {QUOTE($name)}, mais ne le signale pas comme en cours d'impression.
Series2SwitchResult-OldLabelGone = Le contrôleur ne signale plus l'ancien message comme en cours d'impression.
Series2SwitchResult-TooFast = Le contrôleur peut imprimer ce message jusqu'à {$top} pi/min, et la ligne avance à {$speed} pi/min. Ralentissez le convoyeur, ou raccourcissez le message.
Series2SwitchResult-TopSpeed = Le contrôleur peut imprimer ce message jusqu'à {$top} pi/min.
Series2SwitchRisk-EitherLabel = Le message en cours d'impression peut être l'ancien ou le nouveau.
Series2SwitchRisk-MaybeStopped = L'impression s'est peut-être arrêtée.
Series2SwitchRisk-NewLabel = Le nouveau message s'imprimait, mais le basculement ne s'est pas terminé.
text-0c98819d82c3 = demander la vitesse maximale du message
text-907b9c23f2da = lire la vitesse de ligne

## families::series2::driver::tasks

Series2HeadCommand-Purge = purger la tête {$position}
Series2HeadCommand-RemoveHead = supprimer la tête {$position}
Series2HeadCommand-SetHead = configurer la tête {$position}
Series2HeadCommand-SetLine = configurer la ligne logique {$number}
Series2TaskResult-BusyPrinting = Rien n'a été modifié. Le contrôleur imprime, et une caisse pourrait recevoir la moitié de chaque configuration. Arrêtez d'abord l'impression.
Series2TaskResult-HeadAtPhotocell = Rien n'a été modifié. Une tête ne peut pas être à une distance nulle de la cellule. Saisissez sa distance mesurée.
Series2TaskResult-HeadsDiffer = La relecture du contrôleur diffère, avec {$heads}. Écrivez de nouveau les têtes.
Series2TaskResult-HeadsInvalid = Rien n'a été modifié. {$why}
Series2TaskResult-HeadsNotListed = Rien n'a été modifié. Listez d'abord les têtes, chacune avec sa distance mesurée à la cellule.
Series2TaskResult-HeadsRead = Le contrôleur a {$heads}.
Series2TaskResult-HeadsUnusable = Le contrôleur a {$heads}. Cette configuration est inutilisable : le profil reste donc tel quel. {$why}
Series2TaskResult-HeadsWritten = Écriture faite, et relue à l'identique : {$heads}.
Series2TaskResult-HmiLeftOut = Son HMI de {$hmi} dépasse ce qu'accepte un profil, et a été omis.
Series2TaskResult-LastError = {$error} Le contrôleur ne l'indiquera plus.
Series2TaskResult-LastLabelGone = Le contrôleur ne contient plus le dernier message imprimé. Transférez-en un.
Series2TaskResult-NoError = Le contrôleur n'a eu aucune erreur depuis sa dernière interrogation.
Series2TaskResult-NoHeadChosen = Rien n'a été purgé. Choisissez une tête.
Series2TaskResult-NoHeads = Aucune tête n'est configurée sur le contrôleur. Listez-les dans le profil, puis écrivez-les dans le contrôleur.
Series2TaskResult-Printing = {QUOTE($name)} est en cours d'impression.
Series2TaskResult-Purging = Toutes les têtes se purgent pendant trois secondes.
Series2TaskResult-PurgingHead = La tête {$head} se purge pendant trois secondes.
Series2TaskResult-PurgingOnBox = La tête {$head} se purge pendant trois secondes sur la prochaine caisse.
Series2TaskResult-SplitLinesLeftOut = Les lignes logiques formées de plusieurs suites de points ont été omises : {$lines}.
Series2TaskResult-StillPrinting = {QUOTE($name)} s'imprime toujours. Arrêtez-le sur le contrôleur.
Series2TaskResult-Stopped = L'impression s'est arrêtée.
text-e25582244a43 = Lire les têtes du contrôleur
text-ca329b66aea6 = Écrire les têtes dans le contrôleur
text-624be1002740 = Les têtes et les lignes logiques du contrôleur sont remplacées par celles de ce profil. Cela déplace l'impression de tous ses messages.
text-5bb88212e7ae = Le contrôleur cesse d'imprimer : les caisses passent donc sans code jusqu'au prochain transfert.
text-005bfc8a6c38 = Le message de la dernière caisse s'imprime de nouveau, même si un autre a été transféré depuis.
text-b361d079d2c2 = Purger toutes les têtes
text-f7d4cbfc52ff = Purger une tête
text-77ee5ac477b0 = Purger une tête sur la prochaine caisse
text-da220b459964 = Toutes les buses de la tête projettent sur la prochaine caisse qui déclenche la cellule. Faites passer une caisse de rebut.
text-27f426b1366a = Lire la dernière erreur
text-62e33d787bbd = purger toutes les têtes

## families::series2::driver::test_labels

Series2TestLabelError-NoCounter = Il n'a pas de compteur {QUOTE($name)}.
text-c964a8105bbc = polices et placement
text-9cb023da684d = La première rangée commence à environ 51 mm (2 po) du bord gauche de la caisse.
text-661142fe1316 = Les lettres ont la hauteur et à peu près la largeur affichées, et la première rangée a un signe cent et un R cerclé.
text-5d2f2fcb854d = Les hauts de TALL et de LOW sont alignés.
text-5f4585d7d3c5 = La date est celle d'hier avant midi et celle de demain après, et le jour de la semaine après D est celui affiché.
text-285cdc6b8119 = Tant que vous n'avez pas dit comment il s'est imprimé, tous les messages du contrôleur ont cette date fausse.
text-edfd8421a14c = La première rangée a la date du jour avec une année à quatre chiffres, la semaine affichée et l'heure.
text-28004f6f6a66 = La deuxième rangée a le 29 février, comme jour 060.
text-da36512123e7 = lettres et dates lointaines
text-102611bbd12d = La première lettre, pour le 31, et les autres lettres sont celles affichées.
text-f97a87634229 = La date dans 9 999 jours est celle affichée.
text-cdd93696b72b = comptages
text-32771ccfccf8 = N compte 0499, 0500, 0001 et U compte 0010, 0005, 5000, avec ces zéros.
text-4b9c78d7ef23 = P a neuf chiffres, et vaut 1 sur la première caisse.
text-7af96f1197ee = palettes et équipes
text-865584989e88 = B compte 1, 2, 1. P vaut 999999 sur deux caisses puis 1, sans zéros devant.
text-2f896ceb2357 = La lettre de l'équipe est celle affichée, et S compte 1, 2, 3 sans zéros devant.
text-3977d1654683 = Un scanner lit 012345 dans le premier code-barres et A-1 dans le second.
text-185ebfea32ed = Le premier mesure environ 57 mm (2,25 po) de sa première barre à sa dernière, et a une barre fine au-dessus et au-dessous.
text-546b007cfd1f = à l'envers et mire de test
text-41f31ecbf5f4 = F7L est à l'envers comme affiché, avec le F à gauche. Chaque UP est à l'endroit.
text-0e765f89eac8 = Entre A et B se trouve un trait vertical de points, aussi haut que sa ligne logique.

## families::series2::import::capture

Series2CaptureGap-CommandLeftOut = La commande {$excerpt} est endommagée ou ne fait pas partie d'un message ; elle est omise.

## families::series2::import::label

Series2ImportGap-Attribute = L'attribut ^{$code} avant {QUOTE($text)} est omis : le manuel ne montre pas ce qu'il imprime.
Series2ImportGap-MissingLine = La ligne logique {$number} est absente ou répartie sur plusieurs têtes. Ses champs sont placés en dernier.
Series2ImportNote-CountMovesText = Sur l'imprimante, ce qui suit un comptage se déplace à mesure qu'il grandit. Ici, cela garde sa place.
Series2ImportNote-CountUnknown = La capture ne définit pas le {$count} : il commence donc comme en sortie d'usine.
Series2ImportNote-DataMovesText = Sur l'imprimante, ce qui suit les données d'une balance, d'un scanner ou d'une macro se déplace selon leur longueur. Ici, cela garde sa place.
Series2ImportNote-HmiUnknown = La capture ne définit pas l'espace entre les caractères : c'est donc celui du profil.
Series2ImportNote-RolloverUnknown = La capture ne définit pas d'heure de changement de jour : la date change donc à minuit.
Series2NotImported-DamagedField = le champ endommagé {$excerpt}
Series2NotImported-GlobalString = la chaîne globale {$autocode}, dont le texte est inconnu
Series2NotImported-Macro = la macro {$autocode}, dont le numéro ou la longueur est endommagé
Series2NotImported-Shift = l'équipe {$autocode}, dont les horaires sont inconnus
Series2NotImported-UnclosedBrace = le texte {$excerpt}, avec son accolade non fermée
Series2NotImported-UnknownAutocode = l'autocode inconnu {$autocode}
Series2NotImported-UserCount = le comptage utilisateur {$autocode}, dont les tours diffèrent

## families::series2::import::style

Series2FontImport-Special = {QUOTE($font)} est une police spéciale ou un logo. Le message cite ce nom, mais le contrôleur n'en indique pas les formes : l'aperçu a donc une police standard.
Series2FontImport-Unknown = La police {$font} n'est pas une police standard, et peut être un logo. Une autre la remplace.

## families::series2::layout::codes

Series2BarcodeFix-ThinBearers = Leur donner une épaisseur de {$hundredths} × 0,01 po
Series2BarcodeProblem-BearersTooThick = Ses barres porteuses couvrent toute la ligne logique de {$height}.
Series2BarcodeProblem-Bold = Sur une Series 2, un code-barres s'élargit par ses largeurs de barres, pas par le gras.
Series2BarcodeProblem-LiveValue = Une Series 2 ne renseigne rien dans un code-barres.
Series2BarcodeProblem-OwnHeight = Sur une Series 2, un code-barres est aussi haut que sa ligne logique.
Series2BarcodeProblem-WideNotWider = Ses barres et espaces larges doivent être plus larges que les étroits. Modifiez les largeurs.
text-2c678cc90039 = × 0,01 po
text-91e2a5be59e1 = L'encre s'étale sur le carton : les barres sont donc souvent réglées plus étroites que les espaces.
text-d866a1b1db27 = Barre large
text-769061228d55 = Barre étroite
text-c8800007ccad = Espace large
text-eeb5c70655a5 = Espace étroit
text-acb1bfebfc2a = Au-dessus et au-dessous, elles évitent une lecture partielle par le scanner.
text-eabd746e21e6 = Barres porteuses
text-ea2ff6860d47 = Remplir la ligne

## families::series2::layout::faces

Series2FontFix-UseFont = {$bold ->
        [true] Utiliser {$height}, gras, colonnes espacées de 0,0{$pitch} po
       *[false] Utiliser {$height}, colonnes espacées de 0,0{$pitch} po
    }
Series2FontProblem-FontTooTall = Une police de {$height} ne tient pas dans cette ligne logique de {$room}.
Series2FontProblem-Mirrored = Le texte en miroir n'est pas disponible sur une Series 2.
Series2FontProblem-NoFontFits = Cette imprimante n'a pas de police pour une ligne logique de {$room}. Augmentez la hauteur de la ligne.
Series2FontProblem-NoSuchFont = {$bold ->
        [true] Cette imprimante n'a pas de police grasse de {$height} à colonnes espacées de 0,0{$pitch} po.
       *[false] Cette imprimante n'a pas de police de {$height} à colonnes espacées de 0,0{$pitch} po.
    }
Series2FontProblem-UpsideDown = Le manuel ne montre pas comment une Series 2 met le texte à l'envers. Contrôlez la première caisse.
text-fafa42212554 = Ne pas le mettre en miroir

## families::series2::layout::global_strings

Series2GlobalStringProblem-NotText = Seuls un texte, la valeur d'une invite ou une date de lot peuvent être conservés dans une chaîne globale.
Series2GlobalStringProblem-Taken = Un champ précédent conserve un autre texte dans la chaîne globale {$number}.
Series2GlobalStringProblem-TooLong = Une chaîne globale a au plus {$longest} caractères, et l'imprimante tronquerait celle-ci.
text-8809b908f58b = Le garder dans le message

## families::series2::layout::logos

Series2LogoProblem-BadName = Une Series 2 conserve un logo comme une police. Désignez-le par cette police, un deux-points et les 1 à {$most} caractères qui l'impriment, par exemple LOGO:A.
Series2LogoProblem-Bold = Une Series 2 ne peut pas imprimer un logo en gras.
Series2LogoProblem-TooTall = Ce logo fait {$height} points de haut, et sa ligne logique en a {$room}. Réduisez-le.
text-ad0aabb0f554 = sa police et ses caractères, par exemple LOGO:A

## families::series2::layout::own_fonts

Series2OwnFontFix-UseReverse = Utiliser la police inversée {$name}, si le contrôleur l'a
Series2OwnFontProblem-BadList = « Polices et logos personnalisés » attend pour chacun un numéro jusqu'à {$last} et un nom, par exemple 19:9BFD60R, 20:LOGO. Aucun numéro ni nom ne doit figurer deux fois.
Series2OwnFontProblem-NotListed = Le profil n'a pas de numéro pour la police {QUOTE($name)}. Un transfert le demande au contrôleur. Pour tout le reste, lisez les têtes, ou ajoutez-la sous « Polices et logos personnalisés ».
Series2OwnFontProblem-OtherLook = La police {$name} a ses propres taille, graisse et largeur, qui diffèrent de celles de ce champ.
Series2OwnFontProblem-ShapesUnknown = Le contrôleur imprime ceci dans sa police {QUOTE($name)}. L'aperçu a une police standard de la taille choisie ici : contrôlez donc la première caisse.
Series2OwnFontProblem-TooTall = La police {$name} ne tient pas dans cette ligne logique de {$room}.
text-cffd8ceef708 = Utiliser l'aspect propre à la police
text-c1d16f85476f = Utiliser une police standard

## families::series2::layout::placement

Series2LayoutFix-LengthenBox = La caisse mesure au moins {$millimetres} mm de long
Series2LayoutFix-MoveTo = Le déplacer à {$position}
Series2LayoutProblem-Overlap = Il chevauche {$other}, qui se termine à {$end}. Déplacez l'un des deux.
Series2LayoutProblem-PastEndOfBox = Il se termine à {$end}, au-delà de la fin de la caisse à {$length}. Déplacez-le, raccourcissez-le ou utilisez une police plus étroite.
Series2LayoutProblem-ReservedName = Les transferts se réservent ce nom. Donnez-en un autre au message.
Series2LayoutProblem-TooManyRows = Cette imprimante a {$lines ->
        [one] {$lines} ligne logique
       *[other] {$lines} lignes logiques
    }. Remontez le champ, ou donnez-en davantage à l'imprimante.

## families::series2::profile

text-b134c13f5288 = Mesurez la face imprimée, le long du convoyeur. Chaque champ doit se terminer dans cette longueur.
text-8fa1dddd5360 = mm
text-6580ddec49f6 = Stocker comme PERMANENT
text-cd1333f60437 = Le contrôleur garde le message dans une mémoire qui n'a pas besoin de pile. Un message qui en remplace un PERMANENT est toujours PERMANENT.
text-f6c2b39ed328 = Polices et logos personnalisés
text-7d17b34165cf = Le numéro et le nom de chaque élément chargé dans le contrôleur. La lecture des têtes les trouve aussi. Les commandes exportées et l'imprimante virtuelle en ont besoin ; un transfert les demande au contrôleur.
text-648500d5e515 = En centièmes de pouce. Tous les messages du contrôleur le partagent : un transfert demande donc confirmation avant de le modifier.
text-3a1b0ea67f43 = /100 po
text-9527183a3add = Le mode bande répète le message le long d'une feuille ou d'un tube, tant que la cellule le détecte.
text-0a448d9b2776 = Sur chaque caisse
text-515d7d8842a0 = Sur une seule caisse
text-574d520f3344 = En répétition (bande)
text-94a7a4f611ba = Écart en mode bande
text-e532b7f16963 = 18 points font
text-214835411dee = Mesurez-le sur une caisse. Cela ne sert qu'aux hauteurs de l'aperçu.
text-3474db56317e = 2 pouces de haut
text-6faa1dac199d = 1 pouce de haut
text-b95cfa3e4f77 = Laisser les erreurs à un automate
text-8ffc4393afba = Le contrôleur n'indique une erreur qu'une fois. Avec cette option, la lecture de l'état ne la demande pas, et ne l'affiche donc pas.
text-46f0d62176cf = Lettre de jour sautée
text-0d702b66d1da = Les jours vont de 1 à 9 puis de A à W, moins une lettre. Regardez le 18 et le 24.
text-fa3aa3328bd8 = La lettre I
text-36d0ff02b94d = La lettre O
text-b64994ec1f27 = La lettre Q
text-26b0fbf716e5 = Aucune : elles finissent à V
text-b8bdc80f03f3 = Largeur des lettres
text-267b14e9f8ef = La distance entre les colonnes de points d'un caractère. Toutes les tailles de police n'ont pas les trois.
text-c49fef3bd790 = Normale (0,060 po)
text-b12db337fbca = Étroite (0,040 po)
text-2dfe7fa01798 = Large (0,080 po)
text-a9e102d27fd9 = Police personnalisée
text-6c7221081b2b = Le nom d'une police inversée ou spéciale chargée dans le contrôleur. Laissez vide pour les polices standard.
text-9462cc48d9d6 = Rempli avec
text-ef6f669bf3df = Le contrôleur imprime ceci à la place du texte du champ. Pour des données ou une macro, saisissez autant de caractères qu'il peut y en avoir.
text-3b59b2e682ba = Son propre contenu
text-29cc4ed1c8ef = La vitesse de ligne
text-737b8f4192c2 = Les données d'une balance
text-d44494a19e77 = Les données d'une balance ou d'un scanner
text-b3c5d38d4217 = Le résultat d'une macro
text-50bab2cb22b1 = Une mire de test
text-cdf16ec115ad = Macro
text-e19032e9416d = Pour un champ rempli avec le résultat d'une macro. Le contrôleur doit déjà la contenir.
text-73b95b781c50 = (son numéro)
text-66473525d6dc = Chaîne globale
text-91607b6cacf8 = Une chaîne globale est un texte de 25 caractères au plus, commun à tous les messages du contrôleur, comme le code usine. Un transfert lui donne le texte de ce champ.
text-17334c260699 = Aucune : dans le message

## families::series2::protocol::client

text-4de6c36896c8 = lire la dernière erreur

## families::series2::protocol::counts

Series2CountName-UserCount = comptage utilisateur {$number}
text-43f57dfe8d58 = comptage séquentiel
text-1c8d7121ddab = comptage de produits
text-2344529d2366 = comptage de palettes
text-a5e455f275cf = comptage d'équipe

## families::series2::protocol::errors

Series2ControllerError-Detailed = {$what} : {$detail} (erreur {$primary},{$secondary}). {$remedy}
Series2ControllerError-Plain = {$what} (erreur {$primary},{$secondary}). {$remedy}
Series2SerialError-BufferFull = mémoire tampon pleine sur le port {$port}
Series2SerialError-Framing = erreur de cadrage sur le port {$port}
Series2SerialError-Overrun = débordement sur le port {$port}
Series2SerialError-Parity = erreur de parité sur le port {$port}
text-cd3ed7b56b98 = Son micrologiciel diffère peut-être de celui du manuel : transmettez ce texte à la personne qui en assure la maintenance.
text-ee73e65e099d = Éteignez-le puis rallumez-le. Si l'erreur revient, appelez le service technique.
text-ee8838e2536b = Corrigez ou rechargez la macro, ou imprimez un message sans macro.
text-1455b075b030 = Faites-en supprimer les polices, macros ou logos inutilisés.
text-1ac54c14ce5e = Supprimez sur le contrôleur les messages qui ne servent plus.
text-44ae0d530e5c = Faites remplacer la pile, puis vérifiez l'horloge et les messages stockés.
text-912348c8e914 = Lisez les têtes du contrôleur, ou écrivez-y celles du profil.
text-c2241de0de4a = Arrêtez l'impression, puis réessayez.
text-b796ace9806f = Ralentissez le convoyeur, ou raccourcissez le message.
text-5a6df90576b1 = Vérifiez la configuration du groupe sur chacun de ses contrôleurs.
text-58a83537dc8c = Il a donné un code absent du manuel
text-6650ab439839 = Une date, un comptage ou un autre code automatique est incorrect
text-ad8bb7d3fdf3 = il est inconnu
text-b6fe40a55a7b = Choisissez une autre taille de police, ou faites recharger la police.
text-e393ae2c5d7a = La police n'est pas valide
text-ccaaa9dceb90 = Une macro n'est pas valide
text-7a05a93ca9e5 = un caractère incorrect
text-53a14733ced4 = un argument incorrect
text-2bc124600496 = division par zéro
text-3e7da3643df9 = un texte est trop long
text-fac950a410c0 = un nombre est trop grand
text-280018535ec6 = une conversion a échoué
text-147afcee6c00 = une constante est trop longue
text-01f166253095 = mémoire insuffisante
text-426cc023734e = de la mémoire a été mal libérée
text-2cffe8d14de3 = pas de mémoire pour un argument
text-cbeaa65dc90b = les fonctions sont trop imbriquées
text-921c47540dba = pas de mémoire pour un texte
text-4bb8a5d99dfb = trop de symboles
text-08698b67266c = trop de valeurs
text-872ec7b4ea64 = pas de mémoire pour la macro
text-5b00207774c1 = un indice incorrect
text-4cc343bb87b9 = une étiquette de saut est définie deux fois
text-0ea34c5441cf = une étiquette de saut est absente
text-336fa3a13c88 = un tableau est défini deux fois
text-88a47938a4b8 = un tableau est absent
text-926db9514d67 = un tableau a une taille incorrecte
text-ef882c826dfe = La liaison ARCnet est en défaut
text-8f19823a487f = Vérifiez le câble ARCnet, et que chaque nœud a sa propre adresse.
text-91dd24937b11 = le tampon de réception est plein
text-fa02f4dd56b2 = le tampon d'émission est plein
text-2f331ea9a677 = trop de tentatives
text-f3e8a0bdda05 = trop de refus
text-dac8a4859813 = sa mémoire a échoué à un test
text-e3f7bcd10127 = deux nœuds ont la même adresse
text-d40655019fb5 = Un port série a perdu des données
text-f51310cf193f = Vérifiez le câble, et que les deux extrémités ont le même débit et la même parité.
text-5bdeb2224c38 = La pile de sauvegarde est épuisée
text-23197c91b82d = Une macro a échoué pendant son exécution
text-62ac2b4ecb79 = Le temps a manqué pour préparer le message
text-5fa47c5a77bc = Ralentissez le convoyeur, ou placez la cellule plus en amont.
text-384de9fccf66 = Raccourcissez la rangée.
text-ca0cce651899 = Une rangée du message est trop longue
text-ef70c69daf07 = Il n'y a pas de place pour la police
text-06001ccfdab6 = Il n'y a pas de place pour la macro
text-13779abba0c8 = Il n'y a pas de place pour l'image
text-3588f0081173 = Le message n'est pas dans le contrôleur
text-6c79b59c00b4 = Transférez-le de nouveau.
text-98bdd3e63d61 = Une police du message n'est pas dans le contrôleur
text-34dbf7b62612 = Choisissez une autre taille de police, ou faites charger la police.
text-576fb71b5800 = Une macro du message n'est pas dans le contrôleur
text-c6722ad7626e = Une image du message n'est pas dans le contrôleur
text-f4e44adbb251 = Faites-la charger, ou retirez-la du message.
text-644b17554dca = Une commande était mal formée
text-8f79f149a756 = Vérifiez le câble et réessayez. Si l'erreur revient, notez la version du micrologiciel.
text-de5439530b3d = Une macro est mal écrite
text-92febe840147 = Un attribut de texte est mal écrit
text-be587a1d9ad6 = Retirez les codes « ^ » du message.
text-0403f0148180 = une police incorrecte
text-5e84aff829f1 = un code de retournement à l'intérieur d'un autre
text-342d7616d58b = la partie à l'envers est trop longue
text-5a0aa77c0c42 = un attribut inconnu
text-dd9cb41b0b08 = Le nom du message n'est pas valide
text-efc4a290e4b5 = Renommez-le avec 25 majuscules et chiffres au plus.
text-28f25e3bb911 = Faites recharger la police sous son nom standard.
text-a41a3143def1 = Le nom de la police n'est pas valide
text-a328825be184 = Il manque à la police un caractère du message
text-d786db681b15 = Utilisez un autre caractère ou une autre taille de police.
text-07012f425707 = L'horloge est en défaut
text-4c32f270c956 = Réglez l'horloge. Si l'erreur revient, faites vérifier la pile.
text-3015ada0dd9d = Il contient déjà le maximum de messages
text-3d194a448b27 = Il n'y a pas de place pour le message
text-bb1c3897b101 = Un message de ce nom existe
text-b02c74279b41 = Transférez de nouveau, quand personne d'autre n'envoie à ce contrôleur.
text-7f7d2da5ce92 = Il a manqué de mémoire
text-93642a7eba63 = Un message ne peut pas être supprimé pendant son impression
text-1b222a899a03 = Il n'a pas cette ligne logique
text-a5616aa6cb66 = Il n'a pas cette tête d'impression
text-a434e8cd7714 = Utilisez 36 lignes logiques au plus.
text-d496ccc21691 = Il contient déjà le maximum de lignes logiques
text-27b649191684 = Corrigez le premier et le dernier point de la ligne.
text-36d8d775ae65 = Une ligne logique a des points qu'aucune tête n'a
text-40c096e4ade2 = Ses données stockées sont endommagées
text-d683c2873f05 = Faites vérifier la pile, puis écrivez les têtes et transférez de nouveau.
text-60cb97ebb509 = Il ne connaît pas la commande
text-9c8b2f6bf63b = Les têtes ne peuvent pas être purgées pendant l'impression
text-4611c44a67ec = Aucune tête n'est configurée : aucune ne peut donc être purgée
text-3587b70e965c = Écrivez les têtes du profil dans le contrôleur.
text-ff43c613df08 = La pile de sauvegarde est faible
text-8ac1954ff1dc = Vérifiez les données et les largeurs de barres du code-barres.
text-fa0e069ccd1e = Un code-barres est mal écrit
text-1db7dfc1c777 = Sa mémoire flash est en défaut
text-b18f0117054d = Sa puce d'image est en défaut
text-56b14b3da38a = Les caisses passent trop vite pour être imprimées
text-c9ee12ab5428 = Ce port n'est pas autorisé à donner cette commande
text-807eec78c53a = Connectez-vous au port configuré pour l'hôte.
text-46713ac6a25f = port série 1
text-16be119ca6ad = port série 2
text-201c2c9936f9 = port série 3
text-26f9af4f9452 = port série 4
text-bb3d95db8c12 = le LC 100
text-7fa189042918 = un autre contrôleur
text-b96f1f0e8adc = Un groupe de contrôleurs a deux maîtres
text-49cb6213714c = Un groupe de contrôleurs n'a pas de maître
text-f06f89f470f9 = Des contrôleurs groupés sont désynchronisés
text-779910006e39 = une caisse est arrivée avant le signal de synchronisation
text-a10559aec3ea = la file d'attente s'est vidée
text-747d35291c51 = la file d'attente a débordé
text-a1b251ce6d55 = Le chargement d'un périphérique a échoué
text-d1e90f471f70 = Vérifiez le périphérique et son câble, puis rechargez-le.
text-7f8d9dc5df4e = un port incorrect
text-0128fd98065f = une somme de contrôle fausse
text-83b945fcc9ac = une méthode incorrecte
text-21f8305740d2 = un type de périphérique incorrect
text-98d65dad4195 = il n'a pas pu être programmé
text-6927c176f1a9 = Cela est impossible pendant l'impression
text-ca1f96ad6a14 = Les caisses ne peuvent pas être suivies
text-ba3bb7774f60 = Vérifiez la longueur de caisse, l'écart entre les caisses, ainsi que la position et les réglages de la cellule.
text-e7805365aa3f = le préformatage est désactivé
text-5869dad42d9c = l'inhibition de la cellule est désactivée
text-47f4fb5aaa16 = la zone d'impression est plus longue que la caisse
text-f56e70528845 = la cellule est trop loin de la première tête
text-1126131df8d3 = la fenêtre d'impression est trop grande
text-fc9d5a684c70 = il y a trop de caisses dans la fenêtre d'impression
text-fe2b3485b588 = une caisse est arrivée trop tôt pour sa longueur
text-a56f4059fbbd = l'image suivante n'était pas prête
text-0af2f131c0c1 = la fusion n'est pas autorisée
text-255bc3174c65 = l'image a changé pendant son calcul
text-4bafd9b93e05 = Il a donné un code que le manuel réserve
text-acf41736c13a = Une tête ne peut pas être à une distance nulle de la cellule
text-5154335ce1f9 = Saisissez la distance mesurée de chaque tête.
text-2f5496d878ff = La carte mémoire est inutilisable
text-794630123aef = Insérez une carte SRAM de 150 ns formatée et inscriptible.
text-37d30768375b = une entrée inconnue dans sa description
text-61a71d03d499 = une taille inconnue
text-808e4aede704 = un fabricant inconnu
text-ff75a812a941 = ce n'est pas de la SRAM inscriptible
text-525d443a71f3 = elle n'a pas la bonne vitesse
text-2896eb8c2c3e = elle n'est pas en version 2.1
text-8ed4ed413608 = elle a été retirée
text-5e7d3ae8f82c = son secteur DOS est endommagé
text-a8d8ccb68dc1 = son bloc de paramètres est endommagé
text-022a6dfcc707 = sa table de fichiers est endommagée
text-9f026fbbc57c = son dossier racine est endommagé
text-3967af10b445 = elle est protégée en écriture
text-660a9a90e47f = l'écriture a échoué
text-08b915a0c5f8 = elle est mal écrite
text-2a52ab339403 = son texte est trop long
text-09a266b983d8 = elle n'a pas de description

## families::series2::protocol::heads

Series2HeadsError-LineOutsideHeads = La ligne logique {$line} va du point {$first} au point {$last}, mais les têtes ont les points 1 à {$dots}. Corrigez-la.
Series2HeadsError-TooFarFromPhotocell = La tête {$head} est à plus de {$furthest} de la cellule. Corrigez cela.
Series2HeadsError-TooManyHeads = Une Series 2 pilote {$most} têtes au plus. Supprimez-en.
Series2HeadsError-UnknownFormat = {QUOTE($format)} n'est pas un format d'une Series 2. Écrivez 1 à {$most} têtes et les points de chacune, par exemple 4x18.
Series2HeadsError-WrongDotCount = La tête {$head} a {$dots}. Donnez-lui-en de 1 à {$most}.
Series2HeadsError-WrongLineNumber = Chaque ligne logique doit avoir son propre numéro, de 1 à {$most}. Renumérotez la ligne {$line}.
Series2HeadsWords-Format = {$heads ->
        [one] {$heads} tête de {$dots}
       *[other] {$heads} têtes de {$dots}
    }
Series2HeadsWords-Summary = {$heads ->
        [one] {$heads} tête
       *[other] {$heads} têtes
    } ({$dots} points) et {$lines ->
        [one] {$lines} ligne logique
       *[other] {$lines} lignes logiques
    }
Series2IllegibleFont-SpansBothSides = Sur la ligne logique {$line}, cette police s'étend sur des têtes situées des deux côtés du convoyeur. Utilisez une police plus petite.
Series2IllegibleFont-SpansOddHead = Sur la ligne logique {$line}, cette police s'étend sur une tête au nombre de points impair et sur la suivante, ce qui donne une impression illisible. Utilisez une police plus petite.
Series2IllegibleFont-StartsOnEvenDot = La ligne logique {$line} commence sur un point pair de sa tête, où les polices s'impriment de façon illisible. Faites-la commencer un point plus haut ou plus bas.
Series2IllegibleFont-StartsOnOddDot = La ligne logique {$line} commence sur un point impair de sa tête, où une police inversée s'imprime de façon illisible. Utilisez la police normale.
text-0b19d4a5737b = Sa propre liste de têtes
Series2Length-Inches = {$inches} po ({$millimetres} mm)

## families::series2::protocol::meaning

Series2LabelWords-Barcode = le code-barres {$parameters}
Series2LabelWords-BoxLength = une caisse de {$length}/1000 po
Series2LabelWords-Field = {QUOTE($text)} à {$offset}/1000 po sur la ligne logique {$line}

## families::series2::protocol::message

Series2LabelCommand-AddField = ajouter un champ en {$font} à la ligne logique {$line}
Series2LabelCommand-Close = stocker le message {$name}
Series2LabelCommand-Open = commencer le message {$name}
Series2LabelCommand-PrintContinuously = imprimer {$name} sur chaque caisse
Series2LabelCommand-PrintOnce = imprimer {$name} sur la prochaine caisse
Series2LabelCommand-PrintWeb = imprimer {$name} en boucle
Series2LabelCommand-SetShared = définir le réglage « {$setting} »
Series2SettingWords-GlobalString = chaîne globale {$number}
Series2SettingWords-Inches = {$inches} po
text-0f74b50b3ace = ajouter un code-barres
text-c30a890a854b = espace entre caractères (HMI)
text-4c1f64b7ed08 = heure du changement de date
text-08d2244c8695 = table des équipes

## families::series2::protocol::queries

Series2ClientCommand-DeleteLabel = supprimer le message {$name}
Series2ClientCommand-FindLabel = chercher le message {$name}
Series2ClientCommand-ReadCount = lire le {$count}
Series2ClientCommand-ReadLabel = lire le message {$name}
Series2ClockError-YearOutOfRange = son horloge s'arrête fin {$last}. Vérifiez la date de cet ordinateur.
text-e1820592ff46 = demander ce qui s'imprime
text-c7fdc17ca11a = demander ce qui a été imprimé en dernier
text-f9be3b20dd32 = lister les messages
text-2d7a77c4edd1 = lire la longueur de caisse
text-e7ea1b9cd6f3 = lire quelle part des données de balance s'imprime
text-aa5474d55d2f = compter les messages
text-1f085c6b5ae2 = lire la liste des polices
text-aba4aa171fd6 = lire les têtes
text-dcf202ab7099 = lire les lignes logiques
text-2129d8fa563d = lire l'espace entre les caractères
text-9048105b7b78 = lire quand la date change
text-d9d86dfa3262 = lire les équipes
text-23b3b30b1893 = lire les chaînes globales

## families::series2::quirks

text-76b6369cfb47 = Chaque réponse commence par ESC, et a un espace après son nom.
text-cd0cb9fcd1a0 = La recherche d'un message absent donne l'erreur 13 au lieu d'un 0.
text-ae4b4c203e58 = Le premier nombre de GLAB est le nombre de messages à sauter, et non le numéro du premier.
text-92987a60b713 = Un message est relu avec ses distances en centièmes de pouce entiers.
text-c10165207f5a = L'état cite l'ancien message pendant une demi-seconde après une commande d'impression.
text-1747b6f2b308 = Un nouveau message hérite des champs d'un message jamais refermé.
text-e02b4d2c79e9 = La copie d'un message PERMANENT est NORMAL.
text-95af66f72902 = Stocker un message fait de sa longueur de caisse celle du contrôleur.
text-ff89559e4c40 = Une heure de changement de jour avant midi amène la date de demain, au lieu de maintenir celle d'hier.
text-5d1ba7f88a8e = Le matériel double les impulsions de l'encodeur : GENC indique donc la moitié de ce que SENC a réglé.

## label::alignment

AlignmentError-Unknown = une rangée s'aligne avec left, centre ou right
text-58eb9032e3bb = Gauche
text-45c19322f7b9 = Centre
text-883361d5d682 = Droite

## label::checks::copies

CopyDiffers-Value = Le texte et le code n'indiquent pas les mêmes {$what} : {$in_text} dans le texte, {$in_code} dans le code. Faites afficher par le texte la valeur du code.
text-5ed8d9d5d91e = lots
text-d5d7d89be187 = numéros de série
text-9c64fb984351 = références produit
text-89445ea08b55 = valeurs
text-d7752dff372d = Afficher ici la valeur du code

## label::checks::fixed_dates

FixedDateFix-FieldAs = En faire un champ date {$pattern}
FixedDateFix-Later = En faire un champ date, +{$span}
FixedDateFix-LaterAs = En faire {$pattern}, +{$span}
FixedDateFix-PromptAs = En faire une invite de date {$pattern}
FixedDateWarning-InCode = La date ({$ai}){$typed} est passée. C'est un texte fixe dans ce code, qui ne changera jamais. Faites-en un champ date.
FixedDateWarning-InText = {QUOTE($typed)} ressemble à une date, mais c'est un texte fixe qui ne changera jamais. Faites-en un champ date.
text-b597be2b0940 = En faire un champ date
text-870d220d1fe4 = En faire une invite de date

## label::checks::meaning

MisleadingDate-ExpiresBeforeMade = Un emballage produit le {$made} est déjà périmé, depuis le {$expires}. Vérifiez la durée de vie et la règle de la date.
MisleadingDate-ExpiresWhenMade = Un emballage produit le {$made} se périme le jour même de sa production. Vérifiez la durée de vie.
MisleadingDate-FrozenTime = L'heure est figée : {QUOTE($name)} est une date de lot, si bien que chaque emballage porte la même heure jusqu'au prochain transfert. Utilisez une date dynamique pour l'heure.

## label::checks::settings

ShelfLifeProblem-OutsideRange = Un emballage produit le {$made} est daté du {$expires} : une durée de vie de {$days} {$days ->
        [one] jour
       *[other] jours
    }, alors que ce message autorise {$allowed}. Corrigez la date, ou la plage autorisée par le message.
ShelfLifeProblem-OutsideRangeFromPrompt = En comptant à partir de {$given}, un emballage est daté du {$expires} : une durée de vie de {$days} {$days ->
        [one] jour
       *[other] jours
    }, alors que ce message autorise {$allowed}. Corrigez la date, ou la plage autorisée par le message.
ShelfLifeWords-Range = {$least} à {$most} {$most ->
        [one] jour
       *[other] jours
    }

## label::code_data

CodeDataError-Empty = Ce code ne contient rien. Donnez-lui des données.
CodeDataError-TooLong = {$symbology} contient au plus {$most} caractères, et non {$length}. Raccourcissez-le.
CodeDataError-UpcEWithoutZero = Un numéro UPC-E commence par 0.
CodeDataError-WrongCharacter = {$symbology} ne peut pas contenir {$character}. Utilisez uniquement : {$allowed}.
CodeDataError-WrongCheckDigit = La clé de contrôle de {$data} devrait être {$digit}. Écrivez {$corrected}.
CodeDataError-WrongLength = {$symbology} demande {$whole} chiffres, ou {$without_check} sans la clé de contrôle, et {$data} en a {$length}.
text-efdf71d9849e = majuscules, chiffres, espaces et - . $ / + %
text-734f2e0d8de9 = chiffres et - $ : / . +
text-c0cc8da9f096 = chiffres et traits d'union
text-93c26d149d01 = lettres sans accent, chiffres et ponctuation

## label::content

text-a079c3bbe23a = Date et heure
text-4934fee6aaee = Texte dessiné
text-d33ce86357a9 = Texte en clair

## label::count

CountError-NoCounter = Ce message n'a pas de compteur : il n'y a donc pas de comptage à régler.
CountError-NoSuchCounter = Ce message n'a pas de compteur nommé {QUOTE($name)}. Il a {$known}.
CountError-NotReached = Le compteur {QUOTE($name)} n'imprime jamais {QUOTE($count)}. Donnez un comptage de {$first} à {$last}{$step ->
        [1] .
       *[other] , par pas de {$step}.
    }
CountWords-Named = {$name} : {$count}
text-b99520f7c4ef = inconnu

## label::counter

CounterError-BeginningNotReached = Compter de {$first} à {$last} par pas de {$step} n'atteint jamais {$begin}. Commencez à un numéro qui est atteint.
CounterError-NeverMoves = Le pas et les répétitions d'un compteur valent au moins 1.
CounterError-TooNarrow = {$highest} ne tient pas sur {$width} {$width ->
        [one] chiffre
       *[other] chiffres
    }. Élargissez le compteur ou abaissez sa fin.
CounterError-WrongLetters = Les premières et dernières lettres d'un compteur sont 1 à {$most} majuscules, en nombre égal, comme AA et ZZ.
CounterError-WrongWidth = Un compteur a 1 à {$most} chiffres. Modifiez sa largeur.

## label::date::calendar

text-d9d4f456ceca = Grégorien
text-e5bda68953d6 = Jalali (Iran)
text-ae1ffdfc3f53 = Hégirien (tabulaire)
text-4b5b8d2672aa = Latins (0 à 9)
text-19e420569edb = Arabes orientaux
text-e4d40d318e99 = Persans

## label::date::format

DateFormatError-NoCode = La table de codes pour « {$part} » n'a pas de code pour {$value}. Renseignez-le.
DateFormatError-NoParts = Cette date n'affiche rien. Ajoutez un élément, comme le jour.
DateFormatError-NotInCalendar = Le calendrier {$calendar} n'a pas de « {$part} ». Utilisez plutôt un nombre.
DateFormatError-PatternWithoutParts = {QUOTE($pattern)} ne contient aucun élément de date. Écrivez par exemple DD/MM/YY
DateFormatError-UnknownLetters = {QUOTE($letters)} n'est pas un élément de date. Utilisez {$known}, et placez les mots hors des accolades

## label::date::names

LanguageError-Unknown = {QUOTE($given)} n'est aucune des langues proposées. Utilisez {$known}
text-1695df456eeb = Selon le masque
text-692457b59dd6 = Comme sans jour
text-722b6ba43b00 = Comme avec un jour
text-ba118bf7fc9c = anglais
text-bafb66f32cd7 = Arabe
text-ecd986094baf = bulgare
text-754787c2f88c = croate
text-8b463ea23a7e = tchèque
text-fe4338ad620c = danois
text-45f16144c18c = néerlandais
text-4d8bdb8972a2 = estonien
text-5710b435f90a = finnois
text-7458199fe97a = français
text-a659b60d246d = allemand
text-5c74e5b8100c = grec
text-58801e6907f0 = hongrois
text-d65819e43e55 = irlandais
text-fe1d9c7db376 = italien
text-28fa038bb8bc = letton
text-8625f6a2065b = lituanien
text-b0e05b8c6e0c = maltais
text-71f4cf5c7a23 = norvégien
text-770341d6e89e = polonais
text-98b01b890687 = portugais
text-096b861df653 = roumain
text-5bcc40adf6e0 = russe
text-e2922f6751d4 = slovaque
text-dea070feef80 = slovène
text-3411059cb8e0 = espagnol
text-a89a9329d3d4 = suédois
text-6e7aac65db01 = turc
text-6f424303fa12 = ukrainien
text-c75d7517fabc = MAJUSCULES
text-93c8e933f247 = MAJUSCULES, sans accents
text-ffdd52930e93 = Initiale en majuscule

## label::date::part

text-8f2364e11b8b = Jour
text-5d4d2dd078ca = Jour, sans zéro de tête
text-310ca503ef36 = Mois
text-b6ec3accb30b = Mois, sans zéro de tête
text-f122a5e3a1a6 = Nom du mois
text-a90195093316 = Nom complet du mois
text-43da0ab1bafb = Année, 4 chiffres
text-38ed64937a3a = Année, 2 chiffres
text-271b8cc4aa6e = Dernier chiffre de l'année
text-00343a0f11c4 = Quantième
text-ed3ff6e76054 = Quantième, 29 févr. = 366
text-bfae8e174ad2 = Semaine ISO
text-8308d37f2ccf = Année de la semaine ISO
text-e99cd422c3e5 = Jour de semaine, lundi = 1
text-e533bd028122 = Nom du jour
text-ccf4666c3c4e = Nom complet du jour
text-f0063b808736 = Heure
text-4b78665bec78 = Minute
text-8b88a8508956 = Seconde
text-b00480310a03 = Quart d'heure, 01 à 96
text-f8cacdf5bbbc = Quart d'heure, 00 à 95
text-6a5c5634d368 = Heure, 01 à 12
text-b4887fd552b7 = AM ou PM
text-e632405bad9f = Demi-heure, 00 à 47
text-d22f8666424d = Heure de la semaine, dès lundi
text-495e56edf838 = Heure de la semaine, dès dimanche
text-16466a589f6e = Semaine dès le 1er janv., change le lundi
text-2fd880473d4e = Semaine dès le 1er janv., change le mardi
text-5884bb873ce9 = Semaine dès le 1er janv., change le mercredi
text-8681eff9cdb6 = Semaine dès le 1er janv., change le jeudi
text-1d9f17050c5b = Semaine dès le 1er janv., change le vendredi
text-06a4e519ea1b = Semaine dès le 1er janv., change le samedi
text-85167f51a2fc = Semaine dès le 1er janv., change le dimanche

## label::date::range

DaysAgoError-Backwards = Sa plage va de {$least} à {$most} jours en arrière. Mettez le plus petit nombre en premier.
DaysAgoError-Malformed = écrivez les jours en arrière comme 0..10, ou comme -30..-1 pour des jours à venir
DaysAgoError-TooFar = Sa plage s'étend à plus de {$most} jours d'aujourd'hui. Réduisez-la.
DaysAgoWords-Ago = il y a {$least} à {$most} {$most ->
        [one] jour
       *[other] jours
    }
DaysAgoWords-Ahead = dans {$least} à {$most} {$most ->
        [one] jour
       *[other] jours
    }
DaysAgoWords-Around = de {$ago} {$ago ->
        [one] jour
       *[other] jours
    } avant à {$ahead} {$ahead ->
        [one] jour
       *[other] jours
    } après aujourd'hui
DaysAgoWords-Outside = Le {$day}, est hors de sa plage : {$range}. Donnez une date du {$first} au {$last}.
DaysAgoWords-Today = aujourd'hui seulement

## label::date::rule

OffsetWords-Days = {$count} {$count ->
        [one] jour
       *[other] jours
    }
OffsetWords-Hours = {$count} {$count ->
        [one] heure
       *[other] heures
    }
OffsetWords-Minutes = {$count} {$count ->
        [one] minute
       *[other] minutes
    }
OffsetWords-Months = {$count} mois
OffsetWords-Weeks = {$count} {$count ->
        [one] semaine
       *[other] semaines
    }
OffsetWords-Years = {$count} {$count ->
        [one] an
       *[other] ans
    }
text-90e63d85fa1a = minutes
text-404314b1f4bd = heures
text-ab51004e9d71 = jours
text-eb0d2375b518 = semaines
text-168374334431 = mois
text-1c50993b009c = années
text-28cdd20eaf13 = minute
text-9ac0add475dd = heure
text-944c27e5b97a = jour
text-6df37daaa46c = semaine
text-a5c7d1719e28 = mois
text-4cb4ea25583c = année
text-cd56af2368ed = le dernier jour du mois (28 févr.)
text-c8b60ffda3c8 = le premier du mois suivant (1er mars)
text-eb8d201b1d92 = les jours en trop sont reportés (3 mars)
text-6a00dfc1dc86 = lundi
text-7d8af1de1262 = mardi
text-c0a6cc829cd0 = mercredi
text-fc2662062ffd = jeudi
text-e21f3f372a46 = vendredi
text-dbe35c7363c2 = samedi
text-873fef760e5d = dimanche

## label::date::span

SpanError-Empty = Il n'y a pas de nombre. Écrivez-en un, comme 21, 3w ou 18m.
SpanError-MinutesOrMonths = {QUOTE($text)} peut désigner des minutes ou des mois là où l'on demande des {$units}. Écrivez min ou months.
SpanError-NoNumber = {QUOTE($text)} ne commence pas par un chiffre de 0 à 9. Écrivez un nombre entier, comme 21, 3w ou 18m.
SpanError-Separator = {QUOTE($text)} contient {$separator}, qui peut marquer des décimales ou des milliers. Écrivez un nombre entier en chiffres seulement, dans une unité plus petite au besoin.
SpanError-TooLarge = {QUOTE($text)} est trop grand. Écrivez un nombre plus petit.
SpanError-UnknownUnit = Dans {QUOTE($text)}, {QUOTE($unit)} n'est pas une unité de temps. Écrivez un seul nombre entier avec min, h, d (jours), w (semaines), m (mois) ou y (années), comme 18m.

## label::date::spelling

DateSpellingError-Ambiguous = {QUOTE($text)} est ambigu : cela peut signifier {$one} ou {$other}. Écrivez l'année en premier, comme 2027-03-01, ou utilisez le nom du mois.
DateSpellingError-AmbiguousName = {QUOTE($text)} est ambigu : cela signifie {$one} dans une langue et {$other} dans une autre. Écrivez l'année en premier, comme 2027-03-01.
DateSpellingError-NotADate = {QUOTE($text)} n'est pas une date de 1970 à 2199. Écrivez l'année en premier, comme 2027-03-01.
DateSpellingError-ShortYear = {QUOTE($text)} est ambigu, car l'année n'est pas écrite en entier. Écrivez l'année en premier, comme 2027-03-01.
DateSpellingError-WrongWeekday = Le jour de la semaine dans {QUOTE($text)} n'est pas celui de cette date. Corrigez l'un des deux.

## label::date_prompts

DatePromptProblem-OutOfRange = Invite {QUOTE($title)} : {$why}

## label::field

FieldWords-Place = rangée {$row}, champ {$field}

## label::gs1::advice

Gs1Doubt-Coupon = la structure du coupon n'est pas respectée à cet endroit : {$part}. Vérifiez-y les chiffres.
Gs1Doubt-DayZero = le jour 00 n'est pas autorisé sur les médicaments. Le dernier jour du mois a le même sens, et convient à tout produit.
Gs1Doubt-NotAPlace = {$value} n'est pas un rang suivi d'un total. Écrivez par exemple 1/2.
Gs1Doubt-NotAnIndex = son dernier caractère ne peut pas être =. Utilisez une lettre, un chiffre, - ou _.
Gs1Doubt-NotListed = {$value} n'est pas dans la liste des {$list}. Vérifiez le code.
Gs1Doubt-OnlyDigits = il faut au moins un caractère qui ne soit pas un chiffre.
Gs1Doubt-ShortAccount = {$value} est trop court pour un numéro de compte. Vérifiez-le.
Gs1Doubt-WrongPadding = = ne peut figurer qu'à la fin, une ou deux fois, pour compléter à un multiple de trois caractères.
Gs1Doubt-Zero = GS1 n'autorise pas 0. Commencez à 1.
text-cc8d490a4978 = codes pays numériques (ISO 3166)
text-efd8afbfff31 = codes pays alphabétiques (ISO 3166)
text-14e49a359b94 = codes devise numériques (ISO 4217)
text-b07412ec4269 = types de colis de GS1
text-8e13526788c7 = types de supports de données de GS1

## label::gs1::component

Gs1RuleError-BrokenEscape = {$value} demande deux chiffres hexadécimaux après chaque %.
Gs1RuleError-DayZero = il faut un jour réel, pas 00.
Gs1RuleError-LeadingZero = {$value} ne doit pas commencer par 0.
Gs1RuleError-NoCompanyPrefix = {$value} doit commencer par les chiffres d'un préfixe d'entreprise GS1.
Gs1RuleError-NoRoomForCheckPair = {$value} n'est pas un préfixe d'entreprise GS1 suivi d'une référence et d'une paire de contrôle.
Gs1RuleError-NoSuchDay = il n'y a pas de {$day} {$month} {$year} : ce mois a {$days} jours.
Gs1RuleError-NoSuchMonth = il n'y a pas de mois {$month}. L'ordre est année, mois, jour.
Gs1RuleError-NotAPiece = {$value} n'est pas un numéro de pièce à partir de 1, suivi du total.
Gs1RuleError-NotATime = {$value} n'est pas une heure valide.
Gs1RuleError-NotAnIban = {$value} n'est pas un numéro de compte dont la clé de contrôle concorde.
Gs1RuleError-NotListed = {$value} doit être {$choices}.
Gs1RuleError-TooLarge = {$value} dépasse {$most}.
Gs1RuleError-WrongCheckDigit = la clé de contrôle devrait être {$right}, et non {$given}.
Gs1RuleError-WrongCheckPair = la paire de contrôle devrait être {$right}, et non {$given}.
Gs1RuleError-Zero = {$value} doit être supérieur à zéro.
text-ad94fdfa9a16 = uniquement des chiffres
text-485c1d5423e6 = uniquement des majuscules
text-a6ff07e71d9f = des chiffres, les lettres A à Z et a à z, et ! " % & ' ( ) * + , - . / : ; < = > ? _
text-d16ed8660145 = des chiffres, des majuscules et # - /
text-ee976c33e9c1 = des chiffres, les lettres A à Z et a à z, et - _ =

## label::gs1::coupon

text-27592ce8068d = le préfixe d'entreprise
text-f96993c77c8f = le code de l'offre
text-36876258fa59 = le numéro de série
text-59dc273752cc = sa fin
text-9f03d48cdb62 = le montant de la réduction
text-12574957c034 = le premier achat
text-fa820573bf7b = le deuxième achat
text-355f2f5c4b5a = le troisième achat
text-924ea8a6f474 = la date d'expiration
text-899bd93cff34 = la date de début
text-20f7be2d6743 = le distributeur
text-2e13bb0a2b2a = les quatre indicateurs finaux
text-48567de7462c = son premier chiffre

## label::gs1::format

Gs1Advice-AddCheckDigit = Avec une clé de contrôle, cela donne {$corrected}.
Gs1Advice-AddZeros = Avec des zéros devant, cela donne {$corrected}.
Gs1Advice-Write = Écrivez {$corrected}.
Gs1LengthWords-CharacterRange = {$least} à {$most} caractères
Gs1LengthWords-Characters = {$count} {$count ->
        [one] caractère
       *[other] caractères
    }
Gs1LengthWords-DigitRange = {$least} à {$most} chiffres
Gs1LengthWords-Digits = {$count} {$count ->
        [one] chiffre
       *[other] chiffres
    }
Gs1ValueError-Empty = il faut {$needs}, et la valeur est vide.
Gs1ValueError-StopsInGroup = « {$value} » s'arrête au milieu d'un groupe de {$group}.
Gs1ValueError-WrongCharacter = la valeur ne peut pas contenir {$character}. Utilisez {$allowed}.
Gs1ValueError-WrongLength = il faut {$needs}, et « {$value} » en a {$length}.

## label::gs1::identifier

Gs1Error-UnknownIdentifier = GS1 n'a pas d'identifiant ({$ai}). Choisissez-en un dans la liste.
Gs1Error-WrongValue = ({$ai}) {$title} : {$why}

## label::gs1::pairing

Gs1Pairing-Excludes = GS1 n'autorise pas ({$ai}) et ({$other}) sur un même emballage. Supprimez l'un des deux.
Gs1Pairing-Needs = GS1 n'autorise ({$ai}) qu'avec {$others}, qu'aucun code de ce message ne contient. Ajoutez-le, sauf si un autre code de l'emballage le contient.
Gs1PairingWords-Starting = un identifiant commençant par {$digits}

## label::logo

LogoError-MalformedRow = La rangée {$row} du logo n'est pas faite de {$width} caractères « # » et « . »
LogoError-WrongSize = Un logo fait 1 à {$widest} points de large et 1 à {$tallest} de haut, et non {$width} sur {$height}

## label::notation

NotationError-AlignmentNotFirst = écrivez-le une seule fois, au début de la rangée
NotationError-InField = Dans {"{"}{$field}{"}"} : {$why}
NotationError-LoneBackslash = Écrivez \\ pour imprimer une barre oblique inverse
NotationError-MalformedColumn = indiquez la colonne et sa longueur, par exemple {"{serial:code:12}"}
NotationError-MalformedCounter = écrivez la première et la dernière valeur sur {$most} chiffres au plus, par exemple 0001..9999
NotationError-MalformedDatePrompt = nommez l'invite et indiquez comment la date s'écrit, par exemple {"{askdate:laid+28d:DD/MM}"}
NotationError-MalformedOffset = écrivez un décalage comme +21d, en d (jours), w (semaines), m (mois), y (années), h (heures) ou min (minutes)
NotationError-MalformedPromptName = nommez l'invite en mots simples, sans « = », par exemple {"{ask:batch}"}
NotationError-MalformedReadable = indiquez l'identifiant à afficher, par exemple {"{readable:10}"}, ou omettez-le pour avoir toutes les données
NotationError-MalformedShift = écrivez chaque code avec son début, par exemple A=06:00,B=14:00
NotationError-MalformedSpace = écrivez la largeur en points, par exemple {"{space:12}"}
NotationError-NoDateFormat = indiquez comment la date s'écrit, par exemple {"{"}{$kind}:DD/MM/YY{"}"}
NotationError-NoIdentifier = commencez les données GS1 par un identifiant entre parenthèses, par exemple (01)09521234543213
NotationError-NotAllowedInCode = un code ne contient que du texte, des dates, des compteurs et des invites
NotationError-UnclosedBrace = Une « {"{"} » n'est jamais fermée. Écrivez \{"{"} pour en imprimer une
NotationError-UnescapedBrace = Écrivez \{$brace} pour imprimer une accolade ici
NotationError-UnknownKind = {QUOTE($kind)} n'est pas un type de champ. Utilisez {$known}
NotationError-UnknownLogo = le message n'a pas de logo de ce nom. Ajoutez-en un comme champ
NotationError-UnopenedBrace = Une « {"}"} » ne ferme rien. Écrivez \{"}"} pour en imprimer une

## label::pack

ColourError-Malformed = {QUOTE($text)} n'est pas une couleur. Écrivez par exemple #1A2B3C
PackLengthError-OutOfRange = une longueur va de 0,1 à 10000 mm
PackWords-Rectangle = {$width} x {$height} mm
PackWords-Round = ronde, de {$diameter} mm de diamètre
text-4bb05973ffa7 = Noir sur blanc
text-ef3a50c5ff83 = Jaune sur foncé
text-c2320cda83eb = Noir sur carton brun
text-72febe1d327d = Bleu sur métal
text-c7f11de3dc86 = Rouge sur coquille d'œuf
text-0024dafb30d6 = Surface unie
text-ee8b7b92f0f4 = Fond de boîte
text-eea3f22e5366 = Couvercle
text-e27e3cb00ef8 = Bouteille
text-debaef418bf1 = Étui
text-15f86e24ed25 = Caisse

## label::problem

text-ca00fccfb408 = erreur
text-4bd9354bb652 = avertissement

## label::prompt

AllowedWords-Only = les caractères {QUOTE($characters)}
PromptError-DateForEachPack = Une invite de date a une seule valeur par lot. Utilisez une invite de texte pour une valeur par emballage.
PromptError-DateWithDefault = Une invite de date n'a ni valeur par défaut ni liste de choix. Supprimez-les.
PromptError-DefaultRefused = Sa valeur par défaut serait refusée. {$why}
PromptError-EmptyChoice = Sa liste de choix a une entrée vide. Renseignez-la ou supprimez-la.
PromptError-NoCharacters = Elle n'autorise aucun caractère. Listez les caractères qu'une valeur peut contenir.
PromptError-NoLongestLength = Une valeur par produit demande une place de taille fixe. Donnez sa longueur maximale.
PromptError-Range = {$why}
PromptError-ShortestAboveLongest = Sa longueur minimale dépasse sa longueur maximale. Corrigez l'une des deux.
PromptValueError-Missing = Elle n'a pas encore de valeur. Donnez-en une.
PromptValueError-NotADate = {$why}
PromptValueError-NotListed = {QUOTE($value)} ne figure pas parmi {$choices}.
PromptValueError-TooLong = {QUOTE($value)} a {$length} {$length ->
        [one] caractère
       *[other] caractères
    }. Il en faut au plus {$longest}.
PromptValueError-TooShort = {QUOTE($value)} a {$length} {$length ->
        [one] caractère
       *[other] caractères
    }. Il en faut au moins {$shortest}.
PromptValueError-WrongCharacter = {QUOTE($value)} contient {$character}. Utilisez uniquement : {$allowed}.
PromptValueError-WrongLength = {QUOTE($value)} a {$length} {$length ->
        [one] caractère
       *[other] caractères
    }. Il en faut exactement {$exactly}.
text-0382b1f37a3f = tout caractère
text-0037d69005d4 = majuscules
text-0d7d893ccdd3 = majuscules et chiffres

## label::readable

ReadableTextError-NoCode = Ce texte affiche les données d'un code que le message n'a pas. Supprimez-le, ou ajoutez le code.
ReadableTextError-NoElement = Ce texte affiche ({$ai}), que son code ne contient pas. Supprimez-le, ou ajoutez ({$ai}).
ReadableTextError-SeveralCodes = Ce texte pourrait afficher les données de plusieurs codes. Supprimez-le, et ajoutez-le de nouveau depuis son code.

## label::resolve::codes

CodeContentProblem-CounterWithoutZeros = Dans un code, un compteur garde ses zéros de tête.
CodeContentProblem-DateNotNumeric = Dans un code, une imprimante ne renseigne que des dates en nombres simples avec zéros de tête. Une date de lot peut s'écrire de n'importe quelle façon, mais n'avance pas d'elle-même.
CodeContentProblem-FixedCheckDigit = La clé de contrôle de {$symbology} varie avec ses autres chiffres. Omettez le dernier chiffre.
CodeContentProblem-LongestValueTooLong = ({$ai}) {$title} accepte {$takes}, et la valeur la plus longue en donne {$length}. Autorisez-en moins.
CodeContentProblem-NeedsIdentifiers = {$symbology} contient des identifiants GS1, pas des données simples. Ajoutez-en.
CodeContentProblem-RepeatedIdentifier = L'identifiant ({$ai}) figure deux fois dans ce code. Supprimez-en un.
CodeContentProblem-TakesNoIdentifiers = {$symbology} ne contient pas d'identifiants GS1. Choisissez un type de code GS1.
CodeContentProblem-TooManyParts = Un code a {$most} éléments au plus. Supprimez-en.
CodeContentProblem-WrongDateFormat = ({$ai}) {$title} : GS1 écrit cette date sous la forme {$pattern}. Modifiez le format de la date.
CodeContentProblem-WrongKindOfPart = Un code contient du texte, des dates, des compteurs et des invites, mais pas de champ « {$kind} ». Supprimez-le.
CodeContentProblem-WrongLater = Un produit ultérieur porterait ici une valeur fausse. {$why}

## label::resolve::readable

text-9d643b460de4 = Supprimer ce texte

## label::resolve::resolved

text-a96aa944a9f9 = En faire une date de lot, avec une même heure pour tous les emballages
text-7cb4fc16c5bb = En faire une date de lot

## label::resolve::rows

LabelSizeProblem-Empty = Le message est vide : les emballages passeraient donc sans code. Ajoutez un champ.
LabelSizeProblem-SpacingTooWide = Un espacement fait au plus {$most} points de large. Réduisez-le.
LabelSizeProblem-TooLarge = Un message a au plus {$rows} rangées et {$fields} champs.

## label::resolve::values

text-d1e59c333919 = Confirmer cette règle
DateRuleProblem-EveryDayAvoided = Tous les jours sont des jours à éviter. Autorisez-en au moins un.
DateRuleProblem-MonthEndDiffers = La règle de fin de mois de cette date est « {$own} », mais celle de cette imprimante est « {$printers} ». Une date de lot peut suivre n'importe quelle règle.
DateRuleProblem-MonthEndOpen = Depuis {$whole_years ->
        [true] le 29 février
       *[false] une fin de mois
    }, {$offset} peut tomber sur un jour que le mois n'a pas, et les imprimantes diffèrent sur ce point. La règle de fin de mois du profil s'applique : {$rule}. Confirmez-la ou choisissez-en une autre.
DateRuleProblem-MonthsInOtherCalendar = Les mois et les années se comptent dans le calendrier grégorien. Pour le calendrier {$calendar}, utilisez des jours.
DateRuleProblem-NegativeOffset = Sa valeur est {QUOTE($value)}, mais une durée de vie ne peut pas être inférieure à 0.
DateRuleProblem-NoSuchDayToAvoid = Le mois {$month} n'a pas de jour {$day}. Corrigez le jour à éviter.
DateRuleProblem-NoSuchDayToRoundTo = Aucun mois n'a de jour {$day}. Arrondissez à un jour de 1 à 31.
DateRuleProblem-OffsetNotANumber = Sa valeur est {QUOTE($value)}, mais la date demande un nombre entier, en {$units}.
DateRuleProblem-OffsetTooLong = Le décalage dépasse 100 ans. Réduisez-le.
DateRuleProblem-PrintedOffset = Le message imprime aussi cette valeur : {QUOTE($value)} ne peut donc pas avoir d'unité. Donnez un nombre entier, en {$units}.
DateRuleProblem-StreamedOffset = Le décalage d'une date ne peut pas changer à chaque produit. Donnez à {QUOTE($name)} une seule valeur par lot.
FieldValueProblem-ControlCharacter = Le contenu comprend {$character}, qu'une imprimante prendrait pour une commande. Supprimez ce caractère.
FieldValueProblem-CounterCircle = Ces compteurs s'attendent les uns les autres en boucle. Faites-en avancer un à chaque produit.
FieldValueProblem-InPrompt = Invite {QUOTE($title)} : {$why}
FieldValueProblem-IsDatePrompt = {QUOTE($name)} est une invite de date, qui ne peut servir que de point de départ à une date. Utilisez un champ date, ou une autre invite.
FieldValueProblem-NoDatePrompt = Cette date part de {QUOTE($name)}, qui n'est pas une invite de date. Choisissez son point de départ.
FieldValueProblem-TooLong = Un champ a {$most} caractères au plus. Raccourcissez-le.
FieldValueProblem-UnknownCounter = Le message n'a pas de compteur nommé {QUOTE($name)}. Supprimez ce champ et ajoutez-le de nouveau.
FieldValueProblem-UnknownDate = Le message n'a pas de date nommée {QUOTE($name)}. Supprimez ce champ et ajoutez-le de nouveau.
FieldValueProblem-UnknownPrompt = Le message n'a pas d'invite nommée {QUOTE($name)}. Supprimez ce champ et ajoutez-le de nouveau.
FieldValueProblem-UnknownShifts = Le message n'a pas de table des équipes nommée {QUOTE($name)}. Supprimez ce champ et ajoutez-le de nouveau.
text-30ed518f8109 = Utiliser la règle de l'imprimante

## label::shift

ShiftError-NoCode = L'équipe de {$from} n'a pas de code. Saisissez-en un.
ShiftError-NoShifts = Il n'y a pas d'équipes. Ajoutez-en au moins une.
ShiftError-SameStart = Deux équipes commencent à {$from}. Donnez à chacune sa propre heure.

## label::symbology

text-bc1ebdc79cbc = Code 93
text-a3bed3e54956 = GS1-128
text-e802cec26f87 = 2 parmi 5 entrelacé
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

TimeOfDayError-Malformed = {QUOTE($text)} n'est pas une heure valide. Écrivez par exemple 06:00, de 00:00 à 23:59
UnitWords-Dots = {$count} {$count ->
        [one] point
       *[other] points
    }

## label::wording::phrase

text-e7437d203e12 = DDM
text-cb9ef6b18930 = DLC
text-23ea1b1beb55 = Lot
text-070066424b34 = Emballé le
text-958341cba7de = Une citation du règlement (UE) 1169/2011, article 24 et annexe X
text-370917c50681 = Une copie du règlement (UE) 1169/2011, annexe X
text-4bce05726f54 = Une citation d'un projet de 2023 modifiant le règlement (UE) 1169/2011, annexe X
text-9d8c2482999b = Une copie du règlement (CE) 2295/2003, annexe I, une ancienne règle pour les emballages d'œufs
text-0cfa1a4516ab = Une fiche de l'Institut national de la consommation (France)
text-ea77ba8bebba = La chambre de commerce de Turin, sur le règlement (UE) 1169/2011, annexe X
text-c38e6d858568 = Le guide de la préfecture de Tokushima sur l'étiquetage des aliments
text-ea9bbcb9d32f = Le guide du gouvernement luxembourgeois sur l'étiquetage des aliments
text-b0f8d9518326 = L'organisation professionnelle SpiritsNL, sur le règlement (UE) 1169/2011, annexe X
text-86923315aa8f = L'inspection sanitaire polonaise, sur le règlement (UE) 1169/2011, annexe X
text-8c150a24c038 = La ville de San Roque, sur le décret royal espagnol 1334/1999
text-b54f27681c42 = La liste de GS1 Suède des dates sur les emballages

## label::wording::table

text-8a9779f42128 = chinois
text-be4ee906d3ef = Japonais

## label::words

TypedDateError-NotADate = {QUOTE($text)} n'est pas une date de 1970 à 2199. Écrivez l'année en premier, comme 2028-02-29
TypedDateError-NotAMoment = {QUOTE($text)} n'est pas un instant de 1970 à 2199. Écrivez par exemple 2028-02-29T23:59:30, sans fuseau horaire

## link::address

AddressError-Baud = {QUOTE($text)} n'est pas une adresse d'imprimante : baud est un nombre de 75 à 921600
AddressError-Choice = {QUOTE($text)} n'est pas une adresse d'imprimante : {$key} prend l'une des valeurs {$choices}
AddressError-Host = {QUOTE($text)} n'est pas une adresse d'imprimante : l'hôte est un nom ou une adresse IP
AddressError-NoHostAndPort = {QUOTE($text)} n'est pas une adresse d'imprimante : donnez l'hôte et le port, par exemple tcp://printer:7000
AddressError-Port = {QUOTE($text)} n'est pas une adresse d'imprimante : le port est un nombre jusqu'à 65535
AddressError-Scheme = {QUOTE($text)} n'est pas une adresse d'imprimante : écrivez tcp://HOST:PORT, udp://HOST:PORT ou serial:PORT?baud=9600
AddressError-Station = {QUOTE($text)} n'est pas une adresse d'imprimante : address est un nombre de 1 à 255
AddressError-UnknownKey = {QUOTE($text)} n'est pas une adresse d'imprimante : {QUOTE($key)} est inconnu. Utilisez address ou, sur un port série, baud, data, parity, stop, flow

## link::fault

Fault-Broken = La connexion s'est coupée à l'étape « {$command} ». Vérifiez le câble, puis réessayez.
Fault-Cancelled = L'opération a été annulée.
Fault-ClockNotKept = L'horloge de l'imprimante est toujours fausse après son réglage. Réglez-la sur l'imprimante.
Fault-Garbled = La réponse à « {$command} » était incompréhensible. {$medium ->
        [serial] Vérifiez le débit en bauds, les autres réglages du port et le modèle de l'imprimante.
       *[other] Vérifiez le numéro de port et le modèle de l'imprimante. S'il y a un adaptateur série sur le trajet, vérifiez aussi ses réglages.
    }
Fault-HeldBack = Le port n'a pas voulu envoyer « {$command} ». Vérifiez que le contrôle de flux est le même que sur l'imprimante, et que le câble transmet ses signaux.
Fault-LeftChanged = {$why}
Fault-NoAnswer = Aucune réponse à « {$command} ». {$medium ->
        [serial] Vérifiez le câble, le débit en bauds, le contrôle de flux, le modèle, et que le protocole de l'imprimante est activé.
        [udp] Vérifiez le câble, l'adresse IP, le numéro de port et le modèle.
       *[tcp] Vérifiez le câble, le numéro de port, le modèle, et que le protocole de l'imprimante est activé. S'il y a un adaptateur série sur le trajet, vérifiez aussi ses réglages.
    }
Fault-PortClosed = {$port} a refusé la connexion.
Fault-Refused = L'imprimante a refusé « {$command} » : {$why}
Fault-Unreachable = {$why}
OpenError-InUse = Impossible de joindre {$port} : le port est occupé ou a disparu. Fermez le programme qui l'occupe, et vérifiez l'adaptateur.
OpenError-Network = Impossible de joindre {$port} : {$cause}. Vérifiez le câble réseau et l'adresse IP.
OpenError-NoSuchPort = Impossible de joindre {$port} : ce port n'existe pas. Branchez l'adaptateur, ou choisissez un autre port.
OpenError-NotPermitted = Impossible de joindre {$port} : vous n'avez pas le droit d'utiliser ce port. Demandez au service informatique de vous ajouter au groupe qui le possède, en général « dialout ».
OpenError-Serial = Impossible de joindre {$port} : {$cause}. Vérifiez qu'il s'agit d'un port série.
OpenError-TimedOut = Impossible de joindre {$port} : rien n'a répondu. Vérifiez que l'imprimante est allumée, ainsi que son câble et son adresse IP.
OpenError-UnknownHost = Impossible de joindre {$port} : ce nom est inconnu sur ce réseau. Vérifiez-le, ou utilisez l'adresse IP.

## link::net

NetworkError-Multicast = c'est l'adresse d'un groupe, pas celle d'une imprimante

## link::search

SerialWords-Settings = {$baud} bauds, {$data} bits de données, {$parity ->
        [even] parité paire
        [odd] parité impaire
       *[none] sans parité
    }, {$stop ->
        [one] 1 bit d'arrêt
       *[other] 2 bits d'arrêt
    }

## link::traffic

TrafficWords-After = après : {$command}
text-7afbb3347fb7 = envoyé
text-318c5ad51e9b = reçu
text-edb465624291 = remarque

## link::wire

LinkRefusal-NeedsEightBits = un port à 7 bits de données ne peut pas le transmettre. Réglez le port et l'imprimante sur 8.
LinkRefusal-NothingListens = rien n'écoute sur ce port UDP. Vérifiez l'adresse IP et le port.
text-5a638a128ca6 = se connecter

## message::words

CharacterWords-Invisible = {$code} (un caractère invisible)
DateWords-Ago = {$days ->
        [1] hier
       *[other] il y a {$days} jours
    }
DateWords-Ahead = {$days ->
        [0] aujourd'hui
        [1] demain
       *[other] dans {$days} jours
    }
DateWords-Date = {$day} {$month ->
        [1] janvier
        [2] février
        [3] mars
        [4] avril
        [5] mai
        [6] juin
        [7] juillet
        [8] août
        [9] septembre
        [10] octobre
        [11] novembre
       *[12] décembre
    } {$year}
DateWords-Moment = {$date}, {$time}
DateWords-MonthName = {$month ->
        [1] janvier
        [2] février
        [3] mars
        [4] avril
        [5] mai
        [6] juin
        [7] juillet
        [8] août
        [9] septembre
        [10] octobre
        [11] novembre
       *[12] décembre
    }
DateWords-WithDistance = {$weekday ->
        [1] lundi
        [2] mardi
        [3] mercredi
        [4] jeudi
        [5] vendredi
        [6] samedi
       *[7] dimanche
    } {$date}, {$distance}
DurationWords-Days = {$count} {$count ->
        [one] jour
       *[other] jours
    }
DurationWords-Hours = {$count} {$count ->
        [one] heure
       *[other] heures
    }
DurationWords-Minutes = {$count} {$count ->
        [one] minute
       *[other] minutes
    }
DurationWords-Seconds = {$count} {$count ->
        [one] seconde
       *[other] secondes
    }
ListWords-And = {$others} et {$last}
ListWords-Or = {$others} ou {$last}
text-42e29598411c = un espace

## operations::approval

ApprovalNote-Withdrawn = L'approbation donnée par {$who} le {$when} a été retirée.

## operations::clock

ClockResult-InDoubt = {$fault} Son horloge a peut-être changé.
ClockResult-InDoubtBeforeDownload = {$fault} L'ancien message s'imprime toujours, mais l'horloge de l'imprimante a peut-être changé.
ClockResult-ReadBefore = Auparavant, elle indiquait {$from}.
ClockResult-Refused = {$fault} Vérifiez son horloge.
ClockResult-Sent = Valeur envoyée : {$to}. Vérifiez l'horloge sur son écran.
ClockResult-Set = Son horloge a été réglée sur {$to}.
ClockResult-SetFrom = L'horloge de l'imprimante est passée de {$from} à {$to}.
ClockResult-SetToComputer = L'horloge de l'imprimante a été réglée sur celle de cet ordinateur.
ClockResult-SetToRule = L'horloge de l'imprimante a été réglée sur : {$rule}.
text-8eb51bd40011 = Son horloge n'a pas été modifiée.

## operations::commission

ReportWords-Check = À contrôler : {$check}
ReportWords-Clock = Horloge : {$at}, {$error}
ReportWords-Label = Message : {$name}
ReportWords-Made = Le {$at}, depuis {$actor}
ReportWords-Note = Note : {$note}
ReportWords-Option = Option {$key}={$value}
ReportWords-Pack = L'emballage {$number}, à {$at}, doit porter :
ReportWords-Profile = Modèle {$model}, format {$format}, horloge {$clock} ; pour un mois court : {$month_end}
ReportWords-Quirk = {$name} : {$finding}. {$about}
ReportWords-Step = Message de test {$number}, {$title} : {$finding}
ReportWords-Title = Mise en service de {$printer}
text-28f1e808af11 = Un message de test prend la place du message en cours d'impression, et peut modifier ce que les messages partagent, comme les compteurs, les équipes et les largeurs de barres. Les réglages que l'imprimante indique sont rétablis après chacun. Utilisez des emballages de rebut, et transférez ensuite de nouveau le message du produit.
text-d12276c2c1ea = omis
text-b4a984371bc5 = non exécuté
text-e231ef208edd = le transfert s'est mal passé
text-b96544320c84 = impression non contrôlée
text-04f7b43230b0 = imprimé comme affiché
text-efdb8dea4bba = imprimé différemment
text-78c2a5ee9ae0 = Non exécuté.
text-80d2e18c7da9 = Requêtes
text-e1686b072848 = Points obscurs du manuel
text-8a798890fe93 = oui
text-9390298f3fb0 = non
text-bcef63bc7eb9 = non observé
text-c8043890c7e3 = C'était un essai : il ne dit rien d'une imprimante réelle.

## operations::confirmation

SettingWords-Changes = {$setting} : {$old} → {$new}
text-e069d6e4f0bb = Tous les messages de cette imprimante partagent ses réglages : celui en cours d'impression peut donc changer aussi.
text-14f7c00a7cd2 = L'impression s'arrête un instant : des emballages peuvent donc passer sans code.
text-951529350bf2 = Un comptage ramené en arrière réimprime ses numéros.

## operations::counts

CountResult-CannotResume = Dotmark ne sait pas où en était le compteur {QUOTE($name)}, et ne peut donc pas continuer. Relevez le comptage sur le dernier emballage et réglez le suivant, ou réinitialisez-le.
CountResult-CountedOn = L'imprimante a continué à compter, et son prochain comptage pour {QUOTE($name)} est {$live}. Régler {$set} réimprime ces numéros. Arrêtez la ligne, et réglez {$live}.
CountResult-Left = Le comptage de {QUOTE($label)} a d'abord été lu, pour reprendre plus tard : {$counts}.
CountResult-NothingToResume = Ce message n'avait aucun comptage à reprendre sur cette imprimante : il commence donc à {$counts}. Un comptage venant d'une autre imprimante doit être réglé.

## operations::database

DatabaseChange-Disconnected = Cet ordinateur a quitté le serveur de base de données {$server}.
DatabaseChange-NotLogged = Ceci manque dans le journal. {$cause}
DatabaseChange-NotUnpacked = Les fichiers de message de la sauvegarde n'ont pas pu être écrits. {$cause}
DatabaseChange-Restored = Les registres ont été restaurés depuis la sauvegarde {$path}.
DatabaseChange-Unpacked = {$count ->
        [one] Le fichier de message de la sauvegarde est
       *[other] Les {$count} fichiers de message de la sauvegarde sont
    } dans {$folder}.

## operations::download

DownloadNote-ClockKept = {$reading} Elle a été conservée : les emballages portent donc sa date.
DownloadNote-DatedByComputer = {$reading} La date de lot suit l'horloge de cet ordinateur.
DownloadNote-NeedsStream = Ce message prend une valeur par emballage : un simple transfert laisserait donc des emballages sans code. Utilisez « Numéros de série » dans la fenêtre, ou « dotmark stream ».
DownloadNote-OnlyClockChanged = L'ancien message s'imprime toujours, mais d'après la nouvelle horloge.
DownloadNote-PrintsOnce = Seul le prochain emballage est codé. Les suivants passent sans code jusqu'au prochain transfert.
text-129525357732 = L'ancien message s'imprime toujours.

## operations::fill

FillRefusal-NotOffered = Une {$model} n'accepte pas de valeurs pour un message créé sur elle. Importez le message, puis transférez-le.
FillRefusal-NotRead = Une {$model} n'indique pas les champs de son message. Donnez les valeurs dans l'ordre où les champs ont été ajoutés.
FillRefusal-SerialNumbers = {QUOTE($name)} imprime des numéros de série, qui ne doivent pas se répéter. Envoyez-les en flux.
text-54ca5460e942 = Rien n'a été modifié.

## operations::fonts

FontChange-Removed = La police {QUOTE($name)} a été supprimée.
FontChange-Saved = La police {QUOTE($name)} a été enregistrée.

## operations::interruption

InterruptionWords-Interrupts = Cette imprimante participe à la production de {$product} sur {$line}. La modifier interrompt la production, et bloque la ligne jusqu'à sa libération par la qualité.
InterruptionWords-OnHold = La production a été interrompue : {$line} est donc bloquée.
InterruptionWords-Sent = Le message {QUOTE($label)} lui a été envoyé directement.

## operations::journal

ChangeWords-ChangingSettings = Modification des réglages
ChangeWords-Deleting = Suppression de {QUOTE($name)}
ChangeWords-FillingIn = Remplissage avec {$values}
ChangeWords-PuttingBack = Rétablissement de {QUOTE($name)}
ChangeWords-Selecting = Sélection de {QUOTE($name)}
ChangeWords-SettingClock = Réglage de l'horloge
ChangeWords-Unfinished = {$change} : l'opération a commencé, mais aucun résultat n'a été enregistré. Vérifiez l'imprimante.
LogNote-Missing = Ceci manque dans le journal. {$cause}

## operations::keep

KeptNote-Copy = Une copie de l'ancien message {QUOTE($name)} de l'imprimante est conservée dans {$path}, et peut être rétablie.
KeptNote-NoCopy = Aucune copie du message {QUOTE($name)} de l'imprimante ne peut être conservée : il sera donc perdu une fois remplacé. {$why}
KeptNote-NoCopyOfPrinting = Aucune copie du message qui s'imprimait n'a pu être conservée. {$why}
KeptNote-Text = Le texte de la dernière impression de l'imprimante est conservé dans {$path}. Ses dates sont du texte fixe : il ne peut donc pas être rétabli. Pour réimprimer l'ancien travail, rendez l'imprimante à l'opérateur.

## operations::library::deciding

DecisionError-Errors = La révision {$number} de {QUOTE($name)} a des erreurs : elle n'est donc pas approuvée. Corrigez-les dans une nouvelle révision. {$errors}
DecisionError-InUse = La révision {$number} de {QUOTE($name)} est déjà approuvée et en vigueur.
DecisionError-NoReason = Donnez un motif. Il est conservé avec la décision.
DecisionError-NoSuchRevision = {QUOTE($name)} n'a pas de révision {$number}. Voir son historique.
DecisionError-NoneInUse = {QUOTE($name)} n'a pas de révision approuvée : il n'y a donc rien à retirer.
DecisionError-NotADraft = La révision {$number} de {QUOTE($name)} n'est pas un brouillon : elle ne peut donc pas être soumise. Voir son historique.
DecisionError-NotAwaiting = Aucune révision correspondante de {QUOTE($name)} n'attend d'approbation. Voir son historique.
DecisionError-Overtaken = Quelqu'un vient de statuer sur {QUOTE($name)} : rien n'a donc été approuvé. Examinez-le de nouveau.
DecisionWords-Approved = {$who} a approuvé la révision {$number} de {QUOTE($name)}. Elle est désormais en vigueur.
DecisionWords-Reason = Motif : {$reason}
DecisionWords-Rejected = {$who} a rejeté la révision {$number} de {QUOTE($name)}.
DecisionWords-Submitted = La révision {$number} de {QUOTE($name)} attend l'approbation.
DecisionWords-Withdrawn = {$who} a retiré l'approbation de la révision {$number} de {QUOTE($name)}. Une imprimante qui la contient continue de l'imprimer jusqu'à ce qu'elle reçoive un autre message.

## operations::library::import

FolderImportWords-NameTaken = la bibliothèque a un autre message nommé {QUOTE($name)}. Renommez celui-ci, ou ajoutez-le seul pour en faire la révision suivante de ce message.
FolderImportWords-NoLabels = ne contient aucun fichier de message (.ron). Choisissez un autre dossier.
FolderImportWords-Note = Importé de {$file}
FolderImportWords-TooMany = contient plus de {$most} fichiers et dossiers. Choisissez le dossier des messages lui-même.
FolderImportWords-Totals = {$added} {$added ->
        [one] message a été importé
       *[other] messages ont été importés
    }. Déjà dans la bibliothèque : {$known}. Omis : {$skipped}.

## operations::library::reading

ReviewWords-NoTable = {$cause} Une approbation couvre donc le message, mais aucune ligne de sa table de produits.
ReviewWords-Revision = Révision {$number}

## operations::library::saving

RevisionChange-Added = La révision {$number} de {QUOTE($name)} a été enregistrée.
RevisionChange-BadName = Le message garde son nom, car une imprimante refuserait le nouveau. {$why}
RevisionChange-NameInUse = La bibliothèque a déjà un message nommé {QUOTE($name)}, et celui-ci n'en provient pas. {$who} a enregistré sa révision {$number} le {$when}.
RevisionChange-Note = Note : {$note}
RevisionChange-Overtaken = {$who} a enregistré la révision {$number} de {QUOTE($name)} le {$when}, après que cette copie a été tirée de la bibliothèque.
RevisionChange-Renamed = Le message {QUOTE($old)} a été renommé en {QUOTE($new)}.
RevisionChange-Restored = Restauré depuis la révision {$number}
RevisionChange-Submitted = Elle attend l'approbation.
RevisionChange-TooLong = Raccourcissez la note ou le motif à {$most} caractères.

## operations::line_state

LineError-NoLines = L'usine n'a pas encore de lignes. Enregistrez d'abord chaque imprimante avec sa ligne et sa position.
LineError-NoPosition = La production sur {$line} n'a pas d'imprimante en position {QUOTE($position)}. Elle a {$known}.
LineError-NoRun = {$line} n'a pas de production en cours. Lancez-en une par un changement de produit.
LineError-Offline = Tant que le serveur est absent, seul l'ordinateur qui a lancé la dernière production sur {$line} peut y travailler. {$cause}
LineError-Unknown = L'usine n'a pas de ligne nommée {QUOTE($name)}. Elle a {$known}.
LineWarning-Strangers = Les imprimantes de la ligne ont changé depuis le changement de produit : {$printers}. Refaites le changement de produit.

## operations::perform

OperationNote-Confirmed = Confirmé : {$effect}
OperationNote-Crashed = Une défaillance de Dotmark a arrêté l'opération à mi-chemin. Contrôlez un emballage.
OperationNote-HistoryNotSaved = Dotmark n'a pas pu noter ce qu'il envoie à cette imprimante : le prochain transfert règle donc tout à nouveau, et peut réinitialiser des compteurs. {$cause}
OperationNote-HistoryStuck = La fiche de l'imprimante ne peut pas être modifiée, et fausserait le prochain transfert. {$cause}
OperationNote-HistoryUnknown = On ignore ce qui a été envoyé auparavant à cette imprimante. {$cause}
OperationNote-Practice = C'était un essai sur l'imprimante virtuelle : aucune ligne n'a changé.
OperationNote-Withheld = Rien ne lui a été envoyé.

## operations::permission

ApprovalRule-ApprovedOnly = Cette imprimante n'accepte que les messages approuvés.
ApprovalRule-Role = {$why}
ApprovalRule-Unknown = On ignore si cette imprimante n'accepte que les messages approuvés. {$cause}
NotPermitted-ChangesPrint = {$rule} Cela modifierait ce qu'imprime un message approuvé. Transférez un message approuvé, ou faites d'abord désactiver « messages approuvés uniquement » par le service qualité.
NotPermitted-LoadedLabel = {$rule} Rien n'établit que le message qu'elle contient est approuvé. Transférez d'abord un message approuvé.
NotPermitted-NoProduct = La table de produits du message donne la valeur de {QUOTE($prompt)}. Choisissez d'abord le produit.
NotPermitted-NotApproved = {$rule} {$status} Faites-le d'abord approuver.
NotPermitted-Product = {$rule} {$why}
NotPermitted-StoredLabel = {$rule} Un message stocké ne porte aucune approbation. Transférez un message approuvé.

## operations::plant_rules

PlantChange-LineCode = Le code de {$line} est maintenant {QUOTE($code)}.
PlantChange-Renamed = {$old} s'appelle maintenant {$new}.
PlantChange-Rule = {$title} : {$old} → {$new}.
PlantValueProblem-NoName = Le nom d'une ligne compte 1 à 100 caractères, sans retour à la ligne.
PlantValueProblem-OtherCode = {QUOTE($prompt)} vaut {QUOTE($code)} pour cette imprimante, mais le transfert a {QUOTE($given)}.
PlantValueProblem-Outdated = Ce message reprend le changement de jour et les équipes de l'usine, et ceux de l'usine ont changé.
PlantValueProblem-Taken = Une autre ligne s'appelle ou s'appelait {QUOTE($name)}. Choisissez un autre nom.
text-c00247a163ae = Reprendre ceux de l'usine

## operations::pools

PoolChange-Assigned = Le message {QUOTE($label)} utilise maintenant la réserve {QUOTE($pool)}.
PoolChange-BadName = Une réserve doit avoir un nom de 1 à {$most} caractères, sans retour à la ligne.
PoolChange-LeftBehind = Les valeurs qu'il a déjà utilisées n'ont pas été reprises, et peuvent être réimprimées.
PoolChange-NoValues = Le message {QUOTE($label)} n'a pas d'invite qui reçoit une valeur par emballage : il n'a donc pas besoin de réserve.
PoolChange-NotFresh = Le message a déjà la réserve {QUOTE($pool)}, et une réserve n'oublie jamais une valeur. Pour repartir de zéro, choisissez un autre nom.
PoolChange-TakenAlong = {$count} {$count ->
        [one] valeur utilisée a été reprise
       *[other] valeurs utilisées ont été reprises
    }.

## operations::practice_plant

PracticePlantError-NoFolder = L'usine d'essai a besoin d'un dossier temporaire, et aucun n'a pu être créé ({$cause}).

## operations::printers

PrinterListChange-Added = {QUOTE($name)} a été enregistrée, avec le modèle {$model} à l'adresse {$address}.
PrinterListChange-ApprovedOnlyOff = {QUOTE($name)} accepte maintenant tout message : « messages approuvés uniquement » a été désactivé.
PrinterListChange-ApprovedOnlyOn = {QUOTE($name)} n'accepte plus que les messages approuvés.
PrinterListChange-Changed = {QUOTE($name)} a été modifiée : {$changes}.
PrinterListChange-Detail = {$what} de {$old} à {$new}
PrinterListChange-Removed = {QUOTE($name)} a été supprimée de la liste.
PrinterListChange-Renamed = {QUOTE($old)} a été renommée en {QUOTE($new)}.
PrinterListChange-Shared = La liste des imprimantes est maintenant partagée dans {$path}.
PrinterListChange-Unshared = La liste des imprimantes n'est plus conservée que sur cet ordinateur.
text-d80c9bf910f1 = adresse
text-38a9c1e72158 = ligne
text-d8198efa3604 = horloge
text-34fcd7b19518 = interrogation

## operations::products

ProductEvent-Added = Le produit {QUOTE($product)} a été ajouté.
ProductEvent-Approved = La révision {$revision} du produit {QUOTE($product)} a été approuvée : {QUOTE($reason)}.
ProductEvent-Changed = La révision {$revision} du produit {QUOTE($product)} a été enregistrée. {$changes}
ProductEvent-FileNote = Importé de {$file}
ProductEvent-Imported = Des produits ont été importés de {$file} : {$counts}. Nouveaux ou modifiés : {$numbers}.
ProductEvent-ManyApproved = {$count} produits ont été approuvés : {QUOTE($reason)}. Ce sont {$numbers}.
ProductEvent-More = {$count} de plus
ProductEvent-Rejected = La révision {$revision} du produit {QUOTE($product)} a été rejetée : {QUOTE($reason)}.
ProductEvent-Withdrawn = L'approbation du produit {QUOTE($product)}, révision {$revision}, a été retirée : {QUOTE($reason)}.
ProductRule-Conflict = {$author} a enregistré entre-temps la révision {$revision} de {QUOTE($product)}. Rien n'a été enregistré. Regardez d'abord cette modification.
ProductRule-NoReason = Donnez un motif, pour les registres.
ProductRule-NotAwaiting = Aucune révision de {QUOTE($product)} n'attend d'approbation.
ProductRule-NotInUse = Le produit {QUOTE($product)} n'a pas d'approbation à retirer.

## operations::put_back

PutBackResult-Done = Les réglages modifiés par un message de test sont rétablis. {$result}
PutBackResult-Failed = Les réglages modifiés par un message de test n'ont pas pu être rétablis. {$result}
PutBackResult-NotKept = Les réglages ne peuvent pas être rétablis. {$cause}

## operations::queries::backup

BackupWords-Heading = Sauvegarde de {$printer}, une {$model}, faite le {$when}.
BackupWords-Printing = {$name} (en impression)
BackupWords-Saved = {$labels ->
        [one] {$labels} message
       *[other] {$labels} messages
    } et {$settings ->
        [one] {$settings} réglage
       *[other] {$settings} réglages
    } sont enregistrés dans {$folder}.
NotBackedUp-AllSettings = Les réglages. {$why}
NotBackedUp-BrokeOff = Tout ce qui suit le point où la sauvegarde s'est interrompue. {$why}
NotBackedUp-Label = Le message {QUOTE($name)}. {$why}
NotBackedUp-List = La liste des messages. {$why}
NotBackedUp-Missing = Le message {QUOTE($name)}. L'imprimante n'en contient aucun de ce nom : vérifiez l'orthographe et les majuscules.
NotBackedUp-NotByName = Les messages {$names}. Cette imprimante ne restitue aucun message par son nom.
NotBackedUp-Printing = Le message en cours d'impression. {$why}
NotBackedUp-Settings = Ces réglages, que vous pouvez relever sur l'écran de l'imprimante : {$titles}.
text-934b8899c3d9 = Messages
text-74a883a037bc = Réglages
text-4f7729d27cae = Absent de cette sauvegarde

## operations::queries::comparison

ComparisonResult-Differs = Non. Il diffère en {$places} {$places ->
        [one] endroit
       *[other] endroits
    }.
ComparisonResult-HasError = Le message ne peut pas encore être comparé. {$error}
ComparisonResult-NoLabel = Non. {$why}
ComparisonResult-NotPrinting = Non. Elle contient ce message, mais son état est : {$state}.
ComparisonResult-OnlyLastPrint = L'imprimante n'indique que le texte de sa dernière impression : les tailles et les règles ne sont donc pas comparées.
ComparisonResult-OnlyText = Cette imprimante n'indique que du texte : un code ou un logo ne peut donc pas être comparé. Scannez un emballage.
ComparisonResult-OtherName = L'imprimante l'appelle {QUOTE($name)}.
ComparisonResult-Same = Oui, elle imprime ce message.
ComparisonResult-Unreadable = Le message {$why}
ComparisonResult-WrongClock = Elle imprime ce message, mais avec une horloge fausse. {$reading}
text-685adafbc232 = non comparé
text-6ab8b5d35ae5 = rien de semblable

## operations::queries::earlier_batches

EarlierBatchWords-Label = le message {QUOTE($name)}
EarlierBatchWords-LabelWith = le message {QUOTE($name)} avec {$values}
EarlierBatchWords-Product = le produit {QUOTE($key)}
EarlierBatchWords-Reused = La valeur {QUOTE($value)} ({$prompt}) a déjà servi pour {$product} le {$day}{$others ->
        [0] .
        [one] , et pour 1 autre produit.
       *[other] , et pour {$others} autres produits.
    } Vérifiez qu'elle est bien destinée aussi à ce produit.

## operations::queries::port

PortSearchResult-Found = L'imprimante répond à {$settings}.
PortSearchResult-NeedsEightBits = L'imprimante répond à {$settings}, mais une {$model} exige 8 bits de données. Modifiez cela sur l'imprimante.
PortSearchResult-NeverAnswers = Une {$model} ne répond jamais : son débit en bauds ne peut donc pas être trouvé. Lisez-le sur l'écran de l'imprimante.
PortSearchResult-NoAnswer = Aucune {$model} n'a répondu sur {$port}, avec aucun des {$tried} réglages. Vérifiez le port, le modèle, que le protocole de l'imprimante est activé, et s'il faut un câble null-modem.
PortSearchResult-NotSerial = Seul un port série a un débit en bauds. Un adaptateur série sur le réseau a le sien, qui se règle sur la page web de l'adaptateur.
PortSearchResult-WithoutFlow = Le contrôle de flux est désactivé, car celui qui était choisi ne fonctionne pas avec cette imprimante ou ce câble.
PortSearchStep-Trying = essayer {$settings} ({$number} sur {$total})
text-3e45058721db = Arrêtez d'abord la ligne. La requête ne modifie rien, mais à un mauvais débit elle arrive comme du bruit, qu'une imprimante pourrait prendre pour une commande ou du texte. Contrôlez un emballage avant de relancer la ligne.

## operations::queries::read

ImportResult-NoLabel = ne contient aucun message pour une {$model}. Vérifiez le modèle, et que c'est bien ce qui a été envoyé à l'imprimante.
ImportResult-NoSuchLabel = ne contient aucun message nommé {QUOTE($name)}, seulement {$names}.
ImportResult-NothingPrinting = L'imprimante n'indique aucun message en cours d'impression.
ImportResult-Several = La capture contient {$count} messages ({$names}). Celui-ci est le dernier à s'imprimer.

## operations::queries::snapshot

Concern-Forgotten = Le {$at}, elle a signalé : {$alert}
Concern-HistoryUnknown = On ignore ce qui lui a été envoyé d'ici. {$cause}
Concern-NeedsStream = Son message prend une valeur par emballage : les emballages ne reçoivent donc aucun nouveau code sans flux en cours.
Concern-OldBatch = Elle a toujours la date de lot du {$day}.
Concern-OldDate = Sa valeur {QUOTE($title)} est toujours le {$day}, désormais hors plage.
Concern-Overwritten = Son message n'est plus tel qu'il a été envoyé d'ici. Contrôlez un emballage, ou transférez de nouveau.
Concern-TestLabel = Elle contient toujours un message de test. Transférez le message du produit.
SnapshotWords-LastSent = {$name} (dernier envoyé)
text-e9cb7c5d2cd2 = pas de connexion

## operations::replacement

ReplacementWords-Drafts = Ceux-ci sont des brouillons, car ils doivent d'abord être modifiés : {$names}.
ReplacementWords-HasDraft = Sa dernière révision, {$newest}, est convertie. Elle a des modifications absentes de la révision {$in_use}, en vigueur.
ReplacementWords-Next = Les révisions en vigueur le restent d'ici là. Une fois la nouvelle imprimante raccordée, modifiez le modèle et l'adresse de l'imprimante enregistrée {QUOTE($printer)}.
ReplacementWords-Note = Converti pour la {$model} qui remplace {QUOTE($printer)}.
ReplacementWords-Saved = {$count ->
        [0] Aucune nouvelle révision n'attend d'approbation.
        [one] Une nouvelle révision attend l'approbation dans la bibliothèque.
       *[other] {$count} nouvelles révisions attendent l'approbation dans la bibliothèque.
    }
ReplacementWords-Shared = Il est aussi envoyé à {$printers}. Approuvez aussi la nouvelle révision pour ces imprimantes, ou omettez ce message et convertissez-en une copie.
text-32b872730918 = Des produits l'envoient à cette imprimante.
text-4a8dad348b43 = Il désigne cette imprimante.
text-a8b8741ce150 = Il est fait pour le modèle de cette imprimante.

## operations::restore

RestoreEffect-OtherPrinter = La copie a été lue sur une autre imprimante, {$printer}. Son format d'impression, ses polices et ses logos peuvent différer.
RestoreEffect-Prints = {QUOTE($name)} est rétabli tel qu'il était le {$when}, à la place de tout message de ce nom, et le prochain emballage le porte. Vérifiez tout lot ou toute date qu'il contient en texte fixe.
RestoreRefusal-OnlyText = Cette copie ne contient que le texte d'une impression, avec ses dates d'alors. Ouvrez son message, remplacez chaque date par un champ date, et transférez-le.
RestoreRefusal-OtherModel = La copie provient d'une imprimante de modèle {QUOTE($found)}, et non d'une {$wanted}. Ouvrez son message et convertissez-le.

## operations::rights

NotAllowed-Disabled = L'utilisateur {QUOTE($name)} est désactivé. Un administrateur peut le réactiver.
NotAllowed-InPractice = L'usine d'essai reste séparée des registres réels : les siens ne peuvent donc être ni déplacés ni partagés.
NotAllowed-OtherName = La session est ouverte pour {$name}, qui ne peut pas agir au nom de {QUOTE($other)}. Omettez --by.
NotAllowed-Outdated = Le mot de passe de {QUOTE($name)} a changé depuis la connexion. Reconnectez-vous.
NotAllowed-OwnWork = {$name} en est l'auteur, et cette usine exige que quelqu'un d'autre l'approuve. Demandez à un collègue.
NotAllowed-Role = {$name} ne peut pas {$deed}. Il faut pour cela le rôle {$roles}.
NotAllowed-ScriptsSignIn = {$why} Un script se connecte avec DOTMARK_USER et DOTMARK_PASSWORD.
NotAllowed-SignedOut = Connectez-vous pour {$deed}.
text-e2d0e356fbff = travailler sur une ligne
text-50fbde87d6b8 = envoyer un message non approuvé
text-1f40b544a22b = modifier des messages, des produits ou des polices
text-987430878ec0 = donner ou retirer des approbations
text-363151a161b4 = gérer les imprimantes
text-e42bd3419aff = libérer une ligne bloquée ou déroger à une date de production
text-4dd78f114550 = quitter l'écran Production
text-1ad886041d69 = modifier les règles de l'usine
text-390d57d055da = gérer les utilisateurs
text-54037e7bd5a5 = gérer les registres

## operations::run_log

RunEventWords-CheckAsked = Un contrôle est à faire : {$kind}.
RunEventWords-Downloaded = Résultat du transfert vers {$coder} : {$result}.
RunEventWords-Ended = La production de {$product} est terminée.
RunEventWords-Failed = Un emballage sur {$coder} était NON CONFORME : {QUOTE($saw)}, alors que {QUOTE($expected)} était attendu.
RunEventWords-GapClosed = Sur {$coder}, cette situation a pris fin : {$cause}.
RunEventWords-GapOpened = Sur {$coder}, depuis {$since}, {$cause}.
RunEventWords-Good = Un emballage sur {$coder} était conforme : {QUOTE($saw)}.
RunEventWords-Held = {$line} est bloquée. Sur {$coder}, {$cause}.
RunEventWords-Missed = Contrôles d'emballage manqués : {$checks}.
RunEventWords-Overridden = La date est hors des limites de l'usine. Motif : {$reason}
RunEventWords-Released = Un blocage a été levé. Motif : {$reason}
RunEventWords-Renewed = La date de production est maintenant le {$date}, et le lot {QUOTE($lot)}.
RunEventWords-Started = {$product} a été lancé sur {$line}, avec la date de production {$date}.
RunEventWords-Tried = {QUOTE($saw)} a été saisi pour un emballage sur {$coder}, et ne correspondait pas.

## operations::run_printer

RunPrinterNote-CheckDue = Elle est en production : un contrôle d'emballage est donc à faire maintenant sur {$line}.
RunPrinterNote-WrongDate = Elle a imprimé une date erronée pendant une production : {$line} est donc bloquée.

## operations::runs::changeover

ChangeoverRefusal-Changed = Le produit, un message ou la ligne a changé depuis l'affichage des codes. Regardez-les de nouveau.
ChangeoverRefusal-DateDue = Une nouvelle date est requise : l'ancienne n'est donc pas renvoyée. Transférez la nouvelle date.
ChangeoverRefusal-NothingNew = La date et les valeurs sont les mêmes qu'avant : il n'y a donc rien à transférer.
ChangeoverRefusal-NothingToRetry = Pour autant qu'on le sache, chaque imprimante de {$line} a le message de la production. Pour le transférer de nouveau malgré tout, choisissez l'imprimante.
ChangeoverWords-ChangedOver = La ligne est passée au produit {$product}.

## operations::runs::checking

CheckRefusal-Empty = Saisissez ce qui figure sur l'emballage. S'il n'a pas de code, appuyez sur « Pas de code », ou saisissez « aucun ».
CheckRefusal-NotReady = L'imprimante en position {$coder} n'a pas encore le message de la production. Réessayez d'abord son transfert.
CheckRefusal-SamePerson = {$name} a déjà contrôlé le premier emballage. Une deuxième personne doit aussi en contrôler un.
CheckRefusal-TooLong = Un code a {$most} caractères au plus. Ne saisissez que ce qui figure sur l'emballage.
CheckRefusal-Undated = Ce code-barres ne contient pas la date de l'emballage : il ne prouve donc rien. Saisissez le code imprimé.
CheckWords-Differs = L'emballage porte {QUOTE($saw)}, et devrait porter {QUOTE($expected)}.
CheckWords-OldDate = L'emballage porte l'ancienne date, alors qu'une nouvelle est requise depuis {$since}.

## operations::runs::ending

text-ee85a99fc7d7 = Dotmark ne peut pas arrêter le convoyeur. Arrêtez la ligne, et mettez de côté les emballages suspects.
EndRefusal-CheckMissing = Le dernier emballage n'a pas été contrôlé sur {$coders}. Contrôlez-le, ou donnez un motif pour terminer sans ce contrôle.
EndRefusal-LongReason = Un motif a {$most} caractères au plus. Raccourcissez-le.
EndRefusal-NewHold = {$line} a fait l'objet d'un autre blocage entre-temps. Examinez-le avant de libérer la ligne.
EndRefusal-NoHold = {$line} n'est pas bloquée.
EndRefusal-NoReason = Une libération exige un motif. Dites ce qui a été fait des emballages suspects.

## operations::runs::evidence

RunLookupError-NoneYet = {$line} n'a encore eu aucune production.
RunLookupError-Unknown = Aucune production n'a l'identifiant {QUOTE($id)}. Cherchez-la dans la liste des productions.

## operations::runs::sending

SendingProblem-PortBusy = Son port est occupé par une autre opération de cette fenêtre. Laissez-la se terminer, et réessayez.

## operations::runs::setup

SetupRefusal-DayChanges = Le message {QUOTE($label)} change de date à une autre heure que l'usine ou que les autres messages de la ligne. Donnez-leur un même changement de jour.
SetupRefusal-InOtherRun = L'imprimante {QUOTE($printer)} est encore dans la production de {$line}. Terminez d'abord cette production.
SetupRefusal-LabelNotInUse = Le message pour {QUOTE($position)} n'a pas de révision approuvée. Faites-le d'abord approuver.
SetupRefusal-NoCode = Le message {QUOTE($label)} imprime la valeur {QUOTE($prompt)}, qui n'est pas définie. Définissez-la dans les réglages de l'usine.
SetupRefusal-NoGtin = {$product} n'a pas de GTIN : son conditionnement ne peut donc pas être contrôlé.
SetupRefusal-NoLabel = {$product} n'a pas de message pour la position {QUOTE($position)} : cette imprimante continuerait donc avec le code du produit précédent. Donnez au produit un message pour cette position.
SetupRefusal-NoPosition = L'imprimante {QUOTE($printer)} n'a pas de position : son message est donc inconnu. Donnez-lui-en une, comme pot ou caisse.
SetupRefusal-NoPrinters = Aucune imprimante ne se trouve sur {$line}. Enregistrez ses imprimantes avec leur ligne et leur position.
SetupRefusal-NotApproved = Le message {QUOTE($label)} n'est pas approuvé pour l'imprimante {QUOTE($printer)}. {$status}
SetupRefusal-OtherLine = {$product} n'est pas autorisé sur {$line}. Il est approuvé pour {$lines}.
SetupRefusal-OtherPackaging = Le code-barres {QUOTE($scan)} du conditionnement n'est pas celui de {$product}. Vérifiez le conditionnement.
SetupRefusal-Outdated = {$why} Pour continuer, refaites le changement vers ce produit.
SetupRefusal-SameMachine = {QUOTE($one)} et {QUOTE($other)} ont la même adresse : un message remplacerait donc l'autre.
SetupRefusal-Streams = Le message {QUOTE($label)} prend une valeur par emballage, ce qu'une production ne peut pas envoyer. Utilisez « Numéros de série » pour ce message.
SetupWarning-LiveDayChange = La date dynamique de {QUOTE($label)} change à une autre heure que le jour de production.
SetupWarning-UnusedLabel = Cette ligne n'a pas d'imprimante pour le message {QUOTE($position)} du produit.

## operations::runs::values

EntryProblem-AtCoder = {$coder} : {$why}
EntryProblem-Barcode = {QUOTE($title)} contient le code-barres du produit lui-même. Effacez-le, et donnez le lot.
EntryProblem-Date = La date de production {$date} est hors des limites de l'usine. Le jour de production est le {$today}. Utilisez-le, ou faites accorder une dérogation motivée par la qualité.
EntryProblem-Given = {QUOTE($name)} vaut {QUOTE($value)} pour ce produit sur cette ligne, et ne peut pas changer pendant une production.
EntryProblem-NewLot = {QUOTE($title)} attend sa nouvelle valeur. Donnez-en une.
EntryProblem-NothingAsked = Aucun message de ce produit ne demande {QUOTE($name)}. Ils n'ont besoin d'aucune valeur.
EntryProblem-SameLot = {QUOTE($lot)} est le lot de l'ancienne date. Indiquez le nouveau lot, ou choisissez de garder celui-ci.
EntryProblem-Twice = {QUOTE($name)} est donné deux fois, avec des valeurs différentes. Gardez-en une seule.
EntryProblem-Unknown = Aucun message de ce produit ne demande {QUOTE($name)}. Ils demandent {$known}.

## operations::runs::watch

WatchFinding-LastPrint = Sa dernière impression était {QUOTE($printed)}, et devrait ressembler à {QUOTE($expected)}.
WatchFinding-NoLabel = Elle n'a aucun message en ligne.
WatchFinding-OtherLabel = Elle imprime le message {QUOTE($name)}.

## operations::settings

SettingsResult-Accepted = L'imprimante a accepté {$count} {$count ->
        [one] réglage
       *[other] réglages
    }. Tout n'a pas pu être relu.
SettingsResult-Already = L'imprimante a déjà ces réglages.
SettingsResult-CountMoved = {$setting} est maintenant à {$value}.
SettingsResult-Differs = {$settings}. Réglez cela sur l'imprimante.
SettingsResult-InDoubt = {$fault} Ceci a peut-être changé : {$settings}. {$pauses ->
        [true] Relisez les réglages, et vérifiez que l'impression est activée.
       *[false] Relisez les réglages.
    }
SettingsResult-Named = {$title} ({$key})
SettingsResult-ProfileDiffers = Le profil de l'imprimante diffère encore pour « {$option} ». Modifiez-le là aussi avant un transfert.
SettingsResult-ReadsBack = la relecture de {$setting} donne {$value}
SettingsResult-Sent = {$count} {$count ->
        [one] réglage envoyé
       *[other] réglages envoyés
    }. Cette imprimante ne répond jamais : vérifiez donc son écran.
SettingsResult-SetTogether = {$settings} se règlent ensemble, et l'imprimante ne les indique pas. Donnez une valeur pour chacun.
SettingsResult-Verified = {$count} {$count ->
        [one] réglage modifié, et relu
       *[other] réglages modifiés, et relus
    } à l'identique.
text-64db5aba607f = Aucun réglage n'a été modifié.

## operations::stored

StoredLabelNote-AfterTestLabel = Un message de test a pu modifier le changement de jour et les équipes. Contrôlez un emballage.
StoredLabelNote-Changed = {$title} ({QUOTE($now)}, et non {QUOTE($then)})
StoredLabelNote-Held = {$title} ({QUOTE($now)})
StoredLabelNote-SharedStateDiffers = {QUOTE($name)} ne s'imprimerait pas tel que conçu, car des réglages communs à tous les messages ont changé depuis son envoi : {$values}. Transférez-le plutôt.
StoredLabelNote-SharedStateUnknown = Il s'imprime avec des réglages communs à tous les messages, et cet ordinateur n'a aucune trace de ceux qu'il lui faut : {$values}.

## operations::stream

StreamEffect-Repeats = Les emballages passent sans code jusqu'à l'arrivée de la première valeur, puis de nouveau quand les valeurs sont épuisées ou que le flux est arrêté. Avec les données distantes, les emballages répètent la dernière valeur tant qu'aucune n'attend, et après une coupure jusqu'au prochain transfert.
StreamEffect-Uncoded = Les emballages passent sans code jusqu'à l'arrivée de la première valeur, puis de nouveau quand les valeurs sont épuisées, que le flux est arrêté ou que la liaison est coupée.
StreamRefusal-AllUsed = Toutes les lignes de ce fichier ont déjà été envoyées. Choisissez un fichier de nouvelles valeurs.
StreamRefusal-NoQueue = Une {$model} n'a pas de file d'attente.
StreamRefusal-NoRoom = Les valeurs utilisées n'ont pas pu être enregistrées : aucune n'est donc envoyée. {$cause}
StreamRefusal-Unchanged = {$why} Rien n'a été modifié.

## operations::stream::feeder

StreamResult-CountAstray = Le nombre d'impressions de l'imprimante ne correspond pas aux valeurs qui lui ont été envoyées. Cherchez une valeur répétée sur les derniers emballages, et vérifiez que rien d'autre n'utilise l'imprimante.
StreamResult-LeftRepeating = L'imprimante risque de mettre sa dernière valeur sur tous les emballages. Arrêtez la ligne, puis relancez un flux ou un transfert.
StreamResult-LeftUncoded = Les emballages passent sans code jusqu'au prochain flux ou transfert.
StreamResult-NotNoted = Un ordinateur ayant d'autres registres ne sera pas averti que ce fichier a servi. {$cause}
StreamResult-NotRecorded = Le flux a pris fin, car les valeurs qu'il utilise ne peuvent pas être enregistrées. {$cause}
StreamResult-PrintsNotRecorded = L'imprimante a signalé {$count} {$count ->
        [one] impression de plus, qui n'a pas pu être enregistrée
       *[other] impressions de plus, qui n'ont pas pu être enregistrées
    }. Une telle valeur reste incertaine, et n'est pas renvoyée.
StreamResult-RanDry = La file d'attente de l'imprimante s'est vidée {$times} fois : des emballages ont donc pu {$repeats ->
        [true] répéter une valeur
       *[false] passer sans code
    }.
StreamResult-Repeated = Aucune valeur n'attendait : {$packs} {$packs ->
        [one] emballage a
       *[other] emballages ont
    } donc répété la précédente. Contrôlez les derniers emballages.
StreamResult-Stopped = Il a été arrêté.
StreamResult-TakenByOthers = Un autre flux de la même réserve a pris entre-temps {$rows} {$rows ->
        [one] ligne
       *[other] lignes
    } de ce fichier.
StreamResult-Totals = {$printed} {$printed ->
        [one] valeur imprimée
       *[other] valeurs imprimées
    }, {$in_doubt} incertaine(s) et {$unsent} non envoyée(s).
text-c2e2608f5ef4 = envoyer une valeur par emballage

## operations::stream::standing

PoolStanding-Damaged = Certaines valeurs utilisées de la réserve {QUOTE($pool)} sont inconnues, car un fichier de suivi sur {$computer} est endommagé : {$finding} Rétablissez ce fichier depuis une sauvegarde. À défaut, donnez au message une autre réserve, et n'envoyez en flux que de nouvelles valeurs.
PoolStanding-New = La réserve {QUOTE($pool)} est nouvelle dans ces registres : tous les numéros de série comptent donc comme inutilisés. Si certains ont déjà été imprimés, sous un autre compte ou sur un autre ordinateur, ils seront réimprimés.
PoolStanding-NoteUnreadable = On ignore si d'autres registres ont utilisé ce fichier. {$cause}
PoolStanding-Renamed = Ce fichier contenait auparavant le message {QUOTE($former)} : il garde donc la réserve {QUOTE($pool)}. S'il s'agit d'un autre message, donnez-lui sa propre réserve.
PoolStanding-UsedElsewhere = Ces registres ignorent que la valeur {QUOTE($value)} de ce fichier a été envoyée pour {QUOTE($label)} le {$when}. Cela a été enregistré par {$computer} dans {$database}.
PoolStanding-UsedInOther = La réserve {QUOTE($other)} a déjà utilisé des valeurs de ce fichier. Si elles ne doivent pas être réimprimées, donnez cette réserve à ce message.
PoolStanding-WouldRepeat = Des numéros de série seraient imprimés deux fois. Utilisez ces autres registres, restaurez leur sauvegarde, ou retirez du fichier les lignes utilisées. S'ils peuvent être réimprimés, supprimez {$note}.

## operations::stream::values

StreamValueError-CannotShow = Le message ne peut pas afficher {$row}. {$why}

## operations::target

TargetError-Framing = Une {$model} exige 8 bits de données et pas de XON/XOFF, sinon des parties du message se perdent en route. Modifiez cela pour le port, et sur l'imprimante.
TargetError-Held = Cette imprimante est utilisée par {$holder}. Réessayez quand ce sera terminé.
TargetError-HeldByUnknown = Un autre Dotmark utilise cette imprimante. Réessayez quand ce sera terminé.
TargetError-Holder = {$actor}, depuis {$since}
TargetError-NoPracticePrinter = Aucune imprimante virtuelle ne répond à cette adresse. L'usine d'essai n'ouvre jamais de port réel.
TargetError-OtherComputer = Cette imprimante est sur un port série de l'ordinateur {QUOTE($computer)}. Utilisez-la depuis celui-ci.

## operations::task

TaskError-NeedsLabel = Il faut pour cela un message sans erreurs, avec une valeur pour chacune de ses invites.

## operations::users::manage

UserChange-Added = L'utilisateur {QUOTE($name)} a été ajouté comme {$roles}.
UserChange-AnyApprover = Un auteur peut approuver son propre travail.
UserChange-Disabled = L'utilisateur {QUOTE($name)} a été désactivé.
UserChange-Enabled = L'utilisateur {QUOTE($name)} a été activé.
UserChange-IdleTime = {$minutes ->
        [0] Personne n'est déconnecté pour inactivité.
        [one] Les utilisateurs sont déconnectés après 1 minute d'inactivité.
       *[other] Les utilisateurs sont déconnectés après {$minutes} minutes d'inactivité.
    }
UserChange-OtherApprover = L'approbateur ne doit pas être l'auteur.
UserChange-Roles = L'utilisateur {QUOTE($name)} est maintenant {$new}, et était {$old}.
UserError-BadName = Le nom d'un utilisateur comporte une lettre ou un chiffre, et 60 caractères au plus.
UserError-IdleTime = Le délai d'inactivité est de {$most} minutes au plus.
UserError-LastAdmin = {$name} est le dernier administrateur. Nommez d'abord un autre administrateur.
UserError-NameTaken = Il existe déjà un utilisateur nommé {QUOTE($name)}. Choisissez un autre nom.
UserError-NoRole = Un utilisateur doit avoir au moins un rôle.
UserError-NoUsers = Cette usine n'a pas encore d'utilisateurs. Ajoutez d'abord le premier.
UserError-Unknown = Il n'y a pas d'utilisateur nommé {QUOTE($name)}.

## operations::users::passwords

PasswordChange-AfterClearing = Le mot de passe de {QUOTE($name)} a été effacé dans la base de données, puis redéfini.
PasswordChange-Changed = Le mot de passe de {QUOTE($name)} a été changé.
PasswordChange-NewCode = Un nouveau code de récupération a été créé.
PasswordChange-Recovered = Le mot de passe de {QUOTE($name)} a été redéfini avec le code de récupération.
RecoveryError-NotAnAdmin = {$name} n'est pas un administrateur actif : le code de récupération ne sert donc à rien. Demandez un nouveau mot de passe à un administrateur.
RecoveryError-WrongCode = Le code de récupération est incorrect, ou un plus récent l'a remplacé.

## operations::users::sign_in

SignInError-Wait = Il y a eu trop de mots de passe incorrects pour {QUOTE($name)}. Réessayez dans {$time}.
SignInError-Wrong = Le nom ou le mot de passe est incorrect.
SignInEvent-WrongTries = Le mot de passe de {QUOTE($name)} a été incorrect {$count} fois de suite.

## plant::backup

BackupFileError-CutShort = est tronqué : il a {$found} de ses {$whole} octets. Rien n'a été modifié. Copiez-le de nouveau, ou choisissez une autre sauvegarde.
BackupFileError-InUse = est la base de données elle-même. Choisissez un autre nom pour la sauvegarde.
BackupFileError-NotABackup = n'est pas une sauvegarde de Dotmark, ou est endommagé. Rien n'a été modifié. Choisissez une autre sauvegarde.
BackupFileError-OtherFile = existe déjà, et n'est pas une sauvegarde de Dotmark. Choisissez un autre nom.
BackupFileError-Unsound = échoue aux contrôles : rien n'a donc été modifié. Choisissez une autre sauvegarde. {$problems}
RestoreNote-Before = L'ancien contenu de la base de données est dans {$path}.
RestoreNote-NotSalvaged = Tout n'a pas pu être lu : des numéros de série utilisés après la sauvegarde peuvent donc manquer. Ne renvoyez pas ces fichiers en flux.
RestoreNote-Restored = Les registres sont ceux de la sauvegarde. Le journal, les numéros de série utilisés, les utilisateurs et les retraits ont aussi été conservés.
RestoreNote-SetAside = La base de données endommagée a été conservée sous {$path}.

## plant::database::server

ServerAddressError-Malformed = Ce n'est pas l'adresse d'un serveur PostgreSQL. Écrivez-la sous la forme postgresql://USER:PASSWORD@HOST:PORT/DATABASE, avec %40 pour un @ dans le mot de passe et %2F pour un /.
ServerAddressError-UnknownMode = L'adresse a un sslmode que Dotmark ne connaît pas. Utilisez verify-full, require ou disable.

## plant::database::tls

AuthorityFileError-NoCertificate = ne contient aucun certificat au format PEM. Demandez à votre service informatique le certificat racine du serveur de base de données.

## plant::error

PlantError-Busy = Un autre Dotmark modifie la base de données {$database} depuis trop longtemps. Rien n'a été enregistré. Réessayez.
PlantError-Damaged = La base de données {$database} est endommagée ({$cause}). Elle est laissée telle quelle. Restaurez une sauvegarde, sous Réglages ou avec « dotmark database restore ».
PlantError-Failed = La base de données {$database} n'a pas pu effectuer cette opération ({$cause}). Rien n'a été modifié. Si cela se reproduit, envoyez-nous le diagnostic.
PlantError-File = {$cause}
PlantError-InDoubt = La connexion à {$database} s'est coupée pendant l'enregistrement d'une modification ({$cause}). Au retour du serveur, regardez si la modification y est.
PlantError-Newer = La base de données {$database} appartient à un Dotmark plus récent. Mettez Dotmark à jour pour l'utiliser.
PlantError-Refused = {$why}
PlantError-Rejected = Le serveur de base de données {$database} a refusé cet ordinateur ({$cause}). Vérifiez son adresse, l'utilisateur, le mot de passe et le certificat avec votre service informatique.
PlantError-Storage = La base de données {$database} ne peut pas être lue ou enregistrée ({$cause}). Vérifiez que son disque a de la place et qu'elle n'est pas protégée.
PlantError-Unreachable = Le serveur de base de données {$database} est injoignable ({$cause}). Jusqu'à son retour, les transferts continuent, mais le journal et toute modification doivent attendre.

## plant::fonts

FontTableRefusal-CannotBeSaved = La police {QUOTE($name)} ne peut pas être enregistrée : {$why}.
FontTableRefusal-TooMany = La police {QUOTE($name)} dépasserait la limite de {$most} polices. Supprimez-en d'abord une.
FontTableRefusal-Unknown = L'usine n'a pas de police nommée {QUOTE($name)}.
FontTableRefusal-Unreadable = La police {QUOTE($name)} {$why}

## plant::import::ledgers

LedgerDamage-Line = la ligne {$line} est illisible.

## plant::library::changes

LabelNameError-Malformed = Donnez au message un nom de 1 à {$longest} caractères, sur une seule ligne.
LabelNameError-Taken = La bibliothèque a déjà un message nommé {QUOTE($name)}. Choisissez un autre nom.

## plant::library::decisions

DecisionStep-Approved = Approuvé par {$who} le {$when}
DecisionStep-Rejected = Rejeté par {$who} le {$when}
DecisionStep-Submitted = Soumis par {$who} le {$when}
DecisionStep-Withdrawn = Retiré par {$who} le {$when}

## plant::library::integrity

LibraryIntegrityProblem-Decisions = {$count} {$count ->
        [one] décision sur un message a été modifiée
       *[other] décisions sur des messages ont été modifiées
    }.
LibraryIntegrityProblem-Fonts = {$count} {$count ->
        [one] police contenue dans des révisions a été modifiée
       *[other] polices contenues dans des révisions ont été modifiées
    }.
LibraryIntegrityProblem-Label = Le message {QUOTE($name)} ne concorde pas avec ses révisions et ses décisions. L'une d'elles a été supprimée, ou son état a été modifié.
LibraryIntegrityProblem-Revisions = {$count} {$count ->
        [one] révision d'un message a été modifiée
       *[other] révisions de messages ont été modifiées
    }.

## plant::library::labels

LabelLookupError-Unknown = La bibliothèque n'a pas de message nommé {QUOTE($name)}. Cherchez-le dans la liste de la bibliothèque.

## plant::library::revisions

RevisionLookupError-Unknown = {QUOTE($name)} n'a pas de révision {$number}. Sa dernière est la révision {$newest}.

## plant::library::state

text-ebf12ef47cf5 = Brouillon
text-7ee5690fdbd5 = À approuver
text-27386b1c065f = Remplacé
text-00c0b03fcfa2 = Retiré

## plant::log

LogDelay-AwaitsServer = Ceci est conservé sur cet ordinateur, et entrera dans le journal au retour du serveur de base de données.
LogDelay-FolderBehind = Le journal partagé est en retard, et se mettra à jour à partir de celui de cet ordinateur. {$cause}
LogDelay-InOutbox = Ceci est conservé sur cet ordinateur, et sera ajouté aux registres plus tard. {$cause}

## plant::log_folder

LogFolderGap-OtherComputers = Les entrées des autres ordinateurs manquent. {$cause}

## plant::moving

MoveNote-Copied = Connecté à {$server}. Il était vide : les registres de cet ordinateur y ont donc été copiés. Connectez maintenant les autres ordinateurs.
MoveNote-Disconnected = Cet ordinateur a quitté {$server}, et utilise de nouveau ses propres registres, tels qu'ils étaient avant sa connexion. Il garde les utilisateurs du serveur.
MoveNote-Joined = Connecté à {$server}.
MoveNote-MayBeOutdated = Ses messages et ses produits sont peut-être plus anciens que ceux du serveur. Vérifiez-les avant d'imprimer. {$cause}
MoveNote-NotConnected = Cet ordinateur n'est pas connecté à un serveur.
MoveNote-NotMerged = Le serveur a déjà des registres, et rien n'est fusionné. Ceux de cet ordinateur restent dans son fichier, et reviennent si vous vous déconnectez. Seuls ses numéros de série utilisés ont été ajoutés.
MoveNote-SerialsUnknown = Les numéros de série utilisés sur le serveur sont inconnus ici : ne renvoyez donc pas les mêmes fichiers en flux. {$cause}
MoveNote-SetUp = Connecté à {$server}, qui démarre sans registres.
MoveNote-Unencrypted = L'adresse autorise une connexion sans chiffrement.

## plant::printer_list

PrinterListNote-FileOutOfReach = La liste partagée des imprimantes est inaccessible : la dernière copie est donc utilisée. {$cause}
PrinterListNote-ServerOutOfReach = {$cause} La copie des registres de cet ordinateur est utilisée ; elle date de {$minutes} {$minutes ->
        [one] minute
       *[other] minutes
    }.
PrinterListNote-SharedByServer = Le serveur de base de données donne déjà les mêmes imprimantes à tous les ordinateurs. Aucun fichier n'est nécessaire.

## plant::products::changes

ProductChangeWords-Changed = {$what} : {$old} → {$new}
ProductChangeWords-Jump = La durée de vie {QUOTE($name)} saute de {$old} à {$new}. Vérifiez que c'est voulu.
ProductChangeWords-Label = Message ({$position})
text-7f7873444b44 = Toutes les lignes
text-bd82cf16699b = Référence
text-dcd1d5223f73 = Nom
text-3b26a5427458 = Lignes

## plant::products::file

ProductFileError-NoNumber = aucune colonne ne contient les références des produits. Choisissez-en une.
ProductFileError-NoPosition = la colonne {QUOTE($column)} désigne des messages, mais aucune position. Donnez-lui-en une, comme dans label:pot.
ProductFileError-NoPositionForAll = le message de tous ses produits doit avoir une position, comme pot ou caisse. Donnez-lui-en une.
ProductFileError-Total = Elle ressemble à une ligne de totaux. Supprimez-la ou, s'il s'agit d'un produit, donnez-lui un nom.
ProductFileError-Twice = les colonnes {QUOTE($one)} et {QUOTE($other)} ont le même sens. Renommez l'une d'elles, ou omettez-la.
ProductFileError-Units = Elle a des mots là où les lignes suivantes ont des nombres, et ressemble donc à une ligne d'unités. Supprimez-la ou, s'il s'agit d'un produit, déplacez-la plus bas.
ProductFileError-UnknownRole = utilisez number, name, gtin, lines, label:POSITION, value, value:PROMPT ou ignore

## plant::products::gtin

GtinError-CheckDigit = Le GTIN {$text} a une clé de contrôle fausse : ces chiffres se termineraient par {$expected}. Recopiez-le depuis le code-barres de l'emballage.
GtinError-Length = Le GTIN {$text} a {$length} chiffres, et un GTIN en a 8, 12, 13 ou 14. Un tableur a peut-être supprimé ses premiers zéros : mettez la colonne au format texte, et saisissez-le de nouveau.
GtinError-NotDigits = Le GTIN {QUOTE($text)} contient autre chose que des chiffres. Recopiez-le depuis le code-barres de l'emballage.

## plant::products::import

ProductImportWords-Counts = nouveaux : {$new}, modifiés : {$changed}, inchangés : {$same}, omis : {$refused}
ProductImportWords-OnlyNumber = Cette ligne ne contient qu'une référence : ce n'est donc pas un produit. Complétez-la, ou supprimez-la.
ProductImportWords-Repeated = Sa référence figure aux lignes {$rows}. Gardez-en une seule.
ProductImportWords-Similar = C'est un nouveau produit, bien que la bibliothèque ait {QUOTE($other)}. Vérifiez si un tableur a modifié sa référence.
ProductImportWords-Unasked = Aucun message de ces produits ne demande {$names}. Vérifiez les en-têtes, si l'un d'eux le devrait.

## plant::products::in_use

ProductRefusal-NoShelfLife = Le message demande la durée de vie {QUOTE($prompt)}, mais le produit {QUOTE($product)} a ses valeurs sous d'autres noms. Donnez-lui-en une pour cette invite, et approuvez-le.
ProductRefusal-NonePicked = Le message {QUOTE($label)} prend ses valeurs dans les produits de la bibliothèque. Choisissez-en un approuvé (--product KEY).
ProductRefusal-NotApproved = Aucun produit approuvé n'a la référence ou le GTIN {QUOTE($key)}. Vérifiez-le, ou faites approuver le produit.
ProductRefusal-OtherLabel = Le produit {QUOTE($product)} n'est pas approuvé avec le message {QUOTE($label)}. Utilisez l'un de ses propres messages.
ProductRefusal-OtherLine = Le produit {QUOTE($product)} est approuvé pour {$lines}, et cette imprimante se trouve sur {QUOTE($line)}.
ProductRefusal-OtherPosition = Le produit {QUOTE($product)} a un autre message que {QUOTE($label)} pour la position de cette imprimante, {QUOTE($position)}. Utilisez celui-là.
ProductRefusal-OtherValue = Le produit {QUOTE($product)} est approuvé avec la valeur {QUOTE($approved)} pour {QUOTE($prompt)}, et ce transfert en a une autre. Choisissez-le de nouveau.
ProductRefusal-Outdated = Le produit {QUOTE($product)} a changé depuis qu'il a été choisi. Choisissez-le de nouveau.

## plant::products::labels

ProductLabelWords-Count = {$count ->
        [0] Aucun produit
        [one] 1 produit
       *[other] {$count} produits
    }
ProductLabelWords-Unknown = La bibliothèque n'a pas de message nommé {QUOTE($name)}. Ajoutez-le d'abord, ou corrigez le nom.

## plant::products::read

UnknownProduct-Gone = La bibliothèque n'a plus ce produit. Cherchez-le de nouveau.
UnknownProduct-Key = La bibliothèque n'a pas de produit avec la référence ou le GTIN {QUOTE($key)}. Vérifiez-le, ou importez le produit.
text-aea4a04a8042 = Rejeté

## plant::products::review

ProductFinding-DefaultLife = Il n'a pas de valeur pour {QUOTE($prompt)} : la date de {QUOTE($label)} se calcule donc avec la valeur par défaut, {$default}.
ProductFinding-FirstGtin = Il a plusieurs GTIN, et {QUOTE($label)} imprime le premier, {$gtin}.
ProductFinding-LabelGone = Son message pour {QUOTE($position)} n'est pas dans la bibliothèque. Choisissez-en un autre.
ProductFinding-LabelNotApproved = Son message {QUOTE($label)} n'est pas encore approuvé.
ProductFinding-NoLabel = Il n'a pas de message : il ne peut donc pas encore être imprimé.
ProductFinding-OnLabel = Sur le message {QUOTE($label)} : {$problem}
ProductFinding-OwnTable = Son message {QUOTE($label)} prend ses produits dans sa propre table. Retirez la table de ce message, ou choisissez-en un autre.
ProductFinding-TypedLife = Il n'a pas de valeur pour {QUOTE($prompt)} : la durée de vie de {QUOTE($label)} doit donc être saisie à chaque transfert.
ProductFinding-UnknownLine = Aucune imprimante enregistrée ne se trouve sur sa ligne {QUOTE($line)}. Vérifiez l'orthographe.

## plant::products::spec

ProductSpecError-BadNumber = La référence d'un produit compte {$most} caractères au plus, sans retour à la ligne. Raccourcissez-la.
ProductSpecError-KeepDate = Écrivez yes ou no pour « keep date », et non {QUOTE($value)}.
ProductSpecError-NoNumber = Le produit n'a pas de référence. Donnez-lui-en une.
ProductSpecError-NoPosition = Un message n'a pas de position. Indiquez la place de l'imprimante sur la ligne, comme pot ou caisse.
ProductSpecError-NoValueName = Une valeur n'a pas de nom. Donnez-lui le nom de l'invite du message.
ProductSpecError-RepeatedValue = Il y a deux valeurs pour {QUOTE($name)}. Gardez-en une seule.
ProductSpecError-TooLarge = Le produit contient trop de texte. Omettez les colonnes qu'aucun message ne demande.

## plant::products::verify

ProductIntegrity-Approvals = Ce qui est en vigueur n'est pas ce qui a été approuvé. Produits concernés : {$count}.
ProductIntegrity-Revisions = Des révisions manquent. Produits concernés : {$count}.

## plant::products::write

ProductClash-ApprovedGtin = Le GTIN {$gtin} est encore en vigueur pour le produit {QUOTE($other)}. Approuvez aussi la modification de ce produit, ou retirez-le d'abord.
ProductClash-ApprovedNumber = Sa référence est encore en vigueur pour le produit {QUOTE($other)}. Approuvez aussi la modification de ce produit, ou retirez-le d'abord.
ProductClash-Gtin = Le GTIN {$gtin} appartient au produit {QUOTE($other)}. Un GTIN désigne un seul produit : corrigez donc l'un des deux.
ProductClash-Number = Sa référence est celle du produit {QUOTE($other)}. Donnez-lui-en une autre.

## plant::safeguards

SafeguardNote-Labels = Ces messages avaient en vigueur une révision plus récente, absente des anciens registres. Pour que l'ancienne ne s'imprime pas de nouveau, ils sont retirés jusqu'à ce que quelqu'un les approuve : {$names}.
SafeguardNote-Products = Ces produits avaient en vigueur une révision plus récente, absente des anciens registres. Pour que d'anciennes valeurs ne s'impriment pas de nouveau, ils sont retirés jusqu'à ce que quelqu'un les approuve : {$numbers}.
text-2c6d30929931 = Une révision plus récente était en vigueur avant le rétablissement des registres.

## plant::users::password

PasswordError-Length = Un mot de passe ou un PIN a de {$least} à {$most} caractères.
PasswordError-NotHashed = Le mot de passe n'a pas pu être préparé pour l'enregistrement ({$cause}). Réessayez.
PasswordError-Untypable = Un mot de passe ne peut pas être fait que d'espaces, ni contenir de tabulation ou de retour à la ligne.

## plant::users::role

RoleError-Unknown = les rôles sont operator, designer, quality et admin
text-291101a07fe9 = Opérateur
text-8b6d8e40753a = Concepteur
text-1b2c08a8733d = Qualité
text-c1c224b03cd9 = Administrateur

## plant::verify

IntegrityProblem-EventsChanged = {$count} {$count ->
        [one] événement a été modifié
       *[other] événements ont été modifiés
    }.
IntegrityProblem-EventsMissing = {$count} {$count ->
        [one] événement a été supprimé
       *[other] événements ont été supprimés
    }.
IntegrityProblem-File = Le fichier de la base de données est endommagé : {$finding}.
IntegrityProblem-NoAdmin = L'usine a des utilisateurs, mais aucun administrateur activé.
IntegrityProblem-Reference = Une ligne de la table {QUOTE($table)} renvoie à une ligne absente.
IntegrityProblem-SerialsMissing = Des numéros de série utilisés ont été supprimés de la réserve {QUOTE($pool)}.
IntegrityProblem-Unguarded = Le déclencheur {QUOTE($trigger)}, qui refuse les modifications, est absent ou désactivé.

## printer::area

AreaProblem-AlignmentSlips = La rangée {$row} ne peut pas garder son alignement sur tous les emballages, car la longueur de ce champ change après le transfert. La rangée est alignée pour sa valeur la plus longue. Donnez-lui une longueur fixe.
AreaProblem-InMargin = À sa plus grande largeur, le code dépasse de {$excess} mm la marge de la zone d'impression ({$area}). Raccourcissez le code, déplacez-le, ou réduisez la marge.
AreaProblem-LargerThanArea = À sa plus grande largeur, le code mesure {$width} sur {$height} mm, et la zone d'impression {$area_width} sur {$area_height} mm. Raccourcissez le code, utilisez une police plus petite, ou agrandissez la zone.
AreaProblem-PastEdge = À sa plus grande largeur, le code dépasse de {$excess} mm le bord de la zone d'impression ({$area}). Raccourcissez le code, déplacez-le, ou agrandissez la zone.
text-26cc9b585f5b = Imprimer les zéros de tête

## printer::checks

PrinterCheckFix-Rename = Le nommer {$name}
PrinterCheckProblem-BatchDateInstead = Une date de lot l'imprime exactement, mais n'avance pas d'elle-même : transférez-la pour chaque jour de production.
PrinterCheckProblem-MissingGlyph = La police de {$height} n'a pas de {$character}. Utilisez un autre caractère ou une autre taille de police.
PrinterCheckProblem-NameHasCharacter = Le nom du message contient {$character}.
PrinterCheckProblem-NameHasOuterSpace = Le nom du message commence ou se termine par un espace.
PrinterCheckProblem-NameLength = Le nom du message a {$length} {$length ->
        [one] caractère
       *[other] caractères
    }.
PrinterCheckProblem-NameRule = Une {$printer} accepte 1 à {$longest} lettres, chiffres, espaces, « - » et « _ ».
PrinterCheckProblem-NoQueue = Une {$printer} n'a pas de file d'attente pour une valeur par produit. Utilisez plutôt un compteur.
PrinterCheckProblem-NoShiftRestart = Une {$printer} ne peut pas faire recommencer le compteur {QUOTE($counter)} à chaque équipe.
PrinterCheckProblem-ShowsSample = Ceci est un exemple. Chaque emballage reçoit sa propre valeur d'un fichier, par un flux.
PrinterCheckProblem-UnlistedLetters = Le manuel de l'imprimante ne dit pas si ses polices ont les lettres grecques et cyrilliques. Contrôlez-les sur le premier emballage.
text-a37f24806aa8 = Continuer à compter d'une équipe à l'autre
text-c5cab2c1f0ab = Demander une fois par lot

## printer::code

text-a8b1be1bf38a = L'imprimante écrit les données sous les barres.
text-262e23588e1e = Ajouter un caractère de contrôle
text-2c2ac10bd668 = L'imprimante le calcule et l'ajoute après les données.
text-c7bdad567af2 = Correction d'erreurs
text-9297913e1653 = La part du code qui peut être abîmée. Plus elle est grande, plus le code est grand.
text-af11b62de575 = Faible, 7 %
text-3c5d81b8c62c = Maximale, 30 %
text-c061c34eedac = Rangées par colonnes. « La plus petite » est la plus petite taille qui contient la plus longue valeur que ce message peut imprimer.
text-484c5bab4f43 = Taille du symbole
text-ce7ee7e59fcc = Un scanner lit les mêmes données avec chacun. Le jeu C loge deux chiffres dans la place d'un seul.
text-6be6b81c7a5d = Jeu de caractères
text-101f2ff3de22 = Rangées
text-c3007a640d20 = Un DotCode à moins de rangées s'élargit d'autant.
text-42e549e8ace7 = Selon les données
text-01dd2e669b84 = La barre la plus étroite, ou un carré d'un code 2D.
text-2e4ba47bdb18 = Taille du module
text-bd073f0ef12e = 10 × 10
text-c23dbcd7f40b = 12 × 12
text-6a949c1b07a1 = 14 × 14
text-5e79d38caa65 = 26 × 26
text-67cfed317b42 = 32 × 32
text-174252560a55 = 8 × 18
text-a936b92f73e9 = 12 × 26
text-16782ed41713 = 12 × 36

## printer::code_checks

SharedCodeFix-UseHeldLogo = Imprimer le logo {$name} de l'imprimante
SharedCodeFix-UseSymbology = Utiliser {$symbology}
SharedCodeProblem-CounterInCode = Retirez le compteur du code.
SharedCodeProblem-DataIsCompleted = Avec les caractères de contrôle et de remplissage ajoutés, ce code contient {$whole}, et non {$typed}.
SharedCodeProblem-HeldLogo = L'imprimante imprime le logo qu'elle contient sous le nom {QUOTE($name)}. L'image ici ne sert qu'à l'aperçu : contrôlez donc le premier emballage.
SharedCodeProblem-InQuietZone = Un scanner a besoin d'une surface vierge autour de ce code, et {$other} s'y trouve. Écartez-les.
SharedCodeProblem-Itf14CheckDigit = S'il s'agit d'un ITF-14, sa clé de contrôle devrait être {$digit} : {$body}{$digit}.
SharedCodeProblem-MarkupCharacter = Dans ce code, l'imprimante prend {$character} pour une commande. Supprimez-le.
SharedCodeProblem-NoLogoUpload = Une {$printer} ne peut pas recevoir de logo. Chargez-le sur l'imprimante, et donnez son nom ici.
SharedCodeProblem-NoRoomForText = Un code-barres de {$height} points n'a pas de place pour un texte en clair de {$font}. Augmentez sa hauteur.
SharedCodeProblem-NoSuchLogo = Une {$printer} n'imprime pas un tel logo. Supprimez-le.
SharedCodeProblem-NoSuchSymbology = Une {$printer} n'a pas la symbologie {$symbology}. Elle a {$known}.
SharedCodeProblem-ReadableTextLacks = La police du texte en clair n'a pas de {$character}.
SharedCodeProblem-Styled = Un code ou un logo ne peut pas être mis en miroir ou retourné, ni un code 2D mis en gras.
SharedCodeProblem-TooLongForAnySize = Au plus long, les données de ce code ont {$length} caractères, ce qu'aucun {$symbology} de cette imprimante ne peut contenir. Raccourcissez-les.
SharedCodeProblem-TooLongForSize = Au plus long, les données de ce code ont {$length} caractères, ce qui ne tient pas dans {$rows} sur {$columns}.
SharedCodeProblem-UndocumentedLiveValue = Le manuel ne montre ni date dynamique ni compteur dans un tel code. Scannez le premier emballage.
text-6637e81e4e8c = Omettre le texte
text-f9397fb86615 = Utiliser la plus petite taille suffisante
text-6d61e07d4f31 = Mettre des espaces entre eux

## printer::code_mistakes

CodeMistake-Brackets = {$symbology} encode les parenthèses de ({$ai}) comme des parenthèses : un scanner n'y lira donc pas des données GS1. Utilisez un type de code GS1.
CodeMistake-BracketsInValue = La valeur de ({$ai}) contient « ({$inner}) », qui est encodé comme une partie de cette valeur. Si c'est un identifiant, ajoutez-le comme tel.
CodeMistake-WholeNumber = {$data} est un {$kind} complet, mais {$symbology} ajoute une autre clé de contrôle. Le code contient alors {$encoded}, qui est le numéro d'un autre produit. Si {$data} est le numéro entier, faites-le précéder d'un 0.
CodeMistakeFix-UseSymbology = En faire un {$symbology}
CodeMistakeFix-Write = Écrire {$number}

## printer::code_size

CodeSizeWords-Bars = La barre étroite fait {$bar} {$unit} de large, et le code {$width} sur {$height} {$unit}.
CodeSizeWords-Modules = Un module fait {$across} sur {$down} {$unit}, et le code {$width} sur {$height} {$unit}.
text-582967534d0f = po

## printer::copy

CopyResult-CheckCount = Ses compteurs ont été réglés comme dans la copie.
CopyResult-CountsGoBack = Ses compteurs reprennent là où ils en étaient au moment de la copie. Les numéros imprimés depuis seront réimprimés.
CopyResult-Damaged = La copie est endommagée, ou contient des caractères qui ne peuvent pas être envoyés. Ouvrez plutôt son fichier de message.

## printer::counter_features

CounterFeatureProblem-Inputs = Une {$printer} ne peut ni faire avancer ni réinitialiser le compteur {QUOTE($counter)} par un signal externe.
CounterFeatureProblem-NoCodeNoRun = Une {$printer} n'a pas de « No Code No Run » pour le compteur {QUOTE($counter)}.
CounterFeatureProblem-TwoTriggers = Le compteur {QUOTE($counter)} avance à la fois sur un signal et quand un autre recommence. Choisissez l'un des deux.
CounterFeatureProblem-VariableLength = Une {$printer} n'a pas de réglage qui laisse varier la longueur du compteur {QUOTE($counter)}.
text-3734a031687b = Utiliser la longueur habituelle de l'imprimante
text-563c41e1a642 = Compter sans signaux
text-8781bb96c4f7 = Avancer sur le signal
text-66390118434b = Désactiver « No Code No Run »

## printer::date_limits

DateLimit-Calendar = Une {$printer} ne connaît que le calendrier grégorien.
DateLimit-CountsBack = Les décalages d'une {$printer} ne vont que vers le futur : elle ne peut donc pas compter en arrière.
DateLimit-DayChange = Une {$printer} change toujours de date à minuit.
DateLimit-DayChangeOffHour = Une {$printer} ne change de date qu'à l'heure pile.
DateLimit-DaysAndMonths = Une {$printer} compte en jours ou en mois, jamais les deux à la fois.
DateLimit-DaysToAvoid = Une {$printer} ne peut pas faire contourner des jours à éviter à une date dynamique.
DateLimit-Minutes = Une {$printer} n'ajoute ici que des jours entiers, pas des heures ni des minutes.
DateLimit-Months = Une {$printer} ne peut pas compter en mois.
DateLimit-MonthsOrYears = Une {$printer} ne peut pas compter en mois ou en années, seulement en jours.
DateLimit-Rounding = Une {$printer} ne peut pas arrondir une date dynamique.
DateLimit-TooManyDays = Une {$printer} compte {$most} jours au plus.
DateLimit-TooManyYears = Une {$printer} compte {$most} ans au plus.

## printer::date_names

DateNameProblem-Joined = Dans cette langue ({$language}), les noms s'écrivent de droite à gauche en lettres liées, et une imprimante compose une date lettre par lettre depuis la gauche. Écrivez la date en chiffres, ou avec les noms anglais.
text-c9496860cc9c = L'écrire en chiffres
text-a6a0337050c6 = Écrire les noms en anglais

## printer::difference

FieldDescription-Avoiding = déplacée au jour {$way} qui n'est pas {$days}
FieldDescription-Calendar = {$calendar} en chiffres {$digits}
FieldDescription-Carried = {$counter} après chaque tour de {$carrier}
FieldDescription-Code = {$symbology} de {$data}
FieldDescription-CodedPart = [{$title} : {$codes}]
FieldDescription-CodesFrom = [{$title} à partir de {$first} : {$codes}]
FieldDescription-Counter = un compteur de « {$first} » à « {$last} »
FieldDescription-CounterWithStep = un compteur de « {$first} » à « {$last} » par pas de {$step}
FieldDescription-Date = la date {$format}
FieldDescription-DayChange = changeant à {$time}
FieldDescription-DayOfMonth = {$day} du mois
FieldDescription-Drawn = le texte dessiné « {$words} »
FieldDescription-EarlyDayChange = changeant en avance, à {$time}
FieldDescription-Element = ({$identifier}) {$value}
FieldDescription-Logo = le logo « {$name} »
FieldDescription-MonthEnd = en cas de jour manquant : {$rule}
FieldDescription-NamedPart = [{$title}]
FieldDescription-Names = noms en {$language} ({$lettering})
FieldDescription-Nothing = rien
FieldDescription-Offset = {$date} plus {$amount}
FieldDescription-Position = à {$millimetres} mm
FieldDescription-Prompt = « {$title} »
FieldDescription-Repeats = chacun {$times} fois
FieldDescription-RoundedTo = arrondie au {$day} {$way}
FieldDescription-Shift = {$code} à partir de {$from}
FieldDescription-Shifts = les équipes {$shifts}
FieldDescription-Spacing = un espacement de {$width} {$width ->
        [one] point
       *[other] points
    }
FieldDescription-Text = le texte « {$text} »
FieldDescription-Time = l'heure {$format}
FieldDescription-Yearly = le jour {$day} du mois {$month}
text-22bb265b92cb = en comptant le premier jour
text-6da0633528de = précédent
text-c6c1c9a9c854 = suivant
text-4ad71c2c3eca = le plus proche
text-9924abe1715b = recommençant à chaque équipe

## printer::drawn

DrawnTextFix-DrawAt = Le dessiner sur {$height} de haut
DrawnTextProblem-Backwards = Ce texte se lit de droite à gauche, et une police de l'imprimante l'imprimerait dans l'ordre inverse.
DrawnTextProblem-BackwardsField = Ce champ a des lettres qui se lisent de droite à gauche, et une police de l'imprimante les imprimerait dans l'ordre inverse. Écrivez-le en chiffres ou en lettres latines, et placez les mots à côté en texte fixe.
DrawnTextProblem-BackwardsValue = Cette valeur se lit de droite à gauche, et une police de l'imprimante l'imprimerait dans l'ordre inverse. Seul un texte fixe peut être dessiné en points. Donnez une valeur en chiffres ou en lettres latines.
DrawnTextProblem-Empty = Ce texte dessiné est vide. Saisissez ses mots, ou supprimez-le.
DrawnTextProblem-IsLogo = Un texte dessiné est envoyé comme un logo.
DrawnTextProblem-NoDots = Ce texte n'a pas encore de points. Pour le dessiner, il faut à cet ordinateur une police qui contient ses lettres.
DrawnTextProblem-NoGraphic = Une {$printer} ne peut pas recevoir de points, et ne peut donc pas imprimer de texte dessiné. Utilisez ses propres lettres, ou convertissez le texte en logo et chargez-le sur l'imprimante.
DrawnTextProblem-NoGraphicEither = Une {$printer} ne peut pas recevoir de points : dessiner le texte ne sert donc à rien.
DrawnTextProblem-SideBySide = Les textes dessinés des rangées {$one} et {$other} s'imprimeraient côte à côte, loin de leurs dates. Dessinez-les moins haut, ou choisissez un format aux rangées plus hautes.
DrawnTextProblem-TooSmall = Les lettres de cette écriture ({$script}) sont difficiles à lire sur {$height} points. Il leur en faut {$least} ou plus.
DrawnTextProblem-TwoDates = Deux dates se suivent dans une rangée qui se lit depuis la droite. Donnez à chacune sa propre mention, ou vérifiez que la première lue est la bonne.
text-bb9094b9d76a = Utiliser la police de l'imprimante
text-b18e8ca169e6 = Le dessiner
text-9ce1ed911173 = Le dessiner en points
text-c7b54f50eea5 = Le dessiner en points, de droite à gauche

## printer::effect

SharedEffect-MayRestartCounter = Dotmark ne peut pas savoir où en est le compteur {QUOTE($name)}. Il repart de {$first} : les numéros qu'il a imprimés peuvent donc être réimprimés.
SharedEffect-ReadsBackDifferently = L'imprimante contient le même texte avec un autre espacement ou un autre arrondi. Envoyé : {$sent}. Relu : {$read}.
SharedEffect-ReplacesForeignLabel = L'imprimante contient un message différent nommé {QUOTE($name)}, qui n'a pas été envoyé d'ici. Il sera remplacé, après qu'une copie aura été conservée.
SharedEffect-RestartsCounter = Le compteur {QUOTE($name)} repart de {$first} : les numéros qu'il a imprimés seront donc réimprimés.

## printer::fill

PlaceWords-Exactly = exactement {$length ->
        [one] {$length} caractère
       *[other] {$length} caractères
    }
PlaceWords-UpTo = jusqu'à {$length ->
        [one] {$length} caractère
       *[other] {$length} caractères
    }
ValueError-Backwards = La valeur {$number} s'écrit de droite à gauche, et la police de l'imprimante l'imprimerait à l'envers. Donnez-la en chiffres ou en lettres latines.
ValueError-Character = La valeur {$number} contient {$character}, qui ne peut pas être envoyé à cette imprimante. Supprimez-le.
ValueError-Empty = La valeur {$number} est vide. Donnez une valeur à chaque champ.
ValueError-NeedsPacks = Cette imprimante consomme les valeurs, emballage par emballage. Indiquez pour combien d'emballages elles valent, de 1 à {$most}.
ValueError-NoDelimiter = Cette imprimante n'accepte pas de séparateur. Omettez-le.
ValueError-NoName = Cette imprimante n'indique pas quel message elle imprime. Omettez le nom du message.
ValueError-NoPacks = Cette imprimante imprime les valeurs jusqu'à ce qu'elle en reçoive d'autres. Omettez le nombre d'emballages.
ValueError-NoValues = Il n'y a aucune valeur à envoyer. Donnez-en une pour chaque champ du message.
ValueError-OtherLabel = L'imprimante ne signale pas {QUOTE($wanted)} comme le message qu'elle imprime. Relisez ses champs.
ValueError-TooLong = La valeur {$number} a {$length} caractères, et son champ en accepte au plus {$longest}. Raccourcissez-la.
ValueError-TooMany = Cette imprimante accepte au plus {$most} valeurs par message.
ValueError-WrongCount = Le message attend {$fields ->
        [one] {$fields} valeur
       *[other] {$fields} valeurs
    }, et non {$given}. Donnez-en une pour chacun de ses champs.
ValueError-WrongLength = La valeur {$number} entre dans un code : elle doit donc avoir exactement {$longest} caractères, et non {$length}.

## printer::font

FontHeightWords-Range = {$least} à {$most}
FontMismatch-Height = Sa hauteur est de {$height}, contre {$needed} pour la police de l'imprimante.
FontMismatch-Width = Sa largeur est de {$width} points, contre {$needed} pour la police de l'imprimante.
PlantFontError-Height = La police {QUOTE($name)} a une hauteur de {$height}, contre {$needed} pour la police de l'imprimante.
PlantFontError-Missing = La police {QUOTE($name)} n'est pas sur cet ordinateur.
PlantFontError-Unreadable = La police {QUOTE($name)} est illisible ({$why}).
PlantFontError-Width = La police {QUOTE($name)} a une largeur de {$width} points, contre {$needed} pour la police de l'imprimante.

## printer::font_set

FontSetProblem-Height = La police {QUOTE($name)} a une hauteur de {$height}, contre {$needed} pour la police de l'imprimante : l'aperçu utilise donc celle de Dotmark. Voir Imprimante > Polices.
FontSetProblem-LacksCharacter = La police {QUOTE($name)} n'a pas de {$character} : l'aperçu utilise donc celle de Dotmark pour ce caractère.
FontSetProblem-Missing = La police {QUOTE($name)} n'est pas sur cet ordinateur : l'aperçu utilise donc celle de Dotmark. Voir Imprimante > Polices.
FontSetProblem-NoSuchFont = Cette imprimante n'a pas de police {QUOTE($id)}. Elle a {$known}.
FontSetProblem-Unreadable = La police {QUOTE($name)} est illisible ({$why}) : l'aperçu utilise donc celle de Dotmark. Voir Imprimante > Polices.
FontSetProblem-Width = La police {QUOTE($name)} a une largeur de {$width} points, contre {$needed} pour la police de l'imprimante : l'aperçu utilise donc celle de Dotmark. Voir Imprimante > Polices.
text-61830235ccce = Imprime un zéro barré
text-43e00988f0d6 = À cocher si les zéros de vos emballages sont barrés. Cela modifie l'aperçu, pas l'imprimante.
text-18c8a8f8514b = Garder la police de Dotmark

## printer::heads

text-7d852e658818 = de gauche à droite
text-752fa095e782 = de droite à gauche

## printer::import

SharedImportNote-CounterOutsideSteps = {$name} est à {$next}, hors de ses pas. Ici, il commence à {$first}.
SharedImportNote-Fed = {QUOTE($name)} est fourni à l'imprimante pour chaque produit. Ici, ses valeurs sont envoyées en flux depuis un fichier, dans l'ordre de lecture : un autre émetteur peut avoir besoin d'une autre disposition.
SharedImportNote-MoreUnlisted = Il y a d'autres cas de ce type, non listés.
SharedImportNote-NotImported = Non importé : {$what}. Une invite tient sa place : remplacez ou supprimez ce champ.
SharedImportNote-TooManyRows = Il a plus de {$most} rangées. Le reste est placé sur la dernière.
UnimportedItem-Counter = {$name}, de {$first} à {$last} ({$why})
text-7545bb8cd3dd = le reste du message, que la capture tronque

## printer::import_codes

CodeImportNote-LogoOnlyNamed = L'imprimante ne donne que le nom du logo {QUOTE($name)}, et imprime le sien. L'aperçu affiche un anneau à sa place tant que vous n'avez pas choisi son image : les longueurs diffèrent donc.
CodeImportNote-UnknownIdentifiers = un code {$symbology} dont les identifiants ne sont pas ceux de GS1

## printer::option

OptionProblem-NoOptions = Cette imprimante n'a pas d'option {QUOTE($key)}. Elle n'en a aucune.
OptionProblem-NotAChoice = L'option {$key} accepte {$choices}, pas {QUOTE($value)}.
OptionProblem-NotASwitch = L'option {$key} accepte on ou off, pas {QUOTE($value)}.
OptionProblem-OutOfRange = L'option {$key} accepte {$least} à {$most} {$unit}, pas {QUOTE($value)}.
OptionProblem-Unknown = Cette imprimante n'a pas d'option {QUOTE($key)}. Elle a {$known}.
text-0b7e51c260b1 = Vitesse maximale
text-fac5a38a2ac5 = La vitesse de ligne la plus élevée à laquelle elle imprime bien ce format, d'après sa fiche technique ou un essai. Laissez 0 si vous l'ignorez. Seul le contrôle de la vitesse de ligne l'utilise.
text-0cb274c33e00 = m/min
text-b7d2ad12e3b8 = Pas horizontal des points
text-b8a8495218c6 = Mesurez-le sur un emballage : il dépend de la vitesse de la ligne. Les longueurs affichées par Dotmark en découlent.
text-3b1ec3966462 = µm
text-9d2178d16afb = Pas vertical des points
text-942fbcc06162 = Mesurez-le sur un emballage : il dépend de la distance de la tête. Cela ne sert qu'aux longueurs de l'aperçu.
text-b09eeb6eb9c8 = Supprimer l'option

## printer::outcome

text-1c34f88707b5 = vérifié
text-070c160a6299 = accepté
text-5d28a90f4498 = échec
text-ca25baf7ebfd = attention requise

## printer::quirk

text-8f97e83dcb33 = Le port renvoie chaque octet avant la réponse.
text-8949f4347f84 = La première réponse d'une connexion prend quatre secondes.

## printer::remedy

SharedFix-UseHeight = Utiliser {$height}
text-b36dd2cab156 = Le laisser recommencer
text-047992d075ff = Écrire les noms sans accents
text-d7b3580ab2f9 = Imprimer l'heure en chiffres simples

## printer::repeat

RepeatChange-MayHaveChanged = L'impression continue a peut-être été activée ou désactivée.
RepeatChange-NotTaken = L'imprimante n'a pas accepté le réglage de l'impression continue.
RepeatChange-Starts = Le transfert règle l'imprimante pour imprimer en continu, tous les {$every} mm. Tous ses messages partagent ce réglage.
RepeatChange-Stops = L'imprimante était réglée pour répéter un message précédent. Le transfert la règle pour imprimer une fois par emballage.
RepeatFix-Use = Répéter tous les {$every} mm
RepeatProblem-LengthVaries = Cette imprimante conserve l'écart entre les impressions, et la longueur du message varie : la distance d'une impression à la suivante varie donc aussi. Utilisez des zéros de tête.
RepeatProblem-Rounded = Cette imprimante ne peut pas répéter exactement tous les {$every} mm. Elle répète tous les {$nearest} mm.
RepeatProblem-TooLong = Cette imprimante peut répéter ce message tous les {$most} mm au plus. Répétez-le plus souvent.
RepeatProblem-TooShort = Cette imprimante peut répéter ce message tous les {$least} mm au moins. Répétez-le moins souvent, ou raccourcissez-le.
text-b04f27d83b68 = Répéter tous les
text-8a723406ba6f = Pour câbles et tubes : du début d'une impression au début de la suivante. 0 imprime une fois par emballage.

## printer::setting

PrinterSettingError-Unknown = Cette imprimante n'a pas de réglage {QUOTE($key)}. Elle a {$known}.
PrinterSettingError-WrongValue = {$title} accepte {$range}, pas {QUOTE($value)}.
RegisterCommand-Read = lire {$settings}
RegisterCommand-Set = régler {$settings}
SettingRange-Letters = {$count} lettres, séparées par des espaces
SettingRange-Names = {$count} noms de {$width} lettres, séparés par des espaces
SettingRange-Number = {$least} à {$most}
SettingRange-NumberWithUnit = {$least} à {$most} {$unit}
SettingRange-Switch = on ou off
SettingRange-Text = jusqu'à {$longest} {$characters}
SettingRange-Times = {$most ->
        [one] une heure comme 06:00
       *[other] jusqu'à {$most} heures, comme 06:00, 14:00
    }
text-6e87fa00e54a = Position sur l'emballage
text-65563fea486a = Vitesse et encodeur
text-543f79ba986c = Détecteur de produit
text-92ee0233f013 = Répétitions
text-d6390a6bf59e = Taille et sens
text-de7cca7a272d = Noms et tables
text-c3ea5bf706e4 = Comptages
text-153368ce58be = L'imprimante elle-même
text-24439e155b2c = po/min

## printer::setting_units

ConvertedSettingWords-Ambiguous = Cela peut désigner des milliers ou des décimales. Saisissez-le sans le séparateur, ou avec moins de décimales.
ConvertedSettingWords-Range = {$least} à {$most} {$unit}
ConvertedSettingWords-Takes = Valeurs acceptées : {$range}.

## printer::status

text-f089d6229593 = Encre
text-e9cd7b5c00b5 = Additif
text-f2e156b4dfdc = Produits comptés
text-8f1e931c339d = Produits imprimés
text-24fd5fd640fc = prête à imprimer
text-7bdd39057c47 = n'imprime pas
text-f1c562eae32f = défaut
text-46da5a742c34 = état inconnu
PrinterReport-Alert = L'imprimante signale : {$alert}

## printer::stored

DifferenceWords-Both = {$place} : le message a {$label} ; l'imprimante a {$printer}
StoredLabelResult-NoSuchLabel = L'imprimante ne contient aucun message nommé {QUOTE($name)}. Vérifiez l'orthographe et les majuscules.
StoredLabelResult-NotShown = L'imprimante l'a accepté, mais ne l'affiche pas.
StoredNameError-Character = Sur cette imprimante, le nom d'un message ne peut pas contenir {$character}.
StoredNameError-Length = Sur cette imprimante, le nom d'un message a 1 à {$longest} caractères.

## printer::stream

text-6e10429ee827 = Flux par données distantes
text-fba557c7098d = Pour un message long sur une liaison lente. Une coupure répète alors la dernière valeur : les numéros de série ne passent donc jamais par là.

## printer::task

text-8f7a786a9ed3 = L'imprimante imprime aussitôt, sur ce qui se trouve devant sa tête, et ses compteurs avancent.
text-7d32d2832d2d = Toutes les buses projettent aussitôt, sur ce qui se trouve devant la tête. Tenez-y un carton.
text-00ef1a611abb = Le comptage actuel est perdu. Les compteurs propres à un message restent tels quels.

## printer::test_label

TestLabelError-ClockTooFarAhead = L'horloge de l'imprimante avance trop.
TestLabelError-NoOffset = Il n'a pas de décalage.

## printer::transaction

CounterNote-IsSet = Le compteur {QUOTE($name)} est réglé, et continue à partir de {$next}.
CounterNote-Kept = Le compteur {QUOTE($name)} est conservé et continue à partir de {$next}.
CounterNote-Restarts = Le compteur {QUOTE($name)} repart de {$next}.
SwitchResult-CheckAndRepeat = Contrôlez un emballage, puis réessayez.
SwitchResult-CheckFirstPack = Contrôlez le premier emballage.
SwitchResult-InFault = L'imprimante n'imprime pas, car elle signale un défaut : {$alerts}.
SwitchResult-NotPrinting = L'imprimante n'imprime pas : les emballages passent donc sans code.
SwitchResult-NotReadBack = Il ne peut pas être relu.
SwitchResult-OnlineUnknown = L'imprimante n'indique pas avec certitude quel message est en ligne.
SwitchResult-Selected = {QUOTE($name)} est en ligne.
SwitchResult-Sent = {QUOTE($name)} a été envoyé, mais cette imprimante ne confirme jamais rien.
SwitchResult-StateUnknown = L'imprimante n'a pas indiqué si elle imprime.
SwitchResult-StoppedMeanwhile = Elle s'est arrêtée pendant le basculement. Allez voir l'imprimante.
SwitchResult-Taken = L'imprimante a accepté {QUOTE($name)}.
SwitchResult-ValuesSent = Les valeurs ont été envoyées, mais ce port ne confirme rien.
SwitchResult-ValuesTaken = L'imprimante a accepté les valeurs.
SwitchResult-Verified = {QUOTE($name)} est en ligne, et sa relecture est conforme à la conception.
SwitchResult-VerifiedAsConfirmed = {QUOTE($name)} est en ligne, et sa relecture est conforme à ce que vous avez confirmé.

## raster::bdf

BdfError-CharacterTooLarge = ligne {$line} : un caractère fait au plus {$largest} sur {$largest} points
BdfError-CutShort = le fichier se termine avant ENDFONT : il a donc été tronqué
BdfError-EndsInCharacter = ligne {$line} : le fichier se termine au milieu de ce caractère
BdfError-ExpectedNumbers = ligne {$line} : {$count} {$count ->
        [one] nombre entier attendu
       *[other] nombres entiers attendus
    } après {$keyword}
BdfError-ExpectedRow = ligne {$line} : une rangée de {$width} points en hexadécimal est attendue
BdfError-NoBitmap = ligne {$line} : ce caractère n'a pas de BITMAP
BdfError-NoBoundingBox = il n'y a pas de FONTBOUNDINGBOX
BdfError-NoBounds = ligne {$line} : ce caractère n'a pas de BBX
BdfError-OutsideCharacter = ligne {$line} : {$keyword} se trouve hors d'un caractère
BdfError-RepeatedCharacter = ligne {$line} : ce caractère revient plus bas
BdfError-ShadesOfGrey = ligne {$line} : ses points ont des niveaux de gris, et l'encre n'en a pas
BdfError-UnknownEncoding = ses caractères sont numérotés selon {$name}, alors que Dotmark a besoin d'Unicode (ISO10646-1)
BdfError-WrongHeight = ligne {$line} : ce caractère a {$rows} {$rows ->
        [one] rangée
       *[other] rangées
    }, et son BBX en annonce {$stated}
BdfNote-LeftOut = Omis : {$count} {$count ->
        [one] forme
       *[other] formes
    } sans caractère pouvant être envoyé à une imprimante.
BdfNote-TooLarge = Omis : {$count} {$count ->
        [one] caractère plus grand
       *[other] caractères plus grands
    } que tous les autres, comme {$first}.
BdfNote-UnevenWidths = Ses caractères ont des largeurs différentes. Chacun occupe maintenant {$dots} points, comme le plus large.

## raster::code::bars

BarcodeError-NotDigitPairs = Le jeu C ne contient que des paires de chiffres. Utilisez le jeu B, ou un nombre pair de chiffres.
BarcodeError-TooLong = C'est plus que ne peut contenir {$symbology}. Raccourcissez les données.

## raster::code::encoder

SymbolError-DoesNotFit = Les données ne tiennent pas dans un symbole de {$rows} sur {$columns}.

## raster::font

FontError-ExpectedDigits = ligne {$line} : {$digits} chiffres hexadécimaux attendus après le deux-points
FontError-ExpectedHeading = ligne {$line} : un en-tête comme « U+0041 A » est attendu
FontError-ExpectedRow = ligne {$line} : une rangée de {$width} « # » ou « . » est attendue
FontError-ExpectedSize = ligne {$line} : « {$key} » et un nombre de {$least} à {$largest} sont attendus
FontError-NoCharacters = il n'y a aucun caractère
FontError-RepeatedCharacter = ligne {$line} : ce caractère est déjà dans la table
FontError-TooManyDots = ses caractères totalisent plus de {$millions} millions de points
FontError-WrongCell = ses caractères occupent {$cell}, et chacune de ces valeurs doit être comprise entre 1 et {$largest}
FontWords-Cell = {$width} × {$height} points avec un espace de {$gap}

## raster::typeset::dots

DrawingError-NoSuchFont = La police {QUOTE($name)} n'est pas sur cet ordinateur, ou n'a pas de contours. Installez-la, ou choisissez-en une autre.
DrawingError-TooLong = Un texte dessiné fait au plus {$widest} points de large. Raccourcissez-le.
DrawingError-Undrawable = Un texte dessiné ne peut pas contenir {$character}. Supprimez ce caractère.
DrawingError-WrongHeight = Un texte dessiné fait de {$lowest} à {$tallest} points de haut.

## raster::typeset::script

MissingFont-Character = Aucune police de cet ordinateur ne contient {$character}. Installez-en une qui le contient, et relancez Dotmark.
MissingFont-Letters = Aucune police de cet ordinateur n'a les lettres nécessaires ({$scripts}). Installez {$fonts}, et relancez Dotmark.
text-04656c6fe003 = Coréen
text-33e00df2aac3 = hébreu
text-ad705ee19c04 = thaï
text-c2ce0b675d60 = cyrillique
text-2d38c456a2ec = latin

## store::approval::status

ApprovalWords-Approved = Approuvé par {$who} le {$when}.
ApprovalWords-Draft = Ce message est la révision {$revision} de la bibliothèque, qui n'a pas été approuvée.
ApprovalWords-FileOnly = L'approbation donnée par {$who} le {$when} ne figure que dans le fichier du message. L'usine a des utilisateurs : seule compte donc une approbation dans la bibliothèque.
ApprovalWords-FileWithdrawn = L'approbation donnée par {$who} le {$when} a été retirée le {$withdrawn}.
ApprovalWords-LabelChanged = L'approbation donnée par {$who} le {$when} est caduque : le message a changé depuis.
ApprovalWords-Library = Approuvé par {$who} le {$when}, comme révision {$revision} de la bibliothèque.
ApprovalWords-Never = Ce message n'a pas été approuvé.
ApprovalWords-NoProduct = L'approbation donnée par {$who} le {$when} vaut pour les produits d'une table, et aucun n'est choisi.
ApprovalWords-OtherProfile = L'approbation donnée par {$who} le {$when} ne couvre pas le profil de cette imprimante.
ApprovalWords-OtherValues = L'approbation donnée par {$who} le {$when} ne couvre pas des valeurs différentes de celles du produit.
ApprovalWords-Replaced = Ce message est la révision {$revision} de la bibliothèque, qu'une autre révision a remplacée.
ApprovalWords-TableChanged = L'approbation donnée par {$who} le {$when} est caduque : la table de produits n'est pas celle qui a été approuvée.
ApprovalWords-Withdrawn = L'approbation dans la bibliothèque a été retirée par {$who} le {$when} ({$reason}).

## store::bundle

BundleNote-BadName = a un nom qu'aucun fichier ne peut avoir.
BundleNote-LeftOut = Un fichier n'est pas dans la sauvegarde. {$cause}

## store::capture

CaptureFileError-Empty = est vide. Capturez de nouveau les commandes.
CaptureFileError-NotAscii = contient {$character}, dont les octets sont inconnus. Écrivez-les en hexadécimal.
CaptureFileError-NotHex = ligne {$line} : {QUOTE($word)} n'est pas un octet en hexadécimal. Ne gardez que les octets envoyés à l'imprimante, par paires comme 1B 4F.
CaptureFileError-Packets = contient des paquets réseau. Suivez le flux vers l'imprimante dans Wireshark, et enregistrez-le au format brut.
CaptureFileError-WrongOffset = ligne {$line} : {QUOTE($word)} n'est pas la position à laquelle mènent les lignes précédentes. Ne gardez que les octets envoyés à l'imprimante, par paires comme 1B 4F.

## store::clock

ClockRuleError-Unknown = {QUOTE($text)} n'est pas une règle d'horloge. Écrivez local, ou un décalage comme UTC+01:00
ClockWords-Ahead = L'horloge de l'imprimante indique {$reads}, soit {$error} d'avance sur l'heure de cet ordinateur.
ClockWords-Behind = L'horloge de l'imprimante indique {$reads}, soit {$error} de retard sur l'heure de cet ordinateur.
ClockWords-Fast = en avance de {$error}
ClockWords-HasChanged = L'heure a {$forward ->
        [true] avancé
       *[false] reculé
    } de {$shift} le {$day} à {$time}. Les imprimantes ne changent pas d'heure toutes seules. Réglez toutes les horloges, si ce n'est pas déjà fait.
ClockWords-Right = juste à une minute près
ClockWords-Slow = en retard de {$error}
ClockWords-WhichIsRight = Si l'imprimante est à l'heure, corrigez d'abord l'horloge de cet ordinateur.
ClockWords-WillChange = L'heure {$forward ->
        [true] avancera
       *[false] reculera
    } de {$shift} le {$day} à {$time}. Les imprimantes ne changent pas d'heure toutes seules. Réglez ensuite toutes les horloges.

## store::disk

Cause-DiskFull = le disque est plein. Libérez de l'espace, ou choisissez un autre emplacement.
Cause-Missing = le fichier ou son dossier n'existe pas. Vérifiez le nom, et que son lecteur est connecté.
Cause-NoAnswer = son lecteur ne répond pas. Vérifiez qu'il est connecté.
Cause-Other = {$error}. Vérifiez le nom, ou choisissez un autre emplacement.
Cause-Protected = il est protégé ou en cours d'utilisation. Choisissez un autre emplacement, ou demandez au service informatique.
DiskError-NotAFile = est un dossier ou un périphérique. Choisissez un fichier.
DiskError-NotText = la ligne {$line} n'est pas du texte {$encoding}. Si le fichier a été modifié, réenregistrez-le en UTF-8.
DiskError-Open = ne peut pas être ouvert : {$cause}
DiskError-Read = ne peut pas être lu : {$cause}
DiskError-Save = ne peut pas être enregistré : {$cause}
DiskError-ShareLog = ne peut pas servir pour le journal : {$cause}
DiskError-TooLarge = dépasse {$megabytes} Mo, la limite pour son type. Vérifiez que c'est le bon fichier.
DiskError-WriteInto = n'est pas accessible en écriture : {$cause}

## store::error

InFile-At = {$path} : {$why}

## store::fonts

FontFileError-DamagedBdf = {$why}. Réexportez la police depuis un éditeur de polices.
FontFileError-DamagedTable = {$why}. Corrigez cet endroit, ou choisissez un fichier BDF ou une table de police.
FontFileError-Empty = est vide. Vérifiez que c'est le bon fichier.
FontFileError-UnknownEnding = n'est pas un type de police que Dotmark écrit. Terminez son nom par .bdf ou .txt.
FontNameError-Malformed = Donnez à la police un nom de 1 à {$longest} lettres, chiffres, espaces, - ou _.
FontNameError-Reserved = Le nom {QUOTE($name)} est réservé. Utilisez-en un autre, comme « Usine {$name} ».

## store::label_file

LabelFileError-ChangedMeanwhile = quelqu'un d'autre vient de le modifier. Regardez-le, et réessayez.

## store::lock

LockError-Busy = est en cours de modification par un autre Dotmark, qui n'a pas terminé. Rien n'a été enregistré. Réessayez, ou fermez l'autre.

## store::log::actor

ActorWords-Account = {$login} sur {$computer}
ActorWords-Signed = {$initials} ({$account})
InitialsError-Invalid = saisissez vos initiales ou votre nom, en 60 caractères au plus

## store::log::export

LogExportError-Workbook = ne peut pas être créé comme classeur ({$cause}). Exportez plutôt en CSV.
LogExportError-WrongEnding = est le nom d'un journal ou d'un message. Terminez-le par {$ending}.
text-cf9c7aa24a26 = Quand
text-6e7d50e84f47 = Résultat
text-5ece6fffd3c3 = Date de production
text-4ad0a0a6ae56 = Réponses
text-999f69958337 = Texte attendu
text-314bf1e4823c = Initiales
text-9d6322c1f4d9 = Compte
text-76ed42d22129 = Ordinateur
text-147fb813a251 = Approbation
text-3bcbbf9134d8 = Premier emballage
text-45989de49fb7 = Détails
text-3843971dcfde = ID
text-bfa93eb4d4fe = Nom du produit

## store::log::read

LogGap-Newer = Un Dotmark plus récent a écrit {$lines} {$lines ->
        [one] ligne
       *[other] lignes
    } du journal. Mettez à jour pour tout voir.
LogGap-Torn = {$path} : {$lines} {$lines ->
        [one] ligne tronquée ou endommagée
       *[other] lignes tronquées ou endommagées
    }, comme par une coupure de courant.
LogGap-Unreadable = {$lines} {$lines ->
        [one] ligne du journal est illisible
       *[other] lignes du journal sont illisibles
    }.

## store::log::record

RecordWords-ApprovedBy = Approuvé par {$who}
RecordWords-PackRight = conforme, {$actor} à {$at}
RecordWords-PackWrong = NON CONFORME, {$actor} à {$at}
text-d367853ac9ef = confirmation demandée
text-bcee7fd46bca = réglage d'horloge
text-8b8dcce5b2a5 = message sélectionné
text-f786a7f46ccf = modification d'imprimante
text-9deb65b8788f = approbation
text-45f9c202fb5c = approbation retirée
text-e13336fca391 = registres modifiés
text-acba25512100 = production

## store::output

OutputFileError-IsLabel = est un message, et a été laissé tel quel. Écrivez dans un autre fichier.

## store::picture::errors

PictureError-CutOff = est tronqué : il manque donc une partie de l'image. Copiez-le ou téléchargez-le de nouveau.
PictureError-Damaged = est endommagé ou tronqué ({$cause}). Réenregistrez-le en PNG.
PictureError-LogoTooLarge = l'image ferait {$width} sur {$height} points, et un logo en fait 1 à {$widest} de large et 1 à {$tallest} de haut. Choisissez une autre hauteur, ou recadrez l'image.
PictureError-NoDots = l'image ne donne aucun point : rien ne serait donc imprimé. Utilisez une image plus foncée ou plus épaisse, ou plus de points.
PictureError-NoPixels = n'a aucun pixel. Vérifiez que c'est le bon fichier.
PictureError-TooLargeToDecode = a trop de pixels, la limite étant de {$millions} millions. Enregistrez une copie plus petite.
PictureError-TooManyParts = a plus de {$parts} éléments, ou des groupes imbriqués sur plus de {$depth} niveaux. Enregistrez-le en PNG.
PictureError-TooManyPixels = a {$width} sur {$height} pixels, la limite étant de {$millions} millions. Enregistrez une copie plus petite.
PictureError-TooMuchWork = prendrait plus de quelques secondes à dessiner, à cause de ses formes, motifs ou effets. Enregistrez-le en PNG.
PictureError-Unreadable = est endommagé et ne peut pas être lu. Enregistrez-le de nouveau en PNG.
PictureError-Unsupported = n'est pas un PNG, SVG, BMP, JPEG, GIF, TIFF ou WebP que Dotmark sait lire. Réenregistrez-le en PNG.
PictureError-UnsupportedPixels = n'est pas un JPEG, PNG, BMP, GIF, TIFF ou WebP que Dotmark sait lire. Enregistrez-le de nouveau en JPEG ou en PNG.
PictureWarning-PartLost = une partie claire ou fine de l'image ne reçoit aucun point. Vérifiez l'aperçu. Utilisez une image d'une seule couleur foncée, ou plus de points.
PictureWarning-PictureLeftOut = une image incorporée ou liée est omise. Enregistrez le fichier en PNG.
PictureWarning-TextLeftOut = son texte est omis, car Dotmark n'a pas de polices pour le dessiner. Convertissez le texte en contours (tracés), ou enregistrez le fichier en PNG.
PictureWarning-WhitePartLost = sa partie blanche ne reçoit aucun point, car le blanc est pris pour l'emballage. Utilisez une image d'une seule couleur foncée si cette partie doit être imprimée.

## store::printer_settings

SettingsFileError-OtherModel = contient les réglages du modèle {QUOTE($found)}, et non d'une {$wanted}. Choisissez un autre fichier.

## store::products

CatalogueError-AmbiguousNumber = {QUOTE($scanned)} figure à deux endroits : {$one} et {$other}.
CatalogueError-NoColumnUsed = aucune de ses colonnes ne donne de valeur à une invite du message. Choisissez-en une, ou n'utilisez pas de table.
CatalogueError-UnknownNumber = aucun produit n'a la référence {QUOTE($scanned)}.

## store::ron_file

RonError-Damaged = ligne {$line}, colonne {$column} : il est endommagé ou ne vient pas de Dotmark ({$cause}). Corrigez cet endroit, ou utilisez une sauvegarde.
RonError-Empty = ligne 1 : le fichier est vide. Utilisez une sauvegarde.
RonError-Newer = ligne {$line}, colonne {$column} : il a été enregistré par un Dotmark plus récent (version de fichier {$found}). Mettez Dotmark à jour pour l'ouvrir.
RonError-TooDeep = ligne {$line}, colonne {$column} : l'imbrication est trop profonde. Vérifiez que c'est le bon fichier.
RonError-TooLarge = dépasserait 4 Mo, trop pour être rouvert. Supprimez quelque chose.
RonError-Unwritable = ne peut pas être écrit : {$cause}.

## store::run::alerts

AlertWords-CheckDue = Un contrôle d'emballage est à faire maintenant sur {$coders}.
AlertWords-CheckOverdue = Un contrôle d'emballage est en retard sur {$coders}, depuis {$since}.
AlertWords-DateDue = Nouvelle date requise depuis {$since}.
AlertWords-DateOverdue = Nouvelle date en retard depuis {$since}. Les emballages produits depuis portent l'ancienne date, et sont suspects.
AlertWords-Differs = L'imprimante en position {$coder} n'imprime pas le message de la production. Transférez-le de nouveau.
AlertWords-Fault = L'imprimante en position {$coder} est en défaut. Des emballages peuvent passer sans code.
AlertWords-Hold = {$line} est bloquée. {$reason}
AlertWords-NoAnswer = L'imprimante en position {$coder} ne répond pas : on ignore donc ce qu'elle imprime.
AlertWords-NotPrinting = L'imprimante en position {$coder} n'imprime pas. Les emballages passent sans code.
AlertWords-NotReady = La ligne n'est pas prête : {$coder} n'a pas le message de la production. Réessayez son transfert.
AlertWords-SecondCheckDue = Une deuxième personne doit contrôler un emballage sur {$coders}.
AlertWords-Unwatched = Personne ne surveille les imprimantes. {$computer} est chargé de cette production, et n'a fait aucun relevé depuis {$since}.
AlertWords-Withdrawn = Le produit, ou le message sur {$coder}, n'est plus approuvé. Voyez avec la qualité.
AlertWords-WrongClock = L'horloge de l'imprimante en position {$coder} est fausse. Transférez de nouveau, et réglez-la.
AlertWords-WrongTry = Un emballage sur {$coder} ne correspondait pas. Corrigez la saisie, sinon la ligne sera bloquée.
text-ebe7db36e495 = Bloquée
text-cc88d45ac764 = Imprime autre chose
text-6e1b39a05861 = Contrôle discordant
text-37e123fb74f9 = N'est plus approuvé
text-a7062659b6b6 = Nouvelle date en retard
text-bd9dcad667d6 = Horloge fausse
text-e9f7ebf06631 = Défaut
text-4203cccde43a = Contrôle en retard
text-d3a297653cfe = Nouvelle date requise
text-566ce2bfcca9 = Contrôle à faire
text-ac7c246bcb00 = N'imprime pas
text-7e49c68db30e = Sans réponse
text-48a91de207a0 = Non surveillée

## store::run::events

text-b58e662eca4b = Démarrage
text-0b5baf309897 = Périodique
text-2e4a6733546d = Nouveau conditionnement
text-6b983a81e5e8 = Redémarrage
text-c6918d9406a7 = Nouvelle date
text-3654e04a95fa = Après un blocage
text-e74f6124ffa0 = Dernier emballage
text-2e4aaf05df1c = Supplémentaire
text-e4d91ece29ef = code entier
text-ef7fa6e424d7 = date et lot
text-3d38c383fda5 = un contrôle d'emballage a échoué
text-000d77c83899 = son message a été modifié
text-7a6b30e1a82c = son horloge est à un autre jour
text-9c021971cdee = la production a été interrompue
text-4a5713cda220 = l'imprimante n'avait pas le message de la production
text-c3040381d2e9 = l'imprimante a gardé l'ancienne date après le changement de jour
text-a23e397bf71a = l'imprimante a imprimé autre chose
text-bf43e4c13ac9 = autre chose a été envoyé à l'imprimante
text-7d4ded64633c = son horloge était fausse
text-bbd00eb317a0 = une approbation a été retirée
text-8b7e6206096c = l'imprimante était en défaut
text-23e186db76c8 = l'imprimante n'imprimait pas
text-ea276b390cd3 = l'imprimante ne répondait pas
text-4a3e5eb8a24a = aucun ordinateur ne surveillait l'imprimante
text-b50ea615ea3d = aucun contrôle ni relevé n'a confirmé ces emballages
text-5aca24442207 = aucun contrôle conforme n'avait encore suivi le blocage
text-c48f36b3a267 = son comptage d'emballages a été remis à zéro

## store::run::rules

PlantRuleError-Code = Un code compte {$most} caractères au plus, sans retour à la ligne.
PlantRuleError-Days = Une date de production peut être autorisée jusqu'à {$most} jours du jour de production.
PlantRuleError-Grace = Le délai accordé pour un contrôle est d'au moins 1 minute, et inférieur aux {$interval} minutes entre deux contrôles.
PlantRuleError-Interval = Les contrôles d'emballage sont espacés de {$least} à {$most} minutes.
PlantRuleError-UnknownZone = {QUOTE($name)} n'est pas un fuseau horaire. Écrivez par exemple Europe/Berlin ou America/Chicago.
PlantRuleWords-Dates = de {$back} {$back ->
        [one] jour
       *[other] jours
    } avant le jour de production à {$ahead} après
PlantRuleWords-Early = {$time} ; dès lors, c'est déjà demain
PlantRuleWords-Late = {$time} ; jusque-là, c'est encore hier
PlantRuleWords-Minutes = {$count} {$count ->
        [one] minute
       *[other] minutes
    }
text-693a2d49208e = selon chaque message
text-cfaffd36d064 = à minuit
text-076787d5912d = le jour de production seulement
text-5a430f16d398 = la date et le lot
text-e51b471f1985 = le code entier
text-4e9a7d393494 = celui de chaque ordinateur
text-b9fe1464783e = Fuseau horaire
text-3c653dabeef2 = Équipes
text-93a5db7bfd7b = Code usine
text-a0b9aa23865d = Contrôle toutes les
text-37908c79cad3 = En retard après
text-357a3f064b89 = Un contrôle couvre
text-2288c3a6613d = Contrôle initial par
text-2ab339c13cd3 = une personne
text-e193c048bccd = deux personnes

## store::run::sheet

text-218197693424 = De
text-f4b06ef6d3c8 = À
text-125466b821c6 = Par
text-53b09e104f60 = Valeurs
text-69e19dc58e02 = Contrôles conformes
text-c23d5373de79 = Contrôles en échec
text-33c9957d6184 = Contrôles manqués
text-1e6189b26d74 = Dérogation de date
text-00d60e31a4e6 = Production

## store::run::suspects

SuspectWords-Carried = Leur code ressemble à {QUOTE($code)}.
SuspectWords-Count = {$at} (comptage {$packs})
SuspectWords-Found = Le code trouvé était {QUOTE($code)}.
SuspectWords-Gap = Sur {$coder}, {$cause}.
SuspectWords-LastGood = Le dernier code conforme était {QUOTE($code)}.
SuspectWords-Many = Cela fait {$count} {$count ->
        [one] emballage
       *[other] emballages
    }.
SuspectWords-Packs = Emballages suspects sur {$coder} : de {$from} à {$to}.
text-ed5eb9a37e2d = maintenant

## store::run::watch

text-ae94d29da049 = Imprime ce code
text-01482858cabc = Le dernier emballage portait ce code
text-0fc9b1136d1f = Aucun emballage encore imprimé
text-70b9aa8ef5a6 = Surveillance impossible
text-933cda037ef7 = Elle n'indique pas son message. Seul un contrôle d'emballage révèle un changement.
text-8d6892341bf5 = Elle ne répond jamais. Seul un contrôle d'emballage révèle un message modifié, une horloge fausse ou un défaut.
text-b21e00cf2481 = Elle n'est jamais interrogée. Seul un contrôle d'emballage révèle un message modifié ou un défaut.

## store::settings

SavedPrinterError-Ambiguous = {$address} est enregistrée sous {$names}, avec des profils ou des horloges différents. Utilisez l'un de ces noms.
SavedPrinterError-BadName = donnez à l'imprimante un nom court qui ne soit pas une adresse, comme « Ligne 3 »
SavedPrinterError-Gone = Quelqu'un a renommé ou supprimé {QUOTE($name)} entre-temps. Regardez de nouveau la liste.
SavedPrinterError-OtherMeaning = Sur cet ordinateur, {QUOTE($name)} désignait l'imprimante à l'adresse {$before}, mais dans la liste de l'usine, c'est celle à l'adresse {$now}. Choisissez l'imprimante par un autre nom ou par son adresse, ou renommez-la.
SavedPrinterError-Taken = Une autre imprimante s'appelle {QUOTE($name)}. Choisissez un autre nom.
SavedPrinterError-Unknown = Aucune imprimante enregistrée ne s'appelle {QUOTE($name)}. Enregistrez-en d'abord une, ou donnez une adresse comme tcp://HOST:PORT.

## store::shared_list

SharedListNote-Renamed = La liste a une autre {QUOTE($old)} : celle de cet ordinateur s'appelle donc maintenant {QUOTE($new)}.

## store::stream_rows

StreamRowWords-BadValue = ligne {$number}, {$prompt} : {$why}
StreamRowWords-MoreShortRows = {$count ->
        [one] {$count} autre ligne a
       *[other] {$count} autres lignes ont
    } moins de cellules que l'en-tête.
StreamRowWords-NothingToStream = le message n'a pas d'invite qui reçoit une valeur par emballage. Ajoutez-en une.
StreamRowWords-Repeated = {QUOTE($value)} figure aussi à la ligne {$earlier}. Supprimez l'une des deux.
StreamRowWords-Row = ligne {$number} : {$values}

## store::table::encoding

EncodingError-Unknown = {QUOTE($name)} n'est pas un encodage connu de Dotmark. Utilisez un nom comme utf-8, windows-1250, windows-1252, iso-8859-2 ou shift_jis.
text-078f37fa49e2 = Europe occidentale (Windows)
text-9c124a0f008c = Europe centrale (Windows)
text-0e34d40557e9 = Cyrillique (Windows)
text-b11052353327 = Grec (Windows)
text-6dd15243b978 = Turc (Windows)
text-b4aed869ae95 = Balte (Windows)
text-059d1626ade0 = Hébreu (Windows)
text-64cc9f84b01a = Arabe (Windows)
text-22c9320e7e70 = Vietnamien (Windows)
text-0336094df0ba = Thaï (Windows)
text-539512383167 = Europe occidentale (ISO)
text-0a417cd8647f = Europe centrale (ISO)
text-33d4278da1a7 = Europe occidentale (Mac)
text-d560cfcd35da = Chinois simplifié
text-45dc8924548e = Chinois traditionnel

## store::table::errors

TableCellError-DateOrTime = {$place} : la cellule de la colonne {$column} est une date ou une heure, que chaque ordinateur écrit à sa façon. Mettez la colonne au format texte et saisissez la valeur telle qu'elle doit être imprimée.
TableCellError-Empty = {$place} : la cellule de la colonne {$column} est vide. Renseignez-la.
TableCellError-ErrorText = {$place} : la cellule de la colonne {$column} contient {$text}, qui signale une erreur de formule ou une valeur manquante. Corrigez la formule, ou saisissez la valeur.
TableCellError-Formatted = {$place} : la cellule de la colonne {$column} a un format qui masque sa valeur, ou que Dotmark ne peut pas afficher comme le tableur. Mettez la colonne au format texte et saisissez la valeur telle qu'elle doit être imprimée.
TableCellError-NotADay = {$place}, colonne {$column} : {$why}
TableCellError-Shifted = {$place} : la cellule de la colonne {$column} appartient peut-être à une autre colonne, car la ligne a plus de cellules que l'en-tête. Mettez entre guillemets droits une cellule qui contient le séparateur, ou supprimez le séparateur en fin de ligne.
TableCellError-Shortened = {$place} : la cellule de la colonne {$column} est un nombre long qu'un tableur a abrégé, si bien que des chiffres sont perdus. Mettez la colonne au format texte et saisissez de nouveau le nombre.
TableCellError-TooManyDigits = {$place} : la cellule de la colonne {$column} est un nombre de plus de 15 chiffres, dont un tableur ne garde que les 15 premiers. Mettez la colonne au format texte et saisissez de nouveau le nombre.
TableCellError-Uncalculated = {$place} : la cellule de la colonne {$column} est une formule qui n'a jamais été calculée. Ouvrez le fichier dans un tableur, laissez-le calculer, et enregistrez-le en XLSX.
TableCellError-UnknownFormat = {$place} : la cellule de la colonne {$column} est un nombre, et Dotmark ne peut pas savoir comment un fichier XLS ou ODS l'affiche. Enregistrez le fichier en XLSX, ou mettez la colonne au format texte et saisissez de nouveau le nombre.
TableError-InSheet = feuille {$sheet} : {$why}
TableError-KeyInOtherSheet = aucune ligne n'a {$key}, mais la feuille {$sheet} l'a. Choisissez cette feuille (--sheet {$sheet}).
TableError-NoColumn = il n'y a pas de colonne {$wanted}. La ligne {$header} nomme {$names}. Ajoutez ou renommez une colonne.
TableError-NoKey = aucune ligne n'a {$key} dans la première colonne, {$column}. Vérifiez la référence, ou ajoutez sa ligne.
TableError-NoKeyButFlawed = aucune ligne n'a {$key} dans la première colonne, {$column}. Cause possible : {$flaw}
TableError-NoKeyButSimilar = aucune ligne n'a {$key} dans la première colonne, {$column}. Le plus proche est {$nearest}.
TableError-NoRows = n'a aucune ligne. Il faut une ligne de noms de colonnes, et des lignes de valeurs en dessous.
TableError-NoSuchSheet = n'a pas de feuille {$name}. Il a {$sheets}. Choisissez l'une d'elles (--sheet NAME).
TableError-NotInEncoding = la ligne {$line} n'est pas du texte {$encoding}. Indiquez un autre encodage (--encoding), ou enregistrez le fichier en « CSV UTF-8 ».
TableError-NotUnicode = la ligne {$line} n'est pas du texte Unicode. Indiquez l'encodage du fichier, par exemple --encoding windows-1250, ou enregistrez-le en « CSV UTF-8 ».
TableError-RepeatedColumn = deux colonnes s'appellent {$name}. Renommez l'une d'elles.
TableError-RepeatedKey = {$key} figure plusieurs fois, aux lignes {$rows}. Gardez-en une seule.
TableError-SheetsDisagree = les feuilles {$sheets} ont chacune les colonnes du message, avec des valeurs différentes. Choisissez celle à imprimer (--sheet NAME).
TableNote-GuessedEncoding = il n'indique pas son encodage, et a été lu en encodage d'Europe occidentale. Si {$value} n'est pas correct, indiquez l'encodage, par exemple --encoding windows-1250, ou enregistrez-le en « CSV UTF-8 ».
TableNote-HiddenRows = {$count ->
        [one] la ligne {$rows} est masquée ou filtrée, et part dans le flux comme les autres. Supprimez-la pour l'omettre.
       *[other] {$count} lignes sont masquées ou filtrées, à commencer par {$rows}, et partent dans le flux comme les autres. Supprimez-les pour les omettre.
    }
TableNote-HiddenRowsUnknown = Dotmark ne voit pas quelles lignes d'un fichier XLS sont masquées, et les envoie toutes en flux. Vérifiez qu'aucune n'est masquée ou filtrée, ou enregistrez-le en XLSX.
TableNote-SheetRead = la feuille {$sheet} a été lue.
TableNote-ShortRow = {$place} a moins de cellules que l'en-tête ({$cells} sur {$header}) : ses valeurs sont donc peut-être dans les mauvaises colonnes. Vérifiez cette ligne.
TableRowWords-Number = ligne {$number}
TableRowWords-WithKey = ligne {$number} ({$key})

## store::table::grid

GridError-CellsOutOfOrder = la ligne {$row} est endommagée. Ouvrez le fichier dans un tableur et réenregistrez-le.
GridError-PastLimits = est trop volumineux à partir de la ligne {$row}. Un tableau a au plus {$rows} lignes, {$millions} millions de cellules et {$megabytes} Mo de texte. Scindez-le, ou supprimez les colonnes qu'aucun message n'utilise.
GridError-TooManyColumns = la ligne {$row} a plus de {$most} colonnes. Supprimez celles qu'aucun message n'utilise.

## store::table::text

CsvError-NotText = n'est pas une table. Enregistrez-le depuis un tableur en CSV ou en XLSX.
CsvError-UnclosedQuote = la ligne {$row} ouvre un guillemet (") sans le fermer. Fermez-le ou supprimez-le.
CsvError-Unreadable = {$cause}.

## store::table::workbook

WorkbookError-Damaged = est endommagé ou n'est pas un classeur ({$cause}). Réenregistrez-le depuis un tableur en XLSX ou en CSV.
WorkbookError-Locked = a un mot de passe, ou est endommagé ({$cause}). Enregistrez-le en XLSX ou en CSV, sans mot de passe.
WorkbookError-TooLarge = dépasse {$megabytes} Mo une fois décompressé. Enregistrez la feuille des produits seule.
WorkbookError-TooManyCells = a plus de {$millions} millions de cellules. Enregistrez la feuille des produits seule.
text-7f916400fdee = il ne peut pas être analysé

## store::templates

text-c3c417ec266c = Par secteur
text-4df53aabf480 = Règles de DLC et de DDM
text-c1be4c746796 = Codes de lot
text-60f9e4ebaa65 = Dans d'autres écritures
text-0d878b428fb3 = 29 février compté comme 366
text-127383df960f = DLC UE, 10 jours
text-255002758073 = Viande : emballé le, DLC et lot
text-2e70195e5c1d = Laitier : DLC, heure et remplisseuse
text-371864d161e9 = Médicaments : produit, série, lot et péremption
text-45f25acfac93 = Japon : DDM, avec un lot
text-46da303a33e2 = Lettres pour le mois et le jour
text-6142772a07ba = Mois canadiens à deux lettres
text-7844053544dd = Date du lundi toute la semaine
text-84c19b3eb8ff = Chiffre de l'année, quantième, usine
text-84ed5fc1c4d3 = Grèce : DLC, avec un lot
text-947674144312 = Œufs (États-Unis) : jour d'emballage et limite de vente
text-9e372164454d = Câble : type, année et métrage
text-ab00da4407f5 = Boissons : DDM, lot et heure
text-abf42eb75f88 = Équipes ; le jour change à 06:00
text-abfbb799b925 = Six mois, avec règle de fin de mois
text-b92ed0688b01 = Chine : date et heure de production
text-bdf35d18d8ab = Caisses : produit, date et comptage
text-c344fbcba4ca = Conserves : périodes de quatre heures
text-c51c8fd453d8 = Golfe : production et péremption, en arabe
text-e0aeac11f10a = Le jour change à 23:50
text-e441a5ad2cc4 = DDM « avant fin », avec un lot
text-e646bfa11c86 = DLC et lot
text-ea7f73f69d0d = Année et semaine ISO
text-fe19c3dbe176 = Jamais le 25 ni le 26 décembre

## store::time_zone

ZoneError-Unknown = Le fuseau horaire de cet ordinateur est inconnu : sa date et son heure ne sont donc pas fiables. Choisissez un fuseau horaire dans les réglages du système, ou corrigez la variable TZ.

## ui::check::accept

text-526f55a4b1a7 = Accepter ce constat
text-13988e967b84 = Pourquoi c'est correct pour votre produit
text-f81ab834de5f = Motif
text-1f3abe69712b = Le motif est enregistré dans le message. Le contrôle calendaire peut signaler de nouveau ce constat.
text-40260e15465b = Saisissez d'abord le motif.
text-19766ed6ccb2 = Annuler
text-89713b9c9c1b = Accepter
text-156f87d7957f = acceptation d'un constat

## ui::check::calendar_check

CalendarCheckWords-NothingOpen = Il ne reste aucun problème {$days ->
        [one] ce jour-là
       *[other] sur les {$days} jours
    }.
text-2571bbeecf61 = Contrôle calendaire
text-d1a001be0b74 = Après chaque modification, le message est testé sur chaque jour et chaque changement dans la journée.
text-7d9eb7acb13e = Fermer
text-9f360268e404 = modification de la durée de vie autorisée
text-13b362174a78 = Le message n'a pas encore été contrôlé.

## ui::check::code_calendar

CalendarDialogWords-AllProducts = {$count ->
        [one] {$count} seul produit
       *[other] Les {$count} produits
    }
CalendarDialogWords-Value = {$prompt} pour tous les jours
text-8d809697c498 = La lecture est en cours. Réessayez dans un instant.
text-9b48d286facc = La fiche a besoin de la table de produits
text-5ed74aaed21d = Enregistrer le calendrier des codes
text-6c21a8df9f03 = Un mois ou un an
text-dcedaaba9acc = Jours au choix
text-4edc8bfafc6b = Produits
text-d3c25bca0ec2 = Valeurs communes à tous les jours
text-8c1a7031d82a = Affichée par son nom
text-e2bd16d9057b = Cette semaine et la suivante
text-21fbde19cfb0 = Semaine prochaine
text-8c4eef5ab253 = Cette semaine
text-977172961e33 = Première date de production
text-0fdfc2d336de = Dernière date de production
text-604e6bd4158e = Année du calendrier
text-89f6832560de = Année
text-c7a332dcaec1 = Toute l'année
text-9d0aa7fff657 = Mois du calendrier

## ui::check::comparison

ComparisonWords-Differences = {$count ->
        [one] {$count} différence
       *[other] {$count} différences
    }
ComparisonWords-Dots = {$count ->
        [one] {$count} point modifié
       *[other] {$count} points modifiés
    } au {$at}. Les points rouges ont disparu, et les bleus sont nouveaux.
text-c633e63469be = Impression antérieure
text-20f5de2f98ea = Impression actuelle
text-09e68ed809b9 = Les deux sont identiques pour tout ce qui touche à l'impression.

## ui::check::convert

ConvertDialogWords-Same = Il a le même sens sur une {$model}.
text-8f8cd4d15c8d = La conversion est en cours.
text-0df84f782227 = Convertir pour une autre imprimante
text-5a4ccfe0420f = Avant conversion
text-9bb725005055 = Avant
text-0ff19396731e = Après conversion
text-7b68fe551085 = Après
text-d754b6852561 = Il s'ouvre comme un nouveau message. Celui-ci reste tel quel, et rien n'est écrit avant que vous n'enregistriez.
text-23ae535e43e8 = Ouvrir le message converti
text-987211d012b9 = Nouvelle imprimante
text-3a13444803ba = Nouveau format
text-8bd77d213399 = Ceci demande une modification après la conversion.

## ui::check::entry

ProblemEntryWords-Accepted = Accepté : {$reason}
ProblemEntryWords-GoToField = Aller à {$field}
ProblemEntryWords-Show = Voir le {$day}
text-46d2b758705b = Afficher l'aperçu du premier jour où cela se produit
text-8b42fc5c72a6 = Signaler à nouveau
text-41ce9c58c280 = nouveau signalement d'un constat
text-e71a3cc4eed7 = Accepter…
text-2c0b231b8818 = Message et emballage
text-4f5f0cf6c5f3 = Aller au message

## ui::check::page_view

PageViewWords-Page = Page {$number} : {$words}
PageViewWords-Pages = {$count ->
        [one] {$count} page
       *[other] {$count} pages
    }
text-324b134f57c7 = Aperçu
text-217fbef16da6 = Pleine largeur
text-d9799e4c1374 = Page entière

## ui::check::paper_output

text-df0fe79898ef = Imprimer
text-e6a345939eeb = Enregistrer en PDF…
text-884615ac9676 = Ouverture pour impression impossible
text-06dc0251d48f = Il s'ouvre dans votre lecteur PDF. Imprimez-le de là, à 100 %.

## ui::check::proof

ProofDialogWords-FileName = BAT {$label}
text-23e74fa8dca8 = Bon à tirer
text-e06e12e0e049 = Enregistrer le bon à tirer
text-5e6d90b80b1a = Une case vide laisse la place d'écrire sur le papier.
text-9046da16aea9 = Pages
text-fe40f1b36052 = Ajouter une annexe des dates charnières
text-8172ddb4e119 = Elle montre le code de part et d'autre de minuit, d'un Nouvel An, etc.

## ui::check::rows

text-a9663726b9fb = Limiter la durée de vie à une plage
text-8f0fb44692b7 = Une date hors de cette plage, due par exemple à une faute de frappe, n'est jamais envoyée.
text-436e7d41e276 = Jours autorisés
text-118cc68b5c50 = Durée de vie minimale
text-663ea1bfffe5 = à
text-518ec5842329 = Durée de vie maximale
text-57e5855d97a5 = Produit du
text-35045eff549e = Papier

## ui::check::run_report

RunReportDialogWords-FileName = Production {$id}
text-aae7fb9945b0 = Enregistrer le rapport de production

## ui::check::table_source

TableSourceWords-SheetFound = {$sheet} (trouvée par ses colonnes)
TableSourceWords-SheetGone = Le fichier n'a pas de feuille {QUOTE($sheet)}. Choisissez-en une autre.
TableSourceWords-SheetsDisagree = Les feuilles {$sheets} ont ces colonnes, avec des valeurs différentes. Choisissez celle à imprimer.
text-838dadd2abf1 = La trouver par ses colonnes
text-54bf0ebbfb3e = Feuille
text-ddf6a20ed279 = Ce fichier n'est pas en Unicode. Choisissez l'encodage dans lequel ses lettres se lisent correctement.
text-d2ff0157bebb = Ce fichier n'est pas dans cet encodage. Choisissez-en un autre.
text-629a26eb35f4 = Aucun : fichier Unicode
text-4d25a47625ce = Encodage

## ui::check::trace

TraceDialogWords-More = Et {$count ->
        [one] {$count} plus ancien
       *[other] {$count} plus anciens
    }. Saisissez une plus grande partie du code, ou choisissez moins de jours.
TraceDialogWords-Source = sur {$source}
text-df52c531a8ed = Tracer un code
text-fabd5b70ad2e = Saisissez le code de l'emballage, ou une partie comme le lot. Utilisez « ? » pour un caractère illisible.
text-a8debee24c6b = Sur l'emballage
text-2d4abb6f826d = D'après le journal des transferts
text-b3175bb5601c = Les imprimantes et les transferts qui l'ont imprimé sont listés ici.
text-be4b034ffb10 = D'après ce message
text-e008bdef170c = Les moments où le message ouvert l'imprime sont listés ici.
text-b0dba6d393d0 = Aucun transfert du journal n'a imprimé cela ces jours-là.
text-e3f004c4b665 = Voir le transfert
text-729f6b287c00 = Des transferts antérieurs ont pu l'imprimer aussi. Saisissez une plus grande partie du code, ou choisissez moins de jours.
text-d781d10688d2 = Il n'imprime cela aucun de ces jours.
text-285f6aca0dce = Voir dans l'aperçu

## ui::design::bar::count

CountButtonWords-Count = Comptage {$counts}
CountButtonWords-Name = {$count}. {$next}
CountButtonWords-Restarts = Repartir de {$counts}
CountButtonWords-Sets = Régler sur {$counts}
CountButtonWords-Starts = Commence à {$counts}
text-d73ad305079d = Demandé au transfert
text-6ad7dffbc624 = Continue
text-de58e730faa6 = Pas de comptage
text-4083e52b6365 = Choisir le comptage

## ui::design::bar::device

DeviceWords-More = {$count} de plus
DeviceWords-OtherClock = Elle suit {$rule}, où il est {$at}. Le canevas affiche l'heure de cet ordinateur.
DeviceWords-Pack = Emballage {$number}
DeviceWords-Usual = Ce message est d'habitude envoyé à {$printers}.
text-639a40e82b9a = Connexion
text-a3b50c476732 = État
text-5cfb11b3c883 = Imprimante virtuelle
text-9bcbb3bc11e2 = Envoyer à
text-f5997a71c392 = Elle fonctionne dans cette fenêtre : aucune ligne ne change. Choisissez un réseau ou un port série pour une imprimante réelle.
text-228e0e9c0b83 = Enregistrer l'imprimante…
text-040c966d3ffe = Pages de l'imprimante
text-339c81ea10c6 = Et à
text-3688e66be81f = Aucune autre
text-cb88567a71a3 = Choisir plusieurs imprimantes
text-e54f77d6acd4 = Mémoriser avec ce message
text-7bcb776a0c76 = modification des imprimantes
text-3f4ffb5912e3 = Plus sur cette imprimante
text-56ef8f20955f = Adresse
text-2970680001cb = Ses autres réglages sont dans « Pages de l'imprimante ».
text-27832fcb365f = modification de l'imprimante
text-45ad3283266c = Code actuel
text-07ca0a0fa283 = Après le transfert
text-2924d04c7075 = Code suivant
text-c162a8cb3c95 = Elle n'a encore rien imprimé. Cliquez sur Transférer pour lui envoyer le message.
text-62d8dc15a2e1 = Impression virtuelle
text-28108ed715c6 = Cet emballage est passé sans code.
text-16c78275f0e6 = Imprimer le suivant

## ui::design::bar::drawer

text-6609be677a61 = Fermer le panneau

## ui::design::bar::several

SeveralWords-Line = Toutes sur {$line}
SeveralWords-Ticked = {$count} {$count ->
        [one] imprimante cochée
       *[other] imprimantes cochées
    }.
text-b4535b867525 = Envoyer à plusieurs imprimantes
text-fc56e2c30f65 = Cochez d'abord une imprimante.
text-3afcd2e48fe1 = Utiliser ces imprimantes

## ui::design::bar::strip

BarWords-Several = {$first} et {$more} de plus
BarWords-Troubled = {$count} {$count ->
        [one] requiert
       *[other] requièrent
    } attention
text-10ecbaffdd79 = Pas d'imprimante
text-f9ffb731106f = Choisir la destination
text-dbe1f3d78e89 = Choisir l'imprimante
text-beb27932cb03 = Toutes impriment
text-d83fb7cddb91 = Aucun défaut connu
text-cb25f95da200 = État non lu
text-2b9cf77b6794 = Occupée
text-ba88aa28e4a2 = Dernier envoi
text-f3c2506841f9 = En impression
text-a1668e078a39 = Numéros de série
text-f9b6c9f2a3d9 = Un basculement commencé est d'abord mené à terme.
text-b5d2509bcc41 = Abandonner
text-e0c223f6cf15 = Abandonner la saisie
text-c4427d1cf241 = Pas encore transféré

## ui::design::batch

BatchWords-Old = Ce lot a commencé le {$day}. Transférer le renvoie tel quel.
BatchWords-OtherDay = La date de production est le {$day}. Elle n'avance pas d'elle-même.
text-68be7332a716 = Revenir à la date du jour, et effacer les valeurs
text-e7866b782add = Valeur requise
text-7c6fc32abb18 = Vos initiales
text-22ba4139ab18 = Pour le journal
text-06f3aec8a3de = Approbation caduque
text-4b00dc04c36d = Non approuvé dans la bibliothèque

## ui::design::canvas::marks

CanvasCaption-EmptyRow = La rangée {$number} est vide. Double-cliquez pour saisir.
text-af2bdbe1aa9b = exemple

## ui::design::canvas::pack

PackCaption-Code = Code {$size}
PackCaption-Head = Tête {$number}, {$side}
PackCaption-Rectangle = Zone d'impression {$size}
PackCaption-Round = Zone d'impression Ø {$diameter}
text-bb59b09859e1 = Fin de la caisse

## ui::design::canvas::pointer

text-9df8de892007 = Non déplacé.

## ui::design::canvas::surface

CanvasWords-Dots = Points du champ {$row}.{$field}
CanvasWords-Moment = {$side}, le {$at}, emballage {$pack}
CanvasWords-NoArtwork = Le visuel n'est pas affiché. {$cause}
CanvasWords-Percent = {$percent} %
CanvasWords-Preview = Aperçu : {$code}
CanvasWords-Sample = Points du champ {$row}.{$field}, un exemple
text-50fc310bec38 = Ce message ne désigne aucune imprimante connue
text-958a6a2f5eac = Choisissez un modèle, et ses points s'affichent ici.
text-a790174e3fc3 = Pas encore imprimable
text-1f5e52c9b3b9 = Aperçu d'un autre moment
text-07a48c2f2a84 = Ceci est un lot de ce jour-là. Transférer envoie toujours le vôtre.
text-2a71446eb83d = Retour au canevas

## ui::design::canvas::typing

text-127c4162cf29 = Texte sur le canevas
text-f8fd8e84e5d0 = saisie

## ui::design::date_prompt

DatePickerWords-Allowed = Autorisé : {$range}
text-e6346cbfa06f = Choisir un jour
text-c8007a4d6a1b = hors plage

## ui::design::download::count_dialog

CountDialogWords-BoxName = Comptage de {$name}
CountDialogWords-Fresh = Ce message n'a pas encore de comptage sur {$printer}.
CountDialogWords-Left = Ce message a déjà compté sur {$printer}. Prochain comptage : {$counts}
CountDialogWords-Restarts = Le prochain emballage reçoit {$counts}. Des numéros déjà imprimés peuvent être réimprimés.
CountDialogWords-Running = Prochain comptage sur {$printer} : {$counts}
text-2d88291aa4c5 = Comptage du prochain transfert
text-58e9f81bd99c = Utiliser ce comptage
text-2448b98e7b64 = Transférer avec ce comptage
text-e4127aaaeb4b = Où reprendre le comptage ?
text-7c50a180ca3d = Dotmark ne sait pas où en était le comptage. Regardez le dernier emballage, et réglez le comptage qui le suit.
text-f0a07e47a708 = Saisissez d'abord le comptage.
text-97903f19edf6 = Continuer
text-f30a1773c5ce = Régler le comptage
text-076f3d97d37c = Le comptage continue là où il en est.
text-9e0a222aad68 = Valeur du prochain emballage
text-9a987805f49f = Chaque imprimante reçoit ce même comptage.
text-f80763185ee4 = Un compteur dont la case est vide continue.
text-8001423fc365 = Le message et son approbation restent tels quels.

## ui::design::download::delivery

text-9e8b18c81907 = L'opération s'est arrêtée à mi-chemin. Contrôlez un emballage.
text-793d3b676c18 = Rien n'a été modifié, et l'ancien message s'imprime toujours.
text-fe8ba9afe7a1 = À confirmer
text-913eb7bc9f66 = Incertain
text-bf96e8421ac7 = Un transfert ultérieur s'est mal terminé. Contrôlez un emballage.
text-169d750b8207 = Chargé, n'imprime pas
text-8577ed180784 = N'est plus confirmé
text-3681cacfa345 = L'imprimante a cessé de répondre depuis le transfert.
text-c1f7a7e8eb5b = Chargé, horloge fausse
text-b36da880b2ec = L'imprimante contient maintenant un autre message.

## ui::design::download::details

DetailsWords-Retry = Réessayer sur {$count} {$count ->
        [one] imprimante
       *[other] imprimantes
    }
text-284a1e42ba66 = Cliquez sur une imprimante pour voir son résultat.
text-0f64e9439378 = Confirmer…
text-7c6685bcd4c0 = Envoie le même message et le même lot qu'avant
text-c0da519eef49 = Ce que vous voyez n'est pas ce qui a été envoyé.
text-538c91d0cef2 = Contrôler le 1er emballage…

## ui::design::download::flow

DownloadWords-Count = {$count} {$state}
DownloadWords-Good = {$good} sur {$all} en impression
DownloadWords-Unsuited = {$printer} : {$why} Rien n'a été envoyé à aucune imprimante.
text-16ae247faa53 = Contrôle du message…
text-cd5f943d5863 = Non envoyé
text-c3aafadff560 = Modifié depuis le transfert
text-9476cd5cbf8a = en attente de confirmation
text-edce70cca8ad = en cours

## ui::design::download::preflight

PreflightWords-Conflict = {$path} a changé sur le disque, et le message de cette fenêtre a ses propres modifications.
PreflightWords-Future = La date de production est dans le futur : {$day}.
PreflightWords-Reloaded = {$path} a changé sur le disque : le message a donc été relu. Rien n'a été envoyé. Regardez-le, et transférez de nouveau.
PreflightWords-Unreadable = Le fichier du message est illisible : il a donc pu être remplacé ou retiré. {$cause}
text-7cc5ef25fd14 = La ligne du produit a changé dans la table, et ceci envoie ses anciennes valeurs.
text-983c9dad3d31 = Elle a changé sur le disque : rien n'a donc été envoyé. Regardez le code, et transférez de nouveau.
text-42b722f5120f = Vérifiez la table de produits
text-f65b60e04ce5 = Le fichier du message a changé
text-a8176b36e66b = Transférer celui de cette fenêtre
text-95f689f37482 = Abandonner mes modifications et recharger
text-4de70bc09d5a = Oui, continuer
text-7fca5649fb11 = Est-ce bien voulu ?

## ui::design::earlier

OfferWords-Last = Dernier : {$value}
OfferWords-LastTip = {QUOTE($value)} a été envoyé le {$day}. Cliquez pour le réutiliser.
OfferWords-Next = Suivant : {$value}
OfferWords-NextTip = Cliquez pour utiliser {QUOTE($value)}.
OfferWords-UseLast = Utiliser la dernière valeur de {$prompt}, {$value}
OfferWords-UseNext = Utiliser la valeur suivante de {$prompt}, {$value}

## ui::design::field_list

FieldListWords-Field = Champ {$row}.{$field} : {$title}
FieldListWords-Row = Rangée {$number}
text-616f48c1db19 = Champs
text-4ae8bb3f9d75 = centrée
text-27042f4e6eca = à droite

## ui::design::gallery

GalleryWords-Introduction = Choisissez le code le plus proche. Chacun est affiché tel que la {$model} l'imprime aujourd'hui.
text-2bda0a8b2753 = Nouveau message
text-915f023ed15d = Chercher un modèle
text-775a71548bc5 = Message vide
text-e29c9398edb6 = Fichiers récents
text-ed21d9bfae78 = Aucun modèle n'a ces mots dans son nom.
text-d3aeefcd76ab = À modifier pour cette imprimante
text-c3a5b6f803cb = Date de lot : n'avance pas seule
text-f843857a08e8 = Adapté à cette imprimante

## ui::design::inspector::artwork

text-0d3b749aa038 = choisir le visuel
text-d5fbb86add39 = Visuel
text-867116de3c86 = Un fichier image
text-090bdd86af3f = Chercher le visuel…
text-f9d808a270ee = Choisir le visuel
text-890c77af442f = Sa largeur

## ui::design::inspector::code

text-db4be7915bdc = Type de code
text-cec3a9b89b2e = Données
text-ba0e4afa9340 = Symbole
text-f64e6231741d = Sa taille est connue dès qu'il n'a plus d'erreur.
text-c460659f8e24 = Cela inclut les caractères de contrôle et de remplissage que l'imprimante ajoute.
text-74e879bfbc26 = Un scanner lit
text-95a2f1edb08a = Exemple

## ui::design::inspector::code_data

CodePartWords-Date = {$written}, pour {$date}
CodePartWords-Part = élément {$number} ({$of})
CodePartWords-Source = Source : {$part}
CodePartWords-Text = Texte : {$part}
text-191b6ae24a30 = Nouvelle date
text-6793dc7a3b05 = Nouveau compteur
text-d5dd828b7b47 = Nouvelle invite
text-eb2ea6de1a7a = les données
text-a6168c000c3c = Encore du texte, une date, un compteur ou une invite
text-38fc9c1cf72d = Ajouter un élément
text-4a5722e5a407 = Configurer la date
text-129101614780 = Configurer le compteur
text-a1c852648ac8 = Configurer l'invite

## ui::design::inspector::code_table

CodeTableWords-All = Tous les codes pour {$part}
CodeTableWords-One = Code pour {$part} {$value}
CodeTableWords-TooFew = Cela fait {$count} codes sur {$values}. Saisissez-en un par valeur.
text-2e2b6c46649f = Tous les codes
text-279576688423 = 1re année

## ui::design::inspector::counter

CounterInspectorWords-CarriedBy = Quand {QUOTE($other)} recommence
CounterInspectorWords-NotInRange = Saisissez un nombre entier de {$least} à {$most}.
CounterInspectorWords-OnSignal = Sur signal à l'entrée {$input}
CounterInspectorWords-Packs = {$count ->
        [one] emballage
       *[other] emballages
    }
CounterInspectorWords-StartsAgain = Puis il recommence à {$first}
text-de86fcdef9e3 = Comptage non valide
text-484844f3e110 = La liste des problèmes dit pourquoi.
text-04f0945a097a = Puis l'imprimante s'arrête
text-218759263161 = Puis il y reste
text-e4bb9f1ece9a = Début
text-f4db1e48476f = Fin
text-8e6a6cca7aae = Pas
text-9cd500d3d69f = Chiffres
text-cf43ab8b9ddc = Zéros de tête
text-20e0ffecd0e4 = Longueur du nombre seul
text-b3aada7872f9 = Complété par des espaces
text-adc95605a1b3 = Longueur
text-98b45b4f6902 = Recommence
text-9eb45a3a4cdb = Y reste
text-dcf981d5805f = À sa fin
text-8955c8ecc274 = No Code No Run
text-692cbca2fcaa = Répétitions, lettres et reprises
text-fb0e857d6803 = Chaque valeur sur
text-a0968dde33cc = Emballages par valeur
text-2a4ea17bc2f1 = À chaque emballage
text-19fb01fd4bb3 = Avance
text-595f212bcd15 = Jamais sur signal
text-4fdc8b18ae87 = Repart
text-346cb702d83e = Continue
text-43375c07e051 = À chaque équipe
text-b61275a68a4e = Partir de
text-fc1b40120d9f = Après chaque réinitialisation. Pour continuer à partir d'un comptage, réglez-le à côté de Transférer.
text-103ebee11bcf = Après le numéro
text-44a52928ae44 = Avant le numéro
text-dc937b598926 = Aucun
text-0b438c8abb4d = Lettres
text-c6358c212402 = Lettres de
text-0e244c5c0a0d = Lettres jusqu'à

## ui::design::inspector::date

DateInspectorWords-After = {$span} après la production
DateInspectorWords-AfterGiven = {$span} après {$day}
DateInspectorWords-Avoided = Ce jour est à éviter : c'est donc le {$day}.
DateInspectorWords-Before = {$span} avant la production
DateInspectorWords-BeforeGiven = {$span} avant {$day}
DateInspectorWords-Day = {$weekday} {$date}
DateInspectorWords-DayAndTime = {$day}, {$time}
DateInspectorWords-Given = Le jour donné est le {$day}.
DateInspectorWords-Made = Produit le {$day}.
DateInspectorWords-Plus = Plus {$span}, cela donne le {$day}.
DateInspectorWords-Rounded = Après arrondi, cela donne le {$day}.
text-347d3069439c = Pas encore connue
text-b88e5eb9ad93 = Sa durée de vie ou son invite n'a pas de valeur valide.
text-33e64e7bde68 = Son invite n'a pas encore de valeur.
text-bc613e98d4d1 = Le jour de production
text-6361a00038f0 = Le jour donné au transfert
text-5f9fbe3c9c4e = Avance de
text-c6b7bfac23d1 = Durée de vie
text-f1f3839c16f5 = Arrondi et changement de jour
text-320b5d80f8cf = Lot
text-a91c24ee7796 = Horloge
text-bd6cc9a4cf4b = Définie par
text-bb3ba37e42b9 = Elle n'avance pas d'elle-même. Transférez-la pour chaque jour de production.

## ui::design::inspector::date_choices

text-90bffa0ecd38 = Fin du mois
text-4fda8eaf07fc = La date est repoussée au dernier jour de son mois.
text-4155f534d29a = Jamais un dimanche
text-1efb11606be6 = Un dimanche devient le samedi précédent, sauf si les jours à éviter sont reportés.
text-75efc3dfe86d = Ajouter la lettre du jour
text-310fdd73c787 = De A pour lundi à G pour dimanche

## ui::design::inspector::date_format

DatePartWords-Part = élément {$number}
DatePartWords-Separator = Séparateur {$number}
text-32e3defd0ca4 = jour, mois, année
text-5a1dba2472ea = année, mois, jour
text-edfafa7ce2c4 = année, quantième
text-9297a2b00698 = mois, année
text-632199ec3eab = jour, mois
text-788fa50005e4 = mois, jour, année
text-97a344741624 = mois, jour
text-02040158705e = année, mois
text-4aa65bfb92cd = quantième
text-b89b6292449a = heure, minute
text-4b37cd5ce9ac = date et heure
text-5b6a5819b513 = lettre du jour
text-4288ade73ff9 = Masque
text-a4fe65264ef7 = Langue
text-2010033ce53a = Composer par éléments
text-92d98b624540 = Casse
text-bd34477bd6c9 = Chiffres
text-d5d0a30b517e = Calendrier
text-26881e8529ee = Forme du mois
text-be237eda7fff = Séparateur
text-9bf2589f24b0 = Supprimer vos codes
text-b1c71be74517 = Utiliser vos codes
text-b564962fc85c = Imprimer votre propre code pour chaque valeur, par exemple une lettre par mois

## ui::design::inspector::date_rules

AvoidedDayWords-Date = Date évitée {$number}
AvoidedDayWords-Day = Jour évité {$number}
AvoidedDayWords-HowOften = Fréquence {$number}
AvoidedDayWords-Month = Mois évité {$number}
AvoidedDayWords-Remove = Supprimer le jour à éviter {$number}
AvoidedDayWords-Weekday = Jour de semaine évité {$number}
text-16cfa7717233 = Le jour donné compte comme jour 1
text-e46b69514ef3 = Le jour de production compte comme jour 1
text-40bc2447c347 = Ajouter un décalage
text-93a00d07ebb9 = Aucun
text-9129f9a05d8d = Au premier jour du mois
text-f5ee09892c3f = Au dernier jour du mois
text-eafb3a8ab4a0 = Au jour de semaine précédent
text-4f9c705900d9 = Au jour de semaine suivant
text-1a31501df112 = Au jour de semaine le plus proche
text-3e46b9862ca7 = Au précédent jour du mois choisi
text-3737a1dd0756 = Au prochain jour du mois choisi
text-a288c30f38f1 = Au plus proche jour du mois choisi
text-3cd2f4711cba = Arrondi
text-6ff81986ead1 = Jour
text-0d3c19009f3f = Jour du mois
text-223a08544350 = À minuit
text-721553b8fde9 = Après minuit
text-62fbd57cbd8b = Avant minuit
text-0988de649726 = Le jour change
text-c9bd5dfbb17a = Hier jusqu'à
text-b7024d3aa0cd = Demain dès
text-3352eadfd5a0 = Le jour change à
text-bb9b8a5237fa = Comme l'imprimante
text-f94761405a05 = Mois court
text-0674fe864cf4 = Ce que devient le 31 août plus six mois
text-736612d4d0a9 = Avancer
text-d6e856081ebe = Reporter
text-0b58d5b8da5a = Ces jours-là
text-452f376b7a89 = Ajouter un jour à éviter
text-d6700f911683 = Chaque année
text-c5eb116313af = Chaque semaine
text-d88f6d8372f4 = Une fois
text-5cf9734d8a0f = Éviter
text-ba4cd87e9760 = Quel jour

## ui::design::inspector::date_start

DateStartWords-Range = {$range}. Un nombre inférieur à 0 désigne un jour à venir.
text-13a7c655a7d4 = Production
text-5b28b6410871 = À partir de
text-9094d255242b = Un jour choisi au transfert, comme celui de la ponte ou de la pêche
text-653080fa253e = Nouvelle invite de date
text-b8c209cdead6 = Demander
text-19a736cc5d77 = Saisissez un nombre entier de jours, dans la limite de trente ans.
text-2fe6209432f3 = Jours avant
text-51f73551c960 = Minimum de jours avant
text-8845692613bd = Maximum de jours avant

## ui::design::inspector::drawn

DrawnInspectorWords-FontIsMissing = La police {QUOTE($name)} n'est pas sur cet ordinateur. Les points s'impriment tels quels, et une modification les dessine dans une autre police.
DrawnInspectorWords-Size = Ses {$width} sur {$height} points sont conservés dans le message : tous les ordinateurs impriment donc la même chose.
text-4329cb4534f6 = Dessinées
text-e294def0794c = Imprimante
text-f02a49a4fd62 = Recherche des polices de cet ordinateur…
text-0a8be89a52a8 = Mots
text-64d0b3adcd2d = Police
text-d461a493a375 = Automatique
text-3a8c10765dd5 = Police
text-bfe2eca40179 = Hauteur
text-6de335fa213a = Points
text-6936a38a8810 = Les points ont été retouchés. Modifier les mots, la police ou la hauteur les redessine.
text-38a936125398 = Retoucher…
text-5b7d06e6f23c = Le modifier point par point
text-1e67541400c2 = Garde les points et oublie les mots. Un logo peut être exporté, puis chargé sur l'imprimante
text-15a932587a85 = Convertir en logo

## ui::design::inspector::field

SharingWords-Shared = {$count} champs partagent cette valeur, et changent ensemble.
text-3c92c4527341 = « À consommer de préférence avant », « à consommer jusqu'au », « lot » et « emballé le » dans d'autres langues
text-e0468b3ff7de = Mention type…
text-3019947b6daf = Largeur
text-2f343666aaa8 = Format
text-37bac4952bec = Comptage
text-0cbd98b266d3 = Chaque équipe dure jusqu'au début de la suivante, d'après l'horloge de l'imprimante.
text-8e37953d23da = Valeur

## ui::design::inspector::gs1

Gs1BuilderWords-More = Et {$count} de plus. Saisissez un autre mot.
text-d4c62b21b185 = Ajouter un identifiant
text-830e418db5e7 = Chercher un identifiant
text-9d2a5a4cd3a0 = Aucun identifiant n'a ces mots ou ce numéro.
text-0ec4997caa19 = Le code l'a déjà.

## ui::design::inspector::head

text-f8d46c2570e7 = Autres actions
text-6fa62b3dba2f = Renommer…
text-d28b616c3093 = Renommer son invite de date…
text-ed5876eeeb66 = Aucun autre champ ne partage sa valeur.
text-c803967519bb = Rendre ce champ indépendant
text-0ccf1cae0fa1 = Utiliser un autre compteur
text-004a3356f649 = Utiliser une autre table des équipes
text-aea031e5a8a6 = Utiliser une autre invite
text-5f06160a5246 = Utiliser une autre date

## ui::design::inspector::inputs

ItemMenuWords-Actions = Actions pour {$item}
text-28221450e4f1 = C'est déjà le premier.
text-c3812fc4acb8 = Supprimer

## ui::design::inspector::lacking

LackingWords-Cannot = Une {$model} ne peut pas faire cela.
LackingWords-OthersCan = Une {$models} le peut.
text-9b1b777bf746 = Ce que cette imprimante ne sait pas faire

## ui::design::inspector::line_speed

LineSpeedWords-Belt = {$speed} m/min
LineSpeedWords-Entered = La vitesse maximale du profil est de {$speed} m/min, soit {$packs} emballages par minute.
LineSpeedWords-Fits = À sa plus grande largeur, le code occupe {$length} sur {$room}.
LineSpeedWords-Headroom = {$percent} % de marge
LineSpeedWords-NotARate = Saisissez un nombre de {$least} à {$most}, sans séparateur de milliers.
LineSpeedWords-Reported = L'imprimante indique une vitesse maximale de {$speed} m/min, soit {$packs} emballages par minute.
LineSpeedWords-Strokes = {$rate} trames/s
LineSpeedWords-TooFast = {$percent} % trop rapide
text-9b9278df1991 = Vérifier que l'imprimante suit
text-8229305e01ca = Emballages/min
text-e20b0878a9be = par minute
text-ea74c6e49ba4 = Du bord avant d'un emballage à celui du suivant
text-e36b21f67c96 = Long. emballage
text-663a2e406807 = Longueur OK
text-ee4153769226 = Code trop long
text-ec2d61b9d3e8 = Indique si le code se termine sur son emballage, avant l'arrivée du suivant
text-a49773b5080b = De combien la ligne pourrait accélérer
text-a05c21494793 = La vitesse du convoyeur
text-a9cba088724c = Les colonnes de points que l'imprimante doit imprimer chaque seconde
text-b55f0ac80d09 = La vitesse maximale de l'imprimante est inconnue. Tirez-la de la fiche technique ou d'un essai.
text-778c4649b4a8 = La saisir dans le profil
text-3edca5adb9d7 = Sans vitesse max

## ui::design::inspector::logo

LogoInspectorWords-Held = L'imprimante ne reçoit que ce nom ({$names}), et imprime le logo qu'elle contient. L'image ici ne sert qu'à l'aperçu.
LogoInspectorWords-Size = {$width} sur {$height} points, conservé dans le message
text-e77721876dca = L'image n'a pas été importée
text-16a6151dd458 = redimensionner le logo
text-e5a65eafdcb9 = Le logo n'a pas été redimensionné
text-9a1c54f55e7c = Image
text-e4c2a5ba3325 = PNG, SVG, JPEG, BMP, GIF, TIFF ou WebP
text-ea94509e38cf = Importer…
text-223e8d923bc8 = Importer une image…
text-f5a4fc464421 = Importer une image
text-b96b4f9d147c = Une image d'un pixel par point, à charger sur l'imprimante
text-4639adc80315 = Exporter les points du logo…
text-4a4c59c5208e = Exporter…
text-db75b1aefe81 = Exporter les points du logo
text-058dc8e5f366 = Mise à l'échelle…
text-158f750d72a1 = Autre hauteur…
text-a43f849b67f6 = Sur l'imprimante
text-61e56845ce05 = Envoyé
text-725b2de831c5 = Déjà présent
text-a86b62131616 = Le logo est
text-756c7be89098 = Nom du logo
text-41167fef4622 = Redimensionner le logo
text-586808bbf31d = Hauteur en points
text-f102986b39ef = Ajuster

## ui::design::inspector::logo_field

text-bc4185ed6cd8 = Il a été déplacé ou modifié entre-temps. Sélectionnez-le et réessayez.
text-03229a1ac0b3 = Le logo n'a pas été modifié
text-4c104b5e7d1b = L'image

## ui::design::inspector::logo_import

LogoImportWords-High = {$dots} points de haut
LogoImportWords-Size = {$width} sur {$height} points, aux bonnes proportions sur l'emballage.
text-a89656df8e4d = points, ou comme une police :
text-42f2eebc123d = Tramage, pour les dégradés
text-56989bd5fce4 = Seuil, pour le dessin au trait
text-8acf1d5f9dea = Gris
text-0da627ada476 = Seuil
text-18076e5d5430 = moins d'encre
text-61ae79019e52 = plus d'encre
text-cd7cb6621f44 = Rogner les marges blanches
text-e45423b474bd = Encrer les parties claires
text-116841c8a92c = Calcul des points…
text-a7972672053a = Le logo en points
text-688a59458cea = Utiliser ces points
text-3aed20ba1bf5 = importer une image

## ui::design::inspector::logo_touch_up

text-81ceb9553a81 = Largeur en points
text-ed60328c386d = Cliquez ou faites glisser pour ajouter ou ôter des points. Les flèches et Espace font de même.
text-1c65672e4269 = Garder ces points
text-1e6240aa14c5 = Retoucher le texte
text-a04d07dbe27d = Retoucher le logo
text-4f886119a33a = retoucher le logo

## ui::design::inspector::names

FieldTagWords-Later = +{$span}
text-eee2ad7a1182 = Limite de vente
text-7d62294c3082 = Texte vide
text-20eac5aae274 = Espace
text-70a46a7ef904 = Péremption
text-9bf8ed3c0a61 = Date du lot

## ui::design::inspector::pack

PackInspectorWords-PickColour = {$of} : choisir une couleur
text-80dc21673e55 = Emballage
text-8ae8facbf8d8 = Type d'emballage
text-0306996228eb = Rectangle
text-b93d3bcecff5 = Cercle
text-f7fcff0d8fea = Sans limite
text-52d1ca57994d = Zone imprimable
text-f92c5b70e555 = Largeur de zone
text-87c1a46442d7 = Hauteur de zone
text-54a7193484e0 = Diamètre
text-f34cafecf867 = Marge et décalage
text-03adce3c5f45 = Décalage droite
text-06aa45b8e53d = Décalage bas
text-9352ddbd971c = Le décalage n'est pas envoyé. C'est le retard et le montage de l'imprimante qui placent le code sur l'emballage.
text-00e2c4fb0d3c = Personnalisées
text-88f20221cac1 = Couleurs
text-a3eb63623849 = Encre et surface au choix
text-c2217e6455d4 = Couleur d'encre
text-095e413e9b22 = Couleur de surface

## ui::design::inspector::panel

InspectorWords-Change = modification : {$what}
InspectorWords-Fields = {$count} champs
text-1aca80e8b55c = message
text-634768dae147 = rangée
text-815d83807cee = Une modification ici s'applique à tous.
text-bfe5d697162d = champs
text-c171a33551a1 = Nom du message
text-97b666cd148f = L'imprimante stocke le message sous ce nom.
text-e1c84b5acc3a = Câbles et tubes

## ui::design::inspector::plant

text-d3d63b0a8a51 = Repris de l'usine
text-413f41384021 = Suivre le changement de jour et les équipes de l'usine
text-58d9ba9fa585 = Ajouter le code ligne
text-60fb190f6328 = Ajouter le code usine
text-445defa37b9e = Il se place à la fin de la dernière rangée.
text-db8dd69397d6 = Ce message utilise le changement de jour et les équipes de l'usine. Ils se modifient sous Réglages.

## ui::design::inspector::prompt

PromptInspectorWords-Choice = Choix {$number}
PromptInspectorWords-FromColumn = Vient de la colonne {QUOTE($name)} du fichier. Une valeur peut se répéter.
PromptInspectorWords-RemoveChoice = Supprimer le choix {$number}
PromptInspectorWords-SerialsFromColumn = Vient de la colonne {QUOTE($name)} du fichier. Aucune valeur n'est imprimée deux fois.
text-21b111cbfe6e = Par défaut
text-6adf784496d2 = Choisie dans une liste
text-bff482dbe92b = Saisie
text-f3c3316e32a5 = La valeur est
text-86ba0f881998 = Une fois par lot
text-aaa9a8513dd9 = Par emballage, depuis un fichier
text-a8b1bf42f6e9 = Par numéro de série, depuis un fichier
text-08ec9b629ea3 = Renseignée
text-6aae783040ef = Sa valeur se saisit au-dessus de la barre d'imprimante.
text-d0612297b610 = Ajouter un choix
text-fb7c3ca99b6d = Longueur minimale
text-ac282bde1943 = Longueur maximale
text-c3e1058466bb = Tout caractère
text-93d9e5a7d4fd = Chiffres seuls
text-231b7999d086 = Majuscules
text-e21a6d0a77f4 = Majuscules et chiffres
text-b080141d6840 = Seulement ceux-ci…
text-1bb201d18835 = Autorisés
text-6fac39e2845b = Caractères

## ui::design::inspector::readable

ReadableInspectorWords-Follows = Il affiche ce que contient le {$symbology} : les deux ne peuvent donc pas se contredire.
ReadableInspectorWords-GoTo = Modifier le {$symbology}
text-6b15877ed30d = Actualiser le texte en clair
text-8e3a1ac24740 = Ajouter le texte en clair
text-b359d12378ac = ajouter le texte en clair
text-472c6497be87 = Supprimer le texte
text-5002cedaa36d = supprimer le texte en clair
text-644b369c35d1 = Il suit les données du code. Actualisez-le pour intégrer un nouvel identifiant.
text-6275af0b03c5 = Il suit les données du code : les deux ne peuvent donc pas se contredire.
text-87d296ec9489 = Mention
text-3c42f25c6c37 = Écrire la date lisiblement

## ui::design::inspector::rename

text-e3876e53a096 = Saisissez un nom en mots simples.
text-b5bd8b15a757 = Une autre valeur porte ce nom.
text-6a681f676fd2 = Renommer la valeur
text-1752663af2c0 = Le nom n'est pas imprimé.
text-3064d79a295c = Renommer
text-9e84869d369b = renommer

## ui::design::inspector::row

RowInspectorWords-Title = Rangée {$number}
text-771160cec291 = Ajoutez-y des champs avec les outils sous Insérer.
text-a511909161e1 = Disposition
text-b1b1b4e5e8d7 = Aligner
text-1eea0e7d186e = Saisir toute la rangée
text-7e45816f4de9 = Rangée en un seul texte
text-e6a601237434 = Cette rangée a des tailles de police ou des règles que le texte ne peut pas exprimer. Saisir ici les supprime.
text-1be1f9fa32d5 = Saisissez les mots tels qu'ils s'impriment, et les valeurs entre accolades :

## ui::design::inspector::shelf_life

ShelfLifeBoxWords-Further = Autre décalage {$number}
ShelfLifeBoxWords-Remove = Supprimer l'autre décalage {$number}
ShelfLifeBoxWords-TooLarge = Saisissez un nombre jusqu'à {$most}.
ShelfLifeBoxWords-Unit = {$of} : unité
text-6201111b83a0 = et
text-f788de5d2efe = Demandée en
text-22b36764a723 = La demander au transfert

## ui::design::inspector::style

text-94fee62e68e2 = Gras
text-a5cb3a13841a = Retourné (à l'envers)
text-8b1e6dabc812 = Inversé (en miroir)
text-a0de5719f595 = Aspect
text-7e744141b40e = Style
text-6d784d95c638 = Taille de police
text-1af851907331 = Taille
text-df2f012d1c40 = Il faut un autre format d'impression. Choisissez-en un dans le panneau de l'imprimante.
text-a5e508c3709e = Saisissez une longueur à partir de 0, ou laissez vide.
text-1b3a6b60406f = Depuis le bord
text-0ada3383d8ab = Il suit le champ précédent.
text-35588dba7e77 = Position le long de la caisse

## ui::design::operator

text-710abd2e9272 = Ouvrir un message…
text-9d2aef1983e6 = Ce message a des modifications qui ne sont pas dans son fichier.
text-3fbe12758f48 = Scannez ou choisissez le produit
text-5eb2d7a44145 = Son code s'affiche alors ici.
text-e2715e8651c7 = Le code attend une valeur
text-13eb03ed4da4 = Rien ici ne peut modifier un message.
text-df6aa4b9c771 = Ouvrez le message que cette ligne doit imprimer

## ui::design::problems

ProblemCount-Errors = {$count} {$count ->
        [one] erreur
       *[other] erreurs
    }
ProblemCount-More = Et {$count} de plus.
ProblemCount-Warnings = {$count} {$count ->
        [one] avertissement
       *[other] avertissements
    }
text-d16948e73a68 = Non contrôlé
text-940167a2e33a = Contrôle du calendrier…
text-2b98e3c08f52 = Période sans problème
text-875cc2b5a603 = 10 ans sans problème

## ui::design::product

ProductWords-Diverted = Ce scan est le produit {$key} : il a donc été choisi, et non saisi.
ProductWords-Entry = Produit {$key}
ProductWords-NonePicked = Aucun choix parmi {$count} {$count ->
        [one] produit
       *[other] produits
    }.
ProductWords-Tile = Choisir {$key}
text-de8c12831d17 = Le scan est arrivé pendant un transfert. Scannez de nouveau.
text-413bb43136c7 = Autre produit
text-c7311d5f466e = Choisir, scanner, chercher
text-e5c263b400d5 = Aucun produit ne contient ces mots.
text-d748698e0ba5 = Dernier envoyé
text-6221b8ff023d = Lecture de la table de produits…
text-2359d4345f57 = La table demande un choix avant d'être utilisée.
text-948ae8cbbcfc = Certains produits de la table ont des erreurs.
text-fbbc84b48b1f = Voir la table
text-0f1f5db27039 = Utiliser la ligne actuelle
text-26321a905464 = La ligne de ce produit a changé dans la table depuis l'envoi du lot.

## ui::design::serials::flow

SerialWords-Printed = Imprimées : {$printed} sur {$all}
text-b8880a6c0d72 = Les valeurs ne vont qu'à une seule imprimante. Choisissez-en une.
text-a4886486a8c9 = Choisissez d'abord un fichier.
text-1ea86422eff5 = Le fichier n'est pas prêt.
text-dceccff6fdad = Des lignes de ce fichier ont servi avec d'autres registres.
text-64ad1c7aa38a = Toutes les lignes sont utilisées. Choisissez un fichier de nouvelles valeurs.
text-7804f7a79a9e = Terminé
text-e159b06187d3 = En pause
text-038fd5f03665 = La pause commence une fois imprimées les valeurs présentes dans l'imprimante.
text-427f8e0e881a = Empêchez cet ordinateur de se mettre en veille.

## ui::design::serials::panel

SerialPanelWords-Column = Colonne pour {$prompt}
SerialPanelWords-NoQueue = Une {$model} n'a pas de file d'attente pour les valeurs. Utilisez un compteur pour les numéros de série.
SerialPanelWords-Usage = inutilisées : {$unused}, imprimées : {$printed}, incertaines : {$in_doubt}
text-c226faed3731 = 1. Fichier et colonnes
text-ff1a003f9707 = 2. Lignes
text-5a386e738e74 = 3. Impression
text-e56832c96b84 = Choisir un fichier…
text-4a2f97c4aa3c = Une ligne par emballage
text-41aa03fc0a7a = Un classeur ou un fichier CSV, avec un en-tête et une ligne par emballage. Aucune ligne n'est jamais envoyée deux fois.
text-59cff1932c7e = Les lignes s'affichent ici dès que le fichier correspond au message.
text-dad593ee7baa = Telles qu'elles étaient au départ.
text-febe1d741b49 = inutilisée
text-dda3af6e69b6 = imprimée
text-30b33e3c551a = ignorée : en partie utilisée
text-bb863f1bf91b = incertaine
text-fb7099ad8e81 = Revérifier
text-7350dac94e59 = Réserve…
text-98a738ab90f2 = Les messages qui partagent une réserve n'impriment jamais le même numéro de série
text-8fc925dbde06 = Envoi anticipé
text-ea500577b17d = Ces valeurs attendent dans l'imprimante, pour qu'un bref retard n'arrête pas l'impression. Si la connexion se coupe, elles ont pu être imprimées ou non.
text-a5549752f4fe = Le démarrage est en cours.
text-5a9396ccead8 = Reprendre l'impression
text-dab5559040ce = Exporter les lignes imprimées…
text-8db777326894 = Aucune ligne n'a encore été utilisée.
text-ba55a0c51dee = Exporter les lignes imprimées
text-ae985f71a7b7 = Une ligne incertaine a été envoyée à une imprimante, qui n'en a jamais signalé l'impression. Elle figure sur un emballage ou sur aucun, et n'est pas renvoyée.
text-5beceebdcca4 = Rien encore
text-b0bd1246557d = Dernière imprimée
text-c8922f4dac2b = Dans l'imprimante
text-4cceeae99e78 = N'envoie plus de valeurs, et n'en perd aucune
text-858e4ba7a29f = Pause
text-6ebe38635e62 = Arrêt immédiat
text-5fb9780fa5f7 = Les valeurs présentes dans l'imprimante sont alors incertaines
text-f24aba5e1630 = Les emballages passent sans code après une pause ou un arrêt.

## ui::design::serials::pools

PoolDialogWords-Labels = Messages : {$labels}
PoolDialogWords-Present = Dans une réserve, aucun numéro de série n'est imprimé deux fois. Le message {QUOTE($label)} utilise la réserve {QUOTE($pool)}. Choisissez-en une autre pour la partager, ou saisissez un nouveau nom.
PoolDialogWords-Used = {$used} utilisé(s)
text-ee57a5608091 = Nom de la réserve
text-4971a4cde182 = Ne pas reprendre les numéros de série utilisés
text-a69c2c9b9081 = Les numéros de série déjà imprimés par ce message peuvent alors être réimprimés.
text-fe86503fb408 = Les réserves n'ont pas été lues.
text-3067335ed47c = L'enregistrement est en cours.
text-7f935de78b40 = Choisissez d'abord une autre réserve.
text-abf88a9a719c = Réserves de numéros de série
text-e755660ef824 = Lecture des réserves…
text-9bb3ae989515 = Utiliser cette réserve

## ui::design::time_bar

text-19aa2d062b57 = Aperçu au
text-6a209a599c2a = Date de l'aperçu
text-256fd7cb4915 = Heure de l'aperçu
text-45de18a8b288 = Saisissez un nombre entier à partir de 1.
text-28e32000fc9e = N° d'emballage
text-fe18013d93d2 = Présent
text-f42af74b69d5 = Retour au présent. Un autre jour ne change jamais ce qui est envoyé.
text-33376357b518 = L'aperçu montre l'instant présent.
text-d7b5e6cfb403 = Transition suivante
text-c2d67b2d8c10 = Jours à venir
text-44fda23a34f7 = Faites glisser pour parcourir l'année à venir

## ui::design::toolbar

TabWords-Close = Fermer {$title}
TabWords-Tab = Onglet {$title}
TabWords-UnsavedTab = Onglet {$title}, non enregistré
text-a451588cb341 = Ouvrir le contrôle calendaire

## ui::design::tools

text-8aa318eb7eaa = Insérer

## ui::design::wording

WordingDialogWords-Pick = Choisir « {$phrase} »
WordingDialogWords-Source = {$title} ({$site})
text-b93243dfb9e5 = Ces mots valent pour une date qui indique le jour. Dans l'UE, un mois seul exige « à consommer de préférence avant fin ». Vérifiez toute mention au regard des règles de votre marché.
text-c36d819e7bc6 = Utiliser
text-01f6b6958c83 = Non contrôlé : ce texte a été écrit par un modèle d'IA. Faites-le confirmer avant de l'imprimer.
text-8875280895e5 = modifier la mention
text-8e4751dba381 = Mention type

## ui::fonts::characters

CharacterTileWords-Name = Caractère {$character}

## ui::fonts::dialog

FontsDialogWords-Delete = Supprimer {$name}
FontsDialogWords-DeleteForGood = {QUOTE($name)} ne pourra pas être récupérée. Les messages qui la désignent seront affichés dans la police de Dotmark.
FontsDialogWords-Edit = Modifier {$name}
FontsDialogWords-Export = Exporter {$name}
FontsDialogWords-Facts = {$width} sur {$height} points, {$characters ->
        [one] {$characters} caractère
       *[other] {$characters} caractères
    }
FontsDialogWords-InPlaceOf = Celle de Dotmark, à la place de {$name}
FontsDialogWords-OfModel = Polices de la {$model}
FontsDialogWords-SpecimenOf = Spécimen de {$font}
FontsDialogWords-TableFor = Table pour {$font}
text-3680fcad01f4 = Polices
text-c00283300605 = Les fabricants ne publient pas leurs matrices de points : les formes de Dotmark sont donc proches, mais pas exactes. Recopiez une impression réelle dans votre propre police, et l'aperçu l'affiche. Les polices de l'imprimante ne changent pas.
text-dd0e6df304ac = La police n'a pas été supprimée
text-a4e6777f66d5 = La police n'a pas été importée
text-9c795bea1b99 = Ces choix sont conservés avec l'imprimante enregistrée, pour tous les messages.
text-10b8272192c2 = Modifier une copie
text-464c4ffd019e = Modifier
text-1b227557a1ed = Celles de l'usine
text-5e28c9704bf1 = Il n'y en a pas encore. Modifiez une copie d'une police ci-dessus, ou importez-en une.
text-4c7162048212 = Importer une police…
text-4662b9cba92b = Un fichier BDF ou une table de police
text-2ab6e0fc4360 = Importer une police
text-2fac7d57bc13 = La supprimer
text-31c89453bb87 = Supprimer cette police ?
text-50e1754c0bf7 = Exporter une police

## ui::fonts::editor

FontEditorWords-Cuts = Cette taille coupe des points de {$character}.
FontEditorWords-Lacks = Elle n'a pas de {$character} : l'aperçu utilise donc celui de Dotmark.
FontEditorWords-TooLarge = Elle est trop grande : {$why}.
text-3df4b2022fff = Une autre police porte ce nom.
text-1d0503c0b9f2 = Enregistrer
text-2cd8f5c06234 = Nom de la police
text-19422b24d326 = Sous un autre nom, elle est enregistrée comme copie.
text-6e98e2f91065 = Espace en points
text-cb129306bc6f = Espace
text-b9a69eade325 = Atteindre ou ajouter un caractère
text-2078d2e0c701 = Saisissez le caractère.
text-1405a63e8a78 = Caractère
text-8d170e4022b8 = Une police doit avoir au moins un caractère.
text-ee6b15a3e6ca = Supprimer ce caractère
text-f02bd0fcea9c = Spécimen
text-68e3e0f0730d = Texte du spécimen
text-2c502459c4a5 = La police n'a pas été enregistrée
text-5387aa1d67e9 = Éditeur de police
text-7cd97c3b45ca = Votre dessin n'a pas été enregistré.
text-bb1316326851 = Abandonner vos modifications de cette police ?
text-ed7c09e69e8f = Abandonner

## ui::library::decision

DecisionDialogWords-Reject = La révision {$number} de {QUOTE($name)} redevient un brouillon. Dites ce que son auteur doit modifier.
DecisionDialogWords-Rename = {QUOTE($name)} garde ses révisions et son approbation. Les imprimantes le stockent sous le nouveau nom dès son prochain transfert.
DecisionDialogWords-Restore = La révision {$number} de {QUOTE($name)} est réenregistrée comme nouveau brouillon. Rien de ce qui s'imprime ne change avant son approbation.
DecisionDialogWords-Submit = La révision {$number} de {QUOTE($name)} sera listée comme en attente d'approbation. Rien de ce qui s'imprime ne change avant son approbation.
DecisionDialogWords-Withdraw = Aucune imprimante réservée aux messages approuvés n'acceptera {QUOTE($name)} ni aucune de ses copies. Une imprimante qui le contient continue de l'imprimer jusqu'à ce qu'elle reçoive un autre message.
text-562a99aac114 = Demander l'approbation
text-beec6c108c00 = Soumettre à approbation
text-061d6891a2c8 = Rejeter cette révision
text-1f882c625ae6 = Rejeter la révision
text-c3c2b3470bbf = Retirer ce message
text-f846710c43cc = Retirer l'approbation
text-e0a9d24c3b5e = Restaurer cette révision
text-f92b45dfd4dd = Restaurer en brouillon
text-04eea2a4ae80 = Nouveau nom
text-07c550f8be75 = Renommer ce message
text-f342dd0b0078 = Renommer le message
text-4d4dd21184e4 = Donnez d'abord un motif.
text-792001e109b0 = Saisissez d'abord un nom.

## ui::library::labels::cards

LabelCardWords-Approved = Approuvé, rév. {$number}
LabelCardWords-Awaits = Rév. {$number} à approuver
LabelCardWords-Draft = Brouillon, rév. {$number}

## ui::library::labels::page

LabelsPageWords-Count = {$count ->
        [one] {$count} message
       *[other] {$count} messages
    }
text-0c050155203b = Le message ne s'est pas ouvert
text-ff2b44469fb3 = Rien n'a été importé
text-812b6fbe822f = Un dossier est en cours d'importation.
text-ee8f8c578280 = Importer un dossier…
text-f04098bdef6f = Importer un dossier de messages
text-fd862afd434c = Lecture de la bibliothèque…
text-d8b8392e2c54 = Réessayer
text-9cbb534a8fac = Sans le serveur, seuls les messages en vigueur sont listés.
text-2117b48530fc = Essayez moins de mots, ou un autre état ou une autre imprimante.
text-85eb928011ac = Aucun message trouvé
text-f189411452ed = Tous les états
text-cd933e6e797c = Toutes imprimantes
text-cff431a44325 = Pour l'imprimante
text-8e5687c72436 = La bibliothèque conserve chaque révision de vos messages, et indique laquelle est approuvée. Importez vos fichiers de message, ou utilisez Fichier > Enregistrer dans la bibliothèque, sous Conception.
text-745be40ac81f = Pas encore de messages
text-ef3d572a0fe4 = Importer des messages…
text-c6b9da359bb1 = Certains fichiers ont été omis

## ui::library::labels::revisions

RevisionPanelWords-Action = {$action} : révision {$number}
RevisionPanelWords-Approved = Approuvé par {$who} · {$when}
RevisionPanelWords-Rejected = Rejeté par {$who} · {$when}
RevisionPanelWords-Revision = Révision {$number}
RevisionPanelWords-Saved = {$who} · {$when}
RevisionPanelWords-Today = aujourd'hui, {$time}
RevisionPanelWords-Withdrawn = Retiré par {$who} · {$when}
text-dc5867e76fc2 = Ouvrir la dernière révision dans Conception
text-ed077f3d8125 = Ouvrir
text-e828b3f1a423 = Voir les révisions antérieures
text-d1ca3ebed36f = Lecture de ses révisions…
text-750af77aa42e = En vigueur
text-29bbb3551e65 = Examiner et approuver
text-ab604a360777 = Rejeter
text-155f816c0407 = Soumettre
text-33c0aa8b5603 = Voir sa modification, ou l'approuver pour d'autres imprimantes
text-aff0766a5290 = Examiner
text-164546a9c548 = Retirer
text-e888155d8c7d = Comparer
text-a76e13b98392 = Restaurer
text-f01b8b0a3a5d = Impression de la révision

## ui::library::products::approve

ProductReviewWords-Approved = {$count} {$count ->
        [one] produit est approuvé
       *[other] produits sont approuvés
    }.
ProductReviewWords-Blocked = {$count} non {$count ->
        [one] approuvable
       *[other] approuvables
    }
ProductReviewWords-Jumps = {$count} avec un saut de durée de vie
ProductReviewWords-JumpsMeant = {$count ->
        [one] Le saut de durée de vie est voulu
       *[other] Les sauts de durée de vie de ces {$count} produits sont voulus
    }
ProductReviewWords-Ready = {$count} {$count ->
        [one] prêt
       *[other] prêts
    }
ProductReviewWords-Refused = {$count} {$count ->
        [one] ne l'est pas
       *[other] ne le sont pas
    } :
text-820d391ee442 = Examiner et approuver des produits
text-6007acbe30b2 = Approuver
text-a93184e302da = Les produits ne sont pas encore contrôlés.
text-7bf58304c796 = Aucun d'eux ne peut être approuvé.
text-276177c72a92 = Confirmez d'abord la durée de vie.
text-e9f4c74fcf1e = Contrôle des produits avec leurs messages…
text-0ce2507bbc5e = Ces produits sont déjà approuvés.
text-3340a9a09482 = Non approuvable
text-18fdd549b2ed = Nouveau
text-2ae5b221ca4f = Comme en vigueur
text-2a6141e43be0 = Modifié
text-68a3f2ff3d37 = Certains produits ne sont pas approuvés

## ui::library::products::decide

ProductDecisionWords-Reject = La révision {$revision} de {QUOTE($product)} ne sera pas utilisée. Une révision en vigueur le reste.
ProductDecisionWords-Withdraw = {QUOTE($product)} ne peut plus être choisi pour un transfert. Une imprimante qui l'imprime continue jusqu'à ce qu'elle reçoive un autre message.
text-1477b1f4acac = Pour les registres
text-e35bf1afc763 = Rejeter la révision ?
text-f6ab1114560a = Retirer le produit ?

## ui::library::products::detail

ProductDetailWords-Open = Ouvrir {$label}
ProductDetailWords-Restore = Restaurer la révision {$revision}
ProductDetailWords-Revision = Révision {$revision}
ProductDetailWords-Saved = La révision {$revision} est enregistrée et attend l'approbation.
ProductDetailWords-Signed = {$what} par {$who} · {$when}
text-44e14c8d2170 = Nouveau produit
text-874bfa5bedd7 = Lecture…
text-715e67dbd2e4 = Fermer le produit
text-82f45ae09c62 = Ce qui a changé
text-d8da2c49df39 = Note
text-1509f561f241 = Enregistrer
text-54cee90bb43d = Enregistrer à la suite
text-eb1a70e39274 = Abandonner
text-b5c120b316c2 = Enregistré
text-67fc1a7877b2 = Retirer…
text-bbc97e7e4902 = Rejeter…
text-828cee532850 = Ouvrir le message avec ce produit, prêt à transférer
text-4c452b1d2c08 = Ce message n'est pas encore approuvé.

## ui::library::products::entries

ProductEntryWords-Part = {$first} à {$last} sur {$count}
text-42e9b6e7eb9e = Produits précédents
text-7db2c71c17c6 = Ce sont les premiers.
text-bf8f14300add = Produits suivants
text-c7851b0eb061 = Ce sont les derniers.

## ui::library::products::form

ProductFormWords-AddAsked = Ajouter {$name}
ProductFormWords-Label = Message {$number}
ProductFormWords-Position = Position {$number}
ProductFormWords-Prompt = Invite {$number}
ProductFormWords-RemoveLabel = Supprimer le message {$number}
ProductFormWords-RemoveValue = Supprimer la valeur {$number}
ProductFormWords-Twice = {QUOTE($name)} figure deux fois. Gardez-en un seul.
ProductFormWords-Value = Valeur de {$name}
text-e7320adf1752 = Ex. : 4711
text-61fb80c3a496 = Ex. : Yaourt pêche
text-0c3192ba4e77 = GTIN
text-c4970f4f191b = Séparés par des virgules
text-43db67d6db0d = Ajouter un message
text-6d031af10da7 = Position
text-e2f9f33fe2df = Ajouter une valeur
text-b608f156e3b3 = Garde sa date jusqu'à la fin de sa production
text-39d6ed2eabc6 = Saisi au transfert :

## ui::library::products::import

ProductImportDialogWords-Done = Produits importés : {$counts}.
ProductImportDialogWords-Prompts = Les messages ont ces invites : {$prompts}.
ProductImportDialogWords-Title = Importer des produits de {$file}
text-5f55e1fcefdb = Choisissez d'abord comment lire le fichier.
text-4e6d9a594a46 = Le fichier n'est pas encore lu.
text-5a9b7e2f524d = Rien n'est nouveau ni modifié.
text-d905ae652ee4 = Lecture du fichier…
text-a8b3d1322f74 = Les produits approuvés restent en vigueur tels quels, jusqu'à l'approbation de leurs modifications.
text-53aade77cd69 = Colonnes

## ui::library::products::label_box

text-d672877375b3 = Aucun message
text-fa24aa1337c0 = Saisissez le nom du message

## ui::library::products::mapping

ProductMappingWords-Position = Position de {$column}
ProductMappingWords-Prompt = Invite de {$column}
ProductMappingWords-Role = Colonne {$column}
text-3fdc9a587693 = Colonne
text-e0ae7a1f3f51 = Contenu
text-f85c1f8a053b = Exemple
text-142f0d2d8e44 = Référence produit
text-0de8639e4cee = Nom d'un message
text-e40e68f1d1f8 = Valeur d'une invite
text-c4497f32c8e5 = Rien à importer
text-6fa7553fc572 = Position, par ex. pot
text-b0b6fda780b5 = Message pour tous
text-69f992b38071 = Position pour tous

## ui::library::products::page

ProductsPageWords-Count = {$count} {$count ->
        [one] produit
       *[other] produits
    }
ProductsPageWords-ReviewAwaiting = Examiner {$count} à approuver
ProductsPageWords-ReviewTicked = Examiner la sélection ({$count})
text-99cdc0b2ee78 = Importer des produits
text-ce098a874cf0 = Lecture des produits…
text-14a0debba898 = Essayez moins de mots, ou un autre état.
text-41acf6003b48 = Aucun produit trouvé
text-affe39772e68 = Voir tous les produits
text-2e93bce8ee44 = Un produit a une référence, un nom, ses messages et des valeurs comme une durée de vie. Importez les produits depuis un tableur, et approuvez chacun séparément.
text-1fafe2f6db9a = Pas encore de produits
text-b6cd94c1c8ce = Importer un fichier produits…

## ui::library::products::table

ProductRowWords-Approved = Approuvé, rév. {$revision}
ProductRowWords-Awaits = Rév. {$revision} à approuver
ProductRowWords-Rejected = Rév. {$revision} rejetée
ProductRowWords-Row = Produit {$product}
ProductRowWords-Tick = Cocher {$number}
text-072c293fd12f = Tout cocher
text-22b3467c1ba9 = Non enregistré

## ui::library::review

ReviewDialogWords-Approve = Approuver la révision {$number} de {QUOTE($name)}
ReviewDialogWords-By = {$title}, par {$who}
ReviewDialogWords-Compare = Comparer la révision {$number} de {QUOTE($name)}
ReviewDialogWords-InUse = {$title}, en vigueur
text-4032128f9a4a = C'est la première révision du message, telle qu'elle s'imprimerait maintenant.
text-56ac0866f135 = C'est la première révision du message. Des exemples remplacent les valeurs de ses invites.
text-d753da6bf6f8 = Comparaison…
text-d88a8c55cf1d = Il n'y a pas d'erreurs aujourd'hui.
text-45568483fe0e = Motif de l'approbation
text-3743530ba301 = Elle n'est pas encore contrôlée.
text-c1348c32c23a = Corrigez d'abord ses erreurs.
text-12f2ff6561f9 = Approuver et mettre en vigueur
text-e66f29150621 = Aussi pour ces imprimantes, dont le profil n'est pas celui du message

## ui::library::save

LibrarySaveWords-Theirs = La sienne : révision {$number}
text-54b26f7d3d0d = La vôtre
text-18092389be96 = Révision d'un collègue
text-1d54fe609ad6 = Enregistrer dans la bibliothèque
text-3d10083e6fba = Il est enregistré comme nouvelle révision. Ce qui s'imprime ne change qu'une fois celle-ci approuvée.
text-cf99f121aa61 = Ce qui a changé, et pourquoi
text-f7cb51a0783e = Nom dans la bibliothèque
text-6ddb2e44d070 = Enregistrer la révision
text-7b50d7ea3cf3 = Rien n'est perdu : sa révision reste dans l'historique, et la vôtre reste ouverte.
text-76900f1bfd16 = Retour
text-b50501d67308 = Ouvrir la sienne à côté
text-8ad347127c77 = Enregistrer la mienne à la suite

## ui::library::screen

text-dc20b3d5d2cd = Bibliothèque
text-fddd613850ea = Message, produit, GTIN ou texte imprimé
text-78c64741068b = Référence, nom, GTIN ou ligne

## ui::library::signer

text-2c6b2e253c01 = Votre nom
text-9f56a1f73f04 = Vos initiales ou votre nom
text-c3f8cfd30aff = Saisissez d'abord vos initiales.

## ui::plant

PlantScreenWords-ClocksSet = Horloges réglées : {$set} sur {$count}.
PlantScreenWords-Down = {$count} hors service
PlantScreenWords-NeedAttention = {$count ->
        [one] {$count} requiert attention
       *[other] {$count} requièrent attention
    }
PlantScreenWords-Printing = {$count} en impression
text-badf5374848e = Plus pour l'usine
text-1cac74ff01bf = Ajouter imprimante
text-16d1c9050a0b = Tableau
text-a52fcbbc3364 = Cartes
text-551dd5871893 = Chercher ligne ou imprimante
text-93d312e2dee3 = Tout interroger
text-45793b36ae99 = Désactivez-le pour laisser tous les ports à un automate. Les transferts fonctionnent toujours.
text-b48a362ae52e = Liste partagée…
text-bdb551848970 = Pages de l'imprimante virtuelle
text-e4c61aec1445 = Ajoutez les imprimantes de vos lignes, et voyez ici ce que chacune imprime et laquelle requiert votre attention.
text-74e2cc358b84 = Aucune imprimante enregistrée
text-25b6acc688a3 = Utiliser la liste partagée d'un collègue
text-eeca005bd6a0 = Aucune ligne, aucune imprimante ni aucun modèle n'a cela dans son nom.
text-9f5cac3cf2ed = Aucun résultat
text-7b4147ca3687 = Voir toutes les imprimantes
text-0bd287f6ce17 = Usine
text-6bfb98898f72 = L'état en direct est désactivé : seul le dernier envoi est connu.

## ui::plant::cards

CardWords-Code = Code de {$printer}
CardWords-Printers = {$count ->
        [one] {$count} imprimante
       *[other] {$count} imprimantes
    }
text-1032c397bbdc = Masqué jusqu'au contrôle d'un emballage
text-6466579275e4 = Elle n'est jamais interrogée, car un automate utilise son port.

## ui::plant::entry

PlantEntryWords-Name = Imprimante {$printer}
PlantEntryWords-Open = Ouvrir l'écran Production de {$line}
text-565339bc4d33 = OK

## ui::plant::shared_list

SharedListWords-KeptIn = La liste des imprimantes est conservée dans {$path}.
text-5834c203cfef = La liste est partagée
text-9fc22ce89ce6 = La liste n'est pas partagée
text-6f47fe798781 = Liste partagée
text-5d50d85d5c76 = La liste des imprimantes n'est conservée que sur cet ordinateur.
text-9dfdc5e3ba17 = Avec un fichier sur un lecteur partagé, tous les ordinateurs voient les mêmes imprimantes, et celles de cet ordinateur rejoignent cette liste. Tant que le lecteur est inaccessible, la dernière copie est utilisée.
text-13702a53a6e8 = Utiliser une liste existante…
text-1c0b7ebf1e3c = Ouvrir la liste partagée des imprimantes
text-7ffa84b30fcb = Créer une liste partagée…
text-96b2c282f9cc = Enregistrer la liste partagée des imprimantes
text-d8b8a1996d15 = Garder plutôt une copie sur cet ordinateur

## ui::plant::table

PlantTableWords-LastSent = {$name} (dernier envoyé)
PlantTableWords-SetClock = Régler l'horloge de {$printer}
text-51c9af05c264 = Encre, additif
text-93ff9273de4b = Horloge
text-a1fccd7587da = À examiner
text-c0bcbf0d0cab = Réglage…
text-42e3a5bbeb74 = Illisible

## ui::printer

text-b3a60e61a523 = Tâches
text-e9f3b012f215 = Messages stockés
text-cd8a65c384d0 = Remplir
text-d696a35bdd18 = Profil
text-4876efb7ff7c = Trafic
text-66abfef02cd8 = Reprise
text-166e4688ca99 = Mise en service
text-45314e97b0c2 = Simulation
text-18e7c18acb71 = Non comparé
text-274ffe4aabbf = Aucune imprimante à afficher
text-0be016c84bd5 = En choisir une dans Usine
text-7ca41615c19b = Choisir…
text-6aee96e01a75 = Imprimante à afficher
text-8fcb29c74504 = Réglages d'imprimante

## ui::printer::commissioning

CommissioningWords-AsShown = Imprimé comme affiché {$number}
CommissioningWords-Differently = Imprimé différemment {$number}
CommissioningWords-Download = Transférer le message de test {$number}
CommissioningWords-Note = Note {$number}
CommissioningWords-Pack = Emballage {$pack} du message de test {$number}
CommissioningWords-PrintPacks = Imprimez {$count} {$count ->
        [one] emballage
       *[other] emballages
    }.
CommissioningWords-Scans = Le scan de l'emballage {$pack} donne {$codes}.
CommissioningWords-Title = Message de test {$number} : {$title}
text-8d7dcaa5809e = 1. Interroger l'imprimante
text-3f765931721c = 2. Imprimer les messages de test
text-6428d2c99eed = 3. Conserver le rapport
text-cf1984602eae = Les pilotes de Dotmark sont écrits d'après les manuels, et n'ont jamais été essayés sur une imprimante réelle. Ce contrôle prend environ dix minutes, et montre si la vôtre fait ce qu'ils supposent.
text-9e29fa6e6880 = Lancer les requêtes sans risque
text-d2e46942d580 = Aucun produit n'est en cours : les messages de test peuvent être transférés
text-1305210d22c6 = Cochez d'abord la case ci-dessus.
text-ebc541df76de = Il contient les réponses, vos constats et tout le trafic. En cas de différence, transmettez-le à la personne qui assure la maintenance de Dotmark.
text-298d6df0dccb = Enregistrer le rapport…
text-c7ca9b29e3a8 = Enregistrer le rapport
text-b580092626fd = Imprimez-le, et indiquez le résultat. Les réglages qu'il a modifiés sont ensuite rétablis.
text-6b3a6e2da6b5 = Imprimé comme affiché
text-e36022a1368a = Imprimé différemment
text-ddafb4f2856a = Ce qui différait

## ui::printer::comparison

ComparisonDialogWords-Subject = {QUOTE($label)} sur {$printer}
text-1daaa38f33cd = Où
text-2439c214f4ac = Le message a
text-8be9ac2a6fa2 = L'imprimante a

## ui::printer::copies

KeptCopiesWords-Folder = Avant qu'un transfert ne remplace un message qui n'a pas été envoyé d'ici, Dotmark en conserve une copie dans {$folder}.
KeptCopiesWords-Open = Ouvrir la copie de {$name} du {$when}
KeptCopiesWords-PutBack = Rétablir la copie de {$name} du {$when}
text-2c0ce38d5752 = Copies conservées
text-77bafcf20a1c = Rétablir depuis une sauvegarde…
text-55d6e2b52e79 = Rétablir un message
text-5e83ae6048e7 = Texte de la dernière impression
text-18957fa41177 = Rétablir…

## ui::printer::fill

FillPageWords-Ask = Envoyer ces valeurs à {$printer} ?
FillPageWords-Packs = Emballages : {$packs}
FillPageWords-Printing = L'imprimante imprime {QUOTE($name)}.
FillPageWords-Room = Rangée {$row}, {$room}
FillPageWords-Value = Valeur {$number}
text-63977a321b39 = Non lu
text-3ce36464a23f = Un message créé sur l'imprimante
text-3f30ba45abb4 = Lire ses champs
text-0d568ef870a0 = L'imprimante n'indique pas les champs de ce message. Relevez-les sur place, avec leur séparateur.
text-ceea9db3b2e4 = Nombre de champs
text-4b4eb3b88e85 = Séparateur
text-d2ad591d6047 = Nombre d'emballages
text-773bfc77f9ec = Un séparateur est un seul caractère.
text-14b5bdfa9edd = Envoyer les valeurs
text-4a6d4a7f29ab = Continuer

## ui::printer::import

ImportPageWords-Count = Le prochain comptage est {$counts}. Il ne fait pas partie du message, mais son prochain transfert peut continuer à partir de là.
ImportPageWords-Imported = {$name} importé
text-321f179c80ba = Importé
text-7358994e7bc8 = Importé en partie
text-a0e63d7c7125 = Plus tard
text-b6ce2013ffef = Reprendre à ce comptage
text-5fe21d950cc5 = Ouvrir des commandes capturées
text-58dbfdfa8441 = Importer des commandes capturées
text-b8ad9ee001e9 = Choisir le fichier…
text-78657d2e7d2f = Ouvrez ce qu'un automate ou un autre programme a envoyé à une imprimante, en octets ou en hexadécimal.
text-c8e86edff96c = Envoyé à une

## ui::printer::profile

ProfilePageWords-KeptInLabel = Cette imprimante n'est pas enregistrée : son profil est donc conservé dans le message {QUOTE($label)}.
text-54b44e0b5c05 = Dans la liste
text-5dfa99a6fa76 = Confirmations
text-75d1c5786a38 = Son horloge suit
text-8043aa58ae92 = État en direct
text-ad9e6d77f96d = Jamais interrogée
text-1a0e049be4dd = Messages approuvés uniquement
text-42cd916e53d4 = Modifier nom, modèle ou liaison…
text-59b9abd4bfb8 = Décrivez l'imprimante telle qu'elle est configurée. Les modifications sont enregistrées aussitôt et valent pour tous les messages. Rien ne lui est envoyé.
text-d6e1f8047763 = Un message conçu pour ce type d'imprimante apporte ses propres choix pour les réglages affichés dans le panneau de l'appareil.
text-8e2a8703ee4a = Cela annule chaque « Ne plus demander » pour cette imprimante.
text-3506e8846b19 = Redemander avant chaque transfert
text-293b05c36444 = Ce choix n'a pas pu être effacé
text-a68ff64a8147 = Chaque effet d'un transfert vers cette imprimante demandera de nouveau confirmation.

## ui::printer::setting_row

SettingRowWords-Both = {$converted} ({$own})
SettingRowWords-Change = {$setting} : {$old} → {$new}
SettingRowWords-Changed = Modifié. Sur l'imprimante : {$old}
SettingRowWords-Equals = = {$own}
SettingRowWords-Takes = Valeurs acceptées : {$range}.
text-130011756125 = Activé
text-ca7981b46ecf = Désactivé

## ui::printer::settings

SettingsPageWords-FileDiffers = Le fichier diffère sur {$count} {$count ->
        [one] réglage
       *[other] réglages
    }. Envoyez les modifications pour le restaurer.
SettingsPageWords-Stroke = Les longueurs comptent {$length} mm par trame, d'après le profil. Mesurez-le sur un emballage avant de vous y fier.
SettingsPageWords-Unchanged = Sur {$printer}. Rien n'a encore été modifié.
text-a925e690add4 = Identique au fichier
text-f0fcedad0993 = Aucun réglage ne diffère.
text-e9cdbd4dd56c = Différent
text-4a05e9a5e95b = Consultez et modifiez le retard d'impression, la vitesse et les autres réglages de l'imprimante. La lecture ne modifie rien.
text-2cfccbd52cbb = Les réglages n'ont pas été lus
text-23ff698c6499 = Lire sur l'imprimante
text-ecfb0165ffa3 = Cette imprimante n'indique aucun de ses réglages.
text-18b0e96a9cf5 = Modifiez d'abord un réglage.
text-d8cb92fa7b9e = Relire
text-c19d051709e9 = Enregistrer sous…
text-62be6e431438 = Comparer à un fichier…
text-7fc2b9598449 = Envoyer…
text-f9bfa3dc7c8f = Abandonner
text-f214f24c1421 = Rien n'est modifié.
text-10c2c4183566 = Enregistrer les réglages de l'imprimante
text-ee530c85870b = Comparer aux réglages enregistrés
text-f2eae9c690d2 = Rien ne change sur l'imprimante avant l'envoi.
text-26bb368353b5 = Unités de l'imprimante
text-94c8520ff54e = Modifier les réglages de l'imprimante
text-e8bda37a8bcb = Confirmer et envoyer

## ui::printer::simulation

SimulationWords-Baud = {$baud} bauds
SimulationWords-CannotListen = Écoute impossible sur {$address} : {$cause}. Choisissez un autre port.
SimulationWords-Listening = À l'écoute sur {$address}
SimulationWords-Pack = Emballage {$number}
SimulationWords-Signal = Signal à l'entrée {$input}
text-07fc7ecb8ab3 = Aussitôt
text-066de1c73236 = Après une demi-seconde
text-2e286d634b0f = Après 2 secondes
text-6c05422da225 = Trop tard
text-a6b48d9a9a3a = À l'heure
text-ce9f4f54a366 = En avance de 5 min
text-38f16af83f8f = En retard de 1 h
text-b6f1d8f43d0d = En retard de 1 jour
text-68c03f03763c = En avance de 1 an
text-90efdd77b5c5 = L'imprimante virtuelle a imprimé
text-283f8747a7fe = Simuler des anomalies
text-6b07a0fa9336 = Ouvrir à d'autres programmes
text-c683812a1bc1 = Elle écoute jusqu'à ce que vous l'arrêtiez ou fermiez Dotmark. Un autre profil a une autre imprimante virtuelle.
text-94fa9b236332 = Arrêter l'écoute
text-c96d34c766c4 = Un automate ou votre propre programme peut alors dialoguer avec elle comme avec l'imprimante réelle.
text-2e9430507b92 = TCP
text-cf0883343f4a = Protocole
text-dc4030f9688d = UDP
text-72e9a59f5a1d = Port
text-34c6ca2c5fc8 = Aussi d'autres ordinateurs
text-4c15103c8011 = Démarrer l'écoute
text-05b1b2744f3e = Rien encore. Transférez-lui un message : aucune ligne ne change.
text-a1e8178155c8 = Rester muette, comme avec un câble débranché
text-9f3c156d5001 = Refuser tout message
text-89e24d45fa9f = Signaler un défaut, et ne rien imprimer
text-c9dde5c048c0 = Signaler l'encre basse
text-b2a3aa602762 = Réponse
text-1c87a82df981 = Débit du câble
text-fda3718a6ae8 = Couper la liaison après
text-2989b88d2d28 = octets ; vide pour jamais
text-fc3acf5c8818 = Son horloge est
text-8820b11e0b75 = Modifier le message sur son pupitre
text-095b2e6294ce = Créer un message à deux champs sur son pupitre
text-097cd766adc3 = Autres lectures du manuel

## ui::printer::stored

StoredPageWords-AskDelete = Supprimer {QUOTE($name)} ?
StoredPageWords-AskSelect = Sélectionner {QUOTE($name)} ?
StoredPageWords-Delete = Supprimer {$name}
StoredPageWords-Import = Importer {$name}
StoredPageWords-OpenLabel = Le message ouvert est {QUOTE($name)}.
StoredPageWords-Select = Sélectionner {$name}
text-e2dcbd032854 = Non listés
text-a37f7e6bfe00 = Non importé
text-f3ed9eaad176 = D'un autre programme
text-1c4276197b04 = Les commandes qu'un automate ou un autre programme a envoyées à une imprimante peuvent s'ouvrir comme un message.
text-a82bc2f9ed40 = Importer ce qui s'imprime
text-4e41b85f61a8 = Lister les messages
text-57fd7a0cf33f = Sélectionné
text-13387f9b2af9 = L'imprimante n'a listé aucun message.
text-f04d2dc6b8d0 = Numéro de message
text-297a24aad451 = Ce message est en cours d'impression.
text-2a78025de6aa = Choisir
text-e2d0a54968ea = Supprimer

## ui::printer::takeover

TakeoverPageWords-Import = Importer {$name}
TakeoverPageWords-LeaveOut = Omettre {$name}
TakeoverPageWords-PutBack = Rétablir {$name}
TakeoverPageWords-Reached = Une {$model} à l'adresse {$address}.
text-9cb4bac0d495 = Non sauvegardée
text-6f9b6fa5f577 = Elle répond
text-e72c932aa918 = Port ouvert
text-c9e1a2004384 = Pas de connexion
text-818ae2eda297 = Rien à lire
text-2f2ccea17e57 = Sauvegardée
text-75f33cdfc8e5 = Incomplète
text-e803bc37d79b = 1. Connecter
text-a47c54a6126b = 2. Sauvegarder
text-84f2bb8c51df = 3. Importer
text-2adae2c8cbeb = 4. Mettre en service
text-fc7346b152b2 = Trouver le débit…
text-38d25b04a145 = Modifier la connexion…
text-617078c5e2a2 = Enregistre tous les messages et réglages que l'imprimante indique. Rien n'y est modifié.
text-74ccd4330384 = Dossier
text-9f4caa619b7d = Choisir le dossier de sauvegarde
text-a2d32d5dfe38 = Nommer le dossier de sauvegarde
text-9de100ec500a = Lecture du journal…
text-02a2840b598b = Sauvegarder
text-c2e6b30cb652 = Absent de la sauvegarde
text-44468a54cbaf = Cette imprimante ne peut pas lister ses messages par nom. Ajoutez ceux qu'affiche son écran.
text-3281d68080dc = Nom du message
text-9fd728c66c9a = Ajouter
text-b602c6efdc3a = Ajouter le nom
text-57265cedc084 = Demander aussi
text-045eae1a1a8b = Après la sauvegarde, chaque message peut être ouvert et modifié ici.
text-b6b927f961be = Aucun message n'a pu être lu. Concevez-le à nouveau, ou importez ce qu'un automate envoie à l'imprimante.
text-b99abd146782 = Ouvrez chaque message encore utilisé, vérifiez ses dates, et enregistrez-le avec les autres.
text-1751b826dfb9 = Des messages de test sur des rebuts montrent si cette imprimante imprime comme l'aperçu de Dotmark.
text-44ab3fc89b79 = Aller à la mise en service
text-4204ce7b6a03 = Sauvegardez d'abord : les messages de test remplacent ce qui s'imprime.
text-d28d23f40940 = S'imprimait
text-d15433cd3904 = Import partiel

## ui::printer::tasks

TaskPageWords-UsesLabel = Cela utilise le message ouvert, {QUOTE($label)}.
text-5bcf311b19d8 = Tester la connexion
text-2937cffb37ab = Interroger
text-d6f546ee5df4 = L'imprimante n'a pas encore été interrogée.
text-dececcf3b5d9 = Ce qu'indique l'imprimante

## ui::printer::traffic

TrafficPageWords-Dropped = {$count ->
        [one] {$count} entrée plus ancienne a été supprimée
       *[other] {$count} entrées plus anciennes ont été supprimées
    }.
text-84f4d40d4715 = Enregistrer le journal…
text-36ab178c797a = Enregistrer le journal du trafic
text-83b12c2216ef = Effacer
text-e12da69cd864 = Chaque transfert et chaque tâche de cette imprimante sont consignés ici jusqu'à la fermeture de Dotmark.
text-aaef1f948807 = Pas encore de trafic
text-156674c3b747 = Consigner aussi l'état en direct

## ui::printer::visit

text-7f6999d66db7 = Masquer le résultat

## ui::printing::baud_search

BaudSearchWords-About = Dotmark cherche une {$model} sur {$port} en essayant un réglage après l'autre. Il n'ouvre aucun autre port. Cela prend quelques secondes, ou une à deux minutes si rien ne répond.
text-e3755fa4f532 = Trouver le débit
text-b51bf7306bfe = Utiliser ces réglages
text-c31723ab3302 = Recherche…
text-0a41ff26b295 = La ligne est arrêtée : chercher

## ui::printing::confirmation

ConfirmationWords-Clock = {$reading} Les dates dynamiques et les équipes suivent l'horloge de l'imprimante, et les dates de lot celle de cet ordinateur.
ConfirmationWords-Unchanged = Vers {$printer}. Rien n'a encore été modifié.
text-95801842815c = Avant le transfert
text-7692610583f2 = Ne plus demander pour cette imprimante
text-05fa5d6ef91c = Ne plus demander pour ces imprimantes
text-c243f027a28b = Interrompre la production
text-d581e1f02b6d = Confirmer et transférer
text-b23cf77644a6 = Garder son horloge et transférer
text-ba4576660e05 = Régler son horloge et transférer
text-149cecae9dfd = Régler les horloges et transférer
text-f8c9e8aaaa5b = Les garder et transférer

## ui::printing::connection

text-0aeef2c0d96e = Réseau (TCP)
text-d65940f35c38 = Port série
text-dba93f013b15 = Réseau (UDP)
text-4a823118b9ba = Hôte
text-a250a02320e5 = Adresse IP ou nom
text-abacd8c8cc10 = Ports trouvés
text-3e8e615a6d71 = Rechercher les ports
text-9b5637dc4d45 = Débit (bauds)
text-6724f69a6eeb = Bits données
text-717ef1d1505c = Parité
text-b1d13416f4ae = Bits d'arrêt
text-86cfd1a46a06 = RTS/CTS
text-3c938f95f646 = DTR/DSR
text-be2bb9109a01 = XON/XOFF
text-d38b5fe3eb10 = Contrôle de flux

## ui::printing::first_pack

FirstPackDialogWords-NotRecorded = Le contrôle n'est pas dans le journal. {$why}
FirstPackDialogWords-TakeOne = Prenez un emballage de {$printer}, et comparez-le à ce code. L'image correspond à {$at}.
text-9fa39269adf6 = L'emballage ne peut pas être affiché
text-52a4708a2c92 = Les compteurs ont pu avancer. Des points d'interrogation représentent un comptage inconnu.
text-ca99b7f1b14e = Attendu
text-caa6baa509c9 = Contrôlé par
text-70dff9e5b254 = S'il y a quelque chose à dire
text-24e32f251842 = Emballage non conforme
text-a053c6eaf73d = Emballage conforme
text-4f992a4a0ab7 = L'imprimante continue de coder. Arrêtez la ligne, bloquez les emballages et prévenez le service qualité.
text-174f34ca0506 = Contrôle en échec enregistré
text-0e4398ce6581 = Le contrôle du premier emballage est dans le journal.
text-145421490855 = Contrôler le premier emballage

## ui::printing::heads

HeadWords-Distance = Distance de la tête {$number}
HeadWords-Dots = Points de la tête {$number}
HeadWords-FirstDot = Premier point de la ligne {$number}
HeadWords-Fits = {QUOTE($label)} tient. Le contrôleur ne change que lorsque vous y écrivez les têtes.
HeadWords-LastDot = Dernier point de la ligne {$number}
HeadWords-Number = Numéro de la ligne {$number}
HeadWords-RemoveHead = Supprimer la tête {$number}
HeadWords-RemoveLine = Supprimer la ligne {$number}
HeadWords-Side = Côté de la tête {$number}
HeadWords-Span = {$first} à {$last}
text-9374d18fa6a0 = Têtes et lignes…
text-2d5e9ce63114 = Têtes et lignes
text-a25e897093ab = Utiliser ces têtes
text-0f912e24a625 = Il en faut au moins une.
text-195c983e6bcf = La liste est pleine.
text-cbcb1009539e = Têtes, dans l'ordre de leur câblage
text-9bb0aacc6d51 = Tête
text-c8518c2036da = Depuis la cellule
text-e7b44dfc9ca3 = Sens des caisses, vu de derrière
text-cfc8b1ed3d83 = N° des points
text-baeaf87cf425 = Ajouter une tête
text-cf379ace5f1f = Lignes logiques
text-f7f2b9eafba2 = Chaque rangée du message s'imprime sur une suite de points, qui peut être une partie d'une tête ou s'étendre sur plusieurs.
text-885270356127 = Rangée
text-4e8122e1a775 = Numéro sur le contrôleur
text-25f387f9393f = 1er point
text-eacbec7d0b4c = Dernier point
text-d87fc6f45ed8 = Ajouter une ligne
text-4267f244df47 = Chaque tête a déjà sa propre ligne.
text-1c718411ace9 = Une ligne par tête

## ui::printing::printer_editor

PrinterEditorWords-FixedClock = {$offset} toute l'année
PrinterEditorWords-NameTaken = Une autre imprimante s'appelle {QUOTE($name)}.
text-5f7788154607 = Heure locale, avec heure d'été
text-9aa18075f19f = Modifier l'imprimante
text-55b4911329c9 = Quelle imprimante reprenez-vous ?
text-a32d16a88858 = Ajouter une imprimante
text-23e39291d613 = Enregistrement…
text-4344f0645405 = Enregistrer
text-e532cbe76702 = Codeur couvercle 3
text-19691186b505 = Ligne 3
text-d30688517408 = Ligne de production
text-47b8c7b203d5 = pot, couvercle ou caisse
text-8d5e142eb7f2 = Ce qu'elle code
text-9952ce521b78 = Raccordée par
text-8f837ce76829 = Ne jamais l'interroger : un automate utilise son port
text-a7f9f94a002e = Saisissez un nom court.

## ui::printing::printer_menu

PrinterMenuWords-Leaves = {$is_shared ->
        [true] {$printer} quitte la liste de tout le monde.
       *[false] {$printer} quitte la liste de cet ordinateur.
    } L'imprimante elle-même continue sans changement.
PrinterMenuWords-Name = Plus pour {$printer}
PrinterMenuWords-Use = Utiliser pour ce message : {$label}
text-3bb4004fd906 = Son horloge est en cours de réglage.
text-61f792698688 = Régler son horloge
text-a6b4705c6883 = Modifier…
text-f11d658b1b9a = Remplacer cette imprimante…
text-708d25234a50 = Supprimer…
text-4790f6d413ac = Supprimer l'imprimante ?

## ui::printing::profile

ProfileRowWords-Prints = Imprime {$day}
text-2b60a18bae15 = Format
text-60cfc040ed83 = Mois trop court

## ui::printing::put_back

PutBackWords-Offer = Rétablir {QUOTE($name)}…
PutBackWords-Unchanged = Vers {$printer}. Rien n'a encore été modifié.
text-c1ebc7817870 = Attention requise
text-aae383a4601e = Rétablir et imprimer

## ui::printing::replacement

ReplacementDialogWords-Differences = {$count} {$count ->
        [one] différence
       *[other] différences
    }
ReplacementDialogWords-More = Voir la suite des {$count} messages
ReplacementDialogWords-Title = Remplacer {$printer}
text-304ef48de12a = Les messages sont convertis
text-feacb0eba52e = Les messages ne sont pas encore convertis.
text-0fdee012f2dd = Aucun message n'est coché.
text-f503b1e18466 = Recherche de ses messages…
text-f7379bd3ceb6 = Chaque message coché reçoit une nouvelle révision à examiner. Rien de ce qui est en vigueur ne change avant son approbation.
text-b682890fb3c2 = Convertir pour examen
text-0431d424b95d = Ancienne
text-9bd339154527 = Le format adapté à chaque message
text-6ae3814b347e = Aucun message de la bibliothèque n'a besoin d'être converti pour cette imprimante.
text-830dc30290d1 = À modifier
text-c99bde0dd272 = Même sens

## ui::printing::report

JobReportWords-Clock = Horloge : {$at}
JobReportWords-Label = Message : {$name}
JobReportWords-Step = {$step}…

## ui::printing::status

LoadedWords-Count = Prochain comptage : {$counts}.
LoadedWords-Other = Elle imprime le message {$name}, qui n'est pas le dernier envoyé par Dotmark.
LoadedWords-Sent = {$name}, tel qu'envoyé le {$when}.
text-8846ca16a570 = Dotmark ne sait pas quel message elle contient.
text-7e519bf94219 = Un exemple représente la valeur de chaque emballage.

## ui::printing::task

TaskHead-Number = Tête {$head}

## ui::records::approve

ApproveDialogWords-Scope = Vous approuvez tout ce qui influe sur l'impression de {QUOTE($label)}. Toute modification de ces éléments rend l'approbation caduque.
ApproveDialogWords-ScopeWithRows = Vous approuvez tout ce qui influe sur l'impression de {QUOTE($label)}, ainsi que {$products ->
        [one] la ligne de {$products} produit
       *[other] les lignes de {$products} produits
    }. Toute modification de ces éléments rend l'approbation caduque.
text-ef4c81400f04 = L'approbation n'a pas été modifiée
text-59cac828b296 = Approuver ce message
text-9ca72276fae7 = Contrôlé pour aujourd'hui
text-8e838c460986 = Approuvé par
text-7653f80a43d4 = Une approbation protège des erreurs. Ce n'est pas une signature électronique.
text-f67194f43e7f = Voir ce qui a changé…
text-1b9b961ef4ce = Approuver et enregistrer
text-be4661805ecc = L'approbation est dans le journal.
text-38515a22d7f4 = Le retrait est dans le journal.
text-41c53dce6b26 = modification de l'approbation
text-5324ca9485f0 = Le journal a un problème

## ui::records::approved_only

text-9d1e4d8cb764 = Imprimantes réservées aux messages approuvés
text-86e07079b0ae = Dotmark n'envoie à une imprimante cochée aucun message dont l'approbation est absente ou caduque.
text-11a6767d5674 = Terminé

## ui::records::compare

CompareDialogWords-Now = Actuel : {$title}
CompareDialogWords-Open = Ouvert : {$title}
text-b4d76189224c = Tel qu'enregistré
text-a484c8c9974f = Le message ouvert
text-9e053092b7f3 = Comparer les versions
text-7ad451f376d1 = Recherche de versions antérieures…
text-614b55c1cf05 = Aucune version antérieure de ce message n'est enregistrée ni dans le journal. Choisissez un fichier à comparer.
text-86f8ca0d0827 = Rien à comparer
text-643b0a9f5fb2 = Choisir la version antérieure
text-e12fd2a25b0d = Version antérieure

## ui::records::detail

text-528f7d55fd32 = Message consigné
text-844e3336363d = Rapport de production…
text-b6296d070f90 = Ouvrir une copie
text-bb91e9dd8662 = Ouvrir cette version du message, avec son lot
text-219ddc366d9d = Comparer…
text-e502be51bde3 = L'afficher à côté du message ouvert
text-4086e6db68cd = Imprimé, d'après l'horloge de l'imprimante
text-8b17b5bee3e6 = Ce transfert n'a pas de résultat : il est en cours, ou Dotmark a été arrêté. Contrôlez un emballage.

## ui::records::filters

text-e8895952bdcd = Chercher dans le journal
text-8fd0cc02b93b = Lot, produit, imprimante, message ou initiales
text-cf3b7a6e361a = Référence ou nom du produit
text-4a1288f2f187 = Code à tracer
text-f9dcd29742f9 = Tracer le code d'un emballage
text-25a7047652d9 = Tout le monde
text-6007db63e18e = Qui
text-737fd50c4f1b = Date de début
text-7caf856e8015 = À
text-d7d9160df9f3 = Date de fin

## ui::records::list

LogListWords-Entry = Entrée {$when} {$result} {$gist}
text-d27cf830e732 = 1er emballage non conforme
text-f3b679573579 = Alarme

## ui::records::problems

text-ec963ffc911b = Contrôle…

## ui::records::product_table

ProductTableWords-ColumnFor = Colonne pour {$prompt}
ProductTableWords-Example = par ex. {$value}
ProductTableWords-Summary = {$count ->
        [one] {$count} produit
       *[other] {$count} produits
    }. La première colonne, {QUOTE($key)}, est la référence qui sert à en choisir un.
text-e1ce945c1b73 = Table de produits
text-69d507fb8d46 = Choisir la table de produits
text-27a2872a1920 = La table ne s'est pas ouverte
text-b2423e68f601 = Une table pour ce message
text-bddced0243e3 = Une table a une ligne par produit, et renseigne les invites du message.
text-c6464f17a852 = Dotmark lit les fichiers XLSX, XLS, ODS et CSV.
text-4de86aa2d590 = Lecture…
text-5c388c201bfa = Quelle colonne renseigne chaque invite
text-fcd95857ed61 = Chaque ligne, contrôlée pour aujourd'hui
text-6704a09319d3 = Choisissez une colonne pour une invite.
text-f96987851eed = Les lignes sont contrôlées dès que vous avez répondu à la question ci-dessus.
text-2c4d2abe5106 = Aucune ligne n'a de problème.
text-1dac8cb66ce1 = Sans table
text-698230899b66 = Choisir une autre table…
text-1c524f04ac5a = Aucune : demander à chaque transfert

## ui::records::runs

RunListPageWords-Missed = {$count} {$count ->
        [one] manqué
       *[other] manqués
    }
RunListPageWords-Report = Rapport de la production {$id}
text-0df5cc2040c3 = Lots
text-3d86eb082e36 = Manqué
text-031a8f0f659d = Échec
text-01cab99d398c = Chercher lot ou produit
text-625b2b23cda4 = Exporter vers Excel…
text-8d22a71282b2 = Exporter en CSV…
text-a2dafffc8ce9 = Aucune production ne correspond. Essayez plus de jours, ou une autre ligne.
text-a38b863ed563 = Blocage levé
text-f4ccae29e1bb = En cours
text-39aaf33d9d02 = Contrôles d'emballage par ligne et par équipe
text-dbbda310cfc5 = Une ligne pour chaque lot de ces jours
text-9f9fbac95318 = Il n'y a rien à exporter.
text-848f54e89660 = Productions
text-cbc185b53d8e = Exporter les productions

## ui::records::screen

RecordsScreenWords-Count = {$found} sur {$all ->
        [one] {$all} entrée
       *[other] {$all} entrées
    }
RecordsScreenWords-SharedIn = Partagé dans {$folder}
text-30816b6bdbbb = Partager…
text-0e9161011702 = Actualiser
text-5e6c6c9926e3 = Utilisez « ? » pour un caractère illisible, ou essayez plus de jours.
text-a5463207fc0b = Aucun transfert n'a imprimé ce code
text-7e6b38641281 = Essayez moins de mots, ou plus de jours.
text-c0ec6b2f8499 = Aucune entrée ne correspond
text-155b1af205f4 = Effacer la recherche
text-5dad54e0a304 = Tout ce que la recherche a trouvé
text-671ede9e2459 = Exporter le journal
text-7b8c8adf4591 = Journal des transferts
text-47a84e92d5b2 = Registres
text-21e49eb2b299 = Journal
text-744248b96113 = Sur le serveur de l'usine
text-ad97aaeb319a = Sur cet ordinateur seulement
text-f09faa7625d9 = Chaque transfert, approbation et modification d'une imprimante est consigné ici. Les essais sur l'imprimante virtuelle ne laissent aucune entrée.
text-3110ffd7e9bd = Le journal est encore vide
text-19c9b3320323 = Aller au message

## ui::records::share

ShareDialogWords-NotMoved = Le journal reste où il était. {$why}
text-9ef28841d07c = Partager le journal
text-c1259c85ec0f = Donnez à chaque ordinateur le même dossier sur un lecteur partagé, et chacun voit les transferts des autres. Cet ordinateur garde aussi son propre journal, et rattrape son retard après une absence du lecteur.
text-42683445c773 = Dossier partagé
text-673f00a4b7d8 = Copie du journal…
text-fd3b08240d3e = Saisissez ou collez le chemin du dossier.
text-601b7ae9d3a9 = Cet ordinateur seul
text-30cbaeca91c8 = Utiliser ce dossier

## ui::run::changeover

ChangeoverPageWords-Clock = {$reading} Confirmer règle l'horloge de l'imprimante.
ChangeoverPageWords-Date = Date de production : {$day}
ChangeoverPageWords-Unchecked = Le dernier emballage de {$product} n'a pas été contrôlé sur {$coders}. Cela sera enregistré comme un contrôle manqué.
text-472b3ae444ed = Pourquoi cette date est-elle correcte ?
text-b2a655c69c3d = Motif de la qualité
text-0d62bb01df4e = Conditionnement
text-527d84854408 = Scannez son code-barres, si vous le contrôlez
text-f07b4e68a6b3 = Voir les codes
text-3d7c72c06e32 = Garder le lot
text-1d7ee90be3bf = Choisir un autre produit
text-23c6ae11bcff = Rien n'a été modifié
text-6dfde88a2c29 = Attendez les imprimantes.
text-a778d3492af2 = Transfert…
text-3fdd7fec5f1d = Interrogation des imprimantes…
text-31b3fa7b49ab = Rien n'a été envoyé à aucune imprimante.

## ui::run::check

CheckPageWords-Right = {$coder} : l'emballage est conforme.
text-74e79222e709 = Sa date et son lot, ou scannez son code-barres
text-93f89cd80318 = Le code entier, ou scannez son code-barres
text-51fe6ecba622 = L'emballage porte
text-7ce83d453683 = Un instant…
text-3d342b164b6a = Photo ajoutée
text-d84eebada93e = Photo
text-9d60841e0a78 = Contrôler
text-13e69bbb6d30 = C'est bien ce qui est écrit
text-18756e1616d6 = Pas de code
text-439c01b6021c = Cela ne correspond pas. Regardez un nouvel emballage et corrigez. Les deux essais sont conservés.
text-8e384889314c = Prélevez sur
text-53db24449922 = Terminez d'abord ce contrôle.
text-1c1f8b50591b = Essai : l'emballage que vous tenez
text-347ddcb06d78 = Emballage d'essai
text-4d08f7d902d3 = Il n'a pas de code
text-032447cbc7fb = Une photo de l'emballage

## ui::run::choose

text-c8a1730fa878 = Sur quelle ligne se trouve cet ordinateur ?
text-38c810f877ef = Aucune ligne : fichiers de message
text-3ca1c16e6eec = Scannez-le, ou saisissez sa référence ou son nom
text-d8bd2790e9d0 = Clavier
text-49dea994019b = Aucun produit n'est encore approuvé pour cette ligne. Voyez avec la qualité.
text-c01bda22c05a = Aucun produit approuvé de cette ligne n'a cette référence ou ce nom.
text-4f247d46a7ba = Il y en a d'autres. Saisissez une partie du nom.

## ui::run::fields

FieldButtonWords-Earlier = {$name} : un jour plus tôt
FieldButtonWords-Later = {$name} : un jour plus tard
text-0f8064201926 = Pour le registre
text-8749f83d005b = Appuyez sur un bouton pour choisir le jour

## ui::run::header

RunHeaderWords-Shift = Équipe {$code} · {$now}
text-fc6e4a408d56 = Quitter
text-bfd402b2f6f3 = Connexion

## ui::run::overview

OverviewWords-Ink = Encre {$percent} %
OverviewWords-NotReady = {$coders ->
        [one] Réessayer le transfert
       *[other] Réessayer les transferts
    }
OverviewWords-Packs = {$number} {$count ->
        [one] emballage
       *[other] emballages
    }
OverviewWords-Product = Produit {$number}
OverviewWords-Watched = {$computer} surveille cette production ; dernier relevé : {$at}.
text-9f88e18da1c5 = Lancer une production
text-08b40c152142 = Scannez le produit, ou appuyez sur le bouton. Les imprimantes ont toujours leurs derniers messages.
text-767f5754daa9 = Aucun produit en cours
text-1a768a4358c8 = Elle n'a pas le message de ce produit
text-856dd18d72d9 = Elle n'imprime pas le code de la production
text-e49aa9751787 = Le code ne peut pas être dessiné
text-8c4bda5b0ee8 = Aucun relevé
text-6bac8d0f245d = Encre basse
text-47d96bae4df7 = Voir le blocage
text-869855f6d4c3 = Contrôler un emballage
text-9d7e7c6b42a4 = Transférer la nouvelle date
text-a6a6795c875e = Changer de produit
text-967cc71dea75 = Terminer
text-d47d7cb0e4f8 = Plus
text-7e6fefff0f0a = Masqué
text-9625086a3d4f = Prochain contrôle
text-9071738f1459 = À faire

## ui::run::page

RunPageWords-Coder = Codeur {$position}

## ui::run::reasons

ReasonPageWords-Again = Retransférer : {$coder}
ReasonPageWords-End = Terminer la production de {$product} ?
ReasonPageWords-OnHold = {$line} est bloquée
ReasonPageWords-Unchecked = Le dernier emballage n'a pas été contrôlé sur {$coders}.
text-573466af8bb4 = Qu'a-t-on fait des emballages suspects ?
text-d4abb944f114 = Pourquoi terminer sans le contrôle ?
text-8f4acff3c753 = La ligne n'est pas bloquée
text-05b9649c45d3 = Qui est sur la ligne ?
text-1f185cb12502 = Libérer la ligne
text-23634e6697ad = Qualité : libérer…
text-b6ce788d9786 = Rapport
text-3f05b7c0032f = Contrôler le dernier emballage
text-3ba9dd69e041 = Terminer sans contrôle…
text-6a971cfa3269 = Terminer la production
text-9166dd17eec2 = Conditionnement changé
text-d176e0ceef56 = Le rapport montre le code. Contrôlez d'abord un emballage.
text-6907366092b3 = Les imprimantes gardent leurs messages, et personne ne les surveille après la production.
text-87f9ab770384 = Nouveau lot
text-b17ba14d9c75 = La ligne a redémarré
text-89974707c2b3 = Rapport de production

## ui::run::screen

text-cf80cd7889e1 = Ce qui est affiché ici n'est peut-être plus à jour.
text-91f7e848d281 = Plus aucune imprimante ne s'y trouve. Choisissez une autre ligne.
text-2e964145ba84 = Cette ligne n'existe plus

## ui::settings::actual_size

CalibrationWords-Ruler = Une règle de {$length}
CalibrationWords-Unlikely = Aucun écran n'affiche la règle à cette longueur. Mesurez-la de nouveau : elle devrait être proche de {$length}.
text-d6022ec185a7 = Posez une règle ou une carte bancaire contre l'écran, et déplacez le curseur jusqu'à ce que sa barre corresponde.
text-84eb74811285 = Revenir à la taille habituelle
text-ed0b112db01c = Ou mesurez la règle
text-dcce21807f43 = Longueur mesurée
text-07822583645e = Utiliser cette longueur
text-3deba4ef1911 = Plus court
text-998cf8cdc717 = Longueur des barres
text-4630d87bbd22 = Plus long
text-672d51d1fd79 = La fenêtre est trop étroite pour afficher une carte bancaire.
text-8b789f4d2561 = Le grand côté d'une carte bancaire

## ui::settings::database

DatabaseCardWords-Waiting = {$count} {$count ->
        [one] entrée attend
       *[other] entrées attendent
    } sur cet ordinateur.
text-29ce2108ec60 = Recherche des registres…
text-f1142965d0e6 = Déconnecter…
text-f82a9190bb73 = Connecter à un serveur…
text-dcef9f696ff6 = Sauvegarder…
text-8ff03437c77a = Restaurer…
text-5761bab478df = Contrôler
text-93e7936b8956 = Modifier l'adresse…
text-dac5af10ff8d = Pas de serveur
text-22965568d22a = Connecté
text-602105be1286 = Injoignable
text-ad117215059b = Inutilisable
text-e6af7ee2bde2 = Sur cet ordinateur
text-ee1271b6517b = Sur un serveur
text-c503895aa49c = Les imprimantes, la bibliothèque et le journal. Avec un serveur, plusieurs ordinateurs les partagent.

## ui::settings::database_dialog

DatabaseDialogWords-Saved = La sauvegarde est enregistrée sous {$file}.
DatabaseDialogWords-WillRestore = Les imprimantes et la bibliothèque deviennent celles de {$file}, pour tous les ordinateurs qui utilisent ces registres. Tout ce qui a reçu depuis une approbation plus récente est retiré. Le journal, les utilisateurs et les numéros de série utilisés sont conservés, ainsi qu'une copie de ce qui est remplacé.
text-b8a97f3f51c4 = Se connecter à un serveur de base de données
text-58575a5b8a1c = Se déconnecter du serveur
text-294ed4886fdc = Sauvegarder les registres
text-96276c8b3a4b = Restaurer une sauvegarde
text-9bfa83719cff = Contrôler les registres
text-882bbd278295 = Enregistrer la sauvegarde
text-d7b290aa7a1b = Ouvrir une sauvegarde
text-db8bb2a011e9 = Les registres passent tous les contrôles.
text-c52708b708a3 = Les registres échouent aux contrôles. Restaurez une sauvegarde.
text-bf91d266ea9b = Traitement… Avec des registres volumineux, cela peut prendre quelques minutes.
text-cf13aefdaa39 = Collez l'adresse fournie par votre service informatique. Faites-le une fois sur chaque ordinateur.
text-7fb9bf17b617 = Adresse du serveur
text-7e5612859563 = Si le serveur est vide, y copier les registres de cet ordinateur
text-1535f7b1f366 = Cet ordinateur revient à ses propres registres, tels qu'ils étaient avant sa connexion. Les messages et les produits qui ont reçu depuis une approbation plus récente sont retirés ici. Le serveur garde tout ce qu'il a.
text-acfc5be785a9 = Déconnecter
text-690022423f3a = Un seul fichier contient tous les registres. Tout le monde peut continuer à travailler pendant ce temps.
text-1e4ceb584c46 = Inclure les fichiers de message récents et leurs tables
text-519d5b6f0116 = Sauvegarder…
text-570db5ca15c3 = Choisissez une sauvegarde. Rien ne change avant votre confirmation.
text-27b9789e5035 = Choisir une sauvegarde…
text-2ff3b676c16c = Restaurer

## ui::settings::plant_rules

PlantRulesDialogWords-LineCode = Code de {$line}
PlantRulesDialogWords-LineName = Nom de {$line}
text-63791c269333 = Règles de l'usine
text-cb44dab9cb9e = Le jour de production
text-1f005ea8ddab = Celui de l'ordinateur
text-2e84abfd64a7 = Écrivez par exemple Europe/Berlin ou America/Chicago.
text-ca3ffd44dda4 = Le même pour tous les messages
text-b8b3c63ff866 = Date antérieure de
text-d33b475c2540 = Date postérieure de
text-66f259fc2abf = Toute autre date de production exige un motif de la qualité.
text-4ed3ab2db79a = Seuls la date et le lot sont à saisir
text-d20a613101f1 = Une deuxième personne contrôle au démarrage
text-bc7a5a63944c = Codes que les messages peuvent imprimer
text-fcd0680efdec = Nom et code de chaque ligne
text-ea1f612a24bd = Code ligne

## ui::settings::screen

SettingsScreenWords-Guarded = Activé pour {$guarded} sur {$all ->
        [one] {$all} imprimante enregistrée
       *[other] {$all} imprimantes enregistrées
    }.
text-3907fa7f8072 = Apparence
text-74cdbe70e394 = Taille réelle
text-fa7fe67124e9 = Base de données
text-60acc53f13a5 = Sombre
text-7b863af39ad4 = Du bureau
text-dbcd5e7bb7a0 = Clair
text-efb52e7172b7 = Thème
text-00a4e80c08c5 = 150 %
text-38cb31c410c6 = 125 %
text-d68761cc1eb2 = Taille du texte
text-2362e0f93e5f = Le texte est plus petit que cela, pour que tout tienne dans cette fenêtre.
text-9fb6669a77ea = Unités
text-cafd62297660 = Imprimantes
text-910003032ef6 = Dotmark interroge en permanence les imprimantes sur leur état, leur encre et leur message.
text-9a6dabf9b6c6 = Dessinez ou importez les polices à points des imprimantes de cette usine.
text-04ed182a2dc2 = Polices de l'usine
text-965f30ac4467 = Protections
text-a217126f3253 = Une imprimante peut refuser tout message non approuvé.
text-2bfc3471571e = Approbations
text-19c6aa35853a = Un opérateur change de produit et contrôle les emballages, mais ne peut pas modifier un message.
text-84a6f45797eb = Sur la ligne
text-f2fd3d7aef76 = Le changement de jour, les équipes, les codes et les contrôles d'emballage de toutes les lignes.
text-bb5d713a0259 = Productions
text-6b0cc904d081 = Utilisateurs
text-26f9f95a152f = Cet ordinateur
text-e6c3ef4ad63a = Dossier de réglages
text-8a9d74e0b782 = Copier le chemin du dossier
text-3987189c33bc = Le chemin est copié.
text-405568da6b34 = Un seul fichier à joindre au signalement d'un problème.
text-268f14bbfe11 = Diagnostic

## ui::settings::users

UsersCardWords-Active = {$count ->
        [one] {$count} utilisateur peut
       *[other] {$count} utilisateurs peuvent
    } se connecter.
text-1c81c4b75daa = Personne ne se connecte. Avec des utilisateurs, les rôles décident qui peut concevoir, approuver et transférer.
text-8dee5f3cc256 = Les utilisateurs ne peuvent pas être lus pour l'instant.
text-8bfb57c701cf = Ajouter le 1er utilisateur…
text-e9d4466be8e6 = Gérer les utilisateurs…

## ui::shell::account

AccountNews-Idle = La session de {$name} a été fermée pour inactivité. Rien n'a été perdu ni arrêté.
text-db21c9821f60 = Se connecter pour continuer…

## ui::shell::actions

text-844d382292c8 = La table de produits a changé
text-5821c5b556d9 = Les imprimantes enregistrées sont inaccessibles
text-422406c05023 = Les imprimantes enregistrées n'ont pas été modifiées

## ui::shell::commands

text-a54e5ae7789b = Préparation de l'usine d'essai…

## ui::shell::database_watch

DatabaseBannerWords-Offline = Le serveur de base de données est injoignable. Les transferts continuent avec la copie de cet ordinateur, qui date {$minutes ->
        [0] de moins d'une minute
        [one] d'une minute
       *[other] de {$minutes} minutes
    }. Les modifications et les approbations doivent attendre.
text-3569199ccd83 = Réglages de la base

## ui::shell::documents

DocumentWords-Changed = Quelqu'un d'autre a modifié {$path} depuis que vous l'avez ouvert.
DocumentWords-NotReopened = Un message ouvert la dernière fois ne s'est pas rouvert. {$cause}
DocumentWords-NotSaved = {$cause} L'ancien fichier et le message ouvert sont inchangés.
DocumentWords-Reloaded = {QUOTE($title)} a changé sur le disque, et s'affiche maintenant tel qu'il y est.
DocumentWords-Saved = {$path} enregistré
DocumentWords-Unsaved = {QUOTE($title)} a des modifications non enregistrées.
text-5abd475b34bf = Ouvrir un message
text-0ae116515f98 = Le message n'a pas été enregistré
text-2111f7c28a9e = Enregistrer le message
text-18ee7bf87b4a = modification du dossier du message
text-97b825b72232 = Remplacer le sien
text-ab58dfb9293a = Enregistrer sous un autre nom
text-8f9b6d28e47f = Le fichier a changé
text-31799451ec9f = Une imprimante est occupée
text-734c373c3b7f = Attendez qu'il se termine, ou annulez-le, avant de fermer le message.
text-03782fd816ef = Ne pas enregistrer
text-dd0ae7a5cbcf = Enregistrer
text-ca66b71d31af = Enregistrer votre travail ?
text-2e67e60fc108 = Attendez qu'il se termine, ou annulez-le, avant de quitter.

## ui::shell::export

text-3596ccb241f9 = Exporter une image
text-a3887d05c162 = Exporter les commandes de l'imprimante
text-d8c0da635cb7 = Exporter pour un automate

## ui::shell::file_dialog

PathWords-Endings = Saisissez le dossier et le nom du fichier ({$endings}).
PathWords-Exists = {$path} existe déjà. Remplacez-le, ou saisissez un autre nom.
PathWords-Folder = {$path} est un dossier. Ajoutez le nom du fichier.
PathWords-Missing = Le fichier {$path} n'existe pas. Vérifiez le dossier et le nom.
PathWords-NoFolder = Le dossier {$path} n'existe pas. Vérifiez son nom.
PathWords-Saved = {$path} enregistré
PathWords-WholeFolder = Saisissez le nom du dossier.
text-d616bb9d7e1c = Une boîte de dialogue de fichier est déjà ouverte.
text-3df0c14a1826 = Rien n'a été enregistré
text-3efed3de9d4b = Nom du fichier
text-95e154398a4b = Remplacer

## ui::shell::frame

FrameWords-Crashed = Une tâche s'est arrêtée à mi-chemin. Enregistrez votre travail, et joignez {$log} à votre signalement.
FrameWords-Title = {$label} - Dotmark
FrameWords-UnsavedTitle = {$label} (non enregistré) - Dotmark
text-ab827e3fe17d = Un problème est survenu
text-6ddd9db65588 = L'usine d'essai ne s'est pas ouverte
text-70e4129cabc0 = Usine d'essai

## ui::shell::guide::manual

text-e8d00a9b9ef4 = Pas à pas
text-1777007be95b = Pour la qualité
text-69c1c83e4407 = Pour l'informatique

## ui::shell::guide::reader

text-8dd65d0952ed = Guide
text-437aea62a5bd = Sommaire
text-5a7b7451f803 = Fermer le guide
text-a1c1212619a3 = Agrandir
text-e94329ff84cf = L'afficher à côté de l'écran
text-c3d778b03550 = C'est la première page que vous avez ouverte.
text-1208ec01f223 = Page précédente

## ui::shell::help

HelpWords-About = Dotmark {$version}, un outil de conception de messages pour codeurs à jet d'encre industriels. Sa police est Inter, et ses icônes sont celles de Lucide.
text-5bb376feacdd = À propos de Dotmark
text-52fe7bd9f8db = Enregistrer le diagnostic

## ui::shell::keeping

KeepingNote-Failing = L'enregistrement automatique ne fonctionne pas, et sera retenté. {$cause}
KeepingNote-NotRecovered = Le travail non enregistré n'a pas pu être récupéré. {$cause}
KeepingNote-Recovered = Récupération de {$count ->
        [one] {$count} message non enregistré
       *[other] {$count} messages non enregistrés
    } lors du dernier arrêt de Dotmark.
KeepingNote-Working = L'enregistrement automatique fonctionne de nouveau.

## ui::shell::line_watch

LineBannerWords-More = {$count} {$count ->
        [one] autre ligne requiert
       *[other] autres lignes requièrent
    } votre attention. Voir Usine.
LineBannerWords-Show = Voir {$line}

## ui::shell::menus

text-50009ce1da4d = Fichier
text-dcc839a4015c = Affichage
text-b79cac926e0b = Aide

## ui::shell::news

text-48845bff334a = Masquer

## ui::shell::palette

text-9752cb06c11b = Chercher une commande
text-713166971d73 = Commande
text-52785856c8a0 = Aucune commande n'a ces mots dans son nom.

## ui::shell::practice

PracticeWords-Password = Rien ici n'est réel. Tous les mots de passe sont {QUOTE($password)}.
PracticeWords-Tampered = Cela a été fait sur {$printer}.
text-a7bb7eb51e65 = Modifier son message au pupitre
text-ee555356480a = Reculer son horloge d'une heure
text-1d0023fcf374 = La mettre en défaut
text-7ff8c6f33a84 = Débrancher son câble
text-d0d465a554ad = Corriger son défaut et son câble
text-4dfd1513cc38 = Quitter l'essai
text-d74655f38039 = Perturber

## ui::shell::typefaces

text-3423dfa27976 = D'ici là, chaque caractère s'affiche sous la forme de son numéro dans un cadre.

## ui::start

WindowError-NotOpened = la fenêtre n'a pas pu s'ouvrir. {$needs} Les sous-commandes fonctionnent sans fenêtre.{$causes}
WindowError-Stopped = la fenêtre s'est arrêtée : {$cause}. Les messages non enregistrés reviennent au prochain démarrage.
text-0627247dbfcc = Il lui faut Windows 10 ou ultérieur, ou un pilote graphique avec OpenGL 2.
text-044f937950f9 = Il lui faut un bureau X11 ou Wayland, avec libxkbcommon-x11 et l'OpenGL de Mesa.

## ui::state::account

text-62dd065c76bf = Personne n'est connecté

## ui::state::availability

Unavailable-Errors = Corrigez {$count ->
        [one] {$count} erreur
       *[other] {$count} erreurs
    } pour transférer.
Unavailable-SameForPlc = Un automate envoie à une {$model} ses commandes habituelles. Exportez celles-ci.
Unavailable-Unanswered = Renseignez d'abord {$prompts}.
text-82dca19b75aa = Quittez d'abord l'écran Production.
text-9a0242deea5f = Revenez d'abord à Conception.
text-ea2e02bace65 = Cet ordinateur surveille une production réelle, que l'essai masquerait.
text-924e7b74c024 = Les registres n'ont pas été lus.
text-9f3ece294a88 = Il n'y a rien à annuler.
text-002471848141 = Il n'y a rien à rétablir.
text-42098d899df2 = Sélectionnez d'abord un champ.
text-c0704cd6ad6b = Sélectionnez d'abord un champ ou une rangée.
text-d14fcc5fa014 = Sélectionnez d'abord un champ de texte.
text-0564efd6319d = Cette imprimante ne place pas les champs librement.
text-2d0d73031d83 = Sélectionnez d'abord au moins trois champs.
text-b698bab704b5 = Un seul message est ouvert.
text-4290677d290f = Un message de la bibliothèque s'approuve sur l'écran Bibliothèque.
text-f184e11fc9ef = Aucune imprimante n'est encore enregistrée.
text-f750f595a8d8 = Les horloges sont en cours de réglage.
text-f53d562fd6bf = Une table renseigne les invites du message. Ajoutez d'abord une invite, ou faites demander sa durée de vie par une date.
text-12902568551f = Choisissez d'abord le produit.
text-3b037d34c1de = L'imprimante est occupée par la dernière requête.
text-1dff3edfecc9 = Un message est en cours d'ouverture.
text-3ab139bb1386 = Ouvrez d'abord un message.
text-242c7ad6fa9d = Cette imprimante n'accepte que les messages approuvés.

## ui::state::buttons

UndoTitle-Redo = Rétablir : {$step}
UndoTitle-Undo = Annuler : {$step}

## ui::state::command

CommandTitle-Insert = Insérer : {$kind}
CommandTitle-TextSize = Taille du texte {$percent} %
text-d16fba620e45 = Nouveau…
text-1f1d592bdd1a = Ouvrir…
text-359106c66bc1 = Importer des commandes capturées…
text-06359c03b085 = Enregistrer sous…
text-370f354cacb7 = Enregistrer dans la bibliothèque…
text-d377c8258ea5 = Exporter une image…
text-b95454d64645 = Exporter les commandes de l'imprimante…
text-183aca5c0796 = Exporter pour un automate…
text-505fabcdd135 = Fermer le message
text-be746df3b6ca = Message suivant
text-b3eb37acb66b = Quitter
text-a8283ade3185 = Annuler
text-74273989b096 = Rétablir
text-1f45f02561f4 = Couper
text-e21f935f11d7 = Copier
text-f3380f7b44bd = Coller
text-02cdaabfca80 = Dupliquer
text-1fc9a387654d = Tout sélectionner
text-39f3f3e7d74e = Saisir sur la rangée
text-91665800bcc8 = Plus tôt dans sa rangée
text-47054b45ccc2 = Plus loin dans sa rangée
text-4b92e8cd37e5 = Monter d'une rangée
text-64404a2dfd84 = Descendre d'une rangée
text-eac0f9c3da59 = Aligner à gauche
text-8f4f8efcbee1 = Aligner à droite
text-0d2773032bbb = Répartir uniformément
text-3408d84760b0 = Insérer un code 2D
text-36bb92777fd7 = Insérer une mention type…
text-c8cecf030efc = Insérer une rangée
text-0e47f09a748f = Zoom avant
text-bc7b631a689b = Zoom arrière
text-cd320a9804e0 = Ajuster à l'emballage
text-578a03939c98 = Ajuster au code
text-a73b60386b39 = Grille de points
text-a4071234e63b = Langue du système
text-353a0bc98457 = Thème du bureau
text-3669a1b2770f = Thème clair
text-3f11a5cc643a = Thème sombre
text-0072e6b93494 = Conception
text-54901bb59fc2 = Pages de cette imprimante
text-ee6568a6913b = Aller aux champs
text-b6e2de6e0e05 = Aller au canevas
text-3cac76c9b2fa = Aller aux propriétés
text-5325ac13a542 = Aller à la date de l'aperçu
text-9be158a0ac8b = Aller à la barre d'imprimante
text-77bba482f3b6 = Contrôle calendaire…
text-afda8ea3015e = Tracer un code…
text-b1f95d2381cd = Convertir pour une autre imprimante…
text-a1d6184ac2c2 = Bon à tirer…
text-7a92e248ba27 = Calendrier des codes…
text-40c92f8313de = Choisir l'imprimante…
text-0fb5f6816d0c = Cette imprimante imprime-t-elle ce message ?
text-1c7dcaee5509 = Reprendre une imprimante en service…
text-e5f53200dfbc = Nouveau lot
text-d6eafe823591 = Transférer
text-6d040b22c0ce = Polices…
text-e96fe9adb2e4 = Régler toutes les horloges
text-7a96eee42384 = Table de produits…
text-762215fe4cbd = Comparer les versions…
text-3f5d487fdf90 = Approuver…
text-0553dcc923f4 = Messages approuvés uniquement…
text-00a08c0aec83 = Règles de l'usine…
text-b0d666bb06c4 = Découvrir l'usine d'essai
text-77d2c21988dc = Enregistrer le diagnostic…

## ui::state::connection

text-697b907557fb = Choisissez le port série.
text-7c6d1398eb83 = Saisissez l'adresse IP ou le nom de l'imprimante, sans le port.

## ui::state::job

text-fdd53da71d56 = attendre le port

## ui::state::lines

LineGlanceWords-NextCheck = Prochain contrôle {$at}
text-1c8caebcd1aa = Pas de production

## ui::state::prefs

PrefsNote-SetAside = Les préférences de la fenêtre ne se sont pas ouvertes : elle repart donc de zéro. L'ancien fichier est conservé sous {$kept}. {$cause}

## ui::state::printers

DestinationError-Gone = {QUOTE($name)} n'est plus dans la liste. Choisissez une imprimante.

## ui::state::tab

text-4bd206d84443 = modification du nom du message
text-fcfda3d253a1 = modification de la table de produits
text-3b66ef4dae1a = Choisissez d'abord l'encodage de la table, dans Registres > Table de produits.
text-6fa2110646fd = Choisissez d'abord la feuille de la table, dans Registres > Table de produits.
text-a3513cae8ceb = Le produit n'est plus approuvé pour ce message. Choisissez-en un autre.
text-73ecde80e6a6 = Le produit a maintenant d'autres valeurs. Regardez le code avant de transférer.

## ui::state::watched

WatchedWords-ClockNotSet = Son horloge n'a pas été réglée. {$why}
WatchedWords-Earlier = {$state} à {$at}
text-3bab00728e04 = Les emballages passent sans code : éliminez donc le défaut sur l'imprimante. Arrêtez la ligne d'ici là.
text-d35276bd2754 = Les emballages passent sans code : lancez donc l'impression sur l'imprimante. Contrôlez ensuite un emballage.
text-0b832840c9ff = Interrogation…
text-c1ecc35a8296 = Ne répond pas
text-5fa7aac5375c = Prête
text-5fcbf73a6f9b = État inconnu
text-57f342c86c28 = Encre basse
text-c0f169737344 = Imprime

## ui::units

LengthWords-Ambiguous = Cela peut désigner des milliers ou des décimales. Saisissez-le sans le séparateur, ou avec moins de décimales.
LengthWords-Length = {$number} {$unit}
LengthWords-NotALength = Saisissez une longueur en {$unit}.
LengthWords-Size = {$width} × {$height} {$unit}

## ui::users::button

AccountButtonWords-SignedIn = Connecté en tant que {$name}
text-a6a5723d5af9 = Se connecter…
text-550dc1e95ed1 = Changer mon mot de passe…
text-a1c127df71cf = Changer d'utilisateur…
text-48f0d3d397d4 = Se déconnecter

## ui::users::editor

UserEditorWords-Change = Modifier {$name}
text-6b8026bb906e = Ajouter le premier utilisateur
text-ac856d227536 = Ajouter un utilisateur
text-038128ec4d37 = Enregistrer
text-8e865f6375b3 = Désormais, chacun se connecte pour transférer ou modifier quoi que ce soit. Le premier utilisateur est un administrateur, qui ajoute les autres.
text-0362743cbbdf = Tel qu'il doit figurer aux registres
text-25c94ba18468 = Un mot de passe ou un PIN
text-d333ae86f535 = Vide : garde l'ancien
text-c25337055464 = Rôles
text-7ddf27b03715 = Cochez au moins un rôle.
text-493c6ba466ce = Utilise les messages et produits approuvés
text-1538876224c2 = Modifie les messages, produits et polices
text-adb4104fdf56 = Approuve et retire
text-c8e59f3ad83c = Gère les imprimantes, les utilisateurs et la base de données

## ui::users::form

text-3dd9df4441fb = Nouveau mot de passe
text-8cd797d87f22 = Confirmation
text-6a489d48b3a8 = Saisissez le même mot de passe dans les deux cases.

## ui::users::list

UserListWords-Change = Modifier {$name}…
UserListWords-Disable = Désactiver {$name}
UserListWords-Enable = Activer {$name}
text-60cdf6b11eff = Ajouter un utilisateur…
text-75081b593d15 = Désactivé
text-4228aeb07c41 = Règles
text-6300ef800bb8 = Jamais
text-c62f583957bd = Déconnexion si inactif
text-d82c627fd31f = L'approbateur ne doit pas être l'auteur
text-19853ae68959 = Nouveau code de récupération…
text-9da45228f582 = Le code noté précédemment ne fonctionnera plus.
text-376157296fe4 = Créer un nouveau code de récupération ?
text-4ce7dbfb9284 = Le créer

## ui::users::passwords

text-a28ecc92789d = Votre mot de passe est changé.
text-3f9c991f63a9 = Changer le mot de passe
text-f83c38fa23a3 = Changer mon mot de passe
text-f1184ea263f3 = Ancien mot de passe
text-6ffa30a79e1e = Mot de passe oublié ?
text-8c109c6f185e = Définir le mot de passe
text-0e2819f93890 = Demandez à un administrateur de vous en donner un nouveau. Si vous êtes administrateur, vous pouvez en définir un ici avec le code de récupération de l'usine, affiché lors de l'ajout du premier utilisateur.
text-39dbfa94d2db = Administrateur
text-5bda8302b5ec = Code de récupération
text-b4eb99bfbf78 = Le code de récupération de l'usine
text-2e649c8b0a71 = Notez-le et mettez-le sous clé. Avec lui, un administrateur qui a perdu son mot de passe peut en définir un nouveau. Il ne sera plus affiché, et aucun code antérieur ne fonctionne plus.
text-ea8c66625807 = Je l'ai noté

## ui::users::sign_in

text-9c6cc35a7071 = Saisissez le mot de passe
text-abb2e69e83bd = Saisissez le nom
text-92ba37f64b26 = Mot de passe ou PIN
text-68bb09a436ff = Saisissez d'abord votre nom et votre mot de passe.

## ui::widgets::calendar

CalendarDayWords-Weekday = {$number ->
        [1] lu
        [2] ma
        [3] me
        [4] je
        [5] ve
        [6] sa
       *[7] di
    }
text-6a2769502a5d = Mois précédent
text-74e53211fef4 = Mois suivant
text-a21a5dc62ee1 = Année suivante
text-91e33e3ba5c1 = Année précédente
text-5d98f37aab9d = Aucun jour n'y est autorisé.

## ui::widgets::dot_editor

text-d59d7fb13343 = Décaler les points à gauche
text-4b722d7cfccb = Décaler les points à droite
text-b43754495ac6 = Décaler les points vers le haut
text-21b65dc3a0f8 = Décaler les points vers le bas
text-fc754d19ba60 = Annuler le tracé
text-9f7bdabb344d = Négatif
text-f7af31177dca = Inverser l'encre et le blanc

## ui::widgets::shifts

ShiftTableWords-Code = Code de l'équipe {$number}
ShiftTableWords-Remove = Supprimer l'équipe {$number}
ShiftTableWords-Start = Début de l'équipe {$number}
text-db3917036516 = Ajouter une équipe
text-75857a458999 = dès

## ui::widgets::touch

text-511a2da097fa = Effacer
text-a8e7235d2ce0 = Minuscules et signes

## ui::widgets::typed

TypedError-LengthNotInRange = Saisissez une longueur de {$least} à {$most} {$unit}.
TypedError-NotANumber = Saisissez un nombre entier, ou laissez vide.
TypedError-NotInRange = Saisissez un nombre entier de {$least} à {$most}.
TypedError-Unreadable = {$name} ne peut pas valoir {QUOTE($text)}. {$why}
