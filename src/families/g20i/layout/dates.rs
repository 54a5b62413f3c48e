//! Decides which live dates a G20i can print ("Set date format", "Set expire date", "Set time format" and "Set roll
//! over hour").

use crate::families::g20i::compile::{DateSettings, Expiry, place_for};
use crate::families::g20i::protocol::command::item;
use crate::label::date::Unit;
use crate::label::date::calendar::Digits;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::Language;
use crate::label::date::part::Part;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::LiveDate;
use crate::label::units::MINUTES_A_DAY;
use crate::message::{Message, Text, list_and, messages};
use crate::printer::checks::refuse_live;
use crate::printer::date_limits::{DateLimits, DayChanges, MinuteOffsets, MonthOffsets};

messages! {
    enum G20iDateProblem {
        CodeTable = "A Domino G20i has no code tables.",
        Digits = "A Domino G20i has only the digits 0 to 9.",
        Language = "A Domino G20i names the months only in English.",
        OtherRolloverHour =
            "A Domino G20i changes the day at one hour for all its dates, and an earlier field uses another.",
        EarlyDayChangeWithMonths = "A Domino G20i cannot change the day early and count in months or years too.",
        NoSuchPart { part: Text } = "A Domino G20i has no live field for \"{$part}\".",
        SecondTimeFormat = "A Domino G20i holds one time format of up to 12 characters, and this label needs a second.",
        TooManyDates = "A Domino G20i holds five production date formats, and this label needs a sixth.",
        TooManyExpiries = "A Domino G20i holds five expiry dates, and this label needs a sixth.",
        UnclearRollover = "Domino's guide does not say which day a G20i prints around its rollover hour. Check a pack \
            from before it and one from after.",
        GuessedLetters { parts: Message } =
            "Domino's guide does not show how to ask for {$parts}. Check the first pack.",
    }

    enum G20iDatePart {
        Quoted { title: Text } = "\"{$title}\"",
    }
}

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

/// These follow from "Set expire date" and "Set roll over hour".
const LIMITS: DateLimits = DateLimits {
    printer: "Domino G20i",
    other_calendars: false,
    rounds: false,
    avoids_days: false,
    day_changes: DayChanges::OnTheHour,
    minutes: MinuteOffsets::Nowhere,
    months: MonthOffsets::InsteadOfDays,
    most_days: 7300,
    most_years: 20,
};

/// A stretch of a date field that the printer fills in from one format, or plain text between two.
enum Run {
    Text(String),
    Format { time: bool, letters: String },
}

/// Returns the text that stands for a live date in a row. It is empty if the date is refused.
pub fn markup(id: FieldId, date: &LiveDate, date_settings: &mut DateSettings, problems: &mut Problems) -> String {
    let mut tried = date_settings.clone();
    match place_all(date, &mut tried) {
        Ok(markup) => {
            *date_settings = tried;
            warn(id, date, problems);
            markup
        }
        Err(why) => {
            refuse_live(id, date, why, problems);
            String::new()
        }
    }
}

fn place_all(date: &LiveDate, date_settings: &mut DateSettings) -> Result<String, Message> {
    let runs = runs(&date.format)?;
    LIMITS.check_rule(date)?;
    let mut markup = String::new();
    for run in runs {
        markup += &place(run, date, date_settings)?;
    }
    Ok(markup)
}

fn warn(id: FieldId, date: &LiveDate, problems: &mut Problems) {
    let format = &date.format;
    if date.reckoning.rule.day_change.shift() != 0 && !format.parts().all(Part::is_time) {
        problems.warning(id, G20iDateProblem::UnclearRollover);
    }
    let mut guessed = Vec::new();
    for (part, _, is_in_examples) in LETTERS {
        if !is_in_examples && format.parts().any(|used| used == part) {
            guessed.push(G20iDatePart::Quoted { title: part.about().title });
        }
    }
    if !guessed.is_empty() {
        problems.warning(id, G20iDateProblem::GuessedLetters { parts: list_and(guessed) });
    }
}

fn letters(token: &Token, part: Part, format: &DateFormat) -> Result<&'static str, G20iDateProblem> {
    if matches!(token, Token::Coded(..)) {
        return Err(G20iDateProblem::CodeTable);
    }
    if format.digits != Digits::Latin {
        return Err(G20iDateProblem::Digits);
    }
    if part == Part::MonthName && format.language != Language::English {
        return Err(G20iDateProblem::Language);
    }
    let entry = LETTERS.iter().find(|entry| entry.0 == part);
    entry.map(|entry| entry.1).ok_or_else(|| G20iDateProblem::NoSuchPart { part: part.about().title })
}

/// Splits a format into runs. Parts share a run while it has room and can hold the text between them.
fn runs(format: &DateFormat) -> Result<Vec<Run>, G20iDateProblem> {
    let mut runs = Vec::new();
    let mut between = String::new();
    for token in &format.tokens {
        let part = match token {
            Token::Text(text) => {
                between += text;
                continue;
            }
            Token::Part(part) | Token::Coded(part, _) => *part,
        };
        let next = letters(token, part, format)?;
        let time = part.is_time();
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

fn place(run: Run, date: &LiveDate, date_settings: &mut DateSettings) -> Result<String, Message> {
    let (time, letters) = match run {
        Run::Text(text) => return Ok(text),
        Run::Format { time, letters } => (time, letters),
    };
    if time {
        let same = *date_settings.time.get_or_insert_with(|| letters.clone()) == letters;
        return if same { Ok(item("T")) } else { Err(G20iDateProblem::SecondTimeFormat.into()) };
    }
    let (hour, amount, unit) = rule(date)?;
    if *date_settings.rollover_hour.get_or_insert(hour) != hour {
        return Err(G20iDateProblem::OtherRolloverHour.into());
    }
    if amount == 0 {
        let number = place_for(&mut date_settings.dates, letters, PLACES).ok_or(G20iDateProblem::TooManyDates)?;
        return Ok(item(&format!("D{number}")));
    }
    let expiry = Expiry { amount, unit, format: letters };
    let number = place_for(&mut date_settings.expiries, expiry, PLACES).ok_or(G20iDateProblem::TooManyExpiries)?;
    Ok(item(&format!("E{number}")))
}

/// Returns the rollover hour, and the amount and unit of the offset.
///
/// Assumption: until the rollover hour, dates and expiry dates count from yesterday. So a day that changes early is
/// the same hour with one more day.
fn rule(date: &LiveDate) -> Result<(i32, i32, Unit), Message> {
    let (rule, offset) = (&date.reckoning.rule, date.reckoning.offset);
    let shift = rule.day_change.shift();
    if shift > 0 && offset.months != 0 {
        return Err(G20iDateProblem::EarlyDayChangeWithMonths.into());
    }
    let days = offset.days + offset.minutes / MINUTES_A_DAY + i32::from(shift > 0);
    LIMITS.check_offset(offset.months, days)?;
    let (amount, unit) = match offset.months {
        0 => (days, Unit::Days),
        months if months % 12 == 0 => (months / 12, Unit::Years),
        months => (months, Unit::Months),
    };
    Ok(((-shift / 60).rem_euclid(24), amount, unit))
}
