//! Chooses one of the library's labels by its name.

use eframe::egui::Ui;

use crate::message::{Message, text};
use crate::plant::products::labels::LabelSet;
use crate::ui::widgets;

/// In a larger library the name is typed.
const MOST_LISTED: usize = 40;
const MOST_OFFERED: usize = 4;

/// It belongs in a row that wraps.
pub fn show(ui: &mut Ui, title: impl Into<Message>, width: f32, name: &mut String, labels: &LabelSet) {
    if labels.names().len() <= MOST_LISTED {
        let none = (String::new(), Message::from(text!("No label")));
        let entries = labels.names().map(|name| (name.to_owned(), Message::verbatim(name)));
        widgets::choice(ui, title, width, name, [none].into_iter().chain(entries));
        return;
    }
    widgets::text_input(ui, title, name, width, text!("Type the label's name"));
    if !name.is_empty() && labels.named(name).is_err() {
        for offer in labels.names_with(name).take(MOST_OFFERED) {
            if widgets::link(Message::verbatim(offer)).clicked(ui) {
                *name = offer.to_owned();
            }
        }
    }
}
