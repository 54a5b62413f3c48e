//! Keeps a return to older records, by a restore or by leaving a server, from weakening what protects the packs.

use jiff::ZonedDateTime;

use super::database::{Connection, Transaction, values};
use super::error::PlantError;
use super::library::{self, DecisionKind, Scope, State};
use super::products::{ProductId, ProductSpec, read, write};
use super::{printers, users};
use crate::label::id::LabelId;
use crate::message::{Message, list_and, messages, text};

messages! {
    enum SafeguardNote {
        Labels { names: Message } = "These labels had a newer revision in use, which the older records lack. So that \
            the old one does not print again, they are withdrawn until someone approves them: {$names}.",
        Products { numbers: Message } = "These products had a newer revision in use, which the older records lack. So \
            that old values do not print again, they are withdrawn until someone approves them: {$numbers}.",
    }
}

/// Who restores the backup or leaves the server, and when. Any withdrawal that follows is signed with it.
pub struct Return<'a> {
    pub who: &'a str,
    pub at: &'a ZonedDateTime,
}

/// `newer` may be a snapshot. Returns a note about what had to be withdrawn in `older`.
pub fn keep(newer: &Connection, older: &Transaction, by: &Return) -> Result<Vec<Message>, PlantError> {
    users::keep_current(newer, older)?;
    keep_approved_only(newer, older)?;
    let reason = text!("A newer revision was in use before the records were put back.").english().to_owned();
    let (names, numbers) = (withdraw_labels(newer, older, by, &reason)?, withdraw_products(newer, older, by, &reason)?);
    let mut notes = Vec::new();
    if !names.is_empty() {
        notes.push(SafeguardNote::Labels { names: list_and(names) }.into());
    }
    if !numbers.is_empty() {
        notes.push(SafeguardNote::Products { numbers: list_and(numbers) }.into());
    }
    Ok(notes)
}

fn keep_approved_only(newer: &Connection, older: &Transaction) -> Result<(), PlantError> {
    let (current, before) = (printers::read(newer, false)?, printers::read(older, false)?);
    let mut after = before.clone();
    for guarded in current.printers.iter().filter(|printer| printer.approved_only) {
        for printer in &mut after.printers {
            printer.approved_only |= printer.id() == guarded.id() || printer.address.may_be(&guarded.address);
        }
    }
    printers::write(older, &before, &after)
}

fn withdraw_labels(
    newer: &Connection,
    older: &Transaction,
    by: &Return,
    reason: &str,
) -> Result<Vec<String>, PlantError> {
    let signature = library::Signature { who: by.who.to_owned(), when: by.at.datetime(), text: reason.to_owned() };
    let mut names = Vec::new();
    for (id, in_use) in newer.all::<(String, u32)>("SELECT id, in_use FROM labels WHERE in_use IS NOT NULL", &[])? {
        let id = LabelId(id.parse().map_err(|error| newer.damaged(error))?);
        let outdated = library::by_id(older, id)?.filter(|label| label.in_use.is_some_and(|own| own < in_use));
        let Some(label) = outdated else { continue };
        let history = library::history(older, label)?;
        if let Some(old) = history.in_state(State::Approved) {
            library::decide(older, &history.label, &old.head, DecisionKind::Withdrawn, &signature, &Scope::default())?;
            names.push(history.label.name.clone());
        }
    }
    Ok(names)
}

fn withdraw_products(
    newer: &Connection,
    older: &Transaction,
    by: &Return,
    reason: &str,
) -> Result<Vec<String>, PlantError> {
    let signature = read::Signature { who: by.who.to_owned(), at: by.at.timestamp(), text: reason.to_owned() };
    let (in_use, mut numbers) = ("SELECT product, revision FROM approved_products WHERE is_in_use = 1", Vec::new());
    let outdated =
        "SELECT revision, body FROM approved_products WHERE product = $1 AND is_in_use = 1 AND revision < $2";
    for (id, revision) in newer.all::<(ProductId, u32)>(in_use, &[])? {
        if let Some((old, body)) = older.first::<(u32, String)>(outdated, values![id, revision])? {
            write::withdraw(older, id, old, &signature)?;
            numbers.push(older.parse::<ProductSpec>(&body)?.number);
        }
    }
    Ok(numbers)
}
