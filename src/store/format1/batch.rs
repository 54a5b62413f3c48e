//! A batch and the rows of a product table in format 1, as the log and a printer's history hold them.
//!
//! Unlike a label, these accept unknown keys.

use std::collections::BTreeMap;

use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Deserializer, Serialize, Serializer};

use super::digest::Digest;
use crate::label as live;

/// The values of each product, by the product's key. The live type is the same map, so it needs no conversion.
pub type Rows = BTreeMap<String, BTreeMap<String, String>>;

/// Writes a live batch in format 1, for `#[serde(with = "format1::batch")]`.
pub fn serialize<S: Serializer>(batch: &live::batch::Batch, serializer: S) -> Result<S::Ok, S::Error> {
    Batch::from(batch.clone()).serialize(serializer)
}

/// Reads a live batch from format 1.
pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<live::batch::Batch, D::Error> {
    Batch::deserialize(deserializer).map(Into::into)
}

#[derive(Serialize, Deserialize)]
pub struct Batch {
    started: DateTime,
    date: Option<Date>,
    #[serde(rename = "answers")]
    answers: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    product: Option<Product>,
}

impl From<live::batch::Batch> for Batch {
    fn from(value: live::batch::Batch) -> Self {
        let live::batch::Batch { started, date, answers, product } = value;
        Self { started, date, answers, product: product.map(Into::into) }
    }
}

impl From<Batch> for live::batch::Batch {
    fn from(value: Batch) -> Self {
        let Batch { started, date, answers, product } = value;
        Self { started, date, answers, product: product.map(Into::into) }
    }
}

#[derive(Serialize, Deserialize)]
struct Product {
    key: String,
    #[serde(default, skip_serializing_if = "String::is_empty")]
    name: String,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    revision: Option<u32>,
    row: BTreeMap<String, String>,
    table: Digest,
}

impl From<live::products::Product> for Product {
    fn from(value: live::products::Product) -> Self {
        let live::products::Product { key, name, revision, row, table } = value;
        Self { key, name, revision, row, table: table.into() }
    }
}

impl From<Product> for live::products::Product {
    fn from(value: Product) -> Self {
        let Product { key, name, revision, row, table } = value;
        Self { key, name, revision, row, table: table.into() }
    }
}
