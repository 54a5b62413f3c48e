//! Ends a run, and releases a line's holds.

use uuid::Uuid;

use super::checking::{fail_wrong_try, record_misses};
use super::watch;
use crate::label::text::clean;
use crate::message::{Message, Text, list_and, messages, text};
use crate::operations::context::Context;
use crate::operations::line_state::{Board, LineState};
use crate::operations::rights::{self, Right};
use crate::operations::{records, run_log};
use crate::plant::{PlantError, runs};
use crate::store::run::{CheckKind, CoderId, Fact, GapCause, Miss, PlantRules, Run, Watch, When};

/// Every hold is shown with this warning.
pub const NO_CONVEYOR: Text =
    text!("Dotmark cannot stop the conveyor. Stop the line, and set the suspect packs aside.");
const LONGEST_REASON: usize = 2000;

messages! {
    enum EndRefusal {
        CheckMissing { coders: Message } =
            "The last pack has not been checked at {$coders}. Check it, or give a reason for ending without that.",
        NoReason = "A release needs a reason. Say what was done with the suspect packs.",
        LongReason { most: usize } = "A reason has at most {$most} characters. Shorten it.",
        NoHold { line: String } = "{$line} is not on hold.",
        NewHold { line: String } = "{$line} has got another hold meanwhile. Look at it before you release the line.",
    }
}

fn checked_reason(reason: &str) -> Result<String, PlantError> {
    if reason.chars().count() > LONGEST_REASON {
        return Err(PlantError::refused(EndRefusal::LongReason { most: LONGEST_REASON }));
    }
    Ok(clean(reason))
}

/// The printers keep their labels. Returns the run as it has ended.
pub fn end(context: &Context, line: &str, reason: &str) -> Result<Run, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::Run)?;
    let ((state, rules), reason) = (Board::for_work(context, line)?, checked_reason(reason)?);
    let run = state.running()?;
    let unchecked = run.unchecked_at_end(&context.clock.zoned(), &rules);
    if reason.is_empty() && !unchecked.is_empty() {
        let coders = list_and(unchecked.into_iter().map(|coder| run.start.coder_name(coder)));
        return Err(PlantError::refused(EndRefusal::CheckMissing { coders }));
    }
    watch::look_at(context, &[&state])?;
    let (state, rules) = Board::for_work(context, line)?;
    let run = close(context, &state, &rules, reason);
    records::catch_up(context);
    run
}

/// Records all that is still open at these printers, before their labels are replaced or the run ends.
pub(super) fn settle(
    context: &Context,
    run: &mut Run,
    watch: Option<&Watch>,
    rules: &PlantRules,
    coders: impl Iterator<Item = CoderId>,
) -> Result<(), PlantError> {
    record_misses(context, run, rules)?;
    for coder in coders {
        fail_wrong_try(context, run, coder, rules, None)?;
        let since = run.unconfirmed_since(coder, watch, context.clock.zoned().timestamp());
        if let Some(from) = since.filter(|_| run.open_holds().all(|hold| hold.coder != coder)) {
            let gap = Fact::GapOpened { coder, cause: GapCause::Unconfirmed, detail: String::new(), from };
            run_log::record(context, run, gap)?;
        }
    }
    Ok(())
}

pub(super) fn close(
    context: &Context,
    state: &LineState,
    rules: &PlantRules,
    reason: String,
) -> Result<Run, PlantError> {
    let (mut run, watch, now) = (state.running()?.clone(), state.watch.as_ref(), context.clock.zoned());
    let coders = 0..run.coders.len();
    settle(context, &mut run, watch, rules, coders.clone())?;
    let (due, shift) = (When::of(&now), rules.shift_at(now.datetime()));
    let miss = |coder| Miss { coder, kind: CheckKind::End, due, shift: shift.clone() };
    let misses: Vec<Miss> = run.unchecked_at_end(&now, rules).into_iter().map(miss).collect();
    if !misses.is_empty() {
        run_log::record(context, &mut run, Fact::Missed(misses))?;
    }
    let packs = coders.map(|coder| run.fresh_packs(coder, watch, now.timestamp())).collect();
    run_log::record(context, &mut run, Fact::Ended { reason, packs })?;
    Ok(run)
}

/// Releases every hold of a line, and returns how many there were. With `seen`, it must have no others than those.
pub fn release(context: &Context, line: &str, reason: &str, seen: Option<&[Uuid]>) -> Result<usize, PlantError> {
    let (state, reason) = (Board::of_line(context, line)?.lines.remove(0), checked_reason(reason)?);
    records::change(context, Right::Release, |change| {
        let (live, line) = (runs::live(change, Some(&state.line.id), &[])?, state.line.name.clone());
        let holds: Vec<_> = live.iter().flat_map(|run| run.open_holds().map(move |hold| (run, hold))).collect();
        let refusal = match seen {
            _ if holds.is_empty() => Some(EndRefusal::NoHold { line }),
            Some(seen) if holds.iter().any(|(_, hold)| !seen.contains(&hold.id)) => Some(EndRefusal::NewHold { line }),
            _ => reason.is_empty().then_some(EndRefusal::NoReason),
        };
        if let Some(refusal) = refusal {
            return Err(PlantError::refused(refusal));
        }
        for (run, hold) in &holds {
            let packs = run.fresh_packs(hold.coder, state.watch.as_ref(), context.clock.zoned().timestamp());
            run_log::record_within(
                change,
                context,
                run,
                Fact::Released { hold: hold.id, reason: reason.clone(), packs },
            )?;
        }
        Ok(holds.len())
    })
}
