//! Traces a code through every download, with its batch dates and values, for as long as its printer had it.

use std::cmp::Reverse;
use std::collections::HashMap;

use jiff::civil::DateTime;
use jiff::{SignedDuration, Timestamp};

use super::load::{by_event, operation_of, record};
use super::switches;
use crate::analysis::Period;
use crate::analysis::outline::{MINUTE, Sieve, time_of};
use crate::analysis::pack_check;
use crate::analysis::read::{self, Printed};
use crate::analysis::sighting::{self, Sighting};
use crate::analysis::timeline::{Interval, Switch, Timeline};
use crate::plant::database::{Connection, values};
use crate::plant::error::PlantError;
use crate::plant::runs;
use crate::plant::serials::{self, UsedValue};
use crate::store::log::{OperationId, Record};

/// A pack's print is reported within this time.
const REPORT_DELAY: i64 = 5_000_000;

#[derive(Default)]
pub struct Traced {
    /// The newest download is first. Where the code has a counter, it is the one whose first count is nearest.
    pub sightings: Vec<Sighting>,
    /// Whether the search stopped before it reached the oldest download.
    pub is_cut_short: bool,
}

impl Traced {
    /// Ends each sighting at `now`. A label that is still printing would otherwise count until midnight.
    pub fn until(mut self, now: DateTime) -> Self {
        for sighting in &mut self.sightings {
            sighting.end_at(now);
        }
        self
    }
}

/// It stops once it has `most` sightings.
pub fn trace(database: &Connection, typed: &str, period: Period, most: usize) -> Result<Traced, PlantError> {
    trace_among(database, typed, period, most, |_| true)
}

/// Looks only at the downloads for which `is_wanted` holds.
pub fn trace_among(
    database: &Connection,
    typed: &str,
    period: Period,
    most: usize,
    is_wanted: impl Fn(&OperationId) -> bool,
) -> Result<Traced, PlantError> {
    if typed.trim().is_empty() {
        return Ok(Traced::default());
    }
    // The serial numbers in the code, by the event that began their stream. A released ledger names no stream.
    let mut streamed: HashMap<Option<i64>, Vec<UsedValue>> = HashMap::new();
    for used in serials::find(database, typed)? {
        let began =
            database.first("SELECT number FROM switches WHERE operation = $1", values![used.operation.clone()])?;
        if began.is_some() || used.operation.is_none() {
            streamed.entry(began).or_default().push(used);
        }
    }
    let (sieve, mut candidates) = (Sieve::new(typed), Vec::new());
    let mut timeline = Timeline::new(period, |interval: &Interval| {
        let [first, last] = [interval.first, interval.last].map(|time| time.div_euclid(MINUTE));
        let download = &interval.download;
        if streamed.contains_key(&Some(download.number)) || sieve.admits(&download.outline, first, last) {
            candidates.push(interval.clone());
        }
    });
    switches::for_each(database, |switch| timeline.add(switch))?;
    timeline.finish();
    candidates.sort_by_key(|interval| Reverse((interval.switch, interval.first)));

    let mut traced = Traced::default();
    for interval in candidates {
        if traced.sightings.len() >= most {
            traced.is_cut_short = true;
            break;
        }
        let Some(id) = operation_of(database, interval.download.number)?.filter(&is_wanted) else { continue };
        let Some(download) = record(database, &id)? else { continue };
        let is_first_release = download.operation.is_none();
        let serials = streamed.get(&(!is_first_release).then_some(interval.download.number));
        let Some(Printed { stretches, counted, .. }) =
            search(&download, &interval, typed, serials.map_or(&[], Vec::as_slice))
        else {
            continue;
        };
        let (_, switch) = interval.switch;
        let selection = if switch == interval.download.number { None } else { by_event(database, switch)? };
        let source = sighting::source(&download, selection.as_ref().unwrap_or(&download));
        for stretch in stretches {
            traced.sightings.push(Sighting {
                download: download.attempt.clone(),
                run: download.run.clone(),
                source: source.clone(),
                stretch,
                counted,
                clock_ahead: SignedDuration::from_micros(interval.ahead),
            });
        }
    }
    traced.sightings.sort_by_key(|sighting| sighting.counted);
    // A wrong pack has a code that no download meant to print.
    let is_it = |code: &str| pack_check::code_contains(code, typed);
    for run in runs::with_wrong_code(database, is_it)? {
        let holds = run.holds.iter().filter(|hold| is_it(&hold.found.code));
        let in_period = holds.filter(|hold| (period.from..=period.to).contains(&hold.found.at.wall.date()));
        let sightings = in_period.filter_map(|hold| Sighting::of_hold(&run, hold));
        traced.sightings.extend(sightings.filter(|sighting| is_wanted(&sighting.download)));
    }
    Ok(traced)
}

/// A serial number tells the time of its pack, which is tried first.
fn search(download: &Record, interval: &Interval, typed: &str, serials: &[UsedValue]) -> Option<Printed> {
    let values: Vec<&str> = serials.iter().map(|used| used.value.as_str()).collect();
    let between = |first: i64, last: i64| {
        read::by_download(
            download,
            typed,
            &values,
            time_of(first.max(interval.first)),
            time_of(last.min(interval.last)),
        )
    };
    let whole = between(interval.first, interval.last)?;
    let used = serials.iter().find(|used| whole.serials.contains(&used.value));
    let Some(printed) = used.and_then(|used| used.printed) else { return Some(whole) };
    let at = by_printer(&interval.download, printed);
    between(at - REPORT_DELAY, at).or(Some(whole))
}

fn by_printer(download: &Switch, instant: Timestamp) -> i64 {
    let began = download.set.or(download.read).or(download.by_rule).unwrap_or(download.wall);
    began + instant.as_microsecond() - download.instant
}
