//! The arguments of the subcommands that talk to a printer.

use std::path::PathBuf;

use clap::Args;

use super::{Exit, Failure, warn};
use crate::families;
use crate::label::profile::Profile;
use crate::link::address::Address;
use crate::operations::records::AuditLog;
use crate::operations::target::Target;
use crate::operations::{ClockChoice, now};
use crate::printer::Model;
use crate::store::log::Who;
use crate::store::settings::Settings;
use crate::store::{Home, disk};

pub fn saved_printers(home: &Home) -> Result<Settings, Failure> {
    let settings = Settings::load(home)?;
    settings.warning().into_iter().for_each(|warning| warn(format!("warning: {warning}")));
    Ok(settings)
}

/// A saved printer comes with its profile.
pub fn find_printer(text: &str, home: &Home) -> Result<(Target, Option<Profile>), Failure> {
    if Address::is_meant(text) {
        let address = text.parse().map_err(|why| Failure(Exit::Usage, format!("error: {why}.")))?;
        return Ok((Target::at(address), None));
    }
    let saved = saved_printers(home)?.printer(text)?.clone();
    Ok((Target::saved(&saved), Some(saved.profile)))
}

#[derive(Args)]
pub struct Printer {
    /// An address like tcp://HOST:PORT or serial:PORT?baud=9600, or a saved printer's name
    #[arg(long, value_name = "PRINTER")]
    pub to: String,
    /// The printer's model; a saved printer or a label knows its own
    #[arg(long, value_parser = families::model)]
    model: Option<&'static Model>,
}

impl Printer {
    /// With its saved profile, or else `of_label`, unless another model is named. One family's queries can be
    /// another's message, so the model is never guessed.
    pub fn find(&self, of_label: Option<&Profile>, home: &Home) -> Result<(Target, Profile), Failure> {
        let (target, saved) = find_printer(&self.to, home)?;
        let known = saved.or(of_label.cloned()).filter(|known| self.model.is_none_or(|model| model.id == known.model));
        let unknown = || format!("error: say which printer is at {} with --model, like --model ax350i.", self.to);
        Ok((target, known.or(self.model.map(Model::profile)).ok_or_else(|| Failure(Exit::Usage, unknown()))?))
    }
}

#[derive(Args)]
pub struct By {
    /// Your initials, for the log
    #[arg(long = "by", value_name = "INITIALS", value_parser = Who::check_initials)]
    initials: Option<String>,
}

impl By {
    pub fn initials(&self) -> &str {
        self.initials.as_deref().unwrap_or_default()
    }

    pub fn audit_log<'a>(&'a self, home: &'a Home) -> AuditLog<'a> {
        AuditLog { home, initials: self.initials(), now: now() }
    }
}

#[derive(Args)]
pub struct TrafficFile {
    /// Write all that was sent and received to this file
    #[arg(long, value_name = "FILE")]
    traffic: Option<PathBuf>,
}

impl TrafficFile {
    /// The exit status stays that of the printer's job.
    pub fn write(&self, targets: &[Target]) {
        let Some(path) = &self.traffic else { return };
        let logs: Vec<String> = targets.iter().map(|target| target.traffic.text(&target.name)).collect();
        disk::write(path, logs.join("\n").as_bytes()).unwrap_or_else(|error| warn(format!("warning: {error}")));
    }
}

#[derive(Args)]
pub struct ClockFlags {
    /// Set the printer's clock to this computer's
    #[arg(long, conflicts_with = "keep_clock")]
    set_clock: bool,
    /// Send a live date even though the printer's clock is off
    #[arg(long)]
    keep_clock: bool,
}

impl ClockFlags {
    pub fn choice(&self) -> Option<ClockChoice> {
        self.set_clock.then_some(ClockChoice::Set).or(self.keep_clock.then_some(ClockChoice::Keep))
    }
}
