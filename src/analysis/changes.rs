//! Says in words what differs between two versions of a label.

use std::collections::{BTreeMap, BTreeSet, HashSet};

use super::facts::{Facts, NONE};
use super::rules;
use super::versions::Version;
use crate::label::Label;
use crate::label::field::{Field, FieldId};
use crate::label::products::Rows;
use crate::label::profile::Profile;
use crate::label::resolve::MOST_FIELDS;
use crate::message::{Message, list_and, messages, text};
use crate::store::format1::label_digest;

messages! {
    enum ChangePlace {
        Row { number: usize } = "Row {$number}",
        Product { key: String } = "Product {$key}",
        More { products: usize } = "{$products} more {$products ->
            [one] differs
           *[other] differ
        }",
    }
}

/// More changed products are only counted.
const MOST_PRODUCTS: usize = 100;

#[derive(Clone, Debug, PartialEq)]
pub struct Change {
    pub what: Message,
    pub old: Message,
    pub new: Message,
}

impl Change {
    fn at(self, place: impl Into<Message>) -> Self {
        Self { what: Message::joined(": ", [place.into(), self.what]), ..self }
    }

    fn removed(old: Message) -> Self {
        Self { what: text!("removed").into(), old, new: NONE.into() }
    }

    fn added(new: Message) -> Self {
        Self { what: text!("added").into(), old: NONE.into(), new }
    }
}

/// The list is empty only where the two print alike.
pub fn changes(old: &Version, new: &Version) -> Vec<Change> {
    let (before, after) = (&old.label, &new.label);
    let of_printer = profile_changes(&before.profile, &after.profile);
    let mut changes: Vec<Change> = of_printer.into_iter().map(|change| change.at(text!("Printer"))).collect();
    for row in 0..before.lines.len().max(after.lines.len()) {
        compare_row(before, after, row, &mut changes);
        let [old, new] = [before, after].map(|label| Message::from(label.alignment(row).name()).lowercased());
        if before.alignment(row) != after.alignment(row) {
            changes.push(Change { what: text!("alignment").into(), old, new }.at(ChangePlace::Row { number: row + 1 }));
        }
    }
    let (one, other) = (label_digest(before), label_digest(after));
    if changes.is_empty() && one != other {
        let what = text!("Other settings, such as a value's name: digest").into();
        changes.push(Change { what, old: Message::verbatim(one), new: Message::verbatim(other) });
    }
    let of_label = compare(&Facts::of_label(before), &Facts::of_label(after));
    changes.extend(of_label.into_iter().map(|change| change.at(text!("Label"))));
    if let (Some(before), Some(after)) = (&old.rows, &new.rows) {
        compare_products(before, after, &mut changes);
    }
    changes
}

pub fn profile_changes(old: &Profile, new: &Profile) -> Vec<Change> {
    compare(&Facts::of_profile(old), &Facts::of_profile(new))
}

fn compare(old: &Facts, new: &Facts) -> Vec<Change> {
    let (mut changes, mut seen) = (Vec::new(), HashSet::new());
    for (what, _) in new.all.iter().chain(&old.all) {
        let (old, new) = (old.value(what), new.value(what));
        if seen.insert(what) && old != new {
            changes.push(Change { what: what.clone(), old, new });
        }
    }
    changes
}

fn fields_of(label: &Label, row: usize) -> Vec<(&Field, Facts)> {
    let fields = label.lines.get(row).into_iter().flatten().take(MOST_FIELDS);
    fields.map(|field| (field, Facts::of_field(field, label))).collect()
}

/// Pairs the fields so that one that was added does not make all after it look changed.
fn compare_row(old: &Label, new: &Label, row: usize, changes: &mut Vec<Change>) {
    let (before, after) = (fields_of(old, row), fields_of(new, row));
    let likeness = |i: usize, j: usize| match (&before[i], &after[j]) {
        ((_, one), (_, other)) if one == other => 3,
        ((one, _), (other, _)) => u32::from(one.content.kind() == other.content.kind()),
    };
    // `best[i][j]` is the highest likeness that the fields from `i` and `j` on can be paired to.
    let mut best = vec![vec![0; after.len() + 1]; before.len() + 1];
    for i in (0..before.len()).rev() {
        for j in (0..after.len()).rev() {
            best[i][j] = (best[i + 1][j + 1] + likeness(i, j)).max(best[i + 1][j]).max(best[i][j + 1]);
        }
    }
    let place = |index: usize| Message::from(FieldId { line: row, index }).capitalized();
    let (mut i, mut j) = (0, 0);
    while i < before.len() || j < after.len() {
        let both = i < before.len() && j < after.len();
        if both && likeness(i, j) > 0 && best[i][j] == best[i + 1][j + 1] + likeness(i, j) {
            changes.extend(compare(&before[i].1, &after[j].1).into_iter().map(|change| change.at(place(j))));
            i += 1;
            j += 1;
        } else if i < before.len() && best[i][j] == best[i + 1][j] {
            changes.push(Change::removed(rules::content(old, &before[i].0.content)).at(place(i)));
            i += 1;
        } else {
            changes.push(Change::added(rules::content(new, &after[j].0.content)).at(place(j)));
            j += 1;
        }
    }
}

fn compare_products(old: &Rows, new: &Rows, changes: &mut Vec<Change>) {
    let words = |row: &BTreeMap<String, String>| list_and(row.iter().map(|(name, value)| format!("{name} = {value}")));
    let keys: BTreeSet<&String> = old.keys().chain(new.keys()).collect();
    let mut changed = keys.into_iter().filter(|key| old.get(*key) != new.get(*key));
    for key in changed.by_ref().take(MOST_PRODUCTS) {
        let found = match (old.get(key), new.get(key)) {
            (Some(before), Some(after)) => compare(&Facts::of_values(before), &Facts::of_values(after)),
            (Some(before), None) => vec![Change::removed(words(before))],
            (None, after) => after.map(|after| Change::added(words(after))).into_iter().collect(),
        };
        changes.extend(found.into_iter().map(|change| change.at(ChangePlace::Product { key: key.clone() })));
    }
    if let products @ 1.. = changed.count() {
        let new = ChangePlace::More { products }.into();
        changes.push(Change { what: text!("Further products").into(), old: Message::default(), new });
    }
}
