//! The labels in a capture, with what its other commands set for them.

use std::collections::BTreeMap;

use super::conversation::time_of_day;
use super::counts::Count;
use super::import::{Held, import};
use super::message::BoxMessage;
use super::wire::{CR, ESC, Reply};
use super::{LONGEST_NAME, fonts, heads};
use crate::label::profile::{Head, Heads, LogicalLine, Profile};
use crate::label::units::Mils;
use crate::printer::import::{Imported, MOST_LABELS, add_once, excerpt};

struct Captured {
    name: String,
    message: BoxMessage,
    whole: bool,
}

#[derive(Default)]
struct Listener {
    profile: Profile,
    held: Held,
    chain: BTreeMap<u8, Head>,
    lines: BTreeMap<u8, LogicalLine>,
    labels: Vec<Captured>,
    printing: String,
    gaps: Vec<String>,
}

impl Listener {
    fn open(&mut self) -> &mut Captured {
        if self.labels.last().is_none_or(|label| label.whole) {
            self.labels.push(Captured { name: String::new(), message: BoxMessage::default(), whole: false });
        }
        let last = self.labels.len() - 1;
        &mut self.labels[last]
    }

    /// `None` for a command that is damaged, or no part of a label.
    fn hear(&mut self, command: &Reply) -> Option<()> {
        let (name, first) = (command.name.as_str(), command.arguments.first());
        match name {
            "LOPN" => self.labels.push(Captured { name: first?.clone(), message: BoxMessage::default(), whole: false }),
            "LFLD" | "BFLD" => {
                let mut field = BoxMessage::default();
                field.add(command, &fonts::numbers(&self.profile))?;
                self.open().message.entries.extend(field.entries);
                self.open().message.barcodes.extend(field.barcodes);
            }
            "LCLS" => {
                let label = self.open();
                label.message.entries.sort();
                (label.message.box_length, label.whole) = (Mils(command.get(1).unwrap_or_default()), true);
            }
            "PRT1" | "PRTC" | "PWEB" => {
                self.printing = first?.clone();
                self.held.mode = (1..).zip(["PRT1", "PRTC", "PWEB"]).find(|mode| mode.1 == name).map(|mode| mode.0);
                self.held.web_gap = command.get(1).map(Mils);
            }
            "LCPY" | "LREN" => {
                let message = self.labels.iter().rfind(|label| Some(&label.name) == first)?.message.clone();
                self.labels.push(Captured { name: command.get(1)?, message, whole: true });
            }
            "SHMI" => self.held.hmi = Some(command.get(0)?),
            "SDRT" => self.held.rollover = Some(time_of_day(first?)?),
            "SSFT" => {
                self.held.shifts = Some(command.arguments.iter().map(|time| time_of_day(time)).collect::<Option<_>>()?)
            }
            "SGST" => drop(
                self.held
                    .strings
                    .insert(command.get(0)?, command.arguments.get(1)?.chars().take(LONGEST_NAME).collect()),
            ),
            "SPHD" => {
                let [dots, offset, direction, position] = command.arguments.first_chunk()?;
                self.chain.insert(position.parse().ok()?, heads::read_head(dots, offset, direction)?);
            }
            "SLGL" if command.arguments.len() == 2 => {
                let line = heads::read_line(first?, &command.arguments[1])?;
                self.lines.insert(line.number, line);
            }
            "FDIR" if first.is_some() => self.profile.font_numbers = fonts::listed(&command.arguments)?,
            // Queries, reports and housekeeping.
            "FDIR" | "LDIR" | "LDEL" | "XPRT" | "STIM" | "SDAT" | "ALOG" | "APRT" | "APSC" | "" => {}
            _ if name.len() == 4 && name.starts_with(['Q', 'G']) => {}
            _ => {
                let count = Count::ALL.into_iter().find(|count| name.strip_prefix('S') == Some(count.letters()))?;
                self.held.tallies.insert(count, count.read(command)?);
            }
        }
        self.labels.drain(..self.labels.len().saturating_sub(MOST_LABELS));
        Some(())
    }

    /// Each head brings a logical line of its own number.
    fn heads(&self) -> Heads {
        let mut heads = Heads::plain(self.chain.values().copied().collect());
        heads.lines.iter_mut().zip(self.chain.keys()).for_each(|(line, position)| line.number = *position);
        let mut heads = if self.chain.is_empty() { heads::stated(&self.profile) } else { heads };
        if !self.lines.is_empty() {
            heads.lines.retain(|line| !self.lines.contains_key(&line.number));
            heads.lines.extend(self.lines.values());
            heads.lines.sort_by_key(|line| line.number);
        }
        heads
    }
}

pub fn import_all(capture: &[u8], profile: &Profile) -> Vec<Imported> {
    let mut listener = Listener { profile: profile.clone(), ..Listener::default() };
    // NUL fills a PLC's last word.
    for line in capture.split(|byte| [CR, b'\n', ESC, 0].contains(byte)) {
        let unclosed = line.iter().filter(|byte| **byte == b'"').count() % 2 == 1;
        if unclosed || listener.hear(&Reply::parse(line)).is_none() {
            add_once(
                &mut listener.gaps,
                format!("The command {} is damaged or no part of a label, and is left out.", excerpt(line)),
            );
            // Its place on the box is unknown, but the label must not pass for whole.
            if line.trim_ascii().get(1..4) == Some(b"FLD") {
                listener.open().message.barcodes.push(crate::link::traffic::readable(line));
            }
        }
    }
    let heads = listener.heads();
    let Listener { mut profile, held, mut labels, printing, gaps, .. } = listener;
    heads::adopt(&mut profile, heads);
    labels.sort_by_key(|label| label.name == printing);
    let import = |label: &Captured| {
        let mut imported = import(&label.name, &label.message, &held, &profile);
        gaps.iter().for_each(|gap| imported.gap(gap));
        if !label.whole {
            imported.cut_off();
        }
        imported
    };
    labels.iter().map(import).collect()
}
