//! Plans and runs a download. Nothing can be read from a G20i, so the plan rests on the label and on what was last
//! sent.

use super::compile::{G20iMessage, NamedCounter, Switch};
use super::wire::{self, UPDATE};
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{Message, Text, list_and, messages, text};
use crate::printer::download::{DownloadContext, Plan, Refusal};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::fingerprint::Fingerprint;
use crate::printer::outcome::{Outcome, Verdict};

messages! {
    enum G20iEffect {
        StopsPrinting = "Printing stops for some seconds and is then started. Packs that pass meanwhile are not coded.",
        MixesPrints { settings: Message } = "The message travels apart from its {$settings}, so packs printed during \
            the download may carry a mix of the old and the new label.",
        ChangesSharedSettings { settings: Message } =
            "Other messages stored on the printer may then print with this label's {$settings}.",
    }

    enum G20iDownloadResult {
        Sent { name: String } = "{QUOTE($name)} was sent, but a G20i never confirms anything. Check the first pack.",
        EitherMayPrint = "The old label or the new one may be printing.",
        MayBeMixed { settings: Message } = "The old one may be mixed with the new {$settings}.",
        MayBeStopped = "Printing may still be stopped, so that packs pass uncoded.",
        CheckAndRepeat = "Check a pack, then download again.",
    }

    enum G20iDownloadNote {
        CounterKept { name: String } = "Counter {QUOTE($name)} is kept, as this label was the last one sent from \
            here. If the printer has had another since, download again and restart the counters.",
        NotListedForUdp { features: Message } =
            "This label depends on {$features}, which Domino's guide does not list for UDP. Check on a pack.",
    }
}

pub fn plan<'a>(
    message: &'a G20iMessage,
    switch: Switch,
    wire: &mut Wire,
    request: &DownloadContext,
) -> Result<Plan<'a>, Refusal> {
    wire::get_in_step(wire)?;
    let meaning: Vec<Vec<u8>> = message.commands(Switch::Stopped).into_iter().map(|command| command.bytes).collect();
    let fingerprint = Fingerprint::of(&meaning.join(&0));
    // Assumption: a new message leaves the counters where they are.
    let restarts = request.restart_counters || request.disturbed || request.arrived.as_ref() != Some(&fingerprint);
    let download = Download { message, switch, restarts };
    Ok(Plan { clock: None, effects: download.effects(), fingerprint, commit: Box::new(move |wire| download.run(wire)) })
}

struct Download<'a> {
    message: &'a G20iMessage,
    switch: Switch,
    /// This is true if the counters are set, rather than left to run.
    restarts: bool,
}

/// Lists the names whose flag is set, or returns `None` if no flag is.
fn list_flagged(names: &[(bool, Text)]) -> Option<Message> {
    let flagged: Vec<Text> = names.iter().filter(|entry| entry.0).map(|entry| entry.1).collect();
    (!flagged.is_empty()).then(|| list_and(flagged))
}

fn send_all(wire: &mut Wire, commands: &[Command]) -> Result<(), Fault> {
    for command in commands {
        wire::send(wire, command)?;
    }
    Ok(())
}

impl Download<'_> {
    /// Lists the settings that are sent apart from the message.
    fn settings(&self) -> Option<Message> {
        let G20iMessage { date_settings, shifts, counters, .. } = self.message;
        list_flagged(&[
            (date_settings.rollover_hour.is_some(), text!("rollover hour")),
            (!date_settings.dates.is_empty(), text!("date formats")),
            (!date_settings.expiries.is_empty(), text!("expiry offsets and formats")),
            (date_settings.time.is_some(), text!("time format")),
            (!shifts.is_empty(), text!("shifts")),
            (self.restarts && counters.all().next().is_some(), text!("counters")),
            (counters.has_fixed_barcode() || (self.restarts && counters.barcode.is_some()), text!("barcode")),
        ])
    }

    fn effects(&self) -> Vec<Effect> {
        let mut effects = Vec::new();
        let mut add = |kind, text: G20iEffect| effects.push(Effect { kind, text: text.into() });
        if self.switch == Switch::Stopped {
            add(EffectKind::PausesPrinting, G20iEffect::StopsPrinting);
        }
        if let Some(settings) = self.settings() {
            if self.switch == Switch::WhilePrinting {
                add(EffectKind::MixesPrints, G20iEffect::MixesPrints { settings: settings.clone() });
            }
            add(EffectKind::ChangesSharedSetting, G20iEffect::ChangesSharedSettings { settings });
        }
        effects
    }

    fn run(&self, wire: &mut Wire) -> Outcome {
        if let Err(fault) = wire.commit().and_then(|()| send_all(wire, &self.message.preamble())) {
            return Outcome::new(Verdict::Failed, fault);
        }
        match send_all(wire, &self.message.switch_over(self.switch, self.restarts)).and_then(|()| self.settle(wire)) {
            Ok(()) => self.sent(wire.carries_datagrams()),
            Err(fault) => self.in_doubt(fault),
        }
    }

    fn settle(&self, wire: &mut Wire) -> Result<(), Fault> {
        if self.switch == Switch::Stopped {
            return Ok(());
        }
        wire.report(text!("wait for the printer to take the message up"));
        wire.pause(UPDATE)
    }

    fn in_doubt(&self, fault: Fault) -> Outcome {
        let mut text = Message::from(fault).then(G20iDownloadResult::EitherMayPrint);
        if let Some(settings) = self.settings() {
            text.push(G20iDownloadResult::MayBeMixed { settings });
        }
        if self.switch == Switch::Stopped {
            text.push(G20iDownloadResult::MayBeStopped);
        }
        Outcome::new(Verdict::NeedsAttention, text.then(G20iDownloadResult::CheckAndRepeat))
    }

    fn sent(&self, over_udp: bool) -> Outcome {
        let G20iMessage { name, date_settings, shifts, counters, .. } = self.message;
        let mut outcome = Outcome::new(Verdict::Sent, G20iDownloadResult::Sent { name: name.clone() });
        for NamedCounter { name, counter } in counters.all() {
            let note = if self.restarts {
                counter_note(name, false, &counter.text(counter.beginning()))
            } else {
                G20iDownloadNote::CounterKept { name: name.clone() }.into()
            };
            if !outcome.notes.contains(&note) {
                outcome.notes.push(note);
            }
        }
        // Assumption: the commands for which the table gives no UDP port work there too.
        let unlisted = list_flagged(&[
            (
                date_settings.rollover_hour.is_some() || date_settings.time.is_some() || !shifts.is_empty(),
                text!("the clock"),
            ),
            (!counters.pairs.is_empty(), text!("box and lot counters")),
            (counters.repeats().is_some_and(|repeats| repeats > 1), text!("repeated numbers")),
        ]);
        if over_udp && let Some(features) = unlisted {
            outcome.notes.push(G20iDownloadNote::NotListedForUdp { features }.into());
        }
        outcome
    }
}
