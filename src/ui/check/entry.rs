//! One problem or finding: where it is, what is wrong, and what can be done about it.

use eframe::egui::{Ui, vec2};
use jiff::civil::Date;

use super::accept;
use crate::analysis::Finding;
use crate::editor::Selection;
use crate::label::field::FieldId;
use crate::label::problem::{Fix, Problem, Severity};
use crate::message::{Message, messages, text};
use crate::ui::state::{AppContext, TabAction, Travel};
use crate::ui::theme::{Tone, palette, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum ProblemEntryWords {
        GoToField { field: FieldId } = "Go to {$field}",
        Show { day: Date } = "Show {$day}",
        Accepted { reason: String } = "Accepted: {$reason}",
    }
}

/// What the user did with an entry.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Afterwards {
    StayOpen,
    /// The user went to a field or a day, which the dialog would cover.
    Close,
}

pub fn problem(ui: &mut Ui, cx: &AppContext, problem: &Problem) {
    problem_entry(ui, cx, problem);
}

pub fn finding(ui: &mut Ui, cx: &AppContext, finding: &Finding) {
    finding_entry(ui, cx, finding);
}

pub(super) fn problem_entry(ui: &mut Ui, cx: &AppContext, problem: &Problem) -> Afterwards {
    frame(ui, problem.severity.into(), |ui| {
        let afterwards = link_to_field(ui, cx, problem.field);
        widgets::label(ui, &problem.text);
        fixes(ui, cx, &problem.fixes);
        afterwards
    })
}

pub(super) fn finding_entry(ui: &mut Ui, cx: &AppContext, finding: &Finding) -> Afterwards {
    let tone = if finding.accepted.is_some() { Tone::Good } else { finding.severity.into() };
    frame(ui, tone, |ui| {
        let mut afterwards = link_to_field(ui, cx, finding.field);
        widgets::label(ui, &finding.text);
        // A fix names its field by its place, so one from before the last edit could change another field.
        let is_current = cx.tab().checked.is_current();
        match &finding.accepted {
            Some(reason) => _ = widgets::hint(ui, ProblemEntryWords::Accepted { reason: reason.clone() }),
            None if finding.fixes.is_empty() => {}
            None => _ = ui.add_enabled_ui(is_current, |ui| fixes(ui, cx, &finding.fixes)),
        }
        ui.horizontal_wrapped(|ui| {
            let show = widgets::link(ProblemEntryWords::Show { day: finding.when.at.date() });
            if show.tip(text!("Preview the first day on which it happens")).clicked(ui) {
                let Finding { when, before, .. } = *finding;
                let travel = Travel { at: Some(when.at), product: when.product, before, own_batch: true };
                cx.to_tab(TabAction::Travel(travel));
                afterwards = Afterwards::Close;
            }
            acceptance(ui, cx, finding);
        });
        afterwards
    })
}

fn acceptance(ui: &mut Ui, cx: &AppContext, finding: &Finding) {
    if finding.accepted.is_some() {
        if widgets::link(text!("Raise it again")).clicked(ui) {
            let mut label = cx.tab().label().clone();
            finding.reopen(&mut label);
            cx.replace_label(text!("raising a finding again"), label);
        }
    } else if finding.severity == Severity::Warning && widgets::link(text!("Accept…")).clicked(ui) {
        accept::open(cx, finding);
    }
}

fn frame(ui: &mut Ui, tone: Tone, content: impl FnOnce(&mut Ui) -> Afterwards) -> Afterwards {
    let shown = ui.horizontal_top(|ui| {
        widgets::icon(ui, tone.icon(), tone.colour(palette(ui)));
        let column = ui.vertical(|ui| {
            ui.spacing_mut().interact_size.y = size::ICON;
            ui.spacing_mut().item_spacing = vec2(size::GAP, size::TIGHT);
            // A scroll bar floats over the list's right edge.
            ui.set_max_width(ui.available_width() - size::GAP);
            let afterwards = content(ui);
            ui.add_space(size::TIGHT);
            afterwards
        });
        column.inner
    });
    shown.inner
}

pub(super) fn place(id: FieldId) -> Message {
    Message::from(id).capitalized()
}

fn link_to_field(ui: &mut Ui, cx: &AppContext, field: Option<FieldId>) -> Afterwards {
    let link = match field {
        Some(id) => widgets::link(place(id)).named(ProblemEntryWords::GoToField { field: id }),
        None => widgets::link(text!("Label and pack")).named(text!("Go to label")),
    };
    if !link.clicked(ui) {
        return Afterwards::StayOpen;
    }
    cx.select(field.map_or(Selection::Label, Selection::one));
    Afterwards::Close
}

fn fixes(ui: &mut Ui, cx: &AppContext, fixes: &[Fix]) {
    for fix in fixes {
        if widgets::link(&fix.title).icon(Icon::Wrench).clicked(ui) {
            cx.to_tab(TabAction::Fix(fix.clone()));
        }
    }
}
