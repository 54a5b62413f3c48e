//! Dragging. The canvas shows the label as the drop would leave it, so only places that the printer can make are seen.

use eframe::egui::{CursorIcon, Painter, Pos2, Rangef, Response, Ui};

use super::scene::Scene;
use crate::editor::kind::FieldKind;
use crate::editor::landing::{Dropped, place_at};
use crate::editor::{Edit, Heading, Selection};
use crate::label::units::Mils;
use crate::message::Message;
use crate::printer::print::Print;
use crate::ui::state::{AppContext, Command, Tab};
use crate::ui::theme::size;
use crate::ui::widgets::Sheet;

/// Free positions snap to this, where no other field's edge is near.
const GRID: Mils = Mils(50);
/// An edge that comes this near another snaps to it, in points.
const SNAP: f32 = 6.0;

#[derive(Clone, Copy, Debug)]
pub enum Dragged {
    New(FieldKind),
    /// `grip` is how far from the selection's left edge it was taken, in points.
    Selection {
        grip: f32,
    },
}

impl Dragged {
    pub fn dropped(self) -> Dropped {
        match self {
            Self::New(kind) => Dropped::New(kind),
            Self::Selection { .. } => Dropped::Selection,
        }
    }
}

/// Says why the printer could not print the label after `edit`, if it can print it now.
pub fn refusal(tab: &Tab, edit: &Edit) -> Option<Message> {
    let key = format!("{edit:?} of {:?}", tab.editor.selection());
    tab.preview.refusal(&key, |_| tab.editor.page().after(edit).label)
}

/// What a drop at one point would do.
pub struct Drop {
    /// The point, in whole units of the print.
    at: [i32; 2],
    edit: Edit,
    refusal: Option<Message>,
    /// The label after it, unless it is refused.
    pub after: Option<(Sheet, Selection)>,
    /// The line that is drawn, as its place along the screen and its extent.
    guide: Option<(f32, Rangef)>,
}

/// Follows what is dragged over the canvas, and applies its drop. `current` is kept from frame to frame.
pub fn follow(ui: &Ui, cx: &AppContext, response: &Response, scene: &Scene, current: &mut Option<Drop>) {
    let (Some(dragged), Some(pointer)) = (response.dnd_hover_payload::<Dragged>(), ui.ctx().pointer_latest_pos())
    else {
        *current = None;
        return;
    };
    let at = scene.units_at(pointer).map(|units| units.round() as i32);
    if current.as_ref().is_none_or(|drop| drop.at != at) {
        *current = work_out(cx.tab(), scene, *dragged, pointer, at);
    }
    let Some(drop) = current else { return };
    if let Some(why) = &drop.refusal {
        ui.ctx().set_cursor_icon(CursorIcon::NoDrop);
        response.show_tooltip_text(why.to_string());
    } else if response.dnd_release_payload::<Dragged>().is_some() {
        cx.edit(drop.edit.clone());
        if matches!(*dragged, Dragged::New(_)) {
            cx.send(Command::TypeInPlace);
        }
    }
}

fn work_out(tab: &Tab, scene: &Scene, dragged: Dragged, pointer: Pos2, at: [i32; 2]) -> Option<Drop> {
    let page = tab.editor.page();
    let own = scene.around(page.selection.fields()).filter(|_| matches!(dragged, Dragged::Selection { .. }));
    let left = pointer.x - if let Dragged::Selection { grip } = dragged { grip } else { 0.0 };
    let (mut point, mut guide) = (pointer, None);
    if tab.preview.places_freely() {
        (point.x, guide) = snap(tab, scene, dragged, left, own.map_or(0.0, |own| own.width()));
    }
    let landing = place_at(page, dragged.dropped(), &scene.sheet.print, scene.units_at(point))?;
    let mut edit = dragged.dropped().edit(landing.place);
    if !tab.preview.places_freely() {
        // Until it has passed a neighbour, a field moves along its row stroke by stroke.
        match own.filter(|_| page.after(&edit).label.lines == page.label.lines) {
            Some(own) => edit = slide(tab, scene, left - own.left()),
            None if own.is_none() => guide = Some((scene.x(landing.x), scene.strip(landing.band).expand(size::TIGHT))),
            None => {}
        }
    }
    let after = page.after(&edit);
    let placed = tab.preview.place(&after.label)?;
    let refusal = tab.preview.new_error(&placed);
    let after = refusal.is_none().then(|| (Sheet::new(placed.picture(tab.preview.moment)), after.selection));
    Some(Drop { at, edit, refusal, after, guide })
}

/// Returns the nudge that comes nearest to moving the selection by so many points.
fn slide(tab: &Tab, scene: &Scene, points: f32) -> Edit {
    // A printer's finest step may be a whole space, so one is tried.
    let one = tab.editor.page().after(&Edit::Nudge(Heading::Right, 1));
    let start = |print: &Print, selection: &Selection| Some(print.field_bounds(*selection.fields().first()?)?.start.x);
    let moved =
        tab.preview.place(&one.label).and_then(|placed| start(&placed.picture(tab.preview.moment), &one.selection));
    let step = moved
        .zip(start(&scene.sheet.print, tab.editor.selection()))
        .map_or(1, |(after, before)| after.abs_diff(before).max(1));
    let steps = (points.abs() / (scene.unit().x * step as f32)).round() as u16;
    Edit::Nudge(if points < 0.0 { Heading::Left } else { Heading::Right }, steps)
}

/// Returns where the left edge of what is dragged goes, and the guide that it has snapped to.
fn snap(tab: &Tab, scene: &Scene, dragged: Dragged, left: f32, width: f32) -> (f32, Option<(f32, Rangef)>) {
    let is_moved = |id| matches!(dragged, Dragged::Selection { .. }) && tab.editor.selection().fields().contains(id);
    let mut others: Vec<Rangef> =
        scene.fields.iter().filter(|(id, _)| !is_moved(id)).map(|(_, rect)| rect.x_range()).collect();
    others.extend(scene.sheet.print.length.map(|length| Rangef::new(scene.x(0), scene.x(length))));
    let mut nearest: Option<(f32, f32)> = None;
    for other in others {
        for (line, own) in [(other.min, left), (other.center(), left + width / 2.0), (other.max, left + width)] {
            if (line - own).abs() <= nearest.map_or(SNAP, |(_, shift)| shift.abs()) {
                nearest = Some((line, line - own));
            }
        }
    }
    if let Some((line, shift)) = nearest {
        return (left + shift, Some((line, scene.surface.y_range())));
    }
    let (origin, step) = (scene.lens.origin.x, GRID.0 as f32 * Mils::MILLIMETRES * scene.lens.zoom);
    (origin + ((left - origin) / step).round() * step, None)
}

impl Drop {
    pub fn paint_guide(&self, painter: &Painter, scene: &Scene) {
        if let Some((x, extent)) = self.guide {
            let marks = scene.stock.marks;
            painter.vline(x, extent, (1.5, if self.refusal.is_some() { marks.error } else { marks.guide }));
        }
    }
}
