//! Dots: bitmaps and the font tables.

pub mod bitmap;
pub mod font;
