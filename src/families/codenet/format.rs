//! The print format: how many lines, and which heights. It is chosen on the printer and cannot be read (part 7, `u`).

use std::str::FromStr;
use std::sync::Arc;

use crate::label::profile::Profile;
use crate::label::units::Dots;
use crate::label::words::{count, list};
use crate::printer::font_set::FontSet;
use crate::printer::print::Band;
use crate::raster::font::Font;

/// The first has the heights of the manual's one full example (part 4, `S`).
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

/// Written `LINESxHEIGHT+HEIGHT...`.
#[derive(Clone, Debug, PartialEq)]
pub struct PrintFormat {
    pub lines: usize,
    /// Rising, and never empty. `u1` selects the first.
    pub heights: Vec<Dots>,
    fonts: FontSet,
}

impl Default for PrintFormat {
    fn default() -> Self {
        Self { lines: 4, heights: [7, 16, 21, 32].map(Dots).to_vec(), fonts: FontSet::default() }
    }
}

impl PrintFormat {
    /// With the font tables that the profile names.
    pub fn of(profile: &Profile) -> Result<Self, String> {
        Ok(Self { fonts: FontSet::new(&super::Codenet, profile), ..profile.format.parse()? })
    }

    /// Assumption: one empty row parts two lines.
    fn pitch(&self) -> u32 {
        u32::from(self.heights[0].0) + 1
    }

    pub fn top(&self, line: usize) -> u32 {
        self.pitch() * line as u32
    }

    /// How many lines a character of this height takes up.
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

    /// `size` counts the format's heights from 0.
    pub fn font(&self, size: usize) -> Arc<Font> {
        let table = FONTS.iter().find(|font| Some(&Dots(font.0)) == self.heights.get(size));
        self.fonts.font(table.map_or("5x7", |font| font.1))
    }

    pub fn words(&self) -> String {
        let heights: Vec<String> = self.heights.iter().map(|height| height.0.to_string()).collect();
        format!("{}: {} dots", count(self.lines, "line"), heights.join("/"))
    }
}

impl FromStr for PrintFormat {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        let read = || {
            let (lines, heights) = text.split_once('x')?;
            let height = |text: &str| text.parse().ok().filter(|height| FONTS.iter().any(|font| font.0 == *height));
            let heights: Vec<Dots> = heights.split('+').map(|text| height(text).map(Dots)).collect::<Option<_>>()?;
            let format =
                Self { lines: lines.parse().ok().filter(|lines| (1..=5).contains(lines))?, heights, ..Self::default() };
            (format.heights.is_sorted_by(|a, b| a < b) && format.height() <= TALLEST).then_some(format)
        };
        read().ok_or_else(|| {
            format!(
                "{text:?} is no print format of a Domino Ax. Write the lines and the rising heights, like {} or 2x7, \
                 from {} dots and at most {TALLEST} in all.",
                COMMON[0],
                list(FONTS.map(|font| font.0), "or")
            )
        })
    }
}
