//! Where the counts of a printer's earlier labels stood when other labels replaced them. It is part of its history.

use serde::{Deserialize, Serialize};

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::count::Counts;

/// Past so many, the oldest are forgotten.
const MOST_KEPT: usize = 1000;

/// What a count belongs to: a label by its name, for one row of its product table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Run {
    pub label: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    product: Option<String>,
}

impl Run {
    pub fn of(label: &Label, batch: &Batch) -> Self {
        Self { label: label.name.clone(), product: batch.product.as_ref().map(|product| product.key.clone()) }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LeftCount {
    pub run: Run,
    pub counts: Counts,
}

/// The oldest comes first.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct LeftCounts(Vec<LeftCount>);

impl LeftCounts {
    pub fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub fn of(&self, run: &Run) -> Option<&Counts> {
        self.0.iter().find(|left| left.run == *run).map(|left| &left.counts)
    }

    /// Whether the last count under this label's name was another product's.
    pub fn was_followed_by_other_product(&self, run: &Run) -> bool {
        self.0.iter().rfind(|left| left.run.label == run.label).is_some_and(|left| left.run != *run)
    }

    pub fn keep(&mut self, left: Option<LeftCount>) {
        let Some(left) = left else { return };
        self.forget(&left.run);
        self.0.push(left);
        self.0.drain(..self.0.len().saturating_sub(MOST_KEPT));
    }

    pub fn forget(&mut self, run: &Run) {
        self.0.retain(|left| left.run != *run);
    }

    /// For when any of the labels may have counted on unseen.
    pub fn lose_track_of_all(&mut self) {
        for count in self.0.iter_mut().flat_map(|left| left.counts.values_mut()) {
            *count = None;
        }
    }

    /// Notes that the label of this name may count on unseen.
    pub fn lose_track(&mut self, label: &str) {
        for left in self.0.iter_mut().filter(|left| left.run.label.eq_ignore_ascii_case(label)) {
            for count in left.counts.values_mut() {
                *count = None;
            }
        }
    }
}
