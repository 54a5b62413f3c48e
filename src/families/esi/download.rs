//! A download reads the printer, sets what the label relies on, drops the queue and sends the message.

use super::conversation::Client;
use super::layout::EsiLayout;
use super::options::{EsiModel, Globals, ProfileChange, ReadableGlobals};
use super::setup::Serializer;
use super::status::add_state;
use super::tasks::CHECK;
use super::wire::{ACCEPTED, EsiCommand, message_mode, stop_printing};
use super::{compile, stream};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, Text, list_and, messages, text};
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::fingerprint::Fingerprint;
use crate::printer::outcome::{Outcome, Verdict};

messages! {
    enum EsiModelError {
        Unknown { name: String } =
            "The printer calls itself {QUOTE($name)}, which is no Videojet 1580, 1860 or 1880. Check its address.",
        TooManyStrokes { model: &'static str, strokes: usize } =
            "The printer is a {$model}, which cannot print {$strokes} strokes.",
    }

    enum EsiModelFix {
        DesignFor { model: &'static str } = "Design for the {$model}",
    }

    enum EsiEffect {
        LocksOperatorOut = "The printer takes its label from this computer, so the operator cannot pick or edit jobs \
            at it. The task \"Hand the printer back to the operator\" undoes that.",
        SetsStyle { style: Message } = "The print style of all labels is set to the profile's: {$style}.",
        ChangesStyle { style: Message, current: Message } =
            "The print style of all labels is set to the profile's: {$style}. Now it is {$current}.",
        PausesForStyle = "Printing stops for a moment to set the print style, so packs may pass uncoded.",
        StartsPrinting = "Printing is off at the printer. It is switched on.",
        InvertsBarcodes =
            "The printer is set to print the spaces of barcodes, also in labels that other programs send later.",
        LoadsSharedTable { table: Text, command: Message } =
            "All jobs on the printer share its {$table}, which cannot be read. The download will {$command}.",
        MixesPrints { settings: Message } = "The printer keeps the {$settings} apart from the label. A pack that \
            passes during the switch may carry the old label with the new values.",
    }

    /// A download may have left these behind when a fault stops it.
    enum EsiRisk {
        LocalJobStopped = "A job that was picked at the printer may have stopped printing.",
        StreamDropped = "The values that were left from a stream are dropped.",
        PrintingOff = "Printing may be off, so packs may pass uncoded.",
        NewSetting { setting: Text } = "The old label may print with the new {$setting}.",
        NewCounters = "The old label may print with the new counters.",
        LabelUnknown = "The old label, the new one or none may be printing.",
    }

    enum EsiResult {
        Accepted { label: String } = "The printer took {QUOTE($label)}, and the next product carries it.",
        PrintingStaysOff = "The printer took the label, but printing stays off, so packs pass uncoded. Start the jet \
            and printing at the printer.",
        Interrupted { fault: Fault, risks: Message } = "{$fault} {$risks} Check a pack, then download again.",
    }

    enum EsiNote {
        OtherModel { model: &'static str } =
            "The printer is a {$model}, not the profile's model. It prints this label alike.",
        StyleUnreadable = "The printer does not tell whether it prints upside down, mirrors characters, spaces them or \
            prints towers. Look at the first pack.",
        MayTakeUnicode = "The printer may still take text as Unicode, which matters to other programs.",
        CounterKept { name: String } = "Counter {QUOTE($name)} is kept and goes on from where it stands.",
        PrintCanBeChecked = "Once a product has passed, its print can be checked.",
    }

    enum EsiStyleError {
        NotTaken { style: Message } = "it still prints {$style}. Set that at the printer, or in its profile.",
    }
}

/// The printer cannot be asked for these. Only the history of earlier downloads tells what it holds.
struct UnreadableState {
    style: Vec<u8>,
    settings: Vec<u8>,
    counters: Vec<u8>,
}

/// Stored fingerprints are made of these bytes, so a heading is never reworded or translated.
fn fingerprint_part<'a>(heading: &str, commands: impl IntoIterator<Item = &'a EsiCommand>) -> Vec<u8> {
    heading.bytes().chain(commands.into_iter().flat_map(|command| command.command.bytes.iter().copied())).collect()
}

fn style(globals: Globals) -> Vec<u8> {
    fingerprint_part("style", &compile::unreadable_globals(globals))
}

impl UnreadableState {
    fn of(layout: &EsiLayout) -> Self {
        let counters: Vec<EsiCommand> = layout.setup.serializers.iter().flat_map(Serializer::restart).collect();
        Self {
            style: style(layout.globals),
            settings: fingerprint_part("settings", layout.setup.settings.values().flatten()),
            counters: fingerprint_part(&format!("counters of {}", layout.label.name), &counters),
        }
    }
}

/// Returns whether the last good download left `part` in the printer, and the attempts since were to leave the same.
fn is_still_set(request: &DownloadContext, part: &[u8]) -> bool {
    let arrived = request.sent.iter().rposition(|sent| Some(sent) == request.arrived.as_ref());
    arrived.is_some_and(|arrived| request.sent[arrived..].iter().all(|sent| sent.has_part(part)))
}

/// Assumption: a printer that we never restyled prints plainly where its profile says so. Asking is impossible, and
/// setting it would stop the line.
fn holds_style(request: &DownloadContext, wanted: &[u8]) -> bool {
    let never_another = request.sent.iter().all(|sent| sent.has_part(wanted));
    match &request.arrived {
        Some(arrived) => arrived.has_part(wanted) && (never_another || !request.disturbed),
        None => never_another && wanted == style(Globals::FACTORY),
    }
}

pub fn inspect<'a>(layout: &'a EsiLayout, wire: &mut Wire, request: &DownloadContext) -> Result<Plan<'a>, Refusal> {
    let (mut client, name) = Client::open(wire)?;
    let mut notes = Vec::new();
    let model = check_model(layout, &name)?;
    // The three models print alike but for multi-stroke, so another of them is only worth a note.
    if model != layout.model {
        notes.push(EsiNote::OtherModel { model: model.title() }.into());
    }
    let clock = if layout.label.needs_clock() { Some(client.clock()?) } else { None };
    let printing = client.is_printing()?;
    let held = client.globals()?;
    let ours = UnreadableState::of(layout);

    let restyle = !printing || held != layout.globals.readable || !holds_style(request, &ours.style);
    if !restyle && request.arrived.is_none() {
        notes.push(EsiNote::StyleUnreadable.into());
    }

    let mut keep_counters = !request.restart_counters && is_still_set(request, &ours.counters);
    if keep_counters {
        for serializer in &layout.setup.serializers {
            let read =
                client.data::<24>(text!("read a counter's settings"), &[0x21, serializer.index as u8], ACCEPTED)?;
            keep_counters &= counts_alike(&read, &serializer.parameters);
        }
    }

    let may_be_stream = |sent: &Fingerprint| sent.has_part(stream::MARK) || *sent == Fingerprint::unknown();
    let after_stream = request.sent.last().into_iter().chain(&request.arrived).any(may_be_stream);
    let download = Download {
        layout,
        printing,
        after_stream,
        restyle: restyle.then_some(held),
        keep_counters,
        notes,
        risks: Vec::new(),
    };
    let effects = download.effects(is_still_set(request, &ours.settings));
    let mut parts: Vec<&[u8]> = vec![&ours.style, &ours.settings, &ours.counters];
    if !layout.label.streamed.is_empty() {
        parts.push(stream::MARK);
    }
    let fingerprint = Fingerprint::of_parts(&parts);
    Ok(Plan { clock, effects, fingerprint, commit: Box::new(|wire| download.commit(wire)) })
}

/// 5.1.17 may tell only the wrap bit of the first byte, and pad a number either way.
fn counts_alike(read: &[u8], sent: &[u8]) -> bool {
    let number = |digits: &[u8]| String::from_utf8_lossy(digits).trim_matches([' ', '\0']).parse::<u32>().ok();
    read[0] & 1 == sent[0] & 1
        && read[1..3] == sent[1..3]
        && [3..8, 8..16, 16..24].into_iter().all(|at| number(&read[at.clone()]) == number(&sent[at]))
}

/// Returns the model that calls itself `name`, if it can print the label.
fn check_model(layout: &EsiLayout, name: &str) -> Result<EsiModel, Refusal> {
    let Some(found) = EsiModel::ALL.into_iter().find(|model| name.to_ascii_lowercase().starts_with(model.id())) else {
        return Err(Refusal { text: EsiModelError::Unknown { name: name.to_owned() }.into(), fixes: Vec::new() });
    };
    if layout.boldest() > found.most_strokes() {
        let error = EsiModelError::TooManyStrokes { model: found.title(), strokes: layout.boldest() };
        let fix = ProfileChange::Model(found).fix(EsiModelFix::DesignFor { model: found.title() });
        return Err(Refusal { text: error.into(), fixes: vec![fix] });
    }
    Ok(found)
}

/// A download that has been planned against what the printer reported.
struct Download<'a> {
    layout: &'a EsiLayout,
    /// Print mode was on when the printer was read.
    printing: bool,
    /// Messages with serial numbers may be left in the printer, and they must not start to repeat.
    after_stream: bool,
    /// If the global attributes have to be set, this holds what was read of them.
    restyle: Option<ReadableGlobals>,
    keep_counters: bool,
    notes: Vec<Message>,
    /// A fault from here on may leave these behind.
    risks: Vec<EsiRisk>,
}

impl Download<'_> {
    fn restarted_counters(&self) -> &[Serializer] {
        if self.keep_counters { &[] } else { &self.layout.setup.serializers }
    }

    fn effects(&self, settings_are_set: bool) -> Vec<Effect> {
        let mut effects = Vec::new();
        let mut add = |kind, effect: EsiEffect| effects.push(Effect { kind, text: effect.into() });
        // No query tells the mode for certain, so this is always listed. Its confirmation can be remembered.
        add(EffectKind::LocksOperatorOut, EsiEffect::LocksOperatorOut);
        if let Some(held) = self.restyle {
            let style = self.layout.globals.describe();
            if held == self.layout.globals.readable {
                add(EffectKind::ChangesSharedSetting, EsiEffect::SetsStyle { style });
            } else {
                add(EffectKind::ChangesSharedSetting, EsiEffect::ChangesStyle { style, current: held.describe() });
            }
            if self.printing {
                add(EffectKind::PausesPrinting, EsiEffect::PausesForStyle);
            } else {
                add(EffectKind::ChangesSharedSetting, EsiEffect::StartsPrinting);
            }
        }
        if self.layout.setup.inverse == Some(true) {
            add(EffectKind::ChangesSharedSetting, EsiEffect::InvertsBarcodes);
        }
        let mut outside_label = Vec::new();
        if !self.restarted_counters().is_empty() {
            outside_label.push(text!("counters"));
        }
        for (setting, commands) in &self.layout.setup.settings {
            if setting.is_shared_table() {
                for load in commands {
                    let command = load.command.meaning.clone();
                    add(
                        EffectKind::ChangesSharedTable,
                        EsiEffect::LoadsSharedTable { table: setting.title(), command },
                    );
                }
            } else if !settings_are_set {
                outside_label.push(setting.title());
            }
        }
        if !outside_label.is_empty() {
            add(EffectKind::MixesPrints, EsiEffect::MixesPrints { settings: list_and(outside_label) });
        }
        effects
    }

    fn commit(mut self, wire: &mut Wire) -> Outcome {
        let mut client = Client { wire };
        let fault = match self.run(&mut client) {
            Ok(outcome) => {
                let printing = outcome.verdict.is_success();
                return outcome.noting_fault(|status| add_state(&mut client, printing, status));
            }
            Err(fault) if self.risks.is_empty() => return Outcome::new(Verdict::Failed, fault),
            Err(fault) => fault,
        };
        // The printer still answers after a refusal, so the line need not stay stopped.
        if self.printing
            && self.restyle.is_some()
            && matches!(fault, Fault::Refused { .. })
            && let Err(cause) = client.start_printing()
        {
            tracing::warn!(?cause, "printing could not be switched on again after a refused download");
        }
        Outcome::new(Verdict::NeedsAttention, EsiResult::Interrupted { fault, risks: Message::sentences(self.risks) })
    }

    /// Sends commands that may change what is printed. Only a refusal of the first proves that they did not.
    fn execute_risky(&mut self, client: &mut Client, commands: &[EsiCommand], risk: EsiRisk) -> Result<(), Fault> {
        for command in commands {
            let result = client.execute(command);
            if !matches!(result, Err(Fault::Refused { .. })) && !self.risks.contains(&risk) {
                self.risks.push(risk.clone());
            }
            result?;
        }
        Ok(())
    }

    fn run(&mut self, client: &mut Client) -> Result<Outcome, Fault> {
        let layout = self.layout;
        client.wire.commit()?;
        // Assumption: 5.2.1 drops half a message that an earlier sender left, and keeps the whole ones.
        client.execute(&EsiCommand::new(text!("clear half-sent text"), &[0x01, 0x00], &[ACCEPTED, 0x01]))?;
        self.execute_risky(client, &[message_mode()], EsiRisk::LocalJobStopped)?;
        if self.after_stream {
            self.execute_risky(client, &[stream::drop_all()], EsiRisk::StreamDropped)?;
        }
        client.execute_all(&compile::preamble(layout))?;
        client.execute(&compile::encoding(layout.needs_unicode()))?;
        if let Some(held) = self.restyle {
            if self.printing {
                self.execute_risky(client, &[stop_printing()], EsiRisk::PrintingOff)?;
            }
            set_style(client, layout.globals, held)?;
        }
        for (setting, commands) in &layout.setup.settings {
            self.execute_risky(client, commands, EsiRisk::NewSetting { setting: setting.title() })?;
        }
        let restarts: Vec<EsiCommand> = self.restarted_counters().iter().flat_map(Serializer::restart).collect();
        self.execute_risky(client, &restarts, EsiRisk::NewCounters)?;
        // 5.3.6 keeps only a message that has been printed.
        self.execute_risky(client, &compile::replace_message(layout), EsiRisk::LabelUnknown)?;

        if self.restyle.is_some() && !client.start_printing()? {
            return Ok(Outcome::new(Verdict::NeedsAttention, EsiResult::PrintingStaysOff));
        }
        // Other programs expect ASCII. The label is in the printer even if this fails.
        if layout.needs_unicode()
            && let Err(cause) = client.execute(&compile::encoding(false))
        {
            tracing::warn!(?cause, "the printer could not be switched back to ASCII");
            self.notes.push(EsiNote::MayTakeUnicode.into());
        }
        Ok(self.accepted())
    }

    fn accepted(&mut self) -> Outcome {
        let layout = self.layout;
        let mut outcome = Outcome::new(Verdict::Accepted, EsiResult::Accepted { label: layout.label.name.clone() });
        outcome.notes = std::mem::take(&mut self.notes);
        for Serializer { name, first, .. } in &layout.setup.serializers {
            if self.keep_counters {
                outcome.notes.push(EsiNote::CounterKept { name: name.clone() }.into());
            } else {
                outcome.notes.push(counter_note(name, false, first));
            }
        }
        if layout.label.streamed.is_empty() && !layout.has_figures() {
            outcome.follow_up = Some(CHECK.follow_up());
            outcome.notes.push(EsiNote::PrintCanBeChecked.into());
        }
        outcome
    }
}

/// Sets the global attributes, and reads back those that it can. Printing must be off (chapter 8, item 1).
pub fn set_style(client: &mut Client, globals: Globals, held: ReadableGlobals) -> Result<(), Fault> {
    client.execute_all(&compile::globals(globals, held))?;
    let read = client.globals()?;
    if read == globals.readable {
        return Ok(());
    }
    let why = EsiStyleError::NotTaken { style: read.describe() };
    Err(Fault::Refused { command: text!("set the print style").into(), why: why.into() })
}
