//! The batch: its production date and its answers.

use eframe::egui::Ui;

use super::super::app::{Action, App};
use super::super::command::Command;
use super::super::icon::Icon;
use super::super::{calendar, form, records};
use crate::label::batch::Batch;
use crate::label::prompt::Prompt;

impl App {
    pub(in crate::ui) fn new_batch(&mut self) {
        let batch = Batch::starting(self.now);
        let tab = self.tab_mut();
        (tab.batch, tab.batch_sent) = (batch, false);
    }
}

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    records::approval::notice(ui, app);
    let made = app.tab().label().production_date(&app.tab().batch);
    if made.is_none() && app.tab().label().asked().is_empty() {
        return;
    }
    form::section(ui, "Batch");
    records::products::picker(ui, app, actions);
    let (today, tab) = (app.now.date(), &mut app.tabs[app.current]);
    let (label, before) = (tab.editor.label(), tab.batch.clone());
    let mut asked = label.asked();
    asked.retain(|name| !label.table_answers(name));
    if let Some(mut day) = made
        && form::row(ui, "Production date", |ui| calendar::date_button(ui, "Production date", &mut day, today))
    {
        tab.batch.date = Some(day);
    }
    for (name, prompt) in asked.into_iter().filter_map(|name| Some((name, label.prompts.get(name)?))) {
        ui.push_id(name, |ui| answer(ui, name, prompt, &mut tab.batch));
    }
    if tab.batch_sent && tab.batch.started.date() < today {
        let began = crate::ui::words::date_and_distance(tab.batch.started.date(), today);
        form::notice(ui, Icon::Warning, format!("This batch began on {began}. Download sends it again as it is."));
    }
    if ui.button("New batch").on_hover_text("Go back to today's date, and clear the values of the prompts").clicked() {
        actions.push(Action::Command(Command::NewBatch));
    }
    if tab.batch != before {
        ui.ctx().request_repaint();
    }
}

fn answer(ui: &mut Ui, name: &str, prompt: &Prompt, batch: &mut Batch) {
    let (title, mut answer) = (prompt.title(name), batch.answers.get(name).unwrap_or(&prompt.default).clone());
    let changed = if prompt.choices.is_empty() {
        form::text_row(ui, title, &mut answer, "Needs a value").changed()
    } else {
        form::choice_row(ui, title, &mut answer, prompt.choices.iter().map(|choice| (choice.clone(), choice)))
    };
    if changed {
        batch.answers.insert(name.to_owned(), answer);
    }
}
