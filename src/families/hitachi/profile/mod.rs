//! The profile of a Hitachi in real types, and the tables of options for the printer and for a field.

pub mod sizes;

use std::sync::Arc;

use crate::label::date::MonthEnd;
use crate::label::profile::Profile;
use crate::message::{Text, text};
use crate::printer::Family;
use crate::printer::font_set::{FontSet, SLASHED_ZERO};
use crate::printer::option::{OptionKind, OptionSpec, Pitch, TOP_SPEED};
use crate::printer::print::Scale;
use crate::printer::repeat::{self, REPEAT_EVERY};
use crate::raster::font::Font;
use crate::raster::font_registry::FontRegistry;
use sizes::CharacterSize;

pub const RX: &str = "hitachi-rx";

/// No column is taller than this many dots (Technical 5.3.5-2).
pub const TALLEST: u32 = 32;

/// The printer has no print formats. Ours only say how many rows a label has room for, and in which font.
pub struct PrintFormat {
    pub id: &'static str,
    pub title: Text,
    pub rows: usize,
    size: u16,
}

pub static FORMATS: [PrintFormat; 2] = [
    PrintFormat { id: "4x7", title: text!("Up to 4 rows of 7 dots, or taller fonts"), rows: 4, size: sizes::SEVEN },
    PrintFormat { id: "5x5", title: text!("Up to 5 rows of 5 dots, or taller fonts"), rows: 5, size: sizes::FIVE },
];

impl PrintFormat {
    pub fn of(profile: &Profile) -> Option<&'static Self> {
        FORMATS.iter().find(|format| format.id == profile.format)
    }

    pub fn for_rows(rows: usize) -> &'static Self {
        FORMATS.iter().find(|format| format.rows >= rows).unwrap_or(&FORMATS[1])
    }

    /// Returns the size of a field that states none.
    pub fn size(&self) -> &'static CharacterSize {
        sizes::of(self.size)
    }
}

pub const LINE_SPACING: OptionSpec = OptionSpec {
    key: "line-spacing",
    title: text!("Gap between rows"),
    help: text!("The rows of a column and their gaps are at most 32 dots high."),
    kind: OptionKind::Number { least: 0, most: 2, usual: 1, unit: text!("dots") },
};

/// Every printer has at least 48 rules, and plants fill them from the first.
const RULE: OptionSpec = OptionSpec {
    key: "substitution-rule",
    title: text!("Substitution rule"),
    help: text!("Names and code tables are written to this rule. Choose one that no other message uses."),
    kind: OptionKind::Number { least: 1, most: 99, usual: 48, unit: Text::NONE },
};

const PITCH: Pitch = Pitch::new(400);

pub static OPTIONS: [OptionSpec; 7] =
    [LINE_SPACING, RULE, PITCH.along, PITCH.upright, TOP_SPEED, SLASHED_ZERO, REPEAT_EVERY];

macro_rules! automatic_or {
    ($($value:literal)*) => { &[("auto", text!("As the font has it")), $(($value, text!($value))),*] };
}

pub const CHARACTER_GAP: OptionSpec = OptionSpec {
    key: "character-gap",
    title: text!("Gap between characters"),
    help: text!("In dots. The printer calls it the inter-character space."),
    kind: OptionKind::Choice(automatic_or!(
        "0" "1" "2" "3" "4" "5" "6" "7" "8" "9" "10" "11" "12" "13" "14" "15" "16" "17" "18" "19" "20" "21" "22" "23"
        "24" "25" "26" "27" "28"
    )),
};

pub const BOLD_STROKES: OptionSpec = OptionSpec {
    key: "bold-strokes",
    title: text!("Weight of bold"),
    help: text!("How many times a bold field prints each stroke."),
    kind: OptionKind::Number { least: 2, most: 9, usual: 2, unit: text!("strokes") },
};

pub const FACE: OptionSpec = OptionSpec {
    key: "face",
    title: text!("Width of the font"),
    help: text!("The font of 5 dots has a narrow form, and that of 7 dots a wide one."),
    kind: OptionKind::Choice(&[
        ("usual", text!("Usual")),
        ("narrow", text!("Narrow, 4 × 5")),
        ("wide", text!("Wide, 9 × 7")),
    ]),
};

pub const COLUMN: OptionSpec = OptionSpec {
    key: "column",
    title: text!("Stands"),
    help: text!("For a field on the first row. A tall code, logo or font stands beside the other rows by itself."),
    kind: OptionKind::Choice(&[
        ("auto", text!("As its height suggests")),
        ("beside", text!("Beside the other rows")),
        ("above", text!("Above the other rows")),
    ]),
};

pub static FIELD_OPTIONS: [OptionSpec; 4] = [CHARACTER_GAP, BOLD_STROKES, FACE, COLUMN];

/// What Dotmark has been told about one Hitachi.
#[derive(Clone)]
pub struct HitachiProfile {
    pub is_rx: bool,
    /// The first format stands in for an unknown one, so that the label can still be shown.
    pub format: &'static PrintFormat,
    pub unknown_format: Option<String>,
    pub line_spacing: u16,
    pub rule: u16,
    pub month_end: MonthEnd,
    pub scale: Scale,
    /// The distance between two prints, in millimetres.
    pub repeat_every: Option<u32>,
    fonts: FontSet,
}

impl HitachiProfile {
    pub fn read(family: &dyn Family, profile: &Profile, fonts: &FontRegistry) -> Self {
        let format = PrintFormat::of(profile);
        Self {
            is_rx: profile.model == RX,
            format: format.unwrap_or(&FORMATS[0]),
            unknown_format: format.is_none().then(|| profile.format.clone()),
            line_spacing: LINE_SPACING.number(profile) as u16,
            rule: RULE.number(profile) as u16,
            month_end: profile.month_end,
            scale: PITCH.scale(profile),
            repeat_every: repeat::every(profile),
            fonts: FontSet::new(family, profile, fonts),
        }
    }

    /// Returns the shapes of the character size with this number.
    pub fn font(&self, size: u16) -> Arc<Font> {
        self.fonts.shapes(sizes::of(size).font())
    }
}
