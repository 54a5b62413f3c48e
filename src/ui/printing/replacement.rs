//! The dialog that converts the library's labels for a printer's successor.

use std::sync::Arc;

use eframe::egui::Ui;

use crate::families;
use crate::label::id::LabelId;
use crate::message::{Message, messages, text};
use crate::operations::replacement::{self, AffectedLabel, NewPrinter, Replacement};
use crate::operations::rights::Right;
use crate::plant::PlantError;
use crate::store::settings::SavedPrinter;
use crate::ui::state::{AppContext, Dialog, DialogState, Latest, Task};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;
use crate::worker::Queue;

messages! {
    enum ReplacementDialogWords {
        Title { printer: String } = "Replace {$printer}",
        Differences { count: usize } = "{$count} {$count ->
            [one] difference
           *[other] differences
        }",
        More { count: usize } = "Show more of the {$count} labels",
    }
}

const AT_A_TIME: usize = 50;

struct ReplacementDialog {
    old: SavedPrinter,
    new: NewPrinter,
    planned: Latest<NewPrinter, Result<Arc<Replacement>, PlantError>>,
    left_out: Vec<LabelId>,
    shown: usize,
    saving: Task<Result<Message, PlantError>>,
    error: Option<PlantError>,
}

pub fn open(cx: &AppContext, old: &SavedPrinter) {
    let other = families::models().find(|model| !families::are_related(model.id, &old.profile.model));
    cx.open(ReplacementDialog {
        old: old.clone(),
        new: NewPrinter { model: other.map(|model| model.id.to_owned()).unwrap_or_default(), ..NewPrinter::default() },
        planned: Latest::default(),
        left_out: Vec::new(),
        shown: AT_A_TIME,
        saving: Task::default(),
        error: None,
    });
}

impl Dialog for ReplacementDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        match self.saving.take() {
            Some(Ok(words)) => {
                cx.library_changed();
                cx.inform(text!("The labels are converted"), Tone::Good, words);
                return DialogState::Closed;
            }
            // It is planned again, since a label may have changed.
            Some(Err(error)) => (self.error, self.planned) = (Some(error), Latest::default()),
            None => {}
        }
        let (context, name) = (cx.operations.clone(), self.old.name.clone());
        let plan = move |new: &NewPrinter| replacement::plan(&context, &name, new).map(Arc::new);
        let known = self.planned.get(&cx.tasks, Queue::Products, self.new.clone(), plan);
        let current = known.as_ref().filter(|known| known.is_current).and_then(|known| (*known.value).as_ref().ok());
        let why_not = match current {
            _ if self.saving.is_running() => Some(text!("It is being saved.")),
            None => Some(text!("The labels are not converted yet.")),
            Some(plan) => {
                plan.labels.iter().all(|it| self.left_out.contains(&it.id)).then_some(text!("No label is ticked."))
            }
        };
        let title = ReplacementDialogWords::Title { printer: self.old.name.clone() };
        let answer = widgets::dialog(&cx.egui, title, 740.0, false, |ui| {
            self.new_printer(ui);
            let height = (cx.egui.content_rect().height() - 340.0).clamp(140.0, 380.0);
            widgets::well(ui, |ui| {
                widgets::scroll(height).auto_shrink(false).show(ui, |ui| match known.as_ref().map(|it| &*it.value) {
                    None => _ = widgets::weak(ui, text!("Looking for its labels…")),
                    Some(Err(error)) => widgets::notice(ui, Tone::Error, error.clone()),
                    Some(Ok(plan)) => _ = ui.add_enabled_ui(current.is_some(), |ui| self.labels(ui, plan)),
                });
            });
            if let Some(error) = &self.error {
                widgets::notice(ui, Tone::Error, error.clone());
            }
            let note =
                text!("Each ticked label gets a new revision for review. Nothing in use changes until it is approved.");
            widgets::hint(ui, note);
            let convert = [(text!("Convert for review"), true)];
            let why_not = cx.why_not_allowed(Right::Design).or(why_not.map(Message::from));
            widgets::guarded_buttons(ui, why_not, convert, [(text!("Cancel"), false)])
        });
        if let (Some(true), Some(plan)) = (answer, current) {
            let (context, plan, left_out) = (cx.operations.clone(), plan.clone(), self.left_out.clone());
            self.saving = cx.tasks.spawn(Queue::Products, move || replacement::save(&context, &plan, &left_out));
        }
        DialogState::closed_if(answer == Some(false) && !self.saving.is_running())
    }
}

impl ReplacementDialog {
    fn new_printer(&mut self, ui: &mut Ui) {
        widgets::row(ui, text!("Old printer"), |ui| {
            widgets::line(ui, Message::verbatim(families::model_title(&self.old.profile)));
        });
        widgets::row(ui, text!("New printer"), |ui| {
            let models = families::models().map(|model| (model.id.to_owned(), Message::verbatim(model.title)));
            if widgets::choice(ui, text!("New printer"), 240.0, &mut self.new.model, models) {
                self.new = NewPrinter { model: self.new.model.clone(), ..NewPrinter::default() };
            }
            let Ok(model) = families::model(&self.new.model) else { return };
            let formats = model.family.formats().into_iter().map(|format| (Some(format.id), format.title));
            let formats = [(None, text!("The format that suits each label").into())].into_iter().chain(formats);
            if widgets::choice(ui, text!("New print format"), widgets::wide(ui), &mut self.new.format, formats) {
                self.new.choices.clear();
            }
        });
    }

    fn labels(&mut self, ui: &mut Ui, plan: &Replacement) {
        ui.set_width(ui.available_width() - size::WIDE_GAP);
        if plan.labels.is_empty() {
            widgets::notice(ui, Tone::Neutral, text!("No label of the library has to be converted for this printer."));
        }
        for (index, label) in plan.labels.iter().take(self.shown).enumerate() {
            if index > 0 {
                ui.separator();
            }
            ui.push_id(label.id, |ui| self.label(ui, label));
        }
        let count = plan.labels.len();
        if count > self.shown && widgets::link(ReplacementDialogWords::More { count }).clicked(ui) {
            self.shown += AT_A_TIME;
        }
    }

    fn label(&mut self, ui: &mut Ui, label: &AffectedLabel) {
        let differences = &label.conversion.differences;
        let (tone, state): (Tone, Message) = match differences.len() {
            _ if label.needs_edit() => (Tone::Error, text!("Needs an edit").into()),
            0 => (Tone::Good, text!("Means the same").into()),
            count => (Tone::Warning, ReplacementDialogWords::Differences { count }.into()),
        };
        let mut is_ticked = !self.left_out.contains(&label.id);
        let left = |ui: &mut Ui| {
            widgets::checkbox(ui, &mut is_ticked, Message::verbatim(&label.name));
            widgets::caption(ui, label.reason);
        };
        widgets::bar(ui, left, |ui| _ = widgets::pill(ui, tone, state));
        self.left_out.retain(|id| *id != label.id);
        if !is_ticked {
            return self.left_out.push(label.id);
        }
        for warning in &label.warnings {
            widgets::notice(ui, Tone::Warning, warning);
        }
        for problem in &label.conversion.problems {
            widgets::notice(ui, problem.severity.into(), &problem.text);
        }
        for (index, difference) in differences.iter().enumerate() {
            widgets::notice(ui, Tone::Warning, &difference.text);
            ui.horizontal_wrapped(|ui| {
                ui.add_space(size::ICON + size::GAP);
                for (choice, title) in difference.choices.iter().enumerate() {
                    if ui.radio(choice == difference.chosen, title.to_string()).clicked() {
                        // The later differences depend on this one, so their choices start afresh.
                        let earlier = differences[..index].iter().map(|earlier| earlier.chosen);
                        self.new.choices.insert(label.id, earlier.chain([choice]).collect());
                    }
                }
            });
        }
    }
}
