//! A label on disk. `docs/file-format.md` describes it.

use std::borrow::Cow;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::ron_file::{self, LARGEST, Version};
use super::{FileError, disk};
use crate::label::Label;
use crate::printer::download::Fingerprint;

/// Deep enough for a field or a value to have a line of its own.
const DEPTH: usize = 4;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct LabelFile<'a> {
    version: Version<1>,
    label: Cow<'a, Label>,
}

/// A file's bytes as we last saw them. Times would not do: a shared drive has its own clock.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Stamp(Fingerprint);

pub fn from_text(text: &str) -> Result<Label, String> {
    ron_file::from_text::<LabelFile>(text).map(|file| file.label.into_owned())
}

pub fn to_text(label: &Label) -> Result<String, String> {
    ron_file::to_text(&LabelFile { version: Version, label: Cow::Borrowed(label) }, DEPTH)
}

pub fn load(path: &Path) -> Result<Label, FileError> {
    load_stamped(path).map(|(label, _)| label)
}

pub fn load_stamped(path: &Path) -> Result<(Label, Stamp), FileError> {
    let bytes = disk::read(path, LARGEST)?;
    let label = disk::decode(&bytes).and_then(|text| from_text(&text)).map_err(|why| FileError::new(path, why))?;
    Ok((label, Stamp(Fingerprint::of(&bytes))))
}

pub fn save(path: &Path, label: &Label) -> Result<(), FileError> {
    save_stamped(path, label).map(drop)
}

pub fn save_stamped(path: &Path, label: &Label) -> Result<Stamp, FileError> {
    let bytes = ron_file::to_bytes(path, &LabelFile { version: Version, label: Cow::Borrowed(label) }, DEPTH)?;
    disk::write(path, &bytes).map(|()| Stamp(Fingerprint::of(&bytes)))
}

/// Whether saving there would replace something that we have not seen.
pub fn differs(path: &Path, seen: Option<&Stamp>) -> bool {
    path.exists()
        && disk::read(path, LARGEST)
            .ok()
            .map(|bytes| Stamp(Fingerprint::of(&bytes)))
            .is_none_or(|now| Some(&now) != seen)
}
