//! The named values that fields show: sharing, splitting and renaming them.

use std::collections::BTreeMap;

use crate::label::date::Amount;
use crate::label::field::{Content, FieldId};
use crate::label::{Label, add_value};

/// Returns the name of the value that `content` shows, where it shows one.
pub fn name_of(content: &mut Content) -> Option<&mut String> {
    match content {
        Content::Date { date: name, .. } | Content::Counter(name) | Content::Shift(name) | Content::Prompt(name) => {
            Some(name)
        }
        _ => None,
    }
}

/// Returns the names of all values of the kind that `content` shows.
pub fn names_like(label: &Label, content: &Content) -> Vec<String> {
    match content {
        Content::Date { .. } => label.dates.keys().cloned().collect(),
        Content::Counter(_) => label.counters.keys().cloned().collect(),
        Content::Shift(_) => label.shifts.keys().cloned().collect(),
        Content::Prompt(_) => label.prompts.keys().cloned().collect(),
        _ => Vec::new(),
    }
}

/// Copies the value that `content` shows, and returns the copy's name: `stem`, or that with a number.
fn copy_value(label: &mut Label, content: &Content, stem: &str) -> Option<String> {
    fn copy<T: Clone>(values: &mut BTreeMap<String, T>, name: &str, stem: &str) -> Option<String> {
        let value = values.get(name)?.clone();
        Some(add_value(values, stem, value))
    }
    match content {
        Content::Date { date, .. } => copy(&mut label.dates, date, stem),
        Content::Counter(name) => copy(&mut label.counters, name, stem),
        Content::Shift(name) => copy(&mut label.shifts, name, stem),
        Content::Prompt(name) => copy(&mut label.prompts, name, stem),
        _ => None,
    }
}

fn shows_same(a: &Content, b: &Content) -> bool {
    std::mem::discriminant(a) == std::mem::discriminant(b)
        && name_of(&mut a.clone()).is_some_and(|name| Some(name) == name_of(&mut b.clone()))
}

/// Returns how many fields show the value that `content` shows.
pub fn showings(label: &Label, content: &Content) -> usize {
    label.contents().filter(|other| shows_same(content, other)).count()
}

/// Gives the field a value of its own, equal to the one it shared.
pub fn split(label: &mut Label, id: FieldId) {
    let Some(mut content) = label.field(id).map(|field| field.content.clone()) else { return };
    let stem = name_of(&mut content).cloned().unwrap_or_default();
    let copy = copy_value(label, &content, &stem);
    if let (Some(name), Some(copy)) = (name_of(&mut label.lines[id.line][id.index].content), copy) {
        *name = copy;
    }
}

/// Renames the value that `content` shows, wherever it is used.
pub fn rename(label: &mut Label, content: &Content, to: &str) {
    let (Some(old), Some(new)) = (name_of(&mut content.clone()).cloned(), copy_value(label, content, to)) else {
        return;
    };
    let follow = |name: &mut String| {
        if *name == old {
            name.clone_from(&new);
        }
    };
    label.each_content_mut(&mut |other| {
        if shows_same(content, other)
            && let Some(name) = name_of(other)
        {
            follow(name);
        }
    });
    match content {
        Content::Counter(_) => {
            for counter in label.counters.values_mut() {
                if let Some(carrier) = &mut counter.carried_by {
                    follow(carrier);
                }
            }
        }
        Content::Prompt(_) => {
            for step in label.dates.values_mut().flat_map(|rule| &mut rule.offset) {
                if let Amount::Answer(name) = &mut step.0 {
                    follow(name);
                }
            }
        }
        _ => {}
    }
    label.drop_unused_values();
}
