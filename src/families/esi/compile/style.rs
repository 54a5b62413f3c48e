//! Compiles the global attributes (5.5), which bind to the messages that follow them.

use super::setup::Setup;
use crate::families::esi::profile::{Globals, ReadableGlobals};
use crate::families::esi::protocol::commands::{EsiCommand, ONCE};
use crate::message::{Text, messages, text};

messages! {
    enum EsiStyleCommand {
        SetSpacing { spacing: u8 } = "set character spacing {$spacing}",
        SetStrokes { strokes: u8 } = "set multi-stroke {$strokes}",
    }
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

/// Sets the global attributes of a printer that is not printing. It leaves out those that are as `held`.
pub fn globals(globals: Globals, held: Option<ReadableGlobals>) -> Vec<EsiCommand> {
    let ReadableGlobals { reverse, strokes } = globals.readable;
    let mut commands = unreadable_globals(globals);
    if held.is_none_or(|held| held.reverse != reverse) {
        commands.push(switch(reverse, 0x00, text!("switch mirrored print on"), text!("switch mirrored print off")));
    }
    if held.is_none_or(|held| held.strokes != strokes) {
        commands.push(EsiCommand::new(EsiStyleCommand::SetStrokes { strokes }, &[0x03, 0x05 + strokes], ONCE));
    }
    commands
}

pub fn light_bars(on: bool) -> EsiCommand {
    switch(on, 0x0D, text!("print the spaces of barcodes"), text!("print the bars of barcodes"))
}

/// Sets the style of barcodes, so that a label with a code never relies on what an earlier sender left.
pub fn of_barcodes(setup: &Setup) -> Vec<EsiCommand> {
    let mut commands = Vec::from_iter(setup.inverse.map(light_bars));
    if let Some(size) = setup.text_size {
        commands.push(EsiCommand::new(text!("set the size of a barcode's text"), &[0x03, 0x10, size], ONCE));
    }
    commands
}
