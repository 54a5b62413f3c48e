//! Decides which live dates an Ax can print, and turns them into clock fields (part 7, `n` and `o`).

use std::collections::BTreeMap;

use crate::families::codenet::protocol::message::{ClockField, ClockOffset, Element, Table};
use crate::label::date::calendar::Calendar;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::Lettering;
use crate::label::date::part::Part;
use crate::label::date::{Amount, DayChange, Offset, Step};
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::LiveDate;
use crate::label::units::MINUTES_A_DAY;
use crate::message::{Message, Text, messages};
use crate::printer::checks::refuse_live;
use crate::printer::date_limits::{DateLimits, DayChanges, MinuteOffsets, MonthOffsets};
use crate::printer::remedy::drop_accents;

messages! {
    enum AxDateProblem {
        NoSuchPart { part: Text } = "A Domino Ax has no live field for \"{$part}\".",
        NoTableForPart = "A Domino Ax has code tables only for the month, weekday and hour.",
        NoTableForCalendar = "A Domino Ax has a code table only for Gregorian months.",
        CodeLength { table: Text, length: usize } = "A Domino Ax's {$table} have exactly {$length ->
            [one] one character
           *[other] three characters
        } each.",
        TableCharacter { table: Text, character: String } = "A Domino Ax's {$table} cannot hold \"{$character}\".",
        OtherTable { table: Text } = "A Domino Ax holds one set of {$table}, and an earlier field uses another.",
        YearsWithDayChange = "A Domino Ax would be a day out around 29 February with both years and a day change.",
        LateDayChange = "A Domino Ax's offsets only go forward, so it cannot print yesterday's date after midnight.",
        NearestOffset { offset: Message } = "The nearest live offset is {$offset}, which differs on some dates.",
        UnclearLeapDay = "Domino's manual is unclear on 29 February as day 366. Check a pack on that day and the next.",
        UnclearJalali = "The manual's table and its example disagree on the Jalali calendar. Check the first pack.",
        UnclearHijri = "Hijri calendars differ by up to two days, and the manual names none. Check the first pack.",
    }

    enum AxDateFix {
        UseOffset { offset: Message } = "Use {$offset} instead",
    }
}

/// Assumption: `P` counts 29 February as 366. The manual's description of it is cut off.
pub const LETTERS: [(Part, u8); 13] = [
    (Part::Day, b'A'),
    (Part::DayOfYear, b'B'),
    (Part::Year1, b'C'),
    (Part::Year2, b'D'),
    (Part::Year4, b'E'),
    (Part::Month, b'F'),
    (Part::Hour, b'H'),
    (Part::QuarterHour, b'I'),
    (Part::IsoWeek, b'K'),
    (Part::Weekday, b'L'),
    (Part::Minute, b'M'),
    (Part::Second, b'N'),
    (Part::DayOfYearLeapLast, b'P'),
];

/// Part 7, `o` and `}`. A day change is sent as hours and minutes of the offset.
const LIMITS: DateLimits = DateLimits {
    printer: "Domino Ax",
    other_calendars: true,
    rounds: false,
    avoids_days: false,
    day_changes: DayChanges::AtAnyMinute,
    minutes: MinuteOffsets::Anywhere,
    months: MonthOffsets::YearsAndDays,
    most_days: 366,
    most_years: 99,
};

/// The contents that a label needs in the shared tables.
pub type Tables = BTreeMap<Table, String>;

/// Returns the elements that print a live date. There are none if the date is refused.
pub fn elements(id: FieldId, date: &LiveDate, tables: &mut Tables, problems: &mut Problems) -> Vec<Element> {
    match translate(date, tables) {
        Ok(elements) => {
            warn(id, &date.format, problems);
            elements
        }
        Err(refusal) => {
            refuse(id, date, refusal, problems);
            Vec::new()
        }
    }
}

/// Why a date cannot be live, with what would help.
enum DateRefusal {
    Plain(AxDateProblem),
    Limit(Message),
    /// This offset is the nearest that can be live.
    Offset(Message, Offset),
    /// Names without accents could be live.
    Accents(AxDateProblem),
}

fn refuse(id: FieldId, date: &LiveDate, refusal: DateRefusal, problems: &mut Problems) {
    match refusal {
        DateRefusal::Plain(why) => {
            refuse_live(id, date, why, problems);
        }
        DateRefusal::Limit(why) => {
            refuse_live(id, date, why, problems);
        }
        DateRefusal::Accents(why) => {
            refuse_live(id, date, why, problems).offer(drop_accents(id));
        }
        DateRefusal::Offset(why, nearest) => {
            let why = why.then(AxDateProblem::NearestOffset { offset: nearest.words() });
            let steps: Vec<Step> =
                nearest.amounts().into_iter().map(|(n, unit)| Step(Amount::Fixed(n), unit)).collect();
            let fix = date.fix(AxDateFix::UseOffset { offset: nearest.words() }, move |rule| {
                rule.offset = steps.clone();
                rule.first_day_counts = false;
            });
            refuse_live(id, date, why, problems).offer(fix);
        }
    }
}

fn warn(id: FieldId, format: &DateFormat, problems: &mut Problems) {
    if format.parts().any(|part| part == Part::DayOfYearLeapLast) {
        problems.warning(id, AxDateProblem::UnclearLeapDay);
    }
    if format.calendar == Calendar::Jalali {
        problems.warning(id, AxDateProblem::UnclearJalali);
    }
    if format.calendar == Calendar::Hijri {
        problems.warning(id, AxDateProblem::UnclearHijri);
    }
}

fn translate(date: &LiveDate, tables: &mut Tables) -> Result<Vec<Element>, DateRefusal> {
    let format = &date.format;
    let mut elements = Vec::new();
    for token in &format.tokens {
        let part = match token {
            Token::Text(text) => {
                elements.extend(text.chars().map(Element::Character));
                continue;
            }
            Token::Part(part) | Token::Coded(part, _) => *part,
        };
        let offset = if part.is_time() { time_offset(date) } else { date_offset(date)? };
        let letter = match format.table(token) {
            Some(codes) => table_letter(part, &codes, format, tables)?,
            None => match LETTERS.iter().find(|entry| entry.0 == part) {
                Some((_, letter)) => *letter,
                None => return Err(DateRefusal::Plain(AxDateProblem::NoSuchPart { part: part.about().title })),
            },
        };
        elements.push(Element::Clock(ClockField { offset, letter, digits: format.digits, calendar: format.calendar }));
    }
    Ok(elements)
}

fn table_letter(part: Part, codes: &[String], format: &DateFormat, tables: &mut Tables) -> Result<u8, DateRefusal> {
    let Some((table, _, letter)) = Table::OF_NAMES.into_iter().find(|entry| entry.1 == part.plain()) else {
        return Err(DateRefusal::Plain(AxDateProblem::NoTableForPart));
    };
    if table == Table::Months && format.calendar != Calendar::Gregorian {
        return Err(DateRefusal::Plain(AxDateProblem::NoTableForCalendar));
    }
    let text = codes.concat();
    if codes.iter().any(|code| code.chars().count() != table.width()) {
        return Err(DateRefusal::Plain(AxDateProblem::CodeLength { table: table.title(), length: table.width() }));
    }
    if let Some(c) = text.chars().find(|c| !table.takes(*c)) {
        let why = AxDateProblem::TableCharacter { table: table.title(), character: c.to_string() };
        let accent =
            !c.is_ascii() && part.name_length().is_some() && format.lettering != Lettering::CapitalsWithoutAccents;
        return Err(if accent { DateRefusal::Accents(why) } else { DateRefusal::Plain(why) });
    }
    if *tables.entry(table).or_insert_with(|| text.clone()) != text {
        return Err(DateRefusal::Plain(AxDateProblem::OtherTable { table: table.title() }));
    }
    Ok(letter)
}

fn split(years: i32, minutes: i64) -> ClockOffset {
    ClockOffset {
        years: years as u16,
        days: (minutes / 1440) as u16,
        hours: (minutes / 60 % 24) as u16,
        minutes: (minutes % 60) as u16,
    }
}

fn time_offset(date: &LiveDate) -> ClockOffset {
    split(0, date.reckoning.offset.minutes.rem_euclid(MINUTES_A_DAY).into())
}

fn date_offset(date: &LiveDate) -> Result<ClockOffset, DateRefusal> {
    let (rule, offset) = (&date.reckoning.rule, date.reckoning.offset);
    LIMITS.check_rule(date).map_err(|limit| DateRefusal::Limit(limit.into()))?;
    clock_offset(offset, rule.day_change).map_err(|why| {
        let nearest = nearest(offset);
        // The printer's offsets count Gregorian years.
        let suits = nearest.months == 0 || date.format.calendar == Calendar::Gregorian;
        // A fixed offset in place of a prompt would give every product the same shelf life.
        let suits = suits && rule.asked().next().is_none();
        match clock_offset(nearest, rule.day_change) {
            Ok(_) if suits => DateRefusal::Offset(why, nearest),
            _ => DateRefusal::Limit(why),
        }
    })
}

fn clock_offset(offset: Offset, day_change: DayChange) -> Result<ClockOffset, Message> {
    let own = i64::from(offset.days) * 1440 + i64::from(offset.minutes);
    let minutes = own + i64::from(day_change.shift());
    // A late day change alone is no counting back, and has its own message.
    let counted = if minutes < 0 { own.min(0) } else { minutes };
    LIMITS.check_offset(offset.months, counted.div_euclid(1440).clamp(-1, i32::MAX.into()) as i32)?;
    if offset.months != 0 && day_change.shift() != 0 {
        return Err(AxDateProblem::YearsWithDayChange.into());
    }
    if minutes < 0 {
        return Err(AxDateProblem::LateDayChange.into());
    }
    Ok(split(offset.months / 12, minutes))
}

/// Returns the nearest offset in whole years and days, by the mean length of a month and a year.
fn nearest(offset: Offset) -> Offset {
    let hundredths_of_days = offset.months % 12 * 3044 + offset.days * 100;
    Offset {
        months: (offset.months / 12 + hundredths_of_days.div_euclid(36_525)) * 12,
        days: (hundredths_of_days.rem_euclid(36_525) + 50) / 100,
        minutes: offset.minutes,
    }
}
