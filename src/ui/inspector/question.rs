//! The question's inspector.

use eframe::egui::Ui;

use super::super::form;
use crate::label::question::{Allowed, Answered, Question};

pub fn show(ui: &mut Ui, name: &str, question: &mut Question) {
    let ways = [
        (Answered::ForEachBatch, "Once for each batch"),
        (Answered::ForEachProduct, "For each pack, from a file"),
        (Answered::BySerialNumber, "By a serial number, from a file"),
    ];
    if form::choice_row(ui, "Answered", &mut question.answered, ways) && question.is_for_each_product() {
        question.longest = question.longest.or(question.shortest).or(Some(8));
    }
    match question.answered {
        Answered::ForEachBatch => form::hint(ui, "It is answered beside Download."),
        Answered::ForEachProduct => form::hint(ui, format!("From the file's column {name:?}. A value may repeat.")),
        Answered::BySerialNumber => form::hint(ui, format!("From the file's column {name:?}. None is printed twice.")),
    }
    form::text_row(ui, "Ask", &mut question.prompt, name);
    form::text_row(ui, "Default", &mut question.default, "None");
    let mut listed = !question.choices.is_empty();
    if form::choice_row(ui, "The answer is", &mut listed, [(false, "Typed"), (true, "Picked from a list")]) {
        question.choices = if listed {
            vec![Some(question.default.clone()).filter(|own| !own.is_empty()).unwrap_or("A".to_owned())]
        } else {
            Vec::new()
        };
    }
    if listed {
        let entry = |ui: &mut Ui, index: usize, choice: &mut String| {
            drop(ui.add(form::text_box(choice, 220.0)).accessible_name(format!("Choice {}", index + 1)))
        };
        if form::entries(ui, "choice", &mut question.choices, entry) {
            question.choices.push(String::new());
        }
        return;
    }
    form::row(ui, "Length", |ui| {
        form::optional_number(ui, "Shortest answer", 44.0, &mut question.shortest);
        ui.weak("to");
        form::optional_number(ui, "Longest answer", 44.0, &mut question.longest);
        ui.weak("characters");
    });
    let own = if let Allowed::Only(these) = &question.allowed { these.clone() } else { "0123456789-".to_owned() };
    let kinds = [
        (Allowed::Anything, "Any character"),
        (Allowed::Digits, "Digits"),
        (Allowed::Capitals, "Capital letters"),
        (Allowed::CapitalsAndDigits, "Capital letters and digits"),
        (Allowed::Only(own), "Only these…"),
    ];
    form::choice_row(ui, "Allowed", &mut question.allowed, kinds);
    if let Allowed::Only(these) = &mut question.allowed {
        form::text_row(ui, "Characters", these, "");
    }
}
