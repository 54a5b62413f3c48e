//! The inserts of 5.10, with the settings of 5.3 and 5.4 that they print from.

use super::super::options::OwnLetters;
use super::super::virtual_printer::{Insert, LONGEST_HOUR_CODE, Strings, from_ascii, from_bcd, latin, shifts, strings};
use super::Held;
use crate::label::counter::Counter;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::part::{PARTS, Part};
use crate::label::date::{Amount, DateRule, Direction, Round, Step, Unit, Weekday};
use crate::label::question::{Allowed, Question};
use crate::label::shift::{Shift, Shifts};
use crate::label::units::TimeOfDay;
use crate::printer::import::{Atom, Imported, ahead, coded, digits};

/// The formats of 5.10.40, from 1.
const FORMATS: [Part; 10] = {
    use Part::*;
    [Month, MonthName, WeekdayName, Day, DayOfYear, Year1, Year2, Year4, DayUnpadded, MonthUnpadded]
};

/// For what follows `1B 84`.
pub fn atom(code: u8, data: &[u8], held: &Held, to: &mut Imported) -> Atom {
    let (what, atom) = match Insert::new(code, data) {
        Some(Insert::Serializer(index)) => ("a counter", counter(index, held, to, true)),
        Some(Insert::Date(_, 0x0B)) => {
            ("the weekday's code", held.get([0x02, 0x43]).map(|codes| weekday(&latin(codes))))
        }
        Some(Insert::Date(source, format)) => {
            let token = Token::Part(FORMATS[usize::from(format) - 1]);
            ("a rounded date or an expiry date", rule(source, held, to).map(|rule| Atom::date(rule, [token])))
        }
        Some(Insert::Clock(code)) => clock(code, held, to),
        Some(Insert::Remote(index)) => return to.fed(&format!("Remote data {}", index + 1), None),
        Some(Insert::Ucn) => return to.stand_in("the unique code number (UCN)"),
        None => return to.stand_in(&format!("the unknown insert 1B 84 {code:02X}")),
    };
    atom.unwrap_or_else(|| to.stand_in(&format!("{what}, whose setup is missing, damaged or beyond a label")))
}

fn now(token: Token) -> Atom {
    Atom::date(DateRule::default(), [token])
}

/// The printer's tables start on Sunday.
fn weekday(letters: &str) -> Atom {
    now(coded(Part::Weekday, letters.chars().cycle().skip(1).take(7).map(String::from).collect()))
}

fn since_sunday(days: i32) -> Option<Weekday> {
    Weekday::ALL.into_iter().find(|day| day.days_since(Weekday::Sunday) == days)
}

fn clock(code: u8, held: &Held, to: &mut Imported) -> (&'static str, Option<Atom>) {
    let own = OwnLetters::of(&held.profile);
    let mut weekly = |width: usize| {
        let first = held.get([0x01, 0x4B]).map_or_else(
            || {
                to.note("The capture does not set the first day of the week, so it is Sunday.");
                Some(Weekday::Sunday)
            },
            |day| since_sunday(i32::from(day[0]) - 1),
        )?;
        let about = PARTS.iter().find(|about| about.width == width && about.part.first_weekday() == Some(first));
        about.map(|about| Atom::now(about.part))
    };
    let hours = |codes: Vec<String>| now(coded(Part::Hour, codes));
    match code {
        0x04 => {
            ("", Some(now(coded(Part::Weekday, "MON TUE WED THR FRI SAT SUN".split(' ').map(String::from).collect()))))
        }
        0x06 => ("the week", weekly(2)),
        0x0C => ("the hour of the week", weekly(3)),
        0x0A => ("", Some(Atom::now(Part::Hour))),
        0x0B => ("", Some(Atom::now(Part::Minute))),
        0x0D => ("the timer", held.get([0x02, 0x02]).and_then(|step| timer(step[0]))),
        0x17 => ("the shift code", held.get([0x02, 0x03]).and_then(shift_table).map(|shifts| to.shifts(shifts))),
        0x18 => ("the printer's own hour letter", own.hours.map(|all| hours(all.chars().map(String::from).collect()))),
        0x27 => ("the printer's own weekday letter", own.days.map(weekday)),
        0x29 => ("", Some(Atom::now(Part::IsoWeek))),
        0x2C => match held.get([0x02, 0x41]).map(|data| strings(data, 24, 1, LONGEST_HOUR_CODE)) {
            Some(Strings::Whole(codes)) => ("", Some(hours(codes.into_iter().map(latin).collect()))),
            _ => ("the hour's code", None),
        },
        _ => ("", Some(Atom::now(Part::Second))),
    }
}

/// 5.4.3.
fn timer(step: u8) -> Option<Atom> {
    match step {
        0x00 => Some(Atom::Date(DateRule::default(), DateFormat::parse("hhmm").ok()?)),
        0x05 => Some(Atom::now(Part::QuarterHourFromZero)),
        0x06 => Some(Atom::now(Part::HalfHourFromZero)),
        0x07 => Some(Atom::now(Part::Hour)),
        _ => None,
    }
}

fn shift_table(data: &[u8]) -> Option<Shifts> {
    let shift = |(hour, minute, code): (_, _, char)| Shift { code: code.into(), from: TimeOfDay::new(hour, minute) };
    Some(Shifts(shifts(data)?.into_iter().map(shift).collect()))
}

/// Source 4 is the pull week (5.4.8 and 5.4.9), and 5 the pull month (5.4.10).
fn rule(source: u8, held: &Held, to: &mut Imported) -> Option<DateRule> {
    let way = |mode: u8| match mode {
        b'B' => Some(Some(Direction::Earlier)),
        b'F' => Some(Some(Direction::Later)),
        b'N' => Some(None),
        _ => None,
    };
    let (round, offset) = match source {
        0 => return Some(DateRule::default()),
        4 => {
            let &[day, mode] = held.get([0x02, 0x07])? else { return None };
            let day = since_sunday(from_bcd(&[day])?)?;
            let round = way(mode)?.map_or(Round::ToNearestWeekday(day), |way| Round::ToWeekday(day, way));
            (round, (from_bcd(held.get([0x02, 0x08])?)?, Unit::Weeks))
        }
        5 => {
            let &[day, mode, months] = held.get([0x02, 0x15])? else { return None };
            let day = from_bcd(&[day])? as i8;
            let round = way(mode)?.map_or(Round::ToNearestDayOfMonth(day), |way| Round::ToDayOfMonth(day, way));
            (round, (from_bcd(&[months])?, Unit::Months))
        }
        _ => {
            let Some(data) = held.get([0x01, 0x4B + source]) else { return Some(asked_offset(source, to)) };
            let (letter, amount) = data.split_last()?;
            let unit = b"DWMY".iter().position(|known| known == letter)?;
            (Round::None, (from_bcd(amount)?, [Unit::Days, Unit::Weeks, Unit::Months, Unit::Years][unit]))
        }
    };
    Some(DateRule { round, ..ahead([offset]) })
}

/// A guess would be a wrong date on a pack.
fn asked_offset(number: u8, to: &mut Imported) -> DateRule {
    let name = format!("Days to expiry {number}");
    to.gap(format!("The capture does not set the offset of expiry date {number}, so the label asks for it."));
    to.label.questions.insert(name.clone(), Question { allowed: Allowed::Digits, ..Question::default() });
    DateRule { offset: vec![Step(Amount::Answer(name), Unit::Days)], ..DateRule::default() }
}

/// 5.4.2. The serializer that carries it is added too, if `with_carrier`.
fn counter(index: usize, held: &Held, to: &mut Imported, with_carrier: bool) -> Option<Atom> {
    let name = |index: usize| format!("Counter {}", index + 1);
    let data = held.get([0x02, [0x01, 0x04, 0x09][index]])?;
    let number = |at: std::ops::Range<usize>| from_ascii(&data[at]).map(|number| number as u64);
    let (repeats, last, first) = (number(3..8)? as u32, number(8..16)?, number(16..24)?);
    let carrier = match data[24] & 6 {
        0 => None,
        // It moves on a signal from outside.
        6 => return None,
        link => Some([[1, 2], [0, 2], [0, 1]][index][usize::from(link / 4)]),
    };
    if let Some(carrier) = carrier.filter(|_| with_carrier) {
        counter(carrier, held, to, false)?;
    }
    if data[1] == 0 {
        to.gap(format!("{} takes only as many places as it has digits. Here spaces keep its width.", name(index)));
    }
    for (bit, what) in [(0x04, "restarts on a signal from outside"), (0x08, "is set to \"No Code No Run\"")] {
        if data[0] & bit != 0 {
            to.gap(format!("{} {what}, which a label cannot state. A download switches that off.", name(index)));
        }
    }
    let counter = Counter {
        first,
        last,
        step: data[2].into(),
        width: if data[1] == 0 { digits(first.max(last)) } else { data[1] },
        leading_zeros: data[24] & 1 == 0 && data[1] != 0,
        repeats,
        wraps: data[0] & 1 != 0,
        carried_by: carrier.map(name),
        ..Counter::default()
    };
    (first == last || counter.counts_down() == (data[0] & 0x40 == 0)).then(|| to.counter(&name(index), counter, None))
}
