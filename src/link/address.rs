//! Where a printer is: `tcp://HOST:PORT`, `udp://HOST:PORT` or `serial:PORT?baud=9600`.

use std::fmt;
use std::num::NonZeroU8;
use std::str::FromStr;
use std::time::Duration;

use serde::{Deserialize, Serialize};
pub use serialport::{DataBits, Parity, StopBits};

use crate::message::{Message, messages};

messages! {
    /// Why `text` is not an address.
    enum AddressError {
        Scheme { text: String } = "{QUOTE($text)} is not a printer's address: write tcp://HOST:PORT, udp://HOST:PORT \
            or serial:PORT?baud=9600",
        NoHostAndPort { text: String } =
            "{QUOTE($text)} is not a printer's address: give the host and the port, like tcp://printer:7000",
        Host { text: String } = "{QUOTE($text)} is not a printer's address: the host is a name or an IP address",
        Port { text: String } = "{QUOTE($text)} is not a printer's address: the port is a number up to 65535",
        Station { text: String } = "{QUOTE($text)} is not a printer's address: address is a number from 1 to 255",
        Baud { text: String } = "{QUOTE($text)} is not a printer's address: baud is a number from 75 to 921600",
        Choice { text: String, key: String, choices: String } =
            "{QUOTE($text)} is not a printer's address: {$key} is one of {$choices}",
        UnknownKey { text: String, key: String } = "{QUOTE($text)} is not a printer's address: {QUOTE($key)} is \
            unknown. Use address, or on a serial port baud, data, parity, stop, flow",
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Address {
    pub port: Port,
    /// The printer's number, if it is one of several on a bus.
    pub station: Option<NonZeroU8>,
}

impl Address {
    /// Whether both can lead to one printer, whatever their serial settings.
    pub fn may_be(&self, other: &Self) -> bool {
        let same_port = match (&self.port, &other.port) {
            (Port::Serial(one, _), Port::Serial(other, _)) => one.eq_ignore_ascii_case(other),
            (Port::Tcp(one) | Port::Udp(one), Port::Tcp(other) | Port::Udp(other)) => {
                one.name.eq_ignore_ascii_case(&other.name) && one.port == other.port
            }
            _ => false,
        };
        same_port && self.station.zip(other.station).is_none_or(|(one, other)| one == other)
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Port {
    Tcp(Host),
    Udp(Host),
    Serial(String, SerialChoices),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Host {
    /// An IPv6 address stands here without brackets.
    pub name: String,
    pub port: u16,
}

/// How the printer says that it is ready for more. The window stores these names.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum FlowControl {
    None,
    /// XON/XOFF.
    Software,
    /// RTS/CTS.
    Hardware,
    DtrDsr,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct SerialSettings {
    pub baud: u32,
    pub data_bits: DataBits,
    pub parity: Parity,
    pub stop_bits: StopBits,
    pub flow: FlowControl,
}

impl SerialSettings {
    /// Returns the common settings, which are 9600 baud and 8N1.
    pub const fn common(flow: FlowControl) -> Self {
        Self { baud: 9600, data_bits: DataBits::Eight, parity: Parity::None, stop_bits: StopBits::One, flow }
    }

    /// Returns how long one byte takes, with its start, parity and stop bits.
    pub fn byte_time(self) -> Duration {
        let parity = u8::from(self.parity != Parity::None);
        let bits = 1 + u8::from(self.data_bits) + parity + u8::from(self.stop_bits);
        Duration::from_secs(bits.into()) / self.baud
    }

    /// Returns what an address must state to mean these settings: the baud rate, and all else that is not `usual`.
    pub fn beyond(self, usual: Self) -> SerialChoices {
        SerialChoices {
            baud: Some(self.baud),
            data_bits: Some(self.data_bits).filter(|own| *own != usual.data_bits),
            parity: Some(self.parity).filter(|own| *own != usual.parity),
            stop_bits: Some(self.stop_bits).filter(|own| *own != usual.stop_bits),
            flow: Some(self.flow).filter(|own| *own != usual.flow),
        }
    }

    /// Whether every byte value gets through. XON/XOFF takes two of them for itself.
    pub fn is_transparent(self) -> bool {
        self.data_bits == DataBits::Eight && self.flow != FlowControl::Software
    }
}

/// The settings that an address states. The printer's model supplies the rest.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct SerialChoices {
    pub baud: Option<u32>,
    pub data_bits: Option<DataBits>,
    pub parity: Option<Parity>,
    pub stop_bits: Option<StopBits>,
    pub flow: Option<FlowControl>,
}

impl SerialChoices {
    /// Completes the settings with those of `usual`.
    pub fn over(self, usual: SerialSettings) -> SerialSettings {
        SerialSettings {
            baud: self.baud.unwrap_or(usual.baud),
            data_bits: self.data_bits.unwrap_or(usual.data_bits),
            parity: self.parity.unwrap_or(usual.parity),
            stop_bits: self.stop_bits.unwrap_or(usual.stop_bits),
            flow: self.flow.unwrap_or(usual.flow),
        }
    }
}

pub const DATA_BITS: [(&str, DataBits); 2] = [("7", DataBits::Seven), ("8", DataBits::Eight)];
pub const PARITIES: [(&str, Parity); 3] = [("none", Parity::None), ("odd", Parity::Odd), ("even", Parity::Even)];
pub const STOP_BITS: [(&str, StopBits); 2] = [("1", StopBits::One), ("2", StopBits::Two)];
pub const FLOWS: [(&str, FlowControl); 4] = [
    ("none", FlowControl::None),
    ("rtscts", FlowControl::Hardware),
    ("dtrdsr", FlowControl::DtrDsr),
    ("xonxoff", FlowControl::Software),
];

/// Looks `word` up in `table`. `text` is the whole address, for the error.
fn choose<T: Copy>(table: &[(&str, T)], key: &str, word: &str, text: &str) -> Result<T, AddressError> {
    if let Some(entry) = table.iter().find(|entry| entry.0.eq_ignore_ascii_case(word)) {
        return Ok(entry.1);
    }
    let choices: Vec<&str> = table.iter().map(|entry| entry.0).collect();
    Err(AddressError::Choice { text: text.to_owned(), key: key.to_owned(), choices: choices.join(", ") })
}

fn spell<T: PartialEq>(table: &[(&str, T)], key: &str, value: Option<T>) -> Option<String> {
    table.iter().find(|entry| Some(&entry.1) == value.as_ref()).map(|entry| format!("{key}={}", entry.0))
}

impl Address {
    /// Whether `text` is meant as an address, valid or not, rather than as a printer's name.
    pub fn is_meant(text: &str) -> bool {
        text.contains("://") || text.starts_with("serial:")
    }

    fn parse(text: &str) -> Result<Self, AddressError> {
        let (place, query) = text.trim().split_once('?').unwrap_or((text.trim(), ""));
        let mut port = match place.split_once(':') {
            Some(("tcp", host)) => Port::Tcp(Host::parse(host, text)?),
            Some(("udp", host)) => Port::Udp(Host::parse(host, text)?),
            Some(("serial", path)) if !path.is_empty() => Port::Serial(path.to_owned(), SerialChoices::default()),
            _ => return Err(AddressError::Scheme { text: text.to_owned() }),
        };
        let mut station = None;
        for pair in query.split('&').filter(|pair| !pair.is_empty()) {
            let (key, value) = pair.split_once('=').unwrap_or((pair, ""));
            match (key, &mut port) {
                ("address", _) => match value.parse() {
                    Ok(number) => station = Some(number),
                    Err(_) => return Err(AddressError::Station { text: text.to_owned() }),
                },
                ("baud", Port::Serial(_, chosen)) => match value.parse() {
                    Ok(baud @ 75..=921_600) => chosen.baud = Some(baud),
                    _ => return Err(AddressError::Baud { text: text.to_owned() }),
                },
                ("data", Port::Serial(_, chosen)) => chosen.data_bits = Some(choose(&DATA_BITS, key, value, text)?),
                ("parity", Port::Serial(_, chosen)) => chosen.parity = Some(choose(&PARITIES, key, value, text)?),
                ("stop", Port::Serial(_, chosen)) => chosen.stop_bits = Some(choose(&STOP_BITS, key, value, text)?),
                ("flow", Port::Serial(_, chosen)) => chosen.flow = Some(choose(&FLOWS, key, value, text)?),
                _ => return Err(AddressError::UnknownKey { text: text.to_owned(), key: key.to_owned() }),
            }
        }
        Ok(Self { port, station })
    }
}

impl Port {
    /// Whether it is the same port, whatever its serial settings.
    pub fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Serial(one, _), Self::Serial(other, _)) => one == other,
            _ => self == other,
        }
    }
}

impl Host {
    /// Reads `//HOST:PORT`. `text` is the whole address, for the error.
    fn parse(host: &str, text: &str) -> Result<Self, AddressError> {
        let parts = host.strip_prefix("//").and_then(|host| host.trim_end_matches('/').rsplit_once(':'));
        let (name, port) = parts.ok_or_else(|| AddressError::NoHostAndPort { text: text.to_owned() })?;
        let name = name.trim_start_matches('[').trim_end_matches(']');
        if name.is_empty() || name.contains(|c: char| c.is_whitespace() || c.is_control() || c == '/') {
            return Err(AddressError::Host { text: text.to_owned() });
        }
        let port = port.parse().map_err(|_| AddressError::Port { text: text.to_owned() })?;
        Ok(Self { name: name.to_owned(), port })
    }
}

impl fmt::Display for Host {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.name.contains(':') {
            write!(f, "[{}]:{}", self.name, self.port)
        } else {
            write!(f, "{}:{}", self.name, self.port)
        }
    }
}

/// It leaves out the serial settings, so two printers with the same text share one port.
impl fmt::Display for Port {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Tcp(host) => write!(f, "tcp://{host}"),
            Self::Udp(host) => write!(f, "udp://{host}"),
            Self::Serial(path, _) => write!(f, "serial:{path}"),
        }
    }
}

impl fmt::Display for Address {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let chosen = if let Port::Serial(_, chosen) = self.port { chosen } else { SerialChoices::default() };
        let query = [
            chosen.baud.map(|baud| format!("baud={baud}")),
            spell(&DATA_BITS, "data", chosen.data_bits),
            spell(&PARITIES, "parity", chosen.parity),
            spell(&STOP_BITS, "stop", chosen.stop_bits),
            spell(&FLOWS, "flow", chosen.flow),
            self.station.map(|station| format!("address={station}")),
        ];
        let query: Vec<String> = query.into_iter().flatten().collect();
        write!(f, "{}{}{}", self.port, if query.is_empty() { "" } else { "?" }, query.join("&"))
    }
}

impl FromStr for Address {
    type Err = Message;
    fn from_str(text: &str) -> Result<Self, Message> {
        Ok(Self::parse(text)?)
    }
}

impl TryFrom<String> for Address {
    type Error = Message;
    fn try_from(text: String) -> Result<Self, Message> {
        text.parse()
    }
}

impl From<Address> for String {
    fn from(address: Address) -> Self {
        address.to_string()
    }
}
