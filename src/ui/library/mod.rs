//! The Library screen: the plant's labels with their revisions and approvals, and its products.

mod decision;
mod labels;
mod products;
mod review;
mod save;
mod screen;
mod signer;

pub use save::save_tab;
pub use screen::LibraryScreen;
