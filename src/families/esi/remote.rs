//! A value for each product as remote data: one message with places for the values (5.10.39), and a record for each
//! product (5.4.21).
//!
//! A record prints until the next arrives (3.1.2.2, 3.1.4), so a cut repeats it. The job keeps serial numbers off it.
//! Assumption: records wait in a queue, as their reply's free space suggests, and each print takes the next.

use super::conversation::Client;
use super::stream::{QUEUE_FULL, drop_all, read_count};
use super::wire::{ACCEPTED, ESC, EsiCommand, MESSAGE_RECEIVED, PRINT_COUNT, next_reply, refusal, take};
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve::{Resolved, Source};
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::printer::stream::{Offer, REMOTE_DATA};

const START: [u8; 3] = [ESC, 0x02, 0x40];
const FIELDS: usize = 10;
const LONGEST: usize = 50;
/// Getting in step can supply three more fields to a record that was cut off. With four left empty, the printer
/// refuses one that was cut in a value.
const MOST_VALUES: usize = FIELDS - 4;
/// So many prints too many are no repeats: someone has reset the count.
const MOST_REPEATS: u64 = 1_000_000;

/// One product's values, in the order of their places. Empty where whole messages carry them.
#[derive(Default)]
pub struct Record(Vec<(FieldId, String)>);

impl Record {
    pub fn new(label: &Resolved, profile: &Profile, problems: &mut Problems) -> Self {
        let mut values = Vec::new();
        for piece in label.pieces().filter(|piece| REMOTE_DATA.is_on(profile) && label.streamed.contains(&piece.id)) {
            match &piece.source {
                Source::Text(value) if value.chars().count() <= LONGEST && values.len() < MOST_VALUES => {
                    values.push((piece.id, value.clone()));
                }
                _ => {
                    let text = format!(
                        "Remote data fills up to {MOST_VALUES} text fields of {LONGEST} characters, and no code. So \
                         each pack gets a whole message, which needs a faster link."
                    );
                    problems.warning(piece.id, text);
                    return Self::default();
                }
            }
        }
        Self(values)
    }

    /// The bytes after `1B 84` that hold this field's place.
    pub fn insert(&self, id: FieldId) -> Option<Vec<u8>> {
        self.0.iter().position(|value| value.0 == id).map(|index| vec![0x2A, index as u8 + 1])
    }

    /// Always in Unicode.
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

/// The record that a product's command begins with, and the message that follows it.
pub fn split(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let skip_field = |at: usize, _| Some(at + 1 + 2 * usize::from(*bytes.get(at)?));
    bytes.starts_with(&START).then(|| bytes.split_at_checked((0..FIELDS).try_fold(START.len(), skip_field)?))?
}

/// The printer's queue of records.
pub struct Records {
    /// It is held back until records wait, or packs would carry the printer's default text (5.10.39).
    message: Option<Command>,
    taken: u64,
    pub repeats: u64,
}

/// Gives the free space, or `None` for a full queue, and the print count of that moment.
fn send(client: &mut Client, record: &[u8]) -> Result<(Option<u8>, u64), Fault> {
    let command = Command::new("send a product's values", [record, &[ESC, 0x00, 0x02]].concat());
    client.wire.send(&command)?;
    let (deadline, mut answer) = (client.wire.due(64), None);
    loop {
        let code = next_reply(client.wire, deadline)?;
        match (code, refusal(code)) {
            (ACCEPTED, _) => answer = Some(Some(take::<1>(client.wire, deadline)?[0])),
            (QUEUE_FULL, _) => answer = Some(None),
            (PRINT_COUNT, _) => {
                let digits = take(client.wire, deadline)?;
                return answer.zip(read_count(digits)).ok_or_else(|| client.wire.garbled());
            }
            (_, Some(why)) => return Err(Fault::Refused { command: command.meaning, why: why.to_owned() }),
            _ => {}
        }
    }
}

impl Records {
    /// For a printer that holds no message. `None` where a record takes no room, and so may replace the one before.
    pub fn open(client: &mut Client, record: &[u8], message: &[u8]) -> Result<Option<Self>, Fault> {
        let (first, second) = (send(client, record)?.0, send(client, record)?.0);
        client.give(&drop_all())?;
        let message = Some(Command::new("send the message", message));
        Ok((second.is_some() && second < first).then_some(Self { message, taken: 0, repeats: 0 }))
    }

    /// `since` turns the printer's count into the prints of this stream.
    pub fn offer(&mut self, client: &mut Client, record: &[u8], since: impl Fn(u64) -> u64) -> Result<Offer, Fault> {
        if self.repeats > 0 {
            return Ok(Offer::Declined("The stream is stopped.".to_owned()));
        }
        let (free, count) = send(client, record)?;
        // Prints that came before this record must not pass for its own.
        self.printed(since(count));
        self.taken += u64::from(free.is_some());
        Ok(if free.is_some() { Offer::Taken } else { Offer::Declined("The printer's queue is full.".to_owned()) })
    }

    /// Sends the message, unless it has been sent.
    pub fn begin(&mut self, client: &mut Client) -> Result<(), Fault> {
        let Some(command) = self.message.take() else { return Ok(()) };
        client.give(&super::compile::print_until_next())?;
        client.give(&EsiCommand { command, replies: &[MESSAGE_RECEIVED] })
    }

    /// How many of so many prints took a record of their own.
    pub fn printed(&mut self, prints: u64) -> u64 {
        let excess = prints.saturating_sub(self.taken);
        if excess < MOST_REPEATS {
            self.repeats = self.repeats.max(excess);
        }
        prints.saturating_sub(self.repeats)
    }
}
