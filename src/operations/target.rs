//! The printer that a job goes to.

use std::sync::{Arc, Mutex, PoisonError};

use crate::link::address::Address;
use crate::link::fault::Fault;
use crate::link::traffic::Traffic;
use crate::link::wire::{JobControl, Wire};
use crate::link::{self, Link};
use crate::printer::Model;
use crate::store::clock::ClockRule;
use crate::store::history::PrinterHistory;
use crate::store::settings::SavedPrinter;
use crate::store::{FileError, Home};

#[derive(Clone)]
pub struct Target {
    /// As endings and the log call it.
    pub name: String,
    pub clock: ClockRule,
    /// Each conversation is added to it.
    pub traffic: Traffic,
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
        Self { name, clock: ClockRule::Local, traffic: Traffic::default(), route }
    }

    pub fn at(address: Address) -> Self {
        Self::new(address.to_string(), Route::Port(address))
    }

    pub fn saved(printer: &SavedPrinter) -> Self {
        let name = format!("{} ({})", printer.name, printer.address);
        Self { name, clock: printer.clock, ..Self::at(printer.address.clone()) }
    }

    /// A virtual printer inside this program.
    pub fn practice(model: &Model, connect: impl Fn() -> Box<dyn Link> + Send + Sync + 'static) -> Self {
        let route = Route::Practice { connect: Arc::new(connect), history: Arc::default() };
        Self::new(format!("Virtual {}", model.title), route)
    }

    pub fn address(&self) -> Option<&Address> {
        if let Route::Port(address) = &self.route { Some(address) } else { None }
    }

    pub fn is_practice(&self) -> bool {
        matches!(self.route, Route::Practice { .. })
    }

    /// What every ending on the virtual printer says last. Empty for a real one.
    pub fn practice_note(&self) -> &'static str {
        if self.is_practice() { " This was practice on the virtual printer: no line changed." } else { "" }
    }

    /// The same for printers that share a port, and so a worker.
    pub fn port(&self) -> String {
        match &self.route {
            Route::Port(address) => address.port.to_string(),
            Route::Practice { .. } => "practice".to_owned(),
        }
    }

    pub fn connect(&self, model: &Model, control: JobControl) -> Result<Wire, Fault> {
        control.report("connect");
        self.traffic.note("connect");
        let mut wire = self.open(model, control).inspect_err(|fault| self.traffic.note(&fault.to_string()))?;
        wire.traffic = Some(self.traffic.clone());
        Ok(wire)
    }

    fn open(&self, model: &Model, control: JobControl) -> Result<Wire, Fault> {
        // A job that was cancelled while it waited for its turn on a bus.
        if control.is_cancelled() {
            return Err(Fault::Cancelled);
        }
        let address = match &self.route {
            Route::Practice { connect, .. } => return Ok(Wire::new(connect(), control)),
            Route::Port(address) => address,
        };
        let wiring = model.family.capabilities().wiring;
        let link = link::open(address, wiring.serial).map_err(|fault| match fault {
            Fault::PortClosed(_) => Fault::Unreachable(format!("{fault} {}", wiring.when_refused)),
            other => other,
        })?;
        let mut wire = Wire::new(link, control);
        wire.station = address.station.or(model.family.capabilities().usual_station);
        Ok(wire)
    }

    pub fn history(&self, home: &Home) -> Result<PrinterHistory, FileError> {
        match &self.route {
            Route::Port(address) => PrinterHistory::load(home, address),
            Route::Practice { history, .. } => Ok(history.lock().unwrap_or_else(PoisonError::into_inner).clone()),
        }
    }

    pub fn remember(&self, home: &Home, edit: impl FnOnce(&mut PrinterHistory)) -> Result<(), FileError> {
        match &self.route {
            Route::Port(address) => drop(PrinterHistory::update(home, address, edit)?),
            Route::Practice { history, .. } => edit(&mut history.lock().unwrap_or_else(PoisonError::into_inner)),
        }
        Ok(())
    }
}
