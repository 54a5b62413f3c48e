//! Leads from the code on a pack to the stream that sent its serial number.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use jiff::Timestamp;

use super::used;
use crate::plant::database::Connection;
use crate::plant::error::PlantError;

/// The rest of a longer code is not searched.
const LONGEST_CODE: usize = 400;
/// A longer value is found only where it is the whole code.
const LONGEST_VALUE: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct UsedValue {
    pub value: String,
    /// The name of its pool.
    pub pool: String,
    /// Otherwise it is in doubt: it is on one pack or none.
    pub is_printed: bool,
    /// The id of the stream's operation. A value from a released ledger has none, and no times.
    pub operation: Option<String>,
    pub sent: Option<Timestamp>,
    /// When the printer's report of its print arrived.
    pub printed: Option<Timestamp>,
}

/// Returns the used values that stand anywhere in a typed or scanned code, the longest first. Letter case and spaces
/// do not count. A short value can stand in a code by chance, so check each against its operation's label.
pub fn find(database: &Connection, typed_code: &str) -> Result<Vec<UsedValue>, PlantError> {
    let code = used::plain(typed_code);
    let edges: Vec<usize> = code.char_indices().map(|(at, _)| at).chain([code.len()]).take(LONGEST_CODE + 1).collect();
    let mut pieces = BTreeSet::from([code.as_str()]);
    for (index, start) in edges.iter().enumerate() {
        pieces.extend(edges[index + 1..].iter().take(LONGEST_VALUE).map(|end| &code[*start..*end]));
    }
    let pieces: Vec<&str> = pieces.into_iter().filter(|piece| !piece.is_empty()).collect();
    let mut found = Vec::new();
    for column in ["value", "plain"] {
        let sql = format!(
            "SELECT value, (SELECT name FROM serial_pools WHERE id = pool), is_printed, operation, sent, printed \
             FROM serial_numbers WHERE {column} IN (LIST)"
        );
        for (value, pool, is_printed, operation, sent, printed) in used::select(database, &sql, &[], &pieces)? {
            found.push(UsedValue { value, pool, is_printed, operation, sent, printed });
        }
    }
    found.sort_by_cached_key(|one| {
        (Reverse(one.value.len()), one.value.clone(), one.operation.clone(), !one.is_printed, one.pool.clone())
    });
    // A label that changes its pool takes copies along, which stand for the same pack.
    found
        .dedup_by(|one, other| one.value == other.value && one.operation.is_some() && one.operation == other.operation);
    Ok(found)
}
