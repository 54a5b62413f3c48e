//! Serial, TCP and UDP behind one small trait. No other module opens a port.

pub mod address;
pub mod fault;
mod net;
mod open;
pub mod search;
pub mod serial;
pub mod server;
pub mod traffic;
mod transport;
pub mod wire;

pub use net::resolve;
pub use open::open;
pub use transport::{Link, uptime};
