//! The tokens for colour, type and spacing. No other module names a colour or a font size.

mod colours;
pub mod font;
pub mod size;
mod style;

pub use colours::{DARK, LIGHT, Palette, RAIL, Stock, Tone, palette, stock};
pub use style::install;
