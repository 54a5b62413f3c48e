# Simplified Chinese. This translation is model-made, and no native speaker has checked it.

language-name = 简体中文
language-quotes = “ ”
language-decimal-mark = .
language-capital-nouns = no

## Glossary
##
## Form of address: 您, left out where it can be; 请 before an instruction; a bare verb on a button. Full-width punctuation.
##
## label (the print message): 标签
## row (of a label): 行
## line (production line): 产线
## field: 字段
## prompt: 输入项
## value: 值
## code (what is printed on a pack): 喷码
## code (that stands for a month or a shift), code table: 代码, 代码表
## barcode, 2D code, either: 条码, 二维码, 码
## readable text: 可读文本
## logo: 徽标
## pack: 包装 (counted in 件)
## packaging: 包材
## product, product table: 产品, 产品表
## lot: 批号
## batch: 批次
## batch date: 批次日期
## live date: 实时日期
## shelf life: 保质期
## use by: 有效期至
## best before: 最佳食用期
## production date, production day: 生产日期, 生产日
## day change: 换日
## roll over: 自动换日
## offset: 偏移
## shift: 班次
## counter: 计数器
## count: 计数
## wrap (of a counter): 回绕
## serial number: 序列号
## coder, printer: 喷码机
## print: 喷印 (on paper: 打印)
## print head: 喷头
## print format: 喷印格式
## print area: 喷印区域
## profile: 机型配置
## dot: 点
## stroke: 点列
## jet: 墨线
## make-up: 溶剂
## download (to the printer): 下载
## verified: 已验证
## accepted (by the printer): 已接收
## accept (a warning): 接受
## sent: 已发送
## failed: 失败 (of a pack check: 不合格)
## needs attention: 需要处理
## read back: 回读
## online: 在线
## task (of a printer): 操作
## fill in: 填值
## capture: 抓包
## stream: 逐件发送
## pool: 序列号池
## in doubt: 存疑
## plant: 工厂
## station: 工位
## position (on a line): 位置
## library: 资料库
## revision: 修订版
## approve: 批准
## reject: 驳回
## withdraw: 撤回
## run: 生产任务
## changeover: 换产
## pack check: 包装检查
## good, failed, missed: 合格, 不合格, 漏检
## due: 到时, 待
## overdue: 逾期
## hold: 扣留
## release: 放行
## pause: 暂停
## gap (in a run): 监控缺口
## suspect packs: 可疑包装
## trace: 追溯
## records: 记录
## log: 日志
## proof: 确认稿
## commissioning: 调试
## fix: 修正
## operator, quality, admin: 操作员, 质量人员, 管理员
## practice plant: 练习工厂
## drawn text: 绘制文本
## typeface: 字型
## script (writing system): 文字
## wording, standard wording: 用语, 标准用语
## column (of a message): 列
## message (in a printer): 信息
## item (of a message): 项
## user pattern: 用户图案
## substitution rule: 替换规则
## time count: 时间计数
## standby: 待机

## analysis::approval

ApprovalProblem-OnSavedPrinter = 按某台已保存喷码机的机型配置：{$problem}

## analysis::changes

ChangePlace-More = 另有 {$products} 个不同
ChangePlace-Product = 产品 {$key}
ChangePlace-Row = 第 {$number} 行
text-e1f79758cc42 = 已移除
text-279b8a60f444 = 已添加
text-024eac5b1a63 = 喷码机
text-47ccb97a79f5 = 对齐方式
text-87242af6cd6f = 其他设置（如值的名称）：摘要
text-0e66373f45dc = 标签
text-085d858e44b0 = 其他产品

## analysis::clock

ClockFinding-DatePastClock = 日期{QUOTE($date)}超出了喷码机时钟的范围：{$printer} 的时钟止于 {$year} 年，之后会喷印什么无法得知。批次日期不需要时钟。
ClockFinding-DayPastClock = 这一天超出了喷码机时钟的范围：{$printer} 的时钟止于 {$year} 年，之后会喷印什么无法得知。批次日期不需要时钟。
ClockFinding-LiveAndBatch = 实时日期与批次日期混用：{QUOTE($live)}会在 {$change} 自动换日，而{QUOTE($batch)}在下次下载前保持不变。如果{QUOTE($batch)}从另一天（如产蛋日）起算，请让它从日期输入项起算。
ClockFinding-MonthEnd = {$from_leap_day ->
        [true] 从闰日起算
       *[false] 从月末起算
    }，{$offset}会落在当月不存在的日期上，而各喷码机的处理不同：{$results}。现采用机型配置的月末规则：{$rule}。请确认或另选规则。
ClockFinding-RepeatedHour = 如果回拨喷码机时钟，从 {$from} 起的一小时会重复，相隔一小时生产的包装会带有相同的时间。
ClockFinding-SplitBatchShift = 班次 {$shift} 跨两个日期：在 {$change} 之前下载，其包装为{QUOTE($before)}；之后下载则为{QUOTE($after)}，与下一个 {$shift} 班次相同。
ClockFinding-SplitShift = 班次 {$shift} 跨两个日期：在 {$change}，其包装从{QUOTE($before)}变为{QUOTE($after)}。
ClockFinding-SummerTimeEnds = 夏令时结束。
ClockFinding-SummerTimeEndsIn = {$zone} 的夏令时结束。
ClockFindingFix-BeginDayEarly = 在 {$time} 提前开始次日
ClockFindingFix-ChangeDayAt = 在 {$time} 换日
text-d071b83723e3 = 让时间实时走动
text-19b0493eeac0 = 改为实时日期
text-92193916a3f1 = 全部改为批次日期
text-82b58e92d90b = 从日期输入项起算

## analysis::convert

ConversionDifference-LostOption = 旧喷码机的设置“{$title}”（{$value}）不会沿用。
ConversionDifference-OtherPrint = 在{$day}，第 {$pack} 件包装为{QUOTE($new)}，而非{QUOTE($old)}。
text-2ef277315190 = 不使用此项
text-c8760d048d7d = 就这样喷印

## analysis::facts

FactName-Code = {$part} {$value} 的代码
FactName-Column = {QUOTE($prompt)}对应的列
FactName-Font = 字体 {$font}
FactName-FontNumber = 字体 {$font} 的编号
FactName-Head = 喷头 {$number}
FactName-Repeated = {$what} #{$number}
FactName-Row = 第 {$number} 行
FactValue-Digits = {$count} 位
FactValue-Head = {$dots}，距光电传感器 {$offset} 密耳，{$side}
FactValue-LogicalLine = 编号 {$number}，第 {$first} 至 {$last} 点
FactValue-Millimetres = {$length} mm
FactValue-Mils = {$mils} 密耳
FactValue-Offset = 向右 {$x} mm，向下 {$y} mm
FactValue-Picture = 宽 {$width} 点，摘要 {$digest}
text-140bedbf9c3f = 无
text-9372c470eead = 型号
text-70ae56a233c9 = 喷印格式
text-f02a8c4a79a0 = 月末规则
text-911bd041722c = 单行
text-f320119eda6d = 字号
text-e0007a5bca8d = 加粗
text-d93bcabfad59 = 镜像
text-88e45d9b2a56 = 倒置
text-5a452459503b = 位置
text-82a3537ff0db = 名称
text-d2e0affda6a5 = 产品表
text-f94d1ab1dfcc = 喷印区域
text-34e39f662ff5 = 边距
text-c1d60fe5815f = 偏移
text-a050fab45be0 = 每分钟件数
text-ff1815755b4e = 包装间距
text-b919972ddb5e = 包装长度
text-5588c07d8de5 = 允许的保质期
text-b4dc66dde806 = 关
text-b8d31e852725 = 开
text-982d9e3eb996 = 文本
text-efe899c74558 = 计数器
text-d44d8a25ad86 = 计数器位数
text-a664fa96ca95 = 前导零
text-28a3e74e800b = 码制
text-3a6eb0790f39 = 数据
text-f46f7ab6c3e9 = 可读文本
text-53e0ff348c9b = 自动
text-a140ff7ea908 = 字型
text-a8d986fbc5cd = 已修饰
text-3598ce6f965b = 徽标
text-5e41f2fe7080 = 存于喷码机
text-2cea274d0bed = 图片
text-20fc68762254 = 日期名称
text-a26a85232afd = 写法
text-a4ef304ba42a = 语言
text-7ad8dbe5dbed = 字母
text-6b8deed2fcb3 = 月份词形
text-cc6b6bad31a0 = 数字
text-5152790e278e = 历法
text-0e87632cd46b = 日期
text-247610f4dedd = 实时
text-4bb24efc9641 = 批次
text-684f996dafbb = 日期类型
text-cf07194ee232 = 输入项
text-88eacc3c63d5 = 提示文字
text-801fa9d549f9 = 允许的日期
text-0ebf48e40af2 = 默认值
text-37da812f6d7e = 值的最小长度
text-35e7ab0f2c40 = 值的最大长度
text-53d528be53da = 值可包含
text-65be50fb4628 = 选项列表

## analysis::given_dates

GivenDateWords-One = {$title} {$day}
GivenDateWords-Several = {$title} {$first}至{$last}

## analysis::limits

LimitFinding-Outgrows = 这一天的喷码超出了喷码机或其所在位置的限制。{$why}

## analysis::lots

LotFinding-CalendarYearWithIsoWeek = 日历年与 ISO 周连用，而在元旦前后两种年份并不一致。这一天会喷印{QUOTE($code)}，相差一年，因此喷码会倒退，并可能与另一批号重复。
LotFinding-CounterRunsOut = {$packs} 件包装之后，{$wraps ->
        [true] 计数器从 {$last} 回绕到 {$first}
       *[false] 计数器停在 {$last}
    }，因此两件包装可能带有相同编号。如果编号必须不同，请增加位数。
LotFinding-GoesBack = 批号会从{QUOTE($before)}倒退到{QUOTE($after)}，按批号排序的库存将以错误的顺序出库。
LotFinding-IsoYearWithCalendarDate = ISO 周所属年份与日历日期连用，而在元旦前后两种年份并不一致。这一天会喷印{QUOTE($code)}，相差一年，因此喷码会倒退，并可能与另一批号重复。
LotFinding-Repeats = {$first_made}的{$is_expiry ->
        [true] 日期
       *[false] 批号
    }{QUOTE($code)}会在 {$days} 天后再次出现，此时仍在保质期内，因此在售的两批产品会带有同一喷码。请加入更大的日期单位，如年份。
text-24a263e77874 = 使用日历年
text-af48b90f367d = 使用 ISO 周所属年份

## analysis::offsets

OffsetFinding-MonthsFirst = 月和年总是先加，因此{$offset}会喷印{QUOTE($printed)}。按书写顺序则应为{QUOTE($in_order)}。如果本意如此，请把月写在前面。
OffsetFinding-SummerTime = 在 {$made} 生产的包装，其{$offset}期间{$ends ->
        [true] 夏令时会结束
       *[false] 夏令时会开始
    }。偏移是加在时钟读数上的，因此包装上的{QUOTE($printed)}实际在{$real}后到来。请为当晚修正保质期。
text-e28525458751 = 把月写在前面

## analysis::read

StretchWords-AcrossDays = {$day} {$from} 至 {$last_day} {$to}
StretchWords-AllDay = {$day}，全天
StretchWords-Day = {$date}{$weekday ->
        [1] 周一
        [2] 周二
        [3] 周三
        [4] 周四
        [5] 周五
        [6] 周六
       *[7] 周日
    }
StretchWords-InShifts = {$when}，班次 {$shifts}
StretchWords-Minute = {$day} {$time}
StretchWords-WholeDays = {$day}至{$last_day}
StretchWords-WithDates = {$when}，其中{$given}
StretchWords-WithinDay = {$day} {$from} 至 {$to}
TraceError-Length = 请输入包装上的内容，最多 {$most} 个字符。
TraceError-NoMatch = 此标签不会喷印这样的内容。请照原样输入喷码或其中连续的一段，看不清的字符用 ? 代替。
TraceError-TellsNoTime = 这部分喷码无法表明包装的生产时间，或其日期取决于下载时给出的值。请多输入一些。

## analysis::readable

ReadablePlacementError-CodeHasError = 此码有错误，必须先修正。{$why}
ReadablePlacementError-NoRowUnder = 在此喷印格式中，码及其所需空白区的下方没有空行。请降低码的高度、清空一行，或选择行数更多的格式。
ReadablePlacementError-NotACode = 只有条码或二维码才有可读文本。请选择一个。
ReadablePlacementError-Overlaps = 在此喷码机上，文本会喷印在码的上面。请选择其他喷印格式。
ReadablePlacementError-Refused = 喷码机无法在该处喷印文本。{$why}
text-412ca23b94fe = 在码旁边
text-d2e2ec6714ca = 在码下方

## analysis::report

ReportFix-WithBatchDates = {$fix}，使用批次日期
ReportNote-WithValue = 这是{QUOTE($title)}取{$day}时的情况，该日期在其允许范围内。

## analysis::rules

CounterRuleStep-Begins = 起始于 {$number}
CounterRuleStep-Carried = 在{QUOTE($carrier)}回绕时步进
CounterRuleStep-NoCodeNoRun = 已开启“No Code No Run”
CounterRuleStep-Range = 从 {$first} 计到 {$last}，步长为 {$step}
CounterRuleStep-Repeats = 每个数重复 {$times} 次
CounterRuleStep-Restarts = 输入端 {$input} 有信号时重新开始
CounterRuleStep-RestartsEachShift = 每个班次重新开始
CounterRuleStep-Stays = 然后停在最后一个数。
CounterRuleStep-Steps = 输入端 {$input} 有信号时步进
CounterRuleStep-VariesInLength = 只占用与实际位数相同的宽度
CounterRuleStep-Wraps = 然后重新开始。
DateRuleStep-Avoid = {$back ->
        [true] 遇{$days}则提前
       *[false] 遇{$days}则顺延
    }
DateRuleStep-EarlyDayChange = 生产日从前一天 {$time} 开始
DateRuleStep-FirstDayCounts = 生产日计为第 1 天
DateRuleStep-GivenDate = {QUOTE($prompt)}给出的日期
DateRuleStep-GivenDateOffset = {QUOTE($prompt)}给出的日期加{$amounts}
DateRuleStep-GivenDayCounts = 当天计为第 1 天
DateRuleStep-LateDayChange = 生产日持续到次日 {$time}
DateRuleStep-MonthEnd = 当月天数不足时，{$rule}
DateRuleStep-MonthsFirst = 先加月数
DateRuleStep-Offset = 生产日期加{$amounts}
DateRuleStep-ProductionDate = 生产日期
DateRuleStep-RoundToDay = {$back ->
        [true] 提前取整到某月 {$day} 日
       *[false] 顺延取整到某月 {$day} 日
    }
DateRuleStep-RoundToFirst = 取整到当月第一天
DateRuleStep-RoundToLast = 取整到当月最后一天
DateRuleStep-RoundToNearestDay = 取整到最近的某月 {$day} 日
DateRuleStep-RoundToNearestWeekday = 取整到最近的{$weekday}
DateRuleStep-RoundToWeekday = {$back ->
        [true] 提前取整到{$weekday}
       *[false] 顺延取整到{$weekday}
    }
FieldRule-Caption = 说明文字{QUOTE($caption)}。
FieldRule-Code = {$symbology}，内容为：
FieldRule-Date = {$name}：{$rule}。
FieldRule-Drawn = 文本{QUOTE($words)}，以点阵绘制。
FieldRule-Gap = {$width} 点宽的空白。
FieldRule-IsBatch = 批次日期：不会自动换日。
FieldRule-IsLive = 由喷码机时钟填入。
FieldRule-Logo = 一个徽标。
FieldRule-Prompt = “{$title}”的值，下载时给出。
FieldRule-PromptWithChoices = “{$title}”的值，下载时给出：{$choices}。
FieldRule-Shifts = 班次 {$shifts}。
FieldRule-ShowsCode = {$code}中的码的数据。
FieldRule-ShowsElement = {$code}中的码里 ({$ai}) 的值。
FieldRule-Text = 文本“{$text}”。
FieldRule-TimeOfDay = 当前时刻。
FieldRule-WrittenAs = 写法：{$parts}。
FieldRulePhrase-CodedPart = [{$title}，代码]
FieldRulePhrase-DayOfYear = {$month}{$day}日
FieldRulePhrase-EveryWeekday = {$weekday}
FieldRulePhrase-ImpossibleDay = {$month}月{$day}日
FieldRulePhrase-InCalendar = 按{$calendar}
FieldRulePhrase-InLanguage = 使用{$language}
FieldRulePhrase-PartAsCode = {$title}以代码表示（{$codes}）
FieldRulePhrase-PromptedAmount = {QUOTE($prompt)}给出的{$units}
FieldRulePhrase-Shift = {$from} 起为 {$code}

## analysis::sighting

SightingWords-CountingFrom = {$source}，从 {$counts} 开始计数
SightingWords-Downloaded = {$printer}，使用 {$when} 下载的 {$label}
SightingWords-InDoubt = {$printer}，使用 {$when} 下载的 {$label}（{$result}）
SightingWords-LabelForProduct = 用于 {$product} 的 {$label}
SightingWords-Selected = {$printer}，使用 {$when} 下载、{$selected} 选用的 {$label}
SightingWords-Wrong = {$line}，{$coder}，因错误喷码 {QUOTE($code)} 被扣留
text-9b569cd06235 = 未完成

## analysis::speed

SpeedProblem-LongerThanPack = 喷码最宽时长 {$length} mm，而包装长 {$room} mm。请缩短喷码。
SpeedProblem-LongerThanSpacing = 喷码最宽时长 {$length} mm，而每隔 {$room} mm 就有一件包装。请缩短喷码，或加大包装间距。
SpeedProblem-TooFast = 产线速度为 {$speed} m/min，而喷码机的最高速度为 {$top} m/min。请将速度控制在每分钟 {$packs} 件以内，或缩小包装间距。

## analysis::table

TableCheckError-More = 其后各行还有 {$errors} 个错误。
TableCheckError-MoreShort = 另有 {$rows} 行的单元格少于表头。

## analysis::versions

VersionError-NoneApproved = 日志中没有{QUOTE($label)}的已批准版本。请指定要比较的版本。
VersionTitle-Approved = 由 {$who} 于 {$when} 批准
VersionTitle-Sent = 于 {$when} 发送到 {$printer}
VersionTitle-Withdrawn = {$when} 撤回批准时的状态

## analysis::writing

WritingFinding-CodeDisagrees = 条码与文本的日期不一致：条码中为 {$in_code}，文本中为 {$in_text}。请让两者都显示{QUOTE($name)}。
WritingFinding-MinuteForMonth = 此处是分钟，但本意可能是月份：12:34 时会喷印{QUOTE($printed)}。
WritingFinding-MinuteWithoutHour = 此处只有分钟而没有小时，本意可能是月份或小时：12:34 时会喷印{QUOTE($printed)}。
WritingFinding-Misread = 日和月可能被误读：{QUOTE($printed)}表示{$meant}，但也可读作{$other}。
WritingFinding-MonthForMinute = 此处是月份，但本意可能是分钟：12:34 时会喷印{QUOTE($printed)}。
WritingFinding-TableRepeats = “{$part}”的代码表有重复项：{QUOTE($code)}同时代表 {$values}。请为每项指定各自的代码。
text-ce6669c8c583 = 改用月份
text-3ae1a1458f0f = 改用分钟
text-780302832c72 = 写出月份名称

## cli

CommandError-LabelAndSubcommand = 请把 {$label} 放在子命令之后。参见“dotmark --help”。
CommandError-Unknown = {$word} 既不是子命令，也不是文件。参见“dotmark --help”。

## cli::approve

ApproveWords-Digest = 摘要 {$digest}。
ApproveWords-FileOnly = 工厂已设有用户，因此仅限已批准标签的喷码机只接收在资料库中批准的标签。
ApproveWords-NoSuchPrompt = --column {$name}：标签没有这个输入项。
ApproveWords-NoTable = 标签没有产品表。请用 --use FILE 指定一个。
ApproveWords-NotCovered = {$printer} 的机型配置不同。要将其包含在内，请加上 --printer {QUOTE($printer)}。
ApproveWords-StillInLibrary = 资料库对此标签的批准仍然有效。参见“dotmark library withdraw”。
ApproveWords-StillWithdrawn = 此标签已在资料库中撤回。在资料库中重新批准之前，它一直处于停用状态。
ApproveWords-Tied = {$products} 个产品，含 {$prompts} 的值。

## cli::check

CheckResult-Accepted = accepted: {$finding}原因：{$reason}
CheckResult-Faulty = {$labels} 个标签有错误
CheckResult-NoColumn = {$missing}或在每次下载时给出其值。
CheckResult-NoReason = --reason 为空。请说明此问题为何可以接受。
CheckResult-NotOneWarning = {QUOTE($words)}出现在 {$warnings} 条警告中。请给出只出现在一条警告中的词语。
CheckResult-Sound = 正常

## cli::commission

CommissionWords-Ask = 请喷印。与显示一致则输入“yes”，不一致则输入差异，不输入则继续。
CommissionWords-Done = 请重新下载产品的标签。报告位于 {$report}。
CommissionWords-Heading = 测试标签 {$number}，{$title}
CommissionWords-LeftOut = 已略过：{$why}
CommissionWords-NoAnswer = 未作任何更改。报告位于 {$report}。
CommissionWords-OnlyQueries = 只执行了查询。加上 --yes 可下载测试标签。报告位于 {$report}。
CommissionWords-Stopped = 已中止。请重新下载产品的标签。报告位于 {$report}。
CommissionWords-WentWrong = 报告位于 {$report}。
CommissionWords-WrongClock = 喷码机时钟不准。请加上 --set-clock。
text-ce8990f68e0f = 这台喷码机正处于生产任务中。请先结束该生产任务。

## cli::compare

CompareWords-New = 新：{$value}
CompareWords-NoProduct = --product {$key}：两个版本的表中都没有它的有效行。
CompareWords-Old = 旧：{$value}
CompareWords-Totals = {$differences} 处差异；在 {$at} 有 {$dots} 个点发生变化。

## cli::convert

ConvertWords-Chosen = {$fix}（已选）
ConvertWords-Difference = 差异 {$number}：{$what}
ConvertWords-NoSuchFix = --choose：差异 {$difference} 没有修正方案 {$fix}。
ConvertWords-Occupied = {$cause}已保持原样。
ConvertWords-Same = 在 {$model} 上含义相同
ConvertWords-Undecided = 在 {$model} 上有 {$count} 处差异。未写入任何内容。请用 --choose 为每处指定修正方案的编号，或用 --yes 全部采用第一个方案。
ConvertWords-Unprintable = 此标签需经编辑，{$model} 才能喷印。未写入任何内容。
ConvertWords-Written = 已针对 {$model} 写入，有 {$count} 处差异

## cli::counts

CountFlagError-GivenTwice = 为{QUOTE($name)}给出了两次 --count。请只保留一个。
CountFlagError-NeedsName = --count 需要计数器名称，因为此标签有 {$known}。请使用 --count NAME=N。

## cli::database

DatabaseWords-Contents = 架构 {$schema}，{$events} 个事件，{$printers} 台喷码机
DatabaseWords-Local = SQLite，位于本机：{$name}
DatabaseWords-Saved = 备份已保存为 {$path}。
DatabaseWords-Server = PostgreSQL：{$name}
DatabaseWords-Snapshot = 本机的快照是 {$minutes} 分钟前的。
DatabaseWords-Sound = 正常：数据库通过了所有检查。
DatabaseWords-Unsound = 数据库未通过检查。请恢复备份。
    {$problems}
DatabaseWords-Waiting = 本机的待发队列中有 {$count} 个条目在等待。

## cli::design

DesignError-NoDatePrompt = --days-ago {$name}：没有哪一行含有此名称的日期输入项。
DesignError-NoPlcForm = PLC 向 {$model} 发送的就是常规字节。请去掉 --plc。
DesignError-Occupied = {$cause}已保持原样；--force 可将其替换。
DesignError-OutputIsLabel = 那是标签文件本身。请写入其他文件。
DesignError-TwoRanges = --days-ago {$name} 给出了两次，且范围不同。请只保留一个。
DesignNote-UsualRange = 日期输入项{QUOTE($name)}允许{$range}。可像 --days-ago {$name}=0..4 这样设置其他范围。

## cli::draft

DraftError-InField = {$field}：{$why}
DraftError-InRow = 第 {$row} 行：{$why}
DraftNote-Drawn = {$field}：{QUOTE($words)}以点阵绘制，高 {$height}，并作为图形发送。
DraftNote-Turned = 第 {$row} 行从右向左排列，因此其第一个字段位于右侧。

## cli::field_style

FieldStyleError-Malformed = 请写出行、字段和一项设置，如 1.2:invert=on
FieldStyleError-NoSuchField = --field：标签没有{$field}。一行的字段是其中的各段文本和花括号内的各部分，从 1 开始编号。
FieldStyleError-NotADate = --field：{$field} 不是日期，因此没有可选的名称。
FieldStyleError-NotAHeight = height 的值应为点数
FieldStyleError-NotALettering = lettering 可取 capitals、no-accents 或 first-capital
FieldStyleError-NotALogo = --field：{$field}不是徽标，因此没有 logo-name。
FieldStyleError-NotAMonthForm = month-form 可取 automatic、alone 或 with-day
FieldStyleError-NotASwitch = {$name} 的值应为 on 或 off
FieldStyleError-NotAText = --field：{$field} 不是固定文本，因此没有字型。

## cli::fill

FillListing-Field = 值 {$number}：第 {$row} 行，{$room}
FillListing-Label = 标签：{$name}
FillListing-Unreadable = 喷码机不提供此标签的字段信息。请用 --delimiter 指定其分隔符。

## cli::fonts

FontsWords-Described = {$cell}，{$characters} 个字符
FontsWords-Taken = 已有字体{QUOTE($name)}。请使用 --name 或 --replace。
FontsWords-Unknown = 工厂没有字体{QUOTE($name)}。参见“dotmark fonts list”。
text-f549542e3475 = Dotmark 自带

## cli::import

ImportUsage-OtherModel = {$printer} 保存的型号是 {$model}。请使用该型号。
ImportedCount-Stands = 计数器{QUOTE($name)}当前为 {$count}，该计数不属于标签。要从此处继续，请在发送时加上 --count {$flag}，或加上 --resume-counters 发送到同一台喷码机

## cli::inputs

ArgumentError-Backwards = --to {$to} 早于 --from {$from}。请同时给出两者，并以较早者作为 --from。
ArgumentError-Font = {$why}参见“dotmark fonts list --model {$model}”。
ArgumentError-FromTable = --set {$name}：每个产品对此都有各自的值。请去掉它。
ArgumentError-GivenTwice = --set {$name} 给出了两次，且值不同。请只保留一个。
ArgumentError-MonthEnd = 请使用 last-day、first-of-next 或 overflow
ArgumentError-NoColumn = {$missing}或使用 --set {$name}=VALUE。
ArgumentError-NoProduct = {QUOTE($name)}的值由标签的产品表给出。请加上 --product KEY。
ArgumentError-NoProducts = 标签有产品表。请加上 --product KEY 或 --all-products。
ArgumentError-NoPrompts = --set {$name}：标签没有这个输入项。它不需要任何输入。
ArgumentError-NoSuchPrompt = --set {$name}：标签没有这个输入项。它需要的是 {$known}。
ArgumentError-NoTable = 标签没有产品表。请加上 --table FILE。
ArgumentError-NotAPair = 请写成 NAME=VALUE
ArgumentError-RowDiffers = --set {$name}：该产品所在的行对此已有值{QUOTE($own)}。请去掉其中一个。
ArgumentNote-DefaultUsed = {$missing}现使用默认值{QUOTE($default)}。
ArgumentNote-EveryDayShown = --batch-date 不起作用，因为会显示每个生产日。
ArgumentNote-FutureDate = 生产日期在未来：{$day}。请检查 --batch-date。
ArgumentNote-LiveDatesStay = --batch-date 对此标签的实时日期不起作用，它们跟随喷码机时钟。若日期要从更早的一天（如产蛋日）起算，请使用日期输入项。
ArgumentNote-NoBatchDate = --batch-date 不起作用，因为标签没有显示批次日期的日子。实时日期跟随喷码机时钟。
ArgumentNote-OneProduct = --all-products 不起作用，因为标签没有产品表。
ArgumentNote-UseSet = 请使用 --set {$name}=VALUE。

## cli::library::deciding

DecisionCommandWords-Against = {$new} 对比 {$old}：{$count} 处差异。
DecisionCommandWords-First = 这是该标签的第一个修订版。
DecisionCommandWords-HasErrors = 它有错误，因此无法批准。
DecisionCommandWords-New = 新：{$value}
DecisionCommandWords-NotCovered = {$printer} 的机型配置不同。要将其包含在内，请加上 --printer {QUOTE($printer)}。
DecisionCommandWords-Old = 旧：{$value}

## cli::library::listing

LibraryListWords-InUse = 修订版 {$number} 使用中
LibraryListWords-OnlyInUse = 仅列出使用中的标签，以本机上次所见为准。
LibraryListWords-Revision = 修订版 {$number}，{$state}
LibraryListWords-Saved = 由 {$who} 于 {$when} 保存

## cli::library::product_list

ProductListWords-InUse = 修订版 {$revision} 使用中
ProductListWords-Revision = 修订版 {$revision}，{$state}
ProductListWords-Saved = 已保存
ProductListWords-Signed = {$what}：{$who}，{$when}

## cli::library::products

ProductCommandWords-Approved = 已批准 {$count} 个产品。
ProductCommandWords-AsInUse = 与使用中的修订版相同
ProductCommandWords-Changed = 已更改（{$changes}）
ProductCommandWords-Imported = {$counts}。新增或更改的内容待批准。
ProductCommandWords-New = 新增
ProductCommandWords-NotApproved = 有 {$count} 个产品未获批准。请修正后再次批准。
ProductCommandWords-NothingAwaits = 没有待批准的内容。
ProductCommandWords-Previewed = {$counts}。未保存任何内容。
ProductCommandWords-Rejected = 修订版 {$revision} 已驳回。
ProductCommandWords-RowsLeftOut = 已略过 {$count} 行。请修正后重新导入文件。其他行不受影响。
ProductCommandWords-Saved = 修订版 {$revision} 已保存，待批准。
ProductCommandWords-Unchanged = 与修订版 {$revision} 没有差异。
ProductCommandWords-Withdrawn = 其批准已撤回。

## cli::library::revisions

RevisionCommandWords-Conflict = 未保存任何内容，您的文件保持原样。要查看冲突，请用“dotmark library get”把最新修订版写入另一个文件，再使用“dotmark compare”。然后在该文件中修改，或加上 --anyway，把您的文件保存为{QUOTE($name)}的下一个修订版。
RevisionCommandWords-Incomplete = 略过了部分文件。
RevisionCommandWords-NotMarked = {$cause}因此再次添加此文件会被视为冲突。
RevisionCommandWords-Written = {QUOTE($name)}的修订版 {$number}。

## cli::log

LogError-Ambiguous = 有两个条目都叫 {$id}。请使用 {$one} 或 {$other}。
LogError-Exists = 它已存在。请写入其他文件。
LogError-NoEntry = 日志中没有条目{QUOTE($id)}。“dotmark log”每行的开头就是条目 ID。
LogError-NoLabel = 条目 {$id} 不含标签。
LogError-NotPrinted = 条目 {$id}（{$kind}）未在包装上喷印任何标签。
text-6e187657d169 = 起始计数
text-66243fc592df = 世界时
text-e355105cd30a = 喷码机时钟
text-4d8662e5e7a2 = 喷码机 ID
text-6d18dfe892c5 = 标签 ID

## cli::logo

LogoChoiceError-NameIsShared = 它有多个不同的徽标都叫{QUOTE($name)}。请分别命名。
LogoChoiceError-NoLogo = 它没有徽标。
LogoChoiceError-NoSuchLogo = 它没有徽标{QUOTE($name)}。请选择 {$names}。
LogoChoiceError-Several = 它有多个徽标。请用 --name 选择 {$names}。
LogoExportResult-Saved = 徽标{QUOTE($name)}：{$width} × {$height} 点。

## cli::outcomes

CliOutcome-CountStood = 计数原为 {$counts}。加上 --resume-counters 可从此处继续，加上 --count 可设置计数，或加上 --restart-counters。
CliOutcome-CountUnknown = 若要继续计数，请从最后一件包装上读出计数，再用 --count 设置下一个。
CliOutcome-Crashed = 操作中途停止。请检查一件包装。
CliOutcome-DownloadNeedsBoth = 未作任何更改，旧标签仍在喷印。请加上 --yes 确认，并加上 --set-clock 或 --keep-clock。
CliOutcome-DownloadNeedsClock = 未作任何更改，旧标签仍在喷印。请加上 --set-clock 或 --keep-clock。
CliOutcome-DownloadNeedsYes = 未作任何更改，旧标签仍在喷印。请加上 --yes 确认。
CliOutcome-FollowUp = {$title}：dotmark do {$task} --label LABEL --to PRINTER
CliOutcome-NeedsInterrupt = 未作任何更改。要中断生产任务，请加上 --interrupt-run；仅有 --yes 不够。
CliOutcome-NeedsYes = 未作任何更改。请加上 --yes 确认。
CliOutcome-PutBack = 要放回{QUOTE($name)}：dotmark stored put-back "{$path}" --to PRINTER
CliOutcome-SomeFailed = {$total} 台喷码机中有 {$failed} 台未正常完成。要对它们重试：{$flags}

## cli::output

OutputWords-Error = 错误：{$why}
OutputWords-Lost = 无法写入输出（{$cause}）。命令本身已执行。
OutputWords-Note = 提示：{$what}
OutputWords-Warning = 警告：{$what}

## cli::pack

PackArgumentError-Length = 请给出 0.1 至 10000 mm 的长度
PackArgumentError-Margin = 请给出 0 至 10000 mm 的长度
PackArgumentError-Offset = 请给出向右和向下的毫米数，如 2,-1.5
PackArgumentError-Rate = 请给出每分钟 0.1 至 100000 件
PackArgumentError-Rectangle = 请以 mm 给出宽度和高度，如 60x20

## cli::paper

PaperUsage-NotPdf = 此内容以 PDF 写出。文件名请以 .pdf 结尾。

## cli::plant

PlantWords-Clock = {$reads}（{$rule}），{$error}
PlantWords-ClockError = 时钟{$error}
PlantWords-Crashed = 查询 {$printer} 时中途停止。请重试。
PlantWords-Label = 标签 {$name}
PlantWords-Troubled = {$printers} 台喷码机。
text-0b99ccdd6ddb = 不轮询；要查询它，请用 --to 指定
text-6e4d413a842e = 它自行维护时钟
text-d9ff4f396c2f = 无法读取其时钟

## cli::pools

PoolsWords-Described = 已用 {$used} 个；标签：{$labels}

## cli::printers

PrinterFact-ApprovedOnly = 仅限已批准标签
PrinterFact-Clock = 时钟：{$rule}
PrinterFact-Line = 产线{QUOTE($line)}
PrinterFact-Main = {$name}：{$model} {$format}，位于 {$address}
PrinterFact-NotPolled = 不轮询
PrinterFact-Position = 位置{QUOTE($position)}
SaveWarning-LeftLine = {QUOTE($name)}已不在 {$line} 上，因此该产线换产时不会更改它的标签。要将它留在该产线，请加上 --line 和 --position 重新保存。

## cli::read

TraceResult-InRun = 这属于生产任务 {$id}。获取其报告：dotmark run report {$id} -o FILE.pdf
TraceResult-NotFound = 从{$from}到{$to}，没有任何标签会喷印{QUOTE($code)}。

## cli::replace

ReplaceWords-Fix = {$difference}修正：{$fix}
ReplaceWords-Listed = {$count} 个标签受影响。未保存任何内容。加上 --yes 可将转换结果保存为待审核的修订版。
ReplaceWords-NoLabels = 资料库中没有标签需要为此转换。
ReplaceWords-NoSuchFormat = {$model} 没有喷印格式{QUOTE($format)}。它有 {$known}。
ReplaceWords-Same = 它在新喷码机上含义相同。

## cli::run::downloads

RunDownloadWords-Date = 生产日期为{$day}。
RunDownloadWords-NotReady = {$line} 未就绪。只发送缺少的部分：dotmark run retry --line "{$line}"
RunDownloadWords-Running = 生产任务 {$id}：{$line} 上的 {$product}。
text-cf0cc7bc34c9 = 未向任何喷码机发送内容，产线保持原样。

## cli::run::evidence

RunListWords-Tally = {$line}，班次 {$shift}：漏检 {$missed} 次，不合格 {$failed} 次，合格 {$good} 次
text-eb188d884de1 = 不是 PDF 的文件名。请以 .pdf 结尾。

## cli::run::line

LineWords-Ended = {$line} 上的生产任务 {$id} 已结束。各喷码机保留其标签。
LineWords-Failed = 已记录检查不合格。{$line} 处于扣留状态。
LineWords-Released = {$line} 已放行。
text-0217011a6bc5 = 现在应进行包装检查。
text-05152db16296 = 包装与其下载内容一致。检查已记录。
text-70f765e0b6bb = 已换日。请立即下载新日期。

## cli::run::settings

PlantSettingWords-Code = 代码{QUOTE($code)}
PlantSettingWords-NotAShift = 请写成 CODE=TIME，如 A=06:00
text-c08cc470e55a = 无代码

## cli::run::status

RunStatusWords-Attention = needs attention: {$lines} 条产线
RunStatusWords-Dated = 生产日期 {$date}
RunStatusWords-Looked = 截至 {$at}
RunStatusWords-NextCheck = 下次检查应在 {$at} 进行。
RunStatusWords-Packs = {$count} 件
RunStatusWords-Running = {$product}，生产任务 {$id}，自 {$since} 起
RunStatusWords-Watched = {$computer} 负责监视此生产任务，上次查看于 {$at}。
text-c80e100833f9 = 工厂还没有产线。请用 --line 和 --position 保存每台喷码机。
text-16c5111e22cd = 没有需要处理的事项。
text-43dc5bd50ccd = 本机未负责任何生产任务，将继续等待。
text-2c913c7159fe = 无生产任务
text-330010f40240 = 未就绪
text-2e3e5f8262d2 = 此后未再查看

## cli::send

SendWords-BatchDay = 批次日期对应{$day}，不会自动换日。
SendWords-NoPrinters = 此标签没有记住任何喷码机。请加上 --to PRINTER。
SendWords-NotForPrinter = 这是针对 {$printer} 的。未向任何喷码机发送内容。
text-ac6e46ca2335 = 每台喷码机得到的计数相同，因此会喷印相同的编号。

## cli::settings

SettingsWords-Differs = 它与 {$path} 不同，或未提供信息。
SettingsWords-Explained = {$title}：{$range}。{$help}
SettingsWords-NothingToSave = {$printer} 不提供任何设置，因此没有可保存的内容。
SettingsWords-Same = 它的设置与 {$path} 一致。
SettingsWords-Saved = {$printer} 的设置已保存在 {$path}。
text-68df2a53863f = （未提供）

## cli::simulate

SimulateError-CannotListen = 无法在 {$address} 上监听：{$cause}。请选择其他端口。
SimulateError-PortLost = {$address} 已断开：{$cause}。请重新启动。
SimulateError-UnknownQuirk = {$model} 没有特殊行为{QUOTE($name)}。请使用 {$known}。

## cli::status

StatusLine-Alert = 警报：{$alert}
StatusLine-Clock = 时钟：{$reads}
StatusLine-Count = 下一计数：{$counts}
StatusLine-Label = 标签：{$name}

## cli::stored

StoredWords-Copy = {$name}，留存于 {$when}：{$path}
StoredWords-NoCopies = 尚未从 {$printer} 留存任何标签副本。
StoredWords-NoSuchCopy = {QUOTE($name)}既不是文件，也不是从此喷码机留存的标签。参见“dotmark stored copies”。
StoredWords-Printing = {$name}（喷印中）

## cli::stream

StreamWords-InDoubt = 存疑：{$row}
StreamWords-NoSuchPrompt = --column {$name}：标签没有这个逐件取值的输入项。
StreamWords-PartlyUsed = 已跳过 {$rows} 行，因为其中某个序列号已被另一件包装使用。
StreamWords-Progress = 已喷印 {$printed}，在喷码机中 {$in_printer}，未发送 {$unsent}
StreamWords-Usage = 此文件中已喷印 {$printed} 行，存疑 {$in_doubt} 行，未使用 {$unused} 行。

## cli::takeover

TakeoverWords-AddNames = 其他标签请用 --name 添加，拼写须与喷码机屏幕上一致。
TakeoverWords-Address = 其地址为 {$address}
TakeoverWords-AlsoAsked = 此喷码机无法列出全部标签。此处已知的名称有：{$names}。
TakeoverWords-Incomplete = 备份不完整。请排除原因后重新运行。
TakeoverWords-MaySearch = 要搜索波特率，请先停止产线，再加上 --find-baud。
TakeoverWords-NameTaken = 已有另一台喷码机保存为{QUOTE($name)}。请选择其他名称。
TakeoverWords-NeedsYes = 未发送任何内容。产线停止后，请加上 --yes。
TakeoverWords-NotRead = 备份中不含：{$what}
TakeoverWords-NothingToImport = 未能读取任何标签。请重新设计，或参见“dotmark import --capture”。
TakeoverWords-SavedAs = 已保存为{QUOTE($name)}。
TakeoverWords-Step = 第 {$number} 步，共 4 步：{$title}
text-116501767e87 = --save 需要已保存的喷码机。参见“dotmark printers save”。
text-1a2303ede074 = 连接
text-0054e707d5a9 = 备份
text-2cff9baabf56 = 导入
text-3d41e1a66a7d = 调试
text-2cc2530b53ed = 端口已打开。此喷码机从不应答。
text-f14179560e89 = 喷码机有应答。

## cli::target

TargetArgumentError-BadAddress = {$why}。
TargetArgumentError-NoModel = 请用 --model 说明 {$to} 处是哪种喷码机，如 --model ax350i。
TargetArgumentError-NoneOnLine = 产线{QUOTE($line)}没有已保存的喷码机。参见“dotmark printers list”和“dotmark printers save”。
TargetArgumentError-NoneSaved = 没有已保存的喷码机。参见“dotmark printers list”和“dotmark printers save”。

## cli::task

TaskUsage-NeedsHead = 请用 --head 说明 {$task} 针对哪个喷头。
TaskUsage-NoModel = 请用 --model 或 --label 说明 {$to} 处是哪种喷码机。
TaskUsage-NoSuchTask = 此喷码机没有操作{QUOTE($task)}。省略它即可列出所有操作。
TaskUsage-OtherModel = {$to} 处的喷码机保存的型号是 {$known}，而不是 {$given}。请省略 --model 或更正它。
TaskUsage-TakesNoHead = 操作 {$task} 不针对单个喷头。请去掉 --head。

## cli::users

UsersWords-Code = 恢复码：{$code}
    请抄下并锁好。它不会再次显示。凭此码，“dotmark users recover”可为管理员设置新密码。
UsersWords-Differ = 两次输入的密码不一致。未作任何更改。
UsersWords-DisabledUser = {$name}：{$roles}（已停用）
UsersWords-First = {$name} 是第一个用户，因此是管理员。从现在起，每项更改都需要登录：请设置 DOTMARK_USER 和 DOTMARK_PASSWORD。
UsersWords-NoName = 请用 --by 说明您是谁。
UsersWords-NoTerminal = 没有可供询问的终端。请设置 {$variable}。
UsersWords-NotRead = 无法从终端读取任何内容（{$cause}）。
UsersWords-User = {$name}：{$roles}
UsersWords-Whose = 请指定用户，或登录以更改自己的密码。
text-cbc62eddd974 = 您的密码：
text-38ba3bbe585a = 新密码或 PIN：
text-c5c806e38f3b = 再输入一次：
text-eca8aec8dcb3 = 恢复码：

## cli::wording

WordingWords-Checked = 来源：{$title}，{$address}
WordingWords-Unchecked = 未经核对：由 AI 模型编写。喷印前请先请人确认。
WordingWords-UnknownPhrase = 请使用 {$known}

## editor::arrange

text-adcbf60c01c9 = 对齐
text-c2ef5060da5b = 分布

## editor::edit

UndoStepName-Add = 添加{$kind}
UndoStepName-Fix = “{$title}”
text-d70bb3c5b49b = 添加行
text-6197595503f0 = 删除
text-e24a5a32c9b8 = 创建副本
text-a2c183d5a12a = 粘贴
text-683a62ce15fb = 移动
text-625dbdd35aab = 调整顺序

## editor::fitting

UnavailableTool-No2dCodes = {$printer} 不能喷印二维码。
UnavailableTool-NoBarcodes = {$printer} 不能喷印条码。
UnavailableTool-NoLogos = Dotmark 无法向 {$printer} 发送徽标。
UnavailableTool-NoRoom = 此喷印格式容纳不下它。请选择喷印高度更大的格式。

## editor::kind

text-71988c4d8e08 = 文本
text-99c40ab40592 = 日期
text-33b93476cf59 = 时间
text-a78cfdf4acfc = 计数器
text-2e544a292f69 = 班次
text-5c39123805ff = 输入项
text-62a822a58309 = 间距
text-a401f372102d = 条码
text-bc408ca38d22 = 二维码
text-d707dc2f1936 = 徽标
text-9d5d5499dbb8 = 固定不变的文字
text-11ebb0a28514 = 有效期或批号日期
text-cb09ea24f8cd = 取自喷码机时钟的当前时刻
text-4fd1ffd85a78 = 随每件包装步进的数字
text-8f2930e962e8 = 一天中每个班次的代码
text-d40e4884b793 = 下载时要求输入的值，如批次号
text-895b908fec4f = 任意宽度的空白
text-64b1615368bd = 条码，如 Code 128、EAN-13 或 ITF-14
text-66732c358ac4 = Data Matrix、GS1 DataMatrix、QR Code 或 DotCode
text-915650431dcf = 点阵图片

## editor::readable

text-ab843e402f56 = (01) (17) (10) (21)
text-84257f743784 = PC SN LOT EXP

## editor::travel

JumpError-NoDayChange = 所有日期都在午夜变化。
JumpError-NoShifts = 此标签没有班次。
JumpError-NoWrappingCounter = 此标签没有会重新开始的计数器。
JumpError-PastLastYear = 预览止于 2199 年。
text-aa996cf21f0d = 午夜
text-9ea8258c7538 = 换日
text-6f8974b8258a = 换班
text-3c212afd0959 = 月末
text-611f9fee17f9 = 新年
text-b0521baee0cc = 闰日
text-c9dadfb2b1a4 = 计数器回绕

## export::calendar

CodeCalendarError-NotAMonth = 请写出月份（如 2027-02）或年份（如 2027），范围为 1970 至 2199
CodeCalendarWords-Footer = 由 Dotmark 生成于{$today}。标签更改前一直有效。
CodeCalendarWords-Purpose = {$printer} 上每个生产日的喷码。
CodeCalendarWords-Title = 喷码日历：{$label}，{$months}
text-234f0d0740e2 = 喷码日历
text-a913bc44cce5 = | 用于分隔各行。
text-20b5f01afb70 = 生产日期
text-340f463033e0 = 喷码
text-0efd92a33590 = 已检查

## export::changes

ChangesExportError-NotPng = 不是 PNG 的文件名。请以 .png 结尾。

## export::dates

PaperDate-Month = {$year}年{$month}
PaperDate-Range = {$from}至{$to}
PaperDate-Short = {$year}年{$month ->
        [1] 1
        [2] 2
        [3] 3
        [4] 4
        [5] 5
        [6] 6
        [7] 7
        [8] 8
        [9] 9
        [10] 10
        [11] 11
       *[12] 12
    }月{$day}日{$weekday ->
        [1] 周一
        [2] 周二
        [3] 周三
        [4] 周四
        [5] 周五
        [6] 周六
       *[7] 周日
    }

## export::expected

ExpectedCodeError-NotPrintable = 在{$day}无法喷印。{$why}
ExpectedCodeWords-Adjusted = {$name}，见上文
ExpectedCodeWords-AskedAmount = {$prompt}（以{$units}计）
ExpectedCodeWords-DayChange = {$date}：{$change}。
ExpectedCodeWords-GivenDay = 在范围允许时，使用为{QUOTE($prompt)}给出的日期：{$range}。
ExpectedCodeWords-OpenDate = {$name}为{$rule}，写作 {$form}。
ExpectedCodeWords-SameValue = {QUOTE($prompt)}每天都是 {$value}。
text-ea0890697a77 = 生产
text-547f8b9e3748 = # 代表计数器。
text-4d2a96f5a8ce = * 代表班次。
text-9cd5283e749f = 点阵形式的喷码中，下载时给出的每个值均以示例显示。
text-a8af810d6bc1 = < > 中的名称代表下载时给出的值。
text-5d82d446cadb = hh、mm、ss 或 t 代表时间。

## export::logo

LogoExportError-UnknownEnding = 不是 Dotmark 可写入徽标的文件类型。请以 .bmp、.png 或 .pbm 结尾。

## export::page

PaperSizeError-Unknown = 请写 a4 或 letter
text-4e808094851f = A4
text-164f6c3ca069 = 美式 Letter

## export::paper

PaperWords-Lacking = PDF 中没有可显示 {$characters} 的字体。在文本中，这些字符均写为其 Unicode 编号。喷码的点阵不受影响。
PaperWords-PageNumber = 第 {$page} 页，共 {$pages} 页
text-b63b4835fa46 = <U+…> 代表此计算机上没有相应字体的字符。

## export::pdf

PdfError-BadFont = 字体{QUOTE($name)}无法嵌入 PDF。请为该文字安装其他字体。
PdfError-NotWritten = 无法生成 PDF（{$cause}）。

## export::picture

PictureExportError-NotDrawn = 无法绘制：{$cause}。
PictureExportError-UnknownEnding = 不是 Dotmark 可写入的图片类型。请以 .png、.svg 或 .pbm 结尾。

## export::proof

ProofWarning-ApprovalUnknown = 由于产品表未能打开，确认稿未注明批准信息。{$why}
ProofWarning-NoArtwork = 确认稿中的包装不带图稿。{$why}
ProofWarning-NotPrintable = 由于标签无法喷印，确认稿被标为草稿。{$why}
ProofWords-BatchDate = 其批次生产于{$day}。
ProofWords-Footer = 设计编号 {$reference}  ·  由 Dotmark 生成
ProofWords-PackShown = 这是第一件包装，喷印于 {$at}。
ProofWords-Title = 喷码确认稿：{$label}
text-176475f9aacb = 喷码确认稿
text-d93fa622887f = 草稿，不可用于批准。此喷码机无法按现状喷印该喷码。
text-bf3763383aaf = 客户
text-fb9ef894175c = 产品
text-2e516d68f42f = 修订版
text-ee8daa8206c3 = 签核
text-da48f713d216 = 本确认稿
text-283fdc33c4c8 = 修改后批准
text-87b42e40c2a2 = 已批准
text-ad2815011b06 = 未批准
text-bc99343587d0 = 客户方
text-c38347735e92 = 生产方
text-f13a64ba2fea = 姓名
text-f1a73e2204a1 = 签名
text-cbf2ff2604ab = 生产方的记录：

## export::proof::edges

EdgeWords-FirstPackAt = {$date} {$time}
EdgeWords-PackAt = {$date} {$time}，第 {$pack} 件
EdgeWords-ReachesLeapDay = {$date}到达2月29日
EdgeWords-ReachesNewYear = {$date}进入新的一年
text-2d4b3e2813c6 = 附录
text-988aa7e1c177 = 边界日期的喷码
text-692066978273 = 此喷码中没有随日期或计数变化的内容。
text-d144eb42be76 = 每行显示变化前和变化后的各一件包装。
text-e253946140ba = 批次日期按该时刻开始的批次计算。
text-15c7c0ca7293 = 需要输入的日期取最接近该时刻的允许日期。
text-816dd3febf09 = 尚未确定的值以示例代替。
text-f854dbac8400 = 届时无法喷印。
text-b14479e05b78 = 闰日之后

## export::proof::pack

ProofPackWords-Area = 喷印区域：{$area}。
ProofPackWords-Form = {$form}。
ProofPackWords-Margin = 保留 {$margin} mm 的空白边距。
ProofPackWords-Scale = 按实际尺寸的 {$percent}% 显示
text-7e446d3f2b0a = 包装上的喷码

## export::proof::rules

ProofRuleWords-Calendar = 使用{$calendar}。
ProofRuleWords-Choices = 其值为 {$choices}。
ProofRuleWords-Code = {$code} 代表 {$value}
ProofRuleWords-Coded = {$part}以代码表示（{$codes}）
ProofRuleWords-Element = ({$identifier}) {$name}
ProofRuleWords-GivenDate = 给定日期按批次设置：{$range}。
ProofRuleWords-Language = 名称使用{$language}。
ProofRuleWords-Part = {$title}（{$detail}）
ProofRuleWords-Row = 第 {$row} 行
ProofRuleWords-Sentence = {$words}。
ProofRuleWords-WrittenAs = 写作{$parts}。
text-b9d4392a2830 = 喷码机的数据
text-8fa8e286d850 = 由喷码机在每件包装上填入。
text-1e53e266a8f9 = 如何识读
text-366322386f86 = 每件包装都相同。
text-3d7b862f690d = 固定文本
text-0fa8f3af72f8 = 所示日期为示例。
text-c61095e932b4 = 每件包装有各自的值。
text-9f875353053d = 按产品设置。
text-ccdc1f32dc5f = 按批次设置。
text-b8f1915e1a0b = 所示的值为示例。
text-85e965e98180 = 喷印时的时间
text-d0267c2ae701 = 整个批次保持不变。
text-4ff28b038f22 = 它编码这些数据，以及可能有的校验字符和填充。

## export::proof::true_size

TrueSizeWords-Part = 此处只能容纳其前 {$width} × {$height} mm。
TrueSizeWords-Size = 喷码尺寸为 {$width} × {$height} mm。
TrueSizeWords-Strips = 此处分成 {$strips} 段显示。
text-635176e8f068 = 实际尺寸
text-0949b1b30058 = 按 100% 打印时为 50 mm。产线速度和距离可能改变包装上的尺寸。

## export::run_report

RunReportWords-By = {$at}，{$who}
RunReportWords-Checks = 合格 {$good} 次，不合格 {$failed} 次，漏检 {$missed} 次
RunReportWords-Count = 喷码机计数：{$packs}
RunReportWords-Counts = 起始计数：{$counts}
RunReportWords-Date = 生产日期 {$date}
RunReportWords-Download = 下载到 {$coder}：{$result}
RunReportWords-Expected = 应为：{$code}
RunReportWords-FirstTry = 首次输入：{$saw}
RunReportWords-Footer = 生产任务 {$id}。由 Dotmark 生成于 {$made}。
RunReportWords-Holds = {$open} 项未放行，{$released} 项已放行
RunReportWords-OnlyRevision = 修订版 {$revision}
RunReportWords-Overridden = 超出工厂限值，经特批：{$reason}
RunReportWords-Packaging = 已扫描包材：{$scan}
RunReportWords-Packs = 已计 {$count} 件
RunReportWords-Printer = {$name}（{$model}）
RunReportWords-Released = 由 {$who} 于 {$at} 放行：{$reason}
RunReportWords-Revision = 修订版 {$revision}，由 {$who} 于 {$at} 批准
RunReportWords-Title = 生产任务 {$id}
RunReportWords-Typed = {$saw}（{$scope}）
text-6b5c209e013b = 生产任务报告
text-82dae5c5bd60 = 生产任务报告（练习，非实际生产）
text-d7852cd0d245 = 产线
text-ecbc89cd37a0 = 开始时间
text-3b82aae1ed24 = 尚未
text-7cdc804e6996 = 结束时间
text-f44fad234051 = GTIN
text-16981505e904 = 已扫描包材
text-43fe83af4688 = 包装检查
text-7f1d4110839d = 扣留
text-ddea8344ebfe = Dotmark 无法停止输送带。
text-79f4c529bf1b = 未放行
text-c6417c53fb2e = 喷码机和标签
text-3e784fc40cfb = 件数
text-52e950d533d2 = 喷码机未提供。
text-97032f53159f = 无法对其监视。只有包装检查能表明它喷印了什么。
text-7897a7df38bf = 喷码和下载
text-9ea711e3e222 = 点阵为第一件包装上应有的样子。
text-d56939232feb = 有待完成的检查时，“生产任务”界面会隐藏喷码。
text-b2121e031d33 = 漏检
text-40bd81237b6c = 未检查任何包装。
text-02bd34929917 = 不合格
text-c939327ca16d = 合格
text-f39853cc1726 = 无法读取其照片。
text-4e134813796e = 监控缺口
text-f53d15ecbcc4 = 无法确定这些时段的包装是否正确。
text-f1c9bb84903f = 没有记录。

## export::viewer

ViewerError-NotOpened = 没有程序打开该 PDF，文件已保存为 {$path}。请安装 PDF 阅读器，或在另一台计算机上打印。系统提示：{$cause}

## export::wall_sheet::draw

WallSheetError-InProduct = 产品{QUOTE($key)}：{$why}
WallSheetError-NoProducts = 产品表中没有产品。请先添加一个。
WallSheetError-TooLarge = 共有 {$codes} 个喷码，而一张表最多容纳 {$most} 个。请减少天数，或只选一个产品。
WallSheetWords-FixedRows = 喷码的第 {$rows} 行列在各产品名称下方。
WallSheetWords-Footer = 由 Dotmark 生成于{$today}。标签或其产品更改前一直有效。
WallSheetWords-Purpose = {$printer} 上每个生产日的喷码。
WallSheetWords-SeveralPages = 这些喷码无法以可读的大小放入一页，因此本表共 {$pages} 页。
WallSheetWords-SharedRows = 喷码的第 {$rows} 行对所有产品都相同，列在第一列。
WallSheetWords-Title = 预期喷码：{$label}，{$days}
text-718622df41f1 = 所有产品
text-7723fe80eb51 = 签发人、日期
text-80e67cec6bc8 = 批准人、日期
text-41c5ad4f4392 = 预期喷码

## families

PlacementProblem-NoFreePosition = 在 {$printer} 上，每个字段都紧跟前一个字段。请用间距来移动它。
PlacementProblem-UnknownModel = {QUOTE($id)}不是喷码机型号。请使用 {$known}。
text-8e6155c414cc = 改为紧跟前一字段

## families::codenet

text-058e0e0a60ae = 在喷码机上打开 Setup > Printer network > Protocol settings：选择 Codenet 和 TCP，核对端口，勾选“Protocol enabled”，然后重启喷码机。
text-ccdeac1ce368 = 未给出名称的标签。Ax 只列出在线的标签以及名为 001 至 255 的标签。
text-70df4d7d5f42 = 徽标的点阵和脚本。标签会保留它们的名称，它们本身仍留在喷码机中。
text-cbea1f4f506f = 喷印格式，以及 Codenet 无法访问的其他内容，如用户和网络设置。

## families::codenet::compile

AxLabelCommand-LoadTable = 加载所有标签共用的{$table}
AxLabelCommand-PutOnline = 将{QUOTE($name)}设为在线
AxLabelCommand-Store = 存储标签{QUOTE($name)}
text-61f615d1fe62 = 设置所有标签共用的连续喷印

## families::codenet::driver::alerts

text-ae8834711953 = 喷码机报告故障
text-b5827049d74c = 充电电路故障
text-0d3bd84e2b52 = 溶剂不足
text-9621f70ab301 = 溶剂已空
text-b08ff4782942 = 墨水不足
text-1ddf6a607cd6 = 墨水箱将在 24 小时内过期
text-cb2a0807257c = 墨水箱将在 2 小时内过期
text-78fd20797942 = 正在冲洗喷头
text-ea6ef724fcb1 = 产线速度过快
text-85b22cc4f155 = 缺少第二字符集
text-4c2f21d4f207 = 第二字符集不匹配
text-7e64c0502e95 = 产线速度过快，导致点列丢失
text-6d1407d2c4b8 = 墨袋已空
text-438e6418c53a = 墨水监测器报告故障
text-24835a7cd34b = 墨水黏度超出范围
text-de55af2c3b0c = 黏度计超时
text-9a24239f0c79 = 安装的墨水箱不正确
text-fb7f8f11e077 = 墨水箱已空
text-c4b7419b6516 = 墨水箱已过期
text-e5dd8386fe01 = 高压电源故障
text-b8c43af4dd22 = 充电电极上有墨水
text-1ce50136cf78 = 相位失锁
text-23d1c4531ecf = 充电电路已跳闸
text-2c4a2d2a7642 = 调制失败
text-76652cdb5a03 = 墨线偏移
text-ce1b69e229ca = 温度超出范围
text-695c801bf077 = 压力超出范围
text-b6f0952604d8 = 喷码机处于未知状态
text-ae2031c21c2b = 机箱过热
text-748c026a3fbe = 通风已停止
text-6c637c348afd = 喷印引擎的配置错误
text-6247ccdb665b = 墨线断点偏低
text-c52fe966db13 = 墨线断点偏高
text-3eae13d3a6e1 = 点列滞后
text-4b786c36b9a1 = 充电检测失败
text-13fb68178ba7 = 相位检测滞后
text-6f01bcf79a78 = 有一次喷印未被检测到
text-c5dc38e779b4 = 高压已跳闸
text-824ffe6542ec = 黏度计故障
text-2b759907170e = 清洗液不足
text-c8d3e8a7f2f2 = 墨水箱第一次警告
text-ed5bbcc08ddc = 墨水箱第二次警告
text-7f9426fc0978 = 回收槽无墨
text-1030c55f9a64 = 喷头过热
text-fe047d5b3079 = 喷头过冷
text-7e593cd0b5e1 = 光栅文件无效
text-ea10523e4b9b = 字体文件无效
text-718820549322 = 无法更新标签
text-750d3980245d = 无法选择标签
text-80e0abe46cce = 无法清空标签的队列
text-a6508ae1f72b = 数据到达过晚
text-af08b946f6ee = 没有可喷印的数据
text-4a1b34dba801 = 标签到达过早
text-a2f23a09fc02 = 标签有错误
text-577f0f7b5aa3 = 标签无法用 Codenet 表示
text-00037e32c834 = 喷印过早结束
text-6525447f1a09 = 点列发生器正在运行
text-84b58f82277b = 队列已满
text-cc7081fb1ced = 墨水液位过高
text-a14b76bb0177 = 加热超时
text-7949463e40d1 = 待机时间已用完
text-4eb31f97fd5e = 墨水寿命被改动
text-9319cda5cd1c = 看门狗已复位喷码机
text-ad9e5b5f681c = 溶剂液位过高
text-5f37606255a0 = 压力过高
text-f58fd3d7311d = 压力过低
text-2bafc72b7b6a = 真空度超出范围
text-28fbb3248afa = 正在对墨滴控制器编程
text-a9cbe03c86fc = 调制已回退
text-78e4c776885a = 墨水箱即将过期
text-81384dd0cda0 = 储液箱已更换
text-7c08b70ad950 = 墨水已过期
text-6f8273431129 = 墨水无法识别
text-d09902784821 = 该耗材曾被使用过
text-4511568ac804 = 墨水寿命已变化
text-b735073b1d5d = 墨水类型不正确
text-69046bc5849f = 主板电池电量低
text-e62682a5d6b0 = 喷印引擎的配置已变化
text-8a322f959e9f = 喷印引擎的构建版本已变化
text-0edeffaf7e08 = 泵速超出范围
text-d739e7f50cf1 = 泵速过快
text-fb1c595dfd1c = 泵速过慢
text-9f1d7544ce04 = 墨水过冷
text-95e3d68ffa8f = 墨水过热
text-2b3736ef528d = 无法测量压力
text-6ebfd815acfe = 无法测量溶剂液位
text-ccd1c117a0c6 = 无法测量墨水液位
text-bfb9a90bdc30 = 无法测量墨水温度
text-608848fde6db = 无法测量喷头温度
text-3bf7d7f05f56 = 无法测量机箱温度
text-e6dbb2849b80 = 数据有错误
text-60212158031b = 正在为阻尼器排气
text-b1601f694b9d = 黄灯
text-b1f51a511f1d = 红灯
text-f2d4d476c256 = 绿灯闪烁
text-950d7a346071 = 黄灯闪烁
text-016a1cc9f090 = 红灯闪烁
text-5a1a15acfe36 = 请查看喷码机屏幕
text-ba4788b226aa = 绿灯

## families::codenet::driver::copy

AxCopyRefusal-GlobalsDiffer = 创建副本之后，喷码机的全局格式已更改，标签的喷印效果会不同。请先将其恢复原样。

## families::codenet::driver::counts

AxCounterNote-Behind = 计数器{QUOTE($name)}从 {$next} 继续，但经过的包装多于它所计的数量。Dotmark 不知道是这些包装未喷码，还是其他发送方让它重新开始了计数。
AxCounterNote-Differs = 计数器{QUOTE($name)}当前为 {$read}，而非 {$sent}。请在喷码机上设置。
AxCounterNote-Untold = 计数器{QUOTE($name)}未被改动，Dotmark 不知道它的当前值。可能是喷码机上未勾选“Counter persistence on”，也可能是其他发送方让它重新开始了计数。
AxCounterNote-Untraced = 计数器{QUOTE($name)}从 {$next} 继续。Dotmark 没有它应计到多少的记录，因此不知道其他发送方是否让它重新开始过计数。

## families::codenet::driver::download

AxPlanResult-GlobalsDiffer = 喷码机设为以{$printer}方式喷印所有标签，但预览显示为{$preview}。请在喷码机上更改全局格式，或更改其机型配置的选项 global-bold、global-reverse 和 global-invert。
AxPlanResult-MayReplace = 喷码机不告知是否存有名为{QUOTE($name)}的标签。如果有，将被替换。
text-1477c7683158 = 按此喷码机的喷印方式预览

## families::codenet::driver::fill

AxFillRefusal-BadDelimiter = 分隔符是一个普通字符，如英文逗号。
AxFillRefusal-MixedFields = 标签的各字段分隔数据的方式不同。请在喷码机上为它们设置同一个分隔符。
AxFillRefusal-NeedsDelimiter = 喷码机不提供此标签的字段信息。请指定这些字段使用的分隔符。
AxFillRefusal-NoFields = 正在喷印的标签没有可更新文本。请选择含有可更新文本的标签，或在喷码机上添加。
AxFillRefusal-NoLabel = 没有在线的标签。请先在喷码机上选择一个。
AxFillRefusal-OtherDelimiter = 标签的字段不使用分隔符 {$given}。请去掉它。
AxFillRefusal-OtherPort = 标签中某个字段的数据来自其他端口，而不是机型配置的 codenet-port（{$port}）。请在喷码机上更改该字段，或更改机型配置。
AxFillRefusal-TooLong = Ax 每件包装总共接收 {$longest} 个字符。请缩短这些值。
AxFillResult-LabelChanged = 其间有另一个标签上线，可能会喷印这些值。
AxFillResult-QueueChanged = 原先等待的值已丢弃，而新值可能只有一部分送达。
AxFillResult-Short = 喷码机只收到 {$packs} 件包装中 {$taken} 件的值。
AxFillResult-Taken = 这些值可供 {$packs} 件包装使用。请在用完前继续发送。
AxFillResult-Unchecked = 无法读取标签的字段，因此超出字段长度的值会被截断。
text-73a16fc8a90b = 版面保留在喷码机上，只发送其可更新文本字段的值。请先在喷码机上选择该标签。
text-5e68e284e7f5 = 喷码机中等待的值将被丢弃，接下来的包装使用这些值。每件包装用掉一份，最后一份用完后，包装可能未喷码就通过。

## families::codenet::driver::online

AxOnlineResult-Interrupted = 喷码机在切换期间报告已停止：{$alerts}。
AxOnlineResult-NotOnline = 喷码机已接收{QUOTE($name)}，但未报告其在线。
AxOnlineResult-PrintingDiffers = 正在喷印的标签回读后第 {$row} 行不一致。
AxOnlineResult-Reported = 喷码机在切换期间报告：{$alert}
AxOnlineResult-WiresSelect = 喷码机设为由外部接线选择标签，因此 PLC 可能喷印其他标签。
AxSwitchRisk-EitherMayPrint = 正在喷印的可能是旧标签，也可能是新标签。

## families::codenet::driver::read_back

AxReadBackResult-CheckFormat = 请检查此处的喷印格式是否与喷码机的“Label Format”一致。
AxReadBackResult-NotStored = 喷码机确认收到了标签，但未存储。
AxReadBackResult-StoredDiffers = 已存储的标签回读后第 {$row} 行不一致。

## families::codenet::driver::repeat

text-f1bc53eee734 = 查询是否连续喷印

## families::codenet::driver::settings

AxTaskResult-CountReset = 喷码机已接收从零计数的命令。
AxTaskResult-Disabled = 喷印已禁用。
AxTaskResult-Enabled = 喷印已启用。
AxTaskResult-JetStarting = 喷码机已接收命令。何时就绪请看其状态。
AxTaskResult-JetStopping = 喷码机已接收命令。墨线何时关闭请看其状态。
AxTaskResult-NoSecondCount = 喷码机不允许读取或复位第二计数。请在喷码机上将其设为“Resettable counter 2”。
AxTaskResult-NotDisabled = 喷码机未禁用喷印。请在喷码机上操作。
AxTaskResult-NotEnabled = 喷码机未启用喷印。请在喷码机上操作。
AxTaskResult-PrintSignalled = 喷码机已接收喷印信号。
text-3418e7300c58 = 喷印延迟
text-f06470b21a0f = 从检测器发出信号到第一个点之间，包装移动的距离。0 和 1 视同 2。
text-6e89d7055502 = 飞行时间
text-f785c3ce1d58 = ms
text-5ac84988a433 = 产线速度变化时，使喷码位置保持不变。
text-d65d0f8ef6a0 = 速度来源
text-7195e286dadf = 喷码机内部速率
text-f130cd5dfaf4 = 编码器
text-dcc12be4cc61 = 编码器可使喷码宽度在任何速度下保持不变。
text-e2f75cf9102d = 内部速率分频
text-cfa4466a507c = 不用编码器时，数值越大，每秒点列越少，喷码越宽。
text-636dacab625f = 脉冲
text-bd95860ee18d = 编码器分频
text-39997337b484 = 每个点列对应的编码器脉冲数。越多则喷码越宽。
text-48e367007d9f = 触发喷印的信号电平
text-c4ebc6d4a583 = 高
text-f793de205ead = 低
text-e83683589607 = 取决于传感器类型。
text-325e563c5f59 = 最短信号
text-35e5d4b3d901 = 更短的信号会被忽略，因此传感器抖动不会触发喷印。
text-c6001339668d = 连续喷印
text-a6b47f2c7802 = 用于线缆和管材。时钟和计数器每次都会更新。
text-117a41647939 = 连续喷印节距
text-7cefa9c6f858 = 从一个喷码的起点到下一个的起点。0 和 1 视同 2。
text-ec04bac35c47 = 额外喷印次数
text-0c1646da4835 = 针对每件包装，适用于此后下载的标签；99 表示永不停止。较新的喷码机没有此项。
text-f12f55f1c868 = 额外喷印节距
text-d9fc09feaf89 = 从一次喷印到下一次。0 和 1 视同 2。
text-d25b648f46b6 = 喷印高度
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
text-65cc1c1d1edf = 使各点靠得更近，点数不变。
text-3352a9d468fe = 所有标签镜像
text-53bc4214267a = 用于反方向通过的包装。
text-73ce748fe374 = 所有标签倒置
text-735a717a7ac5 = 用于上下颠倒安装的喷头。
text-26f81116e963 = 与字段自身的加粗叠加。
text-95a1fb981c46 = 所有标签加粗
text-a83e6871dace = 月份名称
text-e944cf34f72d = 从一月开始。
text-ef24a65bc453 = 星期名称
text-3205e9841a1a = 从星期一开始。
text-18242f40d86f = 小时字母
text-c6aa118bd99f = 从午夜开始。
text-554a9ba72b81 = 由外部接线选择标签
text-775983354fcb = 此时由 PLC 选择已存储的标签，它可能不是下载的那个。
text-ef61f574b986 = 在其屏幕上预览
text-3594c5c58059 = 在最高速度下，关闭此项会有帮助。
text-3a2d74670843 = 启用喷印
text-d89ad4f988b5 = 喷码机用在线的标签为每件包装喷码。
text-5f4df37fbca5 = 禁用喷印
text-72cdc7a1add5 = 重新启用喷印之前，包装将未喷码就通过。
text-3a598db9f49a = 立即喷印一次
text-a822110b62e1 = 喷印一次
text-86d4847d23f3 = 开启墨线
text-652d9229d93e = 墨水开始流动。必须装好喷头罩。
text-efacd2f41abf = 开启墨线
text-b386401225ef = 关闭墨线
text-93c351669810 = 重新开启墨线之前，包装将未喷码就通过。
text-646905c14d10 = 关闭墨线
text-5806b2fb5cbb = 复位包装计数
text-35c9b6cf42b0 = 复位包装计数
text-5427b2eaab68 = 复位第二包装计数
text-1a6788732b96 = 复位第二包装计数
text-12f162e1a8c7 = 禁用喷印
text-6f32fc91dedc = 启用喷印

## families::codenet::driver::spare

AxSpareNote-PutOnline = 部分包装可能已喷上该文本。随后，一份回读正确的新标签副本已以{QUOTE($spare)}为名上线。如果它含有计数器，编号可能重复喷印。

## families::codenet::driver::status

AxAlert-Alert = {$alert}（警报 {$number}）
AxAlert-Condition = {$condition}（状态 {$code}）
AxAlert-NoLabel = 没有在线的标签
AxAlert-PrintingDisabled = 喷印已禁用
AxIdentity-OtherType = Codenet 类型 {$code}
text-1aaa05e3c840 = 0 至 12%
text-8f4b6bf23e8b = 13 至 24%
text-a83806f8c583 = 25 至 37%
text-e26cbe57b455 = 38 至 49%
text-d5639ee6407d = 50 至 62%
text-3cef57590088 = 63 至 74%
text-994104b046e0 = 75 至 87%
text-a44f62d49407 = 88 至 99%
text-c071cf5f5ed6 = 运行中
text-ef69065fbf7a = 运行中，喷印已禁用
text-59dbf36d9930 = 正在启动
text-9ea90488b5c8 = 正在停止
text-76a3c07a725f = 处于维修模式
text-2570aa9d35d0 = 因故障停止
text-2087cb5f8b63 = 未报告
text-999f23fcd7be = 标识
text-f68bff1e6a6b = 标签名开头
text-79bdd4f1783e = 读取墨水液位
text-372d0be0c5eb = 传感器未连接
text-c24cf6854716 = 第二包装计数
text-106d4cdbe531 = 读取警报和指示灯
text-4960826c0390 = 指示灯
text-45d6278e9258 = 读取状态
text-b6bd965cec5c = 读取墨线状态
text-fd2fb60fc7df = 墨线

## families::codenet::driver::status_history

AxHistoryWords-Entry = {$time} {$what}（状态 {$code}）
AxHistoryWords-Heading = 喷码机的状态变化，从最早的开始，到当前状态为止：
AxHistoryWords-Incomplete = 喷码机只提供了以下状态变化，从最早的开始：
AxHistoryWords-Over = 已消除：{$condition}
text-b0b079316226 = 读取下一条状态变化
text-5876b2db0a3d = 读取状态历史
text-c3f0125ff40a = 喷码机提供最近 16 次状态变化后便会将其清除，因此 PLC 将无法再获得它们。
text-b24d6d33736e = 就绪

## families::codenet::driver::stored

AxSelectDoubt-CountersMayRestart = 其计数器可能已回到起始值，因此编号可能重复喷印。
text-060c8763c924 = Domino Ax 无法列出或删除标签。列表显示在线的标签以及名为 001 至 255 的标签；其他标签需按名称读取或选择。
text-50508c84c78b = 下一件包装将喷印该标签。只有在喷码机上勾选了“Counter persistence on”，其计数器才会从原处继续。

## families::codenet::driver::stream

AxStreamRefusal-AcknowledgesEverything = 它对一切都回复确认。请在喷码机上把“Send Response”设为“On Processed”。
AxStreamRefusal-ExtraPrints = 它设为每个标签喷印多次。请把额外喷印次数设为 0。
AxStreamRefusal-LabelChanged = 逐件发送期间有另一个标签上线。请检查此后的包装是否有值缺失或重复。
AxStreamRefusal-PrintedWithoutValue = 它未取值就进行了喷印。请检查最后几件包装是否有重复的值，并检查哪个标签在线。
AxStreamRefusal-PrintsNotReported = 它的队列已空，但并非每次喷印都有报告。请检查机型配置的选项 codenet-port，并确认无人更改过标签。
AxStreamRefusal-QueueNotEmpty = 它的队列无法清空。请停止向它发送值的其他程序。
text-21ac25b431f3 = 接收逐件的值
text-0eab9bea816c = 读取额外喷印次数
text-53f7d8330bd0 = 读取喷印报告
text-46da24c51d68 = 统计等待中的值
text-31697585e67e = 报告每次喷印
text-9244ff6a3e85 = 停止报告喷印

## families::codenet::driver::switch

AxDownloadNote-LogoNotReadBack = 徽标的点阵无法回读。请查看第一件包装。
AxDownloadNote-LookAlikeRuns = 正在喷印的标签设计相同，因此未中断它。喷码机不提供其完整名称，所以它可能是另一个有自己计数的标签。
AxDownloadNote-NumbersMayRepeat = 切换期间经过了 {$packs} 件包装，因此可能有同样数量的编号被喷印两次。
AxDownloadResult-CountLost = 喷码机不再显示本应继续计数的计数器。

## families::codenet::driver::tables

AxTableChange-Differs = 喷码机的{$table}回读不一致。请在喷码机上设置。
AxTableChange-Planned = 喷码机的{$table}将从 {$from} 改为 {$to}。其所有标签共用这些内容，因此从正在喷印的产品起，其他产品的喷码也会改变。
AxTableChange-PutBack = 喷码机的{$table}曾被短暂更改，现已恢复。
AxTableChange-Risk = {$table}可能已更改，因此旧标签可能按新内容喷印。
text-d1baca4d609c = 全局格式

## families::codenet::driver::test_labels

AxTestLabelError-NoLeapDay = 此时钟可达的范围内没有2月29日。
text-bb516c64330a = 字体和行
text-93eec385eb73 = 每个字母的宽度与显示大致相同，第二行以带重音的 E 开头。
text-e3031a5e0942 = 两行之间有一个点的间隙。
text-cf3ab37a51f4 = 如果第一行的 8 是大字，则第二行的数字全都排在它之后。
text-92e735ea3ff9 = 第一个 FL 加粗，第二个镜像，第三个倒置。每个的 F 都在左边。
text-f18e48678b72 = 日期
text-5c04a647242e = 开头为 29/02 060 366 和 01/03 061 060。
text-9488169ae923 = 第一个带年份的日期与显示一致，一天不差。
text-4b498c05a19c = 结尾为今天的日期、年内天数和周数，与显示一致。
text-f5fed7358bc7 = 历法
text-17fd1bc8b0b8 = J 后的波斯历日期和 H 后的伊斯兰历日期与显示一致，一天不差。
text-1de7035e512e = A 后是以阿拉伯文数字写出的今年年份，F 后是以波斯文数字写出的今年年份。
text-2bd68923a340 = 计数器和班次
text-0320d4a83472 = 第一个计数器依次为 1、5、1。
text-5b64ce640d10 = 第二个计数器依次为 A9、A9、B8。
text-794bc59d49ec = S 后跟一个字母：06:00 起为 A，14:00 起为 B，22:00 起为 C。
text-f5508a814530 = 结尾为 23 个半小时之后的日期和时间。
text-609bf59d4b49 = 四个班次和矮条码
text-8d29cd047c4f = S 后的字母与显示一致。
text-99634b09de45 = 条码与字母等高。
text-33ab2ebaeb7c = 条码
text-6213632b5cd2 = 扫描器从前四个条码读出 A、0123、95200002 和 A。
text-26d999649379 = 从最后一个条码读出今天的年内天数，后跟 2B。
text-5dbdefacc19c = 每个条码最细的条为一个点宽。
text-a34ddb578552 = 方形码和徽标
text-39219eeda31e = 扫描器从每件包装的第一个码读出所示的日期和编号。
text-994f156c21ba = 扫描器从第二个码读出 1234。
text-9d92841da3f4 = 末尾的徽标是一个深色的小 L，方向正确，且与该行顶部齐平。

## families::codenet::import::capture

AxCaptureGap-OtherCommand = 命令 {$command} 不属于标签，已略过。

## families::codenet::import::codes

AxCodeImportGap-AutomaticSize = 喷码机会把二维码放大到可容纳的最大尺寸。此处为最小尺寸：请选择其尺寸。
AxCodeImportGap-DoubledSpaces = 喷码机会把 Interleaved 2 of 5 的空加宽一倍。此处空与条等宽。
AxCodeImportGap-ObsoleteCorrection = 某个 Data Matrix 使用已淘汰的纠错方式。此处使用 ECC 200。
AxCodeImportGap-OtherDotCodeSize = 某个 DotCode 在此处的尺寸与喷码机上不同，但数据相同。

## families::codenet::import::context

AxTableNote-Factory = 抓包中未设置{$table}，因此采用出厂值。

## families::codenet::import::label

AxImportGap-BlankShift = 从 {$from} 起，喷码机的班次代码为空。请为该班次指定代码。
AxImportGap-MissingFontSize = 它使用字号 {$size}，而此喷印格式没有该字号，暂以最小字号代替：请选择喷码机的格式后重新导入。
AxImportNote-Delimited = 其数据以 {$delimiter} 分隔。下载则会给每个值固定的位置，因此其他发送方的数据将不再匹配。要保持标签原样，请改用填值。
AxImportNote-FormatFromProfile = Ax 不提供其喷印格式，因此字号按机型配置的格式确定：{$format}。
AxNotImported-IncompleteCode = 缺少开头或结尾的码
AxNotImported-Script = 脚本 {$name}
AxNotImported-UnknownCode = 未知类型 {$kind} 的码
AxNotImported-UnknownCommand = 未知或损坏的命令 {$command}
AxNotImported-UnknownDatePart = 未知的日期组成部分 {$letter}

## families::codenet::layout

AxLayoutProblem-FieldTooTall = {$height}的字段占 {$rows} 行，而空间只有 {$room} 行。能容纳的最接近字号是 {$nearest}。
AxLayoutProblem-NoSuchFont = 此喷印格式没有 {$height}的字体，只有 {$known}。能容纳的最接近字号是 {$nearest}。
AxLayoutProblem-RowTooLong = 此行长度超过 {$longest} 点。请缩短。
AxLayoutProblem-TooManyRows = 此喷印格式有 {$rows} 行。请上移字段，或选择行数更多的格式。

## families::codenet::layout::clocks

AxClockProblem-TooManyClocks = Domino Ax 每个标签有四个时钟，每种偏移或重复的部分各占一个，而此日期需要第五个。
AxClockProblem-TooManyParts = Domino Ax 在一个标签中最多喷印 16 个实时日期和时间部分，此字段超出了限制。

## families::codenet::layout::codes

AxBarWidths-Description = 模块 {$module}，宽窄比 2.{$tenths}:1，间隙 {$gap}
AxCodeProblem-BoldBarcode = 在 Domino Ax 上，条码靠模块尺寸加宽，而不是靠加粗。
AxCodeProblem-LiveRetailCode = Domino Ax 的 EAN 和 UPC 只接受固定数字。
AxCodeProblem-NotTallestFont = 手册要求条码使用最大字号，但其示例用了较小的字号。如果喷码机拒绝，请把码移到第一行并使用最大字号。
AxCodeProblem-OtherBarWidths = Domino Ax 只有一组{$table}，而前面的码用了另一组。请使它们一致。
AxCodeProblem-StreamedValue = 在 Domino Ax 的码中，逐件的值必须是固定长度，且不能用于 EAN 或 UPC。请为其设定固定长度，或将其移除。
AxCodeProblem-TooMany2dCodes = Domino Ax 在一个标签中最多喷印四个二维码。请移除一个。
AxCodeProblem-TooTall = 它高 {$height} 点，而空间只有 {$room} 点。请缩小、上移，或选择更高的字号或喷印格式。
text-101dce3118a7 = 宽窄比
text-cabebc49909f = 宽条向上取整到整点。喷码机上所有标签共用同一种码的条宽。
text-4d4cd7845ba2 = 2.0:1
text-f3e52a431585 = 2.1:1
text-9c71e929cff0 = 2.2:1
text-5481ac15261c = 2.3:1
text-5b5c3caa17dc = 2.4:1
text-b14b2bd5d969 = 2.5:1
text-36aae7d8cd93 = 2.6:1
text-30940e694dad = 2.7:1
text-51d5d8b82ff1 = 2.8:1
text-ab628605603f = 双倍间隙
text-289b3416bbab = 字符之间留两个模块，而不是一个。
text-1b29aa983b3c = 最短组合
text-3dd02eb0a962 = B：字母和数字
text-fff9cc91b922 = 靠底部
text-c39ce7215217 = 码的高度小于其字号时，靠底部而不是顶部放置。
text-c2195fd2e06e = 最小
text-89992538a24b = 21 × 21
text-5d01a3ea8313 = 25 × 25
text-c04b82816858 = 29 × 29

## families::codenet::layout::counters

AxCounterProblem-CannotStop = Domino Ax 的计数器不能停在终值：它总会重新开始。
AxCounterProblem-CarrierNotShown = 在 Domino Ax 上，计数器只能由标签中另一个计数器字段进位。请把那个也显示出来。
AxCounterProblem-LettersWithStep = Domino Ax 会让字母也按步长步进。请使用步长 1。
AxCounterProblem-OppositeDirections = Domino Ax 的字母和数字按同一方向计数。请对调首尾字母。
AxCounterProblem-StepTooWide = Domino Ax 的步长不能超过计数器的位数。请减小步长。
AxCounterProblem-TooMany = Domino Ax 在一个标签中最多喷印两个计数器字段。请移除此字段或其他某个。
AxCounterProblem-TooManyLetters = Domino Ax 计数时最多使用两个字母。请减少字母。
AxCounterProblem-TooManyRepeats = Domino Ax 的同一个值最多喷印在 50,001 件包装上。请减少重复次数。
AxCounterProblem-TooWide = Domino Ax 计数最多 16 位。请减少计数器位数。

## families::codenet::layout::dates

AxDateFix-UseOffset = 改用{$offset}
AxDateProblem-CodeLength = Domino Ax 的{$table}每项必须正好是{$length ->
        [1] 一个字符
       *[other] 三个字符
    }。
AxDateProblem-LateDayChange = Domino Ax 的偏移只能向未来推算，因此无法在午夜之后喷印前一天的日期。
AxDateProblem-NearestOffset = 最接近的实时偏移是{$offset}，在某些日期会有差异。
AxDateProblem-NoSuchPart = Domino Ax 没有“{$part}”的实时字段。
AxDateProblem-NoTableForCalendar = Domino Ax 的月份代码表仅适用于公历。
AxDateProblem-NoTableForPart = Domino Ax 只有月份、星期和小时的代码表。
AxDateProblem-OtherTable = Domino Ax 只存一组{$table}，而前面的字段用了另一组。
AxDateProblem-TableCharacter = Domino Ax 的{$table}不能包含“{$character}”。
AxDateProblem-UnclearHijri = 各种伊斯兰历最多相差两天，而手册未指明是哪一种。请检查第一件包装。
AxDateProblem-UnclearJalali = 手册的表格与示例对波斯历的说法不一致。请检查第一件包装。
AxDateProblem-UnclearLeapDay = Domino 手册对2月29日作为第 366 天的说明不清楚。请在当天和次日各检查一件包装。
AxDateProblem-YearsWithDayChange = 同时使用年偏移和换日时，Domino Ax 在2月29日前后会相差一天。

## families::codenet::layout::logos

AxLogoCommand-Store = 将徽标存储为 {$name}
AxLogoProblem-BadName = 在 Domino Ax 上，徽标名称为 1 至 5 个字母或数字。请按喷码机中的名称输入。
AxLogoProblem-TooMany = Domino Ax 在一个标签中最多喷印 16 个徽标。请移除一个。
AxLogoProblem-TooWide = 可向 Domino Ax 发送的 {$height} 点高徽标最宽为 {$widest} 点，而此徽标宽 {$width} 点。请缩窄。
text-5fe637905f4b = 1 至 5 个字母或数字

## families::codenet::layout::record

AxStreamProblem-NotAscii = 在 Domino Ax 上，逐件的值不能含重音字母或特殊符号。请移除。
AxStreamProblem-TooLong = Domino Ax 每件产品最多接收 {$longest} 个字符。请减少允许的字符数。
text-4415c080c11f = 发送一件产品的值
text-e934f5a5740a = 丢弃等待中的值

## families::codenet::layout::shifts

AxShiftProblem-BadCode = Domino Ax 的班次代码最多五个字符，且不能带重音。请更改代码。
AxShiftProblem-PastMidnight = 手册未说明四个班次中可以有一个跨过午夜。请检查一件夜间生产的包装。
AxShiftProblem-TooMany = Domino Ax 在一个标签中最多喷印四个班次代码。请减少班次，或使用小时代码表。

## families::codenet::profile

text-3f8c67a52de8 = 所有标签加粗喷印
text-775ed3a546f5 = 如果喷码机开启了全局加粗，请勾选。它与字段自身的加粗叠加。
text-a7c61318d73c = 所有标签镜像喷印
text-1dda2632625f = 如果喷码机开启了全局反向，请勾选。
text-7cc0459a9ee2 = 所有标签倒置喷印
text-4bb5a68b4e20 = 如果喷码机开启了全局倒置，请勾选。
text-0f9cb26f7b4f = Codenet 所用端口
text-5af5626b6df5 = 喷码机的每个端口各有一个队列。只有含逐件的值的标签才需要此项。
text-9bf9ebcaf9fc = 以太网端口
text-a2e3c61a5789 = RS-232 端口
text-a116c9ed46d6 = 常规

## families::codenet::profile::format

AxFormatError-Unknown = {QUOTE($text)}不是 Domino Ax 的喷印格式。请写出行数和递增的高度，如 {$example} 或 2x7，高度从 {$heights} 点中选取，总计最多 {$tallest} 点。
AxFormatTitle-FontSize = {$height}，{$rows} 行
AxFormatTitle-Format = {$rows} 行：{$heights} 点

## families::codenet::protocol::client

AxRefusal-Ignored = 它没有应答，但对其他命令有应答。请向 Domino 售后咨询其软件。
AxRefusal-OnlyAcknowledged = 它已确认收到，但没有给出应答。请在喷码机上把“Send Response”设为“On Processed”。
text-107459e232e2 = 进行同步
text-3d5b20c93352 = 识别喷码机

## families::codenet::protocol::message

text-b93fdcce5fa6 = 月份名称
text-df01820ede4b = 星期名称
text-19e8fea95305 = 小时字母
text-12f1d56a83d1 = Code 39 条宽
text-b3b4266b7721 = Interleaved 2 of 5 条宽
text-f6810a246d5b = EAN 和 UPC 条宽

## families::codenet::protocol::nak

AxNak-Listed = {$cause}（NAK {$code}）。{$remedy}
AxNak-Unlisted = 它给出了手册中未列出的原因（NAK {$code}）。请查看喷码机屏幕上是否有警报。
text-c5da95de1855 = 字节可能在传输中损坏：请检查线缆和端口设置，然后重试。
text-3f7231c20367 = 请重试；如果再次发生，请重启喷码机。
text-5df2f765ca62 = 请使 Dotmark 中的喷印格式与喷码机协议设置中的“Label Format”一致。
text-7c1e28a17b8b = 请缩短标签，或从喷码机中删除不再使用的标签。
text-289e28964d55 = 喷码机的软件可能太旧，不支持此功能：请咨询 Domino 售后。
text-0f30c8dcc337 = 请在喷码机上检查所选的标签存储区，然后重新下载。
text-db3e4da401bc = 请使用更常见的字符，或请 Domino 售后安装该字体。
text-e1628fa499b3 = 请减少实时日期，或把其中一个改为批次日期。
text-be608d7eacfd = 请检查计数器的起始值、终值、步长和字母。
text-aac10cee7304 = 请最多使用四个班次，各班次时间不同，代码不超过五个字符。
text-58b26bcedeea = 请检查码的类型、尺寸和数据。
text-8e09db13a39f = 它的软件出错，或数据队列已满
text-32a829601380 = 它缺少该字符集
text-0731041768a8 = 命令缺少首字节
text-a11ce19381b5 = 它不认识该命令
text-33a14985d0d8 = 命令含有多余字符
text-ff24b6aaff56 = 它没有该喷头
text-2e87f89ce999 = 请选择 1 至 4 或 A 至 Z。
text-78a400fc9071 = 它无法用该字符确认喷印
text-50ea0db234b9 = 请检查标签的偏移和计算机时钟。
text-e29506b7e7d3 = 某个值超出范围
text-c6b9168a02a1 = 标签编号超出范围
text-dec8e4269a7f = 请为标签另取名称。
text-5a4c37d5a72b = 它无法解析该命令
text-44865293e883 = 标签太长，无法存储
text-0ae4428bf1e4 = 标签太长，无法喷印
text-561c80aadef7 = 请缩短标签。
text-562ecbe59e4b = 它不认识标签内的某个命令
text-e5eee0ca499b = 它无法喷印标签中的某个字符
text-a3a6860e3861 = 标签的行数多于其喷印格式的行数
text-bdb02281b120 = 它的喷印格式缺少标签所用的某个字号
text-1def25427bbf = 它无法加载标签
text-a51ebed7dc65 = 它没有该标签
text-7fdf14108d59 = 该标签属于另一个产品检测器
text-468b4e6f0e36 = 请移除徽标。
text-cca808854322 = 它的单行喷头不支持徽标
text-d9c77f85acaa = 它不执行此命令
text-ce112f9db63b = 徽标与字符集不匹配
text-e51051f72444 = 请检查徽标的名称和高度。
text-ee4cad1b87af = 它不接受该字符集
text-39e11b1982fc = 校验和格式错误
text-cfed0036b723 = 校验和不正确
text-7ca74591d2ac = 请安排从喷码机中移除不用的字体。
text-ead01e773389 = 它已没有可存放字符集的内存
text-9b1b97b15c99 = 字符集加载失败
text-e5b1ad9fb424 = 喷印已关闭
text-f3a93d3858e2 = 请在喷码机上启用喷印，然后重试。
text-cc392f8a804f = 它没有该时钟
text-8d99db2939f9 = 它不认识日期的某个组成部分
text-a030b1315645 = 同一个时钟两次显示同一部分
text-2d218551667b = 两个班次的时间相同
text-8ad4c874a12e = 计数器的值超出范围
text-2eed9d1f3fd8 = 计数器的步长过大
text-13ca67969062 = 它没有该计数器
text-9558964950e8 = 请最多使用两个计数器。
text-3884812046eb = 计数器位数过多
text-d8a6dc5b75ce = 请最多使用 16 位。
text-6297f0b5fc31 = 数字中含有非数字字符
text-0ee96a6a861b = 计数器既没有数字也没有字母
text-6a88857cb70b = 计数器的字母中含有非字母字符
text-da3e1099607f = 它不认识计数器的计数顺序
text-56dd3bc83950 = 它没有该产品检测器
text-077fecf596f0 = 标签的班次过多
text-2f1b6e9d6962 = 班次编号超出范围
text-263a5c177fac = 班次时间不在一天之内
text-ad8dfd2b5f1a = 班次代码过长
text-e410ebffacb2 = 它不认识该条码类型
text-3db02d0b31da = 条码含有无法编码的字段
text-6b264b6b1667 = 请在条码中使用纯文本或批次日期。
text-2ef994c4b264 = 条码需要最大字号
text-4750cde26233 = 条码含有该类型不支持的字符
text-4cc6ebb0ca85 = 条码数据的长度不正确
text-91731677d013 = 请清除产品检测器前的遮挡，然后重试。
text-f2356ba2116d = 它正忙于重复喷印
text-1bc8a1f7f457 = 它因内部错误而停止
text-051f12c0799f = 它没有该标签、徽标或脚本
text-ae761753a640 = 请最多使用四个二维码。
text-cdb5f17a5e6c = 标签中的码过多
text-37936e1d0b81 = 请使用西文数字或批次日期。
text-6684064f4bde = 它不认识日期的语言
text-9df4988ab73e = 它忽略了一次确认
text-709d3c01fa23 = 某个码过宽
text-b3c8b5cd0772 = 请缩短码的数据，或缩窄其条宽。
text-6906a681e601 = 它不认识该二维码类型
text-b296eaba3462 = 它不接受该二维码的数据类型
text-831cae9f46c4 = 它不接受该二维码的纠错方式
text-2f0777f50ddb = 它不接受该二维码的行数
text-9264ef7000b2 = 它不接受该二维码的列数
text-c89c3c6da880 = 它不接受该二维码的放大倍数
text-e1b321540dc1 = 它不接受该二维码的对齐方式

## families::codenet::protocol::queries

AxClockRefusal-YearOutOfRange = 它的时钟范围是 2001 至 2038 年。请检查本机时钟。
AxQuery-StoredLabel = 读取已存储的标签{QUOTE($name)}
AxQuery-Table = 读取{$table}
text-fb4c296fe00b = 设置时钟
text-e96a18d3a897 = 读取时钟
text-c2220b79dfa6 = 读取全局格式
text-64db40985fa6 = 查询哪个标签在线
text-63e0e255672c = 查询是否由外部接线选择标签
text-e2112c8fe2d3 = 读取正在喷印的标签
text-a2e760a1a6a6 = 读取包装计数
text-bed46a4ecda2 = 读取第二包装计数
text-8a6ed09cc4a2 = 查询喷印是否已启用

## families::codenet::quirks

text-0737dd66d164 = ACK 为四个字节。
text-2e9beff14982 = 它一收到命令就确认，从不拒绝。
text-0a2dc25ee14e = 它给出的是较旧喷码机的标识。
text-0eda9099b5a6 = 以在线标签的名称存储的标签，须重新上线后才会喷印。
text-bf7ac7ed6ec1 = 无论起始值是多少，计数器都从其第一个限值开始。
text-8e0a132dcd4a = 计数器回读为起始值，并在其标签上线时回到起始值。
text-e5f8219308c7 = 它的队列只容纳一件包装的值。
text-42a00081a379 = 它只提供在线标签名称的前三个字母。
text-13c382dfee4d = 它不以可读取的形式提供正在喷印的标签。
text-52ad76ef73f4 = 命令确认后 750 ms，标签才上线。
text-77afd459138e = 确认收到标签后的 750 ms 内，它不接收任何内容。
text-de3a0a387185 = 它没有的名称会回读为空标签。
text-c88ad70aee26 = 标签回读时不含末尾的空格。
text-5e014e389834 = 为 0 的节距或延迟回读为 0，而不是 2。

## families::esi

text-8e2e07ba95a9 = 在喷码机上打开 Tools > Communications > LAN1 > Connection，并以此端口号添加协议“ESI (Main)”。
text-52076be17e27 = 无法通过 ESI 列出、按名称读取、选择或删除 Videojet 的作业。它只提供上次喷印的文本，可用于导入和比较。抓取到的命令可完整导入。
text-4d2b7e93bbb1 = 其存储的作业，及其日期规则、计数器和徽标。ESI 只提供上次喷印的文本，因此请从喷码机屏幕上抄录每个作业。
text-25a515c48933 = ESI 无法访问的内容，如用户和网络设置。

## families::esi::compile::dates

EsiDateCommand-LoadHourCodes = 加载小时代码 {$codes}，从午夜开始
EsiDateCommand-LoadWeekdayCodes = 加载星期代码 {$codes}，从星期日开始
EsiDateCommand-OffsetPullWeek = 为下架周加 {$weeks} 周
EsiDateCommand-RollPullMonth = 在每月 {$day} 日滚动下架月，并加 {$months} 个月
EsiDateCommand-RollPullWeek = 在{$weekday}滚动下架周
EsiDateCommand-StartWeek = 将{$weekday}设为一周的开始
EsiDateProblem-InvalidHourCode = Videojet 的小时代码最多 {$longest} 个字符，且不能带重音。
EsiDateProblem-InvalidWeekdayCode = Videojet 将星期喷印为 MON 至 SUN，或一个不带重音的字符。
EsiDateProblem-MonthRoundingOffset = 只有偏移为 0 至 99 个月时，Videojet 才能取整到某月的某一日。
EsiDateProblem-NoCodeTable = 除计时器自带的形式外，Videojet 只有小时和星期的代码表。
EsiDateProblem-NoInsert = Videojet 没有“{$part}”的实时字段。
EsiDateProblem-OnlyForToday = Videojet 只能喷印当天的“{$part}”，不能带偏移。
EsiDateProblem-OnlyLatinDigits = Videojet 的时钟只喷印数字 0 至 9。
EsiDateProblem-OwnMonthNames = Videojet 的月份名称始终是 JAN 至 DEC。
EsiDateProblem-TimeOffset = Videojet 无法给时间加上此偏移。
EsiDateProblem-WeekdayCodeAfterMonths = 对于按月计算的日期，Videojet 没有星期代码。
EsiDateProblem-WeekdayRoundingOffset = 只有偏移为 0 至 99 个整周时，Videojet 才能取整到星期几。
EsiDateWarning-MirroredOrder = Videojet 手册未明确说明镜像日期各部分的顺序。请检查第一件包装。
EsiDateWarning-OwnLettersAfterTable = Videojet 手册未说明其他标签加载代码表后，其自带字母是否仍然有效。请检查第一件包装。
EsiDateWarning-RoundingDay = Videojet 手册未确切说明取整后的日期在哪一天变化。请在当天和次日各检查一件包装。
EsiDateWarning-ThursdaySpelling = Videojet 手册未说明此处星期四喷印为 THU 还是 THR。请检查一件显示星期四的包装。
EsiDateWarning-TimerForm = Videojet 手册未确切说明其计时器以四位数字或字母喷印的内容。请检查第一件包装。
EsiDateWarning-TimerStart = Videojet 手册未说明其计时器从 00 还是 01 开始计。请检查第一件包装。
EsiDateWarning-WeekNumbering = Videojet 手册未说明周数及周内小时数从几开始计。请检查第一件包装。
EsiDateWarning-WeekdayTableStart = Videojet 手册未明确说明其星期代码表从哪一天开始。请检查第一件包装。
text-2fcca3d5d006 = 刻钟从 00 开始计
text-0778267c6126 = 设置计时器的步长

## families::esi::compile::graphics

EsiLogoCommand-SendPart = 发送徽标 {$number} 的一部分
EsiLogoProblem-TooLarge = 可向 Videojet 发送的徽标最大为 {$widest} × 24 点，不能是 {$width} × {$height}。请缩小。
EsiLogoProblem-TooMany = 每个标签可向 Videojet 发送两个徽标，而这是第三个。请移除一个。
text-538d12122148 = 预告徽标的一部分

## families::esi::compile::message

text-667690ea6437 = 发送一件产品的信息
text-8086549a0af3 = 发送信息

## families::esi::compile::record

EsiRemoteProblem-DoesNotFit = 远程数据最多填充 {$fields} 个各 {$characters} 个字符的文本字段，且不能填充码。因此每件包装都要发送整条信息，这需要更快的连接。

## families::esi::compile::setup

EsiCounterFix-CountFrom = 每轮都从 {$first} 开始计数
EsiCounterProblem-BeginsMidRound = Videojet 的计数器总是从首值开始，因此不能从一轮的中间开始。
EsiCounterProblem-CarrierNotShown = 在 Videojet 上，只有标签中显示的计数器才能向另一个计数器进位。请把它也显示出来。
EsiCounterProblem-HasLetters = Videojet 的计数器没有字母。请移除字母，或在旁边放一段文本。
EsiCounterProblem-NeedsWiring = Videojet 手册未说明哪些端子是输入端 A 和 B。请在生产前测试信号：没有信号，计数器就不会跟随产线。
EsiCounterProblem-NoCodeNoRun = Videojet 手册未说明“No Code No Run”的作用。Dotmark 预计，不会重新开始的计数器到达最后一个值后，喷码机会停止。请在产线上测试。
EsiCounterProblem-StepTooLarge = Videojet 计数器的步长最大为 255。请减小步长。
EsiCounterProblem-TooMany = Videojet 每个标签有三个计数器，而这是第四个。请移除一个。
EsiCounterProblem-TooManyRepeats = Videojet 计数器的同一个值最多喷印在 65,000 件包装上。请减少重复次数。
EsiCounterProblem-TooWide = Videojet 的计数器最多 8 位。请减少位数。
EsiSetupCommand-ExpiryInDays = 将到期日 {$number} 设为 {$amount} 天
EsiSetupCommand-ExpiryInMonths = 将到期日 {$number} 设为 {$amount} 个月
EsiSetupCommand-ExpiryInWeeks = 将到期日 {$number} 设为 {$amount} 周
EsiSetupCommand-ExpiryInYears = 将到期日 {$number} 设为 {$amount} 年
EsiSetupCommand-SetUpCounter = 设置计数器{QUOTE($name)}
EsiSetupCommand-StartCounter = 启动计数器{QUOTE($name)}
EsiSetupProblem-InvalidShiftCode = Videojet 的班次代码是一个不带重音的字符。请更改{QUOTE($code)}。
EsiSetupProblem-SettingInUse = Videojet 只存一个{$setting}，而前面的字段用了另一个。
EsiSetupProblem-ShiftsDiffer = Videojet 只存一个班次表，而前面的字段用了另一个。请让两者使用相同的班次。
EsiSetupProblem-TooManyOffsets = Videojet 每个标签有三个实时偏移，而此日期需要第四个。
EsiSetupProblem-TooManyShifts = Videojet 最多有 {$most} 个班次。请减少班次。
text-c4b962daad02 = 每周起始日
text-cd94ec90364d = 计时器
text-ae627d2b3bc8 = 取整到星期几的日期
text-c935545da847 = 取整到某月某日的日期
text-a94eaea12392 = 班次表
text-a7ae3decf607 = 小时代码表
text-f69c7565e7fd = 星期代码表
text-64330525d6aa = 徽标
text-0dfd1a622800 = 重复间距
text-251efa31547c = 加载班次表
text-df4d66a202b0 = 开启连续喷印
text-00b0091af2fa = 设置喷印间距
text-803caf87df7c = 关闭连续喷印

## families::esi::compile::style

EsiStyleCommand-SetSpacing = 将字符间距设为 {$spacing}
EsiStyleCommand-SetStrokes = 将多重点列设为 {$strokes}
text-4c10b0efe512 = 开启字符镜像
text-2e9d856b2240 = 关闭字符镜像
text-023c2aa0fa99 = 开启倒置喷印
text-dd605b3af1c5 = 关闭倒置喷印
text-1f1e9f2e5395 = 关闭塔式喷印
text-89902f0c8213 = 开启塔式喷印
text-76b6c7c17e72 = 开启镜像喷印
text-9d3c1c7d7c29 = 关闭镜像喷印
text-9de6968c0872 = 喷印条码的条
text-fabe89664ad1 = 喷印条码的空
text-439ac5c44d1e = 设置条码文本的大小

## families::esi::compile::timer

text-bea7200b83d0 = 按刻钟取整的时间
text-ffa7516a5f14 = 按半小时取整的时间
text-33f622f884ec = 小时和分钟（字母）
text-2d194bee9419 = 按刻钟取整的时间（字母）
text-8999879f2ba6 = 按半小时取整的时间（字母）
text-853f5fb2977c = 刻钟（字母）
text-75f265fb6404 = 半小时（字母）

## families::esi::driver::counters

EsiCounterNote-Behind = 计数器{QUOTE($name)}低于按喷码机喷印次数应有的值。其他发送方或断电可能使它重新开始了计数，因此编号可能重复喷印。
EsiCounterNote-Seen = 计数器{QUOTE($name)}已保留，最后一件包装为 {$last}。Dotmark 不知道此后是否有人让它重新开始过计数。
EsiCounterNote-Unknown = 计数器{QUOTE($name)}继续运行。喷码机不提供其当前值，因此 Dotmark 不知道计数是否得以保留。
EsiCounterNote-Untraced = 计数器{QUOTE($name)}继续运行，应从 {$next} 继续。Dotmark 不知道是否有人让它重新开始过计数。
text-5edd75332b18 = 读取计数器的设置

## families::esi::driver::download

EsiEffect-ChangesStyle = 所有标签的喷印样式将设为机型配置的样式：{$style}。当前为{$current}。
EsiEffect-InvertsBarcodes = 喷码机将设为喷印条码的空，其他程序以后发送的标签也是如此。
EsiEffect-LoadsSharedTable = 喷码机上所有作业共用其{$table}，且无法读取。下载将会{$command}。
EsiEffect-LocksOperatorOut = 喷码机将从本机获取标签，因此操作员无法在喷码机上选择或编辑作业。操作“将喷码机交还给操作员”可撤销此状态。
EsiEffect-MixesPrints = 喷码机将{$settings}与标签分开保存。切换期间经过的包装可能带有旧标签和新值。
EsiEffect-OverridesLightBars = 其他发送方已将喷码机设为喷印条码的空。逐件发送会关闭此设置，且不会恢复。
EsiEffect-OverridesPrintOnce = 其他发送方让喷码机每条信息只喷印一次。它的信息将被丢弃，单次喷印也将关闭，因此除非它重新设置，否则其后续信息会重复喷印。
EsiEffect-PausesForStyle = 为设置喷印样式，喷印会短暂停止，因此包装可能未喷码就通过。
EsiEffect-SetsStyle = 所有标签的喷印样式将设为机型配置的样式：{$style}。
EsiEffect-StartsPrinting = 喷码机的喷印处于关闭状态，将被开启。
EsiModelError-NoInputs = 此喷码机是 {$model}，没有用于计数器信号的输入端。
EsiModelError-TooManyStrokes = 此喷码机是 {$model}，无法喷印 {$strokes} 点列。
EsiModelError-Unknown = 喷码机自称{QUOTE($name)}，不是 Videojet 1580、1860 或 1880。请检查其地址。
EsiModelFix-DesignFor = 针对 {$model} 设计
EsiNote-OtherModel = 此喷码机是 {$model}，不是机型配置中的型号。它喷印此标签的效果相同。
EsiNote-StyleUnreadable = 喷码机不告知是否倒置喷印、镜像字符、加大字符间距或塔式喷印。请查看第一件包装。
text-332daf8d957f = 计数器

## families::esi::driver::fill

EsiFillRefusal-MainPort = 此端口设为“ESI (Main)”，这些值会被当作一个独立的标签喷印。请关闭机型配置的选项 remote-data-port。
EsiFillResult-FieldsUnknown = 其提示输入字段可能为空或有误。
EsiFillResult-LocalJob = 正在喷印的可能是喷码机上加载的作业，而不是来自计算机的标签。
EsiFillResult-Unchecked = Videojet 不提供其作业的字段信息，因此某个值可能被截断或没有对应字段。
text-cdc32fba0f1a = 版面保留在喷码机上，只发送其用户提示输入字段的值。请先在喷码机上加载作业，并按字段添加的顺序给出各值。
text-fb1d62fcd037 = 在发送其他值之前，每件包装的提示输入字段都使用这些值。
text-2d3d51db3eea = 在发送其他值之前，喷码机上加载的作业将用这些值喷印。来自计算机的标签会停止喷印，恰在此时经过的包装可能有空字段。
text-9b53cb420a8a = 发送这些值

## families::esi::driver::last_print

EsiPrintCheck-Differs = 上次喷印的是“{$printed}”，而预览是“{$expected}”。如果下载之后且在最近 {$minutes} 分钟内有产品经过，请停止产线并重新下载。
EsiPrintCheck-HasCodeOrLogo = 手册未说明喷码机如何报告码或徽标。请改为扫描一件包装。
EsiPrintCheck-Matches = 上次喷印的“{$printed}”与预览的文本一致。
EsiPrintCheck-NeedsLabel = 此操作需要用于 Videojet 的标签。
EsiPrintCheck-NothingPrinted = 喷码机尚未喷印任何内容。请让一件产品经过后再检查。
EsiPrintCheck-WrongClock = 上次喷印的“{$printed}”是此标签，但所用时钟不准。请设置喷码机时钟。
EsiPrintPlace-Row = 第 {$number} 行
text-1785cfc3bc6a = 无

## families::esi::driver::remote

EsiDecline-NoRemoteQueue = 喷码机未显示远程数据队列。请关闭机型配置的选项 remote-data。
EsiDecline-QueueFull = 喷码机的队列已满。
EsiDecline-Stopped = 逐件发送已停止。
EsiRemoteNote-BlanksLeft = 喷码机接收了两条空白的远程数据记录。如果旧标签显示远程数据，请检查一件包装。
text-5c9fb36588fd = 统计喷印次数

## families::esi::driver::serializers

EsiStartNote-Carries = Videojet 的计数器会从所设的值重新开始，因此{QUOTE($name)}会过早向下一个计数器进位。请将其设为 {$first}。
EsiStartNote-WrapsThere = Videojet 的计数器会从所设的值重新开始。{$last} 之后，计数器{QUOTE($name)}会喷印 {$start} 而不是 {$first}，因此请在此之前让它重新开始。

## families::esi::driver::settings

EsiSettingError-PrintingStaysOff = 暂停之后喷印仍处于关闭状态，因此包装会未喷码就通过。请在喷码机上开启墨线和喷印。
text-dfc522e5704c = 从产品检测器到喷头出墨口的距离。
text-6fff298389de = 返程延迟
text-0b450edbd28d = 用于往复移动的喷头。
text-2bf63d817630 = 边距
text-0e0793f7c4b2 = 从包装边缘到喷码的距离，适用于此后下载的标签。由操作员选择作业时会被拒绝。
text-0cbd27c99273 = 喷射距离
text-99435a3f2fbe = 从喷头到包装的距离。用于速度补偿。
text-d34794cbe219 = 速度补偿
text-2c647ff4d0e8 = 产线速度
text-36a2b10d3edc = ft/min
text-178b24c4da3d = 不用编码器时使用。设得比产线速度高，喷码会变窄。屏幕采用公制的喷码机可能以 m/min 提供该值：保存或恢复之前，请在喷码机上核对。
text-2bb20ab64d5e = 编码器脉冲数
text-9c9ed91e5dc7 = 每转
text-9d28c5ff5aca = 按编码器上的标注。
text-6c7d4757718a = 测速轮周长
text-406dc2845fda = 数值越小，喷码越宽。
text-e0273560c232 = 正交编码器
text-231c70fc1a4a = 它有 A、B 两路信号。
text-8acf84922af9 = 编码器方向
text-7eda74784f24 = A 超前于 B
text-dccafe55abe3 = 不使用
text-95803f576c8a = B 超前于 A
text-1b4509215664 = 产线正向运行时哪路信号在先。
text-07e4469f34eb = 用于线缆和管材。
text-cabeb7f737f3 = 从一个喷码的起点到下一个的起点。必须开启按距离的连续喷印。
text-340efd063ec8 = 每件包装的喷印次数
text-d519af454a67 = 恢复为喷印一次需在喷码机上操作。
text-5c461fc4ae66 = 多次喷印的节距
text-5c67ce1ce852 = 从一次喷印的起点到下一次的起点。
text-c72a2a48b63e = 用于反方向通过的包装，适用于此后下载的标签。
text-e2a323e702c2 = 多重点列
text-4e07408562be = 3
text-6b86b273ff34 = 1
text-d4735e3a265e = 2
text-4b227777d4dd = 4
text-aa52734cbce1 = 重复每一列点，适用于此后下载的标签。
text-3fd226c84248 = 喷头倒装
text-e7ea952391fe = 翻转此后下载的标签，使其恢复正立。
text-213e6e1fc710 = 其屏幕上的单位
text-2d275a74912c = 公制
text-9eb5a39899c3 = 英寸
text-8833a3c4c677 = 仅影响操作员所见。
text-40ad529b3b65 = 读取产线设置

## families::esi::driver::shared

EsiSharedSetting-Expiry = 到期日 {$number} 的偏移
EsiSharedSetting-Left = 向此喷码机发送内容的其他程序，现在可能会遇到 Dotmark 所设的以下设置：{$settings}。喷码机不提供它们原来的值，因此不会恢复。
EsiSharedSetting-OverridesExpiry = 其他发送方已设置到期日 {$number} 的偏移。它将被替换且无法恢复，因此除非该发送方重新设置，否则其下一个标签会喷印错误的日期。
text-0eac108e2bc2 = 读取到期日偏移
text-0d77dfd6c903 = 状态报告的选择
text-1d261016d84c = 单次喷印关闭
text-33cfc64cc0ab = 单次喷印开启
text-761abf1fcf3d = 文本采用 ASCII
text-bc0218a2647d = 条码文本的大小
text-afb92cea183a = 序列计数器

## families::esi::driver::status

text-6c1ff09db3a7 = 不足
text-3998e655e2b2 = 未安装溶剂
text-fcf41b1da993 = 未安装墨水
text-ffa63583dfa6 = 未安装
text-2e1cfa82b035 = 已空
text-dd905246e2a6 = 墨水已空
text-9e68a938d921 = 溶剂插入次数过多
text-ca8a5d95c152 = 插入次数过多
text-cb7b40bf0500 = 墨水插入次数过多
text-26a20674d899 = 溶剂类型不正确
text-c629af6c71ae = 类型不正确
text-dbde3bc7dac1 = 墨水类型不正确
text-254d9fe089ca = 溶剂已过期
text-722897b3fd0f = 墨水已过期
text-fa64ea1e82e1 = 已过期
text-2966426e9723 = 充电错误
text-5d212a86a62f = 回收槽故障
text-b47ace4fe495 = 混合箱已空
text-9b6f74a8d871 = 泵故障
text-bffd3aa267ce = 电子部件过热
text-a26e744f98ac = 墨水系统保养已逾期
text-cdeb1757da04 = 黏度未受控制
text-343afdd47dea = 喷嘴不良
text-9f28ff4f28f7 = 调制驱动器过热
text-e543d2f48094 = 无相位数据
text-68f3f8c7709c = 低阈值处无相位
text-edd4fa420015 = 高阈值处无相位
text-e29a6dea9008 = 相位不良
text-ffb1e35cd5d3 = 启动时无良好相位
text-7158c8c51969 = 调制回读错误
text-fec16f75b97d = 光栅内存已满
text-02f095a4ef0f = 阀错误
text-6665ba099bf5 = 系统填充失败
text-6131462ecba0 = 系统需要重新填充
text-2f911d016cdf = 时钟无效
text-853a637af451 = 墨芯已更换
text-916f3331f0f1 = 高压未校准
text-1b1f6edced19 = 墨滴飞行时间过长
text-ff6817ad8160 = 墨滴飞行时间过短
text-e1057513e04d = 回收槽检测已关闭
text-2467f18208b7 = 喷头罩已取下
text-a1f8b4f93f2e = 相位阈值已达极限
text-27633c0c2f33 = 黏度过高
text-9ccb643c47f1 = 黏度过低
text-fa3aec53bfbd = 压力偏高
text-f884c2f7c864 = 压力偏低
text-fb79741880fa = 混合箱液位偏高
text-f2e81e4408f6 = 混合箱液位偏低
text-9a70da19f2b4 = 墨水系统马上就需要保养
text-c437e3c59c92 = 泵已接近极限
text-c740f97b50e6 = 机箱温度偏高
text-bb268f57e5d7 = 产品延迟过短
text-2730d7190c1e = 喷印重叠
text-786457829b65 = 没有时间进行相位检测
text-092bf2f634a2 = 没有时间测量墨滴飞行
text-09ca9d2d318b = 超速
text-d154e43e7d9a = 产品到达过于频繁
text-0856eda7e148 = 缺少墨水参数
text-ea7eeb0967ac = 墨水系数已更新
text-fb6021a0e090 = USB 设备电流过大
text-351f179c505c = 加热器故障
text-18a471584aa9 = 墨箱未在填充
text-f75a53c9ac65 = 充电转换器溢出
text-8716cddc2bff = 充电转换器无应答
text-01e9a8806abf = 充电未微调
text-482f039fdf72 = 喷射距离错误
text-347a268f3f77 = 缺少固件表
text-8a6e25434307 = 固件中没有光栅
text-c0c0f6523a8c = 正在处理光栅目录
text-419ffad49ac9 = 光栅表名称错误
text-ead6009c5ffe = 回收泵故障
text-9734cd1d6ecb = 喷头罩检测已关闭
text-a55b0acd4b32 = 无法微调充电
text-e97a8e8803ef = 低液位传感器错误
text-5642d78012fb = 中液位传感器错误
text-2801e1b2f9e9 = 高液位传感器错误
text-b448098d10c9 = 回收槽错误
text-7562fd534639 = 产品延迟曾经过短
text-2fa7ccad15b3 = 产线速度曾经过快
text-3b3b69065b15 = 喷印曾经重叠
text-d875e883dda1 = 产品到达曾经过于频繁
text-a27f3efc9f9a = 无法打开日志
text-80ccd9ac8a86 = 没有 U 盘
text-cd8d02a19d69 = 无法写入日志
text-0c8a51d0c1ac = 墨水系统即将需要保养
text-218b983c55a4 = 调制偏低
text-3e36ded7ed1b = 调制偏高
text-1590abe4fb3c = 墨线需要调校
text-8840953808c5 = 因墨线关闭而漏喷一次
text-7a7953014b86 = 因喷印关闭而漏喷一次
text-d944917c75f3 = 高压被禁止
text-52589fd7bbad = 系统填充已中止
text-e2a3db668a9a = 闪存错误
text-6cabea074210 = 阀监测错误
text-5e2c614c23f0 = 型号
text-8b60e2feba06 = 喷印模式
text-0b84d3d9f6bc = 其上一个故障是“No Code No Run”，因此可能有计数器已用尽
text-bd43a3c5bc8f = 读取计数
text-966ea1854c04 = 读取上一个故障
text-c9adc76e42bb = 读取墨水液位
text-ad7e9e8b5315 = 读取溶剂液位
text-5146aa994b06 = 未见不足
text-862848afdea3 = 读取故障和警告

## families::esi::driver::stored

EsiReadGap-OnlyText = Videojet 只提供上次喷印的文本。其中的日期、时间、班次或计数器现在都是永不变化的固定文本：请逐一替换为相应类型的字段，并选择字号。

## families::esi::driver::stream

EsiInterference-Alarm = 喷码机在逐件发送期间发出了报警。请检查该时间前后经过的包装。
EsiInterference-EndedEarly = 喷码机报告的喷印次数多于其计数，因此最后几个值可能未喷印。请检查最后几件包装。
EsiInterference-OtherSender = 其他发送方向喷码机发送了信息或清空了其队列。请检查最后几件包装是否有值丢失或重复。
EsiInterference-OtherText = 喷码机喷印了“{$printed}”，这不是应喷印的值。其他发送方或操作员更改了标签。请检查最后几件包装是否有值丢失或重复。
EsiInterference-ReportsStopped = 喷码机已停止报告喷印，可能已被其他发送方接管。请检查最后几件包装是否有值丢失或重复。
EsiStreamNote-CountOnly = 喷码机不提供上次喷印的文本，因此只能从其计数得知喷印了什么。

## families::esi::driver::switch

EsiRisk-LabelUnknown = 正在喷印的可能是旧标签或新标签，也可能没有喷印。
EsiRisk-LocalJobStopped = 在喷码机上选择的作业可能已停止喷印。
EsiRisk-NewCounters = 旧标签可能使用新的计数器喷印。
EsiRisk-NewSetting = 旧标签可能使用新的{$setting}喷印。
EsiRisk-NewStyle = 后续标签的喷印样式可能已更改。
EsiRisk-PrintingOff = 喷印可能已关闭，因此包装可能未喷码就通过。
EsiRisk-StreamDropped = 逐件发送遗留的值将被丢弃。
EsiSwitchNote-BarsLeft = 浅色条（反白条码）设置未能恢复，因此其他程序的条码可能反白喷印。{$fault}
EsiSwitchNote-NotResumed = 无法开启喷印。{$fault}
EsiSwitchNote-PausesForBarcodes = 为设置条码样式，喷印会短暂停止，因此包装可能未喷码就通过。
EsiSwitchNote-PrintCanBeChecked = 有产品经过后，即可检查其喷印。
EsiSwitchNote-StartTheJet = 喷印仍处于关闭状态。请在喷码机上开启墨线和喷印。
EsiSwitchNote-StyleNotShown = 喷码机尚未显示新的喷印样式。
EsiSwitchNote-StyleNotTaken = 喷码机已接收标签，但喷印方式为：{$style}。请在喷码机上或其机型配置中设置。
EsiSwitchNote-UnicodeLeft = 喷码机可能仍按 Unicode 接收文本，在下次下载之前，其他程序的标签会出现乱码。{$fault}

## families::esi::driver::tasks

EsiTaskResult-CountsReset = 包装数和喷印数从零开始计。
EsiTaskResult-JetStopping = 喷码机已接收关闭墨线的命令。
EsiTaskResult-LocalMode = 操作员又可以在喷码机上选择作业了。请立即在喷码机上加载一个。
EsiTaskResult-PrintTriggered = 喷码机已接收喷印信号。
EsiTaskResult-PrintingOff = 喷印已关闭。
EsiTaskResult-PrintingOn = 喷印已开启。
EsiTaskResult-PrintingStaysOff = 喷印仍处于关闭状态，因此包装会未喷码就通过。请在喷码机上开启墨线。
EsiTaskResult-StyleNotShown = 喷码机已接收喷印样式，但仍报告：{$style}。可能要到下一个标签才会显示，因此请下载标签，届时会再次检查样式。
EsiTaskResult-StyleRead = 其喷印方式为：{$style}。它不提供喷印样式的其余部分。
EsiTaskResult-StyleSet = 喷印样式现为：{$style}。请重新下载标签，以按此样式喷印。
EsiTaskResult-WarningCleared = 上一条警告已清除。
text-cd45d5c62b0e = 对照预览检查上次喷印
text-e5f0e7c18f04 = 将喷码机交还给操作员
text-db90f7fe7ff9 = 操作员又可以在喷码机上选择和编辑作业。来自本机的标签会停止喷印，因此请在下一件包装到来前在喷码机上加载作业。
text-e6b2c5e8b378 = 开启喷印
text-a97c5fd6e5cb = 喷码机开始用其现有标签为每件包装喷码。
text-321987bc1544 = 将镜像和多重点列读入机型配置
text-76bc0b5a101e = 按机型配置设置喷印样式
text-998846dc697d = 喷印会短暂停止，因此包装可能未喷码就通过。此后下载的每个标签，其镜像、倒置、多重点列、字符间距和塔式喷印都会改变。
text-c18a6deec790 = 关闭喷印
text-43cc51f4dc71 = 重新开启之前，包装将未喷码就通过。
text-8df774fbad53 = 包装将未喷码就通过。墨线只能在喷码机上开启。
text-f5d3883a4bc3 = 复位各包装计数
text-e70b6d0f58aa = 复位计数
text-c2ac87f68110 = 清除上一条警告
text-6711fac4acb6 = 警告会从喷码机屏幕上消失，但其原因仍然存在。
text-792e40dc9ce6 = 清除上一条警告

## families::esi::driver::test_labels

EsiTestLabelError-NotMonthEnd = 它用于显示小月对日期的影响，因此请在 29、30 或 31 日运行。
text-e7d2237ce1b0 = 字母间隙与显示大致相同，两行之间有两个点的间隙。
text-48d496944c57 = 第一行以带重音的 E 结尾，且除非显示如此，否则没有加粗、镜像或倒置。
text-58be22b7cd49 = BOLD 的宽度与显示一致，TURN 在第二行内是倒置的。
text-b6ba9205cf37 = 从镜中看，最后一个日期先是月，后是年。
text-227ff658ec42 = 今天的日期、年内天数和周数与显示一致。
text-f46074dfa72a = 星期四写作 THU。
text-211e64428617 = 2月29日是第 060 天，其后的3月1日是第 061 天。
text-7e9810f5ffa2 = 月末
text-3b75d735fc6c = 第二个日期与显示一致。如果不一致，请在机型配置中选择与之相符的月末规则。
text-3bcd6b2fe656 = 周和取整日期
text-51fc1b19e09d = W 后的周数和 H 后的周内小时数与显示一致。
text-187fbeba8da6 = 如果时间与显示一致，则 Q 后的刻钟也与显示一致。
text-f81da527e13e = R 后的日期是今天的一周之后，M 后的日期与显示一致。
text-fa9515624acf = 如果图中有 L，则其后的字母与显示一致。
text-93369c859b11 = 喷码机的一周现在从星期一开始。如果其自有作业需要从另一天开始，请在喷码机上改回。
text-33648606490a = 第一个计数器递减，并停在 01。
text-7c0d484b2236 = 第二个在 9 之后从 8 重新开始，此时第三个才步进。
text-f1878818d5c7 = S 后的班次是 B，它从昨晚开始。
text-6af086627302 = 字符为正立或侧卧，与显示一致。
text-5ed363ff5742 = 喷印内容较长，请使用一张纸。每个条码的宽和高与显示大致相同。
text-fa9ab3bc98c5 = 每个条码下方的文本与显示一致，零和末位字符也相同。
text-5f7fb8110fa2 = 扫描器能读出全部四个，并将最后一个识别为 DataBar Expanded。
text-725f562ee8ec = 徽标和方形码
text-973ca9401fc9 = TOP 与 MID 之间有一个点的间隙，MID 与 LOW 之间有两个点的间隙。
text-6bd68a9c27f0 = 两个码和大写的 F 都从最顶端的点开始。F 正立且未镜像。
text-4ce1341ba5c4 = 扫描器从第一个码读出批次 A1、今天的日期，以及序列号 01，然后是 02。
text-814ee297759a = 从第二个码读出 A1。

## families::esi::import

EsiCaptureGap-EndsInCommand = 抓包在一条命令的中途结束。
EsiCaptureGap-UnknownCommand = 命令 {$bytes} 未知或不属于标签，已略过。
EsiCaptureGap-UnterminatedText = 其后有一段没有结束符的文本。
EsiCaptureGap-WrongChecksum = 徽标的某一部分校验和不正确。

## families::esi::import::codes

EsiCodeGap-GraphicsMissing = 图形字符 {$number}（抓包中缺少其点阵）
EsiCodeGap-ItfCheckDigit = 喷码机会给 {$digits} 加上校验位和一个零。标签则将其喷印为 ITF-14，不加这些。
EsiCodeGap-MatrixText = 喷码机设为给其 Data Matrix 附加文本，而手册未说明其方式。标签改以码的数据作为可读文本。请将预览与包装对照。

## families::esi::import::inserts

EsiInsertGap-OffsetNotSet = 抓包中未设置到期日 {$number} 的偏移，因此标签会要求输入。
EsiInsertNote-WeekStartsOnSunday = 抓包中未设置每周起始日，因此采用星期日。
EsiSkippedInsert-NoSetup = {$insert}（其设置缺失、损坏或超出标签的能力）
EsiSkippedInsert-Unknown = 未知插入项 1B 84 {$code}
text-8b2b0d20e72c = 计数器
text-cbcbf1bebc4b = 星期代码
text-b44c7f64c978 = 取整日期或到期日
text-bac8b1dc32f7 = 唯一编码（UCN）
text-1defeb57d3cb = 周数
text-b85c47edb850 = 周内小时数
text-46591a3eb4a2 = 计时器
text-bb66d3d946b5 = 班次代码
text-62739f1d0003 = 喷码机自带的小时字母
text-3d37ce941c4a = 喷码机自带的星期字母
text-36ea6e6be935 = 小时代码

## families::esi::import::message

EsiMessageGap-FieldsMoved = 某些字段的位置与信息中的位置相差几个点。请检查预览。
EsiMessageGap-MatrixChanges = 该信息中途更换了点阵，而一个标签只有一种喷印格式。请检查每个字段的大小。
EsiMessageGap-StrayByte = 多余的字节 {$byte} 已略过。
EsiMessageGap-UnknownCommand = 命令 {$bytes}
EsiMessageNote-NoMatrix = 抓包中未选择点阵，因此采用 {$format}。

## families::esi::layout::figure

EsiCodeProblem-InvalidLogoName = 在 Videojet 上，徽标名称为 1 至 255 个普通字符。请按喷码机中的名称输入。
EsiCodeProblem-MixedInverse = Videojet 要么喷印标签中所有码的空，要么都不喷印。请使它们一致。
EsiCodeProblem-MixedTextSizes = Videojet 的一个标签中，所有条码的文本只有一种大小。请使它们一致。
EsiCodeProblem-TooTall = 它需要 {$needed} 点，而其字号只有 {$available} 点。请缩小，或选择更大的字号。
text-2b338ebba40b = 文本大小
text-4c26187fa9a0 = 标签中的所有条码共用此项。
text-5bcb1d333d92 = 5x5
text-87b436f062c2 = 7x9
text-bc4a005b34ef = 5x7
text-b2a58c787e05 = 喷印条码的空
text-dedbc8c670a0 = 用于深色包装上的浅色墨水。标签中的所有条码共用此项。
text-5ab7e004d14d = C：成对数字
text-365e8de61986 = 33 × 33
text-b0c9452f8367 = 它在 File Manager 中的名称

## families::esi::layout::placed

EsiLabelProblem-RemoteDataPort = 机型配置表明喷码机的端口是“ESI (Remote Data)”，它只接收值，不接收标签。请下载到设为“ESI (Main)”的端口。
EsiLabelProblem-TooLong = Videojet 的标签最长 {$most} 点。请缩短。
EsiLabelProblem-TowerNeedsOneRow = Videojet 仅在 1 行 5x7 的喷印格式中支持塔式喷印。
text-293eac0e2037 = 关闭塔式喷印

## families::esi::layout::placer

EsiLayoutFix-JoinRows = 使用 {$format}，并把下方各行并入第 {$row} 行
EsiLayoutFix-UseFormat = 使用 {$format}
EsiLayoutFix-UseSpacing = 使用 {$dots} 点
EsiLayoutProblem-CharacterIsCommand = Videojet 会把 U+1B00 至 U+1BFF 的字符当作命令。请移除。
EsiLayoutProblem-NarrowNeedsSevenDots = Videojet 仅在 7 点字体中有窄字符。
EsiLayoutProblem-NoRoomForFont = {$wanted}的字段占 {$rows} 行，而空间只有 {$room} 行。能容纳的最接近字号是 {$nearest}。
EsiLayoutProblem-NoSuchFont = 此喷印格式没有 {$wanted}的字体。能容纳的最接近字号是 {$nearest}。
EsiLayoutProblem-RowBelowEveryFormat = 此喷印格式有 {$rows} 行。请上移字段，因为没有超过 5 行的格式。
EsiLayoutProblem-RowBelowFormat = 此喷印格式有 {$rows} 行。请上移字段，或选择行数更多的格式。
EsiLayoutProblem-SpacingNotWhole = Videojet 用整数个空格构成间距，此处每个空格 {$space} 点。最接近的是 {$nearest} 点。
EsiLayoutProblem-TooManyCharacters = Videojet 的标签最多 {$most} 个字符。请缩短。
EsiLayoutProblem-TooManyStrokes = 加上所有标签的多重点列，此字段共 {$total} 重点列。此型号最多喷印 {$most} 重；Videojet 1880 可喷印更多。
text-dbd832305b9f = 移除字段自身的多重点列
text-941e65e54c3d = 使用正常宽度

## families::esi::profile

EsiStyleWords-Mirrored = 镜像，多重点列 {$strokes}
EsiStyleWords-NotMirrored = 不镜像，多重点列 {$strokes}
EsiStyleWords-Spacing = 字符间距 {$spacing}
EsiStyleWords-Strokes = 多重点列 {$strokes}
text-cb94e1a97aa5 = 用于反方向通过的产品。更改会使喷印暂停一次。
text-2a987e5d280a = 镜像每个字符
text-3d3a5eb8d47e = 字符顺序不变。更改会使喷印暂停一次。
text-09efb4e6d9a5 = 用于上下颠倒安装的喷头。更改会使喷印暂停一次。
text-c3a746a65dbc = 所有标签的多重点列
text-793d1cd814e3 = 重复每一列点：更深、更宽。更改会使喷印暂停一次。
text-1cf43c8d781b = 点列
text-554c30602e94 = 字符间距
text-d3e0b2ff8e09 = 字符之间的间隙，适用于整个标签。更改会使喷印暂停一次。
text-0517cf1abcfd = 点
text-c5b11097cf0a = 塔式喷印
text-6d339ca8e566 = 使每个字符侧卧。仅适用于单行 5x7。更改会使喷印暂停一次。
text-e46d2cfbcd0a = 自带的小时字母
text-67a0dd37a2dd = 喷码机的“alpha hour”所喷印的内容。使用相同字母的标签便无需加载代码表。
text-117adf013b85 = 未知
text-0342f3c2b069 = A 至 X
text-bbed5fc11738 = A 至 Z，不含 I 和 O
text-ea549b10cc69 = 自带的星期字母
text-5df15606e3f5 = 喷码机的“alpha day”所喷印的内容。使用相同字母的标签便无需加载代码表。
text-6287a52862fe = A 至 G，从星期日起
text-c8ac8f426bf1 = A 至 G，从星期一起
text-0669b3ccc14f = 其端口为“ESI (Remote Data)”
text-d5cb80b45a6c = 此类端口只接收在喷码机上创建的作业所需的值，不接收标签。
text-2fedd7401908 = 重复每一列点：更深、更宽。加粗等同于 2。
text-ba227109ba7e = 窄
text-fd47ab56b346 = 字符宽四个点，而不是五个。仅适用于 7 点字体。
text-600b21886a6d = 每个字符镜像
text-60f99d0df2be = 塔式喷印

## families::esi::profile::matrix

MatrixError-Unknown = {QUOTE($id)}不是 Videojet 的喷印格式。请使用 {$known}。
MatrixTitle-FontSize = {$height}，{$rows} 行
MatrixTitle-HighQuality = {$plain}，高质量
MatrixTitle-Mixed = {$plain}，与 {$tall_fonts} 混用
MatrixTitle-Plain = {$rows} 行 {$font}

## families::esi::protocol::client

text-43e729dc74f6 = 查询喷印是否开启
text-484d19a55174 = 清除发送了一半的文本
text-0d60ff23567f = 读取喷印样式
text-ac34a97bdcf2 = 读取上次喷印

## families::esi::protocol::clock

EsiClockError-YearOutOfRange = 它的时钟范围是 2000 至 2099 年。请检查本机时钟。
text-8bee10772898 = 读取日期
text-80c1e09bbb15 = 读取时间
text-0f2d6dc889b2 = 设置时间
text-d9e7a46358a5 = 设置日期

## families::esi::protocol::commands

text-ded4001a147f = 从本机接收作业（信息模式）
text-68784fa1c6c1 = 从操作员接收作业（本地模式）
text-df1ac2d4578c = 关闭喷印
text-6a4e26b9bfd2 = 开启喷印
text-e54cbc3d618c = 每条信息只喷印一次
text-7743eaaaf208 = 丢弃所有信息
text-79030c345a25 = 报告收到的每条信息
text-1e61b5998cc4 = 持续喷印每条信息直至下一条
text-1cf6e88c4513 = 按 ASCII 接收文本
text-9133d3244160 = 按 Unicode 接收文本
text-a95793d2200e = 丢弃等待中的信息

## families::esi::protocol::reports

EsiRefusal-BufferFull = 它的缓冲区已满。请停止向它发送内容的其他程序，然后重试。
EsiRefusal-IllegalCounter = 它认为计数器的值不合法。请检查计数器的首值和末值。
EsiRefusal-IllegalValue = 它认为其中某个值不合法。请检查标签的日期、班次和码。
EsiRefusal-LogoDamaged = 徽标未完整送达。请检查线缆，然后重试。
EsiRefusal-OutOfContext = 它现在无法执行此操作。可能需要关闭喷印或处于信息模式，可能某个值超出范围，也可能其屏幕上打开了编辑器。
EsiRefusal-TooManyCharacters = 信息的字符过多。请缩短标签。
EsiRefusal-TooManyLiveFields = 信息的实时字段过多。请移除一些，或把某个日期改为批次日期。
EsiRefusal-UnknownCommand = 它不认识此命令。请检查其端口是否设为“ESI (Main)”。
EsiReport-Alarm = 喷码机发出报警：{$alarm}。
EsiReport-InkWarning = 喷码机警告墨水不足。
EsiReport-Unknown = 喷码机发来了 Dotmark 未预料到的应答 {$bytes}。
EsiReport-UnknownAlarm = 喷码机发出报警 {$code}。请查看其屏幕。
text-9288d04dce22 = 液位过低
text-731b6198f96d = 墨芯过满
text-5e366d45770e = 墨水已用尽
text-4e53c8dff52e = 300 伏电源故障
text-7b32cf3e2410 = 高压（EHT）故障
text-de055172da9a = 时钟故障
text-a1f83b406cdb = 相位检测故障
text-46fa3e9fce7e = 无信号
text-e04f9bb33eb8 = 流动时间过短
text-4920deb79dfd = 流动时间过长
text-c787910f1aec = 计数器溢出

## families::esi::quirks

text-133ec0e00bbf = 新的喷印样式要等下一条信息到达后才能回读。
text-ab19da81cdd0 = 重新初始化接口会关闭连接。
text-698f415c5535 = 喷印开启时，条码样式会被拒绝。
text-ac0c33112d8f = 有错误的信息先被报告为已收到，随后被拒绝。
text-53c0d64807bd = 字符间距和下架周偏移只确认一次，而不是两次。

## families::g20i

text-4215b5cad0bf = G20i 本身监听 UDP 端口 8080。TCP 只能通过 RS-485 适配器连接它：请检查适配器是否为此端口上的 TCP 服务器。
text-9b5bbf386ed9 = Domino G20i 从不应答，因此无法从这里列出、读取、比较或删除其标签。可按编号（1 至 100）选择标签，也可导入抓取到的命令。
text-5c91e1928717 = 其所有信息和徽标，因为 G20i 从不应答。请抄录或拍下其屏幕上的每条信息。
text-68fc101f83fc = 总线地址
text-31ecb5e00f95 = 应答
text-b591dfce1639 = 无。G20i 从不应答，请在其屏幕上查看状态和时钟。

## families::g20i::compile

G20iCommand-ChooseSize = 选择 {$rows} 行的字号
G20iCommand-NameMessage = 将信息命名为{QUOTE($name)}
G20iCommand-SetDate = 将日期 {$number} 设为 {$format}
G20iCommand-SetExpiry = 将到期日 {$number} 设为{$offset}，格式为 {$format}
G20iCommand-SetRollover = 在 {$time} 换日
G20iCommand-SetShifts = 设置班次表 {$number}
G20iCommand-SetTimeFormat = 将时间格式设为 {$format}
text-fd837e228ab2 = 连续喷印
text-5db47ccd361d = 每件包装喷印一次
text-0185e1ee4b87 = 选择大写字体
text-94eedef9f65b = 选择常规字体
text-5bd6d4b4b795 = 在喷印期间设置信息
text-9666b0ca99b6 = 设置信息

## families::g20i::compile::counters

G20iCounterCommand-SetBoxAndLotCounter = 设置箱批计数器{QUOTE($name)}
G20iCounterCommand-SetCounter = 设置计数器{QUOTE($name)}
G20iCounterCommand-SetCountingBarcode = 设置含计数器{QUOTE($name)}的条码
G20iCounterCommand-SetRepeats = 将每个数喷印在 {$packs} 件包装上
text-422604637d33 = 设置条码

## families::g20i::driver::download

G20iDownloadNote-CounterNotSent = Dotmark 无法得知计数器{QUOTE($name)}的当前值，也未设置它。只有上次下载已送达且此后无人更改，其计数才得以保留。如果第一件包装的编号有误，请重新下载并让计数器重新开始。
G20iDownloadNote-CountersLeft = 其计数器未重新发送，因此只有上次下载已送达，它们才是正确的。
G20iDownloadNote-NotListedForUdp = 此标签依赖{$features}，而 Domino 指南未将其列为 UDP 支持的功能。请在包装上检查。
G20iDownloadNote-StyleWaits = 喷码机可能把此标签的字体和名称用于其他发送方设置的下一条信息。
G20iDownloadRefusal-NeedsUdp = 此标签对 RS-485 来说太长，经适配器也是如此。请通过 UDP 连接喷码机，或关闭“长标签”并缩短标签。
G20iEffect-ChangesSharedSettings = 此后，喷码机上存储的其他信息可能使用此标签的{$settings}喷印。
G20iEffect-CountsUnknown = Dotmark 无法得知喷码机各计数器的当前值。它们将重新开始，因此已喷印过的编号可能再次喷印。
G20iEffect-MixesPrints = 信息与其{$settings}分开传送，因此下载期间喷印的包装可能混有新旧标签的内容。
G20iEffect-StopsPrinting = 喷印会停止几秒钟然后启动，即使原先处于停止状态也是如此。其间经过的包装不会喷码。
G20iRisk-EitherMayPrint = 正在喷印的可能是旧标签，也可能是新标签。
G20iRisk-MayBeMixed = 旧标签可能混有新的{$settings}。
G20iRisk-MayBeStopped = 喷印可能仍处于停止状态，包装会未喷码就通过。
text-e63683b0aa82 = 换日时刻
text-9ae76d504e1e = 日期格式
text-3bc715911cc3 = 到期日偏移和格式
text-aabd63ca2688 = 时间格式
text-2da3a789df29 = 班次
text-90c155110575 = 条码
text-615e24115468 = 计数器重复次数
text-6ececdc08b7c = 条码间距
text-60af7c32a6a0 = 时钟
text-a45ce761c72c = 箱批计数器
text-450910e6a3ea = 重复编号

## families::g20i::driver::settings

text-17dcb74aceef = 从传感器信号到第一个点。
text-a40b44346617 = 喷印后延迟
text-7296a01ee7dd = 从最后一个点到可以再次喷印。
text-7129d608cf3d = 此处设定的速度
text-51100bbafa46 = 不用编码器时使用。
text-162cc64ca1e4 = 传感器
text-68c114ea9c8c = 外置
text-78a6a8fe9be5 = 内置
text-67903f1e68e6 = 用于检测包装的传感器。
text-ef3df4fec289 = 用于线缆、管材和片材。
text-1821fc547575 = 连续喷印时不使用。
text-ef6fab9369cc = 喷印间隙
text-7221e558fd24 = 用于重复喷印和连续喷印。
text-1279aaa4e151 = 仅在传感器有感应时
text-5002bc5859c5 = 否则一次信号就会使连续喷印一直进行。
text-9c8a9579abe5 = 方向
text-909fb836633b = 从右到左
text-d6c332630f19 = 从左到右
text-6d7718d2555b = 从左到右，倒置
text-d59e275861b8 = 从右到左，倒置
text-04ae3b20ea3b = 请选择能使喷码与预览一致的方向。
text-d4055fafa379 = 分辨率
text-07b5145a7f1a = 300 x 200 dpi
text-c806428e5719 = 300 x 150 dpi
text-ba414afc94b3 = 300 x 100 dpi
text-752bca13d30a = 分辨率越低，产线可以越快。
text-77a283d69258 = 浓度
text-d79a673ce005 = 每次喷印的墨量。
text-c676db617fb1 = 使墨盒的两排喷嘴均匀磨损。
text-f05d143f5d2d = 轮换喷嘴排
text-1d194d10c76d = 喷嘴排
text-859bc154ada2 = 奇
text-8c29bf34483d = 偶
text-8800ecaf11bc = 不轮换时使用。
text-98c276add696 = 次喷印
text-9b43d1aa47db = 轮换间隔
text-cfa6db849aba = 轮换时使用。
text-ea52645611e8 = 自动冲洗
text-f246a5417bf8 = 产线停止时防止喷嘴干涸。
text-043a718774c5 = 秒
text-b0ffba35ab24 = 冲洗间隔
text-01724c21e08a = 自动冲洗时使用。
text-57b2f880cda7 = 喷码机名称
text-622e1be570cf = 字母和数字
text-28e1377e74eb = 显示在其屏幕上的名称。
text-b10596cd3b3b = 屏幕朝向
text-2b18072e9ca0 = 顶部
text-4abacab17f8a = 喷印侧
text-0b885ef1623d = 底部
text-a4fe8b822d92 = 端口侧
text-199135237cd4 = 保持不变
text-3ae660c8454d = 自动旋转
text-4b13675413ba = 毫米

## families::g20i::driver::stored

G20iSelectCommand-UseMessage = 使用信息 {$number}
G20iSelectResult-InDoubt = 正在喷印的可能是旧标签或该标签，也可能没有喷印。
G20iSelectResult-NotANumber = Domino G20i 按标签在喷码机列表中的编号（1 至 100）选择标签。
G20iSelectResult-SharedStateUnknown = Dotmark 无法得知喷码机的日期格式、偏移、班次、计数器和条码属于该标签还是其他标签。
text-c194e5d09307 = 喷印会短暂停止，然后以该标签启动。其间经过的包装不会喷码。它将使用最后设置的日期格式、偏移、班次、计数器和条码喷印，而这些可能属于其他标签。

## families::g20i::driver::tasks

G20iTaskResult-CheckScreen = G20i 从不应答，请查看其屏幕。
G20iTaskResult-PurgeSent = 已发送冲洗喷头的命令。
G20iTaskResult-RestartSent = 已发送让计数器重新开始的命令。
G20iTaskResult-StartSent = 已发送开始喷印的命令。
G20iTaskResult-StopSent = 已发送停止喷印的命令。
text-f29ecec1fdb4 = 开始喷印
text-414d7f9753b2 = 喷码机开始用其现有标签为包装喷码。
text-fc83a5b052c8 = 停止喷印
text-357dc9845126 = 喷码机将停止，重新启动之前，包装将未喷码就通过。
text-d98292ef9e2d = 冲洗喷头
text-13dd007868e7 = 冲洗喷头
text-c9d96bfd3836 = 重新开始计数
text-c7d9a6b7ff23 = 下次停止喷印时，标签的计数器将回到起始值，并再次喷印这些编号。
text-4809318e41c0 = 重新开始计数

## families::g20i::driver::test_labels

G20iTestLabelError-NoLotCounter = 它没有批计数器。
G20iTestLabelError-TooEarlyInMonth = 它只在 29、30 或 31 日才能显示出效果。
G20iTestLabelError-TooLateInDay = 它只在 23:00 之前显示昨天的日期。请在当天早些时候运行。
text-4ea136115d39 = 帧格式和字体
text-183dda9cd304 = 喷码机确实接收了标签，且屏幕上显示其名称为 DMTEST。如果不是，请勿继续，并保存报告。
text-48dc18243510 = 两行均分约 13 mm（0.5 英寸）的高度。小写字母保持小写，每个符号都能喷印。
text-543527fe6a25 = 换日
text-14f30d4fa4ee = 第一行是昨天的日期，以及带 AM 或 PM 的时间。第二行是今天的日期。
text-54a804244a6b = 请继续进行测试标签“日期”：在此之前，喷码机上每个标签都会带有这个错误日期。
text-176aced05371 = 第一行是今天的日期和时间，说明时钟已设置。
text-c57852518600 = 第二行是 3.2. 和年份末位，然后是 034 和大写的 FEB。
text-cda97b0e448e = 月末
text-c7905e97f560 = 日期与显示一致。如果不同，请在喷码机的机型配置中选择小月规则。
text-b1afc0da4431 = U 依次为 0009、0010、0009。D 依次为 10、09、10。N 依次为 9、10、9，且 N 后没有空隙。
text-d34d04b2b2a0 = 第二行开头依次为 1T1、2T1、1T2，并以所示班次结尾。
text-4170d7536599 = 固定条码
text-0f458163e57b = 扫描器读出 012345，码制为 Interleaved 2 of 5。
text-a8e1d7b56874 = 条高约 13 mm（0.5 英寸），其宽度及与 A、B 的距离与显示大致相同。
text-b4340471e76b = 计数条码
text-092c8d4a9a62 = 扫描器读出所示的 13 位数字，且这些数字位于条的下方。
text-023f379bcf60 = 前两件包装的编号相同，第三件是下一个编号。

## families::g20i::import

G20iImportGap-OtherCommand = 命令 {$command} 已损坏或不属于标签，已略过。
G20iImportNote-AmbiguousMonth = Domino 指南显示 MM 喷印的是月份名称。此处按数字处理：请检查一件包装。
G20iImportNote-NoFontSize = 抓包中未设置字号，因此采用能容纳各行的最大字号。
G20iImportNote-NoRolloverHour = 抓包中未设置换日时刻，因此日期在午夜变化。
G20iNotImported-NoSetup = {$kind} {$name}（其设置缺失或损坏）
G20iNotImported-UnclosedItem = 未闭合的项 {$item}
G20iNotImported-UnknownItem = 未知的项 {$item}
text-336074805fc8 = 时间
text-5e608bb1f26a = 到期日
text-a98e752d7113 = 班次代码
text-8be00ca8f7d5 = 箱计数器
text-3b85152b9d5f = 批计数器

## families::g20i::layout

G20iLayoutFix-UseGap = 使用 {$dots} 点
G20iLayoutFix-UseSize = 使用 {$size}
G20iLayoutProblem-LabelTooLong = Domino G20i 的一个标签最多 {$limit} 个字符，此字段超出 {$excess} 个。一个实时日期、计数器或班次约算四个字符。请缩短标签。若喷码机使用 UDP，可改为开启其选项“长标签”（long-labels）。
G20iLayoutProblem-OwnFontSize = Domino G20i 用同一字号喷印整个标签，此处为 {$height}。
G20iLayoutProblem-PartialSpace = Domino G20i 只能以整数个空格留出间隙，此处每个空格 {$space} 点。
G20iLayoutProblem-RowTooLong = Domino G20i 的一行最多 {$limit} 个字符，此字段超出 {$excess} 个。一个实时日期、计数器或班次约算四个字符。请缩短此行。
G20iLayoutProblem-ShiftCodeTooLong = Domino G20i 的班次代码最多两个字符。请缩短代码。
G20iLayoutProblem-SizeTooLarge = 此字号可容纳 {$rows} 行。请选择更小的字号。
G20iLayoutProblem-Style = Domino G20i 无法加粗、镜像或倒置喷印字段。
G20iLayoutProblem-TextLikeItem = 第 {$row} 行中单独的文本{QUOTE($text)}恰好也是喷码机某个自有项的名称。请检查第一件包装。
G20iLayoutProblem-TooManyRows = Domino G20i 最多喷印六行。请上移此字段。
G20iLayoutProblem-TooManyShiftTables = Domino G20i 可存三个班次表，而这是第四个。请使用其他三个之一。
G20iLayoutProblem-TooManyShifts = Domino G20i 的班次表最多有五个班次。请减少班次。
text-d077c3a598de = 使用标签的字号
text-ffab44cd35d9 = 以常规样式喷印

## families::g20i::layout::codes

G20iCodeProblem-AffixTooLong = Domino G20i 在条码计数器之前和之后各最多接收十个字符。请缩短。
G20iCodeProblem-DataTooLong = Domino G20i 的条码最多 30 个字符。请缩短。
G20iCodeProblem-LinkedCounter = Domino G20i 不能把条码中的计数器与其他计数器关联。请为条码使用独立的计数器。
G20iCodeProblem-LiveDate = Domino G20i 不能在条码内填入日期。
G20iCodeProblem-LogoName = Domino G20i 的四个徽标名为 L0、L1、L2 和 L3。请选择一个。
G20iCodeProblem-LogoTooTall = 此徽标高 {$height} 点，而一行只有 {$room} 点。请缩小。
G20iCodeProblem-OtherRepeats = Domino G20i 所有计数器的重复次数都相同。请让此计数器的重复次数与第一个一致。
G20iCodeProblem-SecondBarcode = Domino G20i 只存一个条码，而前面的字段已有另一个。请移除一个。
G20iCodeProblem-SecondCounter = Domino G20i 的条码中只能有一个计数器。请移除另一个。
text-71f46b146ed0 = 条宽
text-1d9c17a2f12f = 喷码机的四档宽度，从最窄开始。
text-0c405ca13ef4 = / 4
text-dc2bb72ffaa4 = 条高
text-8bf61ed74fcf = 喷码机的三档高度，从最低开始。
text-d08d62282644 = / 3
text-a09ff23b301c = 两侧空白
text-60b3215d9580 = 扫描器需要相当于十个窄条的宽度。
text-c54a061dfcc1 = 点
text-90eb0048a828 = L0、L1、L2 或 L3

## families::g20i::layout::counters

G20iCounterProblem-CannotStop = Domino G20i 的计数器不能停在终值：它总会重新开始。
G20iCounterProblem-ChainTooLong = Domino G20i 只能把计数器两两关联为箱和批。请让产生进位的计数器随每件产品步进。
G20iCounterProblem-Letters = Domino G20i 只能用数字计数。
G20iCounterProblem-LinkedWithRepeats = Domino G20i 不能重复关联计数器的编号。请把两者的重复次数都设为 1。
G20iCounterProblem-OtherRepeats = Domino G20i 所有计数器的重复次数都相同。请让此计数器的重复次数与第一个一致。
G20iCounterProblem-StepTooLarge = Domino G20i 的计数步长最大为 250。请减小步长。
G20iCounterProblem-TooHigh = Domino G20i 最多计到 2,000,000,000。请减小计数器的终值。
G20iCounterProblem-TooMany = Domino G20i 有六个计数器。请移除一个。
G20iCounterProblem-TooManyPairs = Domino G20i 有两对箱批计数器。请移除一对。
G20iCounterProblem-TooManyRepeats = Domino G20i 的同一个编号最多喷印在 10,000,000 件包装上。请减少重复次数。
G20iCounterProblem-WidthVaries = 没有前导零时，Domino G20i 不保持计数器的宽度：其后的内容会移动。
G20iCounterProblem-Zero = Domino G20i 从 1 开始计数，不能从 0 开始。
text-7a1e1099d2cf = 用零填充
text-05cd8b248dc6 = 用 1 代替 0
text-24d416a60ba0 = 移除字母

## families::g20i::layout::dates

G20iDatePart-Quoted = “{$title}”
G20iDateProblem-CodeTable = Domino G20i 没有代码表。
G20iDateProblem-Digits = Domino G20i 只有数字 0 至 9。
G20iDateProblem-EarlyDayChangeWithMonths = Domino G20i 不能既提前换日，又按月或年计算。
G20iDateProblem-GuessedLetters = Domino 指南未说明如何请求{$parts}。请检查第一件包装。
G20iDateProblem-Language = Domino G20i 只有英文月份名称。
G20iDateProblem-NoSuchPart = Domino G20i 没有“{$part}”的实时字段。
G20iDateProblem-OtherRolloverHour = Domino G20i 的所有日期都在同一整点换日，而前面的字段用了另一个时刻。
G20iDateProblem-SecondTimeFormat = Domino G20i 只存一种最多 12 个字符的时间格式，而此标签需要第二种。
G20iDateProblem-TooManyDates = Domino G20i 可存五种生产日期格式，而此标签需要第六种。
G20iDateProblem-TooManyExpiries = Domino G20i 可存五个到期日，而此标签需要第六个。
G20iDateProblem-UnclearRollover = Domino 指南未说明 G20i 在换日时刻前后喷印哪一天。请检查该时刻前后的各一件包装。

## families::g20i::layout::text

G20iTextFix-Remove = 移除 {$character}
G20iTextFix-Rename = 命名为{QUOTE($name)}
G20iTextFix-Replace = 改写为 {$text}
G20iTextProblem-CapitalMonthInNormalFont = Domino G20i 只有用大写字体才能以大写喷印实时月份，但现在选的是常规字体。
G20iTextProblem-CapitalMonthWithSmallLetters = Domino G20i 只有用大写字体才能以大写喷印实时月份，但此标签含有小写字母。
G20iTextProblem-CommandCharacter = Domino G20i 会把 {$character} 当作命令，无法喷印它。请使用其他字符。
G20iTextProblem-MissingCharacter = Domino G20i 没有 {$character}：它只喷印普通英文字母、数字和标点。请使用其他字符。
G20iTextProblem-NameCharacter = 标签名称含有 {$character}。Domino G20i 只接受 1 至 {$longest} 个普通字符。
G20iTextProblem-NameLength = 标签名称有 {$length} 个字符。Domino G20i 只接受 1 至 {$longest} 个普通字符。
G20iTextProblem-SmallLetters = 大写字体会把此字段的小写字母喷印成大写。
text-6ae8cbefc9d6 = 由标签决定字体类型
text-9d4b1c3ec6db = 整个标签改为大写
text-13ffe913a854 = 写成 Sep 的形式
text-4ff2b222fe18 = 改为大写

## families::g20i::profile

text-65e41f2a128d = 请选择喷码机上的设置。它只用于预览中的长度。
text-1af4d7f62a70 = 字体类型
text-ae6e00046de1 = 大写字体没有小写字母。大写的实时月份名称（如 SEP）需要它。
text-46e040b4b3f4 = 按标签需要
text-a7248eeb45eb = 常规
text-b463d6908c1c = 大写
text-b6001a4b03e3 = 下载期间停止喷印
text-35a6228d4e22 = 这样包装会有几秒钟未喷码就通过，而不会混有新旧标签的内容。
text-2b8b4c90f1c7 = 保留喷码机自身的时钟
text-622aee0ebb44 = 其时钟无法读取，因此若不勾选此项，含实时日期的下载会把它设为本机时间。
text-5094dc3dba88 = 长标签（仅 UDP）
text-8e4dbb9e159c = 通过 UDP 时，六行中的每一行可有 100 个字符。通过 RS-485 或适配器时，整个标签为 111 个。

## families::g20i::profile::size

G20iFormatError-Unknown = {QUOTE($text)}不是 Domino G20i 的喷印格式。请使用 {$known}。
G20iSizeTitle-FontSize = {$height}，与整个标签相同
G20iSizeTitle-Format = {$rows} 行，每行 {$millimetres} mm

## families::g20i::protocol::client

G20iLinkDoubt-UnexpectedReply = 收到了返回的 {$bytes}，而 Domino 指南中没有应答。请检查这是否是 G20i，以及其线缆上是否没有其他设备在发送。
text-75652929eca0 = 等待喷码机启用该信息

## families::g20i::protocol::command

G20iRefusal-YearTooLate = 它的时钟止于 {$last_year} 年。请检查本机日期。
text-afbc66cb344b = 开始喷印
text-76c82abf9e16 = 停止喷印

## families::g20i::quirks

text-4ba8693865d1 = 喷印期间发送的信息要整整五秒后才会喷印。
text-2af2b139fd57 = 如果两条命令之间没有半秒的停顿，喷码机会忽略后一条。
text-41978a6e444e = 日期格式、偏移、班次、计数器和条码要到下一条信息才会改变。
text-f40c36f3514a = 已停止的喷码机会忽略在喷印期间设置信息的命令。

## families::hitachi

text-3ead148a9596 = 请在喷码机的通信环境设置中将 LAN 功能设为“Modbus communication”，并检查其 LAN 单元的端口号。
text-b7d8a0c6d572 = 除正在喷印的信息以外的已存储信息。请在喷码机上将其复制到 U 盘。
text-03354d251a35 = 正在喷印的信息未使用的用户图案和替换规则，以及用户。

## families::hitachi::compile

HitachiCommand-DeleteColumn = 删除第 {$number} 列
HitachiCommand-Recall = 调用信息 {$number}
HitachiCommand-SetCalendar = 设置日历块 {$number}
HitachiCommand-SetCount = 设置计数块 {$number}
HitachiCommand-SetUpColumn = 设置第 {$number} 列
HitachiCommand-Store = 将信息存储为{QUOTE($name)}，编号 {$number}
HitachiCommand-StorePattern = 将徽标存储为用户图案 {$number}
HitachiCommand-WriteItem = 写入第 {$number} 项
HitachiCommand-WriteRule = 写入替换规则 {$number}
text-25dfcf4860ff = 使喷码机喷印就绪
text-cd97eab42b5b = 使喷码机待机
text-4dd41f1cb863 = 清除故障
text-bc96119a915f = 按列排布信息
text-b01d5f86bc8b = 清空信息
text-81e8e9a5cbd0 = 设置班次
text-4b800fba6282 = 设置时间计数
text-d32191649e01 = 更改喷印设置
text-5108638be28f = 设置连续喷印

## families::hitachi::driver::copy

text-71e636e34037 = 其各项为自由排布，Dotmark 无法写入。请在喷码机上保存。
text-52152e7cafe4 = 复制信息

## families::hitachi::driver::directory

text-8811aba46a59 = 读取信息名称
text-9c172b1eb32a = 选择要查看的信息
text-f252df7daa8c = 查询其显示的是哪条信息
text-06d6fbda87b9 = 列出已存储的信息

## families::hitachi::driver::download

HitachiClockRefusal-Stopped = 喷码机的日历已停止，因此实时日期永远不会更新。请关闭其“日历已停止”设置。
HitachiClockRefusal-TwelveHours = 喷码机使用 12 小时制，而标签使用 24 小时制。请更改其“小时制”设置。

## families::hitachi::driver::plan

HitachiEffect-Parameter = 喷码机的“{$setting}”设置将更改以适应标签。其他信息可能共用此设置。
HitachiEffect-ReplacesUnread = 喷码机中有一条名为{QUOTE($name)}的信息，它不是从这里发送的。它将被替换，且无法读取以保留副本。
HitachiEffect-Resumes = 先前的一次下载中断，使喷码机停留在待机状态。它将被切换为喷印就绪。
HitachiEffect-Table = 喷码机的{$table}将从{QUOTE($held)}改为{QUOTE($wanted)}。所有使用此规则的信息都将喷印新代码。
HitachiPlanRefusal-Blocks = 此喷码机有 {$most} 个日历块和同样数量的计数块，而标签需要 {$needed} 个。请减少实时值，或改用批次日期。
HitachiPlanRefusal-Characters = 此喷码机的一条信息可容纳 {$most} 个字符，而标签有 {$needed} 个。请缩短标签。
HitachiPlanRefusal-Lacks = 此喷码机购买时未选配{$what}。请更改标签，或向 Hitachi 咨询该选配项。
HitachiPlanRefusal-PatternsFull = 喷码机的 50 个自由尺寸用户图案已全部占用。请在喷码机上删除一个。
HitachiPlanRefusal-Rows = 此喷码机可喷印 {$most} 行，而标签有 {$needed} 行。请减少行数。
HitachiPlanRefusal-Rule = 此喷码机有 {$most} 条替换规则。请选择其中一条作为机型配置的“替换规则”。
HitachiPlanRefusal-StoreFull = 喷码机的信息存储区已满。请删除一条不再需要的信息。
HitachiTableWords-Title = 替换规则 {$rule} 中“{$part}”的代码
text-0c4e4e4fd3c9 = 偏移起算日
text-66255aac49fb = EAN 前缀单独设置
text-790e9cf5433b = 码反白喷印
text-c39dfdaff9b7 = QR 码纠错等级
text-550f311f0797 = 查询喷码机的功能
text-b88f3cacdff5 = 二维码
text-8f3813e8879b = 班次代码和时间计数
text-b9c9ba385396 = 读取喷印设置

## families::hitachi::driver::settings

text-337a2b34dcf8 = 从传感器发出信号到喷出第一个点之间，包装移动的距离。
text-735e0a404b73 = 反向喷印延迟
text-3b526494aaf4 = 用于回程时也喷印的喷头。
text-72d77b238902 = 到包装的距离
text-328c20ec8f6c = 速度补偿以此为依据。
text-f268441a98fe = 包装通过所需的时间
text-76039c50cb24 = 用于根据包装通过时间得出的速度。
text-30c16aa1af29 = 包装长度
text-3812ffd474bd = 喷码机称之为“print target width”。
text-5a2c5044708b = 喷印长度
text-6c45e572b144 = 喷码机称之为“actual print width”。
text-2469d97ff35c = 最长信号
text-cf5f4917ef99 = 传感器信号长于此值即为故障。设为 0 则永不视为故障。
text-6d2074dc057e = 忽略传感器
text-308c26e4c954 = 直到喷印结束
text-a075ac2e3b49 = 在设定时间内
text-4bedf0fc5b96 = 这样传感器信号抖动就不会触发第二次喷印。
text-3ad9578dfad8 = 忽略时长
text-7c99109a746a = 仅当在设定时间内忽略传感器时才有效。
text-04753bbf256f = 每件包装喷印次数
text-10983069b423 = 0 和 1 喷印一次，9999 永不停止。
text-511367b94203 = 从一次喷印的结尾到下一次的起点。
text-0fcad0ee4b1f = 数值越小，点越密。点数不变。
text-6d8191533909 = 字符宽度
text-bea412525fc1 = 没有编码器时，数值越大，喷码越宽。
text-95f58d0ab5f8 = 字符方向
text-48020650ce3b = 1：正立，用于反向通过的包装
text-4a586f99c74d = 0：正立
text-2636af274fa2 = 2：倒置
text-29592314ab7e = 3：倒置，反向
text-900ee8400f91 = 用于适应喷头的安装方式和产线方向。预览不随之变化。
text-3271dff4aa65 = 每几个墨滴用一个
text-d1d27e35a150 = 数值越大，喷印越清晰，速度也越慢。
text-7a0b46970b48 = 墨滴顺序
text-0e865583f74c = 单扫描与交错混合
text-ef6691545d2c = 标准
text-591e4f894eab = 点混合，交错
text-ee22b43e69b3 = 喷码机称之为“ink drop charge rule”。
text-ecb9aa515cf7 = 高速模式
text-9232b4ae1070 = 0 为 HM，1 为 NM，2 为 QM，3 为 SM（RX 没有 SM）。55 µm 喷嘴用 0 至 6 表示 M1 至 M7。
text-f624f33689a6 = 喷印空而不是条。下载带码的标签会将其关闭。
text-4ac0c32f3696 = 高，25%
text-db324a1a8ace = 中，15%
text-1c4299bd8616 = 下载时会按标签进行设置。
text-8078c64bc473 = 包装计数
text-db1e6909df25 = 标签自己的计数器与它无关。
text-2b065c7c9ce4 = 今天
text-566181254b29 = 昨天
text-13a81d668a93 = 下载带偏移的标签会将其设为今天。
text-6222568a9f34 = 下载带 EAN-13 的标签会将其关闭。
text-a0a7c7c602d9 = 日历已停止
text-464dc3fa6032 = 此时日期不再变化，因此带实时日期的标签会被拒绝。
text-c9037c1c83a0 = 小时制
text-6b51d431df5d = 12
text-c2356069e9d1 = 24
text-6dbd58ddb9d7 = 显示小时的标签需要设为 24，即使它喷印的是 01 至 12。
text-9d9fd01c0e51 = 读取设置

## families::hitachi::driver::status

HitachiAlert-ClockStopped = 其日历已停止，因此日期不会更新
HitachiAlert-Condition = {$condition}（代码 {$code}）
HitachiAlert-Offline = 其通信已关闭，因此无法检查其信息。请在喷码机上开启通信。
text-8734b7390029 = 电池电量不足
text-7a71da3d7dc1 = 墨水压力偏高
text-025210ba83b3 = 它跟不上产线速度
text-ccaf66a2920c = 外部命令有误
text-e856a36e899a = 环境温度过高
text-6664a7564d34 = 环境温度过低
text-7deda3ec32db = 墨水压力偏低
text-93bf23e7b44d = 墨水过稠
text-2a0729bcf803 = 墨水过稀
text-17e9638c2a1a = 其日历可能有误
text-bc322c2fb440 = 偏转电压故障
text-548d469697bc = 墨水箱过满
text-81e13587e4f4 = 其信息为空
text-59bb823b73d3 = 墨滴充电量过低
text-4e7a77c57fa9 = 墨滴充电量过高
text-94ca3d9c9504 = 喷头盖已打开
text-5cde8001846c = 产品传感器故障
text-c977c7ef43a9 = 包装间距过小
text-9bc8c37bbeed = 条码位数不足
text-e2c65e08b245 = 两次喷印重叠
text-237e1e758de3 = 溶剂已用完
text-e923b444cdc0 = 更改信息期间有包装到达
text-c1613b14a327 = 墨滴未充电
text-083c854de824 = 泵故障
text-2113690f73b7 = 计数已溢出
text-c7357831666a = 待机中或正在启动
text-3981a2b9c1ef = 通信
text-8e2c7ac50813 = 离线
text-f6fc84c9f21c = 在线

## families::hitachi::driver::stored

HitachiStoreResult-Changed = 它已不是当初以此名称下载的信息。
HitachiStoreResult-Deleted = {QUOTE($name)}已删除。
HitachiStoreResult-EitherMayPrint = 正在喷印的可能是旧信息，也可能是所选信息。
HitachiStoreResult-IsPrinting = {QUOTE($name)}正在喷印。请先选择或下载其他标签。
HitachiStoreResult-OnlyPrinting = Hitachi 只提供正在喷印的信息。请先停止产线，再选择这条信息。
HitachiStoreResult-Read = 读取{QUOTE($name)}
HitachiStoreResult-StoredCounts = 其计数器停留在存储时的位置，因此编号可能重复喷印。
HitachiStoreResult-UnknownRules = 它使用所有信息共用的替换规则喷印，而此计算机没有其所需内容的记录。
text-f7a1a1644360 = Hitachi 可以列出、选择和删除已存储的信息，但只提供正在喷印的那条信息的内容。
text-aacf41f53aad = 下一件包装将喷印该信息，并使用存储时的延迟和高度。半秒内到达的包装可能使喷码机因故障而停止。
text-914da2483155 = 该信息将丢失。其用户图案会保留。
text-83799e3ea7b9 = 删除信息
text-c574e3293715 = 请重新列出喷码机的信息。

## families::hitachi::driver::switch

HitachiPause-Asked = 写入信息期间 Hitachi 会进入待机，因此几秒钟内包装将未喷码就通过。请停止产线，或剔除这些包装。
HitachiRisk-HalfWritten = 其信息可能只写入了一半。在下载成功完成之前，请勿使其就绪。
HitachiRisk-Paused = 喷码机可能处于待机状态，导致包装未喷码就通过。
HitachiRisk-Replaced = 新信息已在喷码机中，并且可能正在喷印。
HitachiSwitchResult-ChangedMeanwhile = 喷码机的信息在此期间已被他人更改。
HitachiSwitchResult-NotPaused = 喷码机未进入待机，因此其信息未作改动。
HitachiSwitchResult-OldIsBack = 旧信息已恢复到喷码机中，回读结果与原来一致。
HitachiSwitchResult-PrintedMeanwhile = 写入信息期间，喷码机被切换为就绪。请找出最后 {$packs} 件包装，其上可能只喷印了一半标签。
HitachiSwitchResult-ReadsBackDifferently = 回读的信息与发送的不同。
HitachiSwitchResult-StateUnknown = 喷码机未告知是否正在喷印，因此其信息未作改动。请等到它就绪或待机后再试。
text-c8284dd84d52 = 结束中断的写入

## families::hitachi::driver::tasks

HitachiTaskResult-CountReset = 喷码机已接收从零开始计数的命令。
HitachiTaskResult-FaultCleared = 喷码机现在未报告故障。
HitachiTaskResult-FaultStays = 喷码机仍报告故障。请先排除故障原因。
HitachiTaskResult-JetStarting = 喷码机已接收命令。其状态会显示何时就绪。
HitachiTaskResult-JetStopping = 喷码机已接收命令。其状态会显示墨线何时关闭。
HitachiTaskResult-NotPrinting = 喷码机未在喷印。
HitachiTaskResult-NotReady = 喷码机未能就绪。请检查墨线是否在运行，并查看其屏幕。
HitachiTaskResult-Ready = 喷码机已喷印就绪。
HitachiTaskResult-StillPrinting = 喷码机仍处于喷印就绪状态。请在喷码机上将其停止。
text-71c3137fc4aa = 设为就绪
text-1b407d10b599 = 喷码机将在每件包装上喷印其信息。如果下载曾中断，请改为重新下载。
text-ceb058d3a2e4 = 设为待机
text-149ddf0be3de = 喷码机重新就绪之前，包装将未喷码就通过。
text-f3111cb8c72d = 清除故障
text-47073abf6e8f = 喷码机上的故障窗口将关闭，除非故障原因仍然存在。

## families::hitachi::driver::test_labels

text-3ca60690f73f = 字体和列
text-88ad72f7e818 = 第一行的字母高 7 点，且各行都没有预览中不存在的间隙。
text-5df73d2fe332 = 第一个 FL 为粗体，间隙为两点。第二个的间隙为四点。
text-93df7f45a8e2 = 高的 8 位于最后，第二行与其底部齐平。
text-7efa9f1bae0c = 第一行以下一个 12月31日、该日的年内天数和 1月1日所在的周数开头，与显示一致。
text-12f9d509fbf3 = 它以今天的星期（星期一为 1）和年份的最后一位数字结尾。
text-f5817dd3ff91 = 第二行的日期与显示一致，一天不差。其后是昨天的日数和时间。
text-0a255bc0b3b0 = 日期与显示一致。在 29、30 或 31 日，日期不同则说明月末规则不同。
text-e238c5669386 = 名称和零
text-385280897ee2 = 第一行有本月的名称、今天星期名称的前两个字母，以及没有间隙的 <1>。
text-eddf12d6e9fd = 班次代码与显示一致，除非是 BB，否则斜杠前有间隙。
text-4f51cbc1803a = Q 之后是刻钟，从午夜的 01 到 96。
text-4cd87b6d089c = 第一个计数器依次为 08、11 和 08，第二个依次为 1、1 和 2。
text-981ff354a292 = 第二行依次为 100、99 和 98，省略的零以空格代替。
text-74f5d6955a08 = EAN-13
text-2030500b988f = 扫描器读出 9521234543213，且这些数字位于条的下方。
text-df9198fbd163 = Codabar
text-d9d74650961d = 扫描器读出 1234，前后可能各有一个 A。宽条的宽度为三点。
text-ca01569e57b1 = Code 39
text-42988f55a8be = 扫描器读出 AB1，没有其他内容。
text-725352548e39 = Data Matrix 和徽标
text-05ac04727fe7 = 扫描器将该码读为 GS1 数据，批号为 A7，序列号为 1。
text-e6567324eeae = 末尾的徽标是一个 L，方向正确，且与码的底部齐平。

## families::hitachi::import::label

HitachiImportGap-EanPrefix = 喷码机会在 EAN-13 的数字前加上自己的前缀。请将其添加到码中。
HitachiImportGap-FreeLayout = 其各项在喷码机上为自由排布。此处它们在一行中依次排列。
HitachiImportGap-FromYesterday = 喷码机的偏移从昨天起算，而此标签从今天起算。请将每个日期与包装进行比对。
HitachiImportGap-Moved = 某些字段与喷码机中的位置相差几个点。请将预览与包装进行比对。
HitachiImportGap-Punctuation = 它使用喷码机的窄标点符号。此处它们与其他字符等宽。
HitachiImportGap-Reversed = 喷码机以反白方式喷印码，即在空的位置喷墨。此标签不会这样。
HitachiImportGap-UnknownSize = 它使用字符尺寸 {$code}，而 Dotmark 没有此尺寸。暂以 5 × 7 代替。
HitachiNotImported-Character = 编码为 {$code} 的字符
HitachiNotImported-Code = 喷码机中类型为 {$kind} 的码或其数据
HitachiNotImported-Pattern = 用户图案 {$number}（其点阵未知）

## families::hitachi::import::values

HitachiUnimported-Count = 每一位从{QUOTE($lower)}到{QUOTE($upper)}的计数
HitachiUnimported-TimeCount = 既不是每刻钟也不是每半小时递增的时间计数
HitachiUnimported-Year = {$digits} 位的年份，或省略零的年份
HitachiValueGap-BlankCode = 替换规则缺少某些日期的代码，或抓包中未设置该规则。请填写代码表。
HitachiValueGap-Extras = 喷码机的 {$name} 带有复位值、外部信号、倍数或跳过的数位。此处这些都没有。
HitachiValueGap-Skips = 喷码机的 {$name} 会从 {$from} 跳到 {$to}。此处会依次计过这些数。

## families::hitachi::layout

HitachiLayoutProblem-ColumnTooTall = 连同上下各行，此字段高 {$height} 点，而 Hitachi 只能喷印 32 点。请使用较矮的字体，或将其移到第一行，使其位于其他行旁边。
HitachiLayoutProblem-RowsTooTall = 各行及其间隙共高 {$height} 点，而 Hitachi 只能喷印 32 点。
HitachiLayoutProblem-TooManyCalendars = Hitachi 最多喷印 8 个日期、时间和班次块。请移除一个，或将其改为批次日期。
HitachiLayoutProblem-TooManyCharacters = Hitachi 在一个标签中最多喷印 1,000 个字符。请缩短标签。
HitachiLayoutProblem-TooManyCounts = Hitachi 最多喷印 8 个计数器字段。请移除一个。
HitachiLayoutProblem-TooManyItems = Hitachi 最多喷印 100 项，每次字体变化或每个实时值都会在每一行占用一项。请减少数量。
HitachiLayoutProblem-TooManyRows = 此喷印格式有 {$rows} 行，而 Hitachi 最多喷印 5 行。请将字段上移，或选择行数更多的格式。
HitachiLayoutProblem-UnknownFormat = {QUOTE($format)}不是 Hitachi 的格式。请使用 {$known}。
text-0412d3f1b0b9 = 使用五行 5 点
text-3ea1afa5eb4a = 使用一点的间隙

## families::hitachi::layout::cells

HitachiFieldFix-UseSpacing = 将宽度设为 {$width} 点
HitachiFieldProblem-Character = Dotmark 无法将 {$character} 发送到 Hitachi。请使用不带重音的字母、数字和常用标点。
HitachiFieldProblem-GapInCode = 在 Hitachi 上，码没有字符间隙。
HitachiFieldProblem-LogoTooLarge = Hitachi 接受的徽标最大为 320 × 32 点，而此徽标为 {$width} × {$height}。请将其缩小。
HitachiFieldProblem-NoSuchFace = 在 Hitachi 上，只有 5 点字体可以是窄体，只有 7 点字体可以是宽体。
HitachiFieldProblem-NoSuchFont = Hitachi 没有 {$height}的字体，只有 {$known}。最接近的是 {$nearest}。
HitachiFieldProblem-Spacing = 在 Hitachi 上，间距由空格组成，此字体的空格宽 {$step} 点。
HitachiFieldProblem-TooLow = 它高 {$height} 点，超过了其字体大小 {$font}。
HitachiFieldProblem-TooManyLogos = Hitachi 最多存储 50 个徽标。请移除此徽标。
HitachiFieldProblem-Turned = Hitachi 只能通过其“字符方向”设置翻转整个标签。
text-ee37705741fe = 使用常规宽度
text-36953eff3e0c = 去掉间隙

## families::hitachi::layout::codes

HitachiCodeProblem-Live = 通过 Modbus 连接时，Hitachi 不会在码中填入日期或计数器。
HitachiCodeProblem-OtherKind = Hitachi 在一个标签中只能喷印一种类型和尺寸的码，而前面的某个码与此不同。
HitachiCodeProblem-TakeCounterOut = 请从码中移除计数器。
HitachiCodeProblem-UnclearGs1 = Hitachi 的手册只针对 Code 128 提到 FNC1。请扫描第一件包装。
text-de73173823f1 = 16 × 16
text-9b27d04dfae5 = 18 × 18
text-4a747061bbc4 = 20 × 20
text-ce3ff1eebe0c = 22 × 22
text-15c742357f01 = 24 × 24
text-c56dc3e8f2b7 = 8 × 32
text-7ebef66684f1 = 16 × 36
text-cf6667bad2cd = 16 × 48
text-7c78c08c80d3 = 可读文本的字体
text-5d86d409aa05 = 较矮的字体可为条留出更多空间。
text-26d380547f2a = 5 × 7
text-94614565a13d = 5 × 5

## families::hitachi::layout::counters

HitachiCounterProblem-CannotStop = Hitachi 的计数器无法在终值停止：它总是重新开始。
HitachiCounterProblem-CarrierNotShown = 在 Hitachi 上，计数器只能由标签中显示的计数器进位。请同时显示那个计数器。
HitachiCounterProblem-Letters = 在 Hitachi 上，计数器的字母在前，且与数字同向变化，数字则逐一走完从全 0 到全 9 的所有值。请更改计数器，或去掉字母。
HitachiCounterProblem-StepTooLarge = Hitachi 的计数步长最大为 99。请减小步长。
HitachiCounterProblem-TooManyPacks = Hitachi 最多在 999,999 件包装上喷印同一个值。请减少重复次数，或缩短向此计数器进位的计数器。
HitachiCounterProblem-TooWide = Hitachi 计数最多使用 20 位数字和字母。请减少计数器的位数。
HitachiShiftProblem-CodeTooLong = Hitachi 的班次代码最多 10 个字符。请将其缩短。
HitachiShiftProblem-Second = Hitachi 在一个标签中只能喷印一个班次字段。请移除此字段，或对小时使用代码表。
HitachiShiftProblem-TooMany = Hitachi 有 48 个班次代码，跨午夜的班次占用两个。请减少班次。

## families::hitachi::layout::dates

HitachiDateProblem-CodeLength = 在 Hitachi 上，“{$part}”的各代码长度相同，最多 {$longest} 个字符。
HitachiDateProblem-MonthsWithDayChange = 同时使用月数和换日时，Hitachi 在月末会相差一天。
HitachiDateProblem-NoSuchPart = Hitachi 没有“{$part}”的实时字段。
HitachiDateProblem-NoTable = Hitachi 没有“{$part}”的代码表。
HitachiDateProblem-NoTimeCount = Hitachi 的刻钟和半小时代码逐一递增，最多三位数字或大写字母。
HitachiDateProblem-OtherDigits = Hitachi 只能用数字 0 至 9 书写实时日期。
HitachiDateProblem-OtherTable = 只能向 Hitachi 发送一个“{$part}”代码表，而前面的某个字段使用了另一个。
HitachiDateProblem-SecondTimeCount = Hitachi 在一个标签中只能喷印一个刻钟或半小时。
HitachiDateProblem-TimeCountOffset = Hitachi 不能在刻钟或半小时上加小时或分钟。
HitachiDateProblem-TooManyYears = Hitachi 的年份代码表最多有 25 个代码，起始年份须在 2000 至 2099 之间。
HitachiDateProblem-UnclearShortCodes = Hitachi 的手册未说明会喷印规则三个字符中的哪两个。请检查第一件包装。
HitachiDateProblem-UnclearWeek = Hitachi 的手册未说明其周数是 ISO 周。请在元旦前后检查一件包装。

## families::hitachi::profile

text-31d0250275e2 = 最多 4 行 7 点，或更高的字体
text-ec548b3d668d = 最多 5 行 5 点，或更高的字体
text-f1a1f7e46368 = 行间隙
text-a1821a2260da = 一列中的各行及其间隙总高最多 32 点。
text-c1d1644cfafa = 替换规则
text-6bcf05f2ec23 = 名称和代码表将写入此规则。请选择一条其他信息都未使用的规则。
text-3101268e1e9c = 字符间隙
text-dd88bc9cde42 = 以点为单位。喷码机称之为“inter-character space”。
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
text-c9c52c19253d = 按字体默认
text-e629fa6598d7 = 15
text-e7f6c011776e = 6
text-ef2d127de37b = 5
text-f5ca38f748a1 = 20
text-63f646ec82a0 = 加粗程度
text-9e80639557d2 = 粗体字段的每个点列喷印的次数。
text-0b4026827145 = 字体宽度
text-0d04675f2a48 = 5 点字体有窄体，7 点字体有宽体。
text-0f42435b74b4 = 常规
text-d307ff2ff2cc = 窄体，4 × 5
text-6fba03af1115 = 宽体，9 × 7
text-b2b518257f92 = 排布位置
text-2c72759b7ff8 = 用于第一行的字段。较高的码、徽标或字体会自动排在其他行旁边。
text-8ba294da30a7 = 按其高度决定
text-c27b8c2a59ed = 在其他行旁边
text-c3f72de53c99 = 在其他行上方

## families::hitachi::protocol::client

HitachiRefusal-Address = 它没有此寄存器。请检查该地址是否属于 Hitachi UX 或 RX。
HitachiRefusal-Data = 它不接受这些值。请检查它是否具备标签所用的字体和选配项，并关闭其屏幕上所有打开的对话框。
HitachiRefusal-Function = 它不识别此 Modbus 功能。请检查该地址是否属于 Hitachi。
HitachiRefusal-JetOff = 它只在墨线运行时接受此操作。请启动墨线。
HitachiRefusal-Offline = 它处于离线状态。请关闭其屏幕上所有打开的对话框，并开启其通信。
HitachiRefusal-Other = 它返回了 Modbus 异常 {$code}。请检查其屏幕和 LAN 单元。
HitachiRefusal-Repeating = 它正在重复喷印一条信息。请先将其设为待机。
text-25b4a8fdbb0b = 查询拒绝原因

## families::hitachi::protocol::frame

text-b5e60903bbbd = 将喷码机切换为在线

## families::hitachi::protocol::read

text-2cb0b81cd2d2 = 统计项数
text-dde152a91b1f = 统计列数
text-92550b94bfa7 = 读取排布方式
text-86a6483d2f9e = 读取某项的格式
text-f40722df02dc = 读取各项的长度
text-fab945b42d2b = 读取信息的字符
text-528dd93e7659 = 读取时间计数
text-d6c4051d69a8 = 读取日历块
text-e8700482eb69 = 读取计数块
text-cbb12c037297 = 读取班次
text-555483d7d4be = 选择替换规则
text-3b538a0d1539 = 读取替换规则
text-a19cdcaf4b69 = 列出用户图案
text-0bc53a9a91c9 = 读取用户图案

## families::hitachi::quirks

text-4b82a1a35d5e = 写入后 10 ms 内读取会使其因故障而停止。
text-89fec50ef58d = 没有开始和停止标志时，即使单次写入它也会拒绝。
text-51a35dd09f2a = 它只响应单元 ID 1。
text-6be14b244bbb = 第二个开始标志会保留第一个标志暂存的写入。
text-1fcb37230b8f = 它进入待机需要 100 ms，重新就绪需要 3 s。
text-d0967c5d9ed6 = 新的项沿用前一项的字体和条码。
text-82ad9ed7e515 = 正在喷印的信息只有在被调用后，才会采用存储时的名称。
text-dbdfb2e33759 = 计数、班次代码或名称中的空格回读为 0。

## families::imaje

text-c98d93911092 = 请检查喷码机网络选件或串口适配器的端口号，并确认没有其他程序连接到它。
text-cafb5b5befb4 = 喷码机信息库中的信息。请在喷码机上逐一选择，并在其喷印时备份。
text-d436fce082d4 = 加载到喷码机中的字体和文件，以及其墨路设置。

## families::imaje::compile

text-6aa598368adb = 选择信息
text-cba042dd5a06 = 将信息存入信息库

## families::imaje::driver::counts

ImajeCountResult-MayBeWrong = 某个计数器的当前值可能不是应有的值。
ImajeCountResult-NotTaken = 计数器{QUOTE($name)}当前为 {$read}，而非 {$sent}。请在喷码机上设置。

## families::imaje::driver::download

ImajePlanResult-ExampleSetUp = 喷码机中没有可供沿用边距和速度的信息，因此现在采用手册示例中的值。请在其设置中检查。
ImajePlanResult-MarginsInStrokes = 喷码机以点列计量边距，因此无法按毫米距离重复喷印。请先在其设置中设定边距和间隔。
ImajePlanResult-NeedsTwinJet = 此喷印格式需要双墨线喷头，而喷码机的喷头只有一条墨线。请选择不超过 24 点的格式。
ImajePlanResult-ReplacesLibraryMessage = 该标签将取代喷码机信息库中的信息 {$name}。喷码机不提供其内容，因此无法留存副本。

## families::imaje::driver::settings

ImajeSettingRefusal-NoMessage = 这些设置属于某条信息，而它没有信息。请先下载一个标签。
text-1428a8718f04 = 正向边距
text-1bea35f032f1 = 从检测器发出信号到第一个点之间，包装移动的距离。
text-0d4fe65c37cd = 同上，用于反方向通过的包装。
text-12285c98565e = 返程边距
text-6f45b0005e3b = 间隔
text-bb0706387358 = 两次重复喷印之间的间隙。
text-b15b658ebc84 = mm/s
text-b38d152d6a32 = 喷印速度
text-827ca7140d81 = 产线的速度。使用编码器时，为其最高速度。
text-893076042c26 = × 0.1 ms
text-60b90f0d6756 = 喷码机的 multi-top。0 表示关闭。
text-fd2f5348d9a3 = 末列先喷
text-41b99244764d = 字符镜像
text-9a9538329dc0 = 用于透过包装阅读的喷印。
text-f07f0eef1105 = 倒置
text-8094b39cd05e = 喷印的日期在此时刻变化。
text-307aab93362b = 从一天的第一个时段开始。
text-aa86153a82b3 = 时间代码字母
text-78eecf6936b3 = 时间代码数字

## families::imaje::driver::status

text-e9830a9e63a4 = 处理器板故障
text-06fc3b52a3a4 = 内存数据丢失
text-18d012c50565 = 电机循环故障
text-a5b1c75e348c = 颜料墨路故障
text-657605a15895 = 时钟故障
text-88d3894defae = RAM 故障
text-34b3fadc9315 = ROM 故障
text-f0a9b0026722 = 串行连接曾出错
text-9545124484b3 = 回收箱过满
text-4cccc5c53f68 = 蓄压器已空
text-ca4e057a4e30 = 风扇故障
text-cec1826ec8d4 = 添加剂需要处理
text-04e2ba6eecd2 = 喷印硬件故障
text-1edbb2bef463 = 帧发生器故障
text-9483ec9ac809 = 字符发生器故障
text-d53311817e46 = 墨线未进入回收槽
text-090fa503c7cb = 相位检测失败
text-f3f95c836e6b = 处理器与喷头失去联系
text-1edc0a31127f = 检测器的某个信号过短
text-e17226ff26d9 = 没有可喷印的信息
text-0229bf71c12e = 信息指定了喷码机没有的字体
text-c57f3ac4e123 = 喷印期间检测到包装
text-4b1c3a1fe9a8 = 喷码机没有该喷头
text-464a81ca4895 = 喷头报告故障

## families::imaje::driver::stored

ImajeSelectResult-NoNumber = Markem-Imaje 按 001 至 127 的编号选择信息，而{QUOTE($name)}不是这样的编号。
ImajeSelectResult-SharedState = 它将使用喷码机现有的代码表喷印，其计数器可能已不在原来的值。
text-ca7905b8f8b1 = Markem-Imaje 只返回正在喷印的信息，无法列出或删除其他信息。其信息库中的信息按编号（001 至 127）选择。
text-19a2481e5aa0 = 下一件包装将喷印该信息，并使用存储时的边距和速度。

## families::imaje::driver::switch

ImajeSwitchEffect-CounterFollows = 计数器在信息发送之后随即设置。其间经过的包装会喷上新标签，但编号不同。
ImajeSwitchResult-EitherMayPrint = 正在喷印的可能是旧标签，也可能是新标签。
ImajeSwitchResult-ReadsBackDifferently = 喷码机返回的信息不是所发送的那条。

## families::imaje::driver::tables

ImajeTableChange-Changes = 下载会把喷码机的{$table}从{QUOTE($held)}改为{QUOTE($wanted)}。两个喷头上的其他信息也会按此喷印。
ImajeTableChange-MayHaveChanged = 所有信息共用的代码表可能已更改。

## families::imaje::driver::tasks

text-c07a55d7d7f0 = 喷码机已接收命令。何时就绪请看其状态。
text-8756b69c070c = 喷码机已接收命令。墨线何时关闭请看其状态。
text-7cca81a0d71e = 墨水开始流动，随后喷码机为每件包装喷码。必须装好喷头罩。
text-648fe91a4713 = 启动喷码机
text-3ae00d5e93dc = 所有喷头中的墨水开始流动，随后喷码机为每件包装喷码。必须装好各喷头罩。
text-ef439549be40 = 启动喷码机
text-58a1281afe9e = 短期停机
text-c94fe63df816 = 所有喷头停止，包装将未喷码就通过。
text-28141126b5be = 关停喷码机
text-34d20a170bd0 = 长期停机
text-5b07b9fd0b93 = 复位故障
text-d0d89bc69e32 = 喷码机将清除其故障记录，并可能恢复喷印。
text-be763143e899 = 喷码机已接收命令。还剩哪些故障请看其状态。
text-5052f5d5cf98 = 复位故障

## families::imaje::driver::test_labels

text-1ea9c7288e97 = 每个 H 的点数高度与其数字一致，且顶部全部齐平。
text-9085c5052a77 = 各段文本互不重叠，最后一段的宽度是平常的三倍。
text-b2c70f3438c1 = 喷码在包装上的位置与前一个标签相同。
text-b18138b938cd = 第一行的两个日期及年内天数、周数均与显示一致。
text-a95468fe66eb = 第二行是今天的日期、年份末位和星期，星期一为 1。
text-db4bae4f858f = 月份和名称
text-cd4ee33f6d2e = 它以今天的星期名称结尾。
text-fe14fb53d183 = 日期与显示一致，一天不差。
text-a521868b9317 = 它含有昨天的日期、明天的日期和正确的时刻。
text-a8b4314498f6 = 第一个计数器依次为 11、11、01、01。
text-38b06adf501b = 第二个计数器依次为 9、9、8、8。
text-0cf628d4a399 = S 后跟一个字母：05:30 起为 X，13:30 起为 Y，19:30 起为 Z。
text-272f2f419d5a = 扫描器从每个条码读出所示内容及其校验字符。
text-b13c454c965c = Code 128
text-7d6f552ea605 = 扫描器读出 Ab 和今天的年内天数。如果不是，请更改机型配置中的“Code 128 发送方式”。
text-8c4d55e83429 = 它把第二个条码读作 GS1 数据：(10)7。
text-529e311cbb48 = 方形码和徽标
text-d24ece015326 = 码是方形的，扫描器从每件包装读出所示的日期和编号。
text-f269c9a86f98 = 徽标是一个 12 点的 F，方向正确，且与码的顶部齐平。

## families::imaje::import::capture

ImajeCaptureGap-ChangedLater = 抓包中后续的命令替换了其部分文本。此处是最初发送的文本。
ImajeCaptureGap-Damaged = 它的帧被截断或校验字节有误，喷码机本不会接收它。请检查每个字段。

## families::imaje::import::label

ImajeImportGap-CodeLook = 某个码带有 Dotmark 无法发送的高度、保护条、反白或明文。请扫描第一件包装。
ImajeImportGap-Expansion = 某个块的加宽倍数为 {$expansion}，不在 1 至 9 之间。
ImajeImportGap-IntervalInStrokes = 它按以点列计的间隔重复。请在标签的机型配置中设置距离。
ImajeImportGap-Misplaced = 它的各块不符合任何喷印格式，因此某些字段的位置与喷码机上相差几个点。
ImajeImportGap-OtherFont = 字体 {$number} 不是喷码机的标准西文字体。其文本以 {$height}的字体显示，字符可能不同。
ImajeImportGap-Variable = 其他发送方可以替换其部分文本。此处该部分是固定的，因此下载后将无法再替换。
ImajeUnimportedItem-Character = 字符 {$code}h
ImajeUnimportedItem-Code = 类型为 {$code}h 的码
ImajeUnimportedItem-DateItem = 自动日期项 {$code}h
text-9c6f4484f9d4 = 码内的间隙
text-0c0ef59b026c = 空的或过宽的图形
text-bf7e856940b7 = 未设置的码

## families::imaje::import::values

ImajeUnimportedValue-Counter = 计数器 {$number}（未设置，或由外部接线步进或复位）
ImajeUnimportedValue-UnknownTable = 喷码机的{$table}之一（未知或无法喷印）
ImajeValueNote-CountsPacks = 某个计数器随每件包装步进，而一件包装会喷印多次。此处它随每次喷印步进。
ImajeValueNote-FactoryTable = 抓包中未设置{$table}，因此采用出厂值。
text-5e11e9ef7ef2 = 未设置或不以天、月计的后推日期
text-0c30a9fe1964 = 换日时刻无效的日期
text-a2fd4a597a98 = 未设置或时段数多于代码数的时间代码

## families::imaje::layout

ImajeLayoutProblem-TooLarge = 此标签占 {$bytes} 字节，而 Markem-Imaje 最多接收 {$most} 字节。请缩短，或使用更小的徽标。
ImajeLayoutProblem-TooManyCodes = Markem-Imaje 在一个标签中最多喷印四个码。请移除一个。
ImajeLayoutProblem-UnknownFormat = {QUOTE($format)}不是喷印格式。请使用 {$known}。
text-097d4449f5ff = 使用常用格式

## families::imaje::layout::codes

ImajeCodeProblem-LengthVaries = 使用这些宽度时，码的长度会随其校验字符变化，使后面的字段移动。请使条和空的宽度一致。
ImajeCodeProblem-LiveCheckDigit = Markem-Imaje 会自行计算校验位，因此会变化的数字请不要带校验位。
ImajeCodeProblem-MatrixHeight = Markem-Imaje 上的 Data Matrix 高 16 点或 24 点。
ImajeCodeProblem-MatrixTooSmall = 此码的数据最长有 {$length} 个字符，在此模块尺寸下，{$height}的 Data Matrix 容纳不下。
ImajeCodeProblem-NarrowNotNarrower = 每个窄条和窄空都必须比每个宽条和宽空窄。
ImajeCodeProblem-NoSeparator = 手册未提供结束可变长度 GS1 值的方法。请把该值放在最后，且只使用一个。
ImajeCodeProblem-Unclear128 = 手册对 Code 128 字符的发送方式说明不清。请扫描第一件包装。
text-9e2f5fc3cf24 = 细条
text-f54e75781189 = 窄条的宽度。
text-56ad6f67479d = 粗条
text-699bb1a67fba = 宽条的宽度。
text-85e97c0ae7d2 = 窄空的宽度。
text-e14f6dc6ae97 = 细空
text-e35782fb7643 = 粗空
text-e9a08b34f58a = 宽空的宽度。
text-92cbefb3fd1c = 改为以文本喷印其数据
text-6b928a3cfee1 = 使用最小模块
text-8618bae0f289 = 使用常用宽度

## families::imaje::layout::counters

ImajeCounterProblem-CannotStop = Markem-Imaje 的计数器不能停在终值：它总会重新开始。
ImajeCounterProblem-Letters = Markem-Imaje 计数不带字母。请移除字母。
ImajeCounterProblem-StepTooLarge = Markem-Imaje 的计数步长最大为 99。请减小步长。
ImajeCounterProblem-TooMany = Markem-Imaje 每个标签有两个计数器，向另一个进位的也算在内。请移除一个。
ImajeCounterProblem-TooManyRepeats = Markem-Imaje 的同一个值最多喷印在 99,999 件包装上。请减少重复次数。
ImajeCounterProblem-TooWide = Markem-Imaje 计数最多 9 位。请减少计数器位数。

## families::imaje::layout::dates

ImajeDateProblem-Accent = Markem-Imaje 的名称和代码不能含重音字母或特殊符号。
ImajeDateProblem-CodeLength = Markem-Imaje 的名称和代码为一至三个字符，且长度须全部相同。
ImajeDateProblem-NoSuchPart = Markem-Imaje 没有“{$part}”的实时字段。
ImajeDateProblem-NotInPostdate = Markem-Imaje 无法给这种形式的“{$part}”加上偏移。
ImajeDateProblem-OtherDayChange = Markem-Imaje 的所有日期都在同一时刻换日，而前面的日期用了另一个时刻。
ImajeDateProblem-OtherDigits = Markem-Imaje 只能用西文数字喷印实时日期。
ImajeDateProblem-OtherTable = Markem-Imaje 只存一组{$table}，而前面的字段用了另一组。
ImajeDateProblem-ThirdPostdate = Markem-Imaje 每个标签有两个偏移，已被前面的日期用完。
ImajeDateProblem-UnclearDayChange = 手册未说明换日是在午夜之前还是之后。请检查一件夜间生产的包装。

## families::imaje::layout::slot

ImajeFieldFix-UseFormat = 使用格式 {$format}
ImajeFieldProblem-ExpandedCode = 在 Markem-Imaje 上，码靠其自身的选项加宽，而不是靠加粗或加宽倍数。
ImajeFieldProblem-LogoTallerThanSize = 徽标高 {$height} 点，而其字号为 {$size}。
ImajeFieldProblem-NoSuchFont = Markem-Imaje 没有 {$height}的字体，只有 {$known}。
ImajeFieldProblem-NotAscii = 手册未给出 {$character} 的编码。请使用不带重音的英文字母、数字和标点。
ImajeFieldProblem-RowTooLong = 此行长度超过 {$longest} 点。请缩短。
ImajeFieldProblem-TooExpanded = Markem-Imaje 的每个点列最多喷印 9 次，而加粗会使加宽倍数翻倍。
ImajeFieldProblem-TooManyRows = 此喷印格式有 {$rows} 行。请上移字段，或选择行数更多的格式。
ImajeFieldProblem-TooTall = 它向下延伸 {$height} 点，而空间只有 {$room} 点。请缩小、上移，或选择其他喷印格式。
ImajeFieldProblem-Turned = Markem-Imaje 只能在喷码机设置中镜像或翻转整条信息。
text-7c301f4675c5 = 使用徽标自身的高度
text-a00b7ab973d9 = 按正常方向喷印
text-ab79cce5127c = 移到所在行的顶部

## families::imaje::layout::time_code

ImajeTimeCodeProblem-BadCode = Markem-Imaje 的时间代码为一或两个字符，且不能带重音。请更改代码。
ImajeTimeCodeProblem-OnlyOne = Markem-Imaje 的班次和刻钟共用一个时间代码，而前面的字段用了另一个。请使它们一致，或移除一个。
ImajeTimeCodeProblem-TooFine = Markem-Imaje 把一天最多分为 96 个等长时段。请让每个班次从整刻钟开始。

## families::imaje::profile

text-228c5bd592e8 = Code 128 发送方式
text-20204258f6aa = 手册有两种理解。如果扫描器读出的字符与您输入的不同，请更改此项。
text-b4499a49bd66 = ASCII 加 20h
text-f16f2c4b1855 = 纯 ASCII
text-0447fe78ffb9 = 加宽倍数
text-ec54a22fe09e = 文本或徽标的每个点列喷印的次数。加粗会使其翻倍。
text-070313f5c685 = 将字段从所在行的顶部向下移动。
text-8b5c2b0c2177 = 下移

## families::imaje::profile::format

ImajeFormatTitle-Rows = {$rows} 行，每行 {$height} 点{$twin ->
        [true] ，双墨线喷头
       *[false] {""}
    }

## families::imaje::protocol::client

ImajeRefusal-Locked = 喷码机上正在编辑某个菜单，或安全码锁定了连接。请返回主菜单，或清除安全码。
ImajeRefusal-NoReason = 它未给出原因。请让喷码机屏幕停留在主菜单，然后重试。
ImajeRefusal-NoSuchHead = Markem-Imaje 有喷头 1 和喷头 2。请以 1 或 2 作为地址。
text-f4825bb99821 = 查询喷码机是否可以通信

## families::imaje::protocol::queries

ImajeQuery-ReadTable = 读取{$table}
ImajeQueryError-TableNotKept = 喷码机返回的{$table}与发送给它的不一致。
ImajeQueryError-YearOutOfRange = 它的时钟范围只有 2000 至 2099 年。请检查本机时钟。
text-e876200e0295 = 设置计数器
text-193ea135831a = 读取故障
text-43f184e23d3d = 读取计数器
text-54445d0f50f7 = 读取信息

## families::imaje::protocol::tables

ImajeTableCommand-Load = 加载{$table}
text-7130c552f01e = 换日时刻
text-362c3c592063 = 时间代码数字
text-becf3bff4189 = 时间代码字母
text-783dbe9539a4 = 小时代码
text-597615865e67 = 分钟代码
text-22fdb706dee6 = 星期代码
text-2c4dc8d03ba1 = 年内天数代码
text-f57ef1a05ea1 = 日代码
text-9703da2f7754 = 周代码
text-f00f4818310f = 月份代码
text-329fa09ef50e = 年份代码

## families::imaje::quirks

text-2e27275a2950 = 新信息不改变计数器的当前值。
text-dda4ab360821 = 信息在确认后 600 ms 生效。
text-6d616dfd4a4d = 读取或加载自动日期表时，它不发送 ACK。
text-6d776bf5a1da = 时钟应答的标识符是 D6h，而不是 9Ch。
text-a7e14c8161f8 = 没有信息时，它连参数也拒绝提供。
text-7435a32cb300 = 信息回读时带有它自己的算法编号。
text-18d6008ca532 = 它没有 Pay Per Print 选件，因此不统计包装数。
text-9e5d154d9794 = 其喷头只有一条墨线，因此喷印高度最多 24 点。
text-76ad1ffe145c = 其他发送方已要求它用一个字节报告每次喷印。

## families::series2

text-c54879ef1bd1 = Series 2 本身没有网络端口。请检查串口适配器的端口号，并确认其设为原始 TCP、9600 波特、8N1。

## families::series2::compile::counts

Series2CountProblem-CannotCount = Series 2 无法像{QUOTE($name)}那样计数。最接近的是其{$count}，它{$step ->
        [1] 从 {$first} 计到 {$last}，
       *[other] 从 {$first} 计到 {$last}，步长为 {$step}，
    }{$begins_later ->
        [true] 起始于 {$beginning}，没有字母，到终值后重新开始。
       *[false] 没有字母，到终值后重新开始。
    }
Series2CountProblem-NoCountLeft = Series 2 已没有可用于喷印计数器{QUOTE($name)}的计数。请移除它。
Series2CountProblem-WidthUnknown = 手册未说明{$count}喷印的宽度。请检查第一个纸箱。
Series2CountWords-SetCommand = 设置{$count}
Series2CountWords-UseRangeFix = 从 {$first} 计到 {$last}

## families::series2::compile::dates

Series2DateFix-UseCodes = 使用代码 {$first} 至 {$last}
Series2DateFix-UseDigits = 以普通数字显示“{$part}”
Series2DateFix-UseMonthNames = 使用 JAN 至 DEC
Series2DateProblem-DayLetterUncertain = Series 2 手册未说明它跳过哪个日字母。请检查 18 日和 24 日的纸箱，并设置机型配置中的“日字母跳过”。
Series2DateProblem-OffsetWeek = Series 2 只喷印当天的周数和星期，不能带偏移。
Series2DateProblem-OtherShiftCodes = Series 2 只能按时间顺序把班次喷印为 1 至 9 或 A 至 X。
Series2DateProblem-OtherSpelling = Series 2 无法根据其时钟以这种写法喷印“{$part}”。
Series2DateProblem-OwnCodes = Series 2 无法根据其时钟以自定义代码喷印“{$part}”。
Series2DateProblem-RolloverUncertain = 手册未说明 Series 2 在换日时刻前后喷印哪一天。请检查该时刻前后的各一个纸箱。
Series2DateProblem-SecondRollover = Series 2 的所有日期都在同一时刻换日，而前面的字段是 {$earlier}。
Series2DateProblem-SecondShiftTable = Series 2 只有一个班次表。请让此字段使用前面字段的时间。
Series2DateProblem-TooManyShifts = Series 2 最多有 {$most} 个班次。请移除一些。
Series2DateProblem-WeekUncertain = Series 2 的周数只有 01 至 52，因此预览把第 53 周显示为 52。请在元旦时检查一个纸箱，或使用批次日期。
text-79ce691fba95 = 此喷码机使用这些日字母
text-0be9c54969e7 = 编号为 1、2、3
text-110c202d96b9 = 编为 A、B、C

## families::series2::compile::filled

Series2FilledProblem-InGlobalString = 存放在全局字符串中的字段不能同时由控制器填充。
Series2FilledProblem-Macro = 控制器在此处喷印其宏的结果。预览显示为问号，因此请检查第一个纸箱。
Series2FilledProblem-NoRoom = 请按控制器可能填入的字符数输入，以便留出空间。
Series2FilledProblem-NotText = 只有文本字段可由控制器填充。
Series2FilledProblem-OutsideData = 控制器在此处喷印最后收到的数据，没有数据则不喷印。预览显示为问号。长度超过 {$room} 的数据会与后面的内容重叠。
text-8f7ce86707f5 = 喷印其自身内容

## families::series2::compile::text

Series2TextFix-KeepPrintable = 只使用它能喷印的字符
Series2TextFix-Write = 写成“{$text}”
Series2TextFix-WriteCapitals = 改为大写
Series2TextProblem-CommandCharacter = Series 2 会把 {$typed} 当作命令的一部分。请使用大写字母、数字和普通符号。
Series2TextProblem-LowerCase = Series 2 没有小写字母，因此没有 {$typed}。请使用大写字母、数字和普通符号。
Series2TextProblem-MissingCharacter = Series 2 没有 {$typed}。请使用大写字母、数字和普通符号。
Series2TextProblem-PrintsAsOther = Series 2 会把 {$typed} 喷印为“{$printed}”。请使用大写字母、数字和普通符号。

## families::series2::driver::copy

Series2CopyCommand-SetCount = 恢复{$count}
Series2CopyResult-CountMayHaveChanged = 喷码机的{$count}可能已更改。
Series2CopyResult-Differs = 副本的回读内容与发送的不一致。请检查线缆和端口设置。
Series2CopyResult-SettingGoesBack = 喷码机的{$setting}将从 {$old} 改回 {$new}。其所有标签共用此项。
Series2CopyResult-StoredLabelGone = 已存储的标签{QUOTE($name)}可能已丢失。

## families::series2::driver::counters

Series2CountEffect-ResetsPrintingCount = 喷码机的{$count}将重新设置。正在喷印的标签显示该计数，因此最后一个纸箱可能喷上新的计数。
Series2CountEffect-ResetsSharedCount = 喷码机的{$count}将重新设置。显示该计数的其他标签会丢失其计数。
Series2CountEffect-SetBack = 计数器{QUOTE($name)}落后于上次下载以来喷印的纸箱数，可能有其他人让它重新开始了计数。它将从当前值继续，编号可能重复喷印。
Series2CountNote-GoesOn = 计数器{QUOTE($name)}从 {$next} 继续。Dotmark 无法得知该编号是否已喷印过。

## families::series2::driver::download

Series2DownloadCommand-NameLabel = 将新标签命名为 {$name}
Series2DownloadResult-BoxLengthChanged = 控制器自身的纸箱长度可能已从 {$old} 变为此标签的长度。
Series2DownloadResult-BoxLengthNotPutBack = 控制器自身的纸箱长度未能恢复。{$fault}
Series2DownloadResult-ClockInDoubt = 控制器报告其时钟故障，而标签要依据该时钟喷印。
Series2DownloadResult-LabelDiffers = 标签的回读内容与发送的不一致。请检查线缆和端口设置。
Series2DownloadResult-NotPermanent = {QUOTE($name)}应为 PERMANENT，但控制器将其存为 NORMAL。
Series2DownloadResult-StoredLabelGone = 已存储的标签{QUOTE($name)}可能已丢失。
text-5ad32461ca0d = 恢复纸箱长度

## families::series2::driver::inspect

Series2DownloadNote-LongerData = 控制器从秤接收 {$length} 个字符，而标签只能容纳 {$room} 个。请在该字段中输入更长的文本，或更改设置。
Series2DownloadNote-OtherBoxLength = 标签的纸箱长度为 {$own}，而控制器自身的原为 {$held}。
Series2DownloadNote-OtherDotPitch = 控制器的点距为 {$pitch}，而不是 {$usual}，因此长度与预览不同。
Series2DownloadNote-OtherHeadsFit = 控制器有 {$heads}。标签可以容纳；读取喷头即可看到其实际喷印效果。
Series2DownloadNote-PreparesAhead = 控制器在纸箱到来前就准备好每次喷印，因此停顿后的第一个纸箱可能带有旧的日期、时间或班次。关闭设置“纸箱到来前准备”可避免此问题。
Series2DownloadNote-TakesBoxLength = 标签未指定纸箱长度，因此采用控制器的：{$held}。
Series2Effect-ChangesSetting = 喷码机的{$setting}将从 {$old} 改为 {$new}。从正在喷印的标签起，其所有标签都共用此项。
Series2Effect-LongerThanBox = 控制器设置的纸箱长度为 {$held}，容纳不下该标签。标签未指定纸箱长度，因此以默认值 {$usual} 存储。
Series2Effect-StopsAfterOneBox = 该标签只喷印一个纸箱。随后喷印停止，之后的纸箱将未喷码就通过。
Series2Refusal-MissingFont = 控制器缺少字体 {$font}。请选择其他字号或宽度，或安排加载该字体。
Series2Refusal-MissingOwnFont = 控制器没有名为{QUOTE($font)}的字体或徽标。除标准字体外，它有 {$held}。请更正名称，或安排加载。
Series2Refusal-NoHeads = 控制器未设置喷头。请在喷码机的机型配置中列出喷头，然后写入控制器。
Series2Refusal-OtherHeads = 控制器有 {$heads}，与预览中的不同。请从控制器读取喷头，或把机型配置中的喷头写入控制器。
text-5cce078cd00b = 读取点距
text-6d2260226911 = 查询它何时准备喷印
text-463138f81e7f = 使用控制器的喷头
text-658e6e6b7d4b = 只使用控制器的字体

## families::series2::driver::settings

text-25d939ffd0d7 = 个字符
text-55490a4bf3a8 = 递增
text-b86d11af7918 = 递减
text-6c0126a94055 = 大写字母、数字和普通符号
text-fbae349fd928 = 任何标签都可显示的文本。
text-081c9a295099 = 纸箱长度
text-beab7315e2d3 = 用于未指定长度的标签。喷头自身的延迟即其在机型配置中的距离。
text-92c66526e9f0 = 0 表示取自编码器。
text-4999573c2c3f = 每英寸
text-310fe2bbedec = 编码器自身的值。Dotmark 会计入硬件的倍频。
text-272dae16ea8a = 忽略后续信号
text-fbacf43f5f3f = 用于摇盖或孔洞会再次触发光电传感器的纸箱。
text-9ca357e0821d = 忽略范围
text-d059f58c7166 = 从第一个信号算起。
text-e56da8e3ff35 = 卷材模式立即停止
text-83f1cac171e0 = 否则片材结束时会喷完最后一个标签。
text-bd105648d588 = 卷材模式按张计数
text-de72c23e0481 = 否则计数随每个标签步进。
text-f518361fb3fa = 字符间隙（HMI）
text-829c55b57861 = 所有字符之间的间隙。
text-f5098ed6510e = 最小点距
text-1e78b491b484 = 字体自带点距。0.010 英寸以外的任何值都可能使其无法辨认。
text-bbdf82e9d216 = 换日时刻
text-7db455580181 = 适用于每个实时日期。
text-362261cb5474 = 班次开始时间
text-95589fe48a57 = 从班次 1 开始。
text-2e614f56cfb4 = 全局字符串 1
text-fbfe2ae1fb4d = 全局字符串 2
text-2404e0e16c32 = 全局字符串 3
text-ad95881dac03 = 全局字符串 4
text-9e8d389597d4 = 全局字符串 5
text-2fd698012bce = 全局字符串 6
text-16918af048d9 = 全局字符串 7
text-1d563b9563a6 = 全局字符串 8
text-5dbad240cb62 = 全局字符串 9
text-29793b68a4e9 = 全局字符串 10
text-9d767739f20b = 序列计数
text-d57dc76b48c5 = 最后喷印的编号。
text-9b61ab46683f = 序列终值
text-96d925468aa6 = 之后回到 1。设为 000 时，从 000 计到 999。
text-979b58a678e6 = 产品计数
text-c90388b06dc0 = 已喷印的纸箱数。
text-84499ba22dcd = 班次计数
text-55afd8d9fb76 = 本班次已喷印的纸箱数。
text-61714f6a2679 = 漏喷纸箱数
text-ffe90cc09bfb = 它们触发了光电传感器，但未被喷印。
text-0fe122a4ced5 = 本托盘的纸箱数
text-d9fa77913d62 = 到目前为止。
text-82f87561dbd1 = 已满托盘数
text-b887ed331089 = 之后开始下一个托盘。
text-e31ff0992717 = 每托盘纸箱数
text-c60eab41fc38 = 用户计数 1
text-2495c345833c = 用户计数 1 的方向
text-56e781d6686e = 随每个纸箱步进。
text-8741e61d8aa7 = 用户计数 1 的步长
text-4aad7a4a367e = 其最大值。
text-5b025ce9407b = 用户计数 1 的回绕值
text-a15666845b2f = 用户计数 2
text-6dc8016052f8 = 用户计数 2 的方向
text-b87968a22a3c = 用户计数 2 的步长
text-2f7ae7d43316 = 用户计数 2 的回绕值
text-c6cb1088d6f1 = 称重数据起始符
text-617f4af55cb0 = 数据之前那个字符的 ASCII 码。1 为 SOH。
text-95113b497930 = 称重数据长度
text-8ab253e4aab6 = 固定
text-e57e99872603 = 可变
text-e4637e71ed7e = 秤的每条报文是否等长。
text-6973e4471016 = 秤的报文长度
text-a1958a5785a0 = 全部内容，无论是否喷印。
text-a395fb421839 = 称重数据喷印起点
text-a14d50306455 = 第一个要喷印的字符的位置。
text-2f81bfa23aca = 称重数据喷印长度
text-c74a1acbe17f = 其余部分略去。
text-ae47363bafa8 = 纸箱到来前准备
text-0bf76f9207a0 = 产线可以更快，但喷印的时间将是前一个纸箱的时间。
text-faf14a1af7f7 = 合并图像
text-f98534fe8202 = 在每个纸箱都喷印时使用。
text-443e1f603fe6 = 断电后继续
text-6937183bead2 = 否则它会等待下载。

## families::series2::driver::shared_state

Series2PutBackCommand-Count = 恢复{$count}
Series2SharedResult-DateJumped = 更改换日时刻时，控制器的日期变动了一天。请检查其时钟。
Series2SharedResult-Differs = 喷码机的{$setting}回读不一致。
Series2SharedResult-MayHaveChanged = 喷码机的{$setting}可能已更改。
Series2SharedResult-NotPutBack = 喷码机的{$setting}未能恢复。{$fault}
Series2SharedResult-PutBack = 喷码机的{$setting}曾被短暂更改，现已恢复原样。
Series2SharedResult-RollsOverOtherWay = 若在 {$wanted} 换日，控制器喷印的日期会与预览不同。请使用批次日期。

## families::series2::driver::status

Series2Alert-NoHeads = 未设置喷头
Series2Alert-UnfinishedDownload = 有一次下载未完成；请重新下载标签
Series2StatusQuery-Read = 读取“{$detail}”
text-dbc8fc9ee2d3 = 产线速度（ft/min）
text-c2a314c3b32b = 固件
text-5358c18ccb0f = 仅一个纸箱
text-12b339a764a0 = 每个纸箱
text-d5b96d6efcec = 卷材模式
text-15b5c3054c0c = 未知模式
text-ab1fa2dc4ed8 = 喷印
text-efe43c5a2b1c = 最高速度（ft/min）
text-b909fd558952 = 喷头
text-20dc826b3625 = 字符间隙
text-f8d65e8cb9cd = 已存储的标签
text-f5c7734b0279 = 检查电池
text-770e607624d6 = 良好
text-dfcb7c1619d5 = 电池
text-5488d837f5f6 = 上一个错误
text-923db1dfbdc1 = 保留在控制器中；操作“读取上一个错误”可将其取出

## families::series2::driver::stored

Series2StoredResult-CountOfOtherLabel = 它显示{$count}，而该计数上次是为另一个标签设置的，因此编号可能重复喷印。
Series2StoredResult-Deleted = {QUOTE($name)}已删除。
Series2StoredResult-InUse = {QUOTE($name)}正在喷印。请先选择其他标签。
text-c2b5c37304cf = Series 2 可以列出、读取、选择和删除其标签，但不能删除正在喷印的标签。
text-bd842dcf13b7 = 从下一个纸箱起，每个纸箱都喷印该标签，并使用所有标签共用的计数和班次。
text-3e89fc2ab0a7 = 该标签将从喷码机中永久删除。如需保留，请先导入。
text-b1225c0e6725 = 加载到控制器中的字体、徽标和宏。它们仍留在控制器中。
text-92bbf90c2bce = 各标签的重复间距，控制器不会返回该值。
text-8b5a6f5b5765 = 请列出标签，查看它是否已删除。

## families::series2::driver::switch

Series2SwitchResult-NotPrinting = 喷码机已接收{QUOTE($name)}，但未报告其正在喷印。
Series2SwitchResult-OldLabelGone = 控制器不再报告旧标签正在喷印。
Series2SwitchResult-TooFast = 控制器喷印此标签的最高速度为 {$top} ft/min，而产线速度为 {$speed} ft/min。请降低输送带速度，或缩短标签。
Series2SwitchResult-TopSpeed = 控制器喷印此标签的最高速度为 {$top} ft/min。
Series2SwitchRisk-EitherLabel = 正在喷印的可能是旧标签，也可能是新标签。
Series2SwitchRisk-MaybeStopped = 喷印可能已停止。
Series2SwitchRisk-NewLabel = 新标签已在喷印，但切换未完成。
text-0c98819d82c3 = 查询标签的最高速度
text-907b9c23f2da = 读取产线速度

## families::series2::driver::tasks

Series2HeadCommand-Purge = 冲洗喷头 {$position}
Series2HeadCommand-RemoveHead = 移除喷头 {$position}
Series2HeadCommand-SetHead = 设置喷头 {$position}
Series2HeadCommand-SetLine = 设置逻辑行 {$number}
Series2TaskResult-BusyPrinting = 未作任何更改。控制器正在喷印，纸箱可能混有新旧两种设置。请先停止喷印。
Series2TaskResult-HeadAtPhotocell = 未作任何更改。喷头与光电传感器的距离不能为零。请输入实测距离。
Series2TaskResult-HeadsDiffer = 控制器回读不一致，读到的是 {$heads}。请重新写入。
Series2TaskResult-HeadsInvalid = 未作任何更改。{$why}
Series2TaskResult-HeadsNotListed = 未作任何更改。请先列出各喷头及其与光电传感器的实测距离。
Series2TaskResult-HeadsRead = 控制器有 {$heads}。
Series2TaskResult-HeadsUnusable = 控制器有 {$heads}。它们无法使用，因此机型配置保持不变。{$why}
Series2TaskResult-HeadsWritten = 已写入 {$heads}，回读一致。
Series2TaskResult-HmiLeftOut = 其 HMI 为 {$hmi}，超出机型配置的允许范围，已略过。
Series2TaskResult-LastError = {$error}控制器不会再次提供该错误。
Series2TaskResult-LastLabelGone = 控制器已不再存有上次喷印的标签。请下载一个。
Series2TaskResult-NoError = 自上次查询以来，控制器未出现错误。
Series2TaskResult-NoHeadChosen = 未进行冲洗。请选择一个喷头。
Series2TaskResult-NoHeads = 控制器未设置喷头。请在机型配置中列出喷头，然后写入控制器。
Series2TaskResult-Printing = {QUOTE($name)}正在喷印。
Series2TaskResult-Purging = 所有喷头冲洗三秒。
Series2TaskResult-PurgingHead = 喷头 {$head} 冲洗三秒。
Series2TaskResult-PurgingOnBox = 喷头 {$head} 将对着下一个纸箱冲洗三秒。
Series2TaskResult-SplitLinesLeftOut = 由多段点组成的逻辑行已略过：{$lines}。
Series2TaskResult-StillPrinting = {QUOTE($name)}仍在喷印。请在控制器上停止。
Series2TaskResult-Stopped = 喷印已停止。
text-e25582244a43 = 从控制器读取喷头
text-ca329b66aea6 = 将喷头写入控制器
text-624be1002740 = 控制器的喷头和逻辑行将被此机型配置中的替换。这会移动其上每个标签的喷印位置。
text-5bb88212e7ae = 控制器将停止喷印，下次下载之前，纸箱将未喷码就通过。
text-005bfc8a6c38 = 上一个纸箱上的标签将再次喷印，即使此后已下载过其他标签。
text-b361d079d2c2 = 冲洗所有喷头
text-f7d4cbfc52ff = 冲洗一个喷头
text-77ee5ac477b0 = 对下一个纸箱冲洗一个喷头
text-da220b459964 = 该喷头的每个喷嘴都会向下一个触发光电传感器的纸箱喷墨。请放一个备用纸箱通过。
text-27f426b1366a = 读取上一个错误
text-62e33d787bbd = 冲洗所有喷头

## families::series2::driver::test_labels

Series2TestLabelError-NoCounter = 它没有计数器{QUOTE($name)}。
text-c964a8105bbc = 字体和位置
text-9cb023da684d = 第一行从距纸箱左边缘约 51 mm（2 英寸）处开始。
text-661142fe1316 = 字母高度与显示一致，宽度大致相同，第一行有一个美分符号和一个带圈的 R。
text-5d2f2fcb854d = TALL 和 LOW 的顶部齐平。
text-5f4585d7d3c5 = 日期在中午前是昨天的，中午后是明天的，D 后的星期与显示一致。
text-285cdc6b8119 = 在您反馈喷印结果之前，控制器上每个标签都会带有这个错误日期。
text-edfd8421a14c = 第一行是今天的日期（年份为四位）、所示的周数和时间。
text-28004f6f6a66 = 第二行是2月29日，即第 060 天。
text-da36512123e7 = 字母和远期日期
text-102611bbd12d = 代表 31 日的第一个字母及其他字母均与显示一致。
text-f97a87634229 = 9,999 天之后的日期与显示一致。
text-cdd93696b72b = 计数
text-32771ccfccf8 = N 依次为 0499、0500、0001，U 依次为 0010、0005、5000，带有这些零。
text-4b9c78d7ef23 = P 有九位，在第一个纸箱上为 1。
text-7af96f1197ee = 托盘和班次
text-865584989e88 = B 依次为 1、2、1。P 在两个纸箱上为 999999，然后为 1，前面没有零。
text-2f896ceb2357 = 班次字母与显示一致，S 依次为 1、2、3，前面没有零。
text-3977d1654683 = 扫描器从第一个条码读出 012345，从第二个读出 A-1。
text-185ebfea32ed = 第一个条码从首条到末条约 57 mm（2.25 英寸），上下各有一条细条。
text-546b007cfd1f = 倒置和测试图案
text-41f31ecbf5f4 = F7L 如显示的那样倒置，F 在左边。每个 UP 都是正立的。
text-0e765f89eac8 = A 和 B 之间有一条竖直的点线，与其逻辑行等高。

## families::series2::import::capture

Series2CaptureGap-CommandLeftOut = 命令 {$excerpt} 已损坏或不属于标签，已略过。

## families::series2::import::label

Series2ImportGap-Attribute = {QUOTE($text)}之前的属性 ^{$code} 已略过：手册未说明它喷印什么。
Series2ImportGap-MissingLine = 逻辑行 {$number} 缺失或分散在多个喷头上。其字段排在最后。
Series2ImportNote-CountMovesText = 在喷码机上，计数后面的内容会随计数增大而移动。此处其位置不变。
Series2ImportNote-CountUnknown = 抓包中未设置{$count}，因此从出厂值开始。
Series2ImportNote-DataMovesText = 在喷码机上，秤、扫描器或宏的数据后面的内容会随数据长度移动。此处其位置不变。
Series2ImportNote-HmiUnknown = 抓包中未设置字符间隙，因此采用机型配置的值。
Series2ImportNote-RolloverUnknown = 抓包中未设置换日时刻，因此日期在午夜变化。
Series2NotImported-DamagedField = 损坏的字段 {$excerpt}
Series2NotImported-GlobalString = 文本未知的全局字符串 {$autocode}
Series2NotImported-Macro = 编号或长度已损坏的宏 {$autocode}
Series2NotImported-Shift = 时间未知的班次 {$autocode}
Series2NotImported-UnclosedBrace = 花括号未闭合的文本 {$excerpt}
Series2NotImported-UnknownAutocode = 未知的自动代码 {$autocode}
Series2NotImported-UserCount = 各轮不一致的用户计数 {$autocode}

## families::series2::import::style

Series2FontImport-Special = {QUOTE($font)}是特殊字体或徽标。标签引用了它，但控制器不提供其字形，因此预览使用标准字体。
Series2FontImport-Unknown = 字体 {$font} 不是标准字体，可能是徽标。暂以其他字体代替。

## families::series2::layout::codes

Series2BarcodeFix-ThinBearers = 将其粗细设为 {$hundredths} × 0.01 英寸
Series2BarcodeProblem-BearersTooThick = 其保护条覆盖了整个 {$height}的逻辑行。
Series2BarcodeProblem-Bold = 在 Series 2 上，条码靠条宽加宽，而不是靠加粗。
Series2BarcodeProblem-LiveValue = Series 2 不能在条码内填入任何内容。
Series2BarcodeProblem-OwnHeight = 在 Series 2 上，条码与其逻辑行等高。
Series2BarcodeProblem-WideNotWider = 其宽条和宽空必须比窄条和窄空宽。请更改宽度。
text-2c678cc90039 = × 0.01 英寸
text-91e2a5be59e1 = 墨水在纸板上会洇开，因此条通常设得比空窄。
text-d866a1b1db27 = 宽条
text-769061228d55 = 窄条
text-c8800007ccad = 宽空
text-eeb5c70655a5 = 窄空
text-acb1bfebfc2a = 位于上下两侧，防止扫描器只读到一半。
text-eabd746e21e6 = 保护条
text-ea2ff6860d47 = 填满整行

## families::series2::layout::faces

Series2FontFix-UseFont = {$bold ->
        [true] 使用 {$height}，加粗，列距 0.0{$pitch} 英寸
       *[false] 使用 {$height}，列距 0.0{$pitch} 英寸
    }
Series2FontProblem-FontTooTall = 此逻辑行（{$room}）容纳不下 {$height}的字体。
Series2FontProblem-Mirrored = Series 2 不支持镜像文本。
Series2FontProblem-NoFontFits = 此喷码机没有适合该逻辑行（{$room}）的字体。请加高该行。
Series2FontProblem-NoSuchFont = {$bold ->
        [true] 此喷码机没有列距为 0.0{$pitch} 英寸的 {$height}加粗字体。
       *[false] 此喷码机没有列距为 0.0{$pitch} 英寸的 {$height}字体。
    }
Series2FontProblem-UpsideDown = 手册未说明 Series 2 如何倒置文本。请检查第一个纸箱。
text-fafa42212554 = 不镜像

## families::series2::layout::global_strings

Series2GlobalStringProblem-NotText = 只有文本、输入项的值或批次日期可存放在全局字符串中。
Series2GlobalStringProblem-Taken = 前面的字段已在全局字符串 {$number} 中存放了其他文本。
Series2GlobalStringProblem-TooLong = 全局字符串最多 {$longest} 个字符，喷码机会截断此字符串。
text-8809b908f58b = 存放在标签中

## families::series2::layout::logos

Series2LogoProblem-BadName = Series 2 以字体形式保存徽标。命名时请写出该字体、英文冒号，以及喷印它所用的 1 至 {$most} 个字符，如 LOGO:A。
Series2LogoProblem-Bold = Series 2 无法加粗喷印徽标。
Series2LogoProblem-TooTall = 此徽标高 {$height} 点，而其逻辑行只有 {$room} 点。请缩小。
text-ad0aabb0f554 = 其字体和字符，如 LOGO:A

## families::series2::layout::own_fonts

Series2OwnFontFix-UseReverse = 使用反白字体 {$name}（如果控制器有）
Series2OwnFontProblem-BadList = “自有字体和徽标”的每一项需要一个不超过 {$last} 的编号和一个名称，如 19:9BFD60R, 20:LOGO。编号和名称都不能重复。
Series2OwnFontProblem-NotListed = 机型配置中没有字体{QUOTE($name)}的编号。下载时会向控制器查询。其他情况下，请读取喷头，或在“自有字体和徽标”中列出它。
Series2OwnFontProblem-OtherLook = 字体 {$name} 有自己的大小、粗细和宽度，与此字段的不同。
Series2OwnFontProblem-ShapesUnknown = 控制器用其字体{QUOTE($name)}喷印此内容。预览使用的是此处所选大小的标准字体，因此请检查第一个纸箱。
Series2OwnFontProblem-TooTall = 此逻辑行（{$room}）容纳不下字体 {$name}。
text-cffd8ceef708 = 使用字体自身的外观
text-c1d16f85476f = 使用标准字体

## families::series2::layout::placement

Series2LayoutFix-LengthenBox = 纸箱至少长 {$millimetres} mm
Series2LayoutFix-MoveTo = 移到 {$position}
Series2LayoutProblem-Overlap = 它与止于 {$end} 的{$other}重叠。请移动其中一个。
Series2LayoutProblem-PastEndOfBox = 它止于 {$end}，超出了位于 {$length} 的纸箱末端。请移动、缩短，或使用更窄的字体。
Series2LayoutProblem-ReservedName = 此名称供下载过程自用。请为标签另取名称。
Series2LayoutProblem-TooManyRows = 此喷码机有 {$lines} 个逻辑行。请上移字段，或为喷码机增加逻辑行。

## families::series2::profile

text-b134c13f5288 = 沿输送带方向测量喷印面。每个字段都必须在此范围内结束。
text-8fa1dddd5360 = mm
text-6580ddec49f6 = 存为 PERMANENT
text-cd1333f60437 = 控制器把标签保存在无需电池的存储器中。替换 PERMANENT 标签的标签始终是 PERMANENT。
text-f6c2b39ed328 = 自有字体和徽标
text-7d17b34165cf = 加载到控制器中的每一项的编号和名称。读取喷头时也会找到它们。导出的命令和虚拟喷码机需要它们；下载时则会向控制器查询。
text-648500d5e515 = 以百分之一英寸计。控制器上所有标签共用此项，因此下载在更改它之前会先询问。
text-3a1b0ea67f43 = /100 英寸
text-9527183a3add = 卷材模式下，只要光电传感器有感应，就会沿片材或管材重复喷印标签。
text-0a448d9b2776 = 每个纸箱
text-515d7d8842a0 = 仅一个纸箱
text-574d520f3344 = 重复（卷材）
text-94a7a4f611ba = 卷材模式的间隙
text-e532b7f16963 = 18 点的喷印高度
text-214835411dee = 请在纸箱上测量。它只用于预览中的高度。
text-3474db56317e = 高 2 英寸
text-6faa1dac199d = 高 1 英寸
text-b95cfa3e4f77 = 将错误留给 PLC
text-8ffc4393afba = 控制器的每个错误只提供一次。启用此项后，查询状态时不会读取错误，因此也不会显示。
text-46f0d62176cf = 日字母跳过
text-0d702b66d1da = 各日依次为 1 至 9，然后是 A 至 W，其中跳过一个字母。请查看 18 日和 24 日。
text-fa3aa3328bd8 = 字母 I
text-36d0ff02b94d = 字母 O
text-b64994ec1f27 = 字母 Q
text-26b0fbf716e5 = 不跳过：止于 V
text-b8bdc80f03f3 = 字宽
text-267b14e9f8ef = 字符各列点之间的距离。并非每种字号都有全部三种。
text-c49fef3bd790 = 常规（0.060 英寸）
text-b12db337fbca = 窄（0.040 英寸）
text-2dfe7fa01798 = 宽（0.080 英寸）
text-a9e102d27fd9 = 自有字体
text-6c7221081b2b = 加载到控制器中的反白字体或特殊字体的名称。使用标准字体时请留空。
text-9462cc48d9d6 = 填充内容
text-ef6f669bf3df = 控制器喷印此内容来代替字段的文本。对于数据或宏，请按其可能的最大字符数输入。
text-3b59b2e682ba = 其自身内容
text-29cc4ed1c8ef = 产线速度
text-737b8f4192c2 = 来自秤的数据
text-d44494a19e77 = 来自秤或扫描器的数据
text-b3c5d38d4217 = 宏的结果
text-50bab2cb22b1 = 测试图案
text-cdf16ec115ad = 宏
text-e19032e9416d = 用于以宏的结果填充的字段。控制器中必须已有该宏。
text-73b95b781c50 = （其编号）
text-66473525d6dc = 全局字符串
text-91607b6cacf8 = 全局字符串是控制器上所有标签共用的文本，最多 25 个字符，如工厂代码。下载会把它设为此字段的文本。
text-17334c260699 = 无：存放在标签中

## families::series2::protocol::client

text-4de6c36896c8 = 读取上一个错误

## families::series2::protocol::counts

Series2CountName-UserCount = 用户计数 {$number}
text-43f57dfe8d58 = 序列计数
text-1c8d7121ddab = 产品计数
text-2344529d2366 = 托盘计数
text-a5e455f275cf = 班次计数

## families::series2::protocol::errors

Series2ControllerError-Detailed = {$what}：{$detail}（错误 {$primary},{$secondary}）。{$remedy}
Series2ControllerError-Plain = {$what}（错误 {$primary},{$secondary}）。{$remedy}
Series2SerialError-BufferFull = 端口 {$port} 缓冲区已满
Series2SerialError-Framing = 端口 {$port} 帧错误
Series2SerialError-Overrun = 端口 {$port} 溢出
Series2SerialError-Parity = 端口 {$port} 奇偶校验错误
text-cd3ed7b56b98 = 其固件可能与手册所述不同：请把此消息转给负责维护的人员。
text-ee73e65e099d = 请关机后再开机。如果错误再次出现，请联系售后。
text-ee8838e2536b = 请更正或重新加载宏，或喷印不含宏的标签。
text-1455b075b030 = 请安排从中移除不用的字体、宏或徽标。
text-1ac54c14ce5e = 请在控制器上删除不再使用的标签。
text-44ae0d530e5c = 请安排更换电池，然后检查时钟和已存储的标签。
text-912348c8e914 = 请从控制器读取喷头，或把机型配置中的喷头写入控制器。
text-c2241de0de4a = 请停止喷印，然后重试。
text-b796ace9806f = 请降低输送带速度，或缩短标签。
text-5a6df90576b1 = 请在组内每台控制器上检查组的设置。
text-58a83537dc8c = 它给出了手册中没有的代码
text-6650ab439839 = 日期、计数或其他自动代码有误
text-ad8bb7d3fdf3 = 未知
text-b6fe40a55a7b = 请选择其他字号，或安排重新加载字体。
text-e393ae2c5d7a = 字体无效
text-ccaaa9dceb90 = 宏无效
text-7a05a93ca9e5 = 字符错误
text-53a14733ced4 = 参数错误
text-2bc124600496 = 除数为零
text-3e7da3643df9 = 文本过长
text-fac950a410c0 = 数字过大
text-280018535ec6 = 转换失败
text-147afcee6c00 = 常量过长
text-01f166253095 = 内存不足
text-426cc023734e = 内存释放错误
text-2cffe8d14de3 = 没有内存可存放参数
text-cbeaa65dc90b = 函数嵌套过深
text-921c47540dba = 没有内存可存放文本
text-4bb8a5d99dfb = 符号过多
text-08698b67266c = 值过多
text-872ec7b4ea64 = 没有内存可存放宏
text-5b00207774c1 = 下标错误
text-4cc343bb87b9 = 跳转标号重复定义
text-0ea34c5441cf = 缺少跳转标号
text-336fa3a13c88 = 数组重复定义
text-88a47938a4b8 = 缺少数组
text-926db9514d67 = 数组大小错误
text-ef882c826dfe = ARCnet 连接故障
text-8f19823a487f = 请检查 ARCnet 线缆，并确认每个节点都有各自的地址。
text-91dd24937b11 = 接收缓冲区已满
text-fa02f4dd56b2 = 发送缓冲区已满
text-2f331ea9a677 = 重试次数过多
text-f3e8a0bdda05 = 拒绝次数过多
text-dac8a4859813 = 其内存未通过测试
text-e3f7bcd10127 = 两个节点地址相同
text-d40655019fb5 = 串口丢失数据
text-f51310cf193f = 请检查线缆，并确认两端的速率和奇偶校验相同。
text-5bdeb2224c38 = 备用电池已耗尽
text-23197c91b82d = 宏运行时出错
text-62ac2b4ecb79 = 准备标签的时间不足
text-5fa47c5a77bc = 请降低输送带速度，或把光电传感器再往前移。
text-384de9fccf66 = 请缩短该行。
text-ca0cce651899 = 标签的某一行过长
text-ef70c69daf07 = 没有空间存放字体
text-06001ccfdab6 = 没有空间存放宏
text-13779abba0c8 = 没有空间存放图片
text-3588f0081173 = 控制器中没有该标签
text-6c79b59c00b4 = 请重新下载。
text-98bdd3e63d61 = 控制器中没有标签所用的某个字体
text-34dbf7b62612 = 请选择其他字号，或安排加载该字体。
text-576fb71b5800 = 控制器中没有标签所用的某个宏
text-c6722ad7626e = 控制器中没有标签所用的某张图片
text-f4e44adbb251 = 请安排加载，或将其从标签中移除。
text-644b17554dca = 命令格式错误
text-8f79f149a756 = 请检查线缆后重试。如果再次出现，请记下固件版本。
text-de5439530b3d = 宏的写法有误
text-92febe840147 = 文本属性的写法有误
text-be587a1d9ad6 = 请从标签中移除“^”代码。
text-0403f0148180 = 字体错误
text-5e84aff829f1 = 倒置代码相互嵌套
text-342d7616d58b = 倒置部分过长
text-5a0aa77c0c42 = 未知属性
text-dd9cb41b0b08 = 标签名称无效
text-efc4a290e4b5 = 请用最多 25 个大写字母和数字重新命名。
text-28f25e3bb911 = 请安排以标准名称重新加载该字体。
text-a41a3143def1 = 字体名称无效
text-a328825be184 = 字体缺少标签中的某个字符
text-d786db681b15 = 请使用其他字符或字号。
text-07012f425707 = 时钟故障
text-4c32f270c956 = 请设置时钟。如果错误再次出现，请安排检查电池。
text-3015ada0dd9d = 存储的标签数已达上限
text-3d194a448b27 = 没有空间存放标签
text-bb1c3897b101 = 已存在同名标签
text-b02c74279b41 = 请在无人向此控制器发送内容时重新下载。
text-7f7d2da5ce92 = 内存已耗尽
text-93642a7eba63 = 正在喷印的标签无法删除
text-1b222a899a03 = 没有该逻辑行
text-a5616aa6cb66 = 没有该喷头
text-a434e8cd7714 = 请最多使用 36 个逻辑行。
text-d496ccc21691 = 逻辑行数已达上限
text-27b649191684 = 请更正该行的首点和末点。
text-36d8d775ae65 = 某个逻辑行含有不属于任何喷头的点
text-40c096e4ade2 = 存储的数据已损坏
text-d683c2873f05 = 请安排检查电池，然后写入喷头并重新下载。
text-60cb97ebb509 = 它不认识该命令
text-9c8b2f6bf63b = 喷印期间无法冲洗喷头
text-4611c44a67ec = 未设置喷头，因此无法冲洗
text-3587b70e965c = 请把机型配置中的喷头写入控制器。
text-ff43c613df08 = 备用电池电量低
text-8ac1954ff1dc = 请检查条码的数据和条宽。
text-fa0e069ccd1e = 条码的写法有误
text-1db7dfc1c777 = 闪存故障
text-b18f0117054d = 图像芯片故障
text-56b14b3da38a = 纸箱移动过快，无法喷印
text-c9ee12ab5428 = 此端口无权发出该命令
text-807eec78c53a = 请连接到为主机设置的端口。
text-46713ac6a25f = 串口 1
text-16be119ca6ad = 串口 2
text-201c2c9936f9 = 串口 3
text-26f9af4f9452 = 串口 4
text-bb3d95db8c12 = LC 100
text-7fa189042918 = 另一台控制器
text-b96f1f0e8adc = 控制器组有两台主机
text-49cb6213714c = 控制器组没有主机
text-f06f89f470f9 = 组内控制器不同步
text-779910006e39 = 纸箱先于同步信号到达
text-a10559aec3ea = 队列已空
text-747d35291c51 = 队列溢出
text-a1b251ce6d55 = 加载设备失败
text-d1e90f471f70 = 请检查设备及其线缆，然后重新加载。
text-7f8d9dc5df4e = 端口错误
text-0128fd98065f = 校验和错误
text-83b945fcc9ac = 方法错误
text-21f8305740d2 = 设备类型错误
text-98d65dad4195 = 无法对其编程
text-6927c176f1a9 = 喷印期间无法执行该操作
text-ca1f96ad6a14 = 无法跟踪纸箱
text-ba3bb7774f60 = 请检查纸箱长度、纸箱间隙，以及光电传感器的位置和设置。
text-e7805365aa3f = 预格式化已关闭
text-5869dad42d9c = 光电传感器的抑制功能已关闭
text-47f4fb5aaa16 = 喷印区比纸箱长
text-f56e70528845 = 光电传感器离第一个喷头太远
text-1126131df8d3 = 喷印窗口过大
text-fc9d5a684c70 = 喷印窗口内的纸箱过多
text-fe2b3485b588 = 按纸箱长度计，有纸箱到达过早
text-a56f4059fbbd = 下一幅图像未就绪
text-0af2f131c0c1 = 不允许合并
text-255bc3174c65 = 图像在计算期间发生了变化
text-4bafd9b93e05 = 它给出了手册中保留的代码
text-acf41736c13a = 喷头与光电传感器的距离不能为零
text-5154335ce1f9 = 请输入每个喷头的实测距离。
text-2f5496d878ff = 存储卡无法使用
text-794630123aef = 请插入已格式化、可写入的 150 ns SRAM 卡。
text-37d30768375b = 其描述中有未知条目
text-61a71d03d499 = 容量未知
text-808e4aede704 = 制造商未知
text-ff75a812a941 = 它不是可写入的 SRAM
text-525d443a71f3 = 其速度不正确
text-2896eb8c2c3e = 其版本不是 2.1
text-8ed4ed413608 = 它被拔出
text-5e7d3ae8f82c = 其 DOS 扇区已损坏
text-a8d8ccb68dc1 = 其参数块已损坏
text-022a6dfcc707 = 其文件表已损坏
text-9f026fbbc57c = 其根目录已损坏
text-3967af10b445 = 它处于写保护状态
text-660a9a90e47f = 写入失败
text-08b915a0c5f8 = 写法有误
text-2a52ab339403 = 其文本过长
text-09a266b983d8 = 它没有描述

## families::series2::protocol::heads

Series2HeadsError-LineOutsideHeads = 逻辑行 {$line} 从第 {$first} 点到第 {$last} 点，但喷头只有第 1 至 {$dots} 点。请更正。
Series2HeadsError-TooFarFromPhotocell = 喷头 {$head} 距光电传感器超过 {$furthest}。请更正。
Series2HeadsError-TooManyHeads = Series 2 最多驱动 {$most} 个喷头。请移除一些。
Series2HeadsError-UnknownFormat = {QUOTE($format)}不是 Series 2 的格式。请写出喷头数（1 至 {$most}）和每个喷头的点数，如 4x18。
Series2HeadsError-WrongDotCount = 喷头 {$head} 有 {$dots}。请设为 1 至 {$most}。
Series2HeadsError-WrongLineNumber = 每个逻辑行需要各自的编号（1 至 {$most}）。请为 {$line} 重新编号。
Series2HeadsWords-Format = {$heads} 个喷头，各 {$dots}
Series2HeadsWords-Summary = {$heads} 个喷头（{$dots} 点）和 {$lines} 个逻辑行
Series2IllegibleFont-SpansBothSides = 在逻辑行 {$line} 上，此字体跨越了输送带两侧的喷头。请使用更小的字体。
Series2IllegibleFont-SpansOddHead = 在逻辑行 {$line} 上，此字体跨越了一个奇数点的喷头和下一个喷头，喷印将无法辨认。请使用更小的字体。
Series2IllegibleFont-StartsOnEvenDot = 逻辑行 {$line} 从其喷头的偶数点开始，在该处字体的喷印无法辨认。请将起点上移或下移一个点。
Series2IllegibleFont-StartsOnOddDot = 逻辑行 {$line} 从其喷头的奇数点开始，在该处反白字体的喷印无法辨认。请使用常规字体。
text-0b19d4a5737b = 自定义喷头列表
Series2Length-Inches = {$inches} 英寸（{$millimetres} mm）

## families::series2::protocol::meaning

Series2LabelWords-Barcode = 条码 {$parameters}
Series2LabelWords-BoxLength = 长 {$length}/1000 英寸的纸箱
Series2LabelWords-Field = 逻辑行 {$line} 上 {$offset}/1000 英寸处的{QUOTE($text)}

## families::series2::protocol::message

Series2LabelCommand-AddField = 向逻辑行 {$line} 添加字体为 {$font} 的字段
Series2LabelCommand-Close = 存储标签 {$name}
Series2LabelCommand-Open = 开始标签 {$name}
Series2LabelCommand-PrintContinuously = 在每个纸箱上喷印 {$name}
Series2LabelCommand-PrintOnce = 在下一个纸箱上喷印 {$name}
Series2LabelCommand-PrintWeb = 反复喷印 {$name}
Series2LabelCommand-SetShared = 设置{$setting}
Series2SettingWords-GlobalString = 全局字符串 {$number}
Series2SettingWords-Inches = {$inches} 英寸
text-0f74b50b3ace = 添加条码
text-c30a890a854b = 字符间隙（HMI）
text-4c1f64b7ed08 = 换日时刻
text-08d2244c8695 = 班次表

## families::series2::protocol::queries

Series2ClientCommand-DeleteLabel = 删除标签 {$name}
Series2ClientCommand-FindLabel = 查找标签 {$name}
Series2ClientCommand-ReadCount = 读取{$count}
Series2ClientCommand-ReadLabel = 读取标签 {$name}
Series2ClockError-YearOutOfRange = 它的时钟止于 {$last} 年。请检查本机日期。
text-e1820592ff46 = 查询正在喷印的内容
text-c7fdc17ca11a = 查询上次喷印的内容
text-f9be3b20dd32 = 列出标签
text-2d7a77c4edd1 = 读取纸箱长度
text-e7ea1b9cd6f3 = 读取称重数据的喷印长度
text-aa5474d55d2f = 统计标签数
text-1f085c6b5ae2 = 读取字体列表
text-aba4aa171fd6 = 读取喷头
text-dcf202ab7099 = 读取逻辑行
text-2129d8fa563d = 读取字符间隙
text-9048105b7b78 = 读取换日时刻
text-d9d86dfa3262 = 读取班次
text-23b3b30b1893 = 读取全局字符串

## families::series2::quirks

text-76b6369cfb47 = 每个应答都以 ESC 开头，且名称后有一个空格。
text-cd0cb9fcd1a0 = 查找不存在的标签时返回错误 13，而不是 0。
text-ae4b4c203e58 = GLAB 的第一个数是要跳过的标签数，而不是第一个标签的编号。
text-92987a60b713 = 标签回读时，距离取整到百分之一英寸。
text-c10165207f5a = 喷印命令之后的半秒内，状态仍给出旧标签的名称。
text-1747b6f2b308 = 新标签会继承从未关闭的标签的字段。
text-e02b4d2c79e9 = PERMANENT 标签的副本是 NORMAL。
text-95af66f72902 = 存储标签会使其纸箱长度成为控制器自身的纸箱长度。
text-ff89559e4c40 = 中午之前的换日时刻会带来明天的日期，而不是保持昨天的日期。
text-5d1ba7f88a8e = 硬件会将编码器脉冲加倍，因此 GENC 给出的是 SENC 所设值的一半。

## label::alignment

AlignmentError-Unknown = 行的对齐方式为 left、centre 或 right
text-58eb9032e3bb = 左
text-45c19322f7b9 = 居中
text-883361d5d682 = 右

## label::checks::copies

CopyDiffers-Value = 文本与码中的{$what}不一致：文本中为 {$in_text}，码中为 {$in_code}。请让文本显示码中的值。
text-5ed8d9d5d91e = 批号
text-d5d7d89be187 = 序列号
text-9c64fb984351 = 产品编号
text-89445ea08b55 = 值
text-d7752dff372d = 在此显示码中的值

## label::checks::fixed_dates

FixedDateFix-FieldAs = 改为 {$pattern} 日期字段
FixedDateFix-Later = 改为日期字段，+{$span}
FixedDateFix-LaterAs = 改为 {$pattern}，+{$span}
FixedDateFix-PromptAs = 改为 {$pattern} 日期输入项
FixedDateWarning-InCode = 日期 ({$ai}){$typed} 已经过去。它在此码中是固定文本，永远不会变化。请改为日期字段。
FixedDateWarning-InText = {QUOTE($typed)}看起来像日期，但它是固定文本，永远不会变化。请改为日期字段。
text-b597be2b0940 = 改为日期字段
text-870d220d1fe4 = 改为日期输入项

## label::checks::meaning

MisleadingDate-ExpiresBeforeMade = {$made}生产的包装已于{$expires}过期。请检查保质期和日期规则。
MisleadingDate-ExpiresWhenMade = {$made}生产的包装在生产当天就过期。请检查保质期。
MisleadingDate-FrozenTime = 时刻被固定住了：{QUOTE($name)}是批次日期，因此下次下载之前每件包装的时间都相同。时间请使用实时日期。

## label::checks::settings

ShelfLifeProblem-OutsideRange = {$made}生产的包装标注为{$expires}：保质期为 {$days} 天，而此标签允许 {$allowed}。请更正日期，或更正标签允许的范围。
ShelfLifeProblem-OutsideRangeFromPrompt = 从{$given}起算，包装标注为{$expires}：保质期为 {$days} 天，而此标签允许 {$allowed}。请更正日期，或更正标签允许的范围。
ShelfLifeWords-Range = {$least} 至 {$most} 天

## label::code_data

CodeDataError-Empty = 此码没有内容。请为它提供数据。
CodeDataError-TooLong = {$symbology} 最多容纳 {$most} 个字符，而不是 {$length} 个。请缩短。
CodeDataError-UpcEWithoutZero = UPC-E 编号以 0 开头。
CodeDataError-WrongCharacter = {$symbology} 不能包含 {$character}。请只使用{$allowed}。
CodeDataError-WrongCheckDigit = {$data} 的校验位应为 {$digit}。请写成 {$corrected}。
CodeDataError-WrongLength = {$symbology} 需要 {$whole} 位数字（不含校验位则为 {$without_check} 位），而 {$data} 有 {$length} 位。
text-efdf71d9849e = 大写字母、数字、空格和 - . $ / + %
text-734f2e0d8de9 = 数字和 - $ : / . +
text-c0cc8da9f096 = 数字和连字符
text-93c26d149d01 = 不带重音的英文字母、数字和标点

## label::content

text-a079c3bbe23a = 日期和时间
text-4934fee6aaee = 绘制文本
text-d33ce86357a9 = 可读文本

## label::count

CountError-NoCounter = 此标签没有计数器，因此没有可设置的计数。
CountError-NoSuchCounter = 此标签没有名为{QUOTE($name)}的计数器。它有 {$known}。
CountError-NotReached = 计数器{QUOTE($name)}不会喷印{QUOTE($count)}。请给出 {$first} 至 {$last} 的计数{$step ->
        [1] 。
       *[other] ，步长为 {$step}。
    }
CountWords-Named = {$name}：{$count}
text-b99520f7c4ef = 未知

## label::counter

CounterError-BeginningNotReached = 以步长 {$step} 从 {$first} 计到 {$last}，永远不会到达 {$begin}。请从它能到达的数开始。
CounterError-NeverMoves = 计数器的步长和重复次数至少为 1。
CounterError-TooNarrow = {$width} 位容纳不下 {$highest}。请增加计数器位数或减小其终值。
CounterError-WrongLetters = 计数器的首尾字母为 1 至 {$most} 个大写字母，且两者个数相同，如 AA 和 ZZ。
CounterError-WrongWidth = 计数器有 1 至 {$most} 位。请更改其位数。

## label::date::calendar

text-d9d4f456ceca = 公历
text-e5bda68953d6 = 波斯历（伊朗）
text-ae1ffdfc3f53 = 伊斯兰历（表格历）
text-4b5b8d2672aa = 西文（0 至 9）
text-19e420569edb = 东阿拉伯数字
text-e4d40d318e99 = 波斯文

## label::date::format

DateFormatError-NoCode = “{$part}”的代码表中没有 {$value} 的代码。请填写。
DateFormatError-NoParts = 此日期不显示任何内容。请添加一个部分，如日。
DateFormatError-NotInCalendar = {$calendar}没有“{$part}”。请改用数字。
DateFormatError-PatternWithoutParts = {QUOTE($pattern)}不含任何日期部分。请写成 DD/MM/YY 的形式
DateFormatError-UnknownLetters = {QUOTE($letters)}不是日期部分。请使用 {$known}，并把文字放在花括号外

## label::date::names

LanguageError-Unknown = {QUOTE($given)}不是可用的语言。请使用 {$known}
text-1695df456eeb = 按格式模板
text-692457b59dd6 = 不带日时的词形
text-722b6ba43b00 = 带日时的词形
text-ba118bf7fc9c = 英语
text-bafb66f32cd7 = 阿拉伯文
text-ecd986094baf = 保加利亚语
text-754787c2f88c = 克罗地亚语
text-8b463ea23a7e = 捷克语
text-fe4338ad620c = 丹麦语
text-45f16144c18c = 荷兰语
text-4d8bdb8972a2 = 爱沙尼亚语
text-5710b435f90a = 芬兰语
text-7458199fe97a = 法语
text-a659b60d246d = 德语
text-5c74e5b8100c = 希腊文
text-58801e6907f0 = 匈牙利语
text-d65819e43e55 = 爱尔兰语
text-fe1d9c7db376 = 意大利语
text-28fa038bb8bc = 拉脱维亚语
text-8625f6a2065b = 立陶宛语
text-b0e05b8c6e0c = 马耳他语
text-71f4cf5c7a23 = 挪威语
text-770341d6e89e = 波兰语
text-98b01b890687 = 葡萄牙语
text-096b861df653 = 罗马尼亚语
text-5bcc40adf6e0 = 俄语
text-e2922f6751d4 = 斯洛伐克语
text-dea070feef80 = 斯洛文尼亚语
text-3411059cb8e0 = 西班牙语
text-a89a9329d3d4 = 瑞典语
text-6e7aac65db01 = 土耳其语
text-6f424303fa12 = 乌克兰语
text-c75d7517fabc = 全大写
text-93c8e933f247 = 全大写，无重音
text-ffdd52930e93 = 首字母大写

## label::date::part

text-8f2364e11b8b = 日
text-5d4d2dd078ca = 日，无前导零
text-310ca503ef36 = 月
text-b6ec3accb30b = 月，无前导零
text-f122a5e3a1a6 = 月份名称
text-a90195093316 = 月份全称
text-43da0ab1bafb = 年，4 位
text-38ed64937a3a = 年，2 位
text-271b8cc4aa6e = 年份末位
text-00343a0f11c4 = 年内天数
text-ed3ff6e76054 = 年内天数，2月29日为 366
text-bfae8e174ad2 = ISO 周
text-8308d37f2ccf = ISO 周所属年份
text-e99cd422c3e5 = 星期，周一为 1
text-e533bd028122 = 星期名称
text-ccf4666c3c4e = 星期全称
text-f0063b808736 = 小时
text-4b78665bec78 = 分钟
text-8b88a8508956 = 秒
text-b00480310a03 = 刻钟，01 至 96
text-f8cacdf5bbbc = 刻钟，00 至 95
text-6a5c5634d368 = 小时，01 至 12
text-b4887fd552b7 = AM 或 PM
text-e632405bad9f = 半小时，00 至 47
text-d22f8666424d = 周内小时数，从周一起
text-495e56edf838 = 周内小时数，从周日起
text-16466a589f6e = 周数，自1月1日起，周一换周
text-2fd880473d4e = 周数，自1月1日起，周二换周
text-5884bb873ce9 = 周数，自1月1日起，周三换周
text-8681eff9cdb6 = 周数，自1月1日起，周四换周
text-1d9f17050c5b = 周数，自1月1日起，周五换周
text-06a4e519ea1b = 周数，自1月1日起，周六换周
text-85167f51a2fc = 周数，自1月1日起，周日换周

## label::date::range

DaysAgoError-Backwards = 其范围为 {$least} 至 {$most} 天前。请把较小的数放在前面。
DaysAgoError-Malformed = 过去的天数请写成 0..10 的形式，未来的天数请写成 -30..-1 的形式
DaysAgoError-TooFar = 其范围距今天超过 {$most} 天。请缩小。
DaysAgoWords-Ago = {$least} 至 {$most} 天前
DaysAgoWords-Ahead = {$least} 至 {$most} 天后
DaysAgoWords-Around = {$ago} 天前至 {$ahead} 天后
DaysAgoWords-Outside = {$day}，超出其范围：{$range}。请给出{$first}至{$last}的日期。
DaysAgoWords-Today = 仅限今天

## label::date::rule

OffsetWords-Days = {$count} 天
OffsetWords-Hours = {$count} 小时
OffsetWords-Minutes = {$count} 分钟
OffsetWords-Months = {$count} 个月
OffsetWords-Weeks = {$count} 周
OffsetWords-Years = {$count} 年
text-90e63d85fa1a = 分钟
text-404314b1f4bd = 小时
text-ab51004e9d71 = 天
text-eb0d2375b518 = 周
text-168374334431 = 月
text-1c50993b009c = 年
text-28cdd20eaf13 = 分钟
text-9ac0add475dd = 小时
text-944c27e5b97a = 天
text-6df37daaa46c = 周
text-a5c7d1719e28 = 月
text-4cb4ea25583c = 年
text-cd56af2368ed = 取当月最后一天（2月28日）
text-c8b60ffda3c8 = 取下月第一天（3月1日）
text-eb8d201b1d92 = 多出的天数顺延（3月3日）
text-6a00dfc1dc86 = 星期一
text-7d8af1de1262 = 星期二
text-c0a6cc829cd0 = 星期三
text-fc2662062ffd = 星期四
text-e21f3f372a46 = 星期五
text-dbe35c7363c2 = 星期六
text-873fef760e5d = 星期日

## label::date::span

SpanError-Empty = 没有数字。请写一个，如 21、3w 或 18m。
SpanError-MinutesOrMonths = 在要求以{$units}为单位时，{QUOTE($text)}既可指分钟，也可指月。请写 min 或 months。
SpanError-NoNumber = {QUOTE($text)}不是以数字 0 至 9 开头。请写一个整数，如 21、3w 或 18m。
SpanError-Separator = {QUOTE($text)}含有 {$separator}，它可能表示小数或千位。请只用数字写一个整数，必要时使用更小的单位。
SpanError-TooLarge = {QUOTE($text)}太大。请写一个更小的数。
SpanError-UnknownUnit = {QUOTE($text)}中的{QUOTE($unit)}不是时间单位。请写一个整数并加上 min、h、d、w、m 或 y，如 18m。

## label::date::spelling

DateSpellingError-Ambiguous = {QUOTE($text)}有歧义：可指{$one}，也可指{$other}。请把年份写在前面，如 2027-03-01，或使用月份名称。
DateSpellingError-AmbiguousName = {QUOTE($text)}有歧义：在一种语言中表示 {$one}，在另一种语言中表示 {$other}。请将年份写在最前，如 2027-03-01。
DateSpellingError-NotADate = {QUOTE($text)}不是 1970 至 2199 年之间的日期。请把年份写在前面，如 2027-03-01。
DateSpellingError-ShortYear = {QUOTE($text)}有歧义，因为年份没有写全。请把年份写在前面，如 2027-03-01。
DateSpellingError-WrongWeekday = {QUOTE($text)}中的星期与日期不符。请更正其中之一。

## label::date_prompts

DatePromptProblem-OutOfRange = 输入项{QUOTE($title)}：{$why}

## label::field

FieldWords-Place = 第 {$row} 行第 {$field} 个字段

## label::gs1::advice

Gs1Doubt-Coupon = 它在{$part}处不符合优惠券的格式。请检查该处的数字。
Gs1Doubt-DayZero = 药品不允许使用 00 日。当月最后一天含义相同，且适用于任何产品。
Gs1Doubt-NotAPlace = {$value} 不是序号加总数。请写成 1/2 的形式。
Gs1Doubt-NotAnIndex = 其最后一个字符不能是 =。请使用字母、数字、- 或 _。
Gs1Doubt-NotListed = {$value} 不在{$list}列表中。请检查代码。
Gs1Doubt-OnlyDigits = 它至少需要一个非数字字符。
Gs1Doubt-ShortAccount = {$value} 作为账号太短。请检查。
Gs1Doubt-WrongPadding = = 只能在末尾出现一次或两次，用于把字符数补足为三的倍数。
Gs1Doubt-Zero = GS1 不允许 0。请从 1 开始。
text-cc8d490a4978 = 国家或地区数字代码（ISO 3166）
text-efd8afbfff31 = 国家或地区字母代码（ISO 3166）
text-14e49a359b94 = 货币数字代码（ISO 4217）
text-b07412ec4269 = GS1 包装类型
text-8e13526788c7 = GS1 数据载体类型

## label::gs1::component

Gs1RuleError-BrokenEscape = {$value} 的每个 % 之后需要两位十六进制数字。
Gs1RuleError-DayZero = 它需要实际的日，不能是 00。
Gs1RuleError-LeadingZero = {$value} 不能以 0 开头。
Gs1RuleError-NoCompanyPrefix = {$value} 必须以 GS1 厂商识别代码的数字开头。
Gs1RuleError-NoRoomForCheckPair = {$value} 不是由 GS1 厂商识别代码、参考代码和校验字符对组成的。
Gs1RuleError-NoSuchDay = 不存在{$year}年{$month}{$day}日：该月只有 {$days} 天。
Gs1RuleError-NoSuchMonth = 不存在 {$month} 月。顺序为年、月、日。
Gs1RuleError-NotAPiece = {$value} 不是从 1 起的件号加总件数。
Gs1RuleError-NotATime = {$value} 不是有效时刻。
Gs1RuleError-NotAnIban = {$value} 不是校验位正确的账号。
Gs1RuleError-NotListed = {$value} 必须是 {$choices}。
Gs1RuleError-TooLarge = {$value} 大于 {$most}。
Gs1RuleError-WrongCheckDigit = 校验位应为 {$right}，而不是 {$given}。
Gs1RuleError-WrongCheckPair = 校验字符对应为 {$right}，而不是 {$given}。
Gs1RuleError-Zero = {$value} 必须大于零。
text-ad94fdfa9a16 = 纯数字
text-485c1d5423e6 = 纯大写字母
text-a6ff07e71d9f = 数字、字母 A 至 Z 和 a 至 z，以及 ! " % & ' ( ) * + , - . / : ; < = > ? _
text-d16ed8660145 = 数字、大写字母和 # - /
text-ee976c33e9c1 = 数字、字母 A 至 Z 和 a 至 z，以及 - _ =

## label::gs1::coupon

text-27592ce8068d = 厂商识别代码
text-f96993c77c8f = 优惠代码
text-36876258fa59 = 序列号
text-59dc273752cc = 末尾
text-9f03d48cdb62 = 优惠金额
text-12574957c034 = 第一项购买
text-fa820573bf7b = 第二项购买
text-355f2f5c4b5a = 第三项购买
text-924ea8a6f474 = 到期日
text-899bd93cff34 = 开始日期
text-20f7be2d6743 = 零售商
text-2e13bb0a2b2a = 末尾的四个标志
text-48567de7462c = 首位数字

## label::gs1::format

Gs1Advice-AddCheckDigit = 加上校验位后为 {$corrected}。
Gs1Advice-AddZeros = 前面补零后为 {$corrected}。
Gs1Advice-Write = 请写成 {$corrected}。
Gs1LengthWords-CharacterRange = {$least} 至 {$most} 个字符
Gs1LengthWords-Characters = {$count} 个字符
Gs1LengthWords-DigitRange = {$least} 至 {$most} 位数字
Gs1LengthWords-Digits = {$count} 位数字
Gs1ValueError-Empty = 它需要 {$needs}，但现在为空。
Gs1ValueError-StopsInGroup = “{$value}”在一组 {$group}的中途结束。
Gs1ValueError-WrongCharacter = 它不能包含 {$character}。请使用{$allowed}。
Gs1ValueError-WrongLength = 它需要 {$needs}，而“{$value}”的长度为 {$length}。

## label::gs1::identifier

Gs1Error-UnknownIdentifier = GS1 没有标识符 ({$ai})。请从列表中选择。
Gs1Error-WrongValue = ({$ai}) {$title}：{$why}

## label::gs1::pairing

Gs1Pairing-Excludes = GS1 不允许 ({$ai}) 和 ({$other}) 出现在同一件包装上。请移除一个。
Gs1Pairing-Needs = GS1 只允许 ({$ai}) 与 {$others} 一起使用，而此标签上没有码包含后者。除非包装上的其他码已包含，否则请添加。
Gs1PairingWords-Starting = 以 {$digits} 开头的标识符

## label::logo

LogoError-MalformedRow = 徽标的第 {$row} 行不是由 {$width} 个“#”和“.”组成的
LogoError-WrongSize = 徽标宽 1 至 {$widest} 点、高 1 至 {$tallest} 点，不能是 {$width} × {$height}

## label::notation

NotationError-AlignmentNotFirst = 请只在行首写一次
NotationError-InField = 在 {"{"}{$field}{"}"} 中：{$why}
NotationError-LoneBackslash = 要喷印反斜杠，请写 \\
NotationError-MalformedColumn = 请写出列名及其长度，如 {"{serial:code:12}"}
NotationError-MalformedCounter = 请用最多 {$most} 位数字写出首值和末值，如 0001..9999
NotationError-MalformedDatePrompt = 请写出输入项名称和日期写法，如 {"{askdate:laid+28d:DD/MM}"}
NotationError-MalformedOffset = 请把偏移写成 +21d 的形式，单位为 d（天）、w（周）、m（月）、y（年）、h（小时）或 min（分钟）
NotationError-MalformedPromptName = 请用不含“=”的普通词语为输入项命名，如 {"{ask:batch}"}
NotationError-MalformedReadable = 请写出要显示的标识符，如 {"{readable:10}"}，省略则显示全部数据
NotationError-MalformedShift = 请写出每个代码及其开始时间，如 A=06:00,B=14:00
NotationError-MalformedSpace = 请以点数写出宽度，如 {"{space:12}"}
NotationError-NoDateFormat = 请写出日期写法，如 {"{"}{$kind}:DD/MM/YY{"}"}
NotationError-NoIdentifier = GS1 数据请以括号中的标识符开头，如 (01)09521234543213
NotationError-NotAllowedInCode = 码只能包含文本、日期、计数器和输入项
NotationError-UnclosedBrace = 有一个“{"{"}”未闭合。要喷印它，请写 \{"{"}
NotationError-UnescapedBrace = 要在此处喷印花括号，请写 \{$brace}
NotationError-UnknownKind = {QUOTE($kind)}不是字段类型。请使用 {$known}
NotationError-UnknownLogo = 标签没有此名称的徽标。请将其添加为字段
NotationError-UnopenedBrace = 有一个“{"}"}”没有对应的左括号。要喷印它，请写 \{"}"}

## label::pack

ColourError-Malformed = {QUOTE($text)}不是颜色。请写成 #1A2B3C 的形式
PackLengthError-OutOfRange = 长度为 0.1 至 10000 mm
PackWords-Rectangle = {$width} x {$height} mm
PackWords-Round = 圆形，直径 {$diameter} mm
text-4bb05973ffa7 = 白底黑字
text-ef3a50c5ff83 = 深底黄字
text-c2320cda83eb = 棕色纸板黑字
text-72febe1d327d = 金属底蓝字
text-c7f11de3dc86 = 蛋壳红字
text-0024dafb30d6 = 普通表面
text-ee8b7b92f0f4 = 罐底
text-eea3f22e5366 = 盖子
text-e27e3cb00ef8 = 瓶子
text-debaef418bf1 = 纸盒
text-15f86e24ed25 = 纸箱

## label::problem

text-ca00fccfb408 = 错误
text-4bd9354bb652 = 警告

## label::prompt

AllowedWords-Only = 字符{QUOTE($characters)}
PromptError-DateForEachPack = 日期输入项每个批次只有一个值。如需逐件的值，请使用文本输入项。
PromptError-DateWithDefault = 日期输入项不能有默认值和选项列表。请移除。
PromptError-DefaultRefused = 其默认值会被拒绝。{$why}
PromptError-EmptyChoice = 其选项列表中有空项。请填写或移除。
PromptError-NoCharacters = 它不允许任何字符。请列出值可包含的字符。
PromptError-NoLongestLength = 逐件的值需要固定大小的空间。请给出其最大长度。
PromptError-Range = {$why}
PromptError-ShortestAboveLongest = 其最小长度大于最大长度。请更正其中之一。
PromptValueError-Missing = 它还没有值。请给出一个。
PromptValueError-NotADate = {$why}
PromptValueError-NotListed = {QUOTE($value)}不是 {$choices} 之一。
PromptValueError-TooLong = {QUOTE($value)}有 {$length} 个字符。最多允许 {$longest} 个。
PromptValueError-TooShort = {QUOTE($value)}有 {$length} 个字符。至少需要 {$shortest} 个。
PromptValueError-WrongCharacter = {QUOTE($value)}含有 {$character}。请只使用{$allowed}。
PromptValueError-WrongLength = {QUOTE($value)}有 {$length} 个字符。必须正好是 {$exactly} 个。
text-0382b1f37a3f = 任意字符
text-0037d69005d4 = 大写字母
text-0d7d893ccdd3 = 大写字母和数字

## label::readable

ReadableTextError-NoCode = 此文本显示的是某个码的数据，而标签中没有该码。请移除文本，或添加该码。
ReadableTextError-NoElement = 此文本显示 ({$ai})，但其码中没有该项。请移除文本，或添加 ({$ai})。
ReadableTextError-SeveralCodes = 此文本可能对应多个码的数据。请移除它，再从对应的码重新添加。

## label::resolve::codes

CodeContentProblem-CounterWithoutZeros = 在码中，计数器保留其前导零。
CodeContentProblem-DateNotNumeric = 在码中，喷码机只能填入带前导零的纯数字日期。批次日期可用任何写法，但不会自动换日。
CodeContentProblem-FixedCheckDigit = {$symbology} 的校验位随其他各位变化。请去掉最后一位。
CodeContentProblem-LongestValueTooLong = ({$ai}) {$title} 允许 {$takes}，而最长的值会达到 {$length}。请减少允许的长度。
CodeContentProblem-NeedsIdentifiers = {$symbology} 包含的是 GS1 标识符，而不是普通数据。请添加标识符。
CodeContentProblem-RepeatedIdentifier = 标识符 ({$ai}) 在此码中出现了两次。请移除一个。
CodeContentProblem-TakesNoIdentifiers = {$symbology} 不能包含 GS1 标识符。请选择 GS1 类型的码。
CodeContentProblem-TooManyParts = 一个码最多有 {$most} 个部分。请移除一些。
CodeContentProblem-WrongDateFormat = ({$ai}) {$title}：GS1 将此日期写作 {$pattern}。请更改日期格式。
CodeContentProblem-WrongKindOfPart = 码可以包含文本、日期、计数器和输入项，但不能包含{$kind}。请移除。
CodeContentProblem-WrongLater = 后面的某件产品在此处会带有错误的值。{$why}

## label::resolve::readable

text-9d643b460de4 = 移除此文本

## label::resolve::resolved

text-a96aa944a9f9 = 改为批次日期，所有包装使用同一时间
text-7cb4fc16c5bb = 改为批次日期

## label::resolve::rows

LabelSizeProblem-Empty = 标签为空，包装会未喷码就通过。请添加字段。
LabelSizeProblem-SpacingTooWide = 间距最宽 {$most} 点。请缩窄。
LabelSizeProblem-TooLarge = 一个标签最多有 {$rows} 行、{$fields} 个字段。

## label::resolve::values

text-d1e59c333919 = 确认此规则
DateRuleProblem-EveryDayAvoided = 每一天都被设为要避开的日期。请至少允许一天。
DateRuleProblem-MonthEndDiffers = 此日期的月末规则是{$own}，而此喷码机的是{$printers}。批次日期可使用任何规则。
DateRuleProblem-MonthEndOpen = 从{$whole_years ->
        [true] 2月29日
       *[false] 月末
    }起算，{$offset}可能落在当月不存在的日期上，而各喷码机对此处理不同。现采用机型配置的月末规则：{$rule}。请确认或另选规则。
DateRuleProblem-MonthsInOtherCalendar = 月和年按公历计算。对于{$calendar}，请使用天数。
DateRuleProblem-NegativeOffset = 其值为{QUOTE($value)}，但保质期不能小于 0。
DateRuleProblem-NoSuchDayToAvoid = {$month} 月没有 {$day} 日。请更正要避开的日期。
DateRuleProblem-NoSuchDayToRoundTo = 没有哪个月有 {$day} 日。请取整到 1 至 31 日中的一天。
DateRuleProblem-OffsetNotANumber = 其值为{QUOTE($value)}，但该日期需要以{$units}为单位的整数。
DateRuleProblem-OffsetTooLong = 偏移超过 100 年。请缩短。
DateRuleProblem-PrintedOffset = 标签也会喷印此值，因此{QUOTE($value)}不能带单位。请给出以{$units}为单位的整数。
DateRuleProblem-StreamedOffset = 日期的偏移不能逐件变化。请让{QUOTE($name)}每个批次只有一个值。
FieldValueProblem-ControlCharacter = 它含有 {$character}，喷码机会把它当作命令。请移除。
FieldValueProblem-CounterCircle = 这些计数器循环地相互等待。请让其中一个随每件产品步进。
FieldValueProblem-InPrompt = 输入项{QUOTE($title)}：{$why}
FieldValueProblem-IsDatePrompt = {QUOTE($name)}是日期输入项，只能用作日期的起算点。请使用日期字段或其他输入项。
FieldValueProblem-NoDatePrompt = 此日期从{QUOTE($name)}起算，而它不是日期输入项。请选择起算点。
FieldValueProblem-TooLong = 一个字段最多 {$most} 个字符。请缩短。
FieldValueProblem-UnknownCounter = 标签没有名为{QUOTE($name)}的计数器。请删除此字段后重新添加。
FieldValueProblem-UnknownDate = 标签没有名为{QUOTE($name)}的日期。请删除此字段后重新添加。
FieldValueProblem-UnknownPrompt = 标签没有名为{QUOTE($name)}的输入项。请删除此字段后重新添加。
FieldValueProblem-UnknownShifts = 标签没有名为{QUOTE($name)}的班次表。请删除此字段后重新添加。
text-30ed518f8109 = 使用喷码机的规则

## label::shift

ShiftError-NoCode = 从 {$from} 开始的班次没有代码。请输入一个。
ShiftError-NoShifts = 没有班次。请至少添加一个。
ShiftError-SameStart = 有两个班次都从 {$from} 开始。请分别指定时间。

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

TimeOfDayError-Malformed = {QUOTE($text)}不是有效时刻。请写成 06:00 的形式，范围为 00:00 至 23:59
UnitWords-Dots = {$count} 点

## label::wording::phrase

text-e7437d203e12 = 最佳食用期
text-cb9ef6b18930 = 有效期至
text-23ea1b1beb55 = 批号
text-070066424b34 = 包装日期
text-958341cba7de = (EU) 1169/2011 号法规第 24 条和附件 X 的引文
text-370917c50681 = (EU) 1169/2011 号法规附件 X 的副本
text-4bce05726f54 = (EU) 1169/2011 号法规附件 X 的 2023 年修订草案的引文
text-9d8c2482999b = (EC) 2295/2003 号法规附件 I 的副本，这是一项针对蛋类包装的旧规定
text-0cfa1a4516ab = 法国国家消费研究所的资料单
text-ea77ba8bebba = 都灵商会对 (EU) 1169/2011 号法规附件 X 的说明
text-c38e6d858568 = 德岛县的食品标签指南
text-ea9bbcb9d32f = 卢森堡政府的食品标签指南
text-b0f8d9518326 = 行业协会 SpiritsNL 对 (EU) 1169/2011 号法规附件 X 的说明
text-86923315aa8f = 波兰卫生监察机构对 (EU) 1169/2011 号法规附件 X 的说明
text-8c150a24c038 = 圣罗克镇对西班牙第 1334/1999 号皇家法令的说明
text-b54f27681c42 = GS1 Sweden 的包装日期列表

## label::wording::table

text-8a9779f42128 = 中文
text-be4ee906d3ef = 日文

## label::words

TypedDateError-NotADate = {QUOTE($text)}不是 1970 至 2199 年之间的日期。请把年份写在前面，如 2028-02-29
TypedDateError-NotAMoment = {QUOTE($text)}不是 1970 至 2199 年之间的时间。请写成 2028-02-29T23:59:30 的形式，不带时区

## link::address

AddressError-Baud = {QUOTE($text)}不是喷码机地址：baud 应为 75 至 921600 的数字
AddressError-Choice = {QUOTE($text)}不是喷码机地址：{$key} 应为 {$choices} 之一
AddressError-Host = {QUOTE($text)}不是喷码机地址：主机应为名称或 IP 地址
AddressError-NoHostAndPort = {QUOTE($text)}不是喷码机地址：请给出主机和端口，如 tcp://printer:7000
AddressError-Port = {QUOTE($text)}不是喷码机地址：端口应为不超过 65535 的数字
AddressError-Scheme = {QUOTE($text)}不是喷码机地址：请写 tcp://HOST:PORT、udp://HOST:PORT 或 serial:PORT?baud=9600
AddressError-Station = {QUOTE($text)}不是喷码机地址：address 应为 1 至 255 的数字
AddressError-UnknownKey = {QUOTE($text)}不是喷码机地址：无法识别{QUOTE($key)}。请使用 address，串口还可使用 baud、data、parity、stop、flow

## link::fault

Fault-Broken = 连接在“{$command}”时中断。请检查线缆，然后重试。
Fault-Cancelled = 已取消。
Fault-ClockNotKept = 设置之后，喷码机时钟仍然不准。请在喷码机上设置。
Fault-Garbled = 对“{$command}”的应答无法理解。{$medium ->
        [serial] 请检查波特率、端口的其他设置和喷码机型号。
       *[other] 请检查端口号和喷码机型号。如果中间有串口适配器，也请检查其设置。
    }
Fault-HeldBack = 端口未能发出“{$command}”。请检查流控制是否与喷码机一致，以及线缆是否传输其信号。
Fault-LeftChanged = {$why}
Fault-NoAnswer = “{$command}”没有得到应答。{$medium ->
        [serial] 请检查线缆、波特率、流控制和型号，并确认喷码机的协议已开启。
        [udp] 请检查线缆、IP 地址、端口号和型号。
       *[tcp] 请检查线缆、端口号和型号，并确认喷码机的协议已开启。如果中间有串口适配器，也请检查其设置。
    }
Fault-PortClosed = {$port} 拒绝了连接。
Fault-Refused = 喷码机拒绝了“{$command}”：{$why}
Fault-Unreachable = {$why}
OpenError-InUse = 无法连接 {$port}：端口被占用或已不存在。请关闭占用它的程序，并检查适配器。
OpenError-Network = 无法连接 {$port}：{$cause}。请检查网线和 IP 地址。
OpenError-NoSuchPort = 无法连接 {$port}：没有该端口。请插入适配器，或选择其他端口。
OpenError-NotPermitted = 无法连接 {$port}：您无权使用此端口。请让 IT 部门把您加入拥有该端口的组，通常是“dialout”。
OpenError-Serial = 无法连接 {$port}：{$cause}。请检查这是否是串口。
OpenError-TimedOut = 无法连接 {$port}：没有应答。请检查喷码机是否开机，以及其线缆和 IP 地址。
OpenError-UnknownHost = 无法连接 {$port}：此网络中找不到该名称。请检查名称，或使用 IP 地址。

## link::net

NetworkError-Multicast = 那是组地址，不是单台喷码机的地址

## link::search

SerialWords-Settings = {$baud} 波特，{$data} 个数据位，{$parity ->
        [even] 偶校验
        [odd] 奇校验
       *[none] 无校验
    }，{$stop ->
        [1] 1 个停止位
       *[other] 2 个停止位
    }

## link::traffic

TrafficWords-After = 此前命令：{$command}
text-7afbb3347fb7 = 已发送
text-318c5ad51e9b = 已收到
text-edb465624291 = 备注

## link::wire

LinkRefusal-NeedsEightBits = 7 个数据位的端口无法传输它。请把端口和喷码机都设为 8。
LinkRefusal-NothingListens = 此 UDP 端口上没有任何监听。请检查 IP 地址和端口。
text-5a638a128ca6 = 连接

## message::words

CharacterWords-Invisible = {$code}（不可见字符）
DateWords-Ago = {$days ->
        [1] 昨天
       *[other] {$days} 天前
    }
DateWords-Ahead = {$days ->
        [0] 今天
        [1] 明天
       *[other] {$days} 天后
    }
DateWords-Date = {$year}年{$month ->
        [1] 1
        [2] 2
        [3] 3
        [4] 4
        [5] 5
        [6] 6
        [7] 7
        [8] 8
        [9] 9
        [10] 10
        [11] 11
       *[12] 12
    }月{$day}日
DateWords-Moment = {$date} {$time}
DateWords-MonthName = {$month ->
        [1] 1月
        [2] 2月
        [3] 3月
        [4] 4月
        [5] 5月
        [6] 6月
        [7] 7月
        [8] 8月
        [9] 9月
        [10] 10月
        [11] 11月
       *[12] 12月
    }
DateWords-WithDistance = {$date}{$weekday ->
        [1] 星期一
        [2] 星期二
        [3] 星期三
        [4] 星期四
        [5] 星期五
        [6] 星期六
       *[7] 星期日
    }，{$distance}
DurationWords-Days = {$count} 天
DurationWords-Hours = {$count} 小时
DurationWords-Minutes = {$count} 分钟
DurationWords-Seconds = {$count} 秒
ListWords-And = {$others}和{$last}
ListWords-Or = {$others}或{$last}
text-42e29598411c = 空格

## operations::approval

ApprovalNote-Withdrawn = {$who} 于 {$when} 作出的批准已撤回。

## operations::clock

ClockResult-InDoubt = {$fault}其时钟可能已更改。
ClockResult-InDoubtBeforeDownload = {$fault}旧标签仍在喷印，但喷码机时钟可能已更改。
ClockResult-ReadBefore = 此前其读数为 {$from}。
ClockResult-Refused = {$fault}请检查其时钟。
ClockResult-Sent = 已发送 {$to}。请在其屏幕上检查时钟。
ClockResult-Set = 其时钟已设为 {$to}。
ClockResult-SetFrom = 喷码机时钟已从 {$from} 调到 {$to}。
ClockResult-SetToComputer = 喷码机时钟已设为本机时间。
ClockResult-SetToRule = 喷码机时钟已设为{$rule}。
text-8eb51bd40011 = 其时钟未更改。

## operations::commission

ReportWords-Check = 检查：{$check}
ReportWords-Clock = 时钟：{$at}，{$error}
ReportWords-Label = 标签：{$name}
ReportWords-Made = {$at}，来自 {$actor}
ReportWords-Note = 备注：{$note}
ReportWords-Option = 选项 {$key}={$value}
ReportWords-Pack = {$at} 的第 {$number} 件包装应为：
ReportWords-Profile = 型号 {$model}，格式 {$format}，时钟 {$clock}；遇小月时：{$month_end}
ReportWords-Quirk = {$name}：{$finding}。{$about}
ReportWords-Step = 测试标签 {$number}，{$title}：{$finding}
ReportWords-Title = {$printer} 的调试
text-28f1e808af11 = 测试标签会取代正在喷印的标签，并可能更改各标签共用的内容，如计数器、班次和条宽。喷码机能提供的设置会在每个测试后恢复。请使用废包装，并在完成后重新下载产品的标签。
text-d12276c2c1ea = 已略过
text-b4a984371bc5 = 未运行
text-e231ef208edd = 下载出错
text-b96544320c84 = 未检查喷印
text-04f7b43230b0 = 喷印与显示一致
text-efdb8dea4bba = 喷印与显示不同
text-78c2a5ee9ae0 = 未运行。
text-80d2e18c7da9 = 查询
text-e1686b072848 = 手册中不明确之处
text-8a798890fe93 = 是
text-9390298f3fb0 = 否
text-bcef63bc7eb9 = 未观察到
text-c8043890c7e3 = 这只是练习：不能说明真实喷码机的任何情况。

## operations::confirmation

SettingWords-Changes = {$setting}：{$old} → {$new}
text-e069d6e4f0bb = 此喷码机上所有标签共用其设置，因此正在喷印的标签也可能改变。
text-14f7c00a7cd2 = 喷印会短暂停止，因此包装可能未喷码就通过。
text-951529350bf2 = 调回的计数会再次喷印那些编号。

## operations::counts

CountResult-CannotResume = Dotmark 不知道计数器{QUOTE($name)}原来的值，因此无法继续。请从最后一件包装上读出计数并设置下一个，或重新开始计数。
CountResult-CountedOn = 喷码机已继续计数，{QUOTE($name)}的下一计数是 {$live}。设为 {$set} 会再次喷印那些编号。请停止产线，并设为 {$live}。
CountResult-Left = 已先读取{QUOTE($label)}的计数，以便日后继续：{$counts}。
CountResult-NothingToResume = 此标签在此喷码机上没有可继续的计数，因此从 {$counts} 开始。来自其他喷码机的计数需要手动设置。

## operations::database

DatabaseChange-Disconnected = 本机已脱离数据库服务器 {$server}。
DatabaseChange-NotLogged = 此项未记入日志。{$cause}
DatabaseChange-NotUnpacked = 无法写入备份中的标签文件。{$cause}
DatabaseChange-Restored = 已从备份 {$path} 恢复记录。
DatabaseChange-Unpacked = 备份中的 {$count} 个标签文件位于 {$folder}。

## operations::download

DownloadNote-ClockKept = {$reading}该时钟已保留，因此包装上是它的日期。
DownloadNote-DatedByComputer = {$reading}批次日期以本机时钟为准。
DownloadNote-NeedsStream = 此标签需要逐件的值，仅下载会使包装未喷码。请使用窗口中的“序列号”，或“dotmark stream”。
DownloadNote-OnlyClockChanged = 旧标签仍在喷印，但按新时钟。
DownloadNote-PrintsOnce = 只有下一件包装会喷码。下次下载之前，之后的包装将未喷码就通过。
text-129525357732 = 旧标签仍在喷印。

## operations::fill

FillRefusal-NotOffered = {$model} 不接收在其上创建的标签所需的值。请导入该标签后再下载。
FillRefusal-NotRead = {$model} 不提供其标签的字段信息。请按字段添加的顺序给出各值。
FillRefusal-SerialNumbers = {QUOTE($name)}喷印的是序列号，不得重复。请逐件发送。
text-54ca5460e942 = 未作任何更改。

## operations::fonts

FontChange-Removed = 字体{QUOTE($name)}已移除。
FontChange-Saved = 字体{QUOTE($name)}已保存。

## operations::interruption

InterruptionWords-Interrupts = 此喷码机正用于 {$line} 上 {$product} 的生产任务。更改它会中断生产任务，并使产线处于扣留状态，直到质量人员放行。
InterruptionWords-OnHold = 生产任务被中断，因此 {$line} 处于扣留状态。
InterruptionWords-Sent = 标签{QUOTE($label)}被直接发送给了它。

## operations::journal

ChangeWords-ChangingSettings = 更改设置
ChangeWords-Deleting = 删除{QUOTE($name)}
ChangeWords-FillingIn = 填入 {$values}
ChangeWords-PuttingBack = 放回{QUOTE($name)}
ChangeWords-Selecting = 选择{QUOTE($name)}
ChangeWords-SettingClock = 设置时钟
ChangeWords-Unfinished = {$change}：已开始，但未记录结果。请检查喷码机。
LogNote-Missing = 此项未记入日志。{$cause}

## operations::keep

KeptNote-Copy = 喷码机旧标签{QUOTE($name)}的副本已留存在 {$path}，可以放回。
KeptNote-NoCopy = 无法留存喷码机标签{QUOTE($name)}的副本，因此它一旦被替换就会丢失。{$why}
KeptNote-NoCopyOfPrinting = 未能留存原先正在喷印的标签的副本。{$why}
KeptNote-Text = 喷码机上次喷印的文本已留存在 {$path}。其中的日期是固定文本，因此无法放回。要再次喷印旧作业，请将喷码机交还给操作员。

## operations::library::deciding

DecisionError-Errors = {QUOTE($name)}的修订版 {$number} 有错误，因此未获批准。请在新修订版中修正。{$errors}
DecisionError-InUse = {QUOTE($name)}的修订版 {$number} 已获批准并在使用中。
DecisionError-NoReason = 请给出原因。原因会随决定一起保存。
DecisionError-NoSuchRevision = {QUOTE($name)}没有修订版 {$number}。请查看其历史。
DecisionError-NoneInUse = {QUOTE($name)}没有已批准的修订版，因此无可撤回。
DecisionError-NotADraft = {QUOTE($name)}的修订版 {$number} 不是草稿，因此无法提交。请查看其历史。
DecisionError-NotAwaiting = {QUOTE($name)}没有这个待批准的修订版。请查看其历史。
DecisionError-Overtaken = 刚刚有人对{QUOTE($name)}作出了决定，因此未批准任何内容。请重新审核。
DecisionWords-Approved = {$who} 批准了{QUOTE($name)}的修订版 {$number}。它即刻起投入使用。
DecisionWords-Reason = 原因：{$reason}
DecisionWords-Rejected = {$who} 驳回了{QUOTE($name)}的修订版 {$number}。
DecisionWords-Submitted = {QUOTE($name)}的修订版 {$number} 待批准。
DecisionWords-Withdrawn = {$who} 撤回了对{QUOTE($name)}修订版 {$number} 的批准。存有它的喷码机在收到其他标签之前会继续喷印它。

## operations::library::import

FolderImportWords-NameTaken = 资料库中另有一个名为{QUOTE($name)}的标签。请重命名此标签，或单独添加它，使其成为该标签的下一个修订版。
FolderImportWords-NoLabels = 不含标签文件（.ron）。请选择其他文件夹。
FolderImportWords-Note = 从 {$file} 导入
FolderImportWords-TooMany = 含有超过 {$most} 个文件和文件夹。请选择标签所在的那个文件夹。
FolderImportWords-Totals = 已导入 {$added} 个标签。资料库中已有：{$known}。已略过：{$skipped}。

## operations::library::reading

ReviewWords-NoTable = {$cause}因此批准只涵盖标签，不涵盖其产品表的任何一行。
ReviewWords-Revision = 修订版 {$number}

## operations::library::saving

RevisionChange-Added = {QUOTE($name)}的修订版 {$number} 已保存。
RevisionChange-BadName = 标签保留原名，因为喷码机会拒绝新名称。{$why}
RevisionChange-NameInUse = 资料库中已有名为{QUOTE($name)}的标签，而此标签并非取自它。{$who} 于 {$when} 保存了其修订版 {$number}。
RevisionChange-Note = 备注：{$note}
RevisionChange-Overtaken = 此副本从资料库取出之后，{$who} 于 {$when} 保存了{QUOTE($name)}的修订版 {$number}。
RevisionChange-Renamed = 标签{QUOTE($old)}已重命名为{QUOTE($new)}。
RevisionChange-Restored = 从修订版 {$number} 恢复
RevisionChange-Submitted = 它正等待批准。
RevisionChange-TooLong = 请把备注或原因缩短到 {$most} 个字符以内。

## operations::line_state

LineError-NoLines = 工厂还没有产线。请先保存每台喷码机及其产线和位置。
LineError-NoPosition = {$line} 上的生产任务在{QUOTE($position)}没有喷码机。它有 {$known}。
LineError-NoRun = {$line} 没有生产任务。请通过换产开始一个。
LineError-Offline = 服务器不可用期间，只有在 {$line} 上启动上一个生产任务的计算机才能操作该产线。{$cause}
LineError-Unknown = 工厂没有名为{QUOTE($name)}的产线。它有 {$known}。
LineWarning-Strangers = 换产之后，该产线的喷码机已有变动：{$printers}。请重新换产到该产品。

## operations::perform

OperationNote-Confirmed = 已确认：{$effect}
OperationNote-Crashed = Dotmark 内部故障使此操作中途停止。请检查一件包装。
OperationNote-HistoryNotSaved = Dotmark 无法记下向此喷码机发送的内容，因此下次下载会重新设置一切，并可能使计数器重新开始。{$cause}
OperationNote-HistoryStuck = 此喷码机的记录无法更改，会导致下次下载出错。{$cause}
OperationNote-HistoryUnknown = 此前向此喷码机发送过什么无从得知。{$cause}
OperationNote-Practice = 这是在虚拟喷码机上的练习：没有任何产线被更改。
OperationNote-Withheld = 未向它发送任何内容。

## operations::permission

ApprovalRule-ApprovedOnly = 此喷码机仅接收已批准的标签。
ApprovalRule-Role = {$why}
ApprovalRule-Unknown = 无法得知此喷码机是否仅接收已批准的标签。{$cause}
NotPermitted-ChangesPrint = {$rule}这会改变已批准标签的喷印内容。请下载已批准的标签，或先请质量人员关闭“仅限已批准标签”。
NotPermitted-LoadedLabel = {$rule}无法确定它现有的标签已获批准。请先下载已批准的标签。
NotPermitted-NoProduct = {QUOTE($prompt)}的值由标签的产品表给出。请先选择产品。
NotPermitted-NotApproved = {$rule}{$status}请先使其获得批准。
NotPermitted-Product = {$rule}{$why}
NotPermitted-StoredLabel = {$rule}已存储的标签不带批准信息。请下载已批准的标签。

## operations::plant_rules

PlantChange-LineCode = {$line} 的代码现为{QUOTE($code)}。
PlantChange-Renamed = {$old} 现已更名为 {$new}。
PlantChange-Rule = {$title}：{$old} → {$new}。
PlantValueProblem-NoName = 产线名称为一行 1 至 100 个字符。
PlantValueProblem-OtherCode = 此喷码机的{QUOTE($prompt)}是{QUOTE($code)}，但下载中是{QUOTE($given)}。
PlantValueProblem-Outdated = 此标签的换日和班次取自工厂，而工厂的设置现已不同。
PlantValueProblem-Taken = 另一条产线现在或曾经名为{QUOTE($name)}。请选择其他名称。
text-c00247a163ae = 采用工厂的设置

## operations::pools

PoolChange-Assigned = 标签{QUOTE($label)}现在使用序列号池{QUOTE($pool)}。
PoolChange-BadName = 序列号池的名称须为一行 1 至 {$most} 个字符。
PoolChange-LeftBehind = 它此前用过的值未带过来，可能再次喷印。
PoolChange-NoValues = 标签{QUOTE($label)}没有逐件取值的输入项，因此不需要序列号池。
PoolChange-NotFresh = 标签已在使用序列号池{QUOTE($pool)}，而序列号池永远不会忘记用过的值。要重新开始，请选择其他名称。
PoolChange-TakenAlong = 已带入 {$count} 个用过的值。

## operations::practice_plant

PracticePlantError-NoFolder = 练习工厂需要临时文件夹，但无法创建（{$cause}）。

## operations::printers

PrinterListChange-Added = {QUOTE($name)}已保存，型号为 {$model}，地址为 {$address}。
PrinterListChange-ApprovedOnlyOff = {QUOTE($name)}现在接收任何标签：“仅限已批准标签”已关闭。
PrinterListChange-ApprovedOnlyOn = {QUOTE($name)}现在仅接收已批准的标签。
PrinterListChange-Changed = {QUOTE($name)}已更改：{$changes}。
PrinterListChange-Detail = {$what}从 {$old} 改为 {$new}
PrinterListChange-Removed = {QUOTE($name)}已从列表中移除。
PrinterListChange-Renamed = {QUOTE($old)}已重命名为{QUOTE($new)}。
PrinterListChange-Shared = 喷码机列表现在共享于 {$path}。
PrinterListChange-Unshared = 喷码机列表现在仅保存在本机。
text-d80c9bf910f1 = 地址
text-38a9c1e72158 = 产线
text-d8198efa3604 = 时钟
text-34fcd7b19518 = 轮询

## operations::products

ProductEvent-Added = 已添加产品{QUOTE($product)}。
ProductEvent-Approved = 产品{QUOTE($product)}的修订版 {$revision} 已批准：{QUOTE($reason)}。
ProductEvent-Changed = 产品{QUOTE($product)}的修订版 {$revision} 已保存。{$changes}
ProductEvent-FileNote = 从 {$file} 导入
ProductEvent-Imported = 已从 {$file} 导入产品：{$counts}。新增或更改的有：{$numbers}。
ProductEvent-ManyApproved = 已批准 {$count} 个产品：{QUOTE($reason)}。它们是 {$numbers}。
ProductEvent-More = 另外 {$count} 个
ProductEvent-Rejected = 产品{QUOTE($product)}的修订版 {$revision} 已驳回：{QUOTE($reason)}。
ProductEvent-Withdrawn = 对产品{QUOTE($product)}修订版 {$revision} 的批准已撤回：{QUOTE($reason)}。
ProductRule-Conflict = 其间 {$author} 已保存{QUOTE($product)}的修订版 {$revision}。未保存任何内容。请先查看该更改。
ProductRule-NoReason = 请给出原因，以备记录。
ProductRule-NotAwaiting = {QUOTE($product)}没有待批准的修订版。
ProductRule-NotInUse = 产品{QUOTE($product)}没有可撤回的批准。

## operations::put_back

PutBackResult-Done = 测试标签更改过的设置已恢复。{$result}
PutBackResult-Failed = 测试标签更改过的设置未能恢复。{$result}
PutBackResult-NotKept = 无法恢复这些设置。{$cause}

## operations::queries::backup

BackupWords-Heading = {$printer}（{$model}）的备份，创建于 {$when}。
BackupWords-Printing = {$name}（喷印中）
BackupWords-Saved = {$labels} 个标签和 {$settings} 项设置已保存在 {$folder}。
NotBackedUp-AllSettings = 设置。{$why}
NotBackedUp-BrokeOff = 备份中断之后的所有内容。{$why}
NotBackedUp-Label = 标签{QUOTE($name)}。{$why}
NotBackedUp-List = 标签列表。{$why}
NotBackedUp-Missing = 标签{QUOTE($name)}。喷码机中没有该名称的标签：请检查拼写和大小写。
NotBackedUp-NotByName = 标签 {$names}。此喷码机不能按名称返回标签。
NotBackedUp-Printing = 正在喷印的标签。{$why}
NotBackedUp-Settings = 以下设置，可从喷码机屏幕上抄录：{$titles}。
text-934b8899c3d9 = 标签
text-74a883a037bc = 设置
text-4f7729d27cae = 此备份不含

## operations::queries::comparison

ComparisonResult-Differs = 否。有 {$places} 处不同。
ComparisonResult-HasError = 暂时无法比较该标签。{$error}
ComparisonResult-NoLabel = 否。{$why}
ComparisonResult-NotPrinting = 否。它存有此标签，但其状态为：{$state}。
ComparisonResult-OnlyLastPrint = 喷码机只提供上次喷印的文本，因此不比较大小和规则。
ComparisonResult-OnlyText = 此喷码机只提供文本，因此无法比较码或徽标。请扫描一件包装。
ComparisonResult-OtherName = 它在喷码机中名为{QUOTE($name)}。
ComparisonResult-Same = 是，它正在喷印此标签。
ComparisonResult-Unreadable = 该标签{$why}
ComparisonResult-WrongClock = 它在喷印此标签，但所用时钟不准。{$reading}
text-685adafbc232 = 未比较
text-6ab8b5d35ae5 = 没有类似内容

## operations::queries::earlier_batches

EarlierBatchWords-Label = 标签{QUOTE($name)}
EarlierBatchWords-LabelWith = 标签{QUOTE($name)}（{$values}）
EarlierBatchWords-Product = 产品{QUOTE($key)}
EarlierBatchWords-Reused = {$prompt}{QUOTE($value)}已于{$day}用于{$product}{$others ->
        [0] 。
       *[other] ，还用于另外 {$others} 个产品。
    }请确认它也适用于此产品。

## operations::queries::port

PortSearchResult-Found = 喷码机在以下设置下有应答：{$settings}。
PortSearchResult-NeedsEightBits = 喷码机在以下设置下有应答：{$settings}，但 {$model} 需要 8 个数据位。请在喷码机上更改。
PortSearchResult-NeverAnswers = {$model} 从不应答，因此无法查出其波特率。请在喷码机自己的屏幕上查看。
PortSearchResult-NoAnswer = 在 {$port} 上尝试了 {$tried} 种设置，均无 {$model} 应答。请检查端口和型号、喷码机的协议是否已开启，以及是否需要交叉串口线。
PortSearchResult-NotSerial = 只有串口才有波特率。网络上的串口适配器有自己的波特率，在适配器的网页上设置。
PortSearchResult-WithoutFlow = 流控制已关闭，因为所选的流控制不适用于此喷码机或线缆。
PortSearchStep-Trying = 尝试 {$settings}（第 {$number} 种，共 {$total} 种）
text-3e45058721db = 请先停止产线。该请求不会更改任何内容，但波特率不对时它会变成乱码，喷码机可能将其当作命令或文本。产线恢复运行前，请检查一件包装。

## operations::queries::read

ImportResult-NoLabel = 不含用于 {$model} 的标签。请检查型号，并确认这就是发送给喷码机的内容。
ImportResult-NoSuchLabel = 不含名为{QUOTE($name)}的标签，只有 {$names}。
ImportResult-NothingPrinting = 喷码机未报告任何正在喷印的标签。
ImportResult-Several = 抓包中有 {$count} 个标签（{$names}）。这是最后喷印的一个。

## operations::queries::snapshot

Concern-Forgotten = 它在 {$at} 报告：{$alert}
Concern-HistoryUnknown = 从这里向它发送过什么无从得知。{$cause}
Concern-NeedsStream = 其标签需要逐件的值，因此除非正在逐件发送，否则包装不会得到新的喷码。
Concern-OldBatch = 它仍保留着{$day}的批次日期。
Concern-OldDate = 其{QUOTE($title)}仍为{$day}，现已超出范围。
Concern-Overwritten = 其标签已与从这里发送时不同。请检查一件包装，或重新下载。
Concern-TestLabel = 它仍存有测试标签。请下载产品的标签。
SnapshotWords-LastSent = {$name}（上次发送）
text-e9cb7c5d2cd2 = 无连接

## operations::replacement

ReplacementWords-Drafts = 以下标签需要先编辑，因此是草稿：{$names}。
ReplacementWords-HasDraft = 转换的是其最新修订版 {$newest}，其中有使用中的修订版 {$in_use} 所没有的更改。
ReplacementWords-Next = 在此之前，使用中的修订版保持不变。连接新喷码机后，请更改已保存喷码机{QUOTE($printer)}的型号和地址。
ReplacementWords-Note = 已针对取代{QUOTE($printer)}的 {$model} 转换。
ReplacementWords-Saved = {$count ->
        [0] 没有待批准的新修订版。
       *[other] 资料库中有 {$count} 个新修订版待批准。
    }
ReplacementWords-Shared = 它还会发送到 {$printers}。请也为这些喷码机批准新修订版，或略过此标签并转换它的副本。
text-32b872730918 = 有产品将它发送到此喷码机。
text-4a8dad348b43 = 它指定了此喷码机。
text-a8b8741ce150 = 它用于此喷码机的型号。

## operations::restore

RestoreEffect-OtherPrinter = 该副本读自另一台喷码机 {$printer}。其喷印格式、字体和徽标可能不同。
RestoreEffect-Prints = {QUOTE($name)}将按 {$when} 的状态放回，取代任何同名标签，下一件包装即喷印它。请检查其中作为固定文本的批号或日期。
RestoreRefusal-OnlyText = 此副本只含一次喷印的文本，其中的日期是当时的。请打开其标签，把每个日期替换为日期字段后再下载。
RestoreRefusal-OtherModel = 该副本来自型号为{QUOTE($found)}的喷码机，而不是 {$wanted}。请打开其标签并转换。

## operations::rights

NotAllowed-Disabled = 用户{QUOTE($name)}已停用。管理员可以重新启用。
NotAllowed-InPractice = 练习工厂与真实记录相互隔离，因此其记录不能移动或共享。
NotAllowed-OtherName = 当前登录的是 {$name}，不能以{QUOTE($other)}的名义操作。请去掉 --by。
NotAllowed-Outdated = 登录之后，{QUOTE($name)}的密码已更改。请重新登录。
NotAllowed-OwnWork = {$name} 是其作者，而本工厂要求由他人批准。请找一位同事。
NotAllowed-Role = {$name} 无权{$deed}。这需要{$roles}角色。
NotAllowed-ScriptsSignIn = {$why}脚本使用 DOTMARK_USER 和 DOTMARK_PASSWORD 登录。
NotAllowed-SignedOut = 请登录以{$deed}。
text-e2d0e356fbff = 操作产线
text-50fbde87d6b8 = 发送未批准的标签
text-1f40b544a22b = 更改标签、产品或字体
text-987430878ec0 = 批准或撤回批准
text-363151a161b4 = 管理喷码机
text-e42bd3419aff = 放行扣留或特批生产日期
text-4dd78f114550 = 离开“生产任务”界面
text-1ad886041d69 = 更改工厂规则
text-390d57d055da = 管理用户
text-54037e7bd5a5 = 管理记录

## operations::run_log

RunEventWords-CheckAsked = 应进行检查：{$kind}。
RunEventWords-Downloaded = 下载到 {$coder} 的结果为：{$result}。
RunEventWords-Ended = {$product} 的生产任务已结束。
RunEventWords-Failed = {$coder} 处有一件包装【错误】：实际为{QUOTE($saw)}，应为{QUOTE($expected)}。
RunEventWords-GapClosed = {$coder} 处的以下情况已结束：{$cause}。
RunEventWords-GapOpened = 在 {$coder} 处，自 {$since} 起，{$cause}。
RunEventWords-Good = {$coder} 处有一件包装正确：{QUOTE($saw)}。
RunEventWords-Held = {$line} 处于扣留状态。在 {$coder} 处，{$cause}。
RunEventWords-Missed = 漏做的包装检查：{$checks}。
RunEventWords-Overridden = 日期超出工厂限值。原因：{$reason}
RunEventWords-Released = 一项扣留已放行。原因：{$reason}
RunEventWords-Renewed = 生产日期现为{$date}，批号为{QUOTE($lot)}。
RunEventWords-Started = {$product} 已在 {$line} 上开始生产，生产日期为{$date}。
RunEventWords-Tried = 为 {$coder} 处的一件包装输入了{QUOTE($saw)}，结果不一致。

## operations::run_printer

RunPrinterNote-CheckDue = 它处于生产任务中，因此 {$line} 现在需要进行包装检查。
RunPrinterNote-WrongDate = 它在生产任务中喷印了错误的日期，因此 {$line} 已被扣留。

## operations::runs::changeover

ChangeoverRefusal-Changed = 显示喷码之后，产品、标签或产线已有更改。请重新查看喷码。
ChangeoverRefusal-DateDue = 已到更换新日期的时间，因此不会再次发送旧日期。请下载新日期。
ChangeoverRefusal-NothingNew = 日期和各值都与之前相同，因此没有需要下载的内容。
ChangeoverRefusal-NothingToRetry = 就目前所知，{$line} 上的每台喷码机都已有该生产任务的标签。如仍要重新下载，请选择相应的喷码机。
ChangeoverWords-ChangedOver = 产线已换产为 {$product}。

## operations::runs::checking

CheckRefusal-Empty = 请输入包装上的内容。如果没有喷码，请按“无喷码”或输入“none”。
CheckRefusal-NotReady = {$coder} 处的喷码机还没有该生产任务的标签。请先重试下载。
CheckRefusal-SamePerson = {$name} 已检查过首件包装。还必须由第二个人检查一件。
CheckRefusal-TooLong = 喷码最多 {$most} 个字符。请只输入包装上的内容。
CheckRefusal-Undated = 该条码不含包装上的日期，因此不能证明什么。请输入喷印的喷码。
CheckWords-Differs = 包装上是{QUOTE($saw)}，而应为{QUOTE($expected)}。
CheckWords-OldDate = 包装上仍是旧日期，而自 {$since} 起就应使用新日期。

## operations::runs::ending

text-ee85a99fc7d7 = Dotmark 无法停止输送带。请停止产线，并隔离可疑包装。
EndRefusal-CheckMissing = {$coders} 处尚未检查末件包装。请检查，或给出不检查就结束的原因。
EndRefusal-LongReason = 原因最多 {$most} 个字符。请缩短。
EndRefusal-NewHold = 其间 {$line} 又出现了一项扣留。请先查看，再放行产线。
EndRefusal-NoHold = {$line} 未处于扣留状态。
EndRefusal-NoReason = 放行需要原因。请说明可疑包装是如何处理的。

## operations::runs::evidence

RunLookupError-NoneYet = {$line} 还没有过生产任务。
RunLookupError-Unknown = 没有 ID 为{QUOTE($id)}的生产任务。请在生产任务列表中查找。

## operations::runs::sending

SendingProblem-PortBusy = 其端口正被此窗口中的其他工作占用。请等其完成后重试。

## operations::runs::setup

SetupRefusal-DayChanges = 标签{QUOTE($label)}的换日时刻与工厂或该产线的其他标签不同。请为它们设置同一换日时刻。
SetupRefusal-InOtherRun = 喷码机 {QUOTE($printer)} 仍处于 {$line} 的生产任务中。请先结束该生产任务。
SetupRefusal-LabelNotInUse = {QUOTE($position)}的标签没有已批准的修订版。请先使其获得批准。
SetupRefusal-NoCode = 标签{QUOTE($label)}要喷印{QUOTE($prompt)}，但尚未设置。请在工厂设置中设置。
SetupRefusal-NoGtin = {$product} 没有 GTIN，因此无法检查其包材。
SetupRefusal-NoLabel = {$product} 没有用于位置{QUOTE($position)}的标签，该喷码机会继续喷印上一个产品的喷码。请为产品指定该位置的标签。
SetupRefusal-NoPosition = 喷码机{QUOTE($printer)}没有位置，因此无法确定其标签。请指定位置，如杯或箱。
SetupRefusal-NoPrinters = {$line} 上没有喷码机。请保存其喷码机及各自的产线和位置。
SetupRefusal-NotApproved = 标签{QUOTE($label)}未获准用于喷码机{QUOTE($printer)}。{$status}
SetupRefusal-OtherLine = {$product} 不得在 {$line} 上生产。它获准用于 {$lines}。
SetupRefusal-OtherPackaging = 包材的条码{QUOTE($scan)}不是 {$product} 的。请检查包材。
SetupRefusal-Outdated = {$why}要继续，请重新换产为该产品。
SetupRefusal-SameMachine = {QUOTE($one)}和{QUOTE($other)}的地址相同，一个标签会替换另一个。
SetupRefusal-Streams = 标签{QUOTE($label)}需要逐件的值，而生产任务无法发送。请对它使用“序列号”。
SetupWarning-LiveDayChange = {QUOTE($label)}的实时日期的换日时刻与生产日不同。
SetupWarning-UnusedLabel = 此产线没有用于该产品{QUOTE($position)}标签的喷码机。

## operations::runs::values

EntryProblem-AtCoder = {$coder}：{$why}
EntryProblem-Barcode = {QUOTE($title)}中是产品自身的条码。请清除后输入批号。
EntryProblem-Date = 生产日期{$date}超出工厂限值。当前生产日是{$today}。请使用该日期，或请质量人员注明原因后特批。
EntryProblem-Given = 对于此产线上的此产品，{QUOTE($name)}为{QUOTE($value)}，在生产任务中不能更改。
EntryProblem-NewLot = {QUOTE($title)}需要新的值。请给出一个。
EntryProblem-NothingAsked = 此产品没有标签需要{QUOTE($name)}。它们不需要任何值。
EntryProblem-SameLot = {QUOTE($lot)} 是旧日期的批号。请输入新批号，或选择沿用此批号。
EntryProblem-Twice = {QUOTE($name)}给出了两次，且值不同。请只保留一个。
EntryProblem-Unknown = 此产品没有标签需要{QUOTE($name)}。它们需要的是 {$known}。

## operations::runs::watch

WatchFinding-LastPrint = 它上次喷印的是{QUOTE($printed)}，而应类似于{QUOTE($expected)}。
WatchFinding-NoLabel = 它没有在线的标签。
WatchFinding-OtherLabel = 它正在喷印标签{QUOTE($name)}。

## operations::settings

SettingsResult-Accepted = 喷码机已接收 {$count} 项设置。并非全部都能回读。
SettingsResult-Already = 喷码机已是这些设置。
SettingsResult-CountMoved = {$setting}现已是 {$value}。
SettingsResult-Differs = {$settings}。请在喷码机上设置。
SettingsResult-InDoubt = {$fault}{$settings}可能已更改。{$pauses ->
        [true] 请重新读取设置，并检查喷印是否开启。
       *[false] 请重新读取设置。
    }
SettingsResult-Named = {$title}（{$key}）
SettingsResult-ProfileDiffers = 喷码机的机型配置在“{$option}”上仍不一致。下载之前，请在那里也作更改。
SettingsResult-ReadsBack = {$setting}回读为 {$value}
SettingsResult-Sent = 已发送 {$count} 项设置。此喷码机从不应答，请查看其屏幕。
SettingsResult-SetTogether = {$settings}需一起设置，而喷码机不提供它们的值。请为每项给出值。
SettingsResult-Verified = 已更改 {$count} 项设置，回读一致。
text-64db5aba607f = 未更改任何设置。

## operations::stored

StoredLabelNote-AfterTestLabel = 测试标签可能更改了换日时刻和班次。请检查一件包装。
StoredLabelNote-Changed = {$title}（{QUOTE($now)}，而非{QUOTE($then)}）
StoredLabelNote-Held = {$title}（{QUOTE($now)}）
StoredLabelNote-SharedStateDiffers = {QUOTE($name)}不会按设计喷印，因为发送之后，所有标签共用的设置已更改：{$values}。请改为下载它。
StoredLabelNote-SharedStateUnknown = 它使用所有标签共用的设置喷印，而本机没有其所需设置的记录：{$values}。

## operations::stream

StreamEffect-Repeats = 第一个值到达之前，以及值用完或逐件发送停止之后，包装都会未喷码就通过。使用远程数据时，没有值等待期间，以及连接中断后到下次下载之前，包装会重复上一个值。
StreamEffect-Uncoded = 第一个值到达之前，以及值用完、逐件发送停止或连接中断之后，包装都会未喷码就通过。
StreamRefusal-AllUsed = 此文件的每一行都已发送过。请选择含有新值的文件。
StreamRefusal-NoQueue = {$model} 没有队列。
StreamRefusal-NoRoom = 无法记录所用的值，因此不发送任何值。{$cause}
StreamRefusal-Unchanged = {$why}未作任何更改。

## operations::stream::feeder

StreamResult-CountAstray = 喷码机的喷印次数与发送给它的值不符。请检查最后几件包装是否有重复的值，并确认没有其他程序在使用喷码机。
StreamResult-LeftRepeating = 喷码机可能把最后一个值喷在每件包装上。请停止产线，然后重新逐件发送或下载。
StreamResult-LeftUncoded = 下次逐件发送或下载之前，包装将未喷码就通过。
StreamResult-NotNoted = 使用其他记录的计算机不会收到此文件已被使用的警告。{$cause}
StreamResult-NotRecorded = 逐件发送已结束，因为无法记录它所用的值。{$cause}
StreamResult-PrintsNotRecorded = 喷码机又报告了 {$count} 次喷印，但未能记录。这些值保持存疑，不会再次发送。
StreamResult-RanDry = 喷码机的队列曾 {$times} 次变空，因此包装可能{$repeats ->
        [true] 重复了某个值
       *[false] 未喷码就通过了
    }。
StreamResult-Repeated = 没有值在等待，因此有 {$packs} 件包装重复了前一个值。请检查最后几件包装。
StreamResult-Stopped = 已被停止。
StreamResult-TakenByOthers = 其间，同一序列号池的另一次逐件发送取用了此文件的 {$rows} 行。
StreamResult-Totals = 已喷印 {$printed} 个值，{$in_doubt} 个存疑，{$unsent} 个未发送。
text-c2e2608f5ef4 = 为每件包装发送一个值

## operations::stream::standing

PoolStanding-Damaged = 序列号池{QUOTE($pool)}的部分已用值无从得知，因为 {$computer} 上的一个台账已损坏：{$finding}请从备份恢复该文件。如果没有备份，请为标签指定其他序列号池，并只发送新值。
PoolStanding-New = 序列号池{QUOTE($pool)}在这些记录中是新的，因此所有序列号都视为未使用。如果其中一些曾在其他登录名下或其他计算机上喷印过，它们将再次喷印。
PoolStanding-NoteUnreadable = 无法得知其他记录是否使用过此文件。{$cause}
PoolStanding-Renamed = 此文件以前存放的是标签{QUOTE($former)}，因此沿用序列号池{QUOTE($pool)}。如果这是另一个标签，请为它指定独立的序列号池。
PoolStanding-UsedElsewhere = 这些记录不知道此文件中的{QUOTE($value)}已于 {$when} 为{QUOTE($label)}发送过。它由 {$computer} 记录在 {$database} 中。
PoolStanding-UsedInOther = 序列号池{QUOTE($other)}已使用过此文件中的值。如果它们不得再次喷印，请为此标签指定该序列号池。
PoolStanding-WouldRepeat = 序列号会被喷印两次。请使用那些记录、恢复其备份，或从文件中删去已用的行。如果允许再次喷印，请删除 {$note}。

## operations::stream::values

StreamValueError-CannotShow = 标签无法显示{$row}。{$why}

## operations::target

TargetError-Framing = {$model} 需要 8 个数据位且不使用 XON/XOFF，否则标签的部分内容会在传输中丢失。请在端口和喷码机上都作更改。
TargetError-Held = 此喷码机正由 {$holder} 使用。请等其完成后重试。
TargetError-HeldByUnknown = 另一个 Dotmark 正在使用此喷码机。请等其完成后重试。
TargetError-Holder = {$actor}（自 {$since} 起）
TargetError-NoPracticePrinter = 该地址没有虚拟喷码机应答。练习工厂从不打开真实端口。
TargetError-OtherComputer = 此喷码机连接在计算机{QUOTE($computer)}的串口上。请从那台计算机使用它。

## operations::task

TaskError-NeedsLabel = 此操作需要没有错误、且每个输入项都有值的标签。

## operations::users::manage

UserChange-Added = 已添加用户{QUOTE($name)}，角色为{$roles}。
UserChange-AnyApprover = 作者可以批准自己的工作。
UserChange-Disabled = 用户{QUOTE($name)}已停用。
UserChange-Enabled = 用户{QUOTE($name)}已启用。
UserChange-IdleTime = {$minutes ->
        [0] 用户不会因空闲而退出登录。
       *[other] 用户空闲 {$minutes} 分钟后会退出登录。
    }
UserChange-OtherApprover = 批准人不得是作者。
UserChange-Roles = 用户{QUOTE($name)}现为{$new}，原为{$old}。
UserError-BadName = 用户名须含有文字或数字，且最多 60 个字符。
UserError-IdleTime = 空闲时间最多 {$most} 分钟。
UserError-LastAdmin = {$name} 是最后一位管理员。请先把其他人设为管理员。
UserError-NameTaken = 已有名为{QUOTE($name)}的用户。请选择其他名称。
UserError-NoRole = 用户至少需要一个角色。
UserError-NoUsers = 本工厂还没有用户。请先添加第一个用户。
UserError-Unknown = 没有名为{QUOTE($name)}的用户。

## operations::users::passwords

PasswordChange-AfterClearing = {QUOTE($name)}的密码已在数据库中被清除，并已重新设置。
PasswordChange-Changed = {QUOTE($name)}的密码已更改。
PasswordChange-NewCode = 已生成新的恢复码。
PasswordChange-Recovered = 已用恢复码重新设置{QUOTE($name)}的密码。
RecoveryError-NotAnAdmin = {$name} 不是启用中的管理员，因此恢复码不适用。请向管理员索取新密码。
RecoveryError-WrongCode = 恢复码不正确，或已被更新的恢复码取代。

## operations::users::sign_in

SignInError-Wait = {QUOTE($name)}的密码错误次数过多。请在 {$time}后重试。
SignInError-Wrong = 名称或密码不正确。
SignInEvent-WrongTries = {QUOTE($name)}的密码连续输错 {$count} 次。

## plant::backup

BackupFileError-CutShort = 不完整：应有 {$whole} 字节，只有 {$found} 字节。未作任何更改。请重新复制，或选择其他备份。
BackupFileError-InUse = 是数据库本身。请为备份选择其他名称。
BackupFileError-NotABackup = 不是 Dotmark 的备份，或已损坏。未作任何更改。请选择其他备份。
BackupFileError-OtherFile = 已存在，且不是 Dotmark 的备份。请选择其他名称。
BackupFileError-Unsound = 未通过检查，因此未作任何更改。请选择其他备份。{$problems}
RestoreNote-Before = 数据库原有的内容位于 {$path}。
RestoreNote-NotSalvaged = 未能读取其全部内容，因此备份之后用过的序列号可能缺失。请勿再次逐件发送那些文件。
RestoreNote-Restored = 记录已恢复为备份中的状态。日志、已用序列号、用户和撤回记录也都已保留。
RestoreNote-SetAside = 损坏的数据库已留存为 {$path}。

## plant::database::server

ServerAddressError-Malformed = 这不是 PostgreSQL 服务器的地址。请写成 postgresql://USER:PASSWORD@HOST:PORT/DATABASE，密码中的 @ 写作 %40，/ 写作 %2F。
ServerAddressError-UnknownMode = 地址中的 sslmode 是 Dotmark 不认识的。请使用 verify-full、require 或 disable。

## plant::database::tls

AuthorityFileError-NoCertificate = 不含 PEM 格式的证书。请向 IT 部门索取数据库服务器的根证书。

## plant::error

PlantError-Busy = 另一个 Dotmark 更改数据库 {$database} 的时间过长。未保存任何内容。请重试。
PlantError-Damaged = 数据库 {$database} 已损坏（{$cause}），现保持原样。请在“设置”中或用“dotmark database restore”恢复备份。
PlantError-Failed = 数据库 {$database} 无法执行此操作（{$cause}）。未作任何更改。如果再次发生，请把诊断信息发给我们。
PlantError-File = {$cause}
PlantError-InDoubt = 保存更改时，与 {$database} 的连接中断（{$cause}）。服务器恢复后，请查看更改是否已保存。
PlantError-Newer = 数据库 {$database} 属于更新版本的 Dotmark。请更新 Dotmark 后再使用。
PlantError-Refused = {$why}
PlantError-Rejected = 数据库服务器 {$database} 拒绝了本机（{$cause}）。请与 IT 部门核对其地址、用户、密码和证书。
PlantError-Storage = 无法读取或保存数据库 {$database}（{$cause}）。请检查其磁盘是否有空间，以及是否被写保护。
PlantError-Unreachable = 无法连接数据库服务器 {$database}（{$cause}）。在其恢复之前，下载照常进行，但日志和任何更改都需等待。

## plant::fonts

FontTableRefusal-CannotBeSaved = 无法保存字体{QUOTE($name)}：{$why}。
FontTableRefusal-TooMany = 加上字体{QUOTE($name)}将超过 {$most} 种字体。请先移除一种。
FontTableRefusal-Unknown = 工厂没有名为{QUOTE($name)}的字体。
FontTableRefusal-Unreadable = 字体{QUOTE($name)}{$why}

## plant::import::ledgers

LedgerDamage-Line = 无法读取第 {$line} 行。

## plant::library::changes

LabelNameError-Malformed = 请为标签取一个一行 1 至 {$longest} 个字符的名称。
LabelNameError-Taken = 资料库中已有名为{QUOTE($name)}的标签。请选择其他名称。

## plant::library::decisions

DecisionStep-Approved = 由 {$who} 于 {$when} 批准
DecisionStep-Rejected = 由 {$who} 于 {$when} 驳回
DecisionStep-Submitted = 由 {$who} 于 {$when} 提交
DecisionStep-Withdrawn = 由 {$who} 于 {$when} 撤回

## plant::library::integrity

LibraryIntegrityProblem-Decisions = 有 {$count} 项对标签的决定被改动过。
LibraryIntegrityProblem-Fonts = 修订版所含的字体中有 {$count} 种被改动过。
LibraryIntegrityProblem-Label = 标签{QUOTE($name)}与其修订版和决定不符。其中某项已被移除，或其状态被改动过。
LibraryIntegrityProblem-Revisions = 有 {$count} 个标签修订版被改动过。

## plant::library::labels

LabelLookupError-Unknown = 资料库中没有名为{QUOTE($name)}的标签。请在资料库列表中查找。

## plant::library::revisions

RevisionLookupError-Unknown = {QUOTE($name)}没有修订版 {$number}。其最新的是修订版 {$newest}。

## plant::library::state

text-ebf12ef47cf5 = 草稿
text-7ee5690fdbd5 = 待批准
text-27386b1c065f = 已取代
text-00c0b03fcfa2 = 已撤回

## plant::log

LogDelay-AwaitsServer = 此项暂存于本机，数据库服务器恢复后将记入日志。
LogDelay-FolderBehind = 共享日志已落后，将从本机日志补齐。{$cause}
LogDelay-InOutbox = 此项暂存于本机，稍后将加入记录。{$cause}

## plant::log_folder

LogFolderGap-OtherComputers = 缺少其他计算机的条目。{$cause}

## plant::moving

MoveNote-Copied = 已连接到 {$server}。它原本为空，因此已把本机的记录复制进去。现在请连接其他计算机。
MoveNote-Disconnected = 本机已脱离 {$server}，重新使用连接之前自己的记录。服务器上的用户予以保留。
MoveNote-Joined = 已连接到 {$server}。
MoveNote-MayBeOutdated = 其标签和产品可能比服务器上的旧。喷印前请检查。{$cause}
MoveNote-NotConnected = 本机未连接到服务器。
MoveNote-NotMerged = 服务器上已有记录，不会合并任何内容。本机自己的记录留在其文件中，断开连接后会恢复使用。仅添加了本机的已用序列号。
MoveNote-SerialsUnknown = 此处不知道服务器上用过哪些序列号，因此请勿再次逐件发送相同的文件。{$cause}
MoveNote-SetUp = 已连接到 {$server}，它从空记录开始。
MoveNote-Unencrypted = 该地址允许不加密的连接。

## plant::printer_list

PrinterListNote-FileOutOfReach = 无法访问共享的喷码机列表，因此使用最近的副本。{$cause}
PrinterListNote-ServerOutOfReach = {$cause}现使用本机的记录副本，它是 {$minutes} 分钟前的。
PrinterListNote-SharedByServer = 数据库服务器已为每台计算机提供相同的喷码机，无需文件。

## plant::products::changes

ProductChangeWords-Changed = {$what}：{$old} → {$new}
ProductChangeWords-Jump = 保质期{QUOTE($name)}从 {$old} 骤变为 {$new}。请确认这是有意的。
ProductChangeWords-Label = 标签（{$position}）
text-7f7873444b44 = 所有产线
text-bd82cf16699b = 编号
text-dcd1d5223f73 = 名称
text-3b26a5427458 = 产线

## plant::products::file

ProductFileError-NoNumber = 没有哪一列是产品编号。请选择一列。
ProductFileError-NoPosition = 列{QUOTE($column)}指定了标签，但没有位置。请指定位置，如 label:pot。
ProductFileError-NoPositionForAll = 用于其所有产品的标签需要一个位置，如杯或箱。请指定一个。
ProductFileError-Total = 它看起来是合计行。请将其删除；如果它是产品，请为它填写名称。
ProductFileError-Twice = 列{QUOTE($one)}和{QUOTE($other)}含义相同。请重命名或略过其中一列。
ProductFileError-Units = 下面各行是数字的位置，它却是文字，因此看起来是单位行。请将其删除；如果它是产品，请将它下移。
ProductFileError-UnknownRole = 请使用 number、name、gtin、lines、label:POSITION、value、value:PROMPT 或 ignore

## plant::products::gtin

GtinError-CheckDigit = GTIN {$text} 的校验位不正确：这些数字应以 {$expected} 结尾。请从包装的条码上抄录。
GtinError-Length = GTIN {$text} 有 {$length} 位，而 GTIN 应为 8、12、13 或 14 位。电子表格可能去掉了开头的零：请把该列设为文本格式后重新输入。
GtinError-NotDigits = GTIN{QUOTE($text)}含有非数字字符。请从包装的条码上抄录。

## plant::products::import

ProductImportWords-Counts = 新增 {$new} 个，更改 {$changed} 个，未变 {$same} 个，略过 {$refused} 个
ProductImportWords-OnlyNumber = 它只有编号，因此不构成产品。请填写完整或移除。
ProductImportWords-Repeated = 其编号出现在第 {$rows} 行。请只保留其中一行。
ProductImportWords-Similar = 这是一个新产品，但资料库中已有{QUOTE($other)}。请检查电子表格是否改动了其编号。
ProductImportWords-Unasked = 这些产品没有标签需要 {$names}。如果本应需要，请检查列标题。

## plant::products::in_use

ProductRefusal-NoShelfLife = 标签需要保质期{QUOTE($prompt)}，但产品{QUOTE($product)}的值使用的是其他名称。请为该输入项给出一个值，并批准。
ProductRefusal-NonePicked = 标签{QUOTE($label)}的值取自资料库中的产品。请选择一个已批准的产品（--product KEY）。
ProductRefusal-NotApproved = 没有编号或 GTIN 为{QUOTE($key)}的已批准产品。请检查，或使该产品获得批准。
ProductRefusal-OtherLabel = 产品{QUOTE($product)}未获准使用标签{QUOTE($label)}。请使用它自己的标签之一。
ProductRefusal-OtherLine = 产品{QUOTE($product)}获准用于 {$lines}，而此喷码机位于{QUOTE($line)}。
ProductRefusal-OtherPosition = 对于此喷码机的位置{QUOTE($position)}，产品{QUOTE($product)}使用的不是{QUOTE($label)}，而是另一个标签。请使用那个标签。
ProductRefusal-OtherValue = 产品{QUOTE($product)}获批时{QUOTE($prompt)}的值为{QUOTE($approved)}，而此次下载是另一个值。请重新选择产品。
ProductRefusal-Outdated = 产品{QUOTE($product)}在选择之后已更改。请重新选择。

## plant::products::labels

ProductLabelWords-Count = {$count ->
        [0] 没有产品
       *[other] {$count} 个产品
    }
ProductLabelWords-Unknown = 资料库中没有名为{QUOTE($name)}的标签。请先添加，或更正名称。

## plant::products::read

UnknownProduct-Gone = 资料库中已没有此产品。请重新查找。
UnknownProduct-Key = 资料库中没有编号或 GTIN 为{QUOTE($key)}的产品。请检查，或导入该产品。
text-aea4a04a8042 = 已驳回

## plant::products::review

ProductFinding-DefaultLife = 它没有{QUOTE($prompt)}的值，因此{QUOTE($label)}上的日期按默认值 {$default} 计算。
ProductFinding-FirstGtin = 它有多个 GTIN，{QUOTE($label)}喷印的是第一个：{$gtin}。
ProductFinding-LabelGone = 它用于{QUOTE($position)}的标签不在资料库中。请另选一个。
ProductFinding-LabelNotApproved = 其标签{QUOTE($label)}尚未批准。
ProductFinding-NoLabel = 它没有标签，因此还不能喷印。
ProductFinding-OnLabel = 在标签{QUOTE($label)}上：{$problem}
ProductFinding-OwnTable = 其标签{QUOTE($label)}从自带的表中获取产品。请从该标签中移除此表，或另选标签。
ProductFinding-TypedLife = 它没有{QUOTE($prompt)}的值，因此每次下载都必须输入{QUOTE($label)}上的保质期。
ProductFinding-UnknownLine = 其产线{QUOTE($line)}上没有已保存的喷码机。请检查拼写。

## plant::products::spec

ProductSpecError-BadNumber = 产品编号为一行，最多 {$most} 个字符。请缩短。
ProductSpecError-KeepDate = “keep date”请填 yes 或 no，而不是{QUOTE($value)}。
ProductSpecError-NoNumber = 产品没有编号。请指定一个。
ProductSpecError-NoPosition = 某个标签没有位置。请写出喷码机在产线上的位置，如杯或箱。
ProductSpecError-NoValueName = 某个值没有名称。请使用标签输入项的名称。
ProductSpecError-RepeatedValue = {QUOTE($name)}有两个值。请只保留一个。
ProductSpecError-TooLarge = 产品包含的文本过多。请略过没有标签需要的列。

## plant::products::verify

ProductIntegrity-Approvals = 使用中的内容与批准的不一致。受影响的产品数：{$count}。
ProductIntegrity-Revisions = 有修订版缺失。受影响的产品数：{$count}。

## plant::products::write

ProductClash-ApprovedGtin = GTIN {$gtin} 仍由产品{QUOTE($other)}使用。请同时批准该产品的更改，或先将其撤回。
ProductClash-ApprovedNumber = 其编号仍由产品{QUOTE($other)}使用。请同时批准该产品的更改，或先将其撤回。
ProductClash-Gtin = GTIN {$gtin} 属于产品{QUOTE($other)}。一个 GTIN 只对应一个产品，请更正其中之一。
ProductClash-Number = 其编号与产品{QUOTE($other)}相同。请另行指定。

## plant::safeguards

SafeguardNote-Labels = 以下标签原有更新的修订版在使用，而较旧的记录中没有。为避免再次喷印旧版，它们已被撤回，直到有人批准：{$names}。
SafeguardNote-Products = 以下产品原有更新的修订版在使用，而较旧的记录中没有。为避免再次喷印旧值，它们已被撤回，直到有人批准：{$numbers}。
text-2c6d30929931 = 恢复记录之前，使用的是更新的修订版。

## plant::users::password

PasswordError-Length = 密码或 PIN 须为 {$least} 至 {$most} 个字符。
PasswordError-NotHashed = 无法处理密码以供保存（{$cause}）。请重试。
PasswordError-Untypable = 密码不能只有空格，也不能含有制表符或换行符。

## plant::users::role

RoleError-Unknown = 角色有 operator、designer、quality 和 admin
text-291101a07fe9 = 操作员
text-8b6d8e40753a = 设计员
text-1b2c08a8733d = 质量人员
text-c1c224b03cd9 = 管理员

## plant::verify

IntegrityProblem-EventsChanged = 有 {$count} 个事件被改动过。
IntegrityProblem-EventsMissing = 有 {$count} 个事件被移除。
IntegrityProblem-File = 数据库文件已损坏：{$finding}。
IntegrityProblem-NoAdmin = 工厂有用户，但没有启用中的管理员。
IntegrityProblem-Reference = 表{QUOTE($table)}的某一行引用了不存在的行。
IntegrityProblem-SerialsMissing = 序列号池{QUOTE($pool)}中有已用序列号被移除。
IntegrityProblem-Unguarded = 用于拒绝更改的触发器{QUOTE($trigger)}缺失或已关闭。

## printer::area

AreaProblem-AlignmentSlips = 第 {$row} 行无法在每件包装上保持对齐，因为此字段的长度在下载后会变化。该行按其最长的值对齐。请为字段设定固定长度。
AreaProblem-InMargin = 喷码最宽时超出喷印区域（{$area}）的边距 {$excess} mm。请缩短或移动喷码，或缩小边距。
AreaProblem-LargerThanArea = 喷码最宽时为 {$width} × {$height} mm，而喷印区域为 {$area_width} × {$area_height} mm。请缩短喷码、使用更小的字体，或扩大区域。
AreaProblem-PastEdge = 喷码最宽时超出喷印区域（{$area}）的边缘 {$excess} mm。请缩短或移动喷码，或扩大区域。
text-26cc9b585f5b = 喷印前导零

## printer::checks

PrinterCheckFix-Rename = 命名为 {$name}
PrinterCheckProblem-BatchDateInstead = 批次日期可以准确喷印它，但不会自动换日：请在每个生产日下载。
PrinterCheckProblem-MissingGlyph = {$height}的字体没有 {$character}。请使用其他字符或字号。
PrinterCheckProblem-NameHasCharacter = 标签名称含有 {$character}。
PrinterCheckProblem-NameHasOuterSpace = 标签名称以空格开头或结尾。
PrinterCheckProblem-NameLength = 标签名称有 {$length} 个字符。
PrinterCheckProblem-NameRule = {$printer} 接受 1 至 {$longest} 个英文字母、数字、空格、“-”和“_”。
PrinterCheckProblem-NoQueue = {$printer} 没有用于逐件的值的队列。请改用计数器。
PrinterCheckProblem-NoShiftRestart = {$printer} 无法让计数器{QUOTE($counter)}每个班次重新开始。
PrinterCheckProblem-ShowsSample = 此处显示的是示例。每件包装通过逐件发送从文件中获得各自的值。
PrinterCheckProblem-UnlistedLetters = 喷码机的手册未说明其字体是否包含希腊字母和西里尔字母。请在第一件包装上检查。
text-a37f24806aa8 = 跨班次连续计数
text-c5cab2c1f0ab = 每个批次输入一次

## printer::code

text-a8b1be1bf38a = 喷码机在条的下方写出数据。
text-262e23588e1e = 添加校验字符
text-2c2ac10bd668 = 由喷码机计算并加在数据之后。
text-c7bdad567af2 = 纠错等级
text-9297913e1653 = 允许码受损的比例。比例越高，码越大。
text-af11b62de575 = 低，7%
text-3c5d81b8c62c = 最高，30%
text-c061c34eedac = 行数 × 列数。“最小”指能容纳此标签可能喷印的最长值的最小尺寸。
text-484c5bab4f43 = 符号尺寸
text-ce7ee7e59fcc = 扫描器从各字符集读出的数据相同。字符集 C 可在一个字符的空间内放两位数字。
text-6be6b81c7a5d = 字符集
text-101f2ff3de22 = 行数
text-c3007a640d20 = DotCode 的行数越少，宽度越大。
text-42e549e8ace7 = 按数据需要
text-01dd2e669b84 = 最窄的条，或二维码的一个方格。
text-2e4ba47bdb18 = 模块尺寸
text-bd073f0ef12e = 10 × 10
text-c23dbcd7f40b = 12 × 12
text-6a949c1b07a1 = 14 × 14
text-5e79d38caa65 = 26 × 26
text-67cfed317b42 = 32 × 32
text-174252560a55 = 8 × 18
text-a936b92f73e9 = 12 × 26
text-16782ed41713 = 12 × 36

## printer::code_checks

SharedCodeFix-UseHeldLogo = 喷印喷码机自有的徽标 {$name}
SharedCodeFix-UseSymbology = 使用 {$symbology}
SharedCodeProblem-CounterInCode = 请把计数器从码中移除。
SharedCodeProblem-DataIsCompleted = 加上校验字符和填充后，此码的内容是 {$whole}，而不是 {$typed}。
SharedCodeProblem-HeldLogo = 喷码机喷印的是它存为{QUOTE($name)}的徽标。此处的图片仅用于预览，因此请检查第一件包装。
SharedCodeProblem-InQuietZone = 扫描器需要此码周围留有空白，而{$other}占用了该区域。请把它们分开。
SharedCodeProblem-Itf14CheckDigit = 如果这是 ITF-14，其校验位应为 {$digit}：{$body}{$digit}。
SharedCodeProblem-MarkupCharacter = 在此码中，喷码机会把 {$character} 当作命令。请移除。
SharedCodeProblem-NoLogoUpload = 无法向 {$printer} 发送徽标。请在喷码机上加载，并在此处给出其名称。
SharedCodeProblem-NoRoomForText = {$height} 点高的条码容纳不下 {$font} 点的可读文本。请加高条码。
SharedCodeProblem-NoSuchLogo = {$printer} 不能喷印这样的徽标。请移除。
SharedCodeProblem-NoSuchSymbology = {$printer} 没有 {$symbology}。它有 {$known}。
SharedCodeProblem-ReadableTextLacks = 可读文本的字体没有 {$character}。
SharedCodeProblem-Styled = 码或徽标不能镜像或倒置，二维码也不能加粗。
SharedCodeProblem-TooLongForAnySize = 此码的数据最长有 {$length} 个字符，此喷码机上任何 {$symbology} 都容纳不下。请缩短。
SharedCodeProblem-TooLongForSize = 此码的数据最长有 {$length} 个字符，{$rows} × {$columns} 容纳不下。
SharedCodeProblem-UndocumentedLiveValue = 手册中没有在此类码内使用实时日期或计数器的说明。请扫描第一件包装。
text-6637e81e4e8c = 去掉文本
text-f9397fb86615 = 使用能容纳它的最小尺寸
text-6d61e07d4f31 = 在它们之间加空格

## printer::code_mistakes

CodeMistake-Brackets = {$symbology} 会把 ({$ai}) 的括号编码为括号字符，因此扫描器不会将其读作 GS1 数据。请使用 GS1 类型的码。
CodeMistake-BracketsInValue = ({$ai}) 的值中含有“({$inner})”，它会被编码为该值的一部分。如果它是标识符，请作为标识符添加。
CodeMistake-WholeNumber = {$data} 已是完整的 {$kind}，但 {$symbology} 会再加一个校验位。这样码的内容就成了 {$encoded}，那是另一个产品的编号。如果 {$data} 就是完整编号，请在前面加一个 0。
CodeMistakeFix-UseSymbology = 改为 {$symbology}
CodeMistakeFix-Write = 写成 {$number}

## printer::code_size

CodeSizeWords-Bars = 窄条宽 {$bar} {$unit}，码的尺寸为 {$width} × {$height} {$unit}。
CodeSizeWords-Modules = 模块为 {$across} × {$down} {$unit}，码的尺寸为 {$width} × {$height} {$unit}。
text-582967534d0f = 英寸

## printer::copy

CopyResult-CheckCount = 其计数器已设为副本中的值。
CopyResult-CountsGoBack = 其计数器将从创建副本时的值继续。此后喷印过的编号会再次喷印。
CopyResult-Damaged = 副本已损坏，或含有无法发送的字符。请改为打开其标签文件。

## printer::counter_features

CounterFeatureProblem-Inputs = {$printer} 无法通过外部信号让计数器{QUOTE($counter)}步进或重新开始。
CounterFeatureProblem-NoCodeNoRun = {$printer} 没有可用于计数器{QUOTE($counter)}的“No Code No Run”。
CounterFeatureProblem-TwoTriggers = 计数器{QUOTE($counter)}既随信号步进，又在另一个计数器重新开始时步进。请选择其一。
CounterFeatureProblem-VariableLength = {$printer} 没有可让计数器{QUOTE($counter)}长度可变的设置。
text-3734a031687b = 使用喷码机的常规长度
text-563c41e1a642 = 不使用信号计数
text-8781bb96c4f7 = 随信号步进
text-66390118434b = 关闭“No Code No Run”

## printer::date_limits

DateLimit-Calendar = {$printer} 只支持公历。
DateLimit-CountsBack = {$printer} 的偏移只能向未来推算，不能倒推。
DateLimit-DayChange = {$printer} 总是在午夜换日。
DateLimit-DayChangeOffHour = {$printer} 只能在整点换日。
DateLimit-DaysAndMonths = {$printer} 按天或按月计算，不能两者并用。
DateLimit-DaysToAvoid = {$printer} 无法让实时日期绕开要避开的日期。
DateLimit-Minutes = {$printer} 在此只能加整天，不能加小时或分钟。
DateLimit-Months = {$printer} 不能按月计算。
DateLimit-MonthsOrYears = {$printer} 不能按月或年计算，只能按天。
DateLimit-Rounding = {$printer} 不能对实时日期取整。
DateLimit-TooManyDays = {$printer} 最多计算 {$most} 天。
DateLimit-TooManyYears = {$printer} 最多计算 {$most} 年。

## printer::date_names

DateNameProblem-Joined = {$language}名称从右向左连写，而喷码机从左起逐个字母排出日期。请用数字或英文名称书写日期。
text-c9496860cc9c = 改用数字
text-a6a0337050c6 = 改用英文名称

## printer::difference

FieldDescription-Avoiding = 移到{$way}不是{$days}的日子
FieldDescription-Calendar = {$calendar}，使用{$digits}数字
FieldDescription-Carried = {$counter}，在{$carrier}每轮之后步进
FieldDescription-Code = 内容为{$data}的 {$symbology}
FieldDescription-CodedPart = [{$title}：{$codes}]
FieldDescription-CodesFrom = [{$title}，从 {$first} 起：{$codes}]
FieldDescription-Counter = 从“{$first}”到“{$last}”的计数器
FieldDescription-CounterWithStep = 从“{$first}”到“{$last}”、步长为 {$step} 的计数器
FieldDescription-Date = 日期 {$format}
FieldDescription-DayChange = 在 {$time} 换日
FieldDescription-DayOfMonth = 某月 {$day} 日
FieldDescription-Drawn = 绘制文本“{$words}”
FieldDescription-EarlyDayChange = 在 {$time} 提前换日
FieldDescription-Element = ({$identifier}) {$value}
FieldDescription-Logo = 徽标“{$name}”
FieldDescription-MonthEnd = 遇不存在的日期时{$rule}
FieldDescription-NamedPart = [{$title}]
FieldDescription-Names = 名称使用{$language}（{$lettering}）
FieldDescription-Nothing = 无
FieldDescription-Offset = {$date}加{$amount}
FieldDescription-Position = 位于 {$millimetres} mm
FieldDescription-Prompt = “{$title}”
FieldDescription-Repeats = 每个重复 {$times} 次
FieldDescription-RoundedTo = 取整到{$way}{$day}
FieldDescription-Shift = {$from} 起为 {$code}
FieldDescription-Shifts = 班次 {$shifts}
FieldDescription-Spacing = {$width} 点的间距
FieldDescription-Text = 文本“{$text}”
FieldDescription-Time = 时间 {$format}
FieldDescription-Yearly = {$month}月{$day}日
text-22bb265b92cb = 计入第一天
text-6da0633528de = 上一个
text-c6c1c9a9c854 = 下一个
text-4ad71c2c3eca = 最近的
text-9924abe1715b = 每个班次重新开始

## printer::drawn

DrawnTextFix-DrawAt = 按 {$height}高绘制
DrawnTextProblem-Backwards = 此文本从右向左书写，用喷码机自带字体会喷印成相反顺序。
DrawnTextProblem-BackwardsField = 此字段含有从右向左书写的字母，用喷码机自带字体会喷印成相反顺序。请用数字或拉丁字母书写，并将文字作为固定文本放在旁边。
DrawnTextProblem-BackwardsValue = 此值从右向左书写，用喷码机自带字体会喷印成相反顺序。只有固定文本才能以点阵绘制。请用数字或拉丁字母给出值。
DrawnTextProblem-Empty = 此绘制文本为空。请输入文字，或将其移除。
DrawnTextProblem-IsLogo = 绘制文本作为徽标发送。
DrawnTextProblem-NoDots = 此文本还没有点阵。要绘制它，此计算机需要有包含这些文字的字体。
DrawnTextProblem-NoGraphic = 无法向 {$printer} 发送点阵，因此它不能喷印绘制文本。请使用其自带字符，或将文本转为徽标并在喷码机上载入。
DrawnTextProblem-NoGraphicEither = 无法向 {$printer} 发送点阵，因此绘制该文本也无济于事。
DrawnTextProblem-SideBySide = 第 {$one} 行和第 {$other} 行的绘制文本会并排喷印，与各自的日期分离。请把它们画得更低，或选择行更高的格式。
DrawnTextProblem-TooSmall = {$script}字符在 {$height} 点时难以辨认。至少需要 {$least} 点。
DrawnTextProblem-TwoDates = 在从右向左阅读的行中，有两个日期并排。请为每个日期加上各自的说明文字，或确认先读到的日期是正确的。
text-bb9094b9d76a = 使用喷码机字体
text-b18e8ca169e6 = 绘制
text-9ce1ed911173 = 以点阵绘制
text-c7b54f50eea5 = 以点阵从右向左绘制

## printer::effect

SharedEffect-MayRestartCounter = Dotmark 无法得知计数器{QUOTE($name)}的当前值。它将从 {$first} 重新开始，因此已喷印过的编号可能再次喷印。
SharedEffect-ReadsBackDifferently = 喷码机中的文本相同，但间距或取整不同。发送：{$sent}。回读：{$read}。
SharedEffect-ReplacesForeignLabel = 喷码机中另有一个名为{QUOTE($name)}的标签，不是从这里发送的。留存副本后，它将被替换。
SharedEffect-RestartsCounter = 计数器{QUOTE($name)}将从 {$first} 重新开始，因此已喷印过的编号会再次喷印。

## printer::fill

PlaceWords-Exactly = 正好 {$length} 个字符
PlaceWords-UpTo = 最多 {$length} 个字符
ValueError-Backwards = 第 {$number} 个值是从右向左书写的，喷码机自带的字体会把它印反。请用数字或拉丁字母输入。
ValueError-Character = 值 {$number} 含有 {$character}，无法发送到此喷码机。请移除。
ValueError-Empty = 值 {$number} 为空。请为每个字段给出值。
ValueError-NeedsPacks = 此喷码机会逐件用掉这些值。请说明它们用于多少件包装（1 至 {$most}）。
ValueError-NoDelimiter = 此喷码机不使用分隔符。请去掉它。
ValueError-NoName = 此喷码机不告知正在喷印哪个标签。请去掉标签名称。
ValueError-NoPacks = 此喷码机会一直喷印这些值，直到收到其他值。请去掉包装件数。
ValueError-NoValues = 没有可发送的值。请为标签的每个字段给出一个值。
ValueError-OtherLabel = 喷码机报告的正在喷印的标签不是{QUOTE($wanted)}。请重新读取其字段。
ValueError-TooLong = 值 {$number} 有 {$length} 个字符，而其字段最多允许 {$longest} 个。请缩短。
ValueError-TooMany = 此喷码机的一个标签最多接收 {$most} 个值。
ValueError-WrongCount = 该标签需要 {$fields} 个值，而不是 {$given} 个。请为每个字段给出一个。
ValueError-WrongLength = 值 {$number} 用于码中，因此必须正好是 {$longest} 个字符，而不是 {$length} 个。

## printer::font

FontHeightWords-Range = {$least} 至 {$most}
FontMismatch-Height = 它高 {$height}，而喷码机的字体为 {$needed}。
FontMismatch-Width = 它宽 {$width} 点，而喷码机的字体为 {$needed}。
PlantFontError-Height = 字体{QUOTE($name)}高 {$height}，而喷码机的字体为 {$needed}。
PlantFontError-Missing = 本机没有字体{QUOTE($name)}。
PlantFontError-Unreadable = 无法读取字体{QUOTE($name)}（{$why}）。
PlantFontError-Width = 字体{QUOTE($name)}宽 {$width} 点，而喷码机的字体为 {$needed}。

## printer::font_set

FontSetProblem-Height = 字体{QUOTE($name)}高 {$height}，而喷码机的字体为 {$needed}，因此预览使用 Dotmark 的字体。参见“喷码机 > 字体”。
FontSetProblem-LacksCharacter = 字体{QUOTE($name)}没有 {$character}，因此预览对该字符使用 Dotmark 的字体。
FontSetProblem-Missing = 本机没有字体{QUOTE($name)}，因此预览使用 Dotmark 的字体。参见“喷码机 > 字体”。
FontSetProblem-NoSuchFont = 此喷码机没有字体{QUOTE($id)}。它有 {$known}。
FontSetProblem-Unreadable = 无法读取字体{QUOTE($name)}（{$why}），因此预览使用 Dotmark 的字体。参见“喷码机 > 字体”。
FontSetProblem-Width = 字体{QUOTE($name)}宽 {$width} 点，而喷码机的字体为 {$needed}，因此预览使用 Dotmark 的字体。参见“喷码机 > 字体”。
text-61830235ccce = 喷印带斜线的零
text-43e00988f0d6 = 如果包装上的零带有斜线，请勾选。它只改变预览，不改变喷码机。
text-18c8a8f8514b = 沿用 Dotmark 的字体

## printer::heads

text-7d852e658818 = 从左到右
text-752fa095e782 = 从右到左

## printer::import

SharedImportNote-CounterOutsideSteps = {$name} 当前为 {$next}，不在其步进序列上。此处从 {$first} 开始。
SharedImportNote-Fed = {QUOTE($name)}是逐件送入喷码机的。此处其值按阅读顺序从文件逐件发送：其他发送方可能需要不同的排列。
SharedImportNote-MoreUnlisted = 还有更多同类情况，未一一列出。
SharedImportNote-NotImported = 未导入：{$what}。现由一个输入项占位：请替换或删除该字段。
SharedImportNote-TooManyRows = 它超过 {$most} 行。其余内容放在最后一行。
UnimportedItem-Counter = {$name}，从 {$first} 到 {$last}（{$why}）
text-7545bb8cd3dd = 标签的其余部分（在抓包中被截断）

## printer::import_codes

CodeImportNote-LogoOnlyNamed = 喷码机只给出徽标名称{QUOTE($name)}，并喷印它自己的徽标。在您选择图片之前，预览以一个圆环代替，因此长度会不同。
CodeImportNote-UnknownIdentifiers = 标识符不属于 GS1 的 {$symbology} 码

## printer::option

OptionProblem-NoOptions = 此喷码机没有选项{QUOTE($key)}。它没有任何选项。
OptionProblem-NotAChoice = 选项 {$key} 的值应为 {$choices}，而不是{QUOTE($value)}。
OptionProblem-NotASwitch = 选项 {$key} 的值应为 on 或 off，而不是{QUOTE($value)}。
OptionProblem-OutOfRange = 选项 {$key} 的值应为 {$least} 至 {$most} {$unit}，而不是{QUOTE($value)}。
OptionProblem-Unknown = 此喷码机没有选项{QUOTE($key)}。它有 {$known}。
text-0b7e51c260b1 = 最高速度
text-fac5a38a2ac5 = 它能良好喷印此格式的最高产线速度，取自其数据表或试验。不知道则保持为 0。它只用于产线速度检查。
text-0cb274c33e00 = m/min
text-b7d2ad12e3b8 = 横向点距
text-b8a8495218c6 = 请在包装上测量：它取决于产线速度。Dotmark 显示的长度以此为准。
text-3b1ec3966462 = µm
text-9d2178d16afb = 纵向点距
text-942fbcc06162 = 请在包装上测量：它取决于喷头距离。它只用于预览中的长度。
text-b09eeb6eb9c8 = 移除该选项

## printer::outcome

text-1c34f88707b5 = 已验证
text-070c160a6299 = 已接收
text-5d28a90f4498 = 失败
text-ca25baf7ebfd = 需要处理

## printer::quirk

text-8f97e83dcb33 = 端口在应答之前会回送每个字节。
text-8949f4347f84 = 每次连接的第一个应答需要四秒。

## printer::remedy

SharedFix-UseHeight = 使用 {$height}
text-b36dd2cab156 = 让它重新开始
text-047992d075ff = 名称不带重音
text-d7b3580ab2f9 = 以普通数字喷印时间

## printer::repeat

RepeatChange-MayHaveChanged = 连续喷印可能已被开启或关闭。
RepeatChange-NotTaken = 喷码机未接收连续喷印的设置。
RepeatChange-Starts = 下载会把喷码机设为连续喷印，每 {$every} mm 一次。其所有标签共用此设置。
RepeatChange-Stops = 喷码机此前设为重复喷印先前的标签。下载会把它设为每件包装喷印一次。
RepeatFix-Use = 每 {$every} mm 重复一次
RepeatProblem-LengthVaries = 此喷码机保持两次喷印之间的间隙不变，而标签长度会变化，因此两次喷印的间距也会变化。请使用前导零。
RepeatProblem-Rounded = 此喷码机无法精确地每 {$every} mm 重复一次。它将每 {$nearest} mm 重复一次。
RepeatProblem-TooLong = 此喷码机重复此标签的最大间距为 {$most} mm。请缩短间距。
RepeatProblem-TooShort = 此喷码机重复此标签的最小间距为 {$least} mm。请加大间距，或缩短标签。
text-b04f27d83b68 = 重复间距
text-8a723406ba6f = 用于线缆和管材：从一次喷印的起点到下一次的起点。0 表示每件包装喷印一次。

## printer::setting

PrinterSettingError-Unknown = 此喷码机没有设置{QUOTE($key)}。它有 {$known}。
PrinterSettingError-WrongValue = {$title}的值应为 {$range}，而不是{QUOTE($value)}。
RegisterCommand-Read = 读取{$settings}
RegisterCommand-Set = 设置{$settings}
SettingRange-Letters = {$count} 个字母，以空格分隔
SettingRange-Names = {$count} 个名称，各 {$width} 个字母，以空格分隔
SettingRange-Number = {$least} 至 {$most}
SettingRange-NumberWithUnit = {$least} 至 {$most} {$unit}
SettingRange-Switch = on 或 off
SettingRange-Text = 最多 {$longest} {$characters}
SettingRange-Times = {$most ->
        [1] 一个时刻，如 06:00
       *[other] 最多 {$most} 个时刻，如 06:00, 14:00
    }
text-6e87fa00e54a = 在包装上的位置
text-65563fea486a = 速度和编码器
text-543f79ba986c = 产品检测器
text-92ee0233f013 = 重复
text-d6390a6bf59e = 大小和方向
text-de7cca7a272d = 名称和代码表
text-c3ea5bf706e4 = 计数
text-153368ce58be = 喷码机本身
text-24439e155b2c = in/min

## printer::setting_units

ConvertedSettingWords-Ambiguous = 这既可能表示千位，也可能表示小数。请去掉分隔符，或减少小数位数。
ConvertedSettingWords-Range = {$least} 至 {$most} {$unit}
ConvertedSettingWords-Takes = 允许的值：{$range}。

## printer::status

text-f089d6229593 = 墨水
text-e9cd7b5c00b5 = 溶剂
text-f2e156b4dfdc = 已计产品数
text-8f1e931c339d = 已喷印产品数
text-24fd5fd640fc = 喷印就绪
text-7bdd39057c47 = 未在喷印
text-f1c562eae32f = 故障
text-46da5a742c34 = 状态未知
PrinterReport-Alert = 喷码机报告：{$alert}

## printer::stored

DifferenceWords-Both = {$place}：标签中为{$label}；喷码机中为{$printer}
StoredLabelResult-NoSuchLabel = 喷码机中没有名为{QUOTE($name)}的标签。请检查拼写和大小写。
StoredLabelResult-NotShown = 喷码机已接收，但未显示出来。
StoredNameError-Character = 此喷码机上的标签名称不能包含 {$character}。
StoredNameError-Length = 此喷码机上的标签名称为 1 至 {$longest} 个字符。

## printer::stream

text-6e10429ee827 = 以远程数据逐件发送
text-fba557c7098d = 用于慢速连接上的长标签。此时连接中断会重复最后一个值，因此序列号绝不会以此方式发送。

## printer::task

text-8f7a786a9ed3 = 喷码机会立即喷印，无论喷头前是什么，其计数器也会步进。
text-7d32d2832d2d = 所有喷嘴会立即喷墨，无论喷头前是什么。请在喷头前放一张卡纸。
text-00ef1a611abb = 到目前为止的计数将丢失。标签自身的计数器保持不变。

## printer::test_label

TestLabelError-ClockTooFarAhead = 喷码机时钟超前太多。
TestLabelError-NoOffset = 它没有偏移。

## printer::transaction

CounterNote-IsSet = 计数器{QUOTE($name)}已设置，从 {$next} 继续。
CounterNote-Kept = 计数器{QUOTE($name)}已保留，从 {$next} 继续。
CounterNote-Restarts = 计数器{QUOTE($name)}从 {$next} 重新开始。
SwitchResult-CheckAndRepeat = 请检查一件包装，然后重试。
SwitchResult-CheckFirstPack = 请检查第一件包装。
SwitchResult-InFault = 喷码机未在喷印，因为它报告了故障：{$alerts}。
SwitchResult-NotPrinting = 喷码机未在喷印，因此包装会未喷码就通过。
SwitchResult-NotReadBack = 无法回读。
SwitchResult-OnlineUnknown = 喷码机未明确告知哪个标签在线。
SwitchResult-Selected = {QUOTE($name)}已在线。
SwitchResult-Sent = {QUOTE($name)}已发送，但此喷码机从不作任何确认。
SwitchResult-StateUnknown = 喷码机未告知是否正在喷印。
SwitchResult-StoppedMeanwhile = 它在切换期间停止了。请前往喷码机查看。
SwitchResult-Taken = 喷码机已接收{QUOTE($name)}。
SwitchResult-ValuesSent = 值已发送，但此端口不作任何确认。
SwitchResult-ValuesTaken = 喷码机已接收这些值。
SwitchResult-Verified = {QUOTE($name)}已在线，回读与设计一致。
SwitchResult-VerifiedAsConfirmed = {QUOTE($name)}已在线，回读与您确认的一致。

## raster::bdf

BdfError-CharacterTooLarge = 第 {$line} 行：字符最大为 {$largest} × {$largest} 点
BdfError-CutShort = 它在 ENDFONT 之前就结束了，说明被截断
BdfError-EndsInCharacter = 第 {$line} 行：文件在此字符内部结束
BdfError-ExpectedNumbers = 第 {$line} 行：{$keyword} 之后应有 {$count} 个整数
BdfError-ExpectedRow = 第 {$line} 行：应为以十六进制表示的一行 {$width} 个点
BdfError-NoBitmap = 第 {$line} 行：此字符没有 BITMAP
BdfError-NoBoundingBox = 它没有 FONTBOUNDINGBOX
BdfError-NoBounds = 第 {$line} 行：此字符没有 BBX
BdfError-OutsideCharacter = 第 {$line} 行：{$keyword} 位于字符之外
BdfError-RepeatedCharacter = 第 {$line} 行：此字符在后面再次出现
BdfError-ShadesOfGrey = 第 {$line} 行：它的点带有灰度，而墨水没有灰度
BdfError-UnknownEncoding = 其字符按 {$name} 编号，而 Dotmark 需要 Unicode（ISO10646-1）
BdfError-WrongHeight = 第 {$line} 行：此字符有 {$rows} 行，而其 BBX 声明为 {$stated} 行
BdfNote-LeftOut = 已略过：{$count} 个字形，它们没有可发送给喷码机的对应字符。
BdfNote-TooLarge = 已略过：{$count} 个比其他所有字符都大的字符，例如 {$first}。
BdfNote-UnevenWidths = 其字符宽度不一。现在每个字符都与最宽的一样，占 {$dots} 点。

## raster::code::bars

BarcodeError-NotDigitPairs = 字符集 C 只能包含成对的数字。请使用字符集 B，或使用偶数位数字。
BarcodeError-TooLong = 这超出了 {$symbology} 的容量。请缩短。

## raster::code::encoder

SymbolError-DoesNotFit = {$rows} × {$columns} 的符号容纳不下这些数据。

## raster::font

FontError-ExpectedDigits = 第 {$line} 行：冒号后应为 {$digits} 位十六进制数字
FontError-ExpectedHeading = 第 {$line} 行：应为“U+0041 A”这样的标题
FontError-ExpectedRow = 第 {$line} 行：应为一行 {$width} 个“#”或“.”
FontError-ExpectedSize = 第 {$line} 行：应为“{$key}”和一个 {$least} 至 {$largest} 的数字
FontError-NoCharacters = 它没有字符
FontError-RepeatedCharacter = 第 {$line} 行：表中已有此字符
FontError-TooManyDots = 其字符的总点数超过 {$millions} 百万
FontError-WrongCell = 其字符为 {$cell}，而其中每项都必须在 1 至 {$largest} 之间
FontWords-Cell = {$width} × {$height} 点，间隙 {$gap}

## raster::typeset::dots

DrawingError-NoSuchFont = 此计算机上没有字体{QUOTE($name)}，或该字体没有轮廓。请安装该字体，或选择其他字体。
DrawingError-TooLong = 绘制文本最宽 {$widest} 点。请将其缩短。
DrawingError-Undrawable = 绘制文本不能包含 {$character}。请将其移除。
DrawingError-WrongHeight = 绘制文本的高度为 {$lowest} 至 {$tallest} 点。

## raster::typeset::script

MissingFont-Character = 此计算机上没有包含 {$character} 的字体。请安装包含它的字体，然后重新启动 Dotmark。
MissingFont-Letters = 此计算机上没有包含{$scripts}字符的字体。请安装 {$fonts}，然后重新启动 Dotmark。
text-04656c6fe003 = 韩文
text-33e00df2aac3 = 希伯来文
text-ad705ee19c04 = 泰文
text-c2ce0b675d60 = 西里尔文
text-2d38c456a2ec = 拉丁文

## store::approval::status

ApprovalWords-Approved = 由 {$who} 于 {$when} 批准。
ApprovalWords-Draft = 此标签是资料库中的修订版 {$revision}，尚未获批准。
ApprovalWords-FileOnly = {$who} 于 {$when} 作出的批准只存在于标签文件中。工厂已设有用户，因此只有资料库中的批准才有效。
ApprovalWords-FileWithdrawn = {$who} 于 {$when} 作出的批准已于 {$withdrawn} 撤回。
ApprovalWords-LabelChanged = {$who} 于 {$when} 作出的批准已失效：此后标签已更改。
ApprovalWords-Library = 由 {$who} 于 {$when} 批准，为资料库中的修订版 {$revision}。
ApprovalWords-Never = 此标签尚未获批准。
ApprovalWords-NoProduct = {$who} 于 {$when} 作出的批准针对表中的产品，而现在未选择产品。
ApprovalWords-OtherProfile = {$who} 于 {$when} 作出的批准不涵盖此喷码机的机型配置。
ApprovalWords-OtherValues = {$who} 于 {$when} 作出的批准不涵盖与产品不同的值。
ApprovalWords-Replaced = 此标签是资料库中的修订版 {$revision}，已被另一个修订版取代。
ApprovalWords-TableChanged = {$who} 于 {$when} 作出的批准已失效：产品表不是获批的那一份。
ApprovalWords-Withdrawn = 资料库中的批准已由 {$who} 于 {$when} 撤回（{$reason}）。

## store::bundle

BundleNote-BadName = 的名称不能用作文件名。
BundleNote-LeftOut = 备份中缺少一个文件。{$cause}

## store::capture

CaptureFileError-Empty = 为空。请重新抓取命令。
CaptureFileError-NotAscii = 含有 {$character}，其字节未知。请以十六进制写出。
CaptureFileError-NotHex = 第 {$line} 行：{QUOTE($word)}不是十六进制字节。请只保留发送给喷码机的字节，两位一组，如 1B 4F。
CaptureFileError-Packets = 含有网络数据包。请在 Wireshark 中追踪发往喷码机的流，并保存为原始数据。
CaptureFileError-WrongOffset = 第 {$line} 行：{QUOTE($word)}不是前面各行累计得出的偏移量。请只保留发送给喷码机的字节，两位一组，如 1B 4F。

## store::clock

ClockRuleError-Unknown = {QUOTE($text)}不是时钟规则。请写 local，或 UTC+01:00 这样的偏移
ClockWords-Ahead = 喷码机时钟读数为 {$reads}，比本机时间快 {$error}。
ClockWords-Behind = 喷码机时钟读数为 {$reads}，比本机时间慢 {$error}。
ClockWords-Fast = 快 {$error}
ClockWords-HasChanged = 时钟已于{$day} {$time} {$forward ->
        [true] 拨快
       *[false] 拨慢
    } {$shift}。喷码机不会自行调整。如果尚未设置，请设置所有时钟。
ClockWords-Right = 误差在一分钟内
ClockWords-Slow = 慢 {$error}
ClockWords-WhichIsRight = 如果喷码机是准的，请先校正本机时钟。
ClockWords-WillChange = 时钟将于{$day} {$time} {$forward ->
        [true] 拨快
       *[false] 拨慢
    } {$shift}。喷码机不会自行调整。请在此之后设置所有时钟。

## store::disk

Cause-DiskFull = 磁盘已满。请释放空间，或选择其他位置。
Cause-Missing = 它或其文件夹不存在。请检查名称，并确认其驱动器已连接。
Cause-NoAnswer = 其驱动器没有响应。请检查是否已连接。
Cause-Other = {$error}。请检查名称，或选择其他位置。
Cause-Protected = 它受保护或正被使用。请选择其他位置，或咨询 IT 部门。
DiskError-NotAFile = 是文件夹或设备。请选择文件。
DiskError-NotText = 第 {$line} 行不是 {$encoding} 文本。如果它被编辑过，请重新保存为 UTF-8。
DiskError-Open = 无法打开：{$cause}
DiskError-Read = 无法读取：{$cause}
DiskError-Save = 无法保存：{$cause}
DiskError-ShareLog = 无法用于日志：{$cause}
DiskError-TooLarge = 大于此类文件的上限 {$megabytes} MB。请检查文件是否正确。
DiskError-WriteInto = 无法写入：{$cause}

## store::error

InFile-At = {$path}：{$why}

## store::fonts

FontFileError-DamagedBdf = {$why}。请从字体编辑器重新导出。
FontFileError-DamagedTable = {$why}。请修正该处，或选择 BDF 文件或字体表。
FontFileError-Empty = 为空。请检查文件是否正确。
FontFileError-UnknownEnding = 不是 Dotmark 可写入的字体类型。请以 .bdf 或 .txt 结尾。
FontNameError-Malformed = 请用 1 至 {$longest} 个字母、数字、空格、- 或 _ 为字体命名。
FontNameError-Reserved = 名称{QUOTE($name)}已被保留。请使用其他名称，如“Plant {$name}”。

## store::label_file

LabelFileError-ChangedMeanwhile = 其他人刚刚更改了它。请查看后重试。

## store::lock

LockError-Busy = 正被另一个 Dotmark 更改，且尚未完成。未保存任何内容。请重试，或关闭另一个。

## store::log::actor

ActorWords-Account = {$computer} 上的 {$login}
ActorWords-Signed = {$initials}（{$account}）
InitialsError-Invalid = 请输入您的姓名或缩写，最多 60 个字符

## store::log::export

LogExportError-Workbook = 无法生成为工作簿（{$cause}）。请改为导出到 CSV。
LogExportError-WrongEnding = 是日志或标签的文件名。请以 {$ending} 结尾。
text-cf9c7aa24a26 = 时间
text-6e7d50e84f47 = 结果
text-5ece6fffd3c3 = 生产日期
text-4ad0a0a6ae56 = 应答
text-999f69958337 = 预期文本
text-314bf1e4823c = 姓名缩写
text-9d6322c1f4d9 = 登录名
text-76ed42d22129 = 计算机
text-147fb813a251 = 批准
text-3bcbbf9134d8 = 首件包装
text-45989de49fb7 = 详情
text-3843971dcfde = ID
text-bfa93eb4d4fe = 产品名称

## store::log::read

LogGap-Newer = 日志中有 {$lines} 行由更新版本的 Dotmark 写入。请更新以查看全部。
LogGap-Torn = {$path}：有 {$lines} 行被截断或损坏，可能因断电所致。
LogGap-Unreadable = 日志中有 {$lines} 行无法读取。

## store::log::record

RecordWords-ApprovedBy = 由 {$who} 批准
RecordWords-PackRight = 正确，{$actor}，{$at}
RecordWords-PackWrong = 【错误】，{$actor}，{$at}
text-d367853ac9ef = 已先询问
text-bcee7fd46bca = 时钟更改
text-8b8dcce5b2a5 = 已选择标签
text-f786a7f46ccf = 喷码机更改
text-9deb65b8788f = 批准
text-45f9c202fb5c = 批准已撤回
text-e13336fca391 = 记录已更改
text-acba25512100 = 生产任务

## store::output

OutputFileError-IsLabel = 是标签，已保持原样。请写入其他文件。

## store::picture::errors

PictureError-CutOff = 被截断，图片缺少一部分。请重新复制或下载。
PictureError-Damaged = 已损坏或被截断（{$cause}）。请重新保存为 PNG。
PictureError-LogoTooLarge = 它将是 {$width} × {$height} 点，而徽标须宽 1 至 {$widest} 点、高 1 至 {$tallest} 点。请选择其他高度，或裁剪图片。
PictureError-NoDots = 它转换后没有任何点，因此什么也不会喷印。请使用更深或更粗的图片，或增加点数。
PictureError-NoPixels = 没有像素。请检查文件是否正确。
PictureError-TooLargeToDecode = 像素过多，上限为 {$millions} 百万。请保存一份较小的副本。
PictureError-TooManyParts = 的组成部分超过 {$parts} 个，或分组嵌套超过 {$depth} 层。请另存为 PNG。
PictureError-TooManyPixels = 有 {$width} × {$height} 像素，上限为 {$millions} 百万。请保存一份较小的副本。
PictureError-TooMuchWork = 因其形状、图案或效果，绘制将超过数秒。请另存为 PNG。
PictureError-Unreadable = 已损坏，无法读取。请重新保存为 PNG。
PictureError-Unsupported = 不是 Dotmark 可读取的 PNG、SVG、BMP、JPEG、GIF、TIFF 或 WebP。请重新保存为 PNG。
PictureError-UnsupportedPixels = 不是 Dotmark 能读取的 JPEG、PNG、BMP、GIF、TIFF 或 WebP。请重新保存为 JPEG 或 PNG。
PictureWarning-PartLost = 其中较浅或较细的部分没有点。请检查预览。请使用单一深色的图片，或增加点数。
PictureWarning-PictureLeftOut = 其中内嵌或链接的图片已略过。请保存为 PNG。
PictureWarning-TextLeftOut = 其中的文字已略过，因为 Dotmark 没有可用于绘制的字体。请把文字转为轮廓（路径），或保存为 PNG。
PictureWarning-WhitePartLost = 其白色部分没有点，因为白色被视为包装底色。如果要喷印该部分，请使用单一深色的图片。

## store::printer_settings

SettingsFileError-OtherModel = 含有型号{QUOTE($found)}的设置，而不是 {$wanted} 的。请选择其他文件。

## store::products

CatalogueError-AmbiguousNumber = {QUOTE($scanned)}同时出现在{$one}和{$other}中。
CatalogueError-NoColumnUsed = 它没有任何一列为标签的输入项提供值。请选择一列，或不使用表。
CatalogueError-UnknownNumber = 没有编号为{QUOTE($scanned)}的产品。

## store::ron_file

RonError-Damaged = 第 {$line} 行第 {$column} 列：它已损坏或不是 Dotmark 的文件（{$cause}）。请修正该处，或使用备份。
RonError-Empty = 第 1 行：文件为空。请使用备份。
RonError-Newer = 第 {$line} 行第 {$column} 列：它由更新版本的 Dotmark 保存（文件版本 {$found}）。请更新 Dotmark 后再打开。
RonError-TooDeep = 第 {$line} 行第 {$column} 列：嵌套过深。请检查文件是否正确。
RonError-TooLarge = 将大于 4 MB，无法再次打开。请移除一些内容。
RonError-Unwritable = 无法写入：{$cause}。

## store::run::alerts

AlertWords-CheckDue = {$coders} 处现在应进行包装检查。
AlertWords-CheckOverdue = {$coders} 处的包装检查自 {$since} 起已逾期。
AlertWords-DateDue = 自 {$since} 起应更换新日期。
AlertWords-DateOverdue = 新日期自 {$since} 起已逾期。此后的包装带有旧日期，属于可疑包装。
AlertWords-Differs = {$coder} 处的喷码机没有在喷印生产任务的标签。请重新下载。
AlertWords-Fault = {$coder} 处的喷码机有故障。包装可能未喷码就通过。
AlertWords-Hold = {$line} 处于扣留状态。{$reason}
AlertWords-NoAnswer = {$coder} 处的喷码机无应答，因此无法得知它在喷印什么。
AlertWords-NotPrinting = {$coder} 处的喷码机未在喷印。包装会未喷码就通过。
AlertWords-NotReady = 产线未就绪：{$coder} 没有生产任务的标签。请重试下载。
AlertWords-SecondCheckDue = 必须由第二个人在 {$coders} 处检查一件包装。
AlertWords-Unwatched = 无人监视喷码机。{$computer} 负责此生产任务，但自 {$since} 起未再查看。
AlertWords-Withdrawn = 产品或 {$coder} 处的标签已不再处于批准状态。请咨询质量人员。
AlertWords-WrongClock = {$coder} 处的喷码机时钟不准。请重新下载并设置时钟。
AlertWords-WrongTry = {$coder} 处有一件包装不一致。请更正输入，否则产线将被扣留。
text-ebe7db36e495 = 扣留中
text-cc88d45ac764 = 喷印内容不符
text-6e1b39a05861 = 检查不一致
text-37e123fb74f9 = 批准已失效
text-a7062659b6b6 = 新日期已逾期
text-bd9dcad667d6 = 时钟不准
text-e9f7ebf06631 = 故障
text-4203cccde43a = 检查已逾期
text-d3a297653cfe = 待换新日期
text-566ce2bfcca9 = 待检查
text-ac7c246bcb00 = 未在喷印
text-7e49c68db30e = 无应答
text-48a91de207a0 = 无人监视

## store::run::events

text-b58e662eca4b = 开机
text-0b5baf309897 = 例行
text-2e4a6733546d = 新包材
text-6b983a81e5e8 = 重新开始
text-c6918d9406a7 = 新日期
text-3654e04a95fa = 扣留之后
text-e74f6124ffa0 = 末件包装
text-2e4aaf05df1c = 额外
text-e4d91ece29ef = 完整喷码
text-ef7fa6e424d7 = 日期和批号
text-3d38c383fda5 = 包装检查不合格
text-000d77c83899 = 其标签被更改
text-7a6b30e1a82c = 其时钟的日期不对
text-9c021971cdee = 生产任务被中断
text-4a5713cda220 = 它没有生产任务的标签
text-c3040381d2e9 = 它在换日后仍使用旧日期
text-a23e397bf71a = 它喷印了其他内容
text-bf43e4c13ac9 = 有人向它发送了其他内容
text-7d4ded64633c = 其时钟不准
text-bbd00eb317a0 = 有批准被撤回
text-8b7e6206096c = 它有故障
text-23e186db76c8 = 它未在喷印
text-ea276b390cd3 = 它没有应答
text-4a3e5eb8a24a = 没有计算机监视它
text-b50ea615ea3d = 这些包装未经任何检查或查看确认
text-5aca24442207 = 扣留之后尚无合格的检查
text-c48f36b3a267 = 其包装计数已被清零

## store::run::rules

PlantRuleError-Code = 代码为一行，最多 {$most} 个字符。
PlantRuleError-Days = 生产日期与生产日最多可允许相差 {$most} 天。
PlantRuleError-Grace = 检查的允许时间至少为 1 分钟，且须短于 {$interval} 分钟的检查间隔。
PlantRuleError-Interval = 包装检查的间隔为 {$least} 至 {$most} 分钟。
PlantRuleError-UnknownZone = {QUOTE($name)}不是时区。请写成 Europe/Berlin 或 America/Chicago 的形式。
PlantRuleWords-Dates = 从生产日之前 {$back} 天到之后 {$ahead} 天
PlantRuleWords-Early = {$time}；此后即算作明天
PlantRuleWords-Late = {$time}；此前仍算作昨天
PlantRuleWords-Minutes = {$count} 分钟
text-693a2d49208e = 按各标签的设置
text-cfaffd36d064 = 午夜
text-076787d5912d = 仅限生产日
text-5a430f16d398 = 日期和批号
text-e51b471f1985 = 完整喷码
text-4e9a7d393494 = 各计算机自身的
text-b9fe1464783e = 时区
text-3c653dabeef2 = 班次
text-93a5db7bfd7b = 工厂代码
text-a0b9aa23865d = 检查间隔
text-37908c79cad3 = 逾期时限
text-357a3f064b89 = 检查范围
text-2288c3a6613d = 开机检查人数
text-2ab339c13cd3 = 一人
text-e193c048bccd = 两人

## store::run::sheet

text-218197693424 = 从
text-f4b06ef6d3c8 = 至
text-125466b821c6 = 执行人
text-53b09e104f60 = 值
text-69e19dc58e02 = 合格检查
text-c23d5373de79 = 不合格检查
text-33c9957d6184 = 漏检
text-1e6189b26d74 = 日期特批
text-00d60e31a4e6 = 生产任务

## store::run::suspects

SuspectWords-Carried = 其喷码类似于{QUOTE($code)}。
SuspectWords-Count = {$at}（计数 {$packs}）
SuspectWords-Found = 发现的喷码是{QUOTE($code)}。
SuspectWords-Gap = 在 {$coder} 处，{$cause}。
SuspectWords-LastGood = 最后一个合格的喷码是{QUOTE($code)}。
SuspectWords-Many = 共 {$count} 件包装。
SuspectWords-Packs = {$coder} 处的可疑包装：从 {$from} 到 {$to}。
text-ed5eb9a37e2d = 现在

## store::run::watch

text-ae94d29da049 = 正在喷印此喷码
text-01482858cabc = 上一件包装为此喷码
text-0fc9b1136d1f = 尚未喷印包装
text-70b9aa8ef5a6 = 无法监视
text-933cda037ef7 = 它不提供其标签。只有包装检查才能发现变化。
text-8d6892341bf5 = 它从不应答。只有包装检查才能发现标签被更改、时钟不准或故障。
text-b21e00cf2481 = 它从不被轮询。只有包装检查才能发现标签被更改或故障。

## store::settings

SavedPrinterError-Ambiguous = {$address} 已保存为 {$names}，其机型配置或时钟各不相同。请使用其中一个名称。
SavedPrinterError-BadName = 请为喷码机取一个不是地址的简短名称，如“3号线”
SavedPrinterError-Gone = 其间有人重命名或移除了{QUOTE($name)}。请重新查看列表。
SavedPrinterError-OtherMeaning = 在本机上，{QUOTE($name)}原是位于 {$before} 的喷码机，但在工厂列表中它是位于 {$now} 的那台。请用其他名称或地址选择喷码机，或将其重命名。
SavedPrinterError-Taken = 已有另一台喷码机名为{QUOTE($name)}。请选择其他名称。
SavedPrinterError-Unknown = 没有名为{QUOTE($name)}的已保存喷码机。请先保存一台，或给出 tcp://HOST:PORT 这样的地址。

## store::shared_list

SharedListNote-Renamed = 列表中另有一个{QUOTE($old)}，因此本机的现已改为{QUOTE($new)}。

## store::stream_rows

StreamRowWords-BadValue = 第 {$number} 行，{$prompt}：{$why}
StreamRowWords-MoreShortRows = 另有 {$count} 行的单元格少于表头。
StreamRowWords-NothingToStream = 标签没有逐件取值的输入项。请添加一个。
StreamRowWords-Repeated = {QUOTE($value)}也出现在第 {$earlier} 行。请移除其中一个。
StreamRowWords-Row = 第 {$number} 行：{$values}

## store::table::encoding

EncodingError-Unknown = {QUOTE($name)}不是 Dotmark 认识的编码。请使用 utf-8、windows-1250、windows-1252、iso-8859-2 或 shift_jis 之类的名称。
text-078f37fa49e2 = 西欧（Windows）
text-9c124a0f008c = 中欧（Windows）
text-0e34d40557e9 = 西里尔文（Windows）
text-b11052353327 = 希腊文（Windows）
text-6dd15243b978 = 土耳其文（Windows）
text-b4aed869ae95 = 波罗的海（Windows）
text-059d1626ade0 = 希伯来文（Windows）
text-64cc9f84b01a = 阿拉伯文（Windows）
text-22c9320e7e70 = 越南文（Windows）
text-0336094df0ba = 泰文（Windows）
text-539512383167 = 西欧（ISO）
text-0a417cd8647f = 中欧（ISO）
text-33d4278da1a7 = 西欧（Mac）
text-d560cfcd35da = 简体中文
text-45dc8924548e = 繁体中文

## store::table::errors

TableCellError-DateOrTime = {$place}：{$column} 列的单元格是日期或时间，每台计算机的写法各不相同。请把该列设为文本格式，并按要喷印的样子输入。
TableCellError-Empty = {$place}：{$column} 列的单元格为空。请填写。
TableCellError-ErrorText = {$place}：{$column} 列的单元格为 {$text}，表示公式错误或缺少值。请修正公式，或输入值。
TableCellError-Formatted = {$place}：{$column} 列的单元格格式会隐藏其值，或 Dotmark 无法像电子表格那样显示它。请把该列设为文本格式，并按要喷印的样子输入。
TableCellError-NotADay = {$place}，{$column} 列：{$why}
TableCellError-Shifted = {$place}：{$column} 列的单元格可能属于另一列，因为该行的单元格多于表头。请给含有分隔符的单元格加上英文引号，或移除行末的分隔符。
TableCellError-Shortened = {$place}：{$column} 列的单元格是被电子表格缩写的长数字，有数位丢失。请把该列设为文本格式后重新输入该数字。
TableCellError-TooManyDigits = {$place}：{$column} 列的单元格是超过 15 位的数字，而电子表格只保留前 15 位。请把该列设为文本格式后重新输入该数字。
TableCellError-Uncalculated = {$place}：{$column} 列的单元格是从未计算过的公式。请用电子表格打开文件，待其计算后保存为 XLSX。
TableCellError-UnknownFormat = {$place}：{$column} 列的单元格是数字，而 Dotmark 无法得知 XLS 或 ODS 文件如何显示它。请把文件保存为 XLSX，或把该列设为文本格式后重新输入该数字。
TableError-InSheet = 工作表 {$sheet}：{$why}
TableError-KeyInOtherSheet = 没有哪一行含有 {$key}，但工作表 {$sheet} 中有。请选择该工作表（--sheet {$sheet}）。
TableError-NoColumn = 没有 {$wanted} 列。第 {$header} 行的列名为 {$names}。请添加或重命名一列。
TableError-NoKey = 没有哪一行的第一列（{$column}）为 {$key}。请检查编号，或添加该行。
TableError-NoKeyButFlawed = 没有哪一行的第一列（{$column}）为 {$key}。可能的原因是：{$flaw}
TableError-NoKeyButSimilar = 没有哪一行的第一列（{$column}）为 {$key}。最接近的是 {$nearest}。
TableError-NoRows = 没有任何行。它需要一行列名，以及其下的若干行值。
TableError-NoSuchSheet = 没有工作表 {$name}。它有 {$sheets}。请选择其中之一（--sheet NAME）。
TableError-NotInEncoding = 第 {$line} 行不是 {$encoding} 文本。请指定其他编码（--encoding），或保存为“CSV UTF-8”。
TableError-NotUnicode = 第 {$line} 行不是 Unicode 文本。请指定文件的编码，如 --encoding windows-1250，或保存为“CSV UTF-8”。
TableError-RepeatedColumn = 有两列都叫 {$name}。请重命名其中一列。
TableError-RepeatedKey = {$key} 出现了多次，位于第 {$rows} 行。请只保留其中一行。
TableError-SheetsDisagree = 工作表 {$sheets} 都有标签所需的列，但值不同。请选择用于喷印的工作表（--sheet NAME）。
TableNote-GuessedEncoding = 它未声明编码，已按西欧编码读取。如果 {$value} 不正确，请指定编码，如 --encoding windows-1250，或保存为“CSV UTF-8”。
TableNote-HiddenRows = {$count ->
        [1] 第 {$rows} 行被隐藏或筛选掉了，但仍会像其他行一样逐件发送。要略过它，请将其删除。
       *[other] 有 {$count} 行被隐藏或筛选掉了（最前面的是 {$rows}），但仍会像其他行一样逐件发送。要略过它们，请将其删除。
    }
TableNote-HiddenRowsUnknown = Dotmark 无法得知 XLS 文件中哪些行被隐藏，会逐件发送所有行。请确认没有行被隐藏或筛选掉，或保存为 XLSX。
TableNote-SheetRead = 已读取工作表 {$sheet}。
TableNote-ShortRow = {$place}的单元格少于表头（{$cells}/{$header}），其值可能位于错误的列。请检查该行。
TableRowWords-Number = 第 {$number} 行
TableRowWords-WithKey = 第 {$number} 行（{$key}）

## store::table::grid

GridError-CellsOutOfOrder = 第 {$row} 行已损坏。请用电子表格打开后重新保存。
GridError-PastLimits = 从第 {$row} 行起超出大小限制。表格最多有 {$rows} 行、{$millions} 百万个单元格和 {$megabytes} MB 文本。请拆分，或移除没有标签使用的列。
GridError-TooManyColumns = 第 {$row} 行超过 {$most} 列。请移除没有标签使用的列。

## store::table::text

CsvError-NotText = 不是表格。请从电子表格保存为 CSV 或 XLSX。
CsvError-UnclosedQuote = 第 {$row} 行有一个未闭合的引号（"）。请将其闭合或移除。
CsvError-Unreadable = {$cause}。

## store::table::workbook

WorkbookError-Damaged = 已损坏或不是工作簿（{$cause}）。请从电子表格重新保存为 XLSX 或 CSV。
WorkbookError-Locked = 设有密码或已损坏（{$cause}）。请保存为不带密码的 XLSX 或 CSV。
WorkbookError-TooLarge = 解压后超过 {$megabytes} MB。请单独保存产品工作表。
WorkbookError-TooManyCells = 超过 {$millions} 百万个单元格。请单独保存产品工作表。
text-7f916400fdee = 无法解析

## store::templates

text-c3c417ec266c = 按行业
text-4df53aabf480 = 有效期和最佳食用期规则
text-c1be4c746796 = 批号
text-60f9e4ebaa65 = 其他文字
text-0d878b428fb3 = 闰日计为 366
text-127383df960f = 欧盟有效期，10 天
text-255002758073 = 肉类：包装日期、有效期和批次
text-2e70195e5c1d = 乳品：有效期、时间和灌装机
text-371864d161e9 = 药品：产品、序列号、批号和有效期
text-45f25acfac93 = 日本：最佳食用期，带批号
text-46da303a33e2 = 用字母表示月和日
text-6142772a07ba = 加拿大双字母月份
text-7844053544dd = 整周使用周一的日期
text-84c19b3eb8ff = 年份末位、年内天数、工厂
text-84ed5fc1c4d3 = 希腊：有效期至，带批号
text-947674144312 = 美国鸡蛋：包装日和销售截止日
text-9e372164454d = 线缆：型号、年份和米标
text-ab00da4407f5 = 饮料：最佳食用期、批号和时间
text-abf42eb75f88 = 班次；06:00 换日
text-abfbb799b925 = 六个月，带月末规则
text-b92ed0688b01 = 中国：生产日期和时间
text-bdf35d18d8ab = 纸箱：产品、日期和计数
text-c344fbcba4ca = 罐头：四小时时段
text-c51c8fd453d8 = 海湾地区：生产日期和有效期，阿拉伯文
text-e0aeac11f10a = 23:50 换日
text-e441a5ad2cc4 = 最佳食用期至月末，带批号
text-e646bfa11c86 = 有效期和批号
text-ea7f73f69d0d = ISO 年和周
text-fe19c3dbe176 = 避开12月25日和26日

## store::time_zone

ZoneError-Unknown = 本机的时区未知，因此其日期和时间不可信。请在系统设置中选择时区，或更正变量 TZ。

## ui::check::accept

text-526f55a4b1a7 = 接受此问题
text-13988e967b84 = 为何这对您的产品是正确的
text-f81ab834de5f = 原因
text-1f3abe69712b = 原因会保存在标签中。日历检查可以重新提出该问题。
text-40260e15465b = 请先输入原因。
text-19766ed6ccb2 = 取消
text-89713b9c9c1b = 接受
text-156f87d7957f = 接受问题

## ui::check::calendar_check

CalendarCheckWords-NothingOpen = {$days ->
        [1] 这一天
       *[other] 这 {$days} 天中
    }没有遗留问题。
text-2571bbeecf61 = 日历检查
text-d1a001be0b74 = 每次编辑后，都会按每一天及一天中的每次变化试算标签。
text-7d9eb7acb13e = 关闭
text-9f360268e404 = 更改允许的保质期
text-13b362174a78 = 标签尚未检查。

## ui::check::code_calendar

CalendarDialogWords-AllProducts = 全部 {$count} 个产品
CalendarDialogWords-Value = 每天的{$prompt}
text-8d809697c498 = 仍在读取。请稍后重试。
text-9b48d286facc = 此表需要产品表
text-5ed74aaed21d = 保存喷码日历
text-6c21a8df9f03 = 一个月或一年
text-dcedaaba9acc = 任意日期
text-4edc8bfafc6b = 产品
text-d3c25bca0ec2 = 每天都适用的值
text-8c1a7031d82a = 以名称显示
text-e2bd16d9057b = 本周和下周
text-21fbde19cfb0 = 下周
text-8c4eef5ab253 = 本周
text-977172961e33 = 首个生产日期
text-0fdfc2d336de = 末个生产日期
text-604e6bd4158e = 日历年份
text-89f6832560de = 年
text-c7a332dcaec1 = 全年
text-9d0aa7fff657 = 日历月份

## ui::check::comparison

ComparisonWords-Differences = {$count} 处差异
ComparisonWords-Dots = 在 {$at} 有 {$count} 个点发生变化。红点已消失，蓝点是新增的。
text-c633e63469be = 先前的喷印
text-20f5de2f98ea = 现在的喷印
text-09e68ed809b9 = 两者在所有影响喷印的方面都相同。

## ui::check::convert

ConvertDialogWords-Same = 它在 {$model} 上含义相同。
text-8f8cd4d15c8d = 正在转换。
text-0df84f782227 = 为其他喷码机转换
text-5a4ccfe0420f = 转换前
text-9bb725005055 = 之前
text-0ff19396731e = 转换后
text-7b68fe551085 = 之后
text-d754b6852561 = 它将作为新标签打开。此标签保持不变，保存之前不会写入任何内容。
text-23ae535e43e8 = 打开转换后的标签
text-987211d012b9 = 新喷码机
text-3a13444803ba = 新喷印格式
text-8bd77d213399 = 转换后需要编辑此项。

## ui::check::entry

ProblemEntryWords-Accepted = 已接受：{$reason}
ProblemEntryWords-GoToField = 转到{$field}
ProblemEntryWords-Show = 显示{$day}
text-46d2b758705b = 预览首次出现的那一天
text-8b42fc5c72a6 = 重新提出
text-41ce9c58c280 = 重新提出问题
text-e71a3cc4eed7 = 接受…
text-2c0b231b8818 = 标签和包装
text-4f5f0cf6c5f3 = 转到标签

## ui::check::page_view

PageViewWords-Page = 第 {$number} 页：{$words}
PageViewWords-Pages = {$count} 页
text-324b134f57c7 = 预览
text-217fbef16da6 = 页宽
text-d9799e4c1374 = 整页

## ui::check::paper_output

text-df0fe79898ef = 打印
text-e6a345939eeb = 另存为 PDF…
text-884615ac9676 = 未能打开以供打印
text-06dc0251d48f = 它将在您的 PDF 阅读器中打开。请在其中按 100% 大小打印。

## ui::check::proof

ProofDialogWords-FileName = {$label} 确认稿
text-23e74fa8dca8 = 确认稿
text-e06e12e0e049 = 保存确认稿
text-5e6d90b80b1a = 留空的框可供在纸上手写。
text-9046da16aea9 = 页面
text-fe40f1b36052 = 添加边界日期附录
text-8172ddb4e119 = 显示午夜、新年等时刻前后的喷码。

## ui::check::rows

text-a9663726b9fb = 只允许一定范围的保质期
text-8f0fb44692b7 = 超出范围的日期（如输错的值所致）绝不会发送。
text-436e7d41e276 = 允许天数
text-118cc68b5c50 = 最短保质期
text-663ea1bfffe5 = 至
text-518ec5842329 = 最长保质期
text-57e5855d97a5 = 生产日期从
text-35045eff549e = 纸张

## ui::check::run_report

RunReportDialogWords-FileName = 生产任务 {$id}
text-aae7fb9945b0 = 保存生产任务报告

## ui::check::table_source

TableSourceWords-SheetFound = {$sheet}（按其列找到）
TableSourceWords-SheetGone = 文件中没有工作表{QUOTE($sheet)}。请另选一个。
TableSourceWords-SheetsDisagree = 工作表 {$sheets} 都有这些列，但值不同。请选择用于喷印的工作表。
text-838dadd2abf1 = 按列查找
text-54bf0ebbfb3e = 工作表
text-ddf6a20ed279 = 此文件不是 Unicode。请选择能正确显示其文字的编码。
text-d2ff0157bebb = 此文件不是该编码。请另选一个。
text-629a26eb35f4 = 无：文件为 Unicode
text-4d25a47625ce = 编码

## ui::check::trace

TraceDialogWords-More = 还有 {$count} 条更早的结果。请多输入一些喷码，或减少天数。
TraceDialogWords-Source = 在 {$source} 上
text-df52c531a8ed = 追溯喷码
text-fabd5b70ad2e = 请输入包装上的喷码，或其中连续的一段（如批号）。模糊的字符用 ? 代替。
text-a8debee24c6b = 包装上的内容
text-2d4abb6f826d = 按下载日志
text-b3175bb5601c = 此处列出喷印过它的喷码机和下载。
text-be4b034ffb10 = 按此标签
text-e008bdef170c = 此处列出当前标签会喷印它的时间。
text-b0dba6d393d0 = 日志中没有下载在这些日期喷印过该内容。
text-e3f004c4b665 = 显示该下载
text-729f6b287c00 = 更早的下载也可能喷印过它。请多输入一些喷码，或减少天数。
text-d781d10688d2 = 它在这些日期都不会喷印该内容。
text-285f6aca0dce = 在预览中显示

## ui::design::bar::count

CountButtonWords-Count = 计数 {$counts}
CountButtonWords-Name = {$count}。{$next}
CountButtonWords-Restarts = 从 {$counts} 重新开始
CountButtonWords-Sets = 设为 {$counts}
CountButtonWords-Starts = 从 {$counts} 开始
text-d73ad305079d = 下载时询问
text-6ad7dffbc624 = 继续
text-de58e730faa6 = 尚无计数
text-4083e52b6365 = 选择计数

## ui::design::bar::device

DeviceWords-More = 另外 {$count} 个
DeviceWords-OtherClock = 它采用{$rule}，该时间现为 {$at}。画布显示的是本机时间。
DeviceWords-Pack = 第 {$number} 件
DeviceWords-Usual = 此标签通常发送到 {$printers}。
text-639a40e82b9a = 连接
text-a3b50c476732 = 状态
text-5cfb11b3c883 = 虚拟喷码机
text-9bcbb3bc11e2 = 发送到
text-f5997a71c392 = 它在此窗口内运行，不会更改任何产线。要使用真实喷码机，请选择网络或串口。
text-228e0e9c0b83 = 保存此喷码机…
text-040c966d3ffe = 喷码机页面
text-339c81ea10c6 = 同时发送到
text-3688e66be81f = 无其他
text-cb88567a71a3 = 选择多台喷码机
text-e54f77d6acd4 = 随此标签记住
text-7bcb776a0c76 = 更改喷码机列表
text-3f4ffb5912e3 = 此喷码机的更多信息
text-56ef8f20955f = 地址
text-2970680001cb = 其他设置在“喷码机页面”中。
text-27832fcb365f = 更改喷码机
text-45ad3283266c = 当前喷码
text-07ca0a0fa283 = 下载之后
text-2924d04c7075 = 下一个喷码
text-c162a8cb3c95 = 它尚未喷印任何内容。点击“下载”向它发送标签。
text-62d8dc15a2e1 = 虚拟喷印
text-28108ed715c6 = 这件包装未喷码就通过了。
text-16c78275f0e6 = 喷印下一件包装

## ui::design::bar::drawer

text-6609be677a61 = 关闭面板

## ui::design::bar::several

SeveralWords-Line = {$line} 的全部
SeveralWords-Ticked = 已勾选 {$count} 台喷码机。
text-b4535b867525 = 发送到多台喷码机
text-fc56e2c30f65 = 请先勾选喷码机。
text-3afcd2e48fe1 = 使用这些喷码机

## ui::design::bar::strip

BarWords-Several = {$first} 及另外 {$more} 台
BarWords-Troubled = {$count} 台需要处理
text-10ecbaffdd79 = 无喷码机
text-f9ffb731106f = 选择发送目标
text-dbe1f3d78e89 = 选择喷码机
text-beb27932cb03 = 全部喷印中
text-d83fb7cddb91 = 无已知故障
text-cb25f95da200 = 未读取状态
text-2b9cf77b6794 = 忙碌
text-ba88aa28e4a2 = 上次发送
text-f3c2506841f9 = 正在喷印
text-a1668e078a39 = 序列号
text-f9b6c9f2a3d9 = 已开始的切换会先完成。
text-b5d2509bcc41 = 放弃
text-e0c223f6cf15 = 放弃已输入的内容
text-c4427d1cf241 = 尚未下载

## ui::design::batch

BatchWords-Old = 此批次始于{$day}。“下载”会按原样再次发送。
BatchWords-OtherDay = 生产日期为{$day}，不会自动换日。
text-68be7332a716 = 回到今天的日期，并清除各值
text-e7866b782add = 需要值
text-7c6fc32abb18 = 您的姓名缩写
text-22ba4139ab18 = 用于日志
text-06f3aec8a3de = 批准已失效
text-4b00dc04c36d = 未在资料库中批准

## ui::design::canvas::marks

CanvasCaption-EmptyRow = 第 {$number} 行为空。双击即可输入。
text-af2bdbe1aa9b = 示例

## ui::design::canvas::pack

PackCaption-Code = 喷码 {$size}
PackCaption-Head = 喷头 {$number}，{$side}
PackCaption-Rectangle = 喷印区域 {$size}
PackCaption-Round = 喷印区域 Ø {$diameter}
text-bb59b09859e1 = 纸箱末端

## ui::design::canvas::pointer

text-9df8de892007 = 未移动。

## ui::design::canvas::surface

CanvasWords-Dots = 字段 {$row}.{$field} 的点阵
CanvasWords-Moment = {$side}，{$at}，第 {$pack} 件
CanvasWords-NoArtwork = 未显示图稿。{$cause}
CanvasWords-Percent = {$percent}%
CanvasWords-Preview = 预览：{$code}
CanvasWords-Sample = 字段 {$row}.{$field} 的点阵（示例）
text-50fc310bec38 = 此标签未指定已知的喷码机
text-958a6a2f5eac = 选择型号后，其点阵将显示在此处。
text-a790174e3fc3 = 尚无法喷印
text-1f5e52c9b3b9 = 其他时间的预览
text-07a48c2f2a84 = 这是那一天的批次。“下载”发送的仍是您的批次。
text-2a71446eb83d = 返回画布

## ui::design::canvas::typing

text-127c4162cf29 = 画布上的文本
text-f8fd8e84e5d0 = 输入

## ui::design::date_prompt

DatePickerWords-Allowed = 允许：{$range}
text-e6346cbfa06f = 选择日期
text-c8007a4d6a1b = 超出范围

## ui::design::download::count_dialog

CountDialogWords-BoxName = {$name} 的计数
CountDialogWords-Fresh = 此标签在 {$printer} 上还没有计数。
CountDialogWords-Left = 此标签曾在 {$printer} 上计数。下一计数：{$counts}
CountDialogWords-Restarts = 下一件包装为 {$counts}。已喷印过的编号可能再次喷印。
CountDialogWords-Running = {$printer} 上的下一计数：{$counts}
text-2d88291aa4c5 = 下次下载的计数
text-58e9f81bd99c = 使用此计数
text-2448b98e7b64 = 以此计数下载
text-e4127aaaeb4b = 计数从哪里继续？
text-7c50a180ca3d = Dotmark 不知道计数原来的值。请查看最后一件包装，并设置其后的计数。
text-f0a07e47a708 = 请先输入计数。
text-97903f19edf6 = 继续
text-f30a1773c5ce = 设置计数
text-076f3d97d37c = 计数从当前值继续。
text-9e0a222aad68 = 下一件包装的计数
text-9a987805f49f = 每台喷码机都使用这同一个计数。
text-f80763185ee4 = 框留空的计数器将继续计数。
text-8001423fc365 = 标签及其批准保持不变。

## ui::design::download::delivery

text-9e8b18c81907 = 已中途停止。请检查一件包装。
text-793d3b676c18 = 未作任何更改，旧标签仍在喷印。
text-fe8ba9afe7a1 = 需要确认
text-913eb7bc9f66 = 存疑
text-bf96e8421ac7 = 之后的一次下载未正常完成。请检查一件包装。
text-169d750b8207 = 已加载，未喷印
text-8577ed180784 = 已无法确认
text-3681cacfa345 = 下载之后，喷码机已停止应答。
text-c1f7a7e8eb5b = 已加载，时钟有误
text-b36da880b2ec = 喷码机现在存有另一个标签。

## ui::design::download::details

DetailsWords-Retry = 重试 {$count} 台喷码机
text-284a1e42ba66 = 点击喷码机可查看其结果。
text-0f64e9439378 = 确认…
text-7c6685bcd4c0 = 发送与之前相同的标签和批次
text-c0da519eef49 = 您现在看到的不是已发送的内容。
text-538c91d0cef2 = 检查首件包装…

## ui::design::download::flow

DownloadWords-Count = {$count} 台{$state}
DownloadWords-Good = {$good}/{$all} 台喷印中
DownloadWords-Unsuited = {$printer}：{$why}未向任何喷码机发送内容。
text-16ae247faa53 = 正在检查标签…
text-cd5f943d5863 = 未发送
text-c3aafadff560 = 下载后已更改
text-9476cd5cbf8a = 等待确认
text-edce70cca8ad = 进行中

## ui::design::download::preflight

PreflightWords-Conflict = {$path} 在磁盘上已更改，而此窗口中的标签也有自己的更改。
PreflightWords-Future = 生产日期在未来：{$day}。
PreflightWords-Reloaded = {$path} 在磁盘上已更改，因此已重新读取标签。未发送任何内容。请查看后重新下载。
PreflightWords-Unreadable = 无法读取标签文件，它可能已被替换或撤回。{$cause}
text-7cc5ef25fd14 = 表中该产品所在的行已更改，而此次发送的是其旧值。
text-983c9dad3d31 = 它在磁盘上已更改，因此未发送任何内容。请查看喷码后重新下载。
text-42b722f5120f = 检查产品表
text-f65b60e04ce5 = 标签文件已更改
text-a8176b36e66b = 下载此窗口中的版本
text-95f689f37482 = 放弃我的更改并重新加载
text-4de70bc09d5a = 是，继续
text-7fca5649fb11 = 确定是这样吗？

## ui::design::earlier

OfferWords-Last = 上次：{$value}
OfferWords-LastTip = {QUOTE($value)}曾于{$day}发送。点击可再次使用。
OfferWords-Next = 下一个：{$value}
OfferWords-NextTip = 点击以使用{QUOTE($value)}。
OfferWords-UseLast = 使用上次的{$prompt}：{$value}
OfferWords-UseNext = 使用下一个{$prompt}：{$value}

## ui::design::field_list

FieldListWords-Field = 字段 {$row}.{$field}：{$title}
FieldListWords-Row = 第 {$number} 行
text-616f48c1db19 = 字段
text-4ae8bb3f9d75 = 居中
text-27042f4e6eca = 右对齐

## ui::design::gallery

GalleryWords-Introduction = 请选择最接近的喷码。每个都按 {$model} 今天的喷印效果显示。
text-2bda0a8b2753 = 新建标签
text-915f023ed15d = 查找模板
text-775a71548bc5 = 空白标签
text-e29c9398edb6 = 最近的文件
text-ed21d9bfae78 = 没有名称含这些词的模板。
text-d3aeefcd76ab = 需针对此喷码机修改
text-c3a5b6f803cb = 批次日期：不会自动换日
text-f843857a08e8 = 已针对此喷码机调整

## ui::design::inspector::artwork

text-0d3b749aa038 = 选择图稿
text-d5fbb86add39 = 图稿
text-867116de3c86 = 图片文件
text-090bdd86af3f = 浏览图稿…
text-f9d808a270ee = 选择图稿
text-890c77af442f = 图稿宽度

## ui::design::inspector::code

text-db4be7915bdc = 码制
text-cec3a9b89b2e = 数据
text-ba0e4afa9340 = 符号
text-f64e6231741d = 没有错误后才能得知其尺寸。
text-c460659f8e24 = 其中包括喷码机添加的校验字符和填充。
text-74e879bfbc26 = 扫描器读出
text-95a2f1edb08a = 示例

## ui::design::inspector::code_data

CodePartWords-Date = {$written}，对应{$date}
CodePartWords-Part = {$of}的第 {$number} 部分
CodePartWords-Source = {$part}的来源
CodePartWords-Text = {$part}的文本
text-191b6ae24a30 = 新日期
text-6793dc7a3b05 = 新计数器
text-d5dd828b7b47 = 新输入项
text-eb2ea6de1a7a = 数据
text-a6168c000c3c = 更多文本、日期、计数器或输入项
text-38fc9c1cf72d = 添加部分
text-4a5722e5a407 = 设置日期
text-129101614780 = 设置计数器
text-a1c852648ac8 = 设置输入项

## ui::design::inspector::code_table

CodeTableWords-All = {$part}的所有代码
CodeTableWords-One = {$part} {$value} 的代码
CodeTableWords-TooFew = 需要 {$values} 个代码，现有 {$count} 个。请为每个值输入一个。
text-2e2b6c46649f = 所有代码
text-279576688423 = 起始年份

## ui::design::inspector::counter

CounterInspectorWords-CarriedBy = {QUOTE($other)}重新开始时
CounterInspectorWords-NotInRange = 请输入 {$least} 至 {$most} 的整数。
CounterInspectorWords-OnSignal = 输入端 {$input} 有信号时
CounterInspectorWords-Packs = 件
CounterInspectorWords-StartsAgain = 然后从 {$first} 重新开始
text-de86fcdef9e3 = 计数无效
text-484844f3e110 = 原因见问题列表。
text-04f0945a097a = 然后喷码机停止
text-218759263161 = 然后停在该值
text-e4bb9f1ece9a = 起始值
text-f4db1e48476f = 终值
text-8e6a6cca7aae = 步长
text-9cd500d3d69f = 数位
text-cf43ab8b9ddc = 前导零
text-20e0ffecd0e4 = 与数字等长
text-b3aada7872f9 = 用空格保持宽度
text-adc95605a1b3 = 长度
text-98b45b4f6902 = 重新开始
text-9eb45a3a4cdb = 停在该值
text-dcf981d5805f = 到终值时
text-8955c8ecc274 = No Code No Run
text-692cbca2fcaa = 重复、字母和重新开始
text-fb0e857d6803 = 每个值用于
text-a0968dde33cc = 每个值的包装件数
text-2a4ea17bc2f1 = 随每件包装
text-19fb01fd4bb3 = 步进
text-595f212bcd15 = 不随信号
text-4fdc8b18ae87 = 重新开始
text-346cb702d83e = 继续计数
text-43375c07e051 = 换班时
text-b61275a68a4e = 起始于
text-fc1b40120d9f = 用于每次重新开始之后。要从某个计数继续，请在“下载”旁设置。
text-103ebee11bcf = 在数字之后
text-44a52928ae44 = 在数字之前
text-dc937b598926 = 无
text-0b438c8abb4d = 字母
text-c6358c212402 = 起始字母
text-0e244c5c0a0d = 结束字母

## ui::design::inspector::date

DateInspectorWords-After = 生产后 {$span}
DateInspectorWords-AfterGiven = {$day}之后 {$span}
DateInspectorWords-Avoided = 该日需避开，因此为{$day}。
DateInspectorWords-Before = 生产前 {$span}
DateInspectorWords-BeforeGiven = {$day}之前 {$span}
DateInspectorWords-Day = {$date}{$weekday}
DateInspectorWords-DayAndTime = {$day} {$time}
DateInspectorWords-Given = 给定日期为{$day}。
DateInspectorWords-Made = 生产于{$day}。
DateInspectorWords-Plus = 加 {$span}，即{$day}。
DateInspectorWords-Rounded = 取整后为{$day}。
text-347d3069439c = 尚未确定
text-b88e5eb9ad93 = 其保质期或输入项没有有效值。
text-33e64e7bde68 = 其输入项还没有值。
text-bc613e98d4d1 = 生产当天
text-6361a00038f0 = 下载时给出的日期
text-5f9fbe3c9c4e = 超前
text-c6b7bfac23d1 = 保质期
text-f1f3839c16f5 = 取整和换日
text-320b5d80f8cf = 批次
text-a91c24ee7796 = 喷码机时钟
text-bd6cc9a4cf4b = 取值方式
text-bb3ba37e42b9 = 它不会自动换日。请在每个生产日下载。

## ui::design::inspector::date_choices

text-90bffa0ecd38 = 月末
text-4fda8eaf07fc = 日期顺延到当月最后一天。
text-4155f534d29a = 避开星期日
text-1efb11606be6 = 星期日改为前一天的星期六，除非要避开的日期设为顺延。
text-75efc3dfe86d = 添加星期字母
text-310fdd73c787 = A 为星期一，依次到 G 为星期日

## ui::design::inspector::date_format

DatePartWords-Part = 第 {$number} 部分
DatePartWords-Separator = 分隔符 {$number}
text-32e3defd0ca4 = 日、月、年
text-5a1dba2472ea = 年、月、日
text-edfafa7ce2c4 = 年、年内天数
text-9297a2b00698 = 月、年
text-632199ec3eab = 日、月
text-788fa50005e4 = 月、日、年
text-97a344741624 = 月、日
text-02040158705e = 年、月
text-4aa65bfb92cd = 年内天数
text-b89b6292449a = 时、分
text-4b37cd5ce9ac = 日期和时间
text-5b6a5819b513 = 星期字母
text-4288ade73ff9 = 格式模板
text-a4fe65264ef7 = 语言
text-2010033ce53a = 用各部分组合
text-92d98b624540 = 大小写
text-bd34477bd6c9 = 数字写法
text-d5d0a30b517e = 历法
text-26881e8529ee = 月份词形
text-be237eda7fff = 分隔符
text-9bf2589f24b0 = 去掉自定义代码
text-b1c71be74517 = 使用自定义代码
text-b564962fc85c = 为每个值喷印自定义代码，如每个月用一个字母

## ui::design::inspector::date_rules

AvoidedDayWords-Date = 避开的日期 {$number}
AvoidedDayWords-Day = 避开的日 {$number}
AvoidedDayWords-HowOften = 频率 {$number}
AvoidedDayWords-Month = 避开的月份 {$number}
AvoidedDayWords-Remove = 移除要避开的日期 {$number}
AvoidedDayWords-Weekday = 避开的星期 {$number}
text-16cfa7717233 = 给定日期计为第 1 天
text-e46b69514ef3 = 生产日计为第 1 天
text-40bc2447c347 = 再添加一个偏移
text-93a00d07ebb9 = 不取整
text-9129f9a05d8d = 到当月第一天
text-f5ee09892c3f = 到当月最后一天
text-eafb3a8ab4a0 = 提前到星期几
text-4f9c705900d9 = 顺延到星期几
text-1a31501df112 = 到最近的星期几
text-3e46b9862ca7 = 提前到每月某日
text-3737a1dd0756 = 顺延到每月某日
text-a288c30f38f1 = 到最近的每月某日
text-3cd2f4711cba = 取整
text-6ff81986ead1 = 星期
text-0d3c19009f3f = 每月几日
text-223a08544350 = 午夜
text-721553b8fde9 = 午夜之后
text-62fbd57cbd8b = 午夜之前
text-0988de649726 = 换日
text-c9bd5dfbb17a = 算作昨天直至
text-b7024d3aa0cd = 算作明天始于
text-3352eadfd5a0 = 换日时刻
text-bb9b8a5237fa = 与喷码机一致
text-f94761405a05 = 小月
text-0674fe864cf4 = 8月31日加六个月得到哪一天
text-736612d4d0a9 = 提前
text-d6e856081ebe = 顺延
text-0b58d5b8da5a = 遇这些日期
text-452f376b7a89 = 添加要避开的日期
text-d6700f911683 = 每年
text-c5eb116313af = 每周
text-d88f6d8372f4 = 一次
text-5cf9734d8a0f = 避开
text-ba4cd87e9760 = 哪一天

## ui::design::inspector::date_start

DateStartWords-Range = {$range}。小于 0 的数表示未来。
text-13a7c655a7d4 = 生产日
text-5b28b6410871 = 起算于
text-9094d255242b = 下载时选择的日期，如产蛋日或捕捞日
text-653080fa253e = 新日期输入项
text-b8c209cdead6 = 提示文字
text-19a736cc5d77 = 请输入整数天数，不超过三十年。
text-2fe6209432f3 = 几天前
text-51f73551c960 = 最少几天前
text-8845692613bd = 最多几天前

## ui::design::inspector::drawn

DrawnInspectorWords-FontIsMissing = 此计算机上没有字体{QUOTE($name)}。点阵将按原样喷印，更改后会用其他字体重新绘制。
DrawnInspectorWords-Size = 其 {$width} × {$height} 点阵保存在标签中，因此每台计算机的喷印结果都相同。
text-4329cb4534f6 = 绘制
text-e294def0794c = 喷码机自带
text-f02a49a4fd62 = 正在查找此计算机的字体…
text-0a8be89a52a8 = 文字
text-64d0b3adcd2d = 字体
text-d461a493a375 = 自动
text-3a8c10765dd5 = 字型
text-bfe2eca40179 = 高度
text-6de335fa213a = 点数
text-6936a38a8810 = 点阵已经过修饰。更改文字、字型或高度会重新绘制点阵。
text-38a936125398 = 修饰…
text-5b7d06e6f23c = 逐点修改
text-1e67541400c2 = 保留点阵，丢弃文字。徽标可以导出，并在喷码机上载入
text-15a932587a85 = 转为徽标

## ui::design::inspector::field

SharingWords-Shared = {$count} 个字段共用此值，会一起变化。
text-3c92c4527341 = 其他语言中的“最佳食用期”“有效期至”“批号”和“包装日期”
text-e0468b3ff7de = 标准用语…
text-3019947b6daf = 宽度
text-2f343666aaa8 = 格式
text-37bac4952bec = 计数
text-0cbd98b266d3 = 按喷码机时钟，每个班次持续到下一个班次开始。
text-8e37953d23da = 值

## ui::design::inspector::gs1

Gs1BuilderWords-More = 还有 {$count} 个。请再输入一个词。
text-d4c62b21b185 = 添加标识符
text-830e418db5e7 = 搜索标识符
text-9d2a5a4cd3a0 = 没有含这些词或此编号的标识符。
text-0ec4997caa19 = 码中已有此项。

## ui::design::inspector::head

text-f8d46c2570e7 = 更多操作
text-6fa62b3dba2f = 重命名…
text-d28b616c3093 = 重命名其日期输入项…
text-ed5876eeeb66 = 没有其他字段共用其值。
text-c803967519bb = 让此字段使用独立的值
text-0ccf1cae0fa1 = 使用其他计数器
text-004a3356f649 = 使用其他班次表
text-aea031e5a8a6 = 使用其他输入项
text-5f06160a5246 = 使用其他日期

## ui::design::inspector::inputs

ItemMenuWords-Actions = {$item}的操作
text-28221450e4f1 = 它已是第一个。
text-c3812fc4acb8 = 移除

## ui::design::inspector::lacking

LackingWords-Cannot = {$model} 不支持此功能。
LackingWords-OthersCan = {$models} 支持。
text-9b1b777bf746 = 此喷码机不支持的功能

## ui::design::inspector::line_speed

LineSpeedWords-Belt = {$speed} m/min
LineSpeedWords-Entered = 机型配置的最高速度为 {$speed} m/min，即每分钟 {$packs} 件。
LineSpeedWords-Fits = 喷码最宽时占 {$room} 中的 {$length}。
LineSpeedWords-Headroom = 余量 {$percent}%
LineSpeedWords-NotARate = 请输入 {$least} 至 {$most} 的数字，不带千位分隔符。
LineSpeedWords-Reported = 喷码机报告的最高速度为 {$speed} m/min，即每分钟 {$packs} 件。
LineSpeedWords-Strokes = {$rate} 点列/秒
LineSpeedWords-TooFast = 超速 {$percent}%
text-9b9278df1991 = 检查喷码机能否跟上
text-8229305e01ca = 每分钟件数
text-e20b0878a9be = 每分钟
text-ea74c6e49ba4 = 从一件包装的前沿到下一件的前沿
text-e36b21f67c96 = 包装长度
text-663a2e406807 = 长度合适
text-ee4153769226 = 喷码过长
text-ec2d61b9d3e8 = 喷码能否在下一件到来之前，在本件包装上结束
text-a49773b5080b = 产线还能加快多少
text-a05c21494793 = 输送带的速度
text-a9cba088724c = 喷码机每秒必须喷印的点列数
text-b55f0ac80d09 = 喷码机的最高速度未知。请从数据表或试验中获取。
text-778c4649b4a8 = 在机型配置中输入
text-3edca5adb9d7 = 无最高速度

## ui::design::inspector::logo

LogoInspectorWords-Held = 喷码机只会收到此名称（{$names}），并喷印它存有的徽标。此处的图片仅用于预览。
LogoInspectorWords-Size = {$width} × {$height} 点，保存在标签内
text-e77721876dca = 图片未导入
text-16a6151dd458 = 缩放徽标
text-e5a65eafdcb9 = 徽标未缩放
text-9a1c54f55e7c = 图片
text-e4c2a5ba3325 = PNG、SVG、JPEG、BMP、GIF、TIFF 或 WebP
text-ea94509e38cf = 导入…
text-223e8d923bc8 = 导入图片…
text-f5a4fc464421 = 导入图片
text-b96b4f9d147c = 每个点对应一个像素的图片，供在喷码机上加载
text-4639adc80315 = 导出徽标点阵…
text-4a4c59c5208e = 导出…
text-db75b1aefe81 = 导出徽标点阵
text-058dc8e5f366 = 正在缩放…
text-158f750d72a1 = 其他高度…
text-a43f849b67f6 = 在喷码机上
text-61e56845ce05 = 发送给它
text-725b2de831c5 = 已在其中
text-a86b62131616 = 徽标来源
text-756c7be89098 = 徽标名称
text-41167fef4622 = 缩放徽标
text-586808bbf31d = 高度（点）
text-f102986b39ef = 缩放

## ui::design::inspector::logo_field

text-bc4185ed6cd8 = 其间它已被移动或更改。请选中它后重试。
text-03229a1ac0b3 = 徽标未更改
text-4c104b5e7d1b = 图片

## ui::design::inspector::logo_import

LogoImportWords-High = 高 {$dots} 点
LogoImportWords-Size = {$width} × {$height} 点，在包装上比例正确。
text-a89656df8e4d = 点，或与字体等高：
text-42f2eebc123d = 抖动，适合灰阶
text-56989bd5fce4 = 阈值，适合线条图
text-8acf1d5f9dea = 灰度
text-0da627ada476 = 阈值
text-18076e5d5430 = 墨少
text-61ae79019e52 = 墨多
text-cd7cb6621f44 = 裁去白边
text-e45423b474bd = 喷印浅色部分
text-116841c8a92c = 正在计算点阵…
text-a7972672053a = 徽标点阵
text-688a59458cea = 使用此点阵
text-3aed20ba1bf5 = 导入图片

## ui::design::inspector::logo_touch_up

text-81ceb9553a81 = 宽度（点）
text-ed60328c386d = 点击或拖动可添加或移除点。也可使用方向键和空格键。
text-1c65672e4269 = 保留此点阵
text-1e6240aa14c5 = 修饰文本
text-a04d07dbe27d = 修饰徽标
text-4f886119a33a = 修饰徽标

## ui::design::inspector::names

FieldTagWords-Later = +{$span}
text-eee2ad7a1182 = 销售截止日
text-7d62294c3082 = 空文本
text-20eac5aae274 = 空格
text-70a46a7ef904 = 到期日
text-9bf8ed3c0a61 = 批号日期

## ui::design::inspector::pack

PackInspectorWords-PickColour = {$of}：选择任意颜色
text-80dc21673e55 = 包装
text-8ae8facbf8d8 = 包装类型
text-0306996228eb = 矩形
text-b93d3bcecff5 = 圆形
text-f7fcff0d8fea = 不限
text-52d1ca57994d = 喷印区域
text-f92c5b70e555 = 区域宽度
text-87c1a46442d7 = 区域高度
text-54a7193484e0 = 直径
text-f34cafecf867 = 边距和偏移
text-03adce3c5f45 = 向右偏移
text-06aa45b8e53d = 向下偏移
text-9352ddbd971c = 偏移不会发送。喷码在包装上的位置由喷码机的延迟和安装决定。
text-00e2c4fb0d3c = 自定义颜色
text-88f20221cac1 = 颜色
text-a3eb63623849 = 任意墨水和表面
text-c2217e6455d4 = 墨水颜色
text-095e413e9b22 = 表面颜色

## ui::design::inspector::panel

InspectorWords-Change = 更改{$what}
InspectorWords-Fields = {$count} 个字段
text-1aca80e8b55c = 标签
text-634768dae147 = 行
text-815d83807cee = 此处的更改会应用于全部。
text-bfe5d697162d = 字段
text-c171a33551a1 = 标签名称
text-97b666cd148f = 喷码机以此名称存储标签。
text-e1c84b5acc3a = 线缆和管材

## ui::design::inspector::plant

text-d3d63b0a8a51 = 取自工厂
text-413f41384021 = 使用工厂的换日和班次
text-58d9ba9fa585 = 添加产线代码
text-60fb190f6328 = 添加工厂代码
text-445defa37b9e = 它将加在最后一行的末尾。
text-db8dd69397d6 = 此标签使用工厂的换日和班次。请在“设置”中更改。

## ui::design::inspector::prompt

PromptInspectorWords-Choice = 选项 {$number}
PromptInspectorWords-FromColumn = 取自文件的{QUOTE($name)}列。值可以重复。
PromptInspectorWords-RemoveChoice = 移除选项 {$number}
PromptInspectorWords-SerialsFromColumn = 取自文件的{QUOTE($name)}列。任何值都不会喷印两次。
text-21b111cbfe6e = 默认值
text-6adf784496d2 = 从列表选择
text-bff482dbe92b = 手动输入
text-f3c3316e32a5 = 输入方式
text-86ba0f881998 = 每个批次一次
text-aaa9a8513dd9 = 逐件，取自文件
text-a8b1bf42f6e9 = 序列号，取自文件
text-08ec9b629ea3 = 填入方式
text-6aae783040ef = 其值在喷码机栏上方输入。
text-d0612297b610 = 添加选项
text-fb7c3ca99b6d = 最小长度
text-ac282bde1943 = 最大长度
text-c3e1058466bb = 任意字符
text-93d9e5a7d4fd = 纯数字
text-231b7999d086 = 大写字母
text-e21a6d0a77f4 = 大写字母和数字
text-b080141d6840 = 仅限这些…
text-1bb201d18835 = 允许
text-6fac39e2845b = 字符

## ui::design::inspector::readable

ReadableInspectorWords-Follows = 它显示 {$symbology} 的内容，因此两者不会不一致。
ReadableInspectorWords-GoTo = 编辑 {$symbology}
text-6b15877ed30d = 刷新可读文本
text-8e3a1ac24740 = 添加可读文本
text-b359d12378ac = 添加可读文本
text-472c6497be87 = 移除文本
text-5002cedaa36d = 移除可读文本
text-644b369c35d1 = 它跟随码的数据。刷新可加入新的标识符。
text-6275af0b03c5 = 它跟随码的数据，因此两者不会不一致。
text-87d296ec9489 = 说明文字
text-3c42f25c6c37 = 以易读形式写出日期

## ui::design::inspector::rename

text-e3876e53a096 = 请用普通词语输入名称。
text-b5bd8b15a757 = 另一个值已使用此名称。
text-6a681f676fd2 = 重命名值
text-1752663af2c0 = 名称不会被喷印。
text-3064d79a295c = 重命名
text-9e84869d369b = 重命名

## ui::design::inspector::row

RowInspectorWords-Title = 第 {$number} 行
text-771160cec291 = 使用“插入”下的工具为其添加字段。
text-a511909161e1 = 布局
text-b1b1b4e5e8d7 = 对齐
text-1eea0e7d186e = 输入整行
text-7e45816f4de9 = 以一段文本表示的行
text-e6a601237434 = 此行含有文本无法表达的字号或规则。在此输入会丢弃它们。
text-1be1f9fa32d5 = 文字按喷印的样子输入，值写在花括号中：

## ui::design::inspector::shelf_life

ShelfLifeBoxWords-Further = 附加偏移 {$number}
ShelfLifeBoxWords-Remove = 移除附加偏移 {$number}
ShelfLifeBoxWords-TooLarge = 请输入不超过 {$most} 的数字。
ShelfLifeBoxWords-Unit = {$of}的单位
text-6201111b83a0 = 再加
text-f788de5d2efe = 输入单位
text-22b36764a723 = 下载时输入

## ui::design::inspector::style

text-94fee62e68e2 = 加粗
text-a5cb3a13841a = 倒置（上下颠倒）
text-8b1e6dabc812 = 反向（镜像）
text-a0de5719f595 = 外观
text-7e744141b40e = 样式
text-6d784d95c638 = 字号
text-1af851907331 = 大小
text-df2f012d1c40 = 它需要其他喷印格式。请在喷码机面板中选择。
text-a5e508c3709e = 请输入不小于 0 的长度，或留空。
text-1b3a6b60406f = 距边缘
text-0ada3383d8ab = 它紧跟前一个字段。
text-35588dba7e77 = 沿纸箱的位置

## ui::design::operator

text-710abd2e9272 = 打开标签…
text-9d2aef1983e6 = 此标签有尚未存入文件的更改。
text-3fbe12758f48 = 扫描或选择产品
text-5eb2d7a44145 = 其喷码随后会显示在此处。
text-e2715e8651c7 = 喷码需要一个值
text-13eb03ed4da4 = 此处的任何操作都不会更改标签。
text-df6aa4b9c771 = 打开此产线要喷印的标签

## ui::design::problems

ProblemCount-Errors = {$count} 个错误
ProblemCount-More = 还有 {$count} 个。
ProblemCount-Warnings = {$count} 条警告
text-d16948e73a68 = 未检查
text-940167a2e33a = 正在检查日历…
text-2b98e3c08f52 = 该时段内没有问题
text-875cc2b5a603 = 10 年内没有问题

## ui::design::product

ProductWords-Diverted = 扫描到的是产品 {$key}，因此已将其选中，而未作为文字输入。
ProductWords-Entry = 产品 {$key}
ProductWords-NonePicked = {$count} 个产品中尚未选择任何一个。
ProductWords-Tile = 选择 {$key}
text-de8c12831d17 = 扫描发生在下载期间。请重新扫描。
text-413bb43136c7 = 其他产品
text-c7311d5f466e = 选择、扫描或搜索
text-e5c263b400d5 = 没有含这些词的产品。
text-d748698e0ba5 = 上次发送
text-6221b8ff023d = 正在读取产品表…
text-2359d4345f57 = 使用此表之前需要先作选择。
text-948ae8cbbcfc = 表中部分产品有错误。
text-fbbc84b48b1f = 显示表
text-0f1f5db27039 = 使用该行的当前内容
text-26321a905464 = 发送该批次之后，此产品所在的行已更改。

## ui::design::serials::flow

SerialWords-Printed = 已喷印 {$printed}/{$all}
text-b8880a6c0d72 = 值只能发送到一台喷码机。请选择一台。
text-a4886486a8c9 = 请先选择文件。
text-1ea86422eff5 = 文件未就绪。
text-dceccff6fdad = 此文件中有些行已在其他记录下使用过。
text-64ad1c7aa38a = 所有行都已使用。请选择含有新值的文件。
text-7804f7a79a9e = 已完成
text-e159b06187d3 = 已暂停
text-038fd5f03665 = 喷码机中的值喷印完后即暂停。
text-427f8e0e881a = 请勿让本机休眠。

## ui::design::serials::panel

SerialPanelWords-Column = {$prompt}对应的列
SerialPanelWords-NoQueue = {$model} 没有值队列。序列号请使用计数器。
SerialPanelWords-Usage = 未使用 {$unused}，已喷印 {$printed}，存疑 {$in_doubt}
text-c226faed3731 = 1. 文件和列
text-ff1a003f9707 = 2. 行
text-5a386e738e74 = 3. 喷印
text-e56832c96b84 = 选择文件…
text-4a2f97c4aa3c = 每件包装一行
text-41aa03fc0a7a = 电子表格或 CSV 文件，含表头，每件包装一行。任何一行都不会发送两次。
text-59cff1932c7e = 文件与标签匹配后，各行将显示在此处。
text-dad593ee7baa = 开始时的状态。
text-febe1d741b49 = 未使用
text-dda3af6e69b6 = 已喷印
text-30b33e3c551a = 已跳过：部分已用
text-bb863f1bf91b = 存疑
text-fb7099ad8e81 = 重新检查
text-7350dac94e59 = 序列号池…
text-98a738ab90f2 = 共用序列号池的标签绝不会喷印相同的序列号
text-8fc925dbde06 = 预先发送
text-ea500577b17d = 这些值在喷码机中等待，因此短暂的延迟不会中断喷印。如果连接中断，它们可能已喷印，也可能未喷印。
text-a5549752f4fe = 正在启动。
text-5a9396ccead8 = 继续喷印
text-dab5559040ce = 导出已喷印内容…
text-8db777326894 = 尚未使用任何行。
text-ba55a0c51dee = 导出已喷印内容
text-ae985f71a7b7 = 存疑的行已发送到喷码机，但喷码机从未报告其喷印。它可能在一件包装上，也可能没有喷印，且不会再次发送。
text-5beceebdcca4 = 暂无
text-b0bd1246557d = 最近喷印
text-c8922f4dac2b = 在喷码机中
text-4cceeae99e78 = 不再发送值，也不会丢失任何值
text-858e4ba7a29f = 暂停
text-6ebe38635e62 = 立即停止
text-5fb9780fa5f7 = 喷码机中的值将变为存疑
text-f24aba5e1630 = 暂停或停止后，包装将未喷码就通过。

## ui::design::serials::pools

PoolDialogWords-Labels = 标签：{$labels}
PoolDialogWords-Present = 同一序列号池中的序列号不会喷印两次。标签{QUOTE($label)}使用序列号池{QUOTE($pool)}。可选择另一个来共用，或输入新名称。
PoolDialogWords-Used = 已用 {$used} 个
text-ee57a5608091 = 序列号池名称
text-4971a4cde182 = 不带入已用的序列号
text-a69c2c9b9081 = 这样，此标签已喷印过的序列号可能再次喷印。
text-fe86503fb408 = 尚未读取序列号池。
text-3067335ed47c = 正在保存。
text-7f935de78b40 = 请先选择其他序列号池。
text-abf88a9a719c = 序列号池
text-e755660ef824 = 正在读取序列号池…
text-9bb3ae989515 = 使用此序列号池

## ui::design::time_bar

text-19aa2d062b57 = 预览时间点
text-6a209a599c2a = 预览日期
text-256fd7cb4915 = 预览时间
text-45de18a8b288 = 请输入不小于 1 的整数。
text-28e32000fc9e = 包装序号
text-fe18013d93d2 = 现在
text-f42af74b69d5 = 回到现在。预览其他日期绝不会改变发送的内容。
text-33376357b518 = 预览显示的是现在。
text-d7b5e6cfb403 = 下一次变化
text-c2d67b2d8c10 = 往后天数
text-44fda23a34f7 = 拖动浏览未来一年

## ui::design::toolbar

TabWords-Close = 关闭 {$title}
TabWords-Tab = 选项卡 {$title}
TabWords-UnsavedTab = 选项卡 {$title}，未保存
text-a451588cb341 = 打开日历检查

## ui::design::tools

text-8aa318eb7eaa = 插入

## ui::design::wording

WordingDialogWords-Pick = 选择“{$phrase}”
WordingDialogWords-Source = {$title}（{$site}）
text-b93243dfb9e5 = 这些用语适用于标明到日的日期。在欧盟，只标月份时须使用“最佳食用期至月末”。任何用语都请对照您所在市场的法规加以确认。
text-c36d819e7bc6 = 使用
text-01f6b6958c83 = 未经核对：由 AI 模型编写。喷印前请先请人确认。
text-8875280895e5 = 更改用语
text-8e4751dba381 = 标准用语

## ui::fonts::characters

CharacterTileWords-Name = 字符 {$character}

## ui::fonts::dialog

FontsDialogWords-Delete = 删除 {$name}
FontsDialogWords-DeleteForGood = {QUOTE($name)}将无法恢复。引用它的标签将以 Dotmark 的字体显示。
FontsDialogWords-Edit = 编辑 {$name}
FontsDialogWords-Export = 导出 {$name}
FontsDialogWords-Facts = {$width} × {$height} 点，{$characters} 个字符
FontsDialogWords-InPlaceOf = Dotmark 自带，代替 {$name}
FontsDialogWords-OfModel = {$model} 的字体
FontsDialogWords-SpecimenOf = {$font} 的字样
FontsDialogWords-TableFor = {$font} 的字体表
text-3680fcad01f4 = 字体
text-c00283300605 = 制造商不公开其点阵，因此 Dotmark 的字形相近但不完全一致。把实际喷印描摹成您自己的字体，预览就会按它显示。喷码机的字体不会改变。
text-dd0e6df304ac = 字体未删除
text-a4e6777f66d5 = 字体未导入
text-9c795bea1b99 = 这些选择随已保存的喷码机一起保存，适用于所有标签。
text-10b8272192c2 = 编辑副本
text-464c4ffd019e = 编辑
text-1b227557a1ed = 工厂自有
text-5e28c9704bf1 = 暂时没有。请编辑上方某个字体的副本，或导入一个。
text-4c7162048212 = 导入字体…
text-4662b9cba92b = BDF 文件或字体表
text-2ab6e0fc4360 = 导入字体
text-2fac7d57bc13 = 删除
text-31c89453bb87 = 删除此字体？
text-50e1754c0bf7 = 导出字体

## ui::fonts::editor

FontEditorWords-Cuts = 此尺寸会裁掉 {$character} 的部分点。
FontEditorWords-Lacks = 它没有 {$character}，因此预览使用 Dotmark 的字形。
FontEditorWords-TooLarge = 它太大了：{$why}。
text-3df4b2022fff = 另一个字体已使用此名称。
text-1d0503c0b9f2 = 保存字体
text-2cd8f5c06234 = 字体名称
text-19422b24d326 = 使用其他名称时，将保存为副本。
text-6e98e2f91065 = 间隙（点）
text-cb129306bc6f = 间隙
text-b9a69eade325 = 转到或添加字符
text-2078d2e0c701 = 请输入字符。
text-1405a63e8a78 = 字符
text-8d170e4022b8 = 字体至少需要一个字符。
text-ee6b15a3e6ca = 移除此字符
text-f02bd0fcea9c = 字样
text-68e3e0f0730d = 字样文本
text-2c502459c4a5 = 字体未保存
text-5387aa1d67e9 = 字体编辑器
text-7cd97c3b45ca = 您绘制的内容尚未保存。
text-bb1316326851 = 放弃对此字体的更改？
text-ed7c09e69e8f = 放弃

## ui::library::decision

DecisionDialogWords-Reject = {QUOTE($name)}的修订版 {$number} 将恢复为草稿。请说明作者应修改什么。
DecisionDialogWords-Rename = {QUOTE($name)}会保留其修订版和批准。从下次下载起，喷码机将以新名称存储它。
DecisionDialogWords-Restore = {QUOTE($name)}的修订版 {$number} 将另存为新草稿。该草稿获批之前，喷印内容不会改变。
DecisionDialogWords-Submit = {QUOTE($name)}的修订版 {$number} 将列为待批准。获批之前，喷印内容不会改变。
DecisionDialogWords-Withdraw = 仅限已批准标签的喷码机将不再接收{QUOTE($name)}或其任何副本。存有它的喷码机在收到其他标签之前会继续喷印它。
text-562a99aac114 = 申请批准
text-beec6c108c00 = 提交审批
text-061d6891a2c8 = 驳回此修订版
text-1f882c625ae6 = 驳回修订版
text-c3c2b3470bbf = 撤回此标签
text-f846710c43cc = 撤回批准
text-e0a9d24c3b5e = 恢复此修订版
text-f92b45dfd4dd = 恢复为草稿
text-04eea2a4ae80 = 新名称
text-07c550f8be75 = 重命名此标签
text-f342dd0b0078 = 重命名标签
text-4d4dd21184e4 = 请先给出原因。
text-792001e109b0 = 请先输入名称。

## ui::library::labels::cards

LabelCardWords-Approved = 已批准，第 {$number} 版
LabelCardWords-Awaits = 第 {$number} 版待批准
LabelCardWords-Draft = 草稿，第 {$number} 版

## ui::library::labels::page

LabelsPageWords-Count = {$count} 个标签
text-0c050155203b = 标签未能打开
text-ff2b44469fb3 = 未导入任何内容
text-812b6fbe822f = 正在导入文件夹。
text-ee8f8c578280 = 导入文件夹…
text-f04098bdef6f = 导入标签文件夹
text-fd862afd434c = 正在读取资料库…
text-d8b8392e2c54 = 重试
text-9cbb534a8fac = 没有服务器时，仅列出使用中的标签。
text-2117b48530fc = 请减少关键词，或换一个状态或喷码机。
text-85eb928011ac = 没有匹配的标签
text-f189411452ed = 所有状态
text-cd933e6e797c = 所有喷码机
text-cff431a44325 = 适用喷码机
text-8e5687c72436 = 资料库保存标签的每个修订版，并标明哪一个已获批准。请导入标签文件，或在“设计”中使用“文件 > 保存到资料库”。
text-745be40ac81f = 还没有标签
text-ef3d572a0fe4 = 导入标签文件…
text-c6b9da359bb1 = 略过了部分文件

## ui::library::labels::revisions

RevisionPanelWords-Action = {$action}：修订版 {$number}
RevisionPanelWords-Approved = 由 {$who} 批准 · {$when}
RevisionPanelWords-Rejected = 由 {$who} 驳回 · {$when}
RevisionPanelWords-Revision = 修订版 {$number}
RevisionPanelWords-Saved = {$who} · {$when}
RevisionPanelWords-Today = 今天 {$time}
RevisionPanelWords-Withdrawn = 由 {$who} 撤回 · {$when}
text-dc5867e76fc2 = 在“设计”中打开最新修订版
text-ed077f3d8125 = 打开
text-e828b3f1a423 = 显示更早的修订版
text-d1ca3ebed36f = 正在读取其修订版…
text-750af77aa42e = 使用中
text-29bbb3551e65 = 审核并批准
text-ab604a360777 = 驳回
text-155f816c0407 = 提交
text-33c0aa8b5603 = 查看其更改，或为更多喷码机批准
text-aff0766a5290 = 审核
text-164546a9c548 = 撤回
text-e888155d8c7d = 比较
text-a76e13b98392 = 恢复
text-f01b8b0a3a5d = 修订版的喷印效果

## ui::library::products::approve

ProductReviewWords-Approved = 已批准 {$count} 个产品。
ProductReviewWords-Blocked = {$count} 个无法批准
ProductReviewWords-Jumps = {$count} 个保质期骤变
ProductReviewWords-JumpsMeant = {$count ->
        [1] 保质期的骤变是有意的
       *[other] 这 {$count} 个产品的保质期骤变是有意的
    }
ProductReviewWords-Ready = {$count} 个就绪
ProductReviewWords-Refused = {$count} 个未获批准：
text-820d391ee442 = 审核并批准产品
text-6007acbe30b2 = 批准
text-a93184e302da = 产品尚未检查。
text-7bf58304c796 = 这些产品都无法批准。
text-276177c72a92 = 请先确认保质期。
text-e9f4c74fcf1e = 正在对照标签检查产品…
text-0ce2507bbc5e = 这些产品已获批准。
text-3340a9a09482 = 无法批准
text-18fdd549b2ed = 新增
text-2ae5b221ca4f = 与使用中的相同
text-2a6141e43be0 = 已更改
text-68a3f2ff3d37 = 部分产品未获批准

## ui::library::products::decide

ProductDecisionWords-Reject = {QUOTE($product)}的修订版 {$revision} 将不会被使用。使用中的修订版保持不变。
ProductDecisionWords-Withdraw = 下载时将无法再选择{QUOTE($product)}。正在喷印它的喷码机在收到其他标签之前会继续喷印。
text-1477b1f4acac = 以备记录
text-e35bf1afc763 = 驳回该修订版？
text-f6ab1114560a = 撤回该产品？

## ui::library::products::detail

ProductDetailWords-Open = 打开 {$label}
ProductDetailWords-Restore = 恢复修订版 {$revision}
ProductDetailWords-Revision = 修订版 {$revision}
ProductDetailWords-Saved = 修订版 {$revision} 已保存，待批准。
ProductDetailWords-Signed = {$what}：{$who} · {$when}
text-44e14c8d2170 = 新建产品
text-874bfa5bedd7 = 正在读取…
text-715e67dbd2e4 = 关闭产品
text-82f45ae09c62 = 更改内容
text-d8da2c49df39 = 备注
text-1509f561f241 = 保存
text-54cee90bb43d = 在其后保存我的版本
text-eb1a70e39274 = 放弃
text-b5c120b316c2 = 已保存
text-67fc1a7877b2 = 撤回…
text-bbc97e7e4902 = 驳回…
text-828cee532850 = 以此产品打开标签，准备下载
text-4c452b1d2c08 = 此标签尚未批准。

## ui::library::products::entries

ProductEntryWords-Part = 第 {$first} 至 {$last} 个，共 {$count} 个
text-42e9b6e7eb9e = 上一页产品
text-7db2c71c17c6 = 已是第一页。
text-bf8f14300add = 下一页产品
text-c7851b0eb061 = 已是最后一页。

## ui::library::products::form

ProductFormWords-AddAsked = 添加 {$name}
ProductFormWords-Label = 标签 {$number}
ProductFormWords-Position = 位置 {$number}
ProductFormWords-Prompt = 输入项 {$number}
ProductFormWords-RemoveLabel = 移除标签 {$number}
ProductFormWords-RemoveValue = 移除值 {$number}
ProductFormWords-Twice = {QUOTE($name)}出现了两次。请只保留一个。
ProductFormWords-Value = {$name} 的值
text-e7320adf1752 = 如 4711
text-61fb80c3a496 = 如黄桃酸奶
text-0c3192ba4e77 = GTIN
text-c4970f4f191b = 以英文逗号分隔
text-43db67d6db0d = 添加标签
text-6d031af10da7 = 位置
text-e2f9f33fe2df = 添加值
text-b608f156e3b3 = 生产任务结束前保持其日期不变
text-39d6ed2eabc6 = 下载时输入：

## ui::library::products::import

ProductImportDialogWords-Done = 已导入产品：{$counts}。
ProductImportDialogWords-Prompts = 这些标签有以下输入项：{$prompts}。
ProductImportDialogWords-Title = 从 {$file} 导入产品
text-5f55e1fcefdb = 请先选择文件的读取方式。
text-4e6d9a594a46 = 文件尚未读取。
text-5a9b7e2f524d = 没有新增或更改的内容。
text-d905ae652ee4 = 正在读取文件…
text-a8b3d1322f74 = 在其更改获批之前，已批准的产品按原样继续使用。
text-53aade77cd69 = 列

## ui::library::products::label_box

text-d672877375b3 = 无标签
text-fa24aa1337c0 = 输入标签名称

## ui::library::products::mapping

ProductMappingWords-Position = {$column} 的位置
ProductMappingWords-Prompt = {$column} 的输入项
ProductMappingWords-Role = {$column} 列
text-3fdc9a587693 = 列
text-e0ae7a1f3f51 = 所含内容
text-f85c1f8a053b = 示例
text-142f0d2d8e44 = 产品编号
text-0de8639e4cee = 标签名称
text-e40e68f1d1f8 = 输入项的值
text-c4497f32c8e5 = 不导入
text-6fa7553fc572 = 位置，如杯
text-b0b6fda780b5 = 统一标签
text-69f992b38071 = 统一位置

## ui::library::products::page

ProductsPageWords-Count = {$count} 个产品
ProductsPageWords-ReviewAwaiting = 审核 {$count} 个待批准项
ProductsPageWords-ReviewTicked = 审核 {$count} 个勾选项
text-99cdc0b2ee78 = 导入产品
text-ce098a874cf0 = 正在读取产品…
text-14a0debba898 = 请减少关键词，或换一个状态。
text-41acf6003b48 = 未找到产品
text-affe39772e68 = 显示所有产品
text-2e93bce8ee44 = 产品有编号、名称、标签，以及保质期等值。可从电子表格导入，并逐个批准。
text-1fafe2f6db9a = 还没有产品
text-b6cd94c1c8ce = 导入产品文件…

## ui::library::products::table

ProductRowWords-Approved = 已批准，第 {$revision} 版
ProductRowWords-Awaits = 第 {$revision} 版待批准
ProductRowWords-Rejected = 第 {$revision} 版已驳回
ProductRowWords-Row = 产品 {$product}
ProductRowWords-Tick = 勾选 {$number}
text-072c293fd12f = 全部勾选
text-22b3467c1ba9 = 未保存

## ui::library::review

ReviewDialogWords-Approve = 批准{QUOTE($name)}的修订版 {$number}
ReviewDialogWords-By = {$title}，作者 {$who}
ReviewDialogWords-Compare = 比较{QUOTE($name)}的修订版 {$number}
ReviewDialogWords-InUse = {$title}，使用中
text-4032128f9a4a = 这是该标签的第一个修订版，按现在的喷印效果显示。
text-56ac0866f135 = 这是该标签的第一个修订版。输入项的值以示例代替。
text-d753da6bf6f8 = 正在比较…
text-d88a8c55cf1d = 它今天没有错误。
text-45568483fe0e = 批准原因
text-3743530ba301 = 尚未检查。
text-c1348c32c23a = 请先修正其错误。
text-12f2ff6561f9 = 批准并投入使用
text-e66f29150621 = 同时用于以下机型配置与标签不同的喷码机

## ui::library::save

LibrarySaveWords-Theirs = 对方的：修订版 {$number}
text-54b26f7d3d0d = 您的
text-18092389be96 = 他人的修订版
text-1d54fe609ad6 = 保存到资料库
text-3d10083e6fba = 它将保存为新修订版。获批之后，喷印内容才会改变。
text-cf99f121aa61 = 更改内容及原因
text-f7cb51a0783e = 资料库中的名称
text-6ddb2e44d070 = 保存修订版
text-7b50d7ea3cf3 = 不会丢失任何内容：对方的修订版保留在历史中，您的保持打开。
text-76900f1bfd16 = 返回
text-b50501d67308 = 并排打开对方的版本
text-8ad347127c77 = 将我的存为下一修订版

## ui::library::screen

text-dc20b3d5d2cd = 资料库
text-fddd613850ea = 标签、产品、GTIN 或喷印文本
text-78c64741068b = 编号、名称、GTIN 或产线

## ui::library::signer

text-2c6b2e253c01 = 您的姓名
text-9f56a1f73f04 = 您的姓名或缩写
text-c3f8cfd30aff = 请先输入您的姓名缩写。

## ui::plant

PlantScreenWords-ClocksSet = 已设置 {$set} 个时钟，共 {$count} 个。
PlantScreenWords-Down = {$count} 台停机
PlantScreenWords-NeedAttention = {$count} 台需要处理
PlantScreenWords-Printing = {$count} 台喷印中
text-badf5374848e = 工厂的更多操作
text-1cac74ff01bf = 添加喷码机
text-16d1c9050a0b = 表格
text-a52fcbbc3364 = 卡片
text-551dd5871893 = 查找产线或喷码机
text-93d312e2dee3 = 立即全部检查
text-45793b36ae99 = 关闭后可把所有端口留给 PLC。下载仍然可用。
text-b48a362ae52e = 共享列表…
text-bdb551848970 = 虚拟喷码机页面
text-e4c61aec1445 = 添加各产线的喷码机，即可在此查看每台在喷印什么、哪台需要处理。
text-74e2cc358b84 = 还没有已保存的喷码机
text-25b6acc688a3 = 使用同事共享的列表
text-eeca005bd6a0 = 没有名称含该内容的产线、喷码机或型号。
text-9f5cac3cf2ed = 未找到
text-7b4147ca3687 = 显示所有喷码机
text-0bd287f6ce17 = 工厂
text-6bfb98898f72 = 实时状态已关闭，因此只知道上次发送的内容。

## ui::plant::cards

CardWords-Code = {$printer} 的喷码
CardWords-Printers = {$count} 台喷码机
text-1032c397bbdc = 检查包装之前隐藏
text-6466579275e4 = 它从不被轮询，因为 PLC 在使用其端口。

## ui::plant::entry

PlantEntryWords-Name = 喷码机 {$printer}
PlantEntryWords-Open = 打开 {$line} 的“生产任务”界面
text-565339bc4d33 = OK

## ui::plant::shared_list

SharedListWords-KeptIn = 喷码机列表保存在 {$path}。
text-5834c203cfef = 列表已共享
text-9fc22ce89ce6 = 列表未共享
text-6f47fe798781 = 共享列表
text-5d50d85d5c76 = 喷码机列表仅保存在本机。
text-9dfdc5e3ba17 = 使用共享驱动器上的文件后，所有计算机看到的喷码机都相同，本机的喷码机也会加入该列表。驱动器无法访问时，使用最近的副本。
text-13702a53a6e8 = 使用现有列表…
text-1c0b7ebf1e3c = 打开共享的喷码机列表
text-7ffa84b30fcb = 新建共享列表…
text-96b2c282f9cc = 保存共享的喷码机列表
text-d8b8a1996d15 = 改为在本机保留副本

## ui::plant::table

PlantTableWords-LastSent = {$name}（上次发送）
PlantTableWords-SetClock = 设置 {$printer} 的时钟
text-51c9af05c264 = 墨水、溶剂
text-93ff9273de4b = 时钟
text-a1fccd7587da = 待查看
text-c0bcbf0d0cab = 正在设置…
text-42e3a5bbeb74 = 无法读取

## ui::printer

text-b3a60e61a523 = 操作
text-e9f3b012f215 = 已存标签
text-cd8a65c384d0 = 填值
text-d696a35bdd18 = 机型配置
text-4876efb7ff7c = 通信
text-66abfef02cd8 = 接管
text-166e4688ca99 = 调试
text-45314e97b0c2 = 模拟
text-18e7c18acb71 = 未比较
text-274ffe4aabbf = 没有可显示的喷码机
text-0be016c84bd5 = 在“工厂”中选择一台
text-7ca41615c19b = 选择…
text-6aee96e01a75 = 要显示的喷码机
text-8fcb29c74504 = 喷码机设置

## ui::printer::commissioning

CommissioningWords-AsShown = 喷印与显示一致 {$number}
CommissioningWords-Differently = 喷印与显示不同 {$number}
CommissioningWords-Download = 下载测试标签 {$number}
CommissioningWords-Note = 备注 {$number}
CommissioningWords-Pack = 测试标签 {$number} 的第 {$pack} 件包装
CommissioningWords-PrintPacks = 请喷印 {$count} 件包装。
CommissioningWords-Scans = 第 {$pack} 件包装的扫描结果为 {$codes}。
CommissioningWords-Title = 测试标签 {$number}：{$title}
text-8d7dcaa5809e = 1. 查询喷码机
text-3f765931721c = 2. 喷印测试标签
text-6428d2c99eed = 3. 保存报告
text-cf1984602eae = Dotmark 的驱动程序依据手册编写，尚未在真实喷码机上试过。此检查约需十分钟，可表明您的喷码机是否符合驱动程序的假设。
text-9e29fa6e6880 = 运行无影响的查询
text-d2e46942d580 = 当前没有产品在生产，可以下载测试标签
text-1305210d22c6 = 请先勾选上方的复选框。
text-ebc541df76de = 其中包含应答、您的检查结果和全部通信。如有任何不同，请把它交给 Dotmark 的维护人员。
text-298d6df0dccb = 保存报告…
text-c7ca9b29e3a8 = 保存报告
text-b580092626fd = 请喷印，并反馈结果。之后，它更改过的设置都会恢复。
text-6b3a6e2da6b5 = 与显示一致
text-e36022a1368a = 与显示不同
text-ddafb4f2856a = 不同之处

## ui::printer::comparison

ComparisonDialogWords-Subject = {$printer} 上的{QUOTE($label)}
text-1daaa38f33cd = 位置
text-2439c214f4ac = 标签中
text-8be9ac2a6fa2 = 喷码机中

## ui::printer::copies

KeptCopiesWords-Folder = 下载替换不是从这里发送的标签之前，Dotmark 会在 {$folder} 中留存副本。
KeptCopiesWords-Open = 打开 {$name} 在 {$when} 的副本
KeptCopiesWords-PutBack = 放回 {$name} 在 {$when} 的副本
text-2c0ce38d5752 = 留存的副本
text-77bafcf20a1c = 从备份放回…
text-55d6e2b52e79 = 放回标签
text-5e83ae6048e7 = 上次喷印的文本
text-18957fa41177 = 放回…

## ui::printer::fill

FillPageWords-Ask = 将这些值发送到 {$printer}？
FillPageWords-Packs = 件数：{$packs}
FillPageWords-Printing = 喷码机正在喷印{QUOTE($name)}。
FillPageWords-Room = 第 {$row} 行，{$room}
FillPageWords-Value = 值 {$number}
text-63977a321b39 = 未读取
text-3ce36464a23f = 在喷码机上创建的标签
text-3f30ba45abb4 = 读取其字段
text-0d568ef870a0 = 喷码机不提供此标签的字段信息。请在喷码机上查看字段及其分隔符。
text-ceea9db3b2e4 = 字段数
text-4b4eb3b88e85 = 分隔符
text-d2ad591d6047 = 包装件数
text-773bfc77f9ec = 分隔符是一个字符。
text-14b5bdfa9edd = 发送值
text-4a6d4a7f29ab = 继续

## ui::printer::import

ImportPageWords-Count = 下一计数是 {$counts}。它不属于标签，但下次下载可以从此处继续。
ImportPageWords-Imported = 已导入 {$name}
text-321f179c80ba = 已导入
text-7358994e7bc8 = 已部分导入
text-a0e63d7c7125 = 暂不
text-b6ce2013ffef = 从此计数继续
text-5fe21d950cc5 = 打开抓取的命令
text-58dbfdfa8441 = 导入抓取的命令
text-b8ad9ee001e9 = 选择文件…
text-78657d2e7d2f = 打开 PLC 或其他程序发送给喷码机的内容（字节或十六进制）。
text-c8e86edff96c = 目标机型

## ui::printer::profile

ProfilePageWords-KeptInLabel = 此喷码机未保存，因此其机型配置保存在标签{QUOTE($label)}中。
text-54b44e0b5c05 = 在列表中
text-5dfa99a6fa76 = 确认
text-75d1c5786a38 = 时钟采用
text-8043aa58ae92 = 实时状态
text-ad9e6d77f96d = 从不轮询
text-1a0e049be4dd = 仅限已批准标签
text-42cd916e53d4 = 更改其名称、型号或连接…
text-59b9abd4bfb8 = 请按喷码机的实际设置填写。更改会立即保存，并适用于所有标签。不会向喷码机发送任何内容。
text-d6e1f8047763 = 对于设备面板显示的各项，为此类喷码机制作的标签会使用自己的选择。
text-8e2a8703ee4a = 这会撤销此喷码机的每一项“不再询问此项”。
text-3506e8846b19 = 每次下载前重新询问我
text-293b05c36444 = 未能清除
text-a68ff64a8147 = 下载对此喷码机的每项影响都将重新询问。

## ui::printer::setting_row

SettingRowWords-Both = {$converted}（{$own}）
SettingRowWords-Change = {$setting}：{$old} → {$new}
SettingRowWords-Changed = 已更改。喷码机上为：{$old}
SettingRowWords-Equals = = {$own}
SettingRowWords-Takes = 允许的值：{$range}。
text-130011756125 = 开
text-ca7981b46ecf = 关

## ui::printer::settings

SettingsPageWords-FileDiffers = 文件中有 {$count} 项设置不同。发送更改即可恢复。
SettingsPageWords-Stroke = 长度按机型配置以每点列 {$length} mm 计算。采信之前，请先在包装上实测。
SettingsPageWords-Unchanged = 在 {$printer} 上。尚未作任何更改。
text-a925e690add4 = 与文件相同
text-f0fcedad0993 = 没有不同的设置。
text-e9cdbd4dd56c = 不同
text-4a05e9a5e95b = 查看和更改喷码机中的喷印延迟、速度及其他设置。读取不会更改任何内容。
text-2cfccbd52cbb = 尚未读取设置
text-23ff698c6499 = 从喷码机读取
text-ecfb0165ffa3 = 此喷码机不提供任何设置。
text-18b0e96a9cf5 = 请先更改一项设置。
text-d8cb92fa7b9e = 重新读取
text-c19d051709e9 = 保存到文件…
text-62be6e431438 = 与文件比较…
text-7fc2b9598449 = 发送更改…
text-f9bfa3dc7c8f = 放弃更改
text-f214f24c1421 = 没有任何更改。
text-10c2c4183566 = 保存喷码机设置
text-ee530c85870b = 与已保存的设置比较
text-f2eae9c690d2 = 发送之前，喷码机上不会有任何改变。
text-26bb368353b5 = 喷码机自身的单位
text-94c8520ff54e = 更改喷码机设置
text-e8bda37a8bcb = 确认并发送

## ui::printer::simulation

SimulationWords-Baud = {$baud} 波特
SimulationWords-CannotListen = 无法在 {$address} 上监听：{$cause}。请选择其他端口。
SimulationWords-Listening = 正在 {$address} 上监听
SimulationWords-Pack = 第 {$number} 件
SimulationWords-Signal = 输入端 {$input} 的信号
text-07fc7ecb8ab3 = 立即
text-066de1c73236 = 半秒后
text-2e286d634b0f = 2 秒后
text-6c05422da225 = 超时
text-a6b48d9a9a3a = 准时
text-ce9f4f54a366 = 快 5 分钟
text-38f16af83f8f = 慢 1 小时
text-b6f1d8f43d0d = 慢 1 天
text-68c03f03763c = 快 1 年
text-90efdd77b5c5 = 虚拟喷码机已喷印
text-283f8747a7fe = 模拟异常
text-6b07a0fa9336 = 允许其他程序连接
text-c683812a1bc1 = 它会一直监听，直到您停止它或关闭 Dotmark。不同的机型配置对应不同的虚拟喷码机。
text-94fa9b236332 = 停止监听
text-c96d34c766c4 = 这样，PLC 或您自己的程序就能像与真实喷码机一样与它通信。
text-2e9430507b92 = TCP
text-cf0883343f4a = 协议
text-dc4030f9688d = UDP
text-72e9a59f5a1d = 端口
text-34c6ca2c5fc8 = 也允许其他计算机
text-4c15103c8011 = 开始监听
text-05b1b2744f3e = 暂无。请向它下载一个标签：不会更改任何产线。
text-a1e8178155c8 = 不作应答，如同线缆被拔出
text-9f3c156d5001 = 拒绝所有标签
text-89e24d45fa9f = 报告故障，且不喷印
text-c9dde5c048c0 = 警告墨水不足
text-b2a3aa602762 = 应答
text-1c87a82df981 = 线缆速率
text-fda3718a6ae8 = 断开连接于
text-2989b88d2d28 = 字节之后；留空则从不断开
text-fc3acf5c8818 = 其时钟
text-8820b11e0b75 = 在其面板上更改标签
text-095b2e6294ce = 在其面板上创建含两个字段的标签
text-097cd766adc3 = 对手册的其他理解

## ui::printer::stored

StoredPageWords-AskDelete = 删除{QUOTE($name)}？
StoredPageWords-AskSelect = 选择{QUOTE($name)}？
StoredPageWords-Delete = 删除 {$name}
StoredPageWords-Import = 导入 {$name}
StoredPageWords-OpenLabel = 当前打开的标签是{QUOTE($name)}。
StoredPageWords-Select = 选择 {$name}
text-e2dcbd032854 = 未列出
text-a37f7e6bfe00 = 未导入
text-f3ed9eaad176 = 来自其他程序
text-1c4276197b04 = PLC 或其他程序发送给喷码机的命令可以作为标签打开。
text-a82bc2f9ed40 = 导入正在喷印的内容
text-4e41b85f61a8 = 列出标签
text-57fd7a0cf33f = 已选择
text-13387f9b2af9 = 喷码机未列出任何标签。
text-f04d2dc6b8d0 = 标签编号
text-297a24aad451 = 此标签正在喷印。
text-2a78025de6aa = 选择
text-e2d0a54968ea = 删除

## ui::printer::takeover

TakeoverPageWords-Import = 导入 {$name}
TakeoverPageWords-LeaveOut = 略过 {$name}
TakeoverPageWords-PutBack = 放回 {$name}
TakeoverPageWords-Reached = 位于 {$address} 的 {$model}。
text-9cb4bac0d495 = 无备份
text-6f9b6fa5f577 = 有响应
text-e72c932aa918 = 端口已打开
text-c9e1a2004384 = 无连接
text-818ae2eda297 = 无可读取内容
text-2f2ccea17e57 = 已备份
text-75f33cdfc8e5 = 不完整
text-e803bc37d79b = 1. 连接
text-a47c54a6126b = 2. 备份
text-84f2bb8c51df = 3. 导入
text-2adae2c8cbeb = 4. 调试
text-fc7346b152b2 = 查找波特率…
text-38d25b04a145 = 更改连接…
text-617078c5e2a2 = 保存喷码机能提供的每个标签和每项设置。喷码机中的内容不会改变。
text-74ccd4330384 = 文件夹
text-9f4caa619b7d = 选择备份文件夹
text-a2d32d5dfe38 = 为备份文件夹命名
text-9de100ec500a = 正在读取日志…
text-02a2840b598b = 立即备份
text-c2e6b30cb652 = 备份中不含
text-44468a54cbaf = 此喷码机无法按名称列出其标签。请添加其屏幕上显示的标签。
text-3281d68080dc = 标签名称
text-9fd728c66c9a = 添加
text-b602c6efdc3a = 添加名称
text-57265cedc084 = 同时读取
text-045eae1a1a8b = 备份之后，可在此打开并编辑每个标签。
text-b6b927f961be = 未能读取任何标签。请重新设计，或导入 PLC 发送给喷码机的内容。
text-b99abd146782 = 请打开每个仍在使用的标签，检查其日期，并与其他标签一起保存。
text-1751b826dfb9 = 在废料上喷印测试标签，可表明此喷码机的喷印是否与 Dotmark 的预览一致。
text-44ab3fc89b79 = 转到调试
text-4204ce7b6a03 = 请先备份：测试标签会替换正在喷印的内容。
text-d28d23f40940 = 当时在喷印
text-d15433cd3904 = 可部分导入

## ui::printer::tasks

TaskPageWords-UsesLabel = 它使用当前打开的标签{QUOTE($label)}。
text-5bcf311b19d8 = 测试连接
text-2937cffb37ab = 立即检查
text-d6f546ee5df4 = 尚未查询喷码机。
text-dececcf3b5d9 = 喷码机的反馈

## ui::printer::traffic

TrafficPageWords-Dropped = 已丢弃 {$count} 个较早的条目。
text-84f4d40d4715 = 保存日志…
text-36ab178c797a = 保存通信日志
text-83b12c2216ef = 清除
text-e12da69cd864 = 关闭 Dotmark 之前，此喷码机的每次下载和每项操作都记录在此。
text-aaef1f948807 = 还没有通信
text-156674c3b747 = 同时记录实时状态

## ui::printer::visit

text-7f6999d66db7 = 关闭结果

## ui::printing::baud_search

BaudSearchWords-About = Dotmark 会在 {$port} 上逐一尝试各种设置来查询 {$model}，不会打开其他端口。这需要几秒钟；如果没有应答，则需一两分钟。
text-e3755fa4f532 = 查找波特率
text-b51bf7306bfe = 使用这些设置
text-c31723ab3302 = 正在搜索…
text-0a41ff26b295 = 产线已停止：搜索

## ui::printing::confirmation

ConfirmationWords-Clock = {$reading}实时日期和班次跟随喷码机时钟，批次日期跟随本机时钟。
ConfirmationWords-Unchanged = 发送到 {$printer}。尚未作任何更改。
text-95801842815c = 下载之前
text-7692610583f2 = 对此喷码机不再询问此项
text-05fa5d6ef91c = 对这些喷码机不再询问此项
text-c243f027a28b = 中断生产任务
text-d581e1f02b6d = 确认并下载
text-b23cf77644a6 = 保留其时钟并下载
text-ba4576660e05 = 设置其时钟并下载
text-149cecae9dfd = 设置时钟并下载
text-f8c9e8aaaa5b = 保留时钟并下载

## ui::printing::connection

text-0aeef2c0d96e = 网络（TCP）
text-d65940f35c38 = 串口
text-dba93f013b15 = 网络（UDP）
text-4a823118b9ba = 主机
text-a250a02320e5 = IP 地址或名称
text-abacd8c8cc10 = 找到的端口
text-3e8e615a6d71 = 重新查找端口
text-9b5637dc4d45 = 波特率
text-6724f69a6eeb = 数据位
text-717ef1d1505c = 奇偶校验
text-b1d13416f4ae = 停止位
text-86cfd1a46a06 = RTS/CTS
text-3c938f95f646 = DTR/DSR
text-be2bb9109a01 = XON/XOFF
text-d38b5fe3eb10 = 流控制

## ui::printing::first_pack

FirstPackDialogWords-NotRecorded = 此次检查未记入日志。{$why}
FirstPackDialogWords-TakeOne = 请从 {$printer} 取一件包装，与此喷码比对。图中是 {$at} 的喷码。
text-9fa39269adf6 = 无法显示包装
text-52a4708a2c92 = 计数器可能已步进。问号代表未知的计数。
text-ca99b7f1b14e = 预期
text-caa6baa509c9 = 检查人
text-70dff9e5b254 = 如有需要说明的事项
text-24e32f251842 = 包装有误
text-a053c6eaf73d = 包装正确
text-4f992a4a0ab7 = 喷码机仍在喷码。请停止产线、扣留包装，并通知质量人员。
text-174f34ca0506 = 已记录检查不合格
text-0e4398ce6581 = 首件包装检查已记入日志。
text-145421490855 = 检查首件包装

## ui::printing::heads

HeadWords-Distance = 喷头 {$number} 的距离
HeadWords-Dots = 喷头 {$number} 的点数
HeadWords-FirstDot = 逻辑行 {$number} 的首点
HeadWords-Fits = {QUOTE($label)}可以容纳。只有把喷头写入控制器后，控制器才会改变。
HeadWords-LastDot = 逻辑行 {$number} 的末点
HeadWords-Number = 逻辑行 {$number} 的编号
HeadWords-RemoveHead = 移除喷头 {$number}
HeadWords-RemoveLine = 移除逻辑行 {$number}
HeadWords-Side = 喷头 {$number} 所在的一侧
HeadWords-Span = {$first} 至 {$last}
text-9374d18fa6a0 = 喷头和逻辑行…
text-2d5e9ce63114 = 喷头和逻辑行
text-a25e897093ab = 使用这些喷头
text-0f912e24a625 = 至少需要一个。
text-195c983e6bcf = 列表已满。
text-cbcb1009539e = 喷头（按接线顺序）
text-9bb0aacc6d51 = 喷头
text-c8518c2036da = 距光电传感器
text-e7b44dfc9ca3 = 纸箱走向（从后方看）
text-cfc8b1ed3d83 = 点编号
text-baeaf87cf425 = 添加喷头
text-cf379ace5f1f = 逻辑行
text-f7f2b9eafba2 = 标签的每一行喷印在一段连续的点上，这段点可以是一个喷头的一部分，也可以跨多个喷头。
text-885270356127 = 标签的行
text-4e8122e1a775 = 控制器上的编号
text-25f387f9393f = 首点
text-eacbec7d0b4c = 末点
text-d87fc6f45ed8 = 添加逻辑行
text-4267f244df47 = 每个喷头都已有各自的逻辑行。
text-1c718411ace9 = 每个喷头一个逻辑行

## ui::printing::printer_editor

PrinterEditorWords-FixedClock = 全年 {$offset}
PrinterEditorWords-NameTaken = 已有另一台喷码机名为{QUOTE($name)}。
text-5f7788154607 = 本地时间，含夏令时
text-9aa18075f19f = 更改喷码机
text-55b4911329c9 = 要接管哪台喷码机？
text-a32d16a88858 = 添加喷码机
text-23e39291d613 = 正在保存…
text-4344f0645405 = 保存喷码机
text-e532cbe76702 = 3号盖喷码机
text-19691186b505 = 3号线
text-d30688517408 = 产线
text-47b8c7b203d5 = 杯、盖或箱
text-8d5e142eb7f2 = 喷码对象
text-9952ce521b78 = 连接方式
text-8f837ce76829 = 从不轮询：PLC 在使用其端口
text-a7f9f94a002e = 请为它输入一个简短名称。

## ui::printing::printer_menu

PrinterMenuWords-Leaves = {$is_shared ->
        [true] {$printer} 将从所有人的列表中移除。
       *[false] {$printer} 将从本机的列表中移除。
    }喷码机本身照常运行。
PrinterMenuWords-Name = {$printer} 的更多操作
PrinterMenuWords-Use = 用于此标签：{$label}
text-3bb4004fd906 = 正在设置其时钟。
text-61f792698688 = 设置其时钟
text-a6b4705c6883 = 更改…
text-f11d658b1b9a = 更换此喷码机…
text-708d25234a50 = 移除…
text-4790f6d413ac = 移除该喷码机？

## ui::printing::profile

ProfileRowWords-Prints = 喷印为{$day}
text-2b60a18bae15 = 喷印格式
text-60cfc040ed83 = 当月天数不足

## ui::printing::put_back

PutBackWords-Offer = 放回{QUOTE($name)}…
PutBackWords-Unchanged = 发送到 {$printer}。尚未作任何更改。
text-c1ebc7817870 = 需要处理
text-aae383a4601e = 放回并喷印

## ui::printing::replacement

ReplacementDialogWords-Differences = {$count} 处差异
ReplacementDialogWords-More = 显示 {$count} 个标签中的更多
ReplacementDialogWords-Title = 更换 {$printer}
text-304ef48de12a = 标签已转换
text-feacb0eba52e = 标签尚未转换。
text-0fdee012f2dd = 未勾选任何标签。
text-f503b1e18466 = 正在查找其标签…
text-f7379bd3ceb6 = 每个勾选的标签都会生成一个待审核的新修订版。获批之前，使用中的内容不会改变。
text-b682890fb3c2 = 转换以供审核
text-0431d424b95d = 旧喷码机
text-9bd339154527 = 适合各标签的格式
text-6ae3814b347e = 资料库中没有标签需要为此喷码机转换。
text-830dc30290d1 = 需要编辑
text-c99bde0dd272 = 含义相同

## ui::printing::report

JobReportWords-Clock = 时钟：{$at}
JobReportWords-Label = 标签：{$name}
JobReportWords-Step = {$step}…

## ui::printing::status

LoadedWords-Count = 下一计数：{$counts}。
LoadedWords-Other = 它正在喷印标签 {$name}，这不是 Dotmark 最后发送的那个。
LoadedWords-Sent = {$name}，与 {$when} 发送的一致。
text-8846ca16a570 = Dotmark 不知道它存有哪个标签。
text-7e519bf94219 = 每件包装的值以示例代替。

## ui::printing::task

TaskHead-Number = 喷头 {$head}

## ui::records::approve

ApproveDialogWords-Scope = 您将批准{QUOTE($label)}中所有影响喷印的内容。对这些内容的任何更改都会使批准失效。
ApproveDialogWords-ScopeWithRows = 您将批准{QUOTE($label)}中所有影响喷印的内容，以及 {$products} 个产品所在的行。对这些内容的任何更改都会使批准失效。
text-ef4c81400f04 = 批准未更改
text-59cac828b296 = 批准此标签
text-9ca72276fae7 = 已按今天检查
text-8e838c460986 = 批准人
text-7653f80a43d4 = 批准用于防止差错，不是电子签名。
text-f67194f43e7f = 查看更改…
text-1b9b961ef4ce = 批准并保存
text-be4661805ecc = 批准已记入日志。
text-38515a22d7f4 = 撤回已记入日志。
text-41c53dce6b26 = 更改批准
text-5324ca9485f0 = 日志出现问题

## ui::records::approved_only

text-9d1e4d8cb764 = 仅接收已批准标签的喷码机
text-86e07079b0ae = Dotmark 不会向勾选的喷码机发送未获批准或批准已失效的标签。
text-11a6767d5674 = 完成

## ui::records::compare

CompareDialogWords-Now = 现在：{$title}
CompareDialogWords-Open = 已打开：{$title}
text-b4d76189224c = 已保存的版本
text-a484c8c9974f = 当前打开的标签
text-9e053092b7f3 = 比较版本
text-7ad451f376d1 = 正在查找较早的版本…
text-614b55c1cf05 = 此标签没有已保存或记入日志的较早版本。请选择要比较的文件。
text-86f8ca0d0827 = 没有可比较的对象
text-643b0a9f5fb2 = 选择较早的版本
text-e12fd2a25b0d = 较早的版本

## ui::records::detail

text-528f7d55fd32 = 日志中的标签
text-844e3336363d = 其生产任务的报告…
text-b6296d070f90 = 打开副本
text-bb91e9dd8662 = 打开此版本的标签及其批次
text-219ddc366d9d = 比较…
text-e502be51bde3 = 与当前打开的标签并排显示
text-4086e6db68cd = 喷印内容（按喷码机时钟）
text-8b17b5bee3e6 = 此次下载没有结果：它仍在进行，或 Dotmark 已被停止。请检查一件包装。

## ui::records::filters

text-e8895952bdcd = 搜索日志
text-8fd0cc02b93b = 批号、产品、喷码机、标签或姓名缩写
text-cf3b7a6e361a = 产品编号或名称
text-4a1288f2f187 = 要追溯的喷码
text-f9dcd29742f9 = 追溯包装上的喷码
text-25a7047652d9 = 所有人
text-6007db63e18e = 人员
text-737fd50c4f1b = 开始日期
text-7caf856e8015 = 至
text-d7d9160df9f3 = 结束日期

## ui::records::list

LogListWords-Entry = 条目 {$when} {$result} {$gist}
text-d27cf830e732 = 首件包装有误
text-f3b679573579 = 警报

## ui::records::problems

text-ec963ffc911b = 正在检查…

## ui::records::product_table

ProductTableWords-ColumnFor = {$prompt}对应的列
ProductTableWords-Example = 如 {$value}
ProductTableWords-Summary = {$count} 个产品。第一列{QUOTE($key)}是用于选择产品的编号。
text-e1ce945c1b73 = 产品表
text-69d507fb8d46 = 选择产品表
text-27a2872a1920 = 表未能打开
text-b2423e68f601 = 此标签的表
text-bddced0243e3 = 表中每个产品占一行，用于填写标签的输入项。
text-c6464f17a852 = Dotmark 可读取 XLSX、XLS、ODS 和 CSV 文件。
text-4de86aa2d590 = 正在读取…
text-5c388c201bfa = 各输入项由哪一列填写
text-fcd95857ed61 = 所有行（已按今天检查）
text-6704a09319d3 = 请为某个输入项选择一列。
text-f96987851eed = 回答上面的问题后，才会检查各行。
text-2c4d2abe5106 = 所有行都没有问题。
text-1dac8cb66ce1 = 不使用表
text-698230899b66 = 选择其他表…
text-1c524f04ac5a = 无：每次下载时输入

## ui::records::runs

RunListPageWords-Missed = 漏检 {$count} 次
RunListPageWords-Report = 生产任务 {$id} 的报告
text-0df5cc2040c3 = 批号
text-3d86eb082e36 = 漏检
text-031a8f0f659d = 不合格
text-01cab99d398c = 查找批号或产品
text-625b2b23cda4 = 导出到 Excel…
text-8d22a71282b2 = 导出到 CSV…
text-a2dafffc8ce9 = 没有符合的生产任务。请增加天数，或换一条产线。
text-a38b863ed563 = 扣留已放行
text-f4ccae29e1bb = 生产中
text-39aaf33d9d02 = 按产线和班次统计的包装检查
text-dbbda310cfc5 = 这些日期中的每个批号一行
text-9f9fbac95318 = 没有可导出的内容。
text-848f54e89660 = 生产任务
text-cbc185b53d8e = 导出生产任务

## ui::records::screen

RecordsScreenWords-Count = {$found} 条记录，共 {$all} 条
RecordsScreenWords-SharedIn = 共享于 {$folder}
text-30816b6bdbbb = 共享…
text-0e9161011702 = 刷新
text-5e6c6c9926e3 = 模糊的字符请用 ? 代替，或增加天数。
text-a5463207fc0b = 没有下载喷印过该喷码
text-7e6b38641281 = 请减少关键词，或增加天数。
text-c0ec6b2f8499 = 没有符合搜索的条目
text-155b1af205f4 = 清除搜索
text-5dad54e0a304 = 搜索到的全部内容
text-671ede9e2459 = 导出日志
text-7b8c8adf4591 = 下载日志
text-47a84e92d5b2 = 记录
text-21e49eb2b299 = 日志
text-744248b96113 = 在工厂服务器上
text-ad97aaeb319a = 仅在本机
text-f09faa7625d9 = 每次下载、批准和对喷码机的更改都记录在此。在虚拟喷码机上练习不会留下条目。
text-3110ffd7e9bd = 日志中还没有内容
text-19c9b3320323 = 转到标签

## ui::records::share

ShareDialogWords-NotMoved = 日志仍在原处。{$why}
text-9ef28841d07c = 共享日志
text-c1259c85ec0f = 为每台计算机指定共享驱动器上的同一个文件夹，它们就能看到彼此的下载。本机也会保留自己的日志，并在驱动器恢复后补齐。
text-42683445c773 = 共享文件夹
text-673f00a4b7d8 = 正在复制日志…
text-fd3b08240d3e = 请输入或粘贴文件夹路径。
text-601b7ae9d3a9 = 仅限本机
text-30cbaeca91c8 = 使用此文件夹

## ui::run::changeover

ChangeoverPageWords-Clock = {$reading}确认后将设置喷码机时钟。
ChangeoverPageWords-Date = 生产日期：{$day}
ChangeoverPageWords-Unchecked = {$coders} 处尚未检查 {$product} 的末件包装。这将记录为一次漏检。
text-472b3ae444ed = 为什么此日期是正确的？
text-b2a655c69c3d = 质量人员的理由
text-0d62bb01df4e = 包材
text-527d84854408 = 如需核对，请扫描其条码
text-f07b4e68a6b3 = 查看喷码
text-3d7c72c06e32 = 沿用批号
text-1d7ee90be3bf = 选择其他产品
text-23c6ae11bcff = 未作任何更改
text-6dfde88a2c29 = 请等待喷码机。
text-a778d3492af2 = 正在下载…
text-3fdd7fec5f1d = 正在查询喷码机…
text-31b3fa7b49ab = 未向任何喷码机发送内容。

## ui::run::check

CheckPageWords-Right = {$coder}：包装正确。
text-74e79222e709 = 输入日期和批号，或扫描其条码
text-93f89cd80318 = 输入完整喷码，或扫描其条码
text-51fe6ecba622 = 包装上的内容
text-7ce83d453683 = 请稍候…
text-3d342b164b6a = 已添加照片
text-d84eebada93e = 照片
text-9d60841e0a78 = 检查
text-13e69bbb6d30 = 确实如此
text-18756e1616d6 = 无喷码
text-439c01b6021c = 不一致。请查看一件新包装并更正。两次输入都会保留。
text-8e384889314c = 包装取自
text-53db24449922 = 请先完成此次检查。
text-1c1f8b50591b = 练习：您手中的包装
text-347ddcb06d78 = 练习包装
text-4d08f7d902d3 = 它没有喷码
text-032447cbc7fb = 包装的照片

## ui::run::choose

text-c8a1730fa878 = 本机位于哪条产线？
text-38c810f877ef = 无产线：使用标签文件
text-3ca1c16e6eec = 扫描，或输入其编号或名称
text-d8bd2790e9d0 = 小键盘
text-49dea994019b = 此产线还没有已批准的产品。请咨询质量人员。
text-c01bda22c05a = 此产线没有该编号或名称的已批准产品。
text-4f247d46a7ba = 还有更多。请输入部分名称。

## ui::run::fields

FieldButtonWords-Earlier = {$name}：前一天
FieldButtonWords-Later = {$name}：后一天
text-0f8064201926 = 以备记录
text-8749f83d005b = 按下按钮选择日期

## ui::run::header

RunHeaderWords-Shift = 班次 {$code} · {$now}
text-fc6e4a408d56 = 离开
text-bfd402b2f6f3 = 登录

## ui::run::overview

OverviewWords-Ink = 墨水 {$percent}%
OverviewWords-NotReady = 重试下载
OverviewWords-Packs = {$number} 件
OverviewWords-Product = 产品 {$number}
OverviewWords-Watched = {$computer} 负责监视此生产任务，上次查看于 {$at}。
text-9f88e18da1c5 = 开始生产任务
text-08b40c152142 = 请扫描产品，或按下按钮。各喷码机仍保留着上次的标签。
text-767f5754daa9 = 没有产品在生产
text-1a768a4358c8 = 它没有此产品的标签
text-856dd18d72d9 = 它没有在喷印生产任务的喷码
text-e49aa9751787 = 无法绘制喷码
text-8c4bda5b0ee8 = 未查看
text-6bac8d0f245d = 墨水不足
text-47d96bae4df7 = 查看扣留
text-869855f6d4c3 = 检查包装
text-9d7e7c6b42a4 = 下载新日期
text-a6a6795c875e = 更换产品
text-967cc71dea75 = 结束生产
text-d47d7cb0e4f8 = 更多
text-7e6fefff0f0a = 已隐藏
text-9625086a3d4f = 下次检查
text-9071738f1459 = 已到时

## ui::run::page

RunPageWords-Coder = {$position}喷码机

## ui::run::reasons

ReasonPageWords-Again = 重新下载：{$coder}
ReasonPageWords-End = 结束 {$product} 的生产任务？
ReasonPageWords-OnHold = {$line} 处于扣留状态
ReasonPageWords-Unchecked = {$coders} 处尚未检查末件包装。
text-573466af8bb4 = 可疑包装是如何处理的？
text-d4abb944f114 = 为什么不检查就结束？
text-8f4acff3c753 = 产线未处于扣留状态
text-05b9649c45d3 = 谁在产线上？
text-1f185cb12502 = 放行产线
text-23634e6697ad = 质量人员：放行…
text-b6ce788d9786 = 报告
text-3f05b7c0032f = 检查末件包装
text-3ba9dd69e041 = 不检查就结束…
text-6a971cfa3269 = 结束生产任务
text-9166dd17eec2 = 包材已更换
text-d176e0ceef56 = 报告会显示喷码。请先检查一件包装。
text-6907366092b3 = 各喷码机保留其标签，生产任务结束后无人监视它们。
text-87f9ab770384 = 新批号
text-b17ba14d9c75 = 产线已重启
text-89974707c2b3 = 此生产任务的报告

## ui::run::screen

text-cf80cd7889e1 = 此处显示的内容可能已过时。
text-91f7e848d281 = 该产线上已没有喷码机。请选择其他产线。
text-2e964145ba84 = 此产线已不存在

## ui::settings::actual_size

CalibrationWords-Ruler = {$length} 的标尺
CalibrationWords-Unlikely = 没有屏幕会把标尺显示成那么长。请重新测量：应接近 {$length}。
text-d6022ec185a7 = 把尺子或银行卡贴在屏幕上，移动滑块，直到对应的长条与之吻合。
text-84eb74811285 = 恢复默认大小
text-ed0b112db01c = 或测量标尺
text-dcce21807f43 = 实测长度
text-07822583645e = 使用此长度
text-3deba4ef1911 = 缩短
text-998cf8cdc717 = 长条的长度
text-4630d87bbd22 = 加长
text-672d51d1fd79 = 窗口太窄，无法显示银行卡。
text-8b789f4d2561 = 银行卡的长边

## ui::settings::database

DatabaseCardWords-Waiting = 本机有 {$count} 个条目在等待。
text-29ce2108ec60 = 正在查找记录…
text-f1142965d0e6 = 断开连接…
text-f82a9190bb73 = 连接服务器…
text-dcef9f696ff6 = 备份…
text-8ff03437c77a = 恢复…
text-5761bab478df = 检查
text-93e7936b8956 = 更改地址…
text-dac5af10ff8d = 无服务器
text-22965568d22a = 已连接
text-602105be1286 = 无法连接
text-ad117215059b = 无法使用
text-e6af7ee2bde2 = 在本机上
text-ee1271b6517b = 在服务器上
text-c503895aa49c = 喷码机、资料库和日志。使用服务器时，可由多台计算机共享。

## ui::settings::database_dialog

DatabaseDialogWords-Saved = 备份已保存为 {$file}。
DatabaseDialogWords-WillRestore = 对于使用这些记录的每台计算机，喷码机和资料库都将变为 {$file} 中的内容。此后有过更新批准的内容都将撤回。日志、用户和已用序列号会保留，被替换内容的副本也会保留。
text-b8a97f3f51c4 = 连接数据库服务器
text-58575a5b8a1c = 断开与服务器的连接
text-294ed4886fdc = 备份记录
text-96276c8b3a4b = 恢复备份
text-9bfa83719cff = 检查记录
text-882bbd278295 = 保存备份
text-d7b290aa7a1b = 打开备份
text-db8bb2a011e9 = 记录通过了所有检查。
text-c52708b708a3 = 记录未通过检查。请恢复备份。
text-bf91d266ea9b = 正在处理…记录较多时可能需要几分钟。
text-cf13aefdaa39 = 请粘贴 IT 部门提供的地址。每台计算机只需操作一次。
text-7fb9bf17b617 = 服务器地址
text-7e5612859563 = 如果服务器为空，把本机的记录复制过去
text-1535f7b1f366 = 本机将恢复使用连接之前自己的记录。此后有过更新批准的标签和产品将在本机撤回。服务器保留其全部内容。
text-acfc5be785a9 = 断开连接
text-690022423f3a = 一个文件即包含全部记录。其间所有人都可继续工作。
text-1e4ceb584c46 = 包含最近的标签文件及其表
text-519d5b6f0116 = 保存备份…
text-570db5ca15c3 = 请选择备份。确认之前不会有任何改变。
text-27b9789e5035 = 选择备份…
text-2ff3b676c16c = 恢复

## ui::settings::plant_rules

PlantRulesDialogWords-LineCode = {$line} 的代码
PlantRulesDialogWords-LineName = {$line} 的名称
text-63791c269333 = 工厂规则
text-cb44dab9cb9e = 生产日
text-1f005ea8ddab = 各计算机自身的
text-2e84abfd64a7 = 请写成 Europe/Berlin 或 America/Chicago 的形式。
text-ca3ffd44dda4 = 所有标签统一
text-b8b3c63ff866 = 日期可早于当天
text-d33b475c2540 = 日期可晚于当天
text-66f259fc2abf = 其他生产日期都需要质量人员给出理由。
text-4ed3ab2db79a = 只需输入日期和批号
text-d20a613101f1 = 开机时由第二个人复核
text-bc7a5a63944c = 标签可喷印的代码
text-fcd0680efdec = 每条产线的名称和代码
text-ea1f612a24bd = 产线代码

## ui::settings::screen

SettingsScreenWords-Guarded = {$all} 台已保存的喷码机中有 {$guarded} 台已开启此项。
text-3907fa7f8072 = 外观
text-74cdbe70e394 = 实际尺寸
text-fa7fe67124e9 = 数据库
text-60acc53f13a5 = 深色
text-7b863af39ad4 = 跟随桌面
text-dbcd5e7bb7a0 = 浅色
text-efb52e7172b7 = 主题
text-00a4e80c08c5 = 150%
text-38cb31c410c6 = 125%
text-d68761cc1eb2 = 文字大小
text-2362e0f93e5f = 为使所有内容适合此窗口，文字比所选的小。
text-9fb6669a77ea = 单位
text-cafd62297660 = 喷码机
text-910003032ef6 = Dotmark 会持续查询各喷码机的状态、墨水和标签。
text-9a6dabf9b6c6 = 绘制或导入本工厂喷码机所用的点阵字体。
text-04ed182a2dc2 = 工厂字体
text-965f30ac4467 = 保护措施
text-a217126f3253 = 喷码机可以拒绝所有未批准的标签。
text-2bfc3471571e = 批准
text-19c6aa35853a = 操作员可更换产品和检查包装，但不能更改标签。
text-84a6f45797eb = 在产线上
text-f2fd3d7aef76 = 所有产线的换日、班次、代码和包装检查。
text-bb5d713a0259 = 生产任务
text-6b0cc904d081 = 用户
text-26f9f95a152f = 本机
text-e6c3ef4ad63a = 设置文件夹
text-8a9d74e0b782 = 复制文件夹路径
text-3987189c33bc = 路径已复制。
text-405568da6b34 = 随故障报告一起发送的单个文件。
text-268f14bbfe11 = 诊断信息

## ui::settings::users

UsersCardWords-Active = {$count} 个用户可以登录。
text-1c81c4b75daa = 无需登录。设置用户后，由角色决定谁可以设计、批准和下载。
text-8dee5f3cc256 = 暂时无法读取用户。
text-8bfb57c701cf = 添加第一个用户…
text-e9d4466be8e6 = 管理用户…

## ui::shell::account

AccountNews-Idle = {$name} 因空闲已退出登录。没有任何内容丢失或停止。
text-db21c9821f60 = 登录以继续…

## ui::shell::actions

text-844d382292c8 = 产品表已更改
text-5821c5b556d9 = 无法访问已保存的喷码机
text-422406c05023 = 已保存的喷码机未更改

## ui::shell::commands

text-a54e5ae7789b = 正在准备练习工厂…

## ui::shell::database_watch

DatabaseBannerWords-Offline = 无法连接数据库服务器。下载将使用本机的副本继续进行，该副本{$minutes ->
        [0] 生成还不到一分钟
       *[other] 是 {$minutes} 分钟前的
    }。更改和批准需等待。
text-3569199ccd83 = 数据库设置

## ui::shell::documents

DocumentWords-Changed = 您打开 {$path} 之后，其他人更改了它。
DocumentWords-NotReopened = 上次打开的某个标签未能打开。{$cause}
DocumentWords-NotSaved = {$cause}旧文件和当前打开的标签都保持原样。
DocumentWords-Reloaded = {QUOTE($title)}在磁盘上已更改，现按磁盘上的内容显示。
DocumentWords-Saved = 已保存 {$path}
DocumentWords-Unsaved = {QUOTE($title)}有未保存的更改。
text-5abd475b34bf = 打开标签
text-0ae116515f98 = 标签未保存
text-2111f7c28a9e = 保存标签
text-18ee7bf87b4a = 更改标签的文件夹
text-97b825b72232 = 替换对方的版本
text-ab58dfb9293a = 将我的版本另存为其他名称
text-8f9b6d28e47f = 文件已更改
text-31799451ec9f = 有喷码机正忙
text-734c373c3b7f = 关闭标签之前，请等待其结束或将其取消。
text-03782fd816ef = 放弃更改
text-dd0ae7a5cbcf = 保存更改
text-ca66b71d31af = 保存您的工作？
text-2e67e60fc108 = 退出之前，请等待其结束或将其取消。

## ui::shell::export

text-3596ccb241f9 = 导出图片
text-a3887d05c162 = 导出喷码机命令
text-d8c0da635cb7 = 为 PLC 导出

## ui::shell::file_dialog

PathWords-Endings = 请输入文件夹和文件名（{$endings}）。
PathWords-Exists = {$path} 已存在。请替换它，或输入其他名称。
PathWords-Folder = {$path} 是文件夹。请加上文件名。
PathWords-Missing = 文件 {$path} 不存在。请检查文件夹和名称。
PathWords-NoFolder = 文件夹 {$path} 不存在。请检查其名称。
PathWords-Saved = 已保存 {$path}
PathWords-WholeFolder = 请输入文件夹名称。
text-d616bb9d7e1c = 已有一个文件对话框处于打开状态。
text-3df0c14a1826 = 未保存任何内容
text-3efed3de9d4b = 文件名
text-95e154398a4b = 替换

## ui::shell::frame

FrameWords-Crashed = 某项操作中途停止。请保存您的工作，并随报告发送 {$log}。
FrameWords-Title = {$label} - Dotmark
FrameWords-UnsavedTitle = {$label}（未保存）- Dotmark
text-ab827e3fe17d = 出现问题
text-6ddd9db65588 = 练习工厂未能打开
text-70e4129cabc0 = 练习工厂

## ui::shell::guide::manual

text-e8d00a9b9ef4 = 分步指南
text-1777007be95b = 质量人员
text-69c1c83e4407 = 工厂 IT 人员

## ui::shell::guide::reader

text-8dd65d0952ed = 指南
text-437aea62a5bd = 目录
text-5a7b7451f803 = 关闭指南
text-a1c1212619a3 = 放大
text-e94329ff84cf = 显示在界面旁边
text-c3d778b03550 = 这是您打开的第一页。
text-1208ec01f223 = 上一页

## ui::shell::help

HelpWords-About = Dotmark {$version}，工业喷码机标签设计软件。其字体为 Inter，图标为 Lucide。
text-5bb376feacdd = 关于 Dotmark
text-52fe7bd9f8db = 保存诊断信息

## ui::shell::keeping

KeepingNote-Failing = 自动保存未能工作，将会重试。{$cause}
KeepingNote-NotRecovered = 无法恢复未保存的工作。{$cause}
KeepingNote-Recovered = 已恢复 Dotmark 上次停止时未保存的 {$count} 个标签。
KeepingNote-Working = 自动保存已恢复正常。

## ui::shell::line_watch

LineBannerWords-More = 另有 {$count} 条产线需要处理。请查看“工厂”。
LineBannerWords-Show = 显示 {$line}

## ui::shell::menus

text-50009ce1da4d = 文件
text-dcc839a4015c = 视图
text-b79cac926e0b = 帮助

## ui::shell::news

text-48845bff334a = 关闭

## ui::shell::palette

text-9752cb06c11b = 查找命令
text-713166971d73 = 命令
text-52785856c8a0 = 没有名称含这些词的命令。

## ui::shell::practice

PracticeWords-Password = 这里的一切都不是真实的。所有密码都是{QUOTE($password)}。
PracticeWords-Tampered = 已对 {$printer} 执行该操作。
text-a7bb7eb51e65 = 在面板上更改其标签
text-ee555356480a = 把其时钟调慢一小时
text-1d0023fcf374 = 让它出现故障
text-7ff8c6f33a84 = 拔掉其线缆
text-d0d465a554ad = 排除其故障并接好线缆
text-4dfd1513cc38 = 退出练习
text-d74655f38039 = 制造异常

## ui::shell::typefaces

text-3423dfa27976 = 在此之前，每个字符显示为方框中的编号。

## ui::start

WindowError-NotOpened = 窗口无法打开。{$needs}子命令无需窗口即可使用。{$causes}
WindowError-Stopped = 窗口已停止：{$cause}。未保存的标签会在下次启动时恢复。
text-0627247dbfcc = 它需要 Windows 10 或更高版本，或支持 OpenGL 2 的显卡驱动程序。
text-044f937950f9 = 它需要 X11 或 Wayland 桌面，以及 libxkbcommon-x11 和 Mesa 的 OpenGL。

## ui::state::account

text-62dd065c76bf = 无人登录

## ui::state::availability

Unavailable-Errors = 修正 {$count} 个错误后才能下载。
Unavailable-SameForPlc = PLC 向 {$model} 发送的就是常规命令。请导出这些命令。
Unavailable-Unanswered = 请先填写{$prompts}。
text-82dca19b75aa = 请先离开“生产任务”界面。
text-9a0242deea5f = 请先返回“设计”。
text-ea2e02bace65 = 本机正在监视真实的生产任务，练习会将其遮盖。
text-924e7b74c024 = 尚未读取记录。
text-9f3ece294a88 = 没有可撤销的操作。
text-002471848141 = 没有可重做的操作。
text-42098d899df2 = 请先选择字段。
text-c0704cd6ad6b = 请先选择字段或行。
text-d14fcc5fa014 = 请先选择文本字段。
text-0564efd6319d = 此喷码机不能自由放置字段。
text-2d0d73031d83 = 请先选择三个或更多字段。
text-b698bab704b5 = 只打开了一个标签。
text-4290677d290f = 资料库中的标签在“资料库”界面批准。
text-f184e11fc9ef = 还没有已保存的喷码机。
text-f750f595a8d8 = 正在设置时钟。
text-f53d562fd6bf = 表用于填写标签的输入项。请先添加输入项，或让某个日期要求输入保质期。
text-12902568551f = 请先选择产品。
text-3b037d34c1de = 喷码机正忙于处理上一个请求。
text-1dff3edfecc9 = 正在打开标签。
text-3ab139bb1386 = 请先打开标签。
text-242c7ad6fa9d = 此喷码机仅接收已批准的标签。

## ui::state::buttons

UndoTitle-Redo = 重做{$step}
UndoTitle-Undo = 撤销{$step}

## ui::state::command

CommandTitle-Insert = 插入{$kind}
CommandTitle-TextSize = 文字大小 {$percent}%
text-d16fba620e45 = 新建…
text-1f1d592bdd1a = 打开…
text-359106c66bc1 = 导入抓取的命令…
text-06359c03b085 = 另存为…
text-370f354cacb7 = 保存到资料库…
text-d377c8258ea5 = 导出图片…
text-b95454d64645 = 导出喷码机命令…
text-183aca5c0796 = 为 PLC 导出…
text-505fabcdd135 = 关闭标签
text-be746df3b6ca = 下一个标签
text-b3eb37acb66b = 退出
text-a8283ade3185 = 撤销
text-74273989b096 = 重做
text-1f45f02561f4 = 剪切
text-e21f935f11d7 = 复制
text-f3380f7b44bd = 粘贴
text-02cdaabfca80 = 创建副本
text-1fc9a387654d = 全选
text-39f3f3e7d74e = 在行上输入
text-91665800bcc8 = 在行内前移
text-47054b45ccc2 = 在行内后移
text-4b92e8cd37e5 = 上移一行
text-64404a2dfd84 = 下移一行
text-eac0f9c3da59 = 左对齐
text-8f4f8efcbee1 = 右对齐
text-0d2773032bbb = 均匀分布
text-3408d84760b0 = 插入二维码
text-36bb92777fd7 = 插入标准用语…
text-c8cecf030efc = 插入行
text-0e47f09a748f = 放大
text-bc7b631a689b = 缩小
text-cd320a9804e0 = 适合包装
text-578a03939c98 = 适合喷码
text-a73b60386b39 = 点网格
text-a4071234e63b = 跟随系统语言
text-353a0bc98457 = 跟随桌面主题
text-3669a1b2770f = 浅色主题
text-3f11a5cc643a = 深色主题
text-0072e6b93494 = 设计
text-54901bb59fc2 = 此喷码机的页面
text-ee6568a6913b = 转到字段
text-b6e2de6e0e05 = 转到画布
text-3cac76c9b2fa = 转到属性
text-5325ac13a542 = 转到预览日期
text-9be158a0ac8b = 转到喷码机栏
text-77bba482f3b6 = 日历检查…
text-afda8ea3015e = 追溯喷码…
text-b1f95d2381cd = 为其他喷码机转换…
text-a1d6184ac2c2 = 确认稿…
text-7a92e248ba27 = 喷码日历…
text-40c92f8313de = 选择喷码机…
text-0fb5f6816d0c = 此喷码机是否在喷印此标签？
text-1c7dcaee5509 = 接管使用中的喷码机…
text-e5f53200dfbc = 新批次
text-d6eafe823591 = 下载
text-6d040b22c0ce = 字体…
text-e96fe9adb2e4 = 设置所有时钟
text-7a96eee42384 = 产品表…
text-762215fe4cbd = 比较版本…
text-3f5d487fdf90 = 批准…
text-0553dcc923f4 = 仅限已批准标签…
text-00a08c0aec83 = 工厂规则…
text-b0d666bb06c4 = 试用练习工厂
text-77d2c21988dc = 保存诊断信息…

## ui::state::connection

text-697b907557fb = 请选择串口。
text-7c6d1398eb83 = 请输入喷码机的 IP 地址或名称，不含端口。

## ui::state::job

text-fdd53da71d56 = 等待端口

## ui::state::lines

LineGlanceWords-NextCheck = 下次检查 {$at}
text-1c8caebcd1aa = 无生产任务

## ui::state::prefs

PrefsNote-SetAside = 窗口的首选项未能打开，因此将从头开始。旧文件已留存为 {$kept}。{$cause}

## ui::state::printers

DestinationError-Gone = {QUOTE($name)}已不在列表中。请选择喷码机。

## ui::state::tab

text-4bd206d84443 = 更改标签名称
text-fcfda3d253a1 = 更改产品表
text-3b66ef4dae1a = 请先在“记录 > 产品表”中选择表的编码。
text-6fa2110646fd = 请先在“记录 > 产品表”中选择工作表。
text-a3513cae8ceb = 该产品已不再获准使用此标签。请另选一个。
text-73ecde80e6a6 = 该产品的值已改变。下载之前请查看喷码。

## ui::state::watched

WatchedWords-ClockNotSet = 其时钟未设置。{$why}
WatchedWords-Earlier = {$state}（{$at}）
text-3bab00728e04 = 包装正未喷码就通过，请在喷码机上排除故障。在此之前请停止产线。
text-d35276bd2754 = 包装正未喷码就通过，请在喷码机上开始喷印，然后检查一件包装。
text-0b832840c9ff = 正在查询…
text-c1ecc35a8296 = 无应答
text-5fa7aac5375c = 就绪
text-5fcbf73a6f9b = 状态未知
text-57f342c86c28 = 墨水不足
text-c0f169737344 = 喷印中

## ui::units

LengthWords-Ambiguous = 这既可能表示千位，也可能表示小数。请去掉分隔符，或减少小数位数。
LengthWords-Length = {$number} {$unit}
LengthWords-NotALength = 请输入以 {$unit} 为单位的长度。
LengthWords-Size = {$width} × {$height} {$unit}

## ui::users::button

AccountButtonWords-SignedIn = 已登录：{$name}
text-a6a5723d5af9 = 登录…
text-550dc1e95ed1 = 更改我的密码…
text-a1c127df71cf = 切换用户…
text-48f0d3d397d4 = 退出登录

## ui::users::editor

UserEditorWords-Change = 更改 {$name}
text-6b8026bb906e = 添加第一个用户
text-ac856d227536 = 添加用户
text-038128ec4d37 = 保存用户
text-8e865f6375b3 = 从现在起，所有人都需登录才能下载或更改任何内容。第一个用户是管理员，由其添加其他用户。
text-0362743cbbdf = 记录中应显示的名称
text-25c94ba18468 = 密码或 PIN
text-d333ae86f535 = 留空则保留原密码
text-c25337055464 = 角色
text-7ddf27b03715 = 请至少勾选一个角色。
text-493c6ba466ce = 使用已批准的标签和产品进行生产
text-1538876224c2 = 编辑标签、产品和字体
text-adb4104fdf56 = 批准和撤回
text-c8e59f3ad83c = 管理喷码机、用户和数据库

## ui::users::form

text-3dd9df4441fb = 新密码
text-8cd797d87f22 = 再输入一次
text-6a489d48b3a8 = 请在两个框中输入相同的密码。

## ui::users::list

UserListWords-Change = 更改 {$name}…
UserListWords-Disable = 停用 {$name}
UserListWords-Enable = 启用 {$name}
text-60cdf6b11eff = 添加用户…
text-75081b593d15 = 已停用
text-4228aeb07c41 = 规则
text-6300ef800bb8 = 从不
text-c62f583957bd = 空闲时退出登录
text-d82c627fd31f = 批准人不得是作者
text-19853ae68959 = 新恢复码…
text-9da45228f582 = 之前抄下的恢复码将不再有效。
text-376157296fe4 = 生成新的恢复码？
text-4ce7dbfb9284 = 生成

## ui::users::passwords

text-a28ecc92789d = 您的密码已更改。
text-3f9c991f63a9 = 更改密码
text-f83c38fa23a3 = 更改我的密码
text-f1184ea263f3 = 旧密码
text-6ffa30a79e1e = 忘记密码？
text-8c109c6f185e = 设置密码
text-0e2819f93890 = 请让管理员为您设置新密码。如果您是管理员，可在此用工厂的恢复码设置；恢复码曾在添加第一个用户时显示。
text-39dbfa94d2db = 管理员名称
text-5bda8302b5ec = 恢复码
text-b4eb99bfbf78 = 工厂的恢复码
text-2e649c8b0a71 = 请抄下并锁好。忘记密码的管理员可凭此设置新密码。它不会再次显示，之前的恢复码也都不再有效。
text-ea8c66625807 = 我已抄下

## ui::users::sign_in

text-9c6cc35a7071 = 输入密码
text-abb2e69e83bd = 输入名称
text-92ba37f64b26 = 密码或 PIN
text-68bb09a436ff = 请先输入您的名称和密码。

## ui::widgets::calendar

CalendarDayWords-Weekday = {$number ->
        [1] 一
        [2] 二
        [3] 三
        [4] 四
        [5] 五
        [6] 六
       *[7] 日
    }
text-6a2769502a5d = 上个月
text-74e53211fef4 = 下个月
text-a21a5dc62ee1 = 下一年
text-91e33e3ba5c1 = 上一年
text-5d98f37aab9d = 其中没有允许的日期。

## ui::widgets::dot_editor

text-d59d7fb13343 = 点阵左移
text-4b722d7cfccb = 点阵右移
text-b43754495ac6 = 点阵上移
text-21b65dc3a0f8 = 点阵下移
text-fc754d19ba60 = 撤销绘制
text-9f7bdabb344d = 反相
text-f7af31177dca = 对调有墨和空白

## ui::widgets::shifts

ShiftTableWords-Code = 班次 {$number} 的代码
ShiftTableWords-Remove = 移除班次 {$number}
ShiftTableWords-Start = 班次 {$number} 的开始时间
text-db3917036516 = 添加班次
text-75857a458999 = 始于

## ui::widgets::touch

text-511a2da097fa = 删除
text-a8e7235d2ce0 = 小写字母和符号

## ui::widgets::typed

TypedError-LengthNotInRange = 请输入 {$least} 至 {$most} {$unit} 的长度。
TypedError-NotANumber = 请输入整数，或留空。
TypedError-NotInRange = 请输入 {$least} 至 {$most} 的整数。
TypedError-Unreadable = {$name}不能是{QUOTE($text)}。{$why}
