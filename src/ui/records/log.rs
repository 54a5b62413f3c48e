//! The download log: searched, shown entry by entry, and exported.

use std::path::PathBuf;
use std::sync::Arc;

use eframe::egui::{
    Align, Button, CentralPanel, Label as Text, Layout, Panel, Rect, RichText, ScrollArea, Ui, UiBuilder, vec2,
};
use jiff::civil::Date;

use super::super::app::{Action, App, Screen};
use super::super::files::picker::Wanted;
use super::super::icon::Icon;
use super::super::sheet::Sheet;
use super::super::theme::{self, palette};
use super::super::{calendar, form};
use super::latest::{Latest, Same};
use super::{compare, first_pack};
use crate::analysis::versions::{self, Version};
use crate::message::text;
use crate::printer::outcome::Verdict;
use crate::store::log::OperationId;
use crate::store::log::export::{self, COLUMNS, Search};
use crate::store::log::read::{Kind, Log, Record};
use crate::store::log::shared;
use crate::ui::words::count;
use crate::worker::Queue;

const ROW_HEIGHT: f32 = 26.0;
/// Each with its share of the width that the time and the result leave.
const HEADINGS: [(&str, f32); 5] = [("When", 0.0), ("Result", 0.0), ("Printer", 0.27), ("Label", 0.25), ("Text", 0.48)];
const FIXED_WIDTHS: [f32; 2] = [128.0, 112.0];

/// The log, with the places in it of what a search found, newest first.
type Found = (Arc<Read>, Vec<usize>);

struct Read {
    log: Log,
    folder: Option<PathBuf>,
}

#[derive(Default)]
pub struct View {
    /// Counts the times that the log was asked for.
    reading: u64,
    read: Latest<u64, Read>,
    search: Search,
    found: Latest<(Same<Read>, Search), Found>,
    /// The chosen entry's attempt, with its dots.
    chosen: Option<(OperationId, Option<Sheet>)>,
}

impl View {
    pub fn reread(&mut self) {
        self.reading += 1;
    }
}

pub fn open(app: &mut App) {
    app.records.log.reread();
    app.records.log.chosen = None;
    app.screen = Screen::Log;
}

fn found(app: &mut App) -> Option<Arc<Found>> {
    let (View { reading, read, search, found, .. }, home) = (&app.records.log, app.around.context.home.clone());
    let (reading, read, search, found) = (*reading, read.clone(), search.clone(), found.clone());
    let read = read.get(app, Queue::Log, reading, move |_| {
        if let Err(error) = shared::catch_up(&home) {
            tracing::warn!(%error, "the shared log is behind");
        }
        Read { log: Log::read(&home), folder: shared::folder(&home).ok().flatten() }
    })?;
    let known = found.get(app, Queue::Search, (Same(read.value), search), |(Same(read), search)| {
        let records = &read.log.records;
        (read.clone(), (0..records.len()).rev().filter(|index| search.finds(&records[*index])).collect())
    });
    known.map(|known| known.value)
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let (frame, found) = (theme::PANEL, found(app));
    Panel::top("log's search").frame(frame).show(ui, |ui| bar(ui, app, found.as_ref(), actions));
    let Some((read, places)) = found.as_deref() else {
        return drop(CentralPanel::default().frame(frame).show(ui, |ui| form::hint(ui, "Reading the log…")));
    };
    let (records, view) = (&read.log.records, &mut app.records.log);
    let chosen =
        view.chosen.as_ref().and_then(|(attempt, _)| records.binary_search_by_key(&attempt, |it| &it.attempt).ok());
    let is_found = |chosen: &usize| places.binary_search_by(|place| chosen.cmp(place)).is_ok();
    let chosen = chosen.filter(is_found).or(places.first().copied()).map(|index| &records[index]);
    if let Some(record) = chosen {
        if view.chosen.as_ref().is_none_or(|shown| shown.0 != record.attempt) {
            view.chosen = Some((record.attempt.clone(), None));
        }
        let sheet = view.chosen.as_mut().and_then(|(_, sheet)| {
            *sheet = sheet.take().or_else(|| versions::logged_print(record, &app.fonts).map(Sheet::new));
            sheet.as_ref()
        });
        let side = Panel::right("log's entry").frame(frame).default_size(370.0).size_range(340.0..=600.0);
        side.show(ui, |ui| entry(ui, record, sheet, actions));
    }
    CentralPanel::default().frame(frame).show(ui, |ui| {
        read.log.gaps.iter().take(3).for_each(|gap| form::notice(ui, Icon::Warning, gap));
        if places.is_empty() {
            let empty = "Nothing is in the log yet. Practice on the virtual printer leaves no entry.";
            return form::hint(ui, if records.is_empty() { empty } else { "No entry fits the search." });
        }
        ui.spacing_mut().item_spacing.y = 0.0;
        let (heading, _) = ui.allocate_exact_size(vec2(ui.available_width(), ROW_HEIGHT), eframe::egui::Sense::hover());
        cells(ui, heading, heading.width(), HEADINGS.map(|(title, _)| RichText::new(title).weak()));
        ScrollArea::vertical().id_salt("log").auto_shrink(false).show_rows(
            ui,
            ROW_HEIGHT,
            places.len(),
            |ui, shown| {
                for record in places[shown].iter().map(|index| &records[*index]) {
                    if row(ui, record, heading.width(), chosen.is_some_and(|chosen| chosen.attempt == record.attempt)) {
                        view.chosen = Some((record.attempt.clone(), None));
                    }
                }
            },
        );
    });
}

fn bar(ui: &mut Ui, app: &mut App, found: Option<&Arc<Found>>, actions: &mut Vec<Action>) {
    ui.horizontal(|ui| {
        ui.heading("Download log");
        ui.with_layout(Layout::right_to_left(Align::Center), |ui| {
            if ui.button("Back to the label").clicked() {
                actions.push(Action::run(|app| app.screen = Screen::Label));
            }
            let Some(found) = found.cloned() else { return };
            let folder = found.0.folder.clone();
            let place =
                folder.as_ref().map_or("on this computer only".into(), |it| format!("shared in {}", it.display()));
            let summary = format!("{} of {}, {place}", found.1.len(), count(found.0.log.records.len(), "record"));
            if ui.button("Share it…").clicked() {
                actions.push(Action::run(|app| ask_place(app, folder)));
            }
            if ui.button("Export to CSV…").on_hover_text("All that the search has found").clicked() {
                actions.push(Action::run(|app| export(app, found)));
            }
            if ui.button("Refresh").clicked() {
                app.records.log.reread();
            }
            ui.add(Text::new(RichText::new(summary).weak()).truncate());
        });
    });
    let (search, today) = (&mut app.records.log.search, app.now.date());
    let before = search.clone();
    ui.horizontal(|ui| {
        let words = form::text_box(&mut search.words, 320.0).hint_text("A lot, product, printer, label or initials");
        ui.add(words).accessible_name("Search the log");
        day(ui, "From", &mut search.from, today);
        day(ui, "Until", &mut search.to, today);
    });
    if *search != before {
        ui.ctx().request_repaint();
    }
}

fn day(ui: &mut Ui, name: &str, day: &mut Option<Date>, today: Date) {
    let mut limited = day.is_some();
    ui.checkbox(&mut limited, name);
    *day = limited.then(|| day.unwrap_or(today));
    day.iter_mut().for_each(|day| _ = calendar::date_button(ui, &format!("{name} day"), day, today));
}

fn icon(record: &Record) -> Icon {
    match record.kind {
        _ if record.first_packs.last().is_some_and(|check| !check.good) => Icon::Error,
        Kind::Ended(Verdict::Verified | Verdict::Accepted) => Icon::Good,
        Kind::Ended(Verdict::Failed) => Icon::Error,
        Kind::Ended(_) | Kind::Unfinished | Kind::UnfinishedChange | Kind::Withdrawal => Icon::Warning,
        Kind::Asked | Kind::Clock | Kind::Selection | Kind::Change | Kind::Approval => Icon::Right,
    }
}

fn cells(ui: &mut Ui, row: Rect, width: f32, texts: [RichText; HEADINGS.len()]) {
    let (mut left, free) = (row.left() + 6.0, width - 20.0 - FIXED_WIDTHS.iter().sum::<f32>());
    for (index, text) in texts.into_iter().enumerate() {
        let width = FIXED_WIDTHS.get(index).copied().unwrap_or(free * HEADINGS[index].1);
        let cell = Rect::from_x_y_ranges(left..=left + width - 8.0, row.y_range());
        let place = UiBuilder::new().max_rect(cell).layout(Layout::left_to_right(Align::Center));
        ui.new_child(place).add(Text::new(text.size(13.0)).truncate().show_tooltip_when_elided(false));
        left += width;
    }
}

fn row(ui: &mut Ui, record: &Record, width: f32, chosen: bool) -> bool {
    let wrong = record.first_packs.last().is_some_and(|check| !check.good);
    let result = if wrong { "wrong first pack".to_owned() } else { record.kind.words().to_string() };
    let when = record.when.strftime("%Y-%m-%d %H:%M").to_string();
    let button = ui.add(Button::selectable(chosen, "").min_size(vec2(ui.available_width(), ROW_HEIGHT)));
    let button = button.accessible_name(format!("Entry {when} {result} {}", record.gist()));
    let label = [record.label_name(), record.product()].join(" ");
    // A saved printer's address follows its name, and is in the entry.
    let printer = record.printer.split(" (").next().unwrap_or_default();
    let result = RichText::new(result).color(icon(record).colour(ui));
    cells(ui, button.rect, width, [when.into(), result, printer.into(), label.into(), record.gist().into()]);
    button.clicked()
}

fn entry(ui: &mut Ui, record: &Record, sheet: Option<&Sheet>, actions: &mut Vec<Action>) {
    ui.heading(crate::ui::words::sentence(record.kind.words()));
    if let Some((label, sheet)) = record.label.as_ref().zip(sheet) {
        sheet.thumbnail(ui, "Logged label", vec2(ui.available_width(), 110.0), theme::stock(label.pack.colours));
        ui.horizontal_wrapped(|ui| {
            let mut offer = |ui: &mut Ui, text: &str, help: &str, work: fn(&mut App, Record)| {
                if ui.button(text).on_hover_text(help).clicked() {
                    let record = record.clone();
                    actions.push(Action::run(move |app| work(app, record)));
                }
            };
            offer(ui, "Open a copy", "Open this version of the label, with its batch", open_copy);
            offer(ui, "Compare…", "Beside the open label", |app, record| {
                compare::open(app, Version::logged(&record))
            });
            if record.kind.may_have_printed() {
                offer(ui, "Check the first pack…", "Record who checked it", |app, record| {
                    if let Some((label, print)) = record.label.as_ref().zip(versions::logged_print(&record, &app.fonts))
                    {
                        first_pack::open(
                            app,
                            record.attempt.to_string(),
                            &record.printer,
                            label,
                            (print, record.moment()),
                        );
                    }
                });
            }
        });
    }
    ScrollArea::vertical().id_salt("entry").auto_shrink(false).show(ui, |ui| {
        if record.kind == Kind::Unfinished {
            let why = "This download has no result: it is under way, or Dotmark was stopped. Check a pack.";
            form::notice(ui, Icon::Warning, why);
        }
        let named = COLUMNS.into_iter().zip(export::cells(record));
        for (name, cell) in named.filter(|(name, cell)| !cell.is_empty() && *name != text!("Result")) {
            ui.horizontal_top(|ui| {
                ui.vertical(|ui| {
                    ui.set_width(theme::NAME_WIDTH);
                    ui.label(RichText::new(name).size(13.0).color(palette(ui).weak));
                });
                ui.add(Text::new(RichText::new(cell).size(13.0)).wrap().selectable(true));
            });
        }
    });
}

/// It has no file, so the table that it names cannot be found. The batch holds its product's answers.
fn open_copy(app: &mut App, record: Record) {
    let at = record.moment();
    let Some(label) = record.label else { return };
    let tab = app.add_tab(crate::label::Label { products: None, ..(*label).clone() });
    if let Some(batch) = record.batch {
        (tab.batch, tab.batch_sent) = (batch, true);
    }
    tab.travel.at = Some(at);
}

fn export(app: &mut App, found: Arc<Found>) {
    app.save_to(Wanted::save("Export the log", "Download log", &["csv"]), move |path| {
        export::save(path, found.1.iter().rev().map(|at| &found.0.log.records[*at]))
    });
}

fn ask_place(app: &mut App, folder: Option<PathBuf>) {
    let mut typed = folder.map(|folder| folder.display().to_string()).unwrap_or_default();
    app.ask(move |ctx, app| {
        let content = |ui: &mut Ui| {
            ui.label(
                "Give each computer the same folder on a shared drive, and each sees the others' downloads. This \
                 computer keeps its own log too, and catches up when the drive has been away.",
            );
            let example = if cfg!(windows) { r"\\server\quality\Dotmark log" } else { "/mnt/quality/dotmark-log" };
            let mut input = |ui: &mut Ui| ui.add(form::text_box(&mut typed, ui.available_width()).hint_text(example));
            form::row(ui, "Shared folder", |ui| input(ui).accessible_name("Shared folder"));
            let why_not = typed.trim().is_empty().then_some("Type or paste the folder's path.");
            let others = [("Cancel", None), ("This computer only", Some(false))];
            form::guarded_buttons(ui, why_not, [("Use this folder", Some(true))], others)
        };
        let Some(answer) = form::dialog(ctx, "Share the log", 540.0, None, content) else { return true };
        let Some(share) = answer else { return false };
        // Windows copies a path with quotation marks round it.
        let (home, folder) =
            (app.around.context.home.clone(), share.then(|| PathBuf::from(typed.trim().trim_matches('"'))));
        app.background(
            Queue::Log,
            move || (shared::set_folder(&home, folder.as_deref()), folder),
            |app, (set, folder)| {
                app.records.log.reread();
                if let Err(error) = set {
                    ask_place(app, folder);
                    app.complain("The log stays where it was", error);
                }
            },
        );
        false
    });
}
