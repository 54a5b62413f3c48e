//! What every family checks of a code or a logo, and the choice of a 2D code's size.

use super::code::{CORRECTION, ROWS};
use super::option::{OptionKind, OptionSpec, check_options};
use super::print::{Mark, Print};
use super::{Model, checks};
use crate::label::code::{Data, Element, Symbology};
use crate::label::field::{Content, Field, FieldId};
use crate::label::gs1::check_digit;
use crate::label::logo::Logo;
use crate::label::problem::{Fix, Problems};
use crate::label::resolve::{LiveCode, PLACEHOLDER, Piece, Resolved, Source};
use crate::label::words::{character, list};
use crate::raster::bitmap::Bitmap;
use crate::raster::code::{Correction, Encoder, Size};
use crate::raster::font::Font;

/// The fewest rows of bars above a readable text.
const SHORTEST_BARS: usize = 3;
const WIDEST_DOTCODE: usize = 99;

/// Refuses the codes and logos that `model` lacks and leaves a placeholder, so its family sees only its own.
pub fn screen(label: &mut Resolved, model: &Model, problems: &mut Problems) {
    for Piece { id, style, source } in label.lines.iter_mut().flatten() {
        let (known, may_be_bold) = match source {
            Source::Code(code) => (screen_code(*id, code, model, problems), !code.symbology.is_2d()),
            Source::Logo(logo) => (screen_logo(*id, logo, model, problems), true),
            _ => continue,
        };
        if !known {
            *source = Source::Text(PLACEHOLDER.to_owned());
        } else if style.reverse || style.invert || (style.bold && !may_be_bold) {
            refuse_style(*id, "A code or a logo cannot be mirrored or turned over, nor a 2D code be bold.", problems);
        }
    }
}

pub fn refuse_style(id: FieldId, why: &str, problems: &mut Problems) {
    problems.error(id, why).offer(Fix::of_field("Print it plain", id, |field| {
        (field.style.bold, field.style.reverse, field.style.invert) = (false, false, false);
    }));
}

fn screen_code(id: FieldId, code: &LiveCode, model: &Model, problems: &mut Problems) -> bool {
    let (forms, own) = (model.family.capabilities().codes, code.symbology);
    if let Some(form) = forms.iter().find(|form| form.symbology == own) {
        check_options(form.options, code, Some(id), problems);
        return true;
    }
    let known = || forms.iter().map(|form| form.symbology);
    let text =
        format!("A {} has no {}. It has {}.", model.title, own.title(), list(known().map(Symbology::title), "and"));
    let able = known().filter(|other| other.is_gs1() == own.is_gs1() && other.check_data(&code.first).is_ok());
    let problem = problems.error(id, text);
    problem.fixes.extend(able.min_by_key(|other| other.is_2d() != own.is_2d()).map(|other| {
        Fix::of_field(format!("Use {}", other.title()), id, move |field| {
            if let Content::Code(code) = &mut field.content {
                code.symbology = other;
                code.options.clear();
            }
        })
    }));
    problem.offer(as_text(id));
    false
}

fn as_text(id: FieldId) -> Fix {
    Fix::new("Print its data as text instead", move |label| {
        let Some(Content::Code(code)) = label.field(id).map(|field| field.content.clone()) else { return };
        let bracketed = |Element { ai, value }| [Content::Text(format!("({ai})"))].into_iter().chain(value);
        let contents = match code.data {
            Data::Plain(contents) => contents,
            Data::Gs1(elements) => elements.into_iter().flat_map(bracketed).collect(),
        };
        label.lines[id.line].splice(id.index..=id.index, contents.into_iter().map(Field::from));
    })
}

fn screen_logo(id: FieldId, logo: &Logo, model: &Model, problems: &mut Problems) -> bool {
    let (forms, printer) = (model.family.capabilities().logos, model.title);
    match (logo.held, forms.uploads, forms.held_names) {
        (false, true, _) => return true,
        (true, _, Some(_)) => {
            let text = format!(
                "The printer prints the logo that it holds as {:?}. The picture here is only for the preview, so check \
                 the first pack.",
                logo.name
            );
            problems.warning(id, text);
            return true;
        }
        (false, _, Some(_)) => {
            let text = format!("A {printer} cannot be sent a logo. Load it at the printer, and give its name here.");
            problems.error(id, text).offer(hold_logo(id, forms.usual_name));
        }
        _ => drop(problems.error(id, format!("A {printer} prints no such logo. Remove it."))),
    }
    false
}

pub fn hold_logo(id: FieldId, name: &'static str) -> Fix {
    Fix::of_field(format!("Print the printer's own logo {name}"), id, move |field| {
        if let Content::Logo(logo) = &mut field.content {
            (logo.held, logo.name) = (true, name.to_owned());
        }
    })
}

pub fn set_option(title: impl Into<String>, id: FieldId, option: &'static OptionSpec, value: String) -> Fix {
    Fix::of_field(title, id, move |field| {
        if let Content::Code(code) = &mut field.content {
            option.set(code, &value);
        }
    })
}

/// For a printer that fills in no dates inside this code. `why` is a whole sentence.
pub fn refuse_live_dates(id: FieldId, code: &LiveCode, why: &str, problems: &mut Problems) {
    for source in code.values() {
        if let Source::Date(date) = source {
            checks::refuse_live(id, date, why, problems);
        }
    }
}

/// For a printer that fills in nothing inside this code.
pub fn refuse_live_values(id: FieldId, code: &LiveCode, why: &str, problems: &mut Problems) {
    refuse_live_dates(id, code, why, problems);
    if code.values().any(|source| matches!(source, Source::Counter(_))) {
        problems.error(id, format!("{why} Take the counter out of the code."));
    }
}

/// Assumption: numeric dates and counters work inside a code wherever a manual does not forbid them.
pub fn warn_of_live_values(id: FieldId, code: &LiveCode, problems: &mut Problems) {
    if code.is_live() {
        problems.warning(id, "The manual shows no live date or counter inside such a code. Scan the first pack.");
    }
}

/// Refuses typed characters that the printer would take as markup.
pub fn refuse_characters(id: FieldId, label: &Resolved, code: &LiveCode, markup: &str, problems: &mut Problems) {
    let typed: String = code.values().map(|source| label.repertoire(source)).collect();
    if let Some(c) = typed.chars().find(|c| markup.contains(*c)) {
        problems.error(id, format!("In this code, the printer takes {} as a command. Remove it.", character(c)));
    }
}

/// Checks that the bars can be drawn, and tells what the printer adds to the data.
pub fn check_bars(id: FieldId, code: &LiveCode, encoder: &Encoder, data: &str, problems: &mut Problems) {
    if let Err(why) = encoder.encode(data) {
        problems.error(id, why);
        return;
    }
    let (whole, typed) = (encoder.completed(data), &code.first);
    let asked_for = code.symbology.retail_length().is_some()
        || (code.options.contains_key("check") && whole.len() == typed.len() + 1);
    if whole != *typed && !asked_for {
        let text =
            format!("With the check characters and padding that are added, this code holds {whole}, not {typed}.");
        problems.warning(id, text);
    } else if code.symbology == Symbology::Itf && whole.len() == 14 && !whole.ends_with(check_digit(&whole[..13])) {
        let right = check_digit(&whole[..13]);
        problems
            .warning(id, format!("If this is an ITF-14, its check digit should be {right}: {}{right}.", &whole[..13]));
    }
}

/// Whether `font` can write `text` under bars that are `height` high with it.
pub fn check_text(id: FieldId, text: &str, font: &Font, height: usize, problems: &mut Problems) {
    let why = match font.lacks(text) {
        Some(c) => format!("The font of the readable text has no {}.", character(c)),
        None if usize::from(font.height().0) + 1 + SHORTEST_BARS > height => {
            format!("A barcode of {height} dots has no room for a readable text of {}. Make it taller.", font.height())
        }
        None => return,
    };
    problems.error(id, why).offer(set_option("Leave the text out", id, &super::code::READABLE, "off".to_owned()));
}

/// The encoder of the chosen size, or else of the first that holds every value in at most `room` rows. Where the
/// symbol is taller all the same, the family refuses it with the remedies that it knows.
pub fn fit(id: FieldId, code: &LiveCode, sizes: &'static OptionSpec, room: usize, problems: &mut Problems) -> Encoder {
    let level = ["L", "M", "Q", "H"].iter().position(|level| *level == CORRECTION.value(code)).unwrap_or(1);
    let correction = [Correction::L, Correction::M, Correction::Q, Correction::H][level];
    let sized = |size: Size| Encoder { size, correction, ..Encoder::new(code.symbology) };
    let holds = |size: &Size| {
        sized(*size).holds(&code.longest) && (code.first == code.longest || sized(*size).holds(&code.first))
    };
    let all: Vec<Size> = match sizes.kind {
        OptionKind::Choice(choices) if code.symbology != Symbology::DotCode => {
            choices.iter().filter_map(|choice| Size::parse(choice.0)).collect()
        }
        _ => dotcode_sizes(ROWS.value(code).parse().ok(), room),
    };
    let chosen = Size::parse(&sizes.value(code));
    if let Some(size) = chosen.filter(holds) {
        return sized(size);
    }
    let low = all.iter().copied().filter(|size| size.rows <= room).find(holds);
    let found = low.or_else(|| all.iter().copied().filter(holds).min_by_key(|size| size.rows));
    let data = format!("At its longest, this code's data has {} characters", code.longest.len().max(code.first.len()));
    match (chosen, found) {
        (_, None) => {
            let text = format!("{data}, which no {} on this printer holds. Shorten it.", code.symbology.title());
            problems.error(id, text);
        }
        (Some(Size { rows, columns }), Some(_)) => {
            let fix = set_option("Use the smallest size that holds it", id, sizes, "auto".to_owned());
            problems.error(id, format!("{data}, which {rows} by {columns} does not hold.")).offer(fix);
        }
        (None, Some(_)) => {}
    }
    sized(found.or(all.first().copied()).unwrap_or_default())
}

/// Three wide to two high, as the standard advises, until `room` makes them grow in width alone.
fn dotcode_sizes(rows: Option<usize>, room: usize) -> Vec<Size> {
    let widths = |rows: usize, from| {
        (from..=WIDEST_DOTCODE)
            .filter(move |columns| (rows + columns) % 2 == 1)
            .map(move |columns| Size::new(rows, columns))
    };
    match rows {
        Some(rows) => widths(rows, 5).collect(),
        None => (7..=room).filter_map(|rows| widths(rows, rows * 3 / 2).next()).chain(widths(room.max(5), 5)).collect(),
    }
}

/// Warns of ink where a scanner needs blank surface. `spaces` says whether spaces can push fields apart.
pub fn check_quiet_zones(codes: &[(FieldId, Symbology)], print: &Print, spaces: bool, problems: &mut Problems) {
    for (id, symbology) in codes {
        let Some(own) = print.marks.iter().find(|mark| mark.field == Some(*id)) else { continue };
        let Some([left, top, right, bottom]) = ink_box(own) else { continue };
        let modules = match symbology {
            Symbology::DataBar => 0,
            Symbology::DataMatrix | Symbology::Gs1DataMatrix => 1,
            Symbology::DotCode => 3,
            Symbology::Qr => 4,
            Symbology::Ean8 => 7,
            Symbology::UpcA | Symbology::UpcE => 9,
            Symbology::Ean13 => 11,
            _ => 10,
        };
        let zone = modules * narrowest(&own.dots);
        let (across, down) = (zone * own.pitch.x, if symbology.is_2d() { zone * own.pitch.y } else { 0 });
        let intruder = |mark: &Mark| {
            let near = mark.at.x < right + across && left < mark.end().x + across;
            let other = mark.field.filter(|other| other != id && near)?;
            let [x, y, end_x, end_y] = ink_box(mark)?;
            let missing = (right + across).saturating_sub(x).min((end_x + across).saturating_sub(left));
            (missing > 0 && y < bottom + down && top < end_y + down).then_some((
                other,
                missing,
                end_x <= left || x >= right,
            ))
        };
        for (other, missing, beside) in print.marks.iter().filter_map(intruder) {
            let text =
                format!("A scanner needs blank surface around this code, and {other} stands in it. Move them apart.");
            let problem = problems.warning(*id, text);
            if beside && spaces {
                let space = print.bands.first().map_or(1, |band| band.height * 3 / 5).max(1);
                let (gap, before) = (Content::Text(" ".repeat(missing.div_ceil(space) as usize)), other.max(*id));
                problem.offer(Fix::new("Put spaces between them", move |label| {
                    let line = label.lines.get_mut(before.line).filter(|line| before.index <= line.len());
                    line.into_iter().for_each(|line| line.insert(before.index, gap.clone().into()));
                }));
            }
        }
    }
}

/// The left, top, right and bottom of its ink.
fn ink_box(mark: &Mark) -> Option<[u32; 4]> {
    let spans = mark.dots.rows().zip(0..).filter_map(|(row, y)| {
        Some([row.iter().position(|ink| *ink)? as u32, y, row.iter().rposition(|ink| *ink)? as u32 + 1, y + 1])
    });
    let [left, top, right, bottom] = spans.reduce(|a, b| [a[0].min(b[0]), a[1], a[2].max(b[2]), b[3]])?;
    let (x, y) = (|x| mark.at.x + x * mark.pitch.x, |y| mark.at.y + y * mark.pitch.y);
    Some([x(left), y(top), x(right), y(bottom)])
}

/// The shortest run of ink in any row, which is a code's module.
fn narrowest(dots: &Bitmap) -> u32 {
    let runs = dots.rows().flat_map(|row| row.chunk_by(bool::eq)).filter(|run| run[0]);
    runs.map(|run| run.len() as u32).min().unwrap_or(1)
}
