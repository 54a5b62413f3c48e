//! The prompt's inspector.

use eframe::egui::Ui;

use super::super::form;
use crate::label::prompt::{Allowed, Answered, Prompt};

pub fn show(ui: &mut Ui, name: &str, prompt: &mut Prompt) {
    let ways = [
        (Answered::ForEachBatch, "Once for each batch"),
        (Answered::ForEachProduct, "For each pack, from a file"),
        (Answered::BySerialNumber, "By a serial number, from a file"),
    ];
    if form::choice_row(ui, "Filled in", &mut prompt.answered, ways) && prompt.is_for_each_product() {
        prompt.longest = prompt.longest.or(prompt.shortest).or(Some(8));
    }
    match prompt.answered {
        Answered::ForEachBatch => form::hint(ui, "Its value is entered beside Download."),
        Answered::ForEachProduct => form::hint(ui, format!("From the file's column {name:?}. A value may repeat.")),
        Answered::BySerialNumber => form::hint(ui, format!("From the file's column {name:?}. None is printed twice.")),
    }
    form::text_row(ui, "Ask", &mut prompt.wording, name);
    form::text_row(ui, "Default", &mut prompt.default, "None");
    let mut listed = !prompt.choices.is_empty();
    if form::choice_row(ui, "The value is", &mut listed, [(false, "Typed"), (true, "Picked from a list")]) {
        prompt.choices = if listed {
            vec![Some(prompt.default.clone()).filter(|own| !own.is_empty()).unwrap_or("A".to_owned())]
        } else {
            Vec::new()
        };
    }
    if listed {
        let entry = |ui: &mut Ui, index: usize, choice: &mut String| {
            drop(ui.add(form::text_box(choice, 220.0)).accessible_name(format!("Choice {}", index + 1)))
        };
        if form::entries(ui, "choice", &mut prompt.choices, entry) {
            prompt.choices.push(String::new());
        }
        return;
    }
    form::row(ui, "Length", |ui| {
        form::optional_number(ui, "Shortest value", 44.0, &mut prompt.shortest);
        ui.weak("to");
        form::optional_number(ui, "Longest value", 44.0, &mut prompt.longest);
        ui.weak("characters");
    });
    let own = if let Allowed::Only(these) = &prompt.allowed { these.clone() } else { "0123456789-".to_owned() };
    let kinds = [
        (Allowed::Anything, "Any character"),
        (Allowed::Digits, "Digits"),
        (Allowed::Capitals, "Capital letters"),
        (Allowed::CapitalsAndDigits, "Capital letters and digits"),
        (Allowed::Only(own), "Only these…"),
    ];
    form::choice_row(ui, "Allowed", &mut prompt.allowed, kinds);
    if let Allowed::Only(these) = &mut prompt.allowed {
        form::text_row(ui, "Characters", these, "");
    }
}
