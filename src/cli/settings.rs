//! `settings`: show, change, save, compare and restore what lives in a printer.

use std::path::{Path, PathBuf};

use clap::Args;

use super::inputs::{ArgumentError, name_and_value};
use super::outcomes::{failed, needs_attention, note_alerts, outcome_of, plain_refusal, report};
use super::output::{Failure, say, say_verbatim};
use super::target::{By, Printer};
use crate::families;
use crate::message::{Message, Text, messages, text};
use crate::operations::target::Target;
use crate::operations::{Confirmation, Context, queries, settings};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::setting::{Table, Values};
use crate::store::printer_settings;

messages! {
    enum SettingsWords {
        NothingToSave { printer: String } = "{$printer} tells none of its settings, so there is nothing to save.",
        Saved { printer: String, path: PathBuf } = "The settings of {$printer} are saved in {$path}.",
        Differs { path: PathBuf } = "It differs from {$path}, or does not tell.",
        Same { path: PathBuf } = "It has the settings of {$path}.",
        Explained { title: Text, range: Message, help: Text } = "{$title}: {$range}. {$help}",
    }
}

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
    /// Print the result as one JSON object
    #[arg(long, group = "task")]
    json: bool,
    /// Confirm the changes
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    by: By,
}

impl Settings {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let context = &self.by.sign(context);
        let (target, profile) = self.printer.find(None, context)?;
        let model = families::model(&profile.model)?;
        let table = model.family.capabilities().settings;
        let wanted = match self.restore.as_ref().or(self.compare.as_ref()) {
            Some(path) => printer_settings::load(path, model)?,
            None => self.typed_values(table)?,
        };
        if !self.set.is_empty() || self.restore.is_some() {
            let confirmation = Confirmation::of_everything(self.yes);
            let (result, _) = settings::change(&target, &profile, &wanted, &confirmation, context);
            return report(outcome_of(result, &target, plain_refusal)?, &target);
        }

        let held = queries::settings(&target, &profile, context).map_err(|why| failed(&target, why))?;
        note_alerts(&target);
        if let Some(path) = self.save {
            if held.is_empty() {
                return Err(SettingsWords::NothingToSave { printer: target.name }.into());
            }
            printer_settings::save(&path, model, &target.name, context.clock.now(), held)?;
            say(SettingsWords::Saved { printer: target.name, path });
        } else if let Some(path) = &self.compare {
            compare(table, &held, &wanted, path, &target)?;
        } else if self.json {
            say_verbatim(serde_json::json!({ "printer": self.printer.to, "model": model.id, "settings": held }));
        } else {
            show(table, &held);
        }
        Ok(())
    }

    fn typed_values(&self, table: &Table) -> Result<Values, Failure> {
        let mut wanted = Values::new();
        for (key, value) in &self.set {
            let value = table.find(key)?.1.tidy(value)?;
            if wanted.insert(key.clone(), value.clone()).is_some_and(|earlier| earlier != value) {
                return Err(ArgumentError::GivenTwice { name: key.clone() }.into());
            }
        }
        Ok(wanted)
    }
}

fn compare(table: &Table, held: &Values, saved: &Values, path: &Path, target: &Target) -> Result<(), Failure> {
    let (changes, path) = (settings::compare(table, held, saved)?, path.to_owned());
    for change in &changes {
        say(change.words());
    }
    if !changes.is_empty() {
        return Err(needs_attention(target, SettingsWords::Differs { path }));
    }
    report(Outcome::new(Verdict::Verified, SettingsWords::Same { path }), target)
}

fn show(table: &Table, held: &Values) {
    for (_, setting) in table.settings() {
        let value = held.get(setting.key).map_or_else(|| text!("(not told)").to_string(), String::clone);
        say_verbatim(format_args!("{} = {value}", setting.key));
        let explained = SettingsWords::Explained { title: setting.title, range: setting.range(), help: setting.help };
        say_verbatim(format_args!("    {explained}"));
    }
}
