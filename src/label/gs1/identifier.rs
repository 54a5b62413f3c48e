//! The table of GS1's application identifiers, which is read from `assets/gs1-identifiers.txt`.

use std::sync::LazyLock;

use super::component::Component;
use super::format::Format;
use crate::message::{Message, messages};

messages! {
    pub enum Gs1Error {
        UnknownIdentifier { ai: String } = "GS1 has no identifier ({$ai}). Pick one from the list.",
        WrongValue { ai: String, title: String, why: Message } = "({$ai}) {$title}: {$why}",
    }
}

pub const GTIN: &str = "01";
pub const LOT: &str = "10";
pub const SERIAL: &str = "21";

/// Identifiers that begin so have a length that every scanner knows (General Specifications 7.8.5).
const KNOWN_LENGTH: [&str; 22] = [
    "00", "01", "02", "03", "04", "11", "12", "13", "14", "15", "16", "17", "18", "19", "20", "31", "32", "33", "34",
    "35", "36", "41",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Identifier {
    /// It has two to four digits.
    pub code: String,
    /// The title is not translated, because a label stores it as the name of a date.
    pub title: String,
    /// Whether FNC1 must follow its data, unless that ends the code.
    pub separator: bool,
    pub format: Format,
}

/// Returns all identifiers, sorted by their codes as text.
pub fn identifiers() -> &'static [Identifier] {
    static ALL: LazyLock<Vec<Identifier>> = LazyLock::new(|| rows().filter_map(read_row).flatten().collect());
    &ALL
}

fn rows() -> impl Iterator<Item = &'static str> {
    include_str!("../../../assets/gs1-identifiers.txt").lines().filter(|row| !row.starts_with("//"))
}

/// Reads a row, which can stand for a range of identifiers. A test proves that every row can be read.
fn read_row(row: &'static str) -> Option<Vec<Identifier>> {
    let mut columns = row.split('|').map(str::trim);
    let (codes, format, title) = (columns.next()?, columns.next()?, columns.next()?);
    let format = Format(format.split(' ').map(Component::parse).collect::<Option<_>>()?);
    let (first, last) = codes.split_once('-').unwrap_or((codes, codes));
    let identifier = |number: u16| {
        let code = format!("{number:0width$}", width = first.len());
        let digit = number % 10;
        let decimals = if digit == 1 { "1 decimal".to_owned() } else { format!("{digit} decimals") };
        let title = title
            .replace("{decimals}", &decimals)
            .replace("{ordinal}", &(digit + 1).to_string())
            .replace("{digit}", &digit.to_string());
        Identifier { separator: !KNOWN_LENGTH.contains(&&code[..2]), code, title, format: format.clone() }
    };
    Some((first.parse().ok()?..=last.parse().ok()?).map(identifier).collect())
}

pub fn lookup(ai: &str) -> Option<&'static Identifier> {
    let all = identifiers();
    all.binary_search_by(|identifier| identifier.code.as_str().cmp(ai)).ok().map(|index| &all[index])
}

/// Checks a value for the identifier `ai`. The error names the identifier, and the right value where there is one.
pub fn check(ai: &str, value: &str) -> Result<(), Gs1Error> {
    let identifier = lookup(ai).ok_or_else(|| Gs1Error::UnknownIdentifier { ai: ai.to_owned() })?;
    let wrong_value = |why| Gs1Error::WrongValue { ai: ai.to_owned(), title: identifier.title.clone(), why };
    identifier.format.check(value).map_err(wrong_value)
}

/// Returns the reason to warn of a value that [`check`] accepts, such as a country that is in no list.
pub fn doubt(ai: &str, value: &str) -> Option<Gs1Error> {
    let identifier = lookup(ai).filter(|identifier| identifier.format.check(value).is_ok())?;
    let why = identifier.format.doubt(value)?.into();
    Some(Gs1Error::WrongValue { ai: ai.to_owned(), title: identifier.title.clone(), why })
}

/// Lists the known identifiers that stand in brackets in `text`, each with the place of its opening bracket.
pub fn bracketed(text: &str) -> impl Iterator<Item = (usize, &str)> {
    text.match_indices('(').filter_map(|(at, _)| {
        let (ai, _) = text[at + 1..].split_once(')')?;
        lookup(ai).map(|_| (at, ai))
    })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_row_reads_and_no_code_begins_another() {
        assert_eq!(rows().find(|row| read_row(row).is_none()), None);
        for pair in identifiers().windows(2) {
            assert!(pair[0].code < pair[1].code && !pair[1].code.starts_with(&pair[0].code), "{pair:?}");
        }
    }
}
