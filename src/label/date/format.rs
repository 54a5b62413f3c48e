//! How a date is written.

use jiff::civil::DateTime;

use super::calendar::{Calendar, Digits};
use super::names::{Language, Lettering};
use super::part::{PARTS, Part};
use crate::message::{Text, messages};

messages! {
    pub enum DateFormatError {
        UnknownLetters { letters: String, known: String } =
            "{QUOTE($letters)} is no part of a date. Use {$known}, and put words outside the braces",
        PatternWithoutParts { pattern: String } = "{QUOTE($pattern)} holds no part of a date. Write it like DD/MM/YY",
        NoParts = "This date shows nothing. Add a part, such as the day.",
        NotInCalendar { calendar: Text, part: Text } =
            "The {$calendar} calendar has no \"{$part}\". Use a number instead.",
        NoCode { part: Text, value: i32 } = "The code table for \"{$part}\" has no code for {$value}. Fill it in.",
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct DateFormat {
    pub tokens: Vec<Token>,
    pub language: Language,
    pub lettering: Lettering,
    pub digits: Digits,
    pub calendar: Calendar,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Text(String),
    Part(Part),
    /// The user's own code for each value of the part.
    Coded(Part, CodeTable),
}

impl Token {
    pub fn part(&self) -> Option<Part> {
        match self {
            Self::Text(_) => None,
            Self::Part(part) | Self::Coded(part, _) => Some(*part),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct CodeTable {
    /// The value that the first code stands for: the part's lowest, or the year that a table of years starts in.
    pub first: i32,
    pub codes: Vec<String>,
}

impl CodeTable {
    pub fn get(&self, value: i32) -> Option<&str> {
        let code = self.codes.get(usize::try_from(value.checked_sub(self.first)?).ok()?)?;
        (!code.is_empty()).then_some(code)
    }
}

impl DateFormat {
    /// Reads the letters of the notation, such as `DD/MM/YY`.
    pub fn parse(pattern: &str) -> Result<Self, DateFormatError> {
        let mut tokens: Vec<Token> = Vec::new();
        let mut rest = pattern;
        while let Some(first) = rest.chars().next() {
            let run = &rest[..rest.find(|c| c != first).unwrap_or(rest.len())];
            rest = &rest[run.len()..];
            if first.is_alphabetic() {
                let about = PARTS.iter().find(|about| about.letters == Some(run)).ok_or_else(|| {
                    let known: Vec<&str> = PARTS.iter().filter_map(|about| about.letters).collect();
                    DateFormatError::UnknownLetters { letters: run.to_owned(), known: known.join(" ") }
                })?;
                tokens.push(Token::Part(about.part));
            } else if let Some(Token::Text(text)) = tokens.last_mut() {
                text.push_str(run);
            } else {
                tokens.push(Token::Text(run.to_owned()));
            }
        }
        let format = Self { tokens, ..Self::default() };
        if format.parts().next().is_none() {
            return Err(DateFormatError::PatternWithoutParts { pattern: pattern.to_owned() });
        }
        Ok(format)
    }

    pub fn parts(&self) -> impl Iterator<Item = Part> {
        self.tokens.iter().filter_map(Token::part)
    }

    /// Whether it shows more than the time of day.
    pub fn shows_date(&self) -> bool {
        self.parts().any(|part| !part.is_time())
    }

    pub fn shows_time(&self) -> bool {
        self.parts().any(Part::is_time)
    }

    /// Lists what the user typed into it: the text between the parts, and the entries of the code tables.
    pub fn typed_mut(&mut self) -> impl Iterator<Item = &mut String> {
        self.tokens.iter_mut().flat_map(|token| match token {
            Token::Text(text) => std::slice::from_mut(text),
            Token::Coded(_, table) => table.codes.as_mut_slice(),
            Token::Part(_) => &mut [],
        })
    }

    /// Checks for the faults that do not depend on the date.
    pub fn check(&self) -> Result<(), DateFormatError> {
        if self.parts().next().is_none() {
            return Err(DateFormatError::NoParts);
        }
        for token in &self.tokens {
            match token {
                Token::Part(part) if part.is_gregorian_only() && self.calendar != Calendar::Gregorian => {
                    return Err(DateFormatError::NotInCalendar {
                        calendar: self.calendar.name(),
                        part: part.about().title,
                    });
                }
                // A table of years ends somewhere, so it is checked against each date.
                Token::Coded(part, table) if *part != Part::Year4 => {
                    if let Some(value) = part.about().values.clone().find(|value| table.get(*value).is_none()) {
                        return Err(no_code(*part, value));
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }

    pub fn write(&self, at: DateTime) -> Result<String, DateFormatError> {
        self.tokens.iter().map(|token| self.write_token(token, at)).collect()
    }

    pub fn write_token(&self, token: &Token, at: DateTime) -> Result<String, DateFormatError> {
        match token {
            Token::Text(text) => Ok(text.clone()),
            Token::Part(part) => Ok(self.write_value(*part, part.value(at, self.calendar))),
            Token::Coded(part, table) => {
                let value = part.value(at, self.calendar);
                table.get(value).map(str::to_owned).ok_or_else(|| no_code(*part, value))
            }
        }
    }

    pub fn write_value(&self, part: Part, value: i32) -> String {
        let Some(length) = part.name_length() else {
            return self.digits.write(&format!("{value:0width$}", width = part.about().width));
        };
        if part == Part::AmPm {
            return if value == 0 { "AM" } else { "PM" }.to_owned();
        }
        let name = if part.plain() == Part::Month { Language::month } else { Language::weekday };
        self.lettering.write(name(self.language, (value - 1) as usize, length))
    }

    /// Returns what a named or coded part prints for each of its values, lowest first. Text and plain numbers have no
    /// table.
    pub fn table(&self, token: &Token) -> Option<Vec<String>> {
        match token {
            Token::Coded(Part::Year4, table) => Some(table.codes.clone()),
            Token::Coded(part, table) => {
                Some(part.about().values.clone().map(|value| table.get(value).unwrap_or_default().to_owned()).collect())
            }
            Token::Part(part) if part.name_length().is_some() => {
                Some(part.about().values.clone().map(|value| self.write_value(*part, value)).collect())
            }
            _ => None,
        }
    }

    /// Returns every character that it can ever print.
    pub fn repertoire(&self) -> String {
        let of = |token: &Token| match token {
            Token::Text(text) => text.clone(),
            _ => self.table(token).map_or_else(|| self.digits.write("0123456789"), |codes| codes.concat()),
        };
        self.tokens.iter().map(of).collect()
    }

    /// Returns the most characters that it can ever print.
    pub fn widest(&self) -> usize {
        let of = |token: &Token| match (token, self.table(token)) {
            (_, Some(codes)) => codes.iter().map(|code| code.chars().count()).max().unwrap_or(0),
            (Token::Text(text), None) => text.chars().count(),
            (Token::Part(part) | Token::Coded(part, _), None) => {
                self.write_value(*part, *part.about().values.end()).chars().count()
            }
        };
        self.tokens.iter().map(of).sum()
    }
}

fn no_code(part: Part, value: i32) -> DateFormatError {
    DateFormatError::NoCode { part: part.about().title, value }
}
