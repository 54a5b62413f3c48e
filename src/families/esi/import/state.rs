//! Tracks the settings that captured commands leave in a printer.

use std::collections::BTreeMap;

use crate::families::esi::profile::{EsiProfile, ProfileChange};
use crate::families::esi::protocol::matrices::MATRICES;
use crate::label::profile::Profile;
use crate::printer::Family;
use crate::printer::repeat::{self, HUNDREDTH_INCH};
use crate::raster::bitmap::Bitmap;
use crate::raster::font_registry::FontRegistry;

/// This is what the commands so far have set.
#[derive(Clone)]
pub struct CaptureState {
    pub family: &'static dyn Family,
    /// It holds the global attributes.
    pub profile: EsiProfile,
    /// Each change to `profile` is written back to this one, which the imported label gets.
    pub common_profile: Profile,
    /// This is the in-line code of the global matrix.
    pub matrix: Option<u8>,
    /// These are the last parameters of each command that a message depends on, by group and code.
    pub parameters: BTreeMap<[u8; 2], Vec<u8>>,
    pub graphics: [Bitmap; 2],
}

impl CaptureState {
    pub fn new(family: &'static dyn Family, profile: &Profile, fonts: &FontRegistry) -> Self {
        Self {
            family,
            profile: EsiProfile::new(family, profile, fonts),
            common_profile: profile.clone(),
            matrix: None,
            parameters: BTreeMap::new(),
            graphics: Default::default(),
        }
    }

    pub fn change(&mut self, change: ProfileChange) {
        self.profile.apply(change, &mut self.common_profile);
    }

    pub fn remember(&mut self, command: [u8; 2], parameters: Vec<u8>) {
        self.parameters.insert(command, parameters);
    }

    pub fn get(&self, command: [u8; 2]) -> Option<&[u8]> {
        self.parameters.get(&command).map(Vec::as_slice)
    }

    /// Returns false for a command that has no place in a label or its profile.
    pub fn apply(&mut self, group: u8, code: u8, data: &[u8]) -> bool {
        match (group, code, data) {
            // Queries, modes, reports, the queue, the clock and the counters' resets change nothing in a label.
            (0x00, ..) | (0xFF, 0xFF, _) | (0x02, 0x00 | 0x05 | 0x06 | 0x31 | 0x32 | 0x42, _) => {}
            (0x01, 0x00..=0x06 | 0x09 | 0x0A | 0x17 | 0x1C | 0x1D | 0x2A | 0x3F, _) => {}
            // Continuous printing takes a distance only while it is on (5.3.1).
            (0x01, 0x23, _) => {}
            (0x01, 0x22, [high, low]) => {
                repeat::set_every(
                    &mut self.common_profile,
                    f64::from(u16::from_be_bytes([*high, *low])) * HUNDREDTH_INCH,
                );
            }
            (0x01, 0x24, _) => repeat::set_every(&mut self.common_profile, 0.0),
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
