//! What a label means to an Ax. Two labels that print alike are equal here, however their bytes differ.

use crate::label::date::calendar::{Calendar, Digits};
use crate::label::date::part::Part;
use crate::label::units::TimeOfDay;
use crate::link::traffic::readable;
use crate::raster::font::Look;

/// Part 9, `OM`.
pub const LONGEST_NAME: usize = 50;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct AxMessage {
    pub lines: Vec<Vec<Item>>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub pen: Pen,
    pub thing: Thing,
}

/// The attributes in force. Each line starts with the default.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Pen {
    /// Counts the print format's heights from 0.
    pub size: usize,
    pub bold: bool,
    pub reverse: bool,
    pub invert: bool,
}

impl Pen {
    pub fn look(self) -> Look {
        Look::new(self.bold, self.reverse, self.invert)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Thing {
    Character(char),
    ThinSpace,
    Clock(ClockField),
    Serial(Serial),
    Shifts(Vec<Window>),
    External(External),
    /// Part 7, `q` or `z`, with its parameters. The code's data follows, up to its end.
    CodeStart(String),
    CodeEnd(char),
    /// By its name in the printer.
    Logo(String),
    /// A command that we never write, or a damaged one.
    Unknown(Vec<u8>),
}

/// Part 7, `o`. Assumption: a printer adds the years first.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ClockOffset {
    pub years: u16,
    pub days: u16,
    pub hours: u16,
    pub minutes: u16,
}

impl ClockOffset {
    /// All that matters to the time of day.
    pub fn within_day(self) -> Self {
        Self { years: 0, days: 0, ..self }
    }
}

/// Part 7, `n`, `w` and `}`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClockField {
    pub offset: ClockOffset,
    pub letter: u8,
    pub digits: Digits,
    pub calendar: Calendar,
}

impl ClockField {
    pub fn is_time(self) -> bool {
        b"HIMNO".contains(&self.letter)
    }

    /// The shared table that it prints from.
    pub fn table(self) -> Option<Table> {
        Table::OF_NAMES.iter().find(|entry| entry.2 == self.letter).map(|entry| entry.0)
    }
}

/// Part 7, `|`: so many characters of a product's record, which has no delimiters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct External {
    pub length: usize,
    pub offset: usize,
    pub by_ethernet: bool,
}

/// Part 7, `j`.
#[derive(Clone, Debug, PartialEq)]
pub struct Serial {
    /// 1 or 2.
    pub id: u8,
    /// Number 2 moves on when number 1 wraps.
    pub linked: bool,
    pub width: usize,
    pub first: u64,
    pub last: u64,
    pub step: u64,
    pub leading_zeros: bool,
    /// Both empty for a plain number.
    pub letters: [String; 2],
    pub letters_after: bool,
    /// Assumption: how many more products get each value, after the first.
    pub repeats: u32,
    /// The next value to print, with its zeros. It moves as the printer prints.
    pub next: String,
}

impl Serial {
    pub fn counts_like(&self, other: &Self) -> bool {
        *self == Self { next: self.next.clone(), ..other.clone() }
    }
}

/// Part 7, `p`: a code, and the first and last minute in which it prints.
#[derive(Clone, Debug, PartialEq)]
pub struct Window {
    pub from: TimeOfDay,
    pub to: TimeOfDay,
    pub code: String,
}

impl AxMessage {
    pub fn things(&self) -> impl Iterator<Item = &Thing> {
        self.lines.iter().flatten().map(|item| &item.thing)
    }

    pub fn serials(&self) -> impl Iterator<Item = &Serial> {
        self.things().filter_map(|thing| if let Thing::Serial(serial) = thing { Some(serial) } else { None })
    }

    pub fn serials_mut(&mut self) -> impl Iterator<Item = &mut Serial> {
        let things = self.lines.iter_mut().flatten().map(|item| &mut item.thing);
        things.filter_map(|thing| if let Thing::Serial(serial) = thing { Some(serial) } else { None })
    }

    /// Without where its counters stand, and without what leaves no trace in a print.
    pub fn meaning(&self) -> Self {
        let mut plain = self.clone();
        plain.serials_mut().for_each(|serial| serial.next.clear());
        for Item { pen, thing } in plain.lines.iter_mut().flatten() {
            match thing {
                Thing::Character(' ') | Thing::ThinSpace => (pen.reverse, pen.invert) = (false, false),
                Thing::Clock(field) if field.is_time() => field.offset = field.offset.within_day(),
                _ => {}
            }
        }
        plain.lines.iter_mut().for_each(drop_check_digits);
        while plain.lines.pop_if(|line| line.is_empty()).is_some() {}
        plain
    }
}

/// Part 7, `q`, note 2: EAN and UPC are read back without them.
fn drop_check_digits(line: &mut Vec<Item>) {
    let mut start = 0;
    while let [first, second, rest @ ..] = &line[start.min(line.len())..] {
        let digits = rest.iter().take_while(|item| matches!(item.thing, Thing::Character('0'..='9'))).count();
        if matches!(&first.thing, Thing::CodeStart(command) if command == "q4")
            && matches!(
                (&second.thing, digits),
                (Thing::Character('$'), 8) | (Thing::Character('&'), 12) | (Thing::Character('@'), 13)
            )
        {
            line.remove(start + 1 + digits);
        }
        start += 1;
    }
}

/// What all labels on a printer share: the names of part 3, and the bar widths of part 6.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Table {
    Months,
    Days,
    Hours,
    Code39Bars,
    ItfBars,
    RetailBars,
}

impl Table {
    pub const ALL: [Self; 6] =
        [Self::Months, Self::Days, Self::Hours, Self::Code39Bars, Self::ItfBars, Self::RetailBars];
    /// Each with the part that it names, and the letter of `n` that prints it. In the order of the enum.
    pub const OF_NAMES: [(Self, Part, u8); 3] =
        [(Self::Months, Part::Month, b'G'), (Self::Days, Part::Weekday, b'J'), (Self::Hours, Part::Hour, b'O')];

    pub fn command(self) -> &'static str {
        ["D", "E", "Y", "f11", "f12", "f14"][self as usize]
    }

    pub fn title(self) -> &'static str {
        [
            "month names",
            "day names",
            "hour letters",
            "Code 39 bar widths",
            "Interleaved 2 of 5 bar widths",
            "EAN and UPC bar widths",
        ][self as usize]
    }

    pub fn holds_bar_widths(self) -> bool {
        self >= Self::Code39Bars
    }

    /// The characters in each entry.
    pub fn width(self) -> usize {
        if self == Self::Hours { 1 } else { 3 }
    }

    /// Part 3, `D`, `E` and `Y`.
    pub fn takes(self, c: char) -> bool {
        ('A'..='z').contains(&c) || (self == Self::Hours && matches!(c, '1'..='9' | ' '))
    }

    /// What the parameters of its command say. Part 6, `f`: the last byte is unused, and is 4 in the manual's reply.
    /// EAN and UPC have only a module (note 3), and a module of 10 is the byte 0A.
    pub fn text(self, parameters: &[u8]) -> String {
        match parameters {
            [module @ .., gap, wide, _] if self.holds_bar_widths() => {
                let module = if module == [0x0A] { "10".to_owned() } else { readable(module) };
                let ratios = if self == Self::RetailBars { "10".to_owned() } else { readable(&[*gap, *wide]) };
                format!("{module}{ratios}0")
            }
            _ => readable(parameters),
        }
    }

    pub fn factory_text(self) -> &'static str {
        let names = ["JANFEBMARAPRMAYJUNJULAUGSEPOCTNOVDEC", "MONTUEWEDTHUFRISATSUN", "ABCDEFGHJKLMNPQRSTUVWXYZ"];
        names.get(self as usize).unwrap_or(&"1100")
    }
}
