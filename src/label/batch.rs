//! What changes from one run of a label to the next.

use std::collections::BTreeMap;

use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Serialize};

/// The production date and the answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    /// When the batch began. A batch date takes its time of day from here.
    pub started: DateTime,
    /// A production date that the user stated. It is the production day already, so no day change moves it.
    pub date: Option<Date>,
    pub answers: BTreeMap<String, String>,
}

impl Batch {
    pub fn starting(started: DateTime) -> Self {
        Self { started, date: None, answers: BTreeMap::new() }
    }
}

/// One product passing the print head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    /// The printer's wall clock.
    pub at: DateTime,
    /// Counted from 1 since the counters were started.
    pub product: u64,
}

impl Moment {
    pub fn first(at: DateTime) -> Self {
        Self { at, product: 1 }
    }
}
