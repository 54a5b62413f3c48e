//! The catalogue is whole and well formed, and messages behave as values.

#[cfg(feature = "window")]
mod translations;

use std::collections::BTreeSet;

use fluent_bundle::FluentResource;

use super::{Language, Message, Template, character, date_and_distance, duration, list_and, messages, text};

messages! {
    enum SampleKind {
        Packs { count: u64, line: String } = "{$count ->
            [one] One pack passed
           *[other] {$count} packs passed
        } on {QUOTE($line)}.",
        Because { cause: Message } = "It stopped. {$cause}",
    }
}

fn packs(count: u64, line: &str) -> Message {
    SampleKind::Packs { count, line: line.to_owned() }.into()
}

#[test]
fn every_message_parses_has_its_own_id_and_uses_just_its_arguments() {
    let (mut ids, mut faults) = (BTreeSet::new(), Vec::new());
    for template in Template::all() {
        let source = template.source();
        if matches!(template, Template::Text("")) {
            faults.push("An empty caption is Text::NONE.".to_owned());
        } else if let Err((_, errors)) = FluentResource::try_new(source.clone()) {
            faults.push(format!("{source}{errors:?}"));
        }
        let Template::Kind { id, english, arguments } = template else { continue };
        if !ids.insert(id) {
            faults.push(format!("{id} is declared twice."));
        }
        let name = |rest: &'static str| rest.split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap();
        let used: BTreeSet<&str> = english.split('$').skip(1).map(name).filter(|name| !name.is_empty()).collect();
        if used != arguments.iter().copied().collect() {
            faults.push(format!("{id} has {arguments:?}, but uses {used:?}."));
        }
    }
    assert!(ids.contains(&"SampleKind-Packs"), "the catalogue misses declarations");
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn plurals_and_quotes_are_filled_in() {
    assert_eq!(packs(1, "A").english(), "One pack passed on \"A\".");
    assert_eq!(packs(0, "{$count}\u{202C}").english(), "0 packs passed on \"{$count}\\u{202c}\".");
    assert_eq!(packs(1, "l'été \"مُنتج\"").english(), "One pack passed on \"l'été \\\"مُنتج\\\"\".");
    assert_eq!(packs(999_999_999_999_999_999, "A").english(), "999999999999999999 packs passed on \"A\".");
}

#[test]
fn typed_text_stays_text_in_every_language() {
    let path = std::path::Path::new("{ $why } {-term} {\"x\"} *[other] }\n= 100%");
    for language in Language::all().chain([Language::pseudo()]) {
        let in_file = Message::from(crate::store::FileError::new(path, Message::verbatim("{$path}")));
        let shown = in_file.translate(language);
        assert!(shown.starts_with(path.to_str().unwrap()) && shown.ends_with("{$path}"), "{language:?}: {shown}");

        let text = "{$text}\u{202E}47\u{2067}11\u{200F}".to_owned();
        let shown = Message::from(crate::plant::products::gtin::GtinError::NotDigits { text }).translate(language);
        assert!(shown.contains(r"{$text}\u{202e}47\u{2067}11\u{200f}"), "{language:?}: {shown}");
    }
}

#[test]
fn the_pseudo_language_changes_the_words_and_keeps_the_arguments() {
    let text = packs(12, "Line 3").then(text!("Use {braces}.")).translate(Language::pseudo());
    assert!(text.contains("12") && text.contains("\"Line 3\"") && text.contains('{'), "{text}");
    assert!(!text.replace("Line 3", "").contains(|c: char| c.is_ascii_alphabetic()), "{text}");
}

#[test]
fn a_message_is_known_by_its_kind_and_arguments() {
    assert_eq!(packs(2, "A"), packs(2, "A"));
    assert_ne!(packs(2, "A"), packs(3, "A"));
    assert_ne!(packs(2, "A"), Message::verbatim(packs(2, "A").english()));
    let nested = Message::from(text!("First.")).then(packs(2, "A"));
    assert_eq!(nested.kind(), Some(SampleKind::Packs { count: 2, line: "A".to_owned() }));
    let because = Message::from(SampleKind::Because { cause: packs(2, "A") });
    assert_eq!(because.to_json()["arguments"]["cause"]["arguments"]["count"], 2);
}

#[test]
fn dates_durations_characters_and_lists_read_as_people_write_them() {
    let (day, today) = (jiff::civil::date(2027, 2, 7), jiff::civil::date(2026, 12, 31));
    assert_eq!(date_and_distance(day, today).english(), "Sunday 7 February 2027, 38 days from today");
    assert_eq!(date_and_distance(today, today.tomorrow().unwrap()).english(), "Thursday 31 December 2026, yesterday");
    assert_eq!(duration(-3660).english(), "1 hour 1 minute");
    assert_eq!(duration(2 * 86_400 + 59).english(), "2 days");
    assert_eq!(character('\u{200B}').english(), "U+200B (an invisible character)");
    assert_eq!(list_and(["a", "b", "c"]).english(), "a, b and c");
}
