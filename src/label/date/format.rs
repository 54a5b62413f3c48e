//! How a date is written.

use jiff::civil::DateTime;
use serde::{Deserialize, Serialize};

use super::calendar::{Calendar, Digits};
use super::names::{Language, Lettering};
use super::part::{PARTS, Part};
use crate::label::is_default;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct DateFormat {
    pub tokens: Vec<Token>,
    #[serde(skip_serializing_if = "is_default")]
    pub language: Language,
    #[serde(skip_serializing_if = "is_default")]
    pub lettering: Lettering,
    #[serde(skip_serializing_if = "is_default")]
    pub digits: Digits,
    #[serde(skip_serializing_if = "is_default")]
    pub calendar: Calendar,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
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

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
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
    /// Reads the letters of the one-line notation, such as `DD/MM/YY`.
    pub fn parse(pattern: &str) -> Result<Self, String> {
        let mut tokens: Vec<Token> = Vec::new();
        let mut rest = pattern;
        while let Some(first) = rest.chars().next() {
            let run = &rest[..rest.find(|c| c != first).unwrap_or(rest.len())];
            rest = &rest[run.len()..];
            if first.is_alphabetic() {
                let about = PARTS.iter().find(|about| about.letters == Some(run)).ok_or_else(|| {
                    let known: Vec<&str> = PARTS.iter().filter_map(|about| about.letters).collect();
                    format!("{run:?} is no part of a date. Use {}, and put words outside the braces", known.join(" "))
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
            return Err(format!("{pattern:?} holds no part of a date. Write it like DD/MM/YY"));
        }
        Ok(format)
    }

    pub fn parts(&self) -> impl Iterator<Item = Part> {
        self.tokens.iter().filter_map(Token::part)
    }

    /// What is wrong with it on every date.
    pub fn check(&self) -> Result<(), String> {
        if self.parts().next().is_none() {
            return Err("This date shows nothing. Add a part, such as the day.".to_owned());
        }
        for token in &self.tokens {
            match token {
                Token::Part(part) if part.is_gregorian_only() && self.calendar != Calendar::Gregorian => {
                    let (title, calendar) = (part.about().title, self.calendar.name());
                    return Err(format!("The {calendar} calendar has no \"{title}\". Use a number instead."));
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

    pub fn write(&self, at: DateTime) -> Result<String, String> {
        self.tokens.iter().map(|token| self.write_token(token, at)).collect()
    }

    pub fn write_token(&self, token: &Token, at: DateTime) -> Result<String, String> {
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

    /// What a named or coded part prints for each of its values, lowest first. `None` for text and plain numbers.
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

    /// Every character that it can ever print.
    pub fn repertoire(&self) -> String {
        let of = |token: &Token| match token {
            Token::Text(text) => text.clone(),
            _ => self.table(token).map_or_else(|| self.digits.write("0123456789"), |codes| codes.concat()),
        };
        self.tokens.iter().map(of).collect()
    }

    /// The most characters that it can ever print.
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

fn no_code(part: Part, value: i32) -> String {
    format!("The code table for \"{}\" has no code for {value}. Fill it in.", part.about().title)
}
