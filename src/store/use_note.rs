//! The note beside a file of serial numbers, which says where some of them were used.
//!
//! It is outside every database. So it can tell one that has never heard of those values, as after a loss or under a
//! second login, from one that is about to use them for the first time.

use std::fs::OpenOptions;
use std::io::Write;
use std::path::{Path, PathBuf};

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::disk::{self, Access};
use super::error::FileError;
use super::ron_file;

const LARGEST: u64 = 64 * disk::MEGABYTE;

/// One line of the note: a value that a printer took.
#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct NotedUse {
    pub value: String,
    pub operation: String,
    pub when: DateTime,
    pub label: String,
    pub label_id: String,
    pub pool: String,
    pub computer: String,
    pub database: String,
}

pub fn path(values_file: &Path) -> PathBuf {
    values_file.with_added_extension("used")
}

/// Returns the uses, oldest first. A line that a crash tore is passed over.
pub fn read(values_file: &Path) -> Result<Vec<NotedUse>, FileError> {
    let path = path(values_file);
    if ron_file::is_absent(&path) {
        return Ok(Vec::new());
    }
    let bytes = disk::read(&path, LARGEST)?;
    Ok(bytes.split(|byte| matches!(byte, b'\n' | 0)).filter_map(|line| serde_json::from_slice(line).ok()).collect())
}

/// Several streams may add to one note at once.
pub fn add(values_file: &Path, noted: &NotedUse) -> Result<(), FileError> {
    let path = path(values_file);
    let append = || {
        // The line feed goes first, so a torn line never spoils the next.
        let line = format!("\n{}", serde_json::to_string(noted)?);
        OpenOptions::new().create(true).append(true).open(&path)?.write_all(line.as_bytes())
    };
    append().map_err(|error| disk::explain(&path, Access::Save, &error))
}
