//! Makes a virtual printer misbehave on request, for tests and for training.

pub(super) mod cable;
pub(super) mod faults;

pub use cable::Cable;
pub use faults::FaultInjection;
