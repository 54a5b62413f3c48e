//! `users`: who may do what, and how a script signs in.

use std::io::{self, IsTerminal};

use clap::builder::BoolishValueParser;
use clap::{Args, Subcommand};
use serde_json::json;

use super::output::{Failure, say, say_verbatim};
use crate::message::{Message, Text, messages, text};
use crate::operations::rights::{self, Right};
use crate::operations::{Context, users};
use crate::plant::users::password::RecoveryCode;
use crate::plant::users::{Role, Roles, role_names};

const USER: &str = "DOTMARK_USER";
const PASSWORD: &str = "DOTMARK_PASSWORD";
const NEW_PASSWORD: &str = "DOTMARK_NEW_PASSWORD";
const RECOVERY_CODE: &str = "DOTMARK_RECOVERY_CODE";

messages! {
    enum UsersWords {
        NoTerminal { variable: &'static str } = "There is no terminal to ask on. Set {$variable}.",
        NotRead { cause: String } = "Nothing could be read from the terminal ({$cause}).",
        Differ = "The two passwords differ. Nothing was changed.",
        First { name: String } = "{$name} is the first user, and so an admin. From now on every change needs a \
            sign-in: set DOTMARK_USER and DOTMARK_PASSWORD.",
        Code { code: String } = "Recovery code: {$code}\nWrite it down, and lock it away. It is not shown again. With \
            it, \"dotmark users recover\" gives an admin a new password.",
        User { name: String, roles: Message } = "{$name}: {$roles}",
        DisabledUser { name: String, roles: Message } = "{$name}: {$roles} (disabled)",
        Whose = "name the user, or sign in to change your own password.",
        NoName = "say who you are with --by.",
    }
}

/// Returns the context of the user whom `DOTMARK_USER` names.
pub fn sign_in(context: Context) -> Context {
    match std::env::var(USER) {
        Ok(name) if !name.trim().is_empty() => {
            users::sign_in_when_needed(&context, &name, || secret(PASSWORD, text!("Your password:")))
        }
        _ => context,
    }
}

/// Returns a context that names a person. `by` gives it until the plant has users.
pub fn signed(context: &Context, by: Option<&str>, right: Right) -> Result<Context, Failure> {
    let context = context.signed(by.unwrap_or_default());
    if context.actor.initials.is_empty() {
        rights::require(&context, right)?;
        return Err(Failure::usage(UsersWords::NoName));
    }
    Ok(context)
}

/// A secret is never an argument, which other users of the computer and the shell's history could see.
fn secret(variable: &'static str, prompt: Text) -> Result<String, Message> {
    if let Some(given) = std::env::var_os(variable) {
        return Ok(given.to_string_lossy().into_owned());
    }
    if !io::stdin().is_terminal() {
        return Err(UsersWords::NoTerminal { variable }.into());
    }
    let typed = rpassword::prompt_password(format_args!("{prompt} "));
    typed.map_err(|error| UsersWords::NotRead { cause: error.to_string() }.into())
}

fn new_password() -> Result<String, Message> {
    let password = secret(NEW_PASSWORD, text!("New password or PIN:"))?;
    if password != secret(NEW_PASSWORD, text!("The same again:"))? {
        return Err(UsersWords::Differ.into());
    }
    Ok(password)
}

#[derive(Args)]
pub struct WithRoles {
    /// The user's name
    name: String,
    /// One or more roles: operator, designer, quality or admin
    #[arg(long = "role", value_name = "ROLE", required = true, num_args = 1.., value_delimiter = ',')]
    roles: Vec<Role>,
}

impl WithRoles {
    fn roles(&self) -> Roles {
        self.roles.iter().copied().collect()
    }
}

#[derive(Subcommand)]
pub enum Users {
    /// Add a user, with the password in DOTMARK_NEW_PASSWORD or typed; the first is an admin
    Add(WithRoles),
    /// List the users and their roles
    List {
        /// Print the result as JSON
        #[arg(long)]
        json: bool,
    },
    /// Keep a user from signing in; the records go on naming them
    Disable {
        /// The user's name
        name: String,
    },
    /// Let a disabled user sign in again
    Enable {
        /// The user's name
        name: String,
    },
    /// Replace a user's roles
    Roles(WithRoles),
    /// Change a password to the one in DOTMARK_NEW_PASSWORD, or to one that is typed
    Password {
        /// The user's name; without it, your own password is changed
        name: Option<String>,
    },
    /// Show or change the plant's rules for its users
    Rules {
        /// Sign a user out of the window after so long; 0 is never
        #[arg(long, value_name = "MINUTES")]
        idle_minutes: Option<u32>,
        /// Require that the approver is not the author
        #[arg(long, value_name = "on|off", value_parser = BoolishValueParser::new(), hide_possible_values = true)]
        other_approver: Option<bool>,
    },
    /// Give an admin a new password, with the code in DOTMARK_RECOVERY_CODE or typed
    Recover {
        /// The user's name
        name: String,
    },
    /// Make a new recovery code, in place of the old one
    RecoveryCode,
}

impl Users {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        match self {
            Self::Add(user) => {
                // Nobody should type a password twice only to be refused.
                rights::require(context, Right::ManageUsers)?;
                if let Some(first) = users::add(context, &user.name, &user.roles(), &new_password()?)? {
                    say(UsersWords::First { name: first.identity.name });
                    show_code(&first.recovery_code);
                }
            }
            Self::List { json } => list(context, json)?,
            Self::Disable { name } => users::set_disabled(context, &name, true)?,
            Self::Enable { name } => users::set_disabled(context, &name, false)?,
            Self::Roles(user) => users::set_roles(context, &user.name, &user.roles())?,
            Self::Password { name } => {
                rights::require(context, Right::Run)?;
                let name = name.or(context.identity.as_ref().map(|own| own.name.clone()));
                users::set_password(context, &name.ok_or(Failure::usage(UsersWords::Whose))?, &new_password()?)?;
            }
            Self::Rules { idle_minutes, other_approver } => {
                if idle_minutes.is_some() || other_approver.is_some() {
                    users::set_rules(context, |rules| {
                        rules.idle_minutes = idle_minutes.unwrap_or(rules.idle_minutes);
                        rules.other_approver = other_approver.unwrap_or(rules.other_approver);
                    })?;
                }
                say(Message::joined("\n", users::list(&context.plant)?.rules_in_words()));
            }
            Self::Recover { name } => {
                let code = secret(RECOVERY_CODE, text!("Recovery code:"))?;
                show_code(&users::recover(context, &name, &code, &new_password()?)?.1);
            }
            Self::RecoveryCode => show_code(&users::renew_recovery_code(context)?),
        }
        Ok(())
    }
}

fn show_code(code: &RecoveryCode) {
    say(UsersWords::Code { code: code.in_groups() });
}

fn list(context: &Context, as_json: bool) -> Result<(), Failure> {
    let users = users::list(&context.plant)?.users;
    if as_json {
        let mut all = Vec::new();
        for user in users {
            let roles: Vec<&str> = user.roles.iter().map(|role| role.word()).collect();
            all.push(json!({ "id": user.id, "name": user.name, "roles": roles, "disabled": user.is_disabled }));
        }
        say_verbatim(json!(all));
        return Ok(());
    }
    for user in users {
        let (name, roles) = (user.name, role_names(&user.roles));
        say(if user.is_disabled { UsersWords::DisabledUser { name, roles } } else { UsersWords::User { name, roles } });
    }
    Ok(())
}
