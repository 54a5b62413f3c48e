//! Asks for the firmware's version (chapter 3, `QFRM`), to find the settings of a serial port.

use super::wire::{CR, Reply};
use crate::link::search::Probe;

/// The rates are those of `SSPx` from 300 up. It lacks 19200, which is tried in case the list has lost it. The first
/// query spoils what an earlier try has left.
pub const PROBE: Probe = Probe {
    baud_rates: &[9600, 38_400, 19_200, 4800, 2400, 1200, 7200, 600, 300],
    requests: &[b"\x1BQPRT\r\x1BQFRM\r"],
    is_answer: |bytes| {
        let Some(lines) = bytes.strip_suffix(&[CR]) else { return false };
        let line = lines.rsplit(|byte| *byte == CR).next().unwrap_or_default();
        let reply = Reply::parse(line);
        reply.name == "QFRM" && !reply.arguments.is_empty()
    },
};
