//! Sends a label to a printer, and makes it the one that prints.

use std::sync::Arc;

use super::clock::set_for_download;
use super::confirmation::{ClockChoice, Confirmation, PendingConfirmation};
use super::context::Context;
use super::counts::{CountedDownload, CountedPlan, leaving_note};
use super::journal::{FirstCode, Intent};
use super::keep;
use super::perform::{Operation, OperationResult, Plan, Request, Session, Stopped, perform};
use super::permission::Prints;
use super::plant_rules;
use super::put_back::{SettingsWatch, put_back};
use super::rights::Right;
use super::switch;
use super::target::Target;
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::count::{CountChoice, Counts};
use crate::label::date_prompts;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::download::{self as driver, DownloadContext};
use crate::printer::fingerprint::Fingerprint;
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::setting::Values;
use crate::printer::transaction::Goal;
use crate::printer::{Model, Program};
use crate::store::clock::ClockReading;
use crate::store::history::{Delivery, PrinterHistory, Purpose};
use crate::store::left_counts::Run;
use crate::store::log::PrinterClock;

messages! {
    enum DownloadNote {
        NeedsStream = "This label takes a value for each pack, so a download alone would leave packs uncoded. Use \
            \"Serial numbers\" in the window, or \"dotmark stream\".",
        ClockKept { reading: Message } = "{$reading} It was kept, so the packs carry its date.",
        DatedByComputer { reading: Message } = "{$reading} The batch date is by this computer's clock.",
        OnlyClockChanged = "The old label still prints, but by the new clock.",
        PrintsOnce = "Only the next pack is coded. Later ones pass uncoded until the next download.",
    }
}

#[derive(Clone)]
pub struct DownloadRequest {
    pub label: Label,
    pub profile: Profile,
    pub batch: Batch,
    pub target: Target,
    pub purpose: Purpose,
    pub confirmation: Confirmation,
    pub counts: CountChoice,
}

impl DownloadRequest {
    /// Makes a request for production, with nothing confirmed yet.
    pub fn new(label: Label, profile: Profile, batch: Batch, target: Target) -> Self {
        let (purpose, confirmation) = (Purpose::Production, Confirmation::default());
        Self { label, profile, batch, target, purpose, confirmation, counts: CountChoice::default() }
    }

    pub(super) fn place(&self, context: &Context) -> Result<Placed, Message> {
        families::place(&self.label, &self.profile, &self.batch, Unanswered::IsError, &context.fonts)
    }
}

pub fn download(request: &DownloadRequest, context: &Context) -> OperationResult {
    let mut download = match Download::new(request, context) {
        Ok(download) => download,
        Err(result) => return *result,
    };
    if request.label.for_each_product().next().is_some() {
        return OperationResult::refused(DownloadNote::NeedsStream);
    }
    let expected = download.expected(context);
    perform(describe(request, &expected, false), &mut download, context)
}

pub(super) fn describe<'a>(request: &'a DownloadRequest, expected: &'a str, streams: bool) -> Request<'a> {
    let DownloadRequest { label, profile, batch, target, purpose, confirmation, .. } = request;
    Request {
        target,
        profile,
        purpose: *purpose,
        confirmation,
        intent: Intent::Download { label, profile, batch, expected, streams },
        right: if *purpose == Purpose::Test { Right::ManagePrinters } else { Right::Run },
        prints: Prints::Label { label, profile, batch },
        needs: PendingConfirmation::default(),
        unchanged: text!("The old label still prints."),
    }
}

/// A label that has been laid out without errors.
pub(super) struct Download<'a> {
    request: &'a DownloadRequest,
    placed: Placed,
    program: Arc<dyn Program>,
    /// The settings as a test label found them.
    settings_before: Option<SettingsWatch>,
    /// Whether the settings that test labels changed have had their turn to be put back.
    is_prepared: bool,
}

impl<'a> Download<'a> {
    pub fn new(request: &'a DownloadRequest, context: &Context) -> Result<Self, Box<OperationResult>> {
        Self::for_profile(request, &request.profile, context)
    }

    /// Lays the label out for `profile`. The records still get the request's own.
    pub fn for_profile(
        request: &'a DownloadRequest,
        profile: &Profile,
        context: &Context,
    ) -> Result<Self, Box<OperationResult>> {
        let placed = families::place(&request.label, profile, &request.batch, Unanswered::IsError, &context.fonts)
            .map_err(|why| OperationResult::Ended(Outcome::new(Verdict::Failed, why)))?;
        // The batch may have begun days ago, so its dates are held to the clock.
        let mut outdated = Problems::default();
        date_prompts::check_ranges(&request.label, &request.batch, context.clock.now().date(), &mut outdated);
        plant_rules::check_download(&request.label, &request.batch, &request.target, context, &mut outdated);
        if outdated.has_errors() {
            return Err(Box::new(OperationResult::Refused(outdated)));
        }
        let Some(program) = placed.program().cloned() else {
            return Err(Box::new(OperationResult::Refused(placed.problems)));
        };
        request.counts.starts(&request.label).map_err(OperationResult::refused)?;
        Ok(Self { request, placed, program, settings_before: None, is_prepared: false })
    }

    pub fn model(&self) -> &'static Model {
        self.placed.model
    }

    /// Returns the text that a pack should get now.
    pub fn expected(&self, context: &Context) -> String {
        self.placed.layout.draw(Moment::first(self.request.target.time(context))).text()
    }

    /// Tells the log what the first pack gets, if the label counts.
    fn note_first_code(&self, counts: Counts, session: &mut Session) {
        let DownloadRequest { label, profile, batch, target, .. } = self.request;
        if counts.is_empty() {
            return;
        }
        let placed =
            families::place(&label.at_counts(&counts), profile, batch, Unanswered::IsError, &session.context.fonts);
        let moment = Moment::first(target.time(session.context));
        session.first_code = placed.ok().map(|placed| FirstCode { counts, text: placed.layout.draw(moment).text() });
    }

    /// Completes the counts that the driver reported with those of its plan. After a doubtful end, none is known.
    fn settle_counts(&self, mut planned: Counts, outcome: &mut Outcome, session: &mut Session) {
        planned.append(&mut outcome.counts);
        if !outcome.verdict.is_success() {
            planned.clear();
        }
        outcome.counts = self.request.label.counts_from(&planned);
        if outcome.verdict != Verdict::Failed {
            self.note_first_code(outcome.counts.clone(), session);
        }
    }

    /// A clock that cannot be read is set, unless the user or the profile says to keep it.
    fn sets_clock(&self, reading: Option<ClockReading>) -> bool {
        match self.request.confirmation.clock {
            Some(choice) => choice == ClockChoice::Set,
            None => {
                let is_kept = self.placed.model.family.keeps_clock(&self.request.profile);
                self.placed.needs_clock && reading.is_none() && !is_kept
            }
        }
    }

    fn is_dated_by_computer(&self) -> bool {
        self.request.label.takes_date_from_computer(&self.request.batch)
    }

    /// Whether the two clocks disagree in a way that shows on a pack. For a batch date, only another day does.
    fn clocks_disagree(&self, reading: &ClockReading) -> bool {
        let day_by = |time| self.request.label.production_date(&Batch::starting(time));
        let is_other_day = self.is_dated_by_computer() && day_by(reading.printer) != day_by(reading.computer);
        reading.is_wrong() && (self.placed.needs_clock || is_other_day)
    }

    fn check_time_zone(&self, session: &Session) -> Result<(), Stopped> {
        if self.is_dated_by_computer() {
            session.context.clock.check_zone().map_err(Stopped::failed)?;
        }
        let choice = self.request.confirmation.clock;
        if choice.map_or(self.placed.needs_clock, |choice| choice == ClockChoice::Set) {
            session.target.check_time(session.context).map_err(Stopped::failed)?;
        }
        Ok(())
    }

    fn download_context(&self, history: PrinterHistory) -> DownloadContext {
        let DownloadRequest { label, batch, .. } = self.request;
        let product = |batch: &Batch| batch.product.as_ref().map(|product| product.key.clone());
        let is_same_product = history
            .delivery
            .as_ref()
            .is_some_and(|last| last.label.name == label.name && product(&last.batch) == product(batch));
        DownloadContext {
            reads_clock: self.placed.needs_clock || self.is_dated_by_computer(),
            is_same_product,
            put_back: if self.is_prepared { Values::new() } else { history.to_put_back.clone() },
            ..switch::download_context(history)
        }
    }

    fn commit(
        &self,
        plan: driver::Plan,
        reading: Option<ClockReading>,
        mut wire: Wire,
        session: &mut Session,
    ) -> Result<Outcome, Stopped> {
        let DownloadRequest { label, purpose, confirmation, .. } = self.request;
        keep::before_replacing(&label.name, &plan.effects, &self.request.profile, confirmation, &mut wire, session)?;
        let sets_clock = self.sets_clock(reading);
        if sets_clock {
            if let Err(outcome) = set_for_download(&mut wire, plan.clock, *purpose, session) {
                return Ok(*outcome);
            }
        } else if let Some(reading) = reading.filter(|reading| self.clocks_disagree(reading)).map(ClockReading::words) {
            session.note(if self.placed.needs_clock {
                DownloadNote::ClockKept { reading }
            } else {
                DownloadNote::DatedByComputer { reading }
            });
        }
        let mut outcome = switch::run(Goal::Download, &label.name, plan.commit, confirmation, wire, session)?;
        if outcome.verdict.is_success() {
            self.note_arrival(plan.fingerprint, session);
        }
        if sets_clock && outcome.verdict == Verdict::Failed {
            outcome.verdict = Verdict::NeedsAttention;
            outcome.text.push(DownloadNote::OnlyClockChanged);
        }
        Ok(outcome)
    }

    fn note_arrival(&self, fingerprint: Fingerprint, session: &mut Session) {
        if self.placed.layout.prints_once() {
            session.note(DownloadNote::PrintsOnce);
        }
        let DownloadRequest { label, profile, batch, purpose, .. } = self.request.clone();
        let delivery = Delivery::new(session.context.clock.now(), label, profile, batch, purpose);
        if let Err(note) = session.update_history(|history| history.note_arrival(fingerprint, delivery)) {
            session.note(note);
        }
    }
}

impl Operation for Download<'_> {
    /// A test label may change settings that all labels share. They are put back before a product's label is sent.
    fn prepare(&mut self, session: &mut Session) -> Result<(), Stopped> {
        let DownloadRequest { target, profile, purpose, .. } = self.request;
        match purpose {
            Purpose::Test => self.settings_before = SettingsWatch::begin(profile, session),
            Purpose::Production => {
                if let Some(undone) = put_back(target, profile, session.context) {
                    session.note(undone.text);
                    session.notes.extend(undone.notes);
                }
            }
        }
        self.is_prepared = true;
        Ok(())
    }

    fn prepares_printer(&self, session: &mut Session) -> bool {
        self.request.purpose == Purpose::Production && !session.history().to_put_back.is_empty()
    }

    fn plan<'a>(&'a mut self, wire: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        let this = &*self;
        this.check_time_zone(session)?;
        let (DownloadRequest { label, profile, batch, counts: choice, .. }, history) =
            (this.request, session.history());
        let known = this.download_context(history.clone());
        let counted = CountedDownload {
            program: &*this.program,
            model: session.model,
            label,
            profile,
            batch,
            choice,
            history: &history,
            known,
        };
        let CountedPlan { mut plan, starts, undecided, leaving, note } = counted.plan(wire, session.context)?;
        let planned = label.counts_from(&plan.counts);
        // While the user has yet to decide, the log must not show a count that may never print.
        let is_confirmed = |effect| this.request.confirmation.covers(effect);
        let is_decided = undecided.is_empty() || plan.effects.iter().all(is_confirmed);
        this.note_first_code(if is_decided { planned.clone() } else { label.unknown_counts() }, session);
        let switch = plan.commit;
        plan.commit = Box::new(move |wire, transaction| {
            transaction.starts = starts;
            switch(wire, transaction)
        });
        let leaving_note = leaving.as_ref().filter(|left| left.run != Run::of(label, batch)).and_then(leaving_note);
        let left_before = leaving.is_some().then_some(history.left_counts);

        let computer = session.target.time(session.context);
        let reading = plan.clock.map(|printer| ClockReading { printer, computer });
        session.printer_clock = PrinterClock { read: plan.clock, set: this.sets_clock(reading).then_some(computer) };
        let needs = PendingConfirmation {
            effects: plan.effects.clone(),
            counts: undecided,
            wrong_clock: reading.filter(|reading| this.clocks_disagree(reading)),
            ..PendingConfirmation::default()
        };
        // A retry after a cut then knows the label for ours.
        let fingerprint = plan.fingerprint.clone();
        let relies_on: driver::Reliance = plan.relies_on.drain(..).map(|shared| (shared.key, shared.value)).collect();
        let note_sending = move |history: &mut PrinterHistory| {
            if !relies_on.is_empty() {
                history.relies_on.insert(fingerprint.clone(), relies_on);
            }
            history.add_sent(fingerprint);
            history.left_counts.keep(leaving);
            if let Some(settings) = &this.settings_before {
                settings.keep_all(history);
            }
            history.always_yes.extend(&this.request.confirmation.remember);
        };
        let commit = move |wire: Wire, session: &mut Session| {
            let mut outcome = this.commit(plan, reading, wire, session);
            let verdict = outcome.as_ref().map_or(Verdict::Failed, |outcome| outcome.verdict);
            if let Ok(outcome) = &mut outcome {
                this.settle_counts(planned, outcome, session);
                outcome.notes.extend(leaving_note.into_iter().chain(note).filter(|_| verdict.is_success()));
            }
            // The old label counts on, so what was read of it will not stay true.
            if let Some(left) = left_before.filter(|_| verdict == Verdict::Failed)
                && let Err(note) = session.update_history(|history| history.left_counts = left)
            {
                session.note(note);
            }
            if let Some(settings) = &this.settings_before {
                settings.keep_changed(verdict, &this.request.profile, session);
            }
            outcome
        };
        Ok(Plan { needs, history: Some(Box::new(note_sending)), ..Plan::asking(commit) })
    }
}
