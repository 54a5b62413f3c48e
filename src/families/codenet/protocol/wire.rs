//! Builds Codenet's frames (part 1), and picks the replies out of whatever else a printer sends.

use std::str::FromStr;

use super::nak::Nak;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::{Deadline, Wire};
use crate::message::Message;

pub const ESC: u8 = 0x1B;
pub const EOT: u8 = 0x04;
pub const ACK: u8 = 0x06;
pub const NAK: u8 = 0x15;

const LONGEST_FRAME: usize = 1 << 16;
/// These frames hold raw bytes, which can be EOT, so each is listed with its whole length (part 4).
const RAW_FRAMES: [(&[u8], usize); 2] = [(b"~G", 3), (b"~P", 4)];

pub fn command(meaning: impl Into<Message>, body: &str) -> Command {
    Command::new(meaning, [&[ESC], body.as_bytes(), &[EOT]].concat())
}

pub fn yes_no(yes: bool) -> char {
    if yes { 'Y' } else { 'N' }
}

#[derive(Debug, PartialEq)]
pub enum Reply {
    Ack,
    Nak(Nak),
    /// A frame holds the bytes between ESC and EOT.
    Frame(Vec<u8>),
}

/// Reads the next reply, or returns `None` if none has begun by `start`. It must be complete by `end`. Print
/// acknowledgements and the three zeros of a fixed-length ACK go to `skipped`.
pub fn next_reply(
    wire: &mut Wire,
    start: Deadline,
    end: Deadline,
    skipped: &mut dyn FnMut(u8),
) -> Result<Option<Reply>, Fault> {
    while let Some(byte) = wire.byte_if_any(start)? {
        match byte {
            ACK => return Ok(Some(Reply::Ack)),
            NAK => {
                let digits = [wire.byte(end)?, wire.byte(end)?, wire.byte(end)?];
                let code = Reader(&digits).number(3).ok_or_else(|| wire.garbled())?;
                return Ok(Some(Reply::Nak(Nak(code))));
            }
            ESC => return Ok(Some(Reply::Frame(frame(wire, end)?))),
            other => skipped(other),
        }
    }
    Ok(None)
}

fn frame(wire: &mut Wire, deadline: Deadline) -> Result<Vec<u8>, Fault> {
    let mut body = Vec::new();
    while body.len() < LONGEST_FRAME {
        let byte = wire.byte(deadline)?;
        let raw = RAW_FRAMES.iter().any(|(id, length)| body.starts_with(id) && body.len() < *length);
        if byte == EOT && !raw {
            return Ok(body);
        }
        body.push(byte);
    }
    Err(wire.garbled())
}

/// Splits data into a name and the rest. The name follows its length in two digits (part 9, `OM`).
pub fn named(data: &[u8]) -> Option<(&[u8], &[u8])> {
    let mut data = Reader(data);
    let length = data.number(2)?;
    data.0.split_at_checked(length)
}

/// Takes fields of a fixed width from the front of some bytes.
#[derive(Clone, Copy, Default)]
pub struct Reader<'a>(pub &'a [u8]);

impl<'a> Reader<'a> {
    pub fn byte(&mut self) -> Option<u8> {
        self.0.split_off_first().copied()
    }

    /// Takes a text, which must be printable ASCII.
    pub fn text(&mut self, length: usize) -> Option<&'a str> {
        let bytes = self.0.split_off(..length).filter(|bytes| bytes.iter().all(|byte| (0x20..0x7F).contains(byte)))?;
        str::from_utf8(bytes).ok()
    }

    pub fn number<T: FromStr>(&mut self, digits: usize) -> Option<T> {
        self.text(digits).filter(|text| text.bytes().all(|byte| byte.is_ascii_digit()))?.parse().ok()
    }

    pub fn hex(&mut self, digits: usize) -> Option<u32> {
        u32::from_str_radix(self.text(digits)?, 16).ok()
    }

    pub fn flag(&mut self) -> Option<bool> {
        self.byte().filter(|byte| b"YN".contains(byte)).map(|byte| byte == b'Y')
    }
}
