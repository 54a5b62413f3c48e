//! `do`: a family's tasks.

use std::num::NonZeroU8;
use std::path::PathBuf;

use clap::Args;

use super::inputs::Values;
use super::outcomes::{failed, needs_attention, outcome_of, plain_refusal};
use super::output::{Failure, named, say, warn};
use super::target::{By, find_printer};
use crate::families;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::message::messages;
use crate::operations::{Confirmation, Context, DownloadRequest, printers, task};
use crate::printer::Model;
use crate::printer::outcome::Verdict;
use crate::store::settings::SavedPrinter;
use crate::store::{FileError, label_file};

messages! {
    enum TaskUsage {
        NoModel { to: String } = "say which printer is at {$to} with --model or --label.",
        OtherModel { to: String, known: String, given: &'static str } =
            "the printer at {$to} is saved with the model {$known}, not {$given}. Leave out --model, or correct it.",
        NoSuchTask { task: String } = "this printer has no task {QUOTE($task)}. Leave it out to list them.",
        NeedsHead { task: String } = "say which head {$task} is for with --head.",
        TakesNoHead { task: String } = "the task {$task} is not for one head. Leave out --head.",
    }
}

#[derive(Args)]
pub struct Do {
    /// The task; without one, this printer's tasks are listed
    task: Option<String>,
    /// An address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name
    #[arg(long, value_name = "PRINTER")]
    to: String,
    /// The printer's model; a saved printer or a label knows its own
    #[arg(long, value_parser = families::model)]
    model: Option<&'static Model>,
    /// The label that the task is about. A profile read from an unsaved printer is saved in it
    #[arg(long)]
    label: Option<PathBuf>,
    /// The head that the task is for, by its place in the wiring, from 1
    #[arg(long, value_name = "N")]
    head: Option<NonZeroU8>,
    #[command(flatten)]
    values: Values,
    /// Confirm what the task changes
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    by: By,
}

impl Do {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let context = &self.by.sign(context);
        let (target, saved) = find_printer(&self.to, context)?;
        let label = self.label.as_deref().map(label_file::load).transpose()?;
        let known = saved.as_ref().map(|saved| &saved.profile).or(label.as_ref().map(|label| &label.profile));
        let Some(profile) = known.cloned().or(self.model.map(Model::profile)) else {
            return Err(Failure::usage(TaskUsage::NoModel { to: self.to }));
        };
        // The saved model has always counted here, and scripts may rely on that.
        if let Some(given) = self.model.filter(|given| saved.is_some() && given.id != profile.model) {
            warn(TaskUsage::OtherModel { to: self.to.clone(), known: profile.model.clone(), given: given.id });
        }
        let family = families::model(&profile.model)?.family;
        let tasks = family.capabilities().tasks;
        let Some(id) = self.task else {
            for task in tasks {
                say(named(task.id, task.title));
            }
            return Ok(());
        };
        let Some(task) = tasks.iter().find(|task| task.id == id) else {
            return Err(Failure::usage(TaskUsage::NoSuchTask { task: id }));
        };
        match (family.needs_head(task), self.head) {
            (true, None) => return Err(Failure::usage(TaskUsage::NeedsHead { task: id })),
            (false, Some(_)) => return Err(Failure::usage(TaskUsage::TakesNoHead { task: id })),
            _ => {}
        }
        let label = label.unwrap_or_default();
        let batch = self.values.batch(&label, self.label.as_deref(), context.clock.now(), &context.plant)?;
        let confirmation = Confirmation::of_everything(self.yes);
        let request = DownloadRequest { confirmation, ..DownloadRequest::new(label, profile, batch, target) };

        let (result, profile_read) = task::run_on_head(task, self.head, &request, context);
        let target = &request.target;
        let outcome = outcome_of(result, target, plain_refusal)?;
        if let Some(profile) = profile_read {
            keep_profile(profile, saved, self.label, context)?;
        }
        for note in &outcome.notes {
            warn(note);
        }
        match outcome.verdict {
            // A line that was to be stopped and could not be reached is still printing.
            Verdict::Failed if task.asks.is_some() && outcome.text.kind::<Fault>().is_some() => {
                Err(needs_attention(target, outcome.text))
            }
            Verdict::Failed => Err(failed(target, outcome.text)),
            Verdict::NeedsAttention => Err(needs_attention(target, outcome.text)),
            Verdict::Verified | Verdict::Accepted | Verdict::Sent => {
                say(named(&target.name, outcome.text));
                Ok(())
            }
        }
    }
}

/// A profile that was read from the printer replaces the one that was in use.
fn keep_profile(
    profile: Profile,
    saved: Option<SavedPrinter>,
    label: Option<PathBuf>,
    context: &Context,
) -> Result<(), Failure> {
    if let Some(saved) = saved {
        let updated = printers::update(context, |settings| {
            if let Some(printer) = settings.printers.iter_mut().find(|printer| printer.name == saved.name) {
                printer.profile = profile;
            }
        })?;
        for note in updated.notes {
            warn(note);
        }
    } else if let Some(path) = label {
        label_file::update(&path, |label| {
            label.profile = profile;
            Ok::<_, FileError>(())
        })?;
    }
    Ok(())
}
