//! Submits, approves, rejects and withdraws revisions.

use super::reading::Review;
use super::saving::signature;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::operations::context::Context;
use crate::operations::records;
use crate::operations::rights::{self, Right};
use crate::plant::library::{self, DecisionKind, History, HistoryEntry, Scope, Signature, State};
use crate::plant::{PlantError, Transaction};
use crate::store::approval::{covering_digest, is_same_printer};
use crate::store::log::OperationKind;

messages! {
    enum DecisionWords {
        Submitted { name: String, number: u32 } = "Revision {$number} of {QUOTE($name)} awaits approval.",
        Rejected { name: String, number: u32, who: String } = "{$who} rejected revision {$number} of {QUOTE($name)}.",
        Approved { name: String, number: u32, who: String } =
            "{$who} approved revision {$number} of {QUOTE($name)}. It is in use from now on.",
        Withdrawn { name: String, number: u32, who: String } = "{$who} withdrew the approval of revision {$number} of \
            {QUOTE($name)}. A printer that holds it goes on printing it until it gets another label.",
        Reason { reason: String } = "Reason: {$reason}",
    }

    enum DecisionError {
        NoReason = "Give a reason. It is kept with the decision.",
        NoSuchRevision { name: String, number: u32 } = "{QUOTE($name)} has no revision {$number}. See its history.",
        NotADraft { name: String, number: u32 } =
            "Revision {$number} of {QUOTE($name)} is no draft, so it cannot be submitted. See its history.",
        NotAwaiting { name: String } = "No such revision of {QUOTE($name)} awaits approval. See its history.",
        InUse { name: String, number: u32 } = "Revision {$number} of {QUOTE($name)} is approved and in use already.",
        NoneInUse { name: String } = "{QUOTE($name)} has no approved revision, so there is nothing to withdraw.",
        Errors { name: String, number: u32, errors: Message } =
            "Revision {$number} of {QUOTE($name)} has errors, so it is not approved. Fix them in a new revision. {$errors}",
        Overtaken { name: String } =
            "Someone has just decided on {QUOTE($name)}, so nothing was approved. Review it again.",
    }
}

fn with_reason(context: &Context, reason: &str) -> Result<Signature, PlantError> {
    if reason.trim().is_empty() {
        Err(PlantError::refused(DecisionError::NoReason))
    } else {
        signature(context, reason)
    }
}

fn history(change: &Transaction, name: &str) -> Result<History, PlantError> {
    library::history(change, library::named(change, name)?)
}

fn entry(history: &History, number: u32) -> Result<&HistoryEntry, PlantError> {
    let name = history.label.name.clone();
    history.entry(number).ok_or_else(|| PlantError::refused(DecisionError::NoSuchRevision { name, number }))
}

/// Saves a decision with its event, and returns what happened.
fn decide(
    change: &Transaction,
    context: &Context,
    (history, on): (&History, &HistoryEntry),
    kind: DecisionKind,
    by: Signature,
    scope: &Scope,
) -> Result<Message, PlantError> {
    library::decide(change, &history.label, &on.head, kind, &by, scope)?;
    let (name, number, who) = (history.label.name.clone(), on.head.number, by.who);
    let (operation, words) = match kind {
        DecisionKind::Submitted => (OperationKind::ChangeLabels, DecisionWords::Submitted { name, number }),
        DecisionKind::Rejected => (OperationKind::ChangeLabels, DecisionWords::Rejected { name, number, who }),
        DecisionKind::Approved => (OperationKind::Approve, DecisionWords::Approved { name, number, who }),
        DecisionKind::Withdrawn => (OperationKind::WithdrawApproval, DecisionWords::Withdrawn { name, number, who }),
    };
    let mut logged = Message::from(words.clone());
    if !by.text.is_empty() {
        logged.push(DecisionWords::Reason { reason: by.text });
    }
    records::record(change, context, operation, &history.label.name, logged)?;
    Ok(words.into())
}

/// Asks for the approval of a draft: the newest revision, unless `number` is given.
pub fn submit(context: &Context, name: &str, number: Option<u32>) -> Result<Message, PlantError> {
    records::change(context, Right::Design, |change| {
        let history = history(change, name)?;
        let number = number.unwrap_or(history.label.newest);
        let draft = entry(&history, number)?;
        if draft.state != State::Draft {
            return Err(PlantError::refused(DecisionError::NotADraft { name: history.label.name.clone(), number }));
        }
        decide(change, context, (&history, draft), DecisionKind::Submitted, signature(context, "")?, &Scope::default())
    })
}

/// Makes the revision that awaits approval a draft again. With `number`, it must be that one.
pub fn reject(context: &Context, name: &str, number: Option<u32>, reason: &str) -> Result<Message, PlantError> {
    records::change(context, Right::Approve, |change| {
        let (by, history) = (with_reason(context, reason)?, history(change, name)?);
        let waiting = history.in_state(State::Awaiting).filter(|own| number.is_none_or(|n| n == own.head.number));
        let none = || PlantError::refused(DecisionError::NotAwaiting { name: history.label.name.clone() });
        decide(change, context, (&history, waiting.ok_or_else(none)?), DecisionKind::Rejected, by, &Scope::default())
    })
}

/// Puts the revision that was reviewed in use, for its own profile and for `others`, on which it must have been checked.
pub fn approve(context: &Context, review: &Review, others: &[Profile], reason: &str) -> Result<Message, PlantError> {
    let (head, own) = (&review.revision.head, &review.revision.label.profile);
    let (name, number) = (review.history.label.name.clone(), head.number);
    let mut scope = Scope { rows: review.catalogue.as_ref().map(|table| table.digest.0.clone()), ..Scope::default() };
    for other in others.iter().filter(|other| !is_same_printer(own, other)) {
        scope.profiles.insert(covering_digest(own, other).0, other.model.clone());
    }
    records::change(context, Right::Approve, |change| {
        let by = with_reason(context, reason)?;
        if review.problems.has_errors() {
            let errors = Message::sentences(review.problems.errors().map(|error| &error.text));
            return Err(PlantError::refused(DecisionError::Errors { name, number, errors }));
        }
        let history = history(change, &name)?;
        let approved = entry(&history, number)?;
        // The change that was shown is from the revision that was in use then.
        if history.label.in_use != review.history.label.in_use || Some(approved) != review.history.entry(number) {
            return Err(PlantError::refused(DecisionError::Overtaken { name }));
        }
        rights::require_other_than_author(change, context, &approved.head.author.who)?;
        if let Some(before) = approved.approval().filter(|_| approved.state == State::Approved) {
            // Approving it for a further printer takes it from none.
            scope.profiles.extend(before.scope.profiles.clone());
            scope.rows = scope.rows.take().or(before.scope.rows.clone());
            if scope == before.scope {
                return Err(PlantError::refused(DecisionError::InUse { name, number }));
            }
        }
        decide(change, context, (&history, approved), DecisionKind::Approved, by, &scope)
    })
}

/// Leaves the label with no revision in use, and stops every copy of those that were approved.
pub fn withdraw(context: &Context, name: &str, reason: &str) -> Result<Message, PlantError> {
    records::change(context, Right::Approve, |change| {
        let (by, history) = (with_reason(context, reason)?, history(change, name)?);
        let none = || PlantError::refused(DecisionError::NoneInUse { name: history.label.name.clone() });
        let in_use = history.in_state(State::Approved).ok_or_else(none)?;
        decide(change, context, (&history, in_use), DecisionKind::Withdrawn, by, &Scope::default())
    })
}
