//! Captured commands as editable fields.

mod codes;
mod inserts;
mod message;

use std::collections::{BTreeMap, VecDeque};

use super::options::{GLOBAL_STROKES, INVERT, REVERSE, REVERSE_CHARACTERS, SPACING, TOWER};
use super::virtual_printer::{Frame, Framer, Graphics, MATRICES};
use super::wire::{BEL, ESC};
use crate::label::profile::Profile;
use crate::link::traffic::hex;
use crate::printer::import::{Imported, MOST_LABELS, add_once};
use crate::raster::bitmap::Bitmap;

/// What the commands so far have set.
#[derive(Clone, Default)]
struct Held {
    /// With the global attributes.
    profile: Profile,
    /// The in-line code of the global matrix.
    matrix: Option<u8>,
    /// The last parameters of each command that a message depends on, by group and code.
    set: BTreeMap<[u8; 2], Vec<u8>>,
    graphics: [Bitmap; 2],
}

struct Sent {
    held: Held,
    frames: Vec<Frame>,
    whole: bool,
}

impl Held {
    fn get(&self, command: [u8; 2]) -> Option<&[u8]> {
        self.set.get(&command).map(Vec::as_slice)
    }

    /// False for a command that has no place in a label or its profile.
    fn hear(&mut self, group: u8, code: u8, data: &[u8]) -> bool {
        let profile = &mut self.profile;
        match (group, code, data) {
            // Queries, modes, reports, the queue, the clock and the counters' resets.
            (0x00, ..) | (0xFF, 0xFF, _) | (0x02, 0x00 | 0x05 | 0x06 | 0x31 | 0x32 | 0x42, _) => {}
            (0x01, 0x00..=0x06 | 0x09 | 0x0A | 0x17 | 0x1C | 0x1D | 0x2A | 0x3F, _) => {}
            // 5.3.4 and 5.3.5 are older forms of 5.3.14 and 5.3.15.
            (0x01, 0x28 | 0x29, _) => drop(self.set.insert([group, code + 0x24], data.to_vec())),
            (0x01, 0x4B..=0x4E, _) | (0x02, 0x01..=0x04 | 0x07..=0x09 | 0x15 | 0x41 | 0x43, _) => {
                self.set.insert([group, code], data.to_vec());
            }
            (0x03, 0x00 | 0x01, _) => REVERSE.switch(profile, code == 0x00),
            (0x03, 0x02 | 0x03, _) => REVERSE_CHARACTERS.switch(profile, code == 0x02),
            (0x03, 0x04 | 0x05, _) => INVERT.switch(profile, code == 0x04),
            (0x03, 0x06..=0x09, _) => GLOBAL_STROKES.set(profile, &(code - 0x05).to_string()),
            (0x03, 0x0A, [spacing @ 1..=9]) => SPACING.set(profile, &spacing.to_string()),
            (0x03, 0x0B | 0x0C, _) => TOWER.switch(profile, code == 0x0B),
            (0x03, 0x0D | 0x0E, _) => drop(self.set.insert([group, 0x0D], vec![u8::from(code == 0x0D)])),
            (0x03, 0x10, [0..=2]) => drop(self.set.insert([group, code], data.to_vec())),
            (0x04, ..) => match MATRICES.iter().find(|matrix| matrix.global == code) {
                Some(matrix) => self.matrix = Some(matrix.in_line),
                None => return false,
            },
            _ => return false,
        }
        true
    }
}

pub fn from_capture(capture: &[u8], profile: &Profile) -> Vec<Imported> {
    let (mut held, mut gaps) = (Held { profile: profile.clone(), ..Held::default() }, Vec::new());
    let (mut framer, mut unicode, mut in_reply, mut unframed) = (Framer::default(), false, false, 0);
    let (mut sent, mut graphics) = (VecDeque::<Sent>::new(), Graphics::default());
    for byte in capture {
        // A capture of both directions holds the printer's acknowledgements too.
        if std::mem::take(&mut in_reply) || (unframed == 0 && *byte == BEL && !framer.awaits_graphics) {
            in_reply = *byte == BEL;
            continue;
        }
        unframed += 1;
        let Some(frame) = framer.push(*byte, unicode) else { continue };
        unframed = 0;
        let is_open = sent.back().is_some_and(|last| !last.whole);
        match &frame {
            Frame::Character('\r') => sent.back_mut().into_iter().for_each(|last| last.whole = true),
            // A line feed after a terminator begins no message.
            Frame::Character(c) if c.is_control() && *c != '\t' && !is_open => {}
            Frame::Graphics(packet) if graphics.take(packet) => held.graphics.clone_from(&graphics.characters),
            Frame::Graphics(_) => add_once(&mut gaps, "A part of a logo has a wrong checksum.".to_owned()),
            Frame::Command(bytes) if bytes[0] == 0x7E => unicode = bytes[1] == 0x00,
            Frame::Command(bytes) if !(0x80..=0x85).contains(&bytes[0]) => {
                framer.awaits_graphics = bytes[..] == [0x02, 0x00];
                if !held.hear(bytes[0], bytes[1], &bytes[2..]) {
                    let start = hex(&[ESC, bytes[0], bytes[1]]);
                    add_once(
                        &mut gaps,
                        format!("The command {start} is unknown or no part of a label, and is left out."),
                    );
                }
            }
            _ => {
                if !is_open {
                    sent.push_back(Sent { held: held.clone(), frames: Vec::new(), whole: false });
                    sent.drain(..sent.len().saturating_sub(MOST_LABELS));
                }
                if let Some(last) = sent.back_mut() {
                    last.frames.push(frame);
                }
            }
        }
    }
    if unframed > 0 {
        gaps.push("The capture ends in the middle of a command.".to_owned());
    }
    // Tables and counters act on the message that is printing. Offsets, attributes and the matrix bind to the next.
    if let Some(last) = sent.back_mut() {
        last.held
            .set
            .extend(held.set.into_iter().filter(|(command, _)| !matches!(command, [0x01, 0x4C..=0x4E] | [0x03, _])));
        last.held.graphics = held.graphics;
    }
    // Any file at all would pass for a message that is cut off.
    let is_message = |sent: &&Sent| {
        sent.whole || matches!(sent.frames.first(), Some(Frame::Command(_))) || sent.held.matrix.is_some()
    };
    let import = |sent: &Sent| {
        let mut imported = message::import(&sent.frames, &sent.held);
        gaps.iter().for_each(|gap| imported.gap(gap));
        if !sent.whole {
            imported.cut_off();
        }
        imported
    };
    let unended = sent.iter().any(|sent| !is_message(&sent));
    let mut all: Vec<Imported> = sent.iter().filter(is_message).map(import).collect();
    all.last_mut()
        .filter(|_| unended)
        .into_iter()
        .for_each(|last| last.gap("Text that no terminator ends follows it."));
    all
}
