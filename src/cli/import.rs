//! `import` and `stored`: the labels that a printer holds.

use std::path::PathBuf;

use clap::{ArgGroup, Args, Subcommand};

use super::inputs::{ProfileArguments, Values, describe, place};
use super::send::find_printer;
use super::{Exit, Failure, say, warn};
use crate::families;
use crate::job::stored::{self, Deed};
use crate::job::target::Target;
use crate::job::{self, Consent, Order, now};
use crate::label::batch::Batch;
use crate::label::notation::write_line;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::link::wire::Watch;
use crate::printer::Model;
use crate::printer::download::Verdict;
use crate::store::{FileError, Home, capture, label_file};

fn failed(target: &Target, why: &str) -> Failure {
    Failure(Exit::Failed, format!("failed: {}: {why}", target.name))
}

#[derive(Args)]
#[command(group(ArgGroup::new("source").required(true)))]
pub struct Import {
    /// The printer's model
    #[arg(long, value_parser = families::model)]
    model: &'static Model,
    /// Read from an address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name
    #[arg(long, value_name = "PRINTER", group = "source")]
    from: Option<String>,
    /// Read from a file of commands that were sent to a printer, as bytes or as hex
    #[arg(long, value_name = "FILE", group = "source")]
    capture: Option<PathBuf>,
    /// The stored label to read, instead of the one that is printing
    #[arg(long)]
    name: Option<String>,
    #[command(flatten)]
    profile: ProfileArguments,
    /// The label file to write
    #[arg(short, long, value_name = "LABEL")]
    output: PathBuf,
}

impl Import {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let (stated, name) = (self.profile.profile(self.model)?, self.name.as_deref());
        let imported = match (&self.capture, &self.from) {
            (Some(path), _) => {
                stored::from_capture(&capture::load(path)?, &stated, name).map_err(|why| FileError::new(path, why))?
            }
            (None, from) => {
                let (target, saved) = find_printer(from.as_deref().unwrap_or_default(), home)?;
                // One family's queries can be another's message.
                if let Some(saved) = saved.as_ref().filter(|saved| saved.model != self.model.id) {
                    let text = format!("error: {} is saved as a {}. Use that model.", target.name, saved.model);
                    return Err(Failure(Exit::Usage, text));
                }
                let profile = saved.filter(|_| stated == self.model.profile()).unwrap_or(stated);
                stored::read(&target, &profile, name, Watch::default()).map_err(|why| failed(&target, &why))?
            }
        };
        let label = &imported.label;
        label_file::save(&self.output, label)?;
        label.lines.iter().for_each(|line| say(write_line(line, label)));
        imported.gaps.iter().for_each(|gap| warn(format!("warning: {gap}")));
        imported.notes.iter().for_each(|note| warn(format!("note: {note}")));
        let placed = families::place(label, &label.profile, &Batch::starting(now()), Unanswered::IsSampled)?;
        placed.problems.iter().for_each(|problem| warn(describe(&self.output, problem)));
        Ok(())
    }
}

#[derive(Args)]
pub struct Printer {
    /// An address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name
    #[arg(long, value_name = "PRINTER")]
    to: String,
    /// The printer's model; a saved printer or a label knows its own
    #[arg(long, value_parser = families::model)]
    model: Option<&'static Model>,
}

impl Printer {
    fn find(&self, otherwise: Option<&Profile>, home: &Home) -> Result<(Target, Profile), Failure> {
        let (target, saved) = find_printer(&self.to, home)?;
        let known = saved.or(otherwise.cloned()).filter(|known| self.model.is_none_or(|model| model.id == known.model));
        let unknown = || Failure(Exit::Usage, format!("error: say which printer is at {} with --model.", self.to));
        Ok((target, known.or(self.model.map(Model::profile)).ok_or_else(unknown)?))
    }
}

#[derive(Args)]
pub struct Named {
    /// The stored label's name
    name: String,
    #[command(flatten)]
    printer: Printer,
    /// Agree to what follows from it
    #[arg(long)]
    yes: bool,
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
            Self::Select(named) => named.change(Deed::Select, home),
            Self::Delete(named) => named.change(Deed::Delete, home),
            Self::Compare { label: path, printer, values, json } => {
                let label = label_file::load(&path)?;
                let (target, profile) = printer.find(Some(&label.profile), home)?;
                let batch = values.batch(&label, Some(&path), now())?;
                place(&path, &label, &profile, &batch, Unanswered::IsError)?;
                compare(
                    &Order { label, profile, batch, target, consent: Consent::default(), restart_counters: false },
                    json,
                )
            }
        }
    }
}

fn list(printer: &Printer, json: bool, home: &Home) -> Result<(), Failure> {
    let (target, profile) = printer.find(None, home)?;
    let entries = stored::entries(&target, &profile, Watch::default()).map_err(|why| failed(&target, &why))?;
    if json {
        say(serde_json::json!(entries));
    } else {
        entries
            .iter()
            .for_each(|entry| say(format!("{}{}", entry.name, if entry.printing { "  (printing)" } else { "" })));
    }
    warn(format!("note: {}", families::model(&profile.model)?.family.stored().limits));
    Ok(())
}

fn compare(order: &Order, json: bool) -> Result<(), Failure> {
    let found = stored::compare(order, Watch::default(), &now).map_err(|why| failed(&order.target, &why))?;
    if json {
        say(serde_json::json!(found));
    } else {
        found.differences.iter().for_each(say);
        found.notes.iter().for_each(say);
    }
    let answer = format!("{}: {}", order.target.name, found.text);
    if !found.same {
        return Err(Failure(Exit::NeedsAttention, format!("needs attention: {answer}")));
    }
    if !json {
        say(answer);
    }
    Ok(())
}

impl Named {
    fn change(self, deed: Deed, home: &Home) -> Result<(), Failure> {
        let (target, profile) = self.printer.find(None, home)?;
        let change = deed.of(families::model(&profile.model)?.family.stored()).map_err(|why| failed(&target, &why))?;
        if !self.yes {
            warn(change.asks);
            return Err(failed(&target, "Nothing was changed. Add --yes to agree."));
        }
        let ending = stored::change(deed, &target, &profile, &self.name, home, Watch::default());
        ending.notes.iter().for_each(say);
        let headline = job::headline(&ending, &target);
        if ending.verdict.is_success() {
            say(headline);
            return Ok(());
        }
        Err(Failure(if ending.verdict == Verdict::Failed { Exit::Failed } else { Exit::NeedsAttention }, headline))
    }
}
