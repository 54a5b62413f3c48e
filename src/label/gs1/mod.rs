//! GS1's application identifiers, and what each one's data must be like.

mod component;

use std::ops::RangeInclusive;
use std::sync::LazyLock;

use super::words::{self, character};
use component::{Characters, Component};

/// Identifiers that begin so have a length that every scanner knows (General Specifications 7.8.5).
const KNOWN_LENGTH: [&str; 22] = [
    "00", "01", "02", "03", "04", "11", "12", "13", "14", "15", "16", "17", "18", "19", "20", "31", "32", "33", "34",
    "35", "36", "41",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Identifier {
    /// Two to four digits.
    pub code: String,
    pub title: String,
    /// Whether FNC1 must follow its data, unless that ends the code.
    pub separator: bool,
    pub format: Format,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Format(Vec<Component>);

/// In the order of their codes, read as text.
pub fn identifiers() -> &'static [Identifier] {
    static ALL: LazyLock<Vec<Identifier>> = LazyLock::new(|| rows().filter_map(read_row).flatten().collect());
    &ALL
}

fn rows() -> impl Iterator<Item = &'static str> {
    include_str!("../../../assets/gs1-identifiers.txt").lines().filter(|row| !row.starts_with("//"))
}

/// A test proves that each row reads.
fn read_row(row: &'static str) -> Option<Vec<Identifier>> {
    let mut columns = row.split('|').map(str::trim);
    let (codes, format, title) = (columns.next()?, columns.next()?, columns.next()?);
    let format = Format(format.split(' ').map(Component::parse).collect::<Option<_>>()?);
    let (first, last) = codes.split_once('-').unwrap_or((codes, codes));
    let identifier = |number: u16| {
        let (code, digit) = (format!("{number:0width$}", width = first.len()), number % 10);
        let title = title
            .replace("{decimals}", &words::count(digit, "decimal"))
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

/// The error is whole sentences. It names the identifier, and the right value where there is one.
pub fn check(ai: &str, value: &str) -> Result<(), String> {
    let identifier = lookup(ai).ok_or_else(|| format!("GS1 has no identifier ({ai}). Pick one from the list."))?;
    identifier.format.check(value).map_err(|why| format!("({ai}) {}: {why}", identifier.title))
}

/// The digit that completes a GTIN, an SSCC or a GLN (General Specifications 7.9.1).
pub fn check_digit(digits: &str) -> char {
    let weighted = digits.chars().rev().zip([3, 1].into_iter().cycle());
    let sum = weighted.fold(0, |sum, (digit, weight)| (sum + digit.to_digit(10).unwrap_or(0) * weight) % 10);
    char::from(b'0' + ((10 - sum) % 10) as u8)
}

impl Format {
    pub fn lengths(&self) -> RangeInclusive<usize> {
        let least = self.0.iter().filter(|part| !part.optional).map(|part| part.least).sum();
        least..=self.0.iter().map(|part| part.most).sum()
    }

    pub fn is_numeric(&self) -> bool {
        self.0.iter().all(|part| part.characters == Characters::Digits)
    }

    /// How the date that it begins with is written, in the notation of a date field.
    pub fn date_pattern(&self) -> Option<String> {
        let needed = self.0.iter().filter(|part| !part.optional);
        self.0.first().filter(|part| part.is_date()).and_then(|_| needed.map(Component::pattern).collect())
    }

    /// `14 digits`, `1 to 20 characters`
    pub fn describe(&self) -> String {
        let (least, most) = self.lengths().into_inner();
        let most_counted = words::count(most, if self.is_numeric() { "digit" } else { "character" });
        if least == most { most_counted } else { format!("{least} to {most_counted}") }
    }

    fn check(&self, value: &str) -> Result<(), String> {
        let wrong_length = || {
            let given = match value.chars().count() {
                0 => "it is empty".to_owned(),
                length => format!("\"{value}\" has {length}"),
            };
            format!("it needs {}, and {given}.{}", self.describe(), self.completion(value).unwrap_or_default())
        };
        let mut owners = self.0.iter().flat_map(|part| std::iter::repeat_n(part, part.most));
        for c in value.chars() {
            let part = owners.next().ok_or_else(wrong_length)?;
            if !part.characters.has(c) {
                return Err(format!("it cannot hold {}. Use {}.", character(c), part.characters.describe()));
            }
        }
        if !self.lengths().contains(&value.len()) {
            return Err(wrong_length());
        }
        // Every character is ASCII by now.
        let mut start = 0;
        for part in &self.0 {
            let end = value.len().min(start + part.most);
            if start == end && part.optional {
                break;
            }
            if end - start < part.least {
                return Err(format!("\"{value}\" stops in the middle of a group of {}.", part.least));
            }
            part.check(&value[start..end]).map_err(|fault| match fault.right {
                Some(right) => format!("{} Write {}{right}{}.", fault.why, &value[..start], &value[end..]),
                None => fault.why,
            })?;
            start = end;
        }
        Ok(())
    }

    /// The usual slips with a key: the short GTIN from under a retail barcode, or no check digit.
    fn completion(&self, value: &str) -> Option<String> {
        let [key] = self.0.as_slice() else { return None };
        if !key.has_check_digit() || !value.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let short_gtin = key.most == 14 && matches!(value.len(), 8 | 12 | 13);
        if short_gtin && value.ends_with(check_digit(&value[..value.len() - 1])) {
            return Some(format!(" With zeros in front it is {value:0>14}."));
        }
        (value.len() + 1 == key.most).then(|| format!(" With a check digit it is {value}{}.", check_digit(value)))
    }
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
