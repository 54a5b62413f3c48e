//! The shelf life that a label allows, and the findings of the calendar check that were accepted for it.

use jiff::civil::Date;

use crate::label::date::reckon::Way;
use crate::label::words::days_between;
use crate::message::{Message, messages};

messages! {
    enum ShelfLifeWords {
        Range { least: u16, most: u16 } = "{$least} to {$most} {$most ->
            [one] day
           *[other] days
        }",
    }

    enum ShelfLifeProblem {
        OutsideRangeFromPrompt { given: String, expires: Date, days: i64, allowed: Message } = "Counted from {$given}, \
            a pack is dated {$expires}: a shelf life of {$days} {$days ->
            [one] day
           *[other] days
        }, where this label allows {$allowed}. Correct the date, or the range that the label allows.",
        OutsideRange { made: String, expires: Date, days: i64, allowed: Message } =
            "A pack made on {$made} is dated {$expires}: a shelf life of {$days} {$days ->
                [one] day
               *[other] days
            }, where this label allows {$allowed}. Correct the date, or the range that the label allows.",
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Checks {
    pub shelf_life: Option<ShelfLife>,
    pub accepted: Vec<Accepted>,
}

/// The days that may lie between the production day and the latest date on the label. Both ends are allowed. A date
/// that counts from a date prompt is measured from that.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ShelfLife {
    pub least_days: u16,
    pub most_days: u16,
}

impl ShelfLife {
    /// Returns the range as a phrase, such as `5 to 21 days`.
    pub fn words(self) -> Message {
        ShelfLifeWords::Range { least: self.least_days, most: self.most_days }.into()
    }

    /// Returns why a pack with these dates is refused, or `None` if they are allowed.
    pub fn refusal(self, way: Way) -> Option<Message> {
        let (made, expires) = (way.start(), way.printed.date());
        let days = days_between(made, expires);
        if (i64::from(self.least_days)..=i64::from(self.most_days)).contains(&days) {
            return None;
        }
        let allowed = self.words();
        let problem = match way.given {
            Some(given) => {
                ShelfLifeProblem::OutsideRangeFromPrompt { given: given.to_string(), expires, days, allowed }
            }
            None => ShelfLifeProblem::OutsideRange { made: made.to_string(), expires, days, allowed },
        };
        Some(problem.into())
    }
}

/// A kind of finding.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Trap {
    LotRepeats,
    LotGoesBack,
    MonthEnd,
    MinuteForMonth,
    Misread,
    SplitShift,
    RepeatedHour,
    LiveAndBatch,
    CounterWraps,
    TableGap,
    TableRepeats,
    Outgrows,
    CodeDisagrees,
    ShelfLife,
    ClockEnds,
    NoShelfLife,
    FrozenTime,
    OffsetOrder,
    SummerTimeOffset,
    FixedDate,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Accepted {
    pub trap: Trap,
    /// The facts that the finding rests on. When they change, it is raised again. They are stored and compared,
    /// so they are always in English.
    pub about: String,
    pub reason: String,
}
