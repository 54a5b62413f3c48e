//! Readable text: a field that shows what one of the label's codes holds.
//!
//! It has no data of its own. It names the code and the element, and is filled in from them each time that it is
//! shown, so the two cannot disagree.

use jiff::civil::Date;

use super::content::{Code, Content, Data, Readable};
use super::date::format::DateFormat;
use super::date::part::Part;
use super::document::Label;
use super::field::{Field, FieldId};
use super::gs1;
use super::symbology::Symbology;
use crate::message::messages;

messages! {
    pub enum ReadableTextError {
        NoCode = "This text shows the data of a code that the label does not have. Remove it, or add the code.",
        NoElement { ai: String } = "This text shows ({$ai}), which its code does not hold. Remove it, or add ({$ai}).",
        SeveralCodes = "This text could show the data of several codes. Remove it, and add it anew from its code.",
    }
}

/// A code with more parts than this is an error.
pub const MOST_PARTS: usize = 100;

/// One part of a readable text, after its caption.
#[derive(Clone, Copy)]
pub enum Shown<'a> {
    /// GS1's identifier, which is written in brackets.
    Identifier(&'a str),
    /// The code's date, written in the text's own format.
    Date { date: &'a str, format: &'a DateFormat },
    /// A text, date, counter or prompt, exactly as the code holds it.
    Value(&'a Content),
}

/// A readable text with the code that it shows.
pub struct View<'a> {
    pub readable: &'a Readable,
    pub code_id: FieldId,
    pub code: &'a Code,
}

impl<'a> View<'a> {
    pub fn parts(&self) -> Vec<Shown<'a>> {
        let mut parts = Vec::new();
        match (&self.code.data, &self.readable.ai) {
            (Data::Plain(value), _) => parts.extend(self.value(value)),
            (Data::Gs1(_), Some(ai)) => parts.extend(self.value(self.code.element(ai).unwrap_or_default())),
            (Data::Gs1(elements), None) => {
                for element in elements.iter().take(MOST_PARTS) {
                    parts.push(Shown::Identifier(&element.ai));
                    parts.extend(as_held(&element.value));
                }
            }
        }
        parts.truncate(2 * MOST_PARTS);
        parts
    }

    fn value(&self, value: &'a [Content]) -> Vec<Shown<'a>> {
        if let Some(own) = &self.readable.date_format
            && let Some((date, held)) = lone_date(value)
            && (has_day(held) || !has_day(own))
        {
            return vec![Shown::Date { date, format: own }];
        }
        as_held(value).collect()
    }

    /// Finishes a value in which nothing is live. It gets the check digit that the symbol adds, and GS1's six digits
    /// of a date are written in the text's own format.
    pub fn finish(&self, value: &str) -> String {
        if let Some(format) = &self.readable.date_format
            && self.readable.ai.as_deref().is_some_and(is_date)
            && !matches!(self.parts()[..], [Shown::Date { .. }])
        {
            return write_date(value, format).unwrap_or_else(|| value.to_owned());
        }
        let symbology = self.code.symbology;
        if symbology.retail_length().is_some() || (symbology == Symbology::Itf && self.code.adds_check()) {
            return symbology.completed(value, true);
        }
        value.to_owned()
    }

    /// Returns ordinary contents that print the same today, and follow the code no longer.
    pub fn copy(&self) -> Vec<Content> {
        let mut contents = Vec::new();
        for part in self.parts() {
            let content = match part {
                Shown::Identifier(ai) => Content::Text(format!("({ai})")),
                Shown::Date { date, format } => Content::Date { date: date.to_owned(), format: format.clone() },
                Shown::Value(content) => content.clone(),
            };
            match (contents.last_mut(), content) {
                (Some(Content::Text(text)), Content::Text(more)) => *text += &more,
                (_, content) => contents.push(content),
            }
        }
        if let [Content::Text(value)] = &mut contents[..] {
            *value = self.finish(value);
        }
        if !self.readable.caption.is_empty() {
            contents.insert(0, Content::Text(self.readable.caption.clone()));
        }
        contents
    }
}

/// Leaves out what a code cannot hold, which is an error at the code.
fn as_held(value: &[Content]) -> impl Iterator<Item = Shown<'_>> {
    let is_data = |content: &&Content| match content {
        Content::Text(_) | Content::Date { .. } | Content::Counter(_) | Content::Prompt(_) => true,
        Content::Shift(_) | Content::Space(_) | Content::Code(_) | Content::Logo(_) | Content::Readable(_) => false,
    };
    value.iter().take(MOST_PARTS).filter(is_data).map(Shown::Value)
}

/// Returns the date that is the whole value. Day 00 after a year and a month counts as part of it.
fn lone_date(value: &[Content]) -> Option<(&str, &DateFormat)> {
    match value {
        [Content::Date { date, format }] => Some((date, format)),
        [Content::Date { date, format }, Content::Text(day)] if day == "00" && !has_day(format) => Some((date, format)),
        _ => None,
    }
}

fn has_day(format: &DateFormat) -> bool {
    format.parts().any(|part| !matches!(part.plain(), Part::Year4 | Part::Year2 | Part::Year1 | Part::Month))
}

/// Whether the identifier's value is one date of six digits.
pub fn is_date(ai: &str) -> bool {
    gs1::lookup(ai)
        .is_some_and(|identifier| identifier.format.lengths() == (6..=6) && identifier.format.date_pattern().is_some())
}

/// Day 00 stands for the whole month, so it has no writing in a format that names a day.
fn write_date(digits: &str, format: &DateFormat) -> Option<String> {
    let (month, day) = digits.split_at_checked(4).filter(|_| digits.len() == 6)?;
    let day = if day == "00" && !has_day(format) { "01" } else { day };
    let date = Date::strptime("%Y%m%d", format!("20{month}{day}")).ok()?;
    format.check().ok()?;
    format.write(date.into()).ok()
}

impl Label {
    pub fn codes(&self) -> impl Iterator<Item = (FieldId, &Code)> {
        self.fields().filter_map(|(id, field)| match &field.content {
            Content::Code(code) => Some((id, code)),
            _ => None,
        })
    }

    pub fn readables(&self) -> impl Iterator<Item = (FieldId, &Readable)> {
        self.fields().filter_map(|(id, field)| match &field.content {
            Content::Readable(readable) => Some((id, readable)),
            _ => None,
        })
    }

    /// Finds the one code that has the text's name and its element.
    pub fn view<'a>(&'a self, readable: &'a Readable) -> Result<View<'a>, ReadableTextError> {
        let named = || self.codes().filter(|(_, code)| code.name == readable.code);
        let mut holders = named().filter(|(_, code)| readable.ai.as_ref().is_none_or(|ai| code.element(ai).is_some()));
        match (holders.next(), holders.next(), &readable.ai) {
            (Some((code_id, code)), None, _) => Ok(View { readable, code_id, code }),
            (Some(_), Some(_), _) => Err(ReadableTextError::SeveralCodes),
            (None, _, Some(ai)) if named().next().is_some() => Err(ReadableTextError::NoElement { ai: ai.clone() }),
            (None, ..) => Err(ReadableTextError::NoCode),
        }
    }

    /// Lists the fields that show the data of the code at `id`.
    pub fn readable_text_of(&self, id: FieldId) -> Vec<FieldId> {
        let shows_it = |readable| self.view(readable).is_ok_and(|view| view.code_id == id);
        self.readables().filter(|(_, readable)| shows_it(readable)).map(|(own, _)| own).collect()
    }

    /// Returns a name that no code has and no text refers to.
    pub fn free_code_name(&self) -> String {
        let is_taken = |name: &str| {
            self.codes().any(|(_, code)| code.name == name) || self.readables().any(|(_, text)| text.code == name)
        };
        (2u32..).map(|number| number.to_string()).find(|name| !is_taken(name)).unwrap_or_default()
    }

    /// Returns a name that only the code at `id` has, after renaming it if another code has the same.
    pub fn name_code(&mut self, id: FieldId) -> String {
        let Some(Content::Code(code)) = self.field(id).map(|field| &field.content) else { return String::new() };
        if self.codes().filter(|(_, other)| other.name == code.name).count() == 1 {
            return code.name.clone();
        }
        let name = self.free_code_name();
        for own in self.readable_text_of(id).into_iter().chain([id]) {
            if let Some(old) = self.lines[own.line][own.index].content.code_name_mut() {
                old.clone_from(&name);
            }
        }
        name
    }

    /// Replaces the code at `id` by its data as ordinary fields. Data that a readable text shows stays in that place.
    pub fn replace_code_by_text(&mut self, id: FieldId) {
        let Some(Content::Code(code)) = self.field(id).map(|field| &field.content) else { return };
        let mut replacements = Vec::new();
        let mut shown = Vec::new();
        for (own, readable) in self.readables() {
            if let Some(view) = self.view(readable).ok().filter(|view| view.code_id == id) {
                let style = &self.lines[own.line][own.index].style;
                let mut fields: Vec<Field> =
                    view.copy().into_iter().map(|content| Field { content, style: style.clone() }).collect();
                for follower in fields.iter_mut().skip(1) {
                    follower.style.position = None;
                }
                replacements.push((own, fields));
                shown.push(readable.ai.as_ref());
            }
        }
        let mut rest = Vec::new();
        match &code.data {
            _ if shown.contains(&None) => {}
            Data::Plain(value) => rest.clone_from(value),
            Data::Gs1(elements) => {
                for element in elements.iter().filter(|element| !shown.contains(&Some(&element.ai))) {
                    rest.push(Content::Text(format!("({})", element.ai)));
                    rest.extend_from_slice(&element.value);
                }
            }
        }
        replacements.push((id, rest.into_iter().map(Field::from).collect()));
        replacements.sort_by_key(|(own, _)| *own);
        for (own, fields) in replacements.into_iter().rev() {
            self.lines[own.line].splice(own.index..=own.index, fields);
        }
    }
}
