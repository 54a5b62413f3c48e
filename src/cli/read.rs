//! `read`: traces the code on a pack to the time when it was made.

use std::path::PathBuf;

use clap::Args;

use super::inputs::{Days, ForPrinter};
use super::log;
use super::output::{Failure, about, say};
use crate::analysis::read;
use crate::message::{Message, messages};
use crate::operations::Context;
use crate::plant::events::trace::trace;
use crate::store::label_file;

messages! {
    enum TraceResult {
        InRun { id: String } = "That was in run {$id}. For its report: dotmark run report {$id} -o FILE.pdf",
        NotFound { code: String, from: String, to: String } = "Nothing prints {QUOTE($code)} from {$from} to {$to}.",
    }
}

#[derive(Args)]
pub struct Read {
    /// What is on the pack, whole or in part, with ? for a character that cannot be made out
    #[arg(allow_hyphen_values = true)]
    code: String,
    /// Labels that may have printed it, besides those in the download log
    #[arg(value_name = "LABEL")]
    labels: Vec<PathBuf>,
    #[command(flatten)]
    days: Days,
    #[command(flatten)]
    printer: ForPrinter,
}

impl Read {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let period = self.days.past(context)?;
        let (mut is_found, mut hints) = (false, Vec::new());
        for path in &self.labels {
            let label = label_file::load(path)?;
            match read::by_label(&label, &self.printer.profile(&label, context)?, &self.code, period) {
                Ok(stretches) => {
                    for stretch in stretches {
                        is_found = true;
                        say(about(path, stretch.words()));
                    }
                }
                Err(why) => hints.push(about(path, why)),
            }
        }
        let traced = log::query(context, |database| trace(database, &self.code, period, usize::MAX));
        for sighting in traced.until(context.clock.now()).sightings {
            is_found = true;
            say(Message::joined(": ", [sighting.source, sighting.stretch.words()]));
            if let Some(run) = sighting.run {
                say(TraceResult::InRun { id: run.to_string() });
            }
        }
        if is_found {
            return Ok(());
        }
        // Only a log that could be searched shows that nothing printed it.
        context.plant.read(|_| Ok(()))?;
        let nothing =
            TraceResult::NotFound { code: self.code, from: period.from.to_string(), to: period.to.to_string() };
        Err(Message::joined("\n", [nothing.into()].into_iter().chain(hints)).into())
    }
}
