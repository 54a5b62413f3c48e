//! Chooses which of the controller's counts prints each counter of a label (chapter 4).
//!
//! Assumption: a count holds the last number printed, and moves on before the next box. A user count runs round
//! 1 to its modulus, and is as wide as the modulus. Pallet and shift counts have no leading zeros.

use std::collections::BTreeMap;

use super::cell::Cell;
use crate::families::series2::protocol::counts::{Count, CountState, NINE_NINES, Rule, SIX_NINES};
use crate::families::series2::protocol::wire::command;
use crate::label::count::{self as label, Starts};
use crate::label::counter::{Counter, Position};
use crate::label::field::FieldId;
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::{Resolved, Source};
use crate::link::traffic::Command;
use crate::message::{Message, messages};
use crate::printer::import::digits;

messages! {
    enum Series2CountProblem {
        NoCountLeft { name: String } =
            "The Series 2 has no count left that could print counter {QUOTE($name)}. Remove it.",
        WidthUnknown { count: Message } = "The manual does not say how wide the {$count} prints. Check the first box.",
        CannotCount {
            name: String,
            count: Message,
            first: String,
            last: String,
            step: u64,
            begins_later: bool,
            beginning: String,
        } = "A Series 2 cannot count as {QUOTE($name)} does. The nearest is its {$count}, which {$step ->
            [1] counts {$first} to {$last},
           *[other] counts {$first} to {$last}, steps by {$step},
        } {$begins_later ->
            [true] begins at {$beginning}, has no letters and starts again at its end.
           *[false] has no letters and starts again at its end.
        }",
    }

    enum Series2CountWords {
        SetCommand { count: Message } = "set the {$count}",
        UseRangeFix { first: String, last: String } = "Count {$first} to {$last}",
    }
}

/// Ties one of the controller's counts to the counter that it prints.
#[derive(Clone, Debug)]
pub struct AssignedCount {
    pub count: Count,
    pub name: String,
    pub start: CountState,
    code: String,
    counter: Counter,
}

impl AssignedCount {
    pub fn restart(&self) -> Command {
        let CountState { value, rule: Rule { modulus, step, down } } = self.start;
        let arguments = match self.count {
            Count::Sequence => format!("{value},{modulus:0width$}", width = usize::from(self.counter.width)),
            Count::User(_) => format!("{value},{},{step},{modulus}", if down { '-' } else { '+' }),
            Count::Product | Count::Shift => value.to_string(),
            Count::Pallet => format!("{},{},{modulus}", value % modulus, value / modulus),
        };
        command(
            Series2CountWords::SetCommand { count: self.count.title() },
            format!("S{},{arguments}", self.count.letters()),
        )
    }

    /// Returns it as a download sets it up, with its counter and any that carries it at their `starts`.
    pub fn starting_at(&self, starts: &Starts) -> Self {
        let (mut started, counter) = (self.clone(), &self.counter);
        let position = starts.get(&self.name).copied().unwrap_or(counter.beginning());
        started.counter.begin_at = Some(counter.number(position));
        started.start.value = match self.count {
            Count::Sequence => counter.number(position).checked_sub(1).unwrap_or(counter.last),
            Count::User(_) => counter.number(position + counter.round() - 1),
            Count::Product | Count::Shift => position as u64,
            Count::Pallet => {
                let size = self.start.rule.modulus;
                let boxes = counter.carried_by.as_ref().and_then(|carrier| starts.get(carrier));
                position as u64 * size + boxes.map_or(self.start.value % size, |boxes| *boxes as u64)
            }
        };
        started
    }

    /// Returns what the next box gets from its counter, and from the counter of the boxes on a pallet.
    pub fn counts(&self, state: CountState) -> label::Counts {
        let mut counts = label::Counts::from([(self.name.clone(), self.next(state))]);
        if let Some(carrier) = &self.counter.carried_by {
            let on_pallet = self.place(state).map(|boxes| boxes % Position::from(self.start.rule.modulus) + 1);
            counts.insert(carrier.clone(), on_pallet.map(|number| number.to_string()));
        }
        counts
    }

    /// Tells whether a field's text has exactly this autocode.
    pub fn is_in(&self, text: &str) -> bool {
        text.contains(&format!("{{{}}}", self.code))
    }

    /// Returns how far into its round the next box is, or `None` if the controller counts in another way.
    pub fn place(&self, state: CountState) -> Option<Position> {
        let after = match self.count {
            _ if state.rule != self.start.rule => None,
            Count::Pallet => Some(state.value.into()),
            _ if state.value == self.start.value => Some(self.counter.beginning()),
            // A count that was set to 1 holds 0, whatever the label begins at.
            Count::Sequence | Count::Product | Count::Shift if state.value == 0 && self.counter.first == 1 => Some(0),
            _ => self.counter.position_of(state.value).map(|last| last + 1),
        };
        after.map(|place| place % self.round())
    }

    pub fn round(&self) -> Position {
        if self.count == Count::Pallet {
            Position::from(self.start.rule.modulus * SIX_NINES)
        } else {
            self.counter.round()
        }
    }

    /// Returns the number that the next box gets.
    pub fn next(&self, state: CountState) -> Option<String> {
        let each = if self.code.starts_with("PC") { self.start.rule.modulus } else { 1 };
        Some(self.counter.text(self.place(state)? / Position::from(each)))
    }

    pub fn boxes_since_start(&self, state: CountState) -> Option<Position> {
        Some((self.place(state)? + self.round() - self.place(self.start)?) % self.round())
    }
}

/// Holds the counts that a label uses, and the cell that shows each counter.
#[derive(Default)]
pub struct Counts {
    pub used: Vec<AssignedCount>,
    pub cells: BTreeMap<String, Cell>,
}

/// Returns a counter that only counts up by one, from 1 to `last`.
fn plain(last: u64, leading_zeros: bool, like: &Counter) -> Counter {
    let begin_at =
        like.begin_at.or(Some(like.first).filter(|first| *first > 1)).filter(|begin| (1..=last).contains(begin));
    Counter { last, width: digits(last), leading_zeros, begin_at, ..Counter::default() }
}

/// Returns the nearest counter that the sequence count prints, with its autocode and its starting state.
fn sequence(like: &Counter) -> (Counter, String, CountState) {
    let width = like.width.min(6);
    let nines = 10u64.pow(width.into()) - 1;
    let padded = like.leading_zeros || width == 1;
    let mut near = Counter { width, ..plain(like.last.clamp(1, nines), like.leading_zeros, like) };
    let from_zero = padded && like.first == 0 && near.last == nines;
    if from_zero {
        near.first = 0;
        near.begin_at = like.begin_at.filter(|begin| *begin <= nines);
    }
    let modulus = if from_zero { 0 } else { near.last };
    let code = if padded { format!("N{modulus:0width$}", width = usize::from(width)) } else { "N".to_owned() };
    let value = near.number(near.beginning()).checked_sub(1).unwrap_or(nines);
    (near, code, CountState { value, rule: Rule::up_to(modulus) })
}

/// Returns the nearest counter that a user count prints, with its autocode and its starting state.
fn user(number: u8, like: &Counter) -> (Counter, String, CountState) {
    let step = like.step.min(SIX_NINES);
    let down = like.counts_down();
    let top = like.first.max(like.number(like.round() - 1)).clamp(1, NINE_NINES / step * step);
    let low = (top - 1) % step + 1;
    let modulus = top.div_ceil(step) * step;
    let (first, last) = if down { (top, low) } else { (low, top) };
    let mut near = Counter { first, last, step, width: digits(modulus), ..Counter::default() };
    near.leading_zeros = like.leading_zeros || near.width > 1;
    near.begin_at =
        like.begin_at.or(Some(like.first)).filter(|begin| near.position_of(*begin).is_some_and(|at| at > 0));
    let value = near.number(near.beginning() + near.round() - 1);
    (near, format!("USR {number}"), CountState { value, rule: Rule { modulus, step, down } })
}

/// Tells whether two counters print the same on every box.
fn print_the_same(a: &Counter, b: &Counter) -> bool {
    let key = |of: &Counter| {
        let numbers =
            (of.first, of.number(of.round() - 1), of.step, of.beginning(), of.width, of.leading_zeros || of.width == 1);
        (numbers, of.letters.clone(), of.repeats, of.wraps, of.carried_by.clone(), of.restarts_each_shift)
    };
    key(a) == key(b)
}

impl Counts {
    pub fn new(label: &Resolved, problems: &mut Problems) -> Self {
        let mut counts = Self::default();
        for piece in label.pieces() {
            let Source::Counter(name) = &piece.source else { continue };
            // A carrier that no field shows is checked at the field that it carries.
            for name in label.counters[name].carried_by.iter().chain([name]) {
                if !counts.cells.contains_key(name) {
                    counts.add(piece.id, name, &label.counters, problems);
                }
            }
        }
        counts
    }

    /// Lists each count that could print the counter, with the nearest counter that it can print.
    fn candidates(name: &str, all: &BTreeMap<String, Counter>) -> Vec<AssignedCount> {
        let like = &all[name];
        let assigned =
            |count, (counter, code, start)| AssignedCount { count, name: name.to_owned(), start, code, counter };
        let simple = |count, code: &str, counter: Counter| {
            let start = CountState { value: counter.beginning() as u64, rule: Rule::up_to(NINE_NINES) };
            assigned(count, (counter, code.to_owned(), start))
        };
        let boxes = |like: &Counter| plain(like.last.max(like.first).clamp(1, SIX_NINES), false, like);
        let carrier = like.carried_by.as_ref().map(|carrier| boxes(&all[carrier]));
        if like.restarts_each_shift {
            let counter = Counter { restarts_each_shift: true, begin_at: None, ..plain(NINE_NINES, false, like) };
            return vec![simple(Count::Shift, "SC", counter)];
        }
        if carrier.is_some() || like.repeats > 1 {
            let repeats = if carrier.is_some() { 1 } else { like.repeats.min(SIX_NINES as u32) };
            let counter = Counter { repeats, carried_by: like.carried_by.clone(), ..plain(SIX_NINES, false, like) };
            let (size, on_it) = carrier.map_or((repeats.into(), 0), |boxes| (boxes.last, boxes.beginning() as u64));
            let start = CountState { value: counter.beginning() as u64 * size + on_it, rule: Rule::up_to(size) };
            return vec![assigned(Count::Pallet, (counter, format!("PC{size}"), start))];
        }
        if all.values().any(|other| other.carried_by.as_deref() == Some(name)) {
            let counter = boxes(like);
            let code = format!("PI{}", counter.last);
            let start = CountState { value: 0, rule: Rule::up_to(counter.last) };
            return vec![assigned(Count::Pallet, (counter, code, start))];
        }
        let mut candidates = [1, 2].map(|number| assigned(Count::User(number), user(number, like))).to_vec();
        if like.step == 1 && !like.counts_down() && like.width <= 6 {
            candidates.insert(0, assigned(Count::Sequence, sequence(like)));
        } else if like.step == 1 && !like.counts_down() && like.last >= NINE_NINES {
            candidates.insert(0, simple(Count::Product, "PRD", plain(NINE_NINES, true, like)));
        }
        candidates
    }

    fn add(&mut self, id: FieldId, name: &str, all: &BTreeMap<String, Counter>, problems: &mut Problems) {
        let wanted = &all[name];
        self.cells.insert(name.to_owned(), Cell::code("", 0));
        let mut free = Self::candidates(name, all);
        free.retain(|candidate| self.used.iter().all(|used| used.count != candidate.count));
        let Some(chosen) = free.iter().find(|candidate| print_the_same(&candidate.counter, wanted)).or(free.first())
        else {
            problems.error(id, Series2CountProblem::NoCountLeft { name: name.to_owned() });
            return;
        };
        if !print_the_same(&chosen.counter, wanted) {
            refuse(id, chosen, problems);
        } else if matches!(chosen.count, Count::User(_) | Count::Pallet | Count::Shift) {
            problems.warning(id, Series2CountProblem::WidthUnknown { count: chosen.count.title() });
        }
        let cell = Cell { grows: !wanted.leading_zeros, ..Cell::code(&chosen.code, wanted.width.into()) };
        self.cells.insert(name.to_owned(), cell);
        // The boxes on a pallet are set with the pallets that they carry.
        if !chosen.code.starts_with("PI") {
            self.used.push(chosen.clone());
        }
    }
}

fn refuse(id: FieldId, nearest: &AssignedCount, problems: &mut Problems) {
    let name = nearest.name.clone();
    let near = nearest.counter.clone();
    let shown = |position| near.text(position).trim().to_owned();
    let first = shown(0);
    let last = shown(near.round() - 1);
    let problem = Series2CountProblem::CannotCount {
        name: name.clone(),
        count: nearest.count.title(),
        first: first.clone(),
        last: last.clone(),
        step: near.step,
        begins_later: near.beginning() > 0,
        beginning: shown(near.beginning()),
    };
    let fix = Fix::new(Series2CountWords::UseRangeFix { first, last }, move |label| {
        label.counters.insert(name.clone(), near.clone());
    });
    problems.error(id, problem).offer(fix);
}
