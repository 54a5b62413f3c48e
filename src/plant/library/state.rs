//! The state of a revision.

use crate::message::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum State {
    Draft,
    Awaiting,
    /// A label has at most one such revision, the one in use.
    Approved,
    Replaced,
    Withdrawn,
}

impl State {
    pub const ALL: [Self; 5] = [Self::Draft, Self::Awaiting, Self::Approved, Self::Replaced, Self::Withdrawn];

    /// Its name in the database, in JSON and on the command line.
    pub fn key(self) -> &'static str {
        match self {
            Self::Draft => "draft",
            Self::Awaiting => "awaiting",
            Self::Approved => "approved",
            Self::Replaced => "replaced",
            Self::Withdrawn => "withdrawn",
        }
    }

    pub fn of_key(key: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|state| state.key() == key)
    }

    pub fn title(self) -> Text {
        match self {
            Self::Draft => text!("Draft"),
            Self::Awaiting => text!("Awaits approval"),
            Self::Approved => text!("Approved"),
            Self::Replaced => text!("Replaced"),
            Self::Withdrawn => text!("Withdrawn"),
        }
    }
}
