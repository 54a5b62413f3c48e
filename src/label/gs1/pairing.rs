//! The identifiers that need or exclude each other, which are read from `assets/gs1-pairings.txt`.

use crate::message::{Message, list_or, messages};

messages! {
    pub enum Gs1Pairing {
        Needs { ai: String, others: Message } = "GS1 allows ({$ai}) only with {$others}, which no code on this label \
            holds. Add it, unless another code on the pack has it.",
        Excludes { ai: String, other: String } = "GS1 does not allow ({$ai}) and ({$other}) on one pack. Remove one.",
    }

    enum Gs1PairingWords {
        Starting { digits: String } = "one that begins with {$digits}",
    }
}

/// Lists the rows with this verb, each as the identifiers before it and those after it.
fn rules(verb: &'static str) -> impl Iterator<Item = (&'static str, &'static str)> {
    let rows = include_str!("../../../assets/gs1-pairings.txt").lines().filter(|row| !row.starts_with("//"));
    rows.filter_map(move |row| row.split_once(verb))
}

fn fits(pattern: &str, ai: &str) -> bool {
    match pattern.strip_suffix('*') {
        Some(start) => ai.len() == 4 && ai.starts_with(start),
        None => pattern == ai,
    }
}

fn is_among(patterns: &str, ai: &str) -> bool {
    patterns.split_whitespace().any(|pattern| fits(pattern, ai))
}

/// Says what `ai` lacks on a pack that has the identifiers `present`.
pub fn lacks(ai: &str, present: &[&str]) -> Option<Gs1Pairing> {
    let (_, choices) = rules(" needs ").find(|(own, _)| is_among(own, ai))?;
    let is_met = |choice: &str| choice.split('+').all(|pattern| present.iter().any(|other| fits(pattern, other)));
    if choices.split_whitespace().any(is_met) {
        return None;
    }
    let name = |pattern: &str| match pattern.strip_suffix('*') {
        Some(digits) => Gs1PairingWords::Starting { digits: digits.to_owned() }.into(),
        None => Message::verbatim(format_args!("({pattern})")),
    };
    let others = list_or(choices.split_whitespace().map(|choice| Message::joined(" + ", choice.split('+').map(name))));
    Some(Gs1Pairing::Needs { ai: ai.to_owned(), others })
}

/// Objects if two identifiers must not stand on one pack.
pub fn clash(ai: &str, other: &str) -> Option<Gs1Pairing> {
    // The fourth digit of a measure or an amount only places its decimal point, so it would be stated twice.
    let is_same_measure = ai.len() == 4 && ai.starts_with('3') && ai.get(..3) == other.get(..3);
    let forbids = |(these, those): (&str, &str)| {
        (is_among(these, ai) && is_among(those, other)) || (is_among(these, other) && is_among(those, ai))
    };
    let clashes = ai != other && (is_same_measure || rules(" excludes ").any(forbids));
    clashes.then(|| Gs1Pairing::Excludes { ai: ai.to_owned(), other: other.to_owned() })
}
