//! The page of labels: its filters, its cards and the panel of the chosen label.

use std::path::PathBuf;

use eframe::egui::{Frame, Panel, Ui};

use super::cards::Cards;
use super::revisions::RevisionPanel;
use crate::label::Label;
use crate::label::id::LabelId;
use crate::message::{Message, messages, text};
use crate::operations::fonts;
use crate::operations::library::{self, Imported};
use crate::operations::rights::Right;
use crate::plant::library::{Filter, LabelSummary, State};
use crate::plant::{Offline, PlantError};
use crate::raster::font_registry::FontRegistry;
use crate::ui::state::{Action, AppContext, Command, Latest, Task, Wanted};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum LabelsPageWords {
        Count { count: usize } = "{$count ->
            [one] 1 label
           *[other] {$count} labels
        }",
    }
}

/// The panel takes this share of the page, within these widths.
const PANEL_SHARE: f32 = 0.28;
const PANEL_WIDTHS: (f32, f32) = (300.0, 360.0);
const FILTER: f32 = 150.0;
/// More files that an import has left out are only counted.
const MOST_SKIPPED: usize = 50;

type Found = Result<(Vec<LabelSummary>, Option<Offline>), PlantError>;

#[derive(Default)]
pub struct LabelsPage {
    state: Option<State>,
    /// The name of a saved printer.
    printer: Option<String>,
    found: Latest<(Filter, u64, i8), Found>,
    chosen: Option<LabelId>,
    cards: Cards,
    panel: RevisionPanel,
    opening: Task<Result<(Label, FontRegistry), PlantError>>,
    picking: Task<PathBuf>,
    importing: Task<Result<Imported, PlantError>>,
}

impl LabelsPage {
    pub fn update(&mut self, cx: &AppContext) {
        match self.opening.take() {
            Some(Ok((label, fonts))) => {
                // The revision may hold a font that this window has not read yet.
                if label.profile.fonts.values().any(|name| cx.operations.fonts.get(name) != fonts.get(name)) {
                    cx.send(Action::UseFonts(fonts));
                }
                cx.send(Action::OpenRevision(Box::new(label)));
            }
            Some(Err(error)) => cx.complain(text!("The label did not open"), error),
            None => {}
        }
        if let Some(folder) = self.picking.take() {
            let context = cx.operations.clone();
            self.importing = cx.tasks.spawn(Queue::Library, move || library::import_folder(&context, &folder));
        }
        match self.importing.take() {
            Some(Ok(imported)) => report(cx, &imported),
            Some(Err(error)) => cx.complain(text!("Nothing was imported"), error),
            None => {}
        }
    }

    /// Adds its tools to the header, from the right.
    pub fn tools(&mut self, ui: &mut Ui, cx: &AppContext) {
        if widgets::button(text!("New label")).icon(Icon::Plus).primary().clicked(ui) {
            cx.send(Command::New);
        }
        let busy = self.importing.is_running().then(|| text!("A folder is being imported.").into());
        let busy = cx.why_not_allowed(Right::Design).or(busy);
        if widgets::button(text!("Import a folder…")).icon(Icon::FolderOpen).unless(busy).clicked(ui) {
            self.pick_folder(cx);
        }
    }

    fn pick_folder(&mut self, cx: &AppContext) {
        self.picking = cx.pick_file(Wanted::folder(text!("Import a folder of labels")));
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, words: &str) {
        let printer = self.printer.as_ref().and_then(|name| cx.settings.printer(name).ok()).cloned();
        self.printer.take_if(|_| printer.is_none());
        let filter = Filter { words: words.trim().to_owned(), state: self.state, printer };
        let (is_filtered, plant) = (filter != Filter::default(), cx.operations.plant.clone());
        // What a script has changed meanwhile shows within a minute.
        let key = (filter, cx.library_turn, cx.now.minute());
        let known = self.found.get(&cx.tasks, Queue::Library, key, move |(filter, ..)| library::search(&plant, filter));
        let found = known.as_ref().map(|known| &*known.value);
        let labels = found.and_then(|found| found.as_ref().ok()).map_or(&[][..], |(labels, _)| labels);

        let chosen = labels.iter().find(|label| Some(label.id) == self.chosen).or(labels.first());
        if let Some(label) = chosen {
            let width = (ui.available_width() * PANEL_SHARE).clamp(PANEL_WIDTHS.0, PANEL_WIDTHS.1).round();
            let panel = Panel::right("revisions").frame(Frame::NONE).resizable(false).exact_size(width);
            if let Some(number) = panel.show(ui, |ui| self.panel.show(ui, cx, label)).inner {
                self.open(cx, label, number);
            }
        }
        widgets::page(ui, |ui| match found {
            None => _ = widgets::hint(ui, text!("Reading the library…")),
            Some(Err(error)) => {
                if widgets::notice_with_button(ui, Tone::Error, error.clone(), widgets::button(text!("Try again"))) {
                    cx.library_changed();
                }
            }
            Some(Ok((labels, None))) if labels.is_empty() && !is_filtered => self.empty(ui, cx),
            Some(Ok((labels, offline))) => {
                self.filters(ui, cx, labels.len());
                if offline.is_some() {
                    widgets::notice(ui, Tone::Warning, text!("Without the server, only the labels in use are listed."));
                }
                ui.add_space(size::TIGHT);
                if labels.is_empty() {
                    let advice = text!("Try fewer words, or another state or printer.");
                    return widgets::empty_state(ui, Icon::Search, text!("No label matches"), advice, |_| {});
                }
                if let Some((label, opens)) = self.cards.show(ui, cx, labels, chosen.map(|label| label.id)) {
                    self.chosen = Some(label.id);
                    if opens {
                        self.open(cx, label, label.newest);
                    }
                }
            }
        });
    }

    fn filters(&mut self, ui: &mut Ui, cx: &AppContext, count: usize) {
        let count = |ui: &mut Ui| _ = widgets::weak(ui, LabelsPageWords::Count { count });
        let lists = |ui: &mut Ui| {
            let states = [State::Approved, State::Awaiting, State::Draft, State::Withdrawn];
            let states = [(None, text!("All states"))].into_iter().chain(states.map(|own| (Some(own), own.title())));
            widgets::choice(ui, text!("State"), FILTER, &mut self.state, states);
            if !cx.settings.printers.is_empty() {
                let saved =
                    cx.settings.printers.iter().map(|own| (Some(own.name.clone()), Message::verbatim(&own.name)));
                let printers = [(None, Message::from(text!("All printers")))].into_iter().chain(saved);
                widgets::choice(ui, text!("For printer"), FILTER, &mut self.printer, printers);
            }
        };
        widgets::bar(ui, lists, count);
    }

    fn empty(&mut self, ui: &mut Ui, cx: &AppContext) {
        let purpose = text!(
            "The library keeps every revision of your labels, and says which one is approved. Import your label \
            files, or use File > Save to the library in Design."
        );
        widgets::empty_state(ui, Icon::Library, text!("No labels yet"), purpose, |ui| {
            if widgets::button(text!("Import label files…"))
                .primary()
                .unless(cx.why_not_allowed(Right::Design))
                .clicked(ui)
            {
                self.pick_folder(cx);
            }
        });
    }

    fn open(&mut self, cx: &AppContext, label: &LabelSummary, number: u32) {
        let (plant, name) = (cx.operations.plant.clone(), label.name.clone());
        self.opening = cx
            .tasks
            .spawn(Queue::Library, move || Ok((library::get(&plant, &name, Some(number))?.label, fonts::load(&plant))));
    }
}

fn report(cx: &AppContext, imported: &Imported) {
    cx.library_changed();
    if imported.skipped.is_empty() {
        return cx.tell(imported.words());
    }
    let skipped = imported.skipped.iter().take(MOST_SKIPPED).cloned().map(Message::from);
    let words = Message::joined("\n\n", [imported.words()].into_iter().chain(skipped));
    cx.inform(text!("Some files were left out"), Tone::Warning, words);
}
