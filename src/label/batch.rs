//! What changes from one run of a label to the next.

use std::collections::BTreeMap;

use jiff::civil::{Date, DateTime};

use super::products::Product;

/// The production date and the prompts' values.
#[derive(Clone, Debug, PartialEq)]
pub struct Batch {
    /// When the batch began. A batch date takes its time of day from here.
    pub started: DateTime,
    /// A production date that the user stated. It is the production day already, so no day change moves it.
    pub date: Option<Date>,
    pub answers: BTreeMap<String, String>,
    /// The row of a product table that some of the values came from.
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

    /// Removes the product, and the values that came from its row.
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
    /// The product's number, counted from 1 since the counters were started.
    pub product: u64,
}

impl Moment {
    pub fn first(at: DateTime) -> Self {
        Self { at, product: 1 }
    }
}
