//! Turns text and barcodes into dots. Its numbers are its own, so that they check those of the layout.

use crate::families::g20i::protocol::data::Data;
use crate::label::code::Symbology;
use crate::printer::print::{Mark, Units};
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{Encoder, Widths, with_text};
use crate::raster::font::{Font, Look};

/// The head prints half an inch at 300 dpi.
pub const NOZZLES: u32 = 150;
/// This is the spacing in the example of "Set repeat counter, spacing barcode".
pub const FACTORY_SPACING: usize = 25;

/// One row of a message, as it is filled from the left.
pub struct Row {
    top: u32,
    height: u32,
    x: u32,
}

impl Row {
    /// Starts the row `index` of a font size that has `rows` of them.
    pub fn new(index: usize, rows: usize) -> Self {
        let height = NOZZLES / rows as u32;
        Self { top: index as u32 * height, height, x: 0 }
    }

    pub fn text(&mut self, text: &str, font: &Font) -> Mark {
        // The largest size doubles the dots of a font that is half as high.
        let pitch = if self.height == NOZZLES { 2 } else { 1 };
        self.put(font.draw(text, Look::PLAIN), pitch)
    }

    pub fn barcode(&mut self, bars: Bars, data: &str, spacing: usize) -> Mark {
        let encoder = bars.encoder();
        let height = self.height as usize * bars.thirds / 3;
        let font = Font::built_in(if height < 75 { "9x12" } else { "15x25" });
        let text = encoder.readable(data);
        let dots = with_text(&encoder.encode_or_blank(data), height, bars.has_text.then_some((&text, &font)));
        self.put(dots.padded(spacing), 1)
    }

    fn put(&mut self, dots: Bitmap, pitch: u32) -> Mark {
        let at = Units { x: self.x, y: self.top };
        self.x += pitch * dots.width() as u32;
        Mark { field: None, at, pitch: Units { x: pitch, y: pitch }, dots }
    }
}

/// The four parameters with which "Static barcode setup" and "Dynamic barcode setup" begin.
#[derive(Clone, Copy)]
pub struct Bars {
    symbology: Symbology,
    /// The dots in a narrow bar.
    narrow: usize,
    /// The height in thirds of a row.
    thirds: usize,
    has_text: bool,
}

impl Bars {
    pub fn read(data: &mut Data) -> Option<Self> {
        let symbology = match data.text(1)? {
            "0" => Symbology::Code39,
            "1" => Symbology::Itf,
            "2" => Symbology::Code128,
            "3" => Symbology::Code93,
            "4" => Symbology::UpcA,
            "5" => Symbology::Ean13,
            "6" => Symbology::Codabar,
            "7" => Symbology::Code11,
            _ => return None,
        };
        let narrow = 2 * data.number(1, 1..=4)? as usize;
        let thirds = data.number(1, 1..=3)? as usize;
        Some(Self { symbology, narrow, thirds, has_text: data.flag()? })
    }

    pub fn encoder(self) -> Encoder {
        Encoder { widths: Widths::new(self.narrow, 3 * self.narrow), ..Encoder::new(self.symbology) }
    }
}
