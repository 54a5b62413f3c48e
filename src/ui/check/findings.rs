//! What can be done with a finding, and the dialog that lists them all.

use eframe::egui::Ui;
use jiff::civil::Date;

use super::super::app::{Action, App};
use super::super::icon::Icon;
use super::super::tab::{Tab, Travel};
use super::super::{calendar, form, problems};
use crate::analysis::{Finding, Period};
use crate::editor::{Edit, Selection};
use crate::label::Label;
use crate::label::checks::ShelfLife;
use crate::label::problem::Fix;
use crate::label::words::days_between;
use crate::message::Message;
use crate::ui::words::count;

pub fn visit(finding: &Finding) -> Action {
    let Finding { when, before, .. } = *finding;
    Action::Travel(Travel { at: Some(when.at), product: when.product, before, own_batch: true })
}

/// A remedy names its field by its place, so one from before the last edit is not taken.
pub fn mend(fix: &Fix) -> Action {
    let fix = fix.clone();
    Action::run(move |app| {
        if app.is_checked_as_it_is() && !app.tab().checked.running {
            app.apply_fix(&fix);
        }
    })
}

fn edit(app: &mut App, name: &str, change: impl FnOnce(&mut Label)) {
    let mut label = app.tab().label().clone();
    change(&mut label);
    app.apply(Action::Edit(Edit::replace(Message::verbatim(name), label)));
}

pub fn reopen(finding: &Finding) -> Action {
    let finding = finding.clone();
    Action::run(move |app| edit(app, "raising a finding again", |label| finding.reopen(label)))
}

pub fn accept(finding: &Finding) -> Action {
    let (finding, mut reason, mut fresh) = (finding.clone(), String::new(), true);
    Action::run(move |app| {
        app.ask(move |ctx, app| {
            let answer = form::dialog(ctx, "Accept this finding", 520.0, false, |ui| {
                form::notice(ui, Icon::Warning, &finding.problem().text);
                let typed = form::row(ui, "Reason", |ui| {
                    let width = ui.available_size_before_wrap().x - 8.0;
                    ui.add(form::text_box(&mut reason, width).hint_text("Why this is right for your product"))
                        .accessible_name("Reason")
                });
                if std::mem::take(&mut fresh) {
                    typed.request_focus();
                }
                form::hint(ui, "It needs a reason, which is saved in the label and stands on the proof sheet.");
                let entered = typed.lost_focus() && ui.input(|input| input.key_pressed(eframe::egui::Key::Enter));
                let answer = form::buttons(ui, [("Accept", true), ("Cancel", false)]).or(entered.then_some(true));
                fresh = answer == Some(true) && reason.trim().is_empty();
                answer.filter(|_| !fresh)
            });
            if answer == Some(true) {
                edit(app, "accepting a finding", |label| finding.accept(label, &reason));
            }
            answer.is_none()
        });
    })
}

pub fn shelf_life(ui: &mut Ui, tab: &Tab, label: &mut Label) {
    let mut limited = label.checks.shelf_life.is_some();
    let switch = ui.checkbox(&mut limited, "Allow only a range of shelf lives");
    if switch.on_hover_text("A date outside it, such as from a mistyped value, is never sent.").changed() {
        let ways = label.dates.keys().filter_map(|name| tab.way(name));
        let days =
            ways.map(|(_, way)| days_between(way.production, way.printed.date())).max().unwrap_or(0).clamp(0, 30_000)
                as u16;
        label.checks.shelf_life =
            limited.then(|| ShelfLife { least_days: days - days / 10, most_days: days + days / 10 });
    }
    let Some(allowed) = &mut label.checks.shelf_life else { return };
    form::row(ui, "Days allowed", |ui| {
        form::number(ui, "Shortest shelf life", &mut allowed.least_days, 0..=36_525);
        ui.weak("to");
        form::number(ui, "Longest shelf life", &mut allowed.most_days, 0..=36_525);
    });
}

/// Says whether it changed. The end that was not picked gives way.
pub fn period_row(ui: &mut Ui, period: &mut Period, today: Date) -> bool {
    let before = *period;
    form::row(ui, "Made from", |ui| {
        if calendar::date_button(ui, "First production date", &mut period.from, today) {
            period.to = period.to.max(period.from);
        }
        ui.weak("to");
        if calendar::date_button(ui, "Last production date", &mut period.to, today) {
            period.from = period.from.min(period.to);
        }
    });
    *period != before
}

pub fn open(app: &mut App) {
    app.ask(|ctx, app| {
        let (mut actions, mut period, mut label) = (Vec::new(), app.period_to_check(), app.tab().label().clone());
        let closed = form::dialog(ctx, "Calendar check", 680.0, (), |ui| {
            form::hint(ui, "The label is run through every day, and every change within a day, whenever you edit it.");
            if period_row(ui, &mut period, app.now.date()) {
                app.tab_mut().checked.period = Some(period);
            }
            shelf_life(ui, app.tab(), &mut label);
            ui.separator();
            let height = (ctx.content_rect().height() - 340.0).min(380.0);
            let list = form::scroll(height).auto_shrink(false);
            list.show(ui, |ui| list_all(ui, app.tab(), &mut actions));
            form::buttons(ui, [("Close", ())])
        });
        if label != *app.tab().label() {
            let (name, gesture) = ("change to the shelf life allowed".to_owned(), form::gesture(ctx));
            actions.push(Action::Edit(Edit::Replace {
                name: Message::verbatim(name),
                label: Box::new(label),
                gesture,
            }));
        }
        // What a finding leads to lies behind the dialog.
        let leaves =
            actions.iter().any(|action| matches!(action, Action::Travel(_) | Action::Select(Selection::Fields(_))));
        actions.into_iter().for_each(|action| app.apply(action));
        closed.is_none() && !leaves
    });
}

fn list_all(ui: &mut Ui, tab: &Tab, actions: &mut Vec<Action>) {
    let Some(report) = &tab.checked.report else { return form::hint(ui, "The label has not been checked yet.") };
    report.problems.iter().for_each(|problem| form::notice(ui, problem.severity.into(), &problem.text));
    if report.all_problems().next().is_none() {
        form::notice(
            ui,
            Icon::Good,
            format!("Nothing is open on any of {}.", count(report.period.days().count(), "day")),
        );
    }
    for finding in &report.findings {
        ui.add_space(4.0);
        problems::finding(ui, finding, actions);
    }
}
