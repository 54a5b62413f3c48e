//! Pack checks. The person types what the pack says, without seeing what it should say.

use std::time::Duration;

use super::sending::one_row;
use super::setup::check_packaging;
use crate::analysis::pack_check::Reading;
use crate::families;
use crate::label::batch::Moment;
use crate::label::count::Counts;
use crate::label::counter::{Counter, Position};
use crate::label::resolve::Unanswered;
use crate::label::text::clean;
use crate::message::{Message, messages};
use crate::operations::context::Context;
use crate::operations::expected::Expected;
use crate::operations::line_state::{Board, LineState};
use crate::operations::rights::{self, Right};
use crate::operations::target::Target;
use crate::operations::{queries, records, run_log};
use crate::plant::PlantError;
use crate::plant::users::is_same_name;
use crate::store::picture::Photo;
use crate::store::run::{
    Check, CheckKind, CheckScope, CoderId, Fact, GapCause, HoldCause, Mark, PlantRules, Run, When,
};
use crate::worker::PortTurn;

messages! {
    enum CheckRefusal {
        Empty = "Type what the pack says. If it has no code, press \"No code\", or type \"none\".",
        TooLong { most: usize } = "A code has at most {$most} characters. Type only what is on the pack.",
        NotReady { coder: String } = "The printer at {$coder} does not have the run's label yet. Retry its download first.",
        SamePerson { name: String } = "{$name} has checked the first pack already. A second person must check one too.",
        Undated = "That barcode does not hold the pack's date, so it proves nothing. Type the printed code.",
    }

    enum CheckWords {
        Differs { saw: String, expected: String } = "The pack says {QUOTE($saw)}, and should say {QUOTE($expected)}.",
        OldDate { since: String } = "The pack has the old date, although a new one has been due since {$since}.",
    }
}

const LONGEST_TEXT: usize = 4000;
const PORT_PATIENCE: Duration = Duration::from_secs(5);

#[derive(Clone, Debug, Default)]
pub struct CheckRequest {
    pub line: String,
    pub position: String,
    pub saw: String,
    pub photo: Option<Photo>,
    /// Whether a first try that does not match may be corrected. It is kept all the same.
    pub may_correct: bool,
    /// Whether it is meant as the check of the last pack.
    pub is_last: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum CheckResult {
    Good,
    /// It does not match, and may be corrected once.
    TryAgain,
    /// The line is on hold. This says what was wrong.
    Failed(Message),
}

/// Returns the code that a pack should get now, with a question mark for each digit of a count.
pub(super) fn expected_text(run: &Run, coder: CoderId, context: &Context) -> String {
    let (own, batch) = (&run.start.coders[coder], &run.coders[coder].batch);
    let label = own.label.at_counts(&own.label.unknown_counts());
    let placed = families::place(&label, &own.printer.profile, batch, Unanswered::IsError, &context.fonts);
    let moment = Moment::first(own.printer.clock.time(&context.clock.zoned()));
    placed.map(|placed| one_row(&placed.layout.draw(moment).text())).unwrap_or_default()
}

pub fn check(context: &Context, request: &CheckRequest) -> Result<CheckResult, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::Run)?;
    let (state, rules) = Board::for_work(context, &request.line)?;
    let (coder, mut run, saw) = (state.coder(&request.position)?, state.running()?.clone(), clean(&request.saw));
    may_check(&run, coder, &saw, context).map_err(PlantError::refused)?;
    let expected = Expected::of(&run, coder, context).map_err(PlantError::refused)?;
    let (packs, counts) = read_counts(&state, &run, coder, &expected, context);

    let now = context.clock.zoned();
    let minutes = expected.code.recent_minutes(run.start.coders[coder].printer.clock.time(&now));
    let is_printed =
        |name: &str, counter: &Counter, place| was_printed(&run, coder, (packs, &counts), (name, counter), place);
    let allows_part = rules.date_and_lot_only && expected.code.shows_date_or_lot();
    let barcode = expected.code.matches_barcode(&saw, &minutes, &is_printed);
    let scope = if expected.code.matches(&saw, Reading::Whole, &minutes, &is_printed) {
        Some(CheckScope::WholeCode)
    } else if allows_part && expected.code.matches(&saw, Reading::DateAndLot, &minutes, &is_printed) {
        Some(CheckScope::DateAndLot)
    } else if barcode == Some(false) {
        return Err(PlantError::refused(CheckRefusal::Undated));
    } else {
        barcode.map(|_| CheckScope::Barcode)
    };

    record_misses(context, &mut run, &rules)?;
    if scope.is_none() && request.may_correct && run.coders[coder].wrong_try.is_none() {
        run_log::record(context, &mut run, Fact::Tried { coder, saw })?;
        records::catch_up(context);
        return Ok(CheckResult::TryAgain);
    }
    let old_date = run
        .date_due(now.timestamp())
        .filter(|due| run.shows_batch_date(coder) && now.timestamp().duration_since(due.instant) >= rules.grace());
    let usual_scope = if allows_part { CheckScope::DateAndLot } else { CheckScope::WholeCode };
    let mut check = Check { packs, has_photo: request.photo.is_some(), ..new_check(&run, coder, saw, &rules, context) };
    (check.scope, check.is_good) = (scope.unwrap_or(usual_scope), scope.is_some() && old_date.is_none());
    if request.is_last && check.kind == CheckKind::Extra {
        check.kind = CheckKind::End;
    }
    let why = old_date.filter(|_| scope.is_some()).map(|due| CheckWords::OldDate { since: due.minute() }.into());
    // No look will ever show that such a printer was started again at its panel, but a good pack does.
    let cause = GapCause::NotPrinting;
    if check.is_good && run.open_gap(coder, cause).is_some() && !expected.can_be_asked(&state.printer(&run, coder)) {
        run_log::record(context, &mut run, Fact::GapClosed { coder, cause, packs })?;
    }
    let result = conclude(context, &mut run, coder, check, why, request.photo.as_ref());
    records::catch_up(context);
    result
}

fn may_check(run: &Run, coder: CoderId, saw: &str, context: &Context) -> Result<(), CheckRefusal> {
    let state = &run.coders[coder];
    if saw.is_empty() {
        return Err(CheckRefusal::Empty);
    }
    if saw.chars().count() > LONGEST_TEXT {
        return Err(CheckRefusal::TooLong { most: LONGEST_TEXT });
    }
    if state.loaded.is_none() {
        return Err(CheckRefusal::NotReady { coder: run.start.coder_name(coder) });
    }
    match state.first_checker.clone() {
        Some(name) if is_same_name(&name, context.person()) => Err(CheckRefusal::SamePerson { name }),
        _ => Ok(()),
    }
}

/// A check never depends on the printer. Without its answer, any count will do.
fn read_counts(
    state: &LineState,
    run: &Run,
    coder: CoderId,
    expected: &Expected,
    context: &Context,
) -> (Option<u64>, Counts) {
    let printer = state.printer(run, coder);
    let answers = expected.can_be_asked(&printer) && run.open_gap(coder, GapCause::NoAnswer).is_none();
    let (target, has_counters) = (Target::saved(&printer), run.start.coders[coder].label.counts());
    let turn = answers.then(|| PortTurn::take(&target.queue(), PORT_PATIENCE)).flatten();
    let read = turn.and_then(|_turn| {
        queries::read_counts(expected.placed.model, &printer.profile, has_counters, &target, context).ok()
    });
    read.unwrap_or_default()
}

/// Whether a count lies between that of the download and that of the next pack, as far as the printer has told.
fn was_printed(
    run: &Run,
    coder: CoderId,
    (packs, next): (Option<u64>, &Counts),
    (name, counter): (&str, &Counter),
    place: Position,
) -> bool {
    let position = |counts: &Counts| counter.position_of_count(counts.get(name)?.as_ref()?);
    let known = || {
        let download = &run.coders[coder].loaded.as_ref()?.download;
        let passed = packs?.checked_sub(download.packs?)?;
        let may_have_started_again =
            counter.restarts_each_shift || counter.has_inputs() || Position::from(passed) >= counter.round();
        Some((position(&download.counts)?, position(next)?)).filter(|_| !may_have_started_again)
    };
    known().is_none_or(|(first, next)| {
        let distance = |to: Position| (to + counter.round() - first) % counter.round();
        distance(place) <= distance(next)
    })
}

/// Returns a failed check of the whole code.
fn new_check(run: &Run, coder: CoderId, saw: String, rules: &PlantRules, context: &Context) -> Check {
    let now = context.clock.zoned();
    Check {
        kind: run.due_check(coder, &now, rules).map_or(CheckKind::Extra, |due| due.kind),
        scope: CheckScope::WholeCode,
        is_good: false,
        saw: one_row(&saw),
        first_try: run.coders[coder].wrong_try.as_ref().map(|(_, typed)| one_row(typed)),
        expected: expected_text(run, coder, context),
        packs: None,
        shift: rules.shift_at(now.datetime()),
        has_photo: false,
    }
}

/// The hold is recorded first, so that no crash leaves a failed check without one.
fn conclude(
    context: &Context,
    run: &mut Run,
    coder: CoderId,
    check: Check,
    why: Option<Message>,
    photo: Option<&Photo>,
) -> Result<CheckResult, PlantError> {
    let mut result = CheckResult::Good;
    if !check.is_good {
        let why =
            why.unwrap_or(CheckWords::Differs { saw: check.saw.clone(), expected: check.expected.clone() }.into());
        let found = Mark { at: When::of(&context.clock.zoned()), packs: check.packs, code: check.saw.clone() };
        run_log::record(
            context,
            run,
            Fact::Held { coder, cause: HoldCause::FailedCheck, detail: why.english(), found },
        )?;
        result = CheckResult::Failed(why);
    }
    run_log::record_with_photo(context, run, Fact::Checked { coder, check }, photo)?;
    Ok(result)
}

/// Makes a wrong try that was never corrected a failed check. Returns `None` if there is none.
pub(super) fn fail_wrong_try(
    context: &Context,
    run: &mut Run,
    coder: CoderId,
    rules: &PlantRules,
    photo: Option<&Photo>,
) -> Result<Option<CheckResult>, PlantError> {
    let Some((_, saw)) = run.coders[coder].wrong_try.clone() else { return Ok(None) };
    let check = Check { first_try: None, has_photo: photo.is_some(), ..new_check(run, coder, saw, rules, context) };
    conclude(context, run, coder, check, None, photo).map(Some)
}

/// Fails a wrong try, for someone who says that the pack really reads as they typed it. Only the request's line, position
/// and photo count.
pub fn give_up(context: &Context, request: &CheckRequest) -> Result<Option<CheckResult>, PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::Run)?;
    let (state, rules) = Board::for_work(context, &request.line)?;
    let (mut run, coder) = (state.running()?.clone(), state.coder(&request.position)?);
    let result = fail_wrong_try(context, &mut run, coder, &rules, request.photo.as_ref());
    records::catch_up(context);
    result
}

pub(super) fn record_misses(context: &Context, run: &mut Run, rules: &PlantRules) -> Result<(), PlantError> {
    let misses = run.new_misses(&context.clock.zoned(), rules);
    if misses.is_empty() { Ok(()) } else { run_log::record(context, run, Fact::Missed(misses)) }
}

/// Makes a check due, after a change of packaging or a restart. `packaging` is a scan of its barcode, or empty.
pub fn ask_for_check(context: &Context, line: &str, kind: CheckKind, packaging: &str) -> Result<(), PlantError> {
    let _running = context.shutdown.hold(&context.control);
    rights::require(context, Right::Run)?;
    let mut run = Board::for_work(context, line)?.0.running()?.clone();
    // A scan of the wrong packaging is refused, but it is recorded and makes a check due all the same.
    let checked = check_packaging(&run.start.product, packaging);
    let packaging = checked.clone().unwrap_or_else(|why| why.english());
    run_log::record(context, &mut run, Fact::CheckAsked { kind, packaging })?;
    records::catch_up(context);
    checked.map(drop).map_err(PlantError::refused)
}
