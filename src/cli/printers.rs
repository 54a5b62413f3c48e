//! `printers`: the saved printers.

use std::path::PathBuf;

use clap::Subcommand;

use super::inputs::ProfileArguments;
use super::target::saved_printers;
use super::{Failure, say};
use crate::families;
use crate::link::address::Address;
use crate::printer::Model;
use crate::store::clock::ClockRule;
use crate::store::settings::{SavedPrinter, Settings};
use crate::store::{Home, label_file};

#[derive(Subcommand)]
pub enum Printers {
    /// List the saved printers
    List,
    /// Save a printer under a name, in place of any of that name
    Save {
        #[arg(value_parser = SavedPrinter::check_name)]
        name: String,
        /// Like tcp://HOST:PORT or serial:PORT?baud=9600
        #[arg(long)]
        address: Address,
        #[arg(long, value_parser = families::model)]
        model: &'static Model,
        #[command(flatten)]
        profile: ProfileArguments,
        /// The production line that it stands at
        #[arg(long, value_name = "NAME")]
        line: Option<String>,
        /// The time that it keeps: local, or a fixed offset like UTC+01:00
        #[arg(long, value_name = "RULE", default_value = "local")]
        clock: ClockRule,
        /// Never poll it, so that a PLC may have its port
        #[arg(long)]
        no_polling: bool,
    },
    /// Let a printer take approved labels only
    ApprovedOnly {
        name: String,
        /// Let it take any label again
        #[arg(long)]
        off: bool,
    },
    /// Remove a printer from the list
    Forget { name: String },
    /// Keep the list in a file that other computers use too; this computer's printers join it
    Share { file: PathBuf },
    /// Go back to a list of this computer's own, which starts as a copy of the shared one
    Unshare,
    /// Write into a label the printers that it goes to; none makes it forget them
    Assign { label: PathBuf, names: Vec<String> },
}

impl Printers {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        match self {
            Self::List => {
                for printer in saved_printers(home)?.printers {
                    let SavedPrinter { name, address, profile, line, clock, .. } = &printer;
                    let more = [
                        (!line.is_empty()).then(|| format!(", line {line:?}")),
                        (*clock != ClockRule::Local).then(|| format!(", clock {clock}")),
                        printer.unpolled.then(|| ", not polled".to_owned()),
                        printer.approved_only.then(|| ", approved labels only".to_owned()),
                    ];
                    let more: String = more.into_iter().flatten().collect();
                    say(format!("{name}: {} {} at {address}{more}", profile.model, profile.format));
                }
            }
            Self::Save { name, address, model, profile, line, clock, no_polling } => {
                let (line, profile) = (line.unwrap_or_default().trim().to_owned(), profile.profile(model)?);
                let printer =
                    SavedPrinter { line, clock, unpolled: no_polling, ..SavedPrinter::new(name, address, profile) };
                Settings::update(home, |settings| settings.save_printer(printer))?;
            }
            Self::Share { file } => Settings::share(home, &file)?.1.iter().for_each(say),
            Self::Unshare => drop(Settings::update(home, |settings| settings.shared_list = None)?),
            Self::Assign { label: path, names } => {
                let (settings, mut label) = (saved_printers(home)?, label_file::load(&path)?);
                names.iter().try_for_each(|name| settings.printer(name).map(drop))?;
                label.printers = names;
                label_file::save(&path, &label)?;
            }
            Self::ApprovedOnly { name, off } => {
                Settings::load(home)?.printer(&name)?;
                Settings::update(home, |settings| settings.set_approved_only(&name, !off))?;
            }
            Self::Forget { name } => {
                Settings::load(home)?.printer(&name)?;
                Settings::update(home, |settings| settings.printers.retain(|printer| printer.name != name))?;
            }
        }
        Ok(())
    }
}
