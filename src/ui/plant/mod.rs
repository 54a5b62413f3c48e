//! The plant screen: every saved printer at a glance. Looking at a printer never aims a label at it.

mod cards;
mod entry;
mod shared_list;
mod table;

use eframe::egui::{Popup, Ui};

use self::cards::Cards;
use self::entry::Entry;
use self::shared_list::SharedList;
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::store::clock::{ClockRule, summer_time_notice};
use crate::ui::printing::{printer_editor, printer_menu};
use crate::ui::state::{Action, AppContext, Command, Connection, PlantView};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum PlantScreenWords {
        Down { count: usize } = "{$count} down",
        NeedAttention { count: usize } = "{$count ->
            [one] 1 needs attention
           *[other] {$count} need attention
        }",
        Printing { count: usize } = "{$count} printing",
        ClocksSet { set: usize, count: usize } = "{$set} of {$count} {$count ->
            [one] clock
           *[other] clocks
        } set.",
    }
}

/// A plant with more printers opens as a table, until the user chooses.
const MOST_CARDS: usize = 24;

#[derive(Default)]
pub struct PlantScreen {
    search: String,
    cards: Cards,
    shared_list: SharedList,
}

impl PlantScreen {
    pub fn update(&mut self, cx: &AppContext) {
        self.shared_list.update(cx);
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        let mut entries: Vec<Entry> = cx.settings.printers.iter().map(|saved| Entry::new(cx, saved)).collect();
        let usual = if entries.len() > MOST_CARDS { PlantView::Table } else { PlantView::Cards };
        let view = cx.prefs.plant_view.unwrap_or(usual);
        widgets::page_header(ui, |ui| summary(ui, &entries), |ui| self.tools(ui, cx, view));
        widgets::page(ui, |ui| {
            notices(ui, cx, &entries);
            if entries.is_empty() {
                return self.first_step(ui, cx);
            }
            let wanted = self.search.trim().to_lowercase();
            if !wanted.is_empty() {
                entries.retain(|entry| entry.matches(&wanted));
            }
            match view {
                _ if entries.is_empty() => self.nothing_found(ui),
                PlantView::Cards => self.cards.show(ui, cx, &entries),
                PlantView::Table => table::show(ui, cx, &entries),
            }
        });
    }

    /// Shows the tools, from right to left.
    fn tools(&mut self, ui: &mut Ui, cx: &AppContext, mut view: PlantView) {
        let more = widgets::icon_button(Icon::Ellipsis, text!("More for the plant")).show(ui);
        Popup::menu(&more).show(|ui| self.menu(ui, cx));
        if cx.settings.printers.is_empty() {
            return;
        }
        if widgets::button(text!("Add printer"))
            .icon(Icon::Plus)
            .unless(cx.why_not_allowed(Right::ManagePrinters))
            .clicked(ui)
        {
            printer_editor::add(cx);
        }
        let views = [(PlantView::Cards, text!("Cards"), None), (PlantView::Table, text!("Table"), None)];
        if widgets::segmented(ui, 120.0, &mut view, &views) {
            cx.change_prefs(|prefs| prefs.plant_view = Some(view));
        }
        let width = (ui.available_width() * 0.28).clamp(150.0, 220.0);
        widgets::search_box(ui, text!("Find a line or printer"), &mut self.search, width);
        if widgets::icon_button(Icon::RefreshCw, text!("Check all now")).clicked(ui) {
            check_all(cx);
        }
    }

    fn menu(&mut self, ui: &mut Ui, cx: &AppContext) {
        ui.set_width(240.0);
        ui.spacing_mut().item_spacing.y = 0.0;
        let mut is_polling = cx.prefs.polling;
        let live = ui.horizontal(|ui| {
            ui.add_space(size::GAP + 2.0);
            widgets::checkbox(ui, &mut is_polling, Command::Polling.title())
        });
        let help = text!("Switch it off to leave all ports to a PLC. Downloads still work.");
        if live.inner.on_hover_text(help.to_string()).changed() {
            cx.send(Command::Polling);
        }
        if printer_menu::item(ui, Icon::Clock, Command::SetClocks.title(), cx.why_not(Command::SetClocks)) {
            cx.send(Command::SetClocks);
        }
        widgets::divider(ui);
        if printer_menu::item(ui, Icon::Share2, text!("Shared list…"), None) {
            self.shared_list.ask(cx);
        }
        if printer_menu::item(ui, Icon::FlaskConical, text!("Virtual printer's pages"), None) {
            cx.send(Action::ShowPrinter(Connection::default(), None));
        }
    }

    fn first_step(&mut self, ui: &mut Ui, cx: &AppContext) {
        let purpose = text!("Add the printers of your lines, and see here what each prints and which needs attention.");
        widgets::empty_state(ui, Icon::Factory, text!("No printer is saved yet"), purpose, |ui| {
            if widgets::button(text!("Add printer"))
                .icon(Icon::Plus)
                .unless(cx.why_not_allowed(Right::ManagePrinters))
                .primary()
                .clicked(ui)
            {
                printer_editor::add(cx);
            }
            cx.command_button(ui, Command::PracticePlant, widgets::link(Command::PracticePlant.title()));
            cx.command_button(ui, Command::TakeOver, widgets::link(Command::TakeOver.title()));
            if widgets::link(text!("Use a list that a colleague shares")).clicked(ui) {
                self.shared_list.ask(cx);
            }
        });
    }

    fn nothing_found(&mut self, ui: &mut Ui) {
        let why = text!("No line, printer or model has that in its name.");
        widgets::empty_state(ui, Icon::SearchX, text!("Nothing found"), why, |ui| {
            if widgets::button(text!("Show all printers")).clicked(ui) {
                self.search.clear();
            }
        });
    }
}

fn summary(ui: &mut Ui, entries: &[Entry]) {
    widgets::title(ui, text!("Plant"));
    ui.add_space(size::GAP);
    let count = |tone| entries.iter().filter(|entry| entry.tone == tone).count();
    let (down, unwell, printing) = (count(Tone::Error), count(Tone::Warning), count(Tone::Good));
    if down > 0 {
        widgets::pill(ui, Tone::Error, PlantScreenWords::Down { count: down });
    }
    if unwell > 0 {
        widgets::pill(ui, Tone::Warning, PlantScreenWords::NeedAttention { count: unwell });
    }
    // In a narrow window, the room goes to what needs attention.
    if printing > 0 && (down + unwell == 0 || ui.available_width() > 130.0) {
        widgets::pill(ui, Tone::Good, PlantScreenWords::Printing { count: printing });
    }
}

fn check_all(cx: &AppContext) {
    cx.send(Action::ReloadSettings);
    for saved in cx.settings.printers.iter().filter(|saved| !saved.unpolled) {
        if let Ok(printer) = cx.printer_named(&saved.name) {
            cx.send(Action::CheckPrinter(Box::new(printer)));
        }
    }
}

/// Shows what concerns all printers.
fn notices(ui: &mut Ui, cx: &AppContext, entries: &[Entry]) {
    let mut notices: Vec<(Tone, Message)> = Vec::new();
    notices.extend(cx.settings.warning.clone().map(|warning| (Tone::Warning, warning)));
    notices.extend(summer_time(cx).map(|change| (Tone::Warning, change)));
    if !cx.prefs.polling && !entries.is_empty() {
        let words = text!("Live status is off, so only what was last sent is known.");
        notices.push((Tone::Neutral, words.into()));
    }
    let outcomes: Vec<_> = entries.iter().filter_map(|entry| entry.watched?.clock_outcome.as_ref()).collect();
    if !outcomes.is_empty() {
        let (set, count) = (outcomes.iter().filter(|outcome| outcome.verdict.is_success()).count(), outcomes.len());
        notices.push((
            if set == count { Tone::Good } else { Tone::Warning },
            PlantScreenWords::ClocksSet { set, count }.into(),
        ));
    }
    if notices.is_empty() {
        return;
    }
    widgets::card(ui, |ui| {
        for (tone, words) in notices {
            widgets::notice(ui, tone, words);
        }
    });
    ui.add_space(size::GAP);
}

fn summer_time(cx: &AppContext) -> Option<Message> {
    if cx.settings.printers.iter().all(|saved| saved.clock != ClockRule::Local) {
        return None;
    }
    let zone = cx.operations.clock.zoned().time_zone().clone();
    summer_time_notice(&zone, zone.to_ambiguous_timestamp(cx.now).compatible().ok()?)
}
