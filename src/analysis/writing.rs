//! Finds dates that are written so that they say something other than what was meant.

use std::collections::HashMap;

use jiff::civil::{Date, DateTime};

use super::about::About;
use super::finding::Finding;
use super::subject::{DAY_OF_YEAR, HOUR_OF_WEEK, ShownDate, Subject, YEAR, with_identifiers};
use crate::label::checks::{Trap, copies, fixed_dates};
use crate::label::date::DateRule;
use crate::label::date::calendar::Calendar;
use crate::label::date::format::Token;
use crate::label::date::part::Part;
use crate::label::date::reckon::add_minutes;
use crate::label::field::{Content, FieldId};
use crate::label::units::MINUTES_A_DAY;
use crate::message::{Message, Text, list_and, messages, text};

messages! {
    enum WritingFinding {
        MinuteForMonth { printed: String } =
            "The minutes stand where the month was probably meant: at 12:34 it prints {QUOTE($printed)}.",
        MinuteWithoutHour { printed: String } = "The minutes stand without an hour, perhaps where the month or the \
            hour was meant: at 12:34 it prints {QUOTE($printed)}.",
        MonthForMinute { printed: String } =
            "The month stands where the minutes were probably meant: at 12:34 it prints {QUOTE($printed)}.",
        Misread { printed: String, meant: Date, other: Date } =
            "Day and month can be misread: {QUOTE($printed)} means {$meant}, but also reads as {$other}.",
        TableRepeats { part: Text, code: String, values: Message } = "The code table for \"{$part}\" has a repeated \
            entry: {QUOTE($code)} stands for {$values}. Give each its own code.",
        CodeDisagrees { in_code: Date, in_text: Date, name: String } = "The barcode and the text state different \
            dates: {$in_code} in the barcode, {$in_text} in the text. Let both show {QUOTE($name)}.",
    }
}

const HOUR: &[Part] = &[Part::Hour, Part::Hour12, Part::HourOfWeekFromMonday, Part::HourOfWeekFromSunday];

pub fn check(subject: &Subject, findings: &mut Vec<Finding>) {
    for date in &subject.dates {
        findings.extend([minute_for_month(subject, date), misread(subject, date)].into_iter().flatten());
        findings.extend(date.format.tokens.iter().filter_map(|token| table_repeats(subject, date, token)));
    }
    check_dates_in_codes(subject, findings);
    for date in fixed_dates::find(subject.label, subject.period.from) {
        let finding = Finding::new(Trap::FixedDate, About::fixed_date(&date), date.field, subject.start(), date.text);
        findings.push(Finding { fixes: date.fixes, ..finding });
    }
    for mismatch in copies::mismatches(subject.label) {
        let finding =
            Finding::new(Trap::CodeDisagrees, About::copy(&mismatch), mismatch.field, subject.start(), mismatch.text);
        findings.push(finding.offer(mismatch.fix));
    }
}

/// Finds `mm` where `MM` was probably meant, and the reverse.
fn minute_for_month(subject: &Subject, date: &ShownDate) -> Option<Finding> {
    let parts: Vec<Part> = date.format.parts().collect();
    let stray = (0..parts.len()).any(|n| parts[n] == Part::Minute && (n == 0 || !HOUR.contains(&parts[n - 1])));
    let lacks_month = (date.has(&[Part::Day]) || date.has(YEAR)) && !date.has(&[Part::Month]) && !date.has(DAY_OF_YEAR);
    let colon = Token::Text(":".to_owned());
    let month_as_minute = date
        .format
        .tokens
        .windows(3)
        .any(|run| *run == [Token::Part(Part::Hour), colon.clone(), Token::Part(Part::Month)]);
    let at = subject.period.from.at(12, 34, 0, 0);
    let printed = date.text(at);
    let finding = |text| Finding::new(Trap::MinuteForMonth, About::formats([date.format]), date.id, at, text);
    if stray && lacks_month {
        let fix = date.swap(text!("Use the month"), Part::Minute, Part::Month);
        return Some(finding(WritingFinding::MinuteForMonth { printed }).offer(fix));
    }
    if stray && !subject.dates.iter().any(|other| other.has(HOUR)) {
        return Some(finding(WritingFinding::MinuteWithoutHour { printed }));
    }
    if month_as_minute {
        let is_only_month = parts.iter().filter(|part| **part == Part::Month).count() == 1;
        let fix = is_only_month.then(|| date.swap(text!("Use the minutes"), Part::Month, Part::Minute));
        return Some(finding(WritingFinding::MonthForMinute { printed }).offer(fix));
    }
    None
}

/// Finds a date that can be read as another. The order year, month, day is read alike everywhere, but the other orders
/// are not while the month is a number.
fn misread(subject: &Subject, date: &ShownDate) -> Option<Finding> {
    let place = |wanted: &[Part]| {
        date.format.tokens.iter().position(|token| matches!(token, Token::Part(part) if wanted.contains(part)))
    };
    let day = place(&[Part::Day, Part::DayUnpadded])?;
    let month = place(&[Part::Month, Part::MonthUnpadded])?;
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
    let text = WritingFinding::Misread { printed: date.date_text(at), meant, other };
    let fix = date.swap(text!("Write the month's name"), date.format.tokens[month].part()?, Part::MonthName);
    Some(Finding::new(Trap::Misread, About::formats([date.format]), date.id, at, text).offer(fix))
}

/// Finds a code table in which one code stands for several values by mistake.
fn table_repeats(subject: &Subject, date: &ShownDate, token: &Token) -> Option<Finding> {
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
    if twice.is_empty() {
        return None;
    }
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
    let text =
        WritingFinding::TableRepeats { part: part.about().title, code: code.to_owned(), values: list_and(values) };
    Some(Finding::new(Trap::TableRepeats, About::code_table(*part, &codes), date.id, at, text))
}

/// Returns true for a GS1 identifier of an expiry date, false for one of a production date, and `None` for all others.
fn states_expiry(ai: &str) -> Option<bool> {
    match ai {
        "15" | "16" | "17" | "7003" => Some(true),
        "11" | "13" => Some(false),
        _ => None,
    }
}

/// A date inside a barcode or a 2D code.
struct DateInCode<'a> {
    id: FieldId,
    is_expiry: bool,
    /// The date prompt that it counts from.
    prompt: Option<&'a str>,
    /// Whether it names the day, and not only the month.
    has_day: bool,
    /// Returns the date on a pack made at a moment.
    printed: &'a dyn Fn(DateTime) -> Date,
}

/// Whether it names at least a month, and does not rest on a sample.
fn is_comparable(date: &ShownDate) -> bool {
    (date.has(&[Part::Month]) || date.has(DAY_OF_YEAR)) && !date.is_sampled
}

fn has_day(date: &ShownDate) -> bool {
    date.has(&[Part::Day]) || date.has(DAY_OF_YEAR)
}

/// Checks that each date in a code is one that the text states too, if the text has a date of its kind.
fn check_dates_in_codes(subject: &Subject, findings: &mut Vec<Finding>) {
    for date in subject.dates.iter().filter(|date| date.in_code && is_comparable(date)) {
        let is_expiry = date.ai.and_then(states_expiry).unwrap_or(date.is_expiry());
        let in_code = DateInCode {
            id: date.id,
            is_expiry,
            prompt: date.prompt(),
            has_day: has_day(date),
            printed: &|at| date.printed(at).date(),
        };
        if let Some(finding) =
            disagreement(subject, &in_code, |in_text| About::two_rules(&date.reckoning.rule, in_text))
        {
            findings.push(finding);
        }
    }
    for (id, field) in subject.label.fields() {
        for (ai, content) in with_identifiers(&field.content) {
            let (Some(is_expiry), Content::Text(typed)) = (ai.and_then(states_expiry), content) else { continue };
            // Day 00 stands for the whole month.
            let month = typed.strip_suffix("00").map(|month| format!("{month}01"));
            let Ok(day) = Date::strptime("%Y%m%d", format!("20{}", month.as_ref().unwrap_or(typed))) else { continue };
            let in_code = DateInCode { id, is_expiry, prompt: None, has_day: month.is_none(), printed: &|_| day };
            if let Some(finding) = disagreement(subject, &in_code, |in_text| About::typed_date_and_rule(typed, in_text))
            {
                findings.push(finding);
            }
        }
    }
}

/// Finds the first moment at which no date in the text agrees with the one in the code. `about` gets the rule of the
/// first date in the text.
fn disagreement(subject: &Subject, in_code: &DateInCode, about: impl Fn(&DateRule) -> About) -> Option<Finding> {
    let is_same_kind =
        |date: &&ShownDate| is_comparable(date) && !date.in_code && date.is_expiry() == in_code.is_expiry;
    // The day of laying and the day of packing are two facts, while a pack has one expiry date whatever it counts from.
    let is_same_fact = |date: &&ShownDate| in_code.is_expiry || date.prompt() == in_code.prompt;
    let in_text: Vec<&ShownDate> = subject.dated().filter(is_same_kind).filter(is_same_fact).collect();
    let first = in_text.first()?;
    let agrees = |date: &ShownDate, at: DateTime| {
        let written = date.printed(at).date();
        let coded = (in_code.printed)(at);
        if in_code.has_day && has_day(date) {
            written == coded
        } else {
            written.first_of_month() == coded.first_of_month()
        }
    };
    let at = subject.moments().find(|at| !in_text.iter().any(|date| agrees(date, *at)))?;
    let text = WritingFinding::CodeDisagrees {
        in_code: (in_code.printed)(at),
        in_text: first.printed(at).date(),
        name: first.name.to_owned(),
    };
    Some(Finding::new(Trap::CodeDisagrees, about(&first.reckoning.rule), in_code.id, at, text))
}
