//! The batch: its product, its production date and its values, in a strip above the printer bar.

use eframe::egui::{Align, Layout, Ui, vec2};

use super::download::Download;
use super::product::ProductPicker;
use crate::label::prompt::Prompt;
use crate::label::text::scanned;
use crate::message::{Message, date_and_distance, messages, text};
use crate::store::approval::ApprovalStatus;
use crate::ui::state::{Action, AppContext, Command, TabAction};
use crate::ui::theme::{Tone, font, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum BatchWords {
        OtherDay { day: Message } = "The production date is {$day}. It does not roll over.",
        Old { day: Message } = "This batch began on {$day}. Download sends it again as it is.",
    }
}

const INPUT: f32 = 130.0;

/// A label with live dates only has no strip, and plants that approve nothing are not told about approval.
pub fn is_needed(cx: &AppContext) -> bool {
    let (tab, label) = (cx.tab(), cx.tab().label());
    let has_values = !label.asked().is_empty() || label.production_date(&tab.batch).is_some();
    has_values || label.approval.is_some() || cx.prefs.operator || cx.needs_approval(tab)
}

pub fn show(ui: &mut Ui, cx: &AppContext, product: &mut ProductPicker, download: &Download) {
    let (tab, label, today) = (cx.tab(), cx.tab().label(), cx.now.date());
    let made = label.production_date(&tab.batch);
    ui.add_enabled_ui(!download.is_running(), |ui| {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = size::WIDE_GAP;
            approval(ui, cx);
            if label.products.is_some() {
                captioned(ui, text!("Product"), ProductPicker::WIDTH, |ui| product.show(ui, cx));
                product.show_picked(ui, cx);
            }
            if let Some(mut day) = made {
                let name = text!("Production date");
                if captioned(ui, name, INPUT, |ui| widgets::date(ui, name, &mut day, today)) {
                    cx.to_tab(TabAction::SetProductionDate(day));
                }
            }
            for name in label.asked().into_iter().filter(|name| !label.table_answers(name)) {
                if let Some(prompt) = label.prompts.get(name) {
                    value(ui, cx, name, prompt);
                }
            }
            if cx.prefs.operator {
                initials(ui, cx);
            }
            if made.is_some() || !label.asked().is_empty() {
                let button = widgets::button(Command::NewBatch.title()).icon(Icon::RotateCcw).quiet();
                cx.command_button(
                    ui,
                    Command::NewBatch,
                    button.tip(text!("Go back to today's date, and clear the values")),
                );
            }
        });
        product.show_notices(ui, cx);
    });
    if tab.is_batch_sent && tab.batch.started.date() < today {
        widgets::notice(ui, Tone::Warning, BatchWords::Old { day: date_and_distance(tab.batch.started.date(), today) });
    } else if let Some(day) = made.filter(|day| *day != today) {
        widgets::notice(ui, Tone::Warning, BatchWords::OtherDay { day: date_and_distance(day, today) });
    }
}

/// A caption and its input, which wrap to the next line together.
fn captioned<R>(ui: &mut Ui, caption: impl Into<Message>, width: f32, input: impl FnOnce(&mut Ui) -> R) -> R {
    let caption = caption.into();
    let caption_width = widgets::one_line(ui, caption.to_string(), font::body(), 220.0).size().x.ceil() + 1.0;
    let size = vec2(caption_width + size::GAP + width, size::CONTROL);
    let shown = ui.allocate_ui_with_layout(size, Layout::left_to_right(Align::Center), |ui| {
        ui.spacing_mut().item_spacing.x = size::GAP;
        ui.scope(|ui| {
            ui.set_max_width(caption_width);
            widgets::weak(ui, caption);
        });
        input(ui)
    });
    shown.inner
}

fn value(ui: &mut Ui, cx: &AppContext, name: &str, prompt: &Prompt) {
    let title = Message::verbatim(prompt.title(name));
    let mut value = cx.tab().batch.answers.get(name).unwrap_or(&prompt.default).clone();
    let is_changed = captioned(ui, &title, INPUT, |ui| {
        let input = ui.push_id(name, |ui| match prompt.choices.is_empty() {
            true => widgets::text_input(ui, &title, &mut value, INPUT, text!("Needs a value")).changed(),
            false => {
                let choices = prompt.choices.iter().map(|choice| (choice.clone(), Message::verbatim(choice)));
                widgets::choice(ui, &title, INPUT, &mut value, choices)
            }
        });
        input.inner
    });
    if is_changed {
        // A scanner may name its symbology first, as in `]C1`.
        let value = if value.starts_with(']') { scanned(&value) } else { value };
        cx.to_tab(TabAction::SetValue { prompt: name.to_owned(), value });
    }
}

fn initials(ui: &mut Ui, cx: &AppContext) {
    let (name, mut initials) = (text!("Your initials"), cx.operations.actor.initials.clone());
    if captioned(ui, name, 90.0, |ui| {
        widgets::text_input(ui, name, &mut initials, 90.0, text!("For the log")).changed()
    }) {
        cx.send(Action::SetInitials(initials.trim().to_owned()));
    }
}

fn approval(ui: &mut Ui, cx: &AppContext) {
    let (is_needed, Some(status)) = (cx.needs_approval(cx.tab()), cx.approval(cx.tab())) else { return };
    let (tone, words) = match status {
        ApprovalStatus::Approved(_) => (Tone::Good, text!("Approved")),
        ApprovalStatus::Void(..) => (if is_needed { Tone::Error } else { Tone::Warning }, text!("Approval void")),
        ApprovalStatus::Never if is_needed => (Tone::Error, text!("Not approved")),
        ApprovalStatus::Never => return,
    };
    let pill = widgets::pill_button(ui, tone, words).accessible_name(status.words().to_string());
    if pill.on_hover_text(status.words().to_string()).clicked() {
        cx.inform(words, tone, status.words());
    }
}
