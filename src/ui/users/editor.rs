//! The dialog that adds a user, or changes one.

use eframe::egui::Ui;

use super::form::{NewPassword, Sending};
use super::passwords::show_recovery_code;
use crate::message::{Message, Text, messages, text};
use crate::operations::rights::Right;
use crate::operations::users::{self, FirstUser};
use crate::plant::users::{Role, Roles, User};
use crate::ui::state::{AccountAction, AppContext, Dialog, DialogState};
use crate::ui::theme::size;
use crate::ui::widgets;

messages! {
    enum UserEditorWords {
        Change { name: String } = "Change {$name}",
    }
}

const ROLE_WIDTH: f32 = 100.0;

#[derive(Default)]
struct UserForm {
    old: Option<User>,
    is_first: bool,
    name: String,
    roles: Roles,
    password: NewPassword,
}

struct UserEditor {
    form: UserForm,
    sending: Sending<Option<FirstUser>>,
}

pub fn add_user(cx: &AppContext) {
    let is_first = !cx.has_users();
    // Whoever turns the sign-in on should not find that they can no longer do their work.
    let roles = if is_first { Role::ALL.into() } else { [Role::Operator].into() };
    cx.open(UserEditor { form: UserForm { is_first, roles, ..UserForm::default() }, sending: Sending::default() });
}

pub fn change_user(cx: &AppContext, user: &User) {
    let (name, roles) = (user.name.clone(), user.roles.clone());
    let form = UserForm { old: Some(user.clone()), name, roles, ..UserForm::default() };
    cx.open(UserEditor { form, sending: Sending::default() });
}

impl Dialog for UserEditor {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(first) = self.sending.take() {
            cx.send(AccountAction::ReadAgain);
            if let Some(first) = first {
                cx.send(AccountAction::SignIn(first.identity));
                show_recovery_code(cx, &first.recovery_code);
            }
            return DialogState::Closed;
        }
        let title: Message = match &self.form.old {
            Some(old) => UserEditorWords::Change { name: old.name.clone() }.into(),
            None if self.form.is_first => text!("Add the first user").into(),
            None => text!("Add a user").into(),
        };
        let answer = self.sending.dialog(cx, title, text!("Save user"), |ui| {
            self.form.rows(ui, cx);
            cx.why_not_allowed(Right::ManageUsers).or(self.form.why_unfit())
        });
        if answer == Some(true) {
            self.save(cx);
        }
        DialogState::closed_if(answer == Some(false))
    }
}

impl UserEditor {
    fn save(&mut self, cx: &AppContext) {
        let UserForm { old, name, roles, password, .. } = &self.form;
        let (old, name, roles, password) = (old.clone(), name.clone(), roles.clone(), password.typed.clone());
        self.sending.start(cx, move |context| {
            let Some(old) = old else { return users::add(context, &name, &roles, &password) };
            if roles != old.roles {
                users::set_roles(context, &name, &roles)?;
            }
            if !password.is_empty() {
                users::set_password(context, &name, &password)?;
            }
            Ok(None)
        });
    }
}

impl UserForm {
    fn rows(&mut self, ui: &mut Ui, cx: &AppContext) {
        if self.is_first {
            let effect = text!(
                "From now on, everybody signs in to download or to change anything. The first user is an admin, who \
                 adds the others."
            );
            widgets::label(ui, effect);
            ui.add_space(size::TIGHT);
        }
        match &self.old {
            None => {
                widgets::text_row(ui, text!("Name"), &mut self.name, text!("As the records should show it"));
                self.password.rows(ui, text!("A password or a PIN"));
            }
            // One's own password is changed only with the old one.
            Some(old) if old.name == cx.operations.actor.initials => {}
            Some(_) => self.password.rows(ui, text!("Empty keeps the old one")),
        }
        widgets::section(ui, text!("Roles"));
        for role in Role::ALL {
            ui.horizontal(|ui| {
                let (mut is_on, left) = (self.roles.remove(&role), ui.cursor().left());
                let is_free = !(self.is_first && role == Role::Admin);
                ui.add_enabled_ui(is_free, |ui| widgets::checkbox(ui, &mut is_on, role.title()));
                if is_on {
                    self.roles.insert(role);
                }
                ui.add_space((left + ROLE_WIDTH - ui.cursor().left()).max(0.0));
                widgets::weak(ui, purpose(role));
            });
        }
    }

    fn why_unfit(&self) -> Option<Message> {
        if self.name.trim().is_empty() {
            Some(text!("Type a name first.").into())
        } else if self.roles.is_empty() {
            Some(text!("Tick at least one role.").into())
        } else {
            self.password.why_unfit().filter(|_| self.old.is_none() || !self.password.is_empty())
        }
    }
}

fn purpose(role: Role) -> Text {
    match role {
        Role::Operator => text!("Runs approved labels and products"),
        Role::Designer => text!("Edits labels, products and fonts"),
        Role::Quality => text!("Approves and withdraws"),
        Role::Admin => text!("Manages printers, users and the database"),
    }
}
