//! The points on which a manual can be read in two ways. A virtual printer can behave in both, and a driver must be
//! right under both.

use crate::link::wire::Wire;
use crate::message::{Text, text};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Quirk {
    /// It is the argument of `simulate --quirk`, so it never changes.
    pub name: &'static str,
    /// What a printer with this quirk does, as a whole sentence.
    pub about: Text,
}

impl Quirk {
    /// Records whether the real printer has the quirk, for the commissioning report.
    pub fn observed(self, wire: &Wire, is_present: bool) {
        if let Some(traffic) = &wire.traffic {
            traffic.add_finding(self.name, is_present);
        }
    }
}

// The simulator plays these two for any family that lists them.
pub const ECHO: Quirk = Quirk { name: "echo", about: text!("The port sends every byte back before the answer.") };
pub const SLOW_FIRST_ANSWER: Quirk =
    Quirk { name: "slow-first-answer", about: text!("The first answer on a connection takes four seconds.") };
