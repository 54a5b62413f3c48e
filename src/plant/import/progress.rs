//! How far each file has been imported.

use serde::Serialize;
use serde::de::DeserializeOwned;

use crate::plant::database::{Connection, Transaction, json, values};
use crate::plant::error::PlantError;

pub fn get<T: DeserializeOwned>(database: &Connection, source: &str) -> Result<Option<T>, PlantError> {
    let text: Option<String> = database.first("SELECT state FROM imports WHERE source = $1", values![source])?;
    text.map(|text| database.parse(&text)).transpose()
}

pub fn set(change: &Transaction, source: &str, state: &impl Serialize) -> Result<(), PlantError> {
    let sql = "INSERT INTO imports VALUES ($1, $2) ON CONFLICT (source) DO UPDATE SET state = excluded.state";
    change.execute(sql, values![source, json(state)?]).map(drop)
}
