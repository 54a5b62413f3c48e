//! Tells which prompts ask for a batch number, and which number follows one.
//!
//! A label does not say what a prompt is for, so that is read from its name and from where it is printed.

use super::content::Content;
use super::document::Label;
use super::plant_values::is_plant_code;
use super::prompt::Prompt;

/// A prompt's name or wording with one of these words asks for a batch number.
const BATCH_WORDS: &[&str] = &[
    "lot",
    "lotno",
    "lotnumber",
    "lotcode",
    "batch",
    "batchno",
    "batchnumber",
    "batchcode",
    "brew",
    "gyle",
    "charge",
    "lote",
    "lotto",
];
const PRODUCT_WORDS: &[&str] = &["product", "item", "article", "sku"];
/// GS1's identifier of a batch or lot number.
const GS1_BATCH: &str = "10";

fn words(text: &str) -> impl DoubleEndedIterator<Item = String> {
    text.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).map(str::to_lowercase)
}

fn is_called(name: &str, prompt: &Prompt, any_of: &[&str]) -> bool {
    words(name).chain(words(&prompt.wording)).any(|word| any_of.contains(&word.as_str()))
}

impl Label {
    /// Returns the prompts that a person gives a value for each batch, in reading order.
    pub fn typed_prompts(&self) -> Vec<(&str, &Prompt)> {
        let typed = self.asked().into_iter().filter(|name| !self.table_answers(name));
        typed.filter_map(|name| Some((name, self.prompts.get(name)?))).collect()
    }

    /// Whether a date is worked out from this prompt's value.
    pub fn reckons_with(&self, prompt: &str) -> bool {
        self.dates.values().any(|rule| rule.asked().any(|name| name == prompt))
    }

    /// Whether this prompt's value is an amount that a date adds.
    pub fn is_shelf_life(&self, prompt: &str) -> bool {
        self.reckons_with(prompt) && !self.is_date_prompt(prompt)
    }

    /// Whether this prompt takes free text, which may hold a running number.
    pub fn takes_free_text(&self, name: &str) -> bool {
        self.prompts.get(name).is_some_and(|prompt| prompt.choices.is_empty()) && !self.reckons_with(name)
    }

    /// Returns the prompts that ask for a batch number. If none is marked as one, any free text without a default may be.
    pub fn batch_number_prompts(&self) -> Vec<&str> {
        let mut free = self.typed_prompts();
        free.retain(|(name, _)| self.takes_free_text(name) && !is_plant_code(name));
        if free.iter().any(|(name, _)| self.is_marked_as_batch_number(name)) {
            free.retain(|(name, _)| self.is_marked_as_batch_number(name));
        } else {
            free.retain(|(name, prompt)| prompt.default.is_empty() && !is_called(name, prompt, PRODUCT_WORDS));
        }
        free.into_iter().map(|(name, _)| name).collect()
    }

    /// Whether the prompt is called a lot or a batch, or is printed as one.
    pub fn is_marked_as_batch_number(&self, name: &str) -> bool {
        self.prompts.get(name).is_some_and(|prompt| is_called(name, prompt, BATCH_WORDS)) || self.prints_as_lot(name)
    }

    /// Returns the prompts that tell one product from another on a label without a product table.
    pub fn product_prompts(&self) -> Vec<&str> {
        let numbers = self.batch_number_prompts();
        let mut typed = self.typed_prompts();
        typed.retain(|(name, _)| !self.reckons_with(name) && !numbers.contains(name));
        typed.retain(|(name, prompt)| !prompt.choices.is_empty() || is_called(name, prompt, PRODUCT_WORDS));
        typed.into_iter().map(|(name, _)| name).collect()
    }

    /// Whether the prompt follows a caption such as `L` or `LOT`, or stands under GS1's (10).
    fn prints_as_lot(&self, name: &str) -> bool {
        let own = Content::Prompt(name.to_owned());
        let is_caption = |content: &Content| match content {
            other if let Some(text) = other.words() => {
                words(text).next_back().is_some_and(|it| it == "l" || BATCH_WORDS.contains(&&*it))
            }
            _ => false,
        };
        let mut pairs = self.lines.iter().flat_map(|row| row.windows(2));
        let is_in_code = |content: &Content| match content {
            Content::Code(code) => code.element(GS1_BATCH).is_some_and(|value| value.contains(&own)),
            _ => false,
        };
        pairs.any(|pair| pair[1].content == own && is_caption(&pair[0].content)) || self.contents().any(is_in_code)
    }
}

/// Adds one to the last number in `value`, and keeps its leading zeros. Returns `None` if there is no number.
pub fn next_number(value: &str) -> Option<String> {
    let end = value.rfind(|c: char| c.is_ascii_digit())? + 1;
    let start = value[..end].trim_end_matches(|c: char| c.is_ascii_digit()).len();
    let next = value[start..end].parse::<u128>().ok()?.checked_add(1)?;
    Some(format!("{}{next:0width$}{}", &value[..start], &value[end..], width = end - start))
}

#[cfg(test)]
mod tests {
    use super::next_number;
    use crate::testing::support::label;

    #[test]
    fn the_last_number_counts_on_and_keeps_its_zeros() {
        for (last, next) in [("B0099", "B0100"), ("27-9", "27-10"), ("É12A", "É13A"), ("999", "1000")] {
            assert_eq!(next_number(last).as_deref(), Some(next));
        }
        assert_eq!([next_number("ABC"), next_number(""), next_number(&"9".repeat(60))], [None, None, None]);
    }

    #[test]
    fn a_batch_number_is_known_by_its_name_or_its_caption() {
        for (row, numbers) in [
            ("{ask:packer} {ask:lot} {date+{ask:days}d:DD}", vec!["lot"]),
            ("{ask:pilot} LOT: {ask:number}", vec!["number"]),
            ("{ask:product} {ask:run} {date+{ask:days}d:DD}", vec!["run"]),
        ] {
            assert_eq!(label("ax350i", &[row]).batch_number_prompts(), numbers, "{row}");
        }
    }
}
