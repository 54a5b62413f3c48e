//! The first-pack check: someone holds a coded pack beside what was expected, and signs for it with initials.

use eframe::egui::{Ui, vec2};

use super::super::app::{Action, App};
use super::super::sheet::Sheet;
use super::super::{form, theme};
use crate::families;
use crate::label::Label;
use crate::label::batch::Moment;
use crate::label::resolve::Unanswered;
use crate::operations::{DownloadRequest, first_pack};
use crate::printer::print::Print;
use crate::store::log::{Actor, OperationId};
use crate::ui::words;
use crate::worker::Queue;

/// For the download that has just ended.
pub fn button(ui: &mut Ui, attempt: &str, order: &DownloadRequest, actions: &mut Vec<Action>) {
    if ui.button("Check the first pack…").clicked() {
        let (attempt, order) = (attempt.to_owned(), order.clone());
        actions.push(Action::run(move |app| after_download(app, attempt, &order)));
    }
}

fn after_download(app: &mut App, attempt: String, order: &DownloadRequest) {
    let Ok(placed) = families::place(&order.label, &order.profile, &order.batch, Unanswered::IsError, &app.fonts)
    else {
        return;
    };
    let now = app.time_by(order.target.clock);
    let print = placed.picture(Moment::first(now));
    open(app, attempt, &order.target.name, &order.label, (print, now));
}

pub fn open(app: &mut App, attempt: String, printer: &str, label: &Label, (print, at): (Print, jiff::civil::DateTime)) {
    let (sheet, stock) = (Sheet::new(print), theme::stock(label.pack.colours));
    let counters = if label.counters.is_empty() { "" } else { " Counters may have moved on." };
    let task = format!("Take a pack from {printer}. One coded on {} reads like this.{counters}", words::moment(at));
    // They are typed each time, since the next person at this computer may be another.
    let (mut initials, mut note) = (String::new(), String::new());
    app.ask(move |ctx, app| {
        let content = |ui: &mut Ui| {
            ui.label(&task);
            sheet.thumbnail(ui, "Expected", vec2(ui.available_width(), 150.0), stock);
            form::text_row(ui, "Checked by", &mut initials, "Your initials");
            form::text_row(ui, "Note", &mut note, "If there is anything to say");
            let why_not = Actor::check_initials(&initials).err().map(|_| "Type your initials first.");
            let findings = [("The pack is right", Some(true)), ("The pack is wrong", Some(false))];
            form::guarded_buttons(ui, why_not, findings, [("Cancel", None)])
        };
        let Some(answer) = form::dialog(ctx, "Check the first pack", 560.0, None, content) else { return true };
        let Some(good) = answer else { return false };
        let (download, note, context) = (OperationId(attempt.clone()), note.clone(), app.context().signed(&initials));
        let work = move || first_pack::record(&download, good, &note, &context);
        app.background(Queue::Log, work, move |app, logged| {
            app.records.log.reread();
            match logged {
                Err(error) => app.complain("The check is not in the log", error),
                Ok(_) if !good => app.complain(
                    "Failed check recorded",
                    "The printer goes on coding. Stop the line, hold the packs and tell quality staff.",
                ),
                Ok(behind) => {
                    app.news = behind.map_or("The first-pack check is in the log.".to_owned(), |note| note.to_string())
                }
            }
        });
        false
    });
}
