//! Composes a code's data from the label's values, and the text that goes beside it.

use super::kind::FieldKind;
use crate::label::code::{Code, Data, Element, Symbology};
use crate::label::counter::Counter;
use crate::label::date::DateRule;
use crate::label::date::format::DateFormat;
use crate::label::field::{Content, Field, FieldId};
use crate::label::gs1::{self, Identifier};
use crate::label::prompt::Prompt;
use crate::label::{Label, add_value};

const GTIN: &str = "01";
const BATCH: &str = "10";
const SERIAL: &str = "21";
/// The dates that lie a shelf life after production.
const SHELF_LIVES: [&str; 5] = ["15", "16", "17", "7003", "7011"];
const PRODUCTION_DATES: [&str; 3] = ["11", "13", "8008"];

/// Returns a code of another symbology, with the data that the user entered and no options.
pub fn converted(code: &Code, to: Symbology) -> Code {
    let mut new = Code::sample(to);
    if code.data != Code::sample(code.symbology).data {
        new.data = match (code.data.clone(), to.is_gs1()) {
            (Data::Plain(value), true) => {
                let is_gtin = fixed_text(&value).is_some_and(|text| gs1::check(GTIN, &text).is_ok());
                Data::Gs1(vec![Element { ai: if is_gtin { GTIN } else { BATCH }.to_owned(), value }])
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
        .chain(label.prompts.keys().cloned().map(Content::Prompt))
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
    } else if ai == BATCH {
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

/// Adds text that shows the same values as the code at `id`: after it, and in the empty rows under it. The printer
/// has `rows` rows in all.
pub fn add_readable_text(label: &mut Label, id: FieldId, rows: usize) {
    let Some(Content::Code(code)) = label.field(id).map(|field| &field.content) else { return };
    // The spaces before each group also keep the code's quiet zone, which is wider beside bars.
    let gap = if code.symbology.is_2d() { " " } else { "  " };
    let groups = groups(code);
    let free = (id.line + 1..rows).take_while(|line| label.lines.get(*line).is_none_or(Vec::is_empty)).count();
    let groups_per_row = groups.len().div_ceil(free + 1).max(1);
    for (line, groups) in (id.line..).zip(groups.chunks(groups_per_row)) {
        let mut fields: Vec<Field> = Vec::new();
        let parts = groups
            .iter()
            .flat_map(|(lead, parts)| [Content::Text(format!("{gap}{lead}"))].into_iter().chain(parts.clone()));
        for part in parts {
            match (fields.last_mut().map(|field| &mut field.content), part) {
                (Some(Content::Text(text)), Content::Text(more)) => *text += &more,
                (_, part) => fields.push(part.into()),
            }
        }
        label.lines.resize(label.lines.len().max(line + 1), Vec::new());
        let place = if line == id.line { id.index + 1 } else { 0 };
        label.lines[line].splice(place..place, fields);
    }
}

/// Returns the data as people read it: each value after its identifier in brackets, if it has one.
fn groups(code: &Code) -> Vec<(String, Vec<Content>)> {
    match code.data.clone() {
        Data::Plain(parts) => vec![(String::new(), parts)],
        Data::Gs1(elements) => {
            elements.into_iter().map(|element| (format!("({})", element.ai), element.value)).collect()
        }
    }
}

/// Puts `new` in place of the code at `id`. Fixed text has no name to be shared by, so where [`add_readable_text`]
/// copied the text that a value begins with, such as a GTIN, the copy is changed with it.
pub fn replace(label: &mut Label, id: FieldId, new: Code) {
    let beginnings = |code: &Code| -> Vec<(String, String)> {
        let beginning =
            |parts: &[Content]| parts.iter().map_while(|part| fixed_text(std::slice::from_ref(part))).collect();
        groups(code).into_iter().map(|(lead, parts)| (lead, beginning(&parts))).collect()
    };
    let now = beginnings(&new);
    let old = std::mem::replace(&mut label.lines[id.line][id.index].content, Content::Code(new));
    let Content::Code(old) = old else { return };
    for (lead, was) in beginnings(&old) {
        let Some((_, is)) = now.iter().find(|(same, is)| *same == lead && *is != was) else { continue };
        // With no identifier to know it by, only the field right after the code counts.
        let fields = if lead.is_empty() {
            label.lines[id.line].get_mut(id.index + 1).into_iter().collect::<Vec<_>>()
        } else {
            label.lines.iter_mut().flatten().collect()
        };
        for field in fields {
            let Content::Text(text) = &mut field.content else { continue };
            let copy = format!(" {lead}{was}");
            let is_whole = |(start, _): &(usize, &str)| match (&text[..*start], &text[start + copy.len()..]) {
                (before, after) if lead.is_empty() => before.trim().is_empty() && after.is_empty(),
                (_, after) => after.is_empty() || after.trim_start().starts_with('('),
            };
            if let Some((start, _)) = text.match_indices(&copy).find(is_whole) {
                text.replace_range(start..start + copy.len(), &format!(" {lead}{is}"));
            }
        }
    }
}
