//! All that the pages hold for one printer, so that what was read from it is never shown for another.

use eframe::egui::{Align, Frame, Layout, Panel, Ui};

use super::commissioning::CommissioningPage;
use super::fill::FillPage;
use super::import::CaptureImport;
use super::settings::SettingsPage;
use super::simulation::SimulationPage;
use super::stored::StoredPage;
use super::takeover::TakeoverPage;
use super::{profile, tasks, traffic};
use crate::families;
use crate::message::{Message, text};
use crate::ui::printing::report::Report;
use crate::ui::printing::task::TaskRunner;
use crate::ui::state::{AppContext, Printer, PrinterPage, TabId};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};

pub struct OpenPrinter {
    pub printer: Printer,
    /// What the last job came to.
    pub report: Option<Report>,
    tasks: TaskRunner,
    stored: StoredPage,
    fill: FillPage,
    settings: SettingsPage,
    takeover: TakeoverPage,
    commissioning: CommissioningPage,
    simulation: SimulationPage,
}

impl OpenPrinter {
    pub fn new(printer: Printer) -> Self {
        Self {
            printer,
            report: None,
            tasks: TaskRunner::default(),
            stored: StoredPage::default(),
            fill: FillPage::default(),
            settings: SettingsPage::default(),
            takeover: TakeoverPage::default(),
            commissioning: CommissioningPage::default(),
            simulation: SimulationPage::default(),
        }
    }

    /// One address can be tried as several models, and each is then another printer.
    pub fn is_of(&self, printer: &Printer) -> bool {
        self.printer.is_reached_by(&printer.target) && self.printer.profile.model == printer.profile.model
    }

    /// Takes the same printer's new name or profile.
    pub fn follow(&mut self, printer: Printer) {
        // Each profile has a virtual printer of its own.
        if printer.target.is_practice() && printer.profile != self.printer.profile {
            (self.stored, self.fill, self.settings) = Default::default();
        }
        self.printer = printer;
    }

    /// Drops what may not be true any more when the user comes back.
    pub fn leave(&mut self) {
        self.report = None;
        self.stored.leave();
        self.fill.leave();
        self.takeover.leave();
        self.commissioning.leave();
    }

    pub fn is_running(&self) -> bool {
        self.tasks.is_running()
            || self.stored.is_running()
            || self.fill.is_running()
            || self.settings.is_running()
            || self.takeover.is_running()
            || self.commissioning.is_running()
    }

    pub fn update(&mut self, cx: &AppContext, is_in_sight: bool) {
        if self.is_running() || !is_in_sight {
            self.report = None;
        }
        self.tasks.update(cx);
        let reports = [
            self.tasks.report.take(),
            self.stored.update(cx, &self.printer),
            self.fill.update(cx, &self.printer),
            self.settings.update(cx, &self.printer),
            self.takeover.update(cx, &self.printer),
            self.commissioning.update(cx, &self.printer),
        ];
        for report in reports.into_iter().flatten() {
            if is_in_sight {
                self.report = Some(report);
            } else {
                self.announce(cx, report);
            }
        }
    }

    /// Tells the result of a job that has ended behind another screen or another printer.
    fn announce(&self, cx: &AppContext, report: Report) {
        let words = Message::joined(": ", [self.printer.title(), report.text]);
        match report.tone {
            Tone::Good | Tone::Neutral => cx.tell(words),
            tone => cx.inform(report.title, tone, Message::joined("\n", std::iter::once(words).chain(report.details))),
        }
    }

    /// `tab` lends its profile to a printer that is not saved.
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, page: PrinterPage, tab: TabId, capture: &mut CaptureImport) {
        if self.is_running() || self.report.is_some() {
            let frame = Frame::NONE.inner_margin(size::MARGIN);
            Panel::bottom("printer result").frame(frame).resizable(false).show(ui, |ui| self.result(ui));
        }
        widgets::page(ui, |ui| {
            let printer = &self.printer;
            let model = match families::model(&printer.profile.model) {
                Ok(model) => model,
                Err(why) => return widgets::notice(ui, Tone::Error, why),
            };
            // Text that was typed for one printer must not turn up in another's box.
            ui.push_id((printer.target.address().map(ToString::to_string), page as u8), |ui| match page {
                PrinterPage::Tasks => tasks::show(ui, cx, printer, model, &mut self.tasks),
                PrinterPage::StoredLabels => self.stored.show(ui, cx, printer, model, capture),
                PrinterPage::FillIn => self.fill.show(ui, cx, printer),
                PrinterPage::Settings => self.settings.show(ui, cx, printer, model),
                PrinterPage::Profile => profile::show(ui, cx, printer, model, tab),
                PrinterPage::Traffic => traffic::show(ui, cx, printer, &mut self.tasks),
                PrinterPage::Takeover => self.takeover.show(ui, cx, printer, model, capture),
                PrinterPage::Commissioning => self.commissioning.show(ui, cx, printer),
                PrinterPage::Simulation => self.simulation.show(ui, cx, printer, model),
            });
        });
    }

    fn result(&mut self, ui: &mut Ui) {
        self.tasks.show(ui);
        self.stored.progress(ui);
        self.fill.progress(ui);
        self.settings.progress(ui);
        self.takeover.progress(ui);
        self.commissioning.progress(ui);
        let Some(report) = &self.report else { return };
        let mut is_dismissed = false;
        ui.horizontal_top(|ui| {
            widgets::pill(ui, report.tone, &report.title);
            ui.with_layout(Layout::right_to_left(Align::Min), |ui| {
                is_dismissed = widgets::icon_button(Icon::X, text!("Dismiss the result")).clicked(ui);
                ui.with_layout(Layout::top_down(Align::Min), |ui| {
                    widgets::scroll(130.0).id_salt("result").show(ui, |ui| {
                        ui.add_space(3.0);
                        widgets::label(ui, &report.text);
                        if !report.details.is_empty() {
                            widgets::hint(ui, Message::joined("\n", &report.details));
                        }
                    });
                });
            });
        });
        if is_dismissed {
            self.report = None;
        }
    }
}
