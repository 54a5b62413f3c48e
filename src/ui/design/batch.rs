//! The batch: its product, its production date and its values, in a strip above the printer bar.

use eframe::egui::{Align, Layout, Ui, vec2};

use super::date_prompt;
use super::download::Download;
use super::earlier::{Earlier, Offers};
use super::product::ProductPicker;
use crate::label::prompt::Prompt;
use crate::label::text::scanned;
use crate::message::{Message, date_and_distance, messages, text};
use crate::store::approval::LoggedApproval;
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
    let is_in_library = label.base.is_some() || tab.standing.get().is_some_and(|known| known.library.is_some());
    has_values
        || tab.has_products()
        || label.approval.is_some()
        || is_in_library
        || cx.prefs.operator
        || cx.needs_approval(tab)
}

pub fn show(ui: &mut Ui, cx: &AppContext, product: &mut ProductPicker, earlier: &mut Earlier, download: &Download) {
    let (tab, label, today) = (cx.tab(), cx.tab().label(), cx.now.date());
    let made = label.production_date(&tab.batch);
    let earlier = earlier.get(cx, download.is_running());
    let earlier = earlier.as_deref();
    let focused = if product.take_click() { first_to_fill(cx) } else { None };
    ui.add_enabled_ui(!download.is_running(), |ui| {
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing.x = size::WIDE_GAP;
            approval(ui, cx);
            if tab.has_products() {
                let last = earlier.and_then(|earlier| earlier.last_product.as_deref());
                captioned(ui, text!("Product"), ProductPicker::WIDTH, |ui| product.show(ui, cx, last));
                product.show_picked(ui, cx);
            }
            if let Some(mut day) = made {
                let name = text!("Production date");
                if captioned(ui, name, INPUT, |ui| widgets::date(ui, name, &mut day, today)) {
                    cx.to_tab(TabAction::SetProductionDate(day));
                }
            }
            for (name, prompt) in label.typed_prompts().into_iter().filter(|(name, _)| !tab.product_answers(name)) {
                let offers = Offers::new(cx, earlier, name, prompt.title(name));
                value(ui, cx, name, prompt, offers, focused == Some(name));
            }
            if cx.prefs.operator && !cx.has_users() {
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
    for warning in earlier.iter().flat_map(|earlier| &earlier.reuse_warnings) {
        widgets::notice(ui, Tone::Warning, warning);
    }
    if tab.is_batch_sent && tab.batch.started.date() < today {
        widgets::notice(ui, Tone::Warning, BatchWords::Old { day: date_and_distance(tab.batch.started.date(), today) });
    } else if let Some(day) = made.filter(|day| *day != today) {
        widgets::notice(ui, Tone::Warning, BatchWords::OtherDay { day: date_and_distance(day, today) });
    }
}

/// Returns the box that takes the keyboard after a product is clicked: the first empty one, or else the batch number's.
fn first_to_fill(cx: &AppContext) -> Option<&str> {
    let (tab, label) = (cx.tab(), cx.tab().label());
    let is_empty = |name: &str, prompt: &Prompt| tab.batch.answers.get(name).unwrap_or(&prompt.default).is_empty();
    let is_box = |prompt: &Prompt| prompt.choices.is_empty() && prompt.days_ago.is_none();
    let empty = label.typed_prompts().into_iter().find(|(name, it)| is_box(it) && is_empty(name, it));
    empty.map(|(name, _)| name).or_else(|| label.batch_number_prompts().first().copied())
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

fn value(ui: &mut Ui, cx: &AppContext, name: &str, prompt: &Prompt, offers: Offers, takes_keyboard: bool) {
    let title = Message::verbatim(prompt.title(name));
    if let Some(range) = prompt.days_ago {
        return captioned(ui, &title, date_prompt::WIDTH + offers.width(ui), |ui| {
            date_prompt::picker(ui, cx, name, &title, range);
            offers.show(ui, cx, name);
        });
    }
    let mut value = cx.tab().batch.answers.get(name).unwrap_or(&prompt.default).clone();
    let is_changed = captioned(ui, &title, INPUT + offers.width(ui), |ui| {
        let input = ui.push_id(name, |ui| match prompt.choices.is_empty() {
            true => {
                let input = widgets::text_input(ui, &title, &mut value, INPUT, text!("Needs a value"));
                if takes_keyboard {
                    input.request_focus();
                    widgets::select_all(ui.ctx(), input.id);
                }
                input.changed()
            }
            false => {
                let choices = prompt.choices.iter().map(|choice| (choice.clone(), Message::verbatim(choice)));
                widgets::choice(ui, &title, INPUT, &mut value, choices)
            }
        });
        offers.show(ui, cx, name);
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
    let (bad, unknown) = if is_needed { (Tone::Error, Tone::Error) } else { (Tone::Warning, Tone::Neutral) };
    let (tone, words) = match status {
        LoggedApproval::Approved { .. } | LoggedApproval::Library { .. } => (Tone::Good, text!("Approved")),
        LoggedApproval::Void { .. } => (bad, text!("Approval void")),
        LoggedApproval::Withdrawn { .. } | LoggedApproval::FileWithdrawn { .. } => (Tone::Error, text!("Withdrawn")),
        LoggedApproval::Replaced { .. } => (bad, text!("Replaced")),
        LoggedApproval::FileOnly { .. } => (bad, text!("Not approved in the library")),
        LoggedApproval::Never if !is_needed && cx.tab().label().base.is_none() => return,
        LoggedApproval::Never | LoggedApproval::Draft { .. } => (unknown, text!("Not approved")),
    };
    let pill = widgets::pill_button(ui, tone, words).accessible_name(status.words().to_string());
    if pill.on_hover_text(status.words().to_string()).clicked() {
        cx.inform(words, tone, status.words());
    }
}
