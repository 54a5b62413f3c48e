//! `do`: a family's tasks.

use std::path::PathBuf;

use clap::Args;

use super::inputs::Values;
use super::outcomes::{failed, needs_attention, not_agreed};
use super::target::{By, find_printer};
use super::{Exit, Failure, say, warn};
use crate::families;
use crate::label::Label;
use crate::link::wire::JobControl;
use crate::operations::{self, Confirmation, DownloadRequest, now};
use crate::printer::Model;
use crate::store::settings::Settings;
use crate::store::{Home, label_file};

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
    #[command(flatten)]
    values: Values,
    /// Agree to what the task changes
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    by: By,
}

impl Do {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let usage = |text: String| Failure(Exit::Usage, format!("error: {text}"));
        let (target, saved) = find_printer(&self.to, home)?;
        let label = self.label.as_deref().map(label_file::load).transpose()?;
        let profile =
            saved.clone().or(label.as_ref().map(|label| label.profile.clone())).or(self.model.map(Model::profile));
        let profile =
            profile.ok_or_else(|| usage(format!("say which printer is at {} with --model or --label.", self.to)))?;
        let tasks = families::model(&profile.model)?.family.capabilities().tasks;
        let Some(id) = self.task else {
            tasks.iter().for_each(|task| say(format!("{}: {}", task.id, task.title)));
            return Ok(());
        };
        let task = tasks.iter().find(|task| task.id == id);
        let task = task.ok_or_else(|| usage(format!("this printer has no task {id:?}. Leave it out to list them.")))?;
        if let Some(effect) = task.asks.filter(|_| !self.yes) {
            warn(effect);
            return Err(not_agreed(&target));
        }
        let label = label.unwrap_or_default();
        let batch = self.values.batch(&label, self.label.as_deref(), now())?;
        let confirmation = Confirmation { initials: self.by.initials().to_owned(), ..Confirmation::default() };
        let order = DownloadRequest { label, profile, batch, target, confirmation, restart_counters: false };
        let name = &order.target.name;
        let report =
            operations::task(task, &order, home, JobControl::default(), now()).map_err(|why| match task.asks {
                Some(_) => needs_attention(&order.target, &why),
                None => failed(&order.target, &why),
            })?;
        match (report.profile, &self.label) {
            (Some(profile), _) if saved.is_some() => drop(Settings::update(home, |settings| {
                settings
                    .printers
                    .iter_mut()
                    .filter(|printer| printer.name == self.to)
                    .for_each(|printer| printer.profile = profile.clone());
            })?),
            (Some(profile), Some(path)) => label_file::save(path, &Label { profile, ..order.label.clone() })?,
            _ => {}
        }
        if !report.sound {
            return Err(needs_attention(&order.target, &report.text));
        }
        say(format!("{name}: {}", report.text));
        Ok(())
    }
}
