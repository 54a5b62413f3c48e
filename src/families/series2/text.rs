//! Chapter 2: the characters that print as typed, and the remedy for the others.

use crate::label::date::names::Lettering;
use crate::label::field::FieldId;
use crate::label::problem::Problems;
use crate::label::words::character;
use crate::printer::remedy::retype;

pub fn prints(c: char) -> bool {
    matches!(c, ' '..='_' | '¢' | '®') && !"\"'^;\\".contains(c)
}

/// The fonts have these two signs in the places of `\` and `;`.
pub fn encode(text: &str) -> String {
    text.replace('¢', "\\").replace('®', ";")
}

pub fn decode(text: &str) -> String {
    text.replace('\\', "¢").replace(';', "®")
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
    problems.error(id, text).offer(retype(title, id, nearest));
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
