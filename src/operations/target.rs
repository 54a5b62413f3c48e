//! The printer that an operation goes to.

use std::sync::{Arc, Mutex, PoisonError};

use super::context::Context;
use crate::link::address::{Address, Port};
use crate::link::fault::Fault;
use crate::link::traffic::Traffic;
use crate::link::wire::Wire;
use crate::link::{self, Link};
use crate::message::{Message, messages, text};
use crate::plant::lock::{Held, PrinterLock};
use crate::plant::{Plant, PlantError, history};
use crate::printer::Model;
use crate::printer::outcome::Outcome;
use crate::store::clock::ClockRule;
use crate::store::history::PrinterHistory;
use crate::store::log::PrinterKeys;
use crate::store::printer_id::{Place, PrinterId};
use crate::store::settings::SavedPrinter;
use crate::store::time_zone::ZoneError;
use crate::worker::Queue;
use jiff::civil::DateTime;

messages! {
    enum TargetError {
        Framing { model: &'static str } = "A {$model} needs 8 data bits and no XON/XOFF, or parts of a label get lost \
            on the way. Change that for the port, and at the printer.",
        OtherComputer { computer: String } =
            "This printer is on a serial port of the computer {QUOTE($computer)}. Use it from there.",
        Held { holder: String } = "This printer is in use by {$holder}. Try again when that has finished.",
        NoPracticePrinter = "No virtual printer answers there. The practice plant never opens a real port.",
        HeldByUnknown = "Another Dotmark is using this printer. Try again when that has finished.",
        Holder { actor: Message, since: String } = "{$actor}, since {$since}",
    }
}

#[derive(Clone)]
pub struct Target {
    /// What results and the log call it.
    pub name: String,
    /// The production line that it stands at. It may be empty.
    pub line: String,
    pub clock: ClockRule,
    /// Each conversation is added to it.
    pub traffic: Traffic,
    id: Option<PrinterId>,
    /// The other computer whose serial port it is on.
    attached_to: Option<String>,
    route: Route,
}

#[derive(Clone)]
enum Route {
    Port(Address),
    /// Practice leaves nothing on disk.
    Practice {
        connect: Arc<dyn Fn() -> Box<dyn Link> + Send + Sync>,
        history: Arc<Mutex<PrinterHistory>>,
    },
}

impl Target {
    fn new(name: String, route: Route) -> Self {
        Self {
            name,
            line: String::new(),
            clock: ClockRule::Local,
            traffic: Traffic::default(),
            id: None,
            attached_to: None,
            route,
        }
    }

    pub fn at(address: Address) -> Self {
        Self { id: Some(PrinterId::of_address(&address)), ..Self::new(address.to_string(), Route::Port(address)) }
    }

    pub fn saved(printer: &SavedPrinter) -> Self {
        let name = format!("{} ({})", printer.name, printer.address);
        let (id, attached_to) = (Some(printer.id()), printer.attached_to.clone());
        Self {
            name,
            line: printer.line.clone(),
            clock: printer.clock,
            id,
            attached_to,
            ..Self::at(printer.address.clone())
        }
    }

    /// A saved printer that is reached by a typed address, which may state other line settings than the saved one.
    pub fn saved_at(printer: &SavedPrinter, address: Address) -> Self {
        Self::saved(&SavedPrinter { address, id: Some(printer.id()), ..printer.clone() })
    }

    /// Makes the target for a virtual printer inside this program.
    pub fn practice(model: &Model, connect: impl Fn() -> Box<dyn Link> + Send + Sync + 'static) -> Self {
        let route = Route::Practice { connect: Arc::new(connect), history: Arc::default() };
        Self::new(format!("Virtual {}", model.title), route)
    }

    pub fn address(&self) -> Option<&Address> {
        if let Route::Port(address) = &self.route { Some(address) } else { None }
    }

    /// Says whether a saved printer's address leads to this printer, under this or another spelling.
    pub(super) fn is_at(&self, address: &Address, context: &Context) -> bool {
        self.address().into_iter().chain(&context.aliases).any(|own| own.may_be(address))
    }

    pub fn is_practice(&self) -> bool {
        matches!(self.route, Route::Practice { .. })
    }

    /// It is `None` for the virtual printer, which the records know nothing of.
    pub fn id(&self) -> Option<PrinterId> {
        self.id
    }

    /// Returns what the log recognises it by.
    pub fn keys(&self, context: &Context) -> PrinterKeys {
        PrinterKeys::of(&self.name, self.id, self.attached_to.as_ref().unwrap_or(&context.actor.computer))
    }

    /// Returns what the printer's clock should read now.
    pub fn time(&self, context: &Context) -> DateTime {
        self.clock.time(&context.clock.zoned())
    }

    /// A printer that keeps local time can be set or checked only if this computer's time zone is known.
    pub fn check_time(&self, context: &Context) -> Result<(), ZoneError> {
        if self.clock == ClockRule::Local { context.clock.check_zone() } else { Ok(()) }
    }

    /// Puts a result in one line. Scripts read its first word, so that is the same in every language.
    pub fn headline(&self, outcome: &Outcome) -> Message {
        let parts = [Message::verbatim(outcome.verdict.word()), Message::verbatim(&self.name), outcome.text.clone()];
        Message::joined(": ", parts)
    }

    /// Printers that share a port share a queue, so that they are served in turn.
    pub fn queue(&self) -> Queue {
        match &self.route {
            Route::Port(address) => Queue::Port(address.port.to_string()),
            Route::Practice { .. } => Queue::Practice,
        }
    }

    /// Returns a context that holds this printer for as long as it, or a clone of it, lives.
    pub fn hold(&self, context: &Context) -> Result<Context, Message> {
        let place = self.address().map(Place::of);
        let Some(place) = place.filter(|place| context.held.as_ref().is_none_or(|held| held.place != *place)) else {
            return Ok(context.clone());
        };
        let since = context.clock.now().strftime("%Y-%m-%d %H:%M").to_string();
        let holder = Message::from(TargetError::Holder { actor: context.actor.words(), since }).english();
        match PrinterLock::take(&context.plant, place, &holder, &context.control) {
            Ok(lock) => Ok(Context { held: Some(Arc::new(lock)), ..context.clone() }),
            Err(Held(holder)) if holder.is_empty() => Err(TargetError::HeldByUnknown.into()),
            Err(Held(holder)) => Err(TargetError::Held { holder }.into()),
        }
    }

    pub fn connect(&self, model: &Model, context: &Context) -> Result<Wire, Fault> {
        let step = Message::from(text!("connect"));
        self.traffic.note(&step);
        context.control.report(step);
        let mut wire = self.open(model, context).inspect_err(|fault| self.traffic.note(&fault.clone().into()))?;
        wire.traffic = Some(self.traffic.clone());
        Ok(wire)
    }

    fn open(&self, model: &Model, context: &Context) -> Result<Wire, Fault> {
        let control = context.control.clone();
        // It may have been cancelled while it waited for its turn on a bus.
        if control.is_cancelled() {
            return Err(Fault::Cancelled);
        }
        let address = match &self.route {
            Route::Practice { connect, .. } => {
                let (mut wire, connect) = (Wire::new(connect(), control), connect.clone());
                wire.reopen = Some(Box::new(move || Ok(connect())));
                wire.is_practice = true;
                return Ok(wire);
            }
            Route::Port(address) => address,
        };
        if let Some(computer) = self.attached_to.clone() {
            return Err(Fault::Unreachable { why: TargetError::OtherComputer { computer }.into() });
        }
        let wiring = model.family.capabilities().wiring;
        if let Port::Serial(_, chosen) = &address.port
            && wiring.is_binary
            && !chosen.over(wiring.serial).is_transparent()
        {
            return Err(Fault::Unreachable { why: TargetError::Framing { model: model.title }.into() });
        }
        let (ports, place) = (context.practice_ports.clone(), address.clone());
        let open = move || match &ports {
            Some(ports) => ports(&place).ok_or(Fault::Unreachable { why: TargetError::NoPracticePrinter.into() }),
            None => link::open(&place, wiring.serial),
        };
        let link = open().map_err(|fault| match fault {
            Fault::PortClosed { .. } => Fault::Unreachable { why: Message::from(fault).then(wiring.when_refused) },
            other => other,
        })?;
        let mut wire = Wire::new(link, control);
        if matches!(address.port, link::address::Port::Tcp(..)) {
            wire.reopen = Some(Box::new(open));
        }
        wire.station = address.station.or(model.family.capabilities().usual_station);
        Ok(wire)
    }

    pub fn history(&self, plant: &Plant) -> Result<PrinterHistory, PlantError> {
        match &self.route {
            Route::Port(address) => history::load(plant, address),
            Route::Practice { history, .. } => Ok(history.lock().unwrap_or_else(PoisonError::into_inner).clone()),
        }
    }

    /// Marks the history as out of date, after it could not be saved.
    pub fn distrust_history(&self, plant: &Plant) -> Result<(), PlantError> {
        match &self.route {
            Route::Port(address) => history::distrust(plant, address),
            Route::Practice { .. } => Ok(()),
        }
    }

    pub fn update_history(&self, plant: &Plant, edit: impl FnOnce(&mut PrinterHistory)) -> Result<(), PlantError> {
        match &self.route {
            Route::Port(address) => history::update(plant, address, edit)?,
            Route::Practice { history, .. } => edit(&mut history.lock().unwrap_or_else(PoisonError::into_inner)),
        }
        Ok(())
    }
}
