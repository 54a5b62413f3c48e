//! The way from the moment of production to a printed date.

pub mod calendar;
pub mod format;
pub mod names;
pub mod part;
pub mod reckon;
mod rule;

pub use rule::{Amount, Avoid, DateKind, DateRule, DayChange, Direction, MonthEnd, Offset, Round, Step, Unit, Weekday};
