//! Takes the used values from one database into another, so that neither a restore nor a move frees one.

use std::collections::{BTreeSet, HashMap};

use super::{pools, used};
use crate::plant::database::{Connection, Transaction, Value, values};
use crate::plant::error::PlantError;

/// Where the two disagree about a label's pool, the label keeps that of `change`, and its values go into both.
pub fn carry_over(source: &Connection, change: &Transaction) -> Result<(), PlantError> {
    source.allow_long_work();
    change.allow_long_work();
    let mut twins = HashMap::new();
    for (pool, _) in pools::all(source)? {
        let twin = pools::by_id(change, &pool.id)?.or(pools::by_name(change, &pool.name)?);
        if twin.is_none() {
            let row = values![&pool.id, &pool.name, pool.streamed];
            change.execute("INSERT INTO serial_pools VALUES ($1, $2, 0, $3)", row)?;
        }
        twins.insert(pool.id.clone(), twin.unwrap_or(pool).id);
    }
    let mut targets: HashMap<&String, BTreeSet<String>> =
        twins.iter().map(|(pool, twin)| (pool, BTreeSet::from([twin.clone()]))).collect();
    for (mark, pool, label) in
        source.all::<(String, String, String)>("SELECT mark, pool, label FROM serial_pool_labels", &[])?
    {
        let (Some(twin), Some(targets)) = (twins.get(&pool), targets.get_mut(&pool)) else { continue };
        match pools::by_mark(change, &mark)? {
            // A file may have held quite another label there.
            Some(_) if mark.starts_with("file ") => {}
            Some(other) => _ = targets.insert(other.id),
            None => {
                _ = change.execute("INSERT INTO serial_pool_labels VALUES ($1, $2, $3)", values![mark, twin, label])?
            }
        }
    }

    let ending = "ON CONFLICT (value, pool) DO UPDATE SET is_printed = 1, operation = excluded.operation, \
        sent = excluded.sent, printed = excluded.printed WHERE serial_numbers.is_printed < excluded.is_printed";
    let mut rows: Vec<Vec<Value>> = Vec::new();
    // One statement must not meet a value twice, which two pools with one target could cause.
    let mut waiting = BTreeSet::new();
    let query = "SELECT value, pool, plain, is_printed, operation, sent, printed FROM serial_numbers";
    let read = source.for_each(query, &[], |row: Vec<Value>| {
        let [Value::Text(value), Value::Text(pool), ..] = &row[..] else {
            return Err(source.damaged("a value is not text"));
        };
        for target in targets.get(pool).into_iter().flatten() {
            let key = (value.clone(), target);
            if rows.len() >= used::AT_ONCE || waiting.contains(&key) {
                change.insert_all(used::COLUMNS, &std::mem::take(&mut rows), ending)?;
                waiting.clear();
            }
            waiting.insert(key);
            let mut copy = row.clone();
            copy[1] = target.into();
            rows.push(copy);
        }
        Ok(())
    });
    // What a damaged source gave before its error is kept.
    change.insert_all(used::COLUMNS, &rows, ending)?;
    for (pool, held) in change.all::<(String, i64)>("SELECT pool, COUNT(*) FROM serial_numbers GROUP BY pool", &[])? {
        change.execute("UPDATE serial_pools SET used = $2 WHERE id = $1", values![pool, held])?;
    }
    read
}
