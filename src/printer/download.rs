//! What a driver and the download operation tell each other before the printer changes.

use std::collections::BTreeMap;

use jiff::civil::DateTime;

use super::effect::Effect;
use super::fingerprint::Fingerprint;
use super::outcome::{Outcome, Verdict};
use super::setting::{Table, Values};
use super::transaction::{Commit, Memory};
use crate::label::count::{Counts, Starts};
use crate::label::counter::{Counter, Position};
use crate::label::problem::Fix;
use crate::link::fault::Fault;
use crate::message::Message;

/// What a driver needs to know to plan a download, besides the label.
#[derive(Clone, Debug, Default)]
pub struct DownloadContext {
    /// The user wants the counters set, even where they could be left running.
    pub restart_counters: bool,
    /// The counters that are then set to another place than their beginning.
    pub starts: Starts,
    /// Whether the plan should have the printer's clock, if it can be read.
    pub reads_clock: bool,
    /// Each label that we began to send to this printer, oldest first.
    pub sent: Vec<Fingerprint>,
    /// Those of them for which no notes were kept, as the first release kept none. Any of them may have had a counter.
    pub unrecorded: Vec<Fingerprint>,
    /// The latest label whose download ended well.
    pub arrived: Option<Fingerprint>,
    /// Whether another label was begun since, so that parts of it may be in the printer.
    pub disturbed: bool,
    /// Whether the label that arrived is this label, perhaps edited, for the same row of its product table.
    pub is_same_product: bool,
    /// What earlier transactions with this printer have noted.
    pub memory: Memory,
    /// The settings that will be put back before the download. The plan takes the printer to hold them already.
    pub put_back: Values,
}

impl DownloadContext {
    /// Returns the place at which the download starts a counter, if it sets it.
    pub fn start_of(&self, name: &str, counter: &Counter) -> Position {
        self.starts.get(name).copied().unwrap_or_else(|| counter.beginning())
    }

    /// Returns whether `label` may have counted before, with no note of it, under a name that now holds `stored`.
    pub fn may_have_counted_unrecorded(&self, label: &Fingerprint, stored: Option<&Fingerprint>) -> bool {
        self.unrecorded.iter().any(|sent| Some(sent) != stored && (sent == label || stored.is_some()))
    }

    /// Returns a setting that will be put back, in the form that the printer has it.
    pub fn field_put_back(&self, table: &Table, key: &str) -> Option<String> {
        table.find(key).ok()?.1.field(self.put_back.get(key)?).ok()
    }
}

/// A value that all labels on a printer share, such as its month names.
#[derive(Clone, Debug, PartialEq)]
pub struct SharedValue {
    /// The key and the value are stored, so their spelling must stay the same in later releases.
    pub key: String,
    pub value: String,
    pub title: Message,
}

/// The values of the shared state that one label needs, by their keys.
pub type Reliance = BTreeMap<String, String>;

/// A download that is ready to be confirmed and carried out.
pub struct Plan<'a> {
    /// The printer's clock. It is `None` if it cannot be read, or was not asked for.
    pub clock: Option<DateTime>,
    pub effects: Vec<Effect>,
    pub fingerprint: Fingerprint,
    /// The shared state with which the label prints as designed. Selecting the label later checks it.
    pub relies_on: Vec<SharedValue>,
    /// What the first pack will get from each counter. One that is left out is not known.
    pub counts: Counts,
    pub commit: Commit<'a>,
}

/// Why a download stopped while the printer was only being read.
#[derive(Clone, Debug)]
pub struct Refusal {
    pub text: Message,
    pub fixes: Vec<Fix>,
}

impl Refusal {
    pub fn new(text: impl Into<Message>) -> Self {
        Self { text: text.into(), fixes: Vec::new() }
    }
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self::new(fault)
    }
}

impl From<Refusal> for Outcome {
    fn from(refusal: Refusal) -> Self {
        Self { fixes: refusal.fixes, ..Self::new(Verdict::Failed, refusal.text) }
    }
}
