//! Works out which download each printer was printing, and from when until when by that printer's own clock.
//!
//! It takes the switches in the order in which they took effect. No clock decides that order, and a computer's clock is
//! used only where the printer's was not read. Times are microseconds, as [`micros`](super::outline::micros) counts.

use std::collections::HashMap;
use std::rc::Rc;

use super::outline::{MINUTE, micros};
use super::period::Period;
use crate::printer::outcome::Verdict;
use crate::store::log::{Kind, NO_KEY, OperationKind, PrinterKeys, Record};

/// Summer time moves a clock by no more than this.
pub const SEASON: i64 = 120 * MINUTE;
/// A printer's clock that is off by less counts as right.
const TOLERANCE: i64 = 2 * MINUTE;

/// What an operation means for the index. The numbers are stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Other = 0,
    Download = 1,
    /// The label before it may have gone on printing.
    DownloadInDoubt = 2,
    Selection = 3,
    Clock = 4,
    /// A saved printer was changed, and may have got another address.
    Saved = 5,
    Approval = 6,
}

impl Role {
    pub fn of(record: &Record) -> Self {
        match record.kind {
            Kind::Ended(Verdict::Failed) => Self::Other,
            Kind::Ended(verdict) if verdict.is_success() => Self::Download,
            Kind::Ended(_) | Kind::Unfinished => Self::DownloadInDoubt,
            Kind::Selection => Self::Selection,
            Kind::Clock if record.printer_clock.set.is_some() => Self::Clock,
            Kind::Change if record.operation == Some(OperationKind::ChangeSavedPrinters) => Self::Saved,
            Kind::Approval => Self::Approval,
            _ => Self::Other,
        }
    }

    pub fn from_number(number: i64) -> Self {
        let all = [Self::Download, Self::DownloadInDoubt, Self::Selection, Self::Clock, Self::Saved, Self::Approval];
        all.into_iter().find(|role| *role as i64 == number).unwrap_or(Self::Other)
    }
}

/// An operation that changed a printer's label, its clock or its address.
pub struct Switch {
    /// The number and the position of the event that began it.
    pub number: i64,
    pub position: i64,
    pub role: Role,
    pub printer: PrinterKeys,
    /// The key of the label's name.
    pub label: i64,
    /// When it began by the computer: in universal time, and by its wall clock.
    pub instant: i64,
    pub wall: i64,
    /// For how long the old label may have gone on.
    pub took: i64,
    /// What the printer's clock should have read, what it did read, and what it was set to.
    pub by_rule: Option<i64>,
    pub read: Option<i64>,
    pub set: Option<i64>,
    pub outline: String,
}

/// A time in which one download's label was printing, while the clock ran without a jump.
#[derive(Clone)]
pub struct Interval {
    pub download: Rc<Switch>,
    /// The position and the number of the event that made it print: the download's own, or a selection's.
    pub switch: (i64, i64),
    pub first: i64,
    pub last: i64,
    /// How far the printer's clock was ahead of the computer's.
    pub ahead: i64,
}

/// What a printer's clock read at one switch.
#[derive(Clone, Copy)]
struct Anchor {
    time: i64,
    instant: i64,
    position: i64,
    /// Otherwise it is only what the clock should have read.
    is_certain: bool,
}

#[derive(Default)]
struct Machine {
    place: i64,
    id: i64,
    clock: Option<Anchor>,
    printing: Vec<Interval>,
    /// A stored label is the one that was last downloaded under its name.
    stored: HashMap<i64, Rc<Switch>>,
}

impl Machine {
    /// Returns the earliest and the latest time that its clock may have read as `switch` began, and the likeliest.
    fn time_at(&self, switch: &Switch) -> ([i64; 2], Anchor) {
        let anchor = |time, is_certain| Anchor { time, instant: switch.instant, position: switch.position, is_certain };
        if let Some(read) = switch.read {
            return ([read; 2], anchor(read, true));
        }
        let stated = switch.by_rule.unwrap_or(switch.wall);
        let Some(known) = self.clock else { return ([stated; 2], anchor(stated, false)) };
        let run_on = known.run_on(switch);
        if (run_on - stated).abs() <= SEASON {
            // Printers do not change to summer time by themselves, and nobody knows whether this one was set by hand.
            let time = if known.is_certain { run_on } else { stated };
            ([run_on.min(stated), run_on.max(stated)], anchor(time, known.is_certain))
        } else if known.is_certain || switch.by_rule.is_none() {
            ([run_on; 2], anchor(run_on, known.is_certain))
        } else {
            ([stated; 2], anchor(stated, false))
        }
    }
}

impl Anchor {
    /// Where a computer's clock has gone backwards, the database's has to do.
    fn run_on(self, switch: &Switch) -> i64 {
        let passed = switch.instant - self.instant;
        self.time + if passed < 0 { switch.position - self.position } else { passed }
    }
}

pub struct Timeline<F> {
    period: [i64; 2],
    machines: Vec<Machine>,
    /// The machine for each key of a place, an id or a name.
    known: HashMap<i64, usize>,
    take: F,
}

impl<F: FnMut(&Interval)> Timeline<F> {
    /// `take` gets the part of each interval that lies in `period`.
    pub fn new(period: Period, take: F) -> Self {
        let period = [micros(period.from.into()), micros(period.to.at(23, 59, 0, 0))];
        Self { period, machines: Vec::new(), known: HashMap::new(), take }
    }

    pub fn add(&mut self, switch: Switch) {
        let index = self.recognise(switch.printer, switch.role);
        if switch.role == Role::Saved {
            return;
        }
        let (machine, switch) = (&mut self.machines[index], Rc::new(switch));
        let ([earliest, latest], anchor) = machine.time_at(&switch);
        let is_replaced = matches!(switch.role, Role::Download | Role::Selection);
        let run_on = machine.clock.map_or(latest, |known| known.run_on(&switch));
        // Someone has put the clock back at the printer.
        let has_jumped = machine.clock.is_some_and(|known| latest + TOLERANCE < known.time);
        let first = switch.set.unwrap_or(earliest);
        let ahead = switch.set.unwrap_or(anchor.time) - switch.wall;
        let is_set_right = switch.set.is_some_and(|set| (set - latest).abs() <= TOLERANCE && latest == earliest);
        if is_replaced || has_jumped || (switch.set.is_some() && !is_set_right) {
            let end = if has_jumped { run_on } else { latest } + switch.took;
            for interval in &mut machine.printing {
                give(Interval { last: end.max(interval.first), ..interval.clone() }, self.period, &mut self.take);
                (interval.first, interval.ahead) = (first, ahead);
            }
        }
        machine.clock = Some(switch.set.map_or(anchor, |time| Anchor { time, is_certain: true, ..anchor }));
        if is_replaced {
            machine.printing.clear();
        }
        if matches!(switch.role, Role::Download | Role::DownloadInDoubt) {
            machine.stored.insert(switch.label, switch.clone());
        }
        if let Some(download) = machine.stored.get(&switch.label).filter(|_| switch.role != Role::Clock).cloned() {
            machine.printing.push(Interval {
                download,
                switch: (switch.position, switch.number),
                first,
                last: i64::MAX,
                ahead,
            });
        }
    }

    /// What has not been replaced prints until the period ends.
    pub fn finish(mut self) {
        for interval in self.machines.into_iter().flat_map(|machine| machine.printing) {
            give(interval, self.period, &mut self.take);
        }
    }

    /// Returns the machine that these keys stand for, and notes where it is now.
    fn recognise(&mut self, PrinterKeys { place, id, name }: PrinterKeys, role: Role) -> usize {
        let known = |key: i64| self.known.get(&key).copied();
        let by_name = || known(name).filter(|index| id == NO_KEY || self.machines[*index].id == NO_KEY);
        let (own, at_place) = (known(id).or_else(by_name), known(place));
        if let Some(index) = own.or(at_place)
            && at_place == Some(index)
            && (name == NO_KEY || (own.is_some() && self.machines[index].id == id && known(name) == own))
        {
            return index;
        }
        let index = own.or(at_place).unwrap_or_else(|| {
            self.machines.push(Machine::default());
            self.machines.len() - 1
        });
        if let Some(other) = at_place.filter(|other| *other != index) {
            // Two saved printers that swap their addresses stay two. Otherwise one address is one machine.
            if role != Role::Saved || self.machines[other].id == NO_KEY {
                let other = std::mem::take(&mut self.machines[other]);
                let machine = &mut self.machines[index];
                machine.printing.extend(other.printing);
                machine.stored.extend(other.stored);
            }
        }
        let machine = &mut self.machines[index];
        let left = std::mem::replace(&mut machine.place, place);
        if self.known.get(&left) == Some(&index) {
            self.known.remove(&left);
        }
        if id != NO_KEY {
            machine.id = id;
        }
        self.known.extend([place, id, name].into_iter().filter(|key| *key != NO_KEY).map(|key| (key, index)));
        index
    }
}

/// A pack belongs to the period if it does by either clock.
fn give(interval: Interval, [from, to]: [i64; 2], take: &mut impl FnMut(&Interval)) {
    let ahead = if interval.ahead.abs() > TOLERANCE { interval.ahead } else { 0 };
    let (first, last) = (interval.first.max(from + ahead.min(0)), interval.last.min(to + ahead.max(0)));
    if first <= last {
        take(&Interval { first, last, ..interval });
    }
}
