//! What a field shows.
//!
//! A code's data is made of the same contents as the text beside it, so the two cannot disagree.

use std::collections::BTreeMap;

use super::date::format::DateFormat;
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
            Self::Logo(_) => text!("Logo"),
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

impl Code {
    /// Returns a code with valid data, for the user to replace.
    pub fn sample(symbology: Symbology) -> Self {
        let value = vec![Content::Text(symbology.sample_data().to_owned())];
        let data = if symbology.is_gs1() {
            Data::Gs1(vec![Element { ai: "01".to_owned(), value }])
        } else {
            Data::Plain(value)
        };
        Self { symbology, data, options: BTreeMap::new() }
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
