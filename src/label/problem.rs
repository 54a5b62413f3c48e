//! Why a label cannot be printed as it is, and the edits that would help.

use std::fmt;
use std::sync::Arc;

use super::Label;
use super::batch::Batch;
use super::field::{Field, FieldId};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Severity {
    /// Nothing is compiled or sent.
    Error,
    Warning,
}

type BatchEdit = dyn Fn(&Label, &mut Batch) + Send + Sync;

/// A one-click remedy.
#[derive(Clone)]
pub struct Fix {
    pub title: String,
    edit: Arc<dyn Fn(&mut Label) + Send + Sync>,
    /// For a fault that may lie in an answer, which is no part of the label.
    batch_edit: Option<Arc<BatchEdit>>,
}

impl Fix {
    pub fn new(title: impl Into<String>, edit: impl Fn(&mut Label) + Send + Sync + 'static) -> Self {
        Self { title: title.into(), edit: Arc::new(edit), batch_edit: None }
    }

    pub fn of_field(title: impl Into<String>, id: FieldId, edit: impl Fn(&mut Field) + Send + Sync + 'static) -> Self {
        Self::new(title, move |label| label.field_mut(id).into_iter().for_each(&edit))
    }

    pub fn and_batch(self, edit: impl Fn(&Label, &mut Batch) + Send + Sync + 'static) -> Self {
        Self { batch_edit: Some(Arc::new(edit)), ..self }
    }

    pub fn apply_to_batch(&self, label: &Label, batch: &mut Batch) {
        self.batch_edit.iter().for_each(|edit| edit(label, batch));
    }

    pub fn apply(&self, label: &mut Label) {
        (self.edit)(label);
    }
}

impl fmt::Debug for Fix {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.title)
    }
}

#[derive(Clone, Debug)]
pub struct Problem {
    pub severity: Severity,
    /// `None` for a problem of the whole label.
    pub field: Option<FieldId>,
    /// Whole sentences: what is wrong, why, and what to do.
    pub text: String,
    pub fixes: Vec<Fix>,
    /// The question whose answer is at fault, where the label itself is sound.
    pub answer: Option<String>,
}

impl Problem {
    pub fn offer(&mut self, fix: Fix) -> &mut Self {
        self.fixes.push(fix);
        self
    }
}

impl fmt::Display for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let severity = match self.severity {
            Severity::Error => "error",
            Severity::Warning => "warning",
        };
        match self.field {
            Some(field) => write!(f, "{severity}: {field}: {}", self.text),
            None => write!(f, "{severity}: {}", self.text),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Problems(Vec<Problem>);

impl Problems {
    pub fn error(&mut self, field: impl Into<Option<FieldId>>, text: impl Into<String>) -> &mut Problem {
        self.add(Severity::Error, field.into(), text.into())
    }

    pub fn warning(&mut self, field: impl Into<Option<FieldId>>, text: impl Into<String>) -> &mut Problem {
        self.add(Severity::Warning, field.into(), text.into())
    }

    fn add(&mut self, severity: Severity, field: Option<FieldId>, text: String) -> &mut Problem {
        self.0.push_mut(Problem { severity, field, text, fixes: Vec::new(), answer: None })
    }

    /// Errors first, each kind in reading order, and nothing said twice.
    pub fn sort(&mut self) {
        self.0.sort_by_key(|problem| (problem.severity, problem.field));
        self.0.dedup_by(|a, b| a.field == b.field && a.text == b.text);
    }

    pub fn iter(&self) -> impl Iterator<Item = &Problem> {
        self.0.iter()
    }

    pub fn errors(&self) -> impl Iterator<Item = &Problem> {
        self.iter().filter(|problem| problem.severity == Severity::Error)
    }

    pub fn has_errors(&self) -> bool {
        self.errors().next().is_some()
    }
}
