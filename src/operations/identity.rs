//! Who has signed in.

use std::sync::{Arc, LazyLock};

use crate::plant::PlantError;
use crate::plant::users::User;

type Check = Box<dyn FnOnce() -> Result<User, PlantError> + Send>;

/// Each operation keeps its own copy, so signing out stops nothing that is running.
#[derive(Clone)]
pub struct Identity {
    pub name: String,
    checked: Arc<LazyLock<Result<User, PlantError>, Check>>,
}

impl Identity {
    /// Makes the identity of a user whose password has just been checked.
    pub(super) fn of(user: User) -> Self {
        Self::claimed(user.name.clone(), || Ok(user))
    }

    /// `check` runs once, when a right is first needed. So what only reads costs no password and no wrong try.
    pub(super) fn claimed(name: String, check: impl FnOnce() -> Result<User, PlantError> + Send + 'static) -> Self {
        Self { name, checked: Arc::new(LazyLock::new(Box::new(check))) }
    }

    /// Returns the user as they were at the sign-in. Their roles may have changed since.
    pub(super) fn user(&self) -> Result<&User, PlantError> {
        LazyLock::force(&self.checked).as_ref().map_err(Clone::clone)
    }
}
