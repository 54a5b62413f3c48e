//! A list of products with their changes, for an import's preview and for a review.

use eframe::egui::Ui;

use crate::message::{Message, Text, messages, text};
use crate::plant::products::labels::LabelSet;
use crate::plant::products::{ProductSpec, ProductState, changes};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum ProductEntryWords {
        Part { first: usize, last: usize, count: usize } = "{$first} to {$last} of {$count}",
    }
}

const ON_A_PAGE: usize = 40;

pub fn tone(state: ProductState) -> Tone {
    match state {
        ProductState::Approved => Tone::Good,
        ProductState::Awaiting => Tone::Warning,
        ProductState::Withdrawn => Tone::Error,
        ProductState::Rejected | ProductState::Replaced => Tone::Neutral,
    }
}

/// Returns all that a new product holds, in one row.
pub fn facts(spec: &ProductSpec, labels: &LabelSet) -> Message {
    let facts = changes::facts(spec, labels).into_iter();
    Message::joined("  ·  ", facts.map(|(what, value)| Message::joined(": ", [what, value])))
}

pub fn title(ui: &mut Ui, title: Message, tone: Tone, state: Text) {
    widgets::bar(ui, |ui| _ = widgets::strong(ui, title), |ui| _ = widgets::pill(ui, tone, state));
}

/// Shows `count` entries a page at a time, since each is as tall as its text needs.
pub fn show(ui: &mut Ui, height: f32, page: &mut usize, count: usize, mut entry: impl FnMut(&mut Ui, usize)) {
    *page = (*page).min(count.saturating_sub(1) / ON_A_PAGE);
    let (first, last) = (*page * ON_A_PAGE, ((*page + 1) * ON_A_PAGE).min(count));
    widgets::well(ui, |ui| {
        widgets::scroll(height).id_salt(("entries", *page)).show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = size::TIGHT;
            ui.set_width(ui.available_width() - size::WIDE_GAP);
            for index in first..last {
                if index > first {
                    ui.separator();
                }
                ui.push_id(index, |ui| entry(ui, index));
            }
        });
    });
    if count > ON_A_PAGE {
        ui.horizontal(|ui| {
            let back = widgets::icon_button(Icon::ChevronLeft, text!("Previous products"));
            if back.unless((first == 0).then_some(text!("These are the first."))).clicked(ui) {
                *page -= 1;
            }
            let on = widgets::icon_button(Icon::ChevronRight, text!("Next products"));
            if on.unless((last == count).then_some(text!("These are the last."))).clicked(ui) {
                *page += 1;
            }
            widgets::weak(ui, ProductEntryWords::Part { first: first + 1, last, count });
        });
    }
}
