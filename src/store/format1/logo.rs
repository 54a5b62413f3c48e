//! A logo and its dots in format 1.

use serde::{Deserialize, Serialize};

use super::convert::is_default;
use crate::label as live;

const WIDEST: usize = 2000;
const TALLEST: usize = 300;

#[derive(PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct Logo {
    name: String,
    #[serde(default, skip_serializing_if = "is_default")]
    held: bool,
    dots: Picture,
}

impl From<live::logo::Logo> for Logo {
    fn from(value: live::logo::Logo) -> Self {
        let live::logo::Logo { name, held, dots } = value;
        Self { name, held, dots: dots.into() }
    }
}

impl From<Logo> for live::logo::Logo {
    fn from(value: Logo) -> Self {
        let Logo { name, held, dots } = value;
        Self { name, held, dots: dots.into() }
    }
}

/// Rows of `#` and `.` from the top, all of one length.
#[derive(Clone, PartialEq, Serialize, Deserialize)]
#[serde(try_from = "Vec<String>", into = "Vec<String>")]
struct Picture(Vec<String>);

impl TryFrom<Vec<String>> for Picture {
    type Error = String;

    fn try_from(rows: Vec<String>) -> Result<Self, Self::Error> {
        let width = rows.first().map_or(0, String::len);
        let height = rows.len();
        if !(1..=WIDEST).contains(&width) || !(1..=TALLEST).contains(&height) {
            return Err(format!("A logo is 1 to {WIDEST} dots wide and 1 to {TALLEST} high, not {width} by {height}"));
        }
        for (index, row) in rows.iter().enumerate() {
            if row.len() != width || row.contains(|c| c != '#' && c != '.') {
                return Err(format!("Row {} of the logo is not {width} of \"#\" and \".\"", index + 1));
            }
        }
        Ok(Self(rows))
    }
}

impl From<Picture> for Vec<String> {
    fn from(picture: Picture) -> Self {
        picture.0
    }
}

impl From<live::logo::Picture> for Picture {
    fn from(picture: live::logo::Picture) -> Self {
        let row = |y| (0..picture.width()).map(|x| if picture.get(x, y) { '#' } else { '.' }).collect();
        Self((0..picture.height()).map(row).collect())
    }
}

impl From<Picture> for live::logo::Picture {
    fn from(Picture(rows): Picture) -> Self {
        Self::from_fn(rows[0].len(), rows.len(), |x, y| rows[y].as_bytes()[x] == b'#')
            .expect("a live picture can have every size that format 1 allows")
    }
}
