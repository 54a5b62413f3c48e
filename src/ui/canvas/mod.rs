//! The canvas: the dots that the printer will make, and the fields as things to click, drag and type in.

mod drag;
mod paint;

use eframe::egui::{
    self, Align2, Context, DragAndDrop, EventFilter, FontId, Id, Key, Modifiers, PointerButton, Rect, Response, Role,
    Sense, Ui, UiBuilder, Vec2, WidgetInfo, pos2, vec2,
};

use super::app::Action;
use super::command::Command;
use super::form;
use super::icon::Icon;
use super::prefs::Prefs;
use super::sheet::{Lens, Sheet};
use super::tab::Tab;
use super::theme::{self, palette};
use crate::editor::{Edit, Heading, Selection};
use crate::label::field::{Content, FieldId};
use crate::message::text;
use crate::ui::words;
pub use drag::Dragged;

const RULER: f32 = 20.0;
/// Points to a millimetre on a screen of 96 dpi.
const ACTUAL_SIZE: f32 = 96.0 / 25.4;
const ZOOMS: std::ops::RangeInclusive<f32> = 0.05..=400.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Zoom {
    In,
    Out,
    Fit,
    ActualSize,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct View {
    /// Whether the user has zoomed or panned. Until then the label is fitted.
    free: bool,
    /// Points to a millimetre.
    zoom: f32,
    /// The place on the print, in millimetres, that is in the middle.
    centre: Vec2,
    /// The text field that is being typed in, and whether its box is yet to take the keyboard.
    typing: Option<(FieldId, bool)>,
}

impl View {
    /// `magnified` is the window's own zoom, which enlarges its text.
    pub fn zoom(&mut self, zoom: Zoom, magnified: f32) {
        self.free = zoom != Zoom::Fit;
        match zoom {
            Zoom::In => self.scale(1.25),
            Zoom::Out => self.scale(0.8),
            Zoom::ActualSize => self.zoom = ACTUAL_SIZE / magnified,
            Zoom::Fit => {}
        }
    }

    fn scale(&mut self, factor: f32) {
        self.zoom = (self.zoom * factor).clamp(*ZOOMS.start(), *ZOOMS.end());
    }

    fn lens(&mut self, area: Rect, size: Vec2) -> Lens {
        if !self.free {
            let size = size.max(vec2(size.y * 2.0, 1.0));
            self.zoom = ((area.size() - vec2(48.0, 60.0)) / size).min_elem().clamp(*ZOOMS.start(), 45.0);
            self.centre = size / 2.0 + vec2(0.0, 8.0 / self.zoom);
        }
        self.centre = self.centre.clamp(Vec2::ZERO, size.max(self.centre * f32::from(!self.free)));
        Lens { origin: area.center() - self.centre * self.zoom, zoom: self.zoom }
    }

    /// The wheel zooms at the pointer; dragging the background, or scrolling sideways, pans.
    fn follow(&mut self, ui: &Ui, response: &Response, area: Rect) {
        // Whether a drag has taken hold of a field is known only after its first frame.
        let mut pan = if response.drag_started() || DragAndDrop::has_any_payload(ui.ctx()) {
            Vec2::ZERO
        } else {
            response.drag_delta()
        };
        if let Some(pointer) = response.hover_pos() {
            let (scroll, pinch) = ui.input(|input| (input.smooth_scroll_delta, input.zoom_delta()));
            let (from_centre, before) = (pointer - area.center(), self.zoom);
            self.scale(pinch * (scroll.y / 300.0).exp());
            self.centre += from_centre / before - from_centre / self.zoom;
            self.free |= before != self.zoom;
            pan.x += scroll.x;
        }
        self.centre -= pan / self.zoom.max(*ZOOMS.start());
        self.free |= pan != Vec2::ZERO;
    }
}

/// The one selected field, if it is plain text.
pub fn text_selected(tab: &Tab) -> Option<FieldId> {
    let [id] = tab.editor.selection().fields() else { return None };
    matches!(tab.label().field(*id)?.content, Content::Text(_)).then_some(*id)
}

pub fn start_typing(tab: &mut Tab) {
    tab.view.typing = text_selected(tab).map(|id| (id, true));
}

/// Each field's place on the screen, in reading order. One with no width still gets a sliver to click.
fn field_rects(sheet: &Sheet, lens: Lens) -> Vec<(FieldId, Rect)> {
    let mut rects = std::collections::BTreeMap::new();
    for (id, mark) in sheet.print.marks.iter().filter_map(|mark| Some((mark.field?, mark))) {
        let rect = sheet.rect(lens, mark);
        let rect = rect.with_max_x(rect.max.x.max(rect.min.x + 6.0));
        rects.entry(id).and_modify(|whole: &mut Rect| *whole = whole.union(rect)).or_insert(rect);
    }
    rects.into_iter().collect()
}

/// Returns what takes a right click.
pub fn show(ui: &mut Ui, tab: &mut Tab, prefs: &Prefs, actions: &mut Vec<Action>) -> Option<Response> {
    let whole = ui.available_rect_before_wrap();
    ui.advance_cursor_after_rect(whole);
    ui.painter().rect_filled(whole, 0.0, palette(ui).backdrop);
    let sheet = tab.preview.sheet.as_ref()?;
    let stock = theme::stock(tab.label().pack.colours);
    if let Some((before, earlier)) = &tab.preview.before {
        let (left, right) = whole.shrink(6.0).split_left_right_at_fraction(0.5);
        for (rect, name, moment, sheet) in
            [(left, "Before", *before, earlier), (right, "After", tab.preview.moment, sheet)]
        {
            ui.scope_builder(UiBuilder::new().max_rect(rect.shrink(6.0)), |ui| {
                ui.add(
                    egui::Label::new(format!("{name}, on {}, pack {}", words::moment(moment.at), moment.product))
                        .truncate(),
                );
                sheet.thumbnail(ui, name, ui.available_size(), stock);
            });
        }
        return None;
    }
    let area = Rect::from_min_max(whole.min + Vec2::splat(RULER), whole.max);
    let response = ui.interact(area, Id::unique("canvas"), Sense::click_and_drag());
    response
        .widget_info(|| WidgetInfo::labeled(Role::Canvas, true, format!("Preview: {}", sheet.print.text().trim_end())));
    let size = paint::extent(sheet, tab.label());
    if tab.view.zoom > 0.0 {
        tab.view.follow(ui, &response, area);
    }
    let lens = tab.view.lens(area, size);
    let rects = field_rects(sheet, lens);
    let painter = ui.painter_at(area);
    paint::label(&painter, tab, sheet, lens, prefs.grid);
    paint::fields(&painter, tab, &rects, response.hover_pos());
    paint::rulers(ui, whole, lens, prefs.units);
    if tab.preview.first_error().is_some() {
        let corner = area.left_bottom() + vec2(14.0, -16.0);
        Icon::Error.paint(&painter, corner, palette(ui).error);
        painter.text(
            corner + vec2(12.0, 0.0),
            Align2::LEFT_CENTER,
            "Cannot be printed yet",
            FontId::proportional(13.0),
            palette(ui).error,
        );
    }
    drag::drop_here(ui, &response, tab, sheet, lens, &rects, actions);
    zoom_buttons(ui, area, actions);
    respond(ui, &response, tab, &rects, actions);
    type_in_place(ui, tab, &rects, area, actions);
    Some(response)
}

fn zoom_buttons(ui: &mut Ui, area: Rect, actions: &mut Vec<Action>) {
    let place = Rect::from_min_max(pos2(area.right() - 240.0, area.bottom() - 30.0), area.max - Vec2::splat(6.0));
    let ui =
        &mut ui.new_child(UiBuilder::new().max_rect(place).layout(egui::Layout::right_to_left(egui::Align::Center)));
    let clicks = [
        (Icon::Plus.button(ui, "Zoom in", true), Zoom::In),
        (Icon::Minus.button(ui, "Zoom out", true), Zoom::Out),
        (ui.button("Fit"), Zoom::Fit),
        (
            ui.button("Actual size").on_hover_text("As large as on the pack, on a screen of 96 dots to the inch"),
            Zoom::ActualSize,
        ),
    ];
    actions.extend(
        clicks.into_iter().filter(|click| click.0.clicked()).map(|click| Action::Command(Command::Zoom(click.1))),
    );
}

fn respond(ui: &Ui, response: &Response, tab: &Tab, rects: &[(FieldId, Rect)], actions: &mut Vec<Action>) {
    let selection = tab.editor.selection();
    let pressed_at = ui.input(|input| input.pointer.press_origin()).or(response.interact_pointer_pos());
    let hit = pressed_at.and_then(|at| {
        rects.iter().rev().find(|(_, rect)| rect.contains(at)).map(|(id, rect)| (*id, at.x - rect.left()))
    });
    let unselected = hit.map(|hit| hit.0).filter(|id| !selection.fields().contains(id));
    if response.is_pointer_button_down_on() || response.clicked() {
        response.request_focus();
    }
    if response.clicked_by(PointerButton::Primary) {
        let adding = ui.input(|input| input.modifiers.command || input.modifiers.shift);
        let chosen =
            hit.map_or(Selection::Label, |(id, _)| if adding { selection.toggled(id) } else { Selection::one(id) });
        actions.push(Action::Select(chosen));
    }
    if response.double_clicked() {
        actions.push(Action::Command(Command::TypeInPlace));
    }
    if response.secondary_clicked() || response.drag_started_by(PointerButton::Primary) {
        actions.extend(unselected.map(|id| Action::Select(Selection::one(id))));
    }
    if let Some((_, grip)) = hit.filter(|_| response.drag_started_by(PointerButton::Primary)) {
        DragAndDrop::set_payload(ui.ctx(), Dragged::Selection { grip });
    }
    if response.has_focus() {
        keys(ui.ctx(), response.id, tab, actions);
    }
}

/// The arrows nudge, to places that the printer can make.
fn keys(ctx: &Context, canvas: Id, tab: &Tab, actions: &mut Vec<Action>) {
    let filter = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
    ctx.memory_mut(|memory| memory.set_focus_lock_filter(canvas, filter));
    let pressed = |key: Key| ctx.input_mut(|input| input.consume_key(Modifiers::NONE, key));
    let arrows = [
        (Key::ArrowLeft, Heading::Left),
        (Key::ArrowRight, Heading::Right),
        (Key::ArrowUp, Heading::Up),
        (Key::ArrowDown, Heading::Down),
    ];
    for edit in arrows.into_iter().filter(|arrow| pressed(arrow.0)).map(|arrow| Edit::Nudge(arrow.1)) {
        actions.push(match drag::refusal(tab, &edit) {
            Some(why) => Action::run(move |app| app.news = format!("Not moved. {why}")),
            None => Action::Edit(edit),
        });
    }
    if pressed(Key::Enter) {
        actions.push(Action::Command(Command::TypeInPlace));
    }
}

/// The box stands just under its field, so the dots can be seen changing.
fn type_in_place(ui: &mut Ui, tab: &mut Tab, rects: &[(FieldId, Rect)], area: Rect, actions: &mut Vec<Action>) {
    let Some((id, fresh)) = tab.view.typing.take().filter(|typing| text_selected(tab) == Some(typing.0)) else {
        return;
    };
    let mut label = tab.label().clone();
    let Content::Text(text) = &mut label.lines[id.line][id.index].content else { return };
    let field = rects.iter().find(|rect| rect.0 == id).map_or(area, |rect| rect.1);
    let size = vec2(field.width().clamp(160.0, area.width().max(160.0)), theme::CONTROL_HEIGHT);
    let corner = (field.left_bottom() + vec2(0.0, 3.0)).min(area.max - size).max(area.min);
    let box_id = Id::unique("type in place");
    if fresh {
        form::select_all(ui.ctx(), box_id);
        ui.memory_mut(|memory| memory.request_focus(box_id));
    }
    let response = ui
        .place(Rect::from_min_size(corner, size), form::text_box(text, size.x).id(box_id))
        .accessible_name("Text on the canvas");
    if response.changed() {
        actions.push(Action::Edit(Edit::Replace {
            name: text!("typing").into(),
            label: Box::new(label),
            gesture: form::gesture(ui.ctx()),
        }));
    }
    if fresh {
        response.request_focus();
    }
    tab.view.typing = (fresh || response.has_focus()).then_some((id, false));
}
