//! The moment and the pack that the preview shows.

use eframe::egui::{Button, Slider, Ui};
use jiff::civil::DateTime;

use super::app::Action;
use super::tab::{Tab, Travel};
use super::{calendar, form};
use crate::editor::travel::Jump;
use crate::label::date::reckon::{add_days, add_minutes};
use crate::label::units::TimeOfDay;
use crate::label::words::days_between;

pub fn show(ui: &mut Ui, tab: &Tab, now: DateTime, actions: &mut Vec<Action>) {
    let (mut travel, moment) = (tab.travel, tab.travel.moment(now));
    let go = |at: DateTime| Travel { at: Some(at), before: None, ..tab.travel };
    ui.horizontal(|ui| {
        ui.weak("Preview");
        let (mut date, mut time) = (moment.at.date(), TimeOfDay::of(moment.at.time()));
        if calendar::date_button(ui, "Preview date", &mut date, now.date()) | form::time(ui, "Preview time", &mut time)
        {
            travel = go(add_minutes(date.into(), time.minutes()));
        }
        ui.weak("Pack");
        let read = |text: &str| {
            text.trim().parse().ok().filter(|number| *number > 0).ok_or("Type a whole number from 1.".to_owned())
        };
        if let Some(product) = form::typed(ui, "Pack number", 62.0, moment.product.to_string(), read) {
            travel = Travel { product, before: None, ..travel };
        }
        ui.menu_button("Jump to next…", |ui| {
            for jump in Jump::ALL {
                let next = jump.next(tab.label(), moment);
                if let (true, Ok([before, after])) = (
                    form::unless(ui, next.as_ref().err().map(ToString::to_string).as_deref(), Button::new(jump.name()))
                        .clicked(),
                    next,
                ) {
                    travel = Travel { at: Some(after.at), product: after.product, before: Some(before), ..travel };
                }
            }
        });
        let back = ui.add_enabled(tab.travel != Travel::NOW, Button::new("Now"));
        if back.on_hover_text("Looking at another day never changes what is sent.").clicked() {
            travel = Travel::NOW;
        }
        let mut days = days_between(now.date(), moment.at.date()).clamp(0, 366) as i32;
        ui.spacing_mut().slider_width = (ui.available_width() - 4.0).max(20.0);
        let scrubber = ui
            .name_inputs("Days ahead", |ui| ui.add(Slider::new(&mut days, 0..=366).show_value(false).smart_aim(false)));
        if scrubber.on_hover_text("Drag through the year ahead").changed() {
            travel = go(add_days(now.date(), days).to_datetime(moment.at.time()));
        }
    });
    if travel != tab.travel {
        actions.push(Action::Travel(travel));
    }
}
