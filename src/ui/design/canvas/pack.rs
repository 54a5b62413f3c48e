//! Draws the pack: its surface, its artwork and its print area.

use std::f32::consts::TAU;

use eframe::egui::{
    Align2, Color32, Mesh, Painter, Pos2, Rect, Shape, Stroke, StrokeKind, TextureHandle, Vec2, pos2, vec2,
};

use super::scene::Scene;
use crate::label::pack::{Area, Pack, PackForm};
use crate::message::{Message, messages, text};
use crate::printer::print::Units as GridUnits;
use crate::ui::theme::{Palette, font, size};
use crate::ui::units::Units;

messages! {
    enum PackCaption {
        Code { size: Message } = "Code {$size}",
        Round { diameter: Message } = "Print area Ø {$diameter}",
        Rectangle { size: Message } = "Print area {$size}",
        Head { number: usize, side: Message } = "Head {$number}, {$side}",
    }
}

const CIRCLE_POINTS: usize = 120;
/// Dashes cost a shape each, so a longer outline is drawn solid.
const LONGEST_DASHED: f32 = 8000.0;

fn circle(centre: Pos2, radius: f32) -> Vec<Pos2> {
    (0..=CIRCLE_POINTS).map(|step| centre + Vec2::angled(step as f32 / CIRCLE_POINTS as f32 * TAU) * radius).collect()
}

fn corners(rect: Rect) -> Vec<Pos2> {
    vec![rect.left_top(), rect.right_top(), rect.right_bottom(), rect.left_bottom(), rect.left_top()]
}

fn is_round(scene: &Scene) -> bool {
    matches!(scene.area, Some(Area::Round { .. }))
}

pub fn surface(painter: &Painter, scene: &Scene, pack: &Pack, artwork: Option<&TextureHandle>, colours: &Palette) {
    let (rect, fill) = (scene.surface, scene.stock.surface);
    let shade = |share: f32| fill.lerp_to_gamma(scene.stock.marks.text, share);
    let rim = (rect.size().min_elem() * 0.02).clamp(1.5, 10.0);
    if is_round(scene) {
        painter.circle_filled(rect.center(), rect.width() / 2.0, fill);
    } else {
        painter.rect_filled(rect, size::ROUNDING, fill);
    }
    if let (Some(texture), Some(artwork)) = (artwork, &pack.artwork) {
        let size = vec2(1.0, 1.0 / texture.aspect_ratio()) * artwork.width.0 * scene.world.zoom;
        paint_artwork(painter, scene, texture, Rect::from_center_size(scene.world.origin, size));
    }
    let outline = match pack.form {
        PackForm::CanBottom | PackForm::Lid => Stroke::new(rim, shade(0.13)),
        PackForm::Plain | PackForm::Bottle | PackForm::Carton | PackForm::Case => Stroke::new(1.0, colours.outline),
    };
    if is_round(scene) {
        painter.circle_stroke(rect.center(), rect.width() / 2.0, outline);
        return;
    }
    painter.rect_stroke(rect, size::ROUNDING, outline, StrokeKind::Outside);
    match pack.form {
        // A bottle curves away at its sides, and a box folds at its top and bottom.
        PackForm::Bottle => {
            for x in [rect.left() + rim, rect.right() - rim] {
                painter.vline(x, rect.y_range().shrink(rim), (2.0 * rim, shade(0.07)));
            }
        }
        PackForm::Carton | PackForm::Case => {
            for y in [rect.top() + rim, rect.bottom() - rim] {
                painter.hline(rect.x_range(), y, (1.0, shade(0.2)));
            }
        }
        PackForm::Plain | PackForm::CanBottom | PackForm::Lid => {}
    }
}

/// The picture is cut to the surface, unless the pack has no print area that would give its shape.
fn paint_artwork(painter: &Painter, scene: &Scene, texture: &TextureHandle, place: Rect) {
    let outline = match scene.area {
        Some(Area::Round { .. }) => circle(scene.surface.center(), scene.surface.width() / 2.0),
        Some(Area::Rectangle { .. }) => corners(scene.surface),
        None => corners(place),
    };
    let mut mesh = Mesh::with_texture(texture.id());
    for point in std::iter::once(place.center()).chain(outline) {
        let uv = ((point - place.min) / place.size()).to_pos2();
        mesh.vertices.push(eframe::egui::epaint::Vertex { pos: point, uv, color: Color32::WHITE });
    }
    for index in 2..mesh.vertices.len() as u32 {
        mesh.add_triangle(0, index - 1, index);
    }
    painter.with_clip_rect(place).add(mesh);
}

/// Draws the print area as a dashed line, and its margin as a fainter one.
pub fn print_area(painter: &Painter, scene: &Scene, pack: &Pack) {
    let Some(area) = scene.area else { return };
    let (whole, weak) = (
        Rect::from_center_size(scene.world.origin, Vec2::from(area.size()) * scene.world.zoom),
        scene.stock.marks.weak,
    );
    for (inset, colour) in [(0.0, weak), (pack.margin.0 * scene.world.zoom, weak.gamma_multiply(0.45))] {
        let rect = whole.shrink(inset);
        if rect.is_positive() && (inset > 0.0 || colour == weak) {
            let path = if is_round(scene) { circle(rect.center(), rect.width() / 2.0) } else { corners(rect) };
            match 2.0 * (rect.width() + rect.height()) < LONGEST_DASHED {
                true => painter.extend(Shape::dashed_line(&path, (1.0, colour), 4.0, 3.0)),
                false => _ = painter.line(path, (1.0, colour)),
            }
        }
    }
}

/// Writes the sizes of the code and of its print area above the pack.
pub fn caption(painter: &Painter, scene: &Scene, units: Units, colours: &Palette) {
    let print = &scene.sheet.print;
    let code = print.ink_bounds().map(|bounds| bounds.size(print.scale));
    let code = code.map(|[width, height]| PackCaption::Code { size: units.size(width, height) });
    let area = scene.area.map(|area| match area {
        Area::Round { diameter } => PackCaption::Round { diameter: units.length(diameter.0) },
        Area::Rectangle { width, height } => PackCaption::Rectangle { size: units.size(width.0, height.0) },
    });
    let top = scene.fields.iter().map(|(_, field)| field.top() - size::CONTROL).fold(scene.surface.top(), f32::min);
    let words = Message::joined(" · ", code.into_iter().chain(area));
    painter.text(pos2(scene.surface.center().x, top - 12.0), Align2::CENTER_BOTTOM, words, font::small(), colours.weak);
}

/// Draws each head's strip with its name, and the end of the box, for a printer that knows them.
pub fn heads_and_box(painter: &Painter, scene: &Scene) {
    let print = &scene.sheet.print;
    let Some(length) = print.length else { return };
    let (along, faint) = (scene.x(0)..=scene.x(length), scene.stock.ink.gamma_multiply(0.5));
    for (index, (band, side)) in print.heads.iter().enumerate() {
        let rect = Rect::from_x_y_ranges(along.clone(), scene.strip(*band));
        painter.rect_stroke(rect, 0.0, (1.0, scene.stock.ink.gamma_multiply(0.14)), StrokeKind::Middle);
        let caption = PackCaption::Head { number: index + 1, side: side.words().into() };
        let text = painter.layout_no_wrap(caption.to_string(), font::tiny(), faint);
        let place = Align2::RIGHT_BOTTOM.anchor_size(rect.right_bottom() - vec2(4.0, 1.0), text.size());
        if rect.contains_rect(place) && !scene.fields.iter().any(|(_, field)| field.intersects(place)) {
            painter.galley(place.min, text, faint);
        }
    }
    let height = scene.sheet.millimetres(GridUnits { x: 0, y: print.height }).y * scene.lens.zoom;
    let (end, top) = (scene.x(length), scene.lens.origin.y);
    painter.vline(end, top..=top + height, (1.5, faint));
    let weak = painter.ctx().global_style().visuals.weak_text_color();
    painter.text(
        pos2(end, top.min(scene.surface.top()) - 4.0),
        Align2::RIGHT_BOTTOM,
        text!("End of the box"),
        font::small(),
        weak,
    );
}
