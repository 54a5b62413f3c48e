//! What differs between two revisions of a product.

use std::collections::BTreeSet;

use super::labels::LabelSet;
use super::spec::ProductSpec;
use crate::label::date::{Amount, Step, Unit, parse_span_in};
use crate::message::{Message, messages, text};
use crate::store::table::folded;

messages! {
    enum ProductChangeWords {
        Label { position: String } = "Label ({$position})",
        Changed { what: Message, old: Message, new: Message } = "{$what}: {$old} → {$new}",
        Jump { name: String, old: Message, new: Message } =
            "The shelf life {QUOTE($name)} jumps from {$old} to {$new}. Check that this is meant.",
    }
}

/// A shelf life that grows or shrinks by this factor is pointed out. Two swapped digits, as in 21 and 12, exceed it.
const JUMP: f64 = 1.5;

#[derive(Clone, Debug, PartialEq)]
pub struct ProductChange {
    pub what: Message,
    pub old: Message,
    pub new: Message,
}

impl ProductChange {
    pub fn words(&self) -> Message {
        let Self { what, old, new } = self.clone();
        ProductChangeWords::Changed { what, old, new }.into()
    }
}

fn or_none(text: &str) -> Message {
    if text.is_empty() { text!("none").into() } else { Message::verbatim(text) }
}

pub fn lines_of(spec: &ProductSpec) -> Message {
    if spec.lines.is_empty() { text!("All lines").into() } else { Message::verbatim(spec.lines.join(", ")) }
}

/// Lists all that `old` or `new` holds, side by side.
fn side_by_side(old: &ProductSpec, new: &ProductSpec, labels: &LabelSet) -> Vec<ProductChange> {
    let mut all = Vec::new();
    let mut add = |what: Message, of: &dyn Fn(&ProductSpec) -> Message| {
        all.push(ProductChange { what, old: of(old), new: of(new) });
    };
    add(text!("Number").into(), &|spec| or_none(&spec.number));
    add(text!("Name").into(), &|spec| or_none(&spec.name));
    add(text!("GTIN").into(), &|spec| or_none(&spec.gtins.join(", ")));
    add(text!("Lines").into(), &lines_of);
    for position in old.labels.keys().chain(new.labels.keys()).collect::<BTreeSet<_>>() {
        let what = ProductChangeWords::Label { position: position.clone() }.into();
        add(what, &|spec| or_none(&spec.labels.get(position).map(|id| labels.name(*id)).unwrap_or_default()));
    }
    for name in old.values.keys().chain(new.values.keys()).collect::<BTreeSet<_>>() {
        add(Message::verbatim(name), &|spec| or_none(spec.values.get(name).map_or("", String::as_str)));
    }
    all
}

pub fn between(old: &ProductSpec, new: &ProductSpec, labels: &LabelSet) -> Vec<ProductChange> {
    let mut changes = side_by_side(old, new, labels);
    changes.retain(|change| change.old != change.new);
    changes
}

/// Returns each thing that a revision holds besides its number and its name, with its caption.
pub fn facts(spec: &ProductSpec, labels: &LabelSet) -> Vec<(Message, Message)> {
    side_by_side(spec, spec, labels).into_iter().skip(2).map(|fact| (fact.what, fact.new)).collect()
}

pub fn in_a_row(changes: &[ProductChange]) -> Message {
    Message::joined("; ", changes.iter().map(ProductChange::words))
}

/// Returns the shelf lives by their names. The designs of the product's labels must have been loaded.
fn shelf_lives(spec: &ProductSpec, labels: &LabelSet) -> Vec<(String, (i32, Unit))> {
    let mut lives = Vec::new();
    for label in labels.designs_of(spec).map(|design| &design.label) {
        for Step(amount, unit) in label.dates.values().flat_map(|rule| rule.offset.iter()) {
            let Amount::Answer(name) = amount else { continue };
            // A product that loses its own value gets the label's default.
            let value = spec.value_for(label, name).or(label.prompts.get(name).map(|prompt| &prompt.default));
            lives.extend(value.and_then(|value| parse_span_in(value, *unit).ok()).map(|life| (name.clone(), life)));
        }
    }
    // A value may be in the library before a label counts with it.
    for (name, value) in &spec.values {
        let name_of_it = folded(name);
        let unit = if name_of_it.contains("month") { Unit::Months } else { Unit::Days };
        if ["shelf", "life", "days", "months"].iter().any(|word| name_of_it.contains(word))
            && !labels.designs_of(spec).any(|design| design.prompt_for(name).is_some())
        {
            lives.extend(parse_span_in(value, unit).ok().map(|life| (name.clone(), life)));
        }
    }
    lives
}

fn days((count, unit): (i32, Unit)) -> f64 {
    f64::from(count)
        * match unit {
            Unit::Minutes => 1.0 / 1440.0,
            Unit::Hours => 1.0 / 24.0,
            Unit::Days => 1.0,
            Unit::Weeks => 7.0,
            Unit::Months => 30.4,
            Unit::Years => 365.0,
        }
}

/// Returns a warning for each shelf life that jumps.
pub fn jumps(old: &ProductSpec, new: &ProductSpec, labels: &LabelSet) -> Vec<Message> {
    let (before, mut jumps) = (shelf_lives(old, labels), Vec::new());
    for (name, life) in shelf_lives(new, labels) {
        let earlier: Vec<_> =
            before.iter().filter(|(other, _)| folded(other) == folded(&name)).map(|it| it.1).collect();
        let is_far = |other: &(i32, Unit)| {
            let (one, other) = (days(life), days(*other));
            one != other && one.max(other) >= JUMP * one.min(other)
        };
        if let Some(old) = earlier.first().filter(|_| earlier.iter().all(is_far)) {
            let jump = ProductChangeWords::Jump { name, old: old.1.words(old.0), new: life.1.words(life.0) }.into();
            if !jumps.contains(&jump) {
                jumps.push(jump);
            }
        }
    }
    jumps
}
