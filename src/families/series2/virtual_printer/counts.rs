//! Keeps the virtual controller's counts.
//!
//! Assumption: all of them move with every print, whether the label shows them or not.

use jiff::civil::DateTime;

use crate::label::date::reckon::add_minutes;
use crate::label::units::TimeOfDay;
use crate::printer::simulator::World;

pub const NINES: u64 = 999_999_999;

#[derive(Clone, Copy)]
pub struct UserCount {
    pub value: u64,
    pub down: bool,
    pub delta: u64,
    pub modulus: u64,
}

#[derive(Clone)]
pub struct Counts {
    pub sequence: u64,
    /// It is kept as written, since 000 means 000 to 999.
    pub modulus: String,
    pub product: u64,
    pub pallets: u64,
    pub on_pallet: u64,
    pub pallet_size: u64,
    pub user: [UserCount; 2],
    pub shift: u64,
    pub previous_shift: u64,
    pub missed: u64,
    /// The shift that is being counted began in this minute.
    shift_began: Option<DateTime>,
}

impl Default for Counts {
    fn default() -> Self {
        Self {
            sequence: 0,
            modulus: NINES.to_string(),
            product: 0,
            pallets: 0,
            on_pallet: 0,
            pallet_size: NINES,
            user: [UserCount { value: 0, down: false, delta: 1, modulus: NINES }; 2],
            shift: 0,
            previous_shift: 0,
            missed: 0,
            shift_began: None,
        }
    }
}

/// Returns the shift that `now` lies in, from 0, and the minutes since it began.
pub fn shift_at(starts: &[TimeOfDay], now: DateTime) -> (usize, i32) {
    let since =
        |start: &TimeOfDay| TimeOfDay::from_minutes(TimeOfDay::of(now.time()).minutes() - start.minutes()).minutes();
    starts.iter().map(since).enumerate().min_by_key(|(_, since)| *since).unwrap_or_default()
}

impl Counts {
    pub fn follow_shift(&mut self, starts: &[TimeOfDay], now: DateTime, world: &mut World) {
        let began = add_minutes(now.date().at(now.hour(), now.minute(), 0, 0), -shift_at(starts, now).1);
        if self.shift_began.replace(began).is_some_and(|before| before != began) {
            self.previous_shift = std::mem::take(&mut self.shift);
            world.report(format!("APSC,{}\r", self.previous_shift).as_bytes());
        }
    }

    pub fn before_print(&mut self) {
        self.sequence = match self.modulus.parse().unwrap_or(NINES) {
            0 => (self.sequence + 1) % 10u64.pow(self.modulus.len().min(9) as u32),
            modulus if self.sequence >= modulus => 1,
            _ => self.sequence + 1,
        };
        self.product = self.product % NINES + 1;
        self.shift = self.shift % NINES + 1;
        self.on_pallet += 1;
        for UserCount { value, down, delta, modulus } in &mut self.user {
            let ahead = if *down { *modulus - *delta % *modulus } else { *delta };
            *value = (*value + ahead + *modulus - 1) % *modulus + 1;
        }
    }

    pub fn after_print(&mut self) {
        if self.on_pallet >= self.pallet_size {
            self.pallets = (self.pallets + 1) % 999_999;
            self.on_pallet = 0;
        }
    }

    /// Returns the counts as `ALOG` and `QLOG` report them.
    pub fn log(&self) -> String {
        let Self { sequence, product, pallets, on_pallet, user: [one, two], .. } = self;
        format!("{sequence},{product},{pallets},{on_pallet},{},{}", one.value, two.value)
    }
}
