//! Decides where a download starts a label's counters, and keeps the count of the label that it replaces.
//!
//! A driver keeps a count only by leaving it running. Going on after another label is therefore a download that sets
//! the counters, to what was read before that other label came.

use super::context::Context;
use super::perform::Stopped;
use super::switch::download_context;
use crate::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::count::{CountChoice, Counting, Counts, Starts, describe};
use crate::label::resolve::Unanswered;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, messages};
use crate::printer::download::{DownloadContext, Plan};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::{Model, Program};
use crate::store::history::{Delivery, PrinterHistory, Purpose};
use crate::store::left_counts::{LeftCount, Run};

messages! {
    enum CountResult {
        CannotResume { name: String } = "Dotmark does not know where counter {QUOTE($name)} stood, so it cannot go on. \
            Read the count off the last pack and set the next one, or restart it.",
        Left { label: String, counts: Message } = "The count of {QUOTE($label)} was read first, to go on from later: {$counts}.",
    }
}

/// A printer that refuses the question does not tell.
fn read(program: &dyn Program, wire: &mut Wire, known: &DownloadContext) -> Result<Option<Counts>, Fault> {
    match program.read_counts(wire, known) {
        Err(Fault::Refused { .. }) => Ok(None),
        read => read,
    }
}

/// Reads where the counters of the label that was last sent stand. Returns `None` if the printer does not tell.
pub(super) fn read_loaded(
    history: &PrinterHistory,
    model: &Model,
    wire: &mut Wire,
    context: &Context,
) -> Result<Option<Counts>, Fault> {
    let Some(Delivery { label, profile, batch, .. }) = history.delivery.as_deref() else { return Ok(None) };
    // Another make of printer may have taken over the address, and one family's query can be another's message.
    if !families::are_related(model.id, &profile.model) {
        return Ok(None);
    }
    let placed = families::place(label, profile, batch, Unanswered::IsError, &context.fonts).ok();
    let Some(program) = placed.as_ref().and_then(|placed| placed.program()) else { return Ok(None) };
    Ok(read(&**program, wire, &download_context(history.clone()))?.map(|told| label.counts_from(&told)))
}

/// Reads the count of the label that is about to be replaced. Returns `None` where there is nothing new to keep.
pub(super) fn read_leaving(
    history: &PrinterHistory,
    model: &Model,
    wire: &mut Wire,
    context: &Context,
) -> Result<Option<LeftCount>, Fault> {
    let is_counting = |last: &&Delivery| last.label.counts() && last.purpose() == Purpose::Production;
    let Some(last) = history.delivery.as_deref().filter(is_counting) else { return Ok(None) };
    let run = Run::of(&last.label, &last.batch);
    let counts = match read_loaded(history, model, wire, context)? {
        Some(counts) => counts,
        // It has left already, and was read then.
        None if history.left_counts.of(&run).is_some() => return Ok(None),
        None => last.label.unknown_counts(),
    };
    Ok(Some(LeftCount { run, counts }))
}

/// Tells the user that a count was kept for later, if any of it is known.
pub(super) fn leaving_note(left: &LeftCount) -> Option<Message> {
    let is_known = left.counts.values().any(Option::is_some);
    is_known.then(|| CountResult::Left { label: left.run.label.clone(), counts: describe(&left.counts) }.into())
}

/// A driver's plan, with what was decided about the counters.
pub(super) struct CountedPlan<'a> {
    pub plan: Plan<'a>,
    pub starts: Starts,
    /// Where the counters stood, if the plan restarts one that the user has not decided about.
    pub undecided: Counts,
    pub leaving: Option<LeftCount>,
}

/// One download, as far as its counters go.
pub(super) struct CountedDownload<'a, 'b> {
    pub program: &'a dyn Program,
    pub model: &'b Model,
    pub label: &'b Label,
    pub batch: &'b Batch,
    pub choice: &'b CountChoice,
    pub history: &'b PrinterHistory,
    pub known: DownloadContext,
}

impl<'a> CountedDownload<'a, '_> {
    pub fn plan(&self, wire: &mut Wire, context: &Context) -> Result<CountedPlan<'a>, Stopped> {
        let (run, others) = (Run::of(self.label, self.batch), self.choice.others);
        let mut starts = self.choice.starts(self.label).map_err(|why| Stopped::Invalid(why.into()))?;
        let is_loaded =
            |last: &Delivery| Run::of(&last.label, &last.batch) == run && last.label.counters == self.label.counters;
        let stays = !self.history.disturbed && self.history.delivery.as_deref().is_some_and(is_loaded);
        let leaving = if stays { None } else { read_leaving(self.history, self.model, wire, context)? };
        let mut left = self.history.left_counts.clone();
        left.keep(leaving.clone());
        let mut stood = self.label.counts_from(left.of(&run).unwrap_or(&Counts::new()));
        // The products of one label share its name in the printer, and with it any count that is stored there.
        let holds_own_count = !left.was_followed_by_other_product(&run);

        if starts.is_empty() && others != Counting::Restart {
            let mut plan = self.program.inspect(wire, &self.known)?;
            self.add_unseen_restarts(&mut plan, &stood);
            if restarted(&plan).is_none() {
                return Ok(CountedPlan { plan, starts, undecided: Counts::new(), leaving });
            }
            if others == Counting::Keep {
                if holds_own_count {
                    self.read_own(wire, &mut stood)?;
                }
                return Ok(CountedPlan { plan, starts, undecided: stood, leaving });
            }
        }
        if others != Counting::Restart && starts.len() < stood.len() {
            if holds_own_count {
                self.read_own(wire, &mut stood)?;
            }
            for (name, counter) in self.label.running_counters() {
                if let Some(position) = stood[name].as_ref().and_then(|count| counter.position_of_text(count)) {
                    starts.entry(name.clone()).or_insert(position);
                }
            }
        }

        let known = DownloadContext { restart_counters: true, starts: starts.clone(), ..self.known.clone() };
        let mut plan = self.program.inspect(wire, &known)?;
        plan.effects.retain(|effect| {
            let is_decided = effect.restarted_counter().is_some_and(|name| starts.contains_key(&name));
            effect.kind != EffectKind::RestartsCounter || !(is_decided || others == Counting::Restart)
        });
        let undecided = match restarted(&plan) {
            Some(name) if others == Counting::Resume => {
                return Err(Stopped::failed(CountResult::CannotResume { name }));
            }
            Some(_) => stood,
            None => Counts::new(),
        };
        Ok(CountedPlan { plan, starts, undecided, leaving })
    }

    /// A printer that still holds the label's own count knows better than our note of it.
    fn read_own(&self, wire: &mut Wire, stood: &mut Counts) -> Result<(), Fault> {
        let told = read(self.program, wire, &self.known)?.unwrap_or_default();
        stood.extend(self.label.counts_from(&told).into_iter().filter(|(_, count)| count.is_some()));
        Ok(())
    }

    /// A driver sees no harm in restarting a count that has not moved, but that count may have been set to go on.
    fn add_unseen_restarts(&self, plan: &mut Plan, stood: &Counts) {
        let planned = self.label.counts_from(&plan.counts);
        for (name, first) in self.label.first_counts() {
            let is_lost = planned[&name] == first && stood[&name].is_some() && stood[&name] != first;
            if is_lost && plan.effects.iter().all(|effect| effect.restarted_counter().as_ref() != Some(&name)) {
                plan.effects.push(Effect::restarting_counter(&name, &first.unwrap_or_default()));
            }
        }
    }
}

/// Returns the name of a counter that the plan restarts after it has printed, or may have.
fn restarted(plan: &Plan) -> Option<String> {
    plan.effects.iter().find_map(Effect::restarted_counter)
}
