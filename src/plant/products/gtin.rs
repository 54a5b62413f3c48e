//! Reads GTINs as people write them.

use crate::label::gs1::check_digit;
use crate::message::messages;
use crate::store::table::without_zero_decimals;

messages! {
    pub enum GtinError {
        NotDigits { text: String } = "The GTIN {QUOTE($text)} holds more than digits. Copy it from the pack's barcode.",
        Length { text: String, length: usize } = "The GTIN {$text} has {$length} digits, and a GTIN has 8, 12, 13 or \
            14. A spreadsheet may have dropped its first zeros: format the column as text, and enter it again.",
        CheckDigit { text: String, expected: String } = "The GTIN {$text} has a wrong check digit: these digits \
            would end in {$expected}. Copy it from the pack's barcode.",
    }
}

fn has_length(digits: &str) -> bool {
    matches!(digits.len(), 8 | 12..=14)
}

/// Returns the GTINs of a cell or a box, unchecked. Blanks and hyphens may group the digits of one.
pub fn split(text: &str) -> Vec<String> {
    let mut gtins = Vec::new();
    for part in without_zero_decimals(text).split([';', ',', '|', '\n']) {
        // A spreadsheet keeps a number as text with an apostrophe.
        let part = part.trim().trim_start_matches('\'');
        if part.split_whitespace().all(has_length) {
            gtins.extend(part.split_whitespace().map(str::to_owned));
        } else {
            gtins.push(part.replace([' ', '-'], ""));
        }
    }
    gtins
}

pub fn check(gtin: &str) -> Result<(), GtinError> {
    let text = gtin.chars().take(60).collect();
    if !gtin.bytes().all(|byte| byte.is_ascii_digit()) {
        return Err(GtinError::NotDigits { text });
    }
    if !has_length(gtin) {
        return Err(GtinError::Length { text, length: gtin.len() });
    }
    let expected = check_digit(&gtin[..gtin.len() - 1]);
    if gtin.ends_with(expected) { Ok(()) } else { Err(GtinError::CheckDigit { text, expected: expected.into() }) }
}

/// A GTIN is the same one with any number of zeros before it.
pub fn padded(gtin: &str) -> String {
    format!("{gtin:0>14}")
}
