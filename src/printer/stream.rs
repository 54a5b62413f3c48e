//! A value for each product: how a driver keeps its printer's queue fed.

use std::time::Duration;

use super::option::{OptionKind, OptionSpec};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;

/// Drops the values that wait in the printer, and switches its print reports on.
pub type OpenFeed = fn(&mut Wire, &Profile) -> Result<Box<dyn Feed>, Fault>;

/// How long a print that has begun may take to be reported.
pub const SETTLING: Duration = Duration::from_millis(500);

/// For a family with a shorter way, on which a value can repeat. The job withholds it from rows with a serial number.
pub const REMOTE_DATA: OptionSpec = OptionSpec {
    key: "remote-data",
    title: "Streams by remote data",
    help: "For a long label on a slow link. A cut then repeats the last value, so serial numbers never go this way.",
    kind: OptionKind::Switch,
};

pub enum Offer {
    Taken,
    /// It is certain not to print. With the printer's reason, in whole sentences.
    Declined(String),
}

/// The printer prints each value once, in the order in which it took them.
pub trait Feed {
    /// Takes what [`super::Layout::for_product`] gave. After a fault, it may print or not.
    fn offer(&mut self, wire: &mut Wire, values: &Command) -> Result<Offer, Fault>;

    /// Waits up to `wait` for a print report, and tells how many values have been printed since it was opened.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault>;

    /// Drops the values that still wait, and tells how many were printed in all.
    fn close(&mut self, wire: &mut Wire) -> Result<u64, Fault>;

    /// Where the last value prints again while none waits ([`REMOTE_DATA`]): how often that is known to have happened.
    fn repeats(&self) -> Option<u64> {
        None
    }
}
