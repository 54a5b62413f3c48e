//! The text of the last print (5.1.9), held against a label.

use std::any::Any;

use jiff::SignedDuration;
use jiff::civil::DateTime;

use super::conversation::Client;
use super::layout::{EsiLayout, Slot};
use crate::label::batch::Moment;
use crate::label::date::reckon::add_minutes;
use crate::label::resolve::Source;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::Layout;
use crate::printer::difference::Difference;
use crate::printer::task::{Report, TaskContext};

/// The printer does not tell when it printed last, so live fields may be so many minutes old.
const OLDEST_PRINT: i32 = 15;

pub fn compare(wire: &mut Wire, layout: &dyn Layout) -> Result<Option<Vec<Difference>>, Fault> {
    let mut client = Client::open(wire)?.0;
    let (printed, clock) = (client.last_printed()?, client.clock()?);
    let layout = (layout as &dyn Any).downcast_ref::<EsiLayout>().filter(|_| !printed.trim().is_empty());
    Ok(layout.map(|layout| fewest_differences(layout, clock, &printed)))
}

pub fn check(wire: &mut Wire, context: &TaskContext) -> Result<Report, Fault> {
    let Some(layout) = context.layout.and_then(|layout| (layout as &dyn Any).downcast_ref::<EsiLayout>()) else {
        return Ok(Report::new(false, "This needs a label for a Videojet."));
    };
    if layout.has_figures() {
        return Ok(Report::new(
            false,
            "The manual does not say how the printer reports a code or a logo. Scan a pack instead.",
        ));
    }
    let mut client = Client::open(wire)?.0;
    let printed = client.last_printed()?;
    if printed.trim().is_empty() {
        return Ok(Report::new(false, "The printer has printed nothing yet. Let a product pass, then check again."));
    }
    let (clock, shown) = (client.clock()?, printed.replace('\t', " | "));
    if !fewest_differences(layout, clock, &printed).is_empty() {
        let text = |slots: &Vec<&Slot>| -> String {
            slots.iter().map(|slot| layout.label.text(&slot.sent, Moment::first(clock))).collect()
        };
        let expected = stretches(layout).iter().map(text).collect::<Vec<_>>().join(" | ");
        let text = format!(
            "The last print was \"{shown}\", but the preview is \"{}\". If a product has passed since the \
             download and in the last {OLDEST_PRINT} minutes, stop the line and download again.",
            expected.trim_end()
        );
        return Ok(Report::new(false, text));
    }
    // The print was compared by the printer's clock, which a wrong date would agree with.
    if layout.label.needs_clock() && clock.duration_since(context.now).as_secs().abs() > 180 {
        return Ok(Report::new(
            false,
            format!("The last print, \"{shown}\", is this label, but by a wrong clock. Set the printer's clock."),
        ));
    }
    Ok(Report::new(true, format!("The last print, \"{shown}\", has the preview's text.")))
}

/// The print may be some minutes old, so it is compared with the minute that fits it best.
fn fewest_differences(layout: &EsiLayout, clock: DateTime, printed: &str) -> Vec<Difference> {
    let at = |ago: i32| differences(layout, add_minutes(clock, -ago), printed);
    (0..=OLDEST_PRINT).map(at).min_by_key(Vec::len).unwrap_or_default()
}

/// The fields between two tabs. Assumption: a mixed message is told in the order it was sent, so a block's last row
/// runs on into the next block's first.
fn stretches(layout: &EsiLayout) -> Vec<Vec<&Slot>> {
    let mut stretches: Vec<Vec<&Slot>> = vec![Vec::new()];
    for (index, (_, row)) in layout.blocks.iter().flat_map(|block| block.rows.iter().enumerate()) {
        stretches.extend((index > 0).then(Vec::new));
        stretches.last_mut().into_iter().for_each(|stretch| stretch.extend(row));
    }
    stretches
}

fn differences(layout: &EsiLayout, minute: DateTime, printed: &str) -> Vec<Difference> {
    let stretches = stretches(layout);
    let quoted = |text: &str| if text.is_empty() { "nothing".to_owned() } else { format!("\"{text}\"") };
    let (printed, mut found): (Vec<&str>, _) = (printed.split('\t').collect(), Vec::new());
    for index in 0..stretches.len().max(printed.len()) {
        let (mut rest, slots) =
            (printed.get(index).unwrap_or(&"").chars(), stretches.get(index).map_or(&[][..], |own| own));
        for (place, slot) in slots.iter().enumerate() {
            let [text, later] = [0, 11].map(|seconds| {
                layout.label.text(&slot.sent, Moment::first(minute.saturating_add(SignedDuration::from_secs(seconds))))
            });
            let length = if place + 1 == slots.len() { usize::MAX } else { text.chars().count() };
            let held: String = rest.by_ref().take(length).collect();
            // Seconds and counters may be any number.
            let is_counter = matches!(slot.sent, Source::Counter(_));
            let agrees = |((own, later), held): ((char, char), char)| {
                if is_counter || own != later { held.is_ascii_digit() || held == ' ' } else { held == own }
            };
            let as_long = text.trim_end().chars().count() == held.trim_end().chars().count();
            if !(as_long && text.chars().zip(later.chars()).zip(held.chars()).all(agrees)) {
                found.push(Difference { place: slot.id.to_string(), label: quoted(&text), printer: quoted(&held) });
            }
        }
        let rest = rest.as_str().trim_end();
        if !rest.is_empty() {
            found.push(Difference { place: format!("line {}", index + 1), label: quoted(""), printer: quoted(rest) });
        }
    }
    found
}
