//! `find-baud`, `backup` and `takeover`: the first steps with a printer that is already in use.

use std::path::{Path, PathBuf};

use clap::Args;

use super::commission::Checks;
use super::inputs::{ProfileArguments, describe};
use super::outcomes::{failed, needs_attention, note_alerts};
use super::output::{Failure, about, note, say, say_verbatim, tell, warn};
use super::target::{Printer, TrafficFile};
use crate::families;
use crate::label::batch::Batch;
use crate::label::notation::write_line;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::link::address::Address;
use crate::message::{Message, Text, list_and, messages, text};
use crate::operations::queries::{self, Backup, BackupError, FoundPort, STOP_THE_LINE};
use crate::operations::rights::{self, Right};
use crate::operations::target::Target;
use crate::operations::{Context, printers};
use crate::plant::printer_list;
use crate::store::copies::free_path;
use crate::store::settings::SavedPrinter;

messages! {
    enum TakeoverWords {
        NeedsYes = "Nothing was sent. Once the line is stopped, add --yes.",
        MaySearch = "To search for the baud rate, stop the line and add --find-baud.",
        Address { address: String } = "Its address is {$address}",
        SavedAs { name: String } = "It is saved as {QUOTE($name)}.",
        NameTaken { name: String } = "another printer is saved as {QUOTE($name)}. Choose another name.",
        AlsoAsked { names: Message } = "This printer cannot list all its labels. The names known here are: {$names}.",
        AddNames = "Add any other label with --name, spelt as on the printer's screen.",
        NotRead { what: Message } = "Not in the backup: {$what}",
        Incomplete = "The backup is incomplete. Deal with the cause, and run it again.",
        Step { number: u8, title: Text } = "Step {$number} of 4: {$title}",
        NothingToImport = "No label could be read. Design it anew, or see \"dotmark import --capture\".",
    }
}

#[derive(Args)]
pub struct FindBaud {
    #[command(flatten)]
    printer: Printer,
    /// Confirm that the line is stopped
    #[arg(long)]
    yes: bool,
    /// Give the saved printer the settings that were found
    #[arg(long)]
    save: bool,
    /// Print the result as one JSON object
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    traffic: TrafficFile,
}

impl FindBaud {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        self.traffic.check()?;
        let (target, profile) = self.printer.find(None, context)?;
        if let Some(why) = queries::why_no_search(&target, families::model(&profile.model)?) {
            return Err(failed(&target, why));
        }
        let saved = saved_as(&target, context);
        if self.save && saved.is_none() {
            return Err(Failure::usage(text!("--save needs a saved printer. See \"dotmark printers save\".")));
        }
        tell(STOP_THE_LINE);
        if !self.yes {
            return Err(failed(&target, TakeoverWords::NeedsYes));
        }
        let found = queries::find_port_settings(&target, &profile, context);
        self.traffic.write(std::slice::from_ref(&target));
        let FoundPort { address, settings, text } = found.map_err(|why| failed(&target, why))?;
        if self.json {
            say_verbatim(serde_json::json!({
                "address": address,
                "baud": settings.baud,
                "data": u8::from(settings.data_bits),
                "parity": settings.parity.to_string().to_lowercase(),
                "stop": u8::from(settings.stop_bits),
            }));
        } else {
            say(text);
            say(TakeoverWords::Address { address: address.to_string() });
        }
        match saved.filter(|_| self.save) {
            Some(saved) => save(SavedPrinter { address, ..saved }, context),
            None => Ok(()),
        }
    }
}

fn saved_as(target: &Target, context: &Context) -> Option<SavedPrinter> {
    printer_list::load(&context.plant).ok()?.printers.into_iter().find(|saved| Some(saved.id()) == target.id())
}

fn save(printer: SavedPrinter, context: &Context) -> Result<(), Failure> {
    let name = printer.name.clone();
    for text in printers::update(context, |settings| settings.save_printer(printer))?.notes {
        warn(text);
    }
    note(TakeoverWords::SavedAs { name });
    Ok(())
}

#[derive(Args)]
struct Contents {
    /// The folder for the backup; no file in it is replaced
    #[arg(short, long, value_name = "FOLDER")]
    output: PathBuf,
    /// A label to read, on a printer that cannot list it. It can be given several times
    #[arg(long = "name", value_name = "NAME")]
    names: Vec<String>,
    #[command(flatten)]
    profile: ProfileArguments,
}

/// A profile that is stated counts before a saved printer's. An Ax does not tell its print format.
fn profile_for(stated: ProfileArguments, known: Profile, context: &Context) -> Result<Profile, Failure> {
    let model = families::model(&known.model)?;
    let stated = stated.profile(model, context)?;
    Ok(if stated == model.profile() { known } else { stated })
}

fn back_up(
    target: &Target,
    profile: &Profile,
    mut names: Vec<String>,
    folder: &Path,
    context: &Context,
) -> Result<Backup, Failure> {
    let store = families::model(&profile.model)?.family.capabilities().stored;
    if store.reads_by_name() && !store.lists_all {
        let known = queries::known_names(target, context);
        if !known.is_empty() {
            note(TakeoverWords::AlsoAsked { names: list_and(known.iter().cloned()) });
        }
        note(TakeoverWords::AddNames);
        names.extend(known);
    }
    let backup = queries::back_up(target, profile, &names, folder, context).map_err(|error| match error {
        BackupError::Printer(why) => failed(target, why),
        BackupError::File(error) => error.into(),
    })?;
    note_alerts(target);
    Ok(backup)
}

fn show(backup: &Backup) {
    for label in &backup.labels {
        say(about(&label.file.label_path(), label.title()));
    }
    for what in &backup.unread {
        say(TakeoverWords::NotRead { what: what.clone() });
    }
    say(backup.summary());
}

fn check_complete(backup: &Backup, target: &Target) -> Result<(), Failure> {
    if backup.is_complete { Ok(()) } else { Err(needs_attention(target, TakeoverWords::Incomplete)) }
}

#[derive(Args)]
pub struct BackUp {
    #[command(flatten)]
    printer: Printer,
    #[command(flatten)]
    contents: Contents,
    /// Print the result as one JSON object
    #[arg(long)]
    json: bool,
}

impl BackUp {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let Contents { output, names, profile } = self.contents;
        let (target, known) = self.printer.find(None, context)?;
        let backup = back_up(&target, &profile_for(profile, known, context)?, names, &output, context)?;
        if !self.json {
            show(&backup);
            return check_complete(&backup, &target);
        }
        let mut labels = Vec::new();
        for label in &backup.labels {
            labels.push(serde_json::json!({
                "name": label.file.copy.name,
                "printing": label.is_printing,
                "label": label.file.label_path().display().to_string(),
                "copy": label.file.path.display().to_string(),
                "gaps": label.imported.gaps,
            }));
        }
        say_verbatim(serde_json::json!({
            "folder": backup.folder.display().to_string(),
            "labels": labels,
            "settings": backup.settings,
            "settings_file": backup.settings_file.as_ref().map(|path| path.display().to_string()),
            "not_read": backup.unread,
            "complete": backup.is_complete,
        }));
        check_complete(&backup, &target)
    }
}

#[derive(Args)]
pub struct Takeover {
    #[command(flatten)]
    printer: Printer,
    #[command(flatten)]
    contents: Contents,
    /// First search for the serial port's baud rate and framing; the line must be stopped
    #[arg(long)]
    find_baud: bool,
    /// Save the printer under this name
    #[arg(long, value_name = "NAME", value_parser = SavedPrinter::check_name)]
    save_as: Option<String>,
    /// Download the test labels too, in place of the label that is printing
    #[arg(long)]
    yes: bool,
    /// Set the printer's clock with the test labels
    #[arg(long, requires = "yes")]
    set_clock: bool,
}

impl Takeover {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        // Its steps would each refuse, but only after the earlier ones had been done.
        if self.yes || self.save_as.is_some() {
            rights::require(context, Right::ManagePrinters)?;
        }
        let Contents { output, names, profile } = self.contents;
        let (mut target, known) = self.printer.find(None, context)?;
        let profile = profile_for(profile, known, context)?;
        let saved = saved_as(&target, context);
        if let Some(name) = self.save_as.clone()
            && saved.as_ref().is_none_or(|saved| saved.name != name)
            && printer_list::load(&context.plant)?.named(&name).is_some()
        {
            return Err(Failure::usage(TakeoverWords::NameTaken { name }));
        }

        say(TakeoverWords::Step { number: 1, title: text!("Connect") });
        if let Some(address) = connect(&target, &profile, self.find_baud, context)? {
            target = saved.as_ref().map_or(Target::at(address.clone()), |saved| Target::saved_at(saved, address));
        }
        if let (Some(name), Some(address)) = (self.save_as, target.address().cloned()) {
            let plain = SavedPrinter::new(name.clone(), address.clone(), profile.clone());
            let printer = SavedPrinter { name, address, profile: profile.clone(), ..saved.unwrap_or(plain) };
            target = Target::saved(&printer);
            save(printer, context)?;
        }

        say(TakeoverWords::Step { number: 2, title: text!("Back up") });
        let backup = back_up(&target, &profile, names, &output, context)?;
        show(&backup);
        // Test labels must not replace what has not been saved.
        check_complete(&backup, &target)?;

        say(TakeoverWords::Step { number: 3, title: text!("Import") });
        show_imports(&backup, context)?;

        say(TakeoverWords::Step { number: 4, title: text!("Commission") });
        let is_taken = |path: &Path| path.with_extension("txt").exists();
        let output = free_path(&backup.folder, "commissioning", is_taken).with_extension("txt");
        Checks { yes: self.yes, set_clock: self.set_clock, output }.run(&target, &profile, context)
    }
}

/// Returns the address that a search has found.
fn connect(target: &Target, profile: &Profile, search: bool, context: &Context) -> Result<Option<Address>, Failure> {
    if search {
        tell(STOP_THE_LINE);
        let found = queries::find_port_settings(target, profile, context).map_err(|why| failed(target, why))?;
        say(found.text);
        say(TakeoverWords::Address { address: found.address.to_string() });
        return Ok(Some(found.address));
    }
    let model = families::model(&profile.model)?;
    match queries::status(target, profile, context) {
        Ok(_) if queries::probe_of(model).is_err() => say(text!("The port is open. This printer never answers.")),
        Ok(status) => {
            say(text!("The printer answers."));
            for alert in status.alerts {
                warn(alert);
            }
        }
        Err(why) if queries::why_no_search(target, model).is_none() => {
            return Err(failed(target, why.then(TakeoverWords::MaySearch)));
        }
        Err(why) => return Err(failed(target, why)),
    }
    Ok(None)
}

/// Shows each label as `import` does.
fn show_imports(backup: &Backup, context: &Context) -> Result<(), Failure> {
    if backup.labels.is_empty() {
        say(TakeoverWords::NothingToImport);
    }
    let batch = Batch::starting(context.clock.now());
    for saved in &backup.labels {
        let (path, label) = (saved.file.label_path(), &saved.imported.label);
        say_verbatim(path.display());
        for row in &label.lines {
            say_verbatim(format_args!("    {}", write_line(row, label)));
        }
        for gap in &saved.imported.gaps {
            warn(gap);
        }
        for text in &saved.imported.notes {
            note(text);
        }
        let placed = families::place(label, &label.profile, &batch, Unanswered::IsSampled, &context.fonts)?;
        for problem in placed.problems.iter() {
            tell(describe(&path, problem));
        }
    }
    Ok(())
}
