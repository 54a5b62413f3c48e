//! Records what someone found on the first pack after a download.

use super::context::Context;
use super::records;
use super::rights::{self, Right};
use crate::message::Message;
use crate::plant::{PlantError, log};
use crate::store::log::{Entry, Event, OperationId, OperationKind};

/// The check joins the entry of its `download`. Returns a note where it has not reached the shared log yet.
pub fn record(
    download: &OperationId,
    good: bool,
    note: &str,
    context: &Context,
) -> Result<Option<Message>, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::Run)?;
    let (now, event) = (context.clock.zoned(), Event::FirstPack { id: OperationId::new(), good, text: note.trim() });
    let delay =
        log::append(&context.plant, &Entry::new(download, OperationKind::FirstPack, &context.actor, &now, event))?;
    Ok(delay.or_else(|| records::catch_up(context)))
}
