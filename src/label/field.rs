//! One thing on a line, and how it looks.

use std::collections::BTreeMap;
use std::fmt;

use serde::{Deserialize, Serialize};

use super::code::Code;
use super::date::format::DateFormat;
use super::is_default;
use super::logo::Logo;
use super::units::{Dots, Mils, Strokes};

/// Where a field stands in its label, counted from zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FieldId {
    pub line: usize,
    pub index: usize,
}

impl fmt::Display for FieldId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "line {}, field {}", self.line + 1, self.index + 1)
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Field {
    pub content: Content,
    #[serde(default, skip_serializing_if = "is_default")]
    pub style: Style,
}

impl From<Content> for Field {
    fn from(content: Content) -> Self {
        Self { content, style: Style::default() }
    }
}

/// What a field shows. A name refers to one of the label's values.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Content {
    Text(String),
    Date { date: String, format: DateFormat },
    Counter(String),
    Shift(String),
    Question(String),
    Space(Strokes),
    Code(Code),
    Logo(Logo),
}

impl Content {
    /// The kind of field, as users call it.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Text(_) => "Text",
            Self::Date { .. } => "Date and time",
            Self::Counter(_) => "Counter",
            Self::Shift(_) => "Shift",
            Self::Question(_) => "Question",
            Self::Space(_) => "Spacing",
            Self::Code(code) if code.symbology.is_2d() => "2D code",
            Self::Code(_) => "Barcode",
            Self::Logo(_) => "Logo",
        }
    }

    /// Itself, and for a code the contents of its data. A code within a code is an error, and is not entered.
    pub fn with_nested(&self) -> impl Iterator<Item = &Self> {
        std::iter::once(self).chain(if let Self::Code(code) = self { code.contents() } else { Vec::new() })
    }

    pub fn each_mut(&mut self, visit: &mut dyn FnMut(&mut Self)) {
        visit(self);
        if let Self::Code(code) = self {
            code.contents_mut().into_iter().for_each(visit);
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Style {
    /// The font size. `None` is one line of the print format, whichever that is.
    #[serde(skip_serializing_if = "is_default")]
    pub height: Option<Dots>,
    /// Each stroke is printed twice.
    #[serde(skip_serializing_if = "is_default")]
    pub bold: bool,
    /// Mirrored left to right.
    #[serde(skip_serializing_if = "is_default")]
    pub reverse: bool,
    /// Upside down.
    #[serde(skip_serializing_if = "is_default")]
    pub invert: bool,
    /// From the box's edge, on printers that place fields freely. `None` follows the field before it.
    #[serde(skip_serializing_if = "is_default")]
    pub position: Option<Mils>,
    /// Values for the family's table of field options; one that is left out has its default.
    #[serde(skip_serializing_if = "is_default")]
    pub options: BTreeMap<String, String>,
}
