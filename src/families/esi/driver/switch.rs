//! Carries out a planned download: it sets what the label relies on, sends the message, puts back what it can, and asks
//! for the printer's state last.

use super::counters::Counters;
use super::remote;
use super::shared::{left_changed, remember_offset};
use super::status::add_state;
use super::tasks::CHECK;
use crate::families::esi::compile::message::message;
use crate::families::esi::compile::setup::{Serializer, stop_repeating};
use crate::families::esi::compile::style;
use crate::families::esi::layout::placed::EsiLayout;
use crate::families::esi::protocol::client::Client;
use crate::families::esi::protocol::commands::{
    EsiCommand, choose_reports, drop_all, drop_waiting, encoding, message_mode, print_once, print_until_next,
    stop_printing,
};
use crate::families::esi::protocol::reports::{Reports, is_out_of_context};
use crate::families::esi::quirks::{BARCODE_STYLE_NEEDS_PAUSE, RECEIPT_BEFORE_REFUSAL, STYLE_SHOWS_LATE};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::message::{Message, Text, messages};
use crate::printer::effect::{Effect, EffectKind};
use crate::printer::repeat::{self, RepeatChange};
use crate::printer::status::{State, Status};
use crate::printer::transaction::{Aborted, Transaction};

messages! {
    /// A download may have left these behind when a fault stops it.
    enum EsiRisk {
        LocalJobStopped = "A job that was picked at the printer may have stopped printing.",
        StreamDropped = "The values that were left from a stream are dropped.",
        PrintingOff = "Printing may be off, so packs may pass uncoded.",
        NewStyle = "The print style of later labels may have changed.",
        NewSetting { setting: Text } = "The old label may print with the new {$setting}.",
        NewCounters = "The old label may print with the new counters.",
        LabelUnknown = "The old label, the new one or none may be printing.",
    }

    enum EsiSwitchNote {
        PausesForBarcodes = "Printing stops for a moment to set the style of barcodes, so packs may pass uncoded.",
        UnicodeLeft { fault: Fault } = "The printer may still take text as Unicode, which garbles the labels of other \
            programs until the next download. {$fault}",
        BarsLeft { fault: Fault } = "The setting for light bars (reverse barcodes) could not be put back, so the \
            barcodes of other programs may print reversed. {$fault}",
        NotResumed { fault: Fault } = "Printing could not be switched on. {$fault}",
        StartTheJet = "Printing stays off. Start the jet and printing at the printer.",
        StyleNotTaken { style: Message } =
            "The printer took the label, but prints it {$style}. Set that at the printer, or in its profile.",
        StyleNotShown = "The printer does not show the new print style yet.",
        PrintCanBeChecked = "Once a product has passed, its print can be checked.",
    }
}

/// This key of the memory is there once the printer has refused the style of barcodes while it was printing.
pub const BARCODES_NEED_PAUSE: &str = "barcodes-need-pause";
/// This key holds the light bars that we put back, while the printer still reports those of our message.
pub const HIDDEN_LIGHT_BARS: &str = "hidden-light-bars";

pub fn pausing_for_barcodes() -> Effect {
    Effect::new(EffectKind::PausesPrinting, EsiSwitchNote::PausesForBarcodes)
}

/// A download that has been planned against what the printer reported.
pub struct Switch<'a> {
    pub layout: &'a EsiLayout,
    pub reported: Reports,
    /// Print mode was on when the printer was read.
    pub printing: bool,
    /// It is `None` if the printer's alarms were not read before.
    pub state: Option<State>,
    /// The last download was the same but for its text, so the long queries are left out.
    pub is_repeat: bool,
    /// Messages with serial numbers may be left in the printer, and they must not start to repeat.
    pub drops_all: bool,
    pub restyles: bool,
    /// Whether the new style differs in what can be read back.
    pub style_differs: bool,
    pub pauses: bool,
    /// Whether the printer was set to print the spaces of barcodes.
    pub light_bars: bool,
    pub counters: Counters,
    /// An earlier label has left continuous printing on.
    pub stops_repeating: bool,
    pub notes: Vec<Message>,
}

/// What has to be put back, however the download ends.
#[derive(Default)]
struct ToUndo {
    unicode: bool,
    light_bars: bool,
    pause: bool,
}

struct Run<'a, 't> {
    plan: &'a Switch<'a>,
    client: Client<'a>,
    transaction: &'a mut Transaction<'t>,
    undo: ToUndo,
    /// Whether a new style read back before the message was sent.
    style_showed_at_once: Option<bool>,
}

impl Switch<'_> {
    pub fn commit(&self, wire: &mut Wire, transaction: &mut Transaction) -> Result<(), Aborted> {
        wire.commit()?;
        let client = Client::resume(wire, self.reported.clone());
        let mut run = Run { plan: self, client, transaction, undo: ToUndo::default(), style_showed_at_once: None };
        let sent = run.send();
        let is_cut = sent.as_ref().err().is_some_and(|why| matches!(why, Stop::Fault(Fault::Broken { .. })));
        let started = run.put_back(sent.is_ok(), is_cut);
        let mut was_stopped = self.state.map_or(!self.printing, State::is_stopped);
        if sent.is_ok() {
            was_stopped = run.conclude(started);
        }
        // An alarm is old news if it was heard before, or if the printer was stopped anyway.
        let Reports { alarms, warnings, .. } = run.client.reported;
        for alarm in alarms {
            if was_stopped || self.reported.alarms.contains(&alarm) {
                transaction.note(alarm);
            } else {
                transaction.bad_news(alarm);
            }
        }
        for warning in warnings {
            transaction.note(warning);
        }
        match sent {
            Ok(()) => Ok(()),
            Err(Stop::Fault(fault)) => Err(fault.into()),
            Err(Stop::Aborted(aborted)) => Err(aborted),
        }
    }
}

enum Stop {
    Fault(Fault),
    Aborted(Aborted),
}

impl From<Fault> for Stop {
    fn from(fault: Fault) -> Self {
        Self::Fault(fault)
    }
}

impl Run<'_, '_> {
    fn change(&mut self, commands: &[EsiCommand], risk: EsiRisk) -> Result<(), Fault> {
        for command in commands {
            self.transaction.change(risk.clone(), || self.client.execute(command))?;
        }
        Ok(())
    }

    fn pause(&mut self) -> Result<(), Fault> {
        let stopped = self.change(&[stop_printing()], EsiRisk::PrintingOff);
        self.undo.pause = !matches!(stopped, Err(Fault::Refused { .. }));
        stopped
    }

    fn send(&mut self) -> Result<(), Stop> {
        let Switch { layout, counters, .. } = self.plan;
        let is_streamed = !layout.label.streamed.is_empty();
        self.client.reinitialize(&choose_reports(self.plan.reported.mask()))?;
        if layout.record.bytes().is_some() {
            remote::probe(&mut self.client, self.transaction).map_err(Stop::Aborted)?;
        }
        self.transaction.note(left_changed(layout, counters.restart));
        self.change(&[message_mode()], EsiRisk::LocalJobStopped)?;
        if self.plan.drops_all {
            self.change(&[drop_all()], EsiRisk::StreamDropped)?;
        }
        let offsets = layout.setup.expiry_commands().zip(layout.setup.expiry_amounts());
        for (index, (command, amount)) in offsets.enumerate() {
            self.client.execute(&command)?;
            remember_offset(&mut self.transaction.memory, index + 1, amount);
        }
        if self.plan.pauses {
            self.pause()?;
        }
        self.set_barcode_style()?;
        if self.plan.restyles {
            self.change(&style::globals(layout.globals, None), EsiRisk::NewStyle)?;
        }
        if self.plan.style_differs {
            self.style_showed_at_once = Some(self.client.globals()? == layout.globals.readable);
        }
        if layout.repeat.is_some() {
            repeat::note_started(&mut self.transaction.memory);
        }
        if self.plan.stops_repeating {
            self.transaction.change(RepeatChange::MayHaveChanged, || self.client.execute(&stop_repeating()))?;
            repeat::note_stopped(&mut self.transaction.memory);
        }
        for (setting, commands) in &layout.setup.settings {
            self.change(commands, EsiRisk::NewSetting { setting: setting.title() })?;
        }
        counters.lose_trace(layout, self.transaction);
        if counters.restart {
            let restarts: Vec<EsiCommand> = counters.serializers.iter().flat_map(Serializer::restart).collect();
            self.change(&restarts, EsiRisk::NewCounters)?;
        }
        if is_streamed {
            // Its sample must never print, so no message goes yet.
            self.client.execute(&encoding(false))?;
            self.change(&[print_once(), drop_all()], EsiRisk::LabelUnknown)?;
        } else {
            self.send_message()?;
        }
        self.transaction.acknowledged();
        Ok(())
    }

    fn set_barcode_style(&mut self) -> Result<(), Stop> {
        let setup = &self.plan.layout.setup;
        let commands = style::of_barcodes(setup);
        // A stream's messages are still to come, and need the label's setting.
        let differs = setup.inverse.is_some_and(|wanted| wanted != self.plan.light_bars);
        self.undo.light_bars = differs && self.plan.layout.label.streamed.is_empty();
        if commands.is_empty() || self.undo.pause || !self.plan.printing {
            return Ok(self.client.execute_all(&commands)?);
        }
        match self.client.execute_all(&commands) {
            Err(fault) if is_out_of_context(&fault) => {}
            other => {
                other?;
                BARCODE_STYLE_NEEDS_PAUSE.observed(self.client.wire, false);
                return Ok(());
            }
        }
        // The next download then lists the pause before it changes anything.
        self.transaction.memory.insert(BARCODES_NEED_PAUSE.to_owned(), "yes".to_owned());
        self.transaction.confirm(pausing_for_barcodes()).map_err(Stop::Aborted)?;
        self.pause()?;
        self.client.execute_all(&commands)?;
        BARCODE_STYLE_NEEDS_PAUSE.observed(self.client.wire, true);
        Ok(())
    }

    fn send_message(&mut self) -> Result<(), Fault> {
        let layout = self.plan.layout;
        self.undo.unicode = layout.needs_unicode();
        self.client.execute(&encoding(layout.needs_unicode()))?;
        // 5.3.6 keeps only a message that has been printed.
        let message = message(layout);
        self.change(&[drop_waiting(), print_until_next(), message.clone()], EsiRisk::LabelUnknown)?;
        self.transaction.memory.remove(HIDDEN_LIGHT_BARS);
        match self.client.late_refusal(&message.command) {
            Ok(None) => {}
            Ok(Some(refusal)) => {
                RECEIPT_BEFORE_REFUSAL.observed(self.client.wire, true);
                return Err(refusal);
            }
            Err(fault) => self.transaction.doubt(fault),
        }
        Ok(())
    }

    /// Tries each step even if another fails. Returns whether printing was switched on.
    fn put_back(&mut self, is_sent: bool, is_cut: bool) -> bool {
        if self.undo.unicode
            && let Err(fault) = self.client.execute(&encoding(false))
        {
            self.transaction.note(EsiSwitchNote::UnicodeLeft { fault });
        }
        if self.undo.light_bars
            && let Err(fault) = self.put_back_light_bars()
        {
            self.transaction.note(EsiSwitchNote::BarsLeft { fault });
        }
        if is_cut || !(self.undo.pause || (is_sent && !self.plan.printing)) {
            return false;
        }
        match self.client.start_printing() {
            Ok(true) => {
                self.transaction.undone(EsiRisk::PrintingOff);
                return true;
            }
            Ok(false) => self.transaction.note(EsiSwitchNote::StartTheJet),
            Err(fault) if is_sent && self.undo.pause => self.transaction.bad_news(EsiSwitchNote::NotResumed { fault }),
            Err(fault) => self.transaction.note(EsiSwitchNote::NotResumed { fault }),
        }
        false
    }

    /// The setting binds to a message as it arrives (5.5.14), so ours keeps its own.
    fn put_back_light_bars(&mut self) -> Result<(), Fault> {
        let before = self.plan.light_bars;
        self.client.execute(&style::light_bars(before))?;
        let is_hidden = self.client.style()?.light_bars != before;
        if is_hidden {
            STYLE_SHOWS_LATE.observed(self.client.wire, true);
            self.transaction.memory.insert(HIDDEN_LIGHT_BARS.to_owned(), before.to_string());
        }
        Ok(())
    }

    /// Gathers the evidence. Returns whether the printer was stopped before the download, and still is.
    fn conclude(&mut self, started: bool) -> bool {
        let Switch { layout, counters, notes, .. } = self.plan;
        let mut status = Status::default();
        let mut prints = None;
        if let Err(fault) = self.ask_last(&mut status, &mut prints) {
            match fault {
                Fault::Refused { .. } if self.client.was_refusal_late => self.transaction.bad_news(fault),
                _ => self.transaction.doubt(fault),
            }
        }
        if status.state == State::Unknown && self.client.reported.printing == Some(false) {
            status.state = State::NotPrinting;
        }
        let has_new_alarm = self.client.reported.alarms != self.plan.reported.alarms;
        let before = match self.plan.state {
            Some(State::NotPrinting) if started => State::Ready,
            Some(state) => state,
            // A fault that came just now would have been reported (5.2.7), or have switched printing off.
            None if self.client.reported.printing == Some(true) && !has_new_alarm => status.state,
            None => State::Ready,
        };
        let stays_stopped = before.is_stopped() && status.state.is_stopped();
        self.transaction.state_before(before);
        self.transaction.status_after(status);
        for note in notes {
            self.transaction.note(note.clone());
        }
        counters.report(prints, self.transaction);
        if layout.label.streamed.is_empty() && !layout.has_figures() {
            self.transaction.follow_up(CHECK.follow_up());
            self.transaction.note(EsiSwitchNote::PrintCanBeChecked);
        }
        stays_stopped
    }

    fn ask_last(&mut self, status: &mut Status, prints: &mut Option<u64>) -> Result<(), Fault> {
        let layout = self.plan.layout;
        let is_streamed = !layout.label.streamed.is_empty();
        if self.plan.counters.restart {
            *prints = Some(self.client.prints()?);
        }
        // A style may show only with the next message (chapter 8, item 9), so it is read after ours.
        if self.plan.restyles || !self.plan.is_repeat {
            let read = self.client.globals()?;
            if read != layout.globals.readable && is_streamed {
                self.transaction.note(EsiSwitchNote::StyleNotShown);
            } else if read != layout.globals.readable {
                self.transaction.bad_news(EsiSwitchNote::StyleNotTaken { style: read.describe() });
            } else if let Some(at_once) = self.style_showed_at_once {
                STYLE_SHOWS_LATE.observed(self.client.wire, !at_once);
            }
        }
        // On a repeat download, the query that followed the message has just told the print state.
        if !self.plan.is_repeat || is_streamed || self.plan.counters.restart {
            self.client.is_printing()?;
        }
        add_state(&mut self.client, status)
    }
}
