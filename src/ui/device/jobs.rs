//! Hands jobs to the workers, and takes their outcomes back.

use std::sync::mpsc;

use eframe::egui::Ui;

use super::super::app::App;
use super::super::form;
use super::super::icon::Icon;
use super::super::tab::TabId;
use super::Running;
use super::connection::Way;
use super::ending::Result as Shown;
use super::practice::Practice;
use crate::families;
use crate::job::target::Target;
use crate::job::{self, ClockChoice, Consent, Order, Outcome, Questions};
use crate::link::wire::Watch;
use crate::printer::errand::Errand;

impl App {
    /// `None` for the virtual printer.
    fn real_target(&self) -> Result<Option<Target>, String> {
        Ok(match &self.prefs.connection.way {
            Way::Practice => None,
            Way::Saved(name) => {
                let printer = self
                    .saved_printer()
                    .ok_or_else(|| format!("{name:?} is no longer in the list. Choose a printer."))?;
                Some(Target::saved(printer))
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
    pub(in crate::ui) fn order(&mut self) -> Option<Order> {
        let profile = self.profile().clone();
        let target = self.real_target().and_then(|real| match real {
            Some(target) => Ok(target),
            None => Practice::of(&mut self.device.practice, &profile, self.now).map(|practice| practice.target.clone()),
        });
        let target = target.map_err(|why| self.device.result = Some(Shown::trouble("No printer", why))).ok()?;
        let (tab, consent) = (self.tab(), Consent { remembered: true, ..Consent::default() });
        Some(Order {
            label: tab.label().clone(),
            profile,
            batch: tab.batch.clone(),
            target,
            consent,
            restart_counters: self.device.restart_counters,
        })
    }

    /// Runs `work` on the worker of the order's port, with progress and Cancel in the panel.
    pub(in crate::ui) fn start<T: Send + 'static>(
        &mut self,
        order: Order,
        work: impl FnOnce(&Order, Watch) -> T + Send + 'static,
        then: impl FnOnce(&mut Self, Order, T) + Send + 'static,
    ) {
        let ((progress, steps), ctx) = (mpsc::channel(), self.ctx.clone());
        let watch = Watch::new(move |step| {
            progress.send(step.to_owned()).ok();
            ctx.request_repaint();
        });
        (self.device.running, self.device.result) =
            (Some(Running { watch: watch.clone(), steps, step: "connect".to_owned() }), None);
        let port = order.target.port();
        self.background(
            &port,
            move || (work(&order, watch), order),
            |app, (outcome, order)| {
                app.device.running = None;
                then(app, order, outcome);
            },
        );
    }

    pub(in crate::ui) fn test_connection(&mut self) {
        let Some(order) = self.order() else { return };
        self.start(
            order,
            |order, watch| job::status(&order.target, &order.profile, watch),
            |app, order, status| {
                app.device.result = Some(Shown::of_status(&order.target, status, (app.around.clock)()));
            },
        );
    }

    pub(in crate::ui) fn download(&mut self) {
        let tab = self.tab().id;
        self.order().into_iter().for_each(|order| self.send(tab, order));
    }

    fn send(&mut self, tab: TabId, order: Order) {
        let (home, clock) = (self.around.home.clone(), self.around.clock);
        self.start(
            order,
            move |order, watch| job::download(order, &home, watch, &clock),
            move |app, order, outcome| match outcome {
                Outcome::Refused(problems) => {
                    let first = problems.errors().next().map(|error| error.text.clone()).unwrap_or_default();
                    app.device.result = Some(Shown::trouble("Not sent", first));
                }
                Outcome::Asks(questions) => app.confirm(order, questions, move |app, order| app.send(tab, order)),
                Outcome::Ended(ending) => {
                    if ending.verdict != crate::printer::download::Verdict::Failed {
                        // From here on, sending again keeps the batch.
                        for tab in app.tabs.iter_mut().filter(|open| open.id == tab) {
                            (tab.batch.started, tab.batch_sent) = (order.batch.started, true);
                        }
                    }
                    if ending.verdict.is_success() {
                        app.device.restart_counters = false;
                        let practice = app.device.practice.as_mut().filter(|_| order.target.is_practice());
                        practice.into_iter().for_each(|practice| practice.pass_pack(clock()));
                    }
                    app.device.result = Some(Shown::of_ending(ending, order));
                }
            },
        );
    }

    /// The port is closed while this is open. A yes runs the same order again.
    pub(in crate::ui) fn confirm(
        &mut self,
        mut order: Order,
        questions: Questions,
        again: impl Fn(&mut Self, Order) + 'static,
    ) {
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| confirmation(ui, &questions, &mut order);
            let Some(agreed) = form::dialog(ctx, "Before the download", 500.0, false, content) else { return true };
            if agreed {
                order.consent.effects.extend(questions.effects.iter().cloned());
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

    pub(in crate::ui) fn run_errand(&mut self, errand: &'static Errand) {
        let Some(order) = self.order() else { return };
        let run = move |app: &mut Self, order: Order| {
            app.start(
                order,
                move |order, watch| job::errand(errand, order, watch),
                move |app, order, report| {
                    let read = report.as_ref().ok().and_then(|report| report.profile.clone());
                    read.filter(|_| *app.profile() == order.profile)
                        .into_iter()
                        .for_each(|profile| app.set_profile(profile));
                    app.device.result = Some(Shown::of_report(errand, &order.target, report));
                },
            );
        };
        let Some(effect) = errand.asks else { return run(self, order) };
        self.ask(move |ctx, app| {
            let content = |ui: &mut Ui| {
                form::notice(ui, Icon::Warning, &format!("{}: {effect}", order.target.name));
                form::buttons(ui, [("Go ahead", true), ("Cancel", false)])
            };
            let answer = form::dialog(ctx, errand.title, 460.0, false, content);
            if answer == Some(true) {
                run(app, order.clone());
            }
            answer.is_none()
        });
    }

    pub(super) fn forget_yeses(&mut self) {
        let (Ok(Some(target)), home) = (self.real_target(), self.around.home.clone()) else { return };
        self.background(
            "disk",
            move || target.remember(&home, |memory| memory.always_yes.clear()),
            |app, forgotten| match forgotten {
                Ok(()) => app.news = "Each effect of a download to this printer will be asked about again.".to_owned(),
                Err(error) => app.complain("It could not be forgotten", error),
            },
        );
    }
}

fn confirmation(ui: &mut Ui, questions: &Questions, order: &mut Order) -> Option<bool> {
    form::hint(ui, format!("To {}. Nothing has been changed yet.", order.target.name));
    questions.effects.iter().for_each(|effect| form::notice(ui, Icon::Warning, &effect.text));
    if questions.effects.iter().any(|effect| effect.kind.can_be_remembered()) {
        ui.checkbox(&mut order.consent.remember, "Do not ask about this again for this printer");
    }
    let Some(reading) = questions.wrong_clock else {
        return form::buttons(ui, [("Agree and download", true), ("Cancel", false)]);
    };
    form::notice(ui, Icon::Error, &format!("{} Live dates and shifts follow the printer's clock.", reading.words()));
    let answers = [
        ("Set its clock and download", Some(ClockChoice::Set)),
        ("Keep its clock and download", Some(ClockChoice::Keep)),
        ("Cancel", None),
    ];
    order.consent.clock = form::buttons(ui, answers)?;
    Some(order.consent.clock.is_some())
}
