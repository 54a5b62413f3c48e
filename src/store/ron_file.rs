//! RON files with a `version` as their first field.

use std::path::Path;

use ron::extensions::Extensions;
use serde::de::{DeserializeOwned, Error, Unexpected};
use serde::{Deserialize, Deserializer, Serialize};

use super::disk;
use super::error::FileError;
use super::lock::Lock;
use crate::message::{Message, messages};

messages! {
    /// Each follows the file's name.
    enum RonError {
        Unwritable { cause: String } = "cannot be written: {$cause}.",
        Empty = "line 1: the file is empty. Use a backup.",
        TooDeep { line: usize, column: usize } =
            "line {$line}, column {$column}: it is nested too deeply. Check that it is the right file.",
        Newer { line: usize, column: usize, found: String } = "line {$line}, column {$column}: it was saved by a \
            newer Dotmark (file version {$found}). Update Dotmark to open it.",
        Damaged { line: usize, column: usize, cause: String } = "line {$line}, column {$column}: it is damaged or \
            not Dotmark's ({$cause}). Fix that place, or use a backup.",
        TooLarge = "would be larger than 4 MB, too large to open again. Remove something.",
    }
}

pub const LARGEST: u64 = 4 * disk::MEGABYTE;
const DEEPEST: usize = 64;
/// serde passes an error on only as text, so this marks the one that is about the version. No user sees it.
const KNOWN_VERSION: &str = "a known format version";

/// The format's number. Reading stops at one above `NEWEST`, before any field that this release cannot know.
///
/// A file is saved with the lowest version that can hold it, so that an older Dotmark opens whatever it can.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(transparent)]
pub struct Version<const NEWEST: u32>(u32);

impl<const NEWEST: u32> Version<NEWEST> {
    pub const FIRST: Self = Self(1);

    pub fn newest_if(is_needed: bool) -> Self {
        if is_needed { Self(NEWEST) } else { Self::FIRST }
    }
}

impl<const NEWEST: u32> Default for Version<NEWEST> {
    fn default() -> Self {
        Self::FIRST
    }
}

impl<'de, const NEWEST: u32> Deserialize<'de> for Version<NEWEST> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let found = u64::deserialize(deserializer)?;
        match u32::try_from(found) {
            Ok(0) => Err(D::Error::custom("there is no version 0")),
            Ok(version) if version <= NEWEST => Ok(Self(version)),
            _ => Err(D::Error::invalid_value(Unexpected::Other(&found.to_string()), &KNOWN_VERSION)),
        }
    }
}

fn options() -> ron::Options {
    ron::Options::default().with_recursion_limit(DEEPEST).with_default_extension(Extensions::IMPLICIT_SOME)
}

/// Values nested below `depth` stay on one line.
pub fn to_text(value: &impl Serialize, depth: usize) -> Result<String, Message> {
    let style = ron::ser::PrettyConfig::new().depth_limit(depth).new_line("\n");
    match options().to_string_pretty(value, style) {
        Ok(text) => Ok(text + "\n"),
        Err(error) => Err(RonError::Unwritable { cause: error.to_string() }.into()),
    }
}

pub fn from_text<T: DeserializeOwned>(text: &str) -> Result<T, Message> {
    if text.trim().is_empty() {
        return Err(RonError::Empty.into());
    }
    options().from_str(text).map_err(|error| {
        let (line, column) = (error.span.start.line, error.span.start.col);
        let why = match error.code {
            ron::Error::ExceededRecursionLimit => RonError::TooDeep { line, column },
            ron::Error::InvalidValueForType { expected, found } if expected == KNOWN_VERSION => {
                RonError::Newer { line, column, found }
            }
            other => {
                let cause = other.to_string().chars().filter(|c| !c.is_control()).take(400).collect();
                RonError::Damaged { line, column, cause }
            }
        };
        why.into()
    })
}

pub fn load<T: DeserializeOwned>(path: &Path) -> Result<T, FileError> {
    from_text(&disk::read_text(path, LARGEST)?).map_err(|why| FileError::new(path, why))
}

pub fn is_absent(path: &Path) -> bool {
    path.try_exists().is_ok_and(|exists| !exists)
}

/// Loads one of our own files, which are not there until something is saved in them.
pub fn load_or_default<T: DeserializeOwned + Default>(path: &Path) -> Result<T, FileError> {
    if is_absent(path) { Ok(T::default()) } else { load(path) }
}

/// It refuses what could not be opened again.
pub fn to_bytes(path: &Path, value: &impl Serialize, depth: usize) -> Result<Vec<u8>, FileError> {
    let text = to_text(value, depth).map_err(|why| FileError::new(path, why))?;
    if text.len() as u64 > LARGEST {
        return Err(FileError::new(path, RonError::TooLarge));
    }
    Ok(text.into_bytes())
}

/// Reads, edits and saves one of our own files. A lock keeps out a second Dotmark, and a damaged file stays as it is.
pub fn update<T: Serialize + DeserializeOwned + Default>(
    path: &Path,
    edit: impl FnOnce(&mut T),
) -> Result<T, FileError> {
    disk::make_folder_of(path)?;
    let _lock = Lock::of_own_file(path)?;
    let mut value = load_or_default(path)?;
    edit(&mut value);
    disk::write(path, &to_bytes(path, &value, 3)?)?;
    Ok(value)
}
