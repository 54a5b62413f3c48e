//! The manual inside the window. Its pages and pictures are those of `docs/`, and are built into the program.

mod manual;
mod markdown;
mod page_view;
mod pictures;
mod reader;

pub use reader::Guide;
