//! The dialogs that change one's own password, and that let an admin back in.

use super::form::{NewPassword, Sending, WIDTH, password_row};
use crate::message::{Message, text};
use crate::operations::rights::Right;
use crate::operations::{Identity, users};
use crate::plant::users::password::RecoveryCode;
use crate::ui::state::{AccountAction, AppContext, Dialog, DialogState};
use crate::ui::widgets;

#[derive(Default)]
struct OwnPasswordDialog {
    old: String,
    new: NewPassword,
    sending: Sending<Identity>,
}

pub fn change_own(cx: &AppContext) {
    cx.open(OwnPasswordDialog::default());
}

impl Dialog for OwnPasswordDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(identity) = self.sending.take() {
            cx.send(AccountAction::SignIn(identity));
            cx.tell(text!("Your password is changed."));
            return DialogState::Closed;
        }
        let answer = self.sending.dialog(cx, text!("Change my password"), text!("Change password"), |ui| {
            password_row(ui, text!("Old password"), &mut self.old, Message::default());
            self.new.rows(ui, text!("A password or a PIN"));
            cx.why_not_allowed(Right::Run).or(self.new.why_unfit())
        });
        if answer == Some(true) {
            let (old, new) = (self.old.clone(), self.new.typed.clone());
            self.sending.start(cx, move |context| users::change_own_password(context, &old, &new));
        }
        DialogState::closed_if(answer == Some(false))
    }
}

#[derive(Default)]
struct RecoveryDialog {
    name: String,
    code: String,
    new: NewPassword,
    sending: Sending<(Identity, RecoveryCode)>,
}

pub fn recover(cx: &AppContext, name: &str) {
    cx.open(RecoveryDialog { name: name.to_owned(), ..RecoveryDialog::default() });
}

impl Dialog for RecoveryDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some((identity, code)) = self.sending.take() {
            cx.send(AccountAction::SignIn(identity));
            show_recovery_code(cx, &code);
            return DialogState::Closed;
        }
        let answer = self.sending.dialog(cx, text!("Lost your password?"), text!("Set the password"), |ui| {
            let advice = text!(
                "Ask an admin to give you a new one. If you are an admin, you can set one here with the plant's \
                 recovery code, which was shown when the first user was added."
            );
            widgets::label(ui, advice);
            widgets::text_row(ui, text!("Admin's name"), &mut self.name, Message::default());
            password_row(ui, text!("Recovery code"), &mut self.code, Message::default());
            self.new.rows(ui, text!("A password or a PIN"));
            self.name.trim().is_empty().then(|| text!("Type a name first.").into()).or(self.new.why_unfit())
        });
        if answer == Some(true) {
            let (name, code, new) = (self.name.clone(), self.code.clone(), self.new.typed.clone());
            self.sending.start(cx, move |context| users::recover(context, &name, &code, &new));
        }
        DialogState::closed_if(answer == Some(false))
    }
}

struct RecoveryCodeDialog(String);

pub fn show_recovery_code(cx: &AppContext, code: &RecoveryCode) {
    cx.open(RecoveryCodeDialog(code.in_groups()));
}

impl Dialog for RecoveryCodeDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        // Escape does not close it, because the code is never shown again.
        let is_done = widgets::dialog(&cx.egui, text!("The plant's recovery code"), WIDTH, false, |ui| {
            let advice = text!(
                "Write it down, and lock it away. With it, an admin who has lost the password can set a new one. It \
                 is not shown again, and no earlier code works any more."
            );
            widgets::label(ui, advice);
            widgets::well(ui, |ui| ui.vertical_centered(|ui| widgets::title(ui, Message::verbatim(&self.0))));
            widgets::buttons(ui, [(text!("I have written it down"), true)])
        });
        DialogState::closed_if(is_done == Some(true))
    }
}
