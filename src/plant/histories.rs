//! The table of printer histories.

use super::database::{Connection, Transaction, values};
use super::error::PlantError;
use crate::link::address::{Address, Port};
use crate::store::history::PrinterHistory;
use crate::store::printer_id::Place;

/// A history, and the turn at which it was saved. That is 0 for a printer that has none.
#[derive(Clone, Default)]
pub struct Stored {
    pub turn: i64,
    pub history: PrinterHistory,
}

/// The first release named a history's file by a digest, from which the address cannot be told. So an imported one is
/// kept under its file's name until its printer is used.
pub fn imported_key(file_stem: &str) -> String {
    format!("file {file_stem}")
}

/// `is_shared` says that other computers use this database too. An imported history of a serial port may be theirs.
pub fn load(database: &Connection, address: &Address, is_shared: bool) -> Result<Stored, PlantError> {
    let mut keys = vec![Place::of(address).to_string()];
    if !is_shared || !matches!(address.port, Port::Serial(..)) {
        keys.extend(PrinterHistory::file_stems(address).iter().map(|stem| imported_key(stem)));
    }
    let mut newest = Stored::default();
    for key in keys {
        newest = by_key(database, &key)?.filter(|found| found.turn > newest.turn).unwrap_or(newest);
    }
    Ok(newest)
}

/// A history that this release cannot read counts as unknown, and is replaced by the next download.
pub fn by_key(database: &Connection, key: &str) -> Result<Option<Stored>, PlantError> {
    let row = database.first("SELECT turn, body FROM printer_histories WHERE place = $1", values![key])?;
    Ok(row.map(|(turn, body): (i64, String)| Stored { turn, history: PrinterHistory::from_text_or_unknown(&body) }))
}

/// Returns the new turn.
pub fn save(change: &Transaction, key: &str, history: &PrinterHistory) -> Result<i64, PlantError> {
    let turn = change.one("SELECT COALESCE(MAX(turn), 0) + 1 FROM printer_histories", &[])?;
    change.execute(
        "INSERT INTO printer_histories VALUES ($1, $2, $3)
        ON CONFLICT (place) DO UPDATE SET turn = excluded.turn, body = excluded.body",
        values![key, turn, history.to_text().map_err(PlantError::refused)?],
    )?;
    Ok(turn)
}

/// A printer that was given another address keeps its history. The machine there may be a spare, though, so nothing
/// is taken to be in it for certain.
pub fn follow_move(change: &Transaction, from: &Address, to: &Address) -> Result<(), PlantError> {
    let (mut old, new) = (load(change, from, false)?, load(change, to, false)?);
    if old.turn > new.turn {
        old.history.add_unknown();
        save(change, &Place::of(to).to_string(), &old.history)?;
    }
    Ok(())
}

/// For when the histories may be older than what the printers hold, as after a restore.
pub fn distrust_all(change: &Transaction) -> Result<(), PlantError> {
    for (key, body) in change.all::<(String, String)>("SELECT place, body FROM printer_histories ORDER BY turn", &[])? {
        let mut history = PrinterHistory::from_text_or_unknown(&body);
        history.mark_outdated();
        save(change, &key, &history)?;
    }
    Ok(())
}

/// Takes the histories of another database in place of this one's.
pub fn copy(source: &Connection, change: &Transaction) -> Result<(), PlantError> {
    for (key, body) in source.all::<(String, String)>("SELECT place, body FROM printer_histories ORDER BY turn", &[])? {
        save(change, &key, &PrinterHistory::from_text_or_unknown(&body))?;
    }
    Ok(())
}
