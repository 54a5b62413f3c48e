//! What a label sets in the printer, and the commands that set it. They are bare here; `wire` frames them.

use jiff::civil::DateTime;

use super::codes::{Barcode, USUAL_SPACING};
use super::size::{MOST_LINES, Size};
use super::wire::{self, FRAME, PAUSE, UPDATE, USUAL_STATION};
use crate::label::counter::Counter;
use crate::label::date::Unit;
use crate::label::shift::Shifts;
use crate::label::words::count;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, hex, readable};

pub const LAST_YEAR: i16 = 2037;

pub fn command(meaning: impl Into<String>, code: &str, data: impl AsRef<str>) -> Command {
    Command::new(meaning, format!("^1{code}CS{}", data.as_ref()))
}

pub fn start_printing() -> Command {
    command("start printing", "R01", "1")
}

pub fn stop_printing() -> Command {
    command("stop printing", "R01", "0")
}

/// Assumption: the clock's letter is a small L and the time format's a capital I. The scan shows them alike.
pub fn set_clock(to: DateTime) -> Result<Command, Fault> {
    let set = command("set the clock", "l01", to.strftime("%H%M%S%d%m%Y").to_string());
    if to.year() > LAST_YEAR {
        let why = format!("its clock ends in {LAST_YEAR}. Check this computer's date.");
        return Err(Fault::Refused { command: set.meaning, why });
    }
    Ok(set)
}

/// A variable item as it stands in a line, such as `D0`.
pub fn item(name: &str) -> String {
    format!("`{name}`")
}

/// The number of `value` among the printer's `room` places for its kind. An equal value shares its place.
pub fn place_for<T: PartialEq>(places: &mut Vec<T>, value: T, room: usize) -> Option<usize> {
    places.iter().position(|known| *known == value).or_else(|| {
        (places.len() < room).then(|| {
            places.push(value);
            places.len() - 1
        })
    })
}

#[derive(Clone, Debug, PartialEq)]
pub struct Expiry {
    pub amount: i32,
    /// Days, months or years.
    pub unit: Unit,
    pub format: String,
}

#[derive(Clone, Debug, Default)]
pub struct Clockwork {
    /// `None` for a label without a live date; 0 for midnight.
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
    /// They all have the same repeats.
    pub singles: Vec<NamedCounter>,
    /// The box counter, then the lot counter that it carries.
    pub pairs: Vec<[NamedCounter; 2]>,
    /// It may have a counter, and its spacing is set with the repeats.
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

    /// Without `restart`, only what holds no count. No download is confirmed, so that goes again each time.
    fn commands(&self, restart: bool) -> Vec<Command> {
        let values = |counter: &Counter| {
            let Counter { first, last, step, leading_zeros, .. } = counter;
            let (down, zeros) = (u8::from(counter.counts_down()), u8::from(*leading_zeros));
            format!("{down}{zeros}{step:03}{first:010}{:010}{last:010}", counter.number(counter.beginning()))
        };
        // Assumption: the repeat value is how many packs get each number, and 0 means one.
        let spacing = self.barcode.as_ref().map_or(USUAL_SPACING, |barcode| barcode.spacing);
        let repeat = self.repeats().or(self.barcode.as_ref().map(|_| 1)).map(|repeats| {
            let data = format!("1{:010}{spacing:03}", if repeats == 1 { 0 } else { repeats });
            command(format!("print each number on {}", count(repeats, "pack")), "q01", data)
        });
        // Assumption: the current repeat value is sent, as the parameters say. The example leaves it out.
        let singles = self.singles.iter().enumerate().map(|(number, NamedCounter { name, counter })| {
            command(format!("set counter {name:?}"), "C01", format!("{number}{}{:010}", values(counter), 0))
        });
        let paired = self.pairs.iter().flatten().enumerate().map(|(number, NamedCounter { name, counter })| {
            command(format!("set box and lot counter {name:?}"), "k01", format!("{number:02}{}", values(counter)))
        });
        // Assumption: the message's barcode is the static or the dynamic one, whichever was set last.
        let barcode = self.barcode.iter().map(|Barcode { bars, prefix, counter, .. }| match counter {
            None => command("set the barcode", "g01", bars.parameters() + prefix),
            Some((NamedCounter { name, counter }, suffix)) => {
                let data = format!("{}{}{prefix}##{suffix}", bars.parameters(), values(counter));
                command(format!("set the barcode with counter {name:?}"), "h01", data)
            }
        });
        if restart || self.all().next().is_none() {
            repeat.into_iter().chain(singles).chain(paired).chain(barcode).collect()
        } else {
            barcode.filter(|_| self.has_fixed_barcode()).collect()
        }
    }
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
    /// Text with its variable items.
    pub lines: Vec<String>,
    pub clockwork: Clockwork,
    pub shifts: Vec<Shifts>,
    pub counters: Counters,
}

impl G20iMessage {
    /// The commands that change no print until a message follows them.
    ///
    /// Assumption: either message command takes them up, and the font type is `U02` as in its examples, not `u02`.
    pub fn preamble(&self) -> Vec<Command> {
        let font_type = if self.uppercase { "uppercase" } else { "normal" };
        let lines = self.size.lines();
        vec![
            command(format!("choose the font size for {}", count(lines, "line")), "U01", (lines - 1).to_string()),
            command(format!("choose the {font_type} font"), "U02", u8::from(self.uppercase).to_string()),
            command(format!("name the message {:?}", self.name), "M07", &self.name),
        ]
    }

    /// The commands for what lives outside the message. Each acts at once, on the old message too.
    fn settings(&self, with_counters: bool) -> Vec<Command> {
        let Clockwork { rollover_hour, dates, expiries, time } = &self.clockwork;
        let mut commands = Vec::from_iter(rollover_hour.map(|hour| {
            command(format!("change the day at {hour:02}:00"), "T01", format!("{}{hour:02}00", u8::from(hour > 0)))
        }));
        for (number, format) in dates.iter().enumerate() {
            commands.push(command(format!("set date {number} to {format}"), &format!("A{number}1"), format));
        }
        for (number, Expiry { amount, unit, format }) in expiries.iter().enumerate() {
            let meaning = format!("set expiry date {number} to {}, as {format}", count(amount, unit.noun()));
            let unit = [Unit::Days, Unit::Months, Unit::Years].iter().position(|known| known == unit).unwrap_or(0);
            commands.push(command(meaning, &format!("Z{number}1"), format!("{amount:04}`{unit}{format}")));
        }
        commands.extend(time.iter().map(|format| command(format!("set the time format to {format}"), "I01", format)));
        for (number, Shifts(shifts)) in self.shifts.iter().enumerate() {
            let codes = shifts
                .iter()
                .map(|shift| format!("{:`>2}{:02}{:02}", shift.code, shift.from.hour(), shift.from.minute()));
            let data = format!("{number}{}{}", shifts.len(), codes.collect::<String>());
            commands.push(command(format!("set shift table {number}"), "J01", data));
        }
        commands.extend(self.counters.commands(with_counters));
        commands
    }

    /// All six lines are sent, so that none of the old message's can stay.
    pub fn set_message(&self, switch: Switch) -> Command {
        let line = |index| item(&format!("@{index}")) + self.lines.get(index).map_or("", String::as_str);
        let lines: String = (0..MOST_LINES).map(line).collect();
        match switch {
            Switch::WhilePrinting => command("set the message while printing", "M03", lines),
            Switch::Stopped => command("set the message", "M01", lines),
        }
    }

    /// What follows the preamble.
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

    /// Table 2, "PLC to Printer".
    pub fn for_plc(&self, switch: Switch) -> String {
        let example = wire::frame(&Command::new("", "COMMAND"), Some(USUAL_STATION));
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
            let (meaning, length) = (&command.meaning, count(bytes.len(), "byte"));
            text += &format!("\n# {meaning} ({length})\n{}\\0\n# {}\n", readable(&command.bytes), hex(&bytes));
        }
        text
    }
}
