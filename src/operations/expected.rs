//! What one printer of a run should be printing. Pack checks, the watch and the guards all compare with this.

use jiff::civil::DateTime;

use super::context::Context;
use crate::analysis::pack_check::{CLOCK_SLACK, PackCode, Reading};
use crate::families::{self, Placed};
use crate::label::batch::Moment;
use crate::label::date::reckon::add_minutes;
use crate::label::resolve::Unanswered;
use crate::message::Message;
use crate::store::clock::ClockReading;
use crate::store::run::{CoderId, Run};
use crate::store::settings::SavedPrinter;

/// A printer's last print is compared with no more minutes than a week has.
const LONGEST_LAPSE: i64 = 7 * 24 * 60;

pub(super) struct Expected {
    pub placed: Placed,
    pub code: PackCode,
}

impl Expected {
    pub fn of(run: &Run, coder: CoderId, context: &Context) -> Result<Self, Message> {
        let (own, batch) = (&run.start.coders[coder], &run.coders[coder].batch);
        let placed = families::place(&own.label, &own.printer.profile, batch, Unanswered::IsError, &context.fonts)?;
        let print = placed.layout.draw(Moment::first(batch.started));
        Ok(Self { code: PackCode::new(&own.label, &own.printer.profile, batch, &print), placed })
    }

    /// Says whether the printer answers questions, and may be polled.
    pub fn can_be_asked(&self, printer: &SavedPrinter) -> bool {
        self.placed.model.family.capabilities().settings.answers && !printer.unpolled
    }

    /// Says whether a wrong clock makes the printer print another date, and not only another time of day.
    pub fn is_wrong_date(&self, reading: ClockReading) -> bool {
        reading.is_wrong() && self.code.live_dates(reading.printer) != self.code.live_dates(reading.computer)
    }

    /// Says whether `text`, as the printer reports it, is this code at some time in the last `minutes`. The printer's
    /// clock may have been set meanwhile, so they are counted both back from its time `now` and on from its time `then`.
    pub fn was_printed_within(&self, text: &str, minutes: i64, now: DateTime, then: Option<DateTime>) -> bool {
        let steps = -CLOCK_SLACK..=minutes.clamp(0, LONGEST_LAPSE) as i32 + CLOCK_SLACK;
        let mut times: Vec<DateTime> = steps.clone().map(|ago| add_minutes(now, -ago)).collect();
        if let Some(then) = then {
            times.extend(steps.map(|on| add_minutes(then, on)));
        }
        self.code.matches(text, Reading::Reported, &times, &|_, _, _| true)
    }
}
