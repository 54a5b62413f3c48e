//! The open label's product table: keeping it read, and picking a product from it.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::time::{Duration, Instant, SystemTime};

use eframe::egui::{Button, Key, Label as Text, RichText, Ui, vec2};

use super::super::app::{Action, App};
use super::super::command::Command;
use super::super::form;
use super::super::icon::Icon;
use super::super::tab::TabId;
use super::super::theme::CONTROL_HEIGHT;
use super::Task;
use super::latest::{Latest, Same};
use crate::editor::Edit;
use crate::label::Label;
use crate::label::problem::Problems;
use crate::label::products::{Product, Products};
use crate::label::profile::Profile;
use crate::message::text;
use crate::store::FileError;
use crate::store::products::{self, Catalogue};
use crate::store::table::Row;
use crate::ui::words::{count, sentence};
use crate::worker::Queue;

/// While the window is in use, a table that was saved anew is noticed within so long.
const LOOK_EVERY: Duration = Duration::from_secs(2);
const ROWS_SHOWN: f32 = 6.5;

/// A file's length and time. Only a change in them means anything.
type Stamp = Option<(u64, Option<SystemTime>)>;
type Opened = Result<Arc<Catalogue>, FileError>;
/// Rows, with the table that they belong to.
type Found = (Arc<Catalogue>, Vec<Row>);

/// All that the reading of a table depends on, besides the file.
#[derive(Clone, PartialEq)]
struct Source {
    path: PathBuf,
    products: Products,
    asked: Vec<String>,
}

pub struct Loaded {
    source: Source,
    opened: Option<(Opened, Stamp)>,
    /// `None` while a look is under way.
    looked: Option<Instant>,
    typed: String,
    /// Why the last scan or click picked nothing.
    refusal: Option<String>,
    found: Latest<(Same<Catalogue>, String), Found>,
    checked: Latest<(Same<Catalogue>, Label, Profile, jiff::civil::Date), Problems>,
}

fn stamp(path: &Path) -> Stamp {
    path.metadata().ok().map(|file| (file.len(), file.modified().ok()))
}

impl App {
    /// `None` without a table, and while it is being read.
    pub(in crate::ui) fn catalogue(&self) -> Option<&Opened> {
        self.records.tables.get(&self.tab().id)?.opened.as_ref().map(|(opened, _)| opened)
    }

    /// Once a frame.
    pub(in crate::ui) fn tend_table(&mut self) {
        let tab = &mut self.tabs[self.current];
        let (id, label, file) = (tab.id, tab.editor.label(), tab.origin.as_ref().map(|origin| &*origin.0));
        let Some(products) = label.products.clone() else {
            return self.records.tables.remove(&id).into_iter().for_each(|_| tab.batch.drop_product());
        };
        let asked = label.asked().into_iter().map(str::to_owned).collect();
        let source = Source { path: products::locate(&products, file), products, asked };
        if self.records.tables.get(&id).is_none_or(|loaded| loaded.source != source) {
            let (found, checked, source) = (Latest::default(), Latest::default(), source.clone());
            let loaded =
                Loaded { source, opened: None, looked: None, typed: String::new(), refusal: None, found, checked };
            self.records.tables.insert(id, loaded);
            self.records.tables.retain(|id, _| self.tabs.iter().any(|tab| tab.id == *id));
        } else if self.records.tables[&id].looked.is_none_or(|looked| looked.elapsed() < LOOK_EVERY) {
            return;
        }
        let (label, Some(loaded)) = (self.tab().label().clone(), self.records.tables.get_mut(&id)) else { return };
        loaded.looked = None;
        // A file that did not open is tried again, since it may only have been in use.
        let (seen, path) = (loaded.opened.as_ref().filter(|it| it.0.is_ok()).map(|it| it.1), source.path.clone());
        let look = move || {
            let now = stamp(&path);
            (seen != Some(now)).then(|| (Catalogue::open(&path, &label).map(Arc::new), now))
        };
        self.background(Queue::Table, look, move |app, opened| app.take_table(id, &source, opened));
    }

    fn take_table(&mut self, id: TabId, source: &Source, opened: Option<(Opened, Stamp)>) {
        let Some(loaded) = self.records.tables.get_mut(&id).filter(|loaded| loaded.source == *source) else { return };
        loaded.looked = Some(Instant::now());
        let (Some(opened), Some(tab)) = (opened, self.tabs.iter_mut().find(|tab| tab.id == id)) else { return };
        if let (Ok(catalogue), Some(old)) = (&opened.0, &tab.batch.product) {
            // A batch that was sent keeps its answers until the user takes the new ones.
            match catalogue.pick(&old.key) {
                Ok(new) if !tab.batch_sent || new.row == old.row => tab.batch.take_product(new),
                Err(error) if !tab.batch_sent => {
                    loaded.refusal = Some(error.to_string());
                    tab.batch.drop_product();
                }
                _ => {}
            }
        }
        loaded.opened = Some(opened);
    }

    /// Before a label is saved at `path`, so that it finds its table from there.
    pub(in crate::ui) fn carry_table(&mut self, id: TabId, path: &Path) {
        let Some(tab) = self.tabs.iter_mut().find(|tab| tab.id == id) else { return };
        let (mut label, old) = (tab.label().clone(), tab.origin.as_ref().map(|origin| &*origin.0));
        if let Some(products) = label.products.as_mut().filter(|_| old.and_then(Path::parent) != path.parent()) {
            products.file = products::refer(&products::locate(products, old), Some(path));
            tab.editor.apply(&Edit::replace(text!("change to the table's place"), label));
        }
    }

    /// The problems of the table's rows today. `None` until they were first worked out.
    pub(super) fn row_problems(&mut self) -> Option<Arc<Problems>> {
        let catalogue = Same(self.catalogue()?.clone().ok()?);
        let (checked, now) = (self.records.tables.get(&self.tab().id)?.checked.clone(), self.now);
        let key = (catalogue, self.tab().label().clone(), self.profile().clone(), now.date());
        let fonts = self.fonts.clone();
        let known = checked.get(self, Queue::TableRows, key, move |(catalogue, label, profile, _)| {
            crate::analysis::table::check_rows(label, profile, &catalogue.0, now, None, &fonts)
        });
        known.map(|known| known.value)
    }

    /// What failed to pick leaves no product, so that the one before it is not sent by mistake.
    fn pick_product(&mut self, picked: Result<Product, String>) {
        let tab = self.tab();
        let same = |old: &Product| picked.as_ref().is_ok_and(|new| new.key == old.key);
        if tab.batch_sent && !tab.batch.product.as_ref().is_some_and(same) {
            self.new_batch();
        }
        let tab = &mut self.tabs[self.current];
        let Some(loaded) = self.records.tables.get_mut(&tab.id) else { return };
        tab.batch.drop_product();
        loaded.refusal = picked.as_ref().err().cloned();
        if let Ok(product) = picked {
            tab.batch.take_product(product);
            loaded.typed.clear();
        }
    }
}

/// The box to search or scan in, what it finds, and the product that is picked.
pub fn picker(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    if app.tab().label().products.is_none() {
        return;
    }
    match app.catalogue().cloned() {
        None => form::hint(ui, "Reading the product table…"),
        Some(Err(error)) => {
            form::notice(ui, Icon::Error, error.to_string());
            picked(ui, app, None, actions);
        }
        Some(Ok(catalogue)) => {
            search(ui, app, &catalogue, actions);
            picked(ui, app, Some(&catalogue), actions);
        }
    }
    if app.prefs.operator {
        return;
    }
    let faulty = app.row_problems().is_some_and(|problems| problems.has_errors());
    if faulty {
        form::notice(ui, Icon::Warning, "Some of the table's products have errors.");
    }
    if (faulty || app.catalogue().is_some_and(Result::is_err)) && ui.button("Show the table").clicked() {
        actions.push(Action::Command(Command::Records(Task::Table)));
    }
}

fn search(ui: &mut Ui, app: &mut App, catalogue: &Arc<Catalogue>, actions: &mut Vec<Action>) {
    let (scanning, waiting) = (app.prefs.operator && !app.has_dialog(), app.tab().batch.product.is_none());
    let Some(loaded) = app.records.tables.get_mut(&app.tabs[app.current].id) else { return };
    let input = form::text_row(ui, "Product", &mut loaded.typed, "Search, or scan its number");
    let mut pick = |picked| actions.push(Action::run(move |app| app.pick_product(picked)));
    if input.changed() {
        loaded.refusal = None;
    }
    // A scanner types the number and Enter. Only a whole number picks: a part of one may be another product's.
    if input.lost_focus() && ui.input(|input| input.key_pressed(Key::Enter)) && !loaded.typed.trim().is_empty() {
        pick(catalogue.scan(&loaded.typed).map_err(|error| error.why).map_err(Into::into));
        input.request_focus();
        form::select_all(ui.ctx(), input.id);
    } else if scanning
        && ui.is_enabled()
        && ui.memory(|memory| memory.focused().is_none())
        && !ui.ctx().any_popup_open()
    {
        input.request_focus();
    }
    loaded.refusal.iter().for_each(|why| form::notice(ui, Icon::Error, sentence(why)));
    let (typed, found) = (loaded.typed.clone(), loaded.found.clone());
    if typed.trim().is_empty() && !waiting {
        return;
    }
    let key = (Same(catalogue.clone()), typed);
    let Some(known) = found.get(app, Queue::Search, key, |(all, typed)| (all.0.clone(), all.0.search(typed))) else {
        return;
    };
    let (catalogue, rows) = &*known.value;
    form::well(ui, |ui| {
        if rows.is_empty() {
            return form::hint(ui, "No product holds these words.");
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        let height = CONTROL_HEIGHT * ROWS_SHOWN.min(rows.len() as f32);
        let list = form::scroll(height).id_salt("products");
        list.show_rows(ui, CONTROL_HEIGHT, rows.len(), |ui, shown| {
            for row in &rows[shown] {
                let (key, summary) = (catalogue.table.key(*row), catalogue.summary(*row));
                let entry = Button::selectable(false, format!("{key}   {summary}")).right_text("").truncate();
                let entry = ui.add(entry.min_size(vec2(ui.available_width(), CONTROL_HEIGHT)));
                if entry.accessible_name(format!("Product {key}")).clicked() {
                    pick(catalogue.product(*row).map_err(|error| error.why).map_err(Into::into));
                }
            }
        });
    });
}

fn picked(ui: &mut Ui, app: &App, catalogue: Option<&Catalogue>, actions: &mut Vec<Action>) {
    let (label, Some(product)) = (app.tab().label(), &app.tab().batch.product) else {
        let products = |catalogue: &Catalogue| count(catalogue.table.rows_by_key().len(), "product");
        return catalogue.into_iter().for_each(|all| form::hint(ui, format!("None of {} is picked.", products(all))));
    };
    form::well(ui, |ui| {
        ui.spacing_mut().item_spacing.y = 2.0;
        ui.add(Text::new(RichText::new(&product.key).heading()).truncate());
        if let Some((all, Ok(row))) = catalogue.map(|all| (all, all.table.row(&product.key))) {
            let answers = |column: &_| all.answers.iter().any(|answer| answer.1 == *column);
            let others = all.table.columns().skip(1).filter(|column| !answers(column));
            for text in others.map(|column| all.table.text(row, column)).filter(|text| !text.is_empty()).take(2) {
                ui.add(Text::new(text).truncate());
            }
        }
        for (name, answer) in &product.row {
            let title = label.prompts.get(name).map_or(&**name, |prompt| prompt.title(name));
            ui.add(Text::new(format!("{title}: {answer}")).wrap());
        }
    });
    let Some(catalogue) = catalogue else { return };
    catalogue.doubt(product).into_iter().for_each(|doubt| form::notice(ui, Icon::Warning, doubt.to_string()));
    let now = catalogue.pick(&product.key);
    if !now.as_ref().is_ok_and(|now| now.row == product.row) {
        form::notice(ui, Icon::Warning, "This product's row has changed since the batch was sent.");
        if ui.button("Use the row as it is now").clicked() {
            actions.push(Action::run(|app| app.pick_product(now.map_err(|error| error.why).map_err(Into::into))));
        }
    }
}
