//! How the selected fields look. What this printer lacks is shown disabled, with the reason.

use std::collections::BTreeSet;

use eframe::egui::{Button, Checkbox, CollapsingHeader, Ui};

use super::super::form;
use super::Scene;
use crate::families;
use crate::label::Label;
use crate::label::field::{Content, FieldId, Style};
use crate::label::units::Mils;
use crate::message::{Text, text};
use crate::printer::Model;

/// The selected fields, and a way to change them all.
struct Fields<'a> {
    scene: Scene<'a>,
    ids: &'a [FieldId],
    label: &'a mut Label,
}

impl Fields<'_> {
    fn first(&self) -> Style {
        self.label.lines[self.ids[0].line][self.ids[0].index].style.clone()
    }

    /// Codes and logos, which find a height of their own where none is stated.
    fn are_figures(&self) -> bool {
        let content = |id: &FieldId| &self.label.lines[id.line][id.index].content;
        self.ids.iter().all(|id| matches!(content(id), Content::Code(_) | Content::Logo(_)))
    }

    fn change(&mut self, edit: impl Fn(&mut Style)) {
        self.ids.iter().for_each(|id| edit(&mut self.label.lines[id.line][id.index].style));
    }

    fn why_not(&self, key: &str, edit: impl Fn(&mut Style)) -> Option<String> {
        self.scene.tab.preview.refusal(&format!("{key} {:?}", self.ids), |label| {
            let mut changed = label.clone();
            self.ids.iter().for_each(|id| edit(&mut changed.lines[id.line][id.index].style));
            changed
        })
    }
}

pub fn show(ui: &mut Ui, scene: Scene, ids: &[FieldId], label: &mut Label) {
    let Some(model) = scene.tab.preview.placed.as_ref().map(|placed| placed.model) else { return };
    let mut fields = Fields { scene, ids, label };
    form::section(ui, "Look");
    let name = if fields.are_figures() { "Height" } else { "Font size" };
    form::row(ui, name, |ui| font_size(ui, name, model, &mut fields));
    ui.horizontal_wrapped(|ui| {
        type Switch = fn(&mut Style) -> &mut bool;
        let switches: [(&str, Switch); 3] = [
            ("Bold", |style| &mut style.bold),
            ("Reverse (mirrored)", |style| &mut style.reverse),
            ("Invert (upside down)", |style| &mut style.invert),
        ];
        for (name, switch) in switches {
            let mut on = *switch(&mut fields.first());
            let why_not = if on { None } else { fields.why_not(name, |style| *switch(style) = true) };
            if form::unless(ui, why_not.as_deref(), Checkbox::new(&mut on, name)).changed() {
                fields.change(|style| *switch(style) = on);
            }
        }
    });
    if model.family.capabilities().places_freely && ids.len() == 1 {
        position(ui, &mut fields);
    }
    for spec in model.family.capabilities().field_options {
        let mut style = fields.first();
        form::option(ui, spec, &mut style);
        if style != fields.first() {
            fields.change(|other| spec.set(other, &spec.value(&style)));
        }
    }
    lacking(ui, model);
}

fn font_size(ui: &mut Ui, name: &str, model: &Model, fields: &mut Fields) {
    let profile = &fields.scene.tab.preview.profile;
    let sizes = model.family.font_sizes(profile);
    let usual = sizes.first().map(|size| size.height).filter(|_| !fields.are_figures());
    let chosen = fields.first().height.or(usual);
    let title = |height| {
        sizes
            .iter()
            .find(|size| size.height == height)
            .map_or_else(|| height.to_string(), |size| size.title.clone().to_string())
    };
    form::list(ui, name, form::wide(ui), &chosen.map_or("Automatic".to_owned(), title), |ui| {
        if usual.is_none() && ui.selectable_label(chosen.is_none(), "Automatic").clicked() {
            fields.change(|style| style.height = None);
        }
        let formats = model.family.formats().into_iter();
        let everywhere = formats.flat_map(|format| {
            model.family.font_sizes(&crate::label::profile::Profile { format: format.id, ..profile.clone() })
        });
        for height in everywhere.chain(sizes.clone()).map(|size| size.height).collect::<BTreeSet<_>>() {
            // The format's own size is left unstated, so that the field follows a change of format.
            let stated = Some(height).filter(|_| usual != Some(height));
            let why_not = if sizes.iter().any(|size| size.height == height) {
                fields.why_not(&height.to_string(), |style| style.height = stated)
            } else {
                Some("It needs another print format. Choose one in the printer panel.".to_owned())
            };
            if form::unless(ui, why_not.as_deref(), Button::selectable(chosen == Some(height), title(height))).clicked()
            {
                fields.change(|style| style.height = stated);
            }
        }
    });
}

fn position(ui: &mut Ui, fields: &mut Fields) {
    let units = fields.scene.units;
    form::row(ui, "From the edge", |ui| {
        let shown = fields
            .first()
            .position
            .map(|position| units.show(position.0 as f32 * Mils::MILLIMETRES))
            .unwrap_or_default();
        // In hundredths of an inch, which a printer's columns stand on.
        let snapped = |millimetres: f32| Some(Mils((millimetres / Mils::MILLIMETRES / 10.0).round() as u32 * 10));
        let read = |text: &str| if text.trim().is_empty() { Ok(None) } else { units.read(text).map(snapped) };
        if let Some(position) = form::typed(ui, "From the edge", 70.0, shown, read) {
            fields.change(|style| style.position = position);
        }
        ui.weak(format!("{}; empty follows on", units.symbol()));
    });
}

/// The field options of the other families.
fn lacking(ui: &mut Ui, model: &Model) {
    let own = |key: &str| model.family.capabilities().field_options.iter().any(|spec| spec.key == key);
    let of_family = |models: &&[Model]| {
        let other = &models[0];
        let position = other.family.capabilities().places_freely && !model.family.capabilities().places_freely;
        let titles =
            other.family.capabilities().field_options.iter().filter(|spec| !own(spec.key)).map(|spec| spec.title);
        titles
            .chain(position.then_some(text!("Position along the box")))
            .map(|title| (title, other.title))
            .collect::<Vec<_>>()
    };
    let lacking: Vec<(Text, &str)> = families::FAMILIES.iter().flat_map(of_family).collect();
    if lacking.is_empty() {
        return;
    }
    CollapsingHeader::new("Not on this printer").show(ui, |ui| {
        for (title, other) in lacking {
            let why_not = format!("A {} cannot do this. A {other} can.", model.title);
            form::unless(ui, Some(&why_not), Checkbox::new(&mut false, title));
        }
    });
}
