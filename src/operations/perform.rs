//! The one path that every change to a printer takes.

use std::panic::{AssertUnwindSafe, catch_unwind};

use super::aliases;
use super::confirmation::{Confirmation, PendingConfirmation};
use super::context::Context;
use super::interruption::Interruption;
use super::journal::{FirstCode, Intent, Journal};
use super::permission::{NotPermitted, Prints, may_print};
use super::rights::{self, Right};
use super::target::Target;
use crate::families;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, Text, messages};
use crate::plant::PlantError;
use crate::printer::Model;
use crate::printer::download::Refusal;
use crate::printer::outcome::{Outcome, Verdict};
use crate::store::clock::ClockReading;
use crate::store::history::{PrinterHistory, Purpose};
use crate::store::log::PrinterClock;

messages! {
    pub enum OperationNote {
        HistoryUnknown { cause: PlantError } = "What was sent to this printer before is unknown. {$cause}",
        HistoryNotSaved { cause: PlantError } = "Dotmark could not note what it sends to this printer, so the \
            next download sets everything afresh and may restart counters. {$cause}",
        HistoryStuck { cause: PlantError } = "The record of the printer cannot be changed, and would \
            spoil the next download. {$cause}",
        Confirmed { effect: Message } = "Confirmed: {$effect}",
        Practice = "This was practice on the virtual printer: no line changed.",
        Withheld = "Nothing was sent to it.",
        Crashed = "A fault in Dotmark stopped this halfway. Check a pack.",
    }
}

#[derive(Debug)]
pub enum OperationResult {
    /// What was asked for has errors. Nothing was changed.
    Refused(Problems),
    /// Nothing was changed yet.
    NeedsConfirmation(PendingConfirmation),
    Ended(Outcome),
}

impl OperationResult {
    pub(super) fn refused(why: impl Into<Message>) -> Self {
        let mut problems = Problems::default();
        problems.error(None, why);
        Self::Refused(problems)
    }

    /// Counts anything but an outcome as failed, for a caller that cannot ask the user.
    pub fn into_outcome(self) -> Outcome {
        let reasons: Vec<Message> = match self {
            Self::Ended(outcome) => return outcome,
            Self::Refused(problems) => problems.errors().map(|error| error.text.clone()).collect(),
            Self::NeedsConfirmation(pending) => {
                let mut reasons: Vec<Message> = pending.warning.into_iter().map(Message::from).collect();
                reasons.extend(pending.effects.into_iter().map(|effect| effect.text));
                reasons.extend(pending.settings.iter().map(|change| change.words()));
                reasons.extend(pending.wrong_clock.map(ClockReading::words_for_confirmation));
                reasons
            }
        };
        Outcome::new(Verdict::Failed, Message::sentences(reasons))
    }
}

/// Why an operation stopped before it had changed anything.
pub(super) enum Stopped {
    /// What was asked for cannot be done on this printer.
    Invalid(Message),
    /// The printer is as it should be already.
    Needless(Message),
    Unconfirmed(PendingConfirmation),
    /// It could have gone on, but its run has said no.
    Withheld,
    Failed(Refusal),
}

impl Stopped {
    pub fn failed(why: impl Into<Message>) -> Self {
        Self::Failed(Refusal::new(why))
    }
}

impl From<Refusal> for Stopped {
    fn from(refusal: Refusal) -> Self {
        Self::Failed(refusal)
    }
}

impl From<Fault> for Stopped {
    fn from(fault: Fault) -> Self {
        Self::failed(fault)
    }
}

impl From<NotPermitted> for Stopped {
    fn from(why: NotPermitted) -> Self {
        Self::failed(why)
    }
}

/// What an operation is about, as far as that is known before the printer is asked.
pub(super) struct Request<'a> {
    pub target: &'a Target,
    pub profile: &'a Profile,
    pub purpose: Purpose,
    pub confirmation: &'a Confirmation,
    pub intent: Intent<'a>,
    pub right: Right,
    pub prints: Prints<'a>,
    /// What needs confirmation whatever state the printer is in.
    pub needs: PendingConfirmation,
    /// The sentence that ends the result when the operation fails with nothing changed.
    pub unchanged: Text,
}

/// One kind of change to a printer.
pub(super) trait Operation {
    /// Does what must come before the port is opened. It runs once permission and confirmation have been given.
    fn prepare(&mut self, _session: &mut Session) -> Result<(), Stopped> {
        Ok(())
    }

    /// Whether [`Operation::prepare`] will change the printer. A trial plan, made as if it had, is then confirmed first.
    fn prepares_printer(&self, _session: &mut Session) -> bool {
        false
    }

    /// Reads the printer and plans the change. It changes nothing that is printed.
    fn plan<'a>(&'a mut self, wire: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped>;
}

type HistoryEdit<'a> = Box<dyn FnOnce(&mut PrinterHistory) + 'a>;
type Commit<'a> = Box<dyn FnOnce(Wire, &mut Session) -> Result<Outcome, Stopped> + 'a>;

pub(super) struct Plan<'a> {
    /// What the printer's state adds to [`Request::prints`] and [`Request::needs`].
    pub prints: Prints<'a>,
    pub needs: PendingConfirmation,
    /// What the printer's history must say before the first byte, in case the operation is cut off.
    pub history: Option<HistoryEdit<'a>>,
    /// Changes the printer and verifies the change. It returns [`Verdict::Failed`] only if nothing has changed.
    pub commit: Commit<'a>,
}

impl<'a> Plan<'a> {
    pub fn new(commit: impl FnOnce(Wire, &mut Session) -> Outcome + 'a) -> Self {
        Self::asking(|wire, session| Ok(commit(wire, session)))
    }

    /// Plans a change that may find something to confirm halfway, before anything that prints has changed.
    pub fn asking(commit: impl FnOnce(Wire, &mut Session) -> Result<Outcome, Stopped> + 'a) -> Self {
        let needs = PendingConfirmation::default();
        Self { prints: Prints::NothingNew, needs, history: None, commit: Box::new(commit) }
    }
}

/// What the steps of one operation share.
pub(super) struct Session<'a> {
    pub context: &'a Context,
    pub target: &'a Target,
    pub model: &'static Model,
    /// The id under which the log has this operation.
    pub operation: String,
    /// What else the user should know. It joins the notes of the result.
    pub notes: Vec<Message>,
    /// What the log is to say of the first pack.
    pub first_code: Option<FirstCode>,
    /// What the log is to say of the printer's own clock.
    pub printer_clock: PrinterClock,
}

impl Session<'_> {
    /// A history that cannot be read counts as unknown, which is not the same as empty.
    pub fn history(&mut self) -> PrinterHistory {
        self.target.history(&self.context.plant).unwrap_or_else(|cause| {
            self.note(OperationNote::HistoryUnknown { cause });
            PrinterHistory::unknown()
        })
    }

    /// Where the history cannot be saved it is marked as unknown. This fails only if it stays on disk as it was.
    pub fn update_history(&mut self, edit: impl FnOnce(&mut PrinterHistory)) -> Result<(), OperationNote> {
        let plant = &self.context.plant;
        let Err(cause) = self.target.update_history(plant, edit) else { return Ok(()) };
        self.target.distrust_history(plant).map_err(|cause| OperationNote::HistoryStuck { cause })?;
        self.note(OperationNote::HistoryNotSaved { cause });
        Ok(())
    }

    pub fn note(&mut self, note: impl Into<Message>) {
        let note = note.into();
        if !self.notes.contains(&note) {
            self.notes.push(note);
        }
    }
}

pub(super) fn perform(request: Request, operation: &mut impl Operation, context: &Context) -> OperationResult {
    // The program does not end before the clean-up and the record are done.
    let _running = context.shutdown.hold(&context.control);
    let model = match families::model(&request.profile.model) {
        Ok(model) => model,
        Err(why) => return OperationResult::Ended(Outcome::new(Verdict::Failed, why)),
    };
    // Someone without the right neither holds the printer nor gets into the log, where the name would be unproven.
    if let Err(why) = rights::require_at(request.target, context, request.right) {
        return OperationResult::Ended(Outcome::new(Verdict::Failed, Message::from(why).then(request.unchanged)));
    }
    // A run has looked for the aliases of its printers at its changeover.
    let address = request.target.address().filter(|_| context.run.is_none());
    let aliases = address.map(|address| aliases::of(address, context)).unwrap_or_default();
    let context = &Context { aliases, ..context.clone() };
    let mut journal = Journal::new(context, request.target, request.purpose, request.intent.clone());
    let _span = tracing::info_span!("operation", id = %journal.id(), printer = request.target.name).entered();
    tracing::info!(kind = ?request.intent.kind(), "begun");

    // The lock lasts until the result is recorded, so the events are in the order in which they took effect.
    let holding = request.target.hold(context);
    let context = holding.as_ref().unwrap_or(context);
    let mut session = Session {
        context,
        target: request.target,
        model,
        operation: journal.id().to_string(),
        notes: Vec::new(),
        first_code: None,
        printer_clock: PrinterClock::default(),
    };
    let steps = AssertUnwindSafe(|| match &holding {
        Ok(_) => run_steps(&request, operation, &mut session, &mut journal),
        Err(why) => Err(Stopped::failed(why.clone())),
    });
    let ended = catch_unwind(steps);
    journal.first_code = session.first_code.take();
    let mut outcome = match ended {
        Ok(Ok(outcome)) => outcome,
        Ok(Err(Stopped::Failed(refusal))) => refusal.into(),
        Ok(Err(Stopped::Invalid(why))) => return OperationResult::refused(why),
        Ok(Err(Stopped::Withheld)) => {
            return OperationResult::Ended(Outcome::new(Verdict::Failed, OperationNote::Withheld));
        }
        Ok(Err(Stopped::Needless(text))) => {
            let notes = request.target.traffic.take_alerts();
            return OperationResult::Ended(Outcome { notes, ..Outcome::new(Verdict::Verified, text) });
        }
        Ok(Err(Stopped::Unconfirmed(pending))) => {
            tracing::info!(?pending, "needs confirmation");
            journal.record_unconfirmed();
            return OperationResult::NeedsConfirmation(pending);
        }
        Err(_) => Outcome::new(Verdict::NeedsAttention, OperationNote::Crashed),
    };
    outcome.notes.extend(session.notes);
    for alert in request.target.traffic.take_alerts() {
        if !outcome.notes.contains(&alert) {
            outcome.notes.push(alert);
        }
    }
    if outcome.verdict == Verdict::Failed {
        outcome.text.push(request.unchanged);
    }
    if request.target.is_practice() {
        outcome.text.push(OperationNote::Practice);
    }
    journal.record_result(&mut outcome);
    tracing::info!(verdict = outcome.verdict.word(), text = ?outcome.text, notes = ?outcome.notes, "ended");
    OperationResult::Ended(outcome)
}

fn run_steps(
    request: &Request,
    operation: &mut impl Operation,
    session: &mut Session,
    journal: &mut Journal,
) -> Result<Outcome, Stopped> {
    let (target, context) = (session.target, session.context);
    may_print(request.prints, target, context)?;
    let mut interruption = confirm_interruption(request.prints, request.confirmation, session)?;
    confirm(request.needs.clone(), request.confirmation, session)?;
    let prepares_printer = operation.prepares_printer(session);
    if prepares_printer {
        let mut wire = target.connect(session.model, context)?;
        let trial = operation.plan(&mut wire, session)?;
        confirm(trial.needs, request.confirmation, session)?;
        await_run(context)?;
    }
    operation.prepare(session)?;

    let mut wire = target.connect(session.model, context)?;
    let plan = operation.plan(&mut wire, session)?;
    may_print(plan.prints, target, context)?;
    if interruption.is_none() {
        interruption = confirm_interruption(plan.prints, request.confirmation, session)?;
    }
    confirm(plan.needs.clone(), request.confirmation, session)?;
    if !prepares_printer {
        await_run(context)?;
    }
    for effect in plan.needs.effects {
        session.note(OperationNote::Confirmed { effect: effect.text });
    }

    if let Some(edit) = plan.history {
        session.update_history(edit).map_err(Stopped::failed)?;
    }
    if let Some(interruption) = interruption {
        session.note(interruption.put_on_hold(context).map_err(Stopped::failed)?);
    }
    journal.first_code.clone_from(&session.first_code);
    journal.printer_clock = session.printer_clock;
    journal.record_intent();
    (plan.commit)(wire, session)
}

/// The printers of a changeover wait for each other here, so that none changes unless all can.
fn await_run(context: &Context) -> Result<(), Stopped> {
    if context.run.as_ref().is_none_or(|run| (run.may_begin)()) { Ok(()) } else { Err(Stopped::Withheld) }
}

/// Returns the run that this operation interrupts, once that is confirmed.
fn confirm_interruption(
    prints: Prints,
    given: &Confirmation,
    session: &mut Session,
) -> Result<Option<Interruption>, Stopped> {
    let found = Interruption::find(prints, session.target, session.context);
    if let Some(interruption) = found.as_ref().filter(|_| !session.context.may_interrupt_run) {
        confirm(PendingConfirmation { effects: vec![interruption.effect()], ..Default::default() }, given, session)?;
    }
    Ok(found)
}

fn confirm(needed: PendingConfirmation, given: &Confirmation, session: &mut Session) -> Result<(), Stopped> {
    let always = if needed.effects.is_empty() { Default::default() } else { session.history().always_yes };
    let open = given.open(needed, &always);
    if open.is_empty() { Ok(()) } else { Err(Stopped::Unconfirmed(open)) }
}
