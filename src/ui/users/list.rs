//! The dialog that lists the users, with the plant's rules for them.

use std::collections::BTreeSet;

use eframe::egui::Ui;

use super::editor::{add_user, change_user};
use super::form::Sending;
use super::passwords::show_recovery_code;
use crate::message::{Message, duration, messages, text};
use crate::operations::rights::Right;
use crate::operations::{Context, users};
use crate::plant::PlantError;
use crate::plant::users::password::RecoveryCode;
use crate::plant::users::{User, role_names};
use crate::ui::state::{AccountAction, AppContext, Dialog, DialogState, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum UserListWords {
        Change { name: String } = "Change {$name}…",
        Disable { name: String } = "Disable {$name}",
        Enable { name: String } = "Enable {$name}",
    }
}

const IDLE_MINUTES: [u32; 9] = [0, 1, 2, 5, 10, 15, 30, 60, 480];
const NAME_WIDTH: f32 = 150.0;
/// What the dialog needs besides its list.
const HEIGHT_AROUND_LIST: f32 = 440.0;

#[derive(Default)]
struct UsersDialog {
    sending: Sending<Option<RecoveryCode>>,
    confirming_code: Task<()>,
}

pub fn manage_users(cx: &AppContext) {
    cx.send(AccountAction::ReadAgain);
    cx.open(UsersDialog::default());
}

impl Dialog for UsersDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if let Some(code) = self.sending.take() {
            cx.send(AccountAction::ReadAgain);
            if let Some(code) = code {
                show_recovery_code(cx, &code);
            }
        }
        if self.confirming_code.take().is_some() {
            self.sending.start(cx, |context| users::renew_recovery_code(context).map(Some));
        }
        let closed = widgets::dialog(&cx.egui, text!("Users"), 640.0, (), |ui| {
            let why_not = cx.why_not_allowed(Right::ManageUsers);
            if let Some(why) = &why_not {
                widgets::notice(ui, Tone::Warning, why);
            }
            ui.add_enabled_ui(why_not.is_none() && !self.sending.is_running(), |ui| {
                self.users(ui, cx);
                self.rules(ui, cx);
            });
            self.sending.show_failure(ui);
            widgets::buttons(ui, [(text!("Done"), ())])
        });
        DialogState::closed_if(closed.is_some() && !self.sending.is_running())
    }
}

impl UsersDialog {
    fn change(&mut self, cx: &AppContext, work: impl FnOnce(&Context) -> Result<(), PlantError> + Send + 'static) {
        self.sending.start(cx, |context| work(context).map(|()| None));
    }

    fn users(&mut self, ui: &mut Ui, cx: &AppContext) {
        let height = (cx.egui.content_rect().height() - HEIGHT_AROUND_LIST).clamp(120.0, 400.0);
        widgets::well(ui, |ui| {
            widgets::scroll(height).show_rows(ui, size::CONTROL, cx.users.users.len(), |ui, in_sight| {
                for user in cx.users.users.get(in_sight).unwrap_or_default() {
                    ui.push_id(&user.id, |ui| self.user(ui, cx, user));
                }
            });
        });
        if widgets::button(text!("Add a user…")).icon(Icon::UserPlus).clicked(ui) {
            add_user(cx);
        }
    }

    fn user(&mut self, ui: &mut Ui, cx: &AppContext, user: &User) {
        let about = |ui: &mut Ui| {
            ui.scope(|ui| {
                ui.set_width(NAME_WIDTH);
                widgets::strong(ui, Message::verbatim(&user.name));
            });
            if user.is_disabled {
                widgets::pill(ui, Tone::Neutral, text!("Disabled"));
            }
            widgets::weak(ui, role_names(&user.roles).capitalized());
        };
        widgets::bar(ui, about, |ui| {
            let (name, disables) = (user.name.clone(), !user.is_disabled);
            let switch = if disables {
                widgets::icon_button(Icon::UserX, UserListWords::Disable { name: name.clone() })
            } else {
                widgets::icon_button(Icon::UserCheck, UserListWords::Enable { name: name.clone() })
            };
            if switch.clicked(ui) {
                self.change(cx, move |context| users::set_disabled(context, &name, disables));
            }
            if widgets::icon_button(Icon::Pencil, UserListWords::Change { name: user.name.clone() }).clicked(ui) {
                change_user(cx, user);
            }
        });
    }

    /// The controls show what is saved, so a rule that could not be saved never looks as if it held.
    fn rules(&mut self, ui: &mut Ui, cx: &AppContext) {
        widgets::section(ui, text!("Rules"));
        let mut minutes = cx.users.rules.idle_minutes;
        let times: BTreeSet<u32> = IDLE_MINUTES.into_iter().chain([minutes]).collect();
        let title = |minutes: u32| if minutes == 0 { text!("Never").into() } else { duration(60 * i64::from(minutes)) };
        let times = times.into_iter().map(|minutes| (minutes, title(minutes)));
        if widgets::choice_row(ui, text!("Sign out when idle"), &mut minutes, times) {
            self.change(cx, move |context| users::set_rules(context, |rules| rules.idle_minutes = minutes));
        }
        let mut is_on = cx.users.rules.other_approver;
        if widgets::checkbox(ui, &mut is_on, text!("The approver must not be the author")).changed() {
            self.change(cx, move |context| users::set_rules(context, |rules| rules.other_approver = is_on));
        }
        if widgets::button(text!("New recovery code…")).icon(Icon::KeyRound).clicked(ui) {
            let warning = text!("The code that was written down before will no longer work.");
            self.confirming_code = cx.ask(text!("Make a new recovery code?"), warning, [(text!("Make it"), ())]);
        }
    }
}
