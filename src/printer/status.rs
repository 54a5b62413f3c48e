//! What a printer says of itself, in words that fit every family.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use crate::link::wire::Wire;
use crate::message::{Message, Text, messages, text};

// Code outside a family looks these details up by name. Their English is part of the released JSON.
pub const INK: Text = text!("Ink");
pub const MAKE_UP: Text = text!("Make-up");
pub const PRODUCTS_COUNTED: Text = text!("Products counted");
pub const PRODUCTS_PRINTED: Text = text!("Products printed");

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum State {
    Ready,
    /// The printer has no fault, but a product would pass uncoded.
    NotPrinting,
    Fault,
    #[default]
    Unknown,
}

impl State {
    /// Whether a product is known to pass uncoded.
    pub fn is_stopped(self) -> bool {
        matches!(self, Self::NotPrinting | Self::Fault)
    }

    pub fn words(self) -> Text {
        match self {
            Self::Ready => text!("ready to print"),
            Self::NotPrinting => text!("not printing"),
            Self::Fault => text!("fault"),
            Self::Unknown => text!("state unknown"),
        }
    }
}

/// A printer's state at one moment. Its field names are the keys of `status --json`.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Status {
    pub state: State,
    pub clock: Option<DateTime>,
    /// The name of the label that is printing.
    pub label: Option<String>,
    pub alerts: Vec<Message>,
    pub details: Vec<Detail>,
    /// One of the alerts that the printer forgets once it has been asked.
    #[serde(skip)]
    pub told_once: Option<Message>,
    /// Why a poll must not ask for the label or its counts now, since that would take the printer from its operator.
    #[serde(skip)]
    pub withholds_label: Option<Message>,
    /// The fastest line on which it can print the label that is printing, in m/min, if the printer tells.
    #[serde(skip)]
    pub top_speed: Option<f32>,
    /// The fluids among the details, for gauges.
    #[serde(skip)]
    pub levels: Vec<(Text, Level)>,
}

/// How much is left of a fluid, as exactly as the printer tells.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Level {
    /// It runs from 0 for empty to 1 for full.
    Fraction(f32),
    NotLow,
    /// It is low, or it cannot be used.
    Low,
}

impl Level {
    pub fn is_low(self) -> bool {
        match self {
            Self::Fraction(fraction) => fraction < 0.25,
            Self::NotLow => false,
            Self::Low => true,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Detail {
    pub name: Text,
    pub value: Message,
}

messages! {
    pub enum PrinterReport {
        Alert { alert: Message } = "The printer reports: {$alert}",
    }
}

impl Status {
    /// Keeps the error that the printer will not tell again, for a caller that does not show this status.
    pub fn pass_on_error(&self, wire: &Wire) {
        if let Some(alert) = self.told_once.clone() {
            wire.alert(PrinterReport::Alert { alert });
        }
    }

    pub fn add(&mut self, name: Text, value: impl Into<Message>) {
        self.details.push(Detail { name, value: value.into() });
    }

    /// Returns the printer's count of prints or, where it has none, of packs.
    pub fn packs(&self) -> Option<u64> {
        self.detail(PRODUCTS_PRINTED).or(self.detail(PRODUCTS_COUNTED))?.english().parse().ok()
    }

    /// Returns the value of a detail such as [`INK`], if the printer told it.
    pub fn detail(&self, name: Text) -> Option<&Message> {
        self.details.iter().find(|detail| detail.name == name).map(|detail| &detail.value)
    }
}
