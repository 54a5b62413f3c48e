//! Fields on their way to another place or label. A clip is a label of one row, with the values that it needs.

use std::collections::BTreeMap;

use super::readable;
use crate::label::date::Amount;
use crate::label::field::{Content, Field, FieldId, ValueKind};
use crate::label::{Label, add_value};

pub fn copy(label: &Label, ids: &[FieldId]) -> Label {
    let mut clip =
        Label { lines: vec![ids.iter().filter_map(|id| label.field(*id).cloned()).collect()], ..label.clone() };
    clip.alignments.clear();
    clip.drop_unused_values();
    clip
}

pub fn of_text(text: &str) -> Label {
    Label { lines: vec![text.lines().map(|line| Content::Text(line.to_owned()).into()).collect()], ..Label::default() }
}

/// What the values of a clip are called in the label that takes them.
#[derive(Default)]
struct Names(BTreeMap<String, String>);

impl Names {
    /// A value of the same name is shared only if it is equal, so pasting never changes what either prints.
    fn adopt<T: PartialEq>(&mut self, name: &str, value: T, into: &mut BTreeMap<String, T>) {
        let new = if into.get(name) == Some(&value) { name.to_owned() } else { add_value(into, name, value) };
        self.0.insert(name.to_owned(), new);
    }

    fn rename(&self, name: &mut String) {
        if let Some(new) = self.0.get(name) {
            name.clone_from(new);
        }
    }
}

/// Adds the clip's values to `label`, and returns its fields as they refer to them there.
pub fn adopt(clip: &Label, label: &mut Label) -> Vec<Field> {
    let [mut prompts, mut dates, mut shifts, mut counters] = std::array::from_fn(|_| Names::default());
    for (name, prompt) in &clip.prompts {
        prompts.adopt(name, prompt.clone(), &mut label.prompts);
    }
    for (name, table) in &clip.shifts {
        shifts.adopt(name, table.clone(), &mut label.shifts);
    }
    for (name, mut rule) in clip.dates.clone() {
        for step in &mut rule.offset {
            if let Amount::Answer(asked) = &mut step.0 {
                prompts.rename(asked);
            }
        }
        if let Some(from) = &mut rule.from {
            prompts.rename(from);
        }
        dates.adopt(&name, rule, &mut label.dates);
    }
    // Each carrier goes before the counters that it carries.
    let carriers = |name: &String| {
        std::iter::successors(Some(name), |name| clip.counters.get(*name)?.carried_by.as_ref()).take(9).count()
    };
    let mut in_order: Vec<_> = clip.counters.clone().into_iter().collect();
    in_order.sort_by_key(|(name, _)| carriers(name));
    for (name, mut counter) in in_order {
        if let Some(carrier) = &mut counter.carried_by {
            counters.rename(carrier);
        }
        counters.adopt(&name, counter, &mut label.counters);
    }
    let mut pasted = Label { lines: clip.lines.clone(), ..Label::default() };
    pasted.each_content_mut(&mut |content| match content.value_mut() {
        Some((ValueKind::Date, name)) => dates.rename(name),
        Some((ValueKind::Counter, name)) => counters.rename(name),
        Some((ValueKind::Shifts, name)) => shifts.rename(name),
        Some((ValueKind::Prompt, name)) => prompts.rename(name),
        None => {}
    });
    readable::keep_apart(label, pasted.lines.concat())
}
