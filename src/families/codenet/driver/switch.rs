//! The part of a download that changes the printer. It stores the label, reads it back, and puts it online.

use super::counts::{Count, Mark, Standing, wrong_start};
use super::online::{AxSwitchRisk, Before, SWITCH_TIME, await_printing, conclude, differing_row};
use super::tables::TableChange;
use crate::families::codenet::compile::{label_data, put_online, store};
use crate::families::codenet::layout::AxLayout;
use crate::families::codenet::protocol::client::{Client, Habits, RETRIES};
use crate::families::codenet::protocol::message::{AxMessage, Serial};
use crate::families::codenet::protocol::queries::Printing;
use crate::families::codenet::quirks::{IGNORES_COUNTER_START, TRIMS_READ_BACK};
use crate::link::fault::Fault;
use crate::link::traffic::{Command, readable};
use crate::link::wire::Wire;
use crate::message::{Message, messages};
use crate::printer::effect::Effect;
use crate::printer::fingerprint::Fingerprint;
use crate::printer::transaction::{Aborted, Memory, Transaction};

messages! {
    enum AxDownloadResult {
        NotStored = "The printer acknowledged the label, but did not store it.",
        StoredDiffers { row: usize } = "The stored label reads back differently on row {$row}.",
        CheckFormat = "Check that the print format here is the printer's \"Label Format\".",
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

pub fn fingerprint(name: &str, message: &AxMessage) -> Fingerprint {
    Fingerprint::of(format!("{name}\n{}", label_data(&message.meaning())).as_bytes())
}

/// Under this key the memory holds what was sent, for a label that reads back with other spacing.
pub fn respaced_key(name: &str) -> String {
    format!("respaced:{name}")
}

/// Returns the fingerprint with which a label that was read back had been sent.
pub fn sent_as(name: &str, read: &AxMessage, memory: &Memory) -> Fingerprint {
    let own = fingerprint(name, read);
    let pair = memory.get(&respaced_key(name)).and_then(|text| serde_json::from_str::<[Fingerprint; 2]>(text).ok());
    match pair {
        Some([sent, read]) if read == own => sent,
        _ => own,
    }
}

pub fn spacing_effect(sent: &AxMessage, read: &AxMessage) -> Effect {
    // Both get the counters' start values, because a confirmation must not hold a live count.
    let mut read = read.clone();
    for (read, sent) in read.serials_mut().zip(sent.serials()) {
        read.next.clone_from(&sent.next);
    }
    let show = |label: &AxMessage| Message::verbatim(format!("\"{}\"", readable(label_data(label).as_bytes())));
    Effect::reading_back_differently(show(sent), show(&read))
}

pub struct Switch<'a> {
    pub layout: &'a AxLayout,
    pub habits: Habits,
    pub before: Before,
    pub tables: Vec<TableChange>,
    pub counts: Vec<Count>,
    /// If the name is online, storing under it changes the line at once (part 9, `OM`).
    pub may_be_online: bool,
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
    pub fn commit(self, wire: &mut Wire, transaction: &mut Transaction) -> Result<(), Aborted> {
        let mut client = Client::resume(wire, self.habits);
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
        // Values that were left for another label would print in this one.
        if self.layout.record.command().is_some() {
            client.set(&self.layout.record.drop_waiting())?;
        }
        for table in &self.tables {
            progress.tables_begun += 1;
            table.load(client, transaction)?;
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
        self.accept(client, transaction, stored)?;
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
                let mark = Mark { stored: count.stored.clone(), seen: next.clone(), packs, is_unused };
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
        if self.may_be_online {
            switching(client, transaction, progress, &store(name, &message))?;
        } else {
            client.set(&store(name, &message))?;
        }
        let stored = self.read_back(client, transaction)?;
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

    /// Returns the label with each counter that goes on at its value. That is read as late as can be, as the line runs.
    fn with_current_counts(&self, client: &mut Client) -> Result<AxMessage, Aborted> {
        let mut message = self.layout.message.clone();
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
            let mark = Mark { stored: sent.next.clone(), seen: read.next.clone(), packs, is_unused };
            mark.write(&mut transaction.memory, self.layout.name(), sent.id);
        }
    }

    /// Reads the stored label until it is ours, since an early ACK comes before the printer has stored it.
    fn read_back(&self, client: &mut Client, transaction: &mut Transaction) -> Result<AxMessage, Aborted> {
        let sent = &self.layout.message;
        let mut tries = 0;
        loop {
            let read = client.stored(self.layout.name())?.told()?;
            // What differs only in spacing may still be the old label.
            let is_final = read.as_ref().is_some_and(|read| {
                let is_old = self.old.as_ref().is_some_and(|old| old.means(read));
                read.means(sent) || (read.unspaced() == sent.unspaced() && !is_old)
            });
            match read {
                Some(read) if is_final || tries == RETRIES => {
                    self.accept(client, transaction, &read)?;
                    return Ok(read);
                }
                None if tries == RETRIES => return Err(differs(AxDownloadResult::NotStored)),
                _ => client.wait()?,
            }
            tries += 1;
        }
    }

    /// Takes the printer's copy as evidence if it means the same, or if its other spacing is confirmed.
    fn accept(&self, client: &Client, transaction: &mut Transaction, read: &AxMessage) -> Result<(), Aborted> {
        let (name, sent) = (self.layout.name(), &self.layout.message);
        let is_equal = transaction.read_back(&sent.meaning(), &read.meaning());
        if label_data(sent).ends_with(' ') {
            TRIMS_READ_BACK.observed(client.wire, !label_data(read).ends_with(' '));
        }
        if is_equal {
            transaction.memory.remove(&respaced_key(name));
            return Ok(());
        }
        if !transaction.read_back(&sent.unspaced(), &read.unspaced()) {
            let row = differing_row(&sent.unspaced(), &read.unspaced()).unwrap_or(1);
            return Err(differs(AxDownloadResult::StoredDiffers { row }));
        }
        let pair = serde_json::json!([fingerprint(name, sent), fingerprint(name, read)]);
        transaction.memory.insert(respaced_key(name), pair.to_string());
        transaction.confirm(spacing_effect(sent, read))
    }
}

fn differs(why: AxDownloadResult) -> Aborted {
    Aborted::Because(Message::from(why).then(AxDownloadResult::CheckFormat))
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
