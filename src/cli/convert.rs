//! `convert`: a label for another printer.

use std::path::PathBuf;

use clap::Args;

use super::inputs::describe;
use super::output::{Failure, about, say, say_verbatim, tell};
use crate::analysis::convert::{Conversion, Difference, convert, profile_for};
use crate::families;
use crate::label::problem::Severity;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::printer::Model;
use crate::store::{FileError, label_file};

messages! {
    enum ConvertWords {
        Difference { number: usize, what: Message } = "difference {$number}: {$what}",
        Chosen { fix: Message } = "{$fix} (chosen)",
        NoSuchFix { difference: usize, fix: usize } = "--choose: difference {$difference} has no fix {$fix}.",
        Unprintable { model: &'static str } = "A {$model} cannot print this label until it is edited. Nothing was written.",
        Undecided { count: usize, model: &'static str } = "{$count} {$count ->
            [one] difference
           *[other] differences
        } on a {$model}. Nothing was written. Give a fix's number for each with --choose, or take each first fix \
            with --yes.",
        Occupied { cause: FileError } = "{$cause} It was left as it is.",
        Same { model: &'static str } = "means the same on a {$model}",
        Written { count: usize, model: &'static str } = "written for a {$model}, with {$count} {$count ->
            [one] difference
           *[other] differences
        }",
    }
}

#[derive(Args)]
pub struct Convert {
    /// The label's file
    label: PathBuf,
    /// The new printer's model, such as vj1880
    #[arg(long, value_parser = families::model)]
    model: &'static Model,
    /// The print format on the new printer
    #[arg(long, value_name = "F")]
    format: Option<String>,
    /// The fix for each listed difference in turn, such as 1,2,1
    #[arg(long, value_name = "N,...", value_delimiter = ',', value_parser = clap::value_parser!(u8).range(1..))]
    choose: Vec<u8>,
    /// Take the first fix wherever none is chosen
    #[arg(long)]
    yes: bool,
    /// The label file to write
    #[arg(short, long, value_name = "LABEL")]
    output: PathBuf,
}

impl Convert {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let old = label_file::load(&self.label)?;
        let mut profile = profile_for(&old, self.model);
        profile.format = self.format.clone().unwrap_or(profile.format);
        let choices: Vec<usize> = self.choose.iter().map(|choice| usize::from(choice - 1)).collect();
        let Conversion { label, differences, problems } =
            convert(&old, &profile, &choices, context.clock.now(), &context.fonts)?;
        self.show(&differences, &choices);
        for problem in &problems {
            tell(describe(&self.label, problem));
        }

        for (index, choice) in choices.iter().enumerate() {
            if differences.get(index).is_none_or(|difference| difference.chosen != *choice) {
                return Err(Failure::usage(ConvertWords::NoSuchFix { difference: index + 1, fix: choice + 1 }));
            }
        }
        let (model, count) = (self.model.title, differences.len());
        if problems.iter().any(|problem| problem.severity == Severity::Error) {
            return Err(ConvertWords::Unprintable { model }.into());
        }
        if count > choices.len() && !self.yes {
            return Err(ConvertWords::Undecided { count, model }.into());
        }
        if self.output.metadata().is_ok_and(|file| file.is_file() && file.len() > 0) {
            label_file::load(&self.output).map_err(|cause| ConvertWords::Occupied { cause })?;
        }
        label_file::save(&self.output, &label)?;
        let result = if count == 0 { ConvertWords::Same { model } } else { ConvertWords::Written { count, model } };
        say(about(&self.output, result));
        Ok(())
    }

    fn show(&self, differences: &[Difference], choices: &[usize]) {
        for (index, difference) in differences.iter().enumerate() {
            let place = difference.field.map(Message::from).unwrap_or_default();
            let what = Message::joined(": ", [place, difference.text.clone()]);
            say(ConvertWords::Difference { number: index + 1, what });
            for (choice, mut fix) in difference.choices.iter().cloned().enumerate() {
                if choice == difference.chosen && (self.yes || choices.get(index) == Some(&choice)) {
                    fix = ConvertWords::Chosen { fix }.into();
                }
                say_verbatim(format_args!("  {}. {fix}", choice + 1));
            }
        }
    }
}
