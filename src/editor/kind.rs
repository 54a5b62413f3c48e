//! The kinds of field that can be added, and what each starts as.

use crate::label::code::{Code, Symbology};
use crate::label::counter::Counter;
use crate::label::date::DateRule;
use crate::label::date::format::DateFormat;
use crate::label::field::{Content, Field};
use crate::label::logo::Logo;
use crate::label::prompt::Prompt;
use crate::label::shift::Shifts;
use crate::label::units::Strokes;
use crate::label::{Label, add_value};
use crate::message::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Text,
    Date,
    Time,
    Counter,
    Shift,
    Prompt,
    Space,
    Barcode,
    Code2d,
    Logo,
}

impl FieldKind {
    pub const ALL: &[Self] = &[
        Self::Text,
        Self::Date,
        Self::Time,
        Self::Counter,
        Self::Shift,
        Self::Prompt,
        Self::Space,
        Self::Barcode,
        Self::Code2d,
        Self::Logo,
    ];

    pub fn name(self) -> Text {
        match self {
            Self::Text => text!("Text"),
            Self::Date => text!("Date"),
            Self::Time => text!("Time"),
            Self::Counter => text!("Counter"),
            Self::Shift => text!("Shift"),
            Self::Prompt => text!("Prompt"),
            Self::Space => text!("Spacing"),
            Self::Barcode => text!("Barcode"),
            Self::Code2d => text!("2D code"),
            Self::Logo => text!("Logo"),
        }
    }

    pub fn help(self) -> Text {
        match self {
            Self::Text => text!("Words that never change"),
            Self::Date => text!("A use-by date or a lot date"),
            Self::Time => text!("The time of day, from the printer's clock"),
            Self::Counter => text!("A number that moves on with each pack"),
            Self::Shift => text!("A code for each shift of the day"),
            Self::Prompt => text!("A value that is asked for at download, such as the batch number"),
            Self::Space => text!("An empty gap of any width"),
            Self::Barcode => text!("Bars, such as Code 128, EAN-13 or ITF-14"),
            Self::Code2d => text!("A Data Matrix, GS1 DataMatrix, QR Code or DotCode"),
            Self::Logo => text!("A picture in dots"),
        }
    }

    /// Returns a field with a value of its own, so that changing it never changes another field.
    pub fn new_field(self, label: &mut Label) -> Field {
        Field::from(match self {
            Self::Text => Content::Text("TEXT".to_owned()),
            Self::Date => Content::Date {
                date: add_value(&mut label.dates, "Date", DateRule::default()),
                format: DateFormat::parse("DD/MM/YY").unwrap_or_default(),
            },
            Self::Time => Content::Date {
                date: add_value(&mut label.dates, "Time", DateRule::default()),
                format: DateFormat::parse("hh:mm").unwrap_or_default(),
            },
            Self::Counter => Content::Counter(add_value(&mut label.counters, "Counter", Counter::default())),
            Self::Shift => Content::Shift(add_value(&mut label.shifts, "Shift", Shifts::default())),
            Self::Prompt => Content::Prompt(add_value(&mut label.prompts, "Batch", Prompt::default())),
            Self::Space => Content::Space(Strokes(6)),
            Self::Barcode => Content::Code(Code::sample(Symbology::Code128)),
            Self::Code2d => Content::Code(Code::sample(Symbology::DataMatrix)),
            Self::Logo => Content::Logo(Logo::sample()),
        })
    }
}
