//! Keeps or sets the counters across a switch of message.
//!
//! The counters belong to the head, and a command of their own sets them. The manual does not say whether a new message
//! restarts them, so they are read after it and set where they are wrong.

use crate::families::imaje::protocol::client::Client;
use crate::families::imaje::protocol::parameters::CounterParameters;
use crate::families::imaje::protocol::queries::set_count;
use crate::families::imaje::quirks::KEEPS_COUNTERS;
use crate::link::fault::{Fault, unless_refused};
use crate::message::messages;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum ImajeCountResult {
        MayBeWrong = "A counter may stand at another number than it should.",
        NotTaken { name: String, read: u64, sent: u64 } =
            "Counter {QUOTE($name)} stands at {$read} instead of {$sent}. Set it at the printer.",
    }
}

/// A running line may move a counter on by so many steps between two commands.
const MOST_STEPS: u64 = 100;

/// What becomes of one counter.
pub struct Count {
    /// It is 0 or 1.
    pub index: usize,
    pub name: String,
    pub parameters: CounterParameters,
    /// What the first pack is to get.
    pub value: u64,
    pub goes_on: bool,
    /// Where the counter stood at the inspection, if the message that is printing has it.
    pub before: Option<u64>,
}

impl Count {
    /// Whether a pack could get the new message with a wrong number, before the counter is set.
    pub fn may_be_late(&self) -> bool {
        self.value != self.parameters.first || self.before.is_some_and(|before| before != self.value)
    }

    /// Runs just before the message is sent. It returns whether the printer's counter has the value already.
    pub fn prepare(&mut self, client: &mut Client) -> Result<bool, Fault> {
        if self.goes_on {
            self.value = client.count(self.index)?;
            return Ok(true);
        }
        // A counter that the printing message lacks can be set with no effect on a pack.
        if self.before.is_none() {
            return Ok(unless_refused(client.set(&set_count(client.head, self.index, self.value)))?.is_some());
        }
        Ok(false)
    }

    /// Runs once the message prints. It returns whether the counter had to be set.
    pub fn settle(&self, client: &mut Client, was_ready: bool, transaction: &mut Transaction) -> Result<bool, Aborted> {
        let mut read = client.count(self.index)?;
        let is_right = read == self.value || (was_ready && self.has_moved_on_to(read, false));
        if was_ready && self.value != self.parameters.first {
            KEEPS_COUNTERS.observed(client.wire, is_right);
        }
        if !is_right {
            let command = set_count(client.head, self.index, self.value);
            transaction.change(ImajeCountResult::MayBeWrong, || client.set(&command))?;
            read = client.count(self.index)?;
            if !self.has_moved_on_to(read, true) {
                return Err(Aborted::because(ImajeCountResult::NotTaken {
                    name: self.name.clone(),
                    read,
                    sent: self.value,
                }));
            }
        }
        Ok(!is_right)
    }

    /// A counter that has wrapped looks like one that was restarted, so that counts only where `may_wrap`.
    fn has_moved_on_to(&self, read: u64, may_wrap: bool) -> bool {
        let round = self.parameters.round();
        match (self.parameters.position_of(self.value), self.parameters.position_of(read)) {
            (Some(from), Some(to)) => (to >= from || may_wrap) && (to + round - from) % round <= MOST_STEPS,
            _ => read == self.value,
        }
    }

    pub fn report(&self, transaction: &mut Transaction) {
        let next = self.parameters.count(self.value);
        if self.goes_on {
            transaction.counter_kept(&self.name, &next);
        } else {
            transaction.counter_restarted(&self.name, &next);
        }
    }
}
