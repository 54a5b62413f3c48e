//! Copies of unsaved labels, for the start after a crash.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use serde::{Deserialize, Serialize};

use super::error::FileError;
use super::home::Home;
use super::label_file::Stamp;
use super::ron_file::{self, Version};
use super::{disk, format1};
use crate::label::Label;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Draft {
    /// The file that it was opened from, as it was then.
    pub origin: Option<(PathBuf, Stamp)>,
    #[serde(with = "format1::label")]
    pub label: Label,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
struct DraftFile {
    version: Version<1>,
    drafts: Vec<Draft>,
}

/// One window's drafts. Its lock tells other windows that they are not orphans, and the system lifts it on a crash.
pub struct Recovery {
    path: PathBuf,
    lock: Option<File>,
    /// Files whose drafts this window took over. They go once its own file holds those.
    adopted: Vec<(PathBuf, File)>,
}

/// Returns `None` while another window holds them.
fn lock(drafts: &Path) -> Option<File> {
    let file = File::create(drafts.with_extension("lock"));
    let file = file.inspect_err(|error| tracing::warn!(%error, "drafts cannot be locked")).ok()?;
    match file.try_lock() {
        Err(fs::TryLockError::WouldBlock) => None,
        _ => Some(file),
    }
}

fn remove(drafts: &Path) {
    disk::remove(drafts);
    disk::remove(&drafts.with_extension("lock"));
}

impl Recovery {
    pub fn new(home: &Home) -> Self {
        let name = format!("{}-{}.ron", jiff::Timestamp::now().as_nanosecond(), std::process::id());
        Self { path: home.file("recovery").join(name), lock: None, adopted: Vec::new() }
    }

    /// Returns the drafts of windows that are gone. A file that does not open is left as it is.
    pub fn adopt_orphans(&mut self) -> Vec<Result<Draft, FileError>> {
        let files = self.path.parent().and_then(|folder| fs::read_dir(folder).ok()).into_iter().flatten().flatten();
        let mut found = Vec::new();
        for path in
            files.map(|entry| entry.path()).filter(|path| path.extension().is_some_and(|ending| ending == "ron"))
        {
            let Some(held) = lock(&path) else { continue };
            match ron_file::load::<DraftFile>(&path) {
                Ok(file) => {
                    found.extend(file.drafts.into_iter().map(Ok));
                    self.adopted.push((path, held));
                }
                Err(error) => found.push(Err(error)),
            }
        }
        found
    }

    /// Replaces this window's drafts. With none, nothing is left on disk.
    pub fn keep(&mut self, drafts: Vec<Draft>) -> Result<(), FileError> {
        if drafts.is_empty() {
            self.lock = None;
            remove(&self.path);
        } else {
            disk::make_folder_of(&self.path)?;
            self.lock = self.lock.take().or_else(|| lock(&self.path));
            disk::write(
                &self.path,
                &ron_file::to_bytes(&self.path, &DraftFile { version: Version::FIRST, drafts }, 3)?,
            )?;
        }
        for (path, held) in self.adopted.drain(..) {
            disk::remove(&path);
            drop(held);
            remove(&path);
        }
        Ok(())
    }
}
