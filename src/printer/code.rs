//! Which codes and logos a printer has, and the options that mean the same on every printer.

use super::option::{OptionKind, OptionSpec};
use crate::label::code::{Code, Symbology};
use crate::message::{Text, text};

/// One symbology as a printer has it.
pub struct CodeForm {
    pub symbology: Symbology,
    /// The options that [`Code::options`] can set.
    pub options: &'static [OptionSpec],
}

/// The ways in which a printer takes a logo. With neither, it prints none.
#[derive(Clone, Copy, Debug)]
pub struct LogoForms {
    /// It can be sent the dots.
    pub uploads: bool,
    /// If it can be told the name of a logo that it holds, this hint tells the user what such a name looks like.
    pub held_names: Option<Text>,
    /// The name that a new field starts with.
    pub usual_name: &'static str,
}

pub const READABLE: OptionSpec = OptionSpec {
    key: "text",
    title: text!("Readable text"),
    help: text!("The printer writes the data under the bars."),
    kind: OptionKind::Switch,
};

pub const CHECK: OptionSpec = OptionSpec {
    key: Code::CHECK_OPTION,
    title: text!("Add a check character"),
    help: text!("The printer works it out and adds it after the data."),
    kind: OptionKind::Switch,
};

pub const CORRECTION: OptionSpec = OptionSpec {
    key: "correction",
    title: text!("Error correction"),
    help: text!("How much of the code may be damaged. More needs a larger code."),
    kind: OptionKind::Choice(&[
        ("M", text!("Medium, 15%")),
        ("L", text!("Low, 7%")),
        ("Q", text!("High, 25%")),
        ("H", text!("Highest, 30%")),
    ]),
};

/// Makes the option for the size of a 2D code. The sizes are rows by columns, after `auto`.
pub const fn size(sizes: &'static [(&'static str, Text)]) -> OptionSpec {
    let help =
        text!("Rows by columns. The smallest is the smallest that holds the longest value this label can print.");
    OptionSpec { key: "size", title: text!("Symbol size"), help, kind: OptionKind::Choice(sizes) }
}

/// Makes the option that chooses among the sets of Code 128 that a printer has.
pub const fn code_set(sets: &'static [(&'static str, Text)]) -> OptionSpec {
    let help = text!("A scanner reads the same data from each. Set C packs two digits into the room of one.");
    OptionSpec { key: "set", title: text!("Code set"), help, kind: OptionKind::Choice(sets) }
}

pub const ROWS: OptionSpec = OptionSpec {
    key: "rows",
    title: text!("Rows"),
    help: text!("A DotCode of fewer rows grows wider instead."),
    kind: OptionKind::Choice(&[
        ("auto", text!("As the data needs")),
        ("5", text!("5")),
        ("7", text!("7")),
        ("9", text!("9")),
        ("12", text!("12")),
        ("16", text!("16")),
        ("21", text!("21")),
        ("24", text!("24")),
    ]),
};

/// Makes an option for a length in whole dots. `range` is its least, its default and its greatest value.
pub const fn dots(key: &'static str, title: Text, help: Text, range: [i64; 3]) -> OptionSpec {
    let [least, usual, most] = range;
    OptionSpec { key, title, help, kind: OptionKind::Number { least, most, usual, unit: text!("dots") } }
}

pub const fn module(most: i64) -> OptionSpec {
    dots("module", text!("Module size"), text!("The narrowest bar, or one square of a 2D code."), [1, 1, most])
}

pub const MATRIX_SIZE: OptionSpec = size(&[
    ("auto", text!("The smallest")),
    ("10x10", text!("10 × 10")),
    ("12x12", text!("12 × 12")),
    ("14x14", text!("14 × 14")),
    ("16x16", text!("16 × 16")),
    ("18x18", text!("18 × 18")),
    ("20x20", text!("20 × 20")),
    ("22x22", text!("22 × 22")),
    ("24x24", text!("24 × 24")),
    ("26x26", text!("26 × 26")),
    ("32x32", text!("32 × 32")),
    ("8x18", text!("8 × 18")),
    ("8x32", text!("8 × 32")),
    ("12x26", text!("12 × 26")),
    ("12x36", text!("12 × 36")),
    ("16x36", text!("16 × 36")),
    ("16x48", text!("16 × 48")),
]);
