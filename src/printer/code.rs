//! Which codes and logos a printer has, and the options that mean the same on every printer.

use super::option::{OptionKind, OptionSpec};
use crate::label::code::Symbology;

/// One symbology as a printer has it.
pub struct CodeForm {
    pub symbology: Symbology,
    /// For [`crate::label::code::Code::options`].
    pub options: &'static [OptionSpec],
}

/// The ways in which a printer takes a logo. With neither, it prints none.
#[derive(Clone, Copy, Debug)]
pub struct LogoForms {
    /// It can be sent the dots.
    pub uploads: bool,
    /// It can be told the name of a logo that it holds: this is what such a name looks like, as a hint for the user.
    pub held_names: Option<&'static str>,
    /// One such name, to start with.
    pub usual_name: &'static str,
}

pub const READABLE: OptionSpec = OptionSpec {
    key: "text",
    title: "Readable text",
    help: "The printer writes the data under the bars.",
    kind: OptionKind::Switch,
};

pub const CHECK: OptionSpec = OptionSpec {
    key: "check",
    title: "Add a check character",
    help: "The printer works it out and adds it after the data.",
    kind: OptionKind::Switch,
};

pub const CORRECTION: OptionSpec = OptionSpec {
    key: "correction",
    title: "Error correction",
    help: "How much of the code may be damaged. More needs a larger code.",
    kind: OptionKind::Choice(&[("M", "Medium, 15%"), ("L", "Low, 7%"), ("Q", "High, 25%"), ("H", "Highest, 30%")]),
};

/// The sizes are rows by columns, after `auto`.
pub const fn size(sizes: &'static [(&'static str, &'static str)]) -> OptionSpec {
    let help = "Rows by columns. The smallest is the smallest that holds the longest value this label can print.";
    OptionSpec { key: "size", title: "Symbol size", help, kind: OptionKind::Choice(sizes) }
}

/// The sets of Code 128 that a printer has.
pub const fn code_set(sets: &'static [(&'static str, &'static str)]) -> OptionSpec {
    let help = "A scanner reads the same data from each. Set C packs two digits into the room of one.";
    OptionSpec { key: "set", title: "Code set", help, kind: OptionKind::Choice(sets) }
}

pub const ROWS: OptionSpec = OptionSpec {
    key: "rows",
    title: "Rows",
    help: "A DotCode of fewer rows grows wider instead.",
    kind: OptionKind::Choice(&[
        ("auto", "As the data needs"),
        ("5", "5"),
        ("7", "7"),
        ("9", "9"),
        ("12", "12"),
        ("16", "16"),
        ("21", "21"),
        ("24", "24"),
    ]),
};

/// A length in whole dots.
pub const fn dots(key: &'static str, title: &'static str, help: &'static str, range: [i64; 3]) -> OptionSpec {
    let [least, usual, most] = range;
    OptionSpec { key, title, help, kind: OptionKind::Number { least, most, usual, unit: "dots" } }
}

pub const fn module(most: i64) -> OptionSpec {
    dots("module", "Module size", "The narrowest bar, or one square of a 2D code.", [1, 1, most])
}

pub const MATRIX_SIZE: OptionSpec = size(&[
    ("auto", "The smallest"),
    ("10x10", "10 × 10"),
    ("12x12", "12 × 12"),
    ("14x14", "14 × 14"),
    ("16x16", "16 × 16"),
    ("18x18", "18 × 18"),
    ("20x20", "20 × 20"),
    ("22x22", "22 × 22"),
    ("24x24", "24 × 24"),
    ("26x26", "26 × 26"),
    ("32x32", "32 × 32"),
    ("8x18", "8 × 18"),
    ("8x32", "8 × 32"),
    ("12x26", "12 × 26"),
    ("12x36", "12 × 36"),
    ("16x36", "16 × 36"),
    ("16x48", "16 × 48"),
]);
