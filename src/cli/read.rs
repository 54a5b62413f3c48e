//! `read`: from the code on a pack to when it was made.

use std::path::PathBuf;

use clap::Args;

use super::check::Days;
use super::inputs::ForPrinter;
use super::{Failure, say, warn};
use crate::analysis::read;
use crate::store::log::read::Log;
use crate::store::{Home, label_file};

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
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        let (period, mut found, mut hints) = (self.days.past()?, 0, String::new());
        for path in &self.labels {
            let label = label_file::load(path)?;
            match read::by_label(&label, &self.printer.profile(&label, home)?, &self.code, period) {
                Ok(stretches) => {
                    found += stretches.len();
                    stretches.iter().for_each(|stretch| say(format!("{}: {}", path.display(), stretch.words())));
                }
                Err(why) => hints += &format!("\n{}: {why}", path.display()),
            }
        }
        let log = Log::read(home);
        log.gaps.iter().for_each(|gap| warn(format!("warning: {gap}")));
        for sighting in read::by_log(&log, &self.code, period) {
            found += 1;
            say(format!("{}: {}", sighting.source, sighting.stretch.words()));
        }
        if found == 0 {
            return Err(format!("Nothing prints {:?} from {} to {}.{hints}", self.code, period.from, period.to).into());
        }
        Ok(())
    }
}
