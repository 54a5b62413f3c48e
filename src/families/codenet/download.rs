//! The download: read the printer, store by name, put online, and read back.

use super::compile::{label_data, load_table, put_online, store};
use super::conversation::{Online, Talk};
use super::layout::AxLayout;
use super::message::{Message, Serial, Table};
use super::status::add_state;
use crate::label::problem::Fix;
use crate::label::words::{count, list};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::download::{
    Effect, EffectKind, Ending, Fingerprint, Plan, Refusal, Request, Stop, Verdict, counter_note,
};

/// Products that may pass during a switch on a printer that does not count them for us.
const UNCOUNTED_PRODUCTS: u64 = 100;

fn fingerprint(name: &str, message: &Message) -> Fingerprint {
    Fingerprint::of(format!("{name}\n{}", label_data(&message.meaning())).as_bytes())
}

pub fn inspect<'a>(layout: &'a AxLayout, live: bool, wire: &mut Wire, request: &Request) -> Result<Plan<'a>, Refusal> {
    let (name, mut talk) = (layout.name(), Talk::in_step(wire)?);
    let clock = if live { Some(talk.clock()?) } else { None };
    let globals = talk.globals()?;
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
        let held = talk.table(*table)?;
        if held != *wanted {
            effects.push(table_effect(*table, &held, wanted));
            tables.push(*table);
        }
    }
    let online = talk.online()?;
    let ours = fingerprint(name, &layout.message);
    let stored = talk.stored(name)?.map(|stored| fingerprint(name, &stored));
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
    fn end(mut self, wire: &mut Wire) -> Ending {
        let mut talk = Talk::new(wire);
        let why = match self.run(&mut talk) {
            Ok(ending) => return ending.noting_fault(|status| add_state(&mut talk, status)),
            Err(Stop(why)) => why,
        };
        let mut text = why;
        if self.in_doubt {
            text += " The old label or the new one may be printing: check a pack, then download again.";
        }
        if !self.changed.is_empty() {
            let tables = list(self.changed.iter().map(|table| table.title()), "and");
            text += &format!(" The {tables} may have changed, so the old label may print with the new ones.");
        }
        Ending::new(
            if self.in_doubt || !self.changed.is_empty() { Verdict::NeedsAttention } else { Verdict::Failed },
            text,
        )
    }

    fn run(&mut self, talk: &mut Talk) -> Result<Ending, Stop> {
        let name = self.layout.name();
        let mut ending = Ending::new(Verdict::Verified, format!("{name:?} is online, and reads back as designed."));
        if talk.head_disabled()? {
            ending
                .notes
                .push("Printing is disabled at the printer, so packs pass uncoded until it is enabled.".to_owned());
        }
        talk.wire.commit()?;
        let uploads = self.layout.uploads();
        uploads.iter().try_for_each(|upload| talk.set(upload))?;
        if !uploads.is_empty() {
            ending.notes.push("A logo's dots cannot be read back. Look at the first pack.".to_owned());
        }
        // Values that were left for another label would print in this one.
        if self.layout.record.command().is_some() {
            talk.set(&self.layout.record.drop_waiting())?;
        }
        self.load_tables(talk)?;

        let mut message = self.layout.message.clone();
        let counts = message.serials().next().is_some();
        let products_before = if counts { talk.products()? } else { None };
        let was_online = self.online.may_be(name);
        let (old, runs_already) =
            if counts && was_online && !self.restart { self.running(talk)? } else { (None, false) };
        let mut kept_any = false;
        for serial in message.serials_mut() {
            let kept = old.iter().flat_map(Message::serials).find(|old| old.counts_like(serial));
            kept.iter().for_each(|old| serial.next.clone_from(&old.next));
            kept_any |= kept.is_some();
            let note = counter_note(self.layout.counter(serial).0, kept.is_some(), &serial.next);
            if !ending.notes.contains(&note) {
                ending.notes.push(note);
            }
        }
        // Storing it again could only repeat numbers.
        if runs_already {
            return Ok(ending);
        }

        // Storing under the online name changes the line at once.
        self.switching(was_online, || talk.set(&store(name, &message)))?;
        if !was_online {
            self.compare(talk.stored(name)?.as_ref(), "stored")?;
        }
        // Real printers need this even where the name was online.
        self.switching(true, || talk.set(&put_online(name)))?;
        let read_back = self.verify(talk)?;

        if counts {
            let passed = products_before.zip(talk.products()?).map(|(before, after)| after.saturating_sub(before));
            for (sent, read) in message.serials().zip(read_back.serials()) {
                self.check_counter(sent, read, passed.unwrap_or(UNCOUNTED_PRODUCTS))?;
            }
            if let Some(passed @ 1..) = passed.filter(|_| kept_any) {
                ending.notes.push(format!(
                    "{} passed during the switch, so as many numbers may print twice.",
                    count(passed, "product")
                ));
            }
        }
        Ok(ending)
    }

    fn load_tables(&mut self, talk: &mut Talk) -> Result<(), Stop> {
        for table in &self.tables {
            let wanted = &self.layout.tables[table];
            let loaded = talk.set(&load_table(*table, wanted));
            if !matches!(loaded, Err(Fault::Refused { .. })) {
                self.changed.push(*table);
            }
            loaded?;
            if talk.table(*table)? != *wanted {
                return Err(Stop(format!(
                    "The printer's {} read back differently. Set them at the printer.",
                    table.title()
                )));
            }
        }
        Ok(())
    }

    /// The label of our name as it runs now, and whether it is certain to be this very label.
    fn running(&self, talk: &mut Talk) -> Result<(Option<Message>, bool), Fault> {
        let is_ours = |message: &Option<Message>| {
            message.as_ref().is_some_and(|read| read.meaning() == self.layout.message.meaning())
        };
        let stored = talk.stored(self.layout.name())?;
        let printing = talk.printing()?;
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
    fn verify(&self, talk: &mut Talk) -> Result<Message, Stop> {
        let name = self.layout.name();
        let online = talk.online()?;
        if !online.may_be(name) {
            return Err(Stop(format!("The printer took {name:?}, but does not report it as online.")));
        }
        let stored = talk.stored(name)?;
        self.compare(stored.as_ref(), "stored")?;
        let printing = talk.printing()?;
        if printing.is_some() {
            self.compare(printing.as_ref(), "printing")?;
        }
        Ok(printing.or(stored).unwrap_or_default())
    }

    fn compare(&self, read: Option<&Message>, which: &str) -> Result<(), Stop> {
        const REMEDY: &str = "Check that the print format here is the printer's \"Label Format\".";
        let read =
            read.ok_or_else(|| Stop(format!("The printer acknowledged the label, but did not store it. {REMEDY}")))?;
        let (read, sent) = (read.meaning(), self.layout.message.meaning());
        match (0..read.lines.len().max(sent.lines.len())).find(|line| read.lines.get(*line) != sent.lines.get(*line)) {
            Some(line) => Err(Stop(format!("The {which} label reads back differently on line {}. {REMEDY}", line + 1))),
            None => Ok(()),
        }
    }

    /// Some firmware ignores the start value. A counter may be ahead only by the products that have passed.
    fn check_counter(&self, sent: &Serial, read: &Serial, passed: u64) -> Result<(), Stop> {
        let (name, counter) = self.layout.counter(sent);
        let places = counter.position_of_text(&sent.next).zip(counter.position_of_text(&read.next));
        let ahead = places.map(|(sent, read)| (read + counter.round() - sent) % counter.round());
        if sent.next == read.next || ahead.is_some_and(|ahead| ahead <= passed.into()) {
            return Ok(());
        }
        Err(Stop(format!("Counter {name:?} stands at {} instead of {}. Set it at the printer.", read.next, sent.next)))
    }
}
