//! Why a conversation with a printer broke off. Each message carries its remedy.

use std::io;

use super::address::Port;
use super::transport::Medium;
use crate::message::{Argument, Message, ToArgument, messages};

messages! {
    pub enum Fault {
        /// The port never opened, so nothing was sent.
        Unreachable { why: Message } = "{$why}",
        /// A host is there, but nothing listens on that port.
        PortClosed { port: String } = "{$port} refused the connection.",
        Broken { command: Message } = "The connection broke at \"{$command}\". Check the cable, then try again.",
        NoAnswer { command: Message, medium: Medium } = "No answer came to \"{$command}\". {$medium ->
            [serial] Check the cable, the baud rate, the flow control, the model, and \
                     that the printer's protocol is switched on.
            [udp] Check the cable, the IP address, the port number and the model.
           *[tcp] Check the cable, the port number, the model, and that the printer's protocol is switched on. \
                  With a serial adapter on the way, check its settings too.
        }",
        Garbled { command: Message, medium: Medium } = "The answer to \"{$command}\" made no sense. {$medium ->
            [serial] Check the baud rate, the port's other settings and the printer's model.
           *[other] Check the port number and the printer's model. With a serial adapter on the way, check its \
                    settings too.
        }",
        /// The port's flow control never let the command out.
        HeldBack { command: Message } = "The port would not send \"{$command}\". Check that the flow control is the \
            same as at the printer, and that the cable carries its signals.",
        /// It is not a refusal, which would say that the clock is as it was.
        ClockNotKept = "The printer's clock is still wrong after it was set. Set it at the printer.",
        /// The printer answered, but is not as it was before. So this is no refusal either.
        LeftChanged { why: Message } = "{$why}",
        /// The printer answered, and said no.
        Refused { command: Message, why: Message } = "The printer refused \"{$command}\": {$why}",
        Cancelled = "It was cancelled.",
    }

    enum OpenError {
        NoSuchPort { port: String } =
            "Cannot reach {$port}: there is no such port. Plug the adapter in, or pick another port.",
        NotPermitted { port: String } = "Cannot reach {$port}: you may not use this port. Ask IT to add you to the \
            group that owns it, usually \"dialout\".",
        InUse { port: String } = "Cannot reach {$port}: the port is in use or gone. Close the program that holds it, \
            and check the adapter.",
        Serial { port: String, cause: Message } = "Cannot reach {$port}: {$cause}. Check that this is a serial port.",
        UnknownHost { port: String } =
            "Cannot reach {$port}: that name is unknown on this network. Check it, or use the IP address.",
        TimedOut { port: String } =
            "Cannot reach {$port}: nothing answered. Check that the printer is on, its cable and its IP address.",
        Network { port: String, cause: Message } =
            "Cannot reach {$port}: {$cause}. Check the network cable and the IP address.",
    }
}

impl ToArgument for Medium {
    fn to_argument(&self) -> Argument {
        match self {
            Self::Serial => "serial".to_argument(),
            Self::Tcp => "tcp".to_argument(),
            Self::Udp => "udp".to_argument(),
        }
    }
}

impl Fault {
    pub(super) fn unreachable(to: &Port, error: &io::Error) -> Self {
        use io::ErrorKind::{ConnectionRefused, NotFound, PermissionDenied, ResourceBusy, TimedOut};
        let port = to.to_string();
        // The cause is one of our own messages, or else the system's words.
        let cause = match error.get_ref().and_then(|inner| inner.downcast_ref::<Message>()) {
            Some(message) => message.clone(),
            None => Message::verbatim(error),
        };
        let why = match (to, error.kind()) {
            (Port::Serial(..), NotFound) => OpenError::NoSuchPort { port },
            (Port::Serial(..), PermissionDenied) if cfg!(unix) => OpenError::NotPermitted { port },
            (Port::Serial(..), PermissionDenied | ResourceBusy) => OpenError::InUse { port },
            (Port::Serial(..), _) => OpenError::Serial { port, cause },
            (_, ConnectionRefused) => return Self::PortClosed { port },
            (_, NotFound) => OpenError::UnknownHost { port },
            (_, TimedOut) => OpenError::TimedOut { port },
            _ => OpenError::Network { port, cause },
        };
        Self::Unreachable { why: why.into() }
    }
}

/// Turns a refusal into `None`. It is for a command that some firmware lacks, and that the caller can do without.
pub fn unless_refused<T>(answer: Result<T, Fault>) -> Result<Option<T>, Fault> {
    match answer {
        Ok(value) => Ok(Some(value)),
        Err(refusal @ Fault::Refused { .. }) => {
            tracing::debug!(?refusal, "a command was refused, so its answer counts as unknown");
            Ok(None)
        }
        Err(fault) => Err(fault),
    }
}
