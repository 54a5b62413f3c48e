//! Compares the sheet that was read with the others that could have been meant.

use std::collections::BTreeSet;

use super::cell::without_zero_decimals;
use super::errors::{SheetNames, TableError};
use super::lookup::{Column, Row, Table};
use crate::store::FileError;

/// Where other sheets have the same columns, but other values.
#[derive(Clone, Debug, PartialEq)]
pub struct Disagreement {
    /// It names the sheets, and asks for one of them.
    pub error: FileError,
    /// The rows whose key has other values on another sheet.
    pub rows: BTreeSet<Row>,
}

impl Table {
    /// Compares the rows that have the same key, in the columns that are printed and those that hold amounts.
    pub fn disagreement(&self, printed: &[Column], amounts: &[Column]) -> Option<Disagreement> {
        let columns = [printed, amounts].concat();
        let cell = |table: &Table, row, column, index: usize| {
            let amount = without_zero_decimals(table.amount_text(row, column)).trim_start_matches('0');
            if index < printed.len() || amount.is_empty() { table.text(row, column) } else { amount }.to_owned()
        };
        let (mut sheets, mut rows) = (Vec::new(), BTreeSet::new());
        for (other, its_columns) in self.alternatives(&columns) {
            let its_keys = other.column(self.name(self.key_column())).unwrap_or(other.key_column());
            for &its_row in other.rows_by_key().iter().filter(|row| !other.text(**row, its_keys).is_empty()) {
                let Some(&row) = self.with_key(other.text(its_row, its_keys)).first() else { continue };
                let differs = |index: usize| {
                    let theirs = cell(other, its_row, its_columns[index], index);
                    !theirs.is_empty() && theirs != cell(self, row, columns[index], index)
                };
                if (0..columns.len()).any(differs) {
                    rows.insert(row);
                    sheets.extend(&other.sheet);
                    sheets.dedup();
                }
            }
        }
        (!rows.is_empty()).then(|| Disagreement { error: self.choose_among(sheets), rows })
    }

    /// Checks that no other sheet has another list of values in these columns.
    pub fn check_only_list(&self, columns: &[Column]) -> Result<(), FileError> {
        let others = self.alternatives(columns);
        let different = others.filter(|(other, its_columns)| other.list(its_columns) != self.list(columns));
        let sheets: Vec<&String> = different.filter_map(|(other, _)| other.sheet.as_ref()).collect();
        if sheets.is_empty() { Ok(()) } else { Err(self.choose_among(sheets)) }
    }

    fn list(&self, columns: &[Column]) -> Vec<&str> {
        self.rows().into_iter().flat_map(|row| columns.iter().map(move |column| self.text(row, *column))).collect()
    }

    /// Returns each other sheet that has all of these columns, and where it has them.
    fn alternatives(&self, columns: &[Column]) -> impl Iterator<Item = (&Table, Vec<Column>)> {
        self.other_sheets.iter().filter_map(move |other| {
            let found = columns.iter().map(|column| other.column(self.name(*column)).ok());
            Some((other, found.collect::<Option<_>>()?))
        })
    }

    fn choose_among(&self, others: Vec<&String>) -> FileError {
        let sheets = SheetNames(self.sheet.iter().chain(others).cloned().collect());
        FileError::new(&self.path, TableError::SheetsDisagree { sheets })
    }
}
