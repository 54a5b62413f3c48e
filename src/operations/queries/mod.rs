//! Questions to a printer. They change nothing, so they need no permission and are not logged.

mod comparison;
mod read;
mod snapshot;

pub use comparison::{Comparison, compare};
pub use read::{from_capture, settings, status, stored_label, stored_labels};
pub use snapshot::{LoadedLabel, PrinterSnapshot};
