//! A connection to either database, and the transaction through which every change goes.

use std::fmt::Display;
use std::ops::Deref;
use std::path::Path;

use jiff::Timestamp;
use serde::de::DeserializeOwned;

use super::postgres::Postgres;
use super::server::ServerAddress;
use super::sqlite::Sqlite;
use super::value::{FromRow, Value};
use crate::plant::error::PlantError;

/// Writers take turns under this advisory lock, as they do in SQLite. So a transaction that reads and then writes needs
/// no other guard, and behaves the same on both. The number spells DOTMARK in ASCII.
const TAKE_TURN: &str = "SELECT pg_advisory_xact_lock(19227521908298315)";
/// A statement of either database may have more parameters than this.
const VALUES_AT_ONCE: usize = 2000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    Sqlite,
    Postgres,
}

enum Backend {
    Sqlite(Sqlite),
    Postgres(Box<Postgres>),
}

/// It can only read. A change needs a [`Transaction`].
pub struct Connection(Backend);

impl Connection {
    pub fn to_file(path: &Path) -> Result<Self, PlantError> {
        Ok(Self(Backend::Sqlite(Sqlite::open(path)?)))
    }

    pub fn in_memory(name: impl Display) -> Result<Self, PlantError> {
        Ok(Self(Backend::Sqlite(Sqlite::in_memory(name.to_string())?)))
    }

    pub fn to_server(address: &ServerAddress) -> Result<Self, PlantError> {
        Ok(Self(Backend::Postgres(Box::new(Postgres::open(address)?))))
    }

    pub fn dialect(&self) -> Dialect {
        match self.0 {
            Backend::Sqlite(_) => Dialect::Sqlite,
            Backend::Postgres(_) => Dialect::Postgres,
        }
    }

    /// The file's path, or the server's address without its password.
    pub fn name(&self) -> &str {
        match &self.0 {
            Backend::Sqlite(file) => &file.name,
            Backend::Postgres(server) => &server.name,
        }
    }

    pub fn is_broken(&self) -> bool {
        matches!(&self.0, Backend::Postgres(server) if server.is_broken())
    }

    /// Fails within seconds if the server has gone silent.
    pub fn ping(&self) -> Result<(), PlantError> {
        match &self.0 {
            Backend::Sqlite(_) => Ok(()),
            Backend::Postgres(server) => server.batch_promptly("SELECT 1"),
        }
    }

    /// Lets the statements of this transaction take minutes and more memory, for work on the whole database.
    pub fn allow_long_work(&self) {
        self.set_long_work(true);
    }

    fn set_long_work(&self, is_allowed: bool) {
        match &self.0 {
            Backend::Sqlite(file) => file.allow_long_work(is_allowed),
            Backend::Postgres(server) => server.allow_long_work(is_allowed),
        }
    }

    /// Runs statements that have no parameters and return nothing.
    pub(in crate::plant) fn batch(&self, sql: &str) -> Result<(), PlantError> {
        match &self.0 {
            Backend::Sqlite(file) => file.batch(sql),
            Backend::Postgres(server) => server.batch(sql),
        }
    }

    pub fn all<T: FromRow>(&self, sql: &str, values: &[Value]) -> Result<Vec<T>, PlantError> {
        let mut rows = Vec::new();
        match &self.0 {
            Backend::Sqlite(file) => file.for_each(sql, values, &mut |row| {
                rows.push(row);
                Ok(())
            })?,
            Backend::Postgres(server) => rows = server.all(sql, values)?,
        }
        rows.into_iter().map(|row| self.convert(row)).collect()
    }

    pub fn first<T: FromRow>(&self, sql: &str, values: &[Value]) -> Result<Option<T>, PlantError> {
        Ok(self.all(sql, values)?.into_iter().next())
    }

    /// For a query that always has a row, such as a count.
    pub fn one<T: FromRow>(&self, sql: &str, values: &[Value]) -> Result<T, PlantError> {
        self.first(sql, values)?.ok_or_else(|| self.damaged("a row is missing"))
    }

    /// For more rows than should be in memory at once.
    pub fn for_each<T: FromRow>(
        &self,
        sql: &str,
        values: &[Value],
        mut take: impl FnMut(T) -> Result<(), PlantError>,
    ) -> Result<(), PlantError> {
        let mut take = |row| take(self.convert(row)?);
        match &self.0 {
            Backend::Sqlite(file) => file.for_each(sql, values, &mut take),
            Backend::Postgres(server) => server.for_each(sql, values, &mut take),
        }
    }

    fn convert<T: FromRow>(&self, row: Vec<Value>) -> Result<T, PlantError> {
        T::from_row(row).ok_or_else(|| self.damaged("a column holds the wrong kind of value"))
    }

    /// Reads a column that holds JSON.
    pub fn parse<T: DeserializeOwned>(&self, json: &str) -> Result<T, PlantError> {
        serde_json::from_str(json).map_err(|error| self.damaged(error))
    }

    pub fn damaged(&self, cause: impl Display) -> PlantError {
        PlantError::Damaged { database: self.name().to_owned(), cause: cause.to_string() }
    }

    /// The time by the database's own clock, which all of a server's computers share.
    pub fn now(&self) -> Result<Timestamp, PlantError> {
        match self.dialect() {
            Dialect::Sqlite => Ok(Timestamp::now()),
            Dialect::Postgres => {
                self.one("SELECT CAST(EXTRACT(EPOCH FROM clock_timestamp()) * 1000000 AS BIGINT)", &[])
            }
        }
    }

    /// All of `work`'s queries see the same state of the records.
    pub fn read<T>(&self, work: impl FnOnce(&Self) -> Result<T, PlantError>) -> Result<T, PlantError> {
        self.batch(match self.dialect() {
            Dialect::Sqlite => "BEGIN",
            Dialect::Postgres => "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY",
        })?;
        let _open = OpenTransaction(self);
        work(self)
    }

    /// Saves all of `work`'s changes or, if it fails, none.
    pub fn write<T>(&self, work: impl FnOnce(&Transaction) -> Result<T, PlantError>) -> Result<T, PlantError> {
        self.batch(match self.dialect() {
            Dialect::Sqlite => "BEGIN IMMEDIATE",
            Dialect::Postgres => "BEGIN ISOLATION LEVEL READ COMMITTED",
        })?;
        let open = OpenTransaction(self);
        if self.dialect() == Dialect::Postgres {
            self.batch(TAKE_TURN)?;
        }
        let result = work(&Transaction(self))?;
        self.batch("COMMIT").map_err(|error| match error {
            PlantError::Unreachable { database, cause } => PlantError::InDoubt { database, cause },
            other => other,
        })?;
        open.finish();
        Ok(result)
    }
}

/// Rolls back when it is dropped, after an error or a panic too.
struct OpenTransaction<'a>(&'a Connection);

impl OpenTransaction<'_> {
    fn finish(self) {
        self.0.set_long_work(false);
        std::mem::forget(self);
    }
}

impl Drop for OpenTransaction<'_> {
    fn drop(&mut self) {
        self.0.set_long_work(false);
        // SQLite has rolled back by itself after some errors, and a server does when the connection breaks.
        if let Err(error) = self.0.batch("ROLLBACK") {
            tracing::debug!(?error, "there was nothing to roll back");
        }
    }
}

/// The only way to change the records. No other writer runs while it is open.
pub struct Transaction<'a>(&'a Connection);

impl Deref for Transaction<'_> {
    type Target = Connection;

    fn deref(&self) -> &Connection {
        self.0
    }
}

impl Transaction<'_> {
    /// Returns the number of rows that were changed.
    pub fn execute(&self, sql: &str, values: &[Value]) -> Result<u64, PlantError> {
        match &self.0.0 {
            Backend::Sqlite(file) => file.execute(sql, values),
            Backend::Postgres(server) => server.execute(sql, values),
        }
    }

    /// Inserts many rows with few statements. `into` is like `fonts (name, body)`, and `ending` is empty or like
    /// `ON CONFLICT DO NOTHING`. Returns the number of rows that were changed.
    pub fn insert_all(&self, into: &str, rows: &[Vec<Value>], ending: &str) -> Result<u64, PlantError> {
        let Some(width) = rows.first().map(Vec::len) else { return Ok(0) };
        let mut changed = 0;
        for part in rows.chunks(VALUES_AT_ONCE / width) {
            let mut tuples = Vec::new();
            for row in 0..part.len() {
                let numbers: Vec<String> = (1..=width).map(|column| format!("${}", row * width + column)).collect();
                tuples.push(format!("({})", numbers.join(", ")));
            }
            let sql = format!("INSERT INTO {into} VALUES {} {ending}", tuples.join(", "));
            changed += self.execute(&sql, &part.concat())?;
        }
        Ok(changed)
    }

    /// Inserts the rows that `query` finds in another database.
    pub fn copy_from(&self, source: &Connection, query: &str, into: &str, ending: &str) -> Result<u64, PlantError> {
        let (mut rows, mut changed) = (Vec::new(), 0);
        source.for_each(query, &[], |row: Vec<Value>| {
            let is_full = rows.len() + 1 >= VALUES_AT_ONCE / row.len();
            rows.push(row);
            if is_full {
                changed += self.insert_all(into, &std::mem::take(&mut rows), ending)?;
            }
            Ok(())
        })?;
        Ok(changed + self.insert_all(into, &rows, ending)?)
    }
}
