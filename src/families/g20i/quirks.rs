//! The points on which Domino's guide is unclear. A G20i never answers, so the driver can detect only an echo.

use crate::message::text;
use crate::printer::quirk::{ECHO, Quirk, SLOW_FIRST_ANSWER};

pub const SLOW_UPDATE: Quirk = Quirk {
    name: "slow-update",
    about: text!("A message that is sent while printing takes the whole five seconds to print."),
};
pub const NEEDS_PAUSE: Quirk = Quirk {
    name: "needs-pause",
    about: text!("The printer ignores a command that follows another without the pause of half a second."),
};
pub const ITEMS_WAIT_FOR_MESSAGE: Quirk = Quirk {
    name: "items-wait-for-message",
    about: text!("Date formats, offsets, shifts, counters and the barcode change only with the next message."),
};
pub const UPDATE_NEEDS_PRINTING: Quirk = Quirk {
    name: "update-needs-printing",
    about: text!("A printer that is stopped ignores the command that sets the message while printing."),
};

pub const ALL: &[Quirk] =
    &[ECHO, SLOW_FIRST_ANSWER, SLOW_UPDATE, NEEDS_PAUSE, ITEMS_WAIT_FOR_MESSAGE, UPDATE_NEEDS_PRINTING];
