//! The library's labels as cards, with the revisions of the chosen one.

mod page;

pub use page::LabelsPage;
