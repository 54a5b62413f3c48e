//! Hands jobs to the workers, and takes their outcomes back.

use eframe::egui::Ui;

use super::super::app::App;
use super::super::form;
use super::super::icon::Icon;
use super::super::tab::TabId;
use super::Running;
use super::connection::Way;
use super::outcome::Result as Shown;
use super::practice::Practice;
use crate::families;
use crate::link::wire::JobControl;
use crate::operations::target::Target;
use crate::operations::{self, ClockChoice, Confirmation, DownloadRequest, OperationResult, PendingConfirmation};
use crate::printer::download::Verdict;
use crate::printer::task::PrinterTask;

/// Whose label a download carries.
#[derive(Clone, Copy)]
pub enum Origin {
    Tab(TabId),
    /// One of commissioning's test labels.
    TestLabel(usize),
}

impl App {
    /// `None` for the virtual printer.
    pub(in crate::ui) fn real_target(&self) -> Result<Option<Target>, String> {
        Ok(match &self.prefs.connection.way {
            Way::Practice => None,
            Way::Saved(_) => {
                let gone = |name| format!("{name:?} is no longer in the list. Choose a printer.");
                self.chosen_printers().collect::<Result<Vec<_>, _>>().map_err(gone)?.first().copied().map(Target::saved)
            }
            _ => Some(Target::at(self.prefs.connection.address(families::model(&self.profile().model)?)?)),
        })
    }

    /// The chosen printer, as endings call it.
    pub(in crate::ui) fn printer_name(&self) -> String {
        match self.real_target() {
            Ok(Some(target)) => target.name,
            Ok(None) => {
                format!("Virtual {}", families::model(&self.profile().model).map_or("printer", |model| model.title))
            }
            Err(_) => "No printer".to_owned(),
        }
    }

    pub(in crate::ui) fn why_no_connection(&self) -> Option<String> {
        self.device
            .is_busy()
            .then(|| "The printer is busy with the last request.".to_owned())
            .or_else(|| self.real_target().err())
    }

    /// The open label for the chosen printer, with no yes given yet.
    pub(in crate::ui) fn order(&mut self) -> Option<DownloadRequest> {
        let profile = self.profile().clone();
        let target = self.real_target().and_then(|real| match real {
            Some(target) => Ok(target),
            None => Practice::of(&mut self.device.practice, &profile, self.now).map(|practice| practice.target.clone()),
        });
        let target = target.map_err(|why| self.device.result = Some(Shown::trouble("No printer", why))).ok()?;
        let target = self.recorded(target);
        let (tab, confirmation) = (
            self.tab(),
            Confirmation { remembered: true, initials: self.records.initials.clone(), ..Confirmation::default() },
        );
        Some(DownloadRequest {
            label: tab.label().clone(),
            profile,
            batch: tab.batch.clone(),
            target,
            confirmation,
            restart_counters: self.device.restart_counters,
        })
    }

    /// Runs `work` on the worker of the order's port, with progress and Cancel in the panel.
    pub(in crate::ui) fn start<T: Send + 'static>(
        &mut self,
        order: DownloadRequest,
        work: impl FnOnce(&DownloadRequest, JobControl) -> T + Send + 'static,
        then: impl FnOnce(&mut Self, DownloadRequest, T) + Send + 'static,
    ) {
        let running = Running::new(&self.waker);
        let control = running.control.clone();
        (self.device.running, self.device.result) = (Some(running), None);
        self.news.clear();
        self.make_way(&order.target);
        let port = order.target.port();
        self.background(
            &port,
            move || (work(&order, control), order),
            |app, (result, order)| {
                app.device.running = None;
                app.look_again(&order.target);
                then(app, order, result);
            },
        );
    }

    pub(in crate::ui) fn test_connection(&mut self) {
        let Some(order) = self.order() else { return };
        self.start(
            order,
            |order, control| operations::status(&order.target, &order.profile, control),
            |app, order, status| {
                app.device.result = Some(Shown::of_status(&order.target, status, (app.around.clock)()));
            },
        );
    }

    pub(in crate::ui) fn download(&mut self) {
        let tab = self.tab().id;
        match self.order() {
            Some(order) if self.prefs.connection.saved_names().nth(1).is_some() => self.send_to_many(tab, order),
            Some(order) => self.send(Origin::Tab(tab), order),
            None => {}
        }
    }

    /// Once a download may have arrived, sending again keeps the batch.
    pub(super) fn keep_batch(&mut self, tab: TabId, order: &DownloadRequest, verdict: Verdict) {
        for tab in self.tabs.iter_mut().filter(|open| open.id == tab && verdict != Verdict::Failed) {
            (tab.batch.started, tab.batch_sent) = (order.batch.started, true);
        }
    }

    pub(in crate::ui) fn send(&mut self, origin: Origin, order: DownloadRequest) {
        let (home, clock) = (self.around.home.clone(), self.around.clock);
        self.start(
            order,
            move |order, control| operations::download(order, &home, control, &clock),
            move |app, order, result| match result {
                OperationResult::Refused(problems) => {
                    let first = problems.errors().next().map(|error| error.text.clone()).unwrap_or_default();
                    app.device.result = Some(Shown::trouble("Not sent", first));
                }
                OperationResult::NeedsConfirmation(questions) => {
                    app.confirm(order, questions, move |app, order| app.send(origin, order))
                }
                OperationResult::Ended(outcome) => {
                    match origin {
                        Origin::Tab(tab) => app.keep_batch(tab, &order, outcome.verdict),
                        Origin::TestLabel(index) => app.take_test_label(index, &order, &outcome),
                    }
                    if outcome.verdict.is_success() {
                        app.device.restart_counters = false;
                        app.records.initials.clear();
                        let practice = app.device.practice.as_mut().filter(|_| order.target.is_practice());
                        practice.into_iter().for_each(|practice| practice.pass_pack(clock()));
                    }
                    // A test label's ending stands beside its picture.
                    app.device.result = matches!(origin, Origin::Tab(_)).then(|| Shown::of_ending(outcome, order));
                }
            },
        );
    }

    /// The port is closed while this is open. A yes runs the same order again.
    pub(in crate::ui) fn confirm(
        &mut self,
        mut order: DownloadRequest,
        questions: PendingConfirmation,
        again: impl Fn(&mut Self, DownloadRequest) + 'static,
    ) {
        let (asked, mut answers) = ([(order.target.name.clone(), questions)], Confirmation::default());
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| confirmation(ui, &asked, &mut answers);
            let Some(agreed) = form::dialog(ctx, "Before the download", 500.0, false, content) else { return true };
            if agreed {
                order.confirmation.agree(&asked[0].1, &answers);
                again(app, order.clone());
            } else {
                app.device.result = Some(Shown::trouble(
                    "Not sent",
                    format!("{}: nothing was changed, and the old label still prints.", order.target.name),
                ));
            }
            false
        });
    }

    pub(in crate::ui) fn run_task(&mut self, task: &'static PrinterTask) {
        let Some(order) = self.order() else { return };
        let run = move |app: &mut Self, order: DownloadRequest| {
            let (home, clock) = (app.around.home.clone(), app.around.clock);
            app.start(
                order,
                move |order, control| operations::task(task, order, &home, control, clock()),
                move |app, order, report| {
                    let read = report.as_ref().ok().and_then(|report| report.profile.clone());
                    read.filter(|_| *app.profile() == order.profile)
                        .into_iter()
                        .for_each(|profile| app.set_profile(profile));
                    app.device.result = Some(Shown::of_report(task, &order.target, report));
                },
            );
        };
        let Some(effect) = task.asks else { return run(self, order) };
        self.ask_first(task.title.to_owned(), format!("{}: {effect}", order.target.name), move |app| run(app, order));
    }

    pub(in crate::ui) fn forget_yeses(&mut self) {
        let (Ok(Some(target)), home) = (self.real_target(), self.around.home.clone()) else { return };
        self.background(
            "disk",
            move || target.remember(&home, |history| history.always_yes.clear()),
            |app, forgotten| match forgotten {
                Ok(()) => app.news = "Each effect of a download to this printer will be asked about again.".to_owned(),
                Err(error) => app.complain("It could not be forgotten", error),
            },
        );
    }
}

/// The questions of each printer, under its name.
pub(super) fn confirmation(
    ui: &mut Ui,
    asked: &[(String, PendingConfirmation)],
    answers: &mut Confirmation,
) -> Option<bool> {
    let height = ui.ctx().content_rect().height() - 220.0;
    form::scroll(height).show(ui, |ui| {
        for (printer, questions) in asked {
            form::hint(ui, format!("To {printer}. Nothing has been changed yet."));
            questions.effects.iter().for_each(|effect| form::notice(ui, Icon::Warning, &effect.text));
            if let Some(reading) = questions.wrong_clock {
                form::notice(
                    ui,
                    Icon::Error,
                    &format!("{} Live dates and shifts follow the printer's clock.", reading.words()),
                );
            }
        }
    });
    if asked.iter().flat_map(|(_, questions)| &questions.effects).any(|effect| effect.kind.can_be_remembered()) {
        let whom = if asked.len() == 1 { "this printer" } else { "these printers" };
        ui.checkbox(&mut answers.remember, format!("Do not ask about this again for {whom}"));
    }
    let [set, keep] = match asked.iter().filter(|(_, questions)| questions.wrong_clock.is_some()).count() {
        0 => return form::buttons(ui, [("Agree and download", true), ("Cancel", false)]),
        1 => ["Set its clock and download", "Keep its clock and download"],
        _ => ["Set the clocks and download", "Keep them and download"],
    };
    answers.clock =
        form::buttons(ui, [(set, Some(ClockChoice::Set)), (keep, Some(ClockChoice::Keep)), ("Cancel", None)])?;
    Some(answers.clock.is_some())
}
