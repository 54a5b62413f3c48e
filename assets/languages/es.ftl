# Spanish. This translation is model-made, and no native speaker has checked it.

language-name = Español
language-quotes = « »
language-decimal-mark = ,
language-capital-nouns = no

## Glossary
##
## form of address: formal (usted), with infinitives on buttons and in menus; words understood in both Spain and Latin America
## label (the print message): etiqueta
## row (of a label or a table): fila
## line (production line): línea
## field: campo
## prompt: variable
## date prompt: variable de fecha
## value: valor
## pack: envase
## packaging: material de envasado
## case: caja
## lot, batch: lote
## batch date: fecha de lote
## live date: fecha automática
## shelf life: vida útil
## use by, expiry: caducidad
## best before: consumo preferente
## production date: fecha de producción
## day change: cambio de día
## offset (of a date): desfase
## shift: turno
## counter: contador
## count: conteo
## step (of a counter): incremento
## pitch: paso
## coder: codificador
## encoder: encoder
## printer: impresora
## print head: cabezal
## dot: punto
## stroke: trazo
## font: fuente
## spacing: espaciado
## barcode: código de barras
## readable text: texto legible
## download (to the printer): transferir, transferencia
## verified: verificado
## accepted: aceptado
## sent: enviado
## failed: fallido
## needs attention: requiere atención
## read back: releer, relectura
## online (of a label): activa
## fault: fallo
## warning: advertencia
## plant: planta
## library: biblioteca
## revision: revisión
## review: evaluar, evaluación
## approve: aprobar
## reject: rechazar
## withdraw: retirar
## run: producción
## changeover: cambio de producto
## pack check: control de envase
## check (of a label): comprobación
## due: pendiente
## overdue: vencido
## missed: omitido
## hold: retención (a line on hold is retenida)
## pause: pausa
## release: liberar
## gap (in a run): laguna
## suspect packs: envases sospechosos
## in doubt: en duda
## trace: rastrear
## records: registros
## log: registro
## proof: prueba de diseño
## commissioning: puesta en servicio
## make-up: aditivo
## jet: chorro
## stream: flujo
## pool (of serial numbers): reserva
## fix: corregir, corrección
## profile: perfil
## print format: formato de impresión
## settings: ajustes
## task: tarea
## digest: huella
## backup: copia de seguridad
## computer: equipo
## station: estación
## operator: operador
## sign in: iniciar sesión
## poll: sondear
## drawn text: texto dibujado
## typeface: tipo de letra
## script (of writing): escritura
## column: columna
## wording: mención
## standard wording: mención estándar
## item (of a Hitachi message): elemento
## user pattern: patrón de usuario
## substitution rule: regla de sustitución
## time count: conteo de tiempo
## standby: en espera

## analysis::approval

ApprovalProblem-OnSavedPrinter = En el perfil de una impresora guardada: {$problem}

## analysis::changes

ChangePlace-More = {$products} más {$products ->
        [one] difiere
       *[other] difieren
    }
ChangePlace-Product = Producto {$key}
ChangePlace-Row = Fila {$number}
text-e1f79758cc42 = eliminado
text-279b8a60f444 = añadido
text-024eac5b1a63 = Impresora
text-47ccb97a79f5 = alineación
text-87242af6cd6f = Otros ajustes, como el nombre de un valor: huella
text-0e66373f45dc = Etiqueta
text-085d858e44b0 = Otros productos

## analysis::clock

ClockFinding-DatePastClock = La fecha {QUOTE($date)} supera el límite del reloj de la impresora: el de una {$printer} termina en {$year}, y no se sabe qué imprime después. Una fecha de lote no necesita reloj.
ClockFinding-DayPastClock = Este día supera el límite del reloj de la impresora: el de una {$printer} termina en {$year}, y no se sabe qué imprime después. Una fecha de lote no necesita reloj.
ClockFinding-LiveAndBatch = Se mezclan fechas automáticas y de lote: a las {$change} {QUOTE($live)} avanza, mientras que {QUOTE($batch)} se mantiene hasta la siguiente transferencia. Si {QUOTE($batch)} se cuenta desde otro día, como el de puesta, haga que se cuente desde una variable de fecha.
ClockFinding-MonthEnd = {$from_leap_day ->
        [true] Desde el día bisiesto
       *[false] Desde el fin de mes
    }, {$offset} cae en un día que el mes no tiene, y las impresoras difieren: {$results}. Se usa la regla de fin de mes del perfil: {$rule}. Confírmela o elija otra.
ClockFinding-RepeatedHour = Si se atrasa el reloj de la impresora, se repite la hora que empieza a las {$from}, y envases fabricados con una hora de diferencia llevan la misma hora.
ClockFinding-SplitBatchShift = El turno {$shift} se reparte entre dos fechas: una transferencia antes de las {$change} da a sus envases {QUOTE($before)}, y una posterior les da {QUOTE($after)}, que también recibe el siguiente turno {$shift}.
ClockFinding-SplitShift = El turno {$shift} se reparte entre dos fechas: a las {$change} sus envases pasan de {QUOTE($before)} a {QUOTE($after)}.
ClockFinding-SummerTimeEnds = Termina el horario de verano.
ClockFinding-SummerTimeEndsIn = Termina el horario de verano en {$zone}.
ClockFindingFix-BeginDayEarly = Empezar el día siguiente a las {$time}
ClockFindingFix-ChangeDayAt = Cambiar de día a las {$time}
text-d071b83723e3 = Dejar que la hora avance
text-19b0493eeac0 = Convertir en fecha automática
text-92193916a3f1 = Convertir todas en fechas de lote
text-82b58e92d90b = Contar desde una variable de fecha

## analysis::convert

ConversionDifference-LostOption = El ajuste «{$title}» ({$value}) de la impresora anterior no se conserva.
ConversionDifference-OtherPrint = El {$day}, el envase {$pack} lleva {QUOTE($new)} en lugar de {QUOTE($old)}.
text-2ef277315190 = Prescindir de ello
text-c8760d048d7d = Imprimirlo así

## analysis::facts

FactName-Code = código para {$part} {$value}
FactName-Column = columna para {QUOTE($prompt)}
FactName-Font = fuente {$font}
FactName-FontNumber = número de la fuente {$font}
FactName-Head = cabezal {$number}
FactName-Repeated = {$what} n.º {$number}
FactName-Row = fila {$number}
FactValue-Digits = {$count} {$count ->
        [one] dígito
       *[other] dígitos
    }
FactValue-Head = {$dots}, a {$offset} mils de la fotocélula, {$side}
FactValue-LogicalLine = número {$number}, puntos {$first} a {$last}
FactValue-Millimetres = {$length} mm
FactValue-Mils = {$mils} mils
FactValue-Offset = {$x} mm a la derecha, {$y} mm hacia abajo
FactValue-Picture = {$width} puntos de ancho, huella {$digest}
text-140bedbf9c3f = ninguno
text-9372c470eead = modelo
text-70ae56a233c9 = formato de impresión
text-f02a8c4a79a0 = regla de fin de mes
text-911bd041722c = una fila
text-f320119eda6d = tamaño de fuente
text-e0007a5bca8d = negrita
text-d93bcabfad59 = en espejo
text-88e45d9b2a56 = boca abajo
text-5a452459503b = posición
text-82a3537ff0db = nombre
text-d2e0affda6a5 = tabla de productos
text-f94d1ab1dfcc = área de impresión
text-34e39f662ff5 = margen
text-c1d60fe5815f = desplazamiento
text-a050fab45be0 = envases por minuto
text-ff1815755b4e = espaciado de los envases
text-b919972ddb5e = longitud de un envase
text-5588c07d8de5 = vida útil permitida
text-b4dc66dde806 = desactivado
text-b8d31e852725 = activado
text-982d9e3eb996 = texto
text-efe899c74558 = contador
text-d44d8a25ad86 = ancho del contador
text-a664fa96ca95 = ceros a la izquierda
text-28a3e74e800b = simbología
text-3a6eb0790f39 = datos
text-f46f7ab6c3e9 = texto legible
text-53e0ff348c9b = automático
text-a140ff7ea908 = tipo de letra
text-a8d986fbc5cd = retocado
text-3598ce6f965b = logotipo
text-5e41f2fe7080 = almacenado en la impresora
text-2cea274d0bed = imagen
text-20fc68762254 = nombre de la fecha
text-a26a85232afd = se escribe como
text-a4ef304ba42a = idioma
text-7ad8dbe5dbed = letras
text-6b8deed2fcb3 = forma del mes
text-cc6b6bad31a0 = dígitos
text-5152790e278e = calendario
text-0e87632cd46b = fecha
text-247610f4dedd = automática
text-4bb24efc9641 = de lote
text-684f996dafbb = tipo de fecha
text-cf07194ee232 = variable
text-88eacc3c63d5 = se pide como
text-801fa9d549f9 = días permitidos
text-0ebf48e40af2 = valor predeterminado
text-37da812f6d7e = valor más corto
text-35e7ab0f2c40 = valor más largo
text-53d528be53da = el valor puede contener
text-65be50fb4628 = lista de opciones

## analysis::given_dates

GivenDateWords-One = {$title} {$day}
GivenDateWords-Several = {$title} del {$first} al {$last}

## analysis::limits

LimitFinding-Outgrows = El código de este día no cabe en la impresora o en su lugar. {$why}

## analysis::lots

LotFinding-CalendarYearWithIsoWeek = El año calendario acompaña a la semana ISO, y en torno a Año Nuevo los dos años difieren. Este día se imprime {QUOTE($code)}, con un año de diferencia, por lo que el código retrocede y puede repetir otro lote.
LotFinding-CounterRunsOut = Tras {$packs} {$packs ->
        [one] envase
       *[other] envases
    }, {$wraps ->
        [true] el contador vuelve de {$last} a {$first}
       *[false] el contador se queda en {$last}
    }, por lo que dos envases pueden llevar el mismo número. Amplíelo si deben ser distintos.
LotFinding-GoesBack = El código de lote retrocede, de {QUOTE($before)} a {QUOTE($after)}, por lo que las existencias ordenadas por él salen en un orden incorrecto.
LotFinding-IsoYearWithCalendarDate = El año de la semana ISO acompaña a una fecha de calendario, y en torno a Año Nuevo los dos años difieren. Este día se imprime {QUOTE($code)}, con un año de diferencia, por lo que el código retrocede y puede repetir otro lote.
LotFinding-Repeats = {$is_expiry ->
        [true] La fecha
       *[false] El código de lote
    } {QUOTE($code)} del {$first_made} se repite al cabo de {$days} {$days ->
        [one] día
       *[other] días
    }, dentro de la vida útil, por lo que coincide en dos lotes a la venta. Añada una parte mayor de la fecha, como el año.
text-24a263e77874 = Usar el año calendario
text-af48b90f367d = Usar el año de la semana ISO

## analysis::offsets

OffsetFinding-MonthsFirst = Los meses y los años siempre se suman primero, por lo que {$offset} imprime {QUOTE($printed)}. En el orden escrito sería {QUOTE($in_order)}. Escriba primero los meses si esa es la intención.
OffsetFinding-SummerTime = {$ends ->
        [true] El horario de verano termina
       *[false] El horario de verano empieza
    } dentro del plazo de {$offset} de un envase fabricado a las {$made}. El desfase se suma a la lectura del reloj, por lo que el {QUOTE($printed)} del envase llega al cabo de {$real}. Corrija la vida útil para esa noche.
text-e28525458751 = Escribir primero los meses

## analysis::read

StretchWords-AcrossDays = {$day}, {$from} a {$last_day}, {$to}
StretchWords-AllDay = {$day}, todo el día
StretchWords-Day = {$weekday ->
        [1] lun
        [2] mar
        [3] mié
        [4] jue
        [5] vie
        [6] sáb
       *[7] dom
    } {$date}
StretchWords-InShifts = {$when}, turno {$shifts}
StretchWords-Minute = {$day}, {$time}
StretchWords-WholeDays = {$day} a {$last_day}
StretchWords-WithDates = {$when}, con {$given}
StretchWords-WithinDay = {$day}, de {$from} a {$to}
TraceError-Length = Escriba lo que figura en el envase, con un máximo de {$most} caracteres.
TraceError-NoMatch = Esta etiqueta no imprime nada parecido. Escriba el código, o una parte de él, tal como aparece, con ? en lugar de cada carácter que no distinga.
TraceError-TellsNoTime = Esa parte del código no indica cuándo se fabricó el envase, o su fecha depende de un valor indicado al transferir. Escriba una parte mayor.

## analysis::readable

ReadablePlacementError-CodeHasError = El código tiene un error que debe corregirse primero. {$why}
ReadablePlacementError-NoRowUnder = Este formato de impresión no tiene ninguna fila vacía bajo el código y la superficie en blanco que este necesita. Reduzca la altura del código, vacíe una fila o elija un formato con más filas.
ReadablePlacementError-NotACode = Solo un código de barras o un código 2D tiene texto legible. Seleccione uno.
ReadablePlacementError-Overlaps = En esta impresora, el texto se imprimiría sobre el código. Elija otro formato de impresión.
ReadablePlacementError-Refused = La impresora no puede imprimir el texto ahí. {$why}
text-412ca23b94fe = Junto al código
text-d2e2ec6714ca = Bajo el código

## analysis::report

ReportFix-WithBatchDates = {$fix}, con fechas de lote
ReportNote-WithValue = Eso ocurre con {$day} para {QUOTE($title)}, que su rango permite.

## analysis::rules

CounterRuleStep-Begins = empieza en {$number}
CounterRuleStep-Carried = avanza cuando {QUOTE($carrier)} vuelve a empezar
CounterRuleStep-NoCodeNoRun = tiene activado «No Code No Run»
CounterRuleStep-Range = Cuenta de {$first} a {$last} en incrementos de {$step}
CounterRuleStep-Repeats = da cada número {$times} veces
CounterRuleStep-Restarts = vuelve a empezar con una señal en la entrada {$input}
CounterRuleStep-RestartsEachShift = vuelve a empezar con cada turno
CounterRuleStep-Stays = después se queda en su último número.
CounterRuleStep-Steps = avanza con una señal en la entrada {$input}
CounterRuleStep-VariesInLength = ocupa solo tantas posiciones como dígitos tiene
CounterRuleStep-Wraps = después vuelve a empezar.
DateRuleStep-Avoid = {$back ->
        [true] adelantada si cae en {$days}
       *[false] retrasada si cae en {$days}
    }
DateRuleStep-EarlyDayChange = el día de producción empieza a las {$time} del día anterior
DateRuleStep-FirstDayCounts = contando el día de producción como día 1
DateRuleStep-GivenDate = la fecha indicada como {QUOTE($prompt)}
DateRuleStep-GivenDateOffset = la fecha indicada como {QUOTE($prompt)} más {$amounts}
DateRuleStep-GivenDayCounts = contando ese día como día 1
DateRuleStep-LateDayChange = el día de producción dura hasta las {$time} del día siguiente
DateRuleStep-MonthEnd = si el mes es demasiado corto, {$rule}
DateRuleStep-MonthsFirst = sumando primero los meses
DateRuleStep-Offset = la fecha de producción más {$amounts}
DateRuleStep-ProductionDate = la fecha de producción
DateRuleStep-RoundToDay = {$back ->
        [true] redondeada hacia atrás al día {$day} de un mes
       *[false] redondeada hacia delante al día {$day} de un mes
    }
DateRuleStep-RoundToFirst = redondeada al primer día del mes
DateRuleStep-RoundToLast = redondeada al último día del mes
DateRuleStep-RoundToNearestDay = redondeada al día {$day} de mes más cercano
DateRuleStep-RoundToNearestWeekday = redondeada al {$weekday} más cercano
DateRuleStep-RoundToWeekday = {$back ->
        [true] redondeada hacia atrás a un {$weekday}
       *[false] redondeada hacia delante a un {$weekday}
    }
FieldRule-Caption = La leyenda {QUOTE($caption)}.
FieldRule-Code = {$symbology} que contiene:
FieldRule-Date = {$name}: {$rule}.
FieldRule-Drawn = El texto {QUOTE($words)}, dibujado con puntos.
FieldRule-Gap = Un hueco de {$width} {$width ->
        [one] punto
       *[other] puntos
    }.
FieldRule-IsBatch = Una fecha de lote: no avanza sola.
FieldRule-IsLive = La completa el reloj de la impresora.
FieldRule-Logo = Un logotipo.
FieldRule-Prompt = El valor de «{$title}», indicado al transferir.
FieldRule-PromptWithChoices = El valor de «{$title}», indicado al transferir: {$choices}.
FieldRule-Shifts = Turno {$shifts}.
FieldRule-ShowsCode = Los datos del código de {$code}.
FieldRule-ShowsElement = El valor de ({$ai}) en el código de {$code}.
FieldRule-Text = El texto «{$text}».
FieldRule-TimeOfDay = La hora del día.
FieldRule-WrittenAs = Se escribe como: {$parts}.
FieldRulePhrase-CodedPart = [{$title}, en clave]
FieldRulePhrase-DayOfYear = {$day} de {$month}
FieldRulePhrase-EveryWeekday = un {$weekday}
FieldRulePhrase-ImpossibleDay = día {$day} del mes {$month}
FieldRulePhrase-InCalendar = en el calendario {$calendar}
FieldRulePhrase-InLanguage = en {$language}
FieldRulePhrase-PartAsCode = {$title} como código ({$codes})
FieldRulePhrase-PromptedAmount = el número de {$units} indicado como {QUOTE($prompt)}
FieldRulePhrase-Shift = {$code} desde las {$from}

## analysis::sighting

SightingWords-CountingFrom = {$source}, contando desde {$counts}
SightingWords-Downloaded = {$printer}, con {$label} tal como se transfirió el {$when}
SightingWords-InDoubt = {$printer}, con {$label} tal como se transfirió el {$when} ({$result})
SightingWords-LabelForProduct = {$label} para {$product}
SightingWords-Selected = {$printer}, con {$label} tal como se transfirió el {$when} y se seleccionó el {$selected}
SightingWords-Wrong = {$line}, {$coder}, retenida por el código erróneo {QUOTE($code)}
text-9b569cd06235 = sin terminar

## analysis::speed

SpeedProblem-LongerThanPack = Con su ancho máximo, el código mide {$length} mm, y un envase mide {$room} mm. Acorte el código.
SpeedProblem-LongerThanSpacing = Con su ancho máximo, el código mide {$length} mm, y llega un envase cada {$room} mm. Acorte el código o separe más los envases.
SpeedProblem-TooFast = La línea va a {$speed} m/min, y la velocidad máxima de la impresora es de {$top} m/min. No supere {$packs} envases por minuto, o acerque más los envases.

## analysis::table

TableCheckError-More = sus filas posteriores tienen {$errors} {$errors ->
        [one] error
       *[other] errores
    } más.
TableCheckError-MoreShort = {$rows ->
        [one] una fila más tiene
       *[other] {$rows} filas más tienen
    } menos celdas que el encabezado.

## analysis::versions

VersionError-NoneApproved = El registro no contiene ninguna versión aprobada de {QUOTE($label)}. Indique la versión con la que compararla.
VersionTitle-Approved = Aprobada por {$who} el {$when}
VersionTitle-Sent = Enviada el {$when} a {$printer}
VersionTitle-Withdrawn = Tal como estaba al retirarse su aprobación, el {$when}

## analysis::writing

WritingFinding-CodeDisagrees = El código de barras y el texto indican fechas distintas: {$in_code} en el código de barras, {$in_text} en el texto. Haga que ambos muestren {QUOTE($name)}.
WritingFinding-MinuteForMonth = Los minutos están donde probablemente debía ir el mes: a las 12:34 se imprime {QUOTE($printed)}.
WritingFinding-MinuteWithoutHour = Los minutos aparecen sin hora, quizá donde debía ir el mes o la hora: a las 12:34 se imprime {QUOTE($printed)}.
WritingFinding-Misread = El día y el mes pueden confundirse: {QUOTE($printed)} significa {$meant}, pero también se lee como {$other}.
WritingFinding-MonthForMinute = El mes está donde probablemente debían ir los minutos: a las 12:34 se imprime {QUOTE($printed)}.
WritingFinding-TableRepeats = La tabla de códigos de «{$part}» tiene una entrada repetida: {QUOTE($code)} representa {$values}. Dé a cada uno su propio código.
text-ce6669c8c583 = Usar el mes
text-3ae1a1458f0f = Usar los minutos
text-780302832c72 = Escribir el nombre del mes

## cli

CommandError-LabelAndSubcommand = ponga {$label} después del subcomando. Consulte «dotmark --help».
CommandError-Unknown = {$word} no es un subcomando ni un archivo. Consulte «dotmark --help».

## cli::approve

ApproveWords-Digest = Huella {$digest}.
ApproveWords-FileOnly = La planta tiene usuarios, por lo que una impresora para etiquetas aprobadas solo admite las aprobadas en la biblioteca.
ApproveWords-NoSuchPrompt = --column {$name}: la etiqueta no tiene esa variable.
ApproveWords-NoTable = La etiqueta no tiene tabla de productos. Asígnele una con --use ARCHIVO.
ApproveWords-NotCovered = {$printer} tiene otro perfil. Para incluirla, añada --printer {QUOTE($printer)}.
ApproveWords-StillInLibrary = La aprobación de esta etiqueta en la biblioteca sigue vigente. Consulte «dotmark library withdraw».
ApproveWords-StillWithdrawn = Esta etiqueta se retiró en la biblioteca. Sigue bloqueada hasta que se vuelva a aprobar allí.
ApproveWords-Tied = {$products} {$products ->
        [one] producto
       *[other] productos
    }, con valores para {$prompts}.

## cli::check

CheckResult-Accepted = accepted: {$finding} Motivo: {$reason}
CheckResult-Faulty = {$labels} {$labels ->
        [one] etiqueta
       *[other] etiquetas
    } con errores
CheckResult-NoColumn = {$missing} O indique su valor en cada transferencia.
CheckResult-NoReason = --reason está vacío. Indique por qué el hallazgo es aceptable.
CheckResult-NotOneWarning = {QUOTE($words)} aparece en {$warnings} {$warnings ->
        [one] advertencia
       *[other] advertencias
    }. Indique palabras que aparezcan en una sola.
CheckResult-Sound = correcto

## cli::commission

CommissionWords-Ask = Imprímala. Escriba «yes» si es como se muestra, lo que difiere si no lo es, o nada para continuar.
CommissionWords-Done = Vuelva a transferir la etiqueta del producto. El informe está en {$report}.
CommissionWords-Heading = Etiqueta de prueba {$number}, {$title}
CommissionWords-LeftOut = Se omite: {$why}
CommissionWords-NoAnswer = No se cambió nada. El informe está en {$report}.
CommissionWords-OnlyQueries = Solo se ejecutaron las consultas. Añada --yes para transferir las etiquetas de prueba. El informe está en {$report}.
CommissionWords-Stopped = Se detuvo. Vuelva a transferir la etiqueta del producto. El informe está en {$report}.
CommissionWords-WentWrong = El informe está en {$report}.
CommissionWords-WrongClock = El reloj de la impresora está mal. Añada --set-clock.
text-ce8990f68e0f = Esta impresora está en una producción. Termine primero esa producción.

## cli::compare

CompareWords-New = nuevo: {$value}
CompareWords-NoProduct = --product {$key}: ninguna de las dos versiones tiene en su tabla una fila válida para él.
CompareWords-Old = anterior: {$value}
CompareWords-Totals = {$differences} {$differences ->
        [one] diferencia
       *[other] diferencias
    }; {$dots} {$dots ->
        [one] punto cambiado
       *[other] puntos cambiados
    } a fecha de {$at}.

## cli::convert

ConvertWords-Chosen = {$fix} (elegida)
ConvertWords-Difference = diferencia {$number}: {$what}
ConvertWords-NoSuchFix = --choose: la diferencia {$difference} no tiene la corrección {$fix}.
ConvertWords-Occupied = {$cause} Se dejó como estaba.
ConvertWords-Same = significa lo mismo en una {$model}
ConvertWords-Undecided = {$count} {$count ->
        [one] diferencia
       *[other] diferencias
    } en una {$model}. No se escribió nada. Indique con --choose el número de una corrección para cada una, o tome la primera corrección de cada una con --yes.
ConvertWords-Unprintable = Una {$model} no puede imprimir esta etiqueta hasta que se edite. No se escribió nada.
ConvertWords-Written = escrita para una {$model}, con {$count} {$count ->
        [one] diferencia
       *[other] diferencias
    }

## cli::counts

CountFlagError-GivenTwice = --count se indica dos veces para {QUOTE($name)}. Deje solo uno.
CountFlagError-NeedsName = --count necesita el nombre de un contador, porque esta etiqueta tiene {$known}. Use --count NOMBRE=N.

## cli::database

DatabaseWords-Contents = esquema {$schema}, {$events} {$events ->
        [one] evento
       *[other] eventos
    }, {$printers} {$printers ->
        [one] impresora
       *[other] impresoras
    }
DatabaseWords-Local = SQLite, en este equipo: {$name}
DatabaseWords-Saved = La copia de seguridad se guardó como {$path}.
DatabaseWords-Server = PostgreSQL: {$name}
DatabaseWords-Snapshot = La instantánea de este equipo es de hace {$minutes} {$minutes ->
        [one] minuto
       *[other] minutos
    }.
DatabaseWords-Sound = ok: la base de datos supera todas las comprobaciones.
DatabaseWords-Unsound = la base de datos no supera sus comprobaciones. Restaure una copia de seguridad.
    {$problems}
DatabaseWords-Waiting = {$count} {$count ->
        [one] entrada espera
       *[other] entradas esperan
    } en la bandeja de salida de este equipo.

## cli::design

DesignError-NoDatePrompt = --days-ago {$name}: ninguna fila tiene una variable de fecha con ese nombre.
DesignError-NoPlcForm = Un PLC envía a una {$model} sus bytes habituales. Omita --plc.
DesignError-Occupied = {$cause} Se dejó como estaba; --force lo reemplaza.
DesignError-OutputIsLabel = esa es la propia etiqueta. Escriba en otro archivo.
DesignError-TwoRanges = --days-ago {$name} se indica dos veces, con rangos distintos. Deje solo uno.
DesignNote-UsualRange = La variable de fecha {QUOTE($name)} permite {$range}. Defina otro rango así: --days-ago {$name}=0..4.

## cli::draft

DraftError-InField = {$field}: {$why}
DraftError-InRow = fila {$row}: {$why}
DraftNote-Drawn = {$field}: {QUOTE($words)} se dibuja con puntos, con {$height} de alto, y se envía como gráfico.
DraftNote-Turned = La fila {$row} va de derecha a izquierda, por lo que su primer campo queda a la derecha.

## cli::field_style

FieldStyleError-Malformed = escriba la fila, el campo y un ajuste, como 1.2:invert=on
FieldStyleError-NoSuchField = --field: la etiqueta no tiene {$field}. Los campos de una fila son sus textos y sus partes entre llaves, contados desde 1.
FieldStyleError-NotADate = --field: {$field} no es una fecha, por lo que no tiene nombres que elegir.
FieldStyleError-NotAHeight = height requiere un número de puntos
FieldStyleError-NotALettering = lettering admite capitals, no-accents o first-capital
FieldStyleError-NotALogo = --field: {$field} no es un logotipo, por lo que no tiene logo-name.
FieldStyleError-NotAMonthForm = month-form admite automatic, alone o with-day
FieldStyleError-NotASwitch = {$name} admite on u off
FieldStyleError-NotAText = --field: {$field} no es texto fijo, por lo que no tiene tipo de letra.

## cli::fill

FillListing-Field = Valor {$number}: fila {$row}, {$room}
FillListing-Label = Etiqueta: {$name}
FillListing-Unreadable = La impresora no informa de los campos de esta etiqueta. Indique su delimitador con --delimiter.

## cli::fonts

FontsWords-Described = {$cell}, {$characters} {$characters ->
        [one] carácter
       *[other] caracteres
    }
FontsWords-Taken = Ya existe una fuente {QUOTE($name)}. Use --name o --replace.
FontsWords-Unknown = La planta no tiene ninguna fuente {QUOTE($name)}. Consulte «dotmark fonts list».
text-f549542e3475 = de Dotmark

## cli::import

ImportUsage-OtherModel = {$printer} está guardada como {$model}. Use ese modelo.
ImportedCount-Stands = El contador {QUOTE($name)} está en {$count}, lo que no forma parte de la etiqueta. Para continuar desde ahí, envíela con --count {$flag}, o a la misma impresora con --resume-counters

## cli::inputs

ArgumentError-Backwards = --to {$to} es anterior a --from {$from}. Indique ambas fechas, la más temprana como --from.
ArgumentError-Font = {$why} Consulte «dotmark fonts list --model {$model}».
ArgumentError-FromTable = --set {$name}: cada producto tiene su propio valor para eso. Omítalo.
ArgumentError-GivenTwice = --set {$name} se indica dos veces, con valores distintos. Deje solo uno.
ArgumentError-MonthEnd = use last-day, first-of-next u overflow
ArgumentError-NoColumn = {$missing} O use --set {$name}=VALOR.
ArgumentError-NoProduct = La tabla de productos de la etiqueta da el valor de {QUOTE($name)}. Añada --product CLAVE.
ArgumentError-NoProducts = La etiqueta tiene una tabla de productos. Añada --product CLAVE o --all-products.
ArgumentError-NoPrompts = --set {$name}: la etiqueta no tiene esa variable. No pide nada.
ArgumentError-NoSuchPrompt = --set {$name}: la etiqueta no tiene esa variable. Pide {$known}.
ArgumentError-NoTable = la etiqueta no tiene tabla de productos. Añada --table ARCHIVO.
ArgumentError-NotAPair = escríbalo como NOMBRE=VALOR
ArgumentError-RowDiffers = --set {$name}: la fila del producto tiene el valor {QUOTE($own)} para eso. Omita uno de los dos.
ArgumentNote-DefaultUsed = {$missing} Se usa el valor predeterminado, {QUOTE($default)}.
ArgumentNote-EveryDayShown = --batch-date no tiene efecto, porque se muestran todos los días de producción.
ArgumentNote-FutureDate = la fecha de producción es futura: {$day}. Compruebe --batch-date.
ArgumentNote-LiveDatesStay = --batch-date no tiene efecto en las fechas automáticas de esta etiqueta. Siguen el reloj de la impresora. Para una fecha que se cuenta desde un día anterior, como el de puesta, use una variable de fecha.
ArgumentNote-NoBatchDate = --batch-date no tiene efecto, porque la etiqueta no muestra ningún día de una fecha de lote. Las fechas automáticas siguen el reloj de la impresora.
ArgumentNote-OneProduct = --all-products no tiene efecto, porque la etiqueta no tiene tabla de productos.
ArgumentNote-UseSet = Use --set {$name}=VALOR.

## cli::library::deciding

DecisionCommandWords-Against = {$new} frente a {$old}: {$count} {$count ->
        [one] diferencia
       *[other] diferencias
    }.
DecisionCommandWords-First = Esta es la primera revisión de la etiqueta.
DecisionCommandWords-HasErrors = tiene errores, por lo que no se puede aprobar.
DecisionCommandWords-New = nuevo: {$value}
DecisionCommandWords-NotCovered = {$printer} tiene otro perfil. Para incluirla, añada --printer {QUOTE($printer)}.
DecisionCommandWords-Old = anterior: {$value}

## cli::library::listing

LibraryListWords-InUse = la revisión {$number} está en uso
LibraryListWords-OnlyInUse = Solo se muestran las etiquetas en uso, tal como este equipo las vio por última vez.
LibraryListWords-Revision = revisión {$number}, {$state}
LibraryListWords-Saved = Guardada por {$who} el {$when}

## cli::library::product_list

ProductListWords-InUse = la revisión {$revision} está en uso
ProductListWords-Revision = revisión {$revision}, {$state}
ProductListWords-Saved = Guardada
ProductListWords-Signed = {$what} por {$who} el {$when}

## cli::library::products

ProductCommandWords-Approved = {$count} {$count ->
        [one] producto queda aprobado
       *[other] productos quedan aprobados
    }.
ProductCommandWords-AsInUse = igual que la revisión en uso
ProductCommandWords-Changed = modificado ({$changes})
ProductCommandWords-Imported = {$counts}. Lo nuevo o modificado espera aprobación.
ProductCommandWords-New = nuevo
ProductCommandWords-NotApproved = {$count ->
        [one] Un producto no se aprobó. Corríjalo
       *[other] {$count} productos no se aprobaron. Corríjalos
    } y vuelva a aprobar.
ProductCommandWords-NothingAwaits = Nada espera aprobación.
ProductCommandWords-Previewed = {$counts}. No se guardó nada.
ProductCommandWords-Rejected = la revisión {$revision} queda rechazada.
ProductCommandWords-RowsLeftOut = {$count ->
        [one] Se omitió una fila. Corríjala
       *[other] Se omitieron {$count} filas. Corríjalas
    } y vuelva a importar el archivo. Las demás filas no se ven demoradas.
ProductCommandWords-Saved = la revisión {$revision} está guardada y espera aprobación.
ProductCommandWords-Unchanged = nada difiere de la revisión {$revision}.
ProductCommandWords-Withdrawn = su aprobación queda retirada.

## cli::library::revisions

RevisionCommandWords-Conflict = No se guardó nada, y su archivo está como estaba. Para ver el conflicto, escriba la revisión más reciente en otro archivo con «dotmark library get» y use «dotmark compare». Después haga allí su cambio, o añada --anyway para guardar la suya como siguiente revisión de {QUOTE($name)}.
RevisionCommandWords-Incomplete = se omitieron algunos archivos.
RevisionCommandWords-NotMarked = {$cause} Por eso, volver a añadir este archivo se tomará como un conflicto.
RevisionCommandWords-Written = revisión {$number} de {QUOTE($name)}.

## cli::log

LogError-Ambiguous = Dos entradas se llaman {$id}. Use {$one} o {$other}.
LogError-Exists = ya existe. Escriba en otro archivo.
LogError-NoEntry = El registro no tiene ninguna entrada {QUOTE($id)}. «dotmark log» empieza cada línea con el ID de una entrada.
LogError-NoLabel = La entrada {$id} no contiene ninguna etiqueta.
LogError-NotPrinted = La entrada {$id} ({$kind}) no puso ninguna etiqueta en un envase.
text-6e187657d169 = Primer conteo
text-66243fc592df = Hora universal
text-e355105cd30a = Reloj de la impresora
text-4d8662e5e7a2 = ID de impresora
text-6d18dfe892c5 = ID de etiqueta

## cli::logo

LogoChoiceError-NameIsShared = tiene distintos logotipos llamados {QUOTE($name)}. Dé a cada uno su propio nombre.
LogoChoiceError-NoLogo = no tiene ningún logotipo.
LogoChoiceError-NoSuchLogo = no tiene ningún logotipo {QUOTE($name)}. Elija {$names}.
LogoChoiceError-Several = tiene varios logotipos. Elija {$names} con --name.
LogoExportResult-Saved = Logotipo {QUOTE($name)}: {$width} por {$height} puntos.

## cli::outcomes

CliOutcome-CountStood = El conteo estaba en {$counts}. Añada --resume-counters para continuar desde ahí, --count para fijarlo, o --restart-counters.
CliOutcome-CountUnknown = Si prefiere continuar, lea el conteo en el último envase y fije el siguiente con --count.
CliOutcome-Crashed = La operación se detuvo a medias. Controle un envase.
CliOutcome-DownloadNeedsBoth = No se cambió nada, y se sigue imprimiendo la etiqueta anterior. Añada --yes para confirmar, y --set-clock o --keep-clock.
CliOutcome-DownloadNeedsClock = No se cambió nada, y se sigue imprimiendo la etiqueta anterior. Añada --set-clock o --keep-clock.
CliOutcome-DownloadNeedsYes = No se cambió nada, y se sigue imprimiendo la etiqueta anterior. Añada --yes para confirmar.
CliOutcome-FollowUp = {$title}: dotmark do {$task} --label ETIQUETA --to IMPRESORA
CliOutcome-NeedsInterrupt = No se cambió nada. Añada --interrupt-run para interrumpir la producción; --yes no basta.
CliOutcome-NeedsYes = No se cambió nada. Añada --yes para confirmar.
CliOutcome-PutBack = Para reponer {QUOTE($name)}: dotmark stored put-back "{$path}" --to IMPRESORA
CliOutcome-SomeFailed = {$failed} de {$total} impresoras no {$failed ->
        [one] terminó
       *[other] terminaron
    } bien. Para reintentarlo con esas: {$flags}

## cli::output

OutputWords-Error = error: {$why}
OutputWords-Lost = no se pudo escribir la salida ({$cause}). El comando en sí se ejecutó.
OutputWords-Note = nota: {$what}
OutputWords-Warning = advertencia: {$what}

## cli::pack

PackArgumentError-Length = indique una longitud de 0.1 a 10000 mm
PackArgumentError-Margin = indique una longitud de 0 a 10000 mm
PackArgumentError-Offset = indique los mm hacia la derecha y hacia abajo, como 2,-1.5
PackArgumentError-Rate = indique de 0.1 a 100000 envases por minuto
PackArgumentError-Rectangle = indique el ancho y el alto en mm, como 60x20

## cli::paper

PaperUsage-NotPdf = esto se escribe como PDF. Termine el nombre en .pdf.

## cli::plant

PlantWords-Clock = {$reads} ({$rule}), {$error}
PlantWords-ClockError = reloj {$error}
PlantWords-Crashed = la consulta a {$printer} se detuvo a medias. Vuelva a intentarlo.
PlantWords-Label = etiqueta {$name}
PlantWords-Troubled = {$printers} {$printers ->
        [one] impresora
       *[other] impresoras
    }.
text-0b99ccdd6ddb = no se sondea; indíquela con --to para consultarla
text-6e4d413a842e = mantiene su propio reloj
text-d9ff4f396c2f = su reloj no se puede leer

## cli::pools

PoolsWords-Described = usados: {$used}; etiquetas: {$labels}

## cli::printers

PrinterFact-ApprovedOnly = solo etiquetas aprobadas
PrinterFact-Clock = reloj {$rule}
PrinterFact-Line = línea {QUOTE($line)}
PrinterFact-Main = {$name}: {$model} {$format} en {$address}
PrinterFact-NotPolled = sin sondeo
PrinterFact-Position = posición {QUOTE($position)}
SaveWarning-LeftLine = {QUOTE($name)} ya no está en {$line}, por lo que un cambio de producto allí deja su etiqueta como está. Para mantenerla allí, guárdela de nuevo con --line y --position.

## cli::read

TraceResult-InRun = Eso fue en la producción {$id}. Para obtener su informe: dotmark run report {$id} -o ARCHIVO.pdf
TraceResult-NotFound = Nada imprime {QUOTE($code)} entre el {$from} y el {$to}.

## cli::replace

ReplaceWords-Fix = {$difference} Corrección: {$fix}
ReplaceWords-Listed = {$count} {$count ->
        [one] etiqueta se ve afectada
       *[other] etiquetas se ven afectadas
    }. No se guardó nada. Añada --yes para guardar las conversiones como revisiones por evaluar.
ReplaceWords-NoLabels = Para eso no hay que convertir ninguna etiqueta de la biblioteca.
ReplaceWords-NoSuchFormat = Una {$model} no tiene el formato de impresión {QUOTE($format)}. Tiene {$known}.
ReplaceWords-Same = Significa lo mismo en la nueva impresora.

## cli::run::downloads

RunDownloadWords-Date = La fecha de producción es el {$day}.
RunDownloadWords-NotReady = {$line} no está lista. Para enviar solo lo que falta: dotmark run retry --line "{$line}"
RunDownloadWords-Running = Producción {$id}: {$product} en {$line}.
text-cf0cc7bc34c9 = No se envió nada a ninguna impresora, y la línea está como estaba.

## cli::run::evidence

RunListWords-Tally = {$line}, turno {$shift}: {$missed} {$missed ->
        [one] omitido
       *[other] omitidos
    }, {$failed} {$failed ->
        [one] fallido
       *[other] fallidos
    }, {$good} {$good ->
        [one] correcto
       *[other] correctos
    }
text-eb188d884de1 = no es un nombre de PDF. Termínelo en .pdf.

## cli::run::line

LineWords-Ended = La producción {$id} en {$line} ha finalizado. Las impresoras conservan sus etiquetas.
LineWords-Failed = Control fallido registrado. {$line} está retenida.
LineWords-Released = {$line} queda liberada.
text-0217011a6bc5 = Ahora hay un control de envase pendiente.
text-05152db16296 = El envase coincide con su transferencia. El control queda registrado.
text-70f765e0b6bb = El día ha cambiado. Transfiera ahora la nueva fecha.

## cli::run::settings

PlantSettingWords-Code = código {QUOTE($code)}
PlantSettingWords-NotAShift = escríbalo como CÓDIGO=HORA, por ejemplo A=06:00
text-c08cc470e55a = sin código

## cli::run::status

RunStatusWords-Attention = needs attention: {$lines} {$lines ->
        [one] línea
       *[other] líneas
    }
RunStatusWords-Dated = Fecha de producción {$date}
RunStatusWords-Looked = datos de: {$at}
RunStatusWords-NextCheck = Próximo control: {$at}.
RunStatusWords-Packs = {$count} {$count ->
        [one] envase
       *[other] envases
    }
RunStatusWords-Running = {$product}, producción {$id}, desde {$since}
RunStatusWords-Watched = {$computer} se encarga de esta producción. Última consulta: {$at}.
text-c80e100833f9 = La planta aún no tiene líneas. Guarde cada impresora con --line y --position.
text-16c5111e22cd = Nada requiere atención.
text-43dc5bd50ccd = Este equipo no se encarga de ninguna producción. Sigue a la espera de una.
text-2c913c7159fe = sin producción
text-330010f40240 = No lista
text-2e3e5f8262d2 = sin consultar desde entonces

## cli::send

SendWords-BatchDay = Las fechas de lote son para el {$day}. No avanzan solas.
SendWords-NoPrinters = esta etiqueta no recuerda ninguna impresora. Añada --to IMPRESORA.
SendWords-NotForPrinter = Eso se refiere a {$printer}. No se envió nada a ninguna impresora.
text-ac6e46ca2335 = Todas las impresoras reciben el mismo conteo, por lo que imprimirán los mismos números.

## cli::settings

SettingsWords-Differs = Difiere de {$path}, o no lo indica.
SettingsWords-Explained = {$title}: {$range}. {$help}
SettingsWords-NothingToSave = {$printer} no informa de ninguno de sus ajustes, por lo que no hay nada que guardar.
SettingsWords-Same = Tiene los ajustes de {$path}.
SettingsWords-Saved = Los ajustes de {$printer} se guardaron en {$path}.
text-68df2a53863f = (no informado)

## cli::simulate

SimulateError-CannotListen = no se puede escuchar en {$address}: {$cause}. Elija otro puerto.
SimulateError-PortLost = se perdió {$address}: {$cause}. Vuelva a empezar.
SimulateError-UnknownQuirk = una {$model} no tiene la peculiaridad {QUOTE($name)}. Use {$known}.

## cli::status

StatusLine-Alert = Alerta: {$alert}
StatusLine-Clock = Reloj: {$reads}
StatusLine-Count = Siguiente conteo: {$counts}
StatusLine-Label = Etiqueta: {$name}

## cli::stored

StoredWords-Copy = {$name}, conservada el {$when}: {$path}
StoredWords-NoCopies = No se ha conservado ninguna copia de una etiqueta de {$printer}.
StoredWords-NoSuchCopy = {QUOTE($name)} no es un archivo ni una etiqueta conservada de esta impresora. Consulte «dotmark stored copies».
StoredWords-Printing = {$name}  (imprimiendo)

## cli::stream

StreamWords-InDoubt = en duda: {$row}
StreamWords-NoSuchPrompt = --column {$name}: la etiqueta no tiene esa variable con un valor para cada envase.
StreamWords-PartlyUsed = {$rows ->
        [one] Se omite {$rows} fila
       *[other] Se omiten {$rows} filas
    }, porque otro envase tiene uno de los números de serie.
StreamWords-Progress = impresos {$printed}, en la impresora {$in_printer}, sin enviar {$unsent}
StreamWords-Usage = En este archivo: impresos {$printed}, en duda {$in_doubt} y sin usar {$unused}.

## cli::takeover

TakeoverWords-AddNames = Añada cualquier otra etiqueta con --name, escrita como en la pantalla de la impresora.
TakeoverWords-Address = Su dirección es {$address}
TakeoverWords-AlsoAsked = Esta impresora no puede enumerar todas sus etiquetas. Los nombres que se conocen aquí son: {$names}.
TakeoverWords-Incomplete = La copia de seguridad está incompleta. Resuelva la causa y vuelva a ejecutarla.
TakeoverWords-MaySearch = Para buscar la velocidad en baudios, detenga la línea y añada --find-baud.
TakeoverWords-NameTaken = ya hay otra impresora guardada como {QUOTE($name)}. Elija otro nombre.
TakeoverWords-NeedsYes = No se envió nada. Cuando la línea esté detenida, añada --yes.
TakeoverWords-NotRead = No está en la copia de seguridad: {$what}
TakeoverWords-NothingToImport = No se pudo leer ninguna etiqueta. Diséñela de nuevo o consulte «dotmark import --capture».
TakeoverWords-SavedAs = Se guardó como {QUOTE($name)}.
TakeoverWords-Step = Paso {$number} de 4: {$title}
text-116501767e87 = --save necesita una impresora guardada. Consulte «dotmark printers save».
text-1a2303ede074 = Conectar
text-0054e707d5a9 = Hacer copia
text-2cff9baabf56 = Importar
text-3d41e1a66a7d = Poner en servicio
text-2cc2530b53ed = El puerto está abierto. Esta impresora nunca responde.
text-f14179560e89 = La impresora responde.

## cli::target

TargetArgumentError-BadAddress = {$why}.
TargetArgumentError-NoModel = indique con --model qué impresora hay en {$to}, como --model ax350i.
TargetArgumentError-NoneOnLine = no hay ninguna impresora guardada para la línea {QUOTE($line)}. Consulte «dotmark printers list» y «dotmark printers save».
TargetArgumentError-NoneSaved = no hay ninguna impresora guardada. Consulte «dotmark printers list» y «dotmark printers save».

## cli::task

TaskUsage-NeedsHead = indique con --head para qué cabezal es {$task}.
TaskUsage-NoModel = indique con --model o --label qué impresora hay en {$to}.
TaskUsage-NoSuchTask = esta impresora no tiene la tarea {QUOTE($task)}. Omítala para ver la lista.
TaskUsage-OtherModel = la impresora de {$to} está guardada con el modelo {$known}, no {$given}. Omita --model o corríjalo.
TaskUsage-TakesNoHead = la tarea {$task} no es para un solo cabezal. Omita --head.

## cli::users

UsersWords-Code = Código de recuperación: {$code}
    Anótelo y guárdelo bajo llave. No se volverá a mostrar. Con él, «dotmark users recover» da una nueva contraseña a un administrador.
UsersWords-Differ = Las dos contraseñas son distintas. No se cambió nada.
UsersWords-DisabledUser = {$name}: {$roles} (desactivado)
UsersWords-First = {$name} es el primer usuario y, por tanto, administrador. A partir de ahora, cada cambio requiere iniciar sesión: defina DOTMARK_USER y DOTMARK_PASSWORD.
UsersWords-NoName = indique quién es con --by.
UsersWords-NoTerminal = No hay ningún terminal en el que preguntar. Defina {$variable}.
UsersWords-NotRead = No se pudo leer nada del terminal ({$cause}).
UsersWords-User = {$name}: {$roles}
UsersWords-Whose = indique el usuario, o inicie sesión para cambiar su propia contraseña.
text-cbc62eddd974 = Su contraseña:
text-38ba3bbe585a = Nueva contraseña o PIN:
text-c5c806e38f3b = Repita lo mismo:
text-eca8aec8dcb3 = Código de recuperación:

## cli::wording

WordingWords-Checked = Fuente: {$title}, {$address}
WordingWords-Unchecked = Sin comprobar: lo escribió un modelo de IA. Pida que lo confirmen antes de imprimirlo.
WordingWords-UnknownPhrase = use {$known}

## editor::arrange

text-adcbf60c01c9 = alinear
text-c2ef5060da5b = distribuir

## editor::edit

UndoStepName-Add = añadir {$kind}
UndoStepName-Fix = «{$title}»
text-d70bb3c5b49b = añadir fila
text-6197595503f0 = eliminar
text-e24a5a32c9b8 = duplicar
text-a2c183d5a12a = pegar
text-683a62ce15fb = mover
text-625dbdd35aab = reordenar

## editor::fitting

UnavailableTool-No2dCodes = Una {$printer} no imprime códigos 2D.
UnavailableTool-NoBarcodes = Una {$printer} no imprime códigos de barras.
UnavailableTool-NoLogos = Dotmark no puede enviar un logotipo a una {$printer}.
UnavailableTool-NoRoom = No cabe en este formato de impresión. Elija un formato de mayor altura.

## editor::kind

text-71988c4d8e08 = Texto
text-99c40ab40592 = Fecha
text-33b93476cf59 = Hora
text-a78cfdf4acfc = Contador
text-2e544a292f69 = Turno
text-5c39123805ff = Variable
text-62a822a58309 = Espaciado
text-a401f372102d = Cód. barras
text-bc408ca38d22 = Código 2D
text-d707dc2f1936 = Logotipo
text-9d5d5499dbb8 = Palabras que nunca cambian
text-11ebb0a28514 = Una fecha de caducidad o la fecha de un lote
text-cb09ea24f8cd = La hora del día, según el reloj de la impresora
text-4fd1ffd85a78 = Un número que avanza con cada envase
text-8f2930e962e8 = Un código para cada turno del día
text-d40e4884b793 = Un valor que se pide al transferir, como el número de lote
text-895b908fec4f = Un hueco vacío de cualquier ancho
text-64b1615368bd = Barras, como Code 128, EAN-13 o ITF-14
text-66732c358ac4 = Un Data Matrix, GS1 DataMatrix, QR Code o DotCode
text-915650431dcf = Una imagen de puntos

## editor::readable

text-ab843e402f56 = (01) (17) (10) (21)
text-84257f743784 = PC SN LOT EXP

## editor::travel

JumpError-NoDayChange = Todas las fechas cambian a medianoche.
JumpError-NoShifts = Esta etiqueta no tiene turnos.
JumpError-NoWrappingCounter = Esta etiqueta no tiene ningún contador que vuelva a empezar.
JumpError-PastLastYear = La vista previa termina en 2199.
text-aa996cf21f0d = Medianoche
text-9ea8258c7538 = Cambio de día
text-6f8974b8258a = Cambio de turno
text-3c212afd0959 = Fin de mes
text-611f9fee17f9 = Año nuevo
text-b0521baee0cc = Día bisiesto
text-c9dadfb2b1a4 = Vuelta del contador

## export::calendar

CodeCalendarError-NotAMonth = escriba un mes como 2027-02 o un año como 2027, de 1970 a 2199
CodeCalendarWords-Footer = Creado con Dotmark el {$today}. Es válido hasta que cambie la etiqueta.
CodeCalendarWords-Purpose = El código de cada día de producción en una {$printer}.
CodeCalendarWords-Title = Calendario de códigos: {$label}, {$months}
text-234f0d0740e2 = Calendario de códigos
text-a913bc44cce5 = | separa las filas.
text-20b5f01afb70 = Fabricado el
text-340f463033e0 = Código
text-0efd92a33590 = Comprobado

## export::changes

ChangesExportError-NotPng = no es un nombre de archivo PNG. Termínelo en .png.

## export::dates

PaperDate-Month = {$month} de {$year}
PaperDate-Range = {$from} a {$to}
PaperDate-Short = {$weekday ->
        [1] lun
        [2] mar
        [3] mié
        [4] jue
        [5] vie
        [6] sáb
       *[7] dom
    } {$day} {$month ->
        [1] ene
        [2] feb
        [3] mar
        [4] abr
        [5] may
        [6] jun
        [7] jul
        [8] ago
        [9] sept
        [10] oct
        [11] nov
       *[12] dic
    } {$year}

## export::expected

ExpectedCodeError-NotPrintable = No se puede imprimir el {$day}. {$why}
ExpectedCodeWords-Adjusted = {$name}, véase arriba
ExpectedCodeWords-AskedAmount = {$prompt} en {$units}
ExpectedCodeWords-DayChange = {$date}: {$change}.
ExpectedCodeWords-GivenDay = El día indicado para {QUOTE($prompt)} se usa donde su rango lo permite: {$range}.
ExpectedCodeWords-OpenDate = {$name} es {$rule}, y se escribe como {$form}.
ExpectedCodeWords-SameValue = {QUOTE($prompt)} es {$value} todos los días.
text-ea0890697a77 = fabricación
text-547f8b9e3748 = # representa el contador.
text-4d2a96f5a8ce = * representa el turno.
text-9cd5283e749f = Un código en puntos presenta una muestra de cada valor que se indica al transferir.
text-a8af810d6bc1 = Un nombre entre < > representa un valor que se indica al transferir.
text-5d82d446cadb = hh, mm, ss o t representa la hora.

## export::logo

LogoExportError-UnknownEnding = no es un tipo de archivo en el que Dotmark escriba un logotipo. Termine el nombre en .bmp, .png o .pbm.

## export::page

PaperSizeError-Unknown = escriba a4 o letter
text-4e808094851f = A4
text-164f6c3ca069 = Carta (EE. UU.)

## export::paper

PaperWords-Lacking = El PDF no tiene fuente para {$characters}. En el texto, cada carácter se escribe con su número Unicode. Los puntos del código no se ven afectados.
PaperWords-PageNumber = Página {$page} de {$pages}
text-b63b4835fa46 = <U+…> representa un carácter para el que este equipo no tenía fuente.

## export::pdf

PdfError-BadFont = La fuente {QUOTE($name)} no se puede incluir en un PDF. Instale otra para su escritura.
PdfError-NotWritten = No se pudo crear el PDF ({$cause}).

## export::picture

PictureExportError-NotDrawn = no se puede dibujar: {$cause}.
PictureExportError-UnknownEnding = no es un tipo de imagen que Dotmark escriba. Termine el nombre en .png, .svg o .pbm.

## export::proof

ProofWarning-ApprovalUnknown = La prueba de diseño no indica ninguna aprobación, porque la tabla de productos no se abrió. {$why}
ProofWarning-NoArtwork = La prueba de diseño muestra el envase sin su arte gráfico. {$why}
ProofWarning-NotPrintable = La prueba de diseño está marcada como borrador, porque la etiqueta no se puede imprimir. {$why}
ProofWords-BatchDate = Su lote se fabricó el {$day}.
ProofWords-Footer = Referencia del diseño {$reference}  ·  Creado con Dotmark
ProofWords-PackShown = Este es el primer envase, impreso el {$at}.
ProofWords-Title = Prueba de diseño del código: {$label}
text-176475f9aacb = Prueba de diseño del código
text-d93fa622887f = Borrador, no apto para aprobación. Esta impresora no puede imprimir el código tal como está.
text-bf3763383aaf = Cliente
text-fb9ef894175c = Producto
text-2e516d68f42f = Revisión
text-ee8daa8206c3 = Visto bueno
text-da48f713d216 = Esta prueba queda
text-283fdc33c4c8 = Aprobada con cambios
text-87b42e40c2a2 = Aprobada
text-ad2815011b06 = No aprobada
text-bc99343587d0 = Por el cliente
text-c38347735e92 = Por el fabricante
text-f13a64ba2fea = Nombre completo
text-f1a73e2204a1 = Firma
text-cbf2ff2604ab = Registro del fabricante:

## export::proof::edges

EdgeWords-FirstPackAt = {$date}, {$time}
EdgeWords-PackAt = {$date}, {$time}, envase {$pack}
EdgeWords-ReachesLeapDay = {$date} llega al 29 de febrero
EdgeWords-ReachesNewYear = {$date} llega a un año nuevo
text-2d4b3e2813c6 = Anexo
text-988aa7e1c177 = El código en sus fechas límite
text-692066978273 = Nada de este código cambia con la fecha ni con el conteo.
text-d144eb42be76 = Cada renglón muestra un envase antes de un cambio y otro después.
text-e253946140ba = Las fechas de lote son las de un lote iniciado en ese momento.
text-15c7c0ca7293 = Una fecha que se pide es el día permitido más cercano a ese momento.
text-816dd3febf09 = Los valores que aún no se conocen se sustituyen por muestras.
text-f854dbac8400 = No se puede imprimir en ese momento.
text-b14479e05b78 = Tras el día bisiesto

## export::proof::pack

ProofPackWords-Area = Área de impresión: {$area}.
ProofPackWords-Form = {$form}.
ProofPackWords-Margin = Queda libre un margen de {$margin} mm.
ProofPackWords-Scale = Mostrado al {$percent} % del tamaño real
text-7e446d3f2b0a = El código en su envase

## export::proof::rules

ProofRuleWords-Calendar = Usa el calendario {$calendar}.
ProofRuleWords-Choices = Es {$choices}.
ProofRuleWords-Code = {$code} para {$value}
ProofRuleWords-Coded = {$part} en clave ({$codes})
ProofRuleWords-Element = ({$identifier}) {$name}
ProofRuleWords-GivenDate = La fecha indicada se fija para cada lote: {$range}.
ProofRuleWords-Language = Los nombres están en {$language}.
ProofRuleWords-Part = {$title} ({$detail})
ProofRuleWords-Row = Fila {$row}
ProofRuleWords-Sentence = {$words}.
ProofRuleWords-WrittenAs = Se escribe como {$parts}.
text-b9d4392a2830 = Datos de la impresora
text-8fa8e286d850 = La impresora lo completa en cada envase.
text-1e53e266a8f9 = Cómo leerlo
text-366322386f86 = Igual en todos los envases.
text-3d7b862f690d = Texto fijo
text-0fa8f3af72f8 = La fecha que aparece es una muestra.
text-c61095e932b4 = Cada envase tiene su propio valor.
text-9f875353053d = Se fija para cada producto.
text-ccdc1f32dc5f = Se fija para cada lote.
text-b8f1915e1a0b = El valor que aparece es una muestra.
text-85e965e98180 = La hora de impresión
text-d0267c2ae701 = No cambia durante todo el lote.
text-4ff28b038f22 = Codifica estos datos, más los caracteres de control y de relleno que correspondan.

## export::proof::true_size

TrueSizeWords-Part = Aquí solo caben sus primeros {$width} × {$height} mm.
TrueSizeWords-Size = El código mide {$width} × {$height} mm.
TrueSizeWords-Strips = Aquí está cortado en {$strips} tiras.
text-635176e8f068 = Tamaño real
text-0949b1b30058 = 50 mm si se imprime al 100 %. La velocidad de la línea y la distancia pueden cambiar el tamaño en el envase.

## export::run_report

RunReportWords-By = {$at}, por {$who}
RunReportWords-Checks = {$good} {$good ->
        [one] correcto
       *[other] correctos
    }, {$failed} {$failed ->
        [one] fallido
       *[other] fallidos
    }, {$missed} {$missed ->
        [one] omitido
       *[other] omitidos
    }
RunReportWords-Count = Conteo de la impresora: {$packs}
RunReportWords-Counts = Primer conteo: {$counts}
RunReportWords-Date = Fecha de producción {$date}
RunReportWords-Download = Transferencia a {$coder}: {$result}
RunReportWords-Expected = Esperado: {$code}
RunReportWords-FirstTry = Primer intento: {$saw}
RunReportWords-Footer = Producción {$id}. Creado por Dotmark el {$made}.
RunReportWords-Holds = {$open} sin liberar, {$released} {$released ->
        [one] liberada
       *[other] liberadas
    }
RunReportWords-OnlyRevision = Revisión {$revision}
RunReportWords-Overridden = Fuera de los límites de la planta, por una excepción autorizada: {$reason}
RunReportWords-Packaging = Material de envasado escaneado: {$scan}
RunReportWords-Packs = contados: {$count}
RunReportWords-Printer = {$name} ({$model})
RunReportWords-Released = Liberada el {$at} por {$who}: {$reason}
RunReportWords-Revision = Revisión {$revision}, aprobada el {$at} por {$who}
RunReportWords-Title = Producción {$id}
RunReportWords-Typed = {$saw} ({$scope})
text-6b5c209e013b = Informe de producción
text-82dae5c5bd60 = Informe de producción (PRÁCTICA, no es producción real)
text-d7852cd0d245 = Línea
text-ecbc89cd37a0 = Inicio
text-3b82aae1ed24 = aún no
text-7cdc804e6996 = Fin
text-f44fad234051 = GTIN
text-16981505e904 = Material escaneado
text-43fe83af4688 = Controles de envase
text-7f1d4110839d = Retenciones
text-ddea8344ebfe = Dotmark no puede detener un transportador.
text-79f4c529bf1b = Sin liberar
text-c6417c53fb2e = Impresoras y etiquetas
text-3e784fc40cfb = Envases
text-52e950d533d2 = La impresora no lo indicó.
text-97032f53159f = No se pudo vigilar. Solo los controles de envase muestran lo que imprimió.
text-7897a7df38bf = Códigos y transferencias
text-9ea711e3e222 = Los puntos son los esperados en el primer envase.
text-d56939232feb = La pantalla Producción oculta el código mientras hay un control pendiente.
text-b2121e031d33 = OMITIDO
text-40bd81237b6c = No se controló ningún envase.
text-02bd34929917 = FALLIDO
text-c939327ca16d = Correcto
text-f39853cc1726 = Su foto no se puede leer.
text-4e134813796e = Lagunas
text-f53d15ecbcc4 = No se sabe si los envases de estos periodos son correctos.
text-f1c9bb84903f = No se registró ninguna.

## export::viewer

ViewerError-NotOpened = Ningún programa abrió el PDF, que se guardó como {$path}. Instale un visor de PDF o imprima el archivo en otro equipo. El sistema indica: {$cause}

## export::wall_sheet::draw

WallSheetError-InProduct = Producto {QUOTE($key)}: {$why}
WallSheetError-NoProducts = La tabla de productos no tiene productos. Añada uno primero.
WallSheetError-TooLarge = Son {$codes} códigos, y en una hoja caben como máximo {$most}. Elija menos días o un solo producto.
WallSheetWords-FixedRows = {$count ->
        [one] La fila {$rows} del código figura
       *[other] Las filas {$rows} del código figuran
    } bajo el nombre de cada producto.
WallSheetWords-Footer = Creado con Dotmark el {$today}. Es válido hasta que cambien la etiqueta o sus productos.
WallSheetWords-Purpose = El código de cada día de producción en una {$printer}.
WallSheetWords-SeveralPages = Estos códigos no caben en una página con un tamaño legible, por lo que la hoja tiene {$pages} páginas.
WallSheetWords-SharedRows = {$count ->
        [one] La fila {$rows} del código es igual para todos los productos y figura
       *[other] Las filas {$rows} del código son iguales para todos los productos y figuran
    } en la primera columna.
WallSheetWords-Title = Códigos esperados: {$label}, {$days}
text-718622df41f1 = Todos los productos
text-7723fe80eb51 = Emitido por, fecha
text-80e67cec6bc8 = Aprobado por, fecha
text-41c5ad4f4392 = Códigos esperados

## families

PlacementProblem-NoFreePosition = En una {$printer}, cada campo sigue al anterior. Use un espaciado para moverlo.
PlacementProblem-UnknownModel = {QUOTE($id)} no es un modelo de impresora. Use {$known}.
text-8e6155c414cc = Colocar a continuación

## families::codenet

text-058e0e0a60ae = En la impresora, abra Setup > Printer network > Protocol settings: elija Codenet y TCP, compruebe el puerto, marque «Protocol enabled» y reiníciela.
text-ccdeac1ce368 = Las etiquetas cuyos nombres no se indicaron. Una Ax solo enumera la que está activa y las llamadas 001 a 255.
text-70df4d7d5f42 = Los puntos de los logotipos, y los scripts. Las etiquetas conservan sus nombres, y ellos permanecen en la impresora.
text-cbea1f4f506f = El formato de impresión y todo lo demás a lo que Codenet no llega, como los usuarios y los ajustes de red.

## families::codenet::compile

AxLabelCommand-LoadTable = cargar la tabla de {$table}, común a todas las etiquetas
AxLabelCommand-PutOnline = activar {QUOTE($name)}
AxLabelCommand-Store = almacenar la etiqueta {QUOTE($name)}
text-61f615d1fe62 = ajustar la impresión continua, común a todas las etiquetas

## families::codenet::driver::alerts

text-ae8834711953 = la impresora informa de un fallo
text-b5827049d74c = el circuito de carga ha fallado
text-0d3bd84e2b52 = queda poco aditivo
text-9621f70ab301 = el aditivo se ha agotado
text-b08ff4782942 = queda poca tinta
text-1ddf6a607cd6 = el depósito de tinta caduca en menos de 24 horas
text-cb2a0807257c = el depósito de tinta caduca en menos de 2 horas
text-78fd20797942 = se está purgando el cabezal
text-ea6ef724fcb1 = la línea va demasiado rápido
text-85b22cc4f155 = falta el segundo juego de caracteres
text-4c2f21d4f207 = el segundo juego de caracteres no es compatible
text-7e64c0502e95 = se perdieron trazos porque la línea va demasiado rápido
text-6d1407d2c4b8 = la bolsa de tinta está vacía
text-438e6418c53a = el monitor de tinta informa de un fallo
text-24835a7cd34b = la viscosidad de la tinta está fuera de rango
text-de55af2c3b0c = se agotó el tiempo de espera del viscosímetro
text-9a24239f0c79 = el depósito de tinta instalado no es el correcto
text-fb7f8f11e077 = el depósito de tinta está vacío
text-c4b7419b6516 = el depósito de tinta ha caducado
text-e5dd8386fe01 = la fuente de alta tensión ha fallado
text-b8c43af4dd22 = hay tinta en el electrodo de carga
text-1ce50136cf78 = se ha perdido el enganche de fase
text-23d1c4531ecf = se ha disparado la protección del circuito de carga
text-2c4a2d2a7642 = la modulación ha fallado
text-76652cdb5a03 = el chorro está desalineado
text-ce1b69e229ca = la temperatura está fuera de rango
text-695c801bf077 = la presión está fuera de rango
text-b6f0952604d8 = la impresora no está en ningún estado conocido
text-ae2031c21c2b = el gabinete está demasiado caliente
text-748c026a3fbe = la ventilación se ha detenido
text-6c637c348afd = la configuración del motor de impresión es incorrecta
text-6247ccdb665b = el punto de ruptura del chorro está bajo
text-c52fe966db13 = el punto de ruptura del chorro está alto
text-3eae13d3a6e1 = los trazos llegan tarde
text-4b786c36b9a1 = la detección de carga ha fallado
text-13fb68178ba7 = el ajuste de fase llega tarde
text-6f01bcf79a78 = no se detectó una impresión
text-c5dc38e779b4 = se ha disparado la protección de alta tensión
text-824ffe6542ec = el viscosímetro tiene un fallo
text-2b759907170e = queda poco líquido de limpieza
text-c8d3e8a7f2f2 = el depósito de tinta tiene su primera advertencia
text-ed5bbcc08ddc = el depósito de tinta tiene su segunda advertencia
text-7f9426fc0978 = el recolector está seco
text-1030c55f9a64 = el cabezal está demasiado caliente
text-fe047d5b3079 = el cabezal está demasiado frío
text-7e593cd0b5e1 = un archivo de trama no es válido
text-ea10523e4b9b = un archivo de fuente no es válido
text-718820549322 = no se pudo actualizar la etiqueta
text-750d3980245d = no se pudo seleccionar la etiqueta
text-80e0abe46cce = no se pudo vaciar la cola de la etiqueta
text-a6508ae1f72b = los datos llegaron demasiado tarde
text-af08b946f6ee = no hay datos que imprimir
text-4a1b34dba801 = una etiqueta llegó demasiado pronto
text-a2f23a09fc02 = la etiqueta tiene un error
text-577f0f7b5aa3 = la etiqueta no se puede escribir en Codenet
text-00037e32c834 = una impresión terminó demasiado pronto
text-6525447f1a09 = el generador de trazos está en marcha
text-84b58f82277b = la cola está llena
text-cc7081fb1ced = el nivel de tinta es alto
text-a14b76bb0177 = se agotó el tiempo de calentamiento
text-7949463e40d1 = se agotó el tiempo en espera
text-4eb31f97fd5e = se alteró la vida útil de la tinta
text-9319cda5cd1c = el watchdog ha reiniciado la impresora
text-ad9e5b5f681c = el nivel de aditivo es alto
text-5f37606255a0 = la presión es alta
text-f58fd3d7311d = la presión es baja
text-2bafc72b7b6a = el vacío está fuera de rango
text-28fbb3248afa = se está programando el controlador de gotas
text-a9cbe03c86fc = la modulación ha pasado al modo de respaldo
text-78e4c776885a = el depósito de tinta está a punto de caducar
text-81384dd0cda0 = se cambió el depósito
text-7c08b70ad950 = la tinta ha caducado
text-6f8273431129 = la tinta es desconocida
text-d09902784821 = el consumible ya se había usado
text-4511568ac804 = la vida útil de la tinta ha cambiado
text-b735073b1d5d = la tinta no es del tipo correcto
text-69046bc5849f = la batería de la placa está baja
text-e62682a5d6b0 = la configuración del motor de impresión ha cambiado
text-8a322f959e9f = la versión del motor de impresión ha cambiado
text-0edeffaf7e08 = la velocidad de la bomba está fuera de rango
text-d739e7f50cf1 = la bomba va demasiado rápido
text-fb1c595dfd1c = la bomba va demasiado lento
text-9f1d7544ce04 = la tinta está demasiado fría
text-95e3d68ffa8f = la tinta está demasiado caliente
text-2b3736ef528d = no se puede medir la presión
text-6ebfd815acfe = no se puede medir el nivel de aditivo
text-ccd1c117a0c6 = no se puede medir el nivel de tinta
text-bfb9a90bdc30 = no se puede medir la temperatura de la tinta
text-608848fde6db = no se puede medir la temperatura del cabezal
text-3bf7d7f05f56 = no se puede medir la temperatura del gabinete
text-e6dbb2849b80 = los datos tienen un error
text-60212158031b = se está purgando el amortiguador
text-b1601f694b9d = ámbar
text-b1f51a511f1d = rojo
text-f2d4d476c256 = verde intermitente
text-950d7a346071 = ámbar intermitente
text-016a1cc9f090 = rojo intermitente
text-5a1a15acfe36 = consulte la pantalla de la impresora
text-ba4788b226aa = verde

## families::codenet::driver::copy

AxCopyRefusal-GlobalsDiffer = Los formatos globales de la impresora han cambiado desde que se hizo la copia, por lo que la etiqueta se imprimiría de otra forma. Déjelos primero como estaban.

## families::codenet::driver::counts

AxCounterNote-Behind = El contador {QUOTE($name)} continúa desde {$next}, pero han pasado más envases de los que ha contado. Dotmark no sabe si quedaron sin codificar o si otro emisor lo ha reiniciado.
AxCounterNote-Differs = El contador {QUOTE($name)} está en {$read} en lugar de {$sent}. Ajústelo en la impresora.
AxCounterNote-Untold = El contador {QUOTE($name)} no se tocó, y Dotmark no sabe en qué valor está. O bien «Counter persistence on» no está marcado en la impresora, o bien otro emisor lo ha reiniciado.
AxCounterNote-Untraced = El contador {QUOTE($name)} continúa desde {$next}. Dotmark no tiene registro de por dónde debería ir, por lo que no sabe si otro emisor lo ha reiniciado.

## families::codenet::driver::download

AxPlanResult-GlobalsDiffer = La impresora está ajustada para imprimir todas las etiquetas {$printer}, pero la vista previa la muestra {$preview}. Cambie los formatos globales en la impresora, o las opciones global-bold, global-reverse y global-invert de su perfil.
AxPlanResult-MayReplace = La impresora no indica si contiene una etiqueta llamada {QUOTE($name)}. Si la contiene, se reemplaza.
text-1477c7683158 = Mostrarla como la imprime esta impresora

## families::codenet::driver::fill

AxFillRefusal-BadDelimiter = Un delimitador es un solo carácter simple, como una coma.
AxFillRefusal-MixedFields = Los campos de la etiqueta separan sus datos de formas distintas. Asígneles un mismo delimitador en la impresora.
AxFillRefusal-NeedsDelimiter = La impresora no informa de los campos de esta etiqueta. Indique el delimitador que usan.
AxFillRefusal-NoFields = La etiqueta que se está imprimiendo no tiene texto actualizable. Seleccione una que lo tenga, o añádalo en la impresora.
AxFillRefusal-NoLabel = No hay ninguna etiqueta activa. Seleccione primero una en la impresora.
AxFillRefusal-OtherDelimiter = Los campos de la etiqueta no usan el delimitador {$given}. Omítalo.
AxFillRefusal-OtherPort = Un campo de la etiqueta toma sus datos de un puerto distinto del codenet-port del perfil, que es {$port}. Cambie el campo en la impresora, o el perfil.
AxFillRefusal-TooLong = Una Ax admite en total {$longest} caracteres por envase. Acorte los valores.
AxFillResult-LabelChanged = Entretanto se activó otra etiqueta, que puede imprimir estos valores.
AxFillResult-QueueChanged = Los valores que esperaban se han descartado, y puede que solo hayan llegado algunos de los nuevos.
AxFillResult-Short = La impresora solo tiene los valores de {$taken} de los {$packs} envases.
AxFillResult-Taken = Los valores son para {$packs ->
        [one] {$packs} envase
       *[other] {$packs} envases
    }. Envíe más antes de que se agoten.
AxFillResult-Unchecked = No se pudieron leer los campos de la etiqueta, por lo que un valor demasiado largo para uno de ellos se recorta.
text-73a16fc8a90b = El diseño permanece en la impresora, y solo se envían los valores de sus campos de texto actualizable. Seleccione primero allí la etiqueta.
text-5e68e284e7f5 = Los valores que esperan en la impresora se descartan, y los siguientes envases reciben estos. Cada envase consume una copia, y tras la última pueden pasar envases sin codificar.

## families::codenet::driver::online

AxOnlineResult-Interrupted = Durante el cambio, la impresora informó de que se había detenido: {$alerts}.
AxOnlineResult-NotOnline = La impresora aceptó {QUOTE($name)}, pero no informa de que esté activa.
AxOnlineResult-PrintingDiffers = Al releer la etiqueta que se imprime, la fila {$row} es distinta.
AxOnlineResult-Reported = Durante el cambio, la impresora informó: {$alert}
AxOnlineResult-WiresSelect = La impresora está ajustada para que la etiqueta se elija por cableado, por lo que un PLC puede imprimir otra.
AxSwitchRisk-EitherMayPrint = Puede estar imprimiéndose la etiqueta anterior o la nueva.

## families::codenet::driver::read_back

AxReadBackResult-CheckFormat = Compruebe que el formato de impresión de aquí sea el «Label Format» de la impresora.
AxReadBackResult-NotStored = La impresora confirmó la recepción de la etiqueta, pero no la almacenó.
AxReadBackResult-StoredDiffers = Al releer la etiqueta almacenada, la fila {$row} es distinta.

## families::codenet::driver::repeat

text-f1bc53eee734 = preguntar si imprime de forma continua

## families::codenet::driver::settings

AxTaskResult-CountReset = La impresora aceptó el comando de contar desde cero.
AxTaskResult-Disabled = La impresión está deshabilitada.
AxTaskResult-Enabled = La impresión está habilitada.
AxTaskResult-JetStarting = La impresora aceptó el comando. Su estado indicará cuándo está lista.
AxTaskResult-JetStopping = La impresora aceptó el comando. Su estado indicará cuándo está apagado el chorro.
AxTaskResult-NoSecondCount = La impresora no permite leer ni poner a cero su segundo conteo. Ajústelo a «Resettable counter 2» en la impresora.
AxTaskResult-NotDisabled = La impresora no deshabilitó la impresión. Hágalo en la impresora.
AxTaskResult-NotEnabled = La impresora no habilitó la impresión. Hágalo en la impresora.
AxTaskResult-PrintSignalled = La impresora aceptó la señal de imprimir.
text-3418e7300c58 = Retardo de impresión
text-f06470b21a0f = Cuánto avanza el envase entre la señal del detector y el primer punto. 0 y 1 equivalen a 2.
text-6e89d7055502 = Tiempo de vuelo
text-f785c3ce1d58 = ms
text-5ac84988a433 = Mantiene el código en su sitio cuando cambia la velocidad de la línea.
text-d65d0f8ef6a0 = Origen de la velocidad
text-7195e286dadf = La frecuencia propia de la impresora
text-f130cd5dfaf4 = El encoder
text-dcc12be4cc61 = Un encoder mantiene el ancho del código a cualquier velocidad.
text-e2f75cf9102d = Divisor de la frecuencia propia
text-cfa4466a507c = Sin encoder, un número mayor da menos trazos por segundo y un código más ancho.
text-636dacab625f = pulsos
text-bd95860ee18d = Divisor del encoder
text-39997337b484 = Pulsos del encoder por cada trazo. Cuantos más, más ancho es el código.
text-48e367007d9f = Imprime con la señal en
text-c4ebc6d4a583 = Alto
text-f793de205ead = Bajo
text-e83683589607 = Depende del tipo de sensor.
text-325e563c5f59 = Señal más corta
text-35e5d4b3d901 = Una señal más corta se ignora, de modo que un sensor que parpadea no dispara ninguna impresión.
text-c6001339668d = Impresión continua
text-a6b47f2c7802 = Para cable y tubo. Los relojes y los contadores avanzan cada vez.
text-117a41647939 = Paso en continuo
text-7cefa9c6f858 = Del inicio de un código al del siguiente. 0 y 1 equivalen a 2.
text-ec04bac35c47 = Impresiones adicionales
text-0c1646da4835 = Por cada envase, en las etiquetas que se transfieran después; 99 no termina nunca. Las impresoras más recientes no lo tienen.
text-f12f55f1c868 = Paso de impresiones adicionales
text-d9fc09feaf89 = De una impresión a la siguiente. 0 y 1 equivalen a 2.
text-d25b648f46b6 = Altura de impresión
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
text-65cc1c1d1edf = Acerca los puntos entre sí. Su número no cambia.
text-3352a9d468fe = Todas las etiquetas en espejo
text-53bc4214267a = Para envases que pasan en sentido contrario.
text-73ce748fe374 = Todas las etiquetas boca abajo
text-735a717a7ac5 = Para un cabezal montado al revés.
text-26f81116e963 = Se suma a la negrita propia de un campo.
text-95a1fb981c46 = Todas las etiquetas en negrita
text-a83e6871dace = Nombres de los meses
text-e944cf34f72d = Desde enero.
text-ef24a65bc453 = Nombres de los días
text-3205e9841a1a = Desde el lunes.
text-18242f40d86f = Letras de las horas
text-c6aa118bd99f = Desde la medianoche.
text-554a9ba72b81 = Etiqueta elegida por cableado
text-775983354fcb = Un PLC elige entonces una etiqueta almacenada, que puede no ser la que se transfirió.
text-ef61f574b986 = Vista previa en su pantalla
text-3594c5c58059 = Desactivarla ayuda a las velocidades más altas.
text-3a2d74670843 = Habilitar la impresión
text-d89ad4f988b5 = La impresora codifica cada envase con la etiqueta activa.
text-5f4df37fbca5 = Deshabilitar la impresión
text-72cdc7a1add5 = Los envases pasan sin codificar hasta que se vuelva a habilitar la impresión.
text-3a598db9f49a = Imprimir una vez ahora
text-a822110b62e1 = imprimir una vez
text-86d4847d23f3 = Arrancar el chorro
text-652d9229d93e = La tinta empieza a fluir. La cubierta del cabezal debe estar puesta.
text-efacd2f41abf = arrancar el chorro
text-b386401225ef = Detener el chorro
text-93c351669810 = Los envases pasan sin codificar hasta que el chorro vuelva a arrancar.
text-646905c14d10 = detener el chorro
text-5806b2fb5cbb = Poner a cero el conteo de envases
text-35c9b6cf42b0 = poner a cero el conteo de envases
text-5427b2eaab68 = Poner a cero el segundo conteo de envases
text-1a6788732b96 = poner a cero el segundo conteo de envases
text-12f162e1a8c7 = deshabilitar la impresión
text-6f32fc91dedc = habilitar la impresión

## families::codenet::driver::spare

AxSpareNote-PutOnline = Algunos envases pueden haber recibido ese texto. Después se activó como {QUOTE($spare)} una copia de la nueva etiqueta que se releyó correctamente. Si tiene un contador, pueden volver a imprimirse números.

## families::codenet::driver::status

AxAlert-Alert = {$alert} (alerta {$number})
AxAlert-Condition = {$condition} (estado {$code})
AxAlert-NoLabel = no hay ninguna etiqueta activa
AxAlert-PrintingDisabled = la impresión está deshabilitada
AxIdentity-OtherType = tipo Codenet {$code}
text-1aaa05e3c840 = 0 a 12 %
text-8f4b6bf23e8b = 13 a 24 %
text-a83806f8c583 = 25 a 37 %
text-e26cbe57b455 = 38 a 49 %
text-d5639ee6407d = 50 a 62 %
text-3cef57590088 = 63 a 74 %
text-994104b046e0 = 75 a 87 %
text-a44f62d49407 = 88 a 99 %
text-c071cf5f5ed6 = en marcha
text-ef69065fbf7a = en marcha, con la impresión deshabilitada
text-59dbf36d9930 = arrancando
text-9ea90488b5c8 = deteniéndose
text-76a3c07a725f = en modo de servicio
text-2570aa9d35d0 = detenido por un fallo
text-2087cb5f8b63 = no informado
text-999f23fcd7be = Identidad
text-f68bff1e6a6b = La etiqueta empieza por
text-79bdd4f1783e = leer los niveles de tinta
text-372d0be0c5eb = sensor desconectado
text-c24cf6854716 = Segundo conteo de envases
text-106d4cdbe531 = leer la alerta y las luces
text-4960826c0390 = Luces
text-45d6278e9258 = leer el estado
text-b6bd965cec5c = leer el estado del chorro
text-fd2fb60fc7df = Chorro

## families::codenet::driver::status_history

AxHistoryWords-Entry = {$time} {$what} (estado {$code})
AxHistoryWords-Heading = Cambios de estado de la impresora, del más antiguo al actual:
AxHistoryWords-Incomplete = La impresora solo informó de estos cambios de estado, empezando por el más antiguo:
AxHistoryWords-Over = terminó: {$condition}
text-b0b079316226 = leer el siguiente cambio de estado
text-5876b2db0a3d = Leer el historial de estados
text-c3f0125ff40a = La impresora informa de sus últimos 16 cambios de estado y después los olvida, por lo que un PLC no los recibirá.
text-b24d6d33736e = lista

## families::codenet::driver::stored

AxSelectDoubt-CountersMayRestart = Sus contadores pueden haber vuelto al inicio, por lo que pueden volver a imprimirse números.
text-060c8763c924 = Una Domino Ax no puede enumerar ni eliminar etiquetas. La lista muestra la que está activa y las llamadas 001 a 255; cualquier otra se lee o se selecciona por su nombre.
text-50508c84c78b = El siguiente envase lleva esa etiqueta. Sus contadores solo continúan desde donde estaban si «Counter persistence on» está marcado en la impresora.

## families::codenet::driver::stream

AxStreamRefusal-AcknowledgesEverything = confirma la recepción de todo. Ajuste «Send Response» a «On Processed» en la impresora.
AxStreamRefusal-ExtraPrints = está ajustada para imprimir cada etiqueta más de una vez. Ponga sus impresiones adicionales a 0.
AxStreamRefusal-LabelChanged = se activó otra etiqueta durante el flujo. Compruebe si faltan o se repiten valores en los envases desde entonces.
AxStreamRefusal-PrintedWithoutValue = imprimió sin tomar ninguno. Compruebe si hay un valor repetido en los últimos envases, y qué etiqueta está activa.
AxStreamRefusal-PrintsNotReported = su cola está vacía, pero no se notificaron todas las impresiones. Compruebe la opción codenet-port del perfil y que nadie haya cambiado la etiqueta.
AxStreamRefusal-QueueNotEmpty = su cola no se vacía. Detenga el otro programa que le envía valores.
text-21ac25b431f3 = tomar un valor para cada producto
text-0eab9bea816c = leer las impresiones adicionales
text-53f7d8330bd0 = leer la notificación de impresión
text-46da24c51d68 = contar los valores en espera
text-31697585e67e = notificar cada impresión
text-9244ff6a3e85 = dejar de notificar las impresiones

## families::codenet::driver::switch

AxDownloadNote-LogoNotReadBack = Los puntos de un logotipo no se pueden releer. Mire el primer envase.
AxDownloadNote-LookAlikeRuns = La etiqueta que se está imprimiendo se dejó en marcha, ya que tiene el mismo diseño. La impresora no indica su nombre completo, por lo que puede ser otra etiqueta con su propio conteo.
AxDownloadNote-NumbersMayRepeat = {$packs ->
        [one] Pasó {$packs} envase
       *[other] Pasaron {$packs} envases
    } durante el cambio, por lo que esa misma cantidad de números puede imprimirse dos veces.
AxDownloadResult-CountLost = La impresora ya no muestra el contador que debía continuar.

## families::codenet::driver::tables

AxTableChange-Differs = Al releer la tabla de {$table} de la impresora, es distinta. Ajústela en la impresora.
AxTableChange-Planned = La tabla de {$table} de la impresora cambia de {$from} a {$to}. Todas sus etiquetas la comparten, por lo que también cambian los códigos de otros productos, empezando por el que se está imprimiendo.
AxTableChange-PutBack = La tabla de {$table} de la impresora se cambió por un momento y se ha restablecido.
AxTableChange-Risk = La tabla de {$table} puede haber cambiado, por lo que la etiqueta anterior puede imprimirse con la nueva tabla.
text-d1baca4d609c = formatos globales

## families::codenet::driver::test_labels

AxTestLabelError-NoLeapDay = Ningún 29 de febrero está al alcance de este reloj.
text-bb516c64330a = fuentes y filas
text-93eec385eb73 = Cada letra tiene aproximadamente el ancho mostrado, y la segunda fila empieza por una E acentuada.
text-e3031a5e0942 = Un hueco de un punto separa las dos filas.
text-cf3ab37a51f4 = Si el 8 de la primera fila es alto, todos los dígitos de la segunda fila van después de él.
text-92e735ea3ff9 = El primer FL está en negrita, el segundo en espejo y el tercero boca abajo. Todos tienen la F a la izquierda.
text-f18e48678b72 = fechas
text-5c04a647242e = Empieza por 29/02 060 366 y 01/03 061 060.
text-9488169ae923 = La primera fecha con año es la mostrada, con el día exacto.
text-4b498c05a19c = Termina con la fecha de hoy, el día del año y la semana, como se muestra.
text-f5fed7358bc7 = calendarios
text-17fd1bc8b0b8 = La fecha jalali tras la J y la fecha hiyri tras la H son las mostradas, con el día exacto.
text-1de7035e512e = El año actual sigue a la A en dígitos árabes, y a la F en dígitos persas.
text-2bd68923a340 = contadores y turnos
text-0320d4a83472 = El primer contador marca 1, 5 y 1.
text-5b64ce640d10 = El segundo contador marca A9, A9 y B8.
text-794bc59d49ec = Una letra sigue a la S: A desde las 06:00, B desde las 14:00 y C desde las 22:00.
text-f5508a814530 = Termina con el día y la hora que serán dentro de 23 horas y media.
text-609bf59d4b49 = cuatro turnos y un código de barras bajo
text-8d29cd047c4f = La letra tras la S es la mostrada.
text-99634b09de45 = El código de barras es tan alto como las letras.
text-33ab2ebaeb7c = códigos de barras
text-6213632b5cd2 = Un escáner lee A, 0123, 95200002 y A en los cuatro primeros códigos de barras.
text-26d999649379 = En el último lee el día del año de hoy y después 2B.
text-5dbdefacc19c = Las barras más finas de cada código de barras tienen un punto de ancho.
text-a34ddb578552 = códigos cuadrados y un logotipo
text-39219eeda31e = Un escáner lee la fecha y el número mostrados en el primer código de cada envase.
text-994f156c21ba = Un escáner lee 1234 en el segundo código.
text-9d92841da3f4 = El logotipo del final es una pequeña L oscura, bien orientada y a ras del borde superior de la fila.

## families::codenet::import::capture

AxCaptureGap-OtherCommand = El comando {$command} no forma parte de una etiqueta y se omite.

## families::codenet::import::codes

AxCodeImportGap-AutomaticSize = La impresora hace un código 2D tan grande como quepa. Aquí es el más pequeño: elija su tamaño.
AxCodeImportGap-DoubledSpaces = La impresora duplica los espacios de Interleaved 2 of 5. Aquí son tan anchos como sus barras.
AxCodeImportGap-ObsoleteCorrection = Un Data Matrix tiene una corrección de errores obsoleta. Aquí tiene ECC 200.
AxCodeImportGap-OtherDotCodeSize = Un DotCode tiene aquí un tamaño distinto que en la impresora. Contiene los mismos datos.

## families::codenet::import::context

AxTableNote-Factory = La captura no define la tabla de {$table}, por lo que se usa la de fábrica.

## families::codenet::import::label

AxImportGap-BlankShift = Desde las {$from}, la impresora deja en blanco el código de turno. Asigne un código a ese turno.
AxImportGap-MissingFontSize = Usa el tamaño de fuente {$size}, que este formato de impresión no tiene. Lo sustituye el más pequeño: elija el formato de la impresora y vuelva a importar.
AxImportNote-Delimited = Sus datos se separan con {$delimiter}. En cambio, una transferencia da a cada valor un lugar fijo, por lo que los datos de otro emisor ya no encajarían. Para mantener la etiqueta como está, rellénela.
AxImportNote-FormatFromProfile = Una Ax no indica su formato de impresión, por lo que los tamaños de fuente siguen el del perfil: {$format}.
AxNotImported-IncompleteCode = un código al que le falta el inicio o el final
AxNotImported-Script = el script {$name}
AxNotImported-UnknownCode = un código del tipo desconocido {$kind}
AxNotImported-UnknownCommand = el comando desconocido o dañado {$command}
AxNotImported-UnknownDatePart = la parte de fecha desconocida {$letter}

## families::codenet::layout

AxLayoutProblem-FieldTooTall = Un campo de {$height} ocupa {$rows} filas, y tiene sitio para {$room}. Lo más cercano que cabe es {$nearest}.
AxLayoutProblem-NoSuchFont = Este formato de impresión no tiene ninguna fuente de {$height}, solo {$known}. La más cercana que cabe es {$nearest}.
AxLayoutProblem-RowTooLong = Esta fila mide más de {$longest} puntos. Acórtela.
AxLayoutProblem-TooManyRows = Este formato de impresión tiene {$rows} {$rows ->
        [one] fila
       *[other] filas
    }. Suba el campo o elija un formato con más filas.

## families::codenet::layout::clocks

AxClockProblem-TooManyClocks = Una Domino Ax tiene cuatro relojes por etiqueta, uno por cada desfase o parte repetida, y esta fecha necesita un quinto.
AxClockProblem-TooManyParts = Una Domino Ax imprime como máximo 16 partes automáticas de fecha y hora por etiqueta, y este campo supera ese límite.

## families::codenet::layout::codes

AxBarWidths-Description = módulo {$module}, relación 2,{$tenths} a 1 y separación {$gap}
AxCodeProblem-BoldBarcode = En una Domino Ax, un código de barras se ensancha con el tamaño del módulo, no con negrita.
AxCodeProblem-LiveRetailCode = Una Domino Ax solo admite un número fijo en EAN y UPC.
AxCodeProblem-NotTallestFont = El manual pide el tamaño de fuente más alto en un código de barras, aunque sus ejemplos usan uno más bajo. Si la impresora lo rechaza, mueva el código a la primera fila y asígnele el más alto.
AxCodeProblem-OtherBarWidths = Una Domino Ax tiene un solo juego de {$table}, y un código anterior usa otro. Iguálelos.
AxCodeProblem-StreamedValue = En un código de una Domino Ax, un valor para cada producto tiene una longitud fija, y ninguno puede ir en EAN o UPC. Asígnele una sola longitud o quítelo.
AxCodeProblem-TooMany2dCodes = Una Domino Ax imprime como máximo cuatro códigos 2D por etiqueta. Quite uno.
AxCodeProblem-TooTall = Mide {$height} puntos de alto, y tiene sitio para {$room}. Redúzcalo, súbalo o elija un tamaño de fuente o un formato de impresión más alto.
text-101dce3118a7 = Ancha a estrecha
text-cabebc49909f = Una barra ancha se redondea hacia arriba a puntos enteros. Todas las etiquetas de la impresora comparten los anchos de barra de un tipo de código.
text-4d4cd7845ba2 = 2,0 a 1
text-f3e52a431585 = 2,1 a 1
text-9c71e929cff0 = 2,2 a 1
text-5481ac15261c = 2,3 a 1
text-5b5c3caa17dc = 2,4 a 1
text-b14b2bd5d969 = 2,5 a 1
text-36aae7d8cd93 = 2,6 a 1
text-30940e694dad = 2,7 a 1
text-51d5d8b82ff1 = 2,8 a 1
text-ab628605603f = Separación doble
text-289b3416bbab = Dos módulos en lugar de uno entre los caracteres.
text-1b29aa983b3c = La mezcla más corta
text-3dd02eb0a962 = B: letras y dígitos
text-fff9cc91b922 = Abajo
text-c39ce7215217 = Si el código es más bajo que su tamaño de fuente, se sitúa abajo en lugar de arriba.
text-c2195fd2e06e = El más pequeño
text-89992538a24b = 21 × 21
text-5d01a3ea8313 = 25 × 25
text-c04b82816858 = 29 × 29

## families::codenet::layout::counters

AxCounterProblem-CannotStop = El contador de una Domino Ax no puede detenerse al final: siempre vuelve a empezar.
AxCounterProblem-CarrierNotShown = En una Domino Ax, un contador solo puede avanzar arrastrado por el otro campo de contador de la etiqueta. Muestre también ese.
AxCounterProblem-LettersWithStep = Una Domino Ax también avanzaría las letras según el incremento. Use un incremento de 1.
AxCounterProblem-OppositeDirections = Una Domino Ax cuenta las letras y el número en el mismo sentido. Intercambie las letras inicial y final.
AxCounterProblem-StepTooWide = Una Domino Ax no admite un incremento más ancho que el contador. Reduzca el incremento.
AxCounterProblem-TooMany = Una Domino Ax imprime como máximo dos campos de contador por etiqueta. Quite este o uno de los otros.
AxCounterProblem-TooManyLetters = Una Domino Ax cuenta con dos letras como máximo. Use menos.
AxCounterProblem-TooManyRepeats = Una Domino Ax imprime un valor en 50 001 envases como máximo. Reduzca las repeticiones.
AxCounterProblem-TooWide = Una Domino Ax cuenta con 16 dígitos como máximo. Reduzca el ancho del contador.

## families::codenet::layout::dates

AxDateFix-UseOffset = Usar {$offset} en su lugar
AxDateProblem-CodeLength = En la tabla de {$table} de una Domino Ax, cada entrada tiene exactamente {$length ->
        [one] un carácter
       *[other] tres caracteres
    }.
AxDateProblem-LateDayChange = Los desfases de una Domino Ax solo van hacia delante, por lo que no puede imprimir la fecha de ayer después de medianoche.
AxDateProblem-NearestOffset = El desfase automático más cercano es {$offset}, que difiere en algunas fechas.
AxDateProblem-NoSuchPart = Una Domino Ax no tiene ningún campo automático para «{$part}».
AxDateProblem-NoTableForCalendar = Una Domino Ax solo tiene tabla de códigos para los meses gregorianos.
AxDateProblem-NoTableForPart = Una Domino Ax solo tiene tablas de códigos para el mes, el día de la semana y la hora.
AxDateProblem-OtherTable = Una Domino Ax almacena un solo juego de {$table}, y un campo anterior usa otro.
AxDateProblem-TableCharacter = La tabla de {$table} de una Domino Ax no puede contener «{$character}».
AxDateProblem-UnclearHijri = Los calendarios hiyri difieren hasta en dos días, y el manual no indica cuál usa. Controle el primer envase.
AxDateProblem-UnclearJalali = La tabla del manual y su ejemplo se contradicen sobre el calendario jalali. Controle el primer envase.
AxDateProblem-UnclearLeapDay = El manual de Domino no es claro sobre el 29 de febrero como día 366. Controle un envase ese día y el siguiente.
AxDateProblem-YearsWithDayChange = Una Domino Ax se desviaría un día en torno al 29 de febrero si se combinan años y un cambio de día.

## families::codenet::layout::logos

AxLogoCommand-Store = almacenar un logotipo como {$name}
AxLogoProblem-BadName = En una Domino Ax, el nombre de un logotipo tiene de 1 a 5 letras o dígitos. Escríbalo como figura en la impresora.
AxLogoProblem-TooMany = Una Domino Ax imprime como máximo 16 logotipos por etiqueta. Quite uno.
AxLogoProblem-TooWide = A una Domino Ax se le puede enviar un logotipo de {$height} puntos con un ancho de hasta {$widest}, y este tiene {$width}. Estréchelo.
text-5fe637905f4b = De 1 a 5 letras o dígitos

## families::codenet::layout::record

AxStreamProblem-NotAscii = En una Domino Ax, un valor para cada producto no lleva acentos ni signos especiales. Quítelos.
AxStreamProblem-TooLong = Una Domino Ax admite como máximo {$longest} caracteres por producto. Permita menos.
text-4415c080c11f = enviar los valores de un producto
text-e934f5a5740a = descartar los valores en espera

## families::codenet::layout::shifts

AxShiftProblem-BadCode = El código de turno de una Domino Ax tiene como máximo cinco caracteres, ninguno con acento. Cambie el código.
AxShiftProblem-PastMidnight = El manual no dice que uno de cuatro turnos pueda pasar de la medianoche. Controle un envase de la noche.
AxShiftProblem-TooMany = Una Domino Ax imprime como máximo cuatro códigos de turno por etiqueta. Use menos, o una tabla de códigos para la hora.

## families::codenet::profile

text-3f8c67a52de8 = Imprime todas las etiquetas en negrita
text-775ed3a546f5 = Márquelo si «global bold» está activado en la impresora. Se suma a la negrita propia de un campo.
text-a7c61318d73c = Imprime todas las etiquetas en espejo
text-1dda2632625f = Márquelo si «global reverse» está activado en la impresora.
text-7cc0459a9ee2 = Imprime todas las etiquetas boca abajo
text-4bb5a68b4e20 = Márquelo si «global invert» está activado en la impresora.
text-0f9cb26f7b4f = Codenet está en su
text-5af5626b6df5 = La impresora tiene una cola por puerto. Solo importa para una etiqueta con un valor para cada producto.
text-9bf9ebcaf9fc = Puerto Ethernet
text-a2e3c61a5789 = Puerto RS-232
text-a116c9ed46d6 = sin efectos

## families::codenet::profile::format

AxFormatError-Unknown = {QUOTE($text)} no es un formato de impresión de una Domino Ax. Escriba las filas y las alturas en orden creciente, como {$example} o 2x7, a partir de {$heights} puntos y con un máximo de {$tallest} en total.
AxFormatTitle-FontSize = {$height}, {$rows} {$rows ->
        [one] fila
       *[other] filas
    }
AxFormatTitle-Format = {$rows} {$rows ->
        [one] fila
       *[other] filas
    }: {$heights} puntos

## families::codenet::protocol::client

AxRefusal-Ignored = no respondió, aunque responde a otros comandos. Consulte al servicio técnico de Domino sobre su software.
AxRefusal-OnlyAcknowledged = confirmó la recepción, pero no respondió. Ajuste «Send Response» a «On Processed» en la impresora.
text-107459e232e2 = sincronizarse
text-3d5b20c93352 = identificar la impresora

## families::codenet::protocol::message

text-b93fdcce5fa6 = nombres de meses
text-df01820ede4b = nombres de días
text-19e8fea95305 = letras de horas
text-12f1d56a83d1 = anchos de barra de Code 39
text-b3b4266b7721 = anchos de barra de Interleaved 2 of 5
text-f6810a246d5b = anchos de barra de EAN y UPC

## families::codenet::protocol::nak

AxNak-Listed = {$cause} (NAK {$code}). {$remedy}
AxNak-Unlisted = dio un motivo que no figura en su manual (NAK {$code}). Busque una alerta en la pantalla de la impresora.
text-c5da95de1855 = Probablemente se dañaron bytes por el camino: compruebe el cable y los ajustes del puerto, y vuelva a intentarlo.
text-3f7231c20367 = Vuelva a intentarlo, y reinicie la impresora si se repite.
text-5df2f765ca62 = Iguale el formato de impresión de Dotmark al «Label Format» de los ajustes de protocolo de la impresora.
text-7c1e28a17b8b = Acorte la etiqueta, o elimine de la impresora las etiquetas que ya no se usen.
text-289e28964d55 = El software de la impresora puede ser demasiado antiguo para esto: consulte al servicio técnico de Domino.
text-0f30c8dcc337 = Compruebe en la impresora qué almacén de etiquetas está seleccionado y vuelva a transferir.
text-db3e4da401bc = Use caracteres más simples, o pida al servicio técnico de Domino que instale la fuente.
text-e1628fa499b3 = Use menos fechas automáticas, o convierta una en fecha de lote.
text-be608d7eacfd = Compruebe el inicio, el final, el incremento y las letras del contador.
text-aac10cee7304 = Use como máximo cuatro turnos, con horas propias y códigos de hasta cinco caracteres.
text-58b26bcedeea = Compruebe el tipo, el tamaño y los datos del código.
text-8e09db13a39f = su software tuvo un error, o su cola de datos está llena
text-32a829601380 = le falta el juego de caracteres
text-0731041768a8 = faltaba el primer byte del comando
text-a11ce19381b5 = no conoce el comando
text-33a14985d0d8 = el comando contenía caracteres sobrantes
text-ff24b6aaff56 = no tiene ese cabezal
text-2e87f89ce999 = Elija de 1 a 4 o de A a Z.
text-78a400fc9071 = no puede confirmar impresiones con ese carácter
text-50ea0db234b9 = Compruebe los desfases de la etiqueta y el reloj del equipo.
text-e29506b7e7d3 = un valor está fuera de su rango
text-c6b9168a02a1 = el número de la etiqueta está fuera de su rango
text-dec8e4269a7f = Dé otro nombre a la etiqueta.
text-5a4c37d5a72b = no pudo leer el comando
text-44865293e883 = la etiqueta es demasiado larga para almacenarla
text-0ae4428bf1e4 = la etiqueta es demasiado larga para imprimirla
text-561c80aadef7 = Acorte la etiqueta.
text-562ecbe59e4b = no conoce un comando incluido en la etiqueta
text-e5eee0ca499b = no puede imprimir un carácter de la etiqueta
text-a3a6860e3861 = la etiqueta tiene más filas que su formato de impresión
text-bdb02281b120 = a su formato de impresión le falta un tamaño de fuente de la etiqueta
text-1def25427bbf = no pudo cargar la etiqueta
text-a51ebed7dc65 = no contiene esa etiqueta
text-7fdf14108d59 = la etiqueta pertenece a otro detector de producto
text-468b4e6f0e36 = Quite el logotipo.
text-cca808854322 = su cabezal de una fila no admite logotipos
text-d9c77f85acaa = no ejecuta este comando
text-ce112f9db63b = el logotipo no es compatible con el juego de caracteres
text-e51051f72444 = Compruebe el nombre y la altura del logotipo.
text-ee4cad1b87af = no admite ese juego de caracteres
text-39e11b1982fc = una suma de comprobación estaba mal formada
text-cfed0036b723 = una suma de comprobación era incorrecta
text-7ca74591d2ac = Pida que se eliminen de la impresora las fuentes sin usar.
text-ead01e773389 = no le queda memoria para juegos de caracteres
text-9b1b97b15c99 = no se pudo cargar un juego de caracteres
text-e5b1ad9fb424 = la impresión está desactivada
text-f3a93d3858e2 = Habilite la impresión en la impresora y vuelva a intentarlo.
text-cc392f8a804f = no tiene ese reloj
text-8d99db2939f9 = no conoce una parte de una fecha
text-a030b1315645 = un reloj muestra dos veces la misma parte
text-2d218551667b = dos turnos tienen la misma hora
text-8ad4c874a12e = el valor de un contador está fuera de su rango
text-2eed9d1f3fd8 = el incremento de un contador es demasiado grande
text-13ca67969062 = no tiene ese contador
text-9558964950e8 = Use como máximo dos contadores.
text-3884812046eb = un contador tiene demasiados dígitos
text-d8a6dc5b75ce = Use como máximo 16 dígitos.
text-6297f0b5fc31 = un número contenía algo que no eran dígitos
text-0ee96a6a861b = un contador no tiene dígitos ni letras
text-6a88857cb70b = las letras de un contador contenían algo que no eran letras
text-da3e1099607f = no conoce el orden de conteo del contador
text-56dd3bc83950 = no tiene ese detector de producto
text-077fecf596f0 = la etiqueta tiene demasiados turnos
text-2f1b6e9d6962 = el número de un turno está fuera de su rango
text-263a5c177fac = la hora de un turno está fuera del día
text-ad8dfd2b5f1a = el código de un turno es demasiado largo
text-e410ebffacb2 = no conoce el tipo de código de barras
text-3db02d0b31da = un código de barras contiene un campo que no puede codificar
text-6b264b6b1667 = Use texto simple o una fecha de lote dentro del código de barras.
text-2ef994c4b264 = un código de barras necesita el tamaño de fuente más alto
text-4750cde26233 = un código de barras contiene un carácter que su tipo no tiene
text-4cc6ebb0ca85 = los datos de un código de barras tienen una longitud incorrecta
text-91731677d013 = Despeje el detector de producto y vuelva a intentarlo.
text-f2356ba2116d = está ocupada repitiendo una impresión
text-1bc8a1f7f457 = un error interno la detuvo
text-051f12c0799f = no contiene esa etiqueta, ese logotipo o ese script
text-ae761753a640 = Use como máximo cuatro códigos 2D.
text-cdb5f17a5e6c = la etiqueta tiene demasiados códigos
text-37936e1d0b81 = Use dígitos latinos o una fecha de lote.
text-6684064f4bde = no conoce el idioma de la fecha
text-9df4988ab73e = ignoró una confirmación de recepción
text-709d3c01fa23 = un código es demasiado ancho
text-b3c8b5cd0772 = Acorte los datos del código o estreche sus barras.
text-6906a681e601 = no conoce el tipo de código 2D
text-b296eaba3462 = no admite el tipo de datos del código 2D
text-831cae9f46c4 = no admite la corrección de errores del código 2D
text-2f0777f50ddb = no admite las filas del código 2D
text-9264ef7000b2 = no admite las columnas del código 2D
text-c89c3c6da880 = no admite la ampliación del código 2D
text-e1b321540dc1 = no admite la alineación del código 2D

## families::codenet::protocol::queries

AxClockRefusal-YearOutOfRange = su reloj va de 2001 a 2038. Compruebe el reloj de este equipo.
AxQuery-StoredLabel = leer la etiqueta almacenada {QUOTE($name)}
AxQuery-Table = leer la tabla de {$table}
text-fb4c296fe00b = ajustar el reloj
text-e96a18d3a897 = leer el reloj
text-c2220b79dfa6 = leer los formatos globales
text-64db40985fa6 = preguntar qué etiqueta está activa
text-63e0e255672c = preguntar si la etiqueta se elige por cableado
text-e2112c8fe2d3 = leer la etiqueta que se está imprimiendo
text-a2e760a1a6a6 = leer el conteo de envases
text-bed46a4ecda2 = leer el segundo conteo de envases
text-8a6ed09cc4a2 = preguntar si la impresión está habilitada

## families::codenet::quirks

text-0737dd66d164 = Un ACK tiene cuatro bytes.
text-2e9beff14982 = Confirma cada comando al recibirlo, y nunca rechaza ninguno.
text-0a2dc25ee14e = Da la identidad de una impresora más antigua.
text-0eda9099b5a6 = Una etiqueta almacenada con el nombre de la activa solo se imprime cuando se vuelve a activar.
text-bf7ac7ed6ec1 = Un contador empieza en su primer límite, sea cual sea su valor inicial.
text-8e0a132dcd4a = Un contador se relee con su valor inicial, y vuelve a él cuando se activa su etiqueta.
text-e5f8219308c7 = En su cola caben los valores de un solo envase.
text-42a00081a379 = Solo indica las tres primeras letras del nombre de la etiqueta activa.
text-13c382dfee4d = No indica de forma legible la etiqueta que se imprime.
text-52ad76ef73f4 = Una etiqueta se activa 750 ms después de confirmarse el comando.
text-77afd459138e = No recibe nada durante 750 ms tras confirmar una etiqueta.
text-de3a0a387185 = Un nombre que no contiene se relee como una etiqueta vacía.
text-c88ad70aee26 = Una etiqueta se relee sin los espacios del final.
text-5e014e389834 = Un paso o un retardo de 0 se relee como 0, no como 2.

## families::esi

text-8e2e07ba95a9 = En la impresora, abra Tools > Communications > LAN1 > Connection y añada el protocolo «ESI (Main)» con este número de puerto.
text-52076be17e27 = Los trabajos de una Videojet no se pueden enumerar, leer por nombre, seleccionar ni eliminar por ESI. Solo indica el texto de su última impresión, que se puede importar y comparar. Los comandos capturados se importan completos.
text-4d2b7e93bbb1 = Sus trabajos almacenados, con sus reglas de fecha, contadores y logotipos. ESI solo indica el texto de la última impresión, así que anote cada trabajo desde la pantalla de la impresora.
text-25a515c48933 = Todo aquello a lo que ESI no llega, como los usuarios y los ajustes de red.

## families::esi::compile::dates

EsiDateCommand-LoadHourCodes = cargar los códigos de hora {$codes}, desde la medianoche
EsiDateCommand-LoadWeekdayCodes = cargar los códigos de día de la semana {$codes}, desde el domingo
EsiDateCommand-OffsetPullWeek = sumar {$weeks ->
        [one] {$weeks} semana
       *[other] {$weeks} semanas
    } a la semana de retirada
EsiDateCommand-RollPullMonth = avanzar el mes de retirada el día {$day} y sumar {$months ->
        [one] {$months} mes
       *[other] {$months} meses
    }
EsiDateCommand-RollPullWeek = avanzar la semana de retirada el {$weekday}
EsiDateCommand-StartWeek = empezar la semana el {$weekday}
EsiDateProblem-InvalidHourCode = Los códigos de hora de una Videojet tienen como máximo {$longest} caracteres, sin acentos.
EsiDateProblem-InvalidWeekdayCode = Una Videojet imprime el día de la semana como MON a SUN, o como un carácter sin acento.
EsiDateProblem-MonthRoundingOffset = Una Videojet solo redondea a un día del mes tras un desfase de 0 a 99 meses.
EsiDateProblem-NoCodeTable = Una Videojet solo tiene tablas de códigos para la hora y el día de la semana, además de las formas propias de su temporizador.
EsiDateProblem-NoInsert = Una Videojet no tiene ningún campo automático para «{$part}».
EsiDateProblem-OnlyForToday = Una Videojet solo imprime «{$part}» para hoy, sin desfase.
EsiDateProblem-OnlyLatinDigits = El reloj de una Videojet solo imprime los dígitos 0 a 9.
EsiDateProblem-OwnMonthNames = Los nombres de los meses de una Videojet son siempre JAN a DEC.
EsiDateProblem-TimeOffset = Una Videojet no puede sumar este desfase a una hora.
EsiDateProblem-WeekdayCodeAfterMonths = Una Videojet no tiene código de día de la semana para una fecha que se cuenta en meses.
EsiDateProblem-WeekdayRoundingOffset = Una Videojet solo redondea a un día de la semana tras un desfase de 0 a 99 semanas enteras.
EsiDateWarning-MirroredOrder = El manual de Videojet no dice con claridad cómo se ordenan las partes de una fecha en espejo. Controle el primer envase.
EsiDateWarning-OwnLettersAfterTable = El manual de Videojet no dice si sus propias letras prevalecen sobre una tabla cargada por otra etiqueta. Controle el primer envase.
EsiDateWarning-RoundingDay = El manual de Videojet no dice exactamente qué día avanza una fecha redondeada. Controle un envase ese día y el siguiente.
EsiDateWarning-ThursdaySpelling = El manual de Videojet no dice si aquí el jueves se imprime como THU o como THR. Controle un envase que muestre un jueves.
EsiDateWarning-TimerForm = El manual de Videojet no dice exactamente qué imprime su temporizador con cuatro dígitos o con letras. Controle el primer envase.
EsiDateWarning-TimerStart = El manual de Videojet no dice si su temporizador cuenta desde 00 o desde 01. Controle el primer envase.
EsiDateWarning-WeekNumbering = El manual de Videojet no dice desde qué número se cuentan las semanas y sus horas. Controle el primer envase.
EsiDateWarning-WeekdayTableStart = El manual de Videojet no dice con claridad por qué día empieza su tabla de códigos de día de la semana. Controle el primer envase.
text-2fcca3d5d006 = Contar los cuartos de hora desde 00
text-0778267c6126 = ajustar el intervalo del temporizador

## families::esi::compile::graphics

EsiLogoCommand-SendPart = enviar una parte del logotipo {$number}
EsiLogoProblem-TooLarge = A una Videojet se le puede enviar un logotipo de hasta {$widest} por 24 puntos, no de {$width} por {$height}. Redúzcalo.
EsiLogoProblem-TooMany = A una Videojet se le pueden enviar dos logotipos por etiqueta, y este es el tercero. Quite uno.
text-538d12122148 = anunciar una parte de un logotipo

## families::esi::compile::message

text-667690ea6437 = enviar el mensaje de un producto
text-8086549a0af3 = enviar el mensaje

## families::esi::compile::record

EsiRemoteProblem-DoesNotFit = Los datos remotos rellenan hasta {$fields} campos de texto de {$characters} caracteres, y ningún código. Por eso cada envase recibe un mensaje completo, lo que requiere un enlace más rápido.

## families::esi::compile::setup

EsiCounterFix-CountFrom = Contar desde {$first} en cada vuelta
EsiCounterProblem-BeginsMidRound = El contador de una Videojet siempre empieza en su primer valor, por lo que no puede empezar a mitad de una vuelta.
EsiCounterProblem-CarrierNotShown = En una Videojet, solo un contador que la etiqueta muestre puede arrastrar a otro. Muéstrelo también.
EsiCounterProblem-HasLetters = El contador de una Videojet no tiene letras. Quítelas o ponga un texto al lado.
EsiCounterProblem-NeedsWiring = El manual de Videojet no dice qué bornes son las entradas A y B. Pruebe la señal antes de producir: sin ella, el contador no sigue a la línea.
EsiCounterProblem-NoCodeNoRun = El manual de Videojet no dice qué hace «No Code No Run». Dotmark supone que la impresora se detiene tras el último valor de un contador que no vuelve a empezar. Pruébelo en la línea.
EsiCounterProblem-StepTooLarge = El contador de una Videojet admite incrementos de 255 como máximo. Reduzca el incremento.
EsiCounterProblem-TooMany = Una Videojet tiene tres contadores por etiqueta, y este es el cuarto. Quite uno.
EsiCounterProblem-TooManyRepeats = El contador de una Videojet imprime un valor en 65 000 envases como máximo. Reduzca las repeticiones.
EsiCounterProblem-TooWide = El contador de una Videojet tiene 8 dígitos como máximo. Reduzca su ancho.
EsiSetupCommand-ExpiryInDays = ajustar la fecha de caducidad {$number} a {$amount ->
        [one] {$amount} día
       *[other] {$amount} días
    }
EsiSetupCommand-ExpiryInMonths = ajustar la fecha de caducidad {$number} a {$amount ->
        [one] {$amount} mes
       *[other] {$amount} meses
    }
EsiSetupCommand-ExpiryInWeeks = ajustar la fecha de caducidad {$number} a {$amount ->
        [one] {$amount} semana
       *[other] {$amount} semanas
    }
EsiSetupCommand-ExpiryInYears = ajustar la fecha de caducidad {$number} a {$amount ->
        [one] {$amount} año
       *[other] {$amount} años
    }
EsiSetupCommand-SetUpCounter = configurar el contador {QUOTE($name)}
EsiSetupCommand-StartCounter = iniciar el contador {QUOTE($name)}
EsiSetupProblem-InvalidShiftCode = El código de turno de una Videojet es un solo carácter sin acento. Cambie {QUOTE($code)}.
EsiSetupProblem-SettingInUse = Una Videojet almacena un solo ajuste de {$setting}, y un campo anterior usa otro.
EsiSetupProblem-ShiftsDiffer = Una Videojet almacena una sola tabla de turnos, y un campo anterior usa otra. Use los mismos turnos en ambos.
EsiSetupProblem-TooManyOffsets = Una Videojet tiene tres desfases automáticos por etiqueta, y esta fecha necesita un cuarto.
EsiSetupProblem-TooManyShifts = Una Videojet tiene como máximo {$most} turnos. Use menos.
text-c4b962daad02 = primer día de la semana
text-cd94ec90364d = temporizador
text-ae627d2b3bc8 = fecha redondeada a un día de la semana
text-c935545da847 = fecha redondeada a un día del mes
text-a94eaea12392 = tabla de turnos
text-a7ae3decf607 = tabla de códigos de hora
text-f69c7565e7fd = tabla de códigos de día de la semana
text-64330525d6aa = logotipos
text-0dfd1a622800 = distancia de repetición
text-251efa31547c = cargar la tabla de turnos
text-df4d66a202b0 = activar la impresión continua
text-00b0091af2fa = ajustar la distancia entre impresiones
text-803caf87df7c = desactivar la impresión continua

## families::esi::compile::style

EsiStyleCommand-SetSpacing = ajustar el espaciado de caracteres a {$spacing}
EsiStyleCommand-SetStrokes = ajustar el trazo múltiple a {$strokes}
text-4c10b0efe512 = activar los caracteres en espejo
text-2e9d856b2240 = desactivar los caracteres en espejo
text-023c2aa0fa99 = activar la impresión boca abajo
text-dd605b3af1c5 = desactivar la impresión boca abajo
text-1f1e9f2e5395 = desactivar la impresión en torre
text-89902f0c8213 = activar la impresión en torre
text-76b6c7c17e72 = activar la impresión en espejo
text-9d3c1c7d7c29 = desactivar la impresión en espejo
text-9de6968c0872 = imprimir las barras de los códigos de barras
text-fabe89664ad1 = imprimir los espacios de los códigos de barras
text-439ac5c44d1e = ajustar el tamaño del texto de un código de barras

## families::esi::compile::timer

text-bea7200b83d0 = Hora por cuartos de hora
text-ffa7516a5f14 = Hora por medias horas
text-33f622f884ec = Hora y minuto, en letras
text-2d194bee9419 = Hora por cuartos de hora, en letras
text-8999879f2ba6 = Hora por medias horas, en letras
text-853f5fb2977c = Cuarto de hora, en letras
text-75f265fb6404 = Media hora, en letras

## families::esi::driver::counters

EsiCounterNote-Behind = El contador {QUOTE($name)} está por debajo de lo que corresponde al conteo de impresiones de la impresora. Otro emisor o un corte de corriente puede haberlo reiniciado, por lo que pueden volver a imprimirse números.
EsiCounterNote-Seen = El contador {QUOTE($name)} se conserva, y el último envase recibió {$last}. Dotmark no sabe si alguien lo ha reiniciado desde entonces.
EsiCounterNote-Unknown = El contador {QUOTE($name)} se deja en marcha. Dotmark no sabe si se conservó su conteo, porque la impresora no indica en qué valor está.
EsiCounterNote-Untraced = El contador {QUOTE($name)} se deja en marcha y debería continuar desde {$next}. Dotmark no sabe si alguien lo ha reiniciado.
text-5edd75332b18 = leer los ajustes de un contador

## families::esi::driver::download

EsiEffect-ChangesStyle = El estilo de impresión de todas las etiquetas se ajusta al del perfil: {$style}. Ahora es: {$current}.
EsiEffect-InvertsBarcodes = La impresora se ajusta para imprimir los espacios de los códigos de barras, también en las etiquetas que otros programas envíen después.
EsiEffect-LoadsSharedTable = Todos los trabajos de la impresora comparten su {$table}, que no se puede leer. La transferencia va a {$command}.
EsiEffect-LocksOperatorOut = La impresora toma su etiqueta de este equipo, por lo que el operador no puede elegir ni editar trabajos en ella. La tarea «Devolver la impresora al operador» lo deshace.
EsiEffect-MixesPrints = La impresora guarda esto aparte de la etiqueta: {$settings}. Un envase que pase durante el cambio puede llevar la etiqueta anterior con los valores nuevos.
EsiEffect-OverridesLightBars = Otro emisor ha ajustado la impresora para imprimir los espacios de los códigos de barras. Un flujo lo desactiva y no lo restablece.
EsiEffect-OverridesPrintOnce = Otro emisor hace que la impresora imprima cada mensaje una sola vez. Sus mensajes se descartan y se desactiva la impresión única, por lo que sus mensajes posteriores se repetirán salvo que la vuelva a activar.
EsiEffect-PausesForStyle = La impresión se detiene un momento para ajustar el estilo de impresión, por lo que pueden pasar envases sin codificar.
EsiEffect-SetsStyle = El estilo de impresión de todas las etiquetas se ajusta al del perfil: {$style}.
EsiEffect-StartsPrinting = La impresión está desactivada en la impresora. Se va a activar.
EsiModelError-NoInputs = La impresora es una {$model}, que no tiene entradas para las señales de un contador.
EsiModelError-TooManyStrokes = La impresora es una {$model}, que no puede imprimir {$strokes} trazos.
EsiModelError-Unknown = La impresora se identifica como {QUOTE($name)}, que no es una Videojet 1580, 1860 ni 1880. Compruebe su dirección.
EsiModelFix-DesignFor = Diseñar para la {$model}
EsiNote-OtherModel = La impresora es una {$model}, no el modelo del perfil. Imprime esta etiqueta igual.
EsiNote-StyleUnreadable = La impresora no indica si imprime boca abajo, con caracteres en espejo, espaciados o en torre. Mire el primer envase.
text-332daf8d957f = contadores

## families::esi::driver::fill

EsiFillRefusal-MainPort = Este puerto está ajustado a «ESI (Main)», donde los valores se imprimirían como una etiqueta propia. Desactive la opción remote-data-port del perfil.
EsiFillResult-FieldsUnknown = Sus campos variables pueden estar vacíos o ser incorrectos.
EsiFillResult-LocalJob = Puede estar imprimiéndose el trabajo cargado en la impresora, y ninguna etiqueta de un equipo.
EsiFillResult-Unchecked = Una Videojet no informa de los campos de su trabajo, por lo que un valor puede quedar recortado o sin campo.
text-cdc32fba0f1a = El diseño permanece en la impresora, y solo se envían los valores de los campos que pide al usuario. Cargue primero allí el trabajo, e indique los valores en el orden en que se añadieron sus campos.
text-fb1d62fcd037 = Cada envase recibe estos valores en sus campos variables, hasta que se envíen otros.
text-2d3d51db3eea = El trabajo cargado en la impresora se imprime con estos valores, hasta que se envíen otros. Una etiqueta de un equipo deja de imprimirse, y un envase que pase en ese momento puede tener campos vacíos.
text-9b53cb420a8a = enviar los valores

## families::esi::driver::last_print

EsiPrintCheck-Differs = La última impresión fue «{$printed}», pero la vista previa es «{$expected}». Si ha pasado un producto desde la transferencia y en los últimos {$minutes} minutos, detenga la línea y vuelva a transferir.
EsiPrintCheck-HasCodeOrLogo = El manual no dice cómo informa la impresora de un código o un logotipo. Escanee un envase en su lugar.
EsiPrintCheck-Matches = La última impresión, «{$printed}», tiene el texto de la vista previa.
EsiPrintCheck-NeedsLabel = Esto requiere una etiqueta para una Videojet.
EsiPrintCheck-NothingPrinted = La impresora aún no ha impreso nada. Deje pasar un producto y vuelva a comprobarlo.
EsiPrintCheck-WrongClock = La última impresión, «{$printed}», es esta etiqueta, pero con un reloj incorrecto. Ajuste el reloj de la impresora.
EsiPrintPlace-Row = fila {$number}
text-1785cfc3bc6a = nada

## families::esi::driver::remote

EsiDecline-NoRemoteQueue = La impresora no muestra ninguna cola de datos remotos. Desactive la opción remote-data del perfil.
EsiDecline-QueueFull = La cola de la impresora está llena.
EsiDecline-Stopped = El flujo se ha detenido.
EsiRemoteNote-BlanksLeft = La impresora aceptó dos registros de datos remotos en blanco. Si la etiqueta anterior muestra datos remotos, controle un envase.
text-5c9fb36588fd = contar las impresiones

## families::esi::driver::serializers

EsiStartNote-Carries = El contador de una Videojet vuelve a empezar donde se fijó, por lo que {QUOTE($name)} arrastraría al siguiente contador demasiado pronto. Fíjelo en {$first}.
EsiStartNote-WrapsThere = El contador de una Videojet vuelve a empezar donde se fijó. Después de {$last}, el contador {QUOTE($name)} imprimiría {$start} y no {$first}, así que reinícielo antes.

## families::esi::driver::settings

EsiSettingError-PrintingStaysOff = La impresión sigue desactivada tras la pausa, por lo que los envases pasan sin codificar. Arranque el chorro y la impresión en la impresora.
text-dfc522e5704c = La distancia del detector de producto a la ranura del cabezal.
text-6fff298389de = Retardo en el retorno
text-0b450edbd28d = Para un cabezal que se desplaza en vaivén.
text-2bf63d817630 = Margen
text-0e0793f7c4b2 = Del borde del envase al código, en las etiquetas que se transfieran después. Se rechaza mientras el operador elige los trabajos.
text-0cbd27c99273 = Distancia de proyección
text-99435a3f2fbe = Del cabezal al envase. La usa la compensación de velocidad.
text-d34794cbe219 = Compensación de velocidad
text-2c647ff4d0e8 = Velocidad de línea
text-36a2b10d3edc = ft/min
text-178b24c4da3d = Se usa sin encoder. Una velocidad mayor que la de la línea da un código más estrecho. Una impresora con pantalla en sistema métrico puede indicarla en m/min: compárela allí antes de guardarla o restaurarla.
text-2bb20ab64d5e = Pulsos del encoder
text-9c9ed91e5dc7 = por vuelta
text-9d28c5ff5aca = Como figura en el encoder.
text-6c7d4757718a = Perímetro de la rueda
text-406dc2845fda = Un número menor da un código más ancho.
text-e0273560c232 = Encoder en cuadratura
text-231c70fc1a4a = Tiene dos señales, A y B.
text-8acf84922af9 = Sentido del encoder
text-7eda74784f24 = A precede a B
text-dccafe55abe3 = No se usa
text-95803f576c8a = B precede a A
text-1b4509215664 = Qué señal llega primero mientras la línea avanza.
text-07e4469f34eb = Para cable y tubo.
text-cabeb7f737f3 = Del inicio de un código al del siguiente. La impresión continua debe estar activada, por distancia.
text-340efd063ec8 = Impresiones por envase
text-d519af454a67 = La vuelta a una sola impresión se hace en la impresora.
text-5c461fc4ae66 = Paso de estas impresiones
text-5c67ce1ce852 = Del inicio de una impresión al de la siguiente.
text-c72a2a48b63e = Para envases que pasan en sentido contrario, en las etiquetas que se transfieran después.
text-e2a323e702c2 = Trazo múltiple
text-4e07408562be = 3
text-6b86b273ff34 = 1
text-d4735e3a265e = 2
text-4b227777d4dd = 4
text-aa52734cbce1 = Repite cada columna de puntos, en las etiquetas que se transfieran después.
text-3fd226c84248 = Cabezal montado boca abajo
text-e7ea952391fe = Gira las etiquetas que se transfieran después, para que vuelvan a quedar derechas.
text-213e6e1fc710 = Unidades en su pantalla
text-2d275a74912c = Métricas
text-9eb5a39899c3 = Pulgadas
text-8833a3c4c677 = Solo para el operador.
text-40ad529b3b65 = leer los ajustes de la línea

## families::esi::driver::shared

EsiSharedSetting-Expiry = el desfase de la fecha de caducidad {$number}
EsiSharedSetting-Left = Otros programas que envíen a esta impresora pueden encontrar ahora esto tal como lo ajustó Dotmark: {$settings}. La impresora no indica cómo estaba, por lo que no se restablece.
EsiSharedSetting-OverridesExpiry = Otro emisor ha ajustado el desfase de la fecha de caducidad {$number}. Se reemplaza y no se puede restablecer, por lo que la siguiente etiqueta de ese emisor imprimirá una fecha incorrecta salvo que lo vuelva a ajustar.
text-0eac108e2bc2 = leer los desfases de caducidad
text-0d77dfd6c903 = la selección de notificaciones de estado
text-1d261016d84c = impresión única desactivada
text-33cfc64cc0ab = impresión única activada
text-761abf1fcf3d = texto como ASCII
text-bc0218a2647d = el tamaño del texto de un código de barras
text-afb92cea183a = los serializadores

## families::esi::driver::status

text-6c1ff09db3a7 = bajo
text-3998e655e2b2 = falta el aditivo
text-fcf41b1da993 = falta la tinta
text-ffa63583dfa6 = ausente
text-2e1cfa82b035 = vacío
text-dd905246e2a6 = la tinta se ha agotado
text-9e68a938d921 = el aditivo se ha insertado demasiadas veces
text-ca8a5d95c152 = insertado demasiadas veces
text-cb7b40bf0500 = la tinta se ha insertado demasiadas veces
text-26a20674d899 = el aditivo no es del tipo correcto
text-c629af6c71ae = tipo incorrecto
text-dbde3bc7dac1 = la tinta no es del tipo correcto
text-254d9fe089ca = el aditivo ha caducado
text-722897b3fd0f = la tinta ha caducado
text-fa64ea1e82e1 = caducado
text-2966426e9723 = error de carga
text-5d212a86a62f = fallo del recolector
text-b47ace4fe495 = el depósito de mezcla está vacío
text-9b6f74a8d871 = fallo de la bomba
text-bffd3aa267ce = la electrónica está demasiado caliente
text-a26e744f98ac = el mantenimiento del sistema de tinta está vencido
text-cdeb1757da04 = la viscosidad no está controlada
text-343afdd47dea = boquilla defectuosa
text-9f28ff4f28f7 = el controlador de modulación está demasiado caliente
text-e543d2f48094 = sin datos de fase
text-68f3f8c7709c = sin fase en el umbral bajo
text-edd4fa420015 = sin fase en el umbral alto
text-e29a6dea9008 = fase incorrecta
text-ffb1e35cd5d3 = sin fase válida en el arranque
text-7158c8c51969 = error de relectura de la modulación
text-fec16f75b97d = la memoria de tramas está llena
text-02f095a4ef0f = error de válvula
text-6665ba099bf5 = el llenado del sistema ha fallado
text-6131462ecba0 = hay que volver a llenar el sistema
text-2f911d016cdf = el reloj no es válido
text-853a637af451 = se cambió el núcleo de tinta
text-916f3331f0f1 = la alta tensión no está calibrada
text-1b1f6edced19 = el tiempo de vuelo de las gotas es demasiado largo
text-ff6817ad8160 = el tiempo de vuelo de las gotas es demasiado corto
text-e1057513e04d = la detección del recolector está desactivada
text-2467f18208b7 = la cubierta del cabezal está quitada
text-a1f8b4f93f2e = el umbral de fase está en su límite
text-27633c0c2f33 = la viscosidad es demasiado alta
text-9ccb643c47f1 = la viscosidad es demasiado baja
text-fa3aec53bfbd = la presión es alta
text-f884c2f7c864 = la presión es baja
text-fb79741880fa = el nivel del depósito de mezcla es alto
text-f2e81e4408f6 = el nivel del depósito de mezcla es bajo
text-9a70da19f2b4 = el mantenimiento del sistema de tinta debe hacerse muy pronto
text-c437e3c59c92 = la bomba está cerca de su límite
text-c740f97b50e6 = el gabinete está caliente
text-bb268f57e5d7 = el retardo de producto es demasiado corto
text-2730d7190c1e = las impresiones se superponen
text-786457829b65 = no hay tiempo para el ajuste de fase
text-092bf2f634a2 = no hay tiempo para medir el vuelo de las gotas
text-09ca9d2d318b = exceso de velocidad
text-d154e43e7d9a = los productos llegan con demasiada frecuencia
text-0856eda7e148 = faltan los parámetros de la tinta
text-ea7eeb0967ac = se actualizaron los coeficientes de la tinta
text-fb6021a0e090 = un dispositivo USB consume demasiada corriente
text-351f179c505c = el calentador ha fallado
text-18a471584aa9 = el depósito no se llena
text-f75a53c9ac65 = el convertidor de carga se desborda
text-8716cddc2bff = el convertidor de carga no responde
text-01e9a8806abf = la carga no está ajustada
text-482f039fdf72 = error de distancia de proyección
text-347a268f3f77 = falta una tabla del firmware
text-8a6e25434307 = el firmware no tiene tramas
text-c0c0f6523a8c = se está procesando el catálogo de tramas
text-419ffad49ac9 = una tabla de tramas tiene un nombre incorrecto
text-ead6009c5ffe = fallo de la bomba del recolector
text-9734cd1d6ecb = la detección de la cubierta está desactivada
text-a55b0acd4b32 = la carga no se puede ajustar
text-e97a8e8803ef = error del sensor de nivel bajo
text-5642d78012fb = error del sensor de nivel medio
text-2801e1b2f9e9 = error del sensor de nivel alto
text-b448098d10c9 = error del recolector
text-7562fd534639 = el retardo de producto ha sido demasiado corto
text-2fa7ccad15b3 = la línea ha ido demasiado rápido
text-3b3b69065b15 = se han superpuesto impresiones
text-d875e883dda1 = han llegado productos con demasiada frecuencia
text-a27f3efc9f9a = no se puede abrir el registro
text-80ccd9ac8a86 = no hay memoria USB
text-cd8d02a19d69 = no se puede escribir el registro
text-0c8a51d0c1ac = el mantenimiento del sistema de tinta debe hacerse pronto
text-218b983c55a4 = la modulación es baja
text-3e36ded7ed1b = la modulación es alta
text-1590abe4fb3c = hay que ajustar el chorro
text-8840953808c5 = se perdió una impresión porque el chorro estaba apagado
text-7a7953014b86 = se perdió una impresión porque la impresión estaba desactivada
text-d944917c75f3 = la alta tensión está inhibida
text-52589fd7bbad = se canceló el llenado del sistema
text-e2a3db668a9a = error de la memoria flash
text-6cabea074210 = error del monitor de válvulas
text-5e2c614c23f0 = Modelo
text-8b60e2feba06 = Modo de impresión
text-0b84d3d9f6bc = su último fallo fue «No Code No Run», por lo que puede haberse agotado un contador
text-bd43a3c5bc8f = leer un conteo
text-966ea1854c04 = leer el último fallo
text-c9adc76e42bb = leer el nivel de tinta
text-ad7e9e8b5315 = leer el nivel de aditivo
text-5146aa994b06 = no está bajo
text-862848afdea3 = leer los fallos y las advertencias

## families::esi::driver::stored

EsiReadGap-OnlyText = Una Videojet solo indica el texto de su última impresión. Toda fecha, hora, turno o contador que contenga es ahora texto fijo que nunca avanza: sustituya cada uno por un campo de su tipo y elija los tamaños de fuente.

## families::esi::driver::stream

EsiInterference-Alarm = La impresora informó de una alarma durante el flujo. Controle los envases que pasaron en torno a ese momento.
EsiInterference-EndedEarly = La impresora notificó más impresiones de las que contó, por lo que los últimos valores pueden no haberse impreso. Controle los últimos envases.
EsiInterference-OtherSender = Otro emisor ha enviado un mensaje a la impresora o ha vaciado su cola. Compruebe si hay valores perdidos o repetidos en los últimos envases.
EsiInterference-OtherText = La impresora imprimió «{$printed}», que no es el valor que correspondía. Otro emisor o el operador ha cambiado la etiqueta. Compruebe si hay valores perdidos o repetidos en los últimos envases.
EsiInterference-ReportsStopped = La impresora ha dejado de notificar sus impresiones, por lo que probablemente otro emisor ha tomado el control. Compruebe si hay valores perdidos o repetidos en los últimos envases.
EsiStreamNote-CountOnly = La impresora no indica el texto de su última impresión, por lo que solo su conteo muestra lo que se imprimió.

## families::esi::driver::switch

EsiRisk-LabelUnknown = Puede estar imprimiéndose la etiqueta anterior, la nueva o ninguna.
EsiRisk-LocalJobStopped = Un trabajo elegido en la impresora puede haber dejado de imprimirse.
EsiRisk-NewCounters = La etiqueta anterior puede imprimirse con los contadores nuevos.
EsiRisk-NewSetting = La etiqueta anterior puede imprimirse con el nuevo ajuste de {$setting}.
EsiRisk-NewStyle = El estilo de impresión de las etiquetas posteriores puede haber cambiado.
EsiRisk-PrintingOff = La impresión puede estar desactivada, por lo que pueden pasar envases sin codificar.
EsiRisk-StreamDropped = Se descartan los valores que quedaban de un flujo.
EsiSwitchNote-BarsLeft = No se pudo restablecer el ajuste de barras claras (códigos de barras en negativo), por lo que los códigos de barras de otros programas pueden imprimirse en negativo. {$fault}
EsiSwitchNote-NotResumed = No se pudo activar la impresión. {$fault}
EsiSwitchNote-PausesForBarcodes = La impresión se detiene un momento para ajustar el estilo de los códigos de barras, por lo que pueden pasar envases sin codificar.
EsiSwitchNote-PrintCanBeChecked = Cuando haya pasado un producto, se podrá comprobar su impresión.
EsiSwitchNote-StartTheJet = La impresión sigue desactivada. Arranque el chorro y la impresión en la impresora.
EsiSwitchNote-StyleNotShown = La impresora aún no muestra el nuevo estilo de impresión.
EsiSwitchNote-StyleNotTaken = La impresora aceptó la etiqueta, pero la imprime {$style}. Ajústelo en la impresora o en su perfil.
EsiSwitchNote-UnicodeLeft = La impresora puede seguir tomando el texto como Unicode, lo que deforma las etiquetas de otros programas hasta la siguiente transferencia. {$fault}

## families::esi::driver::tasks

EsiTaskResult-CountsReset = Los envases y las impresiones se cuentan desde cero.
EsiTaskResult-JetStopping = La impresora aceptó el comando de detener su chorro.
EsiTaskResult-LocalMode = El operador puede volver a elegir trabajos en la impresora. Cargue uno allí ahora.
EsiTaskResult-PrintTriggered = La impresora aceptó la señal de imprimir.
EsiTaskResult-PrintingOff = La impresión está desactivada.
EsiTaskResult-PrintingOn = La impresión está activada.
EsiTaskResult-PrintingStaysOff = La impresión sigue desactivada, por lo que los envases pasan sin codificar. Arranque el chorro en la impresora.
EsiTaskResult-StyleNotShown = La impresora aceptó el estilo de impresión, pero sigue indicando: {$style}. Puede que solo se vea con la siguiente etiqueta, así que transfiérala, lo que vuelve a comprobar el estilo.
EsiTaskResult-StyleRead = Imprime {$style}. No indica el resto de su estilo de impresión.
EsiTaskResult-StyleSet = El estilo de impresión es ahora: {$style}. Vuelva a transferir la etiqueta para imprimirla así.
EsiTaskResult-WarningCleared = Se borró la última advertencia.
text-cd45d5c62b0e = Comparar la última impresión con la vista previa
text-e5f0e7c18f04 = Devolver la impresora al operador
text-db90f7fe7ff9 = El operador puede volver a elegir y editar trabajos en la impresora. La etiqueta de este equipo deja de imprimirse, así que cargue allí un trabajo antes del siguiente envase.
text-e6b2c5e8b378 = Activar la impresión
text-a97c5fd6e5cb = La impresora empieza a codificar cada envase con la etiqueta que contiene.
text-321987bc1544 = Copiar al perfil el espejo y el trazo múltiple
text-76bc0b5a101e = Ajustar el estilo de impresión según el perfil
text-998846dc697d = La impresión se detiene un momento, por lo que pueden pasar envases sin codificar. El espejo, la impresión boca abajo, el trazo múltiple, el espaciado de caracteres y la impresión en torre cambian para todas las etiquetas que se transfieran después.
text-c18a6deec790 = Desactivar la impresión
text-43cc51f4dc71 = Los envases pasan sin codificar hasta que se vuelva a activar.
text-8df774fbad53 = Los envases pasan sin codificar. El chorro solo se puede arrancar en la impresora.
text-f5d3883a4bc3 = Poner a cero los conteos de envases
text-e70b6d0f58aa = poner a cero un conteo
text-c2ac87f68110 = Borrar la última advertencia
text-6711fac4acb6 = Desaparece de la pantalla de la impresora, pero su causa persiste.
text-792e40dc9ce6 = borrar la última advertencia

## families::esi::driver::test_labels

EsiTestLabelError-NotMonthEnd = Muestra lo que un mes corto hace con una fecha, así que ejecútela el día 29, 30 o 31.
text-e7d2237ce1b0 = Los huecos entre las letras son aproximadamente los mostrados, y un hueco de dos puntos separa las dos filas.
text-48d496944c57 = La primera fila termina en una E con acento, y no está en negrita, en espejo ni boca abajo salvo que así se muestre.
text-58be22b7cd49 = BOLD tiene el ancho mostrado, y TURN está boca abajo dentro de la segunda fila.
text-b6ba9205cf37 = En un espejo, en la última fecha se lee primero el mes y después el año.
text-227ff658ec42 = La fecha de hoy, el día del año y la semana son los mostrados.
text-f46074dfa72a = El jueves se escribe THU.
text-211e64428617 = El 29 de febrero es el día 060, y el 1 de marzo siguiente es el día 061.
text-7e9810f5ffa2 = un fin de mes
text-3b75d735fc6c = La segunda fecha es la mostrada. Si no, elija en el perfil la regla de fin de mes que le corresponda.
text-3bcd6b2fe656 = semanas y fechas redondeadas
text-51fc1b19e09d = La semana tras la W y la hora de la semana tras la H son las mostradas.
text-187fbeba8da6 = El cuarto de hora tras la Q es el mostrado, si la hora lo es.
text-f81da527e13e = La fecha tras la R es la de dentro de una semana, y la que sigue a la M es la mostrada.
text-fa9515624acf = Si la imagen tiene una L, las letras que la siguen son las mostradas.
text-93369c859b11 = La semana de la impresora empieza ahora en lunes. Restablézcalo en la impresora si sus propios trabajos necesitan otro día.
text-33648606490a = El primer contador cuenta hacia atrás y se queda en 01.
text-7c0d484b2236 = El segundo vuelve a empezar en 8 después del 9, y solo entonces avanza el tercero.
text-f1878818d5c7 = El turno tras la S es B, que empezó anoche.
text-6af086627302 = Los caracteres están derechos o de lado, como se muestra.
text-5ed363ff5742 = La impresión es larga, así que use una hoja de papel. Cada código de barras tiene aproximadamente el ancho y el alto mostrados.
text-fa9ab3bc98c5 = El texto bajo cada código de barras es el mostrado, con los mismos ceros y el mismo último carácter.
text-5f7fb8110fa2 = Un escáner lee los cuatro, e identifica el último como DataBar Expanded.
text-725f562ee8ec = logotipo y códigos cuadrados
text-973ca9401fc9 = Un hueco de un punto separa TOP de MID, y uno de dos separa MID de LOW.
text-6bd68a9c27f0 = Los dos códigos y la F grande empiezan en el punto superior. La F está derecha y no en espejo.
text-4ce1341ba5c4 = Un escáner lee el primer código como lote A1, fecha de hoy y número de serie 01, y después 02.
text-814ee297759a = Lee el segundo código como A1.

## families::esi::import

EsiCaptureGap-EndsInCommand = La captura termina en medio de un comando.
EsiCaptureGap-UnknownCommand = El comando {$bytes} es desconocido o no forma parte de una etiqueta, y se omite.
EsiCaptureGap-UnterminatedText = Le sigue un texto sin terminador.
EsiCaptureGap-WrongChecksum = Una parte de un logotipo tiene una suma de comprobación incorrecta.

## families::esi::import::codes

EsiCodeGap-GraphicsMissing = el carácter gráfico {$number}, cuyos puntos faltan en la captura
EsiCodeGap-ItfCheckDigit = La impresora añade un dígito de control y un cero a {$digits}. Una etiqueta lo imprime como ITF-14, sin ellos.
EsiCodeGap-MatrixText = La impresora está configurada para escribir texto para su Data Matrix de una forma que su manual no muestra. En su lugar, la etiqueta tiene los datos del código como texto legible. Compare la vista previa con un envase.

## families::esi::import::inserts

EsiInsertGap-OffsetNotSet = La captura no define el desfase de la fecha de caducidad {$number}, por lo que la etiqueta lo pide.
EsiInsertNote-WeekStartsOnSunday = La captura no define el primer día de la semana, por lo que es el domingo.
EsiSkippedInsert-NoSetup = {$insert}, cuya configuración falta, está dañada o excede lo que admite una etiqueta
EsiSkippedInsert-Unknown = la inserción desconocida 1B 84 {$code}
text-8b2b0d20e72c = un contador
text-cbcbf1bebc4b = el código del día de la semana
text-b44c7f64c978 = una fecha redondeada o una fecha de caducidad
text-bac8b1dc32f7 = el número de código único (UCN)
text-1defeb57d3cb = la semana
text-b85c47edb850 = la hora de la semana
text-46591a3eb4a2 = el temporizador
text-bb66d3d946b5 = el código de turno
text-62739f1d0003 = la letra de hora propia de la impresora
text-3d37ce941c4a = la letra de día de la semana propia de la impresora
text-36ea6e6be935 = el código de la hora

## families::esi::import::message

EsiMessageGap-FieldsMoved = Algunos campos quedan a unos puntos de donde los tiene el mensaje. Compruebe la vista previa.
EsiMessageGap-MatrixChanges = El mensaje cambia de matriz a la mitad, pero una etiqueta tiene un solo formato de impresión. Compruebe el tamaño de cada campo.
EsiMessageGap-StrayByte = Se omite el byte sobrante {$byte}.
EsiMessageGap-UnknownCommand = el comando {$bytes}
EsiMessageNote-NoMatrix = La captura no elige ninguna matriz, por lo que es {$format}.

## families::esi::layout::figure

EsiCodeProblem-InvalidLogoName = En una Videojet, el nombre de un logotipo tiene de 1 a 255 caracteres simples. Escríbalo como figura en la impresora.
EsiCodeProblem-MixedInverse = Una Videojet imprime los espacios de todos los códigos de una etiqueta, o de ninguno. Iguálelos.
EsiCodeProblem-MixedTextSizes = Una Videojet tiene un solo tamaño de texto para todos los códigos de barras de una etiqueta. Iguálelos.
EsiCodeProblem-TooTall = Ocupa {$needed} puntos, y su tamaño de fuente tiene {$available}. Redúzcalo o elija un tamaño más alto.
text-2b338ebba40b = Tamaño del texto
text-4c26187fa9a0 = Es común a todos los códigos de barras de una etiqueta.
text-5bcb1d333d92 = 5x5
text-87b436f062c2 = 7x9
text-bc4a005b34ef = 5x7
text-b2a58c787e05 = Imprimir los espacios
text-dedbc8c670a0 = Para tinta clara sobre un envase oscuro. Es común a todos los códigos de barras de una etiqueta.
text-5ab7e004d14d = C: pares de dígitos
text-365e8de61986 = 33 × 33
text-b0c9452f8367 = Su nombre en el File Manager

## families::esi::layout::placed

EsiLabelProblem-RemoteDataPort = El perfil indica que el puerto de la impresora es «ESI (Remote Data)», que admite valores, pero no etiquetas. Transfiera a un puerto ajustado a «ESI (Main)».
EsiLabelProblem-TooLong = La etiqueta de una Videojet mide como máximo {$most} puntos de largo. Acórtela.
EsiLabelProblem-TowerNeedsOneRow = Una Videojet solo tiene impresión en torre en el formato de 1 fila de 5x7.
text-293eac0e2037 = Desactivar la impresión en torre

## families::esi::layout::placer

EsiLayoutFix-JoinRows = Usar {$format} y unir las filas inferiores a la fila {$row}
EsiLayoutFix-UseFormat = Usar {$format}
EsiLayoutFix-UseSpacing = Usar {$dots} puntos
EsiLayoutProblem-CharacterIsCommand = Una Videojet tomaría un carácter de U+1B00 a U+1BFF como un comando. Quítelo.
EsiLayoutProblem-NarrowNeedsSevenDots = Una Videojet solo tiene caracteres estrechos en la fuente de 7 puntos.
EsiLayoutProblem-NoRoomForFont = Un campo de {$wanted} ocupa {$rows} filas, y tiene sitio para {$room}. Lo más cercano que cabe es {$nearest}.
EsiLayoutProblem-NoSuchFont = Este formato de impresión no tiene ninguna fuente de {$wanted}. La más cercana que cabe es {$nearest}.
EsiLayoutProblem-RowBelowEveryFormat = Este formato de impresión tiene {$rows ->
        [one] {$rows} fila
       *[other] {$rows} filas
    }. Suba el campo, ya que ningún formato tiene más de 5.
EsiLayoutProblem-RowBelowFormat = Este formato de impresión tiene {$rows ->
        [one] {$rows} fila
       *[other] {$rows} filas
    }. Suba el campo o elija un formato con más filas.
EsiLayoutProblem-SpacingNotWhole = Una Videojet forma un espaciado con espacios enteros, aquí de {$space} puntos cada uno. El más cercano es de {$nearest} puntos.
EsiLayoutProblem-TooManyCharacters = La etiqueta de una Videojet tiene como máximo {$most} caracteres. Acórtela.
EsiLayoutProblem-TooManyStrokes = Con el trazo múltiple de todas las etiquetas, este campo llega a {$total} trazos. Este modelo imprime como máximo {$most}; una Videojet 1880 imprime más.
text-dbd832305b9f = Quitar el trazo múltiple propio del campo
text-941e65e54c3d = Usar el ancho normal

## families::esi::profile

EsiStyleWords-Mirrored = en espejo, con trazo múltiple {$strokes}
EsiStyleWords-NotMirrored = sin espejo, con trazo múltiple {$strokes}
EsiStyleWords-Spacing = espaciado de caracteres {$spacing}
EsiStyleWords-Strokes = trazo múltiple {$strokes}
text-cb94e1a97aa5 = Para productos que pasan en sentido contrario. Un cambio pausa la impresión una vez.
text-2a987e5d280a = Imprime cada carácter en espejo
text-3d3a5eb8d47e = Los caracteres mantienen su orden. Un cambio pausa la impresión una vez.
text-09efb4e6d9a5 = Para un cabezal montado al revés. Un cambio pausa la impresión una vez.
text-c3a746a65dbc = Trazo múltiple en todas las etiquetas
text-793d1cd814e3 = Repite cada columna de puntos: más oscuro y más ancho. Un cambio pausa la impresión una vez.
text-1cf43c8d781b = trazos
text-554c30602e94 = Espaciado de caracteres
text-d3e0b2ff8e09 = El hueco entre caracteres, para toda la etiqueta. Un cambio pausa la impresión una vez.
text-0517cf1abcfd = puntos
text-c5b11097cf0a = Impresión en torre
text-6d339ca8e566 = Pone cada carácter de lado. Solo para una fila de 5x7. Un cambio pausa la impresión una vez.
text-e46d2cfbcd0a = Sus letras de hora
text-67a0dd37a2dd = Lo que imprime la «alpha hour» de la impresora. Una etiqueta con las mismas letras no carga entonces ninguna tabla.
text-117adf013b85 = Se desconoce
text-0342f3c2b069 = De A a X
text-bbed5fc11738 = De A a Z, sin I ni O
text-ea549b10cc69 = Sus letras de día de la semana
text-5df15606e3f5 = Lo que imprime el «alpha day» de la impresora. Una etiqueta con las mismas letras no carga entonces ninguna tabla.
text-6287a52862fe = De A a G desde el domingo
text-c8ac8f426bf1 = De A a G desde el lunes
text-0669b3ccc14f = Su puerto es «ESI (Remote Data)»
text-d5cb80b45a6c = Un puerto así solo admite valores para un trabajo creado en la impresora, y ninguna etiqueta.
text-2fedd7401908 = Repite cada columna de puntos: más oscuro y más ancho. La negrita equivale a 2.
text-ba227109ba7e = Estrecho
text-fd47ab56b346 = Caracteres de cuatro puntos de ancho en lugar de cinco. Solo para la fuente de 7 puntos.
text-600b21886a6d = cada carácter en espejo
text-60f99d0df2be = impresión en torre

## families::esi::profile::matrix

MatrixError-Unknown = {QUOTE($id)} no es un formato de impresión de una Videojet. Use {$known}.
MatrixTitle-FontSize = {$height}, {$rows ->
        [one] {$rows} fila
       *[other] {$rows} filas
    }
MatrixTitle-HighQuality = {$plain}, alta calidad
MatrixTitle-Mixed = {$plain}, combinado con {$tall_fonts}
MatrixTitle-Plain = {$rows ->
        [one] {$rows} fila
       *[other] {$rows} filas
    } de {$font}

## families::esi::protocol::client

text-43e729dc74f6 = preguntar si la impresión está activada
text-484d19a55174 = borrar el texto enviado a medias
text-0d60ff23567f = leer el estilo de impresión
text-ac34a97bdcf2 = leer la última impresión

## families::esi::protocol::clock

EsiClockError-YearOutOfRange = su reloj va de 2000 a 2099. Compruebe el reloj de este equipo.
text-8bee10772898 = leer la fecha
text-80c1e09bbb15 = leer la hora
text-0f2d6dc889b2 = ajustar la hora
text-d9e7a46358a5 = ajustar la fecha

## families::esi::protocol::commands

text-ded4001a147f = tomar los trabajos de este equipo (modo de mensajes)
text-68784fa1c6c1 = tomar los trabajos del operador (modo local)
text-df1ac2d4578c = desactivar la impresión
text-6a4e26b9bfd2 = activar la impresión
text-e54cbc3d618c = imprimir cada mensaje una vez
text-7743eaaaf208 = descartar todos los mensajes
text-79030c345a25 = notificar cada mensaje recibido
text-1e61b5998cc4 = imprimir cada mensaje hasta el siguiente
text-1cf6e88c4513 = tomar el texto como ASCII
text-9133d3244160 = tomar el texto como Unicode
text-a95793d2200e = descartar los mensajes en espera

## families::esi::protocol::reports

EsiRefusal-BufferFull = su búfer está lleno. Detenga el otro programa que le envía datos y vuelva a intentarlo.
EsiRefusal-IllegalCounter = considera no válidos los valores de un contador. Compruebe el primer y el último valor del contador.
EsiRefusal-IllegalValue = considera no válido uno de sus valores. Compruebe las fechas, los turnos y los códigos de la etiqueta.
EsiRefusal-LogoDamaged = un logotipo no llegó completo. Compruebe el cable y vuelva a intentarlo.
EsiRefusal-OutOfContext = no puede hacerlo ahora. Puede que necesite la impresión desactivada o el modo de mensajes, que un valor esté fuera de su rango o que haya un editor abierto en su pantalla.
EsiRefusal-TooManyCharacters = el mensaje tiene demasiados caracteres. Acorte la etiqueta.
EsiRefusal-TooManyLiveFields = el mensaje tiene demasiados campos automáticos. Quite algunos o convierta una fecha en fecha de lote.
EsiRefusal-UnknownCommand = no conoce este comando. Compruebe que su puerto esté ajustado a «ESI (Main)».
EsiReport-Alarm = La impresora emitió una alarma: {$alarm}.
EsiReport-InkWarning = La impresora advierte de que le queda poca tinta.
EsiReport-Unknown = La impresora envió la respuesta {$bytes}, que Dotmark no esperaba.
EsiReport-UnknownAlarm = La impresora emitió la alarma {$code}. Mire su pantalla.
text-9288d04dce22 = los niveles de fluidos son demasiado bajos
text-731b6198f96d = el núcleo de tinta está demasiado lleno
text-5e366d45770e = la tinta se ha agotado
text-4e53c8dff52e = fallo de la fuente de alimentación de 300 voltios
text-7b32cf3e2410 = fallo de alta tensión (EHT)
text-de055172da9a = fallo del reloj
text-a1f83b406cdb = fallo del ajuste de fase
text-46fa3e9fce7e = sin señal
text-e04f9bb33eb8 = el tiempo de flujo es demasiado corto
text-4920deb79dfd = el tiempo de flujo es demasiado largo
text-c787910f1aec = un contador se ha desbordado

## families::esi::quirks

text-133ec0e00bbf = Un nuevo estilo de impresión solo se relee cuando ha llegado el siguiente mensaje.
text-ab19da81cdd0 = Reinicializar la interfaz cierra la conexión.
text-698f415c5535 = El estilo de los códigos de barras se rechaza mientras la impresión está activada.
text-ac0c33112d8f = Un mensaje defectuoso se notifica primero como recibido y después se rechaza.
text-53c0d64807bd = El espaciado de caracteres y el desfase de la semana de retirada se confirman una vez, no dos.

## families::g20i

text-4215b5cad0bf = Una G20i escucha por sí misma en el puerto UDP 8080. Por TCP solo se llega a ella con un adaptador RS-485: compruebe que el adaptador sea un servidor TCP en este puerto.
text-9b5bbf386ed9 = Una Domino G20i nunca responde, por lo que sus etiquetas no se pueden enumerar, leer, comparar ni eliminar desde aquí. Se puede seleccionar una por su número, de 1 a 100, y se pueden importar comandos capturados.
text-5c91e1928717 = Todos sus mensajes y logotipos, porque una G20i nunca responde. Anote o fotografíe cada mensaje en su pantalla.
text-68fc101f83fc = Dirección de bus
text-31ecb5e00f95 = Respuestas
text-b591dfce1639 = ninguna. Una G20i nunca responde, así que lea su estado y su reloj en su pantalla.

## families::g20i::compile

G20iCommand-ChooseSize = elegir el tamaño de fuente para {$rows} {$rows ->
        [one] fila
       *[other] filas
    }
G20iCommand-NameMessage = llamar {QUOTE($name)} al mensaje
G20iCommand-SetDate = ajustar la fecha {$number} a {$format}
G20iCommand-SetExpiry = ajustar la fecha de caducidad {$number} a {$offset}, como {$format}
G20iCommand-SetRollover = cambiar de día a las {$time}
G20iCommand-SetShifts = ajustar la tabla de turnos {$number}
G20iCommand-SetTimeFormat = ajustar el formato de hora a {$format}
text-fd837e228ab2 = imprimir de forma continua
text-5db47ccd361d = imprimir una vez por envase
text-0185e1ee4b87 = elegir la fuente de mayúsculas
text-94eedef9f65b = elegir la fuente normal
text-5bd6d4b4b795 = definir el mensaje mientras imprime
text-9666b0ca99b6 = definir el mensaje

## families::g20i::compile::counters

G20iCounterCommand-SetBoxAndLotCounter = ajustar el contador de cajas y lotes {QUOTE($name)}
G20iCounterCommand-SetCounter = ajustar el contador {QUOTE($name)}
G20iCounterCommand-SetCountingBarcode = definir el código de barras con el contador {QUOTE($name)}
G20iCounterCommand-SetRepeats = imprimir cada número en {$packs} {$packs ->
        [one] envase
       *[other] envases
    }
text-422604637d33 = definir el código de barras

## families::g20i::driver::download

G20iDownloadNote-CounterNotSent = Dotmark no puede saber en qué valor está el contador {QUOTE($name)}, y no lo ajustó. Su conteo solo se conserva si la última transferencia llegó y nadie lo ha cambiado desde entonces. Si el primer envase tiene un número incorrecto, vuelva a transferir y reinicie los contadores.
G20iDownloadNote-CountersLeft = Sus contadores no se volvieron a enviar, por lo que solo son correctos si la última transferencia llegó.
G20iDownloadNote-NotListedForUdp = Esta etiqueta depende de {$features}, algo que la guía de Domino no incluye para UDP. Compruébelo en un envase.
G20iDownloadNote-StyleWaits = La impresora puede dar la fuente y el nombre de esta etiqueta al siguiente mensaje que defina otro emisor.
G20iDownloadRefusal-NeedsUdp = Esta etiqueta es demasiado larga para RS-485, también a través de un adaptador. Conéctese a la impresora por UDP, o desactive «Etiquetas largas» y acorte la etiqueta.
G20iEffect-ChangesSharedSettings = Otros mensajes almacenados en la impresora pueden imprimirse entonces con estos ajustes de esta etiqueta: {$settings}.
G20iEffect-CountsUnknown = Dotmark no puede saber en qué valor están los contadores de la impresora. Se reinician, por lo que los números que ya hayan impreso pueden volver a imprimirse.
G20iEffect-MixesPrints = El mensaje viaja separado de sus ajustes ({$settings}), por lo que los envases impresos durante la transferencia pueden llevar una mezcla de la etiqueta anterior y la nueva.
G20iEffect-StopsPrinting = La impresión se detiene unos segundos y después se inicia, aunque antes estuviera detenida. Los envases que pasen entretanto no se codifican.
G20iRisk-EitherMayPrint = Puede estar imprimiéndose la etiqueta anterior o la nueva.
G20iRisk-MayBeMixed = La etiqueta anterior puede mezclarse con los nuevos ajustes de {$settings}.
G20iRisk-MayBeStopped = La impresión puede seguir detenida, de modo que pasen envases sin codificar.
text-e63683b0aa82 = hora de cambio de día
text-9ae76d504e1e = formatos de fecha
text-3bc715911cc3 = desfases y formatos de caducidad
text-aabd63ca2688 = formato de hora
text-2da3a789df29 = turnos
text-90c155110575 = código de barras
text-615e24115468 = repeticiones del contador
text-6ececdc08b7c = espaciado del código de barras
text-60af7c32a6a0 = el reloj
text-a45ce761c72c = contadores de cajas y lotes
text-450910e6a3ea = números repetidos

## families::g20i::driver::settings

text-17dcb74aceef = De la señal del sensor al primer punto.
text-a40b44346617 = Retardo tras una impresión
text-7296a01ee7dd = Desde el último punto hasta que puede volver a imprimir.
text-7129d608cf3d = La velocidad ajustada aquí
text-51100bbafa46 = Se usa sin encoder.
text-162cc64ca1e4 = Sensor
text-68c114ea9c8c = Externo
text-78a6a8fe9be5 = Integrado
text-67903f1e68e6 = El que detecta el envase.
text-ef3df4fec289 = Para cable, tubo y lámina.
text-1821fc547575 = No se usa en la impresión continua.
text-ef6fab9369cc = Hueco entre impresiones
text-7221e558fd24 = Para repeticiones e impresión continua.
text-1279aaa4e151 = Solo mientras el sensor detecta
text-5002bc5859c5 = Si no, una sola señal inicia la impresión continua indefinidamente.
text-9c8a9579abe5 = Sentido
text-909fb836633b = De derecha a izquierda
text-d6c332630f19 = De izquierda a derecha
text-6d7718d2555b = De izquierda a derecha, boca abajo
text-d59e275861b8 = De derecha a izquierda, boca abajo
text-04ae3b20ea3b = Elija aquel con el que el código se lea como en la vista previa.
text-d4055fafa379 = Resolución
text-07b5145a7f1a = 300 x 200 ppp
text-c806428e5719 = 300 x 150 ppp
text-ba414afc94b3 = 300 x 100 ppp
text-752bca13d30a = Una menor permite una línea más rápida.
text-77a283d69258 = Densidad
text-d79a673ce005 = Cuánta tinta recibe una impresión.
text-c676db617fb1 = Desgasta por igual las dos filas del cartucho.
text-f05d143f5d2d = Alternar filas de boquillas
text-1d194d10c76d = Fila de boquillas
text-859bc154ada2 = Impar
text-8c29bf34483d = Par
text-8800ecaf11bc = Se usa mientras no se alternan.
text-98c276add696 = impresiones
text-9b43d1aa47db = Alternar tras
text-cfa6db849aba = Se usa mientras se alternan.
text-ea52645611e8 = Purga automática
text-f246a5417bf8 = Evita que las boquillas se sequen mientras la línea está parada.
text-043a718774c5 = s
text-b0ffba35ab24 = Purgar cada
text-01724c21e08a = Se usa con la purga automática.
text-57b2f880cda7 = Nombre de la impresora
text-622e1be570cf = letras y dígitos
text-28e1377e74eb = Como aparece en su pantalla.
text-b10596cd3b3b = Su pantalla mira hacia
text-2b18072e9ca0 = Arriba
text-4abacab17f8a = El lado de impresión
text-0b885ef1623d = Abajo
text-a4fe8b822d92 = Los puertos
text-199135237cd4 = Se queda como está
text-3ae660c8454d = Gira sola
text-4b13675413ba = Milímetros

## families::g20i::driver::stored

G20iSelectCommand-UseMessage = usar el mensaje {$number}
G20iSelectResult-InDoubt = Puede estar imprimiéndose la etiqueta anterior, esa o ninguna.
G20iSelectResult-NotANumber = Una Domino G20i selecciona una etiqueta por su número en la lista de la impresora, de 1 a 100.
G20iSelectResult-SharedStateUnknown = Dotmark no puede saber si los formatos de fecha, los desfases, los turnos, los contadores y el código de barras de la impresora son los de esa etiqueta o los de otra.
text-c194e5d09307 = La impresión se detiene un momento y después se inicia con esa etiqueta. Los envases que pasen entretanto no se codifican. Se imprime con los últimos formatos de fecha, desfases, turnos, contadores y código de barras que se ajustaron, que pueden ser los de otra etiqueta.

## families::g20i::driver::tasks

G20iTaskResult-CheckScreen = Una G20i nunca responde, así que compruebe su pantalla.
G20iTaskResult-PurgeSent = Se envió el comando de purgar el cabezal.
G20iTaskResult-RestartSent = Se envió el comando de reiniciar los contadores.
G20iTaskResult-StartSent = Se envió el comando de iniciar la impresión.
G20iTaskResult-StopSent = Se envió el comando de detener la impresión.
text-f29ecec1fdb4 = Iniciar impresión
text-414d7f9753b2 = La impresora empieza a codificar envases con la etiqueta que contiene.
text-fc83a5b052c8 = Detener impresión
text-357dc9845126 = La impresora se detiene, y los envases pasan sin codificar hasta que se vuelva a iniciar.
text-d98292ef9e2d = Purgar el cabezal
text-13dd007868e7 = purgar el cabezal
text-c9d96bfd3836 = Reiniciar los contadores
text-c7d9a6b7ff23 = La próxima vez que se detenga la impresión, los contadores de la etiqueta volverán al inicio e imprimirán de nuevo sus números.
text-4809318e41c0 = reiniciar los contadores

## families::g20i::driver::test_labels

G20iTestLabelError-NoLotCounter = No tiene contador de lotes.
G20iTestLabelError-TooEarlyInMonth = Solo se aprecia el día 29, 30 o 31.
G20iTestLabelError-TooLateInDay = Solo muestra la fecha de ayer hasta las 23:00. Ejecútela más temprano.
text-4ea136115d39 = tramas y fuentes
text-183dda9cd304 = La impresora llegó a aceptar la etiqueta, y su pantalla la llama DMTEST. Si no, no continúe y guarde el informe.
text-48dc18243510 = Las dos filas se reparten por igual unos 13 mm (0,5 in). Las minúsculas siguen siendo minúsculas, y se imprimen todos los signos.
text-543527fe6a25 = cambio de día
text-14f30d4fa4ee = La primera fila tiene la fecha de ayer y la hora con AM o PM. La segunda tiene la fecha de hoy.
text-54a804244a6b = Continúe con la etiqueta de prueba «fechas»: hasta entonces, todas las etiquetas de la impresora tienen esta fecha incorrecta.
text-176aced05371 = La primera fila tiene la fecha de hoy y la hora, así que el reloj se ajustó.
text-c57852518600 = La segunda fila tiene 3.2. y el último dígito del año, y después 034 y FEB en mayúsculas.
text-cda97b0e448e = fin de mes
text-c7905e97f560 = La fecha es la mostrada. Si es otra, elija la regla para los meses cortos en el perfil de la impresora.
text-b1afc0da4431 = U cuenta 0009, 0010, 0009. D cuenta 10, 09, 10. N cuenta 9, 10, 9, sin hueco tras la N.
text-d34d04b2b2a0 = La segunda fila empieza por 1T1, 2T1, 1T2, y termina con el turno mostrado.
text-4170d7536599 = código de barras fijo
text-0f458163e57b = Un escáner lee 012345, como Interleaved 2 of 5.
text-a8e1d7b56874 = Las barras miden unos 13 mm (0,5 in) de alto, y su ancho y su distancia a A y B son aproximadamente los mostrados.
text-b4340471e76b = código de barras con contador
text-092c8d4a9a62 = Un escáner lee los 13 dígitos mostrados, que figuran bajo las barras.
text-023f379bcf60 = Los dos primeros envases tienen el mismo número, y el tercero, el siguiente.

## families::g20i::import

G20iImportGap-OtherCommand = El comando {$command} está dañado o no forma parte de una etiqueta, y se omite.
G20iImportNote-AmbiguousMonth = La guía de Domino muestra que MM imprime el nombre del mes. Se toma como el número: controle un envase.
G20iImportNote-NoFontSize = La captura no define ningún tamaño de fuente, por lo que es el mayor en el que caben las filas.
G20iImportNote-NoRolloverHour = La captura no define ninguna hora de cambio de día, por lo que la fecha cambia a medianoche.
G20iNotImported-NoSetup = el elemento {$name} ({$kind}), cuya configuración falta o está dañada
G20iNotImported-UnclosedItem = el elemento sin cerrar {$item}
G20iNotImported-UnknownItem = el elemento desconocido {$item}
text-336074805fc8 = hora
text-5e608bb1f26a = fecha de caducidad
text-a98e752d7113 = código de turno
text-8be00ca8f7d5 = contador de cajas
text-3b85152b9d5f = contador de lotes

## families::g20i::layout

G20iLayoutFix-UseGap = Usar {$dots} puntos
G20iLayoutFix-UseSize = Usar {$size}
G20iLayoutProblem-LabelTooLong = Una Domino G20i admite como máximo {$limit} caracteres por etiqueta, y este campo se pasa en {$excess}. Una fecha automática, un contador o un turno cuenta como unos cuatro. Acorte la etiqueta. Si la impresora va por UDP, active en su lugar su opción «Etiquetas largas» (long-labels).
G20iLayoutProblem-OwnFontSize = Una Domino G20i imprime toda la etiqueta con un solo tamaño de fuente, aquí {$height}.
G20iLayoutProblem-PartialSpace = Una Domino G20i solo deja huecos de espacios enteros, aquí de {$space} puntos.
G20iLayoutProblem-RowTooLong = Una Domino G20i admite como máximo {$limit} caracteres por fila, y este campo se pasa en {$excess}. Una fecha automática, un contador o un turno cuenta como unos cuatro. Acorte la fila.
G20iLayoutProblem-ShiftCodeTooLong = El código de turno de una Domino G20i tiene como máximo dos caracteres. Acorte el código.
G20iLayoutProblem-SizeTooLarge = Este tamaño de fuente tiene sitio para {$rows} {$rows ->
        [one] fila
       *[other] filas
    }. Elija uno menor.
G20iLayoutProblem-Style = Una Domino G20i no puede imprimir un campo en negrita, en espejo ni boca abajo.
G20iLayoutProblem-TextLikeItem = En la fila {$row}, el texto {QUOTE($text)} por sí solo es también el nombre de un elemento propio de la impresora. Controle el primer envase.
G20iLayoutProblem-TooManyRows = Una Domino G20i imprime como máximo seis filas. Suba este campo.
G20iLayoutProblem-TooManyShiftTables = Una Domino G20i almacena tres tablas de turnos, y esta es la cuarta. Use una de las otras.
G20iLayoutProblem-TooManyShifts = La tabla de turnos de una Domino G20i tiene como máximo cinco turnos. Use menos.
text-d077c3a598de = Usar el tamaño de la etiqueta
text-ffab44cd35d9 = Imprimir sin efectos

## families::g20i::layout::codes

G20iCodeProblem-AffixTooLong = Una Domino G20i admite como máximo diez caracteres antes del contador de un código de barras, y diez después. Acórtelos.
G20iCodeProblem-DataTooLong = Una Domino G20i admite como máximo 30 caracteres en un código de barras. Acórtelo.
G20iCodeProblem-LinkedCounter = Una Domino G20i no vincula el contador de un código de barras con otro. Dé al código de barras un contador propio.
G20iCodeProblem-LiveDate = Una Domino G20i no completa fechas dentro de un código de barras.
G20iCodeProblem-LogoName = Una Domino G20i llama a sus cuatro logotipos L0, L1, L2 y L3. Elija uno.
G20iCodeProblem-LogoTooTall = Este logotipo mide {$height} puntos de alto, y una fila tiene {$room}. Redúzcalo.
G20iCodeProblem-OtherRepeats = Una Domino G20i repite todos sus contadores por igual. Dé a este las repeticiones del primero.
G20iCodeProblem-SecondBarcode = Una Domino G20i almacena un solo código de barras, y un campo anterior tiene otro. Quite uno.
G20iCodeProblem-SecondCounter = Una Domino G20i tiene un solo contador en un código de barras. Quite el otro.
text-71f46b146ed0 = Ancho de barra
text-1d9c17a2f12f = Los cuatro anchos de la impresora, desde el más estrecho.
text-0c405ca13ef4 = de 4
text-dc2bb72ffaa4 = Altura de barra
text-8bf61ed74fcf = Las tres alturas de la impresora, desde la más baja.
text-d08d62282644 = de 3
text-a09ff23b301c = Blanco a cada lado
text-60b3215d9580 = Un escáner necesita el equivalente a diez barras estrechas.
text-c54a061dfcc1 = puntos
text-90eb0048a828 = L0, L1, L2 o L3

## families::g20i::layout::counters

G20iCounterProblem-CannotStop = Una Domino G20i no puede detener un contador al final: siempre vuelve a empezar.
G20iCounterProblem-ChainTooLong = Una Domino G20i solo vincula contadores de dos en dos, como caja y lote. Haga que el que arrastra avance con cada producto.
G20iCounterProblem-Letters = Una Domino G20i solo cuenta con dígitos.
G20iCounterProblem-LinkedWithRepeats = Una Domino G20i no puede repetir los números de contadores vinculados. Ponga las repeticiones de ambos a 1.
G20iCounterProblem-OtherRepeats = Una Domino G20i repite todos sus contadores por igual. Dé a este las repeticiones del primero.
G20iCounterProblem-StepTooLarge = Una Domino G20i cuenta en incrementos de 250 como máximo. Reduzca el incremento.
G20iCounterProblem-TooHigh = Una Domino G20i cuenta hasta 2 000 000 000. Reduzca el valor final del contador.
G20iCounterProblem-TooMany = Una Domino G20i tiene seis contadores. Quite uno.
G20iCounterProblem-TooManyPairs = Una Domino G20i tiene dos pares de caja y lote. Quite uno.
G20iCounterProblem-TooManyRepeats = Una Domino G20i imprime un número en 10 000 000 de envases como máximo. Reduzca las repeticiones.
G20iCounterProblem-WidthVaries = Sin ceros a la izquierda, una Domino G20i no mantiene el ancho de un contador: lo que le sigue se desplaza.
G20iCounterProblem-Zero = Una Domino G20i cuenta desde 1, nunca desde 0.
text-7a1e1099d2cf = Rellenar con ceros
text-05cd8b248dc6 = Usar 1 en lugar de 0
text-24d416a60ba0 = Quitar las letras

## families::g20i::layout::dates

G20iDatePart-Quoted = «{$title}»
G20iDateProblem-CodeTable = Una Domino G20i no tiene tablas de códigos.
G20iDateProblem-Digits = Una Domino G20i solo tiene los dígitos 0 a 9.
G20iDateProblem-EarlyDayChangeWithMonths = Una Domino G20i no puede adelantar el cambio de día y contar además en meses o años.
G20iDateProblem-GuessedLetters = La guía de Domino no muestra cómo pedir {$parts}. Controle el primer envase.
G20iDateProblem-Language = Una Domino G20i solo nombra los meses en inglés.
G20iDateProblem-NoSuchPart = Una Domino G20i no tiene ningún campo automático para «{$part}».
G20iDateProblem-OtherRolloverHour = Una Domino G20i cambia de día a la misma hora para todas sus fechas, y un campo anterior usa otra.
G20iDateProblem-SecondTimeFormat = Una Domino G20i almacena un solo formato de hora de hasta 12 caracteres, y esta etiqueta necesita un segundo formato.
G20iDateProblem-TooManyDates = Una Domino G20i almacena cinco formatos de fecha de producción, y esta etiqueta necesita un sexto.
G20iDateProblem-TooManyExpiries = Una Domino G20i almacena cinco fechas de caducidad, y esta etiqueta necesita una sexta.
G20iDateProblem-UnclearRollover = La guía de Domino no dice qué día imprime una G20i en torno a su hora de cambio de día. Controle un envase de antes y otro de después.

## families::g20i::layout::text

G20iTextFix-Remove = Quitar {$character}
G20iTextFix-Rename = Llamarla {QUOTE($name)}
G20iTextFix-Replace = Escribir {$text} en su lugar
G20iTextProblem-CapitalMonthInNormalFont = Una Domino G20i solo imprime un mes automático en mayúsculas con su fuente de mayúsculas, pero está elegida la fuente normal.
G20iTextProblem-CapitalMonthWithSmallLetters = Una Domino G20i solo imprime un mes automático en mayúsculas con su fuente de mayúsculas, pero esta etiqueta tiene minúsculas.
G20iTextProblem-CommandCharacter = Una Domino G20i toma {$character} como un comando y no puede imprimirlo. Use otro carácter.
G20iTextProblem-MissingCharacter = Una Domino G20i no tiene {$character}: imprime letras simples, dígitos y signos de puntuación. Use otro carácter.
G20iTextProblem-NameCharacter = El nombre de la etiqueta contiene {$character}. Una Domino G20i admite de 1 a {$longest} caracteres simples.
G20iTextProblem-NameLength = El nombre de la etiqueta tiene {$length} {$length ->
        [one] carácter
       *[other] caracteres
    }. Una Domino G20i admite de 1 a {$longest} caracteres simples.
G20iTextProblem-SmallLetters = La fuente de mayúsculas imprimiría las minúsculas de este campo como mayúsculas.
text-6ae8cbefc9d6 = Dejar que la etiqueta elija el tipo de fuente
text-9d4b1c3ec6db = Escribir toda la etiqueta en mayúsculas
text-13ffe913a854 = Escribirlo como Sep
text-4ff2b222fe18 = Escribirlo en mayúsculas

## families::g20i::profile

text-65e41f2a128d = Elija lo que esté ajustado en la impresora. Solo se usa para las longitudes de la vista previa.
text-1af4d7f62a70 = Tipo de fuente
text-ae6e00046de1 = La fuente de mayúsculas no tiene minúsculas. Un nombre de mes automático en mayúsculas, como SEP, la necesita.
text-46e040b4b3f4 = Según la etiqueta
text-a7248eeb45eb = Normal
text-b463d6908c1c = Mayúsculas
text-b6001a4b03e3 = Detener la impresión al transferir
text-35a6228d4e22 = Los envases pasan entonces sin codificar unos segundos, en lugar de llevar una mezcla de la etiqueta anterior y la nueva.
text-2b8b4c90f1c7 = Mantener el reloj de la impresora
text-622aee0ebb44 = Su reloj no se puede leer, por lo que una transferencia con fecha automática lo iguala al de este equipo, salvo que se marque esto.
text-5094dc3dba88 = Etiquetas largas (solo UDP)
text-8e4dbb9e159c = Por UDP, cada una de las seis filas puede tener 100 caracteres. Por RS-485 o con un adaptador, la etiqueta entera tiene 111.

## families::g20i::profile::size

G20iFormatError-Unknown = {QUOTE($text)} no es un formato de impresión de una Domino G20i. Use {$known}.
G20iSizeTitle-FontSize = {$height}, como toda la etiqueta
G20iSizeTitle-Format = {$rows} {$rows ->
        [one] fila
       *[other] filas
    } de {$millimetres} mm

## families::g20i::protocol::client

G20iLinkDoubt-UnexpectedReply = Algo devolvió {$bytes}, aunque la guía de Domino no prevé respuestas. Compruebe que sea una G20i y que nada más transmita por su cable.
text-75652929eca0 = esperar a que la impresora adopte el mensaje

## families::g20i::protocol::command

G20iRefusal-YearTooLate = su reloj termina en {$last_year}. Compruebe la fecha de este equipo.
text-afbc66cb344b = iniciar la impresión
text-76c82abf9e16 = detener la impresión

## families::g20i::quirks

text-4ba8693865d1 = Un mensaje enviado mientras imprime tarda los cinco segundos completos en imprimirse.
text-2af2b139fd57 = La impresora ignora un comando que sigue a otro sin la pausa de medio segundo.
text-41978a6e444e = Los formatos de fecha, los desfases, los turnos, los contadores y el código de barras solo cambian con el siguiente mensaje.
text-f40c36f3514a = Una impresora detenida ignora el comando que define el mensaje mientras imprime.

## families::hitachi

text-3ead148a9596 = En la impresora, ponga la función LAN en «Modbus communication» en la configuración del entorno de comunicación, y compruebe el número de puerto de su unidad LAN.
text-b7d8a0c6d572 = Los mensajes guardados, salvo el que se está imprimiendo. Cópielos a una memoria USB en la impresora.
text-03354d251a35 = Los patrones de usuario y las reglas de sustitución que no usa el mensaje en impresión, y los usuarios.

## families::hitachi::compile

HitachiCommand-DeleteColumn = eliminar la columna {$number}
HitachiCommand-Recall = recuperar el mensaje {$number}
HitachiCommand-SetCalendar = ajustar el bloque de calendario {$number}
HitachiCommand-SetCount = ajustar el bloque de conteo {$number}
HitachiCommand-SetUpColumn = configurar la columna {$number}
HitachiCommand-Store = guardar el mensaje como {QUOTE($name)}, número {$number}
HitachiCommand-StorePattern = guardar un logotipo como patrón de usuario {$number}
HitachiCommand-WriteItem = escribir el elemento {$number}
HitachiCommand-WriteRule = escribir la regla de sustitución {$number}
text-25dfcf4860ff = dejar la impresora lista para imprimir
text-cd97eab42b5b = poner la impresora en espera
text-4dd41f1cb863 = borrar el fallo
text-bc96119a915f = disponer el mensaje en columnas
text-b01d5f86bc8b = borrar el mensaje
text-81e8e9a5cbd0 = ajustar los turnos
text-4b800fba6282 = ajustar el conteo de tiempo
text-d32191649e01 = cambiar la configuración de impresión
text-5108638be28f = ajustar la impresión continua

## families::hitachi::driver::copy

text-71e636e34037 = sus elementos están colocados libremente, y Dotmark no puede escribirlos así. Guárdelo en la impresora.
text-52152e7cafe4 = copiar el mensaje

## families::hitachi::driver::directory

text-8811aba46a59 = leer el nombre de un mensaje
text-9c172b1eb32a = elegir un mensaje para consultarlo
text-f252df7daa8c = preguntar qué mensaje muestra
text-06d6fbda87b9 = listar los mensajes guardados

## families::hitachi::driver::download

HitachiClockRefusal-Stopped = El calendario de la impresora está detenido, por lo que una fecha automática nunca avanzaría. Desactive su ajuste «Calendario detenido».
HitachiClockRefusal-TwelveHours = La impresora cuenta las horas hasta 12, y la etiqueta, hasta 24. Cambie su ajuste «Contar las horas hasta».

## families::hitachi::driver::plan

HitachiEffect-Parameter = El ajuste «{$setting}» de la impresora se cambia para adaptarlo a la etiqueta. Puede que otros mensajes lo compartan.
HitachiEffect-ReplacesUnread = La impresora tiene un mensaje llamado {QUOTE($name)} que no se envió desde aquí. Se reemplazará, y no se puede leer para guardar una copia.
HitachiEffect-Resumes = Una transferencia anterior se interrumpió y dejó la impresora en espera. Se dejará lista para imprimir.
HitachiEffect-Table = Los {$table} de la impresora cambian de {QUOTE($held)} a {QUOTE($wanted)}. Todos los mensajes que usan esta regla imprimen los nuevos.
HitachiPlanRefusal-Blocks = Esta impresora tiene {$most} bloques de calendario y otros tantos de conteo, y la etiqueta necesita {$needed}. Use menos valores automáticos, o fechas de lote.
HitachiPlanRefusal-Characters = Esta impresora admite {$most} caracteres en un mensaje, y la etiqueta tiene {$needed}. Acórtela.
HitachiPlanRefusal-Lacks = Esta impresora se compró sin {$what}. Cambie la etiqueta o pida la opción a Hitachi.
HitachiPlanRefusal-PatternsFull = Los 50 patrones de usuario de tamaño libre de la impresora están ocupados. Elimine uno en la impresora.
HitachiPlanRefusal-Rows = Esta impresora imprime {$most} {$most ->
        [one] fila
       *[other] filas
    }, y la etiqueta tiene {$needed}. Use menos.
HitachiPlanRefusal-Rule = Esta impresora tiene {$most} reglas de sustitución. Elija una de ellas como «Regla de sustitución» del perfil.
HitachiPlanRefusal-StoreFull = La memoria de mensajes de la impresora está llena. Elimine uno que ya no se necesite.
HitachiTableWords-Title = códigos de «{$part}» en la regla de sustitución {$rule}
text-0c4e4e4fd3c9 = Contar desfases desde
text-66255aac49fb = Prefijo EAN por separado
text-790e9cf5433b = Códigos en negativo
text-c39dfdaff9b7 = Corrección de errores de los códigos QR
text-550f311f0797 = preguntar qué puede hacer la impresora
text-b88f3cacdff5 = códigos 2D
text-8f3813e8879b = códigos de turno ni conteos de tiempo
text-b9c9ba385396 = leer la configuración de impresión

## families::hitachi::driver::settings

text-337a2b34dcf8 = Cuánto avanza el envase entre la señal del sensor y el primer punto.
text-735e0a404b73 = Retardo de impresión de vuelta
text-3b526494aaf4 = Para un cabezal que también imprime a la vuelta.
text-72d77b238902 = Distancia al envase
text-328c20ec8f6c = La compensación de velocidad se basa en ella.
text-f268441a98fe = El tiempo que tarda en pasar un envase
text-76039c50cb24 = Para una velocidad que se obtiene del tiempo que tarda en pasar un envase.
text-30c16aa1af29 = Longitud del envase
text-3812ffd474bd = La impresora la llama «print target width».
text-5a2c5044708b = Longitud de la impresión
text-6c45e572b144 = La impresora la llama «actual print width».
text-2469d97ff35c = Señal más larga
text-cf5f4917ef99 = Una señal más larga del sensor es un fallo. Con 0, nunca lo es.
text-6d2074dc057e = Ignora el sensor
text-308c26e4c954 = Hasta terminar la impresión
text-a075ac2e3b49 = Durante un tiempo fijado
text-4bedf0fc5b96 = Para que un sensor inestable no dispare una segunda impresión.
text-3ad9578dfad8 = Tiempo que se ignora
text-7c99109a746a = Solo cuenta si el sensor se ignora durante un tiempo fijado.
text-04753bbf256f = Impresiones por envase
text-10983069b423 = 0 y 1 imprimen una vez, y 9999 no termina nunca.
text-511367b94203 = Del final de una impresión al inicio de la siguiente.
text-0fcad0ee4b1f = Un número más bajo junta más los puntos. Su cantidad no cambia.
text-6d8191533909 = Ancho de carácter
text-bea412525fc1 = Sin encoder, un número más alto da un código más ancho.
text-95f58d0ab5f8 = Orientación de los caracteres
text-48020650ce3b = 1: al derecho, para envases que pasan en sentido contrario
text-4a586f99c74d = 0: al derecho
text-2636af274fa2 = 2: boca abajo
text-29592314ab7e = 3: boca abajo, en sentido contrario
text-900ee8400f91 = Se adapta al montaje del cabezal y al sentido de la línea. La vista previa no la refleja.
text-3271dff4aa65 = Usa una gota de cada
text-d1d27e35a150 = Un número más alto imprime con más nitidez y más despacio.
text-7a0b46970b48 = Orden de las gotas
text-0e865583f74c = Barrido simple y entrelazado, mezclados
text-ef6691545d2c = Estándar
text-591e4f894eab = Puntos mezclados, entrelazado
text-ee22b43e69b3 = La impresora lo llama «ink drop charge rule».
text-ecb9aa515cf7 = Modo de alta velocidad
text-9232b4ae1070 = 0 es HM, 1 NM, 2 QM y 3 SM, que una RX no tiene. Una boquilla de 55 µm tiene de 0 a 6 para M1 a M7.
text-f624f33689a6 = Imprime los espacios en lugar de las barras. Se desactiva al transferir una etiqueta con un código.
text-4ac0c32f3696 = Alta, 25 %
text-db324a1a8ace = Media, 15 %
text-1c4299bd8616 = Una transferencia lo ajusta según la etiqueta.
text-8078c64bc473 = Conteo de envases
text-db1e6909df25 = Los contadores propios de una etiqueta no dependen de él.
text-2b065c7c9ce4 = Hoy
text-566181254b29 = Ayer
text-13a81d668a93 = Al transferir una etiqueta con un desfase, se ajusta a hoy.
text-6222568a9f34 = Se desactiva al transferir una etiqueta con un EAN-13.
text-a0a7c7c602d9 = Calendario detenido
text-464dc3fa6032 = Las fechas no avanzan entonces, por lo que se rechaza una etiqueta con fecha automática.
text-c9037c1c83a0 = Contar las horas hasta
text-6b51d431df5d = 12
text-c2356069e9d1 = 24
text-6dbd58ddb9d7 = Una etiqueta que muestra la hora necesita 24, aunque imprima de 01 a 12.
text-9d9fd01c0e51 = leer los ajustes

## families::hitachi::driver::status

HitachiAlert-ClockStopped = su calendario está detenido, por lo que las fechas no avanzan
HitachiAlert-Condition = {$condition} (código {$code})
HitachiAlert-Offline = Su comunicación está desactivada, por lo que no se puede comprobar su mensaje. Actívela en la impresora.
text-8734b7390029 = una batería está baja
text-7a71da3d7dc1 = la presión de la tinta es alta
text-025210ba83b3 = no puede seguir la velocidad de la línea
text-ccaf66a2920c = un comando externo era incorrecto
text-e856a36e899a = la temperatura ambiente es demasiado alta
text-6664a7564d34 = la temperatura ambiente es demasiado baja
text-7deda3ec32db = la presión de la tinta es baja
text-93bf23e7b44d = la tinta está demasiado espesa
text-2a0729bcf803 = la tinta está demasiado diluida
text-17e9638c2a1a = su calendario puede estar mal
text-bc322c2fb440 = ha fallado la tensión de deflexión
text-548d469697bc = el depósito de tinta está demasiado lleno
text-81e13587e4f4 = su mensaje está en blanco
text-59bb823b73d3 = la carga de las gotas es demasiado baja
text-4e7a77c57fa9 = la carga de las gotas es demasiado alta
text-94ca3d9c9504 = la cubierta del cabezal está abierta
text-5cde8001846c = ha fallado el sensor de producto
text-c977c7ef43a9 = los envases están demasiado juntos
text-9bc8c37bbeed = faltan dígitos en un código de barras
text-e2c65e08b245 = dos impresiones se solaparon
text-237e1e758de3 = se agotó el aditivo
text-e923b444cdc0 = llegó un envase mientras cambiaba su mensaje
text-c1613b14a327 = las gotas no reciben carga
text-083c854de824 = ha fallado la bomba
text-2113690f73b7 = un conteo se ha desbordado
text-c7357831666a = en espera, o arrancando
text-3981a2b9c1ef = Comunicación
text-8e2c7ac50813 = fuera de línea
text-f6fc84c9f21c = en línea

## families::hitachi::driver::stored

HitachiStoreResult-Changed = Ya no es el mensaje que se transfirió con este nombre.
HitachiStoreResult-Deleted = Se eliminó {QUOTE($name)}.
HitachiStoreResult-EitherMayPrint = Puede estar imprimiéndose el mensaje anterior o el seleccionado.
HitachiStoreResult-IsPrinting = {QUOTE($name)} se está imprimiendo. Seleccione o transfiera primero otra etiqueta.
HitachiStoreResult-OnlyPrinting = una Hitachi solo comunica el mensaje que está imprimiendo. Seleccione primero este, con la línea parada.
HitachiStoreResult-Read = leer {QUOTE($name)}
HitachiStoreResult-StoredCounts = Sus contadores están donde estaban al guardarlo, por lo que pueden volver a imprimirse números.
HitachiStoreResult-UnknownRules = Se imprime con reglas de sustitución que comparten todos los mensajes, y este equipo no tiene registro de lo que necesita.
text-f7a1a1644360 = Una Hitachi lista, selecciona y elimina sus mensajes guardados, pero solo comunica el contenido del que se está imprimiendo.
text-aacf41f53aad = El próximo envase lleva ese mensaje, con los retardos y la altura que se guardaron con él. Un envase que llegue en menos de medio segundo puede detener la impresora con un fallo.
text-914da2483155 = El mensaje se pierde. Sus patrones de usuario se conservan.
text-83799e3ea7b9 = eliminar el mensaje
text-c574e3293715 = Vuelva a listar los mensajes de la impresora.

## families::hitachi::driver::switch

HitachiPause-Asked = Una Hitachi se pone en espera mientras se escribe su mensaje, por lo que los envases pasan sin codificar durante unos segundos. Pare la línea o retire esos envases.
HitachiRisk-HalfWritten = Su mensaje puede estar escrito a medias. No la deje lista para imprimir hasta que una transferencia haya terminado bien.
HitachiRisk-Paused = La impresora puede estar en espera, de modo que los envases pasen sin codificar.
HitachiRisk-Replaced = El nuevo mensaje está en la impresora, y puede estar imprimiéndose.
HitachiSwitchResult-ChangedMeanwhile = Otra persona cambió entretanto el mensaje de la impresora.
HitachiSwitchResult-NotPaused = La impresora no se puso en espera, por lo que no se tocó su mensaje.
HitachiSwitchResult-OldIsBack = El mensaje anterior vuelve a estar en la impresora, y se relee tal como era.
HitachiSwitchResult-PrintedMeanwhile = La impresora se dejó lista para imprimir mientras se escribía su mensaje. Busque {$packs ->
        [one] el último envase, que puede
       *[other] los últimos {$packs} envases, que pueden
    } llevar media etiqueta.
HitachiSwitchResult-ReadsBackDifferently = La relectura del mensaje difiere de lo que se envió.
HitachiSwitchResult-StateUnknown = La impresora no indica si está imprimiendo, por lo que no se tocó su mensaje. Espere a que esté lista o en espera, y vuelva a intentarlo.
text-c8284dd84d52 = finalizar las escrituras interrumpidas

## families::hitachi::driver::tasks

HitachiTaskResult-CountReset = La impresora aceptó el comando de contar desde cero.
HitachiTaskResult-FaultCleared = La impresora ya no indica ningún fallo.
HitachiTaskResult-FaultStays = La impresora sigue indicando un fallo. Elimine primero su causa.
HitachiTaskResult-JetStarting = La impresora aceptó el comando. Su estado indica cuándo está lista.
HitachiTaskResult-JetStopping = La impresora aceptó el comando. Su estado indica cuándo está apagado el chorro.
HitachiTaskResult-NotPrinting = La impresora no está imprimiendo.
HitachiTaskResult-NotReady = La impresora no quedó lista. Compruebe que su chorro está en marcha y mire su pantalla.
HitachiTaskResult-Ready = La impresora está lista para imprimir.
HitachiTaskResult-StillPrinting = La impresora sigue lista para imprimir. Deténgala en la propia impresora.
text-71c3137fc4aa = Dejarla lista
text-1b407d10b599 = La impresora codifica cada envase con su mensaje. Tras una transferencia interrumpida, vuelva a transferir en lugar de hacer esto.
text-ceb058d3a2e4 = Ponerla en espera
text-149ddf0be3de = Los envases pasan sin codificar hasta que se vuelva a dejar lista la impresora.
text-f3111cb8c72d = Borrar el fallo
text-47073abf6e8f = La ventana del fallo se cierra en la impresora, salvo que su causa persista.

## families::hitachi::driver::test_labels

text-3ca60690f73f = fuentes y columnas
text-88ad72f7e818 = Las letras de la primera fila miden 7 puntos de alto, y ninguna fila tiene un hueco que no esté en la vista previa.
text-5df73d2fe332 = El primer FL está en negrita, con un hueco de dos puntos. El segundo tiene un hueco de cuatro.
text-93df7f45a8e2 = El 8 alto va al final, y la segunda fila está a la altura de su base.
text-7efa9f1bae0c = La primera fila empieza con el próximo 31 de diciembre, su día del año y la semana del 1 de enero, como se muestra.
text-12f9d509fbf3 = Termina con el día de la semana de hoy, donde el lunes es 1, y el último dígito del año.
text-f5817dd3ff91 = La segunda fila tiene la fecha mostrada, con el día exacto. Siguen el día del mes de ayer y la hora.
text-0a255bc0b3b0 = La fecha es la mostrada. Los días 29, 30 o 31, una fecha distinta indica otra regla de fin de mes.
text-e238c5669386 = nombres y ceros
text-385280897ee2 = La primera fila tiene el nombre de este mes, las dos primeras letras del día de hoy y <1> sin hueco.
text-eddf12d6e9fd = El código de turno es el mostrado, con un hueco antes de la barra oblicua salvo que sea BB.
text-4f51cbc1803a = Tras la Q viene el cuarto de hora, desde 01 a medianoche hasta 96.
text-4cd87b6d089c = El primer contador indica 08, 11 y 08, y el segundo, 1, 1 y 2.
text-981ff354a292 = La segunda fila indica 100, 99 y 98, con un espacio en lugar del cero que falta.
text-74f5d6955a08 = EAN-13
text-2030500b988f = Un escáner lee 9521234543213, y esos dígitos aparecen bajo las barras.
text-df9198fbd163 = Codabar
text-d9d74650961d = Un escáner lee 1234, quizá entre dos A. Las barras anchas miden tres puntos de ancho.
text-ca01569e57b1 = Code 39
text-42988f55a8be = Un escáner lee AB1, y nada más.
text-725352548e39 = Data Matrix y un logotipo
text-05ac04727fe7 = Un escáner lee el código como datos GS1, con el lote A7 y el número de serie 1.
text-e6567324eeae = El logotipo del final es una L, bien orientada y a la altura de la base del código.

## families::hitachi::import::label

HitachiImportGap-EanPrefix = La impresora antepone un prefijo propio a los dígitos del EAN-13. Añádalo al código.
HitachiImportGap-FreeLayout = En la impresora, sus elementos están colocados libremente. Aquí van uno tras otro en una fila.
HitachiImportGap-FromYesterday = La impresora cuenta sus desfases desde ayer, y esta etiqueta, desde hoy. Compare cada fecha con un envase.
HitachiImportGap-Moved = Algunos campos quedan a unos puntos de donde los tiene la impresora. Compare la vista previa con un envase.
HitachiImportGap-Punctuation = Usa los signos de puntuación estrechos de la impresora. Aquí son tan anchos como los demás caracteres.
HitachiImportGap-Reversed = La impresora imprime sus códigos en negativo, con tinta en los espacios. Esta etiqueta no.
HitachiImportGap-UnknownSize = Usa el tamaño de carácter {$code}, que Dotmark no tiene. Se sustituye por 5 × 7.
HitachiNotImported-Character = el carácter con el código {$code}
HitachiNotImported-Code = un código del tipo {$kind} de la impresora, o sus datos
HitachiNotImported-Pattern = el patrón de usuario {$number}, cuyos puntos se desconocen

## families::hitachi::import::values

HitachiUnimported-Count = un conteo de {QUOTE($lower)} a {QUOTE($upper)} en cada dígito
HitachiUnimported-TimeCount = un conteo de tiempo que no avanza ni cada cuarto de hora ni cada media hora
HitachiUnimported-Year = un año de {$digits} dígitos, o uno sin sus ceros
HitachiValueGap-BlankCode = La regla de sustitución no tiene código para algunas fechas, o la captura no la define. Complete la tabla de códigos.
HitachiValueGap-Extras = En la impresora, {$name} tiene un valor de reinicio, una señal externa, un multiplicador o dígitos omitidos. Aquí no tiene nada de eso.
HitachiValueGap-Skips = En la impresora, {$name} salta de {$from} a {$to}. Aquí cuenta también esos números.

## families::hitachi::layout

HitachiLayoutProblem-ColumnTooTall = Con las filas de encima y de debajo, este campo mide {$height} puntos de alto, y una Hitachi imprime 32. Use una fuente más baja, o muévalo a la primera fila para que quede junto a las demás.
HitachiLayoutProblem-RowsTooTall = Las filas y sus huecos miden {$height} puntos de alto, y una Hitachi imprime 32.
HitachiLayoutProblem-TooManyCalendars = Una Hitachi imprime como máximo 8 bloques de fechas, horas y turnos. Quite uno o conviértalo en fecha de lote.
HitachiLayoutProblem-TooManyCharacters = Una Hitachi imprime como máximo 1000 caracteres en una etiqueta. Acórtela.
HitachiLayoutProblem-TooManyCounts = Una Hitachi imprime como máximo 8 campos de contador. Quite uno.
HitachiLayoutProblem-TooManyItems = Una Hitachi imprime como máximo 100 elementos, y cada cambio de fuente o valor automático ocupa uno en cada fila. Use menos.
HitachiLayoutProblem-TooManyRows = Este formato de impresión tiene {$rows} filas, y una Hitachi imprime como máximo 5. Suba el campo o elija un formato con más.
HitachiLayoutProblem-UnknownFormat = {QUOTE($format)} no es un formato de una Hitachi. Use {$known}.
text-0412d3f1b0b9 = Usar cinco filas de 5 puntos
text-3ea1afa5eb4a = Usar un hueco de un punto

## families::hitachi::layout::cells

HitachiFieldFix-UseSpacing = Darle {$width} puntos de ancho
HitachiFieldProblem-Character = Dotmark no puede enviar {$character} a una Hitachi. Use letras sin acentos, dígitos y signos de puntuación comunes.
HitachiFieldProblem-GapInCode = En una Hitachi, un código no tiene hueco entre caracteres.
HitachiFieldProblem-LogoTooLarge = Una Hitachi admite un logotipo de hasta 320 por 32 puntos, y este mide {$width} por {$height}. Redúzcalo.
HitachiFieldProblem-NoSuchFace = En una Hitachi, solo la fuente de 5 puntos puede ser estrecha, y solo la de 7 puntos, ancha.
HitachiFieldProblem-NoSuchFont = Una Hitachi no tiene fuente de {$height}, solo de {$known}. La más cercana es la de {$nearest}.
HitachiFieldProblem-Spacing = En una Hitachi, un espaciado se compone de espacios, que en esta fuente miden {$step} puntos de ancho.
HitachiFieldProblem-TooLow = Mide {$height} puntos de alto, más que su tamaño de fuente de {$font}.
HitachiFieldProblem-TooManyLogos = Una Hitachi guarda como máximo 50 logotipos. Quite este.
HitachiFieldProblem-Turned = Una Hitachi solo gira la etiqueta entera, con su ajuste «Orientación de los caracteres».
text-ee37705741fe = Usar el ancho normal
text-36953eff3e0c = Omitir el hueco

## families::hitachi::layout::codes

HitachiCodeProblem-Live = Por Modbus, una Hitachi no inserta fechas ni contadores dentro de un código.
HitachiCodeProblem-OtherKind = Una Hitachi imprime un solo tipo y tamaño de código por etiqueta, y un código anterior es de otro.
HitachiCodeProblem-TakeCounterOut = Quite el contador del código.
HitachiCodeProblem-UnclearGs1 = Los manuales de Hitachi solo mencionan FNC1 para Code 128. Escanee el primer envase.
text-de73173823f1 = 16 × 16
text-9b27d04dfae5 = 18 × 18
text-4a747061bbc4 = 20 × 20
text-ce3ff1eebe0c = 22 × 22
text-15c742357f01 = 24 × 24
text-c56dc3e8f2b7 = 8 × 32
text-7ebef66684f1 = 16 × 36
text-cf6667bad2cd = 16 × 48
text-7c78c08c80d3 = Fuente del texto legible
text-5d86d409aa05 = Una fuente más baja deja más sitio para las barras.
text-26d380547f2a = 5 × 7
text-94614565a13d = 5 × 5

## families::hitachi::layout::counters

HitachiCounterProblem-CannotStop = El contador de una Hitachi no puede detenerse al final: siempre vuelve a empezar.
HitachiCounterProblem-CarrierNotShown = En una Hitachi, un contador solo puede avanzar arrastrado por otro que la etiqueta muestre. Muestre también ese.
HitachiCounterProblem-Letters = En una Hitachi, las letras de un contador van primero y avanzan en el mismo sentido que su número, que recorre de uno en uno todos los valores, de ceros a nueves. Cambie el contador u omita las letras.
HitachiCounterProblem-StepTooLarge = Una Hitachi cuenta con incrementos de 99 como máximo. Reduzca el incremento.
HitachiCounterProblem-TooManyPacks = Una Hitachi imprime un valor en 999 999 envases como máximo. Reduzca las repeticiones o acorte el contador que arrastra a este.
HitachiCounterProblem-TooWide = Una Hitachi cuenta con 20 dígitos y letras como máximo. Reduzca el ancho del contador.
HitachiShiftProblem-CodeTooLong = El código de turno de una Hitachi tiene como máximo 10 caracteres. Acórtelo.
HitachiShiftProblem-Second = Una Hitachi imprime un solo campo de turno por etiqueta. Quite este o use una tabla de códigos para la hora.
HitachiShiftProblem-TooMany = Una Hitachi tiene 48 códigos de turno, y un turno que cruza la medianoche ocupa dos. Use menos.

## families::hitachi::layout::dates

HitachiDateProblem-CodeLength = En una Hitachi, los códigos de «{$part}» tienen todos la misma longitud, de {$longest} caracteres como máximo.
HitachiDateProblem-MonthsWithDayChange = Con meses y un cambio de día a la vez, una Hitachi se equivocaría en un día a fin de mes.
HitachiDateProblem-NoSuchPart = Una Hitachi no tiene ningún campo automático para «{$part}».
HitachiDateProblem-NoTable = Una Hitachi no tiene tabla de códigos para «{$part}».
HitachiDateProblem-NoTimeCount = Los códigos de una Hitachi para cuartos de hora y medias horas suben de uno en uno, con tres dígitos o mayúsculas como máximo.
HitachiDateProblem-OtherDigits = Una Hitachi solo escribe una fecha automática con los dígitos 0 a 9.
HitachiDateProblem-OtherTable = A una Hitachi se le envía una sola tabla para «{$part}», y un campo anterior usa otra.
HitachiDateProblem-SecondTimeCount = Una Hitachi imprime un solo cuarto de hora o media hora por etiqueta.
HitachiDateProblem-TimeCountOffset = Una Hitachi no puede sumar horas ni minutos a un cuarto de hora o a una media hora.
HitachiDateProblem-TooManyYears = La tabla de años de una Hitachi tiene como máximo 25 códigos, a partir de un año entre 2000 y 2099.
HitachiDateProblem-UnclearShortCodes = Los manuales de Hitachi no dicen cuáles dos de los tres caracteres de una regla se imprimen. Compruebe el primer envase.
HitachiDateProblem-UnclearWeek = Los manuales de Hitachi no dicen que su semana sea la semana ISO. Compruebe un envase en torno a Año Nuevo.

## families::hitachi::profile

text-31d0250275e2 = Hasta 4 filas de 7 puntos, o fuentes más altas
text-ec548b3d668d = Hasta 5 filas de 5 puntos, o fuentes más altas
text-f1a1f7e46368 = Hueco entre filas
text-a1821a2260da = Las filas de una columna y sus huecos miden como máximo 32 puntos de alto.
text-c1d1644cfafa = Regla de sustitución
text-6bcf05f2ec23 = Los nombres y las tablas de códigos se escriben en esta regla. Elija una que no use ningún otro mensaje.
text-3101268e1e9c = Hueco entre caracteres
text-dd88bc9cde42 = En puntos. La impresora lo llama «inter-character space».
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
text-c9c52c19253d = Según la fuente
text-e629fa6598d7 = 15
text-e7f6c011776e = 6
text-ef2d127de37b = 5
text-f5ca38f748a1 = 20
text-63f646ec82a0 = Grosor de la negrita
text-9e80639557d2 = Cuántas veces imprime cada trazo un campo en negrita.
text-0b4026827145 = Ancho de la fuente
text-0d04675f2a48 = La fuente de 5 puntos tiene una forma estrecha, y la de 7 puntos, una ancha.
text-0f42435b74b4 = Normal
text-d307ff2ff2cc = Estrecho, 4 × 5
text-6fba03af1115 = Ancho, 9 × 7
text-b2b518257f92 = Posición
text-2c72759b7ff8 = Para un campo de la primera fila. Si son altos, un código, un logotipo o una fuente se colocan por sí solos junto a las demás filas.
text-8ba294da30a7 = Según su altura
text-c27b8c2a59ed = Junto a las demás filas
text-c3f72de53c99 = Encima de las demás filas

## families::hitachi::protocol::client

HitachiRefusal-Address = no tiene ese registro. Compruebe que la dirección es la de una Hitachi UX o RX.
HitachiRefusal-Data = no admite estos valores. Compruebe que tiene las fuentes y las opciones que usa la etiqueta, y cierre cualquier diálogo abierto en su pantalla.
HitachiRefusal-Function = no conoce esta función Modbus. Compruebe que la dirección es la de una Hitachi.
HitachiRefusal-JetOff = solo lo admite con el chorro en marcha. Arranque el chorro.
HitachiRefusal-Offline = está fuera de línea. Cierre cualquier diálogo abierto en su pantalla y active su comunicación.
HitachiRefusal-Other = devolvió la excepción Modbus {$code}. Compruebe su pantalla y su unidad LAN.
HitachiRefusal-Repeating = está imprimiendo un mensaje de forma repetida. Póngala primero en espera.
text-25b4a8fdbb0b = preguntar por qué lo rechazó

## families::hitachi::protocol::frame

text-b5e60903bbbd = poner la impresora en línea

## families::hitachi::protocol::read

text-2cb0b81cd2d2 = contar los elementos
text-dde152a91b1f = contar las columnas
text-92550b94bfa7 = leer el tipo de disposición
text-86a6483d2f9e = leer el formato de un elemento
text-f40722df02dc = leer las longitudes de los elementos
text-fab945b42d2b = leer los caracteres del mensaje
text-528dd93e7659 = leer el conteo de tiempo
text-d6c4051d69a8 = leer un bloque de calendario
text-e8700482eb69 = leer un bloque de conteo
text-cbb12c037297 = leer un turno
text-555483d7d4be = elegir una regla de sustitución
text-3b538a0d1539 = leer una regla de sustitución
text-a19cdcaf4b69 = listar los patrones de usuario
text-0bc53a9a91c9 = leer un patrón de usuario

## families::hitachi::quirks

text-4b82a1a35d5e = Una lectura a menos de 10 ms de una escritura la detiene con un fallo.
text-89fec50ef58d = Rechaza incluso una sola escritura sin el indicador de inicio y fin.
text-51a35dd09f2a = Solo responde al ID de unidad 1.
text-6be14b244bbb = Un segundo indicador de inicio conserva las escrituras que guarda el primero.
text-1fcb37230b8f = Tarda 100 ms en quedar en espera, y 3 s en volver a estar lista.
text-d0967c5d9ed6 = Un elemento nuevo tiene la fuente y el código de barras del anterior.
text-82ad9ed7e515 = El mensaje en impresión solo toma el nombre con el que se guardó una vez que se recupera.
text-dbdfb2e33759 = Un espacio en blanco en un conteo, un código de turno o un nombre se relee como 0.

## families::imaje

text-c98d93911092 = Compruebe el número de puerto de la opción de red o del adaptador serie de la impresora, y que no haya otro programa conectado a ella.
text-cafb5b5befb4 = Los mensajes de la biblioteca de la impresora. Seleccione cada uno en la impresora y haga su copia de seguridad mientras se imprime.
text-d436fce082d4 = Las fuentes y los archivos cargados en la impresora, y la configuración de su circuito de tinta.

## families::imaje::compile

text-6aa598368adb = seleccionar el mensaje
text-cba042dd5a06 = almacenar el mensaje en la biblioteca

## families::imaje::driver::counts

ImajeCountResult-MayBeWrong = Un contador puede estar en un número distinto del que debería.
ImajeCountResult-NotTaken = El contador {QUOTE($name)} está en {$read} en lugar de {$sent}. Ajústelo en la impresora.

## families::imaje::driver::download

ImajePlanResult-ExampleSetUp = La impresora no tenía ningún mensaje del que tomar los márgenes y la velocidad, por lo que ahora tiene los del ejemplo del manual. Compruébelos en sus ajustes.
ImajePlanResult-MarginsInStrokes = La impresora mide sus márgenes en trazos, por lo que no puede repetir a una distancia en milímetros. Defina primero los márgenes y el intervalo en sus ajustes.
ImajePlanResult-NeedsTwinJet = Este formato de impresión necesita un cabezal de doble chorro, y el de la impresora tiene un solo chorro. Elija un formato de 24 puntos como máximo.
ImajePlanResult-ReplacesLibraryMessage = La etiqueta ocupa el lugar del mensaje {$name} en la biblioteca de la impresora. La impresora no indica cuál es, por lo que no se puede conservar una copia.

## families::imaje::driver::settings

ImajeSettingRefusal-NoMessage = estos ajustes pertenecen a un mensaje, y no tiene ninguno. Transfiera primero una etiqueta.
text-1428a8718f04 = Margen de ida
text-1bea35f032f1 = Cuánto avanza el envase entre la señal del detector y el primer punto.
text-0d4fe65c37cd = Lo mismo, para un envase que pasa en sentido contrario.
text-12285c98565e = Margen de vuelta
text-6f45b0005e3b = Intervalo
text-bb0706387358 = El hueco entre dos impresiones que se repiten.
text-b15b658ebc84 = mm/s
text-b38d152d6a32 = Velocidad de impresión
text-827ca7140d81 = La velocidad de la línea. Con un encoder, su velocidad máxima.
text-893076042c26 = × 0,1 ms
text-60b90f0d6756 = El multi-top de la impresora. 0 lo desactiva.
text-fd2f5348d9a3 = Último trazo primero
text-41b99244764d = Caracteres en espejo
text-9a9538329dc0 = Para una impresión que se lee a través del envase.
text-f07f0eef1105 = Boca abajo
text-8094b39cd05e = La fecha impresa avanza a esta hora.
text-307aab93362b = Desde el primer periodo del día.
text-aa86153a82b3 = Letras del código horario
text-78eecf6936b3 = Dígitos del código horario

## families::imaje::driver::status

text-e9830a9e63a4 = la placa del procesador ha fallado
text-06fc3b52a3a4 = se perdió la memoria
text-18d012c50565 = el ciclo del motor ha fallado
text-a5b1c75e348c = el circuito de tinta pigmentada ha fallado
text-657605a15895 = el reloj ha fallado
text-88d3894defae = la RAM ha fallado
text-34b3fadc9315 = la ROM ha fallado
text-f0a9b0026722 = el enlace serie ha tenido un error
text-9545124484b3 = el depósito de recuperación está demasiado lleno
text-4cccc5c53f68 = el acumulador está vacío
text-ca4e057a4e30 = el ventilador ha fallado
text-cec1826ec8d4 = el aditivo requiere atención
text-04e2ba6eecd2 = el hardware de impresión ha fallado
text-1edbb2bef463 = el generador de tramas ha fallado
text-9483ec9ac809 = el generador de caracteres ha fallado
text-d53311817e46 = el chorro no entra en el recolector
text-090fa503c7cb = la detección de fase ha fallado
text-f3f95c836e6b = el procesador ha perdido el contacto con el cabezal
text-1edc0a31127f = una señal del detector fue demasiado corta
text-e17226ff26d9 = no hay ningún mensaje que imprimir
text-0229bf71c12e = el mensaje indica una fuente que la impresora no tiene
text-c57f3ac4e123 = se detectó un envase durante una impresión
text-4b1c3a1fe9a8 = la impresora no tiene ese cabezal
text-464a81ca4895 = el cabezal informa de un fallo

## families::imaje::driver::stored

ImajeSelectResult-NoNumber = Una Markem-Imaje selecciona un mensaje por su número, de 001 a 127, y {QUOTE($name)} no lo es.
ImajeSelectResult-SharedState = Se imprime con las tablas que la impresora tiene ahora, y sus contadores pueden no estar donde estaban.
text-ca7905b8f8b1 = Una Markem-Imaje solo devuelve el mensaje que está imprimiendo, y no puede enumerar ni eliminar los demás. Un mensaje de su biblioteca se selecciona por su número, de 001 a 127.
text-19a2481e5aa0 = El siguiente envase lleva ese mensaje, con los márgenes y la velocidad con que se almacenó.

## families::imaje::driver::switch

ImajeSwitchEffect-CounterFollows = Un contador se ajusta justo después de enviar el mensaje. Un envase que pase entre ambos momentos recibe la etiqueta nueva con otro número.
ImajeSwitchResult-EitherMayPrint = Puede estar imprimiéndose la etiqueta anterior o la nueva.
ImajeSwitchResult-ReadsBackDifferently = El mensaje que devuelve la impresora no es el que se envió.

## families::imaje::driver::tables

ImajeTableChange-Changes = La transferencia cambia la tabla de {$table} de la impresora de {QUOTE($held)} a {QUOTE($wanted)}. Sus demás mensajes también se imprimen con ella, en ambos cabezales.
ImajeTableChange-MayHaveChanged = Pueden haber cambiado tablas que comparten todos los mensajes.

## families::imaje::driver::tasks

text-c07a55d7d7f0 = La impresora aceptó el comando. Su estado indicará cuándo está lista.
text-8756b69c070c = La impresora aceptó el comando. Su estado indicará cuándo está apagado el chorro.
text-7cca81a0d71e = La tinta empieza a fluir, y después la impresora codifica cada envase. La cubierta del cabezal debe estar puesta.
text-648fe91a4713 = Arrancar la impresora
text-3ae00d5e93dc = La tinta empieza a fluir en todos sus cabezales, y después codifica cada envase. Las cubiertas de los cabezales deben estar puestas.
text-ef439549be40 = arrancar la impresora
text-58a1281afe9e = Apagar por poco tiempo
text-c94fe63df816 = Todos sus cabezales se detienen, y los envases pasan sin codificar.
text-28141126b5be = apagar la impresora
text-34d20a170bd0 = Apagar por mucho tiempo
text-5b07b9fd0b93 = Borrar los fallos
text-d0d89bc69e32 = La impresora olvida sus fallos y puede volver a imprimir.
text-be763143e899 = La impresora aceptó el comando. Su estado indicará qué fallos persisten.
text-5052f5d5cf98 = borrar los fallos

## families::imaje::driver::test_labels

text-1ea9c7288e97 = Cada H tiene tantos puntos de alto como indica su número, y todas están alineadas por arriba.
text-9085c5052a77 = Ningún texto se superpone al siguiente, y el último es tres veces más ancho de lo normal.
text-b2c70f3438c1 = El código queda en el envase donde quedaba la etiqueta anterior.
text-b18138b938cd = Las dos fechas de la primera fila son las mostradas, con el día del año y la semana.
text-a95468fe66eb = La segunda fila tiene la fecha de hoy, el último dígito del año y el día de la semana, con el lunes como 1.
text-db4bae4f858f = meses y nombres
text-cd4ee33f6d2e = Termina con el nombre del día de la semana de hoy.
text-fe14fb53d183 = La fecha es la mostrada, con el día exacto.
text-a521868b9317 = Tiene la fecha de ayer, la fecha de mañana y la hora correcta.
text-a8b4314498f6 = El primer contador marca 11, 11, 01 y 01.
text-38b06adf501b = El segundo contador marca 9, 9, 8 y 8.
text-0cf628d4a399 = Una letra sigue a la S: X desde las 05:30, Y desde las 13:30 y Z desde las 19:30.
text-272f2f419d5a = Un escáner lee en cada código de barras lo que se muestra, con su carácter de control.
text-b13c454c965c = Code 128
text-7d6f552ea605 = Un escáner lee Ab y el día del año de hoy. Si no, cambie «Code 128 se envía como» en el perfil.
text-8c4d55e83429 = Lee el segundo código de barras como datos GS1: (10)7.
text-529e311cbb48 = un código cuadrado y un logotipo
text-d24ece015326 = El código es cuadrado, y un escáner lee en cada envase la fecha y el número mostrados.
text-f269c9a86f98 = El logotipo es una F de 12 puntos, bien orientada y a ras del borde superior del código.

## families::imaje::import::capture

ImajeCaptureGap-ChangedLater = Comandos posteriores de la captura reemplazan una parte de su texto. Este es el texto tal como se envió al principio.
ImajeCaptureGap-Damaged = Su trama está cortada o tiene un byte de control incorrecto, por lo que la impresora no la habría aceptado. Compruebe cada campo.

## families::imaje::import::label

ImajeImportGap-CodeLook = Un código tiene una altura, barras portadoras, vídeo inverso o texto en claro que Dotmark no puede enviar. Escanee el primer envase.
ImajeImportGap-Expansion = Un bloque tiene una expansión de {$expansion}, que no está entre 1 y 9.
ImajeImportGap-IntervalInStrokes = Se repite a un intervalo en trazos. Defina la distancia en el perfil de la etiqueta.
ImajeImportGap-Misplaced = Sus bloques no encajan en ningún formato de impresión, por lo que algunos campos quedan a unos puntos de donde los tiene la impresora.
ImajeImportGap-OtherFont = La fuente {$number} no es ninguna de las fuentes latinas estándar de la impresora. Su texto se muestra con la de {$height}, y puede tener otros caracteres.
ImajeImportGap-Variable = Otro emisor puede reemplazar una parte de su texto. Aquí esa parte es fija, por lo que tras una transferencia ya no podrá.
ImajeUnimportedItem-Character = el carácter {$code}h
ImajeUnimportedItem-Code = un código de tipo {$code}h
ImajeUnimportedItem-DateItem = el elemento de fechado automático {$code}h
text-9c6f4484f9d4 = un hueco dentro de un código
text-0c0ef59b026c = un gráfico vacío o demasiado ancho
text-bf7e856940b7 = un código sin configurar

## families::imaje::import::values

ImajeUnimportedValue-Counter = el contador {$number}, que no está configurado, o que avanza o se reinicia por cableado
ImajeUnimportedValue-UnknownTable = un elemento de la tabla de {$table} de la impresora, que se desconoce o no se puede imprimir
ImajeValueNote-CountsPacks = Un contador avanza con cada envase, aunque un envase recibe varias impresiones. Aquí avanza con cada impresión.
ImajeValueNote-FactoryTable = La captura no define la tabla de {$table}, por lo que se toma la de fábrica.
text-5e11e9ef7ef2 = una fecha diferida sin configurar, o que no está en días ni en meses
text-0c30a9fe1964 = una fecha cuyo cambio de día no es una hora del día
text-a2fd4a597a98 = un código horario sin configurar, o con más periodos que códigos

## families::imaje::layout

ImajeLayoutProblem-TooLarge = Esta etiqueta ocupa {$bytes} bytes, y una Markem-Imaje admite {$most}. Acórtela o use un logotipo más pequeño.
ImajeLayoutProblem-TooManyCodes = Una Markem-Imaje imprime como máximo cuatro códigos por etiqueta. Quite uno.
ImajeLayoutProblem-UnknownFormat = {QUOTE($format)} no es un formato de impresión. Use {$known}.
text-097d4449f5ff = Usar el formato habitual

## families::imaje::layout::codes

ImajeCodeProblem-LengthVaries = Con estos anchos, la longitud del código cambiaría con su carácter de control y desplazaría los campos siguientes. Iguale las barras y los espacios.
ImajeCodeProblem-LiveCheckDigit = Una Markem-Imaje calcula el dígito de control, así que omítalo en un número que cambia.
ImajeCodeProblem-MatrixHeight = Un Data Matrix de una Markem-Imaje mide 16 o 24 puntos de alto.
ImajeCodeProblem-MatrixTooSmall = Con su longitud máxima, los datos de este código tienen {$length} caracteres, que no caben en un Data Matrix de {$height} con este tamaño de módulo.
ImajeCodeProblem-NarrowNotNarrower = Cada barra y cada espacio estrechos deben ser más estrechos que todos los anchos.
ImajeCodeProblem-NoSeparator = El manual no indica cómo terminar un valor GS1 de longitud variable. Ponga ese valor al final y use solo uno.
ImajeCodeProblem-Unclear128 = El manual no es claro sobre cómo se envían los caracteres de Code 128. Escanee el primer envase.
text-9e2f5fc3cf24 = Barra fina
text-f54e75781189 = El ancho de una barra estrecha.
text-56ad6f67479d = Barra gruesa
text-699bb1a67fba = El ancho de una barra ancha.
text-85e97c0ae7d2 = El ancho de un espacio estrecho.
text-e14f6dc6ae97 = Espacio fino
text-e35782fb7643 = Espacio grueso
text-e9a08b34f58a = El ancho de un espacio ancho.
text-92cbefb3fd1c = Imprimir sus datos como texto
text-6b928a3cfee1 = Usar el módulo más pequeño
text-8618bae0f289 = Usar los anchos habituales

## families::imaje::layout::counters

ImajeCounterProblem-CannotStop = El contador de una Markem-Imaje no puede detenerse al final: siempre vuelve a empezar.
ImajeCounterProblem-Letters = Una Markem-Imaje cuenta sin letras. Quítelas.
ImajeCounterProblem-StepTooLarge = Una Markem-Imaje cuenta en incrementos de 99 como máximo. Reduzca el incremento.
ImajeCounterProblem-TooMany = Una Markem-Imaje tiene dos contadores por etiqueta, incluido el que arrastra a otro. Quite uno.
ImajeCounterProblem-TooManyRepeats = Una Markem-Imaje imprime un valor en 99 999 envases como máximo. Reduzca las repeticiones.
ImajeCounterProblem-TooWide = Una Markem-Imaje cuenta con 9 dígitos como máximo. Reduzca el ancho del contador.

## families::imaje::layout::dates

ImajeDateProblem-Accent = Los nombres y los códigos de una Markem-Imaje no llevan acentos ni signos especiales.
ImajeDateProblem-CodeLength = Los nombres y los códigos de una Markem-Imaje tienen de uno a tres caracteres, y todos la misma cantidad.
ImajeDateProblem-NoSuchPart = Una Markem-Imaje no tiene ningún campo automático para «{$part}».
ImajeDateProblem-NotInPostdate = Una Markem-Imaje no puede sumar un desfase a «{$part}» en esta forma.
ImajeDateProblem-OtherDayChange = Una Markem-Imaje cambia todas sus fechas a la misma hora, y una fecha anterior tiene otra.
ImajeDateProblem-OtherDigits = Una Markem-Imaje solo imprime una fecha automática con dígitos latinos.
ImajeDateProblem-OtherTable = Una Markem-Imaje almacena un solo juego de {$table}, y un campo anterior usa otro.
ImajeDateProblem-ThirdPostdate = Una Markem-Imaje tiene dos desfases por etiqueta, y fechas anteriores ya usan ambos.
ImajeDateProblem-UnclearDayChange = El manual no dice si el cambio de día ocurre antes o después de la medianoche. Controle un envase de la noche.

## families::imaje::layout::slot

ImajeFieldFix-UseFormat = Usar el formato {$format}
ImajeFieldProblem-ExpandedCode = En una Markem-Imaje, un código se ensancha con sus propias opciones, no con negrita ni con expansión.
ImajeFieldProblem-LogoTallerThanSize = El logotipo mide {$height} puntos de alto, y su tamaño es {$size}.
ImajeFieldProblem-NoSuchFont = Una Markem-Imaje no tiene ninguna fuente de {$height}, solo {$known}.
ImajeFieldProblem-NotAscii = El manual no da el código de {$character}. Use letras sin acentos, dígitos y signos de puntuación.
ImajeFieldProblem-RowTooLong = Esta fila mide más de {$longest} puntos. Acórtela.
ImajeFieldProblem-TooExpanded = Una Markem-Imaje imprime cada trazo 9 veces como máximo, y la negrita duplica la expansión.
ImajeFieldProblem-TooManyRows = Este formato de impresión tiene {$rows} {$rows ->
        [one] fila
       *[other] filas
    }. Suba el campo o elija un formato con más filas.
ImajeFieldProblem-TooTall = Baja hasta {$height} puntos, y tiene sitio para {$room}. Redúzcalo, súbalo o elija otro formato de impresión.
ImajeFieldProblem-Turned = Una Markem-Imaje solo pone en espejo o gira un mensaje entero, en los ajustes de la impresora.
text-7c301f4675c5 = Usar la altura propia del logotipo
text-a00b7ab973d9 = Imprimir con la orientación normal
text-ab79cce5127c = Mover a lo alto de su fila

## families::imaje::layout::time_code

ImajeTimeCodeProblem-BadCode = El código horario de una Markem-Imaje tiene uno o dos caracteres, ninguno con acento. Cambie los códigos.
ImajeTimeCodeProblem-OnlyOne = Una Markem-Imaje tiene un solo código horario para turnos y cuartos de hora, y un campo anterior usa otro. Iguálelos o quite uno.
ImajeTimeCodeProblem-TooFine = Una Markem-Imaje divide el día en 96 periodos iguales como máximo. Haga que cada turno empiece en un cuarto de hora exacto.

## families::imaje::profile

text-228c5bd592e8 = Code 128 se envía como
text-20204258f6aa = El manual admite dos lecturas. Cámbielo si un escáner lee caracteres distintos de los que escribió.
text-b4499a49bd66 = ASCII más 20h
text-f16f2c4b1855 = ASCII simple
text-0447fe78ffb9 = Expansión
text-ec54a22fe09e = Cuántas veces se imprime cada trazo de un texto o un logotipo. La negrita lo duplica.
text-070313f5c685 = Baja el campo desde lo alto de su fila.
text-8b5c2b0c2177 = Bajar

## families::imaje::profile::format

ImajeFormatTitle-Rows = {$rows} {$rows ->
        [one] fila
       *[other] filas
    } de {$height} puntos{$twin ->
        [true] , cabezal de doble chorro
       *[false] {""}
    }

## families::imaje::protocol::client

ImajeRefusal-Locked = se está editando un menú en la impresora, o un código de seguridad bloquea el enlace. Vuelva al menú principal o borre el código.
ImajeRefusal-NoReason = no da ningún motivo. Deje la pantalla de la impresora en su menú principal y vuelva a intentarlo.
ImajeRefusal-NoSuchHead = Una Markem-Imaje tiene el cabezal 1 y el cabezal 2. Indique 1 o 2 como dirección.
text-f4825bb99821 = preguntar si la impresora está lista para comunicarse

## families::imaje::protocol::queries

ImajeQuery-ReadTable = leer la tabla de {$table}
ImajeQueryError-TableNotKept = La impresora no devuelve la tabla de {$table} que se le envió.
ImajeQueryError-YearOutOfRange = su reloj solo va de 2000 a 2099. Compruebe el reloj de este equipo.
text-e876200e0295 = ajustar un contador
text-193ea135831a = leer los fallos
text-43f184e23d3d = leer un contador
text-54445d0f50f7 = leer el mensaje

## families::imaje::protocol::tables

ImajeTableCommand-Load = cargar la tabla de {$table}
text-7130c552f01e = hora del cambio de día
text-362c3c592063 = dígitos del código horario
text-becf3bff4189 = letras del código horario
text-783dbe9539a4 = códigos de la hora
text-597615865e67 = códigos del minuto
text-22fdb706dee6 = códigos del día de la semana
text-2c4dc8d03ba1 = códigos del día del año
text-f57ef1a05ea1 = códigos del día
text-9703da2f7754 = códigos de la semana
text-f00f4818310f = códigos del mes
text-329fa09ef50e = códigos del año

## families::imaje::quirks

text-2e27275a2950 = Un mensaje nuevo deja los contadores donde estaban.
text-dda4ab360821 = Un mensaje surte efecto 600 ms después de confirmarse.
text-6d616dfd4a4d = No envía ningún ACK al leer o cargar una tabla de fechado automático.
text-6d776bf5a1da = La respuesta del reloj tiene el identificador D6h en lugar de 9Ch.
text-a7e14c8161f8 = Mientras no tiene ningún mensaje, se niega a indicar incluso los parámetros.
text-7435a32cb300 = Un mensaje se relee con un número de algoritmo propio.
text-18d6008ca532 = No tiene la opción Pay Per Print, por lo que no cuenta envases.
text-9e5d154d9794 = Su cabezal tiene un solo chorro, por lo que imprime como máximo 24 puntos de alto.
text-76ad1ffe145c = Otro emisor le ha pedido que notifique cada impresión con un byte.

## families::series2

text-c54879ef1bd1 = Una Series 2 no tiene puerto de red propio. Compruebe el número de puerto del adaptador serie, y que esté ajustado a TCP sin procesar (raw) a 9600 baudios, 8N1.

## families::series2::compile::counts

Series2CountProblem-CannotCount = Una Series 2 no puede contar como lo hace {QUOTE($name)}. Lo más parecido es su {$count}, que {$step ->
        [1] cuenta de {$first} a {$last},
       *[other] cuenta de {$first} a {$last}, en incrementos de {$step},
    } {$begins_later ->
        [true] empieza en {$beginning}, no tiene letras y vuelve a empezar al llegar al final.
       *[false] no tiene letras y vuelve a empezar al llegar al final.
    }
Series2CountProblem-NoCountLeft = A la Series 2 no le queda ningún conteo que pueda imprimir el contador {QUOTE($name)}. Quítelo.
Series2CountProblem-WidthUnknown = El manual no dice con qué ancho se imprime el {$count}. Controle la primera caja.
Series2CountWords-SetCommand = ajustar el {$count}
Series2CountWords-UseRangeFix = Contar de {$first} a {$last}

## families::series2::compile::dates

Series2DateFix-UseCodes = Usar los códigos {$first} a {$last}
Series2DateFix-UseDigits = Usar «{$part}» con dígitos simples
Series2DateFix-UseMonthNames = Usar JAN a DEC
Series2DateProblem-DayLetterUncertain = El manual de una Series 2 no dice qué letra de día se salta. Controle cajas del día 18 y del 24, y ajuste «Las letras de día omiten» en el perfil.
Series2DateProblem-OffsetWeek = Una Series 2 solo imprime la semana y el día de la semana de hoy, sin desfase.
Series2DateProblem-OtherShiftCodes = Una Series 2 solo imprime sus turnos como 1 a 9 o A a X, por orden horario.
Series2DateProblem-OtherSpelling = Una Series 2 no puede imprimir «{$part}» escrito así a partir de su reloj.
Series2DateProblem-OwnCodes = Una Series 2 no puede imprimir «{$part}» con códigos propios a partir de su reloj.
Series2DateProblem-RolloverUncertain = El manual no dice qué día imprime una Series 2 en torno a su hora de cambio de día. Controle una caja de antes y otra de después.
Series2DateProblem-SecondRollover = Una Series 2 cambia todas las fechas a la misma hora, y un campo anterior tiene {$earlier}.
Series2DateProblem-SecondShiftTable = Una Series 2 tiene una sola tabla de turnos. Dé a este campo las horas del anterior.
Series2DateProblem-TooManyShifts = Una Series 2 tiene como máximo {$most} turnos. Quite algunos.
Series2DateProblem-WeekUncertain = Una Series 2 solo cuenta las semanas de 01 a 52, por lo que la vista previa muestra la semana 53 como 52. Controle una caja en Año Nuevo o use una fecha de lote.
text-79ce691fba95 = Esta impresora tiene estas letras de día
text-0be9c54969e7 = Numerarlos 1, 2, 3
text-110c202d96b9 = Nombrarlos A, B, C

## families::series2::compile::filled

Series2FilledProblem-InGlobalString = Un campo que se guarda en una cadena global no puede ser rellenado además por el controlador.
Series2FilledProblem-Macro = El controlador imprime aquí el resultado de su macro. La vista previa muestra signos de interrogación, así que controle la primera caja.
Series2FilledProblem-NoRoom = Escriba tantos caracteres como pueda rellenar el controlador, para que tengan sitio.
Series2FilledProblem-NotText = El controlador solo puede rellenar un campo de texto.
Series2FilledProblem-OutsideData = El controlador imprime aquí los últimos datos que recibió, o nada si no tiene. La vista previa muestra signos de interrogación. Los datos más largos que {$room} invaden lo que sigue.
text-8f7ce86707f5 = Imprimir su propio contenido

## families::series2::compile::text

Series2TextFix-KeepPrintable = Usar solo caracteres que imprima
Series2TextFix-Write = Escribir «{$text}»
Series2TextFix-WriteCapitals = Escribirlo en mayúsculas
Series2TextProblem-CommandCharacter = Una Series 2 toma {$typed} como parte de un comando. Use mayúsculas, dígitos y signos simples.
Series2TextProblem-LowerCase = Una Series 2 no tiene minúsculas y, por tanto, tampoco {$typed}. Use mayúsculas, dígitos y signos simples.
Series2TextProblem-MissingCharacter = Una Series 2 no tiene {$typed}. Use mayúsculas, dígitos y signos simples.
Series2TextProblem-PrintsAsOther = Una Series 2 imprime {$typed} como «{$printed}». Use mayúsculas, dígitos y signos simples.

## families::series2::driver::copy

Series2CopyCommand-SetCount = restablecer el {$count}
Series2CopyResult-CountMayHaveChanged = El {$count} de la impresora puede haber cambiado.
Series2CopyResult-Differs = Al releer la copia, difiere de lo que se envió. Compruebe el cable y los ajustes del puerto.
Series2CopyResult-SettingGoesBack = El ajuste de {$setting} de la impresora vuelve de {$old} a {$new}. Todas sus etiquetas lo comparten.
Series2CopyResult-StoredLabelGone = La etiqueta almacenada {QUOTE($name)} puede haberse perdido.

## families::series2::driver::counters

Series2CountEffect-ResetsPrintingCount = El {$count} de la impresora se fija de nuevo. La etiqueta que se está imprimiendo lo muestra, por lo que una última caja puede recibir el nuevo conteo.
Series2CountEffect-ResetsSharedCount = El {$count} de la impresora se fija de nuevo. Otras etiquetas que lo muestran pierden su conteo.
Series2CountEffect-SetBack = El contador {QUOTE($name)} va por detrás de las cajas impresas desde la última transferencia, por lo que otra persona puede haberlo reiniciado. Continúa desde donde está, y pueden volver a imprimirse números.
Series2CountNote-GoesOn = El contador {QUOTE($name)} continúa desde {$next}. Dotmark no puede saber si ese número ya se ha impreso.

## families::series2::driver::download

Series2DownloadCommand-NameLabel = dar a la nueva etiqueta el nombre {$name}
Series2DownloadResult-BoxLengthChanged = La longitud de caja propia del controlador puede haber cambiado de {$old} a la de esta etiqueta.
Series2DownloadResult-BoxLengthNotPutBack = No se pudo restablecer la longitud de caja propia del controlador. {$fault}
Series2DownloadResult-ClockInDoubt = El controlador ha informado de un fallo de su reloj, del que depende lo que imprime la etiqueta.
Series2DownloadResult-LabelDiffers = Al releer la etiqueta, difiere de lo que se envió. Compruebe el cable y los ajustes del puerto.
Series2DownloadResult-NotPermanent = {QUOTE($name)} debía ser PERMANENT, pero el controlador la tiene como NORMAL.
Series2DownloadResult-StoredLabelGone = La etiqueta almacenada {QUOTE($name)} puede haberse perdido.
text-5ad32461ca0d = restablecer la longitud de caja

## families::series2::driver::inspect

Series2DownloadNote-LongerData = El controlador toma {$length} caracteres de la báscula, y la etiqueta tiene sitio para {$room}. Escriba un texto más largo en ese campo o cambie el ajuste.
Series2DownloadNote-OtherBoxLength = La longitud de caja de la etiqueta es {$own}, y la propia del controlador era {$held}.
Series2DownloadNote-OtherDotPitch = El paso de puntos del controlador es {$pitch}, no {$usual}, por lo que las longitudes difieren de las de la vista previa.
Series2DownloadNote-OtherHeadsFit = El controlador tiene {$heads}. La etiqueta cabe; lea los cabezales para verla tal como la imprimen.
Series2DownloadNote-PreparesAhead = El controlador prepara cada impresión antes de que llegue su caja, por lo que la primera caja tras una pausa puede llevar una fecha, una hora o un turno antiguos. Para evitarlo, desactive el ajuste «Preparar antes de la caja».
Series2DownloadNote-TakesBoxLength = La etiqueta no indica ninguna longitud de caja, por lo que tiene la del controlador: {$held}.
Series2Effect-ChangesSetting = El ajuste de {$setting} de la impresora cambia de {$old} a {$new}. Todas sus etiquetas lo comparten, empezando por la que se está imprimiendo.
Series2Effect-LongerThanBox = El controlador está configurado para cajas de {$held}, y la etiqueta no cabe en ellas. No indica ninguna longitud de caja, por lo que se almacena con la predeterminada, {$usual}.
Series2Effect-StopsAfterOneBox = La etiqueta se imprime en una sola caja. Después la impresión se detiene, y las cajas siguientes pasan sin codificar.
Series2Refusal-MissingFont = El controlador no tiene la fuente {$font}. Elija otro tamaño u otro ancho, o pida que la carguen.
Series2Refusal-MissingOwnFont = El controlador no tiene ninguna fuente ni logotipo con el nombre {QUOTE($font)}. Además de las fuentes estándar, tiene {$held}. Corrija el nombre o pida que lo carguen.
Series2Refusal-NoHeads = El controlador no tiene cabezales configurados. Enumérelos en el perfil de la impresora y después escríbalos en él.
Series2Refusal-OtherHeads = El controlador tiene {$heads}, lo que difiere de la vista previa. Lea los cabezales del controlador, o escriba en él los del perfil.
text-5cce078cd00b = leer el paso de puntos
text-6d2260226911 = preguntar cuándo prepara una impresión
text-463138f81e7f = Usar los cabezales del controlador
text-658e6e6b7d4b = Usar solo las fuentes del controlador

## families::series2::driver::settings

text-25d939ffd0d7 = caracteres
text-55490a4bf3a8 = Hacia arriba
text-b86d11af7918 = Hacia abajo
text-6c0126a94055 = mayúsculas, dígitos y signos simples
text-fbae349fd928 = Un texto que cualquier etiqueta puede mostrar.
text-081c9a295099 = Longitud de caja
text-beab7315e2d3 = Para las etiquetas que no indican ninguna. El retardo propio de un cabezal es su distancia en el perfil.
text-92c66526e9f0 = Con 0 se toma del encoder.
text-4999573c2c3f = por pulgada
text-310fe2bbedec = Los propios del encoder. Dotmark tiene en cuenta el multiplicador del hardware.
text-272dae16ea8a = Ignorar señales posteriores
text-fbacf43f5f3f = Para cajas con solapas u orificios que vuelven a disparar la fotocélula.
text-9ca357e0821d = Ignorarlas durante
text-d059f58c7166 = Se cuenta desde la primera señal.
text-e56da8e3ff35 = En banda, parar de inmediato
text-83f1cac171e0 = Si no, la última etiqueta se completa cuando termina la lámina.
text-bd105648d588 = En banda, contar láminas
text-de72c23e0481 = Si no, los conteos avanzan con cada etiqueta.
text-f518361fb3fa = Hueco entre caracteres (HMI)
text-829c55b57861 = Entre todos los caracteres.
text-f5098ed6510e = Paso mínimo de puntos
text-1e78b491b484 = Las fuentes traen el suyo. Cualquier valor distinto de 0,010 in puede hacerlas ilegibles.
text-bbdf82e9d216 = La fecha cambia a las
text-7db455580181 = Para todas las fechas automáticas.
text-362261cb5474 = Los turnos empiezan a las
text-95589fe48a57 = Desde el turno 1.
text-2e614f56cfb4 = Cadena global 1
text-fbfe2ae1fb4d = Cadena global 2
text-2404e0e16c32 = Cadena global 3
text-ad95881dac03 = Cadena global 4
text-9e8d389597d4 = Cadena global 5
text-2fd698012bce = Cadena global 6
text-16918af048d9 = Cadena global 7
text-1d563b9563a6 = Cadena global 8
text-5dbad240cb62 = Cadena global 9
text-29793b68a4e9 = Cadena global 10
text-9d767739f20b = Conteo de secuencia
text-d57dc76b48c5 = El último número que se imprimió.
text-9b61ab46683f = La secuencia termina en
text-96d925468aa6 = Después vuelve a 1. Con 000 cuenta de 000 a 999.
text-979b58a678e6 = Conteo de productos
text-c90388b06dc0 = Cajas impresas.
text-84499ba22dcd = Conteo del turno
text-55afd8d9fb76 = Cajas impresas en este turno.
text-61714f6a2679 = Cajas omitidas
text-ffe90cc09bfb = Dispararon la fotocélula y no recibieron impresión.
text-0fe122a4ced5 = Cajas en este palé
text-d9fa77913d62 = Hasta ahora.
text-82f87561dbd1 = Palés completos
text-b887ed331089 = Después empieza el siguiente palé.
text-e31ff0992717 = Cajas por palé
text-c60eab41fc38 = Conteo de usuario 1
text-2495c345833c = El conteo de usuario 1 cuenta
text-56e781d6686e = Con cada caja.
text-8741e61d8aa7 = Incremento del conteo de usuario 1
text-4aad7a4a367e = Su número más alto.
text-5b025ce9407b = Tope del conteo de usuario 1
text-a15666845b2f = Conteo de usuario 2
text-6dc8016052f8 = El conteo de usuario 2 cuenta
text-b87968a22a3c = Incremento del conteo de usuario 2
text-2f7ae7d43316 = Tope del conteo de usuario 2
text-c6cb1088d6f1 = Los datos de báscula empiezan por
text-617f4af55cb0 = El código ASCII del carácter que los precede. 1 es SOH.
text-95113b497930 = Longitud de los datos de báscula
text-8ab253e4aab6 = Constante
text-e57e99872603 = Variable
text-e4637e71ed7e = Si todos los mensajes de la báscula tienen la misma longitud.
text-6973e4471016 = El mensaje de la báscula tiene
text-a1958a5785a0 = En total, se imprima o no.
text-a395fb421839 = Imprimir datos de báscula desde
text-a14d50306455 = La posición del primer carácter que se imprime.
text-2f81bfa23aca = Datos de báscula impresos
text-c74a1acbe17f = El resto se omite.
text-ae47363bafa8 = Preparar antes de la caja
text-0bf76f9207a0 = Permite una línea más rápida, pero la hora es entonces la de la caja anterior.
text-faf14a1af7f7 = Combinar imágenes
text-f98534fe8202 = Se usa al imprimir en cada caja.
text-443e1f603fe6 = Reanudar tras un corte de corriente
text-6937183bead2 = Si no, espera una transferencia.

## families::series2::driver::shared_state

Series2PutBackCommand-Count = restablecer el {$count}
Series2SharedResult-DateJumped = La fecha del controlador se movió un día al cambiar su hora de cambio de día. Compruebe su reloj.
Series2SharedResult-Differs = Al releer el ajuste de {$setting} de la impresora, es distinto.
Series2SharedResult-MayHaveChanged = El ajuste de {$setting} de la impresora puede haber cambiado.
Series2SharedResult-NotPutBack = No se pudo restablecer el ajuste de {$setting} de la impresora. {$fault}
Series2SharedResult-PutBack = El ajuste de {$setting} de la impresora se cambió por un momento y vuelve a estar como estaba.
Series2SharedResult-RollsOverOtherWay = Si la fecha cambia a las {$wanted}, el controlador imprimiría un día distinto del de la vista previa. Use una fecha de lote.

## families::series2::driver::status

Series2Alert-NoHeads = no hay cabezales configurados
Series2Alert-UnfinishedDownload = una transferencia no terminó; vuelva a transferir la etiqueta
Series2StatusQuery-Read = leer «{$detail}»
text-dbc8fc9ee2d3 = Velocidad de línea, ft/min
text-c2a314c3b32b = Firmware
text-5358c18ccb0f = en una sola caja
text-12b339a764a0 = en cada caja
text-d5b96d6efcec = en modo de banda
text-15b5c3054c0c = en un modo desconocido
text-ab1fa2dc4ed8 = Imprime
text-efe43c5a2b1c = Velocidad máxima, ft/min
text-b909fd558952 = Cabezales
text-20dc826b3625 = Hueco entre caracteres
text-f8d65e8cb9cd = Etiquetas almacenadas
text-f5c7734b0279 = compruebe la batería
text-770e607624d6 = bien
text-dfcb7c1619d5 = Batería
text-5488d837f5f6 = Último error
text-923db1dfbdc1 = se deja en el controlador; la tarea «Leer el último error» lo recoge

## families::series2::driver::stored

Series2StoredResult-CountOfOtherLabel = Muestra el {$count}, que se fijó por última vez para otra etiqueta, por lo que pueden volver a imprimirse números.
Series2StoredResult-Deleted = {QUOTE($name)} se ha eliminado.
Series2StoredResult-InUse = {QUOTE($name)} se está imprimiendo. Seleccione primero otra etiqueta.
text-c2b5c37304cf = Una Series 2 enumera, lee, selecciona y elimina sus etiquetas, pero no elimina ninguna mientras la imprime.
text-bd842dcf13b7 = Todas las cajas a partir de la siguiente llevan esa etiqueta, con los conteos y los turnos que comparten todas las etiquetas.
text-3e89fc2ab0a7 = La etiqueta desaparece de la impresora para siempre. Impórtela primero para conservarla.
text-b1225c0e6725 = Las fuentes, los logotipos y las macros cargados en el controlador. Permanecen en él.
text-92bbf90c2bce = La distancia de repetición de cada etiqueta, que el controlador no devuelve.
text-8b5a6f5b5765 = Consulte la lista de etiquetas para ver si ha desaparecido.

## families::series2::driver::switch

Series2SwitchResult-NotPrinting = La impresora aceptó {QUOTE($name)}, pero no informa de que se esté imprimiendo.
Series2SwitchResult-OldLabelGone = El controlador ya no informa de que se esté imprimiendo la etiqueta anterior.
Series2SwitchResult-TooFast = El controlador puede imprimir esta etiqueta a un máximo de {$top} ft/min, y la línea va a {$speed} ft/min. Reduzca la velocidad del transportador o acorte la etiqueta.
Series2SwitchResult-TopSpeed = El controlador puede imprimir esta etiqueta a un máximo de {$top} ft/min.
Series2SwitchRisk-EitherLabel = Puede estar imprimiéndose la etiqueta anterior o la nueva.
Series2SwitchRisk-MaybeStopped = La impresión puede haberse detenido.
Series2SwitchRisk-NewLabel = La nueva etiqueta se estaba imprimiendo, pero el cambio no terminó.
text-0c98819d82c3 = preguntar la velocidad máxima de la etiqueta
text-907b9c23f2da = leer la velocidad de línea

## families::series2::driver::tasks

Series2HeadCommand-Purge = purgar el cabezal {$position}
Series2HeadCommand-RemoveHead = quitar el cabezal {$position}
Series2HeadCommand-SetHead = configurar el cabezal {$position}
Series2HeadCommand-SetLine = configurar la línea lógica {$number}
Series2TaskResult-BusyPrinting = No se cambió nada. El controlador está imprimiendo, y una caja podría recibir la mitad de cada configuración. Detenga primero la impresión.
Series2TaskResult-HeadAtPhotocell = No se cambió nada. Un cabezal no puede estar a distancia cero de la fotocélula. Indique su distancia medida.
Series2TaskResult-HeadsDiffer = Al releer el controlador, es distinto: tiene {$heads}. Vuelva a escribirlos.
Series2TaskResult-HeadsInvalid = No se cambió nada. {$why}
Series2TaskResult-HeadsNotListed = No se cambió nada. Enumere primero los cabezales, cada uno con su distancia medida a la fotocélula.
Series2TaskResult-HeadsRead = El controlador tiene {$heads}.
Series2TaskResult-HeadsUnusable = El controlador tiene {$heads}. No se pueden usar, por lo que el perfil se queda como está. {$why}
Series2TaskResult-HeadsWritten = Escritura hecha, y la relectura coincide: {$heads}.
Series2TaskResult-HmiLeftOut = Su HMI de {$hmi} supera lo que admite un perfil, y se omitió.
Series2TaskResult-LastError = {$error} El controlador no lo vuelve a indicar.
Series2TaskResult-LastLabelGone = El controlador ya no contiene la última etiqueta que imprimió. Transfiera una.
Series2TaskResult-NoError = El controlador no ha tenido ningún error desde la última consulta.
Series2TaskResult-NoHeadChosen = No se purgó nada. Elija un cabezal.
Series2TaskResult-NoHeads = El controlador no tiene cabezales configurados. Enumérelos en el perfil y después escríbalos en él.
Series2TaskResult-Printing = {QUOTE($name)} se está imprimiendo.
Series2TaskResult-Purging = Todos los cabezales se purgan durante tres segundos.
Series2TaskResult-PurgingHead = El cabezal {$head} se purga durante tres segundos.
Series2TaskResult-PurgingOnBox = El cabezal {$head} se purga durante tres segundos sobre la siguiente caja.
Series2TaskResult-SplitLinesLeftOut = Se omitieron las líneas lógicas formadas por varios tramos de puntos: {$lines}.
Series2TaskResult-StillPrinting = {QUOTE($name)} se sigue imprimiendo. Deténgala en el controlador.
Series2TaskResult-Stopped = La impresión se ha detenido.
text-e25582244a43 = Leer los cabezales del controlador
text-ca329b66aea6 = Escribir los cabezales en el controlador
text-624be1002740 = Los cabezales y las líneas lógicas del controlador se reemplazan por los de este perfil. Eso desplaza la impresión de todas sus etiquetas.
text-5bb88212e7ae = El controlador deja de imprimir, por lo que las cajas pasan sin codificar hasta la siguiente transferencia.
text-005bfc8a6c38 = Vuelve a imprimirse la etiqueta que llevaba la última caja, aunque después se haya transferido otra.
text-b361d079d2c2 = Purgar todos los cabezales
text-f7d4cbfc52ff = Purgar un cabezal
text-77ee5ac477b0 = Purgar un cabezal sobre la siguiente caja
text-da220b459964 = Todas las boquillas del cabezal disparan sobre la siguiente caja que active la fotocélula. Haga pasar una de desecho.
text-27f426b1366a = Leer el último error
text-62e33d787bbd = purgar todos los cabezales

## families::series2::driver::test_labels

Series2TestLabelError-NoCounter = No tiene ningún contador {QUOTE($name)}.
text-c964a8105bbc = fuentes y colocación
text-9cb023da684d = La primera fila empieza a unos 51 mm (2 in) del borde izquierdo de la caja.
text-661142fe1316 = Las letras tienen el alto y aproximadamente el ancho mostrados, y la primera fila tiene un signo de centavo y una R dentro de un círculo.
text-5d2f2fcb854d = TALL y LOW están alineados por arriba.
text-5f4585d7d3c5 = La fecha es la de ayer antes del mediodía y la de mañana después, y el día de la semana tras la D es el mostrado.
text-285cdc6b8119 = Hasta que indique cómo se imprimió, todas las etiquetas del controlador tienen esta fecha incorrecta.
text-edfd8421a14c = La primera fila tiene la fecha de hoy con un año de cuatro dígitos, la semana mostrada y la hora.
text-28004f6f6a66 = La segunda fila tiene el 29 de febrero, como día 060.
text-da36512123e7 = letras y fechas lejanas
text-102611bbd12d = La primera letra, la del día 31, y las demás letras son las mostradas.
text-f97a87634229 = La fecha de dentro de 9999 días es la mostrada.
text-cdd93696b72b = conteos
text-32771ccfccf8 = N cuenta 0499, 0500, 0001 y U cuenta 0010, 0005, 5000, con estos ceros.
text-4b9c78d7ef23 = P tiene nueve dígitos, y es 1 en la primera caja.
text-7af96f1197ee = palés y turnos
text-865584989e88 = B cuenta 1, 2, 1. P es 999999 en dos cajas y después 1, sin ceros delante.
text-2f896ceb2357 = La letra del turno es la mostrada, y S cuenta 1, 2, 3 sin ceros delante.
text-3977d1654683 = Un escáner lee 012345 en el primer código de barras y A-1 en el segundo.
text-185ebfea32ed = El primero mide unos 57 mm (2,25 in) de la primera barra a la última, y tiene una barra fina arriba y otra abajo.
text-546b007cfd1f = boca abajo y patrón de prueba
text-41f31ecbf5f4 = F7L está boca abajo como se muestra, con la F a la izquierda. Cada UP está derecho.
text-0e765f89eac8 = Entre A y B hay una raya vertical de puntos, tan alta como su línea lógica.

## families::series2::import::capture

Series2CaptureGap-CommandLeftOut = El comando {$excerpt} está dañado o no forma parte de una etiqueta, y se omite.

## families::series2::import::label

Series2ImportGap-Attribute = Se omite el atributo ^{$code} delante de {QUOTE($text)}: el manual no muestra qué imprime.
Series2ImportGap-MissingLine = La línea lógica {$number} falta o está repartida entre los cabezales. Sus campos quedan al final.
Series2ImportNote-CountMovesText = En la impresora, lo que sigue a un conteo se desplaza a medida que este crece. Aquí mantiene su lugar.
Series2ImportNote-CountUnknown = La captura no define el {$count}, por lo que empieza como de fábrica.
Series2ImportNote-DataMovesText = En la impresora, lo que sigue a los datos de una báscula, un escáner o una macro se desplaza según su longitud. Aquí mantiene su lugar.
Series2ImportNote-HmiUnknown = La captura no define el hueco entre caracteres, por lo que es el del perfil.
Series2ImportNote-RolloverUnknown = La captura no define ninguna hora de cambio de día, por lo que la fecha cambia a medianoche.
Series2NotImported-DamagedField = el campo dañado {$excerpt}
Series2NotImported-GlobalString = la cadena global, cuyo texto se desconoce, {$autocode}
Series2NotImported-Macro = la macro, cuyo número o longitud están dañados, {$autocode}
Series2NotImported-Shift = el turno, cuyas horas se desconocen, {$autocode}
Series2NotImported-UnclosedBrace = el texto {$excerpt}, con su llave sin cerrar
Series2NotImported-UnknownAutocode = el autocódigo desconocido {$autocode}
Series2NotImported-UserCount = el conteo de usuario, cuyas vueltas difieren, {$autocode}

## families::series2::import::style

Series2FontImport-Special = {QUOTE($font)} es una fuente especial o un logotipo. La etiqueta lo nombra, pero el controlador no indica sus formas, por lo que la vista previa tiene una fuente estándar.
Series2FontImport-Unknown = La fuente {$font} no es ninguna de las estándar, y puede ser un logotipo. Otra la sustituye.

## families::series2::layout::codes

Series2BarcodeFix-ThinBearers = Darles un grosor de {$hundredths} × 0,01 in
Series2BarcodeProblem-BearersTooThick = Sus barras portadoras cubren toda la línea lógica de {$height}.
Series2BarcodeProblem-Bold = En una Series 2, un código de barras se ensancha con sus anchos de barra, no con negrita.
Series2BarcodeProblem-LiveValue = Una Series 2 no completa nada dentro de un código de barras.
Series2BarcodeProblem-OwnHeight = En una Series 2, un código de barras es tan alto como su línea lógica.
Series2BarcodeProblem-WideNotWider = Sus barras y espacios anchos deben ser más anchos que los estrechos. Cambie los anchos.
text-2c678cc90039 = × 0,01 in
text-91e2a5be59e1 = La tinta se extiende en el cartón, por lo que las barras suelen ajustarse más estrechas que los espacios.
text-d866a1b1db27 = Barra ancha
text-769061228d55 = Barra estrecha
text-c8800007ccad = Espacio ancho
text-eeb5c70655a5 = Espacio estrecho
text-acb1bfebfc2a = Arriba y abajo, evitan que un escáner lea solo una parte.
text-eabd746e21e6 = Barras portadoras
text-ea2ff6860d47 = Llenar la línea

## families::series2::layout::faces

Series2FontFix-UseFont = {$bold ->
        [true] Usar {$height}, negrita, columnas separadas 0,0{$pitch} in
       *[false] Usar {$height}, columnas separadas 0,0{$pitch} in
    }
Series2FontProblem-FontTooTall = Una fuente de {$height} no cabe en esta línea lógica de {$room}.
Series2FontProblem-Mirrored = El texto en espejo no está disponible en una Series 2.
Series2FontProblem-NoFontFits = Esta impresora no tiene ninguna fuente para una línea lógica de {$room}. Aumente la altura de la línea.
Series2FontProblem-NoSuchFont = {$bold ->
        [true] Esta impresora no tiene ninguna fuente en negrita de {$height} con columnas separadas 0,0{$pitch} in.
       *[false] Esta impresora no tiene ninguna fuente de {$height} con columnas separadas 0,0{$pitch} in.
    }
Series2FontProblem-UpsideDown = El manual no muestra cómo pone una Series 2 el texto boca abajo. Controle la primera caja.
text-fafa42212554 = No ponerlo en espejo

## families::series2::layout::global_strings

Series2GlobalStringProblem-NotText = En una cadena global solo se puede guardar un texto, el valor de una variable o una fecha de lote.
Series2GlobalStringProblem-Taken = Un campo anterior guarda otro texto en la cadena global {$number}.
Series2GlobalStringProblem-TooLong = Una cadena global tiene como máximo {$longest} caracteres, y la impresora recortaría esta.
text-8809b908f58b = Guardarlo en la etiqueta

## families::series2::layout::logos

Series2LogoProblem-BadName = Una Series 2 almacena un logotipo como una fuente. Nómbrelo con esa fuente, dos puntos y los caracteres (de 1 a {$most}) que lo imprimen, como LOGO:A.
Series2LogoProblem-Bold = Una Series 2 no puede imprimir un logotipo en negrita.
Series2LogoProblem-TooTall = Este logotipo mide {$height} puntos de alto, y su línea lógica tiene {$room}. Redúzcalo.
text-ad0aabb0f554 = su fuente y sus caracteres, como LOGO:A

## families::series2::layout::own_fonts

Series2OwnFontFix-UseReverse = Usar la fuente invertida {$name}, si el controlador la tiene
Series2OwnFontProblem-BadList = «Fuentes y logotipos propios» admite un número hasta {$last} y un nombre para cada uno, como 19:9BFD60R, 20:LOGO. Ningún número ni nombre puede repetirse.
Series2OwnFontProblem-NotListed = El perfil no tiene número para la fuente {QUOTE($name)}. Una transferencia se lo pregunta al controlador. Para todo lo demás, lea los cabezales o inclúyala en «Fuentes y logotipos propios».
Series2OwnFontProblem-OtherLook = La fuente {$name} tiene un tamaño, un grosor y un ancho propios, distintos de los de este campo.
Series2OwnFontProblem-ShapesUnknown = El controlador imprime esto con su fuente {QUOTE($name)}. La vista previa tiene una fuente estándar del tamaño elegido aquí, así que controle la primera caja.
Series2OwnFontProblem-TooTall = La fuente {$name} no cabe en esta línea lógica de {$room}.
text-cffd8ceef708 = Usar el aspecto propio de la fuente
text-c1d16f85476f = Usar una fuente estándar

## families::series2::layout::placement

Series2LayoutFix-LengthenBox = La caja mide al menos {$millimetres} mm de largo
Series2LayoutFix-MoveTo = Moverlo a {$position}
Series2LayoutProblem-Overlap = Se superpone a {$other}, que termina en {$end}. Mueva uno de los dos.
Series2LayoutProblem-PastEndOfBox = Termina en {$end}, más allá del final de la caja, en {$length}. Muévalo, acórtelo o use una fuente más estrecha.
Series2LayoutProblem-ReservedName = Las transferencias se reservan este nombre. Dé otro a la etiqueta.
Series2LayoutProblem-TooManyRows = Esta impresora tiene {$lines ->
        [one] {$lines} línea lógica
       *[other] {$lines} líneas lógicas
    }. Suba el campo o dé más líneas a la impresora.

## families::series2::profile

text-b134c13f5288 = Mida la cara impresa, a lo largo del transportador. Todos los campos deben terminar dentro de ella.
text-8fa1dddd5360 = mm
text-6580ddec49f6 = Almacenarla como PERMANENT
text-cd1333f60437 = El controlador guarda la etiqueta en una memoria que no necesita batería. Una etiqueta que reemplaza a una PERMANENT es siempre PERMANENT.
text-f6c2b39ed328 = Fuentes y logotipos propios
text-7d17b34165cf = El número y el nombre de cada uno de los cargados en el controlador. También se obtienen al leer los cabezales. Los comandos exportados y la impresora virtual los necesitan; una transferencia pregunta al controlador.
text-648500d5e515 = En centésimas de pulgada. Todas las etiquetas del controlador lo comparten, por lo que una transferencia pregunta antes de cambiarlo.
text-3a1b0ea67f43 = /100 in
text-9527183a3add = El modo de banda repite la etiqueta a lo largo de una lámina o un tubo, mientras la fotocélula lo detecte.
text-0a448d9b2776 = En cada caja
text-515d7d8842a0 = En una sola caja
text-574d520f3344 = Repetidamente (banda)
text-94a7a4f611ba = Hueco en modo de banda
text-e532b7f16963 = 18 puntos miden
text-214835411dee = Mídalo en una caja. Solo se usa para las alturas de la vista previa.
text-3474db56317e = 2 pulgadas de alto
text-6faa1dac199d = 1 pulgada de alto
text-b95cfa3e4f77 = Dejar los errores para un PLC
text-8ffc4393afba = El controlador indica un error una sola vez. Con esto, la consulta de estado no lo pide y, por tanto, no lo muestra.
text-46f0d62176cf = Las letras de día omiten
text-0d702b66d1da = Los días van de 1 a 9 y después de A a W, menos una letra. Fíjese en el día 18 y el 24.
text-fa3aa3328bd8 = La letra I
text-36d0ff02b94d = La letra O
text-b64994ec1f27 = La letra Q
text-26b0fbf716e5 = Ninguna letra: terminan en V
text-b8bdc80f03f3 = Ancho de letra
text-267b14e9f8ef = La distancia entre las columnas de puntos de un carácter. No todos los tamaños de fuente tienen las tres.
text-c49fef3bd790 = Normal (0,060 in)
text-b12db337fbca = Estrecho (0,040 in)
text-2dfe7fa01798 = Ancho (0,080 in)
text-a9e102d27fd9 = Fuente propia
text-6c7221081b2b = El nombre de una fuente invertida o especial cargada en el controlador. Déjelo vacío para usar las fuentes estándar.
text-9462cc48d9d6 = Se rellena con
text-ef6f669bf3df = El controlador imprime esto en lugar del texto del campo. Para datos o una macro, escriba tantos caracteres como pueda llegar a tener.
text-3b59b2e682ba = Su propio contenido
text-29cc4ed1c8ef = La velocidad de línea
text-737b8f4192c2 = Datos de una báscula
text-d44494a19e77 = Datos de una báscula o un escáner
text-b3c5d38d4217 = El resultado de una macro
text-50bab2cb22b1 = Un patrón de prueba
text-cdf16ec115ad = Macro
text-e19032e9416d = Para un campo que se rellena con el resultado de una macro. El controlador ya debe contenerla.
text-73b95b781c50 = (su número)
text-66473525d6dc = Cadena global
text-91607b6cacf8 = Una cadena global es un texto de hasta 25 caracteres que comparten todas las etiquetas del controlador, como el código de la planta. Una transferencia le asigna el texto de este campo.
text-17334c260699 = Ninguna: se guarda en la etiqueta

## families::series2::protocol::client

text-4de6c36896c8 = leer el último error

## families::series2::protocol::counts

Series2CountName-UserCount = conteo de usuario {$number}
text-43f57dfe8d58 = conteo de secuencia
text-1c8d7121ddab = conteo de productos
text-2344529d2366 = conteo de palés
text-a5e455f275cf = conteo del turno

## families::series2::protocol::errors

Series2ControllerError-Detailed = {$what}: {$detail} (error {$primary},{$secondary}). {$remedy}
Series2ControllerError-Plain = {$what} (error {$primary},{$secondary}). {$remedy}
Series2SerialError-BufferFull = búfer lleno en el puerto {$port}
Series2SerialError-Framing = trama incorrecta en el puerto {$port}
Series2SerialError-Overrun = desbordamiento en el puerto {$port}
Series2SerialError-Parity = paridad incorrecta en el puerto {$port}
text-cd3ed7b56b98 = Su firmware puede diferir del que describe el manual: entregue este mensaje a quien lo mantenga.
text-ee73e65e099d = Apáguelo y vuelva a encenderlo. Si el error se repite, llame al servicio técnico.
text-ee8838e2536b = Corrija o vuelva a cargar la macro, o imprima una etiqueta sin macros.
text-1455b075b030 = Pida que se eliminen de él las fuentes, las macros o los logotipos sin usar.
text-1ac54c14ce5e = Elimine en el controlador las etiquetas que ya no se usen.
text-44ae0d530e5c = Pida que se cambie la batería, y después compruebe el reloj y las etiquetas almacenadas.
text-912348c8e914 = Lea los cabezales del controlador, o escriba en él los del perfil.
text-c2241de0de4a = Detenga la impresión y vuelva a intentarlo.
text-b796ace9806f = Reduzca la velocidad del transportador o acorte la etiqueta.
text-5a6df90576b1 = Compruebe la configuración del grupo en cada uno de sus controladores.
text-58a83537dc8c = Dio un código que no figura en el manual
text-6650ab439839 = Una fecha, un conteo u otro código automático es incorrecto
text-ad8bb7d3fdf3 = es desconocido
text-b6fe40a55a7b = Elija otro tamaño de fuente o pida que se vuelva a cargar la fuente.
text-e393ae2c5d7a = La fuente no es válida
text-ccaaa9dceb90 = Una macro no es válida
text-7a05a93ca9e5 = un carácter incorrecto
text-53a14733ced4 = un argumento incorrecto
text-2bc124600496 = división por cero
text-3e7da3643df9 = un texto es demasiado largo
text-fac950a410c0 = un número es demasiado grande
text-280018535ec6 = una conversión falló
text-147afcee6c00 = una constante es demasiado larga
text-01f166253095 = memoria agotada
text-426cc023734e = se liberó memoria incorrectamente
text-2cffe8d14de3 = no hay memoria para un argumento
text-cbeaa65dc90b = las funciones tienen demasiados niveles de anidamiento
text-921c47540dba = no hay memoria para un texto
text-4bb8a5d99dfb = demasiados símbolos
text-08698b67266c = demasiados valores
text-872ec7b4ea64 = no hay memoria para la macro
text-5b00207774c1 = un subíndice incorrecto
text-4cc343bb87b9 = una marca de salto está definida dos veces
text-0ea34c5441cf = falta una marca de salto
text-336fa3a13c88 = una matriz está definida dos veces
text-88a47938a4b8 = falta una matriz
text-926db9514d67 = una matriz tiene un tamaño incorrecto
text-ef882c826dfe = El enlace ARCnet tiene un fallo
text-8f19823a487f = Compruebe el cable ARCnet y que cada nodo tenga su propia dirección.
text-91dd24937b11 = el búfer de recepción está lleno
text-fa02f4dd56b2 = el búfer de envío está lleno
text-2f331ea9a677 = demasiados reintentos
text-f3e8a0bdda05 = demasiados rechazos
text-dac8a4859813 = su memoria no superó una prueba
text-e3f7bcd10127 = dos nodos comparten una dirección
text-d40655019fb5 = Un puerto serie perdió datos
text-f51310cf193f = Compruebe el cable y que ambos extremos tengan la misma velocidad y paridad.
text-5bdeb2224c38 = La batería de respaldo está agotada
text-23197c91b82d = Una macro falló durante su ejecución
text-62ac2b4ecb79 = No hubo tiempo suficiente para preparar la etiqueta
text-5fa47c5a77bc = Reduzca la velocidad del transportador, o coloque la fotocélula con más antelación.
text-384de9fccf66 = Acorte la fila.
text-ca0cce651899 = Una fila de la etiqueta es demasiado larga
text-ef70c69daf07 = No hay espacio para la fuente
text-06001ccfdab6 = No hay espacio para la macro
text-13779abba0c8 = No hay espacio para la imagen
text-3588f0081173 = La etiqueta no está en el controlador
text-6c79b59c00b4 = Vuelva a transferirla.
text-98bdd3e63d61 = Una fuente de la etiqueta no está en el controlador
text-34dbf7b62612 = Elija otro tamaño de fuente o pida que se cargue la fuente.
text-576fb71b5800 = Una macro de la etiqueta no está en el controlador
text-c6722ad7626e = Una imagen de la etiqueta no está en el controlador
text-f4e44adbb251 = Pida que la carguen, o quítela de la etiqueta.
text-644b17554dca = Un comando estaba mal formado
text-8f79f149a756 = Compruebe el cable y vuelva a intentarlo. Si se repite, anote la versión del firmware.
text-de5439530b3d = Una macro está mal escrita
text-92febe840147 = Un atributo de texto está mal escrito
text-be587a1d9ad6 = Quite los códigos «^» de la etiqueta.
text-0403f0148180 = una fuente incorrecta
text-5e84aff829f1 = un código de texto boca abajo dentro de otro
text-342d7616d58b = la parte boca abajo es demasiado larga
text-5a0aa77c0c42 = un atributo desconocido
text-dd9cb41b0b08 = El nombre de la etiqueta no es válido
text-efc4a290e4b5 = Cámbielo por uno de hasta 25 mayúsculas y dígitos.
text-28f25e3bb911 = Pida que se vuelva a cargar la fuente con su nombre estándar.
text-a41a3143def1 = El nombre de la fuente no es válido
text-a328825be184 = A la fuente le falta un carácter de la etiqueta
text-d786db681b15 = Use otro carácter u otro tamaño de fuente.
text-07012f425707 = El reloj tiene un fallo
text-4c32f270c956 = Ajuste el reloj. Si el error se repite, pida que se revise la batería.
text-3015ada0dd9d = Ya contiene el máximo de etiquetas
text-3d194a448b27 = No hay espacio para la etiqueta
text-bb1c3897b101 = Ya existe una etiqueta con ese nombre
text-b02c74279b41 = Vuelva a transferir cuando nadie más esté enviando a este controlador.
text-7f7d2da5ce92 = Se quedó sin memoria
text-93642a7eba63 = Una etiqueta no se puede eliminar mientras se imprime
text-1b222a899a03 = No tiene esa línea lógica
text-a5616aa6cb66 = No tiene ese cabezal
text-a434e8cd7714 = Use como máximo 36 líneas lógicas.
text-d496ccc21691 = Ya contiene el máximo de líneas lógicas
text-27b649191684 = Corrija el primer y el último punto de la línea.
text-36d8d775ae65 = Una línea lógica tiene puntos que ningún cabezal tiene
text-40c096e4ade2 = Sus datos almacenados están dañados
text-d683c2873f05 = Pida que se revise la batería; después escriba los cabezales y vuelva a transferir.
text-60cb97ebb509 = No conoce el comando
text-9c8b2f6bf63b = Los cabezales no se pueden purgar mientras se imprime
text-4611c44a67ec = No hay cabezales configurados, por lo que no se puede purgar ninguno
text-3587b70e965c = Escriba los cabezales del perfil en el controlador.
text-ff43c613df08 = La batería de respaldo está baja
text-8ac1954ff1dc = Compruebe los datos y los anchos de barra del código de barras.
text-fa0e069ccd1e = Un código de barras está mal escrito
text-1db7dfc1c777 = Su memoria flash tiene un fallo
text-b18f0117054d = Su chip de imagen tiene un fallo
text-56b14b3da38a = Las cajas van demasiado rápido para imprimirlas
text-c9ee12ab5428 = Este puerto no puede dar ese comando
text-807eec78c53a = Conéctese al puerto configurado para el host.
text-46713ac6a25f = puerto serie 1
text-16be119ca6ad = puerto serie 2
text-201c2c9936f9 = puerto serie 3
text-26f9af4f9452 = puerto serie 4
text-bb3d95db8c12 = el LC 100
text-7fa189042918 = otro controlador
text-b96f1f0e8adc = Un grupo de controladores tiene dos maestros
text-49cb6213714c = Un grupo de controladores no tiene maestro
text-f06f89f470f9 = Los controladores agrupados están desincronizados
text-779910006e39 = llegó una caja antes de la señal de sincronización
text-a10559aec3ea = la cola se vació
text-747d35291c51 = la cola se desbordó
text-a1b251ce6d55 = Falló la carga de un dispositivo
text-d1e90f471f70 = Compruebe el dispositivo y su cable, y vuelva a cargarlo.
text-7f8d9dc5df4e = un puerto incorrecto
text-0128fd98065f = una suma de comprobación incorrecta
text-83b945fcc9ac = un método incorrecto
text-21f8305740d2 = un tipo de dispositivo incorrecto
text-98d65dad4195 = no se pudo programar
text-6927c176f1a9 = Eso no se puede hacer mientras se imprime
text-ca1f96ad6a14 = No se puede hacer el seguimiento de las cajas
text-ba3bb7774f60 = Compruebe la longitud de caja, el hueco entre cajas, y la ubicación y los ajustes de la fotocélula.
text-e7805365aa3f = el preformateo está desactivado
text-5869dad42d9c = la inhibición de la fotocélula está desactivada
text-47f4fb5aaa16 = la zona de impresión es más larga que la caja
text-f56e70528845 = la fotocélula está demasiado lejos del primer cabezal
text-1126131df8d3 = la ventana de impresión es demasiado grande
text-fc9d5a684c70 = hay demasiadas cajas en la ventana de impresión
text-fe2b3485b588 = una caja llegó demasiado pronto para su longitud
text-a56f4059fbbd = la siguiente imagen no estaba lista
text-0af2f131c0c1 = no se permite combinar
text-255bc3174c65 = la imagen cambió mientras se calculaba
text-4bafd9b93e05 = Dio un código que el manual reserva
text-acf41736c13a = Un cabezal no puede estar a distancia cero de la fotocélula
text-5154335ce1f9 = Indique la distancia medida de cada cabezal.
text-2f5496d878ff = La tarjeta de memoria no se puede usar
text-794630123aef = Inserte una tarjeta SRAM de 150 ns formateada y que admita escritura.
text-37d30768375b = una entrada desconocida en su descripción
text-61a71d03d499 = un tamaño desconocido
text-808e4aede704 = un fabricante desconocido
text-ff75a812a941 = no es una SRAM que admita escritura
text-525d443a71f3 = su velocidad no es la correcta
text-2896eb8c2c3e = no es de la versión 2.1
text-8ed4ed413608 = se extrajo
text-5e7d3ae8f82c = su sector DOS está dañado
text-a8d8ccb68dc1 = su bloque de parámetros está dañado
text-022a6dfcc707 = su tabla de archivos está dañada
text-9f026fbbc57c = su carpeta raíz está dañada
text-3967af10b445 = está protegida contra escritura
text-660a9a90e47f = falló la escritura en ella
text-08b915a0c5f8 = está mal escrito
text-2a52ab339403 = su texto es demasiado largo
text-09a266b983d8 = no tiene descripción

## families::series2::protocol::heads

Series2HeadsError-LineOutsideHeads = La línea lógica {$line} va del punto {$first} al {$last}, pero los cabezales tienen del 1 al {$dots}. Corríjala.
Series2HeadsError-TooFarFromPhotocell = El cabezal {$head} está a más de {$furthest} de la fotocélula. Corríjalo.
Series2HeadsError-TooManyHeads = Una Series 2 controla como máximo {$most} cabezales. Quite algunos.
Series2HeadsError-UnknownFormat = {QUOTE($format)} no es un formato de una Series 2. Escriba de 1 a {$most} cabezales y los puntos de cada uno, como 4x18.
Series2HeadsError-WrongDotCount = El cabezal {$head} tiene {$dots}. Asígnele de 1 a {$most}.
Series2HeadsError-WrongLineNumber = Cada línea lógica necesita su propio número, de 1 a {$most}. Cambie el número de la {$line}.
Series2HeadsWords-Format = {$heads ->
        [one] {$heads} cabezal de {$dots}
       *[other] {$heads} cabezales de {$dots}
    }
Series2HeadsWords-Summary = {$heads ->
        [one] {$heads} cabezal
       *[other] {$heads} cabezales
    } ({$dots} puntos) y {$lines ->
        [one] {$lines} línea lógica
       *[other] {$lines} líneas lógicas
    }
Series2IllegibleFont-SpansBothSides = En la línea lógica {$line}, esta fuente abarca cabezales de ambos lados del transportador. Use una fuente más pequeña.
Series2IllegibleFont-SpansOddHead = En la línea lógica {$line}, esta fuente abarca un cabezal con un número impar de puntos y el siguiente, lo que se imprime de forma ilegible. Use una fuente más pequeña.
Series2IllegibleFont-StartsOnEvenDot = La línea lógica {$line} empieza en un punto par de su cabezal, donde las fuentes se imprimen de forma ilegible. Empiécela un punto más arriba o más abajo.
Series2IllegibleFont-StartsOnOddDot = La línea lógica {$line} empieza en un punto impar de su cabezal, donde una fuente invertida se imprime de forma ilegible. Use la fuente normal.
text-0b19d4a5737b = Su propia lista de cabezales
Series2Length-Inches = {$inches} in ({$millimetres} mm)

## families::series2::protocol::meaning

Series2LabelWords-Barcode = el código de barras {$parameters}
Series2LabelWords-BoxLength = una caja de {$length}/1000 in
Series2LabelWords-Field = {QUOTE($text)} a {$offset}/1000 in en la línea lógica {$line}

## families::series2::protocol::message

Series2LabelCommand-AddField = añadir un campo en {$font} a la línea lógica {$line}
Series2LabelCommand-Close = almacenar la etiqueta {$name}
Series2LabelCommand-Open = empezar la etiqueta {$name}
Series2LabelCommand-PrintContinuously = imprimir {$name} en cada caja
Series2LabelCommand-PrintOnce = imprimir {$name} en la siguiente caja
Series2LabelCommand-PrintWeb = imprimir {$name} repetidamente
Series2LabelCommand-SetShared = definir el ajuste de {$setting}
Series2SettingWords-GlobalString = cadena global {$number}
Series2SettingWords-Inches = {$inches} in
text-0f74b50b3ace = añadir un código de barras
text-c30a890a854b = hueco entre caracteres (HMI)
text-4c1f64b7ed08 = hora del cambio de fecha
text-08d2244c8695 = tabla de turnos

## families::series2::protocol::queries

Series2ClientCommand-DeleteLabel = eliminar la etiqueta {$name}
Series2ClientCommand-FindLabel = buscar la etiqueta {$name}
Series2ClientCommand-ReadCount = leer el {$count}
Series2ClientCommand-ReadLabel = leer la etiqueta {$name}
Series2ClockError-YearOutOfRange = su reloj termina en {$last}. Compruebe la fecha de este equipo.
text-e1820592ff46 = preguntar qué se está imprimiendo
text-c7fdc17ca11a = preguntar qué se imprimió por última vez
text-f9be3b20dd32 = enumerar las etiquetas
text-2d7a77c4edd1 = leer la longitud de caja
text-e7ea1b9cd6f3 = leer qué parte de los datos de la báscula se imprime
text-aa5474d55d2f = contar las etiquetas
text-1f085c6b5ae2 = leer la lista de fuentes
text-aba4aa171fd6 = leer los cabezales
text-dcf202ab7099 = leer las líneas lógicas
text-2129d8fa563d = leer el hueco entre caracteres
text-9048105b7b78 = leer cuándo cambia la fecha
text-d9d86dfa3262 = leer los turnos
text-23b3b30b1893 = leer las cadenas globales

## families::series2::quirks

text-76b6369cfb47 = Cada respuesta empieza por ESC y tiene un espacio tras su nombre.
text-cd0cb9fcd1a0 = Buscar una etiqueta que no existe da el error 13 en lugar de un 0.
text-ae4b4c203e58 = El primer número de GLAB es cuántas etiquetas saltar, no el número de la primera.
text-92987a60b713 = Una etiqueta se relee con sus distancias en centésimas de pulgada enteras.
text-c10165207f5a = El estado indica la etiqueta anterior durante medio segundo tras un comando de impresión.
text-1747b6f2b308 = Una etiqueta nueva hereda los campos de otra que nunca se cerró.
text-e02b4d2c79e9 = La copia de una etiqueta PERMANENT es NORMAL.
text-95af66f72902 = Al almacenar una etiqueta, su longitud de caja pasa a ser la del controlador.
text-ff89559e4c40 = Una hora de cambio de día anterior al mediodía trae la fecha de mañana, en lugar de mantener la de ayer.
text-5d1ba7f88a8e = El hardware duplica los pulsos del encoder, por lo que GENC indica la mitad de lo que ajustó SENC.

## label::alignment

AlignmentError-Unknown = una fila se alinea con left, centre o right
text-58eb9032e3bb = Izquierda
text-45c19322f7b9 = Centro
text-883361d5d682 = Derecha

## label::checks::copies

CopyDiffers-Value = El texto y el código indican {$what} distintos: {$in_text} en el texto, {$in_code} en el código. Haga que el texto muestre el valor del código.
text-5ed8d9d5d91e = lotes
text-d5d7d89be187 = números de serie
text-9c64fb984351 = números de producto
text-89445ea08b55 = valores
text-d7752dff372d = Mostrar aquí el valor del código

## label::checks::fixed_dates

FixedDateFix-FieldAs = Convertir en campo de fecha {$pattern}
FixedDateFix-Later = Convertir en campo de fecha, +{$span}
FixedDateFix-LaterAs = Convertir en {$pattern}, +{$span}
FixedDateFix-PromptAs = Convertir en variable de fecha {$pattern}
FixedDateWarning-InCode = La fecha ({$ai}){$typed} ya pasó. En este código es texto fijo y nunca cambiará. Conviértala en un campo de fecha.
FixedDateWarning-InText = {QUOTE($typed)} parece una fecha, pero es texto fijo y nunca cambiará. Conviértalo en un campo de fecha.
text-b597be2b0940 = Convertir en campo de fecha
text-870d220d1fe4 = Convertir en variable de fecha

## label::checks::meaning

MisleadingDate-ExpiresBeforeMade = Un envase fabricado el {$made} ya ha caducado, el {$expires}. Compruebe la vida útil y la regla de la fecha.
MisleadingDate-ExpiresWhenMade = Un envase fabricado el {$made} caduca ese mismo día, el de su producción. Compruebe la vida útil.
MisleadingDate-FrozenTime = La hora está congelada: {QUOTE($name)} es una fecha de lote, por lo que todos los envases llevan la misma hora hasta la siguiente transferencia. Use una fecha automática para la hora.

## label::checks::settings

ShelfLifeProblem-OutsideRange = Un envase fabricado el {$made} lleva la fecha {$expires}: una vida útil de {$days} {$days ->
        [one] día
       *[other] días
    }, cuando esta etiqueta permite {$allowed}. Corrija la fecha o el rango que permite la etiqueta.
ShelfLifeProblem-OutsideRangeFromPrompt = Contando desde el {$given}, un envase lleva la fecha {$expires}: una vida útil de {$days} {$days ->
        [one] día
       *[other] días
    }, cuando esta etiqueta permite {$allowed}. Corrija la fecha o el rango que permite la etiqueta.
ShelfLifeWords-Range = de {$least} a {$most} {$most ->
        [one] día
       *[other] días
    }

## label::code_data

CodeDataError-Empty = Este código no contiene nada. Asígnele datos.
CodeDataError-TooLong = {$symbology} admite como máximo {$most} caracteres, no {$length}. Acórtelo.
CodeDataError-UpcEWithoutZero = Un número UPC-E empieza por 0.
CodeDataError-WrongCharacter = {$symbology} no puede contener {$character}. Use solo {$allowed}.
CodeDataError-WrongCheckDigit = El dígito de control de {$data} debería ser {$digit}. Escriba {$corrected}.
CodeDataError-WrongLength = {$symbology} lleva {$whole} dígitos, o {$without_check} sin el dígito de control, y {$data} tiene {$length}.
text-efdf71d9849e = mayúsculas, dígitos, espacios y - . $ / + %
text-734f2e0d8de9 = dígitos y - $ : / . +
text-c0cc8da9f096 = dígitos y guiones
text-93c26d149d01 = letras sin acentos, dígitos y signos de puntuación

## label::content

text-a079c3bbe23a = Fecha y hora
text-4934fee6aaee = Texto dibujado
text-d33ce86357a9 = Texto legible

## label::count

CountError-NoCounter = Esta etiqueta no tiene contador, por lo que no hay ningún conteo que fijar.
CountError-NoSuchCounter = Esta etiqueta no tiene ningún contador llamado {QUOTE($name)}. Tiene {$known}.
CountError-NotReached = El contador {QUOTE($name)} nunca imprime {QUOTE($count)}. Indique un conteo de {$first} a {$last}{$step ->
        [1] .
       *[other] , en incrementos de {$step}.
    }
CountWords-Named = {$name}: {$count}
text-b99520f7c4ef = se desconoce

## label::counter

CounterError-BeginningNotReached = Contando de {$first} a {$last} en incrementos de {$step} nunca se llega a {$begin}. Empiece en un número al que sí se llegue.
CounterError-NeverMoves = El incremento y las repeticiones de un contador son 1 como mínimo.
CounterError-TooNarrow = {$highest} no cabe en {$width} {$width ->
        [one] dígito
       *[other] dígitos
    }. Amplíe el contador o reduzca su valor final.
CounterError-WrongLetters = Las letras inicial y final de un contador son de 1 a {$most} mayúsculas, las mismas en número en ambas, como AA y ZZ.
CounterError-WrongWidth = Un contador tiene de 1 a {$most} dígitos. Cambie su ancho.

## label::date::calendar

text-d9d4f456ceca = gregoriano
text-e5bda68953d6 = jalali (Irán)
text-ae1ffdfc3f53 = hiyri (tabular)
text-4b5b8d2672aa = Latinos (0 a 9)
text-19e420569edb = Árabes orientales
text-e4d40d318e99 = Persas

## label::date::format

DateFormatError-NoCode = La tabla de códigos de «{$part}» no tiene código para {$value}. Complétela.
DateFormatError-NoParts = Esta fecha no muestra nada. Añada una parte, como el día.
DateFormatError-NotInCalendar = El calendario {$calendar} no tiene «{$part}». Use un número en su lugar.
DateFormatError-PatternWithoutParts = {QUOTE($pattern)} no contiene ninguna parte de una fecha. Escríbalo como DD/MM/YY
DateFormatError-UnknownLetters = {QUOTE($letters)} no es una parte de una fecha. Use {$known}, y ponga las palabras fuera de las llaves

## label::date::names

LanguageError-Unknown = {QUOTE($given)} no es ninguno de los idiomas. Use {$known}
text-1695df456eeb = Según el patrón
text-692457b59dd6 = Como sin día
text-722b6ba43b00 = Como con día
text-ba118bf7fc9c = inglés
text-bafb66f32cd7 = Árabe
text-ecd986094baf = búlgaro
text-754787c2f88c = croata
text-8b463ea23a7e = checo
text-fe4338ad620c = danés
text-45f16144c18c = neerlandés
text-4d8bdb8972a2 = estonio
text-5710b435f90a = finés
text-7458199fe97a = francés
text-a659b60d246d = alemán
text-5c74e5b8100c = griego
text-58801e6907f0 = húngaro
text-d65819e43e55 = irlandés
text-fe1d9c7db376 = italiano
text-28fa038bb8bc = letón
text-8625f6a2065b = lituano
text-b0e05b8c6e0c = maltés
text-71f4cf5c7a23 = noruego
text-770341d6e89e = polaco
text-98b01b890687 = portugués
text-096b861df653 = rumano
text-5bcc40adf6e0 = ruso
text-e2922f6751d4 = eslovaco
text-dea070feef80 = esloveno
text-3411059cb8e0 = español
text-a89a9329d3d4 = sueco
text-6e7aac65db01 = turco
text-6f424303fa12 = ucraniano
text-c75d7517fabc = MAYÚSCULAS
text-93c8e933f247 = MAYÚSCULAS, sin acentos
text-ffdd52930e93 = Inicial mayúscula

## label::date::part

text-8f2364e11b8b = Día
text-5d4d2dd078ca = Día, sin cero inicial
text-310ca503ef36 = Mes
text-b6ec3accb30b = Mes, sin cero inicial
text-f122a5e3a1a6 = Nombre del mes
text-a90195093316 = Nombre completo del mes
text-43da0ab1bafb = Año, 4 dígitos
text-38ed64937a3a = Año, 2 dígitos
text-271b8cc4aa6e = Último dígito del año
text-00343a0f11c4 = Día del año
text-ed3ff6e76054 = Día del año, 29 feb como 366
text-bfae8e174ad2 = Semana ISO
text-8308d37f2ccf = Año de la semana ISO
text-e99cd422c3e5 = Día de la semana, lunes = 1
text-e533bd028122 = Nombre del día
text-ccf4666c3c4e = Nombre completo del día
text-f0063b808736 = Hora
text-4b78665bec78 = Minuto
text-8b88a8508956 = Segundo
text-b00480310a03 = Cuarto de hora, 01 a 96
text-f8cacdf5bbbc = Cuarto de hora, 00 a 95
text-6a5c5634d368 = Hora, 01 a 12
text-b4887fd552b7 = AM o PM
text-e632405bad9f = Media hora, 00 a 47
text-d22f8666424d = Hora de la semana, desde el lunes
text-495e56edf838 = Hora de la semana, desde el domingo
text-16466a589f6e = Semana desde el 1 ene, cambia el lunes
text-2fd880473d4e = Semana desde el 1 ene, cambia el martes
text-5884bb873ce9 = Semana desde el 1 ene, cambia el miércoles
text-8681eff9cdb6 = Semana desde el 1 ene, cambia el jueves
text-1d9f17050c5b = Semana desde el 1 ene, cambia el viernes
text-06a4e519ea1b = Semana desde el 1 ene, cambia el sábado
text-85167f51a2fc = Semana desde el 1 ene, cambia el domingo

## label::date::range

DaysAgoError-Backwards = Su rango va de {$least} a {$most} días atrás. Ponga primero el número menor.
DaysAgoError-Malformed = escriba los días hacia atrás como 0..10, o como -30..-1 para días hacia delante
DaysAgoError-TooFar = Su rango llega a más de {$most} días de hoy. Redúzcalo.
DaysAgoWords-Ago = de {$least} a {$most} {$most ->
        [one] día
       *[other] días
    } atrás
DaysAgoWords-Ahead = de {$least} a {$most} {$most ->
        [one] día
       *[other] días
    } hacia delante
DaysAgoWords-Around = de {$ago} {$ago ->
        [one] día
       *[other] días
    } atrás a {$ahead} {$ahead ->
        [one] día
       *[other] días
    } hacia delante
DaysAgoWords-Outside = El {$day}, queda fuera de su rango: {$range}. Indique una fecha entre el {$first} y el {$last}.
DaysAgoWords-Today = solo hoy

## label::date::rule

OffsetWords-Days = {$count} {$count ->
        [one] día
       *[other] días
    }
OffsetWords-Hours = {$count} {$count ->
        [one] hora
       *[other] horas
    }
OffsetWords-Minutes = {$count} {$count ->
        [one] minuto
       *[other] minutos
    }
OffsetWords-Months = {$count} {$count ->
        [one] mes
       *[other] meses
    }
OffsetWords-Weeks = {$count} {$count ->
        [one] semana
       *[other] semanas
    }
OffsetWords-Years = {$count} {$count ->
        [one] año
       *[other] años
    }
text-90e63d85fa1a = minutos
text-404314b1f4bd = horas
text-ab51004e9d71 = días
text-eb0d2375b518 = semanas
text-168374334431 = meses
text-1c50993b009c = años
text-28cdd20eaf13 = minuto
text-9ac0add475dd = hora
text-944c27e5b97a = día
text-6df37daaa46c = semana
text-a5c7d1719e28 = mes
text-4cb4ea25583c = año
text-cd56af2368ed = el último día del mes (28 feb)
text-c8b60ffda3c8 = el primero del mes siguiente (1 mar)
text-eb8d201b1d92 = los días sobrantes se arrastran (3 mar)
text-6a00dfc1dc86 = lunes
text-7d8af1de1262 = martes
text-c0a6cc829cd0 = miércoles
text-fc2662062ffd = jueves
text-e21f3f372a46 = viernes
text-dbe35c7363c2 = sábado
text-873fef760e5d = domingo

## label::date::span

SpanError-Empty = No hay ningún número. Escriba uno, como 21, 3w o 18m.
SpanError-MinutesOrMonths = {QUOTE($text)} puede significar minutos o meses donde se piden {$units}. Escriba min o months.
SpanError-NoNumber = {QUOTE($text)} no empieza por los dígitos 0 a 9. Escriba un número entero, como 21, 3w o 18m.
SpanError-Separator = {QUOTE($text)} contiene {$separator}, que puede indicar decimales o miles. Escriba un número entero solo con dígitos, en una unidad menor si hace falta.
SpanError-TooLarge = {QUOTE($text)} es demasiado grande. Escriba un número menor.
SpanError-UnknownUnit = En {QUOTE($text)}, {QUOTE($unit)} no es una unidad de tiempo. Escriba un número entero con min, h, d, w, m o y, como 18m.

## label::date::spelling

DateSpellingError-Ambiguous = {QUOTE($text)} es ambiguo: puede significar {$one} o {$other}. Escríbalo con el año primero, como 2027-03-01, o con el nombre del mes.
DateSpellingError-AmbiguousName = {QUOTE($text)} es ambiguo: significa {$one} en un idioma y {$other} en otro. Escríbalo con el año primero, como 2027-03-01.
DateSpellingError-NotADate = {QUOTE($text)} no es una fecha entre 1970 y 2199. Escríbala con el año primero, como 2027-03-01.
DateSpellingError-ShortYear = {QUOTE($text)} es ambiguo, porque el año no está completo. Escríbalo con el año primero, como 2027-03-01.
DateSpellingError-WrongWeekday = El día de la semana de {QUOTE($text)} no es el de esa fecha. Corrija uno de los dos.

## label::date_prompts

DatePromptProblem-OutOfRange = Variable {QUOTE($title)}: {$why}

## label::field

FieldWords-Place = fila {$row}, campo {$field}

## label::gs1::advice

Gs1Doubt-Coupon = no sigue la estructura del cupón en {$part}. Compruebe esos dígitos.
Gs1Doubt-DayZero = el día 00 no se permite en medicamentos. El último día del mes significa lo mismo y sirve para cualquier producto.
Gs1Doubt-NotAPlace = {$value} no es una posición y un total. Escríbalo como 1/2.
Gs1Doubt-NotAnIndex = su último carácter no puede ser =. Use una letra, un dígito, - o _.
Gs1Doubt-NotListed = {$value} no está en la lista de {$list}. Compruebe el código.
Gs1Doubt-OnlyDigits = necesita al menos un carácter que no sea un dígito.
Gs1Doubt-ShortAccount = {$value} es demasiado corto para un número de cuenta. Compruébelo.
Gs1Doubt-WrongPadding = = solo puede ir al final, una o dos veces, para completar un múltiplo de tres caracteres.
Gs1Doubt-Zero = GS1 no permite el 0. Empiece en 1.
text-cc8d490a4978 = números de país (ISO 3166)
text-efd8afbfff31 = letras de país (ISO 3166)
text-14e49a359b94 = números de moneda (ISO 4217)
text-b07412ec4269 = tipos de embalaje de GS1
text-8e13526788c7 = tipos de portador de datos de GS1

## label::gs1::component

Gs1RuleError-BrokenEscape = {$value} necesita dos dígitos hexadecimales después de cada %.
Gs1RuleError-DayZero = necesita un día real, no 00.
Gs1RuleError-LeadingZero = {$value} no debe empezar por 0.
Gs1RuleError-NoCompanyPrefix = {$value} debe empezar por los dígitos de un prefijo de empresa GS1.
Gs1RuleError-NoRoomForCheckPair = {$value} no es un prefijo de empresa GS1, una referencia y un par de control.
Gs1RuleError-NoSuchDay = no existe el {$day} de {$month} de {$year}: ese mes tiene {$days} días.
Gs1RuleError-NoSuchMonth = no existe el mes {$month}. El orden es año, mes, día.
Gs1RuleError-NotAPiece = {$value} no es una pieza, contada desde 1, seguida del total.
Gs1RuleError-NotATime = {$value} no es una hora del día.
Gs1RuleError-NotAnIban = {$value} no es un número de cuenta cuyos dígitos de control concuerden.
Gs1RuleError-NotListed = {$value} debe ser {$choices}.
Gs1RuleError-TooLarge = {$value} es mayor que {$most}.
Gs1RuleError-WrongCheckDigit = el dígito de control debería ser {$right}, no {$given}.
Gs1RuleError-WrongCheckPair = el par de control debería ser {$right}, no {$given}.
Gs1RuleError-Zero = {$value} debe ser mayor que cero.
text-ad94fdfa9a16 = solo dígitos
text-485c1d5423e6 = solo mayúsculas
text-a6ff07e71d9f = dígitos, las letras de A a Z y de a a z, y ! " % & ' ( ) * + , - . / : ; < = > ? _
text-d16ed8660145 = dígitos, mayúsculas y # - /
text-ee976c33e9c1 = dígitos, las letras de A a Z y de a a z, y - _ =

## label::gs1::coupon

text-27592ce8068d = el prefijo de empresa
text-f96993c77c8f = el código de la oferta
text-36876258fa59 = el número de serie
text-59dc273752cc = su final
text-9f03d48cdb62 = el importe del ahorro
text-12574957c034 = la primera compra
text-fa820573bf7b = la segunda compra
text-355f2f5c4b5a = la tercera compra
text-924ea8a6f474 = la fecha de caducidad
text-899bd93cff34 = la fecha de inicio
text-20f7be2d6743 = el minorista
text-2e13bb0a2b2a = los cuatro indicadores finales
text-48567de7462c = su primer dígito

## label::gs1::format

Gs1Advice-AddCheckDigit = Con dígito de control es {$corrected}.
Gs1Advice-AddZeros = Con ceros delante es {$corrected}.
Gs1Advice-Write = Escriba {$corrected}.
Gs1LengthWords-CharacterRange = de {$least} a {$most} caracteres
Gs1LengthWords-Characters = {$count} {$count ->
        [one] carácter
       *[other] caracteres
    }
Gs1LengthWords-DigitRange = de {$least} a {$most} dígitos
Gs1LengthWords-Digits = {$count} {$count ->
        [one] dígito
       *[other] dígitos
    }
Gs1ValueError-Empty = necesita {$needs}, y está vacío.
Gs1ValueError-StopsInGroup = «{$value}» termina en medio de un grupo de {$group}.
Gs1ValueError-WrongCharacter = no puede contener {$character}. Use {$allowed}.
Gs1ValueError-WrongLength = necesita {$needs}, y «{$value}» tiene {$length}.

## label::gs1::identifier

Gs1Error-UnknownIdentifier = GS1 no tiene el identificador ({$ai}). Elija uno de la lista.
Gs1Error-WrongValue = ({$ai}) {$title}: {$why}

## label::gs1::pairing

Gs1Pairing-Excludes = GS1 no permite ({$ai}) y ({$other}) en un mismo envase. Quite uno.
Gs1Pairing-Needs = GS1 solo permite ({$ai}) junto con {$others}, que no figura en ningún código de esta etiqueta. Añádalo, salvo que lo tenga otro código del envase.
Gs1PairingWords-Starting = uno que empiece por {$digits}

## label::logo

LogoError-MalformedRow = La fila {$row} del logotipo no consta de {$width} signos «#» y «.»
LogoError-WrongSize = Un logotipo mide de 1 a {$widest} puntos de ancho y de 1 a {$tallest} de alto, no {$width} por {$height}

## label::notation

NotationError-AlignmentNotFirst = escríbalo una sola vez, al principio de la fila
NotationError-InField = En {"{"}{$field}{"}"}: {$why}
NotationError-LoneBackslash = Escriba \\ para imprimir una barra invertida
NotationError-MalformedColumn = indique la columna y su longitud, como {"{serial:code:12}"}
NotationError-MalformedCounter = escriba el primer y el último valor con hasta {$most} dígitos, como 0001..9999
NotationError-MalformedDatePrompt = indique la variable y cómo se escribe la fecha, como {"{askdate:laid+28d:DD/MM}"}
NotationError-MalformedOffset = escriba un desfase como +21d, en d (días), w (semanas), m (meses), y (años), h (horas) o min (minutos)
NotationError-MalformedPromptName = nombre la variable con palabras simples y sin «=», como {"{ask:batch}"}
NotationError-MalformedReadable = indique el identificador que se mostrará, como {"{readable:10}"}, u omítalo para mostrar todos los datos
NotationError-MalformedShift = escriba cada código con su hora de inicio, como A=06:00,B=14:00
NotationError-MalformedSpace = escriba el ancho en puntos, como {"{space:12}"}
NotationError-NoDateFormat = indique cómo se escribe la fecha, como {"{"}{$kind}:DD/MM/YY{"}"}
NotationError-NoIdentifier = empiece los datos GS1 con un identificador entre paréntesis, como (01)09521234543213
NotationError-NotAllowedInCode = un código solo contiene texto, fechas, contadores y variables
NotationError-UnclosedBrace = Una «{"{"}» no se cierra nunca. Escriba \{"{"} para imprimirla
NotationError-UnescapedBrace = Escriba \{$brace} para imprimir aquí una llave
NotationError-UnknownKind = {QUOTE($kind)} no es un tipo de campo. Use {$known}
NotationError-UnknownLogo = la etiqueta no tiene ningún logotipo con este nombre. Añada uno como campo
NotationError-UnopenedBrace = Una «{"}"}» no cierra nada. Escriba \{"}"} para imprimirla

## label::pack

ColourError-Malformed = {QUOTE($text)} no es un color. Escríbalo como #1A2B3C
PackLengthError-OutOfRange = una longitud va de 0,1 a 10000 mm
PackWords-Rectangle = {$width} x {$height} mm
PackWords-Round = redonda, de {$diameter} mm de diámetro
text-4bb05973ffa7 = Negro sobre blanco
text-ef3a50c5ff83 = Amarillo sobre oscuro
text-c2320cda83eb = Negro sobre cartón marrón
text-72febe1d327d = Azul sobre metal
text-c7f11de3dc86 = Rojo sobre cáscara de huevo
text-0024dafb30d6 = Superficie lisa
text-ee8b7b92f0f4 = Fondo de lata
text-eea3f22e5366 = Tapa
text-e27e3cb00ef8 = Botella
text-debaef418bf1 = Estuche
text-15f86e24ed25 = Caja

## label::problem

text-ca00fccfb408 = error
text-4bd9354bb652 = advertencia

## label::prompt

AllowedWords-Only = los caracteres {QUOTE($characters)}
PromptError-DateForEachPack = Una variable de fecha tiene un valor por lote. Use una variable de texto para tener un valor por envase.
PromptError-DateWithDefault = Una variable de fecha no tiene valor predeterminado ni lista de opciones. Quítelos.
PromptError-DefaultRefused = Su valor predeterminado se rechazaría. {$why}
PromptError-EmptyChoice = Su lista de opciones tiene una entrada vacía. Complétela o quítela.
PromptError-NoCharacters = No permite ningún carácter. Enumere los caracteres que puede contener un valor.
PromptError-NoLongestLength = Un valor para cada producto necesita un espacio de tamaño fijo. Indique su longitud máxima.
PromptError-Range = {$why}
PromptError-ShortestAboveLongest = Su longitud mínima supera a la máxima. Corrija una de las dos.
PromptValueError-Missing = Aún no tiene valor. Indique uno.
PromptValueError-NotADate = {$why}
PromptValueError-NotListed = {QUOTE($value)} no es ninguna de estas opciones: {$choices}.
PromptValueError-TooLong = {QUOTE($value)} tiene {$length} {$length ->
        [one] carácter
       *[other] caracteres
    }. Admite como máximo {$longest}.
PromptValueError-TooShort = {QUOTE($value)} tiene {$length} {$length ->
        [one] carácter
       *[other] caracteres
    }. Requiere al menos {$shortest}.
PromptValueError-WrongCharacter = {QUOTE($value)} contiene {$character}. Use solo {$allowed}.
PromptValueError-WrongLength = {QUOTE($value)} tiene {$length} {$length ->
        [one] carácter
       *[other] caracteres
    }. Requiere exactamente {$exactly}.
text-0382b1f37a3f = cualquier carácter
text-0037d69005d4 = letras mayúsculas
text-0d7d893ccdd3 = letras mayúsculas y dígitos

## label::readable

ReadableTextError-NoCode = Este texto muestra los datos de un código que la etiqueta no tiene. Quítelo o añada el código.
ReadableTextError-NoElement = Este texto muestra ({$ai}), que su código no contiene. Quítelo o añada ({$ai}).
ReadableTextError-SeveralCodes = Este texto podría mostrar los datos de varios códigos. Quítelo y añádalo de nuevo desde su código.

## label::resolve::codes

CodeContentProblem-CounterWithoutZeros = En un código, un contador conserva sus ceros a la izquierda.
CodeContentProblem-DateNotNumeric = En un código, una impresora solo completa fechas de números simples con ceros a la izquierda. Una fecha de lote se puede escribir de cualquier forma, pero no avanza sola.
CodeContentProblem-FixedCheckDigit = El dígito de control de {$symbology} cambia con los demás dígitos. Omita el último dígito.
CodeContentProblem-LongestValueTooLong = ({$ai}) {$title} admite {$takes}, y el valor más largo da {$length}. Permita menos.
CodeContentProblem-NeedsIdentifiers = {$symbology} contiene identificadores GS1, no datos simples. Añada alguno.
CodeContentProblem-RepeatedIdentifier = El identificador ({$ai}) está dos veces en este código. Quite uno.
CodeContentProblem-TakesNoIdentifiers = {$symbology} no admite identificadores GS1. Elija un tipo de código GS1.
CodeContentProblem-TooManyParts = Un código tiene como máximo {$most} partes. Quite algunas.
CodeContentProblem-WrongDateFormat = ({$ai}) {$title}: GS1 escribe esta fecha como {$pattern}. Cambie el formato de la fecha.
CodeContentProblem-WrongKindOfPart = Un código contiene texto, fechas, contadores y variables, pero no {$kind}. Quítelo.
CodeContentProblem-WrongLater = Un producto posterior llevaría aquí un valor incorrecto. {$why}

## label::resolve::readable

text-9d643b460de4 = Quitar este texto

## label::resolve::resolved

text-a96aa944a9f9 = Convertir en fecha de lote, con la misma hora en todos los envases
text-7cb4fc16c5bb = Convertir en fecha de lote

## label::resolve::rows

LabelSizeProblem-Empty = La etiqueta está vacía, por lo que los envases pasarían sin codificar. Añada un campo.
LabelSizeProblem-SpacingTooWide = Un espaciado mide como máximo {$most} puntos de ancho. Estréchelo.
LabelSizeProblem-TooLarge = Una etiqueta tiene como máximo {$rows} filas y {$fields} campos.

## label::resolve::values

text-d1e59c333919 = Confirmar esta regla
DateRuleProblem-EveryDayAvoided = Todos los días son días que evitar. Permita al menos uno.
DateRuleProblem-MonthEndDiffers = La regla de fin de mes de esta fecha es «{$own}», pero la de esta impresora es «{$printers}». Una fecha de lote puede seguir cualquier regla.
DateRuleProblem-MonthEndOpen = Desde {$whole_years ->
        [true] el 29 de febrero
       *[false] un fin de mes
    }, {$offset} puede caer en un día que el mes no tiene, y las impresoras difieren en eso. Se usa la regla de fin de mes del perfil: {$rule}. Confírmela o elija otra.
DateRuleProblem-MonthsInOtherCalendar = Los meses y los años se cuentan en el calendario gregoriano. Para el {$calendar}, use días.
DateRuleProblem-NegativeOffset = Su valor es {QUOTE($value)}, pero una vida útil no puede ser menor que 0.
DateRuleProblem-NoSuchDayToAvoid = El mes {$month} no tiene día {$day}. Corrija el día que evitar.
DateRuleProblem-NoSuchDayToRoundTo = Ningún mes tiene día {$day}. Redondee a un día del 1 al 31.
DateRuleProblem-OffsetNotANumber = Su valor es {QUOTE($value)}, pero la fecha necesita un número entero de {$units}.
DateRuleProblem-OffsetTooLong = El desfase supera los 100 años. Acórtelo.
DateRuleProblem-PrintedOffset = La etiqueta también imprime este valor, por lo que {QUOTE($value)} no puede llevar unidad. Indique un número entero de {$units}.
DateRuleProblem-StreamedOffset = El desfase de una fecha no puede cambiar con cada producto. Dé a {QUOTE($name)} un valor por lote.
FieldValueProblem-ControlCharacter = Contiene {$character}, que una impresora tomaría como un comando. Quítelo.
FieldValueProblem-CounterCircle = Estos contadores se esperan unos a otros en círculo. Haga que uno avance con cada producto.
FieldValueProblem-InPrompt = Variable {QUOTE($title)}: {$why}
FieldValueProblem-IsDatePrompt = {QUOTE($name)} es una variable de fecha, desde la que solo puede contar una fecha. Use un campo de fecha u otra variable.
FieldValueProblem-NoDatePrompt = Esta fecha se cuenta desde {QUOTE($name)}, que no es una variable de fecha. Elija desde qué se cuenta.
FieldValueProblem-TooLong = Un campo tiene como máximo {$most} caracteres. Acórtelo.
FieldValueProblem-UnknownCounter = La etiqueta no tiene ningún contador llamado {QUOTE($name)}. Elimine este campo y añádalo de nuevo.
FieldValueProblem-UnknownDate = La etiqueta no tiene ninguna fecha llamada {QUOTE($name)}. Elimine este campo y añádalo de nuevo.
FieldValueProblem-UnknownPrompt = La etiqueta no tiene ninguna variable llamada {QUOTE($name)}. Elimine este campo y añádalo de nuevo.
FieldValueProblem-UnknownShifts = La etiqueta no tiene ninguna tabla de turnos llamada {QUOTE($name)}. Elimine este campo y añádalo de nuevo.
text-30ed518f8109 = Usar la regla de la impresora

## label::shift

ShiftError-NoCode = El turno de las {$from} no tiene código. Escriba uno.
ShiftError-NoShifts = No hay turnos. Añada al menos uno.
ShiftError-SameStart = Dos turnos empiezan a las {$from}. Dé a cada uno su propia hora.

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

TimeOfDayError-Malformed = {QUOTE($text)} no es una hora del día. Escríbala como 06:00, de 00:00 a 23:59
UnitWords-Dots = {$count} {$count ->
        [one] punto
       *[other] puntos
    }

## label::wording::phrase

text-e7437d203e12 = Consumo preferente
text-cb9ef6b18930 = Caducidad
text-23ea1b1beb55 = Lote
text-070066424b34 = Envasado el
text-958341cba7de = Una cita del Reglamento (UE) 1169/2011, artículo 24 y anexo X
text-370917c50681 = Una copia del Reglamento (UE) 1169/2011, anexo X
text-4bce05726f54 = Una cita de un proyecto de 2023 para modificar el Reglamento (UE) 1169/2011, anexo X
text-9d8c2482999b = Una copia del Reglamento (CE) 2295/2003, anexo I, una norma anterior para envases de huevos
text-0cfa1a4516ab = Una ficha informativa del instituto nacional de consumo de Francia
text-ea77ba8bebba = La Cámara de Comercio de Turín, sobre el Reglamento (UE) 1169/2011, anexo X
text-c38e6d858568 = La guía de la prefectura de Tokushima sobre el etiquetado de alimentos
text-ea9bbcb9d32f = La guía del Gobierno de Luxemburgo sobre el etiquetado de alimentos
text-b0f8d9518326 = La asociación sectorial SpiritsNL, sobre el Reglamento (UE) 1169/2011, anexo X
text-86923315aa8f = La inspección sanitaria de Polonia, sobre el Reglamento (UE) 1169/2011, anexo X
text-8c150a24c038 = El Ayuntamiento de San Roque, sobre el Real Decreto 1334/1999 de España
text-b54f27681c42 = La lista de GS1 Suecia de las fechas en los envases

## label::wording::table

text-8a9779f42128 = chino
text-be4ee906d3ef = Japonés

## label::words

TypedDateError-NotADate = {QUOTE($text)} no es una fecha entre 1970 y 2199. Escríbala con el año primero, como 2028-02-29
TypedDateError-NotAMoment = {QUOTE($text)} no es una fecha y hora entre 1970 y 2199. Escríbala como 2028-02-29T23:59:30, sin zona horaria

## link::address

AddressError-Baud = {QUOTE($text)} no es una dirección de impresora: baud es un número de 75 a 921600
AddressError-Choice = {QUOTE($text)} no es una dirección de impresora: {$key} debe ser uno de estos valores: {$choices}
AddressError-Host = {QUOTE($text)} no es una dirección de impresora: el host es un nombre o una dirección IP
AddressError-NoHostAndPort = {QUOTE($text)} no es una dirección de impresora: indique el host y el puerto, como tcp://printer:7000
AddressError-Port = {QUOTE($text)} no es una dirección de impresora: el puerto es un número hasta 65535
AddressError-Scheme = {QUOTE($text)} no es una dirección de impresora: escriba tcp://HOST:PUERTO, udp://HOST:PUERTO o serial:PUERTO?baud=9600
AddressError-Station = {QUOTE($text)} no es una dirección de impresora: address es un número de 1 a 255
AddressError-UnknownKey = {QUOTE($text)} no es una dirección de impresora: {QUOTE($key)} es desconocido. Use address o, en un puerto serie, baud, data, parity, stop, flow

## link::fault

Fault-Broken = La conexión se cortó en «{$command}». Compruebe el cable y vuelva a intentarlo.
Fault-Cancelled = Se canceló.
Fault-ClockNotKept = El reloj de la impresora sigue mal después de ajustarlo. Ajústelo en la impresora.
Fault-Garbled = La respuesta a «{$command}» no tenía sentido. {$medium ->
        [serial] Compruebe la velocidad en baudios, los demás ajustes del puerto y el modelo de la impresora.
       *[other] Compruebe el número de puerto y el modelo de la impresora. Si hay un adaptador serie de por medio, compruebe también sus ajustes.
    }
Fault-HeldBack = El puerto no pudo enviar «{$command}». Compruebe que el control de flujo sea el mismo que en la impresora y que el cable lleve sus señales.
Fault-LeftChanged = {$why}
Fault-NoAnswer = No hubo respuesta a «{$command}». {$medium ->
        [serial] Compruebe el cable, la velocidad en baudios, el control de flujo, el modelo y que el protocolo de la impresora esté activado.
        [udp] Compruebe el cable, la dirección IP, el número de puerto y el modelo.
       *[tcp] Compruebe el cable, el número de puerto, el modelo y que el protocolo de la impresora esté activado. Si hay un adaptador serie de por medio, compruebe también sus ajustes.
    }
Fault-PortClosed = {$port} rechazó la conexión.
Fault-Refused = La impresora rechazó «{$command}»: {$why}
Fault-Unreachable = {$why}
OpenError-InUse = No se puede acceder a {$port}: el puerto está en uso o ha desaparecido. Cierre el programa que lo ocupa y compruebe el adaptador.
OpenError-Network = No se puede acceder a {$port}: {$cause}. Compruebe el cable de red y la dirección IP.
OpenError-NoSuchPort = No se puede acceder a {$port}: ese puerto no existe. Conecte el adaptador o elija otro puerto.
OpenError-NotPermitted = No se puede acceder a {$port}: no tiene permiso para usar este puerto. Pida a informática que le añada al grupo propietario, normalmente «dialout».
OpenError-Serial = No se puede acceder a {$port}: {$cause}. Compruebe que sea un puerto serie.
OpenError-TimedOut = No se puede acceder a {$port}: no hubo respuesta. Compruebe que la impresora esté encendida, su cable y su dirección IP.
OpenError-UnknownHost = No se puede acceder a {$port}: ese nombre es desconocido en esta red. Compruébelo o use la dirección IP.

## link::net

NetworkError-Multicast = esa es la dirección de un grupo, no la de una sola impresora

## link::search

SerialWords-Settings = {$baud} baudios, {$data} bits de datos, {$parity ->
        [even] paridad par
        [odd] paridad impar
       *[none] sin paridad
    }, {$stop ->
        [one] 1 bit de parada
       *[other] 2 bits de parada
    }

## link::traffic

TrafficWords-After = después de: {$command}
text-7afbb3347fb7 = enviado
text-318c5ad51e9b = recibido
text-edb465624291 = nota

## link::wire

LinkRefusal-NeedsEightBits = un puerto con 7 bits de datos no puede transmitirlo. Ajuste a 8 tanto el puerto como la impresora.
LinkRefusal-NothingListens = nada escucha en este puerto UDP. Compruebe la dirección IP y el puerto.
text-5a638a128ca6 = conectar

## message::words

CharacterWords-Invisible = {$code} (un carácter invisible)
DateWords-Ago = {$days ->
        [1] ayer
       *[other] hace {$days} días
    }
DateWords-Ahead = {$days ->
        [0] hoy
        [1] mañana
       *[other] dentro de {$days} días
    }
DateWords-Date = {$day} de {$month ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    } de {$year}
DateWords-Moment = {$date}, {$time}
DateWords-MonthName = {$month ->
        [1] enero
        [2] febrero
        [3] marzo
        [4] abril
        [5] mayo
        [6] junio
        [7] julio
        [8] agosto
        [9] septiembre
        [10] octubre
        [11] noviembre
       *[12] diciembre
    }
DateWords-WithDistance = {$weekday ->
        [1] lunes
        [2] martes
        [3] miércoles
        [4] jueves
        [5] viernes
        [6] sábado
       *[7] domingo
    }, {$date}, {$distance}
DurationWords-Days = {$count} {$count ->
        [one] día
       *[other] días
    }
DurationWords-Hours = {$count} {$count ->
        [one] hora
       *[other] horas
    }
DurationWords-Minutes = {$count} {$count ->
        [one] minuto
       *[other] minutos
    }
DurationWords-Seconds = {$count} {$count ->
        [one] segundo
       *[other] segundos
    }
ListWords-And = {$others} y {$last}
ListWords-Or = {$others} o {$last}
text-42e29598411c = un espacio

## operations::approval

ApprovalNote-Withdrawn = Se retiró la aprobación dada por {$who} el {$when}.

## operations::clock

ClockResult-InDoubt = {$fault} Su reloj puede haber cambiado.
ClockResult-InDoubtBeforeDownload = {$fault} Se sigue imprimiendo la etiqueta anterior, pero el reloj de la impresora puede haber cambiado.
ClockResult-ReadBefore = Antes marcaba {$from}.
ClockResult-Refused = {$fault} Compruebe su reloj.
ClockResult-Sent = Se envió {$to}. Compruebe el reloj en su pantalla.
ClockResult-Set = Su reloj se ajustó a {$to}.
ClockResult-SetFrom = El reloj de la impresora se cambió de {$from} a {$to}.
ClockResult-SetToComputer = El reloj de la impresora se igualó al de este equipo.
ClockResult-SetToRule = El reloj de la impresora se ajustó según: {$rule}.
text-8eb51bd40011 = Su reloj no se cambió.

## operations::commission

ReportWords-Check = Compruebe: {$check}
ReportWords-Clock = Reloj: {$at}, {$error}
ReportWords-Label = Etiqueta: {$name}
ReportWords-Made = El {$at}, desde {$actor}
ReportWords-Note = Nota: {$note}
ReportWords-Option = Opción {$key}={$value}
ReportWords-Pack = El envase {$number}, en el momento {$at}, debería decir:
ReportWords-Profile = Modelo {$model}, formato {$format}, reloj {$clock}; en un mes corto: {$month_end}
ReportWords-Quirk = {$name}: {$finding}. {$about}
ReportWords-Step = Etiqueta de prueba {$number}, {$title}: {$finding}
ReportWords-Title = Puesta en servicio de {$printer}
text-28f1e808af11 = Una etiqueta de prueba ocupa el lugar de la que se está imprimiendo, y puede cambiar lo que comparten las etiquetas, como contadores, turnos y anchos de barra. Los ajustes de los que informa la impresora se restablecen después de cada una. Use envases de desecho, y vuelva a transferir después la etiqueta del producto.
text-d12276c2c1ea = omitida
text-b4a984371bc5 = no ejecutada
text-e231ef208edd = la transferencia salió mal
text-b96544320c84 = impresión sin comprobar
text-04f7b43230b0 = impresa como se muestra
text-efdb8dea4bba = impresa de otra forma
text-78c2a5ee9ae0 = No se ejecutó.
text-80d2e18c7da9 = Consultas
text-e1686b072848 = Puntos poco claros del manual
text-8a798890fe93 = sí
text-9390298f3fb0 = no
text-bcef63bc7eb9 = no observado
text-c8043890c7e3 = Esto fue una práctica: no dice nada sobre una impresora real.

## operations::confirmation

SettingWords-Changes = {$setting}: {$old} → {$new}
text-e069d6e4f0bb = Todas las etiquetas de esta impresora comparten sus ajustes, por lo que también puede cambiar la que se está imprimiendo.
text-14f7c00a7cd2 = La impresión se detiene un momento, por lo que pueden pasar envases sin codificar.
text-951529350bf2 = Un conteo que se hace retroceder vuelve a imprimir sus números.

## operations::counts

CountResult-CannotResume = Dotmark no sabe en qué valor estaba el contador {QUOTE($name)}, por lo que no puede continuar. Lea el conteo en el último envase y fije el siguiente, o reinícielo.
CountResult-CountedOn = La impresora ha seguido contando, y su siguiente conteo de {QUOTE($name)} es {$live}. Fijar {$set} vuelve a imprimir esos números. Detenga la línea y fije {$live}.
CountResult-Left = Antes se leyó el conteo de {QUOTE($label)}, para continuar desde él más adelante: {$counts}.
CountResult-NothingToResume = Esta etiqueta no tenía en esta impresora ningún conteo desde el que continuar, por lo que empieza en {$counts}. Un conteo de otra impresora hay que fijarlo.

## operations::database

DatabaseChange-Disconnected = Este equipo dejó el servidor de base de datos {$server}.
DatabaseChange-NotLogged = Esto falta en el registro. {$cause}
DatabaseChange-NotUnpacked = No se pudieron escribir los archivos de etiqueta de la copia de seguridad. {$cause}
DatabaseChange-Restored = Los registros se restauraron desde la copia de seguridad {$path}.
DatabaseChange-Unpacked = {$count ->
        [one] El archivo de etiqueta de la copia de seguridad está
       *[other] Los {$count} archivos de etiqueta de la copia de seguridad están
    } en {$folder}.

## operations::download

DownloadNote-ClockKept = {$reading} Se mantuvo, por lo que los envases llevan su fecha.
DownloadNote-DatedByComputer = {$reading} La fecha de lote se basa en el reloj de este equipo.
DownloadNote-NeedsStream = Esta etiqueta toma un valor para cada envase, por lo que una transferencia por sí sola dejaría envases sin codificar. Use «Números de serie» en la ventana, o «dotmark stream».
DownloadNote-OnlyClockChanged = Se sigue imprimiendo la etiqueta anterior, pero con el reloj nuevo.
DownloadNote-PrintsOnce = Solo se codifica el siguiente envase. Los posteriores pasan sin codificar hasta la siguiente transferencia.
text-129525357732 = Se sigue imprimiendo la etiqueta anterior.

## operations::fill

FillRefusal-NotOffered = Una {$model} no admite valores para una etiqueta creada en ella. Importe la etiqueta y transfiérala.
FillRefusal-NotRead = Una {$model} no informa de los campos de su etiqueta. Indique los valores en el orden en que se añadieron los campos.
FillRefusal-SerialNumbers = {QUOTE($name)} imprime números de serie, que no deben repetirse. Envíelos en un flujo.
text-54ca5460e942 = No se cambió nada.

## operations::fonts

FontChange-Removed = Se quitó la fuente {QUOTE($name)}.
FontChange-Saved = Se guardó la fuente {QUOTE($name)}.

## operations::interruption

InterruptionWords-Interrupts = Esta impresora participa en la producción de {$product} en {$line}. Cambiarla interrumpe la producción y deja la línea retenida hasta que Calidad la libere.
InterruptionWords-OnHold = La producción se interrumpió, por lo que {$line} está retenida.
InterruptionWords-Sent = Se le envió directamente la etiqueta {QUOTE($label)}.

## operations::journal

ChangeWords-ChangingSettings = Cambio de ajustes
ChangeWords-Deleting = Eliminación de {QUOTE($name)}
ChangeWords-FillingIn = Rellenado con {$values}
ChangeWords-PuttingBack = Reposición de {QUOTE($name)}
ChangeWords-Selecting = Selección de {QUOTE($name)}
ChangeWords-SettingClock = Ajuste del reloj
ChangeWords-Unfinished = {$change}: se inició, pero no se registró ningún resultado. Compruebe la impresora.
LogNote-Missing = Esto falta en el registro. {$cause}

## operations::keep

KeptNote-Copy = Se conserva en {$path} una copia de la etiqueta anterior de la impresora, {QUOTE($name)}, que se puede reponer.
KeptNote-NoCopy = No se puede conservar ninguna copia de la etiqueta {QUOTE($name)} de la impresora, por lo que se pierde al reemplazarla. {$why}
KeptNote-NoCopyOfPrinting = No se pudo conservar ninguna copia de la etiqueta que se estaba imprimiendo. {$why}
KeptNote-Text = El texto de la última impresión de la impresora se conserva en {$path}. Sus fechas son texto fijo, por lo que no se puede reponer. Para volver a imprimir el trabajo anterior, devuelva la impresora al operador.

## operations::library::deciding

DecisionError-Errors = La revisión {$number} de {QUOTE($name)} tiene errores, por lo que no se aprueba. Corríjalos en una nueva revisión. {$errors}
DecisionError-InUse = La revisión {$number} de {QUOTE($name)} ya está aprobada y en uso.
DecisionError-NoReason = Indique un motivo. Se guarda con la decisión.
DecisionError-NoSuchRevision = {QUOTE($name)} no tiene revisión {$number}. Consulte su historial.
DecisionError-NoneInUse = {QUOTE($name)} no tiene ninguna revisión aprobada, por lo que no hay nada que retirar.
DecisionError-NotADraft = La revisión {$number} de {QUOTE($name)} no es un borrador, por lo que no se puede presentar. Consulte su historial.
DecisionError-NotAwaiting = Esa revisión de {QUOTE($name)} no está a la espera de aprobación. Consulte su historial.
DecisionError-Overtaken = Alguien acaba de decidir sobre {QUOTE($name)}, por lo que no se aprobó nada. Vuelva a evaluarla.
DecisionWords-Approved = {$who} aprobó la revisión {$number} de {QUOTE($name)}. Está en uso a partir de ahora.
DecisionWords-Reason = Motivo: {$reason}
DecisionWords-Rejected = {$who} rechazó la revisión {$number} de {QUOTE($name)}.
DecisionWords-Submitted = La revisión {$number} de {QUOTE($name)} espera aprobación.
DecisionWords-Withdrawn = {$who} retiró la aprobación de la revisión {$number} de {QUOTE($name)}. Una impresora que la contenga sigue imprimiéndola hasta que reciba otra etiqueta.

## operations::library::import

FolderImportWords-NameTaken = la biblioteca tiene otra etiqueta llamada {QUOTE($name)}. Cambie el nombre de esta, o añádala por separado para que sea la siguiente revisión de aquella.
FolderImportWords-NoLabels = no contiene archivos de etiqueta (.ron). Elija otra carpeta.
FolderImportWords-Note = Importada de {$file}
FolderImportWords-TooMany = contiene más de {$most} archivos y carpetas. Elija la propia carpeta de las etiquetas.
FolderImportWords-Totals = {$added ->
        [one] Se importó {$added} etiqueta
       *[other] Se importaron {$added} etiquetas
    }. Ya en la biblioteca: {$known}. Omitidas: {$skipped}.

## operations::library::reading

ReviewWords-NoTable = {$cause} Por eso, una aprobación cubre la etiqueta, pero ninguna fila de su tabla de productos.
ReviewWords-Revision = Revisión {$number}

## operations::library::saving

RevisionChange-Added = Se guardó la revisión {$number} de {QUOTE($name)}.
RevisionChange-BadName = La etiqueta conserva su nombre, porque una impresora rechazaría el nuevo. {$why}
RevisionChange-NameInUse = La biblioteca ya tiene una etiqueta llamada {QUOTE($name)}, y esta no procede de ella. {$who} guardó su revisión {$number} el {$when}.
RevisionChange-Note = Nota: {$note}
RevisionChange-Overtaken = {$who} guardó la revisión {$number} de {QUOTE($name)} el {$when}, después de que esta copia se tomara de la biblioteca.
RevisionChange-Renamed = La etiqueta {QUOTE($old)} pasó a llamarse {QUOTE($new)}.
RevisionChange-Restored = Restaurada desde la revisión {$number}
RevisionChange-Submitted = Espera aprobación.
RevisionChange-TooLong = Acorte la nota o el motivo a {$most} caracteres.

## operations::line_state

LineError-NoLines = La planta aún no tiene líneas. Guarde primero cada impresora con su línea y su posición.
LineError-NoPosition = La producción de {$line} no tiene ninguna impresora en {QUOTE($position)}. Tiene {$known}.
LineError-NoRun = {$line} no tiene ninguna producción. Inicie una con un cambio de producto.
LineError-Offline = Mientras el servidor no esté disponible, solo el equipo que inició la última producción en {$line} puede trabajar en ella. {$cause}
LineError-Unknown = La planta no tiene ninguna línea llamada {QUOTE($name)}. Tiene {$known}.
LineWarning-Strangers = Las impresoras de la línea han cambiado desde el cambio de producto: {$printers}. Repita el cambio de producto.

## operations::perform

OperationNote-Confirmed = Confirmado: {$effect}
OperationNote-Crashed = Un fallo de Dotmark detuvo esto a medias. Controle un envase.
OperationNote-HistoryNotSaved = Dotmark no pudo anotar lo que envía a esta impresora, por lo que la siguiente transferencia lo ajusta todo de nuevo y puede reiniciar contadores. {$cause}
OperationNote-HistoryStuck = El registro de la impresora no se puede cambiar, y estropearía la siguiente transferencia. {$cause}
OperationNote-HistoryUnknown = Se desconoce qué se envió antes a esta impresora. {$cause}
OperationNote-Practice = Esto fue una práctica en la impresora virtual: no cambió ninguna línea.
OperationNote-Withheld = No se le envió nada.

## operations::permission

ApprovalRule-ApprovedOnly = Esta impresora solo admite etiquetas aprobadas.
ApprovalRule-Role = {$why}
ApprovalRule-Unknown = Se desconoce si esta impresora solo admite etiquetas aprobadas. {$cause}
NotPermitted-ChangesPrint = {$rule} Esto cambiaría lo que imprime una etiqueta aprobada. Transfiera una etiqueta aprobada, o pida primero al personal de calidad que desactive «solo etiquetas aprobadas».
NotPermitted-LoadedLabel = {$rule} No consta que la etiqueta que contiene esté aprobada. Transfiera primero una aprobada.
NotPermitted-NoProduct = La tabla de productos de la etiqueta da el valor de {QUOTE($prompt)}. Elija primero el producto.
NotPermitted-NotApproved = {$rule} {$status} Pida primero que se apruebe.
NotPermitted-Product = {$rule} {$why}
NotPermitted-StoredLabel = {$rule} Una etiqueta almacenada no lleva ninguna aprobación. Transfiera una aprobada.

## operations::plant_rules

PlantChange-LineCode = El código de {$line} es ahora {QUOTE($code)}.
PlantChange-Renamed = {$old} se llama ahora {$new}.
PlantChange-Rule = {$title}: {$old} → {$new}.
PlantValueProblem-NoName = El nombre de una línea es una sola fila de 1 a 100 caracteres.
PlantValueProblem-OtherCode = {QUOTE($prompt)} es {QUOTE($code)} para esta impresora, pero la transferencia tiene {QUOTE($given)}.
PlantValueProblem-Outdated = Esta etiqueta toma de la planta su cambio de día y sus turnos, y los de la planta son ahora distintos.
PlantValueProblem-Taken = Otra línea se llama o se llamaba {QUOTE($name)}. Elija otro nombre.
text-c00247a163ae = Tomar los de la planta

## operations::pools

PoolChange-Assigned = La etiqueta {QUOTE($label)} usa ahora la reserva {QUOTE($pool)}.
PoolChange-BadName = Una reserva necesita un nombre de 1 a {$most} caracteres, en una sola fila.
PoolChange-LeftBehind = Los valores que usó antes quedaron atrás, y pueden volver a imprimirse.
PoolChange-NoValues = La etiqueta {QUOTE($label)} no tiene ninguna variable que reciba un valor para cada envase, por lo que no necesita reserva.
PoolChange-NotFresh = La etiqueta ya tiene la reserva {QUOTE($pool)}, y una reserva nunca olvida un valor. Para empezar de cero, elija otro nombre.
PoolChange-TakenAlong = {$count ->
        [one] Se trasladó {$count} valor usado
       *[other] Se trasladaron {$count} valores usados
    }.

## operations::practice_plant

PracticePlantError-NoFolder = La planta de práctica necesita una carpeta temporal, y no se pudo crear ninguna ({$cause}).

## operations::printers

PrinterListChange-Added = Se guardó {QUOTE($name)}, con el modelo {$model} en {$address}.
PrinterListChange-ApprovedOnlyOff = {QUOTE($name)} admite ahora cualquier etiqueta: se desactivó «solo etiquetas aprobadas».
PrinterListChange-ApprovedOnlyOn = {QUOTE($name)} admite ahora solo etiquetas aprobadas.
PrinterListChange-Changed = Se modificó {QUOTE($name)}: {$changes}.
PrinterListChange-Detail = {$what} de {$old} a {$new}
PrinterListChange-Removed = {QUOTE($name)} se quitó de la lista.
PrinterListChange-Renamed = {QUOTE($old)} pasó a llamarse {QUOTE($new)}.
PrinterListChange-Shared = La lista de impresoras se comparte ahora en {$path}.
PrinterListChange-Unshared = La lista de impresoras se guarda ahora solo en este equipo.
text-d80c9bf910f1 = dirección
text-38a9c1e72158 = línea
text-d8198efa3604 = reloj
text-34fcd7b19518 = sondeo

## operations::products

ProductEvent-Added = Se añadió el producto {QUOTE($product)}.
ProductEvent-Approved = Se aprobó la revisión {$revision} del producto {QUOTE($product)}: {QUOTE($reason)}.
ProductEvent-Changed = Se guardó la revisión {$revision} del producto {QUOTE($product)}. {$changes}
ProductEvent-FileNote = Importado de {$file}
ProductEvent-Imported = Se importaron productos de {$file}: {$counts}. Nuevos o modificados: {$numbers}.
ProductEvent-ManyApproved = Se aprobaron {$count} productos: {QUOTE($reason)}. Son {$numbers}.
ProductEvent-More = {$count} más
ProductEvent-Rejected = Se rechazó la revisión {$revision} del producto {QUOTE($product)}: {QUOTE($reason)}.
ProductEvent-Withdrawn = Se retiró la aprobación del producto {QUOTE($product)}, revisión {$revision}: {QUOTE($reason)}.
ProductRule-Conflict = Entretanto, {$author} ha guardado la revisión {$revision} de {QUOTE($product)}. No se guardó nada. Mire primero ese cambio.
ProductRule-NoReason = Indique un motivo, para los registros.
ProductRule-NotAwaiting = Ninguna revisión de {QUOTE($product)} espera aprobación.
ProductRule-NotInUse = El producto {QUOTE($product)} no tiene ninguna aprobación que retirar.

## operations::put_back

PutBackResult-Done = Se han restablecido los ajustes que cambió una etiqueta de prueba. {$result}
PutBackResult-Failed = No se pudieron restablecer los ajustes que cambió una etiqueta de prueba. {$result}
PutBackResult-NotKept = Los ajustes no se pueden restablecer. {$cause}

## operations::queries::backup

BackupWords-Heading = Copia de seguridad de {$printer}, una {$model}, hecha el {$when}.
BackupWords-Printing = {$name} (imprimiendo)
BackupWords-Saved = Se guardaron {$labels ->
        [one] 1 etiqueta
       *[other] {$labels} etiquetas
    } y {$settings ->
        [one] 1 ajuste
       *[other] {$settings} ajustes
    } en {$folder}.
NotBackedUp-AllSettings = Los ajustes. {$why}
NotBackedUp-BrokeOff = Todo lo posterior al punto en que se interrumpió la copia de seguridad. {$why}
NotBackedUp-Label = La etiqueta {QUOTE($name)}. {$why}
NotBackedUp-List = La lista de etiquetas. {$why}
NotBackedUp-Missing = La etiqueta {QUOTE($name)}. La impresora no contiene ninguna con ese nombre: compruebe la ortografía y las mayúsculas.
NotBackedUp-NotByName = Las etiquetas {$names}. Esta impresora no devuelve ninguna etiqueta por su nombre.
NotBackedUp-Printing = La etiqueta que se está imprimiendo. {$why}
NotBackedUp-Settings = Estos ajustes, que puede anotar desde la pantalla de la impresora: {$titles}.
text-934b8899c3d9 = Etiquetas
text-74a883a037bc = Ajustes
text-4f7729d27cae = No incluido en esta copia de seguridad

## operations::queries::comparison

ComparisonResult-Differs = No. Difiere en {$places} {$places ->
        [one] lugar
       *[other] lugares
    }.
ComparisonResult-HasError = La etiqueta aún no se puede comparar. {$error}
ComparisonResult-NoLabel = No. {$why}
ComparisonResult-NotPrinting = No. Contiene esta etiqueta, pero su estado es: {$state}.
ComparisonResult-OnlyLastPrint = La impresora solo indica el texto de su última impresión, por lo que no se comparan los tamaños ni las reglas.
ComparisonResult-OnlyText = Esta impresora solo indica texto, por lo que no se puede comparar un código ni un logotipo. Escanee un envase.
ComparisonResult-OtherName = La impresora la llama {QUOTE($name)}.
ComparisonResult-Same = Sí, está imprimiendo esta etiqueta.
ComparisonResult-Unreadable = La etiqueta {$why}
ComparisonResult-WrongClock = Imprime esta etiqueta, pero con un reloj incorrecto. {$reading}
text-685adafbc232 = sin comparar
text-6ab8b5d35ae5 = nada parecido

## operations::queries::earlier_batches

EarlierBatchWords-Label = la etiqueta {QUOTE($name)}
EarlierBatchWords-LabelWith = la etiqueta {QUOTE($name)} con {$values}
EarlierBatchWords-Product = el producto {QUOTE($key)}
EarlierBatchWords-Reused = El valor {QUOTE($value)} de {$prompt} ya se usó para {$product} el {$day}{$others ->
        [0] .
        [one] , y para 1 producto más.
       *[other] , y para {$others} productos más.
    } Compruebe que también corresponde a este producto.

## operations::queries::port

PortSearchResult-Found = La impresora responde a {$settings}.
PortSearchResult-NeedsEightBits = La impresora responde a {$settings}, pero una {$model} necesita 8 bits de datos. Cámbielo en la impresora.
PortSearchResult-NeverAnswers = Una {$model} nunca responde, por lo que no se puede averiguar su velocidad en baudios. Léala en la pantalla de la propia impresora.
PortSearchResult-NoAnswer = Ninguna {$model} respondió en {$port} con ninguna de las {$tried} configuraciones. Compruebe el puerto, el modelo, que el protocolo de la impresora esté activado y si necesita un cable de módem nulo.
PortSearchResult-NotSerial = Solo un puerto serie tiene velocidad en baudios. Un adaptador serie en red tiene la suya propia, que se ajusta en la página web del adaptador.
PortSearchResult-WithoutFlow = El control de flujo se desactiva, porque el elegido no funciona con esta impresora o este cable.
PortSearchStep-Trying = probar {$settings} ({$number} de {$total})
text-3e45058721db = Detenga primero la línea. La solicitud no cambia nada, pero a una velocidad en baudios incorrecta llega como ruido, que una impresora podría tomar por un comando o por texto. Controle un envase antes de que la línea vuelva a funcionar.

## operations::queries::read

ImportResult-NoLabel = no contiene ninguna etiqueta para una {$model}. Compruebe el modelo, y que sea lo que se envió a la impresora.
ImportResult-NoSuchLabel = no contiene ninguna etiqueta llamada {QUOTE($name)}, solo {$names}.
ImportResult-NothingPrinting = La impresora no informa de ninguna etiqueta que esté imprimiendo.
ImportResult-Several = La captura contiene {$count} etiquetas ({$names}). Esta es la última en imprimirse.

## operations::queries::snapshot

Concern-Forgotten = El {$at} informó: {$alert}
Concern-HistoryUnknown = Se desconoce qué se le envió desde aquí. {$cause}
Concern-NeedsStream = Su etiqueta toma un valor para cada envase, por lo que los envases no reciben un código nuevo salvo que haya un flujo en marcha.
Concern-OldBatch = Aún tiene la fecha de lote del {$day}.
Concern-OldDate = Su {QUOTE($title)} sigue siendo {$day}, que ahora está fuera de rango.
Concern-Overwritten = Su etiqueta ya no está como se envió desde aquí. Controle un envase o vuelva a transferir.
Concern-TestLabel = Aún tiene una etiqueta de prueba. Transfiera la etiqueta del producto.
SnapshotWords-LastSent = {$name} (última enviada)
text-e9cb7c5d2cd2 = sin conexión

## operations::replacement

ReplacementWords-Drafts = Estas son borradores, porque primero hay que editarlas: {$names}.
ReplacementWords-HasDraft = Se convierte su revisión más reciente, la {$newest}. Tiene cambios que no están en la revisión {$in_use}, la que está en uso.
ReplacementWords-Next = Las revisiones en uso lo siguen estando hasta entonces. Cuando la nueva impresora esté conectada, cambie el modelo y la dirección de la impresora guardada {QUOTE($printer)}.
ReplacementWords-Note = Convertida para la {$model} que sustituye a {QUOTE($printer)}.
ReplacementWords-Saved = {$count ->
        [0] Ninguna revisión nueva espera aprobación.
        [one] Una revisión nueva espera aprobación en la biblioteca.
       *[other] {$count} revisiones nuevas esperan aprobación en la biblioteca.
    }
ReplacementWords-Shared = También va a {$printers}. Apruebe la nueva revisión también para ellas, u omita esta etiqueta y convierta una copia.
text-32b872730918 = Hay productos que la envían a esta impresora.
text-4a8dad348b43 = Nombra esta impresora.
text-a8b8741ce150 = Es para el modelo de esta impresora.

## operations::restore

RestoreEffect-OtherPrinter = La copia se leyó de otra impresora, {$printer}. Su formato de impresión, sus fuentes y sus logotipos pueden ser distintos.
RestoreEffect-Prints = {QUOTE($name)} se repone tal como estaba el {$when}, en lugar de cualquier etiqueta con ese nombre, y el siguiente envase la lleva. Compruebe todo lote o fecha que contenga como texto fijo.
RestoreRefusal-OnlyText = Esta copia solo contiene el texto de una impresión, con las fechas de entonces. Abra su etiqueta, sustituya cada fecha por un campo de fecha y transfiérala.
RestoreRefusal-OtherModel = La copia es de una impresora del modelo {QUOTE($found)}, no de una {$wanted}. Abra su etiqueta y conviértala.

## operations::rights

NotAllowed-Disabled = El usuario {QUOTE($name)} está desactivado. Un administrador puede volver a activarlo.
NotAllowed-InPractice = La planta de práctica se mantiene aparte de los registros reales, por lo que los suyos no se pueden mover ni compartir.
NotAllowed-OtherName = {$name} ha iniciado sesión y no puede actuar en nombre de {QUOTE($other)}. Omita --by.
NotAllowed-Outdated = La contraseña de {QUOTE($name)} ha cambiado desde el inicio de sesión. Vuelva a iniciar sesión.
NotAllowed-OwnWork = La autoría es de {$name}, y esta planta exige que lo apruebe otra persona. Pídaselo a un compañero.
NotAllowed-Role = {$name} no puede {$deed}. Eso requiere el rol {$roles}.
NotAllowed-ScriptsSignIn = {$why} Un script inicia sesión con DOTMARK_USER y DOTMARK_PASSWORD.
NotAllowed-SignedOut = Inicie sesión para {$deed}.
text-e2d0e356fbff = trabajar en una línea
text-50fbde87d6b8 = enviar una etiqueta no aprobada
text-1f40b544a22b = cambiar etiquetas, productos o fuentes
text-987430878ec0 = dar o retirar aprobaciones
text-363151a161b4 = administrar impresoras
text-e42bd3419aff = liberar una retención o autorizar una fecha de producción excepcional
text-4dd78f114550 = salir de la pantalla Producción
text-1ad886041d69 = cambiar las reglas de la planta
text-390d57d055da = administrar usuarios
text-54037e7bd5a5 = administrar los registros

## operations::run_log

RunEventWords-CheckAsked = Hay un control pendiente: {$kind}.
RunEventWords-Downloaded = La transferencia a {$coder} terminó con el resultado: {$result}.
RunEventWords-Ended = La producción de {$product} ha finalizado.
RunEventWords-Failed = Un envase en {$coder} era INCORRECTO: {QUOTE($saw)}, cuando se esperaba {QUOTE($expected)}.
RunEventWords-GapClosed = En {$coder} ha terminado esta situación: {$cause}.
RunEventWords-GapOpened = En {$coder}, desde {$since}, {$cause}.
RunEventWords-Good = Un envase en {$coder} era correcto: {QUOTE($saw)}.
RunEventWords-Held = {$line} está retenida. En {$coder}, {$cause}.
RunEventWords-Missed = Controles de envase omitidos: {$checks}.
RunEventWords-Overridden = La fecha está fuera de los límites de la planta. Motivo: {$reason}
RunEventWords-Released = Se liberó una retención. Motivo: {$reason}
RunEventWords-Renewed = La fecha de producción es ahora {$date}, y el lote, {QUOTE($lot)}.
RunEventWords-Started = Se inició {$product} en {$line}, con fecha de producción {$date}.
RunEventWords-Tried = Se escribió {QUOTE($saw)} para un envase en {$coder}, y no coincidió.

## operations::run_printer

RunPrinterNote-CheckDue = Está en una producción, por lo que ahora toca un control de envase en {$line}.
RunPrinterNote-WrongDate = Ha impreso una fecha errónea en una producción, por lo que {$line} está retenida.

## operations::runs::changeover

ChangeoverRefusal-Changed = El producto, una etiqueta o la línea ha cambiado desde que se mostraron los códigos. Vuelva a mirarlos.
ChangeoverRefusal-DateDue = Hay una nueva fecha pendiente, por lo que la anterior no se vuelve a enviar. Transfiera la nueva fecha.
ChangeoverRefusal-NothingNew = La fecha y los valores son los mismos que antes, por lo que no hay nada que transferir.
ChangeoverRefusal-NothingToRetry = Por lo que se sabe, todas las impresoras de {$line} tienen la etiqueta de la producción. Para transferirla de nuevo de todos modos, elija la impresora.
ChangeoverWords-ChangedOver = La línea cambió al producto {$product}.

## operations::runs::checking

CheckRefusal-Empty = Escriba lo que dice el envase. Si no tiene código, pulse «Sin código» o escriba «ninguno».
CheckRefusal-NotReady = La impresora de {$coder} aún no tiene la etiqueta de la producción. Reintente primero su transferencia.
CheckRefusal-SamePerson = {$name} ya ha controlado el primer envase. Una segunda persona también debe controlar uno.
CheckRefusal-TooLong = Un código tiene como máximo {$most} caracteres. Escriba solo lo que figura en el envase.
CheckRefusal-Undated = Ese código de barras no contiene la fecha del envase, por lo que no demuestra nada. Escriba el código impreso.
CheckWords-Differs = El envase dice {QUOTE($saw)}, y debería decir {QUOTE($expected)}.
CheckWords-OldDate = El envase tiene la fecha anterior, aunque hay una nueva pendiente desde {$since}.

## operations::runs::ending

text-ee85a99fc7d7 = Dotmark no puede detener el transportador. Detenga la línea y aparte los envases sospechosos.
EndRefusal-CheckMissing = No se ha controlado el último envase en {$coders}. Contrólelo, o indique un motivo para finalizar sin hacerlo.
EndRefusal-LongReason = Un motivo tiene como máximo {$most} caracteres. Acórtelo.
EndRefusal-NewHold = Entretanto, {$line} ha recibido otra retención. Mírela antes de liberar la línea.
EndRefusal-NoHold = {$line} no está retenida.
EndRefusal-NoReason = Una liberación necesita un motivo. Indique qué se hizo con los envases sospechosos.

## operations::runs::evidence

RunLookupError-NoneYet = {$line} aún no ha tenido ninguna producción.
RunLookupError-Unknown = Ninguna producción tiene el ID {QUOTE($id)}. Búsquela en la lista de producciones.

## operations::runs::sending

SendingProblem-PortBusy = Otro trabajo de esta ventana está usando su puerto. Deje que termine y vuelva a intentarlo.

## operations::runs::setup

SetupRefusal-DayChanges = La etiqueta {QUOTE($label)} cambia de fecha a una hora distinta que la planta o las demás etiquetas de la línea. Deles un mismo cambio de día.
SetupRefusal-InOtherRun = La impresora {QUOTE($printer)} sigue en la producción de {$line}. Termine primero esa producción.
SetupRefusal-LabelNotInUse = La etiqueta para {QUOTE($position)} no tiene ninguna revisión aprobada. Pida primero que se apruebe.
SetupRefusal-NoCode = La etiqueta {QUOTE($label)} imprime {QUOTE($prompt)}, que no está definido. Defínalo en los ajustes de la planta.
SetupRefusal-NoGtin = {$product} no tiene GTIN, por lo que no se puede comprobar su material de envasado.
SetupRefusal-NoLabel = {$product} no tiene etiqueta para la posición {QUOTE($position)}, por lo que esa impresora seguiría con el código del último producto. Asigne al producto una etiqueta para ella.
SetupRefusal-NoPosition = La impresora {QUOTE($printer)} no tiene posición, por lo que no se sabe cuál es su etiqueta. Asígnele una, como tarro o caja.
SetupRefusal-NoPrinters = No hay ninguna impresora en {$line}. Guarde sus impresoras con su línea y su posición.
SetupRefusal-NotApproved = La etiqueta {QUOTE($label)} no está aprobada para la impresora {QUOTE($printer)}. {$status}
SetupRefusal-OtherLine = {$product} no puede producirse en {$line}. Está aprobado para {$lines}.
SetupRefusal-OtherPackaging = El código de barras {QUOTE($scan)} del material de envasado no es el de {$product}. Compruebe el material.
SetupRefusal-Outdated = {$why} Para continuar, vuelva a hacer el cambio a este producto.
SetupRefusal-SameMachine = {QUOTE($one)} y {QUOTE($other)} tienen la misma dirección, por lo que una etiqueta reemplazaría a la otra.
SetupRefusal-Streams = La etiqueta {QUOTE($label)} toma un valor para cada envase, algo que una producción no puede enviar. Use «Números de serie» para ella.
SetupWarning-LiveDayChange = La fecha automática de {QUOTE($label)} cambia a una hora distinta que el día de producción.
SetupWarning-UnusedLabel = Esta línea no tiene impresora para la etiqueta de {QUOTE($position)} del producto.

## operations::runs::values

EntryProblem-AtCoder = {$coder}: {$why}
EntryProblem-Barcode = {QUOTE($title)} contiene el código de barras del propio producto. Bórrelo e indique el lote.
EntryProblem-Date = La fecha de producción {$date} está fuera de los límites de la planta. El día de producción es el {$today}. Úselo, o pida a Calidad que autorice una excepción con un motivo.
EntryProblem-Given = {QUOTE($name)} es {QUOTE($value)} para este producto en esta línea, y no se puede cambiar en una producción.
EntryProblem-NewLot = {QUOTE($title)} necesita su nuevo valor. Indique uno.
EntryProblem-NothingAsked = Ninguna etiqueta de este producto pide {QUOTE($name)}. No necesitan valores.
EntryProblem-SameLot = {QUOTE($lot)} es el lote de la fecha anterior. Indique el lote nuevo o elija mantener este.
EntryProblem-Twice = {QUOTE($name)} se indica dos veces, con valores distintos. Deje solo uno.
EntryProblem-Unknown = Ninguna etiqueta de este producto pide {QUOTE($name)}. Piden {$known}.

## operations::runs::watch

WatchFinding-LastPrint = Su última impresión fue {QUOTE($printed)}, y debería ser como {QUOTE($expected)}.
WatchFinding-NoLabel = No tiene ninguna etiqueta activa.
WatchFinding-OtherLabel = Está imprimiendo la etiqueta {QUOTE($name)}.

## operations::settings

SettingsResult-Accepted = La impresora aceptó {$count} {$count ->
        [one] ajuste
       *[other] ajustes
    }. No se pudo releer todo.
SettingsResult-Already = La impresora ya tiene estos ajustes.
SettingsResult-CountMoved = {$setting} ya está en {$value}.
SettingsResult-Differs = {$settings}. Ajústelo en la impresora.
SettingsResult-InDoubt = {$fault} Puede haber cambiado: {$settings}. {$pauses ->
        [true] Vuelva a leer los ajustes y compruebe que la impresión esté activada.
       *[false] Vuelva a leer los ajustes.
    }
SettingsResult-Named = {$title} ({$key})
SettingsResult-ProfileDiffers = El perfil de la impresora aún difiere en «{$option}». Cámbielo también allí antes de transferir.
SettingsResult-ReadsBack = {$setting} se relee como {$value}
SettingsResult-Sent = {$count ->
        [one] Se envió {$count} ajuste
       *[other] Se enviaron {$count} ajustes
    }. Esta impresora nunca responde, así que compruebe su pantalla.
SettingsResult-SetTogether = {$settings} se ajustan juntos, y la impresora no informa de ellos. Indique un valor para cada uno.
SettingsResult-Verified = {$count ->
        [one] Se cambió {$count} ajuste
       *[other] Se cambiaron {$count} ajustes
    }, y la relectura coincide.
text-64db5aba607f = No se cambió ningún ajuste.

## operations::stored

StoredLabelNote-AfterTestLabel = Una etiqueta de prueba puede haber modificado el cambio de día y los turnos. Controle un envase.
StoredLabelNote-Changed = {$title} ({QUOTE($now)}, no {QUOTE($then)})
StoredLabelNote-Held = {$title} ({QUOTE($now)})
StoredLabelNote-SharedStateDiffers = {QUOTE($name)} no se imprimiría como se diseñó, porque desde que se envió han cambiado ajustes que comparten todas las etiquetas: {$values}. Transfiérala en su lugar.
StoredLabelNote-SharedStateUnknown = Se imprime con ajustes que comparten todas las etiquetas, y este equipo no tiene registro de los que necesita: {$values}.

## operations::stream

StreamEffect-Repeats = Los envases pasan sin codificar hasta que llega el primer valor, y de nuevo cuando se acaban los valores o se detiene el flujo. Con datos remotos, los envases repiten el último valor mientras no haya ninguno en espera y, tras un corte, hasta la siguiente transferencia.
StreamEffect-Uncoded = Los envases pasan sin codificar hasta que llega el primer valor, y de nuevo cuando se acaban los valores, se detiene el flujo o se corta el enlace.
StreamRefusal-AllUsed = Todas las filas de este archivo ya se han enviado. Elija un archivo con valores nuevos.
StreamRefusal-NoQueue = Una {$model} no tiene cola.
StreamRefusal-NoRoom = No se pudieron registrar los valores que se usan, por lo que no se envía ninguno. {$cause}
StreamRefusal-Unchanged = {$why} No se cambió nada.

## operations::stream::feeder

StreamResult-CountAstray = El conteo de impresiones de la impresora no cuadra con los valores que se le enviaron. Compruebe si hay un valor repetido en los últimos envases, y que nada más use la impresora.
StreamResult-LeftRepeating = La impresora puede poner su último valor en todos los envases. Detenga la línea y después vuelva a iniciar el flujo o a transferir.
StreamResult-LeftUncoded = Los envases pasan sin codificar hasta el siguiente flujo o la siguiente transferencia.
StreamResult-NotNoted = Un equipo con otros registros no recibirá la advertencia de que este archivo está usado. {$cause}
StreamResult-NotRecorded = El flujo ha terminado, porque no se pueden registrar los valores que usa. {$cause}
StreamResult-PrintsNotRecorded = La impresora notificó {$count} {$count ->
        [one] impresión más, que no se pudo
       *[other] impresiones más, que no se pudieron
    } registrar. Un valor así queda en duda y no se vuelve a enviar.
StreamResult-RanDry = La cola de la impresora se vació {$times} {$times ->
        [one] vez
       *[other] veces
    }, por lo que algunos envases pueden haber {$repeats ->
        [true] repetido un valor
       *[false] pasado sin codificar
    }.
StreamResult-Repeated = No había ningún valor en espera, por lo que {$packs} {$packs ->
        [one] envase repitió
       *[other] envases repitieron
    } el anterior. Controle los últimos envases.
StreamResult-Stopped = Se detuvo.
StreamResult-TakenByOthers = Entretanto, otro flujo de la misma reserva tomó {$rows} {$rows ->
        [one] fila
       *[other] filas
    } de este archivo.
StreamResult-Totals = {$printed ->
        [one] Se imprimió {$printed} valor
       *[other] Se imprimieron {$printed} valores
    }, con {$in_doubt} en duda y {$unsent} sin enviar.
text-c2e2608f5ef4 = enviar un valor para cada envase

## operations::stream::standing

PoolStanding-Damaged = Se desconocen algunos valores usados de la reserva {QUOTE($pool)}, porque un libro de registro de {$computer} está dañado: {$finding} Reponga ese archivo desde una copia de seguridad. Si no la hay, asigne otra reserva a la etiqueta y envíe solo valores nuevos.
PoolStanding-New = La reserva {QUOTE($pool)} es nueva en estos registros, por lo que todos los números de serie cuentan como no usados. Si algunos ya se imprimieron, con otra cuenta o en otro equipo, volverán a imprimirse.
PoolStanding-NoteUnreadable = Se desconoce si otros registros han usado este archivo. {$cause}
PoolStanding-Renamed = Este archivo contenía antes la etiqueta {QUOTE($former)}, por lo que conserva la reserva {QUOTE($pool)}. Si es otra etiqueta, asígnele una reserva propia.
PoolStanding-UsedElsewhere = En estos registros no consta que {QUOTE($value)} de este archivo se envió para {QUOTE($label)} el {$when}. Lo registró {$computer} en {$database}.
PoolStanding-UsedInOther = La reserva {QUOTE($other)} ya ha usado valores de este archivo. Si no deben volver a imprimirse, asigne esa reserva a esta etiqueta.
PoolStanding-WouldRepeat = Se imprimirían números de serie dos veces. Use esos registros, restaure su copia de seguridad o quite del archivo las filas usadas. Si pueden volver a imprimirse, elimine {$note}.

## operations::stream::values

StreamValueError-CannotShow = La etiqueta no puede mostrar {$row}. {$why}

## operations::target

TargetError-Framing = Una {$model} necesita 8 bits de datos y no usar XON/XOFF; si no, se pierden partes de la etiqueta por el camino. Cámbielo en el puerto y en la impresora.
TargetError-Held = Esta impresora está en uso por {$holder}. Vuelva a intentarlo cuando haya terminado.
TargetError-HeldByUnknown = Otro Dotmark está usando esta impresora. Vuelva a intentarlo cuando haya terminado.
TargetError-Holder = {$actor}, desde {$since}
TargetError-NoPracticePrinter = Ahí no responde ninguna impresora virtual. La planta de práctica nunca abre un puerto real.
TargetError-OtherComputer = Esta impresora está en un puerto serie del equipo {QUOTE($computer)}. Úsela desde allí.

## operations::task

TaskError-NeedsLabel = Esto requiere una etiqueta sin errores, con un valor para cada una de sus variables.

## operations::users::manage

UserChange-Added = Se añadió el usuario {QUOTE($name)} como {$roles}.
UserChange-AnyApprover = Un autor puede aprobar su propio trabajo.
UserChange-Disabled = Se desactivó el usuario {QUOTE($name)}.
UserChange-Enabled = Se activó el usuario {QUOTE($name)}.
UserChange-IdleTime = {$minutes ->
        [0] No se cierra ninguna sesión por inactividad.
        [one] La sesión se cierra tras 1 minuto de inactividad.
       *[other] La sesión se cierra tras {$minutes} minutos de inactividad.
    }
UserChange-OtherApprover = Quien aprueba no debe ser el autor.
UserChange-Roles = El usuario {QUOTE($name)} es ahora {$new}, y era {$old}.
UserError-BadName = El nombre de un usuario tiene alguna letra o algún dígito, y 60 caracteres como máximo.
UserError-IdleTime = El tiempo de inactividad es de {$most} minutos como máximo.
UserError-LastAdmin = {$name} es el último administrador. Nombre primero administrador a otra persona.
UserError-NameTaken = Ya hay un usuario llamado {QUOTE($name)}. Elija otro nombre.
UserError-NoRole = Un usuario necesita al menos un rol.
UserError-NoUsers = Esta planta aún no tiene usuarios. Añada antes el primero.
UserError-Unknown = No hay ningún usuario llamado {QUOTE($name)}.

## operations::users::passwords

PasswordChange-AfterClearing = La contraseña de {QUOTE($name)} se borró en la base de datos y se definió de nuevo.
PasswordChange-Changed = Se cambió la contraseña de {QUOTE($name)}.
PasswordChange-NewCode = Se creó un nuevo código de recuperación.
PasswordChange-Recovered = La contraseña de {QUOTE($name)} se definió de nuevo con el código de recuperación.
RecoveryError-NotAnAdmin = {$name} no es un administrador activo, por lo que el código de recuperación no sirve. Pida una nueva contraseña a un administrador.
RecoveryError-WrongCode = El código de recuperación es incorrecto, o lo ha sustituido otro más reciente.

## operations::users::sign_in

SignInError-Wait = Hubo demasiadas contraseñas incorrectas para {QUOTE($name)}. Vuelva a intentarlo dentro de {$time}.
SignInError-Wrong = El nombre o la contraseña son incorrectos.
SignInEvent-WrongTries = La contraseña de {QUOTE($name)} fue incorrecta {$count} veces seguidas.

## plant::backup

BackupFileError-CutShort = está incompleto: tiene {$found} de sus {$whole} bytes. No se cambió nada. Cópielo de nuevo o elija otra copia de seguridad.
BackupFileError-InUse = es la propia base de datos. Elija otro nombre para la copia de seguridad.
BackupFileError-NotABackup = no es una copia de seguridad de Dotmark, o está dañada. No se cambió nada. Elija otra copia de seguridad.
BackupFileError-OtherFile = ya existe, y no es una copia de seguridad de Dotmark. Elija otro nombre.
BackupFileError-Unsound = no supera sus comprobaciones, por lo que no se cambió nada. Elija otra copia de seguridad. {$problems}
RestoreNote-Before = Lo que contenía antes la base de datos está en {$path}.
RestoreNote-NotSalvaged = No se pudo leer todo, por lo que pueden faltar números de serie usados después de la copia de seguridad. No vuelva a enviar esos archivos en un flujo.
RestoreNote-Restored = Los registros están como en la copia de seguridad. Además, se conservaron el registro de actividad, los números de serie usados, los usuarios y las aprobaciones retiradas.
RestoreNote-SetAside = La base de datos dañada se conservó como {$path}.

## plant::database::server

ServerAddressError-Malformed = Esa no es la dirección de un servidor PostgreSQL. Escríbala como postgresql://USUARIO:CONTRASEÑA@HOST:PUERTO/BASE, con %40 para una @ en la contraseña y %2F para una /.
ServerAddressError-UnknownMode = La dirección tiene un sslmode que Dotmark no conoce. Use verify-full, require o disable.

## plant::database::tls

AuthorityFileError-NoCertificate = no contiene ningún certificado en formato PEM. Pida a informática el certificado raíz del servidor de base de datos.

## plant::error

PlantError-Busy = Otro Dotmark lleva demasiado tiempo modificando la base de datos {$database}. No se guardó nada. Vuelva a intentarlo.
PlantError-Damaged = La base de datos {$database} está dañada ({$cause}). Se deja como está. Restaure una copia de seguridad, en Ajustes o con «dotmark database restore».
PlantError-Failed = La base de datos {$database} no pudo hacer esto ({$cause}). No se cambió nada. Si se repite, envíenos el diagnóstico.
PlantError-File = {$cause}
PlantError-InDoubt = La conexión con {$database} se cortó mientras se guardaba un cambio ({$cause}). Cuando vuelva el servidor, mire si el cambio está.
PlantError-Newer = La base de datos {$database} pertenece a un Dotmark más reciente. Actualice Dotmark para usarla.
PlantError-Refused = {$why}
PlantError-Rejected = El servidor de base de datos {$database} rechazó este equipo ({$cause}). Compruebe con informática su dirección, el usuario, la contraseña y el certificado.
PlantError-Storage = La base de datos {$database} no se puede leer o guardar ({$cause}). Compruebe que su disco tenga espacio y que no esté protegida.
PlantError-Unreachable = El servidor de base de datos {$database} está inaccesible ({$cause}). Hasta que vuelva, las transferencias continúan, pero el registro y cualquier cambio deben esperar.

## plant::fonts

FontTableRefusal-CannotBeSaved = La fuente {QUOTE($name)} no se puede guardar: {$why}.
FontTableRefusal-TooMany = Con la fuente {QUOTE($name)} se superaría el máximo de {$most} fuentes. Quite primero una.
FontTableRefusal-Unknown = La planta no tiene ninguna fuente llamada {QUOTE($name)}.
FontTableRefusal-Unreadable = La fuente {QUOTE($name)} {$why}

## plant::import::ledgers

LedgerDamage-Line = la línea {$line} no se puede leer.

## plant::library::changes

LabelNameError-Malformed = Dé a la etiqueta un nombre de 1 a {$longest} caracteres, en un solo renglón.
LabelNameError-Taken = La biblioteca ya tiene una etiqueta llamada {QUOTE($name)}. Elija otro nombre.

## plant::library::decisions

DecisionStep-Approved = Aprobada por {$who} el {$when}
DecisionStep-Rejected = Rechazada por {$who} el {$when}
DecisionStep-Submitted = Presentada por {$who} el {$when}
DecisionStep-Withdrawn = Retirada por {$who} el {$when}

## plant::library::integrity

LibraryIntegrityProblem-Decisions = {$count} {$count ->
        [one] decisión sobre una etiqueta ha sido alterada
       *[other] decisiones sobre etiquetas han sido alteradas
    }.
LibraryIntegrityProblem-Fonts = {$count} {$count ->
        [one] fuente contenida en revisiones ha sido alterada
       *[other] fuentes contenidas en revisiones han sido alteradas
    }.
LibraryIntegrityProblem-Label = La etiqueta {QUOTE($name)} no concuerda con sus revisiones y decisiones. Se ha eliminado alguna, o se ha alterado su estado.
LibraryIntegrityProblem-Revisions = {$count} {$count ->
        [one] revisión de una etiqueta ha sido alterada
       *[other] revisiones de etiquetas han sido alteradas
    }.

## plant::library::labels

LabelLookupError-Unknown = La biblioteca no tiene ninguna etiqueta llamada {QUOTE($name)}. Búsquela en la lista de la biblioteca.

## plant::library::revisions

RevisionLookupError-Unknown = {QUOTE($name)} no tiene revisión {$number}. La más reciente es la revisión {$newest}.

## plant::library::state

text-ebf12ef47cf5 = Borrador
text-7ee5690fdbd5 = Por aprobar
text-27386b1c065f = Sustituida
text-00c0b03fcfa2 = Retirada

## plant::log

LogDelay-AwaitsServer = Esto se conserva en este equipo, y pasará al registro cuando vuelva el servidor de base de datos.
LogDelay-FolderBehind = El registro compartido va con retraso, y se pondrá al día con el de este equipo. {$cause}
LogDelay-InOutbox = Esto se conserva en este equipo, y se añadirá a los registros más tarde. {$cause}

## plant::log_folder

LogFolderGap-OtherComputers = Faltan las entradas de otros equipos. {$cause}

## plant::moving

MoveNote-Copied = Conectado a {$server}. Estaba vacío, por lo que se copiaron en él los registros de este equipo. Conecte ahora los demás equipos.
MoveNote-Disconnected = Este equipo ha dejado {$server} y vuelve a usar sus propios registros, tal como estaban antes de conectarse. Conserva los usuarios del servidor.
MoveNote-Joined = Conectado a {$server}.
MoveNote-MayBeOutdated = Sus etiquetas y productos pueden ser más antiguos que los del servidor. Compruébelos antes de imprimir. {$cause}
MoveNote-NotConnected = Este equipo no está conectado a ningún servidor.
MoveNote-NotMerged = El servidor ya tiene registros, y no se fusiona nada. Los de este equipo permanecen en su archivo, y vuelven si se desconecta. Solo se añadieron sus números de serie usados.
MoveNote-SerialsUnknown = Aquí se desconocen los números de serie usados en el servidor, así que no vuelva a enviar los mismos archivos en un flujo. {$cause}
MoveNote-SetUp = Conectado a {$server}, que empieza sin registros.
MoveNote-Unencrypted = La dirección permite una conexión sin cifrado.

## plant::printer_list

PrinterListNote-FileOutOfReach = La lista compartida de impresoras está inaccesible, por lo que se usa la última copia. {$cause}
PrinterListNote-ServerOutOfReach = {$cause} Se usa la copia de los registros de este equipo, que es de hace {$minutes} {$minutes ->
        [one] minuto
       *[other] minutos
    }.
PrinterListNote-SharedByServer = El servidor de base de datos ya da las mismas impresoras a todos los equipos. No hace falta ningún archivo.

## plant::products::changes

ProductChangeWords-Changed = {$what}: {$old} → {$new}
ProductChangeWords-Jump = La vida útil {QUOTE($name)} salta de {$old} a {$new}. Compruebe que sea intencionado.
ProductChangeWords-Label = Etiqueta ({$position})
text-7f7873444b44 = Todas las líneas
text-bd82cf16699b = Número
text-dcd1d5223f73 = Nombre
text-3b26a5427458 = Líneas

## plant::products::file

ProductFileError-NoNumber = ninguna columna contiene los números de los productos. Elija una.
ProductFileError-NoPosition = la columna {QUOTE($column)} indica etiquetas, pero ninguna posición. Asígnele una, como en label:tarro.
ProductFileError-NoPositionForAll = la etiqueta para todos sus productos necesita una posición, como tarro o caja. Asígnele una.
ProductFileError-Total = Parece una fila de totales. Quítela o, si es un producto, póngale un nombre.
ProductFileError-Twice = las columnas {QUOTE($one)} y {QUOTE($other)} significan lo mismo. Cambie el nombre de una u omítala.
ProductFileError-Units = Tiene palabras donde las filas siguientes tienen números, por lo que parece una fila de unidades. Quítela o, si es un producto, muévala más abajo.
ProductFileError-UnknownRole = use number, name, gtin, lines, label:POSICIÓN, value, value:VARIABLE o ignore

## plant::products::gtin

GtinError-CheckDigit = El GTIN {$text} tiene un dígito de control incorrecto: estos dígitos terminarían en {$expected}. Cópielo del código de barras del envase.
GtinError-Length = El GTIN {$text} tiene {$length} dígitos, y un GTIN tiene 8, 12, 13 o 14. Una hoja de cálculo puede haber eliminado sus ceros iniciales: dé formato de texto a la columna y vuelva a escribirlo.
GtinError-NotDigits = El GTIN {QUOTE($text)} contiene algo más que dígitos. Cópielo del código de barras del envase.

## plant::products::import

ProductImportWords-Counts = {$new} {$new ->
        [one] nuevo
       *[other] nuevos
    }, {$changed} {$changed ->
        [one] modificado
       *[other] modificados
    }, {$same} sin cambios, {$refused} {$refused ->
        [one] omitido
       *[other] omitidos
    }
ProductImportWords-OnlyNumber = Solo contiene un número, por lo que no es un producto. Complétela o quítela.
ProductImportWords-Repeated = Su número aparece en las filas {$rows}. Deje solo una.
ProductImportWords-Similar = Es un producto nuevo, aunque la biblioteca tiene {QUOTE($other)}. Compruebe si una hoja de cálculo ha cambiado su número.
ProductImportWords-Unasked = Ninguna etiqueta de estos productos pide {$names}. Si alguna debería, compruebe los encabezados.

## plant::products::in_use

ProductRefusal-NoShelfLife = La etiqueta pide la vida útil {QUOTE($prompt)}, pero el producto {QUOTE($product)} tiene sus valores con otros nombres. Asígnele uno para esa variable y apruébelo.
ProductRefusal-NonePicked = La etiqueta {QUOTE($label)} toma sus valores de los productos de la biblioteca. Elija uno aprobado (--product CLAVE).
ProductRefusal-NotApproved = Ningún producto aprobado tiene el número o GTIN {QUOTE($key)}. Compruébelo, o pida que se apruebe el producto.
ProductRefusal-OtherLabel = El producto {QUOTE($product)} no está aprobado con la etiqueta {QUOTE($label)}. Use una de sus propias etiquetas.
ProductRefusal-OtherLine = El producto {QUOTE($product)} está aprobado para {$lines}, y esta impresora está en {QUOTE($line)}.
ProductRefusal-OtherPosition = El producto {QUOTE($product)} tiene una etiqueta distinta de {QUOTE($label)} para la posición de esta impresora, {QUOTE($position)}. Use esa.
ProductRefusal-OtherValue = El producto {QUOTE($product)} está aprobado con el valor {QUOTE($approved)} para {QUOTE($prompt)}, y esta transferencia tiene otro. Vuelva a elegirlo.
ProductRefusal-Outdated = El producto {QUOTE($product)} ha cambiado desde que se eligió. Vuelva a elegirlo.

## plant::products::labels

ProductLabelWords-Count = {$count ->
        [0] Sin productos
        [one] 1 producto
       *[other] {$count} productos
    }
ProductLabelWords-Unknown = La biblioteca no tiene ninguna etiqueta llamada {QUOTE($name)}. Añádala primero o corrija el nombre.

## plant::products::read

UnknownProduct-Gone = La biblioteca ya no tiene este producto. Vuelva a buscarlo.
UnknownProduct-Key = La biblioteca no tiene ningún producto con el número o GTIN {QUOTE($key)}. Compruébelo o importe el producto.
text-aea4a04a8042 = Rechazada

## plant::products::review

ProductFinding-DefaultLife = No tiene valor para {QUOTE($prompt)}, por lo que la fecha de {QUOTE($label)} se cuenta con el predeterminado, {$default}.
ProductFinding-FirstGtin = Tiene varios GTIN, y {QUOTE($label)} imprime el primero, {$gtin}.
ProductFinding-LabelGone = Su etiqueta para {QUOTE($position)} no está en la biblioteca. Elija otra.
ProductFinding-LabelNotApproved = Su etiqueta {QUOTE($label)} aún no está aprobada.
ProductFinding-NoLabel = No tiene etiqueta, por lo que aún no se puede imprimir.
ProductFinding-OnLabel = En la etiqueta {QUOTE($label)}: {$problem}
ProductFinding-OwnTable = Su etiqueta {QUOTE($label)} toma sus productos de una tabla propia. Quite la tabla de esa etiqueta o elija otra.
ProductFinding-TypedLife = No tiene valor para {QUOTE($prompt)}, por lo que la vida útil de {QUOTE($label)} debe escribirse en cada transferencia.
ProductFinding-UnknownLine = No hay ninguna impresora guardada en su línea {QUOTE($line)}. Compruebe la ortografía.

## plant::products::spec

ProductSpecError-BadNumber = El número de un producto es una sola fila de {$most} caracteres como máximo. Acórtelo.
ProductSpecError-KeepDate = Escriba yes o no en «keep date», y no {QUOTE($value)}.
ProductSpecError-NoNumber = El producto no tiene número. Asígnele uno.
ProductSpecError-NoPosition = Una etiqueta no tiene posición. Indique el lugar de la impresora en la línea, como tarro o caja.
ProductSpecError-NoValueName = Un valor no tiene nombre. Asígnele el nombre de la variable de la etiqueta.
ProductSpecError-RepeatedValue = Hay dos valores para {QUOTE($name)}. Deje solo uno.
ProductSpecError-TooLarge = El producto contiene demasiado texto. Omita las columnas que ninguna etiqueta pide.

## plant::products::verify

ProductIntegrity-Approvals = Lo que está en uso no es lo que se aprobó. Productos afectados: {$count}.
ProductIntegrity-Revisions = Faltan revisiones. Productos afectados: {$count}.

## plant::products::write

ProductClash-ApprovedGtin = El GTIN {$gtin} sigue en uso para el producto {QUOTE($other)}. Apruebe también el cambio de ese producto, o retírelo primero.
ProductClash-ApprovedNumber = Su número sigue en uso para el producto {QUOTE($other)}. Apruebe también el cambio de ese producto, o retírelo primero.
ProductClash-Gtin = El GTIN {$gtin} pertenece al producto {QUOTE($other)}. Un GTIN identifica un solo producto, así que corrija uno de los dos.
ProductClash-Number = Su número es el del producto {QUOTE($other)}. Asígnele otro.

## plant::safeguards

SafeguardNote-Labels = Estas etiquetas tenían en uso una revisión más reciente, que falta en los registros antiguos. Para que no vuelva a imprimirse la anterior, quedan retiradas hasta que alguien las apruebe: {$names}.
SafeguardNote-Products = Estos productos tenían en uso una revisión más reciente, que falta en los registros antiguos. Para que no vuelvan a imprimirse valores antiguos, quedan retirados hasta que alguien los apruebe: {$numbers}.
text-2c6d30929931 = Antes de restaurar los registros estaba en uso una revisión más reciente.

## plant::users::password

PasswordError-Length = Una contraseña o un PIN tiene de {$least} a {$most} caracteres.
PasswordError-NotHashed = No se pudo preparar la contraseña para guardarla ({$cause}). Vuelva a intentarlo.
PasswordError-Untypable = Una contraseña necesita algo más que espacios, y no puede contener tabulaciones ni saltos de línea.

## plant::users::role

RoleError-Unknown = los roles son operator, designer, quality y admin
text-291101a07fe9 = Operador
text-8b6d8e40753a = Diseñador
text-1b2c08a8733d = Calidad
text-c1c224b03cd9 = Administrador

## plant::verify

IntegrityProblem-EventsChanged = {$count} {$count ->
        [one] evento ha sido alterado
       *[other] eventos han sido alterados
    }.
IntegrityProblem-EventsMissing = {$count} {$count ->
        [one] evento ha sido eliminado
       *[other] eventos han sido eliminados
    }.
IntegrityProblem-File = El archivo de la base de datos está dañado: {$finding}.
IntegrityProblem-NoAdmin = La planta tiene usuarios, pero ningún administrador activo.
IntegrityProblem-Reference = Una fila de la tabla {QUOTE($table)} hace referencia a otra que falta.
IntegrityProblem-SerialsMissing = Se han eliminado números de serie usados de la reserva {QUOTE($pool)}.
IntegrityProblem-Unguarded = El disparador {QUOTE($trigger)}, que rechaza los cambios, falta o está desactivado.

## printer::area

AreaProblem-AlignmentSlips = La fila {$row} no puede mantener su alineación en todos los envases, porque la longitud de este campo cambia después de la transferencia. La fila se alinea según su valor más largo. Asígnele una longitud fija.
AreaProblem-InMargin = Con su ancho máximo, el código sobrepasa en {$excess} mm el margen del área de impresión ({$area}). Acorte el código, muévalo o reduzca el margen.
AreaProblem-LargerThanArea = Con su ancho máximo, el código mide {$width} por {$height} mm, y el área de impresión, {$area_width} por {$area_height} mm. Acorte el código, use una fuente más pequeña o amplíe el área.
AreaProblem-PastEdge = Con su ancho máximo, el código sobrepasa en {$excess} mm el borde del área de impresión ({$area}). Acorte el código, muévalo o amplíe el área.
text-26cc9b585f5b = Imprimir ceros a la izquierda

## printer::checks

PrinterCheckFix-Rename = Llamarla {$name}
PrinterCheckProblem-BatchDateInstead = Una fecha de lote lo imprime con exactitud, pero no avanza sola: transfiérala cada día de producción.
PrinterCheckProblem-MissingGlyph = La fuente de {$height} no tiene {$character}. Use otro carácter u otro tamaño de fuente.
PrinterCheckProblem-NameHasCharacter = El nombre de la etiqueta contiene {$character}.
PrinterCheckProblem-NameHasOuterSpace = El nombre de la etiqueta empieza o termina con un espacio.
PrinterCheckProblem-NameLength = El nombre de la etiqueta tiene {$length} {$length ->
        [one] carácter
       *[other] caracteres
    }.
PrinterCheckProblem-NameRule = Una {$printer} admite de 1 a {$longest} letras, dígitos, espacios, «-» y «_».
PrinterCheckProblem-NoQueue = Una {$printer} no tiene cola para un valor por producto. Use un contador en su lugar.
PrinterCheckProblem-NoShiftRestart = Una {$printer} no puede reiniciar el contador {QUOTE($counter)} con cada turno.
PrinterCheckProblem-ShowsSample = Presenta una muestra. Cada envase recibe su propio valor de un archivo, mediante un flujo.
PrinterCheckProblem-UnlistedLetters = El manual de la impresora no dice si sus fuentes tienen letras griegas y cirílicas. Compruébelas en el primer envase.
text-a37f24806aa8 = Seguir contando entre turnos
text-c5cab2c1f0ab = Pedir una vez por lote

## printer::code

text-a8b1be1bf38a = La impresora escribe los datos bajo las barras.
text-262e23588e1e = Añadir carácter de control
text-2c2ac10bd668 = La impresora lo calcula y lo añade tras los datos.
text-c7bdad567af2 = Corrección de errores
text-9297913e1653 = Qué parte del código puede estar dañada. Cuanto mayor, más grande debe ser el código.
text-af11b62de575 = Baja, 7 %
text-3c5d81b8c62c = Máxima, 30 %
text-c061c34eedac = Filas por columnas. «El más pequeño» es el menor en el que cabe el valor más largo que puede imprimir esta etiqueta.
text-484c5bab4f43 = Tamaño del símbolo
text-ce7ee7e59fcc = Un escáner lee los mismos datos en todos. El juego C mete dos dígitos en el espacio de uno.
text-6be6b81c7a5d = Juego de códigos
text-101f2ff3de22 = Filas
text-c3007a640d20 = Un DotCode con menos filas crece a lo ancho.
text-42e549e8ace7 = Según los datos
text-01dd2e669b84 = La barra más estrecha, o un cuadro de un código 2D.
text-2e4ba47bdb18 = Tamaño del módulo
text-bd073f0ef12e = 10 × 10
text-c23dbcd7f40b = 12 × 12
text-6a949c1b07a1 = 14 × 14
text-5e79d38caa65 = 26 × 26
text-67cfed317b42 = 32 × 32
text-174252560a55 = 8 × 18
text-a936b92f73e9 = 12 × 26
text-16782ed41713 = 12 × 36

## printer::code_checks

SharedCodeFix-UseHeldLogo = Imprimir el logotipo {$name} propio de la impresora
SharedCodeFix-UseSymbology = Usar {$symbology}
SharedCodeProblem-CounterInCode = Quite el contador del código.
SharedCodeProblem-DataIsCompleted = Con los caracteres de control y de relleno que se añaden, este código contiene {$whole}, no {$typed}.
SharedCodeProblem-HeldLogo = La impresora imprime el logotipo que almacena como {QUOTE($name)}. La imagen de aquí es solo para la vista previa, así que controle el primer envase.
SharedCodeProblem-InQuietZone = Un escáner necesita superficie en blanco alrededor de este código, y {$other} la invade. Sepárelos.
SharedCodeProblem-Itf14CheckDigit = Si es un ITF-14, su dígito de control debería ser {$digit}: {$body}{$digit}.
SharedCodeProblem-MarkupCharacter = En este código, la impresora toma {$character} como un comando. Quítelo.
SharedCodeProblem-NoLogoUpload = A una {$printer} no se le puede enviar un logotipo. Cárguelo en la impresora e indique aquí su nombre.
SharedCodeProblem-NoRoomForText = Un código de barras de {$height} puntos no tiene sitio para un texto legible de {$font}. Aumente su altura.
SharedCodeProblem-NoSuchLogo = Una {$printer} no imprime un logotipo así. Quítelo.
SharedCodeProblem-NoSuchSymbology = Una {$printer} no tiene {$symbology}. Tiene {$known}.
SharedCodeProblem-ReadableTextLacks = La fuente del texto legible no tiene {$character}.
SharedCodeProblem-Styled = Un código o un logotipo no puede ir en espejo ni boca abajo, y un código 2D no puede ir en negrita.
SharedCodeProblem-TooLongForAnySize = Con su longitud máxima, los datos de este código tienen {$length} caracteres, que no caben en ningún {$symbology} de esta impresora. Acórtelos.
SharedCodeProblem-TooLongForSize = Con su longitud máxima, los datos de este código tienen {$length} caracteres, que no caben en {$rows} por {$columns}.
SharedCodeProblem-UndocumentedLiveValue = El manual no muestra ninguna fecha automática ni contador dentro de un código así. Escanee el primer envase.
text-6637e81e4e8c = Omitir el texto
text-f9397fb86615 = Usar el menor tamaño en el que quepa
text-6d61e07d4f31 = Poner espacios entre ellos

## printer::code_mistakes

CodeMistake-Brackets = {$symbology} codifica los paréntesis de ({$ai}) como paréntesis, por lo que un escáner no leerá esto como datos GS1. Use un tipo de código GS1.
CodeMistake-BracketsInValue = El valor de ({$ai}) contiene «({$inner})», que se codifica como parte de ese valor. Si es un identificador, añádalo como tal.
CodeMistake-WholeNumber = {$data} es un {$kind} completo, pero {$symbology} añade otro dígito de control. El código contiene entonces {$encoded}, que es el número de otro producto. Si {$data} es el número completo, póngale un 0 delante.
CodeMistakeFix-UseSymbology = Convertir en {$symbology}
CodeMistakeFix-Write = Escribir {$number}

## printer::code_size

CodeSizeWords-Bars = La barra estrecha mide {$bar} {$unit} de ancho, y el código, {$width} por {$height} {$unit}.
CodeSizeWords-Modules = Un módulo mide {$across} por {$down} {$unit}, y el código, {$width} por {$height} {$unit}.
text-582967534d0f = in

## printer::copy

CopyResult-CheckCount = Sus contadores se fijaron como están en la copia.
CopyResult-CountsGoBack = Sus contadores continúan desde donde estaban cuando se hizo la copia. Los números impresos desde entonces volverán a imprimirse.
CopyResult-Damaged = La copia está dañada o contiene caracteres que no se pueden enviar. Abra en su lugar su archivo de etiqueta.

## printer::counter_features

CounterFeatureProblem-Inputs = Una {$printer} no puede avanzar ni reiniciar el contador {QUOTE($counter)} con una señal externa.
CounterFeatureProblem-NoCodeNoRun = Una {$printer} no tiene «No Code No Run» para el contador {QUOTE($counter)}.
CounterFeatureProblem-TwoTriggers = El contador {QUOTE($counter)} avanza tanto con una señal como cuando otro vuelve a empezar. Elija una de las dos opciones.
CounterFeatureProblem-VariableLength = Una {$printer} no tiene ningún ajuste que permita variar la longitud del contador {QUOTE($counter)}.
text-3734a031687b = Usar la longitud habitual de la impresora
text-563c41e1a642 = Contar sin señales
text-8781bb96c4f7 = Avanzar con la señal
text-66390118434b = Desactivar «No Code No Run»

## printer::date_limits

DateLimit-Calendar = Una {$printer} solo conoce el calendario gregoriano.
DateLimit-CountsBack = Los desfases de una {$printer} solo van hacia delante, por lo que no puede contar hacia atrás.
DateLimit-DayChange = Una {$printer} siempre cambia de fecha a medianoche.
DateLimit-DayChangeOffHour = Una {$printer} solo cambia de fecha a una hora en punto.
DateLimit-DaysAndMonths = Una {$printer} cuenta en días o en meses, nunca en ambos.
DateLimit-DaysToAvoid = Una {$printer} no puede hacer que una fecha automática salte los días que evitar.
DateLimit-Minutes = Aquí, una {$printer} solo suma días enteros, no horas ni minutos.
DateLimit-Months = Una {$printer} no puede contar en meses.
DateLimit-MonthsOrYears = Una {$printer} no puede contar en meses ni en años, solo en días.
DateLimit-Rounding = Una {$printer} no puede redondear una fecha automática.
DateLimit-TooManyDays = Una {$printer} cuenta como máximo {$most} días.
DateLimit-TooManyYears = Una {$printer} cuenta como máximo {$most} años.

## printer::date_names

DateNameProblem-Joined = En este idioma ({$language}), los nombres van de derecha a izquierda con letras enlazadas, y una impresora compone la fecha letra a letra desde la izquierda. Escriba la fecha con números o con nombres en inglés.
text-c9496860cc9c = Escribirla con números
text-a6a0337050c6 = Escribir los nombres en inglés

## printer::difference

FieldDescription-Avoiding = movida al día {$way} que no sea {$days}
FieldDescription-Calendar = {$calendar} con dígitos {$digits}
FieldDescription-Carried = {$counter} tras cada vuelta de {$carrier}
FieldDescription-Code = {$symbology} de {$data}
FieldDescription-CodedPart = [{$title}: {$codes}]
FieldDescription-CodesFrom = [{$title} desde {$first}: {$codes}]
FieldDescription-Counter = un contador de «{$first}» a «{$last}»
FieldDescription-CounterWithStep = un contador de «{$first}» a «{$last}» en incrementos de {$step}
FieldDescription-Date = la fecha {$format}
FieldDescription-DayChange = con cambio a las {$time}
FieldDescription-DayOfMonth = día {$day} de mes
FieldDescription-Drawn = el texto dibujado «{$words}»
FieldDescription-EarlyDayChange = con cambio adelantado, a las {$time}
FieldDescription-Element = ({$identifier}) {$value}
FieldDescription-Logo = el logotipo «{$name}»
FieldDescription-MonthEnd = si el día no existe, {$rule}
FieldDescription-NamedPart = [{$title}]
FieldDescription-Names = nombres en {$language} ({$lettering})
FieldDescription-Nothing = nada
FieldDescription-Offset = {$date} más {$amount}
FieldDescription-Position = a {$millimetres} mm
FieldDescription-Prompt = «{$title}»
FieldDescription-Repeats = cada uno {$times} veces
FieldDescription-RoundedTo = redondeada al {$day} {$way}
FieldDescription-Shift = {$code} desde las {$from}
FieldDescription-Shifts = los turnos {$shifts}
FieldDescription-Spacing = un espaciado de {$width} {$width ->
        [one] punto
       *[other] puntos
    }
FieldDescription-Text = el texto «{$text}»
FieldDescription-Time = la hora {$format}
FieldDescription-Yearly = día {$day} del mes {$month}
text-22bb265b92cb = contando el primer día
text-6da0633528de = anterior
text-c6c1c9a9c854 = siguiente
text-4ad71c2c3eca = más cercano
text-9924abe1715b = de nuevo en cada turno

## printer::drawn

DrawnTextFix-DrawAt = Dibujarlo con {$height} de alto
DrawnTextProblem-Backwards = Este texto va de derecha a izquierda, y una fuente propia de la impresora lo imprimiría al revés.
DrawnTextProblem-BackwardsField = Este campo tiene letras que van de derecha a izquierda, y una fuente propia de la impresora las imprimiría al revés. Escríbalo con dígitos o letras latinas, y ponga las palabras al lado como texto fijo.
DrawnTextProblem-BackwardsValue = Este valor va de derecha a izquierda, y una fuente propia de la impresora lo imprimiría al revés. Solo el texto fijo se puede dibujar con puntos. Indique un valor con dígitos o letras latinas.
DrawnTextProblem-Empty = Este texto dibujado está vacío. Escriba sus palabras o quítelo.
DrawnTextProblem-IsLogo = El texto dibujado se envía como logotipo.
DrawnTextProblem-NoDots = Este texto aún no tiene puntos. Para dibujarlo, este equipo necesita una fuente que tenga sus letras.
DrawnTextProblem-NoGraphic = A una {$printer} no se le pueden enviar puntos, por lo que no puede imprimir texto dibujado. Use sus propias letras, o convierta el texto en un logotipo y cárguelo en la impresora.
DrawnTextProblem-NoGraphicEither = A una {$printer} no se le pueden enviar puntos, por lo que dibujar el texto no sirve.
DrawnTextProblem-SideBySide = Los textos dibujados de las filas {$one} y {$other} se imprimirían uno junto al otro, lejos de sus fechas. Dibújelos más bajos o elija un formato con filas más altas.
DrawnTextProblem-TooSmall = Las letras de esta escritura ({$script}) se leen mal con {$height} puntos. Necesitan {$least} o más.
DrawnTextProblem-TwoDates = Hay dos fechas seguidas en una fila que se lee desde la derecha. Dé a cada una su propio rótulo o compruebe que la primera que se lee es la correcta.
text-bb9094b9d76a = Usar la fuente de la impresora
text-b18e8ca169e6 = Dibujarlo
text-9ce1ed911173 = Dibujarlo con puntos
text-c7b54f50eea5 = Dibujarlo con puntos, de derecha a izquierda

## printer::effect

SharedEffect-MayRestartCounter = Dotmark no puede saber en qué valor está el contador {QUOTE($name)}. Se reinicia en {$first}, por lo que los números que ya haya impreso pueden volver a imprimirse.
SharedEffect-ReadsBackDifferently = La impresora contiene el mismo texto con otro espaciado o redondeo. Enviado: {$sent}. Releído: {$read}.
SharedEffect-ReplacesForeignLabel = La impresora contiene otra etiqueta llamada {QUOTE($name)}, que no se envió desde aquí. Se reemplazará, tras conservar una copia.
SharedEffect-RestartsCounter = El contador {QUOTE($name)} se reinicia en {$first}, por lo que los números que ya ha impreso volverán a imprimirse.

## printer::fill

PlaceWords-Exactly = exactamente {$length ->
        [one] {$length} carácter
       *[other] {$length} caracteres
    }
PlaceWords-UpTo = hasta {$length ->
        [one] {$length} carácter
       *[other] {$length} caracteres
    }
ValueError-Backwards = El valor {$number} se escribe de derecha a izquierda, y la fuente de la impresora lo imprimiría al revés. Indíquelo en cifras o letras latinas.
ValueError-Character = El valor {$number} contiene {$character}, que no se puede enviar a esta impresora. Quítelo.
ValueError-Empty = El valor {$number} está vacío. Dé un valor a cada campo.
ValueError-NeedsPacks = Esta impresora consume los valores envase a envase. Indique para cuántos envases son, de 1 a {$most}.
ValueError-NoDelimiter = Esta impresora no admite delimitador. Omítalo.
ValueError-NoName = Esta impresora no indica qué etiqueta imprime. Omita el nombre de la etiqueta.
ValueError-NoPacks = Esta impresora imprime los valores hasta que recibe otros. Omita el número de envases.
ValueError-NoValues = No hay valores que enviar. Indique uno para cada campo de la etiqueta.
ValueError-OtherLabel = La impresora no informa de que {QUOTE($wanted)} sea la etiqueta que imprime. Vuelva a leer sus campos.
ValueError-TooLong = El valor {$number} tiene {$length} caracteres, y su campo admite como máximo {$longest}. Acórtelo.
ValueError-TooMany = Esta impresora admite como máximo {$most} valores por etiqueta.
ValueError-WrongCount = La etiqueta lleva {$fields ->
        [one] {$fields} valor
       *[other] {$fields} valores
    }, no {$given}. Indique uno para cada campo.
ValueError-WrongLength = El valor {$number} va en un código, por lo que debe tener exactamente {$longest} caracteres, no {$length}.

## printer::font

FontHeightWords-Range = {$least} a {$most}
FontMismatch-Height = Mide {$height} de alto, y la fuente de la impresora tiene {$needed}.
FontMismatch-Width = Mide {$width} puntos de ancho, y la fuente de la impresora tiene {$needed}.
PlantFontError-Height = La fuente {QUOTE($name)} mide {$height} de alto, y la de la impresora tiene {$needed}.
PlantFontError-Missing = La fuente {QUOTE($name)} no está en este equipo.
PlantFontError-Unreadable = La fuente {QUOTE($name)} no se puede leer ({$why}).
PlantFontError-Width = La fuente {QUOTE($name)} mide {$width} puntos de ancho, y la de la impresora tiene {$needed}.

## printer::font_set

FontSetProblem-Height = La fuente {QUOTE($name)} mide {$height} de alto, y la de la impresora tiene {$needed}, por lo que la vista previa usa la de Dotmark. Consulte Impresora > Fuentes.
FontSetProblem-LacksCharacter = La fuente {QUOTE($name)} no tiene {$character}, por lo que la vista previa usa para ello la de Dotmark.
FontSetProblem-Missing = La fuente {QUOTE($name)} no está en este equipo, por lo que la vista previa usa la de Dotmark. Consulte Impresora > Fuentes.
FontSetProblem-NoSuchFont = Esta impresora no tiene la fuente {QUOTE($id)}. Tiene {$known}.
FontSetProblem-Unreadable = La fuente {QUOTE($name)} no se puede leer ({$why}), por lo que la vista previa usa la de Dotmark. Consulte Impresora > Fuentes.
FontSetProblem-Width = La fuente {QUOTE($name)} mide {$width} puntos de ancho, y la de la impresora tiene {$needed}, por lo que la vista previa usa la de Dotmark. Consulte Impresora > Fuentes.
text-61830235ccce = Imprime el cero con barra
text-43e00988f0d6 = Márquelo si los ceros de sus envases llevan una barra. Cambia la vista previa, no la impresora.
text-18c8a8f8514b = Mantener la fuente de Dotmark

## printer::heads

text-7d852e658818 = de izquierda a derecha
text-752fa095e782 = de derecha a izquierda

## printer::import

SharedImportNote-CounterOutsideSteps = {$name} está en {$next}, fuera de sus incrementos. Aquí empieza en {$first}.
SharedImportNote-Fed = {QUOTE($name)} se suministra a la impresora para cada producto. Aquí sus valores se envían en un flujo desde un archivo, en orden de lectura: otro emisor puede necesitarlos dispuestos de otra forma.
SharedImportNote-MoreUnlisted = Hay más de este tipo, sin enumerar.
SharedImportNote-NotImported = No se importó: {$what}. Una variable ocupa su lugar: sustituya o elimine ese campo.
SharedImportNote-TooManyRows = Tiene más de {$most} filas. El resto queda en la última.
UnimportedItem-Counter = {$name}, de {$first} a {$last} ({$why})
text-7545bb8cd3dd = el resto de la etiqueta, que la captura corta

## printer::import_codes

CodeImportNote-LogoOnlyNamed = La impresora solo nombra el logotipo {QUOTE($name)}, e imprime el suyo propio. La vista previa muestra un anillo en su lugar hasta que elija su imagen, por lo que las longitudes difieren.
CodeImportNote-UnknownIdentifiers = un código {$symbology} cuyos identificadores no son de GS1

## printer::option

OptionProblem-NoOptions = Esta impresora no tiene la opción {QUOTE($key)}. No tiene ninguna.
OptionProblem-NotAChoice = La opción {$key} admite {$choices}, no {QUOTE($value)}.
OptionProblem-NotASwitch = La opción {$key} admite on u off, no {QUOTE($value)}.
OptionProblem-OutOfRange = La opción {$key} admite de {$least} a {$most} {$unit}, no {QUOTE($value)}.
OptionProblem-Unknown = Esta impresora no tiene la opción {QUOTE($key)}. Tiene {$known}.
text-0b7e51c260b1 = Velocidad máxima
text-fac5a38a2ac5 = La línea más rápida en la que imprime bien este formato, según su ficha técnica o un ensayo. Déjela en 0 si no la conoce. Solo se usa para comprobar la velocidad de línea.
text-0cb274c33e00 = m/min
text-b7d2ad12e3b8 = Entre puntos, a lo largo
text-b8a8495218c6 = Mídalo en un envase: depende de la velocidad de la línea. Las longitudes que muestra Dotmark se basan en este valor.
text-3b1ec3966462 = µm
text-9d2178d16afb = Entre puntos, en vertical
text-942fbcc06162 = Mídalo en un envase: depende de la distancia del cabezal. Solo se usa para las longitudes de la vista previa.
text-b09eeb6eb9c8 = Quitar la opción

## printer::outcome

text-1c34f88707b5 = verificado
text-070c160a6299 = aceptado
text-5d28a90f4498 = fallido
text-ca25baf7ebfd = requiere atención

## printer::quirk

text-8f97e83dcb33 = El puerto devuelve cada byte antes de la respuesta.
text-8949f4347f84 = La primera respuesta de una conexión tarda cuatro segundos.

## printer::remedy

SharedFix-UseHeight = Usar {$height}
text-b36dd2cab156 = Dejar que vuelva a empezar
text-047992d075ff = Escribir los nombres sin acentos
text-d7b3580ab2f9 = Imprimir la hora con dígitos simples

## printer::repeat

RepeatChange-MayHaveChanged = La impresión continua puede haberse activado o desactivado.
RepeatChange-NotTaken = La impresora no aceptó el ajuste de impresión continua.
RepeatChange-Starts = La transferencia ajusta la impresora para imprimir de forma continua, cada {$every} mm. Todas sus etiquetas lo comparten.
RepeatChange-Stops = La impresora estaba ajustada para repetir una etiqueta anterior. La transferencia la ajusta para imprimir una vez por envase.
RepeatFix-Use = Repetir cada {$every} mm
RepeatProblem-LengthVaries = Esta impresora mantiene el hueco entre impresiones, y la longitud de la etiqueta varía, por lo que también varía la distancia de una impresión a la siguiente. Use ceros a la izquierda.
RepeatProblem-Rounded = Esta impresora no puede repetir exactamente cada {$every} mm. Repite cada {$nearest} mm.
RepeatProblem-TooLong = Esta impresora puede repetir esta etiqueta cada {$most} mm como máximo. Repítala más a menudo.
RepeatProblem-TooShort = Esta impresora puede repetir esta etiqueta cada {$least} mm como mínimo. Repítala con menos frecuencia o acórtela.
text-b04f27d83b68 = Repetir cada
text-8a723406ba6f = Para cable y tubo: del inicio de una impresión al inicio de la siguiente. Con 0 se imprime una vez por envase.

## printer::setting

PrinterSettingError-Unknown = Esta impresora no tiene el ajuste {QUOTE($key)}. Tiene {$known}.
PrinterSettingError-WrongValue = {$title} admite {$range}, no {QUOTE($value)}.
RegisterCommand-Read = leer {$settings}
RegisterCommand-Set = ajustar {$settings}
SettingRange-Letters = {$count} letras, separadas por espacios
SettingRange-Names = {$count} nombres de {$width} letras, separados por espacios
SettingRange-Number = de {$least} a {$most}
SettingRange-NumberWithUnit = de {$least} a {$most} {$unit}
SettingRange-Switch = on u off
SettingRange-Text = hasta {$longest} {$characters}
SettingRange-Times = {$most ->
        [one] una hora como 06:00
       *[other] hasta {$most} horas, como 06:00, 14:00
    }
text-6e87fa00e54a = Posición en el envase
text-65563fea486a = Velocidad y encoder
text-543f79ba986c = Detector de producto
text-92ee0233f013 = Repeticiones
text-d6390a6bf59e = Tamaño y sentido
text-de7cca7a272d = Nombres y tablas
text-c3ea5bf706e4 = Conteos
text-153368ce58be = La propia impresora
text-24439e155b2c = in/min

## printer::setting_units

ConvertedSettingWords-Ambiguous = Eso puede indicar miles o decimales. Escríbalo sin el separador, o con menos decimales.
ConvertedSettingWords-Range = de {$least} a {$most} {$unit}
ConvertedSettingWords-Takes = Admite {$range}.

## printer::status

text-f089d6229593 = Tinta
text-e9cd7b5c00b5 = Aditivo
text-f2e156b4dfdc = Productos contados
text-8f1e931c339d = Productos impresos
text-24fd5fd640fc = lista para imprimir
text-7bdd39057c47 = no imprime
text-f1c562eae32f = fallo
text-46da5a742c34 = estado desconocido
PrinterReport-Alert = La impresora informa: {$alert}

## printer::stored

DifferenceWords-Both = {$place}: la etiqueta tiene {$label}; la impresora tiene {$printer}
StoredLabelResult-NoSuchLabel = La impresora no contiene ninguna etiqueta llamada {QUOTE($name)}. Compruebe la ortografía y las mayúsculas.
StoredLabelResult-NotShown = La impresora lo aceptó, pero no lo muestra.
StoredNameError-Character = En esta impresora, el nombre de una etiqueta no puede contener {$character}.
StoredNameError-Length = En esta impresora, el nombre de una etiqueta tiene de 1 a {$longest} caracteres.

## printer::stream

text-6e10429ee827 = Flujo por datos remotos
text-fba557c7098d = Para una etiqueta larga con un enlace lento. Un corte repite entonces el último valor, por lo que los números de serie nunca van por esta vía.

## printer::task

text-8f7a786a9ed3 = La impresora imprime de inmediato, sobre lo que haya ante su cabezal, y sus contadores avanzan.
text-7d32d2832d2d = Todas las boquillas disparan de inmediato, sobre lo que haya ante el cabezal. Ponga ahí una cartulina.
text-00ef1a611abb = Se pierde el conteo acumulado. Los contadores propios de una etiqueta quedan como están.

## printer::test_label

TestLabelError-ClockTooFarAhead = El reloj de la impresora está demasiado adelantado.
TestLabelError-NoOffset = No tiene desfase.

## printer::transaction

CounterNote-IsSet = El contador {QUOTE($name)} se fija y continúa desde {$next}.
CounterNote-Kept = El contador {QUOTE($name)} se conserva y continúa desde {$next}.
CounterNote-Restarts = El contador {QUOTE($name)} se reinicia en {$next}.
SwitchResult-CheckAndRepeat = Controle un envase y vuelva a intentarlo.
SwitchResult-CheckFirstPack = Controle el primer envase.
SwitchResult-InFault = La impresora no imprime, porque informa de un fallo: {$alerts}.
SwitchResult-NotPrinting = La impresora no imprime, por lo que los envases pasan sin codificar.
SwitchResult-NotReadBack = No se puede releer.
SwitchResult-OnlineUnknown = La impresora no indica con certeza qué etiqueta está activa.
SwitchResult-Selected = {QUOTE($name)} está activa.
SwitchResult-Sent = Se envió {QUOTE($name)}, pero esta impresora nunca confirma nada.
SwitchResult-StateUnknown = La impresora no indicó si está imprimiendo.
SwitchResult-StoppedMeanwhile = Se detuvo durante el cambio. Acuda a la impresora.
SwitchResult-Taken = La impresora aceptó {QUOTE($name)}.
SwitchResult-ValuesSent = Se enviaron los valores, pero este puerto no confirma nada.
SwitchResult-ValuesTaken = La impresora aceptó los valores.
SwitchResult-Verified = {QUOTE($name)} está activa, y su relectura coincide con el diseño.
SwitchResult-VerifiedAsConfirmed = {QUOTE($name)} está activa, y su relectura coincide con lo que usted confirmó.

## raster::bdf

BdfError-CharacterTooLarge = línea {$line}: un carácter mide como máximo {$largest} por {$largest} puntos
BdfError-CutShort = termina antes de ENDFONT, así que está truncado
BdfError-EndsInCharacter = línea {$line}: el archivo termina dentro de este carácter
BdfError-ExpectedNumbers = línea {$line}: {$count ->
        [one] se esperaba {$count} número entero
       *[other] se esperaban {$count} números enteros
    } después de {$keyword}
BdfError-ExpectedRow = línea {$line}: se esperaba una fila de {$width} puntos en hexadecimal
BdfError-NoBitmap = línea {$line}: este carácter no tiene BITMAP
BdfError-NoBoundingBox = no tiene FONTBOUNDINGBOX
BdfError-NoBounds = línea {$line}: este carácter no tiene BBX
BdfError-OutsideCharacter = línea {$line}: {$keyword} está fuera de un carácter
BdfError-RepeatedCharacter = línea {$line}: este carácter se repite más abajo
BdfError-ShadesOfGrey = línea {$line}: sus puntos tienen tonos de gris, y la tinta no
BdfError-UnknownEncoding = sus caracteres están numerados como en {$name}, y Dotmark necesita Unicode (ISO10646-1)
BdfError-WrongHeight = línea {$line}: este carácter tiene {$rows} {$rows ->
        [one] fila
       *[other] filas
    }, y su BBX indica {$stated}
BdfNote-LeftOut = Omitido: {$count} {$count ->
        [one] forma
       *[other] formas
    } sin ningún carácter que se pueda enviar a una impresora.
BdfNote-TooLarge = Se {$count ->
        [one] omitió {$count} carácter más grande
       *[other] omitieron {$count} caracteres más grandes
    } que todos los demás, como {$first}.
BdfNote-UnevenWidths = Sus caracteres tienen anchos distintos. Ahora cada uno ocupa {$dots} puntos, como el más ancho.

## raster::code::bars

BarcodeError-NotDigitPairs = El juego de códigos C solo admite pares de dígitos. Use el juego B o un número par de dígitos.
BarcodeError-TooLong = Esto es más de lo que cabe en {$symbology}. Acórtelo.

## raster::code::encoder

SymbolError-DoesNotFit = Los datos no caben en un símbolo de {$rows} por {$columns}.

## raster::font

FontError-ExpectedDigits = línea {$line}: se esperaban {$digits} dígitos hexadecimales tras los dos puntos
FontError-ExpectedHeading = línea {$line}: se esperaba un encabezado como «U+0041 A»
FontError-ExpectedRow = línea {$line}: se esperaba una fila de {$width} signos «#» o «.»
FontError-ExpectedSize = línea {$line}: se esperaba «{$key}» y un número de {$least} a {$largest}
FontError-NoCharacters = no tiene caracteres
FontError-RepeatedCharacter = línea {$line}: este carácter ya está en la tabla
FontError-TooManyDots = sus caracteres suman más de {$millions} {$millions ->
        [one] millón
       *[other] millones
    } de puntos
FontError-WrongCell = sus caracteres ocupan {$cell}, y cada una de esas medidas debe estar entre 1 y {$largest}
FontWords-Cell = {$width} × {$height} puntos con un hueco de {$gap}

## raster::typeset::dots

DrawingError-NoSuchFont = La fuente {QUOTE($name)} no está en este equipo, o no tiene contornos. Instálela o elija otra.
DrawingError-TooLong = El texto dibujado mide como máximo {$widest} puntos de ancho. Acórtelo.
DrawingError-Undrawable = El texto dibujado no puede contener {$character}. Quítelo.
DrawingError-WrongHeight = El texto dibujado mide de {$lowest} a {$tallest} puntos de alto.

## raster::typeset::script

MissingFont-Character = Ninguna fuente de este equipo tiene {$character}. Instale una que lo tenga y reinicie Dotmark.
MissingFont-Letters = Ninguna fuente de este equipo tiene las letras necesarias ({$scripts}). Instale {$fonts} y reinicie Dotmark.
text-04656c6fe003 = Coreano
text-33e00df2aac3 = hebreo
text-ad705ee19c04 = tailandés
text-c2ce0b675d60 = cirílico
text-2d38c456a2ec = latino

## store::approval::status

ApprovalWords-Approved = Aprobada por {$who} el {$when}.
ApprovalWords-Draft = Esta etiqueta es la revisión {$revision} de la biblioteca, que no se ha aprobado.
ApprovalWords-FileOnly = La aprobación dada por {$who} el {$when} solo está en el archivo de la etiqueta. La planta tiene usuarios, por lo que solo cuenta una aprobación en la biblioteca.
ApprovalWords-FileWithdrawn = La aprobación dada por {$who} el {$when} se retiró el {$withdrawn}.
ApprovalWords-LabelChanged = La aprobación dada por {$who} el {$when} es nula: la etiqueta ha cambiado desde entonces.
ApprovalWords-Library = Aprobada por {$who} el {$when}, como revisión {$revision} de la biblioteca.
ApprovalWords-Never = Esta etiqueta no se ha aprobado.
ApprovalWords-NoProduct = La aprobación dada por {$who} el {$when} es para los productos de una tabla, y no se ha elegido ninguno.
ApprovalWords-OtherProfile = La aprobación dada por {$who} el {$when} no cubre el perfil de esta impresora.
ApprovalWords-OtherValues = La aprobación dada por {$who} el {$when} no cubre valores distintos de los del producto.
ApprovalWords-Replaced = Esta etiqueta es la revisión {$revision} de la biblioteca, que ha sido sustituida por otra.
ApprovalWords-TableChanged = La aprobación dada por {$who} el {$when} es nula: la tabla de productos no es la aprobada.
ApprovalWords-Withdrawn = {$who} retiró la aprobación en la biblioteca el {$when} ({$reason}).

## store::bundle

BundleNote-BadName = tiene un nombre que ningún archivo puede tener.
BundleNote-LeftOut = Falta un archivo en la copia de seguridad. {$cause}

## store::capture

CaptureFileError-Empty = está vacío. Vuelva a capturar los comandos.
CaptureFileError-NotAscii = contiene {$character}, cuyos bytes se desconocen. Escríbalos en hexadecimal.
CaptureFileError-NotHex = línea {$line}: {QUOTE($word)} no es un byte en hexadecimal. Deje solo los bytes enviados a la impresora, en pares como 1B 4F.
CaptureFileError-Packets = contiene paquetes de red. Siga en Wireshark el flujo hacia la impresora y guárdelo sin procesar (raw).
CaptureFileError-WrongOffset = línea {$line}: {QUOTE($word)} no es el desplazamiento que suman las filas anteriores. Deje solo los bytes enviados a la impresora, en pares como 1B 4F.

## store::clock

ClockRuleError-Unknown = {QUOTE($text)} no es una regla de reloj. Escriba local, o un desfase como UTC+01:00
ClockWords-Ahead = El reloj de la impresora marca {$reads}, con un adelanto de {$error} respecto a la hora de este equipo.
ClockWords-Behind = El reloj de la impresora marca {$reads}, con un retraso de {$error} respecto a la hora de este equipo.
ClockWords-Fast = adelantado {$error}
ClockWords-HasChanged = Los relojes se {$forward ->
        [true] adelantaron
       *[false] atrasaron
    } {$shift} el {$day} a las {$time}. Las impresoras no cambian solas. Ajuste todos los relojes, si aún no se ha hecho.
ClockWords-Right = con menos de un minuto de error
ClockWords-Slow = atrasado {$error}
ClockWords-WhichIsRight = Si la impresora tiene la hora correcta, corrija primero el reloj de este equipo.
ClockWords-WillChange = Los relojes se {$forward ->
        [true] adelantan
       *[false] atrasan
    } {$shift} el {$day} a las {$time}. Las impresoras no cambian solas. Ajuste después todos los relojes.

## store::disk

Cause-DiskFull = el disco está lleno. Libere espacio o elija otra ubicación.
Cause-Missing = no existe, o no existe su carpeta. Compruebe el nombre y que su unidad esté conectada.
Cause-NoAnswer = su unidad no responde. Compruebe que esté conectada.
Cause-Other = {$error}. Compruebe el nombre o elija otra ubicación.
Cause-Protected = está protegido o en uso. Elija otra ubicación o consulte a informática.
DiskError-NotAFile = es una carpeta o un dispositivo. Elija un archivo.
DiskError-NotText = la línea {$line} no es texto {$encoding}. Si se editó, vuelva a guardarlo como UTF-8.
DiskError-Open = no se puede abrir: {$cause}
DiskError-Read = no se puede leer: {$cause}
DiskError-Save = no se puede guardar: {$cause}
DiskError-ShareLog = no se puede usar para el registro: {$cause}
DiskError-TooLarge = supera los {$megabytes} MB, el límite para su tipo. Compruebe que sea el archivo correcto.
DiskError-WriteInto = no admite escritura: {$cause}

## store::error

InFile-At = {$path}: {$why}

## store::fonts

FontFileError-DamagedBdf = {$why}. Vuelva a exportarla desde un editor de fuentes.
FontFileError-DamagedTable = {$why}. Corrija ese punto, o elija un archivo BDF o una tabla de fuente.
FontFileError-Empty = está vacío. Compruebe que sea el archivo correcto.
FontFileError-UnknownEnding = no es un tipo de fuente que Dotmark escriba. Termine el nombre en .bdf o .txt.
FontNameError-Malformed = Dé a la fuente un nombre de 1 a {$longest} letras, dígitos, espacios, - o _.
FontNameError-Reserved = El nombre {QUOTE($name)} está reservado. Use otro, como «Planta {$name}».

## store::label_file

LabelFileError-ChangedMeanwhile = otra persona acaba de cambiarlo. Mírelo y vuelva a intentarlo.

## store::lock

LockError-Busy = lo está modificando otro Dotmark, que no ha terminado. No se guardó nada. Vuelva a intentarlo o cierre el otro.

## store::log::actor

ActorWords-Account = {$login} en {$computer}
ActorWords-Signed = {$initials} ({$account})
InitialsError-Invalid = escriba sus iniciales o su nombre, con 60 caracteres como máximo

## store::log::export

LogExportError-Workbook = no se puede crear como libro de hoja de cálculo ({$cause}). Exporte a CSV en su lugar.
LogExportError-WrongEnding = es el nombre de un registro o de una etiqueta. Termínelo en {$ending}.
text-cf9c7aa24a26 = Cuándo
text-6e7d50e84f47 = Resultado
text-5ece6fffd3c3 = Fecha de producción
text-4ad0a0a6ae56 = Valores
text-999f69958337 = Texto esperado
text-314bf1e4823c = Iniciales
text-9d6322c1f4d9 = Cuenta
text-76ed42d22129 = Equipo
text-147fb813a251 = Aprobación
text-3bcbbf9134d8 = Primer envase
text-45989de49fb7 = Detalles
text-3843971dcfde = ID
text-bfa93eb4d4fe = Nombre del producto

## store::log::read

LogGap-Newer = Un Dotmark más reciente escribió {$lines} {$lines ->
        [one] línea
       *[other] líneas
    } del registro. Actualícelo para verlo todo.
LogGap-Torn = {$path}: {$lines} {$lines ->
        [one] línea truncada o dañada
       *[other] líneas truncadas o dañadas
    }, como por un corte de corriente.
LogGap-Unreadable = {$lines} {$lines ->
        [one] línea del registro no se puede
       *[other] líneas del registro no se pueden
    } leer.

## store::log::record

RecordWords-ApprovedBy = Aprobada por {$who}
RecordWords-PackRight = correcto, {$actor}, {$at}
RecordWords-PackWrong = INCORRECTO, {$actor}, {$at}
text-d367853ac9ef = se pidió confirmación
text-bcee7fd46bca = cambio de reloj
text-8b8dcce5b2a5 = etiqueta seleccionada
text-f786a7f46ccf = cambio en impresora
text-9deb65b8788f = aprobación
text-45f9c202fb5c = aprobación retirada
text-e13336fca391 = registros modificados
text-acba25512100 = producción

## store::output

OutputFileError-IsLabel = es una etiqueta, y se dejó como está. Escriba en otro archivo.

## store::picture::errors

PictureError-CutOff = está truncado, por lo que falta una parte de la imagen. Vuelva a copiarlo o descargarlo.
PictureError-Damaged = está dañado o truncado ({$cause}). Vuelva a guardarlo como PNG.
PictureError-LogoTooLarge = mediría {$width} por {$height} puntos, y un logotipo mide de 1 a {$widest} de ancho y de 1 a {$tallest} de alto. Elija otra altura o recorte la imagen.
PictureError-NoDots = no da ningún punto, por lo que no se imprimiría nada. Use una imagen más oscura o de trazo más grueso, o más puntos.
PictureError-NoPixels = no tiene píxeles. Compruebe que sea el archivo correcto.
PictureError-TooLargeToDecode = tiene demasiados píxeles, y el límite es de {$millions} millones. Guarde una copia más pequeña.
PictureError-TooManyParts = tiene más de {$parts} partes, o grupos anidados a más de {$depth} niveles. Guárdelo como PNG.
PictureError-TooManyPixels = tiene {$width} por {$height} píxeles, y el límite es de {$millions} millones. Guarde una copia más pequeña.
PictureError-TooMuchWork = tardaría más de unos segundos en dibujarse, por sus formas, tramas o efectos. Guárdelo como PNG.
PictureError-Unreadable = está dañado y no se puede leer. Guárdelo de nuevo como PNG.
PictureError-Unsupported = no es un PNG, SVG, BMP, JPEG, GIF, TIFF o WebP que Dotmark pueda leer. Vuelva a guardarlo como PNG.
PictureError-UnsupportedPixels = no es un JPEG, PNG, BMP, GIF, TIFF o WebP que Dotmark pueda leer. Guárdelo de nuevo como JPEG o PNG.
PictureWarning-PartLost = una parte clara o fina no recibe puntos. Compruebe la vista previa. Use una imagen de un solo color oscuro, o más puntos.
PictureWarning-PictureLeftOut = se omite una imagen incluida o enlazada en él. Guárdelo como PNG.
PictureWarning-TextLeftOut = se omite su texto, porque Dotmark no tiene fuentes con que dibujarlo. Convierta el texto en contornos (trazados) o guárdelo como PNG.
PictureWarning-WhitePartLost = su parte blanca no recibe puntos, ya que el blanco se toma por el envase. Use una imagen de un solo color oscuro si esa parte debe imprimirse.

## store::printer_settings

SettingsFileError-OtherModel = contiene los ajustes del modelo {QUOTE($found)}, no de una {$wanted}. Elija otro archivo.

## store::products

CatalogueError-AmbiguousNumber = {QUOTE($scanned)} aparece en {$one} y en {$other}.
CatalogueError-NoColumnUsed = ninguna de sus columnas da un valor a una variable de la etiqueta. Elija una, o no use tabla.
CatalogueError-UnknownNumber = ningún producto tiene el número {QUOTE($scanned)}.

## store::ron_file

RonError-Damaged = línea {$line}, columna {$column}: está dañado o no es de Dotmark ({$cause}). Corrija ese punto o use una copia de seguridad.
RonError-Empty = línea 1: el archivo está vacío. Use una copia de seguridad.
RonError-Newer = línea {$line}, columna {$column}: lo guardó un Dotmark más reciente (versión de archivo {$found}). Actualice Dotmark para abrirlo.
RonError-TooDeep = línea {$line}, columna {$column}: tiene demasiados niveles de anidamiento. Compruebe que sea el archivo correcto.
RonError-TooLarge = superaría los 4 MB, demasiado para volver a abrirlo. Quite algo.
RonError-Unwritable = no se puede escribir: {$cause}.

## store::run::alerts

AlertWords-CheckDue = Ahora hay un control de envase pendiente en {$coders}.
AlertWords-CheckOverdue = Hay un control de envase vencido en {$coders}, desde {$since}.
AlertWords-DateDue = Nueva fecha pendiente desde {$since}.
AlertWords-DateOverdue = Plazo de la nueva fecha vencido desde {$since}. Los envases desde entonces llevan la fecha anterior y son sospechosos.
AlertWords-Differs = La impresora de {$coder} no está imprimiendo la etiqueta de la producción. Vuelva a transferirla.
AlertWords-Fault = La impresora de {$coder} tiene un fallo. Pueden pasar envases sin codificar.
AlertWords-Hold = {$line} está retenida. {$reason}
AlertWords-NoAnswer = La impresora de {$coder} no responde, por lo que no se sabe qué imprime.
AlertWords-NotPrinting = La impresora de {$coder} no imprime. Los envases pasan sin codificar.
AlertWords-NotReady = La línea no está lista: {$coder} no tiene la etiqueta de la producción. Reintente su transferencia.
AlertWords-SecondCheckDue = Una segunda persona debe controlar un envase en {$coders}.
AlertWords-Unwatched = Nadie vigila las impresoras. {$computer} se encarga de esta producción, y no las consulta desde {$since}.
AlertWords-Withdrawn = El producto, o la etiqueta de {$coder}, ya no tiene aprobación. Consulte a Calidad.
AlertWords-WrongClock = El reloj de la impresora de {$coder} está mal. Vuelva a transferir y ajústelo.
AlertWords-WrongTry = Un envase en {$coder} no coincidió. Corrija lo escrito, o la línea quedará retenida.
text-ebe7db36e495 = Retenida
text-cc88d45ac764 = Imprime otra cosa
text-6e1b39a05861 = El control no coincidió
text-37e123fb74f9 = Ya sin aprobación
text-a7062659b6b6 = Cambio de fecha vencido
text-bd9dcad667d6 = Reloj incorrecto
text-e9f7ebf06631 = Fallo
text-4203cccde43a = Control vencido
text-d3a297653cfe = Nueva fecha pendiente
text-566ce2bfcca9 = Control pendiente
text-ac7c246bcb00 = No imprime
text-7e49c68db30e = Sin respuesta
text-48a91de207a0 = Sin vigilancia

## store::run::events

text-b58e662eca4b = Arranque
text-0b5baf309897 = Rutinario
text-2e4a6733546d = Material nuevo
text-6b983a81e5e8 = Reinicio
text-c6918d9406a7 = Nueva fecha
text-3654e04a95fa = Tras retención
text-e74f6124ffa0 = Último envase
text-2e4aaf05df1c = Adicional
text-e4d91ece29ef = código completo
text-ef7fa6e424d7 = fecha y lote
text-3d38c383fda5 = falló un control de envase
text-000d77c83899 = se cambió su etiqueta
text-7a6b30e1a82c = su reloj está en otro día
text-9c021971cdee = se interrumpió la producción
text-4a5713cda220 = no tenía la etiqueta de la producción
text-c3040381d2e9 = mantuvo la fecha anterior tras el cambio de día
text-a23e397bf71a = imprimió otra cosa
text-bf43e4c13ac9 = se le envió otra cosa
text-7d4ded64633c = su reloj estaba mal
text-bbd00eb317a0 = se retiró una aprobación
text-8b7e6206096c = tuvo un fallo
text-23e186db76c8 = no estaba imprimiendo
text-ea276b390cd3 = no respondía
text-4a3e5eb8a24a = ningún equipo la vigilaba
text-b50ea615ea3d = ningún control ni consulta confirmó estos envases
text-5aca24442207 = aún no había habido un control correcto tras la retención
text-c48f36b3a267 = su conteo de envases se puso a cero

## store::run::rules

PlantRuleError-Code = Un código es una sola fila de {$most} caracteres como máximo.
PlantRuleError-Days = Se puede permitir una fecha de producción hasta a {$most} días del día de producción.
PlantRuleError-Grace = El plazo para un control es de al menos 1 minuto, y menor que los {$interval} minutos entre controles.
PlantRuleError-Interval = Entre los controles de envase pasan de {$least} a {$most} minutos.
PlantRuleError-UnknownZone = {QUOTE($name)} no es una zona horaria. Escríbala como Europe/Berlin o America/Chicago.
PlantRuleWords-Dates = desde {$back} {$back ->
        [one] día
       *[other] días
    } antes del día de producción hasta {$ahead} después
PlantRuleWords-Early = {$time}; desde entonces ya es mañana
PlantRuleWords-Late = {$time}; hasta entonces aún es ayer
PlantRuleWords-Minutes = {$count} {$count ->
        [one] minuto
       *[other] minutos
    }
text-693a2d49208e = según cada etiqueta
text-cfaffd36d064 = a medianoche
text-076787d5912d = solo el día de producción
text-5a430f16d398 = la fecha y el lote
text-e51b471f1985 = el código completo
text-4e9a7d393494 = la de cada equipo
text-b9fe1464783e = Zona horaria
text-3c653dabeef2 = Turnos
text-93a5db7bfd7b = Código de planta
text-a0b9aa23865d = Controlar cada
text-37908c79cad3 = Vencido tras
text-357a3f064b89 = Un control abarca
text-2288c3a6613d = Control de arranque por
text-2ab339c13cd3 = una persona
text-e193c048bccd = dos personas

## store::run::sheet

text-218197693424 = Desde
text-f4b06ef6d3c8 = Hasta
text-125466b821c6 = Por
text-53b09e104f60 = Valores
text-69e19dc58e02 = Controles correctos
text-c23d5373de79 = Controles fallidos
text-33c9957d6184 = Controles omitidos
text-1e6189b26d74 = Excepción de fecha
text-00d60e31a4e6 = Producción

## store::run::suspects

SuspectWords-Carried = Su código es como {QUOTE($code)}.
SuspectWords-Count = {$at} (conteo {$packs})
SuspectWords-Found = El código encontrado fue {QUOTE($code)}.
SuspectWords-Gap = En {$coder}, {$cause}.
SuspectWords-LastGood = El último código correcto fue {QUOTE($code)}.
SuspectWords-Many = {$count ->
        [one] Es {$count} envase
       *[other] Son {$count} envases
    }.
SuspectWords-Packs = Envases sospechosos en {$coder}: desde {$from} hasta {$to}.
text-ed5eb9a37e2d = ahora

## store::run::watch

text-ae94d29da049 = Imprime este código
text-01482858cabc = El último envase llevó este código
text-0fc9b1136d1f = Aún sin envases impresos
text-70b9aa8ef5a6 = No se puede vigilar
text-933cda037ef7 = No indica su etiqueta. Solo un control de envase revela un cambio.
text-8d6892341bf5 = Nunca responde. Solo un control de envase revela una etiqueta cambiada, un reloj incorrecto o un fallo.
text-b21e00cf2481 = Nunca se sondea. Solo un control de envase revela una etiqueta cambiada o un fallo.

## store::settings

SavedPrinterError-Ambiguous = {$address} está guardada como {$names}, con perfiles o relojes distintos. Use uno de esos nombres.
SavedPrinterError-BadName = dé a la impresora un nombre corto que no sea una dirección, como «Línea 3»
SavedPrinterError-Gone = Entretanto, alguien ha quitado {QUOTE($name)} o le ha cambiado el nombre. Vuelva a mirar la lista.
SavedPrinterError-OtherMeaning = En este equipo, {QUOTE($name)} era la impresora de {$before}, pero en la lista de la planta es la de {$now}. Elija la impresora por otro nombre o por su dirección, o cámbiele el nombre.
SavedPrinterError-Taken = Otra impresora se llama {QUOTE($name)}. Elija otro nombre.
SavedPrinterError-Unknown = Ninguna impresora guardada se llama {QUOTE($name)}. Guarde una primero, o indique una dirección como tcp://HOST:PUERTO.

## store::shared_list

SharedListNote-Renamed = La lista tiene otra {QUOTE($old)}, por lo que la de este equipo es ahora {QUOTE($new)}.

## store::stream_rows

StreamRowWords-BadValue = fila {$number}, {$prompt}: {$why}
StreamRowWords-MoreShortRows = {$count ->
        [one] una fila más tiene
       *[other] {$count} filas más tienen
    } menos celdas que el encabezado.
StreamRowWords-NothingToStream = la etiqueta no tiene ninguna variable que reciba un valor para cada envase. Añada una.
StreamRowWords-Repeated = {QUOTE($value)} aparece también en la fila {$earlier}. Quite uno de los dos.
StreamRowWords-Row = fila {$number}: {$values}

## store::table::encoding

EncodingError-Unknown = {QUOTE($name)} no es una codificación que Dotmark conozca. Use un nombre como utf-8, windows-1250, windows-1252, iso-8859-2 o shift_jis.
text-078f37fa49e2 = Europeo occidental (Windows)
text-9c124a0f008c = Centroeuropeo (Windows)
text-0e34d40557e9 = Cirílico (Windows)
text-b11052353327 = Griego (Windows)
text-6dd15243b978 = Turco (Windows)
text-b4aed869ae95 = Báltico (Windows)
text-059d1626ade0 = Hebreo (Windows)
text-64cc9f84b01a = Árabe (Windows)
text-22c9320e7e70 = Vietnamita (Windows)
text-0336094df0ba = Tailandés (Windows)
text-539512383167 = Europeo occidental (ISO)
text-0a417cd8647f = Centroeuropeo (ISO)
text-33d4278da1a7 = Europeo occidental (Mac)
text-d560cfcd35da = Chino simplificado
text-45dc8924548e = Chino tradicional

## store::table::errors

TableCellError-DateOrTime = {$place}: la celda de la columna {$column} es una fecha o una hora, que cada equipo escribe a su manera. Dé formato de texto a la columna y escríbala tal como debe imprimirse.
TableCellError-Empty = {$place}: la celda de la columna {$column} está vacía. Complétela.
TableCellError-ErrorText = {$place}: la celda de la columna {$column} contiene {$text}, que indica un error de fórmula o un valor ausente. Corrija la fórmula o escriba el valor.
TableCellError-Formatted = {$place}: la celda de la columna {$column} tiene un formato que oculta su valor, o que Dotmark no puede mostrar como lo hace la hoja de cálculo. Dé formato de texto a la columna y escríbala tal como debe imprimirse.
TableCellError-NotADay = {$place}, columna {$column}: {$why}
TableCellError-Shifted = {$place}: la celda de la columna {$column} puede ser de otra columna, ya que la fila tiene más celdas que el encabezado. Ponga entre comillas toda celda que contenga el separador, o quite el separador del final de la fila.
TableCellError-Shortened = {$place}: la celda de la columna {$column} es un número largo que una hoja de cálculo ha abreviado, por lo que se han perdido dígitos. Dé formato de texto a la columna y vuelva a escribir el número.
TableCellError-TooManyDigits = {$place}: la celda de la columna {$column} es un número de más de 15 dígitos, de los que una hoja de cálculo solo conserva los 15 primeros. Dé formato de texto a la columna y vuelva a escribir el número.
TableCellError-Uncalculated = {$place}: la celda de la columna {$column} es una fórmula que nunca se calculó. Abra el archivo en una hoja de cálculo, deje que calcule y guárdelo como XLSX.
TableCellError-UnknownFormat = {$place}: la celda de la columna {$column} es un número, y Dotmark no puede saber cómo lo muestra un archivo XLS u ODS. Guarde el archivo como XLSX, o dé formato de texto a la columna y vuelva a escribir el número.
TableError-InSheet = hoja {$sheet}: {$why}
TableError-KeyInOtherSheet = ninguna fila tiene {$key}, pero la hoja {$sheet} sí. Elija esa hoja (--sheet {$sheet}).
TableError-NoColumn = no hay ninguna columna {$wanted}. La fila {$header} indica {$names}. Añada una columna o cambie el nombre de una.
TableError-NoKey = ninguna fila tiene {$key} en la primera columna, {$column}. Compruebe el número o añada su fila.
TableError-NoKeyButFlawed = ninguna fila tiene {$key} en la primera columna, {$column}. Posible causa: {$flaw}
TableError-NoKeyButSimilar = ninguna fila tiene {$key} en la primera columna, {$column}. Lo más parecido es {$nearest}.
TableError-NoRows = no tiene filas. Necesita una fila con los nombres de las columnas y, debajo, filas de valores.
TableError-NoSuchSheet = no tiene ninguna hoja {$name}. Tiene {$sheets}. Elija una de ellas (--sheet NOMBRE).
TableError-NotInEncoding = la línea {$line} no es texto {$encoding}. Indique otra codificación (--encoding) o guárdelo como «CSV UTF-8».
TableError-NotUnicode = la línea {$line} no es texto Unicode. Indique la codificación del archivo, como en --encoding windows-1250, o guárdelo como «CSV UTF-8».
TableError-RepeatedColumn = dos columnas se llaman {$name}. Cambie el nombre de una.
TableError-RepeatedKey = {$key} aparece más de una vez, en las filas {$rows}. Deje solo una.
TableError-SheetsDisagree = las hojas {$sheets} tienen todas las columnas de la etiqueta, con valores distintos. Elija desde cuál imprimir (--sheet NOMBRE).
TableNote-GuessedEncoding = no indica su codificación, y se leyó como europeo occidental. Si {$value} no es correcto, indique la codificación, como en --encoding windows-1250, o guárdelo como «CSV UTF-8».
TableNote-HiddenRows = {$count ->
        [one] la fila {$rows} está oculta o filtrada, y se envía en el flujo como las demás. Elimínela para omitirla.
       *[other] {$count} filas están ocultas o filtradas, empezando por {$rows}, y se envían en el flujo como las demás. Elimínelas para omitirlas.
    }
TableNote-HiddenRowsUnknown = Dotmark no puede ver qué filas de un archivo XLS están ocultas, y las envía todas en el flujo. Compruebe que ninguna esté oculta ni filtrada, o guárdelo como XLSX.
TableNote-SheetRead = se leyó la hoja {$sheet}.
TableNote-ShortRow = {$place} tiene menos celdas que el encabezado ({$cells} de {$header}), por lo que sus valores pueden estar en columnas equivocadas. Compruebe esa fila.
TableRowWords-Number = fila {$number}
TableRowWords-WithKey = fila {$number} ({$key})

## store::table::grid

GridError-CellsOutOfOrder = la fila {$row} está dañada. Ábralo en una hoja de cálculo y vuelva a guardarlo.
GridError-PastLimits = es demasiado grande a partir de la fila {$row}. Una tabla tiene como máximo {$rows} filas, {$millions} millones de celdas y {$megabytes} MB de texto. Divídalo, o quite las columnas que ninguna etiqueta use.
GridError-TooManyColumns = la fila {$row} tiene más de {$most} columnas. Quite las que ninguna etiqueta use.

## store::table::text

CsvError-NotText = no es una tabla. Guárdelo desde una hoja de cálculo como CSV o XLSX.
CsvError-UnclosedQuote = la fila {$row} abre unas comillas (") y no las cierra. Ciérrelas o quítelas.
CsvError-Unreadable = {$cause}.

## store::table::workbook

WorkbookError-Damaged = está dañado o no es un libro de hoja de cálculo ({$cause}). Vuelva a guardarlo desde una hoja de cálculo como XLSX o CSV.
WorkbookError-Locked = tiene contraseña o está dañado ({$cause}). Guárdelo como XLSX o CSV, sin contraseña.
WorkbookError-TooLarge = ocupa más de {$megabytes} MB descomprimido. Guarde solo la hoja de los productos.
WorkbookError-TooManyCells = tiene más de {$millions} {$millions ->
        [one] millón
       *[other] millones
    } de celdas. Guarde solo la hoja de los productos.
text-7f916400fdee = no se puede analizar

## store::templates

text-c3c417ec266c = Por sector
text-4df53aabf480 = Reglas de caducidad y consumo preferente
text-c1be4c746796 = Códigos de lote
text-60f9e4ebaa65 = En otras escrituras
text-0d878b428fb3 = Día bisiesto contado como 366
text-127383df960f = Caducidad UE, 10 días
text-255002758073 = Carne: envasado, caducidad y lote
text-2e70195e5c1d = Lácteos: caducidad, hora y llenadora
text-371864d161e9 = Medicamentos: producto, serie, lote y caducidad
text-45f25acfac93 = Japón: consumo preferente, con lote
text-46da303a33e2 = Letras para el mes y el día
text-6142772a07ba = Meses de dos letras de Canadá
text-7844053544dd = La fecha del lunes toda la semana
text-84c19b3eb8ff = Dígito del año, día del año, planta
text-84ed5fc1c4d3 = Grecia: caducidad, con lote
text-947674144312 = Huevos (EE. UU.): envasado y límite de venta
text-9e372164454d = Cable: tipo, año y metraje
text-ab00da4407f5 = Bebidas: consumo preferente, lote y hora
text-abf42eb75f88 = Turnos; el día cambia a las 06:00
text-abfbb799b925 = Seis meses, con regla de fin de mes
text-b92ed0688b01 = China: fecha y hora de producción
text-bdf35d18d8ab = Cajas: producto, fecha y conteo
text-c344fbcba4ca = Latas: periodos de cuatro horas
text-c51c8fd453d8 = Golfo: producción y caducidad, en árabe
text-e0aeac11f10a = El día cambia a las 23:50
text-e441a5ad2cc4 = Consumo preferente a fin de mes, con lote
text-e646bfa11c86 = Fecha de caducidad y lote
text-ea7f73f69d0d = Año y semana ISO
text-fe19c3dbe176 = Nunca el 25 ni el 26 de diciembre

## store::time_zone

ZoneError-Unknown = Se desconoce la zona horaria de este equipo, por lo que su fecha y su hora no son fiables. Elija una zona horaria en la configuración del sistema, o corrija la variable TZ.

## ui::check::accept

text-526f55a4b1a7 = Aceptar este hallazgo
text-13988e967b84 = Por qué es correcto para su producto
text-f81ab834de5f = Motivo
text-1f3abe69712b = El motivo se guarda en la etiqueta. La comprobación de calendario puede volver a señalarlo.
text-40260e15465b = Escriba primero el motivo.
text-19766ed6ccb2 = Cancelar
text-89713b9c9c1b = Aceptar
text-156f87d7957f = aceptar un hallazgo

## ui::check::calendar_check

CalendarCheckWords-NothingOpen = No queda ningún problema en {$days ->
        [one] este día
       *[other] ninguno de los {$days} días
    }.
text-2571bbeecf61 = Comprobación de calendario
text-d1a001be0b74 = Tras cada edición, la etiqueta se prueba con todos los días y con todos los cambios dentro de un día.
text-7d9eb7acb13e = Cerrar
text-9f360268e404 = cambio en la vida útil permitida
text-13b362174a78 = La etiqueta aún no se ha comprobado.

## ui::check::code_calendar

CalendarDialogWords-AllProducts = {$count ->
        [one] El único producto
       *[other] Los {$count} productos
    }
CalendarDialogWords-Value = {$prompt} todos los días
text-8d809697c498 = Aún se está leyendo. Vuelva a intentarlo en un momento.
text-9b48d286facc = La hoja necesita la tabla de productos
text-5ed74aaed21d = Guardar el calendario de códigos
text-6c21a8df9f03 = Un mes o un año
text-dcedaaba9acc = Días a elegir
text-4edc8bfafc6b = Productos
text-d3c25bca0ec2 = Valores válidos todos los días
text-8c1a7031d82a = Se muestra su nombre
text-e2bd16d9057b = Esta semana y la próxima
text-21fbde19cfb0 = Próxima semana
text-8c4eef5ab253 = Esta semana
text-977172961e33 = Primera fecha de producción
text-0fdfc2d336de = Última fecha de producción
text-604e6bd4158e = Año del calendario
text-89f6832560de = Año
text-c7a332dcaec1 = Todo el año
text-9d0aa7fff657 = Mes del calendario

## ui::check::comparison

ComparisonWords-Differences = {$count ->
        [one] 1 diferencia
       *[other] {$count} diferencias
    }
ComparisonWords-Dots = {$count ->
        [one] 1 punto cambiado
       *[other] {$count} puntos cambiados
    } a fecha de {$at}. Los puntos rojos han desaparecido, y los azules son nuevos.
text-c633e63469be = Impresión anterior
text-20f5de2f98ea = Impresión actual
text-09e68ed809b9 = Las dos son iguales en todo lo que afecta a la impresión.

## ui::check::convert

ConvertDialogWords-Same = Significa lo mismo en una {$model}.
text-8f8cd4d15c8d = Se está convirtiendo.
text-0df84f782227 = Convertir para otra impresora
text-5a4ccfe0420f = Antes de convertir
text-9bb725005055 = Antes
text-0ff19396731e = Después de convertir
text-7b68fe551085 = Después
text-d754b6852561 = Se abre como una etiqueta nueva. Esta queda como está, y no se escribe nada hasta que guarde.
text-23ae535e43e8 = Abrir la etiqueta convertida
text-987211d012b9 = Nueva impresora
text-3a13444803ba = Nuevo formato
text-8bd77d213399 = Habrá que editarlo después de convertir.

## ui::check::entry

ProblemEntryWords-Accepted = Aceptado: {$reason}
ProblemEntryWords-GoToField = Ir a {$field}
ProblemEntryWords-Show = Mostrar {$day}
text-46d2b758705b = Ver el primer día en que ocurre
text-8b42fc5c72a6 = Volver a señalar
text-41ce9c58c280 = volver a señalar un hallazgo
text-e71a3cc4eed7 = Aceptar…
text-2c0b231b8818 = Etiqueta y envase
text-4f5f0cf6c5f3 = Ir a la etiqueta

## ui::check::page_view

PageViewWords-Page = Página {$number}: {$words}
PageViewWords-Pages = {$count ->
        [one] 1 página
       *[other] {$count} páginas
    }
text-324b134f57c7 = Vista previa
text-217fbef16da6 = Ancho de página
text-d9799e4c1374 = Página entera

## ui::check::paper_output

text-df0fe79898ef = Imprimir
text-e6a345939eeb = Guardar como PDF…
text-884615ac9676 = No se abrió para imprimir
text-06dc0251d48f = Se abre en su visor de PDF. Imprímalo desde allí, con un tamaño del 100 %.

## ui::check::proof

ProofDialogWords-FileName = Prueba de {$label}
text-23e74fa8dca8 = Prueba de diseño
text-e06e12e0e049 = Guardar la prueba de diseño
text-5e6d90b80b1a = Un cuadro vacío deja sitio para escribir en el papel.
text-9046da16aea9 = Páginas
text-fe40f1b36052 = Añadir un anexo de fechas límite
text-8172ddb4e119 = Muestra el código antes y después de la medianoche, de un año nuevo y de casos similares.

## ui::check::rows

text-a9663726b9fb = Permitir solo un rango de vida útil
text-8f0fb44692b7 = Una fecha fuera de él, por ejemplo por un valor mal escrito, nunca se envía.
text-436e7d41e276 = Días permitidos
text-118cc68b5c50 = Vida útil mínima
text-663ea1bfffe5 = a
text-518ec5842329 = Vida útil máxima
text-57e5855d97a5 = Fabricado desde
text-35045eff549e = Papel

## ui::check::run_report

RunReportDialogWords-FileName = Producción {$id}
text-aae7fb9945b0 = Guardar el informe de producción

## ui::check::table_source

TableSourceWords-SheetFound = {$sheet} (hallada por sus columnas)
TableSourceWords-SheetGone = El archivo no tiene ninguna hoja {QUOTE($sheet)}. Elija otra.
TableSourceWords-SheetsDisagree = Las hojas {$sheets} tienen estas columnas, con valores distintos. Elija desde cuál imprimir.
text-838dadd2abf1 = Buscarla por sus columnas
text-54bf0ebbfb3e = Hoja
text-ddf6a20ed279 = Este archivo no es Unicode. Elija la codificación con la que sus letras se lean bien.
text-d2ff0157bebb = Este archivo no tiene esa codificación. Elija otra.
text-629a26eb35f4 = Ninguna: el archivo es Unicode
text-4d25a47625ce = Codificación

## ui::check::trace

TraceDialogWords-More = Y {$count ->
        [one] 1 anterior
       *[other] {$count} anteriores
    }. Escriba una parte mayor del código o elija menos días.
TraceDialogWords-Source = en {$source}
text-df52c531a8ed = Rastrear un código
text-fabd5b70ad2e = Escriba el código del envase, o una parte de él, como el lote. Use ? para un carácter borroso.
text-a8debee24c6b = En el envase
text-2d4abb6f826d = Según el registro
text-b3175bb5601c = Aquí aparecen las impresoras y las transferencias que lo imprimieron.
text-be4b034ffb10 = Según esta etiqueta
text-e008bdef170c = Aquí aparecen los momentos en que lo imprime la etiqueta abierta.
text-b0dba6d393d0 = Ninguna transferencia del registro imprimió eso en estos días.
text-e3f004c4b665 = Ver la transferencia
text-729f6b287c00 = Transferencias anteriores también pueden haberlo impreso. Escriba una parte mayor del código o elija menos días.
text-d781d10688d2 = No imprime eso en ninguno de estos días.
text-285f6aca0dce = Verlo en la vista previa

## ui::design::bar::count

CountButtonWords-Count = Conteo {$counts}
CountButtonWords-Name = {$count}. {$next}
CountButtonWords-Restarts = Reiniciar en {$counts}
CountButtonWords-Sets = Fijar en {$counts}
CountButtonWords-Starts = Empieza en {$counts}
text-d73ad305079d = Se pide al transferir
text-6ad7dffbc624 = Continúa
text-de58e730faa6 = Aún sin conteo
text-4083e52b6365 = Elegir el conteo

## ui::design::bar::device

DeviceWords-More = {$count} más
DeviceWords-OtherClock = Se rige por {$rule}, donde la hora es {$at}. El lienzo muestra la hora de este equipo.
DeviceWords-Pack = Envase {$number}
DeviceWords-Usual = Esta etiqueta suele ir a {$printers}.
text-639a40e82b9a = Conexión
text-a3b50c476732 = Estado
text-5cfb11b3c883 = Impresora virtual
text-9bcbb3bc11e2 = Enviar a
text-f5997a71c392 = Funciona dentro de esta ventana, por lo que no cambia ninguna línea. Para una real, elija una red o un puerto serie.
text-228e0e9c0b83 = Guardar esta impresora…
text-040c966d3ffe = Páginas de impresora
text-339c81ea10c6 = Y a
text-3688e66be81f = Ninguna más
text-cb88567a71a3 = Elegir varias impresoras
text-e54f77d6acd4 = Recordar con esta etiqueta
text-7bcb776a0c76 = cambio de impresoras
text-3f4ffb5912e3 = Más sobre esta impresora
text-56ef8f20955f = Dirección
text-2970680001cb = Sus demás ajustes están en «Páginas de impresora».
text-27832fcb365f = cambio de impresora
text-45ad3283266c = Código actual
text-07ca0a0fa283 = Tras la transferencia
text-2924d04c7075 = Código siguiente
text-c162a8cb3c95 = Aún no ha impreso nada. Haga clic en Transferir para enviarle la etiqueta.
text-62d8dc15a2e1 = Impresión virtual
text-28108ed715c6 = Este envase pasó sin codificar.
text-16c78275f0e6 = Imprimir el siguiente envase

## ui::design::bar::drawer

text-6609be677a61 = Cerrar el panel

## ui::design::bar::several

SeveralWords-Line = Todas las de {$line}
SeveralWords-Ticked = {$count} {$count ->
        [one] impresora marcada
       *[other] impresoras marcadas
    }.
text-b4535b867525 = Enviar a varias impresoras
text-fc56e2c30f65 = Marque primero una impresora.
text-3afcd2e48fe1 = Usar estas impresoras

## ui::design::bar::strip

BarWords-Several = {$first} y {$more} más
BarWords-Troubled = {$count} {$count ->
        [one] requiere
       *[other] requieren
    } atención
text-10ecbaffdd79 = Sin impresora
text-f9ffb731106f = Elija adónde enviar
text-dbe1f3d78e89 = Elegir la impresora
text-beb27932cb03 = Todas imprimen
text-d83fb7cddb91 = No consta ningún fallo
text-cb25f95da200 = Estado sin leer
text-2b9cf77b6794 = Ocupada
text-ba88aa28e4a2 = Último envío
text-f3c2506841f9 = Imprimiendo ahora
text-a1668e078a39 = Números de serie
text-f9b6c9f2a3d9 = Un cambio ya iniciado se termina primero.
text-b5d2509bcc41 = Descartarlo
text-e0c223f6cf15 = Descartar lo escrito
text-c4427d1cf241 = Aún sin transferir

## ui::design::batch

BatchWords-Old = Este lote empezó el {$day}. Transferir lo vuelve a enviar tal como está.
BatchWords-OtherDay = La fecha de producción es el {$day}. No avanza sola.
text-68be7332a716 = Volver a la fecha de hoy y borrar los valores
text-e7866b782add = Falta un valor
text-7c6fc32abb18 = Sus iniciales
text-22ba4139ab18 = Para el registro
text-06f3aec8a3de = Aprobación nula
text-4b00dc04c36d = No aprobada en la biblioteca

## ui::design::canvas::marks

CanvasCaption-EmptyRow = La fila {$number} está vacía. Haga doble clic para escribir.
text-af2bdbe1aa9b = muestra

## ui::design::canvas::pack

PackCaption-Code = Código {$size}
PackCaption-Head = Cabezal {$number}, {$side}
PackCaption-Rectangle = Área de impresión {$size}
PackCaption-Round = Área de impresión Ø {$diameter}
text-bb59b09859e1 = Fin de la caja

## ui::design::canvas::pointer

text-9df8de892007 = No se movió.

## ui::design::canvas::surface

CanvasWords-Dots = Puntos del campo {$row}.{$field}
CanvasWords-Moment = {$side}, el {$at}, envase {$pack}
CanvasWords-NoArtwork = El arte gráfico no se muestra. {$cause}
CanvasWords-Percent = {$percent} %
CanvasWords-Preview = Vista previa: {$code}
CanvasWords-Sample = Puntos del campo {$row}.{$field}, una muestra
text-50fc310bec38 = Esta etiqueta no indica ninguna impresora conocida
text-958a6a2f5eac = Elija un modelo, y sus puntos aparecerán aquí.
text-a790174e3fc3 = Aún no se puede imprimir
text-1f5e52c9b3b9 = Vista previa de otro momento
text-07a48c2f2a84 = Este es un lote de ese día. Transferir sigue enviando el suyo.
text-2a71446eb83d = Volver al lienzo

## ui::design::canvas::typing

text-127c4162cf29 = Texto en el lienzo
text-f8fd8e84e5d0 = escribir

## ui::design::date_prompt

DatePickerWords-Allowed = Permitido: {$range}
text-e6346cbfa06f = Elija un día
text-c8007a4d6a1b = fuera de rango

## ui::design::download::count_dialog

CountDialogWords-BoxName = Conteo de {$name}
CountDialogWords-Fresh = Esta etiqueta aún no tiene conteo en {$printer}.
CountDialogWords-Left = Esta etiqueta ya ha contado en {$printer}. Siguiente conteo: {$counts}
CountDialogWords-Restarts = El siguiente envase recibe {$counts}. Los números ya impresos pueden volver a imprimirse.
CountDialogWords-Running = Siguiente conteo en {$printer}: {$counts}
text-2d88291aa4c5 = Conteo para la próxima transferencia
text-58e9f81bd99c = Usar este conteo
text-2448b98e7b64 = Transferir con este conteo
text-e4127aaaeb4b = ¿Desde dónde continúa el conteo?
text-7c50a180ca3d = Dotmark no sabe en qué valor estaba el conteo. Mire el último envase y fije el conteo que le sigue.
text-f0a07e47a708 = Escriba primero el conteo.
text-97903f19edf6 = Continuar
text-f30a1773c5ce = Fijar el conteo
text-076f3d97d37c = El conteo continúa desde donde está.
text-9e0a222aad68 = Lo que recibe el siguiente envase
text-9a987805f49f = Todas las impresoras reciben este mismo conteo.
text-f80763185ee4 = Un contador cuyo cuadro está vacío continúa.
text-8001423fc365 = La etiqueta y su aprobación quedan como están.

## ui::design::download::delivery

text-9e8b18c81907 = Se detuvo a medias. Controle un envase.
text-793d3b676c18 = No se cambió nada, y se sigue imprimiendo la etiqueta anterior.
text-fe8ba9afe7a1 = Requiere confirmación
text-913eb7bc9f66 = En duda
text-bf96e8421ac7 = Una transferencia posterior no terminó bien. Controle un envase.
text-169d750b8207 = Cargada, no imprime
text-8577ed180784 = Ya no está confirmado
text-3681cacfa345 = La impresora ha dejado de responder desde la transferencia.
text-c1f7a7e8eb5b = Cargada, reloj erróneo
text-b36da880b2ec = La impresora contiene ahora otra etiqueta.

## ui::design::download::details

DetailsWords-Retry = Reintentar {$count} {$count ->
        [one] impresora
       *[other] impresoras
    }
text-284a1e42ba66 = Haga clic en una impresora para ver su resultado.
text-0f64e9439378 = Confirmar…
text-7c6685bcd4c0 = Envía la misma etiqueta y el mismo lote que antes
text-c0da519eef49 = Lo que ve ahora no es lo que se envió.
text-538c91d0cef2 = Controlar el primer envase…

## ui::design::download::flow

DownloadWords-Count = {$count} {$state}
DownloadWords-Good = Imprimiendo: {$good} de {$all}
DownloadWords-Unsuited = {$printer}: {$why} No se envió nada a ninguna impresora.
text-16ae247faa53 = Comprobando la etiqueta…
text-cd5f943d5863 = No enviado
text-c3aafadff560 = Modificada tras la transferencia
text-9476cd5cbf8a = esperando confirmación
text-edce70cca8ad = en curso

## ui::design::download::preflight

PreflightWords-Conflict = {$path} ha cambiado en el disco, y la etiqueta de esta ventana tiene cambios propios.
PreflightWords-Future = La fecha de producción es futura: {$day}.
PreflightWords-Reloaded = {$path} ha cambiado en el disco, por lo que la etiqueta se ha vuelto a leer. No se envió nada. Mírela y vuelva a transferir.
PreflightWords-Unreadable = El archivo de la etiqueta no se puede leer, por lo que puede haberse sustituido o retirado. {$cause}
text-7cc5ef25fd14 = La fila del producto ha cambiado en la tabla, y esto envía sus valores anteriores.
text-983c9dad3d31 = Ha cambiado en el disco, por lo que no se envió nada. Mire el código y vuelva a transferir.
text-42b722f5120f = Compruebe la tabla de productos
text-f65b60e04ce5 = El archivo de la etiqueta ha cambiado
text-a8176b36e66b = Transferir la de esta ventana
text-95f689f37482 = Descartar mis cambios y recargar
text-4de70bc09d5a = Sí, continuar
text-7fca5649fb11 = ¿Es esto lo que quiere?

## ui::design::earlier

OfferWords-Last = Último: {$value}
OfferWords-LastTip = {QUOTE($value)} se envió el {$day}. Haga clic para volver a usarlo.
OfferWords-Next = Siguiente: {$value}
OfferWords-NextTip = Haga clic para usar {QUOTE($value)}.
OfferWords-UseLast = Usar el último valor de {$prompt}, {$value}
OfferWords-UseNext = Usar el siguiente valor de {$prompt}, {$value}

## ui::design::field_list

FieldListWords-Field = Campo {$row}.{$field}: {$title}
FieldListWords-Row = Fila {$number}
text-616f48c1db19 = Campos
text-4ae8bb3f9d75 = centrada
text-27042f4e6eca = derecha

## ui::design::gallery

GalleryWords-Introduction = Elija el código más parecido. Cada uno se muestra como lo imprime hoy la {$model}.
text-2bda0a8b2753 = Nueva etiqueta
text-915f023ed15d = Buscar una plantilla
text-775a71548bc5 = Etiqueta vacía
text-e29c9398edb6 = Archivos recientes
text-ed21d9bfae78 = Ninguna plantilla tiene estas palabras en su nombre.
text-d3aeefcd76ab = Requiere cambios para esta impresora
text-c3a5b6f803cb = Fecha de lote: no avanza sola
text-f843857a08e8 = Adaptada a esta impresora

## ui::design::inspector::artwork

text-0d3b749aa038 = elegir el arte gráfico
text-d5fbb86add39 = Arte gráfico
text-867116de3c86 = Un archivo de imagen
text-090bdd86af3f = Buscar el arte gráfico…
text-f9d808a270ee = Elegir el arte gráfico
text-890c77af442f = Su ancho

## ui::design::inspector::code

text-db4be7915bdc = Tipo de código
text-cec3a9b89b2e = Datos
text-ba0e4afa9340 = Símbolo
text-f64e6231741d = Su tamaño se conocerá cuando no tenga errores.
text-c460659f8e24 = Incluye los caracteres de control y de relleno que añada la impresora.
text-74e879bfbc26 = Un escáner lee
text-95a2f1edb08a = Muestra

## ui::design::inspector::code_data

CodePartWords-Date = {$written}, para {$date}
CodePartWords-Part = parte {$number} de {$of}
CodePartWords-Source = Origen de {$part}
CodePartWords-Text = Texto de {$part}
text-191b6ae24a30 = Una fecha nueva
text-6793dc7a3b05 = Un contador nuevo
text-d5dd828b7b47 = Una variable nueva
text-eb2ea6de1a7a = los datos
text-a6168c000c3c = Más texto, una fecha, un contador o una variable
text-38fc9c1cf72d = Añadir parte
text-4a5722e5a407 = Configurar la fecha
text-129101614780 = Configurar el contador
text-a1c852648ac8 = Configurar la variable

## ui::design::inspector::code_table

CodeTableWords-All = Todos los códigos de {$part}
CodeTableWords-One = Código para {$part} {$value}
CodeTableWords-TooFew = Hay {$count} de {$values} códigos. Escriba uno para cada valor.
text-2e2b6c46649f = Todos
text-279576688423 = Primer año

## ui::design::inspector::counter

CounterInspectorWords-CarriedBy = Cuando {QUOTE($other)} vuelve a empezar
CounterInspectorWords-NotInRange = Escriba un número entero de {$least} a {$most}.
CounterInspectorWords-OnSignal = Con una señal en la entrada {$input}
CounterInspectorWords-Packs = {$count ->
        [one] envase
       *[other] envases
    }
CounterInspectorWords-StartsAgain = Después vuelve a empezar en {$first}
text-de86fcdef9e3 = Conteo no válido
text-484844f3e110 = La lista de problemas indica por qué.
text-04f0945a097a = Después la impresora se detiene
text-218759263161 = Después se queda ahí
text-e4bb9f1ece9a = Inicio
text-f4db1e48476f = Fin
text-8e6a6cca7aae = Incremento
text-9cd500d3d69f = Dígitos
text-cf43ab8b9ddc = Ceros iniciales
text-20e0ffecd0e4 = Solo lo que ocupe el número
text-b3aada7872f9 = Rellenar con espacios
text-adc95605a1b3 = Longitud
text-98b45b4f6902 = Vuelve a empezar
text-9eb45a3a4cdb = Se queda ahí
text-dcf981d5805f = Al final
text-8955c8ecc274 = No Code No Run
text-692cbca2fcaa = Repeticiones, letras y reinicios
text-fb0e857d6803 = Cada valor en
text-a0968dde33cc = Envases con cada valor
text-2a4ea17bc2f1 = Con cada envase
text-19fb01fd4bb3 = Avanza
text-595f212bcd15 = Nunca por una señal
text-4fdc8b18ae87 = Se reinicia
text-346cb702d83e = Sigue contando
text-43375c07e051 = En turno nuevo
text-b61275a68a4e = Empezar en
text-fc1b40120d9f = Tras cada reinicio. Para continuar desde un conteo, fíjelo junto a Transferir.
text-103ebee11bcf = Tras el número
text-44a52928ae44 = Antes del número
text-dc937b598926 = Ninguno
text-0b438c8abb4d = Letras
text-c6358c212402 = Letras desde
text-0e244c5c0a0d = Letras hasta

## ui::design::inspector::date

DateInspectorWords-After = {$span} después de la producción
DateInspectorWords-AfterGiven = {$span} después de {$day}
DateInspectorWords-Avoided = Ese día se evita, así que es el {$day}.
DateInspectorWords-Before = {$span} antes de la producción
DateInspectorWords-BeforeGiven = {$span} antes de {$day}
DateInspectorWords-Day = {$weekday}, {$date}
DateInspectorWords-DayAndTime = {$day}, {$time}
DateInspectorWords-Given = El día indicado es el {$day}.
DateInspectorWords-Made = Fabricado el {$day}.
DateInspectorWords-Plus = Más {$span}, da el {$day}.
DateInspectorWords-Rounded = Redondeado, da el {$day}.
text-347d3069439c = Aún no se sabe
text-b88e5eb9ad93 = Su vida útil o su variable no tiene un valor válido.
text-33e64e7bde68 = Su variable aún no tiene valor.
text-bc613e98d4d1 = El día de producción
text-6361a00038f0 = El día que se indica al transferir
text-5f9fbe3c9c4e = Adelanto
text-c6b7bfac23d1 = Vida útil
text-f1f3839c16f5 = Redondeo y cambio de día
text-320b5d80f8cf = Lote
text-a91c24ee7796 = Reloj impresora
text-bd6cc9a4cf4b = Fijada por
text-bb3ba37e42b9 = No avanza sola. Transfiérala cada día de producción.

## ui::design::inspector::date_choices

text-90bffa0ecd38 = Fin de mes
text-4fda8eaf07fc = La fecha pasa al último día de su mes.
text-4155f534d29a = Nunca en domingo
text-1efb11606be6 = Un domingo pasa al sábado anterior, salvo que los días que evitar se retrasen.
text-75efc3dfe86d = Añadir letra del día
text-310fdd73c787 = De A para el lunes a G para el domingo

## ui::design::inspector::date_format

DatePartWords-Part = parte {$number}
DatePartWords-Separator = Separador {$number}
text-32e3defd0ca4 = día, mes, año
text-5a1dba2472ea = año, mes, día
text-edfafa7ce2c4 = año, día del año
text-9297a2b00698 = mes, año
text-632199ec3eab = día, mes
text-788fa50005e4 = mes, día, año
text-97a344741624 = mes, día
text-02040158705e = año, mes
text-4aa65bfb92cd = día del año
text-b89b6292449a = hora, minuto
text-4b37cd5ce9ac = fecha y hora
text-5b6a5819b513 = letra del día
text-4288ade73ff9 = Patrón
text-a4fe65264ef7 = Idioma
text-2010033ce53a = Componer por partes
text-92d98b624540 = Grafía
text-bd34477bd6c9 = Cifras
text-d5d0a30b517e = Calendario
text-26881e8529ee = Forma del mes
text-be237eda7fff = Separador
text-9bf2589f24b0 = Quitar códigos propios
text-b1c71be74517 = Usar códigos propios
text-b564962fc85c = Imprimir un código propio para cada valor, como una letra para cada mes

## ui::design::inspector::date_rules

AvoidedDayWords-Date = Fecha evitada {$number}
AvoidedDayWords-Day = Día evitado {$number}
AvoidedDayWords-HowOften = Frecuencia {$number}
AvoidedDayWords-Month = Mes evitado {$number}
AvoidedDayWords-Remove = Quitar el día que evitar {$number}
AvoidedDayWords-Weekday = Día de la semana evitado {$number}
text-16cfa7717233 = El día indicado cuenta como día 1
text-e46b69514ef3 = El día de producción cuenta como día 1
text-40bc2447c347 = Añadir otro desfase
text-93a00d07ebb9 = Sin redondeo
text-9129f9a05d8d = Al primer día del mes
text-f5ee09892c3f = Al último día del mes
text-eafb3a8ab4a0 = Atrás, a un día de semana
text-4f9c705900d9 = Adelante, a un día de semana
text-1a31501df112 = Al día de semana más cercano
text-3e46b9862ca7 = Atrás, a un día del mes
text-3737a1dd0756 = Adelante, a un día del mes
text-a288c30f38f1 = Al día del mes más cercano
text-3cd2f4711cba = Redondeo
text-6ff81986ead1 = Día semanal
text-0d3c19009f3f = Día del mes
text-223a08544350 = A medianoche
text-721553b8fde9 = Tras medianoche
text-62fbd57cbd8b = Antes de medianoche
text-0988de649726 = El día cambia
text-c9bd5dfbb17a = Ayer hasta las
text-b7024d3aa0cd = Mañana desde las
text-3352eadfd5a0 = El día cambia a las
text-bb9b8a5237fa = Como la impresora
text-f94761405a05 = Mes corto
text-0674fe864cf4 = En qué queda el 31 de agosto más seis meses
text-736612d4d0a9 = Adelantar
text-d6e856081ebe = Retrasar
text-0b58d5b8da5a = En esos días
text-452f376b7a89 = Añadir día que evitar
text-d6700f911683 = Cada año
text-c5eb116313af = Cada semana
text-d88f6d8372f4 = Una vez
text-5cf9734d8a0f = Evitar
text-ba4cd87e9760 = Qué día

## ui::design::inspector::date_start

DateStartWords-Range = {$range}. Un número menor que 0 indica el futuro.
text-13a7c655a7d4 = Producción
text-5b28b6410871 = Cuenta desde
text-9094d255242b = Un día que se elige al transferir, como el de puesta o el de captura
text-653080fa253e = Nueva variable de fecha
text-b8c209cdead6 = Pedir
text-19a736cc5d77 = Escriba un número entero de días, de treinta años como máximo.
text-2fe6209432f3 = Días atrás
text-51f73551c960 = Mínimo de días atrás
text-8845692613bd = Máximo de días atrás

## ui::design::inspector::drawn

DrawnInspectorWords-FontIsMissing = La fuente {QUOTE($name)} no está en este equipo. Los puntos se imprimen tal como están, y un cambio los dibuja con otra fuente.
DrawnInspectorWords-Size = Sus {$width} por {$height} puntos se guardan en la etiqueta, por lo que todos los equipos imprimen lo mismo.
text-4329cb4534f6 = Dibujadas
text-e294def0794c = Impresora
text-f02a49a4fd62 = Buscando las fuentes de este equipo…
text-0a8be89a52a8 = Palabras
text-64d0b3adcd2d = Fuente
text-d461a493a375 = Automático
text-3a8c10765dd5 = Tipo de letra
text-bfe2eca40179 = Altura
text-6de335fa213a = Puntos
text-6936a38a8810 = Los puntos se retocaron. Al cambiar las palabras, el tipo de letra o la altura, se dibujan de nuevo.
text-38a936125398 = Retocar…
text-5b7d06e6f23c = Cambiarlo punto por punto
text-1e67541400c2 = Conserva los puntos y olvida las palabras. Un logotipo se puede exportar y cargar en la impresora
text-15a932587a85 = Convertir en logotipo

## ui::design::inspector::field

SharingWords-Shared = {$count} campos comparten este valor y cambian juntos.
text-3c92c4527341 = «Consumo preferente», «caducidad», «lote» y «envasado el» en otros idiomas
text-e0468b3ff7de = Mención estándar…
text-3019947b6daf = Ancho
text-2f343666aaa8 = Formato
text-37bac4952bec = Conteo
text-0cbd98b266d3 = Cada turno dura hasta que empieza el siguiente, según el reloj de la impresora.
text-8e37953d23da = Valor

## ui::design::inspector::gs1

Gs1BuilderWords-More = Y {$count} más. Escriba otra palabra.
text-d4c62b21b185 = Añadir identificador
text-830e418db5e7 = Buscar identificadores
text-9d2a5a4cd3a0 = Ningún identificador tiene estas palabras ni este número.
text-0ec4997caa19 = El código ya lo tiene.

## ui::design::inspector::head

text-f8d46c2570e7 = Más acciones
text-6fa62b3dba2f = Renombrar…
text-d28b616c3093 = Renombrar su variable de fecha…
text-ed5876eeeb66 = Ningún otro campo comparte su valor.
text-c803967519bb = Dar a este campo uno propio
text-0ccf1cae0fa1 = Usar otro contador
text-004a3356f649 = Usar otra tabla de turnos
text-aea031e5a8a6 = Usar otra variable
text-5f06160a5246 = Usar otra fecha

## ui::design::inspector::inputs

ItemMenuWords-Actions = Acciones para {$item}
text-28221450e4f1 = Ya es el primero.
text-c3812fc4acb8 = Quitar

## ui::design::inspector::lacking

LackingWords-Cannot = Una {$model} no puede hacer esto.
LackingWords-OthersCan = Una {$models} sí puede.
text-9b1b777bf746 = Lo que esta impresora no puede hacer

## ui::design::inspector::line_speed

LineSpeedWords-Belt = {$speed} m/min
LineSpeedWords-Entered = La velocidad máxima del perfil es de {$speed} m/min, es decir, {$packs} envases por minuto.
LineSpeedWords-Fits = Con su ancho máximo, el código ocupa {$length} de {$room}.
LineSpeedWords-Headroom = {$percent} % de margen
LineSpeedWords-NotARate = Escriba un número de {$least} a {$most}, sin separador de miles.
LineSpeedWords-Reported = La impresora indica una velocidad máxima de {$speed} m/min, es decir, {$packs} envases por minuto.
LineSpeedWords-Strokes = {$rate} trazos/s
LineSpeedWords-TooFast = {$percent} % de exceso
text-9b9278df1991 = Comprobar que la impresora da abasto
text-8229305e01ca = Envases por minuto
text-e20b0878a9be = por minuto
text-ea74c6e49ba4 = Del borde delantero de un envase al del siguiente
text-e36b21f67c96 = Largo del envase
text-663a2e406807 = El largo cabe
text-ee4153769226 = Código muy largo
text-ec2d61b9d3e8 = Si el código termina en su envase, antes de que llegue el siguiente
text-a49773b5080b = Cuánto más rápido podría ir la línea
text-a05c21494793 = La velocidad de la cinta
text-a9cba088724c = Las columnas de puntos que la impresora debe imprimir por segundo
text-b55f0ac80d09 = Se desconoce la velocidad máxima de la impresora. Tómela de la ficha técnica o de un ensayo.
text-778c4649b4a8 = Indicarla en el perfil
text-3edca5adb9d7 = Sin vel. máxima

## ui::design::inspector::logo

LogoInspectorWords-Held = A la impresora solo se le indica este nombre ({$names}), e imprime el logotipo que almacena. La imagen de aquí es solo para la vista previa.
LogoInspectorWords-Size = {$width} por {$height} puntos, guardado dentro de la etiqueta
text-e77721876dca = La imagen no se importó
text-16a6151dd458 = escalar logotipo
text-e5a65eafdcb9 = El logotipo no se escaló
text-9a1c54f55e7c = Imagen
text-e4c2a5ba3325 = PNG, SVG, JPEG, BMP, GIF, TIFF o WebP
text-ea94509e38cf = Importar…
text-223e8d923bc8 = Importar una imagen…
text-f5a4fc464421 = Importar una imagen
text-b96b4f9d147c = Una imagen con un píxel por punto, para cargarla en la impresora
text-4639adc80315 = Exportar puntos del logotipo…
text-4a4c59c5208e = Exportar…
text-db75b1aefe81 = Exportar puntos del logotipo
text-058dc8e5f366 = Escalando…
text-158f750d72a1 = Otra altura…
text-a43f849b67f6 = En la impresora
text-61e56845ce05 = Se le envía
text-725b2de831c5 = Ya está en ella
text-a86b62131616 = El logotipo
text-756c7be89098 = Nombre del logo
text-41167fef4622 = Escalar el logotipo
text-586808bbf31d = Altura en puntos
text-f102986b39ef = Escalar

## ui::design::inspector::logo_field

text-bc4185ed6cd8 = Entretanto se movió o se modificó. Selecciónelo y vuelva a intentarlo.
text-03229a1ac0b3 = El logotipo no se cambió
text-4c104b5e7d1b = La imagen

## ui::design::inspector::logo_import

LogoImportWords-High = {$dots} puntos de alto
LogoImportWords-Size = {$width} por {$height} puntos, proporcionado en el envase.
text-a89656df8e4d = puntos, o como una fuente:
text-42f2eebc123d = Tramado, para tonos
text-56989bd5fce4 = Umbral, para dibujos de línea
text-8acf1d5f9dea = Grises
text-0da627ada476 = Umbral
text-18076e5d5430 = menos tinta
text-61ae79019e52 = más tinta
text-cd7cb6621f44 = Recortar márgenes blancos
text-e45423b474bd = Entintar las partes claras
text-116841c8a92c = Calculando los puntos…
text-a7972672053a = El logotipo en puntos
text-688a59458cea = Usar estos puntos
text-3aed20ba1bf5 = importar imagen

## ui::design::inspector::logo_touch_up

text-81ceb9553a81 = Ancho en puntos
text-ed60328c386d = Haga clic o arrastre para añadir o quitar puntos. Las flechas y la barra espaciadora hacen lo mismo.
text-1c65672e4269 = Conservar estos puntos
text-1e6240aa14c5 = Retocar el texto
text-a04d07dbe27d = Retocar el logotipo
text-4f886119a33a = retocar logotipo

## ui::design::inspector::names

FieldTagWords-Later = +{$span}
text-eee2ad7a1182 = Límite de venta
text-7d62294c3082 = Texto vacío
text-20eac5aae274 = Espacio
text-70a46a7ef904 = Fecha de caducidad
text-9bf8ed3c0a61 = Fecha del lote

## ui::design::inspector::pack

PackInspectorWords-PickColour = {$of}: elegir cualquier color
text-80dc21673e55 = Envase
text-8ae8facbf8d8 = Tipo de envase
text-0306996228eb = Rectángulo
text-b93d3bcecff5 = Círculo
text-f7fcff0d8fea = Sin límite
text-52d1ca57994d = Área impresión
text-f92c5b70e555 = Ancho del área
text-87c1a46442d7 = Alto del área
text-54a7193484e0 = Diámetro
text-f34cafecf867 = Margen y desplazamiento
text-03adce3c5f45 = Despl. derecha
text-06aa45b8e53d = Despl. abajo
text-9352ddbd971c = El desplazamiento no se envía. El retardo y el montaje de la impresora sitúan el código en el envase.
text-00e2c4fb0d3c = Colores propios
text-88f20221cac1 = Colores
text-a3eb63623849 = Cualquier tinta y superficie
text-c2217e6455d4 = Color de tinta
text-095e413e9b22 = Color de superficie

## ui::design::inspector::panel

InspectorWords-Change = cambio en {$what}
InspectorWords-Fields = {$count} campos
text-1aca80e8b55c = etiqueta
text-634768dae147 = fila
text-815d83807cee = Un cambio aquí afecta a todos.
text-bfe5d697162d = campos
text-c171a33551a1 = Nombre etiqueta
text-97b666cd148f = La impresora almacena la etiqueta con este nombre.
text-e1c84b5acc3a = Cable y tubo

## ui::design::inspector::plant

text-d3d63b0a8a51 = De la planta
text-413f41384021 = Usar el cambio de día y los turnos de la planta
text-58d9ba9fa585 = Añadir código de línea
text-60fb190f6328 = Añadir código de planta
text-445defa37b9e = Va al final de la última fila.
text-db8dd69397d6 = Esta etiqueta usa el cambio de día y los turnos de la planta. Se cambian en Ajustes.

## ui::design::inspector::prompt

PromptInspectorWords-Choice = Opción {$number}
PromptInspectorWords-FromColumn = De la columna {QUOTE($name)} del archivo. Un valor puede repetirse.
PromptInspectorWords-RemoveChoice = Quitar la opción {$number}
PromptInspectorWords-SerialsFromColumn = De la columna {QUOTE($name)} del archivo. Ninguno se imprime dos veces.
text-21b111cbfe6e = Por defecto
text-6adf784496d2 = Se elige de una lista
text-bff482dbe92b = Se escribe
text-f3c3316e32a5 = El valor
text-86ba0f881998 = Una vez por lote
text-aaa9a8513dd9 = Por envase, desde un archivo
text-a8b1bf42f6e9 = Con un número de serie, desde un archivo
text-08ec9b629ea3 = Se rellena
text-6aae783040ef = Su valor se escribe encima de la barra de la impresora.
text-d0612297b610 = Añadir opción
text-fb7c3ca99b6d = Valor más corto
text-ac282bde1943 = Valor más largo
text-c3e1058466bb = Cualquier carácter
text-93d9e5a7d4fd = Solo dígitos
text-231b7999d086 = Mayúsculas
text-e21a6d0a77f4 = Mayúsculas y dígitos
text-b080141d6840 = Solo estos…
text-1bb201d18835 = Permitido
text-6fac39e2845b = Caracteres

## ui::design::inspector::readable

ReadableInspectorWords-Follows = Muestra lo que contiene el {$symbology}, por lo que no pueden discrepar.
ReadableInspectorWords-GoTo = Editar el {$symbology}
text-6b15877ed30d = Actualizar el texto legible
text-8e3a1ac24740 = Añadir texto legible
text-b359d12378ac = añadir texto legible
text-472c6497be87 = Quitar el texto
text-5002cedaa36d = quitar texto legible
text-644b369c35d1 = Sigue los datos del código. Actualícelo para incorporar un identificador nuevo.
text-6275af0b03c5 = Sigue los datos del código, por lo que no pueden discrepar.
text-87d296ec9489 = Leyenda
text-3c42f25c6c37 = Escribir la fecha para personas

## ui::design::inspector::rename

text-e3876e53a096 = Escriba un nombre con palabras simples.
text-b5bd8b15a757 = Otro valor tiene este nombre.
text-6a681f676fd2 = Renombrar el valor
text-1752663af2c0 = El nombre no se imprime.
text-3064d79a295c = Renombrar
text-9e84869d369b = renombrar

## ui::design::inspector::row

RowInspectorWords-Title = Fila {$number}
text-771160cec291 = Añádale campos con las herramientas de Insertar.
text-a511909161e1 = Disposición
text-b1b1b4e5e8d7 = Alinear
text-1eea0e7d186e = Escribir toda la fila
text-7e45816f4de9 = Fila como un texto
text-e6a601237434 = Esta fila tiene tamaños de fuente o reglas que el texto no puede expresar. Si escribe aquí, se pierden.
text-1be1f9fa32d5 = Escriba las palabras tal como se imprimen, y los valores entre llaves:

## ui::design::inspector::shelf_life

ShelfLifeBoxWords-Further = Desfase adicional {$number}
ShelfLifeBoxWords-Remove = Quitar el desfase adicional {$number}
ShelfLifeBoxWords-TooLarge = Escriba un número hasta {$most}.
ShelfLifeBoxWords-Unit = Unidad de {$of}
text-6201111b83a0 = y
text-f788de5d2efe = Se pide en
text-22b36764a723 = Pedirla al transferir

## ui::design::inspector::style

text-94fee62e68e2 = Negrita
text-a5cb3a13841a = Invertir (boca abajo)
text-8b1e6dabc812 = Reflejar (en espejo)
text-a0de5719f595 = Aspecto
text-7e744141b40e = Estilo
text-6d784d95c638 = Tamaño fuente
text-1af851907331 = Tamaño
text-df2f012d1c40 = Necesita otro formato de impresión. Elija uno en el panel de la impresora.
text-a5e508c3709e = Escriba una longitud a partir de 0, o déjelo vacío.
text-1b3a6b60406f = Desde el borde
text-0ada3383d8ab = Sigue al campo anterior.
text-35588dba7e77 = Posición a lo largo de la caja

## ui::design::operator

text-710abd2e9272 = Abrir etiqueta…
text-9d2aef1983e6 = Esta etiqueta tiene cambios que no están en su archivo.
text-3fbe12758f48 = Escanee o elija el producto
text-5eb2d7a44145 = Su código aparecerá aquí.
text-e2715e8651c7 = El código necesita un valor
text-13eb03ed4da4 = Desde aquí no se puede modificar ninguna etiqueta.
text-df6aa4b9c771 = Abra la etiqueta que debe imprimir esta línea

## ui::design::problems

ProblemCount-Errors = {$count} {$count ->
        [one] error
       *[other] errores
    }
ProblemCount-More = Y {$count} más.
ProblemCount-Warnings = {$count} {$count ->
        [one] advertencia
       *[other] advertencias
    }
text-d16948e73a68 = Sin comprobar
text-940167a2e33a = Comprobando el calendario…
text-2b98e3c08f52 = Periodo sin problemas
text-875cc2b5a603 = 10 años sin problemas

## ui::design::product

ProductWords-Diverted = Lo escaneado es el producto {$key}, por lo que se eligió en lugar de escribirse.
ProductWords-Entry = Producto {$key}
ProductWords-NonePicked = {$count ->
        [one] Hay {$count} producto, y no está elegido
       *[other] No se ha elegido ninguno de los {$count} productos
    }.
ProductWords-Tile = Elegir {$key}
text-de8c12831d17 = El escaneo llegó durante una transferencia. Vuelva a escanear.
text-413bb43136c7 = Otro producto
text-c7311d5f466e = Elija, escanee o busque
text-e5c263b400d5 = Ningún producto contiene estas palabras.
text-d748698e0ba5 = Último enviado
text-6221b8ff023d = Leyendo la tabla de productos…
text-2359d4345f57 = Hay que hacer una elección antes de usar la tabla.
text-948ae8cbbcfc = Algunos productos de la tabla tienen errores.
text-fbbc84b48b1f = Mostrar la tabla
text-0f1f5db27039 = Usar la fila como está ahora
text-26321a905464 = La fila de este producto ha cambiado desde que se envió el lote.

## ui::design::serials::flow

SerialWords-Printed = Impresos: {$printed} de {$all}
text-b8880a6c0d72 = Los valores van a una sola impresora. Elija una.
text-a4886486a8c9 = Elija primero un archivo.
text-1ea86422eff5 = El archivo no está listo.
text-dceccff6fdad = Se usaron filas de este archivo con otros registros.
text-64ad1c7aa38a = Todas las filas están usadas. Elija un archivo con valores nuevos.
text-7804f7a79a9e = Terminado
text-e159b06187d3 = En pausa
text-038fd5f03665 = Se pausará cuando se hayan impreso los valores que hay en la impresora.
text-427f8e0e881a = No deje que este equipo se suspenda.

## ui::design::serials::panel

SerialPanelWords-Column = Columna para {$prompt}
SerialPanelWords-NoQueue = Una {$model} no tiene cola de valores. Use un contador para los números de serie.
SerialPanelWords-Usage = {$unused} sin usar, {$printed} {$printed ->
        [one] impresa
       *[other] impresas
    }, {$in_doubt} en duda
text-c226faed3731 = 1. Archivo y columnas
text-ff1a003f9707 = 2. Filas
text-5a386e738e74 = 3. Imprimir
text-e56832c96b84 = Elegir archivo…
text-4a2f97c4aa3c = Una fila por envase
text-41aa03fc0a7a = Una hoja de cálculo o un archivo CSV, con un encabezado y una fila por envase. Ninguna fila se envía nunca dos veces.
text-59cff1932c7e = Las filas aparecerán aquí cuando el archivo encaje con la etiqueta.
text-dad593ee7baa = Tal como estaban al inicio.
text-febe1d741b49 = sin usar
text-dda3af6e69b6 = impresa
text-30b33e3c551a = omitida: usada en parte
text-bb863f1bf91b = en duda
text-fb7099ad8e81 = Volver a comprobar
text-7350dac94e59 = Reserva…
text-98a738ab90f2 = Las etiquetas que comparten una reserva nunca imprimen el mismo número de serie
text-8fc925dbde06 = Envío anticipado
text-ea500577b17d = Estos valores esperan en la impresora, para que un breve retraso no detenga la impresión. Si se corta la conexión, pueden haberse impreso o no.
text-a5549752f4fe = Se está iniciando.
text-5a9396ccead8 = Seguir imprimiendo
text-dab5559040ce = Exportar lo impreso…
text-8db777326894 = Aún no se ha usado ninguna fila.
text-ba55a0c51dee = Exportar lo impreso
text-ae985f71a7b7 = Una fila en duda fue a una impresora que nunca notificó su impresión. Está en un envase o en ninguno, y no se vuelve a enviar.
text-5beceebdcca4 = Nada aún
text-b0bd1246557d = Último impreso
text-c8922f4dac2b = En la impresora
text-4cceeae99e78 = No envía más valores, y no pierde ninguno
text-858e4ba7a29f = Pausar
text-6ebe38635e62 = Detener ya
text-5fb9780fa5f7 = Los valores que hay en la impresora quedan entonces en duda
text-f24aba5e1630 = Tras una pausa o una parada, los envases pasan sin codificar.

## ui::design::serials::pools

PoolDialogWords-Labels = Etiquetas: {$labels}
PoolDialogWords-Present = En una reserva, ningún número de serie se imprime dos veces. La etiqueta {QUOTE($label)} usa la reserva {QUOTE($pool)}. Elija otra para compartirla, o escriba un nombre nuevo.
PoolDialogWords-Used = usados: {$used}
text-ee57a5608091 = Nombre de reserva
text-4971a4cde182 = Dejar atrás los números de serie usados
text-a69c2c9b9081 = Los números de serie que ha impreso esta etiqueta podrán entonces volver a imprimirse.
text-fe86503fb408 = Las reservas no se han leído.
text-3067335ed47c = Se está guardando.
text-7f935de78b40 = Elija primero otra reserva.
text-abf88a9a719c = Reservas de números de serie
text-e755660ef824 = Leyendo las reservas…
text-9bb3ae989515 = Usar esta reserva

## ui::design::time_bar

text-19aa2d062b57 = Vista del
text-6a209a599c2a = Fecha de la vista previa
text-256fd7cb4915 = Hora de la vista previa
text-45de18a8b288 = Escriba un número entero a partir de 1.
text-28e32000fc9e = Número de envase
text-fe18013d93d2 = Ahora
text-f42af74b69d5 = Volver al momento actual. Otro día nunca cambia lo que se envía.
text-33376357b518 = La vista previa muestra el momento actual.
text-d7b5e6cfb403 = Próximo cambio
text-c2d67b2d8c10 = Días adelante
text-44fda23a34f7 = Arrastre para recorrer el próximo año

## ui::design::toolbar

TabWords-Close = Cerrar {$title}
TabWords-Tab = Pestaña {$title}
TabWords-UnsavedTab = Pestaña {$title}, sin guardar
text-a451588cb341 = Abrir la comprobación de calendario

## ui::design::tools

text-8aa318eb7eaa = Insertar

## ui::design::wording

WordingDialogWords-Pick = Elegir «{$phrase}»
WordingDialogWords-Source = {$title} ({$site})
text-b93243dfb9e5 = Estas palabras son para una fecha que muestra el día. En la UE, un mes solo exige «consumir preferentemente antes del fin de». Confirme cualquier mención con las normas de su mercado.
text-c36d819e7bc6 = Usar
text-01f6b6958c83 = Sin comprobar: lo escribió un modelo de IA. Pida que lo confirmen antes de imprimirlo.
text-8875280895e5 = cambiar mención
text-8e4751dba381 = Mención estándar

## ui::fonts::characters

CharacterTileWords-Name = Carácter {$character}

## ui::fonts::dialog

FontsDialogWords-Delete = Eliminar {$name}
FontsDialogWords-DeleteForGood = {QUOTE($name)} no se podrá recuperar. Las etiquetas que la usan se mostrarán con la fuente de Dotmark.
FontsDialogWords-Edit = Editar {$name}
FontsDialogWords-Export = Exportar {$name}
FontsDialogWords-Facts = {$width} por {$height} puntos, {$characters ->
        [one] un carácter
       *[other] {$characters} caracteres
    }
FontsDialogWords-InPlaceOf = La de Dotmark, en lugar de {$name}
FontsDialogWords-OfModel = Fuentes de la {$model}
FontsDialogWords-SpecimenOf = Muestra de {$font}
FontsDialogWords-TableFor = Tabla para {$font}
text-3680fcad01f4 = Fuentes
text-c00283300605 = Los fabricantes no publican sus patrones de puntos, por lo que las formas de Dotmark son parecidas, pero no exactas. Copie una impresión real en una fuente propia, y la vista previa la mostrará. Las fuentes de la impresora no cambian.
text-dd0e6df304ac = La fuente no se eliminó
text-a4e6777f66d5 = La fuente no se importó
text-9c795bea1b99 = Estas elecciones se guardan con la impresora guardada, para todas las etiquetas.
text-10b8272192c2 = Editar copia
text-464c4ffd019e = Editar
text-1b227557a1ed = Propias de la planta
text-5e28c9704bf1 = Aún no hay ninguna. Edite una copia de una de arriba, o importe una.
text-4c7162048212 = Importar fuente…
text-4662b9cba92b = Un archivo BDF o una tabla de fuente
text-2ab6e0fc4360 = Importar una fuente
text-2fac7d57bc13 = Eliminar
text-31c89453bb87 = ¿Eliminar esta fuente?
text-50e1754c0bf7 = Exportar una fuente

## ui::fonts::editor

FontEditorWords-Cuts = Este tamaño recorta puntos de {$character}.
FontEditorWords-Lacks = No tiene {$character}, por lo que la vista previa usa la de Dotmark.
FontEditorWords-TooLarge = Es demasiado grande: {$why}.
text-3df4b2022fff = Otra fuente tiene este nombre.
text-1d0503c0b9f2 = Guardar fuente
text-2cd8f5c06234 = Nombre de fuente
text-19422b24d326 = Con otro nombre se guarda como copia.
text-6e98e2f91065 = Hueco en puntos
text-cb129306bc6f = Hueco
text-b9a69eade325 = Ir a un carácter o añadirlo
text-2078d2e0c701 = Escriba el carácter.
text-1405a63e8a78 = Carácter
text-8d170e4022b8 = Una fuente necesita al menos un carácter.
text-ee6b15a3e6ca = Quitar este carácter
text-f02bd0fcea9c = Muestra
text-68e3e0f0730d = Texto de muestra
text-2c502459c4a5 = La fuente no se guardó
text-5387aa1d67e9 = Editor de fuentes
text-7cd97c3b45ca = Lo que ha dibujado no se ha guardado.
text-bb1316326851 = ¿Descartar los cambios de esta fuente?
text-ed7c09e69e8f = Descartarlos

## ui::library::decision

DecisionDialogWords-Reject = La revisión {$number} de {QUOTE($name)} vuelve a ser un borrador. Indique qué debe cambiar su autor.
DecisionDialogWords-Rename = {QUOTE($name)} conserva sus revisiones y su aprobación. Las impresoras la almacenan con el nuevo nombre a partir de su próxima transferencia.
DecisionDialogWords-Restore = La revisión {$number} de {QUOTE($name)} se guarda de nuevo como un borrador nuevo. Nada de lo que se imprime cambia hasta que este se apruebe.
DecisionDialogWords-Submit = La revisión {$number} de {QUOTE($name)} figurará como por aprobar. Nada de lo que se imprime cambia hasta que se apruebe.
DecisionDialogWords-Withdraw = Ninguna impresora para etiquetas aprobadas admitirá {QUOTE($name)} ni ninguna copia suya. Una impresora que la contenga sigue imprimiéndola hasta que reciba otra etiqueta.
text-562a99aac114 = Solicitar aprobación
text-beec6c108c00 = Presentar para aprobación
text-061d6891a2c8 = Rechazar esta revisión
text-1f882c625ae6 = Rechazar la revisión
text-c3c2b3470bbf = Retirar esta etiqueta
text-f846710c43cc = Retirar la aprobación
text-e0a9d24c3b5e = Restaurar esta revisión
text-f92b45dfd4dd = Restaurar como borrador
text-04eea2a4ae80 = Nuevo nombre
text-07c550f8be75 = Renombrar esta etiqueta
text-f342dd0b0078 = Renombrar la etiqueta
text-4d4dd21184e4 = Indique primero un motivo.
text-792001e109b0 = Escriba primero un nombre.

## ui::library::labels::cards

LabelCardWords-Approved = Aprobada, rev. {$number}
LabelCardWords-Awaits = Rev. {$number} por aprobar
LabelCardWords-Draft = Borrador, rev. {$number}

## ui::library::labels::page

LabelsPageWords-Count = {$count ->
        [one] 1 etiqueta
       *[other] {$count} etiquetas
    }
text-0c050155203b = La etiqueta no se abrió
text-ff2b44469fb3 = No se importó nada
text-812b6fbe822f = Se está importando una carpeta.
text-ee8f8c578280 = Importar carpeta…
text-f04098bdef6f = Importar una carpeta de etiquetas
text-fd862afd434c = Leyendo la biblioteca…
text-d8b8392e2c54 = Reintentar
text-9cbb534a8fac = Sin el servidor, solo se muestran las etiquetas en uso.
text-2117b48530fc = Pruebe con menos palabras, o con otro estado u otra impresora.
text-85eb928011ac = Ninguna etiqueta coincide
text-f189411452ed = Todos los estados
text-cd933e6e797c = Todas las impresoras
text-cff431a44325 = Para impresora
text-8e5687c72436 = La biblioteca conserva todas las revisiones de sus etiquetas e indica cuál está aprobada. Importe sus archivos de etiqueta, o use Archivo > Guardar en la biblioteca, en Diseño.
text-745be40ac81f = Aún no hay etiquetas
text-ef3d572a0fe4 = Importar etiquetas…
text-c6b9da359bb1 = Se omitieron algunos archivos

## ui::library::labels::revisions

RevisionPanelWords-Action = {$action}: revisión {$number}
RevisionPanelWords-Approved = Aprobada por {$who} · {$when}
RevisionPanelWords-Rejected = Rechazada por {$who} · {$when}
RevisionPanelWords-Revision = Revisión {$number}
RevisionPanelWords-Saved = {$who} · {$when}
RevisionPanelWords-Today = hoy, {$time}
RevisionPanelWords-Withdrawn = Retirada por {$who} · {$when}
text-dc5867e76fc2 = Abrir la revisión más reciente en Diseño
text-ed077f3d8125 = Abrir
text-e828b3f1a423 = Ver revisiones anteriores
text-d1ca3ebed36f = Leyendo sus revisiones…
text-750af77aa42e = En uso
text-29bbb3551e65 = Evaluar y aprobar
text-ab604a360777 = Rechazar
text-155f816c0407 = Presentar
text-33c0aa8b5603 = Ver su cambio, o aprobarla para más impresoras
text-aff0766a5290 = Evaluar
text-164546a9c548 = Retirar
text-e888155d8c7d = Comparar
text-a76e13b98392 = Restaurar
text-f01b8b0a3a5d = Impresión de la revisión

## ui::library::products::approve

ProductReviewWords-Approved = {$count} {$count ->
        [one] producto queda aprobado
       *[other] productos quedan aprobados
    }.
ProductReviewWords-Blocked = {$count} no se {$count ->
        [one] puede
       *[other] pueden
    } aprobar
ProductReviewWords-Jumps = {$count} con un salto en la vida útil
ProductReviewWords-JumpsMeant = {$count ->
        [one] El salto en la vida útil es intencionado
       *[other] Los saltos en la vida útil de estos {$count} productos son intencionados
    }
ProductReviewWords-Ready = {$count} {$count ->
        [one] listo
       *[other] listos
    }
ProductReviewWords-Refused = {$count} {$count ->
        [one] no lo está
       *[other] no lo están
    }:
text-820d391ee442 = Evaluar y aprobar productos
text-6007acbe30b2 = Aprobar
text-a93184e302da = Los productos aún no se han comprobado.
text-7bf58304c796 = Ninguno de estos se puede aprobar.
text-276177c72a92 = Confirme primero la vida útil.
text-e9f4c74fcf1e = Comprobando los productos con sus etiquetas…
text-0ce2507bbc5e = Estos productos ya están aprobados.
text-3340a9a09482 = No se puede aprobar
text-18fdd549b2ed = Nuevo
text-2ae5b221ca4f = Igual al vigente
text-2a6141e43be0 = Modificado
text-68a3f2ff3d37 = Algunos productos no están aprobados

## ui::library::products::decide

ProductDecisionWords-Reject = La revisión {$revision} de {QUOTE($product)} no se usará. Una revisión que esté en uso sigue estándolo.
ProductDecisionWords-Withdraw = {QUOTE($product)} ya no se podrá elegir para una transferencia. Una impresora que lo esté imprimiendo sigue haciéndolo hasta que reciba otra etiqueta.
text-1477b1f4acac = Para los registros
text-e35bf1afc763 = ¿Rechazar la revisión?
text-f6ab1114560a = ¿Retirar el producto?

## ui::library::products::detail

ProductDetailWords-Open = Abrir {$label}
ProductDetailWords-Restore = Restaurar la revisión {$revision}
ProductDetailWords-Revision = Revisión {$revision}
ProductDetailWords-Saved = La revisión {$revision} está guardada y espera aprobación.
ProductDetailWords-Signed = {$what} por {$who} · {$when}
text-44e14c8d2170 = Nuevo producto
text-874bfa5bedd7 = Leyendo…
text-715e67dbd2e4 = Cerrar el producto
text-82f45ae09c62 = Qué ha cambiado
text-d8da2c49df39 = Nota
text-1509f561f241 = Guardar
text-54cee90bb43d = Guardar la mía después
text-eb1a70e39274 = Descartar
text-b5c120b316c2 = Guardada
text-67fc1a7877b2 = Retirar…
text-bbc97e7e4902 = Rechazar…
text-828cee532850 = Abrir la etiqueta con este producto, lista para transferir
text-4c452b1d2c08 = Esta etiqueta aún no está aprobada.

## ui::library::products::entries

ProductEntryWords-Part = {$first} a {$last} de {$count}
text-42e9b6e7eb9e = Productos anteriores
text-7db2c71c17c6 = Estos son los primeros.
text-bf8f14300add = Productos siguientes
text-c7851b0eb061 = Estos son los últimos.

## ui::library::products::form

ProductFormWords-AddAsked = Añadir {$name}
ProductFormWords-Label = Etiqueta {$number}
ProductFormWords-Position = Posición {$number}
ProductFormWords-Prompt = Variable {$number}
ProductFormWords-RemoveLabel = Quitar la etiqueta {$number}
ProductFormWords-RemoveValue = Quitar el valor {$number}
ProductFormWords-Twice = {QUOTE($name)} aparece dos veces. Deje solo uno.
ProductFormWords-Value = Valor de {$name}
text-e7320adf1752 = Por ejemplo, 4711
text-61fb80c3a496 = Por ejemplo, Yogur de melocotón
text-0c3192ba4e77 = GTIN
text-c4970f4f191b = Separados por comas
text-43db67d6db0d = Añadir etiqueta
text-6d031af10da7 = Posición
text-e2f9f33fe2df = Añadir valor
text-b608f156e3b3 = Mantiene su fecha hasta el fin de su producción
text-39d6ed2eabc6 = Se escribe al transferir:

## ui::library::products::import

ProductImportDialogWords-Done = Productos importados: {$counts}.
ProductImportDialogWords-Prompts = Las etiquetas tienen estas variables: {$prompts}.
ProductImportDialogWords-Title = Importar productos de {$file}
text-5f55e1fcefdb = Elija primero cómo debe leerse el archivo.
text-4e6d9a594a46 = El archivo aún no se ha leído.
text-5a9b7e2f524d = No hay nada nuevo ni modificado.
text-d905ae652ee4 = Leyendo el archivo…
text-a8b3d1322f74 = Los productos aprobados siguen en uso como están, hasta que se aprueben sus cambios.
text-53aade77cd69 = Columnas

## ui::library::products::label_box

text-d672877375b3 = Sin etiqueta
text-fa24aa1337c0 = Escriba el nombre de la etiqueta

## ui::library::products::mapping

ProductMappingWords-Position = Posición de {$column}
ProductMappingWords-Prompt = Variable de {$column}
ProductMappingWords-Role = Columna {$column}
text-3fdc9a587693 = Columna
text-e0ae7a1f3f51 = Qué contiene
text-f85c1f8a053b = Por ejemplo
text-142f0d2d8e44 = Número de producto
text-0de8639e4cee = Nombre de etiqueta
text-e40e68f1d1f8 = Valor de variable
text-c4497f32c8e5 = Nada que importar
text-6fa7553fc572 = Posición, como tarro
text-b0b6fda780b5 = Etiqueta común
text-69f992b38071 = Posición común

## ui::library::products::page

ProductsPageWords-Count = {$count} {$count ->
        [one] producto
       *[other] productos
    }
ProductsPageWords-ReviewAwaiting = Evaluar {$count} por aprobar
ProductsPageWords-ReviewTicked = Evaluar {$count} {$count ->
        [one] marcado
       *[other] marcados
    }
text-99cdc0b2ee78 = Importar productos
text-ce098a874cf0 = Leyendo los productos…
text-14a0debba898 = Pruebe con menos palabras o con otro estado.
text-41acf6003b48 = No se encontró ningún producto
text-affe39772e68 = Ver todos los productos
text-2e93bce8ee44 = Un producto tiene un número, un nombre, sus etiquetas y valores como la vida útil. Impórtelos de una hoja de cálculo y apruebe cada uno por separado.
text-1fafe2f6db9a = Aún no hay productos
text-b6cd94c1c8ce = Importar archivo de productos…

## ui::library::products::table

ProductRowWords-Approved = Aprobado, rev. {$revision}
ProductRowWords-Awaits = Rev. {$revision} por aprobar
ProductRowWords-Rejected = Rev. {$revision} rechazada
ProductRowWords-Row = Producto {$product}
ProductRowWords-Tick = Marcar {$number}
text-072c293fd12f = Marcar todos
text-22b3467c1ba9 = Sin guardar

## ui::library::review

ReviewDialogWords-Approve = Aprobar la revisión {$number} de {QUOTE($name)}
ReviewDialogWords-By = {$title}, de {$who}
ReviewDialogWords-Compare = Comparar la revisión {$number} de {QUOTE($name)}
ReviewDialogWords-InUse = {$title}, en uso
text-4032128f9a4a = Esta es la primera revisión de la etiqueta, tal como se imprimiría ahora.
text-56ac0866f135 = Es la primera revisión de la etiqueta. Los valores de sus variables son ejemplos.
text-d753da6bf6f8 = Comparando…
text-d88a8c55cf1d = Hoy no tiene errores.
text-45568483fe0e = Por qué se aprueba
text-3743530ba301 = Aún no se ha comprobado.
text-c1348c32c23a = Corrija primero sus errores.
text-12f2ff6561f9 = Aprobar y poner en uso
text-e66f29150621 = También para estas impresoras, cuyo perfil no es el de la etiqueta

## ui::library::save

LibrarySaveWords-Theirs = La otra: revisión {$number}
text-54b26f7d3d0d = La suya
text-18092389be96 = Revisión de otra persona
text-1d54fe609ad6 = Guardar en la biblioteca
text-3d10083e6fba = Se guarda como una nueva revisión. Lo que se imprime solo cambia cuando esta se apruebe.
text-cf99f121aa61 = Qué ha cambiado y por qué
text-f7cb51a0783e = Nombre en la biblioteca
text-6ddb2e44d070 = Guardar la revisión
text-7b50d7ea3cf3 = No se pierde nada: la otra revisión permanece en el historial, y la suya sigue abierta.
text-76900f1bfd16 = Atrás
text-b50501d67308 = Abrir la otra junto a la mía
text-8ad347127c77 = Guardar la mía como siguiente revisión

## ui::library::screen

text-dc20b3d5d2cd = Biblioteca
text-fddd613850ea = Etiqueta, producto, GTIN o texto impreso
text-78c64741068b = Número, nombre, GTIN o línea

## ui::library::signer

text-2c6b2e253c01 = Su nombre
text-9f56a1f73f04 = Sus iniciales o su nombre
text-c3f8cfd30aff = Escriba primero sus iniciales.

## ui::plant

PlantScreenWords-ClocksSet = {$count ->
        [one] Reloj ajustado
       *[other] Relojes ajustados
    }: {$set} de {$count}.
PlantScreenWords-Down = {$count} fuera de servicio
PlantScreenWords-NeedAttention = {$count ->
        [one] 1 requiere atención
       *[other] {$count} requieren atención
    }
PlantScreenWords-Printing = {$count} imprimiendo
text-badf5374848e = Más para la planta
text-1cac74ff01bf = Añadir impresora
text-16d1c9050a0b = Tabla
text-a52fcbbc3364 = Tarjetas
text-551dd5871893 = Buscar línea o impresora
text-93d312e2dee3 = Consultar todas ya
text-45793b36ae99 = Desactívelo para dejar todos los puertos a un PLC. Las transferencias siguen funcionando.
text-b48a362ae52e = Lista compartida…
text-bdb551848970 = Páginas de la impresora virtual
text-e4c61aec1445 = Añada las impresoras de sus líneas, y vea aquí qué imprime cada una y cuál requiere atención.
text-74e2cc358b84 = Aún no hay impresoras guardadas
text-25b6acc688a3 = Usar la lista que comparte un compañero
text-eeca005bd6a0 = Ninguna línea, impresora ni modelo tiene eso en su nombre.
text-9f5cac3cf2ed = Sin resultados
text-7b4147ca3687 = Ver todas las impresoras
text-0bd287f6ce17 = Planta
text-6bfb98898f72 = El estado en directo está desactivado, por lo que solo se sabe lo último que se envió.

## ui::plant::cards

CardWords-Code = Código de {$printer}
CardWords-Printers = {$count ->
        [one] 1 impresora
       *[other] {$count} impresoras
    }
text-1032c397bbdc = Oculto hasta controlar un envase
text-6466579275e4 = Nunca se sondea, porque un PLC usa su puerto.

## ui::plant::entry

PlantEntryWords-Name = Impresora {$printer}
PlantEntryWords-Open = Abrir la pantalla Producción de {$line}
text-565339bc4d33 = OK

## ui::plant::shared_list

SharedListWords-KeptIn = La lista de impresoras se guarda en {$path}.
text-5834c203cfef = La lista es compartida
text-9fc22ce89ce6 = La lista no es compartida
text-6f47fe798781 = Lista compartida
text-5d50d85d5c76 = La lista de impresoras se guarda solo en este equipo.
text-9dfdc5e3ba17 = Con un archivo en una unidad compartida, todos los equipos ven las mismas impresoras, y las de este equipo se suman a esa lista. Mientras la unidad esté inaccesible, se usa la última copia.
text-13702a53a6e8 = Usar una lista existente…
text-1c0b7ebf1e3c = Abrir la lista compartida de impresoras
text-7ffa84b30fcb = Crear una lista compartida…
text-96b2c282f9cc = Guardar la lista compartida de impresoras
text-d8b8a1996d15 = Mantener en su lugar una copia en este equipo

## ui::plant::table

PlantTableWords-LastSent = {$name} (última enviada)
PlantTableWords-SetClock = Ajustar el reloj de {$printer}
text-51c9af05c264 = Tinta, aditivo
text-93ff9273de4b = Reloj
text-a1fccd7587da = Por revisar
text-c0bcbf0d0cab = Ajustando…
text-42e3a5bbeb74 = No se puede leer

## ui::printer

text-b3a60e61a523 = Tareas
text-e9f3b012f215 = Etiq. almacenadas
text-cd8a65c384d0 = Rellenar
text-d696a35bdd18 = Perfil
text-4876efb7ff7c = Tráfico
text-66abfef02cd8 = Incorporar
text-166e4688ca99 = Puesta en servicio
text-45314e97b0c2 = Simulación
text-18e7c18acb71 = Sin comparar
text-274ffe4aabbf = No hay impresora que mostrar
text-0be016c84bd5 = Elegir una en Planta
text-7ca41615c19b = Elegir…
text-6aee96e01a75 = Impresora que mostrar
text-8fcb29c74504 = Ajustes de impresora

## ui::printer::commissioning

CommissioningWords-AsShown = Impresa como se muestra {$number}
CommissioningWords-Differently = Impresa de otra forma {$number}
CommissioningWords-Download = Transferir la etiqueta de prueba {$number}
CommissioningWords-Note = Nota {$number}
CommissioningWords-Pack = Envase {$pack} de la etiqueta de prueba {$number}
CommissioningWords-PrintPacks = Imprima {$count} {$count ->
        [one] envase
       *[other] envases
    }.
CommissioningWords-Scans = Al escanear el envase {$pack} se lee {$codes}.
CommissioningWords-Title = Etiqueta de prueba {$number}: {$title}
text-8d7dcaa5809e = 1. Consultar la impresora
text-3f765931721c = 2. Imprimir las etiquetas de prueba
text-6428d2c99eed = 3. Conservar el informe
text-cf1984602eae = Los controladores de Dotmark están escritos a partir de los manuales y no se han probado con una impresora real. Esta comprobación lleva unos diez minutos, y muestra si la suya hace lo que suponen.
text-9e29fa6e6880 = Ejecutar las consultas inocuas
text-d2e46942d580 = No hay ningún producto en marcha, así que se pueden transferir etiquetas de prueba
text-1305210d22c6 = Marque primero la casilla de arriba.
text-ebc541df76de = Contiene las respuestas, sus observaciones y todo el tráfico. Si algo fue distinto, entréguelo a quien mantenga Dotmark.
text-298d6df0dccb = Guardar el informe…
text-c7ca9b29e3a8 = Guardar el informe
text-b580092626fd = Imprímala e indique cómo salió. Después se restablecen los ajustes que haya cambiado.
text-6b3a6e2da6b5 = Salió como se muestra
text-e36022a1368a = Salió de otra forma
text-ddafb4f2856a = Qué fue distinto

## ui::printer::comparison

ComparisonDialogWords-Subject = {QUOTE($label)} en {$printer}
text-1daaa38f33cd = Dónde
text-2439c214f4ac = La etiqueta tiene
text-8be9ac2a6fa2 = La impresora tiene

## ui::printer::copies

KeptCopiesWords-Folder = Antes de que una transferencia reemplace una etiqueta que no se envió desde aquí, Dotmark conserva una copia en {$folder}.
KeptCopiesWords-Open = Abrir la copia de {$name} del {$when}
KeptCopiesWords-PutBack = Reponer la copia de {$name} del {$when}
text-2c0ce38d5752 = Copias conservadas
text-77bafcf20a1c = Reponer desde una copia de seguridad…
text-55d6e2b52e79 = Reponer una etiqueta
text-5e83ae6048e7 = Texto de la última impresión
text-18957fa41177 = Reponer…

## ui::printer::fill

FillPageWords-Ask = ¿Enviar estos valores a {$printer}?
FillPageWords-Packs = Envases: {$packs}
FillPageWords-Printing = La impresora imprime {QUOTE($name)}.
FillPageWords-Room = Fila {$row}, {$room}
FillPageWords-Value = Valor {$number}
text-63977a321b39 = Sin leer
text-3ce36464a23f = Una etiqueta creada en la impresora
text-3f30ba45abb4 = Leer sus campos
text-0d568ef870a0 = La impresora no informa de los campos de esta etiqueta. Consúltelos allí, junto con su delimitador.
text-ceea9db3b2e4 = Número de campos
text-4b4eb3b88e85 = Delimitador
text-d2ad591d6047 = Número de envases
text-773bfc77f9ec = Un delimitador es un solo carácter.
text-14b5bdfa9edd = Enviar los valores
text-4a6d4a7f29ab = Continuar

## ui::printer::import

ImportPageWords-Count = El siguiente conteo es {$counts}. No forma parte de la etiqueta, pero su próxima transferencia puede continuar desde ahí.
ImportPageWords-Imported = Se importó {$name}
text-321f179c80ba = Importada
text-7358994e7bc8 = Importada en parte
text-a0e63d7c7125 = Ahora no
text-b6ce2013ffef = Continuar desde este conteo
text-5fe21d950cc5 = Abrir comandos capturados
text-58dbfdfa8441 = Importar comandos capturados
text-b8ad9ee001e9 = Elegir el archivo…
text-78657d2e7d2f = Abra lo que un PLC u otro programa envió a una impresora, en bytes o en hexadecimal.
text-c8e86edff96c = Enviado a una

## ui::printer::profile

ProfilePageWords-KeptInLabel = Esta impresora no está guardada, por lo que su perfil se conserva en la etiqueta {QUOTE($label)}.
text-54b44e0b5c05 = En la lista
text-5dfa99a6fa76 = Confirmaciones
text-75d1c5786a38 = Su reloj sigue
text-8043aa58ae92 = Estado en directo
text-ad9e6d77f96d = Nunca se sondea
text-1a0e049be4dd = Solo etiquetas aprobadas
text-42cd916e53d4 = Cambiar su nombre, modelo o enlace…
text-59b9abd4bfb8 = Describa la impresora tal como está configurada. Los cambios se guardan de inmediato y valen para todas las etiquetas. No se le envía nada.
text-d6e1f8047763 = Una etiqueta hecha para este tipo de impresora trae su propia elección para las filas que muestra el panel del dispositivo.
text-8e2a8703ee4a = Esto anula cada «No volver a preguntar esto» de esta impresora.
text-3506e8846b19 = Volver a preguntar antes de cada transferencia
text-293b05c36444 = No se pudo olvidar
text-a68ff64a8147 = Se volverá a preguntar por cada efecto de una transferencia a esta impresora.

## ui::printer::setting_row

SettingRowWords-Both = {$converted} ({$own})
SettingRowWords-Change = {$setting}: {$old} → {$new}
SettingRowWords-Changed = Modificado. En la impresora: {$old}
SettingRowWords-Equals = = {$own}
SettingRowWords-Takes = Admite {$range}.
text-130011756125 = Activado
text-ca7981b46ecf = Desactivado

## ui::printer::settings

SettingsPageWords-FileDiffers = El archivo difiere en {$count} {$count ->
        [one] ajuste
       *[other] ajustes
    }. Envíe los cambios para restaurarlo.
SettingsPageWords-Stroke = Para las longitudes, un trazo se toma como {$length} mm, según el perfil. Mídalo en un envase antes de fiarse de ellas.
SettingsPageWords-Unchanged = En {$printer}. Aún no se ha cambiado nada.
text-a925e690add4 = Igual que el archivo
text-f0fcedad0993 = Ningún ajuste difiere.
text-e9cdbd4dd56c = Distinto
text-4a05e9a5e95b = Vea y cambie el retardo de impresión, la velocidad y los demás ajustes de la impresora. Leer no cambia nada.
text-2cfccbd52cbb = Los ajustes no se han leído
text-23ff698c6499 = Leer de la impresora
text-ecfb0165ffa3 = Esta impresora no informa de ninguno de sus ajustes.
text-18b0e96a9cf5 = Cambie primero un ajuste.
text-d8cb92fa7b9e = Volver a leer
text-c19d051709e9 = Guardar en archivo…
text-62be6e431438 = Comparar con archivo…
text-7fc2b9598449 = Enviar cambios…
text-f9bfa3dc7c8f = Descartar cambios
text-f214f24c1421 = No hay cambios.
text-10c2c4183566 = Guardar los ajustes de la impresora
text-ee530c85870b = Comparar con ajustes guardados
text-f2eae9c690d2 = Nada cambia en la impresora hasta que lo envíe.
text-26bb368353b5 = Unidades de la impresora
text-94c8520ff54e = Cambiar los ajustes de la impresora
text-e8bda37a8bcb = Confirmar y enviar

## ui::printer::simulation

SimulationWords-Baud = {$baud} baudios
SimulationWords-CannotListen = No se puede escuchar en {$address}: {$cause}. Elija otro puerto.
SimulationWords-Listening = Escuchando en {$address}
SimulationWords-Pack = Envase {$number}
SimulationWords-Signal = Señal en la entrada {$input}
text-07fc7ecb8ab3 = Al instante
text-066de1c73236 = Tras medio segundo
text-2e286d634b0f = Tras 2 segundos
text-6c05422da225 = Demasiado tarde
text-a6b48d9a9a3a = En hora
text-ce9f4f54a366 = Adelantado 5 minutos
text-38f16af83f8f = Atrasado 1 hora
text-b6f1d8f43d0d = Atrasado 1 día
text-68c03f03763c = Adelantado 1 año
text-90efdd77b5c5 = La impresora virtual imprimió
text-283f8747a7fe = Provocar fallos
text-6b07a0fa9336 = Dejar conectar a otros programas
text-c683812a1bc1 = Escucha hasta que la detenga o cierre Dotmark. Otro perfil tiene otra impresora virtual.
text-94fa9b236332 = Dejar de escuchar
text-c96d34c766c4 = Un PLC o un programa propio podrá entonces comunicarse con ella como con la impresora real.
text-2e9430507b92 = TCP
text-cf0883343f4a = Protocolo
text-dc4030f9688d = UDP
text-72e9a59f5a1d = Puerto
text-34c6ca2c5fc8 = También desde otros equipos
text-4c15103c8011 = Empezar a escuchar
text-05b1b2744f3e = Nada aún. Transfiérale una etiqueta: no cambia ninguna línea.
text-a1e8178155c8 = No responder, como con el cable desconectado
text-9f3c156d5001 = Rechazar toda etiqueta
text-89e24d45fa9f = Informar de un fallo y no imprimir nada
text-c9dde5c048c0 = Advertir de poca tinta
text-b2a3aa602762 = Responder
text-1c87a82df981 = Vel. del cable
text-fda3718a6ae8 = Cortar el enlace tras
text-2989b88d2d28 = bytes; vacío para nunca
text-fc3acf5c8818 = Su reloj está
text-8820b11e0b75 = Cambiar la etiqueta en su panel
text-095b2e6294ce = Crear en su panel una etiqueta con dos campos
text-097cd766adc3 = Otras lecturas del manual

## ui::printer::stored

StoredPageWords-AskDelete = ¿Eliminar {QUOTE($name)}?
StoredPageWords-AskSelect = ¿Seleccionar {QUOTE($name)}?
StoredPageWords-Delete = Eliminar {$name}
StoredPageWords-Import = Importar {$name}
StoredPageWords-OpenLabel = La etiqueta abierta es {QUOTE($name)}.
StoredPageWords-Select = Seleccionar {$name}
text-e2dcbd032854 = Sin listar
text-a37f7e6bfe00 = No importada
text-f3ed9eaad176 = De otro programa
text-1c4276197b04 = Los comandos que un PLC u otro programa envió a una impresora se pueden abrir como etiqueta.
text-a82bc2f9ed40 = Importar lo que se imprime
text-4e41b85f61a8 = Listar etiquetas
text-57fd7a0cf33f = Seleccionada
text-13387f9b2af9 = La impresora no enumeró ninguna etiqueta.
text-f04d2dc6b8d0 = Número de etiqueta
text-297a24aad451 = Esta etiqueta se está imprimiendo.
text-2a78025de6aa = Seleccionar
text-e2d0a54968ea = Eliminar

## ui::printer::takeover

TakeoverPageWords-Import = Importar {$name}
TakeoverPageWords-LeaveOut = Omitir {$name}
TakeoverPageWords-PutBack = Reponer {$name}
TakeoverPageWords-Reached = Una {$model} en {$address}.
text-9cb4bac0d495 = Sin copia
text-6f9b6fa5f577 = Responde
text-e72c932aa918 = Puerto abierto
text-c9e1a2004384 = Sin conexión
text-818ae2eda297 = Nada que leer
text-2f2ccea17e57 = Copia hecha
text-75f33cdfc8e5 = Incompleta
text-e803bc37d79b = 1. Conectar
text-a47c54a6126b = 2. Hacer copia
text-84f2bb8c51df = 3. Importar
text-2adae2c8cbeb = 4. Poner en servicio
text-fc7346b152b2 = Buscar los baudios…
text-38d25b04a145 = Cambiar la conexión…
text-617078c5e2a2 = Guarda todas las etiquetas y los ajustes de los que informa la impresora. Nada cambia en ella.
text-74ccd4330384 = Carpeta
text-9f4caa619b7d = Elegir la carpeta de la copia
text-a2d32d5dfe38 = Indique la carpeta de la copia
text-9de100ec500a = Leyendo el registro…
text-02a2840b598b = Hacer copia ya
text-c2e6b30cb652 = No está en la copia
text-44468a54cbaf = Esta impresora no puede enumerar sus etiquetas por nombre. Añada las que muestre su pantalla.
text-3281d68080dc = Nombre de etiqueta
text-9fd728c66c9a = Añadir
text-b602c6efdc3a = Añadir el nombre
text-57265cedc084 = Pedir también
text-045eae1a1a8b = Tras la copia de seguridad, cada etiqueta se puede abrir y editar aquí.
text-b6b927f961be = No se pudo leer ninguna etiqueta. Diséñela de nuevo, o importe lo que un PLC envía a la impresora.
text-b99abd146782 = Abra cada etiqueta que siga usando, compruebe sus fechas y guárdela con las demás.
text-1751b826dfb9 = Las etiquetas de prueba sobre material de desecho muestran si esta impresora imprime como la vista previa de Dotmark.
text-44ab3fc89b79 = Ir a puesta en servicio
text-4204ce7b6a03 = Haga primero una copia de seguridad: las etiquetas de prueba reemplazan lo que se está imprimiendo.
text-d28d23f40940 = Se imprimía
text-d15433cd3904 = Se importa en parte

## ui::printer::tasks

TaskPageWords-UsesLabel = Usa la etiqueta abierta, {QUOTE($label)}.
text-5bcf311b19d8 = Probar conexión
text-2937cffb37ab = Consultar ya
text-d6f546ee5df4 = Aún no se ha consultado la impresora.
text-dececcf3b5d9 = Lo que dice la impresora

## ui::printer::traffic

TrafficPageWords-Dropped = {$count ->
        [one] Se descartó 1 entrada antigua
       *[other] Se descartaron {$count} entradas antiguas
    }.
text-84f4d40d4715 = Guardar registro…
text-36ab178c797a = Guardar el registro de tráfico
text-83b12c2216ef = Borrar
text-e12da69cd864 = Cada transferencia y cada tarea de esta impresora se registra aquí hasta que se cierra Dotmark.
text-aaef1f948807 = Aún no hay tráfico
text-156674c3b747 = Registrar también el estado en directo

## ui::printer::visit

text-7f6999d66db7 = Cerrar el resultado

## ui::printing::baud_search

BaudSearchWords-About = Dotmark busca una {$model} en {$port} probando una configuración tras otra. No abre ningún otro puerto. Tarda unos segundos, o uno o dos minutos si nada responde.
text-e3755fa4f532 = Buscar la velocidad en baudios
text-b51bf7306bfe = Usar estos ajustes
text-c31723ab3302 = Buscando…
text-0a41ff26b295 = La línea está parada: buscar

## ui::printing::confirmation

ConfirmationWords-Clock = {$reading} Las fechas automáticas y los turnos siguen el reloj de la impresora, y las fechas de lote, el de este equipo.
ConfirmationWords-Unchanged = A {$printer}. Aún no se ha cambiado nada.
text-95801842815c = Antes de transferir
text-7692610583f2 = No volver a preguntar esto para esta impresora
text-05fa5d6ef91c = No volver a preguntar esto para estas impresoras
text-c243f027a28b = Interrumpir producción
text-d581e1f02b6d = Confirmar y transferir
text-b23cf77644a6 = Mantener su reloj y transferir
text-ba4576660e05 = Ajustar su reloj y transferir
text-149cecae9dfd = Ajustar los relojes y transferir
text-f8c9e8aaaa5b = Mantenerlos y transferir

## ui::printing::connection

text-0aeef2c0d96e = Red (TCP)
text-d65940f35c38 = Puerto serie
text-dba93f013b15 = Red (UDP)
text-4a823118b9ba = Host
text-a250a02320e5 = Dirección IP o nombre
text-abacd8c8cc10 = Puertos hallados
text-3e8e615a6d71 = Volver a buscar puertos
text-9b5637dc4d45 = Baudios
text-6724f69a6eeb = Bits de datos
text-717ef1d1505c = Paridad
text-b1d13416f4ae = Bits de parada
text-86cfd1a46a06 = RTS/CTS
text-3c938f95f646 = DTR/DSR
text-be2bb9109a01 = XON/XOFF
text-d38b5fe3eb10 = Control de flujo

## ui::printing::first_pack

FirstPackDialogWords-NotRecorded = El control no está en el registro. {$why}
FirstPackDialogWords-TakeOne = Tome un envase de {$printer} y compárelo con este código. La imagen corresponde a {$at}.
text-9fa39269adf6 = El envase no se puede mostrar
text-52a4708a2c92 = Los contadores pueden haber avanzado. Los signos de interrogación representan un conteo que se desconoce.
text-ca99b7f1b14e = Esperado
text-caa6baa509c9 = Controlado por
text-70dff9e5b254 = Si hay algo que decir
text-24e32f251842 = El envase está mal
text-a053c6eaf73d = El envase está bien
text-4f992a4a0ab7 = La impresora sigue codificando. Detenga la línea, retenga los envases y avise al personal de calidad.
text-174f34ca0506 = Control fallido registrado
text-0e4398ce6581 = El control del primer envase está en el registro.
text-145421490855 = Controlar el primer envase

## ui::printing::heads

HeadWords-Distance = Distancia del cabezal {$number}
HeadWords-Dots = Puntos del cabezal {$number}
HeadWords-FirstDot = Primer punto de la línea {$number}
HeadWords-Fits = {QUOTE($label)} cabe. El controlador solo cambia cuando escribe en él los cabezales.
HeadWords-LastDot = Último punto de la línea {$number}
HeadWords-Number = Número de la línea {$number}
HeadWords-RemoveHead = Quitar el cabezal {$number}
HeadWords-RemoveLine = Quitar la línea {$number}
HeadWords-Side = Lado del cabezal {$number}
HeadWords-Span = {$first} a {$last}
text-9374d18fa6a0 = Cabezales y líneas…
text-2d5e9ce63114 = Cabezales y líneas
text-a25e897093ab = Usar estos cabezales
text-0f912e24a625 = Se necesita al menos uno.
text-195c983e6bcf = La lista está llena.
text-cbcb1009539e = Cabezales, en el orden de su cableado
text-9bb0aacc6d51 = Cabezal
text-c8518c2036da = Desde fotocélula
text-e7b44dfc9ca3 = Paso de cajas, visto desde atrás
text-cfc8b1ed3d83 = Numeración
text-baeaf87cf425 = Añadir cabezal
text-cf379ace5f1f = Líneas lógicas
text-f7f2b9eafba2 = Cada fila de la etiqueta se imprime en un tramo de puntos, que puede ser parte de un cabezal o abarcar varios.
text-885270356127 = Fila de etiqueta
text-4e8122e1a775 = Número en el controlador
text-25f387f9393f = Primer punto
text-eacbec7d0b4c = Último punto
text-d87fc6f45ed8 = Añadir línea
text-4267f244df47 = Cada cabezal ya tiene su propia línea.
text-1c718411ace9 = Una línea por cabezal

## ui::printing::printer_editor

PrinterEditorWords-FixedClock = {$offset} todo el año
PrinterEditorWords-NameTaken = Otra impresora se llama {QUOTE($name)}.
text-5f7788154607 = Hora local, con horario de verano
text-9aa18075f19f = Modificar la impresora
text-55b4911329c9 = ¿Qué impresora va a incorporar?
text-a32d16a88858 = Añadir una impresora
text-23e39291d613 = Guardando…
text-4344f0645405 = Guardar impresora
text-e532cbe76702 = Codificador de tapas 3
text-19691186b505 = Línea 3
text-d30688517408 = Línea de producción
text-47b8c7b203d5 = tarro, tapa o caja
text-8d5e142eb7f2 = Qué codifica
text-9952ce521b78 = Conectada por
text-8f837ce76829 = No sondearla nunca: un PLC usa su puerto
text-a7f9f94a002e = Escriba un nombre corto para ella.

## ui::printing::printer_menu

PrinterMenuWords-Leaves = {$is_shared ->
        [true] {$printer} sale de la lista de todos.
       *[false] {$printer} sale de la lista de este equipo.
    } La impresora en sí sigue como está.
PrinterMenuWords-Name = Más para {$printer}
PrinterMenuWords-Use = Usar para esta etiqueta: {$label}
text-3bb4004fd906 = Se está ajustando su reloj.
text-61f792698688 = Ajustar su reloj
text-a6b4705c6883 = Modificar…
text-f11d658b1b9a = Sustituir esta impresora…
text-708d25234a50 = Quitar…
text-4790f6d413ac = ¿Quitar la impresora?

## ui::printing::profile

ProfileRowWords-Prints = Imprime {$day}
text-2b60a18bae15 = Formato impresión
text-60cfc040ed83 = Mes muy corto

## ui::printing::put_back

PutBackWords-Offer = Reponer {QUOTE($name)}…
PutBackWords-Unchanged = A {$printer}. Aún no se ha cambiado nada.
text-c1ebc7817870 = Requiere atención
text-aae383a4601e = Reponer e imprimir

## ui::printing::replacement

ReplacementDialogWords-Differences = {$count} {$count ->
        [one] diferencia
       *[other] diferencias
    }
ReplacementDialogWords-More = Ver más de las {$count} etiquetas
ReplacementDialogWords-Title = Sustituir {$printer}
text-304ef48de12a = Las etiquetas están convertidas
text-feacb0eba52e = Las etiquetas aún no están convertidas.
text-0fdee012f2dd = No hay ninguna etiqueta marcada.
text-f503b1e18466 = Buscando sus etiquetas…
text-f7379bd3ceb6 = Cada etiqueta marcada recibe una nueva revisión por evaluar. Nada de lo que está en uso cambia hasta que se apruebe.
text-b682890fb3c2 = Convertir para evaluar
text-0431d424b95d = Impresora anterior
text-9bd339154527 = El formato adecuado para cada etiqueta
text-6ae3814b347e = No hay que convertir ninguna etiqueta de la biblioteca para esta impresora.
text-830dc30290d1 = Requiere edición
text-c99bde0dd272 = Significa lo mismo

## ui::printing::report

JobReportWords-Clock = Reloj: {$at}
JobReportWords-Label = Etiqueta: {$name}
JobReportWords-Step = {$step}…

## ui::printing::status

LoadedWords-Count = Siguiente conteo: {$counts}.
LoadedWords-Other = Imprime la etiqueta {$name}, que no es la última que envió Dotmark.
LoadedWords-Sent = {$name}, tal como se envió el {$when}.
text-8846ca16a570 = Dotmark no sabe qué etiqueta tiene.
text-7e519bf94219 = Una muestra representa el valor de cada envase.

## ui::printing::task

TaskHead-Number = Cabezal {$head}

## ui::records::approve

ApproveDialogWords-Scope = Usted aprueba todo lo que afecta a la impresión de {QUOTE($label)}. Cualquier cambio en ello anula la aprobación.
ApproveDialogWords-ScopeWithRows = Usted aprueba todo lo que afecta a la impresión de {QUOTE($label)}, y {$products ->
        [one] la fila de 1 producto
       *[other] las filas de {$products} productos
    }. Cualquier cambio en ello anula la aprobación.
text-ef4c81400f04 = La aprobación no se cambió
text-59cac828b296 = Aprobar esta etiqueta
text-9ca72276fae7 = Comprobada para hoy
text-8e838c460986 = Aprobada por
text-7653f80a43d4 = Una aprobación protege contra errores. No es una firma electrónica.
text-f67194f43e7f = Ver qué cambió…
text-1b9b961ef4ce = Aprobar y guardar
text-be4661805ecc = La aprobación está en el registro.
text-38515a22d7f4 = La retirada está en el registro.
text-41c53dce6b26 = cambio en la aprobación
text-5324ca9485f0 = El registro tiene problemas

## ui::records::approved_only

text-9d1e4d8cb764 = Impresoras que solo admiten etiquetas aprobadas
text-86e07079b0ae = Dotmark no envía a una impresora marcada ninguna etiqueta cuya aprobación falte o sea nula.
text-11a6767d5674 = Listo

## ui::records::compare

CompareDialogWords-Now = Ahora: {$title}
CompareDialogWords-Open = Abierta: {$title}
text-b4d76189224c = Como está guardada
text-a484c8c9974f = La etiqueta abierta
text-9e053092b7f3 = Comparar versiones
text-7ad451f376d1 = Buscando versiones anteriores…
text-614b55c1cf05 = No hay ninguna versión anterior de esta etiqueta guardada ni en el registro. Elija un archivo para comparar.
text-86f8ca0d0827 = Nada con que comparar
text-643b0a9f5fb2 = Elegir la versión anterior
text-e12fd2a25b0d = Versión anterior

## ui::records::detail

text-528f7d55fd32 = Etiqueta registrada
text-844e3336363d = Informe de su producción…
text-b6296d070f90 = Abrir una copia
text-bb91e9dd8662 = Abrir esta versión de la etiqueta, con su lote
text-219ddc366d9d = Comparar…
text-e502be51bde3 = Mostrarla junto a la etiqueta abierta
text-4086e6db68cd = Impreso, según el reloj de la impresora
text-8b17b5bee3e6 = Esta transferencia no tiene resultado: está en curso, o Dotmark se detuvo. Controle un envase.

## ui::records::filters

text-e8895952bdcd = Buscar en el registro
text-8fd0cc02b93b = Lote, producto, impresora, etiqueta o iniciales
text-cf3b7a6e361a = Número o nombre de producto
text-4a1288f2f187 = Código que rastrear
text-f9dcd29742f9 = Rastrear el código de un envase
text-25a7047652d9 = Todos
text-6007db63e18e = Persona
text-737fd50c4f1b = Desde el día
text-7caf856e8015 = Hasta
text-d7d9160df9f3 = Hasta el día

## ui::records::list

LogListWords-Entry = Entrada {$when} {$result} {$gist}
text-d27cf830e732 = Primer envase incorrecto
text-f3b679573579 = Alarma

## ui::records::problems

text-ec963ffc911b = Comprobando…

## ui::records::product_table

ProductTableWords-ColumnFor = Columna para {$prompt}
ProductTableWords-Example = como {$value}
ProductTableWords-Summary = {$count ->
        [one] 1 producto
       *[other] {$count} productos
    }. La primera columna, {QUOTE($key)}, es el número con el que se elige uno.
text-e1ce945c1b73 = Tabla de productos
text-69d507fb8d46 = Elegir la tabla de productos
text-27a2872a1920 = La tabla no se abrió
text-b2423e68f601 = Una tabla para esta etiqueta
text-bddced0243e3 = Una tabla tiene una fila por producto, y rellena las variables de la etiqueta.
text-c6464f17a852 = Dotmark lee archivos XLSX, XLS, ODS y CSV.
text-4de86aa2d590 = Leyéndola…
text-5c388c201bfa = Qué columna rellena cada variable
text-fcd95857ed61 = Todas las filas, comprobadas para hoy
text-6704a09319d3 = Elija una columna para una variable.
text-f96987851eed = Las filas se comprueban cuando haya respondido a la pregunta de arriba.
text-2c4d2abe5106 = Ninguna fila tiene problemas.
text-1dac8cb66ce1 = No usar tabla
text-698230899b66 = Elegir otra tabla…
text-1c524f04ac5a = Ninguna: pedir en cada transferencia

## ui::records::runs

RunListPageWords-Missed = {$count} {$count ->
        [one] omitido
       *[other] omitidos
    }
RunListPageWords-Report = Informe de la producción {$id}
text-0df5cc2040c3 = Lotes
text-3d86eb082e36 = Omitido
text-031a8f0f659d = Fallido
text-01cab99d398c = Buscar lote o producto
text-625b2b23cda4 = Exportar a Excel…
text-8d22a71282b2 = Exportar a CSV…
text-a2dafffc8ce9 = Ninguna producción coincide. Pruebe con más días u otra línea.
text-a38b863ed563 = Retención liberada
text-f4ccae29e1bb = En curso
text-39aaf33d9d02 = Controles de envase por línea y turno
text-dbbda310cfc5 = Una fila por cada lote de estos días
text-9f9fbac95318 = No hay nada que exportar.
text-848f54e89660 = Producciones
text-cbc185b53d8e = Exportar las producciones

## ui::records::screen

RecordsScreenWords-Count = {$found} de {$all ->
        [one] 1 registro
       *[other] {$all} registros
    }
RecordsScreenWords-SharedIn = Compartido en {$folder}
text-30816b6bdbbb = Compartir…
text-0e9161011702 = Actualizar
text-5e6c6c9926e3 = Use ? para un carácter borroso, o pruebe con más días.
text-a5463207fc0b = Ninguna transferencia imprimió ese código
text-7e6b38641281 = Pruebe con menos palabras o más días.
text-c0ec6b2f8499 = Ninguna entrada coincide con la búsqueda
text-155b1af205f4 = Borrar la búsqueda
text-5dad54e0a304 = Todo lo que ha encontrado la búsqueda
text-671ede9e2459 = Exportar el registro
text-7b8c8adf4591 = Registro de transferencias
text-47a84e92d5b2 = Registros
text-21e49eb2b299 = Registro
text-744248b96113 = En el servidor de la planta
text-ad97aaeb319a = Solo en este equipo
text-f09faa7625d9 = Aquí se registra cada transferencia, aprobación y cambio en una impresora. Practicar con la impresora virtual no deja ninguna entrada.
text-3110ffd7e9bd = Aún no hay nada en el registro
text-19c9b3320323 = Ir a la etiqueta

## ui::records::share

ShareDialogWords-NotMoved = El registro se queda donde estaba. {$why}
text-9ef28841d07c = Compartir el registro
text-c1259c85ec0f = Indique en cada equipo la misma carpeta de una unidad compartida, y cada uno verá las transferencias de los demás. Este equipo conserva además su propio registro, y se pone al día cuando la unidad ha estado inaccesible.
text-42683445c773 = Carpeta compartida
text-673f00a4b7d8 = Copiando el registro…
text-fd3b08240d3e = Escriba o pegue la ruta de la carpeta.
text-601b7ae9d3a9 = Solo este equipo
text-30cbaeca91c8 = Usar esta carpeta

## ui::run::changeover

ChangeoverPageWords-Clock = {$reading} Al confirmar se ajusta el reloj de la impresora.
ChangeoverPageWords-Date = Fecha de producción: {$day}
ChangeoverPageWords-Unchecked = No se ha controlado el último envase de {$product} en {$coders}. Se registrará como control omitido.
text-472b3ae444ed = ¿Por qué es correcta esta fecha?
text-b2a655c69c3d = Motivo de Calidad
text-0d62bb01df4e = Mat. de envase
text-527d84854408 = Escanee el código de barras del material de envasado, si lo controla
text-f07b4e68a6b3 = Ver los códigos
text-3d7c72c06e32 = Mantener el lote
text-1d7ee90be3bf = Elegir otro producto
text-23c6ae11bcff = No se cambió nada
text-6dfde88a2c29 = Espere a las impresoras.
text-a778d3492af2 = Transfiriendo…
text-3fdd7fec5f1d = Consultando las impresoras…
text-31b3fa7b49ab = No se envió nada a ninguna impresora.

## ui::run::check

CheckPageWords-Right = {$coder}: el envase es correcto.
text-74e79222e709 = Su fecha y su lote, o escanee su código de barras
text-93f89cd80318 = El código completo, o escanee su código de barras
text-51fe6ecba622 = El envase dice
text-7ce83d453683 = Un momento…
text-3d342b164b6a = Foto añadida
text-d84eebada93e = Foto
text-9d60841e0a78 = Comprobar
text-13e69bbb6d30 = De verdad dice eso
text-18756e1616d6 = Sin código
text-439c01b6021c = No coincide. Mire un envase recién salido y corríjalo. Se conservan ambos intentos.
text-8e384889314c = Tome un envase de
text-53db24449922 = Termine primero este control.
text-1c1f8b50591b = Práctica: el envase en su mano
text-347ddcb06d78 = Envase de práctica
text-4d08f7d902d3 = No tiene código
text-032447cbc7fb = Una foto del envase

## ui::run::choose

text-c8a1730fa878 = ¿En qué línea está este equipo?
text-38c810f877ef = Sin línea: usar archivos de etiqueta
text-3ca1c16e6eec = Escanéelo, o escriba su número o nombre
text-d8bd2790e9d0 = Teclado
text-49dea994019b = Aún no hay ningún producto aprobado para esta línea. Consulte a Calidad.
text-c01bda22c05a = Ningún producto aprobado de esta línea tiene ese número o nombre.
text-4f247d46a7ba = Hay más. Escriba una parte del nombre.

## ui::run::fields

FieldButtonWords-Earlier = {$name}: un día antes
FieldButtonWords-Later = {$name}: un día después
text-0f8064201926 = Para el registro
text-8749f83d005b = Pulse un botón para elegir el día

## ui::run::header

RunHeaderWords-Shift = Turno {$code} · {$now}
text-fc6e4a408d56 = Salir
text-bfd402b2f6f3 = Iniciar sesión

## ui::run::overview

OverviewWords-Ink = Tinta {$percent} %
OverviewWords-NotReady = {$coders ->
        [one] Reintentar transferencia
       *[other] Reintentar transferencias
    }
OverviewWords-Packs = {$number} {$count ->
        [one] envase
       *[other] envases
    }
OverviewWords-Product = Producto {$number}
OverviewWords-Watched = {$computer} se encarga de esta producción. Última consulta: {$at}.
text-9f88e18da1c5 = Iniciar producción
text-08b40c152142 = Escanee el producto o pulse el botón. Las impresoras aún tienen sus últimas etiquetas.
text-767f5754daa9 = No hay ningún producto en marcha
text-1a768a4358c8 = No tiene la etiqueta de este producto
text-856dd18d72d9 = No imprime el código de la producción
text-e49aa9751787 = El código no se puede dibujar
text-8c4bda5b0ee8 = Sin consultar
text-6bac8d0f245d = Queda poca tinta
text-47d96bae4df7 = Ver la retención
text-869855f6d4c3 = Controlar envase
text-9d7e7c6b42a4 = Transferir la nueva fecha
text-a6a6795c875e = Cambiar producto
text-967cc71dea75 = Finalizar
text-d47d7cb0e4f8 = Más
text-7e6fefff0f0a = Oculto
text-9625086a3d4f = Próximo control
text-9071738f1459 = Pendiente

## ui::run::page

RunPageWords-Coder = Codificador de {$position}

## ui::run::reasons

ReasonPageWords-Again = Volver a transferir: {$coder}
ReasonPageWords-End = ¿Finalizar la producción de {$product}?
ReasonPageWords-OnHold = {$line} está retenida
ReasonPageWords-Unchecked = No se ha controlado el último envase en {$coders}.
text-573466af8bb4 = ¿Qué se hizo con los envases sospechosos?
text-d4abb944f114 = ¿Por qué finaliza sin el control?
text-8f4acff3c753 = La línea no está retenida
text-05b9649c45d3 = ¿Quién está en la línea?
text-1f185cb12502 = Liberar la línea
text-23634e6697ad = Calidad: liberar…
text-b6ce788d9786 = Informe
text-3f05b7c0032f = Controlar último envase
text-3ba9dd69e041 = Finalizar sin el control…
text-6a971cfa3269 = Finalizar producción
text-9166dd17eec2 = Se cambió el material de envasado
text-d176e0ceef56 = El informe muestra el código. Controle primero un envase.
text-6907366092b3 = Las impresoras conservan sus etiquetas, y nadie las vigila tras la producción.
text-87f9ab770384 = Nuevo lote
text-b17ba14d9c75 = Se reinició la línea
text-89974707c2b3 = Informe de esta producción

## ui::run::screen

text-cf80cd7889e1 = Lo que se muestra aquí puede estar desactualizado.
text-91f7e848d281 = Ya no hay ninguna impresora en ella. Elija otra línea.
text-2e964145ba84 = Esta línea ya no existe

## ui::settings::actual_size

CalibrationWords-Ruler = Una regla de {$length}
CalibrationWords-Unlikely = Ninguna pantalla muestra la regla con esa longitud. Vuelva a medirla: debería rondar {$length}.
text-d6022ec185a7 = Acerque una regla o una tarjeta bancaria a la pantalla, y mueva el control deslizante hasta que su barra coincida.
text-84eb74811285 = Volver al tamaño habitual
text-ed0b112db01c = O mida la regla
text-dcce21807f43 = Longitud medida
text-07822583645e = Usar esta longitud
text-3deba4ef1911 = Más corta
text-998cf8cdc717 = Longitud de las barras
text-4630d87bbd22 = Más larga
text-672d51d1fd79 = La ventana es demasiado estrecha para mostrar una tarjeta bancaria.
text-8b789f4d2561 = El lado largo de una tarjeta bancaria

## ui::settings::database

DatabaseCardWords-Waiting = {$count} {$count ->
        [one] entrada espera
       *[other] entradas esperan
    } en este equipo.
text-29ce2108ec60 = Buscando los registros…
text-f1142965d0e6 = Desconectar…
text-f82a9190bb73 = Conectar a un servidor…
text-dcef9f696ff6 = Hacer copia…
text-8ff03437c77a = Restaurar…
text-5761bab478df = Comprobar
text-93e7936b8956 = Cambiar la dirección…
text-dac5af10ff8d = Sin servidor
text-22965568d22a = Conectado
text-602105be1286 = Inaccesible
text-ad117215059b = No se puede usar
text-e6af7ee2bde2 = En este equipo
text-ee1271b6517b = En un servidor
text-c503895aa49c = Las impresoras, la biblioteca y el registro. Con un servidor, varios equipos los comparten.

## ui::settings::database_dialog

DatabaseDialogWords-Saved = La copia de seguridad se guardó como {$file}.
DatabaseDialogWords-WillRestore = Las impresoras y la biblioteca pasan a ser las de {$file}, en todos los equipos que usan estos registros. Se retira todo lo que haya tenido después una aprobación más reciente. Se conservan el registro, los usuarios y los números de serie usados, así como una copia de lo que se reemplaza.
text-b8a97f3f51c4 = Conectar a un servidor de base de datos
text-58575a5b8a1c = Desconectar del servidor
text-294ed4886fdc = Hacer copia de los registros
text-96276c8b3a4b = Restaurar una copia de seguridad
text-9bfa83719cff = Comprobar los registros
text-882bbd278295 = Guardar la copia de seguridad
text-d7b290aa7a1b = Abrir una copia de seguridad
text-db8bb2a011e9 = Los registros superan todas las comprobaciones.
text-c52708b708a3 = Los registros no superan sus comprobaciones. Restaure una copia de seguridad.
text-bf91d266ea9b = Procesando… Con muchos registros puede tardar unos minutos.
text-cf13aefdaa39 = Pegue la dirección que le dio informática. Hágalo una vez en cada equipo.
text-7fb9bf17b617 = Dirección del servidor
text-7e5612859563 = Si el servidor está vacío, copiar en él los registros de este equipo
text-1535f7b1f366 = Este equipo vuelve a sus propios registros, tal como estaban antes de conectarse. Las etiquetas y los productos que hayan tenido después una aprobación más reciente se retiran aquí. El servidor conserva todo lo que tiene.
text-acfc5be785a9 = Desconectar
text-690022423f3a = Un solo archivo contiene todos los registros. Mientras tanto, todos pueden seguir trabajando.
text-1e4ceb584c46 = Incluir los archivos de etiqueta recientes y sus tablas
text-519d5b6f0116 = Guardar la copia…
text-570db5ca15c3 = Elija una copia de seguridad. Nada cambia hasta que lo confirme.
text-27b9789e5035 = Elegir una copia…
text-2ff3b676c16c = Restaurarla

## ui::settings::plant_rules

PlantRulesDialogWords-LineCode = Código de {$line}
PlantRulesDialogWords-LineName = Nombre de {$line}
text-63791c269333 = Reglas de la planta
text-cb44dab9cb9e = El día de producción
text-1f005ea8ddab = La de cada equipo
text-2e84abfd64a7 = Escríbala como Europe/Berlin o America/Chicago.
text-ca3ffd44dda4 = Igual para todas las etiquetas
text-b8b3c63ff866 = Fecha atrás hasta
text-d33b475c2540 = Fecha adelante hasta
text-66f259fc2abf = Cualquier otra fecha de producción necesita un motivo de Calidad.
text-4ed3ab2db79a = Solo hay que escribir la fecha y el lote
text-d20a613101f1 = Una segunda persona controla en el arranque
text-bc7a5a63944c = Códigos que pueden imprimir las etiquetas
text-fcd0680efdec = Nombre y código de cada línea
text-ea1f612a24bd = Código de línea

## ui::settings::screen

SettingsScreenWords-Guarded = Está activado en {$guarded} de {$all ->
        [one] 1 impresora guardada
       *[other] {$all} impresoras guardadas
    }.
text-3907fa7f8072 = Apariencia
text-74cdbe70e394 = Tamaño real
text-fa7fe67124e9 = Base de datos
text-60acc53f13a5 = Oscuro
text-7b863af39ad4 = Del escritorio
text-dbcd5e7bb7a0 = Claro
text-efb52e7172b7 = Tema
text-00a4e80c08c5 = 150 %
text-38cb31c410c6 = 125 %
text-d68761cc1eb2 = Tamaño de texto
text-2362e0f93e5f = El texto es más pequeño que eso, para que todo quepa en esta ventana.
text-9fb6669a77ea = Unidades
text-cafd62297660 = Impresoras
text-910003032ef6 = Dotmark consulta continuamente a las impresoras su estado, su tinta y su etiqueta.
text-9a6dabf9b6c6 = Dibuje o importe las fuentes de puntos que tienen las impresoras de esta planta.
text-04ed182a2dc2 = Fuentes de la planta
text-965f30ac4467 = Protecciones
text-a217126f3253 = Una impresora puede rechazar toda etiqueta que no esté aprobada.
text-2bfc3471571e = Aprobaciones
text-19c6aa35853a = Un operador cambia el producto y controla envases, y no puede modificar una etiqueta.
text-84a6f45797eb = En la línea
text-f2fd3d7aef76 = El cambio de día, los turnos, los códigos y los controles de envase de todas las líneas.
text-bb5d713a0259 = Producciones
text-6b0cc904d081 = Usuarios
text-26f9f95a152f = Este equipo
text-e6c3ef4ad63a = Carpeta de ajustes
text-8a9d74e0b782 = Copiar la ruta de la carpeta
text-3987189c33bc = Se copió la ruta.
text-405568da6b34 = Un solo archivo para enviar al informar de un fallo.
text-268f14bbfe11 = Diagnóstico

## ui::settings::users

UsersCardWords-Active = {$count ->
        [one] 1 usuario puede
       *[other] {$count} usuarios pueden
    } iniciar sesión.
text-1c81c4b75daa = Nadie inicia sesión. Con usuarios, los roles deciden quién puede diseñar, aprobar y transferir.
text-8dee5f3cc256 = Los usuarios no se pueden leer en este momento.
text-8bfb57c701cf = Añadir el primer usuario…
text-e9d4466be8e6 = Gestionar usuarios…

## ui::shell::account

AccountNews-Idle = Se cerró la sesión de {$name} por inactividad. No se perdió ni se detuvo nada.
text-db21c9821f60 = Iniciar sesión para seguir…

## ui::shell::actions

text-844d382292c8 = La tabla de productos ha cambiado
text-5821c5b556d9 = Las impresoras guardadas están inaccesibles
text-422406c05023 = Las impresoras guardadas no se cambiaron

## ui::shell::commands

text-a54e5ae7789b = Se está preparando la planta de práctica…

## ui::shell::database_watch

DatabaseBannerWords-Offline = El servidor de base de datos está inaccesible. Las transferencias continúan con la copia de este equipo, que es de hace {$minutes ->
        [0] menos de un minuto
        [one] un minuto
       *[other] {$minutes} minutos
    }. Los cambios y las aprobaciones deben esperar.
text-3569199ccd83 = Ajustes de base de datos

## ui::shell::documents

DocumentWords-Changed = Otra persona ha modificado {$path} desde que usted lo abrió.
DocumentWords-NotReopened = Una etiqueta que estaba abierta la última vez no se abrió. {$cause}
DocumentWords-NotSaved = {$cause} El archivo anterior y la etiqueta abierta están como estaban.
DocumentWords-Reloaded = {QUOTE($title)} ha cambiado en el disco, y ahora se muestra como está allí.
DocumentWords-Saved = Se guardó {$path}
DocumentWords-Unsaved = {QUOTE($title)} tiene cambios sin guardar.
text-5abd475b34bf = Abrir una etiqueta
text-0ae116515f98 = La etiqueta no se guardó
text-2111f7c28a9e = Guardar la etiqueta
text-18ee7bf87b4a = cambio en la carpeta de la etiqueta
text-97b825b72232 = Reemplazar la otra
text-ab58dfb9293a = Guardar la mía con otro nombre
text-8f9b6d28e47f = El archivo ha cambiado
text-31799451ec9f = Una impresora está ocupada
text-734c373c3b7f = Espere a que termine, o cancélela, antes de cerrar la etiqueta.
text-03782fd816ef = Descartar cambios
text-dd0ae7a5cbcf = Guardar cambios
text-ca66b71d31af = ¿Guardar su trabajo?
text-2e67e60fc108 = Espere a que termine, o cancélela, antes de salir.

## ui::shell::export

text-3596ccb241f9 = Exportar una imagen
text-a3887d05c162 = Exportar los comandos de la impresora
text-d8c0da635cb7 = Exportar para un PLC

## ui::shell::file_dialog

PathWords-Endings = Escriba la carpeta y el nombre del archivo ({$endings}).
PathWords-Exists = {$path} ya existe. Reemplácelo o escriba otro nombre.
PathWords-Folder = {$path} es una carpeta. Añada el nombre del archivo.
PathWords-Missing = No existe el archivo {$path}. Compruebe la carpeta y el nombre.
PathWords-NoFolder = No existe la carpeta {$path}. Compruebe su nombre.
PathWords-Saved = Se guardó {$path}
PathWords-WholeFolder = Escriba el nombre de la carpeta.
text-d616bb9d7e1c = Ya hay un diálogo de archivos abierto.
text-3df0c14a1826 = No se guardó nada
text-3efed3de9d4b = Nombre de archivo
text-95e154398a4b = Reemplazar

## ui::shell::frame

FrameWords-Crashed = Una tarea se detuvo a medias. Guarde su trabajo y envíe {$log} con su informe.
FrameWords-Title = {$label} - Dotmark
FrameWords-UnsavedTitle = {$label} (sin guardar) - Dotmark
text-ab827e3fe17d = Algo salió mal
text-6ddd9db65588 = La planta de práctica no se abrió
text-70e4129cabc0 = Planta de práctica

## ui::shell::guide::manual

text-e8d00a9b9ef4 = Paso a paso
text-1777007be95b = Para calidad
text-69c1c83e4407 = Para informática

## ui::shell::guide::reader

text-8dd65d0952ed = Guía
text-437aea62a5bd = Índice
text-5a7b7451f803 = Cerrar la guía
text-a1c1212619a3 = Ampliar
text-e94329ff84cf = Mostrarla junto a la pantalla
text-c3d778b03550 = Es la primera página que abrió.
text-1208ec01f223 = Página anterior

## ui::shell::help

HelpWords-About = Dotmark {$version}, un diseñador de etiquetas para codificadores industriales de inyección de tinta. Su tipografía es Inter, y sus iconos, Lucide.
text-5bb376feacdd = Acerca de Dotmark
text-52fe7bd9f8db = Guardar diagnóstico

## ui::shell::keeping

KeepingNote-Failing = El guardado automático no funciona, y se volverá a intentar. {$cause}
KeepingNote-NotRecovered = No se pudo recuperar el trabajo sin guardar. {$cause}
KeepingNote-Recovered = {$count ->
        [one] Se recuperó 1 etiqueta que estaba
       *[other] Se recuperaron {$count} etiquetas que estaban
    } sin guardar la última vez que Dotmark se detuvo.
KeepingNote-Working = El guardado automático vuelve a funcionar.

## ui::shell::line_watch

LineBannerWords-More = {$count} {$count ->
        [one] línea más requiere
       *[other] líneas más requieren
    } atención. Consulte Planta.
LineBannerWords-Show = Mostrar {$line}

## ui::shell::menus

text-50009ce1da4d = Archivo
text-dcc839a4015c = Ver
text-b79cac926e0b = Ayuda

## ui::shell::news

text-48845bff334a = Cerrar

## ui::shell::palette

text-9752cb06c11b = Buscar un comando
text-713166971d73 = Comando
text-52785856c8a0 = Ningún comando tiene estas palabras en su nombre.

## ui::shell::practice

PracticeWords-Password = Nada de esto es real. Todas las contraseñas son {QUOTE($password)}.
PracticeWords-Tampered = Se le hizo eso a {$printer}.
text-a7bb7eb51e65 = Cambiar su etiqueta en el panel
text-ee555356480a = Atrasar su reloj una hora
text-1d0023fcf374 = Provocarle un fallo
text-7ff8c6f33a84 = Desconectar su cable
text-d0d465a554ad = Reparar su fallo y su cable
text-4dfd1513cc38 = Salir de la práctica
text-d74655f38039 = Alterar

## ui::shell::typefaces

text-3423dfa27976 = Hasta entonces, cada carácter se muestra como su número en un recuadro.

## ui::start

WindowError-NotOpened = no se pudo abrir la ventana. {$needs} Los subcomandos funcionan sin ella.{$causes}
WindowError-Stopped = la ventana se detuvo: {$cause}. Las etiquetas sin guardar se recuperan en el próximo inicio.
text-0627247dbfcc = Necesita Windows 10 o posterior, o un controlador gráfico con OpenGL 2.
text-044f937950f9 = Necesita un escritorio X11 o Wayland, con libxkbcommon-x11 y el OpenGL de Mesa.

## ui::state::account

text-62dd065c76bf = Nadie ha iniciado sesión

## ui::state::availability

Unavailable-Errors = Corrija {$count ->
        [one] 1 error
       *[other] {$count} errores
    } para transferir.
Unavailable-SameForPlc = Un PLC envía a una {$model} sus comandos habituales. Exporte esos.
Unavailable-Unanswered = Complete primero {$prompts}.
text-82dca19b75aa = Salga primero de la pantalla Producción.
text-9a0242deea5f = Vuelva primero a Diseño.
text-ea2e02bace65 = Este equipo se encarga de una producción real, que la práctica ocultaría.
text-924e7b74c024 = Los registros no se han leído.
text-9f3ece294a88 = No hay nada que deshacer.
text-002471848141 = No hay nada que rehacer.
text-42098d899df2 = Seleccione primero un campo.
text-c0704cd6ad6b = Seleccione primero un campo o una fila.
text-d14fcc5fa014 = Seleccione primero un campo de texto.
text-0564efd6319d = Esta impresora no coloca los campos libremente.
text-2d0d73031d83 = Seleccione primero tres campos o más.
text-b698bab704b5 = Solo hay una etiqueta abierta.
text-4290677d290f = Una etiqueta de la biblioteca se aprueba en la pantalla Biblioteca.
text-f184e11fc9ef = Aún no hay impresoras guardadas.
text-f750f595a8d8 = Se están ajustando los relojes.
text-f53d562fd6bf = Una tabla rellena las variables de la etiqueta. Añada primero una variable, o haga que una fecha pida su vida útil.
text-12902568551f = Elija primero el producto.
text-3b037d34c1de = La impresora está ocupada con la última solicitud.
text-1dff3edfecc9 = Se está abriendo una etiqueta.
text-3ab139bb1386 = Abra primero una etiqueta.
text-242c7ad6fa9d = Esta impresora solo admite etiquetas aprobadas.

## ui::state::buttons

UndoTitle-Redo = Rehacer: {$step}
UndoTitle-Undo = Deshacer: {$step}

## ui::state::command

CommandTitle-Insert = Insertar {$kind}
CommandTitle-TextSize = Tamaño de texto {$percent} %
text-d16fba620e45 = Nuevo…
text-1f1d592bdd1a = Abrir…
text-359106c66bc1 = Importar comandos capturados…
text-06359c03b085 = Guardar como…
text-370f354cacb7 = Guardar en la biblioteca…
text-d377c8258ea5 = Exportar una imagen…
text-b95454d64645 = Exportar los comandos de la impresora…
text-183aca5c0796 = Exportar para un PLC…
text-505fabcdd135 = Cerrar etiqueta
text-be746df3b6ca = Etiqueta siguiente
text-b3eb37acb66b = Salir
text-a8283ade3185 = Deshacer
text-74273989b096 = Rehacer
text-1f45f02561f4 = Cortar
text-e21f935f11d7 = Copiar
text-f3380f7b44bd = Pegar
text-02cdaabfca80 = Duplicar
text-1fc9a387654d = Seleccionar todo
text-39f3f3e7d74e = Escribir en la fila
text-91665800bcc8 = Mover antes en su fila
text-47054b45ccc2 = Mover después en su fila
text-4b92e8cd37e5 = Subir una fila
text-64404a2dfd84 = Bajar una fila
text-eac0f9c3da59 = Alinear a la izquierda
text-8f4f8efcbee1 = Alinear a la derecha
text-0d2773032bbb = Distribuir por igual
text-3408d84760b0 = Insertar código 2D
text-36bb92777fd7 = Insertar mención estándar…
text-c8cecf030efc = Insertar fila
text-0e47f09a748f = Acercar
text-bc7b631a689b = Alejar
text-cd320a9804e0 = Ajustar al envase
text-578a03939c98 = Ajustar al código
text-a73b60386b39 = Cuadrícula
text-a4071234e63b = Idioma del sistema
text-353a0bc98457 = Tema del escritorio
text-3669a1b2770f = Tema claro
text-3f11a5cc643a = Tema oscuro
text-0072e6b93494 = Diseño
text-54901bb59fc2 = Páginas de esta impresora
text-ee6568a6913b = Ir a los campos
text-b6e2de6e0e05 = Ir al lienzo
text-3cac76c9b2fa = Ir a las propiedades
text-5325ac13a542 = Ir a la fecha de vista previa
text-9be158a0ac8b = Ir a la barra de la impresora
text-77bba482f3b6 = Comprobación de calendario…
text-afda8ea3015e = Rastrear un código…
text-b1f95d2381cd = Convertir para otra impresora…
text-a1d6184ac2c2 = Prueba de diseño…
text-7a92e248ba27 = Calendario de códigos…
text-40c92f8313de = Elegir la impresora…
text-0fb5f6816d0c = ¿Imprime esta impresora esta etiqueta?
text-1c7dcaee5509 = Incorporar una impresora en uso…
text-e5f53200dfbc = Nuevo lote
text-d6eafe823591 = Transferir
text-6d040b22c0ce = Fuentes…
text-e96fe9adb2e4 = Ajustar relojes
text-7a96eee42384 = Tabla de productos…
text-762215fe4cbd = Comparar versiones…
text-3f5d487fdf90 = Aprobar…
text-0553dcc923f4 = Solo etiquetas aprobadas…
text-00a08c0aec83 = Reglas de la planta…
text-b0d666bb06c4 = Probar una planta de práctica
text-77d2c21988dc = Guardar diagnóstico…

## ui::state::connection

text-697b907557fb = Elija el puerto serie.
text-7c6d1398eb83 = Escriba la dirección IP o el nombre de la impresora, sin el puerto.

## ui::state::job

text-fdd53da71d56 = esperar al puerto

## ui::state::lines

LineGlanceWords-NextCheck = Próximo control {$at}
text-1c8caebcd1aa = Sin producción

## ui::state::prefs

PrefsNote-SetAside = Las preferencias de la ventana no se abrieron, por lo que empieza de cero. El archivo anterior se conserva como {$kept}. {$cause}

## ui::state::printers

DestinationError-Gone = {QUOTE($name)} ya no está en la lista. Elija una impresora.

## ui::state::tab

text-4bd206d84443 = cambio en el nombre de la etiqueta
text-fcfda3d253a1 = cambio en la tabla de productos
text-3b66ef4dae1a = Elija primero la codificación de la tabla, en Registros > Tabla de productos.
text-6fa2110646fd = Elija primero la hoja de la tabla, en Registros > Tabla de productos.
text-a3513cae8ceb = El producto ya no está aprobado para esta etiqueta. Elija otro.
text-73ecde80e6a6 = El producto tiene ahora otros valores. Mire el código antes de transferir.

## ui::state::watched

WatchedWords-ClockNotSet = Su reloj no se ajustó. {$why}
WatchedWords-Earlier = {$state} ({$at})
text-3bab00728e04 = Los envases pasan sin codificar, así que resuelva el fallo en la impresora. Detenga la línea hasta entonces.
text-d35276bd2754 = Los envases pasan sin codificar, así que inicie la impresión en la impresora. Después controle un envase.
text-0b832840c9ff = Consultando…
text-c1ecc35a8296 = No responde
text-5fa7aac5375c = Lista
text-5fcbf73a6f9b = Estado desconocido
text-57f342c86c28 = Poca tinta
text-c0f169737344 = Imprimiendo

## ui::units

LengthWords-Ambiguous = Eso puede indicar miles o decimales. Escríbalo sin el separador, o con menos decimales.
LengthWords-Length = {$number} {$unit}
LengthWords-NotALength = Escriba una longitud en {$unit}.
LengthWords-Size = {$width} × {$height} {$unit}

## ui::users::button

AccountButtonWords-SignedIn = Sesión de {$name}
text-a6a5723d5af9 = Iniciar sesión…
text-550dc1e95ed1 = Cambiar mi contraseña…
text-a1c127df71cf = Cambiar de usuario…
text-48f0d3d397d4 = Cerrar sesión

## ui::users::editor

UserEditorWords-Change = Modificar {$name}
text-6b8026bb906e = Añadir el primer usuario
text-ac856d227536 = Añadir un usuario
text-038128ec4d37 = Guardar usuario
text-8e865f6375b3 = A partir de ahora, todos inician sesión para transferir o para cambiar cualquier cosa. El primer usuario es administrador, y añade a los demás.
text-0362743cbbdf = Como debe figurar en los registros
text-25c94ba18468 = Una contraseña o un PIN
text-d333ae86f535 = Vacío conserva la anterior
text-c25337055464 = Roles
text-7ddf27b03715 = Marque al menos un rol.
text-493c6ba466ce = Produce con etiquetas y productos aprobados
text-1538876224c2 = Edita etiquetas, productos y fuentes
text-adb4104fdf56 = Aprueba y retira
text-c8e59f3ad83c = Administra impresoras, usuarios y la base de datos

## ui::users::form

text-3dd9df4441fb = Nueva contraseña
text-8cd797d87f22 = Repítala
text-6a489d48b3a8 = Escriba la misma contraseña en ambos cuadros.

## ui::users::list

UserListWords-Change = Modificar {$name}…
UserListWords-Disable = Desactivar {$name}
UserListWords-Enable = Activar {$name}
text-60cdf6b11eff = Añadir usuario…
text-75081b593d15 = Desactivado
text-4228aeb07c41 = Reglas
text-6300ef800bb8 = Nunca
text-c62f583957bd = Cierre por inactividad
text-d82c627fd31f = Quien aprueba no debe ser el autor
text-19853ae68959 = Nuevo código de recuperación…
text-9da45228f582 = El código que se anotó antes dejará de funcionar.
text-376157296fe4 = ¿Crear un nuevo código de recuperación?
text-4ce7dbfb9284 = Crearlo

## ui::users::passwords

text-a28ecc92789d = Su contraseña se ha cambiado.
text-3f9c991f63a9 = Cambiar contraseña
text-f83c38fa23a3 = Cambiar mi contraseña
text-f1184ea263f3 = Contraseña actual
text-6ffa30a79e1e = ¿Perdió su contraseña?
text-8c109c6f185e = Definir la contraseña
text-0e2819f93890 = Pida a un administrador que le dé una nueva. Si usted es administrador, puede definir una aquí con el código de recuperación de la planta, que se mostró al añadir el primer usuario.
text-39dbfa94d2db = Administrador
text-5bda8302b5ec = Cód. recuperación
text-b4eb99bfbf78 = El código de recuperación de la planta
text-2e649c8b0a71 = Anótelo y guárdelo bajo llave. Con él, un administrador que haya perdido la contraseña puede definir una nueva. No se volverá a mostrar, y ningún código anterior funciona ya.
text-ea8c66625807 = Ya lo he anotado

## ui::users::sign_in

text-9c6cc35a7071 = Escriba la contraseña
text-abb2e69e83bd = Escriba el nombre
text-92ba37f64b26 = Contraseña o PIN
text-68bb09a436ff = Escriba primero su nombre y su contraseña.

## ui::widgets::calendar

CalendarDayWords-Weekday = {$number ->
        [1] lu
        [2] ma
        [3] mi
        [4] ju
        [5] vi
        [6] sá
       *[7] do
    }
text-6a2769502a5d = Mes anterior
text-74e53211fef4 = Mes siguiente
text-a21a5dc62ee1 = Año siguiente
text-91e33e3ba5c1 = Año anterior
text-5d98f37aab9d = Ahí no hay ningún día permitido.

## ui::widgets::dot_editor

text-d59d7fb13343 = Mover los puntos a la izquierda
text-4b722d7cfccb = Mover los puntos a la derecha
text-b43754495ac6 = Mover los puntos hacia arriba
text-21b65dc3a0f8 = Mover los puntos hacia abajo
text-fc754d19ba60 = Deshacer dibujo
text-9f7bdabb344d = Negativo
text-f7af31177dca = Invertir tinta y blanco

## ui::widgets::shifts

ShiftTableWords-Code = Código del turno {$number}
ShiftTableWords-Remove = Quitar el turno {$number}
ShiftTableWords-Start = Inicio del turno {$number}
text-db3917036516 = Añadir turno
text-75857a458999 = desde

## ui::widgets::touch

text-511a2da097fa = Retroceso
text-a8e7235d2ce0 = Minúsculas y signos

## ui::widgets::typed

TypedError-LengthNotInRange = Escriba una longitud de {$least} a {$most} {$unit}.
TypedError-NotANumber = Escriba un número entero, o déjelo vacío.
TypedError-NotInRange = Escriba un número entero de {$least} a {$most}.
TypedError-Unreadable = {$name} no puede ser {QUOTE($text)}. {$why}
