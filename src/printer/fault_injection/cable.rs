//! A link to a virtual printer that is slow, silent or broken, as its injected faults say.

use std::collections::VecDeque;
use std::io;
use std::time::{Duration, Instant};

use crate::link::Link;
use crate::printer::simulator::machine::{Simulator, VirtualLink};

/// How many bytes may be on their way in one direction.
const MOST_IN_TRANSIT: usize = 1 << 20;
/// How soon a waiting reader sees a report that no command asked for.
const POLL_INTERVAL: Duration = Duration::from_millis(20);

/// The bytes on their way in one direction, each with the time at which it arrives.
#[derive(Default)]
struct InTransit(VecDeque<(Instant, u8)>);

impl InTransit {
    fn send(&mut self, bytes: &[u8], start: Instant, byte_time: Duration) {
        let mut due = self.0.back().map_or(start, |last| last.0.max(start));
        for byte in bytes.iter().take(MOST_IN_TRANSIT.saturating_sub(self.0.len())) {
            due += byte_time;
            self.0.push_back((due, *byte));
        }
    }

    fn take_arrived(&mut self, most: usize) -> Vec<u8> {
        let now = Instant::now();
        let count = self.0.iter().take(most).take_while(|byte| byte.0 <= now).count();
        self.0.drain(..count).map(|byte| byte.1).collect()
    }
}

/// A link that obeys the faults injected into its virtual printer. Unless a fault takes time, waiting takes none.
pub struct Cable {
    simulator: Simulator,
    link: VirtualLink,
    to_printer: InTransit,
    from_printer: InTransit,
    carried: usize,
    broken: bool,
}

impl Cable {
    pub fn to(simulator: &Simulator) -> Self {
        Self {
            simulator: simulator.clone(),
            link: simulator.connect(),
            to_printer: InTransit::default(),
            from_printer: InTransit::default(),
            carried: 0,
            broken: false,
        }
    }

    /// Returns how long it is until the next byte arrives at either end.
    pub fn next_arrival(&self) -> Option<Duration> {
        let next = [&self.to_printer, &self.from_printer].into_iter().filter_map(|flight| flight.0.front()).min();
        next.map(|byte| byte.0.saturating_duration_since(Instant::now()))
    }

    /// Hands the printer the bytes that have arrived, and starts its answers on their way back.
    fn pump(&mut self) -> io::Result<()> {
        let fault_injection = self.simulator.fault_injection();
        let mut buffer = [0; 4096];
        self.link.write(&self.to_printer.take_arrived(usize::MAX))?;
        while let count @ 1.. = self.link.read(&mut buffer, Duration::ZERO)? {
            let heard = if fault_injection.silent { 0 } else { count };
            self.from_printer.send(
                &buffer[..heard],
                Instant::now() + fault_injection.delay,
                fault_injection.byte_time(),
            );
        }
        if self.broken && self.to_printer.0.is_empty() { Err(io::ErrorKind::ConnectionReset.into()) } else { Ok(()) }
    }

    /// Waits until a byte arrives or `most` has passed, and returns how long that took.
    fn wait(&mut self, most: Duration) -> Duration {
        let next = self.next_arrival();
        if next.is_none() && !self.simulator.fault_injection().takes_time() {
            self.link.pause(most);
            return most;
        }
        let start = Instant::now();
        std::thread::sleep(next.unwrap_or(POLL_INTERVAL).min(most));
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
            self.to_printer.send(passed, Instant::now(), fault_injection.byte_time());
        }
        self.pump()
    }

    fn read(&mut self, buffer: &mut [u8], mut wait: Duration) -> io::Result<usize> {
        loop {
            self.pump()?;
            let bytes = self.from_printer.take_arrived(buffer.len());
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
        if let Err(error) = self.link.write(&rest) {
            tracing::debug!(%error, "the virtual printer had already hung up");
        }
    }
}
