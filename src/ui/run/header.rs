//! The dark bar at the top of the Run screen: the line, the shift, the person, and the way out.

use eframe::egui::{Align, Frame, Label, Layout, Margin, Panel, Popup, RichText, Ui, Visuals};

use super::page::{self, Go, MARGIN};
use crate::message::{Language, Message, Text, date, messages, text};
use crate::operations::rights::{Access, Right};
use crate::ui::state::{AccountAction, AppContext, Command, Screen};
use crate::ui::theme::{RAIL, font};
use crate::ui::widgets::{self, Button, Icon};

messages! {
    enum RunHeaderWords {
        Shift { code: String, now: Message } = "Shift {$code} · {$now}",
    }
}

const HEIGHT: f32 = 60.0;

/// Nothing leads away from a page that `is_busy`.
pub fn show(ui: &mut Ui, cx: &AppContext, title: Message, is_busy: bool) -> Option<Go> {
    let frame = Frame::NONE.fill(RAIL.panel).inner_margin(Margin { right: 8, ..Margin::symmetric(MARGIN, 0) });
    let panel = Panel::top("run header").frame(frame).resizable(false).exact_size(HEIGHT).show_separator_line(false);
    let mut go = None;
    panel.show(ui, |ui| {
        // The bar is dark in both themes.
        *ui.visuals_mut() = Visuals::dark();
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            ui.add_enabled_ui(!is_busy, |ui| go = buttons(ui, cx));
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                widgets::title(ui, title);
                ui.add_space(14.0);
                let shift = cx
                    .lines
                    .board
                    .as_ref()
                    .filter(|_| cx.shown_line().is_some())
                    .map(|board| board.rules.shift_at(cx.now));
                let now = Message::joined(", ", [date(cx.now.date()), Message::verbatim(cx.now.strftime("%H:%M"))]);
                let now = shift.map_or(now.clone(), |code| RunHeaderWords::Shift { code, now }.into());
                ui.add(Label::new(RichText::new(now.to_string()).font(font::large()).color(RAIL.weak)).truncate());
            });
        });
    });
    go
}

/// Shows the buttons, from right to left.
fn buttons(ui: &mut Ui, cx: &AppContext) -> Option<Go> {
    let mut pressed =
        |icon, title: Message| widgets::button(title).icon(icon).quiet().touch().height(HEIGHT - 8.0).clicked(ui);
    let leave: Text = if cx.prefs.operator { text!("Leave") } else { text!("Close") };
    if pressed(Icon::LogOut, leave.into()) {
        if !cx.prefs.operator {
            cx.send(Command::Go(Screen::Plant));
        } else if page::is_allowed(cx, Right::LeaveRun) {
            cx.send(Command::Station);
        }
    }
    let initials = &cx.operations.actor.initials;
    let person = match &cx.access {
        Access::Open if initials.is_empty() => text!("Initials").into(),
        Access::Open => Message::verbatim(initials),
        Access::SignedOut => text!("Sign in").into(),
        Access::User { name, .. } => Message::verbatim(name.chars().take(20).collect::<String>()),
    };
    // With label files, the initials are typed beside the values.
    if (cx.has_users() || cx.shown_line().is_some()) && pressed(Icon::User, person) {
        if !cx.has_users() {
            return Some(Go::Initials);
        }
        cx.send(AccountAction::SignOut);
        cx.send(AccountAction::AskToSignIn);
    }
    let offers_lines = cx.prefs.operator && cx.lines.are_in_use();
    let wants_lines = offers_lines && pressed(Icon::Factory, text!("Lines").into());
    // Someone who cannot read the screen finds this by its icon, and needs no sign-in for it.
    let languages = widgets::button(Message::verbatim(Language::of_user().name())).named(text!("Language"));
    let languages = languages.icon(Icon::Languages).quiet().touch().height(HEIGHT - 8.0).show(ui);
    Popup::menu(&languages).show(|ui| cx.language_entries(ui, Button::touch));
    // A touch screen has no F1 key.
    if widgets::icon_button(Icon::CircleQuestionMark, Command::Guide.title()).touch().height(HEIGHT - 8.0).clicked(ui) {
        cx.send(Command::Guide);
    }
    (wants_lines && page::is_allowed(cx, Right::LeaveRun)).then_some(Go::Lines)
}
