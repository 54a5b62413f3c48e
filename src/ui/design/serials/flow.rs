//! From the file to the last pack: start, pause and go on.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use super::file::{Usage, ValueFile};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::id::LabelId;
use crate::label::profile::Profile;
use crate::message::{Message, messages, text};
use crate::operations::stream::{Progress, SerialLedger, Stream, USUAL_AHEAD};
use crate::operations::{self, DownloadRequest, OperationResult, PendingConfirmation};
use crate::plant::PlantError;
use crate::printer::outcome::Verdict;
use crate::raster::font_registry::FontRegistry;
use crate::store::stream_rows::{Reading, Rows, SerialState};
use crate::ui::check::table_source::TableSource;
use crate::ui::design::download::preflight::Preflight;
use crate::ui::printing::confirmation::{self, Agreement};
use crate::ui::printing::report::{self, Report};
use crate::ui::state::{Action, AppContext, Connection, Job, Known, Latest, Printer, Same, Tab, TabAction, Task};
use crate::ui::theme::Tone;
use crate::worker::Queue;

messages! {
    pub(super) enum SerialWords {
        Printed { printed: usize, all: usize } = "Printed {$printed} of {$all}",
    }
}

/// How often a pack passes the virtual printer.
const PRACTICE_PACE: Duration = Duration::from_millis(200);

/// All that the reading of a file depends on. The number counts how often the file was chosen.
type Source = (PathBuf, u32, Reading, Label, Profile, BTreeMap<String, String>, FontRegistry);

/// The rows, the label's name and id, the files, whether it is practice, and the number of changes so far.
type UsageKey = (Same<Rows>, String, LabelId, Files, bool, u32);

#[derive(Clone, PartialEq)]
struct Files {
    label: Option<PathBuf>,
    values: PathBuf,
}

/// What was in the window at the click on Start.
struct Run {
    printer: Printer,
    request: DownloadRequest,
    rows: Arc<Rows>,
    files: Files,
}

pub struct Serials {
    pub(super) path: Option<PathBuf>,
    pub(super) picking: Task<PathBuf>,
    times_chosen: u32,
    pub(super) reading: Reading,
    pub(super) source: TableSource,
    latest_file: Latest<Source, ValueFile>,
    pub(super) file: Option<Known<ValueFile>>,
    latest_usage: Latest<UsageKey, Result<Usage, PlantError>>,
    pub(super) usage: Option<Known<Result<Usage, PlantError>>>,
    /// It grows whenever the used values should be read again, as after a run.
    pub(super) changes: Arc<AtomicU32>,
    /// Practice leaves nothing on disk, and still must not repeat a value after a pause.
    practice_ledger: Arc<Mutex<SerialLedger>>,
    pub(super) ahead: u16,
    run: Option<Run>,
    preflight: Option<Preflight>,
    confirming: (PendingConfirmation, Task<Agreement>),
    pub(super) job: Job<OperationResult>,
    pub(super) progress: Arc<Mutex<Progress>>,
    /// The last run's result, with where the tab was aimed and what its label was then.
    report: Option<(Connection, Label, Report)>,
}

impl Default for Serials {
    fn default() -> Self {
        Self {
            path: None,
            picking: Task::default(),
            times_chosen: 0,
            reading: Reading::default(),
            source: TableSource::default(),
            latest_file: Latest::default(),
            file: None,
            latest_usage: Latest::default(),
            usage: None,
            changes: Arc::default(),
            practice_ledger: Arc::default(),
            ahead: USUAL_AHEAD,
            run: None,
            preflight: None,
            confirming: Default::default(),
            job: Job::default(),
            progress: Arc::default(),
            report: None,
        }
    }
}

/// Runs `work` with the record of used values that counts for this printer.
fn with_ledger<T>(
    request: &DownloadRequest,
    files: &Files,
    context: &operations::Context,
    practice: &Mutex<SerialLedger>,
    work: impl FnOnce(&mut SerialLedger) -> T,
) -> T {
    if request.target.is_practice() {
        return work(&mut practice.lock().unwrap_or_else(PoisonError::into_inner));
    }
    work(&mut SerialLedger::of(&context.plant, &request.label, files.label.as_deref(), &files.values))
}

impl Serials {
    pub fn is_needed(tab: &Tab) -> bool {
        tab.label().for_each_product().next().is_some()
    }

    pub fn is_running(&self) -> bool {
        self.run.is_some()
    }

    pub(super) fn rows(&self) -> Option<&Arc<Rows>> {
        self.file.as_ref().filter(|file| file.is_current && file.value.question.is_none())?.value.rows.as_ref().ok()
    }

    fn files(&self, tab: &Tab) -> Option<Files> {
        Some(Files { label: tab.path().map(Path::to_owned), values: self.path.clone()? })
    }

    pub(super) fn current_usage(&self) -> Option<&Usage> {
        Result::as_ref(&self.usage.as_ref().filter(|usage| usage.is_current)?.value).ok()
    }

    pub(super) fn why_no_start(&self, cx: &AppContext) -> Option<Message> {
        let own = match self.current_usage() {
            _ if cx.tab().destination.saved_names().count() > 1 => text!("Values go to one printer only. Choose one."),
            _ if self.path.is_none() => text!("Choose a file first."),
            None => text!("The file is not ready."),
            Some(usage) if usage.standing.obstacle.is_some() => {
                text!("Rows of this file were used with other records.")
            }
            Some(usage) if usage.count(SerialState::Unused) == 0 => {
                text!("Every row is used. Choose a file of new values.")
            }
            Some(_) => return cx.why_no_download(cx.tab()),
        };
        Some(own.into())
    }

    pub(super) fn start(&mut self, cx: &AppContext, tab: &Tab) {
        let (Some(rows), Some(files), Ok(printer)) = (self.rows().cloned(), self.files(tab), cx.printer_of(tab)) else {
            return;
        };
        self.preflight = Some(Preflight::start(cx, tab, rows.cautions.iter().cloned().map(Message::from).collect()));
        self.run = Some(Run { request: cx.request(tab, &printer), printer, rows, files });
        (self.report, self.progress) = (None, Arc::default());
    }

    pub fn update(&mut self, cx: &AppContext, tab: &Tab) {
        if let Some(path) = self.picking.take() {
            (self.path, self.reading, self.report) = (Some(path), Reading::default(), None);
            self.times_chosen += 1;
        }
        self.report.take_if(|(destination, label, report)| {
            *destination != tab.destination || (label != tab.label() && report.tone < Tone::Warning)
        });
        if let Some(may_go_on) = self.preflight.as_mut().and_then(|preflight| preflight.update(cx, tab)) {
            self.preflight = None;
            if may_go_on {
                self.send(cx);
            }
        }
        if let (Some(agreement), Some(run)) = (self.confirming.1.take(), &mut self.run) {
            agreement.apply(&self.confirming.0, &mut run.request.confirmation);
            self.send(cx);
        }
        if let Some(result) = self.job.take() {
            self.take_result(cx, tab, result);
        }
        if self.preflight.is_none() && !self.confirming.1.is_running() && !self.job.is_running() {
            self.changes.fetch_add(self.run.take().is_some().into(), Ordering::Relaxed);
            self.read_file(cx, tab);
        }
    }

    fn read_file(&mut self, cx: &AppContext, tab: &Tab) {
        let Some(path) = self.path.clone().filter(|_| Self::is_needed(tab)) else { return };
        let Ok(printer) = cx.printer_of(tab) else { return };
        // Samples stand in for values that are missing, since those hold Start back by themselves.
        let batch: Batch = tab.preview.shown_batch.clone();
        let request = DownloadRequest { batch, ..cx.request(tab, &printer) };
        let source = (
            path,
            self.times_chosen,
            self.reading.clone(),
            tab.label().clone(),
            printer.profile,
            request.batch.answers.clone(),
            cx.operations.fonts.clone(),
        );
        let same = request.clone();
        self.file = self.latest_file.get(&cx.tasks, Queue::Table, source, move |(path, _, reading, .., fonts)| {
            ValueFile::read(path, reading, &same, fonts)
        });
        let (Some(rows), Some(files)) = (self.rows().cloned(), self.files(tab)) else {
            self.usage = None;
            return;
        };
        let (label, changes) = (&request.label, self.changes.load(Ordering::Relaxed));
        let key = (Same(rows), label.name.clone(), label.id(), files, request.target.is_practice(), changes);
        let (context, practice) = (cx.operations.clone(), self.practice_ledger.clone());
        self.usage = self.latest_usage.get(&cx.tasks, printer.target.queue(), key, move |(rows, _, _, files, ..)| {
            with_ledger(&request, files, &context, &practice, |ledger| {
                Usage::of(rows.0.clone(), ledger, request.target.is_practice())
            })
        });
    }

    fn send(&mut self, cx: &AppContext) {
        let Some(Run { printer, request, rows, files }) = &self.run else { return };
        let (request, rows, files, ahead) = (request.clone(), rows.clone(), files.clone(), self.ahead);
        let (shown, practice, waker) = (self.progress.clone(), self.practice_ledger.clone(), cx.tasks.waker.clone());
        let conveyor = printer.target.is_practice().then(|| cx.practice_for(&printer.profile).ok()).flatten();
        let conveyor = conveyor.map(|practice| practice.borrow().simulator.clone());
        self.job = cx.start_job(printer, move |context| {
            let progress = &mut |progress: &Progress| {
                shown.lock().unwrap_or_else(PoisonError::into_inner).clone_from(progress);
                waker.wake();
                if let Some(simulator) = &conveyor {
                    std::thread::sleep(PRACTICE_PACE);
                    simulator.pass_product();
                }
            };
            with_ledger(&request, &files, context, &practice, |ledger| {
                Stream { request: &request, rows: &rows, ledger, ahead, progress }.run(context)
            })
        });
    }

    fn take_result(&mut self, cx: &AppContext, tab: &Tab, result: OperationResult) {
        let Some(run) = &self.run else { return };
        let report = match result {
            OperationResult::NeedsConfirmation(pending) => {
                self.confirming =
                    (pending.clone(), confirmation::ask(cx, vec![(run.printer.target.name.clone(), pending)]));
                return;
            }
            result => {
                let outcome = result.into_outcome();
                if outcome.verdict != Verdict::Failed {
                    cx.send(Action::Tab(tab.id, TabAction::KeepBatch(run.request.batch.started)));
                }
                // Packs pass uncoded once the values have ended, so even a good end is not green.
                let title = if self.job.is_winding_down() { text!("Paused") } else { text!("Finished") };
                match outcome.verdict.is_success() {
                    true => Report { tone: Tone::Neutral, title: title.into(), ..Report::of_outcome(&outcome) },
                    false => Report::of_outcome(&outcome),
                }
            }
        };
        self.report = Some((tab.destination.clone(), run.request.label.clone(), report));
    }

    /// Returns how far the run is, or how the last one ended.
    pub fn summary(&self) -> Option<Report> {
        if !self.job.is_running() {
            return self.report.as_ref().map(|(.., report)| report.clone());
        }
        let Progress { printed, in_printer, unsent, .. } =
            *self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        let title = match printed + in_printer + unsent {
            0 => report::step(&self.job),
            all => SerialWords::Printed { printed, all }.into(),
        };
        let text = match self.job.is_winding_down() {
            true => text!("It pauses once the values in the printer have been printed."),
            false => text!("Keep this computer awake."),
        };
        Some(Report::new(Tone::Neutral, title, text))
    }
}
