//! `library products list` and `history`.

use serde_json::{Value, json};

use crate::cli::output::{Failure, named, say, say_verbatim};
use crate::message::{Message, messages, moment};
use crate::operations::Context;
use crate::plant::products::labels::LabelSet;
use crate::plant::products::read::{self, ProductRevision, Signature};
use crate::plant::products::search::{self, ProductQuery};
use crate::plant::products::{ProductRecord, ProductSpec, changes};

messages! {
    enum ProductListWords {
        Revision { revision: u32, state: Message } = "revision {$revision}, {$state}",
        InUse { revision: u32 } = "revision {$revision} is in use",
        Saved = "Saved",
        Signed { what: Message, who: String, when: Message } = "{$what} by {$who} on {$when}",
    }
}

fn spec_json(revision: u32, spec: &ProductSpec, labels: &LabelSet) -> Value {
    let ProductSpec { number, name, gtins, lines, values, .. } = spec;
    let named: serde_json::Map<_, _> =
        spec.labels.iter().map(|(position, id)| (position.clone(), json!(labels.name(*id)))).collect();
    json!({
        "revision": revision, "number": number, "name": name, "gtins": gtins, "lines": lines, "labels": named,
        "values": values,
    })
}

fn facts(spec: &ProductSpec, labels: &LabelSet) -> Message {
    let facts = changes::facts(spec, labels).into_iter();
    Message::joined("; ", facts.map(|(what, value)| Message::joined(": ", [what, value])))
}

pub fn list(query: &ProductQuery, as_json: bool, context: &Context) -> Result<(), Failure> {
    let (products, labels) = context
        .plant
        .read(|database| Ok((read::load(database, &search::search(database, query)?)?, LabelSet::load(database)?)))?;
    for ProductRecord { id, revision, spec, state, in_use, .. } in products {
        if as_json {
            let mut entry = spec_json(revision, &spec, &labels);
            entry["id"] = json!(id.to_string());
            entry["state"] = json!(state.key());
            entry["in_use"] = json!(in_use.map(|(revision, spec)| spec_json(revision, &spec, &labels)));
            say_verbatim(entry);
            continue;
        }
        let state = Message::from(state.title()).lowercased();
        let mut parts: Vec<Message> = vec![ProductListWords::Revision { revision, state }.into()];
        let older = in_use.filter(|(in_use, _)| *in_use != revision);
        parts.extend(older.map(|(revision, _)| ProductListWords::InUse { revision }.into()));
        parts.push(facts(&spec, &labels));
        say(named(&spec.title(), Message::joined("; ", parts)));
    }
    Ok(())
}

fn revision_json(revision: &ProductRevision, labels: &LabelSet) -> Value {
    let mut entry = spec_json(revision.revision, &revision.spec, labels);
    entry["state"] = json!(revision.state.key());
    entry["author"] = json!(revision.saved.who);
    entry["saved"] = json!(revision.saved.at);
    entry["note"] = json!(revision.saved.text);
    let decisions = revision.decisions.iter();
    let decisions =
        decisions.map(|(state, by)| json!({ "state": state.key(), "by": by.who, "at": by.at, "reason": by.text }));
    entry["decisions"] = decisions.collect();
    entry
}

pub fn history(key: &str, as_json: bool, context: &Context) -> Result<(), Failure> {
    let (revisions, labels) = context
        .plant
        .read(|database| Ok((read::history(database, read::find(database, key)?)?, LabelSet::load(database)?)))?;
    if as_json {
        for revision in &revisions {
            say_verbatim(revision_json(revision, &labels));
        }
        return Ok(());
    }
    let signed = |what: Message, by: &Signature| {
        let when = moment(context.clock.zoned().time_zone().to_datetime(by.at));
        let words = ProductListWords::Signed { what, who: by.who.clone(), when };
        say_verbatim(format_args!("  {}", Message::joined(": ", [words.into(), Message::verbatim(&by.text)])));
    };
    for (index, ProductRevision { revision, spec, state, saved, decisions }) in revisions.iter().enumerate() {
        let state = Message::from(state.title()).lowercased();
        say(named(&spec.title(), ProductListWords::Revision { revision: *revision, state }));
        let content = match revisions.get(index + 1) {
            Some(before) => changes::in_a_row(&changes::between(&before.spec, spec, &labels)),
            None => facts(spec, &labels),
        };
        say_verbatim(format_args!("  {content}"));
        signed(ProductListWords::Saved.into(), saved);
        for (state, by) in decisions {
            signed(state.title().into(), by);
        }
    }
    Ok(())
}
