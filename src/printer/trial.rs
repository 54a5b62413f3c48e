//! The test labels with which a first user checks what a driver assumes beyond its manual.

use jiff::civil::DateTime;

use crate::label::Label;

/// A test label never sets the clock to another day, since a product might follow it. It reaches a rare date, such as
/// 29 February, by an offset from today.
pub struct Trial {
    /// As the table of assumptions on the printer's page calls it.
    pub title: &'static str,
    /// In the one-line notation.
    pub lines: &'static [&'static str],
    /// Adds what the notation cannot say, at the printer's time. An error says why it shows nothing today, or on this
    /// profile.
    pub adjust: fn(&mut Label, DateTime) -> Result<(), String>,
    /// How many to print.
    pub packs: u8,
    /// What to look for on the print: one of the assumptions on the printer's page each.
    pub checks: &'static [&'static str],
}

impl Trial {
    /// One pack of a label that its lines describe in full.
    pub const PLAIN: Self = Self { title: "", lines: &[], adjust: |_, _| Ok(()), packs: 1, checks: &[] };
}
