//! The parts that a printed date or time is made of.

use std::ops::RangeInclusive;

use jiff::civil::DateTime;

use super::calendar::Calendar;
use super::names::Length;
use super::rule::Weekday;
use crate::message::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Part {
    Day,
    DayUnpadded,
    Month,
    MonthUnpadded,
    MonthName,
    MonthFullName,
    Year4,
    Year2,
    Year1,
    DayOfYear,
    /// 29 February is 366, so every other date has the same number in every year.
    DayOfYearLeapLast,
    IsoWeek,
    IsoWeekYear2,
    /// Monday is 1.
    Weekday,
    WeekdayName,
    WeekdayFullName,
    Hour,
    Minute,
    Second,
    /// It runs from 01 to 96.
    QuarterHour,
    /// It runs from 00 to 95.
    QuarterHourFromZero,
    /// It runs from 01 to 12.
    Hour12,
    AmPm,
    /// It runs from 00 to 47.
    HalfHourFromZero,
    /// It runs from 000 to 167.
    HourOfWeekFromMonday,
    HourOfWeekFromSunday,
    /// Week 1 holds 1 January, and the number moves on each Monday. So the first and last weeks can be short.
    WeekFromMonday,
    WeekFromTuesday,
    WeekFromWednesday,
    WeekFromThursday,
    WeekFromFriday,
    WeekFromSaturday,
    WeekFromSunday,
}

/// What the rest of the program needs to know of a part.
pub struct About {
    pub part: Part,
    pub title: Text,
    /// Its letters in the notation of a row, where it has any.
    pub letters: Option<&'static str>,
    /// Zeros fill it to this width.
    pub width: usize,
    pub values: RangeInclusive<i32>,
}

const fn about(part: Part, title: Text, letters: &'static str, width: usize, values: RangeInclusive<i32>) -> About {
    About { part, title, letters: if letters.is_empty() { None } else { Some(letters) }, width, values }
}

/// The entries are in the order of [`Part`], because every printed date looks its parts up here.
pub static PARTS: &[About] = &[
    about(Part::Day, text!("Day"), "DD", 2, 1..=31),
    about(Part::DayUnpadded, text!("Day, no leading zero"), "", 1, 1..=31),
    about(Part::Month, text!("Month"), "MM", 2, 1..=12),
    about(Part::MonthUnpadded, text!("Month, no leading zero"), "", 1, 1..=12),
    about(Part::MonthName, text!("Month's name"), "MMM", 3, 1..=12),
    about(Part::MonthFullName, text!("Month's full name"), "", 3, 1..=12),
    about(Part::Year4, text!("Year, 4 digits"), "YYYY", 4, 1..=9999),
    about(Part::Year2, text!("Year, 2 digits"), "YY", 2, 0..=99),
    about(Part::Year1, text!("Year's last digit"), "Y", 1, 0..=9),
    about(Part::DayOfYear, text!("Day of the year"), "JJJ", 3, 1..=366),
    about(Part::DayOfYearLeapLast, text!("Day of the year, 29 Feb as 366"), "", 3, 1..=366),
    about(Part::IsoWeek, text!("ISO week"), "WW", 2, 1..=53),
    about(Part::IsoWeekYear2, text!("ISO week's year"), "GG", 2, 0..=99),
    about(Part::Weekday, text!("Weekday, Monday is 1"), "E", 1, 1..=7),
    about(Part::WeekdayName, text!("Weekday's name"), "EEE", 3, 1..=7),
    about(Part::WeekdayFullName, text!("Weekday's full name"), "", 3, 1..=7),
    about(Part::Hour, text!("Hour"), "hh", 2, 0..=23),
    about(Part::Minute, text!("Minute"), "mm", 2, 0..=59),
    about(Part::Second, text!("Second"), "ss", 2, 0..=59),
    about(Part::QuarterHour, text!("Quarter hour, 01 to 96"), "", 2, 1..=96),
    about(Part::QuarterHourFromZero, text!("Quarter hour, 00 to 95"), "", 2, 0..=95),
    about(Part::Hour12, text!("Hour, 01 to 12"), "", 2, 1..=12),
    about(Part::AmPm, text!("AM or PM"), "", 2, 0..=1),
    about(Part::HalfHourFromZero, text!("Half hour, 00 to 47"), "", 2, 0..=47),
    about(Part::HourOfWeekFromMonday, text!("Hour of the week, from Monday"), "", 3, 0..=167),
    about(Part::HourOfWeekFromSunday, text!("Hour of the week, from Sunday"), "", 3, 0..=167),
    about(Part::WeekFromMonday, text!("Week from 1 Jan, new each Monday"), "", 2, 1..=54),
    about(Part::WeekFromTuesday, text!("Week from 1 Jan, new each Tuesday"), "", 2, 1..=54),
    about(Part::WeekFromWednesday, text!("Week from 1 Jan, new each Wednesday"), "", 2, 1..=54),
    about(Part::WeekFromThursday, text!("Week from 1 Jan, new each Thursday"), "", 2, 1..=54),
    about(Part::WeekFromFriday, text!("Week from 1 Jan, new each Friday"), "", 2, 1..=54),
    about(Part::WeekFromSaturday, text!("Week from 1 Jan, new each Saturday"), "", 2, 1..=54),
    about(Part::WeekFromSunday, text!("Week from 1 Jan, new each Sunday"), "", 2, 1..=54),
];

impl Part {
    pub fn about(self) -> &'static About {
        &PARTS[self as usize]
    }

    /// Whether it is a part of the time of day, which no day change, rounding or whole day moves.
    pub fn is_time(self) -> bool {
        use Part::{AmPm, HalfHourFromZero, Hour, Hour12, Minute, QuarterHour, QuarterHourFromZero, Second};
        matches!(self, Hour | Minute | Second | QuarterHour | QuarterHourFromZero | HalfHourFromZero | Hour12 | AmPm)
    }

    /// Returns the day on which a week begins, for a part that depends on it. An ISO week leaves no choice.
    pub fn first_weekday(self) -> Option<Weekday> {
        match self {
            Self::WeekFromMonday | Self::HourOfWeekFromMonday => Some(Weekday::Monday),
            Self::WeekFromTuesday => Some(Weekday::Tuesday),
            Self::WeekFromWednesday => Some(Weekday::Wednesday),
            Self::WeekFromThursday => Some(Weekday::Thursday),
            Self::WeekFromFriday => Some(Weekday::Friday),
            Self::WeekFromSaturday => Some(Weekday::Saturday),
            Self::WeekFromSunday | Self::HourOfWeekFromSunday => Some(Weekday::Sunday),
            _ => None,
        }
    }

    pub fn is_gregorian_only(self) -> bool {
        use Part::{DayOfYearLeapLast, IsoWeek, IsoWeekYear2, MonthFullName, MonthName};
        matches!(self, MonthName | MonthFullName | DayOfYearLeapLast | IsoWeek | IsoWeekYear2)
            || self.first_weekday().is_some()
    }

    /// Returns the length of the name, for a part that is written as a name.
    pub fn name_length(self) -> Option<Length> {
        match self {
            Self::MonthName | Self::WeekdayName | Self::AmPm => Some(Length::Short),
            Self::MonthFullName | Self::WeekdayFullName => Some(Length::Full),
            _ => None,
        }
    }

    /// Returns the plainest part with the same values. A code table on either means the same.
    pub fn plain(self) -> Self {
        match self {
            Self::DayUnpadded => Self::Day,
            Self::MonthUnpadded | Self::MonthName | Self::MonthFullName => Self::Month,
            Self::WeekdayName | Self::WeekdayFullName => Self::Weekday,
            other => other,
        }
    }

    pub fn value(self, at: DateTime, calendar: Calendar) -> i32 {
        let day = calendar.day(at.date());
        let into_week = self.first_weekday().map_or(0, |first| Weekday::of(at.date()).days_since(first));
        match self {
            Self::Day | Self::DayUnpadded => day.day,
            Self::Month | Self::MonthUnpadded | Self::MonthName | Self::MonthFullName => day.month,
            Self::Year4 => day.year,
            Self::Year2 => day.year % 100,
            Self::Year1 => day.year % 10,
            Self::DayOfYear => day.day_of_year,
            Self::DayOfYearLeapLast => at.day_of_year_no_leap().map_or(366, i32::from),
            Self::IsoWeek => at.date().iso_week_date().week().into(),
            Self::IsoWeekYear2 => i32::from(at.date().iso_week_date().year()) % 100,
            Self::Weekday | Self::WeekdayName | Self::WeekdayFullName => at.weekday().to_monday_one_offset().into(),
            Self::Hour => at.hour().into(),
            Self::Minute => at.minute().into(),
            Self::Second => at.second().into(),
            Self::QuarterHour => i32::from(at.hour()) * 4 + i32::from(at.minute()) / 15 + 1,
            Self::QuarterHourFromZero => Self::QuarterHour.value(at, calendar) - 1,
            Self::Hour12 => (i32::from(at.hour()) + 11) % 12 + 1,
            Self::AmPm => i32::from(at.hour()) / 12,
            Self::HalfHourFromZero => Self::QuarterHourFromZero.value(at, calendar) / 2,
            Self::HourOfWeekFromMonday | Self::HourOfWeekFromSunday => into_week * 24 + i32::from(at.hour()),
            Self::WeekFromMonday
            | Self::WeekFromTuesday
            | Self::WeekFromWednesday
            | Self::WeekFromThursday
            | Self::WeekFromFriday
            | Self::WeekFromSaturday
            | Self::WeekFromSunday => (i32::from(at.day_of_year()) - into_week + 5) / 7 + 1,
        }
    }
}
