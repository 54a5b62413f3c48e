//! Asks for what a table's file does not tell: the sheet of a workbook, or the encoding of a CSV file.

use std::path::{Path, PathBuf};

use eframe::egui::Ui;

use crate::label::products::TableOptions;
use crate::message::{Message, list_and, messages, text};
use crate::store::FileError;
use crate::store::table::{ENCODINGS, EncodingSample, Question, Table};
use crate::ui::state::{AppContext, Latest};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum TableSourceWords {
        SheetsDisagree { sheets: Message } = "The sheets {$sheets} have these columns, with different values. Choose \
            the one to print from.",
        SheetGone { sheet: String } = "The file has no sheet {QUOTE($sheet)}. Choose another.",
        SheetFound { sheet: String } = "{$sheet} (found by its columns)",
    }
}

const PREVIEW_HEIGHT: f32 = 76.0;
const MOST_PREVIEW_COLUMNS: usize = 5;

#[derive(Default)]
pub struct TableSource {
    path: PathBuf,
    /// They are remembered, so that another can be chosen after one that does not open.
    sheets: Vec<String>,
    sample: Latest<PathBuf, Result<EncodingSample, FileError>>,
}

impl TableSource {
    /// Shows the choosers that the file at `path` needs, and says whether `options` changed.
    ///
    /// `table` is what was read with those options, if it opened. `question` is what that reading left open.
    pub fn show(
        &mut self,
        ui: &mut Ui,
        cx: &AppContext,
        path: &Path,
        options: &mut TableOptions,
        table: Option<&Table>,
        question: Option<&Question>,
    ) -> bool {
        if self.path != path {
            *self = Self { path: path.to_owned(), ..Self::default() };
        }
        match (table, question) {
            (Some(table), _) => self.sheets.clone_from(&table.sheets),
            (None, Some(Question::Sheet(sheets))) => self.sheets.clone_from(sheets),
            (None, _) => {}
        }
        let is_encoding_asked = question == Some(&Question::Encoding);
        if !self.sheets.is_empty() || options.sheet.is_some() {
            self.sheet(ui, &mut options.sheet, table, question)
        } else if is_encoding_asked || options.encoding.is_some() {
            self.encoding(ui, cx, &mut options.encoding, is_encoding_asked)
        } else {
            false
        }
    }

    fn sheet(&self, ui: &mut Ui, chosen: &mut Option<String>, table: Option<&Table>, asked: Option<&Question>) -> bool {
        let mut entries: Vec<(Option<String>, Message)> = Vec::new();
        let found = table.and_then(|table| table.sheet.clone());
        match (asked, chosen.clone(), found) {
            (Some(Question::Sheet(_)), Some(sheet), _) => {
                widgets::notice(ui, Tone::Warning, TableSourceWords::SheetGone { sheet });
            }
            (Some(Question::Sheet(sheets)), None, _) => {
                let sheets = list_and(sheets.iter().cloned());
                widgets::notice(ui, Tone::Warning, TableSourceWords::SheetsDisagree { sheets });
            }
            (_, None, Some(sheet)) => entries.push((None, TableSourceWords::SheetFound { sheet }.into())),
            _ => entries.push((None, text!("Find it by its columns").into())),
        }
        entries.extend(self.sheets.iter().map(|sheet| (Some(sheet.clone()), Message::verbatim(sheet))));
        widgets::choice_row(ui, text!("Sheet"), chosen, entries)
    }

    fn encoding(&mut self, ui: &mut Ui, cx: &AppContext, chosen: &mut Option<String>, is_asked: bool) -> bool {
        if is_asked {
            let why = match chosen {
                None => text!("This file is not Unicode. Choose the encoding in which its letters read right."),
                Some(_) => text!("This file is not in that encoding. Choose another."),
            };
            widgets::notice(ui, Tone::Warning, why);
        }
        let mut entries: Vec<(Option<String>, Message)> = Vec::new();
        if let Some(name) = chosen {
            entries.push((None, text!("None: the file is Unicode").into()));
            // The command line takes more names than the list has.
            if ENCODINGS.iter().all(|(known, _)| known != name) {
                entries.push((Some(name.clone()), Message::verbatim(name)));
            }
        }
        entries.extend(ENCODINGS.map(|(name, title)| (Some(name.to_owned()), title.into())));
        let is_changed = widgets::choice_row(ui, text!("Encoding"), chosen, entries);

        let sample = self.sample.get(&cx.tasks, Queue::Table, self.path.clone(), |path| EncodingSample::read(path));
        let encoding = chosen.as_deref().unwrap_or(ENCODINGS[0].0);
        if let Some(Ok(sample)) = sample.as_ref().map(|known| &*known.value)
            && let Ok(rows) = sample.rows(encoding)
        {
            preview(ui, &rows);
        }
        is_changed
    }
}

/// Shows the header, and then first the rows whose letters depend on the encoding.
fn preview(ui: &mut Ui, rows: &[Vec<String>]) {
    let Some((header, rest)) = rows.split_first() else { return };
    let is_telling = |cell: &String| !cell.is_ascii();
    let mut rest: Vec<&Vec<String>> = rest.iter().collect();
    rest.sort_by_key(|row| !row.iter().any(is_telling));
    let mut columns: Vec<usize> = (0..rows.iter().map(Vec::len).max().unwrap_or(0)).collect();
    columns.sort_by_key(|column| *column > 0 && !rows.iter().any(|row| row.get(*column).is_some_and(is_telling)));
    columns.truncate(MOST_PREVIEW_COLUMNS);
    columns.sort_unstable();
    if columns.is_empty() {
        return;
    }
    let cell = |row: &[String], column: usize| Message::verbatim(row.get(column).map_or("", String::as_str));
    widgets::well(ui, |ui| {
        widgets::scroll(PREVIEW_HEIGHT).id_salt("encoding preview").show(ui, |ui| {
            ui.spacing_mut().item_spacing.y = size::TIGHT;
            ui.columns(columns.len(), |places| {
                for (ui, &column) in places.iter_mut().zip(&columns) {
                    widgets::weak(ui, cell(header, column));
                    for row in &rest {
                        widgets::line(ui, cell(row, column));
                    }
                }
            });
        });
    });
}
