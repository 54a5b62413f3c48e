//! What a profile says about a Series 2, in real types.
//!
//! A call that enters the family reads the common [`Profile`] into a [`Series2Profile`]. An import, a task or a fix
//! writes back with the `set_` functions. Each of them changes one value, so the rest stays as the user spelled it.

use super::protocol::fonts::{self, FontNumbers};
use super::protocol::heads::{self, Series2HeadsError};
use super::protocol::message::{Mode, Storage};
use crate::label::field::Style;
use crate::label::profile::Profile;
use crate::label::units::Mils;
use crate::message::text;
use crate::printer::font_set::{FontSet, SLASHED_ZERO};
use crate::printer::heads::{CaseCoder, Heads, OWN_HEADS};
use crate::printer::option::{OptionKind, OptionSpec, TOP_SPEED};
use crate::printer::repeat::{self, REPEAT_EVERY};

/// The controller's offsets end at 99.999 in.
pub const LONGEST_BOX_MM: i64 = 2539;
pub const LARGEST_HMI: u32 = 50;

pub const OPTIONS: &[OptionSpec] = &[
    BOX_LENGTH,
    PERMANENT,
    HMI,
    PRINT_MODE,
    WEB_GAP,
    HEAD_HEIGHT,
    LEAVE_ERRORS,
    DAY_LETTERS,
    OWN_FONTS,
    TOP_SPEED,
    SLASHED_ZERO,
    REPEAT_EVERY,
];
/// `LCLS` takes the box length and the storage for each label, and the command that starts a label says how it repeats.
pub const SENT_OPTIONS: &[&str] = &[BOX_LENGTH.key, PERMANENT.key, REPEAT_EVERY.key];

const BOX_LENGTH: OptionSpec = OptionSpec {
    key: "box-length",
    title: text!("Box length"),
    help: text!("Measure the printed side, along the conveyor. Every field has to end within it."),
    kind: OptionKind::Number { least: 25, most: LONGEST_BOX_MM, usual: 610, unit: text!("mm") },
};
const PERMANENT: OptionSpec = OptionSpec {
    key: "permanent",
    title: text!("Store it as PERMANENT"),
    help: text!(
        "The controller keeps the label in memory that needs no battery. A label that replaces a PERMANENT one is \
        always PERMANENT."
    ),
    kind: OptionKind::Switch,
};
pub const OWN_FONTS: OptionSpec = OptionSpec {
    key: "own-fonts",
    title: text!("Own fonts and logos"),
    help: text!(
        "The number and name of each that was loaded into the controller. Reading the heads finds them too. Exported \
        commands and the virtual printer need them; a download asks the controller."
    ),
    kind: OptionKind::Text { example: "19:9BFD60R, 20:LOGO" },
};
const HMI: OptionSpec = OptionSpec {
    key: "hmi",
    title: text!("Character gap (HMI)"),
    help: text!(
        "In hundredths of an inch. All labels on the controller share it, so a download asks \
        before changing it."
    ),
    kind: OptionKind::Number { least: 0, most: LARGEST_HMI as i64, usual: 3, unit: text!("/100 in") },
};
const PRINT_MODE: OptionSpec = OptionSpec {
    key: "print-mode",
    title: text!("Prints"),
    help: text!("Web mode repeats the label along a sheet or a pipe, for as long as the photocell sees it."),
    kind: OptionKind::Choice(&[
        ("continuous", text!("On every box")),
        ("once", text!("On one box only")),
        ("web", text!("Repeatedly (web)")),
    ]),
};
const WEB_GAP: OptionSpec = OptionSpec {
    key: "web-gap",
    title: text!("Gap in web mode"),
    help: text!("From the end of one print to the start of the next."),
    kind: OptionKind::Number { least: 1, most: LONGEST_BOX_MM, usual: 25, unit: text!("mm") },
};
const HEAD_HEIGHT: OptionSpec = OptionSpec {
    key: "head-height",
    title: text!("18 dots print"),
    help: text!("Measure it on a box. Only the preview's heights use it."),
    kind: OptionKind::Choice(&[("1", text!("1 inch high")), ("2", text!("2 inches high"))]),
};
const LEAVE_ERRORS: OptionSpec = OptionSpec {
    key: "leave-errors",
    title: text!("Leave errors for a PLC"),
    help: text!(
        "The controller tells an error once. With this, a status does not ask for it, \
        and so does not show it."
    ),
    kind: OptionKind::Switch,
};

/// Chapter 4 gives `{B}` 32 symbols for 31 days, so one letter is skipped. It does not say which.
pub const DAY_LETTERS: OptionSpec = OptionSpec {
    key: "day-letter-skips",
    title: text!("Day letters skip"),
    help: text!("The days run from 1 to 9 and then from A to W, less one letter. See the 18th and the 24th."),
    kind: OptionKind::Choice(&[
        ("I", text!("The letter I")),
        ("O", text!("The letter O")),
        ("Q", text!("The letter Q")),
        ("none", text!("No letter: they end at V")),
    ]),
};

pub const COLUMN_PITCH: OptionSpec = OptionSpec {
    key: "column-pitch",
    title: text!("Letter width"),
    help: text!("The distance between a character's columns of dots. Not every font size has all three."),
    kind: OptionKind::Choice(&[
        ("60", text!("Normal (0.060 in)")),
        ("40", text!("Narrow (0.040 in)")),
        ("80", text!("Wide (0.080 in)")),
    ]),
};
pub const FONT: OptionSpec = OptionSpec {
    key: "font",
    title: text!("Own font"),
    help: text!(
        "The name of a reverse or special font that was loaded into the controller. Leave it empty for the standard \
        fonts."
    ),
    kind: OptionKind::Text { example: "9BFD60R" },
};
pub const FILLED_WITH: OptionSpec = OptionSpec {
    key: Style::FILLED_OPTION,
    title: text!("Filled with"),
    help: text!(
        "The controller prints this in place of the field's text. For data or a macro, type as many characters as \
        it can have."
    ),
    kind: OptionKind::Choice(&[
        ("none", text!("Its own content")),
        ("line-speed", text!("The line speed")),
        ("scale", text!("Data from a scale")),
        ("scale-or-scanner", text!("Data from a scale or scanner")),
        ("macro", text!("The result of a macro")),
        ("test-pattern", text!("A test pattern")),
    ]),
};
/// Assumption: the manual gives no range for a macro's number.
pub const MACRO: OptionSpec = OptionSpec {
    key: "macro",
    title: text!("Macro"),
    help: text!("For a field that is filled with the result of a macro. The controller must hold it already."),
    kind: OptionKind::Number { least: 0, most: 999, usual: 1, unit: text!("(its number)") },
};
pub const GLOBAL_STRING: OptionSpec = OptionSpec {
    key: "global-string",
    title: text!("Global string"),
    help: text!(
        "A global string is a text of up to 25 characters that all labels on the controller share, such as \
        the plant's code. A download sets it to this field's text."
    ),
    kind: OptionKind::Choice(&[
        ("none", text!("None: kept in the label")),
        ("1", text!("Global string 1")),
        ("2", text!("Global string 2")),
        ("3", text!("Global string 3")),
        ("4", text!("Global string 4")),
        ("5", text!("Global string 5")),
        ("6", text!("Global string 6")),
        ("7", text!("Global string 7")),
        ("8", text!("Global string 8")),
        ("9", text!("Global string 9")),
        ("10", text!("Global string 10")),
    ]),
};

#[derive(Clone, Debug)]
pub struct Series2Profile {
    /// These are the heads as the profile states them. [`Self::checked_heads`] tells whether they can be used.
    pub heads: Heads,
    pub head_source: HeadSource,
    pub head_height: HeadHeight,
    /// These are the factory's numbers until the controller's own have been read, with those of the plant's fonts.
    pub font_numbers: FontNumbers,
    /// This is false if the list of the plant's fonts cannot be read, and so is left out.
    pub reads_own_fonts: bool,
    pub storage: Storage,
    /// The plant's own fonts are here only for a layout or a virtual printer.
    pub fonts: FontSet,
    pub box_length: Mils,
    /// If this is false, the box length is only the default, and a download prefers the controller's.
    pub states_box_length: bool,
    /// The day letters of `{B}` leave this one out.
    pub skipped_day_letter: Option<char>,
    /// The horizontal motion index is the gap between characters, in hundredths of an inch.
    pub hmi: u32,
    pub print_mode: PrintMode,
    pub web_gap: Mils,
    /// The distance between two prints, in millimetres. A label that has it prints in web mode, whatever the print mode is.
    pub repeat_every: Option<u32>,
    /// If this is set, a status leaves the last error for a PLC to read.
    pub leaves_errors: bool,
}

/// Tells where a profile's heads come from.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum HeadSource {
    /// They follow from a format such as `4x18`, so their distances from the photocell are guesses.
    Format,
    /// The profile lists each head.
    Listed,
    /// The format cannot be read, so the default heads stand in.
    UnknownFormat(String),
}

/// Tells how high 18 dots print.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeadHeight {
    OneInch,
    TwoInches,
}

impl HeadHeight {
    pub fn millimetres(self) -> f32 {
        match self {
            Self::OneInch => 25.4,
            Self::TwoInches => 50.8,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PrintMode {
    Continuous,
    Once,
    Web,
}

impl PrintMode {
    /// Reads the number that `QST1` reports.
    pub fn from_number(number: u8) -> Option<Self> {
        match number {
            1 => Some(Self::Once),
            2 => Some(Self::Continuous),
            3 => Some(Self::Web),
            _ => None,
        }
    }
}

impl Series2Profile {
    /// Reads a profile for a call that draws nothing. An option with an invalid value has its default.
    pub fn read(profile: &Profile) -> Self {
        let CaseCoder { heads: listed, font_numbers } = CaseCoder::of(profile);
        let (heads, head_source) = match heads::of_format(&profile.format) {
            Some(heads) => (heads, HeadSource::Format),
            None if profile.format != OWN_HEADS => (heads::usual(), HeadSource::UnknownFormat(profile.format.clone())),
            None if listed.chain.is_empty() => (heads::usual(), HeadSource::Format),
            None => (listed, HeadSource::Listed),
        };
        let own_fonts = fonts::typed(&OWN_FONTS.value(profile));
        Self {
            heads,
            head_source,
            head_height: match HEAD_HEIGHT.value(profile).as_str() {
                "2" => HeadHeight::TwoInches,
                _ => HeadHeight::OneInch,
            },
            font_numbers: fonts::with_own(font_numbers, own_fonts.clone().unwrap_or_default()),
            reads_own_fonts: own_fonts.is_some(),
            storage: if PERMANENT.is_on(profile) { Storage::Permanent } else { Storage::Normal },
            fonts: FontSet::default(),
            box_length: from_millimetres(BOX_LENGTH.number(profile)),
            states_box_length: profile.options.contains_key(BOX_LENGTH.key),
            skipped_day_letter: DAY_LETTERS.value(profile).parse().ok(),
            hmi: HMI.number(profile) as u32,
            print_mode: match PRINT_MODE.value(profile).as_str() {
                "once" => PrintMode::Once,
                "web" => PrintMode::Web,
                _ => PrintMode::Continuous,
            },
            web_gap: from_millimetres(WEB_GAP.number(profile)),
            repeat_every: repeat::every(profile),
            leaves_errors: LEAVE_ERRORS.is_on(profile),
        }
    }

    /// Returns the heads if a controller can have them.
    pub fn checked_heads(&self) -> Result<&Heads, Series2HeadsError> {
        if let HeadSource::UnknownFormat(format) = &self.head_source {
            return Err(Series2HeadsError::UnknownFormat { format: format.clone(), most: heads::MOST_HEADS });
        }
        heads::checked(&self.heads)
    }

    pub fn lists_heads(&self) -> bool {
        self.head_source == HeadSource::Listed
    }

    /// Returns this profile as it would be if it listed `heads`.
    pub fn with_heads(&self, heads: Heads) -> Self {
        Self { heads, head_source: HeadSource::Listed, ..self.clone() }
    }

    /// Lists a controller's heads in `profile`. A standard format stays if it comes to the same heads.
    pub fn adopt_heads(&self, profile: &mut Profile, held: Heads) {
        if !held.chain.is_empty() && held != self.heads {
            set_heads(profile, held);
        }
    }

    pub fn mode(&self) -> Mode {
        match self.print_mode {
            PrintMode::Continuous => Mode::Continuous,
            PrintMode::Once => Mode::Once,
            PrintMode::Web => Mode::Web(self.web_gap),
        }
    }

    /// Returns the mode in which to start a stored label. It is never `Once`, which would delete the label.
    pub fn mode_for_stored_label(&self) -> Mode {
        match self.mode() {
            Mode::Once => Mode::Continuous,
            mode => mode,
        }
    }
}

pub fn set_heads(profile: &mut Profile, heads: Heads) {
    CaseCoder::set_heads(profile, heads);
}

/// Chooses the standard format that has so many heads of 18 dots.
pub fn set_head_count(profile: &mut Profile, count: usize) {
    profile.format = heads::format_id(count, 18);
}

pub fn set_font_numbers(profile: &mut Profile, numbers: FontNumbers) {
    CaseCoder::set_font_numbers(profile, numbers);
}

pub fn set_storage(profile: &mut Profile, storage: Storage) {
    PERMANENT.switch(profile, storage == Storage::Permanent);
}

pub fn set_box_length(profile: &mut Profile, length: Mils) {
    BOX_LENGTH.set(profile, &to_millimetres(length).to_string());
}

/// A value above [`LARGEST_HMI`] is written too, so that the label's check reports it.
pub fn set_hmi(profile: &mut Profile, hmi: u32) {
    HMI.set(profile, &hmi.to_string());
}

pub fn set_print_mode(profile: &mut Profile, mode: PrintMode) {
    let value = match mode {
        PrintMode::Continuous => "continuous",
        PrintMode::Once => "once",
        PrintMode::Web => "web",
    };
    PRINT_MODE.set(profile, value);
}

pub fn set_web_gap(profile: &mut Profile, gap: Mils) {
    WEB_GAP.set(profile, &to_millimetres(gap).to_string());
}

/// Rounds to the nearest thousandth of an inch.
pub fn from_millimetres(millimetres: i64) -> Mils {
    Mils(((millimetres * 10_000 + 127) / 254) as u32)
}

/// Rounds to the nearest millimetre.
fn to_millimetres(length: Mils) -> i64 {
    (i64::from(length.0) * 254 + 5000) / 10_000
}
