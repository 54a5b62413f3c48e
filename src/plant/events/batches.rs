//! The index of the batch numbers that were used.

use std::collections::HashSet;

use super::load::{places, records};
use super::search::shortened;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::text::clean;
use crate::plant::database::{Connection, Value, values};
use crate::plant::error::PlantError;
use crate::store::log::read::Order;
use crate::store::log::{OperationId, Record, key};

/// On a pack, `l12` and `L12` would be taken for one batch.
pub fn comparable(number: &str) -> String {
    shortened(&clean(number).to_uppercase())
}

/// Returns each batch number with its prompt. A value without a digit is more likely someone's initials.
pub fn numbers<'a>(label: &'a Label, batch: &'a Batch) -> impl Iterator<Item = (&'a str, &'a String)> {
    let given = label.batch_number_prompts().into_iter().filter_map(|name| Some((name, batch.answers.get(name)?)));
    given.filter(|(name, value)| label.is_marked_as_batch_number(name) || value.contains(char::is_numeric))
}

/// Without a product table, a label is a product together with these values.
pub fn product_values(label: &Label, batch: &Batch) -> Vec<String> {
    let value = |name: &str| Some(label.prompts.get(name)?.spelling(batch.answers.get(name).map(String::as_str)));
    label.product_prompts().into_iter().filter_map(value).collect()
}

/// The key of what a batch was made of. One product may have several labels, and a label may have been renamed.
pub fn made(label: &Label, batch: &Batch) -> i64 {
    match &batch.product {
        Some(product) => key(["product", product.key.as_str()]),
        None => key([label.id().to_string()].iter().chain(&product_values(label, batch)).map(String::as_str)),
    }
}

pub(super) fn rows(id: &OperationId, record: &Record, (position, number): Order) -> Vec<Vec<Value>> {
    let Some((label, _, batch)) = record.sent().filter(|_| record.kind.may_have_printed()) else { return Vec::new() };
    let row =
        |(_, value): (&str, &String)| values![&id.0, comparable(value), made(label, batch), position, number].to_vec();
    numbers(label, batch).map(row).collect()
}

/// Returns the last download that used a batch number for anything but `own`, and how many more products had it.
pub fn other_use(database: &Connection, number: &str, own: i64) -> Result<Option<(Record, usize)>, PlantError> {
    let (rows, parameters) = ("FROM batch_numbers WHERE batch = $1 AND made <> $2", values![comparable(number), own]);
    let query = format!("SELECT operation {rows} ORDER BY position DESC, number DESC LIMIT 1");
    let Some(id) = database.first(&query, parameters)? else { return Ok(None) };
    let products: u32 = database.one(&format!("SELECT COUNT(DISTINCT made) {rows}"), parameters)?;
    Ok(records(database, &[OperationId(id)])?.pop().map(|record| (record, products as usize - 1)))
}

/// Returns the first of some numbers that no batch has had.
pub fn first_unused(database: &Connection, numbers: &[String]) -> Result<Option<String>, PlantError> {
    let values: Vec<Value> = numbers.iter().map(|number| comparable(number).into()).collect();
    let query = format!("SELECT DISTINCT batch FROM batch_numbers WHERE batch IN ({})", places(&values));
    let used: HashSet<String> = database.all(&query, &values)?.into_iter().collect();
    Ok(numbers.iter().find(|number| !used.contains(&comparable(number))).cloned())
}
