//! Codenet itself: its frames, its replies, what a label means, and a client.

pub mod client;
pub mod decode;
pub mod message;
pub mod nak;
pub mod probe;
pub mod queries;
pub mod wire;
