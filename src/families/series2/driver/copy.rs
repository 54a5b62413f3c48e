//! Copies a label with the shared settings and counts that it shows, and puts such a copy back.

use super::memory::{CountRecord, fingerprint_of};
use super::shared_state::SharedChanges;
use super::switch::{self, Switch};
use crate::families::series2::profile::Series2Profile;
use crate::families::series2::protocol::client::Client;
use crate::families::series2::protocol::counts::Count;
use crate::families::series2::protocol::fonts::FontNumbers;
use crate::families::series2::protocol::message::{BoxMessage, Mode, SPARES, SharedSetting, Storage};
use crate::families::series2::protocol::queries::time_of_day;
use crate::families::series2::protocol::wire::{Reply, command};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::readable;
use crate::link::wire::Wire;
use crate::message::{Message, messages};
use crate::printer::copy::{CopyResult, Copying, LABEL, LabelCopy, Restoration, counts_go_back, damaged};
use crate::printer::download::{DownloadContext, Refusal};
use crate::printer::effect::Effect;
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    enum Series2CopyResult {
        SettingGoesBack { setting: Message, old: Message, new: Message } = "The printer's {$setting} goes back from \
            {$old} to {$new}. All its labels share it.",
        Differs = "The copy reads back differently from what was sent. Check the cable and the port's settings.",
        StoredLabelGone { name: String } = "The stored label {QUOTE($name)} may be gone.",
        CountMayHaveChanged { count: Message } = "The printer's {$count} may have changed.",
    }

    enum Series2CopyCommand {
        SetCount { count: Message } = "put back the {$count}",
    }
}

pub const COPYING: Copying = Copying { read, inspect };

/// Calls each font by its number, so that a font that Dotmark does not know is kept too.
fn fonts_by_number() -> FontNumbers {
    (0..=u8::MAX).map(|number| (number.to_string(), number)).collect()
}

fn counts_shown(message: &BoxMessage) -> impl Iterator<Item = Count> {
    Count::ALL.into_iter().filter(|count| message.texts().any(|text| count.is_in(text)))
}

fn count_key(count: Count) -> String {
    format!("count-{}", count.letters())
}

/// Assumption: the repeat distance, which `GLBL` does not tell, was 1 as in the manual's example of `LCLS`.
fn read(wire: &mut Wire, name: Option<&str>) -> Result<Option<LabelCopy>, Fault> {
    let mut client = Client::begin(wire)?;
    let printing = client.printing()?.map(|printing| printing.name);
    let Some(name) = name.or(printing.as_deref()) else { return Ok(None) };
    if !client.holds(name)? {
        return Ok(None);
    }
    let fonts = fonts_by_number();
    let (message, storage) = client.label(name, &fonts)?;
    let mut lines = Vec::new();
    for command in message.store(name, storage, &fonts).into_iter().skip(1) {
        lines.push(readable(&command.bytes[1..command.bytes.len() - 1]));
    }
    let mut copy = LabelCopy { name: name.to_owned(), parts: [(LABEL.to_owned(), lines.join("\n"))].into() };
    for setting in message.settings_shown() {
        let held = client.shared(&setting)?.reliance();
        copy.parts.insert(held.key, held.value);
    }
    for count in counts_shown(&message) {
        copy.parts.insert(count_key(count), client.count_as_told(count)?.1);
    }
    Ok(Some(copy))
}

/// A reply spells a byte outside ASCII like `<C9>`. Sent back, that would print as four characters.
fn is_sendable(text: &str) -> bool {
    let spells_byte = |part: &str| {
        let digits = part.split_once('>').map(|(digits, _)| digits).filter(|digits| digits.len() == 2);
        digits.and_then(|digits| u8::from_str_radix(digits, 16).ok()).is_some_and(|byte| byte >= 0x7F)
    };
    text.bytes().all(|byte| (0x20..0x7F).contains(&byte)) && !text.split('<').skip(1).any(spells_byte)
}

fn label_of(copy: &LabelCopy) -> Option<(BoxMessage, Storage)> {
    let text = copy.parts.get(LABEL).filter(|text| text.lines().all(is_sendable))?;
    let lines: Vec<Reply> = text.lines().map(|line| Reply::parse(line.as_bytes())).collect();
    let is_permanent = lines.last()?.arguments.first()? == "PERMANENT";
    let storage = if is_permanent { Storage::Permanent } else { Storage::Normal };
    Some((BoxMessage::decode(&lines, &fonts_by_number())?, storage))
}

/// Returns the copy's value of a setting like `like`.
fn setting_of(copy: &LabelCopy, like: &SharedSetting) -> Option<SharedSetting> {
    let value = copy.parts.get(&like.reliance().key).filter(|value| is_sendable(value) && !value.contains('"'))?;
    Some(match like {
        SharedSetting::Hmi(_) => SharedSetting::Hmi(value.parse().ok()?),
        SharedSetting::Rollover(_) => SharedSetting::Rollover(time_of_day(value)?),
        SharedSetting::Shifts(_) => {
            SharedSetting::Shifts(value.split_terminator(", ").map(time_of_day).collect::<Option<_>>()?)
        }
        SharedSetting::GlobalString(number, _) => SharedSetting::GlobalString(*number, value.clone()),
    })
}

/// Returns the arguments that set a count to where it stood.
fn count_of(copy: &LabelCopy, count: Count) -> Option<&str> {
    let arguments = copy.parts.get(&count_key(count)).filter(|arguments| is_sendable(arguments))?;
    count.read(&Reply::parse(format!("COUNT,{arguments}").as_bytes())).map(|_| arguments.as_str())
}

fn inspect<'a>(
    wire: &mut Wire,
    profile: &'a Profile,
    copy: &'a LabelCopy,
    known: &DownloadContext,
) -> Result<Restoration<'a>, Refusal> {
    let (name, (message, storage)) = (copy.name.as_str(), label_of(copy).ok_or_else(damaged)?);
    let mut client = Client::begin(wire)?;
    let mut effects = Vec::new();
    let old = if client.holds(name)? { Some(client.label(name, &fonts_by_number())?.0) } else { None };
    let is_stored = old.as_ref().is_some_and(|old| old.meaning() == message.meaning());
    if old.is_some() && !is_stored {
        let fonts = client.fonts()?;
        if !known.sent.contains(&fingerprint_of(&client.label(name, &fonts)?.0, name, known)) {
            effects.push(Effect::replacing_foreign(name));
        }
    }
    let mut settings = Vec::new();
    for like in message.settings_shown() {
        let (held, wanted) = (client.shared(&like)?, setting_of(copy, &like).ok_or_else(damaged)?);
        if held.reliance() != wanted.reliance() {
            let text =
                Series2CopyResult::SettingGoesBack { setting: wanted.title(), old: held.value(), new: wanted.value() };
            effects.push(Effect::new(wanted.kind(), text));
            settings.push((held, wanted));
        }
    }
    let mut counts = Vec::new();
    for count in counts_shown(&message) {
        counts.push((count, count_of(copy, count).ok_or_else(damaged)?));
    }
    if !counts.is_empty() {
        effects.push(counts_go_back());
    }
    let (before, mode) = (client.printing()?, Series2Profile::read(profile).mode_for_stored_label());
    let put_back = PutBack { name, message, storage, is_held: old.is_some(), is_stored, settings, counts };
    let reported = client.reported;
    Ok(Restoration {
        effects,
        commit: Box::new(move |wire, transaction| {
            switch::run(
                &mut Client::resume(wire, reported),
                transaction,
                mode,
                before,
                |switch, client, transaction| put_back.run(switch, client, transaction),
            )
        }),
    })
}

struct PutBack<'a> {
    name: &'a str,
    message: BoxMessage,
    storage: Storage,
    /// The controller holds a label of this name.
    is_held: bool,
    /// That label is the same as the copy.
    is_stored: bool,
    /// Each setting to change stands as it is held, and as it is wanted.
    settings: Vec<(SharedSetting, SharedSetting)>,
    counts: Vec<(Count, &'a str)>,
}

impl PutBack<'_> {
    /// As in a download, the copy prints from a spare name while its own is freed.
    fn run(&self, switch: &mut Switch, client: &mut Client, transaction: &mut Transaction) -> Result<(), Aborted> {
        let name = self.name;
        let is_free = |spare: &&str| !switch.was_printing(spare) && *spare != name;
        let spare = SPARES.into_iter().find(is_free).filter(|_| self.is_held && !self.is_stored);
        match spare {
            Some(spare) => {
                if client.holds(spare)? {
                    client.delete(spare)?;
                }
                self.store(client, transaction, spare)?;
            }
            None if self.is_stored => self.compare(client, transaction, name)?,
            None => self.store(client, transaction, name)?,
        }
        self.set_shared_state(client, transaction)?;
        if let Some(spare) = spare {
            if switch.was_printing(name) && switch.mode == Mode::Once {
                switch.stop(client, transaction)?;
            } else if switch.was_printing(name) {
                switch.start(client, transaction, spare)?;
            }
            let risk = Series2CopyResult::StoredLabelGone { name: name.to_owned() };
            transaction.change(risk.clone(), || client.delete(name))?;
            self.store(client, transaction, name)?;
            transaction.undone(risk);
        }
        switch.start(client, transaction, name)?;
        if let Some(spare) = spare {
            client.delete(spare)?;
        }
        switch.finish(client, transaction, name)
    }

    /// A label that reads back wrongly is deleted again. If it had the fields of a broken download, the second try is
    /// clean.
    fn store(&self, client: &mut Client, transaction: &mut Transaction, name: &str) -> Result<(), Aborted> {
        for _ in 0..2 {
            for command in self.message.store(name, self.storage, &fonts_by_number()) {
                client.set(&command)?;
            }
            if self.reads_back(client, transaction, name)? {
                return Ok(());
            }
            client.delete(name)?;
        }
        Err(Aborted::because(Series2CopyResult::Differs))
    }

    fn compare(&self, client: &mut Client, transaction: &mut Transaction, name: &str) -> Result<(), Aborted> {
        match self.reads_back(client, transaction, name)? {
            true => Ok(()),
            false => Err(Aborted::because(Series2CopyResult::Differs)),
        }
    }

    fn reads_back(&self, client: &mut Client, transaction: &mut Transaction, name: &str) -> Result<bool, Fault> {
        let (read, _) = client.label(name, &fonts_by_number())?;
        Ok(transaction.read_back(&self.message.meaning(), &read.meaning()))
    }

    fn set_shared_state(&self, client: &mut Client, transaction: &mut Transaction) -> Result<(), Aborted> {
        let mut changes = SharedChanges::default();
        for (held, wanted) in &self.settings {
            changes.set(client, transaction, held.clone(), wanted)?;
        }
        for (count, arguments) in &self.counts {
            // The count no longer runs for a label of ours.
            transaction.memory.remove(&CountRecord::key(*count));
            let meaning = Series2CopyCommand::SetCount { count: count.title() };
            let set = command(meaning, format!("S{},{arguments}", count.letters()));
            transaction.change(Series2CopyResult::CountMayHaveChanged { count: count.title() }, || client.set(&set))?;
            transaction.doubt(CopyResult::CheckCount);
        }
        Ok(())
    }
}
