//! The Records screen: the log's search and exports, around its list and the chosen entry.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{Align, Layout, Rect, Ui, UiBuilder};
use jiff::civil::Date;

use super::detail::Detail;
use super::{list, share};
use crate::message::{Message, Text, messages, text};
use crate::plant::{log, log_folder};
use crate::store::log::OperationId;
use crate::store::log::export::{self, Search};
use crate::store::log::read::{Log, Record};
use crate::ui::state::{AppContext, Command, Latest, Same, Screen, Wanted};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum RecordsScreenWords {
        Count { found: usize, all: usize } = "{$found} of {$all ->
            [one] 1 record
           *[other] {$all} records
        }",
        SharedIn { folder: PathBuf } = "Shared in {$folder}",
    }
}

const MOST_GAPS_SHOWN: usize = 3;

struct Read {
    log: Log,
    shared_folder: Option<PathBuf>,
}

struct Found {
    read: Arc<Read>,
    /// The places in the log of what the search found. The newest is first.
    places: Vec<usize>,
}

impl Found {
    fn record(&self, index: usize) -> &Record {
        &self.read.log.records[self.places[index]]
    }

    fn find(&self, attempt: &OperationId) -> Option<&Record> {
        let records = &self.read.log.records;
        let index = self.places.binary_search_by(|place| attempt.cmp(&records[*place].attempt)).ok()?;
        Some(self.record(index))
    }
}

#[derive(Default)]
pub struct RecordsScreen {
    /// It counts the times that the log was asked for.
    reading: u64,
    read: Latest<u64, Read>,
    search: Search,
    searching: Latest<(Same<Read>, Search), Found>,
    found: Option<Arc<Found>>,
    /// While it is `None`, the newest entry is shown.
    chosen: Option<OperationId>,
    detail: Detail,
    had_dialog: bool,
}

impl RecordsScreen {
    pub fn open(&mut self, cx: &AppContext) {
        self.chosen = None;
        self.read_again(cx);
    }

    fn read_again(&mut self, cx: &AppContext) {
        self.reading += 1;
        cx.egui.request_repaint();
    }

    pub fn update(&mut self, cx: &AppContext) {
        if cx.screen != Screen::Records {
            return;
        }
        let plant = cx.operations.plant.clone();
        let read = self.read.get(&cx.tasks, Queue::Log, self.reading, move |_| {
            if let Some(note) = log::share(&plant) {
                tracing::warn!(?note, "the shared log is behind");
            }
            Read { log: log::read(&plant), shared_folder: log_folder::folder(plant.home()).ok().flatten() }
        });
        let Some(read) = read else { return };
        let key = (Same(read.value), self.search.clone());
        let found = self.searching.get(&cx.tasks, Queue::Search, key, |(Same(read), search)| {
            let records = &read.log.records;
            let places = (0..records.len()).rev().filter(|place| search.finds(&records[*place])).collect();
            Found { read: read.clone(), places }
        });
        self.found = found.map(|known| known.value);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        // A dialog may have added to the log, or moved it.
        if std::mem::replace(&mut self.had_dialog, cx.has_dialog) && !cx.has_dialog {
            self.read_again(cx);
        }
        let found = self.found.clone();
        widgets::page_header(ui, |ui| heading(ui, found.as_deref()), |ui| self.tools(ui, cx, found.as_ref()));
        widgets::page(ui, |ui| {
            let Some(found) = &found else {
                widgets::hint(ui, text!("Reading the log…"));
                return;
            };
            for gap in found.read.log.gaps.iter().take(MOST_GAPS_SHOWN) {
                widgets::notice(ui, Tone::Warning, gap);
            }
            if found.read.log.records.is_empty() {
                return empty(ui, cx);
            }
            self.filters(ui, cx, found);
            ui.add_space(size::GAP);
            self.entries(ui, cx, found);
        });
    }

    fn tools(&mut self, ui: &mut Ui, cx: &AppContext, found: Option<&Arc<Found>>) {
        let Some(found) = found else { return };
        let is_empty = found.places.is_empty().then_some(text!("There is nothing to export."));
        let export = widgets::button(text!("Export to CSV…")).icon(Icon::FileDown);
        if export.tip(text!("All that the search has found")).unless(is_empty).clicked(ui) {
            let found = found.clone();
            let wanted = Wanted::save(text!("Export the log"), &text!("Download log").to_string(), &["csv"]);
            cx.save_file(wanted, move |path| {
                export::save(path, (0..found.places.len()).rev().map(|index| found.record(index)))
            });
        }
        if widgets::button(text!("Share it…")).icon(Icon::FolderSync).clicked(ui) {
            share::open(cx, found.read.shared_folder.as_deref());
        }
        if widgets::icon_button(Icon::RefreshCw, text!("Refresh")).clicked(ui) {
            self.read_again(cx);
        }
    }

    fn filters(&mut self, ui: &mut Ui, cx: &AppContext, found: &Found) {
        let before = self.search.clone();
        ui.horizontal(|ui| {
            let words = widgets::search_box(ui, text!("Search the log"), &mut self.search.words, 260.0);
            words.on_hover_text(text!("A lot, product, printer, label or initials").to_string());
            ui.add_space(size::GAP);
            limit(ui, text!("From"), text!("From day"), &mut self.search.from, cx.now.date());
            limit(ui, text!("Until"), text!("Until day"), &mut self.search.to, cx.now.date());
            let count = RecordsScreenWords::Count { found: found.places.len(), all: found.read.log.records.len() };
            ui.with_layout(Layout::right_to_left(Align::Center), |ui| widgets::weak(ui, count));
        });
        if self.search != before {
            cx.egui.request_repaint();
        }
    }

    fn entries(&mut self, ui: &mut Ui, cx: &AppContext, found: &Found) {
        if found.places.is_empty() {
            let advice = text!("Try fewer words, or more days.");
            return widgets::empty_state(ui, Icon::SearchX, text!("No entry fits the search"), advice, |ui| {
                if widgets::button(text!("Clear the search")).clicked(ui) {
                    self.search = Search::default();
                    cx.egui.request_repaint();
                }
            });
        }
        let chosen = self.chosen.as_ref().and_then(|attempt| found.find(attempt)).unwrap_or(found.record(0));
        let room = ui.available_rect_before_wrap();
        let split = room.right() - (room.width() * 0.34).clamp(316.0, 480.0);
        let mut part = |rect: Rect, name: &str| ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect));
        widgets::card(&mut part(room.with_max_x(split - size::WIDE_GAP), "list"), |ui| {
            if let Some(clicked) = list::show(ui, found.places.len(), |index| found.record(index), &chosen.attempt) {
                self.chosen = Some(clicked);
                cx.egui.request_repaint();
            }
        });
        widgets::card(&mut part(room.with_min_x(split), "entry"), |ui| self.detail.show(ui, cx, chosen));
    }
}

fn heading(ui: &mut Ui, found: Option<&Found>) {
    widgets::title(ui, text!("Records"));
    ui.add_space(size::GAP);
    let Some(found) = found else { return };
    let place: Message = match found.read.shared_folder.clone() {
        Some(folder) => RecordsScreenWords::SharedIn { folder }.into(),
        None => text!("On this computer only").into(),
    };
    widgets::pill(ui, Tone::Neutral, place);
}

fn empty(ui: &mut Ui, cx: &AppContext) {
    let purpose = text!(
        "Each download, approval and change to a printer is recorded here. Practice on the virtual printer leaves no \
         entry."
    );
    widgets::empty_state(ui, Icon::ScrollText, text!("Nothing is in the log yet"), purpose, |ui| {
        cx.command_button(ui, Command::Go(Screen::Design), widgets::button(text!("Go to the label")).primary());
    });
}

/// Shows one end of the days that are searched. It is `None` where that end is open.
fn limit(ui: &mut Ui, title: Text, name: Text, day: &mut Option<Date>, today: Date) {
    let mut is_limited = day.is_some();
    if widgets::checkbox(ui, &mut is_limited, title).changed() {
        *day = is_limited.then_some(today);
    }
    if let Some(day) = day {
        widgets::date(ui, name, day, today);
    }
    ui.add_space(size::GAP);
}
