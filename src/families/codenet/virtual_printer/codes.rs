//! Draws a barcode (`q`) or a 2D code (`z`) for the virtual printer, once its data is known.

use super::reply::Code;
use super::settings::Settings;
use crate::label::code::Symbology;
use crate::label::code_data::SEPARATOR;
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{CodeSet, Correction, Encoder, Size, Widths};

const BAD_CHARACTER: Code = 48;
const BAD_LENGTH: Code = 49;
const BAD_ROWS: Code = 407;

/// The parameters of the command that began a code.
#[derive(Clone, Copy)]
pub enum Opening {
    Bars(u8),
    Grid { kind: u8, correction: usize, size: Size, magnification: usize, at_bottom: bool },
}

impl Opening {
    /// Returns the code's text and its dots, in a font that is `height` high.
    pub fn draw(self, data: &str, height: usize, settings: &Settings) -> Result<(String, Bitmap), Code> {
        let (encoder, data) = match self {
            Self::Bars(kind) => bars(kind, data, settings)?,
            Self::Grid { kind, correction, size, magnification, .. } => {
                grid(kind, correction, size, height / magnification, data)?
            }
        };
        encoder.symbology.check_characters(&data).or(Err(BAD_CHARACTER))?;
        let symbol = encoder.encode(&data).or(Err(BAD_LENGTH))?;
        let dots = match self {
            Self::Bars(_) => symbol.scaled(1, height),
            // The manual's own example is taller than its font, and is acknowledged.
            Self::Grid { magnification: times, at_bottom, .. } => {
                symbol.scaled(times, times).in_cell(height.max(symbol.height() * times), at_bottom)
            }
        };
        Ok((encoder.caption(&data), dots))
    }
}

fn bars(kind: u8, data: &str, settings: &Settings) -> Result<(Encoder, String), Code> {
    let between = |mark: char| data.strip_prefix(mark)?.strip_suffix(mark);
    let retail = [('$', Symbology::Ean8), ('@', Symbology::Ean13), ('&', Symbology::UpcA)];
    let (symbology, data, setting) = match kind {
        b'1' => (Symbology::Code39, data, Some(b"f11")),
        b'2' | b'7' => (Symbology::Itf, data, Some(b"f12")),
        b'4' => {
            let found = retail.iter().find_map(|(mark, symbology)| Some((*symbology, between(*mark)?)));
            let (symbology, digits) = found.ok_or(BAD_CHARACTER)?;
            // By note 2, the printer does not work out a check digit.
            if symbology.retail_length() != Some(digits.len()) {
                return Err(BAD_LENGTH);
            }
            (symbology, digits, Some(b"f14"))
        }
        b'9' => (Symbology::Code93, data, None),
        _ => (Symbology::Code128, data, None),
    };
    let mut encoder = Encoder { check: kind == b'7', ..Encoder::new(symbology) };
    if kind == b'6' {
        encoder.set = CodeSet::B;
    }
    if let Some(&[module, gap, wide, _]) = setting.map(|key| settings.get(key)) {
        let [module, gap, wide] = [module, gap, wide].map(|byte| usize::from(byte & 0x0F));
        encoder.widths = Widths { gap: module * gap, ..Widths::new(module, (module * (20 + wide)).div_ceil(10)) };
    }
    Ok((encoder, data.to_owned()))
}

/// Assumption: every Data Matrix is ECC 200, and the data of a QR Code is plain text as in the other codes.
fn grid(kind: u8, correction: usize, size: Size, room: usize, data: &str) -> Result<(Encoder, String), Code> {
    let (symbology, data) = match (kind, data.strip_prefix("~1")) {
        (b'1', Some(elements)) => (Symbology::Gs1DataMatrix, elements.replace("~1", &SEPARATOR.to_string())),
        (b'1', None) => (Symbology::DataMatrix, data.to_owned()),
        (b'2', _) => (Symbology::Qr, data.to_owned()),
        _ => (Symbology::DotCode, data.to_owned()),
    };
    let levels = [Correction::L, Correction::M, Correction::Q, Correction::H];
    let correction = *levels.get(if symbology == Symbology::Qr { correction } else { 0 }).ok_or(406u16)?;
    let sized = |size| Encoder { size, correction, ..Encoder::new(symbology) };
    // By note 4, a code without a size takes the largest that fits.
    let squares = (1..=room).rev().map(|rows| Size::new(rows, rows + usize::from(symbology == Symbology::DotCode)));
    let mut sizes = squares.filter(|_| size == Size::default()).chain([size]);
    let known = |size: &Size| sized(*size).holds("0") && (symbology != Symbology::Qr || size.rows <= 29);
    Ok((sized(sizes.find(known).ok_or(BAD_ROWS)?), data))
}
