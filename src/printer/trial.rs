//! The test labels with which a first user checks what a driver assumes beyond its manual.

pub struct Trial {
    pub title: &'static str,
    /// In the one-line notation.
    pub lines: &'static [&'static str],
    /// What to look for on the print: one of the assumptions on the printer's page each.
    pub checks: &'static [&'static str],
}
