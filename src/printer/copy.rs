//! An exact copy of a label that a printer holds. Unlike an import, it loses nothing, so it can be put back.

use std::collections::BTreeMap;

use super::download::{DownloadContext, Refusal};
use super::effect::{Effect, EffectKind};
use super::transaction::Commit;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::messages;

messages! {
    pub enum CopyResult {
        Damaged = "The copy is damaged, or holds characters that cannot be sent. Open its label file instead.",
        CountsGoBack = "Its counters go on from where they stood when the copy was made. Numbers that were printed \
            since will print again.",
        CheckCount = "Its counters were set as the copy has them.",
    }
}

/// Under this key, a copy holds the label itself.
pub const LABEL: &str = "label";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct LabelCopy {
    pub name: String,
    /// The label and the shared state that it shows, in the family's own terms. They are stored, so their spelling
    /// must stay the same in later releases. A printer that tells only its last print gives none.
    pub parts: BTreeMap<String, String>,
}

impl LabelCopy {
    pub fn can_be_put_back(&self) -> bool {
        self.parts.contains_key(LABEL)
    }
}

/// Copies the label of this name, or without a name the one that is printing. It returns `None` if there is none.
pub type ReadCopy = fn(&mut Wire, Option<&str>) -> Result<Option<LabelCopy>, Fault>;

/// How a family's labels are copied and put back.
pub struct Copying {
    pub read: ReadCopy,
    /// Reads the printer, and changes nothing.
    pub inspect:
        for<'a> fn(&mut Wire, &'a Profile, &'a LabelCopy, &DownloadContext) -> Result<Restoration<'a>, Refusal>,
}

/// The plan that stores a copy under its name, and makes it the label that prints.
pub struct Restoration<'a> {
    pub effects: Vec<Effect>,
    pub commit: Commit<'a>,
}

pub fn damaged() -> Refusal {
    Refusal::new(CopyResult::Damaged)
}

pub fn counts_go_back() -> Effect {
    Effect::new(EffectKind::RestartsCounter, CopyResult::CountsGoBack)
}
