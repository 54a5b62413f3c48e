//! Writes a code's readable text into a label, and keeps it with its code through edits.

use std::collections::BTreeMap;
use std::ops::Range;

use super::selection::Selection;
use crate::label::Label;
use crate::label::code::{Code, Data, Element, Readable};
use crate::label::date::format::DateFormat;
use crate::label::field::{Content, Field, FieldId};
use crate::label::gs1::{GTIN, LOT, SERIAL};
use crate::label::readable::is_date;
use crate::label::row_text::{self, RowText};
use crate::message::{Text, text};

/// The words that are usual on packs, in their usual order. They are printed, so they are not translated.
const WORDS: [(&str, &str); 9] = [
    (GTIN, "PC"),
    (SERIAL, "SN"),
    (LOT, "LOT"),
    ("17", "EXP"),
    ("15", "BEST BEFORE"),
    ("16", "SELL BY"),
    ("11", "MFD"),
    ("13", "PACKED"),
    ("00", "SSCC"),
];

/// What stands before each value of a GS1 code. Plain data has no caption.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Captions {
    #[default]
    Identifiers,
    /// Dates are written for people too. An identifier that has no usual word keeps its brackets.
    Words,
}

impl Captions {
    pub const ALL: [Self; 2] = [Self::Identifiers, Self::Words];

    pub fn name(self) -> Text {
        match self {
            Self::Identifiers => text!("(01) (17) (10) (21)"),
            Self::Words => text!("PC SN LOT EXP"),
        }
    }

    /// Returns a field for each value of the code, in the order in which they are printed.
    pub fn fields(self, code: &Code) -> Vec<Readable> {
        let whole = Readable { code: code.name.clone(), ..Readable::default() };
        let Data::Gs1(elements) = &code.data else { return vec![whole] };
        let place = |element: &Element| WORDS.iter().position(|(ai, _)| self == Self::Words && *ai == element.ai);
        let mut elements: Vec<&Element> = elements.iter().collect();
        elements.sort_by_key(|element| place(element).unwrap_or(WORDS.len()));
        let field = |element: &Element| {
            let word = place(element).map(|place| WORDS[place].1);
            Readable {
                ai: Some(element.ai.clone()),
                caption: word.map_or_else(|| format!("({})", element.ai), |word| format!("{word} ")),
                date_format: word.filter(|_| is_date(&element.ai)).and_then(|_| date_for_people(element)),
                ..whole.clone()
            }
        };
        elements.into_iter().map(field).collect()
    }
}

fn date_for_people(element: &Element) -> Option<DateFormat> {
    let is_whole_month = matches!(element.value.last(), Some(Content::Text(text)) if text.ends_with("00"));
    DateFormat::parse(if is_whole_month { "YYYY-MM" } else { "YYYY-MM-DD" }).ok()
}

/// Takes the readable text of the code at `id` out of the label, with any copy of its data in brackets. Returns the
/// fields that were live, and where the code stands afterwards.
pub fn take(label: &mut Label, id: FieldId) -> (Vec<Field>, FieldId) {
    let rank = label.codes().take_while(|(own, _)| *own != id).count();
    let place = |label: &Label| label.codes().nth(rank).map_or(id, |(own, _)| own);
    let ids = label.readable_text_of(id);
    let taken = ids.iter().rev().map(|own| label.lines[own.line].remove(own.index)).collect();
    for line in 0..label.lines.len() {
        while let Some(row) = without_copy(label, place(label), line) {
            label.lines[line] = row;
        }
    }
    (taken, place(label))
}

/// Returns the row without its first copy of the code's data, or `None` if it has none.
fn without_copy(label: &Label, id: FieldId, line: usize) -> Option<Vec<Field>> {
    let Content::Code(code) = &label.field(id)?.content else { return None };
    let row = &label.lines[line];
    let text = RowText::new(label, row);
    let is_text = |at: usize| matches!(row[text.field_at(at)].content, Content::Text(_));
    let remove = |mut span: Range<usize>| {
        while span.start > 0 && text.has(span.start - 1, " ") && is_text(span.start - 1) {
            span.start -= 1;
        }
        text.replaced(row, span, None)
    };
    match &code.data {
        Data::Plain(value) => {
            let value = row_text::symbols(label, value);
            let start = text.skip(text.end_of(id.index), " ");
            let end = start + value.len();
            let is_copy = line == id.line && !value.is_empty() && text.symbols.get(start..end) == Some(&value[..]);
            let is_live = || matches!(row[text.field_at(start)].content, Content::Readable(_));
            if is_copy && text.is_end(end) && !is_live() { remove(start..end) } else { None }
        }
        Data::Gs1(elements) => {
            let is_only_here = |ai: &str| label.codes().all(|(own, other)| own == id || other.element(ai).is_none());
            for element in elements.iter().filter(|element| is_only_here(&element.ai)) {
                let caption = format!("({})", element.ai);
                if let Some(at) = (0..text.symbols.len()).find(|at| text.has(*at, &caption) && is_text(*at)) {
                    return remove(at..text.word(text.skip(at + caption.chars().count(), " ")).end);
                }
            }
            None
        }
    }
}

/// Spreads readable fields over `rows`. In the code's own row they follow it. `gap` spaces begin each row's text.
pub fn insert(label: &mut Label, code: FieldId, fields: &[Field], rows: Range<usize>, gap: usize) {
    let per_row = fields.len().div_ceil(rows.len().max(1)).max(1);
    for (line, fields) in rows.zip(fields.chunks(per_row)) {
        let mut fields = fields.to_vec();
        for (nth, field) in fields.iter_mut().enumerate() {
            if let Content::Readable(readable) = &mut field.content {
                readable.caption.insert_str(0, &" ".repeat(if nth == 0 { gap } else { 1 }));
            }
        }
        label.lines.resize(label.lines.len().max(line + 1), Vec::new());
        let place = if line == code.line { code.index + 1 } else { 0 };
        let would_touch = label.lines[line].get(place).is_some_and(|next| match &next.content {
            Content::Text(text) | Content::Readable(Readable { caption: text, .. }) => !text.starts_with(' '),
            other => !matches!(other, Content::Space(_)),
        });
        if would_touch {
            fields.push(Content::Text(" ".to_owned()).into());
        }
        label.lines[line].splice(place..place, fields);
    }
}

/// Renames the codes among `new` fields whose names `label` uses, so that each text goes on showing its own code.
pub(super) fn keep_apart(label: &Label, new: Vec<Field>) -> Vec<Field> {
    let mut all = Label { lines: vec![label.lines.concat(), new], ..Label::default() };
    let mut names = BTreeMap::new();
    for index in 0..all.lines[1].len() {
        let Content::Code(code) = &all.lines[1][index].content else { continue };
        let is_shown = all.readables().any(|(_, text)| text.code == code.name);
        if is_shown && label.codes().any(|(_, other)| other.name == code.name) {
            let name = names.entry(code.name.clone()).or_insert_with(|| all.free_code_name()).clone();
            if let Some(old) = all.lines[1][index].content.code_name_mut() {
                *old = name;
            }
        }
    }
    let mut new = all.lines.swap_remove(1);
    for field in &mut new {
        if let Content::Readable(readable) = &mut field.content
            && let Some(name) = names.get(&readable.code)
        {
            readable.code.clone_from(name);
        }
    }
    new
}

/// Removes the text of each code or element that an edit of `before` has removed.
pub(super) fn drop_orphans(before: &Label, label: &mut Label, selection: &mut Selection) {
    let exists = |label: &Label, text: &Readable| {
        let holds = |code: &Code| text.ai.as_ref().is_none_or(|ai| code.element(ai).is_some());
        label.codes().any(|(_, code)| code.name == text.code && holds(code))
    };
    let lost = label.readables().filter(|(_, text)| exists(before, text) && !exists(label, text));
    let lost: Vec<FieldId> = lost.map(|(id, _)| id).collect();
    for id in lost.into_iter().rev() {
        label.lines[id.line].remove(id.index);
        if let Selection::Fields(selected) = selection {
            selected.retain(|own| *own != id);
            for own in selected.iter_mut().filter(|own| own.line == id.line && own.index > id.index) {
                own.index -= 1;
            }
        }
    }
}
