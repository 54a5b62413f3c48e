//! The table of what withdrawals have stopped.

use jiff::Timestamp;

use super::labels::{LabelSummary, parse_id};
use super::revisions::Signature;
use crate::label::approval::Digest;
use crate::label::id::LabelId;
use crate::plant::database::{Connection, Transaction, Value, values};
use crate::plant::error::PlantError;

type Row = (String, String, Timestamp, String, String, String, String);

/// It stops its content until that is approved again under the same label.
pub(super) struct Withdrawal {
    pub content: Digest,
    pub label: LabelId,
    pub name: String,
    pub instant: Timestamp,
    pub by: Signature,
}

fn select(database: &Connection, condition: &str, values: &[Value]) -> Result<Vec<Withdrawal>, PlantError> {
    let query = format!("SELECT * FROM withdrawn_prints WHERE {condition} ORDER BY instant");
    let mut found = Vec::new();
    for (content, label, instant, name, who, reason, wall) in database.all::<Row>(&query, values)? {
        let (label, by) = (parse_id(database, &label)?, Signature::read(database, who, &wall, reason)?);
        found.push(Withdrawal { content: Digest(content), label, name, instant, by });
    }
    Ok(found)
}

pub(super) fn all(database: &Connection) -> Result<Vec<Withdrawal>, PlantError> {
    select(database, "1 = 1", &[])
}

pub(super) fn of_content(database: &Connection, content: &Digest) -> Result<Vec<Withdrawal>, PlantError> {
    select(database, "content = $1", values![&content.0])
}

pub(super) fn last_instant(database: &Connection, label: LabelId) -> Result<Timestamp, PlantError> {
    database.one("SELECT COALESCE(MAX(instant), 0) FROM withdrawn_prints WHERE label = $1", values![label.to_string()])
}

pub(super) fn insert(
    change: &Transaction,
    content: &Digest,
    label: &LabelSummary,
    instant: Timestamp,
    by: &Signature,
) -> Result<(), PlantError> {
    let row = values![&content.0, label.id.to_string(), instant, &label.name, &by.who, &by.text, by.when.to_string()];
    change.insert_all("withdrawn_prints", &[row.to_vec()], "ON CONFLICT DO NOTHING").map(drop)
}
