//! This module has the options of a Videojet's profile and of its fields, and the typed profile that the family works
//! with.
//!
//! Only this file knows how a profile spells its options. [`EsiProfile`] reads them, and [`ProfileChange`] writes them.

pub mod matrix;

use self::matrix::{Matrix, MatrixError};
use crate::label::date::MonthEnd;
use crate::label::problem::Fix;
use crate::label::profile::Profile;
use crate::message::{Message, list_and, messages, text};
use crate::printer::Family;
use crate::printer::font_set::{FontSet, SLASHED_ZERO};
use crate::printer::option::{OptionKind, OptionSpec, Pitch, TOP_SPEED};
use crate::printer::print::Scale;
use crate::printer::repeat::{self, REPEAT_EVERY};
use crate::printer::stream::REMOTE_DATA;
use crate::raster::font_registry::FontRegistry;

messages! {
    /// These phrases describe a print style inside other messages.
    enum EsiStyleWords {
        Strokes { strokes: u8 } = "multi-stroke {$strokes}",
        Spacing { spacing: u8 } = "character spacing {$spacing}",
        Mirrored { strokes: u8 } = "mirrored, with multi-stroke {$strokes}",
        NotMirrored { strokes: u8 } = "not mirrored, with multi-stroke {$strokes}",
    }
}

pub const REVERSE: OptionSpec = OptionSpec {
    key: "global-reverse",
    title: text!("Prints all labels mirrored"),
    help: text!("For products that pass the other way. A change pauses printing once."),
    kind: OptionKind::Switch,
};
pub const REVERSE_CHARACTERS: OptionSpec = OptionSpec {
    key: "global-reverse-characters",
    title: text!("Mirrors each character"),
    help: text!("The characters keep their order. A change pauses printing once."),
    kind: OptionKind::Switch,
};
pub const INVERT: OptionSpec = OptionSpec {
    key: "global-invert",
    title: text!("Prints all labels upside down"),
    help: text!("For a head that is mounted the other way up. A change pauses printing once."),
    kind: OptionKind::Switch,
};
pub const GLOBAL_STROKES: OptionSpec = OptionSpec {
    key: "global-strokes",
    title: text!("Multi-stroke for all labels"),
    help: text!("Repeats each column of dots: darker and wider. A change pauses printing once."),
    kind: OptionKind::Number { least: 1, most: 4, usual: 1, unit: text!("strokes") },
};
pub const SPACING: OptionSpec = OptionSpec {
    key: "spacing",
    title: text!("Character spacing"),
    help: text!("The gap between characters, for the whole label. A change pauses printing once."),
    kind: OptionKind::Number { least: 1, most: 9, usual: 1, unit: text!("dots") },
};
pub const TOWER: OptionSpec = OptionSpec {
    key: "tower",
    title: text!("Tower print"),
    help: text!("Lays each character on its side. Only for one row of 5x7. A change pauses printing once."),
    kind: OptionKind::Switch,
};
pub const HOUR_LETTERS: OptionSpec = OptionSpec {
    key: "hour-letters",
    title: text!("Its own hour letters"),
    help: text!("What the printer's \"alpha hour\" prints. A label with the same letters then loads no table."),
    kind: OptionKind::Choice(&[
        ("unknown", text!("Not known")),
        ("a-x", text!("A to X")),
        ("a-z", text!("A to Z, without I and O")),
    ]),
};
pub const DAY_LETTERS: OptionSpec = OptionSpec {
    key: "day-letters",
    title: text!("Its own weekday letters"),
    help: text!("What the printer's \"alpha day\" prints. A label with the same letters then loads no table."),
    kind: OptionKind::Choice(&[
        ("unknown", text!("Not known")),
        ("sunday", text!("A to G from Sunday")),
        ("monday", text!("A to G from Monday")),
    ]),
};
pub const REMOTE_DATA_PORT: OptionSpec = OptionSpec {
    key: "remote-data-port",
    title: text!("Its port is \"ESI (Remote Data)\""),
    help: text!("Such a port takes only values for a job that was built at the printer, and no label."),
    kind: OptionKind::Switch,
};
/// The usual pitch is 60 strokes to the inch.
const PITCH: Pitch = Pitch::new(423);

pub static OF_PROFILE: [OptionSpec; 15] = [
    REVERSE,
    REVERSE_CHARACTERS,
    INVERT,
    GLOBAL_STROKES,
    SPACING,
    TOWER,
    SLASHED_ZERO,
    HOUR_LETTERS,
    DAY_LETTERS,
    REMOTE_DATA,
    REMOTE_DATA_PORT,
    PITCH.along,
    PITCH.upright,
    TOP_SPEED,
    REPEAT_EVERY,
];

pub const STROKES: OptionSpec = OptionSpec {
    key: "strokes",
    title: text!("Multi-stroke"),
    help: text!("Repeats each column of dots: darker and wider. Bold is the same as 2."),
    kind: OptionKind::Number { least: 1, most: 4, usual: 1, unit: text!("strokes") },
};
pub const NARROW: OptionSpec = OptionSpec {
    key: "narrow",
    title: text!("Narrow"),
    help: text!("Characters four dots wide instead of five. Only for the font of 7 dots."),
    kind: OptionKind::Switch,
};

pub static OF_FIELD: [OptionSpec; 2] = [STROKES, NARROW];

/// This is a Videojet's profile, with real types. It is read from the common [`Profile`] where a call enters the
/// family.
///
/// An option with an invalid value has its default here. The common checks report that value.
#[derive(Clone, Debug)]
pub struct EsiProfile {
    pub model: EsiModel,
    /// The error is kept, because each caller has its own fallback for an unknown format.
    pub format: Result<&'static Matrix, MatrixError>,
    pub month_end: MonthEnd,
    pub globals: Globals,
    pub own_letters: OwnLetters,
    /// A stream sends records of remote data instead of whole messages.
    pub remote_data: bool,
    /// The port takes any text as values for prompted fields (3.1.2.2).
    pub remote_data_port: bool,
    pub scale: Scale,
    /// The distance between two prints, in millimetres.
    pub repeat_every: Option<u32>,
    pub fonts: FontSet,
}

impl EsiProfile {
    pub fn new(family: &dyn Family, profile: &Profile, fonts: &FontRegistry) -> Self {
        Self { fonts: FontSet::new(family, profile, fonts), ..Self::without_fonts(profile) }
    }

    /// Reads the profile for a call that draws and measures nothing, and so has no need of the plant's fonts.
    pub fn without_fonts(profile: &Profile) -> Self {
        let hours = match HOUR_LETTERS.value(profile).as_str() {
            "a-x" => Some(HourLetters::AToX),
            "a-z" => Some(HourLetters::AToZWithoutIAndO),
            _ => None,
        };
        let days = match DAY_LETTERS.value(profile).as_str() {
            "sunday" => Some(DayLetters::FromSunday),
            "monday" => Some(DayLetters::FromMonday),
            _ => None,
        };
        let globals = Globals {
            readable: ReadableGlobals {
                reverse: REVERSE.is_on(profile),
                strokes: GLOBAL_STROKES.number(profile) as u8,
            },
            reverse_characters: REVERSE_CHARACTERS.is_on(profile),
            invert: INVERT.is_on(profile),
            spacing: SPACING.number(profile) as u8,
            tower: TOWER.is_on(profile),
        };
        // Only profiles of the three models reach this family. Any other would get the one with no special cases.
        let model = EsiModel::ALL.into_iter().find(|model| model.id() == profile.model).unwrap_or(EsiModel::Vj1860);
        Self {
            model,
            format: Matrix::named(&profile.format),
            month_end: profile.month_end,
            globals,
            own_letters: OwnLetters { hours, days },
            remote_data: REMOTE_DATA.is_on(profile),
            remote_data_port: REMOTE_DATA_PORT.is_on(profile),
            scale: PITCH.scale(profile),
            repeat_every: repeat::every(profile),
            fonts: FontSet::default(),
        }
    }

    /// Makes the change here, and writes it back to the `common` profile that this one was read from.
    pub fn apply(&mut self, change: ProfileChange, common: &mut Profile) {
        match change {
            ProfileChange::Model(model) => self.model = model,
            ProfileChange::Format(matrix) => self.format = Ok(matrix),
            ProfileChange::Reverse(on) => self.globals.readable.reverse = on,
            ProfileChange::ReverseCharacters(on) => self.globals.reverse_characters = on,
            ProfileChange::Invert(on) => self.globals.invert = on,
            ProfileChange::Strokes(strokes) => self.globals.readable.strokes = strokes,
            ProfileChange::Spacing(spacing) => self.globals.spacing = spacing,
            ProfileChange::Tower(on) => self.globals.tower = on,
        }
        change.write(common);
    }
}

/// A change is a new value for one part of an [`EsiProfile`], from an import, a fix or a task.
///
/// Only that part is written back. So an invalid value elsewhere in the profile is still reported, and never dropped.
#[derive(Clone, Copy, Debug)]
pub enum ProfileChange {
    Model(EsiModel),
    Format(&'static Matrix),
    Reverse(bool),
    ReverseCharacters(bool),
    Invert(bool),
    Strokes(u8),
    Spacing(u8),
    Tower(bool),
}

impl ProfileChange {
    pub fn write(self, profile: &mut Profile) {
        match self {
            Self::Model(model) => profile.model = model.id().to_owned(),
            Self::Format(matrix) => profile.format = matrix.id.to_owned(),
            Self::Reverse(on) => REVERSE.switch(profile, on),
            Self::ReverseCharacters(on) => REVERSE_CHARACTERS.switch(profile, on),
            Self::Invert(on) => INVERT.switch(profile, on),
            Self::Strokes(strokes) => GLOBAL_STROKES.set(profile, &strokes.to_string()),
            Self::Spacing(spacing) => SPACING.set(profile, &spacing.to_string()),
            Self::Tower(on) => TOWER.switch(profile, on),
        }
    }

    /// Returns a fix that makes this change to a label's profile.
    pub fn fix(self, title: impl Into<Message>) -> Fix {
        Fix::new(title, move |label| self.write(&mut label.profile))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EsiModel {
    Vj1580,
    Vj1860,
    Vj1880,
}

impl EsiModel {
    pub const ALL: [Self; 3] = [Self::Vj1580, Self::Vj1860, Self::Vj1880];

    /// Files and the command line use this id. The printer's own name starts with it, in capitals.
    pub const fn id(self) -> &'static str {
        match self {
            Self::Vj1580 => "vj1580",
            Self::Vj1860 => "vj1860",
            Self::Vj1880 => "vj1880",
        }
    }

    pub const fn title(self) -> &'static str {
        match self {
            Self::Vj1580 => "Videojet 1580",
            Self::Vj1860 => "Videojet 1860",
            Self::Vj1880 => "Videojet 1880",
        }
    }

    /// Assumption: a counter's inputs are on the expanded I/O board, which the 1580 cannot have (5.4.12).
    pub fn has_inputs(self) -> bool {
        self != Self::Vj1580
    }

    /// Only the 1880 prints a stroke more than four times (chapter 8, item 10).
    pub fn most_strokes(self) -> usize {
        match self {
            Self::Vj1580 | Self::Vj1860 => 4,
            Self::Vj1880 => 8,
        }
    }
}

/// These are the printer's built-in letters for hours (5.10.24) and weekdays (5.10.36). The manual lists neither, so
/// each is `None` unless the profile states it.
#[derive(Clone, Copy, Debug)]
pub struct OwnLetters {
    pub hours: Option<HourLetters>,
    pub days: Option<DayLetters>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HourLetters {
    AToX,
    AToZWithoutIAndO,
}

impl HourLetters {
    /// Returns a letter for each hour, from midnight.
    pub fn letters(self) -> &'static str {
        match self {
            Self::AToX => "ABCDEFGHIJKLMNOPQRSTUVWX",
            Self::AToZWithoutIAndO => "ABCDEFGHJKLMNPQRSTUVWXYZ",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DayLetters {
    FromSunday,
    FromMonday,
}

impl DayLetters {
    /// Returns a letter for each day, from Sunday.
    pub fn letters(self) -> &'static str {
        match self {
            Self::FromSunday => "ABCDEFG",
            Self::FromMonday => "GABCDEF",
        }
    }
}

/// The global attributes (5.5) bind to every message downloaded after them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Globals {
    pub readable: ReadableGlobals,
    pub reverse_characters: bool,
    pub invert: bool,
    pub spacing: u8,
    pub tower: bool,
}

/// These global attributes can be read back (5.1.11).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ReadableGlobals {
    pub reverse: bool,
    pub strokes: u8,
}

impl Globals {
    pub const FACTORY: Self = Self {
        readable: ReadableGlobals { reverse: false, strokes: 1 },
        reverse_characters: false,
        invert: false,
        spacing: 1,
        tower: false,
    };

    /// Adds a field's multi-stroke to the global one (chapter 8, item 10). Assumption: a multi-stroke of 1 is "off",
    /// and adds nothing to the other.
    pub fn strokes_with(self, in_line: u8) -> usize {
        let global = self.readable.strokes;
        usize::from(if global > 1 && in_line > 1 { global + in_line } else { global.max(in_line) })
    }

    pub fn describe(self) -> Message {
        let mut parts: Vec<Message> = Vec::new();
        if self.readable.reverse {
            parts.push(text!("mirrored").into());
        }
        if self.reverse_characters {
            parts.push(text!("each character mirrored").into());
        }
        if self.invert {
            parts.push(text!("upside down").into());
        }
        if self.readable.strokes > 1 {
            parts.push(EsiStyleWords::Strokes { strokes: self.readable.strokes }.into());
        }
        if self.spacing > 1 {
            parts.push(EsiStyleWords::Spacing { spacing: self.spacing }.into());
        }
        if self.tower {
            parts.push(text!("tower print").into());
        }
        if parts.is_empty() { text!("plain").into() } else { list_and(parts) }
    }
}

impl ReadableGlobals {
    pub fn describe(self) -> Message {
        let Self { reverse, strokes } = self;
        if reverse { EsiStyleWords::Mirrored { strokes } } else { EsiStyleWords::NotMirrored { strokes } }.into()
    }

    /// Stores what the printer reported in a profile.
    pub fn write(self, profile: &mut Profile) {
        ProfileChange::Reverse(self.reverse).write(profile);
        ProfileChange::Strokes(self.strokes).write(profile);
    }
}
