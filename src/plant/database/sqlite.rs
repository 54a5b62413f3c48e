//! A connection to an SQLite file.

use std::cell::Cell;
use std::path::Path;
use std::time::Duration;

use rusqlite::types::{Assign, ValueRef};
use rusqlite::{ErrorCode, OpenFlags, ToSql, params_from_iter};

use super::value::Value;
use crate::plant::error::PlantError;

/// How long another program's change is waited for.
const PATIENCE: Duration = Duration::from_secs(10);
const CACHED_STATEMENTS: usize = 128;
/// A connection keeps so many kilobytes of pages in memory. This is SQLite's own default.
const USUAL_CACHE: i32 = 2000;
/// During long work it may keep so many.
const LARGE_CACHE: i32 = 128_000;

pub struct Sqlite {
    connection: rusqlite::Connection,
    pub name: String,
    has_large_cache: Cell<bool>,
}

impl Sqlite {
    /// The file must exist. An empty one is an empty database.
    pub fn open(path: &Path) -> Result<Self, PlantError> {
        let flags = OpenFlags::SQLITE_OPEN_READ_WRITE | OpenFlags::SQLITE_OPEN_NO_MUTEX;
        Self::set_up(rusqlite::Connection::open_with_flags(path, flags), path.display().to_string())
    }

    pub fn in_memory(name: String) -> Result<Self, PlantError> {
        Self::set_up(rusqlite::Connection::open_in_memory(), name)
    }

    fn set_up(opened: rusqlite::Result<rusqlite::Connection>, name: String) -> Result<Self, PlantError> {
        let connection = opened.map_err(|error| explain(&name, error))?;
        connection.busy_timeout(PATIENCE).map_err(|error| explain(&name, error))?;
        connection.set_prepared_statement_cache_capacity(CACHED_STATEMENTS);
        // A statement that changes many rows copies each page that it touches, which would go to a temporary file.
        connection.execute_batch("PRAGMA temp_store = MEMORY").map_err(|error| explain(&name, error))?;
        Ok(Self { connection, name, has_large_cache: Cell::new(false) })
    }

    /// With the usual cache, a change to thousands of rows writes each page to the disk many times.
    pub fn allow_long_work(&self, is_allowed: bool) {
        if self.has_large_cache.replace(is_allowed) == is_allowed {
            return;
        }
        let kilobytes = if is_allowed { LARGE_CACHE } else { USUAL_CACHE };
        if let Err(error) = self.batch(&format!("PRAGMA cache_size = -{kilobytes}")) {
            tracing::debug!(?error, "the cache keeps its size");
        }
    }

    pub fn batch(&self, sql: &str) -> Result<(), PlantError> {
        self.connection.execute_batch(sql).map_err(|error| explain(&self.name, error))
    }

    pub fn execute(&self, sql: &str, values: &[Value]) -> Result<u64, PlantError> {
        let changed = self.prepare(sql)?.execute(params_from_iter(values));
        changed.map(|rows| rows as u64).map_err(|error| explain(&self.name, error))
    }

    pub fn for_each(
        &self,
        sql: &str,
        values: &[Value],
        take: &mut dyn FnMut(Vec<Value>) -> Result<(), PlantError>,
    ) -> Result<(), PlantError> {
        let failed = |error| explain(&self.name, error);
        let mut statement = self.prepare(sql)?;
        let columns = statement.column_count();
        let mut rows = statement.query(params_from_iter(values)).map_err(failed)?;
        while let Some(row) = rows.next().map_err(failed)? {
            let row: rusqlite::Result<_> = (0..columns).map(|column| row.get_ref(column).map(value_of)).collect();
            take(row.map_err(failed)?)?;
        }
        Ok(())
    }

    /// SQLite numbers `$` parameters in the order in which they appear, but `?` parameters by their digits.
    fn prepare(&self, sql: &str) -> Result<rusqlite::CachedStatement<'_>, PlantError> {
        self.connection.prepare_cached(&sql.replace('$', "?")).map_err(|error| explain(&self.name, error))
    }
}

impl ToSql for Value {
    fn to_sql(&self, parameter: Assign) -> rusqlite::Result<()> {
        let value = match self {
            Self::Null => ValueRef::Null,
            Self::Integer(number) => ValueRef::Integer(*number),
            Self::Text(text) => ValueRef::Text(text.as_bytes()),
            Self::Bytes(bytes) => ValueRef::Blob(bytes),
        };
        value.to_sql(parameter)
    }
}

fn value_of(value: ValueRef) -> Value {
    match value {
        // No column of ours holds fractions, so a reader reports one as damage.
        ValueRef::Null | ValueRef::Real(_) => Value::Null,
        ValueRef::Integer(number) => Value::Integer(number),
        ValueRef::Text(text) => Value::Text(String::from_utf8_lossy(text).into_owned()),
        ValueRef::Blob(bytes) => Value::Bytes(bytes.to_vec()),
    }
}

fn explain(name: &str, error: rusqlite::Error) -> PlantError {
    let (database, cause) = (name.to_owned(), error.to_string());
    tracing::debug!(database, cause, "SQLite has failed");
    match error.sqlite_error_code() {
        Some(ErrorCode::DatabaseCorrupt | ErrorCode::NotADatabase) => PlantError::Damaged { database, cause },
        Some(ErrorCode::DatabaseBusy | ErrorCode::DatabaseLocked) => PlantError::Busy { database },
        Some(
            ErrorCode::DiskFull
            | ErrorCode::SystemIoFailure
            | ErrorCode::CannotOpen
            | ErrorCode::ReadOnly
            | ErrorCode::PermissionDenied,
        ) => PlantError::Storage { database, cause },
        _ => PlantError::Failed { database, cause },
    }
}
