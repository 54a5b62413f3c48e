//! The result of a change to a printer.

use serde::{Deserialize, Serialize};

use crate::label::count::Counts;
use crate::label::problem::Fix;
use crate::message::{Message, Text, text};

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
    /// What the first pack after a download gets from each counter.
    pub counts: Counts,
}

impl Outcome {
    pub fn new(verdict: Verdict, text: impl Into<Message>) -> Self {
        Self {
            verdict,
            text: text.into(),
            notes: Vec::new(),
            fixes: Vec::new(),
            follow_up: None,
            attempt: None,
            counts: Counts::new(),
        }
    }
}
