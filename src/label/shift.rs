//! A code for each part of the day.

use super::text::clean_fixed;
use super::units::TimeOfDay;
use crate::message::messages;

messages! {
    pub enum ShiftError {
        NoShifts = "There are no shifts. Add at least one.",
        NoCode { from: TimeOfDay } = "The shift from {$from} has no code. Type one.",
        SameStart { from: TimeOfDay } = "Two shifts start at {$from}. Give each its own time.",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Shift {
    pub code: String,
    pub from: TimeOfDay,
}

/// Each shift lasts until the next begins, and the latest runs on past midnight.
#[derive(Clone, Debug, PartialEq)]
pub struct Shifts(pub Vec<Shift>);

impl Default for Shifts {
    fn default() -> Self {
        let shift = |(code, hour): (&str, i32)| Shift { code: code.to_owned(), from: TimeOfDay::new(hour, 0) };
        Self([("A", 6), ("B", 14), ("C", 22)].map(shift).to_vec())
    }
}

impl Shifts {
    /// Checks the shifts, and returns them cleaned and in the order of their start.
    pub fn checked(&self) -> Result<Self, ShiftError> {
        let mut shifts = self.0.clone();
        shifts.sort_by_key(|shift| shift.from);
        for shift in &mut shifts {
            shift.code = clean_fixed(&shift.code);
        }
        if shifts.is_empty() {
            return Err(ShiftError::NoShifts);
        }
        if let Some(shift) = shifts.iter().find(|shift| shift.code.trim().is_empty()) {
            return Err(ShiftError::NoCode { from: shift.from });
        }
        if let Some(pair) = shifts.windows(2).find(|pair| pair[0].from == pair[1].from) {
            return Err(ShiftError::SameStart { from: pair[0].from });
        }
        Ok(Self(shifts))
    }

    pub fn code_at(&self, time: TimeOfDay) -> &str {
        let since = |shift: &&Shift| TimeOfDay::from_minutes(time.minutes() - shift.from.minutes());
        self.0.iter().min_by_key(since).map_or("", |shift| &shift.code)
    }

    /// Returns the number of characters in the longest code.
    pub fn widest(&self) -> usize {
        self.0.iter().map(|shift| shift.code.chars().count()).max().unwrap_or(0)
    }
}
