//! Streams a value for each product. Each gets a whole message, which is queued (3.1.5) and printed once (5.2.18).
//!
//! Nothing prints while none waits, so a cut repeats no value. Remote data is shorter, but does repeat.

use std::time::Duration;

use super::compile;
use super::conversation::Client;
use super::layout::EsiLayout;
use super::remote::{self, Records};
use super::wire::{ACCEPTED, EsiCommand, MESSAGE_RECEIVED, ONCE, PRINT_COUNT, TWICE, check_refusal, next_reply};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::Wire;
use crate::message::{messages, text};
use crate::printer::stream::{Feed, Offer, SETTLING};

messages! {
    /// These are the reasons why the printer did not take a product's values.
    pub enum EsiDecline {
        QueueFull = "The printer's queue is full.",
        Stopped = "The stream is stopped.",
        NoRemoteQueue = "The printer shows no queue for remote data. Switch the profile's option remote-data off.",
    }
}

/// This is a part of the fingerprint of a download that leaves the printer printing each message once.
pub const MARK: &[u8] = b"a message for each product";
/// This reply says that the queue of messages (3.1.5) or of records (5.4.21) is full.
pub const QUEUE_FULL: u8 = 0x40;
/// The print count has eight digits (5.1.3).
const COUNT_WRAPS_AT: u64 = 100_000_000;

pub fn print_once() -> EsiCommand {
    EsiCommand::new(text!("print each message once"), &[0x01, 0x16], ONCE)
}

/// Clears all buffers (5.2.2). Unlike 5.3.6, it drops remote data too, and keeps no copy of the last print, which could
/// print again.
pub fn drop_all() -> EsiCommand {
    EsiCommand::new(text!("drop all messages"), &[0x01, 0x01], &[ACCEPTED, 0x07])
}

/// Returns the message, after its record of remote data if it has one.
pub fn for_product(layout: &EsiLayout) -> Command {
    let mut commands = vec![compile::message(layout)];
    if layout.needs_unicode() {
        commands.insert(0, compile::encoding(true));
        commands.push(compile::encoding(false));
    }
    let mut bytes = layout.record.bytes().unwrap_or_default();
    bytes.extend(commands.into_iter().flat_map(|command| command.command.bytes));
    Command::new(text!("send a product's message"), bytes)
}

struct Queue {
    count_before: u64,
    /// This is `None` while whole messages are queued.
    records: Option<Records>,
}

pub fn read_count(digits: [u8; 8]) -> Option<u64> {
    readable(&digits).trim().parse().ok()
}

fn count(client: &mut Client) -> Result<u64, Fault> {
    read_count(client.data(text!("count the prints"), &[0x02], PRINT_COUNT)?).ok_or_else(|| client.wire.garbled())
}

fn prints_between(before: u64, now: u64) -> u64 {
    (now + COUNT_WRAPS_AT - before) % COUNT_WRAPS_AT
}

pub fn open(wire: &mut Wire, _: &Profile) -> Result<Box<dyn Feed>, Fault> {
    let mut client = Client::open(wire)?.0;
    // Only the report at the start of each print stays off (5.2.7).
    let reports = EsiCommand::new(text!("report each print"), &[0x01, 0x06, 0x10], TWICE);
    client.execute_all(&[print_once(), drop_all(), reports])?;
    client.wire.pause(SETTLING)?;
    Ok(Box::new(Queue { count_before: count(&mut client)?, records: None }))
}

fn queue_message(wire: &mut Wire, message: &Command) -> Result<Offer, Fault> {
    wire.send(message)?;
    let deadline = wire.due(64);
    loop {
        let code = next_reply(wire, deadline)?;
        match code {
            MESSAGE_RECEIVED => return Ok(Offer::Taken),
            QUEUE_FULL => return Ok(Offer::Declined(EsiDecline::QueueFull.into())),
            // A refusal may be about one insert, with the rest of the message taken.
            _ => check_refusal(message, code)?,
        }
    }
}

impl Queue {
    fn values_printed(&mut self, client: &mut Client) -> Result<u64, Fault> {
        let prints = prints_between(self.count_before, count(client)?);
        Ok(self.records.as_mut().map_or(prints, |records| records.printed(prints)))
    }
}

impl Feed for Queue {
    fn offer(&mut self, wire: &mut Wire, values: &Command) -> Result<Offer, Fault> {
        let Some((record, message)) = remote::split(&values.bytes) else { return queue_message(wire, values) };
        let mut client = Client { wire };
        if self.records.is_none() {
            self.records = Records::open(&mut client, record, message)?;
        }
        let Some(records) = &mut self.records else {
            return Ok(Offer::Declined(EsiDecline::NoRemoteQueue.into()));
        };
        records.offer(&mut client, record, |count| prints_between(self.count_before, count))
    }

    /// A report only ends the wait. The printer's own count tells how many, so a lost report loses nothing.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault> {
        let mut client = Client { wire };
        if let Some(records) = &mut self.records {
            records.begin(&mut client)?;
        }
        // Reports that came during an offer were skipped, and so the wait is kept short.
        client.wire.await_any(wait / 5)?;
        self.values_printed(&mut client)
    }

    fn close(&mut self, wire: &mut Wire) -> Result<u64, Fault> {
        let mut client = Client { wire };
        client.execute(&drop_all())?;
        client.execute(&compile::usual_reports())?;
        client.wire.pause(SETTLING)?;
        self.values_printed(&mut client)
    }

    fn repeats(&self) -> Option<u64> {
        self.records.as_ref().map(|records| records.repeats)
    }
}
