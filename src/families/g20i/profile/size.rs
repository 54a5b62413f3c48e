//! A G20i has one font size for the whole message ("Set font size"). A size is named for how many rows fill the head.

use std::str::FromStr;
use std::sync::{Arc, OnceLock};

use crate::label::units::Dots;
use crate::message::{Decimal, Message, list_or, messages};
use crate::printer::FontSize;
use crate::printer::font_set::{FontSet, PrinterFont};
use crate::raster::font::{Font, Zero};

messages! {
    pub enum G20iFormatError {
        Unknown { text: String, known: Message } = "{QUOTE($text)} is no print format of a Domino G20i. Use {$known}.",
    }

    enum G20iSizeTitle {
        Format { rows: usize, millimetres: Decimal } = "{$rows} {$rows ->
            [one] row
           *[other] rows
        } of {$millimetres} mm",
        FontSize { height: Dots } = "{$height}, as the whole label",
    }
}

/// Assumption: the head prints half an inch at 300 dpi, shared evenly by the rows. The guide gives no head height and
/// no shapes.
pub const HEAD: u32 = 150;
/// Each size has a font table, and a number of nozzles that print one of the table's dots.
const FONTS: [(&str, u32); 6] = [("45x75", 2), ("45x75", 1), ("30x50", 1), ("22x37", 1), ("18x30", 1), ("15x25", 1)];
pub const MOST_LINES: usize = FONTS.len();

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Size {
    /// The number of rows is from 1 to [`MOST_LINES`].
    lines: usize,
}

impl Size {
    pub const USUAL: Self = Self { lines: 2 };

    pub fn all() -> impl Iterator<Item = Self> {
        (1..=MOST_LINES).map(Self::fitting)
    }

    /// Returns the largest size with room for this many rows, or the smallest if none has room.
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

    pub fn title(self) -> Message {
        let millimetres = f32::from(self.height().0) * 25.4 / 300.0;
        G20iSizeTitle::Format { rows: self.lines, millimetres: Decimal(millimetres.into(), 1) }.into()
    }

    /// Returns the one font size that a field can have.
    pub fn font_size(self) -> FontSize {
        FontSize { height: self.height(), title: G20iSizeTitle::FontSize { height: self.height() }.into() }
    }

    /// A font table fills its cell, so an eighth of its height is given up to keep the label's rows apart.
    pub fn printer_font(self) -> PrinterFont {
        static MADE: [OnceLock<[Arc<Font>; 2]>; MOST_LINES] = [const { OnceLock::new() }; MOST_LINES];
        let (table, pitch) = FONTS[self.lines - 1];
        let rows = usize::from(self.height().0) / pitch as usize;
        let gap = if self.lines == 1 { 0 } else { rows / 8 };
        let shortened = |zero| Arc::new(Font::built_in_with(table, zero).shortened(rows - gap));
        let [ours, slashed] = MADE[self.lines - 1].get_or_init(|| [Zero::Plain, Zero::Slashed].map(shortened)).clone();
        let heights = Dots(rows as u16 / 2)..=Dots(rows as u16);
        PrinterFont {
            id: self.id(),
            title: self.title(),
            size: self.height(),
            ours,
            slashed,
            heights,
            width_is_known: false,
        }
    }

    /// Returns the shapes of its characters.
    pub fn font(self, fonts: &FontSet) -> Arc<Font> {
        fonts.shapes(&self.printer_font())
    }

    /// Returns how many nozzles print one dot of its font.
    pub fn pitch(self) -> u32 {
        FONTS[self.lines - 1].1
    }
}

impl FromStr for Size {
    type Err = G20iFormatError;
    fn from_str(text: &str) -> Result<Self, G20iFormatError> {
        match Self::all().find(|size| size.id() == text) {
            Some(size) => Ok(size),
            None => Err(G20iFormatError::Unknown { text: text.to_owned(), known: list_or(Self::all().map(Self::id)) }),
        }
    }
}
