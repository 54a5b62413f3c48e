//! `settings`: show, change, save, compare and restore what lives in a printer.

use std::path::PathBuf;

use clap::Args;

use super::inputs::name_and_value;
use super::outcomes::{failed, needs_attention, not_agreed, tell};
use super::target::{By, Printer};
use super::{Failure, say, warn};
use crate::families;
use crate::link::wire::JobControl;
use crate::operations::now;
use crate::operations::settings::{self, Agreed, OperationResult};
use crate::printer::setting::Values;
use crate::store::{Home, printer_settings};

#[derive(Args)]
pub struct Settings {
    #[command(flatten)]
    printer: Printer,
    /// Change a setting
    #[arg(long, value_name = "NAME=VALUE", value_parser = name_and_value, group = "task")]
    set: Vec<(String, String)>,
    /// Save the settings that the printer tells
    #[arg(long, value_name = "FILE", group = "task")]
    save: Option<PathBuf>,
    /// List where the printer differs from a saved file
    #[arg(long, value_name = "FILE", group = "task")]
    compare: Option<PathBuf>,
    /// Set all that differs from a saved file
    #[arg(long, value_name = "FILE", group = "task")]
    restore: Option<PathBuf>,
    /// Answer as one JSON object
    #[arg(long, group = "task")]
    json: bool,
    /// Agree to the changes
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    by: By,
}

impl Settings {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let (target, profile) = self.printer.find(None, home)?;
        let (model, name) = (families::model(&profile.model)?, &target.name);
        let table = model.family.capabilities().settings;
        let mut wanted = Values::new();
        for (key, value) in &self.set {
            let value = table.find(key)?.1.tidy(value)?;
            if wanted.insert(key.clone(), value.clone()).is_some_and(|earlier| earlier != value) {
                return Err(format!("--set {key} is given twice, with different values. Keep one.").into());
            }
        }
        if let Some(path) = self.restore.as_ref().or(self.compare.as_ref()) {
            wanted = printer_settings::load(path, model)?;
        }
        if !self.set.is_empty() || self.restore.is_some() {
            let agreed = if self.yes { Agreed::Everything } else { Agreed::These(Vec::new()) };
            return match settings::change(
                &target,
                &profile,
                &wanted,
                &agreed,
                self.by.audit_log(home),
                JobControl::default(),
            ) {
                OperationResult::Refused(why) => Err(why.into()),
                OperationResult::Ended(outcome, _) => tell(Some(outcome), &target),
                OperationResult::NeedsConfirmation(changes) => {
                    changes.iter().for_each(|change| warn(change.words()));
                    settings::effects(&changes).into_iter().for_each(warn);
                    Err(not_agreed(&target))
                }
            };
        }
        let held = settings::read(&target, &profile, JobControl::default()).map_err(|why| failed(&target, &why))?;
        if let Some(path) = &self.save {
            if held.is_empty() {
                return Err(format!("{name} tells none of its settings, so there is nothing to save.").into());
            }
            printer_settings::save(path, model, name, now(), held)?;
            say(format!("The settings of {name} are saved in {}.", path.display()));
        } else if let Some(path) = &self.compare {
            let changes = settings::compare(table, &held, &wanted)?;
            changes.iter().for_each(|change| say(change.words()));
            if !changes.is_empty() {
                let text = format!("It differs from {}, or does not tell.", path.display());
                return Err(needs_attention(&target, &text));
            }
            say(format!("verified: {name}: It has the settings of {}.", path.display()));
        } else if self.json {
            say(serde_json::json!({ "printer": self.printer.to, "model": model.id, "settings": held }));
        } else {
            for (_, setting) in table.settings() {
                let value = held.get(setting.key).map_or("(not told)", String::as_str);
                say(format!("{} = {value}\n    {}: {}. {}", setting.key, setting.title, setting.range(), setting.help));
            }
        }
        Ok(())
    }
}
