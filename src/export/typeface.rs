//! Inter, as our papers use it. Measuring and writing share one shaping, so text ends where the layout expects.

use std::sync::LazyLock;

use damascene_fonts_inter::INTER_VARIABLE;
use krilla::text::{GlyphId, KrillaGlyph};
use rustybuzz::ttf_parser::Tag;
use rustybuzz::{Direction, Face, Feature, ShapePlan, UnicodeBuffer, script};

use super::page::{TextStyle, Weight};

/// Inter at one weight. Planning takes longer than shaping a line, so the plans are kept.
struct Shaper {
    face: Face<'static>,
    prose: ShapePlan,
    code: ShapePlan,
}

impl Shaper {
    fn new(weight: Weight) -> Self {
        let mut face = Face::from_slice(INTER_VARIABLE, 0).expect("the built-in typeface reads");
        face.set_variation(Tag::from_bytes(b"wght"), weight.value());
        let plan = |wanted: &[&[u8; 4]]| {
            // Contextual forms would turn a typed "2x3" into "2×3", and "->" into an arrow.
            let mut features = vec![Feature::new(Tag::from_bytes(b"calt"), 0, ..)];
            features.extend(wanted.iter().map(|tag| Feature::new(Tag::from_bytes(tag), 1, ..)));
            ShapePlan::new(&face, Direction::LeftToRight, Some(script::LATIN), None, &features)
        };
        Self { prose: plan(&[]), code: plan(&[b"tnum", b"cv05", b"cv08"]), face }
    }

    fn of(weight: Weight) -> &'static Self {
        static REGULAR: LazyLock<Shaper> = LazyLock::new(|| Shaper::new(Weight::Regular));
        static SEMI_BOLD: LazyLock<Shaper> = LazyLock::new(|| Shaper::new(Weight::SemiBold));
        match weight {
            Weight::Regular => &REGULAR,
            Weight::SemiBold => &SEMI_BOLD,
        }
    }
}

pub fn has(c: char) -> bool {
    !c.is_control() && Shaper::of(Weight::Regular).face.glyph_index(c).is_some()
}

/// Returns the glyphs of one line, with lengths in ems.
pub fn shape(text: &str, style: TextStyle) -> Vec<KrillaGlyph> {
    let shaper = Shaper::of(style.weight);
    let mut buffer = UnicodeBuffer::new();
    buffer.push_str(text);
    buffer.set_direction(Direction::LeftToRight);
    buffer.set_script(script::LATIN);
    let plan = if style.is_code { &shaper.code } else { &shaper.prose };
    let shaped = rustybuzz::shape_with_plan(&shaper.face, plan, buffer);

    let ems = |units: i32| units as f32 / shaper.face.units_per_em() as f32;
    let infos = shaped.glyph_infos();
    let mut glyphs = Vec::new();
    for (index, (info, place)) in infos.iter().zip(shaped.glyph_positions()).enumerate() {
        let next = infos[index..].iter().find(|later| later.cluster != info.cluster);
        let source = info.cluster as usize..next.map_or(text.len(), |next| next.cluster as usize);
        let id = GlyphId::new(info.glyph_id);
        glyphs.push(KrillaGlyph::new(
            id,
            ems(place.x_advance),
            ems(place.x_offset),
            ems(place.y_offset),
            0.0,
            source,
            None,
        ));
    }
    glyphs
}

/// Returns the width of one line in points.
pub fn width(text: &str, style: TextStyle) -> f32 {
    shape(text, style).iter().map(|glyph| glyph.x_advance).sum::<f32>() * style.size
}

/// Breaks text into lines of at most `most` points. A word that is longer than a line is broken too.
pub fn wrap(text: &str, style: TextStyle, most: f32) -> Vec<String> {
    let mut lines = Vec::new();
    for paragraph in text.lines() {
        let mut start = 0;
        let mut used = 0.0;
        // The latest place after a space, and the width of the line up to it.
        let mut last_break = None;
        for glyph in shape(paragraph, style) {
            let advance = glyph.x_advance * style.size;
            let is_space = paragraph[glyph.text_range.clone()].starts_with(' ');
            if !is_space && used + advance > most && glyph.text_range.start > start {
                let (end, taken) = last_break.take().unwrap_or((glyph.text_range.start, used));
                lines.push(paragraph[start..end].trim_end().to_owned());
                start = end;
                used -= taken;
            }
            used += advance;
            if is_space {
                last_break = Some((glyph.text_range.end, used));
            }
        }
        lines.push(paragraph[start..].to_owned());
    }
    lines
}
