//! Converts a label for another printer. It keeps its meaning, or each difference is listed for the user to decide.

use jiff::civil::DateTime;

use crate::editor::travel::Jump;
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::field::FieldId;
use crate::label::problem::Problem;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::message::{Message, Text, messages, text};
use crate::printer::Model;
use crate::raster::font_registry::FontRegistry;

messages! {
    enum ConversionDifference {
        LostOption { title: Message, value: String } =
            "The old printer's setting \"{$title}\" ({$value}) does not carry over.",
        OtherPrint { day: String, pack: u64, new: String, old: String } =
            "On {$day}, pack {$pack} reads {QUOTE($new)} instead of {QUOTE($old)}.",
    }
}

/// A fix may bring the next error to light, so their number is limited.
const MOST_FIXES: usize = 200;

/// Something that the new printer does differently, and what can be done about it.
#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    pub field: Option<FieldId>,
    pub text: Message,
    /// There is always at least one choice.
    pub choices: Vec<Message>,
    pub chosen: usize,
}

pub struct Conversion {
    /// The label with the chosen fixes applied.
    pub label: Label,
    pub differences: Vec<Difference>,
    /// The problems that remain on the new printer. An error here has no fix, so the user must edit the label.
    pub problems: Vec<Problem>,
}

/// Returns the profile that `label` starts from on `model`.
pub fn profile_for(label: &Label, model: &'static Model) -> Profile {
    families::profile_for(model, &label.profile, label.lines.len())
}

/// Converts a label. `choices` has the fix for each difference in turn. Beyond its end, the first fix is taken.
pub fn convert(
    old: &Label,
    profile: &Profile,
    choices: &[usize],
    now: DateTime,
    fonts: &FontRegistry,
) -> Result<Conversion, Message> {
    let place =
        |label: &Label| families::place(label, &label.profile, &Batch::starting(now), Unanswered::IsSampled, fonts);
    let mut label = Label { profile: profile.clone(), ..old.clone() };
    if profile.month_end != old.profile.month_end {
        // The old printer's rule is what these dates meant.
        for rule in label.dates.values_mut() {
            let adds_months = rule.offset.iter().any(|step| step.1.is_months());
            if adds_months && rule.month_end.is_none() {
                rule.month_end = Some(old.profile.month_end);
            }
        }
    }
    let mut differences = lost_options(old, profile);
    let mut placed = place(&label)?;
    for _ in 0..MOST_FIXES {
        let Some(error) = placed.problems.errors().find(|error| !error.fixes.is_empty()) else { break };
        let chosen = choices.get(differences.len()).copied().filter(|chosen| *chosen < error.fixes.len()).unwrap_or(0);
        let before = label.clone();
        error.fixes[chosen].apply(&mut label);
        if label == before {
            break;
        }
        let choices = error.fixes.iter().map(|fix| fix.title.clone()).collect();
        differences.push(Difference { field: error.field, text: error.text.clone(), choices, chosen });
        placed = place(&label)?;
    }
    // If the old profile names no model, there is no old print to compare with.
    if differences.is_empty()
        && !placed.problems.has_errors()
        && let Ok(on_old_printer) = place(old)
        && let Some(difference) = other_print(old, &on_old_printer, &placed, now)
    {
        differences.push(difference);
    }
    Ok(Conversion { label, differences, problems: placed.problems.iter().cloned().collect() })
}

fn only_choice(text: ConversionDifference, choice: Text) -> Difference {
    Difference { field: None, text: text.into(), choices: vec![choice.into()], chosen: 0 }
}

fn lost_options(old: &Label, new: &Profile) -> Vec<Difference> {
    let specs = families::model(&old.profile.model).map_or(&[][..], |model| model.family.capabilities().options);
    let mut lost = Vec::new();
    for (key, value) in &old.profile.options {
        if new.options.get(key) == Some(value) {
            continue;
        }
        let title = match specs.iter().find(|spec| spec.key == key) {
            Some(spec) => spec.title.into(),
            None => Message::verbatim(key),
        };
        lost.push(only_choice(
            ConversionDifference::LostOption { title, value: value.clone() },
            text!("Do without it"),
        ));
    }
    lost
}

/// Looks for a pack on which two printers differ, although both take the label.
fn other_print(label: &Label, on_old: &Placed, on_new: &Placed, now: DateTime) -> Option<Difference> {
    if on_old.problems.has_errors() {
        return None;
    }
    // A jump fails if the label has no such edge.
    let edges = Jump::ALL.iter().filter_map(|jump| jump.next(label, Moment::first(now)).ok()).flatten();
    for moment in [Moment::first(now)].into_iter().chain(edges) {
        // Where a field stands is no part of its meaning.
        let [old, new] = [on_old, on_new]
            .map(|placed| placed.layout.draw(moment).text().split_whitespace().collect::<Vec<_>>().join(" "));
        if old.replace(' ', "") != new.replace(' ', "") {
            let text =
                ConversionDifference::OtherPrint { day: moment.at.date().to_string(), pack: moment.product, new, old };
            return Some(only_choice(text, text!("Print it so")));
        }
    }
    None
}
