//! The types that describe a barcode or 2D code.

pub use super::content::{Code, Data, Element, Readable};
pub use super::symbology::Symbology;
