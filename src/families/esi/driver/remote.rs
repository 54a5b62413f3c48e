//! Streams a value for each product as remote data. There is one message with places for the values (5.10.39), and a
//! record for each product (5.4.21).
//!
//! A record prints until the next arrives (3.1.2.2, 3.1.4), so a cut repeats it. The streaming operation keeps serial
//! numbers off it. Assumption: records wait in a queue, as their reply's free space suggests, and each print takes the
//! next.

use crate::families::esi::compile::record::Record;
use crate::families::esi::protocol::client::{Client, read_count};
use crate::families::esi::protocol::commands::{
    ACCEPTED, ESC, EsiCommand, MESSAGE_RECEIVED, PRINT_COUNT, QUEUE_FULL, drop_all, print_until_next,
};
use crate::families::esi::protocol::reports::is_out_of_context;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Deadline;
use crate::message::{Message, messages, text};
use crate::printer::stream::Offer;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    /// These are the reasons why the printer did not take a product's values.
    pub enum EsiDecline {
        QueueFull = "The printer's queue is full.",
        Stopped = "The stream is stopped.",
        NoRemoteQueue = "The printer shows no queue for remote data. Switch the profile's option remote-data off.",
    }

    enum EsiRemoteNote {
        BlanksLeft = "The printer took two blank records of remote data. If the old label shows remote data, check a \
            pack.",
    }
}

/// An excess of this many prints is not taken for repeats. It means that someone has reset the count.
const MOST_REPEATS: u64 = 1_000_000;

/// This tracks the printer's queue of records.
pub struct Records {
    /// It is held back until records wait, or packs would carry the printer's default text (5.10.39).
    message: Option<Command>,
    pub taken: u64,
    pub repeats: u64,
}

/// Sends a record. Returns the free space, or `None` for a full queue, and the print count of that moment.
fn send(client: &mut Client, record: &[u8]) -> Result<(Option<u8>, u64), Fault> {
    let command = Command::new(text!("send a product's values"), [record, &[ESC, 0x00, 0x02]].concat());
    client.send(&command)?;
    let deadline = client.wire.due(64);
    let free = match client.await_reply(&command, &[ACCEPTED, QUEUE_FULL], deadline)? {
        ACCEPTED => Some(client.take::<1>(deadline)?[0]),
        _ => None,
    };
    Ok((free, read_print_count(client, &command, deadline)?))
}

fn read_print_count(client: &mut Client, asked: &Command, deadline: Deadline) -> Result<u64, Fault> {
    client.await_reply(asked, &[PRINT_COUNT], deadline)?;
    read_count(client.take(deadline)?).ok_or_else(|| client.wire.garbled())
}

/// Tests with two blank records whether the printer queues them, while the old label still prints. Only a sure "no" is
/// an error. Where the old label or the printer's mode can hide the answer, [`Records::open`] finds it out.
pub fn probe(client: &mut Client, transaction: &mut Transaction) -> Result<(), Aborted> {
    let mut answers = Vec::new();
    for _ in 0..2 {
        match send(client, &Record::blank()) {
            Ok(answer) => answers.push(answer),
            Err(fault @ Fault::Refused { .. }) => {
                // The count that was asked for behind the record is still to be read.
                read_print_count(client, &Command::new(text!("count the prints"), []), client.wire.due(64))?;
                if is_out_of_context(&fault) {
                    return Ok(());
                }
                return Err(Aborted::Because(Message::from(fault).then(EsiDecline::NoRemoteQueue)));
            }
            Err(fault) => return Err(fault.into()),
        }
    }
    match answers[..] {
        // A print between the two may have taken the first record.
        [(Some(first), before), (Some(second), after)] if second >= first && before == after => {
            transaction.note(EsiRemoteNote::BlanksLeft);
            Err(Aborted::because(EsiDecline::NoRemoteQueue))
        }
        _ => Ok(()),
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
        client.execute(&print_until_next())?;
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
