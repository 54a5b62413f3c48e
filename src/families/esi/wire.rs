//! This module has the basic commands of ESI, and reads the printer's replies (chapter 6).

use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::{Deadline, Wire};
use crate::message::{Message, messages, text};

messages! {
    /// These are the meanings of the replies that refuse a command. Each is the reason in a [`Fault::Refused`].
    enum EsiRefusal {
        BufferFull = "its buffer is full. Stop the other program that sends to it, then try again.",
        LogoDamaged = "a logo did not arrive whole. Check the cable, then try again.",
        IllegalValue = "it takes a value in it for illegal. Check the label's dates, shifts and codes.",
        TooManyCharacters = "the message has too many characters. Shorten the label.",
        UnknownCommand = "it does not know this command. Check that its port is set to \"ESI (Main)\".",
        OutOfContext = "it cannot do this now. Close any editor on its screen, then try again.",
        TooManyLiveFields = "the message has too many live fields. Remove some, or make a date a batch date.",
        IllegalCounter = "it takes a counter's values for illegal. Check the counter's first and last value.",
    }
}

pub const ESC: u8 = 0x1B;
/// This byte starts every reply.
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

/// This pairs a command with the replies that acknowledge it.
#[derive(Clone, Debug, PartialEq)]
pub struct EsiCommand {
    pub command: Command,
    pub replies: &'static [u8],
}

impl EsiCommand {
    /// `body` holds the bytes that follow the escape byte.
    pub fn new(meaning: impl Into<Message>, body: &[u8], replies: &'static [u8]) -> Self {
        Self { command: escaped(meaning, body), replies }
    }
}

/// Puts the escape byte before `body`.
pub fn escaped(meaning: impl Into<Message>, body: &[u8]) -> Command {
    Command::new(meaning, [&[ESC], body].concat())
}

/// The byte is that of 5.2.23. Sections 3.1.1 and 7.1 have another byte, which the logged exchange of 7.5 contradicts.
pub fn message_mode() -> EsiCommand {
    EsiCommand::new(text!("take jobs from this computer (message mode)"), &[0x01, 0x1D], ONCE)
}

pub fn stop_printing() -> EsiCommand {
    EsiCommand::new(text!("switch printing off"), &[0x01, 0x0A], &[ACCEPTED, PRINT_OFF])
}

/// The print state follows its acknowledgement.
pub fn start_printing() -> EsiCommand {
    EsiCommand::new(text!("switch printing on"), &[0x01, 0x09], ONCE)
}

/// Packs two decimal digits in one byte.
pub fn bcd(number: i32) -> u8 {
    (number / 10 % 10 * 16 + number % 10) as u8
}

/// Returns the next reply's code. XON, XOFF and the data of replies that nobody waits for are skipped.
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

/// Returns the fault if the reply `code` refuses `command`.
pub fn check_refusal(command: &Command, code: u8) -> Result<(), Fault> {
    let why = match code {
        0x03 | 0x40 => EsiRefusal::BufferFull,
        0x0C | 0x1F => EsiRefusal::LogoDamaged,
        0x0D | 0x51 => EsiRefusal::IllegalValue,
        0x1C => EsiRefusal::TooManyCharacters,
        0x28 => EsiRefusal::UnknownCommand,
        0x29 => EsiRefusal::OutOfContext,
        0x36 => EsiRefusal::TooManyLiveFields,
        0x37 => EsiRefusal::IllegalCounter,
        _ => return Ok(()),
    };
    Err(Fault::Refused { command: command.meaning.clone(), why: why.into() })
}
