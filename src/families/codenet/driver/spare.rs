//! Tries a label out under a spare name.
//!
//! A label that is stored under the online name prints at once (part 9, `OM`), before it can be read back. So it goes
//! there only after a copy has read back rightly. The protocol cannot delete the copy.

use super::read_back::{compare, fetch};
use crate::families::codenet::compile::{put_online, store};
use crate::families::codenet::protocol::client::Client;
use crate::families::codenet::protocol::message::AxMessage;
use crate::families::codenet::protocol::queries::Online;
use crate::message::messages;
use crate::printer::transaction::{Aborted, Memory, Transaction};

messages! {
    enum AxSpareNote {
        PutOnline { spare: &'static str } = "Some packs may have got that text. A copy of the new label that read \
            back rightly was then put online as {QUOTE($spare)}. If it has a counter, numbers may print again.",
    }
}

/// They begin differently, as some printers tell only three letters of the online name.
const NAMES: [&str; 2] = ["DOTMARKCHECK", "CHECKDOTMARK"];
/// This key of the memory holds the spare that we last put online.
const LAST_ONLINE: &str = "spare-online";

/// Returns a spare name that is not online.
pub fn choose(label: &str, online: &Online, memory: &Memory) -> &'static str {
    let [usual, other] = NAMES;
    let is_online = match online {
        Online::Named(name) if !name.is_empty() => online.may_be(usual),
        Online::Prefix(_) => online.may_be(usual),
        _ => memory.get(LAST_ONLINE).is_some_and(|spare| spare == usual),
    };
    if is_online || label.eq_ignore_ascii_case(usual) { other } else { usual }
}

/// Stores a copy of the label, and fails unless that reads back with the same text.
pub fn try_out(
    client: &mut Client,
    transaction: &mut Transaction,
    spare: &str,
    message: &AxMessage,
) -> Result<(), Aborted> {
    client.set(&store(spare, message))?;
    let mut read = fetch(client, spare, message, None)?;
    // What differs only in spacing may still be the copy of an earlier download.
    if read.as_ref().is_some_and(|read| !read.means(message) && read.unspaced() == message.unspaced()) {
        read = fetch(client, spare, message, read.as_ref())?;
    }
    compare(client, transaction, message, read.as_ref())
}

/// Puts the copy online, in the place of a label that was spoilt on its way to the online name.
pub fn fall_back(client: &mut Client, transaction: &mut Transaction, spare: &'static str) {
    transaction.memory.insert(LAST_ONLINE.to_owned(), spare.to_owned());
    match client.set(&put_online(spare)) {
        Ok(()) => transaction.bad_news(AxSpareNote::PutOnline { spare }),
        Err(fault) => transaction.bad_news(fault),
    }
}
