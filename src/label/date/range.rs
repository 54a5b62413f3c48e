//! The days that a date prompt allows, counted back from today.

use std::str::FromStr;

use jiff::civil::Date;

use super::reckon::add_days;
use crate::label::words::days_between;
use crate::message::{Message, date_and_distance, messages};

messages! {
    pub enum DaysAgoError {
        Malformed = "write the days ago like 0..10, or like -30..-1 for days ahead",
        Backwards { least: i16, most: i16 } =
            "Its range runs from {$least} to {$most} days ago. Put the smaller number first.",
        TooFar { most: i16 } = "Its range reaches more than {$most} days from today. Narrow it.",
    }

    enum DaysAgoWords {
        Today = "only today",
        Ago { least: i16, most: i16 } = "{$least} to {$most} {$most ->
            [one] day
           *[other] days
        } ago",
        Ahead { least: i32, most: i32 } = "{$least} to {$most} {$most ->
            [one] day
           *[other] days
        } ahead",
        Around { ago: i16, ahead: i32 } = "{$ago} {$ago ->
            [one] day
           *[other] days
        } ago to {$ahead} {$ahead ->
            [one] day
           *[other] days
        } ahead",
        Outside { day: Message, range: Message, first: Date, last: Date } =
            "{$day}, is outside its range: {$range}. Give a date from {$first} to {$last}.",
    }
}

/// Both ends are allowed. A number below zero lies in the future.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DaysAgo {
    pub least: i16,
    pub most: i16,
}

impl DaysAgo {
    /// The range until the designer sets one. It keeps out the future, and a wrong month or year.
    pub const USUAL: Self = Self { least: 0, most: 10 };
    /// This is thirty years, which is enough for a spirit that is dated from its distilling.
    pub const FURTHEST: i16 = 10_958;

    pub fn check(self) -> Result<(), DaysAgoError> {
        if self.least > self.most {
            return Err(DaysAgoError::Backwards { least: self.least, most: self.most });
        }
        if self.least < -Self::FURTHEST || self.most > Self::FURTHEST {
            return Err(DaysAgoError::TooFar { most: Self::FURTHEST });
        }
        Ok(())
    }

    /// Returns the allowed age that is nearest to today, which a sample has.
    pub fn nearest(self) -> i16 {
        self.least.max(0).min(self.most)
    }

    pub fn sample(self, today: Date) -> Date {
        add_days(today, -i32::from(self.nearest()))
    }

    pub fn first(self, today: Date) -> Date {
        add_days(today, -i32::from(self.most))
    }

    pub fn last(self, today: Date) -> Date {
        add_days(today, -i32::from(self.least))
    }

    pub fn allows(self, day: Date, today: Date) -> bool {
        (i64::from(self.least)..=i64::from(self.most)).contains(&days_between(day, today))
    }

    /// Returns why `day` is refused today, or `None` if it is allowed.
    pub fn refusal(self, day: Date, today: Date) -> Option<Message> {
        if self.allows(day, today) {
            return None;
        }
        let (first, last) = (self.first(today), self.last(today));
        Some(DaysAgoWords::Outside { day: date_and_distance(day, today), range: self.words(), first, last }.into())
    }

    /// Returns the range as a phrase, such as `0 to 10 days ago`.
    pub fn words(self) -> Message {
        let words = match (self.least, self.most) {
            (0, 0) => DaysAgoWords::Today,
            (least @ 0.., most) => DaysAgoWords::Ago { least, most },
            (least, most @ ..=0) => DaysAgoWords::Ahead { least: -i32::from(most), most: -i32::from(least) },
            (least, most) => DaysAgoWords::Around { ago: most, ahead: -i32::from(least) },
        };
        words.into()
    }
}

impl FromStr for DaysAgo {
    type Err = DaysAgoError;

    fn from_str(text: &str) -> Result<Self, DaysAgoError> {
        let (least, most) = text.split_once("..").ok_or(DaysAgoError::Malformed)?;
        let number = |text: &str| text.trim().parse().map_err(|_| DaysAgoError::Malformed);
        let range = Self { least: number(least)?, most: number(most)? };
        range.check().map(|()| range)
    }
}
