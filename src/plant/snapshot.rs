//! This computer's copy of what a line needs while the server is out of reach.
//!
//! It is an SQLite file with the server's schema, so the same queries read it. Only [`refresh`] writes to it.

use std::collections::HashMap;
use std::path::PathBuf;

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::database::{Connection, Transaction, json, values};
use super::error::PlantError;
use super::schema::{self, Guards};
use super::{events, local};
use crate::store::{Home, disk};

const FILE: &str = "snapshot.sqlite";
/// A snapshot that is up to date has its time renewed no more often, to spare the disk.
const RENEW_AFTER: SignedDuration = SignedDuration::from_secs(60);
/// The snapshot imports nothing, so its own state has that table to itself.
const STATE: &str = "snapshot";

/// The last contact with the server.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Contact {
    /// By this computer's clock.
    pub at: Timestamp,
    /// What to add to this computer's clock to get the server's.
    pub clock_offset: SignedDuration,
    /// The position of the server's newest event.
    pub last_position: Timestamp,
    /// The server's stamp of each table as it was copied.
    stamps: HashMap<String, String>,
}

fn path(home: &Home) -> PathBuf {
    home.file(FILE)
}

/// Returns `None` where there is none, or it has never been filled.
pub fn open(home: &Home) -> Option<(Connection, Contact)> {
    let open = || -> Result<_, PlantError> {
        let snapshot = local::open_existing(&path(home))?;
        schema::migrate(&snapshot, Guards::Off)?;
        Ok(contact(&snapshot)?.map(|contact| (snapshot, contact)))
    };
    open().inspect_err(|error| tracing::debug!(?error, "there is no snapshot")).ok()?
}

pub fn remove(home: &Home) {
    disk::remove(&path(home));
}

fn contact(snapshot: &Connection) -> Result<Option<Contact>, PlantError> {
    let text: Option<String> = snapshot.first("SELECT state FROM imports WHERE source = $1", values![STATE])?;
    text.map(|text| snapshot.parse(&text)).transpose()
}

fn open_to_write(home: &Home) -> Result<Connection, PlantError> {
    let path = path(home);
    let open = || -> Result<Connection, PlantError> {
        if !path.exists() {
            // It holds the hashes of the users' passwords.
            disk::write_private(&path, &[])?;
        }
        let snapshot = Connection::to_file(&path)?;
        // It has only some rows of each table.
        snapshot.batch("PRAGMA foreign_keys = OFF")?;
        schema::migrate(&snapshot, Guards::Off)?;
        Ok(snapshot)
    };
    match open() {
        // It is only a copy, so nothing is lost by making it again.
        Err(PlantError::Damaged { .. } | PlantError::Newer { .. }) => {
            remove(home);
            open()
        }
        result => result,
    }
}

/// Copies the tables that have changed on the server.
pub fn refresh(server: &Connection, home: &Home) -> Result<(), PlantError> {
    let snapshot = open_to_write(home)?;
    // The server is read while the snapshot is locked, so that an older state never replaces a newer one.
    snapshot.write(|change| server.read(|server| copy_changes(server, change)))
}

fn copy_changes(server: &Connection, change: &Transaction) -> Result<(), PlantError> {
    let old = contact(change)?.unwrap_or_default();
    let stamps: HashMap<String, String> =
        server.all::<(String, String)>("SELECT name, stamp FROM table_changes", &[])?.into_iter().collect();
    let has_changed = |name: &str| old.stamps.get(name) != stamps.get(name);
    for table in schema::tables() {
        let (name, Some(rows)) = (table.name, table.snapshot) else { continue };
        if has_changed(name) || rows.follows.iter().any(|other| has_changed(other)) {
            change.execute(&format!("DELETE FROM {name}"), &[])?;
            change.copy_from(server, &format!("SELECT * FROM {name} WHERE {}", rows.condition), name, "")?;
        }
    }
    copy_histories(server, change)?;

    let (at, last_position) = (Timestamp::now(), events::last_position(server)?);
    let is_recent = at.duration_since(old.at).abs() < RENEW_AFTER;
    if stamps != old.stamps || last_position != old.last_position || !is_recent {
        let contact = Contact { at, clock_offset: server.now()?.duration_since(at), last_position, stamps };
        let sql = "INSERT INTO imports VALUES ($1, $2) ON CONFLICT (source) DO UPDATE SET state = excluded.state";
        change.execute(sql, values![STATE, json(&contact)?])?;
    }
    Ok(())
}

/// A download relies on its printer's history, so that is copied after every change to it.
pub fn refresh_histories(server: &Connection, home: &Home) -> Result<(), PlantError> {
    open_to_write(home)?.write(|change| server.read(|server| copy_histories(server, change)))
}

fn copy_histories(server: &Connection, change: &Transaction) -> Result<(), PlantError> {
    let last_turn = |database: &Connection| database.one("SELECT COALESCE(MAX(turn), 0) FROM printer_histories", &[]);
    let mut known: i64 = last_turn(change)?;
    if known > last_turn(server)? {
        // The server was put back to an older state.
        change.execute("DELETE FROM printer_histories", &[])?;
        known = 0;
    }
    let newer = format!("SELECT * FROM printer_histories WHERE turn > {known}");
    let replace = "ON CONFLICT (place) DO UPDATE SET turn = excluded.turn, body = excluded.body";
    change.copy_from(server, &newer, "printer_histories", replace).map(drop)
}
