//! Who approved a label, when, and a digest of all that affects its print. It guards against mistakes, not attackers.

use std::fmt;

use jiff::civil::DateTime;
use sha2::{Digest as _, Sha256};

/// A SHA-256 hash in hexadecimal. It is stored, so what goes into one must come out the same in later releases.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Digest(pub String);

impl Digest {
    /// Hashes each text as `LENGTH:TEXT`, with the length in bytes.
    pub fn of_texts<'a>(texts: impl IntoIterator<Item = &'a str>) -> Self {
        let mut hasher = Sha256::new();
        for text in texts {
            hasher.update(format!("{}:", text.len()));
            hasher.update(text);
        }
        Self(hasher.finalize().iter().map(|byte| format!("{byte:02x}")).collect())
    }
}

/// Only the first twelve digits are shown, which are enough to compare by eye.
impl fmt::Display for Digest {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{:.12}", self.0)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Approval {
    pub who: String,
    pub when: DateTime,
    /// The digest of the label, with its own profile.
    pub digest: Digest,
    /// The digest of the product table's rows.
    pub rows: Option<Digest>,
    /// The digests of the other profiles that it was approved for.
    pub profiles: Vec<Digest>,
}
