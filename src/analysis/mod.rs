//! Catching a wrong code: the calendar check, reading a code backwards, and moving a label to another printer.

mod clock;
pub mod convert;
mod limits;
mod lots;
pub mod pattern;
pub mod read;
pub mod rules;
mod subject;
#[cfg(test)]
pub mod tests;
mod writing;

use jiff::civil::{Date, DateTime};
use jiff::tz::TimeZone;

use crate::families;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::checks::{Accepted, Trap};
use crate::label::date::MonthEnd;
use crate::label::date::reckon::{add_days, add_months};
use crate::label::field::FieldId;
use crate::label::problem::{Fix, Problem, Severity};
use crate::label::profile::Profile;
use crate::label::resolve::{CONFIRM_MONTH_END, Unanswered};
use crate::label::words::{YEARS, days_between};
use subject::Subject;

/// Production days, both ends included.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Period {
    pub from: Date,
    pub to: Date,
}

impl Period {
    pub fn ten_years_from(from: Date) -> Self {
        let to = add_days(add_months(from, 120, MonthEnd::FirstOfNext), -1);
        Self { from, to: to.min(jiff::civil::date(*YEARS.end(), 12, 31)) }
    }

    pub fn ten_years_to(to: Date) -> Self {
        Self { from: add_months(to, -120, MonthEnd::LastDay).max(jiff::civil::date(*YEARS.start(), 1, 1)), to }
    }

    pub fn days(self) -> impl Iterator<Item = Date> + Clone {
        (0..=days_between(self.from, self.to) as i32).map(move |days| add_days(self.from, days))
    }
}

/// A trap, at the first moment on which it bites.
#[derive(Clone, Debug)]
pub struct Finding {
    pub trap: Trap,
    /// See [`Accepted::about`].
    pub about: String,
    pub severity: Severity,
    pub field: Option<FieldId>,
    pub when: Moment,
    /// A pack to compare it with.
    pub before: Option<Moment>,
    pub text: String,
    pub fixes: Vec<Fix>,
    /// The reason, if it was accepted. An error never is.
    pub accepted: Option<String>,
}

impl Finding {
    fn new(trap: Trap, about: impl Into<String>, field: FieldId, at: DateTime, text: String) -> Self {
        let certain = matches!(trap, Trap::TableGap | Trap::Outgrows | Trap::ShelfLife);
        Self {
            trap,
            about: about.into(),
            severity: if certain { Severity::Error } else { Severity::Warning },
            field: Some(field),
            when: Moment::first(at),
            before: None,
            text,
            fixes: Vec::new(),
            accepted: None,
        }
    }

    fn after(self, before: DateTime) -> Self {
        Self { before: Some(Moment::first(before)), ..self }
    }

    fn offer(mut self, fix: Fix) -> Self {
        self.fixes.push(fix);
        self
    }

    fn is(&self, accepted: &Accepted) -> bool {
        self.severity == Severity::Warning && accepted.trap == self.trap && accepted.about == self.about
    }

    pub fn accept(&self, label: &mut Label, reason: &str) {
        self.reopen(label);
        label.checks.accepted.push(Accepted {
            trap: self.trap,
            about: self.about.clone(),
            reason: reason.trim().into(),
        });
    }

    pub fn reopen(&self, label: &mut Label) {
        label.checks.accepted.retain(|accepted| !self.is(accepted));
    }

    /// With its date in front.
    pub fn problem(&self) -> Problem {
        let text = format!("{}: {}", self.when.at.date(), self.text);
        Problem { severity: self.severity, field: self.field, text, fixes: self.fixes.clone(), answer: None }
    }
}

/// Whether the calendar check says the same as this problem of a layout, and says when.
pub fn supersedes(problem: &Problem) -> bool {
    problem.severity == Severity::Warning && problem.fixes.iter().any(|fix| fix.title == CONFIRM_MONTH_END)
}

#[derive(Clone, Debug)]
pub struct Report {
    pub period: Period,
    /// What the layout has against the label on the first day.
    pub problems: Vec<Problem>,
    /// Errors first, then by date.
    pub findings: Vec<Finding>,
}

impl Report {
    pub fn open(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.accepted.is_none())
    }

    /// Each with its reason.
    pub fn accepted(&self) -> impl Iterator<Item = (&Finding, &str)> {
        self.findings.iter().filter_map(|finding| Some((finding, finding.accepted.as_deref()?)))
    }

    /// The layout's problems, then the findings that are not accepted.
    pub fn all_problems(&self) -> impl Iterator<Item = Problem> {
        self.problems.iter().cloned().chain(self.open().map(Finding::problem))
    }
}

/// Runs the label through every day of `period`. Of `batch` only the answers count, and samples stand in for those
/// that it lacks. `zone` is the plant's, for summer time. Fails only where the profile names no model.
pub fn check(
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    period: Period,
    zone: &TimeZone,
) -> Result<Report, String> {
    let subject = Subject::new(label, profile, batch, period);
    let first = families::place(label, profile, &subject.batch_on(period.from), Unanswered::IsSampled)?;
    let problems: Vec<Problem> = first.problems.iter().filter(|problem| !supersedes(problem)).cloned().collect();

    let mut findings = Vec::new();
    lots::check(&subject, &mut findings);
    writing::check(&subject, &mut findings);
    clock::check(&subject, first.model, zone, &mut findings);
    limits::check(&subject, first.problems.has_errors(), &mut findings);

    let refused = |finding: &Finding| first.problems.errors().any(|error| error.field == finding.field);
    findings.retain(|finding| finding.severity == Severity::Warning || !refused(finding));
    findings.sort_by_key(|finding| (finding.severity, finding.when.at, finding.trap));
    let mut once: Vec<Finding> = Vec::new();
    for mut finding in findings {
        let accepted = label.checks.accepted.iter().find(|accepted| finding.is(accepted));
        finding.accepted = accepted.map(|accepted| accepted.reason.clone());
        // One that was accepted does not hide the next of its kind.
        if !once
            .iter()
            .any(|said| said.trap == finding.trap && (said.accepted.is_none() || said.about == finding.about))
        {
            once.push(finding);
        }
    }
    Ok(Report { period, problems, findings: once })
}
