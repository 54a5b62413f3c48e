//! A printer's settings in a file, to compare or restore.

use std::path::Path;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::ron_file::{self, Version};
use super::{FileError, disk};
use crate::printer::Model;
use crate::printer::setting::{Group, Values};

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    version: Version<1>,
    model: String,
    /// Where and when they were read, for people.
    printer: String,
    saved: DateTime,
    settings: Values,
}

/// An old count would print its numbers again.
pub fn without_counts(model: &Model, mut values: Values) -> Values {
    values.retain(|key, _| {
        !model.family.capabilities().settings.find(key).is_ok_and(|found| found.0.group == Group::Counts)
    });
    values
}

pub fn save(path: &Path, model: &Model, printer: &str, saved: DateTime, values: Values) -> Result<(), FileError> {
    let settings = without_counts(model, values);
    let file = File { version: Version, model: model.id.to_owned(), printer: printer.to_owned(), saved, settings };
    disk::write(path, &ron_file::to_bytes(path, &file, 2)?)
}

/// Another model's values may mean something else, so its file is refused.
pub fn load(path: &Path, model: &Model) -> Result<Values, FileError> {
    let file: File = ron_file::load(path)?;
    if file.model != model.id {
        let why =
            format!("holds the settings of model {:?}, not of a {}. Choose another file.", file.model, model.title);
        return Err(FileError::new(path, why));
    }
    let known = file.settings.keys().try_for_each(|key| model.family.capabilities().settings.find(key).map(drop));
    known.map_err(|why| FileError::new(path, why))?;
    Ok(without_counts(model, file.settings))
}
