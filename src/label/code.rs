//! A barcode or 2D code. Its data is made of the same contents as the text beside it, so the two cannot disagree.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::field::Content;
use super::is_default;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Symbology {
    Code39,
    Code93,
    Code128,
    Gs1_128,
    Itf,
    Ean13,
    Ean8,
    UpcA,
    UpcE,
    DataBar,
    Codabar,
    Code11,
    DataMatrix,
    Gs1DataMatrix,
    Qr,
    DotCode,
}

/// Each with its word in the notation, its title, and data that it can hold. In the order of the enum.
const SYMBOLOGIES: [(Symbology, &str, &str, &str); 16] = [
    (Symbology::Code39, "code39", "Code 39", "123456"),
    (Symbology::Code93, "code93", "Code 93", "123456"),
    (Symbology::Code128, "code128", "Code 128", "123456"),
    (Symbology::Gs1_128, "gs1-128", "GS1-128", SAMPLE_GTIN),
    (Symbology::Itf, "itf", "Interleaved 2 of 5", "123456"),
    (Symbology::Ean13, "ean13", "EAN-13", "9521234543213"),
    (Symbology::Ean8, "ean8", "EAN-8", "95200002"),
    (Symbology::UpcA, "upca", "UPC-A", "012345678905"),
    (Symbology::UpcE, "upce", "UPC-E", "01234565"),
    (Symbology::DataBar, "databar", "GS1 DataBar", SAMPLE_GTIN),
    (Symbology::Codabar, "codabar", "Codabar", "123456"),
    (Symbology::Code11, "code11", "Code 11", "123456"),
    (Symbology::DataMatrix, "datamatrix", "Data Matrix", "123456"),
    (Symbology::Gs1DataMatrix, "gs1-datamatrix", "GS1 DataMatrix", SAMPLE_GTIN),
    (Symbology::Qr, "qr", "QR Code", "123456"),
    (Symbology::DotCode, "dotcode", "DotCode", "123456"),
];

/// GS1 keeps the prefix 952 for examples.
const SAMPLE_GTIN: &str = "09521234543213";

impl Symbology {
    pub fn all() -> impl Iterator<Item = Self> {
        SYMBOLOGIES.iter().map(|entry| entry.0)
    }

    /// As in the notation and in a print's text.
    pub fn word(self) -> &'static str {
        SYMBOLOGIES[self as usize].1
    }

    pub fn title(self) -> &'static str {
        SYMBOLOGIES[self as usize].2
    }

    pub fn is_2d(self) -> bool {
        matches!(self, Self::DataMatrix | Self::Gs1DataMatrix | Self::Qr | Self::DotCode)
    }

    /// Whether its data is [`Data::Gs1`].
    pub fn is_gs1(self) -> bool {
        matches!(self, Self::Gs1_128 | Self::DataBar | Self::Gs1DataMatrix)
    }
}

/// Its height is the font size of its field.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Code {
    pub symbology: Symbology,
    pub data: Data,
    /// Values for the family's table of this symbology's options; one that is left out has its default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: BTreeMap<String, String>,
}

/// Text, dates, counters, shifts and questions, one after the other.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Data {
    Plain(Vec<Content>),
    /// The separators between the elements are placed for the user.
    Gs1(Vec<Element>),
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Element {
    /// GS1's application identifier, such as `17`.
    pub ai: String,
    pub value: Vec<Content>,
}

impl Code {
    /// With data that is sound, for the user to replace.
    pub fn sample(symbology: Symbology) -> Self {
        let value = vec![Content::Text(SYMBOLOGIES[symbology as usize].3.to_owned())];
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
