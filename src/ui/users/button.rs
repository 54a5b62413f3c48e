//! The button that says who is signed in.

use eframe::egui::{Popup, Ui};

use super::passwords;
use crate::message::{Message, messages, text};
use crate::operations::rights::Access;
use crate::plant::users::role_names;
use crate::ui::state::{AccountAction, AppContext};
use crate::ui::widgets::{self, Icon};

messages! {
    enum AccountButtonWords {
        SignedIn { name: String } = "Signed in as {$name}",
    }
}

const MENU_WIDTH: f32 = 220.0;
/// A longer name would push the menus aside in a small window.
const LONGEST_NAME: usize = 20;

/// It shows nothing until the plant has users.
pub fn account_button(ui: &mut Ui, cx: &AppContext) {
    let (name, roles) = match &cx.access {
        Access::Open => return,
        Access::User { name, roles } => (name, roles),
        Access::SignedOut => {
            if widgets::button(text!("Sign in…")).icon(Icon::LogIn).quiet().selected(true).clicked(ui) {
                cx.send(AccountAction::AskToSignIn);
            }
            return;
        }
    };
    let mut short: String = name.chars().take(LONGEST_NAME).collect();
    if short != *name {
        short.push('…');
    }
    let button = widgets::button(Message::verbatim(short)).icon(Icon::CircleUser).end_icon(Icon::ChevronDown).quiet();
    let response = button.named(AccountButtonWords::SignedIn { name: name.clone() }).show(ui);
    Popup::menu(&response).show(|ui| {
        ui.set_width(MENU_WIDTH);
        widgets::hint(ui, role_names(roles).capitalized());
        widgets::divider(ui);
        ui.spacing_mut().item_spacing.y = 0.0;
        if widgets::entry(text!("Change my password…"), false).icon(Icon::KeyRound).chosen(ui) {
            passwords::change_own(cx);
        }
        if widgets::entry(text!("Switch user…"), false).icon(Icon::Users).chosen(ui) {
            cx.send(AccountAction::SignOut);
            cx.send(AccountAction::AskToSignIn);
        }
        if widgets::entry(text!("Sign out"), false).icon(Icon::LogOut).chosen(ui) {
            cx.send(AccountAction::SignOut);
        }
    });
}
