//! How the log recognises a printer, whatever it was called and however it was reached.

use crate::label::approval::Digest;
use crate::link::address::{Address, Port};
use crate::store::printer_id::PrinterId;

/// A short digest, by which things are told apart in the index. It is never [`NO_KEY`].
pub fn key<'a>(texts: impl IntoIterator<Item = &'a str>) -> i64 {
    i64::from_str_radix(&Digest::of_texts(texts).0[..15], 16).unwrap_or_default() + 1
}

pub const NO_KEY: i64 = 0;

/// Splits a text like `Line 3 (tcp://10.0.0.3:7000)`, or a bare address, into the name and the address.
pub fn split_printer(text: &str) -> (&str, Option<Address>) {
    if Address::is_meant(text)
        && let Ok(address) = text.parse()
    {
        return ("", Some(address));
    }
    // Both the name and a serial port's path may hold brackets.
    for (at, _) in text.match_indices(" (") {
        if let Some(address) = text[at + 2..].strip_suffix(')').and_then(|address| address.parse().ok()) {
            return (&text[..at], Some(address));
        }
    }
    (text, None)
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct PrinterKeys {
    /// Where it was plugged in.
    pub place: i64,
    /// Only a saved printer has one. The id of a bare address may be that of a printer which has moved away.
    pub id: i64,
    /// Its name on the computer that used it. It follows a move in lines of the first release, which have no id.
    pub name: i64,
}

impl PrinterKeys {
    /// `text` is what the log calls the printer, on the computer `computer`.
    pub fn of(text: &str, id: Option<PrinterId>, computer: &str) -> Self {
        let (name, address) = split_printer(text);
        let computer = computer.to_lowercase();
        let place = match &address {
            Some(address) => {
                let port = match &address.port {
                    Port::Tcp(host) | Port::Udp(host) => host.to_string(),
                    // The same name is another port on another computer.
                    Port::Serial(path, _) => format!("{computer} {path}"),
                };
                // An address without a station reaches station 1.
                key([port.to_lowercase().as_str(), address.station.map_or(1, u8::from).to_string().as_str()])
            }
            None if text.is_empty() => NO_KEY,
            None => key([text]),
        };
        if name.is_empty() {
            return Self { place, id: NO_KEY, name: NO_KEY };
        }
        Self { place, id: id.map_or(NO_KEY, |id| key([id.to_string().as_str()])), name: key([computer.as_str(), name]) }
    }
}
