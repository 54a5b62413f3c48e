//! Traps of the clock and the calendar: month ends, night shifts, summer time and the clock's last year.

use jiff::SignedDuration;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::Finding;
use super::subject::{HOUR_OF_WEEK, Shown, Subject, second_before};
use crate::label::checks::Trap;
use crate::label::date::part::Part;
use crate::label::date::reckon::{Reckoning, add_minutes};
use crate::label::date::{DateKind, DayChange, MonthEnd};
use crate::label::field::Content;
use crate::label::problem::Fix;
use crate::label::resolve::CONFIRM_MONTH_END;
use crate::label::shift::Shifts;
use crate::label::units::TimeOfDay;
use crate::label::words::list;
use crate::printer::Model;

pub fn check(subject: &Subject, model: &Model, zone: &TimeZone, findings: &mut Vec<Finding>) {
    findings.extend(subject.dated().filter_map(|date| month_end(subject, date)));
    for shifts in subject.label.shifts.values().filter_map(|shifts| shifts.checked().ok()) {
        findings.extend(subject.dated().filter_map(|date| split_shift(subject, date, &shifts)));
    }
    findings.extend(
        [live_and_batch(subject), repeated_hour(subject, zone), clock_ends(subject, model)].into_iter().flatten(),
    );
}

/// A date that states its own rule is settled: the layout holds the printer to it.
fn month_end(subject: &Subject, date: &Shown) -> Option<Finding> {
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
    let (name, rule, offset) = (date.name.to_owned(), subject.profile.month_end, date.reckoning.offset);
    let case = if offset.months % 12 == 0 { "the leap day" } else { "the month's end" };
    let text = format!(
        "From {case}, {} lands on a day that the month lacks, and printers differ: {}. The profile's month-end rule \
         is used: {}. Confirm it or choose another.",
        offset.words(),
        list(results, "or"),
        rule.words()
    );
    let confirm = Fix::new(CONFIRM_MONTH_END, move |label| {
        label.dates.get_mut(&name).into_iter().for_each(|date| date.month_end = Some(rule));
    });
    Some(Finding::new(Trap::MonthEnd, offset.words(), date.id, at, text).offer(confirm))
}

fn first_change(date: &Shown, mut moments: impl Iterator<Item = DateTime>) -> Option<DateTime> {
    moments.find(|at| date.date_text(*at) != date.date_text(second_before(*at)))
}

fn split_shift(subject: &Subject, date: &Shown, shifts: &Shifts) -> Option<Finding> {
    let change = date.changes_at();
    let code = shifts.code_at(change);
    if !date.is_live() || shifts.0.len() < 2 || shifts.0.iter().any(|shift| shift.from == change) {
        return None;
    }
    let at = first_change(date, subject.period.days().map(|day| add_minutes(day.into(), change.minutes())))?;
    let (before, end) =
        (second_before(at), shifts.0.iter().find(|shift| shift.from > change).unwrap_or(&shifts.0[0]).from);
    let text = format!(
        "Shift {code} is split over two dates: at {change} its packs go from {:?} to {:?}.",
        date.date_text(before),
        date.date_text(at)
    );
    let fix = Fix::new(format!("Change the day at {end}"), move |label| {
        let change = if end == TimeOfDay::MIDNIGHT { DayChange::Midnight } else { DayChange::Late(end) };
        label.dates.values_mut().for_each(|rule| rule.day_change = change);
    });
    Some(
        Finding::new(Trap::SplitShift, format!("shift {code} at {change}"), date.id, at, text).after(before).offer(fix),
    )
}

fn live_and_batch(subject: &Subject) -> Option<Finding> {
    let batch = subject.dated().find(|date| !date.is_live())?;
    let changes = subject.dated().filter(|date| date.is_live());
    let changes = changes.filter_map(|live| Some((first_change(live, subject.moments().skip(1))?, live)));
    let (at, live) = changes.min_by_key(|(at, _)| *at)?;
    let text = format!(
        "Live and batch dates are mixed: at {} {:?} rolls over, while {:?} stays until the next download.",
        live.changes_at(),
        live.name,
        batch.name
    );
    let names: Vec<String> = subject.dated().map(|date| date.name.to_owned()).collect();
    let fix = Fix::new("Make them all batch dates", move |label| {
        label
            .dates
            .iter_mut()
            .filter(|(name, _)| names.contains(name))
            .for_each(|(_, rule)| rule.kind = DateKind::Batch);
    });
    // A time of day that shares the live date would stop with it.
    let stops_time = subject.dates.iter().any(|date| date.is_live() && date.format.parts().any(Part::is_time));
    let finding = Finding::new(Trap::LiveAndBatch, format!("{} / {}", live.name, batch.name), batch.id, at, text);
    Some(if stops_time { finding } else { finding.offer(fix) })
}

fn repeated_hour(subject: &Subject, zone: &TimeZone) -> Option<Finding> {
    let start = zone.to_timestamp(subject.start()).ok()?;
    let changes = zone.following(start).map(|change| {
        let instant = change.timestamp();
        (change.offset().to_datetime(instant), zone.to_datetime(instant - SignedDuration::from_secs(1)))
    });
    let (again, last) = changes.take_while(|(to, _)| to.date() <= subject.period.to).find(|(to, from)| to <= from)?;
    // A code for several hours only lasts longer.
    let tells_hours = |date: &&Shown| {
        let hours = [-60, 0, 60].map(|minutes| date.text(add_minutes(again, minutes)));
        date.text(again) != date.text(last) || (hours[0] != hours[1] && hours[1] != hours[2])
    };
    let timed = |date: &&Shown| date.is_live() && (date.format.parts().any(Part::is_time) || date.has(HOUR_OF_WEEK));
    let date = subject.dates.iter().filter(timed).find(tells_hours)?;
    let text = format!(
        "Summer time ends{}. If the printer's clock is put back, the hour from {} is repeated, and packs made an hour \
         apart carry the same time.",
        zone.iana_name().map(|name| format!(" in {name}")).unwrap_or_default(),
        TimeOfDay::of(again.time())
    );
    Some(Finding::new(Trap::RepeatedHour, "the time of day", date.id, again, text))
}

fn clock_ends(subject: &Subject, model: &Model) -> Option<Finding> {
    let year = model.family.capabilities().last_year?;
    let live = || subject.dates.iter().filter(|date| date.is_live());
    let shift = subject.label.fields().find(|(_, field)| matches!(field.content, Content::Shift(_))).map(|(id, _)| id);
    let any = live().map(|date| date.id).next().or(shift)?;
    let (at, id, what) = subject.moments().find_map(|at| {
        let past = live().find(|date| date.is_dated() && date.printed(at).year() > year);
        match past {
            _ if at.year() > year => Some((at, any, "This day".to_owned())),
            past => past.map(|date| (at, date.id, format!("The date {:?}", date.date_text(at)))),
        }
    })?;
    let text = format!(
        "{what} is past the end of the printer's clock: that of a {} ends with {year}, and what it prints beyond is \
         not known. A batch date needs no clock.",
        model.title
    );
    Some(Finding::new(Trap::ClockEnds, year.to_string(), id, at, text))
}
