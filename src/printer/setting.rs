//! The settings that live in a printer. A table for each family drives the window, the command line and the wire.

use std::collections::BTreeMap;

use crate::label::units::TimeOfDay;
use crate::label::words::list;
use crate::link::fault::Fault;
use crate::link::wire::Wire;

/// Values as people write them, by their settings' keys.
pub type Values = BTreeMap<String, String>;

pub struct Table {
    pub registers: &'static [Register],
    /// False for a printer that never says whether it took a value.
    pub answers: bool,
    /// Gets in step, and leaves out what this printer does not tell.
    pub read: fn(&mut Wire) -> Result<Values, Fault>,
    /// Follows `read` on the same wire, with a field for each of the register's settings.
    pub write: fn(&mut Wire, &Register, &[String]) -> Result<(), Fault>,
}

impl Table {
    pub fn settings(&self) -> impl Iterator<Item = (&'static Register, &'static Setting)> + use<> {
        self.registers.iter().flat_map(|register| register.settings.iter().map(move |setting| (register, setting)))
    }

    pub fn find(&self, key: &str) -> Result<(&'static Register, &'static Setting), String> {
        let known = || list(self.settings().map(|(_, setting)| setting.key), "and");
        let found = self.settings().find(|(_, setting)| setting.key == key);
        found.ok_or_else(|| format!("This printer has no setting {key:?}. It has {}.", known()))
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
    /// They move as products pass, and an old one would repeat numbers. So no file holds them.
    Counts,
    Machine,
}

impl Group {
    pub const ALL: [(Self, &str); 8] = [
        (Self::Position, "Position on the pack"),
        (Self::Speed, "Speed and encoder"),
        (Self::Detector, "Product detector"),
        (Self::Repeat, "Repeats"),
        (Self::Look, "Size and direction"),
        (Self::Tables, "Names and tables"),
        (Self::Counts, "Counts"),
        (Self::Machine, "The printer itself"),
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

    pub fn meaning(&self, verb: &str) -> String {
        format!("{verb} {}", list(self.settings.iter().map(|setting| setting.title.to_lowercase()), "and"))
    }

    /// Adds the fields that make sense, in the order of the settings.
    pub fn take<'a>(&self, fields: impl IntoIterator<Item = &'a str>, values: &mut Values) {
        let read = self.settings.iter().zip(fields);
        values.extend(read.filter_map(|(setting, field)| Some((setting.key.to_owned(), setting.of_field(field)?))));
    }
}

pub struct Setting {
    /// As in files and on the command line. A profile's option of the same key describes the same thing.
    pub key: &'static str,
    pub title: &'static str,
    pub help: &'static str,
    pub kind: Kind,
}

pub const fn setting(key: &'static str, title: &'static str, kind: Kind, help: &'static str) -> Setting {
    Setting { key, title, help, kind }
}

#[derive(Clone, Copy)]
pub enum Kind {
    /// `off` or `on`, with the field of each.
    Switch(&'static str, &'static str),
    /// Each value with its title and its field.
    Choice(&'static [(&'static str, &'static str, &'static str)]),
    /// The limits count in the last decimal place. The field is at least `width` digits, or that many bytes.
    Number { least: u64, most: u64, decimals: usize, unit: &'static str, width: usize },
    /// Up to `longest` of the characters that `fits`, which `these` describes.
    Text { longest: usize, fits: fn(char) -> bool, these: &'static str },
    /// So many names of `width` characters, written with spaces between them.
    Names { count: usize, width: usize, fits: fn(char) -> bool },
    /// Up to so many times of day, written with commas between them.
    Times(usize),
}

pub const fn whole(least: u64, most: u64, unit: &'static str, width: usize) -> Kind {
    Kind::Number { least, most, decimals: 0, unit, width }
}

pub const fn inches(least: u64, most: u64, decimals: usize, width: usize) -> Kind {
    Kind::Number { least, most, decimals, unit: "in", width }
}

fn with_point(number: u64, decimals: usize) -> String {
    let mut digits = format!("{number:00$}", decimals + 1);
    if decimals > 0 {
        digits.insert(digits.len() - decimals, '.');
    }
    digits
}

/// More decimals than the printer has are refused, never rounded.
fn without_point(text: &str, decimals: usize) -> Option<u64> {
    let (units, fraction) = text.split_once('.').unwrap_or((text, ""));
    let fraction = fraction.trim_end_matches('0');
    let digits = format!("{units}{fraction:0<decimals$}");
    let sound = !units.is_empty() && fraction.len() <= decimals && digits.bytes().all(|byte| byte.is_ascii_digit());
    digits.parse().ok().filter(|_| sound)
}

impl Setting {
    /// What it takes, in words.
    pub fn range(&self) -> String {
        match self.kind {
            Kind::Switch(..) => "on or off".to_owned(),
            Kind::Choice(choices) => list(choices.iter().map(|choice| choice.0), "or"),
            Kind::Number { least, most, decimals, unit, .. } => {
                format!("{} to {} {unit}", with_point(least, decimals), with_point(most, decimals)).trim().to_owned()
            }
            Kind::Text { longest, these, .. } => format!("up to {longest} {these}"),
            Kind::Names { count, width: 1, .. } => format!("{count} letters, with spaces between them"),
            Kind::Names { count, width, .. } => format!("{count} names of {width} letters, with spaces between them"),
            Kind::Times(1) => "a time like 06:00".to_owned(),
            Kind::Times(most) => format!("up to {most} times, like 06:00, 14:00"),
        }
    }

    /// A value with its unit, or by its title.
    pub fn words(&self, value: &str) -> String {
        match self.kind {
            Kind::Number { unit, .. } => format!("{value} {unit}").trim().to_owned(),
            Kind::Choice(all) => {
                all.iter().find(|choice| choice.0 == value).map_or(value, |choice| choice.1).to_owned()
            }
            Kind::Text { .. } => format!("{value:?}"),
            _ => value.to_owned(),
        }
    }

    /// How many characters, or bytes, its field has where that is fixed.
    pub fn width(&self) -> usize {
        match self.kind {
            Kind::Switch(off, _) => off.len(),
            Kind::Choice(choices) => choices.first().map_or(0, |choice| choice.2.len()),
            Kind::Number { width, .. } => width,
            Kind::Names { count, width, .. } => count * width,
            Kind::Text { .. } | Kind::Times(_) => 0,
        }
    }

    /// A value as the printer takes it.
    pub fn field(&self, value: &str) -> Result<String, String> {
        let field = match self.kind {
            Kind::Switch(off, on) => {
                [("off", off), ("on", on)].iter().find(|own| own.0 == value).map(|own| own.1.into())
            }
            Kind::Choice(choices) => choices.iter().find(|choice| choice.0 == value).map(|choice| choice.2.to_owned()),
            Kind::Number { least, most, decimals, width, .. } => without_point(value.trim(), decimals)
                .filter(|number| (least..=most).contains(number))
                .map(|number| format!("{number:0width$}")),
            Kind::Text { longest, fits, .. } => {
                (value.len() <= longest && value.chars().all(fits)).then(|| value.into())
            }
            Kind::Names { count, width, fits } => {
                let names: Vec<&str> = value.split_whitespace().collect();
                let sound = |name: &&str| name.len() == width && name.chars().all(fits);
                (names.len() == count && names.iter().all(sound)).then(|| names.concat())
            }
            Kind::Times(most) => times(value).filter(|times| times.len() <= most).map(|times| times.join(",")),
        };
        field.ok_or_else(|| format!("{} takes {}, not {value:?}.", self.title, self.range()))
    }

    /// A printer's field as people write it. It may lie outside the range.
    pub fn of_field(&self, field: &str) -> Option<String> {
        match self.kind {
            Kind::Switch(off, on) => {
                [("off", off), ("on", on)].iter().find(|own| own.1 == field).map(|own| own.0.into())
            }
            Kind::Choice(choices) => choices.iter().find(|choice| choice.2 == field).map(|choice| choice.0.to_owned()),
            Kind::Number { decimals, .. } => field.trim().parse().ok().map(|number| with_point(number, decimals)),
            Kind::Text { .. } => Some(field.to_owned()),
            Kind::Names { width, .. } => {
                Some(field.as_bytes().chunks(width).map(String::from_utf8_lossy).collect::<Vec<_>>().join(" "))
            }
            Kind::Times(_) => times(field).map(|times| times.join(", ")),
        }
    }

    /// The one spelling of a sound value, so that 1.5 equals 1.50.
    pub fn tidy(&self, value: &str) -> Result<String, String> {
        self.field(value).map(|field| self.of_field(&field).unwrap_or(field))
    }
}

fn times(text: &str) -> Option<Vec<String>> {
    text.split(',').map(|time| time.trim().parse::<TimeOfDay>().ok().map(|time| time.to_string())).collect()
}
