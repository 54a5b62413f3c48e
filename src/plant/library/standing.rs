//! What the records know of a label that is about to be sent, wherever it came from.

use super::labels::{self, folded};
use super::{decisions, file_approvals, revisions, withdrawals};
use crate::label::Label;
use crate::label::id::LabelId;
use crate::plant::database::Connection;
use crate::plant::error::PlantError;
use crate::plant::users;
use crate::store::approval::{InLibrary, Standing, content_digest};

/// `waiting` are the events that have yet to reach the database.
pub fn standing(database: &Connection, label: &Label, waiting: &[String]) -> Result<Standing, PlantError> {
    Ok(Standing {
        library: in_library(database, label)?,
        file_withdrawn: file_approvals::withdrawn(database, label, waiting)?,
        has_users: users::exist(database)?,
    })
}

/// A label is known by what it prints. Where several labels of the library print that, its own one decides.
fn in_library(database: &Connection, label: &Label) -> Result<Option<InLibrary>, PlantError> {
    let content = content_digest(label);
    let mut approvals = decisions::approvals_of(database, &content)?;
    let mut stops = withdrawals::of_content(database, &content)?;
    let mut heads = revisions::with_content(database, &content)?;

    let named = labels::by_name(database, &label.name)?.map(|named| named.id);
    let formerly = stops.iter().find(|stop| folded(&stop.name) == folded(&label.name)).map(|stop| stop.label);
    let is_known = |id: &LabelId| {
        heads.iter().any(|head| head.label == *id)
            || approvals.iter().any(|approval| approval.label == *id)
            || stops.iter().any(|stop| stop.label == *id)
    };
    if let Some(own) = [named, Some(label.id()), formerly].into_iter().flatten().find(is_known) {
        approvals.retain(|approval| approval.label == own);
        stops.retain(|stop| stop.label == own);
        heads.retain(|head| head.label == own);
    }

    stops.retain(|stop| !approvals.iter().any(|later| later.label == stop.label && later.instant > stop.instant));
    if let Some(stop) = stops.pop() {
        return Ok(Some(InLibrary::Withdrawn { who: stop.by.who, when: stop.by.when, reason: stop.by.text }));
    }
    for approval in approvals.iter().rev() {
        if labels::by_id(database, approval.label)?.is_some_and(|known| known.in_use == Some(approval.revision)) {
            return Ok(Some(InLibrary::InUse { revision: approval.revision, approval: approval.approval() }));
        }
    }
    Ok(match approvals.pop() {
        Some(approval) => Some(InLibrary::Replaced { revision: approval.revision, approval: approval.approval() }),
        None => heads.pop().map(|head| InLibrary::Unapproved { revision: head.number }),
    })
}
