//! What a person may do. Every operation asks here.

use super::context::Context;
use super::target::Target;
use crate::message::{Message, Text, list_or, messages, text};
use crate::plant::users::{self, Role, Roles, User, UserRules};
use crate::plant::{Connection, PlantError};

messages! {
    pub enum NotAllowed {
        SignedOut { deed: Text } = "Sign in to {$deed}.",
        ScriptsSignIn { why: Message } = "{$why} A script signs in with DOTMARK_USER and DOTMARK_PASSWORD.",
        Role { name: String, deed: Text, roles: Message } = "{$name} may not {$deed}. That needs the role {$roles}.",
        Disabled { name: String } = "The user {QUOTE($name)} is disabled. An admin can enable them again.",
        Outdated { name: String } = "The password of {QUOTE($name)} has changed since the sign-in. Sign in again.",
        OtherName { name: String, other: String } =
            "{$name} is signed in, and cannot act in the name of {QUOTE($other)}. Leave out --by.",
        InPractice = "The practice plant stays apart from real records, so its own cannot be moved or shared.",
        OwnWork { name: String } =
            "{$name} is its author, and this plant requires that someone else approves it. Ask a colleague.",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Right {
    /// The right to download and stream what is approved, to start and stop a printer, and to check a pack.
    Run,
    /// The right to download what has no approval, where the printer takes it.
    SendUnapproved,
    /// The right to change labels, products and fonts, and to submit them for approval.
    Design,
    /// The right to approve, reject and withdraw.
    Approve,
    /// The right to change the saved printers, and a printer's settings, clock and stored labels, and to send it test labels.
    ManagePrinters,
    /// The right to release a hold, and to allow a production date outside the plant's limits.
    Release,
    /// The right to leave the Run screen for the rest of the window.
    LeaveRun,
    /// The right to change the plant's rules and its lines.
    ManagePlant,
    ManageUsers,
    /// The right to move, back up and restore the records, and to share the log.
    ManageDatabase,
}

impl Right {
    /// Any one of them will do.
    fn roles(self) -> &'static [Role] {
        match self {
            Self::Run => &Role::ALL,
            Self::SendUnapproved => &[Role::Designer, Role::Admin],
            Self::Design => &[Role::Designer],
            Self::Approve | Self::Release => &[Role::Quality],
            Self::LeaveRun => &[Role::Designer, Role::Quality, Role::Admin],
            Self::ManagePlant => &[Role::Quality, Role::Admin],
            Self::ManagePrinters | Self::ManageUsers | Self::ManageDatabase => &[Role::Admin],
        }
    }

    fn deed(self) -> Text {
        match self {
            Self::Run => text!("work on a line"),
            Self::SendUnapproved => text!("send a label that is not approved"),
            Self::Design => text!("change labels, products or fonts"),
            Self::Approve => text!("give or withdraw approvals"),
            Self::ManagePrinters => text!("manage printers"),
            Self::Release => text!("release a hold or override a production date"),
            Self::LeaveRun => text!("leave the Run screen"),
            Self::ManagePlant => text!("change the plant's rules"),
            Self::ManageUsers => text!("manage users"),
            Self::ManageDatabase => text!("manage the records"),
        }
    }
}

/// Where a person stands at one moment.
#[derive(Clone, Debug, Default, PartialEq)]
pub enum Access {
    /// The plant has no users, so everybody may do everything.
    #[default]
    Open,
    SignedOut,
    User {
        name: String,
        roles: Roles,
    },
}

impl Access {
    pub fn why_not(&self, right: Right) -> Option<NotAllowed> {
        match self {
            Self::Open => None,
            Self::SignedOut => Some(NotAllowed::SignedOut { deed: right.deed() }),
            Self::User { roles, .. } if right.roles().iter().any(|role| roles.contains(role)) => None,
            Self::User { name, .. } => {
                let roles = list_or(right.roles().iter().map(|role| role.name()));
                Some(NotAllowed::Role { name: name.clone(), deed: right.deed(), roles })
            }
        }
    }

    fn require(&self, right: Right) -> Result<(), PlantError> {
        match self.why_not(right) {
            None => Ok(()),
            Some(why @ NotAllowed::SignedOut { .. }) => {
                Err(PlantError::refused(NotAllowed::ScriptsSignIn { why: why.into() }))
            }
            Some(why) => Err(PlantError::refused(why)),
        }
    }
}

/// Reads the user afresh, so that a change of roles counts at once. It fails where the users cannot be read, unless
/// this computer has never known any.
pub fn access(context: &Context) -> Result<Access, PlantError> {
    // The password is checked first, because that uses the records too.
    let then = context.identity.as_ref().map(|identity| identity.user());
    let read = users::trace::read_for_sign_in(&context.plant, |database| access_of(database, context, then.clone()));
    Ok(read?.unwrap_or(Access::Open))
}

fn access_of(
    database: &Connection,
    context: &Context,
    at_sign_in: Option<Result<&User, PlantError>>,
) -> Result<Access, PlantError> {
    let Some(then) = at_sign_in.transpose()? else { return Ok(Access::SignedOut) };
    let (name, other) = (then.name.clone(), context.actor.initials.clone());
    let why = match users::named(database, &name)? {
        Some(now) if now.is_disabled => NotAllowed::Disabled { name },
        Some(now) if now.password_hash != then.password_hash => NotAllowed::Outdated { name },
        Some(_) if !users::is_same_name(&name, &other) => NotAllowed::OtherName { name, other },
        Some(now) => return Ok(Access::User { name, roles: now.roles }),
        // This computer has moved to other records.
        None => return Ok(Access::SignedOut),
    };
    Err(PlantError::refused(why))
}

/// Until the first user is added, everybody may do everything.
pub fn require(context: &Context, right: Right) -> Result<(), PlantError> {
    if right == Right::ManageDatabase && context.is_practice_plant() {
        return Err(PlantError::refused(NotAllowed::InPractice));
    }
    access(context)?.require(right)
}

/// Practice on the virtual printer changes no line, so it needs no right.
pub fn require_at(target: &Target, context: &Context, right: Right) -> Result<(), PlantError> {
    if target.is_practice() { Ok(()) } else { require(context, right) }
}

/// Checks once more inside a transaction, after [`require`], where another writer could have changed the answer.
pub(super) fn require_still(change: &Connection, context: &Context, right: Right) -> Result<(), PlantError> {
    if !users::exist(change)? {
        return Ok(());
    }
    access_of(change, context, context.identity.as_ref().map(|identity| identity.user()))?.require(right)
}

/// Refuses an approval by the `author` of what is approved, where the plant has that rule.
pub fn require_other_than_author(change: &Connection, context: &Context, author: &str) -> Result<(), PlantError> {
    let name = &context.actor.initials;
    if UserRules::read(change)?.other_approver && users::is_same_name(name, author) {
        return Err(PlantError::refused(NotAllowed::OwnWork { name: name.clone() }));
    }
    Ok(())
}
