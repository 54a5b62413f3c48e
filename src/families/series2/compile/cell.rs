//! The pieces from which the text of an `LFLD` is put together.

use crate::families::series2::protocol::characters::encode;

/// A cell is the smallest part of a field: a character or an autocode.
#[derive(Clone, Debug)]
pub struct Cell {
    pub source: String,
    /// It prints at most so many characters.
    pub width: usize,
    /// It may print fewer, so what follows needs an offset of its own.
    pub grows: bool,
}

impl Cell {
    pub fn code(code: impl AsRef<str>, width: usize) -> Self {
        Self { source: format!("{{{}}}", code.as_ref()), width, grows: false }
    }

    pub fn of_text(plain: &str) -> Vec<Self> {
        encode(plain).chars().map(|c| Self { source: c.into(), width: 1, grows: false }).collect()
    }
}
