//! Finds products.

use super::read::ProductState;
use super::spec::ProductId;
use crate::label::text::{scanned, scanned_gtin};
use crate::plant::database::{Connection, Value, containing, values};
use crate::plant::error::PlantError;

const MOST_WORDS: usize = 20;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct ProductQuery {
    /// Each word must be in the number, the name, a GTIN or a line. It may be a scan.
    pub text: String,
    pub state: Option<ProductState>,
}

/// Returns the products in the order of their numbers.
pub fn search(database: &Connection, query: &ProductQuery) -> Result<Vec<ProductId>, PlantError> {
    let data = scanned(&query.text);
    let text = scanned_gtin(&data).unwrap_or(&data);
    let mut sql = "SELECT place, id FROM products WHERE 1 = 1".to_owned();
    let mut values: Vec<Value> = Vec::new();
    if let Some(state) = query.state {
        values.push(state.key().into());
        sql += " AND state = $1";
    }
    for word in text.split_whitespace().take(MOST_WORDS) {
        values.push(containing(word).into());
        sql += &format!(" AND words LIKE ${} ESCAPE '!'", values.len());
    }
    let mut found = Vec::new();
    database.for_each(&sql, &values, |row: (String, ProductId)| {
        found.push(row);
        Ok(())
    })?;
    found.sort_unstable();
    Ok(found.into_iter().map(|(_, id)| id).collect())
}

pub fn count(database: &Connection, state: ProductState) -> Result<u32, PlantError> {
    database.one("SELECT COUNT(*) FROM products WHERE state = $1", values![state.key()])
}
