//! The symbologies of one row.

use rxing::EncodeHints;
use rxing::oned::{
    CodaBarWriter, Code39Writer, Code93Writer, Code128Writer, EAN8Writer, EAN13Writer, ITFWriter,
    OneDimensionalCodeWriter, UPCEWriter,
};

use super::databar;
use crate::label::code::Symbology;
use crate::label::code_data::{CODE_11, SEPARATOR};
use crate::message::{Text, messages};
use crate::raster::bitmap::Bitmap;

messages! {
    pub enum BarcodeError {
        NotDigitPairs = "Code set C holds only pairs of digits. Use set B, or an even number of digits.",
        TooLong { symbology: Text } = "This is more than {$symbology} holds. Shorten it.",
    }
}

/// How rxing is told of FNC1.
const FNC1: &str = "\u{F1}";
/// The widths of each character of [`CODE_11`] and the gap after it, then those of the start and stop.
const CODE_11_WIDTHS: [&str; 12] = [
    "111121", "211121", "121121", "221111", "112121", "212111", "122111", "111221", "211211", "211111", "112111",
    "112211",
];

/// The code set of Code 128.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CodeSet {
    Shortest,
    B,
    C,
}

/// The widths of bars and spaces, in dots. A symbology of more than two widths takes the narrow bar as its module.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Widths {
    /// The narrow width comes first, and then the wide one.
    pub bars: [usize; 2],
    pub spaces: [usize; 2],
    /// The space between two characters of Code 39.
    pub gap: usize,
}

impl Widths {
    pub const fn new(narrow: usize, wide: usize) -> Self {
        Self { bars: [narrow, wide], spaces: [narrow, wide], gap: narrow }
    }
}

/// Returns one row of bars. `data` must be valid and have its check characters.
pub fn encode(symbology: Symbology, set: CodeSet, widths: Widths, data: &str) -> Result<Bitmap, BarcodeError> {
    if set == CodeSet::C && (data.len() % 2 == 1 || !data.bytes().all(|byte| byte.is_ascii_digit())) {
        return Err(BarcodeError::NotDigitPairs);
    }
    let runs = runs(symbology, set, data).ok_or(BarcodeError::TooLong { symbology: symbology.title() })?;
    let two_widths = matches!(symbology, Symbology::Code39 | Symbology::Itf | Symbology::Codabar | Symbology::Code11);
    let mut row = Vec::new();
    for (index, modules) in runs.into_iter().enumerate() {
        let is_bar = index % 2 == 0;
        let width = if !two_widths {
            modules * widths.bars[0]
        } else if symbology == Symbology::Code39 && index % 10 == 9 {
            widths.gap
        } else {
            let [narrow, wide] = if is_bar { widths.bars } else { widths.spaces };
            if modules > 1 { wide } else { narrow }
        };
        row.extend(std::iter::repeat_n(is_bar, width));
    }
    Ok(Bitmap::from_fn(row.len(), 1, |x, _| row[x]))
}

/// Returns the modules in each bar and space, from the first bar, or `None` if the data does not fit.
fn runs(symbology: Symbology, set: CodeSet, data: &str) -> Option<Vec<usize>> {
    let code_128 = |data: &str| {
        let forced = match set {
            CodeSet::Shortest => None,
            CodeSet::B => Some("B".to_owned()),
            CodeSet::C => Some("C".to_owned()),
        };
        let hints = EncodeHints { Code128Compact: Some(forced.is_none()), ForceCodeSet: forced, ..Default::default() };
        Code128Writer.encode_oned_with_hints(data, &hints)
    };
    let modules = match symbology {
        Symbology::Code39 => Code39Writer.encode_oned(data),
        Symbology::Code93 => Code93Writer.encode_oned(data),
        Symbology::Code128 => code_128(data),
        Symbology::Gs1_128 => code_128(&format!("{SEPARATOR}{data}").replace(SEPARATOR, FNC1)),
        Symbology::Itf => ITFWriter.encode_oned(data),
        Symbology::Ean13 | Symbology::UpcA => EAN13Writer.encode_oned(&format!("{data:0>13}")),
        Symbology::Ean8 => EAN8Writer.encode_oned(data),
        Symbology::UpcE => UPCEWriter.encode_oned(data),
        Symbology::Codabar => CodaBarWriter.encode_oned(&format!("A{data}A")),
        Symbology::Code11 => return Some(code_11(data)),
        Symbology::DataBar => return databar::runs(data),
        Symbology::DataMatrix | Symbology::Gs1DataMatrix | Symbology::Qr | Symbology::DotCode => return None,
    };
    Some(modules.ok()?.chunk_by(bool::eq).map(<[bool]>::len).collect())
}

fn code_11(data: &str) -> Vec<usize> {
    let ends = [CODE_11.len()];
    let characters = ends.into_iter().chain(data.chars().filter_map(|c| CODE_11.find(c))).chain(ends);
    let mut runs: Vec<usize> =
        characters.flat_map(|value| CODE_11_WIDTHS[value].bytes()).map(|width| usize::from(width - b'0')).collect();
    runs.pop();
    runs
}
