//! What each symbology can hold, and the check characters that complete it.

use super::code::Symbology;
use super::gs1::{self, check_digit};
use super::words::character;

/// Ends a GS1 element of variable length. In a symbol it is FNC1, and a scanner reports it as this character.
pub const SEPARATOR: char = '\x1D';
/// In the order of their values for the check character.
const CODE_39: &str = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ-. $/+%";
pub const CODE_11: &str = "0123456789-";
const LONGEST_BARCODE: usize = 80;
/// GS1 General Specifications 5.4.1.
const LONGEST_GS1_128: usize = 48;
/// Above what any printer's 2D code holds.
const LONGEST_2D: usize = 300;

impl Symbology {
    /// For EAN and UPC, the digits with their check digit.
    pub fn retail_length(self) -> Option<usize> {
        match self {
            Self::Ean13 => Some(13),
            Self::UpcA => Some(12),
            Self::Ean8 | Self::UpcE => Some(8),
            _ => None,
        }
    }

    /// The error is whole sentences, as are all of this file's.
    pub fn check_characters(self, data: &str) -> Result<(), String> {
        let (own, words) = match self {
            Self::Code39 => (CODE_39, "capitals, digits, spaces and - . $ / + %"),
            Self::Codabar => ("0123456789-$:/.+", "digits and - $ : / . +"),
            Self::Code11 => (CODE_11, "digits and hyphens"),
            _ if self == Self::Itf || self.retail_length().is_some() => ("0123456789", "digits"),
            _ => ("", "letters without accents, digits and punctuation"),
        };
        let holds = |c: char| match own {
            "" => (' '..='~').contains(&c) || (c == SEPARATOR && self.is_gs1()),
            own => own.contains(c),
        };
        let Some(c) = data.chars().find(|c| !holds(*c)) else { return Ok(()) };
        Err(format!("{} cannot hold {}. Use only {words}.", self.title(), character(c)))
    }

    pub fn check_data(self, data: &str) -> Result<(), String> {
        self.check_characters(data)?;
        let (title, length) = (self.title(), data.len());
        let most = match self {
            Self::Gs1_128 => LONGEST_GS1_128,
            _ if self.is_2d() => LONGEST_2D,
            _ => LONGEST_BARCODE,
        };
        match self.retail_length() {
            _ if data.is_empty() => Err("This code holds nothing. Give it some data.".to_owned()),
            None if length > most => Err(format!("{title} holds at most {most} characters, not {length}. Shorten it.")),
            Some(whole) if length != whole && length != whole - 1 => Err(format!(
                "{title} takes {whole} digits, or {} without the check digit, and {data} has {length}.",
                whole - 1
            )),
            _ if self == Self::UpcE && !data.starts_with('0') => Err("A UPC-E number starts with 0.".to_owned()),
            Some(whole) if length == whole && self.completed(&data[..whole - 1], false) != data => {
                let right = self.completed(&data[..whole - 1], false);
                Err(format!("The check digit of {data} should be {}. Write {right}.", &right[whole - 1..]))
            }
            _ => Ok(()),
        }
    }

    /// `data` with what is added before it is encoded. `check` asks for the check character of Code 39 and of
    /// Interleaved 2 of 5, which can do without.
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
                whole.extend(check.then(|| check_digit(data)));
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

    /// As people read it: GS1's identifiers stand in brackets, and its separators are left out.
    pub fn readable(self, data: &str) -> String {
        let (mut text, mut rest) = (String::new(), data);
        while let Some(identifier) =
            (2..=4).find_map(|digits| gs1::lookup(rest.get(..digits).filter(|_| self.is_gs1())?))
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

/// The UPC-A number that seven digits of UPC-E stand for (General Specifications 5.2.2.4.2).
fn with_zeros(short: &str) -> String {
    match &short[6..] {
        last @ ("0" | "1" | "2") => format!("{}{last}0000{}", &short[..3], &short[3..6]),
        "3" => format!("{}00000{}", &short[..4], &short[4..6]),
        "4" => format!("{}00000{}", &short[..5], &short[5..6]),
        last => format!("{}0000{last}", &short[..6]),
    }
}
