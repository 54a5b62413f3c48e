//! A table from a CSV file or a workbook, as people save them. The first column is the key.

mod cell;
mod encoding;
mod errors;
mod grid;
mod header;
mod lookup;
mod markup;
mod number_format;
mod sample;
mod sheets;
mod text;
mod workbook;

pub use cell::without_zero_decimals;
pub use encoding::{ENCODINGS, EncodingError, encoding_named};
pub use errors::{Question, TableNote};
pub use header::folded;
pub use lookup::{Column, HiddenRows, Row, Table};
pub use sample::EncodingSample;
pub use sheets::Disagreement;

/// The endings of the files that a file dialog offers.
pub const ENDINGS: &[&str] = &["xlsx", "xlsm", "xls", "ods", "csv", "tsv", "txt"];
