//! The profile of a Domino Ax in real types, and the table of options that it is read from.

pub mod format;

use std::sync::Arc;

use crate::label::date::MonthEnd;
use crate::label::profile::Profile;
use crate::message::{Message, list_and, text};
use crate::printer::Family;
use crate::printer::font_set::{FontSet, SLASHED_ZERO};
use crate::printer::option::{OptionKind, OptionSpec, Pitch, TOP_SPEED};
use crate::printer::print::{Print, Scale};
use crate::printer::repeat::{self, REPEAT_EVERY};
use crate::raster::font::Font;
use crate::raster::font_registry::FontRegistry;
use format::{AxFormatError, PrintFormat};

const GLOBAL_BOLD: OptionSpec = OptionSpec {
    key: "global-bold",
    title: text!("Prints all labels bold"),
    help: text!("Tick it if global bold is on at the printer. It adds to a field's own bold."),
    kind: OptionKind::Switch,
};
const GLOBAL_REVERSE: OptionSpec = OptionSpec {
    key: "global-reverse",
    title: text!("Prints all labels mirrored"),
    help: text!("Tick it if global reverse is on at the printer."),
    kind: OptionKind::Switch,
};
const GLOBAL_INVERT: OptionSpec = OptionSpec {
    key: "global-invert",
    title: text!("Prints all labels upside down"),
    help: text!("Tick it if global invert is on at the printer."),
    kind: OptionKind::Switch,
};
const PORT: OptionSpec = OptionSpec {
    key: "codenet-port",
    title: text!("Codenet is on its"),
    help: text!("The printer has a queue for each port. Only a label with a value for each product needs to know."),
    kind: OptionKind::Choice(&[("ethernet", text!("Ethernet port")), ("rs232", text!("RS-232 port"))]),
};
const PITCH: Pitch = Pitch::new(400);

pub static OPTIONS: [OptionSpec; 9] = [
    GLOBAL_BOLD,
    GLOBAL_REVERSE,
    GLOBAL_INVERT,
    PORT,
    PITCH.along,
    PITCH.upright,
    TOP_SPEED,
    SLASHED_ZERO,
    REPEAT_EVERY,
];

/// What Dotmark has been told about one Ax. It is read from the common [`Profile`] where a call enters the family.
#[derive(Clone)]
pub struct AxProfile {
    /// The default format stands in for one that cannot be parsed, so that the label can still be shown.
    pub format: PrintFormat,
    pub format_error: Option<AxFormatError>,
    pub globals: Globals,
    pub port: CodenetPort,
    pub month_end: MonthEnd,
    pub scale: Scale,
    /// The distance between two prints, in millimetres.
    pub repeat_every: Option<u32>,
    fonts: FontSet,
}

impl AxProfile {
    pub fn read(family: &dyn Family, profile: &Profile, fonts: &FontRegistry) -> Self {
        Self { fonts: FontSet::new(family, profile, fonts), ..Self::without_fonts(profile) }
    }

    /// Reads the profile for a caller that draws nothing.
    pub fn without_fonts(profile: &Profile) -> Self {
        let (format, format_error) = match profile.format.parse() {
            Ok(format) => (format, None),
            Err(error) => (PrintFormat::default(), Some(error)),
        };
        Self {
            format,
            format_error,
            globals: Globals {
                bold: GLOBAL_BOLD.is_on(profile),
                reverse: GLOBAL_REVERSE.is_on(profile),
                invert: GLOBAL_INVERT.is_on(profile),
            },
            port: match PORT.value(profile).as_str() {
                "rs232" => CodenetPort::Rs232,
                _ => CodenetPort::Ethernet,
            },
            month_end: profile.month_end,
            scale: PITCH.scale(profile),
            repeat_every: repeat::every(profile),
            fonts: FontSet::default(),
        }
    }

    /// Fails if the print format could not be parsed.
    pub fn checked(self) -> Result<Self, AxFormatError> {
        match self.format_error {
            Some(error) => Err(error),
            None => Ok(self),
        }
    }

    /// Returns the font of a size. Sizes count the format's heights from 0.
    pub fn font(&self, size: usize) -> Arc<Font> {
        self.fonts.font(self.format.font_table(size))
    }
}

/// The printer's port that speaks Codenet. The address does not tell, since a network link may end in a serial adapter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodenetPort {
    Ethernet,
    Rs232,
}

/// The global formats of part 6. They act on every label, on top of the label's own formats.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Globals {
    pub bold: bool,
    pub reverse: bool,
    pub invert: bool,
}

impl Globals {
    /// Writes them back to the common profile, and leaves its other options as they are.
    pub fn write_to(self, profile: &mut Profile) {
        GLOBAL_BOLD.switch(profile, self.bold);
        GLOBAL_REVERSE.switch(profile, self.reverse);
        GLOBAL_INVERT.switch(profile, self.invert);
    }

    /// Assumption: these turn the label as a whole, while a field's own turn each character in its cell.
    pub fn apply(self, print: &mut Print) {
        if self.bold {
            print.embolden(2);
        }
        if self.reverse {
            print.reverse();
        }
        if self.invert {
            print.invert();
        }
    }

    /// Lists those that are on, as in "bold and mirrored".
    pub fn description(self) -> Message {
        let mut on = Vec::new();
        if self.bold {
            on.push(text!("bold"));
        }
        if self.reverse {
            on.push(text!("mirrored"));
        }
        if self.invert {
            on.push(text!("upside down"));
        }
        if on.is_empty() { text!("plain").into() } else { list_and(on) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn global_formats_read_back_and_leave_other_options_alone() {
        for mix in 0..8 {
            let mut profile = Profile::default();
            PORT.set(&mut profile, "rs232");
            let globals = Globals { bold: mix & 1 != 0, reverse: mix & 2 != 0, invert: mix & 4 != 0 };
            globals.write_to(&mut profile);
            let read = AxProfile::without_fonts(&profile);
            assert_eq!((read.globals, read.port), (globals, CodenetPort::Rs232));
        }
    }

    #[test]
    fn the_default_stands_in_for_a_bad_format_and_the_error_is_kept() {
        let read = AxProfile::without_fonts(&Profile { format: "9x7".to_owned(), ..Profile::default() });
        assert_eq!(read.format, PrintFormat::default());
        assert!(read.checked().is_err_and(|error| error.contains("\"9x7\" is no print format")));
    }
}
