//! The form of an identifier's whole value, which is a sequence of components.

use std::ops::RangeInclusive;

use super::advice::Gs1Doubt;
use super::component::{Characters, Component, check_digit, ends_with_check_digit};
use crate::message::{Message, Text, messages};

messages! {
    /// Each follows the identifier's title and a colon.
    enum Gs1ValueError {
        Empty { needs: Message } = "it needs {$needs}, and it is empty.",
        WrongLength { needs: Message, value: String, length: usize } =
            "it needs {$needs}, and \"{$value}\" has {$length}.",
        WrongCharacter { character: char, allowed: Text } = "it cannot hold {$character}. Use {$allowed}.",
        StopsInGroup { value: String, group: usize } = "\"{$value}\" stops in the middle of a group of {$group}.",
    }

    enum Gs1Advice {
        Write { corrected: String } = "Write {$corrected}.",
        AddZeros { corrected: String } = "With zeros in front it is {$corrected}.",
        AddCheckDigit { corrected: String } = "With a check digit it is {$corrected}.",
    }

    enum Gs1LengthWords {
        Digits { count: usize } = "{$count} {$count ->
            [one] digit
           *[other] digits
        }",
        Characters { count: usize } = "{$count} {$count ->
            [one] character
           *[other] characters
        }",
        DigitRange { least: usize, most: usize } = "{$least} to {$most} digits",
        CharacterRange { least: usize, most: usize } = "{$least} to {$most} characters",
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Format(pub(super) Vec<Component>);

impl Format {
    pub fn lengths(&self) -> RangeInclusive<usize> {
        let least = self.0.iter().filter(|part| !part.optional).map(|part| part.least).sum();
        least..=self.0.iter().map(|part| part.most).sum()
    }

    pub fn is_numeric(&self) -> bool {
        self.0.iter().all(|part| part.characters == Characters::Digits)
    }

    /// Returns how the date that the value begins with is written, in the notation of a date field.
    pub fn date_pattern(&self) -> Option<String> {
        if !self.0.first()?.is_date() {
            return None;
        }
        self.0.iter().filter(|part| !part.optional).map(Component::pattern).collect()
    }

    /// Returns its length as a phrase, such as `14 digits` or `1 to 20 characters`.
    pub fn describe(&self) -> Message {
        let (least, most) = self.lengths().into_inner();
        let words = match (self.is_numeric(), least == most) {
            (true, true) => Gs1LengthWords::Digits { count: most },
            (true, false) => Gs1LengthWords::DigitRange { least, most },
            (false, true) => Gs1LengthWords::Characters { count: most },
            (false, false) => Gs1LengthWords::CharacterRange { least, most },
        };
        words.into()
    }

    pub(super) fn check(&self, value: &str) -> Result<(), Message> {
        let mut owners = self.0.iter().flat_map(|part| std::iter::repeat_n(part, part.most));
        for character in value.chars() {
            let part = owners.next().ok_or_else(|| self.wrong_length(value))?;
            if !part.characters.has(character) {
                return Err(Gs1ValueError::WrongCharacter { character, allowed: part.characters.describe() }.into());
            }
        }
        if !self.lengths().contains(&value.len()) {
            return Err(self.wrong_length(value));
        }
        // Every character is ASCII by now.
        let mut start = 0;
        for part in &self.0 {
            let end = value.len().min(start + part.most);
            if start == end && part.optional {
                break;
            }
            if end - start < part.least {
                return Err(Gs1ValueError::StopsInGroup { value: value.to_owned(), group: part.least }.into());
            }
            if let Err(fault) = part.check(&value[start..end]) {
                let mut why = Message::from(fault.why);
                if let Some(right) = fault.right {
                    why.push(Gs1Advice::Write { corrected: format!("{}{right}{}", &value[..start], &value[end..]) });
                }
                return Err(why);
            }
            start = end;
        }
        Ok(())
    }

    /// Returns the first reason to warn of a value that has passed [`Self::check`].
    pub(super) fn doubt(&self, value: &str) -> Option<Gs1Doubt> {
        let mut rest = value;
        for part in &self.0 {
            let (own, after) = rest.split_at_checked(rest.len().min(part.most)).filter(|_| !rest.is_empty())?;
            if let Some(doubt) = part.advice.and_then(|advice| advice.doubt(own)) {
                return Some(doubt);
            }
            rest = after;
        }
        None
    }

    fn wrong_length(&self, value: &str) -> Message {
        let needs = self.describe();
        let mut why = Message::from(match value.chars().count() {
            0 => Gs1ValueError::Empty { needs },
            length => Gs1ValueError::WrongLength { needs, value: value.to_owned(), length },
        });
        if let Some(advice) = self.completion(value) {
            why.push(advice);
        }
        why
    }

    /// Recognises the usual mistakes with a key: the short GTIN from under a retail barcode, or no check digit.
    fn completion(&self, value: &str) -> Option<Gs1Advice> {
        let [key] = self.0.as_slice() else { return None };
        if !key.has_check_digit() || !value.bytes().all(|byte| byte.is_ascii_digit()) {
            return None;
        }
        let short_gtin = key.most == 14 && matches!(value.len(), 8 | 12 | 13);
        if short_gtin && ends_with_check_digit(value) {
            return Some(Gs1Advice::AddZeros { corrected: format!("{value:0>14}") });
        }
        (value.len() + 1 == key.most)
            .then(|| Gs1Advice::AddCheckDigit { corrected: format!("{value}{}", check_digit(value)) })
    }
}
