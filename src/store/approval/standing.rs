//! Weighs a label file's own approval against what the plant's records know of the label.

use jiff::civil::DateTime;

use super::coverage::with_plain_fonts;
use super::status::{ApprovalStatus, LoggedApproval};
use crate::label::Label;
use crate::label::approval::Approval;
use crate::label::batch::Batch;
use crate::label::profile::Profile;

/// What the library has decided on a label's content.
#[derive(Clone, Debug, PartialEq)]
pub enum InLibrary {
    Unapproved { revision: u32 },
    InUse { revision: u32, approval: Approval },
    Replaced { revision: u32, approval: Approval },
    Withdrawn { who: String, when: DateTime, reason: String },
}

/// The default is that of a label that the records know nothing of.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Standing {
    pub library: Option<InLibrary>,
    /// When the approval in the label's file was withdrawn, from this copy or from another.
    pub file_withdrawn: Option<DateTime>,
    pub has_users: bool,
}

impl Standing {
    /// `is_guarded` says whether the printer takes approved labels only. `status` says whether the approval of the
    /// label that it is given covers the printer and the product.
    pub fn judge(&self, label: &Label, is_guarded: bool, status: impl Fn(&Label) -> LoggedApproval) -> LoggedApproval {
        let by_library = match self.library.clone() {
            None => None,
            Some(InLibrary::Withdrawn { who, when, reason }) => return LoggedApproval::Withdrawn { who, when, reason },
            Some(InLibrary::Unapproved { revision }) => Some(LoggedApproval::Draft { revision }),
            Some(InLibrary::Replaced { revision, .. }) => Some(LoggedApproval::Replaced { revision }),
            Some(InLibrary::InUse { revision, approval }) => match status(&with_approval(label, approval)) {
                LoggedApproval::Approved { who, when } => return LoggedApproval::Library { who, when, revision },
                void => Some(void),
            },
        };
        match (status(label), self.file_withdrawn) {
            (LoggedApproval::Approved { who, when }, Some(withdrawn)) => {
                LoggedApproval::FileWithdrawn { who, when, withdrawn }
            }
            (LoggedApproval::Approved { who, when }, None) if is_guarded && self.has_users => {
                LoggedApproval::FileOnly { who, when }
            }
            (own @ LoggedApproval::Approved { .. }, None) => own,
            (own, _) => by_library.unwrap_or(own),
        }
    }

    /// Returns the status for one download.
    pub fn of_batch(&self, label: &Label, profile: &Profile, batch: &Batch, is_guarded: bool) -> LoggedApproval {
        self.judge(label, is_guarded, |label| ApprovalStatus::of_batch(label, profile, batch).into())
    }

    /// Returns the label with the approval that a paper may name: the library's, or else its own unless that was withdrawn.
    pub fn for_paper(&self, label: &Label) -> Label {
        let approval = match &self.library {
            Some(InLibrary::InUse { approval, .. }) => Some(approval.clone()),
            Some(InLibrary::Withdrawn { .. }) => None,
            _ => label.approval.clone().filter(|_| self.file_withdrawn.is_none()),
        };
        Label { approval, ..label.clone() }
    }

    /// Whether a printer that holds the label may start it again as approved. A replaced revision may finish its batch.
    pub fn may_resume(&self, label: &Label, profile: &Profile, batch: &Batch, is_guarded: bool) -> bool {
        let library = match self.library.clone() {
            Some(InLibrary::Replaced { revision, approval }) => Some(InLibrary::InUse { revision, approval }),
            other => other,
        };
        Self { library, ..self.clone() }.of_batch(label, profile, batch, is_guarded).is_approved()
    }
}

fn with_approval(label: &Label, approval: Approval) -> Label {
    Label { approval: Some(approval), profile: with_plain_fonts(label.profile.clone()), ..label.clone() }
}
