//! The log of operations: each event is one line of JSON. `docs/records.md` describes it.

mod actor;
mod entry;
pub mod export;
pub mod read;
mod record;

pub use actor::Actor;
pub use entry::{Entry, Event, LONGEST_LINE, LoggedPrinter, OperationId, OperationKind, Wording};
pub use record::{Kind, Record};
