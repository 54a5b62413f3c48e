//! A label as one printer will place it. The preview and the commands both come from it, so they cannot disagree.

use std::any::Any;

use super::print::Print;
use crate::label::batch::Moment;
use crate::label::units::Strokes;

/// A label placed as one printer will place it. It can be drawn even if it has errors.
pub trait Layout: Any + Send + Sync {
    fn draw(&self, moment: Moment) -> Print;

    /// Returns the width of which each spacing must be a multiple.
    fn spacing_step(&self) -> Strokes {
        Strokes(1)
    }

    /// Whether only the first product after a download is coded.
    fn prints_once(&self) -> bool {
        false
    }
}
