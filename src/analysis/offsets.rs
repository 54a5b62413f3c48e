//! Finds offsets that give another shelf life than the one that their reader expects.

use jiff::SignedDuration;
use jiff::civil::DateTime;
use jiff::tz::TimeZone;

use super::about::About;
use super::finding::Finding;
use super::subject::{ShownDate, Subject};
use crate::label::checks::{MisleadingDate, Trap, reads_as_expiry};
use crate::label::date::reckon::{Reckoning, add_days, add_minutes};
use crate::label::date::{DateRule, DayChange, Offset, Round, Unit};
use crate::label::problem::Fix;
use crate::label::units::{MINUTES_A_DAY, TimeOfDay};
use crate::message::{Message, list_and, messages, text};

messages! {
    enum OffsetFinding {
        MonthsFirst { offset: Message, printed: String, in_order: String } = "Months and years are always added \
            first, so {$offset} prints {QUOTE($printed)}. In the order as written it would be {QUOTE($in_order)}. \
            Write the months first if that is meant.",
        SummerTime { ends: bool, offset: Message, made: TimeOfDay, printed: String, real: Message } = "{$ends ->
            [true] Summer time ends
           *[false] Summer time begins
        } within the {$offset} of a pack made at {$made}. The offset is added to the clock's reading, so the pack's \
        {QUOTE($printed)} comes after {$real}. Correct the shelf life for that night.",
    }
}

pub fn check(subject: &Subject, zone: &TimeZone, findings: &mut Vec<Finding>) {
    for date in &subject.dates {
        let found =
            [no_shelf_life(subject, date), months_first(subject, date), across_summer_time(subject, date, zone)];
        findings.extend(found.into_iter().flatten());
    }
}

/// Finds the first moment at which an expiry date is not after the production day.
fn no_shelf_life(subject: &Subject, date: &ShownDate) -> Option<Finding> {
    let Reckoning { rule, offset, .. } = &date.reckoning;
    if date.is_sampled || !reads_as_expiry(subject.label, date.id, date.format, &date.reckoning) {
        return None;
    }
    // Unless something can take the date back, one day tells of all.
    let varies = rule.round != Round::None || !rule.avoid.is_empty() || (offset.months != 0 && offset.days < -1);
    let last = if varies { subject.period.to } else { subject.period.from };
    let mut moments = subject.moments().take_while(|at| at.date() <= last);
    let (at, warning) = moments.find_map(|at| Some((at, MisleadingDate::of_expiry(date.reckoning.at(at))?)))?;
    Some(Finding::new(Trap::NoShelfLife, About::rule(rule), date.id, at, warning))
}

/// Finds the first moment at which the steps of an offset, taken in their written order, would print another date.
fn months_first(subject: &Subject, date: &ShownDate) -> Option<Finding> {
    let rule = &date.reckoning.rule;
    if !date.is_dated() || !rule.has_months_after_days() {
        return None;
    }
    let steps = subject.steps(rule);
    // A year and six months are one span, and not two that each meet a month's end.
    let runs = steps.chunk_by(|one, other| one.1.is_months() == other.1.is_months());
    let plain = |offset| Reckoning { rule: DateRule::default(), offset, start: None, ..date.reckoning };
    let runs: Vec<Reckoning> = runs.map(|run| Offset::of(run).map(plain)).collect::<Option<_>>()?;
    let first_day = -i32::from(rule.first_day_counts);
    let as_printed =
        Reckoning { offset: Offset::of(&steps)?.plus(first_day, Unit::Days)?, start: None, ..date.reckoning.clone() };
    let last_steps = Reckoning {
        rule: DateRule { day_change: DayChange::Midnight, ..rule.clone() },
        offset: Offset { days: first_day, ..Offset::default() },
        start: None,
        ..date.reckoning
    };
    let (at, printed, in_order) = subject.moments().find_map(|at| {
        let mut reached = add_minutes(at, rule.day_change.shift());
        for run in &runs {
            reached = run.at(reached).printed;
        }
        let printed = as_printed.at(at).printed;
        let in_order = last_steps.at(reached).printed.date().to_datetime(printed.time());
        if printed == in_order {
            return None;
        }
        let texts = (date.format.write(printed).ok()?, date.format.write(in_order).ok()?);
        (texts.0 != texts.1).then_some((at, texts.0, texts.1))
    })?;
    let offset = list_and(steps.iter().map(|(amount, unit)| unit.words(*amount)));
    let name = date.name.to_owned();
    let fix = Fix::new(text!("Write the months first"), move |label| {
        if let Some(rule) = label.dates.get_mut(&name) {
            rule.offset.sort_by_key(|step| !step.1.is_months());
        }
    });
    let text = OffsetFinding::MonthsFirst { offset, printed, in_order };
    Some(Finding::new(Trap::OffsetOrder, About::rule(rule), date.id, at, text).offer(fix))
}

/// Finds the first pack whose shelf life in hours spans a change of the clocks. One that lasts too long is preferred.
fn across_summer_time(subject: &Subject, date: &ShownDate, zone: &TimeZone) -> Option<Finding> {
    let rule = &date.reckoning.rule;
    if !rule.counts_hours() || !date.format.shows_time() || rule.from.is_some() {
        return None;
    }
    let offset = Offset::of(&subject.steps(rule)).filter(|offset| offset.months == 0)?;
    let minutes = offset.days * MINUTES_A_DAY + offset.minutes;
    let mut spanned: Vec<(DateTime, i32)> = Vec::new();
    for change in zone.following(zone.to_timestamp(subject.start()).ok()?) {
        let instant = change.timestamp();
        let before = zone.to_offset(instant - SignedDuration::from_secs(1));
        let gained = (before.seconds() - change.offset().seconds()) / 60;
        let made = add_minutes(before.max(change.offset()).to_datetime(instant), -minutes).max(subject.start());
        if made >= add_days(subject.period.to, 1).into() || spanned.len() == 2 {
            break;
        }
        if gained != 0 && minutes > 0 && minutes + gained > 0 {
            spanned.push((made, gained));
        }
    }
    let (made, gained) = *spanned.iter().find(|(_, gained)| *gained > 0).or(spanned.first())?;
    let text = OffsetFinding::SummerTime {
        ends: gained > 0,
        offset: offset.words(),
        made: TimeOfDay::of(made.time()),
        printed: date.format.write(Reckoning { offset, ..date.reckoning.clone() }.at(made).printed).ok()?,
        real: Offset { minutes: minutes + gained, ..Offset::default() }.words(),
    };
    Some(Finding::new(Trap::SummerTimeOffset, About::rule(rule), date.id, made, text))
}
