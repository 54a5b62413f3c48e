//! How a date is written: picked from examples, or composed from parts.

use eframe::egui::{Button, CollapsingHeader, RichText, Ui};
use jiff::civil::DateTime;

use super::super::form;
use super::super::icon::Icon;
use super::code_table;
use crate::label::date::calendar::{Calendar, Digits};
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::{Language, Lettering};
use crate::label::date::part::{PARTS, Part};

const EXAMPLES: [(&str, &str); 19] = [
    ("DD/MM/YY", "day, month, year"),
    ("DD/MM/YYYY", "day, month, year"),
    ("DD.MM.YYYY", "day, month, year"),
    ("DD MMM YY", "day, month, year"),
    ("DD MMM YYYY", "day, month, year"),
    ("DD MMM", "day, month"),
    ("DD-MM", "day, month"),
    ("MM/DD/YY", "month, day, year"),
    ("MMM DD", "month, day"),
    ("MM/YYYY", "month, year"),
    ("YYYY-MM-DD", "year, month, day"),
    ("YYYY MMM DD", "year, month, day"),
    ("YYYY-MMM", "year, month"),
    ("JJJ", "day of the year"),
    ("YJJJ", "year, day of the year"),
    ("YYJJJ", "year, day of the year"),
    ("GGWW", "ISO year and week"),
    ("hh:mm", "time"),
    ("YYYY/MM/DD hh:mm", "date and time"),
];

pub fn show(ui: &mut Ui, at: DateTime, format: &mut DateFormat) {
    form::section(ui, "How it is written");
    let tokens = |pattern: &str| DateFormat::parse(pattern).unwrap_or_default().tokens;
    let known = EXAMPLES.iter().find(|example| tokens(example.0) == format.tokens);
    let shown = format!("{}  ({})", latin(format, at), known.map_or("own format", |example| example.1));
    form::row(ui, "Format", |ui| {
        form::list(ui, "Format", form::wide(ui), &shown, |ui| {
            for (pattern, words) in EXAMPLES {
                let example = DateFormat { tokens: tokens(pattern), ..format.clone() };
                let entry =
                    Button::selectable(example == *format, latin(&example, at)).right_text(RichText::new(words).weak());
                if ui.add(entry).clicked() {
                    *format = example;
                }
            }
        });
    });
    if format.tokens.iter().any(|token| matches!(token, Token::Part(part) if part.name_length().is_some())) {
        form::choice_row(
            ui,
            "Language",
            &mut format.language,
            Language::ALL.map(|language| (language, language.name())),
        );
        form::choice_row(
            ui,
            "Lettering",
            &mut format.lettering,
            Lettering::ALL.map(|lettering| (lettering, lettering.name())),
        );
    }
    CollapsingHeader::new("Compose it from parts").default_open(known.is_none()).show_unindented(ui, |ui| {
        parts(ui, at, format);
        form::choice_row(ui, "Digits", &mut format.digits, Digits::ALL.map(|digits| (digits, digits.name())));
        form::choice_row(
            ui,
            "Calendar",
            &mut format.calendar,
            Calendar::ALL.map(|calendar| (calendar, calendar.name())),
        );
    });
}

/// The window's own font has no Arabic digits. The canvas shows them.
pub fn latin(format: &DateFormat, at: DateTime) -> String {
    DateFormat { digits: Digits::Latin, ..format.clone() }.write(at).unwrap_or_else(|_| "?".to_owned())
}

/// Each part with what it would print.
fn pick_part(ui: &mut Ui, at: DateTime, format: &DateFormat, chosen: Option<Part>) -> Option<Part> {
    let mut picked = None;
    for about in PARTS {
        let example = latin(&DateFormat { tokens: vec![Token::Part(about.part)], ..format.clone() }, at);
        let entry =
            Button::selectable(chosen == Some(about.part), about.title).right_text(RichText::new(example).weak());
        if ui.add(entry).accessible_name(about.title).clicked() {
            picked = Some(about.part);
        }
    }
    picked
}

fn parts(ui: &mut Ui, at: DateTime, format: &mut DateFormat) {
    let (before, mut raised, mut removed) = (format.clone(), None, None);
    for (index, token) in format.tokens.iter_mut().enumerate() {
        let number = index + 1;
        ui.push_id(index, |ui| {
            ui.horizontal(|ui| {
                raised = raised.or(Icon::Up
                    .button(ui, &format!("Move part {number} earlier"), index > 0)
                    .clicked()
                    .then_some(index));
                removed = removed
                    .or(Icon::Remove.button(ui, &format!("Remove part {number}"), true).clicked().then_some(index));
                part(ui, at, &before, number, token);
            });
            if let Token::Coded(part, table) = token {
                code_table::show(ui, *part, table);
            }
        });
    }
    raised.into_iter().for_each(|index| format.tokens.swap(index - 1, index));
    removed.map(|index| format.tokens.remove(index));
    ui.horizontal(|ui| {
        form::list(ui, "Add a part", 130.0, "Add a part", |ui| {
            format.tokens.extend(pick_part(ui, at, &before, None).map(Token::Part))
        });
        if ui.button("Add a separator").clicked() {
            format.tokens.push(Token::Text(" ".to_owned()));
        }
    });
}

fn part(ui: &mut Ui, at: DateTime, format: &DateFormat, number: usize, token: &mut Token) {
    let width = (ui.available_width() - 104.0).clamp(90.0, 220.0);
    let part = match token {
        Token::Text(text) => {
            ui.add(form::text_box(text, 60.0)).accessible_name(format!("Separator {number}"));
            ui.weak(if text == " " { "a space" } else { "" });
            return;
        }
        Token::Part(part) | Token::Coded(part, _) => *part,
    };
    let mut coded = matches!(token, Token::Coded(..));
    form::list(ui, &format!("Part {number}"), width, &part.about().title.to_string(), |ui| {
        pick_part(ui, at, format, Some(part))
            .filter(|new| *new != part)
            .into_iter()
            .for_each(|new| *token = Token::Part(new));
    });
    let switch = ui.checkbox(&mut coded, "Own codes").accessible_name(format!("Own codes for part {number}"));
    if switch.on_hover_text("Print a code of your own for each value, such as a letter for each month").changed() {
        *token = if coded { Token::Coded(part, code_table::fresh(part, at, format)) } else { Token::Part(part) };
    }
}
