//! Looks after the runs that this computer started. It only reads from printers, and records what it finds.

use std::time::Duration;

use super::checking::{expected_text, fail_wrong_try, record_misses};
use super::sending::{by_port, one_row};
use crate::label::count::Counts;
use crate::message::{Message, messages};
use crate::operations::context::Context;
use crate::operations::expected::Expected;
use crate::operations::line_state::{Board, LineState, watch_file};
use crate::operations::queries::{self, Inspection};
use crate::operations::target::Target;
use crate::operations::{records, run_log};
use crate::plant::database::json;
use crate::plant::products::keys::{self, Stage};
use crate::plant::{PlantError, library, runs};
use crate::printer::status::{INK, State};
use crate::store::approval::InLibrary;
use crate::store::clock::ClockReading;
use crate::store::disk;
use crate::store::log::Actor;
use crate::store::run::{
    CORRECTION_TIME, CoderId, Evidence, Fact, GapCause, HoldCause, Look, Mark, PlantRules, Run, Watch, When,
};
use crate::store::settings::SavedPrinter;
use crate::worker::PortTurn;

messages! {
    enum WatchFinding {
        NoLabel = "It has no label online.",
        OtherLabel { name: String } = "It is printing the label {QUOTE($name)}.",
        LastPrint { printed: String, expected: String } =
            "Its last print was {QUOTE($printed)}, and should be like {QUOTE($expected)}.",
    }
}

/// The time between two rounds.
pub const EVERY: Duration = Duration::from_secs(15);
const PORT_PATIENCE: Duration = Duration::from_secs(5);
const MOST_DIFFERENCES: usize = 3;

/// What one look has shown.
struct Observation {
    look: Look,
    /// The look before it, or else the download. What was found began after that.
    since: Mark,
    /// Each trouble that it has decided on: with its detail if it is there, and with `None` if it is not.
    troubles: Vec<(GapCause, Option<Message>)>,
    hold: Option<(HoldCause, Message, String)>,
}

struct Job<'a> {
    state: &'a LineState,
    run: &'a Run,
    coder: CoderId,
    printer: SavedPrinter,
    target: Target,
}

/// Does one round, and returns all lines as they are after it.
pub fn round(context: &Context) -> Result<Board, PlantError> {
    let board = Board::read(context)?;
    let own: Vec<&LineState> = board.lines.iter().filter(|state| board.looks_after(state)).collect();
    if own.is_empty() {
        return Ok(board);
    }
    look_at(context, &own)?;
    Board::read(context)
}

/// Looks at the printers of these lines, all ports at once.
pub(super) fn look_at(context: &Context, lines: &[&LineState]) -> Result<(), PlantError> {
    let mut jobs = Vec::new();
    for (state, run) in lines.iter().filter_map(|state| Some((*state, state.run()?))) {
        for coder in 0..run.coders.len() {
            let printer = state.printer(run, coder);
            jobs.push(Job { state, run, coder, target: Target::saved(&printer), printer });
        }
    }
    let groups = by_port(&jobs, |job| &job.target);
    let mut observations: Vec<(&Job, Observation)> = std::thread::scope(|scope| {
        let mut threads = Vec::new();
        for (queue, group) in &groups {
            threads.push(scope.spawn(move || {
                let turn = PortTurn::take(queue, PORT_PATIENCE);
                let free = group.iter().filter(|_| turn.is_some());
                free.filter_map(|job| Some((*job, job.look(context)?))).collect::<Vec<_>>()
            }));
        }
        threads.into_iter().flat_map(|thread| thread.join().unwrap_or_default()).collect()
    });

    let _running = context.shutdown.hold(&context.control);
    // A look that was cut short by the end of the program has shown nothing.
    if context.control.is_cancelled() {
        return Ok(());
    }
    let (board, mut watches) = (Board::read(context)?, Vec::new());
    for before in lines {
        // The line may have been changed over meanwhile, and what was seen then says nothing of its new run.
        let Some(state) = board.line(&before.line.id) else { continue };
        let Some(run) = state.run().filter(|run| before.run().is_some_and(|old| old.id == run.id)) else { continue };
        let own = observations
            .extract_if(.., |(job, _)| job.run.id == run.id)
            .map(|(job, observation)| (job.coder, observation));
        watches.push((&state.line.id, record(context, state, run.clone(), &board.rules, own.collect())?));
    }
    let saved = context
        .plant
        .write(|change| watches.iter().try_for_each(|(line, watch)| runs::save_watch(change, line, watch)));
    for (line, watch) in &watches {
        let path = watch_file(&context.home, line);
        if saved.is_err() {
            disk::write_with_folder(&path, json(watch)?.as_bytes())?;
        } else if path.exists() {
            disk::remove(&path);
        }
    }
    records::catch_up(context);
    Ok(())
}

fn record(
    context: &Context,
    state: &LineState,
    mut run: Run,
    rules: &PlantRules,
    observations: Vec<(CoderId, Observation)>,
) -> Result<Watch, PlantError> {
    // What the watch finds is nobody's doing.
    let context = &Context { actor: Actor { initials: String::new(), ..context.actor.clone() }, ..context.clone() };
    let now = When::of(&context.clock.zoned());
    let mut looks: Vec<Option<Look>> =
        (0..run.coders.len()).map(|id| run.look(id, state.watch.as_ref()).cloned()).collect();
    let mut is_watched = observations.is_empty() && run.coders.iter().all(|coder| coder.loaded.is_none());
    for (coder, observation) in observations {
        if run.coders[coder].loaded.as_ref().is_some_and(|loaded| loaded.id == observation.look.download) {
            record_observation(context, &mut run, coder, &observation, rules)?;
            (looks[coder], is_watched) = (Some(observation.look), true);
        }
    }
    for coder in 0..run.coders.len() {
        let tried = run.coders[coder].wrong_try.as_ref().map(|(at, _)| at.instant);
        if tried.is_some_and(|tried| now.instant.duration_since(tried) >= CORRECTION_TIME) {
            fail_wrong_try(context, &mut run, coder, rules, None)?;
        }
        if run.open_gap(coder, GapCause::Withdrawn).is_none() && is_withdrawn(&run, coder, context) {
            let (cause, from) = (GapCause::Withdrawn, Mark { at: now, ..Mark::default() });
            run_log::record(context, &mut run, Fact::GapOpened { coder, cause, detail: String::new(), from })?;
        }
    }
    record_misses(context, &mut run, rules)?;
    // A round in which every printer was in use has watched nothing.
    let earlier = state.watch.as_ref().filter(|watch| watch.run == run.id).map_or(run.started, |watch| watch.at);
    Ok(Watch { run: run.id, at: if is_watched { now } else { earlier }, looks })
}

fn record_observation(
    context: &Context,
    run: &mut Run,
    coder: CoderId,
    observation: &Observation,
    rules: &PlantRules,
) -> Result<(), PlantError> {
    let Observation { look, since, .. } = observation;
    let opened = |cause, detail: String| Fact::GapOpened { coder, cause, detail, from: since.clone() };
    let is_lapse = look.at.instant.duration_since(since.at.instant) > rules.interval();
    if is_lapse && look.evidence.limit().is_none() && run.open_gap(coder, GapCause::NoAnswer).is_none() {
        run_log::record(context, run, opened(GapCause::Unwatched, String::new()))?;
    }
    if look.packs.zip(since.packs).is_some_and(|(now, then)| now < then) {
        run_log::record(context, run, opened(GapCause::Recounted, String::new()))?;
    }
    // An interruption has its own hold.
    let is_held = |cause| {
        run.open_holds().any(|hold| hold.coder == coder && [cause, HoldCause::Interrupted].contains(&hold.cause))
    };
    if let Some((cause, detail, code)) = observation.hold.clone().filter(|(cause, ..)| !is_held(*cause)) {
        let found = Mark { at: look.at, packs: look.packs, code };
        run_log::record(context, run, Fact::Held { coder, cause, detail: detail.english(), found })?;
    }
    for (cause, detail) in &observation.troubles {
        match (detail, run.open_gap(coder, *cause)) {
            (Some(detail), None) => run_log::record(context, run, opened(*cause, detail.english()))?,
            (None, Some(_)) => {
                run_log::record(context, run, Fact::GapClosed { coder, cause: *cause, packs: look.packs })?
            }
            _ => {}
        }
    }
    Ok(())
}

/// A label or a product that has only been revised since may finish its run.
fn is_withdrawn(run: &Run, coder: CoderId, context: &Context) -> bool {
    let found = context.plant.read_or_snapshot(|database| {
        let label = library::standing(database, &run.start.coders[coder].label, &[])?.library;
        let product = keys::find(database, Stage::Approved, &run.start.product.number)?;
        Ok(product.is_none() || matches!(label, Some(InLibrary::Withdrawn { .. })))
    });
    matches!(found, Ok((true, _)))
}

impl Job<'_> {
    /// Returns `None` for a printer that is not ready, or that someone else is using.
    fn look(&self, context: &Context) -> Option<Observation> {
        let loaded = self.run.coders[self.coder].loaded.as_ref()?;
        let at = When::of(&context.clock.zoned());
        let before = self.run.look(self.coder, self.state.watch.as_ref()).cloned().unwrap_or(Look {
            download: loaded.id,
            at: loaded.at,
            evidence: Evidence::NoPackYet,
            packs: loaded.download.packs,
            answered: loaded.at,
            clock: None,
            confirmed: None,
            printed: None,
            counts: Counts::new(),
            ink: None,
            alerts: Vec::new(),
        });
        let since = Mark { at: before.answered, packs: before.packs, code: String::new() };
        let look = Look { at, counts: Counts::new(), ink: None, alerts: Vec::new(), ..before.clone() };
        let mut observation = Observation { look, since, troubles: Vec::new(), hold: None };

        let expected = Expected::of(self.run, self.coder, context).ok()?;
        if !expected.can_be_asked(&self.printer) {
            observation.look.evidence = if self.printer.unpolled { Evidence::NotAsked } else { Evidence::NeverAnswers };
            return Some(observation);
        }
        let held = self.target.hold(context).ok()?;
        let has_counters = self.run.start.coders[self.coder].label.counts();
        match queries::inspect(&expected.placed, &self.printer.profile, has_counters, &self.target, &held) {
            Ok(inspection) => self.judge(inspection, &expected, &before, &mut observation, context),
            Err(why) => {
                observation.look.evidence = Evidence::NoAnswer;
                observation.troubles.push((GapCause::NoAnswer, Some(why)));
            }
        }
        Some(observation)
    }

    fn judge(
        &self,
        inspection: Inspection,
        expected: &Expected,
        before: &Look,
        observation: &mut Observation,
        context: &Context,
    ) {
        let (now, status) = (context.clock.zoned(), &inspection.status);
        let (right, alerts) = (self.printer.clock.time(&now), Message::sentences(&status.alerts));
        let wrong_clock = status.clock.map(|printer| ClockReading { printer, computer: right });
        let wrong_clock = wrong_clock.filter(|reading| expected.placed.needs_clock && reading.is_wrong());
        observation.troubles = vec![
            (GapCause::NoAnswer, None),
            (GapCause::Fault, (status.state == State::Fault).then(|| alerts.clone())),
            (GapCause::NotPrinting, (status.state == State::NotPrinting).then_some(alerts)),
            (GapCause::WrongClock, wrong_clock.map(ClockReading::words)),
        ];
        if let Some(reading) = wrong_clock.filter(|reading| expected.is_wrong_date(*reading)) {
            observation.hold = Some((HoldCause::WrongDate, reading.words(), String::new()));
        }

        let look = &mut observation.look;
        (look.packs, look.answered, look.clock) = (status.packs(), When::of(&now), status.clock);
        look.ink = status.levels.iter().find(|(name, _)| *name == INK).map(|(_, level)| *level);
        look.alerts = status.alerts.iter().map(Message::english).collect();
        look.counts.clone_from(&inspection.counts);

        // Only a print since the last look says anything. An older one may be the last product's.
        // The count alone does not tell, since it may have been reset.
        look.printed.clone_from(&inspection.last_print);
        let has_printed = look.packs.zip(before.packs).is_some_and(|(now, then)| now != then && now > 0)
            || (before.printed.is_some() && look.printed != before.printed);
        let printed = inspection.last_print.as_deref().filter(|text| has_printed && !text.trim().is_empty());
        let minutes = now.timestamp().duration_since(before.answered.instant).as_mins();
        let is_wrong =
            |text: &&str| !expected.was_printed_within(text, minutes, status.clock.unwrap_or(right), before.clock);
        let mut differences = label_differences(&inspection);
        if let Some(text) = printed.filter(is_wrong) {
            let (printed, expected) = (one_row(text), expected_text(self.run, self.coder, context));
            differences.push(WatchFinding::LastPrint { printed, expected });
        }
        look.evidence = match (&inspection.label, &inspection.last_print) {
            _ if !differences.is_empty() => Evidence::Differs,
            (Some(Some(_)), _) => Evidence::ReadBack,
            (Some(None), _) => Evidence::Stopped,
            _ if printed.is_some() => Evidence::LastPrint,
            (None, Some(_)) if self.run.open_gap(self.coder, GapCause::Differs).is_some() => Evidence::Differs,
            (None, Some(_)) if before.confirmed.is_some() => Evidence::LastPrint,
            (None, Some(_)) => Evidence::NoPackYet,
            (None, None) => Evidence::StateOnly,
        };
        if look.evidence.is_good() {
            look.confirmed = Some(Mark { at: look.at, packs: look.packs, code: String::new() });
            observation.troubles.push((GapCause::Differs, None));
        } else if !differences.is_empty() {
            observation.troubles.push((GapCause::Differs, Some(differences.clone())));
            observation.hold = Some((HoldCause::LabelChanged, differences, printed.map(one_row).unwrap_or_default()));
        }
    }
}

/// Returns an empty message where the label is right, or cannot be read.
fn label_differences(Inspection { status, label, .. }: &Inspection) -> Message {
    match label {
        Some(Some(found)) if !found.is_empty() => {
            let name = status.label.clone().map(|name| Message::from(WatchFinding::OtherLabel { name }));
            name.unwrap_or_default().then(Message::joined("; ", found.iter().take(MOST_DIFFERENCES)).capitalized())
        }
        Some(None) if !status.state.is_stopped() => WatchFinding::NoLabel.into(),
        _ => Message::default(),
    }
}
