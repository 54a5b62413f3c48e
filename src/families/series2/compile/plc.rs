//! Writes commands as the block transfers of an Allen-Bradley PLC (chapter 1). The file is always in English.

use std::collections::BTreeSet;

use crate::families::series2::protocol::fonts::FontNumbers;
use crate::families::series2::protocol::message::BoxMessage;
use crate::link::traffic::{Command, readable};
use crate::message::list_and;

const BLOCK_BYTES: usize = 64 * 2;

/// A block holds whole commands. Assumption: one that is longer than a block (many shifts) may run on in the next.
fn blocks(commands: &[Command]) -> Vec<Vec<u8>> {
    let mut blocks: Vec<Vec<u8>> = Vec::new();
    for Command { bytes, .. } in commands {
        match blocks.last_mut().filter(|block| block.len() + bytes.len() <= BLOCK_BYTES) {
            Some(block) => block.extend(bytes),
            None => blocks.extend(bytes.chunks(BLOCK_BYTES).map(<[u8]>::to_vec)),
        }
    }
    blocks
}

/// Assumption: the first character of a word is its high byte, and NUL fills the last word.
pub fn export(name: &str, commands: &[Command], message: &BoxMessage, fonts: &FontNumbers) -> String {
    let used: BTreeSet<&String> = message.entries.iter().map(|entry| &entry.font).collect();
    let used = used.into_iter().filter_map(|font| Some(format!("{} for {font}", fonts.get(font)?)));
    let mut lines = vec![
        format!("# Label {name} for a Diagraph Series 2: block transfers of at most 64 words, to be sent in order."),
        "# Words are in hex, first character in the high byte. 00 fills the last word of a block.".to_owned(),
        "# A stored label of this name must be deleted first (LDEL), while it is not printing.".to_owned(),
    ];
    if !message.entries.is_empty() {
        lines.insert(2, format!("# Check with FDIR that the controller has font {}.", list_and(used).english()));
    }
    for (number, block) in (1..).zip(blocks(commands)) {
        let word = |pair: &[u8]| format!("{:02X}{:02X}", pair[0], pair.get(1).unwrap_or(&0));
        let words: Vec<String> = block.chunks(2).map(word).collect();
        let unit = if words.len() == 1 { "word" } else { "words" };
        lines.push(format!("\n# Block {number}: {} {unit}", words.len()));
        lines.extend(block.split_inclusive(|byte| *byte == b'\r').map(|command| format!("#   {}", readable(command))));
        lines.extend(words.chunks(8).map(|row| row.join(" ")));
    }
    lines.join("\n") + "\n"
}
