//! A table as the products of one label: which column answers which question.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use super::FileError;
use super::table::{Column, Row, Table};
use crate::label::Label;
use crate::label::approval::Digest;
use crate::label::date::DateRule;
use crate::label::products::{Product, Products, Rows};
use crate::label::words::list;

pub struct Catalogue {
    pub table: Table,
    /// Each question that the table answers, in the order of their names.
    pub answers: Vec<(String, Column)>,
    /// The order of the rows and the columns that answer nothing have no part in it.
    pub digest: Digest,
    /// The questions whose answers are amounts of time.
    amounts: Vec<String>,
}

/// Where the table of the label in `file` is.
pub fn locate(products: &Products, file: Option<&Path>) -> PathBuf {
    file.and_then(Path::parent).unwrap_or(Path::new("")).join(&products.file)
}

/// How a label in `file` refers to `table`, so that a folder with both in it can be moved.
pub fn refer(table: &Path, file: Option<&Path>) -> String {
    let whole = |path: &Path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let (table, file) = (whole(table), file.map(whole));
    match file.as_deref().and_then(Path::parent).and_then(|folder| table.strip_prefix(folder).ok()) {
        Some(inside) => inside.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/"),
        None => table.to_string_lossy().into_owned(),
    }
}

impl Catalogue {
    /// With the columns that the label states. Where it states none, each question takes the column of its name.
    pub fn open(path: &Path, label: &Label) -> Result<Self, FileError> {
        Self::of(Self::table(path, label)?, label)
    }

    /// The label's own table, if it has one.
    pub fn of_label(label: &Label, file: Option<&Path>) -> Result<Option<Self>, FileError> {
        label.products.as_ref().map(|products| Self::open(&locate(products, file), label)).transpose()
    }

    pub fn table(path: &Path, label: &Label) -> Result<Table, FileError> {
        let names =
            |name: &str| [name, label.questions.get(name).map_or(name, |asked| asked.title(name))].map(str::to_owned);
        let stated = label.products.iter().flat_map(|products| products.columns.values().cloned());
        Table::open(path, &label.asked().into_iter().flat_map(names).chain(stated).collect::<Vec<_>>())
    }

    pub fn of(table: Table, label: &Label) -> Result<Self, FileError> {
        let mut answers = Vec::new();
        for name in label.asked() {
            let column = match &label.products {
                Some(products) => products.columns.get(name).map(|column| table.column(column)).transpose()?,
                None => usual_column(&table, label, name)?,
            };
            answers.extend(column.map(|column| (name.to_owned(), column)));
        }
        if answers.is_empty() {
            return Err(match (label.asked(), &label.products) {
                (asked, None) if !asked.is_empty() => {
                    table.no_column(&list(asked.iter().map(|name| format!("{name:?}")), "or"))
                }
                _ => table.error("none of its columns answers a question of the label. Choose one, or use no table."),
            });
        }
        answers.sort_by(|a, b| a.0.cmp(&b.0));
        let count = answers.len().to_string();
        let names = answers.iter().map(|(name, _)| name.as_str());
        let columns = || std::iter::once(table.key_column()).chain(answers.iter().map(|(_, column)| *column));
        // Sorted rows lie all over memory. Fetched many at a time, their waits overlap.
        let cells = table.rows_by_key().chunks(64).flat_map(|rows| {
            let cells = rows.iter().flat_map(|row| columns().map(|column| table.text(*row, column)));
            cells.collect::<Vec<_>>()
        });
        let digest = Digest::of_texts(std::iter::once(count.as_str()).chain(names).chain(cells));
        let amounts = label.dates.values().flat_map(DateRule::asked).map(str::to_owned).collect();
        Ok(Self { table, answers, digest, amounts })
    }

    pub fn is_answered(&self, question: &str) -> bool {
        self.answers.iter().any(|(name, _)| name == question)
    }

    /// What ties a label in `file` to this table.
    pub fn tie(&self, file: Option<&Path>) -> Products {
        let columns = self.answers.iter().map(|(name, column)| (name.clone(), self.table.name(*column).to_owned()));
        Products { file: refer(&self.table.path, file), columns: columns.collect() }
    }

    pub fn pick(&self, key: &str) -> Result<Product, FileError> {
        self.product(self.table.row(key)?)
    }

    pub fn product(&self, row: Row) -> Result<Product, FileError> {
        self.table.check_key(row)?;
        let answer =
            |(name, column): &(String, Column)| Ok((name.clone(), self.answer(name, self.table.value(row, *column)?)));
        let answers = self.answers.iter().map(answer).collect::<Result<_, FileError>>()?;
        Ok(Product { key: self.table.key(row).to_owned(), row: answers, table: self.digest.clone() })
    }

    /// Exports write a shelf life of 21 as `21.0` or `21,00`. With three zeros it could be thousands, and stays.
    fn answer(&self, question: &str, cell: &str) -> String {
        let whole = [".0", ",0", ".00", ",00"].iter().find_map(|zeros| cell.strip_suffix(zeros));
        whole.filter(|_| self.amounts.iter().any(|name| name == question)).unwrap_or(cell).to_owned()
    }

    pub fn rows(&self) -> Rows {
        let answers = |row: Row| {
            self.answers.iter().map(move |(name, it)| (name.clone(), self.answer(name, self.table.text(row, *it))))
        };
        self.table.rows_by_key().iter().map(|row| (self.table.key(*row).to_owned(), answers(*row).collect())).collect()
    }

    /// A warning where the product's letters depend on a guess at the file's encoding.
    pub fn doubt(&self, product: &Product) -> Option<FileError> {
        product.row.values().find_map(|answer| self.table.doubt(answer))
    }

    /// The row's other cells, for a list.
    pub fn summary(&self, row: Row) -> String {
        let others = self.table.columns().skip(1).map(|column| self.table.text(row, column));
        others.filter(|cell| !cell.is_empty()).take(6).collect::<Vec<_>>().join("  ·  ").chars().take(200).collect()
    }

    /// The one product that a scanner means by `text`.
    pub fn scan(&self, text: &str) -> Result<Product, FileError> {
        match self.scanned(text)[..] {
            [] => Err(self.table.error(format!("no product has the number {:?}.", text.trim()))),
            [row] => self.product(row),
            [one, other, ..] => {
                let [one, other] = [one, other].map(|row| self.table.place(row));
                Err(self.table.error(format!("{:?} stands in {one} and in {other}.", text.trim())))
            }
        }
    }

    /// The rows that a scanner means by `text`: by their key, or else by a GTIN in any column.
    fn scanned(&self, text: &str) -> Vec<Row> {
        let (table, text) = (&self.table, text.trim());
        match (table.with_key(text), gtin(text)) {
            ([], Some(wanted)) => {
                // A spreadsheet may have dropped its leading zeros, and a GTIN-14 is a GTIN-13 with one more.
                let is_it =
                    |cell: &str| cell.len() >= 8 && cell.trim_start_matches('0') == wanted.trim_start_matches('0');
                let has_it = |row: &Row| table.columns().any(|column| is_it(table.text(*row, column)));
                table.rows().into_iter().filter(has_it).collect()
            }
            (rows, _) => rows.to_vec(),
        }
    }

    /// The rows that hold each word of `text`, after those that it means as a scan.
    pub fn search(&self, text: &str) -> Vec<Row> {
        let (table, lower) = (&self.table, text.to_lowercase());
        let mut found = if lower.trim().is_empty() { Vec::new() } else { self.scanned(text) };
        let has_words = |row: &Row| {
            let cells: Vec<&str> = table.columns().map(|column| table.text(*row, column)).collect();
            let cells = cells.join("\n").to_lowercase();
            lower.split_whitespace().all(|word| cells.contains(word))
        };
        found.sort_unstable();
        let others: Vec<Row> =
            table.rows().into_iter().filter(|row| found.binary_search(row).is_err() && has_words(row)).collect();
        [found, others].concat()
    }
}

/// Gives each question that `columns` lacks its usual column, if the table has that.
pub fn complete(columns: &mut BTreeMap<String, String>, table: &Table, label: &Label) -> Result<(), FileError> {
    for name in label.asked() {
        if !columns.contains_key(name) {
            columns.extend(usual_column(table, label, name)?.map(|found| (name.into(), table.name(found).into())));
        }
    }
    Ok(())
}

/// The column with the question's name, or else with its prompt.
fn usual_column(table: &Table, label: &Label, name: &str) -> Result<Option<Column>, FileError> {
    match (table.find_column(name)?, label.questions.get(name)) {
        (None, Some(question)) => table.find_column(question.title(name)),
        (found, _) => Ok(found),
    }
}

/// The product number in what a scanner types: bare, as GS1's element (01), or in a GS1 Digital Link.
fn gtin(text: &str) -> Option<&str> {
    let digits = |text: &&str| text.bytes().all(|byte| byte.is_ascii_digit());
    // A symbology identifier, such as ]C1.
    let text = text.strip_prefix(']').and_then(|rest| rest.get(2..)).unwrap_or(text).trim_start_matches('\u{1D}');
    if matches!(text.len(), 8 | 12..=14) {
        return Some(text).filter(digits);
    }
    let rest =
        text.strip_prefix("(01)").or(text.strip_prefix("01")).or(text.split_once("/01/").map(|parts| parts.1))?;
    rest.get(..14).filter(digits)
}
