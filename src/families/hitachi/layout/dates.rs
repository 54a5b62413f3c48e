//! Decides which live dates a Hitachi can print, and turns them into calendar characters (Technical 5.4.1).

use std::collections::BTreeMap;

use super::columns::DatePart;
use crate::families::hitachi::protocol::blocks::{Calendar, Live, TABLE_FORMS, TimeCount, Writing};
use crate::families::hitachi::protocol::registers::text_words;
use crate::label::date::calendar::Digits;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::Part;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::LiveDate;
use crate::label::units::MINUTES_A_DAY;
use crate::message::{Message, Text, messages};
use crate::printer::checks::refuse_live;
use crate::printer::date_limits::{DateLimit, DateLimits, DayChanges, MinuteOffsets, MonthOffsets};

messages! {
    enum HitachiDateProblem {
        NoSuchPart { part: Text } = "A Hitachi has no live field for \"{$part}\".",
        OtherDigits = "A Hitachi writes a live date only in the digits 0 to 9.",
        NoTable { part: Text } = "A Hitachi has no code table for \"{$part}\".",
        CodeLength { part: Text, longest: usize } =
            "On a Hitachi, the codes for \"{$part}\" are all equally long, with at most {$longest} characters.",
        TooManyYears = "A Hitachi's table of years has at most 25 codes, from a year between 2000 and 2099.",
        OtherTable { part: Text } = "A Hitachi is sent one table for \"{$part}\", and an earlier field uses another.",
        MonthsWithDayChange = "A Hitachi would be a day out at a month's end with both months and a day change.",
        TimeCountOffset = "A Hitachi cannot add hours or minutes to a quarter or half hour.",
        NoTimeCount = "A Hitachi's codes for quarter and half hours count up one by one, in at most three digits or \
            capitals.",
        SecondTimeCount = "A Hitachi prints one quarter or half hour in a label.",
        UnclearWeek = "Hitachi's manuals do not say that its week is the ISO week. Check a pack around New Year.",
        UnclearShortCodes =
            "Hitachi's manuals do not say which two of a rule's three characters print. Check the first pack.",
    }
}

/// Modbus 5.4, from register 19C0. A day change is sent as hours and minutes of the offset.
const LIMITS: DateLimits = DateLimits {
    printer: "Hitachi",
    other_calendars: false,
    rounds: false,
    avoids_days: false,
    day_changes: DayChanges::AtAnyMinute,
    minutes: MinuteOffsets::Anywhere,
    months: MonthOffsets::WithDays,
    most_days: 1999,
    most_years: 99,
};

/// What the dates of a label need besides their characters.
#[derive(Clone, Default)]
pub struct DateNeeds {
    pub tables: BTreeMap<Live, Vec<u16>>,
    pub time_count: Option<TimeCount>,
}

/// How one token of a date is printed.
pub enum Printed {
    Text(String),
    Part { part: DatePart, digits: usize },
    TimeCount { digits: usize },
}

/// Returns how each token is printed, or `None` if the date is refused.
pub fn translate(id: FieldId, date: &LiveDate, needs: &mut DateNeeds, problems: &mut Problems) -> Option<Vec<Printed>> {
    let mut with_own = needs.clone();
    let tokens: Result<Vec<Printed>, Message> =
        date.format.tokens.iter().map(|token| translate_token(date, token, &mut with_own)).collect();
    let tokens = match tokens {
        Ok(tokens) => tokens,
        Err(why) => {
            refuse_live(id, date, why, problems);
            return None;
        }
    };
    *needs = with_own;
    for token in &tokens {
        let Printed::Part { part, digits } = token else { continue };
        if part.live == Live::Week {
            problems.warning(id, HitachiDateProblem::UnclearWeek);
        }
        let is_short = *digits == 2 && part.live.table_form().is_some_and(|form| form.width == 3);
        if part.writing == Writing::Substituted && is_short {
            problems.warning(id, HitachiDateProblem::UnclearShortCodes);
        }
    }
    Some(tokens)
}

fn translate_token(date: &LiveDate, token: &Token, needs: &mut DateNeeds) -> Result<Printed, Message> {
    let part = match token {
        Token::Text(text) => return Ok(Printed::Text(text.clone())),
        Token::Part(part) | Token::Coded(part, _) => *part,
    };
    if date.format.digits != Digits::Latin {
        return Err(HitachiDateProblem::OtherDigits.into());
    }
    let (months, minutes) = offset(date, part)?;
    let plain =
        |live, digits| Ok(Printed::Part { part: DatePart { live, writing: Writing::Zeros, months, minutes }, digits });
    let title = part.about().title;
    let live = match (token, part.plain()) {
        (Token::Part(_), Part::Year4 | Part::Year2 | Part::Year1) => return plain(Live::Year, part.about().width),
        (Token::Part(_), Part::Second) => return plain(Live::Second, 2),
        (Token::Part(_), Part::DayOfYear) => return plain(Live::DayOfYear, 3),
        (_, Part::QuarterHour | Part::QuarterHourFromZero | Part::HalfHourFromZero) => {
            return Ok(time_count(&codes(&date.format, token, part), minutes, needs)?);
        }
        (_, Part::Hour12 | Part::AmPm) => Live::Hour,
        (_, plain) => match TABLE_FORMS.iter().find(|form| form.live.part() == Some(plain)) {
            Some(form) => form.live,
            None if matches!(token, Token::Coded(..)) => return Err(HitachiDateProblem::NoTable { part: title }.into()),
            None => return Err(HitachiDateProblem::NoSuchPart { part: title }.into()),
        },
    };
    let codes = codes(&date.format, token, part);
    let digits = codes.iter().map(|code| code.chars().count()).max().unwrap_or(1);
    let is_it = |writing: &Writing| live != Live::Year && numbers(live, digits, *writing) == codes;
    let usual_digits = live.part().map_or(0, |part| part.about().width);
    let writing = match [Writing::Zeros, Writing::Spaces, Writing::Closed].into_iter().find(is_it) {
        Some(writing) if digits == usual_digits => writing,
        _ => {
            add_table(live, token, &codes, title, needs)?;
            Writing::Substituted
        }
    };
    Ok(Printed::Part { part: DatePart { live, writing, months, minutes }, digits })
}

/// Lists what a token prints for each value of the printer's own part, lowest first.
fn codes(format: &DateFormat, token: &Token, part: Part) -> Vec<String> {
    let numbers = || part.about().values.clone().map(|value| format.write_value(part, value)).collect();
    let codes: Vec<String> = format.table(token).unwrap_or_else(numbers);
    match part {
        Part::Hour12 => (0..24).map(|hour| codes[(hour + 11) % 12].clone()).collect(),
        Part::AmPm => (0..24).map(|hour| codes[hour / 12].clone()).collect(),
        _ => codes,
    }
}

/// Lists what a part prints as a number of so many digits. Assumption: with too few, it prints the last ones.
pub fn numbers(live: Live, digits: usize, writing: Writing) -> Vec<String> {
    let write = |value: i32| {
        let value = value % 10i32.pow(digits.min(4) as u32);
        match writing {
            Writing::Zeros | Writing::Substituted => format!("{value:0digits$}"),
            Writing::Spaces => format!("{value:digits$}"),
            Writing::Closed => value.to_string(),
        }
    };
    live.part().into_iter().flat_map(|part| part.about().values.clone()).map(write).collect()
}

fn add_table(
    live: Live,
    token: &Token,
    codes: &[String],
    part: Text,
    needs: &mut DateNeeds,
) -> Result<(), HitachiDateProblem> {
    let form = live.table_form().ok_or(HitachiDateProblem::NoTable { part })?;
    let length = codes.first().map_or(0, |code| code.chars().count());
    if !(1..=form.width).contains(&length) || codes.iter().any(|code| code.chars().count() != length) {
        return Err(HitachiDateProblem::CodeLength { part, longest: form.width });
    }
    let mut words = Vec::new();
    if let (Live::Year, Token::Coded(_, table)) = (live, token) {
        if codes.len() > form.entries || !(2000..=2099).contains(&table.first) {
            return Err(HitachiDateProblem::TooManyYears);
        }
        words.push(table.first as u16);
    }
    for entry in 0..form.entries {
        let code = codes.get(entry).map_or("", String::as_str);
        // Assumption: a shorter field prints a code's last characters. One that is repeated is right either way.
        let filled = if length == 1 { code.repeat(form.width) } else { format!("{code:>0$}", form.width) };
        words.extend(text_words(&filled, form.width));
    }
    if *needs.tables.entry(live).or_insert_with(|| words.clone()) != words {
        return Err(HitachiDateProblem::OtherTable { part });
    }
    Ok(())
}

/// Looks for the range and the hour of reset with which a time count runs through `codes`.
fn time_count(codes: &[String], minutes: i32, needs: &mut DateNeeds) -> Result<Printed, HitachiDateProblem> {
    if minutes != 0 {
        return Err(HitachiDateProblem::TimeCountOffset);
    }
    if needs.time_count.is_some() {
        return Err(HitachiDateProblem::SecondTimeCount);
    }
    let digits = codes.first().map_or(0, String::len);
    let is_countable = |code: &String| {
        code.len() == digits && code.bytes().all(|byte| byte.is_ascii_digit() || byte.is_ascii_uppercase())
    };
    let period = TimeCount::PERIODS.iter().position(|minutes| minutes * codes.len() == 24 * 60);
    let (Some(period), 1..=TimeCount::DIGITS, true) = (period, digits, codes.iter().all(is_countable)) else {
        return Err(HitachiDateProblem::NoTimeCount);
    };
    let column = |at: usize| codes.iter().map(move |code| char::from(code.as_bytes()[at]));
    let lower: String = (0..digits).filter_map(|at| column(at).min()).collect();
    let upper: String = (0..digits).filter_map(|at| column(at).max()).collect();
    let from_hour = |hour: usize| TimeCount {
        lower: lower.clone(),
        upper: upper.clone(),
        reset: codes[hour * codes.len() / 24].clone(),
        reset_hour: hour as u16,
        period: period as u16,
    };
    let found = (0..24).map(from_hour).find(|count| count.codes().is_some_and(|own| own == codes));
    needs.time_count = Some(found.ok_or(HitachiDateProblem::NoTimeCount)?);
    Ok(Printed::TimeCount { digits })
}

/// Returns the months and the minutes that one part lies ahead of the clock.
fn offset(date: &LiveDate, part: Part) -> Result<(i32, i32), Message> {
    let (offset, shift) = (date.reckoning.offset, date.reckoning.rule.day_change.shift());
    if part.is_time() {
        return Ok((0, offset.minutes.rem_euclid(MINUTES_A_DAY)));
    }
    LIMITS.check_rule(date)?;
    let minutes = offset.days * MINUTES_A_DAY + offset.minutes + shift;
    if minutes <= -MINUTES_A_DAY {
        return Err(DateLimit::CountsBack { printer: LIMITS.printer }.into());
    }
    LIMITS.check_offset(offset.months, minutes / MINUTES_A_DAY)?;
    if offset.months != 0 && shift != 0 {
        return Err(HitachiDateProblem::MonthsWithDayChange.into());
    }
    Ok((offset.months, minutes))
}

/// Returns the conditions of the block that holds these parts.
pub fn calendar(parts: &[DatePart], rule: u16) -> Calendar {
    let Some(leading) = parts.iter().find(|part| !part.live.is_time()).or(parts.first()) else {
        return Calendar::default();
    };
    let DatePart { months, minutes, .. } = *leading;
    let offset = [months / 12, months % 12, minutes / MINUTES_A_DAY, minutes % MINUTES_A_DAY / 60, minutes % 60];
    let mut writing: Vec<(Live, Writing)> = parts.iter().map(|part| (part.live, part.writing)).collect();
    writing.retain(|own| own.1 != Writing::Zeros);
    writing.sort_by_key(|own| own.0);
    writing.dedup();
    let rule = writing.iter().any(|own| own.1 == Writing::Substituted).then_some(rule);
    Calendar { offset: offset.map(|amount| amount as i16), writing, rule }
}
