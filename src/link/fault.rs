//! Why a conversation with a printer broke off. Each message carries its remedy.

use std::io;

use super::Medium;
use super::address::Port;

#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
pub enum Fault {
    /// The port never opened, so nothing was sent.
    #[error("{0}")]
    Unreachable(String),
    /// A host is there, but nothing listens on that port.
    #[error("{0} refused the connection.")]
    PortClosed(String),
    #[error("The connection broke at \"{0}\". Check the cable, then try again.")]
    Broken(String),
    #[error("No answer came to \"{0}\". {remedy}", remedy = after_silence(*.1))]
    NoAnswer(String, Medium),
    #[error("The answer to \"{0}\" made no sense. {remedy}", remedy = after_nonsense(*.1))]
    Garbled(String, Medium),
    /// Not a refusal, which would say that the clock is as it was.
    #[error("The printer's clock is still wrong after it was set. Set it at the printer.")]
    ClockNotKept,
    /// The printer answered, and said no.
    #[error("The printer refused \"{command}\": {why}")]
    Refused { command: String, why: String },
    #[error("It was cancelled.")]
    Cancelled,
}

fn after_silence(medium: Medium) -> &'static str {
    match medium {
        Medium::Serial => "Check the cable, the baud rate, the model, and that the printer's protocol is switched on.",
        Medium::Tcp => {
            "Check the cable, the port number, the model, and that the printer's protocol is switched on. With a serial adapter on the way, check its settings too."
        }
        Medium::Udp => "Check the cable, the IP address, the port number and the model.",
    }
}

fn after_nonsense(medium: Medium) -> &'static str {
    match medium {
        Medium::Serial => "Check the baud rate, the port's other settings and the printer's model.",
        Medium::Tcp | Medium::Udp => {
            "Check the port number and the printer's model. With a serial adapter on the way, check its settings too."
        }
    }
}

impl Fault {
    pub(super) fn unreachable(port: &Port, error: &io::Error) -> Self {
        use io::ErrorKind::{ConnectionRefused, NotFound, PermissionDenied, ResourceBusy, TimedOut};
        let remedy = match (port, error.kind()) {
            (Port::Serial(..), NotFound) => {
                "there is no such port. Plug the adapter in, or pick another port".to_owned()
            }
            (Port::Serial(..), PermissionDenied) if cfg!(unix) => {
                "you may not use this port. Ask IT to add you to the group that owns it, usually \"dialout\"".to_owned()
            }
            (Port::Serial(..), PermissionDenied | ResourceBusy) => {
                "the port is in use or gone. Close the program that holds it, and check the adapter".to_owned()
            }
            (Port::Serial(..), _) => format!("{error}. Check that this is a serial port"),
            (_, ConnectionRefused) => return Self::PortClosed(port.to_string()),
            (_, NotFound) => "that name is unknown on this network. Check it, or use the IP address".to_owned(),
            (_, TimedOut) => "nothing answered. Check that the printer is on, its cable and its IP address".to_owned(),
            _ => format!("{error}. Check the network cable and the IP address"),
        };
        Self::Unreachable(format!("Cannot reach {port}: {remedy}."))
    }
}
