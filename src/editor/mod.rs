//! A label being edited: the selection, the edits and their undo. It knows nothing of the window.

pub mod clip;
pub mod code;
pub mod kind;
#[cfg(test)]
pub mod tests;
pub mod travel;
pub mod values;

use crate::label::Label;
use crate::label::field::{Field, FieldId};
use crate::label::problem::Fix;
use crate::label::resolve::{MOST_FIELDS, MOST_LINES};
use crate::label::units::Mils;
use kind::FieldKind;

const MOST_UNDO_STEPS: usize = 500;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Selection {
    #[default]
    Label,
    Line(usize),
    /// In reading order, and never empty.
    Fields(Vec<FieldId>),
}

impl Selection {
    pub fn one(id: FieldId) -> Self {
        Self::Fields(vec![id])
    }

    pub fn of(mut ids: Vec<FieldId>) -> Self {
        ids.sort_unstable();
        if ids.is_empty() { Self::Label } else { Self::Fields(ids) }
    }

    pub fn fields(&self) -> &[FieldId] {
        if let Self::Fields(ids) = self { ids } else { &[] }
    }

    /// With `id` added, or taken out if it was in.
    pub fn toggled(&self, id: FieldId) -> Self {
        let others = self.fields().iter().copied().filter(|other| *other != id);
        Self::of(others.chain((!self.fields().contains(&id)).then_some(id)).collect())
    }
}

/// A gap between fields.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Place {
    /// The field that it stands before. Its line may be one that the label does not have yet.
    pub before: FieldId,
    /// On printers that place fields freely.
    pub position: Option<Mils>,
}

impl Place {
    pub fn new(line: usize, index: usize) -> Self {
        Self { before: FieldId { line, index }, position: None }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Heading {
    Left,
    Right,
    Up,
    Down,
}

/// Changes that carry the same gesture, one after the other, are one undo step.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Gesture(pub u64);

#[derive(Clone, Debug)]
pub enum Edit {
    /// After the selection, unless a place is given.
    Add(FieldKind, Option<Place>),
    AddLine,
    Delete,
    Duplicate,
    /// A label whose fields are added after the selection.
    Paste(Box<Label>),
    MoveTo(Place),
    /// The selected fields or line, by one place.
    Nudge(Heading),
    Fix(Fix),
    /// What an inspector made of the label.
    Replace {
        name: String,
        label: Box<Label>,
        gesture: Option<Gesture>,
    },
}

impl Edit {
    pub fn replace(name: impl Into<String>, label: Label) -> Self {
        Self::Replace { name: name.into(), label: Box::new(label), gesture: None }
    }

    fn name(&self) -> String {
        match self {
            Self::Add(kind, _) => format!("add {}", kind.name().to_lowercase()),
            Self::AddLine => "add line".to_owned(),
            Self::Delete => "delete".to_owned(),
            Self::Duplicate => "duplicate".to_owned(),
            Self::Paste(_) => "paste".to_owned(),
            Self::MoveTo(_) | Self::Nudge(_) => "move".to_owned(),
            Self::Fix(fix) => format!("\"{}\"", fix.title),
            Self::Replace { name, .. } => name.clone(),
        }
    }
}

/// A label with its selection.
#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub label: Label,
    pub selection: Selection,
}

impl Page {
    /// What `edit` would make of it.
    pub fn after(&self, edit: &Edit) -> Self {
        let mut page = self.clone();
        page.apply(edit);
        page.label.drop_unused_values();
        page.mend_selection();
        let too_large = |label: &Label| label.lines.len() > MOST_LINES || label.fields().count() > MOST_FIELDS;
        if too_large(&page.label) && !too_large(&self.label) { self.clone() } else { page }
    }

    fn apply(&mut self, edit: &Edit) {
        match edit {
            Edit::Add(kind, place) => {
                let field = kind.new_field(&mut self.label);
                self.insert(vec![field], place.unwrap_or_else(|| self.next_place()));
            }
            Edit::AddLine => {
                self.label.lines.push(Vec::new());
                self.selection = Selection::Line(self.label.lines.len() - 1);
            }
            Edit::Delete => match self.selection {
                Selection::Line(line) => drop(self.label.lines.remove(line)),
                _ => {
                    let first = self.selection.fields().first().copied();
                    self.take_selected();
                    self.selection = first.map_or(Selection::Label, |id| Selection::Line(id.line));
                }
            },
            Edit::Duplicate => self.paste(&clip::copy(&self.label, self.selection.fields())),
            Edit::Paste(clip) => self.paste(clip),
            Edit::MoveTo(place) => self.move_to(*place),
            Edit::Nudge(heading) => self.nudge(*heading),
            Edit::Fix(fix) => fix.apply(&mut self.label),
            Edit::Replace { label, .. } => self.label.clone_from(label),
        }
    }

    fn mend_selection(&mut self) {
        self.selection = match &self.selection {
            Selection::Line(line) if *line < self.label.lines.len() => Selection::Line(*line),
            other => {
                Selection::of(other.fields().iter().copied().filter(|id| self.label.field(*id).is_some()).collect())
            }
        };
    }

    fn end_of(&self, line: usize) -> Place {
        Place::new(line, self.label.lines.get(line).map_or(0, Vec::len))
    }

    fn next_place(&self) -> Place {
        match (&self.selection, self.selection.fields().last()) {
            (_, Some(last)) => Place::new(last.line, last.index + 1),
            (Selection::Line(line), _) => self.end_of(*line),
            _ => self.end_of(self.label.lines.len().saturating_sub(1)),
        }
    }

    /// The inserted fields become the selection.
    fn insert(&mut self, mut fields: Vec<Field>, place: Place) {
        if fields.is_empty() {
            return;
        }
        let line = place.before.line.min(MOST_LINES);
        if self.label.lines.len() <= line {
            self.label.lines.resize(line + 1, Vec::new());
        }
        // The first takes the position, and the others follow it.
        for (nth, field) in fields.iter_mut().enumerate() {
            field.style.position = place.position.filter(|_| nth == 0);
        }
        let start = place.before.index.min(self.label.lines[line].len());
        self.selection = Selection::of((start..start + fields.len()).map(|index| FieldId { line, index }).collect());
        self.label.lines[line].splice(start..start, fields);
    }

    fn paste(&mut self, clip: &Label) {
        let fields = clip::adopt(clip, &mut self.label);
        self.insert(fields, self.next_place());
    }

    fn take_selected(&mut self) -> Vec<Field> {
        let ids = self.selection.fields().iter().rev();
        let mut fields: Vec<Field> = ids.map(|id| self.label.lines[id.line].remove(id.index)).collect();
        fields.reverse();
        fields
    }

    fn move_to(&mut self, mut place: Place) {
        let before = place.before;
        place.before.index -=
            self.selection.fields().iter().filter(|id| id.line == before.line && id.index < before.index).count();
        let fields = self.take_selected();
        self.insert(fields, place);
    }

    fn nudge(&mut self, heading: Heading) {
        if let Selection::Line(line) = self.selection {
            let to = match heading {
                Heading::Up => line.saturating_sub(1),
                Heading::Down => (line + 1).min(self.label.lines.len() - 1),
                Heading::Left | Heading::Right => line,
            };
            self.label.lines.swap(line, to);
            self.selection = Selection::Line(to);
            return;
        }
        let (Some(&first), Some(&last)) = (self.selection.fields().first(), self.selection.fields().last()) else {
            return;
        };
        let position = self.label.lines[first.line][first.index].style.position;
        let along = |by: i32| position.map(|position| Mils(position.0.saturating_add_signed(by * 100)));
        let (line, index, position) = match (heading, position) {
            (Heading::Left, Some(_)) => (first.line, first.index, along(-1)),
            (Heading::Right, Some(_)) => (first.line, first.index, along(1)),
            (Heading::Left, None) => (first.line, first.index.saturating_sub(1), None),
            (Heading::Right, None) => (last.line, last.index + 2, None),
            (Heading::Up, _) => (first.line.saturating_sub(1), first.index, position),
            (Heading::Down, _) => (last.line + 1, first.index, position),
        };
        self.move_to(Place { before: FieldId { line, index }, position });
    }
}

struct Step {
    name: String,
    /// What undoing or redoing it brings back.
    page: Page,
}

pub struct Editor {
    page: Page,
    undo: Vec<Step>,
    redo: Vec<Step>,
    gesture: Option<Gesture>,
}

impl Editor {
    pub fn new(label: Label) -> Self {
        Self { page: Page { label, selection: Selection::Label }, undo: Vec::new(), redo: Vec::new(), gesture: None }
    }

    pub fn page(&self) -> &Page {
        &self.page
    }

    pub fn label(&self) -> &Label {
        &self.page.label
    }

    pub fn selection(&self) -> &Selection {
        &self.page.selection
    }

    pub fn select(&mut self, selection: Selection) {
        self.page.selection = selection;
        self.page.mend_selection();
        self.end_gesture();
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    /// An edit that changes nothing leaves no undo step.
    pub fn apply(&mut self, edit: &Edit) {
        let after = self.page.after(edit);
        let before = std::mem::replace(&mut self.page, after);
        if before.label == self.page.label {
            return;
        }
        let gesture = if let Edit::Replace { gesture, .. } = edit { *gesture } else { None };
        if gesture.is_none() || gesture != self.gesture {
            self.undo.push(Step { name: edit.name(), page: before });
        }
        if self.undo.len() > MOST_UNDO_STEPS {
            // The oldest stays, so that undoing all always ends at the label as it was opened.
            self.undo.remove(1);
        }
        self.gesture = gesture;
        self.redo.clear();
    }

    pub fn undo_name(&self) -> Option<&str> {
        self.undo.last().map(|step| step.name.as_str())
    }

    pub fn redo_name(&self) -> Option<&str> {
        self.redo.last().map(|step| step.name.as_str())
    }

    pub fn undo(&mut self) {
        Self::step(&mut self.page, &mut self.undo, &mut self.redo);
        self.end_gesture();
    }

    pub fn redo(&mut self) {
        Self::step(&mut self.page, &mut self.redo, &mut self.undo);
        self.end_gesture();
    }

    fn step(page: &mut Page, from: &mut Vec<Step>, to: &mut Vec<Step>) {
        if let Some(step) = from.pop() {
            to.push(Step { name: step.name, page: std::mem::replace(page, step.page) });
        }
    }
}
