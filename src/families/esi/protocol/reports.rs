//! The meanings of the replies that refuse a command, and of the reports that come unasked (5.2.7 and chapter 6).

use super::commands::{MESSAGE_RECEIVED, PRINT_OFF, PRINT_ON, PRINT_STARTED, PRINTED, QUEUE_CLEARED, USUAL_REPORTS};
use crate::link::fault::Fault;
use crate::link::traffic::{Command, hex};
use crate::message::{Message, Text, messages, text};

messages! {
    /// These are the meanings of the replies that refuse a command. Each is the reason in a [`Fault::Refused`].
    pub enum EsiRefusal {
        BufferFull = "its buffer is full. Stop the other program that sends to it, then try again.",
        LogoDamaged = "a logo did not arrive whole. Check the cable, then try again.",
        IllegalValue = "it takes a value in it for illegal. Check the label's dates, shifts and codes.",
        TooManyCharacters = "the message has too many characters. Shorten the label.",
        UnknownCommand = "it does not know this command. Check that its port is set to \"ESI (Main)\".",
        OutOfContext = "it cannot do this now. It may need printing off or message mode for it, a value may be out of \
            its range, or an editor may be open on its screen.",
        TooManyLiveFields = "the message has too many live fields. Remove some, or make a date a batch date.",
        IllegalCounter = "it takes a counter's values for illegal. Check the counter's first and last value.",
    }

    enum EsiReport {
        Alarm { alarm: Text } = "The printer raised an alarm: {$alarm}.",
        UnknownAlarm { code: String } = "The printer raised the alarm {$code}. Look at its screen.",
        InkWarning = "The printer warns that its ink is low.",
        Unknown { bytes: String } = "The printer sent the reply {$bytes}, which Dotmark did not expect.",
    }
}

/// These are the fault codes of 5.2.7.
const ALARMS: [(&[u8; 2], Text); 11] = [
    (b"02", text!("fluid levels are too low")),
    (b"04", text!("the ink core is too full")),
    (b"06", text!("the ink has run out")),
    (b"07", text!("300 volt power supply fault")),
    (b"08", text!("high voltage (EHT) fault")),
    (b"0A", text!("clock fault")),
    (b"0B", text!("no time for phasing")),
    (b"0C", text!("phasing fault")),
    (b"0D", text!("no signal")),
    (b"12", text!("the flow time is too short")),
    (b"13", text!("the flow time is too long")),
];
/// A babbling printer must not fill a result with its noise.
const MOST_KEPT: usize = 8;

/// Returns the fault if the reply `code` refuses `command`.
pub fn refusal(command: &Command, code: u8) -> Option<Fault> {
    let why = match code {
        0x03 | 0x40 => EsiRefusal::BufferFull,
        0x0C | 0x1F => EsiRefusal::LogoDamaged,
        0x0D | 0x51 => EsiRefusal::IllegalValue,
        0x1C => EsiRefusal::TooManyCharacters,
        0x28 => EsiRefusal::UnknownCommand,
        0x29 => EsiRefusal::OutOfContext,
        0x36 => EsiRefusal::TooManyLiveFields,
        0x37 => EsiRefusal::IllegalCounter,
        _ => return None,
    };
    Some(Fault::Refused { command: command.meaning.clone(), why: why.into() })
}

pub fn is_out_of_context(fault: &Fault) -> bool {
    matches!(fault, Fault::Refused { why, .. } if *why == Message::from(EsiRefusal::OutOfContext))
}

/// All that a printer has said in one conversation besides the answers that were waited for.
#[derive(Clone, Debug, Default)]
pub struct Reports {
    /// Whether the port sends our own bytes back.
    pub echoes: bool,
    /// The print state that was told last, asked for or not.
    pub printing: Option<bool>,
    /// These put the print in question. Each is a whole sentence, as is each of the `warnings`.
    pub alarms: Vec<Message>,
    pub warnings: Vec<Message>,
    pub prints_reported: u64,
    pub reports_starts: bool,
    /// A product passed while print-once was on and no message waited (5.2.18).
    pub lacked_message: bool,
    /// The printer acknowledged a message or a clearing of its queue that was not ours.
    pub other_sender: bool,
}

impl Reports {
    /// Takes a reply that nobody waited for, and that is no refusal.
    pub fn take(&mut self, code: u8) {
        match code {
            PRINT_ON | PRINT_OFF => self.printing = Some(code == PRINT_ON),
            PRINTED => self.prints_reported += 1,
            PRINT_STARTED => self.reports_starts = true,
            0x23 => self.lacked_message = true,
            MESSAGE_RECEIVED | QUEUE_CLEARED | 0x07 => self.other_sender = true,
            0x0F => keep(&mut self.alarms, EsiReport::Alarm { alarm: text!("a counter has overflowed") }),
            0x24 | 0x31 => keep(&mut self.warnings, EsiReport::InkWarning),
            // These are spare acknowledgements and answers, which tell nothing bad.
            0x01 | 0x08 | 0x09 | 0x0B | 0x25 | 0x44 | 0x50 => {}
            _ => keep(&mut self.warnings, EsiReport::Unknown { bytes: hex(&[0x07, code]) }),
        }
    }

    /// Takes the bytes that follow `07 46`.
    pub fn take_alarm(&mut self, code: &[u8]) {
        let report = match ALARMS.iter().find(|known| known.0 == code) {
            Some((_, alarm)) => EsiReport::Alarm { alarm: *alarm },
            None => EsiReport::UnknownAlarm { code: hex(code) },
        };
        keep(&mut self.alarms, report);
    }

    /// Returns our mask of reports. It cannot be read, but a report that was heard is on for somebody, and stays on.
    pub fn mask(&self) -> u8 {
        USUAL_REPORTS & !(u8::from(self.prints_reported > 0) << 3 | u8::from(self.reports_starts) << 4)
    }
}

fn keep(all: &mut Vec<Message>, report: EsiReport) {
    let report = Message::from(report);
    if all.len() < MOST_KEPT && !all.contains(&report) {
        all.push(report);
    }
}
