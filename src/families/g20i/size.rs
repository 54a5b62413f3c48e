//! "Set font size": one size for the whole message, named for how many lines of it fill the head.

use std::str::FromStr;
use std::sync::{Arc, OnceLock};

use crate::label::units::{Dots, Strokes};
use crate::label::words::{count, list};
use crate::printer::font_set::{FontSet, PrinterFont};
use crate::printer::print::{Band, Mark, Units};
use crate::raster::font::{Font, Look};

/// Assumption: half an inch at 300 dpi, shared evenly by the lines. The guide gives no head height and no shapes.
pub const HEAD: u32 = 150;
/// Each table, and how many nozzles print one of its dots.
const FONTS: [(&str, u32); 6] = [("45x75", 2), ("45x75", 1), ("30x50", 1), ("22x37", 1), ("18x30", 1), ("15x25", 1)];
pub const MOST_LINES: usize = FONTS.len();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    /// From 1 to [`MOST_LINES`].
    lines: usize,
}

impl Size {
    pub const USUAL: Self = Self { lines: 2 };

    pub fn all() -> impl Iterator<Item = Self> {
        (1..=MOST_LINES).map(Self::fitting)
    }

    /// The largest with room for so many lines, or else the smallest.
    pub fn fitting(lines: usize) -> Self {
        Self { lines: lines.clamp(1, MOST_LINES) }
    }

    pub fn lines(self) -> usize {
        self.lines
    }

    pub fn height(self) -> Dots {
        Dots((HEAD / self.lines as u32) as u16)
    }

    pub fn id(self) -> String {
        format!("{}x{}", self.lines, self.height().0)
    }

    pub fn words(self) -> String {
        format!("{} of {:.1} mm", count(self.lines, "line"), f32::from(self.height().0) * 25.4 / 300.0)
    }

    pub fn band(self, line: usize) -> Band {
        let height = self.height().0.into();
        Band { top: height * line as u32, height }
    }

    /// A table fills its cell, so an eighth of its rows is given up to keep the lines apart.
    pub fn printer_font(self) -> PrinterFont {
        static MADE: [OnceLock<Arc<Font>>; MOST_LINES] = [const { OnceLock::new() }; MOST_LINES];
        let (table, pitch) = FONTS[self.lines - 1];
        let rows = usize::from(self.height().0) / pitch as usize;
        let gap = if self.lines == 1 { 0 } else { rows / 8 };
        let ours = MADE[self.lines - 1].get_or_init(|| Arc::new(Font::built_in(table).shortened(rows - gap))).clone();
        let heights = Dots(rows as u16 / 2)..=Dots(rows as u16);
        PrinterFont { id: self.id(), title: self.words(), size: self.height(), ours, heights, width_is_known: false }
    }

    fn font(self, fonts: &FontSet) -> (Arc<Font>, u32) {
        (fonts.plants(&self.id()).unwrap_or_else(|| self.printer_font().ours), FONTS[self.lines - 1].1)
    }

    /// From one character to the next.
    pub fn advance(self, fonts: &FontSet) -> Strokes {
        let (font, pitch) = self.font(fonts);
        font.advance(Look::PLAIN) * pitch as usize
    }

    /// `text` as it prints on `line`, from the column `x`.
    pub fn mark(self, fonts: &FontSet, text: &str, line: usize, x: u32) -> Mark {
        let (font, pitch) = self.font(fonts);
        let mark = Mark::new(None, x, self.band(line).top, font.draw(text, Look::PLAIN));
        Mark { pitch: Units { x: pitch, y: pitch }, ..mark }
    }
}

impl FromStr for Size {
    type Err = String;
    fn from_str(text: &str) -> Result<Self, String> {
        Self::all().find(|size| size.id() == text).ok_or_else(|| {
            format!("{text:?} is no print format of a Domino G20i. Use {}.", list(Self::all().map(Self::id), "or"))
        })
    }
}
