//! A picture's greys, and the logo that they come to at any height.

use std::io::Cursor;
use std::path::Path;

use image::codecs::png::{CompressionType, FilterType as PngFilter, PngEncoder};
use image::imageops::{self, BiLevel, FilterType};
use image::{GrayImage, Luma};

use super::decode::{self, LARGEST_FILE, WHITE};
use super::errors::{PictureError, PictureWarning};
use super::tone::{Levels, MID_GREY, Tone};
use crate::label::logo::{KeptOriginal, Logo, Picture, TALLEST, WIDEST};
use crate::message::Message;
use crate::store::{FileError, disk};

/// A picture is held at no more than this many times the largest logo, so that trying a setting is quick.
const DETAIL: u32 = 2;
const ROOM: [u32; 2] = [WIDEST as u32 * DETAIL, TALLEST as u32 * DETAIL];
/// A label keeps a PNG of at most so many bytes for each logo, so that dozens of logos fit into its file.
const MOST_KEPT: usize = 32 << 10;

/// A picture file's greys: upright, and on white where it is transparent.
#[derive(Clone)]
pub struct Original {
    greys: GrayImage,
    /// The width over the height, which scaling `greys` down may have changed.
    proportion: f32,
    levels: Levels,
    /// What reading the file has left out.
    warnings: Vec<PictureWarning>,
}

/// The dots that a picture comes to.
#[derive(Clone, Debug, PartialEq)]
pub struct Made {
    pub dots: Picture,
    /// The tone that was asked for, or else the one that was chosen from the picture.
    pub tone: Tone,
    pub warnings: Vec<PictureWarning>,
}

impl Original {
    /// The file's first bytes tell its kind, whatever its name.
    pub fn read(path: &Path) -> Result<Self, FileError> {
        Self::decode(&disk::read(path, LARGEST_FILE)?).map_err(|why| FileError::new(path, why))
    }

    fn decode(bytes: &[u8]) -> Result<Self, PictureError> {
        let (greys, warnings) = decode::greys(bytes, ROOM)?;
        let proportion = greys.width() as f32 / greys.height() as f32;
        let (width, height) = (greys.width().min(ROOM[0]), greys.height().min(ROOM[1]));
        let width = width.min((height as f32 * proportion).ceil() as u32 * DETAIL).max(1);
        Ok(Self { proportion, warnings, ..Self::of(resized(&greys, width, height)) })
    }

    fn of(greys: GrayImage) -> Self {
        let proportion = greys.width() as f32 / greys.height() as f32;
        Self { levels: Levels::of(&greys), greys, proportion, warnings: Vec::new() }
    }

    /// Returns its height in pixels, as far as any logo could use them.
    pub fn height(&self) -> usize {
        self.greys.height() as usize
    }

    /// Returns a copy without its white margins.
    pub fn trimmed(&self) -> Self {
        let inked = self.greys.enumerate_pixels().filter(|pixel| pixel.2[0] < WHITE).map(|(x, y, _)| [x, y, x, y]);
        let bounds = inked.reduce(|a, b| [a[0].min(b[0]), a[1].min(b[1]), a[2].max(b[2]), a[3].max(b[3])]);
        let Some([left, top, right, bottom]) = bounds else { return self.clone() };
        let (width, height) = (right - left + 1, bottom - top + 1);
        let greys = GrayImage::from_fn(width, height, |x, y| self.greys[(left + x, top + y)]);
        let kept = [width as f32 / self.greys.width() as f32, height as f32 / self.greys.height() as f32];
        Self {
            greys,
            proportion: self.proportion * kept[0] / kept[1],
            levels: self.levels,
            warnings: self.warnings.clone(),
        }
    }

    /// Returns the width that keeps its proportions on the pack. `dot` is a dot's width over its height there.
    pub fn width_at(&self, height: usize, dot: f32) -> usize {
        ((height as f32 * self.proportion / dot).round() as usize).max(1)
    }

    /// Returns its dots at `height`, with the warnings about them. Without a `tone`, it chooses one from the picture.
    /// Coming to no dots is an error.
    pub fn make(&self, height: usize, dot: f32, tone: Option<Tone>) -> Result<Made, Message> {
        let width = self.width_at(height, dot);
        let mut chosen = tone.unwrap_or(self.levels.tone);
        let mut dots = self.dots(width, height, chosen)?;
        if tone.is_none() && dots.is_blank() {
            // Lines that are thinner than half a dot have turned pale.
            let darkest = resized(&self.greys, width as u32, height as u32).iter().copied().min().unwrap_or(255);
            if darkest.saturating_add(4) < self.levels.paper && self.greys.iter().any(|it| self.levels.is_mark(*it)) {
                chosen = Tone { threshold: darkest.midpoint(self.levels.paper), ..Tone::default() };
                dots = self.dots(width, height, chosen)?;
            }
        }
        if dots.is_blank() {
            // What was left out is the likelier cause.
            return Err(self.warnings.first().cloned().map_or(PictureError::NoDots.into(), Message::from));
        }
        let mut warnings = self.warnings.clone();
        if !chosen.dither && !chosen.negative && self.loses_a_part(&dots) {
            warnings.push(PictureWarning::PartLost);
        }
        Ok(Made { dots, tone: chosen, warnings })
    }

    /// Whether the picture has marks with no dot on them or beside them, other than a speck of dirt.
    fn loses_a_part(&self, dots: &Picture) -> bool {
        let (width, height) = (self.greys.width() as usize, self.greys.height() as usize);
        let (mut marks, mut lost) = (0usize, 0usize);
        for (x, y, _) in self.greys.enumerate_pixels().filter(|pixel| self.levels.is_mark(pixel.2[0])) {
            let (x, y) = (x as usize * dots.width() / width, y as usize * dots.height() / height);
            let around = |at: usize| at.saturating_sub(1)..=at + 1;
            marks += 1;
            lost += usize::from(!around(y).any(|y| around(x).any(|x| dots.get(x, y))));
        }
        lost * 100 > marks
    }

    /// Returns `logo` with the dots that were made, and with a small copy of this picture for other heights.
    pub fn put_into(&self, logo: &Logo, made: &Made, dot: f32) -> Logo {
        let is_same = |(x, y, grey): (u32, u32, &Luma<u8>)| grey[0] == ink_or_paper(&made.dots, x, y)[0];
        let is_dot_art = self.greys.dimensions() == (made.dots.width() as u32, made.dots.height() as u32)
            && self.greys.enumerate_pixels().all(is_same);
        let original = if is_dot_art { None } else { self.kept(made.tone, dot) };
        Logo { dots: made.dots.clone(), original, ..logo.clone() }
    }

    fn kept(&self, Tone { threshold, lightest_ink, dither, negative }: Tone, dot: f32) -> Option<KeptOriginal> {
        let (mut width, mut height) = self.greys.dimensions();
        loop {
            let mut png = Cursor::new(Vec::new());
            let encoder = PngEncoder::new_with_quality(&mut png, CompressionType::Default, PngFilter::Adaptive);
            resized(&self.greys, width, height).write_with_encoder(encoder).ok()?;
            if png.get_ref().len() <= MOST_KEPT {
                let (png, proportion) = (png.into_inner().into(), self.proportion / dot);
                return Some(KeptOriginal { png, proportion, threshold, lightest_ink, dither, negative });
            }
            (width, height) = ((width * 2 / 3).max(1), (height * 2 / 3).max(1));
        }
    }

    pub fn dots(&self, width: usize, height: usize, tone: Tone) -> Result<Picture, Message> {
        if width > WIDEST || height > TALLEST || width * height == 0 {
            return Err(PictureError::LogoTooLarge { width, height, widest: WIDEST, tallest: TALLEST }.into());
        }
        let mut greys = self.greys.clone();
        if !tone.dither && !tone.negative && tone.lightest_ink < tone.threshold {
            for grey in greys.iter_mut() {
                *grey = tone.lightest_ink.max(*grey);
            }
        }
        let mut greys = resized(&greys, width as u32, height as u32);
        if tone.dither && width == 1 {
            // `imageops::dither` panics on a single column. The second column is not used afterwards.
            greys = resized(&greys, 2, height as u32);
        }
        if tone.negative {
            imageops::invert(&mut greys);
        }
        if tone.dither {
            // Black and white stay as they are, and the threshold moves the greys between.
            let gamma = 0.5f32.ln() / (f32::from(tone.threshold.clamp(1, 254)) / 255.0).ln();
            for grey in greys.iter_mut() {
                *grey = ((f32::from(*grey) / 255.0).powf(gamma) * 255.0).round() as u8;
            }
            imageops::dither(&mut greys, &BiLevel);
        }
        let threshold = if tone.dither { MID_GREY } else { tone.threshold };
        Ok(Picture::from_fn(width, height, |x, y| greys[(x as u32, y as u32)][0] < threshold)?)
    }
}

/// Returns the logo at another height, scaled from its original. One that has none is scaled from its dots, which
/// then become its original, so that the next change loses no more.
pub fn resize(logo: &Logo, height: usize) -> Result<(Logo, Vec<PictureWarning>), Message> {
    if height == logo.dots.height() {
        return Ok((logo.clone(), Vec::new()));
    }
    let Some(kept) = &logo.original else {
        let (dots, tone) = (&logo.dots, Some(Tone::default()));
        let greys = GrayImage::from_fn(dots.width() as u32, dots.height() as u32, |x, y| ink_or_paper(dots, x, y));
        let original = Original::of(greys);
        let made = original.make(height, 1.0, tone).or_else(|_| original.make(height, 1.0, None))?;
        return Ok((original.put_into(logo, &Made { tone: Tone::default(), ..made.clone() }, 1.0), made.warnings));
    };
    let KeptOriginal { proportion, threshold, lightest_ink, dither, negative, .. } = *kept;
    let original = Original { proportion, ..Original::decode(&kept.png)? };
    let tone = Some(Tone { threshold, lightest_ink, dither, negative });
    let made = original.make(height, 1.0, tone).or_else(|_| original.make(height, 1.0, None))?;
    Ok((Logo { dots: made.dots, ..logo.clone() }, made.warnings))
}

fn ink_or_paper(dots: &Picture, x: u32, y: u32) -> Luma<u8> {
    Luma([if dots.get(x as usize, y as usize) { 0 } else { 255 }])
}

/// Shrinks by averaging pixels and enlarges by repeating them, so dot art keeps its edges at any whole multiple.
fn resized(greys: &GrayImage, width: u32, height: u32) -> GrayImage {
    let shrunk = imageops::thumbnail(greys, width.min(greys.width()), height.min(greys.height()));
    imageops::resize(&shrunk, width, height, FilterType::Nearest)
}
