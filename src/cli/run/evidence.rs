//! The subcommands of `run` that read past runs.

use std::path::PathBuf;

use clap::Args;
use serde_json::{Value, json};

use crate::cli::inputs::Days;
use crate::cli::output::{Failure, about, say, say_verbatim, warn};
use crate::export::page::PaperSize;
use crate::export::pdf;
use crate::message::{Message, messages, text};
use crate::operations::Context;
use crate::operations::runs::evidence;
use crate::store::log::export::Export;
use crate::store::output;
use crate::store::run::sheet::{self, Tally};
use crate::store::run::{Run, RunId};

messages! {
    enum RunListWords {
        Tally { line: String, shift: String, good: usize, failed: usize, missed: usize } =
            "{$line}, shift {$shift}: {$missed} missed, {$failed} failed, {$good} good",
    }
}

#[derive(Args)]
pub struct Report {
    /// The run's id, as "run list" and "read" show it
    #[arg(value_name = "RUN", required_unless_present = "line", conflicts_with = "line")]
    id: Option<String>,
    /// Take this line's newest run
    #[arg(long, value_name = "LINE")]
    line: Option<String>,
    /// The PDF to write
    #[arg(short, long, value_name = "FILE")]
    output: PathBuf,
    /// The size of the paper: a4 or letter
    #[arg(long = "paper", value_name = "SIZE", default_value = "a4")]
    size: PaperSize,
}

impl Report {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        if !self.output.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("pdf")) {
            return Err(about(&self.output, text!("is no name for a PDF. End it in .pdf.")).into());
        }
        let id = match self.id {
            Some(id) => RunId(id),
            None => evidence::newest(context, &self.line.unwrap_or_default())?,
        };
        let document = evidence::report(context, &id, self.size)?;
        output::write(&self.output, &pdf::write(&document)?)?;
        for warning in document.warnings {
            warn(warning);
        }
        Ok(())
    }
}

#[derive(Args)]
struct RunFilter {
    /// Only the runs of this line
    #[arg(long, value_name = "LINE")]
    line: Option<String>,
    #[command(flatten)]
    days: Days,
    /// Print one line of JSON for each result
    #[arg(long)]
    json: bool,
}

#[derive(Args)]
pub struct List {
    #[command(flatten)]
    filter: RunFilter,
    /// Write them to a CSV file
    #[arg(long, value_name = "FILE")]
    csv: Option<PathBuf>,
    /// Write them to an Excel file, whose columns sort and filter
    #[arg(long, value_name = "FILE")]
    xlsx: Option<PathBuf>,
}

impl List {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let runs = evidence::list(context, self.filter.days.past(context)?, self.filter.line.as_deref())?;
        for (path, export) in [(&self.csv, Export::csv()), (&self.xlsx, Export::xlsx())] {
            if let Some(path) = path {
                evidence::export(&runs, export, path)?;
            }
        }
        if self.csv.is_some() || self.xlsx.is_some() {
            return Ok(());
        }
        for run in runs.iter().rev() {
            match self.filter.json {
                true => say_verbatim(run_json(run)),
                false => {
                    let parts = [run.id.to_string(), run.started.minute(), run.start.line_name.clone()];
                    let parts = parts.into_iter().chain([run.start.product.title(), sheet::lots(run)]);
                    say(Message::joined("  ", parts.map(Message::verbatim)));
                }
            }
        }
        Ok(())
    }
}

fn run_json(run: &Run) -> Value {
    let lots =
        run.datings().map(|(own, event)| json!({ "lot": own.lot, "production_date": own.date, "from": event.at.wall }));
    json!({
        "id": run.id,
        "line": run.start.line_name,
        "product": run.start.product.number,
        "product_name": run.start.product.name,
        "started": run.started.wall,
        "ended": run.ended.map(|at| at.wall),
        "lots": lots.collect::<Vec<_>>(),
        "holds": run.holds.len(),
        "missed_checks": run.misses.len(),
    })
}

#[derive(Args)]
pub struct Summary {
    #[command(flatten)]
    filter: RunFilter,
}

impl Summary {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let period = self.filter.days.past(context)?;
        for tally in evidence::summary(&evidence::list(context, period, self.filter.line.as_deref())?, period) {
            if self.filter.json {
                say_verbatim(json!(tally));
                continue;
            }
            let Tally { line, shift, good, failed, missed } = tally;
            say(RunListWords::Tally { line, shift, good, failed, missed });
        }
        Ok(())
    }
}
