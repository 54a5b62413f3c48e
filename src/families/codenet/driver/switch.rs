//! The part of a download that changes the printer. It stores the label, reads it back, and puts it online.

use super::counts::{Count, Mark, Standing, wrong_start};
use super::online::{AxSwitchRisk, Before, SWITCH_TIME, await_printing, conclude};
use super::read_back::{compare, fetch, note_spacing};
use super::repeat::Continuous;
use super::spare;
use super::tables::TableChange;
use crate::families::codenet::compile::{put_online, store};
use crate::families::codenet::layout::AxLayout;
use crate::families::codenet::protocol::client::{Client, PortBehaviour};
use crate::families::codenet::protocol::message::{AxMessage, Serial};
use crate::families::codenet::protocol::queries::Printing;
use crate::families::codenet::quirks::IGNORES_COUNTER_START;
use crate::label::count::Counts;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::messages;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum AxDownloadResult {
        CountLost = "The printer no longer shows the counter that was to go on.",
    }

    enum AxDownloadNote {
        LookAlikeRuns = "The label that is printing was left running, as it has the same design. The printer does not \
            tell its whole name, so it may be another label with a count of its own.",
        LogoNotReadBack = "A logo's dots cannot be read back. Look at the first pack.",
        NumbersMayRepeat { packs: u64 } = "{$packs} {$packs ->
            [one] pack
           *[other] packs
        } passed during the switch, so as many numbers may print twice.",
    }
}

/// On a printer that does not report its pack count, we allow for this many packs during a switch.
const UNCOUNTED_PACKS: u64 = 100;

pub struct Switch<'a> {
    pub layout: &'a AxLayout,
    /// The label with each counter at the value that it gets unless it goes on.
    pub started: AxMessage,
    pub continuous: Option<Continuous>,
    pub behaviour: PortBehaviour,
    pub before: Before,
    pub tables: Vec<TableChange>,
    pub counts: Vec<Count>,
    pub second_packs: Option<u64>,
    /// If the name is online, storing under it changes the line at once (part 9, `OM`).
    pub may_be_online: bool,
    /// The label is tried out under this name first.
    pub spare: Option<&'static str>,
    /// The printer holds this very label already, and only has to put it online.
    pub is_stored: bool,
    /// The printer gave this label's whole name as the online one.
    pub is_named: bool,
    /// The printer held this label under the name.
    pub old: Option<AxMessage>,
    /// If this very label is printing and counting, this holds the printer's report of it.
    pub left_running: Option<Printing>,
}

/// How far a switch has got.
#[derive(Default)]
struct Progress {
    tables_begun: usize,
    may_have_switched: bool,
}

impl Switch<'_> {
    /// Returns what the first pack will get, as the inspection saw it.
    pub fn first_counts(&self) -> Counts {
        let mut counts = Counts::new();
        for serial in self.with_inspected_counts().serials() {
            let is_untold =
                self.count(serial.id).is_some_and(|count| count.goes_on && count.standing == Standing::Untold);
            counts.insert(self.layout.counter(serial).0.to_owned(), (!is_untold).then(|| serial.next.clone()));
        }
        counts
    }

    pub fn commit(self, wire: &mut Wire, transaction: &mut Transaction) -> Result<(), Aborted> {
        let mut client = Client::resume(wire, self.behaviour);
        let mut progress = Progress::default();
        let ended = self.run(&mut client, transaction, &mut progress);
        // After a fault of the link, any further byte could complete half a command.
        let is_in_step = match &ended {
            Err(Aborted::Because(why)) => {
                why.kind::<Fault>().is_none_or(|fault| matches!(fault, Fault::Refused { .. }))
            }
            _ => true,
        };
        if ended.is_err() && is_in_step && !progress.may_have_switched {
            for table in &self.tables[..progress.tables_begun] {
                if let Err(fault) = table.put_back(&mut client, transaction) {
                    transaction.note(fault);
                    break;
                }
            }
        }
        ended
    }

    fn run(&self, client: &mut Client, transaction: &mut Transaction, progress: &mut Progress) -> Result<(), Aborted> {
        transaction.state_before(self.before.state);
        client.wire.commit()?;
        let uploads = self.layout.uploads();
        for upload in &uploads {
            client.set(upload)?;
            transaction.note(AxDownloadNote::LogoNotReadBack);
        }
        if let Some(spare) = self.spare {
            spare::try_out(client, transaction, spare, &self.with_inspected_counts())?;
        }
        // Values that were left for another label would print in this one.
        if self.layout.record.command().is_some() {
            client.set(&self.layout.record.drop_waiting())?;
        }
        for table in &self.tables {
            progress.tables_begun += 1;
            table.load(client, transaction)?;
        }
        if let Some(continuous) = &self.continuous {
            continuous.set(client, transaction)?;
        }
        match (&self.left_running, &self.old) {
            (Some(printing), Some(stored)) => self.leave_running(client, transaction, stored, printing),
            _ => self.replace(client, transaction, progress),
        }
    }

    fn leave_running(
        &self,
        client: &mut Client,
        transaction: &mut Transaction,
        stored: &AxMessage,
        printing: &Printing,
    ) -> Result<(), Aborted> {
        let name = self.layout.name();
        self.accept(client, transaction, Some(stored))?;
        if !self.is_named {
            transaction.doubt(AxDownloadNote::LookAlikeRuns);
        }
        let packs = client.pack_count()?;
        for serial in self.layout.message.serials() {
            let Some(count) = self.count(serial.id) else { continue };
            let next = count.value.as_ref().unwrap_or(&serial.next);
            count.report(self.layout.counter(serial).0, next, transaction);
            // While a value repeats, its packs are counted from the mark at which it was first seen.
            let has_moved = Mark::read(&transaction.memory, name, serial.id).is_none_or(|mark| mark.seen != *next);
            if count.standing != Standing::Untold && (has_moved || serial.repeats == 0) {
                let is_unused = count.standing == Standing::Unused;
                let mark = Mark {
                    stored: count.stored.clone(),
                    seen: next.clone(),
                    packs,
                    second_packs: self.second_packs,
                    is_unused,
                };
                mark.write(&mut transaction.memory, name, serial.id);
            }
        }
        conclude(client, transaction, name, printing, self.before)
    }

    fn count(&self, id: u8) -> Option<&Count> {
        self.counts.iter().find(|count| count.id == id)
    }

    fn replace(
        &self,
        client: &mut Client,
        transaction: &mut Transaction,
        progress: &mut Progress,
    ) -> Result<(), Aborted> {
        let name = self.layout.name();
        let has_counters = !self.counts.is_empty();
        let packs_before = if has_counters { client.pack_count()? } else { None };
        let message = self.with_current_counts(client)?;
        let stored = match self.old.as_ref().filter(|_| self.is_stored) {
            Some(old) => {
                self.accept(client, transaction, Some(old))?;
                old.clone()
            }
            None => self.store(client, transaction, progress, &message)?,
        };
        for (sent, read) in message.serials().zip(stored.serials()) {
            let place = |serial: &Serial| self.layout.counter(sent).1.position_of_text(&serial.next);
            if place(sent) != Some(0) {
                IGNORES_COUNTER_START.observed(client.wire, place(read) == Some(0));
            }
        }
        self.mark_counts(transaction, &message, &message, packs_before, true);
        // Real printers need this even where the name was online.
        switching(client, transaction, progress, &put_online(name))?;

        let mut packs = packs_before;
        let mut check_counts = |client: &mut Client, read: &AxMessage| {
            if has_counters {
                packs = client.pack_count()?;
            }
            let passed = packs_before.zip(packs).map(|(before, after)| after.saturating_sub(before));
            Ok(wrong_start(self.layout, &message, read, passed.unwrap_or(UNCOUNTED_PACKS)))
        };
        let printing = await_printing(client, name, &[&message, &stored], self.old.as_ref(), &mut check_counts)?;
        let mut latest = printing.label().cloned();
        if has_counters && latest.is_none() {
            let read = client.stored(name)?.told()?.unwrap_or(stored.clone());
            if let Some(why) = check_counts(client, &read)? {
                return Err(Aborted::Because(why));
            }
            latest = Some(read);
        }
        let passed = packs_before.zip(packs).map(|(before, after)| after.saturating_sub(before));
        if let Some(latest) = &latest {
            self.mark_counts(transaction, &message, latest, packs, passed == Some(0));
        }
        for serial in message.serials() {
            if let Some(count) = self.count(serial.id) {
                count.report(self.layout.counter(serial).0, &serial.next, transaction);
            }
        }
        if let Some(passed @ 1..) = passed.filter(|_| self.counts.iter().any(|count| count.goes_on)) {
            transaction.note(AxDownloadNote::NumbersMayRepeat { packs: passed });
        }

        // Where the old label looks like the new one in every answer, only time shows that the switch is over.
        let is_alike = self.old.as_ref().is_some_and(|old| old.means(&stored));
        let is_unseen = if printing.label().is_some() { has_counters && is_alike } else { has_counters || !is_alike };
        if self.may_be_online && is_unseen {
            client.listen(SWITCH_TIME)?;
        }
        conclude(client, transaction, name, &printing, self.before)
    }

    /// Returns the label with each counter that goes on at the value that the inspection saw.
    fn with_inspected_counts(&self) -> AxMessage {
        let mut message = self.started.clone();
        for serial in message.serials_mut() {
            if let Some(Count { goes_on: true, value: Some(value), .. }) = self.count(serial.id) {
                serial.next.clone_from(value);
            }
        }
        message
    }

    /// Returns the label with each counter that goes on at its value. That is read as late as can be, as the line runs.
    fn with_current_counts(&self, client: &mut Client) -> Result<AxMessage, Aborted> {
        let mut message = self.started.clone();
        let reads = |from_store| self.counts.iter().any(|count| count.goes_on && count.is_from_store == from_store);
        let stored = if reads(true) { client.stored(self.layout.name())?.told()? } else { None };
        let expected = Vec::from_iter(self.old.iter().chain([&self.layout.message]));
        let printing = if reads(false) { client.printing(&expected)? } else { Printing::NotReported };
        for serial in message.serials_mut() {
            let Some(count) = self.count(serial.id).filter(|count| count.goes_on) else { continue };
            let copy = if count.is_from_store { stored.as_ref() } else { printing.label() };
            let old = copy.and_then(|copy| copy.serials().find(|old| old.counts_like(serial)));
            serial.next.clone_from(&old.ok_or_else(|| Aborted::because(AxDownloadResult::CountLost))?.next);
        }
        Ok(message)
    }

    fn mark_counts(
        &self,
        transaction: &mut Transaction,
        sent: &AxMessage,
        read: &AxMessage,
        packs: Option<u64>,
        none_passed: bool,
    ) {
        for (sent, read) in sent.serials().zip(read.serials()) {
            let was_used = self.count(sent.id).is_some_and(|count| count.goes_on && count.standing != Standing::Unused);
            let is_unused = none_passed && !was_used;
            let mark = Mark {
                stored: sent.next.clone(),
                seen: read.next.clone(),
                packs,
                second_packs: self.second_packs,
                is_unused,
            };
            mark.write(&mut transaction.memory, self.layout.name(), sent.id);
        }
    }

    /// Stores the label under its own name, and returns the printer's copy.
    fn store(
        &self,
        client: &mut Client,
        transaction: &mut Transaction,
        progress: &mut Progress,
        message: &AxMessage,
    ) -> Result<AxMessage, Aborted> {
        let name = self.layout.name();
        // The new label may lack a counter that the old one had, and a later one must know that it has been used.
        for serial in self.old.iter().flat_map(AxMessage::serials) {
            if self.count(serial.id).is_none() && Mark::read(&transaction.memory, name, serial.id).is_none() {
                Mark::of_unknown(serial).write(&mut transaction.memory, name, serial.id);
            }
        }
        if self.may_be_online {
            switching(client, transaction, progress, &store(name, message))?;
        } else {
            client.set(&store(name, message))?;
        }
        let read = fetch(client, name, message, self.old.as_ref())?;
        let is_spoilt = read.as_ref().is_some_and(|read| {
            read.unspaced() != message.unspaced() && self.old.as_ref().is_none_or(|old| !old.means(read))
        });
        if let Some(spare) = self.spare.filter(|_| is_spoilt) {
            spare::fall_back(client, transaction, spare);
        }
        self.accept(client, transaction, read.as_ref())?;
        Ok(read.unwrap_or_else(|| message.clone()))
    }

    fn accept(&self, client: &Client, transaction: &mut Transaction, read: Option<&AxMessage>) -> Result<(), Aborted> {
        if let Some(read) = read {
            note_spacing(&mut transaction.memory, self.layout.name(), &self.layout.message, read);
        }
        compare(client, transaction, &self.layout.message, read)
    }
}

/// Sends a command that may switch the label.
fn switching(
    client: &mut Client,
    transaction: &mut Transaction,
    progress: &mut Progress,
    command: &Command,
) -> Result<(), Fault> {
    let sent = transaction.change(AxSwitchRisk::EitherMayPrint, || client.set(command));
    progress.may_have_switched |= !matches!(sent, Err(Fault::Refused { .. }));
    sent
}
