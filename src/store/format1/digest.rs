//! A digest as it is stored: SHA-256 in hex.

use serde::{Deserialize, Serialize};
use serde_json::Value;

use crate::label as live;

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Digest(String);

// The live digest keeps its text private, so these two conversions reach that text through its serde form.

impl From<live::approval::Digest> for Digest {
    fn from(digest: live::approval::Digest) -> Self {
        match serde_json::to_value(digest) {
            Ok(Value::String(hex)) => Self(hex),
            _ => unreachable!("a digest is a string"),
        }
    }
}

impl From<Digest> for live::approval::Digest {
    fn from(Digest(hex): Digest) -> Self {
        serde_json::from_value(Value::String(hex)).expect("a digest is a string")
    }
}
