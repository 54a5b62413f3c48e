//! The kinds of field that can be added, and what each starts as.

use crate::label::code::{Code, Symbology};
use crate::label::counter::Counter;
use crate::label::date::DateRule;
use crate::label::date::format::DateFormat;
use crate::label::field::{Content, Field};
use crate::label::logo::Logo;
use crate::label::question::Question;
use crate::label::shift::Shifts;
use crate::label::units::Strokes;
use crate::label::{Label, add_value};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    Text,
    Date,
    Counter,
    Shift,
    Question,
    Space,
    Barcode,
    Code2d,
    Logo,
}

impl FieldKind {
    pub const ALL: &[Self] = &[
        Self::Text,
        Self::Date,
        Self::Counter,
        Self::Shift,
        Self::Question,
        Self::Space,
        Self::Barcode,
        Self::Code2d,
        Self::Logo,
    ];

    pub fn name(self) -> &'static str {
        match self {
            Self::Text => "Text",
            Self::Date => "Date",
            Self::Counter => "Counter",
            Self::Shift => "Shift",
            Self::Question => "Question",
            Self::Space => "Spacing",
            Self::Barcode => "Barcode",
            Self::Code2d => "2D code",
            Self::Logo => "Logo",
        }
    }

    pub fn help(self) -> &'static str {
        match self {
            Self::Text => "Words that never change",
            Self::Date => "A use-by date, a lot date or the time",
            Self::Counter => "A number that moves on with each pack",
            Self::Shift => "A code for each shift of the day",
            Self::Question => "A value that is asked for at download, such as the batch number",
            Self::Space => "An empty gap of any width",
            Self::Barcode => "Bars, such as Code 128, EAN-13 or ITF-14",
            Self::Code2d => "A Data Matrix, GS1 DataMatrix, QR Code or DotCode",
            Self::Logo => "A picture in dots",
        }
    }

    /// With a value of its own, so that changing it never changes another field.
    pub fn new_field(self, label: &mut Label) -> Field {
        Field::from(match self {
            Self::Text => Content::Text("TEXT".to_owned()),
            Self::Date => Content::Date {
                date: add_value(&mut label.dates, "Date", DateRule::default()),
                format: DateFormat::parse("DD/MM/YY").unwrap_or_default(),
            },
            Self::Counter => Content::Counter(add_value(&mut label.counters, "Counter", Counter::default())),
            Self::Shift => Content::Shift(add_value(&mut label.shifts, "Shift", Shifts::default())),
            Self::Question => Content::Question(add_value(&mut label.questions, "Batch", Question::default())),
            Self::Space => Content::Space(Strokes(6)),
            Self::Barcode => Content::Code(Code::sample(Symbology::Code128)),
            Self::Code2d => Content::Code(Code::sample(Symbology::DataMatrix)),
            Self::Logo => Content::Logo(Logo::sample()),
        })
    }
}
