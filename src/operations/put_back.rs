//! Undoes what test labels did to a printer's settings. The old values are kept on disk, so they survive a crash.

use super::confirmation::Confirmation;
use super::context::Context;
use super::perform::Session;
use super::queries;
use super::settings::change_for;
use super::target::Target;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::plant::PlantError;
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::setting::Values;
use crate::store::history::{PrinterHistory, Purpose};
use crate::store::printer_settings::without_counts;

messages! {
    enum PutBackResult {
        Done { result: Message } = "The settings that a test label changed are put back. {$result}",
        Failed { result: Message } = "The settings that a test label changed could not be put back. {$result}",
        NotKept { cause: PlantError } = "The settings cannot be put back. {$cause}",
    }
}

/// A printer's settings as they were before a test label.
pub(super) struct SettingsWatch {
    before: Values,
    /// What earlier test labels left to put back. Those are the true old values.
    earlier: Values,
}

impl SettingsWatch {
    /// Returns `None` for a printer that does not tell its settings.
    pub fn begin(profile: &Profile, session: &mut Session) -> Option<Self> {
        if !session.model.family.capabilities().settings.answers {
            return None;
        }
        let before = read(profile, session, session.context)?;
        Some(Self { before, earlier: session.history().to_put_back })
    }

    /// Before the download, any setting may be the one that it changes.
    pub fn keep_all(&self, history: &mut PrinterHistory) {
        history.to_put_back = self.before.clone();
        history.to_put_back.extend(self.earlier.clone());
    }

    /// Afterwards, it keeps only the settings that have changed or can no longer be read.
    pub fn keep_changed(&self, verdict: Verdict, profile: &Profile, session: &mut Session) {
        let mut changed = Values::new();
        if verdict != Verdict::Failed {
            let after = read(profile, session, &session.context.for_clean_up()).unwrap_or_default();
            changed = self.before.clone();
            changed.retain(|key, value| after.get(key) != Some(value));
        }
        changed.extend(self.earlier.clone());
        let kept = session.target.update_history(&session.context.plant, |history| history.to_put_back = changed);
        if let Err(cause) = kept {
            session.note(PutBackResult::NotKept { cause });
        }
    }
}

fn read(profile: &Profile, session: &Session, context: &Context) -> Option<Values> {
    let values = queries::settings(session.target, profile, context);
    let values = values.inspect_err(|why| tracing::warn!(?why, "the settings around a test label are unknown"));
    Some(without_counts(session.model, values.ok()?))
}

/// Returns `None` where nothing is known to have changed. The operation that follows reports an unreadable history.
pub fn put_back(target: &Target, profile: &Profile, context: &Context) -> Option<Outcome> {
    let old = target.history(&context.plant).ok()?.to_put_back;
    if old.is_empty() {
        return None;
    }
    let (result, _) = change_for(Purpose::Test, target, profile, &old, &Confirmation::of_everything(true), context);
    let mut outcome = result.into_outcome();
    if !outcome.verdict.is_success() {
        outcome.text = PutBackResult::Failed { result: outcome.text }.into();
        return Some(outcome);
    }
    if let Err(error) = target.update_history(&context.plant, |history| history.to_put_back.clear()) {
        tracing::warn!(%error, "the settings will be put back once more");
    }
    outcome.text = PutBackResult::Done { result: outcome.text }.into();
    Some(outcome)
}
