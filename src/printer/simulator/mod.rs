//! Runs a family's virtual printer: its clock, its connections and the products that pass it.

pub(super) mod machine;
mod serve;
mod world;

pub use machine::Simulator;
#[cfg(any(test, feature = "harness"))]
pub use machine::VirtualLink;
pub use serve::Serving;
pub use world::{ClientId, VirtualPrinter, World};
