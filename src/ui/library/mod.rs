//! The Library screen: the plant's labels with their revisions and approvals, and its products.

mod labels;
mod products;
mod screen;

pub use screen::LibraryScreen;
