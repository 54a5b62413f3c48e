//! Fonts of dots. They are read from tables of text, and draw text as bitmaps.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, OnceLock};

use super::bitmap::Bitmap;
use crate::label::units::{Dots, Strokes};
use crate::message::{Argument, Message, ToArgument, messages};

messages! {
    /// Each is shown after the name of the font's file.
    pub enum FontError {
        NoCharacters = "it has no characters",
        WrongCell { cell: Cell, largest: usize } =
            "its characters take {$cell}, and each of those must be within 1 to {$largest}",
        TooManyDots { millions: usize } = "its characters have over {$millions} million dots in all",
        ExpectedSize { line: usize, key: &'static str, least: usize, largest: usize } =
            "line {$line}: expected \"{$key}\" and a number from {$least} to {$largest}",
        ExpectedHeading { line: usize } = "line {$line}: expected a heading like \"U+0041 A\"",
        ExpectedRow { line: usize, width: usize } = "line {$line}: expected a row of {$width} \"#\" or \".\"",
        RepeatedCharacter { line: usize } = "line {$line}: this character is in the table already",
    }

    enum FontWords {
        Cell { width: usize, height: usize, gap: usize } = "{$width} × {$height} dots with a gap of {$gap}",
    }
}

macro_rules! tables {
    ($($name:literal),* $(,)?) => {
        /// The built-in tables. Each is named for its cell, width by height.
        pub static TABLES: [(&str, &str); 22] = [$(($name, include_str!(concat!("../../fonts/", $name, ".txt")))),*];
        /// For each of [`TABLES`], a table that holds only its slashed zero.
        static SLASHED_ZEROS: [&str; 22] = [$(include_str!(concat!("../../fonts/slashed/", $name, ".txt"))),*];
    };
}

tables![
    "5x5", "7x5", "4x7", "5x7", "8x7", "10x7", "7x9", "9x9", "12x9", "9x12", "10x16", "18x18", "24x18", "13x21",
    "16x24", "15x25", "18x30", "21x32", "25x34", "22x37", "30x50", "45x75"
];

/// The most dots in all the characters of a font together. Its table then stays within the size of file that is read.
const MOST_DOTS: usize = 4_000_000;

/// All its characters have the same cell, so a live field never changes its length with its digits.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Font {
    cell: Cell,
    glyphs: BTreeMap<char, Bitmap>,
}

/// The shape of the digit zero in a built-in font.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Zero {
    /// It is narrower than the letter O.
    #[default]
    Plain,
    Slashed,
}

/// The room of one character, in dots.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Cell {
    pub width: usize,
    pub height: usize,
    /// The number of empty columns after the character.
    pub gap: usize,
}

impl Cell {
    pub const LARGEST: usize = 256;

    /// Checks that a font can have so many characters of this size.
    pub fn check(self, characters: usize) -> Result<(), FontError> {
        if characters == 0 {
            return Err(FontError::NoCharacters);
        }
        if self.width.min(self.height) == 0 || self.width.max(self.height).max(self.gap) > Self::LARGEST {
            return Err(FontError::WrongCell { cell: self, largest: Self::LARGEST });
        }
        Font::check_amount(self.width * self.height * characters)
    }
}

impl From<Cell> for Message {
    fn from(Cell { width, height, gap }: Cell) -> Self {
        FontWords::Cell { width, height, gap }.into()
    }
}

impl ToArgument for Cell {
    fn to_argument(&self) -> Argument {
        Argument::Message((*self).into())
    }
}

impl fmt::Display for Cell {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Message::from(*self).fmt(f)
    }
}

/// How each character of a text is printed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Look {
    /// How many times each stroke is printed.
    pub strokes: usize,
    /// The character is mirrored within its cell.
    pub reverse: bool,
    /// The character is upside down within its cell.
    pub invert: bool,
}

impl Look {
    pub const PLAIN: Self = Self::new(false, false, false);

    pub const fn new(bold: bool, reverse: bool, invert: bool) -> Self {
        Self { strokes: if bold { 2 } else { 1 }, reverse, invert }
    }
}

impl Font {
    /// Returns one of [`TABLES`], read on first use. A test proves that each of them reads.
    pub fn built_in(name: &str) -> Arc<Self> {
        static READ: [OnceLock<Arc<Font>>; TABLES.len()] = [const { OnceLock::new() }; TABLES.len()];
        let Some(index) = TABLES.iter().position(|(own, _)| *own == name) else {
            debug_assert!(false, "no font table {name}");
            tracing::error!(name, "there is no such built-in font");
            return Arc::default();
        };
        let read = || match Self::parse(TABLES[index].1) {
            Ok(font) => Arc::new(font),
            Err(error) => {
                tracing::error!(name, ?error, "a built-in font cannot be read");
                Arc::default()
            }
        };
        READ[index].get_or_init(read).clone()
    }

    /// Returns one of [`TABLES`] with a zero of the given shape.
    pub fn built_in_with(name: &str, zero: Zero) -> Arc<Self> {
        static SLASHED: [OnceLock<Arc<Font>>; TABLES.len()] = [const { OnceLock::new() }; TABLES.len()];
        let plain = Self::built_in(name);
        let index = TABLES.iter().position(|(own, _)| *own == name);
        let (Some(index), Zero::Slashed) = (index, zero) else { return plain };
        let read = || match Self::parse(SLASHED_ZEROS[index]) {
            Ok(slashed) => Arc::new(slashed.completed_by(&plain, plain.cell)),
            Err(error) => {
                tracing::error!(name, ?error, "a slashed zero cannot be read");
                plain.clone()
            }
        };
        SLASHED[index].get_or_init(read).clone()
    }

    /// Each shape is cropped to the cell.
    pub fn new(cell: Cell, glyphs: impl IntoIterator<Item = (char, Bitmap)>) -> Self {
        let cropped = |(c, glyph): (char, Bitmap)| (c, glyph.cropped(cell.width, cell.height));
        Self { cell, glyphs: glyphs.into_iter().map(cropped).collect() }
    }

    /// No printer takes a control character as text, or one beyond Unicode's first plane.
    pub fn can_hold(c: char) -> bool {
        !c.is_control() && c <= '\u{FFFF}'
    }

    pub fn check_amount(dots: usize) -> Result<(), FontError> {
        let millions = MOST_DOTS / 1_000_000;
        if dots <= MOST_DOTS { Ok(()) } else { Err(FontError::TooManyDots { millions }) }
    }

    /// Reads a table. The format is described in `docs/fonts-and-logos.md`.
    pub fn parse(text: &str) -> Result<Self, FontError> {
        let mut cell = Cell::default();
        let mut lines = (1..).zip(lines(text)).filter(|(_, line)| !line.is_empty() && !line.starts_with("//"));
        for (key, size, least) in
            [("width", &mut cell.width, 1), ("height", &mut cell.height, 1), ("gap", &mut cell.gap, 0)]
        {
            let (number, line) = lines.next().unwrap_or((1, ""));
            let value = line.to_lowercase().strip_prefix(key).and_then(|value| value.trim().parse().ok());
            *size = value.filter(|value| (least..=Cell::LARGEST).contains(value)).ok_or(FontError::ExpectedSize {
                line: number,
                key,
                least,
                largest: Cell::LARGEST,
            })?;
        }
        let mut glyphs = BTreeMap::new();
        while let Some((number, heading)) = lines.next() {
            let code =
                heading.strip_prefix(['U', 'u']).and_then(|rest| rest.strip_prefix('+')?.split_whitespace().next());
            let character = code.and_then(|code| char::from_u32(u32::from_str_radix(code, 16).ok()?));
            let character = character.filter(|c| Self::can_hold(*c));
            let character = character.ok_or(FontError::ExpectedHeading { line: number })?;
            let mut glyph = Bitmap::new(cell.width, cell.height);
            for y in 0..cell.height {
                let (number, row) = lines.next().unwrap_or((number + y + 1, ""));
                if row.len() != cell.width || row.contains(|c| c != '#' && c != '.') {
                    return Err(FontError::ExpectedRow { line: number, width: cell.width });
                }
                for (x, dot) in row.bytes().enumerate() {
                    glyph.set(x, y, dot == b'#');
                }
            }
            if glyphs.insert(character, glyph).is_some() {
                return Err(FontError::RepeatedCharacter { line: number });
            }
        }
        cell.check(glyphs.len())?;
        Ok(Self { cell, glyphs })
    }

    /// Writes the table that [`Font::parse`] reads.
    pub fn table(&self) -> String {
        let Cell { width, height, gap } = self.cell;
        let mut text = format!("width {width}\nheight {height}\ngap {gap}\n");
        for (c, glyph) in &self.glyphs {
            text += &format!("\n{}{glyph:?}\n", format!("U+{:04X} {c}", u32::from(*c)).trim_end());
        }
        text
    }

    /// Returns the same shapes in fewer rows, left out evenly.
    pub fn shortened(&self, height: usize) -> Self {
        Self::default().completed_by(self, Cell { height, ..self.cell })
    }

    /// Returns this font with the characters that only `other` has, all stretched to `cell`.
    pub fn completed_by(&self, other: &Self, cell: Cell) -> Self {
        let mut glyphs = BTreeMap::new();
        for (c, glyph) in self.glyphs.iter().chain(&other.glyphs) {
            let fits = (glyph.width(), glyph.height()) == (cell.width, cell.height);
            glyphs
                .entry(*c)
                .or_insert_with(|| if fits { glyph.clone() } else { glyph.stretched(cell.width, cell.height) });
        }
        Self { cell, glyphs }
    }

    pub fn cell(&self) -> Cell {
        self.cell
    }

    pub fn glyphs(&self) -> &BTreeMap<char, Bitmap> {
        &self.glyphs
    }

    pub fn height(&self) -> Dots {
        Dots(self.cell.height as u16)
    }

    /// Returns the distance from one character to the next.
    pub fn advance(&self, look: Look) -> Strokes {
        Strokes((self.cell.width + self.cell.gap) as u32) * look.strokes
    }

    pub fn glyph(&self, c: char) -> Option<&Bitmap> {
        self.glyphs.get(&c)
    }

    /// Returns the first character of `text` that has no glyph here.
    pub fn lacks(&self, text: &str) -> Option<char> {
        text.chars().find(|c| self.glyph(*c).is_none())
    }

    /// A character with no glyph leaves its cell empty: layouts refuse it first, by [`Font::lacks`].
    pub fn draw(&self, text: &str, look: Look) -> Bitmap {
        let pitch = self.cell.width + self.cell.gap;
        let mut dots = Bitmap::new(pitch * text.chars().count(), self.cell.height);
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

/// Returns the trimmed lines of a text, whichever system's line ends it has.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.trim_end().split('\r')).map(str::trim)
}
