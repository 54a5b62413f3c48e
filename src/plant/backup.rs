//! Backs the records up, and restores them. A backup is an SQLite file, whichever database it comes from.

use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};

use jiff::Timestamp;

use super::database::{Connection, Transaction, values};
use super::error::PlantError;
use super::handle::Plant;
use super::safeguards::{self, Return};
use super::schema::{self, Guards};
use super::{events, histories, local, log, transfer, verify};
use crate::message::{Message, messages};
use crate::store::bundle::BundledFile;
use crate::store::disk::{self, Access};
use crate::store::{FileError, Home};

messages! {
    /// Each follows the file's name.
    enum BackupFileError {
        OtherFile = "exists already, and is no backup of Dotmark. Choose another name.",
        NotABackup = "is no backup of Dotmark, or is damaged. Nothing was changed. Choose another backup.",
        CutShort { found: u64, whole: u64 } = "is cut short: it has {$found} of its {$whole} bytes. Nothing was \
            changed. Copy it again, or choose another backup.",
        Unsound { problems: Message } = "fails its checks, so nothing was changed. Choose another backup. {$problems}",
        InUse = "is the database itself. Choose another name for the backup.",
    }

    enum RestoreNote {
        Restored = "The records are as the backup has them. The log, the used serial numbers, the \
            users and the withdrawals were kept as well.",
        Before { path: PathBuf } = "What the database held before is in {$path}.",
        SetAside { path: PathBuf } = "The damaged database was kept as {$path}.",
        NotSalvaged = "Not all of it could be read, so serial numbers that were used after the backup may be \
            missing. Do not stream those files again.",
    }
}

/// Only a backup has this table, even where it is empty.
const BUNDLE: &str = "CREATE TABLE bundled_files (folder TEXT NOT NULL, name TEXT NOT NULL, bytes BYTEA NOT NULL)";

/// Other programs go on working meanwhile. The file appears only once it is whole.
pub fn save(plant: &Plant, path: &Path, files: &[BundledFile]) -> Result<Vec<Message>, PlantError> {
    if fs::canonicalize(path).is_ok_and(|real| fs::canonicalize(local::path(plant.home())).is_ok_and(|own| own == real))
    {
        return Err(FileError::new(path, BackupFileError::InUse).into());
    }
    let is_empty = fs::metadata(path).map_or(true, |about| about.is_file() && about.len() == 0);
    if !is_empty && !local::open_existing(path).is_ok_and(|old| bundled_files(&old).is_ok()) {
        return Err(FileError::new(path, BackupFileError::OtherFile).into());
    }
    let gaps = log::gather(plant);
    plant.read(|database| write(database, path, files))?;
    Ok(gaps)
}

fn write(database: &Connection, path: &Path, files: &[BundledFile]) -> Result<(), PlantError> {
    let failed = |error: io::Error| disk::explain(path, Access::Save, &error);
    let draft = local::draft_beside(path).map_err(failed)?;
    let backup = Connection::to_file(&draft)?;
    // The tables are filled in the order of their references, but a row may refer to a later one of its own table.
    backup.batch("PRAGMA foreign_keys = OFF")?;
    backup.write(|change| {
        schema::upgrade(change, schema::NEWEST, Guards::On)?;
        transfer::copy_everything(database, change)?;
        change.batch(BUNDLE)?;
        for file in files {
            let row = values![&file.folder, &file.name, file.bytes.clone()];
            change.execute("INSERT INTO bundled_files VALUES ($1, $2, $3)", row)?;
        }
        Ok(())
    })?;
    drop(backup);
    Ok(draft.persist(path).map_err(|lost| failed(lost.error))?)
}

fn bundled_files(backup: &Connection) -> Result<Vec<BundledFile>, PlantError> {
    let rows: Vec<(String, String, Vec<u8>)> = backup.all("SELECT folder, name, bytes FROM bundled_files", &[])?;
    Ok(rows.into_iter().map(|(folder, name, bytes)| BundledFile { folder, name, bytes }).collect())
}

pub struct Restored {
    pub notes: Vec<Message>,
    pub files: Vec<BundledFile>,
}

/// Replaces the records in one transaction. What has happened since the backup cannot be undone, so the events, the
/// printers' histories and the used serial numbers stay.
pub fn restore(plant: &Plant, path: &Path, by: &Return) -> Result<Restored, PlantError> {
    let home = plant.home();
    let (_draft, backup) = open_copy(home, path)?;
    // A copy of the database's own file will do as a backup too, and has no files in it.
    let files = bundled_files(&backup).unwrap_or_default();
    backup.write(histories::distrust_all)?;

    let mut notes: Vec<Message> = vec![RestoreNote::Restored.into()];
    match plant.server()? {
        // A server that has lost its tables gets new ones.
        Some(address) => schema::migrate(&Connection::to_server(&address)?, Guards::On)?,
        None if is_damaged(plant)? => notes.extend(set_aside(plant, &backup, by)?),
        None => {}
    }
    let before = unused_name(home, "before-restore");
    plant.write(|change| {
        if !transfer::is_empty(change)? {
            write(change, &before, &[])?;
            notes.push(RestoreNote::Before { path: before.clone() }.into());
        }
        backup.write(|merged| keep_what_happened(change, merged))?;
        notes.extend(backup.write(|merged| safeguards::keep(change, merged, by))?);
        schema::rebuild(change)?;
        backup.read(|backup| transfer::copy_everything(backup, change))
    })?;
    // The released files may hold more than the backup did.
    plant.close();
    Ok(Restored { notes, files })
}

/// The backup itself is never changed, not even by a migration.
fn open_copy(home: &Home, path: &Path) -> Result<(tempfile::TempPath, Connection), PlantError> {
    let own = local::path(home);
    if fs::canonicalize(path).is_ok_and(|real| fs::canonicalize(&own).is_ok_and(|own| own == real)) {
        return Err(FileError::new(path, BackupFileError::InUse).into());
    }
    check_header(path)?;
    disk::make_folder_of(&own)?;
    let draft = local::draft_beside(&own).map_err(|error| disk::explain(&own, Access::Save, &error))?;
    let copy = || io::copy(&mut File::open(path)?, &mut File::create(&draft)?);
    copy().map_err(|error| disk::explain(path, Access::Read, &error))?;
    let open = || -> Result<_, PlantError> {
        let backup = local::open_existing(&draft)?;
        schema::migrate(&backup, Guards::On)?;
        let problems = backup.read(verify::check)?;
        Ok((backup, problems))
    };
    match open() {
        Ok((backup, problems)) if problems.is_empty() => Ok((draft, backup)),
        Ok((_, problems)) => {
            Err(FileError::new(path, BackupFileError::Unsound { problems: Message::sentences(problems) }).into())
        }
        Err(PlantError::Damaged { .. } | PlantError::Failed { .. }) => {
            Err(FileError::new(path, BackupFileError::NotABackup).into())
        }
        Err(PlantError::Newer { .. }) => Err(PlantError::Newer { database: path.display().to_string() }),
        Err(error) => Err(error),
    }
}

/// Refuses a wrong file before it is copied, since that may be of any size. The offsets are those of section 1.3 of
/// SQLite's "Database File Format".
fn check_header(path: &Path) -> Result<(), FileError> {
    let failed = |error: io::Error| disk::explain(path, Access::Read, &error);
    let about = fs::metadata(path).map_err(failed)?;
    let mut header = [0; 100];
    if about.is_file() && about.len() >= header.len() as u64 {
        File::open(path).and_then(|mut file| file.read_exact(&mut header)).map_err(failed)?;
    }
    if !header.starts_with(b"SQLite format 3\0") {
        return Err(FileError::new(path, BackupFileError::NotABackup));
    }
    let page_size = u16::from_be_bytes([header[16], header[17]]);
    let pages = u32::from_be_bytes([header[28], header[29], header[30], header[31]]);
    let (found, whole) = (about.len(), u64::from(pages) * u64::from(page_size));
    if found < whole { Err(FileError::new(path, BackupFileError::CutShort { found, whole })) } else { Ok(()) }
}

fn keep_what_happened(current: &Connection, merged: &Transaction) -> Result<(), PlantError> {
    current.allow_long_work();
    transfer::carry_over(current, merged)?;
    events::copy(current, merged)?;
    histories::copy(current, merged)?;
    let replace = "ON CONFLICT (source) DO UPDATE SET state = excluded.state";
    merged.copy_from(current, "SELECT * FROM imports", "imports", replace).map(drop)
}

fn is_damaged(plant: &Plant) -> Result<bool, PlantError> {
    match plant.read(verify::check) {
        Ok(problems) => Ok(!problems.is_empty()),
        Err(PlantError::Damaged { .. } | PlantError::Failed { .. }) => Ok(true),
        Err(error) => Err(error),
    }
}

/// Takes what can still be read of the damaged file into `backup`, and gives the file another name.
fn set_aside(plant: &Plant, backup: &Connection, by: &Return) -> Result<Vec<Message>, PlantError> {
    plant.close();
    let (path, aside) = (local::path(plant.home()), unused_name(plant.home(), "damaged"));
    let mut notes = vec![RestoreNote::SetAside { path: aside.clone() }.into()];
    let is_whole = match local::open_existing(&path) {
        // What was read before an error is kept.
        Ok(damaged) => backup.write(|merged| {
            let parts = [
                transfer::carry_over(&damaged, merged),
                safeguards::keep(&damaged, merged, by).map(|withdrawn| notes.extend(withdrawn)),
                events::copy(&damaged, merged),
            ];
            Ok(parts.iter().all(Result::is_ok))
        })?,
        Err(_) => false,
    };
    if !is_whole {
        notes.push(RestoreNote::NotSalvaged.into());
    }
    // The files beside it go first, so that they are never taken for those of the new database.
    for ending in ["-wal", "-shm", ""] {
        let [from, to] = [&path, &aside].map(|path| {
            let mut name = path.clone().into_os_string();
            name.push(ending);
            PathBuf::from(name)
        });
        if from.exists() {
            fs::rename(&from, to).map_err(|error| disk::explain(&from, Access::Save, &error))?;
        }
    }
    Ok(notes)
}

fn unused_name(home: &Home, purpose: &str) -> PathBuf {
    home.file(&format!("records-{purpose}-{}.sqlite", Timestamp::now().strftime("%Y%m%d-%H%M%S%.3f")))
}
