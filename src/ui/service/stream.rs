//! A value for each product: choose a file, see where it stands, and stream it.

use std::path::PathBuf;
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use eframe::egui::{Button, Label, ProgressBar, RichText, Ui};

use super::super::app::{Action, App};
use super::super::device::outcome::Result as Shown;
use super::super::files::picker::Wanted;
use super::super::form;
use super::super::icon::Icon;
use crate::families;
use crate::message::text;
use crate::operations::stream::{self, MOST_AHEAD, Progress, Stream, USUAL_AHEAD};
use crate::operations::{Context, DownloadRequest, OperationResult};
use crate::store::FileError;
use crate::store::stream_rows::{RowUsage, Rows};
use crate::ui::words::{count, list};

/// How often a pack passes the virtual printer.
const PRACTICE_PACE: Duration = Duration::from_millis(200);
const MOST_LISTED: usize = 200;

struct Page {
    file: Option<PathBuf>,
    /// With the name of the label that it is for.
    standing: Option<(String, RowUsage)>,
    ahead: u16,
    running: Option<Arc<Mutex<Progress>>>,
}

impl Default for Page {
    fn default() -> Self {
        Self { file: None, standing: None, ahead: USUAL_AHEAD, running: None }
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let Ok(model) = families::model(&app.profile().model) else { return };
    if model.family.capabilities().feed.is_none() {
        return form::hint(ui, format!("A {} has no queue for values. Use a counter for serial numbers.", model.title));
    }
    let (label, is_busy) = (app.tab().label().name.clone(), app.device.is_busy());
    let columns: Vec<String> = app.tab().label().for_each_product().map(|(name, _)| format!("{name:?}")).collect();
    let error = app.tab().preview.first_error().map(|error| error.text.to_string());
    let (why_not, page) = (app.why_no_connection().or(error), app.page_state::<Page>());
    if let Some(progress) = page.running.as_ref().filter(|_| is_busy) {
        return running(ui, &progress.lock().unwrap_or_else(PoisonError::into_inner));
    }
    if columns.is_empty() {
        let how =
            "To print serial numbers from a file, add a prompt to the label and set \"Filled in\" to a serial number.";
        return form::hint(ui, format!("{label:?} takes no value for each product. {how}"));
    }
    let needs = format!("The file needs a row for each product, under the heading {}.", list(&columns, "and"));
    form::hint(ui, format!("Streaming downloads {label:?}, and gives each pack the next unused row. {needs}"));
    form::row(ui, "File", |ui| {
        if form::unless(ui, why_not.as_deref(), Button::new("Choose a file…")).clicked() {
            let wanted = Wanted::open("A row for each product", &["csv", "xlsx", "txt"]);
            actions.push(Action::run(|app| app.pick(wanted, look_at)));
        }
        page.file.iter().for_each(|path| drop(ui.add(Label::new(path.display().to_string()).truncate())));
    });
    form::row(ui, "Sent ahead", |ui| {
        form::number(ui, "Sent ahead", &mut page.ahead, 1..=MOST_AHEAD);
        ui.weak("values wait in the printer. They bridge a hold-up, but are in doubt after a stop.");
    });
    let standing = page.standing.as_ref().filter(|own| own.0 == label).map(|own| &own.1);
    let lacking =
        standing.map_or(Some("Choose a file first."), |own| (own.unused == 0).then_some("Every row is used."));
    if let Some(RowUsage { printed, unused, in_doubt }) = standing {
        form::row(ui, "Rows", |ui| {
            ui.label(format!("{unused} unused, {printed} printed, {} in doubt", in_doubt.len()))
        });
    }
    if form::unless(ui, why_not.as_deref().or(lacking), form::primary_button(ui, "Start streaming")).clicked() {
        actions.push(Action::run(|app| app.order().into_iter().for_each(|order| start(app, order))));
    }
    standing
        .map(|own| &own.in_doubt)
        .filter(|rows| !rows.is_empty())
        .into_iter()
        .for_each(|rows| doubts(ui, rows, actions));
}

fn running(ui: &mut Ui, Progress { printed, in_printer, unsent, last }: &Progress) {
    let all = printed + in_printer + unsent;
    ui.label(RichText::new(format!("Printed {printed} of {all}")).size(22.0));
    ui.add(ProgressBar::new(*printed as f32 / all.max(1) as f32).desired_height(10.0));
    form::row(ui, "Printed last", |ui| ui.label(last.as_deref().unwrap_or("Nothing yet")));
    form::row(ui, "In the printer", |ui| ui.label(count(in_printer, "value")));
    form::hint(ui, "Keep this computer awake. Cancel stops the stream, and packs then pass uncoded.");
}

fn doubts(ui: &mut Ui, rows: &[crate::message::Message], actions: &mut Vec<Action>) {
    let rows = crate::ui::words::strings(rows);
    form::section(ui, "In doubt");
    let text = "These went to a printer, which never reported their print. Each is on one pack or none, and is not sent again.";
    form::notice(ui, Icon::Warning, text);
    if ui.button("Save the list…").clicked() {
        let text = rows.join("\n") + "\n";
        actions.push(Action::run(|app| app.save_text("Save the values in doubt", "in doubt", text)));
    }
    let more = rows.len().checked_sub(MOST_LISTED + 1).map(|more| format!("and {} more in the saved list", more + 1));
    ui.label(rows.iter().take(MOST_LISTED).cloned().chain(more).collect::<Vec<_>>().join("\n"));
}

/// Checks a file and tells where it stands, without touching the printer.
fn look_at(app: &mut App, path: PathBuf) {
    let (Some(order), file) = (app.order(), path.clone()) else { return };
    let read = move |order: &DownloadRequest, context: &Context| -> Result<_, FileError> {
        context.control.report(text!("check the file"));
        let rows = Rows::open(&path, &order.label)?;
        stream::Values { rows: &rows, request: order, fonts: &context.fonts }
            .check()
            .map_err(|why| FileError::new(&path, why))?;
        Ok((rows.usage(&stream::ledger(order, &context.home)?), rows.warning))
    };
    app.start(order, read, |app, order, read| {
        let page = app.page_state::<Page>();
        (page.file, page.standing) = (Some(file), None);
        match read {
            Ok((standing, warning)) => {
                page.standing = Some((order.label.name, standing));
                warning
                    .into_iter()
                    .for_each(|why| app.device.tell(Shown::new(Icon::Warning, "Check", vec![why.to_string()])));
            }
            Err(error) => app.device.tell(Shown::trouble("This file cannot be streamed", error.to_string())),
        }
    });
}

fn start(app: &mut App, order: DownloadRequest) {
    let waker = app.waker.clone();
    let (conveyor, shown) =
        (app.device.simulator().filter(|_| order.target.is_practice()), Arc::<Mutex<Progress>>::default());
    let page = app.page_state::<Page>();
    let (Some(path), ahead) = (page.file.clone(), page.ahead) else { return };
    page.running = Some(shown.clone());
    let work = move |order: &DownloadRequest, context: &Context| -> Result<_, FileError> {
        let (rows, mut ledger) = (Rows::open(&path, &order.label)?, stream::ledger(order, &context.home)?);
        let progress = &mut |progress: &Progress| {
            shown.lock().unwrap_or_else(PoisonError::into_inner).clone_from(progress);
            waker.wake();
            if let Some(simulator) = &conveyor {
                std::thread::sleep(PRACTICE_PACE);
                simulator.pass_product();
            }
        };
        let result = Stream { request: order, rows: &rows, ledger: &mut ledger, ahead, progress }.run(context);
        Ok((result, rows.usage(&ledger)))
    };
    app.start(order, work, |app, order, ended| {
        let page = app.page_state::<Page>();
        (page.running, page.standing) =
            (None, ended.as_ref().ok().map(|own| (order.label.name.clone(), own.1.clone())));
        match ended.map(|own| own.0) {
            Ok(OperationResult::NeedsConfirmation(pending)) => app.confirm(order, pending, start),
            Ok(OperationResult::Ended(outcome)) => app.device.tell(Shown::of_verdict(outcome, &order.target)),
            Ok(OperationResult::Refused(problems)) => {
                app.device.tell(Shown::trouble("Not sent", list(problems.errors(), "and")));
            }
            Err(error) => app.device.tell(Shown::trouble("Not sent", error.to_string())),
        }
    });
}
