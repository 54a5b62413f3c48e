//! Assigns a label's date and time fields to its four offset clocks (part 7, `n` and `o`).

use crate::families::codenet::protocol::message::{CLOCKS, ClockField, ClockOffset};
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::resolve::LiveDate;
use crate::message::messages;
use crate::printer::checks::refuse_live;

messages! {
    enum AxClockProblem {
        TooManyParts =
            "A Domino Ax prints at most 16 live date and time parts in a label, and this field goes past that.",
        TooManyClocks = "A Domino Ax has four clocks for a label, one for each offset or repeated part, and this date \
            needs a fifth.",
    }
}

const MOST_FIELDS: usize = 16;

pub struct Clocks {
    pub offsets: Vec<ClockOffset>,
    /// This holds each field's clock, counted from 0. A value of [`CLOCKS`] or more means that no clock was left.
    pub of_field: Vec<usize>,
}

/// A clock shows each letter only once, so a part that stands twice takes a second clock with the same offset.
pub fn allocate(fields: &[ClockField]) -> Clocks {
    let mut clocks: Vec<(ClockOffset, Vec<u8>)> = Vec::new();
    let mut of_field = vec![0; fields.len()];
    // Dates go first, because a time can use any clock with its hours and minutes.
    for times in [false, true] {
        for (index, field) in fields.iter().enumerate().filter(|(_, field)| field.is_time() == times) {
            let what_matters = |offset: ClockOffset| if times { offset.within_day() } else { offset };
            let wanted = what_matters(field.offset);
            let free = clocks
                .iter()
                .position(|(offset, used)| what_matters(*offset) == wanted && !used.contains(&field.letter));
            of_field[index] = free.unwrap_or_else(|| {
                clocks.push((wanted, Vec::new()));
                clocks.len() - 1
            });
            clocks[of_field[index]].1.push(field.letter);
        }
    }
    Clocks { offsets: clocks.into_iter().map(|clock| clock.0).collect(), of_field }
}

pub fn check(fields: &[(ClockField, FieldId, LiveDate)], problems: &mut Problems) {
    let shared = allocate(&fields.iter().take(MOST_FIELDS).map(|field| field.0).collect::<Vec<_>>());
    for (index, (_, id, date)) in fields.iter().enumerate() {
        let why = match shared.of_field.get(index) {
            None => AxClockProblem::TooManyParts,
            Some(CLOCKS..) => AxClockProblem::TooManyClocks,
            Some(_) => continue,
        };
        refuse_live(*id, date, why, problems);
    }
}
