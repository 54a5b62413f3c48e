//! Describes what a label sets in the printer, and builds the commands that set it. `wire` adds their frames.

use jiff::civil::DateTime;

use super::codes::{Barcode, USUAL_SPACING};
use super::size::{MOST_LINES, Size};
use super::wire::{self, FRAME, PAUSE, UPDATE, USUAL_STATION};
use crate::label::counter::Counter;
use crate::label::date::Unit;
use crate::label::shift::Shifts;
use crate::label::units::TimeOfDay;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, hex, readable};
use crate::message::{Message, Text, messages, text};

messages! {
    enum G20iCommand {
        ChooseSize { rows: usize } = "choose the font size for {$rows} {$rows ->
            [one] row
           *[other] rows
        }",
        NameMessage { name: String } = "name the message {QUOTE($name)}",
        SetRollover { time: TimeOfDay } = "change the day at {$time}",
        SetDate { number: usize, format: String } = "set date {$number} to {$format}",
        SetExpiry { number: usize, offset: Message, format: String } =
            "set expiry date {$number} to {$offset}, as {$format}",
        SetTimeFormat { format: String } = "set the time format to {$format}",
        SetShifts { number: usize } = "set shift table {$number}",
        SetRepeats { packs: u32 } = "print each number on {$packs} {$packs ->
            [one] pack
           *[other] packs
        }",
        SetCounter { name: String } = "set counter {QUOTE($name)}",
        SetBoxAndLotCounter { name: String } = "set box and lot counter {QUOTE($name)}",
        SetCountingBarcode { name: String } = "set the barcode with counter {QUOTE($name)}",
    }

    enum G20iRefusal {
        YearTooLate { last_year: i16 } = "its clock ends in {$last_year}. Check this computer's date.",
    }
}

pub const LAST_YEAR: i16 = 2037;

pub fn command(meaning: impl Into<Message>, code: &str, data: impl AsRef<str>) -> Command {
    Command::new(meaning, format!("^1{code}CS{}", data.as_ref()))
}

pub fn start_printing() -> Command {
    command(text!("start printing"), "R01", "1")
}

pub fn stop_printing() -> Command {
    command(text!("stop printing"), "R01", "0")
}

/// Assumption: the clock's letter is a small L and the time format's a capital I. The scan shows them alike.
pub fn set_clock(to: DateTime) -> Result<Command, Fault> {
    let set = command(text!("set the clock"), "l01", to.strftime("%H%M%S%d%m%Y").to_string());
    if to.year() > LAST_YEAR {
        let why = G20iRefusal::YearTooLate { last_year: LAST_YEAR };
        return Err(Fault::Refused { command: set.meaning, why: why.into() });
    }
    Ok(set)
}

/// Writes a variable item, such as `D0`, as it stands in a row.
pub fn item(name: &str) -> String {
    format!("`{name}`")
}

/// Finds or adds `value` among the printer's `room` places for its kind, and returns its number. Equal values share a
/// place. Returns `None` if all places are taken.
pub fn place_for<T: PartialEq>(places: &mut Vec<T>, value: T, room: usize) -> Option<usize> {
    if let Some(known) = places.iter().position(|known| *known == value) {
        return Some(known);
    }
    if places.len() >= room {
        return None;
    }
    places.push(value);
    Some(places.len() - 1)
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expiry {
    pub amount: i32,
    /// The unit is days, months or years.
    pub unit: Unit,
    pub format: String,
}

#[derive(Clone, Debug, Default)]
pub struct DateSettings {
    /// The hour is 0 for midnight. A label without a live date has none.
    pub rollover_hour: Option<i32>,
    pub dates: Vec<String>,
    pub expiries: Vec<Expiry>,
    pub time: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct NamedCounter {
    pub name: String,
    pub counter: Counter,
}

#[derive(Clone, Debug, Default)]
pub struct Counters {
    /// The single counters all have the same repeats.
    pub singles: Vec<NamedCounter>,
    /// Each pair is the box counter, then the lot counter that it carries.
    pub pairs: Vec<[NamedCounter; 2]>,
    /// The barcode belongs here because it may have a counter, and its spacing is set with the repeats.
    pub barcode: Option<Barcode>,
}

impl Counters {
    pub fn all(&self) -> impl Iterator<Item = &NamedCounter> {
        self.singles.iter().chain(self.pairs.iter().flatten()).chain(self.in_barcode())
    }

    fn in_barcode(&self) -> Option<&NamedCounter> {
        self.barcode.as_ref()?.counter.as_ref().map(|dynamic| &dynamic.0)
    }

    pub fn has_fixed_barcode(&self) -> bool {
        self.barcode.as_ref().is_some_and(|barcode| barcode.counter.is_none())
    }

    pub fn repeats(&self) -> Option<u32> {
        self.singles.first().or(self.in_barcode()).map(|single| single.counter.repeats)
    }

    /// Without `restart`, only a static barcode is sent, since it holds no count. It is sent every time, because no
    /// download is ever confirmed.
    fn commands(&self, restart: bool) -> Vec<Command> {
        let mut commands = Vec::new();
        let sets_counts = restart || self.all().next().is_none();
        if sets_counts {
            if let Some(repeat) = self.set_repeats() {
                commands.push(repeat);
            }
            // Assumption: the current repeat value is sent, as the parameters say. The example leaves it out.
            for (number, NamedCounter { name, counter }) in self.singles.iter().enumerate() {
                let data = format!("{number}{}{:010}", counter_values(counter), 0);
                commands.push(command(G20iCommand::SetCounter { name: name.clone() }, "C01", data));
            }
            for (number, NamedCounter { name, counter }) in self.pairs.iter().flatten().enumerate() {
                let data = format!("{number:02}{}", counter_values(counter));
                commands.push(command(G20iCommand::SetBoxAndLotCounter { name: name.clone() }, "k01", data));
            }
        }
        if let Some(barcode) = &self.barcode
            && (sets_counts || self.has_fixed_barcode())
        {
            commands.push(set_barcode(barcode));
        }
        commands
    }

    /// Assumption: the repeat value is how many packs get each number, and 0 means one.
    fn set_repeats(&self) -> Option<Command> {
        let packs = self.repeats().or(self.barcode.as_ref().map(|_| 1))?;
        let spacing = self.barcode.as_ref().map_or(USUAL_SPACING, |barcode| barcode.spacing);
        let data = format!("1{:010}{spacing:03}", if packs == 1 { 0 } else { packs });
        Some(command(G20iCommand::SetRepeats { packs }, "q01", data))
    }
}

/// Returns the parameters that every command with a counter has.
fn counter_values(counter: &Counter) -> String {
    let Counter { first, last, step, leading_zeros, .. } = counter;
    let (down, zeros) = (u8::from(counter.counts_down()), u8::from(*leading_zeros));
    format!("{down}{zeros}{step:03}{first:010}{:010}{last:010}", counter.number(counter.beginning()))
}

/// Assumption: the message's barcode is the static or the dynamic one, whichever was set last.
fn set_barcode(Barcode { bars, prefix, counter, .. }: &Barcode) -> Command {
    let Some((NamedCounter { name, counter }, suffix)) = counter else {
        return command(text!("set the barcode"), "g01", bars.parameters() + prefix);
    };
    let data = format!("{}{}{prefix}##{suffix}", bars.parameters(), counter_values(counter));
    command(G20iCommand::SetCountingBarcode { name: name.clone() }, "h01", data)
}

fn set_expiry(number: usize, expiry: &Expiry) -> Command {
    let amount = expiry.amount;
    let unit = match expiry.unit {
        Unit::Years => 2,
        Unit::Months => 1,
        _ => 0,
    };
    let offset = expiry.unit.words(amount);
    let meaning = G20iCommand::SetExpiry { number, offset, format: expiry.format.clone() };
    command(meaning, &format!("Z{number}1"), format!("{amount:04}`{unit}{}", expiry.format))
}

/// Which of the two message commands is used.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    WhilePrinting,
    Stopped,
}

/// All that one label sets in the printer.
#[derive(Clone, Debug)]
pub struct G20iMessage {
    pub name: String,
    pub size: Size,
    pub uppercase: bool,
    /// Each row is text with its variable items.
    pub lines: Vec<String>,
    pub date_settings: DateSettings,
    pub shifts: Vec<Shifts>,
    pub counters: Counters,
}

impl G20iMessage {
    /// Returns the commands that change no print until a message follows them.
    ///
    /// Assumption: either message command takes them up, and the font type is `U02` as in its examples, not `u02`.
    pub fn preamble(&self) -> Vec<Command> {
        let font_type =
            if self.uppercase { text!("choose the uppercase font") } else { text!("choose the normal font") };
        let rows = self.size.lines();
        vec![
            command(G20iCommand::ChooseSize { rows }, "U01", (rows - 1).to_string()),
            command(font_type, "U02", u8::from(self.uppercase).to_string()),
            command(G20iCommand::NameMessage { name: self.name.clone() }, "M07", &self.name),
        ]
    }

    /// Returns the commands for the items that live outside the message. Each acts at once, on the old message too.
    fn settings(&self, with_counters: bool) -> Vec<Command> {
        let DateSettings { rollover_hour, dates, expiries, time } = &self.date_settings;
        let mut commands = Vec::new();
        if let Some(hour) = *rollover_hour {
            let meaning = G20iCommand::SetRollover { time: TimeOfDay::new(hour, 0) };
            commands.push(command(meaning, "T01", format!("{}{hour:02}00", u8::from(hour > 0))));
        }
        for (number, format) in dates.iter().enumerate() {
            let meaning = G20iCommand::SetDate { number, format: format.clone() };
            commands.push(command(meaning, &format!("A{number}1"), format));
        }
        for (number, expiry) in expiries.iter().enumerate() {
            commands.push(set_expiry(number, expiry));
        }
        if let Some(format) = time {
            commands.push(command(G20iCommand::SetTimeFormat { format: format.clone() }, "I01", format));
        }
        for (number, Shifts(shifts)) in self.shifts.iter().enumerate() {
            let mut data = format!("{number}{}", shifts.len());
            for shift in shifts {
                data += &format!("{:`>2}{:02}{:02}", shift.code, shift.from.hour(), shift.from.minute());
            }
            commands.push(command(G20iCommand::SetShifts { number }, "J01", data));
        }
        commands.extend(self.counters.commands(with_counters));
        commands
    }

    /// All six rows are sent, so that none of the old message's rows can stay.
    pub fn set_message(&self, switch: Switch) -> Command {
        let line = |index| item(&format!("@{index}")) + self.lines.get(index).map_or("", String::as_str);
        let lines: String = (0..MOST_LINES).map(line).collect();
        match switch {
            Switch::WhilePrinting => command(text!("set the message while printing"), "M03", lines),
            Switch::Stopped => command(text!("set the message"), "M01", lines),
        }
    }

    /// Returns the commands that follow the preamble.
    pub fn switch_over(&self, switch: Switch, with_counters: bool) -> Vec<Command> {
        let mut commands = self.settings(with_counters);
        commands.push(self.set_message(switch));
        if switch == Switch::Stopped {
            commands.insert(0, stop_printing());
            commands.push(start_printing());
        }
        commands
    }

    pub fn commands(&self, switch: Switch) -> Vec<Command> {
        [self.preamble(), self.switch_over(switch, true)].concat()
    }

    /// Lists the commands as in table 2, "PLC to Printer". The result is a file, so it is always in English.
    pub fn for_plc(&self, switch: Switch) -> String {
        let example = wire::frame(&Command::new(Text::NONE, "COMMAND"), Some(USUAL_STATION));
        let mut text = format!(
            "# {:?} for a Domino G20i. Send each command in turn, and wait at least {} ms after it.\n\
             # \\0 is one NUL byte. The printer never answers, and a new message takes up to {} s to print.\n\
             # Assumed frame on RS-485: {}, then \"0\" up to {FRAME} bytes.\n\
             # The two characters after the colon are the printer's address in hex: 11 is 0b.\n",
            self.name,
            PAUSE.as_millis(),
            UPDATE.as_secs(),
            readable(&example.bytes).trim_end_matches('0').replace("<00>", "\\0"),
        );
        for command in self.commands(switch) {
            let bytes = wire::frame(&command, None).bytes;
            let (meaning, length) = (command.meaning.english(), bytes.len());
            text += &format!("\n# {meaning} ({length} bytes)\n{}\\0\n# {}\n", readable(&command.bytes), hex(&bytes));
        }
        text
    }
}
