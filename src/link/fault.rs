//! Why a conversation with a printer broke off. Each message carries its remedy.

use std::io;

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
    #[error(
        "No answer came to \"{0}\". Check the cable, the baud rate, the model, and that the printer's protocol is switched on."
    )]
    NoAnswer(String),
    #[error(
        "The answer to \"{0}\" made no sense. Check the baud rate, the port's other settings and the printer's model."
    )]
    Garbled(String),
    /// The printer answered, and said no.
    #[error("The printer refused \"{command}\": {why}")]
    Refused { command: String, why: String },
    #[error("It was cancelled.")]
    Cancelled,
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
