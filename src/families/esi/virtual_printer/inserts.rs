//! Works out what each insert of 5.10 prints, and holds the settings that it prints from (5.4).

use std::collections::VecDeque;

use jiff::civil::{Date, DateTime};

use super::serializer::Serializer;
use crate::families::esi::profile::{DayLetters, EsiProfile, HourLetters, OwnLetters};
use crate::families::esi::protocol::frame::{
    LONGEST_HOUR_CODE, LONGEST_REMOTE_FIELD, Strings, from_bcd, latin, shifts, strings,
};
use crate::families::esi::protocol::insert::Insert;
use crate::label::date::MonthEnd;
use crate::label::date::reckon::{add_days, add_months};

/// The queue holds this many messages (3.1.5).
pub const LONGEST_QUEUE: usize = 100;
const MONTHS: [&str; 12] = ["JAN", "FEB", "MAR", "APR", "MAY", "JUN", "JUL", "AUG", "SEP", "OCT", "NOV", "DEC"];
const DAYS: [&str; 7] = ["SUN", "MON", "TUE", "WED", "THU", "FRI", "SAT"];

/// This is the offset of an expiry date (5.3.14). One of its two fields is zero.
#[derive(Clone, Copy, Default)]
pub struct Expiry {
    months: i32,
    days: i32,
}

impl Expiry {
    pub fn new(data: &[u8]) -> Option<Self> {
        let (unit, digits) = data.split_last()?;
        match (from_bcd(digits)?, unit) {
            (days @ ..=9125, b'D') => Some(Self { months: 0, days }),
            (weeks @ ..=1300, b'W') => Some(Self { months: 0, days: 7 * weeks }),
            (months @ ..=300, b'M') => Some(Self { months, days: 0 }),
            (years @ ..=25, b'Y') => Some(Self { months: 12 * years, days: 0 }),
            _ => None,
        }
    }

    pub fn amount(self) -> u16 {
        (self.months + self.days) as u16
    }
}

/// A pull date is today plus an offset, moved to a roll day (5.4.8 to 5.4.10).
#[derive(Clone, Copy)]
struct Pull {
    day: i32,
    mode: u8,
    offset: i32,
}

impl Pull {
    fn new(day: u8, days: std::ops::RangeInclusive<i32>, mode: u8, offset: i32) -> Option<Self> {
        let day = from_bcd(&[day]).filter(|day| days.contains(day))?;
        b"BFN".contains(&mode).then_some(Self { day, mode, offset })
    }

    /// Walks from `date` to a roll day.
    fn roll(self, date: Date, is_roll_day: impl Fn(Date) -> bool) -> Date {
        let ways: &[i32] = match self.mode {
            b'B' => &[-1],
            b'F' => &[1],
            _ => &[1, -1],
        };
        let mut days = (0..=31).flat_map(|far| ways.iter().map(move |way| add_days(date, far * way)));
        days.find(|day| is_roll_day(*day)).unwrap_or(date)
    }
}

/// These settings are read at each print, whichever message it is.
pub struct Inserts {
    pub serializers: [Serializer; 3],
    /// Sunday is 0.
    pub first_weekday: i32,
    month_end: MonthEnd,
    timer: u8,
    shifts: Vec<(i32, i32, char)>,
    pull_week: Pull,
    pull_month: Pull,
    hour_codes: Vec<String>,
    day_codes: Vec<String>,
    own: OwnLetters,
    ucn_length: usize,
    /// This record prints, while those in `records` wait.
    remote: Vec<String>,
    records: VecDeque<Vec<String>>,
}

fn hour_letters(own: HourLetters) -> String {
    ('A'..='Z').filter(|letter| own == HourLetters::AToX || !matches!(letter, 'I' | 'O')).take(24).collect()
}

/// Returns the letters from Sunday on.
fn day_letters(own: DayLetters) -> String {
    ('A'..='G').cycle().skip(if own == DayLetters::FromMonday { 6 } else { 0 }).take(7).collect()
}

fn one_code_each(letters: &str) -> Vec<String> {
    letters.chars().map(String::from).collect()
}

impl Inserts {
    pub fn new(profile: &EsiProfile) -> Self {
        Self {
            serializers: Default::default(),
            first_weekday: 0,
            month_end: profile.month_end,
            timer: 0,
            shifts: Vec::new(),
            pull_week: Pull { day: 0, mode: b'B', offset: 0 },
            pull_month: Pull { day: 1, mode: b'B', offset: 0 },
            hour_codes: one_code_each("ABCDEFGHIJKLMNOPQRSTUVWX"),
            day_codes: one_code_each("ABCDEFG"),
            own: profile.own_letters,
            ucn_length: 3,
            remote: vec!["Default Text".to_owned(); 10],
            records: VecDeque::new(),
        }
    }

    /// Returns the free space of 5.4.21. Assumption: it counts records, and there is room for as many as for messages.
    pub fn free_space(&self) -> u8 {
        (LONGEST_QUEUE - self.records.len()) as u8
    }

    /// While no record waits, the last one prints again (3.1.2.2).
    pub fn next_record(&mut self) {
        if let Some(record) = self.records.pop_front() {
            self.remote = record;
        }
    }

    /// Shows these values from now on. Assumption: a field that gets none is empty.
    pub fn show_values<'a>(&mut self, values: impl IntoIterator<Item = &'a str>) {
        self.clear_records();
        for (field, value) in self.remote.iter_mut().zip(values) {
            *field = value.chars().take(LONGEST_REMOTE_FIELD.into()).collect();
        }
    }

    pub fn clear_records(&mut self) {
        self.records.clear();
        self.remote.fill(String::new());
    }

    /// Takes a command of group 02. If its parameters are wrong, it changes nothing and returns `None`.
    pub fn set(&mut self, code: u8, data: &[u8]) -> Option<()> {
        let printable = |text: &[u8]| !text.iter().any(u8::is_ascii_control);
        match (code, data) {
            (0x01, _) => self.serializers[0] = Serializer::new(data)?,
            (0x04, _) => self.serializers[1] = Serializer::new(data)?,
            (0x09, _) => self.serializers[2] = Serializer::new(data)?,
            (0x02, [timer]) if matches!(timer & 15, 0..=3 | 5..=7) => self.timer = *timer,
            (0x03, [_, table @ ..]) if printable(table) => self.shifts = shifts(data)?,
            (0x07, [day, mode]) => self.pull_week = Pull::new(*day, 0..=6, *mode, self.pull_week.offset)?,
            (0x08, _) => self.pull_week.offset = from_bcd(data)?,
            (0x15, [day, mode, offset]) => self.pull_month = Pull::new(*day, 1..=31, *mode, from_bcd(&[*offset])?)?,
            (0x39, [0, 0, 0, length]) => self.ucn_length = usize::from(*length),
            (0x40, _) => {
                let Strings::Whole(fields) = strings(data, 10, 2, LONGEST_REMOTE_FIELD) else { return None };
                let text = |field: &[u8]| {
                    String::from_utf16_lossy(
                        &field.chunks(2).map(|c| u16::from_be_bytes([c[0], c[1]])).collect::<Vec<_>>(),
                    )
                };
                self.records.push_back(fields.into_iter().map(text).collect());
            }
            (0x41, _) => match strings(data, 24, 1, LONGEST_HOUR_CODE) {
                Strings::Whole(codes) if printable(&codes.concat()) => {
                    self.hour_codes = codes.into_iter().map(latin).collect()
                }
                _ => return None,
            },
            (0x43, _) if printable(data) => self.day_codes = one_code_each(&latin(data)),
            _ => return None,
        }
        Some(())
    }

    pub fn text(&self, insert: Insert, expiries: &[Expiry; 3], now: DateTime) -> String {
        match insert {
            Insert::Serializer(index) => self.serializers[index].text(),
            Insert::Date(source, format) => self.date_text(self.date(source, expiries, now.date()), format),
            Insert::Clock(code) => self.clock_text(code, now),
            Insert::Remote(index) => self.remote[index].clone(),
            // The manual tells a UCN's length, and nothing of its characters.
            Insert::Ucn => "?".repeat(self.ucn_length),
        }
    }

    fn date(&self, source: u8, expiries: &[Expiry; 3], today: Date) -> Date {
        let week = self.pull_week;
        let month = self.pull_month;
        match source {
            0 => today,
            4 => week.roll(add_days(today, 7 * week.offset), |day| weekday(day) == week.day),
            5 => month.roll(add_months(today, month.offset, self.month_end), |day| {
                i32::from(day.day()) == month.day.min(day.days_in_month().into())
            }),
            _ => {
                let Expiry { months, days } = expiries[usize::from(source) - 1];
                add_days(add_months(today, months, self.month_end), days)
            }
        }
    }

    fn date_text(&self, date: Date, format: u8) -> String {
        match format {
            0x01 => format!("{:02}", date.month()),
            0x02 => MONTHS[date.month() as usize - 1].to_owned(),
            0x03 => DAYS[weekday(date) as usize].to_owned(),
            0x04 => format!("{:02}", date.day()),
            0x05 => format!("{:03}", date.day_of_year()),
            0x06 => (date.year() % 10).to_string(),
            0x07 => format!("{:02}", date.year() % 100),
            0x08 => date.year().to_string(),
            0x09 => date.day().to_string(),
            0x0A => date.month().to_string(),
            _ => self.day_codes[weekday(date) as usize].clone(),
        }
    }

    fn clock_text(&self, code: u8, now: DateTime) -> String {
        let today = now.date();
        let hour = now.hour() as usize;
        let minute = i32::from(now.hour()) * 60 + i32::from(now.minute());
        let into_week = |date: Date| (weekday(date) - self.first_weekday).rem_euclid(7);
        let letter = |own: Option<String>, table: &[String], index: usize| {
            own.map_or_else(|| table[index].clone(), |letters| letters[index..=index].to_owned())
        };
        match code {
            0x04 => self.date_text(today, 0x03).replace("THU", "THR"),
            0x06 => format!("{:02}", (i32::from(today.day_of_year()) - 1 + into_week(today.first_of_year())) / 7 + 1),
            0x0A => format!("{hour:02}"),
            0x0B => format!("{:02}", now.minute()),
            0x0C => format!("{:03}", into_week(today) * 24 + hour as i32),
            0x0D => self.timer_text(minute),
            0x17 => {
                let latest = self.shifts.iter().min_by_key(|shift| (minute - shift.0 * 60 - shift.1).rem_euclid(1440));
                latest.map_or(' ', |shift| shift.2).to_string()
            }
            0x18 => letter(self.own.hours.map(hour_letters), &self.hour_codes, hour),
            0x27 => letter(self.own.days.map(day_letters), &self.day_codes, weekday(today) as usize),
            0x29 => format!("{:02}", today.iso_week_date().week()),
            0x2C => self.hour_codes[hour].clone(),
            _ => format!("{:02}", now.second()),
        }
    }

    /// Returns what the timer of 5.4.3 prints. Assumption: four digits are the time at which the period began, and a
    /// letter stands for a digit from A.
    fn timer_text(&self, minute: i32) -> String {
        const PERIOD_MINUTES: [i32; 4] = [1, 15, 30, 60];
        let step = PERIOD_MINUTES[usize::from(self.timer & 3)];
        let began = minute / step * step;
        let digits = if self.timer & 4 == 0 {
            format!("{:02}{:02}", began / 60, began % 60)
        } else {
            format!("{:02}", minute / step)
        };
        let character =
            |(place, digit): (usize, u8)| if self.timer & (0x10 << place) == 0 { digit } else { digit - b'0' + b'A' };
        digits.bytes().enumerate().map(character).map(char::from).collect()
    }
}

fn weekday(date: Date) -> i32 {
    date.weekday().to_sunday_zero_offset().into()
}
