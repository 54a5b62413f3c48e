//! The user's own code for each value of a date's part.

use eframe::egui::{RichText, Ui, vec2};
use jiff::civil::DateTime;

use super::super::form;
use crate::label::date::format::{CodeTable, DateFormat};
use crate::label::date::names::{Language, Length};
use crate::label::date::part::Part;

const YEARS_OFFERED: i32 = 20;

/// It starts as what the part prints without one.
pub fn fresh(part: Part, at: DateTime, format: &DateFormat) -> CodeTable {
    let year = part.value(at, format.calendar);
    let values = if part == Part::Year4 { year..=year + YEARS_OFFERED - 1 } else { part.about().values.clone() };
    CodeTable { first: *values.start(), codes: values.map(|value| format.write_value(part, value)).collect() }
}

/// All codes from one text: words, or else single characters. A few codes share the values in equal runs, so `ABCDEF`
/// gives each four hours of the day a letter.
fn spread(text: &str, values: Option<usize>) -> Result<Vec<String>, String> {
    let words: Vec<&str> = text.split([' ', ',', ';']).filter(|word| !word.is_empty()).collect();
    let codes: Vec<String> = match words[..] {
        [word] => word.chars().map(String::from).collect(),
        _ => words.into_iter().map(str::to_owned).collect(),
    };
    let values = values.unwrap_or(codes.len().clamp(1, 200));
    if codes.is_empty() || !values.is_multiple_of(codes.len()) {
        return Err(format!("{} of {values} codes so far.", codes.len()));
    }
    Ok(codes.iter().flat_map(|code| std::iter::repeat_n(code.clone(), values / codes.len())).collect())
}

pub fn show(ui: &mut Ui, part: Part, table: &mut CodeTable) {
    let values = (part != Part::Year4).then(|| part.about().values.clone());
    form::row(ui, "All codes", |ui| {
        let read = |text: &str| spread(text, values.clone().map(Iterator::count));
        if let Some(codes) = form::typed(
            ui,
            &format!("All codes for {}", part.about().title),
            form::wide(ui),
            table.codes.join(" "),
            read,
        ) {
            *table = CodeTable { first: values.as_ref().map_or(table.first, |values| *values.start()), codes };
        }
    });
    if values.is_none() {
        form::row(ui, "First year", |ui| form::number(ui, "First year", &mut table.first, 1..=2199));
    }
    let name = |value: i32| match (part.plain(), usize::try_from(value - 1)) {
        (Part::Month, Ok(index)) => Language::English.month(index, Length::Short).to_owned(),
        (Part::Weekday, Ok(index)) => Language::English.weekday(index, Length::Short).to_owned(),
        _ => value.to_string(),
    };
    let (first, across) = (table.first.clamp(0, 9999), ((ui.available_width() + 6.0) / 48.0).max(1.0) as usize);
    for (row, codes) in table.codes.chunks_mut(across).enumerate().take(80) {
        ui.horizontal(|ui| {
            for (column, code) in codes.iter_mut().enumerate() {
                let value = name(first + (row * across + column) as i32);
                ui.allocate_ui_with_layout(
                    vec2(42.0, 40.0),
                    eframe::egui::Layout::top_down(eframe::egui::Align::Center),
                    |ui| {
                        ui.spacing_mut().item_spacing.y = 0.0;
                        ui.label(RichText::new(&value).small().weak());
                        ui.add(form::text_box(code, 42.0))
                            .accessible_name(format!("Code for {} {value}", part.about().title));
                    },
                );
            }
        });
    }
}
