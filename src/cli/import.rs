//! `import`: a label from a printer, or from captured commands.

use std::path::PathBuf;

use clap::{ArgGroup, Args};

use super::inputs::{ProfileArguments, describe};
use super::outcomes::{failed, note_alerts};
use super::output::{Failure, about, note, say_verbatim, tell, warn};
use super::target::find_printer;
use crate::families;
use crate::label::batch::Batch;
use crate::label::notation::write_line;
use crate::label::resolve::Unanswered;
use crate::message::messages;
use crate::operations::{Context, queries};
use crate::printer::Model;
use crate::printer::import::Imported;
use crate::store::{capture, label_file};

messages! {
    enum ImportedCount {
        Stands { name: String, count: String, flag: String } = "Counter {QUOTE($name)} stands at {$count}, which is not \
            part of the label. To go on from there, send it with --count {$flag}, or to the same \
            printer with --resume-counters",
    }

    enum ImportUsage {
        OtherModel { printer: String, model: String } = "{$printer} is saved as a {$model}. Use that model.",
    }
}

#[derive(Args)]
#[command(group(ArgGroup::new("source").required(true)))]
pub struct Import {
    /// The printer's model
    #[arg(long, value_parser = families::model)]
    model: &'static Model,
    /// Read from an address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name
    #[arg(long, value_name = "PRINTER", group = "source")]
    from: Option<String>,
    /// Read from a file of commands that were sent to a printer, as bytes or as hex
    #[arg(long, value_name = "FILE", group = "source")]
    capture: Option<PathBuf>,
    /// The stored label to read, instead of the one that is printing
    #[arg(long)]
    name: Option<String>,
    #[command(flatten)]
    profile: ProfileArguments,
    /// The label file to write
    #[arg(short, long, value_name = "LABEL")]
    output: PathBuf,
}

impl Import {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let stated = self.profile.profile(self.model, context)?;
        let name = self.name.as_deref();
        let Imported { label, gaps, notes, counts } = if let Some(path) = &self.capture {
            queries::from_capture(&capture::load(path)?, &stated, name, &context.fonts)
                .map_err(|why| about(path, why))?
        } else {
            let (target, saved) = find_printer(self.from.as_deref().unwrap_or_default(), context)?;
            let saved = saved.map(|saved| saved.profile);
            // One family's queries can be another's message.
            if let Some(saved) = saved.as_ref().filter(|saved| saved.model != self.model.id) {
                return Err(Failure::usage(ImportUsage::OtherModel {
                    printer: target.name,
                    model: saved.model.clone(),
                }));
            }
            let profile = saved.filter(|_| stated == self.model.profile()).unwrap_or(stated);
            let imported = queries::stored_label(&target, &profile, name, context);
            note_alerts(&target);
            imported.map_err(|why| failed(&target, why))?
        };
        label_file::save(&self.output, &label)?;
        for row in &label.lines {
            say_verbatim(write_line(row, &label));
        }
        for gap in gaps {
            warn(gap);
        }
        for text in notes {
            note(text);
        }
        for (name, count) in counts {
            let Some(count) = count else { continue };
            let flag = if label.counters.len() == 1 { count.clone() } else { format!("\"{name}={count}\"") };
            note(ImportedCount::Stands { name, count, flag });
        }
        let batch = Batch::starting(context.clock.now());
        let placed = families::place(&label, &label.profile, &batch, Unanswered::IsSampled, &context.fonts)?;
        for problem in placed.problems.iter() {
            tell(describe(&self.output, problem));
        }
        Ok(())
    }
}
