//! `library list` and `library history`.

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use jiff::civil::DateTime;
use serde_json::json;

use crate::cli::output::{Failure, named, say, say_verbatim, warn};
use crate::message::{Message, messages};
use crate::operations::{Context, library};
use crate::plant::library::{Filter, HistoryEntry, LabelSummary, Signature, State};
use crate::plant::printer_list;

messages! {
    enum LibraryListWords {
        Revision { number: u32, state: Message } = "revision {$number}, {$state}",
        InUse { number: u32 } = "revision {$number} is in use",
        Saved { who: String, when: DateTime } = "Saved by {$who} on {$when}",
        OnlyInUse = "Only the labels in use are listed, as this computer last saw them.",
    }
}

fn state() -> impl TypedValueParser<Value = State> {
    PossibleValuesParser::new(State::ALL.map(State::key)).map(|key| State::of_key(&key).unwrap_or(State::Draft))
}

#[derive(Args)]
pub struct List {
    /// List only the labels that hold all these words, in their name, their printed text or their products
    words: Vec<String>,
    /// List only the labels in this state
    #[arg(long, value_parser = state())]
    state: Option<State>,
    /// List only the labels for this saved printer
    #[arg(long, value_name = "NAME")]
    printer: Option<String>,
    /// Print one line of JSON for each label
    #[arg(long)]
    json: bool,
}

impl List {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        let mut filter = Filter { words: self.words.join(" "), state: self.state, ..Filter::default() };
        if let Some(name) = &self.printer {
            filter.printer = Some(printer_list::load(&context.plant)?.printer(name)?.clone());
        }
        let (labels, offline) = library::search(&context.plant, &filter)?;
        if let Some(offline) = offline {
            warn(Message::from(offline.cause).then(LibraryListWords::OnlyInUse));
        }
        for label in labels {
            if self.json { say_verbatim(label_json(&label)) } else { say(describe(&label)) }
        }
        Ok(())
    }
}

fn revision_words(number: u32, state: State) -> Message {
    LibraryListWords::Revision { number, state: Message::from(state.title()).lowercased() }.into()
}

fn describe(label: &LabelSummary) -> Message {
    let mut parts = vec![revision_words(label.newest, label.state)];
    let other = |number: Option<u32>| number.filter(|number| *number != label.newest);
    parts.extend(other(label.awaiting).map(|number| revision_words(number, State::Awaiting)));
    parts.extend(other(label.in_use).map(|number| LibraryListWords::InUse { number }.into()));
    named(&label.name, Message::joined("; ", parts))
}

fn label_json(label: &LabelSummary) -> serde_json::Value {
    json!({
        "id": label.id.to_string(),
        "name": label.name,
        "revision": label.newest,
        "state": label.state.key(),
        "in_use": label.in_use,
        "awaiting": label.awaiting,
    })
}

#[derive(Args)]
pub struct History {
    /// The label's name in the library
    name: String,
    /// Print one line of JSON for each revision
    #[arg(long)]
    json: bool,
}

impl History {
    pub fn run(self, context: &Context) -> Result<(), Failure> {
        for entry in library::history(&context.plant, &self.name)?.entries {
            if self.json {
                say_verbatim(entry_json(&entry));
                continue;
            }
            say(revision_words(entry.head.number, entry.state).capitalized());
            let Signature { who, when, text } = entry.head.author;
            say_step(LibraryListWords::Saved { who, when }.into(), &text);
            for decision in &entry.decisions {
                say_step(decision.words(), &decision.by.text);
            }
        }
        Ok(())
    }
}

fn say_step(step: Message, text: &str) {
    say_verbatim(format_args!("  {}", Message::joined(": ", [step, Message::verbatim(text)])));
}

fn entry_json(entry: &HistoryEntry) -> serde_json::Value {
    let mut decisions = Vec::new();
    for decision in &entry.decisions {
        let Signature { who, when, text } = &decision.by;
        decisions.push(json!({ "decision": decision.kind.key(), "by": who, "when": when, "reason": text }));
    }
    json!({
        "id": entry.head.id.to_string(),
        "revision": entry.head.number,
        "state": entry.state.key(),
        "author": entry.head.author.who,
        "when": entry.head.author.when,
        "note": entry.head.author.text,
        "digest": entry.head.content.0,
        "decisions": decisions,
    })
}
