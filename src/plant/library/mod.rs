//! The library's labels: their revisions, the decisions on those, and what both mean for a label that is sent.
//!
//! Revisions and decisions are only ever added. `docs/quality/library.md` describes the rules.

mod changes;
mod decisions;
pub mod file_approvals;
pub mod fonts;
mod history;
mod integrity;
mod labels;
mod revisions;
mod standing;
mod state;
mod withdrawals;

pub use changes::{add_revision, carry_over, create, decide, rename};
pub use decisions::{DecisionKind, Scope};
pub use history::{History, HistoryEntry, history};
pub use integrity::verify;
pub use labels::{Filter, LabelSummary, by_id, by_name, named, search};
pub use revisions::{Revision, RevisionHead, Signature, head_by_id, revision};
pub use standing::standing;
pub use state::State;
