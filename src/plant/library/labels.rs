//! The table of labels, and its search.

use super::state::State;
use crate::label::id::LabelId;
use crate::message::messages;
use crate::plant::database::{Connection, Value, containing, values};
use crate::plant::error::PlantError;
use crate::store::settings::SavedPrinter;

messages! {
    enum LabelLookupError {
        Unknown { name: String } = "The library has no label called {QUOTE($name)}. Look for it in the library's list.",
    }
}

/// Further words of a search are passed over.
const MOST_WORDS: usize = 20;
const SELECT: &str = "SELECT id, name, newest, state, in_use, awaiting FROM labels";
type Row = (String, String, u32, String, Option<u32>, Option<u32>);

/// A label of the library. The numbers are those of its revisions.
#[derive(Clone, Debug, PartialEq)]
pub struct LabelSummary {
    pub id: LabelId,
    pub name: String,
    pub newest: u32,
    /// The state of the newest revision.
    pub state: State,
    pub in_use: Option<u32>,
    pub awaiting: Option<u32>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Filter {
    /// A label must hold each word, in its name, in its printed text, or in a product's number, name, GTINs or lines.
    pub words: String,
    pub state: Option<State>,
    /// Keeps the labels that name this printer, or that are designed or approved for its model.
    pub printer: Option<SavedPrinter>,
}

pub(super) fn parse_id(database: &Connection, id: &str) -> Result<LabelId, PlantError> {
    id.parse().map(LabelId).map_err(|error| database.damaged(error))
}

fn select(database: &Connection, condition: &str, values: &[Value]) -> Result<Vec<LabelSummary>, PlantError> {
    let mut found = Vec::new();
    let rows = database.all::<Row>(&format!("{SELECT} WHERE {condition}"), values)?;
    for (id, name, newest, state, in_use, awaiting) in rows {
        let state = State::of_key(&state).ok_or_else(|| database.damaged("a label has an unknown state"))?;
        found.push(LabelSummary { id: parse_id(database, &id)?, name, newest, state, in_use, awaiting });
    }
    Ok(found)
}

pub fn by_id(database: &Connection, id: LabelId) -> Result<Option<LabelSummary>, PlantError> {
    Ok(select(database, "id = $1", values![id.to_string()])?.pop())
}

/// Letter case does not count.
pub fn by_name(database: &Connection, name: &str) -> Result<Option<LabelSummary>, PlantError> {
    Ok(select(database, "folded = $1", values![folded(name)])?.pop())
}

/// Refuses a name that no label has.
pub fn named(database: &Connection, name: &str) -> Result<LabelSummary, PlantError> {
    by_name(database, name)?.ok_or_else(|| PlantError::refused(LabelLookupError::Unknown { name: name.to_owned() }))
}

pub(super) fn folded(name: &str) -> String {
    name.trim().to_lowercase()
}

/// Returns the labels in the order of their names.
pub fn search(database: &Connection, filter: &Filter) -> Result<Vec<LabelSummary>, PlantError> {
    let (mut conditions, mut values) = (vec!["1 = 1".to_owned()], Vec::<Value>::new());
    for word in filter.words.split_whitespace().take(MOST_WORDS) {
        values.push(containing(word).into());
        let has_it = format!("words LIKE ${} ESCAPE '!'", values.len());
        conditions.push(format!("({has_it} OR id IN (SELECT label FROM product_labels WHERE {has_it}))"));
    }
    if let Some(printer) = &filter.printer {
        for line in [model_line(&printer.profile.model), printer_line(&printer.name)] {
            values.push(containing(&line).into());
        }
        let (model, name) = (values.len() - 1, values.len());
        conditions.push(format!("(printers LIKE ${model} ESCAPE '!' OR printers LIKE ${name} ESCAPE '!')"));
    }
    match filter.state {
        None => {}
        Some(State::Approved) => conditions.push("in_use IS NOT NULL".to_owned()),
        Some(State::Awaiting) => conditions.push("awaiting IS NOT NULL".to_owned()),
        Some(state) => conditions.push(format!("state = '{}'", state.key())),
    }
    let mut found = select(database, &conditions.join(" AND "), &values)?;
    found.sort_by_cached_key(|label| folded(&label.name));
    Ok(found)
}

pub(super) fn model_line(model: &str) -> String {
    format!("model {model}\n").to_lowercase()
}

pub(super) fn printer_line(name: &str) -> String {
    format!("printer {name}\n").to_lowercase()
}
