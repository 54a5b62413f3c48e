//! What the download log knows of earlier batches: a label's last values, and the batch numbers that were used.

use std::collections::BTreeMap;

use jiff::civil::Date;

use crate::label::Label;
use crate::label::batch::Batch;
use crate::label::batch_number::next_number;
use crate::label::plant_values::is_plant_code;
use crate::label::text::clean;
use crate::message::{self, Message, messages};
use crate::plant::events::{batches, search};
use crate::plant::{Connection, Plant, PlantError, log};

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

/// So many numbers are looked up at once, in the search for an unused one.
const TRIED_AT_ONCE: usize = 200;

#[derive(Clone, Debug, PartialEq)]
pub struct LastValue {
    pub value: String,
    pub day: Date,
}

#[derive(Clone, Debug, Default)]
pub struct EarlierBatches {
    /// The key of the product that the label was last sent with.
    pub last_product: Option<String>,
    /// One for each of the batch's numbers that another product has had.
    pub reuse_warnings: Vec<Message>,
    last_values: BTreeMap<String, LastValue>,
    /// For each prompt, the first number after its last value that no batch has had.
    next_values: BTreeMap<String, String>,
}

/// Looks at the downloads that may have coded packs. It waits for the shared drive.
pub fn earlier_batches(label: &Label, batch: &Batch, plant: &Plant) -> EarlierBatches {
    log::query(plant, |database| EarlierBatches::read(database, label, batch)).found
}

impl EarlierBatches {
    fn read(database: &Connection, label: &Label, batch: &Batch) -> Result<Self, PlantError> {
        let mut earlier = Self { reuse_warnings: reuse_warnings(database, label, batch)?, ..Self::default() };
        let Some(record) = search::last_download(database, label.id())? else { return Ok(earlier) };
        let Some((sent, _, last)) = record.sent() else { return Ok(earlier) };
        earlier.last_product = last.product.as_ref().map(|product| product.key.clone());
        for (name, prompt) in sent.typed_prompts() {
            let value = prompt.spelling(last.answers.get(name).map(String::as_str));
            let next = match label.batch_number_prompts().contains(&name) {
                true => next_unused(database, &value)?,
                false => next_number(&value),
            };
            earlier.next_values.extend(next.map(|next| (name.to_owned(), next)));
            earlier.last_values.insert(name.to_owned(), LastValue { value, day: record.when.date() });
        }
        Ok(earlier)
    }

    pub fn last_value(&self, prompt: &str) -> Option<&LastValue> {
        self.last_values.get(prompt).filter(|last| !last.value.is_empty())
    }

    /// Returns the first number after the last value that no batch has had, if the prompt would take it.
    pub fn next_value(&self, label: &Label, prompt: &str) -> Option<String> {
        let next = self.next_values.get(prompt).filter(|_| label.takes_free_text(prompt) && !is_plant_code(prompt))?;
        label.prompts.get(prompt)?.accept(next).is_ok().then(|| next.clone())
    }
}

fn next_unused(database: &Connection, last: &str) -> Result<Option<String>, PlantError> {
    let mut following = std::iter::successors(next_number(last), |number| next_number(number));
    loop {
        let numbers: Vec<String> = following.by_ref().take(TRIED_AT_ONCE).collect();
        if numbers.is_empty() {
            return Ok(None);
        }
        if let Some(unused) = batches::first_unused(database, &numbers)? {
            return Ok(Some(unused));
        }
    }
}

fn reuse_warnings(database: &Connection, label: &Label, batch: &Batch) -> Result<Vec<Message>, PlantError> {
    let mut warnings = Vec::new();
    if label.unpicked(batch).is_some() {
        return Ok(warnings);
    }
    for (name, number) in batches::numbers(label, batch) {
        if let Some((record, others)) = batches::other_use(database, number, batches::made(label, batch))?
            && let Some((other_label, _, other_batch)) = record.sent()
        {
            let reused = EarlierBatchWords::Reused {
                prompt: label.prompts.get(name).map_or(name, |prompt| prompt.title(name)).to_owned(),
                value: clean(number),
                product: product_words(other_label, other_batch).into(),
                day: message::date(record.when.date()),
                others,
            };
            warnings.push(reused.into());
        }
    }
    Ok(warnings)
}

fn product_words(label: &Label, batch: &Batch) -> EarlierBatchWords {
    let (name, values) = (label.name.clone(), batches::product_values(label, batch));
    match &batch.product {
        Some(product) => EarlierBatchWords::Product { key: product.key.clone() },
        None if values.is_empty() => EarlierBatchWords::Label { name },
        None => EarlierBatchWords::LabelWith { name, values: values.join(", ") },
    }
}
