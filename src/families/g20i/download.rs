//! The download. Nothing can be read, so it is planned from the label and from what was last sent.

use super::compile::{G20iMessage, NamedCounter, Switch};
use super::wire::{self, UPDATE};
use crate::label::words::list;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::printer::download::{
    DownloadContext, Effect, EffectKind, Fingerprint, Outcome, Plan, Refusal, Verdict, counter_note,
};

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
    /// Whether the counters are set, rather than left to run.
    restarts: bool,
}

fn named(things: &[(bool, &str)]) -> Option<String> {
    Some(list(things.iter().filter(|thing| thing.0).map(|thing| thing.1), "and")).filter(|words| !words.is_empty())
}

impl Download<'_> {
    /// What travels apart from the message, in words.
    fn settings(&self) -> Option<String> {
        let G20iMessage { clockwork, shifts, counters, .. } = self.message;
        named(&[
            (clockwork.rollover_hour.is_some(), "rollover hour"),
            (!clockwork.dates.is_empty(), "date formats"),
            (!clockwork.expiries.is_empty(), "expiry offsets and formats"),
            (clockwork.time.is_some(), "time format"),
            (!shifts.is_empty(), "shifts"),
            (self.restarts && counters.all().next().is_some(), "counters"),
            (counters.has_fixed_barcode() || (self.restarts && counters.barcode.is_some()), "barcode"),
        ])
    }

    fn effects(&self) -> Vec<Effect> {
        let mut effects = Vec::new();
        let mut add = |kind, text| effects.push(Effect { kind, text });
        if self.switch == Switch::Stopped {
            let text = "Printing stops for some seconds and is then started. Packs that pass meanwhile are not coded.";
            add(EffectKind::PausesPrinting, text.to_owned());
        }
        if let Some(settings) = self.settings() {
            if self.switch == Switch::WhilePrinting {
                let text = format!(
                    "The message travels apart from its {settings}, so packs printed during the download may carry a \
                     mix of the old and the new label."
                );
                add(EffectKind::MixesPrints, text);
            }
            let text = format!("Other messages stored on the printer may then print with this label's {settings}.");
            add(EffectKind::ChangesSharedSetting, text);
        }
        effects
    }

    fn run(&self, wire: &mut Wire) -> Outcome {
        let send = |wire: &mut Wire, commands: Vec<Command>| commands.iter().try_for_each(|one| wire::send(wire, one));
        if let Err(fault) = wire.commit().and_then(|()| send(wire, self.message.preamble())) {
            return Outcome::new(Verdict::Failed, fault.to_string());
        }
        match send(wire, self.message.switch_over(self.switch, self.restarts)).and_then(|()| self.settle(wire)) {
            Ok(()) => self.sent(wire.carries_datagrams()),
            Err(fault) => self.in_doubt(&fault),
        }
    }

    fn settle(&self, wire: &mut Wire) -> Result<(), Fault> {
        if self.switch == Switch::Stopped {
            return Ok(());
        }
        wire.report("wait for the printer to take the message up");
        wire.pause(UPDATE)
    }

    fn in_doubt(&self, fault: &Fault) -> Outcome {
        let mut text = format!("{fault} The old label or the new one may be printing.");
        if let Some(settings) = self.settings() {
            text += &format!(" The old one may be mixed with the new {settings}.");
        }
        if self.switch == Switch::Stopped {
            text += " Printing may still be stopped, so that packs pass uncoded.";
        }
        Outcome::new(Verdict::NeedsAttention, text + " Check a pack, then download again.")
    }

    fn sent(&self, over_udp: bool) -> Outcome {
        let G20iMessage { name, clockwork, shifts, counters, .. } = self.message;
        let text = format!("{name:?} was sent, but a G20i never confirms anything. Check the first pack.");
        let mut outcome = Outcome::new(Verdict::Sent, text);
        for NamedCounter { name, counter } in counters.all() {
            let note = if self.restarts {
                counter_note(name, false, &counter.text(counter.beginning()))
            } else {
                format!(
                    "Counter {name:?} is kept, as this label was the last one sent from here. \
                     If the printer has had another since, download again and restart the counters."
                )
            };
            if !outcome.notes.contains(&note) {
                outcome.notes.push(note);
            }
        }
        // Assumption: the commands for which the table gives no UDP port work there too.
        let unlisted = named(&[
            (clockwork.rollover_hour.is_some() || clockwork.time.is_some() || !shifts.is_empty(), "the clock"),
            (!counters.pairs.is_empty(), "box and lot counters"),
            (counters.repeats().is_some_and(|repeats| repeats > 1), "repeated numbers"),
        ]);
        outcome.notes.extend(unlisted.filter(|_| over_udp).map(|unlisted| {
            format!("This label depends on {unlisted}, which Domino's guide does not list for UDP. Check on a pack.")
        }));
        outcome
    }
}
