//! Barcodes and 2D codes as dots. The preview and the virtual printers share these encoders.

mod bars;
mod data_matrix;
mod databar;
mod dotcode;
mod encoder;
mod size;

pub use bars::{CodeSet, Widths};
pub use encoder::{Encoder, with_text};
pub use qrcode::EcLevel as Correction;
pub use size::Size;
