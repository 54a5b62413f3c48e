//! The log of operations: a JSON object on each line, only ever appended to. `docs/records.md` describes it.

mod actor;
mod entry;
pub mod export;
pub mod read;
mod record;
pub mod shared;
mod write;

pub use actor::Actor;
pub use entry::{Entry, Event, LoggedPrinter, OperationId, OperationKind, Wording};
pub use record::{Kind, Record};
pub use write::{append, share};
