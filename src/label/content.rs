//! What a field shows.
//!
//! A code's data is made of the same contents as any text. A readable text has no data of its own, and shows its code's.

use std::collections::BTreeMap;

use super::date::format::DateFormat;
use super::gs1;
use super::logo::Logo;
use super::symbology::Symbology;
use super::units::Strokes;
use crate::message::{Text, text};

/// What a field shows. A name refers to one of the label's values.
#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Text(String),
    Date { date: String, format: DateFormat },
    Counter(String),
    Shift(String),
    Prompt(String),
    Space(Strokes),
    Code(Code),
    Logo(Logo),
    Readable(Readable),
}

/// The label's maps of named values.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum ValueKind {
    Date,
    Counter,
    Shifts,
    Prompt,
}

impl Content {
    /// Returns the kind of field, as users call it.
    pub fn kind(&self) -> Text {
        match self {
            Self::Text(_) => text!("Text"),
            Self::Date { .. } => text!("Date and time"),
            Self::Counter(_) => text!("Counter"),
            Self::Shift(_) => text!("Shift"),
            Self::Prompt(_) => text!("Prompt"),
            Self::Space(_) => text!("Spacing"),
            Self::Code(code) if code.symbology.is_2d() => text!("2D code"),
            Self::Code(_) => text!("Barcode"),
            Self::Logo(logo) if logo.text.is_some() => text!("Drawn text"),
            Self::Logo(_) => text!("Logo"),
            Self::Readable(_) => text!("Readable text"),
        }
    }

    /// Returns the named value that it shows. Asking for, copying, renaming and dropping values all rest on this.
    pub fn value(&self) -> Option<(ValueKind, &str)> {
        match self {
            Self::Date { date, .. } => Some((ValueKind::Date, date)),
            Self::Counter(name) => Some((ValueKind::Counter, name)),
            Self::Shift(name) => Some((ValueKind::Shifts, name)),
            Self::Prompt(name) => Some((ValueKind::Prompt, name)),
            Self::Text(_) | Self::Space(_) | Self::Code(_) | Self::Logo(_) | Self::Readable(_) => None,
        }
    }

    pub fn value_mut(&mut self) -> Option<(ValueKind, &mut String)> {
        match self {
            Self::Date { date, .. } => Some((ValueKind::Date, date)),
            Self::Counter(name) => Some((ValueKind::Counter, name)),
            Self::Shift(name) => Some((ValueKind::Shifts, name)),
            Self::Prompt(name) => Some((ValueKind::Prompt, name)),
            Self::Text(_) | Self::Space(_) | Self::Code(_) | Self::Logo(_) | Self::Readable(_) => None,
        }
    }

    /// Returns how this field writes a date, if it decides that itself.
    pub fn date_format(&self) -> Option<&DateFormat> {
        match self {
            Self::Date { format, .. } => Some(format),
            Self::Readable(readable) => readable.date_format.as_ref(),
            Self::Text(_)
            | Self::Counter(_)
            | Self::Shift(_)
            | Self::Prompt(_)
            | Self::Space(_)
            | Self::Code(_)
            | Self::Logo(_) => None,
        }
    }

    pub fn date_format_mut(&mut self) -> Option<&mut DateFormat> {
        match self {
            Self::Date { format, .. } => Some(format),
            Self::Readable(readable) => readable.date_format.as_mut(),
            Self::Text(_)
            | Self::Counter(_)
            | Self::Shift(_)
            | Self::Prompt(_)
            | Self::Space(_)
            | Self::Code(_)
            | Self::Logo(_) => None,
        }
    }

    /// Returns a code's name, or the name of the code that a readable text shows.
    pub fn code_name_mut(&mut self) -> Option<&mut String> {
        match self {
            Self::Code(Code { name, .. }) | Self::Readable(Readable { code: name, .. }) => Some(name),
            _ => None,
        }
    }

    /// Returns this content and, for a code, the contents of its data. A code within a code is an error, so its data is
    /// not included.
    pub fn with_nested(&self) -> impl Iterator<Item = &Self> {
        let nested = if let Self::Code(code) = self { code.contents() } else { Vec::new() };
        std::iter::once(self).chain(nested)
    }

    pub fn each_mut(&mut self, visit: &mut dyn FnMut(&mut Self)) {
        visit(self);
        if let Self::Code(code) = self {
            for content in code.contents_mut() {
                visit(content);
            }
        }
    }
}

/// A barcode or 2D code. Its height is the font size of its field.
#[derive(Clone, Debug, PartialEq)]
pub struct Code {
    pub symbology: Symbology,
    pub data: Data,
    /// The family's options for this symbology. An option that is left out has its default.
    pub options: BTreeMap<String, String>,
    /// What its readable text knows it by. It stays empty until the label has another code to tell it from.
    pub name: String,
}

/// Text that shows what a code holds.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Readable {
    /// The code's name.
    pub code: String,
    /// The GS1 identifier whose value it shows. With `None` it shows all the data.
    pub ai: Option<String>,
    /// It is printed before the value, such as `(10)` or `LOT `.
    pub caption: String,
    /// How a value that is a date is written. With `None` it is written as in the code.
    pub date_format: Option<DateFormat>,
}

/// What a code holds. Its text, dates, counters and prompts are encoded one after the other.
#[derive(Clone, Debug, PartialEq)]
pub enum Data {
    Plain(Vec<Content>),
    /// The separators between the elements are placed for the user.
    Gs1(Vec<Element>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Element {
    /// GS1's application identifier, such as `17`.
    pub ai: String,
    pub value: Vec<Content>,
}

impl Data {
    /// Splits contents at each identifier in brackets. Returns `None` unless they begin with one.
    pub fn from_brackets(contents: &[Content]) -> Option<Self> {
        let mut elements: Vec<Element> = Vec::new();
        for content in contents {
            let Content::Text(text) = content else {
                elements.last_mut()?.value.push(content.clone());
                continue;
            };
            // Brackets around anything but two to four digits are data.
            let is_ai = |ai: &str| (2..=4).contains(&ai.len()) && ai.bytes().all(|byte| byte.is_ascii_digit());
            for (index, piece) in text.split('(').enumerate() {
                let plain = match piece.split_once(')').filter(|(ai, _)| index > 0 && is_ai(ai)) {
                    Some((ai, value)) => {
                        elements.push(Element { ai: ai.to_owned(), value: Vec::new() });
                        value.to_owned()
                    }
                    None if index > 0 => format!("({piece}"),
                    None => piece.to_owned(),
                };
                if !plain.is_empty() {
                    elements.last_mut()?.value.push(Content::Text(plain));
                }
            }
        }
        Some(Self::Gs1(elements))
    }
}

impl Code {
    /// The key of the option that adds a check character, on every printer that has one.
    pub const CHECK_OPTION: &str = "check";

    /// Returns a code with valid data, for the user to replace.
    pub fn sample(symbology: Symbology) -> Self {
        let value = vec![Content::Text(symbology.sample_data().to_owned())];
        let data = if symbology.is_gs1() {
            Data::Gs1(vec![Element { ai: "01".to_owned(), value }])
        } else {
            Data::Plain(value)
        };
        Self { symbology, data, options: BTreeMap::new(), name: String::new() }
    }

    /// Returns the value of a GS1 identifier.
    pub fn element(&self, ai: &str) -> Option<&[Content]> {
        let Data::Gs1(elements) = &self.data else { return None };
        elements.iter().find(|element| element.ai == ai).map(|element| &element.value[..])
    }

    pub fn adds_check(&self) -> bool {
        self.options.get(Self::CHECK_OPTION).is_some_and(|value| value == "on")
    }

    /// Whether its plain data is a product number, as in an EAN, a UPC-A or an ITF-14.
    pub fn holds_plain_gtin(&self) -> bool {
        match (self.symbology, &self.contents()[..]) {
            (Symbology::Ean13 | Symbology::Ean8 | Symbology::UpcA, _) => true,
            (Symbology::Itf, [Content::Text(data)]) => {
                gs1::check(gs1::GTIN, &Symbology::Itf.completed(data, self.adds_check())).is_ok()
            }
            _ => false,
        }
    }

    pub fn contents(&self) -> Vec<&Content> {
        match &self.data {
            Data::Plain(contents) => contents.iter().collect(),
            Data::Gs1(elements) => elements.iter().flat_map(|element| &element.value).collect(),
        }
    }

    pub fn contents_mut(&mut self) -> Vec<&mut Content> {
        match &mut self.data {
            Data::Plain(contents) => contents.iter_mut().collect(),
            Data::Gs1(elements) => elements.iter_mut().flat_map(|element| &mut element.value).collect(),
        }
    }
}
