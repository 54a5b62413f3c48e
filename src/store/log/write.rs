//! Appends to this computer's log.

use std::fs::OpenOptions;
use std::io::{self, Write};

use super::entry::{Entry, FILE};
use super::shared;
use crate::message::{Message, messages};
use crate::store::disk::{self, Access};
use crate::store::error::FileError;
use crate::store::home::Home;

messages! {
    enum SharedLogNote {
        Behind { cause: FileError } = "The shared log is behind, and will catch up from this computer's. {$cause}",
    }
}

/// The entry is on the disk when this returns. [`share`] takes it on from there.
pub fn append(home: &Home, entry: &Entry) -> Result<(), FileError> {
    let path = home.file(FILE);
    disk::make_folder_of(&path)?;
    let write = || -> io::Result<()> {
        // It is one write, so two writers never mix. The line feed goes first, so a torn line never spoils the next.
        let line = format!("\n{}", serde_json::to_string(entry)?);
        let mut file = OpenOptions::new().create(true).append(true).open(&path)?;
        file.write_all(line.as_bytes())?;
        file.sync_data()
    };
    write().map_err(|error| disk::explain(&path, Access::Save, &error))
}

/// Takes new entries to the shared drive, if there is one. Returns a warning where they have not got there yet.
pub fn share(home: &Home) -> Option<Message> {
    shared::catch_up(home).err().map(|cause| SharedLogNote::Behind { cause }.into())
}
