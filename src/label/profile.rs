//! What is true of one printer, as plain data. Its family gives the data meaning.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::date::MonthEnd;
use super::is_default;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Profile {
    pub model: String,
    /// How many lines of which heights.
    pub format: String,
    /// What this printer makes of 31 August plus six months. No manual says.
    #[serde(default, skip_serializing_if = "is_default")]
    pub month_end: MonthEnd,
    /// Values for the family's table of options; one that is left out has its default.
    #[serde(default, skip_serializing_if = "is_default")]
    pub options: BTreeMap<String, String>,
}
