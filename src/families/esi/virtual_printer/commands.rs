//! Carries out the commands that stand outside a message (5.2 to 5.6).

use jiff::civil::{Date, Time};

use super::inserts::Expiry;
use super::machine::{Connection, VirtualVideojet};
use super::replies::{ACCEPTED, ILLEGAL_DATA, OUT_OF_CONTEXT, Report, UNKNOWN, replies};
use crate::families::esi::profile::EsiModel;
use crate::families::esi::protocol::frame::from_ascii;
use crate::families::esi::protocol::matrices::MATRICES;
use crate::families::esi::quirks::{BARCODE_STYLE_NEEDS_PAUSE, ONE_ACKNOWLEDGEMENT, RESET_HANGS_UP};
use crate::printer::simulator::World;

const ONCE: &[u8] = &[ACCEPTED];
const TWICE: &[u8] = &[ACCEPTED, 0x09];
const NOT_NOW: &[u8] = &[OUT_OF_CONTEXT];
const ILLEGAL: &[u8] = &[ILLEGAL_DATA];

impl VirtualVideojet {
    pub(super) fn command(
        &mut self,
        group: u8,
        code: u8,
        data: &[u8],
        from: &mut Connection,
        world: &mut World,
    ) -> Vec<u8> {
        let codes = match (group, code) {
            (0x00, _) | (0x02, 0x29 | 0x2A) => {
                return self.query(group, code, data, world).unwrap_or_else(|| replies(&[UNKNOWN]));
            }
            (0x01, 0x00) => {
                from.draft = None;
                if world.has(RESET_HANGS_UP) {
                    world.drop_clients();
                }
                return [replies(&[ACCEPTED, 0x01]), vec![0x11]].concat();
            }
            (0x01, 0x01) => {
                from.draft = None;
                self.current = None;
                // The remote data goes too (5.2.2).
                self.inserts.clear_records();
                self.queue.clear();
                &[ACCEPTED, 0x07]
            }
            (0x01, 0x15) => {
                let was_printing = std::mem::take(&mut self.printing);
                self.jet_running = false;
                let report = if was_printing { self.report(Report::PrintState, 0x05) } else { Vec::new() };
                return [replies(ONCE), report].concat();
            }
            (0x01, 0x3F) => {
                let (print, reports) = self.print(world);
                if let Some(print) = print {
                    world.triggered(print);
                }
                return [replies(ONCE), reports].concat();
            }
            (0x01, _) | (0x02, 0x5B | 0x5F) => self.control(code, data),
            (0x02, 0x00) => {
                from.framer.awaits_graphics = true;
                &[0x0B]
            }
            (0x02, 0x05 | 0x06) => set_clock(data, world).map_or(ILLEGAL, |()| TWICE),
            // The free space follows the acknowledgement (5.4.21).
            (0x02, 0x40) if self.inserts.free_space() == 0 || world.fault_injection().refuses => &[0x40],
            (0x02, 0x40) if self.inserts.set(code, data).is_some() => {
                return [replies(ONCE), vec![self.inserts.free_space()]].concat();
            }
            (0x03, 0x0D | 0x0E | 0x10) if self.printing && world.has(BARCODE_STYLE_NEEDS_PAUSE) => NOT_NOW,
            (0x02, 0x08) if world.has(ONE_ACKNOWLEDGEMENT) => &self.special(code, data)[..1],
            (0x03, 0x0A) if world.has(ONE_ACKNOWLEDGEMENT) => &self.attribute(code, data)[..1],
            (0x02, _) => self.special(code, data),
            (0x03, _) => self.attribute(code, data),
            (0x04, _) => match MATRICES.into_iter().find(|matrix| matrix.global == code) {
                Some(matrix) => {
                    self.message_settings.matrix = matrix;
                    ONCE
                }
                None => &[UNKNOWN],
            },
            (0x7E, 0x00 | 0x01) => {
                self.unicode = code == 0x00;
                ONCE
            }
            _ => &[UNKNOWN],
        };
        replies(codes)
    }

    /// Carries out a command of group 01.
    fn control(&mut self, code: u8, data: &[u8]) -> &'static [u8] {
        match (code, data) {
            (0x02, _) => self.products = 0,
            (0x03, _) => self.prints = 0,
            (0x04, _) => self.mask = 0x00,
            (0x05, _) => self.mask = 0xFF,
            (0x06, [mask]) => {
                self.mask = *mask;
                return TWICE;
            }
            (0x09 | 0x0A, _) => {
                self.printing = code == 0x09 && self.jet_running;
                return if self.printing { &[ACCEPTED, 0x06] } else { &[ACCEPTED, 0x05] };
            }
            (0x16 | 0x17, _) => self.print_once = code == 0x16,
            (0x1C | 0x1D, _) => self.message_mode = code == 0x1D,
            (0x28 | 0x29 | 0x4C..=0x4E, _) => {
                let Some(expiry) = Expiry::new(data) else { return NOT_NOW };
                self.message_settings.expiries[usize::from(code - if code < 0x4C { 0x28 } else { 0x4C })] = expiry;
                return TWICE;
            }
            (0x2A, _) => {
                self.queue.clear();
                return &[ACCEPTED, 0x2B];
            }
            (0x4B, [day @ 1..=7]) => self.inserts.first_weekday = i32::from(*day) - 1,
            (0x4B, _) => return ILLEGAL,
            (0x5B, [turned @ (0 | 1)]) => self.message_settings.head_inverted = *turned == 1,
            (0x5B, _) => return NOT_NOW,
            (0x21, _) if self.printing => return NOT_NOW,
            // These refusals are those of 5.3.1, 5.3.11 and 5.3.20.
            (0x22, _) if !self.line_setup.contains_key(&0x23) => return NOT_NOW,
            (0x47, [0..5 | 31..=255]) | (0x5F, [.., 2..=255, _] | [.., 3..=255]) => return NOT_NOW,
            // These move the print delay by one step (5.2.20 and 5.2.21).
            (0x19 | 0x1A, _) => {
                let held = self.line_setup.entry(0x20).or_default();
                let delay = held.first_chunk().map_or(1, |bytes| u16::from_be_bytes(*bytes));
                *held =
                    delay.saturating_add_signed(if code == 0x19 { 1 } else { -1 }).clamp(1, 3937).to_be_bytes().into();
            }
            (0x23, _) => {
                self.line_setup.insert(0x23, Vec::new());
            }
            (0x24, _) => {
                self.line_setup.remove(&0x23);
            }
            // The 1580 refuses this command (chapter 8, item 24).
            (0x4A, _) if self.model == EsiModel::Vj1580 => return NOT_NOW,
            (0x0F..=0x13 | 0x20..=0x22 | 0x47 | 0x49 | 0x50 | 0x60, _) => {
                self.line_setup.insert(code, data.to_vec());
                return TWICE;
            }
            (0x07 | 0x08 | 0x1B | 0x2C | 0x4A | 0x5F, _) => {}
            _ => return &[UNKNOWN],
        }
        ONCE
    }

    /// Carries out a command of group 02.
    fn special(&mut self, code: u8, data: &[u8]) -> &'static [u8] {
        let (taken, refused): (&[u8], &[u8]) = match code {
            0x03 | 0x41 | 0x43 if !self.message_mode => return NOT_NOW,
            0x01 | 0x04 | 0x09 => (TWICE, &[0x37]),
            0x02 | 0x03 | 0x39 => (TWICE, ILLEGAL),
            0x08 => (TWICE, NOT_NOW),
            0x07 | 0x15 | 0x41 | 0x43 => (ONCE, ILLEGAL),
            0x31 | 0x32 | 0x42 => {
                self.inserts.serializers[usize::from(code - 0x31).min(2)].reset();
                return ONCE;
            }
            0x3A | 0x3B => return ONCE,
            0x3C | 0x3D => {
                self.line_setup.insert(0x3C, vec![u8::from(code == 0x3C)]);
                return TWICE;
            }
            0x40 => return NOT_NOW,
            _ => return &[UNKNOWN],
        };
        self.inserts.set(code, data).map_or(refused, |()| taken)
    }

    /// Carries out a command of group 03.
    fn attribute(&mut self, code: u8, data: &[u8]) -> &'static [u8] {
        let mut globals = self.message_settings.globals;
        match (code, data) {
            (0x00 | 0x01, _) => globals.readable.reverse = code == 0x00,
            (0x02 | 0x03, _) => globals.reverse_characters = code == 0x02,
            (0x04 | 0x05, _) => globals.invert = code == 0x04,
            (0x06..=0x09, _) => globals.readable.strokes = code - 0x05,
            (0x0A, [spacing @ 1..=9]) => globals.spacing = *spacing,
            (0x0B | 0x0C, _) => globals.tower = code == 0x0B,
            (0x0D | 0x0E, _) => self.message_settings.bar_style.inverse = code == 0x0D,
            (0x10, [size @ 0..=2]) => self.message_settings.bar_style.text_size = *size,
            (0x0F, _) if !self.printing => {}
            (0x13, _) if self.message_mode => {}
            (0x0A | 0x0F | 0x10 | 0x13, _) => return NOT_NOW,
            _ => return &[UNKNOWN],
        }
        // 5.5.1 to 5.5.10 need print mode off. Assumption: they need it only if they change something.
        if code <= 0x09 && self.printing && globals != self.message_settings.globals {
            return NOT_NOW;
        }
        self.message_settings.globals = globals;
        if matches!(code, 0x0A | 0x0F | 0x13) { TWICE } else { ONCE }
    }
}

/// Sets the time (5.4.6) or the date (5.4.7).
fn set_clock(data: &[u8], world: &mut World) -> Option<()> {
    let numbers: Vec<i8> =
        data.chunks(2).map(|pair| from_ascii(pair).map(|number| number as i8)).collect::<Option<_>>()?;
    let now = world.now();
    world.set_clock(match numbers[..] {
        [hour, minute] => now.date().to_datetime(Time::new(hour, minute, 0, 0).ok()?),
        [month, day, year] => Date::new(2000 + i16::from(year), month, day).ok()?.to_datetime(now.time()),
        _ => return None,
    });
    Some(())
}
