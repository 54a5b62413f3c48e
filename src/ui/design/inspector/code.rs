//! The inspector of a barcode or a 2D code. What this printer lacks is disabled, with the reason.

use eframe::egui::Ui;

use super::gs1::Gs1Builder;
use super::memo::Memo;
use super::readable::ReadableTextMenu;
use super::{code_data, lacking, style};
use crate::editor::clip;
use crate::editor::code::converted;
use crate::families;
use crate::label::Label;
use crate::label::batch::Moment;
use crate::label::code::{Code, Data, Symbology};
use crate::label::field::{Content, FieldId};
use crate::label::resolve::Unanswered;
use crate::message::{Message, text};
use crate::printer::Model;
use crate::printer::code_size::CodeSize;
use crate::printer::option::OptionSpec;
use crate::ui::state::{AppContext, Tab};
use crate::ui::theme::Tone;
use crate::ui::units::Units;
use crate::ui::widgets;

/// What the code comes to at the preview's moment.
struct Printed {
    data: Option<String>,
    size: Option<CodeSize>,
}

#[derive(Default)]
pub struct CodeInspector {
    printed: Memo<(FieldId, Moment), Printed>,
    gs1: Gs1Builder,
    text: ReadableTextMenu,
}

impl CodeInspector {
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext, id: FieldId, label: &mut Label) {
        let (tab, moment) = (cx.tab(), cx.tab().preview.moment);
        let Some(placed) = &tab.preview.placed else { return };
        let Content::Code(mut code) = label.lines[id.line][id.index].content.clone() else { return };
        widgets::row(ui, text!("Kind of code"), |ui| symbology(ui, placed.model, &mut code));
        widgets::section(ui, text!("Data"));
        match &mut code.data {
            Data::Plain(parts) => code_data::plain(ui, cx, parts, label),
            Data::Gs1(elements) => self.gs1.show(ui, cx, elements, label),
        }
        let work_out = || Printed { data: scanned(tab, id), size: placed.code_size(id, moment) };
        let Printed { data, size } = self.printed.get(tab, (id, moment), work_out);
        if let Some(data) = data {
            widgets::well(ui, |ui| held_data(ui, data, tab.preview.shows_sample(id)));
        }
        widgets::section(ui, text!("Readable text"));
        self.text.show(ui, cx, id, &code);
        widgets::section(ui, text!("Symbol"));
        match (size, cx.prefs.units) {
            (Some(size), Units::Millimetres) => widgets::hint(ui, size.in_millimetres()),
            (Some(size), Units::Inches) => widgets::hint(ui, size.in_inches()),
            (None, _) => widgets::hint(ui, text!("Its size is known once it has no error.")),
        };
        ui.push_id("symbol", |ui| options(ui, placed.model, &mut code));
        label.lines[id.line][id.index].content = Content::Code(code);
        style::show(ui, cx, &[id], label);
    }
}

fn held_data(ui: &mut Ui, data: &str, is_sample: bool) {
    ui.horizontal(|ui| {
        let help = text!("It includes any check characters and padding that the printer adds.");
        widgets::weak(ui, text!("A scanner reads")).on_hover_text(help.to_string());
        if is_sample {
            widgets::pill(ui, Tone::Warning, text!("Sample"));
        }
    });
    widgets::code(ui, data);
}

/// Returns the code's data as the printer completes it.
fn scanned(tab: &Tab, id: FieldId) -> Option<String> {
    let (alone, preview) = (clip::copy(tab.label(), &[id]), &tab.preview);
    let placed =
        families::place(&alone, &preview.profile, &preview.shown_batch, Unanswered::IsError, &preview.fonts).ok()?;
    if placed.problems.has_errors() {
        return None;
    }
    let text = placed.layout.draw(preview.moment).text();
    let (_, data) = text.trim().strip_suffix(']')?.split_once(':')?;
    Some(data.to_owned())
}

/// Returns `None` where the printer lacks the symbology.
fn options_of(model: &Model, symbology: Symbology) -> Option<&'static [OptionSpec]> {
    model.family.capabilities().codes.iter().find(|form| form.symbology == symbology).map(|form| form.options)
}

fn symbology(ui: &mut Ui, model: &Model, code: &mut Code) {
    let chosen = code.symbology;
    widgets::dropdown(ui, text!("Kind of code"), widgets::wide(ui), chosen.title(), |ui| {
        let mut all: Vec<Symbology> = Symbology::all().collect();
        all.sort_by_key(|symbology| (options_of(model, *symbology).is_none(), symbology.is_2d() != chosen.is_2d()));
        for symbology in all {
            let why_not = lacking::why(model, |model| options_of(model, symbology).is_some());
            let entry = widgets::entry(symbology.title(), symbology == chosen).unless(why_not);
            if entry.chosen(ui) && symbology != chosen {
                convert(code, model, symbology);
            }
        }
    });
}

/// Keeps the options that the new symbology has too.
fn convert(code: &mut Code, model: &Model, symbology: Symbology) {
    let old = std::mem::replace(code, converted(code, symbology));
    for spec in options_of(model, symbology).unwrap_or_default() {
        if old.options.contains_key(spec.key) {
            spec.set(code, &spec.value(&old));
        }
    }
}

fn options(ui: &mut Ui, model: &Model, code: &mut Code) {
    let symbology = code.symbology;
    let Some(own) = options_of(model, symbology) else { return };
    for spec in own {
        widgets::option(ui, spec, code);
    }
    let mut missing: Vec<(_, Message)> = Vec::new();
    for spec in lacking::families().filter_map(|other| options_of(other, symbology)).flatten() {
        let is_like = |other: &OptionSpec| other.key == spec.key || other.title == spec.title;
        let has = |model: &Model| options_of(model, symbology).unwrap_or_default().iter().any(is_like);
        missing.extend(lacking::why(model, has).map(|why| (spec.title, why)));
    }
    lacking::fold(ui, missing);
}
