//! Suggests what the columns of a product file hold, where their headings are a spreadsheet's and not Dotmark's own.

use crate::plant::products::file::{ColumnRole, Mapping};
use crate::store::settings::SavedPrinter;
use crate::store::table::{Table, folded};

/// These headings are written as [`folded`] leaves them.
const NAMES: [&str; 5] = ["description", "productname", "productdescription", "itemname", "itemdescription"];
const GTINS: [&str; 6] = ["ean", "ean13", "eancode", "upc", "barcode", "gtin13"];
const LINES: [&str; 4] = ["line", "productionline", "productionlines", "packingline"];

/// Gives such columns their roles, and says whether there were any.
pub fn apply(table: &Table, printers: &[SavedPrinter], mapping: &mut Mapping) -> bool {
    let mut has_guessed = false;
    for (column, role) in mapping.columns.clone() {
        let Some(guess) = role_of(&folded(table.name(column)), printers) else { continue };
        let is_free = mapping.columns.iter().all(|(_, other)| *other != guess);
        if is_free && matches!(role, ColumnRole::Value(_)) {
            mapping.set(column, guess);
            has_guessed = true;
        }
    }
    has_guessed
}

fn role_of(heading: &str, printers: &[SavedPrinter]) -> Option<ColumnRole> {
    if NAMES.contains(&heading) {
        return Some(ColumnRole::Name);
    }
    if GTINS.contains(&heading) {
        return Some(ColumnRole::Gtin);
    }
    if LINES.contains(&heading) {
        return Some(ColumnRole::Lines);
    }
    let position = heading.strip_suffix("label").or(heading.strip_prefix("label")).filter(|rest| !rest.is_empty())?;
    let printer = printers.iter().find(|printer| folded(&printer.position) == position)?;
    Some(ColumnRole::Label(printer.position.to_lowercase()))
}
