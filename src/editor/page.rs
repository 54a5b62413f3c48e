//! Applies an edit to a label and its selection.

use super::edit::{Edit, Heading, Place};
use super::selection::Selection;
use super::{clip, readable};
use crate::label::Label;
use crate::label::field::{Field, FieldId};
use crate::label::resolve::{MOST_FIELDS, MOST_LINES};
use crate::label::units::Mils;

/// A label with its selection.
#[derive(Clone, Debug, PartialEq)]
pub struct Page {
    pub label: Label,
    pub selection: Selection,
}

impl Page {
    /// Returns what `edit` would make of it. An edit that would make the label too large changes nothing.
    pub fn after(&self, edit: &Edit) -> Self {
        let mut page = self.clone();
        page.apply(edit);
        readable::drop_orphans(&self.label, &mut page.label, &mut page.selection);
        page.label.drop_unused_values();
        page.prune_selection();
        let too_large = |label: &Label| label.lines.len() > MOST_LINES || label.fields().count() > MOST_FIELDS;
        if too_large(&page.label) && !too_large(&self.label) { self.clone() } else { page }
    }

    fn apply(&mut self, edit: &Edit) {
        match edit {
            Edit::Add(kind, place) => {
                let field = kind.new_field(&mut self.label);
                self.insert(readable::keep_apart(&self.label, vec![field]), place.unwrap_or_else(|| self.next_place()));
            }
            Edit::AddLine => {
                self.label.lines.push(Vec::new());
                self.selection = Selection::Line(self.label.lines.len() - 1);
            }
            Edit::Delete => match self.selection {
                Selection::Line(line) => {
                    self.label.lines.remove(line);
                }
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

    /// Removes from the selection what the label does not have.
    pub(super) fn prune_selection(&mut self) {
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

    /// Inserts the fields, which become the selection.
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
