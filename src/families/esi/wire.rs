//! The bytes of ESI: commands with the answers that they are due, and the printer's replies (chapter 6).

use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::{Deadline, Wire};

pub const ESC: u8 = 0x1B;
/// Starts every reply.
pub const BEL: u8 = 0x07;

pub const PRINT_OFF: u8 = 0x05;
pub const PRINT_ON: u8 = 0x06;
pub const ACCEPTED: u8 = 0x08;
pub const PARAMETERS_ACCEPTED: u8 = 0x09;
pub const MESSAGE_RECEIVED: u8 = 0x21;
pub const QUEUE_CLEARED: u8 = 0x2B;
pub const PRODUCT_COUNT: u8 = 0x44;
pub const FAULT: u8 = 0x46;
pub const PRINT_COUNT: u8 = 0x50;

pub const ONCE: &[u8] = &[ACCEPTED];
pub const TWICE: &[u8] = &[ACCEPTED, PARAMETERS_ACCEPTED];

/// A command, and the replies that tell that it was taken.
#[derive(Clone, Debug, PartialEq)]
pub struct EsiCommand {
    pub command: Command,
    pub replies: &'static [u8],
}

pub fn command(meaning: impl Into<String>, body: &[u8]) -> Command {
    Command::new(meaning, [&[ESC], body].concat())
}

pub fn order(meaning: impl Into<String>, body: &[u8], replies: &'static [u8]) -> EsiCommand {
    EsiCommand { command: command(meaning, body), replies }
}

/// 5.2.23. Sections 3.1.1 and 7.1 have another byte, which the logged exchange of 7.5 contradicts.
pub fn message_mode() -> EsiCommand {
    order("take jobs from this computer (message mode)", &[0x01, 0x1D], ONCE)
}

pub fn stop_printing() -> EsiCommand {
    order("switch printing off", &[0x01, 0x0A], &[ACCEPTED, PRINT_OFF])
}

/// The print state follows its acknowledgement.
pub fn start_printing() -> EsiCommand {
    order("switch printing on", &[0x01, 0x09], ONCE)
}

/// Two decimal digits in one byte.
pub fn bcd(number: i32) -> u8 {
    (number / 10 % 10 * 16 + number % 10) as u8
}

/// The next reply's code. XON, XOFF and the data of replies that nobody waits for are skipped.
pub fn next_reply(wire: &mut Wire, deadline: Deadline) -> Result<u8, Fault> {
    while wire.byte(deadline)? != BEL {}
    let code = wire.byte(deadline)?;
    if code == FAULT {
        take::<2>(wire, deadline)?;
    }
    Ok(code)
}

pub fn take<const N: usize>(wire: &mut Wire, deadline: Deadline) -> Result<[u8; N], Fault> {
    let mut data = [0; N];
    for byte in &mut data {
        *byte = wire.byte(deadline)?;
    }
    Ok(data)
}

/// For a reply that says no: why, and what to do.
pub fn refusal(code: u8) -> Option<&'static str> {
    Some(match code {
        0x03 | 0x40 => "its buffer is full. Stop the other program that sends to it, then try again.",
        0x0C | 0x1F => "a logo did not arrive whole. Check the cable, then try again.",
        0x0D | 0x51 => "it takes a value in it for illegal. Check the label's dates, shifts and codes.",
        0x1C => "the message has too many characters. Shorten the label.",
        0x28 => "it does not know this command. Check that its port is set to \"ESI (Main)\".",
        0x29 => "it cannot do this now. Close any editor on its screen, then try again.",
        0x36 => "the message has too many live fields. Remove some, or make a date a batch date.",
        0x37 => "it takes a counter's values for illegal. Check the counter's first and last value.",
        _ => return None,
    })
}
