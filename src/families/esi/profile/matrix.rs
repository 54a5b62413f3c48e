//! The matrices of 5.6 are a Videojet's print formats. Each fixes the number of lines and their fonts.

use crate::label::units::Dots;
use crate::message::{Message, list_and, list_or, messages};
use crate::printer::FontSize;
use crate::printer::print::Band;

messages! {
    pub enum MatrixError {
        Unknown { id: String, known: Message } = "{QUOTE($id)} is no print format of a Videojet. Use {$known}.",
    }

    enum MatrixTitle {
        Plain { rows: usize, font: &'static str } = "{$rows ->
            [one] {$rows} row
           *[other] {$rows} rows
        } of {$font}",
        HighQuality { plain: Message } = "{$plain}, high quality",
        Mixed { plain: Message, tall_fonts: Message } = "{$plain}, mixed with {$tall_fonts}",
        FontSize { height: Dots, rows: usize } = "{$height}, {$rows ->
            [one] {$rows} row
           *[other] {$rows} rows
        }",
    }
}

/// A matrix is a print format. Each message names its own, so nothing is chosen at the printer.
#[derive(Debug, PartialEq)]
pub struct Matrix {
    pub id: &'static str,
    /// This in-line command selects it (5.8).
    pub code: u8,
    pub lines: usize,
    /// The first is the font of one line. Only a mixed matrix has more.
    heights: &'static [u16],
}

const fn matrix(id: &'static str, code: u8, lines: usize, heights: &'static [u16]) -> Matrix {
    Matrix { id, code, lines, heights }
}

const HIGH_QUALITY_TWIN: u8 = 0x09;

pub static MATRICES: [Matrix; 20] = [
    matrix("5x7-twin", 0x08, 2, &[7]),
    matrix("5x7", 0x05, 1, &[7]),
    matrix("5x7-tri", 0x0C, 3, &[7]),
    matrix("5x7-quad", 0x27, 4, &[7]),
    matrix("5x7-twin-hq", HIGH_QUALITY_TWIN, 2, &[7]),
    matrix("5x5", 0x04, 1, &[5]),
    matrix("5x5-twin", 0x1F, 2, &[5]),
    matrix("5x5-tri", 0x25, 3, &[5]),
    matrix("5x5-quad", 0x1A, 4, &[5]),
    matrix("5x5-penta", 0x29, 5, &[5]),
    matrix("7x9", 0x06, 1, &[9]),
    matrix("7x9-twin", 0x1C, 2, &[9]),
    matrix("7x9-tri", 0x1B, 3, &[9]),
    matrix("9x12", 0x2A, 1, &[12]),
    matrix("9x12-twin", 0x28, 2, &[12]),
    matrix("10x16", 0x07, 1, &[16]),
    matrix("10x16-mixed", 0x07, 2, &[7, 16]),
    matrix("16x24", 0x0B, 1, &[24]),
    matrix("16x24-mixed", 0x0B, 3, &[7, 16, 24]),
    matrix("25x34", 0x20, 1, &[34]),
];

impl Matrix {
    pub fn named(id: &str) -> Result<&'static Self, MatrixError> {
        // The manual has two names for the tallest matrix.
        let wanted = if id == "30x34" { "25x34" } else { id };
        MATRICES.iter().find(|matrix| matrix.id == wanted).ok_or_else(|| MatrixError::Unknown {
            id: id.to_owned(),
            known: list_or(MATRICES.iter().map(|matrix| matrix.id)),
        })
    }

    /// Returns the plainest matrix that holds so many lines, or else the one with the most.
    pub fn for_lines(lines: usize) -> &'static Self {
        MATRICES.iter().find(|matrix| matrix.lines == lines.clamp(1, 5)).unwrap_or(&MATRICES[0])
    }

    pub fn title(&self) -> Message {
        let plain = MatrixTitle::Plain { rows: self.lines, font: font_name(self.line_height()) }.into();
        if self.is_mixed() {
            let tall_fonts = list_and(self.heights().skip(1).map(font_name));
            MatrixTitle::Mixed { plain, tall_fonts }.into()
        } else if self.code == HIGH_QUALITY_TWIN {
            MatrixTitle::HighQuality { plain }.into()
        } else {
            plain
        }
    }

    pub fn font_sizes(&self) -> Vec<FontSize> {
        let size =
            |height| FontSize { height, title: MatrixTitle::FontSize { height, rows: self.span(height) }.into() };
        self.heights().map(size).collect()
    }

    /// Tower print works only in one line of 5x7.
    pub fn allows_tower(&self) -> bool {
        self.lines == 1 && self.heights == [7]
    }

    pub fn is_mixed(&self) -> bool {
        self.heights.len() > 1
    }

    pub fn heights(&self) -> impl Iterator<Item = Dots> + Clone + use<> {
        self.heights.iter().copied().map(Dots)
    }

    pub fn line_height(&self) -> Dots {
        Dots(self.heights[0])
    }

    /// Returns the number of lines that a field of this height takes.
    pub fn span(&self, height: Dots) -> usize {
        self.heights().position(|known| known == height).map_or(1, |index| index + 1)
    }

    /// Assumption: two rows lie empty between lines, but for the three that have to fit in 24.
    pub fn top(&self, line: usize) -> u32 {
        match self.heights {
            [7, 16, 24] if line < 3 => [0, 8, 17][line],
            heights => line as u32 * (u32::from(heights[0]) + 2),
        }
    }

    pub fn height(&self) -> u32 {
        self.top(self.lines - 1) + u32::from(self.heights[0])
    }

    pub fn bands(&self) -> Vec<Band> {
        (0..self.lines).map(|line| Band { top: self.top(line), height: self.heights[0].into() }).collect()
    }
}

pub fn font_name(height: Dots) -> &'static str {
    match height.0 {
        5 => "5x5",
        9 => "7x9",
        12 => "9x12",
        16 => "10x16",
        24 => "16x24",
        34 => "25x34",
        _ => "5x7",
    }
}
