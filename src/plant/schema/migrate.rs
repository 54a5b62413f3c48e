//! Brings a database to the newest schema. A step is saved whole or not at all.

use super::steps::STEPS;
use super::table::Table;
use super::triggers;
use crate::plant::database::{Connection, Dialect, Transaction, values};
use crate::plant::error::PlantError;

pub const NEWEST: u32 = STEPS.len() as u32;

/// Whether triggers guard the tables. A snapshot has none, because its rows are replaced.
#[derive(Clone, Copy, PartialEq)]
pub enum Guards {
    On,
    Off,
}

pub fn tables() -> impl DoubleEndedIterator<Item = &'static Table> {
    STEPS.iter().flat_map(|step| step.tables)
}

/// It is 0 for a database that Dotmark has never used.
pub fn version(database: &Connection) -> Result<u32, PlantError> {
    let exists = match database.dialect() {
        Dialect::Sqlite => "SELECT COUNT(*) FROM sqlite_master WHERE name = 'dotmark_schema'",
        // The catalogue is read as a table, since its cache may not yet show what another client has just made.
        Dialect::Postgres => {
            "SELECT COUNT(*) FROM pg_tables WHERE tablename = 'dotmark_schema' AND schemaname = current_schema()"
        }
    };
    if database.one(exists, &[])? { database.one("SELECT version FROM dotmark_schema", &[]) } else { Ok(0) }
}

/// A newer Dotmark may have migrated the database since this connection was opened.
pub fn check_version(database: &Connection) -> Result<(), PlantError> {
    if database.one::<u32>("SELECT version FROM dotmark_schema", &[])? > NEWEST {
        return Err(PlantError::Newer { database: database.name().to_owned() });
    }
    Ok(())
}

pub fn migrate(database: &Connection, guards: Guards) -> Result<(), PlantError> {
    if version(database)? == NEWEST {
        return Ok(());
    }
    database.write(|change| upgrade(change, NEWEST, guards))
}

/// Takes the steps that are missing, up to the version `wanted`.
pub fn upgrade(change: &Transaction, wanted: u32, guards: Guards) -> Result<(), PlantError> {
    change.allow_long_work();
    let found = version(change)?;
    if found > NEWEST {
        return Err(PlantError::Newer { database: change.name().to_owned() });
    }
    if found == 0 {
        change.batch("CREATE TABLE dotmark_schema (version BIGINT NOT NULL); INSERT INTO dotmark_schema VALUES (0)")?;
        if change.dialect() == Dialect::Postgres {
            change.batch(triggers::SERVER_SUPPORT)?;
        }
    }
    for (step, number) in STEPS.iter().zip(1..=wanted).skip(found as usize) {
        change.batch(step.sql)?;
        if guards == Guards::On {
            for table in step.tables {
                change.batch(&triggers::of_table(table, change.dialect()))?;
            }
        }
        if let Some(fill) = step.fill {
            fill(change)?;
        }
        change.execute("UPDATE dotmark_schema SET version = $1", values![number])?;
    }
    Ok(())
}

/// Replaces every table by an empty one. Only a restore may do this.
pub fn rebuild(change: &Transaction) -> Result<(), PlantError> {
    change.allow_long_work();
    for table in tables().rev() {
        change.batch(&format!("DROP TABLE {}", table.name))?;
    }
    change.batch("DROP TABLE dotmark_schema")?;
    upgrade(change, NEWEST, Guards::On)
}
