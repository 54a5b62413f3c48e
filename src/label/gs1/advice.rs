//! The rules for a part of a value that raise a warning and never an error. Code lists change over the years, and
//! some rules hold only in one trade.

use super::coupon;
use crate::message::{Text, messages, text};

messages! {
    /// Each follows the identifier's title and a colon.
    pub enum Gs1Doubt {
        DayZero = "day 00 is not allowed on drugs. The month's last day means the same, and suits any product.",
        NotListed { value: String, list: Text } = "{$value} is not in the list of {$list}. Check the code.",
        NotAnIndex = "its last character cannot be =. Use a letter, a digit, - or _.",
        NotAPlace { value: String } = "{$value} is not a place and a total. Write it like 1/2.",
        ShortAccount { value: String } = "{$value} is too short for an account number. Check it.",
        Zero = "GS1 does not allow 0. Begin at 1.",
        OnlyDigits = "it needs at least one character that is not a digit.",
        WrongPadding = "= may stand only at its end, once or twice, to fill it to a multiple of three characters.",
        Coupon { part: Text } = "it does not follow the coupon's layout at {$part}. Check the digits there.",
    }
}

/// The shortest account number that GS1 takes.
const SHORTEST_IBAN: usize = 11;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Advice {
    Expiry,
    Country,
    /// It is a country, or 999 for an approval that no country gave.
    Processor,
    CountryLetters,
    Currency,
    PackageType,
    DataCarrier,
    ImporterIndex,
    Place,
    Iban,
    NotZero,
    NotOnlyDigits,
    Padding,
    Coupon,
    PaperlessCoupon,
}

impl Advice {
    pub fn parse(word: &str) -> Option<Self> {
        Some(match word {
            "expiry" => Self::Expiry,
            "country" => Self::Country,
            "processor" => Self::Processor,
            "letters" => Self::CountryLetters,
            "currency" => Self::Currency,
            "package" => Self::PackageType,
            "carrier" => Self::DataCarrier,
            "index" => Self::ImporterIndex,
            "place" => Self::Place,
            "iban" => Self::Iban,
            "nonzero" => Self::NotZero,
            "mixed" => Self::NotOnlyDigits,
            "padding" => Self::Padding,
            "coupon" => Self::Coupon,
            "offer" => Self::PaperlessCoupon,
            _ => return None,
        })
    }

    /// `text` must have passed its component's check.
    pub fn doubt(self, text: &str) -> Option<Gs1Doubt> {
        let value = text.to_owned();
        match self {
            Self::Expiry => text.ends_with("00").then_some(Gs1Doubt::DayZero),
            Self::Processor if text == "999" => None,
            Self::Country | Self::Processor => unlisted(text, "country numbers", text!("country numbers (ISO 3166)")),
            Self::CountryLetters => unlisted(text, "country letters", text!("country letters (ISO 3166)")),
            Self::Currency => unlisted(text, "currencies", text!("currency numbers (ISO 4217)")),
            Self::PackageType => unlisted(text, "package types", text!("GS1's package types")),
            Self::DataCarrier => unlisted(text, "data carriers", text!("GS1's kinds of data carrier")),
            Self::ImporterIndex => (text == "=").then_some(Gs1Doubt::NotAnIndex),
            Self::Place => (text.get(1..2) != Some("/")).then_some(Gs1Doubt::NotAPlace { value }),
            Self::Iban if text.len() < SHORTEST_IBAN => Some(Gs1Doubt::ShortAccount { value }),
            Self::Iban => Self::CountryLetters.doubt(text.get(..2)?),
            Self::NotZero => (text == "0").then_some(Gs1Doubt::Zero),
            Self::NotOnlyDigits => text.bytes().all(|byte| byte.is_ascii_digit()).then_some(Gs1Doubt::OnlyDigits),
            Self::Padding => {
                let body = text.trim_end_matches('=');
                let padding = text.len() - body.len();
                let fills = padding == 0 || (padding <= 2 && text.len().is_multiple_of(3));
                (body.contains('=') || !fills).then_some(Gs1Doubt::WrongPadding)
            }
            Self::Coupon => coupon::check_printed(text).err().map(|part| Gs1Doubt::Coupon { part }),
            Self::PaperlessCoupon => coupon::check_paperless(text).err().map(|part| Gs1Doubt::Coupon { part }),
        }
    }
}

fn unlisted(code: &str, name: &str, list: Text) -> Option<Gs1Doubt> {
    let heading = format!("[{name}]");
    let rows = include_str!("../../../assets/gs1-code-lists.txt").lines().skip_while(|row| *row != heading).skip(1);
    let mut codes = rows.take_while(|row| !row.starts_with('[')).flat_map(str::split_whitespace);
    (!codes.any(|known| known == code)).then(|| Gs1Doubt::NotListed { value: code.to_owned(), list })
}
