//! The points on which the manual can be read in two ways.

use crate::message::text;
use crate::printer::quirk::{ECHO, Quirk, SLOW_FIRST_ANSWER};

pub const ALL: &[Quirk] = &[
    ECHO,
    SLOW_FIRST_ANSWER,
    SPACED_REPLIES,
    MISSING_LABEL_ERROR,
    LIST_SKIPS,
    ROUNDS_DISTANCES,
    SLOW_SWITCH,
    OPEN_KEEPS_FIELDS,
    COPY_IS_NORMAL,
    CLOSE_SETS_BOX,
    ROLLS_FORWARD,
    ENCODER_MULTIPLIER,
];

pub const SPACED_REPLIES: Quirk =
    Quirk { name: "spaced-replies", about: text!("Each answer begins with ESC, and has a space after its name.") };
pub const MISSING_LABEL_ERROR: Quirk = Quirk {
    name: "missing-label-error",
    about: text!("Looking for a label that is not there gives error 13 instead of a 0."),
};
pub const LIST_SKIPS: Quirk = Quirk {
    name: "list-skips",
    about: text!("The first number of GLAB is how many labels to skip, not the number of the first."),
};
pub const ROUNDS_DISTANCES: Quirk = Quirk {
    name: "rounds-distances",
    about: text!("A label reads back with its distances in whole hundredths of an inch."),
};
pub const SLOW_SWITCH: Quirk = Quirk {
    name: "slow-switch",
    about: text!("The status names the old label for half a second after a print command."),
};
pub const OPEN_KEEPS_FIELDS: Quirk =
    Quirk { name: "open-keeps-fields", about: text!("A new label inherits the fields of one that was never closed.") };
pub const COPY_IS_NORMAL: Quirk =
    Quirk { name: "copy-is-normal", about: text!("The copy of a PERMANENT label is NORMAL.") };
pub const CLOSE_SETS_BOX: Quirk =
    Quirk { name: "close-sets-box", about: text!("Storing a label makes its box length the controller's own.") };
pub const ROLLS_FORWARD: Quirk = Quirk {
    name: "rolls-forward",
    about: text!("A rollover time before noon brings tomorrow's date, instead of holding yesterday's."),
};
pub const ENCODER_MULTIPLIER: Quirk = Quirk {
    name: "encoder-multiplier",
    about: text!("The hardware doubles the encoder's pulses, so GENC tells half of what SENC set."),
};
