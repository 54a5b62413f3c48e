//! The log in a folder on a shared drive, for plants that have no server.
//!
//! Network drives do not keep two computers' appends apart, and they go away. So each computer exports its own events
//! to a file of its own, and imports the files of the others.

use std::fs::{self, File, OpenOptions};
use std::io::{self, BufWriter, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError, mpsc};
use std::time::{Duration, Instant};

use serde::{Deserialize, Serialize};

use super::database::Connection;
use super::error::PlantError;
use super::events::{self, NewEvent, Origin};
use super::handle::Plant;
use super::import;
use super::station::Station;
use crate::message::{Message, messages};
use crate::store::disk::{self, Access};
use crate::store::lock::Lock;
use crate::store::log::LONGEST_LINE;
use crate::store::log::read::LogGap;
use crate::store::ron_file::{self, Version};
use crate::store::{FileError, Home};

messages! {
    enum LogFolderGap {
        OtherComputers { cause: PlantError } = "Other computers' entries are missing. {$cause}",
    }
}

const PLACE: &str = "log.ron";
/// A drive that hangs holds a download up for no longer.
const PATIENCE: Duration = Duration::from_secs(3);
/// A first import or export may move years of events.
const LONG_PATIENCE: Duration = Duration::from_secs(120);
/// The search for a file's last whole line starts with so many bytes.
const TAIL: u64 = 16 * 1024;

#[derive(Default, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
struct Place {
    version: Version<1>,
    folder: Option<PathBuf>,
}

pub fn folder(home: &Home) -> Result<Option<PathBuf>, FileError> {
    ron_file::load_or_default::<Place>(&home.file(PLACE)).map(|place| place.folder)
}

/// `None` keeps the log in the database only. What was logged so far is exported to the new place.
pub fn set_folder(plant: &Plant, folder: Option<&Path>) -> Result<(), PlantError> {
    let folder = folder.map(|folder| std::path::absolute(folder).unwrap_or_else(|_| folder.to_owned()));
    if let Some(folder) = &folder {
        in_time(plant, folder, 10 * PATIENCE, |plant, folder| {
            tempfile::tempfile_in(folder).map_err(|error| unusable(folder, &error))?;
            write_own_file(plant, folder)
        })?;
    }
    ron_file::update(&plant.home().file(PLACE), |place: &mut Place| place.folder = folder)?;
    Ok(())
}

/// Adds to this computer's file what it lacks.
pub fn export(plant: &Plant) -> Result<(), PlantError> {
    let Some(folder) = folder(plant.home())? else { return Ok(()) };
    in_time(plant, &folder, PATIENCE, write_own_file)
}

/// Returns what could not be imported, in whole sentences.
pub fn import(plant: &Plant) -> Vec<Message> {
    let import = || -> Result<Vec<Message>, PlantError> {
        let Some(folder) = folder(plant.home())? else { return Ok(Vec::new()) };
        let files = in_time(plant, &folder, 5 * PATIENCE, |_, folder| list(folder))?;
        in_time(plant, &folder, LONG_PATIENCE, move |plant, _| Ok(import_files(plant, files)))
    };
    import().unwrap_or_else(|cause| vec![LogFolderGap::OtherComputers { cause }.into()])
}

/// For a poll, which must not wait long. A drive that is away or slow is left alone for a while.
pub fn import_promptly(plant: &Plant) {
    static FAILED: Mutex<Option<(PathBuf, Instant)>> = Mutex::new(None);
    let failed = || FAILED.lock().unwrap_or_else(PoisonError::into_inner);
    let Ok(Some(folder)) = folder(plant.home()) else { return };
    if failed().as_ref().is_some_and(|(path, at)| *path == folder && at.elapsed() < 10 * PATIENCE) {
        return;
    }
    if let Err(error) = in_time(plant, &folder, PATIENCE, |plant, folder| Ok(import_files(plant, list(folder)?))) {
        tracing::debug!(?error, "other computers' events have to wait");
        *failed() = Some((folder, Instant::now()));
    }
}

fn import_files(plant: &Plant, files: Vec<PathBuf>) -> Vec<Message> {
    let mut gaps = Vec::new();
    for path in files {
        let source = format!("shared {}", path.file_name().unwrap_or_default().display());
        match plant.connected(|database| import::log::run(database, &path, &source, Origin::SharedFolder)) {
            Ok(0) => {}
            Ok(lines) => gaps.push(LogGap::Torn { path, lines }.into()),
            Err(cause) => gaps.push(LogFolderGap::OtherComputers { cause }.into()),
        }
    }
    gaps
}

fn list(folder: &Path) -> Result<Vec<PathBuf>, PlantError> {
    let list = || fs::read_dir(folder)?.map(|entry| Ok(entry?.path())).collect::<io::Result<Vec<_>>>();
    let mut files = list().map_err(|error| unusable(folder, &error))?;
    let is_log = |name: &str| name.starts_with("downloads") && name.ends_with(".jsonl");
    files.retain(|path| path.file_name().and_then(|name| name.to_str()).is_some_and(is_log));
    files.sort();
    Ok(files)
}

fn unusable(folder: &Path, error: &io::Error) -> PlantError {
    disk::explain(folder, Access::ShareLog, error).into()
}

fn in_time<T: Send + 'static>(
    plant: &Plant,
    folder: &Path,
    patience: Duration,
    work: impl FnOnce(&Plant, &Path) -> Result<T, PlantError> + Send + 'static,
) -> Result<T, PlantError> {
    let ((done, result), plant, place) = (mpsc::channel(), plant.clone(), folder.to_owned());
    // The receiver is gone where the drive took too long, which has been reported by then.
    let started = std::thread::Builder::new().spawn(move || done.send(work(&plant, &place)).ok());
    started.map_err(|error| unusable(folder, &error))?;
    result.recv_timeout(patience).unwrap_or_else(|_| Err(unusable(folder, &io::ErrorKind::TimedOut.into())))
}

fn write_own_file(plant: &Plant, folder: &Path) -> Result<(), PlantError> {
    let (failed, station) = (|error: io::Error| unusable(folder, &error), Station::key(plant.home()));
    // The lock is on this computer's disk, where locks work.
    disk::make_folder_of(&plant.home().file(PLACE))?;
    let _lock = Lock::of_own_file(&plant.home().file("downloads"))?;
    // A database that has lost events no longer continues its file, and begins another.
    for number in 1..100 {
        let path = folder.join(format!("downloads-{station}-{number}.jsonl"));
        let open = OpenOptions::new().create(true).truncate(false).read(true).write(true).open(path);
        let mut file = open.map_err(failed)?;
        let last = cut_after_last_event(&mut file).map_err(failed)?;
        let is_continued = plant.read(|database| {
            let Some(after) = last.as_ref().map_or(Ok(Some(0)), |last| events::number_of(database, last))? else {
                return Ok(false);
            };
            append(database, &station, after, &file, folder).map(|()| true)
        })?;
        if is_continued {
            return Ok(());
        }
    }
    Err(failed(io::ErrorKind::AlreadyExists.into()))
}

fn append(database: &Connection, station: &str, after: i64, file: &File, folder: &Path) -> Result<(), PlantError> {
    let (failed, mut out) = (|error: io::Error| unusable(folder, &error), BufWriter::new(file));
    // The line feed goes first, as the first release has it.
    events::for_each_own_after(database, station, after, |body| write!(out, "\n{body}").map_err(failed))?;
    out.flush().and_then(|()| file.sync_data()).map_err(failed)
}

/// Removes what a cut has left after the last whole line, and returns that line. The file is then ready for more.
fn cut_after_last_event(file: &mut File) -> io::Result<Option<NewEvent>> {
    let (length, mut tail) = (file.metadata()?.len(), TAIL);
    loop {
        let (start, mut bytes) = (length.saturating_sub(tail), Vec::new());
        file.seek(SeekFrom::Start(start))?;
        file.take(tail).read_to_end(&mut bytes)?;
        let (mut end, mut last) = (bytes.len(), None);
        while let Some(feed) = bytes[..end].iter().rposition(|byte| *byte == b'\n') {
            last = NewEvent::parse(&bytes[feed..end]);
            if last.is_some() {
                break;
            }
            end = feed;
        }
        if last.is_some() || start == 0 || tail > 2 * LONGEST_LINE {
            let whole = if last.is_some() { start + end as u64 } else { 0 };
            if whole < length {
                file.set_len(whole)?;
            }
            file.seek(SeekFrom::Start(whole))?;
            return Ok(last);
        }
        tail *= 8;
    }
}
