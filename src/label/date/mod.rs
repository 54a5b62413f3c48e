//! The way from the moment of production to a printed date.

pub mod calendar;
pub mod format;
pub mod names;
pub mod part;
pub mod reckon;

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::is_default;
use super::units::{MINUTES_A_DAY, TimeOfDay};
use super::words::{count, list};

/// Applied in this order: the day change, the offset with its month-end rule, rounding, days to avoid.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct DateRule {
    pub kind: DateKind,
    #[serde(skip_serializing_if = "is_default")]
    pub day_change: DayChange,
    #[serde(skip_serializing_if = "is_default")]
    pub offset: Vec<Step>,
    /// The production day is day 1 of the offset, so the date falls one day earlier.
    #[serde(skip_serializing_if = "is_default")]
    pub first_day_counts: bool,
    /// `None` leaves it to the printer's profile.
    #[serde(skip_serializing_if = "is_default")]
    pub month_end: Option<MonthEnd>,
    #[serde(skip_serializing_if = "is_default")]
    pub round: Round,
    #[serde(skip_serializing_if = "is_default")]
    pub avoid: Vec<Avoid>,
    #[serde(skip_serializing_if = "is_default")]
    pub avoid_by_moving: Direction,
}

impl DateRule {
    /// The questions whose answers are part of the offset.
    pub fn asked(&self) -> impl Iterator<Item = &str> {
        self.offset.iter().filter_map(|step| match &step.0 {
            Amount::Answer(name) => Some(name.as_str()),
            Amount::Fixed(_) => None,
        })
    }

    /// What a new value with this rule is called.
    pub fn usual_name(&self) -> &'static str {
        if self.offset.is_empty() { "Production date" } else { "Expiry date" }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum DateKind {
    /// The printer's clock fills it in.
    #[default]
    Live,
    /// Worked out here for the batch's production date, and sent as text.
    Batch,
}

/// When the printed date moves on. The time of day is never shifted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum DayChange {
    #[default]
    Midnight,
    /// Yesterday's date is printed until this time.
    Late(TimeOfDay),
    /// Tomorrow's date is printed from this time.
    Early(TimeOfDay),
}

impl DayChange {
    /// The minutes to add to the clock so that its midnight is the day change.
    pub fn shift(self) -> i32 {
        match self {
            Self::Midnight => 0,
            Self::Late(time) => -time.minutes(),
            Self::Early(time) => (MINUTES_A_DAY - time.minutes()) % MINUTES_A_DAY,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Step(pub Amount, pub Unit);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Amount {
    Fixed(i32),
    /// The answer to the question of this name.
    Answer(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unit {
    Minutes,
    Hours,
    Days,
    Weeks,
    Months,
    Years,
}

impl Unit {
    pub const ALL: [Self; 6] = [Self::Minutes, Self::Hours, Self::Days, Self::Weeks, Self::Months, Self::Years];

    pub fn noun(self) -> &'static str {
        ["minute", "hour", "day", "week", "month", "year"][self as usize]
    }
}

/// An offset in the three units that cannot be turned into each other without changing some date.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Offset {
    pub months: i32,
    pub days: i32,
    pub minutes: i32,
}

impl Offset {
    /// `None` past 100 years in any unit.
    pub fn plus(self, amount: i32, unit: Unit) -> Option<Self> {
        let add = |to: i32, factor: i32, limit: u32| {
            amount.checked_mul(factor)?.checked_add(to).filter(|sum| sum.unsigned_abs() <= limit)
        };
        Some(match unit {
            Unit::Minutes => Self { minutes: add(self.minutes, 1, 36_525 * 1440)?, ..self },
            Unit::Hours => Self { minutes: add(self.minutes, 60, 36_525 * 1440)?, ..self },
            Unit::Days => Self { days: add(self.days, 1, 36_525)?, ..self },
            Unit::Weeks => Self { days: add(self.days, 7, 36_525)?, ..self },
            Unit::Months => Self { months: add(self.months, 1, 1200)?, ..self },
            Unit::Years => Self { months: add(self.months, 12, 1200)?, ..self },
        })
    }

    /// The same offset as a user would state it.
    pub fn amounts(self) -> Vec<(i32, Unit)> {
        let months = if self.months % 12 == 0 { (self.months / 12, Unit::Years) } else { (self.months, Unit::Months) };
        let all =
            [months, (self.days, Unit::Days), (self.minutes / 60, Unit::Hours), (self.minutes % 60, Unit::Minutes)];
        all.into_iter().filter(|(amount, _)| *amount != 0).collect()
    }

    /// `1 year and 3 days`
    pub fn words(self) -> String {
        list(self.amounts().into_iter().map(|(amount, unit)| count(amount, unit.noun())), "and")
    }
}

/// What becomes of a day that the target month lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum MonthEnd {
    #[default]
    LastDay,
    FirstOfNext,
    Overflow,
}

impl MonthEnd {
    pub const ALL: [Self; 3] = [Self::LastDay, Self::FirstOfNext, Self::Overflow];

    /// With what 31 August plus six months becomes.
    pub fn words(self) -> &'static str {
        match self {
            Self::LastDay => "the month's last day (28 Feb)",
            Self::FirstOfNext => "the next month's first (1 Mar)",
            Self::Overflow => "the extra days run on (3 Mar)",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Round {
    #[default]
    None,
    /// A date that falls on that weekday stays.
    ToWeekday(Weekday, Direction),
    ToFirstOfMonth,
    ToLastOfMonth,
    /// At most three days away.
    ToNearestWeekday(Weekday),
    /// A month that lacks the day has its last day stand in. A date that falls on the day stays.
    ToDayOfMonth(i8, Direction),
    /// Midway between two, the later one.
    ToNearestDayOfMonth(i8),
}

impl Round {
    /// The day of the month that it rounds to, with 31 for the last.
    pub fn day_of_month(self) -> Option<i8> {
        match self {
            Self::ToFirstOfMonth => Some(1),
            Self::ToLastOfMonth => Some(31),
            Self::ToDayOfMonth(day, _) | Self::ToNearestDayOfMonth(day) => Some(day),
            Self::None | Self::ToWeekday(..) | Self::ToNearestWeekday(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Direction {
    #[default]
    Earlier,
    Later,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub enum Avoid {
    Every(Weekday),
    Yearly { month: i8, day: i8 },
    Once(Date),
}

impl Avoid {
    pub fn hits(self, date: Date) -> bool {
        match self {
            Self::Every(weekday) => Weekday::of(date) == weekday,
            Self::Yearly { month, day } => (date.month(), date.day()) == (month, day),
            Self::Once(day) => date == day,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Weekday {
    Monday,
    Tuesday,
    Wednesday,
    Thursday,
    Friday,
    Saturday,
    Sunday,
}

impl Weekday {
    pub const ALL: [Self; 7] =
        [Self::Monday, Self::Tuesday, Self::Wednesday, Self::Thursday, Self::Friday, Self::Saturday, Self::Sunday];

    pub fn of(date: Date) -> Self {
        Self::ALL[date.weekday().to_monday_zero_offset() as usize]
    }

    /// 0 to 6.
    pub fn days_since(self, earlier: Self) -> i32 {
        (self as i32 - earlier as i32).rem_euclid(7)
    }

    pub fn name(self) -> &'static str {
        names::Language::English.weekday(self as usize, names::Length::Full)
    }
}
