//! ESI as it is on the wire: commands, replies, the parts of a message, and the client.

pub mod client;
pub mod clock;
pub mod codes;
pub mod commands;
pub mod frame;
pub mod insert;
pub mod matrices;
pub mod pen;
pub mod probe;
pub mod reports;
pub mod symbol;
