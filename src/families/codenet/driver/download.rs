//! Plans a download. It reads the printer, and changes nothing.

use super::counts::{self, Count, Held, Standing};
use super::online::Before;
use super::read_back::{fingerprint, sent_as, spacing_effect};
use super::repeat::Continuous;
use super::spare;
use super::stream;
use super::switch::Switch;
use super::tables::{TableChange, globals_put_back, shared_globals, shared_table, table_put_back};
use crate::families::codenet::compile;
use crate::families::codenet::layout::AxLayout;
use crate::families::codenet::protocol::client::Client;
use crate::families::codenet::protocol::message::AxMessage;
use crate::families::codenet::protocol::queries::{Online, Printing, Stored};
use crate::families::codenet::quirks::NO_COUNTER_PERSISTENCE;
use crate::label::count::Counts;
use crate::label::problem::Fix;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::Program;
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::transaction::Transaction;

messages! {
    enum AxPlanResult {
        GlobalsDiffer { printer: Message, preview: Message } = "The printer is set to print every label {$printer}, \
            but the preview shows it {$preview}. Change the global formats at the printer, or the options \
            global-bold, global-reverse and global-invert of its profile.",
        MayReplace { name: String } =
            "The printer does not tell whether it holds a label called {QUOTE($name)}. If it does, that is replaced.",
    }
}

impl Program for AxLayout {
    fn compile(&self) -> Vec<Command> {
        let own = self.tables.iter().filter(|(table, text)| table.factory_text() != *text);
        let tables = own.map(|(table, text)| compile::load_table(*table, text));
        let label = [compile::store(self.name(), &self.message), compile::put_online(self.name())];
        let repeat = self.repeat.map(|repeat| compile::continuous(Some(repeat)));
        self.uploads().into_iter().chain(tables).chain(repeat).chain(label).collect()
    }

    fn for_product(&self) -> Option<Command> {
        self.record.command()
    }

    fn read_counts(&self, wire: &mut Wire, known: &DownloadContext) -> Result<Option<Counts>, Fault> {
        counts::read(self, &mut Client::in_step(wire)?, &known.memory)
    }

    fn inspect<'a>(&'a self, wire: &mut Wire, known: &DownloadContext) -> Result<Plan<'a>, Refusal> {
        let mut client = Client::in_step(wire)?;
        let clock = match known.reads_clock.then(|| client.clock()).transpose() {
            // A batch date prints without the printer's clock.
            Err(Fault::Refused { .. }) if !self.needs_clock() => None,
            read => read?,
        };
        check_globals(self, &mut client, known)?;
        if self.record.command().is_some() {
            stream::check(&mut client, &self.record)?;
        }
        let mut relies_on = vec![shared_globals(self.profile.globals)];
        let mut tables = Vec::new();
        for (table, wanted) in &self.tables {
            relies_on.push(shared_table(*table, wanted));
            let held = table_put_back(*table, known).map_or_else(|| client.table(*table), Ok)?;
            if held != *wanted {
                tables.push(TableChange { table: *table, held, wanted: wanted.clone() });
            }
        }
        let mut effects: Vec<Effect> = tables.iter().map(TableChange::effect).collect();
        let switch = plan_switch(self, &mut client, known, tables, &mut effects)?;
        let counts = switch.first_counts();
        let commit = Box::new(|wire: &mut Wire, transaction: &mut Transaction| switch.commit(wire, transaction));
        Ok(Plan { clock, effects, fingerprint: fingerprint(self.name(), &self.message), relies_on, counts, commit })
    }
}

fn check_globals(layout: &AxLayout, client: &mut Client, known: &DownloadContext) -> Result<(), Refusal> {
    let globals = globals_put_back(client.globals()?, known);
    if globals == layout.profile.globals {
        return Ok(());
    }
    let text =
        AxPlanResult::GlobalsDiffer { printer: globals.description(), preview: layout.profile.globals.description() };
    let fix = Fix::new(text!("Preview it as this printer prints"), move |label| globals.write_to(&mut label.profile));
    Err(Refusal { text: text.into(), fixes: vec![fix] })
}

fn plan_switch<'a>(
    layout: &'a AxLayout,
    client: &mut Client,
    known: &DownloadContext,
    tables: Vec<TableChange>,
    effects: &mut Vec<Effect>,
) -> Result<Switch<'a>, Fault> {
    let (name, message) = (layout.name(), &layout.message);
    let ours = fingerprint(name, message);
    let identify = |read: &AxMessage| sent_as(name, read, &known.memory);
    let has_counters = message.serials().next().is_some();
    let before = Before::read(client)?;
    let online = client.online()?;
    // The pack count is read first, so that a running line cannot make a counter seem to be behind it.
    let packs = if has_counters { client.pack_count()? } else { None };
    let second_packs = if has_counters { client.second_pack_count()? } else { None };
    let answer = client.stored(name)?;
    let stored = answer.label();
    let is_untold = matches!(answer, Stored::Untold(_));
    match stored {
        Some(stored) if identify(stored) == ours && !stored.means(message) => {
            effects.push(spacing_effect(message, stored))
        }
        Some(stored) if identify(stored) != ours && !known.sent.contains(&identify(stored)) => {
            effects.push(Effect::replacing_foreign(name));
        }
        None if is_untold => {
            let text = AxPlanResult::MayReplace { name: name.to_owned() };
            effects.push(Effect::new(EffectKind::ReplacesForeignLabel, text));
        }
        _ => {}
    }

    let is_named = online == Online::Named(name.to_owned());
    // The manual's own replies name no label, whatever is online.
    let may_be_online = online.may_be(name) || (online == Online::Named(String::new()) && stored.is_some());
    let printing = if has_counters && may_be_online {
        client.printing(&Vec::from_iter(stored.into_iter().chain([message])))?
    } else {
        Printing::NotReported
    };
    // Without the whole name, only its data shows that the printing label is the one of our name.
    let running = printing.label().filter(|read| is_named || stored.is_some_and(|stored| stored.means(read)));
    let has_unmarked_past = known.may_have_counted_unrecorded(&ours, stored.map(identify).as_ref());
    let held = Held { stored, printing: running, is_untold, has_unmarked_past, packs, second_packs };
    let mut counts = counts::judge(layout, &held, &known.memory);

    let current = if printing.label().is_some() { running } else { stored.filter(|_| may_be_online) }.map(identify);
    let is_identical = stored.is_some_and(|stored| identify(stored) == ours) && current.as_ref() == Some(&ours);
    let has_arrived = known.arrived.as_ref() == Some(&ours) && !known.disturbed;
    // Storing it again could only repeat numbers.
    let runs_already = has_counters
        && is_identical
        && (running.is_some() || (is_named && has_arrived))
        && !known.restart_counters
        && counts.iter().all(|count| count.standing != Standing::SetBack);
    let is_own_count = current
        .is_some_and(|current| current == ours || (known.is_same_product && known.arrived.as_ref() == Some(&current)));
    for count in &mut counts {
        let is_known = count.value.is_some() && !matches!(count.standing, Standing::Untold | Standing::SetBack);
        count.goes_on = runs_already || (is_own_count && is_known && !known.restart_counters);
        if count.value.as_ref().is_some_and(|value| *value != count.stored) {
            NO_COUNTER_PERSISTENCE.observed(client.wire, false);
        }
    }
    add_restarts(layout, &counts, effects);
    // A counter's start value and a logo's dots are taken up only when the label is stored.
    let is_stored = !has_counters && layout.uploads().is_empty() && stored.map(identify) == Some(ours);
    let may_be_online = may_be_online || before.wires_select;
    let needs_spare = may_be_online && !is_stored && !runs_already;
    let mut started = message.clone();
    for serial in started.serials_mut() {
        let (name, counter) = layout.counter(serial);
        serial.next = counter.text(known.start_of(name, counter)).replace(' ', "0");
    }
    let continuous = Continuous::inspect(client, layout.repeat, known)?;
    effects.extend(continuous.as_ref().and_then(Continuous::effect));
    Ok(Switch {
        layout,
        started,
        continuous,
        behaviour: client.behaviour,
        before,
        tables,
        counts,
        second_packs,
        may_be_online,
        spare: needs_spare.then(|| spare::choose(name, &online, &known.memory)),
        is_stored,
        is_named,
        old: stored.cloned(),
        left_running: runs_already.then_some(printing),
    })
}

fn add_restarts(layout: &AxLayout, counts: &[Count], effects: &mut Vec<Effect>) {
    for serial in layout.message.serials() {
        let count = counts.iter().find(|count| count.id == serial.id);
        let effect = count.and_then(|count| count.restart_effect(layout.counter(serial).0, serial));
        if let Some(effect) = effect.filter(|effect| !effects.contains(effect)) {
            effects.push(effect);
        }
    }
}
