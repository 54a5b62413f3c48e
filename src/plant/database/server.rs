//! The address of a PostgreSQL server, as the plant's IT gives it.

use core::net::IpAddr;
use std::fmt;
use std::path::PathBuf;
use std::str::FromStr;

use percent_encoding::percent_decode_str;
use tokio_postgres::Config;
use tokio_postgres::config::{Host, SslMode};

use crate::message::messages;

messages! {
    /// None repeats the address, because it may hold a password.
    pub enum ServerAddressError {
        Malformed = "That is no address of a PostgreSQL server. Write it as \
            postgresql://USER:PASSWORD@HOST:PORT/DATABASE, with %40 for an @ in the password and %2F for a /.",
        UnknownMode = "The address has an sslmode that Dotmark does not know. Use verify-full, require or disable.",
    }
}

const USUAL_PORT: u16 = 5432;

/// How the server's certificate is checked.
#[derive(Clone, Debug, PartialEq)]
pub enum Trust {
    /// The connection is encrypted, but any certificate will do. This is what PostgreSQL's `require` means.
    Anyone,
    /// It must name the host, and come from an authority that this computer trusts.
    System,
    /// It must name the host, and come from an authority in this file.
    File(PathBuf),
}

/// Neither `Display` nor `Debug` shows its password.
#[derive(Clone, PartialEq)]
pub struct ServerAddress {
    url: String,
    pub(super) config: Config,
    pub(super) trust: Trust,
}

impl ServerAddress {
    /// It is for the settings file alone.
    pub fn with_password(&self) -> &str {
        &self.url
    }

    pub fn is_on_this_computer(&self) -> bool {
        self.config.get_hosts().iter().all(is_this_computer)
    }

    pub fn is_encrypted(&self) -> bool {
        self.config.get_ssl_mode() == SslMode::Require
    }
}

impl FromStr for ServerAddress {
    type Err = ServerAddressError;

    fn from_str(url: &str) -> Result<Self, Self::Err> {
        let url = url.trim();
        let (start, query) = url.split_once('?').unwrap_or((url, ""));
        let has_scheme = ["postgres://", "postgresql://"].iter().any(|scheme| start.starts_with(scheme));
        // With a second @, part of the password would be taken for the host, and shown.
        if !has_scheme || start.matches('@').count() > 1 {
            return Err(ServerAddressError::Malformed);
        }
        // The client library knows neither of these two parameters in full.
        let (mut mode, mut authority, mut others) = (None, None, Vec::new());
        for parameter in query.split('&').filter(|parameter| !parameter.is_empty()) {
            match parameter.split_once('=') {
                Some(("sslmode", value)) => mode = Some(value),
                Some(("sslrootcert", value)) => authority = Some(percent_decode_str(value).decode_utf8_lossy()),
                _ => others.push(parameter),
            }
        }
        let mut config: Config =
            format!("{start}?{}", others.join("&")).parse().map_err(|_| ServerAddressError::Malformed)?;
        if config.get_hosts().is_empty() {
            return Err(ServerAddressError::Malformed);
        }
        let named = authority.map(|file| if file == "system" { Trust::System } else { Trust::File((*file).into()) });
        // A password crosses a network unprotected only where the address says so.
        let is_local = config.get_hosts().iter().all(is_this_computer);
        let usual = if is_local && named.is_none() { "prefer" } else { "verify-full" };
        let (ssl_mode, trust) = match mode.unwrap_or(usual) {
            "disable" => (SslMode::Disable, Trust::Anyone),
            "allow" | "prefer" => (SslMode::Prefer, named.unwrap_or(Trust::Anyone)),
            "require" => (SslMode::Require, named.unwrap_or(Trust::Anyone)),
            "verify-ca" | "verify-full" => (SslMode::Require, named.unwrap_or(Trust::System)),
            _ => return Err(ServerAddressError::UnknownMode),
        };
        config.ssl_mode(ssl_mode);
        Ok(Self { url: url.to_owned(), config, trust })
    }
}

fn is_this_computer(host: &Host) -> bool {
    match host {
        Host::Tcp(name) => name == "localhost" || name.parse::<IpAddr>().is_ok_and(|ip| ip.is_loopback()),
        #[cfg(unix)]
        Host::Unix(_) => true,
    }
}

impl fmt::Display for ServerAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let user = self.config.get_user().map(|user| format!("{user}@")).unwrap_or_default();
        let host = match self.config.get_hosts().first() {
            Some(Host::Tcp(name)) => name.clone(),
            #[cfg(unix)]
            Some(Host::Unix(folder)) => folder.display().to_string(),
            None => String::new(),
        };
        let port = self.config.get_ports().first().unwrap_or(&USUAL_PORT);
        write!(f, "postgresql://{user}{host}:{port}/{}", self.config.get_dbname().unwrap_or_default())
    }
}

impl fmt::Debug for ServerAddress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_password_is_never_shown() {
        for url in ["postgresql://qa:s3cret@db:6432/codes", "postgres://qa@db:6432/codes?password=s3cret"] {
            let address: ServerAddress = url.parse().unwrap();
            assert_eq!(format!("{address} {address:?}"), ["postgresql://qa@db:6432/codes"; 2].join(" "));
            assert_eq!(address.config.get_password(), Some(&b"s3cret"[..]));
        }
        for url in ["postgresql://qa:s3@cret@db/codes", "host=db password=s3cret"] {
            assert_eq!(url.parse::<ServerAddress>(), Err(ServerAddressError::Malformed), "{url}");
        }
    }

    /// The modes are those of "SSL Support" in PostgreSQL's manual.
    #[test]
    fn another_computer_is_reached_over_verified_tls_unless_the_address_says_otherwise() {
        for (rest, mode, trust) in [
            ("db/x", SslMode::Require, Trust::System),
            ("db/x?sslmode=require", SslMode::Require, Trust::Anyone),
            ("db/x?sslmode=require&sslrootcert=a%20b.crt", SslMode::Require, Trust::File("a b.crt".into())),
            ("db/x?sslmode=disable", SslMode::Disable, Trust::Anyone),
            ("127.0.0.1/x", SslMode::Prefer, Trust::Anyone),
        ] {
            let address: ServerAddress = format!("postgresql://qa@{rest}").parse().unwrap();
            assert_eq!((address.config.get_ssl_mode(), address.trust), (mode, trust), "{rest}");
        }
    }
}
