//! Adds revisions to the library, and renames its labels.

use std::path::Path;

use jiff::civil::DateTime;

use crate::analysis::approval;
use crate::label::Label;
use crate::label::id::{LabelId, LibraryBase};
use crate::message::{Message, messages};
use crate::operations::context::Context;
use crate::operations::records;
use crate::operations::rights::Right;
use crate::plant::library::{self, DecisionKind, LabelSummary, RevisionHead, Scope, Signature};
use crate::plant::{Connection, PlantError, Transaction};
use crate::store::log::OperationKind;
use crate::store::products;

messages! {
    enum RevisionChange {
        Added { name: String, number: u32 } = "Revision {$number} of {QUOTE($name)} was saved.",
        Submitted = "It awaits approval.",
        Note { note: String } = "Note: {$note}",
        Restored { number: u32 } = "Restored from revision {$number}",
        Renamed { old: String, new: String } = "The label {QUOTE($old)} was renamed to {QUOTE($new)}.",
        BadName { why: Message } = "The label keeps its name, because a printer would refuse the new one. {$why}",
        TooLong { most: usize } = "Shorten the note or the reason to {$most} characters.",
        Overtaken { name: String, number: u32, who: String, when: DateTime } =
            "{$who} saved revision {$number} of {QUOTE($name)} on {$when}, after this copy was taken from the library.",
        NameInUse { name: String, number: u32, who: String, when: DateTime } = "The library has a label called \
            {QUOTE($name)} already, and this one was not taken from it. {$who} saved its revision {$number} on {$when}.",
    }
}

const LONGEST_NOTE: usize = 2000;

/// What to do where the library has a revision that the label's author may not have seen.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Overlap {
    /// Stop at any such revision.
    Stop,
    /// Stop only for a label that was taken from the library before that revision.
    StopIfTaken,
    /// Add it after that revision, which stays in the history.
    Add,
}

#[derive(Clone, Debug)]
pub struct NewRevision {
    pub label: Label,
    pub note: String,
    /// Whether it is to await approval at once.
    pub submits: bool,
    pub overlap: Overlap,
}

#[derive(Clone, Debug)]
pub struct Added {
    pub name: String,
    pub head: RevisionHead,
    pub words: Message,
}

impl Added {
    /// What the author's copy is based on from now on.
    pub fn base(&self) -> LibraryBase {
        LibraryBase { name: self.name.clone(), revision: self.head.id }
    }
}

/// Nothing was saved, because of someone else's revision.
#[derive(Clone, Debug)]
pub struct Conflict {
    pub label: LabelSummary,
    pub words: Message,
}

/// Where nobody is named, the computer's login stands in.
pub fn signature(context: &Context, text: &str) -> Result<Signature, PlantError> {
    if text.chars().count() > LONGEST_NOTE {
        return Err(PlantError::refused(RevisionChange::TooLong { most: LONGEST_NOTE }));
    }
    Ok(Signature {
        who: context.person().to_owned(),
        when: context.clock.now_in_seconds(),
        text: text.trim().to_owned(),
    })
}

/// Returns the label of `file` so that it finds its table and its artwork from anywhere.
pub fn detached(mut label: Label, file: Option<&Path>) -> Label {
    if let Some(table) = &mut label.products {
        table.file = products::refer(&products::locate(table, file), None);
    }
    if let Some(artwork) = &mut label.pack.artwork {
        let folder = file.and_then(Path::parent).unwrap_or(Path::new(""));
        artwork.file = products::refer(&folder.join(&artwork.file), None);
    }
    label
}

/// Saves a new revision of the label of that name, as a draft. The revision in use stays in use.
pub fn add(context: &Context, new: &NewRevision) -> Result<Result<Added, Conflict>, PlantError> {
    records::change(context, Right::Design, |change| add_within(change, context, new))
}

/// Adds a revision within the caller's transaction, so that several labels can be saved together.
pub fn add_within(
    change: &Transaction,
    context: &Context,
    new: &NewRevision,
) -> Result<Result<Added, Conflict>, PlantError> {
    let author = signature(context, &new.note)?;
    let (name, head) = match target(change, &new.label)? {
        None => (new.label.name.trim().to_owned(), library::create(change, &new.label, &author)?),
        Some((label, seen)) => {
            let stops = match new.overlap {
                Overlap::Stop => seen != Some(label.newest),
                Overlap::StopIfTaken => seen.is_some_and(|seen| seen != label.newest),
                Overlap::Add => false,
            };
            if stops {
                return Ok(Err(conflict(change, label, seen.is_some())?));
            }
            let head = library::add_revision(change, &label, &new.label, &author)?;
            (label.name, head)
        }
    };
    let mut words = Message::from(RevisionChange::Added { name: name.clone(), number: head.number });
    if new.submits {
        let (label, by) = (library::named(change, &name)?, signature(context, "")?);
        library::decide(change, &label, &head, DecisionKind::Submitted, &by, &Scope::default())?;
        words.push(RevisionChange::Submitted);
    }
    let note = (!author.text.is_empty()).then_some(RevisionChange::Note { note: author.text });
    let logged = Message::sentences([words.clone()].into_iter().chain(note.map(Message::from)));
    records::record(change, context, OperationKind::ChangeLabels, &name, logged)?;
    Ok(Ok(Added { name, head, words }))
}

/// Finds the library's label that `label` is a revision of, and the newest revision that its author has seen.
fn target(database: &Connection, label: &Label) -> Result<Option<(LabelSummary, Option<u32>)>, PlantError> {
    let Some(base) = &label.base else { return Ok(library::by_name(database, &label.name)?.map(|own| (own, None))) };
    let seen = library::head_by_id(database, base.revision)?;
    let found = match &seen {
        // The library's label may have been renamed since.
        Some(seen) if base.name == label.name => library::by_id(database, seen.label)?,
        _ => library::by_name(database, &label.name)?,
    };
    let number = |id: LabelId| seen.filter(|seen| seen.label == id).map(|seen| seen.number);
    Ok(found.map(|own| {
        let seen = number(own.id);
        (own, seen)
    }))
}

fn conflict(database: &Connection, label: LabelSummary, was_taken: bool) -> Result<Conflict, PlantError> {
    let Signature { who, when, text } = library::revision(database, &label, label.newest)?.head.author;
    let (name, number) = (label.name.clone(), label.newest);
    let mut words = Message::from(match was_taken {
        true => RevisionChange::Overtaken { name, number, who, when },
        false => RevisionChange::NameInUse { name, number, who, when },
    });
    if !text.is_empty() {
        words = Message::joined("\n", [words, RevisionChange::Note { note: text }.into()]);
    }
    Ok(Conflict { label, words })
}

/// Saves an earlier revision again as the newest. It is a draft, whatever that one was.
pub fn restore(context: &Context, name: &str, number: u32) -> Result<Message, PlantError> {
    records::change(context, Right::Design, |change| {
        let label = library::revision(change, &library::named(change, name)?, number)?.label;
        let note = RevisionChange::Restored { number }.to_string();
        let new = NewRevision { label, note, submits: false, overlap: Overlap::Add };
        let added = add_within(change, context, &new)?.map_err(|conflict| PlantError::refused(conflict.words))?;
        Ok(added.words)
    })
}

/// The label keeps its id, its revisions and its approval. Printers store it under the new name from now on.
pub fn rename(context: &Context, name: &str, new: &str) -> Result<Message, PlantError> {
    records::change(context, Right::Design, |change| {
        let (label, new) = (library::named(change, name)?, new.trim().to_owned());
        library::rename(change, &label, &new)?;
        let shown = library::revision(change, &label, label.in_use.unwrap_or(label.newest))?.label;
        let check = |label: &Label| approval::check(label, &[], None, context.clock.now_in_seconds(), &context.fonts);
        let (before, after) = (check(&shown), check(&Label { name: new.clone(), ..shown.clone() }));
        if let Some(error) = after.errors().find(|error| before.errors().all(|known| known.text != error.text)) {
            return Err(PlantError::refused(RevisionChange::BadName { why: error.text.clone() }));
        }
        let words = Message::from(RevisionChange::Renamed { old: label.name, new: new.clone() });
        records::record(change, context, OperationKind::ChangeLabels, &new, &words)?;
        Ok(words)
    })
}
