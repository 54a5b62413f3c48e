//! Signs users in, and manages them.

mod manage;
mod passwords;
mod sign_in;

pub use manage::{FirstUser, UserList, add, list, set_disabled, set_roles, set_rules};
pub use passwords::{change_own_password, recover, renew_recovery_code, set_password};
pub use sign_in::{sign_in, sign_in_when_needed};
