//! Picks a product from the label's table, by a scan or a search.

use std::sync::Arc;
use std::time::Duration;

use eframe::egui::{Event, FocusDirection, Id, Key, Margin, Popup, RectAlign, Response, Ui, vec2};

use super::scanner::Scanner;
use crate::label::products::Product;
use crate::message::{Message, messages, text};
use crate::store::FileError;
use crate::store::products::Catalogue;
use crate::store::table::Row;
use crate::ui::state::{AppContext, Command, Latest, Same, TabAction};
use crate::ui::theme::{Tone, font, palette, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum ProductWords {
        Diverted { key: String } = "That scan is the product {$key}, so it was picked and not typed.",
        Entry { key: String } = "Product {$key}",
        Tile { key: String } = "Pick {$key}",
        NonePicked { count: usize } = "None of {$count} {$count ->
            [one] product
           *[other] products
        } is picked.",
    }
}

/// A scanner takes less than this for a character, in seconds, and a person takes more.
const SCANNER_PACE: f64 = 0.06;
/// A scan that ends with no key is over after this silence, in seconds.
const SCAN_ENDS: f64 = 0.25;
const SHORTEST_SCAN: usize = 2;
const ROWS_SHOWN: f32 = 10.5;
const LIST_WIDTH: f32 = 420.0;
/// The room at the right of the box for its arrow.
const ARROW: i8 = 26;
/// A longer table has no buttons on the Run screen, and is searched.
const MOST_TILES: usize = 12;
const TILE_WIDTH: f32 = 210.0;

/// Rows, with the table that they belong to.
type Found = (Arc<Catalogue>, Vec<Row>);

/// Characters that have come in quick succession.
#[derive(Clone, Copy)]
struct Burst {
    first: f64,
    last: f64,
    length: usize,
}

#[derive(Default)]
pub struct ProductPicker {
    typed: String,
    scanner: Scanner,
    burst: Option<Burst>,
    is_list_open: bool,
    /// A product has just been clicked, so the batch is typed next. After a scan, another scan may follow.
    is_clicked: bool,
    /// Why the last scan or click picked nothing.
    refusal: Option<Message>,
    found: Latest<(Same<Catalogue>, String), Found>,
}

fn is_picked(cx: &AppContext, key: &str) -> bool {
    cx.tab().batch.product.as_ref().is_some_and(|product| product.key == key)
}

impl ProductPicker {
    pub const WIDTH: f32 = 190.0;

    fn box_id(cx: &AppContext) -> Id {
        Id::unique(("product", cx.tab().id))
    }

    /// Call it before any of the screen's boxes is shown.
    pub fn watch_for_scan(&mut self, cx: &AppContext) {
        let Some(catalogue) = cx.tab().table.products().filter(|_| !cx.has_dialog) else { return };
        let is_in_other_box =
            cx.egui.text_edit_focused() && !cx.egui.memory(|memory| memory.has_focus(Self::box_id(cx)));
        if let Some(product) = self.scanner.intercept(&cx.egui, catalogue, is_in_other_box) {
            cx.tell(ProductWords::Diverted { key: product.key.clone() });
            self.pick(cx, Ok(product));
            cx.egui.memory_mut(|memory| {
                memory.request_focus(Self::box_id(cx));
                memory.move_focus(FocusDirection::None);
            });
        }
    }

    /// Says once that a product has been picked by a click.
    pub fn take_click(&mut self) -> bool {
        std::mem::take(&mut self.is_clicked)
    }

    /// Shows the box to search or scan in. Its list marks the product with the key `last`.
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, last: Option<&str>) {
        let id = Self::box_id(cx);
        let text_length = |event: &Event| if let Event::Text(text) = event { text.chars().count() } else { 0 };
        let added: usize = ui.input(|input| input.events.iter().map(text_length).sum());
        let has_text = added > 0 && !ui.input(|input| input.key_pressed(Key::Space));
        // A scanner does not click into the box first.
        if has_text && !cx.has_dialog && !ui.ctx().text_edit_focused() {
            ui.memory_mut(|memory| memory.request_focus(id));
            self.typed.clear();
            if !ui.is_enabled() {
                self.pick(cx, Err(text!("The scan came during a download. Scan again.").into()));
            }
        }
        let had_focus = ui.memory(|memory| memory.has_focus(id) || memory.had_focus_last_frame(id));
        let is_ended = had_focus && ui.input(|input| input.key_pressed(Key::Enter) || input.key_pressed(Key::Tab));
        let hint =
            if cx.tab().batch.product.is_some() { text!("Another product") } else { text!("Pick, scan or search") };
        let margin = Margin { right: ARROW, ..Margin::symmetric(size::GAP as i8, 2) };
        let input = widgets::show_box(ui, &mut self.typed, font::body(), |text| {
            widgets::text_box(text, Self::WIDTH).id(id).margin(margin).hint_text(hint.to_string())
        });
        let input = input.accessible_name(text!("Product").to_string());
        let arrow = input.rect.right_center() - vec2(f32::from(ARROW) / 2.0 + 2.0, 0.0);
        widgets::paint_icon(ui.painter(), arrow, Icon::ChevronDown, size::ICON, palette(ui).weak);
        let now = ui.input(|input| input.time);
        if input.changed() {
            // Whatever comes of this typing, the product before it must not be sent.
            self.pick(cx, Err(Message::default()));
            self.burst = Some(match self.burst {
                Some(burst) => Burst { last: now, length: burst.length + added, ..burst },
                None => Burst { first: now, last: now, length: added },
            });
        }
        self.is_list_open |= input.changed() || input.clicked();
        let Some(catalogue) = cx.tab().table.products() else { return };
        if !self.typed.trim().is_empty() && (is_ended || self.has_silent_scan_ended(ui, now)) {
            // Only a whole number picks, because a part of one may be another product's.
            self.pick(cx, catalogue.scan(&self.typed).map_err(|error| error.why));
            input.request_focus();
            ui.memory_mut(|memory| memory.move_focus(FocusDirection::None));
            widgets::select_all(ui.ctx(), id);
            self.burst = None;
        }
        if self.is_list_open {
            self.show_list(cx, &input, catalogue, last);
        }
    }

    fn has_silent_scan_ended(&mut self, ui: &Ui, now: f64) -> bool {
        let Some(Burst { first, last, length }) = self.burst else { return false };
        if now - last < SCAN_ENDS {
            ui.ctx().request_repaint_after(Duration::from_secs_f64(SCAN_ENDS));
            return false;
        }
        self.burst = None;
        length >= SHORTEST_SCAN.max(self.typed.chars().count()) && last - first <= SCANNER_PACE * (length - 1) as f64
    }

    /// What fails to pick leaves no product. An empty error shows nothing.
    fn pick(&mut self, cx: &AppContext, picked: Result<Product, Message>) {
        self.refusal = picked.as_ref().err().filter(|why| !why.is_empty()).cloned();
        if picked.is_ok() {
            self.typed.clear();
            self.is_list_open = false;
        }
        cx.to_tab(TabAction::PickProduct(picked.ok()));
    }

    fn show_list(&mut self, cx: &AppContext, input: &Response, catalogue: &Arc<Catalogue>, last: Option<&str>) {
        let key = (Same(catalogue.clone()), self.typed.clone());
        let Some(known) =
            self.found.get(&cx.tasks, Queue::Search, key, |(all, typed)| (all.0.clone(), all.0.search(typed)))
        else {
            return;
        };
        let (catalogue, rows) = &*known.value;
        if rows.is_empty() && self.refusal.is_some() {
            return;
        }
        let (mut picked, mut stays_open) = (None, true);
        let popup = Popup::from_response(input).align(RectAlign::TOP_START).gap(size::TIGHT).width(LIST_WIDTH);
        let popup = if input.clicked() { popup } else { popup.open_bool(&mut stays_open) };
        popup.show(|ui| {
            ui.set_width(LIST_WIDTH);
            ui.spacing_mut().item_spacing.y = 0.0;
            if rows.is_empty() {
                widgets::hint(ui, text!("No product has these words."));
            }
            widgets::scroll(size::CONTROL * ROWS_SHOWN.min(rows.len() as f32)).show_rows(
                ui,
                size::CONTROL,
                rows.len(),
                |ui, shown| {
                    for row in &rows[shown] {
                        let key = catalogue.table.key(*row).to_owned();
                        let mut entry = widgets::entry(
                            Message::verbatim(format_args!("{key}   {}", catalogue.summary(*row))),
                            is_picked(cx, &key),
                        );
                        if last == Some(&key) {
                            entry = entry.note(text!("Sent last"));
                        }
                        if entry.named(ProductWords::Entry { key }).clicked(ui) {
                            picked = Some(catalogue.product(*row));
                        }
                    }
                },
            );
        });
        self.is_list_open &= stays_open;
        if let Some(picked) = picked {
            self.pick_by_click(cx, picked);
        }
    }

    fn pick_by_click(&mut self, cx: &AppContext, picked: Result<Product, FileError>) {
        self.is_clicked = picked.is_ok();
        self.pick(cx, picked.map_err(|error| error.why));
        cx.egui.request_repaint();
    }

    /// Shows a large button for each product of a short table.
    pub fn show_tiles(&mut self, ui: &mut Ui, cx: &AppContext) {
        let Some(catalogue) = cx.tab().table.products() else { return };
        if catalogue.table.rows_by_key().len() > MOST_TILES {
            return;
        }
        let across = ((ui.available_width() + size::GAP) / (TILE_WIDTH + size::GAP)).max(1.0).floor();
        let width = ((ui.available_width() + size::GAP) / across - size::GAP).floor();
        ui.horizontal_wrapped(|ui| {
            ui.spacing_mut().item_spacing = vec2(size::GAP, size::GAP);
            for row in catalogue.table.rows_by_key() {
                let key = catalogue.table.key(*row).to_owned();
                let tile = widgets::button(Message::verbatim(format_args!("{key}   {}", catalogue.name(*row))));
                let tile = tile.large().width(width).selected(is_picked(cx, &key));
                if tile.named(ProductWords::Tile { key }).clicked(ui) {
                    self.pick_by_click(cx, catalogue.product(*row));
                }
            }
        });
        ui.add_space(size::GAP);
    }

    /// Shows the product that is picked: its key, what the table calls it, and its values.
    pub fn show_picked(&self, ui: &mut Ui, cx: &AppContext) {
        let (tab, label) = (cx.tab(), cx.tab().label());
        let Some(product) = &tab.batch.product else {
            match (tab.table.products(), tab.table.opened()) {
                (None, None) => widgets::weak(ui, text!("Reading the product table…")),
                (Some(catalogue), _) => {
                    widgets::weak(ui, ProductWords::NonePicked { count: catalogue.table.rows_by_key().len() })
                }
                (None, Some(_)) => return,
            };
            return;
        };
        let mut parts = Vec::new();
        if let Some(all) = tab.table.products()
            && let Ok(row) = all.table.row(&product.key)
        {
            let others =
                all.table.columns().skip(1).filter(|column| all.answers.iter().all(|answer| answer.1 != *column));
            parts.extend(
                others.map(|column| all.table.text(row, column).to_owned()).filter(|text| !text.is_empty()).take(1),
            );
        }
        for (name, value) in &product.row {
            parts.push(format!("{}: {value}", label.prompts.get(name).map_or(&**name, |prompt| prompt.title(name))));
        }
        ui.allocate_ui(vec2(LIST_WIDTH, size::CONTROL), |ui| {
            ui.horizontal(|ui| {
                ui.spacing_mut().item_spacing.x = size::GAP;
                widgets::strong(ui, Message::verbatim(&product.key));
                widgets::line(ui, Message::verbatim(parts.join(" · ")));
            });
        });
    }

    pub fn show_notices(&mut self, ui: &mut Ui, cx: &AppContext) {
        let tab = cx.tab();
        if let Some(why) = &self.refusal {
            widgets::notice(ui, Tone::Error, why.clone().capitalized());
        }
        let has_faulty_rows =
            tab.table.row_problems().is_some_and(|problems| problems.has_errors()) && !cx.prefs.operator;
        let trouble: Option<(Tone, Message)> = match tab.table.opened() {
            Some(Err(error)) => Some((Tone::Error, error.clone().into())),
            Some(Ok(catalogue)) if catalogue.question().is_some() => {
                Some((Tone::Error, text!("The table needs a choice before it is used.").into()))
            }
            _ => has_faulty_rows.then(|| (Tone::Warning, text!("Some of the table's products have errors.").into())),
        };
        if let Some((tone, why)) = trouble {
            let button = widgets::button(text!("Show the table")).unless(cx.why_not(Command::ProductTable));
            if widgets::notice_with_button(ui, tone, why, button) {
                cx.send(Command::ProductTable);
            }
        }
        let (Some(catalogue), Some(product)) = (tab.table.products(), &tab.batch.product) else { return };
        if let Some(short) = catalogue.short_row(product) {
            widgets::notice(ui, Tone::Warning, short);
        }
        let now: Result<Product, FileError> = catalogue.pick(&product.key);
        if !now.as_ref().is_ok_and(|now| now.row == product.row) {
            let (why, button) =
                (text!("This product's row has changed since the batch was sent."), text!("Use the row as it is now"));
            if widgets::notice_with_button(ui, Tone::Warning, why, widgets::button(button)) {
                self.pick(cx, now.map_err(|error| error.why));
            }
        }
    }
}
