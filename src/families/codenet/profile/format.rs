//! The print format says how many rows a label has, and which font heights. It is chosen on the printer and cannot be
//! read (part 7, `u`).

use std::str::FromStr;

use crate::label::units::Dots;
use crate::message::{Message, list_or, messages};
use crate::printer::print::Band;

messages! {
    pub enum AxFormatError {
        Unknown { text: String, example: &'static str, heights: Message, tallest: u32 } =
            "{QUOTE($text)} is no print format of a Domino Ax. Write the rows and the rising heights, like {$example} \
            or 2x7, from {$heights} dots and at most {$tallest} in all.",
    }

    enum AxFormatTitle {
        Format { rows: usize, heights: String } = "{$rows} {$rows ->
            [one] row
           *[other] rows
        }: {$heights} dots",
        FontSize { height: Dots, rows: usize } = "{$height}, {$rows} {$rows ->
            [one] row
           *[other] rows
        }",
    }
}

/// These formats are offered in lists. The first has the heights of the manual's one full example (part 4, `S`).
pub const COMMON: [&str; 20] = [
    "4x7+16+21+32",
    "3x7+16+24",
    "3x7+16+21",
    "2x7+16",
    "2x5+12",
    "2x9+21",
    "2x12+24",
    "1x5",
    "1x7",
    "1x9",
    "1x12",
    "1x16",
    "1x21",
    "1x24",
    "1x32",
    "2x7",
    "2x9",
    "3x7",
    "4x5",
    "4x7",
];

/// Assumption: the manual gives heights, but no widths.
pub const FONTS: [(u16, &str); 8] =
    [(5, "5x5"), (7, "5x7"), (9, "7x9"), (12, "9x12"), (16, "10x16"), (21, "13x21"), (24, "16x24"), (32, "21x32")];
const TALLEST: u32 = 34;

/// A format is written as `ROWSxHEIGHT+HEIGHT...`.
#[derive(Clone, Debug, PartialEq)]
pub struct PrintFormat {
    pub lines: usize,
    /// The heights rise, and there is at least one. `u1` selects the first.
    pub heights: Vec<Dots>,
}

impl Default for PrintFormat {
    fn default() -> Self {
        Self { lines: 4, heights: [7, 16, 21, 32].map(Dots).to_vec() }
    }
}

impl PrintFormat {
    /// Assumption: a gap of one dot separates two rows.
    fn pitch(&self) -> u32 {
        u32::from(self.heights[0].0) + 1
    }

    pub fn top(&self, line: usize) -> u32 {
        self.pitch() * line as u32
    }

    /// Returns how many rows a character of this height takes up.
    pub fn span(&self, height: Dots) -> usize {
        (u32::from(height.0).div_ceil(self.pitch()) as usize).min(self.lines)
    }

    pub fn height(&self) -> u32 {
        let lowest = |height: &Dots| self.top(self.lines - self.span(*height)) + u32::from(height.0);
        self.heights.iter().map(lowest).max().unwrap_or(0)
    }

    pub fn bands(&self) -> Vec<Band> {
        (0..self.lines).map(|line| Band { top: self.top(line), height: self.pitch() - 1 }).collect()
    }

    /// Names the font table of a size. Sizes count the format's heights from 0.
    pub fn font_table(&self, size: usize) -> &'static str {
        let table = FONTS.iter().find(|font| Some(&Dots(font.0)) == self.heights.get(size));
        table.map_or("5x7", |font| font.1)
    }

    pub fn title(&self) -> Message {
        let heights: Vec<String> = self.heights.iter().map(|height| height.0.to_string()).collect();
        AxFormatTitle::Format { rows: self.lines, heights: heights.join("/") }.into()
    }

    pub fn size_title(&self, height: Dots) -> Message {
        AxFormatTitle::FontSize { height, rows: self.span(height) }.into()
    }

    fn parse(text: &str) -> Option<Self> {
        let (lines, heights) = text.split_once('x')?;
        let lines = lines.parse().ok().filter(|lines| (1..=5).contains(lines))?;
        let height = |text: &str| text.parse().ok().filter(|height| FONTS.iter().any(|font| font.0 == *height));
        let heights: Vec<Dots> = heights.split('+').map(|text| height(text).map(Dots)).collect::<Option<_>>()?;
        let format = Self { lines, heights };
        (format.heights.is_sorted_by(|a, b| a < b) && format.height() <= TALLEST).then_some(format)
    }
}

impl FromStr for PrintFormat {
    type Err = AxFormatError;
    fn from_str(text: &str) -> Result<Self, AxFormatError> {
        Self::parse(text).ok_or_else(|| AxFormatError::Unknown {
            text: text.to_owned(),
            example: COMMON[0],
            heights: list_or(FONTS.map(|font| font.0)),
            tallest: TALLEST,
        })
    }
}
