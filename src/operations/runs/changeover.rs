//! Gives the printers of a line their labels: at a changeover, for a new date or lot, and once more after a failure.

use super::sending::{CoderDownload, Policy, Sending, send};
use super::setup::Setup;
use super::values::{Entries, Preview};
use super::{ending, watch};
use crate::label::batch::Batch;
use crate::label::count::Counting;
use crate::label::problem::Problems;
use crate::label::resolve::{Resolved, Unanswered};
use crate::message::{Message, messages};
use crate::operations::confirmation::{ClockChoice, Confirmation};
use crate::operations::context::Context;
use crate::operations::download::DownloadRequest;
use crate::operations::line_state::Board;
use crate::operations::rights::{self, Right};
use crate::operations::run_log;
use crate::operations::target::Target;
use crate::plant::PlantError;
use crate::store::run::{Coder, CoderId, Fact, GapCause, Run, RunId, Start};

messages! {
    enum ChangeoverRefusal {
        Changed = "The product, a label or the line has changed since the codes were shown. Look at them again.",
        NothingNew = "The date and the values are the same as before, so there is nothing to download.",
        DateDue = "A new date is due, so the old one is not sent again. Download the new date.",
        NothingToRetry { line: String } = "Every printer on {$line} has the run's label, as far as is known. To send \
            one again all the same, choose that printer.",
    }

    enum ChangeoverWords {
        ChangedOver { product: String } = "The line was changed over to {$product}.",
    }
}

impl Setup {
    /// Refuses what was shown a while ago, if that would now be different.
    fn confirm_current(&self, context: &Context) -> Result<(), PlantError> {
        let now = match self.run {
            Some(_) => Self::of_run(context, &self.line.name)?,
            None => Self::choose(context, &self.line.name, &self.product.number)?,
        };
        let is_same = now.product == self.product
            && now.coders == self.coders
            && now.batches == self.batches
            && now.rules == self.rules
            && now.run.as_ref().map(|run| &run.id) == self.run.as_ref().map(|run| &run.id);
        if is_same { Ok(()) } else { Err(PlantError::refused(ChangeoverRefusal::Changed)) }
    }

    fn download_for(&self, coder: CoderId, batch: &Batch, confirmation: &Confirmation) -> CoderDownload {
        let Coder { label, printer, .. } = &self.coders[coder];
        let mut confirmation = confirmation.clone();
        // A run never prints a live date by a clock that is known to be wrong.
        let resolved = Resolved::new(label, &printer.profile, batch, Unanswered::IsError, &mut Problems::default());
        confirmation.clock.take_if(|choice| *choice == ClockChoice::Keep && resolved.needs_clock());
        let has_counted = self.run.as_ref().is_some_and(|run| run.has_loaded(coder));
        let request = DownloadRequest {
            confirmation,
            counts: if has_counted { Counting::Resume } else { Counting::Keep }.into(),
            ..DownloadRequest::new(label.clone(), printer.profile.clone(), batch.clone(), Target::saved(printer))
        };
        CoderDownload { coder, request, is_polled: !printer.unpolled }
    }

    /// A printer whose print stays the same gets a download only if it lacks the run's label.
    fn downloads(&self, preview: &Preview, confirmation: &Confirmation) -> Vec<CoderDownload> {
        let mut downloads = Vec::new();
        for (coder, new) in preview.dating.batches.iter().enumerate() {
            let lacks_label = self.run.as_ref().is_some_and(|run| run.needs_download(coder));
            let batch = new.as_ref().map(|new| &new.0).or(lacks_label.then(|| &self.batches[coder]));
            downloads.extend(batch.map(|batch| self.download_for(coder, batch, confirmation)));
        }
        downloads
    }

    fn allowed(&self, entries: &Entries, context: &Context) -> Result<Preview, PlantError> {
        rights::require(context, Right::Run)?;
        self.confirm_current(context)?;
        let preview = self.preview(entries, context).map_err(PlantError::refused)?;
        if !preview.dating.override_reason.is_empty() {
            rights::require(context, Right::Release)?;
        }
        if preview.dating.batches.iter().all(Option::is_none) {
            return Err(PlantError::refused(ChangeoverRefusal::NothingNew));
        }
        Ok(preview)
    }

    fn id(&self, context: &Context) -> RunId {
        self.run.as_ref().map_or_else(|| RunId::new(context.clock.now().date()), |run| run.id.clone())
    }
}

/// Finds out what [`start`] or [`renew`] would ask or fail at, and changes nothing.
pub fn rehearse(
    context: &Context,
    setup: &Setup,
    entries: &Entries,
    confirmation: &Confirmation,
) -> Result<Sending, PlantError> {
    let downloads = setup.downloads(&setup.allowed(entries, context)?, confirmation);
    send(&downloads, &setup.id(context), Policy::Never, context, || unreachable!("a rehearsal never begins"))
}

/// Ends the line's run, and starts one of `setup`'s product. Nothing changes unless every printer can take its label.
pub fn start(
    context: &Context,
    setup: &Setup,
    entries: &Entries,
    confirmation: &Confirmation,
) -> Result<Sending, PlantError> {
    let preview = setup.allowed(entries, context)?;
    setup.check_aliases(context)?;
    let (downloads, id) = (setup.downloads(&preview, confirmation), setup.id(context));
    // The downloads wipe out what the old run printed. A line that is being watched need not wait for another look.
    let (state, now) = (Board::for_work(context, &setup.line.name)?.0, context.clock.zoned().timestamp());
    if state.watched().is_none_or(|at| now.duration_since(at.instant).unsigned_abs() > 2 * watch::EVERY) {
        watch::look_at(context, &[&state])?;
    }
    send(&downloads, &id, Policy::AllOrNone, context, || {
        // The printers are locked now, so nobody else can change the line over meanwhile.
        let (state, rules) = Board::for_work(context, &setup.line.name)?;
        if state.run().is_some() {
            let reason = Message::from(ChangeoverWords::ChangedOver { product: setup.product.title() }).english();
            ending::close(context, &state, &rules, reason)?;
        }
        let start = Start {
            line: setup.line.id.clone(),
            line_name: setup.line.name.clone(),
            product: setup.product.clone(),
            coders: setup.coders.clone(),
            days: setup.days,
            second_person: rules.second_person,
            packaging: preview.packaging,
            dating: preview.dating,
        };
        run_log::start(context, &id, start)
    })
}

/// Returns the line's run once its printers are locked, with a gap for the packs that the downloads leave unconfirmed.
fn before_downloads(context: &Context, setup: &Setup, downloads: &[CoderDownload]) -> Result<Run, PlantError> {
    let (state, rules) = Board::for_work(context, &setup.line.name)?;
    let mut run = state.running()?.clone();
    if run.id != setup.id(context) {
        return Err(PlantError::refused(ChangeoverRefusal::Changed));
    }
    ending::settle(context, &mut run, state.watch.as_ref(), &rules, downloads.iter().map(|planned| planned.coder))?;
    Ok(run)
}

/// A download wipes out what a printer holds. If that has been changed, the line must go on hold first.
fn read_printers_first(context: &Context, line: &str) -> Result<(), PlantError> {
    watch::look_at(context, &[&Board::for_work(context, line)?.0])
}

/// Gives a run its new date or lot, and keeps its counters going. `setup` comes from [`Setup::of_run`].
pub fn renew(
    context: &Context,
    setup: &Setup,
    entries: &Entries,
    confirmation: &Confirmation,
) -> Result<Sending, PlantError> {
    let preview = setup.allowed(entries, context)?;
    read_printers_first(context, &setup.line.name)?;
    let downloads = setup.downloads(&preview, confirmation);
    send(&downloads, &setup.id(context), Policy::AsManyAsCan, context, || {
        let mut run = before_downloads(context, setup, &downloads)?;
        run_log::record(context, &mut run, Fact::Renewed(preview.dating))?;
        Ok(run)
    })
}

/// Sends the run's label again: to one printer, to each that lacks it, or else to each that was put on hold.
pub fn retry(
    context: &Context,
    line: &str,
    only: Option<CoderId>,
    confirmation: &Confirmation,
) -> Result<Sending, PlantError> {
    rights::require(context, Right::Run)?;
    read_printers_first(context, line)?;
    let setup = Setup::of_run(context, line)?;
    let run = setup.run.as_deref().expect("it is the setup of a run");
    let is_in_doubt =
        |coder| run.open_holds().any(|hold| hold.coder == coder) || run.open_gap(coder, GapCause::Unchecked).is_some();
    let lacks_label = (0..run.coders.len()).any(|coder| run.needs_download(coder));
    let is_wanted = |coder: &CoderId| match only {
        Some(only) => only == *coder,
        None if lacks_label => run.needs_download(*coder),
        None => is_in_doubt(*coder),
    };
    let coders: Vec<CoderId> = (0..setup.coders.len()).filter(is_wanted).collect();
    if coders.is_empty() {
        return Err(PlantError::refused(ChangeoverRefusal::NothingToRetry { line: setup.line.name }));
    }
    if run.date_due(context.clock.zoned().timestamp()).is_some() && coders.iter().any(|id| run.shows_batch_date(*id)) {
        return Err(PlantError::refused(ChangeoverRefusal::DateDue));
    }
    let downloads: Vec<CoderDownload> =
        coders.into_iter().map(|id| setup.download_for(id, &setup.batches[id], confirmation)).collect();
    send(&downloads, &run.id, Policy::AsManyAsCan, context, || before_downloads(context, &setup, &downloads))
}
