//! How greys become dots, and the threshold that suits a picture.

use image::GrayImage;

pub const MID_GREY: u8 = 128;
/// A grey that is at least so much darker than the paper is a mark on it.
const FAINTEST: u8 = 12;
/// From this grey on, a mark would lose its edges, or all of it, at the middle threshold.
const LIGHT: u8 = 100;
/// Dark colours that differ by less than this are inked alike.
const DISTINCT: u8 = 40;
/// Neighbours that differ by no more than this are one colour, in spite of a JPEG's noise.
const NOISE: u8 = 3;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tone {
    /// What is darker than this is inked.
    pub threshold: u8,
    /// Darker greys count as this one, so that a threshold for a light part does not fatten the dark parts.
    pub lightest_ink: u8,
    /// Each dot's error is passed on to its neighbours, so a grey becomes a scatter of dots.
    pub dither: bool,
    /// The light parts are inked.
    pub negative: bool,
}

impl Default for Tone {
    fn default() -> Self {
        Self { threshold: MID_GREY, lightest_ink: 0, dither: false, negative: false }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Area {
    Paper,
    Light,
    Dark,
}

/// What a picture's greys tell about it.
#[derive(Clone, Copy)]
pub struct Levels {
    pub paper: u8,
    pub tone: Tone,
}

impl Levels {
    /// Puts the threshold halfway between the paper and the lightest colour on it. A light colour that surrounds a
    /// dark one, or lies within one, stays paper: inked alike, the two would make one blot.
    pub fn of(greys: &GrayImage) -> Self {
        let (mut all, mut even) = ([0usize; 256], [0usize; 256]);
        for (x, y, pixel) in greys.enumerate_pixels() {
            all[usize::from(pixel[0])] += 1;
            even[usize::from(pixel[0])] += usize::from(is_even(greys, x, y));
        }
        let mut lighter = 0;
        let paper = (0..=255u8).rev().find(|grey| {
            lighter += all[usize::from(*grey)];
            lighter * 100 >= greys.len()
        });
        let usual = Self { paper: paper.unwrap_or(255), tone: Tone::default() };
        let marks = (0..=255u8).filter(|grey| usual.is_mark(*grey) && all[usize::from(*grey)] > 0);
        let near = |grey: u8| usize::from(grey.saturating_sub(NOISE))..=usize::from(grey);
        let fills_an_area = |grey: &u8| even[near(*grey)].iter().sum::<usize>() > greys.len() / 1000;
        // Dot art and thin lines have no even area.
        let Some(ink) = marks.clone().rev().find(fills_an_area).or(marks.min()) else { return usual };
        if ink < LIGHT && usual.paper >= 200 {
            return usual;
        }

        let border = Borders::count(greys.width(), greys.height(), |x, y| match greys[(x, y)][0] {
            grey if !usual.is_mark(grey) => Some(Area::Paper),
            grey if grey < LIGHT && ink - grey.min(ink) > DISTINCT => Some(Area::Dark),
            _ => is_even(greys, x, y).then_some(Area::Light),
        });
        if border.light_and_dark > border.light_and_paper.min(border.dark_and_paper) {
            let between = if ink >= LIGHT { MID_GREY.min(ink - FAINTEST) } else { MID_GREY };
            return Self { tone: Tone { threshold: between, ..Tone::default() }, ..usual };
        }
        Self { tone: Tone { threshold: ink.midpoint(usual.paper), lightest_ink: ink, ..Tone::default() }, ..usual }
    }

    pub fn is_mark(&self, grey: u8) -> bool {
        self.paper.saturating_sub(grey) >= FAINTEST
    }
}

/// Whether a pixel lies within an area of one colour, and not on a blurred edge.
fn is_even(greys: &GrayImage, x: u32, y: u32) -> bool {
    let is_alike =
        |x_2, y_2| greys.get_pixel_checked(x_2, y_2).is_some_and(|it| it[0].abs_diff(greys[(x, y)][0]) <= NOISE);
    is_alike(x + 1, y) && is_alike(x, y + 1)
}

/// How long the borders between a picture's areas are, in pixels.
#[derive(Default)]
pub struct Borders {
    pub light_and_dark: usize,
    pub light_and_paper: usize,
    pub dark_and_paper: usize,
}

impl Borders {
    /// Walks along each row and each column. `area` is `None` on a blurred edge, which is passed over.
    pub fn count(width: u32, height: u32, area: impl Fn(u32, u32) -> Option<Area>) -> Self {
        let mut borders = Self::default();
        let mut above = vec![None; width as usize];
        for y in 0..height {
            let mut left = None;
            for x in 0..width {
                let Some(here) = area(x, y) else { continue };
                for before in [left.replace(here), above[x as usize].replace(here)].into_iter().flatten() {
                    match (before, here) {
                        (Area::Light, Area::Dark) | (Area::Dark, Area::Light) => borders.light_and_dark += 1,
                        (Area::Light, Area::Paper) | (Area::Paper, Area::Light) => borders.light_and_paper += 1,
                        (Area::Dark, Area::Paper) | (Area::Paper, Area::Dark) => borders.dark_and_paper += 1,
                        _ => {}
                    }
                }
            }
        }
        borders
    }
}
