//! One label on its way to one printer, and what can be said of it now.

use jiff::civil::DateTime;

use crate::label::Label;
use crate::label::approval::Digest;
use crate::label::batch::Batch;
use crate::label::date::DateKind;
use crate::label::field::Content;
use crate::message::{Message, Text, text};
use crate::operations::{self, DownloadRequest, OperationResult, PendingConfirmation};
use crate::printer::outcome::{Outcome, Verdict};
use crate::store::clock::ClockReading;
use crate::store::format1::label_digest;
use crate::ui::printing::report::{self, Report};
use crate::ui::state::{AppContext, Job, Printer, Watched, as_of};
use crate::ui::theme::Tone;

pub enum Stage {
    Running(Job<OperationResult>),
    NeedsConfirmation(PendingConfirmation),
    /// It has the time at which it ended.
    Ended(Outcome, DateTime),
}

pub struct Delivery {
    pub printer: Printer,
    pub request: DownloadRequest,
    pub stage: Stage,
    digest: Digest,
}

/// Whether two batches of `label` print alike. When a batch began counts only where the label has a batch date.
pub fn same_values(label: &Label, one: &Batch, other: &Batch) -> bool {
    let same_start = one.started == other.started || label.production_date(one).is_none();
    one.date == other.date && one.answers == other.answers && same_start
}

impl Delivery {
    /// The requests all have one label. Its digest is worked out once, as hundreds of them would hold a frame up.
    pub fn start_all(cx: &AppContext, requests: Vec<(Printer, DownloadRequest)>) -> Vec<Self> {
        let Some(digest) = requests.first().map(|(_, request)| label_digest(&request.label)) else { return Vec::new() };
        let mut deliveries = Vec::new();
        for (printer, request) in requests {
            let stage = Stage::Running(Job::default());
            deliveries.push_mut(Self { digest: digest.clone(), printer, request, stage }).send(cx);
        }
        deliveries
    }

    pub fn send(&mut self, cx: &AppContext) {
        let request = self.request.clone();
        self.stage =
            Stage::Running(cx.start_job(&self.printer, move |context| operations::download(&request, context)));
    }

    /// Says whether its job has just ended.
    pub fn update(&mut self, now: DateTime) -> bool {
        let Stage::Running(job) = &mut self.stage else { return false };
        self.stage = match job.take() {
            Some(OperationResult::NeedsConfirmation(pending)) => Stage::NeedsConfirmation(pending),
            Some(result) => Stage::Ended(result.into_outcome(), now),
            None if job.is_running() => return false,
            None => {
                Stage::Ended(Outcome::new(Verdict::NeedsAttention, text!("It stopped halfway. Check a pack.")), now)
            }
        };
        true
    }

    pub fn decline(&mut self, now: DateTime) {
        self.stage = Stage::Ended(
            Outcome::new(Verdict::Failed, text!("Nothing was changed, and the old label still prints.")),
            now,
        );
    }

    pub fn outcome(&self) -> Option<&Outcome> {
        if let Stage::Ended(outcome, _) = &self.stage { Some(outcome) } else { None }
    }

    pub fn is_running(&self) -> bool {
        matches!(self.stage, Stage::Running(_))
    }

    pub fn needs_confirmation(&self) -> bool {
        matches!(self.stage, Stage::NeedsConfirmation(_))
    }

    pub fn went_wrong(&self) -> bool {
        self.outcome().is_some_and(|outcome| !outcome.verdict.is_success())
    }

    /// Returns the printer's clock if that is wrong and the label prints a date or a time from it.
    fn wrong_clock(&self, watched: &Watched) -> Option<ClockReading> {
        let label = &self.request.label;
        let follows_clock = label.contents().any(|content| match content {
            Content::Date { date, .. } => label.dates.get(date).is_some_and(|rule| rule.kind == DateKind::Live),
            Content::Shift(_) => true,
            _ => false,
        });
        watched.snapshot.as_ref()?.clock.filter(|clock| follows_clock && clock.is_wrong())
    }

    /// Returns what is true of it now. It is good only while the printer holds this label and says that it prints.
    pub fn report(&self, cx: &AppContext) -> Report {
        let plain = |tone, title: Message| Report::new(tone, title, Message::default());
        let (outcome, at) = match &self.stage {
            Stage::Running(job) => return plain(Tone::Neutral, report::step(job)),
            Stage::NeedsConfirmation(_) => return plain(Tone::Warning, text!("Needs confirmation").into()),
            Stage::Ended(outcome, at) => (outcome, at),
        };
        let own = Report::of_outcome(outcome);
        if !outcome.verdict.is_success() {
            return own;
        }
        let title = as_of(own.title.clone(), *at, cx.now);
        let earlier = Report { tone: own.tone.max(Tone::Neutral), title, ..own.clone() };
        let Some(watched) = cx.monitor.of(&self.printer).filter(|watched| watched.is_up_to_date()) else {
            return earlier;
        };
        let instead = |title: Text, text: Message| Report::new(Tone::Warning, title, text);
        match watched.loaded() {
            Some(loaded) if loaded.in_doubt => {
                instead(text!("In doubt"), text!("A later download did not end well. Check a pack.").into())
            }
            Some(loaded)
                if loaded.digest == self.digest
                    && same_values(&self.request.label, &loaded.batch, &self.request.batch) =>
            {
                if let Some(advice) = watched.advice() {
                    Report { details: own.details, ..instead(text!("Loaded, not printing"), advice) }
                } else if watched.snapshot.as_ref().is_some_and(|snapshot| snapshot.status.is_err()) {
                    instead(
                        text!("No longer confirmed"),
                        text!("The printer has stopped answering since the download.").into(),
                    )
                } else if let Some(clock) = self.wrong_clock(watched) {
                    Report { details: own.details, ..instead(text!("Loaded, clock wrong"), clock.words()) }
                } else if watched.is_printing(cx.now) {
                    own
                } else {
                    earlier
                }
            }
            _ => instead(text!("Replaced"), text!("The printer holds another label now.").into()),
        }
    }
}
