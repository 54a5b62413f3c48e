//! The GS1 builder: identifiers picked by name, each with its data checked as it is typed.

use eframe::egui::{Button, Label as Text, RichText, Sides, Ui};

use super::super::form;
use super::super::icon::Icon;
use super::{Scene, code_data};
use crate::editor::code::{fixed_text, new_element};
use crate::label::Label;
use crate::label::code::Element;
use crate::label::field::Content;
use crate::label::gs1::{self, Identifier};

/// Those of most packs and cases, which are offered without a search.
const COMMON: [&str; 10] = ["01", "17", "10", "21", "15", "11", "00", "02", "37", "3103"];
const MOST_FOUND: usize = 8;

pub fn show(ui: &mut Ui, scene: Scene, elements: &mut Vec<Element>, label: &mut Label) {
    let (mut removed, mut raised) = (None, None);
    for (index, Element { ai, value }) in elements.iter_mut().enumerate() {
        let (identifier, of) = (gs1::lookup(ai), format!("({ai})"));
        ui.push_id((index, &of), |ui| {
            let title = identifier.map_or_else(|| of.clone(), entry);
            let buttons = |ui: &mut Ui| {
                if Icon::Remove.button(ui, &format!("Remove {of}"), true).clicked() {
                    removed = Some(index);
                }
                if Icon::Up.button(ui, &format!("Move {of} earlier"), index > 0).clicked() {
                    raised = Some(index);
                }
                if Icon::Plus.button(ui, &format!("Add a part to {of}"), true).clicked() {
                    value.push(Content::Text(String::new()));
                }
            };
            Sides::new().shrink_left().show(
                ui,
                |ui| ui.add(Text::new(RichText::new(title).strong()).truncate()),
                buttons,
            );
            code_data::show(ui, scene, &of, identifier, value, label);
            if let Some(Err(why)) = fixed_text(value).map(|text| gs1::check(ai, &text)) {
                form::notice(ui, Icon::Error, &why);
            }
            ui.separator();
        });
    }
    raised.into_iter().for_each(|index| elements.swap(index - 1, index));
    removed.map(|index| elements.remove(index));
    if let Some(identifier) = pick(ui, elements) {
        elements.push(new_element(identifier, label));
    }
}

fn entry(identifier: &Identifier) -> String {
    format!("({}) {}", identifier.code, identifier.title)
}

fn pick(ui: &mut Ui, elements: &[Element]) -> Option<&'static Identifier> {
    let id = ui.make_persistent_id("identifier search");
    let (mut search, mut picked): (String, _) = (ui.data(|data| data.get_temp(id)).unwrap_or_default(), None);
    let mut offer = |ui: &mut Ui, identifier: &'static Identifier| {
        let why_not =
            elements.iter().any(|element| element.ai == identifier.code).then_some("The code has it already.");
        let button = form::unless(ui, why_not, Button::selectable(false, entry(identifier)));
        if button.on_hover_text(identifier.format.describe()).clicked() {
            picked = Some(identifier);
        }
    };
    ui.horizontal(|ui| {
        form::list(ui, "Add an identifier", 150.0, "Add an identifier", |ui| {
            COMMON.into_iter().filter_map(gs1::lookup).for_each(|identifier| offer(ui, identifier));
        });
        let input = form::text_box(&mut search, form::wide(ui) - 4.0).hint_text("or search all of GS1's");
        ui.add(input).accessible_name("Search the identifiers");
    });
    let wanted = search.to_lowercase();
    if !wanted.trim().is_empty() {
        let matches = |identifier: &&Identifier| {
            let entry = entry(identifier).to_lowercase();
            wanted.split_whitespace().all(|word| entry.contains(word))
        };
        let mut found: Vec<&Identifier> = gs1::identifiers().iter().filter(matches).collect();
        found.sort_by_key(|identifier| identifier.code != wanted.trim());
        ui.style_mut().wrap_mode = Some(eframe::egui::TextWrapMode::Wrap);
        found.iter().take(MOST_FOUND).for_each(|identifier| offer(ui, identifier));
        ui.reset_style();
        match found.len() {
            0 => form::hint(ui, "No identifier has these words or this number."),
            many if many > MOST_FOUND => form::hint(ui, format!("And {} more. Type another word.", many - MOST_FOUND)),
            _ => {}
        }
    }
    ui.data_mut(|data| data.insert_temp(id, if picked.is_some() { String::new() } else { search }));
    picked
}
