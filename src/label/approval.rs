//! Who approved a label, when, and a digest of all that affects its print. It guards against mistakes, not attackers.

use std::fmt;

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};
use serde_json::Value;
use sha2::{Digest as _, Sha256};

use super::batch::Batch;
use super::profile::Profile;
use super::{Label, is_default, words};

/// The fields of a label that change no dot. One that is not listed counts, so a new one errs on the safe side.
/// The product table counts through its rows, whatever its file and columns are called.
const NOT_PRINTED: [&str; 6] = ["name", "printers", "pack", "checks", "products", "approval"];

/// SHA-256 in hex. It is stored, so what goes into one must come out the same in later releases.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Digest(String);

impl Digest {
    /// Of each text as `LENGTH:TEXT`, with the length in bytes.
    pub fn of_texts<'a>(texts: impl IntoIterator<Item = &'a str>) -> Self {
        let mut hasher = Sha256::new();
        for text in texts {
            hasher.update(format!("{}:", text.len()));
            hasher.update(text);
        }
        Self(hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
    }

    pub fn of_label(label: &Label) -> Self {
        Self::of_texts([printed_part(label).to_string().as_str()])
    }

    pub fn of_profile(profile: &Profile) -> Self {
        Self::of_texts([canonical(profile).to_string().as_str()])
    }
}

/// Its first twelve digits, which are enough to compare by eye.
impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.12}", self.0)
    }
}

/// As the file states it, with the keys in order. A later field must be left out of files while it has its default.
fn canonical(value: &impl Serialize) -> Value {
    let mut value = serde_json::to_value(value).expect("a label's maps have text for keys");
    value.sort_all_objects();
    value
}

/// All of the label that an approval is about.
fn printed_part(label: &Label) -> Value {
    let mut value = canonical(label);
    value.as_object_mut().into_iter().for_each(|fields| fields.retain(|name, _| !NOT_PRINTED.contains(&name.as_str())));
    value
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Approval {
    pub who: String,
    pub when: DateTime,
    /// Of the label, with its own profile.
    pub digest: Digest,
    /// Of the product table's rows.
    #[serde(default, skip_serializing_if = "is_default")]
    pub rows: Option<Digest>,
    /// Of the other profiles that it was approved for.
    #[serde(default, skip_serializing_if = "is_default")]
    pub profiles: Vec<Digest>,
}

impl Approval {
    pub fn new(label: &Label, rows: Option<Digest>, profiles: &[Profile], who: &str, when: DateTime) -> Self {
        let mut approval =
            Self { who: who.to_owned(), when, digest: Digest::of_label(label), rows, profiles: Vec::new() };
        for digest in profiles.iter().filter(|profile| **profile != label.profile).map(Digest::of_profile) {
            if !approval.profiles.contains(&digest) {
                approval.profiles.push(digest);
            }
        }
        approval
    }

    /// `by AB on 7 February 2027, 14:05:00`
    pub fn words(&self) -> String {
        format!("by {} on {}", self.who, words::moment(self.when))
    }
}

/// Why an approval does not hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum VoidReason {
    Label,
    Rows,
    NoProduct,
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
    /// On a printer with `profile`, and with the product table whose rows have the digest `rows`.
    pub fn of(label: &'a Label, profile: &Profile, rows: Option<&Digest>) -> Self {
        let Some(approval) = &label.approval else { return Self::Never };
        if approval.digest != Digest::of_label(label) {
            Self::Void(approval, VoidReason::Label)
        } else if approval.rows.as_ref() != rows || (rows.is_none() && label.products.is_some()) {
            Self::Void(approval, VoidReason::Rows)
        } else if *profile != label.profile && !approval.profiles.contains(&Digest::of_profile(profile)) {
            Self::Void(approval, VoidReason::Profile)
        } else {
            Self::Approved(approval)
        }
    }

    /// For one download.
    pub fn of_batch(label: &'a Label, profile: &Profile, batch: &Batch) -> Self {
        let product = batch.product.as_ref();
        let mut row = product.into_iter().flat_map(|product| &product.row);
        match Self::of(label, profile, product.map(|product| &product.table)) {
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

    /// One sentence.
    pub fn words(self) -> String {
        let (approval, reason) = match self {
            Self::Never => return "This label has not been approved.".to_owned(),
            Self::Approved(approval) => return format!("Approved {}.", approval.words()),
            Self::Void(approval, reason) => (approval.words(), reason),
        };
        match reason {
            VoidReason::Label => format!("The approval {approval} is void: the label has changed since."),
            VoidReason::Rows => format!("The approval {approval} is void: the product table is not the one approved."),
            VoidReason::NoProduct => {
                format!("The approval {approval} is for the products of a table, and none is picked.")
            }
            VoidReason::Answers => {
                format!("The approval {approval} does not cover answers that differ from the product's.")
            }
            VoidReason::Profile => format!("The approval {approval} does not cover this printer's profile."),
        }
    }
}
