//! What a field is called in the list, on the canvas and at the head of its inspector.

use crate::label::Label;
use crate::label::date::format::DateFormat;
use crate::label::date::{Amount, Step};
use crate::label::field::{Content, FieldId};
use crate::label::gs1;
use crate::message::{Message, Text, messages, text};
use crate::ui::state::Tab;
use crate::ui::widgets::Icon;

messages! {
    enum FieldTagWords {
        Later { span: Message } = "+{$span}",
    }
}

/// The names that dates get by themselves. They say less than the caption that is printed before a date.
const AUTOMATIC_NAMES: [&str; 4] = ["Date", "Time", "Expiry date", "Production date"];
const EXPIRY_CAPTIONS: [(&[&str], Text); 3] = [
    (&["BB", "BBE", "BBD", "BEST BEFORE", "BEST BEFORE END", "BEST BY"], text!("Best before")),
    (&["USE BY"], text!("Use by")),
    (&["SELL BY"], text!("Sell by")),
];
const LOT_CAPTIONS: [&str; 2] = ["L", "LOT"];

pub fn field_icon(content: &Content) -> Icon {
    match content {
        Content::Text(_) => Icon::Type,
        Content::Date { format, .. } if is_time_only(format) => Icon::Clock,
        Content::Date { .. } => Icon::Calendar,
        Content::Counter(_) => Icon::Hash,
        Content::Shift(_) => Icon::SunMoon,
        Content::Prompt(_) => Icon::TextCursorInput,
        Content::Space(_) => Icon::Space,
        Content::Code(code) if code.symbology.is_2d() => Icon::QrCode,
        Content::Code(_) => Icon::Barcode,
        Content::Logo(logo) if logo.text.is_some() => Icon::Languages,
        Content::Logo(_) => Icon::Image,
        Content::Readable(_) => Icon::ScanText,
    }
}

pub fn is_time_only(format: &DateFormat) -> bool {
    format.shows_time() && !format.shows_date()
}

/// Returns the field's short name: its own text, or what it stands for.
pub fn field_title(tab: &Tab, id: FieldId) -> Message {
    let Some(field) = tab.label().field(id) else { return Message::default() };
    match &field.content {
        Content::Text(words) if words.is_empty() => text!("Empty text").into(),
        Content::Text(words) if words.trim().is_empty() => text!("Space").into(),
        Content::Text(words) => Message::verbatim(words.trim()),
        Content::Date { date, format } => date_title(tab.label(), id, date, format),
        Content::Counter(name) | Content::Shift(name) => Message::verbatim(name),
        Content::Prompt(name) => prompt_title(tab.label(), name),
        Content::Code(code) => code.symbology.title().into(),
        Content::Readable(readable) => match readable.ai.as_deref().and_then(gs1::lookup) {
            Some(identifier) => identifier_title(identifier),
            None => field.content.kind().into(),
        },
        Content::Logo(logo) if let Some(text) = logo.text.as_ref().filter(|text| !text.words.trim().is_empty()) => {
            Message::verbatim(text.words.trim())
        }
        Content::Space(_) | Content::Logo(_) => field.content.kind().into(),
    }
}

/// `(10) Batch or lot`
pub fn identifier_title(identifier: &gs1::Identifier) -> Message {
    Message::verbatim(format_args!("({}) {}", identifier.code, identifier.title))
}

/// A prompt is called what its box is called.
fn prompt_title(label: &Label, name: &str) -> Message {
    Message::verbatim(label.prompts.get(name).map_or(name, |prompt| prompt.title(name)))
}

fn date_title(label: &Label, id: FieldId, name: &str, format: &DateFormat) -> Message {
    if !AUTOMATIC_NAMES.contains(&name.trim_end_matches(|c: char| c.is_ascii_digit() || c == ' ')) {
        return Message::verbatim(name);
    }
    let caption = caption_before(label, id);
    let is_expiry = label.dates.get(name).is_some_and(|rule| !rule.offset.is_empty());
    let title = if is_time_only(format) {
        text!("Time")
    } else if is_expiry {
        let known = EXPIRY_CAPTIONS.iter().find(|(captions, _)| captions.contains(&caption.as_str()));
        known.map_or(text!("Expiry date"), |(_, title)| *title)
    } else if let Some(prompt) = label.dates.get(name).and_then(|rule| rule.from.as_ref()) {
        return prompt_title(label, prompt);
    } else if LOT_CAPTIONS.contains(&caption.as_str()) {
        text!("Lot date")
    } else {
        text!("Production date")
    };
    title.into()
}

/// Returns the text right before a field, in capitals and without punctuation at its ends.
fn caption_before(label: &Label, id: FieldId) -> String {
    let before = id.index.checked_sub(1).and_then(|index| label.field(FieldId { index, ..id }));
    let words = before.and_then(|field| field.content.words()).unwrap_or_default();
    words.trim_matches(|c: char| !c.is_alphanumeric()).to_uppercase()
}

/// Returns the words of the chip over the selected field, such as `Best before · +270 days`.
pub fn field_tag(tab: &Tab, id: FieldId) -> Message {
    let Some(field) = tab.label().field(id) else { return Message::default() };
    let mut parts = match &field.content {
        // The dots under the chip say the words already.
        Content::Text(_) => vec![field.content.kind().into()],
        _ => vec![field_title(tab, id)],
    };
    if let Content::Date { date, .. } = &field.content
        && let Some(rule) = tab.label().dates.get(date)
    {
        parts.push(Message::joined(" ", rule.offset.iter().map(step_words)));
    }
    if tab.preview.shows_sample(id) {
        parts.push(text!("sample").into());
    }
    Message::joined(" · ", parts)
}

fn step_words(Step(amount, unit): &Step) -> Message {
    match amount {
        Amount::Fixed(0) => Message::default(),
        Amount::Fixed(count @ ..0) => unit.words(*count),
        Amount::Fixed(count) => FieldTagWords::Later { span: unit.words(*count) }.into(),
        Amount::Answer(prompt) => FieldTagWords::Later { span: Message::verbatim(prompt) }.into(),
    }
}
