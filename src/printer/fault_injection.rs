//! Makes a virtual printer misbehave on request, for tests and for training.

use std::collections::VecDeque;
use std::io;
use std::num::NonZeroU32;
use std::time::{Duration, Instant};

use super::simulator::{Simulator, VirtualLink};
use crate::link::Link;

/// How many bytes may be on their way in one direction.
const MOST_IN_FLIGHT: usize = 1 << 20;
/// How soon a waiting reader sees a report that no command asked for.
const GLANCE: Duration = Duration::from_millis(20);

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FaultInjection {
    /// How long it thinks before each answer.
    pub delay: Duration,
    /// It hears and says nothing, as with a pulled cable.
    pub silent: bool,
    /// It answers questions, but takes no label.
    pub refuses: bool,
    /// Each connection breaks once it has carried so many bytes to the printer.
    pub drop_after: Option<usize>,
    /// It reports a fault, and products pass uncoded.
    pub fault: bool,
    /// Bytes take as long as on a serial cable of this speed, with 8N1.
    pub baud: Option<NonZeroU32>,
}

impl FaultInjection {
    fn byte_time(self) -> Duration {
        self.baud.map_or(Duration::ZERO, |baud| Duration::from_secs(10) / baud.get())
    }

    fn takes_time(self) -> bool {
        self.silent || self.baud.is_some() || !self.delay.is_zero()
    }
}

/// Bytes in one direction, each with the time at which it arrives.
#[derive(Default)]
struct Flight(VecDeque<(Instant, u8)>);

impl Flight {
    fn launch(&mut self, bytes: &[u8], start: Instant, byte_time: Duration) {
        let mut due = self.0.back().map_or(start, |last| last.0.max(start));
        for byte in bytes.iter().take(MOST_IN_FLIGHT.saturating_sub(self.0.len())) {
            due += byte_time;
            self.0.push_back((due, *byte));
        }
    }

    fn land(&mut self, most: usize) -> Vec<u8> {
        let now = Instant::now();
        let count = self.0.iter().take(most).take_while(|byte| byte.0 <= now).count();
        self.0.drain(..count).map(|byte| byte.1).collect()
    }
}

/// A link to a virtual printer that heeds its [`FaultInjection`]. While none of that takes time, waiting takes none either.
pub struct Cable {
    simulator: Simulator,
    link: VirtualLink,
    to_printer: Flight,
    from_printer: Flight,
    carried: usize,
    broken: bool,
}

impl Cable {
    pub fn to(simulator: &Simulator) -> Self {
        let (link, to_printer, from_printer) = (simulator.connect(), Flight::default(), Flight::default());
        Self { simulator: simulator.clone(), link, to_printer, from_printer, carried: 0, broken: false }
    }

    /// How long until the next byte arrives at either end.
    pub fn next_arrival(&self) -> Option<Duration> {
        let next = [&self.to_printer, &self.from_printer].into_iter().filter_map(|flight| flight.0.front()).min();
        next.map(|byte| byte.0.saturating_duration_since(Instant::now()))
    }

    fn pump(&mut self) -> io::Result<()> {
        let (fault_injection, mut buffer) = (self.simulator.fault_injection(), [0; 4096]);
        self.link.write(&self.to_printer.land(usize::MAX))?;
        while let count @ 1.. = self.link.read(&mut buffer, Duration::ZERO)? {
            let heard = if fault_injection.silent { 0 } else { count };
            self.from_printer.launch(
                &buffer[..heard],
                Instant::now() + fault_injection.delay,
                fault_injection.byte_time(),
            );
        }
        if self.broken && self.to_printer.0.is_empty() { Err(io::ErrorKind::ConnectionReset.into()) } else { Ok(()) }
    }

    /// Returns early when a byte arrives. Says how long it took.
    fn wait(&mut self, most: Duration) -> Duration {
        let next = self.next_arrival();
        if next.is_none() && !self.simulator.fault_injection().takes_time() {
            self.link.pause(most);
            return most;
        }
        let start = Instant::now();
        std::thread::sleep(next.unwrap_or(GLANCE).min(most));
        start.elapsed()
    }
}

impl Link for Cable {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        let fault_injection = self.simulator.fault_injection();
        let room = fault_injection.drop_after.map_or(usize::MAX, |most| most.saturating_sub(self.carried));
        let passed = &bytes[..bytes.len().min(room)];
        self.carried += passed.len();
        self.broken |= passed.len() < bytes.len();
        if !fault_injection.silent {
            self.to_printer.launch(passed, Instant::now(), fault_injection.byte_time());
        }
        self.pump()
    }

    fn read(&mut self, buffer: &mut [u8], mut wait: Duration) -> io::Result<usize> {
        loop {
            self.pump()?;
            let bytes = self.from_printer.land(buffer.len());
            if !bytes.is_empty() || wait.is_zero() {
                buffer[..bytes.len()].copy_from_slice(&bytes);
                return Ok(bytes.len());
            }
            wait = wait.saturating_sub(self.wait(wait));
        }
    }

    fn now(&self) -> Duration {
        self.link.now()
    }

    fn pause(&mut self, time: Duration) {
        if self.next_arrival().is_some() || self.simulator.fault_injection().takes_time() {
            std::thread::sleep(time);
        } else {
            self.link.pause(time);
        }
    }

    fn byte_time(&self) -> Duration {
        self.simulator.fault_injection().byte_time().max(self.link.byte_time())
    }
}

impl Drop for Cable {
    /// What was sent before hanging up still arrives.
    fn drop(&mut self) {
        let rest: Vec<u8> = self.to_printer.0.drain(..).map(|byte| byte.1).collect();
        self.link.write(&rest).ok();
    }
}
