//! `convert`: a label for another printer.

use std::path::PathBuf;

use clap::Args;

use super::inputs::describe;
use super::{Exit, Failure, say, warn};
use crate::analysis::convert::{Conversion, convert, profile_for};
use crate::families;
use crate::label::problem::Severity;
use crate::label::words::count;
use crate::operations::now;
use crate::printer::Model;
use crate::store::label_file;

#[derive(Args)]
pub struct Convert {
    label: PathBuf,
    /// The new printer's model, such as vj1880
    #[arg(long, value_parser = families::model)]
    model: &'static Model,
    /// The print format on the new printer
    #[arg(long, value_name = "F")]
    format: Option<String>,
    /// The remedy for each listed difference in turn, such as 1,2,1
    #[arg(long, value_name = "N,...", value_delimiter = ',', value_parser = clap::value_parser!(u8).range(1..))]
    choose: Vec<u8>,
    /// Take the first remedy wherever none is chosen
    #[arg(long)]
    yes: bool,
    /// The label file to write
    #[arg(short, long, value_name = "LABEL")]
    output: PathBuf,
}

impl Convert {
    pub fn run(self) -> Result<(), Failure> {
        let old = label_file::load(&self.label)?;
        let mut profile = profile_for(&old, self.model);
        profile.format = self.format.unwrap_or(profile.format);
        let choices: Vec<usize> = self.choose.iter().map(|choice| usize::from(choice - 1)).collect();
        let Conversion { label, differences, problems } = convert(&old, &profile, &choices, now())?;
        for (index, difference) in differences.iter().enumerate() {
            let place = difference.field.map(|id| format!("{id}: ")).unwrap_or_default();
            say(format!("difference {}: {place}{}", index + 1, difference.text));
            for (choice, title) in difference.choices.iter().enumerate() {
                let taken = choice == difference.chosen && (self.yes || choices.get(index) == Some(&choice));
                say(format!("  {}. {title}{}", choice + 1, if taken { " (chosen)" } else { "" }));
            }
        }
        problems.iter().for_each(|problem| warn(describe(&self.label, problem)));
        let (title, output) = (self.model.title, self.output.display());
        if let Some(index) =
            (0..choices.len()).find(|n| differences.get(*n).is_none_or(|one| one.chosen != choices[*n]))
        {
            let text = format!("error: --choose: difference {} has no remedy {}.", index + 1, choices[index] + 1);
            return Err(Failure(Exit::Usage, text));
        }
        if problems.iter().any(|problem| problem.severity == Severity::Error) {
            return Err(format!("A {title} cannot print this label until it is edited. Nothing was written.").into());
        }
        let found = count(differences.len(), "difference");
        if differences.len() > choices.len() && !self.yes {
            let how = "Give a remedy's number for each with --choose, or take each first remedy with --yes.";
            return Err(format!("{found} on a {title}. Nothing was written. {how}").into());
        }
        if self.output.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
            label_file::load(&self.output).map_err(|error| format!("{error} It was left as it is."))?;
        }
        label_file::save(&self.output, &label)?;
        say(if differences.is_empty() {
            format!("{output}: means the same on a {title}")
        } else {
            format!("{output}: written for a {title}, with {found}")
        });
        Ok(())
    }
}
