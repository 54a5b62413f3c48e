//! `stream`: a value for each pack, from the rows of a file.

use std::path::PathBuf;
use std::sync::mpsc;

use clap::Args;

use super::inputs::{Values, name_and_value, place, refusal};
use super::outcomes::{crashed, outcome_of, report};
use super::output::{Failure, about, say, warn};
use super::tables::name_sheet;
use super::target::{By, ClockFlags, find_printer};
use crate::label::Label;
use crate::label::resolve::Unanswered;
use crate::message::{Message, messages};
use crate::operations::plant_rules;
use crate::operations::stream::{self, MOST_AHEAD, Progress, SerialLedger, USUAL_AHEAD};
use crate::operations::{Context, DownloadRequest, OperationResult};
use crate::store::label_file;
use crate::store::stream_rows::{Reading, RowUsage, Rows};
use crate::worker::Crashed;

messages! {
    enum StreamWords {
        NoSuchPrompt { name: String } = "--column {$name}: the label has no such prompt with a value for each pack.",
        InDoubt { row: Message } = "in doubt: {$row}",
        Usage { printed: usize, in_doubt: usize, unused: usize } =
            "This file has {$printed} printed, {$in_doubt} in doubt and {$unused} unused.",
        PartlyUsed { rows: usize } = "{$rows} {$rows ->
            [one] row is
           *[other] rows are
        } skipped, because another pack has one of the serial numbers.",
        Progress { printed: usize, in_printer: usize, unsent: usize } =
            "printed {$printed}, in the printer {$in_printer}, unsent {$unsent}",
    }
}

#[derive(Args)]
pub struct Stream {
    /// The label's file
    label: PathBuf,
    /// A table with a row for each pack, and a column for each such prompt; --encoding and --sheet are about it
    #[arg(long, value_name = "FILE")]
    rows: PathBuf,
    /// The column that gives the values of a prompt, where it has another name
    #[arg(long = "column", value_name = "PROMPT=COLUMN", value_parser = name_and_value)]
    columns: Vec<(String, String)>,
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
    pub fn run(mut self, context: &Context) -> Result<(), Failure> {
        let context = &self.by.sign(context);
        let mut label = label_file::load(&self.label)?;
        let rows = self.read_rows(&label)?;
        let mut ledger = SerialLedger::of(&context.plant, &label, Some(&self.label), &self.rows);
        let standing = ledger.standing(&rows)?;
        for warning in rows.warning.iter().chain(&rows.cautions) {
            warn(warning.clone());
        }
        for warning in &standing.warnings {
            warn(warning.clone());
        }
        let Some(to) = &self.to else {
            if let Some(obstacle) = standing.obstacle {
                warn(obstacle);
            }
            show_usage(ledger.usage(&rows)?);
            return Ok(());
        };
        let (target, saved) = find_printer(to, context)?;
        let profile = saved.map_or_else(|| label.profile.clone(), |saved| saved.profile);
        let mut batch = self.values.batch(&label, Some(&self.label), context.clock.now(), &context.plant)?;
        plant_rules::fill_in(&mut label, &mut batch, &target, context)?;
        place(&self.label, &label, &profile, &batch, Unanswered::IsError, context)?;
        let confirmation = self.clock.confirmation(self.yes);
        let request = &DownloadRequest { confirmation, ..DownloadRequest::new(label, profile, batch, target) };
        stream::Values { rows: &rows, request, fonts: &context.fonts }.check().map_err(|why| about(&self.rows, why))?;

        let result = run_with_progress(request, &rows, &mut ledger, self.ahead, context);
        let mut outcome = outcome_of(result, &request.target, |problems| refusal(&self.label, problems))?;
        outcome.notes.retain(|note| !standing.warnings.contains(note));
        match ledger.usage(&rows) {
            Ok(usage) => show_usage(usage),
            Err(error) => tracing::warn!(?error, "the rows in doubt cannot be listed"),
        }
        report(outcome, &request.target)
    }

    fn read_rows(&mut self, label: &Label) -> Result<Rows, Failure> {
        let is_streamed = |name: &str| label.for_each_product().any(|(prompt, _)| prompt == name);
        if let Some((name, _)) = self.columns.iter().find(|(name, _)| !is_streamed(name)) {
            return Err(StreamWords::NoSuchPrompt { name: name.clone() }.into());
        }
        // The flags are taken away, so that a product table is read as the label says.
        let options = std::mem::take(&mut self.values.reading).options();
        let reading = Reading { options, columns: self.columns.iter().cloned().collect() };
        let table = reading.table(&self.rows, label)?;
        name_sheet(&table);
        Ok(Rows::of(&table, label, &reading)?)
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

fn show_usage(RowUsage { printed, unused, partly_used, in_doubt }: RowUsage) {
    let totals = StreamWords::Usage { printed, in_doubt: in_doubt.len(), unused };
    for row in in_doubt {
        say(StreamWords::InDoubt { row });
    }
    if partly_used > 0 {
        say(StreamWords::PartlyUsed { rows: partly_used });
    }
    say(totals);
}
