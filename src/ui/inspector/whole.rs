//! The inspectors of the whole label and of one line.

use eframe::egui::Ui;

use super::super::form;
use super::{Scene, two_groups};
use crate::label::pack::{Area, Colours, Millimetres};
use crate::label::{Label, notation};

pub fn label(ui: &mut Ui, scene: Scene, label: &mut Label) {
    ui.heading("Whole label");
    let name = |ui: &mut Ui, label: &mut Label| {
        form::section(ui, "On the printer");
        form::text_row(ui, "Label name", &mut label.name, "MILK 1L");
        form::hint(
            ui,
            "The printer stores the label under this name. Click a field above or in the list to change it.",
        );
        super::super::check::shelf_life(ui, scene.tab, label);
    };
    two_groups(ui, label, name, |ui, label| pack(ui, scene, label));
}

fn pack(ui: &mut Ui, scene: Scene, label: &mut Label) {
    form::section(ui, "The pack");
    form::choice_row(ui, "Colours", &mut label.pack.colours, Colours::ALL.map(|colours| (colours, colours.name())));
    let mut limited = label.pack.area.is_some();
    if ui.checkbox(&mut limited, "The code must fit a print area").changed() {
        let size = scene.tab.preview.sheet.as_ref().map(|sheet| sheet.used().max).unwrap_or_default();
        let [width, height] = [size.x, size.y].map(|length| Millimetres((length + 2.0).ceil().min(10_000.0)));
        label.pack.area = limited.then_some(Area { width, height });
    }
    let Some(Area { width, height }) = &mut label.pack.area else { return };
    for (name, length) in [("Area's width", width), ("Area's height", height)] {
        form::row(ui, name, |ui| {
            let read = |text: &str| Millimetres::try_from(scene.units.read(text)?).map_err(|why| why.to_string());
            *length = form::typed(ui, name, 70.0, scene.units.show(length.0), read).unwrap_or(*length);
            ui.weak(scene.units.symbol());
        });
    }
}

pub fn line(ui: &mut Ui, line: usize, label: &mut Label) {
    ui.heading(format!("Row {}", line + 1));
    form::hint(ui, "Add fields to it with the buttons at the top of the window.");
    form::section(ui, "Or type the whole row");
    let parsed = |text: &str| {
        let mut typed = label.clone();
        typed.lines[line] = notation::parse_line(text, &mut typed)?;
        Ok(typed)
    };
    let written = notation::write_line(&label.lines[line], label);
    let exact = parsed(&written).is_ok_and(|again: Label| again == *label);
    let typed = form::typed(ui, "Row as one text", ui.available_width() - 8.0, written, parsed);
    if !exact {
        form::notice(
            ui,
            super::super::icon::Icon::Warning,
            "This row has font sizes or rules that the text cannot state. Typing here drops them.",
        );
    }
    form::hint(
        ui,
        "USE BY {date+21d:DD/MM/YY}   {batchdate+18m:MM/YYYY}   {counter:0001..9999}\n{shift:A=06:00,B=14:00,C=22:00}   {ask:batch}   {space:12}",
    );
    typed.into_iter().for_each(|typed| *label = typed);
}
