//! `stored`: the labels that a printer holds.

use std::path::PathBuf;

use clap::{Args, Subcommand};

use super::inputs::{Values, place};
use super::outcomes::{failed, needs_attention, not_agreed, tell};
use super::target::{By, Printer};
use super::{Failure, say, warn};
use crate::families;
use crate::label::resolve::Unanswered;
use crate::link::wire::JobControl;
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::{Confirmation, DownloadRequest, now};
use crate::store::{Home, label_file};

#[derive(Args)]
pub struct Named {
    /// The stored label's name
    name: String,
    #[command(flatten)]
    printer: Printer,
    /// Agree to what follows from it
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    by: By,
}

#[derive(Subcommand)]
pub enum Stored {
    /// List the labels that a printer holds
    List {
        #[command(flatten)]
        printer: Printer,
        /// Answer as JSON
        #[arg(long)]
        json: bool,
    },
    /// Make a printer print one of the labels that it holds
    Select(Named),
    /// Delete a label from a printer
    Delete(Named),
    /// Ask whether a printer is printing a label, and show what differs
    Compare {
        label: PathBuf,
        #[command(flatten)]
        printer: Printer,
        #[command(flatten)]
        values: Values,
        /// Answer as JSON
        #[arg(long)]
        json: bool,
    },
}

impl Stored {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        match self {
            Self::List { printer, json } => list(&printer, json, home),
            Self::Select(named) => named.change(StoredLabelAction::Select, home),
            Self::Delete(named) => named.change(StoredLabelAction::Delete, home),
            Self::Compare { label: path, printer, values, json } => {
                let label = label_file::load(&path)?;
                let (target, profile) = printer.find(Some(&label.profile), home)?;
                let batch = values.batch(&label, Some(&path), now())?;
                place(&path, &label, &profile, &batch, Unanswered::IsError)?;
                compare(
                    &DownloadRequest {
                        label,
                        profile,
                        batch,
                        target,
                        confirmation: Confirmation::default(),
                        restart_counters: false,
                    },
                    json,
                )
            }
        }
    }
}

fn list(printer: &Printer, json: bool, home: &Home) -> Result<(), Failure> {
    let (target, profile) = printer.find(None, home)?;
    let entries = stored::entries(&target, &profile, JobControl::default()).map_err(|why| failed(&target, &why))?;
    if json {
        say(serde_json::json!(entries));
    } else {
        entries
            .iter()
            .for_each(|entry| say(format!("{}{}", entry.name, if entry.printing { "  (printing)" } else { "" })));
    }
    warn(format!("note: {}", families::model(&profile.model)?.family.capabilities().stored.limits));
    Ok(())
}

fn compare(order: &DownloadRequest, json: bool) -> Result<(), Failure> {
    let found = stored::compare(order, JobControl::default(), &now).map_err(|why| failed(&order.target, &why))?;
    if json {
        say(serde_json::json!(found));
    } else {
        found.differences.iter().for_each(say);
        found.notes.iter().for_each(say);
    }

    if !found.same {
        return Err(needs_attention(&order.target, &found.text));
    }
    if !json {
        say(format!("{}: {}", order.target.name, found.text));
    }
    Ok(())
}

impl Named {
    fn change(self, action: StoredLabelAction, home: &Home) -> Result<(), Failure> {
        let (target, profile) = self.printer.find(None, home)?;
        let change = action
            .of(families::model(&profile.model)?.family.capabilities().stored)
            .map_err(|why| failed(&target, &why))?;
        if !self.yes {
            warn(change.asks);
            return Err(not_agreed(&target));
        }
        let outcome =
            stored::change(action, &target, &profile, &self.name, self.by.audit_log(home), JobControl::default());
        tell(Some(outcome), &target)
    }
}
