//! What the download log knows of earlier batches: a label's last values, and the batch numbers that were used.

use std::collections::{BTreeMap, HashMap};

use jiff::civil::Date;

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::batch_number::next_number;
use crate::label::id::LabelId;
use crate::label::text::clean;
use crate::message::{self, Message, messages};
use crate::plant::Plant;
use crate::plant::log;

messages! {
    enum EarlierBatchWords {
        Reused { prompt: String, value: String, product: Message, day: Message, others: usize } =
            "The {$prompt} {QUOTE($value)} was already used for {$product} on {$day}{$others ->
                [0] .
                [one] , and for 1 more product.
               *[other] , and for {$others} more products.
            } Check that it is meant for this product too.",
        Product { key: String } = "product {QUOTE($key)}",
        Label { name: String } = "the label {QUOTE($name)}",
        LabelWith { name: String, values: String } = "the label {QUOTE($name)} with {$values}",
    }
}

/// What a batch was made of. Without a product table, a label is a product, with the values that name one.
#[derive(Clone, Debug)]
enum Made {
    Product { key: String },
    Label { id: LabelId, name: String, values: Vec<String> },
}

impl Made {
    fn of(label: &Label, batch: &Batch) -> Self {
        if let Some(product) = &batch.product {
            return Self::Product { key: product.key.clone() };
        }
        let value = |name: &str| Some(label.prompts.get(name)?.spelling(batch.answers.get(name).map(String::as_str)));
        let values = label.product_prompts().into_iter().filter_map(value).collect();
        Self::Label { id: label.id(), name: label.name.clone(), values }
    }

    /// One product may have several labels, as for its can and its case. A label may have been renamed.
    fn is_same(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Product { key }, Self::Product { key: other }) => key == other,
            (Self::Label { id, values, .. }, Self::Label { id: other, values: others, .. }) => {
                id == other && values == others
            }
            _ => false,
        }
    }

    fn words(&self) -> Message {
        let words = match self.clone() {
            Self::Product { key } => EarlierBatchWords::Product { key },
            Self::Label { name, values, .. } if values.is_empty() => EarlierBatchWords::Label { name },
            Self::Label { name, values, .. } => EarlierBatchWords::LabelWith { name, values: values.join(", ") },
        };
        words.into()
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct LastValue {
    pub value: String,
    pub day: Date,
}

#[derive(Clone, Debug, Default)]
pub struct EarlierBatches {
    /// The key of the product that the label was last sent with.
    pub last_product: Option<String>,
    last_values: BTreeMap<String, LastValue>,
    /// For each batch number of any label, what was made under it and when. The newest is last.
    uses: HashMap<String, Vec<(Made, Date)>>,
}

/// Looks through the downloads that may have coded packs. It waits for the shared drive.
pub fn earlier_batches(label: LabelId, plant: &Plant) -> EarlierBatches {
    let mut earlier = EarlierBatches::default();
    for record in log::read(plant).printed() {
        if let Some((sent, _, batch)) = record.sent() {
            earlier.add(sent, batch, record.when.date(), sent.id() == label);
        }
    }
    earlier
}

/// On a pack, `l12` and `L12` would be taken for one batch.
fn comparable(number: &str) -> String {
    clean(number).to_uppercase()
}

/// Returns each batch number with its prompt. A value without a digit is more likely someone's initials.
fn numbers<'a>(label: &'a Label, batch: &'a Batch) -> impl Iterator<Item = (&'a str, &'a String)> {
    let given = label.batch_number_prompts().into_iter().filter_map(|name| Some((name, batch.answers.get(name)?)));
    given.filter(|(name, value)| label.is_marked_as_batch_number(name) || value.contains(char::is_numeric))
}

impl EarlierBatches {
    fn add(&mut self, label: &Label, batch: &Batch, day: Date, is_own_label: bool) {
        if is_own_label {
            self.last_product = batch.product.as_ref().map(|product| product.key.clone());
            for (name, prompt) in label.typed_prompts() {
                let value = prompt.spelling(batch.answers.get(name).map(String::as_str));
                self.last_values.insert(name.to_owned(), LastValue { value, day });
            }
        }
        for (_, number) in numbers(label, batch) {
            let (made, uses) = (Made::of(label, batch), self.uses.entry(comparable(number)).or_default());
            uses.retain(|(known, _)| !known.is_same(&made));
            uses.push((made, day));
        }
    }

    pub fn last_value(&self, prompt: &str) -> Option<&LastValue> {
        self.last_values.get(prompt).filter(|last| !last.value.is_empty())
    }

    /// Returns the first number after the last value that no batch has had, if the prompt would take it.
    pub fn next_value(&self, label: &Label, prompt: &str) -> Option<String> {
        let last = self.last_value(prompt).filter(|_| label.takes_free_text(prompt))?;
        let is_batch_number = label.batch_number_prompts().contains(&prompt);
        let mut next = next_number(&last.value)?;
        while is_batch_number && self.uses.contains_key(&comparable(&next)) {
            next = next_number(&next)?;
        }
        label.prompts.get(prompt)?.accept(&next).is_ok().then_some(next)
    }

    /// Returns a warning for each of the batch's numbers that another product has had.
    pub fn reuse_warnings(&self, label: &Label, batch: &Batch) -> Vec<Message> {
        let mut warnings = Vec::new();
        if label.unpicked(batch).is_some() {
            return warnings;
        }
        let own = Made::of(label, batch);
        for (name, number) in numbers(label, batch) {
            let uses = self.uses.get(&comparable(number)).into_iter().flatten();
            let mut others = uses.filter(|(made, _)| !made.is_same(&own));
            if let Some((made, day)) = others.next_back() {
                let reused = EarlierBatchWords::Reused {
                    prompt: label.prompts.get(name).map_or(name, |prompt| prompt.title(name)).to_owned(),
                    value: clean(number),
                    product: made.words(),
                    day: message::date(*day),
                    others: others.count(),
                };
                warnings.push(reused.into());
            }
        }
        warnings
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::testing::support::{label, noon};

    fn batch(values: &[(&str, &str)]) -> Batch {
        let answers = values.iter().map(|(name, value)| ((*name).to_owned(), (*value).to_owned())).collect();
        Batch { answers, ..Batch::starting(noon()) }
    }

    #[test]
    fn the_next_number_passes_over_used_ones_and_keeps_to_the_prompts_limits() {
        let (mut label, mut earlier) = (label("ax350i", &["{ask:lot}"]), EarlierBatches::default());
        for lot in ["L8", "L9", "L7"] {
            earlier.add(&label, &batch(&[("lot", lot)]), noon().date(), true);
        }
        assert_eq!(earlier.last_value("lot").unwrap().value, "L7");
        assert_eq!(earlier.next_value(&label, "lot").as_deref(), Some("L10"));
        label.prompts.get_mut("lot").unwrap().longest = Some(2);
        assert_eq!(earlier.next_value(&label, "lot"), None);
    }

    #[test]
    fn without_a_table_another_label_or_product_name_is_another_product() {
        let (ale, mut earlier) =
            (label("ax350i", &["{ask:product} {ask:lot} {ask:packer}"]), EarlierBatches::default());
        let values = |product, lot| batch(&[("product", product), ("lot", lot), ("packer", "P1")]);
        earlier.add(&ale, &values("IPA", "L1"), noon().date(), true);
        assert!(earlier.reuse_warnings(&ale, &values("IPA", "L1")).is_empty());
        assert!(earlier.reuse_warnings(&ale, &values("STOUT", "L2")).is_empty());
        let warning = earlier.reuse_warnings(&ale, &values("STOUT", "l1 "))[0].english();
        assert!(warning.contains("for the label \"TEST\" with IPA on") && warning.contains("2027. Check"), "{warning}");
        let cider = Label { name: "CIDER".to_owned(), ..label("ax350i", &["{ask:batch}"]) };
        assert_eq!(earlier.reuse_warnings(&cider, &batch(&[("batch", "L1")])).len(), 1);
    }
}
