//! The virtual G20i behaves as its guide describes. It never answers, and ignores a command that it cannot read.
//! With low ink it prints on, and has no way to say so.

mod head;
mod items;
mod receiver;

use std::collections::BTreeMap;
use std::time::Duration;

use jiff::civil::DateTime;

use super::profile::G20iProfile;
use super::profile::size::{G20iFormatError, Size};
use super::protocol::data::Data;
use super::quirks::{ITEMS_WAIT_FOR_MESSAGE, NEEDS_PAUSE, SLOW_UPDATE, UPDATE_NEEDS_PRINTING};
use crate::label::date::MonthEnd;
use crate::label::date::reckon::add_minutes;
use crate::label::resolve::LOGO_TEXT;
use crate::link::traffic::readable;
use crate::printer::print::Print;
use crate::printer::simulator::{ClientId, VirtualPrinter, World};
use head::{FACTORY_SPACING, NOZZLES, Row};
use items::{Barcode, Count, Expiry, ShiftTable, write_date, write_time};
use receiver::{Receiver, SILENCE};

/// "Set message while printing" takes 3 to 5 seconds.
const UPDATE: Duration = Duration::from_secs(4);
const LONGEST_UPDATE: Duration = Duration::from_secs(5);
/// It forgets the oldest of more items than this that wait for a message.
const MOST_WAITING: usize = 100;
const LONGEST_LINE: usize = 100;
const MOST_MESSAGES: usize = 100;

#[derive(Clone)]
enum Piece {
    Text(String),
    /// An item is the name that stood between two backticks.
    Item(String),
}

#[derive(Clone)]
struct G20iMessage {
    name: String,
    size: Size,
    uppercase: bool,
    lines: [Vec<Piece>; 6],
}

#[derive(Default)]
struct Items {
    rollover_hour: i32,
    dates: [String; 5],
    expiries: [Expiry; 5],
    time: String,
    shifts: [ShiftTable; 3],
    counters: [Count; 6],
    box_lot: [Count; 4],
    repeats: i64,
    barcode: Option<Barcode>,
    spacing: Option<usize>,
}

pub struct VirtualG20i {
    profile: G20iProfile,
    receivers: BTreeMap<ClientId, Receiver>,
    printing: bool,
    /// The next message takes up this name, size and type.
    next: G20iMessage,
    current: Option<G20iMessage>,
    /// This message prints from the given uptime on.
    updating: Option<(G20iMessage, Duration)>,
    stored: Vec<G20iMessage>,
    /// This message waits for printing to stop.
    chosen: Option<G20iMessage>,
    resetting: bool,
    items: Items,
    /// The code and the data of each item that waits for the next message.
    waiting: Vec<(String, String)>,
    /// The uptime at which it last took a command.
    last_command: Option<Duration>,
}

impl VirtualG20i {
    pub fn new(profile: G20iProfile) -> Result<Self, G20iFormatError> {
        Ok(Self {
            receivers: BTreeMap::new(),
            printing: true,
            next: G20iMessage {
                name: String::new(),
                size: profile.size.clone()?,
                uppercase: false,
                lines: Default::default(),
            },
            current: None,
            updating: None,
            stored: Vec::new(),
            chosen: None,
            resetting: false,
            items: Items::default(),
            waiting: Vec::new(),
            last_command: None,
            profile,
        })
    }

    fn take_up(&mut self, message: G20iMessage) {
        self.current = Some(message);
        self.set_waiting_items();
    }

    fn set_waiting_items(&mut self) {
        for (code, data) in std::mem::take(&mut self.waiting) {
            if self.items.set(&code, &mut Data(&data)).is_none() {
                tracing::debug!(code, data, "the virtual G20i ignored an item");
            }
        }
    }

    /// Applies the changes that have come due.
    fn catch_up(&mut self, world: &World) {
        if let Some((message, _)) = self.updating.take_if(|update| update.1 <= world.uptime()) {
            self.take_up(message);
        }
        if !self.printing {
            self.current = self.chosen.take().or(self.current.take());
            if std::mem::take(&mut self.resetting) {
                for counter in self.items.counters.iter_mut().chain(&mut self.items.box_lot) {
                    counter.restart();
                }
                if let Some(Barcode { count: Some(counter), .. }) = &mut self.items.barcode {
                    counter.restart();
                }
            }
        }
    }

    /// Returns `None` if the command is invalid. Commands that change no dot of a text, such as the speed, do nothing.
    fn execute(&mut self, command: &[u8], world: &mut World) -> Option<()> {
        let command = str::from_utf8(command).ok().filter(|text| text.chars().all(|c| (' '..='~').contains(&c)))?;
        let (code, data) = command.strip_prefix('1')?.split_at_checked(3)?;
        let data = &mut Data(data.strip_prefix("CS")?);
        match code.as_bytes() {
            b"R01" => self.printing = data.flag()?,
            b"R02" => self.resetting = true,
            b"U01" => self.next.size = Size::fitting(data.number(1, 0..=5)? as usize + 1),
            b"U02" | b"u02" => self.next.uppercase = data.flag()?,
            b"M07" => self.next.name = (1..=20).contains(&data.0.len()).then(|| data.0.to_owned())?,
            b"M01" if self.printing => return None,
            b"M03" if !self.printing && world.has(UPDATE_NEEDS_PRINTING) => return None,
            b"M01" | b"M03" => self.set_message(data.0, world)?,
            b"u01" => self.chosen = Some(self.stored.get(data.0.parse::<usize>().ok()?.checked_sub(1)?)?.clone()),
            // The scan shows one letter for the clock and the time format, so the data decides.
            b"l01" | b"I01" if data.time_format().is_none() => world.set_clock(data.moment()?),
            _ if world.has(ITEMS_WAIT_FOR_MESSAGE) => {
                self.waiting.push((code.to_owned(), data.0.to_owned()));
                self.waiting.drain(..self.waiting.len().saturating_sub(MOST_WAITING));
            }
            _ => {
                // If the quirk has been switched off meanwhile, an older item must not overtake this one.
                self.set_waiting_items();
                self.items.set(code, data)?;
            }
        }
        Some(())
    }

    fn set_message(&mut self, data: &str, world: &World) -> Option<()> {
        let message = G20iMessage { lines: read_lines(data)?, ..self.next.clone() };
        match self.stored.iter().position(|stored| stored.name == message.name) {
            Some(known) => self.stored[known] = message.clone(),
            None if self.stored.len() < MOST_MESSAGES => self.stored.push(message.clone()),
            None => {}
        }
        self.chosen = None;
        if self.printing && self.current.is_some() {
            let delay = if world.has(SLOW_UPDATE) { LONGEST_UPDATE } else { UPDATE };
            self.updating = Some((message, world.uptime() + delay));
        } else {
            self.take_up(message);
            self.updating = None;
        }
        Some(())
    }
}

fn read_lines(data: &str) -> Option<[Vec<Piece>; 6]> {
    let mut lines = <[Vec<Piece>; 6]>::default();
    let mut line = None;
    let mut length = 0;
    let mut rest = data;
    while !rest.is_empty() {
        let (piece, after) = match rest.strip_prefix('`') {
            Some(inner) => inner.split_once('`').map(|(name, after)| (Piece::Item(name.to_owned()), after))?,
            None => {
                let (text, after) = rest.split_at(rest.find('`').unwrap_or(rest.len()));
                (Piece::Text(text.to_owned()), after)
            }
        };
        match piece {
            Piece::Item(name) if name.starts_with('@') => {
                line = name[1..].parse::<usize>().ok();
                length = 0;
            }
            piece => {
                length += rest.len() - after.len();
                lines.get_mut(line?).filter(|_| length <= LONGEST_LINE)?.push(piece);
            }
        }
        rest = after;
    }
    line.map(|_| lines)
}

impl Items {
    /// Carries out a command that sets an item. It returns `None` if the command is invalid.
    fn set(&mut self, code: &str, data: &mut Data) -> Option<()> {
        match code.as_bytes() {
            b"l01" | b"I01" => self.time = data.time_format()?,
            b"T01" => self.rollover_hour = i32::from(data.flag()?) * data.number(2, 0..=23)? as i32,
            [b'A', number @ b'0'..=b'4', b'1'] => self.dates[usize::from(number - b'0')] = data.date_format()?,
            [b'Z', number @ b'0'..=b'4', b'1'] => self.expiries[usize::from(number - b'0')] = Expiry::read(data)?,
            b"J01" => {
                let number = data.number(1, 0..=2)? as usize;
                self.shifts[number] = ShiftTable::read(data)?;
            }
            b"C01" => {
                let number = data.number(1, 0..=5)? as usize;
                self.counters[number] = Count::read(data)?;
            }
            b"k01" => {
                let number = data.number(2, 0..=3)? as usize;
                self.box_lot[number] = Count::read(data)?;
            }
            b"q01" => {
                self.repeats = data.number(1, 1..=1).and_then(|_| data.number(10, 0..=10_000_000))?;
                self.spacing = Some(data.number(3, 0..=50)? as usize);
            }
            b"g01" | b"h01" => self.barcode = Some(Barcode::read(data, code == "h01")?),
            _ => {}
        }
        Some(())
    }

    /// Returns an item's text. There is none for a barcode, a logo, or a name that the guide lacks.
    fn write(&self, name: &str, now: DateTime, month_end: MonthEnd) -> Option<String> {
        let today = add_minutes(now, -60 * self.rollover_hour).date();
        let (letter, digits) = name.split_at_checked(1)?;
        // One example leaves the number out.
        let number: usize = if digits.is_empty() { 0 } else { digits.parse().ok()? };
        Some(match letter {
            "T" => write_time(&self.time, now),
            "D" => write_date(self.dates.get(number)?, today),
            "E" => self.expiries.get(number)?.write(today, month_end),
            "C" => self.counters.get(number)?.write(),
            "S" if digits.len() == 2 => self.box_lot.get(number)?.write(),
            "S" => self.shifts.get(number)?.write(now.time()),
            _ => return None,
        })
    }

    /// Moves on the counters that `message` shows.
    fn count(&mut self, message: &G20iMessage) {
        let shows = |name: String| {
            message.lines.iter().flatten().any(|piece| matches!(piece, Piece::Item(item) if *item == name))
        };
        for (number, counter) in self.counters.iter_mut().enumerate() {
            if shows(format!("C{number}")) {
                counter.advance(self.repeats);
            }
        }
        if let Some(Barcode { count: Some(counter), .. }) = self.barcode.as_mut().filter(|_| shows("R".to_owned())) {
            counter.advance(self.repeats);
        }
        for first in [0, 2] {
            if (first..first + 2).any(|number| shows(format!("S0{number}"))) && self.box_lot[first].advance(1) {
                self.box_lot[first + 1].advance(1);
            }
        }
    }
}

impl VirtualPrinter for VirtualG20i {
    fn receive(&mut self, client: ClientId, bytes: &[u8], world: &mut World) {
        // A G20i cannot reply, so it refuses by ignoring the command.
        if world.fault_injection().refuses {
            return;
        }
        for command in self.receivers.entry(client).or_default().take(bytes, world.station(), world.uptime()) {
            self.catch_up(world);
            let is_early = self.last_command.is_some_and(|last| world.uptime() < last + SILENCE);
            if is_early && world.has(NEEDS_PAUSE) {
                tracing::debug!(command = readable(&command), "the virtual G20i was busy with the last command");
                continue;
            }
            self.last_command = Some(world.uptime());
            if self.execute(&command, world).is_none() {
                tracing::debug!(command = readable(&command), "the virtual G20i ignored a command");
            }
        }
    }

    fn hang_up(&mut self, client: ClientId) {
        self.receivers.remove(&client);
    }

    fn change_at_panel(&mut self, world: &mut World) {
        self.catch_up(world);
        let mut lines = <[Vec<Piece>; 6]>::default();
        lines[0].push(Piece::Text("PANEL".to_owned()));
        self.current = Some(G20iMessage { name: "PANEL".to_owned(), lines, ..self.next.clone() });
        self.updating = None;
        self.chosen = None;
    }

    fn pass_product(&mut self, world: &mut World) -> Option<Print> {
        self.catch_up(world);
        let message = self.current.as_ref().filter(|_| self.printing)?;
        let mut print = Print::blank(NOZZLES, self.profile.resolution.scale());
        let now = world.now();
        let font = message.size.font(&self.profile.fonts);
        for (index, pieces) in message.lines.iter().take(message.size.lines()).enumerate() {
            let mut line = String::new();
            let mut row = Row::new(index, message.size.lines());
            for piece in pieces {
                let mut text = match (piece, &self.items.barcode) {
                    (Piece::Text(text), _) => text.clone(),
                    (Piece::Item(name), Some(barcode)) if name == "R" => {
                        let spacing = self.items.spacing.unwrap_or(FACTORY_SPACING);
                        print.marks.push(row.barcode(barcode.bars, &barcode.data(), spacing));
                        line += &barcode.bars.encoder().caption(&barcode.data());
                        continue;
                    }
                    // Nothing can load a logo into it, so one shows only in the text.
                    (Piece::Item(name), _) if matches!(name.as_bytes(), [b'L', b'0'..=b'3']) => {
                        line += LOGO_TEXT;
                        continue;
                    }
                    (Piece::Item(name), _) => self.items.write(name, now, self.profile.month_end).unwrap_or_default(),
                };
                if message.uppercase {
                    text.make_ascii_uppercase();
                }
                print.marks.push(row.text(&text, &font));
                line += &text;
            }
            print.lines.push(line);
        }
        self.items.count(message);
        Some(print)
    }
}
