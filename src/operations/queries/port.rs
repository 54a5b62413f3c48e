//! Finds the baud rate and framing of a printer's serial port.

use crate::families;
use crate::label::profile::Profile;
use crate::link;
use crate::link::address::{Address, DataBits, FlowControl, Port, SerialChoices, SerialSettings};
use crate::link::fault::Fault;
use crate::link::search::{Probe, describe};
use crate::link::wire::{JobControl, Wire};
use crate::message::{Message, Text, messages, text};
use crate::operations::context::Context;
use crate::operations::rights::{self, Right};
use crate::operations::target::Target;
use crate::printer::Model;

messages! {
    enum PortSearchResult {
        NotSerial = "Only a serial port has a baud rate. A serial adapter on the network keeps its own, which is set \
            on the adapter's web page.",
        NeverAnswers { model: &'static str } =
            "A {$model} never answers, so its baud rate cannot be found. Read it from the printer's own screen.",
        NoAnswer { port: String, model: &'static str, tried: usize } = "No {$model} answered on {$port} at any of \
            {$tried} settings. Check the port, the model, that the printer's protocol is switched on, and whether it \
            needs a null-modem cable.",
        NeedsEightBits { settings: Message, model: &'static str } =
            "The printer answers at {$settings}, but a {$model} needs 8 data bits. Change that at the printer.",
        Found { settings: Message } = "The printer answers at {$settings}.",
        WithoutFlow = "Flow control is turned off, because the one that was chosen does not work with this printer \
            or cable.",
    }

    enum PortSearchStep {
        Trying { settings: Message, number: usize, total: usize } = "try {$settings} ({$number} of {$total})",
    }
}

/// The user must have seen this before a search.
pub const STOP_THE_LINE: Text = text!(
    "Stop the line first. The request changes nothing, but at a wrong baud rate it arrives as noise, which a printer \
     could take for a command or for text. Check a pack before the line runs again."
);

#[derive(Clone, Debug)]
pub struct FoundPort {
    /// The address that was searched, with the settings that work.
    pub address: Address,
    pub settings: SerialSettings,
    pub text: Message,
}

/// Returns the model's probe, or says why it has none.
pub fn probe_of(model: &Model) -> Result<Probe, Message> {
    let probe = model.family.capabilities().wiring.probe;
    probe.ok_or_else(|| PortSearchResult::NeverAnswers { model: model.title }.into())
}

/// Says why the target's port cannot be searched.
pub fn why_no_search(target: &Target, model: &Model) -> Option<Message> {
    match target.address() {
        Some(Address { port: Port::Serial(..), .. }) => probe_of(model).err(),
        _ => Some(PortSearchResult::NotSerial.into()),
    }
}

/// Tries the settings on the target's own port, and on no other.
pub fn find_port_settings(target: &Target, profile: &Profile, context: &Context) -> Result<FoundPort, Message> {
    // It sends bytes at wrong rates, which a printer may take for commands.
    rights::require_at(target, context, Right::ManagePrinters)?;
    let model = families::model(&profile.model)?;
    let Some(Address { port: port @ Port::Serial(path, chosen), station }) = target.address() else {
        return Err(PortSearchResult::NotSerial.into());
    };
    let (probe, wiring) = (probe_of(model)?, model.family.capabilities().wiring);
    let stated = chosen.over(wiring.serial);
    let mut first = stated;
    if wiring.is_binary && first.flow == FlowControl::Software {
        first.flow = FlowControl::None;
    }
    let total = probe.candidates(first).len();
    let plain = Address { port: Port::Serial(path.clone(), SerialChoices::default()), station: *station };
    let open = |settings: SerialSettings, index: usize| {
        if context.control.is_cancelled() {
            return Err(Fault::Cancelled);
        }
        let step = Message::from(PortSearchStep::Trying { settings: describe(settings), number: index + 1, total });
        target.traffic.note(&step);
        context.control.report(step);
        // The wire reports no step of its own, so that the settings stay in sight.
        let mut wire = Wire::new(link::open(&plain, settings)?, JobControl::default());
        wire.traffic = Some(target.traffic.clone());
        Ok(wire)
    };
    let Some(settings) = probe.search(first, open)? else {
        return Err(PortSearchResult::NoAnswer { port: port.to_string(), model: model.title, tried: total }.into());
    };
    if wiring.is_binary && settings.data_bits != DataBits::Eight {
        return Err(PortSearchResult::NeedsEightBits { settings: describe(settings), model: model.title }.into());
    }
    let mut text = Message::from(PortSearchResult::Found { settings: describe(settings) });
    if settings.flow != stated.flow {
        text.push(PortSearchResult::WithoutFlow);
    }
    let address = Address { port: Port::Serial(path.clone(), settings.beyond(wiring.serial)), ..plain };
    Ok(FoundPort { address, settings, text })
}
