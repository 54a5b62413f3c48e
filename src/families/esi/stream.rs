//! A value for each product: a whole message for each, stacked (3.1.5) and printed once (5.2.18).
//!
//! Nothing prints while none waits, so a cut repeats no value. Remote data is shorter, but does repeat.

use std::time::Duration;

use super::compile;
use super::conversation::Client;
use super::layout::EsiLayout;
use super::remote::{self, Records};
use super::wire::{ACCEPTED, EsiCommand, MESSAGE_RECEIVED, ONCE, PRINT_COUNT, TWICE, next_reply, order, refusal};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::Wire;
use crate::printer::stream::{Feed, Offer, SETTLING};

/// In the fingerprint of a download that leaves the printer printing each message once.
pub const MARK: &[u8] = b"a message for each product";
/// 3.1.5 and 5.4.21.
pub const QUEUE_FULL: u8 = 0x40;
/// 5.1.3: eight digits.
const COUNT_WRAPS_AT: u64 = 100_000_000;

pub fn print_once() -> EsiCommand {
    order("print each message once", &[0x01, 0x16], ONCE)
}

/// 5.2.2. Unlike 5.3.6, it drops remote data too, and keeps no copy of the last print, which could print again.
pub fn drop_all() -> EsiCommand {
    order("drop all messages", &[0x01, 0x01], &[ACCEPTED, 0x07])
}

/// The message, after its record of remote data if it has one.
pub fn for_product(layout: &EsiLayout) -> Command {
    let mut orders = vec![compile::message(layout)];
    if layout.needs_unicode() {
        orders.insert(0, compile::encoding(true));
        orders.push(compile::encoding(false));
    }
    let mut bytes = layout.record.bytes().unwrap_or_default();
    bytes.extend(orders.into_iter().flat_map(|order| order.command.bytes));
    Command::new("send a product's message", bytes)
}

struct Queue {
    count_before: u64,
    /// `None` while whole messages are stacked.
    records: Option<Records>,
}

pub fn read_count(digits: [u8; 8]) -> Option<u64> {
    readable(&digits).trim().parse().ok()
}

fn count(client: &mut Client) -> Result<u64, Fault> {
    read_count(client.data("count the prints", &[0x02], PRINT_COUNT)?).ok_or_else(|| client.wire.garbled())
}

fn prints_between(before: u64, now: u64) -> u64 {
    (now + COUNT_WRAPS_AT - before) % COUNT_WRAPS_AT
}

pub fn open(wire: &mut Wire, _: &Profile) -> Result<Box<dyn Feed>, Fault> {
    let mut client = Client::open(wire)?.0;
    // 5.2.7: only the report at the start of each print stays off.
    let reports = order("report each print", &[0x01, 0x06, 0x10], TWICE);
    [print_once(), drop_all(), reports].iter().try_for_each(|order| client.give(order))?;
    client.wire.pause(SETTLING)?;
    Ok(Box::new(Queue { count_before: count(&mut client)?, records: None }))
}

fn stack(wire: &mut Wire, message: &Command) -> Result<Offer, Fault> {
    wire.send(message)?;
    let deadline = wire.due(64);
    loop {
        let code = next_reply(wire, deadline)?;
        match (code, refusal(code)) {
            (MESSAGE_RECEIVED, _) => return Ok(Offer::Taken),
            (QUEUE_FULL, _) => return Ok(Offer::Declined("The printer's queue is full.".to_owned())),
            // It may be about one insert, with the rest of the message taken.
            (_, Some(why)) => return Err(Fault::Refused { command: message.meaning.clone(), why: why.to_owned() }),
            _ => {}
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
        let Some((record, message)) = remote::split(&values.bytes) else { return stack(wire, values) };
        let mut client = Client { wire };
        if self.records.is_none() {
            self.records = Records::open(&mut client, record, message)?;
        }
        let Some(records) = &mut self.records else {
            let why = "The printer shows no queue for remote data. Switch the profile's option remote-data off.";
            return Ok(Offer::Declined(why.to_owned()));
        };
        records.offer(&mut client, record, |count| prints_between(self.count_before, count))
    }

    /// A report only ends the wait. The printer's own count tells how many, so a lost report loses nothing.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault> {
        let mut client = Client { wire };
        self.records.iter_mut().try_for_each(|records| records.begin(&mut client))?;
        // Reports that came during an offer were skipped, and so the wait is kept short.
        client.wire.await_any(wait / 5)?;
        self.values_printed(&mut client)
    }

    fn close(&mut self, wire: &mut Wire) -> Result<u64, Fault> {
        let mut client = Client { wire };
        client.give(&drop_all())?;
        client.give(&compile::usual_reports())?;
        client.wire.pause(SETTLING)?;
        self.values_printed(&mut client)
    }

    fn repeats(&self) -> Option<u64> {
        self.records.as_ref().map(|records| records.repeats)
    }
}
