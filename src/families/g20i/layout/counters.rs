//! Decides which counters a G20i can run ("Set counter", "Set Box/Lot Counter" and "Set repeat counter").

use std::collections::BTreeMap;

use crate::families::g20i::compile::counters::{Counters, NamedCounter};
use crate::families::g20i::compile::place_for;
use crate::families::g20i::protocol::command::item;
use crate::label::counter::Counter;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::message::{messages, text};
use crate::printer::remedy::{change_counter, let_it_wrap};

messages! {
    enum G20iCounterProblem {
        WidthVaries = "Without leading zeros, a Domino G20i does not keep a counter's width: what follows it moves.",
        OtherRepeats = "A Domino G20i repeats all its counters alike. Give this one the repeats of the first.",
        TooMany = "A Domino G20i has six counters. Remove one.",
        ChainTooLong =
            "A Domino G20i links counters only in twos, as box and lot. Let the carrying one move with each product.",
        LinkedWithRepeats = "A Domino G20i cannot repeat the numbers of linked counters. Set the repeats of both to 1.",
        TooManyPairs = "A Domino G20i has two box and lot pairs. Remove one.",
        Zero = "A Domino G20i counts from 1, never 0.",
        TooHigh = "A Domino G20i counts up to 2,000,000,000. Lower the counter's end.",
        StepTooLarge = "A Domino G20i counts in steps of at most 250. Lower the step.",
        TooManyRepeats = "A Domino G20i prints a number on at most 10,000,000 packs. Lower the repeats.",
        Letters = "A Domino G20i counts only in digits.",
        CannotStop = "A Domino G20i cannot stop a counter at its end: it always starts again.",
    }
}

const SINGLES: usize = 6;
const PAIRS: usize = 2;
const HIGHEST: u64 = 2_000_000_000;
const LARGEST_STEP: u64 = 250;
const MOST_REPEATS: u32 = 10_000_000;

type LabelCounters = BTreeMap<String, Counter>;

/// Checks a counter and returns the text that stands for it in a row.
pub fn markup(
    id: FieldId,
    name: &str,
    all: &LabelCounters,
    counters: &mut Counters,
    problems: &mut Problems,
) -> String {
    let counter = &all[name];
    for name in [name].into_iter().chain(counter.carried_by.as_deref()) {
        check(id, name, &all[name], problems);
    }
    if !counter.leading_zeros && counter.first.min(counter.last).to_string().len() < counter.width.into() {
        let fix = change_counter(text!("Fill with zeros"), name, |own| own.leading_zeros = true);
        problems.warning(id, G20iCounterProblem::WidthVaries).offer(fix);
    }
    match place(name, all, counters) {
        Ok(name) => extra_zeros(counter) + &item(&name),
        Err(why) => {
            problems.error(id, why);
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
fn place(name: &str, all: &LabelCounters, counters: &mut Counters) -> Result<String, G20iCounterProblem> {
    let named = |name: &str| NamedCounter { name: name.to_owned(), counter: all[name].clone() };
    let carried = all.iter().find(|(_, other)| other.carried_by.as_deref() == Some(name));
    let (pair, half) = match (&all[name].carried_by, carried) {
        (Some(carrier), _) => ([named(carrier), named(name)], 1),
        (None, Some((lot, _))) => ([named(name), named(lot)], 0),
        (None, None) if counters.repeats().is_some_and(|repeats| repeats != all[name].repeats) => {
            return Err(G20iCounterProblem::OtherRepeats);
        }
        (None, None) => {
            let number = place_for(&mut counters.singles, named(name), SINGLES);
            return number.map(|number| format!("C{number}")).ok_or(G20iCounterProblem::TooMany);
        }
    };
    if pair[0].counter.carried_by.is_some() {
        return Err(G20iCounterProblem::ChainTooLong);
    }
    if pair.iter().any(|half| half.counter.repeats > 1) {
        return Err(G20iCounterProblem::LinkedWithRepeats);
    }
    let number = place_for(&mut counters.pairs, pair, PAIRS).ok_or(G20iCounterProblem::TooManyPairs)?;
    Ok(format!("S0{}", number * 2 + half))
}

pub fn check(id: FieldId, name: &str, counter: &Counter, problems: &mut Problems) {
    if counter.first.min(counter.last) == 0 {
        let fix = change_counter(text!("Use 1 instead of 0"), name, |own| {
            own.first = own.first.max(1);
            own.last = own.last.max(1);
            own.begin_at = own.begin_at.filter(|at| *at > 0);
        });
        problems.error(id, G20iCounterProblem::Zero).offer(fix);
    }
    if counter.first.max(counter.last) > HIGHEST {
        problems.error(id, G20iCounterProblem::TooHigh);
    }
    if counter.step > LARGEST_STEP {
        problems.error(id, G20iCounterProblem::StepTooLarge);
    }
    if counter.repeats > MOST_REPEATS {
        problems.error(id, G20iCounterProblem::TooManyRepeats);
    }
    if counter.letters.is_some() {
        let fix = change_counter(text!("Remove the letters"), name, |own| own.letters = None);
        problems.error(id, G20iCounterProblem::Letters).offer(fix);
    }
    if !counter.wraps {
        problems.error(id, G20iCounterProblem::CannotStop).offer(let_it_wrap(name));
    }
}
