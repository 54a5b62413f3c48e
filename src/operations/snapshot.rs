//! One look at a printer: what it says of itself, joined with what we last sent it.

use jiff::civil::{Date, DateTime};

use super::ClockReading;
use super::target::Target;
use crate::families;
use crate::label::batch::Moment;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words;
use crate::link::wire::JobControl;
use crate::printer::status::{State, Status};
use crate::store::Home;
use crate::store::history::Delivery;

#[derive(Clone, Debug)]
pub struct PrinterSnapshot {
    /// By this computer's clock.
    pub at: DateTime,
    /// Or why there is none, with what to check.
    pub status: Result<Status, String>,
    pub clock: Option<ClockReading>,
    /// `None` where nothing was sent from here, or the printer names another label.
    pub holding: Option<LoadedLabel>,
    /// The latest alert that the printer has forgotten since it told it, with the time of that.
    pub forgotten: Option<(DateTime, String)>,
}

/// The label that last arrived from this computer.
#[derive(Clone, Debug)]
pub struct LoadedLabel {
    pub name: String,
    pub sent: DateTime,
    /// By the printer's clock, but with its counters at their start.
    pub text: String,
    pub has_counters: bool,
    /// Whether it prints only while a stream feeds it.
    pub needs_values: bool,
    /// The production date of its batch dates, where that day is over.
    pub old_batch: Option<Date>,
    /// Whether a later download broke off, so that parts of another label may be in the printer.
    pub in_doubt: bool,
}

impl LoadedLabel {
    /// From this computer's memory alone, at the printer's time `at`.
    pub fn recall(target: &Target, home: &Home, at: DateTime, now: DateTime) -> Option<Self> {
        let history = target.history(home).ok()?;
        let Delivery { when, label, profile, batch } = *history.delivery?;
        let placed = families::place(&label, &profile, &batch, Unanswered::IsError).ok()?;
        // A production day need not begin at midnight.
        let today = label.production_date(&crate::label::batch::Batch::starting(now));
        Some(Self {
            sent: when,
            text: placed.layout.draw(Moment::first(at)).text().trim_end().to_owned(),
            has_counters: !label.counters.is_empty(),
            needs_values: label.for_each_product().next().is_some(),
            old_batch: label.production_date(&batch).filter(|day| Some(*day) < today),
            in_doubt: history.disturbed,
            name: label.name.clone(),
        })
    }

    pub fn warning(&self, today: Date) -> Option<String> {
        self.old_batch.map(|day| format!("It still holds the batch date of {}.", words::date_and_distance(day, today)))
    }
}

impl PrinterSnapshot {
    /// Changes nothing. `now` is this computer's clock.
    pub fn take(
        target: &Target,
        profile: &Profile,
        home: &Home,
        control: JobControl,
        now: &dyn Fn() -> DateTime,
    ) -> Self {
        let (status, at) = (super::status(target, profile, control), now());
        let (told, right) = (status.as_ref().ok(), target.clock.time(at));
        let clock = told.and_then(|status| status.clock).map(|printer| ClockReading { printer, computer: right });
        let online = told.and_then(|status| status.label.as_ref());
        let holding = LoadedLabel::recall(target, home, clock.map_or(right, |clock| clock.printer), at)
            .filter(|holding| online.is_none_or(|name| name.eq_ignore_ascii_case(&holding.name)));
        Self { at, status, clock, holding, forgotten: None }
    }

    /// So that an alert that was told once does not vanish with the next poll.
    pub fn after(self, earlier: Self) -> Self {
        let told = earlier.status.ok().and_then(|status| status.told_once);
        Self { forgotten: told.map(|alert| (earlier.at, alert)).or(earlier.forgotten), ..self }
    }

    pub fn state(&self) -> &'static str {
        self.status.as_ref().map_or("no connection", |status| status.state.words())
    }

    pub fn is_down(&self) -> bool {
        self.status.as_ref().map_or(true, |status| status.state == State::Fault)
    }

    /// The name of the label that is printing, or else of the one that was last sent.
    pub fn label(&self) -> Option<String> {
        let told = self.status.as_ref().ok().and_then(|status| status.label.clone());
        told.or_else(|| self.holding.as_ref().map(|holding| format!("{} (last sent)", holding.name)))
    }

    pub fn detail(&self, name: &str) -> Option<&str> {
        let found = self.status.as_ref().ok()?.details.iter().find(|detail| detail.name == name);
        found.map(|detail| detail.value.as_str())
    }

    /// All that someone should look into, the most pressing first.
    pub fn concerns(&self) -> Vec<String> {
        let mut concerns = match &self.status {
            Ok(status) => status.alerts.iter().map(|alert| words::sentence(alert)).collect(),
            Err(why) => vec![why.clone()],
        };
        if let Some((at, alert)) = self.forgotten.as_ref().filter(|own| !concerns.contains(&words::sentence(&own.1))) {
            concerns.push(format!("On {} it reported: {alert}", at.strftime("%-d %B at %H:%M")));
        }
        concerns.extend(self.holding.as_ref().and_then(|holding| holding.warning(self.at.date())));
        if self.holding.as_ref().is_some_and(|holding| holding.name == super::commission::NAME) {
            concerns.push("It still holds a test label. Download the product's label.".to_owned());
        }
        if self.holding.as_ref().is_some_and(|holding| holding.needs_values) {
            concerns.push(
                "Its label takes a value for each product, so packs get no new code unless a stream runs.".into(),
            );
        }
        concerns.extend(self.clock.filter(|clock| clock.is_wrong()).map(ClockReading::words));
        concerns
    }
}
