//! `stored`: the labels that a printer holds.

use std::path::{Path, PathBuf};

use clap::{Args, Subcommand};
use jiff::civil::DateTime;

use super::inputs::{Values, place_as_sent};
use super::outcomes::{failed, needs_attention, note_alerts, outcome_of, plain_refusal, report};
use super::output::{Failure, named, note, say, say_verbatim};
use super::target::{By, Printer, find_printer};
use crate::families;
use crate::label::resolve::Unanswered;
use crate::message::messages;
use crate::operations::stored::{self, StoredLabelAction};
use crate::operations::target::Target;
use crate::operations::{self, Confirmation, Context, queries};
use crate::store::copies::CopyFile;
use crate::store::label_file;

messages! {
    enum StoredWords {
        Printing { name: String } = "{$name}  (printing)",
        Copy { name: String, when: DateTime, path: PathBuf } = "{$name}, kept on {$when}: {$path}",
        NoCopies { printer: String } = "No copy of a label has been kept from {$printer}.",
        NoSuchCopy { name: String } = "{QUOTE($name)} is neither a file nor a label that was kept from this printer. \
            See \"dotmark stored copies\".",
    }
}

#[derive(Args)]
pub struct StoredLabelArguments {
    /// The stored label's name
    name: String,
    #[command(flatten)]
    printer: Printer,
    /// Confirm what this changes on the printer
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
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
    },
    /// Make a printer print one of the labels that it holds
    Select(StoredLabelArguments),
    /// Delete a label from a printer
    Delete(StoredLabelArguments),
    /// List the copies that downloads have kept of a printer's own labels, newest first
    Copies {
        #[command(flatten)]
        printer: Printer,
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
    },
    /// Put a kept or backed-up label back exactly as it was, and print it
    PutBack {
        /// The copy's file, or a label's name for its newest kept copy
        #[arg(value_name = "FILE|NAME")]
        copy: String,
        #[command(flatten)]
        printer: Printer,
        /// Confirm what this changes on the printer
        #[arg(long)]
        yes: bool,
        #[command(flatten)]
        by: By,
    },
    /// Ask whether a printer is printing a label, and show what differs
    Compare {
        /// The label's file
        label: PathBuf,
        #[command(flatten)]
        printer: Printer,
        #[command(flatten)]
        values: Values,
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
    },
}

impl Stored {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::List { printer, json } => list(&printer, json, context),
            Self::Select(named) => named.change(StoredLabelAction::Select, context),
            Self::Delete(named) => named.change(StoredLabelAction::Delete, context),
            Self::Copies { printer, json } => copies(&printer, json, context),
            Self::PutBack { copy, printer, yes, by } => put_back(&copy, &printer, yes, &by.sign(context)),
            Self::Compare { label, printer, values, json } => compare(&label, &printer, values, json, context),
        }
    }
}

fn list(printer: &Printer, json: bool, context: &Context) -> Result<(), Failure> {
    let (target, profile) = printer.find(None, context)?;
    let entries = queries::stored_labels(&target, &profile, context).map_err(|why| failed(&target, why))?;
    note_alerts(&target);
    if json {
        say_verbatim(serde_json::json!(entries));
    } else {
        for entry in entries {
            if entry.printing {
                say(StoredWords::Printing { name: entry.name });
            } else {
                say_verbatim(entry.name);
            }
        }
    }
    note(families::model(&profile.model)?.family.capabilities().stored.limits);
    Ok(())
}

fn kept(target: &Target, context: &Context) -> Vec<CopyFile> {
    target.id().map(|id| CopyFile::kept_for(&context.home, id)).unwrap_or_default()
}

fn copies(printer: &Printer, json: bool, context: &Context) -> Result<(), Failure> {
    let (target, _) = find_printer(&printer.to, context)?;
    let files = kept(&target, context);
    if json {
        let entry = |file: &CopyFile| {
            serde_json::json!({
                "name": file.copy.name,
                "when": file.origin.when,
                "label": file.label_path().display().to_string(),
                "copy": file.path.display().to_string(),
                "can_be_put_back": file.copy.can_be_put_back(),
            })
        };
        say_verbatim(serde_json::Value::from_iter(files.iter().map(entry)));
        return Ok(());
    }
    if files.is_empty() {
        note(StoredWords::NoCopies { printer: target.name });
    }
    for file in files {
        say(StoredWords::Copy { path: file.label_path(), name: file.copy.name, when: file.origin.when });
    }
    Ok(())
}

fn put_back(copy: &str, printer: &Printer, yes: bool, context: &Context) -> Result<(), Failure> {
    let (target, _) = find_printer(&printer.to, context)?;
    let file = match kept(&target, context).into_iter().find(|file| file.copy.name == copy) {
        Some(file) => file,
        None if Path::new(copy).exists() => CopyFile::load(Path::new(copy))?,
        None => return Err(StoredWords::NoSuchCopy { name: copy.to_owned() }.into()),
    };
    // A copy knows its model, as a label does.
    let (target, profile) = printer.find(Some(&families::model(&file.origin.model)?.profile()), context)?;
    let result = operations::restore(&file, &target, &profile, &Confirmation::of_everything(yes), context);
    report(outcome_of(result, &target, plain_refusal)?, &target)
}

fn compare(path: &Path, printer: &Printer, values: Values, json: bool, context: &Context) -> Result<(), Failure> {
    let label = label_file::load(path)?;
    let (target, profile) = printer.find(Some(&label.profile), context)?;
    let batch = values.batch(&label, Some(path), context.clock.now(), &context.plant)?;
    place_as_sent(path, &label, &profile, &batch, Unanswered::IsError, context)?;
    let found = queries::compare(&label, &profile, &batch, &target, context).map_err(|why| failed(&target, why))?;
    if json {
        say_verbatim(serde_json::json!(found));
    } else {
        for difference in &found.differences {
            say_verbatim(difference);
        }
        for note in &found.notes {
            say(note);
        }
    }
    if !found.same {
        return Err(needs_attention(&target, found.text));
    }
    if !json {
        say(named(&target.name, found.text));
    }
    Ok(())
}

impl StoredLabelArguments {
    fn change(self, action: StoredLabelAction, context: &Context) -> Result<(), Failure> {
        let (target, profile) = self.printer.find(None, context)?;
        let confirmation = Confirmation::of_everything(self.yes);
        let result = stored::change(action, &target, &profile, &self.name, &confirmation, &self.by.sign(context));
        report(outcome_of(result, &target, plain_refusal)?, &target)
    }
}
