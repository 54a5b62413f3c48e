//! The list of problems and findings. Each leads to its field, and offers its remedies.

use eframe::egui::{Link, Ui};

use super::app::Action;
use super::icon::Icon;
use super::tab::Tab;
use super::{check, form};
use crate::analysis::{self, Finding};
use crate::editor::Selection;
use crate::label::checks::Trap;
use crate::label::field::FieldId;
use crate::label::problem::{Fix, Problem, Severity};

/// More would only hide the first ones, and cost a frame's time.
const MOST_SHOWN: usize = 30;

pub fn any(tab: &Tab) -> bool {
    !tab.preview.problems.is_empty() || tab.checked.open().next().is_some() || shows_another_batch(tab)
}

fn shows_another_batch(tab: &Tab) -> bool {
    tab.travel.own_batch && tab.label().production_date(&tab.batch).is_some()
}

pub fn show(ui: &mut Ui, tab: &Tab, actions: &mut Vec<Action>) {
    let said = |problem: &&Problem| {
        let repeats = |finding: &Finding| finding.field == problem.field && finding.trap == Trap::MonthEnd;
        analysis::supersedes(problem) && tab.checked.all().any(repeats)
    };
    let problems: Vec<&Problem> = tab.preview.problems.iter().filter(|problem| !said(problem)).collect();
    form::scroll(104.0).id_salt("problems").auto_shrink([false, true]).show(ui, |ui| {
        ui.add_space(2.0);
        if shows_another_batch(tab) {
            form::hint(
                ui,
                "The preview shows a batch of that day. Download still sends your batch; Now goes back to it.",
            );
        }
        for (index, problem) in problems.iter().take(MOST_SHOWN).enumerate() {
            ui.push_id(index, |ui| {
                entry(ui, problem.severity, |ui| {
                    sentence(ui, problem.field, &problem.text.to_string(), actions);
                    fixes(ui, &problem.fixes, actions);
                });
            });
        }
        if problems.len() > MOST_SHOWN {
            ui.weak(format!("And {} more.", problems.len() - MOST_SHOWN));
        }
        tab.checked.open().for_each(|open| finding(ui, open, actions));
    });
}

fn entry(ui: &mut Ui, icon: impl Into<Icon>, content: impl FnOnce(&mut Ui)) {
    ui.horizontal_top(|ui| {
        icon.into().show(ui);
        ui.vertical(|ui| {
            ui.spacing_mut().interact_size.y = 17.0;
            content(ui);
        });
    });
}

fn sentence(ui: &mut Ui, field: Option<FieldId>, text: &str, actions: &mut Vec<Action>) {
    ui.horizontal_wrapped(|ui| {
        ui.spacing_mut().item_spacing.y = 1.0;
        let place = field.map_or("Label".to_owned(), |id| format!("Row {}, field {}", id.line + 1, id.index + 1));
        if ui.add(Link::new(&place)).accessible_name(format!("Go to {}", place.to_lowercase())).clicked() {
            actions.push(Action::Select(field.map_or(Selection::Label, Selection::one)));
        }
        ui.label(text);
    });
}

pub fn finding(ui: &mut Ui, finding: &Finding, actions: &mut Vec<Action>) {
    let icon = if finding.accepted.is_some() { Icon::Good } else { finding.severity.into() };
    let content = |ui: &mut Ui| {
        sentence(ui, finding.field, &finding.text.to_string(), actions);
        finding.accepted.iter().for_each(|reason| form::hint(ui, format!("Accepted: {reason}")));
        ui.horizontal_wrapped(|ui| {
            if ui
                .button(format!("Show {}", finding.when.at.date()))
                .on_hover_text("The first day on which it bites")
                .clicked()
            {
                actions.push(check::visit(finding));
            }
            if finding.accepted.is_some() {
                if ui.button("Raise it again").clicked() {
                    actions.push(check::reopen(finding));
                }
                return;
            }
            for fix in finding.fixes.iter().filter(|fix| ui.button(&fix.title).clicked()) {
                actions.push(check::mend(fix));
            }
            if finding.severity == Severity::Warning && ui.button("Accept…").clicked() {
                actions.push(check::accept(finding));
            }
        });
    };
    ui.push_id((finding.trap as u8, &finding.about), |ui| entry(ui, icon, content));
}

pub fn fixes(ui: &mut Ui, fixes: &[Fix], actions: &mut Vec<Action>) {
    if fixes.is_empty() {
        return;
    }
    ui.horizontal_wrapped(|ui| {
        for fix in fixes.iter().filter(|fix| ui.button(&fix.title).clicked()) {
            let fix = fix.clone();
            actions.push(Action::run(move |app| app.apply_fix(&fix)));
        }
    });
}
