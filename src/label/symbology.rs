//! The kinds of barcode and 2D code, and their names.

use crate::message::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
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

/// GS1 keeps the prefix 952 for examples.
const SAMPLE_GTIN: &str = "09521234543213";

impl Symbology {
    pub fn all() -> impl Iterator<Item = Self> {
        [
            Self::Code39,
            Self::Code93,
            Self::Code128,
            Self::Gs1_128,
            Self::Itf,
            Self::Ean13,
            Self::Ean8,
            Self::UpcA,
            Self::UpcE,
            Self::DataBar,
            Self::Codabar,
            Self::Code11,
            Self::DataMatrix,
            Self::Gs1DataMatrix,
            Self::Qr,
            Self::DotCode,
        ]
        .into_iter()
    }

    /// Returns its keyword in the notation and in a print's text, which is never translated.
    pub fn word(self) -> &'static str {
        match self {
            Self::Code39 => "code39",
            Self::Code93 => "code93",
            Self::Code128 => "code128",
            Self::Gs1_128 => "gs1-128",
            Self::Itf => "itf",
            Self::Ean13 => "ean13",
            Self::Ean8 => "ean8",
            Self::UpcA => "upca",
            Self::UpcE => "upce",
            Self::DataBar => "databar",
            Self::Codabar => "codabar",
            Self::Code11 => "code11",
            Self::DataMatrix => "datamatrix",
            Self::Gs1DataMatrix => "gs1-datamatrix",
            Self::Qr => "qr",
            Self::DotCode => "dotcode",
        }
    }

    pub fn title(self) -> Text {
        match self {
            Self::Code39 => text!("Code 39"),
            Self::Code93 => text!("Code 93"),
            Self::Code128 => text!("Code 128"),
            Self::Gs1_128 => text!("GS1-128"),
            Self::Itf => text!("Interleaved 2 of 5"),
            Self::Ean13 => text!("EAN-13"),
            Self::Ean8 => text!("EAN-8"),
            Self::UpcA => text!("UPC-A"),
            Self::UpcE => text!("UPC-E"),
            Self::DataBar => text!("GS1 DataBar"),
            Self::Codabar => text!("Codabar"),
            Self::Code11 => text!("Code 11"),
            Self::DataMatrix => text!("Data Matrix"),
            Self::Gs1DataMatrix => text!("GS1 DataMatrix"),
            Self::Qr => text!("QR Code"),
            Self::DotCode => text!("DotCode"),
        }
    }

    /// Returns valid data for a new code.
    pub(super) fn sample_data(self) -> &'static str {
        match self {
            Self::Gs1_128 | Self::DataBar | Self::Gs1DataMatrix => SAMPLE_GTIN,
            Self::Ean13 => "9521234543213",
            Self::Ean8 => "95200002",
            Self::UpcA => "012345678905",
            Self::UpcE => "01234565",
            _ => "123456",
        }
    }

    pub fn is_2d(self) -> bool {
        matches!(self, Self::DataMatrix | Self::Gs1DataMatrix | Self::Qr | Self::DotCode)
    }

    /// Whether its data is made of GS1's application identifiers and their values.
    pub fn is_gs1(self) -> bool {
        matches!(self, Self::Gs1_128 | Self::DataBar | Self::Gs1DataMatrix)
    }
}
