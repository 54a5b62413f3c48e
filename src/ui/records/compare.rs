//! An earlier version beside the open label, in words and with the changed dots marked.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use eframe::egui::{Ui, vec2};

use crate::analysis::versions::Version;
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::message::{Message, messages, text};
use crate::plant::events::search;
use crate::plant::{Plant, log};
use crate::raster::font_registry::FontRegistry;
use crate::store::products::Catalogue;
use crate::store::{FileError, label_file};
use crate::ui::check::Comparison;
use crate::ui::state::{AppContext, Dialog, DialogState, Latest, Same, Task, Wanted};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum CompareDialogWords {
        Open { title: String } = "Open: {$title}",
        Now { title: String } = "Now: {$title}",
    }
}

/// More downloads are found through the log.
const MOST_OFFERED: usize = 12;

#[derive(Default)]
struct CompareDialog {
    offered: Vec<Arc<Version>>,
    chosen: usize,
    searching: Task<Vec<Version>>,
    picking: Task<PathBuf>,
    loading: Task<Result<Version, FileError>>,
    compared: Latest<Same<Version>, Comparison>,
}

pub fn open(cx: &AppContext) {
    open_with(cx, None);
}

/// After `first` come the approved version, the saved one, those that were downloaded, and the other open labels.
pub fn open_with(cx: &AppContext, first: Option<Version>) {
    let tab = cx.tab();
    let mut open = Vec::new();
    for other in cx.tabs.iter().filter(|other| other.id != tab.id) {
        let title = CompareDialogWords::Open { title: other.title() }.into();
        open.push(Version { title, label: other.label().clone(), rows: None });
    }
    let (plant, label) = (cx.operations.plant.clone(), tab.label().clone());
    let file = tab.path().filter(|_| tab.is_unsaved()).map(PathBuf::from);
    cx.open(CompareDialog {
        offered: first.into_iter().map(Arc::new).collect(),
        searching: cx.tasks.spawn(Queue::Log, move || [earlier(&plant, &label, file.as_deref()), open].concat()),
        ..CompareDialog::default()
    });
}

fn earlier(plant: &Plant, label: &Label, file: Option<&Path>) -> Vec<Version> {
    let (approval, sent) = log::query(plant, |database| {
        Ok((search::approval(database, label)?, search::sent_versions(database, &label.name, MOST_OFFERED)?))
    })
    .found;
    let mut found = Vec::from_iter(approval.as_ref().and_then(Version::logged));
    found.extend(file.and_then(|path| from_file(path, text!("As it is saved").into()).ok()));
    found.extend(sent.iter().filter_map(Version::logged));
    found
}

fn from_file(path: &Path, title: Message) -> Result<Version, FileError> {
    let label = label_file::load(path)?;
    let rows = Catalogue::of_label(&label, Some(path)).ok().flatten().map(|catalogue| catalogue.rows());
    Ok(Version { title, label, rows })
}

fn with_open_label(
    old: &Version,
    label: Label,
    table: Option<&Catalogue>,
    mut batch: Batch,
    moment: Moment,
    fonts: &FontRegistry,
) -> Comparison {
    let rows = table.map(Catalogue::rows);
    // With no product picked, the dots are those of one that has changed, or else of the first.
    if let (None, Some(table), Some(rows)) = (&batch.product, table, &rows) {
        let differs = |key: &&String| old.rows.as_ref().is_some_and(|old| old.get(*key) != rows.get(*key));
        let key = rows.keys().find(differs).or(rows.keys().next());
        if let Some(product) = key.and_then(|key| table.pick(key).ok()) {
            batch.take_product(product);
        }
    }
    let new = Version { title: text!("The open label").into(), label, rows };
    Comparison::new(old, &new, &batch, moment, fonts)
}

impl Dialog for CompareDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        self.take_versions(cx);
        let comparison = self.compare(cx);
        let wants_file = widgets::dialog(&cx.egui, text!("Compare versions"), 920.0, false, |ui| {
            if !self.offered.is_empty() {
                self.titles(ui, cx);
                match &comparison {
                    Some(comparison) => comparison.show(ui, (ui.ctx().content_rect().height() - 440.0).max(100.0)),
                    None => _ = widgets::hint(ui, text!("Comparing…")),
                }
            } else if self.searching.is_running() {
                widgets::hint(ui, text!("Looking for earlier versions…"));
            } else {
                let why = text!("No earlier version of this label is saved or in the log. Choose a file to compare.");
                ui.allocate_ui(vec2(ui.available_width(), 200.0), |ui| {
                    widgets::empty_state(ui, Icon::GitCompareArrows, text!("Nothing to compare with"), why, |_| {});
                });
            }
            widgets::buttons(ui, [(text!("Compare with a file…"), true), (text!("Close"), false)])
        });
        if wants_file == Some(true) {
            self.picking = cx.pick_file(Wanted::open(text!("Choose the earlier version"), Wanted::LABELS));
        }
        DialogState::closed_if(wants_file == Some(false))
    }
}

impl CompareDialog {
    fn take_versions(&mut self, cx: &AppContext) {
        self.offered.extend(self.searching.take().into_iter().flatten().map(Arc::new));
        if let Some(path) = self.picking.take() {
            let title = Message::verbatim(path.file_name().unwrap_or_default().display());
            self.loading = cx.tasks.spawn(Queue::Files, move || from_file(&path, title));
        }
        match self.loading.take() {
            Some(Ok(version)) => {
                self.chosen = self.offered.len();
                self.offered.push(Arc::new(version));
            }
            Some(Err(error)) => cx.complain(text!("The label did not open"), error),
            None => {}
        }
    }

    fn compare(&mut self, cx: &AppContext) -> Option<Arc<Comparison>> {
        let (old, tab) = (self.offered.get(self.chosen)?.clone(), cx.tab());
        let (label, batch, moment) = (tab.label().clone(), tab.batch.clone(), tab.preview.moment);
        let (table, fonts) = (tab.table.catalogue().cloned(), cx.operations.fonts.clone());
        let known = self.compared.get(&cx.tasks, Queue::TableRows, Same(old), move |Same(old)| {
            with_open_label(old, label, table.as_deref(), batch, moment, &fonts)
        })?;
        known.is_current.then_some(known.value)
    }

    fn titles(&mut self, ui: &mut Ui, cx: &AppContext) {
        ui.columns_const(|[left, right]| {
            let (titles, width) = (self.offered.iter().map(|version| &version.title), left.available_width());
            if widgets::choice(left, text!("Earlier version"), width, &mut self.chosen, titles.enumerate()) {
                cx.egui.request_repaint();
            }
            right.horizontal(|ui| widgets::strong(ui, CompareDialogWords::Now { title: cx.tab().title() }));
        });
    }
}
