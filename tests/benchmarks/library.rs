//! Searching a library of 5,000 labels with 20 revisions each.

use super::measure::{label, large_home, median, now, report_time};
use crate::label::Label;
use crate::operations::{self, Context};
use dotmark::internals::plant::library::{self, DecisionKind, Filter, Scope, Signature, State};
use dotmark::internals::plant::{PlantError, Transaction};

const LABELS: usize = 5000;
const REVISIONS: usize = 20;
const LABELS_AT_ONCE: usize = 500;

fn design(index: usize, revision: usize) -> Label {
    let first = format!("FLAVOUR{index} R{revision}");
    Label { name: format!("LABEL {index}"), ..label("ax350i", &[first.as_str(), "USE BY {date+21d:DD/MM/YY}"]) }
}

/// The revision before the newest is approved.
fn fill(change: &Transaction, index: usize) -> Result<(), PlantError> {
    let by = Signature { who: "QA".to_owned(), when: now(), text: "A note".to_owned() };
    library::create(change, &design(index, 1), &by)?;
    for revision in 2..=REVISIONS {
        let next = design(index, revision);
        let known = library::named(change, &next.name)?;
        let head = library::add_revision(change, &known, &next, &by)?;
        if revision == REVISIONS - 1 {
            library::decide(change, &known, &head, DecisionKind::Approved, &by, &Scope::default())?;
        }
    }
    Ok(())
}

pub fn search() {
    let folder = tempfile::tempdir().unwrap();
    let plant = Context::new(large_home(folder.path())).plant;
    for first in (0..LABELS).step_by(LABELS_AT_ONCE) {
        plant.write(|change| (first..first + LABELS_AT_ONCE).try_for_each(|index| fill(change, index))).unwrap();
    }
    let searches = [
        ("library: one of 5,000 labels, by its printed text", "flavour4321", None, 1),
        ("library: all 5,000 labels, by two words and a state", "use label", Some(State::Approved), LABELS),
    ];
    for (what, words, state, count) in searches {
        let filter = Filter { words: words.to_owned(), state, ..Filter::default() };
        let search = |_: usize| assert_eq!(operations::library::search(&plant, &filter).unwrap().0.len(), count);
        report_time(what, median(11, search), 50.0);
    }
    let sent = design(4321, REVISIONS - 1);
    let look_up = |_: usize| assert!(operations::library::standing(&plant, &sent).library.is_some());
    report_time("library: a label's approval, among 100,000 revisions", median(11, look_up), 50.0);
}
