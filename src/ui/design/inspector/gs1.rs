//! The GS1 builder. Identifiers are picked by name, and each one's data is checked as it is typed.

use eframe::egui::{Align, Layout, Ui, vec2};

use super::code_data;
use super::inputs::{self, ListChange};
use super::names::identifier_title;
use crate::editor::code::{fixed_text, new_element};
use crate::label::Label;
use crate::label::code::Element;
use crate::label::field::Content;
use crate::label::gs1::{self, Identifier};
use crate::message::{Message, messages, text};
use crate::ui::state::AppContext;
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Button, Icon};

messages! {
    enum Gs1BuilderWords {
        More { count: usize } = "And {$count} more. Type another word.",
    }
}

/// The identifiers of most packs and cases, which are offered without a search.
const COMMON: [&str; 10] = ["01", "17", "10", "21", "15", "11", "00", "02", "37", "3103"];
const MOST_FOUND: usize = 8;

#[derive(Default)]
pub struct Gs1Builder {
    search: String,
}

impl Gs1Builder {
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, elements: &mut Vec<Element>, label: &mut Label) {
        let mut change = None;
        for (index, own) in elements.iter_mut().enumerate() {
            let asked = ui.push_id((index, own.ai.clone()), |ui| element(ui, cx, index, own, label)).inner;
            change = change.or(asked);
        }
        if let Some(change) = change {
            change.apply(elements);
        }
        ui.add_space(size::TIGHT);
        if let Some(identifier) = self.pick(ui, elements) {
            elements.push(new_element(identifier, label));
            self.search.clear();
        }
    }

    fn pick(&mut self, ui: &mut Ui, elements: &[Element]) -> Option<&'static Identifier> {
        let mut picked = None;
        widgets::dropdown(ui, text!("Add an identifier"), ui.available_width(), text!("Add an identifier"), |ui| {
            for identifier in COMMON.into_iter().filter_map(gs1::lookup) {
                if offer(identifier, elements).chosen(ui) {
                    picked = Some(identifier);
                }
            }
        });
        widgets::search_box(ui, text!("Search the identifiers"), &mut self.search, ui.available_width());
        if self.search.trim().is_empty() {
            return picked;
        }
        let found = search(&self.search);
        for identifier in found.iter().take(MOST_FOUND) {
            if offer(identifier, elements).clicked(ui) {
                picked = Some(identifier);
            }
        }
        if found.is_empty() {
            widgets::hint(ui, text!("No identifier has these words or this number."));
        } else if found.len() > MOST_FOUND {
            widgets::hint(ui, Gs1BuilderWords::More { count: found.len() - MOST_FOUND });
        }
        picked
    }
}

fn element(ui: &mut Ui, cx: &AppContext, index: usize, element: &mut Element, label: &mut Label) -> Option<ListChange> {
    let Element { ai, value } = element;
    let (identifier, name) = (gs1::lookup(ai), Message::verbatim(format_args!("({ai})")));
    let head = vec2(ui.available_width(), size::CONTROL);
    ui.spacing_mut().item_spacing.y = size::TIGHT;
    let change = ui.allocate_ui_with_layout(head, Layout::right_to_left(Align::Center), |ui| {
        let change = inputs::item_menu(ui, &name, index, |ui| {
            if widgets::entry(text!("Add a part"), false).icon(Icon::Plus).chosen(ui) {
                value.push(Content::Text(String::new()));
            }
        });
        let title = identifier.map_or(name.clone(), identifier_title);
        ui.with_layout(Layout::left_to_right(Align::Center), |ui| widgets::line(ui, title));
        change
    });
    code_data::show(ui, cx, &name, identifier, value, label);
    if let Some(text) = fixed_text(value) {
        if let Err(why) = gs1::check(ai, &text) {
            widgets::notice(ui, Tone::Error, why);
        } else if let Some(doubt) = gs1::doubt(ai, &text) {
            widgets::notice(ui, Tone::Warning, doubt);
        }
    }
    change.inner
}

fn offer(identifier: &Identifier, elements: &[Element]) -> Button {
    let is_held = elements.iter().any(|element| element.ai == identifier.code);
    let title = identifier_title(identifier);
    let tip = Message::joined("\n", [title.clone(), identifier.format.describe()]);
    widgets::entry(title, false).tip(tip).unless(is_held.then_some(text!("The code has it already.")))
}

/// Returns the identifiers that have all the words. The one with exactly that number comes first.
fn search(words: &str) -> Vec<&'static Identifier> {
    let words = words.trim().to_lowercase();
    let has_words = |identifier: &&Identifier| {
        let title = identifier_title(identifier).english().to_lowercase();
        words.split_whitespace().all(|word| title.contains(word))
    };
    let mut found: Vec<&Identifier> = gs1::identifiers().iter().filter(has_words).collect();
    found.sort_by_key(|identifier| identifier.code != words);
    found
}
