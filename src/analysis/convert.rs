//! A label for another printer: with the same meaning, or with each difference listed for the user to decide.

use jiff::civil::DateTime;

use crate::editor::travel::Jump;
use crate::families::{self, Placed};
use crate::label::Label;
use crate::label::batch::{Batch, Moment};
use crate::label::date::Unit;
use crate::label::field::FieldId;
use crate::label::problem::Problem;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::printer::Model;

/// A remedy may bring the next error to light, but not without end.
const MOST_REMEDIES: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct Difference {
    pub field: Option<FieldId>,
    pub text: String,
    /// Never empty.
    pub choices: Vec<String>,
    pub chosen: usize,
}

pub struct Conversion {
    /// With the chosen remedies taken.
    pub label: Label,
    pub differences: Vec<Difference>,
    /// What the new printer still has against it. An error here has no remedy but an edit.
    pub problems: Vec<Problem>,
}

/// The profile that `label` starts from on `model`.
pub fn profile_for(label: &Label, model: &'static Model) -> Profile {
    families::profile_for(model, &label.profile, label.lines.len())
}

/// `choices` has the remedy for each difference in turn; the first is taken beyond its end.
pub fn convert(old: &Label, profile: &Profile, choices: &[usize], now: DateTime) -> Result<Conversion, String> {
    let place = |label: &Label| families::place(label, &label.profile, &Batch::starting(now), Unanswered::IsSampled);
    let mut label = Label { profile: profile.clone(), ..old.clone() };
    if profile.month_end != old.profile.month_end {
        // The old printer's rule is what these dates meant.
        let by_months = label
            .dates
            .values_mut()
            .filter(|rule| rule.offset.iter().any(|step| matches!(step.1, Unit::Months | Unit::Years)));
        by_months.for_each(|rule| rule.month_end = rule.month_end.or(Some(old.profile.month_end)));
    }
    let mut differences = lost_options(old, profile);
    let mut placed = place(&label)?;
    for _ in 0..MOST_REMEDIES {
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
    if differences.is_empty() && !placed.problems.has_errors() {
        differences.extend(place(old).ok().and_then(|was| other_print(old, &was, &placed, now)));
    }
    Ok(Conversion { label, differences, problems: placed.problems.iter().cloned().collect() })
}

fn only_choice(text: String, choice: &str) -> Difference {
    Difference { field: None, text, choices: vec![choice.to_owned()], chosen: 0 }
}

fn lost_options(old: &Label, new: &Profile) -> Vec<Difference> {
    let specs = families::model(&old.profile.model).map_or(&[][..], |model| model.family.capabilities().options);
    let lost = old.profile.options.iter().filter(|(key, value)| new.options.get(*key) != Some(value));
    let difference = |(key, value): (&String, &String)| {
        let title = specs.iter().find(|spec| spec.key == key).map_or(key.as_str(), |spec| spec.title);
        only_choice(format!("The old printer's setting \"{title}\" ({value}) does not carry over."), "Do without it")
    };
    lost.map(difference).collect()
}

/// Both printers take the label. This looks for a pack on which they still differ.
fn other_print(label: &Label, was: &Placed, is: &Placed, now: DateTime) -> Option<Difference> {
    if was.problems.has_errors() {
        return None;
    }
    let edges = Jump::ALL.iter().filter_map(|jump| jump.next(label, Moment::first(now)).ok()).flatten();
    [Moment::first(now)].into_iter().chain(edges).find_map(|moment| {
        // Where a field stands is no part of its meaning.
        let words =
            |placed: &Placed| placed.layout.draw(moment).text().split_whitespace().collect::<Vec<_>>().join(" ");
        let (old, new) = (words(was), words(is));
        (old.replace(' ', "") != new.replace(' ', "")).then(|| {
            only_choice(
                format!("On {}, pack {} reads {new:?} instead of {old:?}.", moment.at.date(), moment.product),
                "Print it so",
            )
        })
    })
}
