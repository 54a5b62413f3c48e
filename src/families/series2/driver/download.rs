//! Downloads a label.
//!
//! A stored label cannot be overwritten, and one that is printing cannot be deleted. So the new label is stored and
//! read back under a spare name, and prints from there while its own name is freed.

use super::counters::{CountAction, CountPlan, shows};
use super::memory::{counted_key, note_read_back, permanent_key};
use super::shared_state::SharedChanges;
use super::switch::{self, Switch};
use crate::families::series2::layout::placement::BoxLayout;
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::counts::Count;
use crate::families::series2::protocol::fonts::FontNumbers;
use crate::families::series2::protocol::heads::inches;
use crate::families::series2::protocol::message::{BoxMessage, Mode, SPARES, SharedSetting, Storage};
use crate::families::series2::protocol::queries::Printing;
use crate::families::series2::protocol::wire::command;
use crate::families::series2::quirks::{CLOSE_SETS_BOX, COPY_IS_NORMAL, OPEN_KEEPS_FIELDS, ROUNDS_DISTANCES};
use crate::label::units::Mils;
use crate::link::fault::Fault;
use crate::message::{Message, messages, text};
use crate::printer::effect::Effect;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum Series2DownloadResult {
        LabelDiffers = "The label reads back differently from what was sent. Check the cable and the port's settings.",
        ClockInDoubt = "The controller has reported a fault of its clock, which the label prints from.",
        StoredLabelGone { name: String } = "The stored label {QUOTE($name)} may be gone.",
        NotPermanent { name: String } = "{QUOTE($name)} was to be PERMANENT, but the controller holds it as NORMAL.",
        BoxLengthChanged { old: Message } =
            "The controller's own box length may have changed from {$old} to this label's.",
        BoxLengthNotPutBack { fault: Fault } = "The controller's own box length could not be put back. {$fault}",
    }

    enum Series2DownloadCommand {
        NameLabel { name: String } = "give the new label the name {$name}",
    }
}

/// Holds what the inspection found, and what is to be changed.
pub struct Download<'a> {
    pub layout: &'a BoxLayout,
    /// This is the layout's message, with the box length that the inspection chose.
    pub message: BoxMessage,
    /// It is PERMANENT if the label says so, or replaces one that was.
    pub storage: Storage,
    /// This is true if the stored label has to be stored again even if it prints the same, to become PERMANENT.
    pub changes_storage: bool,
    pub fonts: FontNumbers,
    /// The controller holds this under the label's name.
    pub stored: Option<BoxMessage>,
    /// An earlier download left labels under these spare names.
    pub taken_spares: Vec<&'static str>,
    /// Each setting to change stands as it is held, and as it is wanted.
    pub settings: Vec<(SharedSetting, &'a SharedSetting)>,
    pub counts: Vec<CountPlan>,
    /// This is the controller's box length for labels that state none.
    pub own_box: Option<Mils>,
    pub notes: Vec<Message>,
}

impl Download<'_> {
    fn name(&self) -> &str {
        &self.layout.label.name
    }

    pub fn commit(
        self,
        client: &mut Client,
        transaction: &mut Transaction,
        printing: Option<Printing>,
    ) -> Result<(), Aborted> {
        switch::run(client, transaction, self.layout.mode, printing, |switch, client, transaction| {
            let mut changes = SharedChanges::default();
            let memory = transaction.memory.clone();
            let ended = self.run(switch, client, transaction, &mut changes);
            if ended.is_err() && !switch.has_begun && changes.put_back(client, transaction, switch.before.is_some()) {
                // The counts are their earlier owners' again.
                transaction.memory.retain(|key, _| !key.starts_with("count"));
                transaction.memory.extend(memory.into_iter().filter(|(key, _)| key.starts_with("count")));
            }
            if ended.is_err() {
                self.put_back_box_length(switch, client, transaction);
            }
            ended
        })
    }

    fn run(
        &self,
        switch: &mut Switch,
        client: &mut Client,
        transaction: &mut Transaction,
        changes: &mut SharedChanges,
    ) -> Result<(), Aborted> {
        let name = self.name();
        // A spare that is printing can be deleted only after the new label has taken over.
        let mut leftovers = Vec::new();
        for &spare in &self.taken_spares {
            if switch.was_printing(spare) {
                leftovers.push(spare);
            } else {
                client.delete(spare)?;
            }
        }
        let spare = if switch.was_printing(SPARES[0]) { SPARES[1] } else { SPARES[0] };
        let mut is_shared_state_set = false;
        match &self.stored {
            None => self.store(client, transaction, name)?,
            Some(stored)
                if !self.changes_storage && transaction.read_back(&self.message.meaning(), &stored.meaning()) => {}
            Some(_) if switch.was_printing(name) && switch.mode != Mode::Once => {
                self.store(client, transaction, spare)?;
                self.set_shared_state(client, transaction, changes)?;
                is_shared_state_set = true;
                switch.start(client, transaction, spare)?;
                self.replace(client, transaction, "LCPY", spare)?;
                leftovers.push(spare);
            }
            Some(_) => {
                self.store(client, transaction, spare)?;
                // Printing once from the spare and again from the name could code two boxes.
                if switch.was_printing(name) {
                    switch.stop(client, transaction)?;
                }
                self.replace(client, transaction, "LREN", spare)?;
            }
        }
        transaction.memory.remove(&permanent_key(name));
        if !is_shared_state_set {
            self.set_shared_state(client, transaction, changes)?;
        }
        switch.start(client, transaction, name)?;
        for spare in leftovers {
            client.delete(spare)?;
        }
        if let Some(old) = self.box_length_at_risk() {
            let has_changed = client.box_length()? != Some(old);
            if has_changed {
                CLOSE_SETS_BOX.observed(client.wire, true);
                transaction.note(Series2DownloadResult::BoxLengthChanged { old: inches(old) });
            }
        }
        let restarts = self.counts.iter().any(|plan| plan.action == CountAction::Restart);
        let has_printed = restarts && client.last_printed()? == name;
        switch.finish(client, transaction, name)?;
        if self.layout.label.needs_clock() && client.reported.alerts.iter().any(|code| code.is_clock_fault()) {
            transaction.doubt(Series2DownloadResult::ClockInDoubt);
        }
        for note in &self.notes {
            transaction.note(note.clone());
        }
        for plan in &self.counts {
            let mut record = plan.record(&self.message.fingerprint(name), client.products);
            record.is_unprinted &= !has_printed;
            record.write(&mut transaction.memory, plan.assigned.count);
            transaction.memory.insert(counted_key(plan.assigned.count, name), "yes".to_owned());
            plan.tell(transaction);
        }
        Ok(())
    }

    /// Stores the label and reads it back. One that reads back wrongly is deleted again.
    fn store(&self, client: &mut Client, transaction: &mut Transaction, name: &str) -> Result<(), Aborted> {
        // The manual leaves open whether `LOPN` drops the fields of a broken download. If not, the second try is clean.
        for is_second_try in [false, true] {
            for command in self.message.store(name, self.storage, &self.fonts) {
                client.set(&command)?;
            }
            let (read, storage) = client.label(name, &self.fonts)?;
            if !self.message.is_near(&read) {
                if !is_second_try && read.texts().count() > self.message.texts().count() {
                    OPEN_KEEPS_FIELDS.observed(client.wire, true);
                }
                client.delete(name)?;
                continue;
            }
            if let Err(unconfirmed) = self.compare(client, transaction, &read) {
                client.delete(name)?;
                return Err(unconfirmed);
            }
            if self.storage == Storage::Permanent && storage != self.storage {
                transaction.note(Series2DownloadResult::NotPermanent { name: self.name().to_owned() });
            }
            return Ok(());
        }
        Err(Aborted::because(Series2DownloadResult::LabelDiffers))
    }

    /// Other spacing or rounding needs confirmation. Other text is an error.
    fn compare(&self, client: &Client, transaction: &mut Transaction, read: &BoxMessage) -> Result<(), Aborted> {
        let sent = &self.message;
        let is_same = transaction.read_back(&sent.meaning(), &read.meaning());
        if !is_same {
            if !sent.is_near(read) || !transaction.read_back(&sent.wording(), &read.wording()) {
                return Err(Aborted::because(Series2DownloadResult::LabelDiffers));
            }
            transaction.confirm(Effect::reading_back_differently(sent.apart_from(read), read.apart_from(sent)))?;
        }
        if !sent.box_length.0.is_multiple_of(10) {
            ROUNDS_DISTANCES.observed(client.wire, read.box_length != sent.box_length);
        }
        note_read_back(&mut transaction.memory, self.name(), sent, read);
        Ok(())
    }

    /// Deletes the old label of this name, and gives the name to the spare with `LCPY` or `LREN`.
    fn replace(
        &self,
        client: &mut Client,
        transaction: &mut Transaction,
        verb: &str,
        spare: &str,
    ) -> Result<(), Aborted> {
        let name = self.name();
        if self.storage == Storage::Permanent {
            transaction.memory.insert(permanent_key(name), "yes".to_owned());
        }
        // Once the old label is gone, nothing else shows that its counts have been used.
        for count in Count::ALL.into_iter().filter(|count| shows(self.stored.as_ref(), *count)) {
            transaction.memory.insert(counted_key(count, name), "yes".to_owned());
        }
        let risk = Series2DownloadResult::StoredLabelGone { name: name.to_owned() };
        transaction.change(risk.clone(), || client.delete(name))?;
        let meaning = Series2DownloadCommand::NameLabel { name: name.to_owned() };
        client.set(&command(meaning, format!("{verb},\"{spare}\",\"{name}\"")))?;
        let (read, storage) = client.label(name, &self.fonts)?;
        if self.storage == Storage::Permanent {
            COPY_IS_NORMAL.observed(client.wire, storage != self.storage);
        }
        if self.storage == Storage::Permanent && storage != self.storage {
            client.delete(name)?;
            self.store(client, transaction, name)?;
        } else {
            self.compare(client, transaction, &read)?;
        }
        transaction.undone(risk);
        Ok(())
    }

    /// Shared settings and counts change last, so that the old label prints with them as briefly as possible.
    fn set_shared_state(
        &self,
        client: &mut Client,
        transaction: &mut Transaction,
        changes: &mut SharedChanges,
    ) -> Result<(), Aborted> {
        for (held, wanted) in &self.settings {
            changes.set(client, transaction, held.clone(), wanted)?;
        }
        for plan in self.counts.iter().filter(|plan| plan.action == CountAction::Restart) {
            let count = plan.assigned.count;
            changes.restart(client, transaction, &plan.assigned)?;
            plan.record(&self.message.fingerprint(self.name()), None).write(&mut transaction.memory, count);
            transaction.memory.insert(counted_key(count, self.name()), "yes".to_owned());
        }
        Ok(())
    }

    /// The manual does not say whether the box length of `LCLS` also becomes the controller's own.
    fn box_length_at_risk(&self) -> Option<Mils> {
        self.own_box.filter(|own| *own != self.message.box_length)
    }

    fn put_back_box_length(&self, switch: &Switch, client: &mut Client, transaction: &mut Transaction) {
        let Some(old) = self.box_length_at_risk() else { return };
        if switch.has_begun || client.is_out_of_step {
            return transaction.note(Series2DownloadResult::BoxLengthChanged { old: inches(old) });
        }
        let restored = match client.box_length() {
            Ok(now) if now == Some(old) => Ok(()),
            Ok(_) => client.set(&command(text!("put back the box length"), format!("SBOX,{}", old.0))),
            Err(fault) => Err(fault),
        };
        if let Err(fault) = restored {
            transaction.bad_news(Series2DownloadResult::BoxLengthNotPutBack { fault });
        }
    }
}
