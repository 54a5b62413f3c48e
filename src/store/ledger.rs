//! Which values of a label have gone to a printer: a JSON object on each line, only ever appended to.
//!
//! A value is on the disk as sent before its first byte leaves, so no crash can make it look unused.

use std::collections::HashMap;
use std::fs::{File, OpenOptions, TryLockError};
use std::io::{Read, Write};
use std::path::PathBuf;

use serde::{Deserialize, Serialize};

use super::disk::{self, Access};
use super::error::FileError;
use super::home::Home;
use super::ron_file::Version;
use crate::message::messages;
use crate::printer::fingerprint::Fingerprint;

messages! {
    /// Each follows the file's name.
    enum LedgerError {
        InUse { label: String } = "{QUOTE($label)} is being streamed already. Stop that first.",
        Full = "is full. Give the label a new name, and stream only new values.",
        Damaged { line: usize, cause: String } =
            "line {$line} cannot be read ({$cause}), so used values are unknown. Use a backup.",
    }
}

/// What a value takes in the file besides its own text, if it gets a line to itself.
const LINE_OVERHEAD: usize = 48;
/// A longer stream is not checked for room to its end, so that it starts without delay.
const MOST_CHECKED: usize = 8 << 20;
const LARGEST: u64 = 512 * disk::MEGABYTE;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum SerialState {
    /// The value is in doubt, unless a later entry says more.
    Sent,
    Printed,
    /// The value was never sent, or the printer refused it.
    Unused,
}

#[derive(Serialize, Deserialize)]
struct Entry {
    version: Version<1>,
    #[serde(rename = "fate")]
    state: SerialState,
    values: Vec<String>,
}

/// The default keeps nothing on disk, for practice.
#[derive(Default)]
pub struct SerialLedger {
    /// The file is locked while it is open.
    file: Option<(File, PathBuf)>,
    states: HashMap<String, SerialState>,
}

impl SerialLedger {
    /// There is one for each label's name, whichever file of values and whichever printer are used.
    pub fn path(home: &Home, label: &str) -> PathBuf {
        home.file("streams").join(format!("{}.jsonl", Fingerprint::of(label.as_bytes())))
    }

    pub fn open(home: &Home, label: &str) -> Result<Self, FileError> {
        let path = Self::path(home, label);
        disk::make_folder_of(&path)?;
        let failed = |error| disk::explain(&path, Access::Open, &error);
        let file = OpenOptions::new().create(true).read(true).append(true).open(&path).map_err(failed)?;
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(FileError::new(&path, LedgerError::InUse { label: label.to_owned() }));
        }
        let mut bytes = Vec::new();
        if (&file).take(LARGEST).read_to_end(&mut bytes).map_err(failed)? as u64 == LARGEST {
            return Err(FileError::new(&path, LedgerError::Full));
        }
        let mut states = HashMap::new();
        for (index, line) in bytes.split(|byte| *byte == b'\n').enumerate() {
            match serde_json::from_slice::<Entry>(line) {
                Ok(entry) => states.extend(entry.values.into_iter().map(|value| (value, entry.state))),
                // A crash tore it, before any of its values had left.
                Err(error) if error.is_eof() => {}
                Err(error) => {
                    let why = LedgerError::Damaged { line: index + 1, cause: error.to_string() };
                    return Err(FileError::new(&path, why));
                }
            }
        }
        Ok(Self { file: Some((file, path)), states })
    }

    pub fn state(&self, value: &str) -> SerialState {
        self.states.get(value).copied().unwrap_or(SerialState::Unused)
    }

    pub fn record(&mut self, state: SerialState, values: Vec<String>) -> Result<(), FileError> {
        if values.is_empty() {
            return Ok(());
        }
        let entry = Entry { version: Version::FIRST, state, values };
        self.append(&entry)?;
        self.states.extend(entry.values.into_iter().map(|value| (value, state)));
        Ok(())
    }

    /// Shows that the file can be written, and that its disk has room to record `values` as sent and as printed.
    pub fn check_room<'a>(&mut self, values: impl Iterator<Item = &'a str>) -> Result<(), FileError> {
        self.append(&Entry { version: Version::FIRST, state: SerialState::Sent, values: Vec::new() })?;
        let Some((_, path)) = &self.file else { return Ok(()) };
        let needed: usize = values.map(|value| 2 * (value.len() + LINE_OVERHEAD)).sum();
        let try_it = || {
            let mut filler = tempfile::tempfile_in(path.parent().unwrap_or(path))?;
            filler.write_all(&vec![b' '; needed.min(MOST_CHECKED)])?;
            filler.sync_data()
        };
        try_it().map_err(|error| disk::explain(path, Access::Save, &error))
    }

    fn append(&mut self, entry: &Entry) -> Result<(), FileError> {
        let Some((file, path)) = &mut self.file else { return Ok(()) };
        let mut write = || {
            // The line feed goes first, so a torn line never spoils the next.
            file.write_all(format!("\n{}", serde_json::to_string(entry)?).as_bytes())?;
            // To lose any other entry only leaves its values in doubt.
            if entry.state == SerialState::Sent { file.sync_data() } else { Ok(()) }
        };
        write().map_err(|error| disk::explain(path, Access::Save, &error))
    }
}
