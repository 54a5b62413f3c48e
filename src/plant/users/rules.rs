//! What a plant decides once for all its users.

use serde::{Deserialize, Serialize};

use crate::plant::database::{Connection, Transaction};
use crate::plant::error::PlantError;
use crate::plant::settings;

const RULES: &str = "user_rules";
const RECOVERY: &str = "recovery_code_hash";
pub const MOST_IDLE_MINUTES: u32 = 24 * 60;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct UserRules {
    /// The window signs its user out after so long without a key or a click. With 0, it never does.
    pub idle_minutes: u32,
    /// Whether a label or a product must be approved by someone other than its author.
    pub other_approver: bool,
}

impl Default for UserRules {
    fn default() -> Self {
        Self { idle_minutes: 15, other_approver: false }
    }
}

impl UserRules {
    pub fn read(database: &Connection) -> Result<Self, PlantError> {
        Ok(settings::get(database, RULES)?.unwrap_or_default())
    }

    pub fn save(&self, change: &Transaction) -> Result<(), PlantError> {
        settings::set(change, RULES, Some(self))
    }
}

/// It is empty where the plant has no recovery code, and then matches none.
pub fn recovery_hash(database: &Connection) -> Result<String, PlantError> {
    Ok(settings::get(database, RECOVERY)?.unwrap_or_default())
}

pub fn set_recovery_hash(change: &Transaction, hash: &str) -> Result<(), PlantError> {
    settings::set(change, RECOVERY, Some(&hash))
}
