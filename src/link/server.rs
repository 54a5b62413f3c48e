//! The printer's end of a link, for virtual printers.

use std::io;
use std::net::{TcpListener, UdpSocket};

use super::address::{Address, Port, SerialSettings};
use super::net::{Tcp, Udp, resolve};
use super::serial::Serial;
use super::transport::Link;

/// The host to listen on for clients on this computer only.
pub const THIS_COMPUTER: &str = "127.0.0.1";
/// The host to listen on for clients anywhere.
pub const EVERY_NETWORK: &str = "0.0.0.0";

pub enum Listener {
    /// Each client gets a link of its own.
    Clients(TcpListener),
    /// There is one link, which never learns who comes and goes.
    Line(Box<dyn Link>),
}

/// Opens a port. It returns the address too, with the port that was picked where 0 was asked for.
pub fn listen(address: &Address, usual: SerialSettings) -> io::Result<(Listener, Address)> {
    let mut bound = address.clone();
    let listener = match &mut bound.port {
        Port::Tcp(host) => {
            let listener = TcpListener::bind(&resolve(host)?[..])?;
            host.port = listener.local_addr()?.port();
            Listener::Clients(listener)
        }
        Port::Udp(host) => {
            let socket = UdpSocket::bind(&resolve(host)?[..])?;
            host.port = socket.local_addr()?.port();
            Listener::Line(Box::new(Udp::over(socket)))
        }
        Port::Serial(path, chosen) => Listener::Line(Box::new(Serial::open(path, chosen.over(usual))?)),
    };
    tracing::debug!(address = %bound, "listening on a port");
    Ok((listener, bound))
}

/// Waits for the next client.
pub fn accept(listener: &TcpListener) -> io::Result<Box<dyn Link>> {
    Ok(Box::new(Tcp::over(listener.accept()?.0)?))
}

/// Makes [`accept`] return on a listener of ours, by connecting to it.
pub fn wake(own: &Address) {
    let Port::Tcp(mut host) = own.port.clone() else { return };
    if host.name == EVERY_NETWORK {
        host.name = THIS_COMPUTER.to_owned();
    }
    let connect = move || {
        if let Err(error) = Tcp::connect(&host) {
            tracing::debug!(%host, %error, "a listener could not be woken, and may have closed already");
        }
    };
    if let Err(error) = std::thread::Builder::new().spawn(connect) {
        tracing::warn!(%error, "no thread could be started to wake a listener");
    }
}
