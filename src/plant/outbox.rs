//! What this computer could not store in the database yet: events, and the histories of the printers that it changed.
//!
//! Each is a file of its own, so that it does not depend on any database. A file is removed only after its contents are
//! stored, and storing them twice adds nothing.

use std::fs::{self, File};
use std::path::{Path, PathBuf};

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::database::{Connection, Dialect, Transaction};
use super::error::PlantError;
use super::events::{self, Arrival, NewEvent, Origin};
use super::histories::{self, Stored};
use super::snapshot;
use super::station::Station;
use crate::store::disk::{self, Access};
use crate::store::history::PrinterHistory;
use crate::store::lock::Lock;
use crate::store::log::LONGEST_LINE;
use crate::store::printer_id::Place;
use crate::store::ron_file;
use crate::store::{FileError, Home};

const EVENT: &str = "event";
const HISTORY: &str = "history";
/// While such an empty file exists, a printer's history lacks something that was sent. It can be made on a full disk.
const STALE: &str = "stale";
const STEP: SignedDuration = SignedDuration::from_micros(1);

#[derive(Serialize, Deserialize)]
struct WaitingHistory {
    /// The turn of the stored history that it follows from.
    turn: i64,
    history: PrinterHistory,
}

fn folder(home: &Home) -> PathBuf {
    home.file("outbox")
}

fn file(home: &Home, place: Place, ending: &str) -> PathBuf {
    folder(home).join(format!("{place}.{ending}"))
}

fn lock(home: &Home) -> Result<Lock, FileError> {
    Lock::of_own_file(&folder(home))
}

/// An event's file is named by its position, so this is the order in which they took effect.
fn files(home: &Home, ending: &str) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder(home)).into_iter().flatten().flatten();
    let mut paths: Vec<PathBuf> = entries.map(|entry| entry.path()).collect();
    paths.retain(|path| path.extension().is_some_and(|found| found == ending));
    paths.sort();
    paths
}

fn stem(path: &Path) -> &str {
    path.file_stem().and_then(|stem| stem.to_str()).unwrap_or_default()
}

fn position_of(path: &Path) -> Option<Timestamp> {
    Timestamp::from_microsecond(stem(path).parse().ok()?).ok()
}

/// The event gets its place by the server's clock as far as that is known. Whatever this computer's clock does, it
/// comes after all that the computer has seen.
pub fn add_event(home: &Home, event: &NewEvent) -> Result<(), FileError> {
    disk::make_folder_of(&folder(home))?;
    let _lock = lock(home)?;
    let contact = snapshot::open(home).map(|(_, contact)| contact).unwrap_or_default();
    let later = |instant: Timestamp, by| instant.checked_add(by).unwrap_or(instant);
    let last = files(home, EVENT).iter().filter_map(|path| position_of(path)).max().unwrap_or_default();
    let position = later(Timestamp::now(), contact.clock_offset).max(later(last.max(contact.last_position), STEP));
    let path = folder(home).join(format!("{:020}.{EVENT}", position.as_microsecond()));
    disk::write_with_folder(&path, event.body.as_bytes())
}

/// The events that wait, oldest first, each with its file. A damaged file stays where it is.
pub fn events(home: &Home) -> Vec<(PathBuf, NewEvent)> {
    let mut events = Vec::new();
    for path in files(home, EVENT) {
        let event = disk::read(&path, LONGEST_LINE).ok().and_then(|line| NewEvent::parse(&line));
        match event.zip(position_of(&path)) {
            Some((event, position)) => events.push((path, NewEvent { arrival: Arrival::Late(position), ..event })),
            None => tracing::warn!(?path, "an event in the outbox cannot be read"),
        }
    }
    events
}

fn read_history(path: &Path) -> Stored {
    match ron_file::load(path) {
        Ok(WaitingHistory { turn, history }) => Stored { turn, history },
        Err(_) => Stored { turn: -1, history: PrinterHistory::unknown() },
    }
}

pub fn history(home: &Home, place: Place) -> Option<Stored> {
    let path = file(home, place, HISTORY);
    path.exists().then(|| read_history(&path))
}

pub fn keep_history(home: &Home, place: Place, Stored { turn, history }: Stored) -> Result<(), FileError> {
    let path = file(home, place, HISTORY);
    let _lock = lock(home)?;
    disk::write_with_folder(&path, &ron_file::to_bytes(&path, &WaitingHistory { turn, history }, 3)?)
}

pub fn is_stale(home: &Home, place: Place) -> bool {
    file(home, place, STALE).exists()
}

pub fn mark_stale(home: &Home, place: Place) -> Result<(), FileError> {
    let path = file(home, place, STALE);
    disk::make_folder_of(&path)?;
    File::create(&path).map(drop).map_err(|error| disk::explain(&path, Access::Save, &error))
}

pub fn clear_stale(home: &Home, place: Place) {
    disk::remove(&file(home, place, STALE));
}

/// How many events and histories wait.
pub fn count(home: &Home) -> usize {
    files(home, EVENT).len() + files(home, HISTORY).len()
}

pub fn deliver(database: &Connection, home: &Home) -> Result<(), PlantError> {
    if count(home) == 0 {
        return Ok(());
    }
    let _lock = lock(home)?;
    let (mut paths, mut waiting): (Vec<PathBuf>, Vec<NewEvent>) = events(home).into_iter().unzip();
    let (history_files, is_server) = (files(home, HISTORY), database.dialect() == Dialect::Postgres);
    if !is_server {
        // No other computer has written meanwhile, so no clock need be trusted.
        for event in &mut waiting {
            event.arrival = Arrival::Now;
        }
    }
    database.write(|change| {
        events::insert(change, &waiting, Origin::Station(&Station::key(home)))?;
        for path in &history_files {
            store_history(change, stem(path), read_history(path))?;
        }
        Ok(())
    })?;
    if is_server && !history_files.is_empty() {
        snapshot::refresh_histories(database, home)?;
    }
    paths.extend(history_files);
    for path in paths {
        disk::remove(&path);
    }
    Ok(())
}

/// Where another computer has used the printer meanwhile, nobody can tell whose label is in it.
fn store_history(change: &Transaction, key: &str, waiting: Stored) -> Result<(), PlantError> {
    let mut history = waiting.history;
    match histories::by_key(change, key)? {
        Some(stored) if stored.history == history => return Ok(()),
        Some(stored) if stored.turn != waiting.turn => history.join(stored.history),
        _ => {}
    }
    histories::save(change, key, &history).map(drop)
}
