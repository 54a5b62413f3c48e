//! What can be done with one saved printer.

use eframe::egui::{Popup, Response, Ui};

use super::{printer_editor, replacement};
use crate::message::{Message, messages, text};
use crate::operations::rights::Right;
use crate::store::settings::SavedPrinter;
use crate::ui::state::{Action, AppContext, Command, Connection, Dialog, DialogState, Screen, TabAction, Watched};
use crate::ui::theme::Tone;
use crate::ui::widgets::{self, Icon};

messages! {
    enum PrinterMenuWords {
        Name { printer: String } = "More for {$printer}",
        Use { label: String } = "Use for this label: {$label}",
        Leaves { printer: String, is_shared: bool } = "{$is_shared ->
            [true] {$printer} leaves everyone's list.
           *[false] {$printer} leaves this computer's list.
        } The printer itself goes on as it is.",
    }
}

const WIDTH: f32 = 280.0;

/// Shows the button that opens the menu.
pub fn button(ui: &mut Ui, cx: &AppContext, saved: &SavedPrinter) {
    let response =
        widgets::icon_button(Icon::Ellipsis, PrinterMenuWords::Name { printer: saved.name.clone() }).show(ui);
    Popup::menu(&response).show(|ui| entries(ui, cx, saved));
}

/// Opens the same menu on a right click.
pub fn on_right_click(response: &Response, cx: &AppContext, saved: &SavedPrinter) {
    Popup::context_menu(response).show(|ui| entries(ui, cx, saved));
}

fn entries(ui: &mut Ui, cx: &AppContext, saved: &SavedPrinter) {
    let Ok(printer) = cx.printer_named(&saved.name) else { return };
    ui.set_width(WIDTH);
    ui.spacing_mut().item_spacing.y = 0.0;
    let busy = cx.why_not_allowed(Right::ManagePrinters).or(cx.why_busy(&printer));
    let is_setting = cx.monitor.of_saved(saved).is_some_and(Watched::is_setting_clock);
    if item(ui, Icon::RefreshCw, text!("Check now"), None) {
        cx.send(Action::CheckPrinter(Box::new(printer.clone())));
    }
    let setting = is_setting.then(|| text!("Its clock is being set.").into());
    if item(ui, Icon::Clock, text!("Set its clock"), setting.or(busy.clone())) {
        cx.send(Action::SetClock(Box::new(printer)));
    }
    widgets::divider(ui);
    let tab_is_busy = cx.printer_of(cx.tab()).ok().and_then(|own| cx.why_busy(&own));
    if item(ui, Icon::Crosshair, PrinterMenuWords::Use { label: cx.tab().title() }, tab_is_busy) {
        cx.to_tab(TabAction::SetDestination(Connection::to_saved(std::slice::from_ref(&saved.name))));
        cx.send(Command::Go(Screen::Design));
    }
    widgets::divider(ui);
    if item(ui, Icon::Pencil, text!("Change…"), busy.clone()) {
        printer_editor::change(cx, saved);
    }
    if item(ui, Icon::Replace, text!("Replace this printer…"), None) {
        replacement::open(cx, saved);
    }
    if item(ui, Icon::Trash2, text!("Remove…"), busy) {
        cx.open(Removal(saved.clone()));
    }
}

/// An entry of a menu, which a click closes. Says whether it was clicked.
pub fn item(ui: &mut Ui, icon: Icon, title: impl Into<Message>, why_not: Option<Message>) -> bool {
    widgets::button(title).quiet().left_aligned().icon(icon).unless(why_not).chosen(ui)
}

struct Removal(SavedPrinter);

impl Dialog for Removal {
    fn show(&mut self, cx: &AppContext) -> DialogState {
        let answer = widgets::dialog(&cx.egui, text!("Remove the printer?"), 440.0, false, |ui| {
            let is_shared = cx.settings.shared_list.is_some();
            widgets::notice(ui, Tone::Warning, PrinterMenuWords::Leaves { printer: self.0.title(), is_shared });
            widgets::buttons(ui, [(text!("Remove"), true), (text!("Cancel"), false)])
        });
        if answer == Some(true) {
            let name = self.0.name.clone();
            cx.change_settings(move |settings| settings.printers.retain(|other| other.name != name));
        }
        DialogState::closed_if(answer.is_some())
    }
}
