//! Checks and remedies that every family's layout needs.

use jiff::civil::DateTime;

use super::print::Print;
use super::remedy::change_counter;
use super::{Layout, Model};
use crate::label::Label;
use crate::label::batch::Moment;
use crate::label::date::reckon::add_minutes;
use crate::label::field::{Content, FieldId};
use crate::label::problem::{Fix, Problem, Problems};
use crate::label::question::Answered;
use crate::label::resolve::{LiveDate, Piece, Resolved};
use crate::label::words::{character, count};
use crate::raster::font::Font;

/// Refuses a field that can ever need a character which `font` lacks.
pub fn check_glyphs(label: &Resolved, piece: &Piece, font: &Font, problems: &mut Problems) {
    if let Some(c) = font.lacks(&label.repertoire(&piece.source)) {
        let text =
            format!("The font of {} has no {}. Use another character or font size.", font.height(), character(c));
        problems.error(piece.id, text);
    }
}

/// For printers that store labels under names of letters, digits and little else.
pub fn check_plain_name(name: &str, longest: usize, printer: &str, problems: &mut Problems) {
    let fits = |c: &char| c.is_ascii_alphanumeric() || " _-".contains(*c);
    let why = match name.chars().find(|c| !fits(c)) {
        Some(c) => format!("holds {}", character(c)),
        None if name.trim() != name => "starts or ends with a space".to_owned(),
        None if (1..=longest).contains(&name.len()) => return,
        None => format!("has {}", count(name.len(), "character")),
    };
    let near: String = name.chars().filter(fits).take(longest).collect();
    let near = Some(near.trim()).filter(|near| !near.is_empty()).unwrap_or("LABEL").to_owned();
    let text =
        format!("The label's name {why}. A {printer} takes 1 to {longest} letters, digits, spaces, \"-\" and \"_\".");
    problems.error(None, text).offer(Fix::new(format!("Call it {near}"), move |label| label.name.clone_from(&near)));
}

/// Refuses a live date, with the remedy that works on every printer. `why` is a whole sentence.
pub fn refuse_live<'a>(id: FieldId, date: &LiveDate, why: &str, problems: &'a mut Problems) -> &'a mut Problem {
    let text =
        format!("{why} A batch date prints it exactly, but does not roll over: download it for each production day.");
    problems.error(id, text).offer(date.make_batch())
}

/// Refuses a print that can ever be larger than the label's print area.
pub fn check_area(label: &Label, layout: &dyn Layout, from: DateTime, problems: &mut Problems) {
    let Some(area) = label.pack.area else { return };
    // Only parts with no leading zero change their width. Steps of 25 days and 11 hours meet the widest of each.
    let varies = |content: &Content| matches!(content, Content::Date { format, .. } if format.parts().any(|part| part.about().width == 1));
    let steps = if label.contents().any(varies) { 16 } else { 1 };
    let moments = (0..steps).map(|step| Moment::first(add_minutes(from, step * (25 * 24 + 11) * 60)));
    let sizes = moments.map(|moment| extent(&layout.draw(moment)));
    let [width, height] = sizes.fold([0f32; 2], |most, size| [most[0].max(size[0]), most[1].max(size[1])]);
    if width > area.width.0 || height > area.height.0 {
        let text = format!(
            "At its widest the code is {width:.1} by {height:.1} mm, and the print area is {:.1} by {:.1} mm. Shorten the \
             code, use a smaller font, or enlarge the area.",
            area.width.0, area.height.0
        );
        problems.error(None, text);
    }
}

/// Measured by cells, so that it does not depend on the digits.
fn extent(print: &Print) -> [f32; 2] {
    let bottom = print.marks.iter().map(|mark| mark.end().y).max().unwrap_or(0);
    let top = print.marks.iter().map(|mark| mark.at.y).min().unwrap_or(0);
    [print.width() as f32 * print.scale.x, (bottom - top) as f32 * print.scale.y]
}

/// For printers whose counters know nothing of shifts.
pub fn refuse_shift_counts(label: &Resolved, printer: &str, problems: &mut Problems) {
    for (name, _) in label.counters.iter().filter(|(_, counter)| counter.restarts_each_shift) {
        let shown = label.shown_counters().find(|shown| shown.1 == name);
        let text = format!("A {printer} cannot start counter {name:?} again with each shift.");
        let fix = change_counter("Count on through shifts", name, |own| own.restarts_each_shift = false);
        problems.error(shown.map(|shown| shown.0), text).offer(fix);
    }
}

/// The label says where it waits for a stream, since that is no error as an unanswered question is.
pub fn check_streamed(label: &Resolved, model: &Model, problems: &mut Problems) {
    for id in &label.streamed {
        if model.family.capabilities().feed.is_some() {
            let text = "It shows a sample. Each pack gets its own value from a file, by Streaming in the service view.";
            problems.warning(*id, text);
            continue;
        }
        let text = format!("A {} has no queue for a value for each product. Use a counter instead.", model.title);
        problems.error(*id, text).offer(Fix::new("Ask once for each batch", |label| {
            label.questions.values_mut().for_each(|question| question.answered = Answered::ForEachBatch);
        }));
    }
}
