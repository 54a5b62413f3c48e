//! `check`: the problems of labels.

use std::path::{Path, PathBuf};

use clap::Args;
use jiff::civil::Date;

use super::inputs::{ForPrinter, describe};
use super::{Exit, Failure, say, warn};
use crate::families;
use crate::job::now;
use crate::label::batch::Batch;
use crate::label::problem::Problems;
use crate::label::resolve::Unanswered;
use crate::label::words::{count, parse_date};
use crate::store::{Home, label_file};

#[derive(Args)]
pub struct Check {
    #[arg(required = true, value_name = "LABEL")]
    labels: Vec<PathBuf>,
    /// The first production date to check
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    from: Option<Date>,
    /// The last production date to check
    #[arg(long, value_name = "DATE", value_parser = parse_date)]
    to: Option<Date>,
    #[command(flatten)]
    printer: ForPrinter,
}

impl Check {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let from = self.from.unwrap_or(now().date());
        let to = self.to.unwrap_or(from);
        if to < from {
            return Err(Failure(Exit::Usage, format!("error: --to {to} is before --from {from}. Swap them.")));
        }
        let mut faulty = 0;
        for path in &self.labels {
            match self.problems(path, from, to, home) {
                Ok(problems) if problems.iter().next().is_none() => say(format!("{}: ok", path.display())),
                Ok(problems) => {
                    problems.iter().for_each(|problem| say(describe(path, problem)));
                    faulty += usize::from(problems.has_errors());
                }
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

    /// Those of the first day with an error, or else of the last day.
    fn problems(&self, path: &Path, from: Date, to: Date, home: &Home) -> Result<Problems, Failure> {
        let label = label_file::load(path)?;
        let profile = self.printer.profile(&label, home)?;
        let mut day = from;
        loop {
            let placed =
                families::place(&label, &profile, &Batch::starting(day.at(12, 0, 0, 0)), Unanswered::IsSampled);
            let problems = placed.map_err(|why| format!("{}: {why}", path.display()))?.problems;
            match day.tomorrow() {
                Ok(next) if next <= to && !problems.has_errors() => day = next,
                _ => return Ok(problems),
            }
        }
    }
}
