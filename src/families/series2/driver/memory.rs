//! What downloads note about a controller for later ones. The keys and values are stored, so their spelling stays.

use crate::families::series2::protocol::counts::Count;
use crate::families::series2::protocol::message::BoxMessage;
use crate::label::counter::Position;
use crate::printer::download::DownloadContext;
use crate::printer::fingerprint::Fingerprint;
use crate::printer::transaction::Memory;

/// Tells where a count stood when a download last saw it.
#[derive(Clone, Debug)]
pub struct CountRecord {
    /// This is the fingerprint of the label that it was counting for.
    pub owner: String,
    /// This is how far into its round the next box was.
    pub place: Position,
    pub products: Option<u64>,
    /// This is true if the controller showed that the label had not been on a box yet.
    pub is_unprinted: bool,
}

impl CountRecord {
    pub fn key(count: Count) -> String {
        format!("count/{}", count.letters())
    }

    pub fn read(memory: &Memory, count: Count) -> Option<Self> {
        let words: Vec<&str> = memory.get(&Self::key(count))?.split(' ').collect();
        let [owner, place, products, printed] = words[..] else { return None };
        let (place, products) = (place.parse().ok()?, products.parse().ok());
        Some(Self { owner: owner.to_owned(), place, products, is_unprinted: printed == "unprinted" })
    }

    pub fn write(&self, memory: &mut Memory, count: Count) {
        let products = self.products.map_or("unknown".to_owned(), |products| products.to_string());
        let printed = if self.is_unprinted { "unprinted" } else { "printed" };
        memory.insert(Self::key(count), format!("{} {} {products} {printed}", self.owner, self.place));
    }
}

/// This key is present once a count has been set for a label of this name, or was shown by one that is gone.
pub fn counted_key(count: Count, name: &str) -> String {
    format!("counted/{}/{name}", count.letters())
}

/// This key is present while a PERMANENT label is being replaced, so that a retry after a cut still knows it.
pub fn permanent_key(name: &str) -> String {
    format!("permanent/{name}")
}

/// This key holds the fingerprints of a label as it read back and as it was sent, where they differ.
fn read_back_key(name: &str) -> String {
    format!("reads-back/{name}")
}

pub fn note_read_back(memory: &mut Memory, name: &str, sent: &BoxMessage, read: &BoxMessage) {
    if sent != read {
        memory.insert(read_back_key(name), format!("{} {}", read.fingerprint(name), sent.fingerprint(name)));
    }
}

/// Returns the fingerprint under which a stored label was sent.
pub fn fingerprint_of(stored: &BoxMessage, name: &str, known: &DownloadContext) -> Fingerprint {
    let read = stored.fingerprint(name);
    let pair = known.memory.get(&read_back_key(name));
    let is_its_origin = |sent: &&Fingerprint| pair == Some(&format!("{read} {sent}"));
    known.sent.iter().find(is_its_origin).cloned().unwrap_or(read)
}
