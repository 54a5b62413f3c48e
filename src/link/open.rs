//! Opens the serial, TCP or UDP port that an address names.

use std::io;

use super::address::{Address, Port, SerialSettings};
use super::fault::Fault;
use super::net::{Tcp, Udp};
use super::serial::Serial;
use super::transport::Link;

/// Opens a link to a printer. `usual` fills in the serial settings that the address leaves out.
pub fn open(address: &Address, usual: SerialSettings) -> Result<Box<dyn Link>, Fault> {
    tracing::debug!(%address, "opening a port");
    connect(&address.port, usual).map_err(|error| {
        tracing::debug!(%address, %error, "the port did not open");
        Fault::unreachable(&address.port, &error)
    })
}

fn connect(port: &Port, usual: SerialSettings) -> io::Result<Box<dyn Link>> {
    Ok(match port {
        Port::Tcp(host) => Box::new(Tcp::connect(host)?),
        Port::Udp(host) => Box::new(Udp::connect(host)?),
        Port::Serial(path, chosen) => Box::new(Serial::open(path, chosen.over(usual))?),
    })
}
