//! Fonts of dots. They are read from tables of text, and draw text as bitmaps.

use std::collections::BTreeMap;
use std::fmt;
use std::sync::{Arc, OnceLock};

use super::bitmap::Bitmap;
use super::shapes::{Shapes, pack};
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
        ExpectedDigits { line: usize, digits: usize } =
            "line {$line}: expected {$digits} hexadecimal digits after the colon",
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

/// The most dots in all the characters of a font together, which is enough for every character at 24 by 24. Its table
/// then stays within the size of file that is read.
const MOST_DOTS: usize = 40_000_000;

/// All its characters have the same cell, so a live field never changes its length with its digits.
#[derive(Clone, Default)]
pub struct Font {
    cell: Cell,
    /// A character has the shape of the first layer that holds it. Fonts share their layers.
    layers: Vec<Arc<Shapes>>,
}

impl PartialEq for Font {
    fn eq(&self, other: &Self) -> bool {
        let shares_layers = self.layers.iter().map(Arc::as_ptr).eq(other.layers.iter().map(Arc::as_ptr));
        self.cell == other.cell && (shares_layers || self.glyphs().eq(other.glyphs()))
    }
}

impl Eq for Font {}

impl fmt::Debug for Font {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Font").field("cell", &self.cell).field("characters", &self.count()).finish()
    }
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
            if cfg!(test) {
                panic!("no font table {name}");
            }
            tracing::error!(name, "there is no such built-in font");
            return Arc::default();
        };
        READ[index].get_or_init(|| Arc::new(Self::of_own_table(TABLES[index].1))).clone()
    }

    fn of_own_table(table: &'static str) -> Self {
        match read_cell(&mut numbered_lines(table)) {
            Ok(cell) => Self { cell, layers: vec![Shapes::of_table(cell.width, cell.height, table)] },
            Err(error) => {
                tracing::error!(?error, "a built-in font cannot be read");
                Self::default()
            }
        }
    }

    /// Returns one of [`TABLES`] with a zero of the given shape.
    pub fn built_in_with(name: &str, zero: Zero) -> Arc<Self> {
        static SLASHED: [OnceLock<Arc<Font>>; TABLES.len()] = [const { OnceLock::new() }; TABLES.len()];
        let plain = Self::built_in(name);
        let index = TABLES.iter().position(|(own, _)| *own == name);
        let (Some(index), Zero::Slashed) = (index, zero) else { return plain };
        let read = || Arc::new(Self::of_own_table(SLASHED_ZEROS[index]).completed_by(&plain, plain.cell));
        SLASHED[index].get_or_init(read).clone()
    }

    /// Each shape is cropped to the cell.
    pub fn new(cell: Cell, glyphs: impl IntoIterator<Item = (char, Bitmap)>) -> Self {
        let packed = |(c, glyph): (char, Bitmap)| (c, pack(&glyph.cropped(cell.width, cell.height)));
        Self::of_packed(cell, &glyphs.into_iter().map(packed).collect())
    }

    fn of_packed(cell: Cell, shapes: &BTreeMap<char, Vec<u8>>) -> Self {
        Self { cell, layers: vec![Shapes::packed(cell.width, cell.height, shapes)] }
    }

    /// No printer takes a control character as text, or one beyond Unicode's first plane.
    pub fn can_hold(c: char) -> bool {
        !c.is_control() && c <= '\u{FFFF}'
    }

    pub fn check_amount(dots: usize) -> Result<(), FontError> {
        let millions = MOST_DOTS / 1_000_000;
        if dots <= MOST_DOTS { Ok(()) } else { Err(FontError::TooManyDots { millions }) }
    }

    /// Reads a table. The format is described in `docs/it/record-formats.md`.
    pub fn parse(text: &str) -> Result<Self, FontError> {
        let mut lines = numbered_lines(text);
        let cell = read_cell(&mut lines)?;
        let mut shapes = BTreeMap::new();
        while let Some((number, heading)) = lines.next() {
            let word = heading.split([' ', '\t']).next().unwrap_or_default();
            let (code, digits) = word.split_once(':').map_or((word, None), |(code, digits)| (code, Some(digits)));
            let character = read_character(code).ok_or(FontError::ExpectedHeading { line: number })?;
            let shape = match digits {
                Some(digits) => read_digits(digits, cell, number)?,
                None => read_rows(&mut lines, cell, number)?,
            };
            if shapes.insert(character, shape).is_some() {
                return Err(FontError::RepeatedCharacter { line: number });
            }
        }
        cell.check(shapes.len())?;
        Ok(Self::of_packed(cell, &shapes))
    }

    /// Writes the table that [`Font::parse`] reads, with each character as rows of dots.
    pub fn table(&self) -> String {
        let mut text = self.table_head();
        for (c, glyph) in self.glyphs() {
            text += &format!("\n{}{glyph:?}\n", format!("U+{:04X} {c}", u32::from(c)).trim_end());
        }
        text
    }

    /// Writes the same table in a quarter of the size, with each character as one line of hexadecimal digits.
    pub fn short_table(&self) -> String {
        let mut text = self.table_head();
        for (c, glyph) in self.glyphs() {
            text += &format!("U+{:04X}:", u32::from(c));
            let halves = pack(&glyph).into_iter().flat_map(|byte| [byte >> 4, byte & 15]);
            text.extend(halves.filter_map(|half| char::from_digit(half.into(), 16)));
            text.push('\n');
        }
        text
    }

    fn table_head(&self) -> String {
        let Cell { width, height, gap } = self.cell;
        format!("width {width}\nheight {height}\ngap {gap}\n")
    }

    /// Returns the same shapes in fewer rows, left out evenly.
    pub fn shortened(&self, height: usize) -> Self {
        Self::default().completed_by(self, Cell { height, ..self.cell })
    }

    /// Returns this font with the characters that only `other` has, all stretched to `cell`.
    pub fn completed_by(&self, other: &Self, cell: Cell) -> Self {
        let layers = self.layers.iter().chain(&other.layers);
        Self { cell, layers: layers.map(|layer| layer.stretched(cell.width, cell.height)).collect() }
    }

    pub fn cell(&self) -> Cell {
        self.cell
    }

    /// Lists its characters in the order of their numbers.
    pub fn characters(&self) -> Vec<char> {
        let mut all: Vec<char> = self.layers.iter().flat_map(|layer| layer.characters()).copied().collect();
        all.sort();
        all.dedup();
        all
    }

    /// Returns the number of its characters.
    pub fn count(&self) -> usize {
        match &self.layers[..] {
            [only] => only.characters().len(),
            _ => self.characters().len(),
        }
    }

    /// Lists its characters with their shapes.
    pub fn glyphs(&self) -> impl Iterator<Item = (char, Bitmap)> {
        self.characters().into_iter().filter_map(|c| Some((c, self.layers.iter().find_map(|layer| layer.copy(c))?)))
    }

    pub fn height(&self) -> Dots {
        Dots(self.cell.height as u16)
    }

    /// Returns the distance from one character to the next.
    pub fn advance(&self, look: Look) -> Strokes {
        Strokes((self.cell.width + self.cell.gap) as u32) * look.strokes
    }

    pub fn glyph(&self, c: char) -> Option<&Bitmap> {
        self.layers.iter().find_map(|layer| layer.get(c))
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

/// Lists the lines of a table that are neither empty nor comments, each with its number.
fn numbered_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    (1..).zip(lines(text)).filter(|(_, line)| !line.is_empty() && !line.starts_with("//"))
}

fn read_cell<'a>(lines: &mut impl Iterator<Item = (usize, &'a str)>) -> Result<Cell, FontError> {
    let mut read = |key: &'static str, least: usize| {
        let (line, text) = lines.next().unwrap_or((1, ""));
        let value = text.to_lowercase().strip_prefix(key).and_then(|value| value.trim().parse().ok());
        let value = value.filter(|value| (least..=Cell::LARGEST).contains(value));
        value.ok_or(FontError::ExpectedSize { line, key, least, largest: Cell::LARGEST })
    };
    Ok(Cell { width: read("width", 1)?, height: read("height", 1)?, gap: read("gap", 0)? })
}

/// Reads `U+0041`.
fn read_character(code: &str) -> Option<char> {
    let digits = code.strip_prefix(['U', 'u'])?.strip_prefix('+')?;
    char::from_u32(u32::from_str_radix(digits, 16).ok()?).filter(|c| Font::can_hold(*c))
}

/// Reads the rows that follow the heading on line `heading`, and returns them packed.
fn read_rows<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    cell: Cell,
    heading: usize,
) -> Result<Vec<u8>, FontError> {
    let mut rows = Vec::new();
    for y in 0..cell.height {
        let (number, row) = lines.next().unwrap_or((heading + y + 1, ""));
        if row.len() != cell.width || row.contains(|c| c != '#' && c != '.') {
            return Err(FontError::ExpectedRow { line: number, width: cell.width });
        }
        rows.push(row.as_bytes());
    }
    Ok(pack(&Bitmap::from_fn(cell.width, cell.height, |x, y| rows[y][x] == b'#')))
}

/// Reads a packed shape from hexadecimal digits.
fn read_digits(digits: &str, cell: Cell, line: usize) -> Result<Vec<u8>, FontError> {
    let length = cell.width.div_ceil(8) * cell.height;
    let half = |digit: u8| char::from(digit).to_digit(16);
    let byte = |pair: &[u8]| Some((half(pair[0])? * 16 + half(*pair.get(1)?)?) as u8);
    let bytes: Option<Vec<u8>> = digits.as_bytes().chunks(2).map(byte).collect();
    bytes.filter(|bytes| bytes.len() == length).ok_or(FontError::ExpectedDigits { line, digits: 2 * length })
}

/// Returns the trimmed lines of a text, whichever system's line ends it has.
pub fn lines(text: &str) -> impl Iterator<Item = &str> {
    text.lines().flat_map(|line| line.trim_end().split('\r')).map(str::trim)
}
