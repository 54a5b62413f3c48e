//! A digest as it is stored: SHA-256 in hex.

use serde::{Deserialize, Serialize};

use crate::label as live;

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Digest(String);

impl From<live::approval::Digest> for Digest {
    fn from(live::approval::Digest(hex): live::approval::Digest) -> Self {
        Self(hex)
    }
}

impl From<Digest> for live::approval::Digest {
    fn from(Digest(hex): Digest) -> Self {
        Self(hex)
    }
}
