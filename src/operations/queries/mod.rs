//! Questions to a printer or to the records. They change nothing, so they need no permission and are not logged.

mod comparison;
mod earlier_batches;
mod read;
mod snapshot;

pub use comparison::{Comparison, compare};
pub use earlier_batches::{EarlierBatches, earlier_batches};
pub use read::{from_capture, settings, status, stored_label, stored_labels};
pub use snapshot::{LoadedLabel, PrinterSnapshot};
