//! Which values of a label have gone to a printer: a JSON object on each line, only ever appended to.
//!
//! A value is on the disk as sent before its first byte leaves, so no crash can make it look unused.

use std::collections::HashMap;
use std::fs::{File, OpenOptions, TryLockError};
use std::io::{Read, Write};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::ron_file::Version;
use super::{FileError, Home, disk};
use crate::printer::download::Fingerprint;

const LARGEST: u64 = 512 * disk::MEGABYTE;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SerialState {
    /// In doubt, unless a later entry says more.
    Sent,
    Printed,
    /// Never sent, or refused by the printer.
    Unused,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    version: Version<1>,
    fate: SerialState,
    values: Vec<String>,
}

/// The default keeps nothing on disk, for practice.
#[derive(Default)]
pub struct SerialLedger {
    /// Locked while it is open.
    file: Option<(File, PathBuf)>,
    fates: HashMap<String, SerialState>,
}

impl SerialLedger {
    /// One for each label's name, whichever file of values and whichever printer.
    pub fn path(home: &Home, label: &str) -> PathBuf {
        home.file("streams").join(format!("{}.jsonl", Fingerprint::of(label.as_bytes())))
    }

    pub fn open(home: &Home, label: &str) -> Result<Self, FileError> {
        let path = Self::path(home, label);
        disk::make_folder_of(&path)?;
        let failed = |error| disk::explain(&path, "opened", &error);
        let file = OpenOptions::new().create(true).read(true).append(true).open(&path).map_err(failed)?;
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(FileError::new(&path, format!("{label:?} is being streamed already. Stop that first.")));
        }
        let mut bytes = Vec::new();
        if (&file).take(LARGEST).read_to_end(&mut bytes).map_err(failed)? as u64 == LARGEST {
            return Err(FileError::new(&path, "is full. Give the label a new name, and stream only new values."));
        }
        let mut fates = HashMap::new();
        for (index, line) in bytes.split(|byte| *byte == b'\n').enumerate() {
            match serde_json::from_slice::<Entry>(line) {
                Ok(entry) => fates.extend(entry.values.into_iter().map(|value| (value, entry.fate))),
                // Torn by a crash, before any of its values had left.
                Err(error) if error.is_eof() => {}
                Err(error) => {
                    let why = format!(
                        "line {} cannot be read ({error}), so used values are unknown. Use a backup.",
                        index + 1
                    );
                    return Err(FileError::new(&path, why));
                }
            }
        }
        Ok(Self { file: Some((file, path)), fates })
    }

    pub fn fate(&self, value: &str) -> SerialState {
        self.fates.get(value).copied().unwrap_or(SerialState::Unused)
    }

    pub fn record(&mut self, fate: SerialState, values: Vec<String>) -> Result<(), FileError> {
        let entry = Entry { version: Version, fate, values };
        if let Some((file, path)) = self.file.as_mut().filter(|_| !entry.values.is_empty()) {
            let mut write = || {
                // The line feed goes first, so a torn line never spoils the next.
                file.write_all(format!("\n{}", serde_json::to_string(&entry)?).as_bytes())?;
                // To lose another entry only leaves its values in doubt.
                if fate == SerialState::Sent { file.sync_data() } else { Ok(()) }
            };
            write().map_err(|error| disk::explain(path, "saved", &error))?;
        }
        self.fates.extend(entry.values.into_iter().map(|value| (value, fate)));
        Ok(())
    }
}
