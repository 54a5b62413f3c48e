//! The index of what each printer was switched to.

use jiff::Timestamp;

use super::load::{by_event, record, records};
use crate::analysis::outline::{MINUTE, Outline, micros};
use crate::analysis::timeline::{Role, SEASON, Switch};
use crate::plant::database::{Connection, FromRow, FromValue, Transaction, Value, values};
use crate::plant::error::PlantError;
use crate::store::log::read::Order;
use crate::store::log::{NO_KEY, OperationId, PrinterKeys, Record, key};

pub(super) const TABLE: &str = "switches (operation, position, number, role, place, printer, name, label, instant, \
    took, wall, by_rule, clock_read, clock_set, outlined, outline)";
/// A stream's result comes when its values end, but its label arrived within this time.
const LONGEST_DOWNLOAD: i64 = MINUTE / 2;

fn label_key(name: &str) -> i64 {
    if name.is_empty() { NO_KEY } else { key([name]) }
}

/// `last` is when its label was replaced, as far as that is known.
fn outline(record: &Record, last: Option<i64>) -> Outline {
    let clock = record.printer_clock;
    let first = micros(clock.set.or(clock.read).unwrap_or(record.moment()));
    Outline::of(record, (first - SEASON).div_euclid(MINUTE), (last.unwrap_or(first) + SEASON).div_euclid(MINUTE))
}

pub(super) fn row(id: &OperationId, record: &Record, (position, number): Order) -> Option<Vec<Value>> {
    let (role, printer) = (Role::of(record), record.printer_keys());
    if matches!(role, Role::Other | Role::Approval) || printer.place == NO_KEY {
        return None;
    }
    let instant = record.instant.map_or(micros(record.when), Timestamp::as_microsecond);
    let took = record.ended.map_or(0, |ended| (ended.as_microsecond() - instant).clamp(0, LONGEST_DOWNLOAD));
    let outline = outline(record, None);
    let row = values![
        &id.0,
        position,
        number,
        role as i64,
        printer.place,
        printer.id,
        printer.name,
        label_key(record.label_name()),
        instant,
        took,
        micros(record.when),
        record.clock.map(micros),
        record.printer_clock.read.map(micros),
        record.printer_clock.set.map(micros),
        outline.until,
        outline.text,
    ];
    Some(row.to_vec())
}

/// Gives each outline at a place the dates up to the next download, from the download before `position` on.
pub(super) fn extend_outlines(change: &Transaction, place: i64, position: i64) -> Result<(), PlantError> {
    let (download, in_doubt) = (Role::Download as i64, Role::DownloadInDoubt as i64);
    let query = format!(
        "SELECT position FROM switches WHERE place = $1 AND position < $2 AND role = {download}
        ORDER BY position DESC LIMIT 1"
    );
    let start = change.first(&query, values![place, position])?.unwrap_or(position);
    let query = format!(
        "SELECT operation, role, outlined, COALESCE(clock_read, by_rule, wall) FROM switches
        WHERE place = $1 AND position >= $2 AND role IN ({download}, {in_doubt}) ORDER BY position DESC, number DESC"
    );
    let mut replaced = None;
    for (id, role, outlined, began) in change.all::<(String, i64, i64, i64)>(&query, values![place, start])? {
        if replaced.is_some_and(|last: i64| (last + SEASON).div_euclid(MINUTE) > outlined)
            && let Some(record) = record(change, &OperationId(id.clone()))?
        {
            let Outline { text, until } = outline(&record, replaced);
            change.execute(
                "UPDATE switches SET outline = $1, outlined = $2 WHERE operation = $3",
                values![text, until, id],
            )?;
        }
        if role == download {
            replaced = Some(began);
        }
    }
    Ok(())
}

impl FromRow for Switch {
    fn from_row(row: Vec<Value>) -> Option<Self> {
        let mut row = row.into_iter();
        let outline = String::from_value(row.next()?)?;
        let mut next = || row.next().and_then(i64::from_value);
        Some(Self {
            number: next()?,
            position: next()?,
            role: Role::from_number(next()?),
            printer: PrinterKeys { place: next()?, id: next()?, name: next()? },
            label: next()?,
            instant: next()?,
            wall: next()?,
            took: next()?,
            by_rule: next(),
            read: next(),
            set: next(),
            outline,
        })
    }
}

/// Gives every switch, in the order in which they took effect.
pub(super) fn for_each(database: &Connection, mut take: impl FnMut(Switch)) -> Result<(), PlantError> {
    let query = "SELECT outline, number, position, role, place, printer, name, label, instant, wall, took, by_rule,
        clock_read, clock_set FROM switches ORDER BY position, number";
    database.for_each(query, &[], |switch| {
        take(switch);
        Ok(())
    })
}

/// Returns the number of the event that began a printer's newest switch among those that fit `condition`.
fn newest(database: &Connection, printer: PrinterKeys, condition: &str) -> Result<Option<i64>, PlantError> {
    let mut newest: Option<Order> = None;
    for (column, key) in [("place", printer.place), ("printer", printer.id)] {
        if key != NO_KEY {
            let query = format!(
                "SELECT position, number FROM switches WHERE {column} = $1 AND {condition}
                ORDER BY position DESC, number DESC LIMIT 1"
            );
            newest = newest.max(database.first(&query, values![key])?);
        }
    }
    Ok(newest.map(|(_, number)| number))
}

/// What the events of all computers say that a printer is printing.
pub struct Printing {
    /// It is `None` for a selected label that the log has no download of.
    pub download: Option<Record>,
    pub is_selected: bool,
    /// Whether a later download broke off.
    pub is_in_doubt: bool,
    /// Whether a computer that shares only the log's folder had the last word. No history here knows of that.
    pub is_from_shared_folder: bool,
}

/// Returns `None` for a printer that nothing was sent to.
pub fn printing(database: &Connection, printer: PrinterKeys) -> Result<Option<Printing>, PlantError> {
    let [download, in_doubt, selection] =
        [Role::Download, Role::DownloadInDoubt, Role::Selection].map(|role| role as i64);
    let Some(last) = newest(database, printer, &format!("role IN ({download}, {in_doubt}, {selection})"))? else {
        return Ok(None);
    };
    let load = |number: Option<i64>| number.map_or(Ok(None), |number| by_event(database, number));
    let sure = newest(database, printer, &format!("role IN ({download}, {selection})"))?;
    let mut record = load(sure)?;
    let selected = record.take_if(|record| Role::of(record) == Role::Selection);
    if let Some(selected) = &selected {
        let stored = format!("role = {download} AND label = {}", label_key(selected.label_name()));
        record = load(newest(database, printer, &stored)?)?;
    }
    let mut is_from_shared_folder = false;
    for number in [Some(last), sure].into_iter().flatten() {
        let origin: String = database.one("SELECT origin FROM events WHERE number = $1", values![number])?;
        is_from_shared_folder |= origin.is_empty();
    }
    let is_in_doubt = sure != Some(last);
    Ok(Some(Printing { download: record, is_selected: selected.is_some(), is_in_doubt, is_from_shared_folder }))
}

/// The names of the labels that were sent to a printer or selected on it.
pub fn label_names(database: &Connection, printer: PrinterKeys) -> Result<Vec<String>, PlantError> {
    let query = "SELECT MAX(operation) FROM switches WHERE (place = $1 OR printer = $2) AND label <> $3 GROUP BY label";
    let id = if printer.id == NO_KEY { printer.place } else { printer.id };
    let ids = database.all(query, values![printer.place, id, NO_KEY])?.into_iter().map(OperationId);
    Ok(records(database, &ids.collect::<Vec<_>>())?.iter().map(|record| record.label_name().to_owned()).collect())
}
