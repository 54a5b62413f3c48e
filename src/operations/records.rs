//! The one path that every change to the plant's records takes.

use super::context::Context;
use super::rights::{self, Right};
use crate::message::Message;
use crate::plant::{PlantError, Transaction, log};
use crate::store::log::{Entry, Event, LoggedPrinter, OperationId, OperationKind, Wording};

/// Checks that the person has `right`, and runs `work` in one transaction. `work` calls [`record`] for what it changes,
/// so the change and its event are saved together or not at all.
pub fn change<T>(
    context: &Context,
    right: Right,
    work: impl FnOnce(&Transaction) -> Result<T, PlantError>,
) -> Result<T, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, right)?;
    let result = context.plant.write(work)?;
    if let Some(note) = catch_up(context) {
        tracing::warn!(?note, "the shared log is behind");
    }
    Ok(result)
}

/// Adds the event for a change. `subject` is the name of the label, product, font or user that it is about.
pub fn record(
    change: &Transaction,
    context: &Context,
    kind: OperationKind,
    subject: &str,
    words: impl Into<Message>,
) -> Result<(), PlantError> {
    record_event(change, context, kind, Event::Records { wording: Wording::of(words) }, Some(subject), None)
}

pub fn record_event(
    change: &Transaction,
    context: &Context,
    kind: OperationKind,
    event: Event,
    name: Option<&str>,
    printer: Option<LoggedPrinter>,
) -> Result<(), PlantError> {
    let (id, now) = (OperationId::new(), context.clock.zoned());
    tracing::info!(%id, ?kind, "the records change");
    log::add(change, &context.plant, &Entry { printer, name, ..Entry::new(&id, kind, &context.actor, &now, event) })
}

/// Brings the copies of the records up to date: the snapshot and the shared log. Returns a note where the log is behind.
pub fn catch_up(context: &Context) -> Option<Message> {
    match context.plant.catch_up() {
        // Whoever met the server's absence has said so.
        Err(error) if error.is_offline() => return None,
        Err(error) => tracing::warn!(?error, "the outbox or the snapshot is behind"),
        Ok(()) => {}
    }
    log::share(&context.plant)
}
