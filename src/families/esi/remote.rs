//! Streams a value for each product as remote data. There is one message with places for the values (5.10.39), and a
//! record for each product (5.4.21).
//!
//! A record prints until the next arrives (3.1.2.2, 3.1.4), so a cut repeats it. The streaming operation keeps serial
//! numbers off it. Assumption: records wait in a queue, as their reply's free space suggests, and each print takes the
//! next.

use super::conversation::Client;
use super::options::EsiProfile;
use super::stream::{EsiDecline, QUEUE_FULL, drop_all, read_count};
use super::wire::{ACCEPTED, ESC, EsiCommand, MESSAGE_RECEIVED, PRINT_COUNT, check_refusal, next_reply, take};
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::{Resolved, Source};
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::message::{messages, text};
use crate::printer::stream::Offer;

messages! {
    enum EsiRemoteProblem {
        DoesNotFit { fields: usize, characters: usize } = "Remote data fills up to {$fields} text fields of \
            {$characters} characters, and no code. So each pack gets a whole message, which needs a faster link.",
    }
}

const START: [u8; 3] = [ESC, 0x02, 0x40];
const FIELDS: usize = 10;
const LONGEST: usize = 50;
/// Getting in step can supply three more fields to a record that was cut off. With four left empty, the printer
/// refuses one that was cut in a value.
const MOST_VALUES: usize = FIELDS - 4;
/// An excess of this many prints is not taken for repeats. It means that someone has reset the count.
const MOST_REPEATS: u64 = 1_000_000;

/// A record holds one product's values, in the order of their places. It is empty if whole messages carry them.
#[derive(Default)]
pub struct Record(Vec<(FieldId, String)>);

impl Record {
    pub fn new(label: &Resolved, profile: &EsiProfile, problems: &mut Problems) -> Self {
        if !profile.remote_data {
            return Self::default();
        }
        let mut values = Vec::new();
        for piece in label.pieces().filter(|piece| label.streamed.contains(&piece.id)) {
            match &piece.source {
                Source::Text(value) if value.chars().count() <= LONGEST && values.len() < MOST_VALUES => {
                    values.push((piece.id, value.clone()));
                }
                _ => {
                    problems
                        .warning(piece.id, EsiRemoteProblem::DoesNotFit { fields: MOST_VALUES, characters: LONGEST });
                    return Self::default();
                }
            }
        }
        Self(values)
    }

    /// Returns the bytes after `1B 84` that hold this field's place.
    pub fn insert(&self, id: FieldId) -> Option<Vec<u8>> {
        self.0.iter().position(|value| value.0 == id).map(|index| vec![0x2A, index as u8 + 1])
    }

    /// Returns the command that sends the record, which is always in Unicode. An empty record has none.
    pub fn bytes(&self) -> Option<Vec<u8>> {
        let mut bytes = START.to_vec();
        for index in 0..FIELDS {
            let units: Vec<u16> = self.0.get(index).iter().flat_map(|value| value.1.encode_utf16()).collect();
            bytes.push(units.len() as u8);
            bytes.extend(units.into_iter().flat_map(u16::to_be_bytes));
        }
        (!self.0.is_empty()).then_some(bytes)
    }
}

/// Splits a product's command into the record that it begins with and the message that follows.
pub fn split(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    if !bytes.starts_with(&START) {
        return None;
    }
    let mut end = START.len();
    for _ in 0..FIELDS {
        end += 1 + 2 * usize::from(*bytes.get(end)?);
    }
    bytes.split_at_checked(end)
}

/// This tracks the printer's queue of records.
pub struct Records {
    /// It is held back until records wait, or packs would carry the printer's default text (5.10.39).
    message: Option<Command>,
    taken: u64,
    pub repeats: u64,
}

/// Sends a record. Returns the free space, or `None` for a full queue, and the print count of that moment.
fn send(client: &mut Client, record: &[u8]) -> Result<(Option<u8>, u64), Fault> {
    let command = Command::new(text!("send a product's values"), [record, &[ESC, 0x00, 0x02]].concat());
    client.wire.send(&command)?;
    let deadline = client.wire.due(64);
    let mut answer = None;
    loop {
        let code = next_reply(client.wire, deadline)?;
        match code {
            ACCEPTED => answer = Some(Some(take::<1>(client.wire, deadline)?[0])),
            QUEUE_FULL => answer = Some(None),
            PRINT_COUNT => {
                let digits = take(client.wire, deadline)?;
                return answer.zip(read_count(digits)).ok_or_else(|| client.wire.garbled());
            }
            _ => check_refusal(&command, code)?,
        }
    }
}

impl Records {
    /// The printer must hold no message. Returns `None` if a record takes no room, since it may then replace the one
    /// before.
    pub fn open(client: &mut Client, record: &[u8], message: &[u8]) -> Result<Option<Self>, Fault> {
        let (first, _) = send(client, record)?;
        let (second, _) = send(client, record)?;
        client.execute(&drop_all())?;
        let message = Some(Command::new(text!("send the message"), message));
        Ok((second.is_some() && second < first).then_some(Self { message, taken: 0, repeats: 0 }))
    }

    /// `since` turns the printer's count into the prints of this stream.
    pub fn offer(&mut self, client: &mut Client, record: &[u8], since: impl Fn(u64) -> u64) -> Result<Offer, Fault> {
        if self.repeats > 0 {
            return Ok(Offer::Declined(EsiDecline::Stopped.into()));
        }
        let (free, count) = send(client, record)?;
        // Prints that came before this record must not pass for its own.
        self.printed(since(count));
        self.taken += u64::from(free.is_some());
        Ok(if free.is_some() { Offer::Taken } else { Offer::Declined(EsiDecline::QueueFull.into()) })
    }

    /// Sends the message, unless it has been sent.
    pub fn begin(&mut self, client: &mut Client) -> Result<(), Fault> {
        let Some(command) = self.message.take() else { return Ok(()) };
        client.execute(&super::compile::print_until_next())?;
        client.execute(&EsiCommand { command, replies: &[MESSAGE_RECEIVED] })
    }

    /// Returns how many of the prints took a record of their own.
    pub fn printed(&mut self, prints: u64) -> u64 {
        let excess = prints.saturating_sub(self.taken);
        if excess < MOST_REPEATS {
            self.repeats = self.repeats.max(excess);
        }
        prints.saturating_sub(self.repeats)
    }
}
