//! A layout as a message (3.2), and the commands around it.

use super::layout::{EsiLayout, Pen};
use super::options::{Globals, Readable};
use super::stream::{drop_all, print_once};
use super::wire::{ACCEPTED, ESC, EsiCommand, MESSAGE_RECEIVED, ONCE, QUEUE_CLEARED, TWICE, order};
use crate::link::traffic::Command;

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Character(char),
    /// The bytes that follow `1B 84`.
    Insert(Vec<u8>),
    /// The bytes that follow `1B`.
    Command(Vec<u8>),
}

/// 5.2.7: a 0 enables a report. Only those at the start and end of each print stay off.
pub fn usual_reports() -> EsiCommand {
    order("report each message received", &[0x01, 0x06, 0x18], TWICE)
}

/// 5.2.19.
pub fn print_until_next() -> EsiCommand {
    order("print each message until the next", &[0x01, 0x17], ONCE)
}

/// Puts the label in the old one's place. Of a streamed label no message is sent yet: its sample must never print.
pub fn take_over(layout: &EsiLayout) -> [EsiCommand; 2] {
    if layout.label.streamed.is_empty() { [drop_waiting(), message(layout)] } else { [print_once(), drop_all()] }
}

/// What binds to the next message or to its receipt, and so leaves the one that is printing alone.
pub fn preamble(layout: &EsiLayout) -> Vec<EsiCommand> {
    [usual_reports()]
        .into_iter()
        .chain(layout.label.streamed.is_empty().then(print_until_next))
        .chain(layout.setup.expiry_orders())
        .chain(super::codes::style_orders(&layout.setup))
        .collect()
}

/// 5.2.24 and 5.2.25.
pub fn encoding(unicode: bool) -> EsiCommand {
    order(format!("take text as {}", if unicode { "Unicode" } else { "ASCII" }), &[0x7E, u8::from(!unicode)], ONCE)
}

/// 5.3.6.
fn drop_waiting() -> EsiCommand {
    order("drop the waiting messages", &[0x01, 0x2A], &[ACCEPTED, QUEUE_CLEARED])
}

fn switch(what: &str, on: bool, code_for_on: u8) -> EsiCommand {
    order(format!("switch {what} {}", if on { "on" } else { "off" }), &[0x03, code_for_on + u8::from(!on)], ONCE)
}

/// 5.5, for what cannot be read back.
pub fn unreadable_globals(globals: Globals) -> Vec<EsiCommand> {
    vec![
        switch("mirrored characters", globals.reverse_characters, 0x02),
        switch("upside-down print", globals.invert, 0x04),
        // 5.5.11 lists two acknowledgements, and its examples show one.
        order(format!("set character spacing {}", globals.spacing), &[0x03, 0x0A, globals.spacing], ONCE),
        switch("tower print", globals.tower, 0x0B),
    ]
}

/// For a printer that is not printing, and whose readable attributes are `held`.
pub fn globals(globals: Globals, held: Readable) -> Vec<EsiCommand> {
    let Readable { reverse, strokes } = globals.readable;
    let mut orders = unreadable_globals(globals);
    orders.extend((reverse != held.reverse).then(|| switch("mirrored print", reverse, 0x00)));
    orders.extend(
        (strokes != held.strokes).then(|| order(format!("set multi-stroke {strokes}"), &[0x03, 0x05 + strokes], ONCE)),
    );
    orders
}

/// It names its own matrix, and each field ends the attributes that it began.
pub fn message(layout: &EsiLayout) -> EsiCommand {
    let mut writer = Writer { bytes: vec![ESC, 0x81, layout.matrix.code], unicode: layout.needs_unicode() };
    for block in &layout.blocks {
        if layout.matrix.is_mixed() {
            writer.bytes.extend([ESC, 0x81, block.sub_font]);
        }
        for (index, (_, row)) in block.rows.iter().enumerate() {
            if index > 0 {
                writer.character('\t');
            }
            for slot in row {
                writer.pen(Pen::PLAIN, slot.pen);
                slot.items.iter().for_each(|item| writer.item(item));
                writer.pen(slot.pen, Pen::PLAIN);
            }
        }
    }
    writer.character('\r');
    EsiCommand { command: Command::new("send the message", writer.bytes), replies: &[MESSAGE_RECEIVED] }
}

struct Writer {
    bytes: Vec<u8>,
    unicode: bool,
}

impl Writer {
    /// Assumption: in Unicode a tab takes two bytes, as the terminator does. No font has a character past U+FFFF.
    fn character(&mut self, c: char) {
        let [.., high, low] = u32::from(c).to_be_bytes();
        self.bytes.extend(self.unicode.then_some(high));
        self.bytes.push(low);
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Character(c) => self.character(*c),
            Item::Insert(insert) => self.bytes.extend([ESC, 0x84].iter().chain(insert)),
            Item::Command(command) => self.bytes.extend([ESC].iter().chain(command)),
        }
    }

    /// 5.7.
    fn pen(&mut self, from: Pen, to: Pen) {
        let codes = |pen: Pen| {
            [u8::from(!pen.reverse), 0x02 + u8::from(!pen.invert), 0x03 + pen.strokes, 0x12 + u8::from(!pen.narrow)]
        };
        for (_, code) in codes(from).into_iter().zip(codes(to)).filter(|(old, new)| old != new) {
            self.bytes.extend([ESC, 0x80, code]);
        }
    }
}
