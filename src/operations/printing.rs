//! What a printer is printing, by the downloads and selections of all computers.

use super::context::Context;
use super::target::Target;
use crate::plant::events::switches::{self, Printing};
use crate::plant::{PlantError, log_folder};
use crate::store::history::{Delivery, PrinterHistory};

pub(super) struct Loaded {
    /// Its delivery is the label that is printing.
    pub history: PrinterHistory,
    /// Whether that follows from the log alone, so that nothing else in the history is about this label.
    pub is_from_log: bool,
}

/// A printer's history knows nothing of a computer that shares only the log's folder, nor which label a selection
/// brought back, nor which of two computers was last while the server was away. The events know all three.
pub(super) fn loaded(target: &Target, context: &Context) -> Result<Loaded, PlantError> {
    let mut history = target.history(&context.plant)?;
    let Some(printing) = by_events(target, context)? else { return Ok(Loaded { history, is_from_log: false }) };
    let Printing { download, is_selected, is_in_doubt, is_from_shared_folder } = printing;
    // A selection leaves the history disturbed. If it is not, the log misses a later download.
    let is_selected = is_selected && history.disturbed;
    if !is_from_shared_folder && !is_selected && history.delivery.is_some() {
        return Ok(Loaded { history, is_from_log: false });
    }
    history.delivery = download.and_then(|record| {
        let (label, profile, batch) = record.sent()?;
        Some(Box::new(Delivery::new(record.when, label.clone(), profile.clone(), batch.clone(), record.purpose())))
    });
    history.disturbed = is_in_doubt || !(is_from_shared_folder || is_selected);
    Ok(Loaded { history, is_from_log: true })
}

/// While the server is away, the history has to do.
fn by_events(target: &Target, context: &Context) -> Result<Option<Printing>, PlantError> {
    if target.is_practice() {
        return Ok(None);
    }
    log_folder::import_promptly(&context.plant);
    let printer = target.keys(context);
    match context.plant.read(|database| switches::printing(database, printer)) {
        Err(error) if error.is_offline() => Ok(None),
        result => result,
    }
}
