//! The dialog that lists the pools of serial numbers, and gives the label one.

use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU32, Ordering};

use eframe::egui::Ui;

use crate::label::Label;
use crate::message::{Message, messages, text};
use crate::operations::pools;
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::plant::serials::pools::SerialPool;
use crate::ui::state::{AppContext, Dialog, DialogState, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum PoolDialogWords {
        Present { label: String, pool: String } = "No serial number prints twice in a pool. The label {QUOTE($label)} \
            uses the pool {QUOTE($pool)}. Choose another to share it, or type a new name.",
        Used { used: i64 } = "{$used} used",
        Labels { labels: String } = "Labels: {$labels}",
    }
}

const WIDTH: f32 = 480.0;
const LIST_HEIGHT: f32 = 200.0;

struct Listing {
    own: String,
    all: Vec<(SerialPool, Vec<String>)>,
}

struct PoolDialog {
    label: Label,
    file: Option<PathBuf>,
    loading: Task<Result<Listing, PlantError>>,
    listing: Option<Listing>,
    name: String,
    is_fresh: bool,
    saving: Task<Result<Message, PlantError>>,
    error: Option<PlantError>,
    changes: Arc<AtomicU32>,
}

/// `changes` grows once the label has another pool.
pub fn open(cx: &AppContext, changes: Arc<AtomicU32>) {
    let (label, file) = (cx.tab().label().clone(), cx.tab().path().map(Path::to_owned));
    let (plant, asked, asked_file) = (cx.operations.plant.clone(), label.clone(), file.clone());
    let loading = cx.tasks.spawn(Queue::Pools, move || {
        Ok(Listing { all: pools::list(&plant)?, own: pools::name_for(&plant, &asked, asked_file.as_deref())? })
    });
    let (name, saving) = (String::new(), Task::default());
    cx.open(PoolDialog { label, file, loading, listing: None, name, is_fresh: false, saving, error: None, changes });
}

impl PoolDialog {
    fn form(&mut self, ui: &mut Ui) {
        let Some(Listing { own, all }) = &self.listing else { return };
        widgets::label(ui, PoolDialogWords::Present { label: self.label.name.clone(), pool: own.clone() });
        if !all.is_empty() {
            widgets::well(ui, |ui| {
                ui.spacing_mut().item_spacing.y = 0.0;
                widgets::scroll(LIST_HEIGHT).show_rows(ui, size::CONTROL, all.len(), |ui, shown| {
                    for (pool, labels) in &all[shown] {
                        let entry = widgets::entry(Message::verbatim(&pool.name), pool.name == self.name.trim());
                        let mut entry = entry.note(PoolDialogWords::Used { used: pool.used });
                        if !labels.is_empty() {
                            entry = entry.tip(PoolDialogWords::Labels { labels: labels.join(", ") });
                        }
                        if entry.clicked(ui) {
                            self.name.clone_from(&pool.name);
                        }
                    }
                });
            });
        }
        widgets::text_row(ui, text!("Pool name"), &mut self.name, Message::verbatim(own));
        if all.iter().any(|(pool, _)| pool.name == *own && pool.used > 0) {
            widgets::checkbox(ui, &mut self.is_fresh, text!("Leave the used serial numbers behind"));
        }
        if self.is_fresh {
            widgets::notice(
                ui,
                Tone::Warning,
                text!("Serial numbers that this label has printed can then print again."),
            );
        }
    }

    fn why_not(&self) -> Option<Message> {
        let why = match &self.listing {
            None => text!("The pools have not been read."),
            Some(_) if self.saving.is_running() => text!("It is being saved."),
            Some(listing) if ["", &listing.own].contains(&self.name.trim()) => text!("Choose another pool first."),
            Some(_) => return None,
        };
        Some(why.into())
    }

    fn save(&mut self, cx: &AppContext) {
        let (context, label, file) = (cx.operations.clone(), self.label.clone(), self.file.clone());
        let (name, is_fresh, changes) = (self.name.clone(), self.is_fresh, self.changes.clone());
        self.error = None;
        self.saving = cx.tasks.spawn(Queue::Pools, move || {
            let result = pools::assign(&context, &label, file.as_deref(), &name, is_fresh);
            changes.fetch_add(1, Ordering::Relaxed);
            result
        });
    }
}

impl Dialog for PoolDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match self.loading.take() {
            Some(Ok(listing)) => (self.name, self.listing) = (listing.own.clone(), Some(listing)),
            Some(Err(error)) => self.error = Some(error),
            None => {}
        }
        match self.saving.take() {
            Some(Ok(news)) => {
                cx.tell(news);
                return DialogState::closed_if(true);
            }
            Some(Err(error)) => self.error = Some(error),
            None => {}
        }
        let answer = widgets::dialog(&cx.egui, text!("Pools of serial numbers"), WIDTH, false, |ui| {
            if self.loading.is_running() {
                widgets::hint(ui, text!("Reading the pools…"));
            }
            self.form(ui);
            if let Some(error) = &self.error {
                widgets::notice(ui, Tone::Error, error.clone());
            }
            let why_not = cx.why_not_allowed(Right::Design).or(self.why_not());
            widgets::guarded_buttons(ui, why_not, [(text!("Use this pool"), true)], [(text!("Cancel"), false)])
        });
        if answer == Some(true) {
            self.save(cx);
        }
        DialogState::closed_if(answer == Some(false))
    }
}
