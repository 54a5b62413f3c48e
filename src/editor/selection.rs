//! What is selected in a label.

use crate::label::Label;
use crate::label::field::FieldId;

#[derive(Clone, Debug, Default, PartialEq)]
pub enum Selection {
    #[default]
    Label,
    Line(usize),
    /// The fields are in reading order, and there is at least one.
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

    /// Returns the rows that it touches, from the top. The whole label touches all of them.
    pub fn rows(&self, label: &Label) -> Vec<usize> {
        let mut rows: Vec<usize> = match self {
            Self::Label => (0..label.lines.len()).collect(),
            Self::Line(row) => vec![*row],
            Self::Fields(ids) => ids.iter().map(|id| id.line).collect(),
        };
        rows.dedup();
        rows
    }

    /// Returns the selection with `id` added, or taken out if it was in.
    pub fn toggled(&self, id: FieldId) -> Self {
        let mut ids = self.fields().to_vec();
        if ids.contains(&id) {
            ids.retain(|other| *other != id);
        } else {
            ids.push(id);
        }
        Self::of(ids)
    }
}
