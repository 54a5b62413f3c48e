//! The logo's inspector.

use eframe::egui::{Button, Ui};

use super::super::app::Action;
use super::super::form;
use super::code::why_lacking;
use super::logo_dialogs::LogoField;
use super::{Scene, style, two_groups};
use crate::label::Label;
use crate::label::field::{Content, FieldId};
use crate::label::logo::Logo;
use crate::printer::Model;

pub fn show(ui: &mut Ui, scene: Scene, id: FieldId, label: &mut Label, actions: &mut Vec<Action>) {
    let Some(model) = scene.tab.preview.placed.as_ref().map(|placed| placed.model) else { return };
    ui.heading("Logo");
    let picture = |ui: &mut Ui, label: &mut Label| {
        let Content::Logo(logo) = &mut label.lines[id.line][id.index].content else { return };
        form::section(ui, "Picture");
        ui.horizontal_wrapped(|ui| {
            if ui.button("Import a picture…").on_hover_text("PNG, BMP or JPEG").clicked() {
                let field = LogoField::new(scene.tab, id, logo);
                actions.push(Action::run(|app| field.import(app)));
            }
            if ui.button("Touch up…").on_hover_text("Change it dot by dot").clicked() {
                let field = LogoField::new(scene.tab, id, logo);
                actions.push(Action::run(|app| field.touch_up(app)));
            }
        });
        form::hint(ui, format!("{} by {} dots, kept inside the label.", logo.dots.width(), logo.dots.height()));
        on_the_printer(ui, model, logo);
    };
    two_groups(ui, label, picture, |ui, label| style::show(ui, scene, &[id], label));
}

fn on_the_printer(ui: &mut Ui, model: &Model, logo: &mut Logo) {
    form::section(ui, "On the printer");
    form::row(ui, "The logo is", |ui| {
        let ways = [
            (false, "Sent to it", why_lacking(model, |model| model.family.capabilities().logos.uploads)),
            (true, "Already on it", why_lacking(model, |model| model.family.capabilities().logos.held_names.is_some())),
        ];
        for (held, title, why_not) in ways {
            let button = Button::selectable(logo.held == held, title).frame_when_inactive(true);
            if form::unless(ui, why_not.as_deref(), button).clicked() {
                logo.held = held;
            }
        }
    });
    form::text_row(ui, "Logo name", &mut logo.name, "LOGO");
    if let Some(names) = model.family.capabilities().logos.held_names.filter(|_| logo.held) {
        let text = format!(
            "The printer is told only this name ({names}) and prints the logo that it holds. The picture here is for \
             the preview alone."
        );
        form::hint(ui, text);
    }
}
