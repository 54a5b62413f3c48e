//! Draws the dots of a text for the preview.

use std::sync::Arc;

use crate::families::esi::profile::Globals;
use crate::families::esi::profile::matrix::font_name;
use crate::label::units::{Dots, Strokes};
use crate::printer::font_set::FontSet;
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Font, Look};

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
