//! How a driver keeps its printer's queue filled with a value for each product.

use std::time::Duration;

use super::option::{OptionKind, OptionSpec};
use crate::label::profile::Profile;
use crate::link::fault::Fault;
use crate::link::traffic::Command;
use crate::link::wire::Wire;
use crate::message::{Message, text};

/// Drops the values that wait in the printer, and switches its print reports on.
pub type OpenFeed = fn(&mut Wire, &Profile) -> Result<Box<dyn Feed>, Fault>;

/// How long a print that has begun may take to be reported.
pub const SETTLING: Duration = Duration::from_millis(500);

/// Chooses a shorter command, with which a value can repeat. A stream of serial numbers never uses it.
pub const REMOTE_DATA: OptionSpec = OptionSpec {
    key: "remote-data",
    title: text!("Streams by remote data"),
    help: text!(
        "For a long label on a slow link. A cut then repeats the last value, so serial numbers never go this way."
    ),
    kind: OptionKind::Switch,
};

/// The printer's answer to the values for one product.
pub enum Offer {
    Taken,
    /// The values are certain not to print. The message is the printer's reason, in whole sentences.
    Declined(Message),
}

/// A printer's open queue. The printer prints each value once, in the order in which it took them.
pub trait Feed {
    /// Sends what [`super::Program::for_product`] returned. After a fault, the values may or may not print.
    fn offer(&mut self, wire: &mut Wire, values: &Command) -> Result<Offer, Fault>;

    /// Waits up to `wait` for a print report, and tells how many values have been printed since it was opened.
    fn printed(&mut self, wire: &mut Wire, wait: Duration) -> Result<u64, Fault>;

    /// Tells that no value will follow those that were taken.
    fn expect_no_more(&mut self) {}

    /// Drops the values that still wait, and tells how many were printed in all.
    fn close(&mut self, wire: &mut Wire) -> Result<u64, Fault>;

    /// Tells why the printer's count no longer stands for this stream's values, once that is known. The stream then
    /// ends, with the values that wait in doubt.
    fn interference(&self) -> Option<Message> {
        None
    }

    /// Lists what the printer has reported unasked, in whole sentences.
    fn alerts(&self) -> Vec<Message> {
        Vec::new()
    }

    /// With [`REMOTE_DATA`], the last value prints again while none waits. This tells how often that is known to have
    /// happened.
    fn repeats(&self) -> Option<u64> {
        None
    }
}
