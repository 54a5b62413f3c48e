//! The roles that a user can have.

use std::collections::BTreeSet;
use std::str::FromStr;

use crate::message::{Message, Text, list_and, messages, text};

messages! {
    pub enum RoleError {
        Unknown = "the roles are operator, designer, quality and admin",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Role {
    Operator,
    Designer,
    Quality,
    Admin,
}

pub type Roles = BTreeSet<Role>;

impl Role {
    pub const ALL: [Self; 4] = [Self::Operator, Self::Designer, Self::Quality, Self::Admin];

    /// Its spelling in the database and on the command line.
    pub fn word(self) -> &'static str {
        match self {
            Self::Operator => "operator",
            Self::Designer => "designer",
            Self::Quality => "quality",
            Self::Admin => "admin",
        }
    }

    pub fn title(self) -> Text {
        match self {
            Self::Operator => text!("Operator"),
            Self::Designer => text!("Designer"),
            Self::Quality => text!("Quality"),
            Self::Admin => text!("Admin"),
        }
    }

    /// Its name within a sentence.
    pub fn name(self) -> Message {
        Message::from(self.title()).lowercased()
    }
}

impl FromStr for Role {
    type Err = RoleError;

    fn from_str(word: &str) -> Result<Self, RoleError> {
        Self::ALL.into_iter().find(|role| role.word().eq_ignore_ascii_case(word.trim())).ok_or(RoleError::Unknown)
    }
}

/// Returns, for example, `designer and quality`.
pub fn role_names(roles: &Roles) -> Message {
    list_and(roles.iter().map(|role| role.name()))
}
