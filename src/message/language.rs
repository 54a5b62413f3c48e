//! The languages that messages are shown in. Fluent fills in their arguments and chooses their plurals.

use std::borrow::Cow;
use std::sync::{LazyLock, PoisonError, RwLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};

use super::catalogue::Template;

/// `DOTMARK_LANG=pseudo` selects [`Language::pseudo`].
const VARIABLE: &str = "DOTMARK_LANG";

pub(super) const PLAIN_LETTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// The window's font has each of them.
pub(super) const ACCENTED_LETTERS: &str = "āƀċđēƒġĥĩĵķĺӎņōþɋŗŝţũѵŵҳŷžĀɃĊĐĒƑĠĤĨĴĶĹӍŅŌÞɊŖŜŢŨѴŴҲŶŽ";

pub struct Language {
    /// A message is parsed when it is first shown, so that the size of the catalogue costs nothing at launch.
    bundle: RwLock<FluentBundle<FluentResource>>,
    is_english: bool,
}

impl Language {
    /// The language of the log and of JSON, whoever is at the screen.
    pub fn english() -> &'static Self {
        static ENGLISH: LazyLock<Language> = LazyLock::new(|| Language::new(None));
        &ENGLISH
    }

    /// English with an accent on every letter. Text that has bypassed the catalogue stands out in it.
    pub fn pseudo() -> &'static Self {
        static PSEUDO: LazyLock<Language> = LazyLock::new(|| Language::new(Some(with_accents)));
        &PSEUDO
    }

    /// The language in which `Display` shows a message.
    pub fn of_user() -> &'static Self {
        static IS_PSEUDO: LazyLock<bool> = LazyLock::new(|| std::env::var(VARIABLE).is_ok_and(|name| name == "pseudo"));
        if *IS_PSEUDO { Self::pseudo() } else { Self::english() }
    }

    fn new(transform: Option<fn(&str) -> Cow<'_, str>>) -> Self {
        let mut bundle = FluentBundle::new_concurrent(vec!["en".parse().expect("English has a valid tag")]);
        // The marks that isolate right-to-left arguments would end up in terminals and scripts.
        bundle.set_use_isolating(false);
        bundle.set_transform(transform);
        bundle.add_function("QUOTE", quote).expect("a new bundle has no functions");
        Self { bundle: RwLock::new(bundle), is_english: transform.is_none() }
    }

    pub(super) fn format(&self, template: &Template, arguments: &FluentArgs) -> String {
        if let (Template::Text(english), true) = (template, self.is_english) {
            return (*english).to_owned();
        }
        let id = template.id();
        if !self.bundle.read().unwrap_or_else(PoisonError::into_inner).has_message(&id) {
            // A test parses every message. Should one be malformed all the same, its id is shown.
            let resource = FluentResource::try_new(template.source()).unwrap_or_else(|(partial, _)| partial);
            self.bundle.write().unwrap_or_else(PoisonError::into_inner).add_resource_overriding(resource);
        }
        let bundle = self.bundle.read().unwrap_or_else(PoisonError::into_inner);
        let Some(pattern) = bundle.get_message(&id).and_then(|message| message.value()) else {
            return id.into_owned();
        };
        let mut errors = Vec::new();
        let text = bundle.format_pattern(pattern, Some(arguments), &mut errors).into_owned();
        if !errors.is_empty() {
            tracing::warn!(%id, ?errors, "a message is malformed");
        }
        text
    }
}

/// Tests turn the accents back into plain letters, so each letter has its own.
fn with_accents(text: &str) -> Cow<'_, str> {
    let accented = |c: char| PLAIN_LETTERS.find(c).and_then(|index| ACCENTED_LETTERS.chars().nth(index)).unwrap_or(c);
    text.chars().map(accented).collect()
}

/// `{QUOTE($name)}` puts typed text in quotation marks, and spells out the characters in it that cannot be seen.
fn quote<'a>(values: &[FluentValue<'a>], _: &FluentArgs) -> FluentValue<'a> {
    match values {
        [FluentValue::String(text)] => format!("{text:?}").into(),
        [FluentValue::Number(number)] => format!("\"{}\"", number.as_string()).into(),
        _ => FluentValue::Error,
    }
}
