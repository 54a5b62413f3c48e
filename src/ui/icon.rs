//! Small signs, drawn as lines so that they need no font. Each state has a shape as well as a colour.

use eframe::egui::{Button, Color32, IconData, Painter, Pos2, Rect, Response, Sense, Shape, Stroke, Ui, Vec2, vec2};

use super::theme::{CONTROL_HEIGHT, palette};
use crate::label::problem::Severity;
use crate::raster::font::{Font, Look};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Icon {
    Left,
    Right,
    Up,
    Down,
    Plus,
    Minus,
    Remove,
    Tick,
    Good,
    Warning,
    Error,
}

impl From<Severity> for Icon {
    fn from(severity: Severity) -> Self {
        if severity == Severity::Error { Self::Error } else { Self::Warning }
    }
}

impl Icon {
    pub fn colour(self, ui: &Ui) -> Color32 {
        match self {
            Self::Good => palette(ui).good,
            Self::Warning => palette(ui).warning,
            Self::Error => palette(ui).error,
            _ => palette(ui).text,
        }
    }

    pub fn paint(self, painter: &Painter, centre: Pos2, colour: Color32) {
        let stroke = Stroke::new(1.5, colour);
        let lines: &[&[(f32, f32)]] = match self {
            Self::Left => &[&[(2.0, -4.0), (-2.0, 0.0), (2.0, 4.0)]],
            Self::Right => &[&[(-2.0, -4.0), (2.0, 0.0), (-2.0, 4.0)]],
            Self::Up => &[&[(-4.0, 2.0), (0.0, -2.0), (4.0, 2.0)]],
            Self::Down => &[&[(-4.0, -2.0), (0.0, 2.0), (4.0, -2.0)]],
            Self::Plus => &[&[(-4.5, 0.0), (4.5, 0.0)], &[(0.0, -4.5), (0.0, 4.5)]],
            Self::Minus => &[&[(-4.5, 0.0), (4.5, 0.0)]],
            Self::Remove | Self::Error => &[&[(-3.0, -3.0), (3.0, 3.0)], &[(3.0, -3.0), (-3.0, 3.0)]],
            Self::Tick | Self::Good => &[&[(-3.5, 0.0), (-1.0, 3.0), (3.5, -2.5)]],
            Self::Warning => &[
                &[(0.0, 6.0), (-7.0, 6.0), (0.0, -6.5), (7.0, 6.0), (0.0, 6.0)],
                &[(0.0, -2.0), (0.0, 2.0)],
                &[(0.0, 3.0), (0.0, 4.5)],
            ],
        };
        for line in lines {
            painter.add(Shape::line(line.iter().map(|(x, y)| centre + vec2(*x, *y)).collect(), stroke));
        }
        if matches!(self, Self::Good | Self::Error) {
            painter.circle_stroke(centre, 7.0, stroke);
        }
    }

    pub fn show(self, ui: &mut Ui) {
        let (rect, _) = ui.allocate_exact_size(Vec2::splat(17.0), Sense::hover());
        self.paint(ui.painter(), rect.center(), self.colour(ui));
    }

    /// `name` is its tooltip and its accessible name.
    pub fn button(self, ui: &mut Ui, name: &str, enabled: bool) -> Response {
        let response = ui.add_enabled(enabled, Button::new("").min_size(Vec2::splat(CONTROL_HEIGHT)));
        self.paint(
            ui.painter(),
            response.rect.center(),
            self.colour(ui).gamma_multiply(if enabled { 1.0 } else { 0.35 }),
        );
        response.accessible_name(name).on_hover_text(name)
    }
}

/// The window's icon: a D in dots of our own font.
pub fn window_icon() -> IconData {
    const SIDE: u32 = 64;
    let (letter, marks) = (Font::built_in("5x7").draw("D", Look::PLAIN), super::theme::stock(Default::default()).marks);
    let tile = Rect::from_min_size(Pos2::ZERO, Vec2::splat(SIDE as f32)).shrink(12.0);
    let pixel = |index: u32| {
        let at = Pos2::new((index % SIDE) as f32 + 0.5, (index / SIDE) as f32 + 0.5);
        let nearest = letter
            .ink()
            .map(|(x, y)| at.distance(Pos2::new(17.0 + x as f32 * 7.5, 9.5 + y as f32 * 7.5)))
            .fold(f32::MAX, f32::min);
        let [red, green, blue, _] =
            marks.accent.lerp_to_gamma(marks.on_accent, (3.9 - nearest).clamp(0.0, 1.0)).to_array();
        [red, green, blue, ((12.5 - tile.distance_to_pos(at)).clamp(0.0, 1.0) * 255.0) as u8]
    };
    IconData { rgba: (0..SIDE * SIDE).flat_map(pixel).collect(), width: SIDE, height: SIDE }
}
