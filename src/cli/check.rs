//! `check`: the problems of labels, on every day that they will run.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::civil::Date;
use jiff::tz::TimeZone;

use super::inputs::{ForPrinter, describe, row_problems};
use super::{Exit, Failure, say, warn};
use crate::analysis::{self, Period, Report};
use crate::label::problem::Severity;
use crate::label::words::{count, parse_date};
use crate::operations::now;
use crate::store::{Home, label_file};

#[derive(Args)]
pub struct Days {
    /// The first production date
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    from: Option<Date>,
    /// The last production date
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    to: Option<Date>,
}

impl Days {
    /// Ten years from today, unless stated.
    pub fn ahead(&self) -> Result<Period, Failure> {
        let usual = Period::ten_years_from(self.from.unwrap_or(now().date()));
        Self::in_order(Period { to: self.to.unwrap_or(usual.to), ..usual })
    }

    /// Ten years up to today, unless stated.
    pub fn past(&self) -> Result<Period, Failure> {
        let usual = Period::ten_years_to(self.to.unwrap_or(now().date()));
        Self::in_order(Period { from: self.from.unwrap_or(usual.from), ..usual })
    }

    fn in_order(period @ Period { from, to }: Period) -> Result<Period, Failure> {
        let text = || format!("error: --to {to} is before --from {from}. Give both, the earlier as --from.");
        if from <= to { Ok(period) } else { Err(Failure(Exit::Usage, text())) }
    }
}

#[derive(Args)]
pub struct Check {
    #[arg(required = true, value_name = "LABEL")]
    labels: Vec<PathBuf>,
    #[command(flatten)]
    days: Days,
    #[command(flatten)]
    printer: ForPrinter,
    /// Check every row of this product table, in place of the label's own
    #[arg(long, value_name = "FILE")]
    table: Option<PathBuf>,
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
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let period = self.days.ahead()?;
        let mut faulty = 0;
        for path in &self.labels {
            match self.report(path, period, home) {
                Ok(report) => faulty += usize::from(!tell(path, &report)),
                Err(Failure(_, text)) => {
                    warn(text);
                    faulty += 1;
                }
            }
        }
        if faulty == 0 {
            Ok(())
        } else {
            Err(Failure(Exit::Problem, format!("{} with errors", count(faulty, "label"))))
        }
    }

    fn report(&self, path: &Path, period: Period, home: &Home) -> Result<Report, Failure> {
        let mut label = label_file::load(path)?;
        let (profile, zone) =
            (self.printer.profile(&label, home)?, self.time_zone.clone().unwrap_or_else(TimeZone::system));
        let at_fault = |why: String| format!("{}: {why}", path.display());
        let (batch, rows) =
            row_problems((self.table.as_deref(), self.product.as_deref()), &label, path, &profile, (period, &zone))?;
        let check = |label: &_| {
            let report = analysis::check(label, &profile, &batch, period, &zone).map_err(at_fault)?;
            Ok::<_, String>(Report {
                problems: report.problems.into_iter().chain(rows.iter().cloned()).collect(),
                ..report
            })
        };
        let report = check(&label)?;
        let Some((words, reason)) = self.accept.as_ref().zip(self.reason.as_ref()) else { return Ok(report) };
        if reason.trim().is_empty() {
            return Err(Failure(
                Exit::Usage,
                "error: --reason is empty. Say why the finding is acceptable.".to_owned(),
            ));
        }
        let warnings = report.findings.iter().filter(|finding| finding.severity == Severity::Warning);
        match warnings.filter(|finding| finding.text.to_lowercase().contains(&words.to_lowercase())).collect::<Vec<_>>()
            [..]
        {
            [finding] => finding.accept(&mut label, reason),
            ref found => {
                let why =
                    format!("{words:?} stands in {}. Give words that stand in one.", count(found.len(), "warning"));
                return Err(at_fault(why).into());
            }
        }
        label_file::save(path, &label)?;
        Ok(check(&label)?)
    }
}

/// Says whether the label is free of errors.
fn tell(path: &Path, report: &Report) -> bool {
    let problems: Vec<_> = report.all_problems().collect();
    if problems.is_empty() {
        say(format!("{}: ok", path.display()));
    }
    problems.iter().for_each(|problem| say(describe(path, problem)));
    for (finding, reason) in report.accepted() {
        say(format!("{}: accepted: {} Reason: {reason}", path.display(), finding.problem().text));
    }
    problems.iter().all(|problem| problem.severity != Severity::Error)
}
