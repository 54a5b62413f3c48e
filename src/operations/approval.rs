//! Gives a label an approval, or withdraws it.

use std::path::Path;

use jiff::civil::DateTime;

use super::context::Context;
use super::journal::record_change;
use super::rights::{self, Right};
use crate::analysis::approval::check;
use crate::label::Label;
use crate::label::approval::Approval;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::plant::PlantError;
use crate::store::approval::new_approval;
use crate::store::log::{Event, OperationKind, Wording};
use crate::store::products::Catalogue;
use crate::store::{FileError, label_file};

messages! {
    enum ApprovalNote {
        Withdrawn { who: String, when: DateTime } = "The approval by {$who} on {$when} was withdrawn.",
    }
}

/// A larger table is approved all the same, but the log does not keep its rows.
const MOST_ROWS_KEPT: usize = 100_000;

/// Returns the actor's approval for the label's own profile and for `others`, unless [`check`] finds errors.
pub fn grant(
    label: &Label,
    others: &[Profile],
    catalogue: Option<&Catalogue>,
    context: &Context,
) -> Result<Approval, Problems> {
    let now = context.clock.now_in_seconds();
    let problems = check(label, others, catalogue, now, &context.fonts);
    if problems.has_errors() {
        return Err(problems);
    }
    let rows = catalogue.map(|catalogue| catalogue.digest.clone());
    Ok(new_approval(label, rows, others, &context.actor.initials, now))
}

/// Whoever changes the approval of a label that is open in an editor asks here first, and then calls [`record`].
pub fn permit(context: &Context) -> Result<(), PlantError> {
    rights::require(context, Right::Approve)
}

/// A label whose approval was given or withdrawn.
pub struct Recorded {
    pub label: Label,
    pub catalogue: Option<Catalogue>,
    /// It is set where the log has trouble.
    pub note: Option<Message>,
}

/// Changes the approval in a label's file, and logs that. `edit` returns the product table that it has approved.
pub fn update_file<E: From<FileError> + From<PlantError>>(
    path: &Path,
    context: &Context,
    edit: impl FnOnce(&mut Label) -> Result<Option<Catalogue>, E>,
) -> Result<Recorded, E> {
    let _running = context.shutdown.hold(&context.control);
    permit(context)?;
    let mut before = None;
    let (label, catalogue) = label_file::update(path, |label| {
        before = label.approval.clone();
        edit(label)
    })?;
    let note = record(before.as_ref(), &label, catalogue.as_ref(), context);
    Ok(Recorded { label, catalogue, note })
}

/// Logs that the label's approval, which was `before`, is now its own or none. The log keeps an approved label, to
/// compare later versions with. Returns a note where the log has trouble.
pub fn record(
    before: Option<&Approval>,
    label: &Label,
    catalogue: Option<&Catalogue>,
    context: &Context,
) -> Option<Message> {
    if label.approval.is_some() {
        let rows = catalogue.filter(|all| all.table.rows_by_key().len() <= MOST_ROWS_KEPT).map(Catalogue::rows);
        let event = Event::Approved { label, label_id: label.id().to_string(), rows: rows.as_ref() };
        return record_change(context, OperationKind::Approve, event);
    }
    let Approval { who, when, .. } = before?.clone();
    let withdrawn = before?.clone().into();
    let wording = Wording::of(ApprovalNote::Withdrawn { who, when });
    let event = Event::Withdrawn { label, label_id: label.id().to_string(), withdrawn, wording };
    record_change(context, OperationKind::WithdrawApproval, event)
}
