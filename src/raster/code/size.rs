//! The size of a 2D code.

/// Both sides are counted in modules.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Size {
    pub rows: usize,
    pub columns: usize,
}

impl Size {
    pub const fn new(rows: usize, columns: usize) -> Self {
        Self { rows, columns }
    }

    /// Reads rows and columns, written like `16x48`.
    pub fn parse(text: &str) -> Option<Self> {
        let (rows, columns) = text.split_once('x')?;
        Some(Self::new(rows.parse().ok()?, columns.parse().ok()?))
    }
}
