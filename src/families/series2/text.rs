//! Chapter 2: the characters that print as typed, and the remedy for the others.

use crate::label::Label;
use crate::label::date::calendar::Digits;
use crate::label::date::format::Token;
use crate::label::date::names::Lettering;
use crate::label::field::{Content, FieldId};
use crate::label::problem::{Fix, Problems};
use crate::label::question::Allowed;
use crate::label::words::character;

fn prints(c: char) -> bool {
    matches!(c, ' '..='_' | '¢' | '®') && !"\"'^;\\".contains(c)
}

/// The fonts have these two signs in the places of `\` and `;`.
pub fn encode(text: &str) -> String {
    text.replace('¢', "\\").replace('®', ";")
}

pub fn check(id: FieldId, text: &str, problems: &mut Problems) {
    let Some(c) = text.chars().find(|c| !prints(*c)) else { return };
    let why = match c {
        ';' => "prints \";\" as \"®\"".to_owned(),
        '\\' => "prints \"\\\" as \"¢\"".to_owned(),
        '"' | '\'' | '^' | '{' | '}' => format!("takes {} as part of a command", character(c)),
        c if c.is_ascii_lowercase() => format!("has no lower case, so no {}", character(c)),
        c => format!("has no {}", character(c)),
    };
    let title = match nearest(text) {
        near if near == text.to_ascii_uppercase() => "Write it in capitals".to_owned(),
        near if (1..=30).contains(&near.trim().len()) => format!("Write \"{near}\""),
        _ => "Use only characters that it prints".to_owned(),
    };
    let text = format!("A Series 2 {why}. Use capitals, digits and plain signs.");
    problems.error(id, text).offer(Fix::new(title, move |label| mend(label, id)));
}

fn nearest(text: &str) -> String {
    let like = |c| match c {
        ';' => ',',
        '\\' | '|' => '/',
        '{' => '(',
        '}' => ')',
        '~' | '–' | '—' => '-',
        c if c.is_whitespace() => ' ',
        c => c,
    };
    Lettering::CapitalsWithoutAccents.write(text).chars().map(like).filter(|c| prints(*c)).collect()
}

/// A field's text can come from itself, from a batch date or from an answer.
fn mend(label: &mut Label, id: FieldId) {
    let mend = |text: &mut String| *text = nearest(text);
    match label.field_mut(id).map(|field| &mut field.content) {
        Some(Content::Text(text)) => mend(text),
        Some(Content::Date { format, .. }) => {
            (format.lettering, format.digits) = (Lettering::CapitalsWithoutAccents, Digits::Latin);
            for token in &mut format.tokens {
                match token {
                    Token::Text(text) => mend(text),
                    Token::Coded(_, table) => table.codes.iter_mut().for_each(mend),
                    Token::Part(_) => {}
                }
            }
        }
        Some(Content::Question(name)) => {
            let name = name.clone();
            let Some(question) = label.questions.get_mut(&name) else { return };
            question.choices.iter_mut().chain([&mut question.default]).for_each(mend);
            // An answer is no part of the label, so the question itself has to turn the next one down.
            match &mut question.allowed {
                Allowed::Only(these) => mend(these),
                allowed if *allowed == Allowed::default() => {
                    *allowed = Allowed::Only((' '..='_').filter(|c| prints(*c)).collect());
                }
                _ => {}
            }
        }
        _ => {}
    }
}
