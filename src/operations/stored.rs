//! Selects or deletes one of the labels that a printer holds.

use super::confirmation::{Confirmation, PendingConfirmation};
use super::context::Context;
use super::journal::Intent;
use super::perform::{Operation, OperationResult, Plan, Request, Session, Stopped, perform};
use super::permission::Prints;
use super::put_back::put_back;
use super::target::Target;
use crate::families;
use crate::label::profile::Profile;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::stored::{Change, Store};
use crate::store::history::{PrinterHistory, Purpose};

messages! {
    enum StoredLabelNote {
        AfterTestLabel = "A test label may have changed the day change and the shifts. Check a pack.",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredLabelAction {
    Select,
    Delete,
}

impl StoredLabelAction {
    /// Returns how a family does it. The error says what its protocol allows.
    pub fn of(self, store: &'static Store) -> Result<&'static Change, Message> {
        let change = match self {
            Self::Select => &store.select,
            Self::Delete => &store.delete,
        };
        change.as_ref().ok_or_else(|| store.limits.into())
    }

    fn checked(self, profile: &Profile, name: &str) -> Result<&'static Change, Message> {
        let store = families::model(&profile.model)?.family.capabilities().stored;
        let change = self.of(store)?;
        (store.check_name)(name)?;
        Ok(change)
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
    let change = match action.checked(profile, name) {
        Ok(change) => change,
        Err(why) => return OperationResult::Ended(Outcome::new(Verdict::Failed, why.then(unchanged))),
    };
    let (intent, prints) = match action {
        StoredLabelAction::Select => (Intent::Select { name }, Prints::StoredLabel),
        StoredLabelAction::Delete => (Intent::Delete { name }, Prints::NothingNew),
    };
    let needs = PendingConfirmation { warning: Some(change.asks), ..PendingConfirmation::default() };
    let request =
        Request { target, profile, purpose: Purpose::Production, confirmation, intent, prints, needs, unchanged };
    perform(request, &mut ChangeStored { action, change, profile, name }, context)
}

struct ChangeStored<'a> {
    action: StoredLabelAction,
    change: &'static Change,
    profile: &'a Profile,
    name: &'a str,
}

impl Operation for ChangeStored<'_> {
    /// A stored label would otherwise print by a test label's day change and shifts.
    fn prepare(&mut self, session: &mut Session) -> Result<(), Stopped> {
        if self.action == StoredLabelAction::Delete {
            return Ok(());
        }
        match put_back(session.target, self.profile, session.context) {
            Some(undone) if undone.verdict.is_success() => session.note(undone.text),
            Some(undone) => return Err(Stopped::failed(undone.text)),
            None => {}
        }
        Ok(())
    }

    fn plan<'a>(&'a mut self, _: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        let (before, selects) = (session.history(), self.action == StoredLabelAction::Select);
        let follows_test = before.delivery.is_some_and(|last| last.purpose() == Purpose::Test);
        let mut plan = Plan::new(move |mut wire, session| {
            let run = (self.change.run)(&mut wire, self.profile, self.name);
            let outcome = run.unwrap_or_else(|fault| Outcome::new(Verdict::Failed, fault));
            if outcome.verdict == Verdict::Failed {
                // The last download is still what prints.
                if selects && let Err(note) = session.update_history(|history| history.disturbed = before.disturbed) {
                    session.note(note);
                }
            } else if follows_test && !session.model.family.capabilities().settings.answers {
                session.note(StoredLabelNote::AfterTestLabel);
            }
            outcome
        });
        if selects {
            // What the last download left in the printer can no longer be counted on.
            plan.history = Some(Box::new(|history: &mut PrinterHistory| history.disturbed = true));
        }
        Ok(plan)
    }
}
