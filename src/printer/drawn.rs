//! Text that the printer's own font cannot print: its checks, and the fixes that draw it as dots.
//!
//! The checks never open a font, because the label holds its dots. Only a fix does.

use super::model::Model;
use super::print::{Bounds, Print};
use crate::label::Label;
use crate::label::direction::{has_right_to_left, needs_ordering, starts_right_to_left};
use crate::label::drawn::{from_the_right, has_dates_without_captions, split_off_code_parts, with_ends_swapped};
use crate::label::field::{Content, Field, FieldId};
use crate::label::logo::{DrawnText, Logo};
use crate::label::problem::{Fix, Problems, Severity};
use crate::label::profile::Profile;
use crate::label::resolve::{PLACEHOLDER, Resolved, Source};
use crate::label::units::Dots;
use crate::message::{Message, messages, text};
use crate::raster::typeset::{dots, script};

messages! {
    enum DrawnTextProblem {
        Backwards = "This text runs from right to left, and a printer's own font would print it backwards.",
        BackwardsValue = "This value runs from right to left, and a printer's own font would print it backwards. \
            Only fixed text can be drawn as dots. Give a value in digits or Latin letters.",
        BackwardsField = "This field has letters that run from right to left, and a printer's own font would print \
            them backwards. Write it in digits or Latin letters, and put the words beside it as fixed text.",
        NoGraphic { printer: &'static str } = "A {$printer} cannot be sent dots, so it cannot print drawn text. Use \
            its own letters, or turn the text into a logo and load that at the printer.",
        NoGraphicEither { printer: &'static str } = "A {$printer} cannot be sent dots, so drawing the text is no help.",
        Empty = "This drawn text is empty. Type its words, or remove it.",
        NoDots = "This text has no dots yet. To draw it, this computer needs a font that has its letters.",
        TooSmall { script: Message, least: usize, height: usize } =
            "{$script} letters are hard to read at {$height} dots. They need {$least} or more.",
        TwoDates = "Two dates stand side by side in a row that is read from the right. Give each its own caption, \
            or check that the first to be read is the right one.",
        SideBySide { one: usize, other: usize } = "The drawn texts of rows {$one} and {$other} would print side by \
            side, away from their dates. Draw them lower, or choose a format with higher rows.",
        IsLogo = "Drawn text is sent as a logo.",
    }

    enum DrawnTextFix {
        DrawAt { height: Dots } = "Draw it {$height} high",
    }
}

/// Checks drawn text, and refuses right-to-left text in the printer's own font. A refused field leaves a placeholder, so
/// that not even the preview shows it backwards.
pub fn screen(label: &Label, resolved: &mut Resolved, model: &Model, profile: &Profile, problems: &mut Problems) {
    for piece in resolved.lines.iter_mut().flatten() {
        let is_sound = match &piece.source {
            Source::Logo(logo @ Logo { text: Some(text), .. }) => {
                check_drawn(piece.id, logo, text, model, profile, problems)
            }
            source if would_print_backwards(source) => {
                refuse_backwards(label, piece.id, problems);
                false
            }
            _ => true,
        };
        if !is_sound {
            piece.source = Source::Text(PLACEHOLDER.to_owned());
        }
    }
    for (line, row) in label.lines.iter().enumerate().filter(|(_, row)| has_dates_without_captions(row)) {
        if let Some(index) = row.iter().position(|field| field.content.has_right_to_left_words()) {
            problems.warning(FieldId { line, index }, DrawnTextProblem::TwoDates);
        }
    }
}

/// Whether [`check_rows`] has anything to compare.
pub fn stands_on_several_rows(label: &Label) -> bool {
    label.lines.iter().filter(|row| row.iter().any(|field| field.content.drawn().is_some())).count() > 1
}

/// A printer sets a logo that is higher than its row beside all rows. Two captions would then no longer say which date
/// is which.
pub fn check_rows(label: &Label, print: &Print, problems: &mut Problems) {
    let is_caption = |id: &FieldId| {
        label.field(*id).is_some_and(|field| field.content.drawn().is_some() && field.style.position.is_none())
    };
    let captions: Vec<(FieldId, Bounds)> =
        print.marks.iter().filter_map(|mark| Some((mark.field.filter(is_caption)?, mark.ink_bounds()?))).collect();
    for (id, own) in &captions {
        let is_beside = |other: &Bounds| other.start.y < own.end.y && own.start.y < other.end.y;
        if let Some((above, _)) = captions.iter().find(|(other, bounds)| other.line < id.line && is_beside(bounds)) {
            problems.error(*id, DrawnTextProblem::SideBySide { one: above.line + 1, other: id.line + 1 });
            return;
        }
    }
}

/// Assumption: a printer sets its characters from left to right. No manual says that one orders or joins them.
fn would_print_backwards(source: &Source) -> bool {
    match source {
        Source::Text(text) => needs_ordering(text),
        Source::Date(date) => has_right_to_left(&date.format.repertoire()),
        Source::Shift(shifts) => shifts.0.iter().any(|shift| needs_ordering(&shift.code)),
        Source::Counter(_) | Source::Space(_) | Source::Code(_) | Source::Logo(_) => false,
    }
}

fn refuse_backwards(label: &Label, id: FieldId, problems: &mut Problems) {
    match label.field(id).map(|field| &field.content) {
        Some(Content::Text(_)) => problems.error(id, DrawnTextProblem::Backwards).is_about_letters = true,
        Some(Content::Prompt(name)) => problems.error(id, DrawnTextProblem::BackwardsValue).answer = Some(name.clone()),
        _ => {
            problems.error(id, DrawnTextProblem::BackwardsField);
        }
    }
}

/// Returns whether the printer can be given its dots.
fn check_drawn(
    id: FieldId,
    logo: &Logo,
    text: &DrawnText,
    model: &Model,
    profile: &Profile,
    problems: &mut Problems,
) -> bool {
    if !model.family.capabilities().logos.uploads {
        let problem = problems.error(id, DrawnTextProblem::NoGraphic { printer: model.title });
        if text.words.is_ascii() {
            problem.offer(Fix::of_field(text!("Use the printer's font"), id, use_printers_font));
        }
        return false;
    }
    let height = logo.dots.height();
    if text.words.trim().is_empty() {
        problems.error(id, DrawnTextProblem::Empty);
        return false;
    }
    if logo.dots.is_blank() {
        let usual = usual_height(model, profile);
        let fix = Fix::of_field(text!("Draw it"), id, move |field| note_failure(draw(field, usual)));
        problems.error(id, DrawnTextProblem::NoDots).offer(fix);
        return false;
    }
    if let Some((least, script)) = script::least_height(&text.words).filter(|(least, _)| height < *least) {
        let script = script::name(script).unwrap_or_default().capitalized();
        let problem = problems.warning(id, DrawnTextProblem::TooSmall { script, least, height });
        let heights = model.family.font_sizes(profile).into_iter().map(|size| size.height);
        if let Some(height) = heights.filter(|height| usize::from(height.0) >= least).min() {
            problem.offer(Fix::of_field(DrawnTextFix::DrawAt { height }, id, move |field| {
                note_failure(draw_at(field, height))
            }));
        }
    }
    true
}

/// Adds the fix that draws it to each problem about the letters of a fixed text. Call it after the family's checks.
pub fn offer_drawing(label: &Label, model: &Model, profile: &Profile, problems: &mut Problems) {
    for problem in problems.iter_mut() {
        let Some((id, field)) = problem.field.and_then(|id| Some((id, label.field(id)?))) else { continue };
        let is_error = problem.severity == Severity::Error;
        if is_error && field.content.drawn().is_some() && problem.text.kind::<DrawnTextProblem>().is_none() {
            problem.text.push(DrawnTextProblem::IsLogo);
        }
        let Content::Text(words) = &field.content else { continue };
        if !problem.is_about_letters || field.style.is_filled_by_printer() {
            continue;
        }
        if model.family.capabilities().logos.uploads {
            let turns_row = has_right_to_left(words) && turns_round(&label.lines[id.line]);
            let title = if turns_row { text!("Draw it as dots, right to left") } else { text!("Draw it as dots") };
            let usual = usual_height(model, profile);
            problem.offer(Fix::new(title, move |label| _ = draw_in_row(label, id, usual)));
        } else if words.chars().any(|c| c.is_alphabetic() && !c.is_ascii()) {
            problem.text.push(DrawnTextProblem::NoGraphicEither { printer: model.title });
        }
    }
}

/// Returns the height of the printer's text in a field that states none.
pub fn usual_height(model: &Model, profile: &Profile) -> Dots {
    model.family.font_sizes(profile).first().map_or(Dots(7), |size| size.height)
}

/// Whether the row was typed from right to left, and its fields still stand in the order of typing. A row with drawn
/// right-to-left text has been arranged already.
fn turns_round(row: &[Field]) -> bool {
    let words: String = row.iter().filter_map(|field| field.content.words()).collect();
    let is_arranged =
        row.iter().any(|field| field.content.drawn().is_some() && field.content.has_right_to_left_words());
    // A field with a position of its own stands where the user has put it.
    row.len() > 1
        && starts_right_to_left(&words)
        && !is_arranged
        && !has_dates_without_captions(row)
        && row.iter().all(|field| field.style.position.is_none())
}

/// Turns a fixed text into drawn text. Returns the index that each field of its row had before, unless it is new.
///
/// Right-to-left text takes the rest of its row along, so that each date stays after its own caption for a reader who
/// begins at the right. A text that cannot be drawn is left without dots, which is an error of the label.
pub fn draw_in_row(label: &mut Label, id: FieldId, usual: Dots) -> Vec<Option<usize>> {
    let Some(row) = label.lines.get_mut(id.line).filter(|row| id.index < row.len()) else { return Vec::new() };
    if !row[id.index].content.has_right_to_left_words() {
        note_failure(draw(&mut row[id.index], usual));
        return (0..row.len()).map(Some).collect();
    }
    let (turns, origins) = (turns_round(row), split_off_code_parts(row));
    if !turns {
        let field = &mut row[origins.iter().position(|origin| *origin == Some(id.index)).unwrap_or(id.index)];
        // Spaces that were typed after it must still part it from the next field, which stands on its right.
        if let Content::Text(words) = &mut field.content
            && starts_right_to_left(words)
        {
            *words = with_ends_swapped(words);
        }
        note_failure(draw(field, usual));
        return origins;
    }
    let order = from_the_right(row);
    *row = order.iter().map(|index| row[*index].clone()).collect();
    for field in row.iter_mut().filter(|field| field.content.has_right_to_left_words()) {
        note_failure(draw(field, usual));
    }
    order.into_iter().map(|index| origins[index]).collect()
}

/// A fix has no way to fail. The text is left without dots, which the next layout reports, so only the cause is logged.
fn note_failure(drawn: Result<(), Message>) {
    if let Err(why) = drawn {
        tracing::warn!(?why, "a text could not be drawn");
    }
}

/// Draws a text at its font size, at the height that it has already, or else at `usual`.
pub fn draw(field: &mut Field, usual: Dots) -> Result<(), Message> {
    let own = match &field.content {
        Content::Logo(logo) if logo.dots.height() >= dots::LOWEST => Some(Dots(logo.dots.height() as u16)),
        _ => None,
    };
    draw_at(field, own.or(field.style.height).unwrap_or(usual))
}

/// Draws a fixed or drawn text anew. On an error it has no dots, so that old dots never print for new words.
pub fn draw_at(field: &mut Field, height: Dots) -> Result<(), Message> {
    let text = match &field.content {
        Content::Text(words) => DrawnText { words: words.clone(), ..DrawnText::default() },
        Content::Logo(Logo { text: Some(text), .. }) => text.clone(),
        _ => return Ok(()),
    };
    // The printer finds the font size that has room for the dots.
    field.style.height = None;
    field.content = Content::Logo(Logo::undrawn(&text, height.0.into()));
    field.content = Content::Logo(dots::draw(&text, height.0.into())?);
    Ok(())
}

/// Turns drawn text back into text in the printer's own font.
pub fn use_printers_font(field: &mut Field) {
    if let Some(text) = field.content.drawn() {
        field.content = Content::Text(text.words.clone());
    }
}
