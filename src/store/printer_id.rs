//! What a printer is known by in the records, whatever it is called and however it is reached.

use std::fmt;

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
        let place = match &address.port {
            Port::Tcp(host) | Port::Udp(host) => format!("{}:{}", host.name, host.port),
            // The same name is another port on another computer.
            Port::Serial(path, _) => format!("{}:{path}", whoami::hostname().unwrap_or_default()),
        };
        let name = format!("{} {}", place.to_lowercase(), address.station.map_or(0, u8::from));
        Self(Uuid::new_v5(&NAMESPACE, name.as_bytes()))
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
