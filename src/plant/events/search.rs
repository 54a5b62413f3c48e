//! Finds operations through the index.

use std::collections::HashSet;

use jiff::civil::Date;

use super::load::records;
use crate::analysis::timeline::Role;
use crate::label::Label;
use crate::label::id::LabelId;
use crate::plant::database::{Connection, Value, containing, values};
use crate::plant::error::PlantError;
use crate::plant::printers;
use crate::plant::station::computer_name;
use crate::store::log::{NO_KEY, OperationId, PrinterKeys, Record, key};
use crate::store::settings::SavedPrinter;

pub(super) const LINE: &str = "line";
pub(super) const PERSON: &str = "person";
/// A server limits the size of what it indexes.
const LONGEST_NAME: usize = 120;
const NEWEST_FIRST: &str = "ORDER BY position DESC, number DESC";

/// An entry must fit each part that is not empty. Letter case never counts.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Search {
    /// Each must stand somewhere in the entry.
    pub words: String,
    pub from: Option<Date>,
    pub to: Option<Date>,
    /// A saved printer that is on no line counts as a line of its own name.
    pub line: String,
    /// A product's whole number, or a part of its name.
    pub product: String,
    /// A user or typed initials, or the login where an entry has neither.
    pub person: String,
}

pub(super) fn shortened(name: &str) -> String {
    name.chars().take(LONGEST_NAME).collect()
}

pub(super) fn folded(name: &str) -> String {
    shortened(name.trim()).to_lowercase()
}

pub(super) fn day_number(day: Date) -> i64 {
    i64::from(day.year()) * 10_000 + i64::from(day.month()) * 100 + i64::from(day.day())
}

fn ids(database: &Connection, query: &str, values: &[Value]) -> Result<Vec<OperationId>, PlantError> {
    Ok(database.all(query, values)?.into_iter().map(OperationId).collect())
}

fn line_of(printer: &SavedPrinter) -> &str {
    if printer.line.is_empty() { &printer.name } else { &printer.line }
}

/// Returns the operations that fit, newest first.
pub fn find(database: &Connection, search: &Search) -> Result<Vec<OperationId>, PlantError> {
    let (mut conditions, mut values) = (vec!["1 = 1".to_owned()], Vec::new());
    let mut parameter = |value: Value| {
        values.push(value);
        format!("${}", values.len())
    };
    for (day, comparison) in [(search.from, ">="), (search.to, "<=")] {
        if let Some(day) = day {
            conditions.push(format!("day {comparison} {}", parameter(day_number(day).into())));
        }
    }
    let [line, product, person] = [&search.line, &search.product, &search.person].map(|name| folded(name));
    if !line.is_empty() {
        let mut either = vec![format!("line = {}", parameter(Value::from(&line)))];
        // An entry that names no line belongs to the one that its printer is on now.
        for saved in printers::read(database, true)?.printers.iter().filter(|saved| folded(line_of(saved)) == line) {
            let computer = saved.attached_to.clone().unwrap_or_else(computer_name);
            let keys = PrinterKeys::of(&format!("{} ({})", saved.name, saved.address), Some(saved.id()), &computer);
            either.push(format!(
                "(line = '' AND (printer = {} OR (printer = {NO_KEY} AND place = {})))",
                keys.id, keys.place
            ));
        }
        conditions.push(format!("({})", either.join(" OR ")));
    }
    if !product.is_empty() {
        let (name, number) = (parameter(containing(&product).into()), parameter(product.into()));
        conditions.push(format!("(product_name LIKE {name} ESCAPE '!' OR product = {number})"));
    }
    if !person.is_empty() {
        conditions.push(format!("person = {}", parameter(person.into())));
    }
    for word in search.words.split_whitespace() {
        conditions.push(format!("words LIKE {} ESCAPE '!'", parameter(containing(word).into())));
    }
    ids(database, &format!("SELECT id FROM operations WHERE {} {NEWEST_FIRST}", conditions.join(" AND ")), &values)
}

pub fn count(database: &Connection) -> Result<usize, PlantError> {
    Ok(database.one::<u32>("SELECT COUNT(*) FROM operations", &[])? as usize)
}

/// The lines and the people that can be searched for, sorted.
pub fn lines_and_people(database: &Connection) -> Result<[Vec<String>; 2], PlantError> {
    let names = |kind: &str| database.all::<String>("SELECT name FROM operation_names WHERE kind = $1", values![kind]);
    let mut both = [names(LINE)?, names(PERSON)?];
    both[0].extend(printers::read(database, true)?.printers.iter().map(|saved| line_of(saved).to_owned()));
    for names in &mut both {
        names.sort_by_cached_key(|name| {
            let stem = name.trim_end_matches(|c: char| c.is_ascii_digit());
            (folded(stem), name.len(), folded(name))
        });
        names.dedup_by_key(|name| folded(name));
    }
    Ok(both)
}

/// Takes the short ID that people type, or the whole one. Two operations may share a short one.
pub fn by_id(database: &Connection, id: &str) -> Result<Vec<Record>, PlantError> {
    let query = "SELECT id FROM operations WHERE short_id = $1 OR id = $2 ORDER BY position, number LIMIT 2";
    records(database, &ids(database, query, values![id.to_lowercase(), id])?)
}

pub(super) fn approval_key(label: &Label) -> i64 {
    let Some(approval) = &label.approval else { return NO_KEY };
    key([approval.who.as_str(), approval.when.to_string().as_str(), approval.digest.0.as_str()])
}

/// Finds the label as it was approved: by its own approval, or else by the latest for a label of its name.
pub fn approval(database: &Connection, label: &Label) -> Result<Option<Record>, PlantError> {
    let own = label.approval.as_ref().map(|_| ("version", Value::from(approval_key(label))));
    for (column, value) in own.into_iter().chain([("label", shortened(&label.name).into())]) {
        let query = format!("SELECT id FROM operations WHERE {column} = $1 AND role = $2 {NEWEST_FIRST} LIMIT 1");
        if let Some(record) = records(database, &ids(database, &query, values![value, Role::Approval as i64])?)?.pop() {
            return Ok(Some(record));
        }
    }
    Ok(None)
}

/// Returns the last download of each version of the label of this name, newest first.
pub fn sent_versions(database: &Connection, name: &str, most: usize) -> Result<Vec<Record>, PlantError> {
    let query = format!("SELECT version, id FROM operations WHERE label = $1 AND role IN ($2, $3) {NEWEST_FIRST}");
    let parameters = values![shortened(name), Role::Download as i64, Role::DownloadInDoubt as i64];
    let (all, mut seen) = (database.all::<(i64, String)>(&query, parameters)?, HashSet::new());
    let newest = all.into_iter().filter(|(version, _)| seen.insert(*version)).map(|(_, id)| OperationId(id));
    records(database, &newest.take(most).collect::<Vec<_>>())
}

/// The last download of a label that may have coded packs.
pub fn last_download(database: &Connection, label: LabelId) -> Result<Option<Record>, PlantError> {
    let query = format!("SELECT id FROM operations WHERE label_id = $1 {NEWEST_FIRST} LIMIT 1");
    Ok(records(database, &ids(database, &query, values![label.to_string()])?)?.pop())
}
