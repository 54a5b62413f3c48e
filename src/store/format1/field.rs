//! A field in format 1: what it shows and how it looks. Codes are here too, because their data is made of contents.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::convert::{is_default, list, plain_enum};
use super::date_format::DateFormat;
use super::logo::Logo;
use crate::label as live;

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Field {
    content: Content,
    #[serde(default, skip_serializing_if = "is_default")]
    style: Style,
}

impl From<live::field::Field> for Field {
    fn from(value: live::field::Field) -> Self {
        let live::field::Field { content, style } = value;
        Self { content: content.into(), style: style.into() }
    }
}

impl From<Field> for live::field::Field {
    fn from(value: Field) -> Self {
        let Field { content, style } = value;
        Self { content: content.into(), style: style.into() }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
enum Content {
    Text(String),
    Date {
        date: String,
        format: DateFormat,
    },
    Counter(String),
    Shift(String),
    #[serde(rename = "Question")]
    Prompt(String),
    /// A gap of this many columns of dots.
    Space(u32),
    Code(Code),
    Logo(Logo),
    /// Version 2 adds it.
    Readable(Readable),
}

impl From<live::field::Content> for Content {
    fn from(value: live::field::Content) -> Self {
        match value {
            live::field::Content::Text(text) => Self::Text(text),
            live::field::Content::Date { date, format } => Self::Date { date, format: format.into() },
            live::field::Content::Counter(name) => Self::Counter(name),
            live::field::Content::Shift(name) => Self::Shift(name),
            live::field::Content::Prompt(name) => Self::Prompt(name),
            live::field::Content::Space(width) => Self::Space(width.0),
            live::field::Content::Code(code) => Self::Code(code.into()),
            live::field::Content::Logo(logo) => Self::Logo(logo.into()),
            live::field::Content::Readable(readable) => Self::Readable(readable.into()),
        }
    }
}

impl From<Content> for live::field::Content {
    fn from(value: Content) -> Self {
        match value {
            Content::Text(text) => Self::Text(text),
            Content::Date { date, format } => Self::Date { date, format: format.into() },
            Content::Counter(name) => Self::Counter(name),
            Content::Shift(name) => Self::Shift(name),
            Content::Prompt(name) => Self::Prompt(name),
            Content::Space(width) => Self::Space(live::units::Strokes(width)),
            Content::Code(code) => Self::Code(code.into()),
            Content::Logo(logo) => Self::Logo(logo.into()),
            Content::Readable(readable) => Self::Readable(readable.into()),
        }
    }
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Style {
    /// The font size, in dots.
    #[serde(skip_serializing_if = "is_default")]
    height: Option<u16>,
    #[serde(skip_serializing_if = "is_default")]
    bold: bool,
    #[serde(skip_serializing_if = "is_default")]
    reverse: bool,
    #[serde(skip_serializing_if = "is_default")]
    invert: bool,
    /// The distance from the box's edge, in thousandths of an inch.
    #[serde(skip_serializing_if = "is_default")]
    position: Option<u32>,
    #[serde(skip_serializing_if = "is_default")]
    options: BTreeMap<String, String>,
}

impl From<live::field::Style> for Style {
    fn from(value: live::field::Style) -> Self {
        let live::field::Style { height, bold, reverse, invert, position, options } = value;
        Self {
            height: height.map(|height| height.0),
            bold,
            reverse,
            invert,
            position: position.map(|position| position.0),
            options,
        }
    }
}

impl From<Style> for live::field::Style {
    fn from(value: Style) -> Self {
        let Style { height, bold, reverse, invert, position, options } = value;
        Self {
            height: height.map(live::units::Dots),
            bold,
            reverse,
            invert,
            position: position.map(live::units::Mils),
            options,
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Code {
    symbology: Symbology,
    data: Data,
    #[serde(default, skip_serializing_if = "is_default")]
    options: BTreeMap<String, String>,
    /// Version 2 adds it.
    #[serde(default, skip_serializing_if = "is_default")]
    name: String,
}

impl From<live::code::Code> for Code {
    fn from(value: live::code::Code) -> Self {
        let live::code::Code { symbology, data, options, name } = value;
        Self { symbology: symbology.into(), data: data.into(), options, name }
    }
}

impl From<Code> for live::code::Code {
    fn from(value: Code) -> Self {
        let Code { symbology, data, options, name } = value;
        Self { symbology: symbology.into(), data: data.into(), options, name }
    }
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Readable {
    #[serde(skip_serializing_if = "is_default")]
    code: String,
    #[serde(skip_serializing_if = "is_default")]
    ai: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    caption: String,
    #[serde(skip_serializing_if = "is_default")]
    date_format: Option<DateFormat>,
}

impl From<live::code::Readable> for Readable {
    fn from(value: live::code::Readable) -> Self {
        let live::code::Readable { code, ai, caption, date_format } = value;
        Self { code, ai, caption, date_format: date_format.map(Into::into) }
    }
}

impl From<Readable> for live::code::Readable {
    fn from(value: Readable) -> Self {
        let Readable { code, ai, caption, date_format } = value;
        Self { code, ai, caption, date_format: date_format.map(Into::into) }
    }
}

plain_enum! {
    Symbology for live::code::Symbology {
        Code39, Code93, Code128, Gs1_128, Itf, Ean13, Ean8, UpcA, UpcE, DataBar, Codabar, Code11, DataMatrix,
        Gs1DataMatrix, Qr, DotCode,
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
enum Data {
    Plain(Vec<Content>),
    Gs1(Vec<Element>),
}

impl From<live::code::Data> for Data {
    fn from(value: live::code::Data) -> Self {
        match value {
            live::code::Data::Plain(contents) => Self::Plain(list(contents)),
            live::code::Data::Gs1(elements) => Self::Gs1(list(elements)),
        }
    }
}

impl From<Data> for live::code::Data {
    fn from(value: Data) -> Self {
        match value {
            Data::Plain(contents) => Self::Plain(list(contents)),
            Data::Gs1(elements) => Self::Gs1(list(elements)),
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Element {
    ai: String,
    value: Vec<Content>,
}

impl From<live::code::Element> for Element {
    fn from(value: live::code::Element) -> Self {
        let live::code::Element { ai, value } = value;
        Self { ai, value: list(value) }
    }
}

impl From<Element> for live::code::Element {
    fn from(value: Element) -> Self {
        let Element { ai, value } = value;
        Self { ai, value: list(value) }
    }
}
