//! The boxes above the log's list.

use eframe::egui::{Align, Layout, Ui};
use jiff::civil::Date;

use super::found::{Filters, Overview};
use crate::message::{Message, Text, text};
use crate::ui::theme::size;
use crate::ui::widgets;

const BOX_WIDTH: f32 = 230.0;
const LIST_WIDTH: f32 = 150.0;

/// `count` says how much was found.
pub fn show(ui: &mut Ui, filters: &mut Filters, overview: &Overview, count: Message, today: Date) {
    let Filters { search, code } = filters;
    ui.horizontal(|ui| {
        let words = widgets::search_box(ui, text!("Search the log"), &mut search.words, BOX_WIDTH);
        words.on_hover_text(text!("A lot, product, printer, label or initials").to_string());
        let product = text!("Product number or name");
        widgets::text_input(ui, product, &mut search.product, BOX_WIDTH, product);
        let help = text!("Type the code on the pack, or a part of it such as the lot. Use ? for a smudged character.");
        widgets::text_input(ui, text!("Code to trace"), code, BOX_WIDTH, text!("Trace a code from a pack"))
            .on_hover_text(help.to_string());
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| widgets::weak(ui, count));
    });
    ui.horizontal(|ui| {
        if !overview.lines.is_empty() {
            one_of(ui, text!("Line"), text!("All lines"), &mut search.line, &overview.lines);
        }
        one_of(ui, text!("Person"), text!("Everybody"), &mut search.person, &overview.people);
        ui.add_space(size::GAP);
        limit(ui, text!("From"), text!("From day"), &mut search.from, today);
        limit(ui, text!("Until"), text!("Until day"), &mut search.to, today);
    });
}

/// `chosen` is empty for all of them.
fn one_of(ui: &mut Ui, name: Text, all: Text, chosen: &mut String, names: &[String]) {
    let entries = names.iter().map(|name| (name.clone(), Message::verbatim(name)));
    widgets::choice(ui, name, LIST_WIDTH, chosen, [(String::new(), all.into())].into_iter().chain(entries));
}

/// Shows one end of the days that are searched. It is `None` where that end is open.
fn limit(ui: &mut Ui, title: Text, name: Text, day: &mut Option<Date>, today: Date) {
    let mut is_limited = day.is_some();
    if widgets::checkbox(ui, &mut is_limited, title).changed() {
        *day = is_limited.then_some(today);
    }
    if let Some(day) = day {
        widgets::date(ui, name, day, today);
    }
    ui.add_space(size::GAP);
}
