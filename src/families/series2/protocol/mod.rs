//! What a controller is sent and what it answers: framing, the message model and the client.

pub mod autocodes;
pub mod barcodes;
pub mod characters;
pub mod client;
pub mod counts;
pub mod errors;
pub mod fonts;
pub mod heads;
pub mod meaning;
pub mod message;
pub mod probe;
pub mod queries;
pub mod wire;
