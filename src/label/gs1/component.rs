//! One part of an identifier's data: its characters, its length and the rule that it obeys.

use jiff::civil::Date;

use super::check_digit;
use crate::label::words;

/// In the order that gives each its value in a check pair (General Specifications 7.9.5).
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

    pub fn describe(self) -> &'static str {
        match self {
            Self::Digits => "digits only",
            Self::Capitals => "capitals only",
            Self::Set82 => "digits, the letters A to Z and a to z, and ! \" % & ' ( ) * + , - . / : ; < = > ? _",
            Self::Set39 => "digits, capitals and # - /",
            Self::Base64 => "digits, the letters A to Z and a to z, and - _ =",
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
    /// Day 00 is no longer allowed on drugs, and the month's last day says the same on any product.
    Expiry,
    /// Hours, then minutes if there is room.
    Time,
    AtMost(u64),
    OneOf(&'static str),
    CompanyPrefix,
    PercentEscapes,
    NotZero,
    Unpadded,
    /// `0203` or `2/3`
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
}

pub struct Fault {
    pub why: String,
    /// What this component should have been.
    pub right: Option<String>,
}

impl Component {
    pub fn parse(text: &'static str) -> Option<Self> {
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
            "expiry" => Some(Rule::Expiry),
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
        Some(Self { characters, least, most, optional: shape.starts_with('['), rule })
    }

    pub fn has_check_digit(&self) -> bool {
        self.rule == Some(Rule::CheckDigit)
    }

    pub fn is_date(&self) -> bool {
        matches!(self.rule, Some(Rule::Date | Rule::DateOrMonth | Rule::Expiry))
    }

    /// For a date or a time, in the notation of a date field.
    pub fn pattern(&self) -> Option<&'static str> {
        match self.rule? {
            Rule::Time => Some(&"hhmm"[..self.most]),
            _ => self.is_date().then(|| &"YYYYMMDD"[8 - self.most..]),
        }
    }

    /// `text` has this component's characters and length.
    pub fn check(&self, text: &str) -> Result<(), Fault> {
        let Some(rule) = self.rule else { return Ok(()) };
        let (holds, complaint) = match rule {
            Rule::CheckDigit => return ends_in("the check digit", text, 1, |body| check_digit(body).to_string()),
            Rule::CheckPair if has_prefix(text) && text.len() >= 6 => {
                return ends_in("the check pair", text, 2, check_pair);
            }
            Rule::CheckPair => (false, "is not a GS1 company prefix, a reference and a check pair".to_owned()),
            Rule::Date | Rule::DateOrMonth | Rule::Expiry => return check_date(text, rule),
            Rule::Time => (number(&text[..2]) < 24 && number(&text[2..]) < 60, "is not a time of day".to_owned()),
            Rule::AtMost(most) => (number(text) <= most, format!("is more than {most}")),
            Rule::OneOf(these) => (these.contains(text), format!("must be {}", words::list(these.chars(), "or"))),
            Rule::CompanyPrefix => (has_prefix(text), "must begin with the digits of a GS1 company prefix".to_owned()),
            Rule::PercentEscapes => {
                let escape = |rest: &str| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() == 2;
                (text.split('%').skip(1).all(escape), "needs two hexadecimal digits after each %".to_owned())
            }
            Rule::NotZero => (number(text) > 0, "must be more than zero".to_owned()),
            Rule::Unpadded => (text == "0" || !text.starts_with('0'), "must not begin with 0".to_owned()),
            Rule::PieceOfTotal => {
                let (piece, total) = text.split_once('/').unwrap_or_else(|| text.split_at(2));
                ((1..=number(total)).contains(&number(piece)), "is not a piece from 1, then the total".to_owned())
            }
            Rule::Iban => (is_iban(text), "is not an account number whose check digits agree".to_owned()),
        };
        if holds { Ok(()) } else { Err(Fault { why: format!("{text} {complaint}."), right: None }) }
    }
}

fn number(digits: &str) -> u64 {
    digits.parse().unwrap_or(0)
}

/// The shortest company prefix has four digits.
fn has_prefix(text: &str) -> bool {
    text.bytes().take_while(u8::is_ascii_digit).count() >= 4
}

fn ends_in(what: &str, text: &str, length: usize, work_out: impl Fn(&str) -> String) -> Result<(), Fault> {
    let (body, given) = text.split_at(text.len() - length);
    let right = work_out(body);
    if given == right {
        return Ok(());
    }
    Err(Fault { why: format!("{what} should be {right}, not {given}."), right: Some(format!("{body}{right}")) })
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
        return Err(Fault { why: format!("there is no month {month}. The order is year, month, day."), right: None });
    };
    let (name, last) = (first.strftime("%B %Y"), first.days_in_month());
    let why = match (number(day) as i8, rule) {
        (0, Rule::DateOrMonth) => return Ok(()),
        (0, Rule::Expiry) => "day 00 is no longer allowed on drugs, and the month's last day suits any product.".into(),
        (0, _) => return Err(Fault { why: "it needs a real day, not 00.".to_owned(), right: None }),
        (day, _) if day <= last => return Ok(()),
        (day, _) => format!("there is no {day} {name}: that month has {last} days."),
    };
    Err(Fault { why, right: Some(format!("{year_and_month}{last}")) })
}

/// ISO 13616: with its first four characters moved to the end, it leaves 1 when divided by 97.
fn is_iban(text: &str) -> bool {
    let Some((head, account)) = text.split_at_checked(4) else { return false };
    let rest = account.chars().chain(head.chars()).try_fold(0, |rest, c| {
        let value = c.to_digit(36).filter(|_| !c.is_ascii_lowercase())?;
        Some((rest * if value < 10 { 10 } else { 100 } + value) % 97)
    });
    rest == Some(1) && head.bytes().take(2).all(|byte| byte.is_ascii_uppercase())
}
