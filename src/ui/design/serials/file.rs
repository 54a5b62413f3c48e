//! Reads a file of values for a label, and tells how much of it has been used. All of this runs on a worker.

use std::path::Path;
use std::sync::Arc;

use crate::message::Message;
use crate::operations::DownloadRequest;
use crate::operations::stream::{SerialLedger, Standing, Values};
use crate::plant::PlantError;
use crate::raster::font_registry::FontRegistry;
use crate::store::log::export::inert;
use crate::store::stream_rows::{Reading, Rows, SerialState};
use crate::store::table::{Question, Table};
use crate::store::{FileError, output};

pub struct ValueFile {
    /// It is there even if it lacks the label's columns, so that the user can choose them.
    pub table: Option<Table>,
    pub question: Option<Question>,
    pub rows: Result<Arc<Rows>, Message>,
}

impl ValueFile {
    /// Every row is checked against the label and the printer, before the printer is touched.
    pub fn read(path: &Path, reading: &Reading, request: &DownloadRequest, fonts: &FontRegistry) -> Self {
        let table = match reading.table(path, &request.label) {
            Ok(table) => table,
            Err(error) => return Self { table: None, question: Question::of(&error), rows: Err(error.into()) },
        };
        let rows = Rows::of(&table, &request.label, reading);
        let question = table.question().or(rows.as_ref().err().and_then(Question::of));
        let rows = rows.map_err(Message::from).and_then(|rows| {
            Values { rows: &rows, request, fonts }.check()?;
            Ok(Arc::new(rows))
        });
        Self { table: Some(table), question, rows }
    }
}

/// What became of each row of a file.
#[derive(Clone)]
pub struct Usage {
    pub rows: Arc<Rows>,
    pub states: Vec<SerialState>,
    pub standing: Standing,
    /// Whether they went to the virtual printer, and so to no pack.
    pub is_practice: bool,
}

impl Usage {
    pub fn of(rows: Arc<Rows>, ledger: &SerialLedger, is_practice: bool) -> Result<Self, PlantError> {
        Ok(Self { standing: ledger.standing(&rows)?, states: ledger.states(&rows)?, rows, is_practice })
    }

    pub fn count(&self, state: SerialState) -> usize {
        self.states.iter().filter(|own| **own == state).count()
    }

    /// Writes the rows that have gone to a printer as CSV, each with what is known of its print.
    pub fn export(&self, path: &Path) -> Result<(), FileError> {
        let failed = |error: &dyn std::error::Error| FileError::new(path, Message::verbatim(error));
        let mut writer = csv::Writer::from_writer(Vec::new());
        writer
            .write_record(self.rows.names.iter().map(|name| inert(name)).chain(["state".to_owned()]))
            .map_err(|error| failed(&error))?;
        for (row, state) in self.rows.all.iter().zip(&self.states) {
            let state = match state {
                SerialState::Printed | SerialState::Sent if self.is_practice => "practice",
                SerialState::Printed => "printed",
                SerialState::Sent => "in doubt",
                SerialState::Unused | SerialState::PartlyUsed => continue,
            };
            writer
                .write_record(row.values.iter().map(|value| inert(value)).chain([state.to_owned()]))
                .map_err(|error| failed(&error))?;
        }
        output::write(path, &writer.into_inner().map_err(|error| failed(&error))?)
    }
}
