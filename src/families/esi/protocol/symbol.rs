//! Draws the dots of a code. The preview and the virtual printer share this, so a test pins it with fixed dots.

use std::sync::Arc;

use crate::label::code::Symbology;
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{Encoder, Widths, with_text};
use crate::raster::font::Font;

/// The number of 5.5.17 selects one of these fonts, which the note of 5.11.67 names.
const TEXT_FONTS: [&str; 3] = ["5x5", "5x7", "7x9"];
/// Assumption: a reverse barcode has this many inked modules on each side, as its quiet zone.
const INKED_MARGIN: usize = 10;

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
