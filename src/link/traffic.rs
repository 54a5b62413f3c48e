//! Commands with their meaning, bytes as people read them, and the log of both.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use jiff::ZonedDateTime;
use jiff::civil::DateTime;

use crate::message::{Message, Text, messages, text};

messages! {
    enum TrafficWords {
        After { command: Message } = "after: {$command}",
    }
}

/// Bytes for a printer, and what they do in plain words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Command {
    pub bytes: Vec<u8>,
    /// It is an imperative in lower case, such as "read the clock". Progress and time-outs show it.
    pub meaning: Message,
}

impl Command {
    pub fn new(meaning: impl Into<Message>, bytes: impl Into<Vec<u8>>) -> Self {
        Self { bytes: bytes.into(), meaning: meaning.into() }
    }
}

/// Writes bytes like `1B 41 3F 04`.
pub fn hex(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02X}")).collect::<Vec<_>>().join(" ")
}

/// Makes a printer's text safe for a terminal and a log.
pub fn readable(bytes: &[u8]) -> String {
    bytes
        .iter()
        .map(|byte| if (0x20..0x7F).contains(byte) { char::from(*byte).to_string() } else { format!("<{byte:02X}>") })
        .collect()
}

/// How much one printer's log keeps. The oldest entries make room.
const MOST_ENTRIES: usize = 4000;
const MOST_BYTES: usize = 1 << 18;
/// An answer that goes on for longer is continued in a new entry.
const LONGEST_ANSWER: usize = 1024;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Direction {
    Sent,
    Received,
    /// Something that happened to the link.
    Event,
}

impl Direction {
    pub fn word(self) -> Text {
        match self {
            Self::Sent => text!("sent"),
            Self::Received => text!("received"),
            Self::Event => text!("note"),
        }
    }
}

#[derive(Clone, Debug)]
pub struct Entry {
    /// The time by this computer's clock.
    pub at: DateTime,
    pub direction: Direction,
    pub bytes: Vec<u8>,
    /// An answer has the meaning of the command before it.
    pub meaning: Message,
}

impl Entry {
    pub fn words(&self) -> Message {
        match self.direction {
            Direction::Received => TrafficWords::After { command: self.meaning.clone() }.into(),
            Direction::Sent | Direction::Event => self.meaning.clone(),
        }
    }
}

#[derive(Clone, Default)]
pub struct Log {
    pub entries: VecDeque<Entry>,
    /// How many older entries were dropped.
    pub dropped: usize,
    /// Whether the printer has shown each quirk, by the quirk's name.
    pub findings: BTreeMap<&'static str, bool>,
    /// What the printer has reported, and nobody has been shown yet.
    alerts: Vec<Message>,
    bytes: usize,
}

/// A handle on the log of what went to a printer and came back. Its clones are the same log.
#[derive(Clone, Default)]
pub struct Traffic(Arc<Mutex<Log>>);

impl Traffic {
    /// Locks the log. Holding the lock keeps the printer's worker waiting.
    pub fn log(&self) -> MutexGuard<'_, Log> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn note(&self, event: &Message) {
        self.add(Direction::Event, &[], event);
    }

    /// Keeps something that the printer reported while the caller had no result to put it in.
    pub fn alert(&self, alert: Message) {
        const MOST_ALERTS: usize = 32;
        self.note(&alert);
        let alerts = &mut self.log().alerts;
        if alerts.len() < MOST_ALERTS && !alerts.contains(&alert) {
            alerts.push(alert);
        }
    }

    /// Returns the alerts that were kept, and forgets them. The caller must show them.
    pub fn take_alerts(&self) -> Vec<Message> {
        std::mem::take(&mut self.log().alerts)
    }

    /// A quirk that has shown once stays found.
    pub fn add_finding(&self, quirk: &'static str, is_present: bool) {
        *self.log().findings.entry(quirk).or_default() |= is_present;
    }

    pub fn add(&self, direction: Direction, bytes: &[u8], meaning: &Message) {
        let at = ZonedDateTime::now().datetime();
        let log = &mut *self.log();
        // A link delivers an answer in pieces.
        let is_continued = |last: &&mut Entry| {
            direction == Direction::Received
                && last.direction == Direction::Received
                && last.bytes.len() < LONGEST_ANSWER
                && at.duration_since(last.at).as_secs() < 2
        };
        match log.entries.back_mut().filter(is_continued) {
            Some(last) => last.bytes.extend(bytes),
            None => log.entries.push_back(Entry { at, direction, bytes: bytes.to_vec(), meaning: meaning.clone() }),
        }
        log.bytes += bytes.len();
        while log.entries.len() > MOST_ENTRIES || (log.bytes > MOST_BYTES && log.entries.len() > 1) {
            log.bytes -= log.entries.pop_front().map_or(0, |entry| entry.bytes.len());
            log.dropped += 1;
        }
    }

    /// Writes the log as a file for a service engineer, always in English. Each entry's time, direction and meaning
    /// stand over its bytes, which are shown in hex and as text.
    pub fn text(&self, printer: &str) -> String {
        let log = self.log().clone();
        let mut text = format!("Traffic with {printer}, recorded by Dotmark {}\n", env!("CARGO_PKG_VERSION"));
        if log.dropped > 0 {
            text += &format!("{} older entries were dropped.\n", log.dropped);
        }
        for entry in &log.entries {
            let at = entry.at.strftime("%Y-%m-%d %H:%M:%S%.3f");
            text += &format!("{at}  {:<8}  {}\n", entry.direction.word().english(), entry.words().english());
            for row in entry.bytes.chunks(16) {
                text += &format!("    {:<47}  {}\n", hex(row), letters(row));
            }
        }
        text
    }
}

/// Writes one character for each byte, with a dot for those that cannot be printed.
pub fn letters(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| if (0x20..0x7F).contains(byte) { char::from(*byte) } else { '.' }).collect()
}
