//! What groups widgets: panels, pages, cards and sections.

use eframe::egui::collapsing_header::CollapsingState;
use eframe::egui::{
    Align, CentralPanel, Frame, Layout, Margin, Panel, Role, ScrollArea, Sense, StrokeKind, Ui, WidgetInfo, pos2, vec2,
};
use lucide_icons::Icon;

use super::button::one_line;
use super::text::{heading, paint_icon, strong};
use crate::message::{Message, Text};
use crate::ui::theme::{font, palette, size};

/// A side panel's frame has no fill. The window is cleared to its colour, which costs far less without a graphics card.
pub fn panel_frame() -> Frame {
    Frame::NONE.inner_margin(size::MARGIN)
}

/// The frame of a bar whose controls stand in one row.
pub fn bar_frame(ui: &Ui) -> Frame {
    Frame::NONE.fill(palette(ui).bar).inner_margin(Margin::symmetric(size::MARGIN, 0))
}

/// The top of a screen. `left` begins with its title, and `right` adds its tools from the right edge inwards.
pub fn page_header(ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    let frame = Frame::NONE.inner_margin(Margin::symmetric(size::PAGE_MARGIN, 0));
    Panel::top("page header").frame(frame).resizable(false).exact_size(size::PAGE_HEADER).show(ui, |ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            right(ui);
            ui.with_layout(Layout::left_to_right(Align::Center), left);
        });
    });
}

/// The rest of a screen, on which cards lie. It does not scroll by itself.
pub fn page<R>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = Frame::NONE.fill(palette(ui).page).inner_margin(size::PAGE_MARGIN);
    CentralPanel::default().frame(frame).show(ui, content).inner
}

pub fn card<R>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = Frame::new().fill(palette(ui).panel).stroke((1.0, palette(ui).line));
    full_width(ui, frame.corner_radius(size::CARD_ROUNDING).inner_margin(size::MARGIN), content)
}

/// A box that sets a list or a summary off from its panel.
pub fn well<R>(ui: &mut Ui, content: impl FnOnce(&mut Ui) -> R) -> R {
    let frame = Frame::new().fill(palette(ui).bar).stroke((1.0, palette(ui).line));
    full_width(ui, frame.corner_radius(size::ROUNDING).inner_margin(size::GAP), content)
}

fn full_width<R>(ui: &mut Ui, frame: Frame, content: impl FnOnce(&mut Ui) -> R) -> R {
    let shown = frame.show(ui, |ui| {
        ui.set_width(ui.available_width());
        ui.vertical(content).inner
    });
    shown.inner
}

/// A line across a panel or a card, from edge to edge. In a row of tools it stands upright.
pub fn divider(ui: &mut Ui) {
    let colour = palette(ui).line;
    if ui.layout().is_horizontal() {
        let (rect, _) = ui.allocate_exact_size(vec2(1.0, size::PILL), Sense::hover());
        ui.painter().vline(rect.center().x, rect.y_range(), (1.0, colour));
    } else {
        let width = if ui.is_sizing_pass() { 0.0 } else { ui.available_width() };
        let (rect, _) = ui.allocate_exact_size(vec2(width, size::GAP), Sense::hover());
        let bleed = if eframe::egui::containers::menu::is_in_menu(ui) { 0.0 } else { f32::from(size::MARGIN) };
        ui.painter().hline(rect.x_range().expand(bleed), rect.center().y, (1.0, colour));
    }
}

/// The title of a group of rows, with a line above it unless it is the first thing in its panel.
pub fn section(ui: &mut Ui, title: impl Into<Message>) {
    if ui.cursor().top() > ui.max_rect().top() + 1.0 {
        divider(ui);
    }
    strong(ui, title);
    ui.add_space(2.0);
}

/// Rows that most users never need. It starts open where `is_in_use`, so that nothing in effect is hidden.
pub fn fold(ui: &mut Ui, title: Text, is_in_use: bool, content: impl FnOnce(&mut Ui)) {
    let mut state =
        CollapsingState::load_with_default_open(ui.ctx(), ui.make_persistent_id(title.english()), is_in_use);
    let (rect, response) = ui.allocate_exact_size(vec2(ui.available_width(), size::PILL), Sense::click());
    response.widget_info(|| WidgetInfo::labeled(Role::Button, ui.is_enabled(), title.to_string()));
    if response.clicked() {
        state.toggle(ui);
    }
    let colours = palette(ui);
    let ink = if response.hovered() { colours.text } else { colours.weak };
    if response.has_focus() {
        ui.painter().rect_stroke(rect, size::ROUNDING, (2.0, colours.accent), StrokeKind::Inside);
    }
    let arrow = if state.is_open() { Icon::ChevronDown } else { Icon::ChevronRight };
    paint_icon(ui.painter(), rect.left_center() + vec2(7.0, 0.0), arrow, 14.0, ink);
    let text = one_line(ui, title.to_string(), font::body(), rect.width() - size::PILL);
    ui.painter().galley(pos2(rect.left() + size::PILL, rect.center().y - text.size().y / 2.0), text, ink);
    if state.is_open() {
        ui.push_id(title.english(), content);
    }
    state.store(ui.ctx());
}

/// What a screen with nothing on it is for. `first_step` adds the button that fills it.
pub fn empty_state(ui: &mut Ui, icon: Icon, title: Text, text: impl Into<Message>, first_step: impl FnOnce(&mut Ui)) {
    ui.vertical_centered(|ui| {
        ui.add_space((ui.available_height().min(600.0) / 2.0 - 120.0).max(size::WIDE_GAP));
        let (rect, _) = ui.allocate_exact_size(vec2(64.0, 64.0), Sense::hover());
        ui.painter().circle_filled(rect.center(), 32.0, palette(ui).selected);
        paint_icon(ui.painter(), rect.center(), icon, 28.0, palette(ui).accent);
        ui.add_space(size::GAP);
        heading(ui, title);
        ui.allocate_ui(vec2(ui.available_width().min(420.0), 0.0), |ui| ui.weak(text.into().to_string()));
        ui.add_space(size::GAP);
        first_step(ui);
    });
}

/// A list that takes the room of its entries, up to `height`. In a dialog, egui would shrink it to two rows.
pub fn scroll(height: f32) -> ScrollArea {
    ScrollArea::vertical().max_height(height).min_scrolled_height(height).auto_shrink([false, true])
}

/// One row. `right` adds its tools from the right edge inwards, and `left` gets the rest.
pub fn bar(ui: &mut Ui, left: impl FnOnce(&mut Ui), right: impl FnOnce(&mut Ui)) {
    ui.allocate_ui_with_layout(vec2(ui.available_width(), size::CONTROL), Layout::right_to_left(Align::Center), |ui| {
        right(ui);
        ui.with_layout(Layout::left_to_right(Align::Center), left);
    });
}
