//! `check`: the problems of labels, on every day that they will run.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::tz::TimeZone;

use super::inputs::{ArgumentError, Days, ForPrinter, describe, missing_columns};
use super::output::{Exit, Failure, about, say, tell};
use super::tables::TableFlags;
use crate::analysis::{self, Finding, Period, Report, table};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::date_prompts;
use crate::label::problem::{Problems, Severity};
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::store::{FileError, label_file, time_zone};

messages! {
    enum CheckResult {
        Sound = "ok",
        Accepted { finding: Message, reason: String } = "accepted: {$finding} Reason: {$reason}",
        Faulty { labels: usize } = "{$labels} {$labels ->
            [one] label
           *[other] labels
        } with errors",
        NoColumn { missing: FileError } = "{$missing} Or give its value at each download.",
        NoReason = "--reason is empty. Say why the finding is acceptable.",
        NotOneWarning { words: String, warnings: usize } = "{QUOTE($words)} stands in {$warnings} {$warnings ->
            [one] warning
           *[other] warnings
        }. Give words that stand in one.",
    }
}

#[derive(Args)]
pub struct Check {
    /// The labels' files
    #[arg(required = true, value_name = "LABEL")]
    labels: Vec<PathBuf>,
    #[command(flatten)]
    days: Days,
    #[command(flatten)]
    printer: ForPrinter,
    /// Check every row of this product table, in place of the label's own
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
    #[command(flatten)]
    reading: TableFlags,
    /// Check this product's row only
    #[arg(long, value_name = "KEY", allow_hyphen_values = true)]
    product: Option<String>,
    /// The plant's time zone, such as Europe/Berlin, if it is not this computer's
    #[arg(long, value_name = "ZONE", value_parser = TimeZone::get)]
    time_zone: Option<TimeZone>,
    /// Accept the warning that holds these words, and save that in the label
    #[arg(long, value_name = "WORDS", requires = "reason")]
    accept: Option<String>,
    /// Why it is acceptable
    #[arg(long, value_name = "TEXT", requires = "accept")]
    reason: Option<String>,
}

impl Check {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let period = self.days.ahead(context)?;
        let mut faulty = 0;
        for path in &self.labels {
            match self.report(path, period, context) {
                Ok(report) => {
                    show(path, &report);
                    if report.all_problems().any(|problem| problem.severity == Severity::Error) {
                        faulty += 1;
                    }
                }
                Err(Failure(_, text)) => {
                    tell(text);
                    faulty += 1;
                }
            }
        }
        if faulty > 0 {
            return Err(Failure(Exit::Problem, CheckResult::Faulty { labels: faulty }.into()));
        }
        Ok(())
    }

    fn report(&self, path: &Path, period: Period, context: &Context) -> Result<Report, Failure> {
        let label = label_file::load(path)?;
        let profile = self.printer.profile(&label, context)?;
        let zone = self.time_zone.clone().map_or_else(time_zone::desktop, Ok).map_err(Message::from)?;
        let (batch, of_rows) = self.check_table(&label, path, &profile, (period, &zone), context)?;
        let check = |label: &Label| -> Result<Report, Failure> {
            let report = analysis::check(label, &profile, &batch, period, &zone, &context.fonts);
            let mut report = report.map_err(|why| about(path, why))?;
            report.problems.extend(of_rows.iter().cloned());
            Ok(report)
        };
        let report = check(&label)?;
        let (Some(words), Some(reason)) = (&self.accept, &self.reason) else { return Ok(report) };
        if reason.trim().is_empty() {
            return Err(Failure::usage(CheckResult::NoReason));
        }
        let finding = find_warning(&report, words).map_err(|why| about(path, why))?;
        let (label, ()) = label_file::update(path, |label| {
            finding.accept(label, reason);
            Ok::<_, FileError>(())
        })?;
        check(&label)
    }

    /// Returns the batch to check the label with, and the problems of its table's rows unless one product is named.
    fn check_table(
        &self,
        label: &Label,
        path: &Path,
        profile: &Profile,
        calendar: (Period, &TimeZone),
        context: &Context,
    ) -> Result<(Batch, Problems), Failure> {
        let mut batch = Batch::starting(calendar.0.from.at(12, 0, 0, 0));
        let mut problems = Problems::default();
        let Some(catalogue) = self.reading.catalogue(self.table.as_deref(), label, Some(path))? else {
            return if self.product.is_some() {
                Err(Failure::usage(ArgumentError::NoTable))
            } else {
                Ok((batch, problems))
            };
        };
        match &self.product {
            Some(key) => {
                let product = catalogue.pick(key)?;
                for warning in [catalogue.short_row(&product), catalogue.doubt(&product)].into_iter().flatten() {
                    problems.warning(None, warning);
                }
                batch.take_product(product);
                date_prompts::warn_of_ranges(label, &batch, &mut problems);
            }
            None => {
                problems = table::check_rows(label, profile, &catalogue, batch.started, Some(calendar), &context.fonts)
            }
        }
        for (_, missing) in missing_columns(label, &catalogue) {
            problems.warning(None, CheckResult::NoColumn { missing });
        }
        Ok((batch, problems))
    }
}

/// The user names a warning by some of its words, either as they were shown or in English.
fn find_warning<'a>(report: &'a Report, words: &str) -> Result<&'a Finding, CheckResult> {
    let holds_words = |text: String| text.to_lowercase().contains(&words.to_lowercase());
    let warnings = report.findings.iter().filter(|finding| finding.severity == Severity::Warning);
    let found: Vec<&Finding> = warnings
        .filter(|finding| holds_words(finding.text.to_string()) || holds_words(finding.text.english()))
        .collect();
    match found[..] {
        [finding] => Ok(finding),
        _ => Err(CheckResult::NotOneWarning { words: words.to_owned(), warnings: found.len() }),
    }
}

fn show(path: &Path, report: &Report) {
    if report.all_problems().next().is_none() {
        say(about(path, CheckResult::Sound));
    }
    for problem in report.all_problems() {
        say(describe(path, &problem));
    }
    for (finding, reason) in report.accepted() {
        say(about(path, CheckResult::Accepted { finding: finding.problem().text, reason: reason.to_owned() }));
    }
}
