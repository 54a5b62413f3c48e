//! The labels in commands that another program sent.

use super::Globals;
use super::decode::decode;
use super::import::{Surroundings, import};
use super::import_codes::bitmap;
use super::message::Table;
use super::wire::{EOT, ESC, named};
use crate::label::profile::Profile;
use crate::link::traffic::readable;
use crate::printer::import::{Imported, MOST_LABELS, add_once, excerpt};

pub fn labels(capture: &[u8], profile: &Profile) -> Vec<Imported> {
    let (mut labels, mut online, mut gaps) = (Vec::new(), None, Vec::new());
    let mut around = Surroundings { globals: Globals::of(profile), ..Surroundings::default() };
    for frame in capture.split_inclusive(|byte| *byte == EOT) {
        // Acknowledgements stand before the ESC, and getting in step sends several.
        let Some(start) = frame.iter().position(|byte| *byte == ESC) else { continue };
        let whole = frame.ends_with(&[EOT]);
        let body = &frame[start..frame.len() - usize::from(whole)];
        let body = &body[body.iter().take_while(|byte| **byte == ESC).count()..];
        let globals = &mut around.globals;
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
            // The identity and the clock have no say in a label.
            ([b'A' | b'C', ..], _) if whole => {}
            ([b'O', b'L', data @ ..], _) if let Some((name, dots)) = bitmap(data) => {
                drop(around.bitmaps.insert(name, dots))
            }
            _ => {
                match Table::ALL
                    .into_iter()
                    .find_map(|table| Some((table, body.strip_prefix(table.command().as_bytes())?)))
                {
                    Some((table, text)) if text.len() == table.factory_text().len() => {
                        around.tables.insert(table, table.text(text));
                    }
                    _ => add_once(
                        &mut gaps,
                        format!("The command {} is no part of a label, and is left out.", excerpt(body)),
                    ),
                }
            }
        }
    }
    labels.sort_by_key(|label| Some(label.0) == online);
    let import = |((name, _), data, whole): &((&[u8], bool), &[u8], bool)| {
        let mut imported = import(&readable(name), &decode(data), &around, profile);
        gaps.iter().for_each(|gap| imported.gap(gap));
        if !whole {
            imported.cut_off();
        }
        imported
    };
    labels[labels.len().saturating_sub(MOST_LABELS)..].iter().map(import).collect()
}
