//! A label's tie to a product table, and one product's row.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::Label;
use super::approval::Digest;
use super::batch::Batch;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Products {
    /// From the label's own folder, unless it is a whole path.
    pub file: String,
    /// For each question that the table answers, the name of its column.
    pub columns: BTreeMap<String, String>,
}

/// For each product's key, its answers.
pub type Rows = BTreeMap<String, BTreeMap<String, String>>;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Product {
    pub key: String,
    /// The answers that its row gave.
    pub row: BTreeMap<String, String>,
    /// Of every product's key and answers, as the table stood when this one was picked.
    pub table: Digest,
}

impl Label {
    pub fn table_answers(&self, question: &str) -> bool {
        self.products.as_ref().is_some_and(|products| products.columns.contains_key(question))
    }

    /// A question that waits for a product to be picked. Its default must not stand in.
    pub fn unpicked(&self, batch: &Batch) -> Option<&str> {
        self.asked().into_iter().find(|name| self.table_answers(name) && !batch.answers.contains_key(*name))
    }
}
