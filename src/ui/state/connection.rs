//! Where a label goes, as it was chosen and typed.

use std::num::NonZeroU8;

use serde::{Deserialize, Serialize};

use crate::link::address::{Address, Port, SerialChoices};
use crate::message::{Message, text};
use crate::printer::Model;

/// What is left open comes from the model. The default is the virtual printer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Connection {
    pub way: Way,
    /// The saved printers that a download goes to besides that of `way`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub also: Vec<String>,
    pub host: String,
    pub port: Option<u16>,
    pub serial_port: String,
    pub serial: SerialChoices,
    pub station: Option<NonZeroU8>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub enum Way {
    #[default]
    Practice,
    Tcp,
    Udp,
    Serial,
    Saved(String),
}

impl Connection {
    pub fn of(address: &Address) -> Self {
        let own = Self { station: address.station, ..Self::default() };
        match address.port.clone() {
            Port::Tcp(host) => Self { way: Way::Tcp, host: host.name, port: Some(host.port), ..own },
            Port::Udp(host) => Self { way: Way::Udp, host: host.name, port: Some(host.port), ..own },
            Port::Serial(serial_port, serial) => Self { way: Way::Serial, serial_port, serial, ..own },
        }
    }

    /// Goes to these saved printers, or with none to the virtual printer.
    pub fn to_saved(names: &[String]) -> Self {
        match names.split_first() {
            Some((first, also)) => Self { way: Way::Saved(first.clone()), also: also.to_vec(), ..Self::default() },
            None => Self::default(),
        }
    }

    /// Goes to the virtual printer, and keeps what was typed for when the user chooses that way again.
    pub fn to_practice(&self) -> Self {
        Self { way: Way::Practice, also: Vec::new(), ..self.clone() }
    }

    pub fn saved_names(&self) -> impl Iterator<Item = &String> {
        let first = if let Way::Saved(name) = &self.way { Some(name) } else { None };
        first.into_iter().flat_map(|first| std::iter::once(first).chain(&self.also))
    }

    pub fn is_typed(&self) -> bool {
        matches!(self.way, Way::Tcp | Way::Udp | Way::Serial)
    }

    pub fn network_port(&self, model: &Model) -> u16 {
        let wiring = model.family.capabilities().wiring;
        self.port.or(wiring.udp_port.filter(|_| self.way == Way::Udp)).unwrap_or(wiring.tcp_port)
    }

    /// Returns the address of a network or serial connection that the user has typed.
    pub fn address(&self, model: &Model) -> Result<Address, Message> {
        let station = self.station.filter(|_| model.family.capabilities().usual_station.is_some());
        if self.way == Way::Serial {
            return match self.serial_port.trim() {
                "" => Err(text!("Choose the serial port.").into()),
                path => Ok(Address { port: Port::Serial(path.to_owned(), self.serial), station }),
            };
        }
        let scheme = if self.way == Way::Udp { "udp" } else { "tcp" };
        // One colon is a port that was typed into the host's box. An IPv6 address has more.
        let has_port = self.host.matches(':').count() == 1;
        match format!("{scheme}://{}:{}", self.host.trim(), self.network_port(model)).parse::<Address>() {
            Ok(address) if !has_port => Ok(Address { station, ..address }),
            _ => Err(text!("Type the printer's IP address or name, without the port.").into()),
        }
    }
}
