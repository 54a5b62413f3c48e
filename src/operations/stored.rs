//! The printer's store: list, import, select, delete, and "Is this printer printing this label?".

use jiff::civil::DateTime;

use super::records::AuditLog;
use super::target::Target;
use super::{ClockReading, DownloadRequest, commission};
use crate::families;
use crate::label::field::Content;
use crate::label::profile::Profile;
use crate::label::resolve::Unanswered;
use crate::label::words::{count, list};
use crate::link::fault::Fault;
use crate::link::wire::{JobControl, Wire};
use crate::printer::Model;
use crate::printer::difference::{self, Difference};
use crate::printer::download::{Outcome, Verdict};
use crate::printer::import::Imported;
use crate::printer::status::State;
use crate::printer::stored::{Change, Entry, Store};

/// What is done to a stored label.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredLabelAction {
    Select,
    Delete,
}

impl StoredLabelAction {
    pub fn of(self, store: &'static Store) -> Result<&'static Change, String> {
        if self == Self::Select { &store.select } else { &store.delete }.as_ref().ok_or_else(|| store.limits.to_owned())
    }
}

fn with_printer<T>(
    target: &Target,
    model: &Model,
    control: JobControl,
    work: impl FnOnce(&mut Wire) -> Result<T, Fault>,
) -> Result<T, String> {
    target.connect(model, control).and_then(|mut wire| work(&mut wire)).map_err(|fault| fault.to_string())
}

pub fn entries(target: &Target, profile: &Profile, control: JobControl) -> Result<Vec<Entry>, String> {
    let model = families::model(&profile.model)?;
    let store = model.family.capabilities().stored;
    with_printer(target, model, control, store.list.ok_or(store.limits)?)
}

/// Without a name, the label that is printing.
pub fn read(target: &Target, profile: &Profile, name: Option<&str>, control: JobControl) -> Result<Imported, String> {
    let model = families::model(&profile.model)?;
    let store = model.family.capabilities().stored;
    let read = store.read.filter(|_| name.is_none() || store.reads_by_name()).ok_or(store.limits)?;
    name.map_or(Ok(()), store.check_name)?;
    with_printer(target, model, control, |wire| read(wire, profile, name))?.ok_or_else(|| match name {
        Some(name) => crate::printer::stored::no_such_label(name).text,
        None => "The printer tells of no label that it is printing.".to_owned(),
    })
}

/// Without a name, the label that the commands leave printing. The error follows the file's name.
pub fn from_capture(bytes: &[u8], profile: &Profile, name: Option<&str>) -> Result<Imported, String> {
    let model = families::model(&profile.model)?;
    let mut all = (model.family.capabilities().stored.decode)(bytes, profile);
    all.retain(|imported| imported.label.fields().next().is_some());
    let mut names: Vec<String> = all.iter().map(|imported| format!("{:?}", imported.label.name)).collect();
    names.sort();
    names.dedup();
    let (names, total) = (list(names, "and"), all.len());
    let chosen = all.into_iter().rfind(|imported| name.is_none_or(|name| imported.label.name == name));
    let mut imported = chosen.ok_or_else(|| match name {
        Some(name) if total > 0 => format!("holds no label called {name:?}, only {names}."),
        _ => format!(
            "holds no label for a {}. Check the model, and that it is what was sent to the printer.",
            model.title
        ),
    })?;
    if total > 1 && name.is_none() {
        imported.note(format!("The capture holds {} ({names}). This is the last to print.", count(total, "label")));
    }
    Ok(imported)
}

/// The caller has the user's yes to what the deed [`Change::asks`].
pub fn change(
    action: StoredLabelAction,
    target: &Target,
    profile: &Profile,
    name: &str,
    audit_log: AuditLog,
    control: JobControl,
) -> Outcome {
    let home = audit_log.home;
    let run = || {
        let model = families::model(&profile.model)?;
        let store = model.family.capabilities().stored;
        let change = action.of(store)?;
        (store.check_name)(name)?;
        if let Some(rule) = super::approval::guard(target, home).filter(|_| action == StoredLabelAction::Select) {
            return Err(format!("{rule} A stored label carries no approval. Download an approved one."));
        }
        // A stored label would print by a test label's day change and shifts.
        let undone = (action == StoredLabelAction::Select)
            .then(|| commission::put_back(target, profile, audit_log, control.clone()))
            .flatten();
        if let Some(undone) = undone.as_ref().filter(|undone| !undone.verdict.is_success()) {
            return Err(undone.text.clone());
        }
        let mut outcome = with_printer(target, model, control, |wire| (change.run)(wire, profile, name))?;
        outcome.notes.extend(undone.map(|undone| undone.text));
        let last = target.history(home).ok().and_then(|history| history.delivery);
        if !model.family.capabilities().settings.answers && last.is_some_and(|last| last.label.name == commission::NAME)
        {
            outcome.notes.push("A test label may have changed the day change and the shifts. Check a pack.".to_owned());
        }
        Ok(outcome)
    };
    let mut outcome = run().unwrap_or_else(|why| Outcome::new(Verdict::Failed, why));
    if outcome.verdict == Verdict::Failed {
        outcome.text += " Nothing was changed.";
    } else {
        outcome.notes.extend(match action {
            StoredLabelAction::Select if outcome.verdict.is_success() => {
                audit_log.selection(target, name, &outcome.text)
            }
            StoredLabelAction::Select => audit_log.change(target, &format!("Selecting {name:?}: {}", outcome.text)),
            StoredLabelAction::Delete => audit_log.change(target, &format!("Deleting {name:?}: {}", outcome.text)),
        });
    }
    if action == StoredLabelAction::Select && outcome.verdict != Verdict::Failed {
        // What the last download left in the printer can no longer be counted on.
        let kept = target.remember(home, |history| history.disturbed = true);
        outcome.notes.extend(kept.err().map(|error| format!("The next download may keep the wrong counts. {error}")));
    }
    outcome.text += target.practice_note();
    outcome
}

#[derive(Clone, Debug, serde::Serialize)]
pub struct Comparison {
    /// Whether the next pack gets this label with the right date, as far as the printer tells.
    pub same: bool,
    /// The answer, in whole sentences.
    pub text: String,
    pub differences: Vec<Difference>,
    pub notes: Vec<String>,
}

/// Changes nothing. Batch dates and answers are compared as the order's batch has them.
pub fn compare(order: &DownloadRequest, control: JobControl, now: &dyn Fn() -> DateTime) -> Result<Comparison, String> {
    let DownloadRequest { label, profile, batch, target, .. } = order;
    let placed = families::place(label, profile, batch, Unanswered::IsError)?;
    if let Some(error) = placed.problems.errors().next() {
        return Err(format!("The label cannot be compared yet. {}", error.text));
    }
    let (model, store) = (placed.model, placed.model.family.capabilities().stored);
    let read = store.read.ok_or(store.limits)?;
    if store.compare_text.is_some() && label.contents().any(|own| matches!(own, Content::Code(_) | Content::Logo(_))) {
        return Err("This printer tells only text, so a code or a logo cannot be compared. Scan a pack.".to_owned());
    }
    // Through the printer's own commands, both labels come to the same fields.
    let bytes: Vec<u8> = placed.layout.compile().into_iter().flat_map(|command| command.bytes).collect();
    let Imported { label: ours, gaps: own_gaps, .. } =
        from_capture(&bytes, profile, None).map_err(|why| format!("The label {why}"))?;
    let mut notes = Vec::new();
    let (differences, status) = with_printer(target, model, control, |wire| {
        let differences = match store.compare_text {
            Some(compare) => {
                notes.push(
                    "The printer tells only the text of its last print, so sizes and rules are not compared.".into(),
                );
                compare(wire, &*placed.layout)?
            }
            None => read(wire, profile, None)?.map(|held| {
                notes.extend(
                    (held.label.name != ours.name).then(|| format!("The printer calls it {:?}.", held.label.name)),
                );
                let mut differences = difference::between(model, &ours, &held.label);
                let unread =
                    |gap| Difference { place: "not compared".into(), label: "nothing like it".into(), printer: gap };
                let unread = held
                    .gaps
                    .into_iter()
                    .filter(|gap| !own_gaps.contains(gap))
                    .map(unread)
                    .filter(|_| differences.is_empty())
                    .collect::<Vec<_>>();
                differences.extend(unread);
                differences
            }),
        };
        Ok((differences, model.family.status(wire, profile)?))
    })?;
    let clock = status.clock.map(|printer| ClockReading { printer, computer: now() });
    let wrong_clock = clock.filter(|reading| placed.needs_clock && reading.is_wrong());
    let stopped = matches!(status.state, State::NotPrinting | State::Fault);
    let (same, text) = match (&differences, wrong_clock) {
        (None, _) => (false, "No. The printer tells of no label that it is printing.".to_owned()),
        (Some(found), _) if !found.is_empty() => (false, format!("No. It differs in {}.", count(found.len(), "place"))),
        _ if stopped => (false, format!("No. It holds this label, but its state is: {}.", status.state.words())),
        (_, Some(reading)) => (false, format!("It prints this label, but by a wrong clock. {}", reading.words())),
        _ => (true, "Yes, it is printing this label.".to_owned()),
    };
    Ok(Comparison { same, text, differences: differences.unwrap_or_default(), notes })
}
