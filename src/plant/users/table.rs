//! The table of users. A user is disabled and never removed, because the records name them.

use unicode_normalization::UnicodeNormalization;

use super::role::{Role, Roles};
use super::rules::{UserRules, recovery_hash, set_recovery_hash};
use crate::plant::database::{Connection, Transaction, values};
use crate::plant::error::PlantError;

const SELECT: &str = "SELECT id, name, roles, password_hash, is_disabled FROM users";
type Row = (String, String, String, String, bool);

/// It has no `Debug`, so that the hash cannot reach a log.
#[derive(Clone, PartialEq)]
pub struct User {
    pub id: String,
    pub name: String,
    pub roles: Roles,
    pub password_hash: String,
    pub is_disabled: bool,
}

impl User {
    fn of_row((id, name, roles, password_hash, is_disabled): Row) -> Self {
        let roles = roles.split(' ').filter_map(|word| word.parse().ok()).collect();
        Self { id, name, roles, password_hash, is_disabled }
    }

    pub fn is_active_admin(&self) -> bool {
        !self.is_disabled && self.roles.contains(&Role::Admin)
    }
}

fn name_key(name: &str) -> String {
    name.nfkc().collect::<String>().to_lowercase().split_whitespace().collect::<Vec<_>>().join(" ")
}

/// Letter case and extra spaces do not count.
pub fn is_same_name(one: &str, other: &str) -> bool {
    name_key(one) == name_key(other)
}

/// Until there is one, nobody signs in.
pub fn exist(database: &Connection) -> Result<bool, PlantError> {
    database.one("SELECT COUNT(*) FROM users", &[])
}

/// They are in the order of their names.
pub fn all(database: &Connection) -> Result<Vec<User>, PlantError> {
    let mut users: Vec<User> = database.all(SELECT, &[])?.into_iter().map(User::of_row).collect();
    users.sort_by_cached_key(|user| name_key(&user.name));
    Ok(users)
}

pub fn named(database: &Connection, name: &str) -> Result<Option<User>, PlantError> {
    Ok(database.first(&format!("{SELECT} WHERE name_key = $1"), values![name_key(name)])?.map(User::of_row))
}

/// Whether there are users, but none who could manage them.
pub fn lack_admin(database: &Connection) -> Result<bool, PlantError> {
    let users = all(database)?;
    Ok(!users.is_empty() && !users.iter().any(User::is_active_admin))
}

/// Adds the user, or changes the one with this id.
pub fn save(change: &Transaction, user: &User) -> Result<(), PlantError> {
    let roles = user.roles.iter().map(|role| role.word()).collect::<Vec<_>>().join(" ");
    let sql = "INSERT INTO users VALUES ($1, $2, $3, $4, $5, $6) ON CONFLICT (id) DO UPDATE
        SET roles = excluded.roles, password_hash = excluded.password_hash, is_disabled = excluded.is_disabled";
    let row = values![&user.id, &user.name, name_key(&user.name), roles, &user.password_hash, user.is_disabled];
    change.execute(sql, row).map(drop)
}

/// A restore must not bring back an old password or someone who has left, nor turn the sign-in off.
pub fn keep_current(current: &Connection, backup: &Transaction) -> Result<(), PlantError> {
    let users = all(current)?;
    if users.is_empty() {
        return Ok(());
    }
    backup.execute("DELETE FROM wrong_tries", &[])?;
    for user in users {
        backup.execute("DELETE FROM users WHERE id = $1 OR name_key = $2", values![&user.id, name_key(&user.name)])?;
        save(backup, &user)?;
    }
    UserRules::read(current)?.save(backup)?;
    set_recovery_hash(backup, &recovery_hash(current)?)
}
