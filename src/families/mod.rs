//! The printer families, each in its own folder, and the one list that names them. [`place`] lays a label out for any
//! of them.

pub mod codenet;
pub mod esi;
pub mod g20i;
pub mod hitachi;
pub mod imaje;
pub mod series2;
#[cfg(test)]
pub mod tests;

use std::sync::Arc;

use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::checks::copies::check_copies;
use crate::label::checks::fixed_dates::check_fixed_dates;
use crate::label::checks::{check_meaning, check_pairings, check_shelf_life};
use crate::label::code::Symbology;
use crate::label::field::FieldId;
use crate::label::logo::DrawnText;
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::{LOGO_TEXT, Resolved, Source, Unanswered};
use crate::message::{Message, list_or, messages, text};
use crate::printer::area::{check_alignment, check_area};
use crate::printer::checks::{check_streamed, refuse_shift_counts};
use crate::printer::code_checks::{check_quiet_zones, screen};
use crate::printer::code_size::CodeSize;
use crate::printer::heads::OWN_HEADS;
use crate::printer::option::check_options;
use crate::printer::print::Print;
use crate::printer::repeat::REPEAT_EVERY;
use crate::printer::{Layout, Model, Program, code_mistakes, counter_features, date_names, drawn, font_set};
use crate::raster::font_registry::FontRegistry;

messages! {
    enum PlacementProblem {
        UnknownModel { id: String, known: Message } = "{QUOTE($id)} is no printer model. Use {$known}.",
        NoFreePosition { printer: &'static str } =
            "On a {$printer}, each field follows the one before it. Use a spacing to move it.",
    }
}

/// A fix may bring the next error to light, so [`adapt`] takes only so many.
const MOST_FIXES: usize = 20;

/// The models of each family. No other code names a family.
#[rustfmt::skip]
pub static FAMILIES: &[&[Model]] = &[
    codenet::MODELS,
    esi::MODELS,
    g20i::MODELS,
    series2::MODELS,
    hitachi::MODELS,
    imaje::MODELS,
];

pub fn models() -> impl Iterator<Item = &'static Model> {
    FAMILIES.iter().copied().flatten()
}

pub fn model(id: &str) -> Result<&'static Model, Message> {
    if let Some(model) = models().find(|model| model.id == id) {
        return Ok(model);
    }
    Err(PlacementProblem::UnknownModel { id: id.to_owned(), known: list_or(models().map(|model| model.id)) }.into())
}

/// Returns the title of the profile's model, or its id if this version does not know the model.
pub fn model_title(profile: &Profile) -> &str {
    model(&profile.model).map_or(&profile.model, |model| model.title)
}

/// A label on one printer for one batch. The preview and the compiler both start from it.
pub struct Placed {
    pub model: &'static Model,
    pub layout: Arc<dyn Layout>,
    /// The same layout, unless the label has errors.
    program: Option<Arc<dyn Program>>,
    pub problems: Problems,
    pub needs_clock: bool,
    /// The packs on which its rows are longest. They are searched only for a label with a print area or a line speed.
    pub widest: Vec<Moment>,
    /// The fields that hold a barcode or a 2D code.
    code_fields: Vec<(FieldId, Symbology)>,
    /// What stands for each logo in the text of a picture, with the logo's row.
    logo_texts: Vec<(usize, String)>,
}

impl Placed {
    /// Returns what can be compiled and sent, or `None` if the label has errors.
    pub fn program(&self) -> Option<&Arc<dyn Program>> {
        self.program.as_ref()
    }

    /// Draws the layout's print, for showing to a person or a scanner. Its text has the words of drawn text, which
    /// to the printer is only a logo.
    pub fn picture(&self, moment: Moment) -> Print {
        let mut print =
            Print { solid: self.code_fields.iter().map(|(id, _)| *id).collect(), ..self.layout.draw(moment) };
        for logos in self.logo_texts.chunk_by(|one, next| one.0 == next.0) {
            let Some(row) = print.lines.get_mut(logos[0].0) else { continue };
            if row.matches(LOGO_TEXT).count() == logos.len() {
                let texts = logos.iter().map(|(_, text)| text.as_str()).chain([""]);
                *row = row.split(LOGO_TEXT).zip(texts).flat_map(|(before, text)| [before, text]).collect();
            }
        }
        print
    }

    /// Measures the code in a field. Returns `None` for any other field, and for a code with an error.
    pub fn code_size(&self, id: FieldId, moment: Moment) -> Option<CodeSize> {
        let (_, symbology) = self.code_fields.iter().find(|(own, _)| *own == id)?;
        if self.problems.errors().any(|error| error.field == Some(id) && error.answer.is_none()) {
            return None;
        }
        CodeSize::measure(&self.layout.draw(moment), id, *symbology)
    }

    /// Lists the fields that hold a barcode or a 2D code.
    pub fn codes(&self) -> &[(FieldId, Symbology)] {
        &self.code_fields
    }
}

/// Returns the profile of `printer`, with those choices of `label` that a download carries to it. The choices of a
/// label for another family are ignored, but for how it repeats, which means the same on all.
pub fn profile_in_effect(label: &Profile, printer: &Profile) -> Profile {
    let mut profile = printer.clone();
    let Ok(model) = model(&printer.model) else { return profile };
    REPEAT_EVERY.copy(label, &mut profile);
    if !are_related(&label.model, &printer.model) {
        return profile;
    }
    if model.family.capabilities().sends_format {
        profile.format.clone_from(&label.format);
    }
    let is_sent = |key: &String| model.family.capabilities().sent_options.contains(&key.as_str());
    profile.options.retain(|key, _| !is_sent(key));
    profile.options.extend(label.options.clone().into_iter().filter(|(key, _)| is_sent(key)));
    profile
}

/// Checks a label and lays it out for one printer. It fails only if the profile names no model. Everything else that
/// is wrong goes into [`Placed::problems`].
pub fn place(
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    unanswered: Unanswered,
    fonts: &FontRegistry,
) -> Result<Placed, Message> {
    let lay_out = |label: &Label| lay_out(label, profile, batch, unanswered, fonts);
    let mut placed = lay_out(label)?;
    date_names::offer_other_names(label, &mut placed.problems, |other| Some(lay_out(other).ok()?.problems));
    Ok(placed)
}

fn lay_out(
    label: &Label,
    profile: &Profile,
    batch: &Batch,
    unanswered: Unanswered,
    fonts: &FontRegistry,
) -> Result<Placed, Message> {
    let model = model(&profile.model)?;
    let capabilities = model.family.capabilities();
    let profile = &profile_in_effect(&label.profile, profile);
    let mut problems = Problems::default();
    check_options(capabilities.options, profile, None, &mut problems);
    for (id, field) in label.fields() {
        check_options(capabilities.field_options, &field.style, Some(id), &mut problems);
        if field.style.position.is_some() && !capabilities.places_freely {
            let text = PlacementProblem::NoFreePosition { printer: model.title };
            problems
                .error(id, text)
                .offer(Fix::of_field(text!("Let it follow"), id, |field| field.style.position = None));
        }
    }
    let mut resolved = Resolved::new(label, profile, batch, unanswered, &mut problems);
    date_names::refuse_joined(label, &mut resolved, &mut problems);
    drawn::screen(label, &mut resolved, model, profile, &mut problems);
    screen(&mut resolved, model, &mut problems);
    let logo_texts = logo_texts(&resolved);
    code_mistakes::check(label, &resolved, model, &mut problems);
    check_pairings(label, &mut problems);
    check_copies(label, &mut problems);
    check_fixed_dates(label, batch.started.date(), &mut problems);
    let symbology = |source: &Source| if let Source::Code(code) = source { Some(code.symbology) } else { None };
    let codes: Vec<_> = resolved.pieces().filter_map(|piece| Some((piece.id, symbology(&piece.source)?))).collect();
    if !capabilities.counts_by_shift {
        refuse_shift_counts(&resolved, model.title, &mut problems);
    }
    counter_features::check(&resolved, model.family.counter_features(profile), model.title, &mut problems);
    font_set::check(model.family, profile, fonts, &resolved, &mut problems);
    check_streamed(&resolved, model, &mut problems);
    check_shelf_life(label, profile, batch, &mut problems);
    check_alignment(label, &resolved, &mut problems);
    let is_measured = label.pack.area.is_some() || label.pack.line.is_some();
    let widest = if is_measured { resolved.widest_moments(batch.started) } else { Vec::new() };
    check_meaning(label, profile, batch, &mut problems);
    let needs_clock = resolved.needs_clock();
    let layout: Arc<dyn Program> = model.family.lay_out(resolved, profile, fonts, &mut problems).into();
    drawn::offer_drawing(label, model, profile, &mut problems);
    check_area(label, &*layout, batch.started, &widest, &mut problems);
    let has_drawn_rows = drawn::stands_on_several_rows(label);
    if (has_drawn_rows || !codes.is_empty()) && !problems.has_errors() {
        let print = layout.draw(Moment::first(batch.started));
        check_quiet_zones(&codes, &print, !capabilities.places_freely, &mut problems);
        if has_drawn_rows && !problems.has_errors() {
            drawn::check_rows(label, &print, &mut problems);
        }
    }
    problems.sort();
    let code_fields = label.codes().map(|(id, code)| (id, code.symbology)).collect();
    let program = (!problems.has_errors()).then(|| layout.clone());
    Ok(Placed { model, layout, program, problems, code_fields, logo_texts, needs_clock, widest })
}

fn logo_texts(label: &Resolved) -> Vec<(usize, String)> {
    let mut texts = Vec::new();
    for piece in label.pieces() {
        if let Source::Logo(logo) = &piece.source {
            texts.push((piece.id.line, logo.text.as_ref().map_or(LOGO_TEXT.to_owned(), DrawnText::in_row)));
        }
    }
    texts
}

/// Whether two models are of one family.
pub fn are_related(one: &str, other: &str) -> bool {
    FAMILIES.iter().any(|models| [one, other].iter().all(|id| models.iter().any(|model| model.id == *id)))
}

/// Returns the profile for a label of so many rows that moves to the model `to`. Within a family it stays as it was.
pub fn profile_for(to: &'static Model, old: &Profile, rows: usize) -> Profile {
    if are_related(to.id, &old.model) {
        return Profile { model: to.id.to_owned(), ..old.clone() };
    }
    let mut usual = to.profile();
    REPEAT_EVERY.copy(old, &mut usual);
    Profile { format: to.family.format_for(rows).unwrap_or(usual.format.clone()), ..usual }
}

/// Moves `label` to another printer, and applies the first fix of each error. It returns the fixes' titles too.
pub fn adapt(label: &Label, profile: &Profile, batch: &Batch, fonts: &FontRegistry) -> (Label, Vec<Message>) {
    let mut label = Label { profile: profile.clone(), ..label.clone() };
    if let Ok(model) = model(&profile.model)
        && let Some(format) = model.family.format_for(label.lines.len())
        && profile.format != OWN_HEADS
    {
        label.profile.format = format;
    }
    let mut taken = Vec::new();
    for _ in 0..MOST_FIXES {
        let Ok(placed) = place(&label, &label.profile, batch, Unanswered::IsSampled, fonts) else { break };
        let Some(fix) = placed.problems.errors().find_map(|error| error.fixes.first()) else { break };
        fix.apply(&mut label);
        taken.push(fix.title.clone());
    }
    (label, taken)
}
