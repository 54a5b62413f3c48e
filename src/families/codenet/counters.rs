//! Counters as serial numbers (part 7, `j`).

use super::message::Serial;
use crate::label::counter::Counter;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::Resolved;
use crate::printer::remedy::let_it_wrap;

/// The counters behind serial numbers 1 and 2, and the number of each counter field in reading order. Note 1: only
/// number 1 can carry into number 2.
pub fn number(label: &Resolved, problems: &mut Problems) -> (Vec<String>, Vec<Option<u8>>) {
    let shown: Vec<(FieldId, &String)> = label.shown_counters().collect();
    let carrier = |name: &String| label.counters[name].carried_by.as_ref();
    let swapped = shown.len() > 1 && carrier(shown[0].1).is_some();
    let mut serials: Vec<String> = shown.iter().take(2).map(|field| field.1.clone()).collect();
    if swapped {
        serials.reverse();
    }
    let number = |(index, (id, name)): (usize, &(FieldId, &String))| {
        let why = match (index < 2).then(|| index ^ usize::from(swapped)) {
            None => "A Domino Ax prints at most two counter fields in a label. Remove this one, or one of the others.",
            Some(number) if carrier(name).is_none_or(|by| number == 1 && *by == serials[0]) => {
                return Some(number as u8 + 1);
            }
            Some(_) => {
                "On a Domino Ax, a counter can only be carried by the label's other counter field. Show that one too."
            }
        };
        problems.error(*id, why);
        None
    };
    let numbers = shown.iter().enumerate().map(number).collect();
    (serials, numbers)
}

pub fn check(id: FieldId, name: &str, counter: &Counter, problems: &mut Problems) {
    let letters = counter.letters.as_ref();
    let against = letters.is_some_and(|letters| {
        letters.first != letters.last && (letters.first > letters.last) != counter.counts_down()
    });
    let limits = [
        (counter.width > 16, "counts with at most 16 digits. Narrow the counter."),
        (
            u128::from(counter.step) >= 10u128.pow(counter.width.into()),
            "takes no step wider than the counter. Lower the step.",
        ),
        (counter.repeats > 50_001, "prints a value on at most 50,001 products. Lower the repeats."),
        (letters.is_some_and(|letters| letters.first.len() > 2), "counts with at most two letters. Use fewer."),
        (against, "counts letters and number in the same direction. Swap the first and last letters."),
        (letters.is_some() && counter.step != 1, "would move the letters by the step too. Use a step of 1."),
    ];
    for (_, why) in limits.iter().filter(|limit| limit.0) {
        problems.error(id, format!("A Domino Ax {why}"));
    }
    if !counter.wraps {
        let fix = let_it_wrap(name);
        problems.error(id, "A Domino Ax's counter cannot stop at its end: it always starts again.").offer(fix);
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
