//! The named values that fields show: sharing, splitting, renaming and sampling them.

use std::collections::BTreeMap;

use crate::label::batch::Batch;
use crate::label::code::{Code, Data, Symbology};
use crate::label::date::{Amount, Step, Unit};
use crate::label::field::{Content, FieldId, ValueKind};
use crate::label::prompt::Prompt;
use crate::label::{Label, add_value, gs1};

/// Returns the names of all values of the kind that `content` shows.
pub fn names_like(label: &Label, content: &Content) -> Vec<String> {
    let Some((kind, _)) = content.value() else { return Vec::new() };
    match kind {
        ValueKind::Date => label.dates.keys().cloned().collect(),
        ValueKind::Counter => label.counters.keys().cloned().collect(),
        ValueKind::Shifts => label.shifts.keys().cloned().collect(),
        ValueKind::Prompt => label.prompts.keys().cloned().collect(),
    }
}

/// Copies a value, and returns the copy's name: `stem`, or that with a number.
fn copy_value(label: &mut Label, kind: ValueKind, name: &str, stem: &str) -> Option<String> {
    fn copy<T: Clone>(values: &mut BTreeMap<String, T>, name: &str, stem: &str) -> Option<String> {
        let value = values.get(name)?.clone();
        Some(add_value(values, stem, value))
    }
    match kind {
        ValueKind::Date => copy(&mut label.dates, name, stem),
        ValueKind::Counter => copy(&mut label.counters, name, stem),
        ValueKind::Shifts => copy(&mut label.shifts, name, stem),
        ValueKind::Prompt => copy(&mut label.prompts, name, stem),
    }
}

/// Returns how many fields show the value that `content` shows.
pub fn showings(label: &Label, content: &Content) -> usize {
    let Some(value) = content.value() else { return 0 };
    label.contents().filter(|other| other.value() == Some(value)).count()
}

/// Gives the field a value of its own, equal to the one it shared.
pub fn split(label: &mut Label, id: FieldId) {
    let Some(mut content) = label.field(id).map(|field| field.content.clone()) else { return };
    let Some((kind, name)) = content.value_mut() else { return };
    let Some(copy) = copy_value(label, kind, name, name) else { return };
    *name = copy;
    label.lines[id.line][id.index].content = content;
}

/// Renames the value that `content` shows, wherever it is used.
pub fn rename(label: &mut Label, content: &Content, to: &str) {
    let Some((kind, old)) = content.value() else { return };
    let Some(new) = copy_value(label, kind, old, to) else { return };
    let follow = |name: &mut String| {
        if name == old {
            name.clone_from(&new);
        }
    };
    label.each_content_mut(&mut |other| {
        if let Some((own_kind, name)) = other.value_mut()
            && own_kind == kind
        {
            follow(name);
        }
    });
    match kind {
        ValueKind::Counter => {
            for counter in label.counters.values_mut() {
                if let Some(carrier) = &mut counter.carried_by {
                    follow(carrier);
                }
            }
        }
        ValueKind::Prompt => {
            for from in label.dates.values_mut().filter_map(|rule| rule.from.as_mut()) {
                follow(from);
            }
            for step in label.dates.values_mut().flat_map(|rule| &mut rule.offset) {
                if let Amount::Answer(name) = &mut step.0 {
                    follow(name);
                }
            }
        }
        // Only fields refer to these.
        ValueKind::Date | ValueKind::Shifts => {}
    }
    label.drop_unused_values();
}

/// Gives each prompt that has no value a valid sample, for designing, and returns the names of those prompts. A batch
/// with samples must never be downloaded.
pub fn with_samples(label: &Label, batch: &Batch) -> (Batch, Vec<String>) {
    let mut batch = batch.clone();
    let mut sampled = Vec::new();
    for name in label.asked() {
        let Some(prompt) = label.prompts.get(name) else { continue };
        let has_value = match batch.answers.get(name) {
            Some(value) => !value.trim().is_empty(),
            None => !prompt.default.is_empty() && !label.table_answers(name),
        };
        if !has_value {
            let day = prompt.days_ago.map(|range| range.sample(batch.started.date()).to_string());
            batch.answers.insert(name.to_owned(), day.unwrap_or_else(|| sample(label, name, prompt)));
            sampled.push(name.to_owned());
        }
    }
    (batch, sampled)
}

/// Returns a value that suits the prompt, and the dates and codes that use it.
fn sample(label: &Label, name: &str, prompt: &Prompt) -> String {
    let own = [Content::Prompt(name.to_owned())];
    let mut candidates = Vec::new();
    let mut identifiers = Vec::new();
    if let Some(Step(_, unit)) = asking_step(label, name) {
        let days = label.checks.shelf_life.map_or(30, |allowed| allowed.least_days);
        candidates.extend([if *unit == Unit::Days { days.to_string() } else { "1".to_owned() }, "1".to_owned()]);
    }
    for content in label.contents() {
        let Content::Code(code) = content else { continue };
        match &code.data {
            Data::Plain(parts) if *parts == own => candidates.extend(sample_data(code.symbology)),
            Data::Plain(parts) if parts.contains(&own[0]) => candidates.push("123456".to_owned()),
            Data::Plain(_) => {}
            Data::Gs1(elements) => identifiers.extend(elements.iter().filter(|it| it.value == own).map(|it| &it.ai)),
        }
    }
    // A sample of the longest length shows how much room the value may take.
    if prompt.longest.is_some() || !prompt.default.is_empty() {
        candidates.push(prompt.sample());
    }
    candidates.extend(["ABC123", "123456", "271231"].map(str::to_owned));
    candidates.extend(sample_data(Symbology::Gs1_128));
    // Zeros have a valid check digit at any length.
    candidates.extend(identifiers.iter().filter_map(|ai| Some("0".repeat(*gs1::lookup(ai)?.format.lengths().end()))));
    let is_valid =
        |value: &String| prompt.accept(value).is_ok() && identifiers.iter().all(|ai| gs1::check(ai, value).is_ok());
    candidates.into_iter().find(is_valid).unwrap_or_else(|| prompt.sample())
}

/// Returns the step of a date's offset that takes its amount from this prompt.
fn asking_step<'a>(label: &'a Label, name: &str) -> Option<&'a Step> {
    let mut steps = label.dates.values().flat_map(|rule| &rule.offset);
    steps.find(|step| matches!(&step.0, Amount::Answer(asked) if asked == name))
}

fn sample_data(symbology: Symbology) -> Option<String> {
    match Code::sample(symbology).contents()[..] {
        [Content::Text(text)] => Some(text.clone()),
        _ => None,
    }
}
