//! A label as one printer will place it. The preview and the commands both come from it, so they cannot disagree.

use std::any::Any;

use super::print::Print;
use crate::label::batch::Moment;

/// A label placed as one printer will place it. It can be drawn even if it has errors.
pub trait Layout: Any + Send + Sync {
    fn draw(&self, moment: Moment) -> Print;

    /// Whether only the first product after a download is coded.
    fn prints_once(&self) -> bool {
        false
    }
}
