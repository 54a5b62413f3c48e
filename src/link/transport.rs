//! The trait that carries bytes to a printer and back, whatever the cable.

use std::io;
use std::sync::LazyLock;
use std::time::{Duration, Instant};

/// How long a connection or a write may take.
pub(super) const TIMEOUT: Duration = Duration::from_secs(4);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    Serial,
    Tcp,
    /// Each write arrives as one packet, rather than as part of a stream.
    Udp,
}

/// An open connection to a printer, real or virtual.
pub trait Link: Send {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()>;

    /// Returns as soon as anything has come, or 0 after `wait`. A closed link is an error.
    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize>;

    /// Reads a clock that never goes back. A virtual link keeps its own, so its time-outs cost no real time.
    fn now(&self) -> Duration {
        uptime()
    }

    fn pause(&mut self, time: Duration) {
        std::thread::sleep(time);
    }

    fn medium(&self) -> Medium {
        Medium::Serial
    }

    /// Whether the bytes would arrive as they are. A serial port with 7 data bits drops each byte's highest bit.
    fn can_carry(&self, _bytes: &[u8]) -> bool {
        true
    }

    /// Returns how long one byte may take. A network link may end in an adapter at 9600 baud.
    fn byte_time(&self) -> Duration {
        Duration::from_micros(1150)
    }
}

/// Returns the time since it was first called.
pub fn uptime() -> Duration {
    static START: LazyLock<Instant> = LazyLock::new(Instant::now);
    START.elapsed()
}

/// Turns the many ways in which systems say "nothing yet" into 0.
pub(super) fn nothing_yet(read: io::Result<usize>) -> io::Result<usize> {
    use io::ErrorKind::{Interrupted, TimedOut, WouldBlock};
    match read {
        Err(error) if matches!(error.kind(), TimedOut | WouldBlock | Interrupted) => Ok(0),
        other => other,
    }
}
