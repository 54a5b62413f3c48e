//! RON files with a `version` as their first field.

use std::path::Path;
use std::sync::{Mutex, PoisonError};

use ron::extensions::Extensions;
use serde::de::{DeserializeOwned, Error};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::{FileError, disk};

pub const LARGEST: u64 = 4 * disk::MEGABYTE;
const DEEPEST: usize = 64;
const NEWER: &str = "it was saved by a newer Dotmark";

/// The format's number. Reading stops at one that is newer, before any field that this release cannot know.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Version<const CURRENT: u32>;

impl<const CURRENT: u32> Serialize for Version<CURRENT> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_u32(CURRENT)
    }
}

impl<'de, const CURRENT: u32> Deserialize<'de> for Version<CURRENT> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        match u64::deserialize(deserializer)? {
            0 => Err(D::Error::custom("there is no version 0")),
            version if version > CURRENT.into() => {
                Err(D::Error::custom(format!("{NEWER} (file version {version}; this one reads up to {CURRENT})")))
            }
            _ => Ok(Self),
        }
    }
}

fn options() -> ron::Options {
    ron::Options::default().with_recursion_limit(DEEPEST).with_default_extension(Extensions::IMPLICIT_SOME)
}

/// Values nested below `depth` stay on one line.
pub fn to_text(value: &impl Serialize, depth: usize) -> Result<String, String> {
    let style = ron::ser::PrettyConfig::new().depth_limit(depth).new_line("\n");
    options()
        .to_string_pretty(value, style)
        .map(|text| text + "\n")
        .map_err(|error| format!("cannot be written: {error}."))
}

pub fn from_text<T: DeserializeOwned>(text: &str) -> Result<T, String> {
    if text.trim().is_empty() {
        return Err("line 1: the file is empty. Use a backup.".to_owned());
    }
    options().from_str(text).map_err(|error| {
        let place = format!("line {}, column {}", error.span.start.line, error.span.start.col);
        let what: String = error.code.to_string().chars().filter(|c| !c.is_control()).take(400).collect();
        match error.code {
            ron::Error::ExceededRecursionLimit => {
                format!("{place}: it is nested too deeply. Check that it is the right file.")
            }
            _ if what.starts_with(NEWER) => format!("{place}: {what}. Update Dotmark to open it."),
            _ => format!("{place}: it is damaged or not Dotmark's ({what}). Mend that place, or use a backup."),
        }
    })
}

pub fn load<T: DeserializeOwned>(path: &Path) -> Result<T, FileError> {
    from_text(&disk::read_text(path, LARGEST)?).map_err(|why| FileError::new(path, why))
}

/// For a file that each of hundreds of jobs reads afresh. It is parsed only where its text has changed.
pub struct Parsed<T>(Mutex<Option<(String, T)>>);

impl<T: DeserializeOwned + Clone> Parsed<T> {
    pub const fn none() -> Self {
        Self(Mutex::new(None))
    }

    pub fn load(&self, path: &Path) -> Result<T, FileError> {
        let text = disk::read_text(path, LARGEST)?;
        let mut last = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        let value = match last.take().filter(|last| last.0 == text) {
            Some((_, value)) => value,
            None => from_text(&text).map_err(|why| FileError::new(path, why))?,
        };
        Ok(last.insert((text, value)).1.clone())
    }
}

pub fn is_absent(path: &Path) -> bool {
    path.try_exists().is_ok_and(|exists| !exists)
}

/// For our own files, which are not there until something is saved in them.
pub fn load_or_default<T: DeserializeOwned + Default>(path: &Path) -> Result<T, FileError> {
    if is_absent(path) { Ok(T::default()) } else { load(path) }
}

/// Refuses what could not be opened again.
pub fn to_bytes(path: &Path, value: &impl Serialize, depth: usize) -> Result<Vec<u8>, FileError> {
    let text = to_text(value, depth).map_err(|why| FileError::new(path, why))?;
    if text.len() as u64 > LARGEST {
        return Err(FileError::new(path, "would be larger than 4 MB, too large to open again. Remove something."));
    }
    Ok(text.into_bytes())
}

/// Reads, edits and saves one of our own files. A lock keeps out a second Dotmark, and a damaged file stays as it is.
pub fn update<T: Serialize + DeserializeOwned + Default>(
    path: &Path,
    edit: impl FnOnce(&mut T),
) -> Result<T, FileError> {
    disk::make_folder_of(path)?;
    let lock =
        std::fs::File::create(path.with_extension("lock")).map_err(|error| disk::explain(path, "saved", &error))?;
    // A drive with no locks, or a holder that hangs, is no reason to lose the edit.
    for _ in 0..200 {
        match lock.try_lock() {
            Err(std::fs::TryLockError::WouldBlock) => std::thread::sleep(std::time::Duration::from_millis(10)),
            _ => break,
        }
    }
    let mut value = load_or_default(path)?;
    edit(&mut value);
    disk::write_with_folder(path, &to_bytes(path, &value, 3)?)?;
    Ok(value)
}
