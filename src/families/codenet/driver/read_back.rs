//! Reads a stored label back, and compares it with what was sent.

use super::online::differing_row;
use crate::families::codenet::compile::label_data;
use crate::families::codenet::protocol::client::{Client, RETRIES};
use crate::families::codenet::protocol::message::AxMessage;
use crate::families::codenet::quirks::TRIMS_READ_BACK;
use crate::link::fault::Fault;
use crate::link::traffic::readable;
use crate::message::{Message, messages};
use crate::printer::effect::Effect;
use crate::printer::fingerprint::Fingerprint;
use crate::printer::transaction::{Aborted, Memory, Transaction};

messages! {
    enum AxReadBackResult {
        NotStored = "The printer acknowledged the label, but did not store it.",
        StoredDiffers { row: usize } = "The stored label reads back differently on row {$row}.",
        CheckFormat = "Check that the print format here is the printer's \"Label Format\".",
    }
}

pub fn fingerprint(name: &str, message: &AxMessage) -> Fingerprint {
    Fingerprint::of(format!("{name}\n{}", label_data(&message.meaning())).as_bytes())
}

/// Under this key the memory holds what was sent, for a label that reads back with other spacing.
fn respaced_key(name: &str) -> String {
    format!("respaced:{name}")
}

/// Returns the fingerprint with which a label that was read back had been sent.
pub fn sent_as(name: &str, read: &AxMessage, memory: &Memory) -> Fingerprint {
    let own = fingerprint(name, read);
    let pair = memory.get(&respaced_key(name)).and_then(|text| serde_json::from_str::<[Fingerprint; 2]>(text).ok());
    match pair {
        Some([sent, read]) if read == own => sent,
        _ => own,
    }
}

pub fn spacing_effect(sent: &AxMessage, read: &AxMessage) -> Effect {
    // Both get the counters' start values, because a confirmation must not hold a live count.
    let mut read = read.clone();
    for (read, sent) in read.serials_mut().zip(sent.serials()) {
        read.next.clone_from(&sent.next);
    }
    let show = |label: &AxMessage| Message::verbatim(format!("\"{}\"", readable(label_data(label).as_bytes())));
    Effect::reading_back_differently(show(sent), show(&read))
}

/// Reads a stored label until it is `sent`, since an early ACK comes before the printer has stored it. `old` is the
/// label that the name held, if that is known.
pub fn fetch(
    client: &mut Client,
    name: &str,
    sent: &AxMessage,
    old: Option<&AxMessage>,
) -> Result<Option<AxMessage>, Fault> {
    let mut tries = 0;
    loop {
        let read = client.stored(name)?.told()?;
        let is_final = read.as_ref().is_some_and(|read| match old {
            _ if read.means(sent) => true,
            // Other text may be printing, so it is read only once more, in case the reply was garbled.
            Some(old) => !old.means(read) && (tries > 0 || read.unspaced() == sent.unspaced()),
            None => read.unspaced() == sent.unspaced(),
        });
        if is_final || tries == RETRIES {
            return Ok(read);
        }
        client.wait()?;
        tries += 1;
    }
}

/// Takes the printer's copy as evidence if it means the same, or if its other spacing is confirmed.
pub fn compare(
    client: &Client,
    transaction: &mut Transaction,
    sent: &AxMessage,
    read: Option<&AxMessage>,
) -> Result<(), Aborted> {
    let differs = |why: AxReadBackResult| Aborted::Because(Message::from(why).then(AxReadBackResult::CheckFormat));
    let read = read.ok_or_else(|| differs(AxReadBackResult::NotStored))?;
    if label_data(sent).ends_with(' ') {
        TRIMS_READ_BACK.observed(client.wire, !label_data(read).ends_with(' '));
    }
    if transaction.read_back(&sent.meaning(), &read.meaning()) {
        return Ok(());
    }
    if !transaction.read_back(&sent.unspaced(), &read.unspaced()) {
        let row = differing_row(&sent.unspaced(), &read.unspaced()).unwrap_or(1);
        return Err(differs(AxReadBackResult::StoredDiffers { row }));
    }
    transaction.confirm(spacing_effect(sent, read))
}

/// Notes how the label of this name reads back, so that other spacing is not taken for another sender's label.
pub fn note_spacing(memory: &mut Memory, name: &str, sent: &AxMessage, read: &AxMessage) {
    if read.means(sent) {
        memory.remove(&respaced_key(name));
    } else if read.unspaced() == sent.unspaced() {
        let pair = serde_json::json!([fingerprint(name, sent), fingerprint(name, read)]);
        memory.insert(respaced_key(name), pair.to_string());
    }
}
