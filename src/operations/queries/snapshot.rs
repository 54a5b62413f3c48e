//! One look at a printer: what it says of itself, joined with what it was last sent.

use jiff::civil::{Date, DateTime};

use super::comparison::compare;
use super::read::{ask, status};
use crate::families;
use crate::label::approval::Digest;
use crate::label::batch::{Batch, Moment};
use crate::label::count::Counts;
use crate::label::date_prompts;
use crate::label::pack::Colours;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::message::{Message, Text, date_and_distance, messages, text};
use crate::operations::context::Context;
use crate::operations::counts::read_loaded;
use crate::operations::printing::{self, Loaded};
use crate::operations::target::Target;
use crate::plant::PlantError;
use crate::printer::print::Print;
use crate::printer::status::{State, Status};
use crate::store::clock::ClockReading;
use crate::store::format1::label_digest;
use crate::store::history::{Delivery, PrinterHistory, Purpose};
use crate::store::left_counts::{LeftCounts, Run};

messages! {
    enum Concern {
        OldBatch { day: Message } = "It still holds the batch date of {$day}.",
        OldDate { title: String, day: Message } = "Its {QUOTE($title)} is still {$day}, which is now out of range.",
        Forgotten { at: DateTime, alert: Message } = "On {$at} it reported: {$alert}",
        Overwritten = "Its label is no longer as it was sent from here. Check a pack, or download again.",
        TestLabel = "It still holds a test label. Download the product's label.",
        NeedsStream = "Its label takes a value for each pack, so packs get no new code unless a stream runs.",
        HistoryUnknown { cause: PlantError } = "What was sent to it from here is unknown. {$cause}",
    }

    enum SnapshotWords {
        LastSent { name: String } = "{$name} (last sent)",
    }
}

#[derive(Clone, Debug)]
pub struct PrinterSnapshot {
    /// When it was taken, by this computer's clock.
    pub at: DateTime,
    /// The error says why the printer did not answer, and what to check.
    pub status: Result<Status, Message>,
    pub clock: Option<ClockReading>,
    /// It is `None` where nothing was sent, or the printer names another label.
    pub loaded: Option<LoadedLabel>,
    /// The latest alert that the printer has forgotten since it told it, with the time of that.
    pub forgotten: Option<(DateTime, Message)>,
    unreadable_history: Option<PlantError>,
    /// The time of our last download, if the printer now holds other content under that label's name.
    overwritten: Option<DateTime>,
    /// Whether the printer's label was read back and compared with the one that was sent.
    is_read_back: bool,
}

/// The label that last arrived or was selected, from any computer.
#[derive(Clone, Debug)]
pub struct LoadedLabel {
    pub name: String,
    pub purpose: Purpose,
    pub sent: DateTime,
    /// Its print by the printer's clock, with its counts, and the colours of its pack.
    pub print: Print,
    pub colours: Colours,
    /// What was sent, by which a result can tell whether it still holds.
    pub digest: Digest,
    pub batch: Batch,
    pub run: Run,
    /// What the next pack gets from each of its counters.
    pub counts: Counts,
    /// Where the counts of earlier labels stood.
    pub left: LeftCounts,
    /// Whether it prints only while a stream feeds it.
    pub needs_values: bool,
    /// The production date of its batch dates, where that day is over.
    pub old_batch: Option<Date>,
    /// The title and the value of a date prompt that has left its range since the download.
    pub old_date: Option<(String, Date)>,
    /// Whether a later download broke off, so that parts of another label may be in the printer.
    pub in_doubt: bool,
}

impl LoadedLabel {
    /// Looks only at the records. `at` is the printer's time.
    pub fn recall(target: &Target, at: DateTime, context: &Context) -> Result<Option<Self>, PlantError> {
        Ok(Self::of(printing::loaded(target, context)?.history, &Counts::new(), at, context))
    }

    /// `told` is what the printer has said of its counts.
    fn of(history: PrinterHistory, told: &Counts, at: DateTime, context: &Context) -> Option<Self> {
        let delivery = history.delivery?;
        let Delivery { when, label, profile, batch, .. } = &*delivery;
        let counts = label.counts_from(told);
        let placed =
            families::place(&label.at_counts(&counts), profile, batch, Unanswered::IsError, &context.fonts).ok()?;
        // A production day need not begin at midnight.
        let today = label.production_date(&Batch::starting(context.clock.now()));
        let print = placed.picture(Moment::first(at));
        Some(Self {
            name: label.name.clone(),
            purpose: delivery.purpose(),
            sent: *when,
            print,
            colours: label.pack.colours,
            digest: label_digest(label),
            batch: batch.clone(),
            run: Run::of(label, batch),
            counts,
            left: history.left_counts,
            needs_values: label.for_each_product().next().is_some(),
            old_batch: label.production_date(batch).filter(|day| Some(*day) < today),
            old_date: date_prompts::of(label).iter().find_map(|prompt| {
                let day = prompt.given(batch).filter(|day| !prompt.range.allows(*day, context.clock.now().date()))?;
                Some((prompt.title.to_owned(), day))
            }),
            in_doubt: history.disturbed,
        })
    }

    pub fn warning(&self, today: Date) -> Option<Message> {
        if let Some((title, day)) = self.old_date.clone() {
            return Some(Concern::OldDate { title, day: date_and_distance(day, today) }.into());
        }
        self.old_batch.map(|day| Concern::OldBatch { day: date_and_distance(day, today) }.into())
    }
}

/// Asks for the counts of the label that was last sent, if it has any and may be the one that prints.
fn live_counts(
    status: &Status,
    history: &PrinterHistory,
    target: &Target,
    profile: &Profile,
    context: &Context,
) -> Option<Counts> {
    let label = &history.delivery.as_ref()?.label;
    let model = families::model(&profile.model).ok()?;
    let is_other = status.label.as_ref().is_some_and(|name| !name.eq_ignore_ascii_case(&label.name));
    let may_ask = model.family.capabilities().settings.answers && status.withholds_label.is_none();
    if is_other || !label.counts() || !may_ask {
        return None;
    }
    let read = ask(target, model, context, |wire| read_loaded(history, model, wire, context));
    read.inspect_err(|fault| tracing::warn!(?fault, "the counts could not be read")).ok()?
}

impl PrinterSnapshot {
    pub fn take(target: &Target, profile: &Profile, context: &Context) -> Self {
        let status = status(target, profile, context);
        let (told, right) = (status.as_ref().ok(), target.time(context));
        let clock = told.and_then(|status| status.clock).map(|printer| ClockReading { printer, computer: right });
        let online = told.and_then(|status| status.label.as_ref());
        let recalled = printing::loaded(target, context).map(|Loaded { history, is_from_log }| {
            let counts =
                told.filter(|_| !is_from_log).and_then(|told| live_counts(told, &history, target, profile, context));
            LoadedLabel::of(history, &counts.unwrap_or_default(), clock.map_or(right, |clock| clock.printer), context)
        });
        let unreadable_history = recalled.as_ref().err().cloned();
        let loaded = recalled.unwrap_or_default();
        let loaded = loaded.filter(|loaded| online.is_none_or(|name| name.eq_ignore_ascii_case(&loaded.name)));
        Self {
            at: context.clock.now(),
            status,
            clock,
            loaded,
            forgotten: None,
            unreadable_history,
            overwritten: None,
            is_read_back: false,
        }
    }

    /// Reads the label back from a printer that can tell it, since another sender may have used the same name.
    pub fn read_back(&mut self, target: &Target, context: &Context) {
        let Ok(status @ Status { withholds_label: None, .. }) = &self.status else { return };
        let Some(loaded) = self.loaded.as_ref().filter(|loaded| !loaded.needs_values) else { return };
        let Some(sent) = printing::loaded(target, context).ok().and_then(|loaded| loaded.history.delivery) else {
            return;
        };
        let is_readable = families::model(&sent.profile.model).is_ok_and(|model| {
            let store = model.family.capabilities().stored;
            store.reads_fields() && (status.label.is_some() || !store.reads_by_name())
        });
        if is_readable && let Ok(comparison) = compare(&sent.label, &sent.profile, &sent.batch, target, context) {
            self.is_read_back = true;
            if !comparison.differences.is_empty() {
                (self.overwritten, self.loaded) = (Some(loaded.sent), None);
            }
        }
    }

    /// Keeps an alert that the printer told only once, so that it does not vanish with the next poll.
    pub fn after(mut self, earlier: Self) -> Self {
        // What a read-back has shown holds until the next one, or until the next download.
        if !self.is_read_back && self.loaded.take_if(|loaded| Some(loaded.sent) == earlier.overwritten).is_some() {
            self.overwritten = earlier.overwritten;
        }
        let told = earlier.status.ok().and_then(|status| status.told_once);
        Self { forgotten: told.map(|alert| (earlier.at, alert)).or(earlier.forgotten), ..self }
    }

    pub fn state(&self) -> Message {
        match &self.status {
            Ok(status) => status.state.words().into(),
            Err(_) => text!("no connection").into(),
        }
    }

    pub fn is_down(&self) -> bool {
        self.status.as_ref().map_or(true, |status| status.state == State::Fault)
    }

    /// The name of the label that is printing, or else of the one that was last sent.
    pub fn label(&self) -> Option<Message> {
        match self.status.as_ref().ok().and_then(|status| status.label.as_ref()) {
            Some(name) => Some(Message::verbatim(name)),
            None => self.loaded.as_ref().map(|loaded| SnapshotWords::LastSent { name: loaded.name.clone() }.into()),
        }
    }

    pub fn detail(&self, name: Text) -> Option<&Message> {
        self.status.as_ref().ok()?.detail(name)
    }

    /// Lists all that someone should look into, the most pressing first.
    pub fn concerns(&self) -> Vec<Message> {
        let mut concerns = match &self.status {
            Ok(status) => status.alerts.iter().map(|alert| alert.clone().capitalized()).collect(),
            Err(why) => vec![why.clone()],
        };
        if let Some((at, alert)) = self.forgotten.clone()
            && !concerns.contains(&alert.clone().capitalized())
        {
            concerns.push(Concern::Forgotten { at, alert }.into());
        }
        if self.overwritten.is_some() {
            concerns.push(Concern::Overwritten.into());
        }
        if let Some(loaded) = &self.loaded {
            concerns.extend(loaded.warning(self.at.date()));
            if loaded.purpose == Purpose::Test {
                concerns.push(Concern::TestLabel.into());
            }
            if loaded.needs_values {
                concerns.push(Concern::NeedsStream.into());
            }
        }
        concerns.extend(self.clock.filter(|clock| clock.is_wrong()).map(ClockReading::words));
        concerns.extend(self.unreadable_history.clone().map(|cause| Concern::HistoryUnknown { cause }.into()));
        concerns
    }
}
