//! The profile of a 9040 or 9042 in real types, and the tables of options that it is read from.

pub mod fonts;
pub mod format;

use std::sync::Arc;

use crate::label::date::MonthEnd;
use crate::label::profile::Profile;
use crate::message::{Text, text};
use crate::printer::Family;
use crate::printer::code::dots;
use crate::printer::font_set::{FontSet, SLASHED_ZERO};
use crate::printer::option::{OptionKind, OptionSpec, Pitch, TOP_SPEED};
use crate::printer::print::Scale;
use crate::printer::repeat::{self, REPEAT_EVERY};
use crate::raster::font::Font;
use crate::raster::font_registry::FontRegistry;
use fonts::Generator;
use format::{FORMATS, PrintFormat};

/// The printer's name in a message, after "A".
pub const PRINTER: &str = "Markem-Imaje 9040 or 9042";

/// Page 107 adds 20h to the characters of Code 128, and does not say whether to their ASCII or to their values.
const CODE_128_DATA: OptionSpec = OptionSpec {
    key: "code128-data",
    title: text!("Code 128 is sent as"),
    help: text!("The manual can be read in two ways. Change it if a scanner reads other characters than you typed."),
    kind: OptionKind::Choice(&[("shifted", text!("ASCII plus 20h")), ("plain", text!("Plain ASCII"))]),
};
const PITCH: Pitch = Pitch::new(350);

pub static OPTIONS: [OptionSpec; 6] =
    [CODE_128_DATA, PITCH.along, PITCH.upright, TOP_SPEED, SLASHED_ZERO, REPEAT_EVERY];

pub const WIDEST_EXPANSION: u8 = 9;

pub const EXPANSION: OptionSpec = OptionSpec {
    key: "expansion",
    title: text!("Expansion"),
    help: text!("How many times each stroke of a text or a logo is printed. Bold doubles it."),
    kind: OptionKind::Number { least: 1, most: WIDEST_EXPANSION as i64, usual: 1, unit: Text::NONE },
};
pub const LOWER_BY: OptionSpec =
    dots("lower-by", text!("Lower by"), text!("Moves the field down from the top of its row."), [0, 0, 19]);

pub static FIELD_OPTIONS: [OptionSpec; 2] = [EXPANSION, LOWER_BY];

/// What Dotmark has been told about one printer. It is read from the common [`Profile`] where a call enters the family.
#[derive(Clone)]
pub struct ImajeProfile {
    /// The default format stands in for one that is not known, so that the label can still be shown.
    pub format: &'static PrintFormat,
    pub unknown_format: Option<String>,
    /// It is added to each character of a Code 128.
    pub code_128_shift: u8,
    pub month_end: MonthEnd,
    pub scale: Scale,
    /// The distance between two prints, in millimetres.
    pub repeat_every: Option<u32>,
    fonts: FontSet,
}

impl ImajeProfile {
    pub fn read(family: &dyn Family, profile: &Profile, fonts: &FontRegistry) -> Self {
        Self { fonts: FontSet::new(family, profile, fonts), ..Self::without_fonts(profile) }
    }

    /// Reads the profile for a caller that draws nothing.
    pub fn without_fonts(profile: &Profile) -> Self {
        let format = PrintFormat::find(&profile.format);
        Self {
            format: format.unwrap_or(&FORMATS[0]),
            unknown_format: format.is_none().then(|| profile.format.clone()),
            code_128_shift: if CODE_128_DATA.value(profile) == "plain" { 0 } else { 0x20 },
            month_end: profile.month_end,
            scale: PITCH.scale(profile),
            repeat_every: repeat::every(profile),
            fonts: FontSet::default(),
        }
    }

    /// Returns the shapes of the tallest font that is at most so high.
    pub fn font(&self, height: u16) -> Arc<Font> {
        self.fonts.shapes(Generator::up_to(height).printer_font())
    }
}
