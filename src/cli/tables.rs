//! The flags that say how to read a table.

use std::path::Path;

use clap::Args;

use super::output::{Failure, note, warn};
use crate::label::Label;
use crate::label::products::{Product, TableOptions};
use crate::store::FileError;
use crate::store::products::{Catalogue, locate};
use crate::store::table::{EncodingError, Table, encoding_named};

fn encoding(name: &str) -> Result<String, EncodingError> {
    encoding_named(name).map(|encoding| encoding.name().to_owned())
}

#[derive(Args, Default)]
pub struct TableFlags {
    /// The encoding of a CSV table that is not Unicode, such as windows-1250
    #[arg(long, value_name = "NAME", value_parser = encoding)]
    encoding: Option<String>,
    /// The sheet of a workbook to read the table from
    #[arg(long, value_name = "NAME", allow_hyphen_values = true)]
    sheet: Option<String>,
}

impl TableFlags {
    pub fn are_given(&self) -> bool {
        self.encoding.is_some() || self.sheet.is_some()
    }

    pub fn options(&self) -> TableOptions {
        TableOptions { encoding: self.encoding.clone(), sheet: self.sheet.clone() }
    }

    /// Returns the options for the table at `path`. What the label in `file` keeps is true of its own table only.
    pub fn options_for(&self, path: &Path, label: &Label, file: Option<&Path>) -> TableOptions {
        let own =
            label.products.as_ref().filter(|own| same_file::is_same_file(locate(own, file), path).unwrap_or(false));
        let (kept, given) = (own.map(|own| own.options.clone()).unwrap_or_default(), self.options());
        TableOptions { encoding: given.encoding.or(kept.encoding), sheet: given.sheet.or(kept.sheet) }
    }

    /// Opens the table that is named, or else the label's own.
    pub fn catalogue(
        &self,
        named: Option<&Path>,
        label: &Label,
        file: Option<&Path>,
    ) -> Result<Option<Catalogue>, Failure> {
        let own = label.products.as_ref().map(|own| locate(own, file));
        let Some(path) = named.or(own.as_deref()) else { return Ok(None) };
        let table = Catalogue::table_with(path, label, &self.options_for(path, label, file))?;
        name_sheet(&table);
        Ok(Some(Catalogue::of(table, label)?))
    }
}

pub fn name_sheet(table: &Table) {
    if let Some(sheet) = table.sheet_note() {
        note(sheet);
    }
}

/// Picks a product, and prints the warnings about its row.
pub fn pick(catalogue: &Catalogue, key: &str) -> Result<Product, FileError> {
    let product = catalogue.pick(key)?;
    for warning in [catalogue.short_row(&product), catalogue.doubt(&product)].into_iter().flatten() {
        warn(warning);
    }
    Ok(product)
}
