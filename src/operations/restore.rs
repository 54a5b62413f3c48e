//! Puts a copy of a label back into a printer, and makes it the one that prints.

use jiff::civil::DateTime;

use super::confirmation::{Confirmation, PendingConfirmation};
use super::context::Context;
use super::journal::Intent;
use super::perform::{Operation, OperationResult, Plan, Request, Session, Stopped, perform};
use super::permission::Prints;
use super::rights::Right;
use super::stored::undo_test_labels;
use super::target::Target;
use super::{counts, keep, switch};
use crate::families;
use crate::label::profile::Profile;
use crate::link::wire::Wire;
use crate::message::{Message, messages, text};
use crate::printer::copy::Copying;
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::outcome::Verdict;
use crate::printer::transaction::Goal;
use crate::store::copies::CopyFile;
use crate::store::history::{PrinterHistory, Purpose};

messages! {
    enum RestoreRefusal {
        OtherModel { found: String, wanted: &'static str } =
            "The copy is from a printer of model {QUOTE($found)}, not from a {$wanted}. Open its label and convert it.",
        OnlyText = "This copy holds only the text of one print, with its dates as they were then. Open its label, \
            replace each date with a date field, and download that.",
    }

    enum RestoreEffect {
        Prints { name: String, when: DateTime } = "{QUOTE($name)} goes back as it was on {$when}, in place of any \
            label of that name, and the next pack carries it. Check any lot or date that it holds as fixed text.",
        OtherPrinter { printer: String } =
            "The copy was read from another printer, {$printer}. Its print format, fonts and logos may differ.",
    }
}

fn check(file: &CopyFile, profile: &Profile) -> Result<&'static Copying, Message> {
    let model = families::model(&profile.model)?;
    if file.origin.model != model.id {
        return Err(RestoreRefusal::OtherModel { found: file.origin.model.clone(), wanted: model.title }.into());
    }
    let store = model.family.capabilities().stored;
    let copying = store.copy.as_ref().filter(|_| file.copy.can_be_put_back()).ok_or(RestoreRefusal::OnlyText)?;
    (store.check_name)(&file.copy.name)?;
    Ok(copying)
}

pub fn restore(
    file: &CopyFile,
    target: &Target,
    profile: &Profile,
    confirmation: &Confirmation,
    context: &Context,
) -> OperationResult {
    let copying = match check(file, profile) {
        Ok(copying) => copying,
        Err(why) => return OperationResult::refused(why),
    };
    let request = Request {
        target,
        profile,
        purpose: Purpose::Production,
        confirmation,
        intent: Intent::PutBack { name: &file.copy.name },
        right: Right::ManagePrinters,
        prints: Prints::StoredLabel,
        needs: PendingConfirmation::default(),
        unchanged: text!("The old label still prints."),
    };
    perform(request, &mut Restore { file, copying, profile, confirmation }, context)
}

struct Restore<'a> {
    file: &'a CopyFile,
    copying: &'static Copying,
    profile: &'a Profile,
    confirmation: &'a Confirmation,
}

impl Restore<'_> {
    fn own_effects(&self, target: &Target) -> Vec<Effect> {
        let CopyFile { origin, copy, .. } = self.file;
        let mut texts = vec![RestoreEffect::Prints { name: copy.name.clone(), when: origin.when }];
        if origin.printer_id != target.id() {
            texts.push(RestoreEffect::OtherPrinter { printer: origin.printer.clone() });
        }
        texts.into_iter().map(|text| Effect::new(EffectKind::PrintsCopy, text)).collect()
    }
}

impl Operation for Restore<'_> {
    /// The user first confirms that the copy will print. What else it changes shows only once this has run.
    fn prepare(&mut self, session: &mut Session) -> Result<(), Stopped> {
        if session.history().to_put_back.is_empty() {
            return Ok(());
        }
        let effects = self.own_effects(session.target);
        if !effects.iter().all(|effect| self.confirmation.covers(effect)) {
            return Err(Stopped::Unconfirmed(PendingConfirmation { effects, ..PendingConfirmation::default() }));
        }
        undo_test_labels(self.profile, session)
    }

    fn plan<'a>(&'a mut self, wire: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        let Self { file, copying, profile, confirmation } = *self;
        let before = session.history();
        let leaving = counts::read_leaving(&before, session.model, wire, session.context)?;
        let (was_disturbed, left_before) = (before.disturbed, before.left_counts.clone());
        let restoration = (copying.inspect)(wire, profile, &file.copy, &switch::download_context(before))?;
        let mut effects = self.own_effects(session.target);
        effects.extend(restoration.effects.iter().cloned());
        let mut plan = Plan::asking(move |mut wire, session| {
            let name = &file.copy.name;
            let result = keep::before_replacing(name, &restoration.effects, profile, confirmation, &mut wire, session)
                .and_then(|()| switch::run(Goal::Download, name, restoration.commit, confirmation, wire, session));
            let verdict = result.as_ref().map_or(Verdict::Failed, |outcome| outcome.verdict);
            let settle = |history: &mut PrinterHistory| match verdict {
                Verdict::Failed => (history.disturbed, history.left_counts) = (was_disturbed, left_before),
                Verdict::NeedsAttention => {}
                // No label of ours prints now, though the copy may have the name of one.
                _ => (history.arrived, history.delivery) = (None, None),
            };
            if let Err(note) = session.update_history(settle) {
                session.note(note);
            }
            result
        });
        plan.needs.effects = effects;
        plan.history = Some(Box::new(|history: &mut PrinterHistory| {
            history.disturbed = true;
            history.left_counts.keep(leaving);
        }));
        Ok(plan)
    }
}
