//! A date rule, which says how far a printed date lies from the day of production.

use jiff::civil::{self, Date};

use crate::label::units::{MINUTES_A_DAY, TimeOfDay};
use crate::message::{Message, Text, list_and, messages, text};

messages! {
    enum OffsetWords {
        Minutes { count: i32 } = "{$count} {$count ->
            [one] minute
           *[other] minutes
        }",
        Hours { count: i32 } = "{$count} {$count ->
            [one] hour
           *[other] hours
        }",
        Days { count: i32 } = "{$count} {$count ->
            [one] day
           *[other] days
        }",
        Weeks { count: i32 } = "{$count} {$count ->
            [one] week
           *[other] weeks
        }",
        Months { count: i32 } = "{$count} {$count ->
            [one] month
           *[other] months
        }",
        Years { count: i32 } = "{$count} {$count ->
            [one] year
           *[other] years
        }",
    }
}

/// Its steps apply in this order: the day change, the offset with its month-end rule, rounding, and days to avoid.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct DateRule {
    pub kind: DateKind,
    /// The date prompt that it counts from, instead of the production date. Such a date is always a batch date, and has
    /// no day change.
    pub from: Option<String>,
    pub day_change: DayChange,
    pub offset: Vec<Step>,
    /// The production day is day 1 of the offset, so the date falls one day earlier.
    pub first_day_counts: bool,
    /// `None` leaves it to the printer's profile.
    pub month_end: Option<MonthEnd>,
    pub round: Round,
    pub avoid: Vec<Avoid>,
    pub avoid_by_moving: Direction,
}

impl DateRule {
    pub fn counting_from(prompt: String) -> Self {
        Self { kind: DateKind::Batch, from: Some(prompt), ..Self::default() }
    }

    /// Returns the prompts whose values it needs.
    pub fn asked(&self) -> impl Iterator<Item = &str> {
        self.from.as_deref().into_iter().chain(self.asked_amounts())
    }

    /// Returns the prompts whose values are part of the offset.
    pub fn asked_amounts(&self) -> impl Iterator<Item = &str> {
        self.offset.iter().filter_map(|step| match &step.0 {
            Amount::Answer(name) => Some(name.as_str()),
            Amount::Fixed(_) => None,
        })
    }

    /// Whether its offset has hours or minutes, so that it moves the time of day too.
    pub fn counts_hours(&self) -> bool {
        self.offset.iter().any(|step| step.1.is_time())
    }

    /// Whether months or years are written after a smaller unit, although they are always added first.
    pub fn has_months_after_days(&self) -> bool {
        !self.offset.is_sorted_by_key(|step| !step.1.is_months())
    }

    /// Returns the name for a new date with this rule. It is stored in the label, so it is not translated.
    pub fn usual_name(&self) -> &'static str {
        if self.offset.is_empty() { "Production date" } else { "Expiry date" }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DateKind {
    /// The printer's clock fills it in.
    #[default]
    Live,
    /// Dotmark works it out for the batch's production date, and sends it as text.
    Batch,
}

/// When the printed date moves on. The time of day is never shifted.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum DayChange {
    #[default]
    Midnight,
    /// Yesterday's date is printed until this time.
    Late(TimeOfDay),
    /// Tomorrow's date is printed from this time.
    Early(TimeOfDay),
}

impl DayChange {
    /// Returns the minutes to add to the clock so that its midnight is the day change.
    pub fn shift(self) -> i32 {
        match self {
            Self::Midnight => 0,
            Self::Late(time) => -time.minutes(),
            Self::Early(time) => (MINUTES_A_DAY - time.minutes()) % MINUTES_A_DAY,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step(pub Amount, pub Unit);

#[derive(Clone, Debug, PartialEq)]
pub enum Amount {
    Fixed(i32),
    /// The amount is the value of the prompt with this name.
    Answer(String),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

    pub fn is_time(self) -> bool {
        matches!(self, Self::Minutes | Self::Hours)
    }

    /// Whether it is a number of months, which differ in length.
    pub fn is_months(self) -> bool {
        matches!(self, Self::Months | Self::Years)
    }

    /// Returns an amount of this unit as a phrase, such as `3 days`.
    pub fn words(self, count: i32) -> Message {
        let words = match self {
            Self::Minutes => OffsetWords::Minutes { count },
            Self::Hours => OffsetWords::Hours { count },
            Self::Days => OffsetWords::Days { count },
            Self::Weeks => OffsetWords::Weeks { count },
            Self::Months => OffsetWords::Months { count },
            Self::Years => OffsetWords::Years { count },
        };
        words.into()
    }

    pub fn plural(self) -> Text {
        match self {
            Self::Minutes => text!("minutes"),
            Self::Hours => text!("hours"),
            Self::Days => text!("days"),
            Self::Weeks => text!("weeks"),
            Self::Months => text!("months"),
            Self::Years => text!("years"),
        }
    }

    pub fn noun(self) -> Text {
        match self {
            Self::Minutes => text!("minute"),
            Self::Hours => text!("hour"),
            Self::Days => text!("day"),
            Self::Weeks => text!("week"),
            Self::Months => text!("month"),
            Self::Years => text!("year"),
        }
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
    /// Sums amounts as [`Self::plus`] does.
    pub fn of(amounts: &[(i32, Unit)]) -> Option<Self> {
        amounts.iter().try_fold(Self::default(), |sum, (amount, unit)| sum.plus(*amount, *unit))
    }

    /// Adds an amount. Returns `None` if the sum is more than 100 years in any unit.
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

    /// Returns the offset as a user would state it.
    pub fn amounts(self) -> Vec<(i32, Unit)> {
        let months = if self.months % 12 == 0 { (self.months / 12, Unit::Years) } else { (self.months, Unit::Months) };
        let all =
            [months, (self.days, Unit::Days), (self.minutes / 60, Unit::Hours), (self.minutes % 60, Unit::Minutes)];
        all.into_iter().filter(|(amount, _)| *amount != 0).collect()
    }

    /// Returns the offset as a phrase, such as `1 year and 3 days`.
    pub fn words(self) -> Message {
        list_and(self.amounts().into_iter().map(|(amount, unit)| unit.words(amount)))
    }
}

/// What becomes of a day that the target month lacks.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum MonthEnd {
    #[default]
    LastDay,
    FirstOfNext,
    Overflow,
}

impl MonthEnd {
    pub const ALL: [Self; 3] = [Self::LastDay, Self::FirstOfNext, Self::Overflow];

    /// Names the rule, with what it makes of 31 August plus six months.
    pub fn words(self) -> Text {
        match self {
            Self::LastDay => text!("the month's last day (28 Feb)"),
            Self::FirstOfNext => text!("the next month's first (1 Mar)"),
            Self::Overflow => text!("the extra days run on (3 Mar)"),
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Round {
    #[default]
    None,
    /// A date that falls on that weekday stays.
    ToWeekday(Weekday, Direction),
    ToFirstOfMonth,
    ToLastOfMonth,
    /// The date moves by at most three days.
    ToNearestWeekday(Weekday),
    /// A month that lacks the day has its last day stand in. A date that falls on the day stays.
    ToDayOfMonth(i8, Direction),
    /// A date midway between two such days moves to the later one.
    ToNearestDayOfMonth(i8),
}

impl Round {
    /// Returns the day of the month that it rounds to, with 31 for the last.
    pub fn day_of_month(self) -> Option<i8> {
        match self {
            Self::ToFirstOfMonth => Some(1),
            Self::ToLastOfMonth => Some(31),
            Self::ToDayOfMonth(day, _) | Self::ToNearestDayOfMonth(day) => Some(day),
            Self::None | Self::ToWeekday(..) | Self::ToNearestWeekday(_) => None,
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Direction {
    #[default]
    Earlier,
    Later,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
        match date.weekday() {
            civil::Weekday::Monday => Self::Monday,
            civil::Weekday::Tuesday => Self::Tuesday,
            civil::Weekday::Wednesday => Self::Wednesday,
            civil::Weekday::Thursday => Self::Thursday,
            civil::Weekday::Friday => Self::Friday,
            civil::Weekday::Saturday => Self::Saturday,
            civil::Weekday::Sunday => Self::Sunday,
        }
    }

    /// Returns the days since the last `earlier`, from 0 to 6.
    pub fn days_since(self, earlier: Self) -> i32 {
        (self as i32 - earlier as i32).rem_euclid(7)
    }

    pub fn name(self) -> Text {
        match self {
            Self::Monday => text!("Monday"),
            Self::Tuesday => text!("Tuesday"),
            Self::Wednesday => text!("Wednesday"),
            Self::Thursday => text!("Thursday"),
            Self::Friday => text!("Friday"),
            Self::Saturday => text!("Saturday"),
            Self::Sunday => text!("Sunday"),
        }
    }
}
