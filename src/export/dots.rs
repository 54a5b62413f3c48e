//! Turns a print into the shapes of a page.

use super::page::{POINTS_PER_MM, Rectangle, Shape};
use super::picture::DOT_SIZE;
use crate::label::pack::Rgb;
use crate::printer::print::Print;

/// Returns the box around a print's ink, in millimetres from the print's corner.
pub fn ink(print: &Print) -> Rectangle {
    let Some(bounds) = print.ink_bounds() else { return Rectangle { at: [0.0; 2], size: [0.0; 2] } };
    let at = [bounds.start.x as f32 * print.scale.x, bounds.start.y as f32 * print.scale.y];
    Rectangle { at, size: bounds.size(print.scale) }
}

/// Returns the factor at which something of `size` just fits into `room`.
pub fn zoom_to_fit(size: [f32; 2], room: [f32; 2]) -> f32 {
    (room[0] / size[0].max(0.1)).min(room[1] / size[1].max(0.1))
}

/// Where a print goes on a page, in millimetres.
#[derive(Clone, Copy)]
pub struct View {
    /// The top left corner of the print's ink.
    pub at: [f32; 2],
    pub zoom: f32,
    /// Dots outside it are left out.
    pub window: Rectangle,
}

pub fn shapes(print: &Print, view: View, colour: Rgb) -> Vec<Shape> {
    let ink = ink(print).at;
    let scale = [print.scale.x, print.scale.y];
    let window = view.window.scaled(POINTS_PER_MM);
    let mut shapes = Vec::new();
    for mark in print.marks.iter().filter(|mark| !mark.dots.is_blank()) {
        let (start, steps) = ([mark.at.x, mark.at.y], [mark.pitch.x, mark.pitch.y]);
        let pitch = [0, 1].map(|axis| steps[axis] as f32 * scale[axis] * view.zoom * POINTS_PER_MM);
        let corner = [0, 1]
            .map(|axis| (view.at[axis] + (start[axis] as f32 * scale[axis] - ink[axis]) * view.zoom) * POINTS_PER_MM);
        let cell = |x: usize, y: usize, length: usize| Rectangle {
            at: [corner[0] + x as f32 * pitch[0], corner[1] + y as f32 * pitch[1]],
            size: [length as f32 * pitch[0], pitch[1]],
        };
        if print.is_solid(mark) {
            let mut bars = Vec::new();
            for (y, row) in mark.dots.rows().enumerate() {
                let mut x = 0;
                for run in row.split(|ink| !ink) {
                    if !run.is_empty() {
                        bars.extend(cell(x, y, run.len()).within(window));
                    }
                    x += run.len() + 1;
                }
            }
            shapes.push(Shape::Bars { bars, colour });
        } else {
            let is_shown =
                |centre: &[f32; 2]| (0..2).all(|axis| (window.at[axis]..window.end()[axis]).contains(&centre[axis]));
            let centres = mark.dots.ink().map(|(x, y)| cell(x, y, 1).centre()).filter(is_shown).collect();
            shapes.push(Shape::Dots { centres, radii: pitch.map(|pitch| pitch * DOT_SIZE / 2.0), colour });
        }
    }
    shapes
}
