//! The card that leads to the users.

use eframe::egui::Ui;

use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::ui::state::AppContext;
use crate::ui::{users, widgets};

messages! {
    enum UsersCardWords {
        Active { count: usize } = "{$count ->
            [one] 1 user can
           *[other] {$count} users can
        } sign in.",
    }
}

pub fn words(ui: &mut Ui, cx: &AppContext) {
    if !cx.has_users() {
        widgets::hint(ui, text!("Nobody signs in. With users, roles decide who may design, approve and download."));
    } else if cx.users.users.is_empty() {
        widgets::hint(ui, text!("The users cannot be read just now."));
    } else {
        let count = cx.users.users.iter().filter(|user| !user.is_disabled).count();
        let rules = Message::sentences(cx.users.rules_in_words());
        widgets::hint(ui, Message::from(UsersCardWords::Active { count }).then(rules));
    }
}

pub fn button(ui: &mut Ui, cx: &AppContext) {
    if !cx.has_users() {
        if widgets::button(text!("Add the first user…")).clicked(ui) {
            users::add_user(cx);
        }
    } else if widgets::button(text!("Manage users…")).unless(cx.why_not_allowed(Right::ManageUsers)).clicked(ui) {
        users::manage_users(cx);
    }
}
