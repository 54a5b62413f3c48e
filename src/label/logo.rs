//! A picture in dots, kept inside the label.

use serde::{Deserialize, Serialize};

use super::is_default;

/// Above any printer's limit, so that a wild picture costs little time and memory.
pub const WIDEST: usize = 2000;
pub const TALLEST: usize = 300;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Logo {
    /// What the printer calls it, where the printer holds it.
    pub name: String,
    /// The printer holds it already and is only told its name. The dots are then for the preview alone.
    #[serde(default, skip_serializing_if = "is_default")]
    pub held: bool,
    pub dots: Picture,
}

impl Logo {
    /// A ring, for the user to replace.
    pub fn sample() -> Self {
        let ring = |x: usize, y: usize| (5..=10).contains(&(x.abs_diff(3).pow(2) + y.abs_diff(3).pow(2)));
        Self { name: "LOGO".to_owned(), held: false, dots: Picture::of(7, 7, ring) }
    }
}

/// Rows of `#` and `.` from the top: all as long, from 1 by 1 to [`WIDEST`] by [`TALLEST`].
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(try_from = "Vec<String>", into = "Vec<String>")]
pub struct Picture(Vec<String>);

impl Picture {
    pub fn from_fn(width: usize, height: usize, ink: impl Fn(usize, usize) -> bool) -> Result<Self, String> {
        check_size(width, height).map(|()| Self::of(width, height, ink))
    }

    fn of(width: usize, height: usize, ink: impl Fn(usize, usize) -> bool) -> Self {
        Self((0..height).map(|y| (0..width).map(|x| if ink(x, y) { '#' } else { '.' }).collect()).collect())
    }

    pub fn width(&self) -> usize {
        self.0[0].len()
    }

    pub fn height(&self) -> usize {
        self.0.len()
    }

    /// There is no ink outside it.
    pub fn get(&self, x: usize, y: usize) -> bool {
        self.0.get(y).and_then(|row| row.as_bytes().get(x)) == Some(&b'#')
    }
}

fn check_size(width: usize, height: usize) -> Result<(), String> {
    if (1..=WIDEST).contains(&width) && (1..=TALLEST).contains(&height) {
        return Ok(());
    }
    Err(format!("A logo is 1 to {WIDEST} dots wide and 1 to {TALLEST} high, not {width} by {height}"))
}

impl TryFrom<Vec<String>> for Picture {
    type Error = String;
    fn try_from(rows: Vec<String>) -> Result<Self, String> {
        let width = rows.first().map_or(0, String::len);
        check_size(width, rows.len())?;
        match rows.iter().position(|row| row.len() != width || row.contains(|c| c != '#' && c != '.')) {
            Some(row) => Err(format!("Row {} of the logo is not {width} of \"#\" and \".\"", row + 1)),
            None => Ok(Self(rows)),
        }
    }
}

impl From<Picture> for Vec<String> {
    fn from(picture: Picture) -> Self {
        picture.0
    }
}
