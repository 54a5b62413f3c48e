//! Serial, TCP and UDP behind one small trait. No other module opens a port.

pub mod address;
pub mod fault;
mod net;
pub mod serial;
pub mod server;
pub mod traffic;
pub mod wire;

use std::io;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

use address::{Address, Port, SerialSettings};
use fault::Fault;

/// How long a connection or a write may take.
const PATIENCE: Duration = Duration::from_secs(4);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Serial,
    Tcp,
    /// Each write arrives as one packet, rather than as part of a stream.
    Udp,
}

pub trait Link: Send {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// Returns as soon as anything has come, or 0 after `wait`. A closed link is an error.
    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize>;

    /// A clock that never goes back. A virtual link keeps its own, so its time-outs cost no real time.
    fn now(&self) -> Duration {
        uptime()
    }

    fn pause(&mut self, time: Duration) {
        std::thread::sleep(time);
    }

    fn medium(&self) -> Medium {
        Medium::Serial
    }

    /// How long one byte may take. A network link may end in an adapter at 9600 baud.
    fn byte_time(&self) -> Duration {
        Duration::from_micros(1150)
    }
}

pub fn uptime() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
}

/// `usual` fills in the serial settings that the address leaves out.
pub fn open(address: &Address, usual: SerialSettings) -> Result<Box<dyn Link>, Fault> {
    let link: io::Result<Box<dyn Link>> = match &address.port {
        Port::Tcp(host) => net::Tcp::connect(host).map(|link| Box::new(link) as _),
        Port::Udp(host) => net::Udp::connect(host).map(|link| Box::new(link) as _),
        Port::Serial(path, chosen) => serial::Serial::open(path, chosen.over(usual)).map(|link| Box::new(link) as _),
    };
    link.map_err(|error| Fault::unreachable(&address.port, &error))
}

/// Turns the many ways in which systems say "nothing yet" into 0.
fn nothing_yet(read: io::Result<usize>) -> io::Result<usize> {
    use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
    match read {
        Err(error) if matches!(error.kind(), TimedOut | WouldBlock | Interrupted) => Ok(0),
        other => other,
    }
}
