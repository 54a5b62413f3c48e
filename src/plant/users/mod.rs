//! The plant's users, their roles and their passwords. `docs/it/users.md` describes the whole.

pub mod password;
mod role;
mod rules;
mod table;
pub mod trace;
pub mod tries;

pub use role::{Role, Roles, role_names};
pub use rules::{MOST_IDLE_MINUTES, UserRules, recovery_hash, set_recovery_hash};
pub use table::{User, all, exist, is_same_name, keep_current, lack_admin, named, save};
