//! `do`: a family's errands.

use std::path::PathBuf;

use clap::Args;

use super::endings::{failed, needs_attention, not_agreed};
use super::inputs::Values;
use super::target::{By, find_printer};
use super::{Exit, Failure, say, warn};
use crate::families;
use crate::job::{self, Consent, Order, now};
use crate::label::Label;
use crate::link::wire::Watch;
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
        let errands = families::model(&profile.model)?.family.facts().errands;
        let Some(task) = self.task else {
            errands.iter().for_each(|errand| say(format!("{}: {}", errand.id, errand.title)));
            return Ok(());
        };
        let errand = errands.iter().find(|errand| errand.id == task);
        let errand =
            errand.ok_or_else(|| usage(format!("this printer has no task {task:?}. Leave it out to list them.")))?;
        if let Some(effect) = errand.asks.filter(|_| !self.yes) {
            warn(effect);
            return Err(not_agreed(&target));
        }
        let label = label.unwrap_or_default();
        let batch = self.values.batch(&label, self.label.as_deref(), now())?;
        let consent = Consent { initials: self.by.initials().to_owned(), ..Consent::default() };
        let order = Order { label, profile, batch, target, consent, restart_counters: false };
        let name = &order.target.name;
        let report = job::errand(errand, &order, home, Watch::default(), now()).map_err(|why| match errand.asks {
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
