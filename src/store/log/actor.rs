//! Who does an operation.

use serde::Serialize;

use crate::message::{Message, messages};

messages! {
    pub enum InitialsError {
        Invalid = "type your initials or your name, in at most 60 characters",
    }

    enum ActorWords {
        Account { login: String, computer: String } = "{$login} on {$computer}",
        Signed { initials: String, account: Message } = "{$initials} ({$account})",
    }
}

/// A plant's computer is shared, so its login alone does not say who it was.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Actor {
    #[serde(rename = "who")]
    pub login: String,
    pub computer: String,
    /// It is empty where none were typed.
    pub initials: String,
}

impl Actor {
    /// Whoever is logged in on this computer.
    pub fn here() -> Self {
        let known = |name: Result<String, whoami::Error>| {
            name.inspect_err(|error| tracing::warn!(%error, "a name for the log is unknown")).unwrap_or_default()
        };
        Self { login: known(whoami::username()), computer: known(whoami::hostname()), initials: String::new() }
    }

    pub fn check_initials(text: &str) -> Result<String, InitialsError> {
        let text = text.trim();
        if !text.contains(char::is_alphanumeric) || text.chars().count() > 60 || text.contains(char::is_control) {
            return Err(InitialsError::Invalid);
        }
        Ok(text.to_owned())
    }

    /// Returns, for example, `AB (line3 on PC-12)`.
    pub fn words(&self) -> Message {
        let Self { login, computer, initials } = self.clone();
        let account = if login.is_empty() || computer.is_empty() {
            Message::verbatim(login + &computer)
        } else {
            ActorWords::Account { login, computer }.into()
        };
        if initials.is_empty() {
            account
        } else if account.is_empty() {
            Message::verbatim(initials)
        } else {
            ActorWords::Signed { initials, account }.into()
        }
    }
}
