//! A label's link to a product table, and the row of one product.

use std::collections::BTreeMap;

use super::approval::Digest;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Products {
    /// A relative path starts at the label's own folder.
    pub file: String,
    /// Maps the name of each prompt that the table fills in to the name of its column.
    pub columns: BTreeMap<String, String>,
    pub options: TableOptions,
}

/// What a table's file does not tell about itself, so that the user has to.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub struct TableOptions {
    /// The name of a CSV file's encoding, such as `windows-1250`.
    pub encoding: Option<String>,
    /// The name of a workbook's sheet.
    pub sheet: Option<String>,
}

/// Maps each product's key to its values, by the names of their prompts.
pub type Rows = BTreeMap<String, BTreeMap<String, String>>;

#[derive(Clone, Debug, PartialEq)]
pub struct Product {
    pub key: String,
    /// It is empty where the product has none.
    pub name: String,
    /// It is set for a product of the library, and not for the row of a table.
    pub revision: Option<u32>,
    /// The values that its row gave.
    pub row: BTreeMap<String, String>,
    /// The digest of every product's key and values, as the table stood when this product was picked.
    pub table: Digest,
}

impl Product {
    /// Returns the digest that the label's approval must cover. A product of the library has an approval of its own.
    pub fn table_digest(&self) -> Option<&Digest> {
        self.revision.is_none().then_some(&self.table)
    }
}
