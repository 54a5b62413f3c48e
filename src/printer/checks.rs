//! The checks that every family's layout needs, with their fixes.

use jiff::civil::DateTime;

use super::layout::Layout;
use super::model::Model;
use super::print::Print;
use super::remedy::change_counter;
use crate::label::Label;
use crate::label::batch::Moment;
use crate::label::date::format::DateFormat;
use crate::label::date::reckon::add_minutes;
use crate::label::field::{Content, FieldId};
use crate::label::problem::{Fix, Problem, Problems};
use crate::label::prompt::Answered;
use crate::label::resolve::{LiveDate, Piece, Resolved};
use crate::label::units::Dots;
use crate::message::{Decimal, Message, messages, text};
use crate::raster::font::Font;

messages! {
    enum PrinterCheckProblem {
        MissingGlyph { height: Dots, character: char } =
            "The font of {$height} has no {$character}. Use another character or font size.",
        NameHasCharacter { character: char } = "The label's name holds {$character}.",
        NameHasOuterSpace = "The label's name starts or ends with a space.",
        NameLength { length: usize } = "The label's name has {$length} {$length ->
            [one] character
           *[other] characters
        }.",
        NameRule { printer: String, longest: usize } =
            "A {$printer} takes 1 to {$longest} letters, digits, spaces, \"-\" and \"_\".",
        BatchDateInstead =
            "A batch date prints it exactly, but does not roll over: download it for each production day.",
        LargerThanArea { width: Decimal, height: Decimal, area_width: Decimal, area_height: Decimal } = "At its widest \
            the code is {$width} by {$height} mm, and the print area is {$area_width} by {$area_height} mm. Shorten \
            the code, use a smaller font, or enlarge the area.",
        NoShiftRestart { printer: String, counter: String } =
            "A {$printer} cannot start counter {QUOTE($counter)} again with each shift.",
        ShowsSample = "It shows a sample. Each pack gets its own value from a file, by Streaming in the service view.",
        NoQueue { printer: &'static str } =
            "A {$printer} has no queue for a value for each product. Use a counter instead.",
    }

    enum PrinterCheckFix {
        Rename { name: String } = "Call it {$name}",
    }
}

/// Refuses a field that can ever need a character which `font` lacks.
pub fn check_glyphs(label: &Resolved, piece: &Piece, font: &Font, problems: &mut Problems) {
    if let Some(character) = font.lacks(&label.repertoire(&piece.source)) {
        problems.error(piece.id, PrinterCheckProblem::MissingGlyph { height: font.height(), character });
    }
}

/// Checks a label's name for a printer that stores labels under names of letters, digits and little else.
pub fn check_plain_name(name: &str, longest: usize, printer: &str, problems: &mut Problems) {
    let is_allowed = |c: &char| c.is_ascii_alphanumeric() || " _-".contains(*c);
    let fault = match name.chars().find(|c| !is_allowed(c)) {
        Some(character) => PrinterCheckProblem::NameHasCharacter { character },
        None if name.trim() != name => PrinterCheckProblem::NameHasOuterSpace,
        None if (1..=longest).contains(&name.len()) => return,
        None => PrinterCheckProblem::NameLength { length: name.len() },
    };
    let rule = PrinterCheckProblem::NameRule { printer: printer.to_owned(), longest };
    let allowed: String = name.chars().filter(is_allowed).take(longest).collect();
    let nearest = if allowed.trim().is_empty() { "LABEL" } else { allowed.trim() }.to_owned();
    let title = PrinterCheckFix::Rename { name: nearest.clone() };
    let fix = Fix::new(title, move |label| label.name.clone_from(&nearest));
    problems.error(None, Message::from(fault).then(rule)).offer(fix);
}

/// Refuses a live date, with the fix that works on every printer. `why` is a whole sentence.
pub fn refuse_live<'a>(
    id: FieldId,
    date: &LiveDate,
    why: impl Into<Message>,
    problems: &'a mut Problems,
) -> &'a mut Problem {
    problems.error(id, why.into().then(PrinterCheckProblem::BatchDateInstead)).offer(date.make_batch())
}

/// Refuses a print that can ever be larger than the label's print area.
pub fn check_area(label: &Label, layout: &dyn Layout, from: DateTime, problems: &mut Problems) {
    let Some(area) = label.pack.area else { return };
    // Only parts with no leading zero change their width. Steps of 25 days and 11 hours meet the widest of each.
    let varies = |format: &DateFormat| format.parts().any(|part| part.about().width == 1);
    let steps = if label.contents().filter_map(Content::date_format).any(varies) { 16 } else { 1 };
    let (mut width, mut height) = (0f32, 0f32);
    for step in 0..steps {
        let moment = Moment::first(add_minutes(from, step * (25 * 24 + 11) * 60));
        let size = size_in_millimetres(&layout.draw(moment));
        width = width.max(size[0]);
        height = height.max(size[1]);
    }
    if width > area.width.0 || height > area.height.0 {
        let millimetres = |length: f32| Decimal(length.into(), 1);
        let problem = PrinterCheckProblem::LargerThanArea {
            width: millimetres(width),
            height: millimetres(height),
            area_width: millimetres(area.width.0),
            area_height: millimetres(area.height.0),
        };
        problems.error(None, problem);
    }
}

/// Measures the width and the height by character cells, so that they do not depend on which digits are printed.
fn size_in_millimetres(print: &Print) -> [f32; 2] {
    let bottom = print.marks.iter().map(|mark| mark.end().y).max().unwrap_or(0);
    let top = print.marks.iter().map(|mark| mark.at.y).min().unwrap_or(0);
    [print.width() as f32 * print.scale.x, (bottom - top) as f32 * print.scale.y]
}

/// Refuses the counters that restart with each shift, for a printer whose counters know nothing of shifts.
pub fn refuse_shift_counts(label: &Resolved, printer: &str, problems: &mut Problems) {
    for (name, _) in label.counters.iter().filter(|(_, counter)| counter.restarts_each_shift) {
        let field = label.shown_counters().find(|shown| shown.1 == name).map(|shown| shown.0);
        let problem = PrinterCheckProblem::NoShiftRestart { printer: printer.to_owned(), counter: name.clone() };
        let fix = change_counter(text!("Count on through shifts"), name, |counter| counter.restarts_each_shift = false);
        problems.error(field, problem).offer(fix);
    }
}

/// Warns of each field that waits for a stream, and refuses it on a printer that cannot take one.
pub fn check_streamed(label: &Resolved, model: &Model, problems: &mut Problems) {
    for id in &label.streamed {
        if model.family.capabilities().feed.is_some() {
            problems.warning(*id, PrinterCheckProblem::ShowsSample);
            continue;
        }
        let fix = Fix::new(text!("Ask once for each batch"), |label| {
            for prompt in label.prompts.values_mut() {
                prompt.answered = Answered::ForEachBatch;
            }
        });
        problems.error(*id, PrinterCheckProblem::NoQueue { printer: model.title }).offer(fix);
    }
}
