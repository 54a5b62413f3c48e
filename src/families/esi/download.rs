//! The download: read the printer, set what the label relies on, drop the queue and send the message.

use super::conversation::Client;
use super::layout::EsiLayout;
use super::options::{Globals, Readable};
use super::setup::Serializer;
use super::status::add_state;
use super::wire::{ACCEPTED, EsiCommand, message_mode, order, stop_printing};
use super::{MODELS, compile, most_strokes, stream};
use crate::label::problem::Fix;
use crate::label::words::list;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::download::{
    DownloadContext, Effect, EffectKind, Fingerprint, Outcome, Plan, Refusal, Verdict, counter_note,
};

/// What the printer cannot be asked for, so that only our memory of earlier downloads tells.
struct Unreadable {
    style: Vec<u8>,
    settings: Vec<u8>,
    counters: Vec<u8>,
}

fn meaning<'a>(heading: &str, orders: impl IntoIterator<Item = &'a EsiCommand>) -> Vec<u8> {
    heading.bytes().chain(orders.into_iter().flat_map(|order| order.command.bytes.iter().copied())).collect()
}

fn style(globals: Globals) -> Vec<u8> {
    meaning("style", &compile::unreadable_globals(globals))
}

impl Unreadable {
    fn of(layout: &EsiLayout) -> Self {
        let counters: Vec<EsiCommand> = layout.setup.serializers.iter().flat_map(Serializer::restart).collect();
        Self {
            style: style(layout.globals),
            settings: meaning("settings", layout.setup.settings.values().flatten()),
            counters: meaning(&format!("counters of {}", layout.label.name), &counters),
        }
    }
}

/// Whether the last good download left `part` in the printer, and the attempts since were to leave the same.
fn was_left(request: &DownloadContext, part: &[u8]) -> bool {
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
    let mut notes: Vec<String> = check_model(layout, &name)?.into_iter().collect();
    let clock = if layout.label.needs_clock() { Some(client.clock()?) } else { None };
    let (printing, held) = (client.is_printing()?, client.globals()?);
    let ours = Unreadable::of(layout);

    let restyle = !printing || held != layout.globals.readable || !holds_style(request, &ours.style);
    if !restyle && request.arrived.is_none() {
        let unread = "The printer does not tell whether it prints upside down, mirrors characters, spaces them or \
                      prints towers. Look at the first pack.";
        notes.push(unread.to_owned());
    }

    let ours_before = !request.restart_counters && was_left(request, &ours.counters);
    let mut keep_counters = ours_before;
    for serializer in layout.setup.serializers.iter().filter(|_| ours_before) {
        let read = client.data::<24>("read a counter's settings", &[0x21, serializer.index as u8], ACCEPTED)?;
        keep_counters &= counts_alike(&read, &serializer.parameters);
    }

    let after_stream = request.sent.last().into_iter().chain(&request.arrived).any(|sent| sent.has_part(stream::MARK));
    let switch = Switch {
        layout,
        printing,
        after_stream,
        restyle: restyle.then_some(held),
        keep_counters,
        notes,
        risks: Vec::new(),
    };
    let effects = switch.effects(was_left(request, &ours.settings));
    let mut parts: Vec<&[u8]> = vec![&ours.style, &ours.settings, &ours.counters];
    parts.extend((!layout.label.streamed.is_empty()).then_some(stream::MARK));
    let fingerprint = Fingerprint::of_parts(&parts);
    Ok(Plan { clock, effects, fingerprint, commit: Box::new(|wire| switch.end(wire)) })
}

/// 5.1.17 may tell only the wrap bit of the first byte, and pad a number either way.
fn counts_alike(read: &[u8], sent: &[u8]) -> bool {
    let number = |digits: &[u8]| String::from_utf8_lossy(digits).trim_matches([' ', '\0']).parse::<u32>().ok();
    read[0] & 1 == sent[0] & 1
        && read[1..3] == sent[1..3]
        && [3..8, 8..16, 16..24].into_iter().all(|at| number(&read[at.clone()]) == number(&sent[at]))
}

/// The three print alike but for multi-stroke, so another of them is only worth a note.
fn check_model(layout: &EsiLayout, name: &str) -> Result<Option<String>, Refusal> {
    let Some(found) = MODELS.iter().find(|model| name.to_ascii_lowercase().starts_with(model.id)) else {
        let text =
            format!("The printer calls itself {name:?}, which is no Videojet 1580, 1860 or 1880. Check its address.");
        return Err(Refusal { text, fixes: Vec::new() });
    };
    if layout.boldest() > most_strokes(found.id) {
        let text = format!("The printer is a {}, which cannot print {} strokes.", found.title, layout.boldest());
        let fix =
            Fix::new(format!("Design for the {}", found.title), |label| label.profile.model = found.id.to_owned());
        return Err(Refusal { text, fixes: vec![fix] });
    }
    Ok((found.id != layout.model)
        .then(|| format!("The printer is a {}, not the profile's model. It prints this label alike.", found.title)))
}

struct Switch<'a> {
    layout: &'a EsiLayout,
    /// Whether print mode was on.
    printing: bool,
    /// Whether messages with serial numbers may be left, which must not start to repeat.
    after_stream: bool,
    /// What was read of the global attributes, where they have to be set.
    restyle: Option<Readable>,
    keep_counters: bool,
    notes: Vec<String>,
    /// What a fault from here on may leave behind, each a whole sentence.
    risks: Vec<String>,
}

impl Switch<'_> {
    fn restarted(&self) -> impl Iterator<Item = &Serializer> {
        self.layout.setup.serializers.iter().filter(|_| !self.keep_counters)
    }

    fn effects(&self, settings_were_left: bool) -> Vec<Effect> {
        // No query tells the mode for certain, so this is always said. Its yes can be remembered.
        let mut effects = vec![Effect {
            kind: EffectKind::LocksOperatorOut,
            text:
                "The printer takes its label from this computer, so the operator cannot pick or edit jobs at it. The \
                   task \"Hand the printer back to the operator\" undoes that."
                    .to_owned(),
        }];
        let mut add = |kind, text| effects.push(Effect { kind, text });
        if let Some(held) = self.restyle {
            let differs = if held == self.layout.globals.readable {
                String::new()
            } else {
                format!(" Now it is {}.", held.words())
            };
            let style = self.layout.globals.words();
            add(
                EffectKind::ChangesSharedSetting,
                format!("The print style of all labels is set to the profile's: {style}.{differs}"),
            );
            if self.printing {
                add(
                    EffectKind::PausesPrinting,
                    "Printing stops for a moment to set the print style, so packs may pass uncoded.".to_owned(),
                );
            } else {
                add(EffectKind::ChangesSharedSetting, "Printing is off at the printer. It is switched on.".to_owned());
            }
        }
        if self.layout.setup.inverse == Some(true) {
            let text =
                "The printer is set to print the spaces of barcodes, also in labels that other programs send later.";
            add(EffectKind::ChangesSharedSetting, text.to_owned());
        }
        let mut outside: Vec<&str> = self.restarted().take(1).map(|_| "counters").collect();
        for (setting, orders) in &self.layout.setup.settings {
            for load in orders.iter().filter(|_| setting.is_shared_table()) {
                let text = format!(
                    "All jobs on the printer share its {}, which cannot be read. The download will {}.",
                    setting.title(),
                    load.command.meaning
                );
                add(EffectKind::ChangesSharedTable, text);
            }
            outside.extend((!setting.is_shared_table() && !settings_were_left).then(|| setting.title()));
        }
        if !outside.is_empty() {
            let text = format!(
                "The printer keeps the {} apart from the label. A pack that passes during the switch may carry the old \
                 label with the new values.",
                list(outside, "and")
            );
            add(EffectKind::MixesPrints, text);
        }
        effects
    }

    fn end(mut self, wire: &mut Wire) -> Outcome {
        let mut client = Client { wire };
        let fault = match self.run(&mut client) {
            Ok(outcome) => {
                let printing = outcome.verdict.is_success();
                return outcome.noting_fault(|status| add_state(&mut client, printing, status));
            }
            Err(fault) if self.risks.is_empty() => return Outcome::new(Verdict::Failed, fault.to_string()),
            Err(fault) => fault,
        };
        // The printer still answers after a refusal, so the line need not stay stopped.
        if self.printing && self.restyle.is_some() && matches!(fault, Fault::Refused { .. }) {
            client.start_printing().ok();
        }
        Outcome::new(
            Verdict::NeedsAttention,
            format!("{fault} {} Check a pack, then download again.", self.risks.join(" ")),
        )
    }

    /// Gives orders that may change what is printed. Only a refusal of the first proves that they did not.
    fn risk(&mut self, client: &mut Client, orders: &[EsiCommand], risk: &str) -> Result<(), Fault> {
        for order in orders {
            let given = client.give(order);
            if !matches!(given, Err(Fault::Refused { .. })) && !self.risks.iter().any(|known| known == risk) {
                self.risks.push(risk.to_owned());
            }
            given?;
        }
        Ok(())
    }

    fn run(&mut self, client: &mut Client) -> Result<Outcome, Fault> {
        let layout = self.layout;
        client.wire.commit()?;
        // 5.2.1. Assumption: it drops half a message that an earlier sender left, and keeps the whole ones.
        client.give(&order("clear half-sent text", &[0x01, 0x00], &[ACCEPTED, 0x01]))?;
        self.risk(client, &[message_mode()], "A job that was picked at the printer may have stopped printing.")?;
        if self.after_stream {
            self.risk(client, &[stream::drop_all()], "The values that were left from a stream are dropped.")?;
        }
        compile::preamble(layout).iter().try_for_each(|order| client.give(order))?;
        client.give(&compile::encoding(layout.needs_unicode()))?;
        if let Some(held) = self.restyle {
            if self.printing {
                self.risk(client, &[stop_printing()], "Printing may be off, so packs may pass uncoded.")?;
            }
            set_style(client, layout.globals, held)?;
        }
        for (setting, orders) in &layout.setup.settings {
            self.risk(client, orders, &format!("The old label may print with the new {}.", setting.title()))?;
        }
        let restarts: Vec<EsiCommand> = self.restarted().flat_map(Serializer::restart).collect();
        self.risk(client, &restarts, "The old label may print with the new counters.")?;
        // 5.3.6 keeps only a message that has been printed.
        let switch = compile::take_over(layout);
        self.risk(client, &switch, "The old label, the new one or none may be printing.")?;

        if self.restyle.is_some() && !client.start_printing()? {
            let text = "The printer took the label, but printing stays off, so packs pass uncoded. Start the jet and \
                        printing at the printer.";
            return Ok(Outcome::new(Verdict::NeedsAttention, text));
        }
        // Other programs expect ASCII, and the label is in either way.
        if layout.needs_unicode() && client.give(&compile::encoding(false)).is_err() {
            self.notes.push("The printer may still take text as Unicode, which matters to other programs.".to_owned());
        }
        Ok(self.accepted())
    }

    fn accepted(&mut self) -> Outcome {
        let text = format!("The printer took {:?}, and the next product carries it.", self.layout.label.name);
        let mut notes = std::mem::take(&mut self.notes);
        for Serializer { name, first, .. } in &self.layout.setup.serializers {
            notes.push(counter_note(
                name,
                self.keep_counters,
                if self.keep_counters { "where it stands" } else { first },
            ));
        }
        let follow_up =
            (self.layout.label.streamed.is_empty() && !self.layout.has_figures()).then_some(&super::tasks::CHECK);
        notes.extend(follow_up.map(|_| "Once a product has passed, its print can be checked.".to_owned()));
        Outcome { notes, follow_up, ..Outcome::new(Verdict::Accepted, text) }
    }
}

/// Printing must be off (chapter 8, item 1).
pub fn set_style(client: &mut Client, globals: Globals, held: Readable) -> Result<(), Fault> {
    compile::globals(globals, held).iter().try_for_each(|order| client.give(order))?;
    let read = client.globals()?;
    if read == globals.readable {
        return Ok(());
    }
    let why = format!("it still prints {}. Set that at the printer, or in its profile.", read.words());
    Err(Fault::Refused { command: "set the print style".to_owned(), why })
}
