//! The Check menu, and the calendar check that runs behind the editor.

mod convert;
mod findings;
mod paper;
mod read;

use std::collections::BTreeMap;

use jiff::tz::TimeZone;

use super::app::App;
use crate::analysis::{self, Finding, Period, Report};
use crate::label::Label;
use crate::label::profile::Profile;
use crate::worker::Queue;
pub use findings::{accept, mend, reopen, shelf_life, visit};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Task {
    Findings,
    Read,
    Convert,
    Proof,
    Calendar,
}

impl Task {
    pub const MENU: &[&[Self]] = &[&[Self::Findings, Self::Read, Self::Convert], &[Self::Proof, Self::Calendar]];

    pub fn title(self) -> &'static str {
        ["Calendar check…", "Trace a code…", "Convert for another printer…", "Proof sheet…", "Code calendar…"]
            [self as usize]
    }

    pub fn run(self, app: &mut App) {
        [findings::open, read::open, convert::open, paper::proof, paper::calendar][self as usize](app);
    }
}

/// All that a report depends on.
#[derive(Clone, PartialEq)]
struct Inputs {
    label: Label,
    profile: Profile,
    answers: BTreeMap<String, String>,
    period: Period,
}

/// A tab's latest report. It stays in sight while the next is worked out, so the list does not flicker.
#[derive(Default)]
pub struct Checked {
    /// `None` for ten years from today.
    period: Option<Period>,
    inputs: Option<Inputs>,
    running: bool,
    report: Option<Report>,
}

impl Checked {
    pub fn all(&self) -> impl Iterator<Item = &Finding> {
        self.report.iter().flat_map(|report| &report.findings)
    }

    pub fn open(&self) -> impl Iterator<Item = &Finding> {
        self.report.iter().flat_map(Report::open)
    }
}

impl App {
    fn period_to_check(&self) -> Period {
        self.tab().checked.period.unwrap_or_else(|| Period::ten_years_from(self.now.date()))
    }

    fn is_checked_as_it_is(&self) -> bool {
        let (tab, period) = (self.tab(), self.period_to_check());
        tab.checked.inputs.as_ref().is_some_and(|was| {
            (&was.label, &was.profile, &was.answers, was.period)
                == (tab.label(), self.profile(), &tab.batch.answers, period)
        })
    }

    /// One run at a time: edits made meanwhile are checked together by the next.
    pub(super) fn tend_check(&mut self) {
        if self.tab().checked.running || self.is_checked_as_it_is() {
            return;
        }
        let (tab, period, profile) = (self.tab(), self.period_to_check(), self.profile().clone());
        let (id, label, mut batch) = (tab.id, tab.label().clone(), tab.batch.clone());
        let inputs = Inputs { label: label.clone(), profile: profile.clone(), answers: batch.answers.clone(), period };
        // An answer that is still being typed is the problem list's business.
        batch
            .answers
            .retain(|name, answer| label.prompts.get(name).is_some_and(|prompt| prompt.accept(answer).is_ok()));
        let checked = &mut self.tab_mut().checked;
        (checked.inputs, checked.running) = (Some(inputs), true);
        let fonts = self.fonts.clone();
        let work = move || analysis::check(&label, &profile, &batch, period, &TimeZone::system(), &fonts).ok();
        self.background_or(
            Queue::CalendarCheck,
            work,
            move |app, report| {
                if let Some(tab) = app.tabs.iter_mut().find(|tab| tab.id == id) {
                    (tab.checked.report, tab.checked.running) = (report, false);
                }
            },
            move |app| {
                if let Some(tab) = app.tabs.iter_mut().find(|tab| tab.id == id) {
                    (tab.checked.report, tab.checked.running) = (None, false);
                }
            },
        );
    }
}
