//! Puts operations together from their events.

use std::collections::HashMap;

use crate::message::Message;
use crate::plant::database::{Connection, Value, values};
use crate::plant::error::PlantError;
use crate::store::log::read::{Assembled, Assembler, LogGap};
use crate::store::log::{OperationId, Record};

pub(super) const AT_ONCE: usize = 200;

/// Returns `$1, $2, $3` for three values.
pub(super) fn places(values: &[Value]) -> String {
    (1..=values.len()).map(|number| format!("${number}")).collect::<Vec<_>>().join(", ")
}

pub(super) fn id_values(ids: &[OperationId]) -> Vec<Value> {
    ids.iter().map(|id| Value::from(&id.0)).collect()
}

/// Takes up to [`AT_ONCE`] ids.
pub(super) fn assemble(
    database: &Connection,
    ids: &[OperationId],
) -> Result<HashMap<OperationId, Assembled>, PlantError> {
    let (ids, mut assembler, mut found) = (id_values(ids), Assembler::default(), HashMap::new());
    let query = format!("SELECT position, number, operation, body FROM events WHERE operation IN ({})", places(&ids));
    let mut events: Vec<(i64, i64, String, String)> = database.all(&query, &ids)?;
    events.sort();
    for (position, number, operation, body) in events {
        assembler.add(found.entry(OperationId(operation)).or_default(), &body, (position, number));
    }
    Ok(found)
}

/// Returns the records in the order of `ids`.
pub fn records(database: &Connection, ids: &[OperationId]) -> Result<Vec<Record>, PlantError> {
    let mut records = Vec::new();
    for part in ids.chunks(AT_ONCE) {
        let mut found = assemble(database, part)?;
        records.extend(part.iter().filter_map(|id| found.remove(id)?.into_record()));
    }
    Ok(records)
}

pub fn record(database: &Connection, id: &OperationId) -> Result<Option<Record>, PlantError> {
    Ok(records(database, std::slice::from_ref(id))?.pop())
}

/// Returns the record that the event of this number belongs to.
pub(super) fn by_event(database: &Connection, number: i64) -> Result<Option<Record>, PlantError> {
    operation_of(database, number)?.map_or(Ok(None), |id| record(database, &id))
}

pub(super) fn operation_of(database: &Connection, event: i64) -> Result<Option<OperationId>, PlantError> {
    Ok(database.first("SELECT operation FROM events WHERE number = $1", values![event])?.map(OperationId))
}

/// Says how many events are damaged or from a newer release, in whole sentences.
pub fn unread(database: &Connection) -> Result<Vec<Message>, PlantError> {
    let query = "SELECT CAST(COALESCE(SUM(damaged), 0) AS BIGINT), CAST(COALESCE(SUM(newer), 0) AS BIGINT)
        FROM unread_events";
    let (damaged, newer): (u32, u32) = database.one(query, &[])?;
    let mut gaps = Vec::new();
    if damaged > 0 {
        gaps.push(LogGap::Unreadable { lines: damaged as usize }.into());
    }
    if newer > 0 {
        gaps.push(LogGap::Newer { lines: newer as usize }.into());
    }
    Ok(gaps)
}
