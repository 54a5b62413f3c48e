//! The settings that live in a printer. A table for each family drives the window, the command line and the wire.

use std::collections::BTreeMap;

use crate::label::units::TimeOfDay;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, Text, list_and, list_or, messages, text};

messages! {
    enum RegisterCommand {
        Read { settings: Message } = "read {$settings}",
        Set { settings: Message } = "set {$settings}",
    }

    enum PrinterSettingError {
        Unknown { key: String, known: Message } = "This printer has no setting {QUOTE($key)}. It has {$known}.",
        WrongValue { title: Text, range: Message, value: String } = "{$title} takes {$range}, not {QUOTE($value)}.",
    }

    enum SettingRange {
        Switch = "on or off",
        Number { least: String, most: String } = "{$least} to {$most}",
        NumberWithUnit { least: String, most: String, unit: Text } = "{$least} to {$most} {$unit}",
        Text { longest: usize, characters: Text } = "up to {$longest} {$characters}",
        Letters { count: usize } = "{$count} letters, with spaces between them",
        Names { count: usize, width: usize } = "{$count} names of {$width} letters, with spaces between them",
        Times { most: usize } = "{$most ->
            [one] a time like 06:00
           *[other] up to {$most} times, like 06:00, 14:00
        }",
    }
}

/// Values as people write them, by their settings' keys.
pub type Values = BTreeMap<String, String>;

/// A family's settings, and the functions that read and write them.
pub struct Table {
    pub registers: &'static [Register],
    /// Whether the printer says that it took a value.
    pub answers: bool,
    /// Gets in step with the printer and reads every setting that it tells.
    pub read: fn(&mut Wire) -> Result<Values, Fault>,
    /// Writes one register. It follows `read` on the same wire, and gets a field for each of the register's settings.
    pub write: fn(&mut Wire, &Register, &[String]) -> Result<(), Fault>,
}

impl Table {
    pub fn settings(&self) -> impl Iterator<Item = (&'static Register, &'static Setting)> + use<> {
        self.registers.iter().flat_map(|register| register.settings.iter().map(move |setting| (register, setting)))
    }

    pub fn find(&self, key: &str) -> Result<(&'static Register, &'static Setting), Message> {
        if let Some(found) = self.settings().find(|(_, setting)| setting.key == key) {
            return Ok(found);
        }
        let known = list_and(self.settings().map(|(_, setting)| setting.key));
        Err(PrinterSettingError::Unknown { key: key.to_owned(), known }.into())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Group {
    Position,
    Speed,
    Detector,
    Repeat,
    Look,
    Tables,
    /// Counts move as products pass, and restoring an old one would repeat numbers. So no file holds them.
    Counts,
    Machine,
}

impl Group {
    pub const ALL: [(Self, Text); 8] = [
        (Self::Position, text!("Position on the pack")),
        (Self::Speed, text!("Speed and encoder")),
        (Self::Detector, text!("Product detector")),
        (Self::Repeat, text!("Repeats")),
        (Self::Look, text!("Size and direction")),
        (Self::Tables, text!("Names and tables")),
        (Self::Counts, text!("Counts")),
        (Self::Machine, text!("The printer itself")),
    ];
}

/// The settings that one command carries.
pub struct Register {
    /// The command, in its family's own terms.
    pub code: &'static str,
    pub group: Group,
    pub settings: &'static [Setting],
    /// Whether the printer takes it only while it is not printing.
    pub pauses: bool,
}

pub const fn register(code: &'static str, group: Group, settings: &'static [Setting]) -> Register {
    Register { code, group, settings, pauses: false }
}

impl Register {
    pub const fn pausing(self) -> Self {
        Self { pauses: true, ..self }
    }

    /// Returns the meaning of the command that reads it.
    pub fn reading(&self) -> Message {
        RegisterCommand::Read { settings: self.titles() }.into()
    }

    /// Returns the meaning of the command that sets it.
    pub fn setting(&self) -> Message {
        RegisterCommand::Set { settings: self.titles() }.into()
    }

    fn titles(&self) -> Message {
        list_and(self.settings.iter().map(|setting| Message::from(setting.title).lowercased()))
    }

    /// Adds the printer's fields to `values`, and skips any that make no sense. They come in the order of the settings.
    pub fn take<'a>(&self, fields: impl IntoIterator<Item = &'a str>, values: &mut Values) {
        for (setting, field) in self.settings.iter().zip(fields) {
            if let Some(value) = setting.of_field(field) {
                values.insert(setting.key.to_owned(), value);
            }
        }
    }
}

pub struct Setting {
    /// Its name in files and on the command line. A profile's option of the same key describes the same thing.
    pub key: &'static str,
    pub title: Text,
    pub help: Text,
    pub kind: Kind,
    /// The printer takes a lower number as this one, and may read it back as either.
    floor: u64,
}

pub const fn setting(key: &'static str, title: Text, kind: Kind, help: Text) -> Setting {
    Setting { key, title, help, kind, floor: 0 }
}

/// The values that a setting takes. A "field" is a value in the form that the printer has it.
#[derive(Clone, Copy)]
pub enum Kind {
    /// It holds the fields for `off` and for `on`.
    Switch(&'static str, &'static str),
    /// Each value stands with its title and its field.
    Choice(&'static [(&'static str, Text, &'static str)]),
    /// The limits count in the last decimal place. The field is at least `width` digits, or that many bytes.
    Number { least: u64, most: u64, decimals: usize, unit: Text, measure: Option<Measure>, width: usize },
    /// It takes up to `longest` characters that pass `fits`. `these` describes them to the user.
    Text { longest: usize, fits: fn(char) -> bool, these: Text },
    /// It takes `count` names of `width` characters, written with spaces between them.
    Names { count: usize, width: usize, fits: fn(char) -> bool },
    /// It takes up to so many times of day, written with commas between them.
    Times(usize),
}

/// A unit of length or speed that can be converted to the user's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Measure {
    Millimetres,
    Inches,
    HundredthsOfAnInch,
    /// Only the printer's profile says how long one is.
    Strokes,
    MetresAMinute,
    FeetAMinute,
    InchesAMinute,
}

impl Measure {
    pub const fn unit(self) -> Text {
        match self {
            Self::Millimetres => text!("mm"),
            Self::Inches => text!("in"),
            Self::HundredthsOfAnInch => text!("/100 in"),
            Self::Strokes => text!("strokes"),
            Self::MetresAMinute => text!("m/min"),
            Self::FeetAMinute => text!("ft/min"),
            Self::InchesAMinute => text!("in/min"),
        }
    }
}

pub const fn whole(least: u64, most: u64, unit: Text, width: usize) -> Kind {
    Kind::Number { least, most, decimals: 0, unit, measure: None, width }
}

pub const fn measured(least: u64, most: u64, measure: Measure, width: usize) -> Kind {
    Kind::Number { least, most, decimals: 0, unit: measure.unit(), measure: Some(measure), width }
}

pub const fn inches(least: u64, most: u64, decimals: usize, width: usize) -> Kind {
    Kind::Number { least, most, decimals, unit: Measure::Inches.unit(), measure: Some(Measure::Inches), width }
}

pub(super) fn with_point(number: u64, decimals: usize) -> String {
    let mut digits = format!("{number:00$}", decimals + 1);
    if decimals > 0 {
        digits.insert(digits.len() - decimals, '.');
    }
    digits
}

/// More decimals than the printer has are refused, never rounded.
pub(super) fn without_point(text: &str, decimals: usize) -> Option<u64> {
    let (units, fraction) = text.split_once('.').unwrap_or((text, ""));
    let fraction = fraction.trim_end_matches('0');
    let digits = format!("{units}{fraction:0<decimals$}");
    let is_valid = !units.is_empty() && fraction.len() <= decimals && digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|_| is_valid)
}

impl Setting {
    pub const fn acting_as_at_least(self, floor: u64) -> Self {
        Self { floor, ..self }
    }

    /// Returns whether two values, in their standard spelling, act alike.
    pub fn acts_alike(&self, one: &str, other: &str) -> bool {
        let is_at_floor = |value: &str| self.floor > 0 && value.parse().is_ok_and(|number: u64| number <= self.floor);
        one == other || (is_at_floor(one) && is_at_floor(other))
    }

    /// Describes the values that it takes.
    pub fn range(&self) -> Message {
        let range = match self.kind {
            Kind::Switch(..) => SettingRange::Switch,
            Kind::Choice(choices) => return list_or(choices.iter().map(|choice| choice.0)),
            Kind::Number { least, most, decimals, unit, .. } => {
                let [least, most] = [least, most].map(|limit| with_point(limit, decimals));
                if unit.is_empty() {
                    SettingRange::Number { least, most }
                } else {
                    SettingRange::NumberWithUnit { least, most, unit }
                }
            }
            Kind::Text { longest, these, .. } => SettingRange::Text { longest, characters: these },
            Kind::Names { count, width: 1, .. } => SettingRange::Letters { count },
            Kind::Names { count, width, .. } => SettingRange::Names { count, width },
            Kind::Times(most) => SettingRange::Times { most },
        };
        range.into()
    }

    /// Shows a value with its unit, or by its title.
    pub fn words(&self, value: &str) -> Message {
        match self.kind {
            Kind::Number { unit, .. } => Message::joined(" ", [Message::verbatim(value.trim()), unit.into()]),
            Kind::Choice(choices) => match choices.iter().find(|choice| choice.0 == value) {
                Some(choice) => choice.1.into(),
                None => Message::verbatim(value),
            },
            Kind::Text { .. } => Message::verbatim(format_args!("{value:?}")),
            _ => Message::verbatim(value),
        }
    }

    /// Returns how many characters or bytes its field has, or 0 if that varies.
    pub fn width(&self) -> usize {
        match self.kind {
            Kind::Switch(off, _) => off.len(),
            Kind::Choice(choices) => choices.first().map_or(0, |choice| choice.2.len()),
            Kind::Number { width, .. } => width,
            Kind::Names { count, width, .. } => count * width,
            Kind::Text { .. } | Kind::Times(_) => 0,
        }
    }

    /// Turns a value into the form that the printer takes.
    pub fn field(&self, value: &str) -> Result<String, Message> {
        let field = match self.kind {
            Kind::Switch(off, _) if value == "off" => Some(off.to_owned()),
            Kind::Switch(_, on) if value == "on" => Some(on.to_owned()),
            Kind::Switch(..) => None,
            Kind::Choice(choices) => choices.iter().find(|choice| choice.0 == value).map(|choice| choice.2.to_owned()),
            Kind::Number { least, most, decimals, width, .. } => without_point(value.trim(), decimals)
                .filter(|number| (least..=most).contains(number))
                .map(|number| format!("{number:0width$}")),
            Kind::Text { longest, fits, .. } => {
                (value.len() <= longest && value.chars().all(fits)).then(|| value.into())
            }
            Kind::Names { count, width, fits } => {
                let names: Vec<&str> = value.split_whitespace().collect();
                let is_valid = |name: &&str| name.len() == width && name.chars().all(fits);
                (names.len() == count && names.iter().all(is_valid)).then(|| names.concat())
            }
            Kind::Times(most) => times(value).filter(|times| times.len() <= most).map(|times| times.join(",")),
        };
        field.ok_or_else(|| {
            PrinterSettingError::WrongValue { title: self.title, range: self.range(), value: value.to_owned() }.into()
        })
    }

    /// Turns a printer's field into the form that people write. The result may lie outside the range.
    pub fn of_field(&self, field: &str) -> Option<String> {
        match self.kind {
            Kind::Switch(off, _) if field == off => Some("off".to_owned()),
            Kind::Switch(_, on) if field == on => Some("on".to_owned()),
            Kind::Switch(..) => None,
            Kind::Choice(choices) => choices.iter().find(|choice| choice.2 == field).map(|choice| choice.0.to_owned()),
            Kind::Number { decimals, .. } => field.trim().parse().ok().map(|number| with_point(number, decimals)),
            Kind::Text { .. } => Some(field.to_owned()),
            Kind::Names { width, .. } => {
                Some(field.as_bytes().chunks(width).map(String::from_utf8_lossy).collect::<Vec<_>>().join(" "))
            }
            Kind::Times(_) => times(field).map(|times| times.join(", ")),
        }
    }

    /// Returns the standard spelling of a valid value, so that 1.5 equals 1.50.
    pub fn tidy(&self, value: &str) -> Result<String, Message> {
        self.field(value).map(|field| self.of_field(&field).unwrap_or(field))
    }
}

fn times(text: &str) -> Option<Vec<String>> {
    text.split(',').map(|time| time.trim().parse::<TimeOfDay>().ok().map(|time| time.to_string())).collect()
}
