//! What changes from one run of a label to the next.

use std::collections::BTreeMap;

use jiff::civil::{Date, DateTime};
use serde::{Deserialize, Serialize};

use super::products::Product;

/// The production date and the answers.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Batch {
    /// When the batch began. A batch date takes its time of day from here.
    pub started: DateTime,
    /// A production date that the user stated. It is the production day already, so no day change moves it.
    pub date: Option<Date>,
    pub answers: BTreeMap<String, String>,
    /// The row of a product table that some of the answers came from.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub product: Option<Product>,
}

impl Batch {
    pub fn starting(started: DateTime) -> Self {
        Self { started, date: None, answers: BTreeMap::new(), product: None }
    }

    pub fn take_product(&mut self, product: Product) {
        self.drop_product();
        self.answers.extend(product.row.clone());
        self.product = Some(product);
    }

    /// Its answers go with it.
    pub fn drop_product(&mut self) {
        if let Some(product) = self.product.take() {
            self.answers.retain(|name, _| !product.row.contains_key(name));
        }
    }
}

/// One product passing the print head.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Moment {
    /// The printer's wall clock.
    pub at: DateTime,
    /// Counted from 1 since the counters were started.
    pub product: u64,
}

impl Moment {
    pub fn first(at: DateTime) -> Self {
        Self { at, product: 1 }
    }
}
