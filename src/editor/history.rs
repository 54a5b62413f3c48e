//! The editor, which keeps the steps that can be undone and redone.

use std::sync::Arc;

use super::destination::Destination;
use super::edit::{Edit, Gesture};
use super::page::Page;
use super::selection::Selection;
use crate::label::Label;
use crate::label::id::{LabelId, LibraryBase};
use crate::message::Message;

const MOST_UNDO_STEPS: usize = 500;

struct Step {
    name: Message,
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
        let page = Page { label, selection: Selection::Label, destination: Arc::default() };
        Self { page, undo: Vec::new(), redo: Vec::new(), gesture: None }
    }

    /// The id is no part of the design, so this is no step that can be undone.
    pub fn set_id(&mut self, id: Option<LabelId>) {
        self.page.label.id = id;
    }

    /// Nor is the revision of the library that it is based on.
    pub fn set_base(&mut self, base: Option<LibraryBase>) {
        self.page.label.base = base;
    }

    /// Sets what edits lay the label out for. It is no step that can be undone.
    pub fn set_destination(&mut self, destination: Destination) {
        self.page.destination = Arc::new(destination);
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
        self.page.prune_selection();
        self.end_gesture();
    }

    pub fn end_gesture(&mut self) {
        self.gesture = None;
    }

    /// Takes back the changes of the gesture that is going on, and leaves nothing to redo.
    pub fn cancel_gesture(&mut self) {
        if self.gesture.is_some() {
            self.undo();
            self.redo.clear();
        }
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

    pub fn undo_name(&self) -> Option<&Message> {
        self.undo.last().map(|step| &step.name)
    }

    pub fn redo_name(&self) -> Option<&Message> {
        self.redo.last().map(|step| &step.name)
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
            let restored = Page { destination: page.destination.clone(), ..step.page };
            to.push(Step { name: step.name, page: std::mem::replace(page, restored) });
        }
    }
}
