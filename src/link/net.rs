//! Links over TCP and UDP, and the look-up of host names.

use std::io::{self, Read, Write};
use std::net::{IpAddr, Ipv4Addr, Ipv6Addr, SocketAddr, TcpStream, ToSocketAddrs, UdpSocket};
use std::sync::mpsc;
use std::time::Duration;

use rustix::event::{PollFd, PollFlags, Timespec, poll};
use rustix::fd::AsFd;

use super::address::Host;
use super::transport::{Link, Medium, TIMEOUT, nothing_yet};
use crate::message::{Message, messages};

messages! {
    enum NetworkError {
        Multicast = "that is a group's address, not one printer's",
    }
}

/// Windows counts a wait in whole milliseconds.
const SHORTEST_WAIT: Duration = Duration::from_millis(1);

/// Waits until a read would not block. A read must not be left to time out, which spoils a socket on Windows.
fn is_readable(socket: &impl AsFd, wait: Duration) -> io::Result<bool> {
    let wait = Timespec::try_from(wait.max(SHORTEST_WAIT)).map_err(io::Error::other)?;
    let ready = poll(&mut [PollFd::new(socket, PollFlags::IN)], Some(&wait));
    Ok(nothing_yet(ready.map_err(io::Error::from))? > 0)
}

/// The system's resolver has no time-out, so it runs on a thread that can be left behind.
pub fn resolve(host: &Host) -> io::Result<Vec<SocketAddr>> {
    if let Ok(ip) = host.name.parse::<IpAddr>() {
        return Ok(vec![SocketAddr::new(ip, host.port)]);
    }
    let (sender, receiver) = mpsc::channel();
    let place = (host.name.clone(), host.port);
    std::thread::Builder::new().spawn(move || {
        if sender.send(place.to_socket_addrs().map(Vec::from_iter)).is_err() {
            tracing::debug!(host = place.0, "a host name was looked up too late");
        }
    })?;
    let mut found = match receiver.recv_timeout(TIMEOUT) {
        Ok(Ok(found)) if !found.is_empty() => found,
        failure => {
            tracing::debug!(%host, ?failure, "a host name was not found");
            return Err(io::ErrorKind::NotFound.into());
        }
    };
    // Coders speak IPv4.
    found.sort_by_key(SocketAddr::is_ipv6);
    found.truncate(2);
    Ok(found)
}

pub(super) struct Tcp(TcpStream);

impl Tcp {
    pub fn connect(host: &Host) -> io::Result<Self> {
        let mut first_error = None;
        for place in resolve(host)? {
            match TcpStream::connect_timeout(&place, TIMEOUT) {
                Ok(stream) => return Self::over(stream),
                Err(error) => first_error.get_or_insert(error),
            };
        }
        Err(first_error.unwrap_or(io::ErrorKind::NotFound.into()))
    }

    pub fn over(stream: TcpStream) -> io::Result<Self> {
        stream.set_nodelay(true)?;
        stream.set_write_timeout(Some(TIMEOUT))?;
        Ok(Self(stream))
    }
}

impl Link for Tcp {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.0.write_all(bytes)
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        if !is_readable(&self.0, wait)? {
            return Ok(0);
        }
        match self.0.read(buffer) {
            Ok(0) => Err(io::ErrorKind::UnexpectedEof.into()),
            read => nothing_yet(read),
        }
    }

    fn medium(&self) -> Medium {
        Medium::Tcp
    }
}

pub(super) struct Udp {
    socket: UdpSocket,
    /// A listening socket answers whoever spoke last.
    peer: Option<SocketAddr>,
}

impl Udp {
    /// The socket is never allowed to broadcast.
    pub fn connect(host: &Host) -> io::Result<Self> {
        let place = resolve(host)?[0];
        let own: IpAddr = match place.ip() {
            ip if ip.is_multicast() => return Err(io::Error::other(Message::from(NetworkError::Multicast))),
            ip if ip.is_loopback() => ip,
            IpAddr::V4(_) => Ipv4Addr::UNSPECIFIED.into(),
            IpAddr::V6(_) => Ipv6Addr::UNSPECIFIED.into(),
        };
        let socket = UdpSocket::bind((own, 0))?;
        socket.connect(place)?;
        Ok(Self::over(socket))
    }

    pub fn over(socket: UdpSocket) -> Self {
        Self { socket, peer: None }
    }
}

impl Link for Udp {
    fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        match self.peer.filter(|_| self.socket.peer_addr().is_err()) {
            Some(peer) => self.socket.send_to(bytes, peer).map(drop),
            None => self.socket.send(bytes).map(drop),
        }
    }

    fn read(&mut self, buffer: &mut [u8], wait: Duration) -> io::Result<usize> {
        if !is_readable(&self.socket, wait)? {
            return Ok(0);
        }
        // A packet that was announced may turn out to be damaged, and the read would then wait for the next.
        self.socket.set_read_timeout(Some(TIMEOUT))?;
        nothing_yet(self.socket.recv_from(buffer).map(|(count, peer)| {
            self.peer = Some(peer);
            count
        }))
    }

    fn medium(&self) -> Medium {
        Medium::Udp
    }
}
