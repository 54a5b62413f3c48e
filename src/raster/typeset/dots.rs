//! Draws words as dots of a given height.

use resvg::tiny_skia::{Path, Transform};
use rustybuzz::ttf_parser::GlyphId;

use super::cluster::{Cluster, Outline};
use super::installed::{self, Weight};
use super::script;
use super::shape::{self, Choice};
use crate::label::direction::{has_right_to_left, starts_right_to_left};
use crate::label::logo::{DrawnText, Logo, Picture, TALLEST, WIDEST};
use crate::message::{Message, messages};
use crate::raster::bitmap::Bitmap;
use crate::raster::font::{Font, Look};

messages! {
    enum DrawingError {
        NoSuchFont { name: String } = "The font {QUOTE($name)} is not on this computer, or has no outlines. Install \
            it, or choose another.",
        Undrawable { character: char } = "Drawn text cannot hold {$character}. Remove it.",
        TooLong { widest: usize } = "Drawn text is at most {$widest} dots wide. Shorten it.",
        WrongHeight { lowest: usize, tallest: usize } = "Drawn text is {$lowest} to {$tallest} dots high.",
    }
}

pub const LOWEST: usize = 5;
/// It would show what follows it backwards.
const RIGHT_TO_LEFT_OVERRIDE: char = '\u{202E}';
/// Our dot fonts were drawn for their heights, so they beat any outline there.
const DOT_FONTS: [(usize, &str); 8] =
    [(5, "5x5"), (7, "5x7"), (9, "7x9"), (12, "9x12"), (16, "10x16"), (21, "13x21"), (24, "16x24"), (32, "21x32")];
/// In ems. Text is no larger than when its capitals fill the height.
const CAPITAL_HEIGHT: f32 = 0.72;
/// In ems. The same for a script without capitals, whose letters are lower.
const CASELESS_HEIGHT: f32 = 0.56;
/// In ems. Round letters pass the baseline by this much, which is not worth a row of dots.
const OVERSHOOT: f32 = 0.025;
/// In ems. Glyphs that are nearer than this are joined, and move together.
const TOUCHING: f32 = 0.02;

/// Returns the logo that prints `text` at this height.
pub fn draw(text: &DrawnText, height: usize) -> Result<Logo, Message> {
    if !(LOWEST..=TALLEST).contains(&height) {
        return Err(DrawingError::WrongHeight { lowest: LOWEST, tallest: TALLEST }.into());
    }
    let words = &text.words;
    if words.chars().count() > WIDEST {
        return Err(too_long());
    }
    if let Some(character) = words.chars().find(|c| c.is_control() || *c == RIGHT_TO_LEFT_OVERRIDE) {
        return Err(DrawingError::Undrawable { character }.into());
    }
    let dots = match &text.typeface {
        Some(name) => {
            let first = installed::named(name).ok_or_else(|| DrawingError::NoSuchFont { name: name.clone() })?;
            from_outlines(words, Choice { first, weight: Weight::Regular }, height)?
        }
        None => match from_dot_font(words, height) {
            Some(dots) => dots,
            None => from_outlines(words, Choice::usual(Weight::Regular), height)?,
        },
    };
    let dots = Picture::try_from(&dots.cropped(dots.width().max(1), height)).map_err(|_| too_long())?;
    Ok(Logo { dots, ..Logo::undrawn(text, height) })
}

fn too_long() -> Message {
    DrawingError::TooLong { widest: WIDEST }.into()
}

fn from_dot_font(words: &str, height: usize) -> Option<Bitmap> {
    let (_, name) = DOT_FONTS.iter().rfind(|(own, _)| (*own..=own + 2).contains(&height))?;
    let font = Font::built_in(name);
    // A dot font can neither join letters nor order them.
    let suits = font.lacks(words).is_none() && !has_right_to_left(words);
    suits.then(|| font.draw(words, Look::PLAIN).in_cell(height, true))
}

pub fn from_outlines(words: &str, choice: Choice, height: usize) -> Result<Bitmap, Message> {
    if let Some(character) = words.chars().find(|c| choice.typeface(*c, words, None).is_none()) {
        return Err(script::missing_fonts([character]));
    }
    let (clusters, length) = outlines(words, choice);
    let is_caseless = |c: char| c.is_alphabetic() && !c.is_lowercase() && !c.is_uppercase() && !script::is_square(c);
    let least_above = if words.contains(is_caseless) { CASELESS_HEIGHT } else { CAPITAL_HEIGHT };
    let (scale, baseline) = fit(&clusters, least_above, height);
    let ends = clusters.iter().flat_map(|cluster| [cluster.left, cluster.right]).chain([length]);
    if ends.map(f32::abs).any(|end| end * scale > WIDEST as f32) {
        return Err(too_long());
    }
    let gap = |ems: f32| (ems * scale).round().max(0.0) as usize;
    let (mut placed, mut x, mut right) = (Vec::new(), 0, 0.0);
    for cluster in &clusters {
        // Letters that are apart in the font stay apart on the pack.
        x += gap(cluster.left - right).max(usize::from(x > 0));
        let dots = cluster.dots(scale, baseline, height);
        right = cluster.right;
        let start = x;
        x += dots.width();
        placed.push((start, dots));
    }
    let mut line = Bitmap::new(x + gap(length - right).max(1), height);
    for (x, dots) in placed {
        line.stamp(&dots, x, 0);
    }
    Ok(line)
}

/// Returns the clusters from left to right, and the length of the line.
fn outlines(words: &str, choice: Choice) -> (Vec<Cluster>, f32) {
    let (mut single, mut pen) = (Vec::new(), 0.0);
    for run in shape::runs(words, starts_right_to_left(words), choice) {
        let face = &run.typeface.face;
        let em = 1.0 / face.units_per_em() as f32;
        for glyph in run.shape(words) {
            let mut outline = Outline::default();
            face.outline_glyph(GlyphId(glyph.id), &mut outline);
            let place = Transform::from_row(em, 0.0, 0.0, -em, pen + glyph.offset[0], -glyph.offset[1]);
            single.extend(outline.placed(place, words[glyph.source].starts_with(script::is_square)));
            pen += glyph.advance;
        }
    }
    single.sort_by(|one, other| one.left.total_cmp(&other.left));
    let mut clusters: Vec<Cluster> = Vec::new();
    for next in single {
        match clusters.last_mut() {
            Some(last) if next.left < last.right + TOUCHING => {
                last.right = last.right.max(next.right);
                last.paths.extend(next.paths);
                last.points.extend(next.points);
            }
            _ => clusters.push(next),
        }
    }
    (clusters, pen)
}

/// Returns the dots in an em and the rows above the baseline, such that the ink fills the height.
fn fit(clusters: &[Cluster], least_above: f32, height: usize) -> (f32, f32) {
    let (mut above, mut below) = (least_above, 0.0f32);
    let paths = clusters.iter().flat_map(|cluster| cluster.paths.iter().chain(&cluster.points));
    for bounds in paths.filter_map(Path::compute_tight_bounds) {
        above = above.max(-bounds.top());
        below = below.max(bounds.bottom());
    }
    let height = height as f32;
    if below <= OVERSHOOT {
        return (height / above, height);
    }
    let scale = height / (above + below);
    if clusters.iter().any(|cluster| cluster.is_square) {
        return (scale, above * scale);
    }
    // The baseline lies between two rows, so that the strokes along it are sharp. Tips may lose a third of a dot.
    let scale_for = |rows: f32| ((rows + 0.3) / above).min((height - rows + 0.3) / below).min(scale);
    let (lower, upper) = ((above * scale).ceil(), (above * scale).floor());
    let rows = if scale_for(lower) > scale_for(upper) { lower } else { upper };
    (scale_for(rows), rows)
}
