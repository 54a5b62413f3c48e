//! The dialog that ties a product table to the label. Each choice in it changes the label at once.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use eframe::egui::{Align, Layout, Ui};

use super::problems;
use crate::label::Label;
use crate::label::products::{Products, TableOptions};
use crate::message::{Message, messages, text};
use crate::store::FileError;
use crate::store::products::{self, Catalogue};
use crate::store::table::{self, Question, Table};
use crate::ui::check::table_source::TableSource;
use crate::ui::state::{AppContext, Dialog, DialogState, Latest, TabAction, TabId, Task, Wanted};
use crate::ui::theme::{Tone, palette, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum ProductTableWords {
        Summary { count: usize, key: String } = "{$count ->
            [one] 1 product
           *[other] {$count} products
        }. The first column, {QUOTE($key)}, is the number that picks one.",
        ColumnFor { prompt: String } = "Column for {$prompt}",
        Example { value: String } = "such as {$value}",
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Answer {
    Choose,
    Detach,
    Done,
}

struct ProductTableDialog {
    tab: TabId,
    /// A label with no table goes straight to the choice of a file.
    must_choose: bool,
    picking: Task<PathBuf>,
    tying: Task<Result<Products, FileError>>,
    /// It is read apart from the tab's own, since its columns are needed most when the label's no longer fit them.
    table: Latest<(PathBuf, TableOptions), Result<Table, FileError>>,
    source: TableSource,
    /// Until the user chooses a column of a new table, they follow its sheet and its encoding.
    are_columns_guessed: bool,
}

pub fn open(cx: &AppContext) {
    cx.open(ProductTableDialog {
        tab: cx.tab().id,
        must_choose: cx.tab().label().products.is_none(),
        picking: Task::default(),
        tying: Task::default(),
        table: Latest::default(),
        source: TableSource::default(),
        are_columns_guessed: false,
    });
}

/// Keeps the label's columns that the table has, and gives each other prompt its usual column.
fn fitting_columns(table: &Table, label: &Label) -> Result<BTreeMap<String, String>, FileError> {
    let mut columns = label.products.clone().unwrap_or_default().columns;
    columns.retain(|_, column| table.column(column).is_ok());
    products::complete(&mut columns, table, label)?;
    Ok(columns)
}

/// Returns the link from a label in `file` to the table at `path`.
fn tie(path: &Path, label: &Label, file: Option<&Path>) -> Result<Products, FileError> {
    let options = TableOptions::default();
    let columns = match Catalogue::table_with(path, label, &options) {
        Ok(table) => fitting_columns(&table, label)?,
        Err(error) if Question::of(&error).is_some() => BTreeMap::new(),
        Err(error) => return Err(error),
    };
    Ok(Products { file: products::refer(path, file), columns, options })
}

impl Dialog for ProductTableDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if cx.tab().id != self.tab {
            return DialogState::Closed;
        }
        let before = cx.tab().label().products.clone();
        let Some(mut tie) = self.follow_choice(cx).or(before.clone()) else { return self.wait(cx) };
        let is_new = before.as_ref().is_none_or(|before| before.file != tie.file);
        let answer = widgets::dialog(&cx.egui, text!("Product table"), 660.0, Answer::Done, |ui| {
            let asked = file_row(ui, &products::locate(&tie, cx.tab().path()));
            let height = cx.egui.content_rect().height() - 220.0;
            widgets::scroll(height).show(ui, |ui| self.content(ui, cx, &mut tie, is_new));
            widgets::buttons(ui, [(text!("Done"), Answer::Done)]).or(asked)
        });
        let is_dropped = answer == Some(Answer::Detach) || (answer == Some(Answer::Done) && tie.columns.is_empty());
        let after = (!is_dropped).then_some(tie);
        if after != before {
            cx.to_tab(TabAction::SetProducts(after));
        }
        self.must_choose = answer == Some(Answer::Choose);
        if self.must_choose {
            cx.egui.request_repaint();
        }
        DialogState::closed_if(matches!(answer, Some(Answer::Done | Answer::Detach)))
    }
}

impl ProductTableDialog {
    /// Takes the choice of a file one step further. Returns the link to a new table once it has been read.
    fn follow_choice(&mut self, cx: &AppContext) -> Option<Products> {
        if std::mem::take(&mut self.must_choose) {
            self.picking = cx.pick_file(Wanted::open(text!("Choose the product table"), table::ENDINGS));
        }
        if let Some(path) = self.picking.take() {
            let (label, file) = (cx.tab().label().clone(), cx.tab().path().map(PathBuf::from));
            self.tying = cx.tasks.spawn(Queue::Table, move || tie(&path, &label, file.as_deref()));
        }
        match self.tying.take()? {
            Ok(tie) => {
                (self.table, self.are_columns_guessed) = (Latest::default(), true);
                Some(tie)
            }
            Err(error) => {
                cx.complain(text!("The table did not open"), error);
                None
            }
        }
    }

    /// Stands in for the dialog while the label's first table is chosen and read.
    fn wait(&self, cx: &AppContext) -> DialogState {
        if !self.picking.is_running() && !self.tying.is_running() {
            return DialogState::Closed;
        }
        let cancelled = widgets::dialog(&cx.egui, text!("A table for this label"), 440.0, (), |ui| {
            widgets::label(ui, text!("A table has a row for each product, and fills in the label's prompts."));
            widgets::hint(ui, text!("Dotmark reads XLSX, XLS, ODS and CSV files."));
            widgets::buttons(ui, [(text!("Cancel"), ())])
        });
        DialogState::closed_if(cancelled.is_some())
    }

    fn content(&mut self, ui: &mut Ui, cx: &AppContext, tie: &mut Products, is_new: bool) {
        let tab = cx.tab();
        let path = products::locate(tie, tab.path());
        let (label, key) = (tab.label().clone(), (path.clone(), tie.options.clone()));
        let known = self
            .table
            .get(&cx.tasks, Queue::Table, key, move |(path, options)| Catalogue::table_with(path, &label, options));
        let Some(known) = known.filter(|_| !is_new) else {
            widgets::hint(ui, text!("Reading it…"));
            return;
        };
        if let (Ok(table), true) = (&*known.value, self.are_columns_guessed && known.is_current)
            && let Ok(columns) = fitting_columns(table, tab.label())
        {
            tie.columns = columns;
        }
        let question = match &*known.value {
            _ if !known.is_current => None,
            Ok(table) => table.question().or_else(|| tab.table.question()),
            Err(error) => Question::of(error),
        };
        self.source.show(ui, cx, &path, &mut tie.options, known.value.as_ref().as_ref().ok(), question.as_ref());
        let table = match &*known.value {
            Ok(table) => table,
            Err(_) if question.is_some() => return,
            Err(error) => return widgets::notice(ui, Tone::Error, error.clone()),
        };
        let key = table.name(table.key_column()).to_owned();
        widgets::hint(ui, ProductTableWords::Summary { count: table.rows_by_key().len(), key });

        widgets::section(ui, text!("Which column fills in each prompt"));
        for name in tab.label().asked() {
            if column_row(ui, table, tab.label(), name, &mut tie.columns) {
                self.are_columns_guessed = false;
            }
        }

        widgets::section(ui, text!("Every row, checked for today"));
        if tie.columns.is_empty() {
            return widgets::notice(ui, Tone::Warning, text!("Choose a column for a prompt."));
        }
        if question.is_some() {
            widgets::hint(ui, text!("The rows are checked once you have answered the question above."));
            return;
        }
        let found = match tab.table.opened() {
            Some(Err(error)) => Err(error),
            _ => Ok(tab.table.row_problems()),
        };
        problems::show(ui, 90.0, found, &path, text!("No row has a problem."));
    }
}

fn file_row(ui: &mut Ui, path: &Path) -> Option<Answer> {
    let mut answer = None;
    ui.horizontal(|ui| {
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if widgets::button(text!("Use no table")).clicked(ui) {
                answer = Some(Answer::Detach);
            }
            if widgets::button(text!("Choose another table…")).clicked(ui) {
                answer = Some(Answer::Choose);
            }
            ui.with_layout(Layout::left_to_right(Align::Center), |ui| {
                widgets::icon(ui, Icon::FileSpreadsheet, palette(ui).accent);
                widgets::strong(ui, Message::verbatim(path.file_name().unwrap_or_default().display()));
                widgets::weak(ui, Message::verbatim(path.parent().unwrap_or(path).display()));
            });
        });
    });
    answer
}

/// Says whether another column was chosen for the prompt `name`.
fn column_row(ui: &mut Ui, table: &Table, label: &Label, name: &str, columns: &mut BTreeMap<String, String>) -> bool {
    let stated = columns.get(name);
    let found = stated.and_then(|column| table.column(column).ok());
    let mut chosen = found.map(|column| table.name(column).to_owned()).or(stated.cloned());
    let mut entries = vec![(None, Message::from(text!("None: ask at each download")))];
    for column in table.columns() {
        entries.push((Some(table.name(column).to_owned()), Message::verbatim(table.name(column))));
    }
    let prompt = label.prompts.get(name).map_or(name, |prompt| prompt.title(name)).to_owned();
    let is_changed = widgets::row(ui, Message::verbatim(&prompt), |ui| {
        let is_changed =
            widgets::choice(ui, ProductTableWords::ColumnFor { prompt }, size::WIDEST_INPUT, &mut chosen, entries);
        if let Some((column, row)) = found.zip(table.rows_by_key().first()) {
            let value = table.text(*row, column).chars().take(18).collect();
            widgets::weak(ui, ProductTableWords::Example { value });
        }
        is_changed
    });
    if is_changed {
        columns.remove(name);
        columns.extend(chosen.map(|column| (name.to_owned(), column)));
    }
    is_changed
}
