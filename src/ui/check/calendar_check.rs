//! The dialog that sets up the calendar check, and lists all that it found.

use eframe::egui::Ui;

use super::entry::{Afterwards, finding_entry, problem_entry};
use super::rows::{period_row, shelf_life_rows};
use crate::analysis::Period;
use crate::message::{messages, text};
use crate::ui::state::{AppContext, Dialog, DialogState, TabAction};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;

messages! {
    enum CalendarCheckWords {
        NothingOpen { days: usize } = "No problem remains on {$days ->
            [one] this day
           *[other] any of {$days} days
        }.",
    }
}

struct CalendarCheckDialog;

pub fn open(cx: &AppContext) {
    cx.open(CalendarCheckDialog);
}

impl Dialog for CalendarCheckDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let (tab, today) = (cx.tab(), cx.now.date());
        let mut label = tab.label().clone();
        let closed = widgets::dialog(&cx.egui, text!("Calendar check"), 640.0, (), |ui| {
            widgets::hint(ui, text!("After each edit, the label is run through every day and every change in a day."));
            ui.add_space(size::TIGHT);
            let mut period = tab.checked.period.unwrap_or_else(|| Period::ten_years_from(today));
            if period_row(ui, &mut period, today) {
                cx.to_tab(TabAction::SetPeriod(period));
            }
            shelf_life_rows(ui, tab, &mut label);
            ui.add_space(size::TIGHT);
            let height = (cx.egui.content_rect().height() - 360.0).clamp(120.0, 320.0);
            let list = widgets::scroll(height).auto_shrink(false);
            let afterwards = widgets::well(ui, |ui| list.show(ui, |ui| entries(ui, cx)).inner);
            widgets::buttons(ui, [(text!("Close"), ())]).or((afterwards == Afterwards::Close).then_some(()))
        });
        cx.replace_label(text!("change to the shelf life allowed"), label);
        DialogState::closed_if(closed.is_some())
    }
}

fn entries(ui: &mut Ui, cx: &AppContext) -> Afterwards {
    let checked = &cx.tab().checked;
    let Some(report) = checked.report() else {
        widgets::hint(ui, text!("The label has not been checked yet."));
        return Afterwards::StayOpen;
    };
    ui.spacing_mut().item_spacing.y = size::GAP;
    if report.all_problems().next().is_none() {
        widgets::notice(ui, Tone::Good, CalendarCheckWords::NothingOpen { days: report.period.days().count() });
    }
    let mut outcomes = Vec::new();
    ui.add_enabled_ui(checked.is_current(), |ui| {
        for problem in &report.problems {
            outcomes.push(problem_entry(ui, cx, problem));
        }
        for finding in &report.findings {
            outcomes.push(finding_entry(ui, cx, finding));
        }
    });
    if outcomes.contains(&Afterwards::Close) { Afterwards::Close } else { Afterwards::StayOpen }
}
