//! A product file: what each of its columns means, and the product that a row describes.

use std::collections::{BTreeMap, HashSet};
use std::path::Path;
use std::str::FromStr;

use super::gtin;
use super::labels::LabelSet;
use super::spec::{ProductSpec, split_list};
use crate::label::products::TableOptions;
use crate::message::{Message, messages};
use crate::store::FileError;
use crate::store::table::{Column, Row, Table, folded};

messages! {
    pub enum ProductFileError {
        UnknownRole = "use number, name, gtin, lines, label:POSITION, value, value:PROMPT or ignore",
        NoNumber = "no column holds the products' numbers. Choose one.",
        NoPosition { column: String } = "the column {QUOTE($column)} names labels, but no position. Give it one, as in \
            label:pot.",
        NoPositionForAll = "the label for all its products needs a position, such as pot or case. Give it one.",
        Twice { one: String, other: String } =
            "the columns {QUOTE($one)} and {QUOTE($other)} mean the same. Rename one of them, or leave it out.",
        Units = "It has words where the rows below have numbers, so it looks like a row of units. Remove it or, if it \
            is a product, move it down.",
        Total = "It looks like a row of totals. Remove it or, if it is a product, give it a name.",
    }
}

/// What spreadsheets call a row of totals, in the folded form.
const TOTALS: [&str; 16] = [
    "total",
    "totals",
    "subtotal",
    "grandtotal",
    "sum",
    "summe",
    "gesamt",
    "ergebnis",
    "gesamtergebnis",
    "totaal",
    "totale",
    "suma",
    "razem",
    "合计",
    "总计",
    "汇总",
];

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum ColumnRole {
    Number,
    Name,
    /// Several columns may have this role.
    Gtin,
    Lines,
    /// It names the label for this position.
    Label(String),
    /// It gives the value for this prompt. With no name, its heading names the prompt.
    Value(String),
    Ignore,
}

impl FromStr for ColumnRole {
    type Err = ProductFileError;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (kind, name) = text.split_once(':').map_or((text, None), |(kind, name)| (kind, Some(name.trim())));
        Ok(match (folded(kind).as_str(), name) {
            ("number", None) => Self::Number,
            ("name", None) => Self::Name,
            ("gtin" | "gtins", None) => Self::Gtin,
            ("lines", None) => Self::Lines,
            ("label", Some(position)) => Self::Label(position.to_lowercase()),
            ("value", name) => Self::Value(name.unwrap_or_default().to_owned()),
            ("ignore", None) => Self::Ignore,
            _ => return Err(ProductFileError::UnknownRole),
        })
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mapping {
    pub columns: Vec<(Column, ColumnRole)>,
    /// The name of the label that every product of the file gets, for each position.
    pub labels: BTreeMap<String, String>,
}

pub fn open(path: &Path, options: &TableOptions) -> Result<Table, FileError> {
    Table::open(path, &["name", "gtin", "lines"].map(str::to_owned), options)
}

impl Mapping {
    /// Goes by the headings. The numbers are in the first column, unless another is headed `number`.
    pub fn usual(table: &Table) -> Self {
        let is_headed_number = |column: &Column| table.name(*column).parse() == Ok(ColumnRole::Number);
        let numbers = table.columns().find(is_headed_number).unwrap_or(table.key_column());
        let role = |column: Column| match table.name(column).parse() {
            _ if column == numbers => ColumnRole::Number,
            Ok(role @ (ColumnRole::Name | ColumnRole::Gtin | ColumnRole::Lines | ColumnRole::Label(_))) => role,
            _ => ColumnRole::Value(String::new()),
        };
        Self { columns: table.columns().map(|column| (column, role(column))).collect(), labels: BTreeMap::new() }
    }

    /// The column that had a role which only one can have gives values from then on.
    pub fn set(&mut self, column: Column, role: ColumnRole) {
        let is_single = matches!(role, ColumnRole::Number | ColumnRole::Name | ColumnRole::Lines);
        for (other, its_role) in &mut self.columns {
            if *other == column {
                *its_role = role.clone();
            } else if is_single && *its_role == role {
                *its_role = ColumnRole::Value(String::new());
            }
        }
    }

    /// Returns the column of the numbers, unless the mapping cannot be used.
    pub(super) fn check(&self, table: &Table) -> Result<Column, FileError> {
        if self.labels.keys().any(|position| position.trim().is_empty()) {
            return Err(table.error(ProductFileError::NoPositionForAll));
        }
        let mut seen: Vec<(ColumnRole, &str)> = Vec::new();
        for (column, role) in &self.columns {
            let heading = table.name(*column);
            let meaning = match role {
                ColumnRole::Gtin | ColumnRole::Ignore => continue,
                ColumnRole::Label(position) if position.trim().is_empty() => {
                    return Err(table.error(ProductFileError::NoPosition { column: heading.to_owned() }));
                }
                ColumnRole::Label(position) => ColumnRole::Label(position.trim().to_lowercase()),
                ColumnRole::Value(name) => ColumnRole::Value(folded(if name.is_empty() { heading } else { name })),
                other => other.clone(),
            };
            if let Some((_, one)) = seen.iter().find(|(other, _)| *other == meaning) {
                return Err(table.error(ProductFileError::Twice { one: (*one).to_owned(), other: heading.to_owned() }));
            }
            seen.push((meaning, heading));
        }
        let used = self.columns.iter().filter(|(_, role)| *role != ColumnRole::Ignore);
        if let Some(disagreement) = table.disagreement(&used.map(|(column, _)| *column).collect::<Vec<_>>(), &[]) {
            return Err(disagreement.error);
        }
        let number = self.columns.iter().find(|(_, role)| *role == ColumnRole::Number);
        number.map(|(column, _)| *column).ok_or_else(|| table.error(ProductFileError::NoNumber))
    }

    /// Refuses a row that belongs to the sheet's layout.
    fn check_is_product(&self, table: &Table, row: Row, number: &str) -> Result<(), Message> {
        if table.holds_units(row) && !number.contains(char::is_numeric) {
            return Err(ProductFileError::Units.into());
        }
        let is_name =
            |(column, role): &(Column, ColumnRole)| *role == ColumnRole::Name && !table.text(row, *column).is_empty();
        if !self.columns.iter().any(is_name) && TOTALS.contains(&folded(number).trim_end_matches(':')) {
            return Err(ProductFileError::Total.into());
        }
        Ok(())
    }

    /// Puts what a row says of its product into `spec`. What the file has no column for stays as it is.
    pub(super) fn describe(
        &self,
        table: &Table,
        row: Row,
        spec: &mut ProductSpec,
        labels: &LabelSet,
    ) -> Result<(), RowError> {
        self.check_is_product(table, row, &spec.number)?;
        let mut gtins: Option<Vec<String>> = None;
        for (position, name) in &self.labels {
            spec.labels.insert(position.trim().to_lowercase(), labels.named(name)?);
        }
        for (column, role) in &self.columns {
            let text = || table.optional(row, *column);
            match role {
                ColumnRole::Name => spec.name = text()?.to_owned(),
                ColumnRole::Lines => spec.lines = split_list(text()?),
                ColumnRole::Gtin => {
                    text()?;
                    gtins.get_or_insert_default().extend(gtin::split(table.plain_text(row, *column)));
                }
                ColumnRole::Label(position) => {
                    let position = position.trim().to_lowercase();
                    match text()? {
                        "" if self.labels.contains_key(&position) => {}
                        "" => _ = spec.labels.remove(&position),
                        name => _ = spec.labels.insert(position, labels.named(name)?),
                    }
                }
                _ => {}
            }
        }
        if let Some(gtins) = gtins {
            spec.gtins = gtins;
        }
        Ok(())
    }

    /// Puts a row's values into `spec`, whose labels decide how a cell is read. Adds the names of those that some label
    /// asks for to `asked`.
    pub(super) fn give_values(
        &self,
        table: &Table,
        row: Row,
        spec: &mut ProductSpec,
        labels: &LabelSet,
        asked: &mut HashSet<String>,
    ) -> Result<(), RowError> {
        let mut values = Vec::new();
        for (column, role) in &self.columns {
            let name = match role {
                ColumnRole::Value(name) if !name.is_empty() => name,
                ColumnRole::Value(_) => table.name(*column),
                // A label may ask for the number too, or for the name under the file's own heading.
                ColumnRole::Number | ColumnRole::Name | ColumnRole::Gtin
                    if !["name", "gtin"].contains(&folded(table.name(*column)).as_str()) =>
                {
                    table.name(*column)
                }
                _ => continue,
            };
            let asking = labels.designs_of(spec).find_map(|design| Some((&design.label, design.prompt_for(name)?)));
            let value = match asking {
                Some((label, prompt)) if label.is_date_prompt(prompt) => table.day(row, *column)?.to_string(),
                Some((label, prompt)) if label.reckons_with(prompt) => table.amount(row, *column)?.to_owned(),
                Some(_) => table.value(row, *column)?.to_owned(),
                // A cell that no label prints stops no product. If it cannot be trusted, it is left out.
                None if matches!(role, ColumnRole::Value(_)) => table.value(row, *column).unwrap_or("").to_owned(),
                None => continue,
            };
            if asking.is_some() && !asked.contains(name) {
                asked.insert(name.to_owned());
            }
            values.push((name, value));
        }
        spec.set_values(values);
        Ok(())
    }

    /// Returns the names of the values that the file gives.
    pub(super) fn value_names<'a>(&'a self, table: &'a Table) -> impl Iterator<Item = &'a str> {
        self.columns.iter().filter_map(|(column, role)| match role {
            ColumnRole::Value(name) => Some(if name.is_empty() { table.name(*column) } else { name.as_str() }),
            _ => None,
        })
    }
}

pub(super) enum RowError {
    /// It names its row already.
    Cell(FileError),
    Product(Message),
}

impl From<FileError> for RowError {
    fn from(error: FileError) -> Self {
        Self::Cell(error)
    }
}

impl From<Message> for RowError {
    fn from(why: Message) -> Self {
        Self::Product(why)
    }
}
