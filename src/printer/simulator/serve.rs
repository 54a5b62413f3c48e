//! Puts a virtual printer on a real TCP, UDP or serial port.

use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use super::machine::Simulator;
use crate::link::Link;
use crate::link::address::{Address, SerialSettings};
use crate::link::server::{self, Listener, accept};
use crate::printer::fault_injection::cable::Cable;

const MOST_CLIENTS: usize = 64;
/// How soon a report goes out that no command asked for.
const TICK: Duration = Duration::from_millis(20);

impl Simulator {
    /// Serves for ever, or until a serial or UDP port is lost.
    pub fn serve(&self, listener: Listener) -> io::Error {
        self.serve_until(listener, &Arc::default())
    }

    /// Serves on a thread of its own, until what is returned is dropped.
    pub fn listen(&self, address: &Address, usual: SerialSettings) -> io::Result<Serving> {
        let (listener, address) = server::listen(address, usual)?;
        let simulator = self.clone();
        let stop = Arc::<AtomicBool>::default();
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
                    Ok(mut link) if self.clients() < MOST_CLIENTS => {
                        let simulator = self.clone();
                        let stop = stop.clone();
                        if let Err(error) =
                            std::thread::Builder::new().spawn(move || simulator.relay(&mut *link, &stop))
                        {
                            tracing::warn!(%error, "a virtual printer could not start a thread for a client");
                        }
                    }
                    Ok(_) => tracing::debug!("a virtual printer has too many clients, and turned one away"),
                    Err(error) => {
                        tracing::debug!(%error, "a virtual printer could not accept a client");
                        std::thread::sleep(TICK);
                    }
                }
            },
        }
    }

    /// Carries bytes between a port and the printer until either hangs up, and returns why it ended.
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
