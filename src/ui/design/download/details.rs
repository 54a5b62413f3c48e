//! All that there is to say of a download, in the drawer above the printer bar.

use eframe::egui::Ui;

use super::delivery::Delivery;
use super::flow::Download;
use crate::families;
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::ui::printing::task::TaskRunner;
use crate::ui::printing::{first_pack, put_back};
use crate::ui::state::{AppContext, TabAction};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets::{self, Icon};

messages! {
    enum DetailsWords {
        Retry { count: usize } = "Retry {$count} {$count ->
            [one] printer
           *[other] printers
        }",
    }
}

impl Download {
    pub fn show_details(&mut self, ui: &mut Ui, cx: &AppContext) {
        let is_outdated = self.is_outdated(cx, cx.tab());
        match &self.deliveries[..] {
            [] => {
                if let Some(summary) = self.summary(cx, cx.tab()) {
                    summary.show(ui);
                }
            }
            [one] => {
                _ = widgets::scroll(ui.available_height())
                    .show(ui, |ui| details(ui, cx, one, is_outdated, &mut self.follow_up))
            }
            _ => ui.columns_const(|[left, right]| {
                self.show_buttons(left, cx);
                self.show_list(left, cx);
                widgets::scroll(right.available_height()).id_salt("opened").show(right, |ui| match self.opened {
                    Some(index) => details(ui, cx, &self.deliveries[index], is_outdated, &mut self.follow_up),
                    None => _ = widgets::hint(ui, text!("Click a printer to see its result.")),
                });
            }),
        }
    }

    fn show_buttons(&mut self, ui: &mut Ui, cx: &AppContext) {
        let count = self.deliveries.iter().filter(|delivery| delivery.went_wrong()).count();
        let is_asked = self.deliveries.iter().any(Delivery::needs_confirmation);
        if count == 0 && !is_asked {
            return;
        }
        ui.horizontal(|ui| {
            if is_asked && widgets::button(text!("Confirm…")).primary().clicked(ui) {
                self.ask(cx);
            }
            let retry = widgets::button(DetailsWords::Retry { count }).icon(Icon::RefreshCw);
            if count > 0 && retry.tip(text!("Sends the same label and batch as before")).clicked(ui) {
                self.retry(cx);
            }
        });
    }

    fn show_list(&mut self, ui: &mut Ui, cx: &AppContext) {
        // What needs a person comes first.
        let mut places: Vec<usize> = (0..self.deliveries.len()).collect();
        places.sort_by_key(|index| {
            (!self.deliveries[*index].went_wrong(), !self.deliveries[*index].needs_confirmation())
        });
        ui.spacing_mut().item_spacing.y = 0.0;
        widgets::scroll(ui.available_height()).id_salt("printers").show_rows(
            ui,
            size::CONTROL,
            places.len(),
            |ui, shown| {
                for index in &places[shown] {
                    let (name, report) =
                        (Message::verbatim(self.deliveries[*index].printer.key()), self.deliveries[*index].report(cx));
                    let entry = widgets::entry(&name, self.opened == Some(*index))
                        .note(&report.title)
                        .flagged(Some(report.tone));
                    if entry.named(Message::joined(": ", [name, report.title])).clicked(ui) {
                        self.opened = Some(*index);
                    }
                }
            },
        );
    }
}

fn details(ui: &mut Ui, cx: &AppContext, delivery: &Delivery, is_outdated: bool, follow_up: &mut TaskRunner) {
    let mut report = delivery.report(cx);
    if is_outdated {
        widgets::notice(ui, Tone::Warning, text!("What you see now is not what was sent."));
        report.tone = report.tone.max(Tone::Neutral);
    }
    report.details.insert(0, Message::verbatim(&delivery.printer.target.name));
    report.show(ui);
    let Some(outcome) = delivery.outcome() else { return };
    ui.horizontal_wrapped(|ui| {
        // A fix names its field by its place, so one from before the last edit is not offered.
        for fix in outcome.fixes.iter().filter(|_| !cx.prefs.operator && !is_outdated) {
            if widgets::button(&fix.title).icon(Icon::Wrench).clicked(ui) {
                cx.to_tab(TabAction::Fix(fix.clone()));
            }
        }
        put_back::offer(ui, cx, &delivery.printer, outcome);
        if !outcome.verdict.is_success() {
            return;
        }
        if let Some(attempt) = &outcome.attempt
            && widgets::button(text!("Check the first pack…")).icon(Icon::ClipboardCheck).clicked(ui)
        {
            first_pack::open(cx, attempt, &delivery.request, &outcome.counts);
        }
        let tasks =
            families::model(&delivery.printer.profile.model).map_or(&[][..], |model| model.family.capabilities().tasks);
        if let Some(wanted) = outcome.follow_up
            && let Some(task) = tasks.iter().find(|task| task.id == wanted.id)
            && widgets::button(wanted.title)
                .unless(cx.why_not_allowed_at(&delivery.printer, Right::Run))
                .unless(cx.why_busy(&delivery.printer))
                .clicked(ui)
        {
            follow_up.run(cx, &delivery.printer, task);
        }
    });
    if follow_up.concerns(&delivery.printer) {
        follow_up.show(ui);
    }
}
