//! The table of revisions. A revision never changes.

use jiff::Timestamp;
use jiff::civil::DateTime;
use uuid::Uuid;

use super::fonts;
use super::labels::{LabelSummary, parse_id};
use crate::label::Label;
use crate::label::approval::Digest;
use crate::label::id::{LabelId, LibraryBase};
use crate::message::messages;
use crate::plant::database::{Connection, Transaction, Value, values};
use crate::plant::error::PlantError;
use crate::store::approval::content_digest;
use crate::store::label_file;

messages! {
    enum RevisionLookupError {
        Unknown { name: String, number: u32, newest: u32 } =
            "{QUOTE($name)} has no revision {$number}. Its newest is revision {$newest}.",
    }
}

const HEAD: &str = "SELECT id, label, number, content, author, note, wall FROM label_revisions";
type HeadRow = (String, String, u32, String, String, String, String);

/// Who did something in the library, when by their own clock, and why.
#[derive(Clone, Debug, PartialEq)]
pub struct Signature {
    pub who: String,
    pub when: DateTime,
    /// A revision's note, or a decision's reason.
    pub text: String,
}

impl Signature {
    pub(super) fn read(database: &Connection, who: String, wall: &str, text: String) -> Result<Self, PlantError> {
        Ok(Self { who, when: wall.parse().map_err(|error| database.damaged(error))?, text })
    }
}

/// All of a revision but its label.
#[derive(Clone, Debug, PartialEq)]
pub struct RevisionHead {
    pub id: Uuid,
    pub label: LabelId,
    pub number: u32,
    /// The digest of what it prints.
    pub content: Digest,
    pub author: Signature,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Revision {
    pub head: RevisionHead,
    /// It has the name and the id that the library's label has now.
    pub label: Label,
}

fn select(database: &Connection, condition: &str, values: &[Value]) -> Result<Vec<RevisionHead>, PlantError> {
    let mut found = Vec::new();
    let rows = database.all::<HeadRow>(&format!("{HEAD} WHERE {condition} ORDER BY number"), values)?;
    for (id, label, number, content, author, note, wall) in rows {
        found.push(RevisionHead {
            id: id.parse().map_err(|error| database.damaged(error))?,
            label: parse_id(database, &label)?,
            number,
            content: Digest(content),
            author: Signature::read(database, author, &wall, note)?,
        });
    }
    Ok(found)
}

/// The oldest comes first.
pub(super) fn heads(database: &Connection, label: LabelId) -> Result<Vec<RevisionHead>, PlantError> {
    select(database, "label = $1", values![label.to_string()])
}

pub(super) fn with_content(database: &Connection, content: &Digest) -> Result<Vec<RevisionHead>, PlantError> {
    select(database, "content = $1", values![&content.0])
}

pub fn head_by_id(database: &Connection, id: Uuid) -> Result<Option<RevisionHead>, PlantError> {
    Ok(select(database, "id = $1", values![id.to_string()])?.pop())
}

fn head(database: &Connection, label: LabelId, number: u32) -> Result<Option<RevisionHead>, PlantError> {
    Ok(select(database, "label = $1 AND number = $2", values![label.to_string(), number])?.pop())
}

/// Reads a revision. Its label is marked as taken while the newest revision was the newest, so that a later one is
/// noticed when it comes back. A snapshot has only the revisions in use.
pub fn revision(database: &Connection, of: &LabelSummary, number: u32) -> Result<Revision, PlantError> {
    let unknown = || RevisionLookupError::Unknown { name: of.name.clone(), number, newest: of.newest };
    let found = head(database, of.id, number)?.ok_or_else(|| PlantError::refused(unknown()))?;
    let newest = head(database, of.id, of.newest)?.map_or(found.id, |newest| newest.id);
    let body: String = database.one("SELECT body FROM label_revisions WHERE id = $1", values![found.id.to_string()])?;
    let mut label = label_file::from_text(&body).map_err(|why| database.damaged(why.english()))?;
    fonts::release(database, &mut label.profile)?;
    label.name.clone_from(&of.name);
    label.id = Some(of.id).filter(|id| *id != LabelId::of_name(&of.name));
    label.base = Some(LibraryBase { name: of.name.clone(), revision: newest });
    Ok(Revision { head: found, label })
}

/// A label file's own approval stays with that file.
pub(super) fn insert(
    change: &Transaction,
    of: LabelId,
    number: u32,
    label: &Label,
    author: &Signature,
) -> Result<RevisionHead, PlantError> {
    let mut label = Label { id: None, base: None, approval: None, ..label.clone() };
    fonts::hold(change, &mut label.profile)?;
    let body = label_file::to_text(&label).map_err(PlantError::refused)?;
    // What could not be read again must not get into a table that never changes.
    let content = content_digest(&label_file::from_text(&body).map_err(PlantError::refused)?);
    let (id, Signature { who, when, text }) = (Uuid::now_v7(), author);
    let mut row =
        values![id.to_string(), of.to_string(), number, &content.0, who, text, change.now()?, when.to_string(), body]
            .to_vec();
    row.push(digest_of(&row).into());
    change.insert_all(&format!("label_revisions ({COLUMNS})"), &[row], "")?;
    Ok(RevisionHead { id, label: of, number, content, author: author.clone() })
}

/// The last is the digest of the others.
pub(super) const COLUMNS: &str = "id, label, number, content, author, note, instant, wall, body, digest";

/// Digests of rows are stored, so this must never change.
pub(super) fn digest_of(row: &[Value]) -> String {
    let text = |value: &Value| match value {
        Value::Integer(number) => number.to_string(),
        Value::Text(text) => text.clone(),
        Value::Null | Value::Bytes(_) => String::new(),
    };
    let texts: Vec<String> = row.iter().map(text).collect();
    Digest::of_texts(texts.iter().map(String::as_str)).0
}

/// Returns an instant by the database's clock, but after `last` even if that clock was put back.
pub(super) fn now_after(database: &Connection, last: Timestamp) -> Result<Timestamp, PlantError> {
    let next = Timestamp::from_microsecond(last.as_microsecond() + 1).unwrap_or(last);
    Ok(database.now()?.max(next))
}
