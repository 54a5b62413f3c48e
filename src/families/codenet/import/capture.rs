//! Finds the labels in a capture of the commands that another program sent.

use super::codes::bitmap;
use super::context::{LayoutContext, SharedSettings};
use super::label::import;
use crate::families::codenet::profile::{AxProfile, Globals};
use crate::families::codenet::protocol::decode::decode;
use crate::families::codenet::protocol::message::Table;
use crate::families::codenet::protocol::wire::{EOT, ESC, named};
use crate::label::profile::Profile;
use crate::link::traffic::readable;
use crate::message::messages;
use crate::printer::import::{Imported, MOST_LABELS, add_once, excerpt};
use crate::printer::repeat;

messages! {
    enum AxCaptureGap {
        OtherCommand { command: String } = "The command {$command} is no part of a label, and is left out.",
    }
}

pub fn labels(capture: &[u8], profile: &Profile, context: LayoutContext) -> Vec<Imported> {
    let ax = AxProfile::read(context.family, profile, context.fonts);
    let mut labels = Vec::new();
    let mut online = None;
    let mut profile = profile.clone();
    let mut gaps = Vec::new();
    let mut shared = SharedSettings { globals: ax.globals, ..SharedSettings::default() };
    for frame in capture.split_inclusive(|byte| *byte == EOT) {
        // Acknowledgements stand before the ESC, and getting in step sends several.
        let Some(start) = frame.iter().position(|byte| *byte == ESC) else { continue };
        let whole = frame.ends_with(&[EOT]);
        let body = &frame[start..frame.len() - usize::from(whole)];
        let body = &body[body.iter().take_while(|byte| **byte == ESC).count()..];
        let globals = &mut shared.globals;
        let label = match body {
            [b'S', data @ ..] | [b'O', b'Q', data @ ..] => data.split_at_checked(3),
            [b'O', b'M', data @ ..] => named(data),
            _ => None,
        };
        match (body, label) {
            ([.., b'?'], None) | (_, Some((_, b"?"))) | ([], _) => continue,
            (_, Some((name, data))) => {
                let is_stored = !body.starts_with(b"OQ");
                // Storing under the online name puts the stored one online (part 4, `S`).
                if !is_stored || online.is_some_and(|(own, _)| own == name) {
                    online = Some((name, is_stored));
                }
                labels.push(((name, is_stored), data, whole));
                continue;
            }
            ([b'P', b'1', name @ ..], _) | ([b'O', b'N', b'1', _, _, name @ ..], _) => online = Some((name, true)),
            ([b'g', b'1', reverse, bold, _, invert, _], _) => {
                *globals = Globals { bold: *bold == b'Y', reverse: *reverse == b'Y', invert: *invert == b'Y' };
            }
            ([b'a', b'1', flag], _) => globals.reverse = *flag == b'Y',
            ([b'b', b'1', flag], _) => globals.bold = *flag == b'Y',
            ([b'~', b'M', b'1', flag], _) => globals.invert = *flag == b'Y',
            ([b'[', b'1', flag, pitch @ ..], _) if let Ok(strokes) = readable(pitch).parse::<u32>() => {
                let every = if *flag == b'Y' { f64::from(strokes) * f64::from(ax.scale.x) } else { 0.0 };
                repeat::set_every(&mut profile, every);
            }
            // The identity and the clock do not affect a label.
            ([b'A' | b'C', ..], _) if whole => {}
            ([b'O', b'L', data @ ..], _) if let Some((name, dots)) = bitmap(data) => {
                shared.bitmaps.insert(name, dots);
            }
            _ if let Some((table, text)) = loaded_table(body) => {
                shared.tables.insert(table, text);
            }
            _ => add_once(&mut gaps, AxCaptureGap::OtherCommand { command: excerpt(body) }.into()),
        }
    }
    labels.sort_by_key(|label| Some(label.0) == online);
    let mut all = Vec::new();
    for ((name, _), data, whole) in &labels[labels.len().saturating_sub(MOST_LABELS)..] {
        let mut imported = import(&readable(name), &decode(data), &shared, &profile, &ax, context);
        for gap in &gaps {
            imported.gap(gap);
        }
        if !whole {
            imported.cut_off();
        }
        all.push(imported);
    }
    all
}

/// If the command loads a whole shared table, returns that table and its new text.
fn loaded_table(body: &[u8]) -> Option<(Table, String)> {
    let mut tables = Table::ALL.into_iter();
    let (table, text) = tables.find_map(|table| Some((table, body.strip_prefix(table.command().as_bytes())?)))?;
    (text.len() == table.factory_text().len()).then(|| (table, table.text(text)))
}
