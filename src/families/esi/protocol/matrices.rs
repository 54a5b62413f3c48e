//! Reads the matrix commands of 5.6 and 5.8, for the virtual printer and for imports. The compiler has its own table.

#[derive(Clone, Copy, PartialEq)]
pub struct Matrix {
    /// These are its codes in 5.6, in 5.8 and in the reply of 5.1.10.
    pub global: u8,
    pub in_line: u8,
    pub reported: u8,
    height: u16,
    tops: &'static [u32],
}

const fn matrix(global: u8, in_line: u8, reported: u8, height: u16, tops: &'static [u32]) -> Matrix {
    Matrix { global, in_line, reported, height, tops }
}

pub const SINGLE_5X7: Matrix = matrix(0x01, 0x05, 0x01, 7, &[0]);
pub const MATRICES: [Matrix; 18] = [
    matrix(0x00, 0x04, 0x00, 5, &[0]),
    SINGLE_5X7,
    matrix(0x02, 0x06, 0x02, 9, &[0]),
    matrix(0x03, 0x07, 0x03, 16, &[0]),
    matrix(0x04, 0x08, 0x05, 7, &[0, 9]),
    matrix(0x05, 0x09, 0x05, 7, &[0, 9]),
    matrix(0x07, 0x0B, 0x07, 24, &[0]),
    matrix(0x08, 0x0C, 0x08, 7, &[0, 9, 18]),
    matrix(0x16, 0x1A, 0x16, 5, &[0, 7, 14, 21]),
    matrix(0x17, 0x1B, 0x00, 9, &[0, 11, 22]),
    matrix(0x18, 0x1C, 0x18, 9, &[0, 11]),
    matrix(0x1B, 0x1F, 0x04, 5, &[0, 7]),
    matrix(0x20, 0x20, 0x1D, 34, &[0]),
    matrix(0x21, 0x25, 0x1B, 5, &[0, 7, 14]),
    matrix(0x22, 0x2A, 0x1C, 12, &[0]),
    matrix(0x23, 0x27, 0x1E, 7, &[0, 9, 18, 27]),
    matrix(0x24, 0x28, 0x1F, 12, &[0, 14]),
    matrix(0x25, 0x29, 0x20, 5, &[0, 7, 14, 21, 28]),
];

/// A row is a horizontal strip of a block.
#[derive(Clone, Copy)]
pub struct Row {
    /// It adds to this line of the print's text.
    pub line: usize,
    pub top: u32,
    pub height: u16,
}

impl Matrix {
    /// Returns the rows of a sub-font (5.8.1 to 5.8.4), or `None` if the matrix lacks it.
    pub fn rows(self, sub_font: u8) -> Option<Vec<Row>> {
        let row = |line, top, height| Row { line, top, height };
        Some(match (self.height, sub_font) {
            (height, 0) => self.tops.iter().enumerate().map(|(line, top)| row(line, *top, height)).collect(),
            (16, 1) => vec![row(0, 0, 7), row(1, 9, 7)],
            (24, 1) => vec![row(0, 0, 7), row(1, 8, 7), row(2, 17, 7)],
            (24, 2) => vec![row(0, 0, 7), row(1, 8, 16)],
            (24, 3) => vec![row(0, 0, 16), row(2, 17, 7)],
            _ => return None,
        })
    }
}
