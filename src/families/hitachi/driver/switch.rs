//! The part of a download that changes the printer.
//!
//! A Hitachi prints the message that is being edited, and takes up each step at once (Modbus 5.6). So it is put in
//! standby first, and is made ready again only when a whole message has been read back: the new one, or else the old.

use std::time::Duration;

use super::directory::{self, Note};
use super::status::{self, await_change};
use crate::families::hitachi::compile::{self, Place};
use crate::families::hitachi::protocol::blocks::Count;
use crate::families::hitachi::protocol::client::{Client, operation};
use crate::families::hitachi::protocol::frame::Step;
use crate::families::hitachi::protocol::message::HitachiMessage;
use crate::families::hitachi::protocol::read;
use crate::families::hitachi::protocol::registers::Remote;
use crate::families::hitachi::quirks::KEEPS_OLD_NAME;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{messages, text};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::status::State;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum HitachiPause {
        Asked = "A Hitachi is put in standby while its message is written, so packs pass uncoded for some seconds. \
            Stop the line, or remove those packs.",
    }

    enum HitachiRisk {
        Paused = "The printer may be in standby, so that packs pass uncoded.",
        HalfWritten = "Its message may be half written. Do not make it ready before a download has ended well.",
        Replaced = "The new message is in the printer, and may be printing.",
    }

    enum HitachiSwitchResult {
        NotPaused = "The printer did not go into standby, so its message was left alone.",
        StateUnknown = "The printer does not tell whether it is printing, so its message was left alone. Wait until it \
            is ready or in standby, and try again.",
        ReadsBackDifferently = "The message reads back differently from what was sent.",
        ChangedMeanwhile = "The printer's message was changed by someone else meanwhile.",
        PrintedMeanwhile { packs: u32 } = "The printer was made ready while its message was being written. Find the \
            last {$packs ->
                [one] pack, which
               *[other] {$packs} packs, which
            } may carry half a label.",
        OldIsBack = "The old message is in the printer again, and reads back as it was.",
    }
}

/// The memory has this key while the printer may be in a standby that a download began.
pub const LEFT_PAUSED: &str = "hitachi-paused";
/// The memory has this key while the printing message may be a half-written one.
pub const UNFINISHED: &str = "hitachi-unfinished";

/// Technical 4.3.3 allows 100 ms for standby and 3 s for ready. A print that has begun is finished first.
const STANDBY_TIME: Duration = Duration::from_secs(3);
pub const READY_TIME: Duration = Duration::from_secs(5);

pub fn pause_effect() -> Effect {
    Effect::new(EffectKind::PausesPrinting, HitachiPause::Asked)
}

/// A change to something that messages may share.
pub struct SharedChange {
    pub make: Vec<Step>,
    pub undo: Vec<Step>,
}

pub struct Switch {
    pub name: String,
    pub message: HitachiMessage,
    pub place: Place,
    pub uploads: Vec<Step>,
    pub shared: Vec<SharedChange>,
    /// This very message is the printing one, and is stored under its name.
    pub is_in_place: bool,
    /// For each count block, the block of the printing message whose count it takes over.
    pub goes_on_from: Vec<Option<usize>>,
    /// The printer's operation status at the inspection.
    pub state: u16,
}

impl Switch {
    pub fn writes(&self) -> bool {
        !self.is_in_place || self.goes_on_from.iter().enumerate().any(|(own, from)| *from != Some(own))
    }

    /// Returns the count blocks as the first pack finds them.
    pub fn commit(mut self, wire: &mut Wire, transaction: &mut Transaction) -> Result<Vec<Count>, Aborted> {
        let client = &mut Client::online(wire)?;
        if self.state == operation::STANDBY && transaction.memory.contains_key(LEFT_PAUSED) {
            // A failure from here on must not say that the old label still prints.
            transaction.risk(HitachiRisk::Paused);
            // The printer may still hold a "ready" whose stop flag was cut off. It must not act on it halfway.
            client.run(&Step::new(text!("end the writes that broke off")))?;
        }
        let unit = client.unit()?;
        if unit.operation != operation::STANDBY {
            transaction.undone(HitachiRisk::Paused);
        }
        if self.writes() && status::of_unit(unit).state == State::Unknown {
            return Err(Aborted::because(HitachiSwitchResult::StateUnknown));
        }
        let pauses = unit.operation == operation::READY && self.writes();
        if pauses && self.state != operation::READY {
            transaction.confirm(pause_effect())?;
        }
        let was_left_paused = transaction.memory.contains_key(LEFT_PAUSED) && unit.operation == operation::STANDBY;
        let resumes = pauses || (was_left_paused && self.state == operation::STANDBY);
        transaction.state_before(if resumes { State::Ready } else { status::of_unit(unit).state });
        client.wire.commit()?;
        for upload in &self.uploads {
            client.run(upload)?;
        }
        if pauses {
            pause(client, transaction)?;
        }
        // The counts are read only now, when they stand still.
        let old = read::message(client)?;
        let replaced = self.take_counts(&old).and_then(|()| self.replace(client, transaction, &old));
        if let Err(why) = replaced {
            if pauses && is_in_step(&why) && !transaction.memory.contains_key(UNFINISHED) {
                resume(client, transaction)?;
            }
            return Err(why);
        }
        if resumes {
            transaction.risk(HitachiRisk::Replaced);
            resume(client, transaction)?;
        }
        transaction.memory.remove(LEFT_PAUSED);
        conclude(client, transaction)?;
        Ok(self.message.counts)
    }

    fn take_counts(&mut self, old: &HitachiMessage) -> Result<(), Aborted> {
        for (count, from) in self.message.counts.iter_mut().zip(&self.goes_on_from) {
            let Some(from) = from else { continue };
            let running = old.counts.get(*from).filter(|running| running.design() == count.design());
            count.clone_from(running.ok_or_else(|| Aborted::because(HitachiSwitchResult::ChangedMeanwhile))?);
        }
        Ok(())
    }

    fn replace(&self, client: &mut Client, transaction: &mut Transaction, old: &HitachiMessage) -> Result<(), Aborted> {
        if !self.writes() {
            let [wanted, held] = [&self.message, old].map(|message| message.fingerprint(&self.name));
            if !transaction.read_back(&wanted, &held) {
                return Err(Aborted::because(HitachiSwitchResult::ChangedMeanwhile));
            }
            self.note(transaction);
            return Ok(());
        }
        let packs_before = status::print_count(client)?;
        let was_whole = transaction.memory.insert(UNFINISHED.to_owned(), "yes".to_owned()).is_none();
        transaction.risk(HitachiRisk::HalfWritten);
        let written = self.write_and_store(client, transaction, old);
        if written.as_ref().is_err_and(|why| !is_in_step(why)) {
            return written;
        }
        if written.is_ok() {
            transaction.risk(HitachiRisk::Replaced);
        }
        if written.is_ok() || (was_whole && self.put_back(client, transaction, old)) {
            transaction.memory.remove(UNFINISHED);
            transaction.undone(HitachiRisk::HalfWritten);
        }
        let packs = status::print_count(client)?.saturating_sub(packs_before);
        if packs > 0 {
            transaction.bad_news(HitachiSwitchResult::PrintedMeanwhile { packs });
        }
        written
    }

    fn write_and_store(
        &self,
        client: &mut Client,
        transaction: &mut Transaction,
        old: &HitachiMessage,
    ) -> Result<(), Aborted> {
        let shared = self.shared.iter().flat_map(|change| &change.make);
        write(client, &self.message, old.repeat, shared)?;
        transaction.acknowledged();
        self.read_back(client, transaction)?;
        // A retry after a cut then knows the stored message for ours.
        self.note(transaction);
        client.run(&compile::store(&self.name, self.place))?;
        let keeps_old_name = directory::printing(client)?.name != self.name;
        KEEPS_OLD_NAME.observed(client.wire, keeps_old_name);
        if keeps_old_name {
            client.run(&compile::recall(self.place.number))?;
            self.read_back(client, transaction)?;
        }
        Ok(())
    }

    fn read_back(&self, client: &mut Client, transaction: &mut Transaction) -> Result<(), Aborted> {
        if transaction.read_back(&self.message, &read::message(client)?) {
            return Ok(());
        }
        Err(Aborted::because(HitachiSwitchResult::ReadsBackDifferently))
    }

    fn note(&self, transaction: &mut Transaction) {
        let has_counted = Note::read(&transaction.memory, &self.name).is_some_and(|note| note.has_counted);
        let note = Note {
            number: self.place.number,
            fingerprint: self.message.fingerprint(&self.name),
            has_counted: has_counted || !self.message.counts.is_empty(),
            tables: self.message.tables.keys().map(|(rule, live)| (*rule, *live as u16)).collect(),
        };
        note.write(&mut transaction.memory, &self.name);
    }

    /// Returns whether the old message reads back again.
    fn put_back(&self, client: &mut Client, transaction: &mut Transaction, old: &HitachiMessage) -> bool {
        let mut attempt = || -> Result<bool, Fault> {
            for step in self.shared.iter().flat_map(|change| &change.undo) {
                client.run(step)?;
            }
            let now = read::message(client)?;
            if now != *old && !old.is_free_layout {
                write(client, old, now.repeat, [].iter())?;
                return Ok(read::message(client)? == *old);
            }
            Ok(now == *old)
        };
        match attempt() {
            Ok(true) => transaction.note(HitachiSwitchResult::OldIsBack),
            Ok(false) => return false,
            Err(fault) => {
                transaction.note(fault);
                return false;
            }
        }
        true
    }
}

/// After a fault of the link, nothing more is sent.
fn is_in_step(why: &Aborted) -> bool {
    match why {
        Aborted::Because(why) => why.kind::<Fault>().is_none_or(|fault| matches!(fault, Fault::Refused { .. })),
        Aborted::Unconfirmed(_) => true,
    }
}

fn write<'a>(
    client: &mut Client,
    message: &HitachiMessage,
    old_repeat: Option<u32>,
    shared: impl Iterator<Item = &'a Step>,
) -> Result<(), Fault> {
    client.run(&compile::individual_setup())?;
    for step in shared {
        client.run(step)?;
    }
    for step in compile::contents(message, read::column_count(client)?) {
        client.run(&step)?;
    }
    if message.repeat != old_repeat {
        client.run(&compile::repeat(message.repeat))?;
    }
    Ok(())
}

/// The printer acknowledges the command even if it does not follow it (Technical 5.3.9).
fn pause(client: &mut Client, transaction: &mut Transaction) -> Result<(), Aborted> {
    let paused = transaction.change(HitachiRisk::Paused, || client.run(&compile::remote(Remote::Standby)));
    if !matches!(paused, Err(Fault::Refused { .. })) {
        transaction.memory.insert(LEFT_PAUSED.to_owned(), "yes".to_owned());
    }
    paused?;
    if !await_change(client, operation::READY, STANDBY_TIME)?.is_stopped() {
        return Err(Aborted::because(HitachiSwitchResult::NotPaused));
    }
    Ok(())
}

fn resume(client: &mut Client, transaction: &mut Transaction) -> Result<(), Fault> {
    transaction.risk(HitachiRisk::Paused);
    client.run(&compile::remote(Remote::Ready))?;
    if await_change(client, operation::STANDBY, READY_TIME)? == State::Ready {
        transaction.undone(HitachiRisk::Paused);
    }
    transaction.memory.remove(LEFT_PAUSED);
    Ok(())
}

/// Asks for the name of the printing message and for the state, after the last change. It returns whether the name is
/// the label's.
pub fn conclude(client: &mut Client, transaction: &mut Transaction) -> Result<bool, Fault> {
    let is_online = transaction.online(&directory::printing(client)?.name);
    transaction.status_after(status::of_unit(client.unit()?));
    Ok(is_online)
}
