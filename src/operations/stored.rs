//! Selects or deletes one of the labels that a printer holds.

use super::confirmation::{Confirmation, PendingConfirmation};
use super::context::Context;
use super::counts;
use super::journal::Intent;
use super::perform::{Operation, OperationResult, Plan, Request, Session, Stopped, perform};
use super::permission::Prints;
use super::put_back::put_back;
use super::rights::Right;
use super::switch;
use super::target::Target;
use crate::families;
use crate::label::profile::Profile;
use crate::link::wire::Wire;
use crate::message::{Message, Text, list_and, messages, text};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::stored::{Selection, Store};
use crate::printer::transaction::{Commit, Goal};
use crate::store::history::{PrinterHistory, Purpose};

messages! {
    enum StoredLabelNote {
        AfterTestLabel = "A test label may have changed the day change and the shifts. Check a pack.",
        SharedStateDiffers { name: String, values: Message } = "{QUOTE($name)} would not print as designed, because \
            settings that all labels share have changed since it was sent: {$values}. Download it instead.",
        Changed { title: Message, now: String, then: String } = "{$title} ({QUOTE($now)}, not {QUOTE($then)})",
        SharedStateUnknown { values: Message } = "It prints with settings that all labels share, and this computer \
            has no record of what it needs: {$values}.",
        Held { title: Message, now: String } = "{$title} ({QUOTE($now)})",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredLabelAction {
    Select,
    Delete,
}

impl StoredLabelAction {
    /// Returns what follows from it on a family's printers. The error says what their protocol allows.
    pub fn warning(self, store: &Store) -> Result<Text, Message> {
        let asks = match self {
            Self::Select => store.select.as_ref().map(|select| select.asks),
            Self::Delete => store.delete.as_ref().map(|delete| delete.asks),
        };
        asks.ok_or_else(|| store.limits.into())
    }

    fn check(self, profile: &Profile, name: &str) -> Result<Text, Message> {
        let store = families::model(&profile.model)?.family.capabilities().stored;
        let warning = self.warning(store)?;
        (store.check_name)(name)?;
        Ok(warning)
    }
}

pub fn change(
    action: StoredLabelAction,
    target: &Target,
    profile: &Profile,
    name: &str,
    confirmation: &Confirmation,
    context: &Context,
) -> OperationResult {
    let unchanged = text!("Nothing was changed.");
    let warning = match action.check(profile, name) {
        Ok(warning) => warning,
        Err(why) => return OperationResult::Ended(Outcome::new(Verdict::Failed, why.then(unchanged))),
    };
    let request = |intent, prints| {
        let needs = PendingConfirmation { warning: Some(warning), ..PendingConfirmation::default() };
        let (purpose, right) = (Purpose::Production, Right::ManagePrinters);
        Request { target, profile, purpose, confirmation, intent, right, prints, needs, unchanged }
    };
    match action {
        StoredLabelAction::Select => {
            let mut select = SelectStored { profile, name, confirmation };
            perform(request(Intent::Select { name }, Prints::StoredLabel), &mut select, context)
        }
        StoredLabelAction::Delete => {
            perform(request(Intent::Delete { name }, Prints::NothingNew), &mut DeleteStored { name }, context)
        }
    }
}

/// A stored label would otherwise print by a test label's day change and shifts.
pub(super) fn undo_test_labels(profile: &Profile, session: &mut Session) -> Result<(), Stopped> {
    match put_back(session.target, profile, session.context) {
        Some(undone) if undone.verdict.is_success() => {
            session.note(undone.text);
            session.notes.extend(undone.notes);
        }
        Some(undone) => return Err(Stopped::failed(undone.text)),
        None => {}
    }
    Ok(())
}

struct SelectStored<'a> {
    profile: &'a Profile,
    name: &'a str,
    confirmation: &'a Confirmation,
}

impl SelectStored<'_> {
    /// Refuses a label whose shared state is known to have changed. Returns a doubt where that is not known.
    fn check_shared_state(&self, selection: &Selection, history: &PrinterHistory) -> Result<Option<Message>, Stopped> {
        let needed = selection.fingerprint.as_ref().and_then(|fingerprint| history.relies_on.get(fingerprint));
        let (mut changed, mut unknown) = (Vec::new(), Vec::new());
        for held in &selection.relies_on {
            let (title, now) = (held.title.clone(), held.value.clone());
            match needed.and_then(|needed| needed.get(&held.key)) {
                Some(then) if *then == now => {}
                Some(then) => changed.push(StoredLabelNote::Changed { title, now, then: then.clone() }),
                None => unknown.push(StoredLabelNote::Held { title, now }),
            }
        }
        if !changed.is_empty() {
            let name = self.name.to_owned();
            return Err(Stopped::failed(StoredLabelNote::SharedStateDiffers { name, values: list_and(changed) }));
        }
        Ok((!unknown.is_empty()).then(|| StoredLabelNote::SharedStateUnknown { values: list_and(unknown) }.into()))
    }
}

impl Operation for SelectStored<'_> {
    fn prepare(&mut self, session: &mut Session) -> Result<(), Stopped> {
        undo_test_labels(self.profile, session)
    }

    fn plan<'a>(&'a mut self, wire: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        let capabilities = session.model.family.capabilities();
        let select = capabilities.stored.select.as_ref().ok_or_else(|| Stopped::failed(capabilities.stored.limits))?;
        let before = session.history();
        let leaving = counts::read_leaving(&before, session.model, wire, session.context)?;
        let name = self.name;
        let selection = (select.inspect)(wire, self.profile, self.name, &switch::download_context(before.clone()))?;
        let doubt = self.check_shared_state(&selection, &before)?;
        let commit: Commit = Box::new(move |wire, transaction| {
            if let Some(doubt) = doubt {
                transaction.doubt(doubt);
            }
            (selection.commit)(wire, transaction)
        });
        let follows_test = before.delivery.is_some_and(|last| last.purpose() == Purpose::Test);
        let mut plan = Plan::asking(move |wire, session| {
            let outcome = switch::run(Goal::Select, self.name, commit, self.confirmation, wire, session)?;
            if outcome.verdict == Verdict::Failed {
                // The last download is still what prints.
                if let Err(note) = session.update_history(|history| {
                    (history.disturbed, history.left_counts) = (before.disturbed, before.left_counts)
                }) {
                    session.note(note);
                }
            } else if follows_test && !capabilities.settings.answers {
                session.note(StoredLabelNote::AfterTestLabel);
            }
            Ok(outcome)
        });
        // What the last download left in the printer can no longer be counted on.
        plan.history = Some(Box::new(move |history: &mut PrinterHistory| {
            history.disturbed = true;
            history.left_counts.keep(leaving);
            history.left_counts.lose_track(name);
        }));
        Ok(plan)
    }
}

struct DeleteStored<'a> {
    name: &'a str,
}

impl Operation for DeleteStored<'_> {
    fn plan<'a>(&'a mut self, _: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        let store = session.model.family.capabilities().stored;
        let delete = store.delete.as_ref().ok_or_else(|| Stopped::failed(store.limits))?;
        Ok(Plan::new(move |mut wire, _| {
            (delete.run)(&mut wire, self.name).unwrap_or_else(|fault| Outcome::new(Verdict::Failed, fault))
        }))
    }
}
