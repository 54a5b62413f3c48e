//! Picks the saved printers that one download goes to.

use eframe::egui::Ui;

use crate::message::{Message, messages, text};
use crate::store::settings::SavedPrinter;
use crate::ui::state::{Action, AppContext, Connection, Dialog, DialogState, TabAction, TabId};
use crate::ui::widgets;

messages! {
    enum SeveralWords {
        Line { line: String } = "All of {$line}",
        Ticked { count: usize } = "{$count} {$count ->
            [one] printer
           *[other] printers
        } ticked.",
    }
}

struct SeveralPrinters {
    tab: TabId,
    chosen: Vec<String>,
}

pub fn open(cx: &AppContext) {
    let chosen = cx.tab().destination.saved_names().filter(|name| cx.settings.printer(name).is_ok()).cloned().collect();
    cx.open(SeveralPrinters { tab: cx.tab().id, chosen });
}

impl Dialog for SeveralPrinters {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let answer = widgets::dialog(&cx.egui, text!("Send to several printers"), 400.0, false, |ui| {
            widgets::scroll(cx.egui.content_rect().height() - 240.0).show(ui, |ui| {
                for line in cx.settings.printers.chunk_by(|one, other| one.line == other.line) {
                    if !line[0].line.is_empty() {
                        self.tick(ui, SeveralWords::Line { line: line[0].line.clone() }.into(), line);
                    }
                    ui.indent(&line[0].name, |ui| {
                        for one in line.chunks(1) {
                            self.tick(ui, Message::verbatim(&one[0].name), one);
                        }
                    });
                }
            });
            widgets::hint(ui, SeveralWords::Ticked { count: self.chosen.len() });
            let why_not = self.chosen.is_empty().then(|| text!("Tick a printer first.").into());
            widgets::guarded_buttons(ui, why_not, [(text!("Use these printers"), true)], [(text!("Cancel"), false)])
        });
        if answer == Some(true) {
            cx.send(Action::Tab(self.tab, TabAction::SetDestination(Connection::to_saved(&self.chosen))));
        }
        DialogState::closed_if(answer.is_some())
    }
}

impl SeveralPrinters {
    fn tick(&mut self, ui: &mut Ui, title: Message, printers: &[SavedPrinter]) {
        let mut has_all = printers.iter().all(|printer| self.chosen.contains(&printer.name));
        if widgets::checkbox(ui, &mut has_all, title).changed() {
            self.chosen.retain(|name| printers.iter().all(|printer| printer.name != *name));
            if has_all {
                self.chosen.extend(printers.iter().map(|printer| printer.name.clone()));
            }
        }
    }
}
