//! Selecting with the pointer, and nudging with the keys.

use eframe::egui::{
    DragAndDrop, EventFilter, Key, Modifiers, Painter, PointerButton, Pos2, Rect, Response, StrokeKind, Ui,
};

use super::drag::{Dragged, refusal};
use super::scene::Scene;
use super::view::View;
use crate::editor::kind::FieldKind;
use crate::editor::{Edit, Heading, Place, Selection};
use crate::label::Alignment;
use crate::label::field::FieldId;
use crate::message::{Message, text};
use crate::ui::state::{AppContext, Command};

/// With Shift, an arrow key moves so many steps.
const LONG_NUDGE: u16 = 10;

/// A rectangle that is being dragged around fields.
pub struct Marquee {
    start: Pos2,
    /// What was selected before, and stays so because Ctrl or Shift is held.
    kept: Vec<FieldId>,
}

pub fn context_menu(response: &Response, cx: &AppContext) {
    use Command::{Align, Copy, Cut, Delete, Duplicate, Paste, TypeInPlace};
    response.context_menu(|ui| {
        let aligning = [Alignment::Left, Alignment::Centre, Alignment::Right].map(Align).to_vec();
        cx.menu_entries(ui, &[vec![TypeInPlace], vec![Cut, Copy, Paste, Duplicate, Delete], aligning]);
    });
}

/// Returns the row of the label whose strip holds the point.
fn row_at(cx: &AppContext, scene: &Scene, point: Pos2) -> Option<usize> {
    let mut bands = scene.sheet.print.bands.iter().take(cx.tab().label().lines.len());
    bands.position(|band| scene.strip(*band).contains(point.y)).filter(|_| scene.surface.contains(point))
}

pub fn respond(ui: &Ui, cx: &AppContext, response: &Response, scene: &Scene, marquee: &mut Option<Marquee>) {
    let selection = cx.tab().editor.selection();
    let Some(point) = ui.input(|input| input.pointer.press_origin()).or(response.interact_pointer_pos()) else {
        return;
    };
    let (hit, is_adding) = (scene.field_at(point), ui.input(|input| input.modifiers.command || input.modifiers.shift));
    if response.is_pointer_button_down_on() || response.clicked() {
        response.request_focus();
    }
    if response.clicked_by(PointerButton::Primary) {
        cx.select(match hit {
            Some((id, _)) if is_adding => selection.toggled(id),
            Some((id, _)) => Selection::one(id),
            None => row_at(cx, scene, point).map_or(Selection::Label, Selection::Line),
        });
    }
    if response.double_clicked() {
        if let (None, Some(row)) = (hit, row_at(cx, scene, point)) {
            let is_before = |(id, rect): &&(FieldId, Rect)| id.line == row && rect.center().x < point.x;
            let index = scene.fields.iter().rfind(is_before).map_or(0, |(id, _)| id.index + 1);
            cx.edit(Edit::Add(FieldKind::Text, Some(Place::new(row, index))));
        }
        cx.send(Command::TypeInPlace);
    }
    let starts_drag = response.drag_started_by(PointerButton::Primary) && !View::is_panning(ui, response);
    match hit {
        Some((id, rect)) if starts_drag || response.secondary_clicked() => {
            let is_selected = selection.fields().contains(&id);
            if !is_selected {
                cx.select(Selection::one(id));
            }
            if starts_drag {
                let whole = scene.around(selection.fields()).filter(|_| is_selected).unwrap_or(rect);
                DragAndDrop::set_payload(ui.ctx(), Dragged::Selection { grip: point.x - whole.left() });
            }
        }
        None if starts_drag => {
            let kept = if is_adding { selection.fields().to_vec() } else { Vec::new() };
            *marquee = Some(Marquee { start: point, kept });
        }
        _ => {}
    }
}

impl Marquee {
    /// Selects what it touches, and says whether it goes on.
    pub fn follow(&self, cx: &AppContext, response: &Response, painter: &Painter, scene: &Scene) -> bool {
        let Some(pointer) = response.interact_pointer_pos() else { return false };
        let (rect, accent) = (Rect::from_two_pos(self.start, pointer), scene.stock.marks.accent);
        let touched = scene.fields.iter().filter(|(id, field)| rect.intersects(*field) && !self.kept.contains(id));
        let selection = Selection::of(touched.map(|field| field.0).chain(self.kept.iter().copied()).collect());
        if selection != *cx.tab().editor.selection() {
            cx.select(selection);
        }
        painter.rect(rect, 0.0, accent.gamma_multiply(0.08), (1.0, accent), StrokeKind::Inside);
        response.dragged()
    }
}

/// The arrows nudge, to places that the printer can make.
pub fn take_keys(cx: &AppContext, canvas: &Response) {
    let filter = EventFilter { horizontal_arrows: true, vertical_arrows: true, ..EventFilter::default() };
    cx.egui.memory_mut(|memory| memory.set_focus_lock_filter(canvas.id, filter));
    let count = |modifiers, key| cx.egui.input_mut(|input| input.count_and_consume_key(modifiers, key)) as u16;
    let arrows = [
        (Key::ArrowLeft, Heading::Left),
        (Key::ArrowRight, Heading::Right),
        (Key::ArrowUp, Heading::Up),
        (Key::ArrowDown, Heading::Down),
    ];
    for (key, heading) in arrows {
        let steps = count(Modifiers::SHIFT, key).saturating_mul(LONG_NUDGE).saturating_add(count(Modifiers::NONE, key));
        if steps > 0 {
            let edit = Edit::Nudge(heading, steps);
            match refusal(cx.tab(), &edit) {
                Some(why) => cx.tell(Message::from(text!("Not moved.")).then(why)),
                None => cx.edit(edit),
            }
        }
    }
    if count(Modifiers::NONE, Key::Enter) > 0 {
        cx.send(Command::TypeInPlace);
    }
}
