//! A date is picked from a calendar and shown with its month's name, so day and month cannot be swapped.

use eframe::egui::{Button, Grid, Popup, PopupCloseBehavior, RichText, Ui, vec2};
use jiff::civil::Date;

use super::form;
use super::icon::Icon;
use crate::label::date::reckon::{add_days, add_months};
use crate::label::date::{MonthEnd, Weekday};
use crate::label::words::YEARS;
use crate::ui::words::{self};

/// Says whether a day was picked.
pub fn date_button(ui: &mut Ui, name: &str, date: &mut Date, today: Date) -> bool {
    let button = ui.button(date.strftime("%a %-d %b %Y").to_string());
    let button = button.accessible_name(name).on_hover_text(words::date_and_distance(*date, today));
    let id = button.id.with("month");
    if button.clicked() {
        ui.data_mut(|data| data.insert_temp(id, *date));
    }
    let popup = Popup::from_toggle_button_response(&button).close_behavior(PopupCloseBehavior::CloseOnClickOutside);
    let picked = popup.show(|ui| {
        let mut month = ui.data(|data| data.get_temp(id)).unwrap_or(*date).first_of_month();
        header(ui, &mut month);
        ui.data_mut(|data| data.insert_temp(id, month));
        let picked = days(ui, month, *date, today).or(ui.button("Today").clicked().then_some(today));
        picked.inspect(|_| ui.close())
    });
    picked.and_then(|shown| shown.inner).map(|day| *date = day).is_some()
}

fn header(ui: &mut Ui, month: &mut Date) {
    ui.horizontal(|ui| {
        let mut step = -i32::from(Icon::Left.button(ui, "Month before", true).clicked());
        ui.add_sized([96.0, 24.0], eframe::egui::Label::new(month.strftime("%B").to_string()));
        let mut year = month.year();
        if form::number(ui, "Year", &mut year, YEARS) {
            step = i32::from(year - month.year()) * 12;
        }
        step += i32::from(Icon::Right.button(ui, "Month after", true).clicked());
        *month =
            Some(add_months(*month, step, MonthEnd::LastDay)).filter(|to| YEARS.contains(&to.year())).unwrap_or(*month);
    });
}

fn days(ui: &mut Ui, month: Date, chosen: Date, today: Date) -> Option<Date> {
    let mut picked = None;
    Grid::new("days").spacing([2.0, 2.0]).min_col_width(29.0).show(ui, |ui| {
        Weekday::ALL.iter().for_each(|day| {
            drop(ui.add_sized(
                [29.0, 18.0],
                eframe::egui::Label::new(
                    RichText::new(day.name().to_string().chars().take(2).collect::<String>()).weak(),
                ),
            ))
        });
        // Always six weeks, so that the buttons stay in place from month to month.
        for cell in 0..42 {
            if cell % 7 == 0 {
                ui.end_row();
            }
            let day = add_days(month, cell - Weekday::of(month) as i32);
            if day.month() != month.month() {
                ui.allocate_space(vec2(29.0, 24.0));
                continue;
            }
            let text = RichText::new(day.day().to_string());
            let button = Button::selectable(day == chosen, if day == today { text.underline() } else { text });
            ui.spacing_mut().button_padding.x = 2.0;
            if ui.add_sized([29.0, 24.0], button).accessible_name(words::date(day)).clicked() {
                picked = Some(day);
            }
        }
    });
    picked
}
