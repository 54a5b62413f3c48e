//! The tables of pools, and of the labels that draw on each.

use std::path::Path;

use jiff::Timestamp;
use uuid::Uuid;

use super::used;
use crate::label::Label;
use crate::label::id::LabelId;
use crate::plant::database::{Connection, Transaction, values};
use crate::plant::error::PlantError;
use crate::plant::station::computer_name;
use crate::printer::fingerprint::Fingerprint;

/// The name of a released ledger's pool starts so, until its label's name is known.
const UNNAMED: &str = "ledger ";

#[derive(Clone, Debug, PartialEq)]
pub struct SerialPool {
    pub id: String,
    pub name: String,
    /// How many values it has used.
    pub used: i64,
    /// When a stream last began.
    pub streamed: Option<Timestamp>,
}

/// What a label is recognised by.
#[derive(Clone, Debug, PartialEq)]
pub struct LabelMarks {
    pub name: String,
    /// It survives a rename in the window.
    pub id: String,
    /// It is all that a released ledger knows of its label.
    name_digest: String,
    /// It survives a rename by hand.
    file: Option<String>,
}

impl LabelMarks {
    pub fn of(label: &Label, file: Option<&Path>) -> Self {
        let file = file.map(|path| {
            let path = path.canonicalize().unwrap_or_else(|_| path.to_owned());
            format!("file {}", Fingerprint::of(format!("{} {}", computer_name(), path.display()).as_bytes()))
        });
        Self { id: format!("id {}", label.id()), file, ..Self::of_name(&label.name) }
    }

    fn of_name(name: &str) -> Self {
        let (id, digest) = (LabelId::of_name(name), Fingerprint::of(name.as_bytes()));
        Self { name: name.to_owned(), id: format!("id {id}"), name_digest: format!("name {digest}"), file: None }
    }
}

/// Where a label stands before anything is changed.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Membership {
    /// It is `None` until the first stream makes it.
    pub pool: Option<SerialPool>,
    /// Another pool that was used under the label's present name. Its values count too.
    pub namesake: Option<SerialPool>,
    /// The name that the label in this file had at its last stream, where only the file leads to the pool.
    pub former_name: Option<String>,
    /// Whether the file last held a label of another pool.
    pub has_left_pool: bool,
}

impl Membership {
    /// The pools whose values the label must not print.
    pub fn pools(&self) -> impl Iterator<Item = &SerialPool> {
        self.pool.iter().chain(&self.namesake)
    }
}

fn select(database: &Connection, condition: &str, value: &str) -> Result<Option<SerialPool>, PlantError> {
    let sql = format!("SELECT id, name, used, streamed FROM serial_pools WHERE {condition}");
    Ok(database.first(&sql, values![value])?.map(|(id, name, used, streamed)| SerialPool { id, name, used, streamed }))
}

pub fn by_id(database: &Connection, id: &str) -> Result<Option<SerialPool>, PlantError> {
    select(database, "id = $1", id)
}

pub fn by_name(database: &Connection, name: &str) -> Result<Option<SerialPool>, PlantError> {
    select(database, "name = $1", name)
}

pub(super) fn by_mark(database: &Connection, mark: &str) -> Result<Option<SerialPool>, PlantError> {
    select(database, "id = (SELECT pool FROM serial_pool_labels WHERE mark = $1)", mark)
}

/// Returns every pool with the names of its labels, sorted by name.
pub fn all(database: &Connection) -> Result<Vec<(SerialPool, Vec<String>)>, PlantError> {
    let mut labels = std::collections::HashMap::<String, Vec<String>>::new();
    for (pool, label) in
        database.all("SELECT DISTINCT pool, label FROM serial_pool_labels WHERE mark LIKE 'id %'", &[])?
    {
        labels.entry(pool).or_default().push(label);
    }
    let mut pools = Vec::new();
    for (id, name, used, streamed) in database.all("SELECT id, name, used, streamed FROM serial_pools", &[])? {
        let pool = SerialPool { id, name, used, streamed };
        let mut labels = labels.remove(&pool.id).unwrap_or_default();
        labels.sort();
        pools.push((pool, labels));
    }
    pools.sort_by_cached_key(|(pool, _)| (pool.name.to_lowercase(), pool.name.clone()));
    Ok(pools)
}

pub fn membership(database: &Connection, label: &LabelMarks) -> Result<Membership, PlantError> {
    let namesake = by_mark(database, &label.name_digest)?;
    let of_file = label.file.as_ref().map(|file| by_mark(database, file)).transpose()?.flatten();
    let (mut pool, mut former_name) = (by_mark(database, &label.id)?.or_else(|| namesake.clone()), None);
    if pool.is_none() && of_file.is_some() {
        former_name =
            database.first("SELECT label FROM serial_pool_labels WHERE mark = $1", values![label.file.clone()])?;
        pool.clone_from(&of_file);
    }
    if pool.is_none() {
        pool = by_name(database, &label.name)?;
    }
    let has_left_pool = of_file.is_some() && of_file != pool;
    Ok(Membership { namesake: namesake.filter(|other| Some(other) != pool.as_ref()), pool, former_name, has_left_pool })
}

/// Returns the id of the pool of that name, which is made if there is none.
fn named(change: &Transaction, name: &str) -> Result<String, PlantError> {
    if let Some(pool) = by_name(change, name)? {
        return Ok(pool.id);
    }
    let id = Uuid::now_v7().to_string();
    change.execute("INSERT INTO serial_pools VALUES ($1, $2, 0, NULL)", values![&id, name])?;
    Ok(id)
}

fn set_marks(change: &Transaction, label: &LabelMarks, pool: &str) -> Result<(), PlantError> {
    let sql = "INSERT INTO serial_pool_labels VALUES ($1, $2, $3) \
        ON CONFLICT (mark) DO UPDATE SET pool = excluded.pool, label = excluded.label";
    for mark in [&label.id, &label.name_digest].into_iter().chain(&label.file) {
        change.execute(sql, values![mark, pool, &label.name])?;
    }
    Ok(())
}

/// Ties the label to its pool as a stream begins, and returns the pool's id.
pub fn join(change: &Transaction, label: &LabelMarks, at: Timestamp) -> Result<String, PlantError> {
    let Membership { pool, namesake, .. } = membership(change, label)?;
    let id = match pool {
        Some(pool)
            if pool.name.starts_with(UNNAMED) && pool.streamed.is_none() && by_name(change, &label.name)?.is_none() =>
        {
            change.execute("UPDATE serial_pools SET name = $2 WHERE id = $1", values![&pool.id, &label.name])?;
            pool.id
        }
        Some(pool) => pool.id,
        None => named(change, &label.name)?,
    };
    if let Some(namesake) = namesake {
        used::copy(change, &namesake.id, &id)?;
    }
    set_marks(change, label, &id)?;
    change.execute("UPDATE serial_pools SET streamed = $2 WHERE id = $1", values![&id, at])?;
    Ok(id)
}

/// Each claim asks again, because the label may be given another pool while it is being streamed.
pub fn current(change: &Transaction, label: &LabelMarks, at: Timestamp) -> Result<String, PlantError> {
    by_mark(change, &label.id)?.map_or_else(|| join(change, label, at), |pool| Ok(pool.id))
}

/// Gives the label the pool `name`, which is made if there is none. Unless `is_fresh`, all that its old pool has used
/// counts there too. Returns how many values that adds.
pub fn assign(change: &Transaction, label: &LabelMarks, name: &str, is_fresh: bool) -> Result<u64, PlantError> {
    let (before, id, mut added) = (membership(change, label)?, named(change, name)?, 0);
    for old in before.pools().filter(|old| old.id != id && !is_fresh) {
        added += used::copy(change, &old.id, &id)?;
    }
    set_marks(change, label, &id)?;
    Ok(added)
}

/// Whether the ledger of that digest has a pool yet.
pub(in crate::plant) fn knows_ledger(database: &Connection, digest: &str) -> Result<bool, PlantError> {
    Ok(by_mark(database, &format!("name {digest}"))?.is_some())
}

/// Returns the id of the pool that takes a released ledger's values. `label` is its label's name, if that is known.
pub(in crate::plant) fn of_ledger(
    change: &Transaction,
    digest: &str,
    label: Option<&str>,
) -> Result<String, PlantError> {
    let mark = format!("name {digest}");
    if let Some(pool) = by_mark(change, &mark)? {
        return Ok(pool.id);
    }
    let Some(label) = label.map(LabelMarks::of_name) else {
        let id = named(change, &format!("{UNNAMED}{digest}"))?;
        change.execute("INSERT INTO serial_pool_labels VALUES ($1, $2, '')", values![mark, &id])?;
        return Ok(id);
    };
    let id = by_mark(change, &label.id)?.map_or_else(|| named(change, &label.name), |pool| Ok(pool.id))?;
    set_marks(change, &label, &id)?;
    Ok(id)
}

/// Returns the computer and the finding for a released ledger of the pool that could not be read whole.
pub fn damage(database: &Connection, pool: &str) -> Result<Option<(String, String)>, PlantError> {
    database.first("SELECT computer, finding FROM damaged_ledgers WHERE pool = $1", values![pool])
}
