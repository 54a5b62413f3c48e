//! Which live dates a G20i can print: "Set date format", "Set expire date", "Set time format", "Set roll over hour".

use super::compile::{Clockwork, Expiry, item, place_for};
use crate::label::date::calendar::{Calendar, Digits};
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::Language;
use crate::label::date::part::Part;
use crate::label::date::{Round, Unit};
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::LiveDate;
use crate::label::units::MINUTES_A_DAY;
use crate::label::words::list;
use crate::printer::checks::refuse_live;

/// Assumption: the guide lists the letters but not their meanings. Those marked `true` follow from its examples.
const LETTERS: [(Part, &str, bool); 14] = [
    (Part::Day, "dd", true),
    (Part::DayUnpadded, "d", false),
    (Part::Month, "mm", true),
    (Part::MonthUnpadded, "m", false),
    (Part::MonthName, "MMM", false),
    (Part::Year4, "yyyy", true),
    (Part::Year2, "yy", true),
    (Part::Year1, "y", false),
    (Part::DayOfYear, "JJJ", false),
    (Part::Hour, "HH", true),
    (Part::Hour12, "hh", true),
    (Part::Minute, "mm", true),
    (Part::Second, "ss", true),
    (Part::AmPm, "tt", true),
];
const PLACES: usize = 5;
const MOST_DAYS: i32 = 7300;
const MOST_MONTHS: i32 = 240;

/// A stretch of a date field that the printer fills in from one format, or plain text between two.
enum Run {
    Text(String),
    Format { time: bool, letters: String },
}

/// The field as it stands in a line. Empty where it is refused.
pub fn markup(id: FieldId, date: &LiveDate, clockwork: &mut Clockwork, problems: &mut Problems) -> String {
    let mut tried = clockwork.clone();
    let placed = runs(&date.format).and_then(|runs| runs.into_iter().map(|run| place(run, date, &mut tried)).collect());
    match placed {
        Ok(markup) => {
            *clockwork = tried;
            warn(id, date, problems);
            markup
        }
        Err(why) => {
            refuse_live(id, date, &format!("A Domino G20i {why}."), problems);
            String::new()
        }
    }
}

fn warn(id: FieldId, date: &LiveDate, problems: &mut Problems) {
    let format = &date.format;
    if date.reckoning.rule.day_change.shift() != 0 && !format.parts().all(Part::is_time) {
        let text = "Domino's guide does not say which day a G20i prints around its rollover hour. Check a pack from \
                    before it and one from after.";
        problems.warning(id, text);
    }
    let guessed = LETTERS.iter().filter(|entry| !entry.2 && format.parts().any(|part| part == entry.0));
    let titles = list(guessed.map(|entry| format!("\"{}\"", entry.0.about().title)), "and");
    if !titles.is_empty() {
        problems.warning(id, format!("Domino's guide does not show how to ask for {titles}. Check the first pack."));
    }
}

fn letters(token: &Token, part: Part, format: &DateFormat) -> Result<&'static str, String> {
    if matches!(token, Token::Coded(..)) {
        return Err("has no code tables".to_owned());
    }
    if format.digits != Digits::Latin || (format.calendar != Calendar::Gregorian && !part.is_time()) {
        return Err("has only the Gregorian calendar and the digits 0 to 9".to_owned());
    }
    if part == Part::MonthName && format.language != Language::English {
        return Err("names the months only in English".to_owned());
    }
    let entry = LETTERS.iter().find(|entry| entry.0 == part);
    entry.map(|entry| entry.1).ok_or_else(|| format!("has no live field for \"{}\"", part.about().title))
}

/// Parts share a format while it has room and takes what stands between them.
fn runs(format: &DateFormat) -> Result<Vec<Run>, String> {
    let (mut runs, mut between) = (Vec::new(), String::new());
    for token in &format.tokens {
        let part = match token {
            Token::Text(text) => {
                between += text;
                continue;
            }
            Token::Part(part) | Token::Coded(part, _) => *part,
        };
        let (next, time) = (letters(token, part, format)?, part.is_time());
        let (separators, longest) = if time { (":-._ ", 12) } else { ("-/._ ", 13) };
        let joins = |letters: &str| {
            // Two parts of one letter would read as one longer part.
            let merges = between.is_empty() && letters[letters.len() - 1..].eq_ignore_ascii_case(&next[..1]);
            let fits = letters.len() + between.len() + next.len() <= longest;
            fits && !merges && between.chars().all(|c| separators.contains(c))
        };
        match runs.last_mut() {
            Some(Run::Format { time: known, letters }) if *known == time && joins(letters) => {
                *letters += &(between + next);
            }
            _ => runs.extend([Run::Text(between), Run::Format { time, letters: next.to_owned() }]),
        }
        between = String::new();
    }
    runs.push(Run::Text(between));
    Ok(runs)
}

fn place(run: Run, date: &LiveDate, clockwork: &mut Clockwork) -> Result<String, String> {
    let (time, letters) = match run {
        Run::Text(text) => return Ok(text),
        Run::Format { time, letters } => (time, letters),
    };
    if date.reckoning.offset.minutes % MINUTES_A_DAY != 0 {
        return Err("has no offset in hours or minutes".to_owned());
    }
    if time {
        let same = *clockwork.time.get_or_insert_with(|| letters.clone()) == letters;
        let why = "holds one time format of up to 12 characters, and this label needs a second";
        return if same { Ok(item("T")) } else { Err(why.to_owned()) };
    }
    let (hour, amount, unit) = rule(date)?;
    if *clockwork.rollover_hour.get_or_insert(hour) != hour {
        return Err("changes the day at one hour for all its dates, and an earlier field uses another".to_owned());
    }
    let (letter, kind, number) = if amount == 0 {
        ('D', "production date formats", place_for(&mut clockwork.dates, letters, PLACES))
    } else {
        ('E', "expiry dates", place_for(&mut clockwork.expiries, Expiry { amount, unit, format: letters }, PLACES))
    };
    let number = number.ok_or_else(|| format!("holds five {kind}, and this label needs a sixth"))?;
    Ok(item(&format!("{letter}{number}")))
}

/// The rollover hour and the offset.
///
/// Assumption: until the rollover hour, dates and expiry dates count from yesterday. So a day that changes early is
/// the same hour with one more day.
fn rule(date: &LiveDate) -> Result<(i32, i32, Unit), &'static str> {
    let (rule, offset) = (&date.reckoning.rule, date.reckoning.offset);
    if rule.round != Round::None {
        return Err("cannot round a live date");
    }
    if !rule.avoid.is_empty() {
        return Err("cannot steer a live date around days to avoid");
    }
    let shift = rule.day_change.shift();
    if shift % 60 != 0 {
        return Err("changes the day only on the hour");
    }
    if shift > 0 && offset.months != 0 {
        return Err("cannot change the day early and count in months or years too");
    }
    let (amount, unit) = amount(offset.months, offset.days + offset.minutes / MINUTES_A_DAY + i32::from(shift > 0))?;
    Ok(((-shift / 60).rem_euclid(24), amount, unit))
}

fn amount(months: i32, days: i32) -> Result<(i32, Unit), &'static str> {
    match (months, days) {
        (..0, _) | (0, ..0) => Err("cannot count back from today"),
        (0, 0..=MOST_DAYS) => Ok((days, Unit::Days)),
        (0, _) => Err("counts at most 7,300 days"),
        (..=MOST_MONTHS, 0) if months % 12 == 0 => Ok((months / 12, Unit::Years)),
        (..=MOST_MONTHS, 0) => Ok((months, Unit::Months)),
        (_, 0) => Err("counts at most 20 years"),
        _ => Err("counts in days or in months, not in both"),
    }
}
