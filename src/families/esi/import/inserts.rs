//! Imports the inserts of 5.10, with the settings of 5.3 and 5.4 that they print from.

use super::state::CaptureState;
use crate::families::esi::compile::timer::Timer;
use crate::families::esi::protocol::frame::{LONGEST_HOUR_CODE, Strings, from_ascii, from_bcd, latin, shifts, strings};
use crate::families::esi::protocol::insert::Insert;
use crate::label::counter::{Counter, Input};
use crate::label::date::format::Token;
use crate::label::date::part::{PARTS, Part};
use crate::label::date::{Amount, DateRule, Direction, Round, Step, Unit, Weekday};
use crate::label::prompt::{Allowed, Prompt};
use crate::label::shift::{Shift, Shifts};
use crate::label::units::TimeOfDay;
use crate::message::{Text, messages, text};
use crate::printer::import::{Atom, Imported, ahead, coded, digits};

messages! {
    /// These phrases name an insert that was not imported.
    enum EsiSkippedInsert {
        Unknown { code: String } = "the unknown insert 1B 84 {$code}",
        NoSetup { insert: Text } = "{$insert}, whose setup is missing, damaged or beyond a label",
    }

    enum EsiInsertGap {
        OffsetNotSet { number: u8 } =
            "The capture does not set the offset of expiry date {$number}, so the label asks for it.",
    }

    enum EsiInsertNote {
        WeekStartsOnSunday = "The capture does not set the first day of the week, so it is Sunday.",
    }
}

/// Returns the part that a format of 5.10.40 prints. The formats run from 1 to 10.
fn date_part(format: u8) -> Part {
    match format {
        1 => Part::Month,
        2 => Part::MonthName,
        3 => Part::WeekdayName,
        4 => Part::Day,
        5 => Part::DayOfYear,
        6 => Part::Year1,
        7 => Part::Year2,
        8 => Part::Year4,
        9 => Part::DayUnpadded,
        _ => Part::MonthUnpadded,
    }
}

/// Imports the insert whose code and data follow `1B 84`.
pub fn atom(code: u8, data: &[u8], state: &CaptureState, to: &mut Imported) -> Atom {
    let (title, atom) = match Insert::new(code, data) {
        Some(Insert::Serializer(index)) => (text!("a counter"), counter(index, state, to, true)),
        Some(Insert::Date(_, 0x0B)) => {
            (text!("the weekday's code"), state.get([0x02, 0x43]).map(|codes| weekday(&latin(codes))))
        }
        Some(Insert::Date(source, format)) => {
            let token = Token::Part(date_part(format));
            (text!("a rounded date or an expiry date"), rule(source, state, to).map(|rule| Atom::date(rule, [token])))
        }
        Some(Insert::Clock(code)) => clock(code, state, to),
        Some(Insert::Remote(index)) => return to.fed(&format!("Remote data {}", index + 1), None),
        Some(Insert::Ucn) => return to.stand_in(text!("the unique code number (UCN)")),
        None => return to.stand_in(EsiSkippedInsert::Unknown { code: format!("{code:02X}") }),
    };
    atom.unwrap_or_else(|| to.stand_in(EsiSkippedInsert::NoSetup { insert: title }))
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

/// Returns the week, which has two digits, or the hour of the week, which has three.
fn weekly(width: usize, state: &CaptureState, to: &mut Imported) -> Option<Atom> {
    let first = match state.get([0x01, 0x4B]) {
        Some(day) => since_sunday(i32::from(day[0]) - 1)?,
        None => {
            to.note(EsiInsertNote::WeekStartsOnSunday);
            Weekday::Sunday
        }
    };
    let about = PARTS.iter().find(|about| about.width == width && about.part.first_weekday() == Some(first))?;
    Some(Atom::now(about.part))
}

/// Returns the insert's title and its atom. An insert that needs no setup always has an atom, and so needs no title.
fn clock(code: u8, state: &CaptureState, to: &mut Imported) -> (Text, Option<Atom>) {
    let own = state.profile.own_letters;
    let hours = |codes: Vec<String>| now(coded(Part::Hour, codes));
    match code {
        0x04 => (
            Text::NONE,
            Some(now(coded(Part::Weekday, "MON TUE WED THR FRI SAT SUN".split(' ').map(String::from).collect()))),
        ),
        0x06 => (text!("the week"), weekly(2, state, to)),
        0x0C => (text!("the hour of the week"), weekly(3, state, to)),
        0x0A => (Text::NONE, Some(Atom::now(Part::Hour))),
        0x0B => (Text::NONE, Some(Atom::now(Part::Minute))),
        0x0D => (text!("the timer"), state.get([0x02, 0x02]).and_then(|step| timer(step[0]))),
        0x17 => {
            (text!("the shift code"), state.get([0x02, 0x03]).and_then(shift_table).map(|shifts| to.shifts(shifts)))
        }
        0x18 => (
            text!("the printer's own hour letter"),
            own.hours.map(|own| hours(own.letters().chars().map(String::from).collect())),
        ),
        0x27 => (text!("the printer's own weekday letter"), own.days.map(|own| weekday(own.letters()))),
        0x29 => (Text::NONE, Some(Atom::now(Part::IsoWeek))),
        0x2C => match state.get([0x02, 0x41]).map(|data| strings(data, 24, 1, LONGEST_HOUR_CODE)) {
            Some(Strings::Whole(codes)) => (Text::NONE, Some(hours(codes.into_iter().map(latin).collect()))),
            _ => (text!("the hour's code"), None),
        },
        _ => (Text::NONE, Some(Atom::now(Part::Second))),
    }
}

fn timer(form: u8) -> Option<Atom> {
    Some(Atom::date(DateRule::default(), Timer(form).tokens()?))
}

fn shift_table(data: &[u8]) -> Option<Shifts> {
    let shift = |(hour, minute, code): (_, _, char)| Shift { code: code.into(), from: TimeOfDay::new(hour, minute) };
    Some(Shifts(shifts(data)?.into_iter().map(shift).collect()))
}

/// Source 4 is the pull week (5.4.8 and 5.4.9), and 5 the pull month (5.4.10).
fn rule(source: u8, state: &CaptureState, to: &mut Imported) -> Option<DateRule> {
    let way = |mode: u8| match mode {
        b'B' => Some(Some(Direction::Earlier)),
        b'F' => Some(Some(Direction::Later)),
        b'N' => Some(None),
        _ => None,
    };
    let (round, offset) = match source {
        0 => return Some(DateRule::default()),
        4 => {
            let &[day, mode] = state.get([0x02, 0x07])? else { return None };
            let day = since_sunday(from_bcd(&[day])?)?;
            let round = way(mode)?.map_or(Round::ToNearestWeekday(day), |way| Round::ToWeekday(day, way));
            (round, (from_bcd(state.get([0x02, 0x08])?)?, Unit::Weeks))
        }
        5 => {
            let &[day, mode, months] = state.get([0x02, 0x15])? else { return None };
            let day = from_bcd(&[day])? as i8;
            let round = way(mode)?.map_or(Round::ToNearestDayOfMonth(day), |way| Round::ToDayOfMonth(day, way));
            (round, (from_bcd(&[months])?, Unit::Months))
        }
        _ => {
            let Some(data) = state.get([0x01, 0x4B + source]) else { return Some(prompted_offset(source, to)) };
            let (letter, amount) = data.split_last()?;
            let unit = match letter {
                b'D' => Unit::Days,
                b'W' => Unit::Weeks,
                b'M' => Unit::Months,
                b'Y' => Unit::Years,
                _ => return None,
            };
            (Round::None, (from_bcd(amount)?, unit))
        }
    };
    Some(DateRule { round, ..ahead([offset]) })
}

/// Makes the label prompt for the offset, because a guess would put a wrong date on a pack.
fn prompted_offset(number: u8, to: &mut Imported) -> DateRule {
    let name = format!("Days to expiry {number}");
    to.gap(EsiInsertGap::OffsetNotSet { number });
    to.label.prompts.insert(name.clone(), Prompt { allowed: Allowed::Digits, ..Prompt::default() });
    DateRule { offset: vec![Step(Amount::Answer(name), Unit::Days)], ..DateRule::default() }
}

/// Imports a serializer (5.4.2). If `with_carrier` is set, the serializer that carries it is added too.
fn counter(index: usize, state: &CaptureState, to: &mut Imported, with_carrier: bool) -> Option<Atom> {
    /// The second byte of the command that sets up each counter.
    const COMMANDS: [u8; 3] = [0x01, 0x04, 0x09];
    /// The two other counters that can carry each.
    const CARRIERS: [[usize; 2]; 3] = [[1, 2], [0, 2], [0, 1]];
    let name = |index: usize| format!("Counter {}", index + 1);
    let data = state.get([0x02, COMMANDS[index]])?;
    let number = |at: std::ops::Range<usize>| from_ascii(&data[at]).map(|number| number as u64);
    let repeats = number(3..8)? as u32;
    let last = number(8..16)?;
    let first = number(16..24)?;
    let carrier = match data[24] & 6 {
        0 | 6 => None,
        link => Some(CARRIERS[index][usize::from(link / 4)]),
    };
    if with_carrier && let Some(carrier) = carrier {
        counter(carrier, state, to, false)?;
    }
    let input = |bit: u8| if data[24] & bit == 0 { Input::A } else { Input::B };
    let counter = Counter {
        first,
        last,
        step: data[2].into(),
        width: if data[1] == 0 { digits(first.max(last)) } else { data[1] },
        leading_zeros: data[24] & 1 == 0 && data[1] != 0,
        repeats,
        wraps: data[0] & 1 != 0,
        carried_by: carrier.map(name),
        variable_length: data[1] == 0,
        steps_on: (data[24] & 6 == 6).then(|| input(0x08)),
        restarts_on: (data[0] & 0x04 != 0).then(|| input(0x10)),
        no_code_no_run: data[0] & 0x08 != 0,
        ..Counter::default()
    };
    (first == last || counter.counts_down() == (data[0] & 0x40 == 0)).then(|| to.counter(&name(index), counter, None))
}
