//! What a driver and the download operation tell each other: the plan, its effects and its result.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

use super::status::{State, Status};
use crate::label::problem::Fix;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, Text, messages, text};

messages! {
    enum SharedDownloadEffect {
        ReplacesForeignLabel { name: String } = "The printer holds a different label called {QUOTE($name)}, which was \
            not sent from here. It will be replaced.",
    }

    enum SharedDownloadNote {
        Fault { alerts: Message } = "The printer reports a fault: {$alerts}.",
        UnnamedFault = "The printer reports a fault: see its screen.",
        CounterKept { name: String, next: String } = "Counter {QUOTE($name)} is kept and goes on from {$next}.",
        CounterRestarts { name: String, next: String } = "Counter {QUOTE($name)} restarts at {$next}.",
    }
}

/// A hash of what a label means on a printer, by which we recognise our own labels.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Fingerprint(String);

impl Fingerprint {
    /// Fingerprints are stored, so `meaning` must come out the same in later releases.
    pub fn of(meaning: &[u8]) -> Self {
        Self(Sha256::digest(meaning).iter().take(12).map(|byte| format!("{byte:02x}")).collect())
    }

    /// Hashes each part on its own, so that it can be recognised on a printer that cannot be read back.
    pub fn of_parts(meanings: &[&[u8]]) -> Self {
        Self(meanings.iter().map(|meaning| Self::of(meaning).0).collect::<Vec<_>>().join("-"))
    }

    /// Stands for whatever may have been sent, where the record of it is lost.
    pub fn unknown() -> Self {
        Self::of(b"unknown")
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

/// What a driver needs to know to plan a download, besides the label.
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
    /// The label cannot be switched in one step, so packs printed meanwhile may be mixed.
    MixesPrints,
    /// It changes a setting that other labels depend on too.
    ChangesSharedSetting,
    ChangesSharedTable,
    ReplacesForeignLabel,
    /// Packs pass uncoded while no value waits for them.
    WaitsForValues,
    /// Packs repeat the last value while none waits for them.
    RepeatsValues,
}

impl EffectKind {
    /// Whether a confirmation may stand for later downloads to the same printer.
    pub fn can_be_remembered(self) -> bool {
        !matches!(self, Self::ChangesSharedTable | Self::ReplacesForeignLabel | Self::RepeatsValues)
    }
}

/// Something that a download does besides switching the label. It needs confirmation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Effect {
    pub kind: EffectKind,
    /// A confirmation is for this message, so it must stay the same while the printer does.
    pub text: Message,
}

impl Effect {
    pub fn replacing_foreign(name: &str) -> Self {
        let text = SharedDownloadEffect::ReplacesForeignLabel { name: name.to_owned() };
        Self { kind: EffectKind::ReplacesForeignLabel, text: text.into() }
    }
}

/// Why a switch stopped. Its driver knows what may be printing now.
pub struct Aborted(pub Message);

impl From<Fault> for Aborted {
    fn from(fault: Fault) -> Self {
        Self(fault.into())
    }
}

/// A download that is ready to be confirmed and carried out.
pub struct Plan<'a> {
    /// The printer's clock. It is `None` if it cannot be read, or if the label does not need it.
    pub clock: Option<DateTime>,
    pub effects: Vec<Effect>,
    pub fingerprint: Fingerprint,
    /// Switches the printer over and verifies. It calls [`Wire::commit`] before the first byte that changes a print.
    pub commit: Box<dyn FnOnce(&mut Wire) -> Outcome + 'a>,
}

/// Why a download stopped while the printer was only being read.
#[derive(Clone, Debug)]
pub struct Refusal {
    pub text: Message,
    pub fixes: Vec<Fix>,
}

impl From<Fault> for Refusal {
    fn from(fault: Fault) -> Self {
        Self { text: fault.into(), fixes: Vec::new() }
    }
}

/// The ways in which a download can end.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Verdict {
    /// The label was read back and means the same. As far as the printer tells, it is the one online.
    Verified,
    /// A printer that cannot be read back acknowledged it.
    Accepted,
    /// It went to a printer that never answers.
    Sent,
    /// The old label still prints.
    Failed,
    /// We cannot tell, or the read-back differs.
    NeedsAttention,
}

impl Verdict {
    /// Returns the word that scripts read. It is never translated or reworded.
    pub fn word(self) -> &'static str {
        match self {
            Self::Verified => "verified",
            Self::Accepted => "accepted",
            Self::Sent => "sent",
            Self::Failed => "failed",
            Self::NeedsAttention => "needs attention",
        }
    }

    /// Returns the word that people read.
    pub fn title(self) -> Text {
        match self {
            Self::Verified => text!("verified"),
            Self::Accepted => text!("accepted"),
            Self::Sent => text!("sent"),
            Self::Failed => text!("failed"),
            Self::NeedsAttention => text!("needs attention"),
        }
    }

    pub fn is_success(self) -> bool {
        matches!(self, Self::Verified | Self::Accepted | Self::Sent)
    }
}

/// Names one of the family's tasks, which the user may want to run next.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct FollowUp {
    pub id: &'static str,
    pub title: Text,
}

/// The result of a change to a printer.
#[derive(Clone, Debug)]
pub struct Outcome {
    pub verdict: Verdict,
    /// What happened, in whole sentences. The operation adds the printer's name and what the verdict means.
    pub text: Message,
    /// What else the user should know, such as where each counter stands.
    pub notes: Vec<Message>,
    pub fixes: Vec<Fix>,
    /// The task that can confirm it, once a product has passed.
    pub follow_up: Option<FollowUp>,
    /// The id under which the operation was logged.
    pub attempt: Option<String>,
}

impl Outcome {
    pub fn new(verdict: Verdict, text: impl Into<Message>) -> Self {
        Self { verdict, text: text.into(), notes: Vec::new(), fixes: Vec::new(), follow_up: None, attempt: None }
    }

    /// Adds a note if `ask` finds the printer in a fault. The label has arrived, so the verdict stays even if `ask`
    /// fails.
    pub fn noting_fault(mut self, ask: impl FnOnce(&mut Status) -> Result<(), Fault>) -> Self {
        let mut status = Status::default();
        if let Err(fault) = ask(&mut status) {
            tracing::debug!(?fault, "the printer's state could not be read after the download");
        }
        if status.state == State::Fault {
            let note = if status.alerts.is_empty() {
                SharedDownloadNote::UnnamedFault
            } else {
                SharedDownloadNote::Fault { alerts: Message::joined("; ", status.alerts) }
            };
            self.notes.push(note.into());
        }
        self
    }
}

impl From<Refusal> for Outcome {
    fn from(refusal: Refusal) -> Self {
        Self { fixes: refusal.fixes, ..Self::new(Verdict::Failed, refusal.text) }
    }
}

/// Tells the user where a counter stands after a download. `next` is what the next pack gets.
pub fn counter_note(name: &str, kept: bool, next: &str) -> Message {
    let name = name.to_owned();
    let next = next.trim().to_owned();
    if kept {
        SharedDownloadNote::CounterKept { name, next }.into()
    } else {
        SharedDownloadNote::CounterRestarts { name, next }.into()
    }
}
