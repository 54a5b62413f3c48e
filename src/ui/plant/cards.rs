//! A card for each line, with the code that each of its printers prints. Only what is in sight is laid out.

use std::collections::HashMap;

use eframe::egui::{
    Align, CornerRadius, Frame, Id, Label, Layout, Margin, Rect, RichText, StrokeKind, Ui, UiBuilder, Vec2, vec2,
};

use super::entry::{self, Entry};
use crate::message::{Message, messages, text};
use crate::ui::printing::{printer_menu, status};
use crate::ui::state::AppContext;
use crate::ui::theme::{self, Tone, palette, size};
use crate::ui::widgets;

messages! {
    enum CardWords {
        Printers { count: usize } = "{$count ->
            [one] 1 printer
           *[other] {$count} printers
        }",
        Code { printer: String } = "Code of {$printer}",
    }
}

const NARROWEST_CARD: f32 = 440.0;
const LINE_HEADER: f32 = 44.0;
const CODE_HEIGHT: f32 = 66.0;
const GAUGES_WIDTH: f32 = 64.0;
/// A printer's height until it has been in sight.
const USUAL_HEIGHT: f32 = 144.0;

#[derive(Default)]
pub struct Cards {
    /// Each printer's height when it was last in sight, by its name.
    heights: HashMap<String, f32>,
}

impl Cards {
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, entries: &[Entry]) {
        // A printer that stands at no line has a card of its own.
        let is_same_line = |one: &Entry, other: &Entry| {
            !one.saved.line.is_empty() && one.saved.line.to_lowercase() == other.saved.line.to_lowercase()
        };
        let lines: Vec<&[Entry]> = entries.chunk_by(is_same_line).collect();
        let count = (ui.available_width() / NARROWEST_CARD).max(1.0) as usize;
        widgets::page_scroll(ui, |ui| {
            let spacing = std::mem::replace(&mut ui.spacing_mut().item_spacing, Vec2::splat(size::WIDE_GAP));
            ui.columns(count, |columns| {
                for (index, line) in lines.iter().enumerate() {
                    self.card(&mut columns[index % count], cx, line, spacing);
                }
            });
        });
    }

    fn height(&self, entry: &Entry) -> f32 {
        self.heights.get(&entry.saved.name).copied().unwrap_or(USUAL_HEIGHT)
    }

    fn card(&mut self, ui: &mut Ui, cx: &AppContext, line: &[Entry], spacing: Vec2) {
        let title = &line[0].saved.line;
        let header = if title.is_empty() { 0.0 } else { LINE_HEADER };
        let height = header + line.iter().map(|entry| self.height(entry)).sum::<f32>();
        let (_, card) = ui.allocate_space(vec2(ui.available_width(), height));
        // A little more than is in sight is laid out, so that Tab can reach the next printer.
        let in_reach = ui.clip_rect().expand(USUAL_HEIGHT);
        if !in_reach.intersects(card) {
            return;
        }
        let colours = palette(ui);
        ui.painter().rect_filled(card, size::CARD_ROUNDING, colours.panel);
        if !title.is_empty() {
            line_header(ui, cx, card.with_max_y(card.top() + header), line);
        }
        let mut top = card.top() + header;
        for entry in line {
            let place = Rect::from_x_y_ranges(card.x_range(), top..=top + self.height(entry));
            top = place.bottom();
            if in_reach.intersects(place) {
                self.printer(ui, cx, entry, place, card, spacing);
            }
        }
        let is_down = line.iter().any(|entry| entry.tone == Tone::Error);
        let outline = if is_down { (2.0, colours.error) } else { (1.0, colours.line) };
        ui.painter().rect_stroke(card, size::CARD_ROUNDING, outline, StrokeKind::Inside);
    }

    fn printer(&mut self, ui: &mut Ui, cx: &AppContext, entry: &Entry, place: Rect, card: Rect, spacing: Vec2) {
        let (is_first, is_last) = (place.top() < card.top() + 1.0, place.bottom() > card.bottom() - 1.0);
        let [top, bottom] = [is_first, is_last].map(|is_edge| if is_edge { size::CARD_ROUNDING } else { 0 });
        entry.open_on_click(ui, cx, place, CornerRadius { nw: top, ne: top, sw: bottom, se: bottom });
        if !is_first {
            ui.painter().hline(place.x_range(), place.top(), (1.0, palette(ui).line));
        }
        let builder = UiBuilder::new().scope_id(Id::unique(("printer card", &entry.saved.name)));
        let mut inner = ui.new_child(builder.max_rect(place).layout(Layout::top_down(Align::Min)));
        inner.spacing_mut().item_spacing = spacing;
        let frame = Frame::NONE.inner_margin(Margin { top: 8, ..Margin::same(size::MARGIN) });
        let height = frame.show(&mut inner, |ui| contents(ui, cx, entry)).response.rect.height();
        if (height - place.height()).abs() > 0.5 {
            self.heights.insert(entry.saved.name.clone(), height);
            ui.ctx().request_discard("a printer's card has another height");
            ui.ctx().request_repaint();
        }
    }
}

fn line_header(ui: &mut Ui, cx: &AppContext, place: Rect, line: &[Entry]) {
    let place = place.shrink2(vec2(size::MARGIN.into(), 0.0));
    let mut ui = ui.new_child(
        UiBuilder::new().id_salt(&line[0].saved.line).max_rect(place).layout(Layout::right_to_left(Align::Center)),
    );
    let glance = line[0].line;
    match glance {
        Some(glance) => {
            entry::line_button(&mut ui, cx, &line[0].saved.line, glance);
            widgets::weak(&mut ui, glance.next_check.clone().unwrap_or_default());
        }
        None => _ = widgets::weak(&mut ui, CardWords::Printers { count: line.len() }),
    }
    ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
        let title = RichText::new(&line[0].saved.line).font(theme::font::heading());
        ui.add(Label::new(title).truncate());
        if let Some(product) = glance.and_then(|glance| glance.product.as_ref()) {
            widgets::line(ui, Message::verbatim(product));
        }
    });
}

fn contents(ui: &mut Ui, cx: &AppContext, entry: &Entry) {
    let name = |ui: &mut Ui| {
        widgets::strong(ui, Message::verbatim(&entry.saved.name));
        widgets::weak(ui, Message::verbatim(entry.model()));
    };
    widgets::bar(ui, name, |ui| {
        printer_menu::button(ui, cx, entry.saved);
        widgets::pill(ui, entry.tone, &entry.state);
    });
    let Some(watched) = entry.watched else { return placeholder(ui, ui.available_width(), Message::default()) };
    // What a printer prints is not known while it does not answer.
    if watched.snapshot.as_ref().is_some_and(|snapshot| snapshot.status.is_err()) {
        return widgets::well(ui, |ui| status::concerns(ui, cx, watched));
    }
    if entry.is_blind() {
        return placeholder(ui, ui.available_width(), text!("Hidden until a pack is checked").into());
    }
    let shown = watched.sheet().zip(watched.loaded());
    ui.horizontal_top(|ui| {
        let width = ui.available_width() - GAUGES_WIDTH - size::WIDE_GAP;
        match shown {
            Some((sheet, loaded)) => {
                let name = CardWords::Code { printer: entry.saved.name.clone() };
                sheet.thumbnail(ui, name, vec2(width, CODE_HEIGHT), theme::stock(loaded.colours));
            }
            None => placeholder(ui, width, status::loaded_words(watched)),
        }
        ui.add_space(size::GAP);
        gauges(ui, entry);
    });
    if shown.is_some() {
        widgets::hint(ui, status::loaded_words(watched));
    }
    if entry.saved.unpolled {
        widgets::hint(ui, text!("It is never polled, because a PLC uses its port."));
    }
    status::concerns(ui, cx, watched);
}

/// Stands where the code would.
fn placeholder(ui: &mut Ui, width: f32, words: Message) {
    let (_, rect) = ui.allocate_space(vec2(width, CODE_HEIGHT));
    ui.painter().rect(rect, size::ROUNDING, palette(ui).bar, (1.0, palette(ui).line), StrokeKind::Inside);
    let inner = UiBuilder::new().max_rect(rect.shrink2(vec2(size::MARGIN.into(), 0.0)));
    widgets::hint(&mut ui.new_child(inner.layout(Layout::left_to_right(Align::Center))), words);
}

fn gauges(ui: &mut Ui, entry: &Entry) {
    let Some(status) = entry.status() else { return };
    ui.vertical(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        for (name, level) in &status.levels {
            widgets::hint(ui, *name);
            entry::level(ui, status, *name, *level);
        }
    });
}
