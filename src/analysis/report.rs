//! The calendar check, which runs a label through every day of a period and reports what goes wrong.

use jiff::civil::Date;
use jiff::tz::TimeZone;

use super::finding::{Finding, supersedes};
use super::period::Period;
use super::speed::Speed;
use super::subject::Subject;
use super::{clock, limits, lots, offsets, writing};
use crate::families;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::batch_dates::make_all_batch;
use crate::label::checks::Trap;
use crate::label::date::reckon::add_days;
use crate::label::date_prompts;
use crate::label::problem::{Fix, Problem, Problems, Severity};
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum ReportNote {
        WithValue { title: String, day: Date } = "That is with {$day} for {QUOTE($title)}, which its range allows.",
    }

    enum ReportFix {
        WithBatchDates { fix: Message } = "{$fix}, with batch dates",
    }
}

/// Further date prompts are checked with one value only, so that a huge label costs little time.
const MOST_DATE_PROMPTS: usize = 4;

#[derive(Clone, Debug)]
pub struct Report {
    pub period: Period,
    /// The problems of the label's layout on the first day.
    pub problems: Vec<Problem>,
    /// The errors come first, and each severity is sorted by date.
    pub findings: Vec<Finding>,
}

impl Report {
    /// Lists the findings that are not accepted.
    pub fn open(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| finding.accepted.is_none())
    }

    /// Lists the accepted findings, each with its reason.
    pub fn accepted(&self) -> impl Iterator<Item = (&Finding, &str)> {
        self.findings.iter().filter_map(|finding| Some((finding, finding.accepted.as_deref()?)))
    }

    /// Lists the layout's problems, then the findings that are not accepted.
    pub fn all_problems(&self) -> impl Iterator<Item = Problem> {
        self.problems.iter().cloned().chain(self.open().map(Finding::problem))
    }
}

/// Runs the label through every day of `period`. It fails only if the profile names no model.
///
/// Only the values of `batch` are used, and samples stand in for those that it lacks. `zone` is the plant's time zone,
/// which says when summer time ends.
pub fn check(
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    period: Period,
    zone: &TimeZone,
    fonts: &FontRegistry,
) -> Result<Report, Message> {
    let subject = Subject::new(label, profile, batch, period);
    let first_day = families::place(label, profile, &subject.batch_on(period.from), Unanswered::IsSampled, fonts)?;
    let mut problems = first_day.problems.clone();
    if let Some(why) = Speed::of(label, profile, &first_day, None).and_then(|speed| speed.too_fast()) {
        problems.warning(None, why);
    }
    let problems: Vec<Problem> = problems.iter().filter(|problem| !supersedes(problem)).cloned().collect();

    let mut found = Vec::new();
    lots::check(&subject, &mut found);
    writing::check(&subject, &mut found);
    clock::check(&subject, first_day.model, zone, fonts, &mut found);
    offsets::check(&subject, zone, &mut found);
    limits::check(&subject, first_day.problems.has_errors(), fonts, &mut found);

    // Dates that agree for a fresh value may differ for an old one, so each date prompt is tried at its range's ends
    // too.
    for prompt in date_prompts::of(label).into_iter().take(MOST_DATE_PROMPTS) {
        for days in [prompt.range.most, prompt.range.least].into_iter().filter(|days| *days != prompt.range.nearest()) {
            let aged = Subject::new(label, profile, batch, period).with_age(prompt.name, days);
            let mut further = Vec::new();
            lots::check(&aged, &mut further);
            writing::check(&aged, &mut further);
            offsets::check(&aged, zone, &mut further);
            limits::check(&aged, true, fonts, &mut further);
            further.retain(|new| !found.iter().any(|known| known.trap == new.trap && known.about == new.about));
            for mut finding in further {
                let day = add_days(finding.when.at.date(), -i32::from(days));
                finding.text.push(ReportNote::WithValue { title: prompt.title.to_owned(), day });
                found.push(finding);
            }
        }
    }
    let is_refused = |finding: &Finding| first_day.problems.errors().any(|error| error.field == finding.field);
    found.retain(|finding| finding.severity == Severity::Warning || !is_refused(finding));
    found.sort_by_key(|finding| (finding.severity, finding.when.at, finding.trap));

    // Each trap is reported once, but a finding that was accepted does not hide the next of its kind.
    let mut findings: Vec<Finding> = Vec::new();
    for mut finding in found {
        let accepted = label.checks.accepted.iter().find(|accepted| finding.is_covered_by(accepted));
        finding.accepted = accepted.map(|accepted| accepted.reason.clone());
        // A wrong product number must not hide a wrong lot.
        let stands_alone = matches!(finding.trap, Trap::CodeDisagrees | Trap::FixedDate);
        let hides = |earlier: &Finding| {
            earlier.trap == finding.trap
                && ((earlier.accepted.is_none() && !stands_alone) || earlier.about == finding.about)
        };
        if !findings.iter().any(hides) {
            if finding.severity == Severity::Warning {
                let fixes = std::mem::take(&mut finding.fixes).into_iter();
                finding.fixes = fixes.filter_map(|fix| printable(fix, &subject, &first_day.problems, fonts)).collect();
            }
            findings.push(finding);
        }
    }
    Ok(Report { period, problems, findings })
}

/// Tries a fix on the printer, so that it never trades a warning for an error. If the printer cannot do it with live
/// dates, it is offered with batch dates, or else not at all.
fn printable(fix: Fix, subject: &Subject, before: &Problems, fonts: &FontRegistry) -> Option<Fix> {
    let batch = subject.batch_on(subject.period.from);
    let does_no_harm = |fix: &Fix| {
        let mut label = subject.label.clone();
        fix.apply(&mut label);
        let placed = families::place(&label, subject.profile, &batch, Unanswered::IsSampled, fonts);
        let is_known = |error: &Problem| before.errors().any(|known| known.text == error.text);
        placed.is_ok_and(|placed| placed.problems.errors().all(is_known))
    };
    if does_no_harm(&fix) {
        return Some(fix);
    }
    let with_batch_dates = Fix::new(ReportFix::WithBatchDates { fix: fix.title.clone() }, move |label| {
        fix.apply(label);
        make_all_batch(label);
    });
    (subject.can_be_all_batch() && does_no_harm(&with_batch_dates)).then_some(with_batch_dates)
}
