//! Checks a name and a password.

use jiff::{SignedDuration, Timestamp};

use crate::message::{Message, duration, messages};
use crate::operations::context::Context;
use crate::operations::identity::Identity;
use crate::operations::records;
use crate::operations::rights::NotAllowed;
use crate::plant::PlantError;
use crate::plant::users::{self, User, password, tries};
use crate::store::log::OperationKind;

messages! {
    enum SignInError {
        // It leaves the name out, which may be a password that was typed in the wrong box.
        Wrong = "The name or the password is wrong.",
        Wait { name: String, time: Message } =
            "There were too many wrong passwords for {QUOTE($name)}. Try again in {$time}.",
    }

    enum SignInEvent {
        WrongTries { name: String, count: u32 } = "The password of {QUOTE($name)} was wrong {$count} times in a row.",
    }
}

/// It works from the snapshot while the server is away.
pub fn sign_in(context: &Context, name: &str, password: &str) -> Result<Identity, PlantError> {
    check(context, name, password).map(Identity::of)
}

/// A script may turn out only to read. `password` is called when a right is first needed. Where the plant
/// has no users, nobody is signed in.
pub fn sign_in_when_needed(
    context: &Context,
    name: &str,
    password: impl FnOnce() -> Result<String, Message> + Send + 'static,
) -> Context {
    let name = match users::trace::read_for_sign_in(&context.plant, |database| users::named(database, name)) {
        Ok(None) => return context.clone(),
        Ok(Some(Some(user))) => user.name,
        Ok(Some(None)) | Err(_) => name.to_owned(),
    };
    let (nobody, claimed) = (context.clone(), name.clone());
    let check = move || check(&nobody, &claimed, &password().map_err(PlantError::refused)?);
    context.as_user(Some(Identity::claimed(name, check)))
}

fn check(context: &Context, name: &str, typed: &str) -> Result<User, PlantError> {
    let (plant, home) = (&context.plant, &context.home);
    let found = users::trace::read_for_sign_in(plant, |database| users::named(database, name))?;
    let Some(user) = found.flatten() else { return Err(PlantError::refused(SignInError::Wrong)) };
    // The count is read after the slow hash, so that tries which were started together see one another.
    let is_right = password::matches(typed, &user.password_hash);
    let now = context.clock.zoned().timestamp();
    let (shared, offline) = plant.read_or_snapshot(|database| tries::in_records(database, &user))?;
    let own = tries::on_this_computer(home, &user);
    if let Some(wait) = shared.wait(now).max(own.wait(now)) {
        let time = duration((wait + SignedDuration::from_millis(999)).as_secs());
        return Err(PlantError::refused(SignInError::Wait { name: user.name, time }));
    }
    if !is_right {
        count_wrong_try(context, &user, now);
        return Err(PlantError::refused(SignInError::Wrong));
    }

    if own.in_a_row > 0 {
        tries::clear_on_this_computer(home, &user);
    }
    if shared.in_a_row > 0
        && let Err(error) = plant.write(|change| tries::clear_in_records(change, &user))
    {
        tracing::warn!(?error, "the wrong tries stay in the records");
    }
    // What the server has just said of this user must hold when it is away, too.
    if offline.is_none()
        && let Err(error) = plant.catch_up()
    {
        tracing::warn!(?error, "the snapshot of the users is behind");
    }
    if user.is_disabled {
        return Err(PlantError::refused(NotAllowed::Disabled { name: user.name }));
    }
    Ok(user)
}

fn count_wrong_try(context: &Context, user: &User, now: Timestamp) {
    tries::add_on_this_computer(&context.home, user, now);
    let counted = context.plant.write(|change| {
        let delaying = tries::add_to_records(change, user, now)?.filter(|tries| tries.wait(now).is_some());
        let Some(tries) = delaying else { return Ok(()) };
        let words = SignInEvent::WrongTries { name: user.name.clone(), count: tries.in_a_row };
        records::record(change, &context.as_user(None), OperationKind::ChangeUsers, &user.name, words)
    });
    if let Err(error) = counted {
        tracing::warn!(?error, "a wrong try is counted on this computer only");
    }
}
