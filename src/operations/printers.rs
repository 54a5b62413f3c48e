//! Changes the list of saved printers, and logs what changed.

use std::path::{Path, PathBuf};

use super::context::Context;
use super::records;
use super::rights::{self, Right};
use super::target::Target;
use crate::analysis::changes::profile_changes;
use crate::message::{Message, messages, text};
use crate::plant::{PlantError, Transaction, printer_list};
use crate::store::log::{Event, LoggedPrinter, OperationKind, Wording};
use crate::store::settings::{SavedPrinter, Settings};

messages! {
    enum PrinterListChange {
        Added { name: String, model: String, address: String } =
            "{QUOTE($name)} was saved, with the model {$model} at {$address}.",
        Removed { name: String } = "{QUOTE($name)} was removed from the list.",
        Renamed { old: String, new: String } = "{QUOTE($old)} was renamed to {QUOTE($new)}.",
        ApprovedOnlyOn { name: String } = "{QUOTE($name)} now takes approved labels only.",
        ApprovedOnlyOff { name: String } = "{QUOTE($name)} now takes any label: \"approved labels only\" was turned off.",
        Changed { name: String, changes: Message } = "{QUOTE($name)} was changed: {$changes}.",
        Detail { what: Message, old: Message, new: Message } = "{$what} from {$old} to {$new}",
        Shared { path: PathBuf } = "The list of printers is now shared in {$path}.",
        Unshared = "The list of printers is now kept on this computer only.",
    }
}

/// The settings after a change.
pub struct Updated {
    pub settings: Settings,
    /// What else the user should know.
    pub notes: Vec<Message>,
}

pub fn update(context: &Context, edit: impl FnOnce(&mut Settings)) -> Result<Updated, PlantError> {
    try_update(context, |settings| {
        edit(settings);
        Ok(())
    })
}

/// Nothing is saved if `edit` fails.
pub fn try_update(
    context: &Context,
    edit: impl FnOnce(&mut Settings) -> Result<(), PlantError>,
) -> Result<Updated, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::ManagePrinters)?;
    let edit = |settings: &mut Settings| -> Result<(), PlantError> {
        let before = settings.printers.clone();
        edit(settings)?;
        keep_line_spelling(&before, settings);
        Ok(())
    };
    let settings = printer_list::update(&context.plant, edit, |change, old, new| record(change, old, new, context))?;
    Ok(Updated { settings, notes: records::catch_up(context).into_iter().collect() })
}

/// Letter case does not count in a line's name, so a printer that joins a line takes the spelling of those already there.
fn keep_line_spelling(before: &[SavedPrinter], after: &mut Settings) {
    let kept: Vec<&SavedPrinter> = before.iter().filter(|old| after.printers.contains(old)).collect();
    for printer in after.printers.iter_mut().filter(|new| !before.contains(new)) {
        if let Some(neighbour) = kept.iter().find(|old| old.line.to_lowercase() == printer.line.to_lowercase()) {
            printer.line.clone_from(&neighbour.line);
        }
    }
}

/// Keeps the list in a file that other computers use too or, with `None`, on this computer alone.
pub fn share(context: &Context, path: Option<&Path>) -> Result<Updated, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, if context.is_practice_plant() { Right::ManageDatabase } else { Right::ManagePrinters })?;
    let (settings, mut notes) =
        printer_list::share(&context.plant, path, |change, old, new| record(change, old, new, context))?;
    notes.extend(records::catch_up(context));
    Ok(Updated { settings, notes })
}

/// Takes back each "Do not ask about this again" for a printer.
pub fn ask_again(target: &Target, context: &Context) -> Result<(), PlantError> {
    rights::require_at(target, context, Right::Run)?;
    target.update_history(&context.plant, |history| history.always_yes.clear())
}

fn record(change: &Transaction, before: &Settings, after: &Settings, context: &Context) -> Result<(), PlantError> {
    let mut changes = Vec::new();
    if before.shared_list != after.shared_list {
        changes.push(match after.shared_list.clone() {
            Some(path) => PrinterListChange::Shared { path },
            None => PrinterListChange::Unshared,
        });
    }
    let mut gone: Vec<&SavedPrinter> = before.printers.iter().filter(|old| !after.printers.contains(old)).collect();
    let mut touched = Vec::new();
    for new in after.printers.iter().filter(|new| !before.printers.contains(new)) {
        match gone.iter().position(|old| old.id() == new.id()) {
            Some(index) => changes.extend(differences(gone.remove(index), new)),
            None => changes.push(PrinterListChange::Added {
                name: new.name.clone(),
                model: new.profile.model.clone(),
                address: new.address.to_string(),
            }),
        }
        touched.push(new);
    }
    for old in gone {
        changes.push(PrinterListChange::Removed { name: old.name.clone() });
        touched.push(old);
    }
    if changes.is_empty() {
        return Ok(());
    }
    let only = if let [printer] = touched[..] { Some((Target::saved(printer).name, printer.id())) } else { None };
    let printer = only.as_ref().map(|(name, id)| LoggedPrinter { name, id: *id });
    let event = Event::Change { verdict: None, wording: Wording::of(Message::sentences(changes)) };
    records::record_event(change, context, OperationKind::ChangeSavedPrinters, event, None, printer)
}

fn differences(old: &SavedPrinter, new: &SavedPrinter) -> Vec<PrinterListChange> {
    let (name, mut changes) = (new.name.clone(), Vec::new());
    if old.name != new.name {
        changes.push(PrinterListChange::Renamed { old: old.name.clone(), new: name.clone() });
    }
    match (old.approved_only, new.approved_only) {
        (false, true) => changes.push(PrinterListChange::ApprovedOnlyOn { name: name.clone() }),
        (true, false) => changes.push(PrinterListChange::ApprovedOnlyOff { name: name.clone() }),
        _ => {}
    }
    let facts = |printer: &SavedPrinter| {
        let polling = if printer.unpolled { text!("off") } else { text!("on") };
        [
            (text!("address"), Message::verbatim(&printer.address)),
            (text!("line"), Message::verbatim(format_args!("{:?}", printer.line))),
            (text!("position"), Message::verbatim(format_args!("{:?}", printer.position))),
            (text!("clock"), Message::verbatim(printer.clock)),
            (text!("polling"), polling.into()),
        ]
    };
    let mut details = Vec::new();
    for ((what, old), (_, new)) in facts(old).into_iter().zip(facts(new)) {
        if old != new {
            details.push(PrinterListChange::Detail { what: what.into(), old, new });
        }
    }
    for change in profile_changes(&old.profile, &new.profile) {
        details.push(PrinterListChange::Detail { what: change.what, old: change.old, new: change.new });
    }
    if !details.is_empty() {
        changes.push(PrinterListChange::Changed { name, changes: Message::joined("; ", details) });
    }
    changes
}
