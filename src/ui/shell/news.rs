//! A line of news that shows over the screen for a while.

use std::time::Duration;

use eframe::egui::{Align2, Area, Frame, Id, Order, Pos2, Ui, vec2};

use crate::message::{Message, text};
use crate::ui::theme::size;
use crate::ui::widgets::{self, Icon};

/// News stays for at least this many seconds, and a longer text stays longer.
const SHORTEST: f64 = 5.0;
const LETTERS_A_SECOND: f64 = 12.0;

#[derive(Default)]
pub struct News {
    text: Option<Message>,
    /// It is counted from when it is first drawn, so that none passes while the window is minimised.
    shown_at: Option<f64>,
    /// Where the middle of its top edge goes.
    top: Pos2,
}

impl News {
    pub fn tell(&mut self, text: Message) {
        (self.text, self.shown_at) = (Some(text), None);
    }

    /// Call it with the room that the screen is about to get, and the distance from the top of that.
    pub fn place_in(&mut self, screen: &Ui, distance: f32) {
        self.top = screen.available_rect_before_wrap().center_top() + vec2(0.0, distance);
    }

    pub fn show(&mut self, ui: &Ui) {
        let Some(text) = self.text.clone() else { return };
        let now = ui.input(|input| input.time);
        let left =
            *self.shown_at.get_or_insert(now) + SHORTEST + text.to_string().len() as f64 / LETTERS_A_SECOND - now;
        if left <= 0.0 {
            self.text = None;
            return;
        }
        ui.ctx().request_repaint_after(Duration::from_secs_f64(left));
        let area = Area::new(Id::unique(("news", text.to_string()))).order(Order::Foreground).default_width(460.0);
        area.pivot(Align2::CENTER_TOP).fixed_pos(self.top).show(ui.ctx(), |ui| {
            Frame::popup(ui.style()).show(ui, |ui| {
                ui.horizontal(|ui| {
                    ui.add_space(size::TIGHT);
                    ui.set_max_width(420.0);
                    widgets::label(ui, text);
                    if widgets::icon_button(Icon::X, text!("Dismiss")).clicked(ui) {
                        self.text = None;
                    }
                });
            });
        });
    }
}
