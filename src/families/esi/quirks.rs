//! The points on which the ESI manual can be read in two ways.

use crate::message::text;
use crate::printer::quirk::{ECHO, Quirk, SLOW_FIRST_ANSWER};

/// 5.1.11 tells "the current edited job", and a style takes effect with the next message (chapter 8, item 9).
pub const STYLE_SHOWS_LATE: Quirk = Quirk {
    name: "style-shows-late",
    about: text!("A new print style reads back only after the next message has arrived."),
};
/// 5.2.1 resets "the Serial/Ethernet interface".
pub const RESET_HANGS_UP: Quirk =
    Quirk { name: "reset-hangs-up", about: text!("Reinitializing the interface closes the connection.") };
/// Chapter 8, item 1, asks for print mode off for "all settings under the Printer setup menu".
pub const BARCODE_STYLE_NEEDS_PAUSE: Quirk =
    Quirk { name: "barcode-style-needs-pause", about: text!("The style of barcodes is refused while printing is on.") };
/// 3.1.2.2 does not say whether a refusal takes the place of the receipt.
pub const RECEIPT_BEFORE_REFUSAL: Quirk = Quirk {
    name: "receipt-before-refusal",
    about: text!("A faulty message is first reported as received, and then refused."),
};
/// 5.5.11 and its examples disagree, and so do 5.4.9 and the quick reference.
pub const ONE_ACKNOWLEDGEMENT: Quirk = Quirk {
    name: "one-acknowledgement",
    about: text!("Character spacing and the pull week's offset are acknowledged once, not twice."),
};

pub const ALL: &[Quirk] = &[
    ECHO,
    SLOW_FIRST_ANSWER,
    STYLE_SHOWS_LATE,
    RESET_HANGS_UP,
    BARCODE_STYLE_NEEDS_PAUSE,
    RECEIPT_BEFORE_REFUSAL,
    ONE_ACKNOWLEDGEMENT,
];
