//! The inspector of a barcode or a 2D code. What this printer lacks is shown disabled, with the reason.

use eframe::egui::{Button, Checkbox, Ui};

use super::super::form;
use super::{Scene, code_data, gs1, style, two_groups};
use crate::editor::clip;
use crate::editor::code::{add_readable_text, converted, replace};
use crate::families;
use crate::label::Label;
use crate::label::code::{Code, Data, Symbology};
use crate::label::field::FieldId;
use crate::label::resolve::Unanswered;
use crate::printer::Model;
use crate::printer::option::OptionSpec;
use crate::ui::words::list;

pub fn show(ui: &mut Ui, scene: Scene, id: FieldId, mut code: Code, label: &mut Label) {
    let Some(model) = scene.tab.preview.placed.as_ref().map(|placed| placed.model) else { return };
    ui.heading(label.lines[id.line][id.index].content.kind());
    let (before, mut wants_text) = (code.clone(), false);
    let data = |ui: &mut Ui, (code, label): &mut (&mut Code, &mut Label)| {
        form::row(ui, "Kind of code", |ui| symbology(ui, model, code));
        form::section(ui, "What it holds");
        match &mut code.data {
            Data::Plain(parts) => code_data::plain(ui, scene, parts, label),
            Data::Gs1(elements) => gs1::show(ui, scene, elements, label),
        }
        scanned(scene, id)
            .into_iter()
            .for_each(|data| form::hint(ui, format!("It holds {data}, with any check characters and padding.")));
        let help =
            "Adds text beside the code. Both show the same dates, counters and prompts, so those cannot disagree.";
        wants_text = ui.button("Add the matching text").on_hover_text(help).clicked();
    };
    let look = |ui: &mut Ui, (code, label): &mut (&mut Code, &mut Label)| {
        options(ui, model, code);
        style::show(ui, scene, &[id], label);
    };
    two_groups(ui, &mut (&mut code, &mut *label), data, look);
    if code != before {
        replace(label, id, code);
    }
    if wants_text {
        add_readable_text(label, id, scene.tab.preview.sheet.as_ref().map_or(1, |sheet| sheet.print.bands.len()));
    }
}

/// The code's data at the preview's moment, as the printer completes it.
fn scanned(scene: Scene, id: FieldId) -> Option<String> {
    let (tab, preview) = (scene.tab, &scene.tab.preview);
    let alone = clip::copy(tab.label(), &[id]);
    let placed = families::place(&alone, &preview.profile, &tab.batch, Unanswered::IsError, &preview.fonts).ok()?;
    let text = (!placed.problems.has_errors()).then(|| placed.layout.draw(preview.moment).text())?;
    Some(text.trim().strip_suffix(']')?.split_once(':')?.1.to_owned())
}

/// `None` where the printer lacks the symbology.
fn options_of(model: &Model, symbology: Symbology) -> Option<&'static [OptionSpec]> {
    model.family.capabilities().codes.iter().find(|form| form.symbology == symbology).map(|form| form.options)
}

/// One model of each family.
fn others() -> impl Iterator<Item = &'static Model> {
    families::FAMILIES.iter().filter_map(|models| models.first())
}

/// Why `model` lacks something, and which printers have it.
pub fn why_lacking(model: &Model, has: impl Fn(&Model) -> bool) -> Option<String> {
    let able: Vec<&str> = others().filter(|other| has(other)).map(|other| other.title).collect();
    let remedy = if able.is_empty() { String::new() } else { format!(" A {} can.", list(able, "or")) };
    (!has(model)).then(|| format!("A {} cannot do this.{remedy}", model.title))
}

fn symbology(ui: &mut Ui, model: &Model, code: &mut Code) {
    let (chosen, mut all) = (code.symbology, Symbology::all().collect::<Vec<_>>());
    all.sort_by_key(|symbology| (options_of(model, *symbology).is_none(), symbology.is_2d() != chosen.is_2d()));
    form::list(ui, "Kind of code", form::wide(ui), &chosen.title().to_string(), |ui| {
        for symbology in all {
            let why_not = why_lacking(model, |model| options_of(model, symbology).is_some());
            let entry =
                form::unless(ui, why_not.as_deref(), Button::selectable(symbology == chosen, symbology.title()));
            if entry.clicked() && symbology != chosen {
                let old = std::mem::replace(code, converted(code, symbology));
                let kept = options_of(model, symbology)
                    .into_iter()
                    .flatten()
                    .filter(|spec| old.options.contains_key(spec.key));
                kept.for_each(|spec| spec.set(code, &spec.value(&old)));
            }
        }
    });
}

fn options(ui: &mut Ui, model: &Model, code: &mut Code) {
    let symbology = code.symbology;
    let Some(own) = options_of(model, symbology) else { return };
    let mut lacking: Vec<&OptionSpec> = others().filter_map(|other| options_of(other, symbology)).flatten().collect();
    lacking.retain(|spec| own.iter().all(|own| own.key != spec.key && own.title != spec.title));
    lacking.sort_by_key(|spec| spec.title.english());
    lacking.dedup_by_key(|spec| spec.title.english());
    if own.len() + lacking.len() > 0 {
        form::section(ui, &format!("Options of {}", symbology.title()));
    }
    own.iter().for_each(|spec| form::option(ui, spec, code));
    for spec in lacking {
        let has = |model: &Model| options_of(model, symbology).into_iter().flatten().any(|other| other.key == spec.key);
        form::unless(ui, why_lacking(model, has).as_deref(), Checkbox::new(&mut false, spec.title));
    }
}
