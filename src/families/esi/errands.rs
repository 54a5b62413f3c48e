//! The tasks besides a download: checking a print, and the ways back.

use std::any::Any;

use jiff::civil::DateTime;

use super::conversation::Talk;
use super::download::set_style;
use super::layout::EsiLayout;
use super::options::{GLOBAL_STROKES, Globals, REVERSE};
use super::settings;
use super::wire::{ONCE, order, stop_printing};
use crate::label::batch::Moment;
use crate::label::date::reckon::add_minutes;
use crate::label::resolve::Source;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::errand::{Briefing, Errand, Report};

pub const CHECK: Errand = Errand {
    id: "check-print",
    title: "Check the last print against the preview",
    asks: None,
    needs_label: true,
    run: check_print,
};
pub const SET_STYLE: &str = "set-style";
/// The printer does not tell when it printed last, so live fields may be so many minutes old.
pub const OLDEST_PRINT: i32 = 15;

pub static ERRANDS: &[Errand] = &[
    CHECK,
    Errand {
        id: "local-mode",
        title: "Hand the printer back to the operator",
        asks: Some(
            "The operator can pick and edit jobs at the printer again. The label from this computer stops printing, so \
             load a job there before the next pack.",
        ),
        needs_label: false,
        run: local_mode,
    },
    Errand {
        id: "start-printing",
        title: "Switch printing on",
        asks: Some("The printer starts to code each pack with the label that it holds."),
        needs_label: false,
        run: start_printing,
    },
    Errand {
        id: "read-style",
        title: "Read mirroring and multi-stroke into the profile",
        asks: None,
        needs_label: false,
        run: read_style,
    },
    Errand {
        id: SET_STYLE,
        title: "Set the print style from the profile",
        asks: Some(
            "Printing stops for a moment, so packs may pass uncoded. Mirroring, upside-down print, multi-stroke, \
             character spacing and tower print change for every label that is downloaded afterwards.",
        ),
        needs_label: false,
        run: write_style,
    },
    settings::STOP,
    settings::TEST_PRINT,
    settings::STOP_JET,
    settings::RESET_COUNTS,
    settings::CLEAR_FAULT,
];

/// 5.2.22.
fn local_mode(wire: &mut Wire, _: &Briefing) -> Result<Report, Fault> {
    Talk::open(wire)?.0.give(&order("take jobs from the operator (local mode)", &[0x01, 0x1C], ONCE))?;
    Ok(Report::new(true, "The operator can pick jobs at the printer again. Load one there now."))
}

fn resume(talk: &mut Talk, done: &str) -> Result<Report, Fault> {
    let on = talk.start_printing()?;
    Ok(Report::new(
        on,
        if on { done } else { "Printing stays off, so packs pass uncoded. Start the jet at the printer." },
    ))
}

fn start_printing(wire: &mut Wire, _: &Briefing) -> Result<Report, Fault> {
    resume(&mut Talk::open(wire)?.0, "Printing is on.")
}

fn read_style(wire: &mut Wire, briefing: &Briefing) -> Result<Report, Fault> {
    let (read, mut profile) = (Talk::open(wire)?.0.globals()?, briefing.profile.clone());
    REVERSE.switch(&mut profile, read.reverse);
    GLOBAL_STROKES.set(&mut profile, &read.strokes.to_string());
    let text = format!("It prints {}. It does not tell the rest of its print style.", read.words());
    Ok(Report { profile: Some(profile), ..Report::new(true, text) })
}

fn write_style(wire: &mut Wire, briefing: &Briefing) -> Result<Report, Fault> {
    let (mut talk, globals) = (Talk::open(wire)?.0, Globals::of(briefing.profile));
    let (printing, held) = (talk.is_printing()?, talk.globals()?);
    talk.wire.commit()?;
    let set = talk.give(&stop_printing()).and_then(|()| set_style(&mut talk, globals, held));
    let done = format!("The print style is now: {}. Download the label again to print it so.", globals.words());
    let resumed = if printing { resume(&mut talk, &done) } else { Ok(Report::new(true, done)) };
    set.and(resumed)
}

fn check_print(wire: &mut Wire, briefing: &Briefing) -> Result<Report, Fault> {
    let Some(layout) = briefing.layout.and_then(|layout| (layout as &dyn Any).downcast_ref::<EsiLayout>()) else {
        return Ok(Report::new(false, "This needs a label for a Videojet."));
    };
    if layout.has_figures() {
        return Ok(Report::new(
            false,
            "The manual does not say how the printer reports a code or a logo. Scan a pack instead.",
        ));
    }
    let mut talk = Talk::open(wire)?.0;
    let printed = talk.last_printed()?;
    if printed.trim().is_empty() {
        return Ok(Report::new(false, "The printer has printed nothing yet. Let a product pass, then check again."));
    }
    let (clock, shown) = (talk.clock()?, printed.replace('\t', " | "));
    if !(0..=OLDEST_PRINT).any(|ago| could_print(layout, add_minutes(clock, -ago), &printed)) {
        let expected = text_at(layout, clock, None).replace('\t', " | ");
        let text = format!(
            "The last print was \"{shown}\", but the preview is \"{expected}\". If a product has passed since the \
             download and in the last {OLDEST_PRINT} minutes, stop the line and download again."
        );
        return Ok(Report::new(false, text));
    }
    // The print was compared by the printer's clock, which a wrong date would agree with.
    if layout.label.needs_clock() && clock.duration_since(briefing.now).as_secs().abs() > 180 {
        return Ok(Report::new(
            false,
            format!("The last print, \"{shown}\", is this label, but by a wrong clock. Set the printer's clock."),
        ));
    }
    Ok(Report::new(true, format!("The last print, \"{shown}\", has the preview's text.")))
}

/// Assumption: 5.1.9 tells a mixed message in the order it was sent. `count` stands for each place of a counter.
fn text_at(layout: &EsiLayout, at: DateTime, count: Option<char>) -> String {
    let text = |source: &Source| match (source, count) {
        (Source::Counter(_), Some(count)) => count.to_string().repeat(layout.label.widest(source)),
        _ => layout.label.text(source, Moment::first(at)),
    };
    let blocks = layout.blocks.iter().map(|block| {
        let rows = block.rows.iter().map(|(_, row)| row.iter().map(|slot| text(&slot.source)).collect::<String>());
        rows.collect::<Vec<_>>().join("\t")
    });
    blocks.collect::<String>().trim_end().to_owned()
}

/// Seconds and counters may be any number: they are the places where two prints of one minute differ.
fn could_print(layout: &EsiLayout, minute: DateTime, printed: &str) -> bool {
    let later = minute.saturating_add(jiff::SignedDuration::from_secs(11));
    let (one, other, printed) =
        (text_at(layout, minute, Some('0')), text_at(layout, later, Some('1')), printed.trim_end());
    let agrees = |((one, other), printed): ((char, char), char)| {
        if one == other { printed == one } else { printed.is_ascii_digit() || printed == ' ' }
    };
    one.chars().count() == printed.chars().count() && one.chars().zip(other.chars()).zip(printed.chars()).all(agrees)
}
