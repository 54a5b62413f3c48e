//! Runs a family's virtual printer: its clock, its connections and the products that pass it.

use std::collections::{BTreeMap, VecDeque};
use std::io;
use std::num::NonZeroU8;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use jiff::civil::DateTime;
use jiff::{SignedDuration, ZonedDateTime};

use super::fault_injection::{Cable, FaultInjection};
use super::print::Print;
use crate::link::Link;
use crate::link::address::{Address, SerialSettings};
use crate::link::server::{self, Listener, accept};

const MOST_CLIENTS: usize = 64;
/// What a client may leave unread, and how many prints may wait to be collected.
const MOST_UNSENT: usize = 1 << 20;
const MOST_PRINTS: usize = 1000;
/// How soon a report goes out that no command asked for.
const TICK: Duration = Duration::from_millis(20);

/// One connection. A serial line is one connection for ever, so half a command outlives its sender.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct ClientId(u64);

/// Written from the manual. It shares fonts and the calendar with the preview, but no layout and no compiler.
pub trait VirtualPrinter: Send {
    /// Takes bytes in whatever pieces the link delivers them.
    fn receive(&mut self, client: ClientId, bytes: &[u8], world: &mut World);

    /// Forgets the client's half command.
    fn hang_up(&mut self, client: ClientId);

    /// `None` where the product passes uncoded.
    fn pass_product(&mut self, world: &mut World) -> Option<Print>;
}

#[derive(Clone, Copy, Debug)]
enum Clock {
    /// So far ahead of this computer's.
    Running(SignedDuration),
    Stopped(DateTime),
}

/// All that a virtual printer has around it.
pub struct World {
    clock: Clock,
    /// How far the clock was put off on request, until it is set.
    clock_error: SignedDuration,
    fault_injection: FaultInjection,
    station: Option<NonZeroU8>,
    unsent: BTreeMap<ClientId, VecDeque<u8>>,
    clients_ever: u64,
    /// The waits that virtual links have skipped.
    skipped: Duration,
    triggered: Vec<Print>,
}

impl World {
    /// The printer's wall clock.
    pub fn now(&self) -> DateTime {
        match self.clock {
            Clock::Running(ahead) => ZonedDateTime::now().datetime().saturating_add(ahead),
            Clock::Stopped(at) => at,
        }
    }

    /// The clock runs on from there.
    pub fn set_clock(&mut self, to: DateTime) {
        self.clock = Clock::Running(to.duration_since(ZonedDateTime::now().datetime()));
        self.clock_error = SignedDuration::ZERO;
    }

    /// A family's virtual printer heeds `refuses` and `fault`, in its own protocol's words.
    pub fn fault_injection(&self) -> FaultInjection {
        self.fault_injection
    }

    /// Goes on while the wall clock is stopped.
    pub fn uptime(&self) -> Duration {
        crate::link::uptime() + self.skipped
    }

    /// The printer's number on a bus. Without one, it hears what is sent to any.
    pub fn station(&self) -> Option<NonZeroU8> {
        self.station
    }

    pub fn clients(&self) -> usize {
        self.unsent.len()
    }

    pub fn reply(&mut self, client: ClientId, bytes: &[u8]) {
        self.unsent
            .get_mut(&client)
            .filter(|unsent| unsent.len() < MOST_UNSENT)
            .into_iter()
            .for_each(|to| to.extend(bytes));
    }

    /// Tells every client, unasked.
    pub fn report(&mut self, bytes: &[u8]) {
        self.unsent.values_mut().filter(|unsent| unsent.len() < MOST_UNSENT).for_each(|to| to.extend(bytes));
    }

    /// The one that is spared still has its reply to read.
    pub fn drop_clients_but(&mut self, spared: ClientId) {
        self.unsent.retain(|client, _| *client == spared);
    }

    /// Hands over a print that a command set off.
    pub fn triggered(&mut self, print: Print) {
        if self.triggered.len() < MOST_PRINTS {
            self.triggered.push(print);
        }
    }
}

struct Machine {
    printer: Box<dyn VirtualPrinter>,
    world: World,
}

/// A handle: its clones are the same printer.
#[derive(Clone)]
pub struct Simulator(Arc<Mutex<Machine>>);

impl Simulator {
    pub fn new(printer: Box<dyn VirtualPrinter>) -> Self {
        let world = World {
            clock: Clock::Running(SignedDuration::ZERO),
            clock_error: SignedDuration::ZERO,
            fault_injection: FaultInjection::default(),
            station: None,
            unsent: BTreeMap::new(),
            clients_ever: 0,
            skipped: Duration::ZERO,
            triggered: Vec::new(),
        };
        Self(Arc::new(Mutex::new(Machine { printer, world })))
    }

    fn machine(&self) -> MutexGuard<'_, Machine> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn set_station(&self, station: Option<NonZeroU8>) {
        self.machine().world.station = station;
    }

    pub fn stop_clock(&self, at: DateTime) {
        self.machine().world.clock = Clock::Stopped(at);
    }

    /// Stops the clock at `right`, but for the error that it was given.
    pub fn follow_clock(&self, right: DateTime) {
        let world = &mut self.machine().world;
        world.clock = Clock::Stopped(right.saturating_add(world.clock_error));
    }

    /// The clock runs so far ahead of this computer's, until a client sets it.
    pub fn put_clock_off(&self, error: SignedDuration) {
        let world = &mut self.machine().world;
        (world.clock, world.clock_error) = (Clock::Running(error), error);
    }

    pub fn clock_error(&self) -> SignedDuration {
        self.machine().world.clock_error
    }

    pub fn fault_injection(&self) -> FaultInjection {
        self.machine().world.fault_injection
    }

    /// It counts at once, on open connections too.
    pub fn misbehave(&self, fault_injection: FaultInjection) {
        self.machine().world.fault_injection = fault_injection;
    }

    pub fn pass_product(&self) -> Option<Print> {
        let Machine { printer, world } = &mut *self.machine();
        if world.fault_injection.fault { None } else { printer.pass_product(world) }
    }

    /// The prints that commands have set off since the last call.
    pub fn take_triggered(&self) -> Vec<Print> {
        std::mem::take(&mut self.machine().world.triggered)
    }

    /// A link with no port behind it, on which waiting takes no real time.
    pub fn connect(&self) -> VirtualLink {
        let world = &mut self.machine().world;
        world.clients_ever += 1;
        let client = ClientId(world.clients_ever);
        world.unsent.insert(client, VecDeque::new());
        VirtualLink { simulator: self.clone(), client }
    }

    /// Serves for ever, or until a serial or UDP port is lost.
    pub fn serve(&self, listener: Listener) -> io::Error {
        self.serve_until(listener, &Arc::default())
    }

    /// Serves on a thread of its own, until what is returned is dropped.
    pub fn listen(&self, address: &Address, usual: SerialSettings) -> io::Result<Serving> {
        let (listener, address) = server::listen(address, usual)?;
        let (simulator, stop) = (self.clone(), Arc::<AtomicBool>::default());
        let serving = Serving { address, stop: stop.clone() };
        std::thread::Builder::new().spawn(move || simulator.serve_until(listener, &stop))?;
        Ok(serving)
    }

    fn serve_until(&self, listener: Listener, stop: &Arc<AtomicBool>) -> io::Error {
        match listener {
            Listener::Line(mut link) => loop {
                let error = self.relay(&mut *link, stop);
                if error.kind() != io::ErrorKind::ConnectionReset {
                    return error;
                }
            },
            Listener::Clients(listener) => loop {
                match accept(&listener) {
                    _ if stop.load(Ordering::Relaxed) => return io::ErrorKind::Interrupted.into(),
                    Ok(mut link) if self.machine().world.clients() < MOST_CLIENTS => {
                        let (simulator, stop) = (self.clone(), stop.clone());
                        std::thread::Builder::new().spawn(move || simulator.relay(&mut *link, &stop)).ok();
                    }
                    Ok(_) => {}
                    Err(_) => std::thread::sleep(TICK),
                }
            },
        }
    }

    fn relay(&self, outside: &mut dyn Link, stop: &AtomicBool) -> io::Error {
        let mut inside = Cable::to(self);
        let mut buffer = [0; 4096];
        let mut turn = || -> io::Result<()> {
            let count = outside.read(&mut buffer, inside.next_arrival().unwrap_or(TICK).min(TICK))?;
            inside.write(&buffer[..count])?;
            while let count @ 1.. = inside.read(&mut buffer, Duration::ZERO)? {
                outside.write(&buffer[..count])?;
            }
            Ok(())
        };
        while !stop.load(Ordering::Relaxed) {
            if let Err(error) = turn() {
                return error;
            }
        }
        io::ErrorKind::Interrupted.into()
    }
}

/// A virtual printer's open port. Dropping it closes the port and its connections.
pub struct Serving {
    pub address: Address,
    stop: Arc<AtomicBool>,
}

impl Drop for Serving {
    fn drop(&mut self) {
        self.stop.store(true, Ordering::Relaxed);
        server::wake(&self.address);
    }
}

pub struct VirtualLink {
    simulator: Simulator,
    client: ClientId,
}

impl Link for VirtualLink {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        let Machine { printer, world } = &mut *self.simulator.machine();
        if !world.unsent.contains_key(&self.client) {
            return Err(io::ErrorKind::ConnectionReset.into());
        }
        if !bytes.is_empty() {
            printer.receive(self.client, bytes, world);
        }
        Ok(())
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        let world = &mut self.simulator.machine().world;
        let count = io::Read::read(world.unsent.get_mut(&self.client).ok_or(io::ErrorKind::ConnectionReset)?, buffer)?;
        if count == 0 {
            world.skipped += wait;
        }
        Ok(count)
    }

    fn now(&self) -> Duration {
        self.simulator.machine().world.uptime()
    }

    fn pause(&mut self, time: Duration) {
        self.simulator.machine().world.skipped += time;
    }
}

impl Drop for VirtualLink {
    fn drop(&mut self) {
        let Machine { printer, world } = &mut *self.simulator.machine();
        world.unsent.remove(&self.client);
        printer.hang_up(self.client);
    }
}
