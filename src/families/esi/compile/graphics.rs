//! Uploads a logo as one of the printer's two graphics characters (5.4.1).

use super::setup::{Setting, Setup};
use crate::families::esi::protocol::commands::{EsiCommand, PARAMETERS_ACCEPTED};
use crate::label::logo::Logo;
use crate::link::traffic::Command;
use crate::message::{messages, text};

messages! {
    pub enum EsiLogoProblem {
        TooLarge { widest: usize, width: usize, height: usize } =
            "A Videojet can be sent a logo of up to {$widest} by 24 dots, not {$width} by {$height}. Make it smaller.",
        TooMany = "A Videojet can be sent two logos for a label, and this is a third. Remove one.",
    }

    enum EsiLogoCommand {
        SendPart { number: u8 } = "send a part of logo {$number}",
    }
}

const CHARACTERS: usize = 2;
const PACKET: usize = 240;
const READY: u8 = 0x0B;
/// The smaller of the two buffers holds this many strokes.
const WIDEST: usize = 255;

/// Returns the height of the graphics character that holds `logo`, or the logo's own height if none does.
pub fn height(logo: &Logo) -> usize {
    [16, 24].into_iter().find(|height| *height >= logo.dots.height()).unwrap_or(logo.dots.height())
}

/// Adds the logo to `setup`, and returns the number of its graphics character, counted from 0.
pub fn add(logo: &Logo, setup: &mut Setup) -> Result<u8, EsiLogoProblem> {
    let (width, height) = (logo.dots.width(), logo.dots.height());
    if width > WIDEST || height > 24 {
        return Err(EsiLogoProblem::TooLarge { widest: WIDEST, width, height });
    }
    if let Some(known) = setup.logos.iter().position(|known| *known == logo.dots) {
        return Ok(known as u8);
    }
    let number = setup.logos.len();
    if number == CHARACTERS {
        return Err(EsiLogoProblem::TooMany);
    }
    setup.logos.push(logo.dots.clone());
    setup.settings.entry(Setting::Logos).or_default().extend(commands(logo, number as u8));
    Ok(number as u8)
}

/// Assumption: row 0 is the top, and the buffers are sent whole, as the stated numbers of packets call for.
fn commands(logo: &Logo, number: u8) -> Vec<EsiCommand> {
    let (width, stroke_bytes) = (logo.dots.width(), height(logo) / 4);
    let (id, buffer) = if stroke_bytes == 4 { (0x06, 1020) } else { (0x46, 1538) };
    let mut commands = Vec::new();
    for inverted in [false, true] {
        let mut bytes = vec![0xC4, id + number, (width / 16) as u8, (width % 16) as u8];
        let start = stroke_bytes + 2;
        bytes.resize(start + buffer, 0);
        for x in 0..width {
            for row in 0..stroke_bytes * 4 {
                let offset = stroke_bytes - 2 - row / 8 * 2 + row / 4 % 2;
                let offset = if inverted { stroke_bytes - 1 - offset } else { offset };
                bytes[start + x * stroke_bytes + offset] |= u8::from(logo.dots.get(x, row)) << (3 - row % 4);
            }
        }
        if inverted {
            bytes.extend([0x9F, 0x03]);
        }
        bytes.resize(bytes.len().next_multiple_of(PACKET), 0);
        for packet in bytes.chunks(PACKET) {
            let sum = packet.iter().fold(0u8, |sum, byte| sum.wrapping_add(*byte));
            let command = Command::new(EsiLogoCommand::SendPart { number: number + 1 }, [packet, &[sum]].concat());
            commands.push(EsiCommand::new(text!("announce a part of a logo"), &[0x02, 0x00], &[READY]));
            commands.push(EsiCommand { command, replies: &[PARAMETERS_ACCEPTED, READY] });
        }
    }
    commands
}
