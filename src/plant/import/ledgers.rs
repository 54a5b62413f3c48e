//! Imports the first release's ledgers of used values into pools.

use std::collections::HashMap;
use std::fs;
use std::io::ErrorKind;
use std::path::Path;
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::progress;
use crate::message::messages;
use crate::plant::database::{Connection, values};
use crate::plant::error::PlantError;
use crate::plant::serials::{pools, used};
use crate::plant::station::{Station, computer_name};
use crate::printer::fingerprint::Fingerprint;
use crate::store::disk::{self, Access};
use crate::store::ledger::ReleasedLedger;
use crate::store::{FileError, Home};

messages! {
    enum LedgerDamage {
        Line { line: usize } = "line {$line} cannot be read.",
    }
}

pub const FOLDER: &str = "streams";
/// The first release stopped streaming at half of this.
const LARGEST: u64 = 1024 * disk::MEGABYTE;
/// So many values are stored in one transaction, so that a running stream need not wait for a whole import.
const PART: usize = 10_000;

#[derive(Default, Serialize, Deserialize)]
struct Bookmark {
    /// The file's length and time when it was read.
    stamp: Option<(u64, Option<SystemTime>)>,
    /// Where the last line starts. That line may still grow, so it is read again.
    offset: usize,
    /// The digest of the bytes before the offset.
    before: Option<Fingerprint>,
    is_damaged: bool,
}

/// A ledger that has not changed costs two small queries, and is not opened.
pub fn run(database: &Connection, home: &Home) -> Result<(), PlantError> {
    let folder = home.file(FOLDER);
    let failed = |error| PlantError::from(disk::explain(&folder, Access::Read, &error));
    let files = match fs::read_dir(&folder) {
        Err(error) if matches!(error.kind(), ErrorKind::NotFound | ErrorKind::NotADirectory) => return Ok(()),
        files => files.map_err(failed)?,
    };
    let (station, mut names) = (Station::key(home), None);
    for file in files {
        let path = file.map_err(failed)?.path();
        if path.extension().is_some_and(|ending| ending == "jsonl") {
            import(database, &path, &station, &mut names)?;
        }
    }
    Ok(())
}

type Names = HashMap<String, String>;

fn import(database: &Connection, path: &Path, station: &str, names: &mut Option<Names>) -> Result<(), PlantError> {
    let digest = path.file_stem().unwrap_or_default().to_string_lossy();
    let source = format!("{station} {FOLDER}/{digest}");
    let old: Bookmark = progress::get(database, &source)?.unwrap_or_default();
    let stamp = path.metadata().ok().map(|about| (about.len(), about.modified().ok()));
    let was_damaged =
        database.first::<i64>("SELECT 1 FROM damaged_ledgers WHERE source = $1", values![&source])?.is_some();
    if stamp.is_some() && old.stamp == stamp && old.is_damaged == was_damaged {
        return Ok(());
    }
    let (mut mark, mut ledger) = (Bookmark::default(), ReleasedLedger::default());
    let damage = match disk::read(path, LARGEST) {
        Ok(bytes) => {
            let has_only_grown = !was_damaged && bytes.get(..old.offset).map(Fingerprint::of) == old.before;
            let start = if has_only_grown { old.offset.min(bytes.len()) } else { 0 };
            ledger = ReleasedLedger::parse(&bytes[start..]);
            mark.stamp = stamp;
            if ledger.damaged_line.is_none() {
                mark.offset = bytes.iter().rposition(|byte| *byte == b'\n').unwrap_or_default();
                mark.before = Some(Fingerprint::of(&bytes[..mark.offset]));
            }
            let earlier = bytes[..start].iter().filter(|byte| **byte == b'\n').count();
            ledger.damaged_line.map(|line| FileError::new(path, LedgerDamage::Line { line: earlier + line }))
        }
        Err(error) => Some(error),
    };
    // A damaged ledger that is then emptied still counts as damaged.
    mark.is_damaged = damage.is_some() || (was_damaged && ledger.used.is_empty());
    if ledger.used.is_empty() && damage.is_none() {
        return database.write(|change| progress::set(change, &source, &mark));
    }

    if names.is_none() && !pools::knows_ledger(database, &digest)? {
        *names = Some(streamed_names(database)?);
    }
    let name = names.as_ref().and_then(|names| names.get(&*digest)).map(String::as_str);
    let all: Vec<(&str, bool)> = ledger.used.iter().map(|(value, is_printed)| (value.as_str(), *is_printed)).collect();
    for part in all.chunks(PART) {
        database.write(|change| used::import(change, &pools::of_ledger(change, &digest, name)?, part))?;
    }
    database.write(|change| {
        change.execute("DELETE FROM damaged_ledgers WHERE source = $1", values![&source])?;
        if let Some(damage) = damage {
            let finding = crate::message::Message::from(damage).english();
            let row = values![&source, pools::of_ledger(change, &digest, name)?, computer_name(), finding];
            change.execute("INSERT INTO damaged_ledgers VALUES ($1, $2, $3, $4)", row)?;
        }
        progress::set(change, &source, &mark)
    })
}

/// A ledger is named by the digest of its label's name. The log knows the names themselves.
fn streamed_names(database: &Connection) -> Result<Names, PlantError> {
    let mut names = Names::new();
    let sql = "SELECT body FROM events WHERE body LIKE '%\"answered\":\"BySerialNumber\"%' \
        OR body LIKE '%\"answered\":\"ForEachProduct\"%'";
    database.read(|database| {
        database.allow_long_work();
        database.for_each(sql, &[], |body: String| {
            let event: serde_json::Value = serde_json::from_str(&body).unwrap_or_default();
            if let Some(name) = event["label"]["name"].as_str() {
                names.insert(Fingerprint::of(name.as_bytes()).to_string(), name.to_owned());
            }
            Ok(())
        })
    })?;
    Ok(names)
}
