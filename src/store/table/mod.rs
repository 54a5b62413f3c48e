//! A table from a CSV or XLSX file, as people save them. Every cell is text, and the first column is the key.

mod grid;
mod header;
mod lookup;
mod text;
mod workbook;

pub use lookup::{Column, Row, Table};
