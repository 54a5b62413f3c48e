//! Reads barcode commands (4.11) and graphics packets (5.4.1), for the virtual printer and for imports. The compiler
//! has its own tables.

use super::symbol::{BarStyle, Symbol};
use crate::label::code::Symbology;
use crate::label::code_data::SEPARATOR;
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{CodeSet, Correction, Encoder, Size};

/// These are the sizes of a Data Matrix, in the order of 5.11.44.
const DENSITIES: [&str; 16] = [
    "10x10", "12x12", "14x14", "16x16", "18x18", "20x20", "22x22", "24x24", "26x26", "32x32", "8x18", "8x32", "12x26",
    "12x36", "16x36", "16x48",
];

/// Returns `None` for a command that begins no code. Parameters out of range give a size that holds nothing.
pub fn begin(code: u8, data: &[u8], style: BarStyle) -> Option<Symbol> {
    let symbology = match code {
        0x00 | 0x04 => Symbology::Itf,
        0x02 | 0x06 => Symbology::Code39,
        0x0C | 0x13 => Symbology::Ean13,
        0x0E | 0x15 => Symbology::Ean8,
        0x17 | 0x18 | 0x20 | 0x21 => Symbology::Code128,
        0x33..=0x3C | 0x60..=0x65 => Symbology::DataMatrix,
        0x48 | 0x4A => Symbology::UpcA,
        0x4C | 0x4E => Symbology::UpcE,
        0x50 | 0x52 => Symbology::Gs1_128,
        0x54 | 0x56 => Symbology::DataBar,
        0x58 => Symbology::Gs1DataMatrix,
        0x5A => Symbology::Qr,
        _ => return None,
    };
    let readable = matches!(code, 0x04 | 0x06 | 0x13 | 0x15 | 0x20 | 0x21 | 0x4A | 0x4E | 0x52 | 0x56);
    let mut symbol = Symbol::new(symbology, readable, style);
    let density =
        |number: u8| DENSITIES.get(usize::from(number)).and_then(|size| Size::parse(size)).unwrap_or(Size::new(1, 1));
    let encoder = &mut symbol.encoder;
    match (code, data) {
        (0x17 | 0x20, _) => encoder.set = CodeSet::B,
        (0x18 | 0x21, _) => encoder.set = CodeSet::C,
        (0x33..=0x3A, _) => encoder.size = density(code - 0x33),
        (0x3B | 0x3C, _) => encoder.size = density(code - 0x3B + 14),
        (0x60..=0x65, _) => encoder.size = density([10, 11, 13, 12, 8, 9][usize::from(code - 0x60)]),
        (0x58, [number]) => encoder.size = density(*number),
        (0x5A, [level @ 0..=3, version @ 0..=4]) => {
            encoder.correction = match level {
                0 => Correction::L,
                1 => Correction::M,
                2 => Correction::Q,
                _ => Correction::H,
            };
            encoder.size = if *version == 0 { Size::default() } else { qr_size(*version) };
        }
        (0x5A, _) => encoder.size = Size::new(1, 1),
        _ => {}
    }
    Some(symbol)
}

/// Assumption: the end of any code ends every kind, as in the example of 5.11.17.
pub fn ends(code: u8) -> bool {
    matches!(
        code,
        0x01 | 0x03 | 0x05 | 0x07 | 0x0D | 0x0F | 0x14 | 0x16 | 0x19 | 0x22..=0x29 | 0x30 | 0x31 | 0x45 | 0x46
    ) || matches!(code, 0x47..=0x5B if code % 2 == 1)
        || matches!(code, 0x66..=0x6B)
}

fn qr_size(version: u8) -> Size {
    Size::new(17 + 4 * usize::from(version), 17 + 4 * usize::from(version))
}

/// Returns the symbol and its data, from the characters that stood between its commands.
pub fn read(mut symbol: Symbol, text: &str) -> (Symbol, String) {
    let Encoder { symbology, size, .. } = symbol.encoder;
    if symbology == Symbology::Qr && size == Size::default() {
        let fitting = (1..=4).map(qr_size).find(|size| Encoder { size: *size, ..symbol.encoder }.holds(text));
        symbol.encoder.size = fitting.unwrap_or(size);
    }
    let elements = || text.replace("<FNC1>", &SEPARATOR.to_string()).replace(['(', ')'], "");
    (symbol, if symbology.is_gs1() { elements() } else { text.to_owned() })
}

/// This holds the two graphics characters. Assumption: one changes when its last packet has come, in the printing
/// message too.
#[derive(Default)]
pub struct Graphics {
    pub characters: [Bitmap; 2],
    /// These are the packets so far, without their checksums.
    received: Vec<u8>,
}

impl Graphics {
    /// Says whether the checksum matched.
    pub fn take(&mut self, packet: &[u8]) -> bool {
        let Some((sum, data)) = packet.split_last() else { return false };
        if data.iter().fold(0u8, |sum, byte| sum.wrapping_add(*byte)) != *sum {
            self.received.clear();
            return false;
        }
        let is_tall = self.received.get(1).is_some_and(|id| id & 0x40 != 0);
        let (half, offsets, buffer): (_, &[usize], _) =
            if is_tall { (7 * 240, &[4, 5, 2, 3, 0, 1], 1538) } else { (5 * 240, &[2, 3, 0, 1], 1020) };
        // A header anywhere but at the start of the inverted half begins a new character.
        if data.first() == Some(&0xC4) && self.received.len() != half {
            self.received.clear();
        }
        self.received.extend(data);
        if self.received.len() >= 2 * half {
            let all = std::mem::take(&mut self.received);
            let start = offsets.len() + 2;
            if let [0xC4, id @ (0x06 | 0x07 | 0x46 | 0x47), high @ 0..16, low @ 0..16, ..] = all[..]
                && all[half + start + buffer..].starts_with(&[0x9F, 0x03])
            {
                let ink =
                    |x: usize, row: usize| all[start + x * offsets.len() + offsets[row / 4]] >> (3 - row % 4) & 1 == 1;
                self.characters[usize::from(id & 1)] =
                    Bitmap::from_fn(usize::from(high * 16 + low), 4 * offsets.len(), ink);
            }
        }
        true
    }
}
