//! Reads a printer's settings, and changes them: read, show old and new, get a yes, write, read back.

use super::records::AuditLog;
use super::target::Target;
use crate::families;
use crate::label::profile::Profile;
use crate::label::words::{count, list};
use crate::link::fault::Fault;
use crate::link::wire::{JobControl, Wire};
use crate::printer::Model;
use crate::printer::download::{Outcome, Verdict};
use crate::printer::setting::{Group, Register, Setting, Table, Values};

#[derive(Clone)]
pub struct Change {
    pub register: &'static Register,
    pub setting: &'static Setting,
    /// `None` where the printer does not tell.
    pub old: Option<String>,
    pub new: String,
}

impl Change {
    pub fn words(&self) -> String {
        let old = self.old.as_ref().map_or("not known".to_owned(), |old| self.setting.words(old));
        format!("{}: {old} → {}", self.setting.title, self.setting.words(&self.new))
    }

    /// A count moves on while the user thinks, which is no reason to ask again.
    fn is(&self, agreed: &Self) -> bool {
        (self.setting.key, &self.new) == (agreed.setting.key, &agreed.new)
            && (self.old == agreed.old || self.register.group == Group::Counts)
    }
}

/// What a yes to `changes` agrees to, each a whole sentence.
pub fn effects(changes: &[Change]) -> Vec<&'static str> {
    let any = |is: fn(&Register) -> bool| changes.iter().any(|change| is(change.register));
    let all = [
        (true, "All labels on this printer share its settings, so the one that is printing may change too."),
        (any(|register| register.pauses), "Printing stops for a moment, so packs may pass uncoded."),
        (any(|register| register.group == Group::Counts), "A count that is set back prints its numbers again."),
    ];
    all.into_iter().filter_map(|(applies, effect)| applies.then_some(effect)).collect()
}

pub enum Agreed {
    Everything,
    These(Vec<Change>),
}

pub enum OperationResult {
    /// A value is wrong or missing. Nothing was changed.
    Refused(String),
    /// Nothing was changed.
    NeedsConfirmation(Vec<Change>),
    /// With the values as they were last read.
    Ended(Outcome, Option<Values>),
}

pub fn read(target: &Target, profile: &Profile, control: JobControl) -> Result<Values, String> {
    let model = families::model(&profile.model)?;
    let read = |mut wire: Wire| (model.family.capabilities().settings.read)(&mut wire);
    target.connect(model, control).and_then(read).map_err(|fault| fault.to_string())
}

/// Where `wanted` differs from `held`, in the table's order. A value that the printer holds already is never refused.
pub fn compare(table: &Table, held: &Values, wanted: &Values) -> Result<Vec<Change>, String> {
    wanted.keys().try_for_each(|key| table.find(key).map(drop))?;
    let mut changes = Vec::new();
    for (register, setting) in table.settings() {
        let old = held.get(setting.key);
        let Some(new) = wanted.get(setting.key).filter(|new| Some(*new) != old) else { continue };
        let new = setting.tidy(new)?;
        if Some(&new) != old {
            changes.push(Change { register, setting, old: old.cloned(), new });
        }
    }
    Ok(changes)
}

/// A command carries all its settings, so those that stay go along as they were read.
fn fields(register: &Register, held: &Values, changes: &[Change]) -> Result<Vec<String>, String> {
    let field = |setting: &Setting| {
        let changed = changes.iter().find(|change| change.setting.key == setting.key).map(|change| &change.new);
        let missing = || {
            let together = list(register.settings.iter().map(|own| format!("{} ({})", own.title, own.key)), "and");
            format!("{together} are set together, and the printer does not tell them. Give a value for each.")
        };
        setting.field(changed.or(held.get(setting.key)).ok_or_else(missing)?)
    };
    register.settings.iter().map(field).collect()
}

pub fn change(
    target: &Target,
    profile: &Profile,
    wanted: &Values,
    agreed: &Agreed,
    audit_log: AuditLog,
    control: JobControl,
) -> OperationResult {
    let model = match families::model(&profile.model) {
        Ok(model) => model,
        Err(why) => return OperationResult::Refused(why),
    };
    let table = model.family.capabilities().settings;
    let opened = target.connect(model, control).and_then(|mut wire| Ok(((table.read)(&mut wire)?, wire)));
    let (held, mut wire) = match opened {
        Ok(opened) => opened,
        Err(fault) => return OperationResult::Ended(unchanged(&fault), None),
    };
    let planned = compare(table, &held, wanted).and_then(|changes| {
        let by_register = changes.chunk_by(|a, b| a.register.code == b.register.code).map(|own| own[0].register);
        let writes = by_register.map(|register| Ok((register, fields(register, &held, &changes)?)));
        Ok((writes.collect::<Result<Vec<_>, String>>()?, changes))
    });
    let (writes, changes) = match planned {
        Ok(planned) => planned,
        Err(why) => return OperationResult::Refused(why),
    };
    if changes.is_empty() {
        return OperationResult::Ended(
            Outcome::new(Verdict::Verified, "The printer has these settings already."),
            Some(held),
        );
    }
    if matches!(agreed, Agreed::These(these) if !changes.iter().all(|change| these.iter().any(|yes| change.is(yes)))) {
        return OperationResult::NeedsConfirmation(changes);
    }
    if let Err(fault) = wire.commit() {
        return OperationResult::Ended(unchanged(&fault), Some(held));
    }
    let written = writes.iter().enumerate().try_for_each(|(index, (register, fields))| {
        (table.write)(&mut wire, register, fields).map_err(|fault| (index, fault))
    });
    let (mut outcome, after) = match written
        .and_then(|()| (table.read)(&mut wire).map_err(|fault| (writes.len(), fault)))
    {
        Ok(after) => (verify(model, profile, &changes, &after), Some(after)),
        Err((0, fault @ Fault::Refused { .. })) => (unchanged(&fault), Some(held)),
        Err((index, fault)) => {
            let touched = writes.iter().take(index + 1).flat_map(|write| write.0.settings).map(|setting| setting.title);
            let paused = if writes.iter().any(|write| write.0.pauses) { ", and check that printing is on" } else { "" };
            let text = format!("{fault} {} may have changed. Read the settings again{paused}.", list(touched, "and"));
            (Outcome::new(Verdict::NeedsAttention, text), None)
        }
    };
    if outcome.verdict != Verdict::Failed {
        let changes: Vec<String> = changes.iter().map(Change::words).collect();
        outcome.notes.extend(audit_log.change(target, &format!("{}. {}", changes.join("; "), outcome.text)));
    }
    outcome.text += target.practice_note();
    OperationResult::Ended(outcome, after)
}

fn unchanged(fault: &Fault) -> Outcome {
    Outcome::new(Verdict::Failed, format!("{fault} No setting was changed."))
}

fn verify(model: &Model, profile: &Profile, changes: &[Change], after: &Values) -> Outcome {
    let (mut notes, mut wrong, mut confirmed) = (Vec::new(), Vec::new(), true);
    for change @ Change { register, setting, new, .. } in changes {
        notes.push(change.words());
        match after.get(setting.key) {
            Some(read) if read == new => {}
            Some(read) if register.group != Group::Counts => {
                wrong.push(format!("{} reads back as {}", setting.title, setting.words(read)));
            }
            moved => {
                confirmed = false;
                notes.extend(moved.map(|read| format!("{} stands at {read} by now.", setting.title)));
            }
        }
        let option = model.family.capabilities().options.iter().find(|option| option.key == setting.key);
        notes.extend(option.filter(|option| option.value(profile) != *new).map(|option| {
            format!(
                "The printer's profile still differs in \"{}\". Change it there too before a download.",
                option.title
            )
        }));
    }
    let settings = count(changes.len(), "setting");
    let (verdict, text) = match (wrong.is_empty(), confirmed, model.family.capabilities().settings.answers) {
        (false, ..) => (Verdict::NeedsAttention, format!("{}. Set that at the printer.", list(wrong, "and"))),
        (_, true, _) => (Verdict::Verified, format!("Changed {settings}, and read back the same.")),
        (.., true) => (Verdict::Accepted, format!("The printer took {settings}. Not all could be read back.")),
        _ => (Verdict::Sent, format!("Sent {settings}. This printer never answers, so check its screen.")),
    };
    Outcome { notes, ..Outcome::new(verdict, text) }
}
