//! One part of an identifier's data: its characters, its length and the rule that it obeys.

use jiff::civil::Date;

use super::advice::Advice;
use crate::message::{Message, Text, list_or, messages, month_name, text};

messages! {
    /// Each follows the identifier's title and a colon.
    pub enum Gs1RuleError {
        WrongCheckDigit { right: String, given: String } = "the check digit should be {$right}, not {$given}.",
        WrongCheckPair { right: String, given: String } = "the check pair should be {$right}, not {$given}.",
        NoRoomForCheckPair { value: String } = "{$value} is not a GS1 company prefix, a reference and a check pair.",
        NotATime { value: String } = "{$value} is not a time of day.",
        TooLarge { value: String, most: u64 } = "{$value} is more than {$most}.",
        NotListed { value: String, choices: Message } = "{$value} must be {$choices}.",
        NoCompanyPrefix { value: String } = "{$value} must begin with the digits of a GS1 company prefix.",
        BrokenEscape { value: String } = "{$value} needs two hexadecimal digits after each %.",
        Zero { value: String } = "{$value} must be more than zero.",
        LeadingZero { value: String } = "{$value} must not begin with 0.",
        NotAPiece { value: String } = "{$value} is not a piece from 1, then the total.",
        NotAnIban { value: String } = "{$value} is not an account number whose check digits agree.",
        NoSuchMonth { month: String } = "there is no month {$month}. The order is year, month, day.",
        DayZero = "it needs a real day, not 00.",
        NoSuchDay { day: i8, month: Message, year: i16, days: i8 } = "there is no {$day} {$month} {$year}: that month has {$days} days.",
    }
}

/// The characters are in the order that gives each its value in a check pair (General Specifications 7.9.5).
const SET_82: &str = "!\"%&'()*+,-./0123456789:;<=>?ABCDEFGHIJKLMNOPQRSTUVWXYZ_abcdefghijklmnopqrstuvwxyz";
const PAIR_CHARACTERS: &[u8; 32] = b"23456789ABCDEFGHJKLMNPQRSTUVWXYZ";
const PAIR_WEIGHTS: [usize; 23] =
    [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83];

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Characters {
    Digits,
    Capitals,
    Set82,
    Set39,
    Base64,
}

impl Characters {
    pub fn has(self, c: char) -> bool {
        match self {
            Self::Digits => c.is_ascii_digit(),
            Self::Capitals => c.is_ascii_uppercase(),
            Self::Set82 => SET_82.contains(c),
            Self::Set39 => c.is_ascii_digit() || c.is_ascii_uppercase() || "#-/".contains(c),
            Self::Base64 => c.is_ascii_alphanumeric() || "-_=".contains(c),
        }
    }

    pub fn describe(self) -> Text {
        match self {
            Self::Digits => text!("digits only"),
            Self::Capitals => text!("capitals only"),
            Self::Set82 => text!("digits, the letters A to Z and a to z, and ! \" % & ' ( ) * + , - . / : ; < = > ? _"),
            Self::Set39 => text!("digits, capitals and # - /"),
            Self::Base64 => text!("digits, the letters A to Z and a to z, and - _ ="),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Rule {
    CheckDigit,
    CheckPair,
    Date,
    /// Day 00 stands for the whole month.
    DateOrMonth,
    /// It holds the hour, and then the minute if there is room.
    Time,
    AtMost(u64),
    OneOf(&'static str),
    CompanyPrefix,
    PercentEscapes,
    NotZero,
    Unpadded,
    /// It is written like `0203` or `2/3`.
    PieceOfTotal,
    Iban,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Component {
    pub characters: Characters,
    pub least: usize,
    pub most: usize,
    pub optional: bool,
    rule: Option<Rule>,
    pub advice: Option<Advice>,
}

pub struct Fault {
    pub why: Gs1RuleError,
    /// What this component should have been.
    pub right: Option<String>,
}

impl Component {
    pub fn parse(text: &'static str) -> Option<Self> {
        let (text, advice) = match text.split_once('~') {
            Some((text, word)) => (text, Some(Advice::parse(word)?)),
            None => (text, None),
        };
        let (shape, rule) = text.split_once(',').unwrap_or((text, ""));
        let (letter, length) = shape.trim_matches(['[', ']']).split_at_checked(1)?;
        let characters = match letter {
            "N" => Characters::Digits,
            "A" => Characters::Capitals,
            "X" => Characters::Set82,
            "Y" => Characters::Set39,
            "Z" => Characters::Base64,
            _ => return None,
        };
        let rule = match rule {
            "" => None,
            "check" => Some(Rule::CheckDigit),
            "pair" => Some(Rule::CheckPair),
            "date" => Some(Rule::Date),
            "month" => Some(Rule::DateOrMonth),
            "time" => Some(Rule::Time),
            "sixty" => Some(Rule::AtMost(59)),
            "latitude" => Some(Rule::AtMost(1_800_000_000)),
            "longitude" => Some(Rule::AtMost(3_600_000_000)),
            "prefix" => Some(Rule::CompanyPrefix),
            "percent" => Some(Rule::PercentEscapes),
            "nonzero" => Some(Rule::NotZero),
            "unpadded" => Some(Rule::Unpadded),
            "piece" | "place" => Some(Rule::PieceOfTotal),
            "iban" => Some(Rule::Iban),
            other => Some(Rule::OneOf(other.strip_prefix('=')?)),
        };
        let most = length.trim_start_matches('.').parse().ok()?;
        let least = if length.starts_with('.') { 1 } else { most };
        Some(Self { characters, least, most, optional: shape.starts_with('['), rule, advice })
    }

    pub fn has_check_digit(&self) -> bool {
        self.rule == Some(Rule::CheckDigit)
    }

    pub fn is_date(&self) -> bool {
        matches!(self.rule, Some(Rule::Date | Rule::DateOrMonth))
    }

    /// Returns how a date or a time is written, in the notation of a date field.
    pub fn pattern(&self) -> Option<&'static str> {
        match self.rule? {
            Rule::Time => Some(&"hhmm"[..self.most]),
            _ => self.is_date().then(|| &"YYYYMMDD"[8 - self.most..]),
        }
    }

    /// Checks the rule. `text` must already have this component's characters and length.
    pub fn check(&self, text: &str) -> Result<(), Fault> {
        use Gs1RuleError as Error;
        let Some(rule) = self.rule else { return Ok(()) };
        let value = text.to_owned();
        let (holds, why) = match rule {
            Rule::CheckDigit => {
                let work_out = |body: &str| check_digit(body).to_string();
                return check_ending(text, 1, work_out, |right, given| Error::WrongCheckDigit { right, given });
            }
            Rule::CheckPair if has_prefix(text) && text.len() >= 6 => {
                return check_ending(text, 2, check_pair, |right, given| Error::WrongCheckPair { right, given });
            }
            Rule::CheckPair => (false, Error::NoRoomForCheckPair { value }),
            Rule::Date | Rule::DateOrMonth => return check_date(text, rule),
            Rule::Time => (number(&text[..2]) < 24 && number(&text[2..]) < 60, Error::NotATime { value }),
            Rule::AtMost(most) => (number(text) <= most, Error::TooLarge { value, most }),
            Rule::OneOf(these) => {
                let choices = list_or(these.chars().map(String::from));
                (these.contains(text), Error::NotListed { value, choices })
            }
            Rule::CompanyPrefix => (has_prefix(text), Error::NoCompanyPrefix { value }),
            Rule::PercentEscapes => {
                let escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
                (text.split('%').skip(1).all(escape), Error::BrokenEscape { value })
            }
            Rule::NotZero => (number(text) > 0, Error::Zero { value }),
            Rule::Unpadded => (text == "0" || !text.starts_with('0'), Error::LeadingZero { value }),
            Rule::PieceOfTotal => {
                let (piece, total) = text.split_once('/').unwrap_or_else(|| text.split_at(2));
                ((1..=number(total)).contains(&number(piece)), Error::NotAPiece { value })
            }
            Rule::Iban => (is_iban(text), Error::NotAnIban { value }),
        };
        if holds { Ok(()) } else { Err(Fault { why, right: None }) }
    }
}

fn number(digits: &str) -> u64 {
    digits.parse().unwrap_or(0)
}

/// The shortest company prefix has four digits.
fn has_prefix(text: &str) -> bool {
    text.bytes().take_while(u8::is_ascii_digit).count() >= 4
}

/// Checks that the last `length` characters are what `work_out` makes of the others.
fn check_ending(
    text: &str,
    length: usize,
    work_out: impl Fn(&str) -> String,
    error: fn(String, String) -> Gs1RuleError,
) -> Result<(), Fault> {
    let (body, given) = text.split_at(text.len() - length);
    let right = work_out(body);
    if given == right {
        return Ok(());
    }
    let corrected = format!("{body}{right}");
    Err(Fault { why: error(right, given.to_owned()), right: Some(corrected) })
}

/// Returns the digit that completes a GTIN, an SSCC or a GLN (General Specifications 7.9.1).
pub fn check_digit(digits: &str) -> char {
    let weighted = digits.chars().rev().zip([3, 1].into_iter().cycle());
    let sum = weighted.fold(0, |sum, (digit, weight)| (sum + digit.to_digit(10).unwrap_or(0) * weight) % 10);
    char::from(b'0' + ((10 - sum) % 10) as u8)
}

/// Whether the text is a number whose last digit is the check digit of the others.
pub fn ends_with_check_digit(number: &str) -> bool {
    let is_number = number.len() > 1 && number.bytes().all(|byte| byte.is_ascii_digit());
    is_number && number.ends_with(check_digit(&number[..number.len() - 1]))
}

fn check_pair(body: &str) -> String {
    let weighted = body.chars().rev().zip(PAIR_WEIGHTS).map(|(c, weight)| SET_82.find(c).unwrap_or(0) * weight);
    let sum = weighted.sum::<usize>() % 1021;
    [sum / 32, sum % 32].map(|place| char::from(PAIR_CHARACTERS[place])).iter().collect()
}

fn check_date(text: &str, rule: Rule) -> Result<(), Fault> {
    let (year_and_month, day) = text.split_at(text.len() - 2);
    let (year, month) = year_and_month.split_at(text.len() - 4);
    let century = if year.len() == 2 { 2000 } else { 0 };
    let Ok(first) = Date::new(century + number(year) as i16, number(month) as i8, 1) else {
        return Err(Fault { why: Gs1RuleError::NoSuchMonth { month: month.to_owned() }, right: None });
    };
    let last = first.days_in_month();
    let why = match (number(day) as i8, rule) {
        (0, Rule::DateOrMonth) => return Ok(()),
        (0, _) => return Err(Fault { why: Gs1RuleError::DayZero, right: None }),
        (day, _) if day <= last => return Ok(()),
        (day, _) => Gs1RuleError::NoSuchDay { day, month: month_name(first.month()), year: first.year(), days: last },
    };
    Err(Fault { why, right: Some(format!("{year_and_month}{last}")) })
}

/// With its first four characters moved to the end, an IBAN (ISO 13616) leaves 1 when divided by 97.
fn is_iban(text: &str) -> bool {
    let Some((head, account)) = text.split_at_checked(4) else { return false };
    let rest = account.chars().chain(head.chars()).try_fold(0, |rest, c| {
        let value = c.to_digit(36).filter(|_| !c.is_ascii_lowercase())?;
        Some((rest * if value < 10 { 10 } else { 100 } + value) % 97)
    });
    rest == Some(1) && head.bytes().take(2).all(|byte| byte.is_ascii_uppercase())
}
