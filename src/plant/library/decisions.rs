//! The table of decisions on revisions, and the states that follow from them.

use std::collections::BTreeMap;

use jiff::Timestamp;
use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use uuid::Uuid;

use super::labels::parse_id;
use super::revisions::{RevisionHead, Signature, digest_of};
use super::state::State;
use crate::label::approval::{Approval, Digest};
use crate::label::id::LabelId;
use crate::message::{Message, messages};
use crate::plant::database::{Connection, Transaction, Value, json, values};
use crate::plant::error::PlantError;

messages! {
    enum DecisionStep {
        Submitted { who: String, when: DateTime } = "Submitted by {$who} on {$when}",
        Rejected { who: String, when: DateTime } = "Rejected by {$who} on {$when}",
        Approved { who: String, when: DateTime } = "Approved by {$who} on {$when}",
        Withdrawn { who: String, when: DateTime } = "Withdrawn by {$who} on {$when}",
    }
}

/// The last is the digest of the others.
pub(super) const COLUMNS: &str = "id, label, revision, content, kind, who, reason, instant, wall, scope, digest";
type Row = (String, String, u32, String, String, String, String, Timestamp, String, String);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecisionKind {
    Submitted,
    Rejected,
    Approved,
    Withdrawn,
}

impl DecisionKind {
    /// Its name in the database and in JSON.
    pub fn key(self) -> &'static str {
        match self {
            Self::Submitted => "submitted",
            Self::Rejected => "rejected",
            Self::Approved => "approved",
            Self::Withdrawn => "withdrawn",
        }
    }

    fn of_key(key: &str) -> Option<Self> {
        [Self::Submitted, Self::Rejected, Self::Approved, Self::Withdrawn].into_iter().find(|kind| kind.key() == key)
    }
}

/// What an approval covers besides the label on its own profile.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Scope {
    /// The digest of each further profile, with its model.
    pub profiles: BTreeMap<String, String>,
    /// The digest of the rows of the label's product table.
    pub rows: Option<String>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Decision {
    pub label: LabelId,
    pub revision: u32,
    pub content: Digest,
    pub kind: DecisionKind,
    pub by: Signature,
    /// It orders the decisions on one label.
    pub instant: Timestamp,
    pub scope: Scope,
}

impl Decision {
    pub fn words(&self) -> Message {
        let (who, when) = (self.by.who.clone(), self.by.when);
        let words = match self.kind {
            DecisionKind::Submitted => DecisionStep::Submitted { who, when },
            DecisionKind::Rejected => DecisionStep::Rejected { who, when },
            DecisionKind::Approved => DecisionStep::Approved { who, when },
            DecisionKind::Withdrawn => DecisionStep::Withdrawn { who, when },
        };
        words.into()
    }

    /// Returns an approval in the form that a label file has it, so that the same rules say what it covers.
    pub fn approval(&self) -> Approval {
        Approval {
            who: self.by.who.clone(),
            when: self.by.when,
            digest: self.content.clone(),
            rows: self.scope.rows.clone().map(Digest),
            profiles: self.scope.profiles.keys().cloned().map(Digest).collect(),
        }
    }
}

fn select(database: &Connection, condition: &str, values: &[Value]) -> Result<Vec<Decision>, PlantError> {
    let query = format!("SELECT {COLUMNS} FROM label_decisions WHERE {condition} ORDER BY instant");
    let mut found = Vec::new();
    for (_, label, revision, content, kind, who, reason, instant, wall, scope) in database.all::<Row>(&query, values)? {
        found.push(Decision {
            label: parse_id(database, &label)?,
            revision,
            content: Digest(content),
            kind: DecisionKind::of_key(&kind).ok_or_else(|| database.damaged("a decision is of an unknown kind"))?,
            by: Signature::read(database, who, &wall, reason)?,
            instant,
            scope: database.parse(&scope)?,
        });
    }
    Ok(found)
}

/// The oldest comes first.
pub(super) fn of_label(database: &Connection, label: LabelId) -> Result<Vec<Decision>, PlantError> {
    select(database, "label = $1", values![label.to_string()])
}

/// Every approval that this content has ever had, the oldest first.
pub(super) fn approvals_of(database: &Connection, content: &Digest) -> Result<Vec<Decision>, PlantError> {
    select(database, "content = $1 AND kind = 'approved'", values![&content.0])
}

pub(super) fn insert(
    change: &Transaction,
    on: &RevisionHead,
    kind: DecisionKind,
    by: &Signature,
    instant: Timestamp,
    scope: &Scope,
) -> Result<(), PlantError> {
    let (id, label, wall) = (Uuid::now_v7().to_string(), on.label.to_string(), by.when.to_string());
    let mut row =
        values![id, label, on.number, &on.content.0, kind.key(), &by.who, &by.text, instant, wall, json(scope)?]
            .to_vec();
    row.push(digest_of(&row).into());
    change.insert_all(&format!("label_decisions ({COLUMNS})"), &[row], "").map(drop)
}

/// Returns the state of each revision on which something was decided. Any other is a draft.
pub(super) fn states(decisions: &[Decision]) -> BTreeMap<u32, State> {
    let mut states = BTreeMap::new();
    for decision in decisions {
        let state = match decision.kind {
            DecisionKind::Submitted => State::Awaiting,
            DecisionKind::Rejected => State::Draft,
            DecisionKind::Approved => State::Approved,
            DecisionKind::Withdrawn => State::Withdrawn,
        };
        for (number, other) in &mut states {
            match (state, *other) {
                (State::Approved, State::Approved) => *other = State::Replaced,
                // One revision waits at a time, and none that an approved one has overtaken.
                (State::Awaiting, State::Awaiting) => *other = State::Draft,
                (State::Approved, State::Awaiting) if *number < decision.revision => *other = State::Draft,
                _ => {}
            }
        }
        states.insert(decision.revision, state);
    }
    states
}
