//! What an approval says of a label, a printer and a product, and how the log keeps that.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::coverage::covers;
use crate::label::Label;
use crate::label::approval::{Approval, Digest};
use crate::label::batch::Batch;
use crate::label::products::Product;
use crate::label::profile::Profile;
use crate::message::{Message, messages};
use crate::store::format1::{label_digest, profile_digest};

messages! {
    enum ApprovalWords {
        Never = "This label has not been approved.",
        Approved { who: String, when: DateTime } = "Approved by {$who} on {$when}.",
        LabelChanged { who: String, when: DateTime } =
            "The approval by {$who} on {$when} is void: the label has changed since.",
        TableChanged { who: String, when: DateTime } =
            "The approval by {$who} on {$when} is void: the product table is not the one approved.",
        NoProduct { who: String, when: DateTime } =
            "The approval by {$who} on {$when} is for the products of a table, and none is picked.",
        OtherValues { who: String, when: DateTime } =
            "The approval by {$who} on {$when} does not cover values that differ from the product's.",
        OtherProfile { who: String, when: DateTime } =
            "The approval by {$who} on {$when} does not cover this printer's profile.",
        Library { who: String, when: DateTime, revision: u32 } =
            "Approved by {$who} on {$when}, as revision {$revision} in the library.",
        Draft { revision: u32 } = "This label is revision {$revision} in the library, which has not been approved.",
        Replaced { revision: u32 } =
            "This label is revision {$revision} in the library, which another revision has replaced.",
        Withdrawn { who: String, when: DateTime, reason: String } =
            "The approval in the library was withdrawn by {$who} on {$when} ({$reason}).",
        FileWithdrawn { who: String, when: DateTime, withdrawn: DateTime } =
            "The approval by {$who} on {$when} was withdrawn on {$withdrawn}.",
        FileOnly { who: String, when: DateTime } = "The approval by {$who} on {$when} is only in the label's file. \
            The plant has users, so only an approval in the library counts.",
    }
}

/// Returns an approval of the label as it is now, for its own profile and for `profiles`.
pub fn new_approval(label: &Label, rows: Option<Digest>, profiles: &[Profile], who: &str, when: DateTime) -> Approval {
    let mut others = Vec::new();
    for digest in profiles.iter().filter(|profile| **profile != label.profile).map(profile_digest) {
        if !others.contains(&digest) {
            others.push(digest);
        }
    }
    Approval { who: who.to_owned(), when, digest: label_digest(label), rows, profiles: others }
}

/// Why an approval does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum VoidReason {
    Label,
    Rows,
    NoProduct,
    #[serde(rename = "values")]
    Answers,
    Profile,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ApprovalStatus<'a> {
    Never,
    Approved(&'a Approval),
    Void(&'a Approval, VoidReason),
}

impl<'a> ApprovalStatus<'a> {
    /// Returns the status on a printer with `profile`, and with the product table whose rows have the digest `rows`.
    pub fn of(label: &'a Label, profile: &Profile, rows: Option<&Digest>) -> Self {
        let Some(approval) = &label.approval else { return Self::Never };
        if approval.digest != label_digest(label) {
            Self::Void(approval, VoidReason::Label)
        } else if approval.rows.as_ref() != rows || (rows.is_none() && label.products.is_some()) {
            Self::Void(approval, VoidReason::Rows)
        } else if !covers(approval, &label.profile, profile) {
            Self::Void(approval, VoidReason::Profile)
        } else {
            Self::Approved(approval)
        }
    }

    /// Returns the status for one download.
    pub fn of_batch(label: &'a Label, profile: &Profile, batch: &Batch) -> Self {
        let product = batch.product.as_ref();
        let mut row = product.into_iter().flat_map(|product| &product.row);
        match Self::of(label, profile, product.and_then(Product::table_digest)) {
            Self::Void(approval, VoidReason::Rows) if product.is_none() && approval.rows.is_some() => {
                Self::Void(approval, VoidReason::NoProduct)
            }
            Self::Approved(approval) if row.any(|(name, answer)| batch.answers.get(name) != Some(answer)) => {
                Self::Void(approval, VoidReason::Answers)
            }
            standing => standing,
        }
    }

    pub fn is_approved(self) -> bool {
        matches!(self, Self::Approved(_))
    }

    pub fn words(self) -> Message {
        LoggedApproval::from(self).words()
    }
}

/// An approval's status with all that the records know, as the log keeps it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(tag = "state", rename_all = "snake_case")]
pub enum LoggedApproval {
    Never,
    Approved {
        who: String,
        when: DateTime,
    },
    Void {
        who: String,
        when: DateTime,
        reason: VoidReason,
    },
    /// It is the revision in use.
    Library {
        who: String,
        when: DateTime,
        revision: u32,
    },
    Draft {
        revision: u32,
    },
    Replaced {
        revision: u32,
    },
    /// The library's approval was withdrawn, by `who`.
    Withdrawn {
        who: String,
        when: DateTime,
        reason: String,
    },
    FileWithdrawn {
        who: String,
        when: DateTime,
        withdrawn: DateTime,
    },
    /// Its file's approval holds, but the printer takes only the library's.
    FileOnly {
        who: String,
        when: DateTime,
    },
}

impl From<ApprovalStatus<'_>> for LoggedApproval {
    fn from(status: ApprovalStatus) -> Self {
        match status {
            ApprovalStatus::Never => Self::Never,
            ApprovalStatus::Approved(approval) => Self::Approved { who: approval.who.clone(), when: approval.when },
            ApprovalStatus::Void(approval, reason) => {
                Self::Void { who: approval.who.clone(), when: approval.when, reason }
            }
        }
    }
}

impl LoggedApproval {
    pub fn is_approved(&self) -> bool {
        matches!(self, Self::Approved { .. } | Self::Library { .. })
    }

    pub fn words(&self) -> Message {
        let words = match self.clone() {
            Self::Never => ApprovalWords::Never,
            Self::Approved { who, when } => ApprovalWords::Approved { who, when },
            Self::Void { who, when, reason: VoidReason::Label } => ApprovalWords::LabelChanged { who, when },
            Self::Void { who, when, reason: VoidReason::Rows } => ApprovalWords::TableChanged { who, when },
            Self::Void { who, when, reason: VoidReason::NoProduct } => ApprovalWords::NoProduct { who, when },
            Self::Void { who, when, reason: VoidReason::Answers } => ApprovalWords::OtherValues { who, when },
            Self::Void { who, when, reason: VoidReason::Profile } => ApprovalWords::OtherProfile { who, when },
            Self::Library { who, when, revision } => ApprovalWords::Library { who, when, revision },
            Self::Draft { revision } => ApprovalWords::Draft { revision },
            Self::Replaced { revision } => ApprovalWords::Replaced { revision },
            Self::Withdrawn { who, when, reason } => ApprovalWords::Withdrawn { who, when, reason },
            Self::FileWithdrawn { who, when, withdrawn } => ApprovalWords::FileWithdrawn { who, when, withdrawn },
            Self::FileOnly { who, when } => ApprovalWords::FileOnly { who, when },
        };
        words.into()
    }
}
