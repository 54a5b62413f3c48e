//! The log of operations: each event is one line of JSON. `docs/it/record-formats.md` describes it.

mod actor;
mod dots;
mod entry;
pub mod export;
mod printer;
pub mod read;
mod record;

pub use actor::Actor;
pub use dots::LoggedDots;
pub use entry::{Entry, Event, LONGEST_LINE, LoggedPrinter, OperationId, OperationKind, PrinterClock, Wording};
pub use printer::{NO_KEY, PrinterKeys, key, split_printer};
pub use record::{Kind, Record};
