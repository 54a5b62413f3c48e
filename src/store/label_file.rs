//! A label on disk. `docs/it/file-format.md` describes it.

use std::path::Path;

use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::error::FileError;
use super::lock::Lock;
use super::ron_file::{self, LARGEST, Version};
use super::{disk, format1};
use crate::label::Label;
use crate::label::id::{LabelId, LibraryBase};
use crate::message::{Message, messages};
use crate::printer::fingerprint::Fingerprint;

messages! {
    enum LabelFileError {
        ChangedMeanwhile = "someone else has just changed it. Look at it, and try again.",
    }
}

/// It is deep enough for a field or a value to have a line of its own.
const DEPTH: usize = 4;

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct LabelFile {
    version: Version<2>,
    /// Version 2 adds it, for a label whose id no longer follows from its name.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    id: Option<Uuid>,
    /// Version 2 adds it, for a label that was taken from the library.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    library: Option<Base>,
    label: format1::label::Label,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct Base {
    taken_as: String,
    revision: Uuid,
}

impl LabelFile {
    fn of(label: &Label) -> Self {
        let id = label.id.filter(|id| *id != LabelId::of_name(&label.name)).map(|id| id.0);
        Self {
            version: Version::newest_if(id.is_some() || label.base.is_some() || format1::needs_version_2(label)),
            id,
            library: label.base.clone().map(|base| Base { taken_as: base.name, revision: base.revision }),
            label: label.clone().into(),
        }
    }
}

/// A file's bytes as we last saw them. Times would not do, because a shared drive has its own clock.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Stamp(Fingerprint);

pub fn from_text(text: &str) -> Result<Label, Message> {
    let file: LabelFile = ron_file::from_text(text)?;
    let base = file.library.map(|base| LibraryBase { name: base.taken_as, revision: base.revision });
    Ok(Label { id: file.id.map(LabelId), base, ..file.label.into() })
}

pub fn to_text(label: &Label) -> Result<String, Message> {
    ron_file::to_text(&LabelFile::of(label), DEPTH)
}

pub fn load(path: &Path) -> Result<Label, FileError> {
    load_stamped(path).map(|(label, _)| label)
}

pub fn load_stamped(path: &Path) -> Result<(Label, Stamp), FileError> {
    let bytes = disk::read(path, LARGEST)?;
    let label = disk::decode(&bytes).and_then(|text| from_text(&text)).map_err(|why| FileError::new(path, why))?;
    Ok((label, Stamp(Fingerprint::of(&bytes))))
}

/// Replaces whatever is there. To change a label that is on disk, use [`update`].
pub fn save(path: &Path, label: &Label) -> Result<Stamp, FileError> {
    let _lock = lock(path)?;
    write(path, label)
}

/// Saves only over the file that was `seen`. Returns `None`, with nothing saved, if someone has changed it since.
pub fn save_over(path: &Path, label: &Label, seen: &Stamp) -> Result<Option<Stamp>, FileError> {
    let _lock = lock(path)?;
    if differs(path, seen) { Ok(None) } else { write(path, label).map(Some) }
}

/// Reads, edits and saves a label, while other commands wait. Returns the saved label, and what `edit` returned.
pub fn update<T, E: From<FileError>>(
    path: &Path,
    edit: impl FnOnce(&mut Label) -> Result<T, E>,
) -> Result<(Label, T), E> {
    // A file that does not open is reported as that, not as one that cannot be locked.
    load(path)?;
    let _lock = lock(path)?;
    let (mut label, seen) = load_stamped(path)?;
    let result = edit(&mut label)?;
    // A text editor or an older Dotmark takes no lock.
    if differs(path, &seen) {
        return Err(FileError::new(path, LabelFileError::ChangedMeanwhile).into());
    }
    write(path, &label)?;
    Ok((label, result))
}

/// A device such as /dev/stdout has no folder for a lock, and needs none.
fn lock(path: &Path) -> Result<Option<Lock>, FileError> {
    if path.exists() && !path.is_file() { Ok(None) } else { Lock::of_document(path).map(Some) }
}

fn write(path: &Path, label: &Label) -> Result<Stamp, FileError> {
    let bytes = ron_file::to_bytes(path, &LabelFile::of(label), DEPTH)?;
    disk::write(path, &bytes)?;
    Ok(Stamp(Fingerprint::of(&bytes)))
}

/// Whether saving there would replace something that we have not seen.
fn differs(path: &Path, seen: &Stamp) -> bool {
    path.exists() && !disk::read(path, LARGEST).is_ok_and(|bytes| Stamp(Fingerprint::of(&bytes)) == *seen)
}
