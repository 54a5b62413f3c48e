//! Passwords and recovery codes, of which only an Argon2id hash is kept.

use argon2::Argon2;
use argon2::password_hash::phc::PasswordHash;
use argon2::password_hash::{PasswordHasher, PasswordVerifier, try_generate_salt};
use unicode_normalization::UnicodeNormalization;

use crate::message::messages;

const SHORTEST: usize = 4;
const LONGEST: usize = 200;
/// It has no I, O, 0 or 1, which are mixed up on paper.
const CODE_LETTERS: &[u8; 32] = b"ABCDEFGHJKLMNPQRSTUVWXYZ23456789";

messages! {
    pub enum PasswordError {
        Length { least: usize, most: usize } = "A password or PIN has from {$least} to {$most} characters.",
        Untypable = "A password needs more than spaces, and cannot hold a tab or a line break.",
        NotHashed { cause: String } = "The password could not be prepared for saving ({$cause}). Try again.",
    }
}

pub fn check(password: &str) -> Result<(), PasswordError> {
    if !(SHORTEST..=LONGEST).contains(&password.chars().count()) {
        return Err(PasswordError::Length { least: SHORTEST, most: LONGEST });
    }
    if password.trim().is_empty() || password.contains(char::is_control) {
        return Err(PasswordError::Untypable);
    }
    Ok(())
}

/// Keyboards differ in how they spell an accented letter.
fn bytes(password: &str) -> Vec<u8> {
    password.nfc().collect::<String>().into_bytes()
}

fn not_hashed(cause: impl ToString) -> PasswordError {
    PasswordError::NotHashed { cause: cause.to_string() }
}

pub fn hash(password: &str) -> Result<String, PasswordError> {
    check(password)?;
    let hash: PasswordHash = Argon2::default().hash_password(&bytes(password)).map_err(not_hashed)?;
    Ok(hash.to_string())
}

/// A hash that cannot be read matches nothing.
pub fn matches(password: &str, hash: &str) -> bool {
    PasswordHash::new(hash).is_ok_and(|hash| Argon2::default().verify_password(&bytes(password), &hash).is_ok())
}

/// Lets an admin who has lost the password set a new one. It has 80 random bits, as in `7KQM-X2PD-HH4R-9WEC`.
pub struct RecoveryCode(String);

impl RecoveryCode {
    pub fn random() -> Result<Self, PasswordError> {
        let random = try_generate_salt().map_err(not_hashed)?;
        Ok(Self(random.iter().map(|byte| char::from(CODE_LETTERS[usize::from(byte % 32)])).collect()))
    }

    /// Letter case, spaces and dashes do not count.
    pub fn typed(text: &str) -> Self {
        Self(text.to_ascii_uppercase().chars().filter(char::is_ascii_alphanumeric).collect())
    }

    pub fn hash(&self) -> Result<String, PasswordError> {
        hash(&self.0)
    }

    pub fn matches(&self, hash: &str) -> bool {
        matches(&self.0, hash)
    }

    pub fn in_groups(&self) -> String {
        self.0.as_bytes().chunks(4).map(String::from_utf8_lossy).collect::<Vec<_>>().join("-")
    }
}
