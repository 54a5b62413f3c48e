//! A value for each product: how a driver keeps its printer's queue fed.

use std::time::Duration;

use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;

/// Drops the values that wait in the printer, and switches its print reports on.
pub type OpenFeed = fn(&mut Wire, &Profile) -> Result<Box<dyn Feed>, Fault>;

/// How long a print that has begun may take to be reported.
pub const SETTLING: Duration = Duration::from_millis(500);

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
}
