//! Dots: bitmaps and the font tables.

pub mod bdf;
pub mod bitmap;
pub mod font;
pub mod shelf;
