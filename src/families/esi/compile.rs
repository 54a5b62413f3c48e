//! Compiles a layout into a message (3.2) and the commands around it.

use super::layout::{EsiLayout, Pen};
use super::options::{Globals, ReadableGlobals};
use super::stream::{drop_all, print_once};
use super::wire::{ACCEPTED, ESC, EsiCommand, MESSAGE_RECEIVED, ONCE, QUEUE_CLEARED, TWICE};
use crate::link::traffic::Command;
use crate::message::{Text, messages, text};

messages! {
    enum EsiStyleCommand {
        SetSpacing { spacing: u8 } = "set character spacing {$spacing}",
        SetStrokes { strokes: u8 } = "set multi-stroke {$strokes}",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Item {
    Character(char),
    /// It holds the bytes that follow `1B 84`.
    Insert(Vec<u8>),
    /// It holds the bytes that follow `1B`.
    Command(Vec<u8>),
}

/// Sets the mask of 5.2.7, in which a 0 enables a report. Only those at the start and end of each print stay off.
pub fn usual_reports() -> EsiCommand {
    EsiCommand::new(text!("report each message received"), &[0x01, 0x06, 0x18], TWICE)
}

/// Makes each message print until the next one arrives (5.2.19).
pub fn print_until_next() -> EsiCommand {
    EsiCommand::new(text!("print each message until the next"), &[0x01, 0x17], ONCE)
}

/// Puts the label in the old one's place. A streamed label sends no message yet, because its sample must never print.
pub fn replace_message(layout: &EsiLayout) -> [EsiCommand; 2] {
    if layout.label.streamed.is_empty() { [drop_waiting(), message(layout)] } else { [print_once(), drop_all()] }
}

/// These commands affect only the next message or its receipt, so they leave the one that is printing alone.
pub fn preamble(layout: &EsiLayout) -> Vec<EsiCommand> {
    let mut commands = vec![usual_reports()];
    if layout.label.streamed.is_empty() {
        commands.push(print_until_next());
    }
    commands.extend(layout.setup.expiry_commands());
    commands.extend(super::codes::style_commands(&layout.setup));
    commands
}

/// Chooses between Unicode and ASCII for the text of later messages (5.2.24 and 5.2.25).
pub fn encoding(unicode: bool) -> EsiCommand {
    let meaning = if unicode { text!("take text as Unicode") } else { text!("take text as ASCII") };
    EsiCommand::new(meaning, &[0x7E, u8::from(!unicode)], ONCE)
}

/// Drops the queued messages, but keeps the one that printed last (5.3.6).
fn drop_waiting() -> EsiCommand {
    EsiCommand::new(text!("drop the waiting messages"), &[0x01, 0x2A], &[ACCEPTED, QUEUE_CLEARED])
}

/// The code that switches an attribute off follows the one that switches it on.
fn switch(on: bool, code_for_on: u8, meaning_on: Text, meaning_off: Text) -> EsiCommand {
    if on {
        EsiCommand::new(meaning_on, &[0x03, code_for_on], ONCE)
    } else {
        EsiCommand::new(meaning_off, &[0x03, code_for_on + 1], ONCE)
    }
}

/// Sets the global attributes (5.5) that cannot be read back.
pub fn unreadable_globals(globals: Globals) -> Vec<EsiCommand> {
    let Globals { reverse_characters, invert, spacing, tower, .. } = globals;
    vec![
        switch(
            reverse_characters,
            0x02,
            text!("switch mirrored characters on"),
            text!("switch mirrored characters off"),
        ),
        switch(invert, 0x04, text!("switch upside-down print on"), text!("switch upside-down print off")),
        // 5.5.11 lists two acknowledgements, and its examples show one.
        EsiCommand::new(EsiStyleCommand::SetSpacing { spacing }, &[0x03, 0x0A, spacing], ONCE),
        switch(tower, 0x0B, text!("switch tower print on"), text!("switch tower print off")),
    ]
}

/// Sets the global attributes of a printer that is not printing. `held` is what it has reported of them.
pub fn globals(globals: Globals, held: ReadableGlobals) -> Vec<EsiCommand> {
    let ReadableGlobals { reverse, strokes } = globals.readable;
    let mut commands = unreadable_globals(globals);
    if reverse != held.reverse {
        commands.push(switch(reverse, 0x00, text!("switch mirrored print on"), text!("switch mirrored print off")));
    }
    if strokes != held.strokes {
        commands.push(EsiCommand::new(EsiStyleCommand::SetStrokes { strokes }, &[0x03, 0x05 + strokes], ONCE));
    }
    commands
}

/// The message names its own matrix, and each field ends the attributes that it began.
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
                for item in &slot.items {
                    writer.item(item);
                }
                writer.pen(slot.pen, Pen::PLAIN);
            }
        }
    }
    writer.character('\r');
    EsiCommand { command: Command::new(text!("send the message"), writer.bytes), replies: &[MESSAGE_RECEIVED] }
}

struct Writer {
    bytes: Vec<u8>,
    unicode: bool,
}

impl Writer {
    /// Assumption: in Unicode a tab takes two bytes, as the terminator does. No font has a character past U+FFFF.
    fn character(&mut self, c: char) {
        let [.., high, low] = u32::from(c).to_be_bytes();
        if self.unicode {
            self.bytes.push(high);
        }
        self.bytes.push(low);
    }

    fn item(&mut self, item: &Item) {
        match item {
            Item::Character(c) => self.character(*c),
            Item::Insert(insert) => self.bytes.extend([ESC, 0x84].iter().chain(insert)),
            Item::Command(command) => self.bytes.extend([ESC].iter().chain(command)),
        }
    }

    /// Writes the in-line attributes (5.7) that differ between the two pens.
    fn pen(&mut self, from: Pen, to: Pen) {
        let codes = |pen: Pen| {
            [u8::from(!pen.reverse), 0x02 + u8::from(!pen.invert), 0x03 + pen.strokes, 0x12 + u8::from(!pen.narrow)]
        };
        for (_, code) in codes(from).into_iter().zip(codes(to)).filter(|(old, new)| old != new) {
            self.bytes.extend([ESC, 0x80, code]);
        }
    }
}
