//! Data Matrix symbols of a given size.

use datamatrix::{DataMatrix, EncodationType, SymbolList};

use super::size::Size;
use crate::raster::bitmap::Bitmap;

/// Data that begins so may be a macro, whose header and trailer take one codeword together.
const MACRO_START: &str = "[)>";

/// Returns `None` if the data does not fit, or no symbol has that size.
pub fn encode(data: &str, size: Size, is_gs1: bool) -> Option<Bitmap> {
    let symbol = plan(data, size, is_gs1)?.bitmap();
    Some(Bitmap::from_fn(size.columns, size.rows, |x, y| symbol.bits()[y * size.columns + x]))
}

/// The search for the shortest encoding is slow, and a layout tries many sizes. Counting settles most of them.
pub fn holds(data: &str, size: Size, is_gs1: bool) -> bool {
    let Some(room) = capacity(size) else { return false };
    if plain_codewords(data) + usize::from(is_gs1) <= room {
        return true;
    }
    if fewest_codewords(data) > room && !data.starts_with(MACRO_START) {
        return false;
    }
    plan(data, size, is_gs1).is_some()
}

fn symbols(Size { rows, columns }: Size) -> SymbolList {
    SymbolList::default().enforce_height_in(rows..=rows).enforce_width_in(columns..=columns)
}

fn plan(data: &str, size: Size, is_gs1: bool) -> Option<DataMatrix> {
    let encode = if is_gs1 { DataMatrix::encode_gs1 } else { DataMatrix::encode };
    encode(data.as_bytes(), symbols(size).iter().next()?).ok()
}

/// The encoder pads the shortest data to as many codewords as the symbol holds.
fn capacity(size: Size) -> Option<usize> {
    let (padded, _) = datamatrix::data::encode_data(b"0", &symbols(size), None, EncodationType::Ascii, false).ok()?;
    Some(padded.len())
}

/// The ASCII encodation takes a codeword for two digits or for another character, and two for a byte above 127.
fn plain_codewords(data: &str) -> usize {
    let runs = data.as_bytes().chunk_by(|a, b| a.is_ascii_digit() && b.is_ascii_digit());
    runs.map(|run| if run[0].is_ascii() { run.len().div_ceil(2) } else { 2 }).sum()
}

/// No encodation takes less than half a codeword for a digit, or two thirds for another character.
fn fewest_codewords(data: &str) -> usize {
    let sixths: usize = data.bytes().map(|byte| if byte.is_ascii_digit() { 3 } else { 4 }).sum();
    sixths.div_ceil(6)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counting_agrees_with_the_encoder() {
        let alphabets = ["0123456789", "ABCXYZ 019", "abcxyz 019", "Lot 7/\u{1d}*>", "é1A"];
        let sizes = [(10, 10), (12, 12), (14, 14), (16, 16), (8, 18), (8, 32), (12, 26), (11, 11)];
        let mut rng = fastrand::Rng::with_seed(1);
        for _ in 0..600 {
            let alphabet: Vec<char> = rng.choice(alphabets).unwrap().chars().collect();
            let data: String = (0..rng.usize(1..26)).map(|_| alphabet[rng.usize(..alphabet.len())]).collect();
            let ((rows, columns), is_gs1) = (rng.choice(sizes).unwrap(), rng.bool());
            let size = Size::new(rows, columns);
            assert_eq!(holds(&data, size, is_gs1), encode(&data, size, is_gs1).is_some(), "{data:?} in {size:?}");
        }
        // The standard's table gives a symbol of 10 by 10 three codewords, and this macro takes two.
        assert_eq!(capacity(Size::new(10, 10)), Some(3));
        assert!(holds("[)>\u{1e}05\u{1d}12\u{1e}\u{4}", Size::new(10, 10), false));
    }
}
