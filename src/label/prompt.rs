//! A value asked for at download, or read from a file for each product.

use super::date::range::{DaysAgo, DaysAgoError};
use super::date::spelling::{DateSpellingError, read_date};
use super::text::{clean_fixed, cleaned};
use crate::message::{Message, messages, text};

messages! {
    /// Why a prompt cannot be used as it is set up.
    pub enum PromptError {
        EmptyChoice = "Its pick list has an empty entry. Fill it in or remove it.",
        ShortestAboveLongest = "Its shortest length is above its longest. Correct one of them.",
        NoCharacters = "It allows no character. List the characters that a value may hold.",
        NoLongestLength = "A value for each product needs room of a fixed size. Give its longest length.",
        DateWithDefault = "A date prompt has no default and no pick list. Remove them.",
        DateForEachPack = "A date prompt has one value for each batch. Use a text prompt for a value for each pack.",
        Range { why: DaysAgoError } = "{$why}",
        DefaultRefused { why: PromptValueError } = "Its default would be refused. {$why}",
    }

    /// Why a prompt refuses a value.
    pub enum PromptValueError {
        Missing = "It has no value yet. Give one.",
        NotADate { why: DateSpellingError } = "{$why}",
        NotListed { value: String, choices: String } = "{QUOTE($value)} is not one of {$choices}.",
        WrongCharacter { value: String, character: char, allowed: Message } =
            "{QUOTE($value)} holds {$character}. Use only {$allowed}.",
        WrongLength { value: String, length: usize, exactly: u16 } = "{QUOTE($value)} has {$length} {$length ->
            [one] character
           *[other] characters
        }. It takes exactly {$exactly}.",
        TooShort { value: String, length: usize, shortest: u16 } = "{QUOTE($value)} has {$length} {$length ->
            [one] character
           *[other] characters
        }. It takes at least {$shortest}.",
        TooLong { value: String, length: usize, longest: u16 } = "{QUOTE($value)} has {$length} {$length ->
            [one] character
           *[other] characters
        }. It takes at most {$longest}.",
    }

    enum AllowedWords {
        Only { characters: String } = "the characters {QUOTE($characters)}",
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Prompt {
    /// What the user is asked. If it is empty, the prompt's name is shown.
    pub wording: String,
    /// The value until another is given. It is empty if there is no default.
    pub default: String,
    pub shortest: Option<u16>,
    pub longest: Option<u16>,
    pub allowed: Allowed,
    /// A pick list. With one, the length and the allowed characters do not apply.
    pub choices: Vec<String>,
    pub answered: Answered,
    /// With a range it is a date prompt. Its value is a day that dates count from, and is kept as `2027-03-01`.
    pub days_ago: Option<DaysAgo>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Answered {
    #[default]
    ForEachBatch,
    /// The values come from the rows of a file, and may repeat.
    ForEachProduct,
    /// The values come from the rows of a file, and none is ever printed twice.
    BySerialNumber,
}

#[derive(Clone, Debug, Default, PartialEq)]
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
            Self::Only(these) => these.contains(c) || clean_fixed(these).contains(c),
        }
    }

    pub fn words(&self) -> Message {
        match self {
            Self::Anything => text!("any character").into(),
            Self::Digits => text!("digits").into(),
            Self::Capitals => text!("capital letters").into(),
            Self::CapitalsAndDigits => text!("capital letters and digits").into(),
            Self::Only(these) => AllowedWords::Only { characters: these.clone() }.into(),
        }
    }
}

impl Prompt {
    pub fn for_date(days_ago: DaysAgo) -> Self {
        Self { days_ago: Some(days_ago), ..Self::default() }
    }

    pub fn title<'a>(&'a self, name: &'a str) -> &'a str {
        if self.wording.trim().is_empty() { name } else { &self.wording }
    }

    pub fn is_for_each_product(&self) -> bool {
        self.answered != Answered::ForEachBatch
    }

    /// Checks that some value could pass, and that the default does.
    pub fn check(&self) -> Result<(), PromptError> {
        self.check_limits()?;
        if self.default.is_empty() {
            return Ok(());
        }
        self.value(None).map(drop).map_err(|why| PromptError::DefaultRefused { why })
    }

    /// Checks that some value could pass.
    pub fn check_limits(&self) -> Result<(), PromptError> {
        if let Some(range) = self.days_ago {
            if !self.default.is_empty() || !self.choices.is_empty() {
                return Err(PromptError::DateWithDefault);
            }
            if self.is_for_each_product() {
                return Err(PromptError::DateForEachPack);
            }
            return range.check().map_err(|why| PromptError::Range { why });
        }
        if self.choices.iter().any(|choice| cleaned(choice).is_empty()) {
            return Err(PromptError::EmptyChoice);
        }
        if self.choices.is_empty() && self.shortest.unwrap_or(1).max(1) > self.longest.unwrap_or(u16::MAX) {
            return Err(PromptError::ShortestAboveLongest);
        }
        if self.choices.is_empty() && self.allowed == Allowed::Only(String::new()) {
            return Err(PromptError::NoCharacters);
        }
        if self.is_for_each_product() && self.choices.is_empty() && self.longest.is_none() {
            return Err(PromptError::NoLongestLength);
        }
        Ok(())
    }

    pub fn accept(&self, given: &str) -> Result<(), PromptValueError> {
        self.value(Some(given)).map(drop)
    }

    /// Returns the value to print: what was given, cleaned, or else the default.
    ///
    /// The default and the pick list belong to the label, which may be approved. So they keep their spaces.
    pub fn value(&self, given: Option<&str>) -> Result<String, PromptValueError> {
        let value = self.spelling(given);
        self.check_value(&value).map(|()| value)
    }

    /// Returns what [`Self::value`] does, unchecked.
    pub fn spelling(&self, given: Option<&str>) -> String {
        let Some(given) = given else { return clean_fixed(&self.default) };
        if self.days_ago.is_some()
            && let Ok(day) = read_date(given)
        {
            return day.to_string();
        }
        let value = cleaned(given);
        let exact = self.choices.iter().find(|choice| *choice == given);
        match exact.or_else(|| self.choices.iter().find(|choice| cleaned(choice) == value)) {
            Some(choice) => clean_fixed(choice),
            None => value.into_owned(),
        }
    }

    fn check_value(&self, value: &str) -> Result<(), PromptValueError> {
        use PromptValueError::{Missing, NotListed, TooLong, TooShort, WrongCharacter, WrongLength};
        if value.trim().is_empty() {
            return Err(Missing);
        }
        if self.days_ago.is_some() {
            return read_date(value).map(drop).map_err(|why| PromptValueError::NotADate { why });
        }
        if self.choices.iter().any(|choice| clean_fixed(choice) == value) {
            return Ok(());
        }
        if !self.choices.is_empty() {
            return Err(NotListed { value: value.to_owned(), choices: self.choices.join(", ") });
        }
        if let Some(character) = value.chars().find(|c| !self.allowed.has(*c)) {
            return Err(WrongCharacter { value: value.to_owned(), character, allowed: self.allowed.words() });
        }
        let length = value.chars().count();
        match (self.shortest, self.longest) {
            (Some(exactly), Some(longest)) if exactly == longest && length != usize::from(exactly) => {
                Err(WrongLength { value: value.to_owned(), length, exactly })
            }
            (Some(shortest), _) if length < shortest.into() => {
                Err(TooShort { value: value.to_owned(), length, shortest })
            }
            (_, Some(longest)) if length > longest.into() => Err(TooLong { value: value.to_owned(), length, longest }),
            _ => Ok(()),
        }
    }

    /// Returns the longest value that is known to pass. It holds the field's place until a value is given.
    pub fn sample(&self) -> String {
        if let Some(choice) = self.choices.iter().max_by_key(|choice| choice.chars().count()) {
            return clean_fixed(choice);
        }
        if self.longest.is_none() && !self.default.is_empty() {
            return clean_fixed(&self.default);
        }
        let filler = match &self.allowed {
            Allowed::Capitals => 'X',
            Allowed::Only(these) => these.chars().next().unwrap_or('0'),
            _ => '0',
        };
        std::iter::repeat_n(filler, self.longest.or(self.shortest).unwrap_or(1).into()).collect()
    }
}
