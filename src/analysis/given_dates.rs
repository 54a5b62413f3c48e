//! Traces the dates that count from a date prompt: which days can have been given, and when such a pack was made.

use std::collections::BTreeSet;

use jiff::civil::Date;

use super::period::Period;
use crate::label::date::range::DaysAgo;
use crate::label::date_prompts::DatePrompt;
use crate::message::{Message, messages};

messages! {
    enum GivenDateWords {
        One { title: String, day: String } = "{$title} {$day}",
        Several { title: String, first: String, last: String } = "{$title} {$first} to {$last}",
    }
}

/// The values of one date prompt that print what was typed.
pub struct GivenDays {
    title: String,
    range: DaysAgo,
    days: BTreeSet<Date>,
}

impl GivenDays {
    /// Tries each day that the prompt allows at some time in `period`.
    pub fn find(prompt: &DatePrompt, period: Period, prints_it: impl Fn(Date) -> bool) -> Self {
        let allowed = Period { from: prompt.range.first(period.from), to: prompt.range.last(period.to) };
        let days = allowed.days().filter(|day| prints_it(*day)).collect();
        Self { title: prompt.title.to_owned(), range: prompt.range, days }
    }

    /// Lists those that a pack made from `first` to `last` can carry.
    fn between(&self, first: Date, last: Date) -> impl DoubleEndedIterator<Item = &Date> {
        let last = self.range.last(last);
        self.days.range(self.range.first(first).min(last)..=last)
    }

    pub fn can_be_made_on(&self, day: Date) -> bool {
        self.between(day, day).next().is_some()
    }

    /// Names the values for a pack made from `first` to `last`, like `laid 2027-03-01`.
    pub fn words(&self, first: Date, last: Date) -> Option<Message> {
        let mut days = self.between(first, last);
        let (title, first) = (self.title.clone(), days.next()?.to_string());
        let words = match days.next_back() {
            Some(last) => GivenDateWords::Several { title, first, last: last.to_string() },
            None => GivenDateWords::One { title, day: first },
        };
        Some(words.into())
    }
}

/// Names the value that a download had, like `laid 2027-03-01`.
pub fn words(prompt: &DatePrompt, day: Date) -> Message {
    GivenDateWords::One { title: prompt.title.to_owned(), day: day.to_string() }.into()
}
