//! A label's revisions with all that was decided on them.

use super::decisions::{self, Decision, DecisionKind};
use super::labels::LabelSummary;
use super::revisions::{self, RevisionHead};
use super::state::State;
use crate::plant::database::Connection;
use crate::plant::error::PlantError;

#[derive(Clone, Debug, PartialEq)]
pub struct HistoryEntry {
    pub head: RevisionHead,
    pub state: State,
    /// The oldest comes first.
    pub decisions: Vec<Decision>,
}

impl HistoryEntry {
    /// Its latest approval, whether or not that still holds.
    pub fn approval(&self) -> Option<&Decision> {
        self.decisions.iter().rfind(|decision| decision.kind == DecisionKind::Approved)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct History {
    pub label: LabelSummary,
    /// The oldest comes first.
    pub entries: Vec<HistoryEntry>,
}

impl History {
    pub fn entry(&self, number: u32) -> Option<&HistoryEntry> {
        self.entries.iter().find(|entry| entry.head.number == number)
    }

    pub fn in_state(&self, state: State) -> Option<&HistoryEntry> {
        self.entries.iter().rfind(|entry| entry.state == state)
    }

    /// Returns the revision that `number` is best compared with: the one in use, the newest that was ever
    /// approved, or else the one before it. Against a draft, a mistake that both have would not show.
    pub fn counterpart(&self, number: u32) -> Option<u32> {
        let in_use = self.label.in_use.filter(|in_use| *in_use != number);
        let approved = self.entries.iter().rfind(|entry| entry.head.number < number && entry.approval().is_some());
        in_use.or(approved.map(|entry| entry.head.number)).or((number > 1).then(|| number - 1))
    }
}

pub fn history(database: &Connection, label: LabelSummary) -> Result<History, PlantError> {
    let decisions = decisions::of_label(database, label.id)?;
    let states = decisions::states(&decisions);
    let mut entries = Vec::new();
    for head in revisions::heads(database, label.id)? {
        let state = states.get(&head.number).copied().unwrap_or(State::Draft);
        let decisions = decisions.iter().filter(|decision| decision.revision == head.number).cloned().collect();
        entries.push(HistoryEntry { head, state, decisions });
    }
    Ok(History { label, entries })
}
