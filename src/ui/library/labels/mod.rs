//! The library's labels as cards, with the revisions of the chosen one.

mod cards;
mod page;
mod revisions;

pub use page::LabelsPage;
