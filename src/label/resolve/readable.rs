//! Fills in a readable text from its code. A family sees only the texts, dates and counters that result.

use super::resolved::{PLACEHOLDER, Piece, Resolved, Source};
use super::values::{Resolver, printable};
use crate::label::content::{Content, Readable};
use crate::label::field::{FieldId, Style};
use crate::label::problem::Fix;
use crate::label::readable::Shown;
use crate::message::{Message, text};

impl Resolver<'_> {
    pub(super) fn readable_pieces(&mut self, id: FieldId, readable: &Readable, style: &Style) -> Vec<Piece> {
        let sources = self.readable(id, readable).unwrap_or_else(|why| {
            self.problems.error(id, why);
            vec![Source::Text(PLACEHOLDER.to_owned())]
        });
        let mut pieces: Vec<Piece> =
            sources.into_iter().map(|source| Piece { id, style: style.clone(), source }).collect();
        for follower in pieces.iter_mut().skip(1) {
            follower.style.position = None;
        }
        pieces
    }

    fn readable(&mut self, id: FieldId, readable: &Readable) -> Result<Vec<Source>, Message> {
        let label = self.label;
        let view = match label.view(readable) {
            Ok(view) => view,
            Err(why) => {
                self.problems.error(id, why).offer(remove_field(id));
                return Ok(vec![Source::Text(PLACEHOLDER.to_owned())]);
            }
        };
        let mut sources = Vec::new();
        let mut padding = 0;
        for part in view.parts() {
            let source = printable(match part {
                Shown::Identifier(ai) => Source::Text(format!("({ai})")),
                Shown::Date { date, format } => self.date(id, date, format)?,
                Shown::Value(content) => self.data_source(id, content)?,
            })?;
            if let (Shown::Value(content), Source::Text(value)) = (part, &source)
                && let Some(prompt) = label.streamed_prompt(content)
            {
                padding += prompt.sample().chars().count().saturating_sub(value.chars().count());
            }
            match (sources.last_mut(), source) {
                (Some(Source::Text(text)), Source::Text(more)) => *text += &more,
                (_, source) => sources.push(source),
            }
        }
        if let [Source::Text(value)] = &mut sources[..] {
            *value = view.finish(value);
        }
        // A shorter value for each product keeps the place of the longest.
        match sources.last_mut() {
            Some(Source::Text(last)) => *last += &" ".repeat(padding),
            _ if padding > 0 => sources.push(Source::Text(" ".repeat(padding))),
            _ => {}
        }
        match sources.first_mut() {
            Some(Source::Text(first)) => first.insert_str(0, &readable.caption),
            Some(_) if readable.caption.is_empty() => {}
            _ => sources.insert(0, Source::Text(readable.caption.clone())),
        }
        // The limits of one field hold for all its parts together.
        let fixed = sources.iter().filter(|source| !matches!(source, Source::Counter(_)));
        printable(Source::Text(fixed.map(|source| Resolved::default().repertoire(source)).collect()))?;
        Ok(sources)
    }

    /// Whether a field shows a value for each product, by itself or through its code.
    pub(super) fn is_streamed(&self, content: &Content) -> bool {
        let is_streamed = |content: &Content| self.label.streamed_prompt(content).is_some();
        match content {
            Content::Readable(readable) => self.label.view(readable).is_ok_and(|view| {
                view.parts().iter().any(|part| matches!(part, Shown::Value(content) if is_streamed(content)))
            }),
            other => other.with_nested().any(is_streamed),
        }
    }
}

fn remove_field(id: FieldId) -> Fix {
    Fix::new(text!("Remove this text"), move |label| {
        if label.field(id).is_some() {
            label.lines[id.line].remove(id.index);
        }
    })
}
