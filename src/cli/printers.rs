//! `printers`: the saved printers.

use clap::Subcommand;

use super::inputs::ProfileArguments;
use super::{Failure, say};
use crate::families;
use crate::link::address::Address;
use crate::printer::Model;
use crate::store::Home;
use crate::store::settings::{SavedPrinter, Settings};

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
    },
    /// Remove a printer from the list
    Forget { name: String },
}

impl Printers {
    pub fn run(self, home: &Home) -> Result<(), Failure> {
        match self {
            Self::List => {
                for SavedPrinter { name, address, profile, .. } in Settings::load(home)?.printers {
                    say(format!("{name}: {} {} at {address}", profile.model, profile.format));
                }
            }
            Self::Save { name, address, model, profile } => {
                let printer = SavedPrinter { name, address, profile: profile.profile(model)?, approved_only: false };
                Settings::update(home, |settings| settings.save_printer(printer))?;
            }
            Self::Forget { name } => {
                Settings::load(home)?.printer(&name)?;
                Settings::update(home, |settings| settings.printers.retain(|printer| printer.name != name))?;
            }
        }
        Ok(())
    }
}
