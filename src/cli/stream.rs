//! `stream`: a value for each product, from the rows of a file.

use std::path::PathBuf;

use clap::Args;

use super::inputs::{Values, place, refusal};
use super::outcomes::{tell, unanswered};
use super::target::{By, ClockFlags, find_printer};
use super::{Failure, say, warn};
use crate::label::resolve::Unanswered;
use crate::link::wire::JobControl;
use crate::operations::rows::{Rows, Standing};
use crate::operations::stream::{self, MOST_AHEAD, Progress, USUAL_AHEAD};
use crate::operations::{Confirmation, DownloadRequest, OperationResult, now};
use crate::store::ledger::SerialLedger;
use crate::store::{Home, label_file};

#[derive(Args)]
pub struct Stream {
    label: PathBuf,
    /// A CSV or XLSX file with a row for each product, and a column for each such question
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
    /// Agree to all that the download and the stream do
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    clock: ClockFlags,
    #[command(flatten)]
    by: By,
}

fn list(Standing { printed, unused, in_doubt }: &Standing) {
    in_doubt.iter().for_each(|row| say(format!("in doubt: {row}")));
    say(format!("This file has {printed} printed, {} in doubt and {unused} unused.", in_doubt.len()));
}

impl Stream {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let label = label_file::load(&self.label)?;
        let (rows, mut ledger) = (Rows::open(&self.rows, &label)?, SerialLedger::open(home, &label.name)?);
        rows.warning.iter().for_each(|warning| warn(format!("warning: {warning}")));
        let Some(to) = &self.to else {
            list(&rows.standing(&ledger));
            return Ok(());
        };
        let (target, profile) = find_printer(to, home)?;
        let (profile, batch) =
            (profile.unwrap_or_else(|| label.profile.clone()), self.values.batch(&label, Some(&self.label), now())?);
        place(&self.label, &label, &profile, &batch, Unanswered::IsError)?;
        let clock = self.clock.choice();
        let confirmation = Confirmation {
            everything: self.yes,
            clock,
            initials: self.by.initials().to_owned(),
            ..Confirmation::default()
        };
        let order = DownloadRequest { label, profile, batch, target, confirmation, restart_counters: false };
        rows.check(&order).map_err(|why| format!("{}: {why}", self.rows.display()))?;
        let mut told = None;
        let progress = &mut |Progress { printed, in_printer, unsent, .. }: &Progress| {
            if told.replace(*printed) != Some(*printed) {
                say(format!("printed {printed}, in the printer {in_printer}, unsent {unsent}"));
            }
        };
        let stream = stream::Stream { order: &order, rows: &rows, ledger: &mut ledger, ahead: self.ahead, progress };
        match stream.run(home, &JobControl::default(), &now) {
            OperationResult::Refused(problems) => Err(refusal(&self.label, &problems)),
            OperationResult::NeedsConfirmation(questions) => Err(unanswered(&questions, &order.target)),
            OperationResult::Ended(outcome) => {
                list(&rows.standing(&ledger));
                tell(Some(outcome), &order.target)
            }
        }
    }
}
