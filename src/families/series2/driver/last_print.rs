//! Reads the text that the controller really printed last (`QST2`).

use crate::families::series2::protocol::client::Client;
use crate::link::fault::{Fault, unless_refused};
use crate::link::wire::Wire;
use crate::message::text;

/// The mode, the name, two speeds and eight counts come before the number of rows.
const ROW_COUNT_AT: usize = 12;

/// `QSTS,1` tells the same text, but with no quotes around a row, so a row could not be told from a report.
pub fn read(wire: &mut Wire) -> Result<Option<String>, Fault> {
    let rows = Client::begin(wire)?.ask(text!("read the last print"), "QST2", |reply| {
        let rows = reply.arguments.get(ROW_COUNT_AT + 1..)?;
        // The manual calls the rows optional, so a controller may state their number and leave them out.
        Some((reply.get(ROW_COUNT_AT) == Some(rows.len())).then(|| rows.join("\n")))
    });
    Ok(unless_refused(rows)?.flatten())
}
