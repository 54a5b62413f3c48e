//! What each symbology can hold, and the check characters that complete it.

use super::gs1::{self, check_digit};
use super::symbology::Symbology;
use crate::message::{Text, messages, text};

messages! {
    pub enum CodeDataError {
        WrongCharacter { symbology: Text, character: char, allowed: Text } =
            "{$symbology} cannot hold {$character}. Use only {$allowed}.",
        Empty = "This code holds nothing. Give it some data.",
        TooLong { symbology: Text, most: usize, length: usize } =
            "{$symbology} holds at most {$most} characters, not {$length}. Shorten it.",
        WrongLength { symbology: Text, whole: usize, without_check: usize, data: String, length: usize } =
            "{$symbology} takes {$whole} digits, or {$without_check} without the check digit, and {$data} has \
            {$length}.",
        UpcEWithoutZero = "A UPC-E number starts with 0.",
        WrongCheckDigit { data: String, digit: String, corrected: String } =
            "The check digit of {$data} should be {$digit}. Write {$corrected}.",
    }
}

/// Ends a GS1 element of variable length. In a symbol it is FNC1, and a scanner reports it as this character.
pub const SEPARATOR: char = '\x1D';
/// The characters are in the order of their values for the check character.
const CODE_39: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
pub const CODE_11: &str = "0123456789-";
const LONGEST_BARCODE: usize = 80;
/// This limit is from the GS1 General Specifications, 5.4.1.
const LONGEST_GS1_128: usize = 48;
/// This is more than any printer's 2D code holds.
const LONGEST_2D: usize = 300;

impl Symbology {
    /// Returns the number of digits of an EAN or UPC code, including its check digit.
    pub fn retail_length(self) -> Option<usize> {
        match self {
            Self::Ean13 => Some(13),
            Self::UpcA => Some(12),
            Self::Ean8 | Self::UpcE => Some(8),
            _ => None,
        }
    }

    pub fn check_characters(self, data: &str) -> Result<(), CodeDataError> {
        let (own_set, allowed) = match self {
            Self::Code39 => (Some(CODE_39), text!("capitals, digits, spaces and - . $ / + %")),
            Self::Codabar => (Some("0123456789-$:/.+"), text!("digits and - $ : / . +")),
            Self::Code11 => (Some(CODE_11), text!("digits and hyphens")),
            _ if self == Self::Itf || self.retail_length().is_some() => (Some("0123456789"), text!("digits")),
            _ => (None, text!("letters without accents, digits and punctuation")),
        };
        let holds = |c: char| match own_set {
            Some(set) => set.contains(c),
            None => (' '..='~').contains(&c) || (c == SEPARATOR && self.is_gs1()),
        };
        match data.chars().find(|c| !holds(*c)) {
            Some(character) => Err(CodeDataError::WrongCharacter { symbology: self.title(), character, allowed }),
            None => Ok(()),
        }
    }

    pub fn check_data(self, data: &str) -> Result<(), CodeDataError> {
        self.check_characters(data)?;
        if data.is_empty() {
            return Err(CodeDataError::Empty);
        }
        if let Some(whole) = self.retail_length() {
            return self.check_retail_number(data, whole);
        }
        let most = match self {
            Self::Gs1_128 => LONGEST_GS1_128,
            _ if self.is_2d() => LONGEST_2D,
            _ => LONGEST_BARCODE,
        };
        if data.len() > most {
            return Err(CodeDataError::TooLong { symbology: self.title(), most, length: data.len() });
        }
        Ok(())
    }

    /// Checks the digits of an EAN or UPC number, which has `whole` digits with its check digit.
    fn check_retail_number(self, data: &str, whole: usize) -> Result<(), CodeDataError> {
        let length = data.len();
        let without_check = whole - 1;
        if length != whole && length != without_check {
            let data = data.to_owned();
            return Err(CodeDataError::WrongLength { symbology: self.title(), whole, without_check, data, length });
        }
        if self == Self::UpcE && !data.starts_with('0') {
            return Err(CodeDataError::UpcEWithoutZero);
        }
        let corrected = self.completed(&data[..without_check], false);
        if length == whole && corrected != data {
            let digit = corrected[without_check..].to_owned();
            return Err(CodeDataError::WrongCheckDigit { data: data.to_owned(), digit, corrected });
        }
        Ok(())
    }

    /// Returns `data` with what is added before it is encoded. `check` asks for the optional check character of
    /// Code 39 and of Interleaved 2 of 5.
    pub fn completed(self, data: &str, check: bool) -> String {
        let mut whole = data.to_owned();
        if self.check_characters(data).is_err() {
            return whole;
        }
        match self {
            Self::Code39 if check => {
                let sum: usize = data.chars().filter_map(|c| CODE_39.find(c)).sum();
                whole.push(CODE_39.as_bytes()[sum % CODE_39.len()].into());
            }
            Self::Itf => {
                if check {
                    whole.push(check_digit(data));
                }
                whole.insert_str(0, &"0".repeat(whole.len() % 2));
            }
            Self::Code11 => {
                for heaviest in [10, 9] {
                    let values = whole.chars().rev().filter_map(|c| CODE_11.find(c));
                    let sum: usize = values.zip((1..=heaviest).cycle()).map(|(value, weight)| value * weight).sum();
                    whole.push(CODE_11.as_bytes()[sum % CODE_11.len()].into());
                }
            }
            _ if self.retail_length() != Some(data.len() + 1) => {}
            Self::UpcE => whole.push(check_digit(&with_zeros(data))),
            _ => whole.push(check_digit(data)),
        }
        whole
    }

    /// Returns `data` as people read it. GS1's identifiers stand in brackets, and its separators are left out.
    pub fn readable(self, data: &str) -> String {
        let mut text = String::new();
        let mut rest = data;
        while self.is_gs1()
            && let Some(identifier) = (2..=4).find_map(|digits| gs1::lookup(rest.get(..digits)?))
        {
            rest = &rest[identifier.code.len()..];
            let most = if identifier.separator { usize::MAX } else { *identifier.format.lengths().end() };
            let value: String = rest.chars().take_while(|c| *c != SEPARATOR).take(most).collect();
            rest = rest[value.len()..].trim_start_matches(SEPARATOR);
            text += &format!("({}){value}", identifier.code);
        }
        text + &rest.replace(SEPARATOR, "")
    }
}

/// Returns the UPC-A number that seven digits of UPC-E stand for (General Specifications 5.2.2.4.2).
fn with_zeros(short: &str) -> String {
    match &short[6..] {
        last @ ("0" | "1" | "2") => format!("{}{last}0000{}", &short[..3], &short[3..6]),
        "3" => format!("{}00000{}", &short[..4], &short[4..6]),
        "4" => format!("{}00000{}", &short[..5], &short[5..6]),
        last => format!("{}0000{last}", &short[..6]),
    }
}
