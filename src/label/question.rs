//! A value asked for at download, or read from a file for each product.

use serde::{Deserialize, Serialize};

use super::is_default;
use super::words::{character, count};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Question {
    /// Empty to ask by the question's name.
    #[serde(skip_serializing_if = "is_default")]
    pub prompt: String,
    /// The answer until another is given. Empty for none.
    #[serde(skip_serializing_if = "is_default")]
    pub default: String,
    #[serde(skip_serializing_if = "is_default")]
    pub shortest: Option<u16>,
    #[serde(skip_serializing_if = "is_default")]
    pub longest: Option<u16>,
    #[serde(skip_serializing_if = "is_default")]
    pub allowed: Allowed,
    /// A pick list. With one, the length and the allowed characters do not apply.
    #[serde(skip_serializing_if = "is_default")]
    pub choices: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub answered: Answered,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Answered {
    #[default]
    ForEachBatch,
    /// From the rows of a file. A value may stand in several.
    ForEachProduct,
    /// The same, but no value is ever printed twice.
    BySerialNumber,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Allowed {
    #[default]
    Anything,
    Digits,
    Capitals,
    CapitalsAndDigits,
    Only(String),
}

impl Allowed {
    fn has(&self, c: char) -> bool {
        match self {
            Self::Anything => true,
            Self::Digits => c.is_ascii_digit(),
            Self::Capitals => c.is_ascii_uppercase(),
            Self::CapitalsAndDigits => c.is_ascii_uppercase() || c.is_ascii_digit(),
            Self::Only(these) => these.contains(c),
        }
    }

    pub fn words(&self) -> String {
        match self {
            Self::Anything => "any character".to_owned(),
            Self::Digits => "digits".to_owned(),
            Self::Capitals => "capital letters".to_owned(),
            Self::CapitalsAndDigits => "capital letters and digits".to_owned(),
            Self::Only(these) => format!("the characters {these:?}"),
        }
    }
}

impl Question {
    pub fn title<'a>(&'a self, name: &'a str) -> &'a str {
        if self.prompt.trim().is_empty() { name } else { &self.prompt }
    }

    pub fn is_for_each_product(&self) -> bool {
        self.answered != Answered::ForEachBatch
    }

    /// Whether any answer could pass, and the default does.
    pub fn check(&self) -> Result<(), String> {
        if self.choices.iter().any(|choice| choice.trim().is_empty()) {
            return Err("Its pick list has an empty entry. Fill it in or remove it.".to_owned());
        }
        if self.choices.is_empty() && self.shortest.unwrap_or(1).max(1) > self.longest.unwrap_or(u16::MAX) {
            return Err("Its shortest length is above its longest. Correct one of them.".to_owned());
        }
        if self.choices.is_empty() && self.allowed == Allowed::Only(String::new()) {
            return Err("It allows no character. List the characters that an answer may hold.".to_owned());
        }
        if self.is_for_each_product() && self.choices.is_empty() && self.longest.is_none() {
            return Err("A value for each product needs room of a fixed size. Give its longest length.".to_owned());
        }
        if self.default.is_empty() {
            return Ok(());
        }
        self.accept(&self.default).map_err(|why| format!("Its default would be refused. {why}"))
    }

    pub fn accept(&self, answer: &str) -> Result<(), String> {
        if answer.trim().is_empty() {
            return Err("It has no answer yet. Give one.".to_owned());
        }
        if !self.choices.is_empty() {
            let listed = self.choices.iter().any(|choice| choice == answer);
            return if listed { Ok(()) } else { Err(format!("{answer:?} is not one of {}.", self.choices.join(", "))) };
        }
        if let Some(c) = answer.chars().find(|c| !self.allowed.has(*c)) {
            return Err(format!("{answer:?} holds {}. Use only {}.", character(c), self.allowed.words()));
        }
        let length = answer.chars().count();
        let (limit, bound) = match (self.shortest, self.longest) {
            (Some(shortest), _) if length < shortest.into() => ("at least", shortest),
            (_, Some(longest)) if length > longest.into() => ("at most", longest),
            _ => return Ok(()),
        };
        let limit = if self.shortest == self.longest { "exactly" } else { limit };
        Err(format!("{answer:?} has {}. It takes {limit} {bound}.", count(length, "character")))
    }

    /// The longest answer that is known to pass: it holds the place while there is none.
    pub fn sample(&self) -> String {
        if let Some(choice) = self.choices.iter().max_by_key(|choice| choice.chars().count()) {
            return choice.clone();
        }
        if self.longest.is_none() && !self.default.is_empty() {
            return self.default.clone();
        }
        let filler = match &self.allowed {
            Allowed::Capitals => 'X',
            Allowed::Only(these) => these.chars().next().unwrap_or('0'),
            _ => '0',
        };
        std::iter::repeat_n(filler, self.longest.or(self.shortest).unwrap_or(1).into()).collect()
    }
}
