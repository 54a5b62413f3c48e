//! Keeps a second Dotmark out of a file while this one reads, edits and saves it.
//!
//! A save replaces the file, so the lock is on another file beside it. The system lifts the lock when its holder dies.

use std::fs::{self, File, OpenOptions, TryLockError};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use super::disk::{self, Access};
use super::error::FileError;
use crate::message::messages;

messages! {
    enum LockError {
        Busy = "is being changed by another Dotmark, which has not finished. Nothing was saved. Try again, or close \
            the other one.",
    }
}

const PATIENCE: Duration = Duration::from_secs(5);
const RETRY_AFTER: Duration = Duration::from_millis(10);

pub struct Lock {
    _file: File,
    /// It is set for a lock whose file goes with it.
    remove: Option<PathBuf>,
}

impl Lock {
    /// For one of our own files. Other computers may run an older release, which expects this very lock file to stay.
    pub fn of_own_file(path: &Path) -> Result<Self, FileError> {
        Ok(Self { _file: acquire(path, &path.with_extension("lock"))?, remove: None })
    }

    /// For a file in one of the user's folders, where nothing of ours may be left lying.
    pub fn of_document(path: &Path) -> Result<Self, FileError> {
        // Through a link, it is the linked file that changes.
        let real = fs::canonicalize(path).unwrap_or_else(|_| path.to_owned());
        let lock = real.with_file_name(format!(".{}.lock", real.file_name().unwrap_or_default().display()));
        Ok(Self { _file: acquire(path, &lock)?, remove: Some(lock) })
    }
}

impl Drop for Lock {
    fn drop(&mut self) {
        if let Some(path) = &self.remove {
            disk::remove(path);
        }
    }
}

fn acquire(guarded: &Path, lock: &Path) -> Result<File, FileError> {
    let begun = Instant::now();
    loop {
        let is_late = begun.elapsed() > PATIENCE;
        match try_acquire(lock) {
            Ok(Some(file)) => return Ok(file),
            Ok(None) if is_late => return Err(FileError::new(guarded, LockError::Busy)),
            Err(error) if is_late || !disk::is_held_briefly(&error) => {
                return Err(disk::explain(guarded, Access::Save, &error));
            }
            _ => std::thread::sleep(RETRY_AFTER),
        }
    }
}

/// Returns `None` while another holds the lock.
pub fn try_acquire(path: &Path) -> io::Result<Option<File>> {
    let file = open(path)?;
    match file.try_lock() {
        Ok(()) => {}
        Err(TryLockError::WouldBlock) => return Ok(None),
        // Some network drives have no locks, which is no reason to refuse every save.
        Err(TryLockError::Error(error)) => {
            tracing::warn!(%error, path = %path.display(), "the file is changed without a lock");
            return Ok(Some(file));
        }
    }
    // The last holder may have removed the file after we had opened it.
    match same_file::Handle::from_path(path) {
        Ok(named) => Ok((named == same_file::Handle::from_file(file.try_clone()?)?).then_some(file)),
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        Err(error) => Err(error),
    }
}

/// A colleague must be able to take the lock, whoever made its file.
fn open(path: &Path) -> io::Result<File> {
    match OpenOptions::new().read(true).write(true).create(true).truncate(false).open(path) {
        Ok(file) => {
            #[cfg(unix)]
            if let Err(error) = file.set_permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666)) {
                tracing::debug!(%error, path = %path.display(), "the lock file keeps its permissions");
            }
            Ok(file)
        }
        Err(error) if error.kind() == ErrorKind::PermissionDenied => File::open(path).map_err(|_| error),
        Err(error) => Err(error),
    }
}
