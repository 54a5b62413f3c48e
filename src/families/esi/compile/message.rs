//! Compiles a layout into a message (3.2) and the commands around it.

use super::item::{Item, Pen};
use super::setup::Serializer;
use super::style;
use crate::families::esi::layout::placed::EsiLayout;
use crate::families::esi::profile::Globals;
use crate::families::esi::protocol::commands::{
    ESC, EsiCommand, MESSAGE_RECEIVED, USUAL_REPORTS, choose_reports, drop_all, drop_waiting, encoding, message_mode,
    print_once, print_until_next, start_printing, stop_printing,
};
use crate::link::traffic::Command;
use crate::message::text;

/// Returns the commands that make a printer fresh from the factory print the label.
pub fn all_commands(layout: &EsiLayout) -> Vec<EsiCommand> {
    let is_streamed = !layout.label.streamed.is_empty();
    let mut commands = vec![message_mode(), choose_reports(USUAL_REPORTS)];
    if !is_streamed {
        commands.push(print_until_next());
    }
    commands.extend(layout.setup.expiry_commands());
    commands.extend(style::of_barcodes(&layout.setup));
    if layout.globals != Globals::FACTORY {
        commands.push(stop_printing());
        commands.extend(style::globals(layout.globals, Some(Globals::FACTORY.readable)));
    }
    commands.extend(layout.setup.settings.values().flatten().cloned());
    commands.extend(layout.setup.serializers.iter().flat_map(Serializer::restart));
    commands.push(encoding(layout.needs_unicode()));
    // A streamed label sends no message yet, because its sample must never print.
    commands.extend(if is_streamed { [print_once(), drop_all()] } else { [drop_waiting(), message(layout)] });
    if layout.needs_unicode() {
        commands.push(encoding(false));
    }
    if layout.globals != Globals::FACTORY {
        commands.push(start_printing());
    }
    commands
}

/// Returns the message, after its record of remote data if it has one.
pub fn for_product(layout: &EsiLayout) -> Command {
    let mut commands = vec![message(layout)];
    if layout.needs_unicode() {
        commands.insert(0, encoding(true));
        commands.push(encoding(false));
    }
    let mut bytes = layout.record.bytes().unwrap_or_default();
    bytes.extend(commands.into_iter().flat_map(|command| command.command.bytes));
    Command::new(text!("send a product's message"), bytes)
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
