//! One thing in a row of a label, and how it looks.

use std::collections::BTreeMap;
use std::fmt;

pub use super::content::{Content, ValueKind};
use super::units::{Dots, Mils};
use crate::message::{Argument, Message, ToArgument, messages};

/// Where a field stands in its label, counted from zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct FieldId {
    pub line: usize,
    pub index: usize,
}

messages! {
    enum FieldWords {
        Place { row: usize, field: usize } = "row {$row}, field {$field}",
    }
}

impl From<FieldId> for Message {
    fn from(id: FieldId) -> Self {
        FieldWords::Place { row: id.line + 1, field: id.index + 1 }.into()
    }
}

impl ToArgument for FieldId {
    fn to_argument(&self) -> Argument {
        Argument::Message((*self).into())
    }
}

impl fmt::Display for FieldId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Message::from(*self).fmt(f)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Field {
    pub content: Content,
    pub style: Style,
}

impl From<Content> for Field {
    fn from(content: Content) -> Self {
        Self { content, style: Style::default() }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Style {
    /// The font size. `None` means the height of one row in the print format.
    pub height: Option<Dots>,
    /// Each stroke is printed twice.
    pub bold: bool,
    /// The field is mirrored left to right.
    pub reverse: bool,
    /// The field is upside down.
    pub invert: bool,
    /// The distance from the box's edge, on printers that place fields freely. With `None` it follows the field before.
    pub position: Option<Mils>,
    /// The family's options for this field. An option that is left out has its default.
    pub options: BTreeMap<String, String>,
}

impl Style {
    /// The key of the option by which the printer prints data of its own in place of a field's text.
    pub const FILLED_OPTION: &str = "filled-with";

    /// Whether the field's text only keeps the room for what the printer fills in.
    pub fn is_filled_by_printer(&self) -> bool {
        self.options.get(Self::FILLED_OPTION).is_some_and(|value| value != "none")
    }
}
