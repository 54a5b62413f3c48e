//! Where the pack, the print and each field stand on the screen in one frame.

use std::collections::BTreeMap;

use eframe::egui::{Pos2, Rangef, Rect, Vec2, vec2};

use crate::label::Label;
use crate::label::field::FieldId;
use crate::label::pack::Area;
use crate::printer::print::{Band, Units};
use crate::ui::theme::Stock;
use crate::ui::widgets::{Lens, Sheet};

/// A field with no width still gets this much to click, in points.
const SLIVER: f32 = 6.0;
/// How much of the pack shows around its print area, as a share of the area's shorter side.
const BORDER: f32 = 0.07;

/// The parts of the pack, in millimetres from the centre of its print area.
pub struct Geometry {
    /// The print's top left corner.
    pub print: Vec2,
    /// The cells of all fields.
    pub code: Rect,
    /// The pack's surface.
    pub surface: Rect,
}

impl Geometry {
    pub fn of(label: &Label, sheet: &Sheet) -> Self {
        let (print, pack) = (&sheet.print, &label.pack);
        // A printer that knows the box prints from its edge, so the box stands still while fields move on it.
        let is_boxed = print.length.is_some() && pack.area.is_none();
        let origin = if is_boxed { -sheet.size() / 2.0 } else { pack.origin_of(print).into() };
        let code = sheet.used().translate(origin);
        let surface = match pack.area {
            Some(area) => {
                let size = Vec2::from(area.size());
                Rect::from_center_size(Pos2::ZERO, size).expand(size.min_elem() * BORDER)
            }
            None if is_boxed => {
                Rect::from_min_size(origin.to_pos2(), sheet.size()).expand(sheet.size().min_elem() * BORDER)
            }
            None => {
                let rows = print
                    .bands
                    .iter()
                    .take(label.lines.len())
                    .map(|band| (band.top + band.height) as f32 * print.scale.y);
                let rows = code.union(Rect::from_min_size(origin.to_pos2(), vec2(0.0, rows.fold(0.0, f32::max))));
                let rows = rows.with_max_x(rows.max.x.max(rows.min.x + rows.height() * 4.0));
                rows.expand((rows.height() * 0.6).clamp(2.0, 8.0))
            }
        };
        Self { print: origin, code, surface }
    }
}

pub struct Scene<'a> {
    pub sheet: &'a Sheet,
    pub stock: Stock,
    /// It has the centre of the print area as its origin.
    pub world: Lens,
    /// It has the print's top left corner as its origin.
    pub lens: Lens,
    pub surface: Rect,
    pub area: Option<Area>,
    /// Each field's place, in reading order.
    pub fields: Vec<(FieldId, Rect)>,
}

impl<'a> Scene<'a> {
    pub fn new(label: &Label, sheet: &'a Sheet, geometry: &Geometry, world: Lens) -> Self {
        let lens = Lens { origin: world.origin + geometry.print * world.zoom, ..world };
        let mut fields = BTreeMap::new();
        for mark in &sheet.print.marks {
            let Some(id) = mark.field else { continue };
            let rect = sheet.rect(lens, mark);
            let rect = rect.with_max_x(rect.max.x.max(rect.min.x + SLIVER));
            fields.entry(id).and_modify(|whole: &mut Rect| *whole = whole.union(rect)).or_insert(rect);
        }
        Self {
            sheet,
            stock: crate::ui::theme::stock(label.pack.colours),
            world,
            lens,
            surface: (geometry.surface * world.zoom).translate(world.origin.to_vec2()),
            area: label.pack.area,
            fields: fields.into_iter().collect(),
        }
    }

    pub fn field(&self, id: FieldId) -> Option<Rect> {
        self.fields.iter().find(|field| field.0 == id).map(|field| field.1)
    }

    pub fn field_at(&self, point: Pos2) -> Option<(FieldId, Rect)> {
        self.fields.iter().rev().find(|(_, rect)| rect.contains(point)).copied()
    }

    /// Returns the box around these fields.
    pub fn around(&self, ids: &[FieldId]) -> Option<Rect> {
        self.fields.iter().filter(|field| ids.contains(&field.0)).map(|field| field.1).reduce(Rect::union)
    }

    /// Whether all fields lie within the pack's surface, clear of its edge.
    pub fn is_on_plain_surface(&self) -> bool {
        let (surface, is_round) = (self.surface, matches!(self.area, Some(Area::Round { .. })));
        self.fields.iter().all(|(_, rect)| {
            let farthest = (rect.center() - surface.center()).abs() + rect.size() / 2.0;
            if is_round { farthest.length() < surface.width() * 0.48 } else { surface.shrink(4.0).contains_rect(*rect) }
        })
    }

    /// Returns the points that one unit of the print's grid takes.
    pub fn unit(&self) -> Vec2 {
        self.sheet.millimetres(Units::ONE) * self.lens.zoom
    }

    pub fn x(&self, units: u32) -> f32 {
        self.lens.origin.x + units as f32 * self.unit().x
    }

    pub fn strip(&self, band: Band) -> Rangef {
        let top = self.lens.origin.y + band.top as f32 * self.unit().y;
        Rangef::new(top, top + band.height as f32 * self.unit().y)
    }

    /// Returns a point of the screen in the units of the print.
    pub fn units_at(&self, point: Pos2) -> [f32; 2] {
        ((point - self.lens.origin) / self.unit()).into()
    }
}
