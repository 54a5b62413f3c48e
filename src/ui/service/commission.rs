//! The ten-minute check of a printer that Dotmark has not met before.

use eframe::egui::{Button, Ui, vec2};

use super::super::app::{Action, App};
use super::super::device::ending::Result as Shown;
use super::super::device::jobs::Origin;
use super::super::icon::Icon;
use super::super::sheet::Sheet;
use super::super::{form, theme};
use crate::job::Order;
use crate::job::commission::{Commissioning, Found, Step, WARNING};

use crate::label::batch::Batch;
use crate::printer::download::Ending;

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
        let (profile, now) = (self.profile().clone(), self.now);
        let state = self.page_state::<State>();
        if state.check.as_ref().is_some_and(|check| check.profile != profile) {
            *state = State::default();
        }
        state.check.get_or_insert_with(|| Commissioning::new(&profile, now))
    }

    fn run_queries(&mut self) {
        let (Some(order), home, clock) = (self.order(), self.around.home.clone(), self.around.clock) else { return };
        self.start(
            order,
            move |order, watch| Found::ask(&order.target, &order.profile, &home, watch, &clock),
            |app, _, found| app.commissioning().take_answers(found),
        );
    }

    fn run_trial(&mut self, index: usize) {
        let (Some(order), Ok(label)) = (self.order(), self.commissioning().steps[index].label.clone()) else { return };
        self.send(
            Origin::Trial(index),
            Order { label, batch: Batch::starting(self.now), restart_counters: true, ..order },
        );
    }

    pub(in crate::ui) fn take_trial(&mut self, index: usize, order: &Order, ending: &Ending) {
        let at = order.target.clock.time(self.now);
        self.commissioning().take_ending(index, at, ending.clone());
    }

    fn put_back(&mut self) {
        let (Some(order), Some(found)) = (self.order(), self.commissioning().found.clone()) else { return };
        let (home, clock) = (self.around.home.clone(), self.around.clock);
        self.start(
            order,
            move |order, watch| found.put_back(&order.target, &order.profile, order.clerk(&home, clock()), watch),
            |app, order, ending| {
                let Some(ending) = ending else { return };
                app.commissioning().is_unsettled = !ending.verdict.is_success();
                if !ending.verdict.is_success() || !ending.notes.is_empty() {
                    app.device.tell(Shown::of_verdict(ending, &order.target));
                }
            },
        );
    }

    fn save_report(&mut self) {
        let (Some(order), now) = (self.order(), self.now) else { return };
        let report = self.commissioning().report(&order.target, now);
        self.save_text("Save the report", "commissioning", report);
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let (why_not, rule) =
        (app.why_no_connection(), app.saved_printer().map(|printer| printer.clock).unwrap_or_default());
    let at = rule.time(app.now).with().second(0).build().unwrap_or(app.now);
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
    if let Some(Found { survey, .. }) = &check.found {
        form::notice(ui, if survey.is_down() { Icon::Error } else { Icon::Good }, &check.answers().join("\n"));
    }
    form::section(ui, "2. Print the test labels");
    form::notice(ui, Icon::Warning, WARNING);
    ui.checkbox(allowed, "No product is running, so test labels may be downloaded");
    let unasked = check.found.is_none().then_some("Run the queries first.");
    let waiting = why_not.as_deref().or(unasked).or((!*allowed).then_some("Tick the box above first."));
    for (index, (step, sheets)) in check.steps.iter_mut().zip(&*sheets).enumerate() {
        ui.separator();
        let was_open = step.matches.is_none();
        if ui.push_id(index, |ui| trial(ui, index + 1, step, sheets, waiting)).inner {
            actions.push(Action::run(move |app| app.run_trial(index)));
        }
        if was_open && step.matches.is_some() && check.is_unsettled && why_not.is_none() {
            actions.push(Action::run(App::put_back));
        }
    }
    if check.is_unsettled {
        ui.separator();
        form::notice(
            ui,
            Icon::Warning,
            "The last test label may have changed settings. They go back when you say how it printed.",
        );
        if form::unless(ui, why_not.as_deref(), Button::new("Put the settings back now")).clicked() {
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
fn trial(ui: &mut Ui, number: usize, step: &mut Step, sheets: &[Sheet], why_not: Option<&str>) -> bool {
    ui.label(format!("Test label {number}, {}: {}", step.trial.title, step.finding()));
    if let Err(why) = &step.label {
        form::hint(ui, why);
        return false;
    }
    let width = (ui.available_width() - 14.0) / sheets.len().max(1) as f32;
    ui.horizontal(|ui| {
        for (pack, sheet) in sheets.iter().enumerate() {
            let name = format!("Pack {} of test label {number}", pack + 1);
            sheet.thumbnail(ui, &name, vec2(width, 64.0), theme::stock(Default::default()));
        }
    });
    let packs = (sheets.len() > 1).then(|| format!("Print {} packs.", sheets.len()));
    let checks: Vec<String> =
        packs.into_iter().chain(step.trial.checks.iter().map(|check| format!("• {check}"))).collect();
    form::hint(ui, checks.join("\n"));
    let went_wrong = step.ending.as_ref().map(|(_, ending)| ending).filter(|ending| !ending.verdict.is_success());
    went_wrong.into_iter().for_each(|ending| form::notice(ui, Icon::Error, &ending.text));
    let shown = ui.horizontal(|ui| {
        let asked = form::unless(ui, why_not, Button::new(format!("Download test label {number}"))).clicked();
        if step.ending.as_ref().is_some_and(|(_, ending)| ending.verdict.is_success()) {
            for (matches, title) in [(true, "Printed as shown"), (false, "Printed differently")] {
                ui.radio_value(&mut step.matches, Some(matches), title).accessible_name(format!("{title} {number}"));
            }
            let note = form::text_box(&mut step.note, ui.available_width() - 8.0).hint_text("What differed");
            ui.add(note).accessible_name(format!("Note {number}"));
        }
        asked
    });
    shown.inner
}
