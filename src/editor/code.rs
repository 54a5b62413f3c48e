//! Composes a code's data from the label's values.

use super::kind::FieldKind;
use crate::label::code::{Code, Data, Element, Symbology};
use crate::label::counter::Counter;
use crate::label::date::DateRule;
use crate::label::date::format::DateFormat;
use crate::label::field::Content;
use crate::label::gs1::{self, GTIN, Identifier, LOT, SERIAL};
use crate::label::prompt::Prompt;
use crate::label::{Label, add_value};

/// The dates that lie a shelf life after production.
const SHELF_LIVES: [&str; 5] = ["15", "16", "17", "7003", "7011"];
const PRODUCTION_DATES: [&str; 3] = ["11", "13", "8008"];

/// Returns a code of another symbology, with the data that the user entered and no options.
pub fn converted(code: &Code, to: Symbology) -> Code {
    let mut new = Code { name: code.name.clone(), ..Code::sample(to) };
    if code.data != Code::sample(code.symbology).data {
        new.data = match (code.data.clone(), to.is_gs1()) {
            (Data::Plain(value), true) if let Some(elements) = Data::from_brackets(&value) => elements,
            (Data::Plain(value), true) => {
                let is_gtin = fixed_text(&value).is_some_and(|text| gs1::check(GTIN, &text).is_ok());
                Data::Gs1(vec![Element { ai: if is_gtin { GTIN } else { LOT }.to_owned(), value }])
            }
            (Data::Gs1(elements), false) => {
                Data::Plain(elements.into_iter().flat_map(|element| element.value).collect())
            }
            (same, _) => same,
        };
    }
    new
}

/// Returns the text of the parts, or `None` if any of them is filled in later.
pub fn fixed_text(parts: &[Content]) -> Option<String> {
    parts.iter().map(|part| if let Content::Text(text) = part { Some(text.as_str()) } else { None }).collect()
}

/// Returns how a date is written in a code: as `identifier` wants it, or else year first.
pub fn date_format(identifier: Option<&Identifier>) -> DateFormat {
    let pattern = identifier.and_then(|identifier| identifier.format.date_pattern());
    DateFormat::parse(pattern.as_deref().unwrap_or("YYMMDD")).unwrap_or_default()
}

/// Returns each of the label's values, as a part of a code's data.
pub fn label_values(label: &Label, format: &DateFormat) -> Vec<Content> {
    let dates = label.dates.keys().map(|date| Content::Date { date: date.clone(), format: format.clone() });
    dates
        .chain(label.counters.keys().cloned().map(Content::Counter))
        .chain(label.prompts.keys().filter(|name| !label.is_date_prompt(name)).cloned().map(Content::Prompt))
        .collect()
}

pub fn new_part(kind: FieldKind, format: &DateFormat, label: &mut Label) -> Content {
    match kind.new_field(label).content {
        Content::Text(_) => Content::Text(String::new()),
        Content::Date { date, .. } => Content::Date { date, format: format.clone() },
        other => other,
    }
}

/// Returns a new element. It shows the label's own date, batch or counter where exactly one suits it, so that the code
/// and the text agree.
pub fn new_element(identifier: &Identifier, label: &mut Label) -> Element {
    fn only<'a>(mut names: impl Iterator<Item = &'a String>) -> Option<String> {
        names.next().filter(|_| names.next().is_none()).cloned()
    }
    let ai = identifier.code.as_str();
    let part = if identifier.format.date_pattern().is_some() {
        let suits = |rule: &DateRule| {
            if rule.offset.is_empty() { PRODUCTION_DATES.contains(&ai) } else { SHELF_LIVES.contains(&ai) }
        };
        let known = only(label.dates.iter().filter(|date| suits(date.1)).map(|date| date.0));
        let date = known.unwrap_or_else(|| add_value(&mut label.dates, &identifier.title, DateRule::default()));
        Content::Date { date, format: date_format(Some(identifier)) }
    } else if ai == LOT {
        let suits = |name: &&String| ["batch", "lot"].iter().any(|word| name.to_lowercase().contains(word));
        let prompt = Prompt { longest: Some(*identifier.format.lengths().end() as u16), ..Prompt::default() };
        let known = only(label.prompts.keys().filter(suits));
        Content::Prompt(known.unwrap_or_else(|| add_value(&mut label.prompts, "Batch", prompt)))
    } else if ai == SERIAL {
        let known = only(label.counters.keys());
        Content::Counter(known.unwrap_or_else(|| add_value(&mut label.counters, "Serial", Counter::default())))
    } else {
        Content::Text(String::new())
    };
    Element { ai: ai.to_owned(), value: vec![part] }
}
