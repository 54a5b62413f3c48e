//! The ten-minute check of a printer that Dotmark has not met before.

use eframe::egui::{Button, Ui, vec2};

use super::super::app::{Action, App};
use super::super::device::jobs::Origin;
use super::super::device::outcome::Result as Shown;
use super::super::icon::Icon;
use super::super::sheet::Sheet;
use super::super::{form, theme};
use crate::operations::commission::{self, Commissioning, Step, WARNING};
use crate::operations::queries::PrinterSnapshot;
use crate::operations::{DownloadRequest, put_back};
use crate::printer::download::Outcome;
use crate::ui::words;

#[derive(Default)]
struct State {
    check: Option<Commissioning>,
    /// What each test label should print, and for which minute it was drawn.
    sheets: Vec<Vec<Sheet>>,
    drawn_for: Option<jiff::civil::DateTime>,
    /// Whether the user has said that test labels may replace the one that is printing.
    allowed: bool,
}

impl App {
    fn commissioning(&mut self) -> &mut Commissioning {
        let (profile, now, fonts) = (self.profile().clone(), self.now, self.fonts.clone());
        let state = self.page_state::<State>();
        if state.check.as_ref().is_some_and(|check| check.profile != profile) {
            *state = State::default();
        }
        state.check.get_or_insert_with(|| Commissioning::new(&profile, now, &fonts))
    }

    fn run_queries(&mut self) {
        let Some(order) = self.order() else { return };
        self.start(
            order,
            |order, context| PrinterSnapshot::take(&order.target, &order.profile, context),
            |app, _, snapshot| app.commissioning().snapshot = Some(snapshot),
        );
    }

    fn run_test_label(&mut self, index: usize) {
        let (Some(order), Ok(label)) = (self.order(), self.commissioning().steps[index].label.clone()) else { return };
        let test = commission::request(label, &order.profile, &order.target, &self.context());
        self.send(Origin::TestLabel(index), DownloadRequest { confirmation: order.confirmation, ..test });
    }

    pub(in crate::ui) fn take_test_label(&mut self, index: usize, order: &DownloadRequest, outcome: &Outcome) {
        let at = self.time_by(order.target.clock);
        if let Some(step) = self.commissioning().steps.get_mut(index) {
            (step.outcome, step.matches) = (Some((at, outcome.clone())), None);
        }
    }

    fn put_back(&mut self) {
        let Some(order) = self.order() else { return };
        self.start(
            order,
            |order, context| put_back(&order.target, &order.profile, context),
            |app, order, outcome| match outcome {
                Some(outcome) if outcome.verdict.is_success() => app.news = outcome.text.to_string(),
                Some(outcome) => app.device.tell(Shown::of_verdict(outcome, &order.target)),
                None => {}
            },
        );
    }

    fn save_report(&mut self) {
        let (Some(order), context) = (self.order(), self.context()) else { return };
        let report = self.commissioning().report(&order.target, &context);
        self.save_text("Save the report", "commissioning", report);
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let (why_not, rule) =
        (app.why_no_connection(), app.saved_printer().map(|printer| printer.clock).unwrap_or_default());
    let at = app.time_by(rule).with().second(0).build().unwrap_or(app.now);
    app.commissioning();
    let State { check: Some(check), sheets, drawn_for, allowed } = app.page_state::<State>() else { return };
    if drawn_for.replace(at) != Some(at) {
        check.move_to(at);
        *sheets = check.steps.iter().map(|step| step.expected(at).into_iter().map(Sheet::new).collect()).collect();
    }
    ui.set_max_width(ui.available_width().min(760.0));
    form::hint(
        ui,
        "Dotmark's drivers are written from the manuals, and have not met a real printer. This check takes about ten minutes, and shows whether yours does what they assume.",
    );
    form::section(ui, "1. Ask the printer");
    if form::unless(ui, why_not.as_deref(), Button::new("Run the harmless queries")).clicked() {
        actions.push(Action::run(App::run_queries));
    }
    if let Some(snapshot) = &check.snapshot {
        let is_ready =
            snapshot.status.as_ref().is_ok_and(|status| status.state == crate::printer::status::State::Ready);
        let icon = if is_ready { Icon::Good } else { Icon::Warning };
        form::notice(
            ui,
            if snapshot.is_down() { Icon::Error } else { icon },
            words::strings(check.answers()).join("\n"),
        );
    }
    form::section(ui, "2. Print the test labels");
    form::notice(ui, Icon::Warning, WARNING);
    ui.checkbox(allowed, "No product is running, so test labels may be downloaded");

    let waiting = why_not.as_deref().or((!*allowed).then_some("Tick the box above first."));
    for (index, (step, sheets)) in check.steps.iter_mut().zip(&*sheets).enumerate() {
        ui.separator();
        let was_open = step.matches.is_none();
        if ui.push_id(index, |ui| test_label(ui, index + 1, step, sheets, waiting)).inner {
            actions.push(Action::run(move |app| app.run_test_label(index)));
        }
        if was_open && step.matches.is_some() && why_not.is_none() {
            actions.push(Action::run(App::put_back));
        }
    }
    form::section(ui, "3. Keep the report");
    form::hint(
        ui,
        "It holds the answers, your findings and all the traffic. If anything differed, give it to whoever maintains Dotmark.",
    );
    if ui.button("Save the report…").clicked() {
        actions.push(Action::run(App::save_report));
    }
}

/// Says whether its download was asked for.
fn test_label(ui: &mut Ui, number: usize, step: &mut Step, sheets: &[Sheet], why_not: Option<&str>) -> bool {
    ui.label(format!("Test label {number}, {}: {}", step.test_label.title, step.finding()));
    if let Err(why) = &step.label {
        form::hint(ui, why);
        return false;
    }
    let across = sheets.len().clamp(1, 2);
    let width = (ui.available_width() - 14.0) / across as f32;
    for (row, sheets) in sheets.chunks(across).enumerate() {
        ui.horizontal(|ui| {
            for (pack, sheet) in (row * across + 1..).zip(sheets) {
                let size = sheet.used().size();
                let height = (width * size.y / size.x + 16.0).clamp(48.0, 130.0);
                let name = format!("Pack {pack} of test label {number}");
                sheet.thumbnail(ui, &name, vec2(width, height), theme::stock(Default::default()));
            }
        });
    }
    // A code's data cannot be read off its picture.
    for (pack, sheet) in (1..).zip(sheets) {
        let text = sheet.print.text();
        let codes: Vec<&str> =
            text.split('[').skip(1).filter_map(|rest| Some(rest.split_once(']')?.0.split_once(':')?.1)).collect();
        if !codes.is_empty() {
            form::hint(ui, format!("Pack {pack} scans as {}.", words::list(codes, "and")));
        }
    }
    let packs = (sheets.len() > 1).then(|| format!("Print {} packs.", sheets.len()));
    let checks: Vec<String> =
        packs.into_iter().chain(step.test_label.checks.iter().map(|check| format!("• {check}"))).collect();
    form::hint(ui, checks.join("\n"));
    let went_wrong = step.outcome.as_ref().map(|(_, outcome)| outcome).filter(|outcome| !outcome.verdict.is_success());
    went_wrong.into_iter().for_each(|outcome| form::notice(ui, Icon::Error, &outcome.text));
    let shown = ui.horizontal(|ui| {
        let asked = form::unless(ui, why_not, Button::new(format!("Download test label {number}"))).clicked();
        if step.outcome.as_ref().is_some_and(|(_, outcome)| outcome.verdict.is_success()) {
            for (matches, title) in [(true, "Printed as shown"), (false, "Printed differently")] {
                ui.radio_value(&mut step.matches, Some(matches), title).accessible_name(format!("{title} {number}"));
            }
            let note = form::text_box(&mut step.note, ui.available_width() - 8.0).hint_text("What differed");
            ui.add(note).accessible_name(format!("Note {number}"));
        }
        asked
    });
    if step.outcome.is_some() && step.matches.is_none() {
        form::notice(
            ui,
            Icon::Warning,
            "Print it, and say how it came out. Any settings that it changed then go back.",
        );
    }
    shown.inner
}
