//! Download, its progress, and how it ended.

use eframe::egui::{Atom, Button, Frame, Label, RichText, Ui, vec2};
use jiff::civil::DateTime;

use super::super::app::{Action, App};
use super::super::command::Command;
use super::super::icon::Icon;
use super::super::theme::{self, palette};
use super::super::{form, problems, records};
use crate::label::problem::{Fix, Severity};
use crate::message::Message;
use crate::operations::DownloadRequest;
use crate::operations::target::Target;
use crate::printer::download::FollowUp;
use crate::printer::download::{Outcome, Verdict};
use crate::printer::status::{State, Status};
use crate::printer::task::PrinterTask;
use crate::store::clock::ClockReading;
use crate::ui::words;

/// The last thing that a printer job came to.
pub struct Result {
    icon: Icon,
    title: String,
    lines: Vec<String>,
    fixes: Vec<Fix>,
    follow_up: Option<FollowUp>,
    /// What a successful download sent.
    sent: Option<Box<DownloadRequest>>,
    /// Its entry in the log.
    attempt: Option<String>,
}

pub fn icon_of(verdict: Verdict) -> Icon {
    match verdict {
        Verdict::Verified | Verdict::Accepted => Icon::Good,
        Verdict::Sent | Verdict::NeedsAttention => Icon::Warning,
        Verdict::Failed => Icon::Error,
    }
}

impl Result {
    pub fn new(icon: Icon, title: impl std::fmt::Display, lines: Vec<String>) -> Self {
        Self {
            icon,
            title: words::sentence(title),
            lines,
            fixes: Vec::new(),
            follow_up: None,
            sent: None,
            attempt: None,
        }
    }

    pub fn trouble(title: &str, why: impl ToString) -> Self {
        Self::new(Icon::Error, title, vec![why.to_string()])
    }

    pub fn of_verdict(outcome: Outcome, target: &Target) -> Self {
        let icon = icon_of(outcome.verdict);
        let lines = [vec![format!("{}: {}", target.name, outcome.text)], words::strings(outcome.notes)].concat();
        Self {
            fixes: outcome.fixes,
            follow_up: outcome.follow_up,
            attempt: outcome.attempt,
            ..Self::new(icon, outcome.verdict.title(), lines)
        }
    }

    pub fn of_download(outcome: Outcome, order: DownloadRequest) -> Self {
        let (was_sent, shown) = (outcome.verdict.is_success(), Self::of_verdict(outcome, &order.target));
        Self { sent: was_sent.then(|| Box::new(order)), ..shown }
    }

    pub fn of_status(target: &Target, status: std::result::Result<Status, Message>, computer: DateTime) -> Self {
        let status = match status {
            Ok(status) => status,
            Err(why) => return Self::trouble("No connection", format!("{}: {why}", target.name)),
        };
        let clock = status.clock.map(|printer| ClockReading { printer, computer });
        let sound =
            status.state == State::Ready && status.alerts.is_empty() && !clock.is_some_and(ClockReading::is_wrong);
        let mut lines = vec![target.name.clone()];
        lines.extend(status.alerts.iter().map(words::sentence));
        lines.extend(status.label.map(|name| format!("Label: {name}")));
        lines.extend(clock.map(|clock| {
            if clock.is_wrong() {
                clock.words().to_string()
            } else {
                format!("Clock: {}", words::moment(clock.printer))
            }
        }));
        lines.extend(status.details.iter().map(|detail| format!("{}: {}", detail.name, detail.value)));
        Self::new(if sound { Icon::Good } else { Icon::Warning }, status.state.words(), vec![lines.join("\n")])
    }

    pub fn of_task(task: &PrinterTask, target: &Target, outcome: Outcome) -> Self {
        Self { title: task.title.to_string(), ..Self::of_verdict(outcome, target) }
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    super::many::show(ui, app, actions);
    if let Some(result) = &app.device.result {
        card(ui, app, result, actions);
    }
    let (tab, today) = (&app.tabs[app.current], app.now.date());
    match tab.label().production_date(&tab.batch) {
        Some(day) if day == today => drop(
            ui.add(
                Label::new(format!(
                    "Production date: {}. It does not roll over.",
                    words::date_and_distance(day, today)
                ))
                .wrap(),
            ),
        ),
        Some(day) => form::notice(
            ui,
            Icon::Warning,
            format!("Production date: {}. It does not roll over.", words::date_and_distance(day, today)),
        ),
        None if tab.preview.placed.as_ref().is_some_and(|placed| placed.needs_clock) => {
            form::hint(ui, format!("Dates follow the printer's clock.\nToday is {}.", words::date(today)));
        }
        None => {}
    }
    if !tab.label().counters.is_empty() {
        let restart = ui.checkbox(&mut app.device.restart_counters, "Restart the counters");
        restart.on_hover_text("Without this, sending the label that is printing keeps its counters.");
    }
    let size = vec2(ui.available_width(), 38.0);
    if let Some(running) = &mut app.device.running {
        return progress(ui, running, size);
    }
    let why_not = Command::Download.why_not(app);
    if why_not.is_some() {
        let errors = tab.preview.problems.iter().filter(|problem| problem.severity == Severity::Error).count();
        let waiting = tab.preview.first_error().map(|error| {
            if error.answer.is_some() {
                "Fill in the batch's prompts first.".to_owned()
            } else {
                format!("Fix {} to download.", words::count(errors, "error"))
            }
        });
        form::hint(ui, waiting.filter(|_| app.why_no_release().is_none()).or(why_not.clone()).unwrap_or_default());
    }
    let button =
        Button::new(RichText::new("Download").size(17.0).color(palette(ui).on_accent)).fill(palette(ui).accent);
    if ui.add_enabled_ui(why_not.is_none(), |ui| ui.add_sized(size, button)).inner.clicked() {
        actions.push(Action::Command(Command::Download));
    }
}

/// The running job or the last one's result, without Download.
pub fn job(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    if let Some(running) = &mut app.device.running {
        progress(ui, running, vec2(90.0, 0.0));
    } else if let Some(result) = &app.device.result {
        card(ui, app, result, actions);
    }
}

fn progress(ui: &mut Ui, running: &mut super::Running, button: eframe::egui::Vec2) {
    ui.horizontal(|ui| {
        ui.spinner();
        ui.add(Label::new(format!("{}…", words::sentence(running.step()))).truncate());
    });
    let why_not = running.control.is_cancelled().then_some("A switch that has begun is finished first.");
    if form::unless(ui, why_not, Button::new((Atom::grow(), "Cancel", Atom::grow())).min_size(button)).clicked() {
        running.control.cancel();
    }
}

fn card(ui: &mut Ui, app: &App, result: &Result, actions: &mut Vec<Action>) {
    let colour = result.icon.colour(ui);
    Frame::new().fill(palette(ui).input).stroke((1.5, colour)).corner_radius(theme::ROUNDING).inner_margin(8).show(
        ui,
        |ui| {
            ui.set_width(ui.available_width());
            ui.horizontal(|ui| {
                result.icon.show(ui);
                ui.add(Label::new(RichText::new(&result.title).heading().color(colour)).truncate());
            });
            let height = ui.ctx().content_rect().height() * 0.24;
            form::scroll(height).id_salt("ending").show(ui, |ui| {
                result.lines.iter().for_each(|line| drop(ui.add(Label::new(RichText::new(line).size(13.0)).wrap())));
            });
            problems::fixes(ui, if app.prefs.operator { &[] } else { &result.fixes }, actions);
            if let (Some(attempt), Some(order)) = (&result.attempt, &result.sent) {
                records::first_pack::button(ui, attempt, order, actions);
            }
            // After a download to many, it would be unclear which printer is asked.
            if let Some(task) = result.follow_up.filter(|_| result.sent.is_some())
                && ui.add(Button::new(task.title).wrap()).clicked()
            {
                actions.push(Action::run(move |app| app.follow_up(task)));
            }
            if result.sent.as_ref().is_some_and(|sent| app.has_fault(&sent.target)) {
                form::notice(ui, Icon::Error, "Packs may pass uncoded while the printer has a fault.");
            }
            let (tab, batch) = (app.tab(), &app.tab().batch);
            if result.sent.as_ref().is_some_and(|sent| {
                sent.label != *tab.label() || sent.batch != *batch || sent.profile != *app.profile()
            }) {
                form::notice(ui, Icon::Warning, "What you see now is not what was sent.");
            }
        },
    );
}
