//! What we remember of one printer between downloads.

use std::collections::BTreeSet;
use std::path::PathBuf;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::ron_file::{self, Version};
use super::{FileError, Home};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::is_default;
use crate::label::profile::Profile;
use crate::link::address::Address;
use crate::printer::download::{EffectKind, Fingerprint};
use crate::printer::setting::Values;

const MOST_SENT: usize = 5000;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PrinterHistory {
    version: Version<1>,
    /// Each label that we began to send, oldest first.
    pub sent: Vec<Fingerprint>,
    /// The latest of them whose download ended well.
    pub arrived: Option<Fingerprint>,
    /// Whether another label was begun since, so that parts of it may be in the printer.
    pub disturbed: bool,
    /// The kinds of effect that the window no longer asks about.
    pub always_yes: BTreeSet<EffectKind>,
    /// What `arrived` stands for.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub delivery: Option<Box<Delivery>>,
    /// The settings that test labels have changed, as they were before.
    #[serde(skip_serializing_if = "is_default")]
    pub to_put_back: Values,
}

/// A download that ended well, with all that is needed to show its code again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Delivery {
    pub when: DateTime,
    pub label: Label,
    pub profile: Profile,
    pub batch: Batch,
}

impl PrinterHistory {
    /// Named by a digest, so that no typed text chooses a path.
    fn path(home: &Home, address: &Address) -> PathBuf {
        let printer = format!("{} {}", address.port, address.station.map_or(0, u8::from));
        home.file("printers").join(format!("{}.ron", Fingerprint::of(printer.as_bytes())))
    }

    pub fn load(home: &Home, address: &Address) -> Result<Self, FileError> {
        ron_file::load_or_default(&Self::path(home, address))
    }

    pub fn update(home: &Home, address: &Address, edit: impl FnOnce(&mut Self)) -> Result<Self, FileError> {
        ron_file::update(&Self::path(home, address), edit)
    }

    pub fn add_sent(&mut self, label: Fingerprint) {
        self.disturbed |= self.arrived.as_ref() != Some(&label);
        self.sent.retain(|known| *known != label);
        self.sent.push(label);
        self.sent.drain(..self.sent.len().saturating_sub(MOST_SENT));
    }
}
