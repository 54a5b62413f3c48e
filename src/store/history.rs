//! What this computer remembers of one printer between downloads.

use std::collections::{BTreeMap, BTreeSet};
use std::fs::File;
use std::path::{Path, PathBuf};

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::disk::{self, Access};
use super::error::FileError;
use super::format1;
use super::home::Home;
use super::left_counts::{LeftCounts, Run};
use super::lock::Lock;
use super::ron_file::{self, Version};
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;
use crate::link::address::Address;
use crate::printer::download::Reliance;
use crate::printer::effect::EffectKind;
use crate::printer::fingerprint::Fingerprint;
use crate::printer::setting::Values;
use crate::printer::transaction::Memory;

const MOST_SENT: usize = 5000;
const MARKER: &str = "stale";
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
        match self.purpose {
            Some(purpose) => purpose,
            None if self.label.name == IMPLIED_TEST_NAME => Purpose::Test,
            None => Purpose::Production,
        }
    }
}

impl PrinterHistory {
    /// It is named by a digest, so that no typed text chooses a path.
    fn path(home: &Home, address: &Address) -> PathBuf {
        let of_station = |station: u8| {
            let printer = format!("{} {station}", address.port);
            home.file("printers").join(format!("{}.ron", Fingerprint::of(printer.as_bytes())))
        };
        // An address without a station reaches station 1, so both spellings share a history. The first release kept
        // two, of which the one that was written last tells what the printer holds.
        let (own, other) = match address.station.map(u8::from) {
            None => (of_station(0), of_station(1)),
            Some(1) => (of_station(1), of_station(0)),
            Some(station) => return of_station(station),
        };
        let last_use = |path: &Path| {
            let written = path.metadata().and_then(|file| file.modified()).ok();
            (written, Lock::was_taken(path) || path.with_extension(MARKER).exists())
        };
        if last_use(&other) > last_use(&own) { other } else { own }
    }

    /// While this empty file exists, the history lacks something that was sent. It can be made on a full disk.
    fn marker(home: &Home, address: &Address) -> PathBuf {
        Self::path(home, address).with_extension(MARKER)
    }

    /// A history that was ever saved leaves its lock file behind, which shows if the history itself has gone missing.
    fn is_incomplete(home: &Home, address: &Address) -> bool {
        let path = Self::path(home, address);
        Self::marker(home, address).exists() || (!path.exists() && Lock::was_taken(&path))
    }

    /// The history of a printer to which anything may have been sent.
    pub fn unknown() -> Self {
        let mut history = Self::default();
        history.add_unknown();
        history
    }

    pub fn load(home: &Home, address: &Address) -> Result<Self, FileError> {
        let mut history: Self = ron_file::load_or_default(&Self::path(home, address))?;
        if Self::is_incomplete(home, address) {
            history.forget_last();
        }
        Ok(history)
    }

    pub fn update(home: &Home, address: &Address, edit: impl FnOnce(&mut Self)) -> Result<(), FileError> {
        let is_incomplete = Self::is_incomplete(home, address);
        ron_file::update(&Self::path(home, address), |history: &mut Self| {
            if is_incomplete {
                history.forget_last();
            }
            edit(history);
            history.version = Version::newest_if(history.needs_version_2());
        })?;
        disk::remove(&Self::marker(home, address));
        Ok(())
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

    /// Makes a history that could not be saved count as unknown. Where none can be read, none can mislead.
    pub fn distrust(home: &Home, address: &Address) -> Result<(), FileError> {
        let (path, marker) = (Self::path(home, address), Self::marker(home, address));
        match File::create(&marker) {
            Err(error) if path.is_file() => Err(disk::explain(&marker, Access::Save, &error)),
            _ => Ok(()),
        }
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

#[cfg(test)]
mod tests {
    use std::time::SystemTime;

    use super::*;

    fn address(query: &str) -> Address {
        format!("tcp://coder:4001{query}").parse().unwrap()
    }

    fn last_sent(home: &Home, query: &str) -> Option<Fingerprint> {
        PrinterHistory::load(home, &address(query)).unwrap().sent.pop()
    }

    #[test]
    fn station_1_and_no_station_share_a_history() {
        for spellings in [["", "?address=1"], ["?address=1", ""]] {
            let folder = tempfile::tempdir().unwrap();
            let home = Home(folder.path().into());
            for (query, label) in spellings.into_iter().zip([b"A", b"B"].map(|name| Fingerprint::of(name))) {
                PrinterHistory::update(&home, &address(query), |history| history.add_sent(label.clone())).unwrap();
                assert_eq!(spellings.map(|query| last_sent(&home, query)), [Some(label.clone()), Some(label)]);
            }
            assert_eq!(last_sent(&home, "?address=2"), None);
        }
    }

    #[test]
    fn of_two_histories_from_the_first_release_the_later_counts() {
        let folder = tempfile::tempdir().unwrap();
        let home = Home(folder.path().into());
        let [old, new] = [0, 1].map(|station| {
            let name = Fingerprint::of(format!("{} {station}", address("").port).as_bytes());
            let path = home.file("printers").join(format!("{name}.ron"));
            ron_file::update(&path, |history: &mut PrinterHistory| history.add_sent(name.clone())).unwrap();
            (name, path)
        });
        File::options().write(true).open(old.1).unwrap().set_modified(SystemTime::UNIX_EPOCH).unwrap();
        assert_eq!(last_sent(&home, ""), Some(new.0));
    }
}
