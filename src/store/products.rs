//! A table as the products of one label: which column gives its value to which prompt.

use std::collections::{BTreeMap, HashMap, HashSet};
use std::path::{Path, PathBuf};

use super::FileError;
use super::table::{Column, Disagreement, Question, Row, Table, without_zero_decimals};
use crate::label::Label;
use crate::label::approval::Digest;
use crate::label::date::DateRule;
use crate::label::products::{Product, Products, Rows, TableOptions};
use crate::label::text::{clean, scanned, scanned_gtin as gtin};
use crate::message::{Message, messages};

messages! {
    /// Each is shown after the name of the table's file.
    enum CatalogueError {
        NoColumnUsed = "none of its columns gives a value to a prompt of the label. Choose one, or use no table.",
        UnknownNumber { scanned: String } = "no product has the number {QUOTE($scanned)}.",
        AmbiguousNumber { scanned: String, one: Message, other: Message } =
            "{QUOTE($scanned)} stands in {$one} and in {$other}.",
    }
}

pub struct Catalogue {
    pub table: Table,
    /// Each prompt that the table fills in, with its column. They are in the order of the prompts' names.
    pub answers: Vec<(String, Column)>,
    /// The digest of the keys and values. Neither the order of the rows nor an unused column changes it.
    pub digest: Digest,
    /// The prompts whose values are amounts of time or days. A cell's format does not count for them.
    amounts: Vec<String>,
    /// The date prompts among those.
    days: Vec<String>,
    disagreement: Option<Disagreement>,
    /// The library's products by their numbers, where the table only lists those. Each may have other prompts' values.
    library: HashMap<String, Product>,
    /// The prompts that any of those gives a value to.
    library_prompts: HashSet<String>,
}

/// Returns where the table of the label in `file` is.
pub fn locate(products: &Products, file: Option<&Path>) -> PathBuf {
    file.and_then(Path::parent).unwrap_or(Path::new("")).join(&products.file)
}

/// Returns how a label in `file` refers to `table`, so that a folder with both in it can be moved.
pub fn refer(table: &Path, file: Option<&Path>) -> String {
    let whole = |path: &Path| std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
    let (table, file) = (whole(table), file.map(whole));
    match file.as_deref().and_then(Path::parent).and_then(|folder| table.strip_prefix(folder).ok()) {
        Some(inside) => inside.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/"),
        None => table.to_string_lossy().into_owned(),
    }
}

impl Catalogue {
    /// Opens a table with the columns that the label states. If it states none, each prompt takes the column of its
    /// name.
    pub fn open(path: &Path, label: &Label) -> Result<Self, FileError> {
        Self::of(Self::table(path, label)?, label)
    }

    /// Opens the label's own table, if it has one.
    pub fn of_label(label: &Label, file: Option<&Path>) -> Result<Option<Self>, FileError> {
        label.products.as_ref().map(|products| Self::open(&locate(products, file), label)).transpose()
    }

    /// Opens a table with the encoding and the sheet that the label keeps.
    pub fn table(path: &Path, label: &Label) -> Result<Table, FileError> {
        let options = label.products.as_ref().map(|products| products.options.clone());
        Self::table_with(path, label, &options.unwrap_or_default())
    }

    pub fn table_with(path: &Path, label: &Label, options: &TableOptions) -> Result<Table, FileError> {
        let names =
            |name: &str| [name, label.prompts.get(name).map_or(name, |asked| asked.title(name))].map(str::to_owned);
        let stated = label.products.iter().flat_map(|products| products.columns.values().cloned());
        Table::open(path, &label.asked().into_iter().flat_map(names).chain(stated).collect::<Vec<_>>(), options)
    }

    pub fn of(table: Table, label: &Label) -> Result<Self, FileError> {
        let mut answers = Vec::new();
        for name in label.asked() {
            let column = match &label.products {
                Some(products) => products.columns.get(name).map(|column| table.column(column)).transpose()?,
                None => usual_column(&table, label, name)?,
            };
            if let Some(column) = column {
                answers.push((name.to_owned(), column));
            }
        }
        if answers.is_empty() {
            return Err(match (label.asked(), &label.products) {
                (asked, None) if !asked.is_empty() => table.no_column(&asked),
                _ => table.error(CatalogueError::NoColumnUsed),
            });
        }
        answers.sort_by(|a, b| a.0.cmp(&b.0));
        let amounts: Vec<String> = label.dates.values().flat_map(DateRule::asked).map(str::to_owned).collect();
        let columns = |of_amounts: bool| -> Vec<Column> {
            answers.iter().filter(|(name, _)| amounts.contains(name) == of_amounts).map(|it| it.1).collect()
        };
        let days = amounts.iter().filter(|name| label.is_date_prompt(name)).cloned().collect();
        let disagreement = table.disagreement(&columns(false), &columns(true));
        Ok(Self {
            digest: digest(&table, &answers, &amounts),
            table,
            answers,
            amounts,
            days,
            disagreement,
            library: HashMap::new(),
            library_prompts: HashSet::new(),
        })
    }

    /// Lists the library's products of a label, each with its GTINs. It is `None` where there are none.
    pub fn of_library(products: Vec<(Product, Vec<String>)>) -> Option<Self> {
        let most_gtins = products.iter().map(|(_, gtins)| gtins.len()).max()?;
        let gtins = (1..=most_gtins).map(|number| format!("gtin {number}"));
        let mut rows = vec![["number", "name"].map(str::to_owned).into_iter().chain(gtins).collect::<Vec<_>>()];
        let mut library = HashMap::new();
        for (product, gtins) in products {
            rows.push([vec![product.key.clone(), product.name.clone()], gtins].concat());
            library.insert(product.key.clone(), product);
        }
        let library_prompts = library.values().flat_map(|product| product.row.keys().cloned()).collect();
        let table = Table::of_rows("library", &rows)?;
        let (answers, amounts, days) = (Vec::new(), Vec::new(), Vec::new());
        Some(Self {
            digest: Digest::of_texts([]),
            table,
            answers,
            amounts,
            days,
            disagreement: None,
            library,
            library_prompts,
        })
    }

    pub fn is_answered(&self, prompt: &str) -> bool {
        self.answers.iter().any(|(name, _)| name == prompt) || self.library_prompts.contains(prompt)
    }

    /// Returns the link to this table for a label in `file`.
    pub fn tie(&self, file: Option<&Path>) -> Products {
        let columns = self.answers.iter().map(|(name, column)| (name.clone(), self.table.name(*column).to_owned()));
        Products {
            file: refer(&self.table.path, file),
            columns: columns.collect(),
            options: self.table.options.clone(),
        }
    }

    /// Returns the product with this key. Text that can only be a scan, such as one with an AIM prefix, is read as one.
    pub fn pick(&self, key: &str) -> Result<Product, FileError> {
        let (whole, data) = (clean(key), scanned(key));
        let is_scan = data != whole || gtin(&data).is_some_and(|number| number != data);
        if is_scan && self.table.with_key(&whole).is_empty() {
            return self.scan(key);
        }
        self.product(self.table.row(key)?)
    }

    pub fn product(&self, row: Row) -> Result<Product, FileError> {
        if let Some(product) = self.library.get(self.table.key(row)) {
            return Ok(product.clone());
        }
        self.table.check_key(row)?;
        if let Some(disagreement) = self.disagreement.as_ref().filter(|it| it.rows.contains(&row)) {
            return Err(disagreement.error.clone());
        }
        let mut answers = BTreeMap::new();
        for (name, column) in &self.answers {
            if self.days.contains(name) {
                answers.insert(name.clone(), self.table.day(row, *column)?.to_string());
                continue;
            }
            let read = if self.amounts.contains(name) { Table::amount } else { Table::value };
            answers.insert(name.clone(), read(&self.table, row, *column)?.to_owned());
        }
        let (key, name) = (self.table.key(row).to_owned(), self.name(row).to_owned());
        Ok(Product { key, name, revision: None, row: answers, table: self.digest.clone() })
    }

    pub fn rows(&self) -> Rows {
        let value = |row: Row, name: &String, column: Column| {
            if self.days.contains(name)
                && let Ok(day) = self.table.day(row, column)
            {
                return day.to_string();
            }
            let amount = without_zero_decimals(self.table.amount_text(row, column));
            if self.amounts.contains(name) { amount } else { self.table.text(row, column) }.to_owned()
        };
        let answers = |row: Row| self.answers.iter().map(move |(name, it)| (name.clone(), value(row, name, *it)));
        self.table.rows_by_key().iter().map(|row| (self.table.key(*row).to_owned(), answers(*row).collect())).collect()
    }

    /// Returns a warning where the product's letters depend on a guess at the file's encoding.
    pub fn doubt(&self, product: &Product) -> Option<FileError> {
        product.row.values().find_map(|answer| self.table.doubt(answer))
    }

    /// Returns that warning for the first product that has it.
    pub fn first_doubt(&self) -> Option<FileError> {
        self.table.question()?;
        let cells = |row| self.answers.iter().map(move |(_, column)| self.table.text(row, *column));
        self.table.rows().into_iter().flat_map(cells).find_map(|cell| self.table.doubt(cell))
    }

    /// Returns a warning if the product's row has fewer cells than the header. The window has it confirmed.
    pub fn short_row(&self, product: &Product) -> Option<FileError> {
        self.table.short_row(*self.table.with_key(&product.key).first()?)
    }

    /// Returns an error if other sheets have the same columns and give some product other values.
    pub fn check_sheet(&self) -> Result<(), FileError> {
        self.disagreement.as_ref().map_or(Ok(()), |disagreement| Err(disagreement.error.clone()))
    }

    /// Returns what to ask the user before the table is used.
    pub fn question(&self) -> Option<Question> {
        self.table.question().or_else(|| Question::of(&self.check_sheet().err()?))
    }

    /// Returns what the table calls a product: the first cell after its key that holds a letter.
    pub fn name(&self, row: Row) -> &str {
        let mut others = self.table.columns().skip(1).map(|column| self.table.text(row, column));
        others.find(|cell| cell.contains(char::is_alphabetic)).unwrap_or_default()
    }

    /// Returns the row's other cells, for a list.
    pub fn summary(&self, row: Row) -> String {
        let others = self.table.columns().skip(1).map(|column| self.table.text(row, column));
        others.filter(|cell| !cell.is_empty()).take(6).collect::<Vec<_>>().join("  ·  ").chars().take(200).collect()
    }

    /// Returns the one product that a scanner means by `text`.
    pub fn scan(&self, text: &str) -> Result<Product, FileError> {
        match self.scanned(&self.data_of(text))[..] {
            [] => Err(self.table.error(CatalogueError::UnknownNumber { scanned: text.trim().to_owned() })),
            [row] => self.product(row),
            [one, other, ..] => {
                let [one, other] = [one, other].map(|row| self.table.place(row));
                Err(self.table.error(CatalogueError::AmbiguousNumber { scanned: text.trim().to_owned(), one, other }))
            }
        }
    }

    /// Returns the data of a scan. A key that only looks as if it had an AIM prefix stays whole.
    fn data_of(&self, text: &str) -> String {
        let whole = clean(text);
        if self.table.with_key(&whole).is_empty() { scanned(text) } else { whole }
    }

    /// Returns the rows that a scanner means by `text`: by their key, or else by a GTIN in any column.
    fn scanned(&self, text: &str) -> Vec<Row> {
        let table = &self.table;
        let text = text.trim();
        match (&table.matching(text)[..], gtin(text)) {
            ([], Some(wanted)) => {
                // A spreadsheet may have dropped its leading zeros, and a GTIN-14 is a GTIN-13 with one more.
                let is_it =
                    |cell: &str| cell.len() >= 8 && cell.trim_start_matches('0') == wanted.trim_start_matches('0');
                let has_it = |row: &Row| {
                    table
                        .columns()
                        .any(|column| is_it(table.text(*row, column)) || is_it(table.plain_text(*row, column)))
                };
                table.rows().into_iter().filter(has_it).collect()
            }
            (rows, _) => rows.to_vec(),
        }
    }

    /// Returns the rows that hold each word of `text`, after those that it means as a scan.
    pub fn search(&self, text: &str) -> Vec<Row> {
        let table = &self.table;
        let lower = clean(text).to_lowercase();
        let mut found = if lower.trim().is_empty() { Vec::new() } else { self.scanned(&self.data_of(text)) };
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

/// Hashes what is printed as the sheet shows it. Keys and amounts go in plain, since their formats change no print.
fn digest(table: &Table, answers: &[(String, Column)], amounts: &[String]) -> Digest {
    let key = |row: Row| table.plain_text(row, table.key_column());
    let mut rows: Vec<Row> = table.rows_by_key().to_vec();
    if table.sheet.is_some() {
        rows.retain(|row| !table.is_blank(*row));
        // This takes one pass, unless formats have changed the keys' order.
        rows.sort_by_key(|row| key(*row));
    }
    let columns: Vec<(Column, bool)> = answers.iter().map(|(name, it)| (*it, amounts.contains(name))).collect();
    // Sorted rows lie all over memory. Fetched many at a time, their waits overlap.
    let cells = rows.chunks(64).flat_map(|rows| {
        let mut cells = Vec::with_capacity(rows.len() * (columns.len() + 1));
        for &row in rows {
            cells.push(key(row));
            for &(column, is_amount) in &columns {
                cells.push(if is_amount { table.amount_text(row, column) } else { table.text(row, column) });
            }
        }
        cells
    });
    let count = answers.len().to_string();
    let names = answers.iter().map(|(name, _)| name.as_str());
    Digest::of_texts(std::iter::once(count.as_str()).chain(names).chain(cells))
}

/// Gives each prompt that `columns` lacks its usual column, if the table has that.
pub fn complete(columns: &mut BTreeMap<String, String>, table: &Table, label: &Label) -> Result<(), FileError> {
    for name in label.asked() {
        if !columns.contains_key(name)
            && let Some(found) = usual_column(table, label, name)?
        {
            columns.insert(name.to_owned(), table.name(found).to_owned());
        }
    }
    Ok(())
}

/// Returns the column with the prompt's name, or else the one with its wording.
fn usual_column(table: &Table, label: &Label, name: &str) -> Result<Option<Column>, FileError> {
    match (table.find_column(name)?, label.prompts.get(name)) {
        (None, Some(prompt)) => table.find_column(prompt.title(name)),
        (found, _) => Ok(found),
    }
}
