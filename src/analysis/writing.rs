//! Dates that are written so that they say something else than was meant.

use std::collections::HashMap;

use jiff::civil::{Date, DateTime};

use super::Finding;
use super::subject::{DAY_OF_YEAR, HOUR_OF_WEEK, Shown, Subject, YEAR, with_identifiers};
use crate::label::checks::Trap;
use crate::label::date::calendar::Calendar;
use crate::label::date::format::Token;
use crate::label::date::part::Part;
use crate::label::date::reckon::add_minutes;
use crate::label::field::{Content, FieldId};
use crate::label::units::MINUTES_A_DAY;
use crate::label::words;

const HOUR: &[Part] = &[Part::Hour, Part::Hour12, Part::HourOfWeekFromMonday, Part::HourOfWeekFromSunday];

pub fn check(subject: &Subject, findings: &mut Vec<Finding>) {
    for date in &subject.dates {
        findings.extend(minute_for_month(subject, date).into_iter().chain(misread(subject, date)));
        findings.extend(date.format.tokens.iter().filter_map(|token| table_repeats(subject, date, token)));
    }
    findings.extend(code_disagrees(subject));
}

fn minute_for_month(subject: &Subject, date: &Shown) -> Option<Finding> {
    let parts: Vec<Part> = date.format.parts().collect();
    let stray = (0..parts.len()).any(|n| parts[n] == Part::Minute && (n == 0 || !HOUR.contains(&parts[n - 1])));
    let lacks_month = (date.has(&[Part::Day]) || date.has(YEAR)) && !date.has(&[Part::Month]) && !date.has(DAY_OF_YEAR);
    let colon = Token::Text(":".to_owned());
    let month_as_minute = date
        .format
        .tokens
        .windows(3)
        .any(|run| *run == [Token::Part(Part::Hour), colon.clone(), Token::Part(Part::Month)]);
    let (why, fix) = if stray && lacks_month {
        (
            "The minutes stand where the month was probably meant",
            Some(date.swap("Use the month", Part::Minute, Part::Month)),
        )
    } else if stray && !subject.dates.iter().any(|other| other.has(HOUR)) {
        ("The minutes stand without an hour, perhaps where the month or the hour was meant", None)
    } else if month_as_minute {
        let is_only = parts.iter().filter(|part| **part == Part::Month).count() == 1;
        let fix = is_only.then(|| date.swap("Use the minutes", Part::Month, Part::Minute));
        ("The month stands where the minutes were probably meant", fix)
    } else {
        return None;
    };
    let at = subject.period.from.at(12, 34, 0, 0);
    let text = format!("{why}: at 12:34 it prints {:?}.", date.text(at));
    let finding = Finding::new(Trap::MinuteForMonth, date.form(), date.id, at, text);
    Some(Finding { fixes: fix.into_iter().collect(), ..finding })
}

/// Year, month, day is read alike everywhere. The other orders are not, while the month is a number.
fn misread(subject: &Subject, date: &Shown) -> Option<Finding> {
    let place = |wanted: &[Part]| {
        date.format.tokens.iter().position(|token| matches!(token, Token::Part(part) if wanted.contains(part)))
    };
    let (day, month) = (place(&[Part::Day, Part::DayUnpadded])?, place(&[Part::Month, Part::MonthUnpadded])?);
    let year_first = place(YEAR).is_some_and(|year| year < month && month < day);
    let run_together =
        day.abs_diff(month) == 1 && place(&[Part::DayUnpadded]).and(place(&[Part::MonthUnpadded])).is_some();
    if date.in_code || date.format.calendar != Calendar::Gregorian || (year_first && !run_together) {
        return None;
    }
    let (at, meant, other) = subject.moments().find_map(|at| {
        let meant = date.printed(at).date();
        let other = if run_together {
            let text = date.format.write(meant.into());
            let mut year = meant.first_of_year().series(jiff::Span::new().days(1)).take(meant.days_in_year() as usize);
            year.find(|other| *other != meant && date.format.write((*other).into()) == text)
        } else {
            Date::new(meant.year(), meant.day(), meant.month()).ok().filter(|other| *other != meant)
        };
        Some((at, meant, other?))
    })?;
    let text = format!(
        "Day and month can be misread: {:?} means {}, but also reads as {}.",
        date.date_text(at),
        words::date(meant),
        words::date(other)
    );
    let fix = date.swap("Write the month's name", date.format.tokens[month].part()?, Part::MonthName);
    Some(Finding::new(Trap::Misread, date.form(), date.id, at, text).offer(fix))
}

fn table_repeats(subject: &Subject, date: &Shown, token: &Token) -> Option<Finding> {
    let Token::Coded(part, table) = token else { return None };
    let codes: Vec<String> = date.format.table(token)?.into_iter().filter(|code| !code.is_empty()).collect();
    let mut runs: Vec<&[String]> = codes.chunk_by(|a, b| a == b).collect();
    // Neighbours that share a code are a period, such as four hours or a quarter, unless most entries stand alone.
    let periods = runs.iter().filter(|run| run.len() > 1).count() * 2 >= runs.len();
    if periods && runs.len() > 1 && codes.first() == codes.last() {
        runs.pop();
    }
    let is_twice = |code: &str| {
        let mut own = runs.iter().filter(|run| run[0] == code);
        own.next().is_some_and(|run| run.len() > 1 && !periods) || own.next().is_some()
    };
    let twice: Vec<&String> = codes.iter().filter(|code| is_twice(code)).collect();
    twice.first()?;
    let moments: Vec<DateTime> = if part.is_time() || HOUR_OF_WEEK.contains(part) {
        (0..7 * MINUTES_A_DAY).map(|minutes| add_minutes(subject.start(), minutes)).collect()
    } else {
        subject.moments().collect()
    };
    let entry = |at: &DateTime| {
        let value = part.value(date.printed(*at), date.format.calendar);
        Some((*at, value, table.get(value).filter(|code| twice.iter().any(|twice| twice == code))?))
    };
    let mut seen = HashMap::new();
    let again = moments.iter().filter_map(entry).find(|(_, value, code)| seen.entry(*code).or_insert(*value) != value);
    let (at, _, code) = again.or_else(|| moments.iter().find_map(entry))?;
    let values = (table.first..).zip(&table.codes).filter(|(_, own)| *own == code).map(|(value, _)| value);
    let title = part.about().title;
    let text = format!(
        "The code table for \"{title}\" has a repeated entry: {code:?} stands for {}. Give each its own code.",
        words::list(values, "and")
    );
    Some(Finding::new(Trap::TableRepeats, format!("{title}: {}", codes.join(" ")), date.id, at, text))
}

/// Whether a GS1 identifier holds an expiry date or a production date. `None` for all others.
fn states_expiry(ai: &str) -> Option<bool> {
    match ai {
        "15" | "16" | "17" | "7003" => Some(true),
        "11" | "13" => Some(false),
        _ => None,
    }
}

/// A date in a code must be one that the text states too, where the text has one of its kind.
fn code_disagrees(subject: &Subject) -> Vec<Finding> {
    let is_date = |date: &&Shown| (date.has(&[Part::Month]) || date.has(DAY_OF_YEAR)) && !date.guessed;
    let by_day = |date: &Shown| date.has(&[Part::Day]) || date.has(DAY_OF_YEAR);
    let compare = |id: FieldId, expiry: bool, exact: bool, coded: &dyn Fn(DateTime) -> Date| {
        let texts: Vec<&Shown> =
            subject.dated().filter(is_date).filter(|text| !text.in_code && text.is_expiry() == expiry).collect();
        let first = texts.first()?;
        let agrees = |text: &Shown, at: DateTime| {
            let [a, b] = [text.printed(at).date(), coded(at)];
            if exact && by_day(text) { a == b } else { a.first_of_month() == b.first_of_month() }
        };
        let at = subject.moments().find(|at| !texts.iter().any(|text| agrees(text, *at)))?;
        let text = format!(
            "The barcode and the text state different dates: {} in the barcode, {} in the text. Let both show {:?}.",
            words::date(coded(at)),
            words::date(first.printed(at).date()),
            first.name
        );
        Some((id, at, text, super::rules::date(&first.reckoning.rule)))
    };
    let mut found = Vec::new();
    for date in subject.dates.iter().filter(|date| date.in_code).filter(is_date) {
        let expiry = date.ai.and_then(states_expiry).unwrap_or(date.is_expiry());
        let own = super::rules::date(&date.reckoning.rule);
        found.extend(compare(date.id, expiry, by_day(date), &|at| date.printed(at).date()).map(|hit| (own, hit)));
    }
    for (id, field) in subject.label.fields() {
        for (ai, content) in with_identifiers(&field.content) {
            let (Some(expiry), Content::Text(typed)) = (ai.and_then(states_expiry), content) else { continue };
            // Day 00 stands for the whole month.
            let month = typed.strip_suffix("00").map(|month| format!("{month}01"));
            let Ok(day) = Date::strptime("%Y%m%d", format!("20{}", month.as_ref().unwrap_or(typed))) else { continue };
            found.extend(compare(id, expiry, month.is_none(), &|_| day).map(|hit| (typed.clone(), hit)));
        }
    }
    let finding =
        |(own, (id, at, text, other))| Finding::new(Trap::CodeDisagrees, format!("{own} / {other}"), id, at, text);
    found.into_iter().map(finding).collect()
}
