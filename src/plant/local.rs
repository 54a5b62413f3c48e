//! The SQLite file in the settings folder, which holds the records of a plant that has no server.

use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};

use super::database::Connection;
use super::error::PlantError;
use super::schema::{self, Guards};
use crate::store::Home;
use crate::store::disk::{self, Access};

const FILE: &str = "records.sqlite";

pub fn path(home: &Home) -> PathBuf {
    home.file(FILE)
}

/// Tells a file from another that has taken its name. The file is not opened for that, because closing it again would
/// lift SQLite's locks.
pub fn identity(home: &Home) -> Option<u64> {
    let about = fs::metadata(path(home)).ok()?;
    #[cfg(unix)]
    return Some(std::os::unix::fs::MetadataExt::ino(&about));
    // Windows lets nobody replace a file that is open.
    #[cfg(not(unix))]
    return about.is_file().then_some(0);
}

/// Makes the file if there is none, and migrates it if it is older.
pub fn open(home: &Home) -> Result<Connection, PlantError> {
    let path = path(home);
    if path.try_exists().is_ok_and(|exists| !exists) {
        create(&path)?;
    }
    let database = open_existing(&path)?;
    database.batch("PRAGMA foreign_keys = ON; PRAGMA synchronous = FULL")?;
    schema::migrate(&database, Guards::On)?;
    Ok(database)
}

/// Opens a file that must already be one of our databases, and changes nothing in it.
pub fn open_existing(path: &Path) -> Result<Connection, PlantError> {
    let length = fs::metadata(path).map_err(|error| disk::explain(path, Access::Open, &error))?.len();
    // SQLite would take an emptied file for a new database, and delete the recent changes that lie beside it.
    if length == 0 {
        let cause = "the file is empty".to_owned();
        return Err(PlantError::Damaged { database: path.display().to_string(), cause });
    }
    let database = Connection::to_file(path)?;
    if schema::version(&database)? == 0 {
        return Err(database.damaged("it holds no records of Dotmark"));
    }
    Ok(database)
}

/// Readers share an index in a file beside the database, for which a full disk has no room. This connection keeps the
/// index in memory instead. It shuts others out meanwhile, so it serves one query and is dropped.
pub fn open_on_full_disk(home: &Home) -> Result<Connection, PlantError> {
    let database = Connection::to_file(&path(home))?;
    database.batch("PRAGMA locking_mode = EXCLUSIVE")?;
    schema::check_version(&database)?;
    Ok(database)
}

/// Stands in for a file that is not there, so that looking makes no file.
pub fn empty(home: &Home) -> Result<Connection, PlantError> {
    let database = Connection::in_memory(path(home).display())?;
    schema::migrate(&database, Guards::On)?;
    Ok(database)
}

/// The file gets its name only once it is whole. So an empty one is always damage, and never a first start.
fn create(path: &Path) -> Result<(), PlantError> {
    disk::make_folder_of(path)?;
    let failed = |error: io::Error| disk::explain(path, Access::Save, &error);
    let draft = draft_beside(path).map_err(failed)?;
    let database = Connection::to_file(&draft)?;
    schema::migrate(&database, Guards::On)?;
    // With a write-ahead log, a long search does not hold up a download.
    database.batch("PRAGMA journal_mode = WAL")?;
    drop(database);
    match draft.persist_noclobber(path) {
        // Another Dotmark was first.
        Err(lost) if lost.error.kind() == io::ErrorKind::AlreadyExists => Ok(()),
        result => Ok(result.map_err(|lost| failed(lost.error))?),
    }
}

/// An empty file in the same folder, which is removed unless it is given its name.
pub fn draft_beside(path: &Path) -> io::Result<tempfile::TempPath> {
    let path = std::path::absolute(path)?;
    let folder = path.parent().ok_or(io::ErrorKind::NotFound)?;
    let draft = tempfile::Builder::new().prefix(".dotmark-").make_in(folder, |path| File::create_new(path))?;
    Ok(draft.into_temp_path())
}
