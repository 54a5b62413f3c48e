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
use crate::operations::target::Target;
use crate::operations::{
    self, ClockChoice, Confirmation, Context, DownloadRequest, OperationResult, PendingConfirmation, queries,
};
use crate::printer::outcome::{FollowUp, Verdict};
use crate::printer::task::PrinterTask;
use crate::worker::Queue;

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
            _ => {
                let address = self.typed_address()?;
                match self.settings.printer_at(&address).map_err(|why| why.to_string())? {
                    Some(saved) => Some(Target::saved_at(saved, address)),
                    None => Some(Target::at(address)),
                }
            }
        })
    }

    /// The chosen printer, as results call it.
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

    /// The open label for the chosen printer, with nothing confirmed yet.
    pub(in crate::ui) fn order(&mut self) -> Option<DownloadRequest> {
        let profile = self.profile().clone();
        let target = self.real_target().and_then(|real| match real {
            Some(target) => Ok(target),
            None => Practice::of(&mut self.device.practice, &profile, self.now, &self.fonts)
                .map(|practice| practice.target.clone()),
        });
        let target = target.map_err(|why| self.device.result = Some(Shown::trouble("No printer", why))).ok()?;
        let target = self.recorded(target);
        let tab = self.tab();
        Some(DownloadRequest {
            confirmation: Confirmation { remembered: true, ..Confirmation::default() },
            restart_counters: self.device.restart_counters,
            ..DownloadRequest::new(tab.label().clone(), profile, tab.batch.clone(), target)
        })
    }

    /// Runs `work` on the worker of the order's port, with progress and Cancel in the panel.
    pub(in crate::ui) fn start<T: Send + 'static>(
        &mut self,
        order: DownloadRequest,
        work: impl FnOnce(&DownloadRequest, &Context) -> T + Send + 'static,
        then: impl FnOnce(&mut Self, DownloadRequest, T) + Send + 'static,
    ) {
        let running = Running::new(&self.waker);
        let context = self.context().controlled_by(running.control.clone());
        (self.device.running, self.device.result) = (Some(running), None);
        self.news.clear();
        self.make_way(&order.target);
        self.background_or(
            order.target.queue(),
            move || (work(&order, &context), order),
            |app, (result, order)| {
                app.device.running = None;
                app.look_again(&order.target);
                then(app, order, result);
            },
            |app| app.device.running = None,
        );
    }

    pub(in crate::ui) fn test_connection(&mut self) {
        let Some(order) = self.order() else { return };
        self.start(
            order,
            |order, context| queries::status(&order.target, &order.profile, context),
            |app, order, status| {
                app.device.result = Some(Shown::of_status(&order.target, status, app.time_by(order.target.clock)));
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
        self.start(order, operations::download, move |app, order, result| match result {
            OperationResult::Refused(problems) => {
                let first = problems.errors().next().map(|error| error.text.clone()).unwrap_or_default();
                app.device.result = Some(Shown::trouble("Not sent", first.to_string()));
            }
            OperationResult::NeedsConfirmation(pending) => {
                app.confirm(order, pending, move |app, order| app.send(origin, order))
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
                    practice.into_iter().for_each(|practice| practice.pass_pack(app.now));
                }
                // A test label's ending stands beside its picture.
                app.device.result = matches!(origin, Origin::Tab(_)).then(|| Shown::of_download(outcome, order));
            }
        });
    }

    /// The port is closed while this is open. A yes runs the same order again.
    pub(in crate::ui) fn confirm(
        &mut self,
        mut order: DownloadRequest,
        pending: PendingConfirmation,
        again: impl Fn(&mut Self, DownloadRequest) + 'static,
    ) {
        let (asked, mut answers) = ([(order.target.name.clone(), pending)], Answers::default());
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| confirmation(ui, &asked, &mut answers);
            let Some(agreed) = form::dialog(ctx, "Before the download", 500.0, false, content) else { return true };
            if agreed {
                order.confirmation.agree(&asked[0].1, answers.remember, answers.clock);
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
        let Some(effect) = task.asks else { return self.start_task(task, order) };
        let effect = format!("{}: {effect}", order.target.name);
        let confirmed = DownloadRequest { confirmation: Confirmation::of_everything(true), ..order };
        self.ask_first(task.title.to_string(), effect, move |app| app.start_task(task, confirmed));
    }

    pub(in crate::ui) fn follow_up(&mut self, wanted: FollowUp) {
        let tasks = families::model(&self.profile().model).map_or(&[][..], |model| model.family.capabilities().tasks);
        if let Some(task) = tasks.iter().find(|task| task.id == wanted.id) {
            self.run_task(task);
        }
    }

    fn start_task(&mut self, task: &'static PrinterTask, order: DownloadRequest) {
        let work = move |order: &DownloadRequest, context: &Context| operations::task::run(task, order, context);
        self.start(order, work, move |app, order, (result, read)| {
            if let Some(profile) = read.filter(|_| *app.profile() == order.profile) {
                app.set_profile(profile);
            }
            app.device.result = Some(Shown::of_task(task, &order.target, result.into_outcome()));
        });
    }

    pub(in crate::ui) fn forget_confirmations(&mut self) {
        let (Ok(Some(target)), home) = (self.real_target(), self.around.context.home.clone()) else { return };
        self.background(
            Queue::Files,
            move || target.update_history(&home, |history| history.always_yes.clear()),
            |app, forgotten| match forgotten {
                Ok(()) => app.news = "Each effect of a download to this printer will be asked about again.".to_owned(),
                Err(error) => app.complain("It could not be forgotten", error),
            },
        );
    }
}

/// What the user has chosen in the confirmation dialog.
#[derive(Default)]
pub(super) struct Answers {
    pub remember: bool,
    pub clock: Option<ClockChoice>,
}

/// What each printer needs confirmed, under its name.
pub(super) fn confirmation(
    ui: &mut Ui,
    asked: &[(String, PendingConfirmation)],
    answers: &mut Answers,
) -> Option<bool> {
    let height = ui.ctx().content_rect().height() - 220.0;
    form::scroll(height).show(ui, |ui| {
        for (printer, pending) in asked {
            form::hint(ui, format!("To {printer}. Nothing has been changed yet."));
            pending.effects.iter().for_each(|effect| form::notice(ui, Icon::Warning, &effect.text));
            if let Some(reading) = pending.wrong_clock {
                form::notice(
                    ui,
                    Icon::Error,
                    format!(
                        "{} Live dates and shifts follow the printer's clock, and batch dates this computer's.",
                        reading.words_for_confirmation()
                    ),
                );
            }
        }
    });
    if asked.iter().flat_map(|(_, pending)| &pending.effects).any(|effect| effect.kind.can_be_remembered()) {
        let whom = if asked.len() == 1 { "this printer" } else { "these printers" };
        ui.checkbox(&mut answers.remember, format!("Do not ask about this again for {whom}"));
    }
    let [set, keep] = match asked.iter().filter(|(_, pending)| pending.wrong_clock.is_some()).count() {
        0 => return form::buttons(ui, [("Confirm and download", true), ("Cancel", false)]),
        1 => ["Set its clock and download", "Keep its clock and download"],
        _ => ["Set the clocks and download", "Keep them and download"],
    };
    answers.clock =
        form::buttons(ui, [(set, Some(ClockChoice::Set)), (keep, Some(ClockChoice::Keep)), ("Cancel", None)])?;
    Some(answers.clock.is_some())
}
