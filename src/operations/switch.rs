//! Runs a driver's switch of label in a transaction, for a download or a selection.

use super::confirmation::{Confirmation, PendingConfirmation};
use super::perform::{Session, Stopped};
use crate::link::wire::Wire;
use crate::printer::download::DownloadContext;
use crate::printer::effect::Effect;
use crate::printer::outcome::Outcome;
use crate::printer::transaction::{Commit, Goal, Transaction};
use crate::store::history::PrinterHistory;

/// Returns what a driver may know of earlier downloads.
pub(super) fn download_context(history: PrinterHistory) -> DownloadContext {
    let PrinterHistory { sent, arrived, disturbed, memory, relies_on, .. } = history;
    // Every label for a printer that can be read relies on some shared state, which was noted along with its counts.
    let unrecorded = sent.iter().filter(|label| !relies_on.contains_key(label)).cloned().collect();
    DownloadContext { sent, unrecorded, arrived, disturbed, memory, ..DownloadContext::default() }
}

pub(super) fn run(
    goal: Goal,
    label: &str,
    commit: Commit,
    confirmation: &Confirmation,
    mut wire: Wire,
    session: &mut Session,
) -> Result<Outcome, Stopped> {
    let before = session.history().memory;
    let is_confirmed = |effect: &Effect| confirmation.covers(effect);
    let mut transaction = Transaction::new(goal, label, before.clone(), &is_confirmed);
    let ended = commit(&mut wire, &mut transaction);
    drop(wire);

    let memory = std::mem::take(&mut transaction.memory);
    if memory != before
        && let Err(note) = session.update_history(|history| history.memory = memory)
    {
        session.note(note);
    }
    transaction
        .finish(ended)
        .map_err(|effect| Stopped::Unconfirmed(PendingConfirmation { effects: vec![effect], ..Default::default() }))
}
