//! Draws the dots of a character or a code. The preview and the virtual printer share these, and place them each on its
//! own.

use std::sync::Arc;

use super::options::Globals;
use crate::label::code::Symbology;
use crate::label::units::{Dots, Strokes};
use crate::printer::font_set::FontSet;
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{Encoder, Widths, with_text};
use crate::raster::font::{Font, Look};

/// The number of 5.5.17 selects one of these fonts, which the note of 5.11.67 names.
const TEXT_FONTS: [&str; 3] = ["5x5", "5x7", "7x9"];
/// Assumption: a reverse barcode has this many inked modules on each side, as its quiet zone.
const INKED_MARGIN: usize = 10;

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

/// A face is a font with the attributes applied.
#[derive(Clone)]
pub struct Face {
    pub font: Arc<Font>,
    look: Look,
    tower: bool,
    /// Assumption: a spacing of 1 is the font's own gap, and each step above it adds a stroke.
    extra_gap: usize,
}

impl Face {
    /// `strokes` is how often each column of dots is printed, with all multi-stroke counted in.
    pub fn new(fonts: &FontSet, height: Dots, narrow: bool, strokes: usize, globals: Globals) -> Self {
        Self {
            font: fonts.font(if narrow && height == Dots(7) { "4x7" } else { font_name(height) }),
            look: Look { strokes, reverse: globals.reverse_characters, invert: false },
            tower: globals.tower,
            extra_gap: usize::from(globals.spacing.saturating_sub(1)),
        }
    }

    fn pitch(&self) -> usize {
        let cell = if self.tower { u32::from(self.font.height().0) + 1 } else { self.font.advance(Look::PLAIN).0 };
        cell as usize + self.extra_gap
    }

    pub fn advance(&self) -> Strokes {
        Strokes(self.pitch() as u32) * self.look.strokes
    }

    pub fn draw(&self, text: &str) -> Bitmap {
        let pitch = self.pitch();
        let height = usize::from(self.font.height().0);
        let mut dots = Bitmap::new(pitch * text.chars().count(), height);
        for (index, c) in text.chars().enumerate() {
            let Some(glyph) = self.font.glyph(c) else { continue };
            let glyph = if self.tower { on_its_side(glyph) } else { glyph.clone() };
            let glyph = if self.look.reverse { glyph.mirrored() } else { glyph };
            dots.stamp(&glyph, index * pitch, height.saturating_sub(glyph.height()) / 2);
        }
        dots.scaled(self.look.strokes, 1)
    }
}

/// Turns a character for tower print (5.5.12). Assumption: a character's top points to the start of the message, so
/// that a tower reads downwards.
fn on_its_side(glyph: &Bitmap) -> Bitmap {
    Bitmap::from_fn(glyph.height(), glyph.width(), |x, y| glyph.get(glyph.width() - 1 - y, x))
}

/// The style of barcodes (5.5.14 to 5.5.17) binds to the messages that follow, and leaves the one that prints alone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BarStyle {
    pub inverse: bool,
    /// This is an index into [`TEXT_FONTS`].
    pub text_size: u8,
}

impl BarStyle {
    pub const FACTORY: Self = Self { inverse: false, text_size: 1 };

    pub fn font(self) -> Arc<Font> {
        Font::built_in(TEXT_FONTS[usize::from(self.text_size)])
    }
}

/// A symbol is a code with its command and the style of barcodes applied.
///
/// Assumption: a module is one stroke and a wide bar three, bars fill the font's height, and a 2D code stands at the
/// top. DataBar is the Expanded kind, as the example's data calls for.
#[derive(Clone, Copy)]
pub struct Symbol {
    pub encoder: Encoder,
    pub readable: bool,
    pub style: BarStyle,
}

impl Symbol {
    /// The printer adds a check character to ITF and Code 39 (5.11.1 and 5.11.3). Assumption: the check character
    /// counts towards the even length, and the zero goes first.
    pub fn new(symbology: Symbology, readable: bool, style: BarStyle) -> Self {
        let adds = matches!(symbology, Symbology::Itf | Symbology::Code39);
        Self {
            encoder: Encoder { check: adds, even: adds, widths: Widths::new(1, 3), ..Encoder::new(symbology) },
            readable,
            style,
        }
    }

    pub fn draw(&self, data: &str, height: usize) -> Bitmap {
        let mut symbol = self.encoder.encode_or_blank(data);
        if self.encoder.symbology.is_2d() {
            return symbol.in_cell(height, false);
        }
        if self.style.inverse {
            let bars = symbol.padded(INKED_MARGIN);
            symbol = Bitmap::from_fn(bars.width(), 1, |x, _| !bars.get(x, 0));
        }
        with_text(&symbol, height, self.readable.then_some((&self.encoder.readable(data), &self.style.font())))
    }
}
