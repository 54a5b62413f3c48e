//! The plant's own fonts: choosing, drawing, importing and exporting them.

mod characters;
mod dialog;
mod editor;

pub use dialog::open;
