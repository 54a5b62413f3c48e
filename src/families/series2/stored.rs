//! A controller's labels: `LDIR`, `GLBL`, `PRTC` and `LDEL`, and the same commands in a capture.

use std::collections::BTreeMap;

use super::conversation::{Talk, time_of_day};
use super::counts::Count;
use super::import::{Held, import};
use super::message::{Message, Mode, Shared};
use super::wire::{CR, ESC, Reply};
use super::{fonts, heads};
use crate::label::profile::{Head, Heads, LogicalLine, Profile, Side};
use crate::label::units::{Dots, Mils};
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::download::{Ending, Verdict};
use crate::printer::import::{Imported, MOST_LABELS, add_once, excerpt};
use crate::printer::stored::{Change, Entry, Store, check_name, confirmed, no_such_label};

pub static STORE: Store = Store {
    limits: "A Series 2 lists, reads, selects and deletes its labels, but deletes none while printing it.",
    decode: from_capture,
    // `LDEL` has a wildcard that deletes every label.
    check_name: |name| check_name(name, 25, "\"*?"),
    list: Some(list),
    read: Some(read),
    compare_text: None,
    select: Some(Change {
        asks: "Every box from the next one on carries that label, with the counts and shifts that all labels share.",
        run: select,
    }),
    delete: Some(Change {
        asks: "The label is gone from the printer for good. Import it first to keep it.",
        run: delete,
    }),
};

const COUNTS: [Count; 6] =
    [Count::Sequence, Count::User(1), Count::User(2), Count::Product, Count::Pallet, Count::Shift];

fn list(wire: &mut Wire) -> Result<Vec<Entry>, Fault> {
    let mut talk = Talk::begin(wire)?;
    let printing = talk.printing()?.map(|printing| printing.name);
    let names = talk.ask("list the labels", "LDIR", |reply| Some(reply.arguments.clone()))?;
    let entry = |name: String| Entry { printing: printing.as_ref() == Some(&name), name };
    Ok(names.into_iter().filter(|name| !name.is_empty()).map(entry).collect())
}

fn read(wire: &mut Wire, profile: &Profile, name: Option<&str>) -> Result<Option<Imported>, Fault> {
    let mut talk = Talk::begin(wire)?;
    let printing = talk.printing()?;
    let Some(name) = name.or(printing.as_ref().map(|printing| printing.name.as_str())) else { return Ok(None) };
    if !talk.holds(name)? {
        return Ok(None);
    }
    let mut profile = profile.clone();
    let fonts = talk.fonts()?;
    let message = talk.label(name, &fonts)?;
    if fonts::FACES.iter().any(|face| fonts.get(face.name) != fonts::numbers(&profile).get(face.name)) {
        profile.font_numbers = fonts;
    }
    take_heads(&mut profile, talk.heads()?.0);
    let mut held = Held {
        hmi: Some(talk.hmi()?),
        rollover: Some(talk.rollover()?),
        shifts: Some(talk.shifts()?),
        mode: printing.as_ref().filter(|printing| printing.name == name).map(|printing| printing.mode),
        ..Held::default()
    };
    for count in COUNTS.into_iter().filter(|count| message.texts().any(|text| count.is_in(text))) {
        held.tallies.insert(count, talk.tally(count)?);
    }
    let shows = |number: &u8| message.texts().any(|text| text.replace(' ', "").contains(&format!("STR{number}")));
    for number in (1..=10).filter(shows) {
        if let Shared::GlobalString(_, text) = talk.shared(&Shared::GlobalString(number, String::new()))? {
            held.strings.insert(number, text);
        }
    }
    Ok(Some(import(name, &message, &held, &profile)))
}

fn take_heads(profile: &mut Profile, held: Heads) {
    if !held.chain.is_empty() && held != heads::stated(profile) {
        profile.set_heads(held);
    }
}

fn select(wire: &mut Wire, profile: &Profile, name: &str) -> Result<Ending, Fault> {
    let mut talk = Talk::begin(wire)?;
    if !talk.holds(name)? {
        return Ok(no_such_label(name));
    }
    // Printing once would delete the label afterwards.
    let mode = Some(super::mode(profile)).filter(|mode| *mode != Mode::Once).unwrap_or(Mode::Continuous);
    let before = talk.printing()?;
    talk.wire.commit()?;
    let shown = match talk.set(&mode.start(name)) {
        Err(refused @ Fault::Refused { .. }) if talk.printing().is_ok_and(|now| now == before) => return Err(refused),
        sent => sent.and_then(|()| talk.printing()).map(|now| now.is_some_and(|now| now.name == name)),
    };
    Ok(confirmed(shown, format!("{name:?} is printing."), "The old label or that one may be printing: check a box."))
}

fn delete(wire: &mut Wire, _: &Profile, name: &str) -> Result<Ending, Fault> {
    let mut talk = Talk::begin(wire)?;
    if !talk.holds(name)? {
        return Ok(no_such_label(name));
    }
    if talk.printing()?.is_some_and(|printing| printing.name == name) {
        return Ok(Ending::new(Verdict::Failed, format!("{name:?} is printing. Select another label first.")));
    }
    talk.wire.commit()?;
    let shown = match talk.delete(name) {
        Err(refused @ Fault::Refused { .. }) => return Err(refused),
        sent => sent.and_then(|()| talk.holds(name)).map(|holds| !holds),
    };
    Ok(confirmed(shown, format!("{name:?} is deleted."), "List the labels to see whether it is gone."))
}

struct Captured {
    name: String,
    message: Message,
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
            self.labels.push(Captured { name: String::new(), message: Message::default(), whole: false });
        }
        let last = self.labels.len() - 1;
        &mut self.labels[last]
    }

    /// `None` for a command that is damaged, or no part of a label.
    fn hear(&mut self, command: &Reply) -> Option<()> {
        let (name, first) = (command.name.as_str(), command.arguments.first());
        match name {
            "LOPN" => self.labels.push(Captured { name: first?.clone(), message: Message::default(), whole: false }),
            "LFLD" | "BFLD" => {
                let end = Reply { name: "LCLS".to_owned(), arguments: Vec::new() };
                let Message { entries, barcodes, .. } =
                    Message::decode(&[command.clone(), end], &fonts::numbers(&self.profile))?;
                self.open().message.entries.extend(entries);
                self.open().message.barcodes.extend(barcodes);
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
            "SGST" => {
                drop(self.held.strings.insert(command.get(0)?, command.arguments.get(1)?.chars().take(25).collect()))
            }
            "SPHD" => {
                let (dots, offset) = (Dots(command.get(0)?), Mils(command.get(1)?));
                let side = Side::ALL[usize::from(command.get::<u32>(2)? != 0)];
                self.chain.insert(command.get(3)?, Head { dots, offset, side });
            }
            "SLGL" if command.arguments.len() == 2 => {
                let (number, (first, last)) = (command.get(0)?, command.arguments[1].split_once(':')?);
                self.lines.insert(number, LogicalLine::new(number, first.parse().ok()?..=last.parse().ok()?));
            }
            "FDIR" if first.is_some() => self.profile.font_numbers = fonts::listed(&command.arguments)?,
            // Queries, reports and housekeeping.
            "FDIR" | "LDIR" | "LDEL" | "XPRT" | "STIM" | "SDAT" | "ALOG" | "APRT" | "APSC" | "" => {}
            _ if name.len() == 4 && name.starts_with(['Q', 'G']) => {}
            _ => {
                let count = COUNTS.into_iter().find(|count| name.strip_prefix('S') == Some(count.letters()))?;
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

fn from_capture(capture: &[u8], profile: &Profile) -> Vec<Imported> {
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
    take_heads(&mut profile, heads);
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
