//! Changes a printer's settings: read them, show old and new, get confirmation, write them and read them back.

use super::confirmation::{Confirmation, PendingConfirmation, SettingChange};
use super::context::Context;
use super::journal::Intent;
use super::perform::{Operation, OperationResult, Plan, Request, Session, Stopped, perform};
use super::permission::Prints;
use super::rights::Right;
use super::target::Target;
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, Text, list_and, messages, text};
use crate::printer::Model;
use crate::printer::outcome::{Outcome, Verdict};
use crate::printer::setting::{Group, Register, Table, Values};
use crate::store::history::Purpose;

messages! {
    enum SettingsResult {
        Named { title: Text, key: &'static str } = "{$title} ({$key})",
        SetTogether { settings: Message } =
            "{$settings} are set together, and the printer does not tell them. Give a value for each.",
        Already = "The printer has these settings already.",
        InDoubt { fault: Fault, settings: Message, pauses: bool } = "{$fault} {$settings} may have changed. {$pauses ->
            [true] Read the settings again, and check that printing is on.
           *[false] Read the settings again.
        }",
        ReadsBack { setting: Text, value: Message } = "{$setting} reads back as {$value}",
        Differs { settings: Message } = "{$settings}. Set that at the printer.",
        CountMoved { setting: Text, value: String } = "{$setting} stands at {$value} by now.",
        ProfileDiffers { option: Text } =
            "The printer's profile still differs in \"{$option}\". Change it there too before a download.",
        Verified { count: usize } = "Changed {$count} {$count ->
            [one] setting
           *[other] settings
        }, and read back the same.",
        Accepted { count: usize } = "The printer took {$count} {$count ->
            [one] setting
           *[other] settings
        }. Not all could be read back.",
        Sent { count: usize } = "Sent {$count} {$count ->
            [one] setting
           *[other] settings
        }. This printer never answers, so check its screen.",
    }
}

/// Returns where `wanted` differs from `held`, in the table's order. A value that the printer holds already is never
/// refused.
pub fn compare(table: &Table, held: &Values, wanted: &Values) -> Result<Vec<SettingChange>, Message> {
    for key in wanted.keys() {
        table.find(key)?;
    }
    let mut changes = Vec::new();
    for (register, setting) in table.settings() {
        let old = held.get(setting.key);
        let Some(new) = wanted.get(setting.key).filter(|new| Some(*new) != old) else { continue };
        let new = setting.tidy(new)?;
        if Some(&new) != old {
            changes.push(SettingChange { register, setting, old: old.cloned(), new });
        }
    }
    Ok(changes)
}

/// Changes settings. Returns the result, and the printer's values as they were last read if those are known.
pub fn change(
    target: &Target,
    profile: &Profile,
    wanted: &Values,
    confirmation: &Confirmation,
    context: &Context,
) -> (OperationResult, Option<Values>) {
    change_for(Purpose::Production, target, profile, wanted, confirmation, context)
}

/// With [`Purpose::Test`], it undoes what a test label did.
pub(super) fn change_for(
    purpose: Purpose,
    target: &Target,
    profile: &Profile,
    wanted: &Values,
    confirmation: &Confirmation,
    context: &Context,
) -> (OperationResult, Option<Values>) {
    let request = Request {
        target,
        profile,
        purpose,
        confirmation,
        intent: Intent::ChangeSettings,
        // Any download first undoes what a test label left.
        right: if purpose == Purpose::Test { Right::Run } else { Right::ManagePrinters },
        prints: Prints::NothingNew,
        needs: PendingConfirmation::default(),
        unchanged: text!("No setting was changed."),
    };
    let mut operation = ChangeSettings { purpose, profile, wanted, last_read: None };
    (perform(request, &mut operation, context), operation.last_read)
}

struct ChangeSettings<'a> {
    purpose: Purpose,
    profile: &'a Profile,
    wanted: &'a Values,
    last_read: Option<Values>,
}

/// One command, with a field for each of its register's settings.
struct Write {
    register: &'static Register,
    fields: Vec<String>,
}

impl Write {
    /// A command carries all its settings, so those that stay go along as they were read.
    fn new(register: &'static Register, held: &Values, changes: &[SettingChange]) -> Result<Self, Message> {
        let mut fields = Vec::new();
        for setting in register.settings {
            let changed = changes.iter().find(|change| change.setting.key == setting.key).map(|change| &change.new);
            let Some(value) = changed.or(held.get(setting.key)) else {
                let all = register.settings.iter().map(|own| SettingsResult::Named { title: own.title, key: own.key });
                return Err(SettingsResult::SetTogether { settings: list_and(all) }.into());
            };
            fields.push(setting.field(value)?);
        }
        Ok(Self { register, fields })
    }
}

/// Where and when a code lands on the pack is the line's business. What it says and how it looks is the approval's.
fn changes_the_print(change: &SettingChange) -> bool {
    match change.register.group {
        Group::Position | Group::Speed | Group::Detector | Group::Repeat => false,
        Group::Look | Group::Tables | Group::Counts | Group::Machine => true,
    }
}

impl Operation for ChangeSettings<'_> {
    fn plan<'a>(&'a mut self, wire: &mut Wire, session: &mut Session) -> Result<Plan<'a>, Stopped> {
        let table = session.model.family.capabilities().settings;
        let held = (table.read)(wire)?;
        let changes = compare(table, &held, self.wanted).map_err(Stopped::Invalid)?;
        let mut writes = Vec::new();
        for together in changes.chunk_by(|a, b| a.register.code == b.register.code) {
            writes.push(Write::new(together[0].register, &held, &changes).map_err(Stopped::Invalid)?);
        }
        self.last_read = Some(held);
        if changes.is_empty() {
            return Err(Stopped::Needless(SettingsResult::Already.into()));
        }
        let is_new = self.purpose == Purpose::Production && changes.iter().any(changes_the_print);
        Ok(Plan {
            prints: if is_new { Prints::ChangedLabel } else { Prints::NothingNew },
            needs: PendingConfirmation { settings: changes.clone(), ..PendingConfirmation::default() },
            ..Plan::new(move |mut wire, session| self.commit(&mut wire, session.model, &writes, &changes))
        })
    }
}

impl ChangeSettings<'_> {
    fn commit(&mut self, wire: &mut Wire, model: &Model, writes: &[Write], changes: &[SettingChange]) -> Outcome {
        let table = model.family.capabilities().settings;
        if let Err(fault) = wire.commit() {
            return Outcome::new(Verdict::Failed, fault);
        }
        for (index, write) in writes.iter().enumerate() {
            match (table.write)(wire, write.register, &write.fields) {
                Ok(()) => {}
                Err(fault @ Fault::Refused { .. }) if index == 0 => return Outcome::new(Verdict::Failed, fault),
                Err(fault) => return self.in_doubt(fault, &writes[..=index], changes),
            }
        }
        match (table.read)(wire) {
            Ok(after) => verify(model, self.profile, changes, self.last_read.insert(after)),
            Err(fault) => self.in_doubt(fault, writes, changes),
        }
    }

    fn in_doubt(&mut self, fault: Fault, begun: &[Write], changes: &[SettingChange]) -> Outcome {
        self.last_read = None;
        let settings = list_and(begun.iter().flat_map(|write| write.register.settings).map(|setting| setting.title));
        let pauses = changes.iter().any(|change| change.register.pauses);
        let notes = changes.iter().map(SettingChange::words).collect();
        Outcome { notes, ..Outcome::new(Verdict::NeedsAttention, SettingsResult::InDoubt { fault, settings, pauses }) }
    }
}

fn verify(model: &Model, profile: &Profile, changes: &[SettingChange], after: &Values) -> Outcome {
    let capabilities = model.family.capabilities();
    let (mut notes, mut wrong, mut all_read_back) = (Vec::new(), Vec::new(), true);
    for change @ SettingChange { register, setting, new, .. } in changes {
        notes.push(change.words());
        match after.get(setting.key) {
            Some(read) if setting.acts_alike(read, new) => {}
            Some(read) if register.group != Group::Counts => {
                wrong.push(SettingsResult::ReadsBack { setting: setting.title, value: setting.words(read) });
            }
            Some(read) => {
                all_read_back = false;
                notes.push(SettingsResult::CountMoved { setting: setting.title, value: read.clone() }.into());
            }
            None => all_read_back = false,
        }
        if let Some(option) = capabilities.options.iter().find(|option| option.key == setting.key)
            && option.value(profile) != *new
        {
            notes.push(SettingsResult::ProfileDiffers { option: option.title }.into());
        }
    }
    let count = changes.len();
    let (verdict, text) = if !wrong.is_empty() {
        (Verdict::NeedsAttention, SettingsResult::Differs { settings: list_and(wrong) })
    } else if all_read_back {
        (Verdict::Verified, SettingsResult::Verified { count })
    } else if capabilities.settings.answers {
        (Verdict::Accepted, SettingsResult::Accepted { count })
    } else {
        (Verdict::Sent, SettingsResult::Sent { count })
    };
    Outcome { notes, ..Outcome::new(verdict, text) }
}
