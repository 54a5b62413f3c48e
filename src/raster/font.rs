//! Font raster tables: read from rows of text, and drawn.

use std::collections::BTreeMap;
use std::sync::{Arc, OnceLock};

use super::bitmap::Bitmap;
use crate::label::units::{Dots, Strokes};

macro_rules! tables {
    ($($name:literal),* $(,)?) => { [$(($name, include_str!(concat!("../../fonts/", $name, ".txt")))),*] };
}

/// Each is named for its cell, width by height.
pub static TABLES: [(&str, &str); 22] = tables![
    "5x5", "7x5", "4x7", "5x7", "8x7", "10x7", "7x9", "9x9", "12x9", "9x12", "10x16", "18x18", "24x18", "13x21",
    "16x24", "15x25", "18x30", "21x32", "25x34", "22x37", "30x50", "45x75"
];

const LARGEST_CELL: usize = 256;

/// Fixed-width cells, so a live field never changes its length with its digits.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Font {
    width: usize,
    height: usize,
    /// Empty columns after each cell.
    gap: usize,
    glyphs: BTreeMap<char, Bitmap>,
}

/// How each character of a text is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// How many times each stroke is printed.
    pub strokes: usize,
    /// Mirrored within its cell.
    pub reverse: bool,
    /// Upside down within its cell.
    pub invert: bool,
}

impl Look {
    pub const PLAIN: Self = Self::new(false, false, false);

    pub const fn new(bold: bool, reverse: bool, invert: bool) -> Self {
        Self { strokes: if bold { 2 } else { 1 }, reverse, invert }
    }
}

impl Font {
    /// One of [`TABLES`], read on first use. A test proves that each of them reads.
    pub fn built_in(name: &str) -> Arc<Self> {
        static READ: [OnceLock<Arc<Font>>; TABLES.len()] = [const { OnceLock::new() }; TABLES.len()];
        let table = TABLES.iter().zip(&READ).find(|(table, _)| table.0 == name);
        debug_assert!(table.is_some(), "no font table {name}");
        table.map_or_else(Arc::default, |((_, text), read)| {
            read.get_or_init(|| Arc::new(Self::parse(text).unwrap_or_default())).clone()
        })
    }

    pub fn parse(text: &str) -> Result<Self, String> {
        let mut font = Self::default();
        let numbered = text.lines().enumerate().map(|(index, line)| (index + 1, line.trim()));
        let mut lines = numbered.filter(|(_, line)| !line.is_empty() && !line.starts_with("//"));
        for (key, size, least) in
            [("width", &mut font.width, 1), ("height", &mut font.height, 1), ("gap", &mut font.gap, 0)]
        {
            let (number, line) = lines.next().unwrap_or((1, ""));
            let value = line.strip_prefix(key).and_then(|value| value.trim().parse().ok());
            *size = value.filter(|value| (least..=LARGEST_CELL).contains(value)).ok_or_else(|| {
                format!("line {number}: expected \"{key}\" and a number from {least} to {LARGEST_CELL}")
            })?;
        }
        while let Some((number, heading)) = lines.next() {
            let code = heading.strip_prefix("U+").and_then(|rest| rest.split(' ').next());
            let character = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
            let character = character.ok_or_else(|| format!("line {number}: expected a heading like \"U+0041 A\""))?;
            let mut glyph = Bitmap::new(font.width, font.height);
            for y in 0..font.height {
                let (number, row) = lines.next().unwrap_or((number + y + 1, ""));
                if row.len() != font.width || row.contains(|c| c != '#' && c != '.') {
                    return Err(format!("line {number}: expected a row of {} \"#\" or \".\"", font.width));
                }
                row.bytes().enumerate().for_each(|(x, dot)| glyph.set(x, y, dot == b'#'));
            }
            if font.glyphs.insert(character, glyph).is_some() {
                return Err(format!("line {number}: this character is in the table already"));
            }
        }
        Ok(font)
    }

    /// The same shapes in fewer rows, left out evenly.
    pub fn shortened(&self, height: usize) -> Self {
        let row = |y: usize| (2 * y + 1) * self.height / (2 * height);
        let shorten = |glyph: &Bitmap| Bitmap::from_fn(self.width, height, |x, y| glyph.get(x, row(y)));
        Self { height, glyphs: self.glyphs.iter().map(|(c, glyph)| (*c, shorten(glyph))).collect(), ..*self }
    }

    pub fn height(&self) -> Dots {
        Dots(self.height as u16)
    }

    /// From one character to the next.
    pub fn advance(&self, look: Look) -> Strokes {
        Strokes((self.width + self.gap) as u32) * look.strokes
    }

    pub fn glyph(&self, c: char) -> Option<&Bitmap> {
        self.glyphs.get(&c)
    }

    /// The first character of `text` that has no glyph here.
    pub fn lacks(&self, text: &str) -> Option<char> {
        text.chars().find(|c| self.glyph(*c).is_none())
    }

    /// A character with no glyph leaves its cell empty: layouts refuse it first, by [`Font::lacks`].
    pub fn draw(&self, text: &str, look: Look) -> Bitmap {
        let pitch = self.width + self.gap;
        let mut dots = Bitmap::new(pitch * text.chars().count(), self.height);
        for (index, glyph) in text.chars().enumerate().filter_map(|(index, c)| Some((index, self.glyph(c)?))) {
            let x = index * pitch;
            match (look.reverse, look.invert) {
                (false, false) => dots.stamp(glyph, x, 0),
                (true, false) => dots.stamp(&glyph.mirrored(), x, 0),
                (false, true) => dots.stamp(&glyph.flipped(), x, 0),
                (true, true) => dots.stamp(&glyph.mirrored().flipped(), x, 0),
            }
        }
        if look.strokes == 1 { dots } else { dots.scaled(look.strokes, 1) }
    }
}
