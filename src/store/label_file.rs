//! A label on disk. `docs/file-format.md` describes it.

use std::borrow::Cow;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::ron_file::{self, Version};
use super::{FileError, disk};
use crate::label::Label;

/// Deep enough for a field or a value to have a line of its own.
const DEPTH: usize = 4;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct LabelFile<'a> {
    version: Version<1>,
    label: Cow<'a, Label>,
}

pub fn load(path: &Path) -> Result<Label, FileError> {
    ron_file::load::<LabelFile>(path).map(|file| file.label.into_owned())
}

pub fn save(path: &Path, label: &Label) -> Result<(), FileError> {
    disk::write(path, &ron_file::to_bytes(path, &LabelFile { version: Version, label: Cow::Borrowed(label) }, DEPTH)?)
}
