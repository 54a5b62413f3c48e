//! `send`: one label to one printer or several.

use std::path::PathBuf;

use clap::Args;

use super::counts::CountFlags;
use super::inputs::{Values, place, refusal};
use super::outcomes::{crashed, outcome_of, report, sum_up};
use super::output::{Failure, say, warn};
use super::target::{By, ClockFlags, TrafficFile, find_printer, printers_of_line};
use crate::label::Label;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::message::{Message, date_and_distance, messages, text};
use crate::operations::target::Target;
use crate::operations::{self, Context, DownloadRequest, OperationResult, plant_rules, queries};
use crate::store::label_file;
use crate::worker;

messages! {
    enum SendWords {
        NoPrinters = "this label remembers no printers. Add --to PRINTER.",
        NotForPrinter { printer: String } = "That is for {$printer}. Nothing was sent to any printer.",
        BatchDay { day: Message } = "Batch dates are for {$day}. They do not roll over.",
    }
}

#[derive(Args)]
pub struct Send {
    /// The label's file
    label: PathBuf,
    /// An address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name. Repeat it for more.
    /// A saved printer's name or an address; repeat it for more. Without it, the label goes to the printers that it remembers
    #[arg(long, value_name = "PRINTER")]
    to: Vec<String>,
    /// Send it to every saved printer of this production line
    #[arg(long, value_name = "NAME")]
    line: Option<String>,
    #[command(flatten)]
    traffic: TrafficFile,
    #[command(flatten)]
    values: Values,
    /// Confirm all that the download does besides switching the label
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    clock: ClockFlags,
    #[command(flatten)]
    counts: CountFlags,
    #[command(flatten)]
    by: By,
}

struct Destination {
    /// The name or address that it was asked for by.
    asked: String,
    target: Target,
    profile: Profile,
}

impl Send {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let context = self.by.sign(context);
        let label = label_file::load(&self.label)?;
        self.traffic.check()?;
        let destinations = self.destinations(&label, &context)?;
        let now = context.clock.now();
        let batch = self.values.batch(&label, Some(&self.label), now, &context.plant)?;
        let counts = self.counts.choice(&label)?;
        if !counts.set.is_empty() && destinations.len() > 1 {
            warn(text!("Each printer gets the same count, so they will print the same numbers."));
        }
        let mut jobs = Vec::new();
        for Destination { target, profile, .. } in &destinations {
            let (mut label, mut batch) = (label.clone(), batch.clone());
            plant_rules::fill_in(&mut label, &mut batch, target, &context)?;
            // No printer changes unless the label suits them all.
            if let Err(Failure(exit, mut why)) =
                place(&self.label, &label, profile, &batch, Unanswered::IsError, &context)
            {
                if destinations.len() > 1 {
                    why =
                        Message::joined("\n", [why, SendWords::NotForPrinter { printer: target.name.clone() }.into()]);
                }
                return Err(Failure(exit, why));
            }
            let request = DownloadRequest {
                confirmation: self.clock.confirmation(self.yes),
                counts: counts.clone(),
                ..DownloadRequest::new(label, profile.clone(), batch, target.clone())
            };
            jobs.push((target.queue(), request));
        }
        if let Some(day) = jobs.first().and_then(|(_, first)| first.label.production_date(&first.batch)) {
            say(SendWords::BatchDay { day: date_and_distance(day, now.date()) });
        }

        let plant = context.plant.clone();
        let results = worker::at_once(jobs, move |request| operations::download(&request, &context));
        let reported = results.map(|(index, result)| {
            let Destination { asked, target, .. } = &destinations[index];
            let result = result.unwrap_or_else(|crash| OperationResult::Ended(crashed(crash)));
            let outcome = outcome_of(result, target, |problems| refusal(&self.label, problems));
            (asked.as_str(), outcome.and_then(|outcome| report(outcome, target)))
        });
        let result = sum_up(reported, destinations.len());
        // The log may be on a shared drive, which no printer should have to wait for.
        if !label.batch_number_prompts().is_empty() {
            for warning in queries::earlier_batches(&label, &batch, &plant).reuse_warnings {
                warn(warning);
            }
        }
        self.traffic.write(&destinations.into_iter().map(|destination| destination.target).collect::<Vec<_>>());
        result
    }

    fn destinations(&self, label: &Label, context: &Context) -> Result<Vec<Destination>, Failure> {
        let mut names = self.to.clone();
        if self.line.is_some() {
            names.extend(printers_of_line(self.line.as_deref(), context)?.into_iter().map(|printer| printer.name));
        } else if names.is_empty() {
            names.clone_from(&label.printers);
        }
        if names.is_empty() {
            return Err(Failure::usage(SendWords::NoPrinters));
        }
        let mut destinations: Vec<Destination> = Vec::new();
        for asked in names {
            let (target, saved) = find_printer(&asked, context)?;
            if destinations.iter().all(|known| known.target.name != target.name) {
                let profile = saved.map_or_else(|| label.profile.clone(), |saved| saved.profile);
                destinations.push(Destination { asked, target, profile });
            }
        }
        Ok(destinations)
    }
}
