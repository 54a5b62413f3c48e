//! A printer's settings in a file, to compare or restore.

use std::path::Path;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::error::FileError;
use super::output;
use super::ron_file::{self, Version};
use crate::message::messages;
use crate::printer::Model;
use crate::printer::setting::{Group, Values};

messages! {
    enum SettingsFileError {
        OtherModel { found: String, wanted: &'static str } =
            "holds the settings of model {QUOTE($found)}, not of a {$wanted}. Choose another file.",
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct File {
    version: Version<1>,
    model: String,
    /// It tells people where the settings were read, as `saved` tells when.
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
    let file =
        File { version: Version::FIRST, model: model.id.to_owned(), printer: printer.to_owned(), saved, settings };
    output::write(path, &ron_file::to_bytes(path, &file, 2)?)
}

/// Another model's values may mean something else, so its file is refused.
pub fn load(path: &Path, model: &Model) -> Result<Values, FileError> {
    let file: File = ron_file::load(path)?;
    if file.model != model.id {
        return Err(FileError::new(path, SettingsFileError::OtherModel { found: file.model, wanted: model.title }));
    }
    for key in file.settings.keys() {
        model.family.capabilities().settings.find(key).map_err(|why| FileError::new(path, why))?;
    }
    Ok(without_counts(model, file.settings))
}
