//! The dialog that chooses the printers which take approved labels only.

use crate::message::{Message, text};
use crate::ui::state::{AppContext, Dialog, DialogState};
use crate::ui::theme::size;
use crate::ui::widgets;

struct ApprovedOnlyDialog;

pub fn open(cx: &AppContext) {
    cx.open(ApprovedOnlyDialog);
}

impl Dialog for ApprovedOnlyDialog {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let closed = widgets::dialog(&cx.egui, text!("Printers that take approved labels only"), 460.0, (), |ui| {
            widgets::hint(ui, text!("Dotmark sends a ticked printer no label whose approval is missing or void."));
            ui.add_space(size::TIGHT);
            widgets::well(ui, |ui| {
                widgets::scroll(320.0).show(ui, |ui| {
                    // A tick shows what is saved, so one that could not be saved never looks as if it guards.
                    for printer in &cx.settings.printers {
                        let mut is_on = printer.approved_only;
                        let tick = widgets::checkbox(ui, &mut is_on, Message::verbatim(&printer.name));
                        if tick.on_hover_text(printer.address.to_string()).changed() {
                            let name = printer.name.clone();
                            cx.change_settings(move |settings| settings.set_approved_only(&name, is_on));
                        }
                    }
                });
            });
            widgets::buttons(ui, [(text!("Done"), ())])
        });
        DialogState::closed_if(closed.is_some())
    }
}
