//! What other printers can do and this one cannot.

use eframe::egui::Ui;

use crate::families;
use crate::message::{Message, Text, list_or, messages, text};
use crate::printer::Model;
use crate::ui::widgets;

messages! {
    enum LackingWords {
        Cannot { model: &'static str } = "A {$model} cannot do this.",
        OthersCan { models: Message } = "A {$models} can.",
    }
}

/// Returns one model of each family.
pub fn families() -> impl Iterator<Item = &'static Model> {
    families::FAMILIES.iter().filter_map(|models| models.first())
}

/// Says that `model` lacks something, if it does, and which printers have it.
pub fn why(model: &Model, has: impl Fn(&Model) -> bool) -> Option<Message> {
    if has(model) {
        return None;
    }
    let mut why = Message::from(LackingWords::Cannot { model: model.title });
    let able: Vec<&str> = families().filter(|other| has(other)).map(|other| other.title).collect();
    if !able.is_empty() {
        why.push(LackingWords::OthersCan { models: list_or(able) });
    }
    Some(why)
}

/// Lists options that this printer lacks, each with the reason.
pub fn fold(ui: &mut Ui, mut options: Vec<(Text, Message)>) {
    options.sort_by_key(|(title, _)| title.english());
    options.dedup_by_key(|(title, _)| *title);
    if options.is_empty() {
        return;
    }
    widgets::fold(ui, text!("What this printer cannot do"), false, |ui| {
        for (title, why) in options {
            widgets::line(ui, title);
            widgets::hint(ui, why);
        }
    });
}
