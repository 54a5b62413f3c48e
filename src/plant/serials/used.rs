//! The table of used values. A value is in it before its first byte leaves for a printer.

use jiff::Timestamp;

use crate::plant::database::{Connection, FromRow, Transaction, Value, values};
use crate::plant::error::PlantError;

/// So many values are looked up by one query.
pub const AT_ONCE: usize = 1024;
pub(super) const COLUMNS: &str = "serial_numbers (value, pool, plain, is_printed, operation, sent, printed)";

/// A value as someone may type it from a pack.
pub(super) fn plain(text: &str) -> String {
    text.chars().filter(|c| !c.is_whitespace() && !c.is_control()).flat_map(char::to_uppercase).collect()
}

/// Calls `run` for each part of `list`. In `sql`, `LIST` stands for the part, which follows the parameters in `first`.
fn in_parts(
    sql: &str,
    first: &[Value],
    list: &[&str],
    mut run: impl FnMut(&str, &[Value]) -> Result<(), PlantError>,
) -> Result<(), PlantError> {
    for part in list.chunks(AT_ONCE) {
        // The list is padded with repeats, so that a few prepared statements serve every length.
        let mut parameters = first.to_vec();
        parameters.extend(part.iter().cycle().take(part.len().next_power_of_two()).map(|value| Value::from(*value)));
        let numbers: Vec<String> = (first.len() + 1..=parameters.len()).map(|number| format!("${number}")).collect();
        run(&sql.replace("LIST", &numbers.join(", ")), &parameters)?;
    }
    Ok(())
}

pub(super) fn select<T: FromRow>(
    database: &Connection,
    sql: &str,
    first: &[Value],
    list: &[&str],
) -> Result<Vec<T>, PlantError> {
    let mut rows = Vec::new();
    in_parts(sql, first, list, |sql, parameters| {
        rows.extend(database.all(sql, parameters)?);
        Ok(())
    })?;
    Ok(rows)
}

/// Returns those of `list` that the pool has used, each with whether its print was reported.
pub fn among(database: &Connection, pool: &str, list: &[&str]) -> Result<Vec<(String, bool)>, PlantError> {
    select(
        database,
        "SELECT value, is_printed FROM serial_numbers WHERE pool = $1 AND value IN (LIST)",
        values![pool],
        list,
    )
}

/// Returns the ids of the pools that have used any of `list`.
pub fn pools_with(database: &Connection, list: &[&str]) -> Result<Vec<String>, PlantError> {
    let mut pools = select(database, "SELECT DISTINCT pool FROM serial_numbers WHERE value IN (LIST)", &[], list)?;
    pools.sort();
    pools.dedup();
    Ok(pools)
}

/// Returns each use of a value of `list`: the value, its pool's id and the operation that sent it.
pub fn senders(database: &Connection, list: &[&str]) -> Result<Vec<(String, String, Option<String>)>, PlantError> {
    select(database, "SELECT value, pool, operation FROM serial_numbers WHERE value IN (LIST)", &[], list)
}

fn row(value: &str, pool: &str, is_printed: bool, sent: Option<(&str, Timestamp)>) -> Vec<Value> {
    let plain = Some(plain(value)).filter(|plain| plain != value);
    let (operation, at) = sent.unzip();
    values![value, pool, plain, is_printed, operation, at, None::<i64>].to_vec()
}

pub(super) fn count(change: &Transaction, pool: &str, more: i64) -> Result<(), PlantError> {
    change.execute("UPDATE serial_pools SET used = used + $2 WHERE id = $1", values![pool, more]).map(drop)
}

/// The table's key refuses a value that the pool has used, and the whole transaction fails with it.
pub fn claim(
    change: &Transaction,
    pool: &str,
    list: &[&str],
    operation: &str,
    at: Timestamp,
) -> Result<(), PlantError> {
    let rows: Vec<_> = list.iter().map(|value| row(value, pool, false, Some((operation, at)))).collect();
    count(change, pool, change.insert_all(COLUMNS, &rows, "")? as i64)
}

/// It reaches the copies too that other pools have taken since the claim.
pub fn mark_printed(change: &Transaction, list: &[&str], operation: &str, at: Timestamp) -> Result<(), PlantError> {
    let sql = "UPDATE serial_numbers SET is_printed = 1, printed = $2 WHERE operation = $1 AND value IN (LIST)";
    in_parts(sql, values![operation, at], list, |sql, parameters| change.execute(sql, parameters).map(drop))
}

/// Frees values that are certain not to print. Only the operation that claimed a value can free it.
pub fn release(change: &Transaction, list: &[&str], operation: &str) -> Result<(), PlantError> {
    let own = "FROM serial_numbers WHERE operation = $1 AND is_printed = 0 AND value IN (LIST)";
    let sql = format!("SELECT pool, COUNT(*) {own} GROUP BY pool");
    for (pool, freed) in select::<(String, i64)>(change, &sql, values![operation], list)? {
        count(change, &pool, -freed)?;
    }
    in_parts(&format!("DELETE {own}"), values![operation], list, |sql, all| change.execute(sql, all).map(drop))
}

/// Adds values of a released ledger, each with whether it was printed. Adding them twice changes nothing.
pub(in crate::plant) fn import(change: &Transaction, pool: &str, list: &[(&str, bool)]) -> Result<(), PlantError> {
    let rows: Vec<_> = list.iter().map(|(value, is_printed)| row(value, pool, *is_printed, None)).collect();
    let added = change.insert_all(COLUMNS, &rows, "ON CONFLICT DO NOTHING")?;
    if added < rows.len() as u64 {
        let printed: Vec<&str> = list.iter().filter(|(_, is_printed)| *is_printed).map(|(value, _)| *value).collect();
        let sql = "UPDATE serial_numbers SET is_printed = 1 WHERE pool = $1 AND value IN (LIST)";
        in_parts(sql, values![pool], &printed, |sql, parameters| change.execute(sql, parameters).map(drop))?;
    }
    count(change, pool, added as i64)
}

/// Makes the values of one pool count as used in another too. Returns how many were new to it.
pub(super) fn copy(change: &Transaction, from: &str, to: &str) -> Result<u64, PlantError> {
    change.allow_long_work();
    let sql = format!(
        "INSERT INTO {COLUMNS} SELECT value, CAST($2 AS TEXT), plain, is_printed, operation, sent, printed \
         FROM serial_numbers WHERE pool = $1 ON CONFLICT DO NOTHING"
    );
    let added = change.execute(&sql, values![from, to])?;
    count(change, to, added as i64)?;
    Ok(added)
}

/// Returns the names of the pools that hold fewer values than they have used.
pub fn incomplete_pools(database: &Connection) -> Result<Vec<String>, PlantError> {
    let sql = "SELECT name FROM serial_pools LEFT JOIN (SELECT pool, COUNT(*) AS held FROM serial_numbers GROUP BY pool) \
        AS counted ON counted.pool = serial_pools.id WHERE COALESCE(held, 0) < used";
    database.all(sql, &[])
}
