//! Measures the screen against a ruler or a bank card, so that the canvas can show a code at its actual size.

use eframe::egui::{Align2, Rect, Role, Sense, Slider, Ui, WidgetInfo, pos2, vec2};

use crate::message::{Message, messages, text};
use crate::ui::state::{AppContext, Prefs};
use crate::ui::theme::{font, palette, size};
use crate::ui::units::Units;
use crate::ui::widgets::{self, Icon};

messages! {
    enum CalibrationWords {
        Ruler { length: Message } = "A ruler of {$length}",
        Unlikely { length: Message } = "No screen shows the ruler that long. Measure it again: it should be near {$length}.",
    }
}

/// The long side of an ID-1 card in ISO/IEC 7810, in millimetres.
const BANK_CARD: f32 = 85.6;
const BAR_HEIGHT: f32 = 36.0;
/// One click changes the scale by this factor, which is a fifth of a millimetre in a hundred.
const STEP: f32 = 1.002;

#[derive(Default)]
pub struct Calibration {
    /// It takes effect on a click only, because the ruler must not change while its length is typed.
    measured: String,
}

/// The marks of a ruler.
#[derive(Clone, Copy)]
struct Graduation {
    /// The millimetres from one numbered mark to the next.
    step: f32,
    parts: u32,
    most_steps: u32,
}

impl Graduation {
    fn of(units: Units) -> Self {
        match units {
            Units::Millimetres => Self { step: 10.0, parts: 10, most_steps: 10 },
            Units::Inches => Self { step: units.millimetres(), parts: 8, most_steps: 4 },
        }
    }
}

impl Calibration {
    pub fn show(&mut self, ui: &mut Ui, cx: &AppContext) {
        widgets::hint(
            ui,
            text!("Hold a ruler or a bank card to the screen, and move the slider until its bar matches."),
        );
        let mut scale = cx.prefs.actual_size;
        slider(ui, &mut scale);
        // Larger text enlarges every point, but not the user's ruler.
        let points = scale / cx.egui.zoom_factor();
        let length = ruler(ui, cx.prefs.units, points);
        bank_card(ui, points);
        ui.add_space(size::TIGHT);
        if let Some(measured) = self.measurement(ui, cx, length) {
            scale = measured;
        }
        let usual = Prefs::default().actual_size;
        if scale != usual && widgets::link(text!("Go back to the usual size")).clicked(ui) {
            scale = usual;
        }
        if scale != cx.prefs.actual_size {
            cx.change_prefs(|prefs| prefs.actual_size = scale);
        }
    }

    /// Returns the scale that follows from the typed length of a ruler that should be `length` millimetres.
    fn measurement(&mut self, ui: &mut Ui, cx: &AppContext, length: f32) -> Option<f32> {
        let units = cx.prefs.units;
        widgets::row(ui, text!("Or measure the ruler"), |ui| {
            let is_entered = widgets::entered(ui);
            let example = Message::verbatim(units.show(length));
            let input = widgets::text_input(ui, text!("Measured length"), &mut self.measured, 64.0, example);
            widgets::weak(ui, units.symbol());
            let scale = units.read(&self.measured).and_then(|measured| {
                let scale = cx.prefs.actual_size * length / measured;
                let unlikely = || CalibrationWords::Unlikely { length: units.length(length) }.into();
                Prefs::ACTUAL_SIZES.contains(&scale).then_some(scale).ok_or_else(unlikely)
            });
            let is_clicked = widgets::button(text!("Use this length")).unless(scale.as_ref().err()).clicked(ui);
            let scale = scale.ok().filter(|_| is_clicked || (is_entered && input.lost_focus()))?;
            self.measured.clear();
            Some(scale)
        })
    }
}

fn slider(ui: &mut Ui, scale: &mut f32) {
    let range = Prefs::ACTUAL_SIZES;
    ui.horizontal(|ui| {
        if widgets::icon_button(Icon::Minus, text!("Shorter")).clicked(ui) {
            *scale = (*scale / STEP).max(*range.start());
        }
        ui.spacing_mut().slider_width = ui.available_width() - size::CONTROL - size::GAP;
        ui.visuals_mut().widgets.inactive.bg_fill = palette(ui).outline;
        let mut dragged = *scale;
        let slider = Slider::new(&mut dragged, range.clone()).logarithmic(true).smart_aim(false).show_value(false);
        if ui.add(slider).accessible_name(text!("Length of the bars").to_string()).changed() {
            *scale = dragged;
        }
        if widgets::icon_button(Icon::Plus, text!("Longer")).clicked(ui) {
            *scale = (*scale * STEP).min(*range.end());
        }
    });
}

/// Shows as much of a ruler as fits, with `points` to a millimetre. Returns its length in millimetres.
fn ruler(ui: &mut Ui, units: Units, points: f32) -> f32 {
    let Graduation { step, parts, most_steps } = Graduation::of(units);
    let steps = ((ui.available_width() / (step * points)) as u32).clamp(1, most_steps);
    let length = steps as f32 * step;
    let rect = bar(ui, length * points, CalibrationWords::Ruler { length: units.length(length) }.into());
    let ink = palette(ui).accent;
    for mark in 0..=steps * parts {
        let millimetres = mark as f32 * step / parts as f32;
        let x = rect.left() + millimetres * points;
        let height = match mark % parts {
            0 => 14.0,
            part if part == parts / 2 => 10.0,
            _ => 6.0,
        };
        ui.painter().vline(x, rect.top()..=rect.top() + height, (1.0, ink));
        if mark % parts == 0 {
            let align = match mark / parts {
                0 => Align2::LEFT_TOP,
                last if last == steps => Align2::RIGHT_TOP,
                _ => Align2::CENTER_TOP,
            };
            ui.painter().text(pos2(x, rect.top() + height + 2.0), align, units.show(millimetres), font::tiny(), ink);
        }
    }
    length
}

fn bank_card(ui: &mut Ui, points: f32) {
    // A bar that is cut short would be matched to the wrong length.
    if BANK_CARD * points > ui.available_width() {
        widgets::hint(ui, text!("The window is too narrow to show a bank card."));
        return;
    }
    let name = text!("The long side of a bank card");
    let rect = bar(ui, BANK_CARD * points, name.into());
    let ink = palette(ui).accent;
    for x in [rect.left(), rect.right()] {
        ui.painter().vline(x, rect.y_range(), (1.0, ink));
    }
    ui.painter_at(rect).text(rect.center(), Align2::CENTER_CENTER, name, font::small(), ink);
}

fn bar(ui: &mut Ui, width: f32, name: Message) -> Rect {
    let (rect, response) = ui.allocate_exact_size(vec2(width, BAR_HEIGHT), Sense::hover());
    response.widget_info(|| WidgetInfo::labeled(Role::Image, true, name.to_string()));
    ui.painter().rect_filled(rect, 0.0, palette(ui).selected);
    rect
}
