//! Imports the printers, histories, fonts, log and ledgers of the settings folder.

use std::fs;
use std::path::{Path, PathBuf};

use super::{ledgers, log, progress};
use crate::plant::database::{Connection, Dialect, Transaction};
use crate::plant::error::PlantError;
use crate::plant::events::Origin;
use crate::plant::station::Station;
use crate::plant::{fonts, histories, printers};
use crate::printer::fingerprint::Fingerprint;
use crate::store::history::PrinterHistory;
use crate::store::settings::Settings;
use crate::store::{FileError, Home, disk, ron_file};

const PRINTERS: &str = "settings.ron";
const LOG: &str = "downloads.jsonl";
const HISTORIES: &str = "printers";
const FONTS: &str = "fonts";

pub fn has_files(home: &Home) -> bool {
    [PRINTERS, LOG, HISTORIES, FONTS, ledgers::FOLDER].iter().any(|name| home.file(name).exists())
}

/// What could not be imported. It is tried again at the next start.
#[derive(Clone, Default)]
pub struct Leftovers {
    /// While this is set, nobody knows which printers take approved labels only.
    pub printers: Option<FileError>,
    pub log: Option<FileError>,
    /// The log's file, if it has damaged lines, and their number.
    pub torn_log: Option<(PathBuf, usize)>,
}

/// A server gets only the log and the used serial numbers. The printers, histories and fonts are not merged into it.
pub fn run(database: &Connection, home: &Home) -> Result<Leftovers, PlantError> {
    let mut left = Leftovers::default();
    if database.dialect() == Dialect::Sqlite {
        import_histories(database, home)?;
        left.printers = file_error(import_printers(database, home))?.err();
        import_fonts(database, home)?;
    }
    let (path, station) = (home.file(LOG), Station::key(home));
    if !ron_file::is_absent(&path) {
        match file_error(log::run(database, &path, &format!("{station} {LOG}"), Origin::Station(&station)))? {
            Ok(torn) => left.torn_log = (torn > 0).then_some((path, torn)),
            Err(error) => left.log = Some(error),
        }
    }
    // Each stream tries again, and reports what is wrong.
    if let Err(error) = file_error(ledgers::run(database, home))? {
        tracing::warn!(?error, "the ledgers are not imported");
    }
    Ok(left)
}

/// Sets trouble with one file apart from trouble with the database.
fn file_error<T>(result: Result<T, PlantError>) -> Result<Result<T, FileError>, PlantError> {
    match result {
        Err(PlantError::File { cause }) => Ok(Err(cause)),
        other => other.map(Ok),
    }
}

/// Only what the file gained or lost since the last import is applied, so that later changes to the records stay.
fn import_printers(database: &Connection, home: &Home) -> Result<(), PlantError> {
    let path = home.file(PRINTERS);
    if ron_file::is_absent(&path) {
        return Ok(());
    }
    let known: Option<Settings> = progress::get(database, PRINTERS)?;
    let file: Settings = match ron_file::load(&path) {
        // The records have all that the file held before it was damaged.
        Err(_) if known.is_some() => return Ok(()),
        loaded => loaded?,
    };
    if known.as_ref() == Some(&file) {
        return Ok(());
    }
    database.write(|change| {
        let imported: Settings = progress::get(change, PRINTERS)?.unwrap_or_default();
        let before = printers::read(change, false)?;
        let mut after = before.clone();
        after.take_changes(&imported, &file);
        printers::write(change, &before, &after)?;
        progress::set(change, PRINTERS, &file)
    })
}

fn list(folder: &Path, endings: &[&str]) -> Vec<PathBuf> {
    let mut paths: Vec<PathBuf> =
        fs::read_dir(folder).into_iter().flatten().flatten().map(|file| file.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| endings.iter().any(|ending| found == *ending)));
    paths
}

fn stem(path: &Path) -> String {
    path.file_stem().unwrap_or_default().to_string_lossy().into_owned()
}

/// Stores those texts that differ from the ones last imported from `folder`. Each has the name of its file.
fn import_texts(
    database: &Connection,
    folder: &str,
    texts: Vec<(String, String)>,
    store: impl Fn(&Transaction, &str, &str) -> Result<(), PlantError>,
) -> Result<(), PlantError> {
    let mut new = Vec::new();
    for (name, text) in texts {
        let (source, stamp) = (format!("{folder}/{name}"), Fingerprint::of(text.as_bytes()));
        if progress::get(database, &source)?.as_ref() != Some(&stamp) {
            new.push((name, text, source, stamp));
        }
    }
    if new.is_empty() {
        return Ok(());
    }
    database.write(|change| {
        for (name, text, source, stamp) in &new {
            // Another Dotmark may have started at the same time.
            if progress::get(change, source)?.as_ref() != Some(stamp) {
                store(change, name, text)?;
                progress::set(change, source, stamp)?;
            }
        }
        Ok(())
    })
}

/// A history that was ever saved left a lock file behind, which shows if the history itself has gone missing. Such a
/// one is imported as unknown, like a damaged one.
fn import_histories(database: &Connection, home: &Home) -> Result<(), PlantError> {
    let mut paths = list(&home.file(HISTORIES), &["ron", "lock"]);
    for path in &mut paths {
        path.set_extension("ron");
    }
    // Of two histories of one printer, the one that is stored later counts.
    paths.sort_by_cached_key(|path| (path.metadata().and_then(|file| file.modified()).ok(), path.clone()));
    paths.dedup();
    let read = |path: &PathBuf| {
        let is_stale = path.with_extension("stale").exists();
        (stem(path), disk::read_text(path, ron_file::LARGEST).ok().filter(|_| !is_stale).unwrap_or_default())
    };
    import_texts(database, HISTORIES, paths.iter().map(read).collect(), |change, name, text| {
        histories::save(change, &histories::imported_key(name), &PrinterHistory::from_text_or_unknown(text)).map(drop)
    })
}

/// A damaged font is imported as it is, so that a label which needs it says why it cannot be drawn.
fn import_fonts(database: &Connection, home: &Home) -> Result<(), PlantError> {
    let mut texts = Vec::new();
    for path in list(&home.file(FONTS), &["txt"]) {
        match (crate::store::fonts::check_name(&stem(&path)), crate::store::fonts::read_text(&path)) {
            (Ok(name), Ok(text)) => texts.push((name, text)),
            (name, text) => tracing::warn!(?path, ?name, error = ?text.err(), "a font is not imported"),
        }
    }
    import_texts(database, FONTS, texts, fonts::save_text)
}
