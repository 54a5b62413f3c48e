//! The pages that pick a station's line, and a line's next product.

use eframe::egui::Ui;

use super::fields::{Field, Fields};
use super::page::{self, Go, Line};
use crate::message::{Message, text};
use crate::operations::runs;
use crate::plant::PlantError;
use crate::plant::products::ProductSpec;
use crate::ui::state::{AppContext, Task, is_in_use};
use crate::ui::theme::Tone;
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

/// A longer list is searched.
const MOST_TILES: usize = 60;
const TILE: f32 = 380.0;

/// The station keeps its choice.
pub fn line(ui: &mut Ui, cx: &AppContext) -> Option<Go> {
    let chosen = page::body(ui, |ui| {
        widgets::display(ui, text!("Which line does this computer stand at?"));
        let lines = cx.lines.all().filter(|(state, _)| is_in_use(state)).map(|(state, glance)| {
            let button = widgets::button(Message::verbatim(&state.line.name)).icon(Icon::Factory);
            (button.note(glance.summary().1), Some(state.line.id.clone()))
        });
        let files = (widgets::button(text!("No line: use label files")).icon(Icon::FolderOpen), None);
        page::tiles(ui, TILE, lines.chain([files]))
    })?;
    cx.change_prefs(|prefs| prefs.line = chosen);
    Some(Go::Overview)
}

pub struct Products {
    search: Fields,
    reading: Task<Result<Vec<ProductSpec>, PlantError>>,
    all: Option<Result<Vec<ProductSpec>, PlantError>>,
    /// The keypad takes much room, and a scanner or a tile needs none.
    has_keypad: bool,
}

impl Products {
    pub fn new(line: &Line) -> Self {
        let (context, own) = (line.cx.operations.clone(), line.state.line.clone());
        Self {
            search: Fields::new(vec![Field::text(text!("Product"), text!("Scan it, or type its number or name"))]),
            reading: line.cx.tasks.spawn(Queue::Run, move || runs::products_of(&context, &own)),
            all: None,
            has_keypad: false,
        }
    }

    pub fn show(&mut self, ui: &mut Ui, line: &Line) -> Option<Go> {
        self.all = self.reading.take().or(self.all.take());
        let keypad = widgets::button(text!("Keypad")).icon(Icon::Keyboard).selected(self.has_keypad);
        match page::actions(ui, vec![(page::back(), true), (keypad, false)]) {
            Some(true) => return Some(Go::Overview),
            Some(false) => {
                self.has_keypad = !self.has_keypad;
                self.search.focus(0);
            }
            None => {}
        }
        if self.has_keypad {
            self.search.keypad(ui);
        }
        page::body(ui, |ui| {
            widgets::display(ui, text!("Scan or pick the product"));
            let is_entered = self.search.show(ui, line.cx);
            let typed = self.search.value(0).trim().to_owned();
            // A part of a name only narrows the list, from which the operator then picks.
            let is_name = self.all.iter().flatten().next().is_some_and(|all| is_part_of_a_name(all, &typed));
            if is_entered && !typed.is_empty() && !is_name {
                return Some(Go::Product(typed));
            }
            match &self.all {
                Some(Ok(all)) => return tiles(ui, all, &typed.to_lowercase()),
                Some(Err(why)) => page::note(ui, Tone::Error, why.clone()),
                None => {}
            }
            None
        })
    }
}

fn is_part_of_a_name(all: &[ProductSpec], typed: &str) -> bool {
    let is_in_name = |spec: &ProductSpec| spec.name.to_lowercase().contains(&typed.to_lowercase());
    typed.contains(char::is_alphabetic) && all.iter().any(is_in_name) && all.iter().all(|spec| spec.number != typed)
}

fn tiles(ui: &mut Ui, all: &[ProductSpec], typed: &str) -> Option<Go> {
    let fits = |spec: &&ProductSpec| {
        let words = format!("{} {}", spec.title(), spec.gtins.join(" ")).to_lowercase();
        typed.split_whitespace().all(|word| words.contains(word))
    };
    let found: Vec<&ProductSpec> = all.iter().filter(fits).take(MOST_TILES + 1).collect();
    let buttons = found.iter().take(MOST_TILES).map(|spec| {
        let name = if spec.name.is_empty() { &spec.number } else { &spec.name };
        let button = widgets::button(Message::verbatim(name)).note(Message::verbatim(&spec.number));
        (button, Go::Product(spec.number.clone()))
    });
    let go = page::tiles(ui, TILE, buttons);
    match found.len() {
        0 if all.is_empty() => {
            page::note(ui, Tone::Warning, text!("No product is approved for this line yet. Ask quality."))
        }
        0 => page::note(ui, Tone::Neutral, text!("No approved product of this line has that number or name.")),
        count if count > MOST_TILES => page::note(ui, Tone::Neutral, text!("There are more. Type a part of the name.")),
        _ => {}
    }
    go
}
