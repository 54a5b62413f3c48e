//! The connection test, and the tasks that only this kind of printer has.

use eframe::egui::{Button, Ui, vec2};

use super::super::app::{Action, App};
use super::super::command::Command;
use super::super::form;
use crate::families;

pub fn show(ui: &mut Ui, app: &mut App, actions: &mut Vec<Action>) {
    let why_not = app.why_no_connection();
    let button = |title: String| Button::new(title).right_text("").min_size(vec2(240.0, 0.0));
    if form::unless(ui, why_not.as_deref(), button("Test connection".to_owned())).clicked() {
        actions.push(Action::Command(Command::TestConnection));
    }
    for task in families::model(&app.profile().model).map_or(&[][..], |model| model.family.capabilities().tasks) {
        ui.horizontal(|ui| {
            if form::unless(ui, why_not.as_deref(), button(task.title.into())).clicked() {
                actions.push(Action::run(move |app| app.run_task(task)));
            }
            task.asks.into_iter().for_each(|effect| form::hint(ui, effect));
        });
    }
}
