//! What a printer says of itself, in words that fit every family.

use jiff::civil::DateTime;
use serde::Serialize;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    Ready,
    /// Sound, but a product would pass uncoded.
    NotPrinting,
    Fault,
    #[default]
    Unknown,
}

impl State {
    pub fn words(self) -> &'static str {
        ["ready to print", "not printing", "fault", "state unknown"][self as usize]
    }
}

/// Its field names are the keys of `status --json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Status {
    pub state: State,
    pub clock: Option<DateTime>,
    /// The name of the label that is printing.
    pub label: Option<String>,
    pub alerts: Vec<String>,
    pub details: Vec<Detail>,
    /// One of the alerts that the printer forgets once it has been asked.
    #[serde(skip)]
    pub told_once: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Detail {
    pub name: &'static str,
    pub value: String,
}

impl Status {
    pub fn add(&mut self, name: &'static str, value: impl Into<String>) {
        self.details.push(Detail { name, value: value.into() });
    }
}
