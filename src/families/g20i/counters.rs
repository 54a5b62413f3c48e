//! Which counters a G20i can run: "Set counter", "Set Box/Lot Counter" and "Set repeat counter".

use std::collections::BTreeMap;

use super::compile::{Counters, NamedCounter, item, place_for};
use crate::label::counter::Counter;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::printer::remedy::{change_counter, let_it_wrap};

const SINGLES: usize = 6;
const PAIRS: usize = 2;
const HIGHEST: u64 = 2_000_000_000;
const LARGEST_STEP: u64 = 250;
const MOST_REPEATS: u32 = 10_000_000;

type All = BTreeMap<String, Counter>;

/// The field as it stands in a line.
pub fn markup(id: FieldId, name: &str, all: &All, counters: &mut Counters, problems: &mut Problems) -> String {
    let counter = &all[name];
    for name in [name].into_iter().chain(counter.carried_by.as_deref()) {
        check(id, name, &all[name], problems);
    }
    if !counter.leading_zeros && counter.first.min(counter.last).to_string().len() < counter.width.into() {
        let text = "Without leading zeros, a Domino G20i does not keep a counter's width: what follows it moves.";
        problems.warning(id, text).offer(change_counter("Fill with zeros", name, |own| own.leading_zeros = true));
    }
    match place(name, all, counters) {
        Ok(name) => extra_zeros(counter) + &item(&name),
        Err(why) => {
            problems.error(id, format!("A Domino G20i {why}"));
            String::new()
        }
    }
}

/// Assumption: zeros fill to the digits of the higher of the start and reset values. Any more are sent as text.
pub fn extra_zeros(counter: &Counter) -> String {
    let filled = counter.first.max(counter.last).to_string().len();
    "0".repeat(if counter.leading_zeros { usize::from(counter.width) - filled } else { 0 })
}

/// Assumption: the first counter of a box and lot pair counts packs, and the second moves when the first starts again.
fn place(name: &str, all: &All, counters: &mut Counters) -> Result<String, &'static str> {
    let named = |name: &str| NamedCounter { name: name.to_owned(), counter: all[name].clone() };
    let carried = all.iter().find(|(_, other)| other.carried_by.as_deref() == Some(name));
    let (pair, half) = match (&all[name].carried_by, carried) {
        (Some(carrier), _) => ([named(carrier), named(name)], 1),
        (None, Some((lot, _))) => ([named(name), named(lot)], 0),
        (None, None) if counters.repeats().is_some_and(|repeats| repeats != all[name].repeats) => {
            return Err("repeats all its counters alike. Give this one the repeats of the first.");
        }
        (None, None) => {
            let number = place_for(&mut counters.singles, named(name), SINGLES);
            return number.map(|number| format!("C{number}")).ok_or("has six counters. Remove one.");
        }
    };
    if pair[0].counter.carried_by.is_some() {
        return Err("links counters only in twos, as box and lot. Let the carrying one move with each product.");
    }
    if pair.iter().any(|half| half.counter.repeats > 1) {
        return Err("cannot repeat the numbers of linked counters. Set the repeats of both to 1.");
    }
    let number = place_for(&mut counters.pairs, pair, PAIRS).ok_or("has two box and lot pairs. Remove one.")?;
    Ok(format!("S0{}", number * 2 + half))
}

pub fn check(id: FieldId, name: &str, counter: &Counter, problems: &mut Problems) {
    let from_one = change_counter("Use 1 instead of 0", name, |own| {
        (own.first, own.last, own.begin_at) = (own.first.max(1), own.last.max(1), own.begin_at.filter(|at| *at > 0));
    });
    let limits = [
        (counter.first.min(counter.last) == 0, "counts from 1, never 0.", Some(from_one)),
        (counter.first.max(counter.last) > HIGHEST, "counts up to 2,000,000,000. Lower the counter's end.", None),
        (counter.step > LARGEST_STEP, "counts in steps of at most 250. Lower the step.", None),
        (counter.repeats > MOST_REPEATS, "prints a number on at most 10,000,000 packs. Lower the repeats.", None),
        (
            counter.letters.is_some(),
            "counts only in digits.",
            Some(change_counter("Remove the letters", name, |own| own.letters = None)),
        ),
        (!counter.wraps, "cannot stop a counter at its end: it always starts again.", Some(let_it_wrap(name))),
    ];
    for (_, why, fix) in limits.into_iter().filter(|limit| limit.0) {
        problems.error(id, format!("A Domino G20i {why}")).fixes.extend(fix);
    }
}
