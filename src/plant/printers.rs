//! The table of saved printers.

use std::collections::BTreeMap;
use std::path::PathBuf;

use super::database::{Connection, Dialect, Transaction, json, values};
use super::error::PlantError;
use super::station::computer_name;
use super::{histories, settings};
use crate::link::address::Port;
use crate::store::printer_id::PrinterId;
use crate::store::settings::{SavedPrinter, Settings};

const FORMER_NAMES: &str = "former printer names";
const SHARED_LIST: &str = "shared printer list";

/// `is_shared` says that other computers use this database too. A serial port then belongs to one of them.
pub fn read(database: &Connection, is_shared: bool) -> Result<Settings, PlantError> {
    let (mut printers, here) = (Vec::new(), computer_name());
    let rows: Vec<(String, String, String)> = database.all("SELECT id, computer, body FROM printers", &[])?;
    for (id, computer, body) in rows {
        let mut printer: SavedPrinter = database.parse(&body)?;
        let id: PrinterId = id.parse().map_err(|error| database.damaged(error))?;
        // The id of a serial port follows from its computer's name, which a new computer does not have.
        if id != printer.id() {
            printer.id = Some(id);
        }
        printer.attached_to = Some(computer).filter(|name| is_shared && !name.is_empty() && *name != here);
        printers.push(printer);
    }
    let shared_list: Option<PathBuf> = if is_shared { None } else { settings::get(database, SHARED_LIST)? };
    let mut list = Settings::of(printers, shared_list);
    list.former_names = former_names(database)?;
    Ok(list)
}

fn former_names(database: &Connection) -> Result<BTreeMap<String, PrinterId>, PlantError> {
    Ok(settings::get(database, FORMER_NAMES)?.unwrap_or_default())
}

/// A name that is given to another printer, or whose printer is removed, is no former name any more.
fn note_renames(change: &Transaction, before: &Settings, after: &Settings) -> Result<(), PlantError> {
    let known = former_names(change)?;
    let mut names = known.clone();
    for old in before.printers.iter().filter(|old| after.named(&old.name).is_none()) {
        if after.printers.iter().any(|new| new.id() == old.id() && before.named(&new.name).is_none()) {
            names.insert(old.name.clone(), old.id());
        }
    }
    names.retain(|name, id| after.named(name).is_none() && after.printers.iter().any(|printer| printer.id() == *id));
    if names != known {
        settings::set(change, FORMER_NAMES, Some(&names))?;
    }
    Ok(())
}

/// Writes the differences between the two lists.
pub fn write(change: &Transaction, before: &Settings, after: &Settings) -> Result<(), PlantError> {
    for old in before.printers.iter().filter(|old| !after.printers.contains(old)) {
        change.execute("DELETE FROM printers WHERE name = $1", values![&old.name])?;
    }
    for new in after.printers.iter().filter(|new| !before.printers.contains(new)) {
        let computer = match new.address.port {
            Port::Serial(..) => new.attached_to.clone().unwrap_or_else(computer_name),
            _ => String::new(),
        };
        let row = values![&new.name, new.id().to_string(), computer, json(new)?];
        change.execute("INSERT INTO printers VALUES ($1, $2, $3, $4)", row)?;
        let moved = before.printers.iter().find(|old| old.id() == new.id() && !old.address.may_be(&new.address));
        if let Some(old) = moved {
            histories::follow_move(change, &old.address, &new.address)?;
        }
    }
    note_renames(change, before, after)?;
    if before.shared_list != after.shared_list && change.dialect() == Dialect::Sqlite {
        settings::set(change, SHARED_LIST, after.shared_list.as_ref())?;
    }
    Ok(())
}
