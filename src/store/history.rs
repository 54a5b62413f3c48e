//! What is remembered of one printer between downloads.

use std::collections::{BTreeMap, BTreeSet};

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::format1;
use super::left_counts::{LeftCounts, Run};
use super::ron_file::{self, Version};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::link::address::Address;
use crate::message::Message;
use crate::printer::download::Reliance;
use crate::printer::effect::EffectKind;
use crate::printer::fingerprint::Fingerprint;
use crate::printer::setting::Values;
use crate::printer::transaction::Memory;

const MOST_SENT: usize = 5000;
/// In a history that states no purpose, a label of this name is a test label. The first release stated none.
const IMPLIED_TEST_NAME: &str = "DMTEST";

/// Why a printer is changed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Purpose {
    Production,
    /// The printer is being commissioned, and prints on scrap.
    Test,
}

impl Purpose {
    /// For a download that states none.
    pub fn implied_by(label_name: &str) -> Self {
        if label_name == IMPLIED_TEST_NAME { Self::Test } else { Self::Production }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct PrinterHistory {
    version: Version<2>,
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
    #[serde(skip_serializing_if = "Values::is_empty")]
    pub to_put_back: Values,
    /// The shared state that each label in `sent` needs, where it needs any.
    #[serde(skip_serializing_if = "BTreeMap::is_empty")]
    pub relies_on: BTreeMap<Fingerprint, Reliance>,
    #[serde(skip_serializing_if = "Memory::is_empty")]
    pub memory: Memory,
    #[serde(skip_serializing_if = "LeftCounts::is_empty")]
    pub left_counts: LeftCounts,
}

/// A download that ended well, with all that is needed to show its code again.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Delivery {
    pub when: DateTime,
    #[serde(with = "format1::label")]
    pub label: Label,
    #[serde(with = "format1::profile")]
    pub profile: Profile,
    #[serde(with = "format1::batch")]
    pub batch: Batch,
    /// Version 2 adds it, where the label's name would imply the wrong one.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    purpose: Option<Purpose>,
}

impl Delivery {
    pub fn new(when: DateTime, label: Label, profile: Profile, batch: Batch, purpose: Purpose) -> Self {
        let implied = Self { when, label, profile, batch, purpose: None };
        if implied.purpose() == purpose { implied } else { Self { purpose: Some(purpose), ..implied } }
    }

    pub fn purpose(&self) -> Purpose {
        self.purpose.unwrap_or_else(|| Purpose::implied_by(&self.label.name))
    }
}

impl PrinterHistory {
    /// The names of the files in which the first release kept the history. An address without a station reaches
    /// station 1, and it kept one file for each spelling.
    pub fn file_stems(address: &Address) -> Vec<String> {
        let stations = match address.station.map_or(1, u8::from) {
            1 => vec![0, 1],
            station => vec![station],
        };
        let stem = |station| Fingerprint::of(format!("{} {station}", address.port).as_bytes()).to_string();
        stations.into_iter().map(stem).collect()
    }

    /// The history of a printer to which anything may have been sent.
    pub fn unknown() -> Self {
        let mut history = Self::default();
        history.add_unknown();
        history
    }

    /// A history that cannot be read counts as unknown, which is not the same as empty.
    pub fn from_text_or_unknown(text: &str) -> Self {
        ron_file::from_text(text).unwrap_or_else(|why| {
            tracing::warn!(?why, "a printer's history cannot be read");
            Self::unknown()
        })
    }

    pub fn to_text(&self) -> Result<String, Message> {
        ron_file::to_text(&Self { version: Version::newest_if(self.needs_version_2()), ..self.clone() }, 2)
    }

    /// Takes in a history that another computer kept at the same time. Nobody knows then which label came last.
    pub fn join(&mut self, other: Self) {
        for label in other.sent {
            self.add_sent(label);
        }
        self.to_put_back.extend(other.to_put_back);
        self.mark_outdated();
    }

    /// For a history that may lack any number of downloads.
    pub fn mark_outdated(&mut self) {
        self.forget_last();
        self.left_counts.lose_track_of_all();
    }

    fn needs_version_2(&self) -> bool {
        let has_purpose = self.delivery.as_ref().is_some_and(|last| last.purpose.is_some());
        let has_new_label = self.delivery.as_ref().is_some_and(|last| format1::needs_version_2(&last.label));
        has_purpose
            || has_new_label
            || !self.relies_on.is_empty()
            || !self.memory.is_empty()
            || !self.left_counts.is_empty()
    }

    pub fn add_sent(&mut self, label: Fingerprint) {
        self.disturbed |= self.arrived.as_ref() != Some(&label);
        self.sent.retain(|known| *known != label);
        self.sent.push(label);
        for forgotten in self.sent.drain(..self.sent.len().saturating_sub(MOST_SENT)) {
            self.relies_on.remove(&forgotten);
        }
    }

    /// Notes a change that no label stands for, so that the next download sets everything.
    pub fn add_unknown(&mut self) {
        self.add_sent(Fingerprint::unknown());
    }

    fn forget_last(&mut self) {
        self.add_unknown();
        self.arrived = None;
        self.delivery = None;
        self.relies_on.clear();
        self.left_counts = LeftCounts::default();
    }

    pub fn note_arrival(&mut self, fingerprint: Fingerprint, delivery: Delivery) {
        self.add_sent(fingerprint.clone());
        self.arrived = Some(fingerprint);
        self.disturbed = false;
        // A product's label has set what it needs, and older values would now spoil it.
        if delivery.purpose() == Purpose::Production {
            self.to_put_back.clear();
        }
        if delivery.label.counts() {
            self.left_counts.forget(&Run::of(&delivery.label, &delivery.batch));
        }
        self.delivery = Some(Box::new(delivery));
    }
}
