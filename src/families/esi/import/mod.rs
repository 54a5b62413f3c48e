//! Turns captured commands into labels with editable fields.

mod codes;
mod inserts;
mod message;

use std::collections::{BTreeMap, VecDeque};

use super::options::{EsiProfile, ProfileChange};
use super::virtual_printer::{Frame, Framer, Graphics, MATRICES};
use super::wire::{BEL, ESC};
use crate::label::profile::Profile;
use crate::link::traffic::hex;
use crate::message::messages;
use crate::printer::import::{Imported, MOST_LABELS, add_once};
use crate::raster::bitmap::Bitmap;
use crate::raster::font_registry::FontRegistry;

messages! {
    enum EsiCaptureGap {
        WrongChecksum = "A part of a logo has a wrong checksum.",
        UnknownCommand { bytes: String } = "The command {$bytes} is unknown or no part of a label, and is left out.",
        EndsInCommand = "The capture ends in the middle of a command.",
        UnterminatedText = "Text that no terminator ends follows it.",
    }
}

/// This is what the commands so far have set.
#[derive(Clone)]
struct CaptureState {
    /// It holds the global attributes.
    profile: EsiProfile,
    /// Each change to `profile` is written back to this one, which the imported label gets.
    common_profile: Profile,
    /// This is the in-line code of the global matrix.
    matrix: Option<u8>,
    /// These are the last parameters of each command that a message depends on, by group and code.
    parameters: BTreeMap<[u8; 2], Vec<u8>>,
    graphics: [Bitmap; 2],
}

struct CapturedMessage {
    state: CaptureState,
    frames: Vec<Frame>,
    whole: bool,
}

impl CaptureState {
    fn new(profile: &Profile, fonts: &FontRegistry) -> Self {
        Self {
            profile: EsiProfile::new(profile, fonts),
            common_profile: profile.clone(),
            matrix: None,
            parameters: BTreeMap::new(),
            graphics: Default::default(),
        }
    }

    fn change(&mut self, change: ProfileChange) {
        self.profile.apply(change, &mut self.common_profile);
    }

    fn remember(&mut self, command: [u8; 2], parameters: Vec<u8>) {
        self.parameters.insert(command, parameters);
    }

    fn get(&self, command: [u8; 2]) -> Option<&[u8]> {
        self.parameters.get(&command).map(Vec::as_slice)
    }

    /// Returns false for a command that has no place in a label or its profile.
    fn apply(&mut self, group: u8, code: u8, data: &[u8]) -> bool {
        match (group, code, data) {
            // Queries, modes, reports, the queue, the clock and the counters' resets change nothing in a label.
            (0x00, ..) | (0xFF, 0xFF, _) | (0x02, 0x00 | 0x05 | 0x06 | 0x31 | 0x32 | 0x42, _) => {}
            (0x01, 0x00..=0x06 | 0x09 | 0x0A | 0x17 | 0x1C | 0x1D | 0x2A | 0x3F, _) => {}
            // 5.3.4 and 5.3.5 are older forms of 5.3.14 and 5.3.15.
            (0x01, 0x28 | 0x29, _) => self.remember([group, code + 0x24], data.to_vec()),
            (0x01, 0x4B..=0x4E, _) | (0x02, 0x01..=0x04 | 0x07..=0x09 | 0x15 | 0x41 | 0x43, _) => {
                self.remember([group, code], data.to_vec());
            }
            (0x03, 0x00 | 0x01, _) => self.change(ProfileChange::Reverse(code == 0x00)),
            (0x03, 0x02 | 0x03, _) => self.change(ProfileChange::ReverseCharacters(code == 0x02)),
            (0x03, 0x04 | 0x05, _) => self.change(ProfileChange::Invert(code == 0x04)),
            (0x03, 0x06..=0x09, _) => self.change(ProfileChange::Strokes(code - 0x05)),
            (0x03, 0x0A, [spacing @ 1..=9]) => self.change(ProfileChange::Spacing(*spacing)),
            (0x03, 0x0B | 0x0C, _) => self.change(ProfileChange::Tower(code == 0x0B)),
            (0x03, 0x0D | 0x0E, _) => self.remember([group, 0x0D], vec![u8::from(code == 0x0D)]),
            (0x03, 0x10, [0..=2]) => self.remember([group, code], data.to_vec()),
            (0x04, ..) => match MATRICES.iter().find(|matrix| matrix.global == code) {
                Some(matrix) => self.matrix = Some(matrix.in_line),
                None => return false,
            },
            _ => return false,
        }
        true
    }
}

pub fn from_capture(capture: &[u8], profile: &Profile, fonts: &FontRegistry) -> Vec<Imported> {
    let mut state = CaptureState::new(profile, fonts);
    let mut gaps = Vec::new();
    let mut sent = VecDeque::<CapturedMessage>::new();
    let mut framer = Framer::default();
    let mut graphics = Graphics::default();
    let mut unicode = false;
    let mut in_reply = false;
    let mut unframed = 0;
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
            Frame::Character('\r') => {
                if let Some(last) = sent.back_mut() {
                    last.whole = true;
                }
            }
            // A line feed after a terminator begins no message.
            Frame::Character(c) if c.is_control() && *c != '\t' && !is_open => {}
            Frame::Graphics(packet) if graphics.take(packet) => state.graphics.clone_from(&graphics.characters),
            Frame::Graphics(_) => add_once(&mut gaps, EsiCaptureGap::WrongChecksum.into()),
            Frame::Command(bytes) if bytes[0] == 0x7E => unicode = bytes[1] == 0x00,
            Frame::Command(bytes) if !(0x80..=0x85).contains(&bytes[0]) => {
                framer.awaits_graphics = bytes[..] == [0x02, 0x00];
                if !state.apply(bytes[0], bytes[1], &bytes[2..]) {
                    let start = hex(&[ESC, bytes[0], bytes[1]]);
                    add_once(&mut gaps, EsiCaptureGap::UnknownCommand { bytes: start }.into());
                }
            }
            _ => {
                if !is_open {
                    sent.push_back(CapturedMessage { state: state.clone(), frames: Vec::new(), whole: false });
                    sent.drain(..sent.len().saturating_sub(MOST_LABELS));
                }
                if let Some(last) = sent.back_mut() {
                    last.frames.push(frame);
                }
            }
        }
    }
    if unframed > 0 {
        gaps.push(EsiCaptureGap::EndsInCommand.into());
    }
    // Tables and counters act on the message that is printing. Offsets, attributes and the matrix bind to the next.
    if let Some(last) = sent.back_mut() {
        last.state.parameters.extend(
            state.parameters.into_iter().filter(|(command, _)| !matches!(command, [0x01, 0x4C..=0x4E] | [0x03, _])),
        );
        last.state.graphics = state.graphics;
    }
    // Any file at all would pass for a message that is cut off.
    let mut labels = Vec::new();
    let mut has_unterminated_text = false;
    for captured in &sent {
        let starts_with_command = matches!(captured.frames.first(), Some(Frame::Command(_)));
        if !captured.whole && !starts_with_command && captured.state.matrix.is_none() {
            has_unterminated_text = true;
            continue;
        }
        let mut imported = message::import(&captured.frames, &captured.state, fonts);
        for gap in &gaps {
            imported.gap(gap);
        }
        if !captured.whole {
            imported.cut_off();
        }
        labels.push(imported);
    }
    if has_unterminated_text && let Some(last) = labels.last_mut() {
        last.gap(EsiCaptureGap::UnterminatedText);
    }
    labels
}
