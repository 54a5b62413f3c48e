//! The test labels with which a first user checks what a driver assumes beyond its manual.

use jiff::civil::{Date, DateTime};

use crate::label::Label;
use crate::label::date::reckon::{add_days, add_months};
use crate::label::date::{Amount, MonthEnd, Step, Unit};
use crate::message::{Message, Text, messages};

messages! {
    enum TestLabelError {
        ClockTooFarAhead = "The printer's clock is too far ahead.",
        NoOffset = "It has no offset.",
    }
}

/// A test label never sets the clock to another day, since a product might follow it. It reaches a rare date, such as
/// 29 February, by an offset from today.
pub struct TestLabel {
    /// Its name in the table of assumptions on the printer's page.
    pub title: Text,
    /// Its rows, in the one-line notation.
    pub lines: &'static [&'static str],
    /// Adds what the notation cannot say, at the printer's time. An error says why it shows nothing today, or on this
    /// profile.
    pub adjust: fn(&mut Label, DateTime) -> Result<(), Message>,
    /// How many packs to print.
    pub packs: u8,
    /// What to look for on the print. Each check is one of the assumptions on the printer's page.
    pub checks: &'static [Text],
}

impl TestLabel {
    /// One pack of a label that its rows describe in full.
    pub const PLAIN: Self = Self { title: Text::NONE, lines: &[], adjust: |_, _| Ok(()), packs: 1, checks: &[] };
}

/// Counts the days from `today` to the next such day. Two leap days can lie eight years apart.
pub fn days_until(today: Date, is_it: impl Fn(Date) -> bool) -> Result<i32, Message> {
    let days = (1..=8 * 366).find(|days| is_it(add_days(today, *days)));
    days.ok_or_else(|| TestLabelError::ClockTooFarAhead.into())
}

/// Counts the months from `today` to the next February of 28 days, which tells the most month-end rules apart.
pub fn months_to_short_february(today: Date) -> i32 {
    (1..24).find(|months| add_months(today, *months, MonthEnd::LastDay).days_in_month() == 28).unwrap_or(24)
}

/// Replaces the first offset that the label's rows name.
pub fn set_offset(label: &mut Label, amount: i32, unit: Unit) -> Result<(), Message> {
    let rule = label.dates.get_mut("Expiry date").ok_or(TestLabelError::NoOffset)?;
    rule.offset = vec![Step(Amount::Fixed(amount), unit)];
    Ok(())
}
