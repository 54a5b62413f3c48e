//! What a driver and the download job tell each other.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::status::{State, Status};
use super::task::PrinterTask;
use crate::label::problem::Fix;
use crate::link::fault::Fault;
use crate::link::wire::Wire;

/// Stands for what a label means on a printer, so that we know our own labels again.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Fingerprint(String);

impl Fingerprint {
    /// It is stored, so `meaning` must come out the same in later releases.
    pub fn of(meaning: &[u8]) -> Self {
        Self(Sha256::digest(meaning).iter().take(12).map(|byte| format!("{byte:02x}")).collect())
    }

    /// For a printer that cannot be read back: each part can be recognised on its own.
    pub fn of_parts(meanings: &[&[u8]]) -> Self {
        Self(meanings.iter().map(|meaning| Self::of(meaning).0).collect::<Vec<_>>().join("-"))
    }

    pub fn has_part(&self, meaning: &[u8]) -> bool {
        let wanted = Self::of(meaning);
        self.0.split('-').any(|part| part == wanted.0)
    }
}

impl std::fmt::Display for Fingerprint {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&self.0)
    }
}

#[derive(Clone, Debug, Default)]
pub struct DownloadContext {
    pub restart_counters: bool,
    /// Each label that we began to send to this printer, oldest first.
    pub sent: Vec<Fingerprint>,
    /// The latest of them whose download ended well.
    pub arrived: Option<Fingerprint>,
    /// Whether another label was begun since, so that parts of it may be in the printer.
    pub disturbed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum EffectKind {
    PausesPrinting,
    LocksOperatorOut,
    /// It cannot be switched in one step, so packs printed meanwhile may be mixed.
    MixesPrints,
    /// A setting that other labels depend on too.
    ChangesSharedSetting,
    ChangesSharedTable,
    ReplacesForeignLabel,
    /// Packs pass uncoded while no value waits for them.
    WaitsForValues,
}

impl EffectKind {
    /// Whether a yes may stand for later downloads to the same printer.
    pub fn can_be_remembered(self) -> bool {
        !matches!(self, Self::ChangesSharedTable | Self::ReplacesForeignLabel)
    }
}

/// Something that a download does besides switching the label. It needs a yes.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Effect {
    pub kind: EffectKind,
    /// The same words while the printer stays the same: a yes is for these words.
    pub text: String,
}

impl Effect {
    pub fn replacing_foreign(name: &str) -> Self {
        let text = format!(
            "The printer holds a different label called {name:?}, which was not sent from here. It will be replaced."
        );
        Self { kind: EffectKind::ReplacesForeignLabel, text }
    }
}

/// Why a switch stopped. Its driver knows what may be printing now.
pub struct Aborted(pub String);

impl From<Fault> for Aborted {
    fn from(fault: Fault) -> Self {
        Self(fault.to_string())
    }
}

pub struct Plan<'a> {
    /// `None` where it cannot be read, or the label does not need it.
    pub clock: Option<DateTime>,
    pub effects: Vec<Effect>,
    pub fingerprint: Fingerprint,
    /// Switches the printer over and verifies. It calls [`Wire::commit`] before the first byte that changes a print.
    pub commit: Box<dyn FnOnce(&mut Wire) -> Outcome + 'a>,
}

/// Why a download stopped while the printer was only being read.
#[derive(Clone, Debug)]
pub struct Refusal {
    pub text: String,
    pub fixes: Vec<Fix>,
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self { text: fault.to_string(), fixes: Vec::new() }
    }
}

/// All that a download can end as.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// Read back, equal in meaning and, as far as the printer tells, the one online.
    Verified,
    /// Acknowledged by a printer that cannot be read back.
    Accepted,
    /// To a printer that never answers.
    Sent,
    /// The old label still prints.
    Failed,
    /// We cannot tell, or the read-back differs.
    NeedsAttention,
}

impl Verdict {
    pub fn word(self) -> &'static str {
        ["verified", "accepted", "sent", "failed", "needs attention"][self as usize]
    }

    pub fn is_success(self) -> bool {
        matches!(self, Self::Verified | Self::Accepted | Self::Sent)
    }
}

#[derive(Clone, Debug)]
pub struct Outcome {
    pub verdict: Verdict,
    /// Whole sentences. The job adds the printer's name and what the verdict means.
    pub text: String,
    /// What else the user should know, such as where each counter stands.
    pub notes: Vec<String>,
    pub fixes: Vec<Fix>,
    /// The task that can confirm it, once a product has passed.
    pub follow_up: Option<&'static PrinterTask>,
    /// Under which the job logged it.
    pub attempt: Option<String>,
}

impl Outcome {
    pub fn new(verdict: Verdict, text: impl Into<String>) -> Self {
        Self { verdict, text: text.into(), notes: Vec::new(), fixes: Vec::new(), follow_up: None, attempt: None }
    }

    /// Notes a fault that `ask` finds. The label is in, whatever becomes of that question.
    pub fn noting_fault(mut self, ask: impl FnOnce(&mut Status) -> Result<(), Fault>) -> Self {
        let mut status = Status::default();
        ask(&mut status).ok();
        if status.state == State::Fault {
            let what = if status.alerts.is_empty() { "see its screen".to_owned() } else { status.alerts.join("; ") };
            self.notes.push(format!("The printer reports a fault: {what}."));
        }
        self
    }
}

impl From<Refusal> for Outcome {
    fn from(refusal: Refusal) -> Self {
        Self { fixes: refusal.fixes, ..Self::new(Verdict::Failed, refusal.text) }
    }
}

/// What a download says of each counter.
pub fn counter_note(name: &str, kept: bool, next: &str) -> String {
    format!("Counter {name:?} {} {}.", if kept { "is kept and goes on from" } else { "restarts at" }, next.trim())
}
