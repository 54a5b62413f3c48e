//! A date rule in format 1: the way from the moment of production to a printed date.

use jiff::civil::Date;
use serde::{Deserialize, Serialize};

use super::convert::{is_default, list, plain_enum};
use super::time::TimeOfDay;
use crate::label as live;

#[derive(Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct DateRule {
    kind: DateKind,
    #[serde(skip_serializing_if = "is_default")]
    from: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    day_change: DayChange,
    #[serde(skip_serializing_if = "is_default")]
    offset: Vec<Step>,
    #[serde(skip_serializing_if = "is_default")]
    first_day_counts: bool,
    #[serde(skip_serializing_if = "is_default")]
    month_end: Option<MonthEnd>,
    #[serde(skip_serializing_if = "is_default")]
    round: Round,
    #[serde(skip_serializing_if = "is_default")]
    avoid: Vec<Avoid>,
    #[serde(skip_serializing_if = "is_default")]
    avoid_by_moving: Direction,
}

impl From<live::date::DateRule> for DateRule {
    fn from(value: live::date::DateRule) -> Self {
        let live::date::DateRule {
            kind,
            from,
            day_change,
            offset,
            first_day_counts,
            month_end,
            round,
            avoid,
            avoid_by_moving,
        } = value;
        Self {
            kind: kind.into(),
            from,
            day_change: day_change.into(),
            offset: list(offset),
            first_day_counts,
            month_end: month_end.map(Into::into),
            round: round.into(),
            avoid: list(avoid),
            avoid_by_moving: avoid_by_moving.into(),
        }
    }
}

impl From<DateRule> for live::date::DateRule {
    fn from(value: DateRule) -> Self {
        let DateRule { kind, from, day_change, offset, first_day_counts, month_end, round, avoid, avoid_by_moving } =
            value;
        // No printer's clock knows a date prompt, and a given day has no day change.
        let (kind, day_change) =
            if from.is_some() { (DateKind::Batch, DayChange::Midnight) } else { (kind, day_change) };
        Self {
            kind: kind.into(),
            from,
            day_change: day_change.into(),
            offset: list(offset),
            first_day_counts,
            month_end: month_end.map(Into::into),
            round: round.into(),
            avoid: list(avoid),
            avoid_by_moving: avoid_by_moving.into(),
        }
    }
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
enum DayChange {
    #[default]
    Midnight,
    Late(TimeOfDay),
    Early(TimeOfDay),
}

impl From<live::date::DayChange> for DayChange {
    fn from(value: live::date::DayChange) -> Self {
        match value {
            live::date::DayChange::Midnight => Self::Midnight,
            live::date::DayChange::Late(time) => Self::Late(time.into()),
            live::date::DayChange::Early(time) => Self::Early(time.into()),
        }
    }
}

impl From<DayChange> for live::date::DayChange {
    fn from(value: DayChange) -> Self {
        match value {
            DayChange::Midnight => Self::Midnight,
            DayChange::Late(time) => Self::Late(time.into()),
            DayChange::Early(time) => Self::Early(time.into()),
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
struct Step(Amount, Unit);

impl From<live::date::Step> for Step {
    fn from(live::date::Step(amount, unit): live::date::Step) -> Self {
        Self(amount.into(), unit.into())
    }
}

impl From<Step> for live::date::Step {
    fn from(Step(amount, unit): Step) -> Self {
        Self(amount.into(), unit.into())
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
enum Amount {
    Fixed(i32),
    #[serde(rename = "Answer")]
    Answer(String),
}

impl From<live::date::Amount> for Amount {
    fn from(value: live::date::Amount) -> Self {
        match value {
            live::date::Amount::Fixed(amount) => Self::Fixed(amount),
            live::date::Amount::Answer(name) => Self::Answer(name),
        }
    }
}

impl From<Amount> for live::date::Amount {
    fn from(value: Amount) -> Self {
        match value {
            Amount::Fixed(amount) => Self::Fixed(amount),
            Amount::Answer(name) => Self::Answer(name),
        }
    }
}

#[derive(Default, PartialEq, Serialize, Deserialize)]
enum Round {
    #[default]
    None,
    ToWeekday(Weekday, Direction),
    ToFirstOfMonth,
    ToLastOfMonth,
    ToNearestWeekday(Weekday),
    ToDayOfMonth(i8, Direction),
    ToNearestDayOfMonth(i8),
}

impl From<live::date::Round> for Round {
    fn from(value: live::date::Round) -> Self {
        match value {
            live::date::Round::None => Self::None,
            live::date::Round::ToWeekday(day, direction) => Self::ToWeekday(day.into(), direction.into()),
            live::date::Round::ToFirstOfMonth => Self::ToFirstOfMonth,
            live::date::Round::ToLastOfMonth => Self::ToLastOfMonth,
            live::date::Round::ToNearestWeekday(day) => Self::ToNearestWeekday(day.into()),
            live::date::Round::ToDayOfMonth(day, direction) => Self::ToDayOfMonth(day, direction.into()),
            live::date::Round::ToNearestDayOfMonth(day) => Self::ToNearestDayOfMonth(day),
        }
    }
}

impl From<Round> for live::date::Round {
    fn from(value: Round) -> Self {
        match value {
            Round::None => Self::None,
            Round::ToWeekday(day, direction) => Self::ToWeekday(day.into(), direction.into()),
            Round::ToFirstOfMonth => Self::ToFirstOfMonth,
            Round::ToLastOfMonth => Self::ToLastOfMonth,
            Round::ToNearestWeekday(day) => Self::ToNearestWeekday(day.into()),
            Round::ToDayOfMonth(day, direction) => Self::ToDayOfMonth(day, direction.into()),
            Round::ToNearestDayOfMonth(day) => Self::ToNearestDayOfMonth(day),
        }
    }
}

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
enum Avoid {
    Every(Weekday),
    Yearly { month: i8, day: i8 },
    Once(Date),
}

impl From<live::date::Avoid> for Avoid {
    fn from(value: live::date::Avoid) -> Self {
        match value {
            live::date::Avoid::Every(day) => Self::Every(day.into()),
            live::date::Avoid::Yearly { month, day } => Self::Yearly { month, day },
            live::date::Avoid::Once(date) => Self::Once(date),
        }
    }
}

impl From<Avoid> for live::date::Avoid {
    fn from(value: Avoid) -> Self {
        match value {
            Avoid::Every(day) => Self::Every(day.into()),
            Avoid::Yearly { month, day } => Self::Yearly { month, day },
            Avoid::Once(date) => Self::Once(date),
        }
    }
}

plain_enum! {
    #[derive(Default)]
    DateKind for live::date::DateKind { #[default] Live, Batch }
}

plain_enum! {
    Unit for live::date::Unit { Minutes, Hours, Days, Weeks, Months, Years }
}

plain_enum! {
    #[derive(Default)]
    MonthEnd for live::date::MonthEnd { #[default] LastDay, FirstOfNext, Overflow }
}

plain_enum! {
    #[derive(Default)]
    Direction for live::date::Direction { #[default] Earlier, Later }
}

plain_enum! {
    Weekday for live::date::Weekday { Monday, Tuesday, Wednesday, Thursday, Friday, Saturday, Sunday }
}
