//! Finds the baud rate and framing at which a printer answers on one serial port. It never opens another port.

use std::time::Duration;

use super::address::{DataBits, FlowControl, Parity, SerialSettings, StopBits};
use super::fault::Fault;
use super::traffic::Command;
use super::wire::Wire;
use crate::message::{Message, messages, text};

messages! {
    enum SerialWords {
        Settings { baud: String, data: u8, parity: &'static str, stop: u8 } = "{$baud} baud, {$data} data bits, \
            {$parity ->
            [even] even parity
            [odd] odd parity
           *[none] no parity
        }, {$stop ->
            [one] 1 stop bit
           *[other] 2 stop bits
        }",
    }
}

/// A printer may lose what comes while it deals with the request before.
const BETWEEN_REQUESTS: Duration = Duration::from_millis(100);
/// How long a printer may think at a guessed setting, and at one that is likely to be right.
const SHORT_WAIT: Duration = Duration::from_millis(350);
const LONG_WAIT: Duration = Duration::from_secs(3);
/// An answer is shorter than this. At a wrong setting, noise may be far longer.
const ANSWER_BYTES: u32 = 48;
const MOST_BYTES: usize = 2048;

/// The more common ones come first. Mark and space parity are left out, as an address cannot state them.
const FRAMINGS: [(DataBits, Parity); 6] = [
    (DataBits::Eight, Parity::None),
    (DataBits::Eight, Parity::Even),
    (DataBits::Eight, Parity::Odd),
    (DataBits::Seven, Parity::Even),
    (DataBits::Seven, Parity::Odd),
    (DataBits::Seven, Parity::None),
];

/// How to ask a family's printers whether they hear us, with no change to them.
#[derive(Clone, Copy, Debug)]
pub struct Probe {
    /// The rates that its manual lists, with the more common ones first.
    pub baud_rates: &'static [u32],
    /// They must work whatever an earlier try has left in the printer's buffer.
    pub requests: &'static [&'static [u8]],
    /// Whether the bytes end in a whole answer. Neither an echo nor noise may pass for one.
    pub is_answer: fn(&[u8]) -> bool,
}

pub fn describe(settings: SerialSettings) -> Message {
    let parity = match settings.parity {
        Parity::None => "none",
        Parity::Even => "even",
        Parity::Odd => "odd",
    };
    let (data, stop) = (settings.data_bits.into(), settings.stop_bits.into());
    SerialWords::Settings { baud: settings.baud.to_string(), data, parity, stop }.into()
}

impl Probe {
    /// Lists what is tried, beginning with `first`. None has flow control, which could hold the request back.
    pub fn candidates(&self, first: SerialSettings) -> Vec<SerialSettings> {
        let flow = FlowControl::None;
        let mut all = vec![SerialSettings { flow, ..first }];
        for stop_bits in [StopBits::One, StopBits::Two] {
            for (data_bits, parity) in FRAMINGS {
                for &baud in self.baud_rates {
                    let settings = SerialSettings { baud, data_bits, parity, stop_bits, flow };
                    if settings != all[0] {
                        all.push(settings);
                    }
                }
            }
        }
        all
    }

    /// Returns the first settings at which the printer answers twice. They keep the flow control of `first`, if the
    /// printer answers with that too. `open` opens the one port, and is told how far the search is.
    pub fn search(
        &self,
        first: SerialSettings,
        mut open: impl FnMut(SerialSettings, usize) -> Result<Wire, Fault>,
    ) -> Result<Option<SerialSettings>, Fault> {
        for (index, settings) in self.candidates(first).into_iter().enumerate() {
            let mut wire = match open(settings, index) {
                Ok(wire) => wire,
                // An adapter may lack a setting. If the port itself is gone, the first settings fail too.
                Err(Fault::Unreachable { .. }) if index > 0 => {
                    open(SerialSettings { flow: FlowControl::None, ..first }, index)?;
                    continue;
                }
                Err(fault) => return Err(fault),
            };
            let wait = if index == 0 { LONG_WAIT } else { SHORT_WAIT };
            // The first answer could be a late one to the settings before.
            if !(self.is_answered(&mut wire, settings, wait)? && self.is_answered(&mut wire, settings, LONG_WAIT)?) {
                continue;
            }
            drop(wire);
            let with_flow = SerialSettings { flow: first.flow, ..settings };
            if with_flow == settings {
                return Ok(Some(settings));
            }
            return match self.is_answered(&mut open(with_flow, index)?, with_flow, LONG_WAIT) {
                Ok(true) => Ok(Some(with_flow)),
                Ok(false) | Err(Fault::HeldBack { .. }) => Ok(Some(settings)),
                Err(fault) => Err(fault),
            };
        }
        Ok(None)
    }

    fn is_answered(&self, wire: &mut Wire, settings: SerialSettings, wait: Duration) -> Result<bool, Fault> {
        wire.drain()?;
        for (index, request) in self.requests.iter().enumerate() {
            if index > 0 {
                wire.pause(BETWEEN_REQUESTS + wire.time_on_the_line())?;
            }
            wire.send(&Command::new(text!("identify the printer"), *request))?;
        }
        let deadline = wire.after(wait + wire.time_on_the_line() + settings.byte_time() * ANSWER_BYTES);
        let mut received = Vec::new();
        while received.len() < MOST_BYTES
            && let Some(byte) = wire.byte_if_any(deadline)?
        {
            received.push(byte);
            if (self.is_answer)(&received) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
