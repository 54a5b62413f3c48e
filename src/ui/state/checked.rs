//! The calendar check, which runs behind the editor.

use std::collections::BTreeMap;

use jiff::civil::Date;

use super::latest::{Known, Latest};
use super::tasks::Tasks;
use crate::analysis::{self, Finding, Period, Report};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::label::resolve;
use crate::operations;
use crate::raster::font_registry::FontRegistry;
use crate::worker::Queue;

/// All that a report depends on. The map holds the prompts' values, and the date is a stated production date.
type Inputs = (Label, Profile, BTreeMap<String, String>, Option<Date>, Period, FontRegistry);

/// A tab's latest report. It stays in sight while the next is worked out, so that the list does not flicker.
#[derive(Default)]
pub struct Checked {
    /// It is `None` for ten years from today.
    pub period: Option<Period>,
    latest: Latest<Inputs, Option<Report>>,
    known: Option<Known<Option<Report>>>,
}

impl Checked {
    pub fn report(&self) -> Option<&Report> {
        Option::as_ref(&self.known.as_ref()?.value)
    }

    /// Whether the report is of the label as it is now.
    pub fn is_current(&self) -> bool {
        self.known.as_ref().is_some_and(|known| known.is_current)
    }

    pub fn all(&self) -> impl Iterator<Item = &Finding> {
        self.report().into_iter().flat_map(|report| &report.findings)
    }

    /// Returns the findings that nobody has accepted.
    pub fn open(&self) -> impl Iterator<Item = &Finding> {
        self.report().into_iter().flat_map(Report::open)
    }

    pub(super) fn refresh(
        &mut self,
        label: &Label,
        profile: &Profile,
        batch: &Batch,
        tasks: &Tasks,
        context: &operations::Context,
    ) {
        let period = self.period.unwrap_or_else(|| Period::ten_years_from(context.clock.now().date()));
        let inputs = (label.clone(), profile.clone(), batch.answers.clone(), batch.date, period, context.fonts.clone());
        let (mut batch, clock) = (batch.clone(), context.clock.clone());
        self.known =
            self.latest.get(tasks, Queue::CalendarCheck, inputs, move |(label, profile, _, _, period, fonts)| {
                // A value that is still being typed is the business of the list of problems.
                batch.answers.retain(|name, value| resolve::accepts(label, name, value));
                analysis::check(label, profile, &batch, *period, clock.zoned().time_zone(), fonts).ok()
            });
    }
}
