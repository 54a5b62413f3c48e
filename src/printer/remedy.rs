//! The one-click fixes that more than one family offers.

use std::sync::Arc;

use crate::label::Label;
use crate::label::counter::Counter;
use crate::label::date::calendar::Digits;
use crate::label::date::format::{DateFormat, Token};
use crate::label::date::names::Lettering;
use crate::label::field::{Content, FieldId};
use crate::label::problem::Fix;
use crate::label::units::Dots;
use crate::message::{Message, messages, text};

messages! {
    enum SharedFix {
        UseHeight { height: Dots } = "Use {$height}",
    }
}

pub fn change_counter(
    title: impl Into<Message>,
    name: &str,
    edit: impl Fn(&mut Counter) + Send + Sync + 'static,
) -> Fix {
    let name = name.to_owned();
    Fix::new(title, move |label| {
        if let Some(counter) = label.counters.get_mut(&name) {
            edit(counter);
        }
    })
}

pub fn let_it_wrap(counter: &str) -> Fix {
    change_counter(text!("Let it start again"), counter, |own| own.wraps = true)
}

pub fn change_format(
    title: impl Into<Message>,
    id: FieldId,
    edit: impl Fn(&mut DateFormat) + Send + Sync + 'static,
) -> Fix {
    Fix::of_field(title, id, move |field| {
        if let Some(format) = field.content.date_format_mut() {
            edit(format);
        }
    })
}

pub fn drop_accents(id: FieldId) -> Fix {
    change_format(text!("Write the names without accents"), id, |format| {
        format.lettering = Lettering::CapitalsWithoutAccents
    })
}

pub fn use_height(id: FieldId, height: Dots) -> Fix {
    Fix::of_field(SharedFix::UseHeight { height }, id, move |field| field.style.height = Some(height))
}

/// Rewrites all that the user typed for one field, including the batch's value for it.
pub fn retype(title: impl Into<Message>, id: FieldId, edit: impl Fn(&str) -> String + Send + Sync + 'static) -> Fix {
    let edit = Arc::new(edit);
    let edit_value = edit.clone();
    Fix::new(title, move |label| retype_field(label, id, &*edit)).and_batch(move |label, batch| {
        if let Some(Content::Prompt(name)) = label.field(id).map(|field| &field.content)
            && let Some(value) = batch.answers.get_mut(name)
        {
            *value = edit_value(value);
        }
    })
}

fn retype_field(label: &mut Label, id: FieldId, edit: &dyn Fn(&str) -> String) {
    let Label { lines, shifts, prompts, .. } = label;
    let Some(field) = lines.get_mut(id.line).and_then(|line| line.get_mut(id.index)) else { return };
    let mut typed: Vec<&mut String> = Vec::new();
    match &mut field.content {
        Content::Text(text) => typed.push(text),
        Content::Readable(readable) => typed.push(&mut readable.caption),
        Content::Shift(name) => {
            if let Some(shifts) = shifts.get_mut(name) {
                typed.extend(shifts.0.iter_mut().map(|shift| &mut shift.code));
            }
        }
        Content::Prompt(name) => {
            if let Some(prompt) = prompts.get_mut(name) {
                typed.extend(prompt.choices.iter_mut().chain([&mut prompt.default]));
            }
        }
        Content::Date { format, .. } => {
            // Names and digits are not typed, so the way they are written changes instead.
            let parts = format.tokens.iter().filter(|token| matches!(token, Token::Part(_)));
            if parts.filter_map(|token| format.table(token)).flatten().any(|name| edit(&name) != name) {
                format.lettering = Lettering::CapitalsWithoutAccents;
            }
            let digits = format.digits.write("0123456789");
            if edit(&digits) != digits {
                format.digits = Digits::Latin;
            }
            for token in &mut format.tokens {
                match token {
                    Token::Text(text) => typed.push(text),
                    Token::Coded(_, table) => typed.extend(&mut table.codes),
                    Token::Part(_) => {}
                }
            }
        }
        _ => {}
    }
    for text in typed {
        *text = edit(text);
    }
}
