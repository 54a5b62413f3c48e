//! The list of problems. Each leads to its field, and offers its remedies.

use eframe::egui::{Link, ScrollArea, Ui};

use super::app::Action;
use super::icon::Icon;
use super::tab::Tab;
use crate::editor::Selection;
use crate::label::problem::{Fix, Problem};

/// More would only hide the first ones, and cost a frame's time.
const MOST_SHOWN: usize = 30;

pub fn show(ui: &mut Ui, tab: &Tab, actions: &mut Vec<Action>) {
    let problems = &tab.preview.problems;
    ScrollArea::vertical()
        .id_salt("problems")
        .max_height(104.0)
        .min_scrolled_height(104.0)
        .auto_shrink([false, true])
        .show(ui, |ui| {
            ui.add_space(2.0);
            for (index, problem) in problems.iter().take(MOST_SHOWN).enumerate() {
                ui.push_id(index, |ui| entry(ui, problem, actions));
            }
            if problems.len() > MOST_SHOWN {
                ui.weak(format!("And {} more.", problems.len() - MOST_SHOWN));
            }
        });
}

fn entry(ui: &mut Ui, problem: &Problem, actions: &mut Vec<Action>) {
    ui.horizontal_top(|ui| {
        Icon::from(problem.severity).show(ui);
        ui.vertical(|ui| {
            ui.spacing_mut().interact_size.y = 17.0;
            ui.horizontal_wrapped(|ui| {
                ui.spacing_mut().item_spacing.y = 1.0;
                let place = problem
                    .field
                    .map_or("Label".to_owned(), |id| format!("Line {}, field {}", id.line + 1, id.index + 1));
                if ui.add(Link::new(&place)).accessible_name(format!("Go to {}", place.to_lowercase())).clicked() {
                    actions.push(Action::Select(problem.field.map_or(Selection::Label, Selection::one)));
                }
                ui.label(&problem.text);
            });
            fixes(ui, &problem.fixes, actions);
        });
    });
}

pub fn fixes(ui: &mut Ui, fixes: &[Fix], actions: &mut Vec<Action>) {
    if fixes.is_empty() {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        for fix in fixes.iter().filter(|fix| ui.button(&fix.title).clicked()).cloned() {
            actions.push(Action::run(move |app| app.apply_fix(&fix)));
        }
    });
}
