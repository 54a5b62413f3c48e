//! How a printer's job ends on the command line: its words and its exit status.

use super::{Exit, Failure, say, warn};
use crate::operations::target::Target;
use crate::operations::{self, PendingConfirmation};
use crate::printer::download::{Outcome, Verdict};

pub fn failed(target: &Target, why: &str) -> Failure {
    Failure(Exit::Failed, format!("failed: {}: {why}", target.name))
}

pub fn needs_attention(target: &Target, why: &str) -> Failure {
    Failure(Exit::NeedsAttention, format!("needs attention: {}: {why}", target.name))
}

/// For a job that needs a yes. What it would do has been told.
pub fn not_agreed(target: &Target) -> Failure {
    failed(target, "Nothing was changed. Add --yes to agree.")
}

/// Says an ending that went well, and returns one that did not. `None` is a job that was lost to a bug.
pub fn tell(outcome: Option<Outcome>, target: &Target) -> Result<(), Failure> {
    let outcome =
        outcome.unwrap_or_else(|| Outcome::new(Verdict::NeedsAttention, "The job stopped halfway. Check a pack."));
    outcome.notes.iter().for_each(say);
    outcome
        .follow_up
        .iter()
        .for_each(|task| say(format!("{}: dotmark do {} --label LABEL --to PRINTER", task.title, task.id)));
    let headline = operations::headline(&outcome, target);
    match outcome.verdict {
        Verdict::Failed => return Err(Failure(Exit::Failed, headline)),
        Verdict::NeedsAttention => return Err(Failure(Exit::NeedsAttention, headline)),
        Verdict::Verified | Verdict::Accepted | Verdict::Sent => say(headline),
    }
    Ok(())
}

/// Of several printers, each failure is told as it comes, and the worst gives the exit status.
pub fn sum_up<'a>(results: impl Iterator<Item = (&'a str, Result<(), Failure>)>, total: usize) -> Result<(), Failure> {
    let (mut worst, mut retry) = (None, Vec::new());
    for (name, result) in results {
        match result {
            Ok(()) => {}
            Err(failure) if total == 1 => return Err(failure),
            Err(Failure(exit, why)) => {
                warn(why);
                worst = worst.max(Some(exit));
                retry.push(format!("--to {name:?}"));
            }
        }
    }
    let summary =
        format!("{} of {total} printers did not end well. To try those again: {}", retry.len(), retry.join(" "));
    worst.map_or(Ok(()), |exit| Err(Failure(exit, summary)))
}

pub fn unanswered(questions: &PendingConfirmation, target: &Target) -> Failure {
    let mut remedies = Vec::new();
    questions.effects.iter().for_each(|effect| warn(&effect.text));
    if !questions.effects.is_empty() {
        remedies.push("--yes to agree");
    }
    if let Some(reading) = questions.wrong_clock {
        warn(reading.words());
        remedies.push("--set-clock or --keep-clock");
    }
    let remedies = remedies.join(", and ");
    failed(target, &format!("Nothing was changed, and the old label still prints. Add {remedies}."))
}
