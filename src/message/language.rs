//! The languages that messages are shown in. Fluent fills in their arguments and chooses their plurals.
//!
//! English stands in the code. Each other language is one file in `assets/languages`, which the build lists.

use std::borrow::Cow;
use std::fmt;
use std::sync::{LazyLock, OnceLock, PoisonError, RwLock};

use fluent_bundle::concurrent::FluentBundle;
use fluent_bundle::{FluentArgs, FluentResource, FluentValue};
use unicode_normalization::char::is_combining_mark;

use super::catalogue::Template;

pub(super) const PLAIN_LETTERS: &str = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
/// The window's font has each of them.
pub(super) const ACCENTED_LETTERS: &str = "āƀċđēƒġĥĩĵķĺӎņōþɋŗŝţũѵŵҳŷžĀɃĊĐĒƑĠĤĨĴĶĹӍŅŌÞɊŖŜŢŨѴŴҲŶŽ";

/// A language's file begins with these entries. Underscores stand for no-break spaces in its quotation marks.
pub(super) const ENGLISH_CONVENTIONS: &str = "language-name = English\n\
    language-quotes = \" \"\n\
    language-decimal-mark = .\n\
    language-capital-nouns = no\n";
const PSEUDO: &str = "pseudo";

/// Each file's tag and text.
const FILES: &[(&str, &str)] = include!(concat!(env!("OUT_DIR"), "/languages.rs"));

pub struct Language {
    tag: &'static str,
    source: &'static str,
    /// It is made when the first message is shown, so that a language that is not in use costs nothing.
    bundle: OnceLock<RwLock<FluentBundle<FluentResource>>>,
}

impl Language {
    pub(super) const fn new(tag: &'static str, source: &'static str) -> Self {
        Self { tag, source, bundle: OnceLock::new() }
    }

    /// The language of the log and of JSON, whoever is at the screen.
    pub fn english() -> &'static Self {
        static ENGLISH: Language = Language::new("en", ENGLISH_CONVENTIONS);
        &ENGLISH
    }

    /// English with an accent on every letter. Text that has bypassed the catalogue stands out in it.
    pub fn pseudo() -> &'static Self {
        static ACCENTED: Language = Language::new(PSEUDO, ENGLISH_CONVENTIONS);
        &ACCENTED
    }

    /// Lists the languages that a user can choose, with English first.
    pub fn all() -> impl Iterator<Item = &'static Self> {
        static TRANSLATED: LazyLock<Vec<Language>> =
            LazyLock::new(|| FILES.iter().map(|(tag, source)| Language::new(tag, source)).collect());
        std::iter::once(Self::english()).chain(TRANSLATED.iter())
    }

    /// Finds a language by a tag or a locale, such as `de`, `de-AT` or `de_DE.UTF-8`. Only its first part counts.
    pub fn named(locale: &str) -> Option<&'static Self> {
        let first_part = |tag: &str| tag.split(['-', '_', '.']).next().unwrap_or_default().to_lowercase();
        Self::all().chain([Self::pseudo()]).find(|language| first_part(language.tag) == first_part(locale))
    }

    pub fn tag(&self) -> &'static str {
        self.tag
    }

    /// Returns what its own speakers call it.
    pub fn name(&self) -> &'static str {
        self.convention("language-name")
    }

    #[cfg(test)]
    pub(super) fn source(&self) -> &'static str {
        self.source
    }

    /// A test makes sure that each file has each of them.
    fn convention(&self, id: &str) -> &'static str {
        self.source.lines().find_map(|line| line.strip_prefix(id)?.strip_prefix(" = ")).unwrap_or_default()
    }

    /// Takes a number that is written with a decimal point.
    pub fn decimal(&self, number: &str) -> String {
        number.replace('.', self.convention("language-decimal-mark"))
    }

    /// Returns a title as it stands inside a sentence.
    pub(super) fn lowercased(&self, title: String) -> String {
        if self.convention("language-capital-nouns") == "yes" { title } else { title.to_lowercase() }
    }

    fn is_translated(&self) -> bool {
        self != Self::english() && self != Self::pseudo()
    }

    fn bundle(&self) -> &RwLock<FluentBundle<FluentResource>> {
        self.bundle.get_or_init(|| {
            let tag = if self.is_translated() { self.tag } else { "en" };
            let mut bundle = FluentBundle::new_concurrent(vec![tag.parse().unwrap_or_default()]);
            // The marks that isolate right-to-left arguments would end up in terminals and scripts.
            bundle.set_use_isolating(false);
            bundle.set_transform((self.tag == PSEUDO).then_some(with_accents));
            let (opening, closing) = self.convention("language-quotes").split_once(' ').unwrap_or(("\"", "\""));
            let marks = [opening, closing].map(|mark| mark.replace('_', "\u{A0}"));
            bundle
                .add_function("QUOTE", move |values, _| quote(values, &marks))
                .expect("a new bundle has no functions");
            if self.is_translated() {
                bundle.add_resource_overriding(parsed(self.source.to_owned()));
            }
            RwLock::new(bundle)
        })
    }

    pub(super) fn format(&self, template: &Template, arguments: &FluentArgs) -> String {
        if let (Template::Text(english), true) = (template, self == Self::english()) {
            return (*english).to_owned();
        }
        let (id, bundle) = (template.id(), self.bundle());
        if !bundle.read().unwrap_or_else(PoisonError::into_inner).has_message(&id) {
            if self.is_translated() {
                return Self::english().format(template, arguments);
            }
            // English is parsed one message at a time, so that the size of the catalogue costs nothing at launch.
            bundle.write().unwrap_or_else(PoisonError::into_inner).add_resource_overriding(parsed(template.source()));
        }
        let bundle = bundle.read().unwrap_or_else(PoisonError::into_inner);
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

impl PartialEq for Language {
    fn eq(&self, other: &Self) -> bool {
        self.tag == other.tag
    }
}

impl Eq for Language {}

impl fmt::Debug for Language {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.tag)
    }
}

/// A test parses every message. Should one be malformed all the same, the others still work.
fn parsed(source: String) -> FluentResource {
    FluentResource::try_new(source).unwrap_or_else(|(partial, _)| partial)
}

/// Tests turn the accents back into plain letters, so each letter has its own.
fn with_accents(text: &str) -> Cow<'_, str> {
    let accented = |c: char| PLAIN_LETTERS.find(c).and_then(|index| ACCENTED_LETTERS.chars().nth(index)).unwrap_or(c);
    text.chars().map(accented).collect()
}

/// `{QUOTE($name)}` puts typed text in quotation marks, and spells out the characters in it that cannot be seen.
fn quote<'a>(values: &[FluentValue<'a>], [opening, closing]: &[String; 2]) -> FluentValue<'a> {
    let text = match values {
        [FluentValue::String(text)] => text.clone(),
        [FluentValue::Number(number)] => number.as_string(),
        _ => return FluentValue::Error,
    };
    let mut quoted = opening.clone();
    for c in text.chars() {
        // The vowel signs of Hebrew, Arabic and the scripts of India belong to their words.
        if c == '\'' || (is_combining_mark(c) && ('\u{590}'..'\u{1800}').contains(&c)) {
            quoted.push(c);
        } else {
            quoted.extend(c.escape_debug());
        }
    }
    (quoted + closing).into()
}
