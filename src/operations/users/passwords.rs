//! Changes passwords, and lets an admin back in who has lost theirs.

use super::manage::{find, manage, new_recovery_code, save};
use super::sign_in::sign_in;
use crate::message::messages;
use crate::operations::context::Context;
use crate::operations::identity::Identity;
use crate::operations::records;
use crate::operations::rights::{self, Right};
use crate::plant::users::password::{self, RecoveryCode};
use crate::plant::users::{self, User, tries};
use crate::plant::{PlantError, Transaction};
use crate::store::log::OperationKind;

messages! {
    enum RecoveryError {
        NotAnAdmin { name: String } =
            "{$name} is no active admin, so the recovery code does not help. Ask an admin for a new password.",
        WrongCode = "The recovery code is wrong, or a newer one has replaced it.",
    }

    enum PasswordChange {
        Changed { name: String } = "The password of {QUOTE($name)} was changed.",
        Recovered { name: String } = "The password of {QUOTE($name)} was set anew with the recovery code.",
        AfterClearing { name: String } = "The password of {QUOTE($name)} was cleared in the database, and set anew.",
        NewCode = "A new recovery code was made.",
    }
}

/// Everybody may change their own password, and an admin anyone's. That ends the user's sign-ins everywhere.
pub fn set_password(context: &Context, name: &str, new: &str) -> Result<(), PlantError> {
    change_password(context, name, new).map(drop)
}

/// Asks for the old password too, since someone may have left the window unattended.
/// Returns the sign-in that takes the old one's place.
pub fn change_own_password(context: &Context, old: &str, new: &str) -> Result<Identity, PlantError> {
    let name = &context.actor.initials;
    let confirmed = context.as_user(Some(sign_in(context, name, old)?));
    change_password(&confirmed, name, new).map(Identity::of)
}

fn change_password(context: &Context, name: &str, new: &str) -> Result<User, PlantError> {
    let is_own = context.identity.as_ref().is_some_and(|identity| users::is_same_name(&identity.name, name));
    let right = if is_own { Right::Run } else { Right::ManageUsers };
    let password_hash = password::hash(new).map_err(PlantError::refused)?;
    records::change(context, right, |change| {
        rights::require_still(change, context, right)?;
        let user = User { password_hash, ..find(change, name)? };
        replace_password(change, context, &user, PasswordChange::Changed { name: user.name.clone() })?;
        Ok(user)
    })
}

fn replace_password(change: &Transaction, by: &Context, user: &User, words: PasswordChange) -> Result<(), PlantError> {
    tries::clear_in_records(change, user)?;
    save(change, by, user, words)
}

/// Gives an admin a new password, with no sign-in. The code is used up, and the next one is returned.
///
/// Where the code is lost too, whoever looks after the database clears the admin's hash, and then none is needed.
pub fn recover(context: &Context, name: &str, code: &str, new: &str) -> Result<(Identity, RecoveryCode), PlantError> {
    let _running = context.shutdown.hold(&context.control);
    let password_hash = password::hash(new).map_err(PlantError::refused)?;
    let recovered = context.plant.write(|change| {
        let old = find(change, name)?;
        let name = old.name.clone();
        let words = if !old.is_active_admin() {
            return Err(PlantError::refused(RecoveryError::NotAnAdmin { name }));
        } else if old.password_hash.is_empty() {
            PasswordChange::AfterClearing { name }
        } else if RecoveryCode::typed(code).matches(&users::recovery_hash(change)?) {
            PasswordChange::Recovered { name }
        } else {
            return Err(PlantError::refused(RecoveryError::WrongCode));
        };
        let user = User { password_hash, ..old };
        let identity = Identity::of(user.clone());
        replace_password(change, &context.as_user(Some(identity.clone())), &user, words)?;
        Ok((identity, new_recovery_code(change)?))
    })?;
    if let Some(note) = records::catch_up(context) {
        tracing::warn!(?note, "the shared log is behind");
    }
    Ok(recovered)
}

pub fn renew_recovery_code(context: &Context) -> Result<RecoveryCode, PlantError> {
    manage(context, |change| {
        records::record(change, context, OperationKind::ChangeUsers, "", PasswordChange::NewCode)?;
        new_recovery_code(change)
    })
}
