//! The integrity checks of the library's labels.

use super::changes::summary_of;
use super::history::history;
use super::labels::{self, Filter};
use super::{decisions, fonts, revisions};
use crate::message::{Message, messages};
use crate::plant::database::{Connection, Value};
use crate::plant::error::PlantError;

messages! {
    enum LibraryIntegrityProblem {
        Revisions { count: usize } = "{$count} {$count ->
            [one] revision of a label has
           *[other] revisions of labels have
        } been changed.",
        Decisions { count: usize } = "{$count} {$count ->
            [one] decision on a label has
           *[other] decisions on labels have
        } been changed.",
        Fonts { count: usize } = "{$count} {$count ->
            [one] font that revisions hold has
           *[other] fonts that revisions hold have
        } been changed.",
        Label { name: String } = "The label {QUOTE($name)} does not agree with its revisions and decisions. One of \
            them has been removed, or its state has been changed.",
    }
}

fn count_changed(database: &Connection, table: &str, columns: &str) -> Result<usize, PlantError> {
    let mut count = 0;
    database.for_each(&format!("SELECT {columns} FROM {table}"), &[], |mut row: Vec<Value>| {
        let stored = row.pop();
        count += usize::from(stored != Some(revisions::digest_of(&row).into()));
        Ok(())
    })?;
    Ok(count)
}

pub fn verify(database: &Connection) -> Result<Vec<Message>, PlantError> {
    let mut problems = Vec::new();
    if let count @ 1.. = count_changed(database, "label_revisions", revisions::COLUMNS)? {
        problems.push(LibraryIntegrityProblem::Revisions { count });
    }
    if let count @ 1.. = count_changed(database, "label_decisions", decisions::COLUMNS)? {
        problems.push(LibraryIntegrityProblem::Decisions { count });
    }
    if let count @ 1.. = fonts::count_changed(database)? {
        problems.push(LibraryIntegrityProblem::Fonts { count });
    }
    for label in labels::search(database, &Filter::default())? {
        let found = history(database, label)?;
        if summary_of(&found) != found.label || found.entries.len() != found.label.newest as usize {
            problems.push(LibraryIntegrityProblem::Label { name: found.label.name });
        }
    }
    Ok(problems.into_iter().map(Message::from).collect())
}
