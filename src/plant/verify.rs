//! The integrity checks of a database.

use super::database::{Connection, Dialect};
use super::error::PlantError;
use super::{events, printers, schema, users};
use crate::message::{Message, messages};

messages! {
    enum IntegrityProblem {
        File { finding: String } = "The database's file is damaged: {$finding}.",
        Reference { table: String } = "A row of the table {QUOTE($table)} refers to one that is missing.",
        Unguarded { trigger: String } = "The trigger {QUOTE($trigger)}, which refuses changes, is missing or off.",
        NoAdmin = "The plant has users, but no admin who is enabled.",
        SerialsMissing { pool: String } = "Used serial numbers have been removed from the pool {QUOTE($pool)}.",
        EventsMissing { count: i64 } = "{$count} {$count ->
            [one] event has
           *[other] events have
        } been removed.",
        EventsChanged { count: i64 } = "{$count} {$count ->
            [one] event has
           *[other] events have
        } been changed.",
    }
}

/// Returns what is wrong, in whole sentences. It changes nothing.
pub fn check(database: &Connection) -> Result<Vec<Message>, PlantError> {
    database.allow_long_work();
    let mut problems = Vec::new();
    if database.dialect() == Dialect::Sqlite {
        for finding in database.all::<String>("PRAGMA integrity_check(10)", &[])? {
            if finding != "ok" {
                problems.push(IntegrityProblem::File { finding }.into());
            }
        }
        for table in database.all("SELECT DISTINCT \"table\" FROM pragma_foreign_key_check", &[])? {
            problems.push(IntegrityProblem::Reference { table }.into());
        }
    }
    problems.extend(super::products::verify::check(database)?);
    for table in schema::tables() {
        for trigger in schema::missing_guards(database, table)? {
            problems.push(IntegrityProblem::Unguarded { trigger }.into());
        }
    }
    let (missing, changed) = events::verify(database)?;
    if missing > 0 {
        problems.push(IntegrityProblem::EventsMissing { count: missing }.into());
    }
    if changed > 0 {
        problems.push(IntegrityProblem::EventsChanged { count: changed }.into());
    }
    if users::lack_admin(database)? {
        problems.push(IntegrityProblem::NoAdmin.into());
    }
    problems.extend(super::library::verify(database)?);
    for pool in super::serials::used::incomplete_pools(database)? {
        problems.push(IntegrityProblem::SerialsMissing { pool }.into());
    }
    printers::read(database, false)?;
    Ok(problems)
}
