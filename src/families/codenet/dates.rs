//! Which live dates an Ax can print, and with which clock fields (part 7, `n` and `o`).

use std::collections::BTreeMap;

use super::message::{ClockField, ClockOffset, Table, Thing};
use crate::label::date::calendar::Calendar;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::Lettering;
use crate::label::date::part::Part;
use crate::label::date::{Amount, DayChange, Offset, Round, Step};
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::LiveDate;
use crate::label::units::MINUTES_A_DAY;
use crate::printer::checks::refuse_live;
use crate::printer::remedy::drop_accents;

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
const MOST_DAYS: i64 = 366;
const MOST_YEARS: i32 = 99;

/// The contents that a label needs in the shared tables.
pub type Tables = BTreeMap<Table, String>;

/// Why a date cannot be live.
enum Obstacle {
    Plain(String),
    /// With the nearest offset that can.
    Offset(String, Offset),
    Accents(String),
}

/// Empty where the date is refused.
pub fn things(id: FieldId, date: &LiveDate, tables: &mut Tables, problems: &mut Problems) -> Vec<Thing> {
    match translate(date, tables) {
        Ok(things) => {
            warn(id, &date.format, problems);
            return things;
        }
        Err(Obstacle::Plain(why)) => refuse_live(id, date, &why, problems),
        Err(Obstacle::Accents(why)) => refuse_live(id, date, &why, problems).offer(drop_accents(id)),
        Err(Obstacle::Offset(why, nearest)) => {
            let why = format!("{why} The nearest live offset is {}, which differs on some dates.", nearest.words());
            let steps: Vec<Step> =
                nearest.amounts().into_iter().map(|(n, unit)| Step(Amount::Fixed(n), unit)).collect();
            let fix = date.fix(format!("Use {} instead", nearest.words()), move |rule| {
                (rule.offset, rule.first_day_counts) = (steps.clone(), false);
            });
            refuse_live(id, date, &why, problems).offer(fix)
        }
    };
    Vec::new()
}

fn warn(id: FieldId, format: &DateFormat, problems: &mut Problems) {
    if format.parts().any(|part| part == Part::DayOfYearLeapLast) {
        problems.warning(
            id,
            "Domino's manual is unclear on 29 February as day 366. Check a pack on that day and the next.",
        );
    }
    if format.calendar == Calendar::Jalali {
        problems
            .warning(id, "The manual's table and its example disagree on the Jalali calendar. Check the first pack.");
    }
    if format.calendar == Calendar::Hijri {
        problems
            .warning(id, "Hijri calendars differ by up to two days, and the manual names none. Check the first pack.");
    }
}

fn translate(date: &LiveDate, tables: &mut Tables) -> Result<Vec<Thing>, Obstacle> {
    let format = &date.format;
    let mut things = Vec::new();
    for token in &format.tokens {
        let part = match token {
            Token::Text(text) => {
                things.extend(text.chars().map(Thing::Character));
                continue;
            }
            Token::Part(part) | Token::Coded(part, _) => *part,
        };
        let offset = if part.is_time() { time_offset(date) } else { date_offset(date)? };
        let letter = match format.table(token) {
            Some(codes) => table_letter(part, &codes, format, tables)?,
            None => LETTERS.iter().find(|entry| entry.0 == part).map(|entry| entry.1).ok_or_else(|| {
                Obstacle::Plain(format!("A Domino Ax has no live field for \"{}\".", part.about().title))
            })?,
        };
        things.push(Thing::Clock(ClockField { offset, letter, digits: format.digits, calendar: format.calendar }));
    }
    Ok(things)
}

fn table_letter(part: Part, codes: &[String], format: &DateFormat, tables: &mut Tables) -> Result<u8, Obstacle> {
    let Some((table, _, letter)) = Table::OF_NAMES.into_iter().find(|entry| entry.1 == part.plain()) else {
        return Err(Obstacle::Plain("A Domino Ax has code tables only for the month, weekday and hour.".to_owned()));
    };
    if table == Table::Months && format.calendar != Calendar::Gregorian {
        return Err(Obstacle::Plain("A Domino Ax has a code table only for Gregorian months.".to_owned()));
    }
    let (title, text) = (table.title(), codes.concat());
    if codes.iter().any(|code| code.chars().count() != table.width()) {
        let length = if table == Table::Hours { "one character" } else { "three characters" };
        return Err(Obstacle::Plain(format!("A Domino Ax's {title} have exactly {length} each.")));
    }
    if let Some(c) = text.chars().find(|c| !table.takes(*c)) {
        let why = format!("A Domino Ax's {title} cannot hold \"{c}\".");
        let accent =
            !c.is_ascii() && part.name_length().is_some() && format.lettering != Lettering::CapitalsWithoutAccents;
        return Err(if accent { Obstacle::Accents(why) } else { Obstacle::Plain(why) });
    }
    if *tables.entry(table).or_insert_with(|| text.clone()) != text {
        return Err(Obstacle::Plain(format!(
            "A Domino Ax holds one set of {title}, and an earlier field uses another."
        )));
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

fn date_offset(date: &LiveDate) -> Result<ClockOffset, Obstacle> {
    let (rule, offset) = (&date.reckoning.rule, date.reckoning.offset);
    let plain = |why: &str| Err(Obstacle::Plain(why.to_owned()));
    if rule.round != Round::None {
        return plain("A Domino Ax cannot round a live date.");
    }
    if !rule.avoid.is_empty() {
        return plain("A Domino Ax cannot steer a live date around days to avoid.");
    }
    clock_offset(offset, rule.day_change).map_err(|why| {
        let nearest = nearest(offset);
        // Years are Gregorian ones.
        let suits = nearest.months == 0 || date.format.calendar == Calendar::Gregorian;
        match clock_offset(nearest, rule.day_change) {
            Ok(_) if suits => Obstacle::Offset(why.to_owned(), nearest),
            _ => Obstacle::Plain(why.to_owned()),
        }
    })
}

fn clock_offset(offset: Offset, day_change: DayChange) -> Result<ClockOffset, &'static str> {
    let own = i64::from(offset.days) * 1440 + i64::from(offset.minutes);
    let minutes = own + i64::from(day_change.shift());
    let limits = [
        (offset.months % 12 != 0, "A Domino Ax cannot count in months."),
        (offset.months < 0 || minutes.max(own) < 0, "A Domino Ax's offsets only go forward, so it cannot count back."),
        (offset.months / 12 > MOST_YEARS, "A Domino Ax counts at most 99 years."),
        (
            offset.months != 0 && day_change.shift() != 0,
            "A Domino Ax would be a day out around 29 February with both years and a day change.",
        ),
        (minutes < 0, "A Domino Ax's offsets only go forward, so it cannot print yesterday's date after midnight."),
        (minutes / 1440 > MOST_DAYS, "A Domino Ax counts at most 366 days."),
    ];
    limits
        .into_iter()
        .find(|limit| limit.0)
        .map_or_else(|| Ok(split(offset.months / 12, minutes)), |limit| Err(limit.1))
}

/// In whole years and days, by the mean month and year.
fn nearest(offset: Offset) -> Offset {
    let hundredths_of_days = offset.months % 12 * 3044 + offset.days * 100;
    Offset {
        months: (offset.months / 12 + hundredths_of_days.div_euclid(36_525)) * 12,
        days: (hundredths_of_days.rem_euclid(36_525) + 50) / 100,
        minutes: offset.minutes,
    }
}
