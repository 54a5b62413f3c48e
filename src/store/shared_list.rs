//! The list of printers in a file on a shared drive, for plants that have no server.

use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::disk::{self, Access};
use super::error::FileError;
use super::lock::Lock;
use super::ron_file::{self, Version};
use super::settings::{SavedPrinter, Settings};
use crate::message::{Message, messages};

messages! {
    enum SharedListNote {
        Renamed { old: String, new: String } =
            "The list has another {QUOTE($old)}, so this computer's is now {QUOTE($new)}.",
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct SharedList {
    version: Version<2>,
    printers: Vec<SavedPrinter>,
}

pub fn load(path: &Path) -> Result<Vec<SavedPrinter>, FileError> {
    Ok(Settings::of(ron_file::load::<SharedList>(path)?.printers, None).printers)
}

/// Reads, edits and saves the list while other computers wait.
pub fn update<E: From<FileError>>(
    path: &Path,
    edit: impl FnOnce(&mut Vec<SavedPrinter>) -> Result<(), E>,
) -> Result<(), E> {
    // A list that is out of reach is reported as that, and no empty one is made in its place.
    load(path)?;
    let _lock = Lock::of_own_file(path)?;
    let before = load(path)?;
    let mut printers = before.clone();
    edit(&mut printers)?;
    if printers != before {
        save(path, printers)?;
    }
    Ok(())
}

fn save(path: &Path, printers: Vec<SavedPrinter>) -> Result<(), FileError> {
    let version =
        Version::newest_if(printers.iter().any(|printer| printer.id.is_some() || !printer.position.is_empty()));
    disk::write(path, &ron_file::to_bytes(path, &SharedList { version, printers }, 3)?)
}

pub struct Joined {
    pub path: PathBuf,
    pub printers: Vec<SavedPrinter>,
    /// A sentence about each printer that was renamed.
    pub notes: Vec<Message>,
}

/// Adds `own` to the list, and makes the file if need be. One whose name the list has for another printer is renamed.
pub fn join(path: &Path, own: &[SavedPrinter]) -> Result<Joined, FileError> {
    let path = std::path::absolute(path).map_err(|error| disk::explain(path, Access::Read, &error))?;
    if !path.parent().is_some_and(Path::is_dir) {
        return Err(disk::explain(&path, Access::Save, &std::io::ErrorKind::NotFound.into()));
    }
    let known = || ron_file::load_or_default::<SharedList>(&path).map(|list| Settings::of(list.printers, None));
    let (mut list, mut notes) = (known()?, Vec::new());
    // A list that may only be read can be used all the same.
    if !path.exists() || own.iter().any(|printer| !list.printers.contains(printer)) {
        let _lock = Lock::of_own_file(&path)?;
        list = known()?;
        for printer in own {
            if !list.printers.contains(printer) {
                let name = list.free_name(&printer.name);
                if name != printer.name {
                    notes.push(SharedListNote::Renamed { old: printer.name.clone(), new: name.clone() }.into());
                }
                list.put(SavedPrinter { name, ..printer.clone() });
            }
        }
        save(&path, list.printers.clone())?;
    }
    Ok(Joined { path, printers: list.printers, notes })
}
