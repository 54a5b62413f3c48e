//! Turns a code's data into dots, by choosing the encoder for its symbology.

use qrcode::{Color, EcLevel, QrCode, Version};

use super::bars::{self, CodeSet, Widths};
use super::size::Size;
use super::{data_matrix, dotcode};
use crate::label::code::Symbology;
use crate::message::{Message, messages};
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Font, Look};

messages! {
    enum SymbolError {
        DoesNotFit { rows: usize, columns: usize } = "The data does not fit a symbol of {$rows} by {$columns}.",
    }
}

/// All that decides a symbol besides its data.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Encoder {
    pub symbology: Symbology,
    /// Whether to add the check character of Code 39 or Interleaved 2 of 5.
    pub check: bool,
    /// A leading zero makes the number of characters even, whatever the symbology.
    pub even: bool,
    pub set: CodeSet,
    pub widths: Widths,
    pub size: Size,
    pub correction: EcLevel,
}

impl Encoder {
    pub fn new(symbology: Symbology) -> Self {
        Self {
            symbology,
            check: false,
            even: false,
            set: CodeSet::Shortest,
            widths: Widths::new(1, 2),
            size: Size::default(),
            correction: EcLevel::M,
        }
    }

    /// Returns `data` with its check characters and padding.
    pub fn completed(&self, data: &str) -> String {
        let whole = self.symbology.completed(data, self.check);
        if self.even && whole.len() % 2 == 1 { format!("0{whole}") } else { whole }
    }

    pub fn readable(&self, data: &str) -> String {
        self.symbology.readable(&self.completed(data))
    }

    /// Returns the code as it stands in a print's text.
    pub fn caption(&self, data: &str) -> String {
        format!("[{}:{}]", self.symbology.word(), self.readable(data))
    }

    /// Returns a dot for each module of a 2D code, or one row of bars. There is no quiet zone around it.
    pub fn encode(&self, data: &str) -> Result<Bitmap, Message> {
        self.symbology.check_data(data)?;
        let Size { rows, columns } = self.size;
        let symbol = match self.symbology {
            Symbology::DataMatrix | Symbology::Gs1DataMatrix => {
                data_matrix::encode(data, self.size, self.symbology.is_gs1())
            }
            Symbology::Qr => self
                .qr_bits(data)
                .and_then(|bits| QrCode::with_bits(bits, self.correction).ok())
                .map(|symbol| Bitmap::from_fn(columns, rows, |x, y| symbol[(x, y)] == Color::Dark)),
            Symbology::DotCode => dotcode::encode(data, self.size),
            _ => return Ok(bars::encode(self.symbology, self.set, self.widths, &self.completed(data))?),
        };
        symbol.ok_or_else(|| SymbolError::DoesNotFit { rows, columns }.into())
    }

    /// Encodes for the preview, where a code with an error still holds its place. The layout reports the error.
    pub fn encode_or_blank(&self, data: &str) -> Bitmap {
        let Size { rows, columns } = if self.symbology.is_2d() { self.size } else { Size::new(1, 40) };
        self.encode(data).unwrap_or_else(|_| Bitmap::new(columns, rows))
    }

    /// Whether a 2D code's size has room for `data`. It is quicker than encoding.
    pub fn holds(&self, data: &str) -> bool {
        match self.symbology {
            _ if self.symbology.check_data(data).is_err() => false,
            Symbology::Qr => self.qr_bits(data).is_some(),
            Symbology::DotCode => dotcode::holds(data, self.size),
            _ => data_matrix::holds(data, self.size, self.symbology.is_gs1()),
        }
    }

    fn qr_bits(&self, data: &str) -> Option<qrcode::bits::Bits> {
        let version = (1..=40).find(|version| self.size == Size::new(17 + 4 * version, 17 + 4 * version))?;
        let mut bits = qrcode::bits::Bits::new(Version::Normal(version as i16));
        bits.push_optimal_data(data.as_bytes()).and_then(|()| bits.push_terminator(self.correction)).ok()?;
        Some(bits)
    }
}

/// Draws a row of bars out to `height`, which includes the text under them and a blank row above that.
pub fn with_text(row: &Bitmap, height: usize, text: Option<(&str, &Font)>) -> Bitmap {
    let Some((text, font)) = text else { return row.scaled(1, height) };
    let text = font.draw(text, Look::PLAIN);
    let mut dots = Bitmap::new(row.width().max(text.width()), height);
    dots.stamp(&row.scaled(1, height.saturating_sub(text.height() + 1)), (dots.width() - row.width()) / 2, 0);
    dots.stamp(&text, (dots.width() - text.width()) / 2, height.saturating_sub(text.height()));
    dots
}
