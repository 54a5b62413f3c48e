//! Finds the commands in what arrives on one connection: in frames of 150 bytes, or bare as in the tables.

use std::num::NonZeroU8;
use std::time::Duration;

const FRAME: usize = 150;
const PREFIX: usize = 7;
/// A bare command can hold six full rows, which only a datagram can carry.
const LONGEST_BARE: usize = 700;
/// This is just under the pause that the guide asks for after a frame.
pub const SILENCE: Duration = Duration::from_millis(450);

#[derive(Default)]
pub struct Receiver {
    /// These are the last bytes received. They become a prefix if a caret follows.
    recent: Vec<u8>,
    partial: Option<PartialCommand>,
    last_received: Duration,
}

struct PartialCommand {
    /// A bare command has no station.
    station: Option<u8>,
    /// These bytes start after the caret, and include any NUL and padding.
    bytes: Vec<u8>,
}

impl Receiver {
    /// Returns the whole commands for the station `own`, each without its caret and NUL. A printer without a number
    /// takes all commands.
    pub fn take(&mut self, bytes: &[u8], own: Option<NonZeroU8>, now: Duration) -> Vec<Vec<u8>> {
        if now.saturating_sub(self.last_received) > SILENCE {
            *self = Self::default();
        }
        self.last_received = now;
        bytes.iter().filter_map(|byte| self.push(*byte, own)).collect()
    }

    fn push(&mut self, byte: u8, own: Option<NonZeroU8>) -> Option<Vec<u8>> {
        if byte == b'^' {
            let station = station_in(&self.recent);
            // What follows a damaged prefix may be meant for another printer.
            let meant = own.is_none_or(|own| station == Some(own.get()) || self.recent.is_empty());
            self.partial = meant.then_some(PartialCommand { station, bytes: Vec::new() });
            self.recent.clear();
            return None;
        }
        self.recent.push(byte);
        self.recent.drain(..self.recent.len().saturating_sub(PREFIX));
        self.partial.as_mut()?.bytes.push(byte);
        let PartialCommand { mut bytes, .. } = self.partial.take_if(|partial| match partial.station {
            Some(_) => PREFIX + 1 + partial.bytes.len() == FRAME,
            None => byte == 0 || partial.bytes.len() > LONGEST_BARE,
        })?;
        self.recent.clear();
        bytes.truncate(bytes.iter().position(|byte| *byte == 0)?);
        Some(bytes)
    }
}

fn station_in(prefix: &[u8]) -> Option<u8> {
    let digits = prefix.strip_prefix(b"00:")?.strip_suffix(b"01").filter(|digits| digits.len() == 2)?;
    u8::from_str_radix(str::from_utf8(digits).ok()?, 16).ok()
}
