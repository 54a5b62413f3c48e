//! A value for each product: a whole message for each, stacked (3.1.5) and printed once (5.2.18).
//!
//! Remote data would be shorter, but it stays until the next arrives (3.1.2.2), so a cut would repeat a serial number.

use std::time::Duration;

use super::compile;
use super::conversation::Talk;
use super::layout::EsiLayout;
use super::wire::{ACCEPTED, MESSAGE_RECEIVED, ONCE, Order, PRINT_COUNT, TWICE, next_reply, order, refusal};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::Wire;
use crate::printer::stream::{Feed, Offer, SETTLING};

/// In the fingerprint of a download that leaves the printer printing each message once.
pub const MARK: &[u8] = b"a message for each product";
/// 3.1.5.
const STACK_FULL: u8 = 0x40;
/// 5.1.3: eight digits.
const COUNT_WRAPS_AT: u64 = 100_000_000;

pub fn print_once() -> Order {
    order("print each message once", &[0x01, 0x16], ONCE)
}

/// 5.2.2. Unlike 5.3.6, it keeps no copy of the last print, which could print again.
pub fn drop_all() -> Order {
    order("drop all messages", &[0x01, 0x01], &[ACCEPTED, 0x07])
}

pub fn for_product(layout: &EsiLayout) -> Command {
    let mut orders = vec![compile::message(layout)];
    if layout.needs_unicode() {
        orders.insert(0, compile::encoding(true));
        orders.push(compile::encoding(false));
    }
    Command::new(
        "send a product's message",
        orders.into_iter().flat_map(|order| order.command.bytes).collect::<Vec<_>>(),
    )
}

struct Stack {
    prints_before: u64,
}

fn prints(talk: &mut Talk) -> Result<u64, Fault> {
    let digits = talk.data::<8>("count the prints", &[0x02], PRINT_COUNT)?;
    readable(&digits).trim().parse().map_err(|_| talk.wire.garbled())
}

pub fn open(wire: &mut Wire, _: &Profile) -> Result<Box<dyn Feed>, Fault> {
    let mut talk = Talk::open(wire)?.0;
    // 5.2.7: only the report at the start of each print stays off.
    let reports = order("report each print", &[0x01, 0x06, 0x10], TWICE);
    [print_once(), drop_all(), reports].iter().try_for_each(|order| talk.give(order))?;
    talk.wire.pause(SETTLING)?;
    Ok(Box::new(Stack { prints_before: prints(&mut talk)? }))
}

impl Feed for Stack {
    fn offer(&mut self, wire: &mut Wire, values: &Command) -> Result<Offer, Fault> {
        wire.send(values)?;
        let deadline = wire.due(64);
        loop {
            let code = next_reply(wire, deadline)?;
            match (code, refusal(code)) {
                (MESSAGE_RECEIVED, _) => return Ok(Offer::Taken),
                (STACK_FULL, _) => return Ok(Offer::Declined("The printer's queue is full.".to_owned())),
                // It may be about one insert, with the rest of the message taken.
                (_, Some(why)) => return Err(Fault::Refused { command: values.meaning.clone(), why: why.to_owned() }),
                _ => {}
            }
        }
    }

    /// A report only ends the wait. The printer's own count tells how many, so a lost report loses nothing.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault> {
        // Reports that came during an offer were skipped, and so the wait is kept short.
        wire.await_any(wait / 5)?;
        Ok((prints(&mut Talk { wire })? + COUNT_WRAPS_AT - self.prints_before) % COUNT_WRAPS_AT)
    }

    fn close(&mut self, wire: &mut Wire) -> Result<u64, Fault> {
        let mut talk = Talk { wire };
        talk.give(&drop_all())?;
        talk.give(&compile::usual_reports())?;
        wire.pause(SETTLING)?;
        self.printed(wire, Duration::ZERO)
    }
}
