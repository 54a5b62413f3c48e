//! The products that a wall sheet has a column for.

use crate::label::batch::Batch;
use crate::store::FileError;
use crate::store::products::Catalogue;
use crate::store::table::Row;

/// A longer name is cut short in a heading.
const LONGEST_NAME: usize = 40;

pub struct SheetProduct {
    /// What the table calls the product. It is empty where only its key is known.
    pub name: String,
    /// Its values. A prompt that has none is shown by its name.
    pub batch: Batch,
}

impl SheetProduct {
    /// For the batch's own product, if it has one.
    pub fn of(batch: Batch, catalogue: Option<&Catalogue>) -> Self {
        let found = catalogue.zip(batch.product.as_ref());
        let name = found.and_then(|(all, product)| Some(name_of(all, all.table.row(&product.key).ok()?)));
        let name = name.or_else(|| Some(shortened(&batch.product.as_ref()?.name)));
        Self { name: name.unwrap_or_default(), batch }
    }

    /// Returns every product in the table's order, each with the other values of `batch`. A faulty row is an error.
    pub fn all(catalogue: &Catalogue, batch: &Batch) -> Result<Vec<Self>, FileError> {
        let mut all = Vec::new();
        for row in catalogue.table.rows().into_iter().filter(|row| !catalogue.table.is_blank(*row)) {
            let mut batch = batch.clone();
            batch.take_product(catalogue.product(row)?);
            all.push(Self { name: name_of(catalogue, row), batch });
        }
        Ok(all)
    }

    pub fn key(&self) -> Option<&str> {
        self.batch.product.as_ref().map(|product| product.key.as_str())
    }
}

fn name_of(catalogue: &Catalogue, row: Row) -> String {
    shortened(catalogue.name(row))
}

fn shortened(name: &str) -> String {
    match name.char_indices().nth(LONGEST_NAME) {
        Some((end, _)) => format!("{}…", &name[..end]),
        None => name.to_owned(),
    }
}
