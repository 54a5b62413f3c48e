//! A download reads the printer, stores the label by name, puts it online, and reads it back.

use super::codes::describe_bar_widths;
use super::compile::{label_data, load_table, put_online, store};
use super::conversation::{Client, Online};
use super::layout::AxLayout;
use super::message::{AxMessage, Serial, Table};
use super::status::add_state;
use crate::label::problem::Fix;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, Text, list_and, messages, text};
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::fingerprint::Fingerprint;
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::transaction::Aborted;

messages! {
    enum AxEffect {
        ChangesTable { table: Text, from: Message, to: Message } = "The printer's {$table} change from {$from} to \
            {$to}. All its labels share them, so the codes of other products change too, starting with the one that \
            is printing.",
    }

    enum AxDownloadResult {
        Verified { name: String } = "{QUOTE($name)} is online, and reads back as designed.",
        GlobalsDiffer { printer: Message, preview: Message } = "The printer is set to print every label {$printer}, \
            but the preview shows it {$preview}. Change the global formats at the printer, or the options \
            global-bold, global-reverse and global-invert of its profile.",
        TableDiffers { table: Text } = "The printer's {$table} read back differently. Set them at the printer.",
        NotOnline { name: String } = "The printer took {QUOTE($name)}, but does not report it as online.",
        NotStored = "The printer acknowledged the label, but did not store it.",
        StoredDiffers { row: usize } = "The stored label reads back differently on row {$row}.",
        PrintingDiffers { row: usize } = "The printing label reads back differently on row {$row}.",
        CheckFormat = "Check that the print format here is the printer's \"Label Format\".",
        CounterDiffers { name: String, read: String, sent: String } =
            "Counter {QUOTE($name)} stands at {$read} instead of {$sent}. Set it at the printer.",
        EitherMayPrint = "The old label or the new one may be printing: check a pack, then download again.",
        TablesMayHaveChanged { tables: Message } =
            "The {$tables} may have changed, so the old label may print with the new ones.",
    }

    enum AxDownloadNote {
        PrintingDisabled = "Printing is disabled at the printer, so packs pass uncoded until it is enabled.",
        LogoNotReadBack = "A logo's dots cannot be read back. Look at the first pack.",
        NumbersMayRepeat { packs: u64 } = "{$packs} {$packs ->
            [one] pack
           *[other] packs
        } passed during the switch, so as many numbers may print twice.",
    }
}

/// On a printer that does not report its pack count, we allow for this many packs during a switch.
const UNCOUNTED_PACKS: u64 = 100;

fn fingerprint(name: &str, message: &AxMessage) -> Fingerprint {
    Fingerprint::of(format!("{name}\n{}", label_data(&message.meaning())).as_bytes())
}

pub fn inspect<'a>(
    layout: &'a AxLayout,
    needs_clock: bool,
    wire: &mut Wire,
    request: &DownloadContext,
) -> Result<Plan<'a>, Refusal> {
    let name = layout.name();
    let mut client = Client::in_step(wire)?;
    let clock = if needs_clock { Some(client.clock()?) } else { None };
    let globals = client.globals()?;
    if globals != layout.profile.globals {
        let text = AxDownloadResult::GlobalsDiffer {
            printer: globals.description(),
            preview: layout.profile.globals.description(),
        };
        let fix =
            Fix::new(text!("Preview it as this printer prints"), move |label| globals.write_to(&mut label.profile));
        return Err(Refusal { text: text.into(), fixes: vec![fix] });
    }
    let mut effects = Vec::new();
    let mut tables = Vec::new();
    for (table, wanted) in &layout.tables {
        let held = client.table(*table)?;
        if held != *wanted {
            effects.push(table_effect(*table, &held, wanted));
            tables.push(*table);
        }
    }
    let online = client.online()?;
    let ours = fingerprint(name, &layout.message);
    let stored = client.stored(name)?.map(|stored| fingerprint(name, &stored));
    if stored.is_some_and(|stored| stored != ours && !request.sent.contains(&stored)) {
        effects.push(Effect::replacing_foreign(name));
    }
    let switch =
        Switch { layout, tables, online, restart: request.restart_counters, changed: Vec::new(), in_doubt: false };
    Ok(Plan { clock, effects, fingerprint: ours, commit: Box::new(|wire| switch.end(wire)) })
}

fn table_effect(table: Table, held: &str, wanted: &str) -> Effect {
    let describe = |text: &str| {
        if table.holds_bar_widths() {
            return describe_bar_widths(text);
        }
        let entries: Vec<_> = text.as_bytes().chunks(table.width()).map(String::from_utf8_lossy).collect();
        Message::verbatim(entries.join(" "))
    };
    let text = AxEffect::ChangesTable { table: table.title(), from: describe(held), to: describe(wanted) };
    Effect { kind: EffectKind::ChangesSharedTable, text: text.into() }
}

/// The printer reports a label both from its store and as it is printing.
#[derive(Clone, Copy)]
enum LabelCopy {
    Stored,
    Printing,
}

/// The part of a download that changes the printer.
struct Switch<'a> {
    layout: &'a AxLayout,
    tables: Vec<Table>,
    online: Online,
    restart: bool,
    /// These tables may have been changed so far.
    changed: Vec<Table>,
    /// This is set once the old label may no longer be the one that prints.
    in_doubt: bool,
}

impl Switch<'_> {
    fn end(mut self, wire: &mut Wire) -> Outcome {
        let mut client = Client::new(wire);
        let mut text = match self.run(&mut client) {
            Ok(outcome) => return outcome.noting_fault(|status| add_state(&mut client, status)),
            Err(Aborted(why)) => why,
        };
        let mut verdict = Verdict::Failed;
        if self.in_doubt {
            verdict = Verdict::NeedsAttention;
            text.push(AxDownloadResult::EitherMayPrint);
        }
        if !self.changed.is_empty() {
            verdict = Verdict::NeedsAttention;
            let tables = list_and(self.changed.iter().map(|table| table.title()));
            text.push(AxDownloadResult::TablesMayHaveChanged { tables });
        }
        Outcome::new(verdict, text)
    }

    fn run(&mut self, client: &mut Client) -> Result<Outcome, Aborted> {
        let name = self.layout.name();
        let mut outcome = Outcome::new(Verdict::Verified, AxDownloadResult::Verified { name: name.to_owned() });
        if client.head_disabled()? {
            outcome.notes.push(AxDownloadNote::PrintingDisabled.into());
        }
        client.wire.commit()?;
        let uploads = self.layout.uploads();
        for upload in &uploads {
            client.set(upload)?;
        }
        if !uploads.is_empty() {
            outcome.notes.push(AxDownloadNote::LogoNotReadBack.into());
        }
        // Values that were left for another label would print in this one.
        if self.layout.record.command().is_some() {
            client.set(&self.layout.record.drop_waiting())?;
        }
        self.load_tables(client)?;

        let mut message = self.layout.message.clone();
        let counts = message.serials().next().is_some();
        let packs_before = if counts { client.pack_count()? } else { None };
        let was_online = self.online.may_be(name);
        let (old, runs_already) =
            if counts && was_online && !self.restart { self.running(client)? } else { (None, false) };
        let mut kept_any = false;
        for serial in message.serials_mut() {
            let kept = old.iter().flat_map(AxMessage::serials).find(|old| old.counts_like(serial));
            if let Some(old) = kept {
                serial.next.clone_from(&old.next);
                kept_any = true;
            }
            let note = counter_note(self.layout.counter(serial).0, kept.is_some(), &serial.next);
            if !outcome.notes.contains(&note) {
                outcome.notes.push(note);
            }
        }
        // Storing it again could only repeat numbers.
        if runs_already {
            return Ok(outcome);
        }

        // Storing under the online name changes the line at once.
        self.switching(was_online, || client.set(&store(name, &message)))?;
        if !was_online {
            self.compare(client.stored(name)?.as_ref(), LabelCopy::Stored)?;
        }
        // Real printers need this even where the name was online.
        self.switching(true, || client.set(&put_online(name)))?;
        let read_back = self.verify(client)?;

        if counts {
            let passed = packs_before.zip(client.pack_count()?).map(|(before, after)| after.saturating_sub(before));
            for (sent, read) in message.serials().zip(read_back.serials()) {
                self.check_counter(sent, read, passed.unwrap_or(UNCOUNTED_PACKS))?;
            }
            if let Some(passed @ 1..) = passed.filter(|_| kept_any) {
                outcome.notes.push(AxDownloadNote::NumbersMayRepeat { packs: passed }.into());
            }
        }
        Ok(outcome)
    }

    fn load_tables(&mut self, client: &mut Client) -> Result<(), Aborted> {
        for table in &self.tables {
            let wanted = &self.layout.tables[table];
            let loaded = client.set(&load_table(*table, wanted));
            if !matches!(loaded, Err(Fault::Refused { .. })) {
                self.changed.push(*table);
            }
            loaded?;
            if client.table(*table)? != *wanted {
                return Err(Aborted(AxDownloadResult::TableDiffers { table: table.title() }.into()));
            }
        }
        Ok(())
    }

    /// Returns the label of our name as it runs now, and whether it is certain to be the one being downloaded.
    fn running(&self, client: &mut Client) -> Result<(Option<AxMessage>, bool), Fault> {
        let is_ours = |message: &Option<AxMessage>| {
            message.as_ref().is_some_and(|read| read.meaning() == self.layout.message.meaning())
        };
        let stored = client.stored(self.layout.name())?;
        let printing = client.printing()?;
        let certain = is_ours(&stored) && is_ours(&printing) && matches!(self.online, Online::Named(_));
        Ok((printing.or(stored), certain))
    }

    /// Sends a command that may switch the label. Only a refusal proves that it did not.
    fn switching(&mut self, may_switch: bool, send: impl FnOnce() -> Result<(), Fault>) -> Result<(), Fault> {
        let sent = send();
        self.in_doubt |= may_switch && !matches!(sent, Err(Fault::Refused { .. }));
        sent
    }

    /// Checks that our label is online and reads back as sent. Returns the label as it was read back.
    fn verify(&self, client: &mut Client) -> Result<AxMessage, Aborted> {
        let name = self.layout.name();
        let online = client.online()?;
        if !online.may_be(name) {
            return Err(Aborted(AxDownloadResult::NotOnline { name: name.to_owned() }.into()));
        }
        let stored = client.stored(name)?;
        self.compare(stored.as_ref(), LabelCopy::Stored)?;
        let printing = client.printing()?;
        if printing.is_some() {
            self.compare(printing.as_ref(), LabelCopy::Printing)?;
        }
        Ok(printing.or(stored).unwrap_or_default())
    }

    fn compare(&self, read: Option<&AxMessage>, copy: LabelCopy) -> Result<(), Aborted> {
        let abort = |why: AxDownloadResult| Aborted(Message::from(why).then(AxDownloadResult::CheckFormat));
        let Some(read) = read else { return Err(abort(AxDownloadResult::NotStored)) };
        let (read, sent) = (read.meaning(), self.layout.message.meaning());
        for line in 0..read.lines.len().max(sent.lines.len()) {
            if read.lines.get(line) != sent.lines.get(line) {
                return Err(abort(match copy {
                    LabelCopy::Stored => AxDownloadResult::StoredDiffers { row: line + 1 },
                    LabelCopy::Printing => AxDownloadResult::PrintingDiffers { row: line + 1 },
                }));
            }
        }
        Ok(())
    }

    /// Some firmware ignores the start value. A counter may be ahead only by the products that have passed.
    fn check_counter(&self, sent: &Serial, read: &Serial, passed: u64) -> Result<(), Aborted> {
        let (name, counter) = self.layout.counter(sent);
        let places = counter.position_of_text(&sent.next).zip(counter.position_of_text(&read.next));
        let ahead = places.map(|(sent, read)| (read + counter.round() - sent) % counter.round());
        if sent.next == read.next || ahead.is_some_and(|ahead| ahead <= passed.into()) {
            return Ok(());
        }
        let why = AxDownloadResult::CounterDiffers {
            name: name.to_owned(),
            read: read.next.clone(),
            sent: sent.next.clone(),
        };
        Err(Aborted(why.into()))
    }
}
