//! Reads dates and times as people type them.

use std::ops::RangeInclusive;

use jiff::civil::{Date, DateTime};

use super::text::clean;
use crate::message::messages;

messages! {
    pub enum TypedDateError {
        NotADate { text: String } =
            "{QUOTE($text)} is not a date from 1970 to 2199. Write it year first, like 2028-02-29",
        NotAMoment { text: String } =
            "{QUOTE($text)} is not a time from 1970 to 2199. Write it like 2028-02-29T23:59:30, with no time zone",
    }
}

/// The years that a moment may lie in. With the limits on offsets, no date arithmetic can overflow.
pub const YEARS: RangeInclusive<i16> = 1970..=2199;

pub fn days_between(from: Date, to: Date) -> i64 {
    to.duration_since(from).as_hours() / 24
}

/// Reads a date. The year must come first, because 01/02/2027 can be two different days.
pub fn parse_date(text: &str) -> Result<Date, TypedDateError> {
    match Date::strptime("%Y-%m-%d", clean(text)) {
        Ok(date) if YEARS.contains(&date.year()) => Ok(date),
        _ => Err(TypedDateError::NotADate { text: text.to_owned() }),
    }
}

/// Reads a wall clock's date and time. A time zone is refused, because dropping it would silently shift the date.
pub fn parse_moment(text: &str) -> Result<DateTime, TypedDateError> {
    let plain = clean(text).replacen(' ', "T", 1);
    for form in ["%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M"] {
        if let Ok(at) = DateTime::strptime(form, &plain)
            && YEARS.contains(&at.year())
        {
            return Ok(at);
        }
    }
    parse_date(text).map(DateTime::from).map_err(|_| TypedDateError::NotAMoment { text: text.to_owned() })
}
