//! Keeps a copy of a label that was not sent from here, before a change to the printer replaces it.
//!
//! That is the stored label of the same name, and on the first download the label that is printing. Any other download
//! asks the printer nothing more.

use std::path::PathBuf;

use super::confirmation::{Confirmation, PendingConfirmation};
use super::perform::{Session, Stopped};
use super::queries::{HeldLabel, held_label, origin};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, messages};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::outcome::{Outcome, Verdict};
use crate::store::copies::{CopyFile, kept_folder};
use crate::store::{FileError, label_file};

messages! {
    enum KeptNote {
        Copy { name: String, path: PathBuf } =
            "A copy of the printer's old label {QUOTE($name)} is kept in {$path}, and can be put back.",
        Text { path: PathBuf } = "The text of the printer's last print is kept in {$path}. Its dates are fixed text, \
            so it cannot be put back. To print the old job again, hand the printer back to the operator.",
        NoCopy { name: String, why: Message } =
            "No copy of the printer's label {QUOTE($name)} can be kept, so it is lost once it is replaced. {$why}",
        NoCopyOfPrinting { why: Message } = "No copy of the label that was printing could be kept. {$why}",
    }
}

/// Returns the name and the file of each copy that an operation has kept, and that can be put back.
pub fn kept_by(outcome: &Outcome) -> Vec<(String, PathBuf)> {
    let mut kept = Vec::new();
    for note in outcome.notes.iter().filter(|_| outcome.verdict != Verdict::Failed) {
        if let Some(KeptNote::Copy { name, path }) = note.kind() {
            kept.push((name, path));
        }
    }
    kept
}

/// Runs after the plan with these `effects` was confirmed, and before the label called `name` is stored.
pub(super) fn before_replacing(
    name: &str,
    effects: &[Effect],
    profile: &Profile,
    confirmation: &Confirmation,
    wire: &mut Wire,
    session: &mut Session,
) -> Result<(), Stopped> {
    // Practice leaves nothing on disk.
    if session.target.is_practice() {
        return Ok(());
    }
    if effects.iter().any(|effect| effect.kind == EffectKind::ReplacesForeignLabel)
        && let Err(why) = read(Some(name), profile, wire, session)?.and_then(|label| keep(label, session))
    {
        let effect = Effect::new(EffectKind::ReplacesForeignLabel, KeptNote::NoCopy { name: name.to_owned(), why });
        if !confirmation.covers(&effect) {
            return Err(Stopped::Unconfirmed(PendingConfirmation { effects: vec![effect], ..Default::default() }));
        }
        session.note(effect.text);
    }
    if session.history().arrived.is_none() {
        // A label of the same name has been kept above, unless it is the same as the new one.
        let is_other = |label: &HeldLabel| !label.copy.can_be_put_back() || label.copy.name != name;
        let printing = read(None, profile, wire, session)?;
        if let Err(why) = printing.and_then(|label| keep(label.filter(is_other), session)) {
            session.note(KeptNote::NoCopyOfPrinting { why });
        }
    }
    Ok(())
}

/// The outer error means that the printer is gone. After the inner one, the download can go on.
fn read(
    name: Option<&str>,
    profile: &Profile,
    wire: &mut Wire,
    session: &Session,
) -> Result<Result<Option<HeldLabel>, Message>, Fault> {
    match held_label(wire, session.model, profile, name, session.context) {
        Ok(label) => Ok(Ok(label)),
        Err(fault @ Fault::Refused { .. }) => Ok(Err(fault.into())),
        Err(fault @ (Fault::Garbled { .. } | Fault::NoAnswer { .. })) => {
            // This gets in step again, and shows that the printer is still there.
            session.model.family.status(wire, profile)?.pass_on_error(wire);
            Ok(Err(fault.into()))
        }
        Err(fault) => Err(fault),
    }
}

fn keep(label: Option<HeldLabel>, session: &mut Session) -> Result<(), Message> {
    let Some(label) = label else { return Ok(()) };
    let file = save(label, session)?;
    session.note(match file.copy.can_be_put_back() {
        true => KeptNote::Copy { path: file.label_path(), name: file.copy.name },
        false => KeptNote::Text { path: file.label_path() },
    });
    Ok(())
}

/// A download that is tried again finds its copy from the first try.
fn save(HeldLabel { copy, imported }: HeldLabel, session: &Session) -> Result<CopyFile, FileError> {
    let (home, origin) = (&session.context.home, origin(session.target, session.model, session.context));
    let earlier = origin.printer_id.map(|id| CopyFile::kept_for(home, id)).unwrap_or_default();
    if let Some(last) = earlier.into_iter().find(|file| file.copy.name == copy.name)
        && last.copy == copy
        && label_file::load(&last.label_path()).is_ok_and(|label| label.lines == imported.label.lines)
    {
        return Ok(last);
    }
    let name = format!("{} {}", origin.when.strftime("%Y-%m-%d %H%M%S"), copy.name);
    CopyFile::save(&kept_folder(home), &name, origin, copy, &imported.label)
}
