//! The log on a shared drive.
//!
//! Network drives do not keep two computers' appends apart, and they go away. So each computer writes its own log
//! first, and keeps a copy of it, byte for byte, in a file of its own in the shared folder.

use std::fs::{self, File, OpenOptions};
use std::io::{self, Read, Seek, SeekFrom};
use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::entry::FILE;
use crate::printer::fingerprint::Fingerprint;
use crate::store::disk::{self, Access};
use crate::store::error::FileError;
use crate::store::home::Home;
use crate::store::ron_file::{self, Version};

const PLACE: &str = "log.ron";
/// A drive that hangs holds a download up for no longer.
const PATIENCE: Duration = Duration::from_secs(3);
/// So many bytes from its start name a log: they hold its first attempt.
const NAMING: u64 = 64;
/// So many bytes at a copy's end must be the same in the log.
const OVERLAP: u64 = 4096;

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Place {
    version: Version<1>,
    folder: Option<PathBuf>,
}

pub fn folder(home: &Home) -> Result<Option<PathBuf>, FileError> {
    ron_file::load_or_default::<Place>(&home.file(PLACE)).map(|place| place.folder)
}

/// `None` keeps the log on this computer only. What was logged so far is copied to the new place.
pub fn set_folder(home: &Home, folder: Option<&Path>) -> Result<(), FileError> {
    let folder = folder.map(|folder| std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned()));
    if let Some(folder) = &folder {
        let (home, place) = (home.clone(), folder.clone());
        let try_it = move || tempfile::tempfile_in(&place).and_then(|_| copy(&home, &place));
        in_time(folder, 10 * PATIENCE, try_it)?;
    }
    ron_file::update(&home.file(PLACE), |place: &mut Place| place.folder = folder).map(drop)
}

/// Adds to this computer's copy what it lacks.
pub fn catch_up(home: &Home) -> Result<(), FileError> {
    let Some(folder) = folder(home)? else { return Ok(()) };
    let (home, place) = (home.clone(), folder.clone());
    in_time(&folder, PATIENCE, move || copy(&home, &place))
}

/// Lists the logs in the shared folder, this computer's copy among them.
pub(super) fn files(folder: &Path) -> Result<Vec<PathBuf>, FileError> {
    let place = folder.to_owned();
    let list = move || fs::read_dir(place)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>();
    let mut files = in_time(folder, 5 * PATIENCE, list)?;
    let is_log = |name: &str| name.starts_with("downloads") && name.ends_with(".jsonl");
    files.retain(|path| path.file_name().and_then(|name| name.to_str()).is_some_and(is_log));
    files.sort();
    Ok(files)
}

fn in_time<T: Send + 'static>(
    folder: &Path,
    patience: Duration,
    work: impl FnOnce() -> io::Result<T> + Send + 'static,
) -> Result<T, FileError> {
    let (done, result) = mpsc::channel();
    // The receiver is gone where the drive took too long, which has been reported by then.
    let started = std::thread::Builder::new().spawn(move || done.send(work()).ok());
    let late = |_| Err(io::ErrorKind::TimedOut.into());
    started
        .and_then(|_| result.recv_timeout(patience).unwrap_or_else(late))
        .map_err(|error| disk::explain(folder, Access::ShareLog, &error))
}

fn copy(home: &Home, folder: &Path) -> io::Result<()> {
    let mut log = match File::open(home.file(FILE)) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => return Ok(()),
        opened => opened?,
    };
    // The lock is on this computer's disk, where locks work.
    let lock = File::create(home.file("downloads.lock"))?;
    let begun = Instant::now();
    while let Err(fs::TryLockError::WouldBlock) = lock.try_lock() {
        if begun.elapsed() > PATIENCE {
            return Err(io::ErrorKind::TimedOut.into());
        }
        std::thread::sleep(Duration::from_millis(5));
    }
    let name = Fingerprint::of(&part(&mut log, 0, NAMING)?);
    // A log that was put back from a backup no longer continues its copy, and begins another.
    for number in 1..100 {
        let path = folder.join(format!("downloads-{name}-{number}.jsonl"));
        let mut copy = OpenOptions::new().create(true).read(true).append(true).open(path)?;
        let length = copy.metadata()?.len();
        let from = length.saturating_sub(OVERLAP);
        if part(&mut copy, from, length - from)? == part(&mut log, from, length - from)? {
            io::copy(&mut log, &mut copy)?;
            return copy.sync_data();
        }
    }
    Err(io::ErrorKind::AlreadyExists.into())
}

fn part(file: &mut File, from: u64, length: u64) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    file.seek(SeekFrom::Start(from))?;
    file.take(length).read_to_end(&mut bytes).map(|_| bytes)
}
