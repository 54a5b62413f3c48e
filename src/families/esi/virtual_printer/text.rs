//! The virtual printer's own way from characters to dots. It shares only the fonts with the preview.

use std::sync::Arc;

use crate::families::esi::profile::Globals;
use crate::families::esi::protocol::pen::Pen;
use crate::printer::font_set::FontSet;
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Font, Look};

/// These are the fonts of the matrices of 5.6, by their height.
const FONTS: [(u16, &str); 7] =
    [(5, "5x5"), (7, "5x7"), (9, "7x9"), (12, "9x12"), (16, "10x16"), (24, "16x24"), (34, "25x34")];

pub fn font(fonts: &FontSet, height: u16, pen: Pen) -> Arc<Font> {
    let name = FONTS.into_iter().find(|font| font.0 == height).map_or("5x7", |font| font.1);
    fonts.font(if pen.narrow && name == "5x7" { "4x7" } else { name })
}

/// The global and the in-line multi-stroke add up (chapter 8, item 10), where both are on.
pub fn strokes(globals: Globals, pen: Pen) -> usize {
    let both = [globals.readable.strokes, pen.extra_strokes + 1];
    both.into_iter().filter(|strokes| *strokes > 1).map(usize::from).sum::<usize>().max(1)
}

/// Draws each character with the gap after it (5.5.11), on its side for tower print (5.5.12).
pub fn draw(text: &str, font: &Font, globals: Globals) -> Bitmap {
    let rows = usize::from(font.height().0);
    let cell = if globals.tower { rows + 1 } else { font.advance(Look::PLAIN).0 as usize };
    let pitch = cell + usize::from(globals.spacing) - 1;
    let mut dots = Bitmap::new(pitch * text.chars().count(), rows);
    for (index, c) in text.chars().enumerate() {
        let Some(glyph) = font.glyph(c) else { continue };
        let (width, height) =
            if globals.tower { (glyph.height(), glyph.width()) } else { (glyph.width(), glyph.height()) };
        for (x, y) in glyph.ink() {
            let (x, y) = if globals.tower { (y, height - 1 - x) } else { (x, y) };
            let x = index * pitch + if globals.reverse_characters { width - 1 - x } else { x };
            let y = y + rows.saturating_sub(height) / 2;
            if x < dots.width() && y < rows {
                dots.set(x, y, true);
            }
        }
    }
    dots
}
