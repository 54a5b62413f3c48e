//! Dropping fields, only at places that the printer can make.

use eframe::egui::{CursorIcon, Pos2, Rangef, Rect, Response, Ui};

use super::super::app::Action;
use super::super::sheet::{Lens, Sheet};
use super::super::tab::Tab;
use super::super::theme::stock;
use crate::editor::kind::FieldKind;
use crate::editor::{Edit, Place};
use crate::label::field::FieldId;
use crate::label::units::Mils;

/// Free positions snap to this.
const SNAP: Mils = Mils(50);

#[derive(Clone, Copy, Debug)]
pub enum Dragged {
    New(FieldKind),
    /// `grip` is how far from its left edge it was taken, in points.
    Selection {
        grip: f32,
    },
}

impl Dragged {
    /// What dropping it there does, or why the printer cannot.
    pub fn edit(self, tab: &Tab, place: Place) -> Result<Edit, String> {
        let edit = match self {
            Self::New(kind) => Edit::Add(kind, Some(place)),
            Self::Selection { .. } => Edit::MoveTo(place),
        };
        refusal(tab, &edit).map_or(Ok(edit), Err)
    }
}

pub fn refusal(tab: &Tab, edit: &Edit) -> Option<String> {
    // A new field may have errors wherever it stands, and those are for its inspector to mend.
    let unplaced = if let Edit::Add(kind, Some(_)) = edit { refusal(tab, &Edit::Add(*kind, None)) } else { None };
    let key = format!("{edit:?} of {:?}", tab.editor.selection());
    tab.preview.refusal(&key, |_| tab.editor.page().after(edit).label).filter(|why| Some(why) != unplaced.as_ref())
}

pub fn drop_here(
    ui: &Ui,
    response: &Response,
    tab: &Tab,
    sheet: &Sheet,
    lens: Lens,
    rects: &[(FieldId, Rect)],
    actions: &mut Vec<Action>,
) {
    let (Some(dragged), Some(pointer)) = (response.dnd_hover_payload::<Dragged>(), ui.ctx().pointer_latest_pos())
    else {
        return;
    };
    let Some((place, x, rows)) = nearest_place(*dragged, pointer, tab, sheet, lens, rects) else { return };
    let (edit, marks) = (dragged.edit(tab, place), stock(tab.label().pack.colours).marks);
    ui.painter_at(response.rect).vline(
        x,
        rows.expand(4.0),
        (3.0, if edit.is_ok() { marks.accent } else { marks.error }),
    );
    match edit {
        Ok(edit) => {
            if response.dnd_release_payload::<Dragged>().is_some() {
                actions.push(Action::Edit(edit));
                actions.extend(
                    matches!(*dragged, Dragged::New(_)).then(|| Action::run(|app| super::start_typing(app.tab_mut()))),
                );
            }
        }
        Err(why) => {
            ui.ctx().set_cursor_icon(CursorIcon::NoDrop);
            response.show_tooltip_text(why);
        }
    }
}

/// With where to draw its mark.
fn nearest_place(
    dragged: Dragged,
    pointer: Pos2,
    tab: &Tab,
    sheet: &Sheet,
    lens: Lens,
    rects: &[(FieldId, Rect)],
) -> Option<(Place, f32, Rangef)> {
    let y = |units: u32| lens.origin.y + units as f32 * sheet.print.scale.y * lens.zoom;
    let bands = sheet.print.bands.iter().map(|band| Rangef::new(y(band.top), y(band.top + band.height))).enumerate();
    let (line, rows) =
        bands.min_by(|a, b| (a.1.center() - pointer.y).abs().total_cmp(&(b.1.center() - pointer.y).abs()))?;
    let fields: Vec<&(FieldId, Rect)> = rects.iter().filter(|field| field.0.line == line).collect();
    // A printer may mirror the whole label.
    let mirrored = fields.first().zip(fields.last()).is_some_and(|(first, last)| first.1.left() > last.1.left());
    let edges = |rect: &Rect| if mirrored { [rect.right(), rect.left()] } else { [rect.left(), rect.right()] };
    let gaps = fields.iter().flat_map(|(id, rect)| [id.index, id.index + 1].into_iter().zip(edges(rect)));
    let (index, x) =
        gaps.min_by(|a, b| (a.1 - pointer.x).abs().total_cmp(&(b.1 - pointer.x).abs())).unwrap_or((0, lens.origin.x));
    if !tab.preview.placed.as_ref()?.model.family.capabilities().places_freely {
        return Some((Place::new(line, index), x, rows));
    }
    let grip = if let Dragged::Selection { grip } = dragged { grip } else { 0.0 };
    let step = SNAP.0 as f32 * Mils::MILLIMETRES * lens.zoom;
    let steps = ((pointer.x - grip - lens.origin.x) / step).round().clamp(0.0, 1e5);
    Some((
        Place { position: Some(Mils(steps as u32 * SNAP.0)), ..Place::new(line, index) },
        lens.origin.x + steps * step,
        rows,
    ))
}
