//! How Dotmark recognises its own labels on a printer.

use serde::{Deserialize, Serialize};
use sha2::{Digest, Sha256};

/// A hash of what a label means on a printer, by which we recognise our own labels.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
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
