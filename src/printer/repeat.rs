//! Repeats a label every so many millimetres, for cable and pipe.
//!
//! The distance is the label's. Most printers hold it as a setting for all labels, so a download sets it, and the next
//! label that does not repeat switches it off again.

use std::ops::RangeInclusive;

use jiff::civil::Date;

use super::download::DownloadContext;
use super::effect::{Effect, EffectKind};
use super::layout::Layout;
use super::option::{OptionKind, OptionSpec};
use super::transaction::Memory;
use crate::label::batch::Moment;
use crate::label::problem::{Fix, Problems};
use crate::label::profile::Profile;
use crate::label::resolve::Resolved;
use crate::message::{Decimal, messages, text};

messages! {
    enum RepeatProblem {
        TooShort { least: u32 } =
            "This printer can repeat this label every {$least} mm at the closest. Repeat it less often, or shorten it.",
        TooLong { most: u32 } = "This printer can repeat this label every {$most} mm at the farthest. Repeat it more often.",
        Rounded { every: u32, nearest: Decimal } =
            "This printer cannot repeat exactly every {$every} mm. It repeats every {$nearest} mm.",
        LengthVaries = "This printer keeps the gap between prints, and the label's length varies, so the distance from \
            one print to the next varies too. Use leading zeros.",
    }

    enum RepeatFix {
        Use { every: u32 } = "Repeat every {$every} mm",
    }

    pub enum RepeatChange {
        Starts { every: u32 } = "The download sets the printer to print continuously, every {$every} mm. All its labels share that.",
        Stops = "The printer was set to repeat an earlier label. The download sets it to print once for each pack.",
        MayHaveChanged = "Continuous printing may have been switched on or off.",
        NotTaken = "The printer did not take the setting for continuous printing.",
    }
}

pub const REPEAT_EVERY: OptionSpec = OptionSpec {
    key: "repeat-every",
    title: text!("Repeat every"),
    help: text!(
        "For cable and pipe: from the start of one print to the start of the next. 0 prints once for each pack."
    ),
    kind: OptionKind::Number { least: 0, most: 100_000, usual: 0, unit: text!("mm") },
};

/// Two families count distances in this unit, which is given in millimetres.
pub const HUNDREDTH_INCH: f64 = 0.254;

/// A label is measured as it prints on this day.
pub const ANY_DAY: Date = jiff::civil::date(2027, 1, 1);

/// The memory has this key while a download may have left the printer repeating.
const REPEATING: &str = "repeating";
/// A smaller difference, in millimetres, is not worth a warning.
const TOLERANCE: f64 = 0.05;

/// Returns the millimetres from one print to the next, if the profile repeats its label.
pub fn every(profile: &Profile) -> Option<u32> {
    u32::try_from(REPEAT_EVERY.number(profile)).ok().filter(|every| *every > 0)
}

/// Writes a distance that an import found, to the nearest millimetre.
pub fn set_every(profile: &mut Profile, millimetres: f64) {
    REPEAT_EVERY.set(profile, &(millimetres.round() as u32).to_string());
}

/// Returns the millimetres that one print takes.
pub fn length(layout: &dyn Layout) -> f64 {
    let print = layout.draw(Moment::first(ANY_DAY.into()));
    f64::from(print.width()) * f64::from(print.scale.x)
}

/// How a printer is told the distance.
pub struct Spacing {
    /// The millimetres in its unit.
    pub step: f64,
    pub steps: RangeInclusive<u32>,
    /// Whether it measures from the end of one print, and not from its start.
    pub is_gap: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Repeat {
    /// The distance between two prints, in millimetres.
    pub every: u32,
    /// The number that the printer is sent.
    pub steps: u32,
}

impl Spacing {
    /// `length` is that of one print, in millimetres.
    pub fn repeat(&self, every: u32, length: f64, label: &Resolved, problems: &mut Problems) -> Repeat {
        let distance = |steps: u32| f64::from(steps) * self.step + if self.is_gap { length } else { 0.0 };
        let least = distance(*self.steps.start()).max(length).ceil() as u32;
        let most = distance(*self.steps.end()).floor() as u32;
        let steps = ((f64::from(every) - distance(0)) / self.step).round() as u32;
        let fix = |every: u32| {
            Fix::new(RepeatFix::Use { every }, move |label| REPEAT_EVERY.set(&mut label.profile, &every.to_string()))
        };
        if every < least {
            problems.error(None, RepeatProblem::TooShort { least }).offer(fix(least));
        } else if every > most {
            problems.error(None, RepeatProblem::TooLong { most }).offer(fix(most));
        } else if (distance(steps) - f64::from(every)).abs() >= TOLERANCE {
            problems.warning(None, RepeatProblem::Rounded { every, nearest: Decimal(distance(steps), 2) });
        }
        if self.is_gap && label.pieces().any(|piece| label.changes_length(&piece.source)) {
            problems.warning(None, RepeatProblem::LengthVaries);
        }
        Repeat { every, steps }
    }
}

/// Whether a download has to switch off what an earlier one switched on. What was set in any other way is left alone.
pub fn must_stop(repeat: Option<Repeat>, known: &DownloadContext) -> bool {
    repeat.is_none() && known.memory.contains_key(REPEATING)
}

/// Returns what has to be confirmed if the printer is set to `repeat`, or to stop repeating.
pub fn effect(repeat: Option<Repeat>) -> Effect {
    let change = repeat.map_or(RepeatChange::Stops, |Repeat { every, .. }| RepeatChange::Starts { every });
    Effect::new(EffectKind::ChangesSharedSetting, change)
}

/// A driver notes this before it switches repeating on.
pub fn note_started(memory: &mut Memory) {
    memory.insert(REPEATING.to_owned(), "yes".to_owned());
}

/// A driver notes this after it has switched repeating off.
pub fn note_stopped(memory: &mut Memory) {
    memory.remove(REPEATING);
}
