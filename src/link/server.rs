//! The printer's end of a link, for virtual printers.

use std::io;
use std::net::{TcpListener, UdpSocket};

use super::Link;
use super::address::{Address, Port, SerialSettings};
use super::net::{Tcp, Udp, resolve};
use super::serial::Serial;

/// The hosts to listen on.
pub const THIS_COMPUTER: &str = "127.0.0.1";
pub const EVERY_NETWORK: &str = "0.0.0.0";

pub enum Listener {
    /// Each client gets a link of its own.
    Clients(TcpListener),
    /// One link that never learns who comes and goes.
    Line(Box<dyn Link>),
}

/// Returns the address too, with the port that was picked where 0 was asked for.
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
    Ok((listener, bound))
}

/// Waits for the next client.
pub fn accept(listener: &TcpListener) -> io::Result<Box<dyn Link>> {
    Ok(Box::new(Tcp::over(listener.accept()?.0)?))
}

/// Makes [`accept`] return on a listener of ours, by connecting to it.
pub fn wake(own: &Address) {
    if let Port::Tcp(mut host) = own.port.clone() {
        if host.name == EVERY_NETWORK {
            host.name = THIS_COMPUTER.to_owned();
        }
        std::thread::Builder::new().spawn(move || Tcp::connect(&host).map(drop)).ok();
    }
}
