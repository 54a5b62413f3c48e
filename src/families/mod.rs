//! The printer families, a folder each, and the one list that names them.

pub mod codenet;
pub mod esi;
pub mod g20i;
pub mod series2;
#[cfg(test)]
pub mod tests;

use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::checks::check_shelf_life;
use crate::label::field::{Content, FieldId};
use crate::label::problem::{Fix, Problems};
use crate::label::profile::{OWN_HEADS, Profile};
use crate::label::resolve::{Resolved, Source, Unanswered};
use crate::label::words::list;
use crate::printer::checks::{check_area, check_streamed, refuse_shift_counts};
use crate::printer::code_checks::{check_quiet_zones, screen};
use crate::printer::option::check_options;
use crate::printer::print::Print;
use crate::printer::{Layout, Model, font_set};

#[rustfmt::skip]
pub static FAMILIES: &[&[Model]] = &[
    codenet::MODELS,
    esi::MODELS,
    g20i::MODELS,
    series2::MODELS,
];

pub fn models() -> impl Iterator<Item = &'static Model> {
    FAMILIES.iter().copied().flatten()
}

pub fn model(id: &str) -> Result<&'static Model, String> {
    let known = || list(models().map(|model| model.id), "or");
    models().find(|model| model.id == id).ok_or_else(|| format!("{id:?} is no printer model. Use {}.", known()))
}

/// A label on one printer for one batch. The preview and the compiler both start from it.
pub struct Placed {
    pub model: &'static Model,
    pub layout: Box<dyn Layout>,
    pub problems: Problems,
    pub needs_clock: bool,
    codes: Vec<FieldId>,
}

impl Placed {
    /// The layout's print, for showing to a person or a scanner.
    pub fn picture(&self, moment: Moment) -> Print {
        Print { solid: self.codes.clone(), ..self.layout.draw(moment) }
    }
}

/// The profile in effect: the facts of `printer`, with those choices of `label` that a download carries to it.
/// The choices of a label for another family mean nothing to it.
pub fn profile_in_effect(label: &Profile, printer: &Profile) -> Profile {
    let mut profile = printer.clone();
    let Some(model) = model(&printer.model).ok().filter(|_| are_related(&label.model, &printer.model)) else {
        return profile;
    };
    if model.family.capabilities().sends_format {
        profile.format.clone_from(&label.format);
    }
    let is_sent = |key: &String| model.family.capabilities().sent_options.contains(&key.as_str());
    profile.options.retain(|key, _| !is_sent(key));
    profile.options.extend(label.options.clone().into_iter().filter(|(key, _)| is_sent(key)));
    profile
}

/// Fails only where the profile names no model.
pub fn place(label: &Label, profile: &Profile, batch: &Batch, unanswered: Unanswered) -> Result<Placed, String> {
    let model = model(&profile.model)?;
    let profile = &profile_in_effect(&label.profile, profile);
    let mut problems = Problems::default();
    check_options(model.family.capabilities().options, profile, None, &mut problems);
    for (id, field) in label.fields() {
        check_options(model.family.capabilities().field_options, &field.style, Some(id), &mut problems);
        if field.style.position.is_some() && !model.family.capabilities().places_freely {
            let text = format!("On a {}, each field follows the one before it. Use a spacing to move it.", model.title);
            problems.error(id, text).offer(Fix::of_field("Let it follow", id, |field| field.style.position = None));
        }
    }
    let mut resolved = Resolved::new(label, profile, batch, unanswered, &mut problems);
    screen(&mut resolved, model, &mut problems);
    let symbology = |source: &Source| if let Source::Code(code) = source { Some(code.symbology) } else { None };
    let codes: Vec<_> = resolved.pieces().filter_map(|piece| Some((piece.id, symbology(&piece.source)?))).collect();
    if !model.family.capabilities().counts_by_shift {
        refuse_shift_counts(&resolved, model.title, &mut problems);
    }
    font_set::check(model.family, profile, &resolved, &mut problems);
    check_streamed(&resolved, model, &mut problems);
    check_shelf_life(label, profile, batch, &mut problems);
    let needs_clock = resolved.needs_clock();
    let layout = model.family.lay_out(resolved, profile, &mut problems);
    check_area(label, &*layout, batch.started, &mut problems);
    if !codes.is_empty() && !problems.has_errors() {
        let print = layout.draw(Moment::first(batch.started));
        check_quiet_zones(&codes, &print, !model.family.capabilities().places_freely, &mut problems);
    }
    problems.sort();
    let codes =
        label.fields().filter(|(_, field)| matches!(field.content, Content::Code(_))).map(|(id, _)| id).collect();
    Ok(Placed { model, layout, problems, codes, needs_clock })
}

/// Whether two models are of one family.
pub fn are_related(one: &str, other: &str) -> bool {
    FAMILIES.iter().any(|models| [one, other].iter().all(|id| models.iter().any(|model| model.id == *id)))
}

/// The profile for a label of so many lines that moves to `model`. Within a family it stays as it was.
pub fn profile_for(to: &'static Model, old: &Profile, lines: usize) -> Profile {
    if are_related(to.id, &old.model) {
        return Profile { model: to.id.to_owned(), ..old.clone() };
    }
    let usual = to.profile();
    Profile { format: to.family.format_for(lines).unwrap_or(usual.format.clone()), ..usual }
}

/// `label` for another printer, with the first remedy of each error taken. Returns the remedies' titles too.
pub fn adapt(label: &Label, profile: &Profile, batch: &Batch) -> (Label, Vec<String>) {
    let mut label = Label { profile: profile.clone(), ..label.clone() };
    if let Some(format) = model(&profile.model).ok().and_then(|model| model.family.format_for(label.lines.len()))
        && profile.format != OWN_HEADS
    {
        label.profile.format = format;
    }
    let mut taken = Vec::new();
    // A remedy may bring the next error to light, but not without end.
    for _ in 0..20 {
        let Ok(placed) = place(&label, &label.profile, batch, Unanswered::IsSampled) else { break };
        let Some(fix) = placed.problems.errors().find_map(|error| error.fixes.first()) else { break };
        fix.apply(&mut label);
        taken.push(fix.title.clone());
    }
    (label, taken)
}
