//! Resolves a label field by field. A field with an error is replaced by a placeholder.

use std::collections::BTreeSet;

use super::resolved::{PLACEHOLDER, Piece, Resolved, Source};
use super::values::{Resolver, Unanswered, printable};
use crate::label::batch::Batch;
use crate::label::content::Content;
use crate::label::document::Label;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::profile::Profile;
use crate::label::text::cleaned;
use crate::label::units::Strokes;
use crate::message::{Message, messages};

/// These limits are far above any printer's. They make sure that a huge label costs little time and memory.
pub const MOST_LINES: usize = 64;
pub const MOST_FIELDS: usize = 1000;
pub const WIDEST_SPACE: Strokes = Strokes(5000);

messages! {
    enum LabelSizeProblem {
        TooLarge { rows: usize, fields: usize } = "A label has at most {$rows} rows and {$fields} fields.",
        Empty = "The label is empty, so packs would pass uncoded. Add a field.",
        SpacingTooWide { most: u32 } = "A spacing is at most {$most} dots wide. Narrow it.",
    }
}

impl Resolved {
    pub fn new(
        label: &Label,
        profile: &Profile,
        batch: &Batch,
        unanswered: Unanswered,
        problems: &mut Problems,
    ) -> Self {
        let mut resolver = Resolver::new(label, profile, batch, unanswered, problems);
        let lines = resolver.rows();
        let mut streamed = BTreeSet::new();
        for (id, field) in label.fields() {
            if resolver.is_streamed(&field.content) {
                streamed.insert(id);
            }
        }
        Self {
            name: label.name.clone(),
            lines,
            alignments: label.alignments.clone(),
            counters: resolver.counters,
            streamed,
        }
    }
}

impl Resolver<'_> {
    fn rows(&mut self) -> Vec<Vec<Piece>> {
        let label = self.label;
        if label.lines.len() > MOST_LINES || label.fields().count() > MOST_FIELDS {
            self.problems.error(None, LabelSizeProblem::TooLarge { rows: MOST_LINES, fields: MOST_FIELDS });
            return Vec::new();
        }
        let blank = |content: &Content| match content {
            Content::Text(text) => cleaned(text).is_empty(),
            other => matches!(other, Content::Space(_)),
        };
        if label.contents().all(blank) {
            self.problems.error(None, LabelSizeProblem::Empty);
        }
        let mut lines: Vec<Vec<Piece>> = vec![Vec::new(); label.lines.len()];
        for (id, field) in label.fields() {
            if let Content::Readable(readable) = &field.content {
                lines[id.line].extend(self.readable_pieces(id, readable, &field.style));
                continue;
            }
            let source = self.source(id, &field.content).and_then(printable).unwrap_or_else(|why| {
                self.problems.error(id, why);
                Source::Text(PLACEHOLDER.to_owned())
            });
            let source = match (source, label.streamed_prompt(&field.content)) {
                // A shorter value keeps the place of the longest.
                (Source::Text(value), Some(own)) => Source::Text(format!("{value:0$}", own.sample().chars().count())),
                (source, _) => source,
            };
            lines[id.line].push(Piece { id, style: field.style.clone(), source });
        }
        while lines.pop_if(|line| line.is_empty()).is_some() {}
        lines
    }

    fn source(&mut self, id: FieldId, content: &Content) -> Result<Source, Message> {
        match content {
            Content::Shift(name) => self.shifts(name),
            Content::Space(width) if *width > WIDEST_SPACE => {
                Err(LabelSizeProblem::SpacingTooWide { most: WIDEST_SPACE.0 }.into())
            }
            Content::Space(width) => Ok(Source::Space(*width)),
            Content::Code(code) => self.code(id, code),
            Content::Logo(logo) => Ok(Source::Logo(logo.clone())),
            other => self.data_source(id, other),
        }
    }
}
