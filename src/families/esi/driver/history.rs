//! Works out what the printer holds where it cannot be asked, from what this computer has sent it.

use crate::families::esi::compile::setup::Serializer;
use crate::families::esi::compile::style;
use crate::families::esi::layout::placed::EsiLayout;
use crate::families::esi::profile::Globals;
use crate::families::esi::protocol::commands::EsiCommand;
use crate::printer::download::DownloadContext;
use crate::printer::fingerprint::Fingerprint;

/// This is a part of the fingerprint of a download that leaves the printer printing each message once.
const STREAM_MARK: &[u8] = b"a message for each product";

/// The printer cannot be asked for these. Only the history of earlier downloads tells what it holds.
pub struct UnreadableState {
    pub style: Vec<u8>,
    pub settings: Vec<u8>,
    pub counters: Vec<u8>,
    is_streamed: bool,
}

/// Stored fingerprints are made of these bytes, so a heading is never reworded or translated.
fn fingerprint_part<'a>(heading: &str, commands: impl IntoIterator<Item = &'a EsiCommand>) -> Vec<u8> {
    heading.bytes().chain(commands.into_iter().flat_map(|command| command.command.bytes.iter().copied())).collect()
}

fn style_part(globals: Globals) -> Vec<u8> {
    fingerprint_part("style", &style::unreadable_globals(globals))
}

impl UnreadableState {
    pub fn of(layout: &EsiLayout) -> Self {
        let counters: Vec<EsiCommand> = layout.setup.serializers.iter().flat_map(Serializer::restart).collect();
        Self {
            style: style_part(layout.globals),
            settings: fingerprint_part("settings", layout.setup.settings.values().flatten()),
            counters: fingerprint_part(&format!("counters of {}", layout.label.name), &counters),
            is_streamed: !layout.label.streamed.is_empty(),
        }
    }

    pub fn fingerprint(&self) -> Fingerprint {
        let mut parts: Vec<&[u8]> = vec![&self.style, &self.settings, &self.counters];
        if self.is_streamed {
            parts.push(STREAM_MARK);
        }
        Fingerprint::of_parts(&parts)
    }
}

/// Returns whether the last good download left `part` in the printer, and the attempts since were to leave the same.
pub fn is_still_set(known: &DownloadContext, part: &[u8]) -> bool {
    let arrived = known.sent.iter().rposition(|sent| Some(sent) == known.arrived.as_ref());
    arrived.is_some_and(|arrived| known.sent[arrived..].iter().all(|sent| sent.has_part(part)))
}

/// Assumption: a printer that we never restyled prints plainly where its profile says so. Asking is impossible, and
/// setting it would stop the line.
pub fn holds_style(known: &DownloadContext, wanted: &[u8]) -> bool {
    let never_another = known.sent.iter().all(|sent| sent.has_part(wanted));
    match &known.arrived {
        Some(arrived) => arrived.has_part(wanted) && (never_another || !known.disturbed),
        None => never_another && wanted == style_part(Globals::FACTORY),
    }
}

/// Returns whether messages with serial numbers may be left in the printer.
pub fn is_after_stream(known: &DownloadContext) -> bool {
    let may_be_stream = |sent: &Fingerprint| sent.has_part(STREAM_MARK) || *sent == Fingerprint::unknown();
    known.sent.last().into_iter().chain(&known.arrived).any(may_be_stream)
}
