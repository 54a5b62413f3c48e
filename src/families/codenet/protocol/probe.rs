//! Asks for the identity (part 3, `A`), to find the settings of a serial port.

use super::wire::{EOT, ESC};
use crate::link::search::Probe;

/// The rates are those of part 1, table 3. The first request spoils what an earlier try has left.
pub const PROBE: Probe = Probe {
    baud_rates: &[9600, 19_200, 38_400, 57_600, 115_200, 4800, 2400, 1200],
    requests: &[&[ESC, ESC, ESC, ESC, ESC, ESC, ESC, ESC, EOT], &[ESC, b'A', b'?', EOT]],
    is_answer: |bytes| {
        let frame = bytes.rsplit(|byte| *byte == ESC).next().unwrap_or_default();
        matches!(frame, [b'A', b'0'..=b'9', b'0'..=b'9', .., EOT]) && frame.is_ascii()
    },
};
