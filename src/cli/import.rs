//! `import`: a label from a printer, or from captured commands.

use std::path::PathBuf;

use clap::{ArgGroup, Args};

use super::inputs::{ProfileArguments, describe};
use super::outcomes::failed;
use super::target::find_printer;
use super::{Exit, Failure, say, warn};
use crate::families;
use crate::label::batch::Batch;
use crate::label::notation::write_line;
use crate::label::resolve::Unanswered;
use crate::link::wire::JobControl;
use crate::operations::now;
use crate::operations::stored;
use crate::printer::Model;
use crate::store::{FileError, Home, capture, label_file};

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
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let (stated, name) = (self.profile.profile(self.model)?, self.name.as_deref());
        let imported = match (&self.capture, &self.from) {
            (Some(path), _) => {
                stored::from_capture(&capture::load(path)?, &stated, name).map_err(|why| FileError::new(path, why))?
            }
            (None, from) => {
                let (target, saved) = find_printer(from.as_deref().unwrap_or_default(), home)?;
                // One family's queries can be another's message.
                if let Some(saved) = saved.as_ref().filter(|saved| saved.model != self.model.id) {
                    let text = format!("error: {} is saved as a {}. Use that model.", target.name, saved.model);
                    return Err(Failure(Exit::Usage, text));
                }
                let profile = saved.filter(|_| stated == self.model.profile()).unwrap_or(stated);
                stored::read(&target, &profile, name, JobControl::default()).map_err(|why| failed(&target, &why))?
            }
        };
        let label = &imported.label;
        label_file::save(&self.output, label)?;
        label.lines.iter().for_each(|line| say(write_line(line, label)));
        imported.gaps.iter().for_each(|gap| warn(format!("warning: {gap}")));
        imported.notes.iter().for_each(|note| warn(format!("note: {note}")));
        let placed = families::place(label, &label.profile, &Batch::starting(now()), Unanswered::IsSampled)?;
        placed.problems.iter().for_each(|problem| warn(describe(&self.output, problem)));
        Ok(())
    }
}
