//! What a label needs outside its message: the printer holds one of each for all labels.

use std::collections::BTreeMap;

use super::wire::{EsiCommand, ONCE, TWICE, bcd, order};
use crate::label::counter::Counter;
use crate::label::date::{Offset, Unit};
use crate::label::field::FieldId;
use crate::label::logo::Picture;
use crate::label::problem::Problems;
use crate::label::resolve::Resolved;
use crate::label::shift::Shifts;
use crate::label::words::count;
use crate::printer::remedy::change_counter;

const SLOTS: usize = 3;
const MOST_SHIFTS: usize = 24;

/// Assumption: each acts at once on the message that is printing, as the manual binds only the offsets to a message.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Setting {
    FirstWeekday,
    Timer,
    PullWeek,
    PullMonth,
    Shifts,
    HourCodes,
    DayCodes,
    Logos,
}

impl Setting {
    pub fn title(self) -> &'static str {
        match self {
            Self::FirstWeekday => "first day of the week",
            Self::Timer => "quarter-hour or half-hour timer",
            Self::PullWeek => "date rounded to a weekday",
            Self::PullMonth => "date rounded to a day of the month",
            Self::Shifts => "shift table",
            Self::HourCodes => "table of hour codes",
            Self::DayCodes => "table of weekday codes",
            Self::Logos => "logos",
        }
    }

    /// The operator's own jobs print from these too (5.10.41).
    pub fn is_shared_table(self) -> bool {
        matches!(self, Self::HourCodes | Self::DayCodes)
    }
}

#[derive(Clone, Debug, Default)]
pub struct Setup {
    /// The offset of expiry date 1, 2 and 3.
    expiries: Vec<(i32, Unit)>,
    pub settings: BTreeMap<Setting, Vec<EsiCommand>>,
    /// Serializer 1, 2 and 3.
    pub serializers: Vec<Serializer>,
    /// Graphics character 1 and 2.
    pub logos: Vec<Picture>,
    /// The style of barcodes, as far as one of the label's depends on it.
    pub inverse: Option<bool>,
    pub text_size: Option<u8>,
}

impl Setup {
    /// Fails, in a whole sentence, where an earlier field needs it otherwise.
    pub fn need(&mut self, setting: Setting, orders: Vec<EsiCommand>) -> Result<(), String> {
        if *self.settings.entry(setting).or_insert_with(|| orders.clone()) == orders {
            return Ok(());
        }
        Err(format!("A Videojet holds one {}, and an earlier field uses another.", setting.title()))
    }

    /// The number of the expiry date with this offset, from 1.
    pub fn expiry(&mut self, offset: (i32, Unit)) -> Result<u8, String> {
        let length = |(amount, unit): (i32, Unit)| Offset::default().plus(amount, unit);
        let known = self.expiries.iter().position(|known| length(*known) == length(offset));
        let index = known.unwrap_or(self.expiries.len());
        if index == SLOTS {
            return Err("A Videojet has three live offsets for a label, and this date needs a fourth.".to_owned());
        }
        self.expiries.extend(known.is_none().then_some(offset));
        Ok(index as u8 + 1)
    }

    /// 5.3.14 to 5.3.16.
    pub fn expiry_orders(&self) -> impl Iterator<Item = EsiCommand> {
        self.expiries.iter().zip(0u8..).map(|((amount, unit), index)| {
            let letter = unit.noun().as_bytes()[0].to_ascii_uppercase();
            let meaning = format!("set expiry date {} to {}", index + 1, count(amount, unit.noun()));
            order(meaning, &[0x01, 0x4C + index, bcd(amount / 100), bcd(*amount), letter], TWICE)
        })
    }

    /// 5.4.4: padded to 124 bytes.
    pub fn shifts(&mut self, shifts: &Shifts) -> Result<(), String> {
        if shifts.0.len() > MOST_SHIFTS {
            return Err(format!("A Videojet has at most {MOST_SHIFTS} shifts. Use fewer."));
        }
        let mut body = vec![0x02, 0x03, shifts.0.len() as u8];
        for shift in &shifts.0 {
            if shift.code.len() != 1 {
                return Err(format!(
                    "A Videojet's shift code is one character with no accent. Change {:?}.",
                    shift.code
                ));
            }
            body.extend(format!("{:02}{:02}{}", shift.from.hour(), shift.from.minute(), shift.code).bytes());
        }
        body.resize(123, b'0');
        let load = order("load the shift table", &body, TWICE);
        self.need(Setting::Shifts, vec![load]).map_err(|why| why + " Use the same shifts in both.")
    }

    /// Gives the first three counters that are shown a serializer each.
    pub fn share_out_counters(&mut self, label: &Resolved, problems: &mut Problems) {
        let mut shown: Vec<(FieldId, &String)> = Vec::new();
        for (id, name) in label.shown_counters() {
            check_counter(id, name, &label.counters[name], problems);
            if shown.iter().any(|known| known.1 == name) {
                continue;
            }
            if shown.len() == SLOTS {
                problems.error(id, "A Videojet has three counters for a label, and this is a fourth. Remove one.");
            } else {
                shown.push((id, name));
            }
        }
        for (index, (id, name)) in shown.iter().enumerate() {
            let counter = &label.counters[*name];
            let carrier = counter.carried_by.as_ref().map(|by| shown.iter().position(|known| known.1 == by));
            // Assumption: a serializer counts only while a message shows it.
            if carrier == Some(None) {
                problems
                    .error(*id, "On a Videojet, only a counter that the label shows can carry another. Show it too.");
            }
            self.serializers.push(Serializer::new(index, name, counter, carrier.flatten()));
        }
    }
}

#[derive(Clone, Debug)]
pub struct Serializer {
    pub name: String,
    /// From 0.
    pub index: usize,
    /// The 25 bytes of 5.4.2, of which 5.1.17 reads back 24.
    pub parameters: Vec<u8>,
    pub first: String,
}

impl Serializer {
    fn new(index: usize, name: &str, counter: &Counter, carrier: Option<usize>) -> Self {
        let direction = if counter.counts_down() { 0 } else { 0x40 };
        let mut parameters = vec![direction | u8::from(counter.wraps), counter.width, counter.step as u8];
        // The manual does not say what a step past the end does, so the end is the last value that is reached.
        let last = counter.number(counter.round() - 1);
        parameters.extend(format!("{:05}{last:08}{:08}", counter.repeats, counter.first).bytes());
        // Bit 1 names the lower of the other two, and bit 2 the higher. Assumption: 5.4.11 has a slip of 3 for 2.
        let link = carrier.map_or(0, |by| if by - usize::from(by > index) == 0 { 2 } else { 4 });
        parameters.push(link | u8::from(!counter.leading_zeros));
        Self { name: name.to_owned(), index, parameters, first: counter.text(0) }
    }

    pub fn insert(&self) -> u8 {
        [0x00, 0x1B, 0x32][self.index]
    }

    /// The manual does not say that setting it up also puts it at its start.
    pub fn restart(&self) -> [EsiCommand; 2] {
        let set_up = [&[0x02, [0x01, 0x04, 0x09][self.index]], self.parameters.as_slice()].concat();
        [
            order(format!("set up counter {:?}", self.name), &set_up, TWICE),
            order(format!("start counter {:?}", self.name), &[0x02, [0x31, 0x32, 0x42][self.index]], ONCE),
        ]
    }
}

/// 5.4.2.
fn check_counter(id: FieldId, name: &str, counter: &Counter, problems: &mut Problems) {
    let limits = [
        (counter.width > 8, "has at most 8 digits. Narrow it."),
        (counter.step > 255, "takes steps of at most 255. Lower the step."),
        (counter.repeats > 65_000, "prints a value on at most 65,000 products. Lower the repeats."),
        (counter.letters.is_some(), "has no letters. Remove them, or put a text beside it."),
    ];
    for (_, why) in limits.iter().filter(|limit| limit.0) {
        problems.error(id, format!("A Videojet's counter {why}"));
    }
    if let Some(begin) = counter.begin_at.filter(|begin| *begin != counter.first) {
        let fix = |first: u64| {
            change_counter(format!("Count from {first} in every round"), name, move |own| {
                (own.first, own.begin_at) = (first, None)
            })
        };
        let text =
            "A Videojet's counter always begins at its first value, so it cannot begin in the middle of a round.";
        problems.error(id, text).offer(fix(counter.first)).offer(fix(begin));
    }
}
