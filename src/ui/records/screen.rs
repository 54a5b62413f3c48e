//! The Records screen: the log's filters and exports, around its list and the chosen entry.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{Rect, Ui, UiBuilder};

use super::detail::Detail;
use super::found::{Filters, Found, Opened, Overview, PAGE};
use super::runs::RunList;
use super::{filters, list, share};
use crate::message::{Message, Text, messages, text};
use crate::plant::log;
use crate::store::log::export::Export;
use crate::store::log::{OperationId, Record};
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

#[derive(Default)]
pub struct RecordsScreen {
    /// It counts the times that the log was asked for.
    reading: u64,
    reading_overview: Latest<u64, Overview>,
    filters: Filters,
    searching: Latest<(Same<Overview>, Filters), Found>,
    found: Option<(Arc<Overview>, Arc<Found>)>,
    is_searching: bool,
    /// The page in sight, and the entries around it.
    page: usize,
    opening: Latest<(Same<Found>, usize), Opened>,
    opened: Arc<Opened>,
    /// While it is `None` or not among those found, the first entry is shown.
    chosen: Option<OperationId>,
    /// It keeps an entry that was clicked while the list scrolls away from it.
    clicked: Option<(Same<Found>, Arc<Record>)>,
    detail: Detail,
    had_dialog: bool,
    shows_runs: bool,
    runs: RunList,
}

impl RecordsScreen {
    pub fn open(&mut self, cx: &AppContext) {
        self.chosen = None;
        self.read_again(cx);
    }

    /// Shows one of the downloads that printed a code.
    pub fn follow(&mut self, cx: &AppContext, code: &str, download: OperationId) {
        self.filters = Filters { code: code.split_whitespace().collect::<Vec<_>>().join(" "), ..Filters::default() };
        (self.chosen, self.shows_runs) = (Some(download), false);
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
        let overview = self.reading_overview.get(&cx.tasks, Queue::Log, self.reading, move |_| Overview::read(&plant));
        let Some(overview) = overview.map(|known| known.value) else { return };
        let (plant, chosen, now) = (cx.operations.plant.clone(), self.chosen.clone(), cx.now);
        let key = (Same(overview.clone()), self.filters.clone());
        let search = move |(_, filters): &(_, Filters)| Found::read(&plant, filters, chosen.as_ref(), now);
        let Some(found) = self.searching.get(&cx.tasks, Queue::Search, key, search) else { return };
        if self.page > 0 {
            let (plant, key) = (cx.operations.plant.clone(), (Same(found.value.clone()), self.page));
            let opened =
                self.opening.get(&cx.tasks, Queue::Search, key, move |(found, page)| found.0.open_page(&plant, *page));
            self.opened = opened.map(|known| known.value).unwrap_or_default();
        }
        (self.is_searching, self.found) = (!found.is_current, Some((overview, found.value)));
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        // A dialog may have added to the log, or moved it.
        if std::mem::replace(&mut self.had_dialog, cx.has_dialog) && !cx.has_dialog {
            self.read_again(cx);
        }
        let known = self.found.clone();
        let overview = known.as_ref().map(|(overview, _)| &**overview);
        let mut shows_runs = self.shows_runs;
        let left = |ui: &mut Ui| heading(ui, overview, cx.lines.are_in_use().then_some(&mut shows_runs));
        widgets::page_header(ui, left, |ui| self.tools(ui, cx));
        self.shows_runs = shows_runs;
        widgets::page(ui, |ui| {
            if shows_runs {
                return self.runs.show(ui, cx, self.reading);
            }
            let Some((overview, found)) = &known else {
                widgets::hint(ui, text!("Reading the log…"));
                return;
            };
            let later = found.gaps.iter().filter(|gap| !overview.gaps.contains(gap));
            for gap in overview.gaps.iter().chain(later).take(MOST_GAPS_SHOWN) {
                widgets::notice(ui, Tone::Warning, gap);
            }
            if overview.count == 0 {
                // A log that cannot be read is not known to be empty.
                if overview.gaps.is_empty() {
                    empty(ui, cx);
                }
                return;
            }
            let count: Message = match self.is_searching {
                true => text!("Searching…").into(),
                false => RecordsScreenWords::Count { found: found.ids.len(), all: overview.count }.into(),
            };
            let before = (self.filters.clone(), self.page);
            filters::show(ui, &mut self.filters, overview, count, cx.now.date());
            if found.is_cut_short {
                let more =
                    text!("Earlier downloads may have printed it too. Type more of the code, or choose fewer days.");
                widgets::notice(ui, Tone::Warning, more);
            }
            ui.add_space(size::GAP);
            self.entries(ui, cx, found);
            if (&self.filters, self.page) != (&before.0, before.1) {
                cx.egui.request_repaint();
            }
        });
    }

    fn tools(&mut self, ui: &mut Ui, cx: &AppContext) {
        let Some((overview, found)) = self.found.clone() else { return };
        if !self.shows_runs {
            export_button(ui, cx, &found, text!("Export to Excel…"), &["xlsx"], Export::xlsx);
            export_button(ui, cx, &found, text!("Export to CSV…"), &["csv"], Export::csv);
            // A server shares the log already.
            let can_share = !overview.is_on_server || overview.shared_folder.is_some();
            if can_share && widgets::button(text!("Share it…")).icon(Icon::FolderSync).clicked(ui) {
                share::open(cx, overview.shared_folder.as_deref());
            }
        }
        if widgets::icon_button(Icon::RefreshCw, text!("Refresh")).clicked(ui) {
            self.read_again(cx);
        }
    }

    fn entries(&mut self, ui: &mut Ui, cx: &AppContext, found: &Arc<Found>) {
        let Some(first) = found.ids.first().and_then(|id| found.opened.get(id)) else { return self.nothing_found(ui) };
        let clicked = self.clicked.clone().filter(|(of, _)| Arc::ptr_eq(&of.0, found)).map(|(_, record)| record);
        let chosen = self
            .chosen
            .as_ref()
            .and_then(|id| found.opened.get(id).or(clicked.as_ref().filter(|record| record.attempt == *id)));
        let (chosen, opened) = (chosen.unwrap_or(first), self.opened.clone());
        let record = |index: usize| found.opened.get(&found.ids[index]).or_else(|| opened.get(&found.ids[index]));

        let room = ui.available_rect_before_wrap();
        let split = room.right() - (room.width() * 0.34).clamp(316.0, 480.0);
        let mut part = |rect: Rect, name: &str| ui.new_child(UiBuilder::new().id_salt(name).max_rect(rect));
        widgets::card(&mut part(room.with_max_x(split - size::WIDE_GAP), "list"), |ui| {
            let (top, clicked) = list::show(ui, found.ids.len(), record, &chosen.attempt);
            self.page = top / PAGE;
            if let Some(record) = clicked {
                self.chosen = Some(record.attempt.clone());
                self.clicked = Some((Same(found.clone()), record));
                cx.egui.request_repaint();
            }
        });
        widgets::card(&mut part(room.with_min_x(split), "entry"), |ui| {
            self.detail.show(ui, cx, chosen, &found.sightings)
        });
    }

    fn nothing_found(&mut self, ui: &mut Ui) {
        let (title, advice) = match self.filters.is_tracing() {
            true => (text!("No download printed that code"), text!("Use ? for a smudged character, or try more days.")),
            false => (text!("No entry fits the search"), text!("Try fewer words, or more days.")),
        };
        widgets::empty_state(ui, Icon::SearchX, title, advice, |ui| {
            if widgets::button(text!("Clear the search")).clicked(ui) {
                self.filters = Filters::default();
            }
        });
    }
}

fn export_button(
    ui: &mut Ui,
    cx: &AppContext,
    found: &Arc<Found>,
    title: Text,
    endings: &'static [&'static str],
    begin: fn() -> Export,
) {
    let is_empty = found.ids.is_empty().then_some(text!("There is nothing to export."));
    let button = widgets::button(title).icon(Icon::FileDown).tip(text!("All that the search has found"));
    if button.unless(is_empty).clicked(ui) {
        let (found, plant) = (found.clone(), cx.operations.plant.clone());
        let wanted = Wanted::save(text!("Export the log"), &text!("Download log").to_string(), endings);
        cx.save_file(wanted, move |path| {
            log::export(&plant, &found.ids.iter().rev().cloned().collect::<Vec<_>>(), begin(), path)
        });
    }
}

/// Only a plant that has runs gets the choice between them and the log.
fn heading(ui: &mut Ui, overview: Option<&Overview>, shows_runs: Option<&mut bool>) {
    widgets::title(ui, text!("Records"));
    ui.add_space(size::GAP);
    if let Some(shows_runs) = shows_runs {
        widgets::segmented(ui, 120.0, shows_runs, &[(false, text!("Log"), None), (true, text!("Runs"), None)]);
    }
    let Some(overview) = overview else { return };
    let place: Message = match overview.shared_folder.clone() {
        _ if overview.is_on_server => text!("On the plant's server").into(),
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
