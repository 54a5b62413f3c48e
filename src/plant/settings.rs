//! Single values in the records, each under a name.

use serde::Serialize;
use serde::de::DeserializeOwned;

use super::database::{Connection, Transaction, json, values};
use super::error::PlantError;

pub fn get<T: DeserializeOwned>(database: &Connection, name: &str) -> Result<Option<T>, PlantError> {
    let text: Option<String> = database.first("SELECT value FROM settings WHERE name = $1", values![name])?;
    text.map(|text| database.parse(&text)).transpose()
}

pub fn set<T: Serialize>(change: &Transaction, name: &str, value: Option<&T>) -> Result<(), PlantError> {
    change.execute("DELETE FROM settings WHERE name = $1", values![name])?;
    if let Some(value) = value {
        change.execute("INSERT INTO settings VALUES ($1, $2)", values![name, json(value)?])?;
    }
    Ok(())
}
