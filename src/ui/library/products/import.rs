//! The dialog that imports a product file: its columns, and a preview of what is new and changed.

use std::collections::{BTreeSet, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::Ui;

use super::{entries, guess, mapping};
use crate::label::products::TableOptions;
use crate::message::{Message, list_and, messages, text};
use crate::operations::products;
use crate::operations::rights::Right;
use crate::plant::products::file::{self, ColumnRole, Mapping};
use crate::plant::products::import::{ImportPlan, PlannedProduct};
use crate::plant::products::labels::LabelSet;
use crate::plant::{Connection, PlantError};
use crate::store::FileError;
use crate::store::table::{Question, Table};
use crate::ui::check::table_source::TableSource;
use crate::ui::state::{AppContext, Dialog, DialogState, Known, Latest, Same, Task};
use crate::ui::theme::Tone;
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ProductImportDialogWords {
        Title { file: String } = "Import products from {$file}",
        Done { counts: Message } = "Products imported: {$counts}.",
        Prompts { prompts: Message } = "The labels have these prompts: {$prompts}.",
    }
}

const MOST_PROMPTS: usize = 20;

#[derive(Clone, Copy, PartialEq)]
enum Part {
    Preview,
    Columns,
}

struct Preview {
    labels: LabelSet,
    /// The names of the prompts on the labels of the new and changed products.
    prompts: BTreeSet<String>,
    plan: Result<ImportPlan, PlantError>,
}

struct ProductImport {
    path: PathBuf,
    options: TableOptions,
    source: TableSource,
    opened: Latest<TableOptions, Result<Arc<Table>, FileError>>,
    /// The table that the mapping is for.
    mapped: Option<(Same<Table>, Mapping)>,
    /// A position and a label's name.
    label_for_all: (String, String),
    preview: Latest<(Same<Table>, Mapping), Preview>,
    part: Part,
    page: usize,
    saving: Task<Result<Message, PlantError>>,
    error: Option<PlantError>,
}

pub fn open(cx: &AppContext, path: PathBuf) {
    let mut positions = cx.settings.printers.iter().map(|printer| printer.position.clone());
    cx.open(ProductImport {
        path,
        options: TableOptions::default(),
        source: TableSource::default(),
        opened: Latest::default(),
        mapped: None,
        label_for_all: (positions.find(|position| !position.is_empty()).unwrap_or_default(), String::new()),
        preview: Latest::default(),
        part: Part::Preview,
        page: 0,
        saving: Task::default(),
        error: None,
    });
}

impl Dialog for ProductImport {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match self.saving.take() {
            Some(Ok(counts)) => {
                cx.library_changed();
                cx.tell(ProductImportDialogWords::Done { counts });
                return DialogState::Closed;
            }
            Some(Err(error)) => self.error = Some(error),
            None => {}
        }
        let path = self.path.clone();
        let open = move |options: &TableOptions| file::open(&path, options).map(Arc::new);
        let opened = self.opened.get(&cx.tasks, Queue::Table, self.options.clone(), open);
        let opened = opened.filter(|known| known.is_current).map(|known| known.value);
        let table = opened.as_deref().and_then(|opened| opened.as_ref().ok());
        let wanted = table.map(|table| self.mapping_of(cx, table));
        let preview = wanted.clone().and_then(|wanted| self.plan(cx, wanted));
        let plan = preview.as_ref().filter(|known| known.is_current).map(|known| &known.value.plan);
        let question = match (opened.as_deref(), plan) {
            (Some(Err(error)), _) | (_, Some(Err(PlantError::File { cause: error }))) => Question::of(error),
            _ => None,
        };
        let question = table.and_then(|table| table.question()).or(question);
        let why_not = match plan {
            _ if self.saving.is_running() => Some(text!("It is being saved.").into()),
            _ if question.is_some() => Some(text!("Choose how the file is to be read first.").into()),
            None => Some(text!("The file is not read yet.").into()),
            Some(Err(error)) => Some(Message::from(error.clone())),
            Some(Ok(plan)) => plan.products.is_empty().then(|| text!("Nothing is new or changed.").into()),
        };
        let file = self.path.file_name().unwrap_or_default().display().to_string();
        let answer = widgets::dialog(&cx.egui, ProductImportDialogWords::Title { file }, 780.0, false, |ui| {
            self.source.show(ui, cx, &self.path, &mut self.options, table.map(|it| &**it), question.as_ref());
            match (opened.as_deref(), &preview) {
                _ if question.is_some() => {}
                (Some(Err(error)), _) => widgets::notice(ui, Tone::Error, error.clone()),
                (Some(Ok(table)), Some(preview)) => self.parts(ui, cx, table, &preview.value),
                _ => _ = widgets::weak(ui, text!("Reading the file…")),
            }
            if let Some(error) = &self.error {
                widgets::notice(ui, Tone::Error, error.clone());
            }
            widgets::hint(ui, text!("Approved products stay in use as they are, until their changes are approved."));
            let why_not = cx.why_not_allowed(Right::Design).or(why_not);
            widgets::guarded_buttons(ui, why_not, [(text!("Import"), true)], [(text!("Cancel"), false)])
        });
        if let (Some(true), Some((table, mapping))) = (answer, wanted) {
            let context = cx.operations.clone();
            let work = move || Ok(products::import(&context, &table.0, &mapping, "")?.counts());
            self.saving = cx.tasks.spawn(Queue::Products, work);
        }
        DialogState::closed_if(answer == Some(false) && !self.saving.is_running())
    }
}

impl ProductImport {
    /// A table that has just been read gets the mapping that its headings suggest.
    fn mapping_of(&mut self, cx: &AppContext, table: &Arc<Table>) -> (Same<Table>, Mapping) {
        let table = Same(table.clone());
        self.mapped.take_if(|(mapped, _)| *mapped != table);
        let (_, mapping) = self.mapped.get_or_insert_with(|| {
            let mut usual = Mapping::usual(&table.0);
            let has_guessed = guess::apply(&table.0, &cx.settings.printers, &mut usual);
            // A file with other headings needs a look at its columns first.
            let has_labels = usual.columns.iter().any(|(_, role)| matches!(role, ColumnRole::Label(_)));
            self.part = if has_labels && !has_guessed { Part::Preview } else { Part::Columns };
            (table.clone(), usual)
        });
        let labels = Some(self.label_for_all.clone()).filter(|(_, name)| !name.is_empty());
        (table, Mapping { labels: labels.into_iter().collect(), ..mapping.clone() })
    }

    fn plan(&mut self, cx: &AppContext, wanted: (Same<Table>, Mapping)) -> Option<Known<Preview>> {
        let context = cx.operations.clone();
        self.preview.get(&cx.tasks, Queue::Products, wanted, move |(table, mapping)| {
            let mut plan = products::preview(&context, &table.0, mapping);
            if let Ok(plan) = &mut plan {
                // What needs a look comes first.
                plan.products.sort_by_key(|product| (product.warnings.is_empty(), product.revision.old.is_none()));
            }
            // Where the labels cannot be read, the plan has the reason.
            let products = plan.as_ref().map_or(&[][..], |plan| &plan.products);
            let (labels, prompts) = context.plant.read(|database| read_labels(database, products)).unwrap_or_default();
            Preview { labels, prompts, plan }
        })
    }

    fn parts(&mut self, ui: &mut Ui, cx: &AppContext, table: &Table, preview: &Preview) {
        let parts = [(Part::Columns, text!("Columns"), None), (Part::Preview, text!("Preview"), None)];
        ui.horizontal(|ui| {
            widgets::segmented(ui, 200.0, &mut self.part, &parts);
            if let Ok(plan) = &preview.plan {
                widgets::pill(ui, if plan.refused.is_empty() { Tone::Good } else { Tone::Warning }, plan.counts());
            }
        });
        let height = (cx.egui.content_rect().height() - 380.0).clamp(140.0, 400.0);
        if let (Part::Columns, Some((_, mapping))) = (self.part, &mut self.mapped) {
            widgets::well(ui, |ui| {
                widgets::scroll(height).id_salt("columns").show(ui, |ui| mapping::columns(ui, table, mapping));
            });
            mapping::label_for_all(ui, &mut self.label_for_all, &preview.labels);
            if !preview.prompts.is_empty() {
                let prompts = list_and(preview.prompts.iter().take(MOST_PROMPTS).cloned());
                widgets::hint(ui, ProductImportDialogWords::Prompts { prompts });
            }
        }
        let plan = match &preview.plan {
            Ok(plan) => plan,
            Err(error) => return widgets::notice(ui, Tone::Error, error.clone()),
        };
        let count = plan.refused.len() + plan.products.len();
        if self.part == Part::Preview && count > 0 {
            entries::show(ui, height, &mut self.page, count, |ui, index| match plan.refused.get(index) {
                Some((_, why)) => widgets::notice(ui, Tone::Error, why.clone().capitalized()),
                None => entry(ui, &plan.products[index - plan.refused.len()], &preview.labels),
            });
        }
        for warning in &plan.warnings {
            widgets::notice(ui, Tone::Warning, warning);
        }
    }
}

fn read_labels(database: &Connection, products: &[PlannedProduct]) -> Result<(LabelSet, BTreeSet<String>), PlantError> {
    let (mut labels, mut prompts) = (LabelSet::load(database)?, BTreeSet::new());
    let mut seen = HashSet::new();
    for spec in products.iter().map(|product| &product.revision.spec).filter(|spec| seen.insert(&spec.labels)) {
        labels.load_designs(database, spec)?;
        for design in labels.designs_of(spec) {
            prompts.extend(design.label.asked().into_iter().map(str::to_owned));
        }
    }
    Ok((labels, prompts))
}

fn entry(ui: &mut Ui, product: &PlannedProduct, labels: &LabelSet) {
    let (spec, is_new) = (&product.revision.spec, product.revision.old.is_none());
    let (tone, state) = if is_new { (Tone::Neutral, text!("New")) } else { (Tone::Warning, text!("Changed")) };
    entries::title(ui, Message::verbatim(spec.title()), tone, state);
    if is_new {
        widgets::hint(ui, entries::facts(spec, labels));
    }
    for change in &product.changes {
        widgets::label(ui, change.words());
    }
    for warning in &product.warnings {
        widgets::notice(ui, Tone::Warning, warning);
    }
}
