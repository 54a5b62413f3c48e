//! Places rows and characters under the head.

use crate::families::g20i::profile::size::Size;
use crate::label::units::Strokes;
use crate::printer::font_set::FontSet;
use crate::printer::print::{Band, Mark, Units};
use crate::raster::font::Look;

pub fn band(size: Size, line: usize) -> Band {
    let height = size.height().0.into();
    Band { top: height * line as u32, height }
}

/// Returns the distance from one character to the next.
pub fn advance(size: Size, fonts: &FontSet) -> Strokes {
    size.font(fonts).advance(Look::PLAIN) * size.pitch() as usize
}

/// Draws `text` as it prints on `line`, from the column `x`.
pub fn mark(size: Size, fonts: &FontSet, text: &str, line: usize, x: u32) -> Mark {
    let mark = Mark::new(None, x, band(size, line).top, size.font(fonts).draw(text, Look::PLAIN));
    Mark { pitch: Units { x: size.pitch(), y: size.pitch() }, ..mark }
}
