//! Dates in the short forms that fit the columns of a proof and a code calendar.

use jiff::civil::Date;

use crate::analysis::Period;
use crate::message::{Message, messages, month_name};

messages! {
    enum PaperDate {
        Short { weekday: i8, day: String, month: i8, year: i16 } = "{$weekday ->
            [1] Mon
            [2] Tue
            [3] Wed
            [4] Thu
            [5] Fri
            [6] Sat
           *[7] Sun
        } {$day} {$month ->
            [1] Jan
            [2] Feb
            [3] Mar
            [4] Apr
            [5] May
            [6] Jun
            [7] Jul
            [8] Aug
            [9] Sep
            [10] Oct
            [11] Nov
           *[12] Dec
        } {$year}",
        Range { from: Message, to: Message } = "{$from} to {$to}",
        Month { month: Message, year: i16 } = "{$month} {$year}",
    }
}

/// Writes a date like `Mon 1 Mar 2027`. Zeros fill the day to `day_width`.
pub fn short(date: Date, day_width: usize) -> Message {
    let day = format!("{:0day_width$}", date.day());
    PaperDate::Short { weekday: date.weekday().to_monday_one_offset(), day, month: date.month(), year: date.year() }
        .into()
}

/// Writes a range like `Mon 1 Mar 2027 to Sun 14 Mar 2027`, or its only day.
pub fn range(Period { from, to }: Period) -> Message {
    if from == to { short(from, 1) } else { PaperDate::Range { from: short(from, 1), to: short(to, 1) }.into() }
}

/// Writes a date's month like `March 2027`.
pub fn month(date: Date) -> Message {
    PaperDate::Month { month: month_name(date.month()), year: date.year() }.into()
}
