//! The faults that a virtual printer can be given.

use std::num::NonZeroU32;
use std::time::Duration;

/// How a virtual printer and its cable misbehave. With the default, they work perfectly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct FaultInjection {
    /// How long it thinks before each answer.
    pub delay: Duration,
    /// It hears and says nothing, as with a pulled cable.
    pub silent: bool,
    /// It answers queries, but takes no label.
    pub refuses: bool,
    /// Each connection breaks once it has carried so many bytes to the printer.
    pub drop_after: Option<usize>,
    /// It reports a fault, and products pass uncoded.
    pub fault: bool,
    /// It warns that its ink is low, and prints on.
    pub low_ink: bool,
    /// Bytes take as long as on a serial cable of this speed, with 8N1.
    pub baud: Option<NonZeroU32>,
}

impl FaultInjection {
    pub(super) fn byte_time(self) -> Duration {
        self.baud.map_or(Duration::ZERO, |baud| Duration::from_secs(10) / baud.get())
    }

    pub(super) fn takes_time(self) -> bool {
        self.silent || self.baud.is_some() || !self.delay.is_zero()
    }
}
