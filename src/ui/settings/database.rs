//! The card that says where the records are kept.

use eframe::egui::Ui;

use super::database_dialog::{self, Job};
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::plant::status::DatabaseStatus;
use crate::ui::state::AppContext;
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum DatabaseCardWords {
        Waiting { count: usize } = "{$count} {$count ->
            [one] entry waits
           *[other] entries wait
        } on this computer.",
    }
}

pub fn show(ui: &mut Ui, cx: &AppContext) {
    let is_shared = cx.database.as_ref().is_some_and(|status| status.server.is_some());
    match &cx.database {
        Some(status) => describe(ui, status),
        None => _ = widgets::hint(ui, text!("Looking for the records…")),
    }
    ui.add_space(size::TIGHT);
    let move_there = match is_shared {
        true => (text!("Disconnect…"), Icon::Unplug, Job::Disconnect),
        false => (text!("Connect to a server…"), Icon::Server, Job::connect()),
    };
    let mut jobs = vec![
        (text!("Back up…"), Icon::DatabaseBackup, Job::BackUp { with_labels: true }),
        (text!("Restore…"), Icon::ArchiveRestore, Job::Restore { file: None }),
        (text!("Check it"), Icon::ShieldCheck, Job::Check),
        move_there,
    ];
    if is_shared {
        jobs.push((text!("Change the address…"), Icon::Server, Job::connect()));
    }
    ui.horizontal_wrapped(|ui| {
        for (title, icon, job) in jobs {
            if widgets::button(title).icon(icon).unless(why_not_allowed(cx, &job)).clicked(ui) {
                database_dialog::open(cx, job);
            }
        }
    });
}

fn why_not_allowed(cx: &AppContext, job: &Job) -> Option<Message> {
    let is_damaged = matches!(cx.database, Some(DatabaseStatus { contents: Err(PlantError::Damaged { .. }), .. }));
    match job {
        Job::Check => None,
        // Nobody can sign in to a damaged database.
        Job::Restore { .. } if is_damaged => None,
        _ => cx.why_not_allowed(Right::ManageDatabase),
    }
}

fn describe(ui: &mut Ui, status: &DatabaseStatus) {
    let (tone, state) = match (&status.contents, &status.server) {
        (Ok(_), None) => (Tone::Neutral, text!("No server")),
        (Ok(_), Some(_)) => (Tone::Good, text!("Connected")),
        (Err(error), _) if error.is_offline() => (Tone::Warning, text!("Out of reach")),
        (Err(_), _) => (Tone::Error, text!("Cannot be used")),
    };
    let place = if status.server.is_some() { text!("On a server") } else { text!("On this computer") };
    ui.horizontal(|ui| {
        widgets::strong(ui, place);
        widgets::pill(ui, tone, state);
    });
    match &status.server {
        Some(_) => widgets::hint(ui, Message::verbatim(&status.name)),
        None => widgets::hint(
            ui,
            text!("The printers, the library and the log. With a server, several computers share them."),
        ),
    };
    if status.waiting > 0 {
        widgets::hint(ui, DatabaseCardWords::Waiting { count: status.waiting });
    }
    if let Err(error) = &status.contents {
        widgets::notice(ui, tone, error.clone());
    }
}
