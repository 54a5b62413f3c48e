//! The flow that takes the place of Download for a label with a value for each pack.

mod file;
mod flow;
mod panel;
mod pools;

pub use flow::Serials;
