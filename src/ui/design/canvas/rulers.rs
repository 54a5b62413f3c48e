//! The rulers along the canvas's top and left edges.

use eframe::egui::{Align2, Rangef, Rect, Ui, Vec2, pos2, vec2};

use crate::ui::theme::{font, palette};
use crate::ui::units::Units;
use crate::ui::widgets::Lens;

pub const RULER: Vec2 = vec2(24.0, 20.0);
/// The least room for one number, in points.
const NUMBER_ROOM: f32 = 48.0;
const TICKS_A_NUMBER: i32 = 5;

/// Returns the places within `seen` that are whole steps from `origin`, each with its number.
pub fn ticks(origin: f32, step: f32, seen: Rangef) -> impl Iterator<Item = (i32, f32)> {
    let (first, last) = (((seen.min - origin) / step).ceil(), ((seen.max - origin) / step + 0.01).floor());
    (first as i32..=last as i32).map(move |number| (number, origin + number as f32 * step))
}

/// They count from the origin of `lens`.
pub fn paint(ui: &Ui, whole: Rect, lens: Lens, units: Units) {
    let colours = palette(ui);
    let across = Rect::from_min_max(whole.min + vec2(RULER.x, 0.0), pos2(whole.right(), whole.top() + RULER.y));
    let down = Rect::from_min_max(whole.min + vec2(0.0, RULER.y), pos2(whole.left() + RULER.x, whole.bottom()));
    ui.painter().hline(whole.x_range(), across.bottom() - 0.5, (1.0, colours.line));
    ui.painter().vline(down.right() - 0.5, whole.y_range(), (1.0, colours.line));
    ui.painter().text(whole.min + RULER / 2.0, Align2::CENTER_CENTER, units.symbol(), font::tiny(), colours.weak);
    // Numbers stand 1, 2 or 5 times a power of ten apart.
    let unit = units.millimetres() * lens.zoom;
    let power = 10f32.powf((NUMBER_ROOM / unit).log10().floor());
    let step = [1.0, 2.0, 5.0]
        .into_iter()
        .map(|factor| factor * power)
        .find(|step| step * unit >= NUMBER_ROOM)
        .unwrap_or(power * 10.0);
    let tick_step = step * unit / TICKS_A_NUMBER as f32;
    let number = |tick: i32| {
        (tick % TICKS_A_NUMBER == 0).then(|| units.show((tick / TICKS_A_NUMBER) as f32 * step * units.millimetres()))
    };
    let painter = ui.painter_at(across);
    for (tick, x) in ticks(lens.origin.x, tick_step, across.x_range().expand(NUMBER_ROOM)) {
        let length = if let Some(number) = number(tick) {
            painter.text(pos2(x + 3.0, across.top() + 2.0), Align2::LEFT_TOP, number, font::tiny(), colours.weak);
            RULER.y
        } else {
            3.0
        };
        painter.vline(x, across.bottom() - length..=across.bottom(), (1.0, colours.outline));
    }
    let painter = ui.painter_at(down);
    for (tick, y) in ticks(lens.origin.y, tick_step, down.y_range().expand(NUMBER_ROOM)) {
        let length = if let Some(number) = number(tick) {
            painter.text(pos2(down.left() + 2.0, y + 1.0), Align2::LEFT_TOP, number, font::tiny(), colours.weak);
            RULER.x
        } else {
            3.0
        };
        painter.hline(down.right() - length..=down.right(), y, (1.0, colours.outline));
    }
}
