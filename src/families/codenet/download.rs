//! The download: read the printer, store by name, put online, and read back.

use super::compile::{label_data, load_table, put_online, store};
use super::conversation::{Client, Online};
use super::layout::AxLayout;
use super::message::{AxMessage, Serial, Table};
use super::status::add_state;
use crate::label::problem::Fix;
use crate::label::words::{count, list};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::download::{
    Aborted, DownloadContext, Effect, EffectKind, Fingerprint, Outcome, Plan, Refusal, Verdict, counter_note,
};

/// Products that may pass during a switch on a printer that does not count them for us.
const UNCOUNTED_PRODUCTS: u64 = 100;

fn fingerprint(name: &str, message: &AxMessage) -> Fingerprint {
    Fingerprint::of(format!("{name}\n{}", label_data(&message.meaning())).as_bytes())
}

pub fn inspect<'a>(
    layout: &'a AxLayout,
    live: bool,
    wire: &mut Wire,
    request: &DownloadContext,
) -> Result<Plan<'a>, Refusal> {
    let (name, mut client) = (layout.name(), Client::in_step(wire)?);
    let clock = if live { Some(client.clock()?) } else { None };
    let globals = client.globals()?;
    if globals != layout.globals {
        let text = format!(
            "The printer is set to print every label {}, but the preview shows it {}. Change the global formats at the \
             printer, or the options global-bold, global-reverse and global-invert of its profile.",
            globals.words(),
            layout.globals.words()
        );
        let fix = Fix::new("Preview it as this printer prints", move |label| globals.store(&mut label.profile));
        return Err(Refusal { text, fixes: vec![fix] });
    }
    let (mut effects, mut tables) = (Vec::new(), Vec::new());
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
    let spaced = |text: &str| match table.holds_bar_widths() {
        true => super::codes::bar_words(text),
        false => text.as_bytes().chunks(table.width()).map(String::from_utf8_lossy).collect::<Vec<_>>().join(" "),
    };
    let text = format!(
        "The printer's {} change from {} to {}. All its labels share them, so the codes of other products change too, \
         starting with the one that is printing.",
        table.title(),
        spaced(held),
        spaced(wanted)
    );
    Effect { kind: EffectKind::ChangesSharedTable, text }
}

struct Switch<'a> {
    layout: &'a AxLayout,
    tables: Vec<Table>,
    online: Online,
    restart: bool,
    /// The tables that may have been changed so far.
    changed: Vec<Table>,
    /// Whether the old label may no longer be the one that prints.
    in_doubt: bool,
}

impl Switch<'_> {
    fn end(mut self, wire: &mut Wire) -> Outcome {
        let mut client = Client::new(wire);
        let why = match self.run(&mut client) {
            Ok(outcome) => return outcome.noting_fault(|status| add_state(&mut client, status)),
            Err(Aborted(why)) => why,
        };
        let mut text = why;
        if self.in_doubt {
            text += " The old label or the new one may be printing: check a pack, then download again.";
        }
        if !self.changed.is_empty() {
            let tables = list(self.changed.iter().map(|table| table.title()), "and");
            text += &format!(" The {tables} may have changed, so the old label may print with the new ones.");
        }
        Outcome::new(
            if self.in_doubt || !self.changed.is_empty() { Verdict::NeedsAttention } else { Verdict::Failed },
            text,
        )
    }

    fn run(&mut self, client: &mut Client) -> Result<Outcome, Aborted> {
        let name = self.layout.name();
        let mut outcome = Outcome::new(Verdict::Verified, format!("{name:?} is online, and reads back as designed."));
        if client.head_disabled()? {
            outcome
                .notes
                .push("Printing is disabled at the printer, so packs pass uncoded until it is enabled.".to_owned());
        }
        client.wire.commit()?;
        let uploads = self.layout.uploads();
        uploads.iter().try_for_each(|upload| client.set(upload))?;
        if !uploads.is_empty() {
            outcome.notes.push("A logo's dots cannot be read back. Look at the first pack.".to_owned());
        }
        // Values that were left for another label would print in this one.
        if self.layout.record.command().is_some() {
            client.set(&self.layout.record.drop_waiting())?;
        }
        self.load_tables(client)?;

        let mut message = self.layout.message.clone();
        let counts = message.serials().next().is_some();
        let products_before = if counts { client.products()? } else { None };
        let was_online = self.online.may_be(name);
        let (old, runs_already) =
            if counts && was_online && !self.restart { self.running(client)? } else { (None, false) };
        let mut kept_any = false;
        for serial in message.serials_mut() {
            let kept = old.iter().flat_map(AxMessage::serials).find(|old| old.counts_like(serial));
            kept.iter().for_each(|old| serial.next.clone_from(&old.next));
            kept_any |= kept.is_some();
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
            self.compare(client.stored(name)?.as_ref(), "stored")?;
        }
        // Real printers need this even where the name was online.
        self.switching(true, || client.set(&put_online(name)))?;
        let read_back = self.verify(client)?;

        if counts {
            let passed = products_before.zip(client.products()?).map(|(before, after)| after.saturating_sub(before));
            for (sent, read) in message.serials().zip(read_back.serials()) {
                self.check_counter(sent, read, passed.unwrap_or(UNCOUNTED_PRODUCTS))?;
            }
            if let Some(passed @ 1..) = passed.filter(|_| kept_any) {
                outcome.notes.push(format!(
                    "{} passed during the switch, so as many numbers may print twice.",
                    count(passed, "product")
                ));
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
                return Err(Aborted(format!(
                    "The printer's {} read back differently. Set them at the printer.",
                    table.title()
                )));
            }
        }
        Ok(())
    }

    /// The label of our name as it runs now, and whether it is certain to be this very label.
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

    /// Returns the label as read back.
    fn verify(&self, client: &mut Client) -> Result<AxMessage, Aborted> {
        let name = self.layout.name();
        let online = client.online()?;
        if !online.may_be(name) {
            return Err(Aborted(format!("The printer took {name:?}, but does not report it as online.")));
        }
        let stored = client.stored(name)?;
        self.compare(stored.as_ref(), "stored")?;
        let printing = client.printing()?;
        if printing.is_some() {
            self.compare(printing.as_ref(), "printing")?;
        }
        Ok(printing.or(stored).unwrap_or_default())
    }

    fn compare(&self, read: Option<&AxMessage>, which: &str) -> Result<(), Aborted> {
        const REMEDY: &str = "Check that the print format here is the printer's \"Label Format\".";
        let read =
            read.ok_or_else(|| Aborted(format!("The printer acknowledged the label, but did not store it. {REMEDY}")))?;
        let (read, sent) = (read.meaning(), self.layout.message.meaning());
        match (0..read.lines.len().max(sent.lines.len())).find(|line| read.lines.get(*line) != sent.lines.get(*line)) {
            Some(line) => {
                Err(Aborted(format!("The {which} label reads back differently on line {}. {REMEDY}", line + 1)))
            }
            None => Ok(()),
        }
    }

    /// Some firmware ignores the start value. A counter may be ahead only by the products that have passed.
    fn check_counter(&self, sent: &Serial, read: &Serial, passed: u64) -> Result<(), Aborted> {
        let (name, counter) = self.layout.counter(sent);
        let places = counter.position_of_text(&sent.next).zip(counter.position_of_text(&read.next));
        let ahead = places.map(|(sent, read)| (read + counter.round() - sent) % counter.round());
        if sent.next == read.next || ahead.is_some_and(|ahead| ahead <= passed.into()) {
            return Ok(());
        }
        Err(Aborted(format!(
            "Counter {name:?} stands at {} instead of {}. Set it at the printer.",
            read.next, sent.next
        )))
    }
}
