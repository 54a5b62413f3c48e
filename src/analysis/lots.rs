//! Codes that come back or go backwards, and counters that do.

use std::collections::HashMap;

use jiff::civil::DateTime;

use super::Finding;
use super::subject::{DAY_OF_YEAR, HOUR_OF_WEEK, Shown, Subject, YEAR, second_before};
use crate::label::batch::Moment;
use crate::label::checks::Trap;
use crate::label::counter::Counter;
use crate::label::date::part::Part;
use crate::label::date::reckon::add_days;
use crate::label::field::Content;
use crate::label::words::{count, days_between};

/// Three packs a second for ten years. No line gets further.
const MOST_PACKS: u128 = 1_000_000_000;
/// A month-end rule can print one expiry date twice within so many days, which is no second lot.
const MONTH_END_SLIP: i64 = 4;

pub fn check(subject: &Subject, findings: &mut Vec<Finding>) {
    for in_code in [false, true] {
        let (expiries, lot): (Vec<&Shown>, Vec<&Shown>) =
            subject.dated().filter(|date| date.in_code == in_code).partition(|date| date.is_expiry());
        let mut codes = vec![lot];
        codes.extend(expiries.chunk_by(|a, b| a.name == b.name).map(<[_]>::to_vec));
        for code in codes.iter().filter(|code| !code.is_empty()) {
            let alone = code.iter().find_map(|date| wrong_year(subject, &[date]));
            match alone.or_else(|| wrong_year(subject, code)) {
                Some(finding) => findings.push(finding),
                None => findings.extend(goes_back(subject, code).into_iter().chain(comes_back(subject, code))),
            }
        }
    }
    findings.extend(counters(subject));
}

fn text(code: &[&Shown], at: DateTime) -> String {
    code.iter().map(|date| date.date_text(at)).collect::<Vec<_>>().join(" ")
}

fn form(code: &[&Shown]) -> String {
    code.iter().map(|date| date.form()).collect::<Vec<_>>().join(" ")
}

/// The ISO week belongs with its own year, and days and months with the calendar's.
fn wrong_year(subject: &Subject, code: &[&Shown]) -> Option<Finding> {
    let with = |parts: &[Part]| code.iter().find(|date| date.has(parts));
    let by_day = with(&[Part::Day]).or(with(DAY_OF_YEAR)).is_some();
    let (date, why, fix) = match (with(YEAR), with(&[Part::IsoWeekYear2]), with(&[Part::IsoWeek])) {
        (Some(year), None, Some(_)) if !by_day => {
            let fix = year.swap("Use the ISO week's year", Part::Year2, Part::IsoWeekYear2);
            (year, "The calendar year stands with the ISO week", year.has(&[Part::Year2]).then_some(fix))
        }
        (None, Some(year), None) if by_day || with(&[Part::Month]).is_some() => {
            let fix = year.swap("Use the calendar year", Part::IsoWeekYear2, Part::Year2);
            (year, "The ISO week's year stands with a calendar date", Some(fix))
        }
        _ => return None,
    };
    let at = subject.moments().find(|at| {
        let day = date.printed(*at).date();
        day.year() != day.iso_week_date().year()
    })?;
    let text = format!(
        "{why}, and around New Year the two years differ. This day prints {:?}, a year out, so the code goes \
         backwards and can repeat another lot.",
        text(code, at)
    );
    let finding = Finding::new(Trap::LotGoesBack, form(code), date.id, at, text).after(second_before(at));
    Some(Finding { fixes: fix.into_iter().collect(), ..finding })
}

/// Within one year, the next finer part must never fall.
fn goes_back(subject: &Subject, code: &[&Shown]) -> Option<Finding> {
    let year = code.iter().find(|date| date.has(YEAR) && !date.is_expiry())?;
    let parts = || code.iter().flat_map(|date| date.format.parts().map(move |part| (date, part.plain())));
    let is_week = |part: Part| part.first_weekday().is_some() && !HOUR_OF_WEEK.contains(&part);
    let (date, finer) =
        parts().find(|(_, part)| *part == Part::Month || DAY_OF_YEAR.contains(part) || is_week(*part))?;
    let rank = |at: DateTime| {
        (Part::Year4.value(year.printed(at), year.format.calendar), finer.value(date.printed(at), date.format.calendar))
    };
    let mut last = rank(subject.start());
    let at = subject.moments().find(|at| std::mem::replace(&mut last, rank(*at)) > last)?;
    let before = second_before(at);
    let text = format!(
        "The lot code goes backwards, from {:?} to {:?}, so stock that is sorted by it leaves in the wrong order.",
        text(code, before),
        text(code, at)
    );
    Some(Finding::new(Trap::LotGoesBack, form(code), date.id, at, text).after(before))
}

fn comes_back(subject: &Subject, code: &[&Shown]) -> Option<Finding> {
    let allowed = subject.label.checks.shelf_life.map(|allowed| i32::from(allowed.most_days));
    let sold_until = |made: DateTime| {
        let printed = subject.latest(made).filter(|date| date.is_expiry()).map(|date| date.printed(made).date());
        printed.max(allowed.map(|days| add_days(made.date(), days)))
    };
    sold_until(subject.start())?;
    let (noun, slip) = if code[0].is_expiry() { ("date", MONTH_END_SLIP) } else { ("lot code", 0) };
    let (mut seen, mut previous) = (HashMap::<String, DateTime>::new(), None);
    for at in subject.moments() {
        let now = text(code, at);
        if let Some(&earlier) = seen.get(&now)
            && Some(earlier) != previous
            && days_between(earlier.date(), at.date()) > slip
            && sold_until(earlier) >= Some(at.date())
            && !now.trim().is_empty()
        {
            let text = format!(
                "The {noun} {now:?} of {} comes back after {}, within the shelf life, so two lots on sale carry it. \
                 Add a larger part of the date, such as the year.",
                earlier.date(),
                count(days_between(earlier.date(), at.date()), "day")
            );
            return Some(Finding::new(Trap::LotRepeats, form(code), code[0].id, at, text).after(earlier));
        }
        seen.insert(now, at);
        previous = Some(at);
    }
    None
}

fn counters(subject: &Subject) -> Vec<Finding> {
    let label = subject.label;
    let shown = label.fields().flat_map(|(id, field)| {
        field.content.with_nested().filter_map(move |content| match content {
            Content::Counter(name) => Some((id, name, label.counters.get(name)?)),
            _ => None,
        })
    });
    let shown: Vec<_> = shown.collect();
    // A counter that carries another is meant to wrap: the pair goes on counting.
    let carries = |name: &String| shown.iter().any(|(_, _, other)| other.carried_by.as_ref() == Some(name));
    let finding = |&(id, name, counter): &(_, &String, &Counter)| {
        let packs = packs_until_spent(subject, counter).filter(|packs| *packs < MOST_PACKS && !carries(name))?;
        let (first, last) = (counter.text(0), counter.text(counter.round() - 1));
        let then = if counter.wraps { format!("wraps from {last} to {first}") } else { format!("stays at {last}") };
        let text = format!(
            "After {} the counter {then}, so two packs can carry the same number. Widen it if they must differ.",
            count(packs, "pack")
        );
        let [before, when] = [packs, packs + 1].map(|product| Moment { at: subject.start(), product: product as u64 });
        let finding = Finding::new(Trap::CounterWraps, format!("{first} to {last}"), id, when.at, text);
        Some(Finding { when, before: Some(before), ..finding })
    };
    shown.iter().filter_map(finding).collect()
}

/// `None` for a counter that is unsound or never gets there.
fn packs_until_spent(subject: &Subject, counter: &Counter) -> Option<u128> {
    let (mut counter, mut rounds) = (counter, 1u128);
    for _ in 0..=subject.label.counters.len() {
        counter.check().ok()?;
        let pushes =
            (rounds.checked_mul(counter.round())? - counter.beginning()).checked_mul(counter.repeats.into())?;
        let Some(carrier) = &counter.carried_by else { return Some(pushes) };
        (counter, rounds) = (subject.label.counters.get(carrier).filter(|carrier| carrier.wraps)?, pushes);
    }
    None
}
