//! What a Videojet tells of its label: the text of its last print (5.1.9), and no more.

use std::any::Any;

use jiff::SignedDuration;
use jiff::civil::DateTime;

use super::conversation::Talk;
use super::errands::OLDEST_PRINT;
use super::import;
use super::layout::{EsiLayout, Slot};
use super::matrix::Matrix;
use super::options::{GLOBAL_STROKES, REVERSE};
use crate::label::batch::Moment;
use crate::label::date::reckon::add_minutes;
use crate::label::field::Style;
use crate::label::profile::Profile;
use crate::label::resolve::Source;
use crate::link::fault::Fault;
use crate::link::wire::Wire;
use crate::printer::Layout;
use crate::printer::difference::Difference;
use crate::printer::import::{Atom, Imported};
use crate::printer::stored::Store;

pub static STORE: Store = Store {
    limits: "A Videojet's jobs cannot be listed, read by name, selected or deleted over ESI. It tells only the text of \
             its last print, which can be imported and compared. Captured commands import in full.",
    decode: import::from_capture,
    check_name: |_| Ok(()),
    list: None,
    read: Some(read),
    compare_text: Some(compare),
    select: None,
    delete: None,
};

fn read(wire: &mut Wire, profile: &Profile, _: Option<&str>) -> Result<Option<Imported>, Fault> {
    let mut talk = Talk::open(wire)?.0;
    let (printed, globals) = (talk.last_printed()?, talk.globals()?);
    let mut to = Imported::new("", profile);
    for (line, text) in printed.split('\t').enumerate().filter(|(_, text)| !text.is_empty()) {
        to.add_atoms(line, &Style::default(), [Atom::text(text)]);
    }
    let (lines, profile) = (to.label.lines.len(), &mut to.label.profile);
    if Matrix::named(&profile.format).ok().is_none_or(|matrix| matrix.lines != lines) {
        profile.format = Matrix::for_lines(lines).id.to_owned();
    }
    REVERSE.switch(profile, globals.reverse);
    GLOBAL_STROKES.set(profile, &globals.strokes.to_string());
    to.gap(
        "A Videojet tells only the text of its last print. Any date, time, shift or counter in it is now fixed text \
         that never moves on: replace each with a field of its kind, and choose the font sizes.",
    );
    Ok((!printed.trim().is_empty()).then_some(to))
}

/// The print may be some minutes old, so it is compared with the minute that fits it best.
fn compare(wire: &mut Wire, layout: &dyn Layout) -> Result<Option<Vec<Difference>>, Fault> {
    let mut talk = Talk::open(wire)?.0;
    let (printed, clock) = (talk.last_printed()?, talk.clock()?);
    let layout = (layout as &dyn Any).downcast_ref::<EsiLayout>().filter(|_| !printed.trim().is_empty());
    let at = |layout, ago: i32| differences(layout, add_minutes(clock, -ago), &printed);
    Ok(layout.and_then(|layout| (0..=OLDEST_PRINT).map(|ago| at(layout, ago)).min_by_key(Vec::len)))
}

fn differences(layout: &EsiLayout, minute: DateTime, printed: &str) -> Vec<Difference> {
    // Between two tabs: a block's last row runs on into the next block's first.
    let mut stretches: Vec<Vec<&Slot>> = vec![Vec::new()];
    for (index, (_, row)) in layout.blocks.iter().flat_map(|block| block.rows.iter().enumerate()) {
        stretches.extend((index > 0).then(Vec::new));
        stretches.last_mut().into_iter().for_each(|stretch| stretch.extend(row));
    }
    let quoted = |text: &str| if text.is_empty() { "nothing".to_owned() } else { format!("\"{text}\"") };
    let (printed, mut found): (Vec<&str>, _) = (printed.split('\t').collect(), Vec::new());
    for index in 0..stretches.len().max(printed.len()) {
        let (mut rest, slots) =
            (printed.get(index).unwrap_or(&"").chars(), stretches.get(index).map_or(&[][..], |own| own));
        for (place, slot) in slots.iter().enumerate() {
            let [text, later] = [0, 11].map(|seconds| {
                layout
                    .label
                    .text(&slot.source, Moment::first(minute.saturating_add(SignedDuration::from_secs(seconds))))
            });
            let length = if place + 1 == slots.len() { usize::MAX } else { text.chars().count() };
            let held: String = rest.by_ref().take(length).collect();
            // Seconds and counters may be any number.
            let is_counter = matches!(slot.source, Source::Counter(_));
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
