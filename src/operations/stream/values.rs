//! Turns the rows of a stream into the commands that carry them to one printer.

use std::collections::BTreeSet;

use crate::families;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::link::traffic::Command;
use crate::message::{Message, messages};
use crate::operations::download::DownloadRequest;
use crate::printer::stream::REMOTE_DATA;
use crate::raster::font_registry::FontRegistry;
use crate::store::stream_rows::{Row, Rows};

messages! {
    enum StreamValueError {
        CannotShow { row: Message, why: Message } = "The label cannot show {$row}. {$why}",
    }
}

#[derive(Clone, Copy)]
pub struct Values<'a> {
    pub rows: &'a Rows,
    pub request: &'a DownloadRequest,
    pub fonts: &'a FontRegistry,
}

impl Values<'_> {
    /// Whether they may travel in a way that repeats the last one after a cut.
    pub fn may_repeat(self) -> bool {
        REMOTE_DATA.is_on(&self.request.profile) && !self.rows.has_serials
    }

    /// Returns the request's profile, with remote data on only if these values travel that way.
    pub fn profile(self) -> Profile {
        let mut profile = self.request.profile.clone();
        REMOTE_DATA.switch(&mut profile, self.may_repeat());
        profile
    }

    /// A row is laid out like any label, so the same things are refused.
    pub fn command(self, row: &Row) -> Result<Command, Message> {
        let mut batch = self.request.batch.clone();
        batch.answers.extend(self.rows.names.iter().cloned().zip(row.values.iter().cloned()));
        let placed = families::place(&self.request.label, &self.profile(), &batch, Unanswered::IsError, self.fonts)?;
        let cannot_show = |why| StreamValueError::CannotShow { row: row.words(), why }.into();
        if let Some(error) = placed.problems.errors().next() {
            return Err(cannot_show(error.text.clone()));
        }
        placed.program().and_then(|program| program.for_product()).ok_or_else(|| cannot_show(Message::default()))
    }

    /// Lays out the rows that bring a new character or length, which is enough to find nearly every refusal early.
    pub fn check(self) -> Result<(), Message> {
        let (mut characters, mut lengths) = (BTreeSet::new(), BTreeSet::new());
        for row in &self.rows.all {
            let before = characters.len() + lengths.len();
            for (column, value) in row.values.iter().enumerate() {
                characters.extend(value.chars().map(|c| (column, c)));
                lengths.insert((column, value.len()));
            }
            if characters.len() + lengths.len() > before {
                self.command(row)?;
            }
        }
        Ok(())
    }
}
