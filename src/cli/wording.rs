//! `wording`: the standard words before a date or a lot code.

use clap::Args;

use super::field_style::lettering;
use super::output::{Failure, note, say, say_verbatim, warn};
use crate::label::date::names::Lettering;
use crate::label::wording::{Phrase, Wording, WordingLanguage};
use crate::message::{Message, Text, list_or, messages};

messages! {
    enum WordingWords {
        UnknownPhrase { known: Message } = "use {$known}",
        Checked { title: Text, address: &'static str } = "Source: {$title}, {$address}",
        Unchecked = "Unchecked: an AI model wrote it. Have it confirmed before you print it.",
    }
}

#[derive(Args)]
pub struct ShowWording {
    /// A code such as pl, or an English name; without it, the languages are listed
    #[arg(value_parser = language)]
    language: Option<WordingLanguage>,
    /// Print only the words of one phrase: best-before, use-by, lot or packed-on
    #[arg(value_parser = phrase)]
    phrase: Option<Phrase>,
    /// How to write it: capitals, no-accents or first-capital
    #[arg(long, value_parser = lettering, default_value = "capitals")]
    lettering: Lettering,
}

fn language(given: &str) -> Result<WordingLanguage, Message> {
    Ok(given.parse()?)
}

fn phrase(given: &str) -> Result<Phrase, Message> {
    let known = Phrase::ALL.into_iter().find(|phrase| phrase.key() == given);
    known.ok_or_else(|| WordingWords::UnknownPhrase { known: list_or(Phrase::ALL.map(Phrase::key)) }.into())
}

impl ShowWording {
    pub fn run(self) -> Result<(), Failure> {
        match (self.language, self.phrase) {
            (None, _) => {
                for language in WordingLanguage::all() {
                    say(Message::joined("  ", [Message::verbatim(language.code()), language.name().into()]));
                }
            }
            (Some(language), None) => {
                for phrase in Phrase::ALL {
                    let wording = language.wording(phrase, self.lettering);
                    say_verbatim(format_args!("{}: {}", phrase.key(), wording.text));
                    say(Message::joined("", [Message::verbatim("  "), standing(&wording).into()]));
                }
            }
            // Only the words go to standard output, so that a script can put them into a row.
            (Some(language), Some(phrase)) => {
                let wording = language.wording(phrase, self.lettering);
                say_verbatim(&wording.text);
                if wording.source.is_some() { note(standing(&wording)) } else { warn(standing(&wording)) }
            }
        }
        Ok(())
    }
}

fn standing(wording: &Wording) -> WordingWords {
    match wording.source {
        Some(source) => WordingWords::Checked { title: source.title, address: source.address },
        None => WordingWords::Unchecked,
    }
}
