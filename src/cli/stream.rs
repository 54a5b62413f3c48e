//! `stream`: a value for each pack, from the rows of a file.

use std::path::PathBuf;
use std::sync::mpsc;

use clap::Args;

use super::inputs::{Values, place, refusal};
use super::outcomes::{crashed, outcome_of, report};
use super::output::{Failure, about, say, warn};
use super::target::{By, ClockFlags, find_printer};
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages};
use crate::operations::stream::{self, MOST_AHEAD, Progress, USUAL_AHEAD};
use crate::operations::{Context, DownloadRequest, OperationResult};
use crate::store::label_file;
use crate::store::ledger::SerialLedger;
use crate::store::stream_rows::{RowUsage, Rows};
use crate::worker::Crashed;

messages! {
    enum StreamWords {
        InDoubt { row: Message } = "in doubt: {$row}",
        Usage { printed: usize, in_doubt: usize, unused: usize } =
            "This file has {$printed} printed, {$in_doubt} in doubt and {$unused} unused.",
        Progress { printed: usize, in_printer: usize, unsent: usize } =
            "printed {$printed}, in the printer {$in_printer}, unsent {$unsent}",
    }
}

#[derive(Args)]
pub struct Stream {
    label: PathBuf,
    /// A CSV or XLSX file with a row for each pack, and a column for each such prompt
    #[arg(long, value_name = "FILE")]
    rows: PathBuf,
    /// An address or a saved printer's name; without one, it only tells which rows are used
    #[arg(long, value_name = "PRINTER")]
    to: Option<String>,
    #[command(flatten)]
    values: Values,
    /// How many values wait in the printer; so many are in doubt after a cut
    #[arg(long, value_name = "N", default_value_t = USUAL_AHEAD, value_parser = clap::value_parser!(u16).range(1..=i64::from(MOST_AHEAD)))]
    ahead: u16,
    /// Confirm all that the download and the stream do
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    clock: ClockFlags,
    #[command(flatten)]
    by: By,
}

impl Stream {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let context = &self.by.sign(context);
        let label = label_file::load(&self.label)?;
        let rows = Rows::open(&self.rows, &label)?;
        let mut ledger = SerialLedger::open(&context.home, &label.name)?;
        if let Some(warning) = rows.warning.clone() {
            warn(warning);
        }
        let Some(to) = &self.to else {
            show_usage(rows.usage(&ledger));
            return Ok(());
        };
        let (target, saved) = find_printer(to, context)?;
        let profile = saved.map_or_else(|| label.profile.clone(), |saved| saved.profile);
        let batch = self.values.batch(&label, Some(&self.label), context.clock.now())?;
        place(&self.label, &label, &profile, &batch, Unanswered::IsError, context)?;
        let confirmation = self.clock.confirmation(self.yes);
        let request = &DownloadRequest { confirmation, ..DownloadRequest::new(label, profile, batch, target) };
        stream::Values { rows: &rows, request, fonts: &context.fonts }.check().map_err(|why| about(&self.rows, why))?;

        let result = run_with_progress(request, &rows, &mut ledger, self.ahead, context);
        let outcome = outcome_of(result, &request.target, |problems| refusal(&self.label, problems))?;
        show_usage(rows.usage(&ledger));
        report(outcome, &request.target)
    }
}

/// The printer is fed on a thread of its own, because a paused terminal makes whoever writes to it wait.
fn run_with_progress(
    request: &DownloadRequest,
    rows: &Rows,
    ledger: &mut SerialLedger,
    ahead: u16,
    context: &Context,
) -> OperationResult {
    let (sender, lines) = mpsc::channel();
    std::thread::scope(|threads| {
        let feeder = threads.spawn(move || {
            let mut shown = None;
            let progress = &mut |&Progress { printed, in_printer, unsent, .. }: &Progress| {
                if shown.replace(printed) != Some(printed) {
                    // The receiver outlives this thread.
                    sender.send(StreamWords::Progress { printed, in_printer, unsent }).unwrap_or_default();
                }
            };
            stream::Stream { request, rows, ledger, ahead, progress }.run(context)
        });
        for line in lines {
            say(line);
        }
        feeder.join().unwrap_or_else(|_| OperationResult::Ended(crashed(Crashed)))
    })
}

fn show_usage(RowUsage { printed, unused, in_doubt }: RowUsage) {
    let totals = StreamWords::Usage { printed, in_doubt: in_doubt.len(), unused };
    for row in in_doubt {
        say(StreamWords::InDoubt { row });
    }
    say(totals);
}
