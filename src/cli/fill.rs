//! `fill`: values for a label that was built at the printer.

use clap::Args;

use super::outcomes::{failed, note_alerts, outcome_of, plain_refusal, report};
use super::output::{Failure, say, say_verbatim};
use super::target::{By, Printer};
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::operations::target::Target;
use crate::operations::{Confirmation, Context, fill};
use crate::printer::fill::Filling;

messages! {
    enum FillListing {
        Label { name: String } = "Label: {$name}",
        Field { number: usize, row: usize, room: Message } = "Value {$number}: row {$row}, {$room}",
        Unreadable = "The printer does not tell this label's fields. Name their delimiter with --delimiter.",
    }
}

#[derive(Args)]
pub struct Fill {
    /// A value for each field, in order; without any, the label's fields are listed
    #[arg(value_name = "VALUE")]
    values: Vec<String>,
    #[command(flatten)]
    printer: Printer,
    /// For how many packs the values are, on a printer that uses them up
    #[arg(long, value_name = "N", requires = "values")]
    packs: Option<u32>,
    /// The separator between the values, for a label whose fields cannot be read
    #[arg(long, value_name = "CHARACTER", requires = "values")]
    delimiter: Option<char>,
    /// Send nothing unless the label of this name is printing
    #[arg(long, value_name = "NAME", requires = "values")]
    name: Option<String>,
    /// List the fields as JSON
    #[arg(long, conflicts_with = "values")]
    json: bool,
    /// Confirm what this changes on the printer
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    by: By,
}

impl Fill {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let (target, profile) = self.printer.find(None, context)?;
        fill::filler(&profile)?;
        if self.values.is_empty() {
            return list(&target, &profile, self.json, context);
        }
        let filling = Filling { values: self.values, packs: self.packs, delimiter: self.delimiter, label: self.name };
        let confirmation = Confirmation::of_everything(self.yes);
        let result = fill::run(&filling, &target, &profile, &confirmation, &self.by.sign(context));
        report(outcome_of(result, &target, plain_refusal)?, &target)
    }
}

fn list(target: &Target, profile: &Profile, json: bool, context: &Context) -> Result<(), Failure> {
    let form = fill::read_form(target, profile, context).map_err(|why| failed(target, why))?;
    note_alerts(target);
    if json {
        say_verbatim(serde_json::json!(form));
        return Ok(());
    }
    if let Some(name) = form.label {
        say(FillListing::Label { name });
    }
    if form.fields.is_none() {
        say(FillListing::Unreadable);
    }
    for (place, number) in form.fields.into_iter().flatten().zip(1..) {
        say(FillListing::Field { number, row: place.row, room: place.words() });
    }
    Ok(())
}
