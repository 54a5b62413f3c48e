//! A label being edited: the selection, the edits and their undo. It knows nothing of the window.

pub mod arrange;
pub mod clip;
pub mod code;
mod destination;
mod edit;
mod fitting;
mod history;
pub mod kind;
pub mod landing;
mod page;
pub mod readable;
mod selection;
#[cfg(test)]
pub mod tests;
pub mod travel;
pub mod values;

pub use destination::Destination;
pub use edit::{Edit, Gesture, Heading, Place};
pub use history::Editor;
pub use selection::Selection;
