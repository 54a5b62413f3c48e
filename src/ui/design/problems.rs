//! The label's problems and findings, under the inspector.

use eframe::egui::{Panel, Ui};

use crate::label::problem::{Problem, Severity};
use crate::message::{Message, messages, text};
use crate::ui::state::{AppContext, Tab};
use crate::ui::theme::{Tone, palette, size};
use crate::ui::{check, widgets};

messages! {
    enum ProblemCount {
        Errors { count: usize } = "{$count} {$count ->
            [one] error
           *[other] errors
        }",
        Warnings { count: usize } = "{$count} {$count ->
            [one] warning
           *[other] warnings
        }",
        More { count: usize } = "And {$count} more.",
    }
}

/// More would only hide the first ones, and cost a frame's time.
const MOST_SHOWN: usize = 30;
/// The share of the side panel that the list may take.
const SHARE: f32 = 0.36;

/// Leaves out the problems that a finding says better.
fn problems(tab: &Tab) -> Vec<&Problem> {
    let is_repeated = |problem: &Problem| tab.checked.all().any(|finding| finding.repeats(problem));
    tab.preview.problems.iter().filter(|problem| !is_repeated(problem)).collect()
}

/// Returns what the checks have found, in a few words. It is good only once the label has been checked as it is now.
pub fn verdict(cx: &AppContext) -> (Tone, Message) {
    let tab = cx.tab();
    let mut severities: Vec<Severity> = problems(tab).iter().map(|problem| problem.severity).collect();
    severities.extend(tab.checked.open().map(|finding| finding.severity));
    let errors = severities.iter().filter(|severity| **severity == Severity::Error).count();
    match (errors, severities.len()) {
        (count @ 1.., _) => (Tone::Error, ProblemCount::Errors { count }.into()),
        (0, count @ 1..) => (Tone::Warning, ProblemCount::Warnings { count }.into()),
        _ if cx.unread_input(tab).is_some() => (Tone::Neutral, text!("Not checked").into()),
        _ if !tab.checked.is_current() => (Tone::Neutral, text!("Checking the calendar…").into()),
        _ if tab.checked.report().is_none() => (Tone::Neutral, text!("Not checked").into()),
        _ if tab.checked.period.is_some() => (Tone::Good, text!("No problems in the period").into()),
        _ => (Tone::Good, text!("No problems in 10 years").into()),
    }
}

pub fn show(ui: &mut Ui, cx: &AppContext) {
    let (tab, height) = (cx.tab(), ui.available_height() * SHARE);
    let problems = problems(tab);
    if problems.is_empty() && tab.checked.open().next().is_none() {
        return;
    }
    Panel::bottom("problems").frame(widgets::panel_frame().fill(palette(ui).bar)).resizable(false).show(ui, |ui| {
        widgets::scroll(height).id_salt("problems").show(ui, |ui| {
            ui.set_max_width(ui.available_width() - size::GAP);
            for (index, problem) in problems.iter().take(MOST_SHOWN).enumerate() {
                ui.push_id(index, |ui| check::problem(ui, cx, problem));
            }
            if problems.len() > MOST_SHOWN {
                widgets::hint(ui, ProblemCount::More { count: problems.len() - MOST_SHOWN });
            }
            for (index, finding) in tab.checked.open().enumerate() {
                ui.push_id(("finding", index), |ui| check::finding(ui, cx, finding));
            }
        });
    });
}
