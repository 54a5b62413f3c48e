//! The virtual printer's framing (part 1), and its answers.

pub const ESC: u8 = 0x1B;
pub const EOT: u8 = 0x04;

/// The number of a negative acknowledgement (part 8).
pub type Code = u16;
/// A query is answered with a frame's body. `Ok(None)` is a plain ACK.
pub type Answer = Result<Option<Vec<u8>>, Code>;
