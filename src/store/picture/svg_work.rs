//! Estimates how much work a drawing takes, before it is drawn.
//!
//! A file of a few lines can ask for hours of work or for all the memory, and drawing cannot be stopped once it has begun.
//! The unit is one pixel of plain colour. The weights are rough ratios of the time that each kind of work takes.

use resvg::tiny_skia::{Point, Transform};
use resvg::usvg::{Group, Node, Paint, Path, Rect, Tree};

/// This takes a few seconds.
const MOST_WORK: f32 = 4e9;
const NODE: f32 = 2000.0;
const SHADED_PIXEL: f32 = 20.0;
const LAYER_PIXEL: f32 = 20.0;
const FILTER_PIXEL: f32 = 100.0;
/// A pattern's tile is held in memory whole, however little of it shows.
const TILE_PIXEL: f32 = 100.0;
const OUTLINE_POINT: f32 = 1000.0;
const OUTLINE_PIXEL: f32 = 200.0;
/// The renderer cuts a filter's region to so many times the picture's width and height.
const FILTER_REACH: f32 = 5.0;

struct TooMuch;

struct Estimate {
    /// The width and the height of the picture in pixels.
    size: [f32; 2],
    work: f64,
}

pub fn is_too_much(tree: &Tree, transform: Transform, size: [u32; 2]) -> bool {
    Estimate { size: size.map(|side| side as f32), work: 0.0 }.group(tree.root(), transform).is_err()
}

impl Estimate {
    /// It stops the walk early, since shared parts can make that endless too.
    fn add(&mut self, work: f32) -> Result<(), TooMuch> {
        self.work += f64::from(work);
        if self.work <= f64::from(MOST_WORK) { Ok(()) } else { Err(TooMuch) }
    }

    fn area(&self, bounds: Rect, transform: Transform, reach: f32) -> f32 {
        let Some(bounds) = bounds.transform(transform) else { return 0.0 };
        bounds.width().min(self.size[0] * reach) * bounds.height().min(self.size[1] * reach)
    }

    fn group(&mut self, parent: &Group, transform: Transform) -> Result<(), TooMuch> {
        for node in parent.children() {
            self.add(NODE)?;
            match node {
                Node::Path(path) => self.path(path, transform)?,
                Node::Group(group) => {
                    let transform = transform.pre_concat(group.transform());
                    self.layer(group, transform)?;
                    self.group(group, transform)?;
                    // These are its clip paths, its masks and the drawings in its filters.
                    let mut parts = Ok(());
                    node.subroots(|part| {
                        if parts.is_ok() {
                            parts = self.group(part, transform);
                        }
                    });
                    parts?;
                }
                Node::Image(_) | Node::Text(_) => {}
            }
        }
        Ok(())
    }

    fn layer(&mut self, group: &Group, transform: Transform) -> Result<(), TooMuch> {
        let Some(bounds) = group.layer_bounding_box().filter(|_| group.should_isolate()) else { return Ok(()) };
        let steps: usize = group.filters().iter().map(|filter| filter.nodes().len()).sum();
        self.add(self.area(bounds.to_rect(), transform, 1.0) * LAYER_PIXEL)?;
        self.add(self.area(bounds.to_rect(), transform, FILTER_REACH) * FILTER_PIXEL * steps as f32)
    }

    fn path(&mut self, path: &Path, transform: Transform) -> Result<(), TooMuch> {
        let (across, down) = transform.get_scale();
        let (scale, longest) = (across.max(down), self.size[0] + self.size[1]);
        let points = path.data().points();
        let steps = || points.windows(2).map(|pair| Point::distance(&pair[0], pair[1]));
        let outline: f32 = steps().map(|step| OUTLINE_POINT + (step * scale).min(longest) * OUTLINE_PIXEL).sum();
        let area = path.stroke_bounding_box().map_or(0.0, |bounds| self.area(bounds, transform, 1.0));
        if let Some(fill) = path.fill() {
            self.add(outline)?;
            self.paint(fill.paint(), area, transform)?;
        }
        if let Some(stroke) = path.stroke() {
            // A stroke is filled between two outlines, and each dash adds two ends.
            self.add(2.0 * outline)?;
            if let Some(dashes) = stroke.dasharray() {
                let ends = steps().sum::<f32>() / dashes.iter().sum::<f32>() * dashes.len() as f32;
                self.add(ends * (2.0 * OUTLINE_POINT + (stroke.width().get() * scale).min(longest) * OUTLINE_PIXEL))?;
            }
            self.paint(stroke.paint(), area, transform)?;
        }
        Ok(())
    }

    fn paint(&mut self, paint: &Paint, area: f32, transform: Transform) -> Result<(), TooMuch> {
        match paint {
            Paint::Color(_) => self.add(area),
            Paint::LinearGradient(_) | Paint::RadialGradient(_) => self.add(area * SHADED_PIXEL),
            Paint::Pattern(pattern) => {
                let (across, down) = transform.pre_concat(pattern.transform()).get_scale();
                let tile = (pattern.rect().width() * across).ceil() * (pattern.rect().height() * down).ceil();
                self.add(area * SHADED_PIXEL + tile * TILE_PIXEL)?;
                self.group(pattern.root(), Transform::from_scale(across, down))
            }
        }
    }
}
