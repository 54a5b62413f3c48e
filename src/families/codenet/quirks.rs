//! The points on which the manual is unclear, or on which one Ax may differ from the next.

use crate::message::text;
use crate::printer::quirk::{ECHO, Quirk, SLOW_FIRST_ANSWER};

/// Part 2, "Response Length".
pub const FIXED_LENGTH_ACK: Quirk = Quirk { name: "fixed-length-ack", about: text!("An ACK has four bytes.") };
/// Part 2, "Send Response".
pub const ACK_ON_RECEIPT: Quirk =
    Quirk { name: "ack-on-receipt", about: text!("It acknowledges every command on receipt, and never refuses one.") };
/// Part 2, "Printer ID".
pub const POSES_AS_SOLO: Quirk =
    Quirk { name: "poses-as-solo", about: text!("It gives the identity of an older printer.") };
/// It was reported from a real printer, against the note of `OM` in part 9.
pub const NEEDS_ONLINE_AFTER_STORE: Quirk = Quirk {
    name: "needs-online-after-store",
    about: text!("A label stored under the online name prints only once it is put online again."),
};
/// It was reported from a real printer.
pub const IGNORES_COUNTER_START: Quirk = Quirk {
    name: "ignores-counter-start",
    about: text!("A counter starts at its first limit, whatever its start value."),
};
/// Part 7, `j`, note 10.
pub const NO_COUNTER_PERSISTENCE: Quirk = Quirk {
    name: "no-counter-persistence",
    about: text!("A counter reads back at its start value, and returns to it when its label goes online."),
};
/// It was reported from a real printer.
pub const QUEUE_OF_ONE: Quirk = Quirk { name: "queue-of-one", about: text!("Its queue holds the values of one pack.") };
/// The reply of `ON` in part 9 has no name.
pub const NO_ONLINE_NAME: Quirk =
    Quirk { name: "no-online-name", about: text!("It tells only the first three letters of the online label's name.") };
/// The reply of `OQ` in part 9 is garbled.
pub const GARBLED_PRINTING_LABEL: Quirk = Quirk {
    name: "garbled-printing-label",
    about: text!("It does not tell the printing label in a form that can be read."),
};
/// Part 4, `@`, note 3.
pub const SLOW_SWITCH: Quirk =
    Quirk { name: "slow-switch", about: text!("A label goes online 750 ms after the command was acknowledged.") };
/// Part 1: what follows an EOT is lost.
pub const BUSY_AFTER_STORE: Quirk =
    Quirk { name: "busy-after-store", about: text!("It hears nothing for 750 ms after it has acknowledged a label.") };
/// The manual gives no reply for such a name.
pub const EMPTY_FOR_MISSING: Quirk = Quirk {
    name: "empty-for-missing-label",
    about: text!("A name that it does not hold reads back as an empty label."),
};
/// The manual does not say that a label reads back byte for byte.
pub const TRIMS_READ_BACK: Quirk =
    Quirk { name: "trims-read-back", about: text!("A label reads back without the spaces at its end.") };
/// Part 4, `F`, `G` and `[`.
pub const ZERO_PITCH: Quirk =
    Quirk { name: "zero-pitch", about: text!("A pitch or a delay of 0 reads back as 0, not as 2.") };

pub const ALL: &[Quirk] = &[
    FIXED_LENGTH_ACK,
    ACK_ON_RECEIPT,
    POSES_AS_SOLO,
    NEEDS_ONLINE_AFTER_STORE,
    IGNORES_COUNTER_START,
    NO_COUNTER_PERSISTENCE,
    QUEUE_OF_ONE,
    NO_ONLINE_NAME,
    GARBLED_PRINTING_LABEL,
    SLOW_SWITCH,
    BUSY_AFTER_STORE,
    EMPTY_FOR_MISSING,
    TRIMS_READ_BACK,
    ZERO_PITCH,
    ECHO,
    SLOW_FIRST_ANSWER,
];
