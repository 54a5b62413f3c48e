//! The values for each product, read from a table and checked before the first is sent.

use std::collections::{BTreeSet, HashMap};
use std::path::Path;

use super::DownloadRequest;
use crate::families;
use crate::label::Label;
use crate::label::question::Answered;
use crate::label::resolve::Unanswered;
use crate::link::traffic::Command;
use crate::printer::download::Fingerprint;
use crate::printer::stream::REMOTE_DATA;
use crate::store::FileError;
use crate::store::ledger::{SerialLedger, SerialState};
use crate::store::table::Table;

pub struct Row {
    /// As a spreadsheet numbers it.
    number: u32,
    pub values: Vec<String>,
    /// What the ledger knows it by: its serial numbers, or else its place in this very list.
    pub key: String,
}

impl Row {
    pub fn words(&self) -> String {
        format!("row {}: {}", self.number, self.values.join(", "))
    }
}

pub struct Rows {
    /// The questions, in the order of each row's values.
    names: Vec<String>,
    pub all: Vec<Row>,
    has_serials: bool,
    pub warning: Option<FileError>,
}

/// Where a list stands.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Standing {
    pub printed: usize,
    pub unused: usize,
    /// Each went to a printer, which never reported its print. None is sent again.
    pub in_doubt: Vec<String>,
}

impl Rows {
    /// Each question that is answered for each product takes the column of its name.
    pub fn open(path: &Path, label: &Label) -> Result<Self, FileError> {
        let questions: Vec<_> = label.for_each_product().collect();
        let names: Vec<String> = questions.iter().map(|(name, _)| (*name).to_owned()).collect();
        if names.is_empty() {
            return Err(FileError::new(path, "the label has no question that is answered for each product. Add one."));
        }
        let table = Table::open(path, &names)?;
        let columns = names.iter().map(|name| table.column(name)).collect::<Result<Vec<_>, _>>()?;
        let (mut rows, mut serials) =
            (Self { names, all: Vec::new(), has_serials: false, warning: None }, HashMap::new());
        for row in table.rows() {
            let (number, mut values, mut key) = (table.number(row), Vec::new(), Vec::new());
            for ((name, question), column) in questions.iter().zip(&columns) {
                let (value, refuse) =
                    (table.value(row, *column)?, |why| table.error(format!("row {number}, {name}: {why}")));
                question.accept(value).map_err(refuse)?;
                if question.answered == Answered::BySerialNumber {
                    if let Some(earlier) = serials.insert((name, value), number) {
                        return Err(refuse(format!("{value:?} stands in row {earlier} too. Remove one of them.")));
                    }
                    key.push(value);
                }
                rows.warning = rows.warning.or_else(|| table.doubt(value));
                values.push(value.to_owned());
            }
            // Sorted, so that moving a field changes no key.
            key.sort_unstable();
            rows.all.push(Row { number, values, key: key.join("\t") });
        }
        rows.has_serials = !serials.is_empty();
        if !rows.has_serials {
            let all: Vec<String> = rows.all.iter().map(|row| row.values.join("\t")).collect();
            let list = Fingerprint::of(all.join("\n").as_bytes());
            rows.all.iter_mut().enumerate().for_each(|(index, row)| row.key = format!("{list} {index}"));
        }
        Ok(rows)
    }

    pub fn standing(&self, ledger: &SerialLedger) -> Standing {
        let with = |fate| self.all.iter().filter(move |row| ledger.fate(&row.key) == fate);
        let in_doubt = with(SerialState::Sent).map(Row::words).collect();
        Standing { printed: with(SerialState::Printed).count(), unused: with(SerialState::Unused).count(), in_doubt }
    }

    /// Whether they may travel in a way that repeats the last one after a cut.
    pub fn may_repeat(&self, order: &DownloadRequest) -> bool {
        REMOTE_DATA.is_on(&order.profile) && !self.has_serials
    }

    /// What carries a row to the order's printer. It is laid out like any label, so the same is refused.
    pub fn command(&self, row: &Row, order: &DownloadRequest) -> Result<Command, String> {
        let mut batch = order.batch.clone();
        batch.answers.extend(self.names.iter().cloned().zip(row.values.iter().cloned()));
        let mut profile = order.profile.clone();
        REMOTE_DATA.switch(&mut profile, self.may_repeat(order));
        let placed = families::place(&order.label, &profile, &batch, Unanswered::IsError)?;
        let error = placed.problems.errors().next().map(|error| error.text.clone());
        let command = placed.layout.for_product().filter(|_| error.is_none());
        command.ok_or_else(|| format!("The label cannot show {}. {}", row.words(), error.unwrap_or_default()))
    }

    /// Lays out the rows that bring a new character or length, which is enough to find nearly every refusal early.
    pub fn check(&self, order: &DownloadRequest) -> Result<(), String> {
        let (mut characters, mut lengths) = (BTreeSet::new(), BTreeSet::new());
        for row in &self.all {
            let before = characters.len() + lengths.len();
            for (column, value) in row.values.iter().enumerate() {
                characters.extend(value.chars().map(|c| (column, c)));
                lengths.insert((column, value.len()));
            }
            if characters.len() + lengths.len() > before {
                self.command(row, order)?;
            }
        }
        Ok(())
    }
}
