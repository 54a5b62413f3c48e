//! Adds users, and changes their roles and the plant's rules for them.

use crate::message::{Message, messages};
use crate::operations::context::Context;
use crate::operations::identity::Identity;
use crate::operations::records;
use crate::operations::rights::{self, Right};
use crate::plant::users::password::{self, RecoveryCode};
use crate::plant::users::{self, MOST_IDLE_MINUTES, Role, Roles, User, UserRules, role_names};
use crate::plant::{Connection, Plant, PlantError, Transaction};
use crate::store::log::{Actor, OperationKind};

messages! {
    enum UserError {
        BadName = "A user's name has a letter or a digit, and at most 60 characters.",
        NameTaken { name: String } = "There is a user called {QUOTE($name)} already. Choose another name.",
        Unknown { name: String } = "There is no user called {QUOTE($name)}.",
        NoRole = "A user needs at least one role.",
        LastAdmin { name: String } = "{$name} is the last admin. Make someone else an admin first.",
        NoUsers = "This plant has no users yet. Add the first one before.",
        IdleTime { most: u32 } = "The idle time is at most {$most} minutes.",
    }

    enum UserChange {
        Added { name: String, roles: Message } = "The user {QUOTE($name)} was added as {$roles}.",
        Roles { name: String, old: Message, new: Message } = "The user {QUOTE($name)} is now {$new}, and was {$old}.",
        Disabled { name: String } = "The user {QUOTE($name)} was disabled.",
        Enabled { name: String } = "The user {QUOTE($name)} was enabled.",
        IdleTime { minutes: u32 } = "{$minutes ->
            [0] Nobody is signed out for being idle.
            [one] Users are signed out after 1 idle minute.
           *[other] Users are signed out after {$minutes} idle minutes.
        }",
        OtherApprover = "The approver must not be the author.",
        AnyApprover = "An author may approve their own work.",
    }
}

#[derive(Clone, Default, PartialEq)]
pub struct UserList {
    pub users: Vec<User>,
    pub rules: UserRules,
}

impl UserList {
    pub fn rules_in_words(&self) -> [Message; 2] {
        [idle_words(self.rules).into(), approver_words(self.rules).into()]
    }
}

fn idle_words(rules: UserRules) -> UserChange {
    UserChange::IdleTime { minutes: rules.idle_minutes }
}

fn approver_words(rules: UserRules) -> UserChange {
    if rules.other_approver { UserChange::OtherApprover } else { UserChange::AnyApprover }
}

/// It needs no sign-in.
pub fn list(plant: &Plant) -> Result<UserList, PlantError> {
    let read = |database: &Connection| Ok(UserList { users: users::all(database)?, rules: UserRules::read(database)? });
    Ok(plant.read_or_snapshot(read)?.0)
}

/// What adding the first user brings.
pub struct FirstUser {
    /// Whoever has just chosen the password is signed in by that.
    pub identity: Identity,
    /// It is shown this once.
    pub recovery_code: RecoveryCode,
}

/// The first user is an admin, whichever other `roles` they get.
pub fn add(context: &Context, name: &str, roles: &Roles, password: &str) -> Result<Option<FirstUser>, PlantError> {
    let name = Actor::check_initials(name).map_err(|_| PlantError::refused(UserError::BadName))?;
    let password_hash = password::hash(password).map_err(PlantError::refused)?;
    let id = uuid::Uuid::now_v7().to_string();
    let mut user = User { id, name: name.clone(), roles: roles.clone(), password_hash, is_disabled: false };
    let first = records::change(context, Right::ManageUsers, |change| {
        // Of two who add the first user at once, only one may.
        rights::require_still(change, context, Right::ManageUsers)?;
        if let Some(other) = users::named(change, &name)? {
            return Err(PlantError::refused(UserError::NameTaken { name: other.name }));
        }
        let mut first = None;
        if !users::exist(change)? {
            user.roles.insert(Role::Admin);
            first = Some(FirstUser { identity: Identity::of(user.clone()), recovery_code: new_recovery_code(change)? });
        }
        let author = first.as_ref().map_or(context.clone(), |first| context.as_user(Some(first.identity.clone())));
        save(change, &author, &user, UserChange::Added { name, roles: role_names(&user.roles) })?;
        Ok(first)
    })?;
    users::trace::note_existence(&context.plant);
    Ok(first)
}

pub fn set_roles(context: &Context, name: &str, roles: &Roles) -> Result<(), PlantError> {
    manage(context, |change| {
        let user = find(change, name)?;
        if user.roles == *roles {
            return Ok(());
        }
        let words = UserChange::Roles { name: user.name.clone(), old: role_names(&user.roles), new: role_names(roles) };
        save(change, context, &User { roles: roles.clone(), ..user }, words)
    })
}

pub fn set_disabled(context: &Context, name: &str, is_disabled: bool) -> Result<(), PlantError> {
    manage(context, |change| {
        let user = find(change, name)?;
        if user.is_disabled == is_disabled {
            return Ok(());
        }
        let name = user.name.clone();
        let words = if is_disabled { UserChange::Disabled { name } } else { UserChange::Enabled { name } };
        save(change, context, &User { is_disabled, ..user }, words)
    })
}

/// `edit` gets the rules as they are now, so that it undoes nobody else's change.
pub fn set_rules(context: &Context, edit: impl FnOnce(&mut UserRules)) -> Result<(), PlantError> {
    manage(context, |change| {
        let old = UserRules::read(change)?;
        let mut new = old;
        edit(&mut new);
        if new.idle_minutes > MOST_IDLE_MINUTES {
            return Err(PlantError::refused(UserError::IdleTime { most: MOST_IDLE_MINUTES }));
        }
        new.save(change)?;
        for words in [idle_words, approver_words] {
            if words(old) != words(new) {
                records::record(change, context, OperationKind::ChangeUsers, "", words(new))?;
            }
        }
        Ok(())
    })
}

/// Makes an admin's change to a plant that has users.
pub(super) fn manage<T>(
    context: &Context,
    work: impl FnOnce(&Transaction) -> Result<T, PlantError>,
) -> Result<T, PlantError> {
    records::change(context, Right::ManageUsers, |change| {
        if !users::exist(change)? {
            return Err(PlantError::refused(UserError::NoUsers));
        }
        rights::require_still(change, context, Right::ManageUsers)?;
        work(change)
    })
}

pub(super) fn find(database: &Connection, name: &str) -> Result<User, PlantError> {
    users::named(database, name)?.ok_or_else(|| PlantError::refused(UserError::Unknown { name: name.to_owned() }))
}

/// Saves a user with the event that says so, unless that would leave the plant without an admin.
pub(super) fn save(
    change: &Transaction,
    context: &Context,
    user: &User,
    words: impl Into<Message>,
) -> Result<(), PlantError> {
    if user.roles.is_empty() {
        return Err(PlantError::refused(UserError::NoRole));
    }
    users::save(change, user)?;
    if users::lack_admin(change)? {
        return Err(PlantError::refused(UserError::LastAdmin { name: user.name.clone() }));
    }
    records::record(change, context, OperationKind::ChangeUsers, &user.name, words)
}

/// The code before it stops working.
pub(super) fn new_recovery_code(change: &Transaction) -> Result<RecoveryCode, PlantError> {
    let code = RecoveryCode::random().map_err(PlantError::refused)?;
    users::set_recovery_hash(change, &code.hash().map_err(PlantError::refused)?)?;
    Ok(code)
}
