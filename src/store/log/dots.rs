//! The dots that a download was expected to print, as its event holds them.

use serde::{Deserialize, Serialize};

use crate::label::field::FieldId;
use crate::printer::print::{Mark, Print, Scale, Units};
use crate::raster::bitmap::Bitmap;

/// It stands for a row that equals the one above it.
const REPEAT: &str = "=";
/// No print has nearly so many dots, or reaches nearly so far.
const MOST_DOTS: usize = 50_000_000;
const FURTHEST: u64 = 10_000_000;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct LoggedDots {
    rows: Vec<String>,
    height: u32,
    /// The millimetres in one unit, across and down.
    scale: [f32; 2],
    marks: Vec<LoggedMark>,
}

/// Its corner, its pitch, its width in dots, whether the dots fill their cells, and its rows. Commas separate the
/// rows, and each hexadecimal digit is four dots. The blank end of a row is left out.
#[derive(Clone, Debug, Serialize, Deserialize)]
struct LoggedMark([u32; 2], [u32; 2], usize, u8, String);

impl LoggedDots {
    pub fn of(print: &Print) -> Self {
        let mut marks = Vec::new();
        for Mark { field, at, pitch, dots } in &print.marks {
            let is_solid = field.is_some_and(|field| print.solid.contains(&field));
            marks.push(LoggedMark([at.x, at.y], [pitch.x, pitch.y], dots.width(), is_solid.into(), write_rows(dots)));
        }
        Self { rows: print.lines.clone(), height: print.height, scale: [print.scale.x, print.scale.y], marks }
    }

    /// Returns `None` for sizes that no printer has.
    pub fn print(&self) -> Option<Print> {
        let [x, y] = self.scale;
        if u64::from(self.height) > FURTHEST || self.scale.iter().any(|size| !(0.0001..100.0).contains(size)) {
            return None;
        }
        let mut print = Print { lines: self.rows.clone(), ..Print::blank(self.height, Scale { x, y }) };
        let mut room = MOST_DOTS;
        for (index, LoggedMark(at, pitch, width, solid, rows)) in self.marks.iter().enumerate() {
            let height = if *width == 0 { 0 } else { rows.split(',').count() };
            room = room.checked_sub(width.checked_mul(height)?)?;
            for (axis, dots) in [*width, height].into_iter().enumerate() {
                if pitch[axis] == 0 || u64::from(at[axis]) + u64::from(pitch[axis]) * dots as u64 > FURTHEST {
                    return None;
                }
            }
            let field = (*solid != 0).then_some(FieldId { line: 0, index });
            print.solid.extend(field);
            let [at, pitch] = [at, pitch].map(|[x, y]| Units { x: *x, y: *y });
            print.marks.push(Mark { field, at, pitch, dots: read_rows(rows, *width, height) });
        }
        Some(print)
    }
}

fn write_rows(dots: &Bitmap) -> String {
    let (mut rows, mut above) = (Vec::new(), None);
    for row in dots.rows() {
        if above.replace(row) == Some(row) {
            rows.push(REPEAT.to_owned());
            continue;
        }
        let digit = |four: &[bool]| four.iter().zip([8, 4, 2, 1]).map(|(ink, bit)| u32::from(*ink) * bit).sum();
        let digits: String = row.chunks(4).filter_map(|four| char::from_digit(digit(four), 16)).collect();
        rows.push(digits.trim_end_matches('0').to_owned());
    }
    rows.join(",")
}

fn read_rows(rows: &str, width: usize, height: usize) -> Bitmap {
    let (mut dots, mut digits) = (Bitmap::new(width, height), "");
    for (y, row) in rows.split(',').enumerate() {
        if row != REPEAT {
            digits = row;
        }
        for (index, digit) in digits.chars().take(width.div_ceil(4)).enumerate() {
            for dot in 0..4 {
                dots.set(4 * index + dot, y, digit.to_digit(16).is_some_and(|four| four & (8 >> dot) != 0));
            }
        }
    }
    dots
}
