//! Dates, counts and characters in words, and dates read from what people type.

use std::fmt::Display;
use std::ops::RangeInclusive;

use jiff::civil::{Date, DateTime};

/// The years that a moment may lie in. With the limits on offsets, no date arithmetic can overflow.
pub const YEARS: RangeInclusive<i16> = 1970..=2199;

/// `7 February 2027`
pub fn date(date: Date) -> String {
    date.strftime("%-d %B %Y").to_string()
}

/// `7 February 2027, 14:05:00`
pub fn moment(at: DateTime) -> String {
    at.strftime("%-d %B %Y, %H:%M:%S").to_string()
}

pub fn days_between(from: Date, to: Date) -> i64 {
    to.duration_since(from).as_hours() / 24
}

/// `Sunday 7 February 2027, 38 days from today`
pub fn date_and_distance(day: Date, today: Date) -> String {
    let distance = match days_between(today, day) {
        0 => "today".to_owned(),
        1 => "tomorrow".to_owned(),
        -1 => "yesterday".to_owned(),
        days @ 2.. => format!("{days} days from today"),
        days => format!("{} days ago", -days),
    };
    format!("{} {}, {distance}", day.strftime("%A"), date(day))
}

/// `1 day`, `3 days`
pub fn count(number: impl Display, noun: &str) -> String {
    let number = number.to_string();
    let plural = if number == "1" || number == "-1" { "" } else { "s" };
    format!("{number} {noun}{plural}")
}

/// A length of time in its two largest units.
pub fn duration(seconds: i64) -> String {
    let seconds = seconds.unsigned_abs();
    let units = [
        (seconds / 86_400, "day"),
        (seconds / 3600 % 24, "hour"),
        (seconds / 60 % 60, "minute"),
        (seconds % 60, "second"),
    ];
    let largest = units.iter().position(|(amount, _)| *amount > 0).unwrap_or(3);
    let shown = units[largest..].iter().take(2).enumerate().filter(|(place, (amount, _))| *place == 0 || *amount > 0);
    shown.map(|(_, (amount, unit))| count(amount, unit)).collect::<Vec<_>>().join(" ")
}

/// Names a character so that an invisible one can be found too.
pub fn character(c: char) -> String {
    match c {
        ' ' => "a space".to_owned(),
        '"' => "'\"'".to_owned(),
        c if c.is_ascii_graphic() => format!("\"{c}\""),
        c if c.escape_debug().count() > 1 || c.is_whitespace() => {
            format!("U+{:04X} (an invisible character)", c as u32)
        }
        c => format!("\"{c}\" (U+{:04X})", c as u32),
    }
}

/// With a capital first letter, and the rest as it is.
pub fn sentence(text: &str) -> String {
    let mut letters = text.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}

/// `a, b or c`
pub fn list(items: impl IntoIterator<Item = impl Display>, last_joint: &str) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    let last = items.pop().unwrap_or_default();
    if items.is_empty() { last } else { format!("{} {last_joint} {last}", items.join(", ")) }
}

/// Only year first, because 01/02/2027 is two different days.
pub fn parse_date(text: &str) -> Result<Date, String> {
    let date = Date::strptime("%Y-%m-%d", text.trim()).ok().filter(|date| YEARS.contains(&date.year()));
    date.ok_or_else(|| format!("{text:?} is not a date from 1970 to 2199. Write it year first, like 2028-02-29"))
}

/// A wall clock's reading. A zone is refused: dropping it would shift the date without a word.
pub fn parse_moment(text: &str) -> Result<DateTime, String> {
    let plain = text.trim().replacen(' ', "T", 1);
    let at = ["%Y-%m-%dT%H:%M:%S", "%Y-%m-%dT%H:%M"].iter().find_map(|form| DateTime::strptime(form, &plain).ok());
    at.or_else(|| parse_date(text).ok().map(DateTime::from)).filter(|at| YEARS.contains(&at.year())).ok_or_else(|| {
        format!("{text:?} is not a time from 1970 to 2199. Write it like 2028-02-29T23:59:30, with no time zone")
    })
}
