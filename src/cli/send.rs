//! `send`: one label to one printer or several.

use std::path::PathBuf;

use clap::Args;

use super::inputs::{Values, place, refusal};
use super::outcomes::{sum_up, tell, unanswered};
use super::target::{By, ClockFlags, TrafficFile, find_printer};
use super::{Exit, Failure, say};
use crate::label::Label;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words;
use crate::link::wire::JobControl;
use crate::operations::target::Target;
use crate::operations::{self, Confirmation, DownloadRequest, OperationResult, many, now};
use crate::store::{Home, label_file};

#[derive(Args)]
pub struct Send {
    label: PathBuf,
    /// An address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name. Repeat it for more.
    /// Without it, the label goes to the printers that it remembers
    #[arg(long, value_name = "PRINTER")]
    to: Vec<String>,
    /// Send it to every saved printer of this production line
    #[arg(long, value_name = "NAME")]
    line: Option<String>,
    #[command(flatten)]
    traffic: TrafficFile,
    #[command(flatten)]
    values: Values,
    /// Agree to all that the download does besides switching the label
    #[arg(long)]
    yes: bool,
    #[command(flatten)]
    clock: ClockFlags,
    /// Start the counters again, even where this label is printing
    #[arg(long)]
    restart_counters: bool,
    #[command(flatten)]
    by: By,
}

type Printer = (Target, Profile);

impl Send {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let label = label_file::load(&self.label)?;
        let (names, printers) = self.printers(&label, home)?;
        let batch = self.values.batch(&label, Some(&self.label), now())?;
        // No printer changes unless the label suits them all.
        for (target, profile) in &printers {
            place(&self.label, &label, profile, &batch, Unanswered::IsError).map_err(|Failure(exit, why)| {
                let which = (printers.len() > 1)
                    .then(|| format!("\nThat is for {}. Nothing was sent to any printer.", target.name));
                Failure(exit, why + &which.unwrap_or_default())
            })?;
        }
        if let Some(day) = label.production_date(&batch) {
            say(format!("Batch dates are for {}. They do not roll over.", words::date_and_distance(day, now().date())));
        }
        let clock = self.clock.choice();
        let confirmation = Confirmation {
            everything: self.yes,
            clock,
            initials: self.by.initials().to_owned(),
            ..Confirmation::default()
        };
        let targets: Vec<Target> = printers.iter().map(|printer| printer.0.clone()).collect();
        let order = |(target, profile): (Target, Profile)| {
            let (label, batch, confirmation) = (label.clone(), batch.clone(), confirmation.clone());
            (
                target.port(),
                DownloadRequest {
                    label,
                    profile,
                    batch,
                    target,
                    confirmation,
                    restart_counters: self.restart_counters,
                },
            )
        };
        let (orders, home) = (printers.into_iter().map(order).collect(), home.clone());
        let ended =
            many::at_once(orders, move |order| operations::download(&order, &home, JobControl::default(), &now));
        let tell = |(index, result): (usize, Option<OperationResult>)| {
            let told = match result {
                Some(OperationResult::Refused(problems)) => Err(refusal(&self.label, &problems)),
                Some(OperationResult::NeedsConfirmation(questions)) => Err(unanswered(&questions, &targets[index])),
                Some(OperationResult::Ended(outcome)) => tell(Some(outcome), &targets[index]),
                None => tell(None, &targets[index]),
            };
            (names[index].as_str(), told)
        };
        let result = sum_up(ended.map(tell), targets.len());
        self.traffic.write(&targets);
        result
    }

    /// Each printer once, with the name that it was asked for by.
    fn printers(&self, label: &Label, home: &Home) -> Result<(Vec<String>, Vec<Printer>), Failure> {
        let mut asked = self.to.clone();
        if self.line.is_some() {
            asked.extend(super::plant::of_line(self.line.as_deref(), home)?.into_iter().map(|printer| printer.name));
        } else if asked.is_empty() {
            asked.clone_from(&label.printers);
        }
        if asked.is_empty() {
            return Err(Failure(Exit::Usage, "error: this label remembers no printers. Add --to PRINTER.".to_owned()));
        }
        let (mut names, mut printers) = (Vec::new(), Vec::new());
        for name in asked {
            if !names.contains(&name) {
                let (target, profile) = find_printer(&name, home)?;
                printers.push((target, profile.unwrap_or_else(|| label.profile.clone())));
                names.push(name);
            }
        }
        Ok((names, printers))
    }
}
