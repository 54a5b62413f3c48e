//! Checks a label's shifts, and turns them into windows of time (part 7, `p`).

use crate::families::codenet::protocol::message::Window;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::shift::Shifts;
use crate::label::units::TimeOfDay;
use crate::message::messages;

messages! {
    enum AxShiftProblem {
        TooMany = "A Domino Ax prints at most four shift codes in a label. Use fewer, or a code table on the hour.",
        BadCode = "A Domino Ax's shift code has at most five characters, none with an accent. Change the code.",
        PastMidnight =
            "The manual does not say that one of four shifts may run past midnight. Check a pack from the night.",
    }
}

pub const MOST_WINDOWS: usize = 4;

/// `codes` is the number of shift codes in the label up to and including this field.
pub fn check(id: FieldId, shifts: &Shifts, codes: usize, problems: &mut Problems) {
    if codes > MOST_WINDOWS {
        problems.error(id, AxShiftProblem::TooMany);
    }
    if shifts.widest() > 5 || shifts.0.iter().any(|shift| !shift.code.is_ascii()) {
        problems.error(id, AxShiftProblem::BadCode);
    }
}

/// The manual shows no window across midnight, so the night is sent as two while the label has one to spare.
pub fn windows(id: FieldId, shifts: &Shifts, spare: &mut usize, problems: &mut Problems) -> Vec<Window> {
    let ends = shifts.0.iter().cycle().skip(1).map(|next| TimeOfDay::from_minutes(next.from.minutes() - 1));
    let mut windows = Vec::new();
    for (shift, to) in shifts.0.iter().zip(ends) {
        windows.push(Window { from: shift.from, to, code: shift.code.clone() });
    }
    if let Some(night) = windows.last_mut().filter(|night| night.to < night.from) {
        if *spare == 0 {
            // Assumption: a window whose end is before its start runs past midnight.
            problems.warning(id, AxShiftProblem::PastMidnight);
        } else {
            *spare -= 1;
            let morning = Window { from: TimeOfDay::MIDNIGHT, ..night.clone() };
            night.to = TimeOfDay::new(23, 59);
            windows.push(morning);
        }
    }
    windows
}
