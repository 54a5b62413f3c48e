//! Takes records from one database to another.

use super::database::{Connection, Transaction};
use super::error::PlantError;
use super::{schema, serials};

/// Both must have the newest schema, and the tables of `change` must be empty.
pub fn copy_everything(source: &Connection, change: &Transaction) -> Result<(), PlantError> {
    source.allow_long_work();
    change.allow_long_work();
    for table in schema::tables() {
        change.copy_from(source, &format!("SELECT * FROM {}", table.name), table.name, "")?;
    }
    Ok(())
}

pub fn is_empty(database: &Connection) -> Result<bool, PlantError> {
    for table in schema::tables() {
        if database.first::<i64>(&format!("SELECT 1 FROM {} LIMIT 1", table.name), &[])?.is_some() {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whenever a computer leaves one database for another, by a restore too, it takes along what must never be undone.
pub fn carry_over(source: &Connection, change: &Transaction) -> Result<(), PlantError> {
    super::library::carry_over(source, change)?;
    super::products::write::carry_over(source, change)?;
    serials::carry_over(source, change)
}
