//! Finds the traps of the clock and the calendar: month ends, night shifts, summer time and the clock's last year.

use jiff::SignedDuration;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::about::About;
use super::finding::Finding;
use super::subject::{HOUR_OF_WEEK, ShownDate, Subject, second_before};
use crate::families;
use crate::label::batch_dates::{make_all_batch, make_time_live};
use crate::label::checks::{MisleadingDate, Trap, is_frozen};
use crate::label::date::reckon::{Reckoning, add_minutes};
use crate::label::date::{DateKind, DayChange, MonthEnd};
use crate::label::date_prompts;
use crate::label::field::Content;
use crate::label::problem::Fix;
use crate::label::resolve::{CONFIRM_MONTH_END, Unanswered};
use crate::label::shift::Shifts;
use crate::label::units::TimeOfDay;
use crate::message::{Message, Text, list_or, messages, text};
use crate::printer::Model;
use crate::raster::font_registry::FontRegistry;

messages! {
    enum ClockFinding {
        MonthEnd { from_leap_day: bool, offset: Message, results: Message, rule: Text } = "{$from_leap_day ->
            [true] From the leap day
           *[false] From the month's end
        }, {$offset} lands on a day that the month lacks, and printers differ: {$results}. The profile's month-end \
        rule is used: {$rule}. Confirm it or choose another.",
        SplitShift { shift: String, change: TimeOfDay, before: String, after: String } = "Shift {$shift} is split over \
            two dates: at {$change} its packs go from {QUOTE($before)} to {QUOTE($after)}.",
        SplitBatchShift { shift: String, change: TimeOfDay, before: String, after: String } = "Shift {$shift} is split \
            over two dates: a download before {$change} gives its packs {QUOTE($before)}, and one after that \
            gives them {QUOTE($after)}, which the next shift {$shift} gets too.",
        LiveAndBatch { change: TimeOfDay, live: String, batch: String } = "Live and batch dates are mixed: at \
            {$change} {QUOTE($live)} rolls over, while {QUOTE($batch)} stays until the next download. If \
            {QUOTE($batch)} counts from another day, such as that of laying, let it count from a date prompt.",
        SummerTimeEnds = "Summer time ends.",
        SummerTimeEndsIn { zone: String } = "Summer time ends in {$zone}.",
        RepeatedHour { from: TimeOfDay } = "If the printer's clock is put back, the hour from {$from} is repeated, and \
            packs made an hour apart carry the same time.",
        DayPastClock { printer: &'static str, year: i16 } = "This day is past the end of the printer's clock: that of \
            a {$printer} ends with {$year}, and what it prints beyond is not known. A batch date needs no clock.",
        DatePastClock { date: String, printer: &'static str, year: i16 } = "The date {QUOTE($date)} is past the end of \
            the printer's clock: that of a {$printer} ends with {$year}, and what it prints beyond is not known. A \
            batch date needs no clock.",
    }

    enum ClockFindingFix {
        ChangeDayAt { time: TimeOfDay } = "Change the day at {$time}",
        BeginDayEarly { time: TimeOfDay } = "Begin the next day at {$time}",
    }
}

pub fn check(subject: &Subject, model: &Model, zone: &TimeZone, fonts: &FontRegistry, findings: &mut Vec<Finding>) {
    findings.extend(subject.dated().filter_map(|date| month_end(subject, date)));
    for shifts in subject.label.shifts.values() {
        // The layout reports shifts that are not valid.
        let Ok(shifts) = shifts.checked() else { continue };
        let by_production = subject.dated().filter(|date| date.prompt().is_none());
        findings.extend(by_production.filter_map(|date| split_shift(subject, date, &shifts)));
    }
    let of_whole_label = [
        live_and_batch(subject, fonts),
        frozen_time(subject),
        repeated_hour(subject, zone),
        clock_ends(subject, model),
    ];
    findings.extend(of_whole_label.into_iter().flatten());
}

/// Finds the first day on which the month-end rules print different dates. A date that states its own rule is passed
/// over, because the layout holds the printer to that rule.
fn month_end(subject: &Subject, date: &ShownDate) -> Option<Finding> {
    if date.reckoning.rule.month_end.is_some() || !date.reckoning.meets_month_end() {
        return None;
    }
    let ways = MonthEnd::ALL.map(|month_end| Reckoning { month_end, ..date.reckoning.clone() });
    let texts = |at: DateTime| ways.each_ref().map(|way| date.format.write(way.at(at).printed).unwrap_or_default());
    let at = subject.moments().filter(|at| at.day() >= 28 || at.day() == 1).find(|at| {
        let [last_day, others @ ..] = texts(*at);
        others.iter().any(|other| *other != last_day)
    })?;
    let mut results: Vec<String> = texts(at).iter().map(|text| format!("{text:?}")).collect();
    results.dedup();
    let rule = subject.profile.month_end;
    let offset = date.reckoning.offset;
    let text = ClockFinding::MonthEnd {
        from_leap_day: offset.months % 12 == 0,
        offset: offset.words(),
        results: list_or(results),
        rule: rule.words(),
    };
    let name = date.name.to_owned();
    let confirm = Fix::new(CONFIRM_MONTH_END, move |label| {
        if let Some(date) = label.dates.get_mut(&name) {
            date.month_end = Some(rule);
        }
    });
    Some(Finding::new(Trap::MonthEnd, About::offset(offset), date.id, at, text).offer(confirm))
}

/// Returns the first of `moments` at which the printed date changes.
fn first_change(date: &ShownDate, mut moments: impl Iterator<Item = DateTime>) -> Option<DateTime> {
    moments.find(|at| date.date_text(*at) != date.date_text(second_before(*at)))
}

/// Finds a shift during which the date changes. A batch date changes there too, for a download made during that shift.
fn split_shift(subject: &Subject, date: &ShownDate, shifts: &Shifts) -> Option<Finding> {
    let change = date.changes_at();
    let code = shifts.code_at(change);
    if shifts.0.len() < 2 || shifts.0.iter().any(|shift| shift.from == change) {
        return None;
    }
    let at = first_change(date, subject.period.days().map(|day| add_minutes(day.into(), change.minutes())))?;
    let before = second_before(at);
    let text = {
        let (shift, before, after) = (code.to_owned(), date.date_text(before), date.date_text(at));
        if date.is_live() {
            ClockFinding::SplitShift { shift, change, before, after }
        } else {
            ClockFinding::SplitBatchShift { shift, change, before, after }
        }
    };
    let finding = Finding::new(Trap::SplitShift, About::split_shift(code, change), date.id, at, text).after(before);
    if date.reckoning.rule.counts_hours() {
        return Some(finding);
    }
    let start = shifts.0.iter().rfind(|shift| shift.from < change).or(shifts.0.last())?.from;
    let end = shifts.0.iter().find(|shift| shift.from > change).or(shifts.0.first())?.from;
    let late = if end == TimeOfDay::MIDNIGHT { DayChange::Midnight } else { DayChange::Late(end) };
    // Some printers can only change the day early. That makes sense for a shift that runs through midnight.
    let early = (date.is_live() && start > end && end != TimeOfDay::MIDNIGHT)
        .then(|| change_day(ClockFindingFix::BeginDayEarly { time: start }, DayChange::Early(start)));
    Some(finding.offer(change_day(ClockFindingFix::ChangeDayAt { time: end }, late)).offer(early))
}

/// A date that counts in hours is left alone, because a day change would move its deadline by a whole day.
fn change_day(title: ClockFindingFix, day_change: DayChange) -> Fix {
    Fix::new(title, move |label| {
        for rule in label.dates.values_mut().filter(|rule| !rule.counts_hours() && rule.from.is_none()) {
            rule.day_change = day_change;
        }
    })
}

/// Finds a time of day that a batch date shows.
fn frozen_time(subject: &Subject) -> Option<Finding> {
    let date = subject.dates.iter().find(|date| is_frozen(&date.reckoning.rule, date.format))?;
    let name = date.name.to_owned();
    let text = MisleadingDate::FrozenTime { name: name.clone() };
    let can_run = date.format.shows_time() && !date.reckoning.rule.counts_hours();
    let fix = can_run.then(|| Fix::new(text!("Let the time run"), move |label| make_time_live(label, &name)));
    Some(Finding::new(Trap::FrozenTime, About::time_of_day(), date.id, subject.start(), text).offer(fix))
}

/// Finds the first moment at which a live date moves on while a batch date beside it stays. A date that counts
/// from a date prompt is meant to stay.
fn live_and_batch(subject: &Subject, fonts: &FontRegistry) -> Option<Finding> {
    let batch = subject.dated().find(|date| !date.is_live() && date.prompt().is_none())?;
    let live_dates = subject.dated().filter(|date| date.is_live());
    let changes = live_dates.filter_map(|live| Some((first_change(live, subject.moments().skip(1))?, live)));
    let (at, live) = changes.min_by_key(|(at, _)| *at)?;
    let text = ClockFinding::LiveAndBatch {
        change: live.changes_at(),
        live: live.name.to_owned(),
        batch: batch.name.to_owned(),
    };
    let finding = Finding::new(Trap::LiveAndBatch, About::live_and_batch(live.name, batch.name), batch.id, at, text);
    let name = batch.name.to_owned();
    let make_live = Fix::new(text!("Make it a live date"), move |label| {
        if let Some(rule) = label.dates.get_mut(&name) {
            rule.kind = DateKind::Live;
        }
    });
    if !subject.is_backdated() && !is_printable(subject, &make_live, fonts) {
        let all_batch =
            subject.can_be_all_batch().then(|| Fix::new(text!("Make them all batch dates"), make_all_batch));
        return Some(finding.offer(all_batch));
    }
    // The printer did not ask for a batch date, so it is probably there to count from an earlier day. As a batch date,
    // the packing date would print that day too.
    let name = batch.name.to_owned();
    let ask = Fix::new(text!("Count it from a date prompt"), move |label| date_prompts::count_from_new(label, &name));
    Some(finding.offer(ask).offer((!subject.is_backdated()).then_some(make_live)))
}

fn is_printable(subject: &Subject, fix: &Fix, fonts: &FontRegistry) -> bool {
    let mut label = subject.label.clone();
    fix.apply(&mut label);
    let placed =
        families::place(&label, subject.profile, &subject.batch_on(subject.period.from), Unanswered::IsSampled, fonts);
    placed.is_ok_and(|placed| !placed.problems.has_errors())
}

/// Finds the first end of summer time, if the label prints the hour that is then repeated.
fn repeated_hour(subject: &Subject, zone: &TimeZone) -> Option<Finding> {
    let start = zone.to_timestamp(subject.start()).ok()?;
    let changes = zone.following(start).map(|change| {
        let instant = change.timestamp();
        (change.offset().to_datetime(instant), zone.to_datetime(instant - SignedDuration::from_secs(1)))
    });
    let (again, last) = changes.take_while(|(to, _)| to.date() <= subject.period.to).find(|(to, from)| to <= from)?;
    // A code that stands for several hours does not repeat. It only lasts longer.
    let tells_hours = |date: &&ShownDate| {
        let hours = [-60, 0, 60].map(|minutes| date.text(add_minutes(again, minutes)));
        date.text(again) != date.text(last) || (hours[0] != hours[1] && hours[1] != hours[2])
    };
    let shows_time = |date: &&ShownDate| date.is_live() && (date.format.shows_time() || date.has(HOUR_OF_WEEK));
    let date = subject.dates.iter().filter(shows_time).find(tells_hours)?;
    let ends = match zone.iana_name() {
        Some(zone) => ClockFinding::SummerTimeEndsIn { zone: zone.to_owned() },
        None => ClockFinding::SummerTimeEnds,
    };
    let text = Message::sentences([ends, ClockFinding::RepeatedHour { from: TimeOfDay::of(again.time()) }]);
    Some(Finding::new(Trap::RepeatedHour, About::time_of_day(), date.id, again, text))
}

/// Finds the first moment at which the day itself, or a live date, is past the last year of the printer's clock.
fn clock_ends(subject: &Subject, model: &Model) -> Option<Finding> {
    let year = model.family.capabilities().last_year?;
    let printer = model.title;
    let live_dates = || subject.dates.iter().filter(|date| date.is_live());
    let shift = subject.label.fields().find(|(_, field)| matches!(field.content, Content::Shift(_))).map(|(id, _)| id);
    let first_live_field = live_dates().map(|date| date.id).next().or(shift)?;
    for at in subject.moments() {
        if at.year() > year {
            let text = ClockFinding::DayPastClock { printer, year };
            return Some(Finding::new(Trap::ClockEnds, About::last_year(year), first_live_field, at, text));
        }
        if let Some(date) = live_dates().find(|date| date.is_dated() && date.printed(at).year() > year) {
            let text = ClockFinding::DatePastClock { date: date.date_text(at), printer, year };
            return Some(Finding::new(Trap::ClockEnds, About::last_year(year), date.id, at, text));
        }
    }
    None
}
