//! The pages of one printer: what an engineer does there, kept away from the everyday download.

mod commissioning;
mod comparison;
mod copies;
mod fill;
mod import;
mod layout;
mod profile;
mod setting_row;
mod settings;
mod simulation;
mod stored;
mod takeover;
mod tasks;
mod traffic;
mod visit;

use eframe::egui::{Panel, Ui};

use self::import::CaptureImport;
use self::visit::OpenPrinter;
use crate::message::{Message, Text, text};
use crate::operations;
use crate::ui::printing::{printer_editor, printer_menu};
use crate::ui::state::{Action, AppContext, Command, Connection, Printer, PrinterPage, Screen, TabId, Way};
use crate::ui::theme::size;
use crate::ui::widgets::{self, Icon};

const PAGES: [(PrinterPage, Icon, Text); 9] = [
    (PrinterPage::Tasks, Icon::Wrench, text!("Tasks")),
    (PrinterPage::StoredLabels, Icon::Archive, text!("Stored labels")),
    (PrinterPage::FillIn, Icon::TextCursorInput, text!("Fill in")),
    (PrinterPage::Settings, Icon::SlidersHorizontal, text!("Settings")),
    (PrinterPage::Profile, Icon::IdCard, text!("Profile")),
    (PrinterPage::Traffic, Icon::Activity, text!("Traffic")),
    (PrinterPage::Takeover, Icon::Handshake, text!("Take over")),
    (PrinterPage::Commissioning, Icon::ClipboardCheck, text!("Commissioning")),
    (PrinterPage::Simulation, Icon::FlaskConical, text!("Simulation")),
];
const LIST_WIDTH: f32 = 184.0;
/// What was read from so many other printers is kept for a return to them.
const MOST_KEPT: usize = 16;

fn has_page(printer: &Printer, page: PrinterPage) -> bool {
    match page {
        PrinterPage::Simulation => printer.target.is_practice(),
        PrinterPage::Takeover => !printer.target.is_practice(),
        PrinterPage::FillIn => operations::fill::filler(&printer.profile).is_ok(),
        _ => true,
    }
}

pub struct PrinterScreen {
    page: PrinterPage,
    connection: Connection,
    /// The tab whose profile a printer has if it is not a saved one.
    tab: Option<TabId>,
    /// The error says why the connection leads to no printer.
    shown: Result<OpenPrinter, Message>,
    /// The printers that were shown before. Their jobs run on.
    others: Vec<OpenPrinter>,
    capture: CaptureImport,
}

impl Default for PrinterScreen {
    fn default() -> Self {
        Self {
            page: PrinterPage::Tasks,
            connection: Connection::default(),
            tab: None,
            shown: Err(Message::default()),
            others: Vec::new(),
            capture: CaptureImport::default(),
        }
    }
}

impl PrinterScreen {
    /// Returns the printer whose pages are shown.
    pub fn printer(&self) -> Option<&Printer> {
        self.shown.as_ref().ok().map(|visit| &visit.printer)
    }

    /// Without a `page`, it stays on the last one.
    pub fn open(&mut self, cx: &AppContext, connection: Connection, page: Option<PrinterPage>) {
        self.put_aside(Message::default());
        self.connection = Connection { also: Vec::new(), ..connection };
        self.tab = Some(cx.tab().id);
        self.page = page.unwrap_or(self.page);
        self.follow_printer(cx);
    }

    /// Asks the front tab's own printer whether it prints that label.
    pub fn compare_with_label(&mut self, cx: &AppContext) {
        match cx.printer_of(cx.tab()) {
            Ok(printer) => comparison::open(cx, &printer),
            Err(why) => cx.complain(text!("Not compared"), why),
        }
    }

    /// Goes to the steps for the front tab's printer. If that is the virtual one, it first asks for a real one.
    pub fn take_over(&self, cx: &AppContext) {
        match cx.printer_of(cx.tab()) {
            Ok(printer) if !printer.target.is_practice() => {
                cx.send(Action::ShowPrinter(cx.tab().destination.clone(), Some(PrinterPage::Takeover)));
            }
            _ => printer_editor::take_over(cx),
        }
    }

    pub fn import_capture(&mut self, cx: &AppContext) {
        self.capture.ask(cx, cx.profile_of(cx.tab()));
    }

    pub fn update(&mut self, cx: &AppContext) {
        self.capture.update(cx);
        let is_in_sight = cx.screen == Screen::Printer;
        if is_in_sight {
            self.follow_printer(cx);
        }
        if let Ok(visit) = &mut self.shown {
            visit.update(cx, is_in_sight);
        }
        for visit in &mut self.others {
            visit.update(cx, false);
        }
    }

    /// Keeps up with changes to the saved printer, or to the profile that the tab lends.
    fn follow_printer(&mut self, cx: &AppContext) {
        if let (Way::Saved(name), Some(printer)) = (&self.connection.way, self.printer())
            && cx.settings.printer(name).is_err()
            && let Some(renamed) = cx.settings.printers.iter().find(|saved| Some(saved.id()) == printer.target.id())
        {
            self.connection.way = Way::Saved(renamed.name.clone());
        }
        let tab = self.tab.and_then(|id| cx.find_tab(id)).unwrap_or(cx.tab());
        self.tab = Some(tab.id);
        let printer = match cx.printer(&self.connection, &tab.label().profile) {
            Ok(printer) => printer,
            Err(why) => return self.put_aside(why),
        };
        if !has_page(&printer, self.page) {
            self.page = PrinterPage::Tasks;
        }
        if !self.shown.as_ref().is_ok_and(|visit| visit.is_of(&printer)) {
            self.put_aside(Message::default());
            self.shown = Ok(match self.others.iter().position(|visit| visit.is_of(&printer)) {
                Some(index) => self.others.remove(index),
                None => OpenPrinter::new(printer.clone()),
            });
        }
        if let Ok(visit) = &mut self.shown {
            visit.follow(printer);
        }
    }

    fn put_aside(&mut self, why: Message) {
        let Ok(mut visit) = std::mem::replace(&mut self.shown, Err(why)) else { return };
        visit.leave();
        self.others.push(visit);
        if self.others.len() > MOST_KEPT
            && let Some(oldest) = self.others.iter().position(|visit| !visit.is_running())
        {
            self.others.remove(oldest);
        }
    }

    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        let mut chosen = None;
        widgets::page_header(ui, |ui| self.heading(ui, cx), |ui| chosen = self.chooser(ui, cx));
        if let Some(connection) = chosen {
            self.open(cx, connection, None);
            ui.ctx().request_repaint();
        }
        if self.shown.is_ok() {
            let list = Panel::left("printer pages").frame(widgets::panel_frame());
            list.resizable(false).exact_size(LIST_WIDTH).show(ui, |ui| self.page_list(ui));
        }
        match &mut self.shown {
            Ok(visit) => visit.show(ui, cx, self.page, self.tab.unwrap_or(cx.tab().id), &mut self.capture),
            Err(why) => widgets::page(ui, |ui| {
                widgets::empty_state(ui, Icon::Unplug, text!("No printer to show"), why.clone(), |ui| {
                    cx.command_button(
                        ui,
                        Command::Go(Screen::Plant),
                        widgets::button(text!("Choose one in Plant")).primary(),
                    );
                });
            }),
        }
    }

    fn heading(&self, ui: &mut Ui, cx: &AppContext) {
        cx.command_button(ui, Command::Go(Screen::Plant), widgets::icon_button(Icon::ArrowLeft, text!("All printers")));
        let Some(printer) = self.printer() else { return };
        // A long name must leave room for the state.
        ui.scope(|ui| {
            ui.set_max_width((ui.available_width() - 170.0).max(120.0));
            widgets::title(ui, printer.title());
            widgets::weak(ui, printer.model_title());
        });
        if let Some(watched) = cx.monitor.of(printer) {
            let (tone, state) = watched.summary(cx.now);
            ui.add_space(size::TIGHT);
            widgets::pill(ui, tone, state);
        }
    }

    /// Returns the connection that was chosen. It changes what is shown here, and no tab's destination.
    fn chooser(&self, ui: &mut Ui, cx: &AppContext) -> Option<Connection> {
        if let Some(saved) = self.printer().and_then(|printer| printer.saved.as_ref()) {
            printer_menu::button(ui, cx, saved);
        }
        let mut chosen = None;
        let shown = self.printer().map_or(text!("Choose…").into(), Printer::title);
        widgets::dropdown(ui, text!("Printer to show"), 220.0, shown, |ui| {
            let mut offer = |title: Message, connection: Connection| {
                if widgets::entry(title, connection.way == self.connection.way).chosen(ui) {
                    chosen = Some(connection);
                }
            };
            for saved in &cx.settings.printers {
                offer(Message::verbatim(saved.title()), Connection::to_saved(std::slice::from_ref(&saved.name)));
            }
            if let Ok(printer) = cx.printer_of(cx.tab())
                && cx.tab().destination.is_typed()
                && printer.saved.is_none()
            {
                offer(printer.title(), cx.tab().destination.clone());
            }
            offer(text!("Virtual printer").into(), Connection::default());
        });
        chosen
    }

    fn page_list(&mut self, ui: &mut Ui) {
        let Ok(visit) = &mut self.shown else { return };
        ui.spacing_mut().item_spacing.y = 2.0;
        for (page, icon, title) in PAGES {
            if !has_page(&visit.printer, page) {
                continue;
            }
            // The rail has a button called "Settings" too.
            let name = if page == PrinterPage::Settings { text!("Printer settings") } else { title };
            if widgets::entry(title, page == self.page).icon(icon).named(name).clicked(ui) && page != self.page {
                self.page = page;
                visit.report = None;
            }
        }
    }
}
