//! Which part of the pack is in sight, and how large.

use eframe::egui::{Key, PointerButton, Pos2, Rect, Response, Ui, Vec2, vec2};

use crate::ui::state::{AppContext, Zoom};
use crate::ui::widgets::Lens;

/// The least and the greatest zoom, in points to a millimetre.
const ZOOMS: [f32; 2] = [0.05, 400.0];
const LARGEST_FIT: f32 = 30.0;
const STEP: f32 = 1.25;
/// The room that is left around what is fitted, for captions and the zoom buttons.
const PADDING: Vec2 = vec2(56.0, 72.0);

#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Fit {
    #[default]
    Pack,
    Code,
    /// The user has zoomed or panned.
    Nothing,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct View {
    fit: Fit,
    /// Points to a millimetre.
    zoom: f32,
    /// The place on the pack that is in the middle, in millimetres from the centre of the print area.
    centre: Vec2,
}

/// Returns the zoom at which a millimetre on the screen is one on the pack. Larger text enlarges everything else.
fn actual_size(cx: &AppContext) -> f32 {
    cx.prefs.actual_size / cx.egui.zoom_factor()
}

impl View {
    pub fn zoom(&mut self, zoom: Zoom, cx: &AppContext) {
        self.fit = Fit::Nothing;
        match zoom {
            Zoom::In => self.scale(STEP),
            Zoom::Out => self.scale(1.0 / STEP),
            Zoom::ActualSize => self.zoom = actual_size(cx),
            Zoom::Fit => self.fit = Fit::Pack,
            Zoom::Code => self.fit = Fit::Code,
        }
    }

    pub fn percent(&self, cx: &AppContext) -> u32 {
        (100.0 * self.zoom / actual_size(cx)).round() as u32
    }

    fn scale(&mut self, factor: f32) {
        self.zoom = (self.zoom * factor).clamp(ZOOMS[0], ZOOMS[1]);
    }

    /// Returns where the centre of the print area stands in `area`. `pack` and `code` are in millimetres from there.
    pub fn lens(&mut self, area: Rect, pack: Rect, code: Rect) -> Lens {
        let fitted = match self.fit {
            Fit::Pack => Some(pack.union(code)),
            Fit::Code => Some(code),
            Fit::Nothing => None,
        };
        if let Some(fitted) = fitted {
            self.zoom =
                ((area.size() - PADDING) / fitted.size().max(Vec2::splat(1.0))).min_elem().clamp(ZOOMS[0], LARGEST_FIT);
            self.centre = fitted.center().to_vec2();
        }
        // The pack cannot be pushed out of sight.
        self.centre = pack.union(code).clamp(Pos2::ZERO + self.centre).to_vec2();
        self.zoom = self.zoom.clamp(ZOOMS[0], ZOOMS[1]);
        Lens { origin: (area.center() - self.centre * self.zoom).round(), zoom: self.zoom }
    }

    /// Whether the drag that is going on moves the view: with the middle or the right button, or with the space bar.
    pub fn is_panning(ui: &Ui, response: &Response) -> bool {
        response.dragged()
            && (!response.dragged_by(PointerButton::Primary) || ui.input(|input| input.key_down(Key::Space)))
    }

    /// The wheel zooms at the pointer, and scrolling sideways pans.
    pub fn follow(&mut self, ui: &Ui, response: &Response) {
        if self.zoom <= 0.0 {
            return;
        }
        let mut pan = if Self::is_panning(ui, response) { response.drag_delta() } else { Vec2::ZERO };
        let before = self.zoom;
        if let Some(pointer) = response.hover_pos() {
            let (scroll, pinch) = ui.input(|input| (input.smooth_scroll_delta, input.zoom_delta()));
            let from_centre = pointer - response.rect.center();
            self.scale(pinch * (scroll.y / 300.0).exp());
            self.centre += from_centre / before - from_centre / self.zoom;
            pan.x += scroll.x;
        }
        self.centre -= pan / self.zoom;
        if pan != Vec2::ZERO || before != self.zoom {
            self.fit = Fit::Nothing;
        }
    }
}
