//! Checks a label's counters, and turns them into the printer's serial numbers (part 7, `j`).

use crate::families::codenet::protocol::message::Serial;
use crate::label::counter::Counter;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::Resolved;
use crate::message::messages;
use crate::printer::remedy::let_it_wrap;

messages! {
    enum AxCounterProblem {
        TooMany = "A Domino Ax prints at most two counter fields in a label. Remove this one, or one of the others.",
        CarrierNotShown =
            "On a Domino Ax, a counter can only be carried by the label's other counter field. Show that one too.",
        TooWide = "A Domino Ax counts with at most 16 digits. Narrow the counter.",
        StepTooWide = "A Domino Ax takes no step wider than the counter. Lower the step.",
        TooManyRepeats = "A Domino Ax prints a value on at most 50,001 packs. Lower the repeats.",
        TooManyLetters = "A Domino Ax counts with at most two letters. Use fewer.",
        OppositeDirections =
            "A Domino Ax counts letters and number in the same direction. Swap the first and last letters.",
        LettersWithStep = "A Domino Ax would move the letters by the step too. Use a step of 1.",
        CannotStop = "A Domino Ax's counter cannot stop at its end: it always starts again.",
    }
}

/// Returns the names of the counters behind serial numbers 1 and 2, and the serial number of each counter field in
/// reading order. By note 1, only number 1 can carry into number 2.
pub fn number(label: &Resolved, problems: &mut Problems) -> (Vec<String>, Vec<Option<u8>>) {
    let shown: Vec<(FieldId, &String)> = label.shown_counters().collect();
    let carrier = |name: &String| label.counters[name].carried_by.as_ref();
    let swapped = shown.len() > 1 && carrier(shown[0].1).is_some();
    let mut serials: Vec<String> = shown.iter().take(2).map(|field| field.1.clone()).collect();
    if swapped {
        serials.reverse();
    }
    let mut numbers = Vec::new();
    for (index, (id, name)) in shown.iter().enumerate() {
        let number = if (index == 0) != swapped { 1 } else { 2 };
        if index >= 2 {
            problems.error(*id, AxCounterProblem::TooMany);
            numbers.push(None);
        } else if carrier(name).is_some_and(|carrier| number != 2 || *carrier != serials[0]) {
            problems.error(*id, AxCounterProblem::CarrierNotShown);
            numbers.push(None);
        } else {
            numbers.push(Some(number));
        }
    }
    (serials, numbers)
}

pub fn check(id: FieldId, name: &str, counter: &Counter, problems: &mut Problems) {
    let letters = counter.letters.as_ref();
    let directions_differ = letters.is_some_and(|letters| {
        letters.first != letters.last && (letters.first > letters.last) != counter.counts_down()
    });
    if counter.width > 16 {
        problems.error(id, AxCounterProblem::TooWide);
    }
    if u128::from(counter.step) >= 10u128.pow(counter.width.into()) {
        problems.error(id, AxCounterProblem::StepTooWide);
    }
    if counter.repeats > 50_001 {
        problems.error(id, AxCounterProblem::TooManyRepeats);
    }
    if letters.is_some_and(|letters| letters.first.len() > 2) {
        problems.error(id, AxCounterProblem::TooManyLetters);
    }
    if directions_differ {
        problems.error(id, AxCounterProblem::OppositeDirections);
    }
    if letters.is_some() && counter.step != 1 {
        problems.error(id, AxCounterProblem::LettersWithStep);
    }
    if !counter.wraps {
        problems.error(id, AxCounterProblem::CannotStop).offer(let_it_wrap(name));
    }
}

pub fn serial(id: u8, counter: &Counter) -> Serial {
    let letters = counter.letters.as_ref();
    Serial {
        id,
        linked: counter.carried_by.is_some(),
        width: counter.width.into(),
        first: counter.first,
        last: counter.last,
        step: counter.step,
        leading_zeros: counter.leading_zeros,
        letters: letters.map(|letters| [letters.first.clone(), letters.last.clone()]).unwrap_or_default(),
        letters_after: letters.is_some_and(|letters| letters.after_number),
        repeats: counter.repeats - 1,
        next: counter.text(counter.beginning()).replace(' ', "0"),
    }
}
