//! Which live dates a Videojet can print, and with which inserts (5.10).

use jiff::civil::{DateTime, date};

use super::compile::Item;
use super::options::OwnLetters;
use super::setup::{Setting, Setup};
use super::wire::{ONCE, TWICE, bcd, order};
use crate::label::date::calendar::{Calendar, Digits};
use crate::label::date::format::Token;
use crate::label::date::part::Part;
use crate::label::date::reckon::add_minutes;
use crate::label::date::{Direction, Round, Unit, Weekday};
use crate::label::field::{Content, FieldId};
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::LiveDate;
use crate::label::units::MINUTES_A_DAY;
use crate::label::words::count;
use crate::printer::checks::refuse_live;

/// A part's format in 5.10.40, and its insert for the pull week and for the pull month.
const DATE_PARTS: [(Part, u8, u8, u8); 8] = [
    (Part::Month, 0x01, 0x23, 0x3A),
    (Part::MonthName, 0x02, 0x33, 0x3D),
    (Part::WeekdayName, 0x03, 0x34, 0x3E),
    (Part::Day, 0x04, 0x24, 0x3B),
    (Part::DayOfYear, 0x05, 0x35, 0x3F),
    (Part::Year1, 0x06, 0x37, 0x41),
    (Part::Year2, 0x07, 0x25, 0x3C),
    (Part::Year4, 0x08, 0x36, 0x40),
];
const MONTHS: &str = "JAN FEB MAR APR MAY JUN JUL AUG SEP OCT NOV DEC";
/// As 5.10.48 spells them, and as 5.10.5 does.
const DAYS: &str = "MON TUE WED THU FRI SAT SUN";
const DAYS_WITH_THR: &str = "MON TUE WED THR FRI SAT SUN";
/// Assumption: 5.4.22 sets no limit.
const LONGEST_HOUR_CODE: usize = 8;
/// Chapter 8, item 26 has the letters and the table of hours use one feature.
const OWN_LETTERS: &str = "whether its own letters outlast a table that another label loaded. Check the first pack.";
const A_SUNDAY: DateTime = date(2023, 1, 1).at(0, 0, 0, 0);

/// Where the printer takes a date from.
#[derive(Clone, Copy, PartialEq)]
enum Origin {
    Today,
    Expiry(u8),
    PullWeek,
    PullMonth,
}

/// Empty where the date is refused, and then `setup` is as it was.
pub fn items(id: FieldId, date: &LiveDate, own: OwnLetters, setup: &mut Setup, problems: &mut Problems) -> Vec<Item> {
    let mut translator = Translator { date, own, setup: setup.clone(), doubts: Vec::new() };
    let mut items = Vec::new();
    for token in &date.format.tokens {
        match token {
            Token::Text(text) => items.extend(text.chars().map(Item::Character)),
            Token::Part(part) | Token::Coded(part, _) => match translator.insert(token, *part) {
                Ok(insert) => items.push(Item::Insert(insert)),
                Err(why) => {
                    let problem = refuse_live(id, date, &why, problems);
                    if *token == Token::Part(Part::QuarterHour) {
                        problem.offer(count_quarters_from_zero(id));
                    }
                    return Vec::new();
                }
            },
        }
    }
    for what in translator.doubts {
        problems.warning(id, doubt(what));
    }
    *setup = translator.setup;
    items
}

/// 5.7.1 mirrors each of the printer's fields in its place, so a mirrored date is sent last part first.
///
/// Assumption: each insert is such a field, and so is the text between two.
pub fn mirrored(id: FieldId, date: &LiveDate, problems: &mut Problems) -> LiveDate {
    let fields: Vec<&[Token]> = date.format.tokens.chunk_by(|a, b| a.part().or(b.part()).is_none()).collect();
    if fields.len() > 1 {
        problems.warning(id, doubt("clearly how the parts of a mirrored date are ordered. Check the first pack."));
    }
    let mut mirrored = date.clone();
    mirrored.format.tokens = fields.into_iter().rev().flatten().cloned().collect();
    mirrored
}

fn doubt(what: &str) -> String {
    format!("Videojet's manual does not say {what}")
}

fn count_quarters_from_zero(id: FieldId) -> Fix {
    Fix::of_field("Count the quarter hours from 00", id, |field| {
        let Content::Date { format, .. } = &mut field.content else { return };
        let quarters = format.tokens.iter_mut().filter(|token| **token == Token::Part(Part::QuarterHour));
        quarters.for_each(|token| *token = Token::Part(Part::QuarterHourFromZero));
    })
}

struct Translator<'a> {
    date: &'a LiveDate,
    own: OwnLetters,
    setup: Setup,
    /// Each ends the sentence "The manual does not say".
    doubts: Vec<&'static str>,
}

impl Translator<'_> {
    /// The bytes that follow `1B 84`, or why there are none.
    fn insert(&mut self, token: &Token, part: Part) -> Result<Vec<u8>, String> {
        let format = &self.date.format;
        let table = format.table(token);
        if table.is_none() && format.digits != Digits::Latin {
            return Err("A Videojet's clock prints only the digits 0 to 9.".to_owned());
        }
        if part.is_time() {
            return self.time(token, part, table.is_some()).map(|insert| vec![insert]);
        }
        if format.calendar != Calendar::Gregorian {
            return Err("A Videojet's clock knows only the Gregorian calendar.".to_owned());
        }
        let rule = &self.date.reckoning.rule;
        if rule.day_change.shift() != 0 {
            return Err("A Videojet's date always changes at midnight.".to_owned());
        }
        if !rule.avoid.is_empty() {
            return Err("A Videojet cannot steer a live date around days to avoid.".to_owned());
        }
        if self.date.reckoning.offset.minutes % MINUTES_A_DAY != 0 {
            return Err("A Videojet's date offsets are whole days, weeks, months or years.".to_owned());
        }
        let part = match (part.plain(), table.map(|codes| codes.join(" ")).as_deref()) {
            (Part::Month, Some(MONTHS)) => Part::MonthName,
            (Part::Month, Some(_)) => return Err("A Videojet's month names are always JAN to DEC.".to_owned()),
            (Part::Weekday, Some(DAYS)) => Part::WeekdayName,
            (Part::Weekday, Some(DAYS_WITH_THR)) if self.origin()? == Origin::Today => return Ok(vec![0x04]),
            (Part::Weekday, _) => return self.day_code(token),
            (_, Some(_)) => return Err("A Videojet has code tables only for the hour and the weekday.".to_owned()),
            (_, None) => part,
        };
        let Some((_, format, week, month)) = DATE_PARTS.into_iter().find(|entry| entry.0 == part) else {
            return self.of_today(part);
        };
        let source = match self.origin()? {
            Origin::PullWeek => return Ok(vec![week]),
            Origin::PullMonth => return Ok(vec![month]),
            Origin::Today => 0,
            Origin::Expiry(number) => number,
        };
        // Assumption: the "Alpha Day" of 5.10.40 is spelled like that of 5.10.48.
        if part == Part::WeekdayName {
            self.doubts.push("whether Thursday prints as THU or THR here. Check a pack that shows a Thursday.");
        }
        Ok(vec![0x2B, source, format])
    }

    /// The parts that take no offset.
    fn of_today(&mut self, part: Part) -> Result<Vec<u8>, String> {
        let insert = match part {
            Part::DayUnpadded => vec![0x2B, 0x00, 0x09],
            Part::MonthUnpadded => vec![0x2B, 0x00, 0x0A],
            Part::IsoWeek => vec![0x29],
            Part::HourOfWeekFromMonday | Part::HourOfWeekFromSunday => vec![0x0C],
            _ if part.first_weekday().is_some() => vec![0x06],
            _ => return Err(no_insert(part)),
        };
        if self.origin()? != Origin::Today {
            return Err(format!("A Videojet prints \"{}\" only for today, with no offset.", part.about().title));
        }
        // Assumption: week 1 holds 1 January, hours count from 000, and both start on the rollover day of 5.3.13.
        if let Some(first) = part.first_weekday() {
            let day = first.days_since(Weekday::Sunday) as u8 + 1;
            let start = order(format!("start the week on {}", first.name()), &[0x01, 0x4B, day], ONCE);
            self.setup.need(Setting::FirstWeekday, vec![start])?;
            self.doubts.push("from which number weeks and their hours count. Check the first pack.");
        }
        Ok(insert)
    }

    fn time(&mut self, token: &Token, part: Part, coded: bool) -> Result<u8, String> {
        let minutes = self.date.reckoning.offset.minutes;
        let by_the_hour = matches!(part, Part::Hour | Part::Hour12 | Part::AmPm);
        let step = match part {
            Part::Hour if !coded && minutes % MINUTES_A_DAY == 0 => return Ok(0x0A),
            _ if by_the_hour && minutes % 60 == 0 => return self.hour_code(token),
            _ if coded && !by_the_hour => {
                return Err("A Videojet has code tables only for the hour and the weekday.".to_owned());
            }
            Part::Second => return Ok(0x42),
            Part::Minute if minutes % 60 == 0 => return Ok(0x0B),
            _ if minutes % MINUTES_A_DAY != 0 => return Err("A Videojet cannot add this offset to a time.".to_owned()),
            Part::QuarterHourFromZero => 0x05,
            Part::HalfHourFromZero => 0x06,
            _ => return Err(no_insert(part)),
        };
        // 5.4.3. Assumption: a timer of two digits counts its periods since midnight, from 00.
        self.setup.need(Setting::Timer, vec![order("set the timer's step", &[0x02, 0x02, step], TWICE)])?;
        self.doubts.push("whether its timer counts from 00 or from 01. Check the first pack.");
        Ok(0x0D)
    }

    /// What `token` prints at so many moments, `minutes` apart, from a Sunday's midnight. So a table holds its offset.
    fn codes(&self, token: &Token, moments: i32, minutes: i32) -> Result<Vec<String>, String> {
        let printed = |index| self.date.reckoning.at(add_minutes(A_SUNDAY, index * minutes)).printed;
        (0..moments).map(|index| self.date.format.write_token(token, printed(index))).collect()
    }

    /// 5.4.22. The printer's own letters count as its table, since one message cannot have both (5.10.24).
    fn hour_code(&mut self, token: &Token) -> Result<u8, String> {
        let codes = self.codes(token, 24, 60)?;
        if self.own.hours == Some(&codes.concat()) {
            self.doubts.push(OWN_LETTERS);
            return self.setup.need(Setting::HourCodes, Vec::new()).map(|()| 0x18);
        }
        if codes.iter().any(|code| !code.is_ascii() || code.len() > LONGEST_HOUR_CODE) {
            return Err(format!(
                "A Videojet's hour codes have at most {LONGEST_HOUR_CODE} characters, with no accent."
            ));
        }
        let mut body = vec![0x02, 0x41];
        for code in &codes {
            body.push(code.len() as u8);
            body.extend(code.bytes());
        }
        let load = order(format!("load the hour codes {}, from midnight", codes.join(" ")), &body, ONCE);
        self.setup.need(Setting::HourCodes, vec![load]).map(|()| 0x2C)
    }

    /// 5.4.23. Assumption: its table starts on Sunday.
    fn day_code(&mut self, token: &Token) -> Result<Vec<u8>, String> {
        let codes = self.codes(token, 7, MINUTES_A_DAY)?;
        if codes.iter().any(|code| code.len() != 1) {
            return Err("A Videojet prints a weekday as MON to SUN, or as one character with no accent.".to_owned());
        }
        let reckoning = &self.date.reckoning;
        if reckoning.offset.months != 0 || reckoning.rule.round.day_of_month().is_some() {
            return Err("A Videojet has no weekday code for a date that is counted in months.".to_owned());
        }
        let letters = codes.concat();
        if self.own.days == Some(&letters) {
            self.doubts.push(OWN_LETTERS);
            return Ok(vec![0x27]);
        }
        self.doubts.push("clearly with which day its table of weekday codes starts. Check the first pack.");
        let meaning = format!("load the weekday codes {}, from Sunday", codes.join(" "));
        let load = order(meaning, &[&[0x02, 0x43], letters.as_bytes()].concat(), ONCE);
        self.setup.need(Setting::DayCodes, vec![load]).map(|()| vec![0x2B, 0x00, 0x0B])
    }

    fn origin(&mut self) -> Result<Origin, String> {
        let (rule, offset) = (&self.date.reckoning.rule, self.date.reckoning.offset);
        let (months, days) = (offset.months, offset.days + offset.minutes / MINUTES_A_DAY);
        if months < 0 || days < 0 {
            return Err("A Videojet's offsets only go forward, so it cannot count back.".to_owned());
        }
        let mode = match rule.round {
            Round::None => return self.expiry(months, days),
            Round::ToFirstOfMonth
            | Round::ToWeekday(_, Direction::Earlier)
            | Round::ToDayOfMonth(_, Direction::Earlier) => b'B',
            Round::ToLastOfMonth | Round::ToWeekday(_, Direction::Later) | Round::ToDayOfMonth(_, Direction::Later) => {
                b'F'
            }
            Round::ToNearestWeekday(_) | Round::ToNearestDayOfMonth(_) => b'N',
        };
        // Assumption: a pull date is today plus its offset, moved to the roll day just as a label rounds.
        self.doubts.push("exactly on which day a rounded date moves on. Check a pack on that day and the next.");
        if let Round::ToWeekday(weekday, _) | Round::ToNearestWeekday(weekday) = rule.round {
            if months != 0 || days % 7 != 0 || days / 7 > 99 {
                return Err("A Videojet rounds to a weekday only after an offset of 0 to 99 whole weeks.".to_owned());
            }
            let day = bcd(weekday.days_since(Weekday::Sunday));
            // The quick reference gives the offset one acknowledgement, and 5.4.9 two.
            let orders = vec![
                order(format!("roll the pull week on {}", weekday.name()), &[0x02, 0x07, day, mode], ONCE),
                order(format!("add {} to the pull week", count(days / 7, "week")), &[0x02, 0x08, bcd(days / 7)], ONCE),
            ];
            return self.setup.need(Setting::PullWeek, orders).map(|()| Origin::PullWeek);
        }
        if days != 0 || months > 99 {
            return Err("A Videojet rounds to a day of the month only after an offset of 0 to 99 months.".to_owned());
        }
        let day = rule.round.day_of_month().unwrap_or(1);
        let meaning = format!("roll the pull month on day {day}, and add {}", count(months, "month"));
        let roll = order(meaning, &[0x02, 0x15, bcd(day.into()), mode, bcd(months)], ONCE);
        self.setup.need(Setting::PullMonth, vec![roll]).map(|()| Origin::PullMonth)
    }

    /// 5.3.14: in the unit that the user chose, as far as it is whole.
    fn expiry(&mut self, months: i32, days: i32) -> Result<Origin, String> {
        let stated = |unit: Unit| self.date.reckoning.rule.offset.iter().any(|step| step.1 == unit);
        let offset = match (months, days) {
            (0, 0) => return Ok(Origin::Today),
            (1.., 1..) => return Err("A Videojet's offset is in days or in months, never in both.".to_owned()),
            (301.., _) | (_, 9126..) => return Err("A Videojet counts at most 25 years, or 9,125 days.".to_owned()),
            (0, ..=9100) if days % 7 == 0 && stated(Unit::Weeks) => (days / 7, Unit::Weeks),
            (0, _) => (days, Unit::Days),
            _ if months % 12 == 0 && stated(Unit::Years) => (months / 12, Unit::Years),
            _ => (months, Unit::Months),
        };
        self.setup.expiry(offset).map(Origin::Expiry)
    }
}

fn no_insert(part: Part) -> String {
    format!("A Videojet has no live field for \"{}\".", part.about().title)
}
