//! What a printer is known by in the records, whatever it is called and however it is reached.

use std::fmt;
use std::str::FromStr;

use serde::{Deserialize, Serialize};
use uuid::{Uuid, uuid};

use crate::link::address::{Address, Port};

/// Ids are stored, so this must never change.
const NAMESPACE: Uuid = uuid!("2b9e7f60-83d4-4e1b-a6c5-90f3d7e51c28");

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct PrinterId(Uuid);

impl PrinterId {
    /// The id of a printer that has never moved. Every computer works out the same one, so no file need hold it.
    pub fn of_address(address: &Address) -> Self {
        Self(digest(address, address.station.map_or(0, u8::from)))
    }

    /// For a printer that takes over the address of one that has moved.
    pub fn random() -> Self {
        Self(Uuid::now_v7())
    }
}

impl fmt::Display for PrinterId {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl FromStr for PrinterId {
    type Err = uuid::Error;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        text.parse().map(Self)
    }
}

/// Where a machine is plugged in, however its address is spelled. A printer's lock and its history go by this.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Place(Uuid);

impl Place {
    /// An address without a station reaches station 1.
    pub fn of(address: &Address) -> Self {
        Self(digest(address, address.station.map_or(1, u8::from)))
    }

    /// The key of its advisory lock.
    pub fn number(self) -> i64 {
        self.0.as_u64_pair().0.cast_signed()
    }
}

impl fmt::Display for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

fn digest(address: &Address, station: u8) -> Uuid {
    let port = match &address.port {
        Port::Tcp(host) | Port::Udp(host) => format!("{}:{}", host.name, host.port),
        // The same name is another port on another computer.
        Port::Serial(path, _) => format!("{}:{path}", whoami::hostname().unwrap_or_default()),
    };
    Uuid::new_v5(&NAMESPACE, format!("{} {station}", port.to_lowercase()).as_bytes())
}
