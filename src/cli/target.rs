//! The arguments of the subcommands that talk to a printer.

use std::path::PathBuf;

use clap::Args;

use super::output::{Failure, warn};
use crate::families;
use crate::label::profile::Profile;
use crate::link::address::Address;
use crate::message::{Message, messages};
use crate::operations::target::Target;
use crate::operations::{ClockChoice, Confirmation, Context};
use crate::plant::lines::Lines;
use crate::plant::printer_list;
use crate::printer::Model;
use crate::store::log::Actor;
use crate::store::output;
use crate::store::settings::{SavedPrinter, Settings};

messages! {
    enum TargetArgumentError {
        BadAddress { why: Message } = "{$why}.",
        NoModel { to: String } = "say which printer is at {$to} with --model, like --model ax350i.",
        NoneSaved = "no printer is saved. See \"dotmark printers list\" and \"dotmark printers save\".",
        NoneOnLine { line: String } = "no printer is saved for the line {QUOTE($line)}. See \"dotmark printers list\" \
            and \"dotmark printers save\".",
    }
}

pub fn saved_printers(context: &Context) -> Result<Settings, Failure> {
    let settings = printer_list::load(&context.plant)?;
    if let Some(warning) = settings.warning.clone() {
        warn(warning);
    }
    Ok(settings)
}

/// Returns all saved printers, or those of one line. It fails where there are none.
pub fn printers_of_line(line: Option<&str>, context: &Context) -> Result<Vec<SavedPrinter>, Failure> {
    let mut printers = saved_printers(context)?.printers;
    if let Some(name) = line {
        // Where the records cannot be read, the line is still found by its name, but not by its former ones.
        let (lines, _) = context.plant.read_or_snapshot(Lines::read).unwrap_or_default();
        let line = lines.named(name);
        printers.retain(|printer| line.is_called(&printer.line));
    }
    match line {
        _ if !printers.is_empty() => Ok(printers),
        Some(line) => Err(TargetArgumentError::NoneOnLine { line: line.to_owned() }.into()),
        None => Err(TargetArgumentError::NoneSaved.into()),
    }
}

/// Finds the printer that a name or an address means. A saved printer is the same one either way.
pub fn find_printer(text: &str, context: &Context) -> Result<(Target, Option<SavedPrinter>), Failure> {
    if !Address::is_meant(text) {
        let saved = saved_printers(context)?.printer(text)?.clone();
        return Ok((Target::saved(&saved), Some(saved)));
    }
    let address = text.parse::<Address>().map_err(|why| Failure::usage(TargetArgumentError::BadAddress { why }))?;
    // An address still works while the list is damaged. Operations then take the printer for approved-only.
    let settings = printer_list::load(&context.plant).unwrap_or_else(|error| {
        warn(error);
        Settings::default()
    });
    Ok(match settings.printer_at(&address)? {
        Some(saved) => (Target::saved_at(saved, address), Some(saved.clone())),
        None => (Target::at(address), None),
    })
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
    /// Returns the printer with its saved profile, or else `of_label`, unless another model is named. One family's
    /// queries can be another's message, so the model is never guessed.
    pub fn find(&self, of_label: Option<&Profile>, context: &Context) -> Result<(Target, Profile), Failure> {
        let (target, saved) = find_printer(&self.to, context)?;
        let known = saved.map(|saved| saved.profile).or(of_label.cloned());
        let known = known.filter(|known| self.model.is_none_or(|model| model.id == known.model));
        match known.or(self.model.map(Model::profile)) {
            Some(profile) => Ok((target, profile)),
            None => Err(Failure::usage(TargetArgumentError::NoModel { to: self.to.clone() })),
        }
    }
}

#[derive(Args)]
pub struct By {
    /// Your initials, for the log
    #[arg(long = "by", value_name = "INITIALS", value_parser = Actor::check_initials)]
    initials: Option<String>,
}

impl By {
    pub fn sign(&self, context: &Context) -> Context {
        context.signed(self.initials.as_deref().unwrap_or_default())
    }
}

#[derive(Args)]
pub struct TrafficFile {
    /// Write all that was sent and received to this file
    #[arg(long, value_name = "FILE")]
    traffic: Option<PathBuf>,
}

impl TrafficFile {
    /// Fails for a file that must not be replaced, while the printer is still as it was.
    pub fn check(&self) -> Result<(), Failure> {
        Ok(self.traffic.as_deref().map_or(Ok(()), output::check)?)
    }

    /// The exit status stays that of the operation.
    pub fn write(&self, targets: &[Target]) {
        let Some(path) = &self.traffic else { return };
        let logs: Vec<String> = targets.iter().map(|target| target.traffic.text(&target.name)).collect();
        if let Err(error) = output::write(path, logs.join("\n").as_bytes()) {
            warn(error);
        }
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
    pub fn confirmation(&self, yes: bool) -> Confirmation {
        let clock = self.set_clock.then_some(ClockChoice::Set).or(self.keep_clock.then_some(ClockChoice::Keep));
        Confirmation { clock, ..Confirmation::of_everything(yes) }
    }
}
