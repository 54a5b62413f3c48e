//! Runs one of the tasks that only one family of printers has, such as stopping the jet.

use std::num::NonZeroU8;

use super::confirmation::PendingConfirmation;
use super::context::Context;
use super::download::DownloadRequest;
use super::journal::Intent;
use super::perform::{Operation, OperationResult, Plan, Request, Session, Stopped, perform};
use super::permission::{Prints, approval_rule, may_print};
use super::rights::Right;
use super::run_printer::RunPrinter;
use crate::families::Placed;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::task::{PrinterTask, Report, TaskContext, TaskImpact};
use crate::store::history::PrinterHistory;

messages! {
    enum TaskError {
        NeedsLabel = "This needs a label without errors, with a value for each of its prompts.",
    }
}

/// Runs a task that needs no head.
#[cfg(any(test, feature = "harness"))]
pub fn run(task: &PrinterTask, request: &DownloadRequest, context: &Context) -> (OperationResult, Option<Profile>) {
    run_on_head(task, None, request, context)
}

/// `head` is the one that the user chose, for a task that needs one. A task that only reads the printer is not logged.
/// It may also return a profile, to replace the one in use.
pub fn run_on_head(
    task: &PrinterTask,
    head: Option<NonZeroU8>,
    request: &DownloadRequest,
    context: &Context,
) -> (OperationResult, Option<Profile>) {
    let failed = |why| (OperationResult::Ended(Outcome::new(Verdict::Failed, why)), None);
    let placed = match request.place(context) {
        Ok(placed) if task.needs_label && placed.problems.has_errors() => return failed(TaskError::NeedsLabel.into()),
        Ok(placed) => placed,
        Err(why) => return failed(why),
    };
    let mut operation = RunTask { task, head, request, placed, profile_read: None, resumes_run: false };
    let Some(right) = right(task) else {
        let wire = request.target.connect(operation.placed.model, context);
        return match wire.and_then(|mut wire| operation.run(&mut wire, context)) {
            Ok(outcome) => {
                let notes = request.target.traffic.take_alerts();
                (OperationResult::Ended(Outcome { notes, ..outcome }), operation.profile_read)
            }
            Err(fault) => failed(fault.into()),
        };
    };
    operation.resumes_run = starts_last_label(task) && RunPrinter::find(&request.target, context).is_some();
    let described = Request {
        target: &request.target,
        profile: &request.profile,
        purpose: request.purpose,
        confirmation: &request.confirmation,
        intent: Intent::Task { id: task.id, title: task.title },
        right,
        prints: if operation.resumes_run { Prints::NothingNew } else { prints(task) },
        needs: PendingConfirmation { warning: task.asks, ..PendingConfirmation::default() },
        unchanged: text!("Nothing was changed."),
    };
    (perform(described, &mut operation, context), operation.profile_read)
}

/// It is `None` for a task that only reads.
pub fn right(task: &PrinterTask) -> Option<Right> {
    task.asks.map(|_| if task.impact == TaskImpact::ChangesPrint { Right::ManagePrinters } else { Right::Run })
}

/// In every family, the ids of the tasks that start the printing or the jet begin like this.
fn is_start(task: &PrinterTask) -> bool {
    task.id.starts_with("start")
}

fn is_stop(task: &PrinterTask) -> bool {
    task.id.starts_with("stop") || task.id.starts_with("shut-down")
}

/// Says whether the task starts the label of the printer's last print, which need not be the one that was last sent.
fn starts_last_label(task: &PrinterTask) -> bool {
    is_start(task) && task.impact == TaskImpact::ChangesPrint
}

fn prints(task: &PrinterTask) -> Prints<'static> {
    match task.impact {
        TaskImpact::None => Prints::NothingNew,
        TaskImpact::DropsLabel => Prints::NoLabel,
        TaskImpact::PrintsLoadedLabel => Prints::LoadedLabel { name: None },
        TaskImpact::ChangesPrint => Prints::ChangedLabel,
    }
}

struct RunTask<'a> {
    task: &'a PrinterTask,
    head: Option<NonZeroU8>,
    request: &'a DownloadRequest,
    placed: Placed,
    profile_read: Option<Profile>,
    /// Whether it may only be starting a run's own label again. The plan then finds out what it prints.
    resumes_run: bool,
}

impl RunTask<'_> {
    fn run(&mut self, wire: &mut Wire, context: &Context) -> Result<Outcome, Fault> {
        let layout = if self.placed.problems.has_errors() { None } else { Some(&*self.placed.layout) };
        let given = TaskContext {
            profile: &self.request.profile,
            layout,
            now: self.request.target.time(context),
            head: self.head,
        };
        let Report { text, sound, profile } = (self.task.run)(wire, &given)?;
        self.profile_read = profile;
        let verdict = match (sound, self.placed.model.family.capabilities().settings.answers) {
            (true, true) => Verdict::Accepted,
            (true, false) => Verdict::Sent,
            (false, _) => Verdict::NeedsAttention,
        };
        Ok(Outcome::new(verdict, text))
    }

    /// The run's label is the one that starts if the last print had the run's code.
    fn prints_in_run(&self, wire: &mut Wire, session: &Session) -> Result<Prints<'static>, Fault> {
        let (target, context) = (session.target, session.context);
        let last_print = session.model.family.last_print(wire)?.unwrap_or_default();
        let is_runs =
            RunPrinter::find(target, context).is_some_and(|own| own.has_printed(&last_print, target, context));
        Ok(if is_runs { Prints::LoadedLabel { name: None } } else { prints(self.task) })
    }

    /// Records a stop or a start in the printer's run, if it is in one.
    fn tell_run(&self, outcome: &Outcome, session: &mut Session) {
        let has_stopped = is_stop(self.task) && outcome.verdict.is_success();
        let may_have_started = is_start(self.task) && outcome.verdict != Verdict::Failed;
        if !has_stopped && !may_have_started {
            return;
        }
        let Some(printer) = RunPrinter::find(session.target, session.context) else { return };
        if may_have_started {
            session.note(printer.record_start(session.context).unwrap_or_else(Message::from));
        } else if let Err(error) = printer.record_stop(session.context) {
            session.note(error);
        }
    }
}

impl Operation for RunTask<'_> {
    fn plan<'a>(&'a mut self, wire: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        let family = session.model.family;
        // Someone may have switched the label at the printer since the last download.
        if self.task.impact == TaskImpact::PrintsLoadedLabel && approval_rule(session.target, session.context).is_some()
        {
            let status = family.status(wire, &self.request.profile)?;
            status.pass_on_error(wire);
            may_print(Prints::LoadedLabel { name: status.label.as_deref() }, session.target, session.context)?;
        }
        let unsettles = family.unsettles(self.task);
        let prints = if self.resumes_run { self.prints_in_run(wire, session)? } else { Prints::NothingNew };
        let mut plan = Plan::new(move |mut wire, session| {
            let outcome = match self.run(&mut wire, session.context) {
                Ok(outcome) => outcome,
                Err(Fault::Cancelled) => Outcome::new(Verdict::Failed, Fault::Cancelled),
                Err(fault) => Outcome::new(Verdict::NeedsAttention, fault),
            };
            self.tell_run(&outcome, session);
            outcome
        });
        plan.prints = prints;
        if unsettles {
            plan.history = Some(Box::new(PrinterHistory::add_unknown));
        }
        Ok(plan)
    }
}
