//! Follows the events that give or withdraw the approval of a label file, so that a withdrawal stops its copies too.

use jiff::Timestamp;
use jiff::civil::DateTime;
use serde::Deserialize;

use crate::label::Label;
use crate::label::approval::{Approval, Digest};
use crate::plant::database::{Connection, Transaction, values};
use crate::plant::error::PlantError;
use crate::store::format1;

const MARKS: [&str; 2] = [r#""event":"approved""#, r#""event":"withdrawn""#];

#[derive(Deserialize)]
struct Line {
    event: String,
    when: DateTime,
    #[serde(with = "format1::label")]
    label: Label,
    /// An older line does not say which approval was withdrawn.
    withdrawn: Option<format1::label::Approval>,
}

struct Step {
    is_withdrawal: bool,
    content: String,
    approval: String,
    name: String,
    when: DateTime,
}

/// Keys are stored, so this must never change.
fn key_of(approval: &Approval) -> String {
    let rows = approval.rows.as_ref().map_or("", |rows| &rows.0);
    Digest::of_texts([&approval.who, &approval.when.to_string(), &approval.digest.0, rows]).0
}

/// Returns `None` for any other event.
fn read_step(database: &Connection, body: &str, position: Timestamp) -> Result<Option<Step>, PlantError> {
    if !body.contains("\"approved\"") && !body.contains("\"withdrawn\"") {
        return Ok(None);
    }
    let Ok(Line { event, when, label, withdrawn }) = serde_json::from_str(body) else { return Ok(None) };
    let (content, approval) = match (event.as_str(), withdrawn.map(Approval::from).or(label.approval.clone())) {
        ("approved" | "withdrawn", Some(approval)) => (approval.digest.0.clone(), key_of(&approval)),
        ("withdrawn", None) => {
            // The label may have been edited since its approval, which is then known only by the label's name.
            let own = format1::label_digest(&label).0;
            let query = "SELECT content, approval FROM file_approvals
                WHERE is_withdrawal = 0 AND position <= $1 AND (content = $2 OR name = $3)
                ORDER BY content = $2 DESC, name = $3 DESC, position DESC, number DESC LIMIT 1";
            database.first(query, values![position, &own, &label.name])?.unwrap_or((own, String::new()))
        }
        _ => return Ok(None),
    };
    Ok(Some(Step { is_withdrawal: event == "withdrawn", content, approval, name: label.name, when }))
}

/// It is called for each event that is stored.
pub fn follow(change: &Transaction, id: &str, number: i64, position: Timestamp, body: &str) -> Result<(), PlantError> {
    let Some(step) = read_step(change, body, position)? else { return Ok(()) };
    let row = values![
        id,
        position,
        number,
        step.is_withdrawal,
        step.content,
        step.approval,
        step.name,
        step.when.to_string()
    ];
    change.insert_all("file_approvals", &[row.to_vec()], "ON CONFLICT DO NOTHING").map(drop)
}

/// Follows the events that a database held before it had this table.
pub fn fill(change: &Transaction) -> Result<(), PlantError> {
    let query = "SELECT id, number, position, body FROM events WHERE body LIKE $1 OR body LIKE $2 ORDER BY position";
    let [approved, withdrawn] = MARKS.map(|mark| format!("%{mark}%"));
    for (id, number, position, body) in change.all::<(String, _, _, String)>(query, values![approved, withdrawn])? {
        follow(change, &id, number, position, &body)?;
    }
    Ok(())
}

/// Returns when the approval in the label's file was withdrawn. A withdrawal also stops the earlier approvals of the
/// same print under the same name. `waiting` are the events that have yet to reach the database.
pub(super) fn withdrawn(
    database: &Connection,
    label: &Label,
    waiting: &[String],
) -> Result<Option<DateTime>, PlantError> {
    let Some(own) = &label.approval else { return Ok(None) };
    let query =
        "SELECT is_withdrawal, approval, name, wall FROM file_approvals WHERE content = $1 ORDER BY position, number";
    let mut steps = Vec::new();
    for (is_withdrawal, approval, name, wall) in database.all::<(_, _, _, String)>(query, values![&own.digest.0])? {
        let when = wall.parse().map_err(|error| database.damaged(error))?;
        steps.push(Step { is_withdrawal, content: own.digest.0.clone(), approval, name, when });
    }
    for body in waiting {
        steps.extend(read_step(database, body, Timestamp::MAX)?.filter(|step| step.content == own.digest.0));
    }
    let key = key_of(own);
    let given = steps.iter().rposition(|step| !step.is_withdrawal && step.approval == key);
    let stops = |step: &&Step| {
        // Where the log does not hold the approval itself, only the clocks can tell which came first.
        let is_later = given.is_some() || step.when >= own.when;
        step.is_withdrawal && (step.approval == key || (step.name == label.name && is_later))
    };
    Ok(steps[given.unwrap_or(0)..].iter().find(stops).map(|step| step.when))
}
