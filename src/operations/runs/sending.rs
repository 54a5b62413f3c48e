//! Downloads to the printers of a line in parallel.
//!
//! Each download reads its printer, plans, and then waits with its connection open. Once all are waiting or have
//! stopped, they are told together whether to go on. So the trial costs no second reading of the printers.

use std::sync::mpsc::{self, Sender};
use std::sync::{Arc, Once, OnceLock};
use std::time::Duration;

use crate::families;
use crate::label::batch::Moment;
use crate::label::count::Counting;
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages};
use crate::operations::confirmation::PendingConfirmation;
use crate::operations::context::{Context, InRun};
use crate::operations::counts::CountResult;
use crate::operations::download::{DownloadRequest, download};
use crate::operations::perform::{OperationNote, OperationResult};
use crate::operations::target::Target;
use crate::operations::{queries, records, run_log};
use crate::plant::PlantError;
use crate::printer::outcome::{Outcome, Verdict};
use crate::store::run::{CoderId, Download, Fact, Run, RunId};
use crate::worker::{PortTurn, Queue};

messages! {
    enum SendingProblem {
        PortBusy = "Its port is in use by other work in this window. Let that finish, and try again.",
    }
}

const PORT_PATIENCE: Duration = Duration::from_secs(20);

/// When the printers that are ready go on.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Policy {
    AllOrNone,
    /// One printer that is down must not keep the others on yesterday's date.
    AsManyAsCan,
    Never,
}

pub(super) struct CoderDownload {
    pub coder: CoderId,
    pub request: DownloadRequest,
    /// Whether the printer may be asked for its count of packs.
    pub is_polled: bool,
}

#[derive(Debug)]
pub struct Sending {
    /// The run as it is afterwards. It is `None` if nothing was changed.
    pub run: Option<Run>,
    /// A printer that could have taken its label, but was sent nothing, has no entry.
    pub results: Vec<(CoderId, OperationResult)>,
}

impl Sending {
    pub fn pending(&self) -> impl Iterator<Item = (CoderId, &PendingConfirmation)> {
        self.results.iter().filter_map(|(coder, result)| match result {
            OperationResult::NeedsConfirmation(pending) => Some((*coder, pending)),
            _ => None,
        })
    }

    /// Lists the printers that cannot take their label or did not, with the reason.
    pub fn failures(&self) -> impl Iterator<Item = (CoderId, Message)> {
        self.results.iter().filter_map(|(coder, result)| match result {
            OperationResult::Refused(problems) => {
                Some((*coder, Message::sentences(problems.errors().map(|error| &error.text))))
            }
            OperationResult::Ended(outcome) if !outcome.verdict.is_success() => Some((*coder, outcome.text.clone())),
            _ => None,
        })
    }
}

enum Report {
    /// One port's printers are all waiting, or have stopped.
    Ready,
    Ended(CoderId, Box<OperationResult>, Option<u64>),
}

/// Says no when it is dropped, so that no download waits for ever.
struct Decision(Arc<OnceLock<bool>>);

impl Drop for Decision {
    fn drop(&mut self) {
        self.0.get_or_init(|| false);
    }
}

/// Groups jobs by their printers' ports, since printers on one bus are served in turn.
pub(super) fn by_port<T>(jobs: impl IntoIterator<Item = T>, target: impl Fn(&T) -> &Target) -> Vec<(Queue, Vec<T>)> {
    let mut groups: Vec<(Queue, Vec<T>)> = Vec::new();
    for job in jobs {
        let queue = target(&job).queue();
        match groups.iter_mut().find(|(own, _)| *own == queue) {
            Some((_, group)) => group.push(job),
            None => groups.push((queue, vec![job])),
        }
    }
    groups
}

/// `begin` records what is about to happen, and returns the run. It is called only if the downloads go on.
pub(super) fn send(
    downloads: &[CoderDownload],
    id: &RunId,
    policy: Policy,
    context: &Context,
    begin: impl FnOnce() -> Result<Run, PlantError>,
) -> Result<Sending, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    let groups = by_port(downloads, |planned| &planned.request.target);
    let (sender, reports) = mpsc::channel();
    let sending = std::thread::scope(|scope| {
        let decision = Decision(Arc::default());
        for (queue, group) in &groups {
            let (sender, decision) = (sender.clone(), decision.0.clone());
            scope.spawn(move || serve_port(queue, group, id, context, &sender, &decision));
        }
        drop(sender);

        let (mut ended, mut ready) = (Vec::new(), 0);
        while ready < groups.len() {
            match reports.recv() {
                Ok(Report::Ready) => ready += 1,
                Ok(Report::Ended(coder, result, packs)) => ended.push((coder, *result, packs)),
                Err(_) => break,
            }
        }
        let needs_answer = ended.iter().any(|(_, result, _)| matches!(result, OperationResult::NeedsConfirmation(_)));
        let goes_on = ready == groups.len()
            && !context.control.is_cancelled()
            && match policy {
                Policy::AllOrNone => ended.is_empty(),
                Policy::AsManyAsCan => !needs_answer,
                Policy::Never => false,
            };
        let mut run = goes_on.then(begin).transpose()?;
        decision.0.get_or_init(|| goes_on);

        let later = reports.iter().filter_map(|report| match report {
            Report::Ended(coder, result, packs) => Some((coder, *result, packs)),
            Report::Ready => None,
        });
        let mut results = Vec::new();
        for (coder, result, packs) in ended.into_iter().chain(later) {
            let (Some(run), Some(planned)) = (&mut run, downloads.iter().find(|planned| planned.coder == coder)) else {
                results.push((coder, result));
                continue;
            };
            let outcome = result.into_outcome();
            let download = noted(&planned.request, &outcome, packs, context);
            run_log::record(context, run, Fact::Downloaded { coder, download })?;
            results.push((coder, OperationResult::Ended(outcome)));
        }
        results.sort_by_key(|(coder, _)| *coder);
        Ok(Sending { run, results })
    });
    records::catch_up(context);
    sending
}

fn serve_port(
    queue: &Queue,
    downloads: &[&CoderDownload],
    id: &RunId,
    context: &Context,
    sender: &Sender<Report>,
    decision: &Arc<OnceLock<bool>>,
) {
    // The receiver is gone only if the records have failed, and the downloads must still end properly.
    let report = |planned: &CoderDownload, result, packs| {
        sender.send(Report::Ended(planned.coder, Box::new(result), packs)).unwrap_or_default()
    };
    let (once, ready) = (Arc::new(Once::new()), sender.clone());
    let say_ready = move || once.call_once(|| ready.send(Report::Ready).unwrap_or_default());
    let in_run = |may_begin| Context { run: Some(InRun { id: id.clone(), may_begin }), ..context.clone() };
    let Some(_turn) = PortTurn::take(queue, PORT_PATIENCE) else {
        for planned in downloads {
            report(planned, OperationResult::Ended(Outcome::new(Verdict::Failed, SendingProblem::PortBusy)), None);
        }
        return say_ready();
    };

    // Only one printer of a bus can wait with the port open, so the others are tried beforehand.
    let (trial, mut able) = (in_run(Arc::new(|| false)), vec![downloads[0]]);
    for planned in &downloads[1..] {
        match attempt(&planned.request, &trial) {
            Some(result) => report(planned, result, None),
            None => able.push(planned),
        }
    }
    let (waiting, decided) = (say_ready.clone(), decision.clone());
    let real = in_run(Arc::new(move || {
        waiting();
        *decided.wait()
    }));
    for planned in able.into_iter().take_while(|_| decision.get() != Some(&false)) {
        if let Some(result) = attempt(&planned.request, &real) {
            let is_loaded = matches!(&result, OperationResult::Ended(outcome) if outcome.verdict.is_success());
            report(planned, result, is_loaded.then(|| count_packs(planned, context)).flatten());
        }
    }
    say_ready();
}

/// Returns `None` if the download could have gone on, and was told not to.
fn attempt(request: &DownloadRequest, context: &Context) -> Option<OperationResult> {
    let result = download(request, context);
    let OperationResult::Ended(outcome) = &result else { return Some(result) };
    if outcome.text.kind() == Some(OperationNote::Withheld) {
        return None;
    }
    // Where a count is lost, the user is asked about restarting it. The line could otherwise never go on.
    if request.counts.others == Counting::Resume
        && matches!(outcome.text.kind(), Some(CountResult::CannotResume { .. }))
    {
        return attempt(&DownloadRequest { counts: Counting::Keep.into(), ..request.clone() }, context);
    }
    Some(result)
}

/// The watch needs this count to tell a pack of this download from the last one before it.
fn count_packs(CoderDownload { request, is_polled, .. }: &CoderDownload, context: &Context) -> Option<u64> {
    let model = families::model(&request.profile.model).ok()?;
    if !is_polled || !model.family.capabilities().settings.answers {
        return None;
    }
    queries::read_packs(model, &request.profile, &request.target, context).ok()?
}

fn noted(request: &DownloadRequest, outcome: &Outcome, packs: Option<u64>, context: &Context) -> Download {
    let DownloadRequest { label, profile, batch, target, .. } = request;
    let counts = label.counts_from(&outcome.counts);
    let placed = families::place(&label.at_counts(&counts), profile, batch, Unanswered::IsError, &context.fonts);
    let code = placed.map(|placed| placed.layout.draw(Moment::first(target.time(context))).text()).unwrap_or_default();
    Download {
        operation: outcome.attempt.clone(),
        verdict: outcome.verdict,
        text: outcome.text.english(),
        code: one_row(&code),
        counts,
        packs,
    }
}

/// Writes a code's rows as the log does.
pub(super) fn one_row(code: &str) -> String {
    code.lines().map(str::trim).filter(|row| !row.is_empty()).collect::<Vec<_>>().join(" | ")
}
