//! `printers replace`: the library's labels for a printer's successor.

use clap::Args;

use super::output::{Failure, named, say, say_verbatim, warn};
use super::target::By;
use crate::families;
use crate::message::{Message, list_and, messages};
use crate::operations::Context;
use crate::operations::replacement::{self, NewPrinter};
use crate::plant::library;
use crate::printer::Model;

messages! {
    enum ReplaceWords {
        NoLabels = "No label of the library has to be converted for that.",
        NoSuchFormat { model: &'static str, format: String, known: Message } =
            "A {$model} has no print format {QUOTE($format)}. It has {$known}.",
        Same = "It means the same on the new printer.",
        Fix { difference: Message, fix: Message } = "{$difference} Fix: {$fix}",
        Listed { count: usize } = "{$count} {$count ->
            [one] label is
           *[other] labels are
        } affected. Nothing was saved. Add --yes to save the conversions as revisions for review.",
    }
}

#[derive(Args)]
pub struct Replace {
    /// The saved printer that is to be replaced
    name: String,
    /// The new printer's model, such as vj1880
    #[arg(long, value_parser = families::model)]
    model: &'static Model,
    /// The print format on the new printer
    #[arg(long, value_name = "F")]
    format: Option<String>,
    /// Leave this label as it is
    #[arg(long, value_name = "LABEL")]
    except: Vec<String>,
    /// Save the converted labels, with the fixes that are listed
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    by: By,
}

impl Replace {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let formats = self.model.family.formats();
        if let Some(format) = self.format.clone().filter(|wanted| formats.iter().all(|format| format.id != *wanted)) {
            let known = list_and(formats.into_iter().map(|format| format.id));
            return Err(Failure::usage(ReplaceWords::NoSuchFormat { model: self.model.title, format, known }));
        }
        let left_out: Vec<_> = context
            .plant
            .read(|database| self.except.iter().map(|name| Ok(library::named(database, name)?.id)).collect())?;
        let new = NewPrinter { model: self.model.id.to_owned(), format: self.format, ..NewPrinter::default() };
        let mut plan = replacement::plan(context, &self.name, &new)?;
        plan.labels.retain(|label| !left_out.contains(&label.id));
        for label in &plan.labels {
            say(named(&label.name, label.reason));
            let conversion = &label.conversion;
            if conversion.differences.is_empty() && !label.needs_edit() {
                say_verbatim(format_args!("  {}", Message::from(ReplaceWords::Same)));
            }
            for difference in &conversion.differences {
                let (fix, difference) = (difference.choices[difference.chosen].clone(), difference.text.clone());
                say_verbatim(format_args!("  {}", Message::from(ReplaceWords::Fix { difference, fix })));
            }
            for warning in conversion.problems.iter().map(|problem| &problem.text).chain(&label.warnings) {
                warn(named(&label.name, warning));
            }
        }
        match plan.labels.len() {
            0 => say(ReplaceWords::NoLabels),
            _ if self.yes => say(replacement::save(&self.by.sign(context), &plan, &[])?),
            count => say(ReplaceWords::Listed { count }),
        }
        Ok(())
    }
}
