//! Labels that were read from a printer, as two files each: `NAME.ron` opens in the designer, and `NAME.copy` can be
//! put back exactly. A backup is a folder of them, and so are the copies that downloads keep.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::error::FileError;
use super::home::Home;
use super::printer_id::PrinterId;
use super::ron_file::{self, Version};
use super::{disk, label_file};
use crate::label::Label;
use crate::printer::copy::LabelCopy;

pub const ENDING: &str = "copy";
const LABEL_ENDING: &str = "ron";
/// Only the newest are listed. None is ever deleted.
const MOST_LISTED: usize = 2000;

/// Where and when a label was read.
#[derive(Clone, Debug, PartialEq)]
pub struct Origin {
    pub model: String,
    pub printer: String,
    pub printer_id: Option<PrinterId>,
    pub when: DateTime,
}

#[derive(Clone, Debug, PartialEq)]
pub struct CopyFile {
    pub path: PathBuf,
    pub origin: Origin,
    pub copy: LabelCopy,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    version: Version<1>,
    model: String,
    printer: String,
    printer_id: Option<PrinterId>,
    saved: DateTime,
    name: String,
    parts: BTreeMap<String, String>,
}

/// Returns the folder of the copies that downloads keep.
pub fn kept_folder(home: &Home) -> PathBuf {
    home.file("kept-labels")
}

/// Makes a name from a printer fit for a file on any system, so that it never chooses a folder.
pub fn file_name(name: &str) -> String {
    let is_fit = |c: char| c.is_ascii_alphanumeric() || " -_".contains(c);
    let name: String = name.trim().chars().take(80).map(|c| if is_fit(c) { c } else { '_' }).collect();
    if disk::is_device_name(&name) || name.is_empty() { name + "_" } else { name }
}

/// Returns `folder/name`, with a number after it if `is_taken`.
pub fn free_path(folder: &Path, name: &str, is_taken: impl Fn(&Path) -> bool) -> PathBuf {
    let mut path = folder.join(name);
    let mut number = 1;
    while is_taken(&path) {
        number += 1;
        path = folder.join(format!("{name} ({number})"));
    }
    path
}

impl CopyFile {
    /// Writes both files, and replaces none.
    pub fn save(folder: &Path, name: &str, origin: Origin, copy: LabelCopy, label: &Label) -> Result<Self, FileError> {
        let is_taken = |path: &Path| [ENDING, LABEL_ENDING].iter().any(|ending| path.with_extension(ending).exists());
        let path = free_path(folder, &file_name(name), is_taken).with_extension(ENDING);
        let (Origin { model, printer, printer_id, when }, LabelCopy { name, parts }) = (origin.clone(), copy.clone());
        let file = File { version: Version::FIRST, model, printer, printer_id, saved: when, name, parts };
        disk::write_with_folder(&path, &ron_file::to_bytes(&path, &file, 2)?)?;
        let saved = Self { path, origin, copy };
        label_file::save(&saved.label_path(), label)?;
        Ok(saved)
    }

    /// It takes the path of either file.
    pub fn load(path: &Path) -> Result<Self, FileError> {
        let is_label = path.extension().is_some_and(|ending| ending == LABEL_ENDING);
        let path = if is_label { path.with_extension(ENDING) } else { path.to_owned() };
        let File { model, printer, printer_id, saved, name, parts, .. } = ron_file::load(&path)?;
        Ok(Self { path, origin: Origin { model, printer, printer_id, when: saved }, copy: LabelCopy { name, parts } })
    }

    pub fn label_path(&self) -> PathBuf {
        self.path.with_extension(LABEL_ENDING)
    }

    /// Lists the copies that downloads to this printer have kept, newest first.
    pub fn kept_for(home: &Home, printer: PrinterId) -> Vec<Self> {
        let entries = std::fs::read_dir(kept_folder(home)).into_iter().flatten().flatten();
        let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
        paths.retain(|path| path.extension().is_some_and(|ending| ending == ENDING));
        // Their names begin with the time.
        paths.sort_by(|one, other| other.file_stem().cmp(&one.file_stem()));
        let mut all = Vec::new();
        for path in paths.iter().take(MOST_LISTED) {
            match Self::load(path) {
                Ok(file) if file.origin.printer_id == Some(printer) => all.push(file),
                Ok(_) => {}
                Err(error) => tracing::warn!(%error, "a kept copy cannot be read"),
            }
        }
        all
    }
}
