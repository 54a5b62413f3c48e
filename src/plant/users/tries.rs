//! The delay after wrong passwords.
//!
//! Wrong tries are counted in the records, for all computers, and in a file of this computer's, which serves while the
//! records cannot be changed.

use std::collections::BTreeMap;

use jiff::{SignedDuration, Timestamp};
use serde::{Deserialize, Serialize};

use super::table::User;
use crate::plant::database::{Connection, Transaction, values};
use crate::plant::error::PlantError;
use crate::printer::fingerprint::Fingerprint;
use crate::store::{Home, ron_file};

const FILE: &str = "wrong-tries.ron";
/// So many typing slips in a row cost no time.
const FREE: u32 = 2;
const FIRST_DELAY: SignedDuration = SignedDuration::from_secs(5);
const LONGEST_DELAY: SignedDuration = SignedDuration::from_mins(5);

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct WrongTries {
    pub in_a_row: u32,
    last_at: Timestamp,
}

impl WrongTries {
    /// Returns how long it is until the next try counts. A clock that was set back locks nobody out for longer.
    pub fn wait(self, now: Timestamp) -> Option<SignedDuration> {
        let doublings = self.in_a_row.checked_sub(FREE + 1)?;
        let delay = (FIRST_DELAY * (1 << doublings.min(10))).min(LONGEST_DELAY);
        Some(delay - now.duration_since(self.last_at).abs()).filter(|wait| wait.is_positive())
    }

    /// A try during the delay is not looked at, so it does not count.
    fn and_one_more(self, now: Timestamp) -> Self {
        if self.wait(now).is_some() { self } else { Self { in_a_row: self.in_a_row.saturating_add(1), last_at: now } }
    }
}

pub fn in_records(database: &Connection, user: &User) -> Result<WrongTries, PlantError> {
    let row = database.first("SELECT in_a_row, last_at FROM wrong_tries WHERE user_id = $1", values![&user.id])?;
    Ok(row.map(|(in_a_row, last_at)| WrongTries { in_a_row, last_at }).unwrap_or_default())
}

/// Returns the new count, or `None` where a delay has begun meanwhile.
pub fn add_to_records(change: &Transaction, user: &User, now: Timestamp) -> Result<Option<WrongTries>, PlantError> {
    let before = in_records(change, user)?;
    let after = before.and_one_more(now);
    clear_in_records(change, user)?;
    change.execute("INSERT INTO wrong_tries VALUES ($1, $2, $3)", values![&user.id, after.in_a_row, after.last_at])?;
    Ok((after != before).then_some(after))
}

pub fn clear_in_records(change: &Transaction, user: &User) -> Result<(), PlantError> {
    change.execute("DELETE FROM wrong_tries WHERE user_id = $1", values![&user.id]).map(drop)
}

type LocalTries = BTreeMap<String, WrongTries>;

/// A new password, from whichever computer, starts a new count.
fn local_key(user: &User) -> String {
    Fingerprint::of(user.password_hash.as_bytes()).to_string()
}

pub fn on_this_computer(home: &Home, user: &User) -> WrongTries {
    let all = ron_file::load_or_default::<LocalTries>(&home.file(FILE)).unwrap_or_default();
    all.get(&local_key(user)).copied().unwrap_or_default()
}

pub fn add_on_this_computer(home: &Home, user: &User, now: Timestamp) {
    update_file(home, |all| {
        let tries = all.entry(local_key(user)).or_default();
        *tries = tries.and_one_more(now);
    });
}

pub fn clear_on_this_computer(home: &Home, user: &User) {
    update_file(home, |all| _ = all.remove(&local_key(user)));
}

fn update_file(home: &Home, edit: impl FnOnce(&mut LocalTries)) {
    if let Err(error) = ron_file::update(&home.file(FILE), edit) {
        tracing::warn!(%error, "wrong tries are not counted on this computer");
    }
}
