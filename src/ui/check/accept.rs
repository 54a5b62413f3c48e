//! The dialog that takes the reason for accepting a finding.

use crate::analysis::Finding;
use crate::message::text;
use crate::ui::state::{AppContext, Dialog, DialogState, TabId};
use crate::ui::theme::{Tone, size};
use crate::ui::widgets;

struct AcceptDialog {
    tab: TabId,
    finding: Finding,
    reason: String,
}

pub fn open(cx: &AppContext, finding: &Finding) {
    cx.open(AcceptDialog { tab: cx.tab().id, finding: finding.clone(), reason: String::new() });
}

impl Dialog for AcceptDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        if cx.tab().id != self.tab {
            return DialogState::Closed;
        }
        let answer = widgets::dialog(&cx.egui, text!("Accept this finding"), 520.0, false, |ui| {
            let is_entered = widgets::entered(ui);
            widgets::notice(ui, Tone::Warning, self.finding.problem().text);
            ui.add_space(size::GAP);
            let example = text!("Why this is right for your product");
            widgets::strong(ui, text!("Reason"));
            widgets::text_input(ui, text!("Reason"), &mut self.reason, ui.available_width(), example);
            widgets::hint(ui, text!("The reason is saved in the label. The calendar check can raise it again."));
            let why_not = self.reason.trim().is_empty().then(|| text!("Type the reason first.").into());
            let by_enter = (is_entered && why_not.is_none()).then_some(true);
            widgets::guarded_buttons(ui, why_not, [(text!("Accept"), true)], [(text!("Cancel"), false)]).or(by_enter)
        });
        if answer == Some(true) {
            let mut label = cx.tab().label().clone();
            self.finding.accept(&mut label, &self.reason);
            cx.replace_label(text!("accepting a finding"), label);
        }
        DialogState::closed_if(answer.is_some())
    }
}
