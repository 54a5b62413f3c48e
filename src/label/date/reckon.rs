//! Date arithmetic. The virtual printers share it as their calendar.

use jiff::SignedDuration;
use jiff::civil::{Date, DateTime};

use super::rule::{Avoid, DateKind, DateRule, Direction, MonthEnd, Offset, Round, Weekday};
use crate::label::batch::Batch;
use crate::label::units::{MINUTES_A_DAY, TimeOfDay};

/// How far a date may move to get clear of the days to avoid.
const FURTHEST_MOVE: i32 = 366;

pub fn add_days(date: Date, days: i32) -> Date {
    date.saturating_add(SignedDuration::from_hours(24 * i64::from(days)))
}

pub fn add_minutes(at: DateTime, minutes: i32) -> DateTime {
    at.saturating_add(SignedDuration::from_mins(minutes.into()))
}

pub fn add_months(date: Date, months: i32, month_end: MonthEnd) -> Date {
    let index = i32::from(date.year()) * 12 + i32::from(date.month()) - 1 + months;
    let year = index.div_euclid(12).clamp(1, 9998) as i16;
    let first = Date::new(year, index.rem_euclid(12) as i8 + 1, 1).unwrap_or(date);
    let (day, length) = (i32::from(date.day()), i32::from(first.days_in_month()));
    let day = match month_end {
        MonthEnd::LastDay => day.min(length),
        MonthEnd::FirstOfNext => day.min(length + 1),
        MonthEnd::Overflow => day,
    };
    add_days(first, day - 1)
}

/// A rule that is ready to be applied. The prompts' values are in its offset, and its month-end rule is settled.
#[derive(Clone, Debug, PartialEq)]
pub struct Reckoning {
    pub rule: DateRule,
    pub offset: Offset,
    pub month_end: MonthEnd,
    /// It is set for a rule that counts from a date prompt.
    pub start: Option<Start>,
}

/// The value of a date prompt.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Start {
    Given(Date),
    /// It lies so many days before each production day, so that a check can run through the calendar.
    DaysAgo(i16),
}

/// The date after each step of a rule.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Way {
    pub production: Date,
    /// The value of the date prompt that it counts from.
    pub given: Option<Date>,
    pub offset: Date,
    pub rounded: Date,
    pub printed: DateTime,
}

impl Way {
    /// Returns the day that the offset is added to.
    pub fn start(self) -> Date {
        self.given.unwrap_or(self.production)
    }
}

impl Reckoning {
    /// Works out a live date for the moment when the printer's clock reads `now`.
    pub fn at(&self, now: DateTime) -> Way {
        let shifted = add_minutes(now, self.rule.day_change.shift());
        self.work_out(shifted, now)
    }

    pub fn for_batch(&self, batch: &Batch) -> Way {
        let shifted = add_minutes(batch.started, self.rule.day_change.shift());
        self.work_out(batch.date.map_or(shifted, |date| date.to_datetime(shifted.time())), batch.started)
    }

    /// Works out the date on a batch's first pack, whether it is a live date or a batch date.
    pub fn at_start_of(&self, batch: &Batch) -> Way {
        if self.rule.kind == DateKind::Live { self.at(batch.started) } else { self.for_batch(batch) }
    }

    fn work_out(&self, shifted: DateTime, now: DateTime) -> Way {
        let Offset { months, days, minutes } = self.offset;
        let given = self.start.map(|start| match start {
            Start::Given(day) => day,
            Start::DaysAgo(days) => add_days(shifted.date(), -i32::from(days)),
        });
        // A given day has no time. Hours count from its beginning, so a later download never lengthens a shelf life.
        let (start, now) = given.map_or((shifted, now), |day| (day.into(), day.into()));
        let carried = (TimeOfDay::of(start.time()).minutes() + minutes).div_euclid(MINUTES_A_DAY);
        let offset = add_days(add_months(start.date(), months, self.month_end), days + carried);
        let rounded = round(offset, self.rule.round);
        let clear = clear_of(rounded, &self.rule.avoid, self.rule.avoid_by_moving).unwrap_or(rounded);
        Way {
            production: shifted.date(),
            given,
            offset,
            rounded,
            printed: clear.to_datetime(add_minutes(now, minutes).time()),
        }
    }

    /// Whether some production date lands on a day that the target month lacks.
    pub fn meets_month_end(&self) -> bool {
        // Whole leap cycles keep 29 February until 2100.
        self.offset.months % 48 != 0
    }
}

fn round(date: Date, round: Round) -> Date {
    let ahead = |weekday: Weekday| weekday as i32 - Weekday::of(date) as i32;
    match round {
        Round::None => date,
        Round::ToFirstOfMonth => date.first_of_month(),
        Round::ToLastOfMonth => date.last_of_month(),
        Round::ToWeekday(weekday, Direction::Later) => add_days(date, ahead(weekday).rem_euclid(7)),
        Round::ToWeekday(weekday, Direction::Earlier) => add_days(date, -(-ahead(weekday)).rem_euclid(7)),
        Round::ToNearestWeekday(weekday) => add_days(date, (ahead(weekday) + 3).rem_euclid(7) - 3),
        Round::ToDayOfMonth(day, Direction::Earlier) => days_around(date, day).0,
        Round::ToDayOfMonth(day, Direction::Later) => days_around(date, day).1,
        Round::ToNearestDayOfMonth(day) => {
            let (earlier, later) = days_around(date, day);
            if date.duration_since(earlier) < later.duration_since(date) { earlier } else { later }
        }
    }
}

/// Returns the nearest dates with this day of the month that are not after `date` and not before it.
fn days_around(date: Date, day: i8) -> (Date, Date) {
    let in_month = |ahead: i32| {
        let first = add_months(date.first_of_month(), ahead, MonthEnd::LastDay);
        add_days(first, i32::from(day.clamp(1, first.days_in_month())) - 1)
    };
    let this_month = in_month(0);
    let earlier = if this_month > date { in_month(-1) } else { this_month };
    let later = if this_month < date { in_month(1) } else { this_month };
    (earlier, later)
}

/// Moves `date` off the days to avoid. Returns `None` if a whole year of days is to be avoided.
pub fn clear_of(date: Date, avoid: &[Avoid], direction: Direction) -> Option<Date> {
    let step = if direction == Direction::Earlier { -1 } else { 1 };
    (0..=FURTHEST_MOVE).map(|days| add_days(date, days * step)).find(|day| !avoid.iter().any(|rule| rule.hits(*day)))
}
