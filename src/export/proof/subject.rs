//! What a proof is made from.

use std::path::Path;

use jiff::civil::{Date, DateTime};

use crate::editor::values::with_samples;
use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::profile::Profile;

pub struct Proof<'a> {
    pub label: &'a Label,
    /// The label's file. Its product table and its artwork are looked for beside it.
    pub file: Option<&'a Path>,
    pub profile: &'a Profile,
    /// Samples stand in for the values that the batch lacks.
    pub batch: &'a Batch,
    /// The moment of the pack that is shown.
    pub at: DateTime,
    pub today: Date,
}

impl Proof<'_> {
    /// Returns the batch with the same samples that the canvas shows.
    pub(super) fn shown_batch(&self) -> Batch {
        with_samples(self.label, self.batch).0
    }
}
