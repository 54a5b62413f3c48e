//! Finds the saved printers that an address leads to although it is spelt differently, such as a host's name and its IP
//! address. The guards of a printer must hold under each of its names.

use std::thread;

use super::context::Context;
use crate::link;
use crate::link::address::{Address, Host, Port};
use crate::plant::printer_list;

/// Returns the other spellings of `address` among the printers that stand at a line or take approved labels only.
pub(super) fn of(address: &Address, context: &Context) -> Vec<Address> {
    // The practice plant's hosts do not exist, and it never uses the network.
    if context.is_practice_plant() {
        return Vec::new();
    }
    let mut candidates = Vec::new();
    for saved in printer_list::load(&context.plant).unwrap_or_default().printers {
        let is_guarded = saved.approved_only || !saved.line.is_empty();
        let is_same_station = saved.address.station.zip(address.station).is_none_or(|(one, other)| one == other);
        if is_guarded && is_same_station && saved.attached_to.is_none() && !saved.address.may_be(address) {
            candidates.push(saved.address);
        }
    }
    match &address.port {
        Port::Tcp(host) | Port::Udp(host) => on_same_host(host, candidates),
        Port::Serial(path, _) => {
            candidates.retain(|other| matches!(&other.port, Port::Serial(other, _) if is_same_device(path, other)));
            candidates
        }
    }
}

/// The names are looked up side by side, so that a silent name server costs one time-out and not one for each printer.
fn on_same_host(host: &Host, candidates: Vec<Address>) -> Vec<Address> {
    let is_ip_address = |host: &Host| host.name.chars().all(|c| c.is_ascii_digit() || c == '.');
    thread::scope(|scope| {
        let mut lookups = Vec::new();
        for candidate in &candidates {
            if let Port::Tcp(other) | Port::Udp(other) = &candidate.port
                && other.port == host.port
                && !(is_ip_address(host) && is_ip_address(other))
            {
                lookups.push((candidate, scope.spawn(move || link::resolve(other).unwrap_or_default())));
            }
        }
        let own = if lookups.is_empty() { Vec::new() } else { link::resolve(host).unwrap_or_default() };
        let mut same = Vec::new();
        for (candidate, lookup) in lookups {
            if lookup.join().unwrap_or_default().iter().any(|found| own.contains(found)) {
                same.push(candidate.clone());
            }
        }
        same
    })
}

/// Linux has links to a port under `/dev/serial`, and Windows allows `\\.\` before its name.
fn is_same_device(one: &str, other: &str) -> bool {
    if cfg!(windows) {
        return one.trim_start_matches(r"\\.\").eq_ignore_ascii_case(other.trim_start_matches(r"\\.\"));
    }
    matches!((std::fs::canonicalize(one), std::fs::canonicalize(other)), (Ok(one), Ok(other)) if one == other)
}
