//! What is true of the printer: its format, heads and options.

use eframe::egui::Ui;

use super::layout;
use crate::message::{Message, messages, text};
use crate::operations::printers;
use crate::operations::rights::Right;
use crate::printer::Model;
use crate::store::settings::SavedPrinter;
use crate::ui::printing::heads::{self, Owner};
use crate::ui::printing::{printer_editor, profile};
use crate::ui::state::{AppContext, Printer, TabId};
use crate::ui::theme::Tone;
use crate::ui::widgets::{self, Icon};
use crate::worker::Queue;

messages! {
    enum ProfilePageWords {
        KeptInLabel { label: String } = "This printer is not saved, so its profile is kept in the label {QUOTE($label)}.",
    }
}

/// `tab` keeps the profile of a printer that is not saved.
pub fn show(ui: &mut Ui, cx: &AppContext, printer: &Printer, model: &Model, tab: TabId) {
    let is_busy = cx.why_busy(printer).is_some();
    layout::column(ui, |ui| {
        if is_busy {
            ui.disable();
        }
        let why_locked = cx.why_not_allowed(Right::ManagePrinters).filter(|_| printer.saved.is_some());
        if let Some(why) = &why_locked {
            widgets::notice(ui, Tone::Neutral, why);
        }
        ui.add_enabled_ui(why_locked.is_none(), |ui| {
            if let Some(saved) = &printer.saved {
                layout::card(ui, text!("In the list"), |ui| listing(ui, cx, saved));
            }
            layout::card(ui, text!("Profile"), |ui| rows(ui, cx, printer, model, tab));
        });
        if !printer.target.is_practice() {
            layout::card(ui, text!("Confirmations"), |ui| confirmations(ui, cx, printer));
        }
    });
}

fn listing(ui: &mut Ui, cx: &AppContext, saved: &SavedPrinter) {
    layout::fact(ui, text!("Address"), Message::verbatim(&saved.address));
    layout::fact(ui, text!("Its clock keeps"), printer_editor::clock_words(saved.clock));
    if saved.unpolled {
        layout::fact(ui, text!("Live status"), text!("Never polled"));
    }
    if saved.approved_only {
        layout::fact(ui, text!("Labels"), text!("Approved labels only"));
    }
    if widgets::button(text!("Change its name, model or link…")).icon(Icon::Pencil).clicked(ui) {
        printer_editor::change(cx, saved);
    }
}

fn rows(ui: &mut Ui, cx: &AppContext, printer: &Printer, model: &Model, tab: TabId) {
    let tab = cx.find_tab(tab).unwrap_or(cx.tab());
    let mut changed = printer.profile.clone();
    let owner = match &printer.saved {
        Some(saved) => {
            let about = text!(
                "Describe the printer as it is set up. Changes are saved at once and count for every label. Nothing \
                 is sent to it."
            );
            widgets::hint(ui, about);
            Owner::Saved(saved.name.clone())
        }
        None => {
            widgets::hint(ui, ProfilePageWords::KeptInLabel { label: tab.title() });
            profile::model_row(ui, tab.label().lines.len(), &mut changed);
            Owner::Tab(tab.id)
        }
    };
    profile::format_row(ui, &mut changed);
    heads::button(ui, cx, &changed, owner.clone());
    profile::option_rows(ui, &mut changed);
    let capabilities = model.family.capabilities();
    if printer.saved.is_some() && (capabilities.sends_format || !capabilities.sent_options.is_empty()) {
        let about = text!(
            "A label made for this kind of printer brings its own choice for the rows that the device panel shows."
        );
        widgets::hint(ui, about);
    }
    if changed != printer.profile {
        owner.set_profile(cx, changed);
    }
}

fn confirmations(ui: &mut Ui, cx: &AppContext, printer: &Printer) {
    widgets::hint(ui, text!("This takes back each \"Do not ask about this again\" for this printer."));
    let ask = widgets::button(text!("Ask me again before each download")).icon(Icon::RotateCcw);
    if ask.unless(cx.why_not_allowed(Right::Run)).clicked(ui) {
        let (target, context) = (printer.target.clone(), cx.operations.clone());
        cx.run_and_report(Queue::Home, text!("It could not be forgotten"), move || {
            printers::ask_again(&target, &context)?;
            Ok(text!("Each effect of a download to this printer will be asked about again.").into())
        });
    }
}
