//! Asks for the print count, to find the settings of a serial port.

use super::client::read_count;
use super::commands::{BEL, ESC, PRINT_COUNT};
use crate::link::search::Probe;

const ASK_COUNT: &[u8] = &[ESC, 0x00, 0x02];

/// The rates are those of 2.5. Half a command from an earlier try may swallow the first request.
pub const PROBE: Probe = Probe {
    baud_rates: &[9600, 19_200, 38_400, 57_600, 115_200],
    requests: &[ASK_COUNT, ASK_COUNT],
    is_answer: |bytes| match bytes.split_last_chunk() {
        Some((before, digits)) => before.ends_with(&[BEL, PRINT_COUNT]) && read_count(*digits).is_some(),
        None => false,
    },
};
